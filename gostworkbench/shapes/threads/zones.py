"""The ring in which a thread winds, and whether a solid simply fills it or leaves it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import Part

from ...core.plane.geometry import THREAD, Body, Thread
from ...core.plane.outline import Corner, Outline, polyline
from ...core.plane.volumes import turned_volume
from ..body import build_body

NEAR = 1e-6


class NotSimpleError(Exception):
    """The thread meets something that only a boolean can work out."""


def extent(body: Body) -> tuple[float, float]:
    heights = [p.imag for s in body.section if s.tag == THREAD for p in (s.start, s.end)]
    return min(heights), max(heights)


def radii(thread: Thread) -> tuple[float, float, int]:
    """Of the crest and of the root; and 1 if the crest is the larger, else -1."""
    form, side = thread.form, -1 if thread.internal else 1
    crest, root = (form.outer_radius, form.inner_radius)[::side]
    return crest, root, side


def ring(thread: Thread, core: float, low: float, high: float, beyond: float = 0.0) -> Outline:
    """The section from the radius `core` to the crests, or `beyond` them, with the chamfers."""
    crest, _, side = radii(thread)
    crest += side * beyond
    lower, upper = thread.chamfers
    points = [
        complex(core, low),
        complex(crest - side * lower, low),
        complex(crest, low + lower),
        complex(crest, high - upper),
        complex(crest - side * upper, high),
        complex(core, high),
    ]
    return polyline([Corner(point) for point in points[::side]], closed=True)


def chamfers_of(solid: Any, thread: Thread, low: float, high: float) -> dict[float, float]:
    """The solid's own 45° chamfers in the ring, from the crest, by the height of their ends."""
    crest, _, side = radii(thread)
    found = {}
    for face in solid.Faces:
        cone = face.Surface
        if not isinstance(cone, Part.Cone) or abs(abs(cone.SemiAngle) - math.pi / 4) > 1e-9:
            continue
        if math.hypot(cone.Apex.x, cone.Apex.y) < NEAR and abs(cone.Axis.z) > 1 - 1e-12:
            depths = [(side * (crest - math.hypot(v.X, v.Y)), v.Z) for v in face.Vertexes]
            size, height = max(depths)
            reaches_crest = min(depths)[0] < NEAR
            if size > NEAR and reaches_crest and low - size < height < high + size:
                found[height] = size
    return found


def chamfered(thread: Thread, chamfers: dict[float, float], low: float, high: float) -> Thread:
    """With what is left, at these heights, of the chamfers that start at the keys' heights."""
    middle = (low + high) / 2
    lower, upper = (
        max([0.0, *(size - abs(z - end) for z, size in chamfers.items() if (z - middle) * way > 0)])
        for end, way in ((low, -1), (high, 1))
    )
    if lower + upper > high - low - 0.01:
        raise NotSimpleError
    return replace(thread, chamfer=round(lower, 9), upper_chamfer=round(upper, 9))


def is_plain_around(
    base: Any,
    thread: Thread,
    core: float,
    heights: tuple[float, float],
    shown: Sequence[tuple[Thread, float, float]],
    adding: bool,
) -> bool:
    """Where a cut thread shows, the ring must be all metal, and elsewhere all air. For a thread
    that is added it is the other way round, and its crests must not touch the base either."""
    square = Thread(thread.form, thread.internal)
    beyond = 0.002 if adding else 0.0
    whole = ring(square, core, *heights, beyond)
    filled = base.common(build_body(Body(whole))).Volume
    showing = sum(
        turned_volume(ring(square if adding else own, core, low, high, beyond))
        for own, low, high in shown
    )
    expected = turned_volume(whole) - showing if adding else showing
    return bool(abs(filled - expected) < 1e-4 + 1e-9 * expected)
