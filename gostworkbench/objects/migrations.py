"""Bringing an object from an older format version up to the present one."""

from collections.abc import Callable

from ..core.language import tr
from . import marks, properties
from .kinds import KINDS, kind_of
from .marks import Object

# MIGRATIONS[n] turns an object of format n into one of format n + 1. A new parameter needs none:
# it is added with its default. A new Data row does, because the rows below it move.
MIGRATIONS: dict[int, Callable[[Object], None]] = {}


def is_known_format(obj: Object) -> bool:
    return getattr(obj, marks.FORMAT) <= marks.FORMAT_VERSION and getattr(obj, marks.KIND) in KINDS


def too_new() -> str:
    return tr("This object was made by a newer GOST Drives. Update the add-on to change it.")


def require_known_format(obj: Object) -> None:
    if not is_known_format(obj):
        raise RuntimeError(too_new())


def migrate(obj: Object) -> None:
    if not is_known_format(obj):
        return
    for version in range(getattr(obj, marks.FORMAT), marks.FORMAT_VERSION):
        MIGRATIONS[version](obj)
        setattr(obj, marks.FORMAT, version + 1)
    properties.add_missing(obj, kind_of(obj))
