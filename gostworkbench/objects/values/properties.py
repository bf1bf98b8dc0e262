"""Declared parameters and results as properties of a document object."""

import math
from collections.abc import Iterable
from typing import Any

import FreeCAD

from ...core.declaring import units
from ...core.declaring.fields import Field, ParameterError
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ...core.declaring.report import remarks
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import Kind

AUTOMATIC = "auto"
WARNINGS, NOTES = "Warnings", "Notes"

# Distance, not Length: that one turns a negative value into zero without a word.
_TYPES = {
    units.LENGTH: "Distance",
    units.ANGLE: "Angle",
    units.COUNT: "Integer",
    units.SWITCH: "Bool",
    units.CHOICE: "Enumeration",
    units.TEXT: "String",
}
_NOTHING = {units.TEXT: "", units.SWITCH: False}


def blank(field: Field) -> Any:
    """What the property holds for a parameter that is left automatic."""
    if field.kind in (units.CHOICE, units.TEXT):
        return AUTOMATIC
    return -1 if field.low == 0 else 0


def add_missing(obj: Object, kind: Kind) -> None:
    """Give the object every property of its kind."""
    add_parameters(obj, kind.inputs.values())
    derived = identity.READ_ONLY | identity.OUTPUT
    for field in kind.outputs.values():
        if not hasattr(obj, field.alias):
            _add(obj, field, "Results", tr(field.source), derived)
        elif _counts_turns(field):
            _free_angle(obj, field)
    for name in (WARNINGS, NOTES):
        if not hasattr(obj, name):
            obj.addProperty("App::PropertyStringList", name, "Results", "", derived)
    identity.add_mark(obj, "String", identity.BUILT_FROM)
    identity.add_mark(obj, "Map", identity.TYPED_AS)
    identity.add_mark(obj, "StringList", identity.FOLLOWERS)
    identity.add_mark(obj, "StringList", identity.DELETED)
    identity.add_mark(obj, "String", identity.FACES)
    identity.add_mark(obj, "String", identity.HOME)
    identity.add_mark(obj, "String", identity.CHOICES)
    identity.add_mark(obj, "StringList", identity.STATED)
    identity.add_mark(obj, "Map", identity.ASSUMED)
    identity.add_mark(obj, "String", identity.JUDGED)
    identity.add_mark(obj, "Map", identity.SETTINGS)


def add_parameters(obj: Object, fields: Iterable[Field]) -> None:
    """A new one starts at its default."""
    for field in fields:
        if not hasattr(obj, field.alias):
            tip = tr(field.tip)
            if field.optional and blank(field) != AUTOMATIC:
                tip += " " + tr("{blank} means auto.", blank=blank(field))
            _add(obj, field, field.group.heading if field.group.number else field.group.title, tip)
            if field.kind is units.CHOICE:
                setattr(obj, field.alias, _choices(field))
            store(obj, field, field.default)
        elif field.kind is units.CHOICE:
            _offer_new_choices(obj, field)
        elif _counts_turns(field):
            _free_angle(obj, field)


def _counts_turns(field: Field) -> bool:
    """FreeCAD's own angle stops at 360° without a word, so such a one is a plain quantity."""
    return field.kind is units.ANGLE and 360 < field.high < math.inf


def _free_angle(obj: Object, field: Field) -> None:
    """A plain quantity is saved without its unit, and format 2 has an angle in its place."""
    alias, value = field.alias, plain(getattr(obj, field.alias))
    if obj.getTypeIdOfProperty(alias) == "App::PropertyAngle":
        formula = next((f for path, f in obj.ExpressionEngine if path.lstrip(".") == alias), None)
        group, tip = obj.getGroupOfProperty(alias), obj.getDocumentationOfProperty(alias)
        obj.removeProperty(alias)
        obj.addProperty("App::PropertyQuantity", alias, group, tip)
        obj.setExpression(alias, formula)
    setattr(obj, alias, FreeCAD.Units.Angle)
    _assign(obj, alias, value)


def _choices(field: Field) -> list[str]:
    return [AUTOMATIC] * field.optional + [option.key for option in field.options]


def _offer_new_choices(obj: Object, field: Field) -> None:
    saved = obj.getEnumerationsOfProperty(field.alias) or []
    if new := [key for key in _choices(field) if key not in saved]:
        value = getattr(obj, field.alias)
        setattr(obj, field.alias, saved + new)
        setattr(obj, field.alias, value)


def _add(obj: Object, field: Field, group: str, tip: str, flags: int = 0) -> None:
    label = ", ".join(filter(None, (tr(field.label), tr(field.kind.unit))))
    name = "Quantity" if _counts_turns(field) else _TYPES.get(field.kind, "Float")
    obj.addProperty(f"App::Property{name}", field.alias, group, f"{label}. {tip}".strip(), flags)
    if _counts_turns(field):
        _free_angle(obj, field)


def plain(value: Any) -> Any:
    return getattr(value, "Value", value)


def _assign(obj: Object, name: str, value: Any) -> None:
    if plain(getattr(obj, name)) != value:
        setattr(obj, name, value)


def store(obj: Object, field: Field, value: Any) -> None:
    """Set a parameter that is already checked."""
    _assign(obj, field.alias, blank(field) if value is None else value)


def remember_spelling(obj: Object, field: Field, typed: object) -> None:
    """Keep an ambiguous spelling, so that the note on how it was read stays with the part."""
    spellings = {k: v for k, v in getattr(obj, identity.TYPED_AS).items() if k != field.name}
    if field.explain and isinstance(typed, str) and field.explain(typed):
        spellings[field.name] = typed
    _assign(obj, identity.TYPED_AS, spellings)


def stored(obj: Object, field: Field) -> Any:
    """A parameter as its property holds it; None where it is automatic."""
    value = plain(getattr(obj, field.alias))
    if field.optional and value == blank(field):
        return None
    typed = getattr(obj, identity.TYPED_AS, {}).get(field.name) if field.explain else None
    try:
        return typed if typed and field.read(typed) == value else value
    except ParameterError:
        return value


def write_results(obj: Object, kind: Kind, result: Result) -> None:
    for name, field in kind.outputs.items():
        value = getattr(result, name)
        _assign(obj, field.alias, _NOTHING.get(field.kind, 0) if value is None else value)
    _assign(obj, WARNINGS, list(result.warnings))
    _assign(obj, NOTES, remarks(result))
