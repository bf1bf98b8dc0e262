"""Joining a thread to a user's solid, or cutting it there, without a boolean on its turns.

The boolean is made with a plain stand-in, which leaves a cylinder just under the thread's root.
Where the metal around that cylinder is simply all there, or all away, the cylinder is swapped for
the thread's written faces, and the circles at its ends for the thread's own outline.
Anything else raises NotSimpleError, and is left to a boolean with the real thread.
"""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import Part

from ...core.plane.geometry import THREAD, Body, Thread
from ...core.plane.outline import Line
from ..body import named_body
from ..booleans import combine
from ..heredity import inherit
from ..naming import REPEATED, Named
from . import zones
from .joints import End, ends_of
from .stretches import Obstacle, obstacles_in, write_stretch
from .zones import NotSimpleError

# How far the stand-in lies inside everything that the thread will have, mm.
_UNDER = 0.004
_CORE = "core"
# How the names of helical faces begin.
STRIP, TURN = f"{REPEATED}thread_", f"{REPEATED}turn_"


@dataclass(frozen=True)
class _Stretch:
    """A face of the stand-in that shows, and the thread that takes its place."""

    index: int
    face: Any
    ends: tuple[End, End]
    thread: Thread

    @property
    def heights(self) -> tuple[float, float]:
        return self.ends[0].height, self.ends[1].height


def splice(base: Named, body: Body, adding: bool) -> Named:
    assert body.thread
    # A tool's thread is the opposite of the one that it leaves.
    thread = body.thread if adding else Thread(body.thread.form, not body.thread.internal)
    low, high = zones.extent(body)
    chamfers = {low: thread.chamfers[0], high: thread.chamfers[1]}
    if not adding:
        chamfers = zones.chamfers_of(base.shape, thread, low, high)
    crest, root, side = zones.radii(thread)

    def under(*sizes: float) -> float:
        return crest - side * (max([abs(crest - root), *sizes]) + _UNDER)

    core = dict.fromkeys((low, high), under(*chamfers.values()))
    if core[low] < _UNDER:
        raise NotSimpleError
    with suppress(NotSimpleError):
        return _splice(base, body, adding, thread, chamfers, core, [])
    # Under a deep entry chamfer, the cylinder would pass below the floor of an undercut.
    tapered = {
        end: under(*(size for z, size in chamfers.items() if abs(z - end) < (high - low) / 2))
        for end in core
    }
    if not adding and tapered != core:
        with suppress(NotSimpleError):
            return with_turn_names(_splice(base, body, adding, thread, chamfers, tapered, []))
    if adding or thread.internal:
        raise NotSimpleError
    # On a shaft, holes and keyways are filled for the splice, and cut again where they are.
    whole, obstacles = obstacles_in(base, zones.chamfered(thread, chamfers, low, high), low, high)
    return _splice(whole, body, adding, thread, chamfers, core, obstacles)


def _splice(
    base: Named,
    body: Body,
    adding: bool,
    thread: Thread,
    chamfers: dict[float, float],
    core: dict[float, float],
    obstacles: list[Obstacle],
) -> Named:
    """`core` is the stand-in's radius at the heights of its two ends."""
    stand_in = _with_core(body, core)
    tool = named_body(stand_in)
    plain = inherit(combine(base.shape, tool.shape, stand_in, adding), [tool, base])
    faces, stretches = plain.shape.Faces, []
    crest, _, side = zones.radii(thread)
    feet = {height: crest - side * size for height, size in chamfers.items() if size}
    for index, name in enumerate(plain.faces):
        if name.partition("#")[0] == _CORE:
            ends = ends_of(plain.shape, faces[index], crest, feet)
            own = zones.chamfered(thread, chamfers, ends[0].height, ends[1].height)
            stretches.append(_Stretch(index, faces[index], ends, own))
    if not stretches or (obstacles and len(stretches) > 1):
        raise NotSimpleError
    shown = [(stretch.thread, *stretch.heights) for stretch in stretches]
    deepest = max(core.values(), key=lambda radius: abs(radius - crest))
    around = base.shape, thread, deepest, zones.extent(body), shown, adding
    # A shaft that has been filled in is plain by its making.
    if not obstacles and not zones.is_plain_around(*around):
        raise NotSimpleError
    return _swap(plain, faces, stretches, obstacles)


def _with_core(body: Body, radii: dict[float, float]) -> Body:
    """The body with a plain cylinder or cone in place of its thread and its chamfers."""
    section = list(body.section)
    threaded = [index for index, segment in enumerate(section) if segment.tag == THREAD]
    first, last = threaded[0], threaded[-1]
    start, end = (complex(radii[p.imag], p.imag) for p in (section[first].start, section[last].end))
    before, after = section[first - 1], section[(last + 1) % len(section)]
    assert isinstance(before, Line) and isinstance(after, Line)
    for kept, old, new in ((before.start, before.end, start), (after.end, after.start, end)):
        if (old - kept).real * (new - kept).real < 1e-7:  # The flat beside it would turn round.
            raise NotSimpleError
    section[first - 1] = replace(before, end=start)
    section[(last + 1) % len(section)] = replace(after, start=end)
    section[first : last + 1] = [Line(start, end, name=_CORE)]
    return replace(body, section=tuple(section), thread=None, reliefs=())


def _swap(
    plain: Named, faces: list[Any], stretches: list[_Stretch], obstacles: list[Obstacle]
) -> Named:
    shape, words = plain.shape, list(plain.faces)
    swaps: dict[int, Any] = {}
    was_slow = False
    for number, stretch in enumerate(stretches):
        suffix = str(number) if number else ""
        band, caps = write_stretch(stretch.thread, stretch.ends, obstacles, suffix)
        swaps[stretch.index], words[stretch.index] = band.shape, band.text
        for end, cap in zip(stretch.ends, caps, strict=True):
            index = next(i for i, face in enumerate(faces) if face.isSame(end.flat))
            if cap is None or end.flush is not None:  # The band has its own faces there.
                swaps[index], words[index] = Part.Compound([]), ""
            else:
                swaps[index] = end.with_loop(swaps.get(index, faces[index]), cap)
            if end.sunk is not None:
                index = next(i for i, face in enumerate(faces) if face.isSame(end.sunk))
                swaps[index], words[index], was_slow = Part.Compound([]), "", True
            if end.flush is not None:
                for face, new, is_torn in end.rejoined(shape, cap, faces, swaps):
                    swaps[face], was_slow = new, was_slow or is_torn
    whole = shape.replaceShape([(faces[index], new) for index, new in swaps.items()])
    if not all(shell.isClosed() for shell in whole.Shells):
        raise NotSimpleError
    named = Named(whole, " ".join(filter(None, words)))
    return with_turn_names(named) if was_slow else named


def with_turn_names(named: Named) -> Named:
    """For a thread that saved documents may hold as a boolean made it. Its strips lie otherwise
    there, and a reference must not pass from one to another that has the same number."""
    words = (TURN + w.removeprefix(STRIP) if w.startswith(STRIP) else w for w in named.text.split())
    return Named(named.shape, " ".join(words))
