"""The tables by which a roller chain is rated, and where they come from."""

import math
import re
from functools import cache
from typing import NamedTuple

from ..declaring.language import mark
from ..declaring.sources import Publication, Status
from ..declaring.tables import Row, optional, read_table
from .chains import Chain

METHOD = Publication(
    mark("Chain drive textbooks"),
    mark("Machine elements: the calculation of roller chain drives by joint pressure"),
    mark(
        "The method of the Russian textbooks, as reproduced in course programs and projects. "
        "No textbook was seen in the original, and it is no standard."
    ),
)
ANSI = Publication(
    "ANSI B29.1",
    mark("ANSI B29.1. Precision power transmission roller chains: horsepower ratings"),
    mark("The standard itself was not seen. Its formulas give a printed table within 2.5 %."),
)
MAKERS = Publication(
    mark("Chain makers"),
    mark("Engineering guides of chain makers: Diamond, Tsubaki, HKK, Renold"),
    mark("They disagree on the least number of teeth and on lubrication."),
)
CATALOGUE = Publication(
    mark("Chain tables"),
    mark("GOST 13568 and ISO 606. Roller and bush chains; catalogues of Renold and Donghua"),
)
SPROCKETS = Publication(
    mark("GOST 591-69"), mark("GOST 591-69. Sprockets for roller and bush chains")
).cited(Status.PRINTED, mark("Table 1"))
CONFIRMED, ONE_SOURCE = METHOD.cited(Status.TWO_SOURCES), METHOD.cited(Status.ONE_SOURCE)
RECALLED = METHOD.cited(Status.RECALLED)

_ANSI_NAME = re.compile(r"\d+([AC])-\d")
RATIO_TOLERANCE = 3.0  # per cent
MOST_TEETH = 120
MOST_STEP_UP, STEP_UP_TEETH = 3.0, 25  # both recalled
# With more sprockets. Makers give the wraps, in degrees; the rest is recalled.
LEAST_WRAP, UTMOST_WRAP = 120.0, 90.0
IDLER_MESH = 3.0  # teeth
SHORTEST_SPAN, LONGEST_SPAN = 4.0, 80.0  # pitches
PER_SPROCKET = 0.9  # what each sprocket after the second leaves of the rating
# The whole play at the middle of a slack span, as a share of it: in ordinary and harsh service.
SLACK, MOST_SLACK = (0.04, 0.02), 0.06
# What a cranked link leaves of the plates' fatigue strength: Tsubaki's guide, table 2.1.
CRANKED_LINK = 0.65
FASTEST_RATED = 22.0  # m/s: no printed rating was seen for a faster chain
SLOW = 3.05  # m/s: up to here a maker allows oiling with a can
LEAST_PITCH = 12.7  # where the textbook's tables start

DYNAMIC = {"steady": 1.0, "moderate": 1.35, "heavy": 1.8}
ANSI_DYNAMIC = {"steady": 1.0, "moderate": 1.3, "heavy": 1.5}
ADJUSTMENT = {"shaft": 1.0, "idler": 1.1, "none": 1.25}
SHIFTS = (1.0, 1.25, 1.45)
LENGTH_FACTORS = (25.0, 30.0, 50.0, 60.0), (1.25, 1.0, 1.0, 0.8)  # by the distance in pitches
STRANDS = {1: 1.0, 2: 1.7, 3: 2.5, 4: 3.0}
ANSI_STRANDS = {1: 1.0, 2: 1.7, 3: 2.5, 4: 3.3, 5: 3.9, 6: 4.6}
# The greatest chain speed, m/s, and the factor in clean surroundings.
LUBRICATION = {
    "periodic": (4.0, 1.5),
    "grease": (8.0, 1.0),
    "drip": (10.0, 1.0),
    "bath": (12.0, 0.8),
    "pump": (math.inf, 0.8),
}
# Pitch up to -> recommended and ultimate speed of the small sprocket.
SPEEDS = (
    *((12.7, (1250, 3100)), (15.875, (1000, 2300)), (19.05, (900, 1800)), (25.4, (800, 1200))),
    *((31.75, (630, 1000)), (38.1, (500, 900)), (44.45, (400, 600)), (50.8, (300, 450))),
    (math.inf, (None, None)),
)
# Slope up to -> factors of the sag and of the shaft load.
LAYOUTS = ((20, (6.0, 1.15)), (40, (4.0, 1.15)), (70, (1.5, 1.05)), (90, (1.0, 1.05)))
# By pitch, a maker's greatest chain speed for oiling by hand and in a bath.
_OILING = {
    12.7: (1.52, 11.68),
    15.875: (1.27, 10.16),
    19.05: (1.12, 9.14),
    25.4: (0.86, 7.62),
    31.75: (0.76, 6.6),
    38.1: (0.66, 6.1),
    44.45: (0.58, 5.59),
    50.8: (0.51, 5.08),
}


