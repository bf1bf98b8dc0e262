"""The fields of a panel, made from the parameters' declarations."""

from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from functools import partial
from itertools import groupby
from typing import Any

from ...core.declaring import units
from ...core.declaring.fields import MAIN, Field, Group, ParameterError, filled_in
from ...core.declaring.language import tr
from ...objects.values.formulas import Scope
from ..qt import Qt, QtWidgets
from .formulas import FormulaField
from .inputs import Input
from .widgets import (
    PIN_SIZE,
    Fold,
    alarm_color,
    message_label,
    rows_in,
    show_message,
    wrapped_label,
)

__all__ = ["Fields", "Fold", "Input", "message_label", "rows_in", "show_message"]


def _has_long_choices(field: Field) -> bool:
    lead = len(tr("auto")) + 2 if field.optional or "auto" in field.labels else 0
    return any(lead + len(tr(label)) > 18 for label in field.labels.values())


class Fields:
    """All the inputs of one kind: the main ones in the open, the rest in folds."""

    def __init__(
        self,
        fields: Mapping[str, Field],
        values: Mapping[str, Any],
        formulas: Mapping[str, str],
        changed: Callable[[], None],
        scope: Callable[[], Scope] | None = None,
    ) -> None:
        """`formulas` lock their fields. With a `scope`, the user may type others."""
        self._changed, self._scope = changed, scope
        self.formula_fields: dict[str, FormulaField] = {}
        # Fields that have no use at present, whatever they hold.
        self.withheld: set[str] = set()
        self._emptied: set[str] = set()
        self._named_fits: dict[str, Any] = {}
        self.inputs = {
            name: Input(f, values[name], partial(self._edited, name)) for name, f in fields.items()
        }
        # The errors stand apart from the fields, so that none of them moves a field.
        self.errors: dict[str, Any] = {}
        self.messages = QtWidgets.QWidget()
        QtWidgets.QVBoxLayout(self.messages).setContentsMargins(0, 0, 0, 0)
        self.main = QtWidgets.QWidget()
        self.folds: dict[Group, Fold] = {}
        self._rows: dict[str, list[Any]] = {}
        self.chosen: Mapping[str, Any] = {}
        # What else a field may go by when it says whether it applies.
        self.context: Mapping[str, Any] = {}
        for group, members in groupby(fields.values(), lambda field: field.group):
            if group != MAIN:
                self.folds[group] = Fold(group.heading)
            page = self.folds[group].content if group != MAIN else self.main
            grid = rows_in(page)
            room_for_pins = QtWidgets.QWidget()  # An empty column would close up.
            room_for_pins.setFixedSize(PIN_SIZE + 2, 0)
            grid.addWidget(room_for_pins, 0, 3)
            for field in members:
                self._add_row(grid, field, formulas.get(field.name, ""))

    def _edited(self, name: str) -> None:
        item = self.inputs[name]
        if name in self.formula_fields:
            self.formula_fields[name].read()
        if item.field.fills and not item.formula:
            fields = {other: each.field for other, each in self.inputs.items()}
            with suppress(ParameterError):  # It is half typed.
                filled = filled_in(fields, {name: item.value}, self.values())
                del filled[name]
                if item.field.kind is units.LENGTH:  # The fit that a size names goes with it.
                    gone = {
                        n: None for n, v in self._named_fits.items() if self.inputs[n].value == v
                    }
                    self._named_fits, filled = filled, gone | filled
                for other, value in filled.items():
                    if self.inputs[other].is_free:
                        self.inputs[other].show(value)
        self._changed()

    def _add_row(self, grid: Any, field: Field, formula: str) -> None:
        row, item = grid.rowCount(), self.inputs[field.name]
        label = wrapped_label(f"{tr(field.label)}\N{NO-BREAK SPACE}{field.symbol}".strip())
        label.setToolTip(item.widget.toolTip())
        suffix = tr(field.kind.unit)
        if field.many_lines:  # Under its label, at the whole width.
            grid.addWidget(label, row, 0, 1, 4)
            grid.addWidget(item.holder, row := row + 1, 0, 1, 4)
        elif _has_long_choices(field):  # The label gives up some of its room.
            pair = QtWidgets.QHBoxLayout()
            pair.addWidget(label, 1)
            pair.addWidget(item.holder, 2)
            grid.addLayout(pair, row, 0, 1, 3)
            grid.addWidget(item.pin, row, 3)
        else:
            grid.addWidget(label, row, 0)
            grid.addWidget(item.holder, row, 1, 1, 1 if suffix else 2)
            grid.addWidget(item.pin, row, 3)
        self._rows[field.name] = [label, item.holder]
        if field.kind is units.SWITCH:  # A check box cannot wrap its own text.
            label.mouseReleaseEvent = lambda event: item.widget.click()
        if suffix:
            self._rows[field.name].append(QtWidgets.QLabel(suffix))
            grid.addWidget(self._rows[field.name][-1], row, 2)
        if self._scope is not None and not field.free_text:
            own = FormulaField(item, grid, row, self._scope, self._changed)
            self.formula_fields[field.name] = own
            if formula:
                own.lock(formula, item.value)
        error = self.errors[field.name] = message_label(self.messages, error=True)
        error.setCursor(Qt.PointingHandCursor)
        error.setToolTip(tr("Click to go to the field."))
        error.mouseReleaseEvent = lambda event: self.go_to(field.name)
        self.messages.layout().addWidget(error)

    def go_to(self, name: str) -> None:
        item = self.inputs[name]
        if item.field.group in self.folds:
            self.folds[item.field.group].button.setChecked(True)
        own = self.formula_fields.get(name)
        (own.editor if own and own.is_open else item.widget).setFocus(Qt.TabFocusReason)

    def work_out_formulas(self) -> None:
        typed = self.values() | self.formulas()
        for own in self.formula_fields.values():
            own.work_out(typed)

    def formulas(self) -> dict[str, str]:
        return {name: item.formula for name, item in self.inputs.items() if item.formula}

    def discarded(self) -> set[str]:
        """Those whose formulas the user has given up for values."""
        return {name for name, own in self.formula_fields.items() if own.is_discarded}

    def leave_to_examples(self, names: Iterable[str], emptied: Collection[str]) -> None:
        for name in (name for name in names if self.inputs[name].is_free):
            self.inputs[name].takes_example = True
            if name in emptied:
                self.inputs[name].show(None)
                self._emptied.add(name)

    def show_examples(self, examples: Mapping[str, Any]) -> None:
        for name, item in self.inputs.items():
            item.example = examples.get(name) if item.takes_example else None

    def given(self) -> dict[str, Any]:
        """The fields that hold something, in stored form; the default for one half typed."""
        values = self.read()[0]
        return {name: values[name] for name, item in self.inputs.items() if item.is_given}

    def stated(self) -> set[str]:
        """Those that the user has typed or picked here, even if that is their default."""
        return {
            name
            for name, item in self.inputs.items()
            if item.is_given and (name in self._emptied or not item.is_untouched)
        }

    def assumed(self) -> set[str]:
        return {name for name, item in self.inputs.items() if item.is_assumed}

    def values(self) -> dict[str, Any]:
        return {name: item.value for name, item in self.inputs.items()}

    def read(self) -> tuple[dict[str, Any], list[ParameterError]]:
        """The values in their stored form, and every field that is wrong by itself."""
        values, errors = {}, []
        for name, item in self.inputs.items():
            try:
                if item.problem:
                    raise item.problem
                values[name] = item.field.read(item.value)
            except ParameterError as error:
                values[name] = item.field.default
                errors.append(error)
        return values, errors

    def unreadable(self) -> list[ParameterError]:
        return self.read()[1]

    def show_errors(self, errors: list[ParameterError]) -> list[ParameterError]:
        """Show each, and redden its field's label; gives those that have no field here."""
        problems = {error.field: f"{error.label}: {error.problem}" for error in errors}
        for name, message in self.errors.items():
            if (name in problems) != bool(message.text()):
                red = f"color: {alarm_color(self.main, True)}"
                self._rows[name][0].setStyleSheet(red * (name in problems))
            show_message(message, problems.get(name, ""))
        self.messages.setVisible(bool(problems.keys() & self.errors.keys()))
        return [error for error in errors if error.field not in self.errors]

    def show_chosen(self, chosen: Mapping[str, Any] | None) -> None:
        """Show what was taken for the automatic fields, and hide those that have no effect."""
        self.chosen = self.chosen if chosen is None else chosen
        values = self.read()[0]
        left = {n: v for n, v in self.chosen.items() if values.get(n, "") in (None, "auto")}
        in_use = set()
        for name, item in self.inputs.items():
            field = item.field
            # One that was filled in stays, so that it can be emptied again.
            idle = values[name] in (field.default, None) and not self.errors[name].text()
            applies = not field.applies or field.applies({**values, **left, **self.context})
            shown = bool(applies or not idle or item.widget.hasFocus() or item.formula)
            shown &= name not in self.withheld
            for widget in self._rows[name]:
                widget.setVisible(shown)
            if name in self.formula_fields:
                self.formula_fields[name].show(shown)
            item.show_chosen(None if chosen is None else left.get(name))
            in_use |= {field.group} if shown else set()
        for group, fold in self.folds.items():
            fold.setVisible(group in in_use)
            self.show_state(fold, [group])

    def show_state(self, fold: Fold, groups: Collection[Group]) -> None:
        """On the heading of a fold that holds these groups."""
        inside = {n: item for n, item in self.inputs.items() if item.field.group in groups}
        pinned = [tr(item.field.label) for item in inside.values() if not item.pin.isHidden()]
        fold.show_state(pinned, any(self.errors[name].text() for name in inside))
