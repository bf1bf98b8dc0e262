"""The working of a train: its efficiency, its motor, its ratios and its shafts."""

import math
from functools import reduce
from operator import mul

from ..declaring.check import Rule
from ..declaring.language import mark, tr
from ..declaring.sources import CHOSEN, GIVEN, MECHANICS, OWN_RULE, Publication, Source, Status
from ..declaring.step import quantity
from ..declaring.units import NUMBER, PERCENT, POWER
from ..declaring.working import Record
from ..hub_rules.driving import ratio_error, torque_of
from ..hub_rules.shafts import BEARINGS, COURSE_BOOKS, OF_BEARINGS, OUTPUT, PICKED
from .elements import COUPLING
from .fields import MOTOR, DriveTrainParameters
from .planning import SPEED_TOLERANCE, Motor, machine_power, machine_speed
from .stages import Stage

_METHOD = COURSE_BOOKS.cited(Status.TWO_SOURCES)
_SERIES = COURSE_BOOKS.cited(Status.ONE_SOURCE)
_CATALOGUE = Publication(
    mark("АИР motors"),
    mark("Three-phase induction motors of the АИР series: rated data"),
    mark("From one secondary source. The nameplate rules."),
).cited(Status.ONE_SOURCE)
_PERMITTED = quantity(POWER, "Power that the motor may give", "[N]")
_MISS = quantity(PERCENT, "Size of this error", "δ")
_MOTOR = Rule(
    mark("Power needed of the motor"), POWER, mark("Take a larger motor, or leave it automatic.")
)
_SPEED = Rule(
    mark("Error of the speed"),
    PERCENT,
    mark("Leave the ratio of a belt or a chain stage automatic, add such a stage, or permit more."),
    is_condition=True,
)


def heading(stage: Stage) -> str:
    name = tr(stage.slot.element.option.label)
    return tr("Stage {number} ({kind})", number=stage.slot.number, kind=name)


def _of(stage: Stage) -> str:
    """For the brackets after a step's name."""
    name = tr(stage.slot.element.option.label)
    return tr("stage {number}, {kind}", number=stage.slot.number, kind=name)


def _machine(work: Record, p: DriveTrainParameters) -> tuple[float, float]:
    work.begin(mark("What the machine needs"))
    power, speed = p.power, p.speed
    if p.pull:
        power = machine_power(work.given("pull"), work.given("velocity"))
    if p.drum:
        speed = machine_speed(work.given("velocity"), work.given("drum"))
    assert power and speed
    return (
        work.step("machine_power", power, MECHANICS if p.pull else p.source_of("power")),
        work.step("machine_speed", speed, MECHANICS if p.drum else p.source_of("speed")),
    )


def _efficiency(work: Record, p: DriveTrainParameters, stage: Stage) -> float:
    slot, name = stage.slot, stage.slot.field("actual_efficiency")
    if slot.efficiency:
        return work.step(name, slot.efficiency, p.source_of(slot.field("efficiency")), _of(stage))
    loss, meshes = slot.element.loss(stage.wanted), slot.element.meshes(stage.wanted)
    alone = quantity(NUMBER, "Efficiency without bearings", f"ηs{slot.number}")
    one = work.step(alone, loss.efficiency, PICKED, _of(stage), loss.name)
    one = one * work.step(OF_BEARINGS, BEARINGS.efficiency, PICKED, BEARINGS.name)
    if meshes == 1:
        return work.step(name, one, _METHOD, _of(stage))
    why = tr("{count} gear stages are assumed for this ratio", count=meshes)
    return work.step(name, one**meshes, OWN_RULE, _of(stage), why)


def _motor(
    work: Record, p: DriveTrainParameters, motor: Motor, needed: float
) -> tuple[float, float]:
    """Gives the power that the stages are rated for, and the motor's speed."""
    name = motor.name or tr("as on its nameplate")
    work.state("motor_name", name, p.source_of("motor") if motor.name else GIVEN)
    rated = work.step("rated_power", motor.power, GIVEN if p.motor_power else _CATALOGUE)
    speed = work.step("rated_speed", motor.speed, GIVEN if p.motor_speed else _CATALOGUE)
    permitted = rated
    if p.allowed_overload:
        permitted = rated * (1 + work.given("allowed_overload") / 100)
        permitted = work.step(_PERMITTED, permitted, MECHANICS)
    work.check(_MOTOR, needed, permitted)
    return max(needed, rated) if p.rate_for_motor else needed, speed


