"""The working of a two-pulley drive."""

from ..declaring.formula import sqrt
from ..declaring.sources import GIVEN, MECHANICS, OWN_RULE
from ..declaring.step import quantity
from ..declaring.units import LENGTH, NUMBER
from ..declaring.working import Work
from ..hub_rules.driving import check_ratio
from ..hub_rules.shafts import V_BELT, work_out_output
from ..hub_rules.two_shafts import rate_shafts
from . import lengths
from .methods.method import Method
from .mounting import work_out_take_up, work_out_tension
from .note import PATH, PULLEYS, RATING, LoadedPulley
from .search import RATIO_TOLERANCE, Candidate
from .search_fields import BeltDesignParameters
from .working import SOLVED, Belt, choose_belt, count_belts, work_out_duty

_STEP_UP = quantity(NUMBER, "Ratio of the diameters", "u")
_EXACT_PATH = quantity(LENGTH, "Exact length at this distance", "L")


def work_out(work: Work, p: BeltDesignParameters, method: Method, best: Candidate) -> None:
    places, factor = method.places, work_out_duty(work, p, method, p.has_harsh_idler)
    work.begin(PULLEYS.title)
    power, speed = work.given("power"), work.given("speed")
    work.state("belt_section", method.section.shown, GIVEN if p.belt else p.source_of("section"))
    small = work.step("small_datum_diameter", best.small_diameter, p.source_of("small_diameter"))
    large = work.step("large_datum_diameter", best.large_diameter, p.source_of("large_diameter"))
    ratio = steps = work.step("actual_ratio", p.ratio_of(small, large), places.speed)
    if p.ratio:
        check_ratio(work, ratio, work.given("ratio"), 100 * RATIO_TOLERANCE, OWN_RULE)
    driven = work.step("driven_speed", speed / ratio, MECHANICS)
    if p.speeds_up:
        speed, steps = driven, work.step(_STEP_UP, large / small, MECHANICS)
    velocity = work.step("belt_speed", method.belt_speed(small, speed), places.speed)
    rate_shafts(work, power, speed, steps)

    work.begin(PATH.title)
    if p.center_distance and not p.belt:
        trial = lengths.trial_length(small, large, work.given("center_distance"))
        work.step("trial_length", trial, places.length)
    chosen = choose_belt(work, p, method, best.length)
    belt = Belt(method, factor, p.has_harsh_idler, velocity, *chosen)
    work.step(
        "formula_center_distance",
        lengths.formula_distance(small, large, belt.length),
        places.length,
    )
    distance = work.step("actual_center_distance", best.center_distance, places.length, SOLVED)
    work.step(_EXACT_PATH, lengths.exact_length(small, large, distance), places.length)
    wrap = lengths.linear_wrap(small, large, distance)
    wrap = wrap if wrap > lengths.LINEAR_ABOVE else lengths.exact_wrap(small, large, distance)
    pulley = LoadedPulley(small, steps, speed, work.step("wrap_angle", wrap, places.wrap), power)

    work.begin(RATING.title)
    count = count_belts(work, p, belt, pulley, p.belts or best.belts)
    span = sqrt(distance**2 - (large - small) ** 2 / 4)
    work_out_tension(work, p, belt, pulley, count, span, distance)
    work_out_take_up(work, belt, small, large, distance)
    work_out_output(work, V_BELT, power, work.given("speed") / ratio)
