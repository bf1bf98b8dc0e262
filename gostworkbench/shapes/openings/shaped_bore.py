"""A bore whose contour widens from one height to the next: with flats, or tapered and keyed."""

import cmath
import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...core.plane.bores import Flats, TaperKeyway
from ...core.plane.outline import COINCIDENT, Arc, Line, Outline
from .. import brep_geometry as geometry
from .. import lathe
from ..brep import Brep, Edge, Side, Vertex, reverse
from ..lathe import Loop
from ..splines import Floats, Spline, fit


@dataclass(frozen=True)
class _Contour:
    height: float
    outline: Outline


def shaped_bore(
    brep: Brep, bore: Flats | TaperKeyway, low: float, high: float
) -> tuple[Loop, Loop]:
    """Gives its lower and upper loops."""
    size = bore.chamfer
    wider = bore.slope * (high - low - 2 * size) if isinstance(bore, TaperKeyway) else 0.0
    steps, suffixes = [(low + size, wider), (high - size, 0.0)], [""]
    if size:
        steps = [(low, wider + size), *steps, (high, size)]
        suffixes = ["_chamfer.lower", "", "_chamfer.upper"]
    walls = _Walls(brep, [_Contour(z, bore.widened(by).outline()) for z, by in steps])
    first, last = walls.contours[0].outline, len(suffixes)
    for index, segment in enumerate(first):
        if isinstance(bore, TaperKeyway) and isinstance(segment, Line):
            walls.place_flat(index, 0, last, segment.name)  # It runs through the chamfers.
            continue
        for level, suffix in enumerate(suffixes):
            if isinstance(segment, Line):
                walls.place_flat(index, level, level + 1, segment.name + suffix)
            else:
                walls.place_round(index, level, segment.name + suffix)
    lower, upper = ([Side(walls.along(n, at)) for n in range(len(first))] for at in (0, last))
    return lower, upper


