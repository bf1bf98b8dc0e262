"""From what the machine needs to a motor and the stages' ratios, before any stage is designed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

from ..declaring.fields import ParameterError
from ..declaring.language import tr
from ..declaring.tables import NOISE, rounded, rounded_up
from ..hub_rules.motor_names import SLIP, motors, other_rating
from .elements import CHAIN, COUPLING, ELEMENTS, REDUCER, UNUSED
from .fields import MOST_STAGES, NUMBERS, DriveTrainParameters
from .sharing import Slot, least_ratio, share_out

SPEED_TOLERANCE = 4.0  # per cent; recalled
SYNCHRONOUS = (1500, 1000, 3000, 750)  # the most usual first
# Where all ratios are given and miss by less than this, the verdict says so; no stage is lacking.
_NEAR_MISS = math.log(1.5)


class Need(NamedTuple):
    power: float
    speed: float


@dataclass(frozen=True)
class Motor:
    name: str  # empty for one that is known only by its nameplate
    power: float
    speed: float
    shaft: float | None

    @property
    def synchronous(self) -> int:
        return min(SYNCHRONOUS, key=lambda rpm: abs(math.log(rpm / self.speed)))


@dataclass(frozen=True)
class Plan:
    motor: Motor
    slots: list[Slot]
    ratios: Mapping[int, float]
    need: Need

    @property
    def total(self) -> float:
        return self.motor.speed / self.need.speed

    @cached_property
    def efficiencies(self) -> dict[int, float]:
        return {slot.number: slot.efficiency_at(self.ratios[slot.number]) for slot in self.slots}

    @property
    def needed_power(self) -> float:
        return self.need.power / math.prod(self.efficiencies.values())

    @property
    def lacking(self) -> float:
        """The ratio that the stages do not give."""
        return self.total / math.prod(self.ratios.values())

    @property
    def miss(self) -> float:
        return abs(math.log(self.lacking))

    @property
    def excess(self) -> float:
        free = (slot for slot in self.slots if not slot.ratio)
        return sum(slot.excess(self.ratios[slot.number]) for slot in free)


def machine_power(pull: float, velocity: float) -> float:
    return pull * velocity / 1000


def machine_speed(velocity: float, drum: float) -> float:
    return 60000 * velocity / (math.pi * drum)


def need_of(p: DriveTrainParameters) -> Need:
    if p.power and p.pull:
        raise p.error("power", tr("it follows from the pull. Clear one of the two."))
    if p.speed and p.drum:
        raise p.error("speed", tr("it follows from the drum. Clear one of the two."))
    if (p.pull or p.drum) and not p.velocity:
        raise p.error("velocity", tr("a pull or a drum needs it. Give it, such as 1.2 m/s."))
    if not (p.power or p.pull):
        raise p.error("power", tr("give it, or the pull and the velocity."))
    if not (p.speed or p.drum):
        raise p.error("speed", tr("give it, or the velocity and the drum."))
    return Need(
        p.power or machine_power(p.pull or 0, p.velocity or 0),
        p.speed or machine_speed(p.velocity or 0, p.drum or 0),
    )


def slots_of(p: DriveTrainParameters) -> list[Slot]:
    kinds = {number: getattr(p, f"stage{number}_kind") for number in NUMBERS}
    used = {number: ELEMENTS[kind] for number, kind in kinds.items() if kind != UNUSED}
    if not used:
        raise p.error("stage1_kind", tr("a train needs a stage, if only a coupling."))
    has_reducer, slots = any(element.is_reducer for element in used.values()), []
    for number, element in used.items():
        ratio, efficiency = (getattr(p, f"stage{number}_{key}") for key in ("ratio", "efficiency"))
        if element is COUPLING:
            if ratio not in (None, 1):
                raise p.error(f"stage{number}_ratio", tr("a coupling's is 1. Write auto."))
            ratio = 1.0
        slots.append(Slot(number, element, ratio, efficiency, least_ratio(element, has_reducer)))
    return slots


@cache
def _listed() -> list[Motor]:
    """By rising power."""
    return [
        Motor(name, *(float(row[column]) for column in ("power", "speed", "shaft")))
        for name, row in motors().items()
    ]


def listed_motor(name: str) -> Motor:
    return next(motor for motor in _listed() if motor.name == name)


def _refuse_another_rating(p: DriveTrainParameters, motor: Motor) -> None:
    is_other_speed = p.motor_speed and abs(motor.speed / p.motor_speed - 1) >= SLIP
    if is_other_speed or p.motor_power not in (None, motor.power):
        raise p.error("motor_speed" if is_other_speed else "motor_power", other_rating(motor.name))


def _motors(p: DriveTrainParameters) -> list[Motor]:
    """Those that the task allows, with what the user has read on the nameplate."""
    wanted = p.synchronous_speed and int(p.synchronous_speed)
    if p.motor:
        found = [listed_motor(p.motor)]
        _refuse_another_rating(p, found[0])
    elif p.motor_power and p.motor_speed:
        found = [Motor("", p.motor_power, p.motor_speed, None)]
    else:
        found = [motor for motor in _listed() if p.motor_power in (None, motor.power)]
        if p.motor_speed:
            found = [motor for motor in found if abs(motor.speed / p.motor_speed - 1) < SLIP]
        if not found:
            problem = tr("no АИР motor of the table has it. Give both its power and its speed.")
            raise p.error("motor_speed" if p.motor_speed else "motor_power", problem)
    if not (found := [motor for motor in found if wanted in (None, motor.synchronous)]):
        raise p.error("synchronous_speed", tr("the motor that is given has another. Write auto."))
    shaft = {} if p.motor_shaft is None else {"shaft": p.motor_shaft}
    return [
        replace(m, power=p.motor_power or m.power, speed=p.motor_speed or m.speed, **shaft)  # type: ignore[arg-type]
        for m in found
    ]


def _strong_enough(p: DriveTrainParameters, need: Need, slots: list[Slot]) -> list[Plan]:
    """The least motor of each speed. One that the user has given is checked, not refused."""
    allowed, plans, needed = _motors(p), [], math.inf
    share = 1 + p.allowed_overload / 100
    for rpm in SYNCHRONOUS:
        for motor in (motor for motor in allowed if motor.synchronous == rpm):
            is_last = motor is allowed[-1]
            if motor.power * share < need.power and not (p.motor or p.motor_power or is_last):
                continue
            plan = Plan(motor, slots, share_out(motor.speed / need.speed, slots, {}), need)
            needed = min(needed, plan.needed_power)
            if p.motor or p.motor_power or plan.needed_power <= motor.power * share + NOISE:
                plans.append(plan)
                break
    if not plans:
        problem = tr(
            "the motor must give {needed} kW, and the АИР motors of the table end at {most} kW. "
            "Give a larger motor's rated power and speed.",
            needed=rounded_up(needed, 1),
            most=allowed[-1].power,
        )
        raise p.error("power" if p.power else "pull", problem)
    return plans


def plans_for(
    p: DriveTrainParameters, need: Need, slots: list[Slot], at_any_rate: bool = False
) -> list[Plan]:
    """The best first: every stage in its usual range, and then the most usual motor."""
    plans, tolerance = _strong_enough(p, need, slots), p.allowed_speed_error or SPEED_TOLERANCE
    if meeting := [plan for plan in plans if 100 * abs(plan.lacking - 1) <= tolerance + NOISE]:
        return sorted(meeting, key=lambda plan: plan.excess)
    nearest = min(plans, key=lambda plan: plan.miss)
    is_given = all(slot.ratio for slot in slots) and any(s.element is not COUPLING for s in slots)
    has_motor = p.motor or p.motor_speed
    if at_any_rate or (is_given and (has_motor or nearest.miss < _NEAR_MISS)):
        return [nearest]
    raise _refusal(p, nearest, plans[0])


def _refusal(p: DriveTrainParameters, nearest: Plan, usual: Plan) -> ParameterError:
    reached = nearest.need.speed * nearest.lacking
    problem = tr(
        "the nearest that these stages give is {speed} rpm, from a motor of {motor} rpm.",
        speed=rounded(reached, 1),
        motor=nearest.motor.speed,
    )
    return p.error("speed" if p.speed else "drum", f"{problem} {_remedy(nearest, usual)}")


def _remedy(nearest: Plan, usual: Plan) -> str:
    slots = nearest.slots
    has_free_wheels = any(slot.element.kind and not slot.ratio for slot in slots)
    if nearest.total < math.prod(slot.ratio or slot.least for slot in slots):  # It is too slow.
        if any(slot.element.is_reducer and not slot.ratio for slot in slots):
            return tr("Put a belt or a chain stage in the place of a reducer.")
        if any((slot.ratio or 1) > 1 for slot in slots):
            return tr("Remove a stage, or lower a ratio that is given.")
        if nearest.miss > _NEAR_MISS or has_free_wheels:
            return tr("Add a belt stage, which will speed up.")
    # With the most usual motor, and the other stages within their usual ranges.
    lacking = usual.total / math.prod(s.ratio or s.element.usual[1] for s in usual.slots)
    if nearest.miss <= _NEAR_MISS and not has_free_wheels:
        advice = tr("Add a belt or a chain stage, which can have any ratio.")
    elif lacking <= CHAIN.usual[1]:
        advice = tr("Add a chain stage with a ratio of about {ratio}.", ratio=rounded(lacking, 1))
    elif lacking <= REDUCER.most:
        advice = tr("Add a reducer with a ratio of about {ratio}.", ratio=rounded(lacking))
    else:
        advice = tr("Add reducers with a ratio of about {ratio} in all.", ratio=rounded(lacking))
    is_full = len(nearest.slots) == MOST_STAGES
    return f"{advice} {tr('It must take the place of another stage.') * is_full}".strip()
