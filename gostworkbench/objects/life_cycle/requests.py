"""What a caller asks for, with its formulas and its driver worked out. No document is changed."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from ...core.declaring.fields import filled_in
from ...core.declaring.language import tr
from ...core.declaring.typed_text import means_automatic
from ..driven import bores, coupling, drivers
from ..file_format import identity
from ..file_format.identity import Object
from ..values import formulas
from ..values.formulas import Scope


@dataclass
class Request:
    values: dict[str, Any] = field(default_factory=dict)  # of all that it sets; none is a formula
    formulas: dict[str, str] = field(default_factory=dict)
    # Those whose formulas give way to their values.
    discarded: set[str] = field(default_factory=set)
    driver: Object = None
    names_driver: bool = False  # It sets or clears the driver.


def read(
    scope: Scope,
    given: Mapping[str, Any],
    before: Mapping[str, Any],
    discarding: Collection[str] = (),
) -> Request:
    """`before` has the values that the object has now, if there is one."""
    kind, obj, asked = scope.kind, scope.obj, dict(given)
    old = drivers.driver_of(obj)
    driver = asked.pop(drivers.KEYWORD, old)
    is_named = drivers.KEYWORD in given and (driver is not None or old is not None)
    request = Request(discarded=set(discarding), driver=driver, names_driver=is_named)
    if is_named and driver is not None:
        drivers.check(kind, obj, driver, scope.doc)
        scope = Scope(kind, driver.Document, obj, scope.parent)
    held = {} if obj is None else formulas.held(obj)
    if driver is not None:
        asked = _without_load(scope, asked, driver, held, request)
    changes, known = dict(asked), {}
    if is_named and old is not None:
        freed = coupling.taken(obj, old)
        changes = {name: before[name] for name in freed} | changes
        request.discarded |= freed.keys()
    if is_named and driver is not None:
        known = drivers.outputs(driver)
        changes |= {n: f for n, f in _load(scope, driver, known).items() if n not in asked}
        if old is not None and "power" in held and "power" not in asked:
            changes["power"] = drivers.share_of(driver, old, held["power"])
        request.discarded |= {"motor"} & held.keys()
    _resolve(request, scope, changes, before, held, known)
    if driver is not None and bores.bore_names(kind):
        moved = _bores(request, scope, {**before, **request.values}, held, old)
        if moved := {name: value for name, value in moved.items() if name not in asked}:
            request.discarded |= moved.keys() & held.keys()
            _resolve(request, scope, changes | moved, before, held, known)
    return request


def _resolve(
    request: Request,
    scope: Scope,
    changes: Mapping[str, Any],
    before: Mapping[str, Any],
    held: Mapping[str, str],
    known: Mapping[str, Any],
) -> None:
    inputs = scope.kind.inputs
    request.formulas = {n: v for n, v in changes.items() if formulas.is_formula(inputs.get(n), v)}
    typed = {**before, **held, **changes}
    worked = {
        name: known[text] if text in known else scope.value_of(name, typed)
        for name, text in request.formulas.items()
    }
    plain = {name: value for name, value in changes.items() if name not in worked}
    request.values = filled_in(inputs, plain, {**before, **worked}) | worked


def _without_load(
    scope: Scope, asked: Mapping[str, Any], driver: Object, held: Collection[str], request: Request
) -> dict[str, Any]:
    """The load is the driver's. A formula may take its place, as where two drives share it."""
    inputs, rest = scope.kind.inputs, dict(asked)
    for name in (*drivers.load_of(scope.kind), "motor"):
        if name not in asked or name not in inputs:
            continue
        if request.names_driver and means_automatic(asked[name]):
            del rest[name]
            continue
        if name == "motor":
            is_own = not means_automatic(asked[name])
        else:
            is_taken = request.names_driver or (name in held and name in request.discarded)
            is_own = is_taken and not formulas.is_formula(inputs[name], asked[name])
        if is_own:
            problem = tr(
                "{name} drives it, and sets this. Leave it out, or clear «Driven by».",
                name=driver.Label,
            )
            raise inputs[name].error(asked[name], problem)
    return rest


def _load(scope: Scope, driver: Object, known: Mapping[str, Any]) -> dict[str, Any]:
    kind = scope.kind
    power, speed = (known[drivers.formula_for(driver, n)] for n in ("output_power", "output_speed"))
    drivers.require_load(kind, driver, power, speed)
    taken = {name: drivers.formula_for(driver, own) for name, own in drivers.load_of(kind).items()}
    return taken | dict.fromkeys({"motor"} & kind.inputs.keys())


def _bores(
    request: Request, scope: Scope, values: Mapping[str, Any], held: Mapping[str, str], old: Object
) -> dict[str, Any]:
    """The driver's bore for the driving wheel.

    Where the other wheel comes to drive, as when the ratio crosses 1, each bore stays with its
    shaft, and so the two change wheels.
    """
    kind, result = scope.kind, bores.probe(scope.kind, values, scope.obj)
    now = bores.parameter_of(kind, result, bores.input_role(result))
    last = bores.parameter_of(kind, result, getattr(scope.obj, identity.INPUT_ROLE, ""))
    if now is None:
        return {}
    was_shared = old is not None and held.get(last or "") == drivers.formula_for(old, "output_bore")
    shared = {now: drivers.formula_for(request.driver, "output_bore")}
    if was_shared and last and last != now:
        return shared | {last: held.get(now, values[now])}
    if not request.names_driver:
        return {}
    is_theirs = now in held or old not in (None, request.driver)
    return shared if was_shared or not is_theirs else {}
