"""The cylinder that a selected face or edge of a user's solid stands for."""

from typing import Any

import FreeCAD
import Part

from ..core.cuts import Seat

_NEAR = 1e-5


def find_seat(solid: Any, element: Any, other_end: bool) -> tuple[Seat, FreeCAD.Placement] | None:
    """The seat, and axes whose origin is on its starting end and whose Z runs along it.

    It starts at the selected edge, or else at its free end. None if the element is not round.
    """
    face = element if isinstance(element, Part.Face) else _cylinder_at(solid, element)
    if face is None or not isinstance(face.Surface, Part.Cylinder):
        return None
    cylinder = face.Surface
    # The same direction whichever way the kernel happens to store it.
    axis = cylinder.Axis * (
        1 if max(cylinder.Axis.x, cylinder.Axis.y, cylinder.Axis.z, key=abs) > 0 else -1
    )
    u_low, u_high, v_low, v_high = face.ParameterRange
    u, v = (u_low + u_high) / 2, (v_low + v_high) / 2
    middle = cylinder.Center + cylinder.Axis * v
    outwards = (face.valueAt(u, v) - middle).normalize()
    internal = face.normalAt(u, v).dot(outwards) < 0
    ends = [-(v_high - v_low) / 2, (v_high - v_low) / 2]

    def along(point: FreeCAD.Vector) -> float:
        return float((point - middle).dot(axis))

    # A chamfer belongs to the seat: a thread that stopped at it could never be entered.
    for edge in face.Edges:
        for neighbour in solid.ancestorsOfType(edge, Part.Face):
            surface = neighbour.Surface
            if isinstance(surface, Part.Cone | Part.Toroid) and _coaxial(surface, middle, axis):
                for point in (vertex.Point for vertex in neighbour.Vertexes):
                    beyond = point.distanceToLine(middle, axis) - cylinder.Radius
                    if (beyond if internal else -beyond) > _NEAR:
                        ends = [min(ends[0], along(point)), max(ends[1], along(point))]

    def blocked(end: float, direction: float) -> bool:
        in_air = outwards * (cylinder.Radius + (-0.05 if internal else 0.05))
        return solid.isInside(middle + axis * (end + 0.01 * direction) + in_air, 1e-6, True) or (
            internal
            and solid.isInside(middle + axis * (end + cylinder.Radius * direction), 1e-6, True)
        )

    if face is element:
        from_top = blocked(ends[0], -1) and not blocked(ends[1], 1)
    else:
        from_top = along(element.Curve.Center) > sum(ends) / 2
    from_top ^= other_end
    rotation = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), axis)
    if from_top:
        rotation = rotation.multiply(FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 180))
    seat = Seat(round(2 * cylinder.Radius, 7), round(ends[1] - ends[0], 7), internal)
    return seat, FreeCAD.Placement(middle + axis * ends[from_top], rotation)


def _coaxial(
    surface: Part.Cylinder | Part.Cone | Part.Toroid, point: FreeCAD.Vector, axis: FreeCAD.Vector
) -> bool:
    parallel = surface.Axis.cross(axis).Length < _NEAR
    return parallel and surface.Center.distanceToLine(point, axis) < _NEAR


def _cylinder_at(solid: Part.Shape, edge: Part.Shape) -> Part.Face | None:
    """The cylindrical face on a circular edge, or the nearest one on the edge's axis."""
    if not isinstance(edge, Part.Edge) or not isinstance(edge.Curve, Part.Circle):
        return None
    faces = [
        face
        for face in solid.Faces
        if isinstance(face.Surface, Part.Cylinder)
        and _coaxial(face.Surface, edge.Curve.Center, edge.Curve.Axis)
    ]
    return min(faces, key=lambda face: face.distToShape(edge)[0], default=None)
