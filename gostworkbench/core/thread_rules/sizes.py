"""Sizes and designations of trapezoidal threads, whose profile all the standards share."""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from ..declaring.language import tr
from ..declaring.other_products import THREADS, refuse_other_product
from ..declaring.tables import Row, banded, read_table
from ..declaring.thread_words import ShopName, shop_name
from ..declaring.typed_text import (
    Aside,
    UnreadableError,
    folded,
    left_unused,
    listed,
    names_differ,
    split_standard,
    tidy,
    without_wrapping,
)

SCREW_FIELDS = ("4g", "4e", "6g", "6e", "7e")
NUT_FIELDS = ("4H", "6H", "7H")
# ISO 2903 has these too; the OST gives no limits for them.
ISO_SCREW_FIELDS = ("7c", "8e", "8c", "9e", "9c")
# And GOST 9562 these.
GOST_SCREW_FIELDS = ("6c", "7g", "8g", "9g")
ISO_NUT_FIELDS = ("8H", "9H")
MOST_STARTS = 12
OST, GOST, ISO = "OST", "GOST", "ISO"
STANDARD_NAMES = {OST: "OST 1 02556-85", GOST: "GOST 24737", ISO: "ISO 2903"}
_BODIES = {"OST": OST, "ОСТ": OST, "GOST": GOST, "ГОСТ": GOST, "ISO": ISO, "ИСО": ISO, "DIN": ISO}

_CREST_CLEARANCES = ((1.5, 0.15), (5, 0.25), (12, 0.5), (44, 1.0))
_SIZE = r"[0-9]{1,6}(?:\.[0-9]{1,9})?"
_FIELD = r"[0-9][A-KM-Z]"
# Matched against folded text, in which the Russian "Тр" and "Трап." read TP and TPAП.
_DESIGNATION = re.compile(
    rf"(?:TPAП\.?|TR|TP|T)?-?(?P<diameter>{_SIZE})[X-](?P<lead>{_SIZE})"
    rf"(?:(?:-?\(?P-?|-?\()(?P<pitch>{_SIZE})\)?)?(?P<hand>-?(?:LH|RH|ЛEB\.?|ЛEBAЯ|L))?"
    rf"(?:-?(?P<first>{_FIELD})(?:/(?P<second>{_FIELD}))?(?P<group>-?[LN](?!H))?)?"
    rf"(?:(?:-|(?<=[A-Z]))(?P<engagement>{_SIZE}))?(?P<late_hand>-?LH)?"
)
_NOUNS = (
    r"(?:(?:ходов|трапецеидальн)\w+\s+|(?:trapezoidal|lead)\s*)*(?:резьба|винт|гайка|thread|screw|nut)"
    r"(?:\s+(?:ходов|трапецеидальн)\w+)*"
)
# Screws for 3D printers are sold by their lead alone, as T8x8; their pitch is 2.
_TRADE_DIAMETERS, _TRADE_PITCH = (8, 10), 2.0
# With a T alone for Tr, so are those of 12 mm; but these two have the standard's pitch.
_STANDARD_PITCHES = {(12.0, 3.0): 3.0, (12.0, 6.0): 3.0}


@dataclass(frozen=True)
class ThreadSize:
    diameter: float
    pitch: float
    starts: int = 1
    left_hand: bool = False

    @property
    def lead(self) -> float:
        return self.pitch * self.starts

    @property
    def crest_clearance(self) -> float:
        return banded(self.pitch, _CREST_CLEARANCES)

    @property
    def depth(self) -> float:
        """h3 of the screw and H4 of the nut."""
        return self.pitch / 2 + self.crest_clearance

    @property
    def pitch_diameter(self) -> float:
        return self.diameter - self.pitch / 2

    @property
    def screw_minor_diameter(self) -> float:
        return self.diameter - 2 * self.depth

    @property
    def nut_major_diameter(self) -> float:
        return self.diameter + 2 * self.crest_clearance

    @property
    def nut_minor_diameter(self) -> float:
        return self.diameter - self.pitch

    def __str__(self) -> str:
        starts = f"(P{self.pitch:.12g})" if self.starts > 1 else ""
        return f"Tr{self.diameter:.12g}x{self.lead:.12g}{starts}{'LH' if self.left_hand else ''}"


