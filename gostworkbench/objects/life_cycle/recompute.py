"""One recompute of an object: read the parameters, calculate, and bring everything up to date."""

from typing import Any

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...core.declaring.verdict import Verdict
from ...core.hub_rules.shafts import DrivenParameters
from ...shapes.booleans import BooleanError
from .. import followers
from ..driven import bores, drivers, standing
from ..file_format import identity, migrations
from ..file_format.identity import Object
from ..followers import drawing
from ..geometry import solids
from ..kinds import kind_of
from ..references.following import LostElementError
from ..tree import ownership
from ..values import bindings, captions, choices, properties
from ..values.calculation import calculate, current_result, its_driver, work_out

__all__ = ["calculate", "current_result", "execute", "flag_if_stale"]


def execute(obj: Object, memo: dict[str, Any]) -> None:
    try:
        if drawing.is_drawing(obj):
            drawing.execute(obj, memo)
        else:
            _execute_part(obj, memo)
    except (ParameterError, BooleanError, LostElementError, migrations.TooNewError) as error:
        raise RuntimeError(str(error)) from None  # The message says it all: keep the trace short.


def _execute_part(obj: Object, memo: dict[str, Any]) -> None:
    migrations.require_known_format(obj)
    if obj.Document.Partial:  # It was left as it was read, but now FreeCAD asks for its shape.
        migrations.migrate(obj)
    if identity.is_dormant(obj):
        solids.empty(obj, memo)
        _mark_stale(obj, tr("its drive does not use this wheel."))
    else:
        _bring_up_to_date(obj, memo)
    bindings.release(obj)


def _bring_up_to_date(obj: Object, memo: dict[str, Any]) -> None:
    kind = kind_of(obj)
    if hasattr(obj, "positionBySupport"):
        obj.positionBySupport()
    reference = getattr(obj, solids.REFERENCE, None)
    values, driver = bindings.typed_values(obj), drivers.driver_of(obj)
    if driver is not None:
        drivers.require_working(driver)
        drivers.require_load(kind, driver, driver.OutputPower, driver.OutputSpeed)
    calculated = work_out(kind, values, reference, obj, None, its_driver(obj))
    parameters, result, axes, _ = calculated
    if driver is not None:
        assert isinstance(parameters, DrivenParameters)
        axes = standing.placement(obj, result, parameters.shaft_offset, parameters.shaft_angle)
    # Nothing is written before the last step that can fail, so a bad value loses nothing.
    solids.rebuild(obj, result, axes or obj.Placement, memo)
    if driver is not None:
        ownership.move(obj, axes)
    for name, field in kind.inputs.items():
        if name not in parameters.picked:  # A fit that a cell names stays the cell's to change.
            properties.store(obj, field, getattr(parameters, name))
    properties.write_results(obj, kind, result)
    bores.write_output_bore(obj, result)
    bores.feed_seat(obj, result)
    captions.write(obj, kind, parameters, result)
    choices.store(obj, calculated)
    followers.refresh(obj, result)
    followers.remember(obj)
    memo["result"] = result


def flag_if_stale(obj: Object) -> None:
    """After a recompute, let the followers own up if their part was not brought up to date."""
    if not getattr(obj, identity.FOLLOWERS, ()) or not migrations.is_known_format(obj):
        return
    failed = identity.first_failed(obj)
    if failed is not None:
        upstream = tr("{name} has an error.", name=failed.Label)
        _mark_stale(obj, failed.getStatusString() if failed is obj else upstream)


def _mark_stale(obj: Object, reason: str) -> None:
    """Its other results keep their last values, as FreeCAD's own objects' do."""
    followers.mark_stale(obj, reason)
    if issubclass(kind_of(obj).result, Verdict):
        identity.set_mark(obj, "Passes", False)
        identity.set_mark(obj, "Verdict", tr("not checked"))
        identity.set_mark(obj, "Conclusion", tr("OUT OF DATE: {reason}", reason=reason))
