"""A V-belt pulley: grooves to GOST 20889-88 or DIN 2211 on a solid, webbed or spoked body."""

from dataclasses import dataclass

from .belt_rules.grooves import (
    FASTEST_RIM,
    FORM,
    GROOVE,
    GROOVE_STANDARD,
    MOST_GROOVES,
    OURS,
    RIM,
    GrooveParameters,
    Grooves,
    balancing,
    calculate_grooves,
    rim_corners,
    rim_speed,
    small_pulley_warnings,
    too_small,
)
from .belt_rules.pulley_body import BODY_OPTIONS, PulleyBodyParameters, design_body
from .belt_rules.pulley_types import Conformity, conformity
from .belt_rules.spokes import rate_body
from .declaring.fields import Group, parameter, result
from .declaring.language import mark, tr
from .declaring.units import COUNT, LENGTH, PRESSURE, SWITCH, TEXT
from .declaring.verdict import GIVEN, check_warnings
from .declaring.working import Record
from .hub_rules.bore_report import described
from .hub_rules.hub import HubResult
from .hub_rules.materials import (
    CAST_IRON,
    mass_results,
    material_chosen,
    material_notes,
    material_of,
)
from .hub_rules.strength import rate_seat, with_bore
from .plane.geometry import Sketch
from .plane.outline import corner, polyline

__all__ = [
    "GROOVE",
    "GROOVE_STANDARD",
    "MOST_GROOVES",
    "RIM",
    "GrooveParameters",
    "Grooves",
    "Pulley",
    "PulleyParameters",
    "calculate_grooves",
    "calculate_pulley",
    "rim_corners",
    "small_pulley_warnings",
    "too_small",
]

BODY = Group(3, mark("Body"))
HANDBOOK = mark("Handbook proportion")
_ONLY_GOST = ("design_type", "order_designation", "axial_runout_degree")


@dataclass(frozen=True, kw_only=True)
class PulleyParameters(PulleyBodyParameters, GrooveParameters):
    flat: bool = parameter(
        SWITCH,
        False,
        "Flat rim",
        "For an idler that runs on the backs of the belts.",
        group=BODY_OPTIONS,
    )


@dataclass(frozen=True, kw_only=True)
class Pulley(HubResult, Grooves):
    body_name: str = result(TEXT, "Body", group=BODY, headline=True)
    design_type: int | None = result(COUNT, "Type of design", "", GROOVE_STANDARD, group=BODY)
    order_designation: str | None = result(
        TEXT, "Order designation", "", GROOVE_STANDARD, group=BODY
    )
    axial_runout_degree: int | None = result(
        COUNT, "Axial run-out of rim and hub, degree of GOST 24643", "", GROOVE_STANDARD, group=FORM
    )
    rim_inner_diameter: float | None = result(
        LENGTH, "Inner diameter of the rim", "", HANDBOOK, group=BODY
    )
    actual_web_thickness: float | None = result(LENGTH, "Web thickness", "", HANDBOOK, group=BODY)
    hole_count: int | None = result(COUNT, "Lightening holes", group=BODY)
    hole_diameter: float | None = result(LENGTH, "Diameter of the holes", group=BODY)
    hole_circle_diameter: float | None = result(LENGTH, "Circle of the holes", group=BODY)
    spoke_count: int | None = result(COUNT, "Spokes", "", HANDBOOK, group=BODY)
    spoke_width: float | None = result(LENGTH, "Spoke width at the hub", "", HANDBOOK, group=BODY)
    spoke_bending: float | None = result(
        PRESSURE, "Bending of the spokes", "σ", decimals=1, group=BODY
    )
    spoke_thickness: float | None = result(
        LENGTH, "Spoke thickness at the hub", "", HANDBOOK, group=BODY
    )


def _fast_rim(p: PulleyParameters, family: str) -> list[str]:
    """Only narrow belts run faster than GOST 20889 provides for."""
    if rim_speed(p) <= FASTEST_RIM:
        return []
    if family == "cast iron":
        return [tr("The rim runs above 30 m/s, which is too fast for cast iron. Use steel.")]
    return [tr("The rim runs above 30 m/s, so static balancing is not enough.")]


def calculate_pulley(p: PulleyParameters) -> Pulley:
    section = p.profile()
    rim = calculate_grooves(p)
    if p.flat:
        floor = p.datum_diameter / 2 - section.back_height
        corners = [corner(floor, 0, "rim.flat"), corner(floor, rim.rim_width, "side.top")]
        rim = Grooves(
            belt_section=section.name,
            standard_name=rim.standard_name,
            actual_datum_diameter=p.datum_diameter,
            outside_diameter=2 * floor,
            rim_width=rim.rim_width,
            geometry=rim.geometry,
            sketches=(Sketch("Groove", mark("groove"), (polyline(corners),), axial=True),),
            warnings=rim.warnings,
            shown=rim.shown,
            flank_runout=rim.flank_runout,
            flank_roughness=rim.flank_roughness,
            permitted_unbalance=rim.permitted_unbalance,
            requirements=balancing(p, rim.permitted_unbalance),
            sources={name: own if own == GIVEN else OURS for name, own in rim.sources.items()},
            notes=(
                tr("No standard of ours has flat rims: this one borrows a grooved rim's data."),
            ),
        )
    else:
        floor = p.datum_diameter / 2 - section.below_datum
        corners = rim_corners(section, p.datum_diameter, p.grooves)
    p = with_bore(p, CAST_IRON, rim.rim_width, floor)
    body = design_body(p, section, p.datum_diameter, floor, corners)
    material, work = material_of(p, CAST_IRON), Record(p, Pulley)
    rate_seat(work, p, body.hub.bore, CAST_IRON)
    rate_body(work, p, body.geometry.spokes, body.hub)
    gost = Conformity() if p.flat else conformity(p, body, material)
    uncited = dict.fromkeys(_ONLY_GOST, "") if p.flat or section.is_narrow else {}
    is_fast_iron = material.family == "cast iron" and rim_speed(p) > FASTEST_RIM
    recalled = [tr("That 30 m/s is the usual limit for cast iron is recalled.")] * is_fast_iron
    pulley = Pulley(
        **vars(rim)
        | {
            "geometry": body.geometry,
            "chosen": {**rim.chosen, **body.chosen, **material_chosen(material)},
            "limits": {**rim.limits, **body.limits},
            "warnings": (
                *rim.warnings,
                *_fast_rim(p, material.family),
                *body.warnings,
                *check_warnings(work.checks),
            ),
            "notes": (*rim.notes, *gost.notes, *body.notes, *material_notes(material), *recalled),
            "requirements": (*rim.requirements, *gost.requirements),
            "sources": {**uncited, **rim.sources},
        },
        design_type=gost.design_type,
        order_designation=gost.designation,
        axial_runout_degree=gost.axial_runout_degree,
        **body.results,
        **mass_results(material, body.geometry),
    )
    return work.fill(described(p, body.hub.bore, pulley))
