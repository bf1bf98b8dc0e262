"""A pulley's sheet."""

import math
from dataclasses import replace
from functools import partial

from ..core.declaring.language import number, tr
from ..core.declaring.report import degrees_and_minutes
from ..core.plane.geometry import Body
from ..core.pulley import Pulley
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
from .plan import Plan
from .view import Desk, View, enlarged, scale_for
from .wheel import Wheel, general_requirements
from .wheels import spokes


def plan(result: Pulley) -> Plan:
    assert isinstance(result.geometry, Body)
    wheel = Wheel(result, result.geometry)
    facts = wheel.facts()
    if result.groove_count:
        section = result.shown.get("belt_section", result.belt_section)
        facts.insert(
            0,
            tr(
                "Grooves for belts of section {name}: {count}.",
                name=section,
                count=result.groove_count,
            ),
        )
    if result.groove_depth:
        facts.insert(1, tr("Groove profile to {standard}.", standard=result.standard_name))
    if result.actual_web_thickness:
        facts.append(tr("The web is in the middle of the rim."))
    if result.spoke_count:
        facts.append(tr("The spokes are elliptical, equally spaced, and in the middle of the rim."))
    others = result.groove_count, wheel.body.spokes or wheel.body.holes, wheel.body.keyway
    area = 10000.0 * sum(map(bool, others))
    extent = complex(wheel.box.size.real, 2 * wheel.box.top)
    return Plan(
        tr("Pulley"),
        extent,
        partial(_views, result, wheel),
        (),
        general_requirements(),
        facts,
        other_views=area,
        best_height=150 if result.outside_diameter < 100 else 1e9,
    )


def _on_datum(result: Pulley, number: int) -> complex:
    """The middle of a groove, counted from 0."""
    assert result.edge_distance and result.groove_pitch
    return complex(
        result.edge_distance + number * result.groove_pitch, result.actual_datum_diameter / 2
    )


def _main_dimensions(result: Pulley, wheel: Wheel) -> list[Dimension]:
    left, right = (complex(x, result.outside_diameter / 2) for x in (0, result.rim_width))
    found = [
        diameter("outside_diameter", left, LEFT, result.limits.get("outside_diameter")),
        Dimension("rim_width", left.conjugate(), right.conjugate(), BELOW),
        *wheel.hub_dimensions((left.conjugate(), right.conjugate())),
    ]
    if math.isclose(result.actual_hub_diameter or 0, result.outside_diameter):
        # A flat rim and its hub are then one cylinder, with no steps to measure from.
        found = [d for d in found if d.key not in ("rim_width", "hub_offset", "hub_diameter")]
    if result.groove_count:
        point = complex(result.rim_width, result.actual_datum_diameter / 2)
        found.append(
            diameter("datum_diameter", point, RIGHT, result.limits.get("actual_datum_diameter"))
        )
    if result.rim_inner_diameter:
        found.append(diameter("rim_inside", complex(0, result.rim_inner_diameter / 2), LEFT))
    if result.actual_web_thickness:
        top, bottom = wheel.faces["web.top"], wheel.faces["web.bottom"]
        heights = [top.at(share).imag for share in (0.25, 0.75, 0.5, 0.1)]
        ends = (complex(face.start.real, heights[0]) for face in (bottom, top))
        found.append(Dimension("web_thickness", next(ends), next(ends), ABOVE, inside=heights))
    return found


def _views(result: Pulley, wheel: Wheel, desk: Desk, scale: float, room: float) -> list[View]:
    main = View(desk, scale)
    wheel.draw(main)
    if result.groove_count:
        for y in (result.actual_datum_diameter / 2, -result.actual_datum_diameter / 2):
            main.center_line(complex(0, y), complex(result.rim_width, y))
        signs.ring(main, _on_datum(result, 0), 0.9 * (result.groove_pitch or 0))
    datum, hub = wheel.annotate(main, _main_dimensions(result, wheel))
    views = [main, *hub]
    if "rim_fillet.upper" in wheel.faces:
        fillets = [wheel.faces[f"rim_fillet.{end}"] for end in ("upper", "lower")]
        signs.radius(main, "rim_fillet", fillets, twins=True)
    if result.groove_count:
        letter = desk.next_letter()
        signs.mark_detail(main, _on_datum(result, 0), 0.9 * (result.groove_pitch or 0), letter)
        least = desk.detail_scale(result.datum_width or 0, 18)
        groove = desk.once(
            "groove", lambda: enlarged(least, partial(_groove, desk, result, wheel, datum))
        )
        views.append(groove.entitle(letter, scale))
    else:
        # A hub that is as large as the rim makes one face with it.
        tread = wheel.faces.get("rim.flat") or wheel.faces["hub.lower"]
        on_rim = [each for share in (0.85, 0.5, 0.15) for each in signs.on([tread], share, True)]
        if datum:
            targets = [(main.place(point), way) for point, way in on_rim]
            signs.tolerance_frame(main, signs.RUNOUT, number(result.flank_runout), datum, targets)
        signs.roughness(main, result.flank_roughness, on_rim[::-1])
    if wheel.body.spokes or wheel.body.holes:
        views += _end_views(desk, result, wheel, main)
    return views + wheel.keyway_view(desk, main, datum)


