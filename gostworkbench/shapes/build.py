"""The one entry to the shape builders."""

import math

import Part
from FreeCAD import Vector

from ..core.plane.geometry import Belts, Geometry, Links, SetScrew, Skeleton, Wires
from .belt import build_belts
from .body import named_body
from .booleans import checked
from .chain import build_chain
from .heredity import inherit
from .naming import Named
from .wires import skeleton, wires


def build(geometry: Geometry) -> Part.Shape:
    shape: Part.Shape = build_named(geometry).shape
    return shape


def build_named(geometry: Geometry) -> Named:
    """Only a part's faces have names; belts and outlines have none."""
    if isinstance(geometry, Wires):
        return Named(wires(geometry.outlines, geometry.height), "")
    if isinstance(geometry, Skeleton):
        return Named(skeleton(geometry), "")
    if isinstance(geometry, Links):
        return Named(build_chain(geometry), "")
    if isinstance(geometry, Belts):
        return Named(build_belts(geometry), "")
    body = named_body(geometry)
    return _drilled(body, geometry.set_screw) if geometry.set_screw else body


def _drilled(body: Named, screw: SetScrew) -> Named:
    """The one feature of a part that is left to a boolean."""
    drill = Part.makeCylinder(
        screw.radius, screw.outer_radius + 0.5, Vector(0, 0, screw.height), Vector(0, 1, 0)
    )
    volume, bored = body.shape.Volume, math.pi * screw.radius**2
    wall = screw.outer_radius - screw.inner_radius
    least, most = volume - drill.Volume, volume - bored * wall / 3
    cut = checked(body.shape.cut(drill), least, most, drill.Volume)
    return inherit(cut, [body, Named(drill, "set_screw set_screw.outer set_screw.inner")])
