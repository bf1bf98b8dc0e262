"""The panel that names a worn part from its readings. It changes no document itself."""

from collections.abc import Callable, Mapping
from html import escape
from typing import Any

import FreeCADGui

from ... import api
from ...core.declaring.fields import ParameterError, declared
from ...core.declaring.language import mark, number, tr
from ...core.identifying.kinds import IDENTIFIABLE
from ...core.identifying.matching import Match, Matches
from ...core.identifying.readings import MissingReadingError
from ..qt import Qt, QtCore, QtWidgets, button_flags
from .diagram import Diagram
from .form import Fields
from .frame import Frame
from .measuring_views import measuring_views
from .widgets import ComboBox, wrapped_label

_Buttons = QtWidgets.QDialogButtonBox
_TITLES = {
    "Sprocket": mark("Sprocket or chain"),
    "LeadScrew": mark("Lead screw"),
    "Pulley": mark("V-belt pulley"),
}
# Whoever types here holds calipers. A script may as well quote a catalogue.
_FIRST_VALUES = {"across": "chord"}
_MOST_ROWS = 4


class _Focus(QtCore.QObject):  # type: ignore[misc]
    """Says which reading's widget has taken the focus."""

    def __init__(self, parent: Any, moved: Callable[[str], None]) -> None:
        super().__init__(parent)
        self._moved = moved

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.FocusIn:
            self._moved(watched.objectName())
        return False


