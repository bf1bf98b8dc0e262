"""The faces of a thread. Half a turn of each strip is written once and screwed into place."""

import cmath
import math
from collections.abc import Sequence
from itertools import groupby, pairwise

import numpy as np

from ...core.plane.geometry import Thread
from .. import brep_geometry as geometry
from ..brep import Brep, Edge, Face, Side, Vertex, reverse
from ..cusps import SHARES, stops_clear_of
from ..lathe import Loop, level_face
from ..naming import REPEATED
from ..splines import Floats, Spline, fit
from .chamfer import close_end
from .helix import LOWER, UPPER, Helix

# A place along a rail: a whole number of half turns, or an end of the part.
Station = int | str
_ENDS = ("lower", "upper")
# No strip is cut closer than this to an end, in radians, so that no length gives a sliver.
_MARGIN = 0.2
# A seam this near to a vertex, in mm, takes that vertex.
SEAM_SNAP = 5e-8
# Shares of a fillet, closer and closer to its end.
_TO_TIP = 0.6 ** np.arange(1, 10)


def threaded_band(brep: Brep, thread: Thread, low: float, high: float) -> tuple[Loop, Loop]:
    """Place the thread's faces and chamfers; gives the loops in which it meets the end faces."""
    band = Band(brep, Helix(thread, low, high))
    loops = band.close(LOWER), band.close(UPPER)
    band.place_strips()
    return loops


