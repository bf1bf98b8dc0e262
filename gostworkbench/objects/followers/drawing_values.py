"""What a drawing keeps in its properties, and how to find a drawing."""

from contextlib import suppress
from typing import Any

from ...core.declaring.fields import declared
from ...drafting.settings import ALL_USUAL, Arrangement, DrawingParameters
from ..file_format import identity
from ..file_format.identity import Object
from ..values import properties

ROLE = "Drawing"
HIDDEN, MOVES, SHEETS = "HiddenSizes", "MovedSizes", "GostSheets"
OMITTED = "OmittedRequirements"
LAYOUT_WARNINGS = "GostLayoutWarnings"  # how many of its warnings come from laying it out
INPUTS = declared(DrawingParameters)


def is_drawing(obj: Object) -> bool:
    return getattr(obj, identity.ROLE, "") == ROLE and identity.is_ours(obj)


def drawing_of(obj: Object) -> Object:
    """Given a drawing, its page or its part; None if there is none."""
    if is_drawing(obj):
        return obj
    owner = getattr(obj, identity.OWNER, None)
    if is_drawing(owner):
        return owner
    return next(iter(identity.followers(obj, ROLE)), None) if identity.is_part(obj) else None


def values(obj: Object) -> dict[str, Any]:
    return {name: properties.stored(obj, field) for name, field in INPUTS.items()}


def arrangement(obj: Object) -> Arrangement:
    moves = {}
    for key, text in getattr(obj, MOVES).items():
        with suppress(ValueError):
            moves[key] = complex(*map(float, text.split()[:2]))
    return Arrangement(frozenset(getattr(obj, HIDDEN)), moves, frozenset(getattr(obj, OMITTED)))


def store(obj: Object, p: DrawingParameters, arranged: Arrangement) -> None:
    for name, field in INPUTS.items():
        properties.store(obj, field, getattr(p, name))
    identity.set_mark(obj, HIDDEN, sorted(arranged.hidden))
    identity.set_mark(obj, OMITTED, sorted(arranged.omitted))
    moves = {key: f"{by.real:g} {by.imag:g}" for key, by in arranged.moves.items() if by}
    identity.set_mark(obj, MOVES, moves)


def add_properties(obj: Object) -> None:
    is_older = hasattr(obj, HIDDEN) and not hasattr(obj, OMITTED)
    properties.add_parameters(obj, INPUTS.values())
    for kind, name, flags in (
        ("StringList", HIDDEN, 0),
        ("StringList", OMITTED, 0),
        ("Integer", LAYOUT_WARNINGS, identity.HIDDEN | identity.OUTPUT),
        ("Map", MOVES, identity.HIDDEN),
        ("LinkListGlobal", SHEETS, identity.HIDDEN),
        ("StringList", properties.WARNINGS, identity.READ_ONLY | identity.OUTPUT),
    ):
        if not hasattr(obj, name):
            obj.addProperty(f"App::Property{kind}", name, "Sheet", "", flags)
    if is_older:
        keep_own_requirements(obj)


def keep_own_requirements(obj: Object) -> None:
    """Up to format 2 the user's lines replaced the usual ones, and no wheel was a casting."""
    if getattr(obj, INPUTS["requirements"].alias).strip():
        setattr(obj, OMITTED, [ALL_USUAL])
        properties.store(obj, INPUTS["blank"], "machined")
