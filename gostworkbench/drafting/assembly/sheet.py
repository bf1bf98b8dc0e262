"""An assembly drawing: its format and scales, its views, and the texts over its title block."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import NamedTuple

from ...core.declaring.language import language, tr
from .. import frame
from ..ink import Box, Figure, Pen, Piece, Sheet
from ..lettering import HEIGHT, SMALL, Lettering
from ..page import NoRoomError, mass_text, wanted
from ..settings import FORMATS, SCALES, Arrangement, DrawingParameters
from ..view import Desk, View, scale_name
from . import front, pair, seats
from .model import Assembly, Pair, Train
from .naming import ASSEMBLY_CODE, coded

_GAP, _TITLE = 8.0, 11.0  # between views; and the height of a view's title
_SCALES = [scale for scale in SCALES.values() if scale <= 4]
_MOST_KEPT = 100  # views


class _Placed(NamedTuple):
    view: View
    shift: complex


class _Group(NamedTuple):
    """Views that keep their places to each other, under one title."""

    views: list[_Placed]
    box: Box
    title: Figure


class _Attempt(NamedTuple):
    format: str
    is_tight: bool = False  # The texts are in smaller letters.
    is_whole: bool = True  # Or it has only its main view.
    is_fussy: bool = True  # It is given up if the views would be small or crowded.


@dataclass
class Board:
    """The views of one drawing, kept for as long as what they show stays the same."""

    letters: Lettering
    _settings: Hashable = None
    _views: dict[Hashable, View] = field(default_factory=dict)

    def desk(self, p: DrawingParameters, arranged: Arrangement) -> Desk:
        settings = p.shaft_fit, language(), arranged.hidden, tuple(arranged.moves.items())
        if settings != self._settings or len(self._views) > _MOST_KEPT:
            self._settings, self._views = settings, {}
        return Desk(self.letters, p, arranged, kept=self._views)


def _group(
    placed: Sequence[_Placed], title: str, letters: Lettering, sign: Figure | None = None
) -> _Group:
    box = Box.around(corner + at for view, at in placed for corner in view.bounds().corners)
    if not title:
        return _Group(list(placed), box, Figure())
    start = complex(box.middle.real - letters.text(title, 5).width / 2, box.top + 4)
    words = Figure(texts=[letters.text(title, 5, start)])
    if sign:
        words.add(sign, start + words.texts[0].width + 6 + 2.5j)
    return _Group(list(placed), box._replace(top=box.top + _TITLE), words)


def _in_rows(views: Sequence[View], width: float) -> list[_Placed]:
    """From the left, and level with each other; what is too wide goes on below."""
    rows: list[list[View]] = [[]]
    for view in views:
        taken = sum(each.bounds().size.real + _GAP for each in rows[-1])
        if rows[-1] and taken + view.bounds().size.real > width:
            rows.append([])
        rows[-1].append(view)
    placed, top = [], 0.0
    for row in rows:
        boxes, left = [view.bounds() for view in row], 0.0
        level = top - max(box.top for box in boxes)
        for view, box in zip(row, boxes, strict=True):
            placed.append(_Placed(view, complex(left - box.left, level)))
            left += box.size.real + _GAP
        top = level + min(box.bottom for box in boxes) - _GAP
    return placed


def _titled(name: str, scale: float, main: float) -> str:
    return name if scale == main else f"{name} ({scale_name(scale)})"


def _first_that_fits(
    scales: Sequence[float], draw: Callable[[float], View], room: complex, is_fussy: bool
) -> View | None:
    for view in map(draw, scales):
        size = view.bounds().size
        if size.real <= room.real and size.imag <= room.imag and not (is_fussy and view.is_crowded):
            return view
    return None


def _train_groups(train: Train, desk: Desk, room: complex, how: _Attempt) -> Iterator[list[_Group]]:
    """Drawing takes the time, so the sizes of the views are first estimated."""
    cut, extent = seats.seats_of(train) if how.is_whole else [], front.extent(train)
    smallest = 2 * min(train.reaches)

    def main_scales(height: float) -> list[float]:
        if desk.p.scale:
            return [SCALES[desk.p.scale]] * (extent.imag * SCALES[desk.p.scale] < height)
        return [
            scale
            for scale in _SCALES
            if extent.real * scale + (60 if cut else 25) <= room.real
            and extent.imag * scale + 34 <= height
            if not how.is_fussy or smallest * scale >= 18
        ][:2]

    def main_view(height: float) -> View | None:
        def draw(scale: float) -> View:
            drawing = partial(front.front_view, train, bool(cut), desk, scale)
            return desk.once((train, bool(cut), scale), drawing)

        return _first_that_fits(main_scales(height), draw, complex(room.real, height), how.is_fussy)

    if not cut:
        if main := main_view(room.imag):
            yield [_group([_Placed(main, 0)], "", desk.letters)]
        return
    widths = [seat.wheel.outside_diameter for seat in cut]
    depth = max(seats.width_of(seat.wheel) for seat in cut)
    # What must be seen in the section is the shaft with its key.
    bore = min(seat.wheel.bore or seat.wheel.outside_diameter / 4 for seat in cut)
    most_rows = 1 if len(cut) == 2 else 3
    for scale in (each for each in _SCALES if each * bore <= 45):
        if how.is_fussy and scale * bore < 7:
            return
        needed = [width * scale + 38 for width in widths]
        rows = -(-sum(needed) // room.real)
        height = rows * (depth * scale + 42) + _TITLE + _GAP
        if rows > most_rows or max(needed) > room.real or not main_scales(room.imag - height):
            continue
        if scale > 5 * main_scales(room.imag - height)[0] and scale * bore > 12:
            continue  # The main view comes first.
        views = [desk.once((s, scale), partial(seats.seat_view, s, desk, scale)) for s in cut]
        placed = _in_rows(views, room.real)
        size = _group(placed, "", desk.letters).box.size
        if size.real > room.real or (how.is_fussy and any(view.is_crowded for view in views)):
            continue
        if main := main_view(room.imag - size.imag - _TITLE - _GAP):
            letter = front.section_letter()
            title = _titled(f"{letter}-{letter}", scale, main.scale)
            yield [
                _group([_Placed(main, 0)], "", desk.letters),
                _group(placed, title, desk.letters, front.section_sign(train)),
            ]


def _pair_groups(both: Pair, desk: Desk, room: complex, how: _Attempt) -> Iterator[list[_Group]]:
    height, has_flange = pair.height_of(both), bool(both.nut.actual_bolt_count) and how.is_whole
    most = min((room.imag - 60 - 25 * has_flange) / (1 + has_flange), 90)
    scales = [scale for scale in _SCALES if scale * height <= most][:4]
    for scale in [SCALES[desk.p.scale]] if desk.p.scale else scales:
        if how.is_fussy and scale * both.screw.major_diameter < 12:
            return
        width = room.real - 55
        if pair.least_length(both, scale) > width + 30:
            continue
        views = [pair.pair_view(both, width, has_flange, desk, scale)]
        if has_flange:
            views.append(
                desk.once((both.nut.geometry, scale), partial(pair.flange_view, both, desk, scale))
            )
        titles = ("", front.section_letter())
        groups = [
            _group([_Placed(v, 0)], t, desk.letters) for v, t in zip(views, titles, strict=False)
        ]
        fits = all(group.box.size.real <= room.real for group in groups)
        fits &= sum(group.box.size.imag + _GAP for group in groups) - _GAP <= room.imag
        if fits and not (how.is_fussy and any(view.is_crowded for view in views)):
            yield groups


@lru_cache(maxsize=16)
def _text_block(
    letters: Lettering, heading: str, items: tuple[str, ...], is_tight: bool
) -> tuple[Figure, float]:
    """Upwards from the origin; and its height."""
    figure = Figure().add(frame.requirements_block(letters, items, is_tight))
    height = SMALL if is_tight else HEIGHT
    top = figure.texts[0].at.imag + 2 * height
    start = complex((frame.BLOCK.real - letters.text(heading, height).width) / 2, top)
    figure.texts.append(letters.text(heading, height, start))
    return figure, top + height


def _texts(
    letters: Lettering, assembly: Assembly, requirements: Sequence[str], is_tight: bool
) -> tuple[list[Piece], float]:
    """Upwards from the title block. The cautions stand on top, in a frame."""
    pieces, top = [], 0.0
    for heading, items in (
        (tr("Technical requirements"), tuple(requirements)),
        (tr("Technical data"), assembly.data),
    ):
        if items:
            block, height = _text_block(letters, heading, items, is_tight)
            pieces.append(Piece(block, 1j * (top + 7)))
            top += 7 + height
    if assembly.cautions:
        block, height = _text_block(letters, tr("ATTENTION"), assembly.cautions, is_tight)
        box = Box(1, top + 4.5, frame.BLOCK.real - 1.5, top + height + 10)
        pieces += Piece(block, 1j * (top + 8)), Piece(Figure().rectangle(box, Pen.MAIN))
        top += height + 10
    return pieces, top


def _attempts(p: DrawingParameters) -> Iterator[_Attempt]:
    """A format that the user has fixed takes smaller letters, and then the main view alone."""
    if not p.sheet_format:
        yield from map(_Attempt, ("A3", "A2", "A1"))
    for name in [p.sheet_format] if p.sheet_format else ["A1", "A0"]:
        yield from [_Attempt(name)] * bool(p.sheet_format)
        yield _Attempt(name, is_fussy=False)
        yield _Attempt(name, is_tight=True, is_fussy=False)
    yield _Attempt(p.sheet_format or "A0", is_tight=True, is_whole=False, is_fussy=False)


def _rooms(inner: Box, top: float) -> list[Box]:
    """Beside the texts and above them, the larger first. The corner's designation is kept free."""
    whole = Box(inner.left + 4, inner.bottom + 4, inner.right - 4, inner.top - 17)
    rooms = whole._replace(right=inner.right - frame.BLOCK.real - 4), whole._replace(bottom=top + 4)
    usable = [room for room in rooms if min(room.size.real, room.size.imag) > 35]
    return sorted(usable, key=lambda room: -room.size.real * room.size.imag)


