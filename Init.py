"""Run by FreeCAD at start-up, with or without a GUI."""

from gostworkbench.objects.feature import start

start()
