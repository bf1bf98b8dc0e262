"""The standards as calculations: pure Python and numpy, no FreeCAD and no Qt."""
