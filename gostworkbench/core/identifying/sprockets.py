"""Which chain a sprocket is for, or which chain this is, and how worn."""

import math
from collections.abc import Iterator
from functools import cache

from ..chain_rules.chain_list import Chain, chains
from ..chain_rules.forms import ANSI, GOST, ISO, own_form, profile_of, rim_sizes, title_of
from ..chain_rules.tooth import Toothing
from ..declaring.language import tr
from ..sprocket import SprocketParameters, calculate_sprocket
from .chain_wear import MOST_WEAR, wear_remark
from .matching import Candidate, Matches, Size, ranked
from .readings import SprocketReadings

_USUAL_LINKS = 10
_OF_THE_CHAIN = ("roller_diameter", "inner_width", "chain_length")
_FORMS = (GOST, ISO, ANSI)
# Any form runs on any chain, but most sprockets have their chain's own.
_OTHER_FORM = 0.1


def identify_sprocket(r: SprocketReadings) -> Matches:
    _require_enough(r)
    lines = (list(_variants(r, group)) for group in same_sprockets() if _may_be(r, group[0]))
    return ranked(r, lines, lambda values: calculate_sprocket(SprocketParameters.read(values)))


def _require_enough(r: SprocketReadings) -> None:
    has_diameter = r.tip_diameter or r.root_diameter
    if r.strand_spacing and r.strands == 1:
        raise r.error("strand_spacing", tr("a single strand has none. Give the number of strands."))
    if r.tip_diameter and r.root_diameter and r.root_diameter >= r.tip_diameter:
        raise r.error("root_diameter", tr("it must be less than the size across the tips."))
    if r.chain_length and not r.links:
        raise r.ask_for("links", tr("count the links in the length that you measured."))
    if has_diameter and not r.teeth:
        raise r.ask_for("teeth", tr("count them, as a diameter says nothing without them."))
    if has_diameter or r.chain_length:
        return
    if r.links or r.roller_diameter or r.inner_width:
        raise r.ask_for("chain_length", tr("pull the chain taut, and measure 6 to 10 links."))
    if r.teeth:
        raise r.ask_for("tip_diameter", tr("measure it, or the size across the roots."))
    raise r.ask_for("teeth", tr("count them. With only the chain in hand, measure its length."))


def _may_be(r: SprocketReadings, chain: Chain) -> bool:
    """A coarse sieve, which spares working out the teeth of every chain."""
    diameter = r.tip_diameter or r.root_diameter
    if r.teeth and diameter:
        pitch_diameter = chain.pitch / math.sin(math.pi / r.teeth)
        if abs(diameter - pitch_diameter) > 2 * chain.pitch:
            return False
    return chain.strands == r.strands


def _take_one_sprocket(one: Chain, other: Chain) -> bool:
    widths = min(max(0.03 * one.inner_width, 0.15), 0.3)
    spacings = one.strand_spacing, other.strand_spacing
    return (
        (one.pitch, one.strands) == (other.pitch, other.strands)
        and abs(one.roller_diameter - other.roller_diameter) <= 0.15
        and abs(one.inner_width - other.inner_width) <= widths
        and (one.strands == 1 or abs((spacings[0] or 0) - (spacings[1] or 0)) <= 0.15)
    )


@cache
def same_sprockets() -> tuple[tuple[Chain, ...], ...]:
    """The listed chains, in groups that take the same sprocket."""
    groups: list[list[Chain]] = []
    for chain in sorted(chains().values(), key=_is_rare):
        fitting = (g for g in groups if all(_take_one_sprocket(chain, other) for other in g))
        if group := next(fitting, None):
            group.append(chain)
        else:
            groups.append([chain])
    return tuple(map(tuple, groups))


def _is_rare(chain: Chain) -> bool:
    return chain.status != "confirmed"


def _rarity(chain: Chain, group: tuple[Chain, ...]) -> float:
    """So that a line bears the name of today's standard chain, if it has one."""
    if not _is_rare(chain):
        return 0.0
    return 0.1 if all(map(_is_rare, group)) else 0.5


def _name(chain: Chain) -> str:
    ansi = [alias for alias in chain.aliases if alias.startswith("ANSI")]
    return f"{chain.designation} ({ansi[0]})" if ansi else chain.designation