@dataclass(frozen=True)
class Designation:
    size: ThreadSize
    nut_field: str = ""
    screw_field: str = ""
    engagement: float | None = None
    standard: str = ""  # the one that was named with it
    long: bool = False  # group L, written as ISO 2903 writes it

    def __str__(self) -> str:
        fit = "/".join(filter(None, (self.nut_field, self.screw_field)))
        engagement = f"{self.engagement:.12g}" if self.engagement else "L" * self.long
        text = "-".join(filter(None, (str(self.size), fit, engagement)))
        return f"{text} {STANDARD_NAMES[self.standard]}" if self.standard else text


@cache
def table_sizes() -> dict[ThreadSize, int]:
    """The sizes of Table 3 with their series, series 1 first."""
    rows = sorted(read_table("thread_sizes"), key=lambda row: row["series"])
    return {
        ThreadSize(float(row["d"]), float(row["P"]), int(row["starts"])): int(row["series"])
        for row in rows
    }


def size_names() -> list[str]:
    return [str(size) for size in table_sizes()]


@cache
def general_sizes(standard: str) -> dict[ThreadSize, Row]:
    """The single-start sizes of GOST or ISO, those with a preferred pitch first."""
    rows = sorted(
        read_table("iso_sizes"), key=lambda row: (row["preferred"] != "yes", row["series"])
    )
    listed = (row for row in rows if standard in row["standard"].split())
    return {ThreadSize(float(row["d"]), float(row["P"])): row for row in listed}


def all_size_names() -> list[str]:
    """Of every standard."""
    return list(
        map(str, dict.fromkeys((*general_sizes(GOST), *general_sizes(ISO), *table_sizes())))
    )


def recognise_thread(text: str) -> str:
    """The OST's name is dropped where the OST would be taken anyway."""
    named = read_designation(text)
    listed = replace(named.size, left_hand=False) in table_sizes()
    fields = {named.nut_field, named.screw_field} <= {"", *SCREW_FIELDS, *NUT_FIELDS} - {"7e"}
    is_plain = isinstance(remark := explain_thread(text), Aside) or not remark
    is_implied = named.standard == OST and listed and fields and is_plain
    return str(replace(named, standard="") if is_implied else named)


def recognise_fit(text: str) -> str:
    """For a pair, whose design is to GOST unless something says otherwise."""
    named = read_designation(text)
    return recognise_thread(text) if named.screw_field else str(named)


def _named_standard(text: str) -> str:
    body = re.match(r"[^\W\d]*", split_standard(text, _NOUNS)[1].upper())
    return _BODIES.get(body[0] if body else "", "")


@lru_cache(maxsize=64)
def _names(text: str) -> tuple[ShopName, str]:
    """And a second designation, if one follows in brackets."""
    name = without_wrapping(text, _NOUNS)
    both = re.fullmatch(r"(?i)(.+?) ?\(([TТ][^\W\d]* ?\d.*)\)", name)
    return shop_name(both[1] if both else name), both[2] if both else ""


def _key(shop: ShopName) -> str:
    # A space between two numbers parts them as a dash does.
    key = folded(re.sub(r"(?<=[0-9]) (?=[0-9])", "-", shop.designation))
    lead = shop.lead or (shop.pitch and shop.pitch * (shop.starts or 1))
    return f"{key}X{lead:g}" if lead and re.fullmatch(r"\D*\d+", key) else key


