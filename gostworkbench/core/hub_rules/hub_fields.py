"""The parameters and results of a wheel's hub."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..declaring.fields import Group, Option, parameter, result
from ..declaring.language import mark
from ..declaring.units import CHOICE, COUNT, LENGTH, NUMBER, PRESSURE, SWITCH, TEXT, TORQUE
from ..declaring.verdict import OVERRIDES, override
from .bolts import BoltParameters
from .key_names import GOST, IN_RUSSIAN, INCH, key_names, recognise_key
from .keys import Key
from .materials import MassResult, MaterialParameters

HUB = Group(20, mark("Hub and bore"))
FINISH = Group(23, mark("Fits, chamfers and fillets"))
LOAD = Group(31, mark("Load"))
HUB_SIZES = Group(40, mark("Hub and bore"))
SET_SCREWS = {
    "M3": 2.5,
    "M4": 3.3,
    "M5": 4.2,
    "M6": 5.0,
    "M8": 6.8,
    "M10": 8.5,
    "M12": 10.2,
    "M16": 14.0,
}
ROUND, TAPER = "round", "taper"
FLAT_COUNTS = {"flat": 1, "two flats": 2, "square": 4, "hex": 6}
_SHAPES = (
    Option(ROUND, "round", ("круглое", "круг")),
    Option("flat", "with a flat", ("с лыской", "лыска", "D", "one flat")),
    Option("two flats", "with two flats", ("с двумя лысками", "две лыски", "DD", "double D")),
    Option("square", "square", ("квадратное", "квадрат")),
    Option("hex", "hexagon", ("шестигранное", "шестигранник")),
    Option(
        TAPER,
        "taper 1:10",
        ("коническое", "коническое 1:10", "конус", "конус 1:10", "1:10", "cone"),
    ),
)


def has_bore(values: Mapping[str, Any]) -> bool:
    return bool(values["bore"] != 0)


def _may_have_key(values: Mapping[str, Any]) -> bool:
    return has_bore(values) and values["bore_shape"] not in FLAT_COUNTS


def _has_key(values: Mapping[str, Any]) -> object:
    return _may_have_key(values) and values["keyway"]


def _has_metric_key(values: Mapping[str, Any]) -> object:
    return _has_key(values) and not str(values["key"]).endswith((INCH, " in"))


def _has_flats(values: Mapping[str, Any]) -> bool:
    return has_bore(values) and FLAT_COUNTS.get(values["bore_shape"]) in (1, 2)


def _may_have_hub(values: Mapping[str, Any]) -> bool:
    """A webbed or spoked pulley has a hub even where none stands out."""
    return bool(values["hub"] != "none" or values.get("body_type", "solid") != "solid")


def _any_bore(values: Mapping[str, Any]) -> object:
    return any(value for name, value in values.items() if name.rpartition("_")[2] == "bore")


def _is_loaded(values: Mapping[str, Any]) -> object:
    return values.get("torque") or values.get("power")


def _edge(label: str, tip: str, applies: Any = None) -> Any:
    return parameter(
        LENGTH, 0.0, label, tip, may_be_auto=True, high=50, applies=applies, group=FINISH
    )


_CHAMFER = mark("At 45°; 0 for none. Auto: by the diameter.")


@dataclass(frozen=True, kw_only=True)
class FinishParameters(MaterialParameters):
    """What a drive hands to both its wheels."""

    bore_chamfer: float | None = _edge(mark("Chamfer of the bore"), _CHAMFER, _any_bore)
    hub_chamfer: float | None = _edge(mark("Chamfer of the hub"), _CHAMFER)
    hub_fillet: float | None = _edge(
        mark("Fillet at the hub's foot"),
        mark("0 for none, or for a web's own. Auto: by the diameter."),
    )
    key_stress: float | None = override(
        PRESSURE, mark("Permitted crushing of the key"), "[σ]", 1, 1000, applies=_any_bore
    )
    shaft_stress: float | None = override(
        PRESSURE, mark("Permitted torsion of the shaft"), "[τ]", 1, 500, applies=_is_loaded
    )
    size_for_torque: bool = parameter(
        SWITCH,
        True,
        "Size hub and spokes by the torque",
        "Off: they keep their handbook proportions, and are only checked.",
        applies=_is_loaded,
        group=OVERRIDES,
    )


def bore_parameter(label: str, group: Group, **details: Any) -> Any:
    """None stands for automatic, and is resolved before anything reads it."""
    tip = mark("Diameter of the shaft; 0 for no bore. Auto: the least that holds, with its key.")
    return parameter(LENGTH, 0.0, label, tip, may_be_auto=True, high=3000, group=group, **details)


@dataclass(frozen=True, kw_only=True)
class HubParameters(FinishParameters, BoltParameters):
    bore: float = bore_parameter(mark("Bore"), HUB)
    torque: float | None = parameter(
        TORQUE,
        None,
        "Torque",
        "Optional: the key and the spokes are sized and checked for it.",
        symbol="T",
        low=1e-9,
        high=1e12,
        may_be_absent=True,
        shows=("key_crushing",),
        group=LOAD,
    )
    shock_factor: float = parameter(
        NUMBER,
        1.0,
        "Shock factor",
        "Multiplies the torque on the key.",
        symbol="Kd",
        low=0.5,
        high=10,
        applies=_is_loaded,
        group=LOAD,
    )
    reversing: bool = parameter(
        SWITCH,
        False,
        "Reversing",
        "Lowers the key's permitted stress.",
        applies=_is_loaded,
        group=LOAD,
    )
    bore_shape: str = parameter(
        CHOICE,
        ROUND,
        "Shape of the bore",
        "The bore is a diameter, also with flats. Of a square or a hexagon it is the size across "
        "flats, and of a taper its large end, at the lower face.",
        options=_SHAPES,
        applies=has_bore,
        fills=lambda shape, _: {"keyway": True} if shape == TAPER else {},
        group=HUB,
    )
    bore_flat: float | None = parameter(
        LENGTH,
        None,
        "Size over the flat",
        "From the flat to the round opposite, or to the other flat. Auto: as on small motors.",
        low=0.1,
        high=3000,
        applies=_has_flats,
        group=HUB,
    )
    keyway: bool = parameter(
        SWITCH, False, "Keyway", "For a parallel key.", group=HUB, applies=_may_have_key
    )
    key: str = parameter(
        TEXT,
        GOST,
        "Key",
        "GOST or inch: the standard one for the bore. Or any size, such as 6x6 or 3/16 in.",
        recognise=recognise_key,
        suggestions=key_names,
        in_russian=IN_RUSSIAN,
        applies=_has_key,
        fills=lambda key, _: {} if key == GOST else {"keyway": True},
        group=HUB,
    )
    key_depth: float | None = parameter(
        LENGTH,
        None,
        "Keyway depth",
        "t2: the size over the keyway less the bore. Auto: by the key.",
        low=0.1,
        high=100,
        is_kept=False,
        applies=_has_key,
        group=HUB,
    )
    hub: str = parameter(
        CHOICE,
        "auto",
        "Hub",
        "Auto: a hub stands out if you give its size, or if a pulley's bore needs the length.",
        group=HUB,
        options=(
            Option("auto", "auto", ("авто",)),
            Option("none", "none", ("нет", "no", "false")),
            Option("one side", "on one side", ("с одной стороны", "one")),
            Option("both sides", "on both sides", ("с двух сторон", "both")),
        ),
    )
    hub_diameter: float | None = parameter(
        LENGTH,
        None,
        "Hub diameter",
        "Auto: 1.6 times the bore.",
        low=1,
        high=12000,
        group=HUB,
        applies=_may_have_hub,
    )
    hub_length: float | None = parameter(
        LENGTH,
        None,
        "Hub length",
        "The whole length through the bore. Auto: 1.35 times the bore.",
        low=1,
        high=3000,
        group=HUB,
        applies=_may_have_hub,
    )
    set_screw: str = parameter(
        CHOICE,
        "none",
        "Set screw",
        "A hole over the keyway or the flat, modelled as drilled for tapping. Auto: by the "
        "keyway's width.",
        options=(
            Option("none", "none", ("нет", "no", "false")),
            Option("auto", "auto", ("авто", "yes", "да", "true")),
            *(Option(name, name, (name[1:],)) for name in SET_SCREWS),
        ),
        applies=has_bore,
        group=HUB,
    )
    bore_fit: str | None = parameter(
        CHOICE,
        None,
        "Fit of the bore",
        "Auto: H8 for a sprocket, as GOST 591-69 has it; H7 for a pulley.",
        options=tuple(Option(f"H{grade}", f"H{grade}") for grade in range(7, 13)),
        applies=has_bore,
        is_kept=False,
        group=FINISH,
    )
    keyway_fit: str = parameter(
        CHOICE,
        "normal",
        "Fit of the key",
        "Sets the limits of the keyway's width.",
        options=(
            Option("normal", "normal, JS9", ("нормальное, JS9", "нормальное", "JS9")),
            Option("free", "free, D10", ("свободное, D10", "свободное", "D10")),
            Option("tight", "tight, P9", ("плотное, P9", "плотное", "P9")),
        ),
        applies=_has_metric_key,
        group=FINISH,
    )
    keyway_tolerance: float | None = parameter(
        LENGTH,
        None,
        "Tolerance of d + t2",
        "Auto: by the key's height; unconfirmed above 12 × 8.",
        low=0.01,
        high=1,
        is_kept=False,
        applies=_has_key,
        group=FINISH,
    )
    flat_tolerance: float | None = parameter(
        LENGTH,
        None,
        "Tolerance over the flat",
        "Above the size. Auto: H11, our own choice.",
        low=0.005,
        high=1,
        is_kept=False,
        applies=_has_flats,
        group=FINISH,
    )


@dataclass(frozen=True, kw_only=True)
class HubResult(MassResult):
    bore_diameter: float | None = result(LENGTH, "Bore", "d", group=HUB_SIZES)
    bore_name: str | None = result(TEXT, "Shape of the bore", group=HUB_SIZES)
    size_over_flat: float | None = result(LENGTH, "Size over the flat", group=HUB_SIZES)
    size_over_corners: float | None = result(
        LENGTH, "Size across corners", decimals=2, group=HUB_SIZES
    )
    small_end_diameter: float | None = result(LENGTH, "Small end of the taper", group=HUB_SIZES)
    fitted_key: Key | None = None
    keyway_width: float | None = result(
        LENGTH, "Keyway width", "b", "GOST 23360-78", group=HUB_SIZES
    )
    keyway_depth: float | None = result(
        LENGTH, "Keyway depth", "t2", "GOST 23360-78", group=HUB_SIZES
    )
    key_height: float | None = result(LENGTH, "Key height", "h", "GOST 23360-78", group=HUB_SIZES)
    size_over_keyway: float | None = result(
        LENGTH, "Size over the keyway", "d + t2", "GOST 23360-78", group=HUB_SIZES
    )
    key_length: float | None = result(LENGTH, "Key length", "l", "GOST 23360-78", group=HUB_SIZES)
    key_designation: str | None = result(TEXT, "Key", group=HUB_SIZES)
    key_crushing: float | None = result(
        PRESSURE, "Crushing of the key", "σ", decimals=1, group=HUB_SIZES
    )
    permitted_crushing: float | None = result(
        PRESSURE, "Permitted crushing of the key", "[σ]", group=HUB_SIZES
    )
    shaft_estimate: float | None = result(
        LENGTH, "Shaft proposed for the torque", "d″", group=HUB_SIZES
    )
    actual_bore_chamfer: float | None = result(LENGTH, "Chamfer of the bore", group=HUB_SIZES)
    actual_hub_chamfer: float | None = result(LENGTH, "Chamfer of the hub", group=HUB_SIZES)
    actual_hub_fillet: float | None = result(LENGTH, "Fillet at the hub's foot", group=HUB_SIZES)
    set_screw_thread: str | None = result(TEXT, "Set screw", group=HUB_SIZES)
    actual_hub_diameter: float | None = result(LENGTH, "Hub diameter", group=HUB_SIZES)
    actual_hub_length: float | None = result(LENGTH, "Hub length", group=HUB_SIZES)
    actual_bolt_circle: float | None = result(LENGTH, "Bolt circle diameter", group=HUB_SIZES)
    actual_bolt_count: int | None = result(COUNT, "Bolt holes", group=HUB_SIZES)
    actual_bolt_hole: float | None = result(LENGTH, "Bolt hole diameter", group=HUB_SIZES)
