"""The task panel of every kind of object: diagram, fields, key results and a live preview."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from types import MappingProxyType
from typing import Any

import FreeCADGui

from ... import api
from ...core.declaring.fields import MAIN, Field, Group, ParameterError
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ...core.declaring.verdict import Verdict, verdict_remarks
from ...core.hub_rules.driving import MOTION
from ...core.thread_rules.fields import TOLERANCES
from ...objects.driven import drivers
from ...objects.file_format.identity import Object
from ...objects.geometry import solids
from ...objects.kinds import Form, Kind
from ...objects.life_cycle import editing
from ...objects.values import choices
from ...objects.values.formulas import Scope
from ..qt import Qt, QtCore, QtWidgets, button_flags
from .diagram import Diagram, View
from .driver_row import ON_THE_SHAFT, DriverRow
from .folds import Folds
from .form import Fields
from .frame import Frame
from .inputs import Input
from .key_results import KeyResults
from .session import Session, Sources
from .widgets import Fold, Slider, rows_in, show_message, wrapped_label

_Buttons = QtWidgets.QDialogButtonBox
_RARER = 23  # the position from which groups go under «More»


class Panel:
    # The panel that is open, if any.
    current: "Panel | None" = None
    # The fields that it opens on, in this order, before the other main ones.
    leading: tuple[str, ...] = ()
    # Main fields that it keeps in a fold.
    tucked: Mapping[str, Group] = MappingProxyType({})
    # Results that it shows besides the headlines.
    shows: tuple[str, ...] = ()

    def __init__(
        self,
        kind: Kind,
        obj: Object = None,
        values: Mapping[str, Any] | None = None,
        body: Object = None,
        reference: Any = None,
        views: Callable[[Any], list[View]] = lambda result: [],
    ) -> None:
        """Edits `obj`; or makes a new object, starting from the defaults and `values`."""
        self.kind, self._views = kind, views
        self.reference = getattr(obj, solids.REFERENCE, reference)
        self.culprit = ""  # the field that the last error was about
        self.valid = False
        self._troubles: list[str] = []
        self._buttons: Any = None
        values = dict(values or {})
        driver = values.pop(drivers.KEYWORD, drivers.driver_of(obj))
        start = {name: field.default for name, field in kind.inputs.items()} | values
        formulas = {}
        if obj is not None:
            start = api.parameters(obj)
            formulas = editing.formulas(obj)
        self.fields = Fields(self._arranged(), start, formulas, self.check, self._scope)
        for name, formula in ({} if obj is None else editing.editable_formulas(obj)).items():
            if name in self.fields.formula_fields:
                self.fields.formula_fields[name].note_source(formula)
        self._leave_to_examples(obj, values)
        self.driver = DriverRow(kind, obj, driver, self.fields, self.check)
        self._lay_out(is_new=obj is None)

        self._timer = QtCore.QTimer(self.form)
        self._timer.setSingleShot(True)
        # A boolean takes seconds, so it waits longer for the typing to end.
        slow = kind.form is Form.CUT or body is not None or hasattr(obj, "BaseFeature")
        self._timer.setInterval(700 if slow else 150)
        self._timer.timeout.connect(self.preview)
        self.session = Session(kind, obj, body, self.reference, self._close)
        self.session.note_formulas(self.fields.formulas())
        self.check()

    def _scope(self) -> Scope:
        return self.session.scope

    def _arranged(self) -> dict[str, Field]:
        leading = [*(name for name in ON_THE_SHAFT if name in self.kind.inputs), *self.leading]
        inputs, groups = self.kind.inputs, {**self.tucked, **dict.fromkeys(leading, MAIN)}
        fields = [inputs[name] for name in dict.fromkeys((*leading, *inputs))]
        fields = [replace(f, group=groups[f.name]) if f.name in groups else f for f in fields]
        return {field.name: field for field in sorted(fields, key=lambda field: field.group)}

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        """What stands in for the fields that are not `given`; None has one chosen.

        Unlike a value in the field, an example gives way as soon as the task can choose better.
        """
        return {}

    def _leave_to_examples(self, obj: Object, values: Mapping[str, Any]) -> None:
        names = self.examples({}).keys()
        if obj is None:
            self.fields.leave_to_examples(names, names - values.keys())
            return
        # What is chosen for a saved part never falls back on an example.
        held = self.fields.given()
        given = {n: v for n, v in held.items() if not choices.was_never_given(obj, n, v)}
        untyped = {
            n for n, v in self.examples(given).items() if n not in given and v == held.get(n)
        }
        self.fields.leave_to_examples(names & held.keys(), untyped)

    def is_near(self, group: Group) -> bool:
        """Whether a fold stands by itself. The others share one, for a small screen's sake."""
        return group.position < _RARER or group in (MOTION, TOLERANCES)

    def _lay_out(self, is_new: bool) -> None:
        self.form = Frame(tr(self.kind.title), self.kind.name, self.fields.messages)
        status = self.form.status
        self.verdict, self.error, self.warnings = status.verdict, status.error, status.warnings
        self.diagram = Diagram()
        self.results = KeyResults()
        self._folds = Folds(self.fields, self.is_near, is_new)
        if "turn" in self.kind.inputs:
            self._add_slider(self.fields.inputs["turn"])
        self.notes = wrapped_label()
        self._notes_fold = Fold(tr("Notes on the data"))
        rows_in(self._notes_fold.content).addWidget(self.notes, 0, 0, 1, 2)
        for widget in (self.driver.widget, *self.sections(self._folds.widget), self._notes_fold):
            self.form.column.addWidget(widget)
        self.form.column.addStretch()
        self.driver.widget.setVisible(self.driver.is_offered)

    def sections(self, folds: Any) -> list[Any]:
        """From the top. Whatever changes its height comes after the last field."""
        return [self.fields.main, self.diagram, folds, self.results]

    def _add_slider(self, turn: Input) -> None:
        self.slider = Slider(Qt.Horizontal)
        self.slider.setRange(-360, 360)
        self.slider.setFocusPolicy(Qt.StrongFocus)
        self.slider.setAccessibleName(tr(turn.field.label))
        self.slider.setValue(round(max(-360, min(self.fields.read()[0]["turn"], 360))))
        grid = self.fields.folds[turn.field.group].content.layout()
        grid.addWidget(self.slider, grid.rowCount(), 0, 1, 3)

        def slide(degrees: int) -> None:
            turn.show(float(degrees))
            self.check()
            if self.valid:
                self.preview()

        self.slider.valueChanged.connect(slide)

    def check(self) -> None:
        """Calculate as the user types; the 3D view follows when they pause."""
        self.fields.show_examples(self.examples(self.fields.given()))
        self.fields.work_out_formulas()
        if self.driver.share_bore():
            self.fields.work_out_formulas()
        # What a formula gives may have changed which examples are needed.
        self.fields.show_examples(self.examples(self.fields.given()))
        errors, result = self.driver.errors or self.fields.unreadable(), None
        if not errors:
            try:
                result = self.calculate()
            except ParameterError as error:
                errors = [error]
        self._show(result, errors)
        if result is None:
            self._timer.stop()
        else:
            self._timer.start()

    def _sources(self) -> Sources:
        return Sources(self.fields.formulas(), self.fields.discarded(), self.driver.drive)

    def calculate(self) -> Result:
        return self.session.calculate(self.fields.values(), self.fields.stated(), self._sources())

    def _show(self, result: Result | None, errors: list[ParameterError]) -> None:
        show_message(self.error, "\n".join(map(str, self.fields.show_errors(errors))))
        self.culprit = errors[0].field if errors else ""
        self._set_valid(result is not None)
        self.fields.show_chosen({**result.chosen, **self.session.place()} if result else None)
        if "turn" in self.kind.inputs:
            self.slider.setEnabled(self.fields.inputs["turn"].is_free)
        self._folds.show_state()
        self._show_status(result)
        self.show_result(result)

    def _show_status(self, result: Result | None) -> None:
        if result is None:
            self.form.status.show_outcome("", [], False)
            return
        fails = any(check.fails for check in result.checks)
        holds = False if fails else getattr(result, "passes", False) or None
        if isinstance(result, Verdict):
            text = result.summary or self.without_load()
        else:
            text = "" if result.warnings else tr("No warnings.")
        self.form.status.show_outcome(text, [*self._troubles, *result.warnings], holds)

    def without_load(self) -> str:
        return tr("Not checked: there is no load.")

    def show_result(self, result: Result | None) -> None:
        self.diagram.setEnabled(result is not None)
        if result is None:
            self.results.blank_values()
            return
        self.diagram.show_views(self._views(result))
        values = self.fields.read()[0]
        given = (f for name, f in self.kind.inputs.items() if values[name] != f.default)
        asked = {name for field in given for name in field.shows}.union(self.shows)
        self.results.show_rows(result, asked)
        notes = [*verdict_remarks(result), *result.notes]
        self.notes.setText("\n".join(f"• {note}" for note in notes))
        self._notes_fold.setVisible(bool(notes))

    def _set_valid(self, valid: bool) -> None:
        self.valid = valid
        if self._buttons is not None:
            self._buttons.button(_Buttons.Ok).setEnabled(valid)

    def preview(self) -> None:
        self._timer.stop()
        QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
        try:
            problem = self.apply()
        except ParameterError as error:
            self._show(None, [error])
            return
        finally:
            QtWidgets.QApplication.restoreOverrideCursor()
        before, self._troubles = self._troubles, self.session.troubles()
        if self._follow_drive() or self.driver.drive is not None or before != self._troubles:
            self.check()
            self._timer.stop()
        if problem:
            self._show(None, [])
            show_message(self.error, problem)

    def apply(self) -> str:
        fields, sources = self.fields, self._sources()
        return self.session.apply(fields.values(), fields.stated(), fields.assumed(), sources)

    def _follow_drive(self) -> bool:
        """A change that a wheel hands to its drive may come back in the wheel's other fields."""
        changed = False
        for name, value in self.session.fed_values().items():
            item = self.fields.inputs[name]
            if item.formula and not self.fields.formula_fields[name].is_open:
                changed |= self.fields.formula_fields[name].show_value(value)
            elif item.is_untouched and item.value != value:
                item.show(value)
                self.session.note_applied(name, value)
                changed = True
        return changed

    def _close(self) -> None:
        self._timer.stop()
        self._buttons = Panel.current = None
        FreeCADGui.Control.closeDialog()

    # What FreeCAD's task view calls.

    def getStandardButtons(self) -> int:
        return button_flags(_Buttons.Ok | _Buttons.Cancel)

    def open(self) -> None:
        widgets = (item.widget for n, item in self.fields.inputs.items() if n not in ON_THE_SHAFT)
        first = next((w for w in widgets if w.isEnabled() and w.isVisibleTo(self.form)), self.form)
        self.form.start_in(first)

    def modifyStandardButtons(self, buttons: Any) -> None:
        self._buttons = buttons
        self._set_valid(self.valid)

    def accept(self) -> bool:
        if self.valid:
            self.preview()
        if not self.valid:
            return False
        self.session.commit(self._folds.additions())
        self._close()
        return True

    def reject(self) -> bool:
        self._close()
        self.session.cancel()
        return True
