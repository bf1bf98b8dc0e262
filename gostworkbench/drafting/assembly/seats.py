"""A wheel on its shaft, in the section through the shafts. Z runs down the sheet."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, product

from ...core.declaring.language import tr
from ...core.plane.bores import TAPER_SLOPE, flats_of
from ...core.plane.geometry import BORE
from ...core.plane.outline import Arc, Line, Outline
from .. import sections
from ..dimensions import BELOW, Dimension, place_dimensions
from ..ink import Box, Figure, Pen
from ..view import Desk, View
from .callouts import number_row
from .front import cut_ways, key_side
from .model import Mounted, Strands, Train

_STUB = 9.0  # of a shaft or a span that is broken off, mm of paper
_FAR = 1e9


@dataclass(frozen=True)
class Seat:
    """All that one wheel's section shows, which is nothing of where the wheel stands."""

    count: int  # its place in the loop, from 1
    wheel: Mounted
    strands: Strands
    side: int  # of its keyway: 1 to the right, -1 to the left
    wrapped: tuple[int, ...]  # the sides on which the belts are cut
    is_on_back: bool
    is_one_of_two: bool
    lowest: float  # z, of all the wheels: their numbers stand in one row


def _covers(wrap: Arc, way: complex) -> bool:
    turned = (cmath.phase(way) - wrap.start_angle) * math.copysign(1, wrap.sweep)
    return turned % math.tau <= abs(wrap.sweep)


def _faces(wheel: Mounted) -> list[float]:
    rim = wheel.body.spokes.rim if wheel.body.spokes else ()
    return [segment.start.imag for segment in (*wheel.body.section, *rim)]


def width_of(wheel: Mounted) -> float:
    return max(_faces(wheel)) - min(_faces(wheel))


def seats_of(train: Train) -> list[Seat]:
    lowest = min((min(_faces(wheel)) for wheel in train.wheels if wheel), default=0.0)
    found = zip(train.wheels, train.loop.wraps, cut_ways(train), strict=True)
    return [
        Seat(
            index + 1,
            wheel,
            train.strands,
            key_side(train, index),
            tuple(side for side, way in zip((-1, 1), ways, strict=True) if _covers(wrap, way)),
            wrap.sweep * train.loop.turns < 0,
            len(train.wheels) == 2,
            lowest,
        )
        for index, (wheel, wrap, ways) in enumerate(found)
        if wheel
    ]


def _at(radius: float, z: float) -> complex:
    return complex(radius, -z)


def _half(points: Sequence[complex], side: int) -> list[complex]:
    """From (radius, z)."""
    return [_at(side * point.real, point.imag) for point in points]


def _ring(view: View, points: Sequence[complex], pen: Pen = Pen.MAIN) -> None:
    """Without what lies on the axis, or is too short to see."""
    kept = [view.place(points[0])]
    for point in map(view.place, points[1:]):
        if abs(point - kept[-1]) > 0.25:
            kept.append(point)
    for start, end in pairwise((*kept, kept[0])):
        if abs(start.real) + abs(end.real) > 1e-6:
            view.figure.line(start, end, pen=pen)


