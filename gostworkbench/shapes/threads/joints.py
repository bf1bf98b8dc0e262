"""Where a spliced thread meets the rest of a solid: on a flat, or flush with a cylinder."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import Part

from ..cusps import forward, is_as_before, traced
from .zones import NEAR, NotSimpleError


@dataclass(frozen=True)
class End:
    height: float
    flat: Any
    circle: Any  # the flat's wire around the stand-in
    # The flat's other wire, if that is a circle on the crests: a plain cylinder goes on from it.
    flush: Any = None
    # Where a chamfer starts at the foot of a wall: the stand-in's own ring inside the flat.
    sunk: Any = None

    @property
    def is_free(self) -> bool:
        """Whether the flat is a whole disc that ends the part."""
        return len(self.flat.Wires) == 1 and self.sunk is None

    @property
    def seams(self) -> list[float]:
        return [math.atan2(vertex.Y, vertex.X) for vertex in self.flush.Vertexes]

    def with_loop(self, flat: Any, cap: Any) -> Any:
        """The flat with the thread's outline, which is the cap's, in place of its circle."""
        loop = cap.OuterWire
        if _sense(self.circle.Edges[0]) < 0:
            loop.reverse()
        new = flat.replaceShape([(self.circle, loop)])
        if not new.isValid() or new.Area <= 0:  # The outline crosses the flat's other edges.
            raise NotSimpleError
        return new

    def rejoined(
        self, solid: Any, cap: Any, faces: list[Any], swaps: dict[int, Any]
    ) -> Iterator[tuple[int, Any, bool]]:
        """By index, the faces beside the flush circle, with the cap's arcs in place of it; and
        whether it was one that the kernel's own mending takes apart, as after a Refine."""
        pairs = [(forward(old), forward(_twin(old, cap))) for old in self.flush.Vertexes]
        for old in self.flush.Edges:
            arcs = [arc for arc in cap.Edges if old.distToShape(_middle(arc))[0] < NEAR]
            same_way = [arc if _sense(arc) == _sense(old) else arc.reversed() for arc in arcs]
            pairs.append((old, Part.Compound(same_way)))
        beside = [f for edge in self.flush.Edges for f in solid.ancestorsOfType(edge, Part.Face)]
        indices = [
            index
            for index, face in enumerate(faces)
            if not face.isSame(self.flat) and any(face.isSame(other) for other in beside)
        ]
        # Together, so that an edge between two of them stays one edge.
        joined = Part.Compound([swaps.get(i, faces[i]) for i in indices]).replaceShape(pairs)
        for index, face in zip(indices, joined.childShapes(), strict=True):
            new, is_torn = traced(face)
            if not is_as_before(faces[index], new):
                raise NotSimpleError
            yield index, new, is_torn


def _sense(edge: Any) -> int:
    """1 if an arc about Z runs anticlockwise, the way that it is used."""
    start = edge.FirstParameter
    turning = edge.valueAt(start).cross(edge.tangentAt(start)).z
    return 1 if (turning > 0) == (edge.Orientation == "Forward") else -1


def _twin(vertex: Any, cap: Any) -> Any:
    return min(cap.Vertexes, key=lambda other: other.Point.distanceToPoint(vertex.Point))


def _middle(edge: Any) -> Any:
    return Part.Vertex(edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2))


def _is_about_z(edge: Any, radius: float | None = None) -> bool:
    curve = edge.Curve
    if not isinstance(curve, Part.Circle) or abs(curve.Axis.z) < 1 - 1e-12:
        return False
    centred = math.hypot(curve.Location.x, curve.Location.y) < 1e-7
    return centred and (radius is None or abs(curve.Radius - radius) < 1e-7)


def ends_of(solid: Any, face: Any, crest: float, feet: dict[float, float]) -> tuple[End, End]:
    """Of a whole cylinder or cone that runs from one flat to another.

    `feet` are the radii at which chamfers start, by their heights.
    """
    circles = sorted(filter(_is_about_z, face.Edges), key=lambda edge: edge.Curve.Location.z)
    if len(face.Edges) != 3 or len(circles) != 2:
        raise NotSimpleError
    lower, upper = (_sunk(solid, _end(solid, face, circle, crest), feet) for circle in circles)
    return lower, upper


def _sunk(solid: Any, end: End, feet: dict[float, float]) -> End:
    """The end as it is, unless its flat is a ring that a wall goes on from at a chamfer's foot."""
    radius = next((r for height, r in feet.items() if abs(height - end.height) < NEAR), None)
    rim = [edge for edge in end.flat.Edges if not edge.isSame(end.circle.Edges[0])]
    if radius is None or not rim or not all(_is_about_z(edge, radius) for edge in rim):
        return end
    wall = _face_across(solid, rim[0], end.flat)
    foot = next(wire for wire in wall.Wires if any(rim[0].isSame(edge) for edge in wire.Edges))
    if len(foot.Edges) != len(rim):
        raise NotSimpleError
    return End(end.height, wall, foot, sunk=end.flat)


def _face_across(solid: Any, edge: Any, own: Any) -> Any:
    """The flat on the other side of an edge, as the solid holds it."""
    beside = solid.ancestorsOfType(edge, Part.Face)
    found = [face for face in solid.Faces if any(face.isSame(other) for other in beside)]
    flats = [face for face in found if not face.isSame(own)]
    if len(flats) != 1 or not isinstance(flats[0].Surface, Part.Plane):
        raise NotSimpleError
    return flats[0]


def _end(solid: Any, cylinder: Any, circle: Any, crest: float) -> End:
    flat = _face_across(solid, circle, cylinder)
    wires = flat.Wires
    own = next(wire for wire in wires if any(circle.isSame(edge) for edge in wire.Edges))
    flush = [wire for wire in wires if all(_is_about_z(edge, crest) for edge in wire.Edges)]
    if len(own.Edges) != 1 or (flush and len(wires) != 2):
        raise NotSimpleError
    return End(round(circle.Curve.Location.z, 9), flat, own, *flush)
