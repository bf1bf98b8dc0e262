"""Where to put the calipers. The shapes are schematic, so that they show before any reading."""

import cmath
import math
from collections.abc import Mapping, Sequence
from typing import Any

from ...core.belt_rules.grooves import rim_corners
from ...core.belt_rules.sections import sections
from ...core.chain_rules.tooth import ToothForm
from ...core.declaring.fields import declared
from ...core.identifying.kinds import IDENTIFIABLE
from ...core.identifying.readings import CHAIN
from ...core.plane.outline import Corner, Line, Outline, circle, moved, polyline
from .diagram import Dimension, View


def measuring_views(kind: str, values: Mapping[str, Any], focus: str) -> list[View]:
    """`focus` is the reading to mark."""
    fields = declared(IDENTIFIABLE[kind].readings)
    if kind == "LeadScrew":
        pictures = [_screw(values["hand"] == "left"), _end_face(values["starts"] or 1)]
    elif kind == "Pulley":
        pictures = [_pulley()]
    elif focus in fields and fields[focus].group == CHAIN:
        pictures = [_chain()]
    else:
        is_odd = bool((values["teeth"] or 0) % 2)
        pictures = [_wheel(is_odd, values["across"] != "diameter"), _rows(values["strands"] > 1)]
    symbols = {name: field.symbol for name, field in fields.items()}
    return [picture.view(symbols, focus) for picture in pictures]


class _Picture:
    def __init__(self, solid: Sequence[Outline], share: float = 1.0) -> None:
        self.solid, self.share = solid, share
        self.lines: list[Outline] = []
        self.guides: list[Outline] = []
        self.sizes: dict[str, Line] = {}
        # What to mark for a reading that is no length.
        self.marks: dict[str, Sequence[Outline]] = {}

    def width(self, name: str, left: complex, right: complex, level: float) -> None:
        """Between two points, on a line at this height."""
        self._size(name, left, right, complex(left.real, level), complex(right.real, level))

    def height(self, name: str, low: complex, high: complex, place: float) -> None:
        self._size(name, low, high, complex(place, low.imag), complex(place, high.imag))

    def _size(
        self, name: str, first: complex, second: complex, start: complex, end: complex
    ) -> None:
        self.sizes[name] = Line(start, end)
        self.guides += [(Line(first, start),), (Line(second, end),)]

    def view(self, symbols: Mapping[str, str], focus: str) -> View:
        dimensions, labels = [], []
        for name, line in self.sizes.items():
            is_upright = line.start.real == line.end.real
            dimensions.append(Dimension("" if is_upright else symbols[name], line.start, line.end))
            labels += [(symbols[name], line.at(0.5))] * is_upright
        marked = [_band(self.sizes[focus])] if focus in self.sizes else self.marks.get(focus, ())
        return View(
            self.solid, self.lines, self.guides, dimensions, labels, share=self.share, marked=marked
        )


def _shape(*points: complex) -> Outline:
    return polyline([Corner(point) for point in points], closed=True)


def _band(line: Line) -> Outline:
    """The dimension is drawn over its mark, and would hide a mere line."""
    side = 1j * line.direction(0)
    return _shape(line.start - side, line.end - side, line.end + side, line.start + side)


def _box(left: float, low: float, right: float, high: float) -> Outline:
    corners = (left, low), (right, low), (right, high), (left, high)
    return _shape(*(complex(*corner) for corner in corners))


def _wheel(is_odd: bool, by_calipers: bool) -> _Picture:
    """With odd teeth, a tooth faces a space, and the calipers stand askew."""
    teeth = 9 if is_odd else 10
    form = ToothForm(12.7, 8.51, teeth, False)
    step, pitch = math.tau / teeth, form.pitch_outline(form.tip_diameter)
    tip, root = form.tip_diameter / 2, form.root_diameter / 2
    short = step / 4 if is_odd and by_calipers else 0.0
    # The outline has a space on +Y. Turn it so that a pair of tips lies level.
    start = -math.pi / 2 - step / 2 + short
    outline = tuple(
        s for n in range(teeth) for s in moved(pitch, 0, cmath.rect(1, start + n * step))
    )
    picture = _Picture([outline])
    right = cmath.rect(tip, short)
    picture.width("tip_diameter", -right.conjugate(), right, tip + 3)
    space = short + step * 1.5
    picture.sizes["root_diameter"] = Line(
        cmath.rect(root, space + math.pi - 2 * short), cmath.rect(root, space)
    )
    picture.marks["teeth"] = [outline]
    picture.marks["across"] = [_band(line) for line in picture.sizes.values()]
    return picture


