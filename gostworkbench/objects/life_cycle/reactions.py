"""Keeping a part's family right when it is opened, recomputed or copied.

Each step looks at the document as it is and mends what is wrong, so it may run at any time.
"""

from contextlib import suppress

from ...core.declaring.fields import ParameterError
from ...core.declaring.model import Result
from .. import followers
from ..driven import bores, coupling
from ..file_format import identity, migrations
from ..file_format.identity import Document, Object
from ..followers import data_sheet, drawing
from ..followers.wheels import free_duplicates, has_strays
from ..geometry import solids
from ..kinds import kind_of
from ..references import following, lineage
from ..sheets import parameter_sheet
from ..tree import containers, ownership
from ..values import bindings, captions, choices, currency
from ..values.calculation import current, current_result
from . import drawings, driven_drives, recompute, removal

# The Data sheets that took part in the present recompute.
_recomputed_sheets: set[Object] = set()


def revive(obj: Object) -> None:
    """An object has been read from a file, or pasted."""
    if obj.Document.Partial:
        return
    if drawing.is_drawing(obj):
        drawing.add_properties(obj)
        return
    # Format 2 did not follow a hidden reference, so its shape may be an older one.
    is_doubtful = getattr(obj, identity.FORMAT) < 3 and bindings.hidden_sources(obj)
    untouched = "Touched" not in obj.State and not is_doubtful
    migrations.migrate(obj)
    if migrations.is_known_format(obj):
        bindings.hold_back(obj)
        obj.Proxy.memo["placement"] = obj.Placement
        untouched &= not coupling.arrive(obj)
    if untouched:
        obj.purgeTouched()
    else:
        obj.touch()


def opened(obj: Object) -> None:
    """Its whole document has been read."""
    if migrations.is_known_format(obj) and migrations.migrate_family(obj) and _is_settled(obj):
        _recompute_again([obj])  # Today's checks say something else of it.
    if migrations.is_known_format(obj) and not hasattr(obj, identity.IDLE) and _is_settled(obj):
        with suppress(ParameterError), ownership.untouched(obj, *obj.InListRecursive):
            now = current(obj)  # An earlier release saved it without captions.
            captions.write(obj, kind_of(obj), now.parameters, now.result)


def _known_parts(documents: list[Document]) -> list[Object]:
    parts = (obj for doc in documents if not doc.Partial for obj in identity.parts(doc))
    return [
        obj
        for obj in parts
        if migrations.is_known_format(obj) and identity.is_live(obj) and obj.Proxy
    ]


def _tend(obj: Object, result: Result | None = None) -> list[Object]:
    """Gather a part's family and make what it lacks; gives what that has changed."""
    changed = []
    if getattr(obj, identity.HOME) != containers.address(obj):
        changed += ownership.settle(obj)
    if identity.is_dormant(obj) or not getattr(obj, identity.FOLLOWERS):
        return changed
    changed += free_duplicates(obj)
    with suppress(ParameterError):  # The recompute reports it.
        if result is None and followers.absent(obj):
            result = current_result(obj)
        for new in followers.complete(obj, result) if result else ():
            changed += [new, *(_tend(new) if identity.is_part(new) else ())]
            if result and getattr(new, identity.ROLE) == bores.input_role(result):
                bores.share_with_wheel(obj, result, if_equal=True)
        if kind_of(obj).wheels_vary:
            changed += drawings.draw_gained(obj)
    return changed


def before_commit(doc: Document) -> None:
    """Bring the consequences of an edit into its undo step.

    The view of a spreadsheet closes its transaction first, and only then recomputes.
    """
    removal.before_commit(doc)
    is_urgent = False
    for obj in _known_parts([doc]):
        sources = (obj, *filter(_holds_values, obj.OutListRecursive))
        edited = any("Touched" in other.State and other.isValid() for other in sources)
        result = None
        if edited and kind_of(obj).wheels_vary:
            with suppress(ParameterError):
                result = current_result(obj)
        _tend(obj, result)
        if edited:
            driven_drives.move_bores(obj)
        if edited and getattr(obj, identity.FACES):
            is_urgent |= bool(ownership.foreign_users(obj))
        is_urgent |= edited and choices.keeps_older(obj)
    # References that go by number must be undone together with the shape that they count in,
    # and so must sizes that cannot be chosen again.
    if is_urgent:
        doc.recompute()
    check_pages(doc)


def check_pages(doc: Document, repaint: bool = False) -> None:
    if not doc.Partial:
        drawing.check_pages(doc, repaint)
        data_sheet.mark_strays(doc)


def _holds_values(obj: Object) -> bool:
    return identity.is_part(obj) or not hasattr(obj, "Placement")


