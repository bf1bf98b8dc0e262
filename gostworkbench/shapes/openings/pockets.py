"""A keyway or a flat in a shaft's cylinder: closed, or running out through the end's chamfer.

A place is (across, out, along): to the right as one looks into the pocket, from the axis along
+Y, and from the pocket's inner end towards its outer one. Loops run anticlockwise from outside.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...core.plane.geometry import Pocket
from ...core.plane.outline import COINCIDENT, Segment
from .. import brep_geometry as geometry
from .. import lathe
from ..brep import Brep, Edge, Side, Vertex, reverse
from ..lathe import Loop, Ring
from ..splines import Floats, fit

# Where a pocket runs out, its cylinder's seam ends in it, so that the end's edge stays whole.
SEAM = math.pi / 2
_RIGHT, _LEFT = 1, -1
_OUT = np.array([0.0, 1.0, 0.0])


class _Point(NamedTuple):
    vertex: Vertex
    place: Floats


class _Curve(NamedTuple):
    edge: Edge
    at: Callable[[Floats], Floats]  # a row of x, y and z for each value of its parameter
    is_spline: bool = False
    forward: bool = True

    def __neg__(self) -> "_Curve":
        return self._replace(forward=not self.forward)


def _back(curves: Sequence[_Curve]) -> list[_Curve]:
    return [-curve for curve in reversed(curves)]


def _plain(curves: Sequence[_Curve]) -> list[Side]:
    return [Side(curve.edge, curve.forward) for curve in curves]


class _Round(NamedTuple):
    """The coordinates on a cylinder or a cone."""

    origin: Floats
    axis: Floats
    start: Floats  # the direction in which u is 0
    radius: float
    slant: float = 1.0  # of v, for one unit along the axis

    def side(self, curve: _Curve, seam: float | None = None) -> Side:
        """`seam` is the u of a curve that lies where u is both 0 and a whole turn."""
        length = curve.edge.length

        def polar(t: Floats) -> tuple[Floats, Floats]:
            points = curve.at(t) - self.origin
            plan = points @ self.start + 1j * (points @ np.cross(self.axis, self.start))
            return plan, points @ self.axis * self.slant

        middle = polar(np.array([length / 2]))[0][0]

        def traced(t: Floats) -> Floats:
            plan, v = polar(t)
            u = np.angle(middle) % math.tau + np.angle(plan / middle)
            return np.column_stack([u if seam is None else seam + 0 * u, v])

        if curve.is_spline:
            trace = geometry.spline(fit(traced, length, (self.radius, 1)))
        else:  # The ends of a whole circle are alike, so it is measured at its quarters.
            first, last = (complex(*row) for row in traced(np.array([0.25, 0.75]) * length))
            half = (last - first) / 2
            trace = geometry.trace(first - half, last + half, length)
        return Side(curve.edge, curve.forward, trace)

    def sides(self, curves: Sequence[_Curve]) -> list[Side]:
        return [self.side(curve) for curve in curves]


class _End(NamedTuple):
    """One closed end. Its points and risers are by side, and its curves run from right to left."""

    rims: dict[int, _Point]
    feet: dict[int, _Point]
    risers: dict[int, list[_Curve]]  # from the floor out; a flat has none
    rim: list[_Curve]
    foot: _Curve
    apex: _Point | None


class PocketWriter:
    def __init__(self, brep: Brep, pocket: Pocket, cylinder: Segment) -> None:
        self.brep, self.pocket, self.cylinder = brep, pocket, cylinder
        self.way, self.half = pocket.way, pocket.half_width
        self.rim = math.sqrt(pocket.radius**2 - self.half**2) if pocket.width else pocket.floor
        self.rounding = self.half if pocket.width else 0.0

    def closed(self, first: Ring, last: Ring) -> None:
        """Place its faces, and the cylinder between these two rings."""
        inner, outer = self._end(0.0, -1, False), self._end(self.pocket.length, 1, False)
        edges = {side: self._line(inner.rims[side], outer.rims[side]) for side in (_RIGHT, _LEFT)}
        mouth = [*inner.rim, edges[_LEFT], *_back(outer.rim), -edges[_RIGHT]]
        hole = self._about_z(self.cylinder.start.imag, first.angle).sides(mouth)
        face = lathe.revolve(self.brep, self.cylinder, first, last, holes=[hole])
        self.brep.place(face, name=self.cylinder.name)
        rims = {side: [edge] for side, edge in edges.items()}
        self._floor_and_sides(inner, rims, outer.feet, outer.risers, [outer.foot])

    def running_out(self, ring: Ring, ring_height: float, chamfer_name: str) -> Loop:
        """The cylinder starts at the ring. Gives the loop that is left of the end face."""
        pocket, inner = self.pocket, self._end(0.0, -1, True)
        assert inner.apex
        along = pocket.length - pocket.chamfer
        stops = {side: self._point(side * self.half, self.rim, along) for side in (_RIGHT, _LEFT)}
        edges = {side: self._line(inner.rims[side], stops[side]) for side in stops}
        arc = self._around(pocket.radius, self.half, along, stops)
        start = _Point(ring.start, np.array([0.0, pocket.radius, ring_height]))
        seam, on = self._line(start, inner.apex), self._about_z(ring_height, SEAM)
        right, left = inner.rim
        circle = lathe.traced(ring, 0.0)
        loop = [
            *(circle if self.way > 0 else reverse(circle)),
            on.side(seam, self._seam(_LEFT)),
            *on.sides([left, edges[_LEFT], -arc, -edges[_RIGHT], right]),
            on.side(-seam, self._seam(_RIGHT)),
        ]
        surface = geometry.cylinder(0, ring_height, pocket.radius, SEAM)
        self.brep.place(self.brep.face(surface, [loop], False), name=self.cylinder.name)
        rims = {side: [edge] for side, edge in edges.items()}
        if pocket.chamfer:
            stops, slants, arc = self._chamfer(stops, arc, chamfer_name)
            rims = {side: [edges[side], slants[side]] for side in stops}
        feet, risers = self._feet(stops, pocket.length)
        # A flat that is no deeper than the chamfer does not reach the end face.
        chord = [] if feet[_RIGHT] is feet[_LEFT] else [self._line(feet[_RIGHT], feet[_LEFT])]
        self._floor_and_sides(inner, rims, feet, risers, chord)
        face = _plain([arc, *_back(risers[_LEFT]), *_back(chord), *risers[_RIGHT]])
        return face if self.way > 0 else reverse(face)

    def _chamfer(
        self, starts: dict[int, _Point], arc: _Curve, name: str
    ) -> tuple[dict[int, _Point], dict[int, _Curve], _Curve]:
        """Place the cone. Gives where the pocket's edges end on it, those edges, and its arc."""
        pocket, half = self.pocket, self.half
        small, along = pocket.radius - pocket.chamfer, pocket.length - pocket.chamfer
        spare = small - pocket.floor
        reach = (
            half if pocket.width else math.sqrt(small**2 - pocket.floor**2) if spare > 1e-6 else 0.0
        )
        length = pocket.chamfer if pocket.width else half - reach

        def hyperbola(side: int) -> Callable[[Floats], Floats]:
            def at(t: Floats) -> Floats:
                across = half + 0 * t if pocket.width else half - t
                radius = pocket.radius - t if pocket.width else np.hypot(across, pocket.floor)
                out = np.sqrt(radius**2 - across**2)
                return self._places(side * across, out, along + pocket.radius - radius)

            return at

        # A flat as deep as the chamfer touches the end's circle. For this far the two are one.
        blur = math.sqrt(2 * small * COINCIDENT) if abs(spare) <= 1e-6 else COINCIDENT

        def stop(side: int) -> _Point:
            return self._point_at(hyperbola(side)(np.array([length]))[0], blur)

        stops = {side: stop(side) for side in starts} if reach else dict.fromkeys(starts, stop(1))
        slants = {s: self._spline(hyperbola(s), length, starts[s], stops[s]) for s in starts}
        ends, seams = stops, []
        if spare < -1e-6:
            ends = dict.fromkeys(starts, self._point(0.0, small, pocket.length))
            seams = [self._line(stops[_LEFT], ends[_LEFT])]
        end_arc = self._around(small, reach, pocket.length, ends)
        height = pocket.outer - self.way * pocket.chamfer
        on = self._about_z(height, SEAM)._replace(slant=math.sqrt(2))
        loop = [
            *on.sides([arc, slants[_LEFT]]),
            *(on.side(seam, self._seam(_LEFT)) for seam in seams),
            on.side(-end_arc),
            *(on.side(-seam, self._seam(_RIGHT)) for seam in seams),
            on.side(-slants[_RIGHT]),
        ]
        cone = geometry.cone(height, pocket.radius, -self.way * math.pi / 4, SEAM)
        self.brep.place(self.brep.face(cone, [loop], False), name=name)
        return stops, slants, end_arc

    def _end(self, tip: float, towards: int, is_split: bool) -> _End:
        """Place the wall of the end that is `tip` along; `is_split` where a seam meets its rim."""
        pocket, half, along = self.pocket, self.half, tip - towards * self.rounding
        rims = {side: self._point(side * half, self.rim, along) for side in (_RIGHT, _LEFT)}
        feet, risers = self._feet(rims, along)
        apex = self._point(0.0, pocket.radius, tip) if is_split else None
        stations = [rims[_RIGHT], *([apex] if apex else []), rims[_LEFT]]
        share = 1 / (len(stations) - 1)
        rim = [
            self._rim(along, towards, n * share, share, stations[n], stations[n + 1])
            for n in range(len(stations) - 1)
        ]
        center = self._places(0.0, pocket.floor, along)[0]
        right, ahead = np.array([-self.way, 0.0, 0.0]), np.array([0.0, 0.0, self.way * towards])
        if pocket.width:
            foot = self._arc(center, right * half, ahead * half, math.pi, *feet.values())
        else:
            foot = self._line(feet[_RIGHT], feet[_LEFT])
        wall = [*_back(rim), *_back(risers[_RIGHT]), foot, *risers[_LEFT]]
        wall = wall if towards < 0 else _back(wall)
        name = f"{pocket.name}_{'inner' if towards < 0 else 'outer'}_end"
        if pocket.width:
            loop = _Round(center, _OUT, -ahead, half).sides(wall)
            surface = geometry.any_cylinder(center, _OUT, -ahead, half)
            self.brep.place(self.brep.face(surface, [loop], True), name=name)
        else:
            self._plane(center, -ahead, wall, name)
        return _End(rims, feet, risers, rim, foot, apex)

    def _rim(
        self, along: float, towards: int, first: float, share: float, start: _Point, end: _Point
    ) -> _Curve:
        """A share of the curve in which an end's wall meets the cylinder."""
        radius, half = self.pocket.radius, self.half
        if not self.pocket.width:
            spread = math.asin(half / radius)
            return self._level_arc(
                radius, along, spread * (1 - 2 * first), -2 * spread * share, start, end
            )

        def at(t: Floats) -> Floats:
            angle = math.pi * first + t / half
            across = half * np.cos(angle)
            out = np.sqrt(radius**2 - across**2)
            return self._places(across, out, along + towards * half * np.sin(angle))

        return self._spline(at, math.pi * share * half, start, end)

    def _feet(
        self, rims: dict[int, _Point], along: float
    ) -> tuple[dict[int, _Point], dict[int, list[_Curve]]]:
        """The points of the floor under these, and the lines that rise from there."""
        if not self.pocket.width:
            return rims, {side: [] for side in rims}
        feet = {side: self._point(side * self.half, self.pocket.floor, along) for side in rims}
        return feet, {side: [self._line(feet[side], rims[side])] for side in rims}

    def _floor_and_sides(
        self,
        inner: _End,
        rims: dict[int, list[_Curve]],
        feet: dict[int, _Point],
        risers: dict[int, list[_Curve]],
        foot: list[_Curve],
    ) -> None:
        """`rims` run outwards along both sides; the rest belongs to the outer end."""
        name, borders = self.pocket.name, rims
        if self.pocket.width:
            borders = {side: [self._line(inner.feet[side], feet[side])] for side in rims}
            for side, word in ((_RIGHT, "right"), (_LEFT, "left")):
                wall = [
                    *rims[side],
                    *_back(risers[side]),
                    *_back(borders[side]),
                    *inner.risers[side],
                ]
                normal = np.array([side * self.way, 0.0, 0.0])
                loop = wall if side == _RIGHT else _back(wall)
                self._plane(feet[side].place, normal, loop, f"{name}_{word}")
            name += "_floor"
        floor = [-inner.foot, *borders[_RIGHT], *foot, *_back(borders[_LEFT])]
        self._plane(inner.feet[_RIGHT].place, _OUT, floor, name)

    def _plane(self, origin: Floats, normal: Floats, loop: Sequence[_Curve], name: str) -> None:
        surface = geometry.any_plane(origin, normal, np.roll(normal, 1))
        self.brep.place(self.brep.face(surface, [_plain(loop)], False), name=name)

    def _about_z(self, height: float, angle: float) -> _Round:
        start = np.array([math.cos(angle), math.sin(angle), 0.0])
        up = np.array([0.0, 0.0, 1.0])
        return _Round(up * height, up, start, self.pocket.radius)

    def _seam(self, side: int) -> float:
        """Its u, for the face that lies on this side of it."""
        return math.tau * (side * self.way < 0)

    def _places(self, across: Floats | float, out: Floats | float, along: Floats | float) -> Floats:
        x, z = -self.way * across, self.pocket.inner + self.way * along
        return np.column_stack(np.broadcast_arrays(x, out, z))

    def _point(self, across: float, out: float, along: float) -> _Point:
        return self._point_at(self._places(across, out, along)[0])

    def _point_at(self, place: Floats, tolerance: float = COINCIDENT) -> _Point:
        return _Point(self.brep.vertex(complex(place[0], place[1]), place[2], tolerance), place)

    def _line(self, start: _Point, end: _Point) -> _Curve:
        a, b = start.place, end.place
        length = float(np.linalg.norm(b - a))
        assert length > COINCIDENT
        text = geometry.line(complex(a[0], a[1]), a[2], complex(b[0], b[1]), b[2])
        edge = self.brep.edge(text, length, start.vertex, end.vertex)
        return _Curve(edge, lambda t: a + np.outer(t / length, b - a))

    def _arc(
        self, center: Floats, x: Floats, y: Floats, sweep: float, start: _Point, end: _Point
    ) -> _Curve:
        """From the radius x towards the radius y."""
        edge = self.brep.edge(geometry.any_circle(center, x, y), sweep, start.vertex, end.vertex)
        return _Curve(edge, lambda t: center + np.outer(np.cos(t), x) + np.outer(np.sin(t), y))

    def _level_arc(
        self, radius: float, along: float, angle: float, sweep: float, start: _Point, end: _Point
    ) -> _Curve:
        """Angles are from +Y to the right."""
        center = self._places(0.0, 0.0, along)[0]
        x, y = (
            self._places(radius * math.sin(a), radius * math.cos(a), along)[0] - center
            for a in (angle, angle + math.copysign(math.pi / 2, sweep))
        )
        return self._arc(center, x, y, abs(sweep), start, end)

    def _around(self, radius: float, half: float, along: float, ends: dict[int, _Point]) -> _Curve:
        """The long way round, from the pocket's right side to its left."""
        angle = math.asin(half / radius)
        return self._level_arc(
            radius, along, angle, math.tau - 2 * angle, ends[_RIGHT], ends[_LEFT]
        )

    def _spline(
        self, at: Callable[[Floats], Floats], length: float, start: _Point, end: _Point
    ) -> _Curve:
        text = geometry.spline(fit(at, length))
        return _Curve(self.brep.edge(text, length, start.vertex, end.vertex), at, True)
