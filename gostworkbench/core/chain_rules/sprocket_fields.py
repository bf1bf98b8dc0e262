"""A sprocket's parameters, and its results in the order of the drawing's table."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..declaring.fields import Group, Option, parameter, result
from ..declaring.language import mark
from ..declaring.units import ANGLE, CHOICE, COUNT, LENGTH, MICRONS, NUMBER, SWITCH, TEXT, VELOCITY
from ..hub_rules.hub import HubParameters, HubResult
from ..plane.geometry import Body
from ..plane.outline import Outline, moved
from .chains import ChainParameters, chains
from .forms import ANSI, GOST, ISO, own_form

RIM = Group(25, mark("Rim"))
PLATE = Group(26, mark("Cutting from plate"))
ACCURACY = Group(30, mark("Accuracy"))
MANUFACTURE = Group(1, mark("Manufacture"))
INSPECTION = Group(2, mark("Inspection"))
REFERENCE = Group(3, mark("Reference"))
SECTION = Group(4, mark("Cross-section"))
PROFILE = Group(5, mark("Tooth profile"))

TABLE_1 = mark("Table 1")
TABLE_2 = mark("Table 2")
TABLE_3 = mark("Table 3")
OURS = mark("Our own rule")


def _is_gost(values: Mapping[str, Any]) -> bool:
    """A cutter has no choice of form. A drive's chain may be still to choose."""
    if (form := values.get("tooth_form", GOST)) in (GOST, ISO, ANSI):
        return bool(form == GOST)
    if listed := chains().get(values["chain"]):
        return own_form(listed) == GOST
    return bool(values.get("chain_family", GOST) == GOST)


@dataclass(frozen=True, kw_only=True)
class ToothingParameters(ChainParameters):
    offset: bool = parameter(
        SWITCH,
        True,
        "Offset root arcs",
        "The usual profile. Turn it off only for very precise reversing drives.",
        applies=_is_gost,
    )


@dataclass(frozen=True, kw_only=True)
class AccuracyParameters(ToothingParameters):
    # None stands for automatic, and is resolved as soon as the chain is known.
    tooth_form: str = parameter(
        CHOICE,
        GOST,
        "Tooth form",
        "The standard of the tooth's profile, width and sides. Auto: the chain's own.",
        options=(
            Option(GOST, "GOST 591-69", ("ГОСТ", "ГОСТ 591-69", "ГОСТ 591", "GOST 591")),
            Option(ISO, "ISO 606", ("ИСО", "ИСО 606", "DIN", "DIN 8196")),
            Option(ANSI, "ANSI B29.1", ("ASME", "ASME B29.1", "B29.1", "ASA", "ANSI B29.1 (США)")),
        ),
        may_be_auto=True,
    )
    accuracy: str = parameter(
        CHOICE,
        "B",
        "Accuracy group",
        "Table 3 of GOST 591-69, for any tooth form: A is the finest, C the coarsest.",
        group=ACCURACY,
        options=(Option("A", "A", ("1",)), Option("B", "B", ("2",)), Option("C", "C", ("3",))),
    )


