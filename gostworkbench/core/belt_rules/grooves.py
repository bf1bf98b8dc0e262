"""The grooves of a V-belt pulley: GOST 20889-88, or DIN 2211 for narrow belts."""

import math
from dataclasses import dataclass, replace
from typing import Any

from ..declaring.fields import Group, Option, declared, parameter, result
from ..declaring.language import mark, tr
from ..declaring.model import Limits, Parameters, Requirement, Result
from ..declaring.tables import banded, rounded, rounded_down
from ..declaring.units import (
    ANGLE,
    ARC_MINUTES,
    CHOICE,
    COUNT,
    LENGTH,
    MICRONS,
    RPM,
    TEXT,
    UNBALANCE,
)
from ..declaring.verdict import GIVEN
from ..hub_rules import fits
from ..plane.geometry import Sketch, Wires
from ..plane.outline import Corner, Line, corner, polyline
from .sections import Section, datum_diameters, diameter_names, section_parameter, sections

MOST_GROOVES = 30
RIM = Group(1, mark("Rim"))
GROOVE = Group(2, mark("Groove"))
FORM = Group(4, mark("Run-out, form and balance"))
GROOVE_STANDARD = mark("GOST 20889-88")
NARROW_STANDARD = mark("DIN 2211, through makers' catalogues")
# A property's tip is the same for every part; its Data sheet has its own source.
BY_SECTION = mark("GOST 20889-88 for sections Z to EO. For others, see the Data sheet")
OURS = mark("Our own choice")

ACCURACY = Group(30, mark("Accuracy"))
# Speed up to -> run-out of the flanks for each 100 mm of datum diameter, mm.
_RUNOUTS = ((480, 0.20), (960, 0.15), (math.inf, 0.10))
_ROUGHNESS = 2.5
BALANCED_ABOVE = 5.0  # m/s
FASTEST_RIM = 30.01  # m/s; the edition of 1980 rounds π
# Belt speed up to -> permitted unbalance, g·m. Table 3 ends at 30 m/s.
_UNBALANCES = ((BALANCED_ABOVE, None), (10, 6.0), (15, 3.0), (20, 2.0), (30, 1.0), (math.inf, None))
# GOST 24643's own tables were not seen, so a drawing names the degrees.
_RADIAL_DEGREE, _CYLINDRICITY_DEGREE = 9, 8
_NARROW_DEPTH = Limits(0.6, 0.0)
_AT_LEAST = Limits(math.inf, 0.0)


@dataclass(frozen=True, kw_only=True)
class GrooveAccuracyParameters(Parameters):
    speed: float | None = parameter(
        RPM,
        None,
        "Speed",
        "Sets the run-out and the unbalance. Left out, it counts as over 960 rpm.",
        symbol="n",
        low=1e-4,
        high=1e7,
        may_be_absent=True,
        group=ACCURACY,
    )
    angle_tolerance: float | None = parameter(
        ARC_MINUTES,
        None,
        "Tolerance of the groove angle, ±",
        "Auto: by the section.",
        low=1,
        high=300,
        is_kept=False,
        group=ACCURACY,
    )
    runout: float | None = parameter(
        LENGTH,
        None,
        "Run-out of the flanks",
        "Auto: by the diameter and the speed.",
        low=0.001,
        high=20,
        is_kept=False,
        group=ACCURACY,
    )
    groove_roughness: float | None = parameter(
        MICRONS,
        None,
        "Roughness of the flanks",
        "Auto: Ra 2.5.",
        symbol="Ra",
        low=0.05,
        high=50,
        is_kept=False,
        group=ACCURACY,
    )
    edge_rounding: float | None = parameter(
        LENGTH,
        None,
        "Edge radius",
        "Auto: by the section.",
        symbol="r",
        low=0.1,
        high=10,
        is_kept=False,
        group=ACCURACY,
    )
    datum_fit: str | None = parameter(
        CHOICE,
        None,
        "Field of the datum diameter",
        "Auto: h11.",
        options=tuple(Option(f"h{grade}", f"h{grade}") for grade in range(8, 13)),
        is_kept=False,
        group=ACCURACY,
    )
    unbalance: float | None = parameter(
        UNBALANCE,
        None,
        "Permitted unbalance",
        "Auto: by the belt's speed, from the print of 1988. None for narrow sections.",
        low=0.001,
        high=1000,
        may_be_absent=True,  # A slow pulley has none.
        is_kept=False,
        group=ACCURACY,
    )


