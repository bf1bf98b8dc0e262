"""Item numbers in a row, on leaders that do not cross (GOST 2.109)."""

import cmath
from collections.abc import Sequence
from itertools import combinations, permutations

from ...core.plane.loop import distance_to
from ...core.plane.outline import Line
from ..ink import Figure
from ..view import View

HEIGHT = 5.0
_SHELF, _STEP, _APART = 8.0, 12.0, 2.0
LEAN = cmath.rect(1, 1.28)  # A leader is neither upright nor parallel to the hatching.


def _uncrossed(starts: Sequence[complex], knees: list[complex]) -> list[complex]:
    """Two leaders that cross get shorter by swapping their shelves."""
    is_shortest = False
    while not is_shortest:
        is_shortest = True
        for a, b in combinations(range(len(starts)), 2):
            now = abs(starts[a] - knees[a]) + abs(starts[b] - knees[b])
            if abs(starts[a] - knees[b]) + abs(starts[b] - knees[a]) < now - 1e-9:
                knees[a], knees[b], is_shortest = knees[b], knees[a], False
    return knees


def _leaders(starts: Sequence[complex], level: float, side: int, lean: float) -> list[Line]:
    """In the order of the starts."""
    knees, last = [], -1e9
    for wished in sorted(side * point.real + lean * (level - point.imag) for point in starts):
        last = max(wished, last + _STEP)
        knees.append(complex(side * last, level))
    return list(map(Line, starts, _uncrossed(starts, knees)))


def _clearance(leaders: Sequence[Line]) -> float:
    pairs = permutations(leaders, 2)
    ends = (distance_to(line, end) for line, other in pairs for end in (other.start, other.end))
    return min((*ends, _APART))


def number_row(
    view: View, targets: Sequence[tuple[complex, int]], level: float, side: int = 1
) -> None:
    """Each target is a point on paper below `level`. The shelves run to this side."""
    starts = [point for point, _ in targets]
    best: list[Line] = []
    for lean in (LEAN.real / LEAN.imag, 0.55, 0.12, -0.3, -0.7, 1.5):
        leaders = _leaders(starts, level, side, lean)
        best = max(best or leaders, leaders, key=_clearance)
        if _clearance(best) >= _APART:
            break
    view.is_crowded |= _clearance(best) < 1.3
    for (start, item), leader in zip(targets, best, strict=True):
        knee = leader.end
        figure = Figure().leader(start, knee, knee + side * _SHELF, has_shelf=True)
        figure.fills.append(tuple(start + cmath.rect(0.5, n * cmath.tau / 6) for n in range(6)))
        width = view.desk.letters.text(str(item), HEIGHT).width
        at = knee + complex((side * _SHELF - width) / 2, 2.15)
        figure.texts.append(view.desk.letters.text(str(item), HEIGHT, at))
        view.put(figure)
