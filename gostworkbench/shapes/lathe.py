"""Faces of revolution and straight walls, between loops of edges at two heights."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..core.plane.outline import Arc, Line, Outline, Segment
from . import brep_geometry as geometry
from .brep import Brep, Edge, Face, Side, Vertex, reverse

# A level, closed loop of edges, anticlockwise seen from above.
Loop = Sequence[Side]


@dataclass(frozen=True)
class Ring:
    """A loop that is a circle about Z, in one arc or several."""

    sides: Loop
    start: Vertex
    angle: float  # of its start


def ring(brep: Brep, point: complex, angle: float = 0.0) -> Ring:
    """The circle through a point (radius, z)."""
    start = brep.vertex(cmath.rect(point.real, angle), point.imag)
    curve = geometry.level_circle(0, point.imag, point.real, angle, 1)
    return Ring([Side(brep.edge(curve, math.tau, start, start))], start, angle)


def meridian(brep: Brep, segment: Segment, angle: float, start: Vertex, end: Vertex) -> Edge:
    """A segment in (radius, z) as an edge in the half plane at the angle."""
    if isinstance(segment, Arc):
        sense = math.copysign(1, segment.sweep)
        curve = geometry.meridian_circle(
            segment.center, segment.radius, segment.start_angle, sense, angle
        )
        return brep.edge(curve, abs(segment.sweep), start, end)
    first, last = (cmath.rect(point.real, angle) for point in (segment.start, segment.end))
    curve = geometry.line(first, segment.start.imag, last, segment.end.imag)
    return brep.edge(curve, segment.length, start, end)


def revolve(
    brep: Brep, segment: Segment, first: Ring, last: Ring, *, holes: Sequence[Sequence[Side]] = ()
) -> Face:
    """The face that a segment of an anticlockwise section sweeps between its two rings."""
    way = segment.end - segment.start
    inward = segment.sweep < 0 if isinstance(segment, Arc) else way.imag < 0
    if inward:  # From here on the segment runs the way its surface's v does.
        segment, first, last, way = segment.part(1, 0), last, first, -way
    start, low = segment.start, 0.0
    if isinstance(segment, Arc):
        surface = geometry.torus(segment.center, segment.radius, first.angle)
        low = (segment.start_angle + 1e-9) % math.tau - 1e-9
    elif abs(way.real) < 1e-9:
        surface = geometry.cylinder(0, start.imag, start.real, first.angle)
    else:
        surface = geometry.cone(start.imag, start.real, math.atan(way.real / way.imag), first.angle)
    seam = meridian(brep, segment, first.angle, first.start, last.start)
    high = low + seam.length

    def along_seam(u: float) -> str:
        return geometry.trace(complex(u, low), complex(u, high), seam.length)

    loop = [
        *traced(first, low),
        Side(seam, True, along_seam(math.tau)),
        *reverse(traced(last, high)),
        Side(seam, False, along_seam(0)),
    ]
    return brep.face(surface, [reverse(loop) if inward else loop, *holes], inward)


def traced(circle: Ring, v: float) -> list[Side]:
    sides, u = [], 0.0
    for edge, forward, _ in circle.sides:
        ends = complex(u, v), complex(u + edge.length, v)
        start, end = ends if forward else ends[::-1]
        sides.append(Side(edge, forward, geometry.trace(start, end, edge.length)))
        u += edge.length
    return sides


def level_face(brep: Brep, height: float, outer: Loop, inner: Sequence[Loop], up: bool) -> Face:
    loops = [outer, *map(reverse, inner)]
    seen_from_outside = loops if up else [reverse(loop) for loop in loops]
    return brep.face(geometry.level_plane(height), seen_from_outside, not up)


def level_edge(brep: Brep, segment: Segment, height: float, start: Vertex, end: Vertex) -> Edge:
    """A segment in plan as an edge at this height."""
    if isinstance(segment, Line):
        curve = geometry.line(segment.start, height, segment.end, height)
    else:
        sense = math.copysign(1, segment.sweep)
        curve = geometry.level_circle(
            segment.center, height, segment.radius, segment.start_angle, sense
        )
    return brep.edge(curve, parameter_length(segment), start, end)


def parameter_length(segment: Segment) -> float:
    return segment.length if isinstance(segment, Line) else abs(segment.sweep)


def riser(brep: Brep, plan: complex, low: float, high: float, start: Vertex, end: Vertex) -> Edge:
    return brep.edge(geometry.line(plan, low, plan, high), high - low, start, end)


@dataclass(frozen=True)
class Wall:
    """The upright surface over a segment in plan. Its v is z."""

    segment: Segment

    @property
    def surface(self) -> str:
        if isinstance(self.segment, Line):
            return geometry.upright_plane(self.segment.start, self.segment.direction(0))
        arc = self.segment
        return geometry.cylinder(arc.center, 0, arc.radius, arc.start_angle - self.u(0))

    @property
    def faces_left(self) -> bool:
        """Whether the surface's normal points to the left of the segment."""
        return isinstance(self.segment, Arc) and self.segment.sweep < 0

    def u(self, fraction: float) -> float:
        if isinstance(self.segment, Line):
            return fraction * self.segment.length
        # Centred on pi, so that only a whole circle meets the seam.
        return math.pi + self.segment.sweep * (fraction - 0.5)

    def across(self, edge: Edge, first: float, last: float, height: float) -> str:
        ends = complex(self.u(first), height), complex(self.u(last), height)
        return geometry.trace(*ends, edge.length)

    def upwards(self, edge: Edge, fraction: float, low: float) -> str:
        start = complex(self.u(fraction), low)
        return geometry.trace(start, start + 1j * edge.length, edge.length)


def hole(brep: Brep, outline: Outline, low: float, high: float) -> tuple[Loop, Loop]:
    """The walls of a hole with this anticlockwise outline; gives its lower and upper loops."""
    count = len(outline)
    below, above = ([brep.vertex(s.start, z) for s in outline] for z in (low, high))
    risers = [riser(brep, s.start, low, high, below[i], above[i]) for i, s in enumerate(outline)]
    lower, upper = [], []
    for index, segment in enumerate(outline):
        wall, after = Wall(segment), (index + 1) % count
        floor = level_edge(brep, segment, low, below[index], below[after])
        ceiling = level_edge(brep, segment, high, above[index], above[after])
        loop = [
            Side(floor, True, wall.across(floor, 0, 1, low)),
            Side(risers[after], True, wall.upwards(risers[after], 1, low)),
            Side(ceiling, False, wall.across(ceiling, 0, 1, high)),
            Side(risers[index], False, wall.upwards(risers[index], 0, low)),
        ]
        brep.place(brep.face(wall.surface, [reverse(loop)], not wall.faces_left), name=segment.name)
        lower.append(Side(floor))
        upper.append(Side(ceiling))
    return lower, upper