@dataclass(frozen=True, kw_only=True)
class GrooveParameters(GrooveAccuracyParameters):
    section: str = section_parameter("B")
    datum_diameter: float = parameter(
        LENGTH,
        200.0,
        "Datum diameter",
        "Pick a standard one or type your own.",
        symbol="dp",
        low=1,
        high=5000,
        suggestions=diameter_names,
    )
    grooves: int = parameter(
        COUNT, 3, "Grooves", "From 1 to 30.", symbol="z", low=1, high=MOST_GROOVES
    )

    def profile(self) -> Section:
        """The section, with the user's edge radius."""
        section = sections()[self.section]
        if not self.edge_rounding:
            return section
        # Two radii must leave some of the land between grooves of any angle.
        widest = section.datum_width + 2 * section.above_datum * math.tan(math.radians(20))
        most = rounded_down(0.6 * (section.groove_pitch - widest), 1)
        if self.edge_rounding > most:
            problem = tr(
                "the lands between grooves are too narrow. Use at most {most} mm.", most=most
            )
            raise self.error("edge_rounding", problem)
        return replace(section, edge_radius=self.edge_rounding)


@dataclass(frozen=True, kw_only=True)
class Grooves(Result):
    belt_section: str = result(TEXT, "Belt section", group=RIM, headline=True)
    standard_name: str = result(TEXT, "Standard", group=RIM)
    groove_count: int | None = result(COUNT, "Grooves", "z", group=RIM, headline=True)
    actual_datum_diameter: float = result(LENGTH, "Datum diameter", "dp", group=RIM, headline=True)
    outside_diameter: float = result(
        LENGTH, "Outside diameter", "de", BY_SECTION, group=RIM, headline=True
    )
    rim_width: float = result(LENGTH, "Rim width", "M", BY_SECTION, group=RIM, headline=True)
    groove_angle: float | None = result(
        ANGLE, "Groove angle", "α", BY_SECTION, group=GROOVE, headline=True
    )
    datum_width: float | None = result(LENGTH, "Datum width", "Wp", BY_SECTION, group=GROOVE)
    top_width: float | None = result(
        LENGTH, "Width at the top", "b1", "From Wp, b and α", decimals=2, group=GROOVE
    )
    height_above_datum: float | None = result(
        LENGTH, "Height above the datum", "b", BY_SECTION, group=GROOVE
    )
    depth_below_datum: float | None = result(
        LENGTH, "Depth below the datum", "h", BY_SECTION, group=GROOVE
    )
    groove_depth: float | None = result(LENGTH, "Depth of the groove", "t", group=GROOVE)
    groove_pitch: float | None = result(LENGTH, "Groove pitch", "e", BY_SECTION, group=GROOVE)
    edge_distance: float | None = result(
        LENGTH, "From the face to the first groove", "f", BY_SECTION, group=GROOVE
    )
    edge_radius: float | None = result(LENGTH, "Edge radius", "r", BY_SECTION, group=GROOVE)
    groove_angle_tolerance: float | None = result(
        ARC_MINUTES, "Tolerance of the groove angle, ±", "", BY_SECTION, group=GROOVE
    )
    flank_runout: float = result(LENGTH, "Run-out of the flanks", "", BY_SECTION, group=GROOVE)
    flank_roughness: float = result(
        MICRONS, "Roughness of the flanks", "Ra", BY_SECTION, group=GROOVE
    )
    radial_runout_degree: int | None = result(
        COUNT, "Radial run-out of the rim, degree of GOST 24643", "", BY_SECTION, group=FORM
    )
    cylindricity_degree: int | None = result(
        COUNT, "Cylindricity of the rim, degree of GOST 24643", "", BY_SECTION, group=FORM
    )
    permitted_unbalance: float | None = result(
        UNBALANCE, "Permitted unbalance", "", BY_SECTION, group=FORM
    )


def rim_corners(section: Section, datum_diameter: float, grooves: int) -> list[Corner]:
    """The grooved side of a rim, from z = 0 up."""
    slope = math.tan(math.radians(section.groove_angle(datum_diameter)) / 2)
    top, floor = datum_diameter / 2 + section.above_datum, datum_diameter / 2 - section.below_datum
    wide = section.datum_width / 2 + section.above_datum * slope
    narrow = section.datum_width / 2 - section.below_datum * slope
    corners = [corner(top, 0, "rim.lower")]
    for number, middle in enumerate(section.groove_heights(grooves), 1):
        name, radius = f"groove{number}", section.edge_radius
        land = "rim.upper" if number == grooves else f"rim.{number}"
        corners += [
            corner(top, middle - wide, f"{name}_lower_flank", radius, f"{name}_lower_edge"),
            corner(floor, middle - narrow, f"{name}_floor"),
            corner(floor, middle + narrow, f"{name}_upper_flank"),
            corner(top, middle + wide, land, radius, f"{name}_upper_edge"),
        ]
    return [*corners, corner(top, section.rim_width(grooves), "side.top")]


