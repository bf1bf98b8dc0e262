"""The task panel of a drawing. The page beside it is the preview."""

from typing import Any

import FreeCAD
import FreeCADGui

from ... import api
from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...drafting.ink import Sheet
from ...drafting.settings import NOTES, SCALES, Arrangement
from ...objects.file_format import identity
from ...objects.file_format.identity import Object
from ...objects.followers import drawing, pages
from ...objects.life_cycle.drawings import SHARED, from_other_stages
from .. import preferences
from ..qt import QtCore, QtWidgets, button_flags
from .form import Fields
from .frame import Frame
from .sizes import RequirementList, SizeList
from .widgets import Fold, rows_in, show_message, wrapped_label

_Buttons = QtWidgets.QDialogButtonBox


class DrawingPanel:
    """Each pause in typing redraws the page, inside one transaction."""

    # The panel that is open, if any.
    current: "DrawingPanel | None" = None

    def __init__(self, part: Object, *others: Object) -> None:
        """The others are drawn at OK, with this one's language and names."""
        self.part, self.doc, self.others = part, part.Document, others
        self.obj = drawing.drawing_of(part)
        self.valid, self._opened, self._buttons = False, False, None
        usual = preferences.usual_names() | {"language": preferences.usual_language()}
        defaults = {name: field.default for name, field in drawing.INPUTS.items()}
        self._start = (
            drawing.values(self.obj) if self.obj else defaults | usual | from_other_stages(part)
        )
        self.fields = Fields(drawing.INPUTS, self._start, {}, self._edited)
        self.fields.context = {
            "kind": getattr(part, identity.KIND),
            "keyway": any(
                getattr(part, name, False) for name in ("KeywayWidth", "LowerKey", "UpperKey")
            ),
        }
        arranged = drawing.arrangement(self.obj) if self.obj else Arrangement()
        self.sizes = SizeList(arranged, self._edited)
        self.requirements = RequirementList(arranged.omitted, self._edited)
        self._lay_out()
        self._timer = QtCore.QTimer(self.form)
        self._timer.setSingleShot(True)
        self._timer.setInterval(300)
        self._timer.timeout.connect(self.preview)
        self._timer.start(0)
        FreeCAD.addDocumentObserver(self)
        DrawingPanel.current = self

    def _lay_out(self) -> None:
        self.form = Frame(tr("Drawing"), "Drawing", self.fields.messages)
        self.error, self.warnings = self.form.status.error, self.form.status.warnings
        fold = Fold(tr("Sizes"))
        rows_in(fold.content).addWidget(self.sizes, 0, 0, 1, 2)
        grid = self.fields.folds[NOTES].content.layout()
        grid.addWidget(self.requirements, grid.rowCount(), 0, 1, 4)
        if self.others:
            text = tr(
                "This is {name}. OK also draws {others}, with the same language and names.",
                name=self.part.Label,
                others=", ".join(other.Label for other in self.others),
            )
            self.form.column.addWidget(wrapped_label(text))
        for widget in (self.fields.main, *self.fields.folds.values(), fold):
            self.form.column.addWidget(widget)
        self.form.column.addStretch()

    def _edited(self) -> None:
        self._timer.start(300)

    def _values(self) -> dict[str, Any]:
        arranged = self.sizes.arrangement()
        return self.fields.values() | {
            "hidden": arranged.hidden,
            "moves": arranged.moves,
            "omitted": self.requirements.omitted,
        }

    def preview(self) -> None:
        self._timer.stop()
        errors, sheet = self.fields.unreadable(), None
        if not errors:
            try:
                sheet = self._apply(self._values())
            except ParameterError as error:
                errors = [error]
        show_message(self.error, "\n".join(map(str, self.fields.show_errors(errors))))
        self.valid = sheet is not None
        if self._buttons is not None:
            self._buttons.button(_Buttons.Ok).setEnabled(self.valid)
        if sheet is not None:
            scale = next(name for name, value in SCALES.items() if value == sheet.scale)
            is_cast = any(line.key == "casting_accuracy" for line in sheet.usual)
            blank = "cast" if is_cast else "machined"
            self.fields.show_chosen({"sheet_format": sheet.format, "scale": scale, "blank": blank})
            self.sizes.show_sizes(sheet.sizes)
            self.requirements.show_requirements(sheet)
            size = tr("Format {name}, scale {scale}.", name=sheet.format, scale=scale)
            self.form.status.show_outcome(size, self.obj.Warnings, None)
        else:
            self.fields.show_chosen(None)
            self.form.status.show_outcome("", [], False)

    def _apply(self, values: dict[str, Any]) -> Sheet:
        first = not self._opened
        if first:  # Only now: a transaction that a command opens is closed when the command ends.
            self.doc.openTransaction(tr("Drawing"))
            self._opened = True
        self.obj = api.add_drawing(self.part, **values)
        wheels = map(drawing.drawing_of, drawing.wheels(self.part).values())
        # Object by object: a document's recompute shows a progress bar that swallows keys.
        for each in (*(own for own in wheels if "Touched" in own.State), self.obj):
            each.recompute()
        if first:
            show_page(self.obj)
        return drawing.sheet_of(self.obj)

    def _draw_others(self) -> None:
        """A drawing that is already there takes only what was changed here."""
        shared = {name: drawing.values(self.obj)[name] for name in SHARED}
        changed = {name: value for name, value in shared.items() if value != self._start[name]}
        for part in filter(identity.is_present, self.others):
            try:
                api.add_drawing(part, **(shared if drawing.drawing_of(part) is None else changed))
            except ParameterError as error:
                show_message(self.error, f"{part.Label}: {error}")
                self.valid = False
                return

    def _recompute(self) -> None:
        parts = filter(identity.is_present, self.others)
        for doc in dict.fromkeys((self.doc, *(part.Document for part in parts))):
            doc.recompute()

    def _close(self) -> None:
        self._timer.stop()
        self._buttons = DrawingPanel.current = None
        FreeCAD.removeDocumentObserver(self)
        FreeCADGui.Control.closeDialog()

    def slotDeletedDocument(self, doc: Any) -> None:
        if doc is self.doc:
            self._timer.stop()
            QtCore.QTimer.singleShot(0, self._close)

    slotUndoDocument = slotDeletedDocument

    # What FreeCAD's task view calls.

    def getStandardButtons(self) -> int:
        return button_flags(_Buttons.Ok | _Buttons.Cancel)

    def modifyStandardButtons(self, buttons: Any) -> None:
        self._buttons = buttons

    def open(self) -> None:
        self.form.start_in(self.fields.inputs["designation"].widget)

    def accept(self) -> bool:
        self.preview()
        if self.valid:
            self._draw_others()
        if self.valid:
            self._recompute()
            self.doc.commitTransaction()
            values = drawing.values(self.obj)
            preferences.adopt_names({n: v for n, v in values.items() if v != self._start[n]})
            self._close()
        return self.valid

    def reject(self) -> bool:
        self._close()
        if self._opened:
            self.doc.abortTransaction()
            self._recompute()
        return True


def show_page(obj: Object) -> None:
    page = pages.page_of(obj)
    if page is not None and page.ViewObject is not None:
        workbench = FreeCADGui.activeWorkbench().name()
        page.ViewObject.doubleClicked()
        FreeCADGui.activateWorkbench(workbench)  # TechDraw takes over when its page opens.
        area = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
        window = area.currentSubWindow()
        if window is not None and window.widget().inherits("TechDrawGui::MDIViewPage"):
            _fit_later(window.widget(), page)


def _fit_later(view: Any, page: Object) -> None:
    """Once its window has its size. The timer is the window's own, and goes if that is closed."""
    timer = QtCore.QTimer(view)
    timer.setSingleShot(True)

    def fit() -> None:
        if identity.is_present(page):  # A window outlives its page for a moment, and would crash.
            QtCore.QMetaObject.invokeMethod(timer.parent(), "viewAll")

    timer.timeout.connect(fit)
    timer.start(100)
