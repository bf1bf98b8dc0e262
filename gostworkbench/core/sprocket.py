"""The calculation of a sprocket to GOST 591-69, ISO 606 or ANSI B29.1."""

from typing import Any

from .chain_rules import citing, plate, tolerances
from .chain_rules.chains import CUSTOM, Chain, resolve_chain
from .chain_rules.forms import GOST, ISO, own_form, profile_of, rim_sizes, title_of
from .chain_rules.rim import Rim
from .chain_rules.rim_design import design_rim, missing_size, rim_notes, rim_warnings
from .chain_rules.sprocket_fields import Sprocket, SprocketParameters
from .chain_rules.tooth import Profile, ToothForm, Toothing, gost_walls
from .declaring.language import mark, tr
from .declaring.model import Limits
from .declaring.tables import rounded
from .declaring.verdict import check_warnings
from .declaring.working import Record
from .hub_rules import fits
from .hub_rules.bore_report import described
from .hub_rules.hub import Hub, bolt_circle, design_hub, finish_hub, hub_sides, hub_warnings
from .hub_rules.materials import STEEL, mass_results, material_chosen, material_notes, material_of
from .hub_rules.strength import hub_length_for_key, rate_seat, with_bore
from .plane.geometry import Body, Sketch, Teeth
from .plane.outline import Outline, circle

__all__ = ["Sprocket", "SprocketParameters", "calculate_sprocket", "chain_name", "profile_sizes"]


def profile_sizes(form: Profile) -> dict[str, Any]:
    """The results that a sprocket and its disc cutter have in common."""
    sizes = {
        "root_radius": form.root_radius,
        "head_radius": form.head_radius,
        "root_angle": form.root_angle,
        "head_x": form.head_center.real,
        "head_y": -form.head_center.imag,
    }
    if not isinstance(form, ToothForm):
        return sizes
    return sizes | {
        "transition_radius": form.transition_radius,
        "transition_angle": form.transition_angle,
        "straight_length": form.straight_length,
        "center_offset": form.offset,
        "transition_x": -form.transition_center.real,
        "transition_y": form.transition_center.imag,
    }


def chain_name(chain: Chain) -> str:
    if chain.designation == CUSTOM:
        return tr("custom chain")
    return f"{chain.designation} {chain.standard.replace('GOST', tr('GOST'))}".strip()


def calculate_sprocket(p: SprocketParameters) -> Sprocket:
    chain, chain_warnings = resolve_chain(p)
    p = p.choosing(tooth_form=own_form(chain))
    play = plate.seat_play(p, chain)
    toothing = Toothing.cut_to(profile_of(p.tooth_form, chain, p.teeth, p.offset, play))
    rim = design_rim(p, chain, toothing)
    limits = _limits(p, toothing.form, rim)
    room = min(rim.radius or rim.free_radius, rim.free_radius)
    p = with_bore(p, STEEL, rim.faces[1] - rim.faces[0], room)
    hub = _design_hub(p, rim)
    bolts = bolt_circle(p, hub.clear_radius, rim.free_radius)
    web = plate.least_web(chain, rim)
    holes = plate.lightening_holes(p, web, hub.clear_radius, rim.free_radius, bolts)
    circles = tuple(each for each in (bolts, holes) if each)
    section = rim.section(hub.closing_corners(*rim.faces))
    body = Body(
        section,
        holes=circles,
        keyway=hub.keyway,
        teeth=Teeth(
            p.teeth, toothing.outline, rim.flat_radius, rim.side_radius, gost_walls(p.offset)
        ),
        set_screw=hub.set_screw,
    )
    body = hub.bored(body)
    material = material_of(p, STEEL)
    work = Record(p, Sprocket)
    rate_seat(work, p, hub.bore, STEEL)
    sprocket = Sprocket(
        **_chain_results(chain),
        **_tooth_results(p, toothing),
        **_inspection_results(p, toothing.form),
        **_rim_results(p, chain, rim),
        **plate.hole_results(holes),
        **hub.results(bolts),
        **mass_results(material, body),
        geometry=body,
        openings=hub.bore_outlines() + tuple(o for each in circles for o in each.outlines()),
        sketches=_sketches(toothing, section),
        limits=limits | hub.limits(p, tolerances.BORE_GRADE),
        untabled=_untabled(p, rim),
        unrounded=_unrounded(p, toothing),
        symbols=citing.ISO_SYMBOLS if p.tooth_form == ISO else {},
        sources=citing.sources(p, chain, set(limits)),
        chosen={
            **chain.sizes(),
            **hub.chosen(rim.faces, bolts),
            **material_chosen(material),
            "tooth_form": p.tooth_form,
            "thickness": rim.tooth_width,
            "lightening_hole_diameter": holes and 2 * holes.radius,
            "lightening_circle_diameter": holes and 2 * holes.circle_radius,
            "shoulder_width": rim.shoulder or None,
            "bore_fit": f"H{tolerances.BORE_GRADE}",
        },
        warnings=(
            *chain_warnings,
            *toothing.warnings(),
            *hub_warnings(p, hub, rim.free_radius),
            *check_warnings(work.checks),
            *rim_warnings(p, rim, hub, bolts),
            *citing.form_warnings(p),
            *plate.plate_warnings(p, chain, rim, holes),
        ),
        notes=(
            *chain.notes(),
            *citing.form_notes(p, chain),
            *plate.plate_notes(p, chain, rim),
            *rim_notes(chain, rim),
            *hub.notes(p),
            *material_notes(material),
            *_tolerance_notes(p, toothing.form),
        ),
    )
    return work.fill(described(p, hub.bore, sprocket))


