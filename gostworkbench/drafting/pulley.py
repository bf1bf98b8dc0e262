"""A pulley's sheet."""

import math
from functools import partial

from ..core.declaring.language import number, tr
from ..core.declaring.model import Requirement
from ..core.plane.geometry import Body
from ..core.pulley import Pulley
from . import signs
from .dimensions import (
    ABOVE,
    BELOW,
    LEFT,
    RIGHT,
    Dimension,
    diameter,
)
from .plan import Plan
from .view import Desk, View, enlarged, scale_for
from .wheel import Wheel, general_requirements
from .wheels import groove, spokes


def plan(result: Pulley) -> Plan:
    assert isinstance(result.geometry, Body)
    wheel = Wheel(result, result.geometry)
    unbored = tr(
        "Machine the bore to suit the shaft, with the rim's working surfaces "
        "set true within {runout} mm.",
        runout=result.flank_runout,
    )
    facts, usual = wheel.facts(unbored), general_requirements()
    if result.cylindricity_degree and not result.bore_diameter:
        text = tr(
            "Cylindricity of the outside diameter: degree {degree} of GOST 24643-81.",
            degree=result.cylindricity_degree,
        )
        usual.append(Requirement("rim_form", text))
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
    if result.spoke_count and wheel.body.keyway:  # GOST 20889-88, 2.21
        facts.append(tr("The keyway is in line with a spoke."))
    unsigned = [tr("the outside diameter"), tr("the grooves' floors")] * bool(result.groove_count)
    others = result.groove_count, wheel.body.spokes or wheel.body.holes, wheel.body.keyway
    area = 10000.0 * sum(map(bool, others))
    extent = complex(wheel.box.size.real, 2 * wheel.box.top)
    return Plan(
        tr("Pulley"),
        extent,
        partial(_views, result, wheel),
        (),
        usual,
        facts,
        other_views=area,
        best_height=150 if result.outside_diameter < 100 else 1e9,
        # These are measured from the bore.
        unsaid=frozenset(() if result.bore_diameter else ("rim_form", "face_runout")),
        adapted=partial(wheel.adapted, unsigned),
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
        signs.ring(main, groove.first_on_datum(result), 0.9 * (result.groove_pitch or 0))
    datum, hub = wheel.annotate(main, _main_dimensions(result, wheel))
    views = [main, *hub]
    if "rim_fillet.upper" in wheel.faces:
        fillets = [wheel.faces[f"rim_fillet.{end}"] for end in ("upper", "lower")]
        signs.radius(main, "rim_fillet", fillets, twins=True)
    if result.groove_count:
        letter = desk.next_letter()
        signs.mark_detail(
            main, groove.first_on_datum(result), 0.9 * (result.groove_pitch or 0), letter
        )
        detail = groove.detail(desk, result, wheel.rim or wheel.section, wheel.ends[0].imag, datum)
        views.append(detail.entitle(letter, scale))
    else:
        # A hub that is as large as the rim makes one face with it.
        tread = wheel.faces.get("rim.flat") or wheel.faces["hub.lower"]
        on_rim = [each for share in (0.85, 0.5, 0.15) for each in signs.on([tread], share, True)]
        if datum:
            targets = [(main.place(point), way) for point, way in on_rim]
            signs.tolerance_frame(main, signs.RUNOUT, number(result.flank_runout), datum, targets)
        signs.roughness(main, result.flank_roughness, on_rim[::-1])
    wheel.mark_rim_faces(main)
    if wheel.body.spokes or wheel.body.holes:
        return views + _end_views(desk, result, wheel, main, datum)
    return views + wheel.keyway_view(desk, main, datum)


def _end_views(desk: Desk, result: Pulley, wheel: Wheel, main: View, datum: str) -> list[View]:
    outside, arms, letter = result.outside_diameter, wheel.body.spokes, desk.next_letter()
    signs.view_arrow(main, letter, [outside * share for share in (0.3, -0.3, 0.2, -0.2)])
    cuts = {end: desk.next_letter() for end in ("hub", "rim") if arms}
    bore = desk.next_letter() if wheel.opening else ""
    scale = min(main.scale, scale_for(outside, 70, 135, outside))
    if arms:  # Its windows must hold the marks of two cutting planes.
        scale = max(scale, scale_for(wheel.spoke_ends[1] - wheel.spoke_ends[0], 26, 200, outside))
    draw = partial(_end_view, desk, result, wheel, cuts, bore)
    view = desk.once(("end", scale, letter), lambda: enlarged(scale, draw))
    views = [view.entitle(letter, main.scale)]
    for (end, name), radius in zip(cuts.items(), wheel.spoke_ends if arms else (), strict=True):
        assert arms
        sizes = arms.width * arms.scale(radius), arms.thickness * arms.scale(radius)
        inputs = *sizes, desk.detail_scale(arms.width, 18), end
        section = desk.lasting(f"spoke_{end}", inputs, partial(spokes.section, desk, *inputs))
        views.append(section.entitle(f"{name}-{name}", main.scale))
    return views + wheel.keyway_view(desk, main, datum, bore)


def _end_view(
    desk: Desk, result: Pulley, wheel: Wheel, cuts: dict[str, str], bore: str, scale: float
) -> View:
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
    wheel.mark_bore(view, bore)
    return view
