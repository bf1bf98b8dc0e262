"""A shop drawing. It is recomputed after its part, and writes its sheet onto its page."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import language, tr
from ...core.declaring.model import Result
from ...drafting import plans
from ...drafting.settings import ALL_USUAL, Arrangement, DrawingParameters
from ..file_format import identity
from ..file_format.identity import Object
from ..tree import ownership
from ..tree.presenting import present
from ..values import properties
from . import pages
from .drawing_sheets import (
    LETTERS,
    can_be_drawn,
    drawn_for,
    has_list,
    has_other_features,
    list_sheets,
    papers_of,
    sheet_for,
    sheet_of,
    subject_of,
    svgs_of,
    wheels,
)
from .drawing_values import (
    HIDDEN,
    INPUTS,
    LAYOUT_WARNINGS,
    MOVES,
    OMITTED,
    ROLE,
    SHEETS,
    add_properties,
    arrangement,
    drawing_of,
    is_drawing,
    keep_own_requirements,
    store,
    values,
)
from .follower import Follower
from .page_checks import check_pages, cross_out

# What other packages ask of a drawing, they ask here.
__all__ = [
    "DRAWINGS",
    "INPUTS",
    "LETTERS",
    "ROLE",
    "add_properties",
    "arrangement",
    "can_be_drawn",
    "check_pages",
    "checked",
    "drawing_of",
    "drawn_for",
    "execute",
    "has_list",
    "has_other_features",
    "is_drawing",
    "list_sheets",
    "new_drawing",
    "papers_of",
    "sheet_for",
    "sheet_of",
    "store",
    "subject_of",
    "values",
    "wheels",
]
_ARRANGING = ("hidden", "moves", "omitted")


def execute(obj: Object, memo: dict[str, Any]) -> None:
    part = getattr(obj, identity.OWNER)
    if identity.is_present(part) and identity.is_dormant(part):
        DRAWINGS.mark_stale(obj, part, tr("its drive does not use this wheel."))
        return
    try:
        texts = svgs_of(obj, memo)
    except ParameterError as error:
        DRAWINGS.mark_stale(obj, part, str(error))
        raise
    warning = tr("The Body has other features. They are not drawn, and the mass is left out.")
    of_layout = memo["shortfall"].warnings()
    identity.set_mark(obj, properties.WARNINGS, [warning] * has_other_features(part) + of_layout)
    identity.set_mark(obj, LAYOUT_WARNINGS, len(of_layout))
    for template in pages.templates_of(obj):
        role = getattr(template, identity.ROLE)
        stamp = pages.stamp_of(texts[role])
        if pages.stamp_on(template) != stamp or not pages.is_intact(template):
            pages.show(template, texts[role])
        memo.setdefault("painted", {})[role] = stamp


def checked(
    part: Object, before: Mapping[str, Any], arranged: Arrangement, changes: Mapping[str, Any]
) -> tuple[DrawingParameters, Arrangement]:
    """Besides the parameters, `hidden` lists keys of sizes, `moves` maps them to mm, and
    `omitted` lists keys of requirements."""
    own = {name: value for name, value in changes.items() if name not in _ARRANGING}
    if isinstance(own.get("requirements"), list | tuple):
        own["requirements"] = "\n".join(map(str, own["requirements"]))
    p = DrawingParameters.read({**before, **own})
    try:
        moves = {
            key: complex(*by) if isinstance(by, list | tuple) else complex(by)
            for key, by in changes.get("moves", {}).items()
        }
        is_sane = all(abs(by) <= 300 for by in moves.values())
    except (TypeError, ValueError, AttributeError):
        is_sane = False
    if not is_sane:
        problem = tr("give each size's key with its move: outwards and along, at most 300 mm.")
        raise ParameterError("moves", tr("Sizes"), changes["moves"], problem)
    if "moves" in changes:
        arranged = replace(arranged, moves=moves)
    if "hidden" in changes:
        hidden = changes["hidden"]
        arranged = replace(
            arranged, hidden=frozenset([hidden] if isinstance(hidden, str) else hidden)
        )
    known = {ALL_USUAL, *arranged.omitted}
    if "omitted" in changes:
        given = changes["omitted"] or ()
        keys = given if isinstance(given, list | tuple | set | frozenset) else [given]
        arranged = replace(arranged, omitted=frozenset(map(str, keys)))
    sheet = sheet_for(part, p, arranged)
    offered = [line.key for line in (*sheet.usual, *sheet.standard)]
    if unknown := arranged.omitted - {*known, *offered}:
        problem = tr("this sheet has no such requirement. Use: {keys}.", keys=", ".join(offered))
        raise ParameterError("omitted", tr("Technical requirements"), min(unknown), problem)
    return p, arranged


def new_drawing(owner: Object, settings: Mapping[str, Any]) -> Object:
    obj = owner.Document.addObject("App::FeaturePython", ROLE)
    add_properties(obj)
    properties.store(obj, INPUTS["language"], language())
    for name, value in settings.get("values", {}).items():
        with suppress(ParameterError, KeyError):
            properties.store(obj, INPUTS[name], INPUTS[name].read(value))
    setattr(obj, HIDDEN, settings.get("hidden", []))
    setattr(obj, MOVES, settings.get("moves", {}))
    setattr(obj, OMITTED, settings.get("omitted", []))
    if "omitted" not in settings:
        keep_own_requirements(obj)
    obj.Proxy = type(owner.Proxy)()
    ownership.adopt(owner, obj, ROLE, tr("drawing"))
    pages.add_page(obj, has_list(owner))
    present(obj)
    return obj


class Drawings(Follower):
    def roles(self, result: Result) -> list[str]:
        return [ROLE] * plans.can_be_drawn(result)

    def recognises(self, obj: Object) -> bool:
        return is_drawing(obj)

    def make(self, owner: Object, role: str, result: Result, settings: dict[str, Any]) -> Object:
        return new_drawing(owner, settings)

    def refresh(self, obj: Object, owner: Object, result: Result) -> None:
        """FreeCAD recomputes it after its part."""

    def is_outdated(self, obj: Object, owner: Object) -> bool:
        if has_list(owner) and pages.predates_lists(obj):
            pages.add_list_page(obj)
            return True
        # A drive's sheet must also wait for its wheels, and for theirs.
        sources = [drawing_of(wheel) or wheel for wheel in wheels(owner).values()]
        if getattr(obj, SHEETS) != sources:
            setattr(obj, SHEETS, sources)
            return True
        expected = has_other_features(owner) + getattr(obj, LAYOUT_WARNINGS)
        return bool(obj.isValid() and len(getattr(obj, properties.WARNINGS)) != expected)

    def mark_stale(self, obj: Object, owner: Object, reason: str) -> None:
        for template in pages.templates_of(obj):
            cross_out(template, getattr(obj, INPUTS["language"].alias), reason)
        if obj.Proxy:
            obj.Proxy.memo.pop("painted", None)

    def settings(self, obj: Object) -> dict[str, Any]:
        return {
            "values": values(obj),
            "hidden": getattr(obj, HIDDEN),
            "moves": getattr(obj, MOVES),
            "omitted": getattr(obj, OMITTED),
        }

    def parts(self, obj: Object) -> list[Object]:
        """A page that holds something of the user's stays."""
        used = [own for own in pages.pages_of(obj) if own.Views]
        return [] if used else identity.followers(obj)


DRAWINGS = Drawings()