def _rows(several: bool) -> _Picture:
    lefts = (0, 14) if several else (0,)
    corners = (7, 18), (5.5, 26), (1.5, 26), (0, 18)
    teeth = [[complex(left + x, y) for x, y in ((7, 8), *corners, (0, 8))] for left in lefts]
    outline = _shape(0, lefts[-1] + 7, *(point for tooth in reversed(teeth) for point in tooth))
    picture = _Picture([outline], share=0.6)
    picture.width("tooth_width", 18j, 7 + 18j, 29)
    if several:
        picture.width("strand_spacing", 0, 14, -7)
    picture.marks["strands"] = [_shape(*tooth) for tooth in teeth]
    return picture


def _chain() -> _Picture:
    """From above: rollers between the inner plates, and pins through the outer ones."""
    pins = [13.0 * n for n in range(6)]
    rollers = [_box(x - 4, -4, x + 4, 4) for x in pins]
    plates = []
    for n, x in enumerate(pins[:-1]):
        low = 6.2 if n % 2 else 4.2
        plates += [_box(x - 5, side * low, x + 18, side * (low + 1.6)) for side in (1, -1)]
    picture = _Picture([*rollers, *plates])
    picture.lines = [_box(x - 2, 7.8 * side, x + 2, 9 * side) for x in pins for side in (1, -1)]
    picture.width("chain_length", pins[0] - 2 + 9j, pins[-1] - 2 + 9j, 12)
    picture.width("roller_diameter", pins[0] - 4 - 4j, pins[0] + 4 - 4j, -15)
    picture.height("inner_width", pins[-1] + 5 - 4.2j, pins[-1] + 5 + 4.2j, pins[-1] + 9)
    picture.marks["links"] = plates[::2]
    return picture


def _screw(left_hand: bool) -> _Picture:
    pitch, crest, root, count = 8.0, 12.0, 8.0, 8
    ridge = (0, root), (1, crest), (4, crest), (5, root)
    top = [complex(n * pitch + x, y) for n in range(count) for x, y in ridge]
    # Lying down, the near side of a right-hand thread leans like a backslash.
    lean = -pitch / 2 if left_hand else pitch / 2
    picture = _Picture([_shape(*top, *(point.conjugate() + lean for point in reversed(top)))])
    edges = [point for point in top if point.imag == crest]
    picture.lines = [(Line(point, point.conjugate() + lean),) for point in edges]
    picture.width("span", edges[0], edges[-2], crest + 4)
    below = [point.conjugate() + lean for point in edges]
    picture.width("pitch", below[2], below[4], -crest - 9)
    picture.width("crest_width", below[10], below[11], -crest - 9)
    picture.height("major_diameter", below[-1], edges[-1], count * pitch + 6)
    picture.marks["hand"] = picture.lines
    picture.marks["pitches"] = [_shape(*top[n + 2 : n + 6]) for n in range(0, len(top) - 4, 4)]
    return picture


def _end_face(starts: int) -> _Picture:
    """Each start shows as a lobe."""
    lobes = []
    for start in range(starts):
        angles = [math.tau * (start + n / 16) / starts for n in range(13)]
        rim = [cmath.rect(min(8.2 + n, 12), angle) for n, angle in enumerate(angles)]
        lobes.append(_shape(*rim, *(cmath.rect(8, angle) for angle in reversed(angles))))
    picture = _Picture([circle(0, 8), *lobes], share=0.3)
    picture.marks["starts"] = lobes
    return picture


def _pulley() -> _Picture:
    """The rim of a pulley of three grooves, broken off below."""
    section, datum = sections()["B"], 125.0
    points = [complex(c.point.imag, c.point.real) for c in rim_corners(section, datum, 3)]
    first, last = points[0], points[-1]
    grooves = [points[n : n + 4] for n in (1, 5, 9)]
    top, floor = first.imag, grooves[0][1].imag
    back = floor - 6
    picture = _Picture([_shape(*points, complex(last.real, back), complex(first.real, back))])
    picture.width("top_width", grooves[0][0], grooves[0][3], top + 3)
    picture.width("groove_pitch", grooves[1][0], grooves[2][0], top + 3)
    picture.height("groove_depth", grooves[2][2], last, last.real + 4)
    # The far rim is drawn nearer than it is.
    far = _box(first.real, back - 9, last.real, back - 4)
    picture.solid = [*picture.solid, far]
    picture.guides.append((Line(complex(-6, back - 2), complex(last.real + 6, back - 2)),))
    picture.height("outside_diameter", complex(last.real, back - 9), last, last.real + 14)
    picture.marks["grooves"] = [_shape(*groove) for groove in grooves]
    return picture
