"""How far a tensioner must move for its loop to have a certain length."""

import cmath
from collections.abc import Sequence
from itertools import combinations

from ...core.plane.loop import Loop, distance_to, loop_around
from .model import Travel

_CLOSE = 0.01  # mm


def _runs_free(loop: Loop, index: int, reaches: Sequence[float]) -> bool:
    """No wheel rubs on a span that only passes it."""
    count = len(reaches)
    return not loop.crosses_itself() and all(
        distance_to(span, wrap.center) > reaches[wheel]
        for at, span in enumerate(loop.spans)
        for wheel, wrap in enumerate(loop.wraps)
        if wheel not in (at, (at + 1) % count) and index in (wheel, at, (at + 1) % count)
    )


def _reach(loop: Loop, reaches: Sequence[float], index: int, length: float) -> tuple[complex, bool]:
    """Where its centre then stands, and whether it got there: it may meet or leave the belt."""
    own = loop.wraps[index]
    sign = 1 if length > loop.length else -1
    way = sign * cmath.rect(1, own.start_angle + own.sweep / 2)
    radii = [wrap.radius if wrap.sweep > 0 else -wrap.radius for wrap in loop.wraps]

    def moved_by(distance: float) -> Loop | None:
        centers = [wrap.center + way * distance * (wrap is own) for wrap in loop.wraps]
        pairs = combinations(zip(centers, reaches, strict=True), 2)
        if distance and any(abs(a - b) <= first + second for (a, first), (b, second) in pairs):
            return None
        moved = loop_around(centers, radii)
        return moved if moved.turns == loop.turns and _runs_free(moved, index, reaches) else None

    near, step = 0.0, max(abs(length - loop.length) / 2, 2 * _CLOSE)
    is_reached = has_stopped = False
    while step > _CLOSE:  # Onwards until it is too far, and then by halves.
        moved = moved_by(near + step)
        if moved and sign * (length - moved.length) > 0:
            near += step
        else:
            is_reached, has_stopped = moved is not None, True
        step /= 2 if has_stopped else 1
    return own.center + way * round(near, 1), is_reached


def travel_of(
    loop: Loop, reaches: Sequence[float], index: int, shortest: float, longest: float
) -> tuple[Travel, bool]:
    """Along the middle of its wrap; and whether it gives both of these lengths."""
    (slack, slackens), (taut, tightens) = (
        _reach(loop, reaches, index, length) for length in (shortest, longest)
    )
    return Travel(index, slack, taut), slackens and tightens
