"""A double click on a drive's own Std Part opens the drive.

That Part is FreeCAD's, so that a document opens without the add-on, and its view provider takes no
proxy. So the click is caught in the tree. «Toggle active part» stays in the Part's menu.
"""

from functools import cache
from typing import Any

import FreeCADGui

from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.tree import containers
from .qt import Qt, QtCore, QtWidgets


def _selected_drive() -> Object:
    """The first click has selected what is under the pointer."""
    selected = FreeCADGui.Selection.getSelection("*")
    if len(selected) != 1 or not containers.is_unit(selected[0]):
        return None
    parts = filter(identity.is_part, selected[0].Group)
    drives = [part for part in parts if hasattr(part, "Verdict") and not identity.owners(part)]
    return drives[0] if len(drives) == 1 else None


class _Clicks(QtCore.QObject):  # type: ignore[misc]
    def eventFilter(self, watched: Any, event: Any) -> bool:
        if (
            not isinstance(event, QtCore.QEvent)
            or event.type() != QtCore.QEvent.MouseButtonDblClick
        ):
            return False
        is_plain = event.button() == Qt.LeftButton and event.modifiers() == Qt.NoModifier
        drive = _selected_drive() if is_plain and _is_on_selected(watched, event) else None
        if drive is None or FreeCADGui.Control.activeDialog():
            return False
        drive.ViewObject.doubleClicked()
        return True


def _trees() -> list[Any]:
    """Found anew each time, since PySide disowns its wrappers of FreeCAD's widgets."""
    trees = FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
    return [tree for tree in trees if tree.inherits("Gui::TreeWidget")]


def _is_on_selected(viewport: Any, event: Any) -> bool:
    """Not on the arrow that unfolds it."""
    point = event.position().toPoint() if hasattr(event, "position") else event.pos()
    for tree in (tree for tree in _trees() if tree.isAncestorOf(viewport)):
        index = tree.indexAt(point)
        if tree.visualRect(index).contains(point) and tree.selectionModel().isSelected(index):
            return True
    return False


@cache
def watch() -> QtCore.QObject:
    """From the first of our objects on. Gives the filter, which the cache keeps alive."""
    clicks = _Clicks()
    for tree in _trees():
        tree.viewport().installEventFilter(clicks)
    return clicks
