"""Arcs that a mesher cannot cut through the face beside them.

Where a groove stops, its flat is a crescent: the crest's fillet runs into the shaft's circle at a
tangent. A mesher takes chords of that circle, which cross the fillet's edge, and then it leaves
the face out or gives it spikes. It must stop at a vertex that lies inside an edge, however, so
such an arc gets some, crowded towards the crescent's tips. It stays one edge, and a true circle.
"""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
import Part

from . import brep_geometry as geometry
from .brep import Brep, Side
from .naming import Same
from .splines import Floats

# In radians: the longest chord that a mesher takes, and one shorter than any on the fillet.
_WIDEST, _NARROWEST = 0.5, 0.003
_TIP = 0.5 ** np.arange(12, 3, -1)
# Places on 0..1 at which to look at an edge of the face.
SHARES: Floats = np.concatenate([_TIP, np.linspace(0.1, 0.9, 9), 1 - _TIP[::-1]])


def stops_clear_of(radius: float, turn: float, angles: Floats, radii: Floats) -> list[float]:
    """Angles within 0..turn, between which an arc's chords stay well outside these points."""
    gaps = radius - radii
    near = (angles > 0) & (angles < turn) & (gaps > -1e-6) & (gaps < radius * _WIDEST**2 / 8)
    angles, gaps, stops = angles[near], gaps[near], np.array([0, turn])
    while True:
        spans = np.searchsorted(stops, angles)
        before, after = stops[spans - 1], stops[spans]
        sags = radius * (angles - before) * (after - angles) / 2
        crossed = (2 * sags > gaps) & (after - before > 2 * _NARROWEST)
        if not crossed.any():
            return list(map(float, stops[1:-1]))
        stops = np.union1d(stops, (before + after)[crossed] / 2)


def without_cusps(shape: Any, flats: Iterable[Any]) -> Any:
    """For a shape that a boolean has made: with such vertices in the arcs of these faces."""
    found = {
        Same(edge): new
        for flat in flats
        if isinstance(flat.Surface, Part.Plane)
        for edge, new in _stopped_arcs(flat)
    }
    if not found:
        return shape
    beside = {Same(face) for key in found for face in shape.ancestorsOfType(key.shape, Part.Face)}
    faces = [face for face in shape.Faces if Same(face) in beside]
    pairs = [(forward(key.shape), new) for key, new in found.items()]
    changed = Part.Compound(faces).replaceShape(pairs).childShapes()
    pairs = [(old, traced(new)[0]) for old, new in zip(faces, changed, strict=True)]
    return shape.replaceShape(pairs) if all(is_as_before(*pair) for pair in pairs) else shape


def traced(face: Any) -> tuple[Any, bool]:
    """The face with its new edges laid on its surface, and whether the kernel's mending tore it.

    That may put copies in place of edges, which the neighbours do not share. The face itself is
    then given back: its own edges have had their traces by then.
    """
    fixed = Part.Shape(face).Faces[0]
    fixed.fix(1e-7, 1e-7, 1e-7)
    is_torn = set(map(Same, fixed.Edges)) != set(map(Same, face.Edges))
    return face if is_torn else fixed, is_torn


def is_as_before(old: Any, new: Any) -> bool:
    return bool(new.isValid() and abs(new.Area - old.Area) <= 1e-6 * old.Area)


def forward(element: Any) -> Any:
    return element if element.Orientation == "Forward" else element.reversed()


def _stopped_arcs(flat: Any) -> list[tuple[Any, Any]]:
    edges = [(edge, type(edge.Curve)) for edge in flat.OuterWire.Edges if not edge.Degenerated]
    arcs = [edge for edge, kind in edges if kind is Part.Circle and len(edge.Vertexes) == 2]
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
    return [(arc, new) for arc in arcs if (new := _stopped(forward(arc), points)) is not None]


def _stopped(arc: Any, points: Floats) -> Any:
    """None if the points are far enough from the arc for it to stay as it is."""
    circle, (first, last) = arc.Curve, arc.ParameterRange
    radius, turn, centre = circle.Radius, last - first, np.array(tuple(circle.Location))
    x = np.array(tuple(arc.valueAt(first))) - centre
    y = np.array(tuple(arc.tangentAt(first))) * radius
    plan = ((points - centre) @ x + 1j * ((points - centre) @ y)) / radius
    angles = stops_clear_of(radius, turn, np.angle(plan) % math.tau, np.abs(plan))
    if not angles or np.median(np.abs(plan)) > radius:  # In a hole, the face is outside the arc.
        return None

    def at(angle: float) -> tuple[complex, float]:
        point = centre + x * math.cos(angle) + y * math.sin(angle)
        return complex(point[0], point[1]), point[2]

    brep = Brep()
    ends = brep.vertex(*at(0)), brep.vertex(*at(turn))
    stops = [(angle, *at(angle)) for angle in angles]
    written = brep.edge(geometry.any_circle(centre, x, y), turn, *ends, stops=stops)
    brep.place(brep.face(geometry.level_plane(0), [[Side(written)]], False))  # only to carry it
    edge = brep.shells()[0].shape.Edges[0]
    pairs = (edge.firstVertex(), arc.firstVertex()), (edge.lastVertex(), arc.lastVertex())
    return edge.replaceShape([(forward(own), forward(old)) for own, old in pairs]).Edges[0]
