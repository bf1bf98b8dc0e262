"""A belt's name, as shops print it."""

import re
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ..declaring.language import tr
from ..declaring.other_products import BELTS, refuse_other_product
from ..declaring.tables import Row, read_table, rounded
from ..declaring.typed_text import (
    UnreadableError,
    left_unused,
    names_differ,
    taken_out,
    tidy,
    without_wrapping,
)
from .sections import sections

_ALIKE = str.maketrans("АВЕСОХР×*,", "ABECOXPXX.")
_NUMBER = r"\d+(?:\.\d+)?"
# Words for how a length is measured, after the letters have been made alike.
_WORDS = {"INSIDE LENGTH": "LI", "LBН": "LI", "BНУТP": "LI", "BН": "LI", "OUTSIDE LENGTH": "LA"}
_NAME = re.compile(
    rf"(?P<head>.*?)[\s.-]*?(?:(?P<before>LP|LD|LW|LI|LA)[\s=]*)?(?P<length>{_NUMBER})\s*(?:MM|ММ)?"
    r"\s*(?P<after>LP|LD|LW|LI|LA)?\.?(?:[\s-]+(?P<class>IV|I{1,3}|0))?(?:\s+(?:ПCX|XЛ))*"
)
_PLAINER = (
    (r"\s*(?:КЛACC|КЛ)\b\.?", ""),
    (r"(?<![\d.(])([1-9])[ .](\d{3})(?![\d.])", r"\1\2"),  # 1 250
    (r"\s1/2", ".5"),
)
_WITH_HEIGHT = re.compile(r"^(\d\d)\s*X\s*(\d\d?)\s*X(?=\s*\d{3})")  # 13x8x1000
# Of two lengths, the datum length counts; or else the one in millimetres. These find the other.
_SECOND_NAMES = (
    r"\s*\(\s*((?:[A-ZБГДУ]{1,3}[\s=-]*|\d\d\s*X\s*|[345]L|(?=\d{3}))\d{2,}[^)]*)\)",
    r"(?<=L[PDW])[\s/]+(\d+\s*L[IA])",
    r"(\d+\s*L[IA])[\s/]+(?=\d+\s*L[PDW])",
    r"^([A-EZ][\s-]*\d{2,3})[\s/]+(?=\d\d\s*X\s*\d{3})",
)
_MAKERS = (
    r"\b(?:Optibelt|Gates|Conti(?:Tech|nental)?|Rubena|PIX|Bando|Mitsuboshi|Megadyne|Dayco|SKF"
    r"|Fenner|Goodyear|Stomil|Sanlux|Dunlop|Excellent|ЯРТ|БРТ)\b(?:-V\b)?",
    r"\b(?:VB|SK|Red Power(?: 3| III?)?"
    r"|Super (?:HC|X-Power|TX)|(?:Hi|Tri|Quad)-Power(?: II| 4)?)\b",
)
_MAKERS_DIFFER = 0.03
# The letters in either alphabet. Where two are given, either may be in brackets.
_LETTERS = {
    "Z": ("Z", "O", "0", "Z(O)", "Z(0)", "O(Z)", "0(Z)", "ZX"),
    "A": ("A", "A(A)", "AX"),
    "B": ("B", "Б", "B(Б)", "Б(B)", "BX"),
    "C": ("C", "C(B)", "B(C)", "CX"),
    "D": ("D", "Г", "D(Г)", "Д(Г)", "Г(D)", "Г(Д)"),
    "E": ("E", "Д", "E(Д)", "Д(E)"),
    "EO": ("EO", "EO(E)", "E(EO)"),
    "SPZ": ("SPZ", "XPZ", "УO"),
    "SPA": ("SPA", "XPA", "УA"),
    "SPB": ("SPB", "XPB", "УБ"),
    "SPC": ("SPC", "XPC", "УB"),
}
_BY_LETTERS = {letters: name for name, spellings in _LETTERS.items() for letters in spellings}
_BY_WIDTH = {"10": "Z", "13": "A", "17": "B", "22": "C", "32": "D", "38": "E", "40": "E"}
_LIGHT_DUTY = {"3L": "Z", "4L": "A", "5L": "B"}
_SHORTEST, _LONGEST = 250, 30000


