"""The bore that a driven drive shares with its driver's wheel."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import tr
from ...core.declaring.model import Result
from ...core.hub_rules.shafts import OutputResult
from .. import followers
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import KINDS, Kind, kind_of
from ..values import bindings, calculation, formulas, properties
from . import drivers


def bore_names(kind: Kind) -> list[str]:
    """The parameters by which a drive sets the bores of its own wheels."""
    is_drive = issubclass(kind.result, OutputResult)
    return [name for name in kind.inputs if is_drive and name.endswith("_bore")]


def probe(kind: Kind, values: Mapping[str, Any], obj: Object = None) -> Result:
    """A result that says which wheel drives, also while the bores are on the wrong ones."""
    try:
        return calculation.work_out(kind, values, None, obj).result
    except ParameterError as error:
        with suppress(ParameterError):
            return calculation.work_out(
                kind, {**values, **dict.fromkeys(bore_names(kind), 0)}
            ).result
        raise error from None


def input_role(result: Result) -> str:
    return result.input_role if isinstance(result, OutputResult) else ""


def parameter_of(kind: Kind, result: Result, role: str) -> str | None:
    """The drive's parameter for a member's bore; None where that is left to the wheel."""
    member = result.member(role)
    name = member.links.get("bore") if member else None
    return name if name in kind.inputs else None


def _free_wheel(drive: Object, result: Result) -> Object:
    """The driving wheel, if the drive leaves its bore to it."""
    role = input_role(result)
    if not role or parameter_of(kind_of(drive), result, role):
        return None
    return next(iter(identity.followers(drive, role)), None)


def check_wheel(kind: Kind, drive: Object, now: calculation.Calculated, driver: Object) -> None:
    """That a wheel which has its own bore can take the driver's."""
    role = input_role(now.result)
    member = now.result.member(role)
    if member is None or parameter_of(kind, now.result, role):
        return
    wheel = None if drive is None else _free_wheel(drive, now.result)
    own = {} if wheel is None else bindings.typed_values(wheel, forgiving=True)
    bore = drivers.outputs(driver)[drivers.formula_for(driver, "output_bore")]
    values = own | member.fed(now.parameters, now.result) | {"bore": bore}
    try:
        calculation.work_out(KINDS[member.kind], values)
    except ParameterError as error:
        problem = tr(
            "{part} cannot take its bore. Use a larger wheel, or a smaller bore there. {error}",
            part=member.heading,
            error=str(error),
        )
        raise drivers.refusal(driver, problem) from None


def share_with_wheel(drive: Object, result: Result, if_equal: bool = False) -> None:
    """A formula of the user's stays. `if_equal` is for a wheel that a copy has made again."""
    wheel, driver = _free_wheel(drive, result), drivers.driver_of(drive)
    if wheel is None or driver is None or "bore" in formulas.held(wheel):
        return
    inputs = kind_of(wheel).inputs
    bore = properties.stored(wheel, inputs["bore"])
    if if_equal and bore != driver.OutputBore.Value:
        return
    formulas.bind(wheel, inputs["bore"], drivers.formula_for(driver, "output_bore"))
    if bore == 0 and "keyway" not in formulas.held(wheel):  # As in a drive with two wheels.
        formulas.bind(wheel, inputs["keyway"], f"={driver.Name}.OutputBore > 0 mm ? 1 : 0")
    followers.remember(wheel)


def write_output_bore(drive: Object, result: Result) -> None:
    """A wheel that the verdict does not cover still has a bore, which the next one shares."""
    role = drivers.uncovered_output(result)
    for wheel in identity.followers(drive, role)[:1] if role else ():
        drive.OutputBore = getattr(wheel, "BoreDiameter", 0)
        with suppress(ParameterError):
            drive.OutputBore = getattr(calculation.current_result(wheel), "bore_diameter", 0) or 0


def feed_seat(pair: Object, result: Result) -> None:
    """Which step of a screw takes the wheel's bore changes with its ends, and so must its link."""
    if "wheel_bore" not in (inputs := kind_of(pair).inputs):
        return
    shared = f"{pair.Name}.{inputs['wheel_bore'].alias}"
    for member in result.members:
        steps = {
            n: own for n, own in member.links.items() if n.endswith("_diameter") and n in inputs
        }
        for part in identity.followers(pair, member.role):
            now = bindings.expressions(part)
            for name, own in steps.items():
                alias = inputs[name].alias
                usual = f"{pair.Name}.{alias}"
                old, new = (usual, shared) if own == "wheel_bore" else (shared, usual)
                if now.get(alias) == old and own in (name, "wheel_bore"):
                    part.setExpression(alias, new)
