"""The one entry to the shape builders."""

import Part

from ..core.geometry import Belts, Geometry, Wires
from .belt import build_belts
from .body import build_body
from .pulley import build_spoked
from .wires import wires


def build(geometry: Geometry) -> Part.Shape:
    if isinstance(geometry, Wires):
        return wires(geometry.outlines, geometry.height)
    if isinstance(geometry, Belts):
        return build_belts(geometry)
    return build_spoked(geometry, geometry.spokes) if geometry.spokes else build_body(geometry)
