"""A two-pulley V-belt drive to GOST 1284.3, from its best candidate to a calculation note."""

from dataclasses import dataclass, replace
from typing import Any

from .belt_rules.duty import under_other_edition
from .belt_rules.grooves import NARROW_STANDARD
from .belt_rules.in_force import (
    belt_results,
    belts_by_other_edition,
    length_notes,
    length_warnings,
    method_for,
)
from .belt_rules.note import MOUNTING, PATH, PULLEYS, BeltNote, LoadedPulley, Rating
from .belt_rules.pulley_body import RELIED_ON
from .belt_rules.search import LONGEST, SHORTEST, Candidate, search_drives
from .belt_rules.search_fields import BeltDesignParameters
from .belt_rules.sections import sections
from .belt_rules.spokes import stress_override
from .belt_rules.two_pulleys import work_out
from .belt_rules.working import task_of
from .declaring.fields import result
from .declaring.language import mark, tr
from .declaring.model import Member, sets
from .declaring.remembering import remembered
from .declaring.units import LENGTH, NUMBER, PERCENT, RPM
from .declaring.verdict import judged
from .declaring.working import Record
from .hub_rules.shafts import FOR_THE_NEXT, OUTPUT_REPORTS, OutputResult
from .hub_rules.two_shafts import (
    KEYWAY_SET_BY,
    LARGE,
    SMALL,
    BoreParameters,
    BoreResult,
    bore_links,
    bore_reports,
    idle_bores,
    wheels_chosen,
)
from .plane.geometry import Belts, Sketch
from .plane.loop import loop_around
from .plane.outline import circle
from .pulley import Pulley, PulleyParameters, calculate_pulley

_WHEELS = {
    "Bore of the small wheel": mark("Bore of the small pulley"),
    "Bore of the large wheel": mark("Bore of the large pulley"),
    SMALL.title: mark("Small pulley"),
    LARGE.title: mark("Large pulley"),
}
_OF_THE_RIMS = ("small_outside_diameter", "large_outside_diameter", "rim_width")


@dataclass(frozen=True, kw_only=True)
class BeltDriveParameters(BoreParameters, BeltDesignParameters):
    RENAMED = _WHEELS

    spoke_stress: float | None = stress_override()


@dataclass(frozen=True, kw_only=True)
class BeltDrive(OutputResult, BoreResult, BeltNote):
    RENAMED = _WHEELS | {"Load on the shaft": mark("Load on each shaft")}

    small_datum_diameter: float = result(
        LENGTH, "Datum diameter of the small pulley", "d1", group=PULLEYS
    )
    large_datum_diameter: float = result(
        LENGTH, "Datum diameter of the large pulley", "d2", group=PULLEYS
    )
    small_outside_diameter: float = result(
        LENGTH, "Outside diameter", "de1", "GOST 20889", group=SMALL
    )
    large_outside_diameter: float = result(
        LENGTH, "Outside diameter", "de2", "GOST 20889", group=LARGE
    )
    small_pulley_speed: float = result(RPM, "Speed", "n1", decimals=1, group=SMALL)
    large_pulley_speed: float = result(RPM, "Speed", "n2", decimals=1, group=LARGE)
    rim_width: float = result(LENGTH, "Rim width", "M", "GOST 20889", group=PULLEYS)
    actual_ratio: float = result(NUMBER, "Ratio", "i", decimals=3, group=PULLEYS)
    ratio_error: float | None = result(
        PERCENT, "Error of the ratio", "Δi", decimals=2, group=PULLEYS
    )
    driven_speed: float = result(RPM, "Driven speed, without slip", "nd", decimals=1, group=PULLEYS)
    formula_center_distance: float = result(
        LENGTH, "Centre distance by the short formula", "a′", decimals=1, group=PATH
    )
    actual_center_distance: float = result(
        LENGTH,
        "Centre distance",
        "a",
        decimals=1,
        group=PATH,
        headline=True,
    )
    least_center_distance: float | None = result(
        LENGTH, "Take-up: least centre distance", "amin", decimals=1, group=MOUNTING
    )
    greatest_center_distance: float = result(
        LENGTH, "Take-up: greatest centre distance", "amax", decimals=1, group=MOUNTING
    )


def pinning(candidate: Candidate) -> dict[str, object]:
    """The parameters that keep a drive at this candidate."""
    return {
        "section": candidate.section,
        "small_diameter": candidate.small_diameter,
        "large_diameter": candidate.large_diameter,
        "center_distance": round(candidate.center_distance, 1),
    }


def _links_of(size: str) -> dict[str, str]:
    return {
        "section": "belt_section",
        "datum_diameter": f"{size}_datum_diameter",
        "grooves": "belt_count",
        "shock_factor": "service_factor",
        "spoke_stress": "spoke_stress",
        "speed": f"{size}_pulley_speed",
        **bore_links(size),
    }


def _pulley(p: BeltDriveParameters, drive: BeltDrive, member: Member) -> Pulley:
    with p.answering_for(member.links):
        return remembered(calculate_pulley, PulleyParameters.read(member.fed(p, drive), ()))


