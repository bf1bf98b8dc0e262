"""Sharing a total ratio among the stages."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ..chain_rules.method import MOST_STEP_UP
from ..declaring.formula import interpolated
from ..hub_rules.shafts import BEARINGS
from .elements import FIRST_ROW, SECOND_ROW, Element

_NOISE = 1e-6


@dataclass(frozen=True)
class Slot:
    """A stage as the task has it."""

    number: int
    element: Element
    ratio: float | None  # None while it is free
    efficiency: float | None
    least: float

    @property
    def role(self) -> str:
        """That of its drive. Each kind has its own, so a stage may change from one to another."""
        return f"{self.element.key.title()}{self.number}"

    @cached_property
    def marks(self) -> list[float]:
        """The logarithms of its ratios, from the least through the usual to the greatest."""
        own = self.element
        return [math.log(ratio) for ratio in (self.least, own.least, *own.usual, own.most)]

    def field(self, key: str) -> str:
        return f"stage{self.number}_{key}"

    def efficiency_at(self, ratio: float) -> float:
        one = self.element.loss(ratio).efficiency * BEARINGS.efficiency
        return self.efficiency or one ** self.element.meshes(ratio)

    def excess(self, ratio: float) -> float:
        """How far a ratio lies outside the usual ones, as a logarithm."""
        low, high = self.element.usual
        beyond = max(math.log(low / ratio), math.log(ratio / high))
        return beyond if beyond > _NOISE else 0.0


def least_ratio(element: Element, has_reducer: bool) -> float:
    """Nothing speeds up what a reducer slows down."""
    return 1 / MOST_STEP_UP if element.kind and not has_reducer else element.least


def shares(total: float, free: list[Slot]) -> list[float]:
    """Each at the same place in its range, on a logarithmic scale; at its end, if that is short."""
    marks = [slot.marks for slot in free]
    totals = [sum(column) for column in zip(*marks, strict=True)]
    return [math.exp(interpolated(math.log(total), totals, own)) for own in marks]


def _standard(total: float, reducer: Slot, others: list[Slot]) -> float:
    """From the series: the first row, unless that puts a stage out of its usual range."""
    share, element = shares(total, [reducer, *others])[0], reducer.element

    def cost(ratio: float) -> tuple[float, ...]:
        distance = abs(math.log(ratio / share))
        if not any(other.element.kind for other in others):  # Nothing takes up its rounding.
            return (distance,)
        rest = shares(total / ratio, others)
        miss = round(abs(math.log(total / ratio / math.prod(rest))), 6)
        excess = reducer.excess(ratio) + sum(map(Slot.excess, others, rest))
        return miss, round(excess, 6), ratio in SECOND_ROW, distance

    series = [r for r in FIRST_ROW + SECOND_ROW if element.least <= r <= element.most]
    near = sorted(series, key=lambda ratio: abs(math.log(ratio / share)))[:3]
    return float(min(near, key=cost))


def share_out(total: float, slots: list[Slot], settled: Mapping[int, float]) -> dict[int, float]:
    """By the stage's number. Those that are `settled` have their ratios already."""
    ratios = {slot.number: slot.ratio for slot in slots if slot.ratio} | dict(settled)
    free = [slot for slot in slots if slot.number not in ratios]
    for reducer in [slot for slot in free if slot.element.is_reducer]:
        free.remove(reducer)
        ratios[reducer.number] = _standard(total / math.prod(ratios.values()), reducer, free)
    if free:
        rest = shares(total / math.prod(ratios.values()), free)
        ratios |= {slot.number: round(share, 3) for slot, share in zip(free, rest, strict=True)}
    return ratios
