"""Ranking standard parts by how well they explain the readings. The allowances are our own."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..declaring.fields import ParameterError, declared
from ..declaring.language import mark, number, tr
from .readings import Readings

# What calipers may be out by on a used part, mm; and by how much a reading may lie beyond a limit.
ERROR = 0.2
_SLACK = 0.3
# Two parts whose squared misfits are closer than this are both likely.
_CLOSE = 2.0
_MEASURE = mark("Measure «{reading}»: {own} mm on {name}, {other} mm on {other_name}.")
_AGAIN = mark(
    "«{reading}» decides, so be sure of it: {own} mm on {name}, {other} mm on {other_name}."
)


@dataclass(frozen=True)
class Size:
    """What one reading is on a standard part."""

    nominal: float
    # How far a new part may lie below and above that.
    minus: float = 0.0
    plus: float = 0.0
    # How much further wear may take it; negative where wear makes it smaller.
    wear: float = 0.0
    # What to call it, where the reading's own label does not say enough.
    label: str = ""
    # False where makers differ too much for it to tell two parts apart.
    tells: bool = True

    def _beyond_new(self, reading: float) -> float:
        off = reading - self.nominal
        return off - min(max(off, -self.minus), self.plus)

    def _wear_towards(self, beyond: float) -> float:
        return abs(self.wear) if beyond * self.wear > 0 else 0.0

    def admits(self, reading: float) -> bool:
        beyond = self._beyond_new(reading)
        return abs(beyond) <= _SLACK + self._wear_towards(beyond)

    def cost(self, reading: float) -> float:
        """About 1 for a reading that is off by the calipers' error, or by moderate wear."""
        beyond = self._beyond_new(reading)
        within = reading - self.nominal - beyond
        tolerance = self.plus if within > 0 else self.minus
        # Within the limits, the nominal size is only a little more likely.
        inner = within / (2 * (ERROR + tolerance))
        return inner**2 + (beyond / (ERROR + self._wear_towards(beyond) / 4)) ** 2

    def gap_to(self, other: "Size") -> float:
        """Between the limits of the two, when new."""
        low, high = sorted((self, other), key=lambda size: size.nominal)
        return (high.nominal - high.minus) - (low.nominal + low.plus)


@dataclass(frozen=True, kw_only=True)
class Candidate:
    name: str
    values: Mapping[str, Any]
    # By reading, those that are easiest to take first.
    sizes: Mapping[str, Size]
    # Added to the squared misfit of what is seldom met.
    rarity: float = 0.0
    also: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
    # Why we cannot make it.
    refusal: str = ""
    is_complete: bool = True
    wear: float | None = None

    def taken(self, readings: Readings) -> dict[str, float]:
        return {name: value for name in self.sizes if (value := getattr(readings, name))}

    def against(self, readings: Readings) -> list[str]:
        """The readings that rule it out."""
        return [n for n, value in self.taken(readings).items() if not self.sizes[n].admits(value)]

    def cost(self, readings: Readings) -> float:
        return self.rarity + sum(self.sizes[n].cost(v) for n, v in self.taken(readings).items())


@dataclass(frozen=True)
class Difference:
    """What to measure to tell a part from the next one, and what each would read."""

    reading: str
    label: str
    own: float
    other: float
    name: str
    other_name: str
    was_taken: bool = False

    def __str__(self) -> str:
        return tr(
            _AGAIN if self.was_taken else _MEASURE,
            reading=self.label,
            own=number(self.own, 2),
            name=self.name,
            other=number(self.other, 2),
            other_name=self.other_name,
        )


