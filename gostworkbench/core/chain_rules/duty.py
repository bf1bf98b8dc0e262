"""What a chain drive must do, and in what conditions."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..declaring.fields import Group, Option, parameter
from ..declaring.language import mark
from ..declaring.units import (
    ANGLE,
    AREA,
    CHOICE,
    COUNT,
    FORCE,
    FREQUENCY,
    LINEAR_MASS,
    NUMBER,
    POWER,
    PRESSURE,
    RPM,
    SWITCH,
    VELOCITY,
    Kind,
)
from ..declaring.verdict import override
from ..hub_rules.driving import MotorParameters, ratio_override
from ..hub_rules.many_wheels import NUMBERS
from ..hub_rules.shafts import EfficiencyParameters

SERVICE = Group(4, mark("Service"))
LUBRICATIONS = (
    Option("periodic", "periodic", ("периодическое",)),
    Option("grease", "grease in the joints", ("внутришарнирное",)),
    Option("drip", "drip", ("капельное",)),
    Option("bath", "oil bath", ("масляная ванна", "ванна")),
    Option("pump", "pump", ("насосом",)),
)
ADJUSTMENTS = {
    option.key: option
    for option in (
        Option("shaft", "a shaft moves", ("перемещением вала",)),
        Option("idler", "an idler", ("роликом",)),
        Option("none", "none", ("нет", "no")),
    )
}


def _is_loaded(values: Mapping[str, Any]) -> object:
    return values["power"]


def _may_speed_up(values: Mapping[str, Any]) -> bool:
    if "wanted_ratio" in values:
        return bool((values["wanted_ratio"] or 1) < 1)
    driven = (n for n in NUMBERS[1:] if values[f"sprocket{n}_role"] == "driven")
    return any(values[f"sprocket{n}_teeth"] < values["sprocket1_teeth"] for n in driven)


def _service(kind: Kind, default: object, label: str, tip: str, **details: Any) -> Any:
    return parameter(kind, default, label, tip, applies=_is_loaded, group=SERVICE, **details)


def _override(kind: Kind, label: str, symbol: str, low: float, high: float) -> Any:
    return override(kind, label, symbol, low, high, applies=_is_loaded)


@dataclass(frozen=True, kw_only=True)
class ChainDutyParameters(EfficiencyParameters, MotorParameters):
    """Of a chain round any number of sprockets."""

    power: float | None = parameter(
        POWER,
        None,
        "Power",
        "Optional: with it and the speed, the chain is checked, or chosen.",
        symbol="N",
        low=0.001,
        high=5000,
        may_be_absent=True,
        shows=("joint_pressure", "safety_factor", "shaft_load"),
    )
    speed: float | None = parameter(
        RPM,
        None,
        "Speed of the driver",
        "Optional: gives the chain speed and roughness.",
        symbol="n1",
        low=0.01,
        high=20000,
        may_be_absent=True,
        shows=("chain_speed",),
    )
    shocks: str = _service(
        CHOICE,
        "steady",
        mark("Character of the load"),
        mark("Gives the dynamic factor: 1, 1.35 or 1.8."),
        options=(
            Option("steady", "steady load", ("спокойная", "none")),
            Option("moderate", "varying, or with shocks", ("с толчками", "shocks")),
            Option("heavy", "heavy shocks", ("ударная",)),
        ),
    )
    lubrication: str | None = _service(
        CHOICE,
        None,
        mark("Lubrication"),
        mark("Auto: drip, a bath or a pump, by the chain's speed and pitch."),
        options=LUBRICATIONS,
    )
    surroundings: str = _service(
        CHOICE,
        "clean",
        mark("Surroundings"),
        mark("Dust and dirt raise the service factor."),
        options=(
            Option("clean", "clean", ("чистая", "чисто")),
            Option("dusty", "dusty", ("запылённая", "пыль")),
            Option("dirty", "dirty", ("грязная", "грязь")),
        ),
    )
    shifts: int = _service(
        COUNT, 1, mark("Shifts"), mark("1, 2 or 3 a day."), symbol="ns", low=1, high=3
    )
    reversing: bool = _service(
        SWITCH, False, mark("Reversing"), mark("Lowers the key's permitted stress.")
    )

    service_factor: float | None = _override(
        NUMBER, mark("Service factor of the chain"), "Ke", 0.3, 30
    )
    dynamic_factor: float | None = _override(NUMBER, mark("Dynamic factor"), "Kd", 0.5, 10)
    strand_factor: float | None = _override(NUMBER, mark("Factor for the strands"), "m", 0.5, 8)
    sag_factor: float | None = _override(NUMBER, mark("Factor of the sag"), "kf", 0.1, 20)
    shaft_factor: float | None = _override(NUMBER, mark("Factor of the shaft load"), "kb", 0.5, 3)
    allowed_pressure: float | None = _override(
        PRESSURE, mark("Permitted joint pressure"), "[p]", 1, 200
    )
    allowed_speed: float | None = _override(RPM, mark("Permitted speed"), "[n]", 1, 50000)
    allowed_impacts: float | None = _override(FREQUENCY, mark("Permitted impacts"), "[U]", 1, 500)
    least_safety: float | None = _override(NUMBER, mark("Least safety factor"), "[s]", 1, 100)
    breaking_load: float | None = _override(FORCE, mark("Breaking load"), "Q", 100, 1e8)
    chain_mass: float | None = _override(
        LINEAR_MASS, mark("Mass of a metre of chain"), "q", 0.01, 500
    )
    bearing_area: float | None = _override(AREA, mark("Bearing area of one joint"), "A", 1, 1e5)
    roller_power: float | None = _override(
        POWER, mark("Power that the rollers stand"), "[Nr]", 0.001, 1e5
    )
    plate_power: float | None = _override(
        POWER, mark("Power that the plates stand"), "[Np]", 0.001, 1e5
    )
    least_teeth: int | None = _override(COUNT, mark("Fewest teeth advised"), "[z1]", 6, 300)
    most_teeth: int | None = _override(COUNT, mark("Most teeth"), "[z2]", 6, 300)
    allowed_chain_speed: float | None = _override(
        VELOCITY, mark("Permitted chain speed for this lubrication"), "[v]", 0.1, 100
    )
    allowed_step_up: float | None = override(
        NUMBER, mark("Greatest step-up"), "[u]", 1, 50, applies=_may_speed_up
    )
    least_driven_teeth: int | None = override(
        COUNT, mark("Fewest teeth in a step-up"), "[zd]", 6, 300, applies=_may_speed_up
    )


@dataclass(frozen=True, kw_only=True)
class TwoSprocketDuty(ChainDutyParameters):
    """With more sprockets, the slope and the tensioning follow from where they stand."""

    wanted_ratio: float | None = parameter(
        NUMBER,
        None,
        "Ratio wanted",
        "Driver's speed over driven speed, from 1/7 to 7; below 1 the large sprocket drives. "
        "It chooses the teeth that are left automatic.",
        symbol="i0",
        low=0.14,
        high=7,
        may_be_absent=True,
    )
    chain_family: str = _service(
        CHOICE,
        "GOST",
        mark("Choose among"),
        mark("The chains that an automatic choice takes from."),
        options=(
            Option("GOST", "ПР to GOST 13568-97", ("ПР по ГОСТ 13568-97", "ГОСТ", "ПР")),
            Option("B", "ISO 606, series B", ("ISO 606, серия B", "ISO", "ISO B")),
            Option("A", "ISO 606, series A (ANSI)", ("ISO 606, серия A (ANSI)", "ANSI", "ISO A")),
        ),
    )
    slope: float = _service(
        ANGLE,
        0.0,
        mark("Slope of the drive"),
        mark("Of the line of centres, from the horizontal."),
        symbol="θ",
        high=90,
    )
    adjustment: str = _service(
        CHOICE,
        "shaft",
        mark("Tensioning"),
        mark("How the chain's wear is taken up."),
        options=tuple(ADJUSTMENTS.values()),
    )
    allowed_ratio_error: float | None = ratio_override(lambda values: values["wanted_ratio"])

    @property
    def speeds_up(self) -> bool:
        return self.wanted_ratio is not None and self.wanted_ratio < 1

    def small_speed(self, small_teeth: float, large_teeth: float) -> float:
        """Of the small sprocket; 0 if the drive has no speed."""
        return (self.speed or 0.0) * (large_teeth / small_teeth if self.speeds_up else 1)
