"""Arcs that a mesher cannot cut through the face beside them.

Where a groove stops, its flat is a crescent: the crest's fillet runs into the shaft's circle at a
tangent. A mesher takes chords of that circle, which cross the fillet's edge, and then it leaves
the face out or gives it spikes. It must put a point at every knot of a spline, however, so such
an arc is made a spline whose knots crowd towards the crescent's tips.
"""

import math
from collections.abc import Iterable
from typing import Any

import FreeCAD
import numpy as np
import Part

from .naming import Same
from .splines import DEGREE, Floats, interpolate

# In radians. The widest span keeps the spline within the kernel's tolerance of the circle.
_WIDEST, _NARROWEST = 0.1, 0.003
_END_PACE = 0.3
_TIP = 0.5 ** np.arange(12, 3, -1)
# Places on 0..1 at which to look at an edge of the face.
SHARES: Floats = np.concatenate([_TIP, np.linspace(0.1, 0.9, 9), 1 - _TIP[::-1]])


def clear_knots(radius: float, turn: float, angles: Floats, radii: Floats) -> Floats:
    """Angles on 0..turn, between which an arc's chords stay well outside these points."""
    knots = np.linspace(0, turn, max(math.ceil(turn / _WIDEST), 6) + 1)
    beside = (angles > 0) & (angles < turn) & (radii < radius + 1e-6)
    angles, gaps = angles[beside], radius - radii[beside]
    while True:
        spans = np.searchsorted(knots, angles)
        before, after = knots[spans - 1], knots[spans]
        sags = radius * (angles - before) * (after - angles) / 2
        crossed = (3 * sags > gaps) & (after - before > 2 * _NARROWEST)
        if not crossed.any():
            return knots
        knots = np.union1d(knots, (before + after)[crossed] / 2)


def arc_spline(radius: float, angles: Floats) -> tuple[Floats, Floats]:
    """The poles and knots of the arc from the X axis on, with a knot at each of these angles.

    Its parameter has the angle's range, but runs more slowly towards the ends. At an even pace
    the kernel would know it for a circle of the cylinder beside it, and pass over the knots.
    """
    turn = angles[-1]

    def angle(t: Floats) -> Floats:
        return np.asarray(_END_PACE * t + (1 - _END_PACE) * t**2 * (3 - 2 * t / turn) / turn)

    def point(t: Floats) -> Floats:
        return radius * np.column_stack([np.cos(angle(t)), np.sin(angle(t))])

    even = np.linspace(0, turn, 500)
    knots = np.interp(angles, angle(even), even)
    knots[-1] = turn
    return interpolate(point, knots), knots


def without_cusps(shape: Any, flats: Iterable[Any]) -> Any:
    """For a shape that a boolean has made: with such splines for the arcs of these faces."""
    found = {
        Same(edge): new
        for flat in flats
        if isinstance(flat.Surface, Part.Plane)
        for edge, new in _knotted_arcs(flat)
    }
    if not found:
        return shape
    beside = {Same(face) for key in found for face in shape.ancestorsOfType(key.shape, Part.Face)}
    faces = [face for face in shape.Faces if Same(face) in beside]
    pairs = [(forward(key.shape), new) for key, new in found.items()]
    changed = Part.Compound(faces).replaceShape(pairs).childShapes()
    for old, new in zip(faces, changed, strict=True):
        if not add_traces(new, found.values(), old.Area):
            return shape
    return shape.replaceShape(list(zip(faces, changed, strict=True)))


def add_traces(face: Any, edges: Iterable[Any], area: float) -> bool:
    """Lay new edges of a face on its surface; gives whether it is then sound, and of this area."""
    own = set(map(Same, face.Edges))
    if not isinstance(face.Surface, Part.Plane):
        for edge in edges:
            if Same(edge) in own:
                Part.Wire([edge]).fixWire(face, 1e-7)
    return bool(face.isValid() and abs(face.Area - area) <= 1e-4 * area)


def forward(element: Any) -> Any:
    return element if element.Orientation == "Forward" else element.reversed()


def _knotted_arcs(flat: Any) -> list[tuple[Any, Any]]:
    edges = [(edge, type(edge.Curve)) for edge in flat.OuterWire.Edges if not edge.Degenerated]
    arcs = [edge for edge, kind in edges if kind is Part.Circle and not edge.isClosed()]
    splines = [edge for edge, kind in edges if kind is Part.BSplineCurve]
    if not arcs or not splines:
        return []
    points = np.array(
        [
            tuple(edge.valueAt(first + share * (last - first)))
            for edge in splines
            for first, last in [edge.ParameterRange]
            for share in SHARES
        ]
    )
    return [(arc, new) for arc in arcs if (new := _knotted(forward(arc), points)) is not None]


def _knotted(arc: Any, points: Floats) -> Any:
    """None if the points are far enough from the arc for it to stay one."""
    circle, (first, last) = arc.Curve, arc.ParameterRange
    radius, turn, centre = circle.Radius, last - first, np.array(tuple(circle.Location))
    x = (np.array(tuple(arc.valueAt(first))) - centre) / radius
    y = np.array(tuple(arc.tangentAt(first)))
    plan = (points - centre) @ x + 1j * ((points - centre) @ y)
    knots = clear_knots(radius, turn, np.angle(plan) % math.tau, np.abs(plan))
    if np.diff(knots).min() > 0.9 * np.diff(knots).max():
        return None
    in_plane, knots = arc_spline(radius, knots)
    poles = centre + in_plane @ np.array([x, y])
    spline: Any = Part.BSplineCurve()
    counts = [DEGREE + 1, *[1] * (len(knots) - 2), DEGREE + 1]
    corners = [FreeCAD.Vector(*pole) for pole in poles]
    spline.buildFromPolesMultsKnots(corners, counts, knots.tolist(), False, DEGREE)
    edge = spline.toShape()
    ends = [(edge.firstVertex(), arc.firstVertex()), (edge.lastVertex(), arc.lastVertex())]
    return edge.replaceShape([(forward(own), forward(old)) for own, old in ends]).Edges[0]
