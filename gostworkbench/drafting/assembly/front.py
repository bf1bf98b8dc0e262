"""The main view of any wheels in a loop: at its true slope, with the sizes that mount it."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise, product

from ...core.declaring.language import number, tr
from ...core.declaring.report import degrees_and_minutes
from ...core.declaring.tables import rounded
from ...core.plane.bores import opening_of
from ...core.plane.outline import Arc, Line, Segment, circle, moved
from ..dimensions import (
    BELOW,
    LEFT,
    RIGHT,
    Dimension,
    beside_arc,
    place_dimensions,
    shelved_from_arc,
)
from ..ink import Box, DimensionInk, Figure, Pen, Size, Stroke
from ..view import Desk, View
from .aligned import place_aligned
from .callouts import LEAN, number_row
from .model import Mounted, Train

_LEAST = 0.05  # Shafts that are nearer than this in X or Y stand in line, mm.


def _unit(way: complex) -> complex:
    return way / abs(way)


def section_letter() -> str:
    return tr("ABCDEFGHJK")[0]


def section_sign(train: Train) -> Figure | None:
    """That of GOST 2.305 for a section that is unfolded, or turned; about the origin."""
    if len(train.wheels) == 2 and abs(train.centers[1].imag - train.centers[0].imag) < _LEAST:
        return None
    figure = Figure([Stroke(Arc(0, 2.5, 0, math.tau), Pen.SIZES)])
    if len(train.wheels) > 2:
        return figure.line(-2.5j, 6 - 2.5j).line(4.5 - 1.3j, 6 - 2.5j, 4.5 - 3.7j)
    return figure.line(1.5 + 4j, 2.5j, 1.5 + 1j)


def cut_ways(train: Train) -> list[tuple[complex, complex]]:
    """The section runs from shaft to shaft. At each: whence it comes, and whither it goes."""
    ways = [_unit(b - a) for a, b in pairwise(train.centers)]
    return [(-a, b) for a, b in zip([ways[0], *ways], [*ways, ways[-1]], strict=True)]


def key_side(train: Train, index: int) -> int:
    """1 if a keyway is drawn where the section goes, -1 where it comes from."""
    return -1 if len(train.wheels) == 2 and index else 1


def extremes(train: Train) -> list[complex]:
    """The leftmost, lowest, rightmost and highest points."""
    rims = list(zip(train.centers, train.reaches, strict=True))
    return [
        max((center + way * reach for center, reach in rims), key=lambda point: (point / way).real)
        for way in (-1, -1j, 1, 1j)
    ]


def extent(train: Train) -> complex:
    return Box.around(extremes(train)).size


def _draw_loop(view: View, train: Train) -> None:
    """A chain is a centre line (GOST 2.402); a belt has its back and its inside."""
    if not train.strands.corners:
        view.draw(train.loop.outline, Pen.CENTER)
        return
    depths = [corner.real for corner in train.strands.corners]
    is_thick = (max(depths) - min(depths)) * view.scale > 1.2
    rims = [wheel.outside_diameter / 2 if wheel else 0.0 for wheel in train.wheels]
    wraps = train.loop.wraps
    for depth in (max(depths), min(depths))[: 1 + is_thick]:
        for index, span in enumerate(train.loop.spans):
            line = span.moved(-1j * train.loop.turns * span.direction(0) * depth)
            following = (index + 1) % len(wraps)
            # It is hidden once it is inside a rim.
            first, last = (
                math.sqrt(max(rims[at] ** 2 - abs(end - wraps[at].center) ** 2, 0)) / line.length
                for at, end in ((index, line.start), (following, line.end))
            )
            if first + last < 1:
                view.draw([line.part(first, 1 - last)])
        for wrap, rim in zip(wraps, rims, strict=True):
            radius = wrap.radius + depth * math.copysign(1, wrap.sweep * train.loop.turns)
            if (radius - rim) * view.scale > 0.3:
                view.draw([Arc(wrap.center, radius, wrap.start_angle, wrap.sweep)])


def _face(wheel: Mounted, scale: float) -> list[Segment]:
    """Its bore, hub, web and spokes, as far as they can be told apart. The keyway is on +Y."""
    body, drawn = wheel.body, list(circle(0, wheel.bore / 2)) * bool(wheel.bore)
    if opening := opening_of(body):
        drawn = list(opening.outline())
    inner = opening.reach if opening else wheel.bore / 2
    for radius in wheel.rings:
        if min(radius - inner, wheel.pitch_diameter / 2 - radius) * scale > 1:
            drawn += circle(0, radius)
    for holes in (each for each in body.holes if each.radius * scale > 0.8):
        drawn += [hole for (hole,) in holes.outlines()]
    if spokes := body.spokes:
        halves = ((r, spokes.width * spokes.scale(r) / 2) for r in wheel.rings)
        foot, head = (complex(half, math.sqrt(max(r**2 - half**2, 0))) for r, half in halves)
        edge = Line(foot, head)
        for count in range(spokes.count):
            drawn += moved(
                (edge, edge.mirrored()), 0, cmath.rect(1, math.tau * count / spokes.count)
            )
    return drawn


def _draw_wheels(view: View, train: Train) -> None:
    ways = cut_ways(train)
    axis = ways[0][1] if len(ways) == 2 else 1
    for index, (wheel, wrap) in enumerate(zip(train.wheels, train.loop.wraps, strict=True)):
        center, reach = wrap.center, train.reaches[index]
        view.center_line(center - 1j * axis * reach, center + 1j * axis * reach)
        if len(ways) > 2:
            view.center_line(center - reach, center + reach)
        if wheel is None or abs(wheel.outside_diameter / 2 - wrap.radius) * view.scale > 0.9:
            view.draw(circle(center, wrap.radius), Pen.CENTER)
        if wheel is None:
            continue
        view.draw(circle(center, wheel.outside_diameter / 2))
        turn = ways[index][key_side(train, index) > 0] / 1j
        view.draw(moved(_face(wheel, view.scale), center, turn))
    if len(ways) == 2:
        first, last = train.centers
        view.center_line(first - axis * train.reaches[0], last + axis * train.reaches[1])


def _downwards(angle: float) -> float:
    """The way to turn from this direction towards the bottom of the sheet."""
    return -math.copysign(1, math.cos(angle))


def _draw_rotation(view: View, train: Train) -> None:
    """Beside the driver's wrap, below its middle: the wheel's end position is shown above that."""
    wrap, radius = train.loop.wraps[train.driver], train.reaches[train.driver] * view.scale + 3.5
    outwards, span = wrap.start_angle + wrap.sweep / 2, min(1.0, 20 / radius)
    middle, sweep = outwards + _downwards(outwards) * (0.3 + span / 2), (train.sense or 1) * span
    arc = Arc(view.place(wrap.center), radius, middle - sweep / 2, sweep)
    view.figure.strokes.append(Stroke(arc, Pen.THIN))
    head = min(3.5 / arc.length, 0.45)
    for tip, tail in ((1, 1 - head), (0, head))[: 1 if train.sense else 2]:
        way = arc.at(tip) - arc.at(tail)
        view.figure.arrow(arc.at(tip), _unit(way), abs(way))


def _draw_travel(view: View, train: Train) -> None:
    """The way of the shaft, and its wheel's rim at the far end of that."""
    if not (travel := train.travel) or abs(travel.taut - travel.slack) < _LEAST:
        return
    way, reach = _unit(travel.taut - travel.slack), train.reaches[travel.wheel]
    view.line(travel.slack, travel.taut, Pen.THIN)
    for end in (travel.slack, travel.taut):
        view.line(end - 2j * way / view.scale, end + 2j * way / view.scale, Pen.THIN)
    if abs(travel.taut - train.centers[travel.wheel]) * view.scale > 1.5:
        angle = cmath.phase(way)
        down = _downwards(angle)
        view.draw([Arc(travel.taut, reach, angle + 0.1 * down, -1.2 * down)], Pen.PHANTOM)


