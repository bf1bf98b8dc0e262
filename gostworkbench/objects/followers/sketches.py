"""Native, fully constrained sketches that follow a part.

A sketch is redrawn from the exact outline instead of being solved towards it, so it cannot flip.
"""

from typing import Any

import FreeCAD
import Sketcher

from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ...core.plane.geometry import Sketch
from ...core.plane.outline import Line, Outline, Segment, is_closed
from ...shapes.wires import curve
from ...versions import redraw_sketch
from ..file_format import identity
from ..file_format.identity import Object
from ..tree import ownership
from ..tree.presenting import is_being_edited
from .follower import Follower
from .sketch_constraints import constrain
from .sketch_labels import name_dimensions, place_labels

_UNPLACED = "unplaced:"  # in front of the key of a sketch whose labels wait
_AXIAL = FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90))


def _drawing(result: Result, role: str) -> Sketch | None:
    drawings = (*result.sketches, *result.spare_sketches)
    return next((drawing for drawing in drawings if drawing.role == role), None)


class Sketches(Follower):
    def roles(self, result: Result) -> list[str]:
        return [drawing.role for drawing in result.sketches]

    def recognises(self, obj: Object) -> bool:
        return bool(obj.TypeId == "Sketcher::SketchObject")

    def make(self, owner: Object, role: str, result: Result, settings: dict[str, Any]) -> Object:
        drawing = _drawing(result, role)
        assert drawing
        sketch = owner.Document.addObject("Sketcher::SketchObject", role)
        ownership.adopt(owner, sketch, role, tr(drawing.title))
        identity.add_mark(sketch, "String", identity.BUILT_FROM)
        ownership.hide(sketch)
        return sketch

    def refresh(self, obj: Object, owner: Object, result: Result) -> None:
        drawing = _drawing(result, getattr(obj, identity.ROLE))
        if drawing is None:
            return
        ownership.move(obj, owner.Placement.multiply(_AXIAL) if drawing.axial else owner.Placement)
        if getattr(obj, identity.BUILT_FROM).removeprefix(_UNPLACED) != _key(drawing):
            _redraw(obj, drawing)
            setattr(obj, identity.BUILT_FROM, _UNPLACED + _key(drawing))
            if is_being_edited(obj):
                self.place_labels(obj, result)

    def lacks_labels(self, obj: Object) -> bool:
        """They are seen only while the sketch is edited, so they wait for that, or for saving."""
        return self.recognises(obj) and getattr(obj, identity.BUILT_FROM, "").startswith(_UNPLACED)

    def place_labels(self, obj: Object, result: Result) -> None:
        drawing = _drawing(result, getattr(obj, identity.ROLE))
        if drawing and getattr(obj, identity.BUILT_FROM) == _UNPLACED + _key(drawing):
            constraints = obj.Constraints
            place_labels(constraints, [each for outline in _ordered(drawing) for each in outline])
            obj.Constraints = constraints
            setattr(obj, identity.BUILT_FROM, _key(drawing))

    def learn_roles(self, obj: Object, result: Result) -> None:
        """For a sketch of format 1, whose geometry has ids but no record of them."""
        drawing = _drawing(result, getattr(obj, identity.ROLE))
        if drawing is not None:
            _lasting_ids(obj, [segment for outline in _ordered(drawing) for segment in outline])


def _key(drawing: Sketch) -> str:
    return ownership.fingerprint((drawing, "labelled"))


def _ordered(drawing: Sketch) -> list[Outline]:
    return [_ending_in_line(outline) for outline in (*drawing.outlines, *drawing.guides)]


def _lasting_ids(sketch: Object, segments: list[Segment]) -> list[int]:
    """Shapes built on a sketch name their faces by its geometry's ids, so a role keeps its id."""
    names = [s.name or f"of{len(segments)}" for s in segments]
    keys = [f"{name}:{names[:index].count(name)}" for index, name in enumerate(names)]
    if not hasattr(sketch, identity.LAYOUT):
        present = (str(sketch.getGeometryId(index)) for index in range(len(sketch.Geometry)))
        identity.add_mark(sketch, "Map", identity.LAYOUT, dict(zip(keys, present, strict=False)))
    ids = getattr(sketch, identity.LAYOUT)
    for key in keys:
        ids.setdefault(key, str(max(map(int, ids.values()), default=0) + 1))
    identity.set_mark(sketch, identity.LAYOUT, ids)
    return [int(ids[key]) for key in keys]


def _redraw(sketch: Object, drawing: Sketch) -> None:
    segments: list[Segment] = []
    constraints: list[Any] = []
    for ordered in _ordered(drawing):
        constraints += constrain(ordered, len(segments))
        segments += ordered
    name_dimensions(constraints, segments)
    ids = _lasting_ids(sketch, segments)
    geometry = []
    for index, segment in enumerate(segments):
        facade = Sketcher.GeometryFacade(curve(segment))
        facade.Construction = index >= sum(map(len, drawing.outlines))
        facade.Id = ids[index]
        geometry.append(facade.Geometry)
    redraw_sketch(sketch, geometry, constraints)


def _ending_in_line(outline: Outline) -> Outline:
    """A closed outline is left to close itself with its longest line."""
    lines = [index for index, segment in enumerate(outline) if isinstance(segment, Line)]
    if not lines or not is_closed(outline):
        return outline
    last = max(lines, key=lambda index: outline[index].length)
    return outline[last + 1 :] + outline[: last + 1]
