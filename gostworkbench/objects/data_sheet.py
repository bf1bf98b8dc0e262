"""The Data sheet, which a part drives: each result with its symbol, limits and source.

Every declared result has a row of its own, whether this part has the value or not, so that the
aliases never move. The value is text, because a number's cell shows only the user's decimals.
"""

import textwrap
from collections.abc import Iterator
from itertools import groupby

from ..core import report
from ..core.fields import Field, Group
from ..core.language import tr
from ..core.model import Result
from . import cells, family, marks
from .kinds import Kind, kind_of
from .marks import Object

_STATUS = "A2"
_FIRST_ROW = 4
_WIDTHS = {"A": 320, "B": 100, "C": 200, "D": 60, "E": 250, "F": 180, "G": 110}
_NOTE_LINES = 150  # characters on a line of a note


def _layout(kind: Kind) -> Iterator[tuple[int, Group | Field]]:
    row = _FIRST_ROW
    for group, fields in groupby(kind.outputs.values(), lambda field: field.group):
        for item in (group, *fields):
            yield row, item
            row += 1


def add_data_sheet(part: Object, result: Result) -> Object:
    if not marks.followers(part, family.DATA):
        sheet = part.Document.addObject("Spreadsheet::Sheet", "Data")
        family.adopt(part, sheet, family.DATA, tr("data"))
        sheet.setStyle("A1:A2", "bold")
        for cell in ("A1", _STATUS):
            sheet.mergeCells(f"{cell}:G{cell[1:]}")
        cells.style_heading(sheet, "A3:G3")
        cells.set_widths(sheet, _WIDTHS)
    refresh_data(part, result)
    return marks.followers(part, family.DATA)[0]


def refresh_data(part: Object, result: Result) -> None:
    sheets = marks.followers(part, family.DATA)
    if not sheets:
        return
    kind, rows = kind_of(part), report.rows(result)
    status = tr("Up to date; see the warnings below.") if result.warnings else tr("Up to date.")
    texts = {"A1": f"{tr(kind.title)}, {tr(kind.standard)}", _STATUS: status}
    headings = (
        tr("Name"),
        tr("Symbol"),
        tr("Value"),
        tr("Unit"),
        tr("Limits"),
        tr("Source"),
        tr("For formulas"),
    )
    texts |= {f"{column}3": heading for column, heading in zip("ABCDEFG", headings, strict=True)}
    numbers = {}
    for number, item in _layout(kind):
        if isinstance(item, Group):
            texts[f"A{number}"] = item.heading
            continue
        row = rows[item.name]
        shown = (tr(item.label), item.symbol, row.text, row.unit, row.limits, tr(item.source))
        texts |= {f"{column}{number}": text for column, text in zip("ABCDEF", shown, strict=True)}
        if isinstance(row.value, int | float):
            numbers[f"G{number}"] = f"{row.value:.12g}"
        else:
            texts[f"G{number}"] = row.value or report.NO_VALUE
    remarks = [f"⚠ {warning}" for warning in result.warnings] + list(result.notes)
    for sheet in sheets:
        cells.write(sheet, {cell: cells.text(text) for cell, text in texts.items()} | numbers)
        _name_rows(sheet, kind)
        _write_remarks(sheet, number + 2, remarks)


def _name_rows(sheet: Object, kind: Kind) -> None:
    for number, item in _layout(kind):
        if isinstance(item, Group):
            if not sheet.getStyle(f"A{number}"):
                cells.style_heading(sheet, f"A{number}:G{number}")
        elif not sheet.getCellFromAlias(item.alias):
            sheet.setAlias(f"G{number}", item.alias)
            # FreeCAD paints a cell with an alias yellow, which here would mean "type in me".
            cells.paint(sheet, f"G{number}", (0.94, 0.94, 0.94))
            sheet.setAlignment(f"C{number}", "right|vcenter")


def _write_remarks(sheet: Object, row: int, remarks: list[str]) -> None:
    for line in (line for remark in remarks for line in textwrap.wrap(remark, _NOTE_LINES)):
        if not sheet.getContents(f"A{row}"):
            sheet.mergeCells(f"A{row}:G{row}")
        cells.write(sheet, {f"A{row}": cells.text(line)})
        row += 1
    while sheet.getContents(f"A{row}"):
        sheet.set(f"A{row}", "")
        row += 1


def mark_stale(part: Object, reason: str) -> None:
    """Take the numbers out of a sheet whose part could not be recomputed."""
    layout = list(_layout(kind_of(part)))
    blank = cells.text(report.NO_VALUE)
    contents = {_STATUS: cells.text(tr("OUT OF DATE: {reason}", reason=reason))}
    for number, item in layout:
        if isinstance(item, Field):
            contents |= {f"C{number}": blank, f"E{number}": "", f"G{number}": blank}
    for sheet in marks.followers(part, family.DATA):
        cells.write(sheet, contents)
        _write_remarks(sheet, layout[-1][0] + 2, [])
        # FreeCAD skips whatever depends on a failed object.
        if "Touched" in sheet.State:
            sheet.recompute()
            sheet.purgeTouched()