def _member(size: str, title: str, x: float, angle: float, is_driven: bool) -> Member:
    set_by = {
        **KEYWAY_SET_BY,
        "section": sets("section"),
        "datum_diameter": sets(f"{size}_diameter"),
        "grooves": sets("belts"),
    }
    role = f"{size.title()}Pulley"
    reports = bore_reports(size) | {f"{size}_outside_diameter": "outside_diameter"}
    reports |= OUTPUT_REPORTS if is_driven else {}
    place = (x, 0.0, 0.0), angle
    return Member(role, "Pulley", title, _links_of(size), *place, set_by, reports, RELIED_ON)


def _warnings(p: BeltDriveParameters, best: Candidate, rated: Rating) -> list[str]:
    warnings = [*p.doubts, *p.motor_warnings(p.power, p.speed), *rated.warnings(p.power)]
    if best.center_distance > (longest := LONGEST * (best.small_diameter + best.large_diameter)):
        warnings.append(
            tr(
                "The centre distance is above 2 (d1 + d2) = {most} mm, and the belts may flap. "
                "Use a shorter one, or larger pulleys.",
                most=longest,
            )
        )
    if p.belt and p.center_distance and abs(best.center_distance / p.center_distance - 1) > 0.03:
        text = tr(
            "The belt in hand gives a centre distance of {own} mm, and not the {wished} mm of the "
            "trial one.",
            own=round(best.center_distance),
            wished=p.center_distance,
        )
        warnings.append(text)
    shortest = SHORTEST * (best.small_diameter + best.large_diameter)
    if p.is_of_1996 and best.center_distance < shortest:
        text = tr(
            "The centre distance is under the advised 0.7 (d1 + d2) = {least} mm.", least=shortest
        )
        warnings.append(text)
    return warnings + length_warnings(rated.method, best.length)


def _shapes(p: BeltDriveParameters, best: Candidate, belts: int) -> dict[str, Any]:
    travel = p.turn * (best.large_diameter if p.speeds_up else best.small_diameter)
    turns = travel / best.small_diameter, travel / best.large_diameter
    section, distance = sections()[best.section], best.center_distance
    small, large = best.small_diameter / 2, best.large_diameter / 2
    path = loop_around((0, distance), (small, large)).outline
    corners = section.belt_corners(section.groove_angle(best.small_diameter))
    return {
        "geometry": Belts(path, corners, section.groove_heights(belts)),
        "sketches": (
            Sketch("Layout", mark("layout"), (path,), (circle(0, small), circle(distance, large))),
        ),
        "members": (
            _member("small", mark("small pulley"), 0.0, turns[0], p.speeds_up),
            _member("large", mark("large pulley"), distance, turns[1], not p.speeds_up),
        ),
        "output_turn": turns[0 if p.speeds_up else 1],
        "output_x": 0.0 if p.speeds_up else distance,
        "output_y": 0.0,
        # The upper span is then the tight one, whichever pulley drives.
        **dict.fromkeys(("sense", "output_sense"), -1 if p.speeds_up else 1),
        "input_role": "LargePulley" if p.speeds_up else "SmallPulley",
        "heading": 180.0 * p.speeds_up,
    }


def calculate_belt_drive(p: BeltDriveParameters) -> BeltDrive:
    (best,) = search_drives(p, 1)
    section, belts = sections()[best.section], p.belts or best.belts
    steps = best.large_diameter / best.small_diameter
    loaded = LoadedPulley(best.small_diameter, steps, best.small_speed, best.wrap, p.power)
    method = method_for(p, section)
    rated = Rating(section, loaded, best.length, p.service_factor, p.least_margin, method)
    work = Record(p, BeltDrive)
    work_out(work, p, method, best)
    drive = BeltDrive(
        **_shapes(p, best, belts),
        driver_power=p.power,
        driver_speed=p.speed,
        small_pulley_speed=best.small_speed,
        large_pulley_speed=best.small_speed / steps,
        rim_width=section.rim_width(belts),
        small_keyway=p.has_keyway("small"),
        large_keyway=p.has_keyway("large"),
        task=task_of(p, method),
        **belt_results(p, method, best.length),
        **belts_by_other_edition(p, [rated], under_other_edition(p).service_factor),
        untabled=idle_bores(p) | FOR_THE_NEXT,
        sources=dict.fromkeys(_OF_THE_RIMS * section.is_narrow, NARROW_STANDARD),
        warnings=tuple(_warnings(p, best, rated)),
        notes=(*rated.notes(), *length_notes(method, best.length)),
    )
    drive = replace(work.fill(drive), belt_section=section.name)
    wheels = {member.role: _pulley(p, drive, member) for member in drive.members}
    chosen = {
        **pinning(best),
        "ratio": drive.actual_ratio,
        "belts": belts,
        "belt_class": method.belt_class,
    }
    return judged(
        replace(drive, chosen={**drive.chosen, **wheels_chosen(*wheels.values()), **chosen}), wheels
    )
