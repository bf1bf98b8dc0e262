"""The parameters and results of a multi-sprocket drive, which repeat for each sprocket."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...declaring.fields import Group, parameter, result
from ...declaring.language import mark
from ...declaring.units import (
    ANGLE,
    COUNT,
    FORCE,
    LENGTH,
    NUMBER,
    PRESSURE,
    RPM,
    SWITCH,
    TEXT,
    TORQUE,
    VELOCITY,
)
from ...declaring.verdict import override
from ...hub_rules.hub_fields import FinishParameters, bore_parameter
from ...hub_rules.many_wheels import (
    LOADED,
    MOST_WHEELS,
    NUMBERS,
    LoopResult,
    Words,
    for_each_wheel,
    output_parameter,
    place_results,
    values_of_rows,
    wheel_parameters,
)
from ..drive_fields import OPERATION, link_count_parameter, real_chain_parameter
from ..drive_results import WEAR, ChainNote
from ..duty import SERVICE, ChainDutyParameters
from ..sprocket_fields import AccuracyParameters

SPROCKETS = Words(
    stem="sprocket",
    size="teeth",
    title=mark("Sprocket {number}"),
    plural=mark("Sprockets"),
    role_tip=mark("List the sprockets as the chain meets them. An idler carries no load."),
    power_tip=mark("By a driven sprocket. Auto: all that the others leave."),
    bad_rows=mark("give 3 to 8 rows of x, y, teeth and, if needed, role and power."),
    too_few=mark("use at least three sprockets, and let one of them be driven."),
    touching=mark("sprockets {a} and {b} would touch. Move one."),
    astray=mark(
        "the chain cannot run this way: it misses a sprocket, rubs on one or crosses itself. "
        "List the sprockets in the order of the loop, and check each idler's side."
    ),
    unused=mark("this sprocket is unused. Give the number of one in use, or 0."),
    overdrawn=mark("the driven sprockets take more than this. Raise it."),
)
_EXAMPLE = {1: ("driver", 0j, 19), 2: ("inside", 350 - 300j, 19), 3: ("driven", 800 + 0j, 45)}
_KEYS = mark("GOST 23360-78")


def _has_idler(values: Mapping[str, Any]) -> bool:
    return any(SPROCKETS.role(values, n) not in LOADED for n in SPROCKETS.used(values))


@dataclass(frozen=True, kw_only=True)
class _LayoutParameters(FinishParameters, AccuracyParameters, ChainDutyParameters):
    tensioner: int | None = parameter(
        COUNT,
        None,
        "Sprocket that tensions",
        "Its number: it is moved until the chain is taut. Auto: the first idler. 0 moves none.",
        high=MOST_WHEELS,
    )
    output_sprocket: int | None = output_parameter(
        SPROCKETS,
        mark("Sprocket on the output shaft"),
        mark("Its number: the output results are of this one. Auto: the first driven sprocket."),
    )
    link_count: int | None = link_count_parameter(
        mark("For a chain that you have: count its pins. The tensioner moves to suit it.")
    )
    real_chain: bool = real_chain_parameter()
    keyways: bool = parameter(
        SWITCH,
        True,
        "Keyways in the bores",
        "To GOST 23360-78; an idler has none. Another key or shape is set on the sprocket itself.",
        applies=lambda values: any(values[f"sprocket{n}_bore"] for n in NUMBERS),
        group=OPERATION,
    )
    slope: float | None = parameter(
        ANGLE,
        None,
        "Slope of the drive",
        "From the horizontal. Auto: that of the line to the farthest driven sprocket, from X.",
        symbol="θ",
        high=90,
        is_kept=False,
        applies=lambda values: values["power"],
        group=SERVICE,
    )
    least_wrap: float | None = override(ANGLE, mark("Least wrap under load"), "[α]", 1, 180)
    least_mesh: float | None = override(
        NUMBER, mark("Fewest teeth in mesh on an idler"), "[zm]", 0.1, 50, applies=_has_idler
    )
    shortest_span: float | None = override(
        NUMBER, mark("Least span at an idler, in pitches"), "[lmin]", 0.1, 50, applies=_has_idler
    )
    longest_span: float | None = override(
        NUMBER, mark("Greatest free span, in pitches"), "[lmax]", 1, 5000
    )
    sprockets_factor: float | None = override(
        NUMBER,
        mark("Factor for the number of sprockets"),
        "Kz",
        0.1,
        1,
        applies=lambda values: values["power"],
    )


@dataclass(frozen=True, kw_only=True)
class _Layout(LoopResult, ChainNote):
    chain_name: str = result(TEXT, "Chain")
    chain_designation: str = result(TEXT, "Chain, as listed")
    standard_name: str = result(TEXT, "Tooth form")
    ratio: float = result(NUMBER, "Ratio to the output shaft", "i", decimals=3, headline=True)
    exact_links: float = result(NUMBER, "Links for the given positions", "X′", decimals=2)
    links: int = result(COUNT, "Links", "X", headline=True)
    chain_length: float = result(LENGTH, "Chain length", "L", decimals=2)
    surplus: float | None = result(LENGTH, "Chain left slack", "ΔL", decimals=1, headline=True)
    tensioning_sprocket: int | None = result(COUNT, "Sprocket that tensions")
    tensioner_travel: float | None = result(
        LENGTH, "Tensioning sprocket moved by", decimals=1, headline=True
    )
    tensioner_x: float | None = result(
        LENGTH, "Tensioning sprocket, X", "xt", decimals=1, headline=True
    )
    tensioner_y: float | None = result(
        LENGTH, "Tensioning sprocket, Y", "yt", decimals=1, headline=True
    )
    slack_span: float = result(LENGTH, "Longest slack span", "ls", decimals=0)
    slack_movement: float = result(LENGTH, "Advised play at its middle", "f", decimals=1)
    chain_speed: float | None = result(VELOCITY, "Chain speed", "v", decimals=2)
    governing_sprocket: int | None = result(
        COUNT, "Sprocket that the chain is rated by", group=WEAR
    )


def _teeth(default: int, **details: Any) -> Any:
    return parameter(COUNT, default, "Teeth", "From 6 to 300.", low=6, high=300, **details)


def _sprocket_parameters(number: int) -> dict[str, Any]:
    group = Group(3, SPROCKETS.title, number)
    role, place, teeth = _EXAMPLE.get(number, ("unused", 0j, 19))
    fields = wheel_parameters(SPROCKETS, group, role, place, lambda **more: _teeth(teeth, **more))
    bore = bore_parameter(
        mark("Bore"), group, applies=lambda values: SPROCKETS.role(values, number) != "unused"
    )
    return fields | {"bore": bore}


def _sprocket_results(number: int) -> dict[str, Any]:
    group = Group(10, SPROCKETS.title, number)
    return {
        "tooth_count": result(COUNT, "Teeth", f"z{number}", group=group),
        "pitch_diameter": result(LENGTH, "Pitch diameter", "dd", decimals=2, group=group),
        "tip_diameter": result(LENGTH, "Tip diameter", "De", "Table 1", decimals=1, group=group),
        **place_results(group),
        "teeth_in_mesh": result(NUMBER, "Teeth in mesh", "zm", decimals=1, group=group),
        "speed": result(RPM, "Speed", f"n{number}", decimals=1, group=group),
        "torque": result(TORQUE, "Torque", f"T{number}", decimals=1, group=group),
        "shaft_load": result(FORCE, "Load on the shaft", "Fs", decimals=0, group=group),
        "bore_diameter": result(LENGTH, "Bore", "d", group=group),
        "bore_name": result(TEXT, "Shape of the bore", group=group),
        "keyway": result(SWITCH, "Keyway", group=group),
        "keyway_width": result(LENGTH, "Keyway width", "b", _KEYS, group=group),
        "keyway_depth": result(LENGTH, "Keyway depth", "t2", _KEYS, group=group),
        "shaft_estimate": result(LENGTH, "Shaft proposed for the torque", group=group),
        "key_designation": result(TEXT, "Key", group=group),
        "key_crushing": result(PRESSURE, "Crushing of the key", "σ", decimals=1, group=group),
    }


if TYPE_CHECKING:
    ChainLayoutParameters = _LayoutParameters
    ChainLayout = _Layout
else:
    ChainLayoutParameters = for_each_wheel(
        SPROCKETS, "ChainLayoutParameters", _LayoutParameters, _sprocket_parameters
    )
    ChainLayout = for_each_wheel(SPROCKETS, "ChainLayout", _Layout, _sprocket_results)


def sprocket_values(sprockets: Sequence[Sequence[object]]) -> dict[str, object]:
    """Parameters from rows of (x, y, teeth[, role[, power]]); the first sprocket drives."""
    return values_of_rows(SPROCKETS, sprockets)
