"""The search for the thread of a screw pair."""

import math
from dataclasses import dataclass
from functools import cache

from ..declaring.fields import ParameterError
from ..declaring.language import tr
from ..declaring.searching import best_without, blaming_sizes
from ..declaring.sources import CHOSEN
from ..declaring.working import TooWeakError, Work, nearest
from .ends.wheel import is_too_thin
from .pair_fields import ScrewPairParameters
from .pair_sizes import NutSizes, PairSizes, expected_sizes
from .permitted import Permitted, permitted_for
from .rating import FASTEST_SLIDING, lead_angle, locking_angle, rate_pair, sliding_speed
from .screw_ends import STEPS
from .sizes import GOST, OST, ThreadSize, general_sizes, table_sizes

_MOST_LISTED = 12
# By parameter, the candidate's name for it.
_NUT_SIZES = {"nut_length": "nut_length", "outer_diameter": "nut_diameter"}
_STEPS = [f"{end}_{step}_diameter" for end in ("lower", "upper") for step in STEPS[1:]]
# A thread counts as so many times thicker: for a pitch that is not the preferred one, and for a
# check that it leaves in doubt.
_RARE_PITCH, _IN_DOUBT = 1.5, 3.0


@dataclass(frozen=True)
class Candidate:
    thread: str
    nut_length: float
    nut_diameter: float
    wear_pressure: float
    buckling_safety: float | None
    torque: float
    efficiency: float
    margin: float  # the least of its checks, per cent
    # What fails with any thread, because of a size that the user has given; usually nothing.
    obstacle: str = ""

    def pins(self) -> dict[str, object]:
        return {"thread": self.thread}


@cache
def _sizes(standard: str) -> list[tuple[float, float, ThreadSize]]:
    """Single starts of series 1, the best first, each with its cost and its lead angle."""
    rows = general_sizes(GOST if standard in ("auto", OST) else standard)
    sizes = [size for size, row in rows.items() if row["series"] == "1"]
    if standard == OST:
        sizes = [size for size, series in table_sizes().items() if (series, size.starts) == (1, 1)]

    def cost(size: ThreadSize) -> float:
        return size.diameter * (1 if rows.get(size, {}).get("preferred") == "yes" else _RARE_PITCH)

    sizes.sort(key=lambda size: (cost(size), -size.diameter, -size.pitch))
    return [(cost(size), lead_angle(size.lead, size.pitch_diameter), size) for size in sizes]


def _steepest(p: ScrewPairParameters, permitted: Permitted) -> float:
    """The greatest lead angle that is preferred. A jack should hold at the least friction."""
    least, usual = permitted.least_friction.value, permitted.friction.value
    if p.ends == "fixed-free" and least:
        return locking_angle(least)
    return math.degrees(math.atan(usual or 0))


def _has_wall(nut: NutSizes, size: ThreadSize) -> bool:
    fits = size.nut_major_diameter + 1 <= nut.diameter < (nut.flange_diameter or math.inf)
    return fits and nut.threaded > 0


def search_threads(p: ScrewPairParameters) -> list[Candidate]:
    """Those that pass: locking before not; then the thinnest, the preferred pitch first."""
    ranked = blaming_sizes(_ranked, p, "load", (*_NUT_SIZES, *_STEPS, "length"))
    # The nut that was chosen, pinned, must not favour a thinner thread.
    given = {name: getattr(p, name) for name in _NUT_SIZES if getattr(p, name)}
    free = best_without(_ranked, p, given) if given else None
    if free and all(getattr(free, _NUT_SIZES[name]) == size for name, size in given.items()):
        return [free, *(other for other in ranked if other.thread != free.thread)][:_MOST_LISTED]
    return ranked


def _ranked(p: ScrewPairParameters) -> list[Candidate]:
    permitted = permitted_for(p)
    if p.stroke is None:
        raise p.error("stroke", tr("a thread is chosen for a load and a stroke. Give both."))
    for name in ("allowed_pressure", "yield_stress", "modulus"):
        if getattr(permitted, name).value is None:
            raise p.error(name, tr("no value is known for these materials. Give one."))
    steepest, sound = _steepest(p, permitted), 0
    found: list[tuple[tuple[bool, bool, bool, float], Candidate]] = []
    refused: list[PairSizes] = []
    unsuited = p.error("outer_diameter", tr("no thread fits in it. Write auto."))
    fastest, is_held_back = p.allowed_sliding or FASTEST_SLIDING, False
    for cost, angle, size in sorted(_sizes(p.standard), key=lambda row: row[1] > steepest):
        # A thicker thread has a longer nut, but that is no cure for rubbing too fast.
        if p.speed and sliding_speed(size.pitch_diameter, p.speed, angle) > fastest:
            is_held_back = True
            continue
        try:
            sizes = expected_sizes(p, permitted, size)
        except ParameterError as error:
            unsuited = error
            continue
        if not _has_wall(sizes.nut, size):
            continue
        work = Work(p, gives_up=True)
        try:
            figures = rate_pair(work, p, permitted, sizes, CHOSEN)
        except TooWeakError:
            refused.append(sizes)
            continue
        candidate = Candidate(
            str(size), sizes.nut.length, sizes.nut.diameter, *figures, work.margin, work.obstacle
        )
        is_thin = is_too_thin(p, sizes.ends)
        rank = work.fails, is_thin, angle > steepest, cost * _IN_DOUBT**work.warns
        found.append((rank, candidate))
        if (sound := sound + (not (work.fails or work.warns or is_thin))) == _MOST_LISTED:
            break
    if not found and is_held_back:
        problem = tr(
            "no thread carries this load while it slides at under {most} m/min. Use a lower "
            "speed, with a longer lead; or name a thread, to see its checks.",
            most=fastest,
        )
        unsuited = p.error("speed", problem)
        if not refused or _carries_slowly(p):
            raise unsuited
    if not found:
        raise _refusal(p, permitted, refused) if refused else unsuited
    ranked = [candidate for _, candidate in sorted(found, key=lambda pair: pair[0])]
    return ([candidate for candidate in ranked if not candidate.obstacle] or ranked)[:_MOST_LISTED]


def _carries_slowly(p: ScrewPairParameters) -> bool:
    return best_without(_ranked, p, ["speed"]) is not None


def _refusal(
    p: ScrewPairParameters, permitted: Permitted, refused: list[PairSizes]
) -> ParameterError:
    rated = []
    for sizes in refused:
        work = Work(p)
        rate_pair(work, p, permitted, sizes, CHOSEN)
        rated.append((work, sizes.size))
    best = nearest(rated)
    assert best
    check, size = best
    problem = tr(
        "no thread carries this duty. The nearest is {size}. {reason}",
        size=size,
        reason=check.warning(),
    )
    return p.error("load", problem)
