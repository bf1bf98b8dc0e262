"""The shafts of a drive with a small and a large wheel."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..declaring.fields import Group, declared, parameter, result
from ..declaring.language import mark
from ..declaring.model import Result, sets
from ..declaring.sources import MECHANICS
from ..declaring.units import LENGTH, PRESSURE, SWITCH, TEXT, TORQUE
from ..declaring.working import Work
from .driving import torque_of
from .hub_fields import FinishParameters, HubResult, bore_parameter
from .strength import Joint, room_for, shaft_ends

SHAFTS = Group(20, mark("Shafts"))
SHAFT_OR_KEY = mark("A shaft or its key")
# Each kind of drive names its own wheels, in RENAMED.
SMALL, LARGE = Group(21, mark("Small wheel")), Group(22, mark("Large wheel"))


@dataclass(frozen=True, kw_only=True)
class BoreParameters(FinishParameters):
    small_bore: float = bore_parameter(mark("Bore of the small wheel"), SHAFTS)
    large_bore: float = bore_parameter(mark("Bore of the large wheel"), SHAFTS)
    keyways: bool = parameter(
        SWITCH,
        True,
        "Keyways in the bores",
        "To GOST 23360-78. Another key, or another shape of bore, is set on the wheel itself.",
        group=SHAFTS,
        applies=lambda values: values["small_bore"] or values["large_bore"],
    )

    def has_keyway(self, size: str) -> bool:
        return self.keyways and getattr(self, f"{size}_bore") != 0


@dataclass(frozen=True, kw_only=True)
class BoreResult(Result):
    small_bore_diameter: float | None = result(LENGTH, "Bore", "d", group=SMALL)
    small_bore_name: str | None = result(TEXT, "Shape of the bore", group=SMALL)
    small_keyway: bool = result(SWITCH, "Keyway", group=SMALL)
    small_keyway_width: float | None = result(
        LENGTH, "Keyway width", "b", "GOST 23360-78", group=SMALL
    )
    small_keyway_depth: float | None = result(
        LENGTH, "Keyway depth", "t2", "GOST 23360-78", group=SMALL
    )
    large_bore_diameter: float | None = result(LENGTH, "Bore", "d", group=LARGE)
    large_bore_name: str | None = result(TEXT, "Shape of the bore", group=LARGE)
    large_keyway: bool = result(SWITCH, "Keyway", group=LARGE)
    large_keyway_width: float | None = result(
        LENGTH, "Keyway width", "b", "GOST 23360-78", group=LARGE
    )
    large_keyway_depth: float | None = result(
        LENGTH, "Keyway depth", "t2", "GOST 23360-78", group=LARGE
    )
    small_torque: float | None = result(
        TORQUE, "Torque on the faster shaft", "T1", decimals=1, group=SMALL
    )
    small_shaft_estimate: float | None = result(
        LENGTH, "Shaft proposed for the torque", group=SMALL
    )
    small_key_designation: str | None = result(TEXT, "Key", group=SMALL)
    small_key_crushing: float | None = result(
        PRESSURE, "Crushing of the key", "σ", decimals=1, group=SMALL
    )
    large_torque: float | None = result(
        TORQUE, "Torque on the slower shaft", "T2", decimals=1, group=LARGE
    )
    large_shaft_estimate: float | None = result(
        LENGTH, "Shaft proposed for the torque", group=LARGE
    )
    large_key_designation: str | None = result(TEXT, "Key", group=LARGE)
    large_key_crushing: float | None = result(
        PRESSURE, "Crushing of the key", "σ", decimals=1, group=LARGE
    )


FINISH_LINKS = {name: name for name in declared(FinishParameters)}


def bore_links(size: str) -> dict[str, str]:
    """What feeds the bore of the "small" or "large" wheel."""
    return {
        "bore": f"{size}_bore",
        "keyway": f"{size}_keyway",
        "torque": f"{size}_torque",
        "reversing": "reversing",
        **FINISH_LINKS,
    }


KEYWAY_SET_BY = {"keyway": sets("keyways")}


def bore_reports(size: str) -> dict[str, str]:
    """What a drive shows of the bore of its "small" or "large" wheel."""
    names = "shaft_estimate key_designation key_crushing bore_diameter keyway_width keyway_depth"
    return {f"{size}_{name}": name for name in (*names.split(), "bore_name")}


@dataclass(frozen=True)
class Shaft:
    """One of the two, as a search sees it before there is a wheel."""

    bore: float | None  # None is automatic
    joint: Joint

    def room(self, torque: Any) -> Any:
        """The radius of metal that its wheel must have; for a torque, or an array of them."""
        if self.bore is not None:
            return room_for(self.bore, self.joint.has_key)
        bores, torques = zip(*shaft_ends(self.joint), strict=True)
        rooms = np.array([*(room_for(bore, self.joint.has_key) for bore in bores), math.inf])
        return rooms[np.searchsorted(np.maximum.accumulate(torques), torque)]

    @property
    def carries(self) -> float:
        """The greatest torque."""
        return self.joint.carries(self.bore) if self.bore else math.inf


def shaft_of(p: BoreParameters, size: str, material: str, shock: float, reversing: bool) -> Shaft:
    joint = Joint.of(p, material, p.has_keyway(size), shock, reversing)
    return Shaft(getattr(p, f"{size}_bore"), joint)


def idle_bores(p: BoreParameters) -> frozenset[str]:
    """A wheel without a bore has no row for its keyway."""
    sizes = ("small", "large")
    return frozenset(f"{size}_keyway" for size in sizes if getattr(p, f"{size}_bore") == 0)


def finish_chosen(*wheels: HubResult) -> dict[str, Any]:
    """Where the wheels differ, all their values: none is the drive's to keep."""
    shared = {}
    for name in (*FINISH_LINKS, "spoke_stress"):
        values = [v for v in dict.fromkeys(w.chosen.get(name) for w in wheels) if v is not None]
        shared[name] = tuple(values) if values[1:] else next(iter(values), None)
    return shared


def wheels_chosen(small: HubResult, large: HubResult) -> dict[str, Any]:
    bores = {"small_bore": small.bore_diameter, "large_bore": large.bore_diameter}
    return finish_chosen(small, large) | bores


def rate_shafts(work: Work, power: float, speed: float, ratio: float) -> None:
    """`speed` is the small wheel's. Losses are left out, which is on the safe side."""
    work.begin(mark("Torques"))
    torque = work.step("small_torque", torque_of(power, speed), MECHANICS)
    work.step("large_torque", torque * ratio, MECHANICS)
