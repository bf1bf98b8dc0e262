"""A key as people name it: GOST, inch, 6x6 or 3/16 in."""

import re
from fractions import Fraction
from typing import NamedTuple

from ..declaring.language import tr
from ..declaring.tables import read_table
from ..declaring.typed_text import (
    Reader,
    Reading,
    UnreadableError,
    left_unused,
    read_number,
    tidy,
)
from ..declaring.units import LENGTH

GOST, INCH = "GOST", "inch"
IN_RUSSIAN = {GOST: "ГОСТ", INCH: "дюймовая"}
MM_PER_INCH = 25.4
_WORDS = {
    GOST: r"(?:gost|гост)(?: ?23360(?:-78)?)?|metric|метрическая|auto|авто",
    INCH: r"inch|imperial|ansi(?: ?b17\.1)?|дюйм(?:овая)?",
}
_WRAPPING = r"^(?:key|шпонка) ?| ?(?:gost|гост) ?23360(?:-78)?$| ?ansi ?b17\.1$"
_UNIT = r"[^\d¼-¾⅐-⅞]*$"
_LEAST, _MOST = 1.0, 100.0


class KeySize(NamedTuple):
    width: float
    height: float
    in_inches: bool

    def __str__(self) -> str:
        if self.in_inches:
            return f"{inches(self.width)}x{inches(self.height)} in"
        return f"{self.width:g}x{self.height:g}"


def inches(size: float) -> str:
    """From mm: 3/16 or 1 1/4; in decimals if it is no such fraction."""
    exact = Fraction(round(size / MM_PER_INCH * 64), 64)
    if abs(exact * MM_PER_INCH - size) > 1e-6:
        return f"{size / MM_PER_INCH:g}"
    return " ".join(str(part) for part in divmod(exact, 1) if part)


def _sizes(text: str) -> list[str]:
    """Each with a unit: that of the last one serves those that have none."""
    parts = [part.strip() for part in re.split(r"[x×х*]", re.sub(_WRAPPING, "", text.lower()))]
    unit = re.findall(_UNIT, parts[-1])[0]
    return [part if re.findall(_UNIT, part)[0] else part + unit for part in parts]


def key_size(text: str) -> KeySize:
    parts = _sizes(text)
    if len(parts) > 3 or not all(re.match(r"[\d.¼-¾⅐-⅞]", part) for part in parts):
        raise UnreadableError(tr("write GOST, inch, or the key's size, such as 6x6 or 3/16 in."))
    sizes = [read_number(part, LENGTH) for part in parts[:2]]
    if not all(_LEAST <= size <= _MOST for size in sizes):
        raise UnreadableError(tr("a key is 1 to 100 mm wide and high. For inches write 3/16 in."))
    unit = re.findall(_UNIT, parts[0])[0]
    return KeySize(sizes[0], sizes[-1], read_number(f"1{unit}", LENGTH) == MM_PER_INCH)


def _read(typed: str) -> Reading:
    text = tidy(typed)
    for name, pattern in _WORDS.items():
        if re.fullmatch(pattern, text.lower()):
            return Reading(name)
    name = str(key_size(text))
    # Its length follows from the hub's.
    return Reading(name, left_unused(text, name, _sizes(text)[2:]))


recognise_key = Reader(_read)


def key_names() -> list[str]:
    metric = [f"{row['b']}x{row['h']}" for row in read_table("keyways")[:10]]
    sides = [float(row["side"]) * MM_PER_INCH for row in read_table("inch_keys")[:7]]
    return [GOST, INCH, *metric, *(str(KeySize(side, side, True)) for side in sides)]
