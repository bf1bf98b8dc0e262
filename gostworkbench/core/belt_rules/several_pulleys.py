"""The working of a drive with three to eight pulleys."""

import math
from collections.abc import Mapping
from dataclasses import replace

from ..declaring.check import Rule
from ..declaring.language import mark, tr
from ..declaring.sources import CHOSEN, GIVEN, MECHANICS, OWN_RULE
from ..declaring.step import quantity
from ..declaring.units import LENGTH, NUMBER, POWER, RPM
from ..declaring.working import Work
from ..hub_rules.driving import torque_of
from ..hub_rules.shafts import V_BELT, work_out_output
from ..plane.loop import Loop
from .layout_fields import PULLEY_TITLE, BeltLayoutParameters
from .mounting import HANDBOOK, work_out_path_range, work_out_tension
from .note import PATH, LoadedPulley, Rating, shaft_load
from .route import Wheel, has_harsh_idler
from .working import MEASURED, Belt, choose_belt, count_belts, work_out_duty

_DRIVER = quantity(LENGTH, "Datum diameter of the driver", "d1")
_DIAMETER = quantity(LENGTH, "Datum diameter", "d")
_RATIO = quantity(NUMBER, "Ratio to the smallest other loaded pulley, at least 1", "u")
_SPEED = quantity(RPM, "Speed, without slip", "nj")
_POWER = quantity(POWER, "Power taken", "Nj")
_TENSIONER_X = quantity(LENGTH, "Position of the tensioner, X", "xt")
_TENSIONER_Y = quantity(LENGTH, "Position of the tensioner, Y", "yt")
_REMEDY = mark("The belt does not fit. Name a pulley that tensions, or move one.")
_LONG_ENOUGH = Rule(mark("Path against the shortest take-up"), LENGTH, _REMEDY, True, True)
_SHORT_ENOUGH = Rule(mark("Path against the longest take-up"), LENGTH, _REMEDY, False, True)


def work_out(
    work: Work,
    p: BeltLayoutParameters,
    wheels: list[Wheel],
    loop: Loop,
    ratings: Mapping[int, Rating],
    governing: int,
    output: int,
) -> None:
    worst, is_harsh = ratings[governing], has_harsh_idler(p, wheels)
    method, factor = worst.method, work_out_duty(work, p, worst.method, is_harsh)
    work.begin(PATH.title)
    work.state("belt_section", worst.section.shown, GIVEN if p.belt else p.source_of("section"))
    driver = work.step(_DRIVER, wheels[0].diameter, p.source_of("pulley1_diameter"))
    speed = work.given("speed")
    velocity = work.step("belt_speed", method.belt_speed(driver, speed), method.places.speed)
    for moved in (wheel.center for wheel in wheels if wheel.number == p.tensioner):
        work.step(_TENSIONER_X, moved.real, CHOSEN, mark("moved until the belt is taut"))
        work.step(_TENSIONER_Y, moved.imag, CHOSEN)
    path = work.step("path_length", loop.length, MECHANICS, MEASURED)
    belt = Belt(method, factor, is_harsh, velocity, *choose_belt(work, p, method, worst.length))
    shortest, longest = work_out_path_range(work, belt)
    work.check(_LONG_ENOUGH, path, shortest)
    work.check(_SHORT_ENOUGH, path, longest)

    rated = {}
    # The one that governs comes last, because the tension goes on with its numbers.
    for number in sorted(ratings, key=lambda number: number == governing):
        plain = ratings[number].pulley
        title = tr(PULLEY_TITLE, number=number)
        work.begin(tr("{pulley}: number of belts", pulley=title), aside=number != governing)
        pulley = replace(plain, diameter=driver, speed=speed, power=work.given("power"))
        if number > 1:
            diameter = work.step(_DIAMETER, plain.diameter, p.source_of(f"pulley{number}_diameter"))
            turning = work.step(_SPEED, speed * driver / diameter, MECHANICS)
            source = p.source_of(f"pulley{number}_power")
            why = [mark("all that is not given to others: the worst case")] * (source is CHOSEN)
            taken = work.step(_POWER, plain.power, source, *why)
            pulley = replace(plain, diameter=diameter, speed=turning, power=taken)
        work.step(f"pulley{number}_torque", torque_of(pulley.power, pulley.speed), MECHANICS)
        ratio = work.step(_RATIO, plain.ratio, OWN_RULE)
        wrap = work.step("wrap_angle", plain.wrap, MECHANICS, MEASURED)
        pulley = LoadedPulley(pulley.diameter, ratio, pulley.speed, wrap, pulley.power)
        rated[number] = pulley, count_belts(work, p, belt, pulley, p.belts or worst.belts, title)
    pulley, count = rated[governing]
    longest_span = max(span.length for span in loop.spans)
    tension = work_out_tension(work, p, belt, pulley, count, longest_span)
    for wheel, arc in zip(wheels, loop.wraps, strict=True):
        if wheel.number != governing:
            work.begin(
                tr("{pulley}: load on the shaft", pulley=tr(PULLEY_TITLE, number=wheel.number)),
                aside=True,
            )
            wrap = work.step("wrap_angle", abs(math.degrees(arc.sweep)), MECHANICS, MEASURED)
            work.step("shaft_load", shaft_load(tension, count.belts, wrap), HANDBOOK)
    last = rated[output][0]
    work_out_output(work, V_BELT, last.power, last.speed)
