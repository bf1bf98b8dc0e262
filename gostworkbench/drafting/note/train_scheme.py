"""The kinematic scheme of a train, in the manner of GOST 2.770. It is not to scale."""

from ...core.declaring.language import tr
from ...core.plane.outline import Line, circle
from ...core.trains.elements import BELT, COUPLING, WORM
from ...core.trains.results import DriveTrain
from ...core.trains.stages import Stage
from ..ink import Pen
from ..lettering import Lettering
from .scheme import Board, Scheme

_WIDTH = 168.0
_MOTOR, _DRUM, _HOUSING = 6.0, 14.0, 12.0
_SHORTEST, _LONGEST = 11.0, 26.0  # of a shaft
_CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))


def _box(board: Board, middle: complex, width: float, height: float, pen: Pen = Pen.MAIN) -> None:
    corners = [middle + complex(x * width, y * height) / 2 for x, y in _CORNERS]
    board.figure.line(*corners, corners[0], pen=pen)


def _wheel(board: Board, center: complex, radius: float, width: float) -> None:
    """Seen across its shaft; the cross says that it is keyed to it."""
    _box(board, center, width, 2 * radius)
    for way in (1 + 1j, 1 - 1j):
        board.figure.line(center - 0.9 * way, center + 0.9 * way)


def _bearing(board: Board, at: complex) -> None:
    for side in (1.5j, -1.5j):
        board.figure.line(at + side - 1.5, at + side + 1.5, pen=Pen.MAIN)


def _wheels(board: Board, stage: Stage, at: complex, way: complex) -> complex:
    """Gives the middle of the driven wheel."""
    radii = (4.0, 8.0) if stage.ratio >= 1 else (8.0, 4.0)
    other = at + 26 * way
    _wheel(board, at, radii[0], 4)
    _wheel(board, other, radii[1], 4)
    start, end = at + radii[0] * way, other - radii[1] * way
    middle = (start + end) / 2
    if stage.slot.element is BELT:
        board.figure.line(start - 1, end - 1).line(start + 1, end + 1)
        section = [middle + corner for corner in (-6.5 + 1.3j, -3 + 1.3j, -3.9 - 1.3j, -5.6 - 1.3j)]
        board.figure.line(*section, section[0], pen=Pen.MAIN)
    else:
        board.draw(Line(start - way, end + way), pen=Pen.MAIN)
        board.draw(*circle(middle - 4.5 + 1.3j, 1.3), *circle(middle - 4.5 - 1.3j, 1.3))
    board.leader((str(stage.slot.number),), middle + 1, 6 + 1.5j)
    return other


def _bought(board: Board, stage: Stage, at: complex) -> complex:
    """Gives where its output shaft begins."""
    if stage.slot.element is COUPLING:
        for side in (0, 2):
            board.figure.line(at + side - 4j, at + side + 4j, pen=Pen.MAIN)
        board.leader((str(stage.slot.number),), at - 3j, -3 - 6j)
        return at + 2
    middle = at + _HOUSING / 2
    _box(board, middle, _HOUSING, 16)
    if stage.slot.element is WORM:
        board.draw(*circle(middle - 1.5j, 4), *circle(middle + 4.3j, 1.8), pen=Pen.THIN)
    else:
        _box(board, middle + 4j, 3, 4, Pen.THIN)
        _box(board, middle - 2j, 3, 8, Pen.THIN)
    board.leader((str(stage.slot.number),), middle + 4 - 6j, 3 - 6j)
    return at + _HOUSING


def _shaft(board: Board, number: int, start: complex, length: float) -> complex:
    board.figure.line(start, start + length, pen=Pen.MAIN)
    symbols = board.named(f"shaft{number}_speed", f"shaft{number}_torque")
    board.label(symbols, start + length / 2 + 2j, 1j)
    return start + length


def train_scheme(letters: Lettering, train: DriveTrain) -> Scheme:
    board, stages = Board(letters, train), train.stages
    housings = _HOUSING * sum(stage.slot.element.is_reducer for stage in stages)
    length = (_WIDTH - 2 * _MOTOR - _DRUM - housings - 10) / (len(stages) + 1)
    length = min(max(length, _SHORTEST), _LONGEST)
    board.draw(*circle(-_MOTOR, _MOTOR))
    board.label(("M",), -_MOTOR - 2.7j, 1j)
    at, way = _shaft(board, 0, 0j, length), -1j
    for stage in stages:
        if stage.result:
            at, way = _wheels(board, stage, at, way), -way
            _bearing(board, at + 6)
        else:
            at = _bought(board, stage, at)
        at = _shaft(board, stage.slot.number, at, length)
    _box(board, at + _DRUM / 2, _DRUM, 14)
    board.figure.line(at + _DRUM, at + _DRUM + 6, pen=Pen.MAIN)
    _bearing(board, at + _DRUM + 4)
    last = stages[-1].slot.number + 1
    board.leader((str(last),), at + _DRUM / 2 - 4j, 3 - 8j)
    items = {stage.slot.number: tr(stage.slot.element.option.label) for stage in stages}
    scheme = board.finished(tr("Kinematic scheme"), items | {last: tr("machine")})
    return Scheme(scheme.name, scheme.sheet, f"M\xa0–\xa0{tr('motor')}; {scheme.legend}")
