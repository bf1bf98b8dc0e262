"""The steps of a screw on its main view: their sizes, datums, run-outs and centre holes."""

import cmath
import math
from collections.abc import Container, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ...core.declaring.language import number, tr
from ...core.lead_screw import LeadScrew
from ...core.plane.outline import Outline
from .. import signs, thread
from ..dimensions import BELOW, LEFT, RIGHT, Dimension, diameter
from ..ink import Figure, Pen
from ..view import Desk, View

_NARROW = 9.0  # mm of paper: no text fits on a shorter step
_SIGN = 5.0  # the legs of a centre hole's sign, mm
_LEAST_SHOULDER = 0.2  # mm


class Span(NamedTuple):
    """A step, from its end at the thread to its outer one."""

    name: str
    radius: float
    inner: float
    outer: float

    @property
    def way(self) -> int:
        return 1 if self.outer > self.inner else -1

    @property
    def length(self) -> float:
        return abs(self.outer - self.inner)

    @property
    def is_journal(self) -> bool:
        return self.name.endswith("journal")

    @property
    def is_undercut(self) -> bool:
        return self.name.endswith("undercut")


def spans_of(result: LeadScrew) -> list[Span]:
    """Those of each end run from the thread outwards."""
    found = []
    for steps, x, way in zip(result.ends.steps, result.thread_span, (-1, 1), strict=True):
        for step in steps:
            found.append(Span(step.name, step.radius, x, x + way * step.length))
            x = found[-1].outer
    return found


def _flat_at(outline: Outline, x: float) -> list[float]:
    """The radii between which a flat face stands here, if one does."""
    for s in outline:
        if abs(s.start.real - x) + abs(s.end.real - x) < 1e-6:
            return sorted((s.start.imag, s.end.imag))
    return []


def draw_boundaries(view: View, result: LeadScrew) -> None:
    """Steps of one diameter are parted by a thin line, since their fits may differ."""
    spans = spans_of(result)
    for span, after in pairwise(spans):
        if (span.way, span.radius) == (after.way, after.radius):
            top = complex(span.outer, span.radius)
            view.line(top, top.conjugate(), Pen.THIN)


def lengths(result: LeadScrew, outline: Outline, elsewhere: Container[str]) -> list[Dimension]:
    """Each end's steps are measured from that end, and an undercut by its width."""

    def corner(x: float, radius: float = 0.0) -> complex:
        return complex(x, -max(_flat_at(outline, x), default=radius))

    first, last = corner(outline[0].start.real), corner(outline[-1].end.real)
    found, spans = [Dimension("length", first, last, BELOW)], spans_of(result)
    for end, origin, way in (("lower", first, -1), ("upper", last, 1)):
        for count, span in enumerate((s for s in spans[::-1] if s.way == way), 1):
            inner = corner(span.inner, span.radius)
            if not span.is_undercut:
                found.append(Dimension(f"{end}_length_{count}", origin, inner, BELOW))
            elif span.name not in elsewhere:
                outer = corner(span.outer, span.radius)
                found.append(Dimension(f"{span.name}_width", outer, inner, BELOW))
    return found


def with_fit(desk: Desk, result: LeadScrew, size: Dimension) -> Dimension:
    """A step's own fit, or else the drawing's if it is a journal."""
    if limits := result.limits.get(f"actual_{size.key}_diameter"):
        return replace(size, limits=limits)
    return thread.as_seat(desk, size) if size.key.endswith("journal") else size


def places_between(view: View, low: float, high: float) -> list[float]:
    """Where a line may cross this stretch, before any break in it; the best first."""
    stop = next((left for left, _ in view.gaps if low < left < high), high)
    return [low + (stop - low) * share for share in (0.6, 0.8, 0.35, 0.95, 0.1)]


def diameters(view: View, result: LeadScrew, elsewhere: Container[str]) -> dict[str, Dimension]:
    bare = bare_diameters(view, result, elsewhere)
    return {name: with_fit(view.desk, result, size) for name, size in bare.items()}


