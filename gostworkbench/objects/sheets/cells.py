"""Spreadsheet cells: text that stays text, and values that come back as they were typed."""

import html
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, lru_cache
from typing import Any
from xml.etree import ElementTree

import FreeCAD

from ...core.declaring import units
from ...core.declaring.fields import Field
from ...core.declaring.language import language
from ...core.declaring.typed_text import UnreadableError, read_number, tidy
from ..file_format import identity
from ..file_format.identity import Object
from ..values.properties import AUTOMATIC

_HEADING_COLOR, PLAIN_COLOR = (0.85, 0.89, 0.95), (0.94, 0.94, 0.94)
# FreeCAD takes pure black for no colour, and then uses the theme's, which may be white.
_INK = (0.06, 0.06, 0.06)
# How our parser spells a unit -> one of it. A cell takes chain 10A for ten amperes
# chain 04C for four coulombs, and 18T for eighteen teslas.
_UNITS = {
    spelling: FreeCAD.Units.Quantity(one)
    for one, spelling in (
        ("1 mm", " mm"),
        ("1 kW", " kW"),
        ("1 N", " N"),
        ("1 m/s", " m/s"),
        ("1/min", " rpm"),
        ("1 deg", "°"),
        ("1 MPa", " MPa"),
        ("1 N*m", " N·m"),
        ("1 mm^2", " mm2"),
        ("1 kg/m", " kg/m"),
        ("1 kg/m^3", " kg/m3"),
        ("1 A", "A"),
        ("1 C", "C"),
        ("1 T", "T"),
        ("1 H", "H"),
        ("1 kg", " kg"),
    )
}
_CELL_UNITS = {
    units.LENGTH: "mm",
    units.POWER: "kW",
    units.FORCE: "N",
    units.RPM: "/ min",
    units.VELOCITY: "m / s",
}
_UNSAFE_TEXT = re.compile(r"=.*|-?[\d.,]+\s*[^\d\s>]*(?:\s*/\s*[^\s>]+)?", re.S)
_NUMBER = r"-?(?:[\d.,]|(?<=\d) (?=\d))+(?:e[+-]?\d+)?"
_LITERAL = re.compile(rf"=\s*{_NUMBER}\s*((?:[^\W\d]{{1,3}}|\"|°)?(?:\s*/\s*(?:s|min|h))?)")
# FreeCAD takes a typed 5/8" for five divided by eight inches.
_INCH_FRACTION = re.compile(r'=\s*(\d+\s*/\s*\d+\s*(?:"|in))')
# A cell as it is saved. Parsing the whole sheet would take longer than writing it.
_FILLED = re.compile(r'<Cell address="(\w+)" content="([^"]+)"')
_ALIASED = re.compile(r'<Cell address="(\w+)"[^<]* alias="(\w+)"')
# A string literal cannot hold this sign, so it is spelt by its code.
_GREATER = ">> + <<%c>> % 62 + <<"
_QUOTED = re.compile(r"=str\(<<([^>]*)>>\)")


@lru_cache(maxsize=2048)  # Few of a sheet's texts change.
def text(value: str) -> str:
    """Cell contents that no leading =, digit or unit can turn into something else."""
    # FreeCAD 0.20 saves the apostrophe only before a plain number, so that "0,159", "7H" and
    # "=1+1" would come back from a file as a number, seven henries and a formula.
    if _UNSAFE_TEXT.fullmatch(value) and not re.fullmatch(r"-?\d+(?:\.\d+)?", value):
        escaped = value.replace("\\", "\\\\").replace("\n", "\\n").replace(">", _GREATER)
        return f"=str(<<{escaped}>>)"
    return f"'{value}" if value else ""


def contents_for(field: Field, value: Any, with_unit: bool = False, russian: bool = False) -> str:
    if value is None:
        return text("авто" if russian else AUTOMATIC)
    if isinstance(value, bool):
        return text((("no", "yes"), ("нет", "да"))[russian][value])
    if isinstance(value, str):
        return text(field.russian(value) if russian else value)
    if with_unit and field.kind in _CELL_UNITS:
        return f"={value:.15g} {_CELL_UNITS[field.kind]}"
    return f"{value:.15g}"


def contents_like(sheet: Object, cell: str, field: Field, value: Any) -> str:
    """Contents for a cell that holds a value already: in its unit, as a quantity or as text."""
    old = getattr(sheet, cell, None)
    if isinstance(value, str | bool | None):
        return contents_for(field, value, russian=is_russian(sheet))
    if isinstance(old, str):
        spelt = in_unit_of(old, field, value)
        return text(spelt) if spelt else contents_for(field, value)
    literal = _LITERAL.fullmatch(sheet.getContents(cell))
    if isinstance(old, FreeCAD.Units.Quantity) and literal and literal[1]:
        with suppress(UnreadableError):
            size = read_number(as_typed(FreeCAD.Units.Quantity(f"1 {literal[1]}")), field.kind)
            return f"={value / size:.15g} {literal[1]}"
    return contents_for(field, value)


def is_russian(sheet: Object) -> bool:
    """Our Parameters sheet keeps the language that it was made in; a user's follows FreeCAD's."""
    labels = getattr(sheet, identity.INPUT_CELLS, None)
    if not labels:
        return language() == "ru"
    return bool(re.search("[а-я]", "".join(labels.values())))


