"""Designing a train's stages one after another, each for what the one before gives."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..belt_drive import BeltDriveParameters, calculate_belt_drive
from ..chain_drive import ChainDriveParameters, calculate_chain_drive
from ..declaring.fields import ParameterError, declared
from ..declaring.language import tr
from ..declaring.model import Parameters
from ..declaring.remembering import remembered
from ..hub_rules.neighbours import as_stage, wheel_of
from .elements import BELT, CHAIN
from .fields import DriveTrainParameters
from .planning import SPEED_TOLERANCE, Plan
from .sharing import Slot, share_out

# A stage that has its own values for these is not the one that the train has rated.
_RELIED_ON = ("power", "speed", "given_efficiency")
_FINISH = dict.fromkeys(("bore_chamfer", "hub_chamfer", "hub_fillet"))
STATED = ("power", "speed")


@dataclass(frozen=True)
class Drive:
    """What a train needs to know of a kind of drive."""

    parameters: type[Parameters]
    calculate: Callable[[Any], Any]
    wanted: str  # the parameter of its ratio
    actual: str  # and the result
    wheels: tuple[str, str]  # the parameters that pin that ratio
    shared: tuple[str, ...]  # the train's parameters that it takes as they are
    starts: Mapping[str, Any]  # where a stage starts from other values than a script's drive


DRIVES = {
    BELT.key: Drive(
        *(BeltDriveParameters, calculate_belt_drive, "ratio", "actual_ratio"),
        ("small_diameter", "large_diameter"),
        ("duty", "edition", "shifts", "reversing"),
        _FINISH,
    ),
    CHAIN.key: Drive(
        *(ChainDriveParameters, calculate_chain_drive, "wanted_ratio", "ratio"),
        ("small_teeth", "large_teeth"),
        ("shocks", "chain_family", "shifts", "reversing", "real_chain"),
        _FINISH | dict.fromkeys(("chain", "small_teeth", "large_teeth", "tooth_form")),
    ),
}


class Own(NamedTuple):
    """What the user has done to a stage's drive."""

    values: Mapping[str, Any]  # of every parameter that does not come from the train
    stated: tuple[str, ...] = STATED
    has_error: bool = False
    is_deleted: bool = False


@dataclass(frozen=True)
class Workshop:
    """Where the stages are calculated. This one has them as designed; a document's, as they are."""

    def own(self, slot: Slot) -> Own:
        return Own(DRIVES[slot.element.key].starts)

    def calculate(self, slot: Slot, p: Parameters) -> Any:
        return remembered(DRIVES[slot.element.key].calculate, p)


@dataclass(frozen=True)
class Shaft:
    power: float
    speed: float
    turn: float
    diameter: float | None  # None is automatic


@dataclass(frozen=True)
class Stage:
    slot: Slot
    wanted: float
    ratio: float
    efficiency: float
    before: Shaft
    after: Shaft
    is_last_free: bool = False
    # A bought stage has none of these.
    handed: Mapping[str, Any] | None = None
    parameters: Any = None
    result: Any = None
    why_unrated: str = ""
    is_deleted: bool = False


def as_pinned(slot: Slot, workshop: Workshop) -> Slot:
    """With the ratio that follows from what the user has set on its drive."""
    if not slot.element.kind:
        return slot
    drive, own = DRIVES[slot.element.key], workshop.own(slot).values
    small, large = (own.get(name) for name in drive.wheels)
    of_wheels = large / small if small and large else None
    return replace(slot, ratio=own.get(drive.wanted) or slot.ratio or of_wheels)


def _handed(p: DriveTrainParameters, stage: Stage) -> dict[str, Any]:
    drive, bores = DRIVES[stage.slot.element.key], (stage.before.diameter, stage.after.diameter)
    small_bore, large_bore = bores if stage.wanted >= 1 else bores[::-1]
    # A ratio that is too small by this much gives a speed that is too high by the tolerance.
    tolerance = 100 - 100 / (1 + (p.allowed_speed_error or SPEED_TOLERANCE) / 100)
    return {
        **{name: getattr(p, name) for name in drive.shared},
        "power": stage.before.power,
        "speed": stage.before.speed,
        "turn": round(stage.before.turn, 6),  # A property hands on no more digits.
        drive.wanted: stage.wanted,
        "given_efficiency": stage.efficiency,
        "shaft_offset": getattr(p, stage.slot.field("offset")) or None,
        "shaft_angle": getattr(p, stage.slot.field("angle")),
        "small_bore": small_bore,
        "large_bore": large_bore,
        "allowed_ratio_error": max(round(tolerance, 2), 0.01) if stage.is_last_free else None,
    }


def _why_unrated(drive: Drive, handed: Mapping[str, Any], own: Own) -> str:
    for name in _RELIED_ON:
        if own.values.get(name, handed[name]) != handed[name]:
            return declared(drive.parameters)[name].differing(own.values[name], handed[name])
    return tr("It has an error, and keeps its old shape.") if own.has_error else ""


