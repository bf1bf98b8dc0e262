"""From values, or from an object as it stands, to a result. No document is changed."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import FreeCAD

from ...core.declaring.fields import ParameterError
from ...core.declaring.keeping import Choices, keeping
from ...core.declaring.language import language, tr
from ...core.declaring.model import Member, Parameters, Result
from ...core.declaring.remembering import remembered
from ...core.declaring.verdict import Verdict, judged
from ...core.hub_rules.neighbours import Driver, as_stage, driven_by
from ...core.hub_rules.seat import Seat
from ...core.hub_rules.shafts import OutputResult
from ...core.trains.sharing import Slot
from ...core.trains.stages import Own, Workshop
from ..file_format import identity
from ..file_format.identity import Object
from ..geometry import solids, stacking
from ..kinds import KINDS, Form, Kind, kind_of
from ..sheets import cells
from ..tree import ownership
from . import bindings
from .own_values import OwnValues, read_own_values

# A wheel that is sized for a load of its own is still judged for its drive's.
_LOAD = ("torque", "shock_factor", "reversing")


class Calculated(NamedTuple):
    parameters: Parameters
    result: Result
    # Of a cut: its own axes, and what its automatic sizes are chosen for.
    axes: FreeCAD.Placement | None
    face: Mapping[str, float | str]


def saved_choices(obj: Object) -> Choices:
    return Choices.read(getattr(obj, identity.CHOICES, ""))


def face_of(
    kind: Kind, p: Parameters, reference: Any, obj: Object = None
) -> tuple[Seat | None, FreeCAD.Placement | None, dict[str, float | str]]:
    """Besides its parameters, a cut's choices rest on its face, and a train's on its stages."""
    if kind.has_stages:
        stages = sorted(own_values(obj).items())
        return None, None, {"stages": ownership.fingerprint([(r, s.changes) for r, s in stages])}
    if kind.form is not Form.CUT:
        return None, None, {}
    seat, axes = solids.seat_of(reference, getattr(p, "reversed", False))
    return seat, axes, {"face.diameter": seat.diameter, "face.length": seat.length}


def _read(of: Any, typed: Mapping[str, Any], stated: Iterable[str] | None) -> Any:
    """One change is read for the part, for its drawing and for its drive's; but only once."""
    if not all(isinstance(value, str | int | float | None) for value in typed.values()):
        return of.read(typed, stated)
    values = tuple((name, value, type(value)) for name, value in typed.items())
    return _read_once(of, values, None if stated is None else frozenset(stated), language())


@lru_cache(maxsize=32)
def _read_once(of: Any, values: Any, stated: frozenset[str] | None, code: str) -> Any:
    return of.read({name: value for name, value, _ in values}, stated)


def work_out(
    kind: Kind,
    values: Mapping[str, Any],
    reference: Any = None,
    obj: Object = None,
    stated: Iterable[str] | None = None,
    driver: Driver | None = None,
) -> Calculated:
    """Check and calculate. With `obj`, for that object: as it was saved, and as its parts are.

    `stated` names the values that the user gave, and not the defaults; without it, all are.
    With a `driver`, the verdict also covers what it must agree on with that.
    """
    typed = {name: cells.as_typed(value) for name, value in values.items()}
    if obj is not None:
        stated = (*getattr(obj, identity.STATED, ()), *(stated or ()))
    parameters, saved = _read(kind.parameters, typed, stated), saved_choices(obj)
    seat, axes, face = face_of(kind, parameters, reference, obj)
    is_unchanged = saved.are_for(parameters, face)
    kept = saved if is_unchanged else Choices()
    if kind.has_stages:
        workshop = _workshop_of(obj, with_choices=saved.are_for(parameters, {}))
        result = _with_choices(kind, parameters, kept, workshop)
    else:
        result = _with_choices(kind, parameters, kept, seat)
        if obj is not None and isinstance(result, Verdict):
            result = _as_built(parameters, result, own_values(obj, is_unchanged))
    if driver is not None and isinstance(result, Verdict):
        result = driven_by(parameters, result, driver)
    elif isinstance(result, OutputResult) and getattr(obj, identity.OWNER, None) is not None:
        result = as_stage(parameters, result)
    said = (*result.warnings, *result.notes)
    if unsaid := [text for text in parameters.readings if text not in said]:
        result = replace(result, notes=(*unsaid, *result.notes))
    if result.kept and not _is_unsafe(result):
        result = replace(result, notes=(*result.notes, result.kept))
    return Calculated(parameters, _with_remedy(result), axes, face)


def _is_unsafe(result: Result) -> bool:
    return any(check.is_exceeded for check in result.checks)


def _with_remedy(result: Result) -> Result:
    is_said = result.kept and _is_unsafe(result)
    return replace(result, warnings=(*result.warnings, result.kept)) if is_said else result


def calculate(
    kind: Kind, values: Mapping[str, Any], reference: Any = None
) -> tuple[Parameters, Result, FreeCAD.Placement | None]:
    return work_out(kind, values, reference)[:3]


