"""What a driven drive needs after an edit, and FreeCAD cannot know of."""

from collections.abc import Callable
from contextlib import suppress

from ...core.declaring.fields import ParameterError
from ...core.declaring.model import Result
from .. import followers
from ..driven import bores, coupling, drivers, standing
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import kind_of
from ..values import bindings, choices, formulas, properties
from ..values.calculation import current_result
from ..values.formulas import Scope
from . import requests


def among(parts: list[Object]) -> list[Object]:
    return [obj for obj in parts if identity.is_present(obj) and drivers.driver_of(obj) is not None]


def move_bores(obj: Object, result: Result | None = None) -> list[Object]:
    """A cell may have made the other wheel the driving one. Gives what must be recomputed."""
    if drivers.driver_of(obj) is None or not bores.bore_names(kind_of(obj)):
        return []
    with suppress(ParameterError):  # The recompute reports it.
        if result is None:
            bindings.refresh_sources(obj)
            result = bores.probe(kind_of(obj), bindings.typed_values(obj), obj)
        if bores.input_role(result) != getattr(obj, identity.INPUT_ROLE):
            _swap_bores(obj)
            return [obj, getattr(obj, identity.PARAMETER_SHEET, None)]
    return []


def _swap_bores(obj: Object) -> None:
    """The other wheel has come to drive. A bore that does not fit is left for the recompute to
    refuse: on the wrong wheel it would pass unnoticed."""
    kind, before = kind_of(obj), bindings.typed_values(obj)
    request = requests.read(Scope(kind, obj.Document, obj), {}, before)
    role = bores.input_role(bores.probe(kind, before, obj))
    for name, value in request.values.items():
        if name in request.formulas:
            formulas.bind(obj, kind.inputs[name], request.formulas[name])
        else:
            formulas.discard(obj, kind.inputs[name], kind.inputs[name].read(value))
    coupling.set_driver(obj, request.driver, role)


def late(driven: list[Object], is_settled: Callable[[Object], bool]) -> list[Object]:
    """Those that must be recomputed once more: for their bores, their verdicts or their places."""
    found = []
    for obj in driven:
        if not is_settled(drivers.driver_of(obj)):
            continue
        result = None
        if is_settled(obj):
            with suppress(ParameterError):
                result = current_result(obj)
        found += move_bores(obj, result)
        for wheel in coupling.family(obj)[1:]:
            if not wheel.isValid():
                followers.remember(wheel)
        # Its warnings also rest on the other drives that are on its shaft.
        if result and (
            list(result.warnings) != getattr(obj, properties.WARNINGS)
            or choices.is_judged_otherwise(obj)
            or standing.is_off_shaft(obj, result)
        ):
            found.append(obj)
    return found
