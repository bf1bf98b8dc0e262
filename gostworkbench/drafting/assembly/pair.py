"""A screw in its nut: the fit, the nut's travel, and the sizes that mount the two."""

import cmath
import math
from dataclasses import replace

from ...core.declaring.language import tr
from ...core.plane.geometry import Body
from ...core.plane.outline import Arc, circle, moved
from .. import nut, screw, sections, signs
from ..dimensions import BELOW, LEFT, RIGHT, Dimension, diameter, place_dimensions
from ..ink import Box, Pen
from ..screws import steps
from ..view import Desk, View
from ..wheel import holes_note
from ..wheels.cut import draw_hole
from .callouts import number_row
from .model import Pair

_FAR = 1e9


def height_of(pair: Pair) -> float:
    widest = max(segment.start.imag for segment in screw.outline_of(pair.screw))
    return max(2 * widest, pair.nut.actual_flange_diameter or pair.nut.actual_outer_diameter)


def _stops(pair: Pair) -> tuple[float, float]:
    """Of the nut's lower face, at the two ends of the thread."""
    low, high = pair.screw.thread_span
    return low, max(high - pair.nut.actual_length, low)


def _draw_nut(view: View, pair: Pair, crest: float) -> None:
    """The screw covers the nut's thread. Its end positions are only outlined."""
    assert isinstance(pair.nut.geometry, Body)
    outside = Box(-_FAR, crest, _FAR, _FAR)
    outline = moved(nut.outline_of(pair.nut), pair.place)
    upper = sections.clipped(sections.polygon(outline), outside)
    halves = [upper, [point.conjugate() for point in upper]]
    for half in halves:
        view.figure.line(*map(view.place, (*half, half[0])), pen=Pen.MAIN)
    holes = [draw_hole(view, outline, each) for each in pair.nut.geometry.holes]
    sections.hatch(view, halves + holes)
    for stop in _stops(pair):
        if abs(stop - pair.place) > pair.nut.actual_length:
            for half in halves:
                points = (point + stop - pair.place for point in (*half, half[0]))
                view.figure.line(*map(view.place, points), pen=Pen.PHANTOM)


def _free_stretches(pair: Pair) -> list[tuple[float, float]]:
    """Where the screw may be broken: not under the nut, wherever that is drawn."""
    rod = screw.outline_of(pair.screw)
    found = [(s.start.real, s.end.real) for s in screw.cylinders(rod) if s.name != "thread"]
    (first, last), length = _stops(pair), pair.nut.actual_length
    found = [(a, b) for a, b in found if b <= pair.place or a >= pair.place + length]
    found = [(a, b) for a, b in found if all(b <= low or a >= high for _, low, high in pair.keys)]
    return sorted([*found, (first + length, pair.place), (pair.place + length, last)])


def _on_bare_thread(view: View, pair: Pair) -> list[float]:
    """Where a line may cross the thread, beside the nut or else under it; the best first."""
    crest, end = (
        sections.named(screw.outline_of(pair.screw))["thread"],
        pair.place + pair.nut.actual_length,
    )
    aparts = [apart / view.scale for apart in (12, 8, 17, 24)]
    places = [pair.place - apart for apart in aparts] + [end + apart for apart in aparts]
    places += [crest.at(share).real for share in (0.5, 0.3, 0.7, 0.1, 0.9)]
    return [
        x
        for x in places
        if crest.start.real < x < crest.end.real
        and not any(left - 2 / view.scale < x < right + 2 / view.scale for left, right in view.gaps)
    ]


def _sizes(view: View, pair: Pair) -> list[Dimension]:
    rod, length = screw.outline_of(pair.screw), pair.nut.actual_length
    crest = sections.named(rod)["thread"].start
    faces = sections.named(moved(nut.outline_of(pair.nut), pair.place))
    body, flange = faces["body"], faces.get("flange")
    (first, last), radius = _stops(pair), (flange or body).start.imag

    def along(key: str, start: complex, end: complex, pattern: str = "{}*") -> Dimension:
        return Dimension(key, start.conjugate(), end.conjugate(), BELOW, "layout", None, pattern)

    fit = diameter("fit", crest, LEFT, None, pair.fit)
    fit.kind, fit.inside = "designation", _on_bare_thread(view, pair)
    seat = diameter("nut_diameter", body.end, RIGHT, None, "⌀{}" + pair.nut_fit + "*")
    # Where the nut hangs over a step, that step's diameter has the place.
    if body.length * view.scale > 9 and first - 1e-6 <= pair.place <= last + 1e-6:
        seat.inside = [body.at(share).real for share in (0.5, 0.6, 0.4, 0.25)]
    sizes = [
        fit,
        along("length", rod[0].end, rod[-1].start),
        along(
            "nut_length", complex(pair.place, radius), complex(pair.place + length, body.end.imag)
        ),
        seat,
    ]
    if last - first > 0.05:
        pattern = tr("Travel {size}", size="{}*")
        sizes.append(along("travel", complex(first, radius), complex(last, radius), pattern))
    if flange:
        sizes.append(along("flange_thickness", flange.start, flange.end))
        if not pair.nut.actual_bolt_count:
            sizes.append(diameter("flange_diameter", flange.start, LEFT, None, "⌀{}*"))
    return sizes + _step_sizes(view, pair)


