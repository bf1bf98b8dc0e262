"""Sizes along any line: a centre distance on a slope, and the travel of a shaft."""

import cmath
import math
from collections.abc import Iterator, Sequence

from ..ink import Box, DimensionInk, Figure, Size
from ..placing.leaders import shelved
from ..view import View

_LIFT = 1.7  # of a text over its line, mm


def _lines(feet: Sequence[complex], tips: Sequence[complex], reach: Sequence[float]) -> Figure:
    """The dimension line runs at least over `reach`, which is measured from its first tip."""
    length = abs(tips[1] - tips[0])
    way, out = (tips[1] - tips[0]) / length, 5.5 * (length < 9)
    low, high = min(-out, *reach), max(length + out, *reach)
    figure = Figure().line(tips[0] + way * low, tips[0] + way * high)
    for foot, tip, towards in zip(feet, tips, (-way, way), strict=True):
        figure.arrow(tip, -towards if out else towards)
        figure.line(foot, tip + 2 * (tip - foot) / abs(tip - foot))
    return figure


def _starts(view: View, tips: Sequence[complex], aside: complex, width: float) -> list[float]:
    """Of its text: between its ends, or else beyond every end that its neighbours have."""
    length = abs(tips[1] - tips[0])
    way, spare = (tips[1] - tips[0]) / length, length - width
    if spare > 2:
        return [spare * share for share in (0.5, 0.7, 0.3, 0.85, 0.15, 0.95, 0.05)]
    walls = [
        ((tip - tips[0]) / way).real
        for size in view.sizes
        if size.ink and size.drawn and ((size.ink.tips[0] - size.drawn[1]) / aside).real > 0
        if abs(((size.ink.tips[1] - size.ink.tips[0]) / way).imag) < 1e-6
        for tip in size.ink.tips
    ]
    before = [-5 - width] * all(wall > -0.01 for wall in walls)
    return before + [length + 5] * all(wall < length + 0.01 for wall in walls)


def place_aligned(
    view: View, size: Size, offsets: Sequence[float], bare: Sequence[float] = (0, 0)
) -> None:
    """Between the size's two ends, at the first of these offsets that has room: above them, or
    below for one that is negative. Its extension lines leave `bare` mm at each end undrawn."""
    move = view.note_size(size)
    if move is None:
        return
    ends = list(zip(size.drawn, bare, strict=True))
    ends.sort(key=lambda end: (round(end[0].real, 6), end[0].imag))  # as it is read
    way = (ends[1][0] - ends[0][0]) / abs(ends[1][0] - ends[0][0])
    phrase = Figure().add(view.desk.letters.phrase(size.text), 1j * _LIFT)
    width = phrase.bounds().right
    # GOST 2.307: a number that would be read upside down stands on a shelf.
    is_readable = cmath.phase(way) > -math.pi / 3

    def placed(offset: float) -> tuple[list[complex], list[complex], complex]:
        aside = 1j * way * math.copysign(1, offset)
        tips = [end + aside * (abs(offset) + move.real) for end, _ in ends]
        return [end + aside * gap for end, gap in ends], tips, aside

    def is_free(lines: Figure, tips: list[complex]) -> bool:
        """It may cross other lines, but not lie along one."""
        spots = [tips[0] + (tips[1] - tips[0]) * share for share in (0.5, 0.25, 0.75)]
        is_open = list(view.crowd.with_room(Box(-2, -2, 2, 2), spots))
        return (
            bool(is_open)
            and view.crowd.is_apart([(tips[0], tips[1])])
            and view.crowd.accepts(lines)
        )

    def options() -> Iterator[tuple[Figure, list[complex]]]:
        for feet, tips, aside in map(placed, offsets if is_readable else ()):
            for start in (start + move.imag for start in _starts(view, tips, aside, width)):
                lines = _lines(feet, tips, (start, start + width))
                words = Figure().add(phrase, tips[0] + way * start, way)
                if view.crowd.accepts(words) and is_free(lines, tips):
                    yield lines.add(words), tips
        for feet, tips, aside in map(placed, offsets):
            if is_free(lines := _lines(feet, tips, (0, 0)), tips):
                view.crowd.promise(lines.chords())
                shelf, has_room = shelved(view, [(sum(tips) / 2, aside)], phrase, tip="line")
                view.crowd.promise(())
                if has_room:
                    yield lines.add(shelf), tips

    found, (feet, tips, _) = next(options(), None), placed(offsets[0])
    figure, tips = found or (_lines(feet, tips, (0, width)).add(phrase, tips[0], way), tips)
    view.put(figure, found is not None)
    view.note_ink(DimensionInk(figure, (tips[0], tips[1])))
