"""A message that does not hold FreeCAD up."""

import FreeCADGui

from .qt import Qt, QtWidgets


def tell(text: str) -> None:
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.setIcon(QtWidgets.QMessageBox.Information)
    box.setWindowTitle("GOST Drives")
    box.setTextFormat(Qt.PlainText)
    box.setText(text)
    box.open()
