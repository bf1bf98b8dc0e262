"""What a screw pair gives. The source of a rated value is that of its step."""

from dataclasses import dataclass

from ..declaring.fields import Group, result
from ..declaring.language import mark
from ..declaring.units import (
    ANGLE,
    FORCE,
    LENGTH,
    NUMBER,
    POWER,
    PRESSURE,
    PRESSURE_SPEED,
    RPM,
    SLIDING,
    SWITCH,
    TEXT,
    TORQUE,
)
from ..declaring.verdict import Verdict
from ..hub_rules.shafts import ShaftResult
from ..plane.geometry import ThreadForm
from .ends.results import EndResults

FIT, DIAMETERS = Group(1, mark("Fit")), Group(2, mark("Diameters"))
MECHANICS, DRIVE = Group(3, mark("Mechanics")), Group(4, mark("Drive"))
WEAR, CORE = Group(5, mark("Wear")), Group(6, mark("Core of the screw"))
TURNS, SIZES = Group(7, mark("Turns and nut")), Group(8, mark("Sizes of the parts"))
TEXTBOOK = mark("Textbook formula")


@dataclass(frozen=True, kw_only=True)
class ScrewPair(ShaftResult, EndResults, Verdict):
    designation: str = result(TEXT, "Designation", "", "Section 6", group=FIT, headline=True)
    standard_name: str = result(TEXT, "Standard in force", group=FIT, headline=True)
    pitch: float = result(LENGTH, "Thread pitch", "P", group=FIT)
    lead: float = result(LENGTH, "Lead", "Ph", group=FIT)
    engaged_length: float = result(LENGTH, "Length of engagement", group=FIT)
    backlash: float | None = result(
        LENGTH, "Axial backlash, at most", "", "Clause 7.5", decimals=3, group=FIT, headline=True
    )
    lead_angle: float = result(ANGLE, "Lead angle", "ψ", group=FIT, headline=True)
    friction_angle: float = result(ANGLE, "Friction angle", "ρ", group=FIT)
    self_locking: bool = result(SWITCH, "Self-locking", "", "Clause 7.1", group=FIT, headline=True)

    screw_major_diameter: float = result(
        LENGTH, "Screw: major diameter", "d", "Table 7", group=DIAMETERS
    )
    screw_pitch_diameter: float = result(
        LENGTH, "Screw: pitch diameter", "d2", "Table 7", group=DIAMETERS
    )
    screw_minor_diameter: float = result(
        LENGTH, "Screw: minor diameter", "d3", "Table 7", group=DIAMETERS
    )
    nut_major_diameter: float = result(
        LENGTH, "Nut: major diameter", "D4", "Table 8", group=DIAMETERS
    )
    nut_pitch_diameter: float = result(
        LENGTH, "Nut: pitch diameter", "D2", "Table 8", group=DIAMETERS
    )
    nut_minor_diameter: float = result(
        LENGTH, "Nut: minor diameter", "D1", "Table 8", group=DIAMETERS
    )

    efficiency: float = result(
        NUMBER, "Efficiency", "η", decimals=3, group=MECHANICS, headline=True
    )
    raising_torque: float = result(
        TORQUE, "Torque to raise the load", "T1", decimals=3, group=MECHANICS
    )
    lowering_torque: float = result(
        TORQUE, "Torque to lower the load", "T2", decimals=3, group=MECHANICS
    )
    flank_pressure: float = result(
        PRESSURE, "Mean pressure over the whole nut", "pm", TEXTBOOK, decimals=2, group=MECHANICS
    )

    drive_torque: float = result(
        TORQUE, "Torque with the thrust bearing", "T", decimals=2, group=DRIVE
    )
    drive_power: float | None = result(POWER, "Power", "N", decimals=3, group=DRIVE)
    overall_efficiency: float = result(
        NUMBER, "Efficiency with the thrust bearing", "η0", decimals=3, group=DRIVE
    )
    handle_length: float | None = result(
        LENGTH, "Length of the handle", "R", decimals=0, group=DRIVE
    )
    hand_effort: float | None = result(FORCE, "Force on the handle", "Fh", decimals=0, group=DRIVE)
    locking_angle: float | None = result(
        ANGLE, "Greatest lead angle that holds", "[ψ]", group=DRIVE
    )

    least_pitch_diameter: float | None = result(
        LENGTH, "First estimate of d2", "d2′", decimals=1, group=WEAR
    )
    bearing_turns: float = result(NUMBER, "Turns that bear", "z", decimals=1, group=WEAR)
    wear_pressure: float = result(PRESSURE, "Pressure on these turns", "p", decimals=1, group=WEAR)
    permitted_pressure: float | None = result(
        PRESSURE, "Permitted flank pressure", "[p]", decimals=1, group=WEAR
    )
    sliding_speed: float | None = result(SLIDING, "Sliding speed", "vs", decimals=1, group=WEAR)
    pressure_speed: float | None = result(
        PRESSURE_SPEED, "Pressure times speed", "w", decimals=1, group=WEAR
    )
    permitted_pressure_speed: float | None = result(
        PRESSURE_SPEED, "Permitted pressure times speed", "[w]", decimals=1, group=WEAR
    )

    axial_stress: float = result(PRESSURE, "Axial stress", "σ", decimals=1, group=CORE)
    torsion_stress: float = result(PRESSURE, "Torsion stress", "τ", decimals=1, group=CORE)
    equivalent_stress: float = result(PRESSURE, "Equivalent stress", "σe", decimals=1, group=CORE)
    permitted_stress: float | None = result(
        PRESSURE, "Permitted stress", "[σ]", decimals=1, group=CORE
    )
    journal_torsion: float | None = result(
        PRESSURE, "Torsion of the journal", "τj", decimals=1, group=CORE
    )
    nut_travel: float = result(LENGTH, "Travel of the nut", "ls", decimals=1, group=CORE)
    unsupported_length: float = result(LENGTH, "Unsupported length", "l", decimals=0, group=CORE)
    slenderness: float = result(NUMBER, "Slenderness", "λ", decimals=1, group=CORE)
    critical_stress: float | None = result(
        PRESSURE, "Critical stress", "σcr", decimals=1, group=CORE
    )
    buckling_safety: float | None = result(
        NUMBER, "Safety against buckling", "sb", decimals=2, group=CORE
    )
    critical_speed: float | None = result(RPM, "Critical speed", "ncr", decimals=0, group=CORE)

    screw_shear: float = result(
        PRESSURE, "Shear of the screw's turns", "τ1", decimals=1, group=TURNS
    )
    nut_shear: float = result(PRESSURE, "Shear of the nut's turns", "τ2", decimals=1, group=TURNS)
    nut_bending: float = result(
        PRESSURE, "Bending of the nut's turns", "σb", decimals=1, group=TURNS
    )
    nut_tension: float = result(
        PRESSURE, "Tension of the nut's body", "σt", decimals=1, group=TURNS
    )
    flange_crushing: float | None = result(
        PRESSURE, "Crushing of the flange", "σc", decimals=1, group=TURNS
    )
    flange_shear: float | None = result(
        PRESSURE, "Shear of the flange", "τf", decimals=1, group=TURNS
    )

    actual_thread: str = result(TEXT, "Thread", group=SIZES)
    # What its parts are told: "auto", unless they would then take another standard.
    standard_of_parts: str = result(TEXT, "Standard", group=SIZES)
    screw_length: float = result(LENGTH, "Length of the screw", "L", group=SIZES)
    actual_nut_length: float = result(LENGTH, "Length of the nut", "H", group=SIZES)
    nut_diameter: float = result(LENGTH, "Outer diameter of the nut", "D", group=SIZES)
    nut_flange_diameter: float | None = result(LENGTH, "Flange diameter", "Df", group=SIZES)
    nut_flange_thickness: float | None = result(LENGTH, "Flange thickness", "hf", group=SIZES)

    screw_form: ThreadForm
    nut_form: ThreadForm
