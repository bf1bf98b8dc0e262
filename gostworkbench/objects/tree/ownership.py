"""How sketches, sheets and members are tied to the object that they follow."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager

from ..file_format import identity
from ..file_format.identity import Object
from . import containers, labels
from .labels import label_for

DATA, PARAMETERS, OUTLINE = "Data", "Parameters", "Outline"

# Raise this when a correction changes the shape that the same geometry gives.
_SHAPE_REVISION = 1


def fingerprint(geometry: object) -> str:
    """Equal for equal geometry, so that what has not changed is not built again."""
    return hashlib.sha256(repr((_SHAPE_REVISION, geometry)).encode()).hexdigest()[:24]


def adopt(owner: Object, obj: Object, role: str, title: str) -> None:
    """Make `obj` follow `owner`. The link also makes FreeCAD recompute it after the owner."""
    obj.Label = label_for(owner, title)
    identity.add_mark(obj, "String", identity.ROLE, role)
    identity.add_mark(obj, "Integer", identity.FORMAT, identity.FORMAT_VERSION)
    if role == PARAMETERS:
        identity.add_mark(owner, "LinkGlobal", identity.PARAMETER_SHEET, obj)
    else:
        obj.addProperty(
            "App::PropertyLinkGlobal", identity.OWNER, "GOST Drives", "", identity.HIDDEN
        )
        setattr(obj, identity.OWNER, owner)
        set_expected(owner, role, True)
    settle(owner)
    containers.house(owner, obj)


def settle(owner: Object) -> list[Object]:
    """Keep the family together when its head has gone elsewhere; gives what that has changed."""
    if getattr(owner, identity.HOME) == containers.address(owner):
        return []
    found = children(owner)
    changed = containers.settle(owner, found)
    return changed + [obj for child in filter(identity.is_part, found) for obj in settle(child)]


def set_expected(owner: Object, role: str, expected: bool) -> None:
    """Note that the owner should have this follower, or that the user has deleted it."""
    for mark, listed in ((identity.FOLLOWERS, expected), (identity.DELETED, not expected)):
        if (role in getattr(owner, mark)) != listed:
            others = [other for other in getattr(owner, mark) if other != role]
            setattr(owner, mark, others + [role] * listed)


def foreign_users(obj: Object) -> list[Object]:
    """What the user has built on an object, however indirectly; mere containers do not count."""
    inert = ("App::Part", "App::DocumentObjectGroup", "Spreadsheet::Sheet")
    return [
        user
        for user in filter(identity.is_present, obj.InListRecursive)
        if user.TypeId not in inert
        and not (identity.is_ours(user) and hasattr(user, identity.OWNER))
    ]


def children(owner: Object) -> list[Object]:
    """What hangs under an object in the tree."""
    sheet = getattr(owner, identity.PARAMETER_SHEET, None)
    found = identity.followers(owner) + ([sheet] if identity.is_present(sheet) else [])
    return sorted(found, key=lambda obj: obj.ID)


def rename_children(owner: Object, old_label: str) -> None:
    """Pass a new name on to its children, pages and Std Part, unless the user named them."""
    if not identity.is_part(owner):
        return
    papers = [
        o for child in identity.followers(owner, "Drawing") for o in identity.followers(child)
    ]
    for obj in filter(None, (*children(owner), *papers, containers.unit_of(owner))):
        labels.follow(obj, owner, old_label)


def move(obj: Object, placement: Object) -> None:
    if tuple(obj.Placement.Matrix.A) != tuple(placement.Matrix.A):
        obj.Placement = placement


def hide(obj: Object) -> None:
    obj.Visibility = False


@contextmanager
def untouched(*objects: Object) -> Iterator[None]:
    """For a change that needs no recompute: those that did not wait for one do not afterwards."""
    settled = [obj for obj in objects if "Touched" not in obj.State]
    yield
    for obj in filter(identity.is_present, settled):
        obj.purgeTouched()
