"""Run by FreeCAD at start-up when it has a GUI."""

from gostworkbench.gui.workbench import register

register()
