"""What the papers of a drive or a pair take from the document."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import speaking, tr
from ...core.declaring.model import Result
from ...core.trains.results import DriveTrain
from ...drafting.assembly import drives, naming
from ...drafting.assembly.model import Assembly
from ...drafting.settings import FORMATS
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import is_known_format, kind_of
from ..values import properties
from ..values.calculation import current, current_result


def assembly_of(
    drive: Object,
    wheels: Mapping[str, Object],
    result_of: Callable[[Object], Result] = current_result,
) -> Assembly:
    """In the language being spoken. A drive may lack a wheel, but a pair is drawn only whole."""
    p, result, *_ = current(drive)
    parts = {m.role: result_of(wheels[m.role]) for m in result.members if m.role in wheels}
    if kind_of(drive).name == "ScrewPair":
        if len(parts) < 2:
            problem = tr("its screw or its nut was deleted. Use «Add parts, sketches and sheets».")
            raise ParameterError("part", tr("Part"), drive.Label, problem)
        parts = {role: part.unrated() for role, part in parts.items()}
    train = _drive_of(drive)
    if _fails(train):
        warning = tr("The drive train that it belongs to fails its checks: see that train's note.")
        result = replace(result, warnings=(*result.warnings, warning))
    return replace(drives.assembly_of(p, result, parts), is_stage=train is not None)


def _drive_of(part: Object) -> Object:
    drive: Object = getattr(part, identity.OWNER, None)
    is_known = identity.is_present(drive) and identity.is_part(drive) and is_known_format(drive)
    return drive if is_known else None


def warnings_of_drive(part: Object) -> list[str]:
    """A part's sheet goes to the shop alone, so it must say what its drive doubts."""
    drive, warnings = _drive_of(part), []
    train = _drive_of(drive)
    if _fails(drive) or _fails(train):
        warnings.append(tr("Its assembly fails its checks: see the assembly drawing."))
    if train is not None and _has_guessed_bore(part, drive, train):
        warnings.append(
            tr("The bore is chosen for the torque. Measure the bought unit's shaft before boring.")
        )
    return warnings


def _has_guessed_bore(wheel: Object, stage: Object, train: Object) -> bool:
    if not current(wheel).parameters.is_automatic("bore"):  # This spares working out the train.
        return False
    whole = current_result(train)
    assert isinstance(whole, DriveTrain)
    roles = getattr(stage, identity.ROLE), getattr(wheel, identity.ROLE)
    return roles in whole.on_unknown_shafts


def _fails(drive: Object) -> bool:
    if drive is None:
        return False
    with speaking("ru"):  # The property is in the language of whoever recomputed it.
        words = "fails", tr("fails")
    return bool(getattr(drive, kind_of(drive).outputs["verdict"].alias).startswith(words))


def name_in_drive(part: Object) -> str:
    """That which its drive's list gives it; empty for a part that stands alone."""
    if (drive := _drive_of(part)) is None:
        return ""
    inputs = kind_of(drive).inputs
    role = getattr(part, identity.ROLE)
    return naming.part_name(role, lambda name: properties.stored(drive, inputs[name]))


def format_on(template: Object) -> str | None:
    """Of the sheet that it shows, either way up; None if it shows none."""
    if template is None or not template.PageResult:
        return None
    size = sorted(round(side.Value) for side in (template.Width, template.Height))
    return next((name for name, sides in FORMATS.items() if sorted(sides) == size), None)
