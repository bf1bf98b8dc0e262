"""Keeping what the user built on a part on the same faces and edges when the part changes.

FreeCAD 1.0 and later do that by the names in `element_maps`, and here we only say what was lost.
Where it has no names, each reference is turned into a name of ours before the part changes, and
back into a number when its feature has been recomputed.
"""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from string import digits

import FreeCAD
import Part

from ...core.declaring.language import tr
from ...shapes.heredity import twin_of
from ...shapes.naming import (
    COUNTED,
    Mapped,
    Named,
    dropped_names,
    is_named_throughout,
    split_element,
)
from ...versions import HAS_ELEMENT_MAPS
from ..file_format import identity
from ..file_format.identity import Document, Object
from . import lineage
from .lineage import UNKNOWN, Lineage
from .links import Link, links_to

# A reference that has no element is given a number beyond any shape's, so that it fails.
# The number is made from the name, so that it finds its element again if that comes back.
_LOST = 10**8


class LostElementError(RuntimeError):
    pass


@dataclass(frozen=True)
class _Held:
    link: Link
    element: str
    kind: str
    name: str
    is_mapped: bool  # The name is FreeCAD's.
    is_followed: bool  # If FreeCAD finds an element, it is the right one.
    shape: Part.Shape | None  # the element itself, if its name only comes from counting

    def found_in(self, named: Named) -> str | None:
        if named.shape.isNull():
            return None
        found = None if UNKNOWN in self.name else named.find(self.kind, self.name)
        return (twin_of(self.shape, named.shape, found) if self.shape else None) or found


@dataclass(frozen=True)
class _Before:
    """An object's shape as it was, and the references to it."""

    shape: Part.Shape
    is_followed: bool
    held: list[_Held] = field(default_factory=list)


@dataclass
class _Recompute:
    """What is known during one recompute. The user cannot change a reference in that time."""

    waiting: dict[Object, _Before] = field(default_factory=dict)
    names: Lineage = field(default_factory=Lineage)


_now = _Recompute()


def hold(part: Object, placement: FreeCAD.Placement, new: Named) -> None:
    """Note the references to a part, last seen at `placement`, and to what is built on it."""
    origins = [part] if HAS_ELEMENT_MAPS else [part, *identity.followers(part, "Outline")]
    further = [obj for obj in lineage.descendants(*origins) if obj not in _now.waiting]
    unfollowed = _unfollowed(part, further)
    # Names that a file was saved with give way to complete ones, and FreeCAD misses the old.
    is_renamed = bool(HAS_ELEMENT_MAPS and further and not is_named_throughout(part.Shape))
    names = Lineage()
    if not part.Shape.isNull():
        names.named(part).shape.Placement = placement
    waiting = {obj: _Before(obj.Shape, obj not in unfollowed) for obj in (part, *further)}
    for link in filter(_has_element, links_to(waiting)):
        before = waiting[link.target]
        mapped, is_own = Mapped(before.shape), link.target is part
        is_followed = before.is_followed and (is_own or bool(mapped.name_of(link.element())))
        is_mapped = is_followed and not (is_renamed or is_own)
        if held := _held(link, mapped if is_mapped else names.named(link.target), is_followed):
            before.held.append(held)
    _check(waiting[part].held, new)
    _now.waiting |= waiting


def _unfollowed(part: Object, further: list[Object]) -> set[Object]:
    """The shapes in which FreeCAD goes by number, as in Part's Refine and all made from it."""
    if not HAS_ELEMENT_MAPS:
        return {part, *further}
    nameless = [obj for obj in further if dropped_names(obj.Shape)]
    return {*nameless, *lineage.descendants(*nameless)}


def _has_element(link: Link) -> bool:
    _, number = split_element(link.element()) or ("", _LOST)
    is_line = identity.is_part(link.target) and not getattr(link.target, identity.FACES)
    return number < _LOST and not is_line and not link.target.Shape.isNull()


def _held(link: Link, named: Named, is_followed: bool) -> _Held | None:
    element = link.element()
    kind, name = element.rstrip(digits), named.name_of(element)
    if name is None:
        return None
    is_mapped = isinstance(named, Mapped)
    is_counted = not is_mapped and (COUNTED in name or UNKNOWN in name)
    shape = named.shape.getElement(element) if is_counted else None
    return _Held(link, element, kind, name, is_mapped, is_followed, shape)


def _is_old_sketch(link: Link) -> bool:
    """On 0.20, a sketch drops an edge that it does not find, and the constraints on it."""
    return link.property == "ExternalGeometry" and not HAS_ELEMENT_MAPS