class _Walls:
    """The contours have like segments. Corner n is where segment n starts."""

    def __init__(self, brep: Brep, contours: list[_Contour]) -> None:
        self.brep, self.contours = brep, contours
        self.count = len(contours[0].outline)
        self._vertices: dict[tuple[int, int], Vertex] = {}
        self._level_edges: dict[tuple[int, int], Edge] = {}
        self._risers: dict[tuple[int, int], tuple[Edge, Spline | None]] = {}

    def _vertex(self, corner: int, level: int) -> Vertex:
        key, contour = (corner % self.count, level), self.contours[level]
        if key not in self._vertices:
            self._vertices[key] = self.brep.vertex(contour.outline[key[0]].start, contour.height)
        return self._vertices[key]

    def along(self, index: int, level: int) -> Edge:
        if (index, level) not in self._level_edges:
            contour = self.contours[level]
            ends = self._vertex(index, level), self._vertex(index + 1, level)
            edge = lathe.level_edge(self.brep, contour.outline[index], contour.height, *ends)
            self._level_edges[index, level] = edge
        return self._level_edges[index, level]

    def _riser(self, corner: int, first: int, last: int) -> tuple[Edge, Spline | None]:
        """With its curve, if it is not straight."""
        corner %= self.count
        if (corner, first) not in self._risers:
            below, above = self.contours[first], self.contours[last]
            start, end = below.outline[corner].start, above.outline[corner].start
            rise, curve = above.height - below.height, None
            if self._is_between_flats(corner) or abs(end - start) < COINCIDENT:
                text = geometry.line(start, below.height, end, above.height)
                length = math.hypot(abs(end - start), rise)
            else:
                curve, length = _conic(below, above, corner), rise
                text = geometry.spline(curve.with_poles(curve.poles[:, :3]))
            ends = self._vertex(corner, first), self._vertex(corner, last)
            self._risers[corner, first] = self.brep.edge(text, length, *ends), curve
        return self._risers[corner, first]

    def _is_between_flats(self, corner: int) -> bool:
        outline = self.contours[0].outline
        return all(isinstance(outline[n % self.count], Line) for n in (corner - 1, corner))

    def _border(self, corner: int, first: int, last: int) -> list[Side]:
        levels = (first, last) if self._is_between_flats(corner) else range(first, last + 1)
        return [Side(self._riser(corner, *span)[0]) for span in pairwise(levels)]

    def place_flat(self, index: int, first: int, last: int, name: str) -> None:
        below, above = self.contours[first], self.contours[last]
        start, heading = below.outline[index].start, below.outline[index].direction(0)
        lean = ((above.outline[index].start - start) / (-1j * heading)).real
        tilt = math.atan2(lean, above.height - below.height)
        loop = [
            Side(self.along(index, first)),
            *self._border(index + 1, first, last),
            Side(self.along(index, last), False),
            *reverse(self._border(index, first, last)),
        ]
        surface = geometry.leaning_plane(start, below.height, heading, tilt)
        self.brep.place(self.brep.face(surface, [reverse(loop)], True), name=name)

    def place_round(self, index: int, level: int, name: str) -> None:
        below, above = self.contours[level : level + 2]
        lower, upper = below.outline[index], above.outline[index]
        assert isinstance(lower, Arc) and isinstance(upper, Arc)
        rise, growth = above.height - below.height, upper.radius - lower.radius
        slant = math.hypot(rise, growth)
        seam = lower.start_angle + lower.sweep / 2 - math.pi  # Opposite the face's middle.

        def across(arc: Arc, at: int, v: float) -> Side:
            start, end = (complex(math.pi + way * arc.sweep / 2, v) for way in (-1, 1))
            return Side(self.along(index, at), True, geometry.trace(start, end, arc.sweep))

        def upwards(corner: int, way: int) -> Side:
            edge, curve = self._riser(corner, level, level + 1)
            if curve is None:
                start = complex(math.pi + way * lower.sweep / 2)
                return Side(edge, True, geometry.trace(start, start + 1j * slant, edge.length))
            u, z = math.pi + way * curve.poles[:, 3], curve.poles[:, 2]
            poles = np.array([u, (z - below.height) * slant / rise]).T
            return Side(edge, True, geometry.spline(curve.with_poles(poles)))

        loop = [
            across(lower, level, 0.0),
            upwards(index + 1, 1),
            *reverse([upwards(index, -1), across(upper, level + 1, slant)]),
        ]
        if abs(growth) < COINCIDENT:
            surface = geometry.cylinder(0, below.height, lower.radius, seam)
        else:
            surface = geometry.cone(below.height, lower.radius, math.atan(growth / rise), seam)
        self.brep.place(self.brep.face(surface, [reverse(loop)], True), name=name)


def _conic(below: _Contour, above: _Contour, corner: int) -> Spline:
    """Where a flat meets a cone: x, y, z, and the angle from the middle of the cone's face."""
    meeting = below.outline[corner - 1], below.outline[corner]
    flat = next(segment for segment in meeting if isinstance(segment, Line))
    arc = next(segment for segment in meeting if isinstance(segment, Arc))
    # In the flat's own axes: x is its distance from the axis, and y runs along it.
    outwards, rise = -1j * flat.direction(0), above.height - below.height
    start, end = (contour.outline[corner].start / outwards for contour in (below, above))
    middle = cmath.rect(1, arc.start_angle + arc.sweep / 2)

    def points(t: Floats) -> Floats:
        distance = start.real + (end.real - start.real) * t / rise
        radius = abs(start) + (abs(end) - abs(start)) * t / rise
        plan = (
            distance + 1j * np.copysign(np.sqrt(radius**2 - distance**2), start.imag)
        ) * outwards
        return np.array([plan.real, plan.imag, below.height + t, np.abs(np.angle(plan / middle))]).T

    return fit(points, rise, (1, 1, 1, abs(start)))
