"""The table of a train's shafts, for its panel and its note."""

from typing import NamedTuple

from ..declaring.language import tr
from .results import DriveTrain


class ShaftRow(NamedTuple):
    number: int
    driven_by: str
    ratio: float | None
    efficiency: float | None
    power: float
    speed: float
    torque: float
    diameter: float | None


def shaft_rows(train: DriveTrain) -> list[ShaftRow]:
    """A shaft has the number of the stage that drives it."""

    def row(number: int, name: str, ratio: float | None, efficiency: float | None) -> ShaftRow:
        keys = "power", "speed", "torque", "diameter"
        own = (getattr(train, f"shaft{number}_{key}") for key in keys)
        return ShaftRow(number, name, ratio, efficiency, *own)

    return [
        row(0, tr("motor"), None, None),
        *(
            row(s.slot.number, tr(s.slot.element.option.label), s.ratio, s.efficiency)
            for s in train.stages
        ),
    ]
