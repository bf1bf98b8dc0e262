"""What the panels of belt drives add: the list of feasible drives, and a diagram that stays."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from ... import api
from ...core.belt_rules.duty import DutyParameters
from ...core.belt_rules.layout_fields import NUMBERS
from ...core.belt_rules.sections import sections
from ...core.declaring.fields import Group
from ...core.declaring.language import number, tr
from ...core.declaring.model import Result
from ...core.hub_rules.driving import MOTION
from ...core.plane.outline import circle
from .choices import ChoicesPanel
from .diagram import View
from .panel import Panel

_LOAD = {"power": DutyParameters.power, "speed": DutyParameters.speed}


class BeltDrivePanel(ChoicesPanel):
    pins = ("section", "small_diameter", "large_diameter", "center_distance")
    leading = ("power", "speed", "ratio", "motor")
    shows = ("small_bore_diameter", "large_bore_diameter")

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        has_pulleys = {"small_diameter", "large_diameter"} <= given.keys()
        return _LOAD | {"ratio": None if has_pulleys else 2.5}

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


class BeltLayoutPanel(Panel):
    leading = ("power", "speed", "motor")

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        return _LOAD

    def apply(self) -> str:
        problem = super().apply()
        if self.session.is_new and not problem and self._bore_pulleys():
            self.session.refresh()
            self._show(self.session.calculate(self.fields.values(), self.fields.stated()), [])
        return problem

    def _bore_pulleys(self) -> bool:
        """This drive leaves the bores to its pulleys. An idler has no torque to choose one for."""
        changed = False
        for pulley in api.members(self.session.obj).values():
            values = api.parameters(pulley)
            bore = None if values["torque"] else 0.0
            if values["bore"] != bore:
                with suppress(api.ParameterError):  # It is too small for its shaft.
                    api.update(pulley, bore=bore, keyway=bore is None)
                    changed = True
        return changed

    def show_result(self, result: Result | None) -> None:
        super().show_result(result)
        if result is not None:
            return
        # There is no belt to draw, but the pulleys show what is wrong.
        values = self.fields.read()[0]
        used = [n for n in NUMBERS if values.get(f"pulley{n}_role") != "unused"]
        centers = {n: complex(values[f"pulley{n}_x"], values[f"pulley{n}_y"]) for n in used}
        circles = {n: circle(centers[n], values[f"pulley{n}_diameter"] / 2) for n in used}
        guilty = [n for n in used if self.culprit.startswith(f"pulley{n}_")]
        guilty += [n for n in used if self.culprit == "tensioner" and n == values["tensioner"]]
        view = View(
            lines=list(circles.values()),
            marked=[circles[n] for n in guilty],
            labels=[(str(n), center) for n, center in centers.items()],
        )
        self.diagram.setEnabled(True)
        self.diagram.show_views([view])