@dataclass(frozen=True, kw_only=True)
class SprocketParameters(HubParameters, AccuracyParameters):
    teeth: int = parameter(COUNT, 19, "Teeth", "From 6 to 300.", symbol="z", low=6, high=300)
    rim: str = parameter(
        CHOICE,
        "plain",
        "Rim",
        "A plain disc, or teeth that stand on a wider rim.",
        group=RIM,
        options=(
            Option("plain", "plain disc", ("плоский диск", "disc", "a")),
            Option("shouldered", "with shoulders", ("с заплечиками", "b", "б")),
        ),
    )
    shoulder_width: float | None = parameter(
        LENGTH,
        None,
        "Shoulder width",
        "On each side. Auto: a quarter of the pitch.",
        low=0.5,
        high=500,
        applies=lambda values: values["rim"] == "shouldered",
        group=RIM,
    )
    whole_width: bool = parameter(
        SWITCH,
        False,
        "Width in whole millimetres",
        "Rounds a single-strand plain disc down to plate stock.",
        applies=lambda values: values["rim"] == "plain",
        group=RIM,
    )
    larger_rim: bool = parameter(
        SWITCH,
        False,
        "Larger rim",
        "Takes off 1.2 plate heights instead of 1.3; allowed below a pitch diameter of 150 mm.",
        applies=_is_gost,
        group=RIM,
    )
    thickness: float | None = parameter(
        LENGTH,
        None,
        "Thickness",
        "Of your plate; the width of each row of teeth. Auto: the standard's tooth width.",
        symbol="b",
        low=0.5,
        high=200,
        is_kept=False,
        group=PLATE,
    )
    square_sides: bool = parameter(
        SWITCH,
        False,
        "Square sides",
        "The teeth keep their full width to the tip, as a laser or a waterjet leaves them.",
        group=PLATE,
    )
    seat_play: float = parameter(
        LENGTH,
        0.0,
        "Play on the seat",
        "Added to the seat's radius, and taken off the flanks. ISO 606 leaves about 0.1 mm.",
        high=15,
        group=PLATE,
    )
    lightening_holes: int = parameter(
        COUNT, 0, "Lightening holes", "Number of holes; 0 for none.", high=36, group=PLATE
    )
    lightening_hole_diameter: float | None = parameter(
        LENGTH,
        None,
        "Diameter of the holes",
        "Auto: as large as a safe web allows, by our own rule.",
        low=2,
        high=6000,
        applies=lambda values: values["lightening_holes"],
        group=PLATE,
    )
    lightening_circle_diameter: float | None = parameter(
        LENGTH,
        None,
        "Circle of the holes",
        "The diameter through their centres. Auto: where they can be largest.",
        low=1,
        high=20000,
        applies=lambda values: values["lightening_holes"],
        group=PLATE,
    )
    chain_speed: float | None = parameter(
        VELOCITY,
        None,
        "Chain speed",
        "Sets the roughness of the teeth. Auto: up to 8 m/s.",
        symbol="v",
        low=1e-6,
        high=100,
        may_be_absent=True,
        shows=("roughness",),
        group=ACCURACY,
    )


