"""The panels of drives with three to eight wheels, whose diagram stays when there is an error."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from types import MappingProxyType
from typing import Any

from .... import api
from ....core.belt_rules.duty import DutyParameters
from ....core.belt_rules.layout_fields import PULLEYS
from ....core.chain_rules.chains import chains
from ....core.chain_rules.drive_fields import OPERATION
from ....core.chain_rules.many_sprockets.fields import SPROCKETS
from ....core.chain_rules.seating import pitch_radius
from ....core.declaring.fields import Group
from ....core.declaring.language import mark, tr
from ....core.declaring.model import Member, Result
from ....core.hub_rules.many_wheels import LOADED, NUMBERS, Words
from ....core.plane.outline import circle
from ..diagram import View
from ..panel import Panel

BELT_LOAD = {"power": DutyParameters.power, "speed": DutyParameters.speed}
_KEYED = {"bore": None, "keyway": True}
_NO_BORE = mark(
    "{pulley} is too small for the shaft that its torque needs, and is left "
    "without a bore. Make it larger, or give it a bore yourself."
)


class LayoutPanel(Panel):
    leading: tuple[str, ...] = ("power", "speed", "motor")
    words: Words

    def radius(self, values: Mapping[str, Any], size: float) -> float:
        """Of a wheel with this diameter, or these teeth."""
        raise NotImplementedError

    def show_result(self, result: Result | None) -> None:
        super().show_result(result)
        if result is not None:
            return
        # There is no path to draw, but the wheels show what is wrong.
        values, words = self.fields.read()[0], self.words
        lines, marked, labels = [], [], []
        for number in words.used(values):
            x, y, size = (values[words.field(number, key)] for key in ("x", "y", words.size))
            lines.append(circle(complex(x, y), self.radius(values, size)))
            labels.append((str(number), complex(x, y)))
            is_tensioner = self.culprit == "tensioner" and number == values["tensioner"]
            if is_tensioner or self.culprit.startswith(words.field(number, "")):
                marked.append(lines[-1])
        self.diagram.setEnabled(True)
        self.diagram.show_views([View(lines=lines, marked=marked, labels=labels)])


class BeltLayoutPanel(LayoutPanel):
    words = PULLEYS
    _too_small: tuple[Member, ...] = ()  # for the shafts that their torques need

    def radius(self, values: Mapping[str, Any], size: float) -> float:
        return size / 2

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        return BELT_LOAD

    def apply(self) -> str:
        if self.session.obj is not None and self._too_small:
            self._bore_pulleys()  # A bore that was chosen for a lighter load would be an error.
        problem = super().apply()
        if self.session.is_new and not problem and self._bore_pulleys():
            self.session.refresh()
            self._show(self.calculate(), [])
        return problem

    def _bore_pulleys(self) -> bool:
        """This drive leaves the bores to its pulleys. An idler has no torque to choose one for."""
        changed, refused = False, [member.role for member in self._too_small]
        for role, pulley in api.members(self.session.obj).items():
            values = api.parameters(pulley)
            bore = None if values["torque"] and role not in refused else 0.0
            if values["bore"] != bore:
                with suppress(api.ParameterError):  # It has yet to get its new sizes.
                    api.update(pulley, bore=bore, keyway=bore is None)
                    changed = True
        return changed

    def _holds_its_shaft(self, fed: Mapping[str, Any]) -> bool:
        try:
            return not fed["torque"] or bool(api.calculate("Pulley", {**fed, **_KEYED}))
        except api.ParameterError:
            return False

    def _show_status(self, result: Result | None) -> None:
        if result is not None and self.session.is_new:
            p = self.kind.parameters.read(self.fields.values())
            bare = [m for m in result.members if not self._holds_its_shaft(m.fed(p, result))]
            self._too_small = tuple(bare)
            warnings = (tr(_NO_BORE, pulley=member.heading) for member in bare)
            result = replace(result, warnings=(*warnings, *result.warnings))
        super()._show_status(result)


class ChainLayoutPanel(LayoutPanel):
    words = SPROCKETS
    leading = ("power", "speed", "motor", "chain")
    tucked: Mapping[str, Group] = MappingProxyType(
        dict.fromkeys(("link_count", "tooth_form", "offset", "real_chain"), OPERATION)
    )

    def radius(self, values: Mapping[str, Any], size: float) -> float:
        listed = chains().get(values["chain"])
        return pitch_radius(size, listed.pitch if listed else values["pitch"] or 12.7)

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        """A loaded sprocket has its bore chosen, as soon as there is a torque to choose it by."""
        has_load = {"power", "speed"} <= given.keys()
        return {
            SPROCKETS.field(n, "bore"): None
            if has_load and SPROCKETS.role(given, n) in LOADED
            else 0.0
            for n in NUMBERS
        }

    def without_load(self) -> str:
        advice = tr("Type a power and a speed to have the bores chosen, or type each sprocket's.")
        is_bare = "sprocket1_bore" in self.fields.assumed()
        return f"{super().without_load()} {advice}" if is_bare else super().without_load()
