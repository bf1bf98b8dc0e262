"""A shaft with its keyways, flats and holes filled in, and cutting them again after the thread.

This is for those that run on past an end of the thread, or along most of it. The boolean then
has the whole solid to go through, but meets only the faces that lie beside them.
"""

from typing import Any

from FreeCAD import Vector

from ...core.plane.geometry import Body, Thread
from ...core.plane.outline import Corner, polyline
from ..body import build_body
from ..booleans import BooleanError, checked
from ..heredity import inherit
from ..naming import Named
from . import zones
from .zones import NotSimpleError


def filled_in(base: Named, tool: Body) -> tuple[Named, list[Named]]:
    """The whole shaft, and each piece of air that the tool's thread would cross."""
    assert tool.thread
    if not tool.thread.internal:  # It is the tool for a hole.
        raise NotSimpleError
    thread, (low, high) = Thread(tool.thread.form, False), zones.extent(tool)
    sizes = zones.chamfers_of(base.shape, thread, low, high)
    thread = zones.chamfered(thread, sizes, low, high)
    air = []
    for piece in _envelope(base.shape, thread, low, high).cut(base.shape).Solids:
        box = piece.optimalBoundingBox(False)
        if box.ZMin < high - zones.NEAR and box.ZMax > low + zones.NEAR:
            air.append(piece)
    # Air all round the crests, as on a shaft that is too thin, meets every turn.
    if not air or any(_goes_round(piece, thread, low, high) for piece in air):
        raise NotSimpleError
    volume = base.shape.Volume + sum(piece.Volume for piece in air)
    try:
        filled = checked(base.shape.fuse(air).removeSplitter(), volume, volume, 0)
    except BooleanError:
        raise NotSimpleError from None
    return inherit(filled, [base]), [inherit(piece, [base]) for piece in air]


def _envelope(shaft: Any, thread: Thread, low: float, high: float) -> Any:
    """The thread's own, going on to the shaft's ends so that a keyway's walls stay one face."""
    crest, box = thread.form.outer_radius, shaft.optimalBoundingBox(False)
    lower, upper = thread.chamfers
    points = [complex(crest - lower, low), complex(crest, low + lower)]
    points += [complex(crest, high - upper), complex(crest - upper, high)]
    if box.ZMin < low - 1e-3:
        points = [complex(crest, round(box.ZMin, 6)), complex(crest, low), *points]
    if box.ZMax > high + 1e-3:
        points += [complex(crest, high), complex(crest, round(box.ZMax, 6))]
    points = list(dict.fromkeys([1j * points[0].imag, *points, 1j * points[-1].imag]))
    # A corner in the middle of the cylinder would part its face.
    threes = zip(points, points[1:], points[2:], strict=False)
    bends = [b for a, b, c in threes if not a.real == b.real == c.real]
    return build_body(
        Body(polyline(list(map(Corner, (points[0], *bends, points[-1]))), closed=True))
    )


def _goes_round(piece: Any, thread: Thread, low: float, high: float) -> bool:
    radius, middle = thread.form.outer_radius - 1e-4, (low + high) / 2
    probes = (
        Vector(radius * x, radius * y, middle) for x, y in ((1, 0), (-0.6, 0.8), (-0.6, -0.8))
    )
    return all(piece.isInside(point, 1e-7, True) for point in probes)


def cut_again(threaded: Named, air: list[Named], tool: Body) -> Named:
    """Cut the air from the threaded shaft."""
    assert tool.thread
    pieces, volume = [each.shape for each in air], threaded.shape.Volume
    most = sum(piece.Volume for piece in pieces)
    # What lies under the roots must go, unless an undercut has taken it already.
    low, high = zones.extent(tool)
    core = build_body(
        Body(zones.ring(Thread(tool.thread.form, False), 0.0, low, high, -_depth(tool)))
    )
    least = sum(piece.common(core).Volume for piece in pieces) / 2
    try:
        cut = checked(threaded.shape.cut(pieces), volume - most, volume - least, 0.01 * volume)
    except BooleanError:
        raise NotSimpleError from None
    if cut.countElement("Face") == threaded.shape.countElement("Face"):
        raise NotSimpleError  # A failed boolean often gives its solid back whole.
    return inherit(cut, [threaded, *air])


def _depth(tool: Body) -> float:
    assert tool.thread
    return tool.thread.form.outer_radius - tool.thread.form.inner_radius
