"""Texts, measured with the font that the caller has."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from ..core.declaring.language import number
from ..core.declaring.model import Limits
from ..core.declaring.writing import symbol_runs
from .ink import SLANT, Box, Figure, Text

HEIGHT, SMALL = 3.5, 2.5
# The drawing font lacks these.
_LACKING = str.maketrans({"…": "..."}) | str.maketrans("−′‘″“”\xa0⚠", '-\'\'""" !')

_HELD = re.compile(
    r" (?=[—%])|(?<=ГОСТ|GOST) |(?<=\d) (?=[a-zа-яёµ]|[NН]\b|MPa|МПа|HRC|HB)"
    r"|(?:(?<=[Пп]оз\.|[Ii]tem)|(?<=\bRa)|(?<=ОСТ|OST|ISO|DIN)|(?<=ОСТ 1|OST 1)) (?=\d)"
)
_SQUEEZE = 0.8  # Letters in a cell may be this much narrower.


def without_controls(text: str) -> str:
    """Without what neither a font nor an XML file can hold."""
    return re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text)


def held_together(text: str) -> str:
    """With unbreakable spaces: before a dash or a unit, and after what a number belongs to."""
    return _HELD.sub("\xa0", text)


def printable(text: str) -> str:
    return without_controls(text.translate(_LACKING))


def signed(deviation: float, other: float = 0.0) -> str:
    """With as many digits as the other deviation of its size has, as GOST 2.307 asks."""
    digits = max(len(f"{abs(each):.3f}".rstrip("0").split(".")[1]) for each in (deviation, other))
    return f"{'+' if deviation > 0 else '-'}{number(abs(deviation), digits)}"


@dataclass(frozen=True)
class Lettering:
    # The width of a text whose capitals are 1 high.
    advance: Callable[[str], float]

    def text(self, text: str, height: float = HEIGHT, at: complex = 0) -> Text:
        text = printable(text)
        return Text(text, at, height, (self.advance(text) + SLANT / 2) * height)

    def phrase(self, text: str, limits: Limits | None = None, height: float = HEIGHT) -> Figure:
        """From the origin. Limits are printed with their field and their numbers."""
        if limits is None:
            return Figure(texts=[self.text(text, height)])
        before, after = (f"{text}{limits.field}(", ")") if limits.field else (text, "")
        if limits.upper == -limits.lower:
            return self.phrase(
                f"{before}±{number(limits.upper, limits.decimals)}{after}", None, height
            )
        if limits.upper == float("inf"):
            return self.phrase(f"{text} min", None, height)
        first, upper, lower = self.text(before, height), limits.upper, limits.lower
        stacked = [
            self.text(signed(deviation, other), SMALL, complex(first.width + 0.1, rise))
            for deviation, other, rise in ((upper, lower, 2.9), (lower, upper, -0.4))
            if deviation
        ]
        end = max(each.box.right for each in (first, *stacked)) + 0.1
        return Figure(texts=[first, *stacked, *[self.text(after, height, end)] * bool(after)])

    def symbol(self, symbol: str, cell: Box) -> Figure:
        """In the middle of the cell, with its index smaller and lower."""
        runs = symbol_runs(symbol)
        height = HEIGHT if cell.size.imag >= 7 else SMALL
        texts, left = [], 0.0
        for run in runs:
            share, drop = (0.7, 0.22) if run.level == "index" else (1, 0)
            texts.append(self.text(run.text, share * height, complex(left, -drop * height)))
            left += texts[-1].width + 0.01
        if len(runs) == 1 or left > cell.size.real - 0.6:
            return self.in_cell(symbol, cell)
        return Figure().add(Figure(texts=texts), cell.middle - complex(left / 2, 0.36 * height))

    def wrapped(self, text: str, width: float, height: float = HEIGHT) -> list[str]:
        """A word that is longer than a line is cut."""
        lines, room = [""], width / height - SLANT
        whole = " ".join(printable(text).split())
        if self.advance(whole) <= room:
            return [whole]
        held = (each.replace("\xa0", " ") for each in held_together(whole).split(" "))
        words = [
            word
            for each in held
            for word in ([each] if self.advance(each) <= room else each.split())
        ]
        for word in words:
            if lines[-1] and self.advance(f"{lines[-1]} {word}") > room:
                lines.append("")
            spaced = f" {word}" if lines[-1] else word
            for piece in [spaced] if self.advance(word) <= room else spaced:
                if len(piece) == 1 and self.advance(lines[-1] + piece) > room:
                    lines.append("")
                lines[-1] += piece
        return lines

    def needs_two_lines(self, text: str, width: float, height: float) -> bool:
        """In a cell of this width."""
        return self.advance(printable(text)) > (width - 1.6) / _SQUEEZE / height - SLANT

    def in_cell(
        self, text: str, cell: Box, height: float = HEIGHT, left: bool = False, turn: complex = 1
    ) -> Figure:
        """In its middle: narrowed, made smaller or wrapped until it fits."""
        return Figure(texts=list(self._in_cell(text, cell, height, left, turn)))

    @lru_cache(maxsize=512)  # noqa: B019 (most cells are the same on every sheet)
    def _in_cell(
        self, text: str, cell: Box, height: float, left: bool, turn: complex
    ) -> tuple[Text, ...]:
        size = complex(abs((cell.size / turn).real), abs((cell.size / turn).imag))
        room = size.real - (1.6 if size.real > 12 else 0.9)
        for tried in (h for h in (7, 5, HEIGHT, SMALL) if h <= height):
            lines = self.wrapped(text, room / _SQUEEZE, tried)
            if (1.5 * len(lines) - 0.1) * tried + 0.6 <= size.imag and all(
                word in " ".join(lines).split() for word in printable(text).split()
            ):
                break
        else:
            lines = [printable(text)]
        texts = []
        for row, line in enumerate(filter(None, lines)):
            whole = self.text(line, tried)
            squeeze = min(room / whole.width, 1.0)
            width = whole.width * squeeze
            rise = ((len(lines) - 1) / 2 - row) * 1.5 * tried - 0.42 * tried
            at = complex(-room / 2 if left else -width / 2, rise) * turn + cell.middle
            texts.append(replace(whole, at=at, width=width, squeeze=squeeze, turn=turn))
        return tuple(texts)
