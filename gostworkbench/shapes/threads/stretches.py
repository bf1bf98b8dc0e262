"""Writing a spliced thread, in pieces where a hole, a flat or a keyway crosses it."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import Part

from ...core.declaring.language import tr
from ...core.plane.geometry import Body, Thread
from .. import lathe
from ..body import build_body
from ..booleans import BooleanError, checked
from ..brep import Brep
from ..heredity import inherit
from ..naming import Named, Same
from ..progress import slow_work
from . import zones
from .band import Band
from .helix import LOWER, UPPER, Helix
from .joints import End
from .zones import NotSimpleError


@dataclass(frozen=True)
class Obstacle:
    """The air in a stretch of a shaft, with a margin of whole thread at each end."""

    low: float
    high: float
    air: list[Named]


def obstacles_in(
    base: Named, thread: Thread, low: float, high: float
) -> tuple[Named, list[Obstacle]]:
    """The shaft with what is missing from its thread's envelope filled in, and those pieces."""
    air = build_body(Body(zones.ring(thread, 0.0, low, high))).cut(base.shape).Solids
    margin = 0.3 * thread.form.pitch
    found: list[Obstacle] = []
    spans = [(piece.optimalBoundingBox(False), piece) for piece in air]
    for box, piece in sorted(spans, key=lambda span: span[0].ZMin):
        obstacle = Obstacle(box.ZMin - margin, box.ZMax + margin, [inherit(piece, [base])])
        if found and obstacle.low < found[-1].high + margin:
            last = found.pop()
            obstacle = Obstacle(last.low, max(last.high, obstacle.high), last.air + obstacle.air)
        found.append(obstacle)
    if not found or sum(each.high - each.low for each in found) > 0.8 * (high - low):
        raise NotSimpleError
    filled = base.shape.fuse(air)
    if any(each.low < low or each.high > high for each in found):
        filled = filled.removeSplitter()  # The end face must be one face again.
    volume = base.shape.Volume + sum(piece.Volume for piece in air)
    try:
        return inherit(checked(filled, volume, volume, 0), [base]), found
    except BooleanError:
        raise NotSimpleError from None


def _spans(thread: Thread, ends: tuple[End, End], obstacles: list[Obstacle]) -> list[Obstacle]:
    """The thread's length from end to end, parted at the obstacles."""
    low, high = (end.height for end in ends)
    lower, upper = (size + 0.1 for size in thread.chamfers)
    spans, reached = [], low
    for each in obstacles:
        start = low if each.low < low + lower else each.low
        stop = high if each.high > high - upper else each.high
        if (start == low and not ends[0].is_free) or (stop == high and not ends[1].is_free):
            raise NotSimpleError
        if start < reached:
            raise NotSimpleError
        spans += [Obstacle(reached, start, [])] * (start > reached) + [
            Obstacle(start, stop, each.air)
        ]
        reached = stop
    return spans + [Obstacle(reached, high, [])] * (reached < high)


def write_stretch(
    thread: Thread, ends: tuple[End, End], obstacles: list[Obstacle], suffix: str
) -> tuple[Named, list[Any]]:
    """The thread's faces, and for each end a flat whose outline the part must take there.

    That is None for an end that an obstacle reaches: the faces then include the end's own.
    """
    spans = _spans(thread, ends, obstacles)
    shortest = min(span.high - span.low for span in spans)
    helix = Helix(thread, spans[0].low, spans[-1].high, shortest)
    brep, band, loops = Brep(), None, []
    for number, span in enumerate(spans):
        brep.begin_shell()
        band = Band(brep, helix.between(span.low, span.high), band)
        if span is spans[0]:
            loops.append(_close(band, LOWER, ends[0]))
        loops.append(_close(band, UPPER, ends[1]) if span is spans[-1] else band.close(UPPER))
        band.place_strips(f"{suffix}_{number}" if number else suffix)
    for height, loop in zip([spans[0].low, *(span.high for span in spans)], loops, strict=True):
        brep.begin_shell()
        brep.place(lathe.level_face(brep, height, loop, [], True))
    shells = brep.shells()
    caps: list[Any] = [shell.shape.Faces[0] for shell in shells[len(spans) :]]
    pieces = shells[: len(spans)]
    for number, (span, pair) in enumerate(zip(spans, pairwise(caps), strict=True)):
        if span.air:
            with slow_work(tr("Cutting through the thread…")) as report:
                report((number + 0.5) / len(spans))
                own = span is spans[0], span is spans[-1]
                pieces[number] = _obstructed(pieces[number], span, pair, own)
    outer = [None if spans[end].air else caps[end] for end in (0, -1)]
    if len(pieces) == 1:
        return pieces[0], outer
    faces = [face for piece in pieces for face in piece.shape.childShapes()]
    return Named(Part.Compound(faces), " ".join(piece.text for piece in pieces)), outer


def _close(band: Band, which: int, end: End) -> lathe.Loop:
    if end.sunk is not None:
        return band.close_sunk(which)
    if end.flush is None:
        return band.close(which)
    if band.helix.chamfer_radii[which] != band.helix.crest_radius:
        raise NotSimpleError
    return band.close_flush(which, end.seams)


def _obstructed(
    shell: Named, span: Obstacle, caps: tuple[Any, Any], own: tuple[bool, bool]
) -> Named:
    """Close a short piece with its caps, cut the air from it, and open it again."""
    caps = caps[0].reversed(), caps[1]
    solid = Part.Solid(Part.Shell([*shell.shape.Faces, *caps]))
    piece = Named(solid, f"{shell.text} free_end.bottom free_end.top")
    air = sum(each.shape.Volume for each in span.air)
    try:
        cut = solid.cut([each.shape for each in span.air])
        volume = solid.Volume
        named = inherit(checked(cut, volume - air, volume, 0.1 * volume), [piece, *span.air])
    except BooleanError:
        raise NotSimpleError from None
    inner = {Same(cap) for cap, is_own in zip(caps, own, strict=True) if not is_own}
    kept = [
        pair
        for pair in zip(named.shape.Faces, named.faces, strict=True)
        if Same(pair[0]) not in inner
    ]
    if len(kept) != len(named.faces) - len(inner) or not _is_cut(named.shape, solid):
        raise NotSimpleError
    return Named(Part.Compound([face for face, _ in kept]), " ".join(name for _, name in kept))


def _is_cut(cut: Any, whole: Any) -> bool:
    """A failed boolean often gives its solid back whole. Air that only lies in a groove is rare."""
    return bool(cut.countElement("Face") != whole.countElement("Face"))
