"""Leaders, roughness (GOST 2.309), and datums and tolerance frames (GOST 2.308)."""

import cmath
import math
from collections.abc import Callable, Sequence

import numpy as np

from ..core.declaring.language import number, tr
from ..core.declaring.model import Limits
from ..core.plane.outline import Arc, Line, Segment, circle
from .crowd import is_clear
from .dimensions import Dimension
from .ink import Box, Figure, Pen, Size, Stroke
from .lettering import HEIGHT, Lettering
from .placing.leaders import LENGTHS, shelved
from .placing.leaders import Target as Target
from .view import View

_CELL = 7.0
# How far a frame's leader may run on after it has turned.
_ASIDES = np.array((0, 6, -6, 12, -12, 18, -18, 26, -26, 45, -45, 80, -80))
RUNOUT, SYMMETRY = "runout", "symmetry"


def mirrored(point: complex, outwards: complex) -> list[Target]:
    """And its twin across the axis."""
    return [(point, outwards), (point.conjugate(), outwards.conjugate())]


def _put_shelved(
    view: View, targets: Sequence[Target], words: Figure, more: float = 0.0, tip: str = "arrow"
) -> None:
    """The targets are points of the model."""
    on_paper = [(view.place(point), outwards) for point, outwards in targets]
    view.put(*shelved(view, on_paper, words, more, tip))


def leader(view: View, targets: Sequence[Target], text: str, tip: str = "arrow") -> None:
    """With a large letter or number."""
    words = Figure(texts=[view.desk.letters.text(text, 5, 2.15j)])
    _put_shelved(view, targets, words, tip=tip)


def sized_leader(
    view: View,
    key: str,
    value: float,
    targets: Sequence[Target],
    text: str,
    under: str = "",
    limits: Limits | None = None,
) -> None:
    move, letters = (
        view.note_size(Size(key, text, value, "note", (targets[0][0],))),
        view.desk.letters,
    )
    if move is not None:
        words = Figure().add(letters.phrase(text, limits), 1.7j)
        words.texts += [letters.text(under, HEIGHT, -4.4j)] * bool(under)
        _put_shelved(view, targets, words, move.real)


def on(segments: Sequence[Segment], share: float = 0.5, twins: bool = False) -> list[Target]:
    """In a view a section runs clockwise, so it has the air on its left."""
    found = [(segment.at(share), segment.direction(share) * 1j) for segment in segments]
    return [each for target in found for each in mirrored(*target)] if twins else found


def radius(
    view: View, key: str, arcs: Sequence[Segment], twins: bool = False, counted: bool = True
) -> None:
    assert isinstance(arcs[0], Arc)
    under = tr("{count} radii", count=len(arcs)) if counted and 1 < len(arcs) < 5 else ""
    sized_leader(
        view, key, arcs[0].radius, on(arcs, twins=twins), f"R{number(arcs[0].radius)}", under
    )


def chamfer(view: View, key: str, lines: Sequence[Segment], twins: bool = True) -> None:
    size, count = abs((lines[0].end - lines[0].start).real), len(lines)
    # Russian has another plural from five on.
    under = tr("{count} chamfers", count=count) if count < 5 else tr("{many} chamfers", many=count)
    sized_leader(
        view, key, size, on(lines, twins=twins), f"{number(size)}×45°", under * (count > 1)
    )


def roughness_sign(letters: Lettering, value: float | None, size: float = 1.0) -> Figure:
    """Its point is at the origin."""
    leg, short = cmath.rect(size / math.sin(math.pi / 3), math.pi / 3), HEIGHT
    knee = leg * 2.3 * short
    figure = Figure().line(-leg.conjugate() * short, 0, knee)
    if value is not None:
        text = letters.text(f"Ra {number(value)}", HEIGHT * size, knee + complex(0.4, -4.6) * size)
        figure.line(knee, complex(text.box.right + 0.5, knee.imag)).texts.append(text)
    box = figure.bounds()
    figure.kept_clear.append(box._replace(bottom=1.0))
    return figure


def as_cast_sign(letters: Lettering, size: float) -> Figure:
    """No metal is removed: a circle that touches both legs and the short one's level."""
    figure, third = roughness_sign(letters, None, size), HEIGHT * size / 3
    figure.strokes += [Stroke(arc, Pen.SIZES) for arc in circle(2j * third, third)]
    return figure


def roughness(view: View, value: float, targets: Sequence[Target]) -> None:
    """On the surface itself where that faces up and there is room; else on a leader."""
    if value == view.desk.general_roughness:
        return
    sign, view.has_roughness = roughness_sign(view.desk.letters, value), True
    direct = (
        Figure().add(sign, view.place(point))
        for point, outwards in targets
        if abs(outwards - 1j) < 1e-6
    )
    if found := next(filter(view.crowd.accepts, direct), None):
        view.put(found)
    else:
        _put_shelved(view, targets, Figure().add(sign, 2.8))


def roughness_in_bore(view: View, floor: Line, is_extended: bool) -> bool:
    """On the bore's lower line, which runs to the right, or else on its extension line to the
    left: a leader would cross the hub and the rim. Says whether it has found room.

    Call it before the sizes; `is_extended` if one of them will draw that extension line.
    """
    value, left, right = view.desk.p.seat_roughness, view.place(floor.start), view.place(floor.end)
    sign, way = roughness_sign(view.desk.letters, value), floor.direction(0)
    box = sign.bounds()
    if value == view.desk.general_roughness or -2 * right.imag < box.top + 1:
        return False
    spare = abs(right - left) - box.size.real
    places = [left + way * (share * spare - box.left) for share in (0.5, 0.1, 0.9) if spare > 1]
    places += [left - box.right - 2 * step for step in range(1, 60)]
    lowest = 1.0 + box.right * abs(way.imag)  # clear of a taper
    index = next(view.crowd.with_room(box._replace(bottom=lowest), places), None)
    if index is None:
        return False
    figure = Figure().add(sign, places[index])
    if places[index].real < left.real and not is_extended:
        figure.line(left, places[index] + box.left)
    view.put(figure)
    view.has_roughness = True
    return True


