"""A row of teeth with rounded or square sides: one pitch is written, and turned into place."""

import cmath
import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from ..core.plane.geometry import Teeth
from ..core.plane.outline import Arc, Line, Segment
from . import brep_geometry as geometry
from . import lathe
from .brep import Brep, Edge, Face, Side, Vertex, reverse
from .lathe import Loop, Wall
from .naming import REPEATED
from .splines import Floats, Spline, fit

LOWER, UPPER = 0, 1


@dataclass(frozen=True)
class _Piece:
    """A stretch of one wall that lies wholly on the flat side or wholly on the rounded one."""

    wall: Wall
    first: float
    last: float
    segment: Segment
    rounded: bool
    # x, y, the side's loss of width, u on the wall, and angle and tilt on the rounded side.
    curve: Spline | None


def toothed_row(
    brep: Brep, teeth: Teeth, low: float, high: float, name: str = "row"
) -> tuple[Loop, Loop]:
    """Place the row's faces; gives the outlines of its two flat sides."""
    brep.set_step(math.tau / teeth.count, 0)
    row = _Row(brep, teeth, (low, high))
    last = teeth.count - 1
    # A location's powers do not wrap round, so the last pitch is written again, with the first
    # as its neighbour.
    for onward, steps in ((1, range(last)), (-last, range(last, last + 1))):
        for place, face in zip(_places(teeth), row.faces(onward), strict=True):
            brep.place(face, steps, name=f"{REPEATED}{name}_{place}")
    lower, upper = (
        [
            Side(edge.at(step))
            for step in range(teeth.count)
            for edge in row.flat_edges(side, 1 if step < last else -last)
        ]
        for side in (LOWER, UPPER)
    )
    return lower, upper


def _places(teeth: Teeth) -> list[str]:
    """Of one pitch's faces, such as "3of12". A face has the same in any form that has it."""
    own = [segment.name for segment in teeth.pitch_outline]
    usual = [*teeth.walls, *[""] * (not own[-1])] if teeth.walls else own  # The tip has no name.
    numbers = [0]
    for name in own:
        numbers.append(usual.index(name, numbers[-1]) + 1)
    count = len(usual) + 2
    sides = [count - 1, count] if teeth.side_radius else []
    return [f"{number}of{count}" for number in (*numbers[1:], *sides)]


def _tilt(teeth: Teeth, radius: Floats | float) -> Floats:
    return np.asarray(np.arcsin(np.maximum(radius - teeth.flat_radius, 0) / teeth.side_radius))


def _loss(teeth: Teeth, radius: Floats | float) -> Floats:
    return np.asarray(teeth.side_radius * (1 - np.cos(_tilt(teeth, radius))))


@lru_cache(maxsize=4)  # The rows of one sprocket share their pieces.
def _pieces(teeth: Teeth) -> list[_Piece]:
    outline = teeth.pitch_outline
    if not teeth.side_radius:
        return [_Piece(Wall(segment), 0.0, 1.0, segment, False, None) for segment in outline]
    root = min(outline, key=lambda segment: abs(segment.at(0.5)))
    pieces = []
    for segment in outline:
        halves = (0, 0.5, 1) if segment is root else (0, 1)
        cuts = [_crossing(segment, *half, teeth.flat_radius) for half in pairwise(halves)]
        if segment is root and abs(root.at(0.5)) > teeth.flat_radius:
            cuts = [0.5]  # The rounding starts below the root: one tooth's side ends here.
        wall = Wall(segment)
        for first, last in pairwise([0.0, *(cut for cut in cuts if cut), 1.0]):
            part = segment.part(first, last)
            rounded = abs(part.at(0.5)) > teeth.flat_radius
            sloping = rounded and not (isinstance(part, Arc) and part.center == 0)
            curve = _side_curve(teeth, part, wall.u(first), wall.u(last)) if sloping else None
            pieces.append(_Piece(wall, first, last, part, rounded, curve))
    return pieces


def _crossing(segment: Segment, first: float, last: float, radius: float) -> float | None:
    outside = abs(segment.at(first)) > radius
    if outside == (abs(segment.at(last)) > radius):
        return None
    for _ in range(52):
        middle = (first + last) / 2
        if (abs(segment.at(middle)) > radius) == outside:
            first = middle
        else:
            last = middle
    return first


