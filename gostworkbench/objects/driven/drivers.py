"""Which drive may drive what, and what it hands on."""

import re
from typing import Any

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...core.hub_rules.shafts import DrivenParameters, OutputResult
from ..file_format import identity, migrations
from ..file_format.identity import Document, Object
from ..kinds import Kind, kind_of
from ..values import bindings, calculation, formulas

KEYWORD = "driven_by"
# By parameter, the driver's result that it takes. A kind takes those that it has.
_LOAD = {
    "power": "output_power",
    "available_power": "output_power",
    "speed": "output_speed",
    "turn": "output_turn",
    "wheel_bore": "output_bore",
}


def driver_of(obj: Object) -> Object:
    driver = getattr(obj, identity.DRIVEN_BY, None)
    return driver if identity.is_present(driver) else None


def can_be_driven(kind: Kind, obj: Object = None) -> bool:
    return issubclass(kind.parameters, DrivenParameters) and not getattr(obj, identity.OWNER, None)


def can_drive(obj: Object) -> bool:
    is_known = (
        identity.is_part(obj) and identity.is_present(obj) and migrations.is_known_format(obj)
    )
    return (
        is_known and issubclass(kind_of(obj).result, OutputResult) and not identity.is_dormant(obj)
    )


def possible_drivers(doc: Document, obj: Object = None) -> list[Object]:
    return [drive for drive in doc.Objects if can_drive(drive) and not _follows(drive, obj)]


def _follows(drive: Object, obj: Object) -> bool:
    """Whether the drive is the object, or takes something from it."""
    return obj is not None and (drive is obj or obj in drive.OutListRecursive)


def refusal(driver: Object, problem: str) -> ParameterError:
    try:
        shown = getattr(driver, "Label", driver)
    except ReferenceError:  # It has been deleted.
        shown = None
    return ParameterError(KEYWORD, tr("Driven by"), shown, problem)


def check(kind: Kind, obj: Object, driver: Object, doc: Document) -> None:
    """`obj` is None for a drive that is yet to be made."""
    if not issubclass(kind.parameters, DrivenParameters):
        problem = tr(
            "only a belt drive, a chain drive or a screw pair can be driven. Leave it out."
        )
    elif not can_be_driven(kind, obj):
        owner = getattr(obj, identity.OWNER).Label
        problem = tr("this drive is a stage of {name}, which drives it. Leave it out.", name=owner)
    elif not _is_drive(driver):
        problem = tr("give a belt or chain drive; a screw pair or a single part drives nothing.")
    elif doc not in (None, driver.Document):
        problem = tr("it is in another document. Choose a drive of this one.")
    elif driver is obj:
        problem = tr("a drive cannot drive itself. Choose another.")
    elif _follows(driver, obj):
        problem = tr(
            "it depends on {name}, so the drives would go round in a circle. Choose another.",
            name=obj.Label,
        )
    else:
        return
    raise refusal(driver, problem)


def _is_drive(driver: Any) -> bool:
    try:
        return can_drive(driver)
    except ReferenceError:
        return False


def load_of(kind: Kind) -> dict[str, str]:
    """What a kind takes from its driver, apart from the bore of a wheel."""
    return {name: output for name, output in _LOAD.items() if name in kind.inputs}


def formula_for(driver: Object, output: str) -> str:
    return f"={driver.Name}.{kind_of(driver).outputs[output].alias}"


def share_of(driver: Object, old: Object, formula: str) -> str:
    """A formula that took a part of the old driver's power takes that part of the new one's."""
    whole, name = formula_for(driver, "output_power"), kind_of(old).outputs["output_power"].alias
    spelt = rf"(?:\b{old.Name}|<<{re.escape(old.Label)}>>)\.{name}\b"
    moved, count = re.subn(spelt, whole[1:], formula)
    return moved if count else whole


def outputs(driver: Object) -> dict[str, Any]:
    """By their formulas, as the next recompute will give them."""
    require_working(driver)
    try:
        bindings.refresh_sources(driver)
        values = bindings.typed_values(driver)
        if (before := driver_of(driver)) is not None:
            given = outputs(before)
            values |= {n: given[f] for n, f in formulas.held(driver).items() if f in given}
        result = calculation.work_out(kind_of(driver), values, None, driver).result
    except ParameterError as error:
        problem = tr("it has an error. Correct that first: {error}", error=str(error))
        raise refusal(driver, problem) from None
    found = {formula_for(driver, name): getattr(result, name) for name in _LOAD.values()}
    bore = formula_for(driver, "output_bore")
    return found | {
        bore: driver.OutputBore.Value if uncovered_output(result) else found[bore] or 0.0
    }


def uncovered_output(result: Any) -> str | None:
    """The role of the output wheel, if the verdict leaves it out and so does not know its bore."""
    carrying = (member.role for member in result.members if "output_bore" in member.reports)
    return next((role for role in carrying if isinstance(result.parts.get(role), str)), None)


def require_working(driver: Object) -> None:
    """A stage that its train has dropped still holds its last results."""
    if identity.is_dormant(driver):
        raise refusal(driver, tr("it is no longer in use. Choose another drive, or none."))
    migrations.refuse_newer(driver, KEYWORD)


def require_load(kind: Kind, driver: Object, power: object, speed: object) -> None:
    """A kind that can do without a load goes unchecked until its driver has one."""
    if not (power and speed) and not kind.inputs["speed"].optional:
        raise refusal(driver, tr("it has no load to hand on. Give it a power and a speed."))
