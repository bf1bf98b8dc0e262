"""Drawings as files."""

from contextlib import ExitStack
from pathlib import Path

import FreeCAD

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import tr
from ..drafting import svg
from ..drafting.settings import DrawingParameters
from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.followers import drawing, pages
from ..shapes import font
from .dxf import write_dxf
from .files import numbered_paths, progress, replacing, require_current, suffix_of
from .pdf import write_pdf

SUFFIXES = (".pdf", ".svg", ".dxf")


def warn_of_own_views(drawings: list[Object]) -> None:
    if any(page.Views for each in drawings for page in pages.pages_of(each)):
        note = tr("Your own objects on the page are not in this file. TechDraw's export has them.")
        FreeCAD.Console.PrintWarning(f"{note}\n")


def export_drawing(given: Object, path: str) -> list[str]:
    suffix, first = suffix_of(path, SUFFIXES), drawing.drawing_of(given)
    if first is None:
        problem = tr("give a drawing, or a part that has one.")
        raise ParameterError("drawing", tr("Drawing"), getattr(given, "Label", given), problem)
    part = getattr(first, identity.OWNER)
    of_wheels = map(drawing.drawing_of, drawing.wheels(part).values()) if part else ()
    drawings = [first, *filter(None, of_wheels)]
    require_current(drawings)
    warn_of_own_views(drawings)
    with progress(drawings) as each:
        sheets = list(map(drawing.sheet_of, each))
    if drawing.has_list(part):  # Last, so that the parts' files keep their numbers.
        p = DrawingParameters(**drawing.values(first))
        sheets += drawing.list_sheets(part, p, sheets[0].format, drawing.papers_of(part))
    if suffix == ".pdf":
        with replacing(path) as draft:
            write_pdf(sheets, draft, first.Label)
        return [path]
    paths = numbered_paths(path, len(sheets))  # These formats have no pages.
    with ExitStack() as stack:
        for sheet, own in zip(sheets, paths, strict=True):
            draft = stack.enter_context(replacing(own))
            if suffix == ".svg":
                Path(draft).write_text(
                    svg.svg(sheet, font.glyph, searchable=True), encoding="utf-8"
                )
            else:
                write_dxf(sheet, draft)
    return paths
