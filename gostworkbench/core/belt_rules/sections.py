"""V-belt sections (GOST 1284.1), their grooves (GOST 20889) and the series of sizes."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..declaring.fields import MAIN, Group, Option, parameter
from ..declaring.language import tr
from ..declaring.tables import banded, read_table
from ..declaring.typed_text import (
    UnreadableError,
    folded,
    left_unused,
    listed,
    tidy,
    without_wrapping,
)
from ..declaring.units import CHOICE

_WEDGE = math.radians(40)
# Letters that look the same in both alphabets, or are typed for one that does.
_READ_AS_RUSSIAN = {"А": "A", "В": "C", "Е": "EO", "О": "Z", "O": "Z", "0": "Z"}
_TWO_NAMES = ("Z", "B", "C", "D", "E", "EO")
_READ_AS_LATIN = {"С": "C"}


@dataclass(frozen=True)
class Section:
    name: str
    russian_name: str
    datum_width: float
    top_width: float
    height: float
    mass: float  # kg/m
    above_datum: float
    below_datum: float
    groove_pitch: float
    groove_pitch_tolerance: float
    edge_distance: float
    edge_deviations: tuple[float, float]  # upper and lower
    edge_radius: float
    least_diameter: float
    recommended_diameter: float
    least_rim: float
    angles: tuple[tuple[float, float], ...]

    @property
    def is_narrow(self) -> bool:
        """SPZ to SPC, which no GOST of ours covers. They are used only when asked for."""
        return not self.russian_name

    @property
    def back_height(self) -> float:
        """How far the belt's back stands above its datum line."""
        if self.is_narrow:  # Level with the rim: the makers' outside length is Ld + 2π b.
            return self.above_datum
        return (self.top_width - self.datum_width) / (2 * math.tan(_WEDGE / 2))

    def groove_angle(self, datum_diameter: float) -> float:
        return banded(datum_diameter, self.angles)

    def rim_width(self, grooves: int) -> float:
        return (grooves - 1) * self.groove_pitch + 2 * self.edge_distance

    def groove_heights(self, grooves: int) -> tuple[float, ...]:
        return tuple(self.edge_distance + index * self.groove_pitch for index in range(grooves))

    def belt_corners(self, groove_angle: float) -> tuple[complex, ...]:
        """The belt as its narrowest groove squeezes it, a hundredth clear of the flanks."""
        half = self.datum_width / 2 - 0.01
        inside = self.back_height - self.height
        widening = self.back_height * math.tan(math.radians(groove_angle) / 2)
        if self.is_narrow:  # A groove of 38° is wider at its top than the belt.
            widening = min(widening, (self.top_width - self.datum_width) / 2)
        side = [
            complex(inside, half + inside * math.tan(_WEDGE / 2)),
            *([complex(0, half)] if groove_angle < 40 else []),
            complex(self.back_height, half + widening),
        ]
        return (*(corner.conjugate() for corner in side), *reversed(side))

    @property
    def shown(self) -> str:
        """With both names, since a Russian reads a bare B as section C."""
        return f"{self.name}({self.russian_name})" if self.name in _TWO_NAMES else self.name

    def designation(self, length: float) -> str:
        return f"{self.shown}{' ' if self.is_narrow else '-'}{length:g}"


@cache
def sections() -> dict[str, Section]:
    found = {}
    for row in read_table("belt_sections"):
        bands = (band.split(":") for band in row["angles"].split())
        found[row["section"]] = Section(
            name=row["section"],
            russian_name=row["cyrillic"],
            datum_width=float(row["wp"]),
            top_width=float(row["w"]),
            height=float(row["t"]),
            mass=float(row["mass"]),
            above_datum=float(row["b"]),
            below_datum=float(row["h"]),
            groove_pitch=float(row["e"]),
            groove_pitch_tolerance=float(row["e_tol"]),
            edge_distance=float(row["f"]),
            edge_deviations=(float(row["f_upper"]), float(row["f_lower"])),
            edge_radius=float(row["r"]),
            least_diameter=float(row["d_min"]),
            recommended_diameter=float(row["d_recommended"]),
            least_rim=float(row["least_rim"]),
            angles=tuple((float(up_to), float(angle)) for angle, up_to in bands),
        )
    return found


