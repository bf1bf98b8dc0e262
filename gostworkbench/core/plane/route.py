"""The way of a belt or chain round three or more wheels, and fitting it to a length."""

import cmath
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import combinations
from typing import NamedTuple

from .loop import Loop, distance_to, loop_around


class Disc(NamedTuple):
    center: complex
    radius: float  # of the path on it; negative for one outside the loop
    reach: float  # from its centre to its rim


class NoRouteError(Exception):
    """`discs` are the indices of two that touch, or of the one that the path cannot take."""

    def __init__(self, *discs: int) -> None:
        super().__init__(*discs)
        self.discs = discs


def find_loop(discs: Sequence[Disc], clearance: float, senses: Sequence[int] = (1, -1)) -> Loop:
    """A span keeps the `clearance` from the wheels that it passes. Sense 1 is anticlockwise."""
    for (first, a), (second, b) in combinations(enumerate(discs), 2):
        if abs(a.center - b.center) <= max(a.reach + b.reach, abs(a.radius) + abs(b.radius)):
            raise NoRouteError(first, second)
    centers = [disc.center for disc in discs]
    loops = {way: loop_around(centers, [way * disc.radius for disc in discs]) for way in senses}
    possible = [
        loop
        for way, loop in loops.items()
        if loop.turns == way and not loop.crosses_itself() and _runs_free(loop, discs, clearance)
    ]
    if possible:  # An outside idler near the middle could press either span: take the nearer.
        return min(possible, key=lambda loop: loop.length)
    # A wheel that the path misses shows as a wrap of nearly a whole turn.
    wraps = min(loops.values(), key=lambda loop: loop.length).wraps
    raise NoRouteError(max(range(len(discs)), key=lambda index: abs(wraps[index].sweep)))


def _runs_free(loop: Loop, discs: Sequence[Disc], clearance: float) -> bool:
    """Whether every wheel bends the path, and no span rubs on a wheel that it only passes."""
    return all(wrap.length > 0.01 for wrap in loop.wraps) and all(
        distance_to(span, disc.center) > disc.reach + clearance
        for index, span in enumerate(loop.spans)
        for other, disc in enumerate(discs)
        if other not in (index, (index + 1) % len(discs))
    )


def tensioned(
    discs: Sequence[Disc],
    clearance: float,
    loop: Loop,
    index: int,
    length: float,
    length_of: Callable[[Loop], float] = lambda loop: loop.length,
) -> Loop | None:
    """Move one wheel along the middle of its wrap until the path has this length, if it can."""
    moved, wrap = list(discs), loop.wraps[index]
    outwards = cmath.rect(1, wrap.start_angle + wrap.sweep / 2)
    with suppress(NoRouteError):
        for _ in range(200):
            lacking = length - length_of(loop)
            if abs(lacking) < 1e-8:
                return loop
            lengthening = loop.spans[index - 1].direction(0) - loop.spans[index].direction(0)
            step = lacking / max((lengthening / outwards).real, 1e-3)
            # Newton's step overshoots where the path is nearly straight.
            step = min(max(step, -length / 200), length / 200)
            moved[index] = moved[index]._replace(center=moved[index].center + step * outwards)
            loop = find_loop(moved, clearance, (loop.turns,))
    return None
