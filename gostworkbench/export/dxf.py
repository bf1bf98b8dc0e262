"""A sheet as DXF, with a layer for each kind of line, and real dimensions. ezdxf writes it."""

import cmath
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from importlib import import_module
from itertools import groupby
from typing import Any, TypeVar

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import tr
from ..core.plane.outline import Arc, Line, Segment
from ..drafting.ink import Figure, Pen, Sheet, Size, Text
from ..drafting.lettering import HEIGHT
from ..shapes import font

T = TypeVar("T")

_TEXT, _DIMENSIONS = "text", "ESKD"
# LibreCAD takes a style's name for its font, and this one has Cyrillic, Greek and ⌀. Other programs
# take the file, which AutoCAD, nanoCAD and KOMPAS install.
_STYLE, _FONT_FILE = "lc_opengost-br", "isocpeur.ttf"
_SIGNS = str.maketrans({"⌀": "%%c", "±": "%%p", "°": "%%d", "^": "^ "})
_LOOK = {"dimtxt": HEIGHT, "dimasz": 3.5, "dimexo": 0.0, "dimexe": 2.0, "dimgap": 1.0}
_LOOK |= {"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimdec": 2}
_FIT, _OWN_TEXT_PLACE = 5, 128


def write_dxf(sheet: Sheet, path: str) -> None:
    doc = _new_document(sheet)
    space, dimensioned = doc.modelspace(), Figure()
    for size in filter(_is_whole, sheet.sizes):
        dimensioned.add(_add_dimension(space, size))
    whole = sheet.figure
    rest = Figure(
        _without(whole.strokes, dimensioned.strokes),
        _without(whole.fills, dimensioned.fills),
        _without(whole.texts, dimensioned.texts),
    )
    _add_figure(space, rest)
    doc.saveas(path)


def _new_document(sheet: Sheet) -> Any:
    try:
        ezdxf = import_module("ezdxf")
    except ImportError:
        problem = tr(
            "it needs the Python package ezdxf. Reinstall this add-on in the Addon Manager and "
            "accept that package, or install it for FreeCAD's Python: pip install ezdxf."
        )
        raise ParameterError("path", tr("Format"), "DXF", problem) from None
    doc = ezdxf.new("R2010", units=4)
    doc.linetypes.add("CENTER", [20.0, 16.0, -1.5, 1.0, -1.5])
    doc.linetypes.add("PHANTOM", [12.0, 7.8, -1.1, 0.45, -1.1, 0.45, -1.1])
    doc.styles.add(_STYLE, font=_FONT_FILE, dxfattribs={"oblique": 15})
    doc.dimstyles.new(_DIMENSIONS, dxfattribs=_LOOK | {"dimtxsty": _STYLE})
    # LibreCAD draws dimensions anew, and only by the header.
    for name, value in (_LOOK | {"dimtxsty": _STYLE, "dimstyle": _DIMENSIONS}).items():
        doc.header[f"${name.upper()}"] = value
    doc.set_modelspace_vport(sheet.height * 1.05, (sheet.width / 2, sheet.height / 2))
    doc.layers.add(_TEXT, lineweight=round(100 * Pen.THIN.width))
    for pen in Pen:
        pattern = pen.name if pen in (Pen.CENTER, Pen.PHANTOM) else "Continuous"
        doc.layers.add(pen.value, linetype=pattern, lineweight=round(100 * pen.width))
    return doc


def _without(items: Iterable[T], taken: Iterable[T]) -> list[T]:
    return list((Counter(items) - Counter(taken)).elements())


def _is_whole(size: Size) -> bool:
    """A program that draws it anew would complete one whose other end is out of the view."""
    return size.ink is not None and len(size.ink.figure.fills) >= 2


def _add_dimension(space: Any, size: Size) -> Figure:
    """Its block holds the very lines of the sheet, which it gives."""
    assert size.ink
    figure = Figure().add(size.ink.figure, size.shift)
    first, last = (tip + size.shift for tip in size.ink.tips)
    words = Figure(texts=figure.texts).bounds()
    middle = words.middle
    common = {"text": _wording(figure.texts), "dimstyle": _DIMENSIONS}
    if size.ink.apex is None:
        feet = list(_feet(figure, (first, last)))
        angle = math.degrees(cmath.phase(last - first))
        made = space.add_linear_dim(_xy(last), *map(_xy, feet), angle=angle, **common)
        made["dimlfac"] = size.value / abs(last - first)  # for the scale, and for a break
        for line in _leading_to_text(figure, first, last):
            _add_segment(space, line, {"layer": Pen.SIZES.value})
        turn = figure.texts[0].turn
        if (width := abs((words.size / turn).real)) > abs(last - first):
            middle -= turn * (width + abs(last - first)) / 2  # LibreCAD moves it on by as much.
    else:
        apex, arc = size.ink.apex + size.shift, figure.strokes[0].segment
        feet = [_foot_on_ray(figure, apex, tip) for tip in (first, last)]
        sides = ((_xy((apex + 99 * foot) / 100), _xy(foot)) for foot in feet)
        made = space.add_angular_dim_2l(_xy(arc.at(0.5)), *sides, **common)
    made.commit()
    block, entity = space.doc.blocks.new_anonymous_block("D"), made.dimension
    _add_figure(block, figure)
    entity.dxf.layer, entity.dxf.geometry = Pen.SIZES.value, block.name
    entity.dxf.text_midpoint = _xy(middle)
    entity.set_flag_state(_OWN_TEXT_PLACE, True, name="dimtype")
    return figure


