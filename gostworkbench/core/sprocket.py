"""The calculation of a sprocket to GOST 591-69."""

from typing import Any

from . import fits, sprocket_rim
from . import sprocket_tolerances as tolerances
from .chains import CUSTOM, Chain, resolve_chain
from .geometry import Body, Sketch, Teeth
from .hub import (
    Hub,
    bolt_circle,
    design_hub,
    hub_sides,
    hub_warnings,
)
from .language import mark, tr
from .model import Limits
from .outline import Arc, Outline, circle
from .sprocket_fields import Sprocket, SprocketParameters
from .sprocket_rim import Rim
from .sprocket_tooth import ToothForm
from .tables import rounded, rounded_down

__all__ = ["Sprocket", "SprocketParameters", "calculate_sprocket", "chain_name", "profile_sizes"]


def profile_sizes(form: ToothForm) -> dict[str, Any]:
    """The results that a sprocket and its disc cutter have in common."""
    return {
        "root_radius": form.root_radius,
        "transition_radius": form.transition_radius,
        "head_radius": form.head_radius,
        "root_angle": form.root_angle,
        "transition_angle": form.transition_angle,
        "straight_length": form.straight_length,
        "center_offset": form.offset,
        "transition_x": -form.transition_center.real,
        "transition_y": form.transition_center.imag,
        "head_x": form.head_center.real,
        "head_y": -form.head_center.imag,
    }


def chain_name(chain: Chain) -> str:
    if chain.designation == CUSTOM:
        return tr("custom chain")
    return f"{chain.designation} {chain.standard.replace('GOST', tr('GOST'))}"


