"""What a train says besides its checks."""

from collections.abc import Iterator

from ..declaring.fields import declared
from ..declaring.language import mark, tr
from ..declaring.tables import rounded
from ..hub_rules.neighbours import bore_warnings, heights, offset_warnings, output_wheel
from .elements import COUPLING
from .fields import DriveTrainParameters
from .planning import SYNCHRONOUS, Motor, listed_motor
from .stages import DRIVES, Stage
from .working import heading


def _unknown_shafts(p: DriveTrainParameters, stages: list[Stage]) -> list[int]:
    """The numbers of those that are bought, carry a wheel, and have not been given."""
    unknown = [0] * (stages[0].before.diameter is None and bool(stages[0].result))
    for stage, following in zip(stages, [*stages[1:], None], strict=True):
        pair = [stage, *filter(None, [following])]
        is_bought = any(each.slot.element.is_reducer for each in pair)
        if is_bought and any(each.result for each in pair):
            unknown += [stage.slot.number] * (getattr(p, stage.slot.field("shaft")) is None)
    return unknown


def on_unknown_shafts(p: DriveTrainParameters, stages: list[Stage]) -> Iterator[tuple[str, str]]:
    """The roles of each such wheel's stage, and of the wheel in it."""
    unknown, before = _unknown_shafts(p, stages), 0
    for stage in stages:
        for wheel in stage.result.members if stage.result else ():
            if (before if wheel.role == stage.result.input_role else stage.slot.number) in unknown:
                yield stage.slot.role, wheel.role
        before = stage.slot.number


def findings(p: DriveTrainParameters, stages: list[Stage]) -> list[str]:
    """A wheel's bore cannot be chosen where the shaft is a bought one."""
    unknown = _unknown_shafts(p, stages)
    text = tr(
        "Some shafts are those of bought units: {numbers}. Their bores are only chosen for the "
        "torque, so give their real diameters before the wheels are bored.",
        numbers=", ".join(map(str, unknown)),
    )
    return [text] * bool(unknown)


def warnings(p: DriveTrainParameters, motor: Motor, stages: list[Stage]) -> list[str]:
    found = list(p.doubts)
    if p.velocity and not (p.pull or p.drum):
        found.append(tr("The velocity is not used without a pull or a drum."))
    if p.motor_speed in SYNCHRONOUS:
        text = tr(
            "{speed} rpm is a synchronous speed. An induction motor turns a few per cent slower: "
            "give the speed on its nameplate.",
            speed=p.motor_speed,
        )
        found.append(text)
    if motor.name and motor.shaft and motor.shaft != (listed := listed_motor(motor.name).shaft):
        text = tr(
            "{name} has a shaft of {listed} mm, and not of {shaft} mm. Write auto for the motor's "
            "shaft, unless you have measured it.",
            name=motor.name,
            listed=listed,
            shaft=motor.shaft,
        )
        found.append(text)
    is_alone = sum(stage.slot.element is not COUPLING for stage in stages) == 1
    for before, stage in zip([None, *stages], stages, strict=False):
        own = [*_of_ratio(stage, is_alone), *(_of_drive(p, stage, before) if stage.result else ())]
        found += [f"{heading(stage)}. {text}" for text in own]
    return found


def _of_ratio(stage: Stage, is_alone: bool) -> Iterator[str]:
    """One that is given is remarked on only beyond what could be chosen."""
    element, ratio = stage.slot.element, rounded(stage.ratio, 2)
    low, high = map(float, element.usual)
    is_free = not stage.slot.ratio or stage.is_last_free
    if is_free and stage.wanted > high:
        text = mark("Its ratio of {ratio} is above the usual {most}. Add a stage.")
        yield tr(text, ratio=ratio, most=high)
    elif is_free and 1 <= stage.wanted < low and not is_alone:
        text = mark("Its ratio of {ratio} is below the usual {least}. Fewer stages may do.")
        yield tr(text, ratio=ratio, least=low)
    elif not (0 if element.kind else element.least) <= stage.wanted <= element.most:
        text = mark("Its ratio of {ratio} is far from the usual {least} to {most}.")
        yield tr(text, ratio=ratio, least=low, most=high)


def _of_drive(p: DriveTrainParameters, stage: Stage, before: Stage | None) -> Iterator[str]:
    drive = before and before.result
    yield from bore_warnings(stage.before.diameter, drive, stage.result)
    if wheel := drive and output_wheel(drive):
        offset = getattr(p, stage.slot.field("offset"))
        yield from offset_warnings(stage.result, offset, [heights(wheel)])
    for name in DRIVES[stage.slot.element.key].shared:
        field, own = declared(type(p))[name], getattr(stage.parameters, name)
        if own != getattr(p, name) and not field.is_pose:
            yield tr(
                "It is rated with its own «{name}»: {own}, where the train has {usual}.",
                name=tr(field.label),
                own=field.shown(own),
                usual=field.shown(getattr(p, name)),
            )
    if stage.is_deleted:
        yield tr(
            "It was deleted from the document, and is rated as it was. "
            "«Add parts, sketches and sheets» brings it back."
        )


def notes(stages: list[Stage]) -> list[str]:
    notes = [tr("The motor and what is bought are only sketched, on one axis and not to size.")]
    if any(stage.slot.element.is_reducer and not stage.slot.efficiency for stage in stages):
        notes.append(tr("A reducer's efficiency is assumed. Give that of its catalogue."))
    if any(stage.slot.element.key == "belt" for stage in stages):
        notes.append(tr("The speeds leave out the slip of the belts."))
    return notes