SECTION_OPTIONS = tuple(
    Option(name, section.shown, (section.shown,)) for name, section in sections().items()
)


@cache
def datum_diameters() -> dict[float, bool]:
    """Each diameter that may be chosen automatically, and whether it is a preferred one."""
    rows = (row for row in read_table("datum_diameters") if row["series"] != "on request")
    return {float(row["d_mm"]): row["series"] == "preferred" for row in rows}


@cache
def standard_diameters() -> tuple[float, ...]:
    """With 620, which would change what released scripts get if a search could take it."""
    return tuple(float(row["d_mm"]) for row in read_table("datum_diameters"))


@cache
def belt_lengths() -> dict[float, bool]:
    """Each standard length, and whether it is a preferred one."""
    return {float(r["lp_mm"]): r["series"] == "preferred" for r in read_table("belt_lengths")}


def diameter_names() -> list[str]:
    return [f"{diameter:g}" for diameter in standard_diameters()]


def _letters_and_length(text: str) -> tuple[str, str]:
    """A whole belt may be pasted: "B(Б)-2240"."""
    bare = without_wrapping(text, "ремень|сечение|belt|section").upper()
    whole = re.fullmatch(r"(.*?[^\d\s-]|0)[\s-]*(?<!^0)(\d{2,}\b.*)", bare)
    letters, length = whole.groups() if whole else (bare, "")
    return letters.replace(" ", ""), length


def _letters(text: str) -> str:
    return _letters_and_length(text)[0]


def length_after_section(text: str) -> str:
    return _letters_and_length(text)[1]


def recognise_section(text: str) -> str:
    """The Latin name. Russian В is section C and Russian Е is EO, whatever they look like."""
    letters = _letters(text)
    special = {**_READ_AS_RUSSIAN, **_READ_AS_LATIN}
    if letters in special:
        return special[letters]
    for name, section in sections().items():
        both = f"{name}({section.russian_name})", f"{section.russian_name}({name})"
        if letters in (name, section.russian_name or name) or (
            len(letters) > 1
            and folded(letters).replace("0", "O")
            in (name, *(folded(each).replace("0", "O") for each in both))
        ):
            return name
    names = listed(option.label for option in SECTION_OPTIONS)
    raise UnreadableError(tr("choose one of: {names}.", names=names))


def explain_section(text: str) -> str:
    letters = _letters(text)
    if letters in _READ_AS_RUSSIAN and letters != "А":
        return tr(
            "«{typed}» was read as the Russian name of section {name}.",
            typed=tidy(text),
            name=sections()[_READ_AS_RUSSIAN[letters]].shown,
        )
    if letters in _READ_AS_LATIN:
        return tr("«{typed}» was read as the Latin letter C.", typed=tidy(text))
    return ""


def _explain_without_belt(text: str) -> str:
    """For a pulley, which has no use for the length of a belt that is pasted whole."""
    how, length = explain_section(text), length_after_section(text)
    if how and length:
        return f"{how} {tr('Not used: {words}.', words=length)}"
    try:
        return how or left_unused(text, recognise_section(text), filter(None, [length]))
    except UnreadableError:
        return ""


def _belt_of(section: str, values: Mapping[str, Any]) -> dict[str, Any]:
    length = length_after_section(str(values["section"]))
    return {"belt": f"{section} {length}"} if length else {}


def section_parameter(default: str | None, group: Group = MAIN) -> Any:
    return parameter(
        CHOICE,
        default,
        "Belt section",
        "The Latin name, with the Russian one in brackets.",
        options=SECTION_OPTIONS,
        recognise=recognise_section,
        explain=explain_section,
        explain_without=("belt", _explain_without_belt),
        fills=_belt_of,
        group=group,
    )
