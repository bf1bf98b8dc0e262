"""Making objects and changing their parameters. Input is checked before the document changes."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

import FreeCAD

from ...core.declaring.fields import Field, ParameterError
from ...core.declaring.language import tr
from .. import feature, followers
from ..driven import bores, coupling, drivers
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
from ..values import formulas as typed_formulas
from ..values.calculation import current_result, work_out
from ..values.formulas import Scope
from . import requests
from .blank import new_object


def create(
    kind: Kind,
    values: Mapping[str, Any],
    doc: Document = None,
    body: Object = None,
    reference: Any = None,
    parent: Object = None,
) -> Object:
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
    if host or parent:
        doc = (host or parent).Document
    request = new_request(kind, values, doc, body or parent)
    values, driver = request.values, request.driver
    calculated = work_out(kind, values, reference)
    parameters, result = calculated.parameters, calculated.result
    if driver is not None:
        bores.check_wheel(kind, None, calculated, driver)
        doc, parent = driver.Document, parent or driver.getParentGeoFeatureGroup()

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
    for name, formula in request.formulas.items():
        typed_formulas.bind(obj, kind.inputs[name], formula)
    followers.complete(obj, result)
    if driver is not None:
        coupling.couple(obj, driver, result)
    return obj


def new_request(
    kind: Kind, values: Mapping[str, Any], doc: Document = None, parent: Object = None
) -> requests.Request:
    """For an object that is yet to be made. Without a document, a driver's is taken."""
    if doc is None and values.get(drivers.KEYWORD) is None:
        doc = FreeCAD.ActiveDocument
    return requests.read(Scope(kind, doc, None, parent), values, {})


def _on_feature(reference: Any) -> tuple[Any, Object]:
    """The reference, moved from a Body to its tip, and the Body that the cut belongs in."""
    solids.seat_of(reference, False)
    obj, names = reference
    if is_body(obj):
        return (obj.Tip, names), obj
    container = obj.getParentGeoFeatureGroup()
    return (obj, names), container if is_body(container) else None


def update(obj: Object, given: Mapping[str, Any], discarding: Collection[str] = ()) -> None:
    """Set parameters. A bound one is written to its cell.

    A formula gives way to another formula; to a value only if it is among those `discarding`.
    """
    migrations.require_known_format(obj)
    kind = kind_of(obj)
    bindings.refresh_sources(obj)
    before = bindings.typed_values(obj, forgiving=True)
    request = requests.read(Scope(kind, obj.Document, obj), given, before, discarding)
    changes, bound = request.values, bindings.bindings(obj)
    reference = getattr(obj, solids.REFERENCE, None)
    calculated = work_out(kind, {**before, **changes}, reference, obj, changes)
    parameters, result = calculated.parameters, calculated.result
    if request.names_driver and request.driver is not None:
        bores.check_wheel(kind, obj, calculated, request.driver)
    held = typed_formulas.held(obj)
    rebound = {n: text for n, text in request.formulas.items() if text != held.get(n)}
    freed = [n for n in changes if n in request.discarded & held.keys() - request.formulas.keys()]
    handed = _handed_over(obj, [*rebound, *freed], bound, rebound)
    changed = [n for n in changes if n not in request.formulas and n not in freed]
    changed = [n for n in changed if not _reads_alike(kind.inputs[n], before[n], changes[n])]
    fed = {name: getattr(parameters, name) for name in changed if is_fed(obj, bound.get(name))}
    changed = [name for name in changed if name not in fed]
    for name in changed:
        bindings.check_writable(kind.inputs[name], bound.get(name), cells.as_typed(changes[name]))
    if fed or handed:
        fed |= {name: rebound.get(name, getattr(parameters, name)) for name in handed}
        _update_drive(obj, fed, bound, changes, handed)
    for name in (name for name in freed if name not in handed):
        typed_formulas.discard(obj, kind.inputs[name], getattr(parameters, name))
    for name in changed:
        field = kind.inputs[name]
        bindings.write(obj, field, bound.get(name), getattr(parameters, name), changes[name])
    for name in (name for name in rebound if name not in handed):
        properties.store(obj, kind.inputs[name], getattr(parameters, name))
        typed_formulas.bind(obj, kind.inputs[name], rebound[name])
    choices.note_stated(obj, changes, parameters)
    if changed or rebound or freed or request.names_driver:
        obj.touch()
        followers.complete(obj, result)
        followers.remember(obj)
    if request.names_driver:
        coupling.couple(obj, request.driver, result)
    elif request.driver is not None:
        coupling.set_driver(obj, request.driver, bores.input_role(result))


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


def _handed_over(
    wheel: Object, names: list[str], bound: dict[str, bindings.Binding], new: Mapping[str, str]
) -> dict[str, str]:
    """Those whose formulas are the drive's to keep, with its own names for them."""
    found, sample = {}, 1.5
    scope = Scope(kind_of(wheel), wheel.Document, wheel)
    for name in (name for name in names if is_fed(wheel, bound.get(name))):
        changes = _drive_changes(wheel, name, sample, bound[name]) or {}
        if list(changes.values()) == [sample] and not scope.reads_family(new.get(name, "")):
            (found[name],) = changes
    return found


def _update_drive(
    wheel: Object,
    fed: dict[str, Any],
    bound: dict[str, bindings.Binding],
    typed: Mapping[str, Any],
    handed: Mapping[str, str],
) -> None:
    inputs = kind_of(wheel).inputs
    changes: dict[str, Any] = {}
    askers: dict[str, str] = {}
    for name, value in fed.items():
        found = _drive_changes(wheel, name, value, bound[name])
        if found is None:
            bindings.check_writable(inputs[name], bound[name], value)  # It says why not.
        elif name not in handed and inputs[name].remark_on(
            typed[name]
        ):  # The drive is to say how it was read.
            found = {own: typed[name] if new is value else new for own, new in found.items()}
        changes |= found or {}
        askers |= dict.fromkeys(found or (), name)
    try:
        update(getattr(wheel, identity.OWNER), changes, handed.values())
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


def editable_formulas(obj: Object) -> dict[str, str]:
    """What a new formula would take the place of, also where that is a bare reference."""
    found, bound = typed_formulas.held(obj), bindings.bindings(obj)
    fed = [name for name in found if is_fed(obj, bound[name])]
    if fed:
        locked, of_drive = formulas(obj), editable_formulas(getattr(obj, identity.OWNER))
        handed = _handed_over(obj, fed, bound, {})
        found |= {name: of_drive.get(own, "") for name, own in handed.items()}
        found |= {name: "" for name in fed if name not in handed and name not in locked}
    return {name: formula for name, formula in found.items() if formula}


def _reads_alike(field: Field, old: Any, new: Any) -> bool:
    """The same value, with the same to be said about its spelling."""
    try:
        is_same = field.read(old) == field.read(cells.as_typed(new))
    except ParameterError:
        return False
    return is_same and field.remark_on(old) == field.remark_on(new)
