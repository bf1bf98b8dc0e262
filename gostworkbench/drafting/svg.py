"""A sheet as SVG, in millimetres."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from xml.sax.saxutils import escape

from ..core.plane.outline import Arc, Segment
from .ink import SLANT, Figure, Pen, Sheet, Text

# Of one letter: its outline as a path, with y upwards and capitals GLYPH_UNITS high; and its
# advance, for capitals 1 high.
Glyphs = Callable[[str], tuple[str, float]]
# The height of the font's capitals, in its em.
CAPITALS = 0.737
GLYPH_UNITS = 200
END = "</svg>\n"


def _xy(point: complex) -> str:
    """To 0.01 mm: FreeCAD's time to read a sheet goes by its length."""
    return f"{round(point.real, 2):g} {round(point.imag, 2):g}"


@lru_cache(maxsize=4096)  # The frame and the tables are on every sheet.
def _path(segment: Segment) -> str:
    if not isinstance(segment, Arc):
        return f"M{_xy(segment.start)} {_xy(segment.end)}"
    arc = f"A{segment.radius:.3f} {segment.radius:.3f} 0 0 {int(segment.sweep > 0)} "
    return f"M{_xy(segment.start)}" + "".join(arc + _xy(segment.at(n / 3)) for n in (1, 2, 3))


def _matrix(text: Text, size: float, up: int) -> str:
    across, upwards = (
        text.turn * size * text.squeeze,
        text.turn * size * up * complex(SLANT * text.squeeze, 1),
    )
    rows = " ".join(f"{n:.4g}" for row in (across, upwards) for n in (row.real, row.imag))
    return f'transform="matrix({rows} {_xy(text.at)})"'


@lru_cache(maxsize=1024)
def _lettered(text: Text, glyphs: Glyphs, prefix: str) -> str:
    x, letters = 0.0, []
    for letter in text.text:
        path, advance = glyphs(letter)
        if path:
            letters.append(f'<use xlink:href="#{prefix}{ord(letter)}" x="{x * GLYPH_UNITS:.0f}"/>')
        x += advance
    words = f"<desc>{escape(text.text)}</desc>"
    return f"<g {_matrix(text, text.height / GLYPH_UNITS, 1)}>{words}{''.join(letters)}</g>"


def _outlined(texts: Sequence[Text], glyphs: Glyphs, prefix: str) -> list[str]:
    parts = [_lettered(text, glyphs, prefix) for text in texts]
    used = {each: glyphs(each)[0] for each in dict.fromkeys("".join(text.text for text in texts))}
    shapes = "".join(
        f'<path id="{prefix}{ord(letter)}" d="{path}"/>' for letter, path in used.items() if path
    )
    return [f"<defs>{shapes}</defs>", *parts]


def _typed(text: Text) -> str:
    length = text.width / text.squeeze - SLANT / 2 * text.height
    return (
        f'<text {_matrix(text, 1, -1)} font-size="{text.height / CAPITALS:.3f}" '
        f'textLength="{length:.3f}" lengthAdjust="spacingAndGlyphs">{escape(text.text)}</text>'
    )


def group(
    figure: Figure, height: float, glyphs: Glyphs, color: str = "#000", name: str = "sheet"
) -> str:
    """Its letters are outlines: a viewer may lack the font, and TechDraw shows text too large."""
    parts = [f'<g id="{name}" transform="matrix(1 0 0 -1 0 {height:g})" fill="{color}">']
    for pen in Pen:
        path = "".join(
            _path(dash)
            for stroke in figure.strokes
            if stroke.pen is pen
            for dash in stroke.dashes()
        )
        if path:
            parts.append(
                f'<path fill="none" stroke="{color}" stroke-width="{pen.width}" '
                f'stroke-linecap="round" d="{path}"/>'
            )
    if figure.fills:  # Without a stroke of their own, FreeCAD 1.1 prints them too fat.
        path = "".join(f"M{'L'.join(map(_xy, fill))}Z" for fill in figure.fills)
        parts.append(f'<path stroke="{color}" stroke-width="0.01" d="{path}"/>')
    parts += _outlined(figure.texts, glyphs, name[:2])
    return "\n".join([*parts, "</g>\n"])


def _searchable(sheet: Sheet) -> str:
    """The same words as real text that cannot be seen."""
    texts = "\n".join(map(_typed, sheet.figure.texts))
    return (
        f'<g id="words" transform="matrix(1 0 0 -1 0 {sheet.height:g})" fill-opacity="0" '
        f'font-family="osifont, ISOCPEUR, sans-serif">\n{texts}\n</g>\n'
    )


def svg(sheet: Sheet, glyphs: Glyphs, searchable: bool = False) -> str:
    width, height = f"{sheet.width:g}", f"{sheet.height:g}"
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}">\n'
        f"{group(sheet.figure, sheet.height, glyphs)}"
        f"{_searchable(sheet) if searchable else ''}{END}"
    )
