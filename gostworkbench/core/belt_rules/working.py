"""The steps that every belt drive has, whatever its pulleys: its service, and its belts."""

from typing import NamedTuple

from ..declaring.check import Rule
from ..declaring.formula import interpolated, named
from ..declaring.language import mark, tr
from ..declaring.sources import GIVEN, MECHANICS, OWN_RULE, Publication, Status
from ..declaring.step import quantity
from ..declaring.units import NUMBER, POWER
from ..declaring.verdict import Task
from ..declaring.working import Work
from ..hub_rules.driving import load_of
from . import rating
from .duty import DutyParameters, raised, tabled_factor
from .methods import narrow
from .methods.editions import Edition1996, in_1996
from .methods.method import Method
from .note import LoadedPulley

BELTS = Publication(
    mark("GOST 1284.1-89"),
    mark("GOST 1284.1-89. V-belts of normal sections: main sizes and methods of inspection"),
).cited(Status.PRINTED)

MEASURED = mark("from the positions and diameters of the pulleys")
SOLVED = mark("the exact formula of the length, solved for the distance")
_TABLED_FACTOR = quantity(NUMBER, "Service factor of the duty", "Cp0")
_CARRIED = quantity(POWER, "Power that the belts carry", "Nk")
_NEEDED = quantity(POWER, "Power with the least margin", "Nmin")


class Belt(NamedTuple):
    """What is the same on every pulley. Its numbers are those of the steps."""

    method: Method
    service_factor: float
    has_harsh_idler: bool
    velocity: float
    length: float
    length_factor: float


class Count(NamedTuple):
    belts: float
    wrap_factor: float
    margin: float


def task_of(p: DutyParameters, method: Method) -> Task:
    load, is_assumed = load_of(p.power, p.speed), p.source_of("power").status is Status.ASSUMED
    if p.source_of("speed").status is Status.ASSUMED and not is_assumed:
        load = tr("{power} kW at an assumed {speed} rpm", power=p.power, speed=p.speed)
    return Task(
        load,
        method.name,
        tr("Find the sizes of a V-belt drive for {load}, and check it.", load=load),
        is_assumed=is_assumed,
        shows_method=True,
    )


def work_out_duty(work: Work, p: DutyParameters, method: Method, harsh_idler: bool) -> float:
    work.begin(mark("Service"))
    work.leave_out(mark("the service life"), mark("slip"), mark("bearings"))
    table = method.places.service
    by = p.label_of("duty"), p.label_of("driver"), work.given("shifts")
    reasons = [mark("reversing")] * p.reversing + [mark("a harsh idler")] * harsh_idler
    if not reasons:
        return work.step("service_factor", tabled_factor(p), table, *by)
    tabled = work.step(_TABLED_FACTOR, tabled_factor(p), table, *by)
    if p.is_of_1996:  # Its rule for reversing is lost in our copy, and that of 1980 is kept.
        table = in_1996(mark("Clause 3.4")) if harsh_idler else OWN_RULE
    return work.step("service_factor", raised(p, tabled, harsh_idler), table, *reasons)


def is_too_short(method: Method, length: float) -> bool:
    """For its table. A belt that is too long is safely rated as the longest."""
    return length < min(method.length_factors()) and not method.given_length_factor


def choose_belt(
    work: Work, p: DutyParameters, method: Method, length: float
) -> tuple[float, float]:
    """Gives its length, and the factor for that."""
    table, source = method.length_factors(), method.places.length_factor
    listing = narrow.LISTED if method.section.is_narrow else source
    length = work.step("belt_length", length, GIVEN if p.belt else listing)
    naming = GIVEN if p.belt else narrow.LISTED if method.section.is_narrow else BELTS
    work.state("belt_designation", method.section.designation(float(length)), naming)
    if isinstance(method, Edition1996):
        work.state("actual_belt_class", method.belt_class, p.source_of_class())
    factor = interpolated(length, list(table), list(table.values()))
    source = source if float(length) in table else OWN_RULE
    return length, work.step(
        "length_factor", factor, source, length, override="given_length_factor"
    )


def count_belts(
    work: Work, p: DutyParameters, belt: Belt, pulley: LoadedPulley, belts: int, title: str = ""
) -> Count:
    """On one pulley, whose numbers are those of its steps."""
    method, places = belt.method, belt.method.places
    rated = method.work_out_power(work, pulley.diameter, pulley.ratio, pulley.speed)
    wrap = interpolated(pulley.wrap, method.wraps, method.wrap_factors)
    wrap = work.step("wrap_factor", wrap, places.wrap_factor, pulley.wrap)
    one = rating.belt_power(rated, wrap, belt.length_factor, belt.service_factor)
    one = work.step("belt_power", one, places.belt_power)
    sharing = work.step(
        "count_factor",
        float(method.count_factor(belts)),
        method.count_source(belts),
        named(belts, "K"),
        override="given_count_factor" * (belts > 1),
    )
    work.step("exact_belt_count", pulley.power / (one * sharing), places.belts)
    count = work.step("belt_count", belts, p.source_of("belts"))
    carried = work.step(_CARRIED, rating.carried_power(count, one, sharing), places.belts)
    margin = work.step("margin", rating.power_margin(carried, pulley.power), MECHANICS)
    needed = pulley.power
    if p.least_margin:
        needed = work.step(
            _NEEDED, rating.needed_power(needed, work.given("least_margin")), MECHANICS
        )
    enough = int(method.belts_needed(float(needed), float(one)))
    remedy = tr("The belts are overloaded. Use {count} belts.", count=enough)
    # With the factor of the shortest rated belt, a shorter one can only be shown to fail.
    is_unknown = is_too_short(method, float(belt.length)) and carried >= needed
    rule = Rule(_CARRIED.label, POWER, remedy, at_least=True, part=title)
    work.check(rule, None if is_unknown else carried, needed)
    return Count(count, wrap, margin)
