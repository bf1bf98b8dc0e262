"""The panels of chain drives and screw pairs: with a load, they list what would carry it."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any

from .... import api
from ....core.chain_rules.drive_fields import OPERATION, ChainDriveParameters
from ....core.chain_rules.duty import SERVICE
from ....core.declaring.fields import Group
from ....core.declaring.language import number, tr
from ....core.declaring.report import NO_VALUE
from ....core.hub_rules.two_shafts import SHAFTS
from ....core.thread_rules.duty import LOAD
from ....core.thread_rules.fields import TOLERANCES
from ....core.thread_rules.nut_fields import NUT_SHAPE
from ....core.thread_rules.pair_fields import ScrewPairParameters
from ...preferences import USUAL_CHAINS
from ..choices import ChoicesPanel

_STROKE = 100.0


class ChainDrivePanel(ChoicesPanel):
    pins = ("chain", "small_teeth", "large_teeth")
    leading = ("power", "speed", "wanted_ratio", "motor")
    shows = ("chain_name", "small_bore_diameter", "large_bore_diameter")
    tucked = MappingProxyType(
        dict.fromkeys(("link_count", "tooth_form", "offset", "real_chain"), OPERATION)
    )

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        usual = ChainDriveParameters
        chain = USUAL_CHAINS.get(given.get("chain_family", ""), usual.chain)
        for_load = {"chain": chain, "small_bore": 0.0, "large_bore": 0.0}
        for_ratio = {"small_teeth": usual.small_teeth, "large_teeth": usual.large_teeth}
        if {"power", "speed"} <= given.keys():
            for_load = dict.fromkeys(for_load)
        if "wanted_ratio" in given:
            return for_load | dict.fromkeys(for_ratio)
        # An example must not be what refuses the teeth of the other sprocket.
        for_ratio["small_teeth"] = min(usual.small_teeth, given.get("large_teeth", 300))
        for_ratio["large_teeth"] = max(usual.large_teeth, given.get("small_teeth", 0))
        return for_load | for_ratio

    def without_load(self) -> str:
        is_bare = {"small_bore", "large_bore"} & self.fields.assumed()
        advice = tr(
            "Type a power and a speed to have the bores chosen, or the bores under «Shafts»."
        )
        return f"{super().without_load()} {advice}" if is_bare else super().without_load()

    def is_near(self, group: Group) -> bool:
        return group in (SERVICE, OPERATION, SHAFTS)

    def headings(self) -> dict[str, str]:
        return {
            tr("Chain"): tr("Chain"),
            "z1/z2": tr("teeth of the sprockets"),
            "a": tr("centre distance, mm"),
            "p": tr("joint pressure, MPa"),
            "s": tr("safety factor"),
            "Δ": tr("least margin, %"),
        }

    def has_choices(self) -> bool:
        values = self.fields.read()[0]
        return bool(values["power"] and values["speed"])

    def _ratio(self) -> float | None:
        values = self.fields.read()[0]
        small, large = values["small_teeth"], values["large_teeth"]
        return values["wanted_ratio"] or (round(large / small, 3) if small and large else None)

    def search(self, values: Mapping[str, Any]) -> Sequence[Any]:
        """Whatever is pinned: the list is of what else would do."""
        free = {name: value for name, value in values.items() if name not in self.pins}
        return api.find_chain_drives(**free | {"wanted_ratio": self._ratio()})

    def task_to_hold(self) -> dict[str, Any]:
        return {"wanted_ratio": self._ratio()}

    def cells(self, candidate: Any) -> list[str]:
        return [
            candidate.chain,
            f"{candidate.small_teeth}/{candidate.large_teeth}",
            number(candidate.center_distance, 0),
            number(candidate.joint_pressure, 1),
            number(candidate.safety_factor, 0),
            number(candidate.margin, 0),
        ]

    def is_in_use(self, candidate: Any, result: Any) -> bool:
        used = result.chain_designation, result.small_tooth_count, result.large_tooth_count
        return used == (candidate.chain, candidate.small_teeth, candidate.large_teeth)


class ScrewPairPanel(ChoicesPanel):
    pins = ("thread",)
    leading = ("load", "stroke", "must_lock")
    shows = ("screw_length", "actual_nut_length")
    tucked = MappingProxyType(
        {"nut_length": NUT_SHAPE, "outer_diameter": NUT_SHAPE, "modeled": TOLERANCES}
    )

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        usual = ScrewPairParameters
        if not {"load", "stroke"} & given.keys():
            return {
                "load": usual.load,
                "stroke": None,
                "thread": usual.thread,
                "length": usual.length,
            }
        # Whatever is chosen for a load needs a stroke. A screw in hand is only checked.
        stroke: float | None = _STROKE
        if "length" in given:
            stroke = None if "thread" in given else given["length"] / 2
        return {"load": usual.load, "stroke": stroke, "thread": None, "length": None}

    def is_near(self, group: Group) -> bool:
        return group in (LOAD, NUT_SHAPE, TOLERANCES)

    def headings(self) -> dict[str, str]:
        return {
            tr("Thread"): tr("Thread"),
            "D×H": tr("diameter and length of the nut, mm"),
            "p": tr("flank pressure, MPa"),
            "s": tr("safety against buckling"),
            "T": tr("torque, N·m"),
            "η": tr("efficiency"),
        }

    def has_choices(self) -> bool:
        return bool(self.fields.read()[0]["stroke"])

    def search(self, values: Mapping[str, Any]) -> Sequence[Any]:
        return api.find_screw_pairs(**values)

    def cells(self, candidate: Any) -> list[str]:
        safety = candidate.buckling_safety
        return [
            candidate.thread,
            f"{number(candidate.nut_diameter)}×{number(candidate.nut_length)}",
            number(candidate.wear_pressure, 1),
            number(safety, 0 if safety > 20 else 1) if safety else NO_VALUE,
            number(candidate.torque, 1),
            number(candidate.efficiency, 2),
        ]

    def is_in_use(self, candidate: Any, result: Any) -> bool:
        return bool(result.actual_thread.partition("-")[0] == candidate.thread)