def too_small(section: Section) -> str:
    smaller = [
        other.name
        for other in sections().values()
        if other.is_narrow == section.is_narrow and other.least_diameter < section.least_diameter
    ]
    problem = tr(
        "section {name} needs at least {least} mm. Use a larger diameter.",
        name=section.shown,
        least=section.least_diameter,
    )
    return f"{problem} {tr('Or take a smaller section.')}" if smaller else problem


def small_pulley_warnings(section: Section, diameter: float) -> list[str]:
    if diameter >= section.recommended_diameter:
        return []
    return [
        tr(
            "A pulley under {size} mm shortens the life of a section {name} belt.",
            size=section.recommended_diameter,
            name=section.shown,
        )
    ]


_ACCURACY_RESULTS = {
    "angle_tolerance": "groove_angle_tolerance",
    "runout": "flank_runout",
    "groove_roughness": "flank_roughness",
    "unbalance": "permitted_unbalance",
    "edge_rounding": "edge_radius",
}


def rim_speed(p: GrooveParameters) -> float:
    return math.pi * p.datum_diameter * (p.speed or 0) / 60000


def _accuracy(p: GrooveParameters, section: Section) -> dict[str, Any]:
    runout = banded(p.speed or math.inf, _RUNOUTS) * p.datum_diameter / 100
    angle = 60.0 if section.is_narrow or section.name in ("Z", "A", "B") else 30.0
    unbalance = None if section.is_narrow else banded(rim_speed(p), _UNBALANCES)
    return {
        "angle_tolerance": p.angle_tolerance or angle,
        "runout": p.runout or rounded(runout, 2),
        "groove_roughness": p.groove_roughness or _ROUGHNESS,
        "unbalance": p.unbalance or unbalance,
        "edge_rounding": section.edge_radius,
    }


def _limits(p: GrooveParameters, section: Section, datum_fit: str) -> dict[str, Limits]:
    pitch = section.groove_pitch_tolerance
    common = fits.known(
        actual_datum_diameter=fits.shaft(p.datum_diameter, int(datum_fit[1:])),
        groove_pitch=Limits(pitch, -pitch),
        edge_distance=Limits(*section.edge_deviations),
    )
    if section.is_narrow:
        return common | {"groove_depth": _NARROW_DEPTH}
    return common | fits.known(
        outside_diameter=fits.shaft(p.datum_diameter + 2 * section.above_datum, 9),
        height_above_datum=_AT_LEAST,
        depth_below_datum=_AT_LEAST,
    )


def _sources(p: GrooveParameters, section: Section) -> dict[str, str]:
    given = {own: GIVEN for name, own in _ACCURACY_RESULTS.items() if getattr(p, name)}
    cited = [name for name, field in declared(Grooves).items() if field.source == BY_SECTION]
    if not section.is_narrow:
        return dict.fromkeys(cited, GROOVE_STANDARD) | given
    return {
        **dict.fromkeys((*cited, "groove_depth"), NARROW_STANDARD),
        **dict.fromkeys(("edge_radius", "flank_runout", "flank_roughness"), OURS),
        **dict.fromkeys(("radial_runout_degree", "cylindricity_degree", "permitted_unbalance"), ""),
        **given,
    }


def balancing(p: GrooveParameters, unbalance: float | None) -> tuple[str, ...]:
    """What a drawing says of it."""
    if rim_speed(p) > FASTEST_RIM:
        text = tr("Balance dynamically.")
        if unbalance:
            text = tr("Balance dynamically to {most} g·m.", most=unbalance)
    elif unbalance:
        text = tr("Balance statically to {most} g·m.", most=unbalance)
    elif p.speed:
        text = tr("Balance statically.") * (rim_speed(p) > BALANCED_ABOVE)
    elif sections()[p.section].is_narrow:
        text = tr("Balance statically if the belt runs above 5 m/s.")
    else:
        bands = (
            tr("{most} g·m up to {speed} m/s", most=most, speed=speed)
            for speed, most in _UNBALANCES
            if most
        )
        text = tr(
            "Balance statically if the belt runs above 5 m/s. Permitted unbalance: {bands}.",
            bands="; ".join(bands),
        )
    return (Requirement("balance", text),) * bool(text)


