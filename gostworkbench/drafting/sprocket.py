"""A sprocket's sheet, to GOST 2.408."""

from functools import partial

from ..core.chain_rules.forms import GOST, ISO
from ..core.declaring import report
from ..core.declaring.language import mark, number, tr
from ..core.declaring.model import Requirement
from ..core.plane.outline import Segment
from ..core.sprocket import Sprocket
from . import sections, signs
from .dimensions import ABOVE, BELOW, LEFT, RIGHT, Dimension, diameter, place_dimensions
from .ink import Box
from .plan import Plan, TableRow
from .view import Desk, View, scale_for
from .wheel import Wheel, general_requirements

# For making, for checking and for reference.
_TABLE = (
    (
        "tooth_count",
        "chain_name",
        "chain_pitch",
        "engaging_diameter",
        "standard_name",
        "profile_name",
        "head_radius",
        "root_angle",
        "actual_seat_play",
        "accuracy_group",
    ),
    (
        "root_diameter",
        "greatest_chord",
        "seat_diameter",
        "pitch_difference",
        "radial_runout",
        "axial_runout",
    ),
    (
        "pitch_diameter",
        "chain_plate_height",
        "chain_inner_width",
        "chain_strands",
        "chain_strand_spacing",
    ),
)
_HARDENING = mark("Harden the teeth to 40...50 HRC.")


def plan(result: Sprocket) -> Plan:
    wheel = Wheel(result, result.geometry)
    hardened = result.made_of is not None and result.made_of.name.startswith(("Сталь 4",))
    unbored = tr(
        "Machine the bore to suit the shaft, with the teeth set true within {radial} mm radially "
        "and {axial} mm axially.",
        radial=result.radial_runout,
        axial=result.axial_runout,
    )
    unsigned = [tr("the tips and sides of the teeth")]
    unsigned += [tr("the rim's steps")] * bool(
        result.actual_shoulder_width or result.chain_strands > 1
    )
    borrowed = tr(
        "Limits and run-outs of the teeth to GOST 591-69, accuracy group {group}.",
        group=result.accuracy_group,
    )
    return Plan(
        tr("Sprocket"),
        complex(wheel.box.size.real, 2 * wheel.box.top),
        partial(_views, result, wheel),
        _table(result),
        [Requirement("hardening", tr(_HARDENING))] * hardened + general_requirements(),
        [borrowed] * (result.form != GOST) + wheel.facts(unbored),
        adapted=partial(wheel.adapted, unsigned),
    )


def _table(result: Sprocket) -> list[TableRow]:
    rows, table = report.rows(result), []
    # An odd number of teeth is checked by its chord.
    left_out = {"root_diameter"} if result.tooth_count % 2 else set()
    left_out |= {"chain_strands"} if result.chain_strands == 1 else set()
    left_out |= {"accuracy_group"} if result.form != GOST else set()  # A line says whose it is.
    # ISO 606 alone leaves a choice of these.
    left_out |= {"head_radius", "root_angle"} if result.form != ISO else set()
    # The axial run-out stands in a frame, and with no bore neither of them has a datum.
    left_out |= {"axial_runout"} if result.bore_diameter else {"axial_runout", "radial_runout"}
    for part in _TABLE:
        shown = [name for name in part if rows[name].value is not None and name not in left_out]
        for name in shown:
            row = rows[name]
            table.append(
                TableRow(
                    tr(row.field.label),
                    row.symbol,
                    row.text,
                    result.limits.get(name),
                    name == shown[0],
                )
            )
    return table


def _rows(result: Sprocket, wheel: Wheel) -> list[tuple[Segment, Segment]]:
    """The two sides of each row of teeth, rounded or square."""
    sides = [s for s in wheel.section if s.name.endswith("_side")]
    return sorted(zip(sides[::2], sides[1::2], strict=True), key=lambda row: row[0].start.real)


def _draw_teeth(
    view: View, result: Sprocket, wheel: Wheel, rows: int, ways: tuple[int, ...]
) -> None:
    """They are not hatched: a main line at the root, and a centre line on the pitch circle."""
    root, pitch = result.root_diameter / 2, result.pitch_diameter / 2
    for way in ways:
        for start, end in sections.spans_at(wheel.section, root)[:rows]:
            view.line(complex(start, way * root), complex(end, way * root))
        for left, right in _rows(result, wheel)[:rows]:
            view.center_line(
                complex(left.start.real, way * pitch), complex(right.end.real, way * pitch)
            )


def _rim_dimensions(result: Sprocket, wheel: Wheel) -> list[Dimension]:
    """Those that go on the enlarged rim, if there is one."""
    rows, limits = _rows(result, wheel), result.limits
    left, right = rows[0]
    ends = (left.start, right.end) if result.side_radius else (left.end, right.start)
    found = [Dimension("tooth_width", *ends, ABOVE, limits=limits.get("tooth_width"))]
    if result.side_radius:
        found.append(Dimension("rounding_depth", left.start, left.end, LEFT, "radial"))
    if shoulder := wheel.faces.get("rim.lower"):
        found.append(Dimension("shoulder", shoulder.start, left.start, ABOVE))
    return found


