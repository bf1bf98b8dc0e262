"""The widget of one parameter."""

from collections.abc import Callable
from typing import Any

from ...core.declaring import units
from ...core.declaring.fields import Field, ParameterError
from ...core.declaring.language import language, tr, with_decimal_mark
from ...core.declaring.typed_text import means_automatic
from ..qt import Qt, QtCore, QtGui, QtWidgets, is_dark
from .widgets import BARE_BUTTON, PIN_SIZE, ComboBox, pin_icon


class Input:
    """Numbers are typed as text and read by the core, as cells are.

    FreeCAD's own quantity field would depend on the locale and round to the user's decimals.
    """

    def __init__(self, field: Field, value: Any, changed: Callable[[], None]) -> None:
        self.field = field
        # While such a field is empty, it stands for its example, if the panel has one for it.
        self.takes_example, self.example = False, None
        # The formula that sets it, if one does; what that gives, or why it gives nothing.
        self.formula, self.worked = "", None
        self.problem: ParameterError | None = None
        self.is_marked = False  # The mark of a formula has the place of its pin.
        self.widget = self.holder = self._make_widget(changed)
        self.widget.setObjectName(field.name)
        self.widget.setToolTip(f"<p>{tr(field.tip)}</p>")
        self.widget.setAccessibleName(tr(field.label))
        self.pin = self._make_pin(changed)
        self.show(value)
        self.show_chosen(None)

    def _make_pin(self, changed: Callable[[], None]) -> Any:
        def free() -> None:
            self.show(None if self.field.optional or self.takes_example else "auto")
            changed()

        pin = QtWidgets.QToolButton()
        pin.setIcon(pin_icon())
        pin.setIconSize(QtCore.QSize(PIN_SIZE, PIN_SIZE))
        pin.setStyleSheet(BARE_BUTTON)
        pin.setFixedWidth(PIN_SIZE + 2)
        pin.setFocusPolicy(Qt.NoFocus)  # From the keyboard, emptying the field does the same.
        pin.setCursor(Qt.PointingHandCursor)
        if self.field.may_be_absent:
            pin.setToolTip(tr("Given. Click to clear it."))
        else:
            pin.setToolTip(tr("Given. Click to have it chosen."))
        pin.setAccessibleName(pin.toolTip())
        pin.hide()
        pin.clicked.connect(lambda: free())
        return pin

    def _make_widget(self, changed: Callable[[], None]) -> Any:
        field = self.field
        if field.kind is units.SWITCH:
            box = QtWidgets.QCheckBox()
            box.toggled.connect(lambda _: changed())
            return box
        if field.many_lines:
            lines = QtWidgets.QPlainTextEdit()
            lines.setTabChangesFocus(True)
            lines.setFixedHeight(120)
            lines.textChanged.connect(changed)
            return lines
        if not (field.options or field.suggestions):
            line = QtWidgets.QLineEdit()
            line.textChanged.connect(lambda _: changed())
            return line
        combo = ComboBox()
        combo.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        combo.setMinimumContentsLength(3)
        combo.setMaxVisibleItems(20)
        if field.optional and not field.suggestions:
            combo.addItem(tr("auto"), "auto")
        for option in field.options:
            combo.addItem(tr(option.label), option.key)
        if field.suggestions:
            for name in field.suggestions():
                if field.describe:
                    combo.addItem(f"{name} — {field.describe(name)}", name)
                else:
                    combo.addItem(self._spelt(name))
            combo.setEditable(True)
            combo.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
            combo.completer().setCompletionMode(QtWidgets.QCompleter.PopupCompletion)
            combo.completer().setFilterMode(Qt.MatchContains)
        combo.setFocusPolicy(Qt.StrongFocus)  # The wheel alone does not give it the focus.
        combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 24)
        if field.describe:
            combo.completer().popup().setMinimumWidth(combo.view().minimumWidth())
            combo.activated.connect(lambda _: combo.lineEdit().setCursorPosition(0))
        combo.currentTextChanged.connect(lambda _: changed())
        return combo

    def _spelt(self, name: str) -> str:
        return self.field.in_russian.get(name, name) if language() == "ru" else name

    @property
    def line(self) -> Any:
        is_combo = isinstance(self.widget, QtWidgets.QComboBox)
        return self.widget.lineEdit() if is_combo else self.widget

    def show(self, value: Any) -> None:
        try:
            stored = self.field.read(value)
        except ParameterError:
            stored = value  # A bad cell is shown as it is, with its error.
        widget = self.widget
        widget.blockSignals(True)
        if self.field.kind is units.SWITCH:
            widget.setChecked(stored is True)
        elif self.field.many_lines:
            widget.setPlainText(stored)
        else:
            text = with_decimal_mark(f"{stored:.12g}") if isinstance(stored, float) else stored
            text = "" if stored is None else self._spelt(str(text))
            if isinstance(widget, QtWidgets.QLineEdit):
                widget.setText(text)
            else:
                index = widget.findData(text or "auto")
                widget.setCurrentIndex(index if index >= 0 else widget.findText(text))
                if index < 0:
                    widget.setEditText(text)
            if self.line is not None:
                self.line.setCursorPosition(0)
        widget.blockSignals(False)
        self._shown, self._given = self._typed(), value

    def show_chosen(self, value: Any) -> None:
        """Say what the calculation took for a field that was left to it."""
        field, widget = self.field, self.widget
        text = tr("auto") if value is None else f"{tr('auto')}: {field.shown(value)}"
        if field.may_be_absent and value is None:
            text = tr("not given")
        if self.example == 0 and not self.formula:
            text = tr("no bore")
        elif self.example is not None and not self.formula:
            text = tr("{value}, assumed", value=field.shown(self.example))
        self._show_given()
        if isinstance(self.line, QtWidgets.QLineEdit):
            if (field.optional or self.takes_example) and self.line.placeholderText() != text:
                self.line.setPlaceholderText(text)
                self._make_placeholder_legible()
        elif isinstance(widget, QtWidgets.QComboBox) and widget.findData("auto") >= 0:
            widget.blockSignals(True)
            widget.setItemText(widget.findData("auto"), text)
            widget.blockSignals(False)

    def _show_given(self) -> None:
        self.pin.setVisible(self.is_pinned and not (self.widget.isHidden() or self.is_marked))
        is_own = self.is_pinned or (self.is_given and self._is_unusual() and self.is_free)
        if self.widget.font().bold() != is_own and not self.field.free_text:
            font = QtGui.QFont()
            font.setBold(is_own)
            for widget in {self.widget, self.line} - {None}:
                widget.setFont(font)

    def _is_unusual(self) -> bool:
        try:
            return bool(self.field.read(self.value) != self.field.default)
        except ParameterError:
            return True

    def _make_placeholder_legible(self) -> None:
        palette = self.line.palette()
        ink = QtGui.QColor("#b4bcc8" if is_dark(self.widget) else "#5a6470")
        palette.setColor(QtGui.QPalette.PlaceholderText, ink)
        self.line.setPalette(palette)

    def _typed(self) -> Any:
        if self.field.kind is units.SWITCH:
            return self.widget.isChecked()
        if self.field.many_lines:
            return self.widget.toPlainText()
        if self.line is None:
            return self.widget.currentData()
        text = self.line.text()
        if self.field.describe:  # A line of the list stands for its name.
            return self.widget.itemData(self.widget.findText(text)) or text
        return text

    @property
    def is_untouched(self) -> bool:
        return bool(self._typed() == self._shown)

    @property
    def is_free(self) -> bool:
        """Whether a list or another field may fill it in."""
        return bool(self.widget.isEnabled()) and not self.formula

    @property
    def is_given(self) -> bool:
        """It holds something, and that is not "auto"."""
        return not means_automatic(self.worked if self.formula else self._typed())

    @property
    def is_pinned(self) -> bool:
        """It is given, and need not be."""
        may_be_free = self.field.optional or self.takes_example or self.field.default == "auto"
        return may_be_free and self.is_given and self.is_free

    @property
    def is_assumed(self) -> bool:
        return self.example is not None and not (self.is_given or self.formula)

    @property
    def value(self) -> Any:
        """An untouched field gives back exactly what it was given."""
        if self.formula:
            return self.worked
        if self.is_assumed:
            return self.example
        return self._given if self.is_untouched else self._typed()
