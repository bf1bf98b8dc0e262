"""The scheme of a belt or chain drive."""

import cmath
import math
from typing import Any

from ...core.chain_drive import ChainDrive
from ...core.chain_layout import ChainLayout
from ...core.declaring.language import mark, tr
from ...core.declaring.model import number_in
from ...core.hub_rules.many_wheels import LOADED, LoopResult
from ...core.plane.loop import loop_around
from ...core.plane.outline import Arc, Line, circle
from ..ink import Box, Pen
from ..lettering import Lettering
from .document import Maths, Phrase, in_sentence
from .scheme import Board, Scheme

_LARGEST, _SMALLEST = 27.0, 17.0  # radii on paper
_ROOM = 135 + 85j  # for three wheels and more
_IDLERS = {"inside": mark("idler inside the loop"), "outside": mark("idler outside the loop")}
_PULLEYS = {"driver": mark("driving pulley"), "driven": mark("driven pulley"), **_IDLERS}
_SPROCKETS = {
    "driver": mark("driving sprocket"),
    "driven": mark("driven sprocket"),
    "inside": mark("idler sprocket inside the loop"),
    "outside": mark("idler sprocket outside the loop"),
}


def _degrees(angle: float) -> complex:
    return cmath.rect(1, math.radians(angle))


def _wheel(board: Board, center: complex, radius: float, turn: complex = 1) -> None:
    board.draw(*circle(center, radius))
    for way in (turn, 1j * turn):
        board.draw(Line(center - way * (radius + 2), center + way * (radius + 2)), pen=Pen.CENTER)


def _diameter(board: Board, symbol: Phrase, center: complex, radius: float, way: complex) -> None:
    rim = way * radius
    board.figure.line(center - rim, center + rim + 6 * way)
    board.figure.arrow(center + rim, way, 3).arrow(center - rim, -way, 3)
    board.label(symbol, center + rim + 6 * way, way)


def _wrap(board: Board, wrap: Arc) -> None:
    arc = Arc(wrap.center, wrap.radius + 7, wrap.start_angle, wrap.sweep)
    for end in (arc.start, arc.end):
        board.figure.line(wrap.center, end + 1.5 * (end - wrap.center) / arc.radius)
    board.curved_arrow(arc, both=True)
    board.label(board.named("wrap_angle"), arc.at(0.5), arc.at(0.5) - arc.center)


def _travel(board: Board, symbols: Phrase, span: Line, outwards: complex) -> None:
    """An arrow beside a span, the way that it runs."""
    middle, way = span.at(0.5) + 3 * outwards, span.direction(0)
    board.arrow(middle - 7 * way, middle + 7 * way, Pen.THIN)
    board.label(symbols, middle, outwards)


def _slope(board: Board, start: complex, angle: float) -> None:
    board.figure.line(start, start + 40)
    board.curved_arrow(Arc(start, 37, 0, math.radians(angle)), both=True)
    board.label(board.named("slope"), start + 37 * _degrees(angle / 2), _degrees(angle / 2))


def _labelled_wheel(
    board: Board, wheel: Arc, number: int, sizes: Phrase, speed: Phrase, torque: Phrase
) -> None:
    """`wheel` starts on the line of centres, and sweeps the way that it turns."""
    center, radius, turn = wheel.center, wheel.radius, cmath.rect(1, wheel.start_angle)
    _wheel(board, center, radius, turn)
    _diameter(board, sizes, center, radius, turn * _degrees(55))
    aside = turn * _degrees(-55)
    board.leader((str(number),), center + aside * 0.7 * radius, aside * (0.3 * radius + 8))
    sweep = math.copysign(1, wheel.sweep)
    arc = Arc(center, radius - 3, wheel.start_angle + math.radians(142) - sweep / 2, sweep)
    board.curved_arrow(arc)
    board.label(speed, arc.at(0.5), center - arc.at(0.5))
    behind = turn * _degrees(207)
    board.label(torque, center + behind * (radius - 1.5), -behind)


def _two_wheels(board: Board, p: Any, result: Any) -> Scheme:
    """Not to scale: a small wheel must have room for its labels."""
    is_chain = isinstance(result, ChainDrive)
    diameters = [
        f"{size}_{'pitch' if is_chain else 'datum'}_diameter" for size in ("small", "large")
    ]
    small, large = (getattr(result, name) for name in diameters)
    slope = p.slope if is_chain else 0
    # A slope too slight to see is drawn steeper.
    angle = slope and max(slope, 15)
    turn, sense = _degrees(angle), -1 if p.speeds_up else 1
    radii = max(_LARGEST * small / large, _SMALLEST), _LARGEST
    centers = 0j, turn * max(100 - 25 * turn.imag, sum(radii) + 30)
    loop = loop_around(centers, radii)
    board.draw(*loop.spans, pen=Pen.CENTER if is_chain else Pen.MAIN)
    board.draw(Line(radii[0] * turn, centers[1] - radii[1] * turn), pen=Pen.CENTER)
    for index, size in enumerate(("small", "large")):
        wheel = Arc(centers[index], radii[index], math.radians(angle), sense * math.tau)
        sizes = board.named(diameters[index], f"{size}_tooth_count")
        speed = board.named("speed" if (index == 0) == (sense > 0) else "driven_speed")
        _labelled_wheel(board, wheel, index + 1, sizes, speed, board.named(f"{size}_torque"))
        if board.has("shaft_load"):
            inwards = -turn if index else turn
            tip = wheel.center + inwards * (wheel.radius + 12)
            board.arrow(wheel.center, tip)
            board.label(board.named("shaft_load"), tip - 4 * inwards, 1j * turn)
    _wrap(board, loop.wraps[0])
    tight = loop.spans[1] if sense > 0 else Line(loop.spans[1].end, loop.spans[1].start)
    running = board.named("belt_speed", "chain_speed", "chain_pull")
    _travel(board, running, tight, 1j * turn)
    board.leader(("3",), loop.spans[0].at(0.6), turn * (4 - 6j))
    board.size(board.named("actual_center_distance"), *centers, -1j * turn * (_LARGEST + 11))
    if angle:
        _slope(board, 0, angle)
    name = tr("Scheme of the chain drive") if is_chain else tr("Scheme of the belt drive")
    return board.finished(name, dict(enumerate(_items(is_chain, sense), 1)))


