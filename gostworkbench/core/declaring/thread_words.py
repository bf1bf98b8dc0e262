"""What shops write beside a thread's designation: its starts, pitch, lead, hand and length."""

import re
from typing import NamedTuple

from .typed_text import taken_out

_NUMBER = r"\d{1,4}(?:[.,]\d{1,3})?"
_MM = r"(?:\s*(?:mm|мм))?"
_COUNTS = {
    **{"single": 1, "double": 2, "two": 2, "triple": 3, "three": 3, "four": 4},
    **{"одно": 1, "двух": 2, "трех": 3, "трёх": 3, "четырех": 4, "четырёх": 4},
}
_STARTS = rf"(?<![\w.])(?:\d\d?(?:-?х)?|{'|'.join(_COUNTS)})[\s-]*(?:starts?|заход\w*)"
_PITCH = rf"(?:pitch|шаг)[\s:=]*{_NUMBER}{_MM}|(?<=[\s(-]){_NUMBER}p\b"
_LEAD = rf"(?:lead|\bход)[\s:=]*{_NUMBER}{_MM}"
_WORD_LAST = re.compile(rf"(?i)(?<=[\s(-])({_NUMBER}) ?mm (pitch|lead)")
_LEFT, _RIGHT = r"\bleft(?:[\s-]hand(?:ed)?)?|\bлевый", r"\bright(?:[\s-]hand(?:ed)?)?|\bправ\w*\.?"
_LENGTH = (
    rf"(?<=[\s,])(?:L\s*=\s*|L(?=\d\d)|(?:length|длина)[\s:=]*){_NUMBER}{_MM}"
    r"|(?<=[\s,-])\d{3,4}\s*(?:mm|мм)"
    # After a tolerance field an L is the long group, and its number the length of engagement.
    rf"|(?<!\d[a-hен][\s-])(?<=[\d\s,)-])L[\s-]*\d{{2,5}}{_MM}(?![\w.,])"
)
_THIRD_SIZE = re.compile(rf"(?i)([xх×*]\s*{_NUMBER})\s*[xх×*]\s*(\d{{3,4}}{_MM})")
# The way of GOST 9484-60: starts times pitch.
_OLD_STYLE = re.compile(rf"(?i)\(\s*(\d\d?)\s*[xх×*]\s*({_NUMBER})\s*\)")


class ShopName(NamedTuple):
    designation: str
    starts: float | None
    pitch: float | None
    lead: float | None
    hands: frozenset[str]  # LH, RH
    unused: list[str]


def _number(found: list[str]) -> float | None:
    if not found:
        return None
    if digits := re.search(_NUMBER, found[0]):
        return float(digits[0].replace(",", "."))
    return next(count for word, count in _COUNTS.items() if found[0].lower().startswith(word))


def shop_name(name: str) -> ShopName:
    name = _OLD_STYLE.sub(lambda m: f"{int(m[1]) * (_number([m[2]]) or 0):g}(P{m[2]})", name)
    name, unused = taken_out(_THIRD_SIZE.sub(r"\1 L=\2", name), _LENGTH)
    # In "pitch 2mm lead 8mm" the 2 is not the lead, as it is in "2mm lead".
    word_last = _WORD_LAST.search(name)
    if word_last and not re.search("(?i)pitch|lead", name[: word_last.start()]):
        name = _WORD_LAST.sub(r"\2 \1", name)
    found = []
    for pattern in (_STARTS, _PITCH, _LEAD, _LEFT, _RIGHT):
        name, words = taken_out(name, pattern, most=1)
        found.append(words)
    starts, pitch, lead, left, right = found
    hands = frozenset(["LH"] * len(left) + ["RH"] * len(right))
    return ShopName(name, _number(starts), _number(pitch), _number(lead), hands, unused)
