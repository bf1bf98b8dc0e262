"""A drawing always draws: if not on the user's format and scale, then on the nearest that work."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from ...core.declaring.language import tr
from ..ink import Sheet
from ..page import NoRoomError
from ..settings import FORMATS, SCALES, DrawingParameters
from ..view import scale_name


def _choices(p: DrawingParameters) -> Iterator[tuple[str | None, str | None]]:
    """By the fewest steps to a larger format or a smaller scale. Of equals, the format stays."""
    formats: list[str | None] = [*FORMATS]
    scales: list[str | None] = [*SCALES]
    formats = formats[formats.index(p.sheet_format) :] if p.sheet_format else [None]
    scales = scales[scales.index(p.scale) :] if p.scale else [None]
    steps = sorted(product(range(len(formats)), range(len(scales))), key=sum)
    yield from ((formats[larger], scales[smaller]) for larger, smaller in steps)
    yield "A0", None


def sheet(lay_out: Callable[[DrawingParameters], Sheet], p: DrawingParameters) -> Sheet | None:
    """None if its texts alone overfill the largest format."""
    for name, scale in _choices(p):
        is_asked = (name, scale) == (p.sheet_format, p.scale)
        with suppress(NoRoomError):
            return lay_out(p if is_asked else replace(p, sheet_format=name, scale=scale))
    return None


class Shortfall(NamedTuple):
    """How a sheet falls short of its settings. It outlasts a change of FreeCAD's language."""

    is_crowded: bool
    asked: tuple[str | None, float | None]  # the format and the scale, where they are fixed
    drawn: tuple[str, float]

    @staticmethod
    def of(sheet: Sheet, p: DrawingParameters) -> "Shortfall":
        asked = p.sheet_format, SCALES[p.scale] if p.scale else None
        return Shortfall(sheet.is_crowded, asked, (sheet.format, sheet.scale))

    def warnings(self) -> list[str]:
        found = []
        if any(own not in (None, used) for own, used in zip(self.asked, self.drawn, strict=True)):
            name, scale = self.asked
            text = tr(
                "The drawing does not fit {asked}, so it is on {format} at {scale}. "
                "Your settings are kept; choose these, or auto, to end this warning.",
                asked=", ".join(filter(None, (name, scale_name(scale) if scale else ""))),
                format=self.drawn[0],
                scale=scale_name(self.drawn[1]),
            )
            found.append(text)
        crowded = tr(
            "Some sizes or signs have no room and overlap. "
            "Choose a larger format or scale, or hide some."
        )
        return found + [crowded] * self.is_crowded
