"""GOST Drives: sprockets, lead screws and V-belt drives for FreeCAD."""

import sys

# The Addon Manager of FreeCAD 0.20 does not check the version that package.xml asks for.
if sys.version_info < (3, 10):  # noqa: UP036
    raise ImportError("GOST Drives needs a FreeCAD with Python 3.10 or later. Update FreeCAD.")