def _with_choices(kind: Kind, p: Parameters, saved: Choices, context: object = None) -> Result:
    """`context` is the Seat of a cut, or the Workshop of a train."""

    def calculated(p: Parameters) -> Result:
        result: Result = remembered(kind.calculate, p, *[context] * (context is not None))
        return result

    return keeping(calculated, p, saved.chosen)


def own_values(drive: Object, with_choices: bool = True) -> dict[str, OwnValues]:
    """By role, what the user has set on a drive's parts, and what they keep from older rules."""
    return read_own_values(getattr(drive, identity.SETTINGS, {}), with_choices)


@dataclass(frozen=True)
class _InDocument(Workshop):
    """A train's stages with what the user has set on them, and on their wheels."""

    settings: tuple[tuple[str, str], ...]
    deleted: tuple[str, ...]
    with_choices: bool

    @cached_property
    def _stages(self) -> dict[str, OwnValues]:
        return read_own_values(dict(self.settings), self.with_choices)

    def own(self, slot: Slot) -> Own:
        if (own := self._stages.get(slot.role)) is None:
            return super().own(slot)
        values = own.of(KINDS[slot.element.kind].inputs)
        return Own(values, own.stated, own.has_error, slot.role in self.deleted)

    def calculate(self, slot: Slot, p: Parameters) -> Result:
        """Just as the stage itself will be, so that it finds its result ready."""
        own = self._stages.get(slot.role, OwnValues())
        is_unchanged = own.saved.are_for(p, {})
        drive = _with_choices(KINDS[slot.element.kind], p, own.saved if is_unchanged else Choices())
        assert isinstance(drive, Verdict)
        wheels = read_own_values(own.parts, self.with_choices and is_unchanged)
        return _with_remedy(_as_built(p, drive, wheels))


def _workshop_of(train: Object, with_choices: bool) -> _InDocument:
    settings = tuple(sorted(getattr(train, identity.SETTINGS, {}).items()))
    return _InDocument(settings, tuple(getattr(train, identity.DELETED, ())), with_choices)


def _as_built(p: Parameters, drive: Verdict, settings: Mapping[str, OwnValues]) -> Result:
    parts = {
        member.role: part
        for member in drive.members
        if member.role in settings
        if (part := _part_as_built(member, member.fed(p, drive), settings[member.role]))
    }
    return judged(drive, {**drive.parts, **parts}) if parts else drive


def _part_as_built(member: Member, fed: dict[str, Any], its: OwnValues) -> Result | str | None:
    """None where it is as its drive makes it; a text where the drive's rating does not hold."""
    kind = KINDS[member.kind]
    rated = {name: fed.get(name, field.default) for name, field in kind.inputs.items()}
    own = {name: value for name, value in its.of(kind.inputs).items() if value != rated[name]}
    for name in (name for name in own if name in member.relied_on):
        return kind.inputs[name].differing(own[name], rated[name])
    if not (own or its.saved.is_older or its.has_error):
        return None
    try:
        p, saved = kind.parameters.read(rated | own, ()), its.older
        part = _with_choices(kind, p, saved if saved.are_for(p, {}) else Choices())
        if load := {name: rated[name] for name in _LOAD if name in own}:
            sizes = Choices.of(p, part.chosen, {}).chosen
            part = _with_choices(kind, replace(p, **load).choosing(**sizes), Choices())
    except ParameterError as error:
        return str(error)
    if its.has_error:
        return tr("It has an error, and keeps its old shape.")
    return _with_remedy(part)


def current(obj: Object) -> Calculated:
    bindings.refresh_sources(obj)
    reference = getattr(obj, solids.REFERENCE, None)
    return work_out(kind_of(obj), bindings.typed_values(obj), reference, obj, None, its_driver(obj))


def its_driver(obj: Object) -> Driver | None:
    drive = getattr(obj, identity.DRIVEN_BY, None)
    return as_driver(drive, obj) if identity.is_present(drive) else None


def as_driver(drive: Object, obj: Object) -> Driver | None:
    """As `obj` sees it, which may be yet to be made. None while it has an error of its own."""
    try:
        p, result, *_ = current(drive)
    except ParameterError:
        return None
    turn = stacking.in_axes_of(stacking.row_before(drive)[-1], drive).Rotation
    x = turn.multVec(FreeCAD.Vector(1, 0, 0))
    users = set(identity.users(drive)) - {obj}
    others = [user for user in users if getattr(user, identity.DRIVEN_BY, None) is drive]
    taken = sum(getattr(o, "Power", 0) or getattr(o, "DrivePower", 0) for o in others)
    seated = tuple((wheel.bottom, wheel.top) for wheel in stacking.on_output_shaft(drive, obj))
    return Driver(drive.Label, p, result, math.degrees(math.atan2(x.y, x.x)), taken, seated)


def current_result(obj: Object) -> Result:
    return current(obj).result


def current_parameters(obj: Object) -> Parameters:
    return current(obj).parameters
