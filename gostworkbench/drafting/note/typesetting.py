"""Phrases and formulas as lines of the drawing font, with indices, powers and radicals."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal, NamedTuple

from ...core.declaring.writing import Run, runs
from ..ink import Face, Figure, Pen
from ..lettering import Lettering, held_together, printable
from .document import Maths, Phrase, Strong

_SMALLER = 0.7
_RISE = {"index": -0.25, "power": 0.55}
# The font has no radicals. They are drawn, and spelt for whoever copies the text.
_ROOTS = {"√(": "sqrt(", "∛(": "cbrt("}
_RADICAL = 1.0  # its width, in heights of a capital
# A formula is broken at the sign of the lowest rank; each bracket around one adds 2.
_RANKS = {" = ": 0, " + ": 1, " − ": 1, " · ": 2, " / ": 2, "; ": 1}
_LEAST_FILL = 0.3


class Piece(NamedTuple):
    text: str
    style: Literal["line", "index", "power", "bold", "root", "root end"] = "line"


Pieces = list[Piece]


def _of_runs(found: Sequence[Run]) -> Iterator[Piece]:
    """A radical's bar takes the place of its brackets."""
    opened: list[bool] = []
    for text, level in found:
        if level == "line" and text.endswith("("):
            opened.append(text in _ROOTS)
            yield Piece(text, "root" if opened[-1] else "line")
        elif text == ")" and opened:
            yield Piece(text, "root end" if opened.pop() else "line")
        else:
            yield Piece(text, level)


def pieces_of(maths: Maths) -> Pieces:
    found = [piece for side in maths.sides for piece in (Piece(" = "), *_of_runs(runs(side)))]
    return found[1:] + [Piece(f" {maths.unit}")] * bool(maths.unit)


def _words(phrase: Phrase) -> list[Pieces]:
    """What is never broken, each with the space before it."""
    words: list[Pieces] = [[]]
    for part in phrase:
        if isinstance(part, Maths):
            words[-1] += pieces_of(part)
            continue
        style: Literal["bold", "line"] = "bold" if isinstance(part, Strong) else "line"
        text = part.text if isinstance(part, Strong) else part
        for bit in re.split(r"([ \t\r\n]+)", held_together(text)):
            if bit and not bit.strip(" \t\r\n"):
                words.append([Piece(" ", style)])
            elif bit:
                words[-1].append(Piece(bit, style))
    return [word for word in words if any(piece.text != " " for piece in word)]


def _breaks(pieces: Pieces) -> Iterator[tuple[int, int]]:
    """The rank and the place of each sign that a line may end with. A radical stays whole."""
    depth = roots = 0
    for place, (text, style) in enumerate(pieces):
        roots += (style == "root") - (style == "root end")
        if style == "line":
            depth += text.endswith("(") - (text == ")")
            if text in _RANKS and place > 0 and not roots:
                yield _RANKS[text] + 2 * depth, place


