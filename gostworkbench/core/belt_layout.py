"""A V-belt drive with three to eight pulleys at given positions, to GOST 1284.3."""

import math
from collections import defaultdict
from dataclasses import replace
from typing import Any

from .belt_rules.duty import service_factor, under_other_edition
from .belt_rules.grooves import MOST_GROOVES, small_pulley_warnings
from .belt_rules.in_force import (
    belt_results,
    belts_by_other_edition,
    length_notes,
    length_warnings,
    method_for,
    require_table,
)
from .belt_rules.layout_fields import PULLEY_TITLE, BeltLayout, BeltLayoutParameters
from .belt_rules.note import LoadedPulley, Rating, shaft_load
from .belt_rules.pulley_body import RELIED_ON
from .belt_rules.route import Wheel, has_harsh_idler, route, standard_belt, wheels_of
from .belt_rules.search import past_the_table, too_fast, too_many_belts, too_small_for
from .belt_rules.sections import Section, sections
from .belt_rules.several_pulleys import work_out
from .belt_rules.working import task_of
from .declaring.language import mark, tr
from .declaring.model import Member, sets
from .declaring.remembering import remembered
from .declaring.tables import rounded
from .declaring.typed_text import listed
from .declaring.verdict import judged
from .declaring.working import Record
from .hub_rules.driving import torque_of
from .hub_rules.many_wheels import as_running, output_number, spare_power, turns_of
from .hub_rules.shafts import FOR_THE_NEXT, OUTPUT_REPORTS
from .plane.geometry import Belts, Sketch
from .plane.loop import Loop
from .plane.outline import backwards, circle
from .pulley import PulleyParameters, calculate_pulley


def _ratings(
    p: BeltLayoutParameters, section: Section, wheels: list[Wheel], loop: Loop, length: float
) -> dict[int, Rating]:
    """The rating of the driver and of each driven pulley, by its number."""
    loaded = [wheel for wheel in wheels if wheel.is_loaded]
    factor, method = service_factor(p, has_harsh_idler(p, wheels)), method_for(p, section)
    spare = spare_power(p, wheels, p.power)
    ratings = {}
    for wheel, wrap in zip(wheels, loop.wraps, strict=True):
        if wheel not in loaded:
            continue
        # The ratio's bonus comes from bending less on the other pulleys: the smallest counts.
        smallest = min(other.diameter for other in loaded if other is not wheel)
        pulley = LoadedPulley(
            diameter=wheel.diameter,
            ratio=max(smallest / wheel.diameter, 1.0),
            speed=p.speed * wheels[0].diameter / wheel.diameter,
            wrap=abs(math.degrees(wrap.sweep)),
            power=p.power if wheel.role == "driver" else wheel.power or spare,
        )
        rated = Rating(section, pulley, length, factor, p.least_margin, method)
        if pulley.wrap < method.wraps[0]:
            raise p.error(
                wheel.field("x"),
                tr(
                    "the wrap is {angle}°, and the table ends at {least}°. "
                    "Move this pulley outwards.",
                    least=method.wraps[0],
                    angle=rounded(pulley.wrap, 1),
                ),
            )
        if math.isnan(rated.rated_power):
            raise p.error("speed", past_the_table(section, wheel.diameter, method))
        if rated.belts > MOST_GROOVES:
            raise p.error("power", too_many_belts(rated.belts))
        ratings[wheel.number] = rated
    return ratings


def _checked_wheels(p: BeltLayoutParameters, section: Section) -> list[Wheel]:
    given, method = wheels_of(p), method_for(p, section)
    require_table(p, method)
    for wheel in given:
        is_idler = wheel.role in ("inside", "outside")
        if wheel.diameter < (section.least_diameter if is_idler else method.least_diameter):
            raise p.error(wheel.field("diameter"), too_small_for(method))
    velocity = float(method.belt_speed(given[0].diameter, p.speed))
    if velocity > method.most_speed:
        raise p.error("speed", too_fast(velocity, method.most_speed))
    return given


def _pulley_warnings(
    p: BeltLayoutParameters, section: Section, wheels: list[Wheel], ratings: dict[int, Rating]
) -> list[str]:
    """Each names the pulleys that it is about, unless it is about the drive as a whole."""
    about = defaultdict(list)
    for wheel in wheels:
        rated = ratings.get(wheel.number)
        own = rated.pulley_warnings() if rated else small_pulley_warnings(section, wheel.diameter)
        for text in own:
            about[text].append(tr(PULLEY_TITLE, number=wheel.number))
    general = [text for rated in ratings.values() for text in rated.drive_warnings(p.power)]
    return [f"{listed(names)}: {text}" for text, names in about.items()] + general


def _path_warnings(loop: Loop, length: float) -> list[str]:
    warnings = []
    if abs(loop.length - length) > 0.5:
        warnings.append(
            tr(
                "The path is {path} mm and the belt {length} mm. Name a pulley that tensions.",
                path=rounded(loop.length, 1),
                length=length,
            )
        )
    return warnings


def _notes(ratings: dict[int, Rating]) -> list[str]:
    notes = [text for rated in ratings.values() for text in rated.notes()]
    notes.append(
        tr(
            "Each pulley is rated at its ratio to the smallest other loaded pulley, and the last "
            "wrap of the table serves larger ones. The standard gives no rule for either."
        )
    )
    return notes


