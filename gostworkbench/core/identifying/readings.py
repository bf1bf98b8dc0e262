"""What can be measured on a part in hand. Any reading may be left out."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..belt_rules.grooves import MOST_GROOVES
from ..declaring.fields import Group, Option, ParameterError, declared, parameter
from ..declaring.language import mark
from ..declaring.model import Parameters
from ..declaring.units import CHOICE, COUNT, LENGTH
from ..thread_rules.sizes import MOST_STARTS

CHAIN = Group(1, mark("Chain"))
_SIZE: dict[str, Any] = {"low": 0.1, "high": 12000, "may_be_absent": True}


class MissingReadingError(ParameterError):
    """Nothing is wrong, but the readings are too few. `field` is the one to take next."""


@dataclass(frozen=True, kw_only=True)
class Readings(Parameters):
    def ask_for(self, name: str, request: str) -> MissingReadingError:
        return MissingReadingError(*declared(type(self))[name].error(None, request).args)


def _has_odd_teeth(values: Mapping[str, Any]) -> bool:
    return bool((values["teeth"] or 0) % 2)


@dataclass(frozen=True, kw_only=True)
class SprocketReadings(Readings):
    teeth: int | None = parameter(
        COUNT, None, "Teeth", "From 6 to 300.", symbol="z", low=6, high=300, may_be_absent=True
    )
    tip_diameter: float | None = parameter(
        LENGTH,
        None,
        "Across the tips",
        "Over the teeth that stand most nearly opposite.",
        symbol="De",
        **_SIZE,
    )
    root_diameter: float | None = parameter(
        LENGTH,
        None,
        "Across the roots",
        "Between the floors of the spaces that lie most nearly opposite. It tells more than the "
        "tips do.",
        symbol="Di",
        **_SIZE,
    )
    tooth_width: float | None = parameter(
        LENGTH, None, "Tooth width", "Of one row, below the side chamfer.", symbol="b", **_SIZE
    )
    strands: int = parameter(
        COUNT, 1, "Strands", "The rows of teeth, or of rollers.", symbol="n", low=1, high=8
    )
    strand_spacing: float | None = parameter(
        LENGTH,
        None,
        "Strand spacing",
        "From the side of one row to the same side of the next.",
        symbol="A",
        applies=lambda values: values["strands"] > 1,
        **_SIZE,
    )
    across: str = parameter(
        CHOICE,
        "either",
        "De and Di are",
        "With an odd number of teeth, calipers read a chord, which is less than the diameter. "
        "A catalogue gives the diameter.",
        options=(
            Option("chord", "caliper readings", ("calipers", "хорда")),
            Option("diameter", "true diameters", ("диаметр",)),
            Option("either", "not known", ("неизвестно",)),
        ),
        applies=_has_odd_teeth,
    )
    chain_length: float | None = parameter(
        LENGTH,
        None,
        "Length over the links",
        "Pull the chain taut. Measure from the side of one pin to the same side of another, "
        "6 to 10 links on.",
        symbol="L",
        group=CHAIN,
        **_SIZE,
    )
    links: int | None = parameter(
        COUNT,
        None,
        "Links measured",
        "The pitches in that length: one less than its pins.",
        symbol="k",
        low=1,
        high=1000,
        may_be_absent=True,
        group=CHAIN,
    )
    roller_diameter: float | None = parameter(
        LENGTH,
        None,
        "Roller diameter",
        "The bush's, if the chain has no rollers.",
        symbol="D",
        group=CHAIN,
        **_SIZE,
    )
    inner_width: float | None = parameter(
        LENGTH, None, "Inner width", "Between the inner plates.", symbol="b3", group=CHAIN, **_SIZE
    )


@dataclass(frozen=True, kw_only=True)
class ScrewReadings(Readings):
    major_diameter: float | None = parameter(
        LENGTH,
        None,
        "Outside diameter",
        "Over the crests, where the screw is least worn.",
        symbol="d",
        **_SIZE,
    )
    span: float | None = parameter(
        LENGTH,
        None,
        "Length over the pitches",
        "From the edge of one crest to the same edge of another, ten or more crests on.",
        symbol="L",
        **_SIZE,
    )
    pitches: int | None = parameter(
        COUNT,
        None,
        "Pitches measured",
        "The grooves in that length, whichever start they belong to.",
        symbol="k",
        low=1,
        high=1000,
        may_be_absent=True,
    )
    pitch: float | None = parameter(
        LENGTH,
        None,
        "Pitch",
        "From one crest to the next. The length over ten pitches tells more.",
        symbol="P",
        **_SIZE,
    )
    crest_width: float | None = parameter(
        LENGTH,
        None,
        "Width of the crest",
        "A trapezoidal thread's flat is over a third of the pitch; a metric one's, an eighth.",
        symbol="a",
        **_SIZE,
    )
    starts: int | None = parameter(
        COUNT,
        None,
        "Starts",
        "Count the threads that begin on the end face.",
        symbol="n",
        low=1,
        high=MOST_STARTS,
        may_be_absent=True,
    )
    hand: str = parameter(
        CHOICE,
        "right",
        "Hand of the thread",
        "On an upright screw, a right-hand thread rises to the right.",
        options=(
            Option("right", "right-hand", ("правая", "RH")),
            Option("left", "left-hand", ("левая", "LH")),
        ),
    )


@dataclass(frozen=True, kw_only=True)
class PulleyReadings(Readings):
    outside_diameter: float | None = parameter(
        LENGTH, None, "Outside diameter", "Over the edges of the grooves.", symbol="de", **_SIZE
    )
    top_width: float | None = parameter(
        LENGTH,
        None,
        "Width at the top",
        "Of the least worn groove, between its flanks.",
        symbol="b1",
        **_SIZE,
    )
    grooves: int | None = parameter(
        COUNT,
        None,
        "Grooves",
        "From 1 to 30.",
        symbol="z",
        low=1,
        high=MOST_GROOVES,
        may_be_absent=True,
    )
    groove_pitch: float | None = parameter(
        LENGTH,
        None,
        "Groove pitch",
        "From the edge of one groove to the same edge of the next. It does not wear.",
        symbol="e",
        applies=lambda values: values["grooves"] != 1,
        **_SIZE,
    )
    groove_depth: float | None = parameter(
        LENGTH,
        None,
        "Depth of the groove",
        "From the rim to the floor. A narrow belt's groove is the deeper.",
        symbol="t",
        **_SIZE,
    )