def _cut_ends(view: View, train: Train) -> Iterator[tuple[complex, complex, complex]]:
    """Of each end of the section: where its stroke starts, its way, and the way of looking."""
    ways = cut_ways(train)
    for index, way, sight in ((0, ways[0][0], 1j), (len(ways) - 1, ways[-1][1], -1j)):
        center, reach = train.centers[index], train.reaches[index]
        if train.travel and train.travel.wheel == index:
            reach += max(((train.travel.taut - center) / way).real, 0)
        yield view.place(center + way * reach) + 4.5 * way, way, way * sight


def _draw_cut(view: View, train: Train) -> None:
    for start, way, sight in _cut_ends(view, train):
        view.figure.line(start, start + 8 * way, pen=Pen.MAIN)
        tip = start + 5.5 * way
        view.figure.line(tip - 9 * sight, tip, pen=Pen.THIN).arrow(tip, sight, 4)
    for wheel, center, ways in list(zip(train.wheels, train.centers, cut_ways(train), strict=True))[
        1:-1
    ]:
        start = 0.7 * wheel.bore * view.scale + 1 if wheel else 0  # Clear of the keyway.
        for way in ways:
            at = view.place(center) + start * way
            view.figure.line(at, at + 5 * way, pen=Pen.MAIN)


def _put_near(view: View, words: Figure, places: Iterator[complex]) -> Figure:
    middle = words.bounds().middle
    return view.put_first(Figure().add(words, place - middle) for place in places)


