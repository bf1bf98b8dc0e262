"""What a drive must agree on with the one whose output shaft it stands on."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..declaring.check import Check
from ..declaring.language import mark, tr
from ..declaring.model import Result
from ..declaring.units import ANGLE, NUMBER, POWER, RPM
from ..declaring.verdict import AS_GIVEN, Verdict, amended
from ..plane.geometry import Body
from .shaft_in_wheel import OTHER_BORE, Wheel, in_wheel
from .shafts import OutputResult, ShaftResult

_SLOPE_SLACK = 5.0  # degrees
_NOISE = 1e-4
_SPEED, _POWER = mark("Its speed, against its driver's"), mark("Power that its driver gives")
_HANDED = mark("The load that it is handed")
_TIE_AGAIN = mark("Clear «Driven by» and choose the driver again: that brings the formula back.")


class Driver(NamedTuple):
    name: str
    p: Any
    result: Any
    angle: float  # of its X from that of the first drive in the row, in degrees
    others_take: float  # of its power: the other drives on its shaft
    seated: Sequence[tuple[float, float]]  # the heights of the other wheels on that shaft


def wheel_of(drive: Any, role: str) -> Any:
    """None if there is none, or if the verdict does not cover it."""
    wheel = drive.parts.get(role)
    return wheel if isinstance(wheel, Result) else None


def output_wheel(drive: Any) -> Any:
    """A train's is its last stage's, unless that is a bought one."""
    if drive.members and drive.members[-1].drive:
        return output_wheel(drive.members[-1].drive) if drive.output_sense else None
    return wheel_of(drive, next((m.role for m in drive.members if "output_bore" in m.reports), ""))


def heights(wheel: Result) -> tuple[float, float]:
    """Of its lowest and its highest face."""
    body = wheel.geometry
    assert isinstance(body, Body)
    rim = body.spokes.rim if body.spokes else ()
    levels = [segment.start.imag for segment in (*body.section, *rim)]
    return min(levels), max(levels)


def bore_warnings(bore: float | None, before: Any, drive: Any) -> list[str]:
    """`before` is the drive whose wheel is on this shaft already, if there is one."""
    wheel, warnings = wheel_of(drive, drive.input_role), []
    if wheel is None:
        return []
    if bore and not math.isclose(bore, wheel.bore_diameter or 0):
        warnings.append(tr(OTHER_BORE, bore=wheel.bore_diameter or 0.0, shaft=bore))
    other = before and output_wheel(before)
    if other and bore and other.bore_name != wheel.bore_name:
        text = tr(
            "The bore of its driving wheel is {own}, but that of the other wheel on this shaft is "
            "{other}. Give them one shape.",
            own=wheel.bore_name or tr("round"),
            other=other.bore_name or tr("round"),
        )
        warnings.append(text)
    return warnings


def offset_warnings(
    drive: Any, offset: float | None, seated: Sequence[tuple[float, float]]
) -> list[str]:
    """An automatic offset is clear by itself."""
    wheel = wheel_of(drive, drive.input_role)
    if not (wheel and offset):
        return []
    low, high = heights(wheel)
    if all(min(high + offset, top) - max(low + offset, bottom) < 2e-3 for bottom, top in seated):
        return []
    text = tr(
        "At this offset its driving wheel runs into another wheel on the shaft. Use at least "
        "{least} mm.",
        least=max(top for _, top in seated) - low,
    )
    return [text]


def slope_checks(drive: Any, angle: float) -> list[Check]:
    """A chain that is turned by this angle may stand steeper than it is rated for."""
    if drive.slope_line is None or drive.task is None:
        return []
    line, rated = drive.slope_line
    way = cmath.rect(1, math.radians(line + angle))
    slope = math.degrees(math.atan2(abs(way.imag), abs(way.real)))
    if slope <= rated + _SLOPE_SLACK:
        return []
    name, remedy = mark("Slope in the model"), mark("Give the chain its real slope.")
    doubt = mark("This matters only if X is horizontal.")
    return [Check(name, ANGLE, slope, rated, remedy, is_condition=True, doubt=doubt)]


def _load_checks(p: Any, driver: Driver) -> Iterator[Check]:
    """A value may have been typed over its formula, or the shares of the power may not add up."""
    power, speed = driver.result.output_power, driver.result.output_speed
    if speed and p.speed and not math.isclose(p.speed, speed, rel_tol=_NOISE):
        yield Check(_SPEED, RPM, p.speed, speed, _TIE_AGAIN, p.speed < speed, is_condition=True)
    if power and (getattr(p, "available_power", 0) or 0) > power * (1 + _NOISE):
        yield Check(_POWER, POWER, power, p.available_power, _TIE_AGAIN, True, is_condition=True)
    rated = getattr(p, "power", None)
    if power and rated and power > (rated + driver.others_take) * (1 + _NOISE):
        remedy = mark("Let the drives on this shaft take the whole of it between them.")
        doubt = mark("It holds only if the machine takes no more than it is rated for.")
        left = power - driver.others_take
        yield Check(_POWER, POWER, left, rated, remedy, is_condition=True, doubt=doubt)


def _doubts_before(driver: Driver) -> tuple[list[Check], list[str]]:
    """What a driver hands on is in doubt if its own load is, or a wheel that it does not cover."""
    names = _SPEED, _POWER, _HANDED, AS_GIVEN
    found = [
        c for c in driver.result.checks if c.name in names and (c.is_exceeded or not c.has_run)
    ]
    if not found:
        return [], []
    text = tr("What its driver gives is in doubt. See the warnings of the drives before it.")
    return [Check(_HANDED, NUMBER, None, None, "")], [text]


def _is_harsh(p: Any) -> bool:
    return "heavy" in getattr(p, "duty", "") or getattr(p, "shocks", "steady") != "steady"


def _service_warnings(p: Any, drivers: Sequence[Any]) -> Iterator[str]:
    if any(driver.reversing for driver in drivers) and not p.reversing:
        yield tr("A drive before it reverses, but it is rated as running one way.")
    if (shifts := max(driver.shifts for driver in drivers)) > p.shifts:
        text = mark("A drive before it works {shifts} shifts, but it is rated for {own}.")
        yield tr(text, shifts=shifts, own=p.shifts)
    if any(map(_is_harsh, drivers)) and not _is_harsh(p):
        yield tr("A drive before it is rated for a heavy duty or for shocks, but it is not.")


def _turning(p: Any, drive: Any, driver: Any) -> tuple[Any, list[Check], list[str]]:
    """Two wheels run either way. More are rated as running in the order of their list."""
    if not driver.output_sense:
        return drive, [], []
    if not drive.is_sense_fixed:
        senses = dict.fromkeys(("sense", "output_sense"), driver.output_sense)
        return replace(drive, **senses, is_sense_fixed=driver.is_sense_fixed), [], []
    if p.reversing or drive.sense == driver.output_sense:
        return drive, [], []
    if not driver.is_sense_fixed:
        text = tr(
            "As its wheels are listed, it runs against the direction on its driver's drawing. "
            "Turn the motor to suit it, or list them the other way round."
        )
        return drive, [], [text]
    text = tr(
        "Its driver turns it against the order of its wheels, so its tight and slack spans are "
        "not those that it is rated for. List the wheels the other way round."
    )
    return drive, [Check(mark("Its loads, as its driver turns it"), NUMBER, None, None, "")], [text]


def _driving_wheel(driver: Driver) -> Wheel | None:
    """In its driver's axes. A train's stands as high as its last stage."""
    if (wheel := output_wheel(driver.result)) is None:
        return None
    last = driver.result.members[-1]
    low, high = (level + (last.position[2] if last.drive else 0) for level in heights(wheel))
    return Wheel(wheel, low, high, driver.seated)


def driven_by(p: Any, drive: Any, driver: Driver) -> Verdict:
    """Its verdict as it stands on that drive's shaft."""
    before, (checks, warnings) = driver.result, _doubts_before(driver)
    checks += _load_checks(p, driver)
    if isinstance(drive, OutputResult):
        drivers = driver.p, *before.drivers
        drive, unrated, said = _turning(p, replace(drive, drivers=drivers), before)
        checks += unrated + slope_checks(drive, driver.angle + p.shaft_angle)
        warnings += said + bore_warnings(before.output_bore, before, drive)
        warnings += offset_warnings(drive, p.shaft_offset, driver.seated)
        warnings += _service_warnings(p, drivers) if drive.task else ()
    elif isinstance(drive, ShaftResult):
        drive, of_joint, said = in_wheel(p, drive, _driving_wheel(driver))
        checks, warnings = checks + of_joint, warnings + said
    if (task := drive.task) and before.task:
        origin = tr("It is driven by «{name}», whose output is its input.", name=driver.name)
        is_assumed = task.is_assumed or (before.task.is_assumed and hasattr(p, "power"))
        task = replace(task, statement=f"{task.statement} {origin}", is_assumed=is_assumed)
    whole: Verdict = replace(drive, task=task)
    return amended(whole, checks, warnings)


def as_stage(p: Any, drive: Any) -> Any:
    """A train's stages all turn one way, and stand at the angles that it gives them."""
    drive, steep = replace(drive, sense=1, output_sense=1), slope_checks(drive, p.shaft_angle)
    return amended(drive, steep, ()) if steep else drive
