"""The lists of a drawing's sizes and requirements, in which they are hidden or moved."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from ...core.declaring.language import tr
from ...drafting.ink import Sheet, Size
from ...drafting.settings import ALL_USUAL, Arrangement
from ..qt import Qt, QtWidgets
from .widgets import SpinBox, wrapped_label


class RequirementList(QtWidgets.QWidget):  # type: ignore[misc]
    """A check box for each requirement that can be turned off."""

    def __init__(self, omitted: frozenset[str], changed: Callable[[], None]) -> None:
        super().__init__()
        self.omitted, self._changed = set(omitted), changed
        self.boxes: dict[str, Any] = {}
        self._usual: list[str] = []
        self._shown: list[tuple[str, str]] = []
        self._grid = QtWidgets.QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(1, 1)

    def show_requirements(self, sheet: Sheet) -> None:
        lines = [(line.key, str(line)) for line in (*sheet.usual, *sheet.standard)]
        if lines == self._shown:
            return
        self._shown, self._usual, self.boxes = lines, [line.key for line in sheet.usual], {}
        while self._grid.count():
            widget = self._grid.takeAt(0).widget()
            widget.hide()
            widget.deleteLater()
        off = self.omitted | set(self._usual if ALL_USUAL in self.omitted else ())
        for row, (key, text) in enumerate(lines):
            box, label = QtWidgets.QCheckBox(), wrapped_label(text)  # A box cannot wrap its text.
            box.setChecked(key not in off)
            box.setAccessibleName(text)
            box.toggled.connect(partial(self._ticked, key))
            label.setToolTip(key)
            label.mouseReleaseEvent = lambda event, box=box: box.click()
            self._grid.addWidget(box, row, 0, Qt.AlignTop)
            self._grid.addWidget(label, row, 1)
            self.boxes[key] = box

    def _ticked(self, key: str, is_on: bool) -> None:
        if ALL_USUAL in self.omitted and key in self._usual:
            self.omitted = (self.omitted - {ALL_USUAL}) | set(self._usual)
        (self.omitted.discard if is_on else self.omitted.add)(key)
        self._changed()


class SizeList(QtWidgets.QTreeWidget):  # type: ignore[misc]
    def __init__(self, arranged: Arrangement, changed: Callable[[], None]) -> None:
        super().__init__()
        # They keep what was set for a size that the part does not have at present.
        self._hidden, self._moves = set(arranged.hidden), dict(arranged.moves)
        self._changed, self.keys = changed, list[str]()
        self.setRootIsDecorated(False)
        self.setHeaderLabels([tr("Size"), tr("Outwards"), tr("Along")])
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        self.header().setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
        self.setToolTip(tr("Untick a size to hide it. Moves are in millimetres of paper."))
        self.setMinimumHeight(260)
        self.itemChanged.connect(self._ticked)

    def arrangement(self) -> Arrangement:
        return Arrangement(frozenset(self._hidden), dict(self._moves))

    def show_sizes(self, sizes: Sequence[Size]) -> None:
        self.blockSignals(True)
        if self.keys != [size.key for size in sizes]:
            self.keys = [size.key for size in sizes]
            self.clear()
            for size in sizes:
                self._add_row(size)
        for row, size in enumerate(sizes):
            self.topLevelItem(row).setText(0, size.text)
        self.blockSignals(False)

    def _add_row(self, size: Size) -> None:
        item = QtWidgets.QTreeWidgetItem(self)
        item.setCheckState(0, Qt.Unchecked if size.hidden else Qt.Checked)
        item.setToolTip(0, size.key)
        move = self._moves.get(size.key, 0j)
        boxes = [SpinBox(), SpinBox()]

        def moved(_: int) -> None:
            self._moves[size.key] = complex(boxes[0].value(), boxes[1].value())
            self._changed()

        for column, (box, value) in enumerate(zip(boxes, (move.real, move.imag), strict=True), 1):
            box.setRange(-100, 100)
            box.setFocusPolicy(Qt.StrongFocus)
            box.setValue(round(value))
            box.valueChanged.connect(moved)
            self.setItemWidget(item, column, box)
        boxes[1].setEnabled(size.kind != "note")

    def _ticked(self, item: Any) -> None:
        key = self.keys[self.indexOfTopLevelItem(item)]
        (self._hidden.discard if item.checkState(0) == Qt.Checked else self._hidden.add)(key)
        self._changed()
