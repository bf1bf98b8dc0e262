"""A chain's name, as catalogues and shops write it."""

import math
import re
from collections import defaultdict
from difflib import SequenceMatcher
from functools import cache

from ..declaring.language import tr
from ..declaring.other_products import CHAINS, refuse_other_product
from ..declaring.typed_text import (
    Reader,
    Reading,
    UnreadableError,
    folded,
    in_brackets,
    left_unused,
    names_differ,
    read_number,
    taken_out,
    tidy,
    without_wrapping,
)
from ..declaring.units import LENGTH
from .chain_list import CUSTOM, CUSTOM_IN_RUSSIAN, Chain, chains

_TRANSLITERATION = str.maketrans("ПРВЛИНТ", "PRVLINT")
_NOUNS = (
    r"(?:(?:приводная|роликовая|втулочная|велосипедная|roller|drive|bicycle|bike|motorcycle)\s*)*"
    r"(?:цепь|chain|bicycle)(?:\s+(?:приводная|роликовая|втулочная|велосипедная))*"
)
_MAKERS = (
    r"\b(?:D\.?I\.?D\.?|RK|EK|JT|KMC|YBN|CZ|ČZ|SKF|HKK|IWIS|Renold|Tsubaki|Regina|Diamond|Donghua"
    r"|Ditton|Wippermann|Sedis|Rexnord|Choho|Izumi|Shimano|SRAM|Afam|Sunstar)(?![^\W\d])"
)
_LENGTHS = (
    r"(?:(?<=[\w\"])\s*[xх×*]\s*|[\s,-]+|^)\d{2,3}\s*(?:L|links?|зв\w*\.?)(?!\w|\s*=)"
    r"|(?:[\s,]+|^)(?:L\s*=\s*)?\d+(?:[.,]\d+)?\s*(?:m|м|ft)$"
)
# Motorcycle chains are sold as 428H-118.
_BARE_LINKS = re.compile(r"(?i)(\b[4-6][0-3]\d[A-Z]{0,4}\d?)(?:\s*[x×*]\s*|[\s-]+)(\d{2,3})$")
_STRANDS = {1: "simplex", 2: r"duplex|double(?![\s-]*pitch)", 3: "triplex|triple"}
_MARKS = r"\b[OXZО][\s-]?ring\b|\b(?:gold|stainless|heavy duty|усиленная|сальниковая|нерж\w*)\b"
# A maker's series: seals, plating, heavier plates. None changes the pitch, roller or width.
_SERIES = re.compile(
    r"(?i)(?P<name>.*?\d[AB]?)[\s-]*"
    r"(?P<series>(?:H[DOSX]?|SS|NP|D|O|[EGMNSUVXZ][A-Z]{0,3}(?:-X)?\d?|X1R\d?))(?P<strands>-\d)?"
)
_INCHES = r"(\d+/\d+|1(?:[ .-]1/[24])?)\s*(?:\"|″|''|in)?"
_SIZE = re.compile(rf"(?i)(?:^|\s){_INCHES}(?:\s*[xх×*]\s*{_INCHES}|(?<![\s\d]))$")
_NEAR = 0.12  # of the pitch: further off, a chain is no suggestion


def _key(name: str) -> str:
    # A spreadsheet drops the leading zero of 08A and 085.
    name = re.sub(r"(?i)(?<=\d)\s*(?:\"|″|''|in\b)", "", re.sub(r"(?<=\d) (?=\d)", "-", name))
    return re.sub(r"^(?:ANSI|ASA|RS|#|№|NO\.?|-)+", "", folded(name)).lstrip("0")


@cache
def _designations() -> dict[str, str]:
    """By key, and by the key without its dashes wherever that still tells the chains apart."""
    found = dict.fromkeys(map(_key, (CUSTOM, CUSTOM_IN_RUSSIAN, "своя", "другая")), CUSTOM)
    for chain in chains().values():
        for name in (chain.designation, *chain.aliases):
            found[_key(name)] = found[_key(name.translate(_TRANSLITERATION))] = chain.designation
    squeezed = defaultdict(set)
    for key, designation in found.items():
        squeezed[key.replace("-", "")].add(designation)
    return {key: min(names) for key, names in squeezed.items() if len(names) == 1} | found


def _listed(name: str) -> str | None:
    key = _key(without_wrapping(name, _NOUNS))
    return _designations().get(key) or _designations().get(key.replace("-", ""))


def _one_name(text: str) -> tuple[Chain, list[str]]:
    """The chain, and the marks of its series."""
    name = without_wrapping(text, _NOUNS)
    if (known := _listed(name)) in chains():
        return chains()[known], []
    refuse_other_product(name, CHAINS)
    if marked := _SERIES.fullmatch(name):
        known = _listed(marked["name"] + (marked["strands"] or ""))
        if known in chains():
            if marked["series"].upper().startswith("H") and chains()[known].strands > 1:
                problem = tr("the strands of a heavy chain lie further apart. Write custom.")
                raise UnreadableError(problem)
            return chains()[known], [marked["series"]]
    raise _unknown(name)


