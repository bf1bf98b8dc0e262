"""Making drawings and changing them. Input is checked before the document changes."""

from collections.abc import Mapping
from typing import Any

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import language, tr
from ...drafting.settings import Arrangement, DrawingParameters
from .. import followers
from ..file_format import identity
from ..file_format.identity import Object
from ..followers import drawing, pages
from ..values.calculation import current_result

# These are the same from one product to the next.
PEOPLE = ("author", "checker", "approver", "organisation")
# What the sheets of a drive's parts take from the drive's.
SHARED = ("language", *PEOPLE)


def add_drawing(part: Object, changes: Mapping[str, Any]) -> Object:
    """A drive's parts get theirs too. One that is there is changed, and gets back a lost page."""
    result, existing = current_result(part), drawing.drawing_of(part)
    if not drawing.DRAWINGS.roles(result):
        problem = tr("give a sprocket, a pulley, a screw, a nut, a drive or a pair.")
        raise ParameterError("part", tr("Part"), part.Label, problem)
    before = {"language": language()} if existing is None else drawing.values(existing)
    arranged = Arrangement() if existing is None else drawing.arrangement(existing)
    p, arranged = drawing.checked(part, before, arranged, changes)
    obj = followers.add(part, drawing.ROLE, result)
    if existing is None:  # What a deleted one had comes back, unless it is given anew.
        p, arranged = drawing.checked(part, drawing.values(obj), drawing.arrangement(obj), changes)
    pages.add_page(obj)
    for count, wheel in enumerate(drawing.wheels(part).values(), 1):
        if drawing.drawing_of(wheel) is None:
            add_drawing(wheel, handed_down(p, count))
        pages.add_page(drawing.drawing_of(wheel))
    _store(obj, p, arranged)
    obj.touch()
    return obj


def handed_down(p: DrawingParameters, count: int) -> dict[str, Any]:
    """From a drive's settings, for its part of this number."""
    shared = {name: getattr(p, name) for name in SHARED}
    return shared | {"designation": _numbered(p.designation, count)}


def _numbered(designation: str, count: int) -> str:
    return f"{designation.removesuffix(' СБ')}.{count:02d}" if designation else ""


def update_drawing(obj: Object, changes: Mapping[str, Any]) -> None:
    part = getattr(obj, identity.OWNER)
    _store(obj, *drawing.checked(part, drawing.values(obj), drawing.arrangement(obj), changes))


def _store(obj: Object, p: Any, arranged: Arrangement) -> None:
    """The parts' sheets follow the drive's in whatever they had the same."""
    part, old = getattr(obj, identity.OWNER), drawing.values(obj)
    for count, wheel in enumerate(drawing.wheels(part).values(), 1):
        if (own := drawing.drawing_of(wheel)) is not None:
            was = {name: old[name] for name in SHARED} | {
                "designation": _numbered(old["designation"], count)
            }
            new = handed_down(p, count)
            stale = {
                n: new[n]
                for n, v in drawing.values(own).items()
                if n in was and v == was[n] != new[n]
            }
            if stale:
                update_drawing(own, stale)
    drawing.store(obj, p, arranged)
    drawing.DRAWINGS.is_outdated(obj, part)
    followers.remember(obj)
    followers.remember(part)
