"""A panel with the ranked list of what would do the job. A click on a row, or Enter, pins it."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ... import api
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ..qt import Qt, QtCore, QtWidgets
from .panel import Panel
from .widgets import pin_icon, wrapped_label

_LEAST_ROWS = 4


class _List(QtWidgets.QTreeWidget):  # type: ignore[misc]
    """The focus and the arrow keys only move about in it."""

    def __init__(self, headings: Mapping[str, str], pick: Callable[[int], None]) -> None:
        super().__init__()
        self._pick, self._in_use = pick, -1
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setHeaderLabels(list(headings))
        for column, tip in enumerate(headings.values()):
            self.headerItem().setToolTip(column, tip)
        self.header().setMinimumSectionSize(20)
        # No column is ever cut short: in a narrow panel the list scrolls sideways.
        self.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        self.header().setResizeContentsPrecision(-1)
        self.setTextElideMode(Qt.ElideNone)
        self.setToolTip(tr("Feasible drives, the best first. Click one to pin it."))
        self.itemClicked.connect(lambda item, _: pick(self.indexOfTopLevelItem(item)))

    def show_in_use(self, row: int) -> None:
        self._in_use = row
        self.clearSelection()
        if row >= 0:
            self.setCurrentItem(self.topLevelItem(row))
            self.topLevelItem(row).setSelected(True)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key_Return, Qt.Key_Enter, Qt.Key_Space) and self.currentItem():
            self._pick(self.indexOfTopLevelItem(self.currentItem()))
            event.accept()  # Or the task area would take it for OK.
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: Any) -> None:
        super().focusOutEvent(event)
        self.show_in_use(self._in_use)

    def height_for(self, rows: int) -> int:
        row = max(self.sizeHintForRow(0), self.fontMetrics().height())
        bar = self.horizontalScrollBar()
        frame = self.header().sizeHint().height() + 2 * self.frameWidth() + 4
        return int(frame + rows * row + bar.sizeHint().height() * (bar.maximum() > 0))


class ChoicesPanel(Panel):
    # The parameters that a row sets.
    pins: tuple[str, ...] = ()

    def headings(self) -> dict[str, str]:
        """Each column's short heading, with its meaning as it stands in a sentence."""
        raise NotImplementedError

    def search(self, values: Mapping[str, Any]) -> Sequence[Any]:
        raise NotImplementedError

    def cells(self, candidate: Any) -> list[str]:
        raise NotImplementedError

    def is_in_use(self, candidate: Any, result: Any) -> bool:
        raise NotImplementedError

    def has_choices(self) -> bool:
        """Whether enough is given to choose from."""
        return True

    def task_to_hold(self) -> dict[str, Any]:
        """What the list rests on, and pinned sizes would take the place of."""
        return {}

    def sections(self, folds: Any) -> list[Any]:
        self.candidates: Sequence[Any] = []
        # What a click on a row pinned. The list goes on ignoring it, so another row can be tried.
        self._picked: dict[str, Any] = {}
        self._unpicked: dict[str, Any] = {}
        headings = self.headings()
        self.table = _List(headings, self._pick)
        self.legend = wrapped_label("; ".join(f"{h}: {t}" for h, t in list(headings.items())[1:]))
        self.legend.setStyleSheet("font-size: 11px")
        self.diagram.setFixedHeight(70)
        self.unpin = QtWidgets.QPushButton(pin_icon(), tr("Unpin: choose automatically"))
        self.unpin.setAutoDefault(False)
        self.unpin.clicked.connect(lambda: self._pin(dict.fromkeys(self.pins), {}))
        self._room = _Resizes(self.form, self._fit_table)
        listing = self.table, self.unpin, self.legend
        return [self.fields.main, folds, *listing, self.results, self.diagram]

    def open(self) -> None:
        super().open()
        if area := self.form.task_area():
            area.installEventFilter(self._room)
        self._room.timer.start()

    def _fit_table(self) -> None:
        """As many rows as there are, while the panel needs no scrolling for them."""
        room = self.table.height() + self.form.spare_height()
        rows = max(len(self.candidates), 2)
        while rows > _LEAST_ROWS and self.table.height_for(rows) > room:
            rows -= 1
        self.table.setFixedHeight(self.table.height_for(rows))

    def _pick(self, row: int) -> None:
        self._pin(api.pinning(self.candidates[row]), self._searched_values())

    def _pin(self, pins: dict[str, Any], before: dict[str, Any]) -> None:
        inputs = self.fields.inputs
        for name, value in self.task_to_hold().items():
            if inputs[name].is_free and not inputs[name].is_given:
                inputs[name].show(value)
        free = {name: value for name, value in pins.items() if inputs[name].is_free}
        self._picked, self._unpicked = free if before else {}, before
        for name, value in free.items():
            inputs[name].show(value)
        self.check()

    def _searched_values(self) -> dict[str, Any]:
        values = self.fields.values()
        if all(values[name] == value for name, value in self._picked.items()):
            values |= {name: self._unpicked[name] for name in self._picked}
        return values

    def show_result(self, result: Result | None) -> None:
        super().show_result(result)
        offered = self.has_choices()
        pinned = any(self.fields.inputs[name].is_pinned for name in self.pins)
        self.unpin.setVisible(offered and pinned)
        self.table.setVisible(offered)
        self.legend.setVisible(offered)
        try:
            found = self.search(self._searched_values()) if offered else []
        except api.ParameterError:
            found = []
        if found != self.candidates:
            self.candidates = found
            self.table.clear()
            self.table.addTopLevelItems([QtWidgets.QTreeWidgetItem(self.cells(c)) for c in found])
        in_use = (n for n, each in enumerate(found) if result and self.is_in_use(each, result))
        self.table.show_in_use(next(in_use, -1))
        self._room.timer.start()


class _Resizes(QtCore.QObject):  # type: ignore[misc]
    """Calls back once the layout has settled after a change of size. It goes with its parent."""

    def __init__(self, parent: Any, callback: Callable[[], None]) -> None:
        super().__init__(parent)
        self.timer = QtCore.QTimer(self)
        self.timer.setSingleShot(True)
        self.timer.setInterval(30)
        self.timer.timeout.connect(callback)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Resize:
            self.timer.start()
        return False
