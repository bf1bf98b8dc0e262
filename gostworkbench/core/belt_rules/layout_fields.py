"""The parameters and results of a multi-pulley drive, which repeat for each pulley."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..declaring.fields import Group, Option, ParameterError, parameter, result
from ..declaring.language import mark, tr
from ..declaring.units import (
    ANGLE,
    CHOICE,
    COUNT,
    FORCE,
    LENGTH,
    PERCENT,
    POWER,
    RPM,
    SWITCH,
    TORQUE,
)
from ..hub_rules.shafts import OutputResult
from .duty import DutyParameters
from .note import HANDBOOK, PATH, BeltNote
from .sections import section_parameter

MOST_PULLEYS = 8
NUMBERS = range(1, MOST_PULLEYS + 1)
PULLEY_TITLE = mark("Pulley {number}")
_ROLES = (
    Option("driven", "driven", ("ведомый",)),
    Option("inside", "idler inside", ("ролик внутри", "внутри", "idler", "inside idler")),
    Option("outside", "idler outside", ("ролик снаружи", "снаружи", "outside idler")),
    Option("unused", "unused", ("не используется", "нет", "none")),
)
_EXAMPLE = {1: (0, 0, 160), 2: (600, 0, 315), 3: (250, 400, 200)}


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
    output_pulley: int | None = parameter(
        COUNT,
        None,
        "Pulley on the output shaft",
        "Its number: the output results are of this one. Auto: the first driven pulley.",
        low=2,
        high=MOST_PULLEYS,
        is_kept=False,
        applies=lambda values: sum(values[f"pulley{n}_role"] == "driven" for n in NUMBERS[1:]) > 1,
    )


@dataclass(frozen=True, kw_only=True)
class _Layout(OutputResult, BeltNote):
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
    group = Group(number + 5, PULLEY_TITLE, number)
    x, y, diameter = _EXAMPLE.get(number, (0, 0, 160))

    def role(values: Mapping[str, Any]) -> str:
        return str(values.get(f"pulley{number}_role", "driver"))

    def is_used(values: Mapping[str, Any]) -> bool:
        return role(values) != "unused"

    place = {"low": -20000, "high": 20000, "group": group, "applies": is_used}
    fields = {
        "role": parameter(
            CHOICE,
            "driven" if number in _EXAMPLE else "unused",
            "Role",
            "List the pulleys as the belt meets them. An idler outside runs on its back.",
            options=_ROLES,
            # Of the unused pulleys, only the next one is offered.
            applies=lambda values: values.get(f"pulley{number - 1}_role") != "unused",
            group=group,
        ),
        "x": parameter(LENGTH, float(x), "X", "Position of the shaft.", **place),
        "y": parameter(LENGTH, float(y), "Y", "Position of the shaft.", **place),
        "diameter": parameter(
            LENGTH,
            float(diameter),
            "Datum diameter",
            "Measured on the belt's datum line.",
            low=1,
            high=5000,
            applies=is_used,
            group=group,
        ),
        "power": parameter(
            POWER,
            None,
            "Power taken",
            "By a driven pulley. Auto: all that the others leave.",
            low=0.001,
            is_kept=False,
            applies=lambda values: role(values) == "driven",
            high=5000,
            group=group,
        ),
    }
    if number == 1:  # The first pulley drives.
        del fields["role"], fields["power"]
    return fields


def _pulley_results(number: int) -> dict[str, Any]:
    group = Group(number + 5, PULLEY_TITLE, number)
    return {
        "datum_diameter": result(LENGTH, "Datum diameter", "dp", group=group),
        "outside_diameter": result(LENGTH, "Outside diameter", "de", group=group),
        "center_x": result(LENGTH, "X", decimals=2, group=group),
        "center_y": result(LENGTH, "Y", decimals=2, group=group),
        "wrap": result(ANGLE, "Wrap angle", "α", group=group),
        "speed": result(RPM, "Speed, without slip", "n", decimals=1, group=group),
        "margin": result(PERCENT, "Margin of power", "", "Clause 4", decimals=1, group=group),
        "shaft_load": result(FORCE, "Load on the shaft", "Fs", HANDBOOK, decimals=0, group=group),
        "torque": result(TORQUE, "Torque", "T", decimals=1, group=group),
        "flat": result(SWITCH, "Flat rim", group=group),
    }


def _for_each_pulley(name: str, base: type, fields_of: Any) -> Any:
    fields = [
        (f"pulley{number}_{key}", Any, field)
        for number in NUMBERS
        for key, field in fields_of(number).items()
    ]
    cls = dataclasses.make_dataclass(name, fields, bases=(base,), frozen=True, kw_only=True)
    cls.__module__ = __name__
    return cls


# Each pulley has fields of its own, pulley2_x and so on, so that each can be bound to a cell.
if TYPE_CHECKING:
    BeltLayoutParameters = _LayoutParameters
    BeltLayout = _Layout
else:
    BeltLayoutParameters = _for_each_pulley(
        "BeltLayoutParameters", _LayoutParameters, _pulley_parameters
    )
    BeltLayout = _for_each_pulley("BeltLayout", _Layout, _pulley_results)


def pulley_values(pulleys: Sequence[Sequence[object]]) -> dict[str, object]:
    """Parameters from rows of (x, y, diameter[, role[, power]]); the first pulley drives."""
    usable = isinstance(pulleys, list | tuple) and 3 <= len(pulleys) <= MOST_PULLEYS
    if not usable or not all(isinstance(r, list | tuple) and 3 <= len(r) <= 5 for r in pulleys):
        problem = tr("give 3 to 8 rows of x, y, diameter and, if needed, role and power.")
        raise ParameterError("pulleys", tr("Pulleys"), pulleys, problem)
    values: dict[str, object] = {f"pulley{number}_role": "unused" for number in NUMBERS[1:]}
    for number, row in enumerate(pulleys, 1):
        named = dict(zip(("x", "y", "diameter", "role", "power"), row, strict=False))
        if number > 1:
            named.setdefault("role", "driven")
        elif named.get("role") == "driver":
            del named["role"]
        values |= {f"pulley{number}_{key}": value for key, value in named.items()}
    return values
