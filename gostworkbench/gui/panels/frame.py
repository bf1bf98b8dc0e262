"""What a task panel stands in: a status that stays under OK, and a body that scrolls by itself.

FreeCAD's own task area would scroll the verdict away, and before 1.1 the OK button too.
"""

from collections.abc import Sequence
from typing import Any

import FreeCADGui

from ...core.declaring.language import tr
from ..qt import Qt, QtCore, QtWidgets, is_dark
from ..resources import icon
from .widgets import alarm_color, message_label, show_message, wrapped_label

_STATUS_LINES = 4
_LEAST_HEIGHT = 120


class _Scroll(QtWidgets.QScrollArea):  # type: ignore[misc]
    """It asks for the whole height of its content, and makes do with less."""

    def __init__(self) -> None:
        super().__init__()
        self.content = QtWidgets.QWidget()
        self.content.setObjectName("content")
        self.column = QtWidgets.QVBoxLayout(self.content)
        self.column.setContentsMargins(0, 0, 2, 0)
        self.column.setSpacing(2)
        self.setWidget(self.content)
        self.setWidgetResizable(True)
        self.setFrameShape(QtWidgets.QFrame.NoFrame)
        self.setFocusPolicy(Qt.NoFocus)
        self.viewport().setAutoFillBackground(False)
        self.content.setAutoFillBackground(False)
        self.viewport().setObjectName("viewport")
        self.setStyleSheet(
            "QScrollArea, #viewport, #content { background: transparent; border: none }"
        )
        # The bar's room is always kept, or its coming would move every field.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOn)
        bar = self._bar = QtWidgets.QScrollBar()  # PySide2 loses its hold on Qt's own.
        self.setVerticalScrollBar(bar)
        policy = bar.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        bar.setSizePolicy(policy)
        bar.rangeChanged.connect(lambda _, most: bar.setVisible(most > 0))
        bar.hide()

    def whole_height(self) -> int:
        wrapped = self.column.totalHeightForWidth(self.viewport().width())
        return int(wrapped if wrapped > 0 else self.column.totalSizeHint().height())

    def sizeHint(self) -> Any:
        return QtCore.QSize(self.minimumSizeHint().width(), self.whole_height())

    def minimumSizeHint(self) -> Any:
        bar = self.verticalScrollBar().sizeHint().width()
        width = self.column.totalMinimumSize().width() + bar
        return QtCore.QSize(width, min(_LEAST_HEIGHT, self.whole_height()))

    def viewportEvent(self, event: Any) -> bool:
        if event.type() in (QtCore.QEvent.LayoutRequest, QtCore.QEvent.Resize):
            self.updateGeometry()
        return bool(super().viewportEvent(event))


class Status(QtWidgets.QWidget):  # type: ignore[misc]
    """The errors, or else the verdict and the warnings, in a box that keeps its height."""

    def __init__(self, field_errors: Any) -> None:
        super().__init__()
        self._stripe, self._box = QtWidgets.QFrame(), _Scroll()
        self._stripe.setFixedWidth(4)
        self.error = message_label(self, error=True)
        self.verdict = wrapped_label()
        self.warnings = message_label(self, error=False)
        for widget in (field_errors, self.error, self.verdict, self.warnings):
            self._box.column.addWidget(widget)
        self._box.column.addStretch()
        self.count = QtWidgets.QToolButton()
        self.count.setCheckable(True)
        self.count.setAutoRaise(True)
        self.count.setFocusPolicy(Qt.NoFocus)
        self.count.setStyleSheet(
            f"QToolButton {{ color: {alarm_color(self, False)}; padding: 0; font-weight: bold }}"
        )
        self.count.setFixedWidth(self.fontMetrics().boundingRect("⚠ 00").width() + 8)
        self.count.toggled.connect(lambda _: self._fit())
        row = QtWidgets.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 2)
        row.setSpacing(4)
        row.addWidget(self._stripe)
        row.addWidget(self._box, 1)
        row.addWidget(self.count, 0, Qt.AlignTop)
        self.show_outcome("", [], None)

    def _fit(self) -> None:
        line = self.fontMetrics().lineSpacing()
        least = _STATUS_LINES * line + 2
        whole = min(self._box.whole_height(), 18 * line) if self.count.isChecked() else 0
        self._box.setFixedHeight(max(least, whole))

    def show_outcome(self, verdict: str, warnings: Sequence[str], holds: bool | None) -> None:
        """`holds` is None where nothing was checked, and False for an error too."""
        show_message(self.verdict, verdict)
        show_message(self.warnings, "\n".join(f"⚠ {text}" for text in warnings))
        self.count.setText(f"⚠ {len(warnings)}")
        self.count.setToolTip(tr("Warnings: {count}. Click to see them all.", count=len(warnings)))
        self.count.setVisible(bool(warnings))
        if not warnings and self.count.isChecked():
            self.count.setChecked(False)
        color = "#8a929c" if holds is None else "#66bb6a" if is_dark(self) else "#2e7d32"
        if holds is False or warnings:
            color = alarm_color(self, error=holds is False)
        self._stripe.setStyleSheet(f"background: {color}; border: none")
        self._box.verticalScrollBar().setValue(0)
        if not self._box.minimumHeight():
            self._fit()


class Frame(QtWidgets.QWidget):  # type: ignore[misc]
    def __init__(self, title: str, icon_name: str, field_errors: Any) -> None:
        super().__init__()
        self.setWindowTitle(title)
        self.setWindowIcon(FreeCADGui.getIcon(icon(icon_name)))
        self.status, self.body = Status(field_errors), _Scroll()
        self.column = self.body.column
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(2, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.status)
        layout.addWidget(self.body)
        self._first: Any = None
        self._soon = QtCore.QTimer(self)  # It goes with the panel, which may close at once.
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._take_focus)

    def start_in(self, field: Any) -> None:
        """So that Enter and Esc work at once, and typing takes the place of the field's text."""
        self._first = field
        if self.isVisible():
            self._soon.start(0)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if self._first is not None:  # An overlaid task area shows late, and took no focus before.
            self._soon.start(0)

    def _take_focus(self) -> None:
        if self._first is not None and self._first.isVisible():
            field, self._first = self._first, None
            field.setFocus(Qt.TabFocusReason)

    def task_area(self) -> Any:
        area = self.parentWidget()
        while area is not None and not isinstance(area, QtWidgets.QScrollArea):
            area = area.parentWidget()
        return area

    def spare_height(self) -> int:
        """What the task area has left under the whole of the panel; negative if that scrolls."""
        area = self.task_area()
        if area is None:
            return 0
        top = self.body.mapTo(area.widget(), QtCore.QPoint()).y()
        return int(area.maximumViewportSize().height() - top - self.body.whole_height() - 24)
