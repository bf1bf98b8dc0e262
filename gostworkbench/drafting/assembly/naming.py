"""One name for a product and for each of its parts, on every paper. In Russian the noun leads."""

import re
from collections.abc import Callable
from typing import Any

from ...core.declaring.language import mark, tr
from ...core.declaring.model import number_in
from ...core.hub_rules.many_wheels import NUMBERS

# The codes of GOST 2.102, which are the same in any language.
ASSEMBLY_CODE, NOTE_CODE = "СБ", "РР"
_PRODUCTS = {
    "BeltDrive": mark("V-belt drive"),
    "BeltLayout": mark("Multi-pulley V-belt drive"),
    "ChainDrive": mark("Roller chain drive"),
    "ChainLayout": mark("Multi-sprocket roller chain drive"),
    "ScrewPair": mark("Screw and nut pair"),
    "DriveTrain": mark("Drive train"),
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
    number = number_in(role)
    if role.startswith("Sprocket"):
        return _sprocket_name(number, value_of)
    if value_of(f"pulley{number}_role") == "driven":
        return tr("Driven pulley {number}", number=number)
    if value_of("tensioner") == number:
        return tr("Tensioning idler {number}", number=number)
    return tr("Guide idler {number}", number=number)


def _sprocket_name(number: int, value_of: Callable[[str], Any]) -> str:
    roles = {n: value_of(f"sprocket{n}_role") for n in NUMBERS[1:]}
    if roles[number] == "driven":
        return tr("Driven sprocket {number}", number=number)
    tensioner = value_of("tensioner")
    if tensioner is None:
        tensioner = next((n for n, role in roles.items() if role in ("inside", "outside")), 0)
    if tensioner == number:
        return tr("Tensioning sprocket {number}", number=number)
    return tr("Guide sprocket {number}", number=number)


def coded(designation: str, code: str = "") -> str:
    """With this document's code in the place of any that was typed."""
    bare = re.sub(rf"(?<=[\d\s])({ASSEMBLY_CODE}|{NOTE_CODE})$", "", designation.strip()).strip()
    return bare and f"{bare} {code}".strip()


def of_train(designation: str) -> str:
    """From that of one of its stages; empty if that does not end in a stage's number."""
    found = re.fullmatch(r"(.+)\.0\d", coded(designation))
    return found[1] if found else ""