def _chain_results(chain: Chain) -> dict[str, Any]:
    return {
        "chain_name": chain_name(chain),
        "chain_pitch": chain.pitch,
        "engaging_diameter": chain.roller_diameter,
        "chain_plate_height": chain.plate_height,
        "chain_inner_width": chain.inner_width,
        "chain_strands": chain.strands,
        "chain_strand_spacing": chain.strand_spacing if chain.strands > 1 else None,
        "pitch_ratio": chain.pitch_ratio,
    }


def _tooth_results(p: SprocketParameters, toothing: Toothing) -> dict[str, Any]:
    form = toothing.form
    results = {
        "tooth_count": p.teeth,
        "form": p.tooth_form,
        "standard_name": title_of(p.tooth_form),
        "tip_diameter": toothing.tip_diameter,
        "pitch_diameter": form.pitch_diameter,
        "root_diameter": form.root_diameter,
        "greatest_chord": form.caliper_size,
        "seat_diameter": 2 * form.root_radius,
        "actual_seat_play": form.play or None,
        "head_center_distance": abs(form.head_center),
        **profile_sizes(form),
    }
    if isinstance(form, ToothForm):
        results |= {"height_factor": form.height_factor, "tooth_angle": form.tooth_angle}
    if p.tooth_form == GOST:
        results["profile_name"] = tr("with offset") if p.offset else tr("without offset")
    return results


def _inspection_results(p: SprocketParameters, form: Profile) -> dict[str, Any]:
    runout = tolerances.tabulated(p.accuracy, "runout", form.pitch, form.pitch_diameter)
    return {
        "accuracy_group": p.accuracy,
        "pitch_difference": _pitch_difference(p, form),
        "radial_runout": runout,
        "axial_runout": runout,
        "roughness": tolerances.roughness(p.chain_speed or 0),
    }


def _pitch_difference(p: SprocketParameters, form: Profile) -> float | None:
    return tolerances.tabulated(p.accuracy, "pitch", form.pitch, form.pitch_diameter)


def _rim_results(p: SprocketParameters, chain: Chain, rim: Rim) -> dict[str, Any]:
    return {
        "tooth_width": rim.tooth_width,
        "overall_width": rim.overall_width,
        "side_radius": rim.side_radius or None,
        "rounding_depth": None if p.square_sides else rim_sizes(p.tooth_form, chain).rounding_depth,
        "rim_diameter": 2 * rim.radius or None,
        "rim_fillet": rim.fillet,
        "actual_shoulder_width": rim.shoulder or None,
    }


