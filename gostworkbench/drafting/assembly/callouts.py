"""Item numbers in a row, on leaders that do not cross (GOST 2.109)."""

import cmath
from collections.abc import Sequence
from itertools import combinations

from ..ink import Figure
from ..view import View

HEIGHT = 5.0
_SHELF, _STEP = 8.0, 12.0
LEAN = cmath.rect(1, 1.28)  # A leader is neither upright nor parallel to the hatching.


def _uncrossed(starts: list[complex], knees: list[complex]) -> list[complex]:
    """Two leaders that cross get shorter by swapping their shelves."""
    is_shortest = False
    while not is_shortest:
        is_shortest = True
        for a, b in combinations(range(len(starts)), 2):
            now = abs(starts[a] - knees[a]) + abs(starts[b] - knees[b])
            if abs(starts[a] - knees[b]) + abs(starts[b] - knees[a]) < now - 1e-9:
                knees[a], knees[b], is_shortest = knees[b], knees[a], False
    return knees


def number_row(
    view: View, targets: Sequence[tuple[complex, int]], level: float, side: int = 1
) -> None:
    """Each target is a point on paper below `level`. The leaders lean to this side."""

    def wished(point: complex) -> float:
        return side * point.real + LEAN.real / LEAN.imag * (level - point.imag)

    ordered = sorted(targets, key=lambda target: wished(target[0]))
    knees, last = [], -1e9
    for point, _ in ordered:
        last = max(wished(point), last + _STEP)
        knees.append(complex(side * last, level))
    knees = _uncrossed([point for point, _ in ordered], knees)
    for (start, item), knee in zip(ordered, knees, strict=True):
        figure = Figure().leader(start, knee, knee + side * _SHELF, has_shelf=True)
        figure.fills.append(tuple(start + cmath.rect(0.5, n * cmath.tau / 6) for n in range(6)))
        width = view.desk.letters.text(str(item), HEIGHT).width
        at = knee + complex((side * _SHELF - width) / 2, 2.15)
        figure.texts.append(view.desk.letters.text(str(item), HEIGHT, at))
        view.put(figure)
