"""Making objects and changing their parameters. Input is checked before the document changes."""

from collections.abc import Mapping
from typing import Any

import FreeCAD

from ..core.fields import ParameterError
from ..core.language import tr
from ..core.model import Member, Result
from . import bindings, family, marks, migrations, properties, recompute, solids, watcher
from .feature import Feature
from .kinds import KINDS, Form, Kind, kind_of
from .marks import Document, Object


def create(
    kind: Kind,
    values: Mapping[str, Any],
    doc: Document = None,
    body: Object = None,
    reference: Any = None,
) -> Object:
    if kind.form is Form.CUT:
        reference, body = _on_feature(reference)
    if body is not None and not (kind.form is not Form.LAYOUT and _is_body(body)):
        problem = tr("give a PartDesign Body; only parts, not drives, can be its features.")
        raise ParameterError("body", "Body", getattr(body, "Label", body), problem)
    parameters, result, _ = recompute.calculate(kind, values, reference)
    host = body or (reference and reference[0])
    doc = host.Document if host else doc or FreeCAD.ActiveDocument or FreeCAD.newDocument()

    obj = _new_object(kind, doc, body)
    for name, field in kind.inputs.items():
        properties.store(obj, field, getattr(parameters, name))
        if field.explain:
            properties.remember_spelling(obj, field, values.get(name))
    properties.write_results(obj, kind, result)
    if reference:
        obj.addProperty("App::PropertyLinkSub", solids.REFERENCE, "Main", tr("Face"))
        setattr(obj, solids.REFERENCE, reference)
        obj.setEditorMode("Placement", 1)
        container = reference[0].getParentGeoFeatureGroup()
        if body is None and container is not None:
            container.addObject(obj)
    if solids.base_of(obj) is not None:
        family.hide(solids.base_of(obj))
    watcher.present(obj)
    add_members(obj, result)
    return obj


def _is_body(obj: Object) -> bool:
    return getattr(obj, "TypeId", "") == "PartDesign::Body"


def _on_feature(reference: Any) -> tuple[Any, Object]:
    """The reference, moved from a Body to its tip, and the Body that the cut belongs in."""
    solids.seat_of(reference, False)
    obj, names = reference
    if _is_body(obj):
        return (obj.Tip, names), obj
    container = obj.getParentGeoFeatureGroup()
    return (obj, names), container if _is_body(container) else None


def _new_object(kind: Kind, doc: Document, body: Object) -> Object:
    watcher.install()
    if body is None:
        obj = doc.addObject("Part::FeaturePython", kind.name)
    else:
        adding = kind.form is Form.SOLID
        obj = doc.addObject(
            f"PartDesign::Feature{'Additive' if adding else 'Subtractive'}Python", kind.name
        )
        if adding:
            obj.addExtension("Part::AttachExtensionPython")
        body.addObject(obj)
    obj.Label = tr(kind.title)
    marks.add_mark(obj, "String", marks.KIND, kind.name)
    marks.add_mark(obj, "Integer", marks.FORMAT, marks.FORMAT_VERSION)
    properties.add_missing(obj, kind)
    obj.Proxy = Feature()
    return obj


def update(obj: Object, changes: Mapping[str, Any]) -> None:
    """Set parameters. A bound one is written to its cell; a formula is never overwritten."""
    migrations.require_known_format(obj)
    kind = kind_of(obj)
    bindings.refresh_sources(obj)
    before = bindings.typed_values(obj, forgiving=True)
    reference = getattr(obj, solids.REFERENCE, None)
    parameters, result, _ = recompute.calculate(kind, {**before, **changes}, reference)
    bound = bindings.bindings(obj)
    changed = [n for n in changes if not _reads_as(kind, n, before[n], getattr(parameters, n))]
    for name in changed:
        bindings.check_writable(kind.inputs[name], bound.get(name), changes[name])
    for name in changed:
        field = kind.inputs[name]
        bindings.write(obj, field, bound.get(name), getattr(parameters, name), changes[name])
    if changed:
        obj.touch()
        add_members(obj, result)


def _reads_as(kind: Kind, name: str, typed: Any, value: Any) -> bool:
    try:
        return bool(kind.inputs[name].read(typed) == value)
    except ParameterError:
        return False


def drop_members(owner: Object, result: Result) -> None:
    """Let go of the members that a drive no longer has."""
    roles = [member.role for member in result.members]
    for obj in marks.followers(owner):
        if marks.is_part(obj) and getattr(obj, marks.ROLE) not in roles:
            family.set_expected(owner, getattr(obj, marks.ROLE), False)
            watcher.discard(obj)


def add_members(owner: Object, result: Result) -> list[Object]:
    """Add those that it has gained. One that the user deleted is still expected, and stays away."""
    expected = getattr(owner, marks.FOLLOWERS)
    made = [_add_member(owner, member) for member in result.members if member.role not in expected]
    if made:
        recompute.place_members(owner, result)
    return made


def _add_member(owner: Object, member: Member) -> Object:
    kind, owner_kind = KINDS[member.kind], kind_of(owner)
    obj = _new_object(kind, owner.Document, None)
    family.adopt(owner, obj, member.role, tr(member.title))
    sources = owner_kind.inputs | owner_kind.outputs
    for name, source in member.links.items():
        obj.setExpression(kind.inputs[name].alias, f"{owner.Name}.{sources[source].alias}")
    obj.setEditorMode("Placement", 1)
    watcher.present(obj)
    return obj
