"""A part's children live in its container, and follow it from one to another."""

import FreeCAD

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ..file_format import identity
from ..file_format.identity import Document, Object
from .labels import free_label, label_after

# The role of the Std Part that a drive was given to itself.
UNIT = "Unit"


def is_body(obj: Object) -> bool:
    return getattr(obj, "TypeId", "") == "PartDesign::Body"


def check_parent(parent: Object, doc: Document, host: Object) -> None:
    """`host` is the Body or the solid that the new object belongs to, if any."""
    is_container = hasattr(parent, "isDerivedFrom") and parent.isDerivedFrom("App::Part")
    if not is_container or parent.TypeId == "Assembly::AssemblyLink":
        problem = tr("give a Std Part or an Assembly.")
    elif doc not in (None, parent.Document):
        problem = tr("it is in another document. Leave doc out.")
    elif host is not None and _homes(host)[1] is not parent:
        problem = tr("a feature goes where its solid is. Leave parent out.")
    else:
        return
    raise ParameterError("parent", tr("Container"), getattr(parent, "Label", parent), problem)


def new_unit(doc: Document, title: str, parent: Object) -> Object:
    """A Std Part for a drive to have to itself; it goes with the drive if nothing else is in it."""
    unit = doc.addObject("App::Part", "Unit")
    unit.Label = label_after(free_label(doc, title), tr("unit"))
    identity.add_mark(unit, "String", identity.ROLE, UNIT)
    identity.add_mark(unit, "Integer", identity.FORMAT, identity.FORMAT_VERSION)
    if parent is not None:
        parent.addObject(unit)
    return unit


def is_unit(obj: Object) -> bool:
    return getattr(obj, identity.ROLE, None) == UNIT and identity.is_ours(obj)


def unit_of(obj: Object) -> Object:
    container = obj.getParentGeoFeatureGroup()
    return container if is_unit(container) else None


def _homes(obj: Object) -> tuple[Object, Object]:
    """Its container, and the one for what a Body cannot hold. None is the document itself."""
    inner = obj.getParentGeoFeatureGroup()
    return inner, inner.getParentGeoFeatureGroup() if is_body(inner) else inner


def _name(container: Object) -> str:
    return "" if container is None else str(container.Name)


def address(owner: Object) -> str:
    return "/".join(map(_name, _homes(owner)))


def seen_from(obj: Object, other: Object) -> FreeCAD.Placement:
    """The other's placement in the object's container, which need not be its own."""
    container = obj.getParentGeoFeatureGroup()
    if container is other.getParentGeoFeatureGroup():
        return FreeCAD.Placement(other.Placement)
    axes = FreeCAD.Placement() if container is None else container.getGlobalPlacement()
    return axes.inverse().multiply(other.getGlobalPlacement())


def stands_at(obj: Object, due: FreeCAD.Placement) -> bool:
    pairs = zip(due.Matrix.A, obj.Placement.Matrix.A, strict=True)
    return all(abs(first - second) <= 1e-7 for first, second in pairs)


def house(owner: Object, child: Object) -> None:
    """Put a child where its owner is."""
    inner, outer = _homes(owner)
    put(child, inner if child.isDerivedFrom("Part::Part2DObject") else outer)


def put(child: Object, home: Object) -> None:
    """Into a container; None is the document itself."""
    present = child.getParentGeoFeatureGroup()
    if present is home:
        return
    if present is not None:
        present.removeObject(child)
    if home is not None:
        home.addObject(child)


def settle(owner: Object, children: list[Object]) -> list[Object]:
    """Bring the children to where the owner has moved; not those that the user put elsewhere.

    Gives them, and the containers that they left.
    """
    last, changed = getattr(owner, identity.HOME), []
    left = {name if owner.Document.getObject(name) else "" for name in last.split("/")}
    for child in children:
        sharers = [
            o for o in identity.users(child) if getattr(o, identity.PARAMETER_SHEET, 0) is child
        ]
        shared = any(identity.is_part(other) and other is not owner for other in sharers)
        container = child.getParentGeoFeatureGroup()
        if _name(container) in left and not shared:
            house(owner, child)
            changed += [child, container]
    setattr(owner, identity.HOME, address(owner))
    return changed
