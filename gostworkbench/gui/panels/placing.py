"""Finding room for a new part among those that the document shows."""

from typing import Any

import FreeCAD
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