class _Cut:
    def __init__(self, seat: Seat, view: View) -> None:
        self.seat, self.view, self.wheel, self.body = seat, view, seat.wheel, seat.wheel.body
        self.outlines = [self.body.section, *([self.body.spokes.rim] if self.body.spokes else [])]
        self.polygons = list(map(sections.polygon, self.outlines))
        bore = [s for s in self.body.section if s.tag == BORE] or self.body.section
        heights = [point.imag for s in bore for point in (s.start, s.end)]
        self.hub = min(heights), max(heights)
        self.flats = flats_of(self.body)
        self.targets: list[tuple[complex, int]] = []
        self.hatched: list[list[complex]] = []

    def metal_at(self, radius: float) -> list[tuple[float, float]]:
        return sections.metal_at(self.polygons, radius)

    def _outlines_on(self, side: int) -> list[Outline]:
        if self.flats and side == self.seat.side:
            return [self.flats.through_first(self.body.section), *self.outlines[1:]]
        return self.outlines

    def _shaft_at(self, side: int, z: float) -> complex:
        """A point of the shaft's contour, with no regard to a keyway."""
        radius = self.wheel.bore / 2
        if self.flats:
            radius = self.flats.distance if side == self.seat.side else self.flats.opposite
        elif self.wheel.bore_name:
            radius -= TAPER_SLOPE * max(z - self.hub[0], 0)
        return _at(side * radius, z)

    def draw_wheel(self) -> None:
        view, wheel, keyway = self.view, self.wheel, self.body.keyway
        root, hatched = wheel.root_diameter / 2 if wheel.root_diameter else _FAR, []
        for side in (1, -1):
            floor = keyway.bore_radius + keyway.depth if keyway and side == self.seat.side else 0.0
            own = map(sections.polygon, self._outlines_on(side)) if self.flats else self.polygons
            for polygon in own:
                whole = (
                    sections.clipped(polygon, Box(floor, -_FAR, _FAR, _FAR)) if floor else polygon
                )
                _ring(view, _half(whole, side))
                if wheel.root_diameter:
                    whole = sections.clipped(whole, Box(0, -_FAR, root, _FAR))
                hatched.append(_half(whole, side))
            for low, high in self.metal_at(root) if wheel.root_diameter else ():
                view.line(_at(side * root, low), _at(side * root, high))
        self._draw_behind()
        self.hatched += hatched + self._draw_set_screw()
        view.center_line(_at(0, self.seat.lowest - _STUB / view.scale), _at(0, self.hub[1]))

    def _draw_behind(self) -> None:
        """The edges behind the cut as far as the shaft, and the spokes, which are not cut."""
        edges = sections.edges_behind([sections.axial(each) for each in self.outlines])
        for line, side in product(edges, (1, -1)):
            z, outer = line.start.real, line.start.imag
            if self.flats and side == self.seat.side and outer < self.flats.opposite + 1e-6:
                continue  # It ends at the flat.
            inner = max(line.end.imag, abs(self._shaft_at(side, z).real))
            if (outer - inner) * self.view.scale > 0.5:
                self.view.line(_at(side * outer, z), _at(side * inner, z))
        if spokes := self.body.spokes:
            for way, side in product((0.5, -0.5), (1, -1)):
                start, end = (
                    _at(side * r, spokes.height + way * spokes.thickness * spokes.scale(r))
                    for r in self.wheel.rings
                )
                self.view.line(start, end)

    def _draw_set_screw(self) -> list[list[complex]]:
        if not (screw := self.body.set_screw):
            return []
        corners = sections.rectangle(
            complex(screw.inner_radius, screw.height - screw.radius),
            complex(screw.outer_radius, screw.height + screw.radius),
        )
        points = _half(corners, self.seat.side)
        _ring(self.view, points)
        self.targets.append((Line(points[0], points[2]).at(0.6), self.wheel.screw_item))
        return [points]

    def _draw_motor(self) -> float:
        """Its end, broken off and not to scale, for its number to point at. Gives z of its face."""
        view, wheel = self.view, self.wheel
        half = max(1.1 * wheel.bore, wheel.outside_diameter / 4, 7 / view.scale)
        face, top = (self.seat.lowest - rise / view.scale for rise in (3.5, _STUB + 1.5))
        corners = _at(-half, top), _at(-half, face), _at(half, face), _at(half, top)
        view.figure.line(*map(view.place, corners), pen=Pen.MAIN)
        view.break_line(corners[0], corners[3])
        self.targets.append((_at(-self.seat.side * half / 2, (face + top) / 2), wheel.motor_item))
        return face

    def draw_shaft(self) -> None:
        """It belongs to the drive only if it is the motor's. Neither it nor its key is hatched."""
        view, wheel, side = self.view, self.wheel, self.seat.side
        radius, top = wheel.bore / 2, self.seat.lowest - _STUB / view.scale
        if wheel.motor_item:
            top = self._draw_motor()
        if not wheel.bore:
            return
        (low, high), pen = self.hub, Pen.MAIN if wheel.motor_item else Pen.THIN
        if not wheel.motor_item:
            view.break_line(self._shaft_at(-1, top), self._shaft_at(1, top))
        view.line(self._shaft_at(-1, high), self._shaft_at(1, high), pen)
        self._draw_flank(-side, top, high, pen)
        ends = [top, high]
        if key := wheel.key:
            half, floor = (key.length or high - low) / 2, radius - key.shaft_depth
            ends[1:1] = (low + high) / 2 - half, (low + high) / 2 + half
            corners = complex(floor, ends[1]), complex(floor + key.height, ends[2])
            _ring(view, _half(sections.rectangle(*corners), side))
            spot = _at(side * (floor + key.height / 2), ends[1] + half / 2)
            self.targets.append((spot, key.item))
        for start, end in zip(ends[::2], ends[1::2], strict=True):
            self._draw_flank(side, start, end, pen)

    def _draw_flank(self, side: int, start: float, end: float, pen: Pen) -> None:
        is_taper = bool(self.wheel.bore_name) and not self.flats
        bends = [self.hub[0]] * (is_taper and start < self.hub[0] < end)
        for first, last in pairwise((start, *bends, end)):
            self.view.line(self._shaft_at(side, first), self._shaft_at(side, last), pen)

    def draw_strands(self) -> None:
        view, strands, pitch = self.view, self.seat.strands, self.wheel.pitch_diameter / 2
        outwards, cut = -1 if self.seat.is_on_back else 1, []
        for side in self.seat.wrapped if strands.corners else ():
            for z in strands.heights:
                corners = [complex(pitch + outwards * c.real, z + c.imag) for c in strands.corners]
                cut.append(_half(corners, side))
                _ring(view, cut[-1])
        if cut:  # Rubber is hatched both ways.
            sections.hatch(view, cut)
            across = View(view.desk, view.scale)
            sections.hatch(across, [[point * 1j for point in each] for each in cut])
            view.figure.add(across.figure, 0, -1j)
        for side in (1, -1):
            view.center_line(_at(side * pitch, 0), _at(side * pitch, self.wheel.rim_width))
        if self.seat.is_one_of_two and strands.heights:
            self._draw_span()

    def _draw_span(self) -> None:
        """The one behind the cut, broken off on its way to the other wheel."""
        view, strands, side = self.view, self.seat.strands, self.seat.side
        start = side * self.wheel.outside_diameter / 2
        end = start + side * _STUB / view.scale
        half = max((corner.imag for corner in strands.corners), default=0.0)
        for z in strands.heights:
            for edge in {z - half, z + half}:
                view.line(_at(start, edge), _at(end, edge), Pen.MAIN if half else Pen.CENTER)
        if half:
            view.break_line(
                _at(end, strands.heights[0] - half), _at(end, strands.heights[-1] + half)
            )

    def sizes(self) -> list[Dimension]:
        wheel, count, away = self.wheel, self.seat.count, complex(-self.seat.side)
        width, points = wheel.rim_width, [point for each in self.polygons for point in each]

        def across(key: str, *heights: float) -> Dimension:
            start, end = (
                _at(away.real * max(p.real for p in points if abs(p.imag - z) < 1e-3), z)
                for z in heights
            )
            return Dimension(f"{key}{count}", start, end, away, "axial", None, "{}*", decimals=1)

        def diameter(key: str, size: float, z: float, pattern: str) -> Dimension:
            ends = _at(-size / 2, z), _at(size / 2, z)
            return Dimension(f"{key}{count}", *ends, BELOW, "diameter", None, pattern)

        sizes = [across("rim_width", 0, width), diameter("d", wheel.pitch_diameter, width, "⌀{}*")]
        if abs(self.hub[1] - self.hub[0] - width) > 0.05:
            sizes.append(across("hub_length", *self.hub))
        if wheel.bore_name:  # What the section shows of it; the requirements name its shape.
            ends = (self._shaft_at(side, self.hub[bool(self.flats)]) for side in (-1, 1))
            kind, pattern = ("across", "{}*") if self.flats else ("diameter", "⌀{}*")
            sizes.append(
                Dimension(f"fit{count}", next(ends), next(ends), BELOW, kind, None, pattern)
            )
        elif wheel.bore:
            fit = f"{wheel.bore_field}/{self.view.desk.p.shaft_fit}" if wheel.bore_field else ""
            sizes.append(diameter("fit", wheel.bore, self.hub[1], "⌀{}" + fit))
        return sizes

    def number_items(self) -> None:
        seat, view = self.seat, self.view
        if seat.is_one_of_two:
            radius = 0.78 * (self.wheel.root_diameter or self.wheel.pitch_diameter) / 2
            for tried in (radius, 0.97 * self.wheel.pitch_diameter / 2):
                if spans := self.metal_at(tried):
                    self.targets.append(
                        (_at(seat.side * tried, sum(spans[0]) / 2), self.wheel.item)
                    )
                    break
            if seat.count == 1 and seat.strands.heights:
                radius = self.wheel.outside_diameter / 2 + 0.55 * _STUB / view.scale
                self.targets.append((_at(radius, seat.strands.heights[0]), seat.strands.item))
        targets = [(view.place(point), item) for point, item in self.targets]
        number_row(view, targets, -seat.lowest * view.scale + _STUB + 7, seat.side)


def seat_view(seat: Seat, desk: Desk, scale: float) -> View:
    view = View(desk, scale)
    cut = _Cut(seat, view)
    cut.draw_wheel()
    cut.draw_shaft()
    cut.draw_strands()
    view.close_contour()
    sections.hatch(view, cut.hatched)  # Only now: no size comes near it, and it is many lines.
    cut.number_items()
    place_dimensions(view, cut.sizes())
    if not seat.is_one_of_two:
        caption = tr("Item {number}", number=seat.wheel.item)
        start = complex(-desk.letters.text(caption).width / 2, view.crowd.bounds().bottom - 6)
        view.put(Figure(texts=[desk.letters.text(caption, at=start)]))
    return view
