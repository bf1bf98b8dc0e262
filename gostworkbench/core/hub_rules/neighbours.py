"""What a drive must agree on with the one whose output shaft it stands on."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from ..declaring.check import Check
from ..declaring.language import mark, tr
from ..declaring.model import Result
from ..declaring.units import ANGLE, NUMBER, PERCENT, POWER
from ..declaring.verdict import Verdict, amended
from ..plane.geometry import Body
from .shafts import OutputResult

_SLOPE_SLACK = 5.0  # degrees
_NOISE = 0.01  # per cent
_TIE_AGAIN = mark("Clear «Driven by» and choose the driver again: that brings the formula back.")


class Driver(NamedTuple):
    name: str
    p: Any
    result: Any
    angle: float  # of its X from that of the first drive in the row, in degrees
    shares_power: bool  # The driven one takes its power by a formula, which may give it a part.


def wheel_of(drive: Any, role: str) -> Any:
    """None if there is none, or if the verdict does not cover it."""
    wheel = drive.parts.get(role)
    return wheel if isinstance(wheel, Result) else None


def output_wheel(drive: Any) -> Any:
    return wheel_of(drive, next((m.role for m in drive.members if "output_bore" in m.reports), ""))


def heights(wheel: Result) -> tuple[float, float]:
    """Of its lowest and its highest face."""
    body = wheel.geometry
    assert isinstance(body, Body)
    rim = body.spokes.rim if body.spokes else ()
    levels = [segment.start.imag for segment in (*body.section, *rim)]
    return min(levels), max(levels)


def shaft_warnings(bore: float | None, before: Any, drive: Any, offset: float | None) -> list[str]:
    """`before` is the drive whose wheel is on this shaft already, if there is one."""
    wheel, warnings = wheel_of(drive, drive.input_role), []
    if wheel is None:
        return []
    if bore and not math.isclose(bore, wheel.bore_diameter or 0):
        text = mark("Its driving wheel has a bore of {bore} mm, but that shaft is {shaft} mm.")
        warnings.append(tr(text, bore=wheel.bore_diameter or 0.0, shaft=bore))
    other = before and output_wheel(before)
    if other and bore and other.bore_name != wheel.bore_name:
        text = tr(
            "The bore of its driving wheel is {own}, but that of the other wheel on this shaft is "
            "{other}. Give them one shape.",
            own=wheel.bore_name or tr("round"),
            other=other.bore_name or tr("round"),
        )
        warnings.append(text)
    if other and offset:
        (low, high), (bottom, top) = heights(wheel), heights(other)
        if min(high + offset, top) - max(low + offset, bottom) > 1e-6:
            text = tr(
                "At this offset its driving wheel runs into the other wheel on the shaft. Use at "
                "least {least} mm.",
                least=top - low,
            )
            warnings.append(text)
    return warnings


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
    """A value may have been typed over its formula."""
    power, speed = driver.result.output_power, driver.result.output_speed
    if speed and p.speed and (miss := 100 * abs(p.speed / speed - 1)) > _NOISE:
        name = mark("Error of its speed against its driver's")
        yield Check(name, PERCENT, miss, _NOISE, _TIE_AGAIN, is_condition=True)
    name = mark("Power that its driver gives")
    if power and (getattr(p, "available_power", 0) or 0) > power * (1 + _NOISE / 100):
        yield Check(name, POWER, power, p.available_power, _TIE_AGAIN, True, is_condition=True)
    rated = getattr(p, "power", None)
    if power and rated and power > rated * (1 + _NOISE / 100) and not driver.shares_power:
        doubt = mark("It holds only if the machine takes no more than it is rated for.")
        yield Check(name, POWER, power, rated, _TIE_AGAIN, is_condition=True, doubt=doubt)


def _is_harsh(p: Any) -> bool:
    return "heavy" in getattr(p, "duty", "") or getattr(p, "shocks", "steady") != "steady"


def _service_warnings(p: Any, driver: Any) -> Iterator[str]:
    if driver.reversing and not p.reversing:
        yield tr("Its driver reverses, but it is rated as running one way.")
    if driver.shifts > p.shifts:
        text = mark("Its driver works {shifts} shifts, but it is rated for {own}.")
        yield tr(text, shifts=driver.shifts, own=p.shifts)
    if _is_harsh(driver) and not _is_harsh(p):
        yield tr("Its driver is rated for a heavy duty or for shocks, but it is not.")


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


def driven_by(p: Any, drive: Verdict, driver: Driver) -> Verdict:
    """Its verdict as it stands on that drive's shaft."""
    checks, before = list(_load_checks(p, driver)), driver.result
    warnings: list[str] = []
    if isinstance(drive, OutputResult):
        drive, unrated, warnings = _turning(p, drive, before)
        checks += unrated + slope_checks(drive, driver.angle + p.shaft_angle)
        warnings += shaft_warnings(before.output_bore, before, drive, p.shaft_offset)
        warnings += _service_warnings(p, driver.p) if drive.task else ()
    if (task := drive.task) and before.task:
        origin = tr("It is driven by «{name}», whose output is its input.", name=driver.name)
        is_assumed = task.is_assumed or (before.task.is_assumed and hasattr(p, "power"))
        task = replace(task, statement=f"{task.statement} {origin}", is_assumed=is_assumed)
    return amended(replace(drive, task=task), checks, warnings)
