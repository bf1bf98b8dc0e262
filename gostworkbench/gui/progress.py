"""A bar in the status line while a slow boolean runs.

FreeCAD's own bar swallows keys and clicks. This one is only painted: no event is handled until
the work is done, so what is typed meanwhile arrives afterwards.
"""

from typing import Any

import FreeCADGui

from .qt import Qt, QtWidgets

_NAME = "GostProgress"


def show(text: str, share: float) -> None:
    """An empty text takes the bar away."""
    window: Any = FreeCADGui.getMainWindow()
    line = window.statusBar()
    bar = line.findChild(QtWidgets.QProgressBar, _NAME)
    if bar is None:
        bar = QtWidgets.QProgressBar(line)
        bar.setObjectName(_NAME)
        line.addPermanentWidget(bar)
        bar.hide()
    if text and bar.isHidden():
        QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    elif not text and not bar.isHidden():
        QtWidgets.QApplication.restoreOverrideCursor()
    bar.setFormat(text)
    bar.setValue(round(100 * share))
    bar.setFixedWidth(bar.fontMetrics().horizontalAdvance(text) + 40)
    bar.setVisible(bool(text))
    line.layout().activate()
    line.repaint()
