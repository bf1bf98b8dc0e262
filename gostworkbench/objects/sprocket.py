"""A sprocket's whole outline as a light 2D object, for Pad and for DXF."""

from ..core.language import tr
from ..core.model import Result
from ..core.sprocket import Sprocket
from ..shapes.wires import wires
from . import family, marks
from .marks import Object


def add_outline(owner: Object, result: Result) -> Object:
    if not marks.followers(owner, family.OUTLINE):
        outline = owner.Document.addObject("Part::Part2DObject", "Outline")
        family.adopt(owner, outline, family.OUTLINE, tr("outline"))
        marks.add_mark(outline, "String", marks.BUILT_FROM)
    refresh_outlines(owner, result)
    return marks.followers(owner, family.OUTLINE)[0]


def refresh_outlines(owner: Object, result: Result) -> None:
    for outline in marks.followers(owner, family.OUTLINE):
        assert isinstance(result, Sprocket)
        key = family.fingerprint((result.geometry.teeth, result.openings))
        if getattr(outline, marks.BUILT_FROM) != key:
            shape = wires(result.whole_outline())
            shape.Placement = outline.Placement
            outline.Shape = shape
            setattr(outline, marks.BUILT_FROM, key)
        family.move(outline, owner.Placement)
