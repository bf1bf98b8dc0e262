"""What a drive train gives: its motor, and each stage with its shaft."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..declaring.fields import (
    result,
)
from ..declaring.language import mark
from ..declaring.units import (
    ANGLE,
    LENGTH,
    NUMBER,
    PERCENT,
    POWER,
    RPM,
    TEXT,
    TORQUE,
    Kind,
)
from ..declaring.verdict import Verdict
from ..hub_rules.shafts import OUTPUT, OutputResult
from .fields import MOTOR, NUMBERS, for_each_stage, stage_group
from .stages import Stage


@dataclass(frozen=True, kw_only=True)
class _Train(OutputResult, Verdict):
    RENAMED = {"Efficiency, with the driven shaft's bearings": mark("Overall efficiency")}  # noqa: RUF012

    machine_power: float = result(POWER, "Power of the machine", "Nw", decimals=3)
    machine_speed: float = result(RPM, "Speed of the machine", "nw", decimals=2)
    needed_power: float = result(
        POWER, "Power needed of the motor", "N", decimals=3, group=MOTOR, headline=True
    )
    motor_name: str = result(TEXT, "Motor", group=MOTOR, headline=True)
    rated_power: float = result(POWER, "Rated power", "Nr", group=MOTOR, headline=True)
    rated_speed: float = result(RPM, "Rated speed", "nr", group=MOTOR)
    total_ratio: float = result(NUMBER, "Total ratio needed", "i′", decimals=3, group=MOTOR)
    shaft0_power: float = result(POWER, "Power on shaft 0", "N0", decimals=3, group=MOTOR)
    shaft0_speed: float = result(RPM, "Speed of shaft 0", "n0", decimals=1, group=MOTOR)
    shaft0_torque: float = result(TORQUE, "Torque on shaft 0", "T0", decimals=1, group=MOTOR)
    shaft0_diameter: float | None = result(LENGTH, "Diameter of shaft 0", "d0", group=MOTOR)
    actual_ratio: float = result(NUMBER, "Total ratio", "i", decimals=3, group=OUTPUT)
    speed_error: float = result(
        PERCENT, "Error of the speed", "Δn", decimals=2, group=OUTPUT, headline=True
    )

    stages: tuple[Stage, ...] = ()
    # The wheels whose shafts are bought and not given: the roles of the stage and of the wheel.
    on_unknown_shafts: frozenset[tuple[str, str]] = frozenset()


# What a stage's drive is handed. These have no row in a table; -1 leaves a bore automatic.
_HANDED = {
    "power": (POWER, mark("Power that it takes")),
    "speed": (RPM, mark("Speed of the driver")),
    "turn": (ANGLE, mark("Turn of the driver")),
    "small_bore": (LENGTH, mark("Bore of the small wheel")),
    "large_bore": (LENGTH, mark("Bore of the large wheel")),
    "tolerance": (PERCENT, mark("Permitted error of the ratio")),
}
HANDED = frozenset(f"stage{number}_{key}" for number in NUMBERS for key in _HANDED)


def _stage_results(number: int) -> dict[str, Any]:
    group = stage_group(number)

    def of(kind: Kind, label: str, symbol: str, decimals: int | None = None) -> Any:
        return result(
            kind, label, f"{symbol[0]}{number}{symbol[1:]}", decimals=decimals, group=group
        )

    return {
        f"stage{number}_name": result(TEXT, "Kind", group=group),
        f"stage{number}_wanted_ratio": of(NUMBER, mark("Ratio wanted"), "i′", 3),
        f"stage{number}_actual_ratio": of(NUMBER, mark("Ratio"), "i", 3),
        f"stage{number}_actual_efficiency": of(NUMBER, mark("Efficiency"), "η", 3),
        f"shaft{number}_power": of(POWER, mark("Power on the shaft that it drives"), "N", 3),
        f"shaft{number}_speed": of(RPM, mark("Speed of that shaft"), "n", 1),
        f"shaft{number}_torque": of(TORQUE, mark("Torque on that shaft"), "T", 1),
        f"shaft{number}_diameter": of(LENGTH, mark("Diameter of that shaft"), "d"),
        **{
            f"stage{number}_{key}": result(kind, label, high=1e9, group=group)
            for key, (kind, label) in _HANDED.items()
        },
    }


if TYPE_CHECKING:
    DriveTrain = _Train
else:
    DriveTrain = for_each_stage("DriveTrain", _Train, _stage_results)
