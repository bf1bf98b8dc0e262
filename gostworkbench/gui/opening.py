"""The commands that open a task panel."""

from collections.abc import Callable, Mapping
from typing import Any

import FreeCADGui

from .. import api
from ..core.declaring.language import tr
from ..objects.driven import drivers
from ..objects.file_format import migrations
from ..objects.file_format.identity import Document, Object
from ..objects.followers import drawing
from ..objects.geometry import attaching, solids
from ..objects.kinds import KINDS, Form, Kind, kind_of
from ..objects.life_cycle import drawings
from ..objects.tree.meaning import parts_meant, without_members
from ..versions import show_task_panel
from . import preferences, selection
from .looks import LOOKS, PROPOSED
from .message import tell
from .panels.drawing import DrawingPanel
from .panels.identifying import IdentifyPanel
from .panels.panel import Panel
from .qt import Qt, QtWidgets

_DOCK_WIDTH = 370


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
    if drivers.can_be_driven(kind) and (driver := selection.driver()) is not None:
        values[drivers.KEYWORD] = driver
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
        tell(tr(selection.SELECT_A_PART))
    elif not all(map(migrations.is_known_format, parts)):
        tell(migrations.too_new())
    else:
        selection.require_results(parts)
        drawn = [each for part in parts for each in drawings.require_sheets(part)]
        FreeCADGui.Selection.clearSelection()
        _open(DrawingPanel(*drawn), parts[0].Document)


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
