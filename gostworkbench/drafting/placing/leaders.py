"""Leaders with a shelf: short, straight out, across few lines, and clear of every other leader."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from ..crowd import is_clear
from ..ink import Figure
from ..view import View

# A point, with the direction from it into the air.
Target = tuple[complex, complex]
LENGTHS = (7, 11, 16, 22, 29, 37, 46, 57, 70, 85, 105, 130, 160, 200)
_SLANTS = [
    cmath.rect(1, math.radians(a + q)) for a in (60, 30, 45, 75, 15) for q in (0, 90, 180, 270)
]
_UNDER_SHELF = 1.6  # mm of bare paper, or a sign would seem to stand on the line below


@lru_cache(maxsize=256)
def _ways(outwards: complex, from_the_air: bool) -> list[tuple[float, complex, bool]]:
    """Cost, direction, and whether the shelf runs to the right."""
    out, found = outwards / abs(outwards), []
    for way in [out] * (min(abs(out.real), abs(out.imag)) > 0.2) + _SLANTS:
        off = math.degrees(abs(cmath.phase(way / out)))
        if off <= 80 or not from_the_air:
            cost = 0.2 * off + 120 * (off > 80)
            found += [(cost, way, way.real >= 0)]
            found += [(cost + 12, way, way.real < 0)] * (way.imag > 0.8)
    return found


def _line(start: complex, knee: complex, width: float, tip: str) -> Figure:
    """A shelf of negative width runs to the left."""
    line = Figure().leader(start, knee, knee + width, has_shelf=True)
    if tip == "arrow":
        line.arrow(start, (start - knee) / abs(start - knee))
    elif tip == "dot":
        line.fills.append(tuple(start + cmath.rect(0.6, n) for n in range(7)))
    return line


def shelved(
    view: View, targets: Sequence[Target], words: Figure, more: float = 0.0, tip: str = "arrow"
) -> tuple[Figure, bool]:
    """The words, which start at the origin, on a leader from one of these points of the paper.

    Says too whether it has found room. `more` is the user's lengthening of it. The tip is an
    "arrow" or a bare "line", which come from the air; or a "dot" or nothing, from any side.
    """
    box = words.bounds()
    width = box.right + 1.5
    box = box._replace(left=-0.8, right=width - 0.8, bottom=min(box.bottom, -_UNDER_SHELF))
    rays = [
        (2 * rank + cost, start, way, rightwards)
        for rank, (start, outwards) in enumerate(targets)
        for cost, way, rightwards in _ways(outwards, tip in ("arrow", "line"))
    ]
    own_costs, starts, ways, rightwards = map(np.array, zip(*rays, strict=True))
    lengths = np.maximum(np.array(LENGTHS) + more, 4)
    costs = (own_costs[:, None] + view.crowd.tolls(starts, ways, lengths)).ravel()
    order = np.argsort(costs, kind="stable")[: max(np.isfinite(costs).sum(), 1)]
    rows = order // len(lengths)
    knees = starts[rows] + ways[rows] * lengths[order % len(lengths)]
    lefts = np.where(rightwards[rows], knees + 0.8, knees - width + 0.8)

    def drawn(index: int) -> tuple[Figure, Figure]:
        shelf = width if rightwards[rows[index]] else -width
        line = _line(complex(starts[rows[index]]), complex(knees[index]), shelf, tip)
        return line, Figure().add(words, complex(lefts[index]))

    def free() -> Iterator[Figure]:
        for index in view.crowd.with_room(box, lefts):
            if not view.crowd.is_apart([(complex(starts[rows[index]]), complex(knees[index]))]):
                continue
            line, own = drawn(index)
            if view.crowd.accepts(line) and is_clear(Figure(texts=own.texts), line):
                yield line.add(own)

    if found := next(free(), None):
        return found, True
    line, own = drawn(0)
    return line.add(own), False
