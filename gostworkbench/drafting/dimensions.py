"""Dimension lines, to GOST 2.307. Each text is worked out from the two ends that it spans."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..core.declaring.language import number
from ..core.declaring.model import Limits
from ..core.declaring.tables import rounded
from ..core.plane.outline import Arc
from .crowd import CLEAR, Chord, is_clear
from .ink import Box, DimensionInk, Figure, Pen, Size, Stroke
from .placing.leaders import shelved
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
    shown = [each for each in waiting if each.key not in view.desk.arrangement.hidden]
    feet = [(each.side, foot) for each in shown for foot in _feet(view, each)]
    lanes: list[_Lane] = []
    while waiting:
        d = waiting.pop(0)
        rays = [ray for other in waiting for ray in _rays(view, other)]
        walls = [along(foot, d.way) for side, foot in feet if side == d.side]
        _place(view, d, lanes, walls, rays)
    view.crowd.promise(())


def _feet(view: View, dimension: Dimension) -> list[complex]:
    """Where its extension lines start."""
    ends = () if dimension.inside else (dimension.end, dimension.start)[: 2 - dimension.half]
    return [view.place(point) for point in ends]


def _rays(view: View, dimension: Dimension) -> list[Chord]:
    return [(foot, foot + 2000 * dimension.side) for foot in _feet(view, dimension)]


def _place(
    view: View, d: Dimension, lanes: list[_Lane], walls: list[float], rays: list[Chord]
) -> None:
    """`walls` are where the extension lines on its side stand; `rays` are those yet to come."""
    view.crowd.promise(rays)
    text = d.text
    ends = view.place(d.start), view.place(d.end)
    move = view.note_size(Size(d.key, text, d.value, d.kind, (d.start, d.end), ends))
    if move is None:
        return
    phrase = view.desk.letters.phrase(text, d.limits)
    words = phrase.bounds()
    low, high = sorted(along(end, d.way) for end in ends)
    if d.half and along(ends[1] - ends[0], d.way) > 0:
        low = _free_end(high - words.right - 9, -1, walls)
    elif d.half:  # It passes the axis.
        high = _free_end(max(low + words.right + 9, 5), 1, walls)
    span, box = (low, high), Box.around(corner * d.way for corner in words.corners)
    if d.half:  # Its line may end with its text, and so that keeps off extension lines too.
        box = Box.around(c + 1.5 * way * d.way for c in box.corners for way in (1, -1))

    def is_open(level: float) -> bool:
        """Wherever its text may go."""
        base = level * d.side
        return not any(map(_Lane(d.way, along(base, d.way * 1j), low, high).crowds, lanes))

    def drawn(level: float, text: tuple[float, float]) -> tuple[_Lane, Figure] | None:
        base = level * d.side
        lane = _Lane(d.way, along(base, d.way * 1j), min(low, text[0]), max(high, text[1]))
        if any(map(lane.crowds, lanes)):
            return None
        if not view.crowd.is_apart([(base + d.way * lane.low, base + d.way * lane.high)]):
            return None
        lines = _lines(view, d, base, span, text)
        return (lane, lines) if view.crowd.lets_pass(lines.chords()) else None

    def on_line(levels: list[float], starts: list[float]) -> Iterator[tuple[float, _Lane, Figure]]:
        levels = list(filter(is_open, levels))
        origins = np.add.outer(np.array(levels) * d.side, (np.array(starts) + 1j * _LIFT) * d.way)
        for index in view.crowd.with_room(box, origins.ravel()):
            level, start = levels[index // len(starts)], starts[index % len(starts)]
            if found := drawn(level, (start, start + words.right)):
                yield level, found[0], found[1].add(phrase, complex(origins.flat[index]), d.way)

    def on_shelf(levels: list[float]) -> Iterator[tuple[float, _Lane, Figure]]:
        for level in levels:
            if found := drawn(level, span):
                middle = level * d.side + d.way * (low + high) / 2
                view.crowd.promise([*rays, *found[1].chords()])
                lifted = Figure().add(phrase, 1j * _LIFT)
                shelf, has_room = shelved(view, [(middle, d.side)], lifted, abs(move.imag), "line")
                if has_room:
                    yield level, found[0], found[1].add(shelf)

    def options() -> Iterator[tuple[float, _Lane, Figure]]:
        for rows, starts in _rounds(d, span, words.right, walls):
            if starts:
                yield from on_line(levels[:rows], [start + move.imag for start in starts])
        yield from on_shelf(levels)

    levels = [level + move.real for level in _levels(view, d)]
    if found := next(options(), None):
        level, lane, figure = found
        lanes.append(lane)
    else:
        level, figure = levels[0], _lines(view, d, levels[0] * d.side, span, span)
        figure.add(phrase, level * d.side + d.way * complex(low, _LIFT), d.way)
    d.tips = [level * d.side + d.way * low, level * d.side + d.way * high]
    view.put(figure, found is not None)
    view.note_ink(DimensionInk(figure, (d.tips[0], d.tips[1])))


def _free_end(usual: float, way: int, walls: list[float]) -> float:
    """Of a line with one arrow. On another's extension line it would seem to measure to that."""
    ends = (usual + way * more for more in (0, -2, -4, *range(2, 40, 2)))
    return next((end for end in ends if all(abs(end - wall) > 3 for wall in walls)), usual)


