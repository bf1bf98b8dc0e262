"""An object's shape: standing alone, added to a Body, or cut into a user's solid."""

import re
from functools import lru_cache, partial
from string import digits
from typing import Any

import FreeCAD
import Part

from ...core.cuts import Seat
from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ...core.plane.geometry import Body
from ...shapes.build import build_named
from ...shapes.heredity import inherit
from ...shapes.joining import join, whole_tool
from ...shapes.naming import INHERITED, Named, bare
from ...shapes.seat import find_seat
from ...shapes.threads.splice import STRIP, TURN
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import Form, kind_of
from ..references import element_maps, following, lineage
from ..references.links import links_to
from ..tree import ownership

REFERENCE = "Reference"
# What a name gains in front, with each feature that it passes through.
_BASES = INHERITED + digits
# A boolean leaves these only a part of what a splice gives them.
_PARTED_FLATS = {"entry.bottom", "undercut.bottom"}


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
        found = _seat_in(_Solid(Part.Shape(obj.Shape)), name, other_end)
    if found is None:
        problem = tr("select a cylindrical face or a circular edge of a solid.")
        raise ParameterError("reference", tr("Face"), shown, problem)
    return found[0], found[1].copy()


class _Solid:
    """Equal for as long as the shape is neither built again nor moved."""

    def __init__(self, shape: Part.Shape) -> None:
        self.shape = shape

    def __hash__(self) -> int:
        return 0

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Solid) and bool(self.shape.isEqual(other.shape))


@lru_cache(maxsize=2)  # A cut changes more often than its blank.
def _seat_in(solid: _Solid, name: str, other_end: bool) -> tuple[Seat, FreeCAD.Placement] | None:
    try:
        element = solid.shape.getElement(name)
    except (Part.OCCError, ValueError, IndexError, RuntimeError):
        return None
    is_there = element is not None and solid.shape.Solids
    return find_seat(solid.shape, element, other_end) if is_there else None


def base_of(obj: Object) -> Object:
    """The solid that a feature works on, if any."""
    if hasattr(obj, "BaseFeature"):
        return obj.BaseFeature
    reference = getattr(obj, REFERENCE, None)
    return reference[0] if reference else None


def lacks_names(obj: Object, wanted: bool = False) -> bool:
    """Whether FreeCAD should be told the names of the shape's elements, and has not been.

    That takes time for every tooth and every turn, so it waits until the part is used, or saved.
    """
    return element_maps.is_lacking(obj, wanted)


def rebuild(
    obj: Object, result: Result, placement: FreeCAD.Placement, memo: dict[str, Any]
) -> None:
    """Give the object its shape, unless it has that shape already.

    `memo` lasts as long as the document is open; it tells whether the base is still the same.
    """
    if getattr(obj, "Suppressed", False):  # FreeCAD gives it the shape of its base.
        _forget_shape(obj)
        return
    base = base_of(obj)
    key = ownership.fingerprint((result.geometry, base and tuple(placement.Matrix.A)))
    current = getattr(obj, identity.BUILT_FROM) == key
    if base is not None:
        current = current and "base" in memo and memo["base"].isEqual(base.Shape)
        current = current and memo["shape"].isPartner(obj.Shape)
    elif isinstance(result.geometry, Body):
        current = current and not obj.Shape.isNull()
    if not current:
        joins = base is not None and base.Shape.countElement("Solid")
        # A splice needs no tool, but a feature of a Body must have one.
        tool = None if joins and not hasattr(obj, "AddSubShape") else build_named(result.geometry)
        new = tool
        if joins:
            assert isinstance(result.geometry, Body)
            adding = kind_of(obj).form is not Form.CUT
            will_do = partial(_keeps_references, obj)
            new = join(_in_own_axes(base, placement), result.geometry, adding, tool, will_do)
        assert new
        _replace(obj, new, placement, memo)
        if tool and hasattr(obj, "AddSubShape"):  # PartDesign's patterns repeat this.
            obj.AddSubShape = tool.shape
            memo["whole tool"] = False
        setattr(obj, identity.BUILT_FROM, key)
    elif lacks_names(obj):
        give_names(obj)
    memo["placement"], memo["reliefs"] = placement, getattr(result.geometry, "reliefs", ())
    if lacks_reliefs(obj, memo):
        assert isinstance(result.geometry, Body)
        obj.AddSubShape = whole_tool(build_named(result.geometry).shape, result.geometry)
        memo["whole tool"] = True
    if base is not None:
        memo.update(base=base.Shape, shape=obj.Shape)


