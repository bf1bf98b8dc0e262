"""The working of a screw pair: its sizes, torques, self-locking and wear."""

import math
from typing import NamedTuple

from ..declaring.check import DISPUTED, UNCONFIRMED, Rule
from ..declaring.formula import arctan, constant, cos, greatest, interpolated, least, sqrt, tan
from ..declaring.language import mark, tr
from ..declaring.sources import MECHANICS, OWN_RULE, Publication, Source, Status
from ..declaring.step import quantity
from ..declaring.units import (
    ANGLE,
    FORCE,
    LENGTH,
    NUMBER,
    POWER,
    PRESSURE,
    PRESSURE_SPEED,
    SLIDING,
    TEXT,
    TORQUE,
)
from ..declaring.working import Work
from .pair_fields import ScrewPairParameters
from .pair_results import DRIVE, WEAR
from .pair_sizes import PairSizes
from .permitted import BRONZE_PV, CONFIRMED, ONE_SOURCE, RECALLED, Permitted
from .sizes import GOST, ISO, OST
from .strength import LONGER_NUT, Thread, check_limit, limit_of, rate_strength

_SECOND_HAND = mark("The standard itself was not seen; its table comes from secondary sources.")
# By the standard in force: where the sizes of a thread stand.
PROFILES = {
    OST: Publication(
        mark("OST 1 02556-85"),
        mark("OST 1 02556-85. Trapezoidal thread for the screw pairs of controls"),
    ).cited(Status.PRINTED),
    GOST: Publication(
        mark("GOST 24737"),
        mark("GOST 24737-81. Trapezoidal single-start thread: basic sizes"),
        _SECOND_HAND,
    ).cited(Status.TWO_SOURCES),
    ISO: Publication(
        "ISO 2904",
        mark("ISO 2904. Metric trapezoidal screw threads: basic dimensions"),
        _SECOND_HAND,
    ).cited(Status.TWO_SOURCES),
}
_FLANK = 15.0  # degrees
# Bronze takes only 2 MPa at 15 m/min.
_FAST_BRONZE = (12.0, 15.0), (BRONZE_PV, 30.0)

FASTEST_SLIDING = 60.0  # m/min: four times the last speed in any table that was seen
# Without one whole turn the load is all on one side; below three, the first takes most of it.
_FEWEST_TURNS, _ENOUGH_TURNS = 1.0, 3.0

_PRINTED_ROOT = quantity(LENGTH, "Minor diameter less the print clearance", "d3′")
_HEIGHT = quantity(LENGTH, "Working height", "H1")
_IN_MESH = quantity(LENGTH, "Length in mesh, without the countersinks", "Hm")
_FLANK_FRICTION = quantity(ANGLE, "Friction angle on the flank", "ρ′")
_HOLDS = quantity(TEXT, "The lead angle is below the friction angle", "")
_THRUST = quantity(TORQUE, "Torque of the thrust bearing", "Tc")

_WEAR = Rule(mark("Wear"), PRESSURE, LONGER_NUT)
_TURNS = Rule(
    mark("Turns in mesh"),
    NUMBER,
    mark("Use a longer nut, or a finer pitch."),
    at_least=True,
    is_condition=True,
)
_SLOWER = mark("Use a lower speed, with a longer lead.")
_SLIDING = Rule(mark("Sliding speed"), SLIDING, _SLOWER)
_HEATING = Rule(
    mark("Pressure times speed"),
    PRESSURE_SPEED,
    mark("Use a longer nut, or a lower speed with a longer lead."),
)
_LOCKING = Rule(mark("Self-locking"), ANGLE, mark("Use a finer lead, or add a brake."))
_POWER = Rule(
    mark("Power needed"),
    POWER,
    mark("Use a stronger or slower drive, a lower load, or a ball thrust bearing."),
    is_condition=True,
)
_HANDLE = Rule(mark("Force on the handle"), FORCE, mark("Use a longer handle."), is_condition=True)


class Figures(NamedTuple):
    """What a list of candidates shows."""

    wear_pressure: float
    buckling_safety: float | None
    torque: float
    efficiency: float


def lead_angle(lead: float, pitch_diameter: float) -> float:
    return arctan(lead / (math.pi * pitch_diameter))


