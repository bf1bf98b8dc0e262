"""The search for two-pulley drives among all sections, standard diameters and lengths."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import numpy as np

from ..declaring.fields import ParameterError
from ..declaring.language import mark, tr
from ..declaring.searching import AS_SHOWN, best_without, blaming_sizes
from ..declaring.tables import NOISE, rounded_down, rounded_up
from ..hub_rules.driving import ratio_error, torque_of
from ..hub_rules.materials import CAST_IRON
from ..hub_rules.two_shafts import SHAFT_OR_KEY, BoreParameters, shaft_of
from . import lengths as geometry
from . import rating
from .grooves import MOST_GROOVES, too_small
from .in_force import is_rated, method_for, require_table
from .methods.method import Method
from .search_fields import BeltDesignParameters
from .sections import Section, belt_lengths, datum_diameters, sections

RATIO_TOLERANCE = 0.05
LONGEST = 2  # the greatest centre distance that is advised, in sums of the diameters
SHORTEST = 0.7  # and the least, in 1996
_WISHED = 10.0
_SIZES = ("belt", "center_distance", "small_diameter", "large_diameter", "section")
_CLASSICAL = [section for section in sections().values() if not section.is_narrow]

_PULLEY_STEPS = 3  # how many of the sieve's steps _sift_pulleys makes

# Centre distance in large diameters that textbooks advise, by ratio.
_USUAL_DISTANCE = ((1, 2, 3, 4, 5, 6), (1.5, 1.2, 1.0, 0.95, 0.9, 0.85))
# What may fail in a drive that can be built, from the gravest.
_OBSTACLES = (
    mark("Room for the bore"),
    mark("Power that the belts carry"),
    mark("Room to put the belts on"),
    SHAFT_OR_KEY,
    mark("Error of the ratio"),
)


@dataclass(frozen=True)
class Candidate:
    section: str
    small_diameter: float
    large_diameter: float
    length: float
    center_distance: float
    wrap: float
    small_speed: float
    rated_power: float
    belts: int
    ratio_error: float  # per cent
    margin: float  # per cent
    # What fails in every drive, because of a size that the user has given; usually nothing.
    obstacle: str = ""


class _Sieve:
    """Columns of candidates, thinned step by step; remembers what emptied them."""

    def __init__(self, **columns: Any) -> None:
        self.columns = columns
        self.steps = 0
        self.refusal: ParameterError | None = None

    def __getitem__(self, name: str) -> Any:
        return self.columns[name]

    def select(self, rows: Any) -> None:
        self.columns = {name: column[rows] for name, column in self.columns.items()}

    def keep(self, passing: Any, refusal: Callable[[], ParameterError]) -> bool:
        self.steps += 1
        if not passing.any():
            self.refusal = refusal()
            return False
        self.select(passing)
        return True


def search_drives(p: BeltDesignParameters, most: int | None = None) -> list[Candidate]:
    """Feasible drives, the best first: for each pair of pulleys, its best belt."""
    ranked = blaming_sizes(_ranked, p, "power", _SIZES)

    def is_pinned(candidate: Candidate) -> bool:
        return abs(candidate.center_distance - (p.center_distance or 0)) <= AS_SHOWN

    if any(map(is_pinned, ranked[1:])):
        # The distance that was chosen, pinned, must not favour other pulleys.
        free = best_without(_ranked, p, ["center_distance"])
        ranked.sort(key=lambda candidate: not (candidate == free and is_pinned(candidate)))
    return ranked[:most]


def _methods(p: BeltDesignParameters) -> list[Method]:
    if name := p.section_of_belt():
        method = method_for(p, sections()[name])
        require_table(p, method)
        return [method]
    return list(filter(is_rated, (method_for(p, section) for section in _CLASSICAL)))


def _ranked(p: BeltDesignParameters) -> list[Candidate]:
    small, large = _diameter_pairs(p)
    found: list[dict[str, Any]] = []
    failed: list[_Sieve] = []
    for method in _methods(p):
        sieve = _Sieve(small=small, large=large)
        if all(sift(p, method, sieve) for sift in (_sift_pulleys, _sift_lengths, _sift_belts)):
            found.append(_best_belts(p, method, sieve))
        else:
            failed.append(sieve)
    if not found:
        # The section that came furthest says best what would help; of equals, the largest.
        furthest = max(reversed(failed), key=lambda sieve: sieve.steps)
        if furthest.steps <= _PULLEY_STEPS:  # Too small or too fast: the smallest fares best.
            furthest = max(failed, key=lambda sieve: sieve.steps)
        assert furthest.refusal
        raise furthest.refusal
    table = {name: np.concatenate([part[name] for part in found]) for name in found[0]}
    order = np.lexsort((table["cost"], table["departures"], table["flaws"]))
    flaws = int(table["flaws"][order[0]])
    order = order[table["flaws"][order] == flaws]
    obstacle = tr(_OBSTACLES[-flaws.bit_length()]) if flaws else ""
    sizes = ("section", "small", "large", "length", "distance", "wrap")
    names = (*sizes, "speed", "rated", "belts", "error", "margin")  # as Candidate's fields run
    columns = (table[name][order].tolist() for name in names)
    return [Candidate(*row) for row in zip(*columns, [obstacle] * len(order), strict=True)]


def _ratio_error(p: BeltDesignParameters, small: Any, large: Any) -> Any:
    """Per cent."""
    actual = p.ratio_of(small, large)
    return ratio_error(actual, p.ratio or actual)


def _tolerance(p: BeltDesignParameters) -> float:
    return p.allowed_ratio_error or 100 * RATIO_TOLERANCE


def _diameter_pairs(p: BeltDesignParameters) -> tuple[Any, Any]:
    both_pinned = p.small_diameter and p.large_diameter
    if p.ratio is None and not both_pinned:
        raise p.error("ratio", tr("give the ratio, or the diameters of both pulleys."))
    standard = list(datum_diameters())
    small, large = np.meshgrid(
        [p.small_diameter] if p.small_diameter else standard,
        [p.large_diameter] if p.large_diameter else standard,
    )
    sieve = _Sieve(small=small.ravel(), large=large.ravel())
    if both_pinned:
        fitting = sieve.keep(
            sieve["small"] <= sieve["large"],
            lambda: p.error(
                "small_diameter",
                tr("it exceeds the large pulley's. Swap them; to speed up, give a ratio below 1."),
            ),
        )
    else:
        close = np.abs(_ratio_error(p, sieve["small"], sieve["large"])) <= _tolerance(p)
        fitting = sieve.keep(
            close & (sieve["small"] <= sieve["large"]),
            lambda: p.error(
                "ratio",
                tr(
                    "no standard diameter gives it within {share} %. Pin both diameters.",
                    share=_tolerance(p),
                ),
            ),
        )
    if fitting:
        sieve.keep(
            sieve["large"] <= (p.max_diameter or np.inf),
            lambda: _raise_cap(p, "max_diameter", sieve["large"]),
        )
    if sieve.refusal:
        raise sieve.refusal
    return sieve["small"], sieve["large"]


def _raise_cap(p: BeltDesignParameters, name: str, values: Any) -> ParameterError:
    least = rounded_up(float(values.min()))
    return p.error(name, tr("no drive fits under it. Allow at least {least}.", least=least))


def _pinned(p: BeltDesignParameters, *names: str) -> str:
    """The first of these fields that the user filled in, else the last."""
    return next((name for name in names if getattr(p, name)), names[-1])


def _sift_pulleys(p: BeltDesignParameters, method: Method, sieve: _Sieve) -> bool:
    section = method.section

    def too_small_pulley() -> ParameterError:
        name = _pinned(p, "small_diameter", "large_diameter", "max_diameter", "ratio")
        if name == "small_diameter":
            return p.error(name, too_small_for(method))
        return p.error(
            name,
            tr(
                "the small pulley would be under {least} mm, the least for section {name}. "
                "Allow a larger pulley, or use a smaller ratio or section.",
                least=method.least_diameter,
                name=section.shown,
            ),
        )

    if not sieve.keep(sieve["small"] >= method.least_diameter, too_small_pulley):
        return False
    ratio = sieve["large"] / sieve["small"]
    speed = p.speed * (ratio if p.speeds_up else np.ones_like(ratio))
    sieve.columns |= {"speed": speed, "rated": method.power(sieve["small"], ratio, speed)}
    velocity = method.belt_speed(sieve["small"], speed)
    return sieve.keep(
        velocity <= method.most_speed,
        lambda: p.error("speed", too_fast(float(velocity.min()), method.most_speed)),
    ) and sieve.keep(
        ~np.isnan(sieve["rated"]),
        lambda: p.error("speed", past_the_table(section, float(sieve["small"].min()), method)),
    )


def too_small_for(method: Method) -> str:
    if method.least_diameter == method.section.least_diameter:
        return too_small(method.section)
    return tr(
        "the table of this class starts at {least} mm. Use a larger diameter, or class II.",
        least=method.least_diameter,
    )


def too_fast(velocity: float, most: float = rating.MOST_SPEED) -> str:
    return tr(
        "the belt would run at {speed} m/s, above the limit of {most} m/s. "
        "Use a smaller pulley or a lower speed.",
        speed=rounded_up(velocity, 1),
        most=most,
    )


def past_the_table(section: Section, diameter: float, method: Method | None = None) -> str:
    return tr(
        "the table for section {name} and a pulley of {size} mm ends at {most} rpm. "
        "Use a lower speed, or a smaller pulley or section.",
        name=section.shown,
        size=diameter,
        most=(method or rating.power_table(section.name)).greatest_speed(diameter),
    )


def _touching(method: Method, sieve: _Sieve) -> Any:
    """The centre distance at which the pulleys touch."""
    return geometry.touching_distance(sieve["small"], sieve["large"], method.section.above_datum)


def _lengths(p: BeltDesignParameters, method: Method) -> Any:
    named = p.named_belt
    return np.array([named.length] if named else method.lengths(p.preferred_lengths))


def _too_short(method: Method, small: float, large: float) -> str:
    lengths = np.array(method.lengths())
    distance = geometry.exact_distance(small, large, lengths)
    fits = method.can_be_put_on(small, large, lengths, distance)
    fits &= geometry.wrap_angle(small, large, distance) >= method.wraps[0]
    if not fits.any():
        return tr("even the longest belt does not pass round both pulleys. Use a smaller ratio.")
    return tr(
        "it is too short for the pulleys. Take {name} or a longer belt, or smaller pulleys.",
        name=method.section.designation(float(lengths[fits][0])),
    )


def _no_room(p: BeltDesignParameters, method: Method, sieve: _Sieve) -> ParameterError:
    lengths = _lengths(p, method)
    needed = geometry.exact_length(sieve["small"], sieve["large"], _touching(method, sieve))
    if p.belt:
        row = needed.argmin()
        return p.error("belt", _too_short(method, sieve["small"][row], sieve["large"][row]))
    if needed.min() >= lengths[-1]:
        return p.error(
            _pinned(p, "large_diameter", "ratio"),
            tr("even the longest belt does not pass round both pulleys. Use a smaller ratio."),
        )
    row = needed.argmin()
    shortest = lengths[lengths > needed[row]][0]
    least = geometry.formula_distance(sieve["small"][row], sieve["large"][row], shortest)
    return p.error(
        "center_distance",
        tr("the pulleys would touch. Use at least {least} mm.", least=rounded_up(float(least))),
    )


def _no_such_belt(p: BeltDesignParameters, method: Method, sieve: _Sieve) -> ParameterError:
    lengths = _lengths(p, method)
    return p.error(
        "center_distance",
        tr(
            "it needs a belt of about {length} mm, but section {name} has {least} to {most} "
            "mm. Change the centre distance or the section.",
            length=rounded_down(float(np.median(sieve["trial"]))),
            name=method.section.shown,
            least=float(lengths[0]),
            most=float(lengths[-1]),
        ),
    )


def _sift_lengths(p: BeltDesignParameters, method: Method, sieve: _Sieve) -> bool:
    """Give each pair of pulleys the belts that pass round it."""
    lengths = _lengths(p, method)
    no_room, no_such_belt = (partial(f, p, method, sieve) for f in (_no_room, _no_such_belt))
    if p.center_distance and not p.belt:
        if not sieve.keep(p.center_distance > _touching(method, sieve), no_room):
            return False
        trial = geometry.trial_length(sieve["small"], sieve["large"], p.center_distance)
        length = method.nearest_length(trial, p.preferred_lengths)
        sieve.columns |= {"trial": trial, "length": length}
        if not sieve.keep(~np.isnan(length), no_such_belt):
            return False
    else:
        pairs = len(sieve["small"])
        sieve.select(np.repeat(np.arange(pairs), len(lengths)))
        sieve.columns["length"] = np.tile(lengths, pairs)
    distance = geometry.exact_distance(sieve["small"], sieve["large"], sieve["length"])
    sieve.columns["distance"] = distance
    return sieve.keep(distance > _touching(method, sieve), no_room) and sieve.keep(
        sieve["distance"] <= (p.max_center_distance or np.inf),
        lambda: _raise_cap(p, "max_center_distance", sieve["distance"]),
    )


def _sift_belts(p: BeltDesignParameters, method: Method, sieve: _Sieve) -> bool:
    """Count the belts that each drive needs."""
    wrap = geometry.wrap_angle(sieve["small"], sieve["large"], sieve["distance"])
    length_factor = method.length_factor(sieve["length"])
    per_belt = rating.belt_power(
        sieve["rated"], method.wrap_factor(wrap), length_factor, p.service_factor
    )
    per_belt = np.nan_to_num(per_belt, nan=1.0)  # Those are sifted out first.
    belts = method.belts_needed(rating.needed_power(p.power, p.least_margin), per_belt)
    carried = rating.carried_power(belts, per_belt, method.count_factor(belts))
    margin = rating.power_margin(carried, p.power)
    sieve.columns |= {"wrap": wrap, "belts": belts, "margin": margin}
    return (
        sieve.keep(
            wrap >= method.wraps[0],
            lambda: p.error(
                _pinned(p, "belt", "center_distance", "max_center_distance", "ratio"),
                tr(
                    "the wrap is under {least}°, where the table ends. Use a longer belt.",
                    least=method.wraps[0],
                ),
            ),
        )
        and sieve.keep(
            sieve["belts"] <= MOST_GROOVES,
            lambda: p.error("power", too_many_belts(int(sieve["belts"].min()))),
        )
        and sieve.keep(
            sieve["belts"] <= (p.max_belts or np.inf),
            lambda: _raise_cap(p, "max_belts", sieve["belts"]),
        )
    )


def too_many_belts(count: int) -> str:
    return tr(
        "it needs {count} belts, and a pulley takes 30. Use a larger section or larger pulleys.",
        count=count,
    )


def _flaws(p: BeltDesignParameters, method: Method, sieve: _Sieve) -> Any:
    """For each drive, a bit for each of the _OBSTACLES that it meets."""
    small, large = sieve["small"], sieve["large"]
    cramped = weak = np.zeros(len(small), dtype=bool)
    for size, diameter in (("small", small), ("large", large)):
        if isinstance(p, BoreParameters) and getattr(p, f"{size}_bore") != 0:
            shaft = shaft_of(p, size, CAST_IRON, p.service_factor, p.reversing)
            torque = torque_of(p.power, sieve["speed"] * small / diameter)
            cramped = cramped | (shaft.room(torque) > diameter / 2 - method.section.below_datum)
            weak = weak | (torque > shaft.carries)
    met = (
        cramped,
        sieve["belts"] > (p.belts or np.inf),
        ~method.can_be_put_on(small, large, sieve["length"], sieve["distance"]),
        weak,
        np.abs(_ratio_error(p, small, large)) > _tolerance(p) + NOISE,
    )
    return sum(flaw << bit for bit, flaw in enumerate(reversed(met)))


def _best_belts(p: BeltDesignParameters, method: Method, sieve: _Sieve) -> dict[str, Any]:
    """Rank by the rule in docs/belt-drives.md, and keep each pair of pulleys once."""
    section, small, large, belts = method.section, sieve["small"], sieve["large"], sieve["belts"]
    error, flaws = _ratio_error(p, small, large) / 100, _flaws(p, method, sieve)
    departures = (
        (small < section.recommended_diameter).astype(int)
        + (section.name == "Z" and p.power > 2)
        + (section.name == "EO" and p.power <= 200)
        + ((small < 355) & (section.name == "D"))
        + (sieve["wrap"] < 120)
        + (belts > 6)
        + 2 * (belts > 10)
        + (method.belt_speed(small, sieve["speed"]) > 25)
        + (np.abs(error) > 0.03)
        + ((sieve["distance"] < SHORTEST * (small + large)) & p.is_of_1996)
        + 2
        * ((sieve["distance"] > LONGEST * (small + large)) & p.compact & (not p.center_distance))
    )
    usual = large * np.interp(large / small, *_USUAL_DISTANCE)
    pull = 0 if p.center_distance else 0.4
    if p.belt and p.center_distance:  # The belt sets the distance, so this is only a wish.
        usual, pull = p.center_distance, _WISHED
    cost = (
        np.log(large)
        + 0.3 * np.log((belts - 1) * section.groove_pitch + 2 * section.edge_distance)
        + 0.08 * belts
        + 3 * np.abs(error)
        + 0.04 * (_uncommon(small, datum_diameters) + _uncommon(large, datum_diameters))
        + 0.02 * _uncommon(sieve["length"], belt_lengths)
        + pull * np.abs(np.log(sieve["distance"] / usual))
    )
    sieve.columns |= {
        "section": np.full(len(small), section.name),
        "belts": belts.astype(int),
        "error": 100 * error,
        "departures": departures,
        "cost": cost,
        "flaws": flaws,
    }
    sieve.select(np.lexsort((cost, departures, flaws)))
    sieve.select(np.unique(sieve["small"] + 1j * sieve["large"], return_index=True)[1])
    return sieve.columns


@cache
def _preferred(series: Callable[[], dict[float, bool]]) -> Any:
    return np.array([*sorted(size for size, preferred in series().items() if preferred), np.inf])


def _uncommon(sizes: Any, series: Callable[[], dict[float, bool]]) -> Any:
    preferred = _preferred(series)
    return (preferred[np.searchsorted(preferred, sizes)] != sizes) * 1