def _fill(sheet: Sheet, groups: Sequence[_Group], room: Box) -> None:
    """One under another, with equal air."""
    air = (room.size.imag - sum(group.box.size.imag for group in groups)) / (len(groups) + 1)
    between = min(max(air, _GAP), 35)
    top = room.top - (air * (len(groups) + 1) - between * (len(groups) - 1)) / 2
    for placed, box, title in groups:
        origin = complex(room.middle.real - box.middle.real, top - box.top)
        sheet.pieces.append(Piece(title, origin))
        for view, own in placed:
            view.lay_on(sheet, origin + own)
        top -= box.size.imag + between


def lay_out(
    assembly: Assembly,
    board: Board,
    p: DrawingParameters,
    arranged: Arrangement,
) -> Sheet:
    desk, letters, shape = board.desk(p, arranged), board.letters, assembly.shape
    requirements = [*wanted(assembly.usual, p, arranged.omitted), *assembly.facts]
    texts: dict[tuple[bool, bool], tuple[list[Piece], float]] = {}
    for how in _attempts(p):
        if (how.is_tight, how.is_whole) not in texts:
            lines = [*requirements, tr("* Sizes for reference.")]
            lines += [tr("Other views are left out: they need a larger format.")] * (
                not how.is_whole
            )
            texts[how.is_tight, how.is_whole] = _texts(letters, assembly, lines, how.is_tight)
        words, height = texts[how.is_tight, how.is_whole]
        size = complex(*FORMATS[how.format])
        inner = frame.inner_frame(size)
        start = complex(inner.right - frame.BLOCK.real, inner.bottom + frame.BLOCK.imag)
        if start.imag + height > inner.top - 3:
            continue
        for room in _rooms(inner, start.imag + height):
            if isinstance(shape, Pair):
                groups = next(_pair_groups(shape, desk, room.size, how), None)
            else:
                groups = next(_train_groups(shape, desk, room.size, how), None)
            if groups:
                scale = groups[0].views[0].view.scale
                title = frame.Title(
                    p.title or assembly.name,
                    "",
                    mass_text(assembly.mass) if assembly.mass else "",
                    scale_name(scale),
                    how.format,
                    tr("Assembly drawing"),
                    coded(p.designation, ASSEMBLY_CODE),
                )
                sheet = frame.sheet(letters, size, p, title)
                sheet.scale, sheet.usual = scale, assembly.usual
                sheet.pieces += [Piece(figure, start + shift) for figure, shift in words]
                _fill(sheet, groups, room)
                return sheet
    raise NoRoomError