def calculate_sprocket(p: SprocketParameters) -> Sprocket:
    chain, warnings = resolve_chain(p)
    notes = chain.notes()
    form = ToothForm(chain.pitch, chain.roller_diameter, p.teeth, p.offset)
    blank_diameter = rounded(form.tip_diameter, 1)
    pitch_outline = form.pitch_outline(blank_diameter)
    last = pitch_outline[-1]
    pointed = not (isinstance(last, Arc) and last.center == 0)
    tip_diameter = 2 * abs(last.end) if pointed else blank_diameter
    if pointed:
        warnings.append(
            tr(
                "The teeth come to a point below the standard's tip diameter of {size} mm. "
                "The table gives the diameter over the points.",
                size=blank_diameter,
            )
        )
    if p.larger_rim and form.pitch_diameter >= 150:
        raise p.error(
            "larger_rim",
            tr("Table 2 allows it only below a pitch diameter of 150 mm. Turn it off."),
        )
    rim_diameter = sprocket_rim.rim_diameter(chain, p.teeth, p.larger_rim)
    rim = _design_rim(p, chain, form, pitch_outline, rim_diameter, notes)
    stepped = bool(rim.shoulder) or chain.strands > 1
    room = rim.radius if stepped else min(rim.flat_radius, form.root_diameter / 2)
    hub = _design_hub(p, rim, room, rim_diameter)
    bolts = bolt_circle(p, hub.clear_radius, room)
    warnings += hub_warnings(p, hub)
    if p.shoulder_width and not rim.shoulder:
        warnings.append(tr("The shoulder width is not used: the rim is plain."))
    reach = max(hub.clear_radius, bolts.circle_radius + bolts.radius if bolts else 0)
    if rim_diameter is None:
        warnings.append(tr("The rim diameter is unknown: enter the chain's plate height."))
    elif reach > rim_diameter / 2:
        warnings.append(
            tr("The shaft or the bolts lie outside the rim diameter: chain plates may strike them.")
        )

    section = rim.section(hub.closing_corners(*rim.faces))
    pitch_difference, runout = (
        tolerances.tabulated(p.accuracy, item, chain.pitch, form.pitch_diameter)
        for item in ("pitch", "runout")
    )
    notes += hub.notes() + _tolerance_notes(p, form, pitch_difference)
    odd = p.teeth % 2 == 1
    chord = form.greatest_chord if odd else form.root_diameter
    space = pitch_outline if pointed else pitch_outline[:-1]
    return Sprocket(
        tooth_count=p.teeth,
        chain_name=chain_name(chain),
        chain_pitch=chain.pitch,
        engaging_diameter=chain.roller_diameter,
        profile_name=tr("with offset") if p.offset else tr("without offset"),
        accuracy_group=p.accuracy,
        tip_diameter=tip_diameter,
        root_diameter=form.root_diameter,
        greatest_chord=chord,
        seat_diameter=2 * form.root_radius,
        pitch_difference=pitch_difference,
        radial_runout=runout,
        axial_runout=runout,
        roughness=tolerances.roughness(p.chain_speed or 0),
        pitch_diameter=form.pitch_diameter,
        chain_plate_height=chain.plate_height,
        chain_inner_width=chain.inner_width,
        chain_strands=chain.strands,
        chain_strand_spacing=chain.strand_spacing if chain.strands > 1 else None,
        tooth_width=rim.tooth_width,
        overall_width=rim.overall_width,
        side_radius=rim.side_radius,
        rounding_depth=sprocket_rim.rounding_depth(chain),
        rim_diameter=rim_diameter,
        rim_fillet=rim.fillet,
        pitch_ratio=chain.pitch_ratio,
        height_factor=form.height_factor,
        tooth_angle=form.tooth_angle,
        head_center_distance=abs(form.head_center),
        **profile_sizes(form),
        **hub.results(bolts),
        geometry=Body(
            section,
            holes=(bolts,) if bolts else (),
            keyway=hub.keyway,
            teeth=Teeth(p.teeth, pitch_outline, rim.flat_radius, rim.side_radius),
        ),
        openings=hub.bore_outlines() + (bolts.outlines() if bolts else ()),
        sketches=(
            Sketch(
                "ToothSpace", mark("tooth space"), (space,), (circle(0, form.pitch_diameter / 2),)
            ),
            Sketch("RimSection", mark("rim section"), (section,), axial=True),
        ),
        limits=_limits(p, form, rim, chord, stepped),
        untabled=frozenset(
            ["greatest_chord"] * (not odd)
            + ["overall_width"] * (chain.strands == 1)
            + ["rim_fillet"] * (not stepped)
        ),
        warnings=tuple(warnings),
        notes=tuple(notes),
    )


def _design_rim(
    p: SprocketParameters,
    chain: Chain,
    form: ToothForm,
    pitch_outline: Outline,
    rim_diameter: float | None,
    notes: list[str],
) -> Rim:
    width = _tooth_width(p, chain)
    root = form.root_diameter / 2
    flat_radius = sprocket_rim.flat_radius(
        rounded(form.tip_diameter, 1) / 2 - sprocket_rim.rounding_depth(chain),
        [root, *(abs(segment.start) for segment in pitch_outline)],
    )
    shoulder = 0.0
    spaces = []  # for the fillet
    if p.rim == "shouldered":
        shoulder = p.shoulder_width or max(rounded(chain.pitch / 4), 2.0)
        spaces.append(shoulder)
    overall_width = width
    if chain.strands > 1:
        if chain.strand_spacing is None:
            raise p.error("strand_spacing", _missing_size())
        if chain.strand_spacing < chain.inner_width + 0.5:
            raise p.error(
                "strand_spacing",
                tr("it leaves no room for the plates. Use more than the chain's inner width."),
            )
        overall_width = rounded((chain.strands - 1) * chain.strand_spacing + width, 1)
        spaces.append((overall_width - chain.strands * width) / (chain.strands - 1) / 2)
    fillet = sprocket_rim.standard_fillet(chain)
    if rim_diameter is not None:
        under_teeth = min(flat_radius, root) - rim_diameter / 2
        if rim_diameter < 2 or under_teeth < 0.2:
            raise p.error(
                "plate_height",
                tr("it gives no rim under the teeth. Check it: plates are about a pitch high."),
            )
        if spaces:
            fillet = sprocket_rim.fitting_fillet(chain, under_teeth, *spaces)
    elif spaces:
        raise p.error("plate_height", _missing_size())
    if fillet < sprocket_rim.standard_fillet(chain):
        notes.append(tr("The rim fillet is smaller than the standard's, which does not fit."))
    side_radius = sprocket_rim.side_radius(chain, width)
    if side_radius > sprocket_rim.least_side_radius(chain):
        notes.append(tr("The side radius exceeds the standard's least, so that a tip remains."))
    return Rim(
        strands=chain.strands,
        tooth_width=width,
        overall_width=overall_width,
        tip_radius=abs(pitch_outline[0].start),
        flat_radius=flat_radius,
        side_radius=side_radius,
        radius=(rim_diameter or 0) / 2,
        fillet=fillet,
        shoulder=shoulder,
    )


