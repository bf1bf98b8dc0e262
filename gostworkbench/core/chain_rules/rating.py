"""The working of a chain drive: the method of the Russian textbooks, with ANSI's two limits."""

import math
from typing import NamedTuple

from ..declaring.check import DISPUTED, Rule
from ..declaring.fields import Field
from ..declaring.formula import cbrt, interpolated
from ..declaring.language import mark, tr
from ..declaring.sources import MECHANICS, OWN_RULE, Source, Status
from ..declaring.step import quantity
from ..declaring.tables import banded
from ..declaring.units import COUNT, FREQUENCY, NUMBER, POWER, PRESSURE, RPM, VELOCITY
from ..declaring.verdict import Task
from ..declaring.working import Work
from ..hub_rules.driving import load_of
from ..hub_rules.shafts import CLOSED_CHAIN, OPEN_CHAIN, Loss
from . import method
from .drive_results import POWERS, SPEED, STRENGTH, WEAR, ChainNote
from .duty import ADJUSTMENTS, ChainDutyParameters
from .layout import Layout, impacts, needs_cranked_link, permitted_impacts
from .method import ANSI, CATALOGUE, CONFIRMED, MAKERS, ONE_SOURCE, RECALLED

_DISTANCE = quantity(NUMBER, "Centre distance in pitches", "at")
_KA = quantity(NUMBER, "Factor of the centre distance", "Ka")
_KN = quantity(NUMBER, "Factor of the slope", "Kn")
_KT = quantity(NUMBER, "Factor of the tensioning", "Kt")
_KL = quantity(NUMBER, "Factor of the lubrication", "Kl")
_KS = quantity(NUMBER, "Factor of the shifts", "Ks")
_ROLLER_LOAD = quantity(POWER, "Power with shocks, for the rollers", "Nr")
_PLATE_LOAD = quantity(POWER, "Power with shocks, for the plates", "Np")
_KR = quantity(NUMBER, "Constant of the rollers", "Kr")
_KP = quantity(NUMBER, "Constant of the plates", "Kp")
_KC = quantity(NUMBER, "Factor of the cranked link", "Kc")
_K1 = quantity(NUMBER, "Service factor by ANSI", "K1")
_MA = quantity(NUMBER, "Factor for the strands by ANSI", "m1")
_UTMOST_POWER = quantity(POWER, "Power that no source allows", "Nmax")
_UTMOST_TEETH = quantity(COUNT, "Fewest teeth that any maker allows", "zmin")
_UTMOST_SPEED = quantity(VELOCITY, "Chain speed that no source allows", "vmax")

_BY_SPROCKETS = method.METHOD.cited(Status.COMPUTED)

_LARGER = mark("Use a larger chain, more strands or more teeth.")
_FINER = mark("Use a smaller pitch with more strands, or a lower speed.")
_PRESSURE = Rule(mark("Joint pressure"), PRESSURE, _LARGER)
_SPEED = Rule(mark("Speed"), RPM, _FINER)
_IMPACTS = Rule(mark("Impacts"), FREQUENCY, mark("Use a longer centre distance, or fewer teeth."))
_SAFETY = Rule(mark("Safety factor"), NUMBER, _LARGER, at_least=True)
_ROLLERS = Rule(mark("Power on the rollers"), POWER, _LARGER)
_PLATES = Rule(mark("Fatigue of the plates"), POWER, _LARGER)
_GALLING = Rule(mark("Galling of the joints"), VELOCITY, _FINER)
_FEWEST = Rule(mark("Teeth of the small sprocket"), COUNT, mark("Use more teeth."), True, True)
_MOST = Rule(
    mark("Teeth of the large sprocket"),
    COUNT,
    mark("Use fewer teeth: a worn chain climbs a large sprocket."),
    is_condition=True,
)
_OILING = Rule(
    mark("Chain speed for this lubrication"),
    VELOCITY,
    mark("Choose a better lubrication."),
    is_condition=True,
)
_PAST_THE_TABLE = mark(
    "The textbook's table ends below this speed, so ANSI's ratings decide and this only warns."
)
_NOT_ANSI = mark("The formula is for ANSI chains, so for this one it only warns.")


class Figures(NamedTuple):
    """What a list of candidates shows."""

    joint_pressure: float | None
    safety_factor: float | None


class _Load(NamedTuple):
    power: float
    speed: float
    velocity: float
    pull: float
    dynamic_factor: float
    strand_factor: float | None
    lubrication: str
    listed: method.Listed
    listing: Source


def dynamic_factor(p: ChainDutyParameters) -> float:
    return p.dynamic_factor or method.DYNAMIC[p.shocks]


