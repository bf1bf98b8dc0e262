"""What is on a view so far, so that no line touches a text and no leader another leader."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ..core.plane.outline import Line
from .ink import Box, Figure, Pen

CLEAR = 0.45  # between a text and anything else, mm
APART = 1.5  # between two leaders, mm
# How much longer a leader had better be than cross a contour, or a size's line, mm.
_MAIN_TOLL, _SIZE_TOLL = 22.0, 5.0
Chord = tuple[complex, complex]


def _pairs(pairs: Iterable[Sequence[complex]]) -> Any:
    """Of lines: their middles, and half their extents."""
    ends = np.array(list(pairs), dtype=complex).reshape(-1, 2)
    return np.array([ends[:, 1] + ends[:, 0], ends[:, 1] - ends[:, 0]]) / 2


def _obstacles(lines: Iterable[Chord], boxes: Sequence[Box] = ()) -> Any:
    """A column for each: left, bottom, right and top; and which way a line slants, if it does."""
    ends = np.array([*lines, *(box.corners for box in boxes)], dtype=complex).reshape(-1, 2).T
    xs, ys = ends.real, ends.imag
    slants = np.sign((xs[1] - xs[0]) * (ys[1] - ys[0]))
    slants[len(slants) - len(boxes) :] = 0
    return np.array([np.minimum(*xs), np.minimum(*ys), np.maximum(*xs), np.maximum(*ys), slants])


def _touching(middles: Any, half: complex, others: Any) -> Any:
    """For boxes of one size, whether each touches any of the others."""
    xs, ys = middles.real[:, None], middles.imag[:, None]
    lefts, bottoms, rights, tops = xs - half.real, ys - half.imag, xs + half.real, ys + half.imag
    # Most of a view is far from all of them.
    near = (others[0] < rights.max()) & (others[2] > lefts.min())
    near &= (others[1] < tops.max()) & (others[3] > bottoms.min())
    others = others.compress(near, axis=1)
    if not others.size:
        return np.zeros(len(middles), dtype=bool)
    near = (others[0] < rights) & (others[2] > lefts) & (others[1] < tops) & (others[3] > bottoms)
    box, other = np.divmod(near.ravel().nonzero()[0], others.shape[1])
    left, bottom, right, top, slant = others[:, other]
    # A slanting line may pass by a box that its own box overlaps.
    wide, tall, middle = right - left, top - bottom, middles[box]
    aside = (middle.imag - (bottom + top) / 2) * wide * slant
    aside -= (middle.real - (left + right) / 2) * tall
    taken = np.zeros(len(middles), dtype=bool)
    taken[box[np.abs(aside * slant) <= half.real * tall + half.imag * wide]] = True
    return taken


def _hits(starts: Any, ways: Any, lines: Any) -> tuple[Any, Any, Any]:
    """Where rays meet lines: the index of the ray, that of the line, and the distance."""
    centers, extents = lines
    back = ways.conj()[:, None]
    offsets, slants = (centers - starts[:, None]) * back, extents * back
    meets = np.abs(offsets.imag) < np.abs(slants.imag)
    ray, line = np.divmod(meets.ravel().nonzero()[0], max(len(centers), 1))
    offset, slant = offsets[ray, line], slants[ray, line]
    return ray, line, offset.real - slant.real * offset.imag / slant.imag


class Crowd:
    def __init__(self) -> None:
        self._all = self._promised = _obstacles(())
        self._boxes: list[Box] = []
        self._leaders: list[Chord] = []
        # What a leader pays to cross. Texts and other leaders cannot be crossed at all.
        self._barriers, self._tolls = _pairs(()), np.zeros(0)
        self._waiting: list[tuple[Chord, float]] = []  # to join them when a leader asks

    def add(self, figure: Figure) -> None:
        boxes, lines = [box.grown(CLEAR) for box in figure.boxes()], list(figure.chords())
        leaders = [chord for leader in figure.leaders for chord in pairwise(leader.points)]
        self._boxes += boxes
        self._leaders += leaders
        self._all = np.concatenate([self._all, _obstacles(lines, boxes)], axis=1)
        self._waiting += [
            ((s.start, s.end), _MAIN_TOLL if pen is Pen.MAIN else _SIZE_TOLL)
            for s, pen in figure.strokes
            if (pen is Pen.MAIN or pen is Pen.SIZES) and isinstance(s, Line)
        ]
        self._waiting += [(chord, np.inf) for chord in leaders + [box.corners for box in boxes]]
        self._waiting += [((complex(b[0], b[3]), complex(b[2], b[1])), np.inf) for b in boxes]

    def bounds(self) -> Box:
        return Box(*self._all[:2].min(axis=1).tolist(), *self._all[2:4].max(axis=1).tolist())

    def promise(self, lines: Iterable[Chord]) -> None:
        """Lines that are yet to be drawn."""
        self._promised = _obstacles(lines)

    def with_room(self, box: Box, shifts: Any) -> Iterator[int]:
        """Of shifts of a box, the indices of those that leave it clear."""
        middles, half = np.asarray(shifts) + box.middle, box.size / 2 + CLEAR * (1 + 1j)
        others = self._all
        if self._promised.size:
            others = np.concatenate([others, self._promised], axis=1)
        start, count = 0, 16
        while start < len(middles):  # Many at a time, which is what numpy is quick at.
            taken = _touching(middles[start : start + count], half, others)
            yield from ((~taken).nonzero()[0] + start).tolist()
            start, count = start + count, min(3 * count, 100)

    def tolls(self, starts: Any, ways: Any, lengths: Any) -> Any:
        """For each ray and each of the rising lengths: that length, and what it crosses."""
        if self._waiting:
            chords, tolls = zip(*self._waiting, strict=True)
            self._barriers = np.concatenate([self._barriers, _pairs(chords)], axis=1)
            self._tolls, self._waiting = np.concatenate([self._tolls, tolls]), []
        ray, line, distance = _hits(starts, ways, self._barriers)
        ahead = distance > 0.3
        count = len(lengths) + 1
        cells = ray[ahead] * count + lengths.searchsorted(distance[ahead])
        paid = np.bincount(cells, self._tolls[line[ahead]], len(starts) * count).reshape(-1, count)
        return lengths + paid.cumsum(axis=1)[:, :-1]

    def lets_pass(self, lines: Iterable[Chord]) -> bool:
        return not _any_enters(lines, self._boxes)

    def is_apart(self, lines: Iterable[Chord]) -> bool:
        """From every leader."""
        return not any(_are_near(line, other) for line in lines for other in self._leaders)

    def accepts(self, figure: Figure) -> bool:
        return (
            self.is_apart(chord for each in figure.leaders for chord in pairwise(each.points))
            and self.lets_pass(figure.chords())
            and all(list(self.with_room(box, [0j])) for box in figure.boxes())
        )


def _are_near(first: Chord, second: Chord) -> bool:
    (a, b), (c, d) = first, second
    own, other = b - a, d - c
    if abs(a + b - c - d) > abs(own) + abs(other) + 2 * APART:
        return False
    # Each one's ends, as seen along the other.
    seen = [((c - a) / own, (d - a) / own), ((a - c) / other, (b - c) / other)]
    if all(start.imag * end.imag < 0 for start, end in seen):
        return True
    return any(
        abs(end - min(max(end.real, 0), 1)) * abs(line) < APART
        for ends, line in zip(seen, (own, other), strict=True)
        for end in ends
    )


def is_clear(texts: Figure, lines: Figure) -> bool:
    return not _any_enters(lines.chords(), [box.grown(CLEAR) for box in texts.boxes()])


def _any_enters(lines: Iterable[Chord], boxes: Sequence[Box]) -> bool:
    """The test of `_touching`, for so few that numpy would be slower."""
    for start, end in lines:
        left, right, bottom, top = start.real, end.real, start.imag, end.imag
        if left > right:
            left, right = right, left
        if bottom > top:
            bottom, top = top, bottom
        for box in boxes:
            if left < box[2] and right > box[0] and bottom < box[3] and top > box[1]:
                aside = abs(((box.middle - start) * (end - start).conjugate()).imag)
                if 2 * aside <= box.size.real * (top - bottom) + box.size.imag * (right - left):
                    return True
    return False