def _why_wanted(p: DriveTrainParameters, stage: Stage) -> tuple[Source, str]:
    slot = stage.slot
    if not p.is_automatic(slot.field("ratio")):
        return GIVEN, ""
    if slot.ratio and slot.field("ratio") not in p.picked:
        return GIVEN, mark("set on the stage itself")
    if slot.element.is_reducer:
        return _SERIES, mark("from the standard series")
    low, high = map(float, slot.element.usual)
    return _SERIES, tr("its share; {low} to {high} is usual", low=low, high=high)


def _ratios(work: Record, p: DriveTrainParameters, stages: list[Stage], total: float) -> None:
    """In the order in which they are settled: the last free stage comes last."""
    settled: list[float] = []
    for stage in sorted(stages, key=lambda s: (s.is_last_free, not s.slot.ratio, bool(s.result))):
        wanted, actual = stage.slot.field("wanted_ratio"), stage.slot.field("actual_ratio")
        source, why = _why_wanted(p, stage)
        by = list(filter(None, (_of(stage), why)))
        if stage.slot.element is COUPLING:
            source, by = MECHANICS, by[:1]
        if stage.result is None:
            settled.append(work.step(actual, stage.ratio, source, *by))
            continue
        rest = total / reduce(mul, settled) if settled else total
        if stage.is_last_free and math.isclose(rest, stage.wanted, abs_tol=0.00051):
            work.step(wanted, rest, _METHOD, _of(stage), mark("all that the others leave"))
        else:
            work.step(wanted, stage.wanted, source, *by)
        why = mark("with the wheels that its own calculation takes")
        settled.append(work.step(actual, stage.ratio, CHOSEN, _of(stage), why))


def _shafts(work: Record, stages: list[Stage], power: float, speed: float) -> tuple[float, float]:
    work.begin(mark("Shaft 0, the motor's"))
    is_needed = power == work.known("needed_power")
    why = mark("the power that is needed") if is_needed else mark("the motor's full power")
    power = work.step("shaft0_power", power, _METHOD, why)
    speed = work.step("shaft0_speed", speed, _METHOD)
    work.step("shaft0_torque", torque_of(power, speed), MECHANICS)
    for stage in stages:
        number = stage.slot.number
        work.begin(tr("Shaft {number}, after stage {number}", number=number))
        efficiency, ratio = (
            work.known(stage.slot.field(f"actual_{key}")) for key in ("efficiency", "ratio")
        )
        power = work.step(f"shaft{number}_power", power * efficiency, _METHOD)
        speed = work.step(f"shaft{number}_speed", speed / ratio, MECHANICS)
        work.step(f"shaft{number}_torque", torque_of(power, speed), MECHANICS)
    return power, speed


def work_out(work: Record, p: DriveTrainParameters, motor: Motor, stages: list[Stage]) -> None:
    work.leave_out(mark("the motor's starting torque"), mark("bearings"))
    work.leave_out(*[mark("bought reducers and couplings")] * any(not s.result for s in stages))
    power, wanted = _machine(work, p)
    work.begin(mark("Efficiency"))
    product = reduce(mul, [_efficiency(work, p, stage) for stage in stages])
    efficiency = work.step("efficiency", product, _METHOD)
    work.begin(MOTOR.title)
    needed = work.step("needed_power", power / efficiency, _METHOD)
    power, speed = _motor(work, p, motor, needed)
    work.begin(mark("Ratios"))
    _ratios(work, p, stages, work.step("total_ratio", speed / wanted, MECHANICS))
    power, speed = _shafts(work, stages, power, speed)

    work.begin(OUTPUT.title)
    ratios = [work.known(stage.slot.field("actual_ratio")) for stage in stages]
    work.step("actual_ratio", reduce(mul, ratios), MECHANICS)
    error = work.step("speed_error", ratio_error(speed, wanted), MECHANICS)
    miss, source = work.step(_MISS, abs(error), MECHANICS), COURSE_BOOKS.cited(Status.RECALLED)
    most = work.step("allowed_speed_error", SPEED_TOLERANCE, source, override="allowed_speed_error")
    work.check(_SPEED, miss, most)
