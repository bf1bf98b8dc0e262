"""What is on a view so far, so that no line touches a text and no leader another leader."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ..core.plane.outline import Line
from .ink import Box, Figure, Pen

CLEAR = 0.45  # between a text and anything else, mm
APART = 1.5  # between two leaders, mm
# How much longer a leader had better be than cross such a line, mm.
_TOLLS = {Pen.MAIN: 22.0, Pen.SIZES: 5.0}
Chord = tuple[complex, complex]


def _pairs(pairs: Iterable[Sequence[complex]]) -> Any:
    """Of lines or of boxes: their middles, and half their extents."""
    ends = np.array(list(pairs), dtype=complex).reshape(-1, 2)
    return np.array([ends[:, 1] + ends[:, 0], ends[:, 1] - ends[:, 0]]) / 2


def _touching(middles: Any, half: complex, others: Any, are_lines: Any) -> Any:
    """For boxes of one size, whether each touches any of the others."""
    centers, extents = others
    wide, high = np.abs(extents.real), np.abs(extents.imag)
    near = np.abs(middles.real[:, None] - centers.real) < half.real + wide
    near &= np.abs(middles.imag[:, None] - centers.imag) < half.imag + high
    box, other = np.nonzero(near)
    # A slanting line may pass by a box that its own box overlaps.
    aside = np.abs(((middles[box] - centers[other]) * extents[other].conj()).imag)
    touches = ~are_lines[other] | (aside <= half.real * high[other] + half.imag * wide[other])
    taken = np.zeros(len(middles), dtype=bool)
    taken[box[touches]] = True
    return taken


def _hits(starts: Any, ways: Any, lines: Any) -> tuple[Any, Any, Any]:
    """Where rays meet lines: the index of the ray, that of the line, and the distance."""
    centers, extents = lines
    back = ways.conj()[:, None]
    offsets, slants = (centers - starts[:, None]) * back, extents * back
    ray, line = np.nonzero(np.abs(offsets.imag) < np.abs(slants.imag))
    offset, slant = offsets[ray, line], slants[ray, line]
    return ray, line, offset.real - slant.real * offset.imag / slant.imag


class Crowd:
    def __init__(self) -> None:
        # Lines and boxes together, since numpy takes longer over two questions than over one.
        self._all, self._are_lines = _pairs(()), np.zeros(0, dtype=bool)
        self._promised = _pairs(())
        self._boxes: list[Box] = []
        self._leaders: list[Chord] = []
        # What a leader pays to cross. Texts and other leaders cannot be crossed at all.
        self._barriers, self._tolls = _pairs(()), np.zeros(0)

    def add(self, figure: Figure) -> None:
        boxes, lines = [box.grown(CLEAR) for box in figure.boxes()], list(figure.chords())
        leaders = [chord for leader in figure.leaders for chord in pairwise(leader.points)]
        self._boxes += boxes
        self._leaders += leaders
        self._all = np.hstack([self._all, _pairs(lines + [box.corners for box in boxes])])
        self._are_lines = np.append(
            self._are_lines, np.arange(len(lines) + len(boxes)) < len(lines)
        )
        barriers = [
            ((s.start, s.end), _TOLLS[pen])
            for s, pen in figure.strokes
            if pen is not Pen.HATCH and isinstance(s, Line) and pen in _TOLLS
        ]
        barriers += [(chord, np.inf) for chord in leaders + [box.corners for box in boxes]]
        barriers += [((complex(b[0], b[3]), complex(b[2], b[1])), np.inf) for b in boxes]
        self._barriers = np.hstack([self._barriers, _pairs(chord for chord, _ in barriers)])
        self._tolls = np.append(self._tolls, [toll for _, toll in barriers])

    def bounds(self) -> Box:
        middles, halves = self._all
        wide, high = np.abs(halves.real), np.abs(halves.imag)
        low, far = (
            (middles.real - wide, middles.imag - high),
            (middles.real + wide, middles.imag + high),
        )
        return Box(*(float(each.min()) for each in low), *(float(each.max()) for each in far))

    def promise(self, lines: Iterable[Chord]) -> None:
        """Lines that are yet to be drawn."""
        self._promised = _pairs(lines)

    def with_room(self, box: Box, shifts: Any) -> Iterator[int]:
        """Of shifts of a box, the indices of those that leave it clear."""
        middles, half = np.asarray(shifts) + box.middle, box.grown(CLEAR).size / 2
        others, are_lines = self._all, self._are_lines
        if promised := self._promised.shape[1]:
            others = np.hstack([others, self._promised])
            are_lines = np.append(are_lines, [True] * promised)
        start, count = 0, 10
        while start < len(middles):  # Many at a time, which is what numpy is quick at.
            taken = _touching(middles[start : start + count], half, others, are_lines)
            yield from (np.flatnonzero(~taken) + start).tolist()
            start, count = start + count, min(3 * count, 100)

    def tolls(self, starts: Any, ways: Any, lengths: Any) -> Any:
        """For each ray and each of the rising lengths: that length, and what it crosses."""
        ray, line, distance = _hits(starts, ways, self._barriers)
        ahead = distance > 0.3
        paid = np.zeros((len(starts), len(lengths) + 1))
        first = np.searchsorted(lengths, distance[ahead])
        np.add.at(paid, (ray[ahead], first), self._tolls[line[ahead]])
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
