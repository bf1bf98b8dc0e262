"""Qt as FreeCAD offers it: PySide2 or PySide6, with or without a QtWidgets module."""

from typing import Any

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui.
    QtWidgets = QtGui

__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "button_flags", "is_dark"]

Qt = QtCore.Qt


def button_flags(flags: Any) -> int:
    return int(getattr(flags, "value", flags))


def is_dark(widget: Any) -> bool:
    """Judged by the ink, which a style sheet sets more reliably than the ground."""
    widget.ensurePolished()
    return bool(widget.palette().color(QtGui.QPalette.WindowText).lightness() > 128)