def _keeps_references(obj: Object, spliced: Named) -> bool:
    """A thread that was saved as a boolean made it stays so, if a face that is used would go."""
    old = getattr(obj, identity.FACES, "").split()
    is_new_way = any(word.startswith(TURN) for word in spliced.text.split())
    if not is_new_way or not any(word.startswith(STRIP) for word in old):
        return True
    going = _roles(old) - _roles(spliced.faces) | _PARTED_FLATS
    names = lineage.Lineage()
    for link in links_to([obj, *lineage.descendants(obj)]):
        name = names.named(link.target).name_of(link.element()) or ""
        if any(word.lstrip(_BASES).startswith(tuple(going)) for word in name.split("|")):
            return False
    return True


def _roles(faces: list[str]) -> set[str]:
    return {re.split(r"[.*@]", name.lstrip(_BASES))[0] for name in faces}


def give_names(obj: Object) -> None:
    element_maps.name_part(obj, lineage.is_built_on(obj))


def _in_own_axes(base: Object, placement: FreeCAD.Placement) -> Named:
    # Moved by location alone: a copy would unshare the faces of a thread.
    local = bare(base.Shape)
    local.Placement = placement.inverse().multiply(local.Placement)
    return lineage.as_base(Named(local, ""), lineage.base_names(base))


def lacks_reliefs(obj: Object, memo: dict[str, Any]) -> bool:
    """Whether a pattern repeats a cut, and has been given its tool without chamfer or undercut.

    Making one solid of them is slow, so it waits until there is a pattern.
    """
    if memo.get("whole tool", False) or not memo.get("reliefs"):
        return False
    return any(obj in getattr(user, "Originals", ()) for user in identity.users(obj))


def empty(obj: Object, memo: dict[str, Any]) -> None:
    """Leave the object no shape, so that whatever is built on it fails."""
    if not obj.Shape.isNull():
        _replace(obj, Named(Part.Shape(), ""), obj.Placement, memo)
    _forget_shape(obj)


def _forget_shape(obj: Object) -> None:
    identity.set_mark(obj, identity.BUILT_FROM, "")
    identity.set_mark(obj, identity.FACES, "")


def _replace(obj: Object, new: Named, placement: FreeCAD.Placement, memo: dict[str, Any]) -> None:
    """Set the shape, and keep every reference to it on its element."""
    if ownership.foreign_users(obj):
        # The features further on have not seen it move yet.
        following.hold(obj, memo.get("placement", obj.Placement), new)
    element_maps.name_next_shape(obj, new)
    ownership.move(obj, placement)
    obj.Shape = new.shape
    identity.set_mark(obj, identity.FACES, new.text)
    following.restore(obj)


def name_saved_shape(obj: Object, result: Result) -> None:
    """Find the names of a shape that was saved before faces had any. It is not built again."""
    geometry, base = result.geometry, base_of(obj)
    if not isinstance(geometry, Body) or obj.Shape.isNull() or getattr(obj, "Suppressed", False):
        return
    tool = build_named(geometry)
    # What is written without a boolean has had the same order of faces in every release.
    written = base is None and not geometry.spokes and "Touched" not in obj.State
    if written and len(tool.faces) == obj.Shape.countElement("Face"):
        setattr(obj, identity.FACES, tool.text)
        return
    tool.shape.Placement = obj.Placement
    found = [tool]
    if base is not None and base.Shape.Solids:
        found.append(lineage.as_base(Named(base.Shape, ""), lineage.base_names(base)))
    setattr(obj, identity.FACES, inherit(obj.Shape, found).text)
