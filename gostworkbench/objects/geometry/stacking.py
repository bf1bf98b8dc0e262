"""What stands on a drive's output shaft, measured on the shapes as they are."""

from typing import NamedTuple

import FreeCAD
import Part

from ..file_format import identity
from ..file_format.identity import Object
from ..tree import containers

_WHEELS = ("Sprocket", "Pulley")


class Seated(NamedTuple):
    """A wheel, with its heights in the axes of the drive whose shaft it is on."""

    drive: Object
    bottom: float
    top: float


def heights(part: Object) -> tuple[float, float] | None:
    """Along its own Z. Measuring takes time, so it is done once for each shape."""
    memo, key = getattr(part.Proxy, "memo", {}), getattr(part, identity.BUILT_FROM)
    if part.Shape.isNull():
        return None
    if memo.get("heights", (None,))[0] != key:
        shape = Part.Shape(part.Shape)
        shape.Placement = FreeCAD.Placement()
        if getattr(part, identity.KIND) in _WHEELS:  # Its box is too large beside a rounded edge.
            levels = [vertex.Z for vertex in shape.Vertexes]
        else:
            levels = [box.ZMin, box.ZMax] if (box := shape.BoundBox).isValid() else []
        memo["heights"] = key, (round(min(levels), 3), round(max(levels), 3)) if levels else None
    found: tuple[float, float] | None = memo["heights"][1]
    return found


def row_before(part: Object) -> list[Object]:
    """Itself, and all that owns or drives it, up to the first drive or the train."""
    links = (getattr(part, name, None) for name in (identity.OWNER, identity.DRIVEN_BY))
    before = next(filter(identity.is_present, links), None)
    return [part] if before is None else [part, *row_before(before)]


def in_axes_of(drive: Object, other: Object) -> FreeCAD.Placement:
    return FreeCAD.Placement(drive.Placement.inverse().multiply(containers.seen_from(drive, other)))


def on_output_shaft(driver: Object, besides: Object) -> list[Seated]:
    """The wheels of its whole row or train; not those of `besides`, or of what that drives."""
    first, found = row_before(driver)[-1], []
    shaft = complex(driver.OutputX.Value, driver.OutputY.Value)
    for wheel in identity.parts(driver.Document):
        row = row_before(wheel) if getattr(wheel, identity.KIND) in _WHEELS else [None]
        if row[-1] is first and besides not in row and (own := heights(wheel)):
            at = in_axes_of(driver, wheel).Base
            if abs(complex(at.x, at.y) - shaft) < 1e-3:
                found.append(Seated(row[1], *(round(at.z, 6) + level for level in own)))
    return found