def bare_diameters(
    view: View, result: LeadScrew, elsewhere: Container[str]
) -> dict[str, Dimension]:
    """Across the step itself; or beyond the screw's end, if it is narrow and the last."""
    found, spans, chamfer = {}, spans_of(result), result.ends.step_chamfer
    for index, span in enumerate(spans):
        if span.name in elsewhere:
            continue
        is_last = all(other.way != span.way for other in spans[index + 1 :])
        inset = 0.0 if span.is_undercut else min(chamfer, span.length / 3)
        low, high = min(span.inner, span.outer) + inset, max(span.inner, span.outer) - inset
        if span.is_undercut:  # Its fillet takes up to the outer half.
            low, high = sorted((span.inner, (span.inner + span.outer) / 2))
        if span.length * view.scale < _NARROW and is_last:
            point = complex(span.outer - span.way * chamfer, span.radius)
            size = diameter(span.name, point, RIGHT if span.way > 0 else LEFT)
        else:
            places = places_between(view, low, high)
            size = diameter(span.name, complex(places[0], span.radius), RIGHT)
            size.inside = places
        found[span.name] = size
    return found


def mark_shoulders(view: View, result: LeadScrew, outline: Outline, datums: str) -> None:
    """The axial run-out of each face that a journal's bearing stands against."""
    for span in (span for span in spans_of(result) if span.is_journal):
        low, high = _flat_at(outline, span.inner) or (0.0, 0.0)
        if low < span.radius - 1e-6 or high - low < _LEAST_SHOULDER:
            continue
        top = view.place(complex(span.inner, high))
        # The arrow stands on the face if that is high enough, and else on its extension line.
        is_high = (high - low) * view.scale > 5
        rises = (-2.0, 4.0, 9.0, 15.0, 22.0)[not is_high :]
        targets = [(top + 1j * rise, complex(span.way)) for rise in rises]
        targets += [(point.conjugate(), way) for point, way in targets[:2]]
        lines = {
            point: Figure().line(foot, point + math.copysign(2, point.imag) * 1j)
            for point, _ in targets
            if abs(point.imag) > top.imag
            for foot in [top if point.imag > 0 else top.conjugate()]
        }
        free = [t for t in targets if t[0] not in lines or view.crowd.accepts(lines[t[0]])]
        text = number(view.desk.p.shoulder_runout)
        signs.tolerance_frame(view, signs.RUNOUT, text, datums, free or targets)
        if (tip := view.figure.leaders[-1].points[0]) in lines:
            view.put(lines[tip])


def mark_roughness(view: View, result: LeadScrew) -> None:
    for span in spans_of(result):
        if span.is_journal or f"actual_{span.name}_diameter" in result.limits:
            low = min(span.inner, span.outer)
            shifts = (min(step / view.scale, span.length * step / 14) for step in (3, 7, 12))
            points = [complex(low + shift, span.radius) for shift in shifts]
            points += [
                complex(span.outer - span.way * min(5 / view.scale, span.length / 2), span.radius)
            ]
            targets = [(point, 1j) for point in points] + [(points[1].conjugate(), -1j)]
            signs.roughness(view, view.desk.p.seat_roughness, targets)


def draw_centers(view: View, outline: Outline) -> list[signs.Target]:
    """The sign of GOST 2.109 at both ends. Gives where a leader may start."""
    targets = []
    for x, way in ((outline[0].start.real, -1), (outline[-1].end.real, 1)):
        leg = way * cmath.rect(_SIGN / view.scale, math.pi / 6)
        for end in (leg, leg.conjugate()):
            view.line(complex(x), x + end, Pen.THIN)
            targets.append((x + 0.7 * end, complex(way, math.copysign(1, end.imag))))
    return sorted(targets, key=lambda target: -target[0].imag)


def name_centers(view: View, result: LeadScrew, targets: Sequence[signs.Target]) -> None:
    assert result.centers
    text = tr("2 centre holes {size}", size=result.centers.size)
    signs.sized_leader(
        view, "center_holes", result.centers.diameter, targets, text, tr("GOST 14034-74")
    )