def _trade_pitch(match: re.Match[str]) -> float | None:
    """The pitch of a screw that is sold by its lead alone."""
    diameter, lead = float(match["diameter"]), float(match["lead"])
    if re.match(r"T-?[0-9]", match[0]):
        if (diameter, lead) in _STANDARD_PITCHES:
            return _STANDARD_PITCHES[diameter, lead]
        is_sold, single = diameter in (*_TRADE_DIAMETERS, 12), ThreadSize(diameter, lead)
        if (
            not is_sold
            and single not in general_sizes(ISO)
            and (usual := usual_with_starts(single))
        ):
            return usual.pitch
    else:
        is_sold = diameter in _TRADE_DIAMETERS and lead > diameter * 0.65
    return _TRADE_PITCH if is_sold and not lead % _TRADE_PITCH else None


def _stated_pitch(match: re.Match[str], shop: ShopName) -> float | None:
    """All that the name says of its pitch, lead and starts must agree."""
    lead = float(match["lead"])
    by_starts = None if shop.starts is None else lead / max(shop.starts, 1e-9)
    stated = (match["pitch"] and float(match["pitch"]), shop.pitch, by_starts)
    pitches = {round(float(pitch), 6) for pitch in stated if pitch is not None}
    if len(pitches) > 1 or shop.lead not in (None, lead) or (by_starts or 2) < 1.5:
        raise UnreadableError(
            tr(
                "the lead, the pitch and the starts disagree. The number after x is the lead: "
                "the pitch times the starts."
            )
        )
    return min(pitches, default=None)


def _is_left(match: re.Match[str], shop: ShopName) -> bool:
    written = (hand.lstrip("-") for hand in (match["hand"], match["late_hand"]) if hand)
    hands = shop.hands | {"RH" if hand == "RH" else "LH" for hand in written}
    if len(hands) > 1:
        raise names_differ("LH", "RH")
    return "LH" in hands


def is_trade_size(size: ThreadSize) -> bool:
    """Sold for 3D printers, and not in the OST."""
    is_sold = size.diameter in _TRADE_DIAMETERS and size.pitch == _TRADE_PITCH
    return is_sold and replace(size, left_hand=False) not in table_sizes()


def explain_thread(text: str) -> str:
    shop = _names(text)[0]
    match = _DESIGNATION.fullmatch(_key(shop))
    try:
        size = read_designation(text).size
    except UnreadableError:
        return ""
    assert match
    unused = left_unused(text, size, shop.unused)
    if size.starts > 1 and _stated_pitch(match, shop) is None:
        how = tr(
            "«{typed}» was read as the trade name of {size}, which has {count} starts.",
            typed=tidy(text),
            size=size,
            count=size.starts,
        )
    elif re.match(r"T-?[0-9]", match[0]):
        how = tr("«{typed}» was read as the trade name of {size}.", typed=tidy(text), size=size)
    elif match["engagement"] and not match["first"] and float(match["engagement"]) <= size.lead:
        remark = tr("In «{typed}» the last number is the length of engagement.", typed=tidy(text))
        return Aside(f"{remark} {unused}".strip())
    elif match["hand"] in ("L", "-L") or (size.starts > 1 and not (match["pitch"] or shop.pitch)):
        return unused or Aside(tr("«{typed}» was read as {name}.", typed=tidy(text), name=size))
    else:
        return unused
    return f"{how} {tr('Not used: {words}.', words='; '.join(shop.unused))}" if unused else how


def usual_with_starts(size: ThreadSize) -> ThreadSize | None:
    """What is probably meant by a single start that is coarser than any listed for its diameter."""
    pitches = {other.pitch for other in table_sizes() if other.diameter == size.diameter}
    pitches |= {_TRADE_PITCH} if size.diameter in _TRADE_DIAMETERS else set()
    if size.starts > 1 or not pitches or size.pitch < 2 * max(pitches):
        return None
    pitch = max((pitch for pitch in pitches if size.pitch % pitch == 0), default=0)
    return replace(size, pitch=pitch, starts=round(size.pitch / pitch)) if pitch else None


def _nearest_sizes(diameter: float, lead: float | None) -> str:
    """A sentence to add to a refusal; empty where no size is near."""

    def distance(size: ThreadSize) -> tuple[float, float]:
        return abs(size.diameter - diameter), abs(size.lead - lead) if lead else size.starts

    sizes = {**table_sizes(), **general_sizes(ISO)}
    near = sorted((s for s in sizes if abs(s.diameter - diameter) <= 0.15 * diameter), key=distance)
    names = "; ".join(map(str, near[:3]))
    return " " + tr("The nearest sizes are: {names}.", names=names) if near else ""


