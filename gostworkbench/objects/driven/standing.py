"""Where a driven drive or pair stands: on its driver's output shaft."""

import math
from contextlib import suppress
from typing import NamedTuple

import FreeCAD

from ...core.declaring.fields import ParameterError
from ...core.declaring.model import Result
from ...core.hub_rules.shafts import OutputResult, ShaftEnd, ShaftResult
from ...core.trains.results import DriveTrain
from ..file_format import identity
from ..file_format.identity import Object
from ..geometry import stacking
from ..kinds import kind_of
from ..tree import containers
from ..values.calculation import current_result
from . import bores, drivers

_GAP = 10.0  # mm, between the wheels of two drives on one shaft
_Z = FreeCAD.Vector(0, 0, 1)


class _Solid(NamedTuple):
    """In the axes of its drive."""

    axis: complex
    bottom: float
    top: float
    is_wheel: bool


def _with_chain(part: Object, heights: tuple[float, float] | None) -> tuple[float, float] | None:
    """A chain is as wide when it is shown as a line."""
    if heights and drivers.can_drive(part) and not kind_of(part).has_stages:
        with suppress(ParameterError):
            drive = current_result(part)
            assert isinstance(drive, OutputResult)
            return min(heights[0], drive.band[0]), max(heights[1], drive.band[1])
    return heights


def _measured(drive: Object) -> list[_Solid]:
    """Its belt or chain, and its members; these may be drives themselves."""
    found, into = [], drive.Placement.inverse()
    for part in (drive, *identity.members(drive)):
        if heights := _with_chain(part, stacking.heights(part)):
            at, is_wheel = into.multVec(part.Placement.Base), not drivers.can_drive(part)
            z = round(at.z, 6)
            found.append(_Solid(complex(at.x, at.y), z + heights[0], z + heights[1], is_wheel))
    return found


def _in_wheel(end: ShaftEnd, driver: Object) -> float:
    """With its shoulder against the wheel; without one, flush with the wheel's far side."""
    solids, shaft = _measured(driver), complex(driver.OutputX.Value, driver.OutputY.Value)
    wheels = [solid for solid in solids if solid.is_wheel and abs(solid.axis - shaft) < 1e-3]
    wheel = max(wheels or solids, key=lambda solid: solid.top, default=_Solid(0, 0, 0, True))
    if isinstance(train := current_result(driver), DriveTrain) and not train.stages[-1].result:
        # It ends in a reducer or a coupling.
        top = max((solid.top for solid in solids), default=0.0)
        wheel = _Solid(shaft, top, top, False)
    near, far = (wheel.bottom, wheel.top) if end.is_upper else (wheel.top, wheel.bottom)
    return far - end.tip if end.seat is None else near - end.seat.shoulder


def usual_offset(obj: Object, result: Result, driver: Object) -> float:
    if isinstance(result, ShaftResult):
        return _in_wheel(result.driven_end_at, driver)
    top = max((solid.top for solid in _measured(driver)), default=0.0)
    for other in {seated.drive for seated in stacking.on_output_shaft(driver, obj)} - {driver}:
        if drivers.driver_of(other) is None or other.ID < obj.ID:  # It was there first.
            level = round(stacking.in_axes_of(driver, other).Base.z, 6)
            top = max(top, level + max((solid.top for solid in _measured(other)), default=0.0))
    bottom = min((solid.bottom for solid in _measured(obj)), default=0.0)
    return float(math.ceil(top - min(bottom, 0.0) + _GAP - 0.01))


def placement(obj: Object, result: Result, offset: float | None, angle: float) -> FreeCAD.Placement:
    """In its own container, which need not be its driver's."""
    driver = drivers.driver_of(obj)
    offset = offset or usual_offset(obj, result, driver)
    shaft = FreeCAD.Vector(driver.OutputX.Value, driver.OutputY.Value, offset)
    turn = FreeCAD.Rotation(_Z, angle - getattr(result, "heading", 0.0))
    wheel = result.member(bores.input_role(result))
    x, y, _ = wheel.position if wheel else (0.0, 0.0, 0.0)
    local = FreeCAD.Placement(shaft - turn.multVec(FreeCAD.Vector(x, y, 0)), turn)
    return containers.seen_from(obj, driver).multiply(local)


def is_off_shaft(obj: Object, result: Result) -> bool:
    """A container has moved, or a wheel has another height: FreeCAD knows of neither."""
    due = placement(obj, result, obj.ShaftOffset.Value, obj.ShaftAngle.Value)
    return not containers.stands_at(obj, due)