class NamedBelt(NamedTuple):
    section: str | None  # None for a bare length
    length: float  # on the datum line
    belt_class: str | None = None
    how: str = ""  # says how the length was found, unless it was simply named
    is_rated_as_other: bool = False  # cogged, or of a Russian narrow section
    marks: str = ""  # for farm machines, or for a cold climate


@cache
def _offsets() -> dict[str, Row]:
    return {row["section"]: row for row in read_table("belt_offsets")}


def _unreadable() -> UnreadableError:
    return UnreadableError(
        tr(
            "write a belt's name, such as А-1250, A42, 13x1000 Li, 4L440 or SPA 1250; "
            "or its datum length in mm. Fan belts are not known."
        )
    )


def bare_name(text: str) -> str:
    return without_wrapping(text, r"ремень(?:\s+клиновой)?|клиновой\s+ремень|(?:v-|wedge )?belt")


def _alike(text: str) -> str:
    bare = bare_name(taken_out(tidy(text), *_MAKERS)[0]).upper()
    if re.match(r"[ВЕ](?![(ОO])[\s-]*\d", bare) and not re.match(r".\s*\(", bare):
        russian, latin = (("C", "B"), ("EO", "E"))[bare[0] == "Е"]
        raise UnreadableError(
            tr(
                "«{letter}» may be section {russian} or {latin}. Write one of these two.",
                letter=bare[0],
                russian=sections()[russian].shown,
                latin=sections()[latin].shown,
            )
        )
    bare = re.sub(r"\s*\(\s*(\w+)\s*\),?", r"(\1)", bare).translate(_ALIKE)
    for word, measured in _WORDS.items():
        bare = bare.replace(word, measured)
    for pattern, plainer in _PLAINER:
        bare = re.sub(pattern, plainer, bare)
    return bare.strip()


@cache
def _split(text: str) -> tuple[str, float, str, str | None]:
    """What stands before the length; the number; how it is measured; and the class."""
    # These begin with a digit, which would be taken for a part of the length.
    start = re.match(r"0(?:\(Z\))?(?=[\s-])|[345]L(?![PDWIA])|\d\d\s*X", text)
    head = start[0] if start else ""
    match = _NAME.fullmatch(text[len(head) :])
    if match is None:
        return "?", 0.0, "", None
    head = (head + match["head"]).replace(" ", "").strip("-.")
    return head, float(match["length"]), match["before"] or match["after"] or "", match["class"]


def read_belt(text: str) -> NamedBelt:
    try:
        plain, others = _alike(text), []
        for pattern in _SECOND_NAMES:
            others += re.findall(pattern, plain)
            plain = re.sub(pattern, "", plain)
        belt = _one_belt(text, plain.strip())
    except UnreadableError:
        refuse_other_product(bare_name(taken_out(tidy(text), *_MAKERS)[0]), BELTS)
        raise
    for other in others:
        if not _agrees(belt, other):
            raise names_differ(plain, other)
    return belt


def _agrees(belt: NamedBelt, other: str) -> bool:
    """A second length that does not say how it is measured may be measured in any way."""
    head, number, measured, _ = _split(other)
    if not belt.section:  # Nothing says how far apart its lengths are.
        return not head and abs(number / belt.length - 1) <= 2 * _MAKERS_DIFFER
    if head:
        readings = [_one_belt(other, other)]
    else:
        ways = [measured] if measured else ["LP", "LI", "LA"]
        readings = []
        for way in ways:
            with suppress(UnreadableError):
                readings.append(_sized(other, belt.section, number, way, None))
    return any(
        each.section == belt.section and abs(each.length / belt.length - 1) <= _MAKERS_DIFFER
        for each in readings
    )