@dataclass(frozen=True, kw_only=True)
class Match:
    name: str
    # Other names of the same part, such as the chains that take the same sprocket.
    also: tuple[str, ...]
    # For `api.make`.
    values: dict[str, Any]
    # 0 is exact; up to about 1 is what calipers and moderate wear explain.
    misfit: float
    # By reading, what the new part measures.
    expected: dict[str, float] = field(repr=False)
    # None for the last, and where nothing that calipers reach differs.
    to_tell: Difference | None = field(repr=False)
    remarks: tuple[str, ...] = field(repr=False)
    can_be_made: bool = True
    # False if a count was not given, so that `values` leave it to a default.
    is_complete: bool = True
    # Of a chain, in per cent of its length.
    wear: float | None = None


class Matches(list[Match]):
    """The best first. `answer` sums them up in words."""

    def __init__(self, matches: Iterable[Match], answer: str, is_certain: bool = False) -> None:
        super().__init__(matches)
        self.answer, self.is_certain = answer, is_certain


def ranked(
    readings: Readings,
    lines: Iterable[Sequence[Candidate]],
    calculate: Callable[[Mapping[str, Any]], object],
) -> Matches:
    """Each line holds the variants of one part, of which only the best is listed."""
    fitting, suspects = [], set()
    for line in lines:
        objections = [(each, each.against(readings)) for each in line]
        suspects |= {names[0] for _, names in objections if len(names) == 1}
        if fit := [each for each, names in objections if not names]:
            fitting.append(min(fit, key=lambda each: each.cost(readings)))
    if not fitting:
        return Matches([], _nothing_fits(readings, suspects))
    fitting.sort(key=lambda each: each.cost(readings))
    matches = [
        _match(readings, each, following, each.refusal or _refusal(calculate, each))
        for each, following in zip(fitting, [*fitting[1:], None], strict=True)
    ]
    best, *others = matches
    if others and others[0].misfit ** 2 - best.misfit**2 < _CLOSE:
        return Matches(matches, f"{tr('More than one part fits.')} {best.to_tell or ''}".strip())
    return Matches(matches, tr("The best fit is {name}.", name=best.name), is_certain=True)


def _label(readings: Readings, name: str) -> str:
    return tr(declared(type(readings))[name].label)


def _nothing_fits(readings: Readings, suspects: set[str]) -> str:
    answer = tr("No standard part that we know fits these readings.")
    if len(suspects) == 1:
        advice = tr("Check the counts, and «{name}».", name=_label(readings, *suspects))
    else:
        advice = tr("Check the counts, and measure again where the part is least worn.")
    return f"{answer} {advice}"


def _refusal(calculate: Callable[[Mapping[str, Any]], object], candidate: Candidate) -> str:
    try:
        calculate(candidate.values)
    except ParameterError as error:
        return tr(
            "It cannot be made as it is. {problem}", problem=f"{error.label}: {error.problem}"
        )
    return ""


def _match(readings: Readings, own: Candidate, following: Candidate | None, refusal: str) -> Match:
    return Match(
        name=own.name,
        also=own.also,
        values=dict(own.values),
        misfit=math.sqrt(own.cost(readings)),
        expected={name: size.nominal for name, size in own.sizes.items()},
        to_tell=_difference(readings, own, following) if following else None,
        remarks=tuple(filter(None, (refusal, *own.remarks))),
        can_be_made=not refusal,
        is_complete=own.is_complete,
        wear=own.wear,
    )


def _difference(readings: Readings, own: Candidate, other: Candidate) -> Difference | None:
    """The easiest new reading that differs clearly; or else the one that differs most."""
    shared = [name for name, size in own.sizes.items() if size.tells and name in other.sizes]
    gaps = {name: own.sizes[name].gap_to(other.sizes[name]) for name in shared}
    clear = (n for n, gap in gaps.items() if gap > _SLACK and not getattr(readings, n))
    name = next(clear, None) or max(gaps, key=lambda name: gaps[name])
    size, others = own.sizes[name], other.sizes[name]
    if abs(size.nominal - others.nominal) < ERROR / 2:
        return None
    label = size.label or _label(readings, name)
    return Difference(
        name,
        label,
        size.nominal,
        others.nominal,
        own.name,
        other.name,
        bool(getattr(readings, name)),
    )
