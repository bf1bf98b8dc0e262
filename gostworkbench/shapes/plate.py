"""What a beam along Z cuts to give a solid: its silhouette, and the same with a kerf."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import Part
from FreeCAD import Vector

from ..core.plane.outline import Arc, Line, Outline, Segment, circle
from .wires import wires

_UP = Vector(0, 0, 1)
_JUST_INSIDE = 1e-3  # mm
_DEFLECTION = 0.002  # mm, of a curve that is neither a line nor an arc


class KerfError(Exception):
    """The kerf is too wide for a hole or a slot."""


class Plate:
    """A solid about Z, seen along it."""

    def __init__(self, solid: Any) -> None:
        self.solid, self.slanted = solid, []
        floors = set()
        for face in solid.Faces:
            rises = [abs(normal.z) for normal in _normals(face)]
            if min(rises) > 1 - 1e-9:
                floors.add(round(face.Vertexes[0].Z, 6))
            elif max(rises) > 1e-6:
                self.slanted.append(face)
        self.floors = sorted(floors)
        self.level = _widest_level(solid)

    @property
    def is_flat(self) -> bool:
        """Rounded sides of teeth, and chamfers, leave it flat."""
        heights = ([vertex.Z for vertex in face.Vertexes] for face in self.slanted)
        return len(self.floors) == 2 and not any(min(z) < self.level < max(z) for z in heights)

    @property
    def slanted_area(self) -> float:
        return float(sum(face.Area for face in self.slanted))

    def faces(self, whole: bool) -> list[Any]:
        """Its section where it is widest; with `whole`, and what shows from the other levels."""
        found = self._section(self.level)
        beside_floors = [z + way * _JUST_INSIDE for z in self.floors for way in (1, -1)]
        for level in beside_floors if whole else ():
            other = self._section(level)
            if other is not None and (extra := other.cut(found)).Area > 1e-4:
                found = _as_one(found.fuse(extra))
        return list(found.Faces)

    def _section(self, level: float) -> Any:
        loops = [wire for wire in self.solid.slice(_UP, level) if wire.isClosed()]
        if not loops:
            return None
        face = Part.makeFace(loops, "Part::FaceMakerBullseye")
        return face.translated(Vector(0, 0, -level))


def _as_one(faces: Any) -> Any:
    """Without the edges at which they meet."""
    rim = [edge for edge in faces.Edges if len(faces.ancestorsOfType(edge, Part.Face)) == 1]
    return Part.makeFace(list(map(Part.Wire, Part.sortEdges(rim))), "Part::FaceMakerBullseye")


def _normals(face: Any) -> list[Any]:
    u0, u1, v0, v1 = face.ParameterRange
    shares = (0.5,) if isinstance(face.Surface, Part.Plane) else (0.21, 0.5, 0.83)
    return [face.normalAt(u0 + (u1 - u0) * s, v0 + (v1 - v0) * s) for s in shares]


def _widest_level(solid: Any) -> float:
    """The middle of the lowest row of tips. Elsewhere the teeth's rounded sides are shorter."""
    points = [vertex.Point for vertex in solid.Vertexes]
    reach = max(math.hypot(p.x, p.y) for p in points)
    heights = sorted({round(p.z, 6) for p in points if math.hypot(p.x, p.y) > reach - 1e-5})
    return float(sum(heights[:2]) / len(heights[:2]))


def contours(faces: Sequence[Any]) -> list[tuple[Outline, bool]]:
    """Each with whether it is a hole."""
    return [
        (outline_of(wire), not wire.isSame(face.OuterWire)) for face in faces for wire in face.Wires
    ]


def outline_of(wire: Any) -> Outline:
    runs = [_points(edge) for edge in wire.OrderedEdges]
    if len(runs) > 1 and _gap(runs[0][0], runs[1]) < _gap(runs[0][-1], runs[1]):
        runs[0].reverse()
    for before, run in pairwise(runs):
        if abs(run[-1] - before[-1]) < abs(run[0] - before[-1]):
            run.reverse()
    return tuple(segment for run in runs for segment in _segments(run))


def _gap(point: complex, run: list[complex]) -> float:
    return min(abs(point - run[0]), abs(point - run[-1]))


def _points(edge: Any) -> list[complex]:
    is_exact = isinstance(edge.Curve, Part.Line | Part.Circle)
    found = edge.discretize(5) if is_exact else edge.discretize(QuasiDeflection=_DEFLECTION)
    return [complex(p.x, p.y) for p in (found if len(found) >= 5 else edge.discretize(5))]


def _segments(points: list[complex]) -> Iterator[Segment]:
    """One line or one arc, if they lie on one."""
    first, last = points[0], points[-1]
    chord = last - first
    if abs(chord) > 1e-9 and all(abs(((p - first) / chord).imag * chord) < 1e-6 for p in points):
        yield Line(first, last)
        return
    second, third = (points[len(points) * n // 3] - first for n in (1, 2))
    if twice := (second.conjugate() * third).imag * 2j:
        center = first + (abs(second) ** 2 * third - abs(third) ** 2 * second) / twice
        radius = abs(first - center)
        if all(abs(abs(point - center) - radius) < 1e-5 for point in points):
            sweep = sum(cmath.phase((b - center) / (a - center)) for a, b in pairwise(points))
            yield Arc(center, radius, cmath.phase(first - center), sweep)
            return
    yield from (Line(a, b) for a, b in pairwise(points))


def with_kerf(edges: Sequence[tuple[Outline, bool]], kerf: float) -> list[Outline]:
    """The paths of the beam's middle, which is half a kerf off the metal."""
    paths = [path for outline, is_hole in edges for path in _offset(outline, is_hole, kerf)]
    metal = [segment for outline, _ in edges for segment in outline]
    beam = [segment for path in paths for segment in path]
    # The beam must bite into no metal, and must reach every edge; a slot that closed has not been.
    if _distances(beam, metal).min() < kerf / 2 - 5 * _DEFLECTION:
        raise KerfError
    if _distances(metal, beam).max() > kerf + _DEFLECTION:
        raise KerfError
    return paths


def _distances(segments: Sequence[Segment], others: Sequence[Segment]) -> Any:
    """From the middle of each to the nearest of the others."""
    chords: list[tuple[complex, complex]] = []
    for other in others:
        bow = abs(other.sweep) * math.sqrt(other.radius / 8) if isinstance(other, Arc) else 0
        count = int(bow / math.sqrt(_DEFLECTION)) + 1
        chords += pairwise(other.at(n / count) for n in range(count + 1))
    starts, ends = np.array(chords).T
    ways, found = ends - starts, []
    for segment in segments:
        offsets = segment.at(0.5) - starts
        shares = np.clip((offsets * ways.conj()).real / (np.abs(ways) ** 2 + 1e-18), 0, 1)
        found.append(np.abs(offsets - shares * ways).min())
    return np.array(found)


def _offset(outline: Outline, is_hole: bool, kerf: float) -> list[Outline]:
    shift, first = -kerf / 2 if is_hole else kerf / 2, outline[0]
    if isinstance(first, Arc) and math.isclose(abs(first.sweep), math.tau):
        if first.radius + shift <= 0:
            raise KerfError
        return [circle(first.center, first.radius + shift)]
    face = Part.Face(wires([outline]).Wires[0])
    try:
        moved = face.makeOffset2D(shift)
    except (Part.OCCError, RuntimeError, ValueError):
        raise KerfError from None
    return [outline_of(wire) for wire in moved.Wires]
