"""Which of our parts an object stands for, when it is selected or handed to an export."""

from collections.abc import Iterable, Iterator

from ..file_format import identity
from ..file_format.identity import Object
from .containers import is_body


def parts_meant(objects: Iterable[Object]) -> list[Object]:
    """In their order, each once. A link stands for its target, and a container for all in it."""
    found = (part for obj in objects for part in _parts(obj, set()))
    return [part for part in dict.fromkeys(found) if not identity.is_dormant(part)]


def without_members(parts: list[Object]) -> list[Object]:
    """A drive that is among them stands for its wheels."""
    return [part for part in parts if not any(o in parts for o in identity.owners(part))]


def _parts(obj: Object, seen: set[Object]) -> Iterator[Object]:
    if not identity.is_present(obj) or obj in seen:
        return
    seen.add(obj)
    if identity.is_part(obj):
        yield obj
    elif obj.hasExtension("App::LinkBaseExtension"):
        for target in _targets(obj):
            yield from _parts(target, seen)
    elif identity.is_ours(obj) and hasattr(obj, identity.OWNER):
        yield from _parts(getattr(obj, identity.OWNER), seen)
    elif obj.hasExtension("App::GroupExtension"):
        inside = (part for child in obj.Group for part in _parts(child, seen))
        yield from without_members(list(inside))
    elif is_body(body := obj.getParentGeoFeatureGroup()):  # A face of the Body is its tip's.
        yield from _parts(body, seen)
    else:
        users = filter(identity.is_part, identity.users(obj))
        yield from (part for part in users if getattr(part, identity.PARAMETER_SHEET, 0) is obj)


def _targets(link: Object) -> list[Object]:
    """An array or a group of links gives itself as its linked object."""
    target = link.getLinkedObject(True)
    return [target] if target is not link else list(link.OutList)
