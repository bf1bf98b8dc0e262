"""What a sheet is made of. Places are complex numbers in mm of paper, with y upwards."""

import cmath
import math
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ..core.declaring.model import Requirement
from ..core.plane.outline import Line, Segment

SLANT = math.tan(math.radians(15))
_DESCENT = 0.3  # of the capitals' height


class Pen(Enum):
    """The names are those of a DXF file's layers."""

    MAIN = "main"
    THIN = "thin"
    CENTER = "center"
    PHANTOM = "phantom"  # a moving part in an end position
    HATCH = "hatch"
    SIZES = "sizes"

    @property
    def width(self) -> float:
        return 0.6 if self is Pen.MAIN else 0.25


class Face(Enum):
    PLAIN = auto()
    BOLD = auto()
    # Only for whoever searches or copies the text: it spells a sign that is drawn in lines.
    UNSEEN = auto()


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex]) -> "Box":
        listed = list(points)
        xs, ys = [point.real for point in listed], [point.imag for point in listed]
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def corners(self) -> tuple[complex, complex]:
        return complex(self.left, self.bottom), complex(self.right, self.top)

    @property
    def size(self) -> complex:
        return complex(self.right - self.left, self.top - self.bottom)

    @property
    def middle(self) -> complex:
        return sum(self.corners) / 2

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)


@dataclass(frozen=True)
class Text:
    text: str
    at: complex  # the start of its baseline
    height: float  # of its capitals
    width: float
    turn: complex = 1  # the way that it runs, a unit number
    squeeze: float = 1.0  # already in the width
    face: Face = Face.PLAIN

    @property
    def box(self) -> Box:
        """Upright, and so larger than a text that slopes."""
        first = self.at - _DESCENT * self.height * 1j * self.turn
        along, up = self.width * self.turn, (1 + _DESCENT) * self.height * 1j * self.turn
        middle = first + (along + up) / 2
        wide, tall = (abs(along.real) + abs(up.real)) / 2, (abs(along.imag) + abs(up.imag)) / 2
        return Box(middle.real - wide, middle.imag - tall, middle.real + wide, middle.imag + tall)


class Stroke(NamedTuple):
    segment: Segment
    pen: Pen

    def dashes(self) -> list[Segment]:
        """A centre line begins and ends on a dash, and has one in its middle."""
        length = self.segment.length
        if self.pen is Pen.PHANTOM and length >= 8:
            return self._with_two_dots(length)
        if self.pen is not Pen.CENTER or length < 16:
            return [self.segment]
        dots = 2 * max(round(length / 40), 1)
        period = (length + 4) / (dots + 1)
        spans = [(n * period, (n + 1) * period - 4) for n in range(dots + 1)]
        spans += [(end + 1.5, end + 2.5) for _, end in spans[:-1]]
        return [self.segment.part(start / length, end / length) for start, end in spans]

    def _with_two_dots(self, length: float) -> list[Segment]:
        gaps = max(round(length / 16), 1)
        period = (length + 4.2) / (gaps + 1)
        spans = [(n * period, (n + 1) * period - 4.2) for n in range(gaps + 1)]
        spans += [(end + dot, end + dot + 0.45) for _, end in spans[:-1] for dot in (1.1, 2.65)]
        return [self.segment.part(start / length, end / length) for start, end in spans]


def points_of(segment: Segment) -> list[complex]:
    if isinstance(segment, Line):
        return [segment.start, segment.end]
    steps = math.ceil(abs(segment.sweep) / 0.13)
    center, radius, start, sweep = (
        segment.center,
        segment.radius,
        segment.start_angle,
        segment.sweep,
    )
    return [center + cmath.rect(radius, start + sweep * (n / steps)) for n in range(steps + 1)]


class Leader(NamedTuple):
    """From what it points at to its shelf or its frame."""

    points: tuple[complex, ...]
    has_shelf: bool = False