def _rim_notes(view: View, result: Sprocket, wheel: Wheel, rows: int, twins: bool) -> None:
    left, right = _rows(result, wheel)[0][0], _rows(result, wheel)[rows - 1][1]
    if result.side_radius:
        signs.radius(view, "side_radius", [right, left], twins, counted=False)
    ends = ("row1_lower_fillet", f"row{rows}_upper_fillet", "row1_upper_fillet")
    if fillets := [wheel.faces[name] for name in ends if name in wheel.faces]:
        signs.radius(view, "rim_fillet", fillets, twins, counted=False)
    # The flanks are not drawn, so their roughness stands on the pitch line.
    ends_of_line = (right.end.real + 2 / view.scale, 1), (left.start.real - 2 / view.scale, -1)
    targets = [(complex(x, result.pitch_diameter / 2), way + 0.7j) for x, way in ends_of_line]
    below = [(point.conjugate(), way) for point, way in targets] * twins
    signs.roughness(view, result.roughness, below + targets)


def _main_dimensions(result: Sprocket, wheel: Wheel) -> list[Dimension]:
    rows, limits = _rows(result, wheel), result.limits
    faces = [rows[0][0].start.conjugate(), rows[-1][1].end.conjugate()]
    found = [diameter("tip_diameter", rows[0][0].end, LEFT, limits.get("tip_diameter"))]
    if len(rows) > 1:
        found.append(
            Dimension(
                "overall_width", faces[0], faces[1], BELOW, limits=limits.get("overall_width")
            )
        )
    if rim := wheel.faces.get("rim.upper") or wheel.faces.get(f"rim.{len(rows) - 1}"):
        found.append(diameter("rim_diameter", rim.end, RIGHT))
    if shoulder := wheel.faces.get("rim.lower"):
        faces = [shoulder.start.conjugate(), wheel.faces["rim.upper"].end.conjugate()]
        found.append(Dimension("rim_width", faces[0], faces[1], BELOW))
    return found + wheel.hub_dimensions((faces[0], faces[1]))


def _enlarged_rim(desk: Desk, result: Sprocket, wheel: Wheel, main: View, letter: str) -> View:
    rows = _rows(result, wheel)[:2]
    shoulder, spare = result.actual_shoulder_width or 0, 0.25 * result.chain_pitch
    stepped = bool(shoulder) or len(rows) > 1
    floor = min(result.root_diameter, (result.rim_diameter or 1e9) if stepped else 1e9) / 2
    bottom = max(
        floor - spare,
        (
            floor
            + max(
                result.actual_hub_diameter or 0,
                result.size_over_keyway or 0,
                result.bore_diameter or 0,
            )
            / 2
        )
        / 2,
    )
    right = rows[-1][1].end.real + (
        0.8 * result.rim_fillet + 0.5 if result.chain_strands > 2 else shoulder + 0.01
    )
    box = Box(-shoulder - 0.01, min(bottom, floor - 0.2), right, 1e9)
    whole = max(box.size.real, wheel.box.top - box.bottom)
    view = View(desk, max(scale_for(result.tooth_width, 14, 95, whole), main.scale))
    sections.draw_cutout(view, wheel.section, box, result.root_diameter / 2)
    _draw_teeth(view, result, wheel, 2, (1,))
    view.close_contour()
    place_dimensions(view, _rim_dimensions(result, wheel))
    _rim_notes(view, result, wheel, len(rows), False)
    return view.entitle(letter, main.scale)


def _views(result: Sprocket, wheel: Wheel, desk: Desk, scale: float, room: float) -> list[View]:
    main, rows = View(desk, scale), _rows(result, wheel)
    wheel.draw(main, result.root_diameter / 2)
    _draw_teeth(main, result, wheel, len(rows), (1, -1))
    enlarged = result.tooth_width * scale < 10
    tooth = complex(result.tooth_width / 2, result.pitch_diameter / 2), 0.7 * result.chain_pitch
    if enlarged:
        signs.ring(main, *tooth)
    own = [] if enlarged else _rim_dimensions(result, wheel)
    datum, hub = wheel.annotate(main, _main_dimensions(result, wheel) + own)
    views = [main, *hub]
    if datum and result.axial_runout:
        side = rows[0][0].start.real + 0.5j * (result.root_diameter - 0.15 * result.chain_pitch)
        targets = [
            (main.place(side.conjugate()), -1 + 0j),
            (main.place(side.conjugate() + result.overall_width), 1 + 0j),
        ]
        signs.tolerance_frame(main, signs.RUNOUT, number(result.axial_runout), datum, targets[::-1])
    if enlarged:
        letter = desk.next_letter()
        signs.mark_detail(main, *tooth, letter)
        views.append(_enlarged_rim(desk, result, wheel, main, letter))
    else:
        _rim_notes(main, result, wheel, len(rows), True)
    wheel.mark_rim_faces(main, result.root_diameter / 2)
    bore = ""
    if circles := [holes.circle_radius for holes in wheel.body.holes]:
        view, letter = View(desk, min(scale, scale_for(2 * max(circles), 50))), desk.next_letter()
        signs.view_arrow(main, letter, [circles[0] * way for way in (0.8, -0.8, 1.2, -1.2)])
        wheel.end_view(view, [])
        view.close_contour()
        wheel.annotate_holes(view)
        bore = desk.next_letter() if wheel.opening else ""
        wheel.mark_bore(view, bore)
        views.append(view.entitle(letter, scale))
    return views + wheel.keyway_view(desk, main, datum, bore)
