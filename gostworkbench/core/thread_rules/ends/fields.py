"""The parameters of a screw's two ends."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...declaring.fields import Group, Option, parameter
from ...declaring.language import mark
from ...declaring.units import CHOICE, LENGTH
from ...hub_rules.fits import SHAFT_FIELDS
from ..fields import MOST_LENGTH, ChamferParameters
from ..undercut import ENDS, UndercutParameters

LOWER, UPPER = Group(11, mark("Lower end")), Group(12, mark("Upper end"))
# From the thread outwards.
STEPS = ("collar", "journal", "step2", "step3")
_LENGTH_TIP = mark("Part of the screw's length; 0 for none.")
_BELOW_ROOT = mark(
    "Auto: a rolling bearing's bore below the root; whole millimetres if it is too short for one."
)
_JOURNAL_FIT = mark("Auto: the drawing's «Fit of journals and seat»; k6 with a keyway.")
_STEP_FIT = mark("Auto: the general tolerance; k6 with a keyway.")
KEYWAY, OPEN_KEYWAY, FLAT = "keyway", "open keyway", "flat"
_DRIVES = (
    Option("none", "none", ("нет", "no")),
    Option(KEYWAY, "closed keyway", ("закрытый паз", "паз", "шпоночный паз", "шпонка", "key")),
    Option(OPEN_KEYWAY, "keyway that runs out", ("открытый паз", "open")),
    Option(FLAT, "flat for a set screw", ("лыска",)),
)
_DRIVE_STEPS = (
    Option("collar", "the collar", ("бурт",)),
    Option("journal", "the journal", ("цапфа", "шейка")),
    Option("step2", "step 2", ("ступень 2",)),
    Option("step3", "step 3", ("ступень 3",)),
)
_COLLAR = mark("Auto: 1.4 thread diameters.")
_THINNER = mark("Auto: a fifth thinner than the step before.")


def _length(label: str, group: Group, after: str = "") -> Any:
    applies = (lambda values: values[f"{after}_length"]) if after else None
    return parameter(
        LENGTH, 0.0, label, _LENGTH_TIP, high=MOST_LENGTH, group=group, applies=applies
    )


def _diameter(label: str, tip: str, group: Group, step: str) -> Any:
    return parameter(
        LENGTH,
        None,
        label,
        tip,
        applies=lambda values: values[f"{step}_length"],
        low=0.5,
        high=1000,
        group=group,
    )


def _fit(label: str, group: Group, step: str) -> Any:
    return parameter(
        CHOICE,
        None,
        label,
        _JOURNAL_FIT if step.endswith("journal") else _STEP_FIT,
        options=tuple(Option(name, name) for name in SHAFT_FIELDS),
        applies=lambda values: values[f"{step}_length"],
        is_pose=True,  # so that giving a saved part a fit does not choose its sizes again
        group=group,
    )


def _drive(label: str, group: Group, end: str) -> Any:
    return parameter(
        CHOICE,
        "none",
        label,
        mark("What turns the screw. A keyway is for a parallel key to GOST 23360-78."),
        options=_DRIVES,
        applies=lambda values: (
            values[f"{end}_drive"] != "none"
            or any(values[f"{end}_{step}_length"] for step in STEPS)
        ),
        group=group,
    )


def _drive_step(label: str, group: Group, end: str) -> Any:
    return parameter(
        CHOICE,
        None,
        label,
        mark("Auto: the outermost."),
        options=_DRIVE_STEPS,
        applies=lambda values: values[f"{end}_drive"] != "none",
        group=group,
    )


def _drive_size(label: str, tip: str, group: Group, end: str, *kinds: str, low: float) -> Any:
    return parameter(
        LENGTH,
        None,
        label,
        tip,
        applies=lambda values: values[f"{end}_drive"] in kinds,
        low=low,
        high=MOST_LENGTH,
        group=group,
    )


def _drive_length(label: str, group: Group, end: str) -> Any:
    tip = mark("Auto: the longest standard key that the step takes; for a flat, most of the step.")
    return _drive_size(label, tip, group, end, KEYWAY, OPEN_KEYWAY, FLAT, low=0.5)


def _drive_offset(label: str, group: Group, end: str) -> Any:
    tip = mark("From the step's outer end. Auto: a keyway in the middle; a flat runs out.")
    return _drive_size(label, tip, group, end, KEYWAY, FLAT, low=0)


def _flat_depth(label: str, group: Group, end: str) -> Any:
    tip = mark("Auto: a tenth of the diameter, which is our own rule.")
    return _drive_size(label, tip, group, end, FLAT, low=0.1)


def has_keyway(values: Mapping[str, Any]) -> bool:
    return any(values[f"{end}_drive"] in (KEYWAY, OPEN_KEYWAY) for end in ("lower", "upper"))


def _has_steps(values: Mapping[str, Any]) -> bool:
    return any(values[f"{end}_{step}_length"] for end in ("lower", "upper") for step in STEPS)


@dataclass(frozen=True, kw_only=True)
class ThreadEndParameters(UndercutParameters, ChamferParameters):
    chamfer: float | None = parameter(
        LENGTH,
        None,
        "Chamfer",
        "At 45°, from the crest; 0 for flat ends. Auto: past the root.",
        symbol="c",
        high=100,
        group=ENDS,
    )
    undercuts: str = parameter(
        CHOICE,
        "auto",
        "Undercuts",
        "Grooves for the tool to run out in. Auto: beside a collar.",
        options=(
            Option("auto", "auto", ("авто",)),
            Option("none", "none", ("нет", "no")),
            Option("lower", "at the lower end", ("снизу",)),
            Option("upper", "at the upper end", ("сверху",)),
            Option("both", "at both ends", ("с двух сторон",)),
        ),
        group=ENDS,
    )
    step_chamfer: float | None = parameter(
        LENGTH,
        0.0,
        "Chamfer of the steps",
        "At 45°, on collars, journals and steps; 0 for none. Auto: by the diameter.",
        may_be_auto=True,
        applies=_has_steps,
        high=20,
        group=ENDS,
    )
    center_holes: str | None = parameter(
        CHOICE,
        None,
        "Centre holes",
        "To GOST 14034-74; on the drawing, not in the solid. Auto: form A if the screw has steps.",
        options=(
            Option("none", "none", ("нет", "no")),
            Option("A", "form A", ("форма A", "форма А", "А")),
            Option(
                "B",
                "form B, with a guard cone",
                ("форма B", "форма B, с предохранительным конусом", "форма В", "form B", "В"),
            ),
        ),
        is_pose=True,
        group=ENDS,
    )
    center_hole_diameter: float | None = parameter(
        LENGTH,
        None,
        "Centre holes: diameter",
        "Auto: by the thinner end. That choice is recalled, and unconfirmed.",
        applies=lambda values: (
            values["center_holes"] != "none" and (values["center_holes"] or _has_steps(values))
        ),
        low=1,
        high=12,
        is_pose=True,
        group=ENDS,
    )
    keyway_fit: str = parameter(
        CHOICE,
        "normal",
        "Fit of the key",
        "Sets the limits of the keyway's width.",
        options=(
            Option("normal", "normal, N9", ("нормальное, N9", "нормальное", "N9")),
            Option("free", "free, H9", ("свободное, H9", "свободное", "H9")),
            Option("tight", "tight, P9", ("плотное, P9", "плотное", "P9")),
        ),
        applies=has_keyway,
        is_pose=True,
        group=ENDS,
    )


@dataclass(frozen=True, kw_only=True)
class EndParameters(ThreadEndParameters):
    lower_collar_length: float = _length(mark("Lower collar: length"), LOWER)
    lower_collar_diameter: float | None = _diameter(
        mark("Lower collar: diameter"), _COLLAR, LOWER, "lower_collar"
    )
    lower_collar_fit: str | None = _fit(mark("Lower collar: fit"), LOWER, "lower_collar")
    lower_journal_length: float = _length(mark("Lower journal: length"), LOWER)
    lower_journal_diameter: float | None = _diameter(
        mark("Lower journal: diameter"), _BELOW_ROOT, LOWER, "lower_journal"
    )
    lower_journal_fit: str | None = _fit(mark("Lower journal: fit"), LOWER, "lower_journal")
    lower_step2_length: float = _length(mark("Lower step 2: length"), LOWER, "lower_journal")
    lower_step2_diameter: float | None = _diameter(
        mark("Lower step 2: diameter"), _THINNER, LOWER, "lower_step2"
    )
    lower_step2_fit: str | None = _fit(mark("Lower step 2: fit"), LOWER, "lower_step2")
    lower_step3_length: float = _length(mark("Lower step 3: length"), LOWER, "lower_step2")
    lower_step3_diameter: float | None = _diameter(
        mark("Lower step 3: diameter"), _THINNER, LOWER, "lower_step3"
    )
    lower_step3_fit: str | None = _fit(mark("Lower step 3: fit"), LOWER, "lower_step3")
    lower_drive: str = _drive(mark("Lower keyway or flat"), LOWER, "lower")
    lower_drive_step: str | None = _drive_step(mark("Lower keyway or flat: on"), LOWER, "lower")
    lower_drive_length: float | None = _drive_length(
        mark("Lower keyway or flat: length"), LOWER, "lower"
    )
    lower_drive_offset: float | None = _drive_offset(
        mark("Lower keyway or flat: position"), LOWER, "lower"
    )
    lower_flat_depth: float | None = _flat_depth(mark("Lower flat: depth"), LOWER, "lower")
    upper_collar_length: float = _length(mark("Upper collar: length"), UPPER)
    upper_collar_diameter: float | None = _diameter(
        mark("Upper collar: diameter"), _COLLAR, UPPER, "upper_collar"
    )
    upper_collar_fit: str | None = _fit(mark("Upper collar: fit"), UPPER, "upper_collar")
    upper_journal_length: float = _length(mark("Upper journal: length"), UPPER)
    upper_journal_diameter: float | None = _diameter(
        mark("Upper journal: diameter"), _BELOW_ROOT, UPPER, "upper_journal"
    )
    upper_journal_fit: str | None = _fit(mark("Upper journal: fit"), UPPER, "upper_journal")
    upper_step2_length: float = _length(mark("Upper step 2: length"), UPPER, "upper_journal")
    upper_step2_diameter: float | None = _diameter(
        mark("Upper step 2: diameter"), _THINNER, UPPER, "upper_step2"
    )
    upper_step2_fit: str | None = _fit(mark("Upper step 2: fit"), UPPER, "upper_step2")
    upper_step3_length: float = _length(mark("Upper step 3: length"), UPPER, "upper_step2")
    upper_step3_diameter: float | None = _diameter(
        mark("Upper step 3: diameter"), _THINNER, UPPER, "upper_step3"
    )
    upper_step3_fit: str | None = _fit(mark("Upper step 3: fit"), UPPER, "upper_step3")
    upper_drive: str = _drive(mark("Upper keyway or flat"), UPPER, "upper")
    upper_drive_step: str | None = _drive_step(mark("Upper keyway or flat: on"), UPPER, "upper")
    upper_drive_length: float | None = _drive_length(
        mark("Upper keyway or flat: length"), UPPER, "upper"
    )
    upper_drive_offset: float | None = _drive_offset(
        mark("Upper keyway or flat: position"), UPPER, "upper"
    )
    upper_flat_depth: float | None = _flat_depth(mark("Upper flat: depth"), UPPER, "upper")

    def step_length(self, end: str, step: str) -> float:
        length: float = getattr(self, f"{end}_{step}_length")
        return length

    def steps_length(self, end: str) -> float:
        return sum(self.step_length(end, step) for step in STEPS)

    def has_undercut(self, end: str) -> bool:
        if self.undercuts == "auto":
            return bool(self.step_length(end, "collar"))
        return self.undercuts in (end, "both")


@dataclass(frozen=True)
class Step:
    name: str
    radius: float
    length: float
