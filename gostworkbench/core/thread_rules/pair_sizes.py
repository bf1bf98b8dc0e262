"""The sizes of a pair that its rating needs: as they are built, or as a search expects them."""

import math
from functools import cache
from typing import NamedTuple

from ..declaring.tables import rounded_up
from ..plane.geometry import ThreadForm
from .ends.standard_sizes import thread_chamfer
from .ends.wheel import on_wheel
from .fields import MOST_LENGTH
from .pair_fields import ScrewPairParameters
from .permitted import FIXING_NUT, Permitted
from .screw_ends import Ends, design_ends
from .sizes import ThreadSize

_LONGEST = 2.5  # a solid nut, in pitch diameters


class NutSizes(NamedTuple):
    length: float
    threaded: float  # what is in mesh, without the countersinks
    diameter: float
    flange_diameter: float | None = None
    flange_thickness: float | None = None
    countersink: float = 0.0


class PairSizes(NamedTuple):
    size: ThreadSize
    nut: NutSizes
    length: float
    ends: Ends

    @property
    def journal(self) -> dict[str, float]:
        """By the end, the diameter of its thinnest step."""
        steps = dict(zip(("lower", "upper"), self.ends.steps, strict=True))
        return {end: 2 * min(step.radius for step in own) for end, own in steps.items() if own}


def nut_is_fixing(p: ScrewPairParameters) -> bool:
    """Whether the end fixing that is assumed needs the nut to hold the screw straight."""
    return p.ends in ("fixed-free", "fixed-fixed") and not (p.in_tension or p.length_factor)


def threaded_length(load: float, permitted: Permitted, size: ThreadSize) -> float:
    """As long as the wear needs, within what can bear."""
    assert permitted.most_turns.value and permitted.nut_ratio.value
    d2, bearing = size.pitch_diameter, permitted.most_turns.value * size.pitch
    usual, pressure = min(permitted.nut_ratio.value * d2, bearing), permitted.allowed_pressure.value
    needed = 2 * load / (math.pi * d2 * pressure) if pressure else 0
    return rounded_up(max(usual, min(needed, bearing, _LONGEST * d2)))


def design_nut(p: ScrewPairParameters, permitted: Permitted, size: ThreadSize) -> NutSizes:
    def countersink(most: float) -> float:
        usual = thread_chamfer(size.depth, size.pitch, most, p.standard_chamfers)
        return usual if p.countersink is None else p.countersink

    sink = countersink(math.inf)
    wanted = threaded_length(p.load, permitted, size)
    fixing = FIXING_NUT * size.diameter * nut_is_fixing(p)
    length = p.nut_length or rounded_up(max(wanted + 2 * sink, fixing))
    threaded, root = length - 2 * countersink(length / 4), size.nut_major_diameter

    def area(limit: float | None) -> float:
        return p.load / (math.pi * limit) if limit else 0.0

    strong = math.sqrt(5.2 * area(permitted.nut_tension_limit.value) + root**2)
    outer = p.outer_diameter or rounded_up(max(strong, root + 10, root + 0.4 * size.pitch + 2))
    if not p.flange:
        return NutSizes(length, threaded, outer)
    seat = math.sqrt(4 * area(permitted.nut_crushing_limit.value) + outer**2)
    sheared = area(permitted.nut_shear_limit.value) / outer
    thickness = p.flange_thickness or min(
        rounded_up(max(sheared, min(wanted, length) / 4)), length / 2
    )
    flange = p.flange_diameter or rounded_up(max(seat, outer + 6))
    return NutSizes(length, threaded, outer, flange, thickness)


def length_for(stroke: float, nut_length: float, ends: Ends) -> float:
    """The nut stays clear of the chamfers."""
    return rounded_up(stroke + nut_length + sum(ends.plain) + 2 * max(ends.chamfers))


@cache
def _nominal_form(size: ThreadSize) -> ThreadForm:
    radii = size.screw_minor_diameter / 2, size.pitch_diameter / 2, size.diameter / 2
    return ThreadForm(size.pitch, size.starts, size.left_hand, *radii, 0.0, 0.0)


def expected_sizes(p: ScrewPairParameters, permitted: Permitted, size: ThreadSize) -> PairSizes:
    """For a pair with a stroke. It raises where a size that was given does not suit this thread."""
    assert p.stroke
    nut = design_nut(p, permitted, size)
    screw = size, _nominal_form(size), p.length or 10 * MOST_LENGTH
    ends = design_ends(on_wheel(p, *screw), *screw)
    return PairSizes(size, nut, p.length or length_for(p.stroke, nut.length, ends), ends)
