"""The three standards of a tooth: which is a chain's own, and what each gives the rim."""

import math
from typing import NamedTuple

from ..declaring.language import mark, tr
from ..declaring.tables import banded, rounded, rounded_down
from . import rim as table_2
from .chain_list import CUSTOM, Chain
from .tooth import AnsiForm, IsoForm, Profile, ToothForm

GOST, ISO, ANSI = "GOST", "ISO", "ANSI"
_TITLES = {GOST: mark("GOST 591-69"), ISO: "ISO 606", ANSI: "ANSI B29.1"}
_INCH = 25.4
# Strands up to -> share of the inner width; ISO's up to a pitch of 12.7 mm, and above.
_ISO_WIDTHS = ((1, (0.93, 0.95)), (3, (0.91, 0.93)), (8, (0.88, 0.93)))
_ANSI_WIDTHS = ((1, 0.93), (3, 0.90), (8, 0.88))


class RimSizes(NamedTuple):
    """A standard's cross-section, before it is fitted to the wheel."""

    tooth_width: float
    side_radius: float
    rounding_depth: float
    fillet: float


def title_of(form: str) -> str:
    return tr(_TITLES[form])


def own_form(chain: Chain) -> str:
    """A custom chain has none, and takes GOST's. Trade chains take ISO's, which is the loosest."""
    if chain.designation == CUSTOM or chain.standard.startswith(GOST):
        return GOST
    return ANSI if _has_ansi_number(chain) or chain.designation == "25H" else ISO


def _has_ansi_number(chain: Chain) -> bool:
    return any(alias.startswith(ANSI) for alias in chain.aliases)


def profile_of(
    form: str, chain: Chain, teeth: int, has_offset: bool = False, play: float = 0.0
) -> Profile:
    sizes = chain.pitch, chain.roller_diameter, teeth
    if form == GOST:
        return ToothForm(*sizes, has_offset, play)
    return IsoForm(*sizes, play=play) if form == ISO else AnsiForm(*sizes, play=play)


def rim_sizes(form: str, chain: Chain) -> RimSizes:
    if form == GOST:
        return RimSizes(
            rounded(table_2.tooth_width(chain), 1),
            table_2.least_side_radius(chain),
            table_2.rounding_depth(chain),
            table_2.standard_fillet(chain),
        )
    pitch = chain.pitch
    # These rims lie close under the chain's plates, which GOST's fillet would reach.
    fillet = rounded_down(0.04 * pitch, 1)
    if form == ANSI:
        width = banded(chain.strands, _ANSI_WIDTHS) * _nominal_width(chain) - 0.006 * _INCH
        return RimSizes(rounded(width, 2), rounded(1.063 * pitch, 1), rounded(pitch / 2, 2), fillet)
    width = banded(chain.strands, _ISO_WIDTHS)[pitch > 12.7] * chain.inner_width
    relief = (0.06 if chain.designation == "085" else 0.13) * pitch
    depth = math.sqrt(relief * (2 * pitch - relief))
    return RimSizes(rounded(width, 1), rounded(pitch, 1), rounded(depth, 1), fillet)


def _nominal_width(chain: Chain) -> float:
    """ANSI goes by the width in 32nds of an inch; the list has ISO 606's least, just below it."""
    if not _has_ansi_number(chain):
        return chain.inner_width
    return rounded(32 * chain.inner_width / _INCH) * _INCH / 32


def rim_diameter(form: str, chain: Chain, teeth: int, relaxed: bool = False) -> float | None:
    """The greatest that clears the chain's plates. ISO's rule serves ANSI's form too."""
    if form == GOST or chain.plate_height is None:
        return table_2.rim_diameter(chain, teeth, relaxed)
    across_links = chain.pitch / math.tan(math.pi / teeth)
    return rounded_down(across_links - 1.04 * chain.plate_height - 0.76)
