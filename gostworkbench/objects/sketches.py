"""Native, fully constrained sketches that follow a part.

A sketch is redrawn from the exact outline instead of being solved towards it, so it cannot flip.
"""

import cmath
import math
from typing import Any

import FreeCAD
import Sketcher

from ..core.geometry import Sketch
from ..core.language import tr
from ..core.model import Result
from ..core.outline import Arc, Line, Outline, Segment, is_closed
from ..shapes.wires import curve
from . import family, marks
from .marks import Object

_START, _END, _CENTER = 1, 2, 3
_AXIAL = FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90))


def add_sketches(owner: Object, result: Result, roles: list[str] | None = None) -> list[Object]:
    made = []
    for drawing in result.sketches:
        if roles is not None and drawing.role not in roles:
            continue
        if not marks.followers(owner, drawing.role):
            sketch = owner.Document.addObject("Sketcher::SketchObject", drawing.role)
            family.adopt(owner, sketch, drawing.role, tr(drawing.title))
            marks.add_mark(sketch, "String", marks.BUILT_FROM)
            family.hide(sketch)
        made.append(marks.followers(owner, drawing.role)[0])
    refresh_sketches(owner, result)
    return made


def refresh_sketches(owner: Object, result: Result) -> None:
    for drawing in result.sketches:
        for sketch in marks.followers(owner, drawing.role):
            family.move(
                sketch, owner.Placement.multiply(_AXIAL) if drawing.axial else owner.Placement
            )
            key = family.fingerprint(drawing)
            if getattr(sketch, marks.BUILT_FROM) != key:
                _redraw(sketch, drawing)
                setattr(sketch, marks.BUILT_FROM, key)


def _redraw(sketch: Object, drawing: Sketch) -> None:
    segments: list[Segment] = []
    constraints: list[Any] = []
    for outline in (*drawing.outlines, *drawing.guides):
        ordered = _ending_in_line(outline)
        constraints += _constrain(ordered, len(segments))
        segments += ordered
    # Shapes built on the sketch name their faces by these ids.
    ids = [sketch.getGeometryId(index) for index in range(len(sketch.Geometry))]
    geometry = []
    for index, segment in enumerate(segments):
        facade = Sketcher.GeometryFacade(curve(segment))
        facade.Construction = index >= sum(map(len, drawing.outlines))
        if index < len(ids):
            facade.Id = ids[index]
        geometry.append(facade.Geometry)
    sketch.Constraints = []
    sketch.Geometry = geometry
    sketch.Constraints = constraints


def _ending_in_line(outline: Outline) -> Outline:
    """A closed outline is left to close itself with its longest line."""
    lines = [index for index, segment in enumerate(outline) if isinstance(segment, Line)]
    if not lines or not is_closed(outline):
        return outline
    last = max(lines, key=lambda index: outline[index].length)
    return outline[last + 1 :] + outline[: last + 1]


def _ends(segment: Segment) -> tuple[int, int]:
    """Sketcher's names for where the segment starts and ends: its arcs all run anticlockwise."""
    return (_END, _START) if isinstance(segment, Arc) and segment.sweep < 0 else (_START, _END)


def _position(index: int, point: int, place: complex) -> list[Any]:
    return [
        Sketcher.Constraint("DistanceX", index, point, place.real),
        Sketcher.Constraint("DistanceY", index, point, place.imag),
    ]


def _constrain(outline: Outline, first: int) -> list[Any]:
    """Fix the first point, then give each segment just the sizes that carry it on from the last."""
    constraint = Sketcher.Constraint
    opening = outline[0]
    if isinstance(opening, Arc) and opening.is_circle:
        diameter = constraint("Diameter", first, 2 * opening.radius)
        return [*_position(first, _CENTER, opening.center), diameter]
    found = _position(first, _ends(opening)[0], opening.start)
    for offset, segment in enumerate(outline):
        index, before = first + offset, outline[offset - 1]
        closing = offset == len(outline) - 1 and is_closed(outline)
        smooth = offset > 0 and abs(segment.direction(0) - before.direction(1)) < 1e-7
        if offset:
            joint = "Tangent" if smooth and not closing else "Coincident"
            found.append(constraint(joint, index - 1, _ends(before)[1], index, _ends(segment)[0]))
        if closing:
            found.append(constraint("Coincident", index, _END, first, _ends(opening)[0]))
        elif isinstance(segment, Arc):
            if smooth:
                found.append(constraint("Radius", index, segment.radius))
            else:
                found += _position(index, _CENTER, segment.center)
            found.append(constraint("Angle", index, abs(segment.sweep)))
        else:
            found.append(constraint("Distance", index, segment.length))
            if not smooth:
                found.append(_heading(index, segment))
    return found


def _heading(index: int, line: Line) -> Any:
    angle = cmath.phase(line.direction(0))
    if abs(math.sin(angle)) < 1e-12:
        return Sketcher.Constraint("Horizontal", index)
    if abs(math.cos(angle)) < 1e-12:
        return Sketcher.Constraint("Vertical", index)
    return Sketcher.Constraint("Angle", index, angle)
