"""Input as people type it: numbers with units, and names in either alphabet."""

import difflib
import math
import numbers
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from .language import tr
from .units import COUNT, FORCE, LENGTH, RPM, Kind

_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−﹘﹣－"), "-")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2060\ufeff\u00ad"))
_LOOK_ALIKES = str.maketrans("АВЕЁКМНОРСТХ×*,", "ABEEKMHOPCTXXX.")
_NUMBER = re.compile(
    r"(?P<digits>[+-]?(?:(?:[0-9]{1,3}(?: [0-9]{3}(?![0-9]))+|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)"
    r"(?:e[+-]?[0-9]+)?)(?P<unit>.*)"
)
_FRACTION = re.compile(
    r"(?:(?P<whole>\d{1,3})[ -])?(?P<over>\d{1,3}) ?/ ?(?P<under>[1-9]\d{0,2})(?P<unit>\D*)"
)
_BODIES = "ГОСТ|GOST|ОСТ|OST|ISO|ИСО|DIN|ANSI|ASME|BS|JIS"
# In front of a name, a number belongs to the standard only if it is a standard's number.
_NUMBERS = (
    r"606|818[78]|228|B ?29\.1|B ?1801|10190|13568|21834|591"
    r"|103|290[1-4]|2473[789]|9562|9484|1 ?02556|1284\.[123]|20889"
)
_STANDARD_BEFORE = re.compile(
    rf"(?i)(?P<standard>(?:{_BODIES})(?:[\s-]*(?:{_NUMBERS})(?:[-:](?:19|20)?[0-9]{{2}}(?=[\s,:]))?"
    r"(?![0-9]))?)[\s,:-]*(?=.)"
)
_STANDARD_AFTER = re.compile(
    rf"(?i)(?<=.)[\s,(-]*(?:по\s+)?(?P<standard>(?:{_BODIES})(?:[\s-]*B? ?[0-9].*?)?)\)?$"
)
_YES = {"yes", "y", "true", "on", "1", "да", "истина", "вкл"}
_NO = {"no", "n", "false", "off", "0", "нет", "ложь", "выкл"}
_AUTOMATIC = {"", "auto", "automatic", "авто", "автоматически", "не задано", "not given"}


class UnreadableError(ValueError):
    """Says what is wrong with a value; the caller adds which field it was typed in."""


class Aside(str):
    """A remark on a spelling that leaves no doubt about the part: a note, never a warning."""


class Reading(NamedTuple):
    stored: str
    remark: str = ""


@dataclass(frozen=True)
class Reader:
    """Recognises a name, and has the words for how. A field with one needs no `explain`."""

    read: Callable[[str], Reading]

    def __call__(self, text: str) -> str:
        return self.read(text).stored

    def explain(self, text: str) -> str:
        try:
            return self.read(text).remark
        except UnreadableError:
            return ""


def left_unused(typed: str, name: object, unused: Iterable[str]) -> str:
    """Says what stood in a name and has no effect; empty if nothing did."""
    words = "; ".join(unused)
    text = tr(
        "«{typed}» was read as {name}. Not used: {words}.",
        typed=tidy(typed),
        name=name,
        words=words,
    )
    return Aside(text) if words else ""


def names_differ(first: str, second: str) -> UnreadableError:
    return UnreadableError(
        tr(
            "«{first}» and «{second}» are not the same. Write one of them.",
            first=first,
            second=second,
        )
    )


def in_brackets(text: str) -> tuple[str, str]:
    """A name, and the second one that follows it in brackets, if any does."""
    match = re.fullmatch(r"([^()]*[^()\s]) ?\(([^()]+)\)", text)
    return (match[1], match[2].strip()) if match else (text, "")


def taken_out(text: str, *patterns: str, most: int = 0) -> tuple[str, list[str]]:
    """The text without what matches, in either case; and what was taken out of it."""
    found: list[str] = []

    def take(match: re.Match[str]) -> str:
        found.append(match[0].strip(" ,-"))
        return " "

    for pattern in patterns:
        text = re.sub(pattern, take, text, count=most, flags=re.IGNORECASE)
    if found:
        text = tidy(re.sub(r"\([\s,;]*\)|,(?!\d)", " ", text)).strip(" -")
    return text, found


def tidy(text: str) -> str:
    """One kind of dash, one kind of space, and nothing that cannot be seen."""
    text = text.replace("⁻¹", "-1").translate(_DASHES).translate(_INVISIBLE)
    return " ".join(unicodedata.normalize("NFC", text).split())


def folded(text: str) -> str:
    """A key that is equal for names that look alike, whatever the case, spaces and alphabet."""
    return tidy(text).upper().replace(" ", "").translate(_LOOK_ALIKES)


def without_wrapping(text: str, prefixes: str) -> str:
    """Drop the "Цепь" and the "ГОСТ 13568-97" around a name pasted from a parts list."""
    return split_standard(text, prefixes)[0]