def flank_friction(friction: float) -> float:
    return arctan(friction / cos(constant(_FLANK, friction, "°")))


def sliding_speed(pitch_diameter: float, speed: float, angle: float) -> float:
    return math.pi * pitch_diameter * speed / (1000 * cos(angle))


def locking_angle(least_friction: float) -> float:
    return greatest(flank_friction(least_friction) - constant(1, least_friction, "°"), 0)


def rate_pair(
    work: Work, p: ScrewPairParameters, permitted: Permitted, sizes: PairSizes, standard: Source
) -> Figures:
    """`standard` gives the thread's sizes."""
    load = work.given("load")
    work.begin(mark("Thread and nut"))
    pressure = limit_of(work, "permitted_pressure", permitted, "allowed_pressure")
    if pressure and work.is_recorded:
        ratio = limit_of(work, "nut_ratio", permitted)
        assert ratio
        work.step("least_pitch_diameter", sqrt(2 * load / (math.pi * ratio * pressure)), CONFIRMED)
    thread = _thread(work, p, permitted, sizes, standard)
    angle, torque, efficiency = _drive(work, p, permitted, thread)
    _locking(work, p, permitted, angle)
    work.begin(WEAR.title)
    height = 0.5 * thread.pitch - 2 * work.given("clearance") if p.clearance else 0.5 * thread.pitch
    height = work.step(_HEIGHT, height, MECHANICS if p.clearance else standard)
    wear = load / (math.pi * thread.pitch_diameter * height * thread.turns)
    wear = work.step("wear_pressure", wear, CONFIRMED)
    check_limit(work, _WEAR, wear, pressure, permitted.allowed_pressure)
    if p.speed:
        _sliding(work, p, permitted, thread, angle, wear)
    safety = rate_strength(work, p, permitted, sizes, thread, torque)
    work.leave_out(mark("fatigue"), mark("heating"), mark("side loads"), mark("bearings"))
    if p.bolt_count:
        work.leave_out(mark("the bolts of the flange"))
    return Figures(wear, safety, torque, efficiency)


def _thread(
    work: Work, p: ScrewPairParameters, permitted: Permitted, sizes: PairSizes, standard: Source
) -> Thread:
    size = sizes.size
    if work.is_recorded:
        work.state("actual_thread", p.thread, p.source_of("thread"))
    diameter = work.step("screw_major_diameter", size.diameter, standard)
    pitch, lead = work.step("pitch", size.pitch, standard), work.step("lead", size.lead, standard)
    middle = work.step("screw_pitch_diameter", size.pitch_diameter, standard)
    root = work.step("screw_minor_diameter", size.screw_minor_diameter, standard)
    nut_root = work.step("nut_major_diameter", size.nut_major_diameter, standard)
    if p.clearance:
        root = work.step(_PRINTED_ROOT, root - 2 * work.given("clearance"), MECHANICS)
    nut_length = work.step("actual_nut_length", sizes.nut.length, p.source_of("nut_length"))
    in_mesh, sink = sizes.nut.threaded, sizes.nut.countersink
    if sink and in_mesh == sizes.nut.length - 2 * sink:
        in_mesh = nut_length - 2 * work.step("countersink", sink, p.source_of("countersink"))
    in_mesh = work.step(_IN_MESH, in_mesh, MECHANICS)
    most = limit_of(work, "most_turns", permitted)
    assert most
    turns = work.step("bearing_turns", least(in_mesh / pitch, most), RECALLED)
    fewest = work.step("least_turns", _ENOUGH_TURNS, OWN_RULE, override="least_turns")
    work.check(_TURNS, turns, fewest, "" if p.least_turns else UNCONFIRMED, _FEWEST_TURNS)
    return Thread(diameter, pitch, lead, middle, root, nut_root, nut_length, turns)


