"""The parameters of a drive train, some of which repeat for each stage."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from ..belt_drive import BeltDriveParameters
from ..chain_drive import ChainDriveParameters
from ..declaring.fields import (
    Field,
    Group,
    Option,
    ParameterError,
    declared,
    extended,
    parameter,
)
from ..declaring.language import mark, tr
from ..declaring.units import (
    ANGLE,
    CHOICE,
    FORCE,
    LENGTH,
    NUMBER,
    PERCENT,
    POWER,
    RPM,
    SWITCH,
    VELOCITY,
    Kind,
)
from ..declaring.verdict import OVERRIDES, override
from ..hub_rules.driving import MOTION, TurnParameters
from .elements import BELT, CHAIN, COUPLING, ELEMENTS, REDUCER, UNUSED

MOST_STAGES = 6
NUMBERS = range(1, MOST_STAGES + 1)
STAGE_TITLE = mark("Stage {number}")
MOTOR, SERVICE = Group(1, mark("Motor")), Group(8, mark("Service"))
_KINDS = (
    *(element.option for element in ELEMENTS.values()),
    Option(UNUSED, "unused", ("не используется", "нет", "none")),
)
_EXAMPLE = {1: BELT.key, 2: REDUCER.key, 3: CHAIN.key}


def stage_group(number: int) -> Group:
    return Group(MOTOR.position + number, STAGE_TITLE, number)


def _need(
    kind: Kind, label: str, tip: str, symbol: str, low: float, high: float, **details: Any
) -> Any:
    details |= {"symbol": symbol, "low": low, "high": high, "may_be_absent": True}
    return parameter(kind, details.pop("example", None), label, tip, may_be_auto=True, **details)


def _instead_of(name: str) -> Any:
    return lambda value, values: {name: None}


def _of_motor(kind: Kind, label: str, tip: str, low: float, high: float) -> Any:
    return parameter(kind, None, label, tip, low=low, high=high, is_kept=False, group=MOTOR)


def _borrowed(drive: type, name: str, *kinds: str, **changes: Any) -> Any:
    """A drive's own parameter, which the train hands to its stages of these kinds."""

    def applies(values: Mapping[str, Any]) -> bool:
        return any(values[f"stage{number}_kind"] in kinds for number in NUMBERS)

    field = replace(declared(drive)[name], **{"group": SERVICE, "applies": applies, **changes})
    return dataclasses.field(default=field.default, metadata={Field: field})


@dataclass(frozen=True, kw_only=True)
class _TrainParameters(TurnParameters):
    RENAMED = {"Turn of the driver": mark("Turn of the motor")}  # noqa: RUF012

    power: float | None = _need(
        POWER,
        mark("Power of the machine"),
        mark("On its shaft. Or give the pull and the velocity."),
        *("Nw", 0.001, 5000),
        example=3.0,
    )
    speed: float | None = _need(
        RPM,
        mark("Speed of the machine"),
        mark("Of its shaft. Or give the velocity and the drum."),
        *("nw", 0.01, 20000),
        example=60.0,
    )
    pull: float | None = _need(
        FORCE,
        mark("Pull of the machine"),
        mark("Of the conveyor's belt, chain or rope."),
        *("F", 0.1, 1e8),
        fills=_instead_of("power"),
    )
    velocity: float | None = _need(
        VELOCITY, mark("Velocity"), mark("Of the conveyor's belt, chain or rope."), "v", 1e-4, 100
    )
    drum: float | None = _need(
        LENGTH,
        mark("Diameter of the drum"),
        mark("Or a sprocket's pitch diameter."),
        *("D", 1, 20000),
        fills=_instead_of("speed"),
    )

    motor: str | None = _borrowed(
        BeltDriveParameters,
        "motor",
        tip=mark("Auto: the least АИР motor that is strong enough."),
        **{"group": MOTOR, "applies": None, "fills": None, "may_be_absent": False},
    )
    synchronous_speed: str | None = parameter(
        CHOICE,
        None,
        "Synchronous speed",
        "Auto: 1500 or 1000 rpm, where the stages' usual ratios allow it.",
        options=tuple(Option(rpm, rpm) for rpm in ("3000", "1500", "1000", "750")),
        is_kept=False,
        group=MOTOR,
    )
    motor_power: float | None = _of_motor(
        POWER, mark("Rated power"), mark("From the nameplate, for another motor."), 0.001, 5000
    )
    motor_speed: float | None = _of_motor(
        RPM, mark("Rated speed"), mark("From the nameplate, for another motor."), 1, 20000
    )
    motor_shaft: float | None = _of_motor(
        LENGTH, mark("Diameter of the motor's shaft"), mark("0 for no bore."), 0, 3000
    )
    rate_for_motor: bool = parameter(
        SWITCH,
        False,
        "Rate for the motor's full power",
        "For a machine that may jam. Otherwise the stages are rated for the power that is needed.",
        group=MOTOR,
    )

    duty: str = _borrowed(BeltDriveParameters, "duty", BELT.key, label=mark("Duty of the belts"))
    edition: str = _borrowed(BeltDriveParameters, "edition", BELT.key)
    shocks: str = _borrowed(
        ChainDriveParameters, "shocks", CHAIN.key, label=mark("Load on the chains")
    )
    chain_family: str = _borrowed(
        ChainDriveParameters, "chain_family", CHAIN.key, label=mark("Chains to choose among")
    )
    shifts: int = _borrowed(BeltDriveParameters, "shifts", BELT.key, CHAIN.key)
    reversing: bool = _borrowed(BeltDriveParameters, "reversing", BELT.key, CHAIN.key)
    real_chain: bool = _borrowed(ChainDriveParameters, "real_chain", CHAIN.key, group=MOTION)

    allowed_overload: float = parameter(
        PERCENT,
        0.0,
        "Permitted overload of the motor",
        "Some course books allow 5 to 8 % under a steady load.",
        symbol="[ΔN]",
        high=50,
        group=OVERRIDES,
    )
    allowed_speed_error: float | None = override(
        PERCENT, mark("Permitted error of the speed"), "[δ]", 0.01, 100
    )


