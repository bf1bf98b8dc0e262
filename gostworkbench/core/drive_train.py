"""A whole drive, from what the machine needs to the motor and every stage."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from .declaring.fields import ParameterError
from .declaring.language import mark, tr
from .declaring.model import Member, Result, sets
from .declaring.sources import ASSUMED
from .declaring.tables import rounded_up
from .declaring.verdict import Task, judged
from .declaring.working import Record
from .hub_rules.driving import load_of, torque_of
from .hub_rules.neighbours import wheel_of
from .hub_rules.shafts import FOR_THE_NEXT
from .trains import remarks
from .trains.fields import DriveTrainParameters, stage_values
from .trains.placing import Place, arrange
from .trains.planning import Motor, Plan, need_of, plans_for, slots_of
from .trains.results import HANDED, DriveTrain
from .trains.stages import DRIVES, STATED, Stage, Workshop, as_pinned, design_stages
from .trains.working import heading, work_out

__all__ = ["DriveTrain", "DriveTrainParameters", "calculate_drive_train", "stage_values"]

_AS_DESIGNED = Workshop()
_TITLES = {"belt": mark("belt stage {number}"), "chain": mark("chain stage {number}")}
_AUTOMATIC_BORE = -1.0


def _holds(stages: list[Stage]) -> bool:
    drives = (stage.result for stage in stages if stage.result)
    return not any(check.fails for drive in drives for check in drive.checks)


def _can_hold(p: DriveTrainParameters, plan: Plan) -> bool:
    try:
        return _holds(design_stages(p, plan, _AS_DESIGNED))
    except ParameterError:
        return False


def _plans(p: DriveTrainParameters, workshop: Workshop) -> list[Plan]:
    """Only the train's own task is refused. Wheels that are pinned on a stage fail its check."""
    need, slots = need_of(p), slots_of(p)
    pinned = [as_pinned(slot, workshop) for slot in slots]
    with suppress(ParameterError):
        return plans_for(p, need, pinned)
    plans_for(p, need, slots)
    return plans_for(p, need, pinned, at_any_rate=True)


def _design(p: DriveTrainParameters, workshop: Workshop) -> tuple[Motor, list[Stage]]:
    """Another motor is taken if the stages fail with the best, but not for the user's sizes."""
    plans = _plans(p, workshop)
    with suppress(ParameterError):
        if _holds(stages := design_stages(p, plans[0], workshop)):
            return plans[0].motor, stages
    plan = next((plan for plan in plans if _can_hold(p, plan)), plans[0])
    return plan.motor, design_stages(p, plan, workshop)


def _member(stage: Stage, shaft_before: str, place: Place) -> Member:
    slot, drive = stage.slot, DRIVES[stage.slot.element.key]
    links = {
        **{name: name for name in drive.shared},
        **{name: slot.field(name) for name in ("power", "speed", "turn")},
        **{name: slot.field(name) for name in ("small_bore", "large_bore")},
        **{f"shaft_{name}": slot.field(name) for name in ("offset", "angle")},
        drive.wanted: slot.field("wanted_ratio"),
        "given_efficiency": slot.field("actual_efficiency"),
        "allowed_ratio_error": slot.field("tolerance"),
    }
    small, large = (shaft_before, slot.field("shaft"))[:: 1 if stage.wanted >= 1 else -1]
    set_by = {
        drive.wanted: sets(slot.field("ratio")),
        "given_efficiency": sets(slot.field("efficiency")),
        "small_bore": sets(small),
        "large_bore": sets(large),
    }
    title = tr(_TITLES[slot.element.key], number=slot.number)
    return Member(
        *(slot.role, slot.element.kind, title, links, place.position, place.angle, set_by),
        starts=drive.starts,
        stated=STATED,
        drive=stage.result,
    )


def _input_bore(stage: Stage) -> float | None:
    """None if there is no wheel, or one that the rating does not hold for."""
    wheel = stage.result and wheel_of(stage.result, stage.result.input_role)
    return (wheel.bore_diameter or 0.0) if wheel else None


def _diameters(stages: list[Stage]) -> list[float | None]:
    """Of shaft 0, and of that after each stage. One that is left open is that of its wheel."""
    before = [_input_bore(s) if s.before.diameter is None else s.before.diameter for s in stages]
    return [*before, stages[-1].after.diameter]


