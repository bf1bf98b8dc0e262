"""The frames and title blocks of GOST 2.104, and the blocks of text that go with a drawing's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from ..core.declaring.language import language, mark, tr
from .ink import Box, Figure, Pen, Piece, Sheet
from .lettering import HEIGHT, SMALL, Lettering, signed
from .plan import TableRow
from .settings import DrawingParameters
from .signs import as_cast_sign, roughness_sign

BLOCK, A4 = 185 + 55j, 210 + 297j
_MASS = Box(150, 20, 167, 35)  # its cell in the title block
_COLUMNS = (0, 7, 17, 40, 55, 65)
_CHANGES = (mark("Rev."), mark("Sheet"), mark("Document"), mark("Signed"), mark("Date"))
_ROLES = (mark("Drawn"), mark("Checked"), mark("Process"), "", mark("Standards"), mark("Approved"))
_MARGIN = (
    (mark("Original no."), 25),
    (mark("Signed and dated"), 35),
    (mark("Replaces no."), 25),
    (mark("Duplicate no."), 25),
    (mark("Signed and dated"), 35),
)


@dataclass(frozen=True)
class Title:
    name: str
    material: str
    mass: str
    scale: str
    format: str
    # Of any document but a part's drawing: its name, and the designation with its code.
    document: str = ""
    coded: str = ""


@dataclass(frozen=True)
class TextTitle:
    """What the title block of a text document says."""

    designation: str
    name: str  # of the product
    document: str
    author: str
    checker: str
    approver: str
    organisation: str


class Entry(NamedTuple):
    """A text in a cell of a form."""

    text: str
    cell: Box
    height: float = SMALL
    is_left: bool = False
    turn: complex = 1
    counts: Literal["sheet", "sheets"] | None = None  # the number that stands in place of a text


class Form(NamedTuple):
    """Its texts are not yet lettered, so that a word processor can set them in its own font."""

    lines: Figure
    entries: list[Entry]

    def drawn(self, letters: Lettering, sheet: int = 1, sheets: int = 1) -> Figure:
        figure = Figure().add(self.lines)
        for entry in self.entries:
            text = str(sheet if entry.counts == "sheet" else sheets) if entry.counts else entry.text
            figure.add(letters.in_cell(text, entry.cell, entry.height, entry.is_left, entry.turn))
        return figure


def inner_frame(size: complex) -> Box:
    return Box(20, 5, size.real - 5, size.imag - 5)


def sheet(letters: Lettering, size: complex, p: DrawingParameters, title: Title) -> Sheet:
    """With its frame, of which most edits change only the mass."""
    inner = inner_frame(size)
    origin = complex(inner.right - BLOCK.real, inner.bottom)
    names = p.author, p.checker, p.approver, p.organisation
    lasting = replace(title, mass="", coded=title.coded or p.designation)
    pieces = [Piece(_frame(letters, size, names, lasting, language()))]
    mass = Figure().add(letters.in_cell(title.mass, _MASS, 5), origin)
    return Sheet(size.real, size.imag, mass, format=title.format, pieces=pieces)


@lru_cache(maxsize=32)
def _frame(
    letters: Lettering, size: complex, names: tuple[str, ...], title: Title, _language: str
) -> Figure:
    inner = inner_frame(size)
    figure = Figure().rectangle(inner, Pen.MAIN)
    figure.add(_title_block(letters, names, title), complex(inner.right - BLOCK.real, inner.bottom))
    corner = Box(20, inner.top - 14, 90, inner.top)
    figure.rectangle(corner, Pen.MAIN).add(letters.in_cell(title.coded, corner, 5, turn=-1))
    return figure.add(_margins(inner, title.format).drawn(letters))


def _margins(inner: Box, sheet_format: str) -> Form:
    """What stands outside the frame."""
    form = Form(Figure(), [])
    heights = accumulate((height for _, height in _MARGIN), initial=5)
    for (label, _), (low, high) in zip(_MARGIN, pairwise(heights), strict=True):
        cell = Box(8, low, 13, high)
        form.lines.rectangle(cell, Pen.MAIN).rectangle(Box(13, low, 20, high), Pen.MAIN)
        form.entries.append(Entry(tr(label), cell, turn=1j))
    for text, left in ((tr("Copied"), 120), (tr("Format {name}", name=sheet_format), 50)):
        form.entries.append(Entry(text, Box(inner.right - left, 0, inner.right - left + 50, 4.8)))
    return form


def text_form(names: TextTitle, is_first: bool) -> Form:
    """An A4 sheet of a text document: form 2 for the first, and 2a for the others."""
    inner = inner_frame(A4)
    form, height = _margins(inner, "A4"), text_block_height(is_first)
    lines, origin, changes = Figure(), inner.corners[0], height - 15
    for y in range(5, height + 1, 5):
        lines.line(1j * y, complex(65, y), pen=Pen.MAIN if y - changes in (0, 5, 15) else Pen.THIN)
    for x in _COLUMNS[1:]:
        lines.line(complex(x, changes * (x == 7)), complex(x, height), pen=Pen.MAIN)
    entries = [
        Entry(tr(label), Box(left, changes, right, changes + 5))
        for label, (left, right) in zip(_CHANGES, pairwise(_COLUMNS), strict=True)
    ]
    entries += _form_2(lines, names) if is_first else _form_2a(lines, names)
    form.lines.rectangle(inner, Pen.MAIN).add(lines, origin)
    for entry in entries:
        cell = Box.around(corner + origin for corner in entry.cell.corners)
        form.entries.append(entry._replace(cell=cell))
    return form


def text_block_height(is_first: bool) -> int:
    return 40 if is_first else 15


def _form_2(lines: Figure, names: TextTitle) -> list[Entry]:
    roles = (*_ROLES[:2], *_ROLES[3:])
    people = names.author, names.checker, "", "", names.approver
    signed_by = [
        Entry(text, Box(left, low, right, low + 5), is_left=True)
        for low, role, name in zip(range(20, -1, -5), roles, people, strict=True)
        for text, left, right in ((tr(role), 0, 17), (name, 17, 40))
    ]
    boxed = [
        Entry(names.designation, Box(65, 25, 185, 40), 7),
        Entry(tr("Stage"), Box(135, 20, 150, 25)),
        Entry(tr("Sheet"), Box(150, 20, 165, 25)),
        Entry("", Box(150, 15, 165, 20), counts="sheet"),
        Entry(tr("Sheets"), Box(165, 20, 185, 25)),
        Entry("", Box(165, 15, 185, 20), counts="sheets"),
        Entry(names.organisation, Box(135, 0, 185, 15), 5),
    ]
    for cell in (*(entry.cell for entry in boxed), Box(65, 0, 135, 25)):
        lines.rectangle(cell, Pen.MAIN)
    lines.line(140 + 15j, 140 + 20j, pen=Pen.THIN).line(145 + 15j, 145 + 20j, pen=Pen.THIN)
    product, document = Box(65, 7, 135, 25), Box(65, 1, 135, 8)
    return [
        *signed_by,
        Entry(names.name, product, 5),
        Entry(names.document, document, HEIGHT),
        *boxed,
    ]


def _form_2a(lines: Figure, names: TextTitle) -> list[Entry]:
    boxed = [
        Entry(names.designation, Box(65, 0, 175, 15), 7),
        Entry(tr("Sheet"), Box(175, 8, 185, 15)),
        Entry("", Box(175, 0, 185, 8), HEIGHT, counts="sheet"),
    ]
    for entry in boxed:
        lines.rectangle(entry.cell, Pen.MAIN)
    return boxed


def _title_block(letters: Lettering, names: tuple[str, ...], title: Title) -> Figure:
    author, checker, approver, organisation = names
    figure = Figure().rectangle(Box(0, 0, 185, 55), Pen.MAIN)
    for y in range(5, 55, 5):
        figure.line(1j * y, complex(65, y), pen=Pen.MAIN if y in (30, 35) else Pen.THIN)
    for x in _COLUMNS[1:]:
        figure.line(complex(x, 30 * (x == 7)), complex(x, 55), pen=Pen.MAIN)
    for label, (left, right) in zip(_CHANGES, pairwise(_COLUMNS), strict=True):
        figure.add(letters.in_cell(tr(label), Box(left, 30, right, 35), SMALL))
    for row, (role, name) in enumerate(
        zip(_ROLES, (author, checker, "", "", "", approver), strict=True)
    ):
        low = 25 - 5 * row
        figure.add(letters.in_cell(tr(role), Box(0, low, 17, low + 5), SMALL, left=True))
        figure.add(letters.in_cell(name, Box(17, low, 40, low + 5), SMALL, left=True))
    cells = (
        (title.coded, Box(65, 40, 185, 55), 7),
        ("" if title.document else title.name, Box(65, 15, 135, 40), 7),
        (title.material, Box(65, 0, 135, 15), HEIGHT),
        (tr("Stage"), Box(135, 35, 150, 40), SMALL),
        (tr("Mass"), Box(150, 35, 167, 40), SMALL),
        (tr("Scale"), Box(167, 35, 185, 40), SMALL),
        ("", _MASS, 5),
        (title.scale, Box(167, 20, 185, 35), 5),
        (tr("Sheet"), Box(135, 15, 155, 20), SMALL),
        (tr("Sheets: 1"), Box(155, 15, 185, 20), SMALL),
        (organisation, Box(135, 0, 185, 15), 5),
    )
    for text, cell, height in cells:
        figure.rectangle(cell, Pen.MAIN).add(letters.in_cell(text, cell, height))
    if title.document:
        figure.add(letters.in_cell(title.name, Box(65, 22, 135, 40), 5))
        figure.add(letters.in_cell(title.document, Box(65, 16, 135, 23)))
    return figure.line(140 + 20j, 140 + 35j, pen=Pen.THIN).line(145 + 20j, 145 + 35j, pen=Pen.THIN)


@lru_cache(maxsize=32)
def requirements_block(
    letters: Lettering, items: tuple[str, ...], is_tight: bool = False
) -> Figure:
    """Upwards from the origin, as wide as the title block."""
    height, pitch = (SMALL, 4.2) if is_tight else (HEIGHT, 6.0)
    lines = [
        (6.0 * (row > 0), line)
        for count, item in enumerate(items, 1)
        for row, line in enumerate(
            letters.wrapped(f"{count}. {item}" if items[1:] else item, 172, height)
        )
    ]
    return Figure(
        texts=[
            letters.text(line, height, complex(3 + x, pitch * (len(lines) - row)))
            for row, (x, line) in enumerate(lines, 1)
        ]
    )


def parameter_table(
    letters: Lettering, rows: Sequence[TableRow], is_tight: bool = False
) -> tuple[Figure, complex]:
    """Down and to the left from the origin; and its size.

    A tight one is in small lettering, and leaves room for a detail beside it on A4. A label or a
    value that is too long takes a second line, so that all letters are of one height.
    """
    figure, has_symbols = Figure(), any(row.symbol for row in rows)
    left, pitch, double, height = (-74, 5, 8, SMALL) if is_tight else (-110, 7, 11, HEIGHT)
    label, value = (x * left / 110 for x in ((48, 38) if has_symbols else (30, 30)))
    low = 0.0
    for count, row in enumerate(rows):
        cells = (row.label, label - left), ("" if row.limits else row.text, -value)
        is_long = any(letters.needs_two_lines(text, width, height) for text, width in cells)
        top, low = low, low - (double if is_long else pitch)
        figure.line(
            complex(left, top), 1j * top, pen=Pen.MAIN if row.starts_part or not count else Pen.THIN
        )
        figure.add(letters.in_cell(row.label, Box(left, low, label, top), height, left=True))
        if has_symbols:
            cell = Box(label, (low + top - pitch) / 2, value, (low + top + pitch) / 2)
            figure.add(letters.symbol(row.symbol or "-", cell))
        figure.add(_value(letters, row, Box(value, low, 0, top), height))
    for x in {left, label, value}:
        figure.line(complex(x), complex(x, low), pen=Pen.MAIN)
    return figure.line(complex(left, low), 1j * low, pen=Pen.MAIN), -complex(left, low)


def _value(letters: Lettering, row: TableRow, cell: Box, height: float) -> Figure:
    if row.limits is None:
        return letters.in_cell(row.text, cell, height)
    # A row is too low for two stacked deviations.
    limits = row.limits
    pairs = (limits.upper, limits.lower), (limits.lower, limits.upper)
    deviations = "/".join(signed(own, other) for own, other in pairs if own)
    return letters.in_cell(f"{row.text}{limits.field} ({deviations})", cell, height)


@lru_cache(maxsize=16)
def general_roughness(letters: Lettering, value: float | None, has_others: bool) -> Figure:
    """Down and to the left from the origin. With no value the surfaces are left as cast."""
    figure = as_cast_sign(letters, 1.4) if value is None else roughness_sign(letters, value, 1.4)
    if has_others:
        right = figure.bounds().right
        figure.texts += [letters.text("(", 5, right + 1.5), letters.text(")", 5, right + 13)]
        figure.add(roughness_sign(letters, None), right + 7.2)
    return Figure().add(figure, -figure.bounds().corners[1])


def warning_across(letters: Lettering, size: complex, lines: Sequence[str]) -> Figure:
    """For a sheet that is out of date: a cross over all of it, with the reason in the middle."""
    inner = inner_frame(size)
    figure = Figure().line(*inner.corners, pen=Pen.MAIN)
    figure.line(complex(inner.left, inner.top), complex(inner.right, inner.bottom), pen=Pen.MAIN)
    heading = letters.text(lines[0], 1)
    height = 0.8 * inner.size.real / heading.width
    figure.texts.append(letters.text(lines[0], height, inner.middle - 0.4 * inner.size.real))
    for row, line in enumerate(letters.wrapped(lines[1], 0.8 * inner.size.real, 5)[:6]):
        figure.texts.append(
            letters.text(
                line, 5, inner.middle - complex(0.4 * inner.size.real, 0.3 * height + 10 + 8 * row)
            )
        )
    return figure