def _letter_cut(view: View, train: Train) -> None:
    letter = Figure(texts=[view.desk.letters.text(section_letter(), 5)])
    for start, way, sight in _cut_ends(view, train):
        steps = product((10.5, 13, 16, 20, 25, 31, 38), (6, 9, 13, -6, -10))
        _put_near(view, letter, (start + way * out - sight * up for out, up in steps))


def _place_slanting(view: View, train: Train, pattern: str) -> None:
    """The centre distance along a slope, below the wheels."""
    first, last = train.centers
    text = pattern.format(number(rounded(abs(last - first), 1)))
    ends = view.place(first), view.place(last)
    size = Size("x2", text, abs(last - first), "layout", (first, last), ends)
    offsets = [-max(train.reaches) * view.scale - step for step in (10, 14, 19, 25, 32, 40)]
    # The overall length's extension lines are yet to come down through this place.
    downwards = [(view.place(end), view.place(end) - 2000j) for end in extremes(train)[::2]]
    view.crowd.promise([*downwards, *_slope_lines(view, train)[1].chords()])
    place_aligned(view, size, offsets, [reach * view.scale + 3 for reach in train.reaches])
    view.crowd.promise(())


def _place_travel(view: View, train: Train) -> None:
    """Between the two end positions of the shaft, beside its wheel."""
    if not (travel := train.travel) or (length := abs(travel.taut - travel.slack)) < _LEAST:
        return
    text, ends = tr("Travel {size}", size=number(rounded(length, 1))), (travel.taut, travel.slack)
    size = Size("travel", text, length, "layout", ends, tuple(map(view.place, ends)))
    reach = train.reaches[travel.wheel] * view.scale
    place_aligned(view, size, [way * (reach + 8 + 5 * n) for n in range(12) for way in (1, -1)])


def _slope_lines(view: View, train: Train) -> tuple[Arc, Figure]:
    """Between the line of centres and a level line through the lower shaft."""
    (first, last), move = train.centers, view.desk.arrangement.moves.get("slope", 0j)
    between = train.reaches[0] + abs(last - first) - train.reaches[1]
    radius = max(between / 2 * view.scale + move.real, 5)
    arc = Arc(view.place(first), radius, 0, cmath.phase(last - first))
    figure = Figure([Stroke(arc, Pen.SIZES)]).line(arc.center, arc.start + 2)
    inwards = 1 if arc.length > 9 else -1
    figure.arrow(arc.start, -inwards * arc.direction(0)).arrow(arc.end, inwards * arc.direction(1))
    return arc, figure