def after_object(obj: Object) -> None:
    following.after_recompute(obj)
    removal.during_recompute(obj.Document)
    if obj.Document.Partial:
        return
    if drawing.is_drawing(obj):
        followers.remember(obj)
    elif identity.is_part(obj):
        if migrations.is_known_format(obj):
            bindings.hold_back(obj)
            if not obj.Document.Recomputing:
                recompute.flag_if_stale(obj)
                drive: Object = getattr(obj, identity.OWNER, None)
                if identity.is_part(drive) and choices.is_behind_parts(drive):
                    drive.touch()
    elif getattr(obj, identity.ROLE, "") == ownership.DATA and identity.is_ours(obj):
        _recomputed_sheets.add(obj)


def after_recompute(documents: list[Document]) -> None:
    try:
        removal.after_recompute()
        _tend_all(documents)
    finally:
        _recomputed_sheets.clear()
        following.finish()
    for doc in documents:
        check_pages(doc)


def _tend_all(documents: list[Document]) -> None:
    parts, changed = _known_parts(documents), []
    for obj in parts:
        if not _is_settled(obj):
            followers.remember(obj)  # Its drive's verdict must hear of it.
    for obj in parts:
        opened(obj)
        parameter_sheet.restore_aliases(obj)
        result = obj.Proxy.memo.pop("result", None)
        changed += _tend(obj, result)
        if _is_settled(obj) and not identity.is_dormant(obj):
            if result is None and _recomputed_sheets.intersection(identity.followers(obj)):
                with suppress(ParameterError):  # The user may have deleted rows of ours.
                    followers.refresh(obj, current_result(obj))
                changed += [
                    o for o in identity.followers(obj, ownership.DATA) if "Touched" in o.State
                ]
            changed += followers.outdated(obj)
            if solids.lacks_names(obj):
                changed += _give_names(obj)
            if _needs_another_pass(obj, result):
                changed.append(obj)
        elif not obj.isValid() and kind_of(obj).has_stages and choices.is_behind_parts(obj):
            changed.append(obj)  # What the user has now set on a stage may mend it.
    _recompute_again(changed)
    # Each pass may take a change one drive further along a row of them.
    for _ in range(2 * len(driven := driven_drives.among(parts))):
        if not (late := driven_drives.late(driven, _is_settled)):
            break
        _recompute_again(late)
    for obj in parts:
        recompute.flag_if_stale(obj)
        obj.Proxy.memo.pop("result", None)
        obj.Proxy.memo.pop("pasted", None)


def _needs_another_pass(obj: Object, result: Result | None) -> bool:
    """For something that it depends on, and that FreeCAD does not know of."""
    if solids.lacks_reliefs(obj, obj.Proxy.memo) or choices.is_judged_otherwise(obj):
        return True
    with suppress(ParameterError):
        if kind_of(obj).has_stages and has_strays(obj, result or current_result(obj)):
            return True
    # Behind a hidden reference it misses an error, and a change that it rounds away.
    return bool(bindings.hidden_sources(obj)) and currency.is_behind(obj)


def after_undo(doc: Document) -> None:
    removal.forget(doc)
    for obj in _known_parts([doc]):
        parameter_sheet.mend_after_undo(obj)
        captions.after_undo(obj, kind_of(obj))
        coupling.lock_placement(obj)
    check_pages(doc, repaint=True)


def before_save(doc: Document) -> None:
    """Do what has waited: the file may be opened without the add-on, or be referred to."""
    check_pages(doc)
    for obj in _known_parts([doc]):
        if solids.lacks_names(obj, wanted=True) and _is_settled(obj):
            _recompute_again(_give_names(obj))
        for sketch in identity.followers(obj):
            before_editing(sketch)


def before_editing(sketch: Object) -> None:
    owner = getattr(sketch, identity.OWNER, None)
    if followers.SKETCHES.lacks_labels(sketch) and owner in _known_parts([sketch.Document]):
        with suppress(ParameterError), ownership.untouched(sketch):
            followers.SKETCHES.place_labels(sketch, current_result(owner))


def _is_settled(obj: Object) -> bool:
    return not any(map(currency.is_marked, (obj, *obj.OutListRecursive)))


def _give_names(obj: Object) -> list[Object]:
    """Gives the features that take their own names from this shape."""
    with ownership.untouched(obj, *obj.InListRecursive):
        solids.give_names(obj)
    return lineage.descendants(obj)


def _recompute_again(changed: list[Object]) -> None:
    """The document's recompute is over, and the caller was promised that one is enough."""
    todo = set(filter(identity.is_present, changed))
    for obj in list(todo):
        todo.update(filter(identity.is_present, obj.InListRecursive))
    # Whatever an object depends on has fewer dependencies than it has.
    for obj in sorted(todo, key=lambda obj: len(obj.OutListRecursive)):
        ready = not any(map(currency.is_marked, obj.OutList))
        if ready and obj.recompute():
            obj.purgeTouched()
        else:
            obj.touch()
