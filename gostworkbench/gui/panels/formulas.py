"""A field's formula: typed after "=", shown with its value, edited or discarded by its mark."""

from collections.abc import Callable, Mapping
from typing import Any

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...core.declaring.report import NO_VALUE
from ...objects.values.formulas import Scope
from ..qt import Qt, QtCore, QtWidgets, is_dark
from .completing import Completion
from .inputs import Input
from .widgets import BARE_BUTTON, PIN_SIZE, wrapped_label


class _EqualsKey(QtCore.QObject):  # type: ignore[misc]
    def __init__(self, widget: Any, pressed: Callable[[], None]) -> None:
        super().__init__(widget)
        self._pressed = pressed
        widget.installEventFilter(self)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.KeyPress and event.text() == "=":
            self._pressed()
            return True
        return False


class FormulaField:
    """A formula is locked, so that nothing overwrites it, or open for typing.

    Most fields never have one, so its widgets are made when they are first needed.
    """

    def __init__(
        self,
        item: Input,
        grid: Any,
        row: int,
        scope: Callable[[], Scope],
        changed: Callable[[], None],
    ) -> None:
        self._item, self._grid, self._row = item, grid, row
        self._scope, self._changed = scope, changed
        self._tip, self._locked_by = item.widget.toolTip(), ""
        self._source = ""  # a plain cell or variable, which takes what is typed
        self._had_one = self.is_open = False
        # A list or a check box cannot hold a text, and gets a line under it.
        self._is_inline = isinstance(item.line, QtWidgets.QLineEdit)
        self._own_line: Any = None
        self.mark: Any = None
        self.caption: Any = None
        self.completion: Completion | None = None
        grid.setRowMinimumHeight(row + 2, 0)  # It keeps two rows free.
        if not self._is_inline:
            self._key = _EqualsKey(item.widget, self.edit)

    @property
    def editor(self) -> Any:
        """Asked for each time: PySide2 loses its hold on the line of a combo box."""
        return self._item.line if self._is_inline else self._own_line

    @property
    def is_discarded(self) -> bool:
        return self._had_one and not (self._item.formula or self._source)

    def lock(self, formula: str, value: Any) -> None:
        item = self._item
        item.formula, item.problem, self._locked_by = formula, None, formula
        self._had_one, self._source, self.is_open = True, "", False
        self.show_value(value, anew=True)
        item.widget.setEnabled(False)

    def show_value(self, value: Any, anew: bool = False) -> bool:
        """Of a locked one. Gives whether it is another."""
        is_other = anew or value != self._item.worked
        if is_other:
            self._item.worked = value
            self._item.show(_shortened(value))
        return is_other

    def note_source(self, formula: str) -> None:
        """The part's own formula. It may only name a cell, which has a formula or a value."""
        if self._item.formula:
            self._item.formula = formula
        else:
            self._had_one, self._source = True, formula

    def edit(self) -> None:
        text = self._item.formula or self._source or "="
        if not self._item.formula:
            self._item.worked = self._item.value
        self._open()
        self._item.widget.setEnabled(self._is_inline)
        self.editor.setText(text)
        self.editor.show()
        self.editor.setFocus(Qt.OtherFocusReason)
        self.editor.deselect()
        self.editor.setCursorPosition(len(text))
        self.read()
        self._changed()

    def discard(self) -> None:
        """The value stays."""
        value = self._item.value
        self._item.formula, self._item.problem, self._source, self.is_open = "", None, "", False
        self._item.widget.setEnabled(True)
        self._item.show(value)

    def read(self) -> None:
        """After a key: the text has become a formula, or has ceased to be one."""
        text = self.editor.text().strip() if self.editor is not None else ""
        if text.startswith("=") and (self._is_inline or self.is_open):
            self._open()
            self._item.formula, self._had_one, self._source = text, True, ""
        elif self.is_open and self._is_inline:
            self._item.formula, self._item.problem, self.is_open = "", None, False
        elif self.is_open:
            self.discard()
            self._item.widget.setFocus(Qt.OtherFocusReason)

    def _then_tell(self, action: Callable[[], None]) -> None:
        action()
        self._changed()

    def _open(self) -> None:
        self.is_open, self._locked_by = True, ""
        if not self._is_inline and self._own_line is None:
            self._own_line = QtWidgets.QLineEdit()
            self.editor.setAccessibleName(tr(self._item.field.label))
            self._grid.addWidget(self.editor, self._row + 1, 0, 1, 3)
            QtWidgets.QWidget.setTabOrder(self._item.widget, self.editor)
            self.editor.textEdited.connect(lambda _: self._then_tell(self.read))
        if self.completion is None:
            focused = self._item.widget if self._is_inline else self.editor
            self.completion = Completion(lambda: self.editor, focused, self._scope)

    def work_out(self, typed: Mapping[str, Any]) -> None:
        """A locked one is worked out again only if it reads other fields of the panel."""
        item = self._item
        if not item.formula or not (self.is_open or self._scope().reads_own(item.formula)):
            return
        try:
            value = self._scope().value_of(item.field.name, typed)
        except ParameterError as error:
            item.problem = error if self.is_open and error.field == item.field.name else None
            return
        item.problem = None
        if self.is_open and self._is_inline:
            item.worked = value
        else:
            self.show_value(value)

    def show(self, is_row_shown: bool) -> None:
        item = self._item
        item.is_marked = bool(item.formula or self._source)
        if self.mark is None and not item.is_marked:
            return
        if self.mark is None:
            self._make_widgets()
        tip = self._tip
        if item.formula:
            tip = tr("Set by the formula {formula}", formula=self._locked_by or item.formula)
        elif self._source:
            tip = tr("Bound to {source}. What you type goes there.", source=self._source[1:])
        item.widget.setToolTip(tip)
        self.mark.setToolTip(tip)
        self.mark.setVisible(item.is_marked and is_row_shown)
        self.caption.setVisible(self.is_open and self._is_inline and is_row_shown)
        self.caption.setText(f"{item.formula[1:].strip()} = {self._outcome()}")
        if not self._is_inline and self.editor is not None:
            self.editor.setVisible(self.is_open and is_row_shown)

    def _outcome(self) -> str:
        field = self._item.field
        try:
            value = field.read(self._item.worked)
        except ParameterError:  # The error says what is wrong with it.
            return NO_VALUE if self._item.problem else str(_shortened(self._item.worked))
        if self._item.problem:
            return NO_VALUE
        unit = "" if value is None else tr(field.kind.unit)
        return f"{field.shown(value)} {unit}".strip()

    def _make_widgets(self) -> None:
        self.mark, self.caption = QtWidgets.QToolButton(), wrapped_label()
        ink = "#7fb8ff" if is_dark(self._grid.parentWidget()) else "#1558b0"
        # A dark theme's own grey for a locked value is hard to read.
        self._item.widget.setStyleSheet(f"QLineEdit:disabled {{ color: {ink} }}")
        self.mark.setText("ƒ")
        self.mark.setStyleSheet(
            f"{BARE_BUTTON} QToolButton {{ color: {ink}; font-weight: bold }}"
            " QToolButton::menu-indicator { image: none; width: 0 }"
        )
        self.mark.setFixedWidth(PIN_SIZE + 2)
        self.mark.setCursor(Qt.PointingHandCursor)
        self.mark.setAccessibleName(tr("Edit the formula"))
        self.menu = QtWidgets.QMenu(self.mark)
        self.menu.addAction(tr("Edit the formula")).triggered.connect(lambda: self.edit())
        discard = self.menu.addAction(tr("Discard the formula, and keep its value"))
        discard.triggered.connect(lambda: self._then_tell(self.discard))
        self.mark.clicked.connect(
            lambda: self.menu.popup(self.mark.mapToGlobal(self.mark.rect().bottomLeft()))
        )
        self.caption.setStyleSheet(f"color: {ink}")
        self.caption.setAlignment(Qt.AlignRight)
        # A long name must not widen the panel.
        policy = self.caption.sizePolicy()
        policy.setHorizontalPolicy(QtWidgets.QSizePolicy.Ignored)
        self.caption.setSizePolicy(policy)
        self._grid.addWidget(self.mark, self._row, 3)
        self._grid.addWidget(self.caption, self._row + 2, 0, 1, 3)
        QtWidgets.QWidget.setTabOrder(self._item.widget, self.mark)


def _shortened(value: Any) -> Any:
    """For the eye: the calculation takes the whole of it."""
    return float(f"{value:.6g}") if isinstance(value, float) else value
