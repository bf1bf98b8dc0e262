"""An object's shape: standing alone, added to a Body, or cut into a user's solid."""

from typing import Any

import FreeCAD
import Part

from ..core.cuts import Seat
from ..core.fields import ParameterError
from ..core.geometry import Body
from ..core.language import tr
from ..core.model import Result
from ..shapes.booleans import combine
from ..shapes.build import build
from ..shapes.seat import find_seat
from . import family, marks
from .kinds import Form, kind_of
from .marks import Object

REFERENCE = "Reference"


def seat_of(reference: Any, other_end: bool) -> tuple[Seat, FreeCAD.Placement]:
    """`reference` is (object, "Face3"), or (object, ["Edge7"]) as a link property holds it."""
    found, shown = None, reference
    if (
        isinstance(reference, list | tuple)
        and len(reference) == 2
        and hasattr(reference[0], "Shape")
    ):
        obj, names = reference
        name = names if isinstance(names, str) else next(iter(names), "")
        shown = f"{obj.Label}.{name}"
        try:
            element = obj.Shape.getElement(name)
        except (Part.OCCError, ValueError, IndexError, RuntimeError):
            element = None
        if element is not None and obj.Shape.Solids:
            found = find_seat(obj.Shape, element, other_end)
    if found is None:
        problem = tr("select a cylindrical face or a circular edge of a solid.")
        raise ParameterError("reference", tr("Face"), shown, problem)
    return found


def base_of(obj: Object) -> Object:
    """The solid that a feature works on, if any."""
    if hasattr(obj, "BaseFeature"):
        return obj.BaseFeature
    reference = getattr(obj, REFERENCE, None)
    return reference[0] if reference else None


def rebuild(
    obj: Object, result: Result, placement: FreeCAD.Placement, memo: dict[str, Any]
) -> None:
    """Give the object its shape, unless it has that shape already.

    `memo` lasts as long as the document is open; it tells whether the base is still the same.
    """
    base = base_of(obj)
    key = family.fingerprint((result.geometry, base and tuple(placement.Matrix.A)))
    current = getattr(obj, marks.BUILT_FROM) == key
    if base is not None:
        current = current and "base" in memo and memo["base"].isEqual(base.Shape)
        current = current and memo["shape"].isPartner(obj.Shape)
    if current:
        return
    tool: Any = build(result.geometry)
    shape = tool
    if base is not None and base.Shape.Solids:
        assert isinstance(result.geometry, Body)
        # FreeCAD 1.0 and later name a boolean's faces after those of a tagged tool, whose flats
        # keep their numbers; without a tag the names would shift with the teeth.
        if hasattr(tool, "ElementMap"):
            tool.Tag = -obj.ID
        # Moved by location alone: a copy would unshare the faces of a thread.
        local = base.Shape.transformed(placement.inverse().toMatrix())
        shape = combine(local, tool, result.geometry, kind_of(obj).form is not Form.CUT)
    if hasattr(obj, "AddSubShape"):  # PartDesign's patterns repeat this.
        obj.AddSubShape = tool
    family.move(obj, placement)
    obj.Shape = shape
    setattr(obj, marks.BUILT_FROM, key)
    if base is not None:
        memo.update(base=base.Shape, shape=obj.Shape)
