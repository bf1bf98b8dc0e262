"""What people write around a number: Ø20H7, z = 18, 18 teeth, 3:1, 15.875 (5/8")."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from . import units
from .language import tr
from .typed_text import Aside, UnreadableError, in_brackets, read_number, tidy
from .units import Kind

# A diameter -> the parameter that holds its fit, where the part has one.
FIT_FIELDS = {"bore": "bore_fit", "datum_diameter": "datum_fit"} | {
    f"{end}_{step}_diameter": f"{end}_{step}_fit"
    for end in ("lower", "upper")
    for step in ("collar", "journal", "step2", "step3")
}

_DIAMETER_SIGN = re.compile(r"(?i)^(?:[ø⌀∅фφϕ]|%%c|diam(?:eter)?|dia|диам(?:етр)?|d|д)[\s.:=]*")
_SYMBOL = re.compile(r"(?P<letters>[^\W\d]{1,3})(?:(?P<index>\d?)′?\s*[=:≈]\s*|\s*(?=\d))")
_SYMBOLS = {
    units.LENGTH: "l a aw t p b h s",
    units.POWER: "p n р",
    units.RPM: "n",
    units.FORCE: "f fa q p",
    units.TORQUE: "t m т м",
    units.VELOCITY: "v",
}
# By the end of a count's name.
_COUNTED = {
    "teeth": r"t|т|z|teeth|tooth|зуб\w*",
    "link_count": r"l|links?|pitches|зв\w*",
    "strands": r"strands?|rows?|ряд\w*",
    "grooves": r"grooves?|руч\w*|канав\w*",
    "belts": r"belts?|рем\w*",
    "spokes": r"spokes?|спиц\w*",
    "shifts": r"shifts?|смен\w*",
    "holes": r"holes?|отв\w*",
    "bolt_count": r"holes?|bolts?|отв\w*|болт\w*",
}
_FIELD = r"(?:js|JS|Js|[a-hkmnpr-uA-HKMNPR-UНнКкРрЕе])(?:[5-9]|1[0-8])"
_FIT = re.compile(
    rf"(?P<size>.*?[\d\"]|.*?(?:mm|мм))\s*\(?(?P<fit>{_FIELD}(?:\s*/\s*{_FIELD})?)\)?"
)
_DEVIATION = re.compile(
    r"(?P<size>.*?\d)\s*\(?(?P<fit>(?:±|\+/?-|\+|-(?=0[.,]))\s*0[.,]\d[^()]*)\)?"
)
_LATIN = str.maketrans("НнКкРрЕе", "HhKkPpEe", " ")
_RATIO = re.compile(r"(?i)([\d.,]+)\s*(:|/|to|к)\s*([\d.,]+)")


class Amount(NamedTuple):
    size: float
    tolerance: str = ""  # a fit, or deviations
    parted_by: str = ""  # of a ratio of two numbers


class Notation(NamedTuple):
    """How a parameter's number may be written. Its name says what it measures."""

    name: str
    kind: Kind
    symbol: str = ""
    low: float = 0.0
    high: float = math.inf

    @property
    def is_diameter(self) -> bool:
        return self.kind is units.LENGTH and self.name.endswith(("diameter", "bore", "wire"))

    @property
    def is_ratio(self) -> bool:
        return self.name in ("ratio", "wanted_ratio")

    def read(self, value: object) -> Amount:
        if not isinstance(value, str):
            return Amount(read_number(value, self.kind, self.high))
        text = tidy(value)
        first, second = in_brackets(text)
        if not second or not re.search(r"^\W*\d|=", second) or second[0] in "+-±":
            return self._amount(text)
        amount, other = self._amount(first), self._amount(second)
        # Catalogues round a converted size little, and a converted power much.
        slack = 0.002 if self.kind is units.LENGTH else 0.0 if self.kind is units.COUNT else 0.03
        if not math.isclose(amount.size, other.size, rel_tol=slack + 1e-9):
            raise UnreadableError(
                tr(
                    "the two values differ: {first} and {second}. Write one of them.",
                    first=amount.size,
                    second=other.size,
                )
            )
        return amount._replace(tolerance=amount.tolerance or other.tolerance)

    def _amount(self, text: str) -> Amount:
        text, tolerance = self._bare(text), ""
        if self.is_ratio and (ratio := _RATIO.fullmatch(text)):
            return _ratio(ratio)
        if self.kind is units.LENGTH and (sized := _DEVIATION.fullmatch(text)):
            text, tolerance = sized["size"], sized["fit"]
        if self.kind is units.LENGTH and (sized := _FIT.fullmatch(text)):
            text, tolerance = sized["size"], f"{sized['fit'].translate(_LATIN)} {tolerance}"
        return Amount(read_number(text, self.kind, self.high), tolerance.strip())

    def _bare(self, text: str) -> str:
        """Without a symbol before it, or what is counted after it, if they suit this parameter."""
        if (symbol := _SYMBOL.match(text)) and self._is_own(symbol):
            text = text[symbol.end() :]
        if self.is_diameter:
            text = _DIAMETER_SIGN.sub("", text)
        if self.kind is units.COUNT:
            nouns = [words for end, words in _COUNTED.items() if self.name.endswith(end)]
            text = re.sub(rf"(?i)(?<=\d)[\s-]*(?:{'|'.join([*nouns, 'pcs|шт'])})\.?$", "", text)
        return text

    def _is_own(self, symbol: re.Match[str]) -> bool:
        own = self.symbol.lower().strip("[]′")
        if {symbol["index"], own[-1:]} == {"1", "2"}:  # It is the other wheel's.
            return False
        if self.is_diameter:
            usual = "d dp dd dw"
        elif self.is_ratio:
            usual = "i u"
        else:
            usual = "z n" if self.kind is units.COUNT else _SYMBOLS.get(self.kind, "")
        return symbol["letters"].lower() in (*usual.split(), own.rstrip("0123456789"))

    def fit_for(self, typed: object, fits: Mapping[str, str]) -> str:
        """The field written with the size, if it is one of `fits`. Of H7/k6, its own half."""
        named = re.split(r"[/ ]", self.read(typed).tolerance)
        return next((field for field in named if field in fits), "")

    def explain(self, fits: Mapping[str, str], typed: str) -> str:
        try:
            amount = self.read(typed)
        except UnreadableError:
            return ""
        if amount.parted_by:
            return Aside(self._about_ratio(tidy(typed), amount))
        unused = amount.tolerance.replace(self.fit_for(typed, fits), "", 1).strip("/ ")
        if not unused:
            return ""
        text = tr(
            "«{typed}» was read as {size} mm. Its tolerance {unused} is not used.",
            typed=tidy(typed),
            size=amount.size,
            unused=unused,
        )
        if fits:
            text += " " + tr("This size may have one of: {names}.", names=", ".join(fits))
        elif self.name.endswith("_bore"):
            text += " " + tr("Set «Fit of the bore» on the wheel itself.")
        return Aside(text)

    def _about_ratio(self, typed: str, amount: Amount) -> str:
        text = tr(
            "«{typed}» was read as a ratio of {ratio}: the driver's speed over the driven speed.",
            typed=typed,
            ratio=amount.size,
        )
        if amount.size > 1 and self.low <= 1 / amount.size:
            text += " " + tr("For a drive that speeds up, write {ratio}.", ratio=1 / amount.size)
        return text


def _ratio(match: re.Match[str]) -> Amount:
    """Shops call one reduction both 3:1 and 1:3. Only a stroke makes a true fraction."""
    first, second = (read_number(match[n], units.NUMBER) for n in (1, 3))
    if not (first and second):
        raise UnreadableError(tr("a ratio cannot have a zero in it. Write one such as 3:1."))
    size = first / second if match[2] == "/" else max(first, second) / min(first, second)
    return Amount(size, parted_by=match[2])
