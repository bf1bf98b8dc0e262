"""Dimension lines, to GOST 2.307. Each text is worked out from the two ends that it spans."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain

from ..core.declaring.language import number
from ..core.declaring.model import Limits
from ..core.declaring.tables import rounded
from ..core.plane.outline import Arc
from .crowd import Chord, is_clear
from .ink import Box, DimensionInk, Figure, Pen, Size, Stroke
from .view import View

LEFT, RIGHT, ABOVE, BELOW = -1 + 0j, 1 + 0j, 1j, -1j
_FIRST, _NEXT, _LIFT = 10.0, 9.0, 1.7  # from the contour; between lines; of a text over its line


def along(point: complex, way: complex) -> float:
    return (point * way.conjugate()).real


@dataclass
class Dimension:
    key: str
    start: complex
    end: complex
    side: complex
    kind: str = "axial"
    limits: Limits | None = None
    # With {} where the number goes; a star marks a size for reference.
    pattern: str = "{}"
    # Where it may stand across the part itself, with no extension lines: x or y of the model.
    inside: Sequence[float] = ()
    # Only its end is in the view, so its line is broken off.
    half: bool = False
    decimals: int = 2
    # Once it is placed: the tips of its arrows.
    tips: list[complex] = field(default_factory=list)

    @property
    def way(self) -> complex:
        return 1j if self.side.real else 1 + 0j

    @property
    def text(self) -> str:
        return self.pattern.format(number(rounded(self.value, self.decimals)))

    @property
    def value(self) -> float:
        return abs(along(self.end - self.start, self.way))


def diameter(
    key: str, point: complex, side: complex, limits: Limits | None = None, pattern: str = "⌀{}"
) -> Dimension:
    """About the view's axis, y = 0."""
    return Dimension(key, point.conjugate(), point, side, "diameter", limits, pattern)


@dataclass(frozen=True)
class _Lane:
    way: complex
    level: float
    low: float
    high: float

    def crowds(self, other: "_Lane") -> bool:
        overlap = min(self.high, other.high) - max(self.low, other.low)
        return self.way == other.way and abs(self.level - other.level) < 6 and overlap > 0.1


def place_dimensions(view: View, dimensions: Sequence[Dimension]) -> None:
    """The shorter go nearer, and no text stands where a longer one's extension line will run."""
    waiting = sorted(dimensions, key=lambda each: (bool(each.inside), each.value))
    lanes: list[_Lane] = []
    while waiting:
        dimension = waiting.pop(0)
        view.crowd.promise(ray for other in waiting for ray in _rays(view, other))
        _place(view, dimension, lanes)


def _feet(view: View, dimension: Dimension) -> list[complex]:
    """Where its extension lines start."""
    ends = () if dimension.inside else (dimension.end, dimension.start)[: 2 - dimension.half]
    return [view.place(point) for point in ends]


def _rays(view: View, dimension: Dimension) -> list[Chord]:
    return [(foot, foot + 2000 * dimension.side) for foot in _feet(view, dimension)]


def _place(view: View, d: Dimension, lanes: list[_Lane]) -> None:
    text = d.text
    ends = view.place(d.start), view.place(d.end)
    move = view.note_size(Size(d.key, text, d.value, d.kind, (d.start, d.end), ends))
    if move is None:
        return
    phrase = view.desk.letters.phrase(text, d.limits)
    words = phrase.bounds()
    low, high = sorted(along(end, d.way) for end in ends)
    if d.half and along(ends[1] - ends[0], d.way) > 0:
        low = high - words.right - 9
    elif d.half:  # It passes the axis.
        high = max(low + words.right + 9, 5)
    options = (
        (level * d.side + d.way * complex(start, _LIFT), (level * d.side, start))
        for level, start in _options(view, d, move, (low, high), words.right)
    )

    def drawn(base: complex, start: float) -> tuple[_Lane, Figure]:
        lane = _Lane(
            d.way, along(base, d.way * 1j), min(low, start), max(high, start + words.right)
        )
        return lane, _lines(view, d, base, (low, high), (start, start + words.right))

    def is_free(option: tuple[complex, tuple[complex, float]]) -> bool:
        lane, lines = drawn(*option[1])
        return not any(map(lane.crowds, lanes)) and view.crowd.lets_pass(lines.chords())

    first, box = next(options), Box.around(corner * d.way for corner in words.corners)
    with_room = view.crowd.with_room(box, chain([first], options))
    origin, (base, start) = next(filter(is_free, with_room), first)
    lane, lines = drawn(base, start)
    lanes.append(lane)
    d.tips = [base + d.way * low, base + d.way * high]
    view.put(lines.add(phrase, origin, d.way))
    view.note_ink(DimensionInk(lines, (d.tips[0], d.tips[1])))