def _drive(
    work: Work, p: ScrewPairParameters, permitted: Permitted, thread: Thread
) -> tuple[float, float, float]:
    """The lead angle, and the torque and the efficiency with the thrust bearing."""
    work.begin(DRIVE.title)
    load, middle = work.given("load"), thread.pitch_diameter
    angle = work.step("lead_angle", lead_angle(thread.lead, middle), MECHANICS)
    friction = limit_of(work, "friction", permitted)
    assert friction
    rubbing = work.step(_FLANK_FRICTION, flank_friction(friction), CONFIRMED)
    if angle + rubbing >= 89:
        raise p.error("friction", tr("so steep a thread would jam. Use less friction or lead."))
    torque = work.step("raising_torque", load * middle * tan(rubbing + angle) / 2000, CONFIRMED)
    if work.is_recorded:
        work.step("lowering_torque", load * middle * tan(rubbing - angle) / 2000, CONFIRMED)
        work.step("efficiency", tan(angle) / tan(rubbing + angle), CONFIRMED)
    if p.thrust_diameter:
        thrust = work.given("thrust_friction") * load * work.given("thrust_diameter") / 2000
        torque = work.step(
            "drive_torque", torque + work.step(_THRUST, thrust, ONE_SOURCE), MECHANICS
        )
    efficiency = load * thread.lead / (2000 * (math.pi * torque))
    if p.thrust_diameter:
        efficiency = work.step("overall_efficiency", efficiency, MECHANICS)
    else:
        work.leave_out(mark("the friction of the thrust bearing"))
    if p.speed:
        power = work.step("drive_power", math.pi * torque * work.given("speed") / 30000, MECHANICS)
        if p.available_power:
            work.check(_POWER, power, work.given("available_power"))
    else:
        _handle(work, p, permitted, torque)
    return angle, torque, efficiency


def _handle(work: Work, p: ScrewPairParameters, permitted: Permitted, torque: float) -> None:
    force = limit_of(work, "hand_force", permitted)
    assert force
    length = work.step("handle_length", 1000 * torque / force, ONE_SOURCE, override="handle")
    if p.handle:
        effort = work.step("hand_effort", 1000 * torque / length, MECHANICS)
        check_limit(work, _HANDLE, effort, force, permitted.hand_force)


def _locking(work: Work, p: ScrewPairParameters, permitted: Permitted, angle: float) -> None:
    if not (p.must_lock or work.is_recorded):
        return
    work.begin(_LOCKING.name)
    if work.is_recorded:
        usual = work.step("friction_angle", arctan(work.known("friction")), MECHANICS)
        work.state(_HOLDS, mark("yes") if angle < usual else mark("no"), MECHANICS, angle, usual)
    friction = limit_of(work, "least_friction", permitted)
    most = work.step("locking_angle", friction and locking_angle(friction), ONE_SOURCE)
    if p.must_lock:
        work.check(_LOCKING, angle, most)


def _sliding(
    work: Work,
    p: ScrewPairParameters,
    permitted: Permitted,
    thread: Thread,
    angle: float,
    pressure: float,
) -> None:
    speed = sliding_speed(thread.pitch_diameter, work.given("speed"), angle)
    speed, limit = work.step("sliding_speed", speed, MECHANICS), permitted.allowed_pv
    seen = permitted.allowed_sliding
    is_fast = seen.value is not None and speed > seen.value
    if p.allowed_sliding or (is_fast and not permitted.is_bronze):
        check_limit(work, _SLIDING, speed, limit_of(work, "allowed_sliding", permitted), seen)
    elif speed > FASTEST_SLIDING:
        most_speed = work.step("allowed_sliding", FASTEST_SLIDING, OWN_RULE)
        work.check(_SLIDING, speed, most_speed, UNCONFIRMED)
    if p.allowed_sliding and not (p.allowed_pv or limit.value):
        return
    product, by = work.step("pressure_speed", pressure * speed, OWN_RULE), []
    if limit.value and not (p.allowed_pv or limit.doubt):
        if not is_fast:  # Other sources permit the whole pressure at any such speed.
            limit = limit._replace(doubt=DISPUTED)
        elif permitted.is_bronze:
            by = [speed]
            limit = limit._replace(
                value=interpolated(speed, *_FAST_BRONZE), doubt=DISPUTED, utmost=limit.value
            )
    most = work.step(
        "permitted_pressure_speed", limit.value, limit.source, *by, override="allowed_pv"
    )
    check_limit(work, _HEATING, product, most, limit)
