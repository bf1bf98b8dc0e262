"""Whatever follows a part is made, refreshed, marked stale and copied from here."""

import json

from ...core.declaring.model import Result
from ..file_format import identity
from ..file_format.identity import Object
from .data_sheet import DataSheet
from .drawing import DRAWINGS
from .follower import Follower
from .outline import Outline
from .sketches import Sketches
from .wheels import Wheels

WHEELS, SKETCHES = Wheels(), Sketches()
_KINDS: tuple[Follower, ...] = (WHEELS, SKETCHES, Outline(), DataSheet(), DRAWINGS)


def kind_of(obj: Object) -> Follower | None:
    """None for a follower from a newer release."""
    return next((kind for kind in _KINDS if kind.recognises(obj)), None)


def add(owner: Object, role: str, result: Result) -> Object:
    """The owner's follower in this role, which is made if there is none."""
    (kind,) = (kind for kind in _KINDS if role in kind.roles(result))
    existing = identity.followers(owner, role)
    settings = json.loads(getattr(owner, identity.SETTINGS).get(role, "{}"))
    obj = existing[0] if existing else kind.make(owner, role, result, settings)
    kind.refresh(obj, owner, result)
    if kind is WHEELS:
        for stage in (m.drive for m in result.members if m.role == role and m.drive):
            complete(obj, stage)
        remember(obj)
    return obj


def refresh(owner: Object, result: Result) -> None:
    for obj in identity.followers(owner):
        if kind := kind_of(obj):
            kind.refresh(obj, owner, result)


def outdated(owner: Object) -> list[Object]:
    found = ((obj, kind_of(obj)) for obj in identity.followers(owner))
    return [obj for obj, kind in found if kind and kind.is_outdated(obj, owner)]


def mark_stale(owner: Object, reason: str) -> None:
    for obj in identity.followers(owner):
        if kind := kind_of(obj):
            kind.mark_stale(obj, owner, reason)


def remember(obj: Object) -> None:
    """Leave a follower's settings with its owner, which is all that a copy is sure to have."""
    owner, kind = getattr(obj, identity.OWNER, None), kind_of(obj)
    if kind is None or not identity.is_present(owner) or not hasattr(owner, identity.SETTINGS):
        return
    role = getattr(obj, identity.ROLE)
    if identity.followers(owner, role)[:1] == [obj]:
        settings = json.dumps(kind.settings(obj), ensure_ascii=False, sort_keys=True)
        if (before := getattr(owner, identity.SETTINGS)).get(role) != settings:
            setattr(owner, identity.SETTINGS, before | {role: settings})
            if kind is WHEELS:  # A train's verdict rests on its stages' wheels too.
                remember(owner)


def absent(owner: Object) -> list[str]:
    """The roles that the owner expects and nothing plays, as after copying it alone."""
    expected = getattr(owner, identity.FOLLOWERS)
    present = {getattr(obj, identity.ROLE) for obj in identity.followers(owner)} if expected else ()
    return [role for role in expected if role not in present]


def complete(owner: Object, result: Result) -> list[Object]:
    """Make the absent followers, and the wheels that a drive has gained; gives the new ones."""
    expected, deleted = getattr(owner, identity.FOLLOWERS), getattr(owner, identity.DELETED)
    gained = [role for role in WHEELS.roles(result) if role not in expected + deleted]
    possible = {role for kind in _KINDS for role in kind.roles(result)}
    lacking = absent(owner)
    kept = [role for role in expected if role in possible or role not in lacking]
    identity.set_mark(owner, identity.FOLLOWERS, kept)
    return [add(owner, role, result) for role in (*gained, *lacking) if role in possible]
