"""Bringing an object from an older format version up to the present one."""

import math
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress

from ...core.belt_rules.sections import length_after_section
from ...core.declaring.fields import ParameterError
from ...core.declaring.keeping import Choices
from ...core.declaring.language import tr
from .. import followers
from ..geometry import solids
from ..kinds import is_known_format as is_known_format
from ..kinds import kind_of
from ..kinds import too_new as too_new
from ..sheets import cells
from ..tree import containers, ownership
from ..values import bindings, choices, properties
from ..values.calculation import (
    Calculated,
    current,
    current_result,
    face_of,
    saved_choices,
    work_out,
)
from . import format_2, identity, old_readings
from .identity import Object


class TooNewError(RuntimeError):
    pass


# Where a new parameter's default would change a part of format 1: the value that keeps it.
_AS_IN_FORMAT_1: dict[str, object] = {"standard": "OST", "size_for_torque": False, "compact": False}


def _as_saved(obj: Object) -> Calculated:
    kind = kind_of(obj)
    values = {name: properties.stored(obj, field) for name, field in kind.inputs.items()}
    return work_out(kind, values, getattr(obj, solids.REFERENCE, None), obj)


def _add_properties(obj: Object) -> None:
    """The new parameters get values that leave the part as it was."""
    kind = kind_of(obj)
    new = [name for name, field in kind.inputs.items() if not hasattr(obj, field.alias)]
    properties.add_missing(obj, kind)
    if "belt" in new and length_after_section(getattr(obj, identity.TYPED_AS).get("section", "")):
        properties.remember_spelling(obj, kind.inputs["section"], None)
    if getattr(obj, identity.FORMAT) == 1:
        for name in _AS_IN_FORMAT_1.keys() & new:
            properties.store(obj, kind.inputs[name], _AS_IN_FORMAT_1[name])
    if getattr(obj, identity.FORMAT) < identity.FORMAT_VERSION:
        identity.add_mark(
            obj, "StringList", identity.GAINED, [*getattr(obj, identity.GAINED, ()), *new]
        )


def _keep_choices(obj: Object) -> None:
    """Before any step that calculates."""
    kind, echoes = kind_of(obj), format_2.echoes(obj)
    # The files do not say whether a belt drive's usual power was typed; mostly it was.
    setattr(obj, identity.STATED, [name for name in ("power",) if name in kind.inputs])
    with suppress(ParameterError):  # It was saved with an error.
        p = kind.parameters.read({n: properties.stored(obj, f) for n, f in kind.inputs.items()})
        face = face_of(kind, p, getattr(obj, solids.REFERENCE, None))[2]
        setattr(obj, identity.CHOICES, str(Choices.of(p, format_2.saved_choices(obj, p), face)))
        calculated = _as_saved(obj)
        now = {f.alias: getattr(calculated.result, name) for name, f in kind.outputs.items()}
        if "Touched" in obj.State and not format_2.agree(echoes, now):
            setattr(obj, identity.CHOICES, "")
        else:
            choices.store(obj, calculated)


def _from_format_1(obj: Object) -> None:
    """Faces get names, and a wheel that the user had deleted is noted as deleted."""
    with suppress(ParameterError):  # It was saved with an error.
        result = _as_saved(obj).result
        solids.name_saved_shape(obj, result)
        if "Touched" not in obj.State:  # The new results, such as the mass, get their values.
            properties.write_results(obj, kind_of(obj), result)
    if not obj.Document.Importing:
        for role in followers.absent(obj):
            ownership.set_expected(obj, role, False)


def _from_format_2(obj: Object) -> None:
    """Its choices were read before the first step."""


# MIGRATIONS[n] turns an object of format n into one of format n + 1. A new parameter or result
# needs none: it is added first, with its default.
MIGRATIONS: dict[int, Callable[[Object], None]] = {1: _from_format_1, 2: _from_format_2}


def require_known_format(obj: Object) -> None:
    if not is_known_format(obj):
        raise TooNewError(too_new())


def refuse_newer(obj: Object, field: str) -> None:
    """For a part that was handed to a command or an export as `field`."""
    if not is_known_format(obj):
        raise ParameterError(field, tr("Part"), obj.Label, too_new())


def migrate(obj: Object) -> None:
    if not is_known_format(obj):
        return
    _add_properties(obj)
    if getattr(obj, identity.FORMAT) <= 2:
        old_readings.keep_in_properties(obj)
        _keep_choices(obj)
    for version in range(getattr(obj, identity.FORMAT), identity.FORMAT_VERSION):
        MIGRATIONS[version](obj)
        setattr(obj, identity.FORMAT, version + 1)


