"""The working of a screw pair, continued: its core, journals, stability, turns and nut."""

import math
from typing import NamedTuple

from ..declaring.check import UNCONFIRMED, Rule
from ..declaring.fields import Field
from ..declaring.formula import constant, least, sqrt
from ..declaring.language import mark
from ..declaring.sources import MECHANICS, OWN_RULE, Source
from ..declaring.step import quantity
from ..declaring.units import LENGTH, NUMBER, PRESSURE, RPM
from ..declaring.working import Work
from .ends.rating import rate_drives
from .pair_fields import ScrewPairParameters
from .pair_results import CORE, TURNS
from .pair_sizes import PairSizes, nut_is_fixing
from .permitted import (
    CONFIRMED,
    END_FIXINGS,
    FIXING_NUT,
    ONE_SOURCE,
    RECALLED,
    STEEL_MODULUS,
    Limit,
    Permitted,
)

_UNDERCUT = quantity(LENGTH, "Undercut: diameter", "df")
_JOURNAL = quantity(LENGTH, "Thinnest step of the driven end", "dj")
_JOURNAL_LIMIT = quantity(PRESSURE, "Permitted torsion", "[τj]")
_PLAIN = quantity(LENGTH, "Length of both plain ends", "lp")
_LONGER_END = quantity(LENGTH, "Length of the longer plain end", "l0")
_FIXING = quantity(LENGTH, "Least length of a nut that holds the screw straight", "Hmin")
_EULER = quantity(PRESSURE, "Critical stress by Euler", "σE")
_LINE = quantity(PRESSURE, "Critical stress by the line of Tetmajer and Yasinsky", "σL")
_WHIRL = quantity(NUMBER, "Constant of the end fixing", "C")
_MOST_SPEED = quantity(RPM, "Permitted speed", "[n]")
_ROOT_WIDTH = quantity(LENGTH, "Width of a turn at its root", "b")
_SCREW_SHEAR = quantity(PRESSURE, "Screw: permitted shear", "[τ1]")
_UTMOST = mark("Value that no source allows")

LONGER_NUT = mark("Use a longer nut, or a larger thread.")
_STIFFER = mark("Use a larger thread, a shorter screw, or stiffer ends.")
_THICKER = mark("Make the nut or its flange thicker.")
_CORE = Rule(mark("Strength of the core"), PRESSURE, mark("Use a larger thread."))
_TWIST = Rule(
    mark("Torsion of the journal"),
    PRESSURE,
    mark("Use a thicker journal, or say that the screw is driven at its other end."),
)
_STROKE = Rule(mark("Travel of the nut"), LENGTH, mark("Make the screw longer."), True, True)
_BUCKLING = Rule(mark("Safety against buckling"), NUMBER, _STIFFER, at_least=True)
_NUT_FIXES = Rule(
    mark("Length of the nut as a fixed end"),
    LENGTH,
    mark("A shorter nut acts as a pinned end. Lengthen it, or guide the screw."),
    at_least=True,
    is_condition=True,
)
_CRITICAL_SPEED = Rule(mark("Critical speed"), RPM, _STIFFER)
_SHEAR_OF_SCREW = Rule(mark("Shear of the screw's turns"), PRESSURE, LONGER_NUT)
_NUT_RULES = {
    "nut_shear": Rule(mark("Shear of the nut's turns"), PRESSURE, LONGER_NUT),
    "nut_bending": Rule(mark("Bending of the nut's turns"), PRESSURE, LONGER_NUT),
    "nut_tension": Rule(mark("Tension of the nut's body"), PRESSURE, _THICKER),
    "flange_crushing": Rule(mark("Crushing of the flange"), PRESSURE, _THICKER),
    "flange_shear": Rule(mark("Shear of the flange"), PRESSURE, _THICKER),
}


class Thread(NamedTuple):
    """Its numbers are those of the steps."""

    diameter: float
    pitch: float
    lead: float
    pitch_diameter: float
    root: float
    nut_root: float
    nut_length: float
    turns: float


def limit_of(work: Work, what: str | Field, permitted: Permitted, name: str = "") -> float | None:
    """The step of the limit that the parameter `name`, or else `what`, overrides."""
    name = name or str(what)
    limit: Limit = getattr(permitted, name)
    return work.step(what, limit.value, limit.source, override=name)