def _step_sizes(view: View, pair: Pair) -> list[Dimension]:
    """What bearings and hubs sit on: each across its own step, with the field but no limits."""
    spans = steps.spans_of(pair.screw)
    unseated = [span.name for span in spans if span.is_undercut or span.name.endswith("collar")]
    sizes = []
    for name, size in steps.bare_diameters(view, pair.screw, unseated).items():
        own = pair.screw.limits.get(f"actual_{name}_diameter")
        fit = own.field if own else pair.journal_fit * name.endswith("journal")
        sizes.append(replace(size, key=f"{name}_diameter", pattern="⌀{}" + fit + "*"))
    return sizes


def least_length(pair: Pair, scale: float) -> float:
    """On paper, with all broken out of it that can be."""
    rod = screw.outline_of(pair.screw)
    whole = rod[-1].end.real - rod[0].start.real
    return (
        whole - sum(b - a for a, b in screw.gaps_for(_free_stretches(pair), whole, scale, 60))
    ) * scale


def pair_view(pair: Pair, room: float, has_flange_view: bool, desk: Desk, scale: float) -> View:
    rod, length = screw.outline_of(pair.screw), pair.nut.actual_length
    whole = rod[-1].end.real - rod[0].start.real
    view = View(desk, scale, screw.gaps_for(_free_stretches(pair), whole, scale, room))
    screw.draw_screw(view, pair.screw)
    crest = sections.named(rod)["thread"]
    _draw_nut(view, pair, crest.start.imag)
    view.close_contour()
    is_free = crest.end.real - 4 / scale > pair.place + length
    on_screw = crest.end.real - 3 / scale if is_free else crest.start.real + 3 / scale
    wall = (pair.nut.actual_outer_diameter / 2 + crest.start.imag) / 2
    spots = complex(on_screw, crest.start.imag / 3), complex(pair.place + 0.85 * length, wall)
    targets = list(zip(spots, (1, 2), strict=True))
    targets += [(complex((low + high) / 2), item) for item, low, high in pair.keys]
    number_row(view, [(view.place(at), item) for at, item in targets], view.contour.top + 8)
    place_dimensions(view, _sizes(view, pair))
    if has_flange_view:
        heights = [share * height_of(pair) for share in (0.3, -0.3, 0.6, -0.6)]
        signs.view_arrow(view, tr("ABCDEFGHJK")[0], heights)
    return view


def flange_view(pair: Pair, desk: Desk, scale: float) -> View:
    """From the right, for the bolt holes."""
    assert isinstance(pair.nut.geometry, Body)
    view, (holes,) = View(desk, scale), pair.nut.geometry.holes
    reach = (pair.nut.actual_flange_diameter or pair.nut.actual_outer_diameter) / 2
    for radius in {reach, pair.nut.actual_outer_diameter / 2, pair.screw.major_diameter / 2}:
        view.draw(circle(0, radius))
    view.draw(circle(0, holes.circle_radius), Pen.CENTER)
    for way in (1, 1j):
        view.center_line(-reach * way, reach * way)
    centers = [hole.center for (hole,) in holes.outlines() if isinstance(hole, Arc)]
    for center in centers:
        out = center / abs(center) * holes.radius
        view.draw(circle(center, holes.radius))
        view.center_line(center - out, center + out)
    view.close_contour()
    sizes = [
        diameter("bolt_hole_circle", 1j * holes.circle_radius, LEFT, None, "⌀{}*"),
        diameter("flange_diameter", 1j * reach, LEFT, None, "⌀{}*"),
    ]
    place_dimensions(view, sizes)
    ways = [cmath.rect(1, math.radians(angle)) for angle in (45, -45)]
    rightmost = sorted(centers, key=lambda center: -center.real)[:2]
    holes_note(view, holes, [(at + way * holes.radius, way) for at in rightmost for way in ways])
    return view