def _groove(desk: Desk, result: Pulley, wheel: Wheel, datum: str, scale: float) -> View:
    assert (
        result.datum_width and result.groove_count and result.groove_pitch and result.groove_angle
    )
    shown, first = min(result.groove_count, 2), _on_datum(result, 0)
    floor, last = wheel.faces["groove1_floor"], _on_datum(result, shown - 1)
    right = (
        last.real + result.groove_pitch / 2 if result.groove_count > 2 else result.rim_width + 0.01
    )
    view = View(desk, scale)
    under = min(0.3 * result.datum_width, 0.8 * (floor.start.imag - wheel.ends[0].imag))
    box = Box(-0.01, floor.start.imag - max(under, 0.2), right, 1e9)
    sections.draw_cutout(view, wheel.rim or wheel.section, box)
    view.center_line(complex(0, first.imag), complex(right, first.imag))
    top = result.outside_diameter / 2
    for middle in {first.real, last.real}:
        view.center_line(complex(middle, floor.start.imag), complex(middle, top))
    view.close_contour()
    half, edge = result.datum_width / 2, complex(right, first.imag)
    limits = result.limits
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
    if result.groove_depth:  # A narrow groove is held by its whole depth.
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
    if shown > 1:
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
    _groove_notes(view, result, wheel, shown, datum)
    return view


def _groove_notes(view: View, result: Pulley, wheel: Wheel, shown: int, datum: str) -> None:
    assert result.datum_width and result.groove_angle and result.groove_angle_tolerance
    falling, rising = (wheel.faces[f"groove1_{side}_flank"] for side in ("lower", "upper"))
    depth = result.datum_width / 2 / math.tan(math.radians(result.groove_angle / 2))
    spread = degrees_and_minutes(result.groove_angle_tolerance / 60).removeprefix("0°")
    text = f"{degrees_and_minutes(result.groove_angle)}±{spread}"
    place_angle(
        view, "groove_angle", _on_datum(result, 0) - 1j * depth, (rising.end, falling.start), text
    )
    # The outermost ones, where there is most room.
    faces = [(n, side) for n in dict.fromkeys((shown, 1)) for side in ("upper", "lower")]
    edges = [wheel.faces[f"groove{n}_{side}_edge"] for n, side in faces]
    signs.radius(view, "edge_radius", edges, counted=False)
    flanks = [wheel.faces[f"groove{n}_{side}_flank"] for n, side in faces]
    if datum:
        targets = [(view.place(point), way) for point, way in signs.on(flanks)]
        signs.tolerance_frame(view, signs.RUNOUT, number(result.flank_runout), datum, targets)
    high = [
        flank.part(0.15, 0.25) if flank.start.imag > flank.end.imag else flank.part(0.75, 0.85)
        for flank in flanks
    ]
    signs.roughness(view, result.flank_roughness, signs.on(high))


def _end_views(desk: Desk, result: Pulley, wheel: Wheel, main: View) -> list[View]:
    outside, arms, letter = result.outside_diameter, wheel.body.spokes, desk.next_letter()
    signs.view_arrow(main, letter, [outside * share for share in (0.3, -0.3, 0.2, -0.2)])
    cuts = {end: desk.next_letter() for end in ("hub", "rim") if arms}
    scale = min(main.scale, scale_for(outside, 70, 135, outside))
    if arms:  # Its windows must hold the marks of two cutting planes.
        scale = max(scale, scale_for(wheel.spoke_ends[1] - wheel.spoke_ends[0], 26, 200, outside))
    draw = partial(_end_view, desk, result, wheel, cuts)
    view = desk.once(("end", scale, letter), lambda: enlarged(scale, draw))
    views = [view.entitle(letter, main.scale)]
    for (end, name), radius in zip(cuts.items(), wheel.spoke_ends if arms else (), strict=True):
        assert arms
        section = desk.once(f"spoke_{end}", partial(spokes.section, desk, arms, radius, end))
        views.append(section.entitle(f"{name}-{name}", main.scale))
    return views


def _end_view(desk: Desk, result: Pulley, wheel: Wheel, cuts: dict[str, str], scale: float) -> View:
    view = View(desk, scale)
    sizes = (result.outside_diameter, result.rim_inner_diameter, result.actual_hub_diameter)
    wheel.end_view(view, [size / 2 for size in sizes if size])
    if arms := wheel.body.spokes:
        spokes.draw_from_end(view, arms, wheel.spoke_ends)
    view.close_contour()
    wheel.annotate_holes(view)
    if arms:
        for (end, letter), radius in zip(cuts.items(), wheel.spoke_ends, strict=True):
            spokes.mark_cut(view, arms, radius, letter, end == "hub")
    return view
