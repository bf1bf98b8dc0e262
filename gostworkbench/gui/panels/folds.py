"""A panel's column of folds, with the rarer ones under «More»."""

from collections.abc import Callable

from ... import api
from ...core.declaring.fields import Group
from ...core.declaring.language import tr
from ...objects.file_format.identity import Object
from ..qt import QtWidgets
from .form import Fields
from .widgets import Fold, rows_in

Addition = Callable[[Object], object]


class Folds:
    def __init__(self, fields: Fields, is_near: Callable[[Group], bool], is_new: bool) -> None:
        """A new part is also offered its sketches and sheets."""
        self._fields, self._rarer = fields, [g for g in fields.folds if not is_near(g)]
        self.widget, self._more = QtWidgets.QWidget(), Fold(tr("More"))
        self._boxes: dict[Addition, QtWidgets.QCheckBox] = {}
        near, rarer = (QtWidgets.QVBoxLayout(w) for w in (self.widget, self._more.content))
        for layout, indent in ((near, 0), (rarer, 6)):
            layout.setContentsMargins(indent, 0, 0, 0)
            layout.setSpacing(0)  # Their headings have room of their own.
        for group, fold in fields.folds.items():
            if group in self._rarer:
                rarer.addWidget(fold)
                fold.button.toggled.connect(lambda on: on and self._more.button.setChecked(True))
            else:
                near.addWidget(fold)
        near.addWidget(self._more)
        if is_new:
            rarer.addWidget(self._additions_fold())
        if not rarer.count():
            self._more.hide()

    def _additions_fold(self) -> Fold:
        fold = Fold(tr("Sketches and sheets"))
        grid = rows_in(fold.content)
        for title, add in (
            (tr("Sketches"), api.add_sketches),
            (tr("Parameters sheet"), api.add_parameter_sheet),
            (tr("Data sheet"), api.add_data_sheet),
        ):
            self._boxes[add] = QtWidgets.QCheckBox(title)
            self._boxes[add].setChecked(True)
            grid.addWidget(self._boxes[add], grid.rowCount(), 0, 1, 2)
        return fold

    def additions(self) -> list[Addition]:
        return [add for add, box in self._boxes.items() if box.isChecked()]

    def show_state(self) -> None:
        self._fields.show_state(self._more, self._rarer)
