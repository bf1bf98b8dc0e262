"""The enlarged profile of a pulley's first grooves."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ...core.declaring.language import number
from ...core.declaring.model import Limits
from ...core.declaring.report import degrees_and_minutes
from ...core.plane.outline import Arc, Outline, Segment
from ...core.pulley import Pulley
from .. import sections, signs
from ..dimensions import BELOW, LEFT, RIGHT, Dimension, place_angle, place_dimensions
from ..ink import Box
from ..view import Desk, View, enlarged

_LIMITED = (
    "edge_distance",
    "groove_depth",
    "height_above_datum",
    "depth_below_datum",
    "groove_pitch",
)


@dataclass(frozen=True)
class Grooves:
    """All that the detail shows."""

    shown: int
    box: Box
    metal: tuple[complex, ...]  # the section within the box
    faces: Outline
    first: complex  # the middle of the first, on the datum line
    top: float
    datum_width: float
    groove_pitch: float
    groove_angle: float
    groove_angle_tolerance: float
    is_held_by_depth: bool
    limits: Mapping[str, Limits]
    flank_roughness: float
    flank_runout: float
    datum: str


def first_on_datum(result: Pulley) -> complex:
    return complex(result.edge_distance or 0, result.actual_datum_diameter / 2)


def detail(desk: Desk, result: Pulley, rim: Outline, bore_radius: float, datum: str) -> View:
    assert result.datum_width and result.groove_count and result.groove_pitch
    assert result.groove_angle and result.groove_angle_tolerance
    shown, first = min(result.groove_count, 2), first_on_datum(result)
    floor = sections.named(rim)["groove1_floor"].start.imag
    under = max(min(0.3 * result.datum_width, 0.8 * (floor - bore_radius)), 0.2)
    right = result.rim_width + 0.01
    if result.groove_count > 2:
        right = first.real + 1.5 * result.groove_pitch
    box = Box(-0.01, floor - under, right, 1e9)
    faces = tuple(face for face in rim if face.name.startswith(("groove1_", "groove2_")))
    # From the datum line, so that pulleys of any diameter share one detail.
    datum_line = 1j * first.imag
    metal = sections.clipped(sections.polygon(rim), box)
    grooves = Grooves(
        shown,
        box._replace(bottom=_even(box.bottom - first.imag).real),
        tuple(_even(point - datum_line) for point in metal),
        tuple(_evened(face.moved(-datum_line)) for face in faces),
        first - datum_line,
        _even(result.outside_diameter / 2 - first.imag).real,
        result.datum_width,
        result.groove_pitch,
        result.groove_angle,
        result.groove_angle_tolerance,
        bool(result.groove_depth),
        {name: result.limits[name] for name in _LIMITED if name in result.limits},
        result.flank_roughness,
        result.flank_runout,
        datum,
    )
    least = desk.detail_scale(result.datum_width, 18)
    view = desk.lasting(
        "groove", grooves, lambda: enlarged(least, lambda scale: _drawn(View(desk, scale), grooves))
    )
    sizes = [replace(s, ends=tuple(end + datum_line for end in s.ends)) for s in view.sizes]
    return replace(view, sizes=sizes)


def _even(value: complex) -> complex:
    """Without the last digits, which differ from one diameter to the next."""
    return complex(round(value.real, 9), round(value.imag, 9))


def _evened(face: Segment) -> Segment:
    if isinstance(face, Arc):
        radius, start, sweep = (round(n, 9) for n in (face.radius, face.start_angle, face.sweep))
        return replace(
            face, center=_even(face.center), radius=radius, start_angle=start, sweep=sweep
        )
    return replace(face, start=_even(face.start), end=_even(face.end))


def _drawn(view: View, g: Grooves) -> View:
    box, first, floor = g.box, g.first, sections.named(g.faces)["groove1_floor"]
    right, last = box.right, first + (g.shown - 1) * g.groove_pitch
    sections.draw_piece(view, g.metal, box)
    view.center_line(complex(0, first.imag), complex(right, first.imag))
    top = g.top
    for middle in {first.real, last.real}:
        view.center_line(complex(middle, floor.start.imag), complex(middle, top))
    view.close_contour()
    half, edge = g.datum_width / 2, complex(right, first.imag)
    limits = g.limits
    sizes = [
        Dimension("datum_width", first - half, first + half, BELOW, "groove"),
        Dimension(
            "edge_distance",
            complex(0, box.bottom),
            complex(first.real, floor.start.imag),
            BELOW,
            "groove",
            limits["edge_distance"],
        ),
    ]
    above = Dimension("above_datum", complex(0, first.imag), complex(0, top), LEFT, "groove")
    deepest = complex(last.real, floor.start.imag)
    if g.is_held_by_depth:  # A narrow groove is held by its whole depth.
        rim = complex(right, top)
        sizes += [
            replace(above, pattern="{}*"),
            Dimension("groove_depth", deepest, rim, RIGHT, "groove", limits["groove_depth"]),
        ]
    else:
        sizes += [
            replace(above, limits=limits["height_above_datum"]),
            Dimension("below_datum", deepest, edge, RIGHT, "groove", limits["depth_below_datum"]),
        ]
    if g.shown > 1:
        ends = (complex(middle.real, floor.start.imag) for middle in (first, last))
        sizes.append(
            Dimension(
                "groove_pitch",
                next(ends),
                next(ends),
                BELOW,
                "groove",
                limits["groove_pitch"],
            )
        )
    place_dimensions(view, sizes)
    _notes(view, g)
    return view


def _notes(view: View, g: Grooves) -> None:
    named = sections.named(g.faces)
    falling, rising = (named[f"groove1_{side}_flank"] for side in ("lower", "upper"))
    depth = g.datum_width / 2 / math.tan(math.radians(g.groove_angle / 2))
    spread = degrees_and_minutes(g.groove_angle_tolerance / 60).removeprefix("0°")
    text = f"{degrees_and_minutes(g.groove_angle)}±{spread}"
    place_angle(view, "groove_angle", g.first - 1j * depth, (rising.end, falling.start), text)
    # The outermost ones, where there is most room.
    faces = [(n, side) for n in dict.fromkeys((g.shown, 1)) for side in ("upper", "lower")]
    flanks = [named[f"groove{n}_{side}_flank"] for n, side in faces]
    # The widest sign goes first, while it can still leave a groove by its mouth.
    high = [
        flank.part(0.15, 0.25) if flank.start.imag > flank.end.imag else flank.part(0.75, 0.85)
        for flank in flanks
    ]
    signs.roughness(view, g.flank_roughness, signs.on(high))
    if g.datum:
        targets = [
            (view.place(point), way)
            for share in (0.5, 0.3, 0.7)
            for point, way in signs.on(flanks, share)
        ]
        signs.tolerance_frame(view, signs.RUNOUT, number(g.flank_runout), g.datum, targets)
    edges = [named[f"groove{n}_{side}_edge"] for n, side in faces]
    signs.radius(view, "edge_radius", edges, counted=False)
