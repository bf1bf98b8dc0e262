"""The parts list of GOST 2.106, on A4 sheets of its own."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from ...core.declaring.language import mark, tr
from .. import frame
from ..ink import Box, Figure, Pen, Sheet
from ..lettering import HEIGHT, SMALL, Lettering
from ..settings import DrawingParameters
from .model import Assembly, Item, Section
from .naming import ASSEMBLY_CODE, NOTE_CODE, coded, of_train

_EDGES = (0, 6, 12, 20, 90, 153, 163, 185)
_HEADINGS = (
    *(mark("Format"), mark("Zone"), mark("Item"), mark("Designation")),
    *(mark("Name of the part"), mark("Qty"), mark("Remark")),
)
_DESIGNATION, _NAME, _REMARK = 3, 4, 6
_HEAD, _ROW = 15, 8
_FIRST_ROWS, _NEXT_ROWS = 29, 32
_SQUEEZE = 0.85  # Letters may be this much narrower before a text takes another row.


class Paper(NamedTuple):
    """What the list says of a part's own sheet."""

    format: str
    designation: str
    title: str  # empty unless the user has given one


class Row(NamedTuple):
    format: str = ""
    zone: str = ""
    number: str = ""
    designation: str = ""
    name: str = ""
    quantity: str = ""
    remark: str = ""
    is_heading: bool = False


class PartsList(NamedTuple):
    """All that it shows. Each entry has its rows, which stay on one sheet."""

    title: frame.TextTitle
    entries: tuple[tuple[Row, ...], ...]
    language: str


def _wrapped(letters: Lettering, row: Row) -> list[Row]:
    """A long name goes on in the next rows, and breaks before its standard if it has one."""
    room = (_EDGES[_NAME + 1] - _EDGES[_NAME] - 2) / _SQUEEZE
    lines = letters.wrapped(row.name, room)
    if lines[1:]:
        pieces = re.split(r" (?=ГОСТ |GOST )", row.name)
        lines = [line for piece in pieces for line in letters.wrapped(piece, room)]
    return [row._replace(name=lines[0]), *(Row(name=line) for line in lines[1:])]


def _item_row(item: Item, papers: Mapping[str, Paper]) -> Row:
    row = Row(number=str(item.number), name=item.name, quantity=str(item.count), remark=item.remark)
    if item.section is not Section.PARTS:
        return row
    if (paper := papers.get(item.role)) is None:  # With no drawing, the list gives its material.
        return row._replace(format=tr("ND"), name=f"{item.name}, {item.material}")
    name = paper.title or item.name
    return row._replace(format=paper.format, designation=paper.designation, name=name)


def of(
    assembly: Assembly,
    p: DrawingParameters,
    sheet_format: str,
    papers: Mapping[str, Paper],
) -> PartsList:
    """`sheet_format` is the assembly drawing's; `papers` has the parts' sheets, by role."""
    rows = {
        section: [_item_row(item, papers) for item in assembly.items if item.section is section]
        for section in Section
    }
    # A stage's note is a part of its train's.
    noted = (assembly.is_stage and of_train(p.designation)) or p.designation
    rows[Section.DOCUMENTS] = [
        Row(size, designation=coded(whose, code), name=name, remark=remark)
        for size, whose, code, name, remark in (
            (sheet_format, p.designation, ASSEMBLY_CODE, tr("Assembly drawing"), ""),
            ("A4", noted, NOTE_CODE, tr("Calculation note"), assembly.standing),
        )
    ]
    entries = []
    for section, own in rows.items():
        if own:  # A heading stays with its first item.
            first, *rest = own
            heading = Row(), Row(name=tr(section.value), is_heading=True), Row()
            entries += [(*heading, first), *((row,) for row in rest)]
    names = p.author, p.checker, p.approver, p.organisation
    title = frame.TextTitle(coded(p.designation), p.title or assembly.name, "", *names)
    return PartsList(title, tuple(entries), p.language)


def _pages(listed: PartsList, letters: Lettering) -> list[list[Row]]:
    pages: list[list[Row]] = [[]]
    for rows in listed.entries:
        entry = [line for row in rows for line in _wrapped(letters, row)]
        if pages[-1] and len(pages[-1]) + len(entry) > (_NEXT_ROWS if pages[1:] else _FIRST_ROWS):
            pages.append([])
        pages[-1] += entry
    return pages


def _cells(letters: Lettering, row: Row, top: float, left: float) -> Iterator[Figure]:
    for column, (start, end) in enumerate(pairwise(_EDGES)):
        if text := str(row[column]):
            cell = Box(left + start, top - _ROW, left + end, top)
            is_left = column in (_DESIGNATION, _NAME, _REMARK) and not row.is_heading
            figure = letters.in_cell(text, cell, SMALL if column == _REMARK else HEIGHT, is_left)
            if row.is_heading:
                box = figure.bounds()
                low = box.bottom - 0.3
                figure.line(complex(box.left, low), complex(box.right, low), pen=Pen.THIN)
            yield figure


def _table(letters: Lettering, rows: list[Row], is_first: bool) -> Figure:
    inner, figure = frame.inner_frame(frame.A4), Figure()
    top, bottom = inner.top - _HEAD, inner.bottom + frame.text_block_height(is_first)
    figure.line(complex(inner.left, top), complex(inner.right, top), pen=Pen.MAIN)
    for count in range(1, _FIRST_ROWS if is_first else _NEXT_ROWS):
        y = top - _ROW * count
        figure.line(complex(inner.left, y), complex(inner.right, y), pen=Pen.THIN)
    for heading, (start, end) in zip(_HEADINGS, pairwise(_EDGES), strict=True):
        cell, is_turned = (
            Box(inner.left + start, top, inner.left + end, inner.top),
            end - start < 11,
        )
        height = SMALL if end - start < 7 else HEIGHT
        figure.add(letters.in_cell(tr(heading), cell, height, turn=1j if is_turned else 1))
        if start:
            figure.line(complex(cell.left, bottom), complex(cell.left, inner.top), pen=Pen.MAIN)
    for count, row in enumerate(rows):
        for words in _cells(letters, row, top - _ROW * count, inner.left):
            figure.add(words)
    return figure


def sheets(listed: PartsList, letters: Lettering) -> list[Sheet]:
    """Form 2 for the first, and 2a for the others."""
    pages, found = _pages(listed, letters), []
    for count, rows in enumerate(pages, 1):
        form = frame.text_form(listed.title, count == 1)
        if len(pages) == 1:  # A lone sheet has no number.
            form = form._replace(entries=[e for e in form.entries if e.counts != "sheet"])
        figure = form.drawn(letters, count, len(pages))
        figure.add(_table(letters, rows, count == 1))
        found.append(Sheet(frame.A4.real, frame.A4.imag, figure))
    return found


def side_by_side(found: list[Sheet]) -> Sheet:
    """For the one page that shows the list in a document."""
    figure = Figure()
    for count, sheet in enumerate(found):
        figure.add(sheet.figure, count * frame.A4.real)
    return Sheet(len(found) * frame.A4.real, frame.A4.imag, figure)
