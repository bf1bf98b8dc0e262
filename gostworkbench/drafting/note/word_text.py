"""A note's blocks in Word's markup. Their look is in the styles, so that pasted text adapts."""

from collections.abc import Sequence
from xml.sax.saxutils import escape, quoteattr

from ...core.declaring.writing import symbol_runs
from ..lettering import held_together, without_controls
from . import omml
from .document import (
    WIDTH,
    Block,
    Equation,
    Heading,
    Maths,
    Paragraph,
    Phrase,
    Picture,
    Strong,
    Table,
)

_NUMBER = 13.0  # the width of the cell for a formula's number
_DIGITS_IN_LINE = 66
_LEADS = "<w:keepNext/>"


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def emus(millimetres: float) -> int:
    return round(millimetres * 36000)


def run(text: str, look: str = "") -> str:
    shown = escape(without_controls(text))
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{shown}</w:t></w:r>'


def paragraph(style: str, inside: str, look: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{look}</w:pPr>{inside}</w:p>'


def _phrase(phrase: Phrase) -> str:
    return "".join(map(_inline, phrase))


def _symbol(symbol: str) -> str:
    """As text, since a line may break between a formula and its comma."""
    index = '<w:vertAlign w:val="subscript"/>'
    return "".join(run(t, index if at == "index" else "<w:i/>") for t, at in symbol_runs(symbol))


def _inline(part: str | Strong | Maths) -> str:
    if isinstance(part, Maths):
        first, *others = part.sides
        is_symbol = first.operation == "symbol" and not others
        return _symbol(first.text) if is_symbol else omml.lines(part)[0]
    if isinstance(part, Strong):
        return run(part.text, "<w:b/>")
    return run(held_together(part))


def _grid(style: str, widths: Sequence[float], rows: Sequence[str]) -> str:
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{twips(WIDTH)}" w:type="dxa"/>'
        '<w:jc w:val="center"/><w:tblLayout w:type="fixed"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def _row(widths: Sequence[float], cells: Sequence[str], look: str = "") -> str:
    inside = "".join(
        f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/><w:vAlign w:val="center"/>'
        f"</w:tcPr>{cell}</w:tc>"
        for width, cell in zip(widths, cells, strict=True)
    )
    return f"<w:tr><w:trPr><w:cantSplit/>{look}</w:trPr>{inside}</w:tr>"


def _equation(equation: Equation) -> str:
    """In a table without lines: beside a number in its own paragraph, Word shrinks a formula."""
    lines = omml.lines(equation.maths, _DIGITS_IN_LINE)
    formula = "".join(paragraph("Formula", f"<m:oMathPara>{line}</m:oMathPara>") for line in lines)
    number = paragraph("Formula", run(f"({equation.number})"), '<w:jc w:val="right"/>')
    widths = WIDTH - _NUMBER, _NUMBER
    return _grid("FormulaTable", widths, [_row(widths, (formula, number))])


def _table(table: Table) -> str:
    widths, height = [column.width for column in table.columns], f'<w:trHeight w:val="{twips(8)}"/>'
    head = [paragraph("TableText", run(c.heading), _LEADS) for c in table.columns]
    rows = [_row(widths, head, f"{height}<w:tblHeader/>")]
    for cells in table.rows:
        shown = [
            paragraph("TableText", _phrase(cell), '<w:jc w:val="left"/>' * column.is_left)
            for cell, column in zip(cells, table.columns, strict=True)
        ]
        rows.append(_row(widths, shown, height))
    return paragraph("TableCaption", run(table.caption)) + _grid("TableGrid", widths, rows)


def picture_id(picture: Picture) -> str:
    return f"scheme{picture.number}"


def _picture(picture: Picture) -> str:
    name, number = picture_id(picture), picture.number
    size = f'cx="{emus(picture.sheet.width)}" cy="{emus(picture.sheet.height)}"'
    drawing = (
        f"<w:r><w:drawing><wp:inline><wp:extent {size}/>"
        f'<wp:docPr id="{number}" name="{name}" descr={quoteattr(picture.caption)}/><a:graphic>'
        '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
        f'<pic:nvPicPr><pic:cNvPr id="{number}" name="{name}.png"/><pic:cNvPicPr/></pic:nvPicPr>'
        f'<pic:blipFill><a:blip r:embed="{name}"/><a:stretch><a:fillRect/></a:stretch>'
        f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
        '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData>'
        "</a:graphic></wp:inline></w:drawing></w:r>"
    )
    return (
        paragraph("Figure", drawing)
        + paragraph("Figure", run(picture.legend))
        + paragraph("Caption", run(picture.caption))
    )


def block_markup(block: Block) -> str:
    if isinstance(block, Heading):  # Word numbers it, so that it renumbers in another report.
        return paragraph(
            f"Heading{block.level}" if block.number else "BareHeading", run(block.text)
        )
    if isinstance(block, Paragraph):
        return paragraph("BodyText", _phrase(block.phrase), _LEADS * block.leads)
    if isinstance(block, Equation):
        return _equation(block)
    return _table(block) if isinstance(block, Table) else _picture(block)