def _place_slope(view: View, train: Train) -> None:
    (first, last), (arc, figure) = train.centers, _slope_lines(view, train)
    angle, ends = math.degrees(arc.sweep), (first, first + abs(last - first), last)
    text = degrees_and_minutes(angle)
    if view.note_size(Size("slope", text, angle, "angle", ends)) is None:
        return
    view.put(figure)
    phrase = view.desk.letters.phrase(text)
    beside = (beside_arc(arc, phrase, share) for share in (0.5, 0.3, 0.7, 0.15, 0.85))
    words, has_room = next(filter(view.crowd.accepts, beside), None), True
    if words is None:
        words, has_room = shelved_from_arc(view, arc, phrase)
    view.put(words, has_room)
    view.note_ink(DimensionInk(figure.add(words), (arc.start, arc.end), arc.center))


def _mounting_sizes(train: Train, pattern: str) -> list[Dimension]:
    """From the first shaft to each of the others. Equal ones are given once."""
    rims, sizes = list(zip(train.centers, train.reaches, strict=True)), []
    for name, way, side in (("x", 1, BELOW), ("y", 1j, LEFT)):
        given = [0.0]
        for count, (center, reach) in enumerate(rims[1:], 2):
            apart = ((center - rims[0][0]) / way).real
            if all(abs(apart - other) > _LEAST for other in given):
                given.append(apart)
                feet = rims[0][0] + side * rims[0][1], center + side * reach
                key = "x2" if len(rims) == 2 else f"{name}{count}"
                sizes.append(Dimension(key, *feet, side, "layout", None, pattern, decimals=1))
    return sizes


def _on_rim(wheel: Mounted) -> float:
    outer = wheel.outside_diameter / 2
    return (outer + wheel.rings[-1]) / 2 if wheel.body.spokes else 0.8 * outer


def _number_items(view: View, train: Train) -> None:
    """Of three wheels and more. Two have their numbers in the section, with all the rest."""
    targets = [
        (wrap.center + cmath.rect(_on_rim(wheel), 1.1), wheel.item)
        for wheel, wrap in zip(train.wheels, train.loop.wraps, strict=True)
        if wheel
    ]
    # A leader must not run along its span.
    flat = [line for line in train.loop.spans if abs((line.direction(0) / LEAN).imag) > 0.5]
    span = max(flat or train.loop.spans, key=lambda line: line.at(0.5).imag)
    targets.append((span.at(0.5), train.strands.item))
    number_row(view, [(view.place(at), item) for at, item in targets], view.contour.top + 8)


def front_view(train: Train, is_cut: bool, desk: Desk, scale: float) -> View:
    view, is_pair = View(desk, scale), len(train.wheels) == 2
    _draw_loop(view, train)
    _draw_wheels(view, train)
    _draw_rotation(view, train)
    _draw_travel(view, train)
    if is_cut:
        _draw_cut(view, train)
    view.close_contour()
    if not (is_pair and is_cut):
        _number_items(view, train)
    # A chain's shafts are set at the distance in the requirements, which allows for the sag.
    pattern = "{}" if train.strands.corners else "{}*"
    apart = train.centers[1] - train.centers[0]
    is_slanting = is_pair and min(abs(apart.real), abs(apart.imag)) > _LEAST
    if is_slanting:
        _place_slanting(view, train, pattern)
        view.contour = view.crowd.bounds()
    left, low, right, high = extremes(train)
    sizes = [] if is_slanting else _mounting_sizes(train, pattern)
    for key, start, end, side in (
        ("overall_length", left, right, BELOW),
        ("overall_height", low, high, LEFT if is_slanting else RIGHT),
    ):
        sizes.append(Dimension(key, start, end, side, "layout", None, "{}*", decimals=0))
    place_dimensions(view, sizes)
    if is_slanting:
        _place_slope(view, train)
    if is_cut:
        _letter_cut(view, train)
    _place_travel(view, train)
    return view
