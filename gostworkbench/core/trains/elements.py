"""What a stage of a train may be: its usual ratios, and its losses."""

from dataclasses import dataclass

from ..declaring.fields import Option
from ..declaring.language import mark
from ..declaring.tables import banded
from ..hub_rules.shafts import OPEN_CHAIN, V_BELT, Loss

UNUSED = "unused"
# GOST 2185-66 up to 7.1 and GOST 2144-76 from 8, as a course project quotes them.
FIRST_ROW = (1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80)
SECOND_ROW = (1.4, 1.8, 2.24, 2.8, 3.55, 4.5, 5.6, 7.1, 9, 11.2, 14, 18, 22.4, 28, 35.5, 45, 56, 71)

_GEARS = Loss(0.97, mark("a closed spur or helical stage: 0.96 to 0.98"))
_COUPLING = Loss(0.98, mark("a coupling: 0.98 to 0.99"))
# By the ratio. The starts that go with it are recalled.
_WORMS = (
    (14, Loss(0.9, mark("a worm with four starts: 0.80 to 0.95"))),
    (30, Loss(0.8, mark("a worm with two starts: 0.75 to 0.85"))),
    (float("inf"), Loss(0.72, mark("a worm with one start: 0.70 to 0.75"))),
)
_GEAR_STAGES = ((6.3, 1), (50, 2), (float("inf"), 3))


@dataclass(frozen=True)
class Element:
    option: Option
    # The ratios that it may be given automatically: at the least, usually, and at the most.
    least: float
    usual: tuple[float, float]
    most: float
    losses: tuple[tuple[float, Loss], ...]  # each up to a ratio
    kind: str = ""  # of the drive that is made for it; a bought one has none

    @property
    def key(self) -> str:
        return self.option.key

    @property
    def is_reducer(self) -> bool:
        return not self.kind and self.most > 1

    def loss(self, ratio: float) -> Loss:
        return banded(ratio, self.losses)

    def meshes(self, ratio: float) -> int:
        """How many times it has its loss, each with a pair of bearings."""
        return banded(ratio, _GEAR_STAGES) if self.loss(ratio) is _GEARS else 1


def _always(loss: Loss) -> tuple[tuple[float, Loss], ...]:
    return ((float("inf"), loss),)


BELT = Element(
    Option("belt", "belt drive", ("ремённая", "ремень", "ремённая передача", "V-belt")),
    *(1, (2, 4), 7, _always(V_BELT), "BeltDrive"),
)
CHAIN = Element(
    Option("chain", "chain drive", ("цепная", "цепь", "цепная передача")),
    *(1, (2, 5), 7, _always(OPEN_CHAIN), "ChainDrive"),
)
REDUCER = Element(
    Option("reducer", "gear reducer", ("зубчатый редуктор", "редуктор", "gearbox", "gears")),
    *(1.25, (3, 40), 50, _always(_GEARS)),
)
WORM = Element(
    Option("worm", "worm reducer", ("червячный", "червячный редуктор")), 8, (10, 40), 80, _WORMS
)
COUPLING = Element(Option("coupling", "coupling", ("муфта",)), 1, (1, 1), 1, _always(_COUPLING))
ELEMENTS = {element.key: element for element in (BELT, CHAIN, REDUCER, WORM, COUPLING)}