def _inch_size(match: re.Match[str]) -> tuple[float, float | None]:
    """Pitch and inner width."""
    pitch, width = (
        read_number(f"{size.replace('.', ' ')} in", LENGTH) if size else None
        for size in match.groups()
    )
    return pitch or 0.0, width


def _agrees(chain: Chain, second: str) -> bool:
    """Whether one sprocket serves both."""
    if size := _SIZE.fullmatch(second):
        pitch, width = _inch_size(size)
        is_as_wide = width is None or math.isclose(width, chain.inner_width, rel_tol=0.06)
        return math.isclose(pitch, chain.pitch) and is_as_wide
    other = _one_name(second)[0]
    return (
        (other.pitch, other.strands) == (chain.pitch, chain.strands)
        and math.isclose(other.roller_diameter, chain.roller_diameter, rel_tol=0.005)
        and math.isclose(other.inner_width, chain.inner_width, rel_tol=0.03)
    )


def _read(text: str) -> Reading:
    if known := _listed(text):
        return Reading(known)
    name = _BARE_LINKS.sub(r"\1 \2L", tidy(text))
    for strands, words in _STRANDS.items():
        name = re.sub(rf"(?i)[\s,]+(?:{words})\b", f"-{strands}", name)
    name, unused = taken_out(name, _MAKERS, _MARKS, _LENGTHS)
    name, second = in_brackets(without_wrapping(name, _NOUNS))
    second, more = taken_out(second, _LENGTHS)
    size = _SIZE.search(name)
    if not second and size and size.start() and not _listed(name) and not _SIZE.fullmatch(name):
        name, second = name[: size.start()], size[0].strip()
    if _SIZE.fullmatch(name) and second and not _listed(name):
        name, second = second, name
    chain, series = _one_name(name)
    if second and not _agrees(chain, second):
        raise names_differ(name, second)
    unused += [*series, *more, *[second] * bool(second and _listed(second) != chain.designation)]
    return Reading(chain.designation, left_unused(text, chain.designation, unused))


recognise_chain = Reader(_read)


def _unknown(name: str) -> UnreadableError:
    if re.fullmatch(r"(?i)(?:X|CN-?HG|HG|PC-?)\d+\w*|.*(?:speed|скорост).*", name):
        near = [chain for chain in chains().values() if chain.status == "bicycle"]
    else:
        near = _nearest_in_size(name)
    if not near:
        return UnreadableError(
            tr(
                "no chain has this name, or a size near it. Pick one from the list, or write "
                "custom and give its sizes."
            )
        )
    shown = (tr("{name} (pitch {pitch})", name=c.designation, pitch=c.pitch) for c in near)
    return UnreadableError(
        tr(
            "no chain has this name. The nearest are: {names}. For other sizes write custom.",
            names="; ".join(shown),
        )
    )


def _implied_size(key: str) -> tuple[float, int]:
    """The pitch and the strands that a name speaks of, in whichever system; 0 if it does not."""
    gost = re.match(
        r"([1-8]?)-?(?:[ПP][PRBV][^\W\d]?|[HNT][ПP]?)-?(\d{1,3}(?:\.\d+)?)(?![\d.])(-|$)", key
    )
    if gost:
        return float(gost[2]), int(gost[1] or 1)
    if iso := re.match(r"(\d{1,2})[ABC]H?-?([1-8]?)", key):
        return int(iso[1]) * 25.4 / 16, int(iso[2] or 1)  # Sixteenths of an inch.
    if trade := re.match(r"(\d\d|[12]\d0|[4-6]\d\d)[^\W\d]*(?:-([1-8]))?$", key):
        number = int(trade[1])  # Eighths of an inch: 40 and 428 are both half an inch.
        return (number // 100 if number >= 300 else number // 10) * 25.4 / 8, int(trade[2] or 1)
    plain = re.match(r"\d{1,3}\.\d+", key)
    return (float(plain[0]), 1) if plain else (0.0, 1)


def _nearest_in_size(name: str) -> list[Chain]:
    """Of the chains of the nearest pitch, strands and width, those that are spelt most alike."""
    key, width = _key(name), None
    pitch, strands = _implied_size(key)
    if size := _SIZE.fullmatch(name):
        pitch, width = _inch_size(size)
    likeness: dict[str, float] = defaultdict(float)
    for other, known in _designations().items():
        likeness[known] = max(likeness[known], SequenceMatcher(None, key[:40], other).ratio())

    def distance(chain: Chain) -> tuple[float, ...]:
        off = round(abs(math.log(chain.pitch / pitch)), 2)
        narrower = round(abs(chain.inner_width / width - 1) / 0.12) if width else 0
        return off, abs(chain.strands - strands), narrower, -likeness[chain.designation]

    near = (chain for chain in chains().values() if abs(chain.pitch - pitch) <= _NEAR * pitch)
    return sorted(near, key=distance)[:4]