def split_standard(text: str, prefixes: str) -> tuple[str, str]:
    """The bare name, and the standard that was named before or after it."""
    name, standard = tidy(text), ""
    if not re.fullmatch(r"[^\"'].*/\d+\"", name):  # That one is a sign for inches.
        name = name.strip("\"'«»“” ")
    noun = rf"(?i)^(?:{prefixes})[\s:-]*"
    name = re.sub(noun, "", name)
    if before := _STANDARD_BEFORE.match(name):
        name, standard = re.sub(noun, "", name[before.end() :]), before["standard"]
    if after := _STANDARD_AFTER.search(name):
        name, standard = name[: after.start()], after["standard"]
    return name, standard.strip()


def nearest(key: str, names: Mapping[str, str], count: int = 3, likeness: float = 0) -> str:
    """The names whose keys are most like this one, listed for a message."""
    close = difflib.get_close_matches(key[:60], names, count * 4, cutoff=likeness)
    return "; ".join(list(dict.fromkeys(names[match] for match in close))[:count])


def listed(names: Iterable[object]) -> str:
    return ", ".join(map(str, names))


def means_automatic(value: object) -> bool:
    return value is None or (isinstance(value, str) and tidy(value).lower() in _AUTOMATIC)


def read_switch(value: object) -> bool:
    word = "1" if value == 1 else "0" if value == 0 else tidy(str(value)).lower()
    if word not in _YES | _NO:
        raise UnreadableError(tr("write yes or no."))
    return word in _YES


def read_number(value: object, kind: Kind, most: float = 0.0) -> float:
    """A finite number in the kind's own unit. `most` is the greatest that would make sense."""
    if isinstance(value, str):
        result = _number_in_text(tidy(value).lower(), kind, most)
    elif isinstance(value, numbers.Real) and not isinstance(value, bool):
        try:
            result = float(value)
        except OverflowError:
            result = math.inf
    else:
        result = math.nan
    if not math.isfinite(result):
        raise UnreadableError(tr("this is not a number. Write one, such as 12 or 12.5."))
    return result


def _may_be_thousands(digits: str, kind: Kind, most: float) -> bool:
    """A comma is a decimal mark: "15,875" is no pitch of 15 m. But "1,500" is unclear."""
    if not re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}", digits):
        return False
    thousands = abs(int(digits.replace(",", "")))
    # Nobody writes idle zeros after a decimal mark, unless from a table of such sizes.
    is_round = digits.endswith("000") or (digits.endswith("0") and thousands <= 10 * most)
    return kind in (RPM, COUNT) or is_round or thousands <= most


def _with_plain_fractions(text: str) -> str:
    """1½ becomes 1 1/2."""
    spelt = re.sub("[¼-¾⅐-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    return tidy(spelt.replace("⁄", "/")).replace("- ", "-")


def _inches(fraction: re.Match[str]) -> float:
    over, under = int(fraction["over"]), int(fraction["under"])
    if LENGTH.spellings.get(fraction["unit"].strip()) != LENGTH.spellings["in"]:
        raise UnreadableError(tr('a fraction is read only in inches. Write 5/8" or 5/8 in.'))
    if over >= under:  # 11/4 is what is left of 1 1/4 without its space.
        raise UnreadableError(tr('part the whole inches from the fraction, as in 1 1/4".'))
    return float(f"{(int(fraction['whole'] or 0) + over / under) * 25.4:.12g}")


def _units_of(kind: Kind) -> str:
    """One spelling of each in either alphabet."""
    found: dict[tuple[bool, float], str] = {}
    for word, size in kind.spellings.items():
        found.setdefault((bool(re.search("[а-я]", word)), size), word)
    return listed(found.values())


def _number_in_text(text: str, kind: Kind, most: float) -> float:
    if kind is LENGTH and (fraction := _FRACTION.fullmatch(_with_plain_fractions(text))):
        return _inches(fraction)
    match = _NUMBER.fullmatch(text)
    if not match:
        return math.nan
    digits, unit = match["digits"], match["unit"].replace(" ", "")
    unit = unit if unit in kind.spellings or unit == "." else unit.removesuffix(".")
    if _may_be_thousands(digits, kind, most / kind.spellings.get(unit, 1)):
        raise UnreadableError(
            tr(
                "the comma may mark thousands or decimals. Write {thousands} or {decimals}.",
                thousands=digits.replace(",", ""),
                decimals=f"{float(digits.replace(',', '.')):g}",
            )
        )
    is_whole = kind in (FORCE, RPM) and kind.spellings.get(unit, 1) == 1
    if is_whole and re.fullmatch(r"[1-9]\d{0,2}\.\d\d0", digits):  # As much of Europe writes it.
        raise UnreadableError(
            tr(
                "the point may mark thousands or decimals. Write {thousands} or {decimals}.",
                thousands=digits.replace(".", ""),
                decimals=f"{float(digits):g}",
            )
        )
    if unit and unit not in kind.spellings:
        if not kind.spellings or re.match(r"[\d.,]|/\d", unit):
            return math.nan
        raise UnreadableError(
            tr("this unit does not fit here. Use one of: {units}.", units=_units_of(kind))
        )
    size = float(digits.replace(" ", "").replace(",", "."))
    # Twelve digits keep 0.75 in at 19.05 rather than 19.049999999999997.
    return (
        size if kind.spellings.get(unit, 1) == 1 else float(f"{size * kind.spellings[unit]:.12g}")
    )