class IdentifyPanel:
    current: "IdentifyPanel | None" = None

    def __init__(self, make: Callable[[str, Mapping[str, Any], bool], None]) -> None:
        """`make` takes the kind, its values, and whether to do without the kind's own panel."""
        self._make, self._focus = make, ""
        self._buttons: Any = None
        self.matches = Matches([], "")
        self.pages: dict[str, Fields] = {}
        for kind, known in IDENTIFIABLE.items():
            fields = declared(known.readings)
            start = {name: field.default for name, field in fields.items()} | _FIRST_VALUES
            self.pages[kind] = Fields(fields, start, {}, self.check)
        self._lay_out()
        self._show_kind()
        IdentifyPanel.current = self

    def _lay_out(self) -> None:
        messages = _column([fields.messages for fields in self.pages.values()])
        self.form = Frame(tr("Identify a worn part"), "Identify", messages)
        self.kinds = ComboBox()
        self.kinds.setAccessibleName(tr("Part"))
        for kind, title in _TITLES.items():
            self.kinds.addItem(tr(title), kind)
        self.kinds.currentIndexChanged.connect(lambda _: self._show_kind())
        self.diagram = Diagram()
        self._holders = {k: _column([f.main, *f.folds.values()]) for k, f in self.pages.items()}
        self.table = self._make_table()
        self.details = wrapped_label()
        self.details.setTextFormat(Qt.RichText)
        self.details.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self.adjust = QtWidgets.QPushButton(tr("Open in the part's panel…"))
        self.adjust.setToolTip(tr("To give it a bore, a hub or a length first."))
        self.adjust.setAutoDefault(False)
        self.adjust.clicked.connect(lambda: self._finish(at_once=False))
        listing = self.table, self.adjust, self.details
        for widget in (self.kinds, self.diagram, *self._holders.values(), *listing):
            self.form.column.addWidget(widget)
        self.form.column.addStretch()
        self._watcher = _Focus(self.form, self._mark)
        for fields in self.pages.values():
            for item in fields.inputs.values():
                item.widget.installEventFilter(self._watcher)

    def _make_table(self) -> Any:
        table = QtWidgets.QTreeWidget()
        table.setRootIsDecorated(False)
        table.setUniformRowHeights(True)
        table.setHeaderLabels([tr("Part"), tr("Misfit")])
        tip = tr("0 is exact. Up to about 1 is what calipers and moderate wear explain.")
        table.headerItem().setToolTip(1, tip)
        table.header().setStretchLastSection(False)
        table.header().setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
        table.header().setSectionResizeMode(1, QtWidgets.QHeaderView.ResizeToContents)
        table.currentItemChanged.connect(lambda *_: self._show_match())
        return table

    @property
    def kind(self) -> str:
        return str(self.kinds.currentData())

    @property
    def fields(self) -> Fields:
        return self.pages[self.kind]

    @property
    def match(self) -> Match | None:
        row = self.table.indexOfTopLevelItem(self.table.currentItem())
        return self.matches[row] if 0 <= row < len(self.matches) else None

    def _show_kind(self) -> None:
        for kind, holder in self._holders.items():
            holder.setVisible(kind == self.kind)
            self.pages[kind].show_errors([])
        self._focus = ""
        self.check()

    def _mark(self, name: str) -> None:
        self._focus = name
        self.diagram.show_views(measuring_views(self.kind, self.fields.read()[0], name))

    def check(self) -> None:
        errors, self.matches = self.fields.unreadable(), Matches([], "")
        holds: bool | None = False
        try:
            if not errors:
                self.matches = api.identify(self.kind, **self.fields.values())
                holds = (self.matches.is_certain or None) if self.matches else False
        except MissingReadingError as request:
            self.matches, holds = Matches([], f"{request.label}: {request.problem}"), None
        except ParameterError as error:
            errors = [error]
        self.fields.show_errors(errors)
        self.fields.show_chosen({})
        warnings = [each.remarks[0] for each in self.matches[:1] if not each.can_be_made]
        # With the chain's fields open, a small screen has no room for the details.
        wear = [each.remarks[0] for each in self.matches[:1] if each.wear is not None]
        answer = " ".join([self.matches.answer, *([] if warnings else wear)])
        self.form.status.show_outcome(answer, warnings, holds)
        self._mark(self._focus)
        self._list()

    def _list(self) -> None:
        table = self.table
        table.clear()
        for match in self.matches:
            names = "; ".join((match.name, *match.also))
            item = QtWidgets.QTreeWidgetItem([names, number(match.misfit, 1)])
            item.setToolTip(0, f"<p>{escape(names)}</p>")
            table.addTopLevelItem(item)
        table.setCurrentItem(table.topLevelItem(0))
        rows = min(len(self.matches), _MOST_ROWS) * table.sizeHintForRow(0)
        table.setFixedHeight(table.header().sizeHint().height() + 2 * table.frameWidth() + rows + 4)
        table.setVisible(bool(self.matches))
        self._show_match()

    def _show_match(self) -> None:
        match = self.match
        self.details.setText(self._described(match) if match else "")
        self.adjust.setVisible(bool(match and match.can_be_made))
        if self._buttons is not None:
            self._buttons.button(_Buttons.Ok).setEnabled(bool(match and match.can_be_made))

    def _described(self, match: Match) -> str:
        lines = [str(match.to_tell)] if match.to_tell else []
        lines += match.remarks
        values, inputs = self.fields.read()[0], self.fields.inputs
        compared = [
            f"{inputs[name].field.symbol} {number(size, 2)} ({_signed(values[name] - size)})"
            for name, size in match.expected.items()
            if values[name]
        ]
        lines.append(tr("New, and yours against it, mm: {sizes}.", sizes="; ".join(compared)))
        if match.also:
            lines.append(tr("The same sprocket takes: {names}.", names="; ".join(match.also)))
        return "".join(f"<p style='margin: 2px 0'>{escape(line)}</p>" for line in lines)

    def _finish(self, at_once: bool) -> bool:
        match, kind = self.match, self.kind
        if match is None or not match.can_be_made:
            return False
        self._close()
        # FreeCAD must be done with this panel before the next one opens.
        at_once = at_once and match.is_complete
        QtCore.QTimer.singleShot(0, lambda: self._make(kind, match.values, at_once))
        return True

    def _close(self) -> None:
        self._buttons = IdentifyPanel.current = None
        FreeCADGui.Control.closeDialog()

    # What FreeCAD's task view calls.

    def getStandardButtons(self) -> int:
        return button_flags(_Buttons.Ok | _Buttons.Cancel)

    def modifyStandardButtons(self, buttons: Any) -> None:
        self._buttons = buttons
        buttons.button(_Buttons.Ok).setText(tr("Make the part"))
        self._show_match()

    def open(self) -> None:
        self.form.start_in(next(iter(self.fields.inputs.values())).widget)

    def accept(self) -> bool:
        return self._finish(at_once=True)

    def reject(self) -> bool:
        self._close()
        return True


def _column(widgets: list[Any]) -> Any:
    holder = QtWidgets.QWidget()
    layout = QtWidgets.QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for widget in widgets:
        layout.addWidget(widget)
    return holder


def _signed(difference: float) -> str:
    return f"{'−' if difference < -0.005 else '+'}{number(abs(difference), 2)}"
