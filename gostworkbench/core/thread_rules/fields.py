"""The parameters and results that screws, nuts and cut threads share."""

from dataclasses import dataclass

from ..declaring.fields import Group, Option, parameter, result
from ..declaring.language import mark
from ..declaring.model import Parameters, Result
from ..declaring.units import ANGLE, ARC_MINUTES, CHOICE, COUNT, LENGTH, MICRONS, SWITCH, TEXT
from ..plane.geometry import ThreadForm
from .sizes import all_size_names, explain_thread, recognise_thread

MOST_LENGTH = 12000.0
MOST_PITCHES = 4000

TOLERANCES = Group(30, mark("Tolerances and printing"))
THREAD = Group(1, mark("Thread"))
DIAMETERS = Group(2, mark("Diameters"))
PROFILE = Group(3, mark("Thread profile"))
INSPECTION = Group(4, mark("Inspection"))

TABLE_2 = mark("Table 2")
TABLE_5 = mark("Table 5")
TABLE_9 = mark("Table 9")
DEVIATION_TABLES = mark("Clause 2.2; Tables 7 and 8")


@dataclass(frozen=True, kw_only=True)
class ChamferParameters(Parameters):
    # Off unless a panel proposes it: scripts are promised the chamfers that they have had.
    standard_chamfers: bool = parameter(
        SWITCH,
        False,
        "Standard chamfers",
        "Automatic chamfers take the sizes of GOST 10948-64. Off: they follow the thread's depth.",
        group=TOLERANCES,
    )


@dataclass(frozen=True, kw_only=True)
class ThreadParameters(ChamferParameters):
    thread: str = parameter(
        TEXT,
        "Tr20x4",
        "Thread",
        "Pick a size or type a designation: Tr40x7-6e, Tr20x8(P4)LH, Tr52x8-4H/4e.",
        recognise=recognise_thread,
        suggestions=all_size_names,
        explain=explain_thread,
    )
    standard: str = parameter(
        CHOICE,
        "auto",
        "Thread standard",
        "GOST and ISO are for ordinary machines; the OST is for aircraft controls. Auto: the one "
        "that the designation names; GOST for a design or a trade name; or else the OST, if it has "
        "the size and the field.",
        options=(
            Option("auto", "auto", ("авто",)),
            Option(
                "GOST",
                "GOST, general use",
                (
                    "ГОСТ",
                    "ГОСТ, общего назначения",
                    "ГОСТ, обычный",
                    "GOST 24737",
                    "ГОСТ 24737",
                    "ГОСТ 9562",
                    "GOST 9562",
                ),
            ),
            Option("ISO", "ISO, DIN 103", ("ISO 2903", "ISO и DIN 103", "DIN", "DIN 103", "ИСО")),
            Option(
                "OST",
                "OST, aircraft",
                ("ОСТ", "ОСТ, авиационный", "OST 1 02556-85", "ОСТ 1 02556-85"),
            ),
        ),
    )
    modeled: bool = parameter(
        SWITCH,
        True,
        "Real thread",
        "Off: the plain form, for large assemblies.",
        is_pose=True,
    )
    accuracy: str = parameter(
        CHOICE,
        "medium",
        "Accuracy class",
        "Chooses the field when the designation has none.",
        group=TOLERANCES,
        options=(
            Option("medium", "medium class", ("средний", "средняя")),
            Option("precise", "precise class", ("точный", "точная")),
            Option("coarse", "coarse class", ("грубый", "грубая", "грубый класс")),
        ),
    )
    engagement: float | None = parameter(
        LENGTH,
        None,
        "Length of engagement",
        "Auto: from the designation, or the nut's length, or group N.",
        low=0.1,
        high=MOST_LENGTH,
        is_kept=False,
        group=TOLERANCES,
    )
    start_factor: bool = parameter(
        SWITCH,
        True,
        "Widen the field for several starts",
        "As ISO 2903 does. Some makers keep the single-start limits.",
        applies=lambda values: values["standard"] == "ISO" and "(P" in (values["thread"] or ""),
        group=TOLERANCES,
    )
    sizing: str = parameter(
        CHOICE,
        "nominal",
        "Model size",
        "The middle of the tolerance field suits CNC machining.",
        group=TOLERANCES,
        options=(
            Option("nominal", "nominal", ("номинальный", "номинал")),
            Option("middle", "middle of the field", ("середина поля", "середина", "mid")),
        ),
    )
    clearance: float = parameter(
        LENGTH,
        0.0,
        "Print clearance",
        "Taken off every surface of the thread, for 3D printing.",
        symbol="c0",
        high=10,
        group=TOLERANCES,
    )
    crest_radius: float | None = parameter(
        LENGTH,
        None,
        "Crest radius",
        "Auto: half the crest clearance, which is the OST's least and the others' greatest.",
        symbol="R1",
        low=0.01,
        high=1,
        group=TOLERANCES,
    )


@dataclass(frozen=True, kw_only=True)
class WireParameters(Parameters):
    wire: float | None = parameter(
        LENGTH,
        None,
        "Measuring wire",
        "Auto: the standard one for the pitch, to GOST 2475-88.",
        low=0.1,
        high=50,
        shows=("over_wires",),
        group=TOLERANCES,
    )


