"""A bore with a keyway that runs through the chamfers at its ends."""

import math
from dataclasses import replace

import numpy as np

from ...core.plane.geometry import BORE, Keyway
from .. import brep_geometry as geometry
from .. import lathe
from ..brep import Brep, Edge, Side, Vertex, reverse
from ..lathe import Loop, Wall
from ..splines import Floats, fit

LEFT, RIGHT = 0, 1


def keyed_bore(brep: Brep, key: Keyway, low: float, high: float) -> tuple[Loop, Loop]:
    """Gives its lower and upper loops."""
    if not key.chamfer:
        return lathe.hole(brep, key.outline(), low, high)
    bore, right, floor, left = key.outline()
    lower, upper = _Mouth(brep, key, low, 1), _Mouth(brep, key, high, -1)
    risers = [
        lathe.riser(brep, plan, lower.throat, upper.throat, below, above)
        for plan, below, above in zip((bore.start, bore.end), lower.inner, upper.inner, strict=True)
    ]
    corners = [
        lathe.riser(brep, plan, low, high, lower.outer[index], upper.outer[index])
        for index, plan in ((3, floor.end), (2, floor.start))
    ]
    wall = Wall(bore)
    cylinder = [
        Side(lower.arc, True, wall.across(lower.arc, 0, 1, lower.throat)),
        Side(risers[RIGHT], True, wall.upwards(risers[RIGHT], 1, lower.throat)),
        Side(upper.arc, False, wall.across(upper.arc, 0, 1, upper.throat)),
        Side(risers[LEFT], False, wall.upwards(risers[LEFT], 0, lower.throat)),
    ]
    brep.place(brep.face(wall.surface, [reverse(cylinder)], True), name=BORE)
    # The four upright borders of the keyway's three faces, each from the bottom up.
    along_bore = [
        [Side(lower.slants[side]), Side(risers[side]), Side(upper.slants[side])]
        for side in (LEFT, RIGHT)
    ]
    borders = [along_bore[RIGHT], [Side(corners[RIGHT])], [Side(corners[LEFT])], along_bore[LEFT]]
    for index, line in enumerate((right, floor, left)):
        loop = [
            lower.loop[index + 1],
            *borders[index + 1],
            *reverse([upper.loop[index + 1]]),
            *reverse(borders[index]),
        ]
        brep.place(brep.face(Wall(line).surface, [reverse(loop)], True), name=line.name)
    return lower.loop, upper.loop


class _Mouth:
    """One end: its loop on the end face, and the cone from there to the bore."""

    def __init__(self, brep: Brep, key: Keyway, height: float, inwards: int) -> None:
        size = key.chamfer
        self.throat = height + inwards * size
        wide = replace(key, bore_radius=key.bore_radius + size, depth=key.depth - size).outline()
        bore = key.outline()[0]
        self.outer = [brep.vertex(segment.start, height) for segment in wide]
        self.inner = [brep.vertex(plan, self.throat) for plan in (bore.start, bore.end)]
        self.loop = [
            Side(lathe.level_edge(brep, segment, height, self.outer[n], self.outer[(n + 1) % 4]))
            for n, segment in enumerate(wide)
        ]
        self.arc = lathe.level_edge(brep, bore, self.throat, *self.inner)
        # From here on everything runs upwards.
        radii = (key.bore_radius + size, key.bore_radius)[::inwards]
        arcs, ends = [self.loop[0].edge, self.arc][::inwards], [self.outer, self.inner][::inwards]
        bottom = min(height, self.throat)
        slants = [
            _slant(brep, key, side, radii, bottom, (ends[0][side], ends[1][side]))
            for side in (LEFT, RIGHT)
        ]
        self.slants = [side.edge for side in slants]
        below, above = (
            _around(arc, v) for arc, v in zip(arcs, (0, size * math.sqrt(2)), strict=True)
        )
        loop = [below, slants[RIGHT], *reverse([above]), *reverse([slants[LEFT]])]
        cone = geometry.cone(bottom, radii[0], -inwards * math.pi / 4, math.pi / 2)
        name = f"bore_chamfer.{'lower' if inwards > 0 else 'upper'}"
        brep.place(brep.face(cone, [reverse(loop)], True), name=name)


def _around(arc: Edge, v: float) -> Side:
    start, end = (complex(math.pi + way * arc.length / 2, v) for way in (-1, 1))
    return Side(arc, True, geometry.trace(start, end, arc.length))


def _slant(
    brep: Brep,
    key: Keyway,
    side: int,
    radii: tuple[float, ...],
    bottom: float,
    ends: tuple[Vertex, Vertex],
) -> Side:
    """The hyperbola in which a side of the keyway meets the cone, with its trace on the cone."""
    x = key.width / 2 * (1 if side == RIGHT else -1)

    def points(t: Floats) -> Floats:
        radius = radii[0] + (radii[1] - radii[0]) * t / key.chamfer
        u = -np.arcsin(x / radius) % math.tau
        y = np.sqrt(radius**2 - x**2)
        return np.array([x + 0 * t, y, bottom + t, u, t * math.sqrt(2)]).T

    curve = fit(points, key.chamfer, (1, 1, 1, radii[0], 1))
    edge = brep.edge(geometry.spline(curve.with_poles(curve.poles[:, :3])), key.chamfer, *ends)
    return Side(edge, True, geometry.spline(curve.with_poles(curve.poles[:, 3:])))
