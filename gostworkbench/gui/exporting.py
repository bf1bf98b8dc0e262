"""The Export command's dialogs. The formats on offer depend on what is selected."""

import os
from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from .. import api
from ..core.declaring.fields import Field
from ..core.declaring.language import tr
from ..export import flat, notes, sheets
from ..export.mesh import TOLERANCE
from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.followers import drawing
from ..objects.tree.meaning import parts_meant, without_members
from . import preferences
from .message import tell
from .note_dialog import file_name, format_title, usual_language, usual_names
from .qt import Qt, QtWidgets
from .resources import PREFERENCES

_STORED_AS = {flat.KERF.name: "Kerf", TOLERANCE.name: "MeshTolerance"}


@dataclass(frozen=True)
class Format:
    title: str
    suffixes: tuple[str, ...]
    write: Callable[[str], object]

    @property
    def name_filter(self) -> str:
        return f"{self.title} ({' '.join(f'*{suffix}' for suffix in self.suffixes)})"


def formats(selected: list[Object]) -> list[Format]:
    """The likeliest first."""
    parts = without_members(parts_meant(selected))
    drawable = list(filter(drawing.can_be_drawn, parts))
    has_drive = any(map(notes.has_note, drawable))
    papers = _formats_of(drawable[0]) if len(drawable) == 1 else []
    whole_set = [_set_format(parts, has_drive)] if drawable and (has_drive or not papers) else []
    if drawable and all(map(_is_paper, selected)):
        return whole_set + papers
    solids = _solid_formats(selected)
    if len(plates := _plates(selected, parts)) == 1:
        solids.append(Format(tr("Flat DXF"), (".dxf",), lambda path: _write_flat(plates[0], path)))
    return whole_set + solids + papers if has_drive else solids + whole_set + papers


def _is_paper(obj: Object) -> bool:
    """A drawing, or its page, template or folder."""
    obj = obj.getLinkedObject(True)
    return not identity.is_part(obj) and drawing.drawing_of(obj) is not None


def _plates(selected: list[Object], parts: list[Object]) -> list[Object]:
    """The selected solids that are made of a sprocket; or else the only sprocket that is meant."""
    if all(map(flat.sprocket_in, selected)):
        return selected
    return list(filter(flat.sprocket_in, parts)) if len(parts) == 1 else []


def _solid_formats(selected: list[Object]) -> list[Format]:
    solids = []
    for obj in selected:  # A sheet, a sketch or a page of ours stands for its part.
        has_no_solid = identity.is_ours(obj) and not obj.isDerivedFrom("App::Part")
        solids += (parts_meant([obj]) if has_no_solid else []) or [obj]
    return [
        Format("STEP", (".step", ".stp"), lambda path: api.export_step(solids, path)),
        Format("STL", (".stl",), lambda path: _write_mesh(solids, path)),
        Format("3MF", (".3mf",), lambda path: _write_mesh(solids, path)),
    ]


def _set_format(parts: list[Object], has_drive: bool) -> Format:
    def write(path: str) -> None:
        api.export_project(parts, path, preferences.usual_language(), **preferences.usual_names())

    title = tr("Drawings and notes") if has_drive else tr("Drawings")
    return Format(f"{title}, PDF", (".pdf",), write)


def _formats_of(part: Object) -> list[Format]:
    def write_note(path: str) -> None:
        api.export_note(part, path, usual_language(part), **usual_names(part))

    found = []
    for suffix in sheets.SUFFIXES if drawing.drawing_of(part) is not None else ():
        title = f"{tr('Drawing')}, {format_title(suffix)}"
        found.append(Format(title, (suffix,), lambda path: api.export_drawing(part, path)))
    for suffix in notes.SUFFIXES if notes.has_note(part) else ():
        title = f"{tr('Calculation note')}, {format_title(suffix)}"
        found.append(Format(title, (suffix,), write_note))
    return found


def _first_name(selected: list[Object]) -> str:
    """A page or a drive's Std Part goes by its part, and several things by their document."""
    if len(selected) > 1:
        return file_name(selected[0].Document)
    parts = parts_meant(selected) if identity.is_ours(selected[0]) else []
    return file_name(parts[0] if len(parts) == 1 else selected[0])


def export(selected: list[Object]) -> None:
    offered = {each.name_filter: each for each in formats(selected)}
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), tr("Export"))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setNameFilters(list(offered))
    dialog.setDefaultSuffix(next(iter(offered.values())).suffixes[0])
    dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(offered[name].suffixes[0]))
    dialog.selectFile(_first_name(selected))
    while dialog.exec_():
        path, picked = dialog.selectedFiles()[0], offered[dialog.selectedNameFilter()]
        # A suffix that was typed counts for more than the list of formats.
        named = [f for f in (picked, *offered.values()) if path.lower().endswith(f.suffixes)]
        if not named:  # Qt takes the end of "Tr8x1.5" for a suffix.
            path += picked.suffixes[0]
            if os.path.exists(path):  # Let the dialog ask before overwriting.
                dialog.selectFile(path)
                continue
        QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
        try:
            (named[0] if named else picked).write(path)
        finally:
            QtWidgets.QApplication.restoreOverrideCursor()
        return


def last_answer(field: Field) -> float:
    """For the kerf, or a mesh's tolerance."""
    return float(FreeCAD.ParamGet(PREFERENCES).GetFloat(_STORED_AS[field.name], field.default))


def _asked(field: Field) -> float | None:
    QtWidgets.QApplication.setOverrideCursor(Qt.ArrowCursor)
    value, accepted = QtWidgets.QInputDialog.getDouble(
        FreeCADGui.getMainWindow(),
        tr("Export"),
        f"{tr(field.tip)}\n{tr(field.label)}, {tr('mm')}:",
        last_answer(field),
        field.low,
        field.high,
        3,
    )
    QtWidgets.QApplication.restoreOverrideCursor()
    if not accepted:
        return None
    FreeCAD.ParamGet(PREFERENCES).SetFloat(_STORED_AS[field.name], value)
    return float(value)


def _write_mesh(selected: list[Object], path: str) -> None:
    if (tolerance := _asked(TOLERANCE)) is not None:
        api.export_mesh(selected, path, tolerance)


def _write_flat(solid: Object, path: str) -> None:
    if (kerf := _asked(flat.KERF)) is not None and (warnings := api.export_dxf(solid, path, kerf)):
        tell("\n\n".join(warnings))
