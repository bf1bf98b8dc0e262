"""Tying a drive to its driver, and freeing it. Nothing here checks or refuses."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from .. import followers
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import kind_of
from ..sheets import cells
from ..tree import ownership
from ..values import bindings, formulas, properties
from . import bores, drivers

_ITSELF = "-"  # in the place of a role, for a screw: no wheel of its own is on the shaft


def family(drive: Object) -> list[Object]:
    return [drive, *identity.members(drive)]


def row_after(head: Object) -> list[Object]:
    """All that a drive or a train drives, however far on; each comes after its own driver."""
    own = family(head)
    users = dict.fromkeys(user for part in own for user in identity.users(part))
    first = [user for user in users if identity.is_part(user) and drivers.driver_of(user) in own]
    return [each for driven in first for each in (driven, *row_after(driven))]


def taken(obj: Object, driver: Object) -> dict[str, str]:
    """The parameters whose formulas read the driver, with those formulas."""
    held = formulas.held(obj)
    return {n: text for n, text in held.items() if driver in bindings.named_in(obj.Document, text)}


def set_driver(obj: Object, driver: Object, role: str = "") -> None:
    if not hasattr(obj, identity.DRIVEN_BY):
        tip = tr("The drive on whose output shaft it stands. Change it in the panel.")
        obj.addProperty(
            "App::PropertyLinkGlobal", identity.DRIVEN_BY, "Main", tip, identity.READ_ONLY
        )
    identity.add_mark(obj, "String", identity.INPUT_ROLE)
    identity.add_mark(obj, "String", identity.DRIVEN_IN)
    identity.set_mark(obj, identity.DRIVEN_IN, obj.Document.Uid)
    identity.set_mark(obj, identity.DRIVEN_BY, driver)
    identity.set_mark(obj, identity.INPUT_ROLE, "" if driver is None else role or _ITSELF)
    lock_placement(obj)


def lock_placement(obj: Object) -> None:
    """Undo does not bring back whether a property can be edited."""
    if hasattr(obj, identity.DRIVEN_BY):
        obj.setEditorMode("Placement", int(drivers.driver_of(obj) is not None))


def couple(obj: Object, driver: Object, result: Result) -> None:
    """After its own parameters have been bound or freed; `driver` may be None."""
    old = drivers.driver_of(obj)
    for wheel in family(obj)[1:] if old is not None else ():
        _keep_values(wheel, taken(wheel, old))
    set_driver(obj, driver, bores.input_role(result))
    bores.share_with_wheel(obj, result)


def _keep_values(obj: Object, held: dict[str, str]) -> None:
    """Those of its last recompute, in the place of these formulas."""
    inputs, bound = kind_of(obj).inputs, bindings.bindings(obj)
    for name in held:
        field, binding = inputs[name], bound[name]
        value = properties.stored(obj, field)
        sheet: Object = getattr(obj, identity.PARAMETER_SHEET, None)
        if binding.is_cell and binding.source is sheet:
            # Also where a copy shares the sheet: a formula left there would fail for both.
            contents = cells.contents_for(field, value, russian=cells.is_russian(sheet))
            sheet.set(binding.place, contents)
        else:
            formulas.discard(obj, field, value)
    if held:
        followers.remember(obj)


class Ties:
    """What a drive or a part is bound to, as it stands, so that it can be put back by hand."""

    def __init__(self, obj: Object) -> None:
        self._obj, self._driver = obj, drivers.driver_of(obj)
        self._role, self._placement = getattr(obj, identity.INPUT_ROLE, ""), obj.Placement
        self._parts = [
            (part, formulas.held(part), bindings.typed_values(part, forgiving=True))
            for part in family(obj)
        ]
        self._expressions = {part: bindings.expressions(part) for part in family(obj)}

    def restore(self) -> None:
        for part, held, values in self._parts:
            now, inputs = formulas.held(part), kind_of(part).inputs
            for name in (name for name in {*now, *held} if now.get(name) != held.get(name)):
                field = inputs[name]
                expression = self._expressions[part].get(field.alias)
                if name in held and held[name] != f"={expression}":
                    formulas.bind(part, field, held[name])
                elif name not in held:
                    with suppress(ParameterError):  # A bad value comes back with the abort.
                        formulas.discard(part, field, field.read(values[name]))
                part.setExpression(field.alias, expression)
        if self._driver is not None or drivers.driver_of(self._obj) is not None:
            set_driver(self._obj, self._driver, self._role)
            ownership.move(self._obj, self._placement)


def lose_driver(obj: Object, driver: Object) -> None:
    """The driver is being deleted. What it drove keeps its values and its place."""
    for part in family(obj):
        _keep_values(part, taken(part, driver))
    set_driver(obj, None)


def arrive(obj: Object) -> bool:
    """It has been read or pasted. Gives whether it came without its driver, and has been freed.

    In another document, FreeCAD would tie it to whatever has its driver's name.
    """
    doc = obj.Document
    obj.Proxy.memo["pasted"] = doc.Importing
    if not getattr(obj, identity.INPUT_ROLE, ""):
        return False
    driver = drivers.driver_of(obj)
    is_abroad = doc.Importing and getattr(obj, identity.DRIVEN_IN) != doc.Uid
    identity.set_mark(obj, identity.DRIVEN_IN, doc.Uid)
    # A driver that came with it was read first.
    came_too = getattr(getattr(driver, "Proxy", None), "memo", {}).get("pasted")
    if identity.is_part(driver) and (came_too or not is_abroad):
        return False
    for part in family(obj):
        held = formulas.held(part)
        _keep_values(part, {name: text for name, text in held.items() if ".Output" in text})
    set_driver(obj, None)
    return True


@contextmanager
def moving_into_cells(obj: Object) -> Iterator[None]:
    """Around the making of a Parameters sheet: what the driver sets gets its cells too."""
    driver = drivers.driver_of(obj)
    has_sheet = identity.is_present(getattr(obj, identity.PARAMETER_SHEET, None))
    moved = {} if driver is None or has_sheet else taken(obj, driver)
    inputs = kind_of(obj).inputs
    # One that names another parameter reads it with its unit, which a cell would not have.
    moved = {n: f for n, f in moved.items() if bindings.bindings(obj)[n].source is driver}
    for name in moved:
        obj.setExpression(inputs[name].alias, None)
    try:
        yield
    finally:
        for name, formula in moved.items():
            formulas.bind(obj, inputs[name], formula)
