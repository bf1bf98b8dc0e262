"""The solid that a user has made of one of our parts, and the part that a solid was made of."""

from collections.abc import Iterator
from typing import NamedTuple

import FreeCAD

from ..file_format import identity
from ..file_format.identity import Object
from .containers import is_body


class Origin(NamedTuple):
    part: Object
    # Of the part in the solid's own axes, which leave the solid's placement out.
    placement: FreeCAD.Placement


def _stock(obj: Object) -> list[Object]:
    """What a Body, a link or one of Part's features is made from; not the tool of a cut."""
    if is_body(obj):
        return [obj.Tip] if obj.Tip else []
    if obj.hasExtension("App::LinkBaseExtension"):
        return [obj.LinkedObject] if hasattr(obj.LinkedObject, "TypeId") else []
    if obj.isDerivedFrom("PartDesign::Feature"):
        return list(filter(None, [obj.BaseFeature]))
    found = [getattr(obj, "Base", None), getattr(obj, "Source", None), *getattr(obj, "Shapes", ())]
    found += [getattr(obj, "Tool", None)] * (obj.TypeId in ("Part::Fuse", "Part::Common"))
    return [each for each in found if hasattr(each, "TypeId")]


def origins(obj: Object) -> Iterator[Origin]:
    """The nearest first."""
    if identity.is_part(obj):
        yield Origin(obj, FreeCAD.Placement())
    for stock in _stock(obj):
        if obj.isDerivedFrom("PartDesign::Feature"):  # Both stand in their Body's axes.
            step = obj.Placement.inverse().multiply(stock.Placement)
        elif getattr(obj, "LinkTransform", True) is False:
            step = FreeCAD.Placement()
        else:
            step = stock.Placement
        yield from (Origin(part, step.multiply(place)) for part, place in origins(stock))


def made_of(obj: Object) -> list[Object]:
    """What takes it further: its Body, or the booleans and fillets that start from it."""
    if is_body(body := obj.getParentGeoFeatureGroup()):
        return [body]
    users = (user for user in dict.fromkeys(obj.InList) if user.isDerivedFrom("Part::Feature"))
    copies = ("Part::Mirroring", "PartDesign::FeatureBase")
    return [
        user
        for user in users
        if (user.TypeId not in copies and obj in _stock(user))
        or (is_body(user) and user.BaseFeature is obj)
    ]


def finished(obj: Object) -> Object:
    """As far as there is only one way on."""
    while len(later := made_of(obj)) == 1:
        (obj,) = later
    return obj
