"""Making drawings and changing them. Input is checked before the document changes."""

import re
from collections.abc import Mapping
from itertools import count
from typing import Any

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import language, tr
from ...core.declaring.model import number_in
from ...drafting.assembly.naming import coded, of_train
from ...drafting.settings import Arrangement, DrawingParameters
from .. import followers
from ..file_format import identity
from ..file_format.identity import Object
from ..followers import drawing, pages
from ..kinds import kind_of
from ..values.calculation import current_result

# These are the same from one product to the next.
PEOPLE = ("author", "checker", "approver", "organisation")
# What the sheets of a drive's parts take from the drive's.
SHARED = ("language", *PEOPLE)
# And these, which only a part's sheet shows.
_OF_PARTS = (
    *("standard_notes", "seat_fit", "runout", "shoulder_runout", "keyway_symmetry"),
    *("general_roughness", "seat_roughness", "keyway_roughness", "thread_roughness"),
    *("blank", "casting_accuracy", "casting_radii", "casting_drafts"),
)


def add_drawing(part: Object, changes: Mapping[str, Any]) -> Object:
    """A drive's parts get theirs too. One that is there is changed, and gets back a lost page."""
    result, existing = current_result(part), drawing.drawing_of(part)
    if kind_of(part).has_stages:
        return _draw_stages(part, changes)
    if not drawing.DRAWINGS.roles(result):
        problem = tr("give a sprocket, a pulley, a screw, a nut, a drive or a pair.")
        raise ParameterError("part", tr("Part"), part.Label, problem)
    if existing is None and drawing.ROLE not in getattr(part, identity.SETTINGS):
        changes = from_other_stages(part) | dict(changes)
    before = {"language": language()} if existing is None else drawing.values(existing)
    arranged = Arrangement() if existing is None else drawing.arrangement(existing)
    p, arranged = drawing.checked(part, before, arranged, changes)
    obj = followers.add(part, drawing.ROLE, result)
    if existing is None:  # What a deleted one had comes back, unless it is given anew.
        p, arranged = drawing.checked(part, drawing.values(obj), drawing.arrangement(obj), changes)
    pages.add_page(obj, drawing.has_list(part))
    for wheel in drawing.wheels(part).values():
        if drawing.drawing_of(wheel) is None:
            add_drawing(wheel, handed_down(p, number_for(part, wheel)))
        pages.add_page(drawing.drawing_of(wheel))
    _store(obj, p, arranged)
    obj.touch()
    return obj


def require_sheets(part: Object) -> list[Object]:
    """What is drawn for it."""
    if drawn := drawing.drawn_for(part):
        return drawn
    problem = tr("it has no belt or chain stage to draw. Its note has its scheme.")
    raise ParameterError("part", tr("Part"), part.Label, problem)


def _draw_stages(train: Object, changes: Mapping[str, Any]) -> Object:
    """Gives the first stage's drawing. Each stage adds its number to the train's designation."""
    given = {stage: _for_stage(stage, changes) for stage in require_sheets(train)}
    for stage, own in given.items():
        drawing.checked(stage, {"language": language()}, Arrangement(), own)
    made = [add_drawing(stage, own) for stage, own in given.items()]
    return made[0]


def from_other_stages(part: Object) -> dict[str, Any]:
    """The settings that a stage without a drawing takes from one that has its own."""
    train = getattr(part, identity.OWNER, None)
    is_stage = identity.is_part(train) and kind_of(train).has_stages
    others = filter(identity.is_part, identity.followers(train)) if is_stage else ()
    if (drawn := next(filter(None, map(drawing.drawing_of, others)), None)) is None:
        return {}
    values = drawing.values(drawn)
    shared = {name: values[name] for name in (*SHARED, *_OF_PARTS)}
    return _for_stage(part, shared | {"designation": of_train(values["designation"])})


def _for_stage(stage: Object, settings: Mapping[str, Any]) -> dict[str, Any]:
    own = {name: value for name, value in settings.items() if name != "title"}
    if own.get("designation"):
        number = number_in(getattr(stage, identity.ROLE))
        own["designation"] = _numbered(str(own["designation"]), number)
    return own


def draw_gained(drive: Object) -> list[Object]:
    """A drawn drive's wheels that have never had a sheet get one; gives the new drawings."""
    own, made = drawing.drawing_of(drive), []
    for wheel in drawing.wheels(drive).values() if own is not None else ():
        marks = identity.FOLLOWERS, identity.DELETED, identity.SETTINGS
        if not any(drawing.ROLE in getattr(wheel, mark) for mark in marks):
            given = handed_down(DrawingParameters(**drawing.values(own)), number_for(drive, wheel))
            made.append(drawing.new_drawing(wheel, {"values": given}))
            followers.remember(made[-1])
            followers.remember(wheel)
    if made:
        drawing.DRAWINGS.is_outdated(own, drive)
    return made


def _number_in(designation: str, own: str) -> int | None:
    """That of a part whose designation is made from its drive's."""
    found = re.fullmatch(rf"{re.escape(coded(designation))}\.(\d\d)", own)
    return int(found[1]) if found else None


def number_for(drive: Object, wheel: Object) -> int:
    """The last digits of its designation: its place among the wheels, unless another has them."""
    wheels, own = list(drawing.wheels(drive).values()), drawing.drawing_of(drive)
    designation = "" if own is None else drawing.values(own)["designation"]
    drawn = filter(
        None, map(drawing.drawing_of, filter(identity.is_part, identity.followers(drive)))
    )
    taken = {_number_in(designation, drawing.values(each)["designation"]) for each in drawn}
    bare = [each for each in wheels if each is wheel or drawing.drawing_of(each) is None]
    for each in bare[: bare.index(wheel) + 1]:
        number = next(n for n in count(wheels.index(each) + 1) if n not in taken)
        taken.add(number)
    return number


def handed_down(p: DrawingParameters, number: int) -> dict[str, Any]:
    """From a drive's settings, for its part of this number."""
    shared = {name: getattr(p, name) for name in (*SHARED, *_OF_PARTS)}
    return shared | {"designation": _numbered(p.designation, number)}


def _numbered(designation: str, number: int) -> str:
    return f"{coded(designation)}.{number:02d}" if coded(designation) else ""


def update_drawing(obj: Object, changes: Mapping[str, Any]) -> None:
    part = getattr(obj, identity.OWNER)
    _store(obj, *drawing.checked(part, drawing.values(obj), drawing.arrangement(obj), changes))


def _store(obj: Object, p: Any, arranged: Arrangement) -> None:
    """The parts' sheets follow the drive's in whatever they had the same."""
    part, old = getattr(obj, identity.OWNER), drawing.values(obj)
    # A wheel that is not in use has no sheet to check, but may come back.
    for place, wheel in enumerate(filter(identity.is_part, identity.followers(part)), 1):
        if (own := drawing.drawing_of(wheel)) is not None:
            has = drawing.values(own)
            number = _number_in(old["designation"], has["designation"]) or place
            was = {name: old[name] for name in (*SHARED, *_OF_PARTS)}
            was["designation"] = _numbered(old["designation"], number)
            new = handed_down(p, number)
            stale = {name: new[name] for name in was if has[name] == was[name] != new[name]}
            if stale and identity.is_dormant(wheel):
                drawing.store(own, DrawingParameters.read(has | stale), drawing.arrangement(own))
            elif stale:
                update_drawing(own, stale)
    drawing.store(obj, p, arranged)
    drawing.DRAWINGS.is_outdated(obj, part)
    followers.remember(obj)
    followers.remember(part)