def _side_curve(teeth: Teeth, segment: Segment, first_u: float, last_u: float) -> Spline:
    length = lathe.parameter_length(segment)

    def coordinates(t: Floats) -> Floats:
        share = t / length
        if isinstance(segment, Line):
            plan = segment.start + (segment.end - segment.start) * share
        else:
            turn = np.exp(1j * (segment.start_angle + segment.sweep * share))
            plan = segment.center + segment.radius * turn
        radius, u = np.abs(plan), first_u + (last_u - first_u) * share
        return np.column_stack(
            [plan.real, plan.imag, _loss(teeth, radius), u, np.angle(plan), _tilt(teeth, radius)]
        )

    return fit(coordinates, length, (1, 1, 1, 1, abs(segment.start), teeth.side_radius))


class _Row:
    """One pitch of a row. `onward` is the step from this pitch to the next."""

    def __init__(self, brep: Brep, teeth: Teeth, heights: tuple[float, float]) -> None:
        self.brep, self.teeth, self.heights = brep, teeth, heights
        self.pieces = _pieces(teeth)
        self.count = len(self.pieces)
        self.pitch_angle = math.tau / teeth.count
        self.corners = [
            [brep.vertex(p.segment.start, self._height(side, p.segment.start)) for p in self.pieces]
            for side in (LOWER, UPPER)
        ]
        # A tooth's rounded side runs from this piece to the one before `tooth_end`, a pitch on.
        flat = [index for index, piece in enumerate(self.pieces) if not piece.rounded]
        lowest = min(range(self.count), key=lambda index: abs(self.pieces[index].segment.start))
        self.tooth_start, self.tooth_end = (flat[-1] + 1, flat[0]) if flat else (lowest, lowest)
        self._edges: dict[tuple[object, ...], Edge] = {}
        self._inner_walls: list[Face] = []
        self._feet: dict[int, Vertex] = {}

    def faces(self, onward: int) -> list[Face]:
        starts = [index for index, piece in enumerate(self.pieces) if piece.first == 0]
        *inner, last = (range(a, b) for a, b in pairwise([*starts, self.count]))
        # Only the last wall meets the next pitch.
        self._inner_walls = self._inner_walls or [self._wall(each, onward) for each in inner]
        walls = [*self._inner_walls, self._wall(last, onward)]
        if not self.teeth.side_radius:
            return walls
        return [*walls, self._rounded_side(LOWER, onward), self._rounded_side(UPPER, onward)]

    def flat_edges(self, side: int, onward: int) -> list[Edge]:
        space = [self._edge(side, i, onward) for i in range(self.tooth_end, self.tooth_start)]
        return [*space, self._rounding_start(side, onward)] if self.teeth.side_radius else space

    def _height(self, side: int, plan: complex) -> float:
        if not (radius := self.teeth.side_radius):
            return self.heights[side]
        loss = radius - math.sqrt(radius**2 - max(abs(plan) - self.teeth.flat_radius, 0) ** 2)
        return self.heights[side] + (-loss if side == UPPER else loss)

    def _corner(self, side: int, index: int, onward: int) -> Vertex:
        return self.corners[side][index % self.count].at(onward if index >= self.count else 0)

    def _edge(self, side: int, index: int, onward: int) -> Edge:
        key = ("piece", side, index, onward if index == self.count - 1 else 0)
        if key not in self._edges:
            piece = self.pieces[index]
            ends = self._corner(side, index, onward), self._corner(side, index + 1, onward)
            if piece.curve:
                poles = np.column_stack([piece.curve.poles[:, :2], self._pole_heights(side, piece)])
                curve = geometry.spline(piece.curve.with_poles(poles))
                self._edges[key] = self.brep.edge(curve, piece.curve.length, *ends)
            else:
                height = self._height(side, piece.segment.at(0.5))
                self._edges[key] = lathe.level_edge(self.brep, piece.segment, height, *ends)
        return self._edges[key]

    def _pole_heights(self, side: int, piece: _Piece) -> Floats:
        assert piece.curve
        loss = piece.curve.poles[:, 2]
        return self.heights[side] + (-loss if side == UPPER else loss)

    def _riser(self, index: int, onward: int) -> Edge:
        key = ("riser", index % self.count)
        if key not in self._edges:
            plan = self.pieces[index % self.count].segment.start
            low, high = (self._height(side, plan) for side in (LOWER, UPPER))
            ends = (self.corners[side][index % self.count] for side in (LOWER, UPPER))
            self._edges[key] = lathe.riser(self.brep, plan, low, high, *ends)
        return self._edges[key].at(onward if index == self.count else 0)

    def _wall(self, indices: range, onward: int) -> Face:
        wall = self.pieces[indices[0]].wall

        def along(side: int) -> list[Side]:
            sides = []
            for index in indices:
                piece, edge = self.pieces[index], self._edge(side, index, onward)
                if piece.curve:
                    poles = np.column_stack(
                        [piece.curve.poles[:, 3], self._pole_heights(side, piece)]
                    )
                    trace = geometry.spline(piece.curve.with_poles(poles))
                else:
                    height = self._height(side, piece.segment.at(0.5))
                    trace = wall.across(edge, piece.first, piece.last, height)
                sides.append(Side(edge, True, trace))
            return sides

        near, far = self._riser(indices.start, onward), self._riser(indices.stop, onward)
        loop = [
            *along(LOWER),
            Side(far, True, wall.upwards(far, 1, self._height(LOWER, wall.segment.end))),
            *reverse(along(UPPER)),
            Side(near, False, wall.upwards(near, 0, self._height(LOWER, wall.segment.start))),
        ]
        return self.brep.face(wall.surface, [loop], wall.faces_left)

    def _tooth_angles(self) -> tuple[float, float]:
        start, end = (self.pieces[i].segment.start for i in (self.tooth_start, self.tooth_end))
        return cmath.phase(start), cmath.phase(end) + self.pitch_angle

    def _foot(self, side: int, index: int) -> Vertex:
        """The point of the rounding's inner circle at, or below, a corner."""
        if self.tooth_start != self.tooth_end:
            return self.corners[side][index]
        if side not in self._feet:
            plan = cmath.rect(self.teeth.flat_radius, self._tooth_angles()[0])
            self._feet[side] = self.brep.vertex(plan, self.heights[side])
        return self._feet[side]

    def _rounding_start(self, side: int, onward: int) -> Edge:
        key = ("start", side, onward)
        if key not in self._edges:
            start, end = self._tooth_angles()
            arc = Arc(0, self.teeth.flat_radius, start, end - start)
            ends = self._foot(side, self.tooth_start), self._foot(side, self.tooth_end).at(onward)
            self._edges[key] = lathe.level_edge(self.brep, arc, self.heights[side], *ends)
        return self._edges[key]

    def _rounded_side(self, side: int, onward: int) -> Face:
        teeth = self.teeth
        start, end = self._tooth_angles()
        origin = (start + end) / 2 - math.pi
        # Round the torus, the flat side is met at its top or at its bottom.
        level, outwards = (math.pi / 2, -1) if side == UPPER else (1.5 * math.pi, 1)
        center = complex(teeth.flat_radius, self.heights[side] + outwards * teeth.side_radius)

        def uv(plan: complex, turn: float) -> complex:
            v = level + outwards * float(_tilt(teeth, abs(plan)))
            return complex(cmath.phase(plan) + turn - origin, v)

        loop = []
        for count in range(self.tooth_start, self.tooth_end + self.count):
            index, next_pitch = count % self.count, count >= self.count
            piece, turn = self.pieces[index], self.pitch_angle * next_pitch
            edge = self._edge(side, index, onward).at(onward * next_pitch)
            if piece.curve:
                poles = piece.curve.poles[:, 4:] * (1, outwards) + (turn - origin, level)
                trace = geometry.spline(piece.curve.with_poles(poles))
            else:
                ends = uv(piece.segment.start, turn), uv(piece.segment.end, turn)
                trace = geometry.trace(*ends, edge.length)
            loop.append(Side(edge, True, trace))
        base = self._rounding_start(side, onward)
        near, far = complex(start - origin, level), complex(end - origin, level)
        closing = [Side(base, False, geometry.trace(near, far, base.length))]
        if self.tooth_start == self.tooth_end:
            root = self.pieces[self.tooth_start].segment.start
            rise = Arc(center, teeth.side_radius, level, uv(root, 0).imag - level)
            key = ("meridian", side)
            if key not in self._edges:
                tips = self._foot(side, 0), self.corners[side][self.tooth_start]
                self._edges[key] = lathe.meridian(self.brep, rise, start, *tips)
            edge = self._edges[key]
            up, down = (geometry.trace(p, p + 1j * rise.sweep, edge.length) for p in (near, far))
            closing = [Side(edge.at(onward), False, down), *closing, Side(edge, True, up)]
        loop += closing
        surface = geometry.torus(center, teeth.side_radius, origin)
        return self.brep.face(surface, [loop if side == UPPER else reverse(loop)], False)