def lubrication_of(p: ChainDutyParameters, pitch: float, velocity: float) -> str:
    return p.lubrication or method.lubrication_for(pitch, velocity)


def loss_of(p: ChainDutyParameters, layout: Layout) -> Loss:
    oiling = lubrication_of(p, layout.pitch, layout.velocity or 0)
    return CLOSED_CHAIN if p.power and oiling in ("bath", "pump") else OPEN_CHAIN


def require_speed(p: ChainDutyParameters) -> None:
    if p.power and not p.speed:
        raise p.error("speed", tr("the chain is checked at a speed. Give it, or clear the power."))


def refuse_too_fast(p: ChainDutyParameters, layout: Layout) -> None:
    if (layout.velocity or 0) > 100:
        raise p.error("speed", tr("the chain would run above 100 m/s. Use a lower speed."))


def task_of(p: ChainDutyParameters) -> Task | None:
    if not (p.power and p.speed):
        return None
    load = load_of(p.power, p.speed)
    return Task(
        load,
        tr("joint pressure and strength by the textbooks; rollers and plates by ANSI B29.1"),
        tr("Find the sizes of a roller chain drive for {load}, and check it.", load=load),
    )


def rate_chain(work: Work, p: ChainDutyParameters, layout: Layout) -> Figures:
    """For a drive that has a power and a speed."""
    load = _load(work, p, layout)
    pressure = _wear(work, p, layout, load)
    _speed(work, p, layout, load)
    safety = _strength(work, p, layout, load)
    _fatigue(work, p, layout, load)
    _teeth(work, p, layout, load)
    _oiling(work, p, layout, load)
    work.leave_out(mark("the service life"), mark("the wear of the teeth"), mark("bearings"))
    return Figures(pressure, safety)


def _load(work: Work, p: ChainDutyParameters, layout: Layout) -> _Load:
    work.begin(WEAR.title)
    power, speed, chain = work.given("power"), layout.speed, layout.chain
    assert speed and layout.velocity
    pull = work.step("chain_pull", 1000 * power / layout.velocity, CONFIRMED)
    dynamic = work.step(
        "actual_dynamic_factor",
        dynamic_factor(p),
        CONFIRMED,
        p.label_of("shocks"),
        override="dynamic_factor",
    )
    strands = method.STRANDS.get(chain.strands)
    strands = work.step("actual_strand_factor", strands, ONE_SOURCE, override="strand_factor")
    oiling = lubrication_of(p, chain.pitch, layout.velocity)
    label = p.label_of("lubrication", oiling)
    work.state("lubrication_name", label, p.source_of("lubrication"))
    listed = method.listed(chain.designation)
    listing = CATALOGUE.cited(listed.status)
    return _Load(power, speed, layout.velocity, pull, dynamic, strands, oiling, listed, listing)


def _service_factor(work: Work, p: ChainDutyParameters, layout: Layout, load: _Load) -> float:
    pitches = work.step(_DISTANCE, layout.distance / layout.pitch, MECHANICS)
    length = work.step(_KA, interpolated(pitches, *method.LENGTH_FACTORS), ONE_SOURCE, pitches)
    slope = work.step(_KN, 1.25 if layout.slope > 60 else 1.0, ONE_SOURCE, layout.slope)
    tensioning = work.step(
        _KT, method.ADJUSTMENT[layout.adjustment], CONFIRMED, ADJUSTMENTS[layout.adjustment].label
    )
    oiling = work.step(
        _KL,
        method.oiling_factor(load.lubrication, p.surroundings, load.velocity),
        CONFIRMED if p.surroundings == "clean" else ONE_SOURCE,
        p.label_of("lubrication", load.lubrication),
        tr("surroundings: {kind}", kind=tr(p.label_of("surroundings"))) if work.is_recorded else "",
    )
    shifts = work.step(_KS, method.SHIFTS[p.shifts - 1], CONFIRMED, work.given("shifts"))
    return load.dynamic_factor * length * slope * tensioning * oiling * shifts


