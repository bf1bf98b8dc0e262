"""Which section and datum diameter a V-belt pulley has."""

import math

from ..belt_rules.sections import Section, sections, standard_diameters
from ..declaring.language import number, tr
from ..declaring.tables import rounded
from ..pulley import PulleyParameters, calculate_pulley
from .matching import Candidate, Matches, Size, ranked
from .readings import PulleyReadings


def identify_pulley(r: PulleyReadings) -> Matches:
    if r.groove_pitch and r.grooves == 1:
        raise r.error("groove_pitch", tr("a single groove has no pitch. Leave it empty."))
    if not r.outside_diameter:
        raise r.ask_for("outside_diameter", tr("measure it over the edges of the grooves."))
    if not (r.top_width or r.groove_pitch):
        raise r.ask_for("top_width", tr("measure it, or the pitch of the grooves."))
    return ranked(
        r,
        (_variants(r, section, r.outside_diameter) for section in sections().values()),
        lambda values: calculate_pulley(PulleyParameters.read(values)),
    )


def _variants(r: PulleyReadings, section: Section, outside: float) -> list[Candidate]:
    """A pulley may be turned to any diameter, but a standard one is far more likely."""
    datum = outside - 2 * section.above_datum
    if datum < 2 * section.below_datum + section.datum_width:  # The grooves would meet.
        return []
    standard = min(standard_diameters(), key=lambda diameter: abs(diameter - datum))
    rarities = {rounded(datum, 1): 3.0, rounded(datum): 2.0} | {standard: 0.0}
    return [_candidate(r, section, diameter, rarity) for diameter, rarity in rarities.items()]


def _candidate(r: PulleyReadings, section: Section, datum: float, rarity: float) -> Candidate:
    slope = math.tan(math.radians(section.groove_angle(datum)) / 2)
    top = section.datum_width + 2 * section.above_datum * slope
    pitch_limit = section.groove_pitch_tolerance
    sizes = {
        "groove_depth": Size(section.above_datum + section.below_datum, plus=0.6, wear=0.6),
        "groove_pitch": Size(section.groove_pitch, pitch_limit, pitch_limit),
        # Catalogues give the belt's own width. Rounded edges read as wear does.
        "top_width": Size(
            top, max(top - section.top_width, 0), wear=0.06 * top + 1.5 * section.edge_radius
        ),
        # The rim follows the datum diameter, which is made to about h11.
        "outside_diameter": Size(
            datum + 2 * section.above_datum, 0.05 * datum ** (1 / 3), wear=-0.3, tells=False
        ),
    }
    if r.grooves == 1:
        del sizes["groove_pitch"]
    remarks = []
    if rarity:
        remarks.append(
            tr("This datum diameter is not a standard one: it follows from your reading.")
        )
    if not r.grooves:
        remarks.append(tr("The number of grooves is not given. Enter it before you make the part."))
    return Candidate(
        name=f"{section.shown} Ø{number(datum)}",
        values={"section": section.name, "datum_diameter": datum}
        | ({"grooves": r.grooves} if r.grooves else {}),
        sizes=sizes,
        rarity=rarity,
        remarks=tuple(remarks),
        is_complete=bool(r.grooves),
    )
