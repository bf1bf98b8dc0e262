"""The parts of a drive or a pair. One that is no longer used stays, dormant, with its settings."""

from contextlib import suppress
from typing import Any

import FreeCAD

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...core.declaring.model import Member, Result
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import KINDS, kind_of
from ..life_cycle.blank import new_object
from ..tree import containers, ownership
from ..tree.presenting import present
from ..values import bindings, properties
from .follower import Follower


def _has_own_error(wheel: Object, drive: Object) -> bool:
    """In itself, or in a source that its drive does not have."""
    failed = {obj for obj in (wheel, *wheel.OutListRecursive) if not obj.isValid()}
    # While it is being recomputed, it still has the state that it had before.
    failed = {obj for obj in failed if "Recompute" not in obj.State}
    return bool(failed and failed - {drive, *drive.OutListRecursive})


def _set_dormant(obj: Object, is_dormant: bool, is_shown: bool) -> None:
    """A stage takes its wheels with it; when it is back, it wakes those that it uses."""
    identity.add_mark(obj, "Bool", identity.DORMANT, is_dormant)
    obj.Visibility = is_shown and not is_dormant
    if obj.ViewObject is not None:
        obj.ViewObject.ShowInTree = not is_dormant
    obj.touch()
    for wheel in identity.members(obj) if is_dormant else ():
        _set_dormant(wheel, True, False)


class Wheels(Follower):
    def roles(self, result: Result) -> list[str]:
        return [member.role for member in result.members]

    def recognises(self, obj: Object) -> bool:
        return identity.is_part(obj)

    def make(self, owner: Object, role: str, result: Result, settings: dict[str, Any]) -> Object:
        member = result.member(role)
        assert member
        kind, owner_kind = KINDS[member.kind], kind_of(owner)
        obj = new_object(kind, owner.Document, type(owner.Proxy)())
        ownership.adopt(owner, obj, role, tr(member.title))
        for name, value in settings.get("values", member.starts).items():
            with suppress(ParameterError, KeyError):
                properties.store(obj, kind.inputs[name], kind.inputs[name].read(value))
        sources = owner_kind.inputs | owner_kind.outputs
        for name, source in member.links.items():
            # A size that the user had cut loose from the drive stays loose.
            if name not in settings.get("loose", ()):
                obj.setExpression(kind.inputs[name].alias, f"{owner.Name}.{sources[source].alias}")
        setattr(obj, identity.FOLLOWERS, settings.get("followers", []))
        setattr(obj, identity.SETTINGS, settings.get("settings", {}))
        setattr(obj, identity.CHOICES, settings.get("choices", ""))
        setattr(obj, identity.STATED, settings.get("stated", list(member.stated)))
        if member.drive:
            _fill_in(obj, member.drive)
        obj.setEditorMode("Placement", 1)
        present(obj)
        return obj

    def settings(self, obj: Object) -> dict[str, Any]:
        owner, bound = getattr(obj, identity.OWNER), bindings.bindings(obj)
        inputs = kind_of(obj).inputs
        loose = [name for name in inputs if name not in bound or bound[name].source is not owner]
        stored = {name: properties.stored(obj, inputs[name]) for name in loose}
        has_error = _has_own_error(obj, owner)
        if elsewhere := [name for name in loose if name in bound]:
            try:
                bindings.refresh_sources(obj)
                typed = bindings.typed_values(obj)
                stored |= {name: inputs[name].read(typed[name]) for name in elsewhere}
            except ParameterError:
                has_error = True
        return {
            "values": {name: v for name, v in stored.items() if v != inputs[name].default},
            "loose": loose,
            "has_error": has_error,
            "stated": getattr(obj, identity.STATED),
            "choices": getattr(obj, identity.CHOICES),
            "followers": getattr(obj, identity.FOLLOWERS),
            "settings": getattr(obj, identity.SETTINGS),
        }

    def refresh(self, obj: Object, owner: Object, result: Result) -> None:
        member = result.member(getattr(obj, identity.ROLE))
        if identity.is_dormant(obj) != (member is None):
            _set_dormant(obj, member is None, owner.Visibility)
        if member is not None:
            ownership.move(obj, _place(obj, owner, member))


def _fill_in(stage: Object, result: Result) -> None:
    """Its wheels read its properties, and may be asked for their sizes before any recompute."""
    kind = kind_of(stage)
    properties.write_results(stage, kind, result)
    for name, typed in bindings.typed_values(stage, forgiving=True).items():
        with suppress(ParameterError):  # Its train has yet to be recomputed.
            properties.store(stage, kind.inputs[name], kind.inputs[name].read(typed))


def _place(obj: Object, owner: Object, member: Member) -> FreeCAD.Placement:
    """A stage stays on its shaft wherever it is put. A wheel goes with its container."""
    turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), member.angle)
    axes: FreeCAD.Placement = containers.seen_from(obj, owner) if member.drive else owner.Placement
    return axes.multiply(FreeCAD.Placement(FreeCAD.Vector(*member.position), turn))


def has_strays(train: Object, result: Result) -> bool:
    """Whether a stage, or the container that it was put in, has been moved."""
    stages = ((m, obj) for m in result.members for obj in identity.followers(train, m.role))
    return not all(containers.stands_at(obj, _place(obj, train, m)) for m, obj in stages)


def free_duplicates(owner: Object) -> list[Object]:
    """A user's copy of a wheel keeps the drive's sizes, but is theirs to place and to delete."""
    taken, freed = set(), []
    for obj in filter(identity.is_part, identity.followers(owner)):
        if getattr(obj, identity.ROLE) in taken:
            setattr(obj, identity.OWNER, None)
            obj.setEditorMode("Placement", 0)
            freed.append(obj)
        taken.add(getattr(obj, identity.ROLE))
    return freed