def _wheel_results(
    p: BeltLayoutParameters,
    wheels: list[Wheel],
    loop: Loop,
    ratings: dict[int, Rating],
    drive: BeltLayout,
) -> dict[str, Any]:
    each: dict[str, Any] = {}
    section, belts, tension = (
        sections()[p.section_of_belt() or p.section],
        drive.belt_count,
        drive.pre_tension,
    )
    for wheel, wrap in zip(wheels, loop.wraps, strict=True):
        rated = ratings.get(wheel.number)
        each |= {
            wheel.field("datum_diameter"): wheel.diameter,
            wheel.field("outside_diameter"): 2 * wheel.outer_radius(section),
            wheel.field("shaft_load"): shaft_load(tension, belts, abs(math.degrees(wrap.sweep))),
            wheel.field("center_x"): wheel.center.real,
            wheel.field("center_y"): wheel.center.imag,
            wheel.field("wrap"): abs(math.degrees(wrap.sweep)),
            wheel.field("speed"): p.speed * wheels[0].diameter / wheel.diameter,
            wheel.field("margin"): rated and rated.margin(belts),
            wheel.field("torque"): rated and torque_of(rated.pulley.power, rated.pulley.speed),
            wheel.field("flat"): wheel.role == "outside",
        }
    return each


def _member(wheel: Wheel, angle: float, is_output: bool) -> Member:
    def role_for(flat: bool) -> dict[str, str]:
        return {wheel.field("role"): "outside" if flat else "inside"}

    return Member(
        f"Pulley{wheel.number}",
        "Pulley",
        tr(PULLEY_TITLE, number=wheel.number),
        {
            "section": "belt_section",
            "datum_diameter": wheel.field("diameter"),
            "grooves": "belt_count",
            "flat": wheel.field("flat"),
            "speed": wheel.field("speed"),
            "torque": wheel.field("torque"),
            "shock_factor": "service_factor",
            "reversing": "reversing",
        },
        (wheel.center.real, wheel.center.imag, 0.0),
        angle,
        set_by={
            "section": sets("section"),
            "grooves": sets("belts"),
            **({"flat": role_for} if wheel.number > 1 else {}),
        },
        reports=OUTPUT_REPORTS if is_output else {},
        relied_on=RELIED_ON,
    )


def _members(
    p: BeltLayoutParameters, wheels: list[Wheel], loop: Loop, output: int
) -> tuple[Member, ...]:
    turned = zip(wheels, turns_of(wheels, loop, p.turn), strict=True)
    return tuple(_member(wheel, angle, wheel.number == output) for wheel, angle in turned)


def calculate_belt_layout(p: BeltLayoutParameters) -> BeltLayout:
    section = sections()[p.section_of_belt() or p.section]
    given = _checked_wheels(p, section)
    trial = route(p, section, given)
    length, wheels, loop = standard_belt(p, section, given, trial)
    ratings = _ratings(p, section, wheels, loop, length)
    governing = max(ratings, key=lambda n: ratings[n].pulley.power / ratings[n].belt_power)
    belts = p.belts or ratings[governing].belts
    work = Record(p, BeltLayout)
    output = output_number(p, wheels)
    work_out(work, p, wheels, loop, ratings, governing, output)
    members = _members(p, wheels, loop, output)
    last = next(member for member in members if member.reports)
    warnings = [
        *p.doubts,
        *p.motor_warnings(p.power, p.speed),
        *_pulley_warnings(p, section, wheels, ratings),
    ]
    method, other = method_for(p, section), under_other_edition(p)
    warnings += _path_warnings(loop, length) + length_warnings(method, length)
    other_factor = service_factor(other, has_harsh_idler(other, wheels))
    tensioner = next((wheel.center for wheel in wheels if wheel.number == p.tensioner), None)
    path = loop.outline if loop.turns == 1 else backwards(loop.outline)
    grooved = min(wheel.diameter for wheel in wheels if wheel.role != "outside")
    travel = max(abs(a.center - b.center) for a, b in zip(given, wheels, strict=True))
    drive = BeltLayout(
        driver_power=p.power,
        driver_speed=p.speed,
        task=task_of(p, method),
        **belt_results(p, method, length),
        **belts_by_other_edition(p, list(ratings.values()), other_factor),
        trial_length=trial.length,
        tensioner_travel=travel if p.tensioner else None,
        tensioner_x=None if tensioner is None else tensioner.real,
        tensioner_y=None if tensioner is None else tensioner.imag,
        governing_pulley=governing,
        # Every pulley has its own row for the shaft's load.
        untabled=frozenset(
            ["shaft_load", *FOR_THE_NEXT, *(w.field("flat") for w in wheels if w.role != "outside")]
        ),
        chosen={"belts": belts, "belt_class": method.belt_class, "output_pulley": output}
        | {f"pulley{n}_power": r.pulley.power for n, r in ratings.items()},
        geometry=Belts(
            path, section.belt_corners(section.groove_angle(grooved)), section.groove_heights(belts)
        ),
        sketches=(
            Sketch(
                "Layout",
                mark("layout"),
                (path,),
                tuple(circle(wheel.center, wheel.diameter / 2) for wheel in wheels),
            ),
        ),
        **as_running(loop, members.index(last)),
        members=members,
        output_turn=last.angle,
        output_x=last.position[0],
        output_y=last.position[1],
        input_role=members[0].role,
        warnings=tuple(dict.fromkeys(warnings)),
        notes=tuple(dict.fromkeys(_notes(ratings) + length_notes(method, length))),
    )
    drive = work.fill(drive)
    drive = replace(
        drive, **_wheel_results(p, wheels, loop, ratings, drive), belt_section=section.name
    )
    pulleys = {
        m.role: remembered(calculate_pulley, PulleyParameters.read(m.fed(p, drive), ()))
        for m in drive.members
    }
    return judged(drive, pulleys)
