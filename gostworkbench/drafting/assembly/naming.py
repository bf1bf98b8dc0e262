"""One name for a product and for each of its parts, on every paper. In Russian the noun leads."""

import re
from collections.abc import Callable
from typing import Any

from ...core.declaring.language import mark, tr

# The codes of GOST 2.102, which are the same in any language.
ASSEMBLY_CODE, NOTE_CODE = "СБ", "РР"
_PRODUCTS = {
    "BeltDrive": mark("V-belt drive"),
    "BeltLayout": mark("Multi-pulley V-belt drive"),
    "ChainDrive": mark("Roller chain drive"),
    "ScrewPair": mark("Screw and nut pair"),
}
_PARTS = {
    "Sprocket1": mark("Driving sprocket"),
    "Pulley1": mark("Driving pulley"),
    "Screw": mark("Trapezoidal screw"),
    "Nut": mark("Nut"),
}


def product_name(kind: str) -> str:
    return tr(_PRODUCTS[kind])


def part_name(role: str, value_of: Callable[[str], Any]) -> str:
    """`value_of` gives a parameter of the drive by its name."""
    if role in _PARTS:
        return tr(_PARTS[role])
    if role in ("SmallSprocket", "LargeSprocket"):
        drives = ((value_of("wanted_ratio") or 1) < 1) == (role == "LargeSprocket")
        return tr("Driving sprocket") if drives else tr("Driven sprocket")
    if role in ("SmallPulley", "LargePulley"):
        drives = ((value_of("ratio") or 1) < 1) == (role == "LargePulley")
        return tr("Driving pulley") if drives else tr("Driven pulley")
    number = int(role.removeprefix("Pulley"))
    if value_of(f"pulley{number}_role") == "driven":
        return tr("Driven pulley {number}", number=number)
    if value_of("tensioner") == number:
        return tr("Tensioning idler {number}", number=number)
    return tr("Guide idler {number}", number=number)


def coded(designation: str, code: str = "") -> str:
    """With this document's code in the place of any that was typed."""
    bare = re.sub(rf"(?<=[\d\s])({ASSEMBLY_CODE}|{NOTE_CODE})$", "", designation.strip()).strip()
    return bare and f"{bare} {code}".strip()
