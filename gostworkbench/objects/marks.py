"""The plain properties by which our objects are known, with or without the add-on.

These names are part of the file format. This module is loaded at start-up, so it stays light.
"""

from typing import Any

# FreeCAD's objects grow their properties at run time, so no static type describes them.
Object = Any
Document = Any

KIND = "GostKind"
FORMAT = "GostFormat"
OWNER = "GostOwner"
ROLE = "GostRole"
FOLLOWERS = "GostFollowers"
PARAMETER_SHEET = "GostParameters"
BUILT_FROM = "GostBuiltFrom"
INPUT_CELLS = "GostInputCells"
TYPED_AS = "GostTypedAs"

FORMAT_VERSION = 1

# Flags of addProperty.
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8


def add_mark(obj: Object, type_name: str, name: str, value: object = None) -> None:
    if not hasattr(obj, name):
        obj.addProperty(f"App::Property{type_name}", name, "GOST Drives", "", HIDDEN | OUTPUT)
    if value is not None:
        setattr(obj, name, value)


def is_part(obj: Object) -> bool:
    """A part, a drive or a cut; not a link to one, which shows the same properties."""
    return hasattr(obj, KIND) and obj.getLinkedObject() is obj


def is_present(obj: Object) -> bool:
    """A deleted object lingers in links, for the sake of undo, but has no name."""
    try:
        return obj is not None and bool(obj.Name)
    except RuntimeError:
        return False


def users(obj: Object) -> list[Object]:
    """The objects that depend directly on this one."""
    return list(filter(is_present, obj.InList))


def parts(doc: Document) -> list[Object]:
    return [obj for obj in doc.Objects if is_part(obj)]


def followers(owner: Object, role: str | None = None) -> list[Object]:
    """The sketches, Data sheets, outlines and members that follow an object."""
    found = {
        obj.Name: obj
        for obj in users(owner)
        if getattr(obj, OWNER, None) is owner and obj.getLinkedObject() is obj
    }
    ordered = sorted(found.values(), key=lambda obj: obj.ID)
    return [obj for obj in ordered if role in (None, getattr(obj, ROLE))]
