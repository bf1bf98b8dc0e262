"""Up to format 2 some names stood for other sizes. A saved part keeps the size that it has."""

from contextlib import suppress
from typing import Any

from ...core.declaring.typed_text import UnreadableError, means_automatic
from ...core.thread_rules.sizes import explain_thread, read_designation
from ..kinds import kind_of
from ..values import bindings, properties
from .identity import Object

# By chain, the plate height that was listed. It sets the diameter of the rim.
_PLATES = {"083": 12.07}


def keep_in_properties(obj: Object) -> None:
    plate, height = kind_of(obj).inputs.get("plate_height"), _PLATES.get(getattr(obj, "Chain", ""))
    if plate and height and properties.stored(obj, plate) is None:
        properties.store(obj, plate, height)


def keep_in_cells(obj: Object) -> None:
    """And in variables. A formula is the user's, and stays."""
    plain = {name: b for name, b in bindings.bindings(obj).items() if not b.formula}
    if not plain.keys() & {"thread", "plate_height"}:
        return
    typed = bindings.typed_values(obj, forgiving=True)
    if "thread" in plain and _is_read_anew(obj, typed["thread"]):
        _write(obj, "thread", plain["thread"], obj.Thread)
    if "plate_height" in plain and obj.Chain in _PLATES and means_automatic(typed["plate_height"]):
        _write(obj, "plate_height", plain["plate_height"], _PLATES[obj.Chain])


def _is_read_anew(obj: Object, typed: object) -> bool:
    """T8x4 had one start, and L500 was a left hand. The property holds what was built."""
    if not (isinstance(typed, str) and explain_thread(typed)):
        return False
    with suppress(UnreadableError):
        built, now = read_designation(obj.Thread).size, read_designation(typed).size
        return built != now and (built.diameter, built.lead) == (now.diameter, now.lead)
    return False


def _write(obj: Object, name: str, binding: bindings.Binding, value: Any) -> None:
    bindings.write(obj, kind_of(obj).inputs[name], binding, value, value)
    binding.source.recompute()