def _items(is_chain: bool, sense: int) -> list[str]:
    chain = in_sentence(tr("Chain"))
    if is_chain and sense > 0:
        return [tr("small sprocket, driving"), tr("large sprocket, driven"), chain]
    if is_chain:
        return [tr("small sprocket, driven"), tr("large sprocket, driving"), chain]
    if sense > 0:
        return [tr("small pulley, driving"), tr("large pulley, driven"), tr("belt")]
    return [tr("small pulley, driven"), tr("large pulley, driving"), tr("belt")]


def _several_wheels(board: Board, p: Any, result: Any) -> Scheme:
    """To scale, and with the numbers that the steps give the wheels."""
    numbers, true = [number_in(member.role) for member in result.members], result.loop
    if is_chain := isinstance(result, ChainLayout):
        stem, names, tensions = "sprocket", _SPROCKETS, tr("tensions the chain")
        governing, tensioner = None, result.tensioning_sprocket
    else:
        stem, names, tensions = "pulley", _PULLEYS, tr("tensions the belt")
        governing, tensioner = result.governing_pulley, p.tensioner
    box = Box.around(
        w.center + w.radius * corner for w in true.wraps for corner in (1 + 1j, -1 - 1j)
    )
    scale = min(_ROOM.real / box.size.real, _ROOM.imag / box.size.imag)
    loop = loop_around(
        [wrap.center * scale for wrap in true.wraps],
        [math.copysign(wrap.radius, wrap.sweep) * scale for wrap in true.wraps],
    )
    board.draw(*loop.spans, pen=Pen.CENTER if is_chain else Pen.MAIN)
    items = {}
    for number, wrap in zip(numbers, loop.wraps, strict=True):
        _wheel(board, wrap.center, wrap.radius)
        outwards = (wrap.at(0.5) - wrap.center) / wrap.radius
        is_flat = wrap.sweep * loop.turns < 0
        # An idler outside has the belt on its inner side.
        way = -outwards if is_flat else outwards * cmath.rect(1, wrap.sweep / 4)
        reach = 13 if number == governing else 7
        board.leader(
            (str(number),), wrap.center + 0.7 * wrap.radius * way, way * (0.3 * wrap.radius + reach)
        )
        if number == governing:
            _wrap(board, wrap)
        role = getattr(p, f"{stem}{number}_role", "driver")
        if is_chain:
            board.label(board.named(f"sprocket{number}_tooth_count"), wrap.center, 1 + 1j)
        elif role in LOADED:
            symbol = Maths.of_symbol("d1" if role == "driver" else "d")
            _diameter(board, (symbol,), wrap.center, wrap.radius, -outwards * _degrees(-35))
        items[number] = tr(names[role]) + f" ({tensions})" * (number == tensioner)
    _driver(board, loop.wraps[0])
    span = max(loop.spans, key=lambda span: span.length)
    _travel(
        board, board.named("belt_speed", "chain_speed"), span, -1j * loop.turns * span.direction(0)
    )
    _axes(board, box.corners[0] * scale - 16 - 12j)
    name = tr("Scheme of the chain drive") if is_chain else tr("Scheme of the belt drive")
    return board.finished(name, items)


def _driver(board: Board, wrap: Arc) -> None:
    """Its rotation, on the side where there is no belt."""
    free = wrap.start_angle + wrap.sweep / 2 + math.radians(200)
    sweep = math.copysign(min(12 / (wrap.radius + 3), 1.2), wrap.sweep)
    arc = Arc(wrap.center, wrap.radius + 3.5, free - sweep / 2, sweep)
    board.curved_arrow(arc)
    board.label(board.named("speed", "power"), arc.at(0.5), cmath.rect(1, free))


def _axes(board: Board, corner: complex) -> None:
    for name, way in (("X", 1), ("Y", 1j)):
        board.arrow(corner, corner + 12 * way, Pen.THIN)
        board.label((name,), corner + 12 * way, way)


def drive_scheme(letters: Lettering, p: Any, result: Any) -> Scheme:
    draw = _several_wheels if isinstance(result, LoopResult) else _two_wheels
    return draw(Board(letters, result), p, result)
