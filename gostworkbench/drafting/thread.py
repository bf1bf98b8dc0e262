"""What the sheets of screws and nuts share: the enlarged profile and the thread's table."""

import math

from ..core.declaring import report
from ..core.declaring.language import number, tr
from ..core.declaring.model import Limits
from ..core.hub_rules import fits
from ..core.plane.geometry import FLANK_ANGLE, ThreadForm
from ..core.plane.outline import Line, Segment, backwards, moved
from ..core.screw_pair import ScrewPair
from ..core.thread_rules.fields import ThreadResult
from . import sections, signs
from .dimensions import (
    ABOVE,
    BELOW,
    LEFT,
    RIGHT,
    Dimension,
    diameter,
    place_angle,
    place_dimensions,
)
from .ink import Box
from .plan import TableRow
from .view import Desk, View

_TABLE = (
    ("standard_name", "starts", "lead"),
    ("wire_diameter", "over_wires", "pitch_deviation", "accumulated_deviation", "coaxiality"),
    ("lead_angle", "engagement_group"),
)


def table(result: ThreadResult) -> list[TableRow]:
    rows, found = report.rows(result), []
    for part in _TABLE:
        shown = [name for name in part if rows[name].value is not None]
        for name in shown:
            row = rows[name]
            unit = f", {row.unit}" * (row.unit not in ("", tr("mm")))
            label = tr(row.field.label).removesuffix(", ±")
            text = "±" * row.field.label.endswith("±") + row.text
            found.append(
                TableRow(label + unit, row.symbol, text, result.limits.get(name), name == shown[0])
            )
    hand = tr("left") if result.form.left_hand else tr("right")
    found.insert(3, TableRow(tr("Hand"), "", hand))
    return found


def facts(result: ThreadResult) -> list[str]:
    """The sheet shows the standard's sizes, whatever was done to the model."""
    differs = "model_major_diameter" not in result.untabled
    found = [tr("The thread's sizes are the standard's; the 3D model has other ones.")] * differs
    if result.root_roughness:
        text = tr(
            "Roughness of the thread's crests Ra {crest}; of its roots Ra {root}.",
            crest=result.flank_roughness,
            root=result.root_roughness,
        )
        found.append(text)
    return found


def seat_limits(desk: Desk, size: float) -> Limits | None:
    return fits.shaft(size, int(desk.p.seat_fit[1:]))


def designation(result: ThreadResult | ScrewPair) -> str:
    return result.designation.replace("x", "×").replace(".", number(0.5)[1])


def _nominal(result: ThreadResult, internal: bool) -> ThreadForm:
    crest, root = result.crest_rounding, result.root_rounding
    radii = (
        size / 2 for size in (result.minor_diameter, result.pitch_diameter, result.major_diameter)
    )
    inner, middle, outer = radii
    return ThreadForm(
        result.pitch,
        1,
        False,
        inner,
        middle,
        outer,
        *((crest, root) if internal else (root, crest)),
    )


def profile_view(desk: Desk, result: ThreadResult, internal: bool) -> View:
    """Two pitches, with the metal below for a screw and above for a nut."""
    form, pitch = _nominal(result, internal), result.pitch
    view, one = View(desk, desk.detail_scale(pitch, 28)), sections.axial(form.outline())
    profile = tuple(segment for n in (-1, 0, 1, 2) for segment in moved(one, n * pitch))
    far = form.outer_radius + 0.25 * pitch if internal else form.inner_radius - 0.25 * pitch
    left, right = (
        complex(x, far + (1 if internal else -1))
        for x in (profile[0].start.real, profile[-1].end.real)
    )
    closed = (
        *profile,
        Line(profile[-1].end, right),
        Line(right, left),
        Line(left, profile[0].start),
    )
    box = Box(-0.5 * pitch, -1e9 if internal else far, 1.5 * pitch, far if internal else 1e9)
    sections.draw_cutout(view, closed, box)
    view.center_line(complex(box.left, form.pitch_radius), complex(box.right, form.pitch_radius))
    view.close_contour()
    _profile_sizes(view, result, form, box, internal)
    _profile_angle(view, result, form, internal)
    shown = [
        s
        for s in (backwards(profile) if internal else profile)
        if box.left < s.at(0.5).real < box.right
    ]
    _profile_notes(
        view, result, sorted(shown, key=lambda s: -abs(s.at(0.5).real - 0.5 * pitch)), internal
    )
    return view


def _profile_sizes(
    view: View, result: ThreadResult, form: ThreadForm, box: Box, internal: bool
) -> None:
    pitch = form.pitch
    sizes = [
        Dimension(
            "pitch",
            complex(-pitch / 4, form.pitch_radius),
            complex(0.75 * pitch, form.pitch_radius),
            ABOVE if internal else BELOW,
            "thread",
        )
    ]
    for name, x, side in (
        ("major", 0.0, LEFT),
        ("pitch", box.right, RIGHT),
        ("minor", box.left, LEFT),
    ):
        point = complex(x, getattr(result, f"{name}_diameter") / 2)
        size = diameter(f"{name}_diameter", point, side, result.limits.get(f"{name}_diameter"))
        size.half, size.decimals, size.kind = True, 3, "thread"
        sizes.append(size)
    place_dimensions(view, sizes)


def _profile_angle(view: View, result: ThreadResult, form: ThreadForm, internal: bool) -> None:
    # The flanks of the screw's ridge, which is the nut's groove.
    rising, falling = (s for s in sections.axial(form.outline()) if s.name == "flank")
    pitch = form.pitch
    angle = "30°"
    if result.flank_deviation:
        angle = f"2×(15°±{number(result.flank_deviation)}')"
    reach = pitch / 4 / math.tan(FLANK_ANGLE)
    if internal:
        place_angle(
            view,
            "profile_angle",
            complex(0, form.pitch_radius + reach),
            (rising.start, falling.end),
            angle,
        )
    else:
        apex = complex(pitch / 2, form.pitch_radius - reach)
        place_angle(view, "profile_angle", apex, (rising.end + pitch, falling.start), angle)


def _profile_notes(view: View, result: ThreadResult, shown: list[Segment], internal: bool) -> None:
    crest, root = ("inner_fillet", "outer_fillet")[:: 1 if internal else -1]
    for key, name, size in (
        ("root_radius", root, result.root_rounding),
        ("crest_radius", crest, result.crest_rounding),
    ):
        text = f"R{number(size)}" + " max" * (name == root or result.standard_key != "OST")
        signs.sized_leader(view, key, size, signs.on([s for s in shown if s.name == name]), text)
    flanks = [s for s in shown if s.name == "flank"]
    signs.roughness(view, result.flank_roughness or view.desk.p.thread_roughness, signs.on(flanks))
