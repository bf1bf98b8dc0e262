"""What the user chooses about a drawing, and the defaults that no standard gave us."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..core.declaring.fields import MAIN, Group, Option, parameter
from ..core.declaring.language import mark
from ..core.declaring.model import Parameters
from ..core.declaring.units import CHOICE, LENGTH, MICRONS, SWITCH, TEXT
from ..core.hub_rules.fits import SHAFT_FIELDS

NAMES = Group(1, mark("Names in the title block"))
NOTES = Group(2, mark("Technical requirements"))
USUAL = Group(3, mark("Usual values, not from a standard"))
CASTING = Group(4, mark("Casting"))
# Among the keys of requirements that are turned off: all but the standard's notes.
ALL_USUAL = "usual"
FORMATS = {
    "A4": (210, 297),
    "A3": (420, 297),
    "A2": (594, 420),
    "A1": (841, 594),
    "A0": (1189, 841),
}
# From the largest.
SCALES = {
    **{f"{n:g}:1": float(n) for n in (20, 10, 5, 4, 2.5, 2, 1)},
    **{f"1:{n:g}": 1 / n for n in (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200)},
}
_AS_TYPED = mark("It is printed as you type it.")
_RECALLED = mark("Recalled from textbooks. Change it to suit your shop.")


def _text(label: str, tip: str = _AS_TYPED, group: Group = MAIN) -> Any:
    return parameter(TEXT, "", label, tip, free_text=True, many_lines=group == NOTES, group=group)


def _on(*kinds: str) -> Any:
    """A panel adds the part's kind, and whether it has a keyway, to the values."""
    return lambda values: (
        values.get("kind") in kinds or ("keyway" in kinds and values.get("keyway"))
    )


def _of_casting(label: str, tip: str) -> Any:
    def applies(values: Mapping[str, Any]) -> bool:
        return bool(_on("Sprocket", "Pulley")(values)) and values.get("blank") != "machined"

    return parameter(TEXT, "", label, tip, free_text=True, applies=applies, group=CASTING)


def _roughness(label: str, usual: float, *kinds: str) -> Any:
    applies = _on(*kinds) if kinds else None
    return parameter(
        MICRONS,
        usual,
        label,
        _RECALLED,
        symbol="Ra",
        low=0.05,
        high=100,
        applies=applies,
        group=USUAL,
    )


@dataclass(frozen=True, kw_only=True)
class DrawingParameters(Parameters):
    designation: str = _text(mark("Designation"))
    title: str = _text(mark("Name of the part"), mark("Left empty, it is the kind of part."))
    language: str = parameter(
        CHOICE,
        "en",
        "Language",
        "Of the sheet, whatever FreeCAD's is.",
        options=(Option("en", "English", ("английский",)), Option("ru", "Russian", ("русский",))),
    )
    sheet_format: str | None = parameter(
        CHOICE,
        None,
        "Format",
        "Auto: the smallest that suits.",
        options=tuple(Option(name, name) for name in FORMATS),
    )
    scale: str | None = parameter(
        CHOICE,
        None,
        "Scale",
        "Of the main view. Auto: the largest that fits.",
        options=tuple(Option(name, name) for name in SCALES),
    )
    author: str = _text(mark("Drawn by"), group=NAMES)
    checker: str = _text(mark("Checked by"), group=NAMES)
    approver: str = _text(mark("Approved by"), group=NAMES)
    organisation: str = _text(mark("Organisation"), group=NAMES)
    requirements: str = _text(
        mark("Your requirements"),
        mark("One on each line. They are added to the usual ones."),
        NOTES,
    )
    standard_notes: bool = parameter(
        SWITCH,
        True,
        "Add the standard's notes",
        "Such as those of the OST, or on balancing.",
        group=NOTES,
    )
    general_roughness: float = _roughness(
        mark("Other surfaces"), 6.3, "Sprocket", "Pulley", "LeadScrew", "Nut"
    )
    seat_roughness: float = _roughness(
        mark("Bore, journals and seat"), 1.6, "Sprocket", "Pulley", "LeadScrew", "Nut"
    )
    keyway_roughness: float = _roughness(mark("Sides of the keyway"), 3.2, "keyway")
    thread_roughness: float = _roughness(
        mark("Flanks, where the standard is silent"), 1.6, "LeadScrew", "Nut"
    )
    seat_fit: str = parameter(
        CHOICE,
        "h7",
        "Fit of journals and seat",
        _RECALLED,
        options=tuple(Option(name, name) for name in SHAFT_FIELDS),
        applies=_on("LeadScrew", "Nut", "ScrewPair"),
        group=USUAL,
    )
    runout: float = parameter(
        LENGTH,
        0.05,
        "Run-out to the thread",
        _RECALLED,
        low=0.001,
        high=5,
        applies=_on("LeadScrew", "Nut"),
        group=USUAL,
    )
    shoulder_runout: float = parameter(
        LENGTH,
        0.025,
        "Axial run-out of shoulders",
        _RECALLED,
        low=0.001,
        high=5,
        applies=_on("LeadScrew"),
        group=USUAL,
    )
    keyway_symmetry: float | None = parameter(
        LENGTH,
        None,
        "Symmetry of the keyway",
        "Auto: twice the tolerance of its width, as recalled from textbooks.",
        low=0.001,
        high=5,
        applies=_on("keyway"),
        group=USUAL,
    )
    shaft_fit: str = parameter(
        CHOICE,
        "k6",
        "Fit of the shafts",
        _RECALLED,
        options=tuple(Option(name, name) for name in ("h6", "js6", "k6", "m6", "n6", "p6")),
        applies=_on("BeltDrive", "BeltLayout", "ChainDrive", "ChainLayout"),
        group=USUAL,
    )
    blank: str | None = parameter(
        CHOICE,
        None,
        "Blank",
        "Auto: a casting, if the material is for casting or the wheel has spokes.",
        options=(
            Option("cast", "casting", ("отливка",)),
            Option("machined", "machined all over", ("обработка кругом",)),
        ),
        applies=_on("Sprocket", "Pulley"),
        group=CASTING,
    )
    casting_accuracy: str = _of_casting(
        mark("Accuracy of the casting"),
        mark("Left empty: 7-0-0-7. GOST 20889 gives the first class; the last is our choice."),
    )
    casting_radii: str = _of_casting(
        mark("Unspecified radii"), mark("Left empty: 3…5 mm, as on other shops' drawings.")
    )
    casting_drafts: str = _of_casting(
        mark("Drafts"), mark("Such as 3°. Left empty, the sheet cites GOST 3212-92.")
    )


@dataclass(frozen=True)
class Arrangement:
    """By the key of a size: those that are left out, and how far others are moved, in mm.

    A move is outwards + i along its line.
    """

    hidden: frozenset[str] = frozenset()
    moves: Mapping[str, complex] = field(default_factory=dict)
    # The keys of the requirements that are turned off.
    omitted: frozenset[str] = frozenset()
