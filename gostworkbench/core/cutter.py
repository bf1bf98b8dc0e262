"""Tools that cut sprockets: the hob's basic rack (Table 4) and the disc cutter (Table 5)."""

import cmath
import math
from dataclasses import dataclass, replace

from .chain_rules.chains import Chain, resolve_chain
from .chain_rules.sprocket_fields import ToothingParameters
from .chain_rules.tooth import ToothForm
from .declaring.fields import Option, parameter, result
from .declaring.language import mark, tr
from .declaring.model import Result
from .declaring.tables import banded
from .declaring.units import ANGLE, CHOICE, COUNT, LENGTH, NUMBER, TEXT
from .plane.geometry import Sketch, Wires
from .plane.outline import Arc, Line, Outline, Segment, circles_cross, short_arc, symmetric
from .sprocket import chain_name, profile_sizes

TABLE_4 = mark("Table 4")
TABLE_5 = mark("Table 5")
BOTH_TABLES = mark("Tables 4 and 5")

# Teeth up to -> cutter number, its range, design tooth count.
_DISC_CUTTERS = (
    (8, (1, "7–8", 7.5)),
    (11, (2, "9–11", 10.0)),
    (17, (3, "12–17", 14.0)),
    (35, (4, "18–35", 25.0)),
    (math.inf, (5, "≥ 36", 56.0)),
)
# Which cutter takes 1.14, 1.11 or 1.08 pitches is lost; the widest satisfies every reading.
_DISC_WIDTH = 1.14
# Where the rack's head arc ends. Fitted by simulating the cut; the standard's figure is lost.
_RACK_HEAD_ANGLE = math.radians(36)


@dataclass(frozen=True, kw_only=True)
class CutterParameters(ToothingParameters):
    teeth: int = parameter(
        COUNT, 19, "Teeth", "Of the sprocket to be cut.", symbol="z", low=7, high=300
    )
    tool: str = parameter(
        CHOICE,
        "disc",
        "Tool",
        "A disc cutter cuts one space at a time; a hob generates them all.",
        options=(
            Option("disc", "disc cutter", ("дисковая фреза",)),
            Option(
                "hob",
                "basic rack of a hob",
                ("рейка червячной фрезы", "червячная фреза", "рейка", "rack"),
            ),
        ),
    )


@dataclass(frozen=True, kw_only=True)
class Cutter(Result):
    chain_name: str = result(TEXT, "Mating chain")
    cutter_number: int | None = result(COUNT, "Cutter number", "№", TABLE_5, headline=True)
    tooth_range: str | None = result(TEXT, "For tooth counts", "z", TABLE_5, headline=True)
    design_teeth: float | None = result(NUMBER, "Design tooth count", "z1", TABLE_5)
    root_radius: float = result(
        LENGTH, "Radius of the tool's head", "r", BOTH_TABLES, decimals=2, headline=True
    )
    transition_radius: float = result(LENGTH, "Transition radius", "r1", BOTH_TABLES, decimals=2)
    head_radius: float = result(LENGTH, "Radius of the tool's root", "r2", BOTH_TABLES, decimals=2)
    center_offset: float = result(LENGTH, "Offset of the arc centres", "e", BOTH_TABLES, decimals=2)
    root_angle: float | None = result(ANGLE, "Half angle of the tool's head", "α", TABLE_5)
    transition_angle: float | None = result(ANGLE, "Transition angle", "β", TABLE_5)
    straight_length: float | None = result(LENGTH, "Straight part", "FG", TABLE_5, decimals=2)
    transition_x: float | None = result(LENGTH, "Centre O1, x", "x1", TABLE_5, decimals=2)
    transition_y: float | None = result(LENGTH, "Centre O1, y", "y1", TABLE_5, decimals=2)
    head_x: float | None = result(LENGTH, "Centre O2, x", "x2", TABLE_5, decimals=2)
    head_y: float | None = result(LENGTH, "Centre O2, y", "y2", TABLE_5, decimals=2)
    cutter_width: float | None = result(
        LENGTH, "Cutter width, at least", "B", TABLE_5, decimals=2, headline=True
    )
    rack_pitch: float | None = result(
        LENGTH, "Rack pitch", "tn", TABLE_4, decimals=2, headline=True
    )
    auxiliary_radius: float | None = result(LENGTH, "Auxiliary radius", "r0", TABLE_4, decimals=2)
    root_depth: float | None = result(
        LENGTH, "Depth below the reference line", "H1", TABLE_4, decimals=2, headline=True
    )
    flank_radius: float | None = result(
        LENGTH, "Radius of the hollow flank", "r3", "Reconstructed", decimals=2
    )


