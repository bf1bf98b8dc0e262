"""What each kind's diagram shows. The outlines are the ones that the solids are built from."""

import cmath
import math

from ...core.belt_rules.sections import sections
from ...core.chain_drive import ChainDrive
from ...core.cutter import Cutter
from ...core.declaring.model import Result, number_in
from ...core.hub_rules.many_wheels import LoopResult
from ...core.plane.geometry import Body, ThreadForm
from ...core.plane.outline import Arc, Corner, Line, Outline, moved, polyline
from ...core.pulley import Grooves, Pulley, rim_corners
from ...core.screw_pair import ScrewPair
from ...core.sprocket import Sprocket
from ...core.thread_rules.fields import ThreadResult
from .diagram import Dimension, View


def sprocket(result: Sprocket) -> list[View]:
    return [_teeth(result), _half_section(result.geometry, "b", result.tooth_width)]


def screw(result: ThreadResult) -> list[View]:
    return [_thread([(result.form, False)])]


def nut(result: ThreadResult) -> list[View]:
    return [_thread([(result.form, True)])]


def screw_pair(result: ScrewPair) -> list[View]:
    return [_thread([(result.screw_form, False), (result.nut_form, True)])]


def grooves(result: Grooves) -> list[View]:
    return [_grooves(result)] if result.groove_count else []


def pulley(result: Pulley) -> list[View]:
    assert isinstance(result.geometry, Body)
    return [*grooves(result), _half_section(result.geometry, "M", result.rim_width)]


def cutter(result: Cutter) -> list[View]:
    return [_cutter(result)]


def layout(result: Result) -> list[View]:
    return [_layout(result)]


def _axis_level(outline: Outline) -> Outline:
    """From (radius, z) to a drawing with the axis running left to right."""
    return tuple(segment.mirrored() for segment in moved(outline, turn=1j))


def _closed_at(outline: Outline, level: float) -> Outline:
    start, end = outline[0].start, outline[-1].end
    corners = [end, complex(end.real, level), complex(start.real, level), start]
    return (*outline, *polyline([Corner(point) for point in corners]))


def _half_section(body: Body, symbol: str, width: float) -> View:
    parts = [body.section, *([body.spokes.rim] if body.spokes else [])]
    top = max(segment.start.real for part in parts for segment in part)
    low, high = (f(segment.start.imag for segment in body.section) for f in (min, max))
    return View(
        solid=[_axis_level(part) for part in parts],
        guides=[(Line(low - 0.15 * top, high + 0.15 * top),)],
        dimensions=[Dimension(symbol, 1.06j * top, width + 1.06j * top)],
        share=0.45,
    )


def _teeth(sprocket: Sprocket) -> View:
    teeth = sprocket.geometry.teeth
    assert teeth
    step = math.tau / teeth.count
    # Two spaces, with the tooth between them upright.
    right, left = (moved(teeth.pitch_outline, turn=cmath.rect(1, a)) for a in (-step / 2, step / 2))
    outline = (*right, *left[: len(sprocket.sketches[0].outlines[0])])
    root = sprocket.root_diameter / 2
    usual = {"tip_diameter": "De", "pitch_diameter": "dd", "root_diameter": "Di"}
    symbols = {**usual, **sprocket.symbols}
    diameters = {name: getattr(sprocket, name) for name in usual}
    arcs = {
        name: Arc(0, size / 2, math.pi / 2 - step, 2 * step) for name, size in diameters.items()
    }
    floor = min(root * math.cos(step), root - 0.2 * sprocket.chain_pitch)
    seat = cmath.rect(sprocket.pitch_diameter / 2, math.pi / 2 - step / 2)
    above = 1j * (sprocket.tip_diameter / 2 + 0.08 * sprocket.chain_pitch)
    return View(
        solid=[_closed_at(outline, floor)],
        guides=[
            *((arc,) for arc in arcs.values()),
            *((Line(p, p.real + above),) for p in (seat, -seat.conjugate())),
        ],
        dimensions=[Dimension("t", above - seat.real, above + seat.real)],
        labels=[
            (symbols[name], complex(arcs["tip_diameter"].start.real, arc.start.imag))
            for name, arc in arcs.items()
        ],
    )


def _thread(forms: list[tuple[ThreadForm, bool]]) -> View:
    """Three pitches of a screw, of a nut, or of both in mesh."""
    pitch = forms[0][0].pitch
    solid = []
    levels: dict[str, float] = {}
    for form, internal in forms:
        profile = tuple(s for n in range(3) for s in moved(form.outline(), 1j * pitch * n))
        back = form.outer_radius + 0.15 * pitch if internal else form.inner_radius - 0.15 * pitch
        solid.append(_closed_at(_axis_level(profile), back))
        names = ("D4", "D2", "D1") if internal else ("d", "d2", "d3")
        if not levels:
            radii = form.outer_radius, form.pitch_radius, form.inner_radius
            levels = dict(zip(names, radii, strict=True))
    left, right = -0.8 * pitch, 2.5 * pitch
    top = 1j * (max(form.outer_radius for form, _ in forms) + 0.22 * pitch)
    return View(
        solid=solid,
        guides=[(Line(complex(left, r), complex(right, r)),) for r in levels.values()],
        dimensions=[Dimension("P", top, top + pitch)],
        labels=[(name, complex(right, radius)) for name, radius in levels.items()],
    )


def _grooves(rim: Grooves) -> View:
    section = sections()[rim.belt_section]
    count = min(rim.groove_count or 1, 3)
    radius, width = rim.actual_datum_diameter / 2, section.rim_width(count)
    outline = _axis_level(polyline(rim_corners(section, 2 * radius, count)))
    outside = rim.outside_diameter / 2
    top = 1j * (outside + 0.2 * section.datum_width)
    first, *others = section.groove_heights(count)
    floor = radius - 1.3 * section.below_datum
    return View(
        solid=[_closed_at(outline, floor)],
        guides=[
            (Line(1j * radius, complex(width, radius)),),
            *((Line(complex(z, floor), z + top),) for z in (first, *others[:1])),
        ],
        dimensions=[
            Dimension("f", top, top + first),
            *(Dimension("e", top + first, top + second) for second in others[:1]),
        ],
        labels=[
            ("de", complex(width, outside)),
            ("dp", complex(width, radius)),
            ("α", complex(first, radius - section.below_datum / 2)),
        ],
    )


def _cutter(cutter: Cutter) -> View:
    (outline,) = cutter.sketches[0].outlines
    start, end = outline[0].start, outline[-1].end
    above = 0.12j * abs(end - start)
    return View(
        solid=[_closed_at(outline, end.imag + above.imag / 2)],
        guides=[(Line(start.real, end.real),)],
        dimensions=[Dimension("tn" if cutter.rack_pitch else "B", start + above, end + above)],
        labels=[("r", complex(0, -cutter.root_radius / 2))],
    )


def _layout(drive: Result) -> View:
    sketch = drive.sketches[0]
    centers = [wheel.center for (wheel,) in sketch.guides if isinstance(wheel, Arc)]
    if isinstance(drive, LoopResult):
        names = [str(number_in(member.role)) for member in drive.members]
        return View((), sketch.outlines, sketch.guides, (), list(zip(names, centers, strict=True)))
    small, large = sketch.guides
    letter = "z" if isinstance(drive, ChainDrive) else "d"
    return View(
        solid=[small, large],
        lines=sketch.outlines,
        dimensions=[Dimension("a", *centers)],
        labels=[(f"{letter}2", large[0].start)],
        left_labels=[(f"{letter}1", small[0].at(0.5))],
    )