@dataclass(frozen=True)
class Typesetter:
    letters: Lettering
    height: float

    def _advance(self, piece: Piece) -> float:
        if piece.style in ("root", "root end"):
            return self.height * (_RADICAL if piece.style == "root" else 0.3)
        size = self.height * (_SMALLER if piece.style in _RISE else 1)
        # Slanted letters lean into a power, and away from an index.
        room = 0.2 * self.height * (piece.style == "power")
        return self.letters.advance(_spelt(piece.text)) * size + room

    def width(self, pieces: Sequence[Piece]) -> float:
        return sum(map(self._advance, pieces))

    def line(self, pieces: Sequence[Piece], room: float = float("inf")) -> Figure:
        """From the origin; narrowed if it has no room."""
        squeeze = min(room / (self.width(pieces) or 1), 1.0)
        figure, x, radicals = Figure(), 0.0, []
        for piece in _merged(pieces):
            width = self._advance(piece) * squeeze
            if piece.style == "root":
                self._spell(figure, _ROOTS[piece.text], x, width)
                radicals.append((x, width, piece.text.startswith("∛")))
            elif piece.style == "root end":
                self._spell(figure, ")", x, width)
                start, wide, is_cubic = radicals.pop()
                self._radical(figure, start, wide, x + 0.9 * width, is_cubic)
            else:
                self._write(figure, piece, x, width, squeeze)
            x += width
        return figure

    def _write(self, figure: Figure, piece: Piece, x: float, width: float, squeeze: float) -> None:
        shown, at = _spelt(piece.text), complex(x, self.height * _RISE.get(piece.style, 0))
        size = self.height * (_SMALLER if piece.style in _RISE else 1)
        is_sum = piece.style == "power" and " " in shown
        if piece.style == "power":
            gap = 0.2 * self.height * squeeze
            self._spell(figure, "^(" if is_sum else "^", x, gap)
            at, width = at + gap, width - gap
        face = Face.BOLD if piece.style == "bold" else Face.PLAIN
        text = self.letters.text(shown, size, at)
        figure.texts.append(replace(text, width=width, squeeze=squeeze, face=face))
        if is_sum:
            self._spell(figure, ")", at.real + width - 0.1, 0.1)

    def _spell(self, figure: Figure, words: str, x: float, width: float) -> None:
        text = self.letters.text(words, self.height, x)
        squeeze = width / (self.letters.advance(words) * self.height)
        figure.texts.append(replace(text, width=width, squeeze=squeeze, face=Face.UNSEEN))

    def _radical(self, figure: Figure, x: float, wide: float, end: float, is_cubic: bool) -> None:
        shape = (0.05 + 0.35j, 0.25 + 0.45j, 0.45 - 0.3j, 1 + 1.4j)
        points = [complex(x + at.real * wide, at.imag * self.height) for at in shape]
        figure.line(*points, complex(end, 1.4 * self.height), pen=Pen.THIN)
        if is_cubic:  # In lines too, or a copy of the text would gain a digit.
            three = [0.2 + 1.35j, 0.55 + 1.35j, 0.33 + 1.12j, 0.48 + 1.07j, 0.5 + 0.93j]
            three += [0.42 + 0.79j, 0.27 + 0.75j, 0.13 + 0.8j]
            digit = (complex(x + at.real * wide, at.imag * self.height) for at in three)
            figure.line(*digit, pen=Pen.THIN)

    def _cut(self, word: Pieces, room: float) -> Iterator[Pieces]:
        """A word that is longer than a line, in lengths that fit."""
        if self.width(word) <= room:
            yield word
            return
        part: Pieces = []
        for piece in (Piece(letter, style) for text, style in word for letter in text):
            if part and self.width([*part, piece]) > room:
                yield part
                part = []
            part.append(piece)
        yield part

    def wrapped(self, phrase: Phrase, room: float, indent: float = 0) -> list[Pieces]:
        lines: list[Pieces] = [[]]
        left = room - indent
        for word in (part for whole in _words(phrase) for part in self._cut(whole, room - indent)):
            if lines[-1] and self.width(word) > left:
                lines.append([])
                left = room
            shown = word[1:] if not lines[-1] and word[0].text == " " else word
            lines[-1] += shown
            left -= self.width(shown)
        return lines

    def broken(self, maths: Maths, room: float) -> list[Pieces]:
        """By GOST 2.105, the sign that ends a line begins the next, and a product's is a cross."""
        lines, rest = [], pieces_of(maths)
        while self.width(rest) > room:
            fitting = [
                (self.width(rest[:place]) < _LEAST_FILL * room, rank, -place)
                for rank, place in _breaks(rest)
                if self.width(rest[: place + 1]) <= room
            ]
            if not fitting:
                break
            place = -min(fitting)[2]
            sign = rest[place].text.replace("·", "×")
            lines.append([*rest[:place], Piece(sign.rstrip())])
            rest = [Piece(sign.lstrip())] * (sign != "; ") + rest[place + 1 :]
        return [*lines, rest]


def _spelt(text: str) -> str:
    """The font has no minus sign, and its dash is nearer to one than its hyphen."""
    return printable(text.replace("−", "–"))


def _merged(pieces: Sequence[Piece]) -> Iterator[Piece]:
    for style, alike in groupby(pieces, lambda piece: piece.style):
        if style in ("root", "root end"):
            yield from alike
        else:
            yield Piece("".join(piece.text for piece in alike), style)