def calculate_cutter(p: CutterParameters) -> Cutter:
    chain, warnings = resolve_chain(p)
    if p.tool == "hob" and p.teeth < 9:
        raise p.error("teeth", tr("a hob cuts 9 teeth or more. Use a disc cutter."))
    cutter = _rack(chain, p) if p.tool == "hob" else _disc_cutter(chain, p)
    assert isinstance(cutter.geometry, Wires)
    return replace(
        cutter,
        chain_name=chain_name(chain),
        chosen=chain.sizes(),
        sketches=(Sketch("CutterProfile", mark("profile"), cutter.geometry.outlines),),
        warnings=(*warnings, *cutter.warnings),
        notes=(
            *chain.notes(),
            tr("This tool cuts the tooth of GOST 591-69, not that of ISO 606 or ANSI B29.1."),
            *cutter.notes,
        ),
    )


def _disc_cutter(chain: Chain, p: CutterParameters) -> Cutter:
    number, tooth_range, design_teeth = banded(p.teeth, _DISC_CUTTERS)
    form = ToothForm(chain.pitch, chain.roller_diameter, design_teeth, p.offset)
    width = _DISC_WIDTH * chain.pitch
    flank, head = form.flank(0)
    short_of_center = head.center.real - width / 2
    ending: Outline
    if short_of_center >= 0:
        edge = complex(width / 2, head.center.imag + math.sqrt(head.radius**2 - short_of_center**2))
        ending = (short_arc(head.center, head.start, edge),)
    else:
        ending = (head, Line(head.end, complex(width / 2, head.end.imag)))
    return Cutter(
        **profile_sizes(form),
        cutter_number=number,
        tooth_range=tooth_range,
        design_teeth=design_teeth,
        cutter_width=width,
        geometry=Wires((symmetric((*flank, *ending)),)),
        notes=(
            tr(
                "The width is 1.14 pitches, the largest of the three in Table 5. "
                "How the profile meets the cutter's faces is inferred."
            ),
        ),
    )


def _rack(chain: Chain, p: CutterParameters) -> Cutter:
    form = ToothForm(chain.pitch, chain.roller_diameter, p.teeth, p.offset)
    rack_pitch = 1.011 * chain.pitch
    auxiliary_radius = 0.5 * chain.roller_diameter
    convex_radius = auxiliary_radius + form.root_radius
    coarse = chain.pitch > 10
    relief_radius = (0.03 if coarse else 0.05) * chain.pitch
    depth = (0.28 if coarse else 0.23) * chain.pitch + relief_radius

    center = complex(form.offset / 2, 0)
    head = Arc(center, form.root_radius, -math.pi / 2, math.pi / 2 - _RACK_HEAD_ANGLE)
    convex_center = center - cmath.rect(auxiliary_radius, -_RACK_HEAD_ANGLE)
    outwards = cmath.rect(1, cmath.phase(center + form.root_radius - convex_center))
    inflection = convex_center + convex_radius * outwards
    relief_center = complex(rack_pitch / 2, depth - relief_radius)
    chord = relief_center - inflection
    hollow_radius = abs(chord) ** 2 / (2 * (chord / outwards).real)
    if not 0 < hollow_radius < 1000 * chain.pitch:
        raise p.error(
            "tool", tr("the rack cannot be reconstructed for this chain. Use a disc cutter.")
        )
    hollow_center = inflection + hollow_radius * outwards
    relief_start = circles_cross(hollow_center, hollow_radius, relief_center, relief_radius)
    half: list[Segment] = [
        head,
        short_arc(convex_center, head.end, inflection),
        short_arc(hollow_center, inflection, relief_start),
        short_arc(relief_center, relief_start, complex(rack_pitch / 2, depth)),
    ]
    if p.offset:
        half.insert(0, Line(complex(0, head.start.imag), head.start))
    return Cutter(
        root_radius=form.root_radius,
        transition_radius=convex_radius,
        head_radius=relief_radius,
        center_offset=form.offset,
        rack_pitch=rack_pitch,
        auxiliary_radius=auxiliary_radius,
        root_depth=depth,
        flank_radius=hollow_radius,
        geometry=Wires((symmetric(tuple(half)),)),
        warnings=(
            tr(
                "The rack's dimensions are those of Table 4, but its outline is a reconstruction, "
                "not the standard's figure. Check it against GOST 15127-83 before making a hob."
            ),
        ),
    )