class Band:
    def __init__(self, brep: Brep, helix: Helix, below: "Band | None" = None) -> None:
        """With `below`, it goes on where that band stops, and shares its edges there."""
        brep.set_step(helix.hand * math.pi, helix.rise * math.pi)
        self.brep, self.helix = brep, helix
        # By end: the angles at which the arcs of its crests must have a vertex.
        self.seams: dict[Station, Sequence[float]] = {}
        self._arcs: dict[tuple[int, Station], list[Edge]] = {}
        self.count = len(helix.strips)
        self._vertices: dict[tuple[int, Station], Vertex] = {}
        self._edges: dict[tuple[Station, ...], Edge] = {}
        corners = np.array([helix.corner(rail) for rail in range(self.count + 1)])
        self._end_turns: dict[str, list[float]] = {
            name: helix.end_turn(end, corners).tolist() for end, name in enumerate(_ENDS)
        }
        # For each strip: the u that it spans, and the half turns at which it is cut.
        self.spans: list[tuple[float, float]] = []
        self.cuts: list[range] = []
        for strip in helix.strips:
            points = strip.at(np.linspace(0, strip.width, 17))
            lower, upper = (helix.end_turn(end, points) for end in (LOWER, UPPER))
            self.spans.append((float(lower.min()) - 0.05, float(upper.max()) + 0.05))
            first = math.ceil((lower.max() + _MARGIN) / math.pi)
            self.cuts.append(range(first, math.floor((upper.min() - _MARGIN) / math.pi) + 1))
        for rail in range(self.count) if below else ():
            assert below
            self._vertices[rail, "lower"] = below.vertex(rail, "upper")
            self._edges[rail, "lower"] = below.cross_edge(rail, "upper")

    def close(self, end: int) -> Loop:
        """Place an end's chamfer; gives the loop in which the thread meets the flat there."""
        rails = range(self.count + 1)
        corners = [self.vertex(rail, _ENDS[end]) for rail in rails]
        edges = [self.cross_edge(strip, _ENDS[end]) for strip in rails[:-1]]
        return close_end(self.brep, self.helix, end, corners, edges)

    def close_flush(self, end: int, seams: Sequence[float]) -> Loop:
        """For an end at which a plain cylinder goes on from the crests: place the flats that
        close the grooves. Gives the cylinder's circle, with a vertex at each of the angles."""
        helix, station = self.helix, _ENDS[end]
        self.seams[station] = seams
        ring: list[Side] = []
        crests = [helix.is_crest(strip) for strip in helix.strips]
        for is_crest, strips in _runs(crests, crests.index(True)):
            if is_crest:
                ring += [Side(edge) for index in strips for edge in self._across(index, station)]
            else:
                ring += map(Side, self._close_groove(end, strips, len(ring)))
        return reverse(ring) if helix.hand > 0 else ring

    def close_sunk(self, end: int) -> Loop:
        """For a chamfer that starts at the foot of a wall: place it, and the flats that close
        what is left of the grooves. Gives the circle in which it meets the wall."""
        helix, loop = self.helix, self.close(end)
        radius = helix.chamfer_radii[end]
        deeper = [helix.side * (radius - s.segment.at(0.5).real) > 1e-9 for s in helix.strips]
        for is_groove, strips in _runs(deeper, deeper.index(False)):
            if is_groove:
                (arc,) = self._close_groove(end, strips, strips[0])
                first, *others = (self.cross_edge(index, _ENDS[end]) for index in strips)
                loop = [
                    Side(arc, side.forward) if side.edge == first else side
                    for side in loop
                    if side.edge not in others
                ]
        return loop

    def _close_groove(self, end: int, strips: list[int], number: int) -> list[Edge]:
        """Place the flat between these strips and the circle that they start on; gives its arcs."""
        helix, station = self.helix, _ENDS[end]
        arcs = self._level_arcs(strips, station, over_groove=True)
        groove = [Side(self.cross_edge(index, station)) for index in strips]
        groove += reverse([Side(arc) for arc in arcs])
        anticlockwise = groove if helix.hand * helix.side > 0 else reverse(groove)
        flat = level_face(self.brep, helix.heights[end], anticlockwise, [], end == LOWER)
        self.brep.place(flat, name=f"thread_end{number or ''}.{('bottom', 'top')[end]}")
        return arcs

    def _level_arcs(self, strips: list[int], station: Station, over_groove: bool) -> list[Edge]:
        """At an end, from the first rail of these strips to the last, parted at the seams."""
        helix, end, first = self.helix, _ENDS.index(station), strips[0]
        radius, height = helix.chamfer_radii[end], helix.heights[end]
        turn = sum(self._u(i, station) - self._u(i + 1, station) for i in strips)
        start = helix.hand * self._u(first, station)
        seams = (helix.hand * (start - angle) % math.tau for angle in self.seams.get(station, ()))
        cuts = sorted(cut for cut in seams if SEAM_SNAP < cut * radius < turn * radius - SEAM_SNAP)
        between = (
            self.brep.vertex(cmath.rect(radius, start - helix.hand * cut), height) for cut in cuts
        )
        corners = [self.vertex(first, station), *between, self.vertex(strips[-1] + 1, station)]
        arcs = []
        for (a, b), ends in zip(pairwise([0, *cuts, turn]), pairwise(corners), strict=True):
            angle = start - helix.hand * a
            curve = geometry.level_circle(0, height, radius, angle, -helix.hand)
            stops = []
            if over_groove and helix.side > 0:  # In a hole, chords lie away from the groove.
                turns = self._stops_over(strips, end, self._u(first, station) - a, b - a)
                stops = [(t, cmath.rect(radius, angle - helix.hand * t), height) for t in turns]
            arcs.append(self.brep.edge(curve, b - a, *ends, stops=stops))
        return arcs

    def _stops_over(self, strips: list[int], end: int, u: float, turn: float) -> list[float]:
        """For an arc from u downwards, to keep its chords out of these strips: see `cusps`."""
        helix = self.helix
        groove = np.concatenate(
            [helix.strips[i].at(SHARES * helix.strips[i].width) for i in strips]
        )
        angles = (u - helix.end_turn(end, groove)) % math.tau
        return stops_clear_of(helix.chamfer_radii[end], turn, angles, groove.real)

    def _across(self, index: int, station: Station) -> list[Edge]:
        if station not in self.seams or not self.helix.is_crest(self.helix.strips[index]):
            return [self.cross_edge(index, station)]
        if (index, station) not in self._arcs:
            self._arcs[index, station] = self._level_arcs([index], station, over_groove=False)
        return self._arcs[index, station]

    def place_strips(self, suffix: str = "") -> None:
        """`suffix` tells its end faces from those of other bands in the same solid."""
        for strip, cuts in enumerate(self.cuts):
            name = f"{REPEATED}thread_{strip + 1}of{self.count}"
            if not cuts:
                self.brep.place(self.face(strip, *_ENDS), name=f"{name}_whole{suffix}")
                continue
            self.brep.place(self.face(strip, "lower", cuts[0]), name=f"{name}_lower{suffix}")
            if len(cuts) > 1:
                self.brep.place(self.face(strip, 0, 1), cuts[:-1], name=name)
            self.brep.place(self.face(strip, cuts[-1], "upper"), name=f"{name}_upper{suffix}")

    def _wrapped(self, rail: int, station: Station) -> tuple[int, Station]:
        """The rail after the last is the first, a whole turn on."""
        if rail < self.count:
            return rail, station
        return 0, station if isinstance(station, str) else station + 2

    def _u(self, rail: int, station: Station) -> float:
        if isinstance(station, str):
            return self._end_turns[station][rail]
        return station * math.pi

    def vertex(self, rail: int, station: Station) -> Vertex:
        rail, station = self._wrapped(rail, station)
        if isinstance(station, int) and station:
            return self.vertex(rail, 0).at(station)
        if (rail, station) not in self._vertices:
            corner, u = self.helix.corner(rail), self._u(rail, station)
            self._vertices[rail, station] = self.brep.vertex(
                self.helix.plan(corner.real, u), corner.imag + self.helix.rise * u
            )
        return self._vertices[rail, station]

    def _stations(self, rail: int, first: Station, last: Station) -> list[Station]:
        """A rail is split at every half turn that either of its two strips needs."""
        if isinstance(first, int) and isinstance(last, int):
            return [first, last]
        own = rail % self.count
        back = 2 if rail == self.count else 0
        used = [
            station + shift - back
            for cuts, shift in ((self.cuts[own], 0), (self.cuts[own - 1], 0 if own else 2))
            for station in (*cuts[:1], *cuts[-1:])
        ]
        if not used:
            return [first, last]
        low = min(used) if isinstance(first, str) else first + 1
        high = max(used) if isinstance(last, str) else last - 1
        between = range(low, high + 1)
        return list(dict.fromkeys([first, *between, last]))

    def _rail_edge(self, rail: int, first: Station, last: Station) -> Edge:
        (_, first), (rail, last) = self._wrapped(rail, first), self._wrapped(rail, last)
        if isinstance(first, int) and isinstance(last, int) and first:
            return self._rail_edge(rail, 0, 1).at(first)
        if (rail, first, last) not in self._edges:
            start, end = self._u(rail, first), self._u(rail, last)
            path, poles = self.helix.swept(np.array([self.helix.corner(rail)]), start, end)
            self._edges[rail, first, last] = self.brep.edge(
                geometry.spline(path.with_poles(poles[:, 0])),
                end - start,
                self.vertex(rail, first),
                self.vertex(rail, last),
            )
        return self._edges[rail, first, last]

    def cross_edge(self, index: int, station: Station) -> Edge:
        """Across a strip: the profile itself, or the curve in which an end cuts the strip."""
        if isinstance(station, int) and station:
            return self.cross_edge(index, 0).at(station)
        if (index, station) not in self._edges:
            helix, strip = self.helix, self.helix.strips[index]
            start, length = strip.segment.start, strip.width
            if isinstance(station, int):
                if strip.weights is None:
                    end = strip.segment.end
                    curve = geometry.line(start.real, start.imag, end.real, end.imag)
                else:
                    profile = Spline(helix.place(strip.poles, 0.0), length, 2)
                    curve = geometry.spline(profile, strip.weights)
            elif strip.is_flat:
                height = float(helix.end_height(_ENDS.index(station), start.real))
                angle = helix.hand * self._u(index, station)
                curve = geometry.level_circle(0, height, start.real, angle, -helix.hand)
                length /= helix.rise
            else:

                def cut(v: Floats) -> Floats:
                    points = strip.at(v)
                    return helix.place(points, helix.end_turn(_ENDS.index(station), points))

                curve = geometry.spline(fit(cut, length))
            ends = self.vertex(index, station), self.vertex(index + 1, station)
            stops = self._fillet_stops(index, station) if station in self.seams else []
            self._edges[index, station] = self.brep.edge(curve, length, *ends, stops=stops)
        return self._edges[index, station]

    def _fillet_stops(self, index: int, station: Station) -> list[tuple[float, complex, float]]:
        """In a hole it is the fillet whose chords cross the circle, if a seam near the crescent's
        tip makes the circle's own chords short."""
        helix, strip = self.helix, self.helix.strips[index]
        if helix.side > 0 or strip.weights is None:
            return []
        for rail, shares in ((index, _TO_TIP), (index + 1, 1 - _TO_TIP)):
            tip = helix.hand * self._u(rail, station)
            is_near = any(abs(math.remainder(tip - a, math.tau)) < 1 for a in self.seams[station])
            if is_near and abs(helix.corner(rail).real - helix.crest_radius) < 1e-9:
                along = np.sort(shares) * strip.width
                points = strip.at(along)
                places = helix.place(points, helix.end_turn(_ENDS.index(station), points))
                rows = zip(along.tolist(), places.tolist(), strict=True)
                return [(v, complex(x, y), z) for v, (x, y, z) in rows]
        return []

    def face(self, index: int, first: Station, last: Station) -> Face:
        helix, strip = self.helix, self.helix.strips[index]
        low = self.spans[index][0] if isinstance(first, str) else first * math.pi
        high = self.spans[index][1] if isinstance(last, str) else last * math.pi
        if strip.is_flat:
            start, middle = strip.segment.start, (low + high) / 2
            height = start.imag + helix.rise * middle
            surface = geometry.cylinder(0, height, start.real, helix.hand * middle - math.pi)

            def uv(u: float, v: float) -> complex:
                return complex(math.pi + helix.hand * (u - middle), v + helix.rise * (u - middle))
        else:
            path, poles = helix.swept(strip.poles, low, high)
            surface = geometry.swept_spline(path, poles, strip.weights, strip.width)

            def uv(u: float, v: float) -> complex:
                return complex(u - low, v)

        def along(rail: int, v: float) -> list[Side]:
            sides = []
            for a, b in pairwise(self._stations(rail, first, last)):
                edge = self._rail_edge(rail, a, b)
                ends = uv(self._u(rail, a), v), uv(self._u(rail, b), v)
                sides.append(Side(edge, True, geometry.trace(*ends, edge.length)))
            return sides

        def across(station: Station) -> list[Side]:
            edges = self._across(index, station)
            if isinstance(station, str) and strip.weights is not None:
                turns = helix.end_turn(_ENDS.index(station), strip.poles) - low
                return [Side(edges[0], True, _fillet_trace(turns, strip.weights, strip.width))]
            start, end = (
                uv(self._u(index, station), 0),
                uv(self._u(index + 1, station), strip.width),
            )
            way, sides = (end - start) / sum(edge.length for edge in edges), []
            for edge in edges:
                trace = geometry.trace(start, start := start + way * edge.length, edge.length)
                sides.append(Side(edge, True, trace))
            return sides

        loop = [
            *along(index, 0),
            *across(last),
            *reverse(along(index + 1, strip.width)),
            *reverse(across(first)),
        ]
        # That loop is anticlockwise on a right-hand screw; a left hand or a nut reverses it.
        mirrored = helix.hand * helix.side < 0
        inward = helix.side < 0 if strip.is_flat else mirrored
        return self.brep.face(surface, [reverse(loop) if mirrored else loop], inward)


def _runs(marks: list[bool], first: int) -> list[tuple[bool, list[int]]]:
    """The indices of like marks in a row, once round from the first."""
    order = [*range(first, len(marks)), *range(first)]
    return [(mark, list(run)) for mark, run in groupby(order, marks.__getitem__)]


def _fillet_trace(turns: Floats, weights: Floats, width: float) -> str:
    """(u, v) along a fillet's cut, given the u of its three poles: exactly a rational cubic."""
    raised = np.array([[3, 0, 0], [1, 2, 0], [0, 2, 1], [0, 0, 3]]) / 3
    times_t = np.array([[0, 0, 0], [1, 0, 0], [0, 2, 0], [0, 0, 3]]) / 3
    new_weights = raised @ weights
    poles = np.column_stack([raised @ (weights * turns), width * times_t @ weights])
    return geometry.spline(Spline(poles / new_weights[:, None], width, 3), new_weights)
