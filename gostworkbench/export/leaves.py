"""The solids that a selection stands for, each with its name, colour and place in the world."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import FreeCAD
import Part

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import tr
from ..objects import followers
from ..objects.file_format import identity
from ..objects.file_format.identity import Document, Object
from ..objects.kinds import Form, kind_of
from ..shapes.naming import bare
from .files import require_current

_FOLDER = "App::DocumentObjectGroup"
_GROUPS = ("App::Part", _FOLDER, "App::LinkGroup")


@dataclass(frozen=True)
class Leaf:
    label: str
    shape: Any
    view: Any  # what gives it its colours; None without a GUI


def leaves(objects: Sequence[Object]) -> list[Leaf]:
    """A drive or pair takes its parts with it."""
    chosen = dict.fromkeys((*objects, *(m for obj in objects for m in identity.members(obj))))
    for obj in filter(identity.is_part, chosen):
        require_wheels(obj)
    require_current(chosen)
    outermost = [obj for obj in chosen if not any(map(chosen.__contains__, _containers(obj)))]
    found = [
        leaf for obj in outermost for leaf in _walk(obj, "") if leaf.shape.countElement("Solid")
    ]
    if not found:
        labels = ", ".join(obj.Label for obj in objects)
        raise ParameterError("objects", tr("Part"), labels, tr("give an object that has a solid."))
    return found


def require_wheels(obj: Object) -> None:
    if obj.Document.Partial and kind_of(obj).form is Form.LAYOUT and followers.absent(obj):
        raise partly_loaded(obj, "objects")


def partly_loaded(obj: Object, field: str) -> ParameterError:
    problem = tr("its document is only partly loaded, for a link. Open that document first.")
    return ParameterError(field, tr("Part"), obj.Label, problem)


def _containers(obj: Object) -> Iterator[Object]:
    while (obj := obj.getParentGeoFeatureGroup()) is not None:
        yield obj


def _walk(top: Object, path: str) -> Iterator[Leaf]:
    obj = top.getSubObject(path, 1) if path else top
    linked = obj.getLinkedObject(True)
    is_array = getattr(linked, "ElementCount", 0) > 0
    is_folder = obj.isDerivedFrom(_FOLDER)
    if is_folder and not path:  # FreeCAD follows a path only one step into a folder.
        for child in (child for child in obj.Group if child.Visibility):
            yield from _walk(child, "")
    elif is_folder and obj.getParentGeoFeatureGroup() is not None:
        return  # A Std Part lists what is in its folders as its own.
    elif any(map(linked.isDerivedFrom, _GROUPS)) or is_array:
        for name in obj.getSubObjects():
            child = top.getSubObject(path + name, 1)
            shown = obj.isElementVisible(name.rstrip("."))
            if child is not None and (child.Visibility if shown < 0 else shown):
                yield from _walk(top, path + name)
    elif linked.isDerivedFrom("Part::Feature"):
        shape = bare(Part.getShape(top, path))
        for container in _containers(top):
            shape.Placement = container.Placement.multiply(shape.Placement)
        yield Leaf(linked.Label if path else obj.Label, shape, linked.ViewObject)


@contextmanager
def scratch_document() -> Iterator[Document]:
    """FreeCAD's writers take objects, and the user's document must stay as it is."""
    active = FreeCAD.ActiveDocument
    # Under a name that is in use, FreeCAD would hand out that temporary document again.
    doc = FreeCAD.newDocument(f"Export{len(FreeCAD.listDocuments())}", hidden=True, temp=True)
    try:
        yield doc
    finally:
        FreeCAD.closeDocument(doc.Name)
        if active is not None:
            FreeCAD.setActiveDocument(active.Name)
