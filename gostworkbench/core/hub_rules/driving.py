"""What drives a drive: its motor, and the angle that it is shown turned by."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..declaring.check import Rule
from ..declaring.fields import Group, parameter
from ..declaring.language import mark, tr
from ..declaring.model import Parameters
from ..declaring.notation import Notation
from ..declaring.sources import MECHANICS, Source
from ..declaring.step import quantity
from ..declaring.typed_text import UnreadableError
from ..declaring.units import ANGLE, NUMBER, PERCENT, TEXT
from ..declaring.verdict import override
from ..declaring.working import Work
from .motor_names import motors as _motors
from .motor_names import recognise_motor

MOTION = Group(38, mark("Motion"))
_MISS = quantity(PERCENT, "Size of this error", "δ")
_RATIO = Rule(
    mark("Error of the ratio"),
    PERCENT,
    mark("Change the wheels, or leave them automatic."),
    is_condition=True,
)


def torque_of(power: float, speed: float) -> float:
    """N·m, from kW and rpm."""
    return 9549 * power / speed


def load_of(power: float, speed: float) -> str:
    return tr("{power} kW at {speed} rpm", power=float(power), speed=float(speed))


def ratio_error(actual: Any, wanted: Any) -> Any:
    """Per cent; of numbers or of arrays."""
    return 100 * (actual - wanted) / wanted


def ratio_override(applies: Any) -> Any:
    return override(
        PERCENT, mark("Permitted error of the ratio"), "[δ]", 0.01, 100, applies=applies
    )


def check_ratio(work: Work, actual: float, wanted: float, usual: float, source: Source) -> None:
    error = work.step("ratio_error", ratio_error(actual, wanted), MECHANICS)
    miss = work.step(_MISS, abs(error), MECHANICS)
    most = work.step("allowed_ratio_error", usual, source, override="allowed_ratio_error")
    work.check(_RATIO, miss, most)


def motor_names() -> list[str]:
    return list(_motors())


def _describe(motor: str) -> str:
    row = _motors()[motor]
    return load_of(float(row["power"]), float(row["speed"]))


def _fills(motor: str, values: Mapping[str, Any]) -> dict[str, Any]:
    row = _motors()[motor]
    wanted = values.get("ratio", values.get("wanted_ratio"))
    try:  # Below a ratio of 1 the large wheel drives.
        driver = "large" if Notation("ratio", NUMBER).read(wanted).size < 1 else "small"
    except UnreadableError:
        driver = "small"
    power, speed, shaft = (float(row[name]) for name in ("power", "speed", "shaft"))
    # A drive takes those of these that it has.
    return {"power": power, "speed": speed, f"{driver}_bore": shaft, "sprocket1_bore": shaft}


@dataclass(frozen=True, kw_only=True)
class TurnParameters(Parameters):
    turn: float = parameter(
        ANGLE,
        0.0,
        "Turn of the driver",
        "Anticlockwise about Z. The other parts move as they would.",
        low=-1e6,
        high=1e6,
        is_pose=True,
        group=MOTION,
    )


@dataclass(frozen=True, kw_only=True)
class MotorParameters(TurnParameters):
    motor: str | None = parameter(
        TEXT,
        None,
        "Motor",
        "Picking one fills in the power, the speed and the driver's bore. Its nameplate rules.",
        recognise=recognise_motor,
        suggestions=motor_names,
        describe=_describe,
        fills=_fills,
        may_be_absent=True,
    )

    def motor_warnings(self, power: float | None, speed: float | None) -> list[str]:
        if self.motor is None:
            return []
        return self._other_load(self.motor, power, speed) + self._bore_left_behind(self.motor)

    def _bore_left_behind(self, motor: str) -> list[str]:
        """The motor filled in a bore, and then a new ratio made the other wheel the driver."""
        shaft, way = float(_motors()[motor]["shaft"]), -1 if getattr(self, "speeds_up", 0) else 1
        driving, driven = (getattr(self, f"{size}_bore", 0) for size in ("small", "large")[::way])
        text = tr(
            "The motor's {shaft} mm shaft is the bore of the driven wheel, and not of the one that "
            "drives. Swap the two bores.",
            shaft=shaft,
        )
        return [text] * (driven == shaft != driving)

    def _other_load(self, motor: str, power: float | None, speed: float | None) -> list[str]:
        rated, rpm = (float(_motors()[motor][name]) for name in ("power", "speed"))
        if power == rated and speed and abs(speed / rpm - 1) < 0.04:
            return []
        text = tr(
            "Motor {name} gives {power} kW at {speed} rpm, but the drive is calculated for other "
            "values. Enter these, or clear the motor.",
            name=motor,
            power=rated,
            speed=rpm,
        )
        return [text]
