"""The panels of single wheels, which have the bore among their main fields."""

from collections.abc import Mapping
from typing import Any

from ..panel import Panel

_BORE = ("bore", "bore_shape", "bore_flat", "keyway", "key")


class WheelPanel(Panel):
    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        return {"bore": None if "torque" in given else 0.0}


class SprocketPanel(WheelPanel):
    leading = ("chain", "teeth", *_BORE)


class PulleyPanel(WheelPanel):
    leading = ("section", "datum_diameter", "grooves", *_BORE)
