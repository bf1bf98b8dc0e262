"""Files."""

import os
from collections.abc import Iterable, Sequence
from typing import Any

from .. import export
from ..objects.file_format.identity import Object
from .making import Number, Path


def export_drawing(drawing: Object, path: Path) -> list[str]:
    """Write a drawing to .pdf, .svg or .dxf; gives the files.

    A drive's sheets are the pages of one PDF, or numbered files beside the first.
    """
    return export.export_drawing(drawing, os.fspath(path))


def export_note(drive: Object, path: Path, language: str | None = None, **names: str) -> None:
    """Write a drive's or a pair's calculation note to .pdf or .docx.

    The language is "en", "ru" or FreeCAD's. The names for the title block are designation, title,
    author, checker, approver and organisation; those left out come from the drive's drawing.
    """
    export.export_note(drive, os.fspath(path), language, names)


def export_project(
    objects: Sequence[Object], path: Path, language: str | None = None, **names: str
) -> None:
    """Write the drawings, and then the notes, of parts and drives to one .pdf with bookmarks.

    A page, a link or a container stands for its parts. A part without a drawing gets its sheet in
    the file only, in `language` and with the names author, checker, approver and organisation.
    """
    export.export_project(objects, os.fspath(path), language, names)


def export_step(objects: Sequence[Object], path: Path) -> None:
    """Write solids to a STEP file; a drive or pair takes its parts with it."""
    export.export_step(objects, os.fspath(path))


def export_mesh(
    objects: Sequence[Object], path: Path, tolerance: Number = export.mesh.TOLERANCE.default
) -> None:
    """Write closed meshes to an .stl or .3mf file, at most `tolerance` mm off the solids."""
    export.export_mesh(objects, os.fspath(path), tolerance)


def export_dxf(sprocket: Object, path: Path, kerf: Number = 0.0) -> list[str]:
    """Write the plate to cut for a sprocket, with your own cuts, flat and about the origin.

    It may be given by its Body, or by a boolean. With a `kerf`, the contours lie half of it off
    the metal. Gives the warnings, as for a part that is not flat.
    """
    return export.export_dxf(sprocket, os.fspath(path), kerf)


def export_range(
    part: Object,
    parameter: str,
    values: Iterable[Any],
    pattern: Path,
    *,
    kerf: Number = 0.0,
    tolerance: Number = export.mesh.TOLERANCE.default,
    progress: export.ranges.Progress | None = None,
) -> export.ranges.RangeReport:
    """Write a file for each value of a parameter, named by a pattern such as "z{teeth}.dxf".

    The report has what was `written`, and by value what `failed` and its `warnings`. Before each
    size `progress(done, count)` is asked whether to go on. The document does not change.
    """
    options = {"kerf": kerf, "tolerance": tolerance}
    return export.export_range(part, parameter, values, os.fspath(pattern), options, progress)