def _variants(r: SprocketReadings, group: tuple[Chain, ...]) -> Iterator[Candidate]:
    """Each chain with each tooth form, and each way in which odd teeth may have been measured."""
    ways = {"chord": [True], "diameter": [False], "either": [True, False]}[r.across]
    for chain in group:
        # GOST 591-69 has no tooth for so long a pitch.
        for form in _FORMS if chain.pitch_ratio <= 2 else (ISO,):
            for as_chord in ways if (r.teeth or 0) % 2 else [False]:
                yield _candidate(r, group, chain, form, as_chord)


def _candidate(
    r: SprocketReadings, group: tuple[Chain, ...], chain: Chain, form: str, as_chord: bool
) -> Candidate:
    sizes = _wheel_sizes(r, chain, form, as_chord) | _chain_sizes(r, chain)
    if not (r.tip_diameter or r.root_diameter or r.tooth_width):  # Only the chain is in hand.
        sizes = {name: sizes[name] for name in (*_OF_THE_CHAIN, *sizes)}
    values: dict[str, object] = {"chain": chain.designation, "tooth_form": form}
    remarks, wear = [], None
    if r.chain_length and r.links:
        wear = 100 * (r.chain_length / (r.links * chain.pitch) - 1)
        remarks.append(wear_remark(chain, group, wear, r.chain_length, r.teeth))
    if r.teeth:
        values["teeth"] = r.teeth
    else:
        remarks.append(tr("The number of teeth is not given. Enter it before you make the part."))
    if r.strand_spacing and chain.strand_spacing is None:
        values["strand_spacing"] = r.strand_spacing
    remarks.append(tr("The likeliest tooth form is that of {standard}.", standard=title_of(form)))
    if as_chord and (r.tip_diameter or r.root_diameter):
        remarks.append(tr("The teeth are odd in number, so De and Di are taken as chords."))
    return Candidate(
        name=_name(chain),
        also=tuple(_name(other) for other in group if other is not chain),
        values=values,
        sizes=sizes,
        rarity=_rarity(chain, group) + _OTHER_FORM * (form != own_form(chain)),
        remarks=tuple(remarks),
        is_complete=bool(r.teeth),
        wear=wear,
    )


def _chain_sizes(r: SprocketReadings, chain: Chain) -> dict[str, Size]:
    """Wear lengthens the pitch, shrinks the roller and widens the gap."""
    count = r.links or _USUAL_LINKS
    length, roller, width = count * chain.pitch, chain.roller_diameter, chain.inner_width
    label = tr("Length over {count} links", count=count)
    return {
        "roller_diameter": Size(roller, minus=0.01 * roller, wear=-0.03 * roller),
        "inner_width": Size(width, plus=0.02 * width, wear=0.05 * width),
        "chain_length": Size(length, plus=0.0015 * length, wear=MOST_WEAR * length, label=label),
    }


def _wheel_sizes(r: SprocketReadings, chain: Chain, form: str, as_chord: bool) -> dict[str, Size]:
    width = rim_sizes(form, chain).tooth_width
    # Makers cut anything from the narrowest form's width to the widest one's.
    narrowest, *_, widest = sorted(rim_sizes(each, chain).tooth_width for each in _FORMS)
    sizes = {"tooth_width": Size(width, width - narrowest, widest - width, wear=-0.15 * width)}
    if r.teeth:
        sizes |= _diameters(chain, r.teeth, form, as_chord)
    if chain.strands > 1 and chain.strand_spacing:
        sizes["strand_spacing"] = Size(chain.strand_spacing)
    return sizes


def _diameters(chain: Chain, teeth: int, form: str, as_chord: bool) -> dict[str, Size]:
    toothing = Toothing.cut_to(profile_of(form, chain, teeth, has_offset=True))
    tip, root = toothing.tip_diameter, toothing.form.root_diameter
    # ISO 606 allows a range of tips, of which our form has the middle.
    minus = plus = chain.pitch * (0.125 + 0.8 / teeth if form == ISO else 0.02)
    # ANSI's tables give the pitch diameter less the roller, which is a little above its seat.
    listed = chain.pitch / math.sin(math.pi / teeth) - chain.roller_diameter
    higher = max(listed - root, 0) if form == ANSI else 0.0
    if as_chord:
        # From a tip to one far tip. Jaws that rest on both far tips read less.
        chord = tip * math.cos(math.pi / 2 / teeth)
        minus += chord - tip * (1 + math.cos(math.pi / teeth)) / 2
        tip, root = chord, toothing.form.caliper_size
    return {
        "root_diameter": Size(root, 0.1, higher, wear=-0.06 * chain.pitch),
        "tip_diameter": Size(tip, minus, plus, wear=-0.2 * chain.pitch, tells=False),
    }
