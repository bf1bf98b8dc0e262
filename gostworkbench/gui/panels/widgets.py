"""Small widgets that panels are made of."""

from typing import Any

import FreeCADGui

from ...core.declaring.language import tr
from ..qt import Qt, QtWidgets, is_dark
from ..resources import icon

PIN_SIZE = 14
BARE_BUTTON = "QToolButton { border: none; background: none; padding: 0; margin: 0; min-width: 0 }"


def alarm_color(widget: Any, error: bool) -> str:
    light, dark = ("#b00020", "#ff8a80") if error else ("#8a5200", "#ffcc66")
    return dark if is_dark(widget) else light


def pin_icon() -> Any:
    return FreeCADGui.getIcon(icon("Given"))


def wrapped_label(text: str = "", parent: Any = None) -> Any:
    label = QtWidgets.QLabel(text, parent)
    label.setWordWrap(True)
    label.setTextFormat(Qt.PlainText)
    return label


def message_label(parent: Any, error: bool) -> Any:
    """A wrapped, coloured line of plain text that is hidden while it is empty."""
    label = wrapped_label("", parent)
    label.setStyleSheet(f"color: {alarm_color(label, error)}")
    label.hide()
    return label


def show_message(label: Any, text: str) -> None:
    label.setText(text)
    label.setVisible(bool(text))


class _DeafToWheel:
    """The wheel scrolls the panel, and never changes what it passes over."""

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class ComboBox(_DeafToWheel, QtWidgets.QComboBox):  # type: ignore[misc]
    pass


class Slider(_DeafToWheel, QtWidgets.QSlider):  # type: ignore[misc]
    pass


class SpinBox(_DeafToWheel, QtWidgets.QSpinBox):  # type: ignore[misc]
    pass


class Fold(QtWidgets.QWidget):  # type: ignore[misc]
    """A heading that opens and closes the rows under it."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.button = QtWidgets.QToolButton()
        self.button.setText(title)
        self.button.setCheckable(True)
        self.button.setAutoRaise(True)
        self.button.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
        self.button.setStyleSheet(BARE_BUTTON)
        self.count, self._pin = QtWidgets.QLabel(), QtWidgets.QLabel()
        self._pin.setPixmap(pin_icon().pixmap(PIN_SIZE - 2, PIN_SIZE - 2))
        self._has_error = False
        heading = QtWidgets.QHBoxLayout()
        heading.setSpacing(2)
        heading.addWidget(self.button)
        heading.addStretch()
        heading.addWidget(self.count)
        heading.addWidget(self._pin)
        self.content = QtWidgets.QWidget()
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(heading)
        layout.addWidget(self.content)
        self.button.toggled.connect(self._open)
        self._open(False)
        self.show_state([], False)

    def show_state(self, given: list[str], has_error: bool) -> None:
        """What a closed fold would hide: the names of its given fields, and an error."""
        self.count.setText(str(len(given)))
        for label in (self.count, self._pin):
            label.setVisible(bool(given))
            label.setToolTip(tr("Given: {names}", names="; ".join(given)))
        if has_error != self._has_error:
            red = f" QToolButton {{ color: {alarm_color(self.count, True)} }}"
            self.button.setStyleSheet(BARE_BUTTON + red * has_error)
            self._has_error = has_error

    def _open(self, opened: bool) -> None:
        self.button.setArrowType(Qt.DownArrow if opened else Qt.RightArrow)
        self.content.setVisible(opened)


def rows_in(widget: Any) -> Any:
    grid = QtWidgets.QGridLayout(widget)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(2)
    grid.setHorizontalSpacing(3)
    grid.setColumnStretch(0, 1)
    grid.setColumnStretch(1, 1)
    return grid