def migrate_family(owner: Object) -> bool:
    """The steps that need the whole document. Says whether its results have changed."""
    head = getattr(owner, identity.OWNER, None)
    if not hasattr(owner, identity.GAINED):
        return False
    if identity.is_part(head) and hasattr(head, identity.GAINED):  # Its drive goes first.
        return False
    settled = {obj for obj in owner.Document.Objects if "Touched" not in obj.State}
    before = _rated(owner)
    if not getattr(owner, identity.HOME):
        _gather_family(owner, settled)
    _drop_pasted_length(owner)
    old_readings.keep_in_cells(owner)
    _feed_new_parameters(owner)
    owner.removeProperty(identity.GAINED)
    for obj in settled:
        obj.purgeTouched()
    wheels = [
        obj for obj in identity.followers(owner) if identity.is_part(obj) and is_known_format(obj)
    ]
    changed = [migrate_family(wheel) for wheel in wheels]
    with suppress(ParameterError):
        if all(obj in settled and obj.isValid() for obj in (owner, *owner.OutListRecursive)):
            _judge(owner)
        elif wheels:  # A later FreeCAD marks a whole file for recomputing.
            properties.write_results(owner, kind_of(owner), _as_saved(owner).result)
    followers.remember(owner)
    for obj in settled:
        obj.purgeTouched()
    after = _rated(owner)
    changed += [not math.isclose(after[name], old, rel_tol=1e-6) for name, old in before.items()]
    return any(changed)


def _drop_pasted_length(drive: Object) -> None:
    """The length in a section such as А-1250 was passed over. It would now change the drive."""
    is_new = "belt" in getattr(drive, identity.GAINED)
    binding = bindings.bindings(drive).get("section") if is_new else None
    typed = getattr(binding.source, binding.place, None) if binding and binding.is_cell else None
    if binding and isinstance(typed, str) and length_after_section(typed) and not binding.formula:
        binding.source.set(binding.place, cells.text(drive.Section))
        binding.source.recompute()


def _judge(obj: Object) -> None:
    """Its choices are for its cells as they stand, even if those are read more exactly today."""
    kind = kind_of(obj)
    p = kind.parameters.read(bindings.typed_values(obj))
    face = face_of(kind, p, getattr(obj, solids.REFERENCE, None), obj)[2]
    setattr(obj, identity.CHOICES, str(Choices.of(p, saved_choices(obj).chosen, face)))
    calculated = current(obj)
    properties.write_results(obj, kind, calculated.result)
    choices.store(obj, calculated)


def _rated(obj: Object) -> dict[str, float]:
    """The saved numbers that today's checks may give otherwise."""
    values = {
        f.alias: properties.plain(getattr(obj, f.alias)) for f in kind_of(obj).outputs.values()
    }
    numbers = {name: v for name, v in values.items() if v and isinstance(v, int | float)}
    return defaultdict(float, numbers, warnings=len(getattr(obj, properties.WARNINGS)))


def _gather_family(owner: Object, settled: set[Object]) -> None:
    """A part of format 1 has no home noted yet."""
    for child in ownership.children(owner):
        # A child that its owner left behind joins it, unless that would move what is built on it.
        if child.getParentGeoFeatureGroup() is None and not (
            hasattr(child, "Placement") and ownership.foreign_users(child)
        ):
            containers.house(owner, child)
        if child.isDerivedFrom("Spreadsheet::Sheet"):
            cells.mend_ink(child)
    setattr(owner, identity.HOME, containers.address(owner))
    _refresh_followers(owner, settled)


def _feed_new_parameters(owner: Object) -> None:
    """A drive hands its wheels what they did not have before, and what it may now choose itself."""
    wheels = {
        getattr(obj, identity.ROLE): obj
        for obj in identity.followers(owner)
        if identity.is_part(obj)
    }
    if not wheels:
        return
    kind = kind_of(owner)
    with suppress(ParameterError):
        result = _as_saved(owner).result
        properties.write_results(owner, kind, result)
        for member in result.members:
            wheel: Object = wheels.get(member.role)
            if not hasattr(wheel, identity.GAINED):
                continue
            new, bound = getattr(wheel, identity.GAINED), bindings.bindings(wheel)
            fed = {name for name, binding in bound.items() if binding.source is owner}
            for name in member.links.keys() & {*new, *fed}:
                source = (kind.inputs | kind.outputs)[member.links[name]]
                if name in fed and bound[name].place == source.alias:
                    continue
                wheel.setExpression(
                    kind_of(wheel).inputs[name].alias, f"{owner.Name}.{source.alias}"
                )


def _refresh_followers(owner: Object, settled: set[Object]) -> None:
    """Sketches learn their roles while they still show the shape that was saved."""
    if not all(obj in settled and obj.isValid() for obj in (owner, *owner.OutListRecursive)):
        return
    with suppress(ParameterError):
        result = current_result(owner)
        for obj in identity.followers(owner):
            if followers.SKETCHES.recognises(obj):
                followers.SKETCHES.learn_roles(obj, result)
