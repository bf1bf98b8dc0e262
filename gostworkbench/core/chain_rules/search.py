"""The search for a chain, its strands and the teeth that carry a load."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from ..declaring.fields import ParameterError
from ..declaring.language import tr
from ..declaring.searching import AS_SHOWN, best_without, blaming_sizes
from ..declaring.tables import rounded
from ..declaring.working import TooWeakError, Work, nearest
from ..hub_rules.driving import torque_of
from ..hub_rules.materials import STEEL
from ..hub_rules.two_shafts import SHAFT_OR_KEY, shaft_of
from .chains import Chain, chains, resolve_chain
from .drive_fields import ChainDriveParameters
from .forms import GOST, own_form, profile_of, rim_diameter
from .layout import Spacing, chain_speed, lay_out, too_few_links, usual_teeth
from .method import MOST_TEETH, STEP_UP_TEETH, chain_data, least_teeth
from .rating import dynamic_factor, rate_chain

# Bush chains and cranked ones are left out of an automatic choice.
_FAMILIES = {"GOST": r"\d?ПР-.*", "B": r"\d+B-\d", "A": r"\d+[AC]-\d"}
_SIZES = ("pitch", "roller_diameter", "inner_width", "strands")
_NEAR_TEETH, _MORE_TEETH = (0, -2, 2, -4, 4), range(0, 18, 2)
_GIVEN = ("link_count", "center_distance", "small_teeth", "large_teeth")
_LISTED = 2  # chains for each number of strands and of teeth


@dataclass(frozen=True)
class Candidate:
    chain: str
    pitch: float
    strands: int
    small_teeth: int
    large_teeth: int
    links: int
    center_distance: float
    joint_pressure: float
    safety_factor: float
    margin: float  # the least of its checks, per cent
    # What fails with any chain, because of a size that the user has given; usually nothing.
    obstacle: str = ""
    trial: float = field(default=0.0, compare=False)  # the distance that gave its links

    def pins(self) -> dict[str, object]:
        return {name: getattr(self, name) for name in ("chain", "small_teeth", "large_teeth")}


class _Flaws(NamedTuple):
    """From the gravest."""

    bore: bool  # A sprocket is too small for its bore.
    fails: bool
    warns: bool


@cache
def _family(name: str) -> list[Chain]:
    """By rising pitch, then rising bearing area."""
    found = [
        chain
        for chain in chains().values()
        if re.fullmatch(_FAMILIES[name], chain.designation)
        and chain.designation in chain_data()
        and chain.standard in ("GOST 13568-97", "ISO 606")
        and 1.4 <= chain.pitch_ratio <= 2
    ]
    return sorted(found, key=lambda c: (c.pitch, float(chain_data()[c.designation]["area"])))


def teeth_options(
    p: ChainDriveParameters, steps: Sequence[int] = _NEAR_TEETH
) -> list[tuple[int, int]]:
    """The textbook's z1 = 29 − 2 i first, then its neighbours."""
    if p.small_teeth and p.large_teeth:
        return [(p.small_teeth, p.large_teeth)]
    ratio = p.wanted_ratio
    if ratio is None:
        raise p.error("wanted_ratio", tr("give the ratio, or the teeth of both sprockets."))
    ratio = max(ratio, 1 / ratio)
    if p.large_teeth:
        return [(max(int(rounded(p.large_teeth / ratio)), 6), p.large_teeth)]
    fewest, most = 15, p.most_teeth or MOST_TEETH
    if p.speeds_up:  # As many as a step-up asks for, while the large sprocket allows it.
        fewest = max(p.least_driven_teeth or min(STEP_UP_TEETH, int(most / ratio)), fewest)
    usual = max(2 * math.floor(usual_teeth(ratio) / 2 + 1e-9) + 1, fewest)
    small = [p.small_teeth] if p.small_teeth else [usual + step for step in steps]
    pairs = [(teeth, min(int(rounded(ratio * teeth)), 300)) for teeth in small]
    return pairs[:1] + [pair for pair in pairs[1:] if pair[0] >= fewest and pair[1] <= most]


def _chains(p: ChainDriveParameters) -> list[Chain]:
    for name in ("power", "speed"):
        if getattr(p, name) is None:
            raise p.error(name, tr("a chain is chosen for its power and speed. Give both."))
    listed = [resolve_chain(p)[0]] if p.chain else _family(p.chain_family)
    listed = [c for c in listed if all(getattr(p, n) in (None, getattr(c, n)) for n in _SIZES)]
    if not listed:
        raise p.error(
            "chain", tr("no chain of this family has the sizes given. Write auto for them.")
        )
    return listed


def _shafts(p: ChainDriveParameters, small: int, large: int) -> tuple[list[float], bool]:
    """The radius that each sprocket needs for its bore, and whether the shafts and keys hold."""
    assert p.power and p.speed
    rooms, hold = [], True
    for size, teeth in (("small", small), ("large", large)):
        shaft = shaft_of(p, size, STEEL, dynamic_factor(p), p.reversing)
        torque = torque_of(p.power, p.small_speed(small, large) * small / teeth)
        rooms.append(shaft.room(torque))
        hold &= torque <= shaft.carries
    return rooms, hold


