"""The parameters and results of a multi-pulley drive, which repeat for each pulley."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..declaring.fields import Group, parameter, result
from ..declaring.language import mark
from ..declaring.units import COUNT, FORCE, LENGTH, PERCENT, RPM, SWITCH, TORQUE
from ..hub_rules.many_wheels import (
    MOST_WHEELS,
    LoopResult,
    Words,
    for_each_wheel,
    output_parameter,
    place_results,
    values_of_rows,
    wheel_parameters,
)
from ..hub_rules.many_wheels import NUMBERS as NUMBERS
from .duty import DutyParameters
from .note import HANDBOOK, PATH, BeltNote
from .sections import section_parameter

MOST_PULLEYS = MOST_WHEELS
PULLEY_TITLE = mark("Pulley {number}")
PULLEYS = Words(
    stem="pulley",
    size="diameter",
    title=PULLEY_TITLE,
    plural=mark("Pulleys"),
    role_tip=mark("List the pulleys as the belt meets them. An idler outside runs on its back."),
    power_tip=mark("By a driven pulley. Auto: all that the others leave."),
    bad_rows=mark("give 3 to 8 rows of x, y, diameter and, if needed, role and power."),
    too_few=mark("use at least three pulleys, and let one of them be driven."),
    touching=mark("pulleys {a} and {b} would touch. Move one."),
    astray=mark(
        "the belt cannot run this way: it misses a pulley, rubs on one or crosses itself. "
        "List the pulleys in the order of the loop, and check each idler's side."
    ),
    unused=mark("this pulley is unused. Give the number of one in use, or 0."),
    overdrawn=mark("the driven pulleys take more than this. Raise it."),
)
_EXAMPLE = {1: (0j, 160.0), 2: (600 + 0j, 315.0), 3: (250 + 400j, 200.0)}


@dataclass(frozen=True, kw_only=True)
class _LayoutParameters(DutyParameters):
    section: str = section_parameter("B")
    tensioner: int = parameter(
        COUNT,
        0,
        "Pulley that tensions",
        "Its number: it is moved until the path is as long as a standard belt. 0 moves none.",
        high=MOST_PULLEYS,
    )
    output_pulley: int | None = output_parameter(
        PULLEYS,
        mark("Pulley on the output shaft"),
        mark("Its number: the output results are of this one. Auto: the first driven pulley."),
    )


@dataclass(frozen=True, kw_only=True)
class _Layout(LoopResult, BeltNote):
    path_length: float = result(
        LENGTH, "Path as modelled", "L", decimals=1, group=PATH, headline=True
    )
    tensioner_travel: float | None = result(
        LENGTH, "The tensioner moved by", decimals=1, group=PATH
    )
    tensioner_x: float | None = result(
        LENGTH, "Position of the tensioner, X", decimals=1, group=PATH, headline=True
    )
    tensioner_y: float | None = result(
        LENGTH, "Position of the tensioner, Y", decimals=1, group=PATH, headline=True
    )
    governing_pulley: int = result(COUNT, "Pulley that sets the number of belts", group=PATH)


def _pulley_parameters(number: int) -> dict[str, Any]:
    place, diameter = _EXAMPLE.get(number, (0j, 160.0))

    def size(**details: Any) -> Any:
        tip = mark("Measured on the belt's datum line.")
        return parameter(LENGTH, diameter, "Datum diameter", tip, low=1, high=5000, **details)

    role = "driven" if number in _EXAMPLE else "unused"
    return wheel_parameters(PULLEYS, Group(number + 5, PULLEY_TITLE, number), role, place, size)


def _pulley_results(number: int) -> dict[str, Any]:
    group = Group(number + 5, PULLEY_TITLE, number)
    return {
        "datum_diameter": result(LENGTH, "Datum diameter", "dp", group=group),
        "outside_diameter": result(LENGTH, "Outside diameter", "de", group=group),
        **place_results(group),
        "speed": result(RPM, "Speed, without slip", "n", decimals=1, group=group),
        "margin": result(PERCENT, "Margin of power", "", "Clause 4", decimals=1, group=group),
        "shaft_load": result(FORCE, "Load on the shaft", "Fs", HANDBOOK, decimals=0, group=group),
        "torque": result(TORQUE, "Torque", "T", decimals=1, group=group),
        "flat": result(SWITCH, "Flat rim", group=group),
    }


if TYPE_CHECKING:
    BeltLayoutParameters = _LayoutParameters
    BeltLayout = _Layout
else:
    BeltLayoutParameters = for_each_wheel(
        PULLEYS, "BeltLayoutParameters", _LayoutParameters, _pulley_parameters
    )
    BeltLayout = for_each_wheel(PULLEYS, "BeltLayout", _Layout, _pulley_results)


def pulley_values(pulleys: Sequence[Sequence[object]]) -> dict[str, object]:
    """Parameters from rows of (x, y, diameter[, role[, power]]); the first pulley drives."""
    return values_of_rows(PULLEYS, pulleys)
