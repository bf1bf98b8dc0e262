"""The document observer. It is loaded at start-up, so it imports nothing heavy until needed."""

from collections.abc import Callable

import FreeCAD

from . import marks
from .marks import Document, Object

# The GUI puts its function here; it gives an object its view provider.
presenters: list[Callable[[Object], None]] = []


class _Watcher:
    def __init__(self) -> None:
        self.installed = False
        # By document name: the names of pasted objects, and of objects whose owner has gone.
        self.pasted: dict[str, set[str]] = {}
        self.orphans: dict[str, set[str]] = {}

    def slotActivateDocument(self, doc: Document) -> None:
        # The last thing that opening a file does; observers get no signal of its own.
        if not doc.Restoring:
            for obj in marks.parts(doc):
                if getattr(obj, "Proxy", None) is None:
                    restored(obj)
                present(obj)

    def slotDeletedDocument(self, doc: Document) -> None:
        self.pasted.pop(doc.Name, None)
        self.orphans.pop(doc.Name, None)

    def slotDeletedObject(self, obj: Object) -> None:
        doc = obj.Document
        if hasattr(obj, marks.FORMAT) and obj.getLinkedObject() is obj and not doc.Transacting:
            from . import upkeep

            self.orphans.setdefault(doc.Name, set()).update(upkeep.before_deleting(obj))
            if doc.HasPendingTransaction and not doc.Recomputing:
                self._remove_orphans(doc, obj)

    def slotRecomputedObject(self, obj: Object) -> None:
        if marks.is_part(obj):
            from . import upkeep

            upkeep.after_object(obj)
        doc = obj.Document
        if self.orphans and doc.Recomputing and not doc.HasPendingTransaction:
            self._remove_orphans(doc)

    def slotRecomputedDocument(self, doc: Document) -> None:
        if doc.HasPendingTransaction:
            self._remove_orphans(doc)
        parts = marks.parts(doc)
        if parts:
            from . import upkeep

            upkeep.after_document(parts, self.pasted.pop(doc.Name, set()))

    def _remove_orphans(self, doc: Document, deleted: Object = None) -> None:
        """When it is safe depends on undo.

        Without a transaction a removed object is freed, so we remove only in the midst of a
        recompute, where FreeCAD waits until its end. With one we must not: FreeCAD 0.20 would
        remove the object again after an undo.
        """
        names = self.orphans.pop(doc.Name, None)
        if names:
            from . import upkeep

            upkeep.remove_orphans(doc, names, deleted)


_WATCHER = _Watcher()


def install() -> None:
    if not _WATCHER.installed:
        _WATCHER.installed = True
        FreeCAD.addDocumentObserver(_WATCHER)


def is_live(obj: Object) -> bool:
    """Whether an object is whole, rather than half made or half read from a file."""
    return (
        hasattr(obj, marks.FOLLOWERS) and "Restore" not in obj.State and not obj.Document.Restoring
    )


def restored(obj: Object) -> None:
    """An object has been read from a file or pasted, perhaps without its proxy."""
    from . import upkeep

    install()
    upkeep.revive(obj)
    if obj.Document.Importing:
        _WATCHER.pasted.setdefault(obj.Document.Name, set()).add(obj.Name)


def discard(obj: Object) -> None:
    """Let a member go from its drive. The next recompute removes it, unless something uses it."""
    from . import upkeep

    names = upkeep.disown(obj)
    _WATCHER.orphans.setdefault(obj.Document.Name, set()).update(names)


def present(obj: Object) -> None:
    if obj.ViewObject is None:
        return
    for presenter in presenters:
        presenter(obj)
    if obj.ViewObject.Proxy is None:
        obj.ViewObject.Proxy = 0  # FreeCAD shows no scripted object whose view has no proxy.