def check_limit(work: Work, rule: Rule, value: float, most: float | None, limit: Limit) -> None:
    utmost = limit.utmost
    if utmost and most and value > most:
        symbol = f"{getattr(value, 'symbol', '')[:1]}max"
        utmost = work.step(quantity(rule.kind, _UTMOST, symbol), utmost, limit.source)
    work.check(rule, value, most, limit.doubt, utmost)


def rate_strength(
    work: Work,
    p: ScrewPairParameters,
    permitted: Permitted,
    sizes: PairSizes,
    thread: Thread,
    torque: float,
) -> float | None:
    """Gives the safety against buckling."""
    work.begin(CORE.title)
    load, core = work.given("load"), thread.root
    if sizes.ends.undercut:
        core = work.step(_UNDERCUT, sizes.ends.undercut.diameter, p.source_of("undercut_diameter"))
    axial = work.step("axial_stress", 4 * load / (math.pi * core**2), CONFIRMED)
    torsion = work.step("torsion_stress", _torsion(torque, core), CONFIRMED)
    stress = work.step("equivalent_stress", sqrt(axial**2 + 3 * torsion**2), CONFIRMED)
    strength = limit_of(work, "yield_stress", permitted)
    safety = limit_of(work, "yield_safety", permitted)
    most = work.step(
        "permitted_stress", strength / safety if strength and safety else None, CONFIRMED
    )
    work.check(_CORE, stress, most)
    _journal(work, p, sizes, torque, most)
    buckling = _stability(work, p, permitted, sizes, thread, strength)
    _turns(work, p, permitted, sizes, thread, strength)
    return buckling


def _torsion(torque: float, diameter: float) -> float:
    return 16000 * torque / (math.pi * diameter**3)


def _journal(
    work: Work, p: ScrewPairParameters, sizes: PairSizes, torque: float, most: float | None
) -> None:
    if not any(sizes.ends.steps):
        return
    work.leave_out(mark("the journals in bending and compression"))
    driven = [size for end, size in sizes.journal.items() if p.driven_end in ("either", end)]
    if driven:
        journal = work.step(_JOURNAL, min(driven), MECHANICS, p.label_of("driven_end"))
        stress = work.step("journal_torsion", _torsion(torque, journal), MECHANICS)
        most = work.step(_JOURNAL_LIMIT, most and most / sqrt(constant(3, most)), MECHANICS)
        work.check(_TWIST, stress, most)
    rate_drives(work, p, sizes.ends.drives, torque, most)


def _free_length(work: Work, p: ScrewPairParameters, sizes: PairSizes, nut: float) -> float:
    """From the screw's end to the middle of the nut, where that is farthest."""
    plain = sizes.ends.plain
    travel = work.step("screw_length", sizes.length, p.source_of("length")) - nut
    if any(plain):
        travel -= work.step(_PLAIN, sum(plain), MECHANICS, mark("as modelled"))
    travel = work.step("nut_travel", max(travel, 0.0), MECHANICS)
    if p.stroke:
        work.check(_STROKE, travel, work.given("stroke"))
    length = travel + nut / 2
    if any(plain):
        length += work.step(_LONGER_END, max(plain), MECHANICS, mark("as modelled"))
    return work.step("unsupported_length", length, RECALLED, override="free_length")


def _stability(
    work: Work,
    p: ScrewPairParameters,
    permitted: Permitted,
    sizes: PairSizes,
    thread: Thread,
    strength: float | None,
) -> float | None:
    work.begin(mark("Stability of the screw"))
    length, safety = _free_length(work, p, sizes, thread.nut_length), None
    limit, ends = permitted.length_factor, p.label_of("ends")
    factor = work.step("length_factor", limit.value, limit.source, ends, override="length_factor")
    assert factor
    slenderness = work.step("slenderness", 4 * factor * length / thread.root, CONFIRMED)
    modulus = limit_of(work, "modulus", permitted)
    if not p.in_tension:
        if modulus and strength:
            critical = _critical_stress(work, slenderness, modulus, strength)
            safety = critical * (math.pi * thread.root**2) / (4 * work.given("load"))
            safety = work.step("buckling_safety", safety, CONFIRMED)
        work.check(_BUCKLING, safety, limit_of(work, "least_buckling_safety", permitted))
    if nut_is_fixing(p):
        least_nut = work.step(_FIXING, FIXING_NUT * thread.diameter, RECALLED)
        work.check(_NUT_FIXES, thread.nut_length, least_nut, UNCONFIRMED)
    if modulus and p.speed:
        _whirling(work, p, permitted, thread.root, length, modulus)
    elif p.speed:
        work.check(_CRITICAL_SPEED, work.given("speed"), None)
    return safety