def in_unit_of(old: str, field: Field, value: float) -> str:
    """The value as text in the unit of the old text; empty if that has none that fits."""
    match = re.fullmatch(rf"\s*{_NUMBER}(\s*\S.*)", old)
    size = match and field.kind.spellings.get(tidy(match[1]).lower().replace(" ", ""))
    return f"{value / size:.15g}{match[1]}" if match and size else ""


def quantity(field: Field, value: float) -> Any:
    return FreeCAD.Units.Quantity(contents_for(field, value, True).lstrip("="))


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
            return f"{amount:.13g}{spelling}"
    return value.UserString


def typed_in(sheet: Object, cell: str) -> Any:
    """What a cell holds, in a form that the core reads; None if it is empty."""
    contents = sheet.getContents(cell)
    if fraction := _INCH_FRACTION.fullmatch(contents):
        return fraction[1]
    return as_typed(getattr(sheet, cell, None)) if contents else None


def address(sheet: Object, name: str) -> str | None:
    """The cell that an alias or an address names."""
    if re.fullmatch(r"[A-Z]{1,2}\d+", name):
        return name
    return sheet.getCellFromAlias(name) or cleared_inputs(sheet).get(name)


@cache
def letters(column: int) -> str:
    """Columns count from 1, as rows do."""
    high, low = divmod(column - 1, 26)
    return chr(64 + high) * (high > 0) + chr(65 + low)


def at(column: int, row: int) -> str:
    return f"{letters(column)}{row}"


@lru_cache(maxsize=4096)
def position(cell: str) -> tuple[int, int]:
    name = cell.rstrip("0123456789")
    column = ord(name[-1]) - 64 + 26 * (ord(name[0]) - 64) * (len(name) > 1)
    return column, int(cell[len(name) :])


def used(sheet: Object) -> dict[tuple[int, int], str]:
    """The contents of the cells that have any, by column and row."""
    found = _FILLED.findall(sheet.cells.Content)
    return {position(cell): html.unescape(content) for cell, content in found}


def mend_aliases(sheet: Object) -> dict[str, str]:
    """Undo loses track of an alias that it moves to another row; gives those with their cells.

    Such a cell is made anew, without its colours.
    """
    named = {alias: cell for cell, alias in _ALIASED.findall(sheet.cells.Content)}
    lost = {alias: cell for alias, cell in named.items() if sheet.getCellFromAlias(alias) != cell}
    for alias, cell in lost.items():
        contents = sheet.getContents(cell)
        sheet.clear(cell)
        sheet.set(cell, contents or "' ")
        if hasattr(sheet, alias):
            sheet.removeProperty(alias)
        sheet.setAlias(cell, alias)
    return lost


def cleared_inputs(sheet: Object) -> dict[str, str]:
    """The input cells of a Parameters sheet that lost their alias, as clearing a cell makes them.

    Each is found by the label that its row was made with, wherever the row now is.
    """
    records = getattr(sheet, identity.INPUT_CELLS, {})
    places = {alias: sheet.getCellFromAlias(alias) for alias in records}
    if all(places.values()) or not any(places.values()):
        return {}
    column = position(next(filter(None, places.values())))[0]
    labels = {(row, text.removeprefix("'")) for (c, row), text in used(sheet).items() if c < column}
    lost, above = {}, 0
    for alias in sorted(records, key=lambda alias: int(records[alias].split()[0])):
        if places[alias]:
            above = position(places[alias])[1]
            continue
        label = records[alias].split(" ", 1)[1]
        row = min((row for row, text in labels if text == label and row > above), default=0)
        if row and not sheet.getAlias(at(column, row)):
            lost[alias], above = at(column, row), row
    return lost


def holds_formula(sheet: Object, cell: str) -> bool:
    contents = sheet.getContents(cell)
    is_text = getattr(sheet, cell, None) == contents  # FreeCAD 0.20 hides the apostrophe.
    return contents.startswith("=") and not (
        is_text or any(plain.fullmatch(contents) for plain in (_LITERAL, _QUOTED, _INCH_FRACTION))
    )


def write(sheet: Object, contents: Mapping[str, str]) -> None:
    """Set the cells that differ."""
    for cell, new in contents.items():
        old = sheet.getContents(cell)
        if old != new and old.removeprefix("'") != new.removeprefix("'"):
            sheet.set(cell, new)


def style_heading(sheet: Object, cells: str) -> None:
    sheet.setStyle(cells, "bold")
    paint(sheet, cells, _HEADING_COLOR)


def paint(sheet: Object, cells: str, color: tuple[float, float, float]) -> None:
    sheet.setBackground(cells, color)
    sheet.setForeground(cells, _INK)


def mend_ink(sheet: Object) -> None:
    """Format 1 asked for black on its painted cells, and so got white in a dark theme."""
    for cell in ElementTree.fromstring(sheet.cells.Content).iter("Cell"):
        if cell.get("backgroundColor") and cell.get("foregroundColor", "#000000ff") == "#000000ff":
            sheet.setForeground(cell.attrib["address"], _INK)


def set_widths(sheet: Object, widths: Mapping[str, int]) -> None:
    for column, width in widths.items():
        sheet.setColumnWidth(column, width)