class Oiling(NamedTuple):
    by_hand: float
    in_bath: float
    status: Status


@cache
def oiling_speeds(pitch: float) -> Oiling:
    """Other pitches take the law that fits the maker's table within 4 %."""
    if pitch in _OILING:
        return Oiling(*_OILING[pitch], Status.ONE_SOURCE)
    return Oiling(round(11.2 * pitch**-0.78, 2), round(53.5 * pitch**-0.6, 2), Status.COMPUTED)


def lubrication_for(pitch: float, velocity: float) -> str:
    """Drip for a slow drive; then a bath, while both the textbook and the maker allow it."""
    if velocity > min(oiling_speeds(pitch).in_bath, LUBRICATION["bath"][0]):
        return "pump"
    return "drip" if velocity <= SLOW else "bath"


def oiling_factor(lubrication: str, surroundings: str, velocity: float) -> float:
    is_slow = velocity < 4
    if surroundings == "dusty":
        return (1.8 if is_slow else 3.0) if lubrication == "periodic" else 1.3
    if surroundings == "dirty":  # The books give only the figures for poor lubrication.
        return 3.0 if is_slow else 6.0
    return LUBRICATION[lubrication][1]


def least_teeth(pitch: float, velocity: float) -> tuple[int, int]:
    """What makers advise at this speed, and what the most lenient one allows."""
    if velocity <= SLOW:
        return 15, 12
    return 17 if velocity <= oiling_speeds(pitch).in_bath else 25, 13


@cache
def pressures(pitch: float) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The speeds of this pitch's row, and the pressures that it permits; none above 50.8 mm."""
    rows = [r for r in read_table("joint_pressure") if float(r["pitch_up_to"]) >= pitch - 1e-9]
    band = [row for row in rows if row["pitch_up_to"] == rows[0]["pitch_up_to"]]
    return tuple(float(r["speed"]) for r in band), tuple(float(r["pressure"]) for r in band)


@cache
def chain_data() -> dict[str, Row]:
    return {row["designation"]: row for row in read_table("chain_data")}


class Listed(NamedTuple):
    """What the tables know of a chain."""

    load: float | None
    mass: float | None
    area: float | None
    status: Status


@cache
def listed(designation: str) -> Listed:
    row = chain_data().get(designation, {})
    load, mass, area = (optional(row.get(name, "")) for name in ("load", "mass", "area"))
    doubtful = {"unconfirmed": Status.ONE_SOURCE, "recalled": Status.RECALLED}
    status = doubtful.get(row.get("status", ""), Status.TWO_SOURCES)
    return Listed(load and 1000 * load, mass, area, status)


class AnsiConstants(NamedTuple):
    """With each, how many times its rating a chain may take before no source would allow it."""

    plates: float
    plates_utmost: float
    rollers: float
    rollers_utmost: float
    status: Status


def ansi_constants(chain: Chain, breaking_load: float | None) -> AnsiConstants:
    """ANSI's own chains have theirs. Any other is rated as the one of its pitch and its build."""
    if chain.designation == "085":  # No. 41
        return AnsiConstants(0.0022, 1, 3.4, 1, Status.TWO_SOURCES)
    if own := _ANSI_NAME.fullmatch(chain.designation):
        return AnsiConstants(0.004, 1, 29 if own[1] == "C" else 17, 1, Status.TWO_SOURCES)
    # An ANSI strand breaks at 86 t² newtons, and no. 41 at half of that.
    if breaking_load and breaking_load < 0.75 * 86 * chain.pitch**2 * chain.strands:
        return AnsiConstants(0.0022, 2.25, 3.4, 5, Status.OURS)
    # Printed ratings of B chains are up to a quarter above the formula.
    return AnsiConstants(0.004, 1.25, 17, 1, Status.OURS)