@dataclass
class Figure:
    strokes: list[Stroke] = field(default_factory=list)
    fills: list[tuple[complex, ...]] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    # Signs and frames, which nothing else may enter.
    kept_clear: list[Box] = field(default_factory=list)
    # They are among the strokes too.
    leaders: list[Leader] = field(default_factory=list)
    # Its SVG, by style, once it is a piece of a sheet.
    written: dict[Hashable, str] = field(default_factory=dict, compare=False, repr=False)

    def line(self, *points: complex, pen: Pen = Pen.SIZES) -> "Figure":
        for start, end in pairwise(points):
            if abs(end - start) > 1e-6:
                self.strokes.append(Stroke(Line(start, end), pen))
        return self

    def leader(self, *points: complex, has_shelf: bool = False) -> "Figure":
        self.leaders.append(Leader(tuple(dict.fromkeys(points)), has_shelf))
        return self.line(*points)

    def rectangle(self, box: Box, pen: Pen = Pen.SIZES) -> "Figure":
        low, high = box.corners
        return self.line(
            low, complex(box.right, box.bottom), high, complex(box.left, box.top), low, pen=pen
        )

    def arrow(self, tip: complex, way: complex, length: float = 3.5) -> "Figure":
        """Pointing along the unit number `way`."""
        self.fills.append((tip, *(tip - way * length * complex(1, side) for side in (0.15, -0.15))))
        return self

    def add(self, other: "Figure", shift: complex = 0, turn: complex = 1) -> "Figure":
        if not shift and turn == 1:
            self.strokes += other.strokes
            self.fills += other.fills
            self.texts += other.texts
            self.kept_clear += other.kept_clear
            self.leaders += other.leaders
            return self

        def to(point: complex) -> complex:
            return point * turn + shift

        self.strokes += [Stroke(segment.moved(shift, turn), pen) for segment, pen in other.strokes]
        self.fills += [tuple(map(to, fill)) for fill in other.fills]
        self.texts += [
            Text(t.text, to(t.at), t.height, t.width, t.turn * turn, t.squeeze, t.face)
            for t in other.texts
        ]
        self.kept_clear += [Box.around(map(to, box.corners)) for box in other.kept_clear]
        self.leaders += [Leader(tuple(map(to, points)), shelf) for points, shelf in other.leaders]
        return self

    def chords(self) -> Iterator[tuple[complex, complex]]:
        """All its lines, as straight pieces."""
        for segment, _ in self.strokes:
            if isinstance(segment, Line):
                yield segment.start, segment.end
            else:
                yield from pairwise(points_of(segment))
        for fill in self.fills:
            yield from pairwise((*fill, fill[0]))

    def boxes(self) -> list[Box]:
        return [*(text.box for text in self.texts), *self.kept_clear]

    def bounds(self) -> Box:
        boxes, ends = self.boxes(), [point for pair in self.chords() for point in pair]
        lefts, bottoms, rights, tops = zip(
            *boxes, *([Box.around(ends)] if ends else ()), strict=True
        )
        return Box(min(lefts), min(bottoms), max(rights), max(tops))


@dataclass(frozen=True)
class DimensionInk:
    """What a dimension has put on its view, for a file that keeps dimensions whole."""

    figure: Figure
    # The ends of its line or arc; and an angle's apex.
    tips: tuple[complex, complex]
    apex: complex | None = None


@dataclass(frozen=True)
class Size:
    """A size on a sheet. Its key lasts through changes of the part."""

    key: str
    text: str
    value: float
    # What it measures: "axial" along Z, "diameter", "radial", "across" an end view, or "note".
    kind: str
    # In its view's own coordinates; x is z in an axial view. And the same two points on paper.
    ends: tuple[complex, ...] = ()
    drawn: tuple[complex, ...] = ()
    scale: float = 1.0
    hidden: bool = False
    ink: DimensionInk | None = None
    shift: complex = 0  # of its view on the sheet; `drawn` has it already


class Piece(NamedTuple):
    """A finished figure in its place. One that the next sheet has too is written only once."""

    figure: Figure
    shift: complex = 0


@dataclass
class Sheet:
    width: float
    height: float
    ground: Figure  # all that is not among its pieces
    sizes: list[Size] = field(default_factory=list)
    format: str = "A4"
    scale: float = 1.0
    # Something found no room at any scale or format that the user has left open.
    is_crowded: bool = False
    # The requirements that the user may turn off, whether they are on or not.
    usual: Sequence[Requirement] = ()
    standard: Sequence[Requirement] = ()
    pieces: list[Piece] = field(default_factory=list)

    @cached_property
    def figure(self) -> Figure:
        """All of it, once it is finished."""
        whole = Figure().add(self.ground)
        for figure, shift in self.pieces:
            whole.add(figure, shift)
        return whole
