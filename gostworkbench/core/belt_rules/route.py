"""The way of a belt round three or more pulleys, and fitting it to a standard length."""

import math

from ..declaring.language import tr
from ..declaring.tables import rounded
from ..hub_rules import many_wheels
from ..hub_rules.many_wheels import loop_of, standing_in, tensioner_index, wheels_in
from ..plane.loop import Loop
from ..plane.route import Disc, tensioned
from .in_force import method_for
from .layout_fields import PULLEYS, BeltLayoutParameters
from .sections import Section


class Wheel(many_wheels.Wheel):
    WORDS = PULLEYS

    @property
    def diameter(self) -> float:
        return self.size

    def outer_radius(self, section: Section) -> float:
        if self.role == "outside":
            return self.diameter / 2 - section.back_height
        return self.diameter / 2 + section.above_datum


def wheels_of(p: BeltLayoutParameters) -> list[Wheel]:
    return wheels_in(p, Wheel)


def has_harsh_idler(p: BeltLayoutParameters, wheels: list[Wheel]) -> bool:
    """One on the tight side. In 1980 also one outside; in 1996, one that is too small."""
    # The belt leaves the driver slack, and is tight once it has passed a driven pulley.
    first = next(wheel.number for wheel in wheels if wheel.role == "driven")
    idlers = [wheel for wheel in wheels if wheel.role in ("inside", "outside")]
    smallest = min(wheel.diameter for wheel in wheels if wheel not in idlers)
    least = {"inside": smallest, "outside": 1.35 * smallest}
    if not p.is_of_1996:
        least = {"inside": 0.0, "outside": math.inf}
    return any(idler.number > first or idler.diameter < least[idler.role] for idler in idlers)


def route(
    p: BeltLayoutParameters,
    section: Section,
    wheels: list[Wheel],
    senses: tuple[int, ...] = (1, -1),
) -> Loop:
    """The belt's path; `senses` are the ways round to try, 1 being anticlockwise."""
    return loop_of(p, wheels, _discs(section, wheels), section.height, senses)


def _discs(section: Section, wheels: list[Wheel]) -> list[Disc]:
    return [wheel.disc(wheel.diameter / 2, wheel.outer_radius(section)) for wheel in wheels]


def standard_belt(
    p: BeltLayoutParameters, section: Section, wheels: list[Wheel], loop: Loop
) -> tuple[float, list[Wheel], Loop]:
    """The belt's length, and the pulleys and the path once the tensioner has moved."""
    trial, method = loop.length, method_for(p, section)
    lengths = method.lengths(p.preferred_lengths)
    nearest = float(method.nearest_length(trial, p.preferred_lengths))
    if named := p.named_belt:
        nearest, lengths = named.length, [named.length]
    if math.isnan(nearest):
        raise p.error(
            "section",
            tr(
                "the path is {length} mm long, but section {name} has {least} to {most} mm. "
                "Move the pulleys or change the section.",
                length=rounded(trial),
                name=section.shown,
                least=lengths[0],
                most=lengths[-1],
            ),
        )
    if not p.tensioner:
        return nearest, wheels, loop
    index = tensioner_index(p, wheels, p.tensioner)
    for length in lengths[lengths.index(nearest) :][:2]:
        if fitted := tensioned(_discs(section, wheels), section.height, loop, index, length):
            return length, standing_in(fitted, wheels), fitted
    if p.belt:
        problem = tr(
            "it does not fit by moving pulley {number}: the path is {length} mm long. Take "
            "another belt, or move the pulleys.",
            number=p.tensioner,
            length=rounded(trial),
        )
        raise p.error("belt", problem)
    raise p.error(
        "tensioner", tr("no standard belt fits by moving this pulley. Let another one tension.")
    )
