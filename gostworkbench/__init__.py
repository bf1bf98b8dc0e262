"""GOST Drives: sprockets, lead screws and V-belt drives for FreeCAD."""
