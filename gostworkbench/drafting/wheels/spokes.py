"""Spokes in the end view, their cutting planes (GOST 2.305) and their sections."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise

from ...core.plane.geometry import Spokes
from ...core.plane.outline import Line
from .. import sections
from ..dimensions import BELOW, RIGHT, Dimension, place_dimensions
from ..ink import Figure, Pen
from ..view import Desk, View

_STROKE, _ARROW = 5.0, 6.5  # of a cutting plane, mm


def draw_lengthwise(view: View, spokes: Spokes, radii: tuple[float, float]) -> None:
    """They are cut lengthwise, so they are not hatched."""
    for side, way in ((side, way) for side in (1, -1) for way in (1, -1)):
        hub, rim = (
            complex(spokes.height + side * spokes.thickness * spokes.scale(r) / 2, way * r)
            for r in radii
        )
        view.line(hub, rim)


def _turn(spokes: Spokes, index: int) -> complex:
    return cmath.rect(1, math.pi / 2 + math.tau * index / spokes.count)


def draw_from_end(view: View, spokes: Spokes, radii: tuple[float, float]) -> None:
    for index in range(spokes.count):
        turn = _turn(spokes, index)
        for side in (1, -1):
            halves = [side * spokes.width * spokes.scale(radius) / 2 for radius in radii]
            hub, rim = (
                complex(math.sqrt(r**2 - y**2), y) * turn
                for r, y in zip(radii, halves, strict=True)
            )
            view.line(hub, rim)
        if index and 4 * index % spokes.count:
            view.center_line(radii[0] * turn, radii[1] * turn)


def mark_cut(view: View, spokes: Spokes, radius: float, letter: str, is_at_hub: bool) -> None:
    """Across the upper spoke. The arrows stand in the window, and the letters as near as fits."""
    half = spokes.width * spokes.scale(radius) / 2 * view.scale + 1
    # At the rim the plane lies just inside it, where its circle has fallen away beside the spoke.
    level = radius * view.scale + 1
    if not is_at_hub:
        level = math.sqrt(max((radius * view.scale) ** 2 - (half + _STROKE) ** 2, 1)) - 0.8
    back = 1j if is_at_hub else -1j
    tails = []
    marks = Figure()
    for way in (1, -1):
        start = complex(way * half, level)
        tip = start + way * (_STROKE - 2)
        marks.line(start, start + way * _STROKE, pen=Pen.MAIN)
        marks.line(tip, tip + back * _ARROW).arrow(tip, -back)
        tails.append(tip + back * _ARROW)
    view.put(marks)
    text = Figure(texts=[view.desk.letters.text(letter, 5)])
    box = text.bounds()

    def places(tail: complex) -> Iterator[Figure]:
        aside = math.copysign(1, tail.real)
        for rise in (-2, 0, 2, 4.5, 7, 10, 14):
            for step in (box.size.real / 2 + 1.2, 1, 0, 6):
                yield Figure().add(text, tail + aside * step + back * rise - box.middle)

    for tail in tails:
        view.put_first(places(tail))


def section(desk: Desk, across: float, along: float, scale: float, key: str) -> View:
    view, wide, thick = View(desk, scale), across / 2, along / 2
    ellipse = [
        complex(wide * math.cos(n * math.tau / 48), thick * math.sin(n * math.tau / 48))
        for n in range(48)
    ]
    view.draw(Line(a, b) for a, b in pairwise((*ellipse, ellipse[0])))
    sections.hatch(view, [ellipse])
    view.center_line(complex(-wide), complex(wide))
    view.center_line(-1j * thick, 1j * thick)
    view.close_contour()
    width = Dimension(
        f"spoke_width_{key}", complex(-wide), complex(wide), BELOW, "spoke", decimals=1
    )
    thickness = Dimension(
        f"spoke_thickness_{key}", -1j * thick, 1j * thick, RIGHT, "spoke", decimals=1
    )
    place_dimensions(view, [width, thickness])
    return view
