"""What goes with a deleted part: only objects that we made, and that nothing else uses."""

import FreeCAD

from ...core.declaring.language import tr
from .. import followers
from ..driven import coupling, drivers
from ..file_format import identity, migrations
from ..file_format.identity import Document, Object
from ..geometry import solids
from ..tree import containers, ownership
from ..values import bindings

# What a deletion has left, until the transaction ends or the next recompute. Removed at once,
# they would go under the hands of a command or a script that is going through them.
_orphans: set[Object] = set()
# Documents whose undo we turned on for the length of a recompute.
_borrowed_undo: list[Document] = []


def deleting(obj: Object) -> None:
    for orphan in _untie(obj):
        _orphans.add(orphan)
        orphan.touch()


def _untie(obj: Object) -> set[Object]:
    """Gives what should go with the object."""
    owner = getattr(obj, identity.OWNER, None)
    if identity.is_present(owner) and hasattr(owner, identity.DELETED):
        role = getattr(obj, identity.ROLE)
        followers.remember(obj)
        ownership.set_expected(owner, role, len(identity.followers(owner, role)) > 1)
    for user in dict.fromkeys(identity.users(obj)):
        if (
            drivers.driver_of(user) is obj
            and identity.is_part(user)
            and migrations.is_known_format(user)
        ):
            coupling.lose_driver(user, obj)
    for user in identity.users(obj):
        if identity.is_part(user) and migrations.is_known_format(user):
            bindings.unbind_from(user, obj)
    if not identity.is_part(obj) or not migrations.is_known_format(obj):
        return _belongings(obj) if not identity.is_part(obj) else set()
    going = _belongings(obj)
    for follower in identity.followers(obj):
        kind = followers.kind_of(follower)
        if kind and (follower not in going or _is_needed(follower, going | {obj})):
            kind.mark_stale(follower, obj, tr("its part was deleted."))
    base = solids.base_of(obj)
    if base is not None and not hasattr(obj, "BaseFeature"):
        base.Visibility = True
    unit = containers.unit_of(obj)
    return going | {unit} if unit is not None and owner is None else going


def _belongings(obj: Object) -> set[Object]:
    """Of several followers in one role, all but the first are the user's copies."""
    kind = followers.kind_of(obj) if hasattr(obj, identity.OWNER) else None
    found = set(kind.parts(obj) if kind else ())
    children = ownership.children(obj) if identity.is_part(obj) else []
    for child in {getattr(c, identity.ROLE, None): c for c in reversed(children)}.values():
        if identity.is_ours(child):
            found |= {child, *_belongings(child)}
    return found


def _is_needed(obj: Object, going: set[Object]) -> bool:
    if obj.isDerivedFrom("App::Part") and not set(obj.Group) <= going:
        return True
    others = filter(identity.is_present, [*obj.InList, getattr(obj, identity.OWNER, None)])
    return any(other not in going and not _only_holds(other, obj) for other in others)


def _only_holds(other: Object, obj: Object) -> bool:
    is_group = other.hasExtension("App::GroupExtension") and other.Document is obj.Document
    return bool(is_group and obj in other.Group)


def _remove(going: set[Object]) -> None:
    going = {obj for obj in going if identity.is_present(obj)}
    while needed := {obj for obj in going if _is_needed(obj, going)}:
        going -= needed
    # Owners first, since they take their own with them; their container last.
    for obj in sorted(going, key=lambda obj: (obj.isDerivedFrom("App::Part"), obj.ID)):
        if identity.is_present(obj):
            container = obj.getParentGeoFeatureGroup()
            if container is not None:  # Now, so that it is recomputed and does not stay touched.
                container.removeObject(obj)
            obj.Document.removeObject(obj.Name)


def _take_orphans(doc: Document) -> set[Object]:
    gone = {obj for obj in _orphans if not identity.is_present(obj)}
    going = {obj for obj in _orphans - gone if obj.Document is doc}
    _orphans.difference_update(gone, going)
    return going


def before_commit(doc: Document) -> None:
    """What goes with a wheel is found only as that wheel goes."""
    while going := _take_orphans(doc):
        _remove(going)


def forget(doc: Document) -> None:
    """The deletion has been taken back."""
    _take_orphans(doc)


def during_recompute(doc: Document) -> None:
    """FreeCAD then waits for the end of the recompute. For a FreeCAD that announces none."""
    if _orphans and doc.Recomputing:
        _remove(_take_orphans(doc))


def before_recompute(doc: Document) -> None:
    """Remove the orphans inside a transaction, which keeps them alive if FreeCAD looks at them.

    Any later in the recompute, FreeCAD 0.20 would remove the next objects of those names too.
    """
    going = _take_orphans(doc)
    if not going:
        return
    if not doc.UndoMode:
        doc.UndoMode = 1
        _borrowed_undo.append(doc)
    own = not doc.HasPendingTransaction and not FreeCAD.getActiveTransaction()
    if own:
        doc.openTransaction(tr("Delete"))
    _remove(going)
    before_commit(doc)
    if own:
        doc.commitTransaction()


def after_recompute() -> None:
    while _borrowed_undo:
        _borrowed_undo.pop().UndoMode = 0