def _options(
    view: View, d: Dimension, move: complex, span: tuple[float, float], width: float
) -> Iterator[tuple[float, float]]:
    """The level of the line, along its side, and where the text starts; the best first."""
    low, high = span
    edge = max(along(corner, d.side) for corner in view.contour.corners)
    levels = [edge + _FIRST + _NEXT * row for row in range(14)]
    if d.inside:
        levels = [along(view.place(complex(at, at)), d.side) for at in d.inside]
    spare, middle = (high - low - width) / 2 - 1.5, (low + high - width) / 2
    shifts = [shift * way for shift in (0, width / 2 + 2, spare / 2, spare) for way in (1, -1)]
    within = [middle + shift for shift in dict.fromkeys(shifts) if abs(shift) <= spare]

    def beyond(*steps: int) -> list[float]:
        return [start for n in steps for start in (high + 5 + 3 * n, low - 5 - 3 * n - width)]

    near, far = within + beyond(0, 1, 2), beyond(*range(3, 24))
    for rows, starts in (
        (levels[:1], within),
        (levels[:4], near),
        (levels, near + far),
        (levels, beyond(*range(24, 150, 3))),
    ):
        for level in rows:
            for start in starts:
                yield level + move.real, start + move.imag


def _lines(
    view: View, d: Dimension, base: complex, span: tuple[float, float], text: tuple[float, float]
) -> Figure:
    (low, high), figure = span, Figure()
    # Arrows that have no room between the ends stand outside them.
    out = 5.5 if high - low < 9 else 0.0
    figure.line(base + d.way * min(low - out, text[0]), base + d.way * max(high + out, text[1]))
    heads = [(high, d.way), (low, -d.way)][:: 1 if along(d.end - d.start, d.way) > 0 else -1]
    for at, way in heads[: 2 - d.half]:
        figure.arrow(base + d.way * at, -way if out else way)
    for foot in _feet(view, d):
        figure.line(foot, base + d.way * along(foot, d.way) + 2 * d.side)
    return figure


def place_angle(
    view: View, key: str, apex: complex, ends: tuple[complex, complex], text: str
) -> None:
    """Between the lines from the apex through two points, anticlockwise from the first."""
    center, (first, last) = view.place(apex), map(view.place, ends)
    sweep = cmath.phase((last - center) / (first - center)) % math.tau
    move = view.note_size(Size(key, text, math.degrees(sweep), "angle", (apex, *ends)))
    if move is None:
        return
    phrase = view.desk.letters.phrase(text)
    words = phrase.bounds()

    def candidates() -> Iterator[Figure]:
        for step in range(16):
            for aside in (0, 1, -1):
                radius = abs(first - center) + 8 + 4 * step + move.real
                arc = Arc(center, radius, cmath.phase(first - center), sweep)
                out = (arc.at(0.5) - center) / radius
                reach = (abs(out.real) * words.size.real + abs(out.imag) * words.size.imag) / 2
                shift = aside * (arc.length + words.size.real + 8) / 2 * 1j * out + move.imag
                figure = Figure([Stroke(arc, Pen.SIZES)])
                for foot, at, way in ((first, 0, -1), (last, 1, 1)):
                    figure.line(foot, center + (arc.at(at) - center) * (1 + 2 / radius))
                    figure.arrow(
                        arc.at(at), arc.direction(at) * way * (1 if arc.length > 9 else -1)
                    )
                own = Figure().add(phrase, arc.at(0.5) + out * (reach + 1) + shift - words.middle)
                if is_clear(own, figure):
                    yield figure.add(own)

    drawn = view.put_first(candidates())
    arc = drawn.strokes[0].segment
    view.note_ink(DimensionInk(drawn, (arc.start, arc.end), center))