def _wear(work: Work, p: ChainDutyParameters, layout: Layout, load: _Load) -> float | None:
    factor = p.service_factor or _service_factor(work, p, layout, load)
    factor = work.step("actual_service_factor", factor, CONFIRMED, override="service_factor")
    speeds, pressures = method.pressures(layout.chain.pitch)
    is_past = bool(speeds) and load.speed > speeds[-1] and not p.allowed_pressure
    permitted = work.step(
        "permitted_pressure",
        interpolated(load.speed, speeds, pressures) if speeds else None,
        CONFIRMED if load.speed <= 1600 else ONE_SOURCE,
        layout.pitch,
        mark("the table's last speed") if is_past else load.speed,
        override="allowed_pressure",
    )
    strands = load.strand_factor
    if permitted and strands and work.is_recorded and layout.sprockets == 2:
        torque = work.known("small_torque")
        estimate = 2.8 * cbrt(1000 * torque * factor / (layout.small_teeth * permitted * strands))
        work.step("pitch_estimate", estimate, CONFIRMED)
    area = work.step("actual_bearing_area", load.listed.area, load.listing, override="bearing_area")
    pressure = load.pull * factor / (strands * area) if strands and area else None
    pressure = work.step("joint_pressure", pressure, CONFIRMED)
    work.check(_PRESSURE, pressure, permitted, _PAST_THE_TABLE if is_past else "")
    return pressure


def _speed(work: Work, p: ChainDutyParameters, layout: Layout, load: _Load) -> None:
    work.begin(SPEED.title)
    recommended, ultimate = banded(layout.chain.pitch, method.SPEEDS)
    work.step("recommended_speed", recommended, CONFIRMED, layout.pitch)
    most = work.step(
        "permitted_speed", ultimate, ONE_SOURCE, layout.pitch, override="allowed_speed"
    )
    work.check(_SPEED, load.speed, most, "" if p.allowed_speed else _PAST_THE_TABLE)
    if most and load.speed > most and load.velocity > method.FASTEST_RATED and not p.allowed_speed:
        work.check(_GALLING, load.velocity, None)
    blows = impacts(layout.small_teeth, load.speed, layout.links, layout.sprockets)
    blows = work.step("impacts", blows, CONFIRMED if layout.sprockets == 2 else _BY_SPROCKETS)
    most = work.step(
        "permitted_impacts", permitted_impacts(layout.pitch), ONE_SOURCE, override="allowed_impacts"
    )
    work.check(_IMPACTS, blows, most)


def _strength(work: Work, p: ChainDutyParameters, layout: Layout, load: _Load) -> float | None:
    work.begin(STRENGTH.title)
    listed, safety = load.listed, None
    breaking = work.step(
        "actual_breaking_load", listed.load, load.listing, override="breaking_load"
    )
    mass = work.step("actual_chain_mass", listed.mass, load.listing, override="chain_mass")
    if mass:
        slope, factors = layout.slope, banded(layout.slope, method.LAYOUTS)
        source = RECALLED if 20 < slope <= 40 else CONFIRMED
        sagging = work.step("sag_factor", factors[0], source, slope, override="sag_factor")
        bearing = work.step("shaft_factor", factors[1], CONFIRMED, slope, override="shaft_factor")
        centrifugal = work.step("centrifugal_pull", mass * load.velocity**2, CONFIRMED)
        sag = work.step("sag_pull", 9.81 * sagging * mass * layout.distance / 1000, CONFIRMED)
        if layout.sprockets == 2:
            work.step("shaft_load", bearing * load.pull + 2 * sag, CONFIRMED)
        safety = breaking and breaking / (load.dynamic_factor * load.pull + centrifugal + sag)
        safety = work.step("safety_factor", safety, CONFIRMED)
    least = 7 + layout.pitch * load.speed / 4000
    least = work.step("required_safety", least, RECALLED, override="least_safety")
    work.check(_SAFETY, safety, least)
    return safety


def _fatigue(work: Work, p: ChainDutyParameters, layout: Layout, load: _Load) -> None:
    work.begin(POWERS.title)
    ansi = method.ansi_constants(layout.chain, p.breaking_load or load.listed.load)
    source, seen = ANSI.cited(ansi.status), ANSI.cited(Status.TWO_SOURCES)
    borrowed = [mark("as for an ANSI chain of this build")] * (ansi.status is Status.OURS)
    teeth, inches, speed = layout.small_teeth, layout.pitch / 25.4, load.speed

    def compare(rule: Rule, what: Field, power: float, most: float | None, share: float) -> None:
        power, utmost = work.step(what, power, CONFIRMED if rule is _ROLLERS else seen), None
        if most and share > 1 and power > most:
            utmost = work.step(_UTMOST_POWER, share * most, source)
        work.check(rule, power, most, _NOT_ANSI if share > 1 else "", utmost)

    rating = None
    if load.strand_factor and not p.roller_power:
        constant = work.step(_KR, ansi.rollers, seen, *borrowed)
        rating = 745.7 * constant * load.strand_factor * teeth**1.5 * inches**0.8 / speed**1.5
    rating = work.step("roller_rating", rating, seen, override="roller_power")
    share = 1 if p.roller_power else ansi.rollers_utmost
    compare(_ROLLERS, _ROLLER_LOAD, load.power * load.dynamic_factor, rating, share)

    rating, strands = None, p.strand_factor or method.ANSI_STRANDS.get(layout.chain.strands)
    if strands and not p.plate_power:
        status = Status.TWO_SOURCES if layout.chain.strands == 1 else Status.RECALLED
        strands = work.step(_MA, strands, ANSI.cited(status), override="strand_factor")
        constant = work.step(_KP, ansi.plates, seen, *borrowed)
        rating = 0.7457 * constant * strands * teeth**1.08 * speed**0.9
        rating *= inches ** (3 - 0.07 * inches)
        if needs_cranked_link(layout.chain, layout.links):
            rating *= work.step(_KC, method.CRANKED_LINK, MAKERS.cited(Status.ONE_SOURCE))
    rating = work.step("plate_rating", rating, seen, override="plate_power")
    shocks = load.dynamic_factor
    if not p.dynamic_factor:
        usual = ANSI.cited(Status.ONE_SOURCE)
        shocks = work.step(_K1, method.ANSI_DYNAMIC[p.shocks], usual, p.label_of("shocks"))
    share = 1 if p.plate_power else ansi.plates_utmost
    compare(_PLATES, _PLATE_LOAD, load.power * shocks, rating, share)


