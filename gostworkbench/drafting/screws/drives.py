"""A screw's keyway or flat: seen from above on the main view, and in a removed section."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

from ...core.declaring.tables import rounded
from ...core.lead_screw import LeadScrew
from ...core.plane.geometry import Pocket, Shaft
from ...core.plane.outline import Arc, Line, Outline
from ...core.thread_rules.ends.drives import Drive
from .. import sections, signs
from ..dimensions import ABOVE, BELOW, LEFT, RIGHT, Dimension, diameter, place_dimensions
from ..ink import Box, Figure, Pen
from ..view import Desk, View, enlarged
from .steps import with_fit

_STROKE = 8.0  # of a cutting plane, mm


def pockets_of(result: LeadScrew) -> tuple[Pocket, ...]:
    return result.geometry.pockets if isinstance(result.geometry, Shaft) else ()


def straight_part(pocket: Pocket) -> tuple[float, float]:
    """From its inner end: where its sides are parallel, which alone may be broken out."""
    rounding = pocket.way * (pocket.width or 0) / 2
    last = pocket.way * pocket.chamfer if pocket.runs_out else rounding
    return pocket.inner + rounding, pocket.outer - last


def draw_pocket(view: View, pocket: Pocket) -> None:
    half, way, (first, last) = pocket.half_width, pocket.way, straight_part(pocket)
    ends = pocket.inner, first, last, pocket.outer
    if any(left < x < right for left, right in view.gaps for x in ends):
        return  # An assembly has broken that stretch out.
    for y in (half, -half):
        view.line(complex(first, y), complex(last, y))
    for x, towards in ((first, -way), (last, way))[: 2 - pocket.runs_out]:
        if pocket.width:
            view.draw([Arc(complex(x), half, -towards * math.pi / 2, math.pi)])
        else:
            view.line(complex(x, half), complex(x, -half))
    if pocket.chamfer:
        for start, end in pairwise(_through_chamfer(pocket)):
            view.line(start, end)
            view.line(start.conjugate(), end.conjugate())
    if not pocket.width:  # Thin diagonals say that it is flat.
        a, b = view.place(complex(first, half)), view.place(complex(last, -half))
        view.figure.line(a, b, pen=Pen.THIN).line(a.conjugate(), b.conjugate(), pen=Pen.THIN)


def _through_chamfer(pocket: Pocket) -> list[complex]:
    """One of its edges on the cone."""
    start, half = straight_part(pocket)[1], pocket.half_width
    if pocket.width:
        return [complex(start, half), complex(pocket.outer, half)]
    least = math.sqrt(max((pocket.radius - pocket.chamfer) ** 2 - pocket.floor**2, 0))
    sides = (half + (least - half) * n / 6 for n in range(7))
    return [
        complex(start + pocket.way * (pocket.radius - math.hypot(y, pocket.floor)), y)
        for y in sides
    ]


def lengths(drive: Drive, pocket: Pocket) -> list[Dimension]:
    """Its place is given from its step's outer end."""
    side = 0.0 if pocket.width else pocket.half_width
    inner, outer = complex(pocket.inner, side), complex(pocket.outer, side)
    face = complex(pocket.outer + pocket.way * drive.offset, pocket.radius - drive.chamfer)
    if pocket.runs_out:
        return [Dimension(f"{drive.name}_length", inner, face, ABOVE)]
    return [
        Dimension(f"{drive.name}_length", inner, outer, ABOVE),
        Dimension(f"{drive.name}_offset", outer, face, ABOVE),
    ]


def mark_cut(view: View, pocket: Pocket, letter: str) -> None:
    """The two strokes of the cutting plane, seen from the left."""
    low, high = sorted(straight_part(pocket))
    high = next((left for left, _ in view.gaps if low < left < high), high)
    text = view.desk.letters.text(letter, 5)

    def strokes(x: float, side: int) -> Iterator[Figure]:
        surface = view.place(complex(x, side * pocket.radius))
        for step in range(40):
            foot = surface + side * 1j * (2.5 + 2.5 * step)
            knee, tip = foot + side * 1j * (_STROKE - 2), foot + side * 1j * _STROKE
            figure = Figure().line(foot, tip, pen=Pen.MAIN).line(knee - 6, knee).arrow(knee, 1)
            figure.kept_clear.append(Box.around((foot + 0.4, tip - 6)))
            at = knee + complex(-2 - text.width, 3.6 if side > 0 else -7.2)
            yield figure.add(Figure(texts=[text]), at)

    def pairs() -> Iterator[list[Figure]]:
        for share in (0.6, 0.8, 0.95, 0.4, 0.2):
            x = low + (high - low) * share
            found = (next(filter(view.crowd.accepts, strokes(x, side)), None) for side in (1, -1))
            if len(both := list(filter(None, found))) == 2:
                yield both

    free = next(pairs(), None)
    for figure in free or [next(strokes((low + high) / 2, side)) for side in (1, -1)]:
        view.put(figure, free is not None)


def section(
    desk: Desk, least_scale: float, result: LeadScrew, drive: Drive, pocket: Pocket, datum: str
) -> View:
    """It carries the step's diameter, and `datum` names the step's axis."""

    def draw(scale: float) -> View:
        view, outline, radius = View(desk, scale), _outline(pocket), pocket.radius
        view.draw(outline)
        sections.hatch(view, [sections.polygon(outline)])
        for way in (1, 1j):
            view.center_line(-radius * way, radius * way)
        if pocket.width:  # Its depth is given from the cylinder.
            view.draw([Arc(0, radius, 0.0, cmath.phase(outline[0].start))], Pen.THIN)
        view.close_contour()
        step = with_fit(desk, result, diameter(drive.step.name, 1j * radius, LEFT))
        if pocket.width:
            _keyway_sizes(view, result, drive, outline, step, datum)
        else:
            over = Dimension(
                f"{drive.name}_size", complex(-radius), outline[0].end, BELOW, "across"
            )
            place_dimensions(view, [step, over])
        if datum:
            signs.datum(view, step, datum, -1j * radius)
        return view

    return enlarged(least_scale, draw)


def _outline(pocket: Pocket) -> Outline:
    """Anticlockwise, with the cut on the right."""
    half = pocket.half_width
    angle = math.asin(half / pocket.radius)
    arc = Arc(0, pocket.radius, angle, math.tau - 2 * angle)
    floor = [complex(pocket.floor, -half), complex(pocket.floor, half)] * bool(pocket.width)
    return (arc, *(Line(a, b) for a, b in pairwise((arc.end, *floor, arc.start))))


def _keyway_sizes(
    view: View, result: LeadScrew, drive: Drive, outline: Outline, step: Dimension, datum: str
) -> None:
    _, lower, floor, upper = outline
    keys = f"{drive.name}_width", f"{drive.name}_depth"
    limits = result.limits[keys[0]]
    width = Dimension(keys[0], lower.start, upper.end, RIGHT, "across", limits)
    top = complex(drive.step.radius)
    depth = Dimension(keys[1], floor.end, top, ABOVE, "across", result.limits[keys[1]])
    place_dimensions(view, [step, width, depth])
    targets = [(lower.at(0.3), 1 + 1j), (upper.at(0.7), 1 - 1j)]
    signs.roughness(view, view.desk.p.keyway_roughness, targets)
    usual = rounded(2 * (limits.upper - limits.lower), 2)
    signs.symmetry_frame(view, width, view.desk.p.keyway_symmetry or usual, datum, upper.at(0.5))