def _sketches(toothing: Toothing, section: Outline) -> tuple[Sketch, ...]:
    pitch_circle = circle(0, toothing.form.pitch_diameter / 2, "pitch")
    return (
        Sketch("ToothSpace", mark("tooth space"), (toothing.space,), (pitch_circle,)),
        Sketch("RimSection", mark("rim section"), (section,), axial=True),
    )


def _untabled(p: SprocketParameters, rim: Rim) -> frozenset[str]:
    idle = {
        "greatest_chord": p.teeth % 2 == 0,
        "overall_width": rim.strands == 1,
        "rim_fillet": not rim.is_stepped,
        "standard_name": p.tooth_form == GOST,  # The row of the profile names it.
        "pitch_ratio": p.tooth_form != GOST,
        "center_offset": p.tooth_form != GOST,
    }
    return frozenset(name for name, is_idle in idle.items() if is_idle)


def _unrounded(p: SprocketParameters, toothing: Toothing) -> frozenset[str]:
    """Tenths of a millimetre are GOST's rounding."""
    names = ["tooth_width", "overall_width"] * bool(p.thickness or p.tooth_form != GOST)
    if p.tooth_form != GOST:
        names += ["rounding_depth", *["tip_diameter"] * (not toothing.is_pointed)]
    return frozenset(names)


def _design_hub(p: SprocketParameters, rim: Rim) -> Hub:
    bottom, top = rim.faces
    for_key = hub_length_for_key(p, STEEL) if rim.radius else 0.0
    sides = hub_sides(p, top - bottom, for_key=for_key)
    if sides and not rim.radius:
        raise p.error("plate_height", missing_size())
    hub = design_hub(
        p, rim.faces, rim.free_radius, sides, 1.2 * rim.radius, 2 * rim.radius, for_key=for_key
    )
    # The chain's plates must clear the fillet too.
    room = min(rim.free_radius, rim.radius) if sides else rim.free_radius
    return finish_hub(p, hub, rim.faces, room, top)


def _limits(p: SprocketParameters, form: Profile, rim: Rim) -> dict[str, Limits]:
    grades = tolerances.GRADES[p.accuracy]
    tip = rounded(2 * rim.tip_radius, form.BLANK_DECIMALS)
    return fits.known(
        tip_diameter=tolerances.tip_limits(p.accuracy, form.pitch, form.pitch_diameter, tip),
        root_diameter=fits.shaft(form.root_diameter, grades.root),
        greatest_chord=fits.shaft(form.caliper_size, grades.root),
        seat_diameter=fits.hole(2 * form.root_radius, grades.root),
        # The width of a single plain disc has no tolerance in the standard.
        tooth_width=fits.shaft(rim.tooth_width, grades.width) if rim.is_stepped else None,
        overall_width=fits.shaft(rim.overall_width, grades.width) if rim.is_stepped else None,
    )


def _tolerance_notes(p: SprocketParameters, form: Profile) -> list[str]:
    notes = [
        tr(
            "Inferred, not read from the standard: the columns of Table 3 go by the pitch "
            "diameter; the seat's tolerance lies above its size; the shape of the cross-section."
        )
    ]
    if p.tooth_form != GOST:
        notes = [tr("Table 3 of GOST 591-69 is read by the pitch diameter, which is inferred.")]
    if form.pitch_diameter > 800:
        notes.append(tr("The limit of 1250 mm between the last columns of Table 3 is recalled."))
    if p.accuracy == "C" and form.pitch_diameter > 500:
        notes.append(tr("Which column this tip tolerance belongs to is inferred."))
    if _pitch_difference(p, form) is None:
        notes.append(tr("Table 3 gives no pitch difference for this pitch and diameter."))
    if form.tip_diameter > 3150:
        notes.append(tr("ISO 286 gives no limits above 3150 mm."))
    if p.chain_speed is None:
        notes.append(tr("The roughness is for a chain speed of up to 8 m/s."))
    return notes