def _levels(view: View, d: Dimension) -> list[float]:
    """Where its line may stand, along its side; the best first."""
    if d.inside:
        return [along(view.place(complex(at, at)), d.side) for at in d.inside]
    edge = max(along(corner, d.side) for corner in view.contour.corners)
    return [edge + _FIRST + _NEXT * row for row in range(14)]


def _rounds(
    d: Dimension, span: tuple[float, float], width: float, walls: list[float]
) -> Iterator[tuple[int, list[float]]]:
    """On how many of the levels to try which starts of the text; the best first."""
    low, high = span
    spare, middle = (high - low - width) / 2 - 1.5, (low + high - width) / 2
    shifts = [shift * way for shift in (0, width / 2 + 2, spare / 2, spare) for way in (1, -1)]
    within = [middle + shift for shift in dict.fromkeys(shifts) if abs(shift) <= spare]
    within = within or [middle] * (high - low > width + 2 * CLEAR)
    # Between other extension lines a length would read as theirs. A diameter has its sign.
    is_length = d.kind not in ("diameter", "designation") and "⌀" not in d.pattern
    others = walls if is_length and not d.inside else []
    ways = [1] * (max(others, default=high) < high + 0.01)
    ways += [-1] * (min(others, default=low) > low - 0.01)

    def beyond(*steps: int) -> list[float]:
        return [high + 5 + 3 * n if w > 0 else low - 5 - 3 * n - width for n in steps for w in ways]

    near = within + beyond(0, 1, 2)
    yield 1, within
    yield 4, near
    yield 14, near + beyond(*range(3, 8 if is_length else 24))
    if not is_length:
        yield 14, beyond(*range(24, 150, 3))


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

    def lines(step: int) -> tuple[Arc, Figure]:
        radius = abs(first - center) + 8 + 4 * step + move.real
        arc = Arc(center, radius, cmath.phase(first - center), sweep)
        figure = Figure([Stroke(arc, Pen.SIZES)])
        for foot, at, way in ((first, 0, -1), (last, 1, 1)):
            figure.line(foot, center + (arc.at(at) - center) * (1 + 2 / radius))
            figure.arrow(arc.at(at), arc.direction(at) * way * (1 if arc.length > 9 else -1))
        return arc, figure

    def candidates() -> Iterator[Figure]:
        """Over its arc, or else on a shelf. The last is for a view that has no room at all."""
        for steps in (range(3), range(3, 16)):
            for arc, figure in map(lines, steps):
                own = Figure().add(beside_arc(arc, phrase), move.imag)
                if is_clear(own, figure):
                    yield figure.add(own)
            for arc, figure in map(lines, steps):
                if view.crowd.accepts(figure):
                    view.crowd.promise(figure.chords())
                    shelf, has_room = shelved_from_arc(view, arc, phrase)
                    view.crowd.promise(())
                    yield from [figure.add(shelf)] * has_room
        arc, figure = lines(0)
        yield figure.add(shelved_from_arc(view, arc, phrase)[0])

    drawn = view.put_first(candidates())
    arc = drawn.strokes[0].segment
    view.note_ink(DimensionInk(drawn, (arc.start, arc.end), center))


def beside_arc(arc: Arc, phrase: Figure, share: float = 0.5) -> Figure:
    """Level, and just outside it."""
    words, out = phrase.bounds(), (arc.at(share) - arc.center) / arc.radius
    reach = (abs(out.real) * words.size.real + abs(out.imag) * words.size.imag) / 2
    return Figure().add(phrase, arc.at(share) + out * (reach + 1) - words.middle)


def shelved_from_arc(view: View, arc: Arc, phrase: Figure) -> tuple[Figure, bool]:
    middle = arc.at(0.5)
    targets = [(middle, (middle - arc.center) / arc.radius)]
    return shelved(view, targets, Figure().add(phrase, 1j * _LIFT), tip="")
