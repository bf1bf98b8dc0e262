"""Where a new part goes: its container, room among what is shown, and the view of it."""

from typing import Any

import FreeCAD
import FreeCADGui
import Part

from ...objects.file_format import identity
from ...objects.file_format.identity import Document, Object
from ...objects.tree import containers, ownership

_LEAST_GAP = 10.0


def _box(obj: Object) -> FreeCAD.BoundBox:
    if obj.isDerivedFrom("Mesh::Feature"):
        return FreeCAD.BoundBox(obj.Mesh.BoundBox)
    shape: Any = Part.getShape(obj)
    return FreeCAD.BoundBox() if shape.isNull() else shape.BoundBox


def taken_room(doc: Document) -> list[FreeCAD.BoundBox]:
    """The boxes of what is shown, in the document's own axes."""
    is_top = (obj for obj in doc.Objects if obj.getParentGeoFeatureGroup() is None)
    shown = [obj for obj in is_top if obj.Visibility and hasattr(obj, "Placement")]
    # An axis or a datum plane has no end.
    return [box for box in map(_box, shown) if box.isValid() and box.DiagonalLength < 1e9]


def place_clear(obj: Object, taken: list[FreeCAD.BoundBox]) -> None:
    """At its container's origin, or as far from it along Y as it must go."""
    top = containers.unit_of(obj) or obj
    container, before = top.getParentGeoFeatureGroup(), top.Placement
    axes = container.getGlobalPlacement() if container else FreeCAD.Placement()
    box = FreeCAD.BoundBox()
    # FreeCAD's own shape of a container is that of the document's last recompute.
    for part in (obj, *identity.members(obj)):
        if not part.Shape.isNull():
            box.add(part.Shape.BoundBox)
    if not box.isValid():
        return
    if top is obj:
        box.move(-before.Base)
    box = box.transformed(axes.toMatrix())
    gap, shift = max(_LEAST_GAP, min(box.XLength, box.YLength) / 5), 0
    for other in sorted(taken, key=lambda other: other.YMin):
        if box.intersect(other):
            step = round(other.YMax - box.YMin + gap)
            box.move(FreeCAD.Vector(0, step, 0))
            shift += step
    base = axes.Rotation.inverted().multVec(FreeCAD.Vector(0, shift, 0))
    ownership.move(top, FreeCAD.Placement(base, before.Rotation))


def shows_a_solid(obj: Object) -> bool:
    return bool(
        obj.isDerivedFrom("Part::Feature") and obj.Visibility and obj.Shape.countElement("Face")
    )


def active_container(doc: Document) -> Object:
    """The Std Part or the Assembly that the user is working in."""
    view: Any = FreeCADGui.getDocument(doc.Name).ActiveView
    if not hasattr(view, "getActiveObject"):
        return None
    found = [view.getActiveObject(key) for key in ("part", "assembly")]
    found = [obj for obj in found if obj is not None and obj.Document is doc]
    # Of a Part in an Assembly, or the other way round, the inner one.
    return max(found, key=lambda obj: len(obj.InListRecursive), default=None)


def show_all(view: Any, turn: bool) -> None:
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    if turn:
        view.viewIsometric()
    view.fitAll()
    view.setAnimationEnabled(animated)
