"""The sizes of a screw's ends and their limits, as a screw and a pair both give them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...declaring.fields import Group, result
from ...declaring.language import mark, tr
from ...declaring.model import Limits, Result
from ...declaring.units import LENGTH, TEXT
from ...hub_rules import fits
from .drives import Drive
from .fields import EndParameters, Step

_LOWER, _UPPER = Group(9, mark("Lower end")), Group(10, mark("Upper end"))
_CENTERS = Group(11, mark("Centre holes"))
_KEYS = mark("GOST 23360-78")
_KEYED_FIT = "k6"


@dataclass(frozen=True, kw_only=True)
class EndResults(Result):
    actual_lower_collar_diameter: float | None = result(
        LENGTH, "Lower collar: diameter", group=_LOWER
    )
    actual_lower_journal_diameter: float | None = result(
        LENGTH, "Lower journal: diameter", group=_LOWER
    )
    actual_lower_step2_diameter: float | None = result(
        LENGTH, "Lower step 2: diameter", group=_LOWER
    )
    actual_lower_step3_diameter: float | None = result(
        LENGTH, "Lower step 3: diameter", group=_LOWER
    )
    lower_key: str | None = result(TEXT, "Lower key", "", _KEYS, group=_LOWER)
    lower_keyway_width: float | None = result(
        LENGTH, "Lower keyway: width", "b", _KEYS, group=_LOWER
    )
    lower_keyway_depth: float | None = result(
        LENGTH, "Lower keyway: depth", "t1", _KEYS, group=_LOWER
    )
    lower_size_over_flat: float | None = result(LENGTH, "Size over the lower flat", group=_LOWER)
    actual_lower_drive_length: float | None = result(
        LENGTH, "Lower keyway or flat: length", group=_LOWER
    )
    actual_lower_drive_offset: float | None = result(
        LENGTH, "Lower keyway or flat: position", group=_LOWER
    )
    actual_upper_collar_diameter: float | None = result(
        LENGTH, "Upper collar: diameter", group=_UPPER
    )
    actual_upper_journal_diameter: float | None = result(
        LENGTH, "Upper journal: diameter", group=_UPPER
    )
    actual_upper_step2_diameter: float | None = result(
        LENGTH, "Upper step 2: diameter", group=_UPPER
    )
    actual_upper_step3_diameter: float | None = result(
        LENGTH, "Upper step 3: diameter", group=_UPPER
    )
    upper_key: str | None = result(TEXT, "Upper key", "", _KEYS, group=_UPPER)
    upper_keyway_width: float | None = result(
        LENGTH, "Upper keyway: width", "b", _KEYS, group=_UPPER
    )
    upper_keyway_depth: float | None = result(
        LENGTH, "Upper keyway: depth", "t1", _KEYS, group=_UPPER
    )
    upper_size_over_flat: float | None = result(LENGTH, "Size over the upper flat", group=_UPPER)
    actual_upper_drive_length: float | None = result(
        LENGTH, "Upper keyway or flat: length", group=_UPPER
    )
    actual_upper_drive_offset: float | None = result(
        LENGTH, "Upper keyway or flat: position", group=_UPPER
    )
    center_hole_name: str | None = result(TEXT, "Centre holes", group=_CENTERS)


def end_sizes(steps: Sequence[Step], drives: Sequence[Drive]) -> dict[str, Any]:
    found: dict[str, Any] = {f"actual_{step.name}_diameter": 2 * step.radius for step in steps}
    for drive in drives:
        found[f"actual_{drive.end}_drive_length"] = drive.length
        found[f"actual_{drive.end}_drive_offset"] = drive.offset or None
        if drive.key:
            found[f"{drive.end}_key"] = drive.key.designation(drive.key_length)
            found[f"{drive.name}_width"] = drive.key.width
            found[f"{drive.name}_depth"] = drive.depth
        else:
            found[f"{drive.end}_size_over_flat"] = 2 * drive.step.radius - drive.depth
    return found


def step_fits(p: EndParameters, steps: Sequence[Step], drives: Sequence[Drive]) -> dict[Step, str]:
    """Of the steps that have one."""
    keyed = {drive.step: _KEYED_FIT for drive in drives if drive.key}
    return {s: fit for s in steps if (fit := getattr(p, f"{s.name}_fit") or keyed.get(s))}


def end_limits(
    p: EndParameters, fitted: dict[Step, str], drives: Sequence[Drive]
) -> dict[str, Limits]:
    found = {}
    for step, fit in fitted.items():
        limits = fits.shaft_field(2 * step.radius, fit)
        if limits is None:
            problem = tr("its limits are known up to 500 mm. Choose one of h6 to h12.")
            raise p.error(f"{step.name}_fit", problem)
        found[f"actual_{step.name}_diameter"] = limits
    for drive in drives:
        if drive.key:
            found[f"{drive.name}_width"] = fits.shaft_keyway(drive.key.width, p.keyway_fit)
            found[f"{drive.name}_depth"] = Limits(drive.key.depth_tolerance, 0.0)
    return found


def end_notes(p: EndParameters, fitted: dict[Step, str]) -> list[str]:
    notes = []
    if any(fits.is_recalled(2 * step.radius, fit) for step, fit in fitted.items()):
        notes.append(tr("The limits of fits from f7 to p6 above 180 mm are recalled."))
    if any(getattr(p, f"{step.name}_fit") is None for step in fitted):
        notes.append(tr("A step with a keyway takes k6, as recalled from textbooks."))
    return notes
