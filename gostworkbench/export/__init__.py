"""Writing parts to files, with FreeCAD's and Qt's own writers."""

from .flat import export_dxf
from .mesh import export_mesh
from .notes import export_note
from .project import export_project
from .ranges import export_range
from .sheets import export_drawing
from .step import SUFFIXES, export_step

__all__ = [
    "SUFFIXES",
    "export_drawing",
    "export_dxf",
    "export_mesh",
    "export_note",
    "export_project",
    "export_range",
    "export_step",
]