def _feet(figure: Figure, tips: tuple[complex, complex]) -> Iterator[complex]:
    """Where the extension line to each tip starts; the tip itself if it is on the part."""
    way = (tips[1] - tips[0]) / abs(tips[1] - tips[0])
    for tip in tips:
        across = (
            line.start
            for line, _ in figure.strokes
            if max(abs(((end - tip) / way).real) for end in (line.start, line.end)) < 1e-6
        )
        yield next(across, tip)


def _foot_on_ray(figure: Figure, apex: complex, tip: complex) -> complex:
    """Where an angle's extension line starts; just off the apex if it starts there."""
    for line, _ in figure.strokes:
        start, end = ((point - apex) / (tip - apex) for point in (line.start, line.end))
        if max(abs(start.imag), abs(end.imag)) < 1e-6:
            return apex + max(start.real, 0.01) * (tip - apex)
    return tip


def _leading_to_text(figure: Figure, first: complex, last: complex) -> Iterator[Line]:
    """A shelf, or the line beyond an arrow. LibreCAD would leave the text without them."""
    span = last - first
    for line, _ in figure.strokes:
        ends = sorted(
            ((end - first) / span for end in (line.start, line.end)), key=lambda e: e.real
        )
        start, end = ends
        if max(abs(start.imag), abs(end.imag)) < 1e-9:
            beyond = [(start.real, min(end.real, 0)), (max(start.real, 1), end.real)]
            yield from (Line(first + a * span, first + b * span) for a, b in beyond if b - a > 1e-9)
        elif not any(abs(start.real - at) + abs(end.real - at) < 1e-9 for at in (0, 1)):
            yield Line(line.start, line.end)


def _wording(texts: list[Text]) -> str:
    """As one text, in which the smaller pieces are stacked."""
    main, pieces = texts[0], []
    for is_small, run in groupby(texts, lambda text: text.height < main.height):
        words = [(((t.at - main.at) / t.turn).imag > 1, t.text.translate(_SIGNS)) for t in run]
        if is_small and len(words) > 1:  # LibreCAD stacks so small that one alone is better not.
            upper, lower = ("".join(w for up, w in words if up == way) for way in (True, False))
            pieces.append(f"{{\\H0.7x;\\S{upper}^ {lower};}}")
        else:
            pieces += [word for _, word in words]
    return "".join(pieces)


def _add_figure(space: Any, figure: Figure) -> None:
    for segment, pen in figure.strokes:
        _add_segment(space, segment, {"layer": pen.value})
    for fill in figure.fills:
        corners, style = list(map(_xy, fill)), {"layer": Pen.SIZES.value}
        if len(fill) == 3:
            space.add_solid(corners, dxfattribs=style)
        else:
            space.add_hatch(color=256, dxfattribs=style).paths.add_polyline_path(corners)
    for text in figure.texts:
        _add_text(space, text)


def _add_text(space: Any, text: Text) -> None:
    """Fitted between two points, so that it keeps to its cell whatever the font."""
    start, unit = text.at, text.turn * text.height * text.squeeze
    # Pieces of their own, where DXF would read two characters as a code, as it does %%c.
    for piece in re.split(r"(?<=%)(?=[%⌀±°])|(?<=[\\^])", text.text):
        end = start + font.advance(piece) * unit
        if piece.strip():
            place = {"insert": _xy(start), "rotation": math.degrees(cmath.phase(text.turn))}
            if len(piece) > 2:  # A letter or two would only be distorted.
                place |= {"align_point": _xy(end), "halign": _FIT}
            look = {"height": text.height, "width": text.squeeze}
            style = {"layer": _TEXT, "style": _STYLE, "oblique": 15}
            space.add_text(piece.translate(_SIGNS), dxfattribs=place | look | style)
        start = end


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _add_segment(space: Any, segment: Segment, style: dict[str, str]) -> None:
    if not isinstance(segment, Arc):
        space.add_line(_xy(segment.start), _xy(segment.end), style)
    elif segment.is_circle:
        space.add_circle(_xy(segment.center), segment.radius, style)
    else:
        angles = sorted((segment.start_angle, segment.start_angle + segment.sweep))
        space.add_arc(
            _xy(segment.center), segment.radius, *map(math.degrees, angles), dxfattribs=style
        )
