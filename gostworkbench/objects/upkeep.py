"""Keeping an object's family right when it is opened, recomputed, pasted or deleted."""

from ..core.fields import ParameterError
from ..core.language import tr
from ..core.model import Result
from . import (
    bindings,
    data_sheet,
    editing,
    family,
    marks,
    migrations,
    parameter_sheet,
    recompute,
    sketches,
    solids,
    sprocket,
)
from .feature import Feature
from .marks import Document, Object


def revive(obj: Object) -> None:
    untouched = "Touched" not in obj.State
    if not isinstance(getattr(obj, "Proxy", None), Feature):
        obj.Proxy = Feature()  # The file was saved without the add-on.
        untouched = False  # Its cells may have been changed there, too.
    migrations.migrate(obj)
    if migrations.is_known_format(obj):
        bindings.hold_back(obj)
    if untouched:
        obj.purgeTouched()
    else:
        obj.touch()


def after_object(obj: Object) -> None:
    if not migrations.is_known_format(obj):
        return
    bindings.hold_back(obj)
    if not obj.Document.Recomputing:
        recompute.flag_if_stale(obj)
        return
    result = _last_result(obj)
    if result is not None and result.members:
        editing.drop_members(obj, result)


def _last_result(obj: Object) -> Result | None:
    memo = getattr(obj.Proxy, "memo", {})
    return memo.get("result") if obj.isValid() else None


def after_document(parts: list[Object], pasted: set[str]) -> None:
    for obj in parts:
        if not migrations.is_known_format(obj):
            continue
        parameter_sheet.restore_aliases(obj)
        recompute.flag_if_stale(obj)
        made = _complete_copy(obj) if obj.Name in pasted else []
        result = _last_result(obj)
        if result is not None and result.members:
            made += editing.add_members(obj, result)
        getattr(obj.Proxy, "memo", {}).pop("result", None)
        # The document's recompute is over, and the caller was promised that one is enough.
        for new in made:
            new.recompute()
            new.purgeTouched()
        if made:
            obj.purgeTouched()


def _complete_copy(obj: Object) -> list[Object]:
    """Give a copy the followers that its original had and that were not copied with it."""
    present = marks.followers(obj)
    missing = [role for role in getattr(obj, marks.FOLLOWERS) if not marks.followers(obj, role)]
    if not missing:
        return []
    try:
        result = recompute.current_result(obj)
    except ParameterError:
        return []
    for role in missing:
        family.set_expected(obj, role, False)
    editing.add_members(obj, result)
    sketches.add_sketches(obj, result, missing)
    if family.OUTLINE in missing:
        sprocket.add_outline(obj, result)
    if family.DATA in missing:
        data_sheet.add_data_sheet(obj, result)
    return [follower for follower in marks.followers(obj) if follower not in present]


def before_deleting(obj: Object) -> set[str]:
    """Untie an object that is going; gives the names of what should go with it."""
    owner = getattr(obj, marks.OWNER, None)
    if marks.is_present(owner) and not marks.is_part(obj):
        role = getattr(obj, marks.ROLE)
        family.set_expected(owner, role, len(marks.followers(owner, role)) > 1)
    for user in marks.users(obj):
        if marks.is_part(user) and migrations.is_known_format(user):
            bindings.unbind_from(user, obj)
    if not marks.is_part(obj) or not migrations.is_known_format(obj):
        return set()
    for sheet in marks.followers(obj, family.DATA):
        if marks.users(sheet):  # It will stay, because something uses it.
            data_sheet.mark_stale(obj, tr("its part was deleted."))
    base = solids.base_of(obj)
    if base is not None and not hasattr(obj, "BaseFeature"):
        base.Visibility = True
    return _descendants(obj)


def disown(member: Object) -> set[str]:
    bindings.unbind_from(member, getattr(member, marks.OWNER))
    setattr(member, marks.OWNER, None)
    return {member.Name, *_descendants(member)}


def _descendants(obj: Object) -> set[str]:
    names = set()
    for child in family.children(obj):
        names |= {child.Name, *(_descendants(child) if marks.is_part(child) else ())}
    return names


def remove_orphans(doc: Document, names: set[str], deleted: Object = None) -> None:
    """Remove those that nothing else uses, but for `deleted`, which is on its way out."""
    going = {obj.Name: obj for obj in map(doc.getObject, names) if obj is not None}

    def is_needed(obj: Object) -> bool:
        others = filter(marks.is_present, [*obj.InList, getattr(obj, marks.OWNER, None)])
        staying = (other for other in others if other is not deleted and other.Name not in going)
        return any(obj not in getattr(other, "Group", ()) for other in staying)

    while needed := [name for name, obj in going.items() if is_needed(obj)]:
        for name in needed:
            del going[name]
    for name, obj in going.items():
        if doc.getObject(name) is None:  # It has gone with its own owner.
            continue
        container = obj.getParentGeoFeatureGroup()
        if container is not None:  # Now, so that it is recomputed and does not stay touched.
            container.removeObject(obj)
        doc.removeObject(name)