def _stage_results(stage: Stage, diameter: float | None) -> dict[str, Any]:
    field, handed = stage.slot.field, stage.handed
    results: dict[str, Any] = {
        field("name"): tr(stage.slot.element.option.label),
        f"shaft{stage.slot.number}_diameter": diameter or None,
    }
    if handed:
        results |= {field(name): handed[name] for name in ("power", "speed", "turn")}
        results |= {field("wanted_ratio"): stage.wanted}
        results |= {field("tolerance"): handed["allowed_ratio_error"]}
        for name in ("small_bore", "large_bore"):
            results[field(name)] = _AUTOMATIC_BORE if handed[name] is None else handed[name]
    return results


def _bought_name(stage: Stage) -> str:
    """What to ask a seller for."""
    shaft = stage.after if stage.slot.element.is_reducer else stage.before
    torque = rounded_up(torque_of(shaft.power, shaft.speed))
    if not stage.slot.element.is_reducer:
        return tr("for {torque} N·m", torque=torque)
    return tr("ratio {ratio}, for {torque} N·m at its output", ratio=stage.ratio, torque=torque)


def _motor_name(motor: Motor) -> str:
    return ", ".join(filter(None, (motor.name, load_of(motor.power, motor.speed))))


def _chosen(motor: Motor, stages: list[Stage], diameters: list[float | None]) -> dict[str, Any]:
    chosen: dict[str, Any] = {
        "motor": motor.name or None,
        "synchronous_speed": str(motor.synchronous) if motor.name else None,
        "motor_power": motor.power,
        "motor_speed": motor.speed,
        "motor_shaft": diameters[0],
    }
    for stage, diameter in zip(stages, diameters[1:], strict=True):
        values = {"ratio": stage.wanted, "efficiency": stage.efficiency, "shaft": diameter}
        chosen |= {stage.slot.field(key): value for key, value in values.items()}
    return chosen


def _for_the_verdict(stage: Stage) -> Result | str:
    """Its steps stay in its own note."""
    return stage.why_unrated or replace(stage.result, steps=())


def calculate_drive_train(p: DriveTrainParameters, workshop: Workshop = _AS_DESIGNED) -> DriveTrain:
    motor, stages = _design(p, workshop)
    arranged, diameters, last = arrange(p, stages), _diameters(stages), stages[-1].after
    shafts = ["motor_shaft", *(stage.slot.field("shaft") for stage in stages)]
    work = Record(p, DriveTrain)
    work_out(work, p, motor, stages)
    load = load_of(*need_of(p))
    train = DriveTrain(
        stages=tuple(stages),
        on_unknown_shafts=frozenset(remarks.on_unknown_shafts(p, stages)),
        shaft0_diameter=diameters[0] or None,
        output_power=last.power,
        output_speed=last.speed,
        output_torque=torque_of(last.power, last.speed),
        output_bore=diameters[-1] or None,
        output_turn=last.turn,
        output_x=arranged.output.real,
        output_y=arranged.output.imag,
        output_sense=int(bool(stages[-1].result)),
        geometry=arranged.skeleton,
        members=tuple(
            _member(stage, before, arranged.places[stage.slot.number])
            for stage, before in zip(stages, shafts, strict=False)
            if stage.result
        ),
        task=Task(
            load,
            tr("the course books' kinematic calculation; each stage by its own method"),
            tr("Choose the motor and the stages for a machine that needs {load}.", load=load),
            is_assumed=ASSUMED in map(p.source_of, ("power", "speed")),
            findings=tuple(remarks.findings(p, stages)),
        ),
        materials=(
            (tr("Motor"), _motor_name(motor)),
            *((heading(stage), _bought_name(stage)) for stage in stages if not stage.result),
        ),
        chosen=_chosen(motor, stages, diameters)
        | {f"stage{number}_offset": place.offset for number, place in arranged.places.items()},
        untabled=FOR_THE_NEXT | HANDED,
        warnings=tuple(remarks.warnings(p, motor, stages)),
        notes=tuple(remarks.notes(stages)),
    )
    own = [_stage_results(*each) for each in zip(stages, diameters[1:], strict=True)]
    train = replace(work.fill(train), **{name: v for each in own for name, v in each.items()})
    return judged(train, {s.slot.role: _for_the_verdict(s) for s in stages if s.result})
