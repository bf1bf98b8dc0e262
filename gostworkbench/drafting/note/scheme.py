"""What the schemes are drawn with: arrows, sizes, and labels that find a free place."""

import cmath
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...core.declaring.verdict import Verdict
from ...core.plane.outline import Arc, Segment
from ..crowd import Crowd
from ..ink import Box, Figure, Pen, Sheet, Stroke
from ..lettering import HEIGHT, Lettering
from .document import Maths, Phrase, joined
from .typesetting import Typesetter

_ARROW = 3.0


@dataclass(frozen=True)
class Scheme:
    name: str
    sheet: Sheet
    legend: str


def _shifts(box: Box, at: complex, way: complex) -> Iterator[complex]:
    """From beside the point outwards, and ever further off the way that was asked for."""
    places = [(gap / 2, turn) for gap in range(2, 40) for turn in range(-6, 6)]
    for gap, turn in sorted(places, key=lambda place: place[0] + 1.5 * abs(place[1])):
        heading = way * cmath.rect(1, turn * math.pi / 6)
        reach = (abs(heading.real) * box.size.real + abs(heading.imag) * box.size.imag) / 2
        yield at + heading * (reach + gap) - box.middle


class Board:
    """Labels are placed last, so that no line crosses one."""

    def __init__(self, letters: Lettering, result: Verdict) -> None:
        self.figure = Figure()
        self._setter = Typesetter(letters, HEIGHT)
        self._labels: list[tuple[Phrase, complex, complex]] = []
        own = [step for step in result.steps if not step.part]
        self._symbols = {step.field.name: step.symbol for step in own if step.field.name}

    def has(self, name: str) -> bool:
        """Whether a step works out this result, or takes this parameter."""
        return name in self._symbols

    def named(self, *names: str) -> Phrase:
        """The symbols of their steps."""
        return joined([(Maths.of_symbol(self._symbols[n]),) for n in names if self.has(n)], ", ")

    def label(self, phrase: Phrase, at: complex, way: complex) -> None:
        if phrase:
            self._labels.append((phrase, at, way / abs(way)))

    def draw(self, *segments: Segment, pen: Pen = Pen.MAIN) -> None:
        self.figure.strokes += [Stroke(segment, pen) for segment in segments]

    def arrow(self, tail: complex, tip: complex, pen: Pen = Pen.MAIN) -> None:
        way, length = (tip - tail) / abs(tip - tail), _ARROW * (1.5 if pen is Pen.MAIN else 1)
        self.figure.line(tail, tip - 0.8 * length * way, pen=pen).arrow(tip, way, length)

    def curved_arrow(self, arc: Arc, both: bool = False) -> None:
        share = min(_ARROW / arc.length, 0.4)
        self.draw(arc, pen=Pen.THIN)
        for tip, behind in [(arc.end, arc.at(1 - share)), *[(arc.start, arc.at(share))] * both]:
            self.figure.arrow(tip, (tip - behind) / abs(tip - behind), abs(tip - behind))

    def size(self, phrase: Phrase, start: complex, end: complex, offset: complex) -> None:
        """Between two points, on a line that is `offset` from the first."""
        out = offset / abs(offset)
        first, last = start + offset, end + out * ((start + offset - end) / out).real
        way = (last - first) / abs(last - first)
        self.figure.line(start, first + 1.5 * out).line(end, last + 1.5 * out).line(first, last)
        inwards = 1 if abs(last - first) > 2.5 * _ARROW else -1
        self.figure.arrow(first, -way * inwards, _ARROW).arrow(last, way * inwards, _ARROW)
        self.label(phrase, (first + last) / 2, out)

    def leader(self, phrase: Phrase, at: complex, reach: complex) -> None:
        """From a dot on a part."""
        self.figure.line(at, at + reach)
        self.figure.fills.append(tuple(at + cmath.rect(0.6, n * math.pi / 6) for n in range(12)))
        self.label(phrase, at + reach, reach)

    def finished(self, name: str, items: Mapping[int, str]) -> Scheme:
        crowd = Crowd()
        crowd.add(self.figure)
        for phrase, at, way in self._labels:
            (line,) = self._setter.wrapped(phrase, math.inf)
            label = self._setter.line(line)
            box = label.bounds()
            shifts = list(_shifts(box, at, way))
            free = (shifts[index] for index in crowd.with_room(box, shifts))
            placed = Figure().add(label, next(free, at))
            crowd.add(placed)
            self.figure.add(placed)
        box = self.figure.bounds().grown(1.5)
        sheet = Sheet(box.size.real, box.size.imag, Figure().add(self.figure, -box.corners[0]))
        legend = "; ".join(f"{n}\xa0–\xa0{item}" for n, item in items.items())
        return Scheme(name, sheet, legend)