@dataclass(frozen=True, kw_only=True)
class Sprocket(HubResult):
    tooth_count: int = result(COUNT, "Teeth", "z", group=MANUFACTURE)
    chain_name: str = result(TEXT, "Mating chain", group=MANUFACTURE)
    chain_pitch: float = result(LENGTH, "Chain pitch", "t", group=MANUFACTURE)
    engaging_diameter: float = result(LENGTH, "Roller diameter", "D", group=MANUFACTURE)
    standard_name: str = result(TEXT, "Tooth form", group=MANUFACTURE)
    profile_name: str | None = result(TEXT, "Profile to GOST 591-69", group=MANUFACTURE)
    accuracy_group: str = result(TEXT, "Accuracy group", "", TABLE_3, group=MANUFACTURE)

    tip_diameter: float = result(
        LENGTH, "Tip diameter", "De", TABLE_1, decimals=1, group=INSPECTION, headline=True
    )
    root_diameter: float = result(
        LENGTH, "Root diameter", "Di", TABLE_1, decimals=2, group=INSPECTION, headline=True
    )
    greatest_chord: float = result(
        LENGTH, "Greatest chord", "Lx", TABLE_1, decimals=2, group=INSPECTION
    )
    seat_diameter: float = result(
        LENGTH, "Seat diameter", "2r", TABLE_1, decimals=2, group=INSPECTION
    )
    pitch_difference: float | None = result(
        LENGTH, "Pitch difference, at most", "δt", TABLE_3, group=INSPECTION
    )
    radial_runout: float | None = result(
        LENGTH, "Radial run-out of the root circle", "", TABLE_3, group=INSPECTION
    )
    axial_runout: float | None = result(
        LENGTH, "Axial run-out of the toothed ring", "", TABLE_3, group=INSPECTION
    )
    roughness: float = result(
        MICRONS, "Roughness of the teeth", "Ra", "Clause 2.2", group=INSPECTION
    )

    pitch_diameter: float = result(
        LENGTH, "Pitch diameter", "dd", TABLE_1, decimals=2, group=REFERENCE, headline=True
    )
    chain_plate_height: float | None = result(LENGTH, "Plate height", "h", group=REFERENCE)
    chain_inner_width: float = result(LENGTH, "Inner width", "b3", group=REFERENCE)
    chain_strands: int = result(COUNT, "Strands", "n", group=REFERENCE)
    chain_strand_spacing: float | None = result(LENGTH, "Strand spacing", "A", group=REFERENCE)

    tooth_width: float = result(
        LENGTH, "Tooth width", "b", TABLE_2, decimals=1, group=SECTION, headline=True
    )
    overall_width: float = result(
        LENGTH, "Width over all rows", "B", TABLE_2, decimals=1, group=SECTION
    )
    side_radius: float | None = result(
        LENGTH, "Side rounding radius", "r3", TABLE_2, decimals=1, group=SECTION
    )
    rounding_depth: float | None = result(
        LENGTH, "Depth of the side rounding", "h3", TABLE_2, decimals=1, group=SECTION
    )
    rim_diameter: float | None = result(
        LENGTH, "Greatest rim diameter", "Dc", TABLE_2, decimals=0, group=SECTION
    )
    rim_fillet: float = result(LENGTH, "Rim fillet", "r4", TABLE_2, decimals=1, group=SECTION)
    actual_shoulder_width: float | None = result(LENGTH, "Shoulder width", group=SECTION)
    hole_count: int | None = result(COUNT, "Lightening holes", group=SECTION)
    hole_diameter: float | None = result(LENGTH, "Diameter of the holes", "", OURS, group=SECTION)
    hole_circle: float | None = result(LENGTH, "Circle of the holes", "", OURS, group=SECTION)

    actual_seat_play: float | None = result(LENGTH, "Play on the seat", group=PROFILE)
    pitch_ratio: float = result(NUMBER, "Pitch over roller diameter", "λ", TABLE_1, group=PROFILE)
    height_factor: float | None = result(NUMBER, "Tooth height factor", "K", TABLE_1, group=PROFILE)
    root_radius: float = result(LENGTH, "Root radius", "r", TABLE_1, decimals=2, group=PROFILE)
    transition_radius: float | None = result(
        LENGTH, "Transition radius", "r1", TABLE_1, decimals=2, group=PROFILE
    )
    head_radius: float = result(LENGTH, "Head radius", "r2", TABLE_1, decimals=2, group=PROFILE)
    root_angle: float = result(ANGLE, "Half angle of the root arc", "α", TABLE_1, group=PROFILE)
    transition_angle: float | None = result(ANGLE, "Transition angle", "β", TABLE_1, group=PROFILE)
    tooth_angle: float | None = result(
        ANGLE, "Half angle of the tooth", "φ", TABLE_1, group=PROFILE
    )
    straight_length: float | None = result(
        LENGTH, "Straight part", "FG", TABLE_1, decimals=2, group=PROFILE
    )
    head_center_distance: float = result(
        LENGTH, "From root arc centre to head arc centre", "OO2", TABLE_1, decimals=2, group=PROFILE
    )
    center_offset: float | None = result(
        LENGTH, "Offset of the arc centres", "e", TABLE_1, decimals=2, group=PROFILE
    )
    transition_x: float | None = result(
        LENGTH, "Centre O1, x", "x1", TABLE_1, decimals=2, group=PROFILE
    )
    transition_y: float | None = result(
        LENGTH, "Centre O1, y", "y1", TABLE_1, decimals=2, group=PROFILE
    )
    head_x: float = result(LENGTH, "Centre O2, x", "x2", TABLE_1, decimals=2, group=PROFILE)
    head_y: float = result(LENGTH, "Centre O2, y", "y2", TABLE_1, decimals=2, group=PROFILE)

    geometry: Body
    form: str = GOST
    # The bore, the bolt holes and the lightening holes, seen along the axis.
    openings: tuple[Outline, ...] = ()

    def whole_outline(self) -> tuple[Outline, ...]:
        """What a laser cuts: all the teeth, then the openings."""
        teeth = self.geometry.teeth
        assert teeth
        turns = (cmath.rect(1, math.tau * index / teeth.count) for index in range(teeth.count))
        toothed = tuple(part for turn in turns for part in moved(teeth.pitch_outline, turn=turn))
        return (toothed, *self.openings)