def _cells(letters: Lettering, *texts: str) -> Figure:
    """A row of them, from the origin to the right and up."""
    figure, left = Figure(), 0.0
    for text in texts:
        cell = Box(left, 0, left + max(_CELL, letters.text(text).width + 2.4), _CELL)
        figure.rectangle(cell).add(letters.in_cell(text, cell))
        left = cell.right
    figure.kept_clear.append(Box(0, 0, left, _CELL))
    return figure


def _ends(dimension: Dimension) -> list[tuple[complex, complex]]:
    ends = list(zip(dimension.tips, (-dimension.way, dimension.way), strict=True))
    return ends[: 2 - dimension.half]


def datum(view: View, dimension: Dimension, letter: str, fallback: complex) -> None:
    """An axis: at the end of its diameter's line, or on the surface if that size is hidden."""
    frame = _cells(view.desk.letters, letter)
    ends = _ends(dimension) if dimension.tips else mirrored(view.place(fallback), 1j)[::-1]

    def foot(tip: complex, way: complex) -> Figure:
        return Figure(fills=[(tip + 2j * way, tip - 2j * way, tip + 3.4 * way)])

    _hang(view, frame, ends, foot)


def _hang(
    view: View, frame: Figure, targets: Sequence[Target], head: Callable[[complex, complex], Figure]
) -> None:
    """A frame on a leader that leaves one of these points of the paper, and turns at most once."""
    box, lengths = frame.kept_clear[0], np.array((4.5, *LENGTHS))
    tips, ways = (np.array(each, dtype=complex) for each in zip(*targets, strict=True))
    is_slanted = np.minimum(np.abs(ways.real), np.abs(ways.imag)) >= 0.01
    costs = view.crowd.tolls(tips, ways, lengths)[:, :, None] + np.abs(_ASIDES) + 4 * (_ASIDES != 0)
    costs += np.arange(len(tips))[:, None, None]
    costs[is_slanted, :, 0] = costs[:, 0, 0] = np.inf
    order = np.argsort(costs, axis=None, kind="stable")[: max(np.isfinite(costs).sum(), 1)]
    target, length, aside = np.unravel_index(order, costs.shape)
    knees = tips[target] + ways[target] * lengths[length]
    turns = np.where(np.abs(ways.real) > 0.7, 1j, 1)[target] * _ASIDES[aside]
    last = np.where(aside == 0, ways[target], np.sign(turns.real) + 1j * np.sign(turns.imag))
    # The middle of the frame's side is on the end of the line.
    to_middle = (last.real * box.size.real + 1j * last.imag * box.size.imag) / 2
    shifts = knees + turns + to_middle - box.middle

    def drawn(index: int) -> tuple[Figure, Figure]:
        (tip, way), knee = targets[target[index]], complex(knees[index])
        line = head(tip, way).leader(tip, knee, knee + complex(turns[index]))
        return line, Figure().add(frame, complex(shifts[index]))

    for line, hung in map(drawn, view.crowd.with_room(box.grown(0.5), shifts)):
        inside = Figure(kept_clear=[hung.kept_clear[0].grown(-0.6)])
        if view.crowd.accepts(line) and is_clear(inside, line):
            view.put(line.add(hung))
            return
    line, hung = drawn(0)
    view.put(line.add(hung), has_room=False)


def tolerance_frame(
    view: View, sign: str, text: str, datums: str, targets: Sequence[tuple[complex, complex]]
) -> None:
    """Each target is a point on paper, with the direction in which the leader leaves it."""
    frame = _cells(view.desk.letters, "", text, datums)
    if sign == RUNOUT:
        frame.line(2 + 1.3j, 5 + 5.7j).arrow(5 + 5.7j, (3 + 4.4j) / abs(3 + 4.4j), 2.6)
    else:
        for height, half in ((2.2, 1.5), (3.5, 2.5), (4.8, 1.5)):
            frame.line(complex(3.5 - half, height), complex(3.5 + half, height))
    _hang(view, frame, targets, lambda tip, way: Figure().arrow(tip, -way / abs(way)))


def symmetry_frame(
    view: View, width: Dimension, value: float, datums: str, fallback: complex
) -> None:
    targets = _ends(width) if width.tips else [(view.place(fallback), -1 + 0j)]
    tolerance_frame(view, SYMMETRY, f"T {number(value)}", datums, targets)


def mark_detail(view: View, center: complex, size: float, letter: str) -> None:
    """Call it once the contour is closed; `ring` has drawn the circle before that."""
    reach = max(size, 3 / view.scale)
    ways = [cmath.rect(1, math.radians(angle)) for angle in (55, 125, 30, 150)]
    leader(view, [(center + reach * way, way) for way in ways], letter, tip="")


def ring(view: View, center: complex, size: float) -> None:
    view.draw(circle(center, max(size, 3 / view.scale)), Pen.THIN)


def view_arrow(view: View, letter: str, heights: Sequence[float]) -> None:
    """Looking at the part from its right."""
    text = Figure(texts=[view.desk.letters.text(letter, 5, 5 + 2.4j)])
    arrow = Figure().line(0, 12).arrow(0, -1, 5)
    arrow.kept_clear.append(Box(0, -1, 12, 1))
    places = (
        complex(view.contour.right + 3 + 5 * n, y * view.scale) for n in range(30) for y in heights
    )
    view.put_first(Figure().add(arrow, at).add(text, at) for at in places)