def _stage_parameters(number: int) -> dict[str, Any]:
    def kind(values: Mapping[str, Any]) -> str:
        return str(values[f"stage{number}_kind"])

    used = {"group": stage_group(number), "applies": lambda values: kind(values) != UNUSED}
    return {
        f"stage{number}_kind": parameter(
            CHOICE,
            _EXAMPLE.get(number, UNUSED),
            "Kind",
            "List the stages from the motor to the machine.",
            options=_KINDS,
            # Of the unused stages, only the next one is offered.
            applies=lambda values: values.get(f"stage{number - 1}_kind") != UNUSED,
            group=stage_group(number),
        ),
        f"stage{number}_ratio": parameter(
            NUMBER,
            None,
            "Ratio",
            "Auto: its share of the total ratio.",
            symbol=f"i{number}′",
            low=0.02,
            high=10000,
            applies=lambda values: kind(values) not in (UNUSED, COUPLING.key),
            group=stage_group(number),
        ),
        f"stage{number}_efficiency": parameter(
            NUMBER,
            None,
            "Efficiency",
            "With the bearings of the shaft that it drives. Auto: the course books' usual one.",
            symbol=f"η{number}",
            low=0.05,
            high=1,
            **used,
        ),
        f"stage{number}_shaft": parameter(
            LENGTH,
            None,
            "Diameter of the shaft that it drives",
            "The bore of the wheels on it; 0 for none. Auto: the least that holds, with its key.",
            high=3000,
            is_kept=False,
            **used,
        ),
        f"stage{number}_offset": parameter(
            LENGTH,
            None,
            "Offset along the driving shaft",
            "Along Z, from the stage before. Auto, or 0: clear of it.",
            low=-50000,
            high=50000,
            is_pose=True,
            **used,
        ),
        f"stage{number}_angle": parameter(
            ANGLE,
            0.0,
            "Angle about the driving shaft",
            "Anticlockwise from X. It only places the model.",
            low=-360,
            high=360,
            is_pose=True,
            applies=lambda values: kind(values) in (BELT.key, CHAIN.key),
            group=stage_group(number),
        ),
    }


def for_each_stage(name: str, base: type, fields_of: Any) -> Any:
    return extended(name, base, {k: f for n in NUMBERS for k, f in fields_of(n).items()})


# Each stage has fields of its own, stage2_ratio and so on, so that each can be bound to a cell.
if TYPE_CHECKING:
    DriveTrainParameters = _TrainParameters
else:
    DriveTrainParameters = for_each_stage(
        "DriveTrainParameters", _TrainParameters, _stage_parameters
    )


def stage_values(stages: Sequence[object]) -> dict[str, object]:
    """Parameters from a list of kinds, or of (kind[, ratio[, efficiency]])."""
    is_list = isinstance(stages, list | tuple) and 1 <= len(stages) <= MOST_STAGES
    rows = [(row,) if isinstance(row, str) else row for row in stages] if is_list else [None]
    values: dict[str, object] = {}
    for number, row in enumerate(rows + [(UNUSED,)] * (MOST_STAGES - len(rows)), 1):
        if not (isinstance(row, list | tuple) and 1 <= len(row) <= 3):
            problem = tr(
                'list 1 to 6 stages, each a kind or (kind, ratio, efficiency), such as ["belt", '
                '("reducer", 4, 0.96), "chain"].'
            )
            raise ParameterError("stages", tr("Stages"), stages, problem)
        whole = zip(("kind", "ratio", "efficiency"), (*row, None, None), strict=False)
        values |= {f"stage{number}_{key}": value for key, value in whole}
    return values
