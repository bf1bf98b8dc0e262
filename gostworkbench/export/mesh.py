"""STL and 3MF for printing. Every mesh is checked to be closed and manifold."""

from collections.abc import Sequence

import FreeCAD
import numpy as np
import Part

from ..core.declaring.fields import Field, ParameterError
from ..core.declaring.language import mark, tr
from ..core.declaring.units import LENGTH
from ..objects.file_format.identity import Object
from .files import progress, refusal, replacing, suffix_of
from .leaves import Leaf, leaves
from .mesh_files import Item, write_3mf, write_stl
from .triangles import Triangles, triangulate

SUFFIXES = (".stl", ".3mf")
TOLERANCE = Field(
    LENGTH,
    mark("Tolerance"),
    mark("How far the mesh may depart from the solid."),
    name="tolerance",
    default=0.05,
    low=0.001,
    high=1,
)


def export_mesh(objects: Sequence[Object], path: str, tolerance: object) -> None:
    suffix = suffix_of(path, SUFFIXES)
    deviation = TOLERANCE.read(tolerance)
    with progress(leaves(objects)) as found, replacing(path) as draft:
        items = [_meshed(leaf, deviation) for leaf in found]
        if suffix == ".stl":
            write_stl([_in_place(item, deviation, path) for item in items], draft)
        else:
            write_3mf(items, draft)


def _meshed(leaf: Leaf, deviation: float) -> Item:
    """In the solid's own axes, and about its middle, so that its place costs no digits."""
    shape = Part.Shape(leaf.shape)
    shape.Placement = FreeCAD.Placement()
    middle = shape.BoundBox.Center
    middle = FreeCAD.Vector(round(middle.x), round(middle.y), round(middle.z))
    shape.Placement = FreeCAD.Placement(-middle, FreeCAD.Rotation())
    triangles = triangulate(shape, deviation)
    if not triangles.is_closed():
        problem = tr("{name} gives no closed mesh at this tolerance. Try another.", name=leaf.label)
        raise ParameterError(TOLERANCE.name, tr(TOLERANCE.label), deviation, problem)
    matrix = leaf.shape.Placement.multiply(shape.Placement.inverse()).toMatrix()
    return Item(leaf.label, triangles, np.array(matrix.A).reshape(4, 4)[:3].T)


def _in_place(item: Item, deviation: float, path: str) -> Triangles:
    """STL has no placements, and only seven digits."""
    points = item.triangles.points @ item.place[:3] + item.place[3]
    placed = Triangles(points, item.triangles.corners).in_single_precision()
    rounding = float(np.abs(points - points.astype(np.float32)).max())
    if rounding > deviation / 4 or not placed.is_closed():
        problem = tr(
            "{name} is too far from the origin for the digits of STL. "
            "Export it as 3MF, or move it nearer.",
            name=item.label,
        )
        raise refusal(path, problem)
    return placed
