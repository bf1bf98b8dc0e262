"""«Driven by» in a panel: the list of drives, and the fields that the chosen one sets."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...objects.driven import bores, drivers
from ...objects.file_format.identity import Object
from ...objects.kinds import Kind
from ...objects.values import bindings
from ...objects.values.formulas import Scope
from ..qt import Qt, QtWidgets
from .form import Fields
from .widgets import PIN_SIZE, ComboBox, rows_in, wrapped_label

# The fields that stand under it.
ON_THE_SHAFT = ("shaft_offset", "shaft_angle")


class DriverRow:
    def __init__(
        self, kind: Kind, obj: Object, drive: Object, fields: Fields, changed: Callable[[], None]
    ) -> None:
        self._kind, self._obj, self._fields, self._changed = kind, obj, fields, changed
        self.drive: Object = None
        self.errors: list[ParameterError] = []
        self._outputs: dict[str, Any] = {}
        self._bore: str | None = None  # the field of the driving wheel's bore
        self._wants_bore = False
        doc = FreeCAD.ActiveDocument if obj is None else obj.Document
        can_be = doc is not None and drivers.can_be_driven(kind, obj)
        possible = drivers.possible_drivers(doc, obj) if can_be else ()
        self._drives = list(dict.fromkeys((None, *possible, drive)))
        self.is_offered = len(self._drives) > 1
        self._lay_out()
        if obj is None:
            self._take(drive)
        elif drive is not None:
            self._start_with(drive)
        self.list.setCurrentIndex(self._drives.index(self.drive))
        self.list.currentIndexChanged.connect(self._picked)

    def _lay_out(self) -> None:
        self.widget, self.list = QtWidgets.QWidget(), ComboBox()
        label = wrapped_label(tr("Driven by"))
        for drive in self._drives:
            self.list.addItem(tr("nothing: it stands alone") if drive is None else drive.Label)
        tip = tr(
            "It takes that drive's output power and speed, stands on its output shaft, shares "
            "its bore and turns with it."
        )
        for widget in (label, self.list):
            widget.setToolTip(f"<p>{tip}</p>")
        self.list.setObjectName(drivers.KEYWORD)
        self.list.setAccessibleName(tr("Driven by"))
        self.list.setFocusPolicy(Qt.StrongFocus)
        self.list.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.list.setMinimumContentsLength(3)
        self.list.view().setMinimumWidth(self.list.view().sizeHintForColumn(0) + 24)
        grid = rows_in(self.widget)
        grid.setContentsMargins(0, 0, PIN_SIZE + 5, 0)
        grid.setColumnStretch(1, 2)
        grid.addWidget(label, 0, 0)
        grid.addWidget(self.list, 0, 1)

    def _picked(self, index: int) -> None:
        self._take(self._drives[index])
        self._changed()

    def _start_with(self, drive: Object) -> None:
        self.drive, self._outputs, self.errors = drive, {}, []
        self._fields.context = {**self._fields.context, drivers.KEYWORD: drive is not None}
        self._fields.withheld = set() if drive is None else {"motor"}
        if drive is None:
            return
        try:
            self._outputs = drivers.outputs(drive)
            load = (self._output(name) for name in ("output_power", "output_speed"))
            drivers.require_load(self._kind, drive, *load)
        except ParameterError as error:
            self.errors = [error]

    def _output(self, name: str) -> Any:
        return self._outputs.get(drivers.formula_for(self.drive, name))

    def _take(self, drive: Object) -> None:
        """What the last driver has set stays as values."""
        fields, old = self._fields, self.drive
        if drive is old:
            return
        was_shared = old is not None and self._is_shared(self._bore)
        share = fields.formulas().get("power", "")
        for name, formula in fields.formulas().items() if old is not None else ():
            if old in bindings.named_in(old.Document, formula):
                fields.formula_fields[name].discard()
        self._start_with(drive)
        if drive is None:
            # Those of a saved drive stay: they may come from cells that others use.
            for name in ON_THE_SHAFT if self._obj is None else ():
                if fields.inputs[name].is_free:
                    fields.inputs[name].show(fields.inputs[name].field.default)
            return
        for name, output in drivers.load_of(self._kind).items():
            self._lock(name, output)
        if old is not None and share:
            self._keep_share(drivers.share_of(drive, old, share))
        if "motor" in fields.inputs:
            fields.formula_fields["motor"].discard()
            fields.inputs["motor"].show(None)
        self._wants_bore |= old is None or was_shared

    def _keep_share(self, formula: str) -> None:
        if formula not in self._outputs:
            scope = Scope(self._kind, self.drive.Document, self._obj)
            with suppress(ParameterError):  # It then takes the whole power.
                value = scope.value_of("power", self._fields.values() | {"power": formula})
                self._fields.formula_fields["power"].lock(formula, value)

    def _lock(self, name: str, output: str) -> None:
        formula = drivers.formula_for(self.drive, output)
        self._fields.formula_fields[name].lock(formula, self._output(output))

    def _is_shared(self, name: str | None) -> bool:
        formula = drivers.formula_for(self.drive, "output_bore")
        return name is not None and self._fields.inputs[name].formula == formula

    def share_bore(self) -> bool:
        """Keep the driver's bore on the wheel that drives. Gives whether a field has changed."""
        fields = self._fields
        if self.drive is None or self.errors or not bores.bore_names(self._kind):
            return False
        try:
            result = bores.probe(self._kind, fields.values(), self._obj)
        except ParameterError:
            return False
        last, now = self._bore, bores.parameter_of(self._kind, result, bores.input_role(result))
        self._bore, wanted, self._wants_bore = now, self._wants_bore, False
        if now is None:
            return False
        other = fields.inputs[now]
        if last not in (None, now) and self._is_shared(last):
            assert last
            fields.formula_fields[last].discard()
            fields.inputs[last].show(other.value if other.is_given else None)
            if other.formula:
                fields.formula_fields[last].lock(other.formula, other.value)
        elif not wanted or other.formula:
            return False
        self._lock(now, "output_bore")
        return True