def _critical_stress(work: Work, slenderness: float, modulus: float, strength: float) -> float:
    euler = constant(math.pi, modulus) ** 2 * modulus / slenderness**2
    limits = [work.step(_EULER, euler, CONFIRMED), strength]
    # For mild steel, and for a stronger one.
    start, fall, euler_from = (310, 1.14, 104) if strength < 300 else (335, 0.62, 89)
    if slenderness < euler_from:
        limits.append(work.step(_LINE, start - fall * slenderness, CONFIRMED))
    return work.step("critical_stress", least(*limits), CONFIRMED)


def critical_speed(constant_of_ends: float, root: float, length: float, modulus: float) -> float:
    """A lighter metal whirls later than this says."""
    speed = constant_of_ends * root / length**2
    return speed if modulus == STEEL_MODULUS else speed * sqrt(modulus / STEEL_MODULUS)


def _whirling(
    work: Work,
    p: ScrewPairParameters,
    permitted: Permitted,
    root: float,
    length: float,
    modulus: float,
) -> None:
    ends = work.step(_WHIRL, END_FIXINGS[p.ends][1], MECHANICS, p.label_of("ends"))
    critical = work.step("critical_speed", critical_speed(ends, root, length, modulus), MECHANICS)
    share = limit_of(work, "speed_share", permitted)
    assert share
    most = work.step(_MOST_SPEED, share * critical, CONFIRMED)
    work.check(_CRITICAL_SPEED, work.given("speed"), most)


def _turns(
    work: Work,
    p: ScrewPairParameters,
    permitted: Permitted,
    sizes: PairSizes,
    thread: Thread,
    strength: float | None,
) -> None:
    work.begin(TURNS.title)
    load, nut, root, turns = work.given("load"), sizes.nut, thread.nut_root, thread.turns
    width = (
        0.65 * thread.pitch - 2 * work.given("clearance") if p.clearance else 0.65 * thread.pitch
    )
    width = work.step(_ROOT_WIDTH, width, OWN_RULE if p.clearance else CONFIRMED)
    shear = work.step("screw_shear", load / (math.pi * thread.root * width * turns), CONFIRMED)
    work.check(
        _SHEAR_OF_SCREW, shear, work.step(_SCREW_SHEAR, strength and 0.2 * strength, ONE_SOURCE)
    )

    def check(name: str, stress: float, source: Source, limit: str) -> None:
        stress, most = work.step(name, stress, source), limit_of(work, limit, permitted)
        check_limit(work, _NUT_RULES[name], stress, most, getattr(permitted, limit))

    check("nut_shear", load / (math.pi * root * width * turns), CONFIRMED, "nut_shear_limit")
    bending = 3 * load * (root - thread.pitch_diameter) / (math.pi * root * width**2 * turns)
    check("nut_bending", bending, RECALLED, "nut_bending_limit")
    outer = work.step("nut_diameter", nut.diameter, p.source_of("outer_diameter"))
    # With 30 % more for its torsion.
    check(
        "nut_tension", 5.2 * load / (math.pi * (outer**2 - root**2)), RECALLED, "nut_tension_limit"
    )
    if nut.flange_diameter and nut.flange_thickness:
        flange = work.step(
            "nut_flange_diameter", nut.flange_diameter, p.source_of("flange_diameter")
        )
        crushing = 4 * load / (math.pi * (flange**2 - outer**2))
        check("flange_crushing", crushing, RECALLED, "nut_crushing_limit")
        height = work.step(
            "nut_flange_thickness", nut.flange_thickness, p.source_of("flange_thickness")
        )
        check("flange_shear", load / (math.pi * outer * height), RECALLED, "nut_shear_limit")
