"""One view of a sheet: its contours, and the annotations that find their places around them."""

import math
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from ..core.declaring.language import language, tr, with_decimal_mark
from ..core.plane.outline import Arc, Line, Segment
from .crowd import Crowd
from .ink import Box, DimensionInk, Figure, Pen, Piece, Sheet, Size, Stroke
from .lettering import Lettering
from .settings import SCALES, Arrangement, DrawingParameters

_LARGEST_DETAIL = 400.0  # across its corners, mm
BREAK = 4.0  # the gap in a broken view, mm
_RECENT: deque[tuple[object, "View"]] = deque(maxlen=64)  # details, with all that they follow from


def scale_name(scale: float) -> str:
    return with_decimal_mark(next(name for name, value in SCALES.items() if value == scale))


def scale_for(size: float, least: float, most: float = math.inf, whole: float = 0.0) -> float:
    """The smallest scale that shows `size` at `least` mm, as long as `whole` stays under `most`."""
    fitting = [scale for scale in SCALES.values() if scale * whole <= most] or [
        min(SCALES.values())
    ]
    return min((scale for scale in fitting if scale * size >= least), default=fitting[0])


def enlarged(scale: float, draw: Callable[[float], "View"]) -> "View":
    """A detail at this scale, or at a larger one if something finds no room there."""
    first = draw(scale)
    larger = sorted(each for each in SCALES.values() if each > scale)[:3] * first.is_crowded
    fitting = (view for view in map(draw, larger) if abs(view.bounds().size) < _LARGEST_DETAIL)
    return next((view for view in fitting if not view.is_crowded), first)


@dataclass
class Desk:
    """What all the views of one attempt at a sheet share."""

    letters: Lettering
    p: DrawingParameters
    arrangement: Arrangement
    used_letters: int = 0
    # Views that do not depend on the main scale, kept from one attempt to the next.
    kept: dict[Hashable, "View"] = field(default_factory=dict)

    # The sheet is short of room, so details are drawn smaller.
    is_tight: bool = False
    # The Ra in the sheet's corner, which no surface repeats.
    general_roughness: float | None = None

    def detail_scale(self, size: float, least: float) -> float:
        return scale_for(size, least * (0.55 if self.is_tight else 1))

    def once(self, key: Hashable, draw: Callable[[], "View"]) -> "View":
        if key not in self.kept:
            self.kept[key] = draw()
        return self.kept[key]

    def lasting(self, key: str, inputs: object, draw: Callable[[], "View"]) -> "View":
        """A detail that follows from these inputs alone, which most edits leave as they are."""
        settings = self.letters, self.p, self.arrangement, self.is_tight, self.general_roughness
        whole = key, inputs, settings, language()
        view = next((view for known, view in _RECENT if known == whole), None)
        if view is None:
            view = draw()
            _RECENT.append((whole, view))
        self.kept[key] = view
        return view

    def next_letter(self) -> str:
        self.used_letters += 1
        return tr("ABCDEFGHJK")[self.used_letters - 1]


@dataclass
class View:
    desk: Desk
    scale: float
    # Stretches of x that are broken out.
    gaps: Sequence[tuple[float, float]] = ()
    figure: Figure = field(default_factory=Figure)
    sizes: list[Size] = field(default_factory=list)
    crowd: Crowd = field(default_factory=Crowd)
    contour: Box = field(default_factory=lambda: Box(0, 0, 0, 0))
    title: Figure = field(default_factory=Figure)
    # Something on it found no room, so the page tries a larger scale or format.
    is_crowded: bool = False
    has_roughness: bool = False

    def place(self, point: complex) -> complex:
        if not self.gaps:
            return point * self.scale
        removed = sum(
            (end - start) * self.scale - BREAK for start, end in self.gaps if point.real >= end
        )
        return point * self.scale - removed

    def draw(self, segments: Iterable[Segment], pen: Pen = Pen.MAIN) -> None:
        for segment in segments:
            if isinstance(segment, Arc):
                center, radius = self.place(segment.center), segment.radius * self.scale
                shown = Arc(center, radius, segment.start_angle, segment.sweep)
                self.figure.strokes.append(Stroke(shown, pen))
            else:
                self.line(segment.start, segment.end, pen)

    def line(self, start: complex, end: complex, pen: Pen = Pen.MAIN) -> None:
        if end.real < start.real:
            start, end = end, start
        for left, right in self.gaps:
            if start.real < left and right < end.real:
                self.figure.line(self.place(start), self.place(complex(left, start.imag)), pen=pen)
                start = complex(right, start.imag)
        self.figure.line(self.place(start), self.place(end), pen=pen)

    def center_line(self, start: complex, end: complex) -> None:
        """It stands out 3 mm at either end."""
        start, end = self.place(start), self.place(end)
        beyond = 3 * (end - start) / abs(end - start)
        self.figure.line(start - beyond, end + beyond, pen=Pen.CENTER)

    def break_line(self, start: complex, end: complex) -> None:
        """A thin wave between two points of the model."""
        line = Line(self.place(start), self.place(end))
        rise = 1j * line.direction(0) * min(0.04 * line.length, 0.6)
        points = (line.at(n / 16) + rise * math.sin(math.tau * n / 16) for n in range(17))
        self.figure.line(*points, pen=Pen.THIN)

    def close_contour(self) -> None:
        """The part is drawn; what follows keeps clear of it."""
        self.crowd.add(self.figure)
        self.contour = self.crowd.bounds()

    def put(self, figure: Figure, has_room: bool = True) -> None:
        self.figure.add(figure)
        self.crowd.add(figure)
        self.is_crowded |= not has_room

    def put_first(self, candidates: Iterator[Figure]) -> Figure:
        """The first that touches nothing. If none does, the first, and the view is crowded."""
        first = next(candidates)
        free = next(filter(self.crowd.accepts, chain([first], candidates)), None)
        self.put(free or first, free is not None)
        return free or first

    def note_ink(self, ink: DimensionInk) -> None:
        """Of the size that was noted last."""
        self.sizes[-1] = replace(self.sizes[-1], ink=ink)

    def note_size(self, size: Size) -> complex | None:
        """Gives the user's move of it, or None if they have hidden it."""
        hidden = size.key in self.desk.arrangement.hidden
        self.sizes.append(replace(size, scale=self.scale, hidden=hidden))
        return None if hidden else self.desk.arrangement.moves.get(size.key, 0j)

    def entitle(self, name: str, main_scale: float) -> "View":
        """A copy, since a detail serves several attempts at the sheet."""
        title = name if self.scale == main_scale else f"{name} ({scale_name(self.scale)})"
        text = self.desk.letters.text(title, 5)
        at = complex(self.contour.middle.real - text.width / 2, self.crowd.bounds().top + 4)
        return replace(self, title=Figure(texts=[replace(text, at=at)]))

    def lay_on(self, sheet: Sheet, shift: complex) -> None:
        sheet.pieces += Piece(self.figure, shift), Piece(self.title, shift)
        sheet.is_crowded |= self.is_crowded
        sheet.sizes += [
            replace(s, drawn=tuple(end + shift for end in s.drawn), shift=shift) for s in self.sizes
        ]

    def bounds(self) -> Box:
        return Box.around(
            corner for box in (self.crowd.bounds(), *self.title.boxes()) for corner in box.corners
        )
