"""Making objects and changing their parameters. Input is checked before the document changes."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import FreeCAD

from ...core.declaring.fields import Field, ParameterError, filled_in
from ...core.declaring.language import tr
from .. import feature, followers
from ..file_format import identity, migrations
from ..file_format.identity import Document, Object
from ..geometry import solids
from ..geometry.attaching import attach, support_in
from ..kinds import Form, Kind, kind_of
from ..sheets import cells
from ..tree import containers, ownership
from ..tree.containers import is_body
from ..tree.presenting import present
from ..values import bindings, captions, choices, properties
from ..values.calculation import current_result, work_out
from .blank import new_object


def create(
    kind: Kind,
    values: Mapping[str, Any],
    doc: Document = None,
    body: Object = None,
    reference: Any = None,
    parent: Object = None,
) -> Object:
    values = filled_in(kind.inputs, values, {})
    if kind.form is Form.CUT:
        reference, body = _on_feature(reference)
    if body is not None and not (kind.form is not Form.LAYOUT and is_body(body)):
        problem = tr("give a PartDesign Body; only parts, not drives, can be its features.")
        raise ParameterError("body", "Body", getattr(body, "Label", body), problem)
    if reference and kind.form is not Form.CUT:
        reference = support_in(body, reference)
    host = body or (reference and reference[0])
    if parent is not None:
        containers.check_parent(parent, doc, host)
    calculated = work_out(kind, values, reference)
    parameters, result = calculated.parameters, calculated.result
    if host or parent:
        doc = (host or parent).Document

    feature.start()
    doc = doc or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    obj = new_object(kind, doc, feature.Feature(), body)
    for name, field in kind.inputs.items():
        properties.store(obj, field, getattr(parameters, name))
        if field.explain:
            properties.remember_spelling(obj, field, values.get(name))
    properties.write_results(obj, kind, result)
    captions.write(obj, kind, parameters, result)
    choices.note_stated(obj, values, parameters)
    choices.store(obj, calculated)
    if reference and kind.form is Form.SOLID:
        attach(obj, reference)
    elif reference:
        obj.addProperty("App::PropertyLinkSub", solids.REFERENCE, "Main", tr("Face"))
        setattr(obj, solids.REFERENCE, reference)
        obj.setEditorMode("Placement", 1)
        parent = reference[0].getParentGeoFeatureGroup()
    if body is None and parent is not None:
        parent.addObject(obj)
    setattr(obj, identity.HOME, containers.address(obj))
    if solids.base_of(obj) is not None:
        ownership.hide(solids.base_of(obj))
    present(obj)
    followers.complete(obj, result)
    return obj


def _on_feature(reference: Any) -> tuple[Any, Object]:
    """The reference, moved from a Body to its tip, and the Body that the cut belongs in."""
    solids.seat_of(reference, False)
    obj, names = reference
    if is_body(obj):
        return (obj.Tip, names), obj
    container = obj.getParentGeoFeatureGroup()
    return (obj, names), container if is_body(container) else None


def update(obj: Object, changes: Mapping[str, Any]) -> None:
    """Set parameters. A bound one is written to its cell; a formula is never overwritten."""
    migrations.require_known_format(obj)
    kind = kind_of(obj)
    bindings.refresh_sources(obj)
    before = bindings.typed_values(obj, forgiving=True)
    changes = filled_in(kind.inputs, changes, before)
    reference = getattr(obj, solids.REFERENCE, None)
    parameters, result, *_ = work_out(kind, {**before, **changes}, reference, obj, changes)
    bound = bindings.bindings(obj)
    changed = [n for n in changes if not _reads_alike(kind.inputs[n], before[n], changes[n])]
    fed = {name: getattr(parameters, name) for name in changed if is_fed(obj, bound.get(name))}
    changed = [name for name in changed if name not in fed]
    for name in changed:
        bindings.check_writable(kind.inputs[name], bound.get(name), cells.as_typed(changes[name]))
    if fed:
        _update_drive(obj, fed, bound, changes)
    for name in changed:
        field = kind.inputs[name]
        bindings.write(obj, field, bound.get(name), getattr(parameters, name), changes[name])
    choices.note_stated(obj, changes, parameters)
    if changed:
        obj.touch()
        followers.complete(obj, result)
        followers.remember(obj)


def choose_again(obj: Object) -> None:
    """Drop what it keeps. It is refused, and nothing is lost, if nothing would be chosen today."""
    migrations.require_known_format(obj)
    bindings.refresh_sources(obj)
    work_out(kind_of(obj), bindings.typed_values(obj), getattr(obj, solids.REFERENCE, None))
    choices.forget(obj)


def is_fed(obj: Object, binding: bindings.Binding | None) -> bool:
    """Whether a wheel takes this parameter from its drive."""
    owner = getattr(obj, identity.OWNER, None)
    return binding is not None and owner is not None and binding.source is owner


def _drive_changes(
    wheel: Object, name: str, value: Any, binding: bindings.Binding
) -> Mapping[str, Any] | None:
    """The drive's parameters that give its wheel this value; None if there are none."""
    drive = getattr(wheel, identity.OWNER)
    for own, field in kind_of(drive).inputs.items():
        if field.alias == binding.place:
            return {own: value}
    with suppress(ParameterError):
        for member in current_result(drive).members:
            if member.role == getattr(wheel, identity.ROLE) and name in member.set_by:
                return member.set_by[name](value)
    return None


def _update_drive(
    wheel: Object, fed: dict[str, Any], bound: dict[str, bindings.Binding], typed: Mapping[str, Any]
) -> None:
    inputs = kind_of(wheel).inputs
    changes: dict[str, Any] = {}
    askers: dict[str, str] = {}
    for name, value in fed.items():
        found = _drive_changes(wheel, name, value, bound[name])
        if found is None:
            bindings.check_writable(inputs[name], bound[name], value)  # It says why not.
        elif inputs[name].remark_on(typed[name]):  # The drive is to say how it was read.
            found = {own: typed[name] if new is value else new for own, new in found.items()}
        changes |= found or {}
        askers |= dict.fromkeys(found or (), name)
    try:
        update(getattr(wheel, identity.OWNER), changes)
    except ParameterError as error:
        if error.field not in askers:
            raise
        name = askers[error.field]
        raise inputs[name].error(fed[name], error.problem) from None


def formulas(obj: Object) -> dict[str, str]:
    """The parameters that `update` cannot change, each with the formula that sets it."""
    found = {}
    for name, binding in bindings.bindings(obj).items():
        found[name] = binding.formula
        changes = _drive_changes(obj, name, None, binding) if is_fed(obj, binding) else None
        if changes is not None:
            upstream = formulas(getattr(obj, identity.OWNER))
            found[name] = next((upstream[own] for own in changes if own in upstream), "")
    return {name: formula for name, formula in found.items() if formula}


def _reads_alike(field: Field, old: Any, new: Any) -> bool:
    """The same value, with the same to be said about its spelling."""
    try:
        is_same = field.read(old) == field.read(cells.as_typed(new))
    except ParameterError:
        return False
    return is_same and field.remark_on(old) == field.remark_on(new)
