"""A chain drive's parameters."""

from dataclasses import dataclass
from typing import Any

from ..declaring.fields import Group, parameter
from ..declaring.language import mark
from ..declaring.units import COUNT, LENGTH, PERCENT, SWITCH, TEXT
from ..hub_rules.two_shafts import LARGE, SMALL, BoreParameters
from .chains import CUSTOM, CUSTOM_IN_RUSSIAN, chain_names, recognise_chain
from .duty import TwoSprocketDuty
from .sprocket_fields import AccuracyParameters

OPERATION = Group(5, mark("Operation"))
WHEELS = {
    "Bore of the small wheel": mark("Bore of the small sprocket"),
    "Bore of the large wheel": mark("Bore of the large sprocket"),
    SMALL.title: mark("Small sprocket"),
    LARGE.title: mark("Large sprocket"),
}


def _teeth(default: int, label: str, symbol: str) -> Any:
    tip = mark("From 6 to 300. Auto: by the ratio.")
    return parameter(COUNT, default, label, tip, symbol=symbol, low=6, high=300, may_be_auto=True)


def link_count_parameter(tip: str) -> Any:
    limits = {"low": 1, "high": 20000, "may_be_absent": True}
    return parameter(COUNT, None, "Links of your chain", tip, symbol="X", **limits)


def real_chain_parameter() -> Any:
    return parameter(
        SWITCH, False, "Real chain", "Plates, rollers and pins instead of a line.", is_pose=True
    )


@dataclass(frozen=True, kw_only=True)
class ChainDriveParameters(BoreParameters, AccuracyParameters, TwoSprocketDuty):
    """The chain and the teeth may be None, for automatic, until the drive has been chosen."""

    RENAMED = WHEELS

    chain: str = parameter(
        TEXT,
        "ПР-19,05-3180",
        "Chain",
        "A GOST, ISO 606 or ANSI name, or custom. Auto: chosen for the power.",
        recognise=recognise_chain,
        suggestions=chain_names,
        in_russian={CUSTOM: CUSTOM_IN_RUSSIAN},
        may_be_auto=True,
    )
    small_teeth: int = _teeth(19, mark("Teeth of the small sprocket"), "z1")
    large_teeth: int = _teeth(45, mark("Teeth of the large sprocket"), "z2")
    center_distance: float | None = parameter(
        LENGTH,
        None,
        "Trial centre distance",
        "It is adjusted to an even number of links. Auto: 40 pitches.",
        symbol="a′",
        low=1,
        high=50000,
    )
    link_count: int | None = link_count_parameter(
        mark("For a chain that you have: count its pins. The centre distance then follows from it.")
    )
    real_chain: bool = real_chain_parameter()
    sag: float = parameter(
        PERCENT,
        0.3,
        "Sag allowance",
        "Share of the centre distance; 0.2 to 0.4 % is usual.",
        symbol="ka",
        high=2,
        group=OPERATION,
    )
