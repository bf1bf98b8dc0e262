"""A panel's work on the document: a live preview inside one transaction."""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui

from ... import api
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ...core.declaring.verdict import Verdict
from ...objects.driven import bores, coupling, drivers, standing
from ...objects.file_format import identity
from ...objects.file_format.identity import Document, Object
from ...objects.kinds import Kind
from ...objects.life_cycle import editing
from ...objects.tree import containers, labels, ownership
from ...objects.values import bindings, calculation, choices
from ...objects.values.formulas import Scope
from ..qt import QtCore
from .placing import active_container, place_clear, show_all, shows_a_solid, taken_room


class Sources(NamedTuple):
    """Where a panel's values come from, other than its fields."""

    formulas: Mapping[str, str]
    discarded: Collection[str]  # the fields whose formulas were given up
    driver: Object


class Session:
    def __init__(
        self, kind: Kind, obj: Object, body: Object, reference: Any, lost: Callable[[], None]
    ) -> None:
        """`lost` is called if the document is closed, or the work undone, under the panel."""
        self.kind, self.obj, self.body, self.reference = kind, obj, body, reference
        self._lost = lost
        self.is_new = obj is None
        # From the train to the part itself: a change may be handed up to any of them.
        self._line = [] if obj is None else [*reversed(identity.owners(obj)), obj]
        self._own_values = {part: _own_values(part) for part in self._line}
        # Another value in a field, even for a moment, would have these chosen anew.
        changing = [part for head in self._line[:1] for part in coupling.family(head)]
        self._kept = [
            (part, name, getattr(part, name))
            for part in changing
            for name in (identity.CHOICES, identity.SETTINGS, identity.STATED, identity.ASSUMED)
        ]
        self._ties = None if obj is None else coupling.Ties(self._line[0])
        self._own_document = obj is None and FreeCAD.ActiveDocument is None
        self.doc = obj.Document if obj else FreeCAD.ActiveDocument or FreeCAD.newDocument()
        self._alone = not any(map(shows_a_solid, self.doc.Objects))
        self._hidden: list[Object] | None = None
        self._applied = {} if obj is None else api.parameters(obj)
        self._parent = active_container(self.doc) if body is None and reference is None else None
        self._stands_free = self.is_new and body is None and reference is None
        self._taken = taken_room(self.doc) if self._stands_free else []
        self._stated: set[str] = set()
        self._discarded: set[str] = set()
        self._unit: Object = None  # the Std Part that a new drive was given
        self._title = tr(kind.title)
        # Whether we have opened a transaction, and whether all our work is in that one.
        self._opened, self._whole = False, True
        self._observer = _Observer(self.doc, self._abandon)
        FreeCAD.addDocumentObserver(self._observer)

    @property
    def scope(self) -> Scope:
        return Scope(self.kind, self.doc, self.obj, self.body or self._parent)

    def note_formulas(self, formulas: Mapping[str, str]) -> None:
        """Those that an existing object has."""
        if not self.is_new:
            self._applied |= formulas

    def place(self) -> dict[str, float]:
        """The offset that the preview has found for a driven drive."""
        driver = drivers.driver_of(self.obj)
        if driver is None:
            return {}
        seen = driver.getGlobalPlacement().inverse().multVec(self.obj.getGlobalPlacement().Base)
        return {"shaft_offset": round(seen.z, 3)}

    def calculate(
        self, values: Mapping[str, Any], stated: Collection[str], sources: Sources
    ) -> Result:
        """What the document would show. `stated` are the values that the user has typed."""
        driver = sources.driver and calculation.as_driver(sources.driver, self.obj)
        args = self.kind, values, self.reference, self.obj, stated, driver
        return calculation.work_out(*args).result

    def troubles(self) -> list[str]:
        """With the drives that it drives, as the last preview has left them."""
        head = [self.obj, *identity.owners(self.obj)][-1]
        return [
            tr("«{name}», which it drives, does not pass.", name=obj.Label)
            for obj in ([] if head is None else coupling.row_after(head))
            if not obj.isValid() or (obj.VerdictLoad and not obj.Passes)
        ]

    def apply(
        self,
        values: Mapping[str, Any],
        stated: Collection[str],
        assumed: Collection[str],
        sources: Sources,
    ) -> str:
        """Show checked values in the document; gives the object's error, if it has one."""
        first = self.obj is None
        # Only now: a transaction that a command opens is closed again when the command ends.
        if not self._has_transaction():
            self._whole = not self._opened
            self._opened = True
            self.doc.openTransaction(self._title)
        typed = {**values, **sources.formulas}
        if first:
            self._make(values, typed, stated, sources.driver)
        else:
            self._change(typed, stated, sources)
        choices.note_examples(self.obj, {name: values[name] for name in assumed})
        self._applied, self._stated = typed, set(stated)
        self._discarded = set(sources.discarded)
        self.refresh()
        view = FreeCADGui.getDocument(self.doc.Name).ActiveView
        if (self._alone or self._stands_free) and hasattr(view, "viewIsometric"):
            show_all(view, turn=first and self._alone and self.kind.name != "Cutter")
        return "" if self.obj.isValid() else str(self.obj.getStatusString())

    def _change(self, typed: Mapping[str, Any], stated: Collection[str], sources: Sources) -> None:
        names = {name for name in typed if typed[name] != self._applied[name]}
        names |= {*stated} - self._stated | {*sources.discarded} - self._discarded
        changes = {name: typed[name] for name in names}
        is_moved = sources.driver is not drivers.driver_of(self.obj)
        if is_moved:  # All that a driver could set is as the fields have it.
            taken = *drivers.load_of(self.kind), *bores.bore_names(self.kind)
            changes |= {name: typed[name] for name in taken} | {drivers.KEYWORD: sources.driver}
        if changes:
            editing.update(self.obj, changes, sources.discarded)
        if is_moved and self.is_new:
            self._rehouse(sources.driver)

    def _home(self, driver: Object) -> Object:
        """A new drive comes in a Std Part of its own, or joins its driver."""
        if driver is not None:
            return driver.getParentGeoFeatureGroup()
        self._unit = containers.new_unit(self.doc, self._title, self._parent)
        return self._unit

    def _rehouse(self, driver: Object) -> None:
        unit, self._unit = self._unit, None
        containers.put(self.obj, self._home(driver))
        ownership.settle(self.obj)
        ownership.move(self.obj, FreeCAD.Placement())
        if unit is not None:
            self.doc.removeObject(unit.Name)
        elif self._unit is not None:
            self._unit.Label = labels.label_after(self.obj.Label, tr("unit"))

    def refresh(self) -> None:
        head = [self.obj, *identity.owners(self.obj)][-1]
        self._preview(head)
        if drivers.driver_of(head) is not None:
            # Its offset may rest on the shapes that its wheels have only now.
            if head.isValid() and standing.is_off_shaft(head, calculation.current_result(head)):
                self._preview(head)
        elif self._taken:
            place_clear(self.obj, self._taken)
        for driven in coupling.row_after(head) if head.isValid() else ():
            self._preview(driven)
        self._bring_to_front()

    def _preview(self, obj: Object) -> None:
        """Object by object: a document's recompute would take in the user's later features, and
        shows a progress bar that swallows keys and clicks. All stay touched, for OK."""
        if identity.is_part(obj):
            bindings.refresh_sources(obj)
        if obj.recompute():
            for follower in identity.followers(obj):
                self._preview(follower)
        obj.touch()

    def _bring_to_front(self) -> None:
        """A feature in the middle of a Body is hidden behind the later ones."""
        if self._hidden is None and hasattr(self.obj, "BaseFeature") and not self.obj.Visibility:
            features = self.obj.getParentGeoFeatureGroup().Group
            self._hidden = [f for f in features if hasattr(f, "BaseFeature") and f.Visibility]
            self._show(self.obj)

    def _show(self, shown: Object) -> None:
        for feature in (self.obj, *(self._hidden or ())):
            feature.Visibility = feature is shown

    def _put_back(self) -> None:
        if self._hidden is not None:
            self._show(next(iter(self._hidden), None))

    def fed_values(self) -> dict[str, Any]:
        """What a wheel now gets from its drive."""
        bound, values = bindings.bindings(self.obj), api.parameters(self.obj)
        return {name: values[name] for name in bound if editing.is_fed(self.obj, bound[name])}

    def note_applied(self, name: str, value: Any) -> None:
        self._applied[name] = value

    def _make(
        self,
        values: Mapping[str, Any],
        typed: Mapping[str, Any],
        stated: Collection[str],
        driver: Object,
    ) -> None:
        api.calculate(self.kind.name, values, self.reference)  # before a Std Part is made for it
        is_drive = issubclass(self.kind.result, Verdict)
        # A bore that is left out would be the driver's.
        given = {*stated, *(bores.bore_names(self.kind) if driver else ())}
        self.obj = api.make(
            self.kind.name,
            {n: v for n, v in typed.items() if n in given or v != self.kind.inputs[n].default},
            doc=self.doc,
            body=self.body,
            reference=self.reference,
            parent=self._home(driver) if is_drive else self._parent,
            driven_by=driver,
        )

    def _has_transaction(self) -> bool:
        """Another command may have closed ours."""
        if not self._opened:
            return False
        if self.doc.HasPendingTransaction:
            return bool(self.doc.UndoNames[:1] == [self._title])
        active = FreeCAD.getActiveTransaction()  # Nothing has been changed in it yet.
        return bool(active) and active[0] == self._title

    def commit(self, additions: Sequence[Callable[[Object], object]]) -> None:
        for add in additions:
            add(self.obj)
        self._put_back()
        self.doc.recompute()
        self._close(abort=False)

    def cancel(self) -> None:
        self._put_back()
        whole = self._whole and self._has_transaction() and self.doc.UndoMode
        # FreeCAD 0.20 also complains when an abort changes the type of a cell's value.
        if self._opened and not (self.is_new and whole):
            self._take_back()
        self._close(abort=self._whole)
        if self._own_document and not self.doc.Objects:
            FreeCAD.closeDocument(self.doc.Name)
        else:
            self.doc.recompute()

    def _take_back(self) -> None:
        """Undo the preview by hand: another command may have closed our transaction."""
        if self.is_new and self.obj is not None:
            if hasattr(self.obj, "BaseFeature"):
                self.obj.getParentGeoFeatureGroup().removeObject(self.obj)
            self.doc.removeObject(self.obj.Name)
        elif self._ties is not None:
            self._ties.restore()
            # Values that were bad to begin with come back with the abort.
            with suppress(api.ParameterError):
                for part, values in self._own_values.items():
                    api.update(part, **values)
                    if part is not self.obj:
                        self._preview(part)
        for part, name, value in self._kept:
            identity.set_mark(part, name, value)
        self.doc.recompute()

    def _close(self, abort: bool) -> None:
        FreeCAD.removeDocumentObserver(self._observer)
        if self._observer.doc is not None and self._has_transaction():
            self.doc.abortTransaction() if abort else self.doc.commitTransaction()
            # Where nothing was changed, the document never took the transaction up.
            if self._has_transaction():
                FreeCAD.closeActiveTransaction(abort)

    def _abandon(self) -> None:
        self._observer.doc = None
        # Not from within the signal that FreeCAD is still sending.
        QtCore.QTimer.singleShot(0, lambda: self._close(abort=False))
        self._lost()


class _Observer:
    def __init__(self, doc: Document, lost: Callable[[], None]) -> None:
        self.doc, self._lost = doc, lost

    def slotDeletedDocument(self, doc: Document) -> None:
        if doc is self.doc:
            self._lost()

    slotUndoDocument = slotDeletedDocument


def _own_values(part: Object) -> dict[str, Any]:
    """Those that its drive does not hand it."""
    bound = bindings.bindings(part)
    return {n: v for n, v in api.parameters(part).items() if not editing.is_fed(part, bound.get(n))}