def _built(stage: Stage, handed: Mapping[str, Any], workshop: Workshop) -> Stage:
    slot, drive = stage.slot, DRIVES[stage.slot.element.key]
    own = workshop.own(slot)
    values = {**handed, **own.values, **{name: handed[name] for name in _RELIED_ON}}
    parameters = drive.parameters.read(values, own.stated)
    result = as_stage(parameters, workshop.calculate(slot, parameters))
    # A wheel that the verdict does not cover reports nothing, and its shaft is then as designed.
    bore = result.output_bore or result.chosen["small_bore" if result.heading else "large_bore"]
    return replace(
        stage,
        ratio=getattr(result, drive.actual),
        after=replace(stage.after, diameter=bore or 0.0),
        handed=handed,
        parameters=parameters,
        result=result,
        why_unrated=_why_unrated(drive, handed, own),
        is_deleted=own.is_deleted,
    )


def _designed(p: DriveTrainParameters, stage: Stage, workshop: Workshop) -> Stage:
    """What the user has set on the drive may spoil that drive, but never the train."""
    handed, errors = _handed(p, stage), []
    # Where no wheels come close enough, the train's own check of the speed says so.
    for values in (handed, handed | {"allowed_ratio_error": None})[: 1 + stage.is_last_free]:
        try:
            return _built(stage, values, workshop)
        except ParameterError as error:
            errors.append(error)
    with suppress(ParameterError):
        as_designed, own = _built(stage, values, Workshop()), workshop.own(stage.slot)
        return replace(as_designed, why_unrated=str(errors[-1]), is_deleted=own.is_deleted)
    raise _refusal(p, stage, errors[-1])


def _refusal(p: DriveTrainParameters, stage: Stage, error: ParameterError) -> ParameterError:
    slot, drive = stage.slot, DRIVES[stage.slot.element.key]
    if error.field in drive.shared:
        return p.error(error.field, error.problem)
    if error.field == drive.wanted and getattr(p, slot.field("ratio")):
        return p.error(slot.field("ratio"), error.problem)
    problem = tr(
        "it cannot be made for {power} kW at {speed} rpm. {reason} Or change the stages' order.",
        power=round(stage.before.power, 2),
        speed=round(stage.before.speed, 1),
        reason=f"{error.label}: {error.problem}",
    )
    return p.error(slot.field("kind"), problem)


def _last_free(p: DriveTrainParameters, plan: Plan) -> Slot | None:
    """A ratio that a saved train keeps counts as free."""
    wheels = [slot for slot in plan.slots if slot.element.kind]
    free = [slot for slot in wheels if not slot.ratio or slot.field("ratio") in p.picked]
    return free[-1] if free else None


def _in_order(
    p: DriveTrainParameters,
    plan: Plan,
    workshop: Workshop,
    foreseen: Mapping[int, float],
    thicker: Mapping[int, float],
) -> list[Stage]:
    """By number: the ratios that later stages will have, and the shafts that they need."""
    settled = {s.number: plan.ratios[s.number] for s in plan.slots if not s.element.kind}
    power = max(plan.needed_power, plan.motor.power * p.rate_for_motor)
    shaft, stages = Shaft(power, plan.motor.speed, p.turn, plan.motor.shaft), []
    for slot in plan.slots:
        wanted = (
            slot.ratio or share_out(plan.total, plan.slots, {**foreseen, **settled})[slot.number]
        )
        efficiency = plan.efficiencies[slot.number]
        after = replace(shaft, diameter=thicker.get(slot.number, getattr(p, slot.field("shaft"))))
        stage = Stage(slot, wanted, wanted, efficiency, shaft, after, slot is _last_free(p, plan))
        if slot.element.kind:
            stage = _designed(p, stage, workshop)
        settled[slot.number] = ratio = stage.ratio
        shaft = Shaft(
            shaft.power * efficiency, shaft.speed / ratio, shaft.turn / ratio, stage.after.diameter
        )
        stages.append(replace(stage, after=shaft))
    return stages


def _shaft_for(stage: Stage, workshop: Workshop) -> float:
    """What its driving wheel would take, if that fails on the shaft that it has; or else 0."""
    wheel = stage.result and wheel_of(stage.result, stage.result.input_role)
    if not (wheel and any(check.fails for check in wheel.checks)):
        return 0.0
    assert stage.handed
    free = {**stage.handed, "large_bore" if stage.result.heading else "small_bore": None}
    try:
        drive = _built(stage, free, workshop).result
    except ParameterError:
        return 0.0
    return getattr(wheel_of(drive, drive.input_role), "bore_diameter", None) or 0.0


def _with_shafts(
    p: DriveTrainParameters, plan: Plan, workshop: Workshop, foreseen: Mapping[int, float]
) -> list[Stage]:
    """A shaft that is chosen must hold both of its wheels."""
    thicker: dict[int, float] = {}
    stages = _in_order(p, plan, workshop, foreseen, thicker)
    for index, slot in enumerate(plan.slots[:-1]):
        if slot.element.kind and getattr(p, slot.field("shaft")) is None:
            needed = _shaft_for(stages[index + 1], workshop)
            if needed > (stages[index].after.diameter or 0):
                thicker[slot.number] = needed
                stages = _in_order(p, plan, workshop, foreseen, thicker)
    return stages


def design_stages(p: DriveTrainParameters, plan: Plan, workshop: Workshop) -> list[Stage]:
    """The last free stage takes up the others' rounding: of those after it too."""
    stages, last = _with_shafts(p, plan, workshop, {}), _last_free(p, plan)
    later = [stage for stage in stages if last and stage.slot.number > last.number]
    rounded = {stage.slot.number: stage.ratio for stage in later if stage.ratio != stage.wanted}
    return _with_shafts(p, plan, workshop, rounded) if rounded else stages
