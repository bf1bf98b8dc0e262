"""What the panel of a belt drive adds: the list of feasible drives."""

from collections.abc import Mapping, Sequence
from typing import Any

from .... import api
from ....core.belt_rules.sections import sections
from ....core.declaring.fields import Group
from ....core.declaring.language import number, tr
from ....core.hub_rules.driving import MOTION
from ..choices import ChoicesPanel
from .layouts import BELT_LOAD, BeltLayoutPanel

__all__ = ["BeltDrivePanel", "BeltLayoutPanel"]


class BeltDrivePanel(ChoicesPanel):
    pins = ("section", "small_diameter", "large_diameter", "center_distance")
    leading = ("power", "speed", "ratio", "motor")
    shows = ("small_bore_diameter", "large_bore_diameter")

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        has_pulleys = {"small_diameter", "large_diameter"} <= given.keys()
        return BELT_LOAD | {"ratio": None if has_pulleys else 2.5}

    def task_to_hold(self) -> dict[str, Any]:
        return {"ratio": self.fields.inputs["ratio"].value or self.fields.chosen.get("ratio")}

    def is_near(self, group: Group) -> bool:
        return super().is_near(group) and group != MOTION

    def headings(self) -> dict[str, str]:
        return {
            tr("Set of belts"): tr("Number, section and length of the belts"),
            "d1/d2": tr("datum diameters of the pulleys, mm"),
            "a": tr("centre distance, mm"),
            "Δi": tr("error of the ratio, %"),
            "α": tr("wrap angle, °"),
            "ΔN": tr("margin of power, %"),
        }

    def search(self, values: Mapping[str, Any]) -> Sequence[Any]:
        return api.find_belt_drives(**values)

    def cells(self, candidate: Any) -> list[str]:
        return [
            f"{candidate.belts}×{sections()[candidate.section].designation(candidate.length)}",
            f"{number(candidate.small_diameter)}/{number(candidate.large_diameter)}",
            number(candidate.center_distance, 0),
            number(candidate.ratio_error, 1),
            number(candidate.wrap, 0),
            number(candidate.margin, 0),
        ]

    def is_in_use(self, candidate: Any, result: Any) -> bool:
        used = result.belt_section, result.small_datum_diameter, result.large_datum_diameter
        return used == (candidate.section, candidate.small_diameter, candidate.large_diameter)
