"""What a sprocket's table says of its tooth form: symbols, sources and notes."""

from ..declaring.fields import declared
from ..declaring.language import mark, tr
from ..declaring.verdict import GIVEN, RECALLED
from .chain_list import CUSTOM, Chain
from .forms import ANSI, GOST, ISO, own_form, title_of
from .sprocket_fields import OURS, TABLE_1, TABLE_2, TABLE_3, Sprocket, SprocketParameters

ISO_SYMBOLS = {
    "tip_diameter": "da",
    "pitch_diameter": "d",
    "root_diameter": "df",
    "seat_diameter": "2ri",
    "root_radius": "ri",
    "root_angle": "α/2",
    "head_radius": "re",
    "side_radius": "rx",
    "rim_diameter": "dg",
    "rim_fillet": "ra",
}
SECOND_HAND = {ISO: mark("ISO 606, second-hand"), ANSI: mark("ANSI B29.1, second-hand")}
_WITH_PLAY = (
    "root_diameter",
    "greatest_chord",
    "seat_diameter",
    "root_radius",
    "transition_radius",
    "head_radius",
)


def sources(p: SprocketParameters, chain: Chain, limited: set[str]) -> dict[str, str]:
    """Those that are not the declared ones. `limited` are the results that have limits."""
    found, cited = {}, {name: field.source for name, field in declared(Sprocket).items()}
    if p.tooth_form != GOST:
        instead = {
            TABLE_1: SECOND_HAND[p.tooth_form],
            TABLE_2: RECALLED,
            TABLE_3: mark("GOST 591-69, Table 3"),
            cited["roughness"]: mark("GOST 591-69, clause 2.2"),
        }
        found = {name: instead[source] for name, source in cited.items() if source in instead}
        if chain.strands <= (3 if p.tooth_form == ISO else 1):
            found["tooth_width"] = found["overall_width"] = SECOND_HAND[p.tooth_form]
    if not p.is_automatic("lightening_hole_diameter"):
        found["hole_diameter"] = GIVEN
    if not p.is_automatic("lightening_circle_diameter"):
        found["hole_circle"] = GIVEN
    if p.thickness:
        found["tooth_width"] = GIVEN
    elif p.whole_width and p.tooth_form != GOST:
        found["tooth_width"] = OURS
    for name in _WITH_PLAY if p.seat_play else ():
        found[name] = tr("{source}, with the play", source=tr(found.get(name, cited[name])))
    for name in limited if p.tooth_form != GOST else ():
        found[name] = tr("{source}; limits of GOST 591-69", source=tr(found[name]))
    return found


def form_warnings(p: SprocketParameters) -> list[str]:
    unused = tr("The larger rim is not used: only GOST 591-69 has it.")
    return [unused] * (p.larger_rim and p.tooth_form != GOST)


def form_notes(p: SprocketParameters, chain: Chain) -> list[str]:
    form, notes = p.tooth_form, []
    if form != own_form(chain) and chain.designation != CUSTOM:
        text = tr(
            "The tooth has the form of {used}; this chain usually runs on that of {own}.",
            used=title_of(form),
            own=title_of(own_form(chain)),
        )
        notes.append(text)
    if form == GOST:
        return notes
    text = tr(
        "{standard} was not seen: the profile is second-hand, and the side rounding, the rim "
        "diameter and its fillet are recalled. The limits, run-outs and roughness are not its "
        "own, but borrowed from GOST 591-69.",
        standard=title_of(form),
    )
    notes.append(text)
    if form == ISO:
        notes.append(
            tr("ISO 606 allows a range of spaces and of tips. Taking the middle is our choice.")
        )
    if form == ISO and not 9 <= p.teeth <= 150:
        notes.append(tr("The formulas of ISO 606 are used beyond its 9 to 150 teeth."))
    return notes