def _usual(
    p: ChainDriveParameters, chain: Chain, options: list[tuple[int, int]]
) -> tuple[int, int]:
    """The first option that has as many teeth as makers advise for its speed."""
    for teeth in options:
        velocity = chain_speed(teeth[0], chain.pitch, p.small_speed(*teeth))
        if teeth[0] >= (p.least_teeth or least_teeth(chain.pitch, velocity)[0]):
            return teeth
    return options[0]


def _touching(form: str, chain: Chain, teeth: tuple[int, int]) -> float:
    """A centre distance at which the tips do not yet overlap."""
    if form == GOST:  # No tooth is higher than 0.58 of the pitch.
        return sum(0.58 + 1 / math.tan(math.pi / count) for count in teeth) / 2 * chain.pitch
    return sum(profile_of(form, chain, count).tip_diameter + 0.01 for count in teeth) / 2


def _holds_bores(form: str, chain: Chain, teeth: tuple[int, int], rooms: list[float]) -> bool:
    return all(
        not room or 2 * room <= (rim_diameter(form, chain, count) or math.inf)
        for count, room in zip(teeth, rooms, strict=True)
    )


def search_chains(p: ChainDriveParameters) -> list[Candidate]:
    """The best first: those in no doubt, the textbook's teeth, few strands, a small chain."""
    ranked, pinned = blaming_sizes(_ranked, p, "power", _GIVEN), p.center_distance or 0
    if not p.link_count and any(39 < pinned / candidate.pitch < 51 for candidate in ranked[1:]):
        # The distance that was chosen, pinned, must not favour a smaller chain.
        free = best_without(_ranked, p, ["center_distance"])
        if free and min(abs(pinned - free.trial), abs(pinned - free.center_distance)) <= AS_SHOWN:
            ranked.sort(key=lambda candidate: candidate != free)
    return ranked


def _ranked(p: ChainDriveParameters) -> list[Candidate]:
    try:
        return _among(p, teeth_options(p))
    except ParameterError as error:
        if error.field != "power" or p.small_teeth or p.large_teeth:
            raise
    # A slow and heavy drive needs more teeth than the textbook's rule gives.
    return _among(p, teeth_options(p, _MORE_TEETH))


def _among(p: ChainDriveParameters, options: list[tuple[int, int]]) -> list[Candidate]:
    # By what is wrong with them, if anything; then by teeth and strands.
    found: dict[tuple[_Flaws, bool, int, int], list[Candidate]] = defaultdict(list)
    refused: list[tuple[Chain, Spacing]] = []
    cramped: list[Spacing] = []
    listed = _chains(p)
    usual = [_usual(p, chain, options) for chain in listed]
    for rank, teeth in enumerate(options):
        rooms, keys_hold = _shafts(p, *teeth)
        for chain, its_teeth in zip(listed, usual, strict=True):
            is_usual = teeth == its_teeth
            place = not is_usual, chain.strands, 0 if is_usual else rank
            if len(found[(_Flaws(False, not keys_hold, False), *place)]) == _LISTED:
                continue
            form = p.tooth_form or own_form(chain)
            spacing = Spacing(chain.pitch, *teeth, _touching(form, chain, teeth))
            if not spacing.has_room(p):
                cramped.append(spacing)
                continue
            work = Work(p, gives_up=True)
            try:
                layout = lay_out(work, p, chain, spacing)
                pressure, safety = rate_chain(work, p, layout)
            except TooWeakError:
                pressure = safety = None
            if work.lacks_data or not (pressure and safety):
                refused.append((chain, spacing))
                continue
            flaws = _Flaws(
                not _holds_bores(form, chain, teeth, rooms), work.fails or not keys_hold, work.warns
            )
            obstacle = work.obstacle or tr(SHAFT_OR_KEY) * (flaws.bore or flaws.fails)
            sizes = chain.designation, chain.pitch, chain.strands, *teeth, int(layout.links)
            figures = layout.distance, pressure, safety, work.margin
            found[(flaws, *place)].append(Candidate(*sizes, *figures, obstacle, layout.trial))
    ranked = [candidate for key in sorted(found) for candidate in found[key][:_LISTED]]
    if p.link_count and not (ranked or refused):
        raise too_few_links(p, min(spacing.fewest_links(p.sag) for spacing in cramped))
    if not ranked:
        raise _refusal(p, refused)
    return [candidate for candidate in ranked if not candidate.obstacle] or ranked


def _refusal(p: ChainDriveParameters, refused: list[tuple[Chain, Spacing]]) -> ParameterError:
    rated = []
    for chain, spacing in refused:
        work = Work(p)
        rate_chain(work, p, lay_out(work, p, chain, spacing))
        rated += [(work, chain)] * (not work.lacks_data)
    if not (best := nearest(rated)):
        return p.error(
            "chain" if refused else "center_distance",
            tr("no chain that can be checked fits. Allow a longer centre distance."),
        )
    check, chain = best
    problem = tr(
        "no chain carries this duty. The nearest is {chain}. {reason}",
        chain=chain.designation,
        reason=check.warning(),
    )
    return p.error("power", problem)
