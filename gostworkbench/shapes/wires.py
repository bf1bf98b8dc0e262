"""Outlines as Part geometry, with true arcs."""

from collections.abc import Iterable

import FreeCAD
import Part

from ..core.plane.geometry import Skeleton
from ..core.plane.outline import Line, Outline, Segment


def vector(point: complex, height: float = 0.0) -> FreeCAD.Vector:
    return FreeCAD.Vector(point.real, point.imag, height)


def curve(
    segment: Segment, height: float = 0.0
) -> Part.LineSegment | Part.ArcOfCircle | Part.Circle:
    """An arc comes out anticlockwise, as Sketcher and DXF want it, whichever way it was drawn."""
    if isinstance(segment, Line):
        return Part.LineSegment(vector(segment.start, height), vector(segment.end, height))
    circle = Part.Circle(vector(segment.center, height), FreeCAD.Vector(0, 0, 1), segment.radius)
    if segment.is_circle:
        return circle
    low = segment.start_angle + min(segment.sweep, 0)
    return Part.ArcOfCircle(circle, low, low + abs(segment.sweep))


def wire(outline: Outline, height: float = 0.0) -> Part.Wire:
    return Part.Wire([curve(segment, height).toShape() for segment in outline])


def wires(outlines: Iterable[Outline], height: float = 0.0) -> Part.Shape:
    made = [wire(outline, height) for outline in outlines]
    if not made:
        return Part.Shape()  # FreeCAD 0.20 cannot show an empty compound.
    return made[0] if len(made) == 1 else Part.Compound(made)


def skeleton(lines: Skeleton) -> Part.Shape:
    posts = [
        Part.makeLine((at.real, at.imag, low), (at.real, at.imag, high))
        for at, low, high in lines.posts
    ]
    return Part.Compound([*(wires(ring.outlines, ring.height) for ring in lines.rings), *posts])
