"""Up to format 2 a part's choices were not kept. They are read from its saved results."""

import math
from typing import Any

from ..values import properties
from .identity import Object

# By parameter, the result that shows what was chosen. The rules for the others have not changed.
_SHOWN_AS = {
    "chain": "ChainDesignation",
    "small_teeth": "SmallToothCount",
    "large_teeth": "LargeToothCount",
    "small_bore": "SmallBoreDiameter",
    "large_bore": "LargeBoreDiameter",
    "section": "BeltSection",
    "small_diameter": "SmallDatumDiameter",
    "large_diameter": "LargeDatumDiameter",
    "belts": "BeltCount",
    "bore": "BoreDiameter",
    "hub_diameter": "ActualHubDiameter",
    "hub_length": "ActualHubLength",
    "bore_chamfer": "ActualBoreChamfer",
    "hub_chamfer": "ActualHubChamfer",
    "spokes": "SpokeCount",
    "spoke_size": "SpokeWidth",
    "spoke_depth": "SpokeThickness",
    "thread": "ActualThread",
    "length": "ScrewLength",
    "nut_length": "ActualNutLength",
    "outer_diameter": "NutDiameter",
    "flange_diameter": "NutFlangeDiameter",
    "flange_thickness": "NutFlangeThickness",
    "wire": "WireDiameter",
}
# Results that follow from the inputs alone, by rules that have not changed.
_ECHOES = ("DriverPower", "DriverSpeed", "ServiceFactor", "ChainPull", "RaisingTorque", "Mass")


def _saved(obj: Object, name: str) -> Any:
    return properties.plain(getattr(obj, name, None)) or None


def saved_choices(obj: Object) -> dict[str, Any]:
    """Of any parameter, whether it was automatic or not."""
    found = {name: _saved(obj, shown) for name, shown in _SHOWN_AS.items()}
    if _saved(obj, "SmallDatumDiameter"):
        found["center_distance"] = round(_saved(obj, "ActualCenterDistance"), 1)
    if _saved(obj, "ChainPull"):
        speed = _saved(obj, "ChainSpeed")
        found["lubrication"] = "drip" if speed <= 10 else "bath" if speed <= 12 else "pump"
    if name := _saved(obj, "StandardName"):  # It is in the language of that day.
        found["standard"] = "OST" if "02556" in name else "ISO" if "ISO" in name else "GOST"
    if _saved(obj, "BodyName"):
        is_webbed = _saved(obj, "ActualWebThickness")
        found["body_type"] = "spoked" if found["spokes"] else "webbed" if is_webbed else "solid"
    if width := _saved(obj, "OverallWidth") or (
        _saved(obj, "BodyName") and _saved(obj, "RimWidth")
    ):
        width += 2 * (_saved(obj, "ActualShoulderWidth") or 0)
        found["hub"] = "one side" if (found["hub_length"] or 0) > width + 1e-6 else "none"
    return found


def echoes(obj: Object) -> dict[str, float]:
    return {name: value for name in _ECHOES if (value := _saved(obj, name))}


def agree(saved: dict[str, float], now: dict[str, Any]) -> bool:
    """If not, an input was changed after the last recompute, and the results were for another."""
    return all(math.isclose(value, now[name] or 0, rel_tol=1e-6) for name, value in saved.items())
