"""The workbench's commands."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

import FreeCADGui

from .. import api
from ..core.declaring.language import mark, tr
from ..export import notes, ranges
from ..objects.file_format import identity, migrations
from ..objects.file_format.identity import Document, Object
from ..objects.followers import drawing
from ..objects.geometry import attaching, solids
from ..objects.kinds import KINDS, Form, Kind, kind_of
from ..objects.tree import containers
from ..objects.tree.meaning import parts_meant, without_members
from ..objects.values import calculation
from ..versions import show_task_panel
from . import exporting, preferences, selection
from .looks import LOOKS, PROPOSED, Toolbar
from .message import tell
from .note_dialog import NoteDialog
from .panels.drawing import DrawingPanel
from .panels.identifying import IdentifyPanel
from .panels.panel import Panel
from .qt import Qt, QtWidgets
from .range_dialog import RangeDialog
from .resources import icon

_DOCK_WIDTH = 370
_SELECT_A_PART = mark("Select a part or a drive made by GOST Drives, then try again.")


@dataclass(frozen=True)
class Command:
    name: str
    title: str
    tip: str
    run: Callable[[], None]
    group: Toolbar = Toolbar.TOOLS

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon(self.name), "MenuText": tr(self.title), "ToolTip": tr(self.tip)}

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        try:
            self.run()
        except api.ParameterError as error:
            tell(str(error))


def add_commands() -> list[str]:
    """Register them; gives their names in the order of the toolbar."""
    commands = [
        Command(name, kind.title, LOOKS[name].tip, partial(create, kind), LOOKS[name].group)
        for name, kind in KINDS.items()
    ]
    commands += [
        Command(
            "Outline",
            mark("Sprocket outline"),
            mark("The whole outline of the selected sprocket, for Pad"),
            add_outline,
            Toolbar.CHAINS,
        ),
        Command(
            "Identify",
            mark("Identify a worn part"),
            mark("Find the standard sprocket, chain, screw or pulley from what calipers give"),
            identify,
        ),
        Command(
            "Sheets",
            mark("Add parts, sketches and sheets"),
            mark("Add the sketches, sheets and wheels that the selected part or drive lacks"),
            add_sketches_and_sheets,
        ),
        Command(
            "ChooseAgain",
            mark("Choose again"),
            mark("Choose the automatic sizes of the selected part or drive by today's rules"),
            choose_again,
        ),
        Command(
            "Drawing",
            mark("Drawing"),
            mark("Shop drawings of the selected parts, or the sheets of whole drives"),
            draw,
        ),
        Command(
            "Note",
            mark("Calculation note"),
            mark("The calculation of the selected drive or pair, step by step, as PDF or DOCX"),
            write_note,
        ),
        Command(
            "ExportStep",
            mark("Export…"),
            mark(
                "Export the selection: drawings and notes as one PDF, solids, meshes or a flat DXF"
            ),
            export_step,
        ),
        Command(
            "ExportRange",
            mark("Export a range of sizes…"),
            mark("A file for each of several sizes of the selected part, such as 9 to 40 teeth"),
            export_range,
        ),
    ]
    names = []
    for group in Toolbar:
        for command in (command for command in commands if command.group is group):
            FreeCADGui.addCommand(f"GostDrives_{command.name}", command)
            names.append(f"GostDrives_{command.name}")
        names.append("Separator")
    return names[:-1]


def _selected(check: Callable[[tuple[Object, str]], object]) -> tuple[Object, str] | None:
    """The first selected face or edge that `check` does not refuse."""
    for picked in FreeCADGui.Selection.getSelectionEx():
        for name in picked.SubElementNames:
            try:
                check((picked.Object, name))
            except api.ParameterError:
                continue
            return picked.Object, name
    return None


def _active_body() -> Object:
    view: Any = FreeCADGui.ActiveDocument and FreeCADGui.ActiveDocument.ActiveView
    return view.getActiveObject("pdbody") if hasattr(view, "getActiveObject") else None


def create(kind: Kind, given: Mapping[str, Any] | None = None, at_once: bool = False) -> None:
    """`at_once` makes the part without showing its panel, unless that has an error to show."""
    look = LOOKS[kind.name]
    values = {name: value for name, value in PROPOSED.items() if name in kind.inputs}
    values |= dict(look.first_values) | preferences.usual_standards(kind)
    reference = None
    if kind.form is Form.CUT:
        reference = _selected(lambda picked: solids.seat_of(picked, False))
        if reference is None:
            tell(tr("Select a cylindrical face or a circular edge of a solid, then try again."))
            return
    meant = filter(migrations.is_known_format, parts_meant(selection.selected()))
    for model in [part for part in meant if kind_of(part).name == look.takes_after][:1]:
        values = {k: v for k, v in api.parameters(model).items() if k in kind.inputs}
    body = _active_body() if kind.form is Form.SOLID else None
    if body is not None:
        reference = _selected(lambda picked: attaching.support_in(body, picked))
    FreeCADGui.Selection.clearSelection()
    panel = look.panel(kind, None, {**values, **(given or {})}, body, reference, look.diagram)
    if not (at_once and panel.accept()):
        _show(panel)


def identify() -> None:
    panel = IdentifyPanel(lambda kind, values, at_once: create(KINDS[kind], values, at_once))
    FreeCADGui.Control.showDialog(panel)
    _widen_task_dock()


def edit(obj: Object) -> None:
    if FreeCADGui.Control.activeDialog():
        tell(tr("Close the open task panel first."))
    elif drawing.is_drawing(obj):
        try:
            _draw(parts_meant([obj]))
        except api.ParameterError as error:
            tell(str(error))
    elif not migrations.is_known_format(obj):
        tell(migrations.too_new())
    else:
        kind = kind_of(obj)
        FreeCADGui.Selection.clearSelection()
        _show(LOOKS[kind.name].panel(kind, obj, views=LOOKS[kind.name].diagram))


def _if_drawable(part: Object) -> list[Object]:
    return [part] * drawing.can_be_drawn(part)


def draw() -> None:
    parts = selection.parts(_if_drawable)
    if not parts and selection.parts():
        tell(tr("Drawings are made of sprockets, pulleys, screws, nuts, drives and pairs."))
    else:
        _draw(without_members(parts))


def _draw(parts: list[Object]) -> None:
    if not parts:
        tell(tr(_SELECT_A_PART))
    elif not all(map(migrations.is_known_format, parts)):
        tell(migrations.too_new())
    else:
        _require_results(parts)
        FreeCADGui.Selection.clearSelection()
        _open(DrawingPanel(*parts), parts[0].Document)


def write_note() -> None:
    drives = selection.parts(notes.drives_of)
    if drives:
        _require_results(drives)
        NoteDialog(*drives).open()
    else:
        tell(tr("Select a drive or a screw pair, then try again."))


def _require_results(parts: list[Object]) -> None:
    """A refusal comes before any typing, and says which of several parts it is about."""
    for part in parts:
        try:
            calculation.current_result(part)
        except api.ParameterError as error:
            if len(parts) == 1:
                raise
            raise api.ParameterError("part", tr("Part"), part.Label, str(error)) from None


def _show(panel: Panel) -> None:
    # A spreadsheet may be in front, and the preview belongs in the 3D view.
    document = FreeCADGui.getDocument(panel.session.doc.Name)
    if not hasattr(document.ActiveView, "viewIsometric"):
        FreeCADGui.activateView("Gui::View3DInventor", False)
    _open(panel, panel.session.doc)
    Panel.current = panel


def _open(panel: object, doc: Document) -> None:
    show_task_panel(FreeCADGui.Control, panel, FreeCADGui.getDocument(doc.Name))
    _widen_task_dock()


def _widen_task_dock() -> None:
    """FreeCAD 0.20 and 1.0 start with a dock so narrow that labels wrap and lists scroll."""
    window = FreeCADGui.getMainWindow()
    for dock in window.findChildren(QtWidgets.QDockWidget):
        is_narrow = dock.objectName() in ("Combo View", "Tasks") and dock.width() < _DOCK_WIDTH
        if is_narrow and window.dockWidgetArea(dock) != Qt.NoDockWidgetArea:  # or it is overlaid
            window.resizeDocks([dock], [_DOCK_WIDTH], Qt.Horizontal)


@contextmanager
def _one_step(title: str, parts: list[Object]) -> Iterator[None]:
    """FreeCAD takes every document that changes into the transaction that is open."""
    documents = list(dict.fromkeys(part.Document for part in parts))
    documents[0].openTransaction(title)
    try:
        yield
        for doc in documents:
            doc.recompute()
    except api.ParameterError:
        for doc in documents:
            doc.abortTransaction()
        raise
    for doc in documents:
        doc.commitTransaction()


def _sprockets_of(part: Object) -> list[Object]:
    family = (part, *drawing.wheels(part).values())
    return [each for each in family if getattr(each, identity.KIND) == "Sprocket"]


def add_outline() -> None:
    sprockets = selection.parts(_sprockets_of)
    if not sprockets:
        tell(tr("Select a sprocket, then try again."))
        return
    with _one_step(tr("Sprocket outline"), sprockets):
        for sprocket in sprockets:
            api.add_outline(sprocket)


def add_sketches_and_sheets() -> None:
    parts = selection.parts()
    if not parts:
        tell(tr(_SELECT_A_PART))
        return
    with _one_step(tr("Add parts, sketches and sheets"), parts):
        for part in parts:
            api.add_members(part)
            api.add_sketches(part)
            api.add_parameter_sheet(part)
            api.add_data_sheet(part)


def choose_again() -> None:
    parts = selection.parts()
    if not parts:
        tell(tr(_SELECT_A_PART))
        return
    with _one_step(tr("Choose again"), parts):
        for part in parts:
            api.choose_again(part)


def export_step() -> None:
    """The Export command, under the name that it was released with."""
    if selected := selection.selected() or list(map(_whole, selection.only_part())):
        exporting.export(selected)
    else:
        tell(tr(_SELECT_A_PART))


def export_range() -> None:
    solids = list(filter(ranges.varied_part, selection.selected())) or selection.parts()
    if len(solids) != 1:
        tell(tr("Select one part or drive made by GOST Drives, then try again."))
    elif not migrations.is_known_format(ranges.varied_part(solids[0])):
        tell(migrations.too_new())
    else:
        RangeDialog(solids[0]).open()


def _whole(part: Object) -> Object:
    """A feature's Body, which has the later features too."""
    body = part.getParentGeoFeatureGroup()
    return body if containers.is_body(body) else part
