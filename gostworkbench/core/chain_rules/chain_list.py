"""The listed roller and bush chains."""

from dataclasses import dataclass
from functools import cache

from ..declaring.language import mark, tr
from ..declaring.tables import optional, read_table

CUSTOM, CUSTOM_IN_RUSSIAN = "custom", "нестандартная"

_STATUS_NOTES = {
    "derived": mark(
        "This chain's own standard was not seen; its sizes come from related editions and the "
        "appendix of GOST 591-69."
    ),
    "one-source": mark("Some of this chain's sizes come from a single secondary source."),
    "width-inferred": mark("This chain's inner width is inferred from a related chain."),
    "plate-inferred": mark(
        "This chain's sizes come from one catalogue, and its plate height from a related chain."
    ),
    "recalled": mark("This chain's sizes are recalled, and were not seen in a catalogue."),
    "small": mark(
        "This chain's sizes come from dealers and builders, who differ on the width. The plate "
        "height is unconfirmed. Measure your chain."
    ),
    "bicycle": mark(
        "This chain's sizes come from catalogues and dealers, and its plate height is unconfirmed. "
        "The teeth have no ramps for shifting, and may be too thick for a chain "
        "of 10 speeds or more. Measure your chain."
    ),
    "catalogue": mark("This chain's sizes come from makers' catalogues."),
    "motorcycle": mark(
        "This chain's sizes come from dealers' tables; where they differ, the thicker roller and "
        "the narrower width. The plate height is the ANSI chain's of this pitch. Makers differ, "
        "so measure your chain."
    ),
}


@dataclass(frozen=True)
class Chain:
    designation: str
    pitch: float
    roller_diameter: float
    inner_width: float
    plate_height: float | None = None
    strand_spacing: float | None = None
    strands: int = 1
    standard: str = ""
    aliases: tuple[str, ...] = ()
    status: str = ""

    @property
    def pitch_ratio(self) -> float:
        """Lambda of Table 1, free of floating-point noise so that band boundaries hold."""
        return round(self.pitch / self.roller_diameter, 9)

    def sizes(self) -> dict[str, float | None]:
        """By the names of ChainParameters."""
        names = "pitch roller_diameter inner_width plate_height strands strand_spacing"
        return {name: getattr(self, name) for name in names.split()}

    def notes(self) -> list[str]:
        return [tr(_STATUS_NOTES[self.status])] if self.status in _STATUS_NOTES else []


@cache
def chains() -> dict[str, Chain]:
    return {
        row["designation"]: Chain(
            designation=row["designation"],
            pitch=float(row["pitch"]),
            roller_diameter=float(row["roller_diameter"]),
            inner_width=float(row["inner_width"]),
            plate_height=optional(row["plate_height"]),
            strand_spacing=optional(row["strand_spacing"]),
            strands=int(row["strands"]),
            standard=row["standard"],
            aliases=tuple(filter(None, row["aliases"].split("; "))),
            status=row["status"],
        )
        for row in read_table("chains")
    }
