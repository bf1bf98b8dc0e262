"""A solid about Z from its section: every sprocket, screw, nut and pulley is built here."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TypeVar

import Part

from ..core.plane.bores import Flats, TaperKeyway, opening_of
from ..core.plane.geometry import BORE, TEETH, THREAD, Body, Pocket, Shaft, Spokes
from ..core.plane.outline import COINCIDENT, Line, Outline, Segment
from . import lathe
from .brep import Brep
from .lathe import Loop, Ring
from .naming import Named
from .openings.keyed_bore import keyed_bore
from .openings.pockets import SEAM, PocketWriter
from .openings.shaped_bore import shaped_bore
from .spokes import Wheel
from .sprocket import toothed_row
from .threads.band import threaded_band

T = TypeVar("T")


@dataclass
class _Level:
    """A flat face."""

    line: Line
    outer: Loop
    holes: list[Loop]

    @property
    def height(self) -> float:
        return self.line.start.imag

    def spans(self, radius: float) -> bool:
        return (self.line.start.real - radius) * (self.line.end.real - radius) < 0


def build_body(body: Body) -> Part.Solid:
    return _written(body).solid()


def build_spoked(body: Body, spokes: Spokes) -> Part.Solid:
    return build_body(replace(body, spokes=spokes))


def named_body(body: Body) -> Named:
    return _written(body).named()


def _written(body: Body) -> Brep:
    brep, wheel = Brep(), None
    sections = [body.section]
    if body.spokes:
        sections.append(body.spokes.rim)
        hub = max(segment.start.real for segment in body.section)
        rim = min(segment.start.real for segment in body.spokes.rim)
        wheel = Wheel(brep, body.spokes, (hub, rim))
    levels = [level for section in sections for level in _turn(brep, body, section, wheel)]
    if wheel:
        wheel.place_spokes()
    _place_levels(brep, body, levels)
    return brep


def _turn(brep: Brep, body: Body, section: Outline, wheel: Wheel | None) -> list[_Level]:
    """Place the faces that are not level; gives those that are."""
    stretches = list(_stretches(body, section))
    count = len(stretches)
    loops: dict[int, Loop] = {}
    rings: dict[int, Ring] = {}

    def ring_at(corner: int) -> Ring:
        corner %= count
        if corner not in rings:
            rings[corner] = lathe.ring(brep, stretches[corner][1].start)
            loops[corner] = rings[corner].sides
        return rings[corner]

    def cut(pocket: Pocket) -> list[int]:
        """Place its faces and those that it breaks into; gives the stretches of these."""
        index = next(n for n, (_, segment) in enumerate(stretches) if pocket.lies_in(segment))
        writer = PocketWriter(brep, pocket, stretches[index][1])
        if not pocket.runs_out:
            writer.closed(ring_at(index), ring_at(index + 1))
            return [index]
        way = writer.way
        inner, last = index + (way < 0), index + way * bool(pocket.chamfer)
        before = stretches[index - way][1]
        # A chamfer at the cylinder's inner end shares its seam.
        for corner in (inner, inner - way)[: 1 + (not _is_level(before))]:
            rings[corner] = lathe.ring(brep, stretches[corner][1].start, SEAM)
            loops[corner] = rings[corner].sides
        height, name = stretches[inner][1].start.imag, stretches[last][1].name
        loops[last + (way > 0)] = writer.running_out(rings[inner], height, name)
        return [index, last]

    pockets = body.pockets if isinstance(body, Shaft) else ()
    flats, placed = [], [index for pocket in pockets for index in cut(pocket)]
    for corner, (tag, segment) in enumerate(stretches):
        start, end = segment.start, segment.end
        if corner in placed:
            continue
        if tag:
            lower, upper = _band(brep, body, tag, segment.name, *sorted((start.imag, end.imag)))
            ends = (lower, upper) if start.imag < end.imag else (upper, lower)
            loops[corner], loops[(corner + 1) % count] = ends
        elif isinstance(segment, Line) and _is_level(segment):
            flats.append((corner, segment))
        elif max(start.real, end.real) > COINCIDENT:
            around = segment, ring_at(corner), ring_at(corner + 1)
            carried = wheel.carries(segment) if wheel else None
            if wheel and carried is not None:
                brep.place(wheel.cylinder(carried, *around), name=segment.name)
            else:
                brep.place(lathe.revolve(brep, *around), name=segment.name)
    levels = []
    for corner, line in flats:
        outer, inner = (corner, (corner + 1) % count)[
            :: 1 if line.end.real < line.start.real else -1
        ]
        levels.append(_Level(line, loops[outer], [loops[inner]] if inner in loops else []))
    return levels


def _is_level(segment: Segment) -> bool:
    return abs(segment.end.imag - segment.start.imag) < COINCIDENT


def _place_levels(brep: Brep, body: Body, levels: list[_Level]) -> None:
    levels.sort(key=lambda level: level.height)
    for holes in body.holes:
        below, above = (level for level in levels if level.spans(holes.circle_radius))
        for outline in holes.outlines():
            lower, upper = lathe.hole(brep, outline, below.height, above.height)
            below.holes.append(lower)
            above.holes.append(upper)

    for position, level in enumerate(ends_first(levels)):
        up = level.line.end.real < level.line.start.real
        face = lathe.level_face(brep, level.height, level.outer, level.holes, up)
        brep.place(face, position=position, name=level.line.name)


def ends_first(flats: list[T]) -> list[T]:
    """The order in which flats, given from the lowest up, lead a solid's faces.

    The end faces are then Face1 and Face2 whatever the part's size, and the other flats come
    next, so that a sketch on one of them stays there.
    """
    return [*flats[:1], *flats[1:][-1:], *flats[1:-1]]


def _stretches(body: Body, section: Outline) -> Iterator[tuple[str, Segment]]:
    """The section's segments; a run that is not simply revolved becomes one tagged chord."""
    special = {TEETH: body.teeth, THREAD: body.thread, BORE: opening_of(body)}
    for tag, run in groupby(section, lambda s: s.tag if special.get(s.tag) else ""):
        segments = list(run)
        if tag:
            name = segments[0].name.partition("_")[0]
            yield tag, Line(segments[0].start, segments[-1].end, name=name)
        else:
            yield from (("", segment) for segment in segments)


def _band(
    brep: Brep, body: Body, tag: str, name: str, low: float, high: float
) -> tuple[Loop, Loop]:
    if tag == TEETH and body.teeth:
        return toothed_row(brep, body.teeth, low, high, name)
    if tag == THREAD and body.thread:
        return threaded_band(brep, body.thread, low, high)
    bore = opening_of(body)
    if isinstance(bore, Flats | TaperKeyway):
        return shaped_bore(brep, bore, low, high)
    assert bore
    return keyed_bore(brep, bore, low, high)