def _one_belt(text: str, plain: str) -> NamedBelt:
    if sized := _WITH_HEIGHT.match(plain):
        section = sections().get(_BY_WIDTH.get(sized[1], ""))
        if section is None or abs(int(sized[2]) - section.height) > 0.1 * section.height:
            raise UnreadableError(
                tr("no classical belt has this width and height. Write its name: SPA 1250.")
            )
        plain = f"{sized[1]}X{plain[sized.end() :]}"
    head = _split(plain)[0]
    marks = [name for alike, name in (("ПCX", "ПСх"), ("XЛ", "ХЛ")) if alike in plain]
    is_other = head in _BY_LETTERS and ("X" in head or "У" in head)
    return _sized(text, *_split(plain))._replace(is_rated_as_other=is_other, marks=" ".join(marks))


def _sized(text: str, head: str, number: float, measured: str, belt_class: str | None) -> NamedBelt:
    if head in _LIGHT_DUTY:
        section, size, measured = _LIGHT_DUTY[head], 2.54 * number, "LA"
    elif section := _BY_LETTERS.get(head) or _BY_WIDTH.get(head.removesuffix("X"), ""):
        size, measured = number, measured or "LI" * (head not in _BY_LETTERS)
        # A length that is said to be inside or outside is in millimetres wherever it can be.
        below = float(_offsets()[section]["inches_below"])
        if measured in ("", "LI", "LA") and number < (min(below, 300) if measured else below):
            size, measured = 25.4 * number, measured or "LI"
    elif head:
        raise _unreadable()
    elif measured in ("LI", "LA"):
        raise UnreadableError(tr("write its section here too, as in A 1000 Li."))
    else:
        return _checked(NamedBelt(None, number, belt_class))
    if measured not in ("LI", "LA"):
        return _checked(NamedBelt(section, size, belt_class))
    is_gost = size == number and (not head.isascii() or "(" in head or "вн" in text.lower())
    offset = _offsets()[section]["outside" if measured == "LA" else "gost_" * is_gost + "inside"]
    if not offset:
        raise _unreadable()
    if measured == "LA":
        length = size - float(offset)
        how = tr("{size} mm outside, less {offset} mm", size=rounded(size), offset=offset)
    else:
        length = size + float(offset)
        how = tr("{size} mm inside, and {offset} mm more", size=rounded(size), offset=offset)
    return _checked(NamedBelt(section, rounded(length), belt_class, how))


def _checked(belt: NamedBelt) -> NamedBelt:
    if not _SHORTEST <= belt.length <= _LONGEST:
        raise UnreadableError(
            tr(
                "this reads as {length} mm long. Give a belt of {least} to {most} mm, or add Lp "
                "to a datum length.",
                length=belt.length,
                least=_SHORTEST,
                most=_LONGEST,
            )
        )
    return belt


def recognise_belt(text: str) -> str:
    """It is kept as it is printed, which is what a shop knows it by."""
    read_belt(text)
    return bare_name(text)


def explain_belt(text: str) -> str:
    try:
        belt = read_belt(text)
    except UnreadableError:
        return ""
    makers, how = taken_out(tidy(text), *_MAKERS)[1], _how_read(text, belt)
    if how and makers:
        return f"{how} {tr('Not used: {words}.', words='; '.join(makers))}"
    name = sections()[belt.section].designation(belt.length) if belt.section else belt.length
    return how or left_unused(text, name, makers)


def _how_read(text: str, belt: NamedBelt) -> str:
    if belt.section and belt.is_rated_as_other and not belt.how:
        text, name = tidy(text), sections()[belt.section].designation(belt.length)
        return tr(
            "«{typed}» is rated and modelled as a wrapped belt {name}.", typed=text, name=name
        )
    if not (belt.how and belt.section):
        return ""
    return tr(
        "«{typed}» was read as section {name} with a datum length of {length} mm: {how}. Makers "
        "differ by up to 3 %. If your belt's Lp or Ld is printed on it, type that.",
        typed=tidy(text),
        name=sections()[belt.section].shown,
        length=belt.length,
        how=belt.how,
    )
