"""A solid as triangles that keep a tolerance, and the check that they close."""

import cmath
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import FreeCAD
import numpy as np
import Part
from numpy.typing import NDArray

from ..shapes.cusps import without_cusps
from ..shapes.splines import Floats

Indices = NDArray[np.int64]

# Of the tolerance, for a triangle's sides: its middle may lie 4/3 as far off as they do.
_SHARE = 0.7
_ANGLE = 0.5  # radians between neighbouring triangles
_WELD = 1e-4  # mm
_MOST_ROUNDS = 200


@dataclass(frozen=True)
class Triangles:
    points: Floats
    corners: Indices  # three numbers of points in each row, anticlockwise from outside

    def is_closed(self) -> bool:
        """Whether every side is run through once either way."""
        return bool(len(self.corners)) and not len(self._loose_sides())

    def _loose_sides(self) -> Indices:
        """The two points of each side that is not met by exactly one the other way."""
        starts, ends, count = self.corners.ravel(), _next(self.corners).ravel(), len(self.points)
        sides, uses = np.unique(starts * count + ends, return_counts=True)
        backs = sides % count * count + sides // count
        is_met = sides[np.searchsorted(sides, backs) % len(sides)] == backs
        loose = sides[(uses > 1) | ~is_met]
        return np.column_stack([loose // count, loose % count])

    def in_single_precision(self) -> "Triangles":
        """As a program sees them that reads such numbers, and joins equal points."""
        rounded = self.points.astype(np.float32).astype(float)
        return Triangles(rounded, _first_alike(rounded)[self.corners])._without_fins()

    def welded(self) -> "Triangles":
        """Join the twins that the mesher leaves where faces meet, such as at a repeated one."""
        loose, same = np.unique(self._loose_sides()), np.arange(len(self.points))
        cell = max(_WELD, 1e-6 * float(np.abs(self.points).max()))
        # Twins that one grid's line happens to part share a cell of another.
        for shift in (0.13, 0.38, 0.63, 0.88) if len(loose) else ():
            cells = np.floor(self.points[same[loose]] / cell + shift)
            same[loose] = same[loose][_first_alike(cells)]
        return Triangles(self.points, same[self.corners])._without_fins()

    def stitched(self, width: float) -> "Triangles":
        """Close cracks up to this width. A face that is repeated by location is meshed once, so
        its neighbour may have other points on the edge that they share."""
        loops = _loops(self._loose_sides())
        added = [corners for loop in loops for corners in _stitches(loop, self.points, width)]
        return Triangles(self.points, np.vstack([self.corners, *added]))

    def _without_fins(self) -> "Triangles":
        """Where a thread runs out to a knife's edge, its two faces get the same triangle."""
        ordered = np.sort(self.corners, axis=1)
        first = _first_alike(ordered)
        kept = (np.bincount(first)[first] == 1) & (np.diff(ordered, axis=1) > 0).all(axis=1)
        used, corners = np.unique(self.corners[kept], return_inverse=True)
        return Triangles(self.points[used], corners.reshape(-1, 3))


def _loops(sides: Indices) -> Iterator[list[int]]:
    """The rims of the gaps, each the way that triangles in it would run."""
    before = defaultdict(list)
    for start, end in sides.tolist():
        before[end].append(start)
    for first in list(before):
        path = [first]
        while before[path[-1]]:
            point = before[path[-1]].pop()
            if point in path:
                yield path[path.index(point) :]
                del path[path.index(point) :]
            path.append(point)


def _stitches(loop: list[int], points: Floats, width: float) -> Iterator[Indices]:
    """Cut thin triangles off a loop, always by the shortest cut. A wide gap stays open."""
    rim = np.array(loop)
    while len(rim) > 2:
        ears = np.column_stack([np.roll(rim, 1), rim, np.roll(rim, -1)])
        sides = points[_next(ears)] - points[ears]
        lengths = np.linalg.norm(sides, axis=2)
        areas = np.linalg.norm(np.cross(sides[:, 0], sides[:, 1]), axis=1)
        thin = np.flatnonzero(areas <= width * lengths.max(axis=1))
        if not len(thin):
            return
        ear = thin[lengths[thin, 2].argmin()]
        yield ears[ear]
        rim = np.delete(rim, ear)


def _next(corners: Indices) -> Indices:
    return np.roll(corners, -1, axis=1)


def _first_alike(rows: NDArray[Any]) -> Indices:
    """For each row, the number of the first that equals it."""
    order = np.lexsort(rows.T)
    is_first = np.concatenate([[True], np.diff(rows[order], axis=0).any(axis=1)])
    first = np.empty(len(rows), np.int64)
    first[order] = order[is_first][np.cumsum(is_first) - 1]
    return first


def triangulate(shape: Any, tolerance: float) -> Triangles:
    """The mesher works in single precision, so the shape should stand near the origin."""
    import MeshPart

    limit = _SHARE * tolerance
    shape = without_cusps(shape, shape.Faces)  # A thread may have been saved with its true arcs.
    mesh: Any = MeshPart.meshFromShape(
        Shape=shape, LinearDeflection=limit, AngularDeflection=_ANGLE, Relative=False, Segments=True
    )
    vectors, facets = mesh.Topology
    points, corners = [tuple(vector) for vector in vectors], np.array(facets, np.int64)
    faces = shape.Faces
    if not facets or mesh.countSegments() != len(faces):
        return Triangles(np.empty((0, 3)), np.empty((0, 3), np.int64))
    pieces = []
    for number, face in enumerate(faces):
        own, surface = corners[list(mesh.getSegment(number))], face.Surface
        # The mesher measures its own triangles on a spline, but not on a torus or a cone.
        is_sure = isinstance(surface, Part.Plane | Part.BSplineSurface) or not len(own)
        pieces.append(own if is_sure else _refined(own, points, _halver(surface, points), limit))
    return Triangles(np.array(points), np.concatenate(pieces)).welded().stitched(limit)


Point = tuple[float, ...]
Halver = Callable[[int, int], tuple[float, Point]]


def _halver(surface: Any, points: list[Point]) -> Halver:
    """For the side between two points: how far its middle is off, and where that belongs."""
    is_torus = isinstance(surface, Part.Toroid)

    @cache
    def place(index: int) -> tuple[float, float]:
        u, v = surface.parameter(FreeCAD.Vector(points[index]))
        return u, v

    @cache
    def halve(first: int, second: int) -> tuple[float, Point]:
        middle = (FreeCAD.Vector(points[first]) + FreeCAD.Vector(points[second])) * 0.5
        if is_torus:  # A long side may pass nearer to another part of a thin tube.
            pairs = zip(place(first), place(second), strict=True)
            uv = [cmath.phase(cmath.rect(1, a) + cmath.rect(1, b)) for a, b in pairs]
        else:
            uv = surface.parameter(middle)
        point = surface.value(*uv)
        return point.distanceToPoint(middle), tuple(point)

    return halve


def _refined(corners: Indices, points: list[Point], halve: Halver, limit: float) -> Indices:
    """Halve the sides inside a face that lie too far off, the worst first. Adds to `points`."""
    done = []
    for _ in range(_MOST_ROUNDS):
        count = len(points)
        keys = np.minimum(corners, _next(corners)) * count + np.maximum(corners, _next(corners))
        sides, which, uses = np.unique(keys, return_inverse=True, return_counts=True)
        which, ends = which.reshape(-1, 3), np.column_stack(np.divmod(sides, count)).tolist()
        # A side with one triangle here lies on an edge, and the mesher has measured that.
        errors = np.zeros(len(sides))
        errors[uses == 2] = [halve(*ends[side])[0] for side in np.flatnonzero(uses == 2)]
        errors[errors <= limit] = 0
        if not errors.any():
            break
        # A side is halved once it is the worst of both its triangles.
        ranks = np.where(errors > 0, np.argsort(np.argsort(errors)) + 1, 0)[which]
        is_bad = ranks.any(axis=1)
        done.append(corners[~is_bad])
        corners, which, first = corners[is_bad], which[is_bad], ranks[is_bad].argmax(axis=1)
        rows = np.arange(len(corners))
        worst = which[rows, first]
        chosen = np.flatnonzero(np.bincount(worst) == 2)
        points += [halve(*ends[side])[1] for side in chosen]
        is_split = np.isin(worst, chosen)
        a, b, c = (corners[rows, (first + n) % 3][is_split] for n in range(3))
        middle = count + np.searchsorted(chosen, worst[is_split])
        halves = np.column_stack([a, middle, c]), np.column_stack([middle, b, c])
        corners = np.concatenate([corners[~is_split], *halves])
    return np.concatenate([*done, corners])
