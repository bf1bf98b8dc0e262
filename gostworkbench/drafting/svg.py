"""A sheet as SVG, in millimetres."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from xml.sax.saxutils import escape

from ..core.plane.outline import Arc, Segment
from .ink import SLANT, Figure, Pen, Piece, Sheet, Text

# Of one letter: its outline as a path, with y upwards and capitals GLYPH_UNITS high; and its
# advance, for capitals 1 high.
Glyphs = Callable[[str], tuple[str, float]]
# The height of the font's capitals, in its em.
CAPITALS = 0.737
GLYPH_UNITS = 200
END = "</svg>\n"


def _xy(point: complex) -> str:
    """To 0.01 mm: FreeCAD's time to read a sheet goes by its length."""
    return _short(f"{point.real:.2f} {point.imag:.2f} ")[:-1]


def _short(numbers: str) -> str:
    return numbers.replace(".00 ", " ")


def _path(segment: Segment) -> str:
    if not isinstance(segment, Arc):
        a, b = segment.start, segment.end
        return f"M{a.real:.2f} {a.imag:.2f} {b.real:.2f} {b.imag:.2f} "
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
def _letters(text: str, glyphs: Glyphs, prefix: str) -> str:
    x, letters = 0.0, []
    for letter in text:
        path, advance = glyphs(letter)
        if path:
            letters.append(f'<use xlink:href="#{prefix}{ord(letter)}" x="{x * GLYPH_UNITS:.0f}"/>')
        x += advance
    return f"<desc>{escape(text)}</desc>{''.join(letters)}"


@lru_cache(maxsize=1024)
def _shape(letter: str, glyphs: Glyphs, prefix: str) -> str:
    path = glyphs(letter)[0]
    return path and f'<path id="{prefix}{ord(letter)}" d="{path}"/>'


def _typed(text: Text) -> str:
    length = text.width / text.squeeze - SLANT / 2 * text.height
    return (
        f'<text {_matrix(text, 1, -1)} font-size="{text.height / CAPITALS:.3f}" '
        f'textLength="{length:.3f}" lengthAdjust="spacingAndGlyphs">{escape(text.text)}</text>'
    )


def _markup(figure: Figure, glyphs: Glyphs, color: str, prefix: str) -> str:
    # By identity, since an Enum is slow to hash.
    paths: dict[int, list[str]] = {id(pen): [] for pen in Pen}
    dashed = Pen.CENTER, Pen.PHANTOM
    for stroke in figure.strokes:
        if stroke.pen in dashed:
            paths[id(stroke.pen)] += map(_path, stroke.dashes())
        else:
            paths[id(stroke.pen)].append(_path(stroke.segment))
    parts = [
        f'<path fill="none" stroke="{color}" stroke-width="{pen.width}" '
        f'stroke-linecap="round" d="{_short("".join(own))}"/>'
        for pen, own in zip(Pen, paths.values(), strict=True)
        if own
    ]
    if figure.fills:  # Without a stroke of their own, FreeCAD 1.1 prints them too fat.
        path = "".join(f"M{'L'.join(map(_xy, fill))}Z" for fill in figure.fills)
        parts.append(f'<path stroke="{color}" stroke-width="0.01" d="{path}"/>')
    for text in figure.texts:
        place = _matrix(text, text.height / GLYPH_UNITS, 1)
        parts.append(f"<g {place}>{_letters(text.text, glyphs, prefix)}</g>")
    return "\n".join(parts)


def _placed(piece: Piece, glyphs: Glyphs, color: str, prefix: str) -> str:
    figure, key = piece.figure, (glyphs, color, prefix)
    if key not in figure.written:
        figure.written[key] = _markup(figure, *key)
    markup = figure.written[key]
    return markup and f'<g transform="translate({_xy(piece.shift)})">{markup}</g>'


def group(
    figure: Figure,
    height: float,
    glyphs: Glyphs,
    color: str = "#000",
    name: str = "sheet",
    pieces: Sequence[Piece] = (),
) -> str:
    """Its letters are outlines: a viewer may lack the font, and TechDraw shows text too large."""
    prefix, figures = name[:2], (figure, *(piece.figure for piece in pieces))
    used = sorted(set("".join([text.text for each in figures for text in each.texts])))
    parts = [
        f'<g id="{name}" transform="matrix(1 0 0 -1 0 {height:g})" fill="{color}">',
        f"<defs>{''.join([_shape(letter, glyphs, prefix) for letter in used])}</defs>",
        _markup(figure, glyphs, color, prefix),
        *(_placed(piece, glyphs, color, prefix) for piece in pieces),
    ]
    return "\n".join([*filter(None, parts), "</g>\n"])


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
        f"{group(sheet.ground, sheet.height, glyphs, pieces=sheet.pieces)}"
        f"{_searchable(sheet) if searchable else ''}{END}"
    )
