"""Axial sections. In a view the axis runs to the right: x is z, and y is the radius."""

import cmath
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from ..core.plane.outline import Line, Outline, Segment, backwards
from .ink import Box, Pen, Stroke, points_of
from .view import View

Polygon = Sequence[complex]
_EIGHTH = cmath.rect(1, cmath.pi / 4)


def axial(outline: Iterable[Segment]) -> Outline:
    """From (radius, z); an anticlockwise section becomes a clockwise one."""
    return tuple(segment.moved(turn=1j).mirrored() for segment in outline)


def flipped(outline: Outline) -> Outline:
    """The half below the axis, still clockwise."""
    return backwards([segment.mirrored().moved(turn=-1) for segment in outline])


def named(outline: Outline) -> dict[str, Segment]:
    return {segment.name: segment for segment in outline}


def polygon(outline: Outline) -> list[complex]:
    return [point for segment in outline for point in points_of(segment)[:-1]]


def rectangle(first: complex, second: complex) -> list[complex]:
    return [first, complex(second.real, first.imag), second, complex(first.real, second.imag)]


def off_axis(outline: Outline) -> Outline:
    return tuple(s for s in outline if max(abs(s.start.imag), abs(s.end.imag)) > 1e-6)


def clipped(points: Polygon, box: Box) -> list[complex]:
    kept = list(points)
    for way, limit in ((1, box.left), (-1, -box.right), (1j, box.bottom), (-1j, -box.top)):
        depths = [(point * way.conjugate()).real - limit for point in kept]
        if min(depths, default=0) >= 0:
            continue
        corners, kept = list(zip(kept, depths, strict=True)), []
        for (start, first), (end, second) in pairwise(corners + corners[:1]):
            kept += [start] * (first >= 0)
            if first * second < 0:
                kept.append(start + (end - start) * first / (first - second))
    return kept


def cut_to(stroke: Stroke, box: Box) -> list[Stroke]:
    """What lies in the box of a line; an arc is kept or left whole."""
    segment, first, last = stroke.segment, 0.0, 1.0
    for way, limit in ((1, box.left), (-1, -box.right), (1j, box.bottom), (-1j, -box.top)):
        start, end = ((p * way.conjugate()).real - limit for p in (segment.start, segment.end))
        if max(start, end) < 0:
            return []
        if min(start, end) < 0 and isinstance(segment, Line):
            share = start / (start - end)
            first, last = (max(first, share), last) if start < 0 else (first, min(last, share))
    return [Stroke(segment.part(first, last), stroke.pen)] * (last - first > 1e-9)


def hatch(view: View, polygons: Sequence[Polygon]) -> None:
    """At 45°. A polygon inside another is a hole."""
    rings = [np.array([view.place(point) for point in each]) / _EIGHTH for each in polygons if each]
    start, end = np.concatenate(rings), np.concatenate([np.roll(ring, -1) for ring in rings])
    spacing = 2.0 if np.ptp(start.imag) < 250 else 3.0
    steps = np.arange(np.ceil(start.imag.min() / spacing), start.imag.max() / spacing)
    levels = steps * spacing + 1e-4
    row, edge = np.nonzero((start.imag < levels[:, None]) != (end.imag < levels[:, None]))
    way = (end - start)[edge]
    crossings = start[edge] + way * (levels[row] - start[edge].imag) / way.imag
    ends = (crossings[np.lexsort((crossings.real, row))] * _EIGHTH).reshape(-1, 2).tolist()
    view.figure.strokes += [Stroke(Line(a, b), Pen.HATCH) for a, b in ends if abs(b - a) > 0.05]


def metal_at(polygons: Sequence[Polygon], x: float) -> list[tuple[float, float]]:
    """From and to what y."""
    heights = sorted(
        a.imag + (b - a).imag * (x - a.real) / (b - a).real
        for each in polygons
        for a, b in pairwise((*each, each[0]))
        if (a.real < x) != (b.real < x)
    )
    return list(zip(heights[::2], heights[1::2], strict=True))


def spans_at(outline: Outline, y: float) -> list[tuple[float, float]]:
    """From and to what x it is metal, from the left."""
    turned = [complex(point.imag, point.real) for point in polygon(outline)]
    return metal_at([turned], y)


def sharp_corners(outline: Outline) -> list[complex]:
    pairs = pairwise((*outline, outline[0]))
    return [a.end for a, b in pairs if abs(a.direction(1) - b.direction(0)) > 0.02]


def edges_behind(outlines: Sequence[Outline]) -> list[Line]:
    """The circles that show behind the cut, as lines from their corner towards the axis."""
    polygons, found = list(map(polygon, outlines)), []
    # Only what faces the axis shows, and a section runs to the left there.
    inward = {
        p
        for each in outlines
        for s in each
        if s.end.real < s.start.real - 1e-9
        for p in (s.start, s.end)
    }
    for corner in (point for each in outlines for point in sharp_corners(each) if point in inward):
        before, after = (metal_at(polygons, corner.real + step) for step in (-1e-4, 1e-4))
        solid = [(max(a[0], b[0]), min(a[1], b[1])) for a in before for b in after]
        stop = max(
            (high for low, high in solid if low < high and low < corner.imag - 0.01), default=0.0
        )
        if stop < corner.imag - 0.01:
            found.append(Line(corner, complex(corner.real, stop)))
    return found


def draw_cutout(view: View, outline: Outline, box: Box, hatched_below: float = 1e9) -> None:
    """The part of a section that lies in a box, with break lines where the box cuts it."""
    draw_piece(view, clipped(polygon(outline), box), box, hatched_below)


def draw_piece(view: View, inside: Polygon, box: Box, hatched_below: float = 1e9) -> None:
    """What a box has cut from a section."""

    def is_cut(a: complex, b: complex) -> bool:
        sides = (
            (a.real, b.real, box.left),
            (a.real, b.real, box.right),
            (a.imag, b.imag, box.bottom),
            (a.imag, b.imag, box.top),
        )
        return any(abs(first - edge) + abs(second - edge) < 1e-7 for first, second, edge in sides)

    for start, end in pairwise((*inside, inside[0])):
        if abs(end - start) > 1e-7:
            (view.break_line if is_cut(start, end) else view.line)(start, end)
    hatch(view, [clipped(inside, box._replace(top=min(box.top, hatched_below)))])
