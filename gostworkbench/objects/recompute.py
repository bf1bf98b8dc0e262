"""One recompute of an object: read the parameters, calculate, and bring everything up to date."""

from collections.abc import Mapping
from typing import Any

import FreeCAD

from ..core.language import tr
from ..core.model import Parameters, Result
from . import (
    bindings,
    cells,
    data_sheet,
    family,
    marks,
    migrations,
    properties,
    sketches,
    solids,
    sprocket,
)
from .kinds import Form, Kind, kind_of
from .marks import Object


def calculate(
    kind: Kind, values: Mapping[str, Any], reference: Any = None
) -> tuple[Parameters, Result, FreeCAD.Placement | None]:
    """Check and calculate, touching no document. A cut also gives its own axes."""
    parameters = kind.parameters.read({name: cells.as_typed(v) for name, v in values.items()})
    if kind.form is not Form.CUT:
        return parameters, kind.calculate(parameters), None
    seat, axes = solids.seat_of(reference, getattr(parameters, "reversed", False))
    return parameters, kind.calculate(parameters, seat), axes


def current_result(obj: Object) -> Result:
    bindings.refresh_sources(obj)
    reference = getattr(obj, solids.REFERENCE, None)
    return calculate(kind_of(obj), bindings.typed_values(obj), reference)[1]


def execute(obj: Object, memo: dict[str, Any]) -> None:
    migrations.require_known_format(obj)
    kind = kind_of(obj)
    if hasattr(obj, "positionBySupport"):
        obj.positionBySupport()
    reference = getattr(obj, solids.REFERENCE, None)
    parameters, result, axes = calculate(kind, bindings.typed_values(obj), reference)
    # Nothing is written before the last step that can fail, so a bad value loses nothing.
    solids.rebuild(obj, result, axes or obj.Placement, memo)
    for name, field in kind.inputs.items():
        properties.store(obj, field, getattr(parameters, name))
    properties.write_results(obj, kind, result)
    if getattr(obj, marks.FOLLOWERS):
        sketches.refresh_sketches(obj, result)
        sprocket.refresh_outlines(obj, result)
        data_sheet.refresh_data(obj, result)
        place_members(obj, result)
    memo["result"] = result
    bindings.release(obj)


def place_members(owner: Object, result: Result) -> None:
    for member in result.members:
        turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), member.angle)
        local = FreeCAD.Placement(FreeCAD.Vector(*member.position), turn)
        for obj in marks.followers(owner, member.role):
            family.move(obj, owner.Placement.multiply(local))


def flag_if_stale(obj: Object) -> None:
    """After a recompute, let the Data sheet own up if its part was not brought up to date."""
    if family.DATA not in getattr(obj, marks.FOLLOWERS, ()) or not migrations.is_known_format(obj):
        return
    failed = next((other for other in (*obj.OutListRecursive, obj) if not other.isValid()), None)
    if failed is not None:
        upstream = tr("{name} has an error.", name=failed.Label)
        data_sheet.mark_stale(obj, failed.getStatusString() if failed is obj else upstream)