def _form() -> str:
    text = tr(
        "Outside diameter, to GOST 24643-81: radial run-out to the bore of degree {runout}, "
        "cylindricity of degree {form}.",
        runout=_RADIAL_DEGREE,
        form=_CYLINDRICITY_DEGREE,
    )
    return Requirement("rim_form", text)


def _is_between_ranges(section: Section, diameter: float) -> bool:
    """Each range of Table 2 starts at the first preferred diameter after the last one's end."""
    preferred = [size for size, is_preferred in datum_diameters().items() if is_preferred]
    return any(
        end < diameter < min(size for size in preferred if size > end)
        for end, _ in section.angles[:-1]
    )


def _notes(p: GrooveParameters, section: Section) -> list[str]:
    if section.is_narrow:
        return [
            tr(
                "DIN 2211 was not seen: the groove and its tolerances come from makers' "
                "catalogues, and the limits of f from only one."
            ),
            tr(
                "The usual edge radius and the least rim are our own, borrowed from sections "
                "Z to C. So are the usual field of the datum diameter, run-out, roughness and "
                "balancing."
            ),
        ]
    notes = [
        tr(
            "The groove and its tolerances were read in the first print of GOST 20889-88. "
            "The tables of GOST 24643 were not seen, so only its degrees are named."
        )
    ]
    if _is_between_ranges(section, p.datum_diameter):
        notes.append(tr("The diameter lies between the ranges of two angles; we take the larger."))
    if section.name == "EO":
        notes.append(tr("GOST 1284.1-89 bars section EO from new drives."))
    if rim_speed(p) > BALANCED_ABOVE and not p.unbalance:
        notes.append(
            tr(
                "The unbalance is that of the print of 1988. Other prints are recalled to allow "
                "a hundred times less: check yours, and give it under Accuracy."
            )
            if banded(rim_speed(p), _UNBALANCES)
            else tr("The table of unbalance ends at 30 m/s. Give your own under Accuracy.")
        )
    return notes


def calculate_grooves(p: GrooveParameters) -> Grooves:
    section, datum_diameter = p.profile(), p.datum_diameter
    if datum_diameter < section.least_diameter:
        raise p.error("datum_diameter", too_small(section))
    angle = section.groove_angle(datum_diameter)
    # From the rim's face to the other face, or to the middle of the land before the next groove.
    *first, land = polyline(rim_corners(section, datum_diameter, min(p.grooves, 2)))[:7]
    groove = (*first, land.part(0, 0.5) if p.grooves > 1 else land)
    datum_line = Line(datum_diameter / 2, complex(datum_diameter / 2, groove[-1].end.imag))
    accuracy, datum_fit = _accuracy(p, section), p.datum_fit or "h11"
    is_gost = not section.is_narrow
    return Grooves(
        belt_section=section.name,
        standard_name=tr(GROOVE_STANDARD) if is_gost else "DIN 2211",
        groove_count=p.grooves,
        actual_datum_diameter=datum_diameter,
        outside_diameter=datum_diameter + 2 * section.above_datum,
        rim_width=section.rim_width(p.grooves),
        groove_angle=angle,
        datum_width=section.datum_width,
        top_width=section.datum_width + 2 * section.above_datum * math.tan(math.radians(angle) / 2),
        height_above_datum=section.above_datum,
        depth_below_datum=section.below_datum,
        groove_depth=None if is_gost else section.above_datum + section.below_datum,
        groove_pitch=section.groove_pitch,
        edge_distance=section.edge_distance,
        **{_ACCURACY_RESULTS[name]: value for name, value in accuracy.items()},
        radial_runout_degree=_RADIAL_DEGREE if is_gost else None,
        cylindricity_degree=_CYLINDRICITY_DEGREE if is_gost else None,
        sources=_sources(p, section),
        requirements=(*balancing(p, accuracy["unbalance"]), *[_form()] * is_gost),
        shown={"belt_section": section.shown},
        chosen={
            "section": p.section,
            "datum_diameter": datum_diameter,
            "grooves": p.grooves,
            "datum_fit": datum_fit,
            **accuracy,
        },
        geometry=Wires((groove,)),
        sketches=(Sketch("Groove", mark("groove"), (groove,), ((datum_line,),), axial=True),),
        limits=_limits(p, section, datum_fit),
        warnings=(*p.doubts, *small_pulley_warnings(section, datum_diameter)),
        notes=tuple(_notes(p, section)),
    )