@dataclass(frozen=True, kw_only=True)
class ThreadResult(Result):
    designation: str = result(TEXT, "Designation", "", "Section 6", group=THREAD, headline=True)
    standard_name: str = result(TEXT, "Standard in force", group=THREAD, headline=True)
    tolerance_field: str = result(TEXT, "Tolerance field", "", "Table 6", group=THREAD)
    series: int | None = result(COUNT, "Series", "", "Table 3", group=THREAD)
    pitch: float = result(LENGTH, "Thread pitch", "P", "Table 3", group=THREAD)
    starts: int = result(COUNT, "Starts", "n", "Table 3", group=THREAD)
    lead: float = result(LENGTH, "Lead", "Ph", "Table 3", group=THREAD, headline=True)
    lead_angle: float = result(ANGLE, "Lead angle", "ψ", "Clause 7.1", group=THREAD)
    engagement_group: str | None = result(TEXT, "Engagement group", "", TABLE_5, group=THREAD)
    normal_engagement_over: float | None = result(
        LENGTH, "Group N: over", "", TABLE_5, group=THREAD
    )
    normal_engagement_up_to: float | None = result(
        LENGTH, "Group N: up to", "", TABLE_5, group=THREAD
    )

    major_diameter: float = result(
        LENGTH, "Major diameter", "d, D4", DEVIATION_TABLES, group=DIAMETERS, headline=True
    )
    pitch_diameter: float = result(
        LENGTH,
        "Pitch diameter of the thread",
        "d2, D2",
        DEVIATION_TABLES,
        group=DIAMETERS,
        headline=True,
    )
    minor_diameter: float = result(
        LENGTH, "Minor diameter", "d3, D1", DEVIATION_TABLES, group=DIAMETERS, headline=True
    )
    model_major_diameter: float = result(LENGTH, "Major diameter of the model", group=DIAMETERS)
    model_pitch_diameter: float = result(LENGTH, "Pitch diameter of the model", group=DIAMETERS)
    model_minor_diameter: float = result(LENGTH, "Minor diameter of the model", group=DIAMETERS)

    triangle_height: float = result(
        LENGTH, "Basic triangle's height", "H", "Table 1", group=PROFILE
    )
    working_height: float = result(LENGTH, "Working height", "H1", "Table 1", group=PROFILE)
    basic_flat: float = result(LENGTH, "Flat of the basic profile", "", "Table 1", group=PROFILE)
    crest_clearance: float = result(LENGTH, "Crest clearance", "ac", TABLE_2, group=PROFILE)
    thread_depth: float = result(LENGTH, "Thread depth", "h3, H4", TABLE_2, group=PROFILE)
    crest_rounding: float = result(LENGTH, "Crest radius", "R1", TABLE_2, group=PROFILE)
    root_rounding: float = result(LENGTH, "Root radius, at most", "R2", TABLE_2, group=PROFILE)
    actual_chamfer: float | None = result(LENGTH, "Chamfer", "c", group=PROFILE)
    actual_undercut_diameter: float | None = result(
        LENGTH, "Undercut: diameter", "df", group=PROFILE
    )
    actual_undercut_width: float | None = result(LENGTH, "Undercut: width", "f", group=PROFILE)

    wire_diameter: float | None = result(
        LENGTH, "Measuring wire", "dw", decimals=3, group=INSPECTION
    )
    over_wires: float | None = result(
        LENGTH, "Size over three wires", "M", decimals=3, group=INSPECTION
    )
    pitch_deviation: float | None = result(
        MICRONS, "Deviation of one pitch, ±", "EP", TABLE_9, group=INSPECTION
    )
    accumulated_deviation: float | None = result(
        MICRONS, "Accumulated pitch deviation, ±", "EPL", TABLE_9, group=INSPECTION
    )
    deviation_length: float | None = result(
        LENGTH, "Length for that deviation", "L", TABLE_9, group=INSPECTION
    )
    flank_deviation: float = result(
        ARC_MINUTES, "Deviation of the flank angle, ±", "", "Table 10", group=INSPECTION
    )
    coaxiality: float = result(
        LENGTH,
        "Coaxiality of the crests to the part's axis",
        "",
        "Clause 7.6",
        decimals=3,
        group=INSPECTION,
    )
    flank_roughness: float = result(
        MICRONS, "Roughness of flanks and crests", "Ra", "Clause 7.3", group=INSPECTION
    )
    root_roughness: float = result(
        MICRONS, "Roughness of the rest", "Ra", "Clause 7.3", group=INSPECTION
    )
    drawing_note: str = result(TEXT, "Note for the drawing", "", "Clause 6.6", group=INSPECTION)
    group_drawing_note: str | None = result(
        TEXT, "Note for a group drawing", "", "Clause 6.6", group=INSPECTION
    )

    form: ThreadForm
    standard_key: str = "OST"
    thread_span: tuple[float, float] = (0.0, 0.0)  # of a screw: from and to what height
