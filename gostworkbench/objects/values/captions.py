"""What the property editor shows beside the 0 or -1 that stands for no value.

A parameter that is left automatic has a read-only row under it, such as `BoreAuto`, with what was
chosen. A result that the part does not have is hidden. Neither changes a stored value.
"""

from ...core.declaring.fields import Field
from ...core.declaring.language import tr
from ...core.declaring.model import Parameters, Result
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import Kind
from . import properties

_SUFFIX = "Auto"


def _caption(field: Field, chosen: object) -> str:
    if chosen is not None:
        value = f"{field.shown(chosen)} {tr(field.kind.unit)}".strip()
        if isinstance(chosen, tuple):
            return tr("{value} for its two wheels", value=value)
        return tr("{value} is chosen", value=value)
    blank = properties.blank(field)
    if blank == properties.AUTOMATIC:  # That says it itself.
        return ""
    if field.may_be_absent:
        return tr("{blank} means not given", blank=blank)
    return tr("{blank} means auto.", blank=blank).rstrip(".")


def write(obj: Object, kind: Kind, p: Parameters, result: Result) -> None:
    """Only what has changed is written, since this runs in every recompute."""
    idle = [field.alias for name, field in kind.outputs.items() if getattr(result, name) is None]
    for name, field in kind.inputs.items():
        if field.optional:
            row = field.alias + _SUFFIX
            text = _caption(field, result.chosen.get(name)) if getattr(p, name) is None else ""
            if text and not hasattr(obj, row):
                group, flags = (
                    obj.getGroupOfProperty(field.alias),
                    identity.READ_ONLY | identity.OUTPUT,
                )
                obj.addProperty("App::PropertyString", row, group, tr(field.label), flags)
            if text:
                identity.set_mark(obj, row, text)
            elif hasattr(obj, row):
                idle.append(row)
    identity.add_mark(obj, "StringList", identity.IDLE)
    before = getattr(obj, identity.IDLE)
    if idle != before:
        setattr(obj, identity.IDLE, idle)
        for row in set(idle).symmetric_difference(before):
            _set_hidden(obj, row, row in idle)


def after_undo(obj: Object, kind: Kind) -> None:
    """Undo brings back a property's value, but not whether it is hidden."""
    idle = set(getattr(obj, identity.IDLE, ()))
    rows = [field.alias + _SUFFIX for field in kind.inputs.values() if field.optional]
    for row in (*rows, *(field.alias for field in kind.outputs.values())):
        _set_hidden(obj, row, row in idle)


def _set_hidden(obj: Object, row: str, hidden: bool) -> None:
    if hasattr(obj, row) and ("Hidden" in obj.getPropertyStatus(row)) != hidden:
        obj.setPropertyStatus(row, "Hidden" if hidden else "-Hidden")
