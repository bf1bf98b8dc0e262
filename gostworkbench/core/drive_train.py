"""A whole drive, from what the machine needs to the motor and every stage."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from .declaring.fields import ParameterError
from .declaring.language import mark, tr
from .declaring.model import Member, Result, sets
from .declaring.sources import ASSUMED
from .declaring.tables import rounded, rounded_up
from .declaring.verdict import Task, judged
from .declaring.working import Record
from .hub_rules.driving import load_of, torque_of
from .hub_rules.shafts import FOR_THE_NEXT
from .trains.elements import COUPLING
from .trains.fields import DriveTrainParameters, stage_values
from .trains.placing import Place, arrange
from .trains.planning import SYNCHRONOUS, Motor, Plan, need_of, plans_for, slots_of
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
    wheel = stage.result.parts[stage.result.input_role] if stage.result else None
    return getattr(wheel, "bore_diameter", None) or (0.0 if isinstance(wheel, Result) else None)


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


def bought_name(stage: Stage) -> str:
    """What to ask a seller for."""
    torque = rounded_up(torque_of(stage.after.power, stage.after.speed))
    if not stage.slot.element.is_reducer:
        return tr("for {torque} N·m", torque=torque)
    return tr("ratio {ratio}, for {torque} N·m at its output", ratio=stage.ratio, torque=torque)


def motor_name(motor: Motor) -> str:
    return ", ".join(filter(None, (motor.name, load_of(motor.power, motor.speed))))


def _findings(p: DriveTrainParameters, stages: list[Stage]) -> list[str]:
    """A wheel's bore cannot be chosen where the shaft is a bought one."""
    unknown = ["0"] * (stages[0].before.diameter is None and bool(stages[0].result))
    for stage, following in zip(stages, [*stages[1:], None], strict=True):
        pair = [stage, *filter(None, [following])]
        is_bought = any(each.slot.element.is_reducer for each in pair)
        if is_bought and any(each.result for each in pair):
            unknown += [str(stage.slot.number)] * (getattr(p, stage.slot.field("shaft")) is None)
    text = tr(
        "The bores on the shafts of bought units ({numbers}) are chosen for the torque. "
        "Give those shafts' real diameters before the wheels are bored.",
        numbers=", ".join(unknown),
    )
    return [text] * bool(unknown)


def _warnings(p: DriveTrainParameters, stages: list[Stage]) -> list[str]:
    warnings = list(p.doubts)
    if p.velocity and not (p.pull or p.drum):
        warnings.append(tr("The velocity is not used without a pull or a drum."))
    if p.motor_speed in SYNCHRONOUS:
        text = tr(
            "{speed} rpm is a synchronous speed. An induction motor turns a few per cent slower: "
            "give the speed on its nameplate.",
            speed=p.motor_speed,
        )
        warnings.append(text)
    is_alone = sum(stage.slot.element is not COUPLING for stage in stages) == 1
    for stage in stages:
        warnings += [f"{heading(stage)}: {text}" for text in _stage_warnings(stage, is_alone)]
    return warnings


def _stage_warnings(stage: Stage, is_alone: bool) -> Iterator[str]:
    slot, ratio = stage.slot, rounded(stage.ratio, 2)
    low, high = map(float, slot.element.usual)
    is_free = not slot.ratio or stage.is_last_free
    if stage.wanted > (high if is_free else slot.element.most if stage.result else math.inf):
        text = mark("its ratio of {ratio} is above the usual {most}. Add a stage.")
        yield tr(text, ratio=ratio, most=high)
    if is_free and stage.wanted < low and not is_alone:
        text = mark("its ratio of {ratio} is below the usual {least}. Fewer stages may do.")
        yield tr(text, ratio=ratio, least=low)
    shaft, bore = stage.before.diameter, _input_bore(stage)
    if shaft and bore is not None and not math.isclose(shaft, bore):
        text = mark("its driving wheel has a bore of {bore} mm, but that shaft is {shaft} mm.")
        yield tr(text, bore=bore, shaft=shaft)
    if stage.is_deleted:
        yield tr(
            "it was deleted from the document, and is rated as it was. "
            "«Add parts, sketches and sheets» brings it back."
        )


def _notes(stages: list[Stage]) -> list[str]:
    notes = [tr("The motor and what is bought are only sketched, on one axis and not to size.")]
    if any(stage.slot.element.is_reducer and not stage.slot.efficiency for stage in stages):
        notes.append(tr("A reducer's efficiency is assumed. Give that of its catalogue."))
    if any(stage.slot.element.key == "belt" for stage in stages):
        notes.append(tr("The speeds leave out the slip of the belts."))
    return notes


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
        shaft0_diameter=diameters[0] or None,
        output_power=last.power,
        output_speed=last.speed,
        output_torque=torque_of(last.power, last.speed),
        output_bore=diameters[-1] or None,
        output_turn=last.turn,
        output_x=arranged.output.real,
        output_y=arranged.output.imag,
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
            findings=tuple(_findings(p, stages)),
        ),
        materials=(
            (tr("Motor"), motor_name(motor)),
            *((heading(stage), bought_name(stage)) for stage in stages if not stage.result),
        ),
        chosen=_chosen(motor, stages, diameters)
        | {f"stage{number}_offset": place.offset for number, place in arranged.places.items()},
        untabled=FOR_THE_NEXT | HANDED,
        warnings=tuple(_warnings(p, stages)),
        notes=tuple(_notes(stages)),
    )
    own = [_stage_results(*each) for each in zip(stages, diameters[1:], strict=True)]
    train = replace(work.fill(train), **{name: v for each in own for name, v in each.items()})
    return judged(train, {s.slot.role: _for_the_verdict(s) for s in stages if s.result})