def _is_quiet(link: Link) -> bool:
    """Whether it stays valid without its element. A binder may even take the whole solid."""
    return _is_old_sketch(link) or bool(link.user.isDerivedFrom("PartDesign::SubShapeBinder"))


def _check(held: list[_Held], new: Named) -> None:
    """Refuse a change that would leave something wrong without an error of its own."""
    for each in held:
        # Where FreeCAD follows names, it knows more than we do about the user's own faces.
        certain = not (each.is_followed and each.shape)
        if _is_quiet(each.link) and certain and not each.found_in(new):
            raise LostElementError(
                tr(
                    "{user} is built on {element}, which this change would remove. "
                    "Take the change back, or point {user} elsewhere.",
                    user=each.link.user.Label,
                    element=each.element,
                )
            )


def restore(obj: Object) -> None:
    """An object has its new shape: point the references to it at their elements."""
    _now.names.forget(obj)
    _bring_back(obj)
    before = _now.waiting.pop(obj, None)
    # A frozen object keeps its shape, which can no longer be named after its sources.
    for held in before.held if before and not before.shape.isPartner(obj.Shape) else ():
        if not (held.is_followed and split_element(held.link.element())):
            _point(held)


def _point(held: _Held) -> None:
    link = held.link
    found = None if held.is_mapped else held.found_in(_now.names.named(link.target))
    if found == link.element():
        return
    if not link.is_writable():
        _ask_to_check(held)
    elif found:
        link.point_at(found)
    else:
        # FreeCAD's question mark makes it fail as well, and comes back as well.
        if not (held.is_followed and "?" in link.element()):
            link.point_at(_lost(link.target, held.kind, held.name))
        text = tr(
            "{user} was built on {element} of {name}, which has gone.",
            user=link.user.Label,
            element=held.element,
            name=link.target.Label,
        )
        _warn(text)


def _ask_to_check(held: _Held) -> None:
    text = tr(
        "{user} could not be kept on {element} of {name}. Check its external geometry.",
        user=held.link.user.Label,
        element=held.element,
        name=held.link.target.Label,
    )
    FreeCAD.Console.PrintError(f"{text}\n")


def _lost(target: Object, kind: str, name: str) -> str:
    return f"{kind}{_LOST + zlib.crc32(_now.names.seal(target, name).encode()) % 10**9}"


def _bring_back(obj: Object) -> None:
    for link in links_to([obj]):
        element = link.element()
        kind, number = split_element(element) or ("", 0)
        if number >= _LOST and link.is_writable() and not obj.Shape.isNull():
            found = (
                named.find(kind, name)
                for named in _namings(obj)
                for name in named.names(kind)
                if _lost(obj, kind, name) == element
            )
            if place := next(found, None):
                link.point_at(place)


def _namings(obj: Object) -> Iterator[Named]:
    if HAS_ELEMENT_MAPS:
        yield Mapped(obj.Shape)
    yield _now.names.named(obj)


def after_recompute(obj: Object) -> None:
    """FreeCAD has recomputed an object, alone or with its document."""
    _now.names.forget(obj)
    if lineage.is_feature(obj) and obj.isValid():
        restore(obj)
    documents: list[Document] = list(FreeCAD.listDocuments().values())
    if not any(doc.Recomputing for doc in documents):
        finish()


def finish() -> None:
    """The recompute is over. What it did not reach carries its name in the reference itself."""
    global _now
    try:
        left = {obj: before for obj, before in _now.waiting.items() if identity.is_present(obj)}
        for before in left.values():
            for held in before.held:
                _put_aside(held)
        _warn_of_errors(left)
    finally:
        _now = _Recompute()


def _put_aside(held: _Held) -> None:
    link = held.link
    if (held.is_mapped and not _is_quiet(link)) or link.element() != held.element:
        return
    if link.is_writable():
        link.point_at(_lost(link.target, held.kind, held.name))
    elif not held.is_followed:
        _ask_to_check(held)


def _warn_of_errors(left: dict[Object, _Before]) -> None:
    blocked = [
        obj
        for obj, before in left.items()
        if not before.is_followed and identity.first_failed(obj) is not None
    ]
    if blocked:  # A reference that is made to such a shape now would go by its number.
        _warn(
            tr(
                "{name} still has its shape from before this change. "
                "Mend the error before you build on it, or on what follows it.",
                name=blocked[0].Label,
            )
        )
    links = (held.link for obj in blocked for held in left[obj].held)
    for sketch in dict.fromkeys(link.user for link in links if _is_old_sketch(link)):
        _warn(
            tr(
                "Mend the error before you edit {user} or close the file, "
                "or it will lose its external geometry.",
                user=sketch.Label,
            )
        )


def _warn(text: str) -> None:
    FreeCAD.Console.PrintWarning(f"{text}\n")
