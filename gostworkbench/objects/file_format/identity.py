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
FACES = "GostFaces"  # the names of the shape's faces
NAMED = "GostNamed"  # whether FreeCAD has been given them
HOME = "GostHome"  # the containers that a part was last seen in
DORMANT = "GostDormant"  # a wheel that its drive does not use at present
DELETED = "GostDeleted"  # the roles of followers that the user deleted
SETTINGS = "GostSettings"  # by role, what the user has set on each follower
LAYOUT = "GostLayout"  # what a sheet or a sketch last held, by which it is found again
CHOICES = "GostChoices"  # what was chosen for it, and for which inputs
STATED = "GostStated"  # the parameters that the user gave, although they may equal their defaults
ASSUMED = "GostAssumed"  # by parameter, the example that a panel has put in for it
JUDGED = "GostJudged"  # the state of its parts that a drive's verdict is for
IDLE = "GostIdle"  # the properties that are hidden, since they hold nothing for this part
GAINED = "GostGained"  # the parameters that a migration added; it goes once the family is migrated
DRIVEN_BY = "DrivenBy"  # the drive on whose output shaft it stands
INPUT_ROLE = "GostInput"  # of a driven drive: the member that was last seen on that shaft
DRIVEN_IN = "GostDrivenIn"  # and the document that it was last seen in

FORMAT_VERSION = 3

# Flags of addProperty.
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8


def add_mark(obj: Object, type_name: str, name: str, value: object = None) -> None:
    if not hasattr(obj, name):
        obj.addProperty(f"App::Property{type_name}", name, "GOST Drives", "", HIDDEN | OUTPUT)
    if value is not None:
        setattr(obj, name, value)


def set_mark(obj: Object, name: str, value: object) -> None:
    """Set it only if it differs, so that undo has nothing to record."""
    if getattr(obj, name) != value:
        setattr(obj, name, value)


def is_ours(obj: Object) -> bool:
    """Made by this add-on; not a link or a link array, which shows the same properties."""
    return hasattr(obj, FORMAT) and not obj.hasExtension("App::LinkBaseExtension")


def is_part(obj: Object) -> bool:
    """A part, a drive or a cut."""
    return hasattr(obj, KIND) and is_ours(obj)


def is_live(obj: Object) -> bool:
    """Whether a part is whole, rather than half made or half read from a file."""
    return hasattr(obj, SETTINGS) and "Restore" not in obj.State and not obj.Document.Restoring


def is_dormant(obj: Object) -> bool:
    return bool(getattr(obj, DORMANT, False))


def is_present(obj: Object) -> bool:
    """A deleted object lingers in links, for the sake of undo, but has no name."""
    try:
        return obj is not None and bool(obj.Name)
    except (RuntimeError, ReferenceError):
        return False


def users(obj: Object) -> list[Object]:
    """The objects that depend directly on this one."""
    return list(filter(is_present, obj.InList))


def parts(doc: Document) -> list[Object]:
    return [obj for obj in doc.Objects if is_part(obj)]


def followers(owner: Object, role: str | None = None) -> list[Object]:
    """The sketches, Data sheets, outlines and members that follow an object."""
    found = {obj for obj in users(owner) if getattr(obj, OWNER, None) is owner and is_ours(obj)}
    ordered = sorted(found, key=lambda obj: obj.ID)
    return [obj for obj in ordered if role in (None, getattr(obj, ROLE))]


def members(drive: Object) -> list[Object]:
    """The parts of a drive, dormant ones too; for a train, each stage and then its wheels."""
    own = filter(is_part, followers(drive))
    return [part for member in own for part in (member, *members(member))]


def owners(obj: Object) -> list[Object]:
    """Its drive, and then that drive's train."""
    owner = getattr(obj, OWNER, None)
    return [owner, *owners(owner)] if is_present(owner) else []


def first_failed(obj: Object) -> Object:
    """Of all that it depends on, and itself; None if none has failed."""
    return next((other for other in (*obj.OutListRecursive, obj) if not other.isValid()), None)