def _teeth(work: Work, p: ChainDutyParameters, layout: Layout, load: _Load) -> None:
    work.begin(mark("Teeth and lubrication"))
    advised, fewest = method.least_teeth(layout.chain.pitch, load.velocity)
    source, utmost = MAKERS.cited(Status.ONE_SOURCE), None
    least = work.step("least_teeth", advised, source, load.velocity, override="least_teeth")
    if layout.small_teeth < least and not p.least_teeth:
        utmost = work.step(_UTMOST_TEETH, fewest, source)
    work.check(_FEWEST, layout.small_teeth, least, "" if p.least_teeth else DISPUTED, utmost)
    source = MAKERS.cited(Status.TWO_SOURCES)
    most = work.step("most_teeth", method.MOST_TEETH, source, override="most_teeth")
    work.check(_MOST, layout.large_teeth, most)


def _oiling(work: Work, p: ChainDutyParameters, layout: Layout, load: _Load) -> None:
    if load.lubrication == "pump":
        return
    makers, textbook = (
        method.oiling_speeds(layout.chain.pitch),
        method.LUBRICATION[load.lubrication][0],
    )
    by_pitch = makers.by_hand if load.lubrication == "periodic" else makers.in_bath
    is_disputed = by_pitch < textbook and not p.allowed_chain_speed
    # Makers print no speed by pitch for drip or grease: we hold them to the one for a bath.
    is_printed = load.lubrication in ("periodic", "bath")
    source, utmost = MAKERS.cited(makers.status) if is_printed else OWN_RULE, None
    most = work.step(
        "allowed_chain_speed",
        min(by_pitch, textbook),
        source if is_disputed else ONE_SOURCE,
        layout.pitch,
        p.label_of("lubrication", load.lubrication),
        override="allowed_chain_speed",
    )
    if is_disputed and load.velocity > most:
        utmost = work.step(_UTMOST_SPEED, textbook, ONE_SOURCE)
    work.check(_OILING, load.velocity, most, DISPUTED if is_disputed else "", utmost)


def rating_warnings(p: ChainDutyParameters, layout: Layout, drive: ChainNote) -> list[str]:
    warnings = p.motor_warnings(p.power, p.speed)
    if needs_cranked_link(layout.chain, layout.links):
        text = tr(
            "An odd number of links needs a cranked link, which is 35 % weaker in fatigue "
            "(one maker's figure). Use an even number if you can."
        )
        warnings.append(text)
    if (layout.speed or 0) > (drive.recommended_speed or math.inf):
        text = tr(
            "The speed is above the {most} rpm that is recommended for this pitch.",
            most=drive.recommended_speed,
        )
        warnings.append(text)
    if (drive.actual_service_factor or 0) > 3:
        warnings.append(tr("The service factor is above 3. Improve the lubrication or the guard."))
    return warnings


def rating_notes(layout: Layout) -> list[str]:
    chain, notes = layout.chain, []
    if chain.pitch < method.LEAST_PITCH:
        notes.append(tr("The tables start at a pitch of 12.7 mm, whose figures are used."))
    if not chain.standard.startswith("GOST"):
        notes.append(tr("The tables are meant for GOST chains; their use for others is ours."))
    if method.listed(chain.designation).status is Status.ONE_SOURCE:
        notes.append(tr("This chain's breaking load or bearing area is unconfirmed."))
    return notes