def _unknown(text: str, key: str) -> UnreadableError:
    refuse_other_product(without_wrapping(text, _NOUNS), THREADS)
    problem = tr(
        "this is not a trapezoidal thread's designation, such as Tr40x7-6e or Tr20x8(P4)LH."
    )
    if trade := re.match(r"T(8|10|12)(?!\d)", key):
        names = "; ".join(f"T{trade[1]}x{lead}" for lead in (2, 4, 8))
        problem += " " + tr("A printer's screw is named by its lead: {names}.", names=names)
    elif size := re.match(rf"(?:TPAП\.?|TR|TP|T)?-?({_SIZE})(?:[X-]({_SIZE}))?", key):
        problem += _nearest_sizes(float(size[1]), float(size[2]) if size[2] else None)
    return UnreadableError(problem)


@lru_cache(maxsize=64)  # One recompute reads the same text a dozen times.
def read_designation(text: str) -> Designation:
    shop, second = _names(text)
    match = _DESIGNATION.fullmatch(_key(shop))
    if not match:
        raise _unknown(text, _key(shop))
    lead, left_hand, pitch = float(match["lead"]), _is_left(match, shop), _stated_pitch(match, shop)
    if pitch is None:
        pitch = _trade_pitch(match) or lead
    size = _checked_size(float(match["diameter"]), lead, pitch, left_hand)
    if second and read_designation(second) != Designation(size):
        raise names_differ(str(size), second)
    nut_field, screw_field = _fields(match["first"], match["second"])
    engagement = float(match["engagement"]) if match["engagement"] else None
    if engagement is not None and not 0.1 <= engagement <= 12000:
        raise UnreadableError(tr("the length of engagement must be from 0.1 to 12000 mm."))
    long = (match["group"] or "").endswith("L") and not engagement
    return Designation(size, nut_field, screw_field, engagement, _named_standard(text), long)


def _checked_size(diameter: float, lead: float, pitch: float, left_hand: bool) -> ThreadSize:
    if not (8 <= diameter <= 300 and 1.5 <= pitch <= 44):
        raise UnreadableError(
            tr("the standards cover diameters of 8 to 300 mm and pitches of 1.5 to 44 mm.")
            + _nearest_sizes(diameter, lead)
        )
    starts = round(lead / pitch)
    if abs(starts * pitch - lead) > 1e-6 or not 1 <= starts <= MOST_STARTS:
        raise UnreadableError(
            tr(
                "the lead must be 1 to {most} whole pitches, as in Tr20x8(P4).",
                most=MOST_STARTS,
            )
        )
    size = ThreadSize(diameter, pitch, starts, left_hand)
    if size.screw_minor_diameter < diameter / 4:
        raise UnreadableError(
            tr(
                "so coarse a pitch leaves the screw no core. For several starts write the pitch "
                "too, as in Tr8x8(P2)."
            )
            + _nearest_sizes(diameter, lead)
        )
    return size


def _fields(*typed: str | None) -> tuple[str, str]:
    nut_fields, screw_fields = (
        NUT_FIELDS + ISO_NUT_FIELDS,
        SCREW_FIELDS + ISO_SCREW_FIELDS + GOST_SCREW_FIELDS,
    )
    given = [field for field in typed if field]
    nut = [field for field in given if field in nut_fields]
    screw = [field.lower() for field in given if field.lower() in screw_fields]
    if len(nut) > 1 or len(screw) > 1 or len(nut + screw) < len(given):
        raise UnreadableError(
            tr(
                "the tolerance field of a screw is one of {screw}; of a nut, one of {nut}. "
                "A fit is written nut over screw, as in 7H/6e.",
                screw=listed(sorted(screw_fields)),
                nut=listed(nut_fields),
            )
        )
    return "".join(nut), "".join(screw)
