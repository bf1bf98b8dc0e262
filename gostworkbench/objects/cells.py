"""Spreadsheet cells: text that stays text, and values that come back as they were typed."""

import re
from collections.abc import Mapping
from typing import Any

import FreeCAD

from ..core import units
from ..core.fields import Field
from . import marks
from .marks import Object
from .properties import AUTOMATIC

_HEADING_COLOR = (0.85, 0.89, 0.95)
# How our parser spells a unit -> one of it. A cell takes chain 10A for ten amperes
# and chain 04C for four coulombs.
_UNITS = {
    spelling: FreeCAD.Units.Quantity(one)
    for one, spelling in (
        ("1 mm", " mm"),
        ("1 kW", " kW"),
        ("1 N", " N"),
        ("1 m/s", " m/s"),
        ("1/min", " rpm"),
        ("1 A", "A"),
        ("1 C", "C"),
    )
}
_CELL_UNITS = {units.LENGTH: "mm", units.POWER: "kW", units.FORCE: "N", units.RPM: "/ min"}
_UNSAFE_TEXT = re.compile(r"=[^>\\]*|-?[\d.,]+\s*[^\d\s]*(?:\s*/\s*\S+)?")
_LITERAL = re.compile(r"=\s*-?[\d.,]+(?:e[+-]?\d+)?\s*(?:[^\W\d]{1,3})?(?:\s*/\s*(?:s|min))?")


def text(value: str) -> str:
    """Cell contents that no leading =, digit or unit can turn into something else."""
    # FreeCAD 0.20 saves the apostrophe only before a plain number, so that "0,159", "7H" and
    # "=1+1" would come back from a file as a number, seven henries and a formula.
    if _UNSAFE_TEXT.fullmatch(value) and not re.fullmatch(r"-?\d+(?:\.\d+)?", value):
        return f"=str(<<{value}>>)"
    return f"'{value}" if value else ""


def contents_for(field: Field, value: Any, with_unit: bool = False) -> str:
    if value is None:
        return text(AUTOMATIC)
    if isinstance(value, bool):
        return text("yes" if value else "no")
    if isinstance(value, str):
        return text(value)
    if with_unit and field.kind in _CELL_UNITS:
        return f"={value:.15g} {_CELL_UNITS[field.kind]}"
    return f"{value:.15g}"


def as_typed(value: Any) -> Any:
    """A value from FreeCAD in a form that the core reads: a quantity becomes text with its unit."""
    if not isinstance(value, FreeCAD.Units.Quantity):
        return value
    if value.Unit == FreeCAD.Units.Unit():
        return value.Value
    for spelling, one in _UNITS.items():
        if value.Unit == one.Unit:
            # FreeCAD 0.20 takes the 08 of chain 08A for a broken octal number, worth 0.
            amount = 8 if spelling == "A" and not value.Value else value.Value / one.Value
            return f"{amount:.15g}{spelling}"
    return value.UserString


def address(sheet: Object, name: str) -> str | None:
    """The cell that an alias or an address names."""
    if re.fullmatch(r"[A-Z]{1,2}\d+", name):
        return name
    return sheet.getCellFromAlias(name) or cleared_inputs(sheet).get(name)


def cleared_inputs(sheet: Object) -> dict[str, str]:
    """The input cells of a Parameters sheet that lost their alias, as clearing a cell makes them.

    A cell counts only while its row still has the label that it was made with.
    """
    lost = {}
    for alias, record in getattr(sheet, marks.INPUT_CELLS, {}).items():
        row, label = record.split(" ", 1)
        named = sheet.getCellFromAlias(alias) or sheet.getAlias(f"B{row}")
        if not named and sheet.getContents(f"A{row}").removeprefix("'") == label:
            lost[alias] = f"B{row}"
    return lost


def holds_formula(sheet: Object, cell: str) -> bool:
    contents = sheet.getContents(cell)
    is_text = getattr(sheet, cell, None) == contents  # FreeCAD 0.20 hides the apostrophe.
    return contents.startswith("=") and not is_text and not _LITERAL.fullmatch(contents)


def write(sheet: Object, contents: Mapping[str, str]) -> None:
    """Set the cells that differ."""
    for cell, new in contents.items():
        if sheet.getContents(cell).removeprefix("'") != new.removeprefix("'"):
            sheet.set(cell, new)


def style_heading(sheet: Object, cells: str) -> None:
    sheet.setStyle(cells, "bold")
    paint(sheet, cells, _HEADING_COLOR)


def paint(sheet: Object, cells: str, color: tuple[float, float, float]) -> None:
    sheet.setBackground(cells, color)
    sheet.setForeground(cells, (0.0, 0.0, 0.0))  # A dark theme's ink would vanish on a pale ground.


def set_widths(sheet: Object, widths: Mapping[str, int]) -> None:
    for column, width in widths.items():
        sheet.setColumnWidth(column, width)