def _missing_size() -> str:
    return tr("this sprocket needs it, and it is not known for this chain. Enter it.")


def _tooth_width(p: SprocketParameters, chain: Chain) -> float:
    width = sprocket_rim.tooth_width(chain)
    if not p.whole_width:
        return rounded(width, 1)
    if chain.strands > 1 or p.rim != "plain" or width < 1:
        raise p.error(
            "whole_width",
            tr("clause 1.5 allows it only for a single-strand plain disc. Turn it off."),
        )
    return rounded_down(width)


def _design_hub(p: SprocketParameters, rim: Rim, room: float, rim_diameter: float | None) -> Hub:
    bottom, top = rim.faces
    sides = hub_sides(p, top - bottom)
    if sides and rim_diameter is None:
        raise p.error("plate_height", _missing_size())
    greatest = rim_diameter or 0.0
    return design_hub(p, rim.faces, room, sides, 0.6 * greatest, greatest)


def _limits(
    p: SprocketParameters, form: ToothForm, rim: Rim, chord: float, stepped: bool
) -> dict[str, Limits]:
    grades = tolerances.GRADES[p.accuracy]
    tip = rounded(2 * rim.tip_radius, 1)
    return fits.known(
        tip_diameter=tolerances.tip_limits(p.accuracy, form.pitch, form.pitch_diameter, tip),
        root_diameter=fits.shaft(form.root_diameter, grades.root),
        greatest_chord=fits.shaft(chord, grades.root),
        seat_diameter=fits.hole(2 * form.root_radius, grades.root),
        # The width of a single plain disc has no tolerance in the standard.
        tooth_width=fits.shaft(rim.tooth_width, grades.width) if stepped else None,
        overall_width=fits.shaft(rim.overall_width, grades.width) if stepped else None,
        bore_diameter=fits.hole(p.bore, tolerances.BORE_GRADE) if p.bore else None,
    )


def _tolerance_notes(p: SprocketParameters, form: ToothForm, difference: float | None) -> list[str]:
    notes = [
        tr(
            "Inferred, not read from the standard: the columns of Table 3 go by the pitch "
            "diameter; the seat's tolerance lies above its size; the shape of the cross-section."
        )
    ]
    if form.pitch_diameter > 800:
        notes.append(tr("The limit of 1250 mm between the last columns of Table 3 is recalled."))
    if p.accuracy == "C" and form.pitch_diameter > 500:
        notes.append(tr("Which column this tip tolerance belongs to is inferred."))
    if difference is None:
        notes.append(tr("Table 3 gives no pitch difference for this pitch and diameter."))
    if form.tip_diameter > 3150:
        notes.append(tr("ISO 286 gives no limits above 3150 mm."))
    if p.chain_speed is None:
        notes.append(tr("The roughness is for a chain speed of up to 8 m/s."))
    return notes
