"""Keys, clicks and the wheel as the window system sends them."""

import shutil
import subprocess

import pytest

from gostworkbench.gui.qt import QtCore, QtWidgets

real_input = pytest.mark.skipif(not shutil.which("xdotool"), reason="needs xdotool and X11")


def xdotool(user, *words):
    """It runs beside FreeCAD, so that its keys arrive while FreeCAD is busy."""
    process = subprocess.Popen(["xdotool", *map(str, words)])
    user.qtbot.waitUntil(lambda: process.poll() is not None, timeout=60000)
    user.settle(200)


def over(user, widget):
    user.window.activateWindow()
    user.settle(700)  # The task area slides in.
    area = widget
    while not isinstance(area, QtWidgets.QScrollArea):
        area = area.parentWidget()
    area.ensureWidgetVisible(widget)
    user.settle(100)
    spot = widget.mapToGlobal(QtCore.QPoint(12, widget.height() // 2))
    return "mousemove", *(round(n * widget.devicePixelRatioF()) for n in (spot.x(), spot.y()))
