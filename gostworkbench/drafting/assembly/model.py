"""All that the papers of an assembly show. What is equal here is not drawn again."""

from dataclasses import dataclass
from enum import Enum

from ...core.declaring.language import mark
from ...core.declaring.model import Requirement
from ...core.lead_screw import LeadScrew
from ...core.nut import Nut
from ...core.plane.geometry import Body
from ...core.plane.loop import Loop


class Section(Enum):
    """Of a parts list, in their order."""

    DOCUMENTS = mark("Documentation")
    PARTS = mark("Detail parts")
    STANDARD = mark("Standard items")
    OTHER = mark("Other items")


@dataclass(frozen=True)
class Item:
    number: int
    section: Section
    name: str
    count: int = 1
    remark: str = ""
    # Of a part that is made: its role in the drive, and its material.
    role: str = ""
    material: str = ""


@dataclass(frozen=True)
class SeatedKey:
    item: int
    height: float
    length: float
    shaft_depth: float


@dataclass(frozen=True)
class Mounted:
    """A pulley or a sprocket on its shaft. An item's number is 0 where there is no such item."""

    item: int
    body: Body
    pitch_diameter: float
    outside_diameter: float
    root_diameter: float | None  # of teeth, which are not hatched
    rings: tuple[float, ...]  # the radii of its hub and of the inside of its rim, if it has them
    rim_width: float  # from z = 0
    bore: float
    bore_field: str
    key: SeatedKey | None
    screw_item: int
    motor_item: int
    bore_name: str = ""  # of one that is not round


@dataclass(frozen=True)
class Strands:
    """The belts, or the chain, in cross-section."""

    item: int
    heights: tuple[float, ...]  # z of the middle of each
    # Of a belt: distance outwards from its datum line + i across. A chain has none.
    corners: tuple[complex, ...] = ()


@dataclass(frozen=True)
class Travel:
    """The two ends of the way of the shaft that takes up the slack."""

    wheel: int  # its index
    slack: complex
    taut: complex


@dataclass(frozen=True)
class Train:
    """Any number of wheels in one loop, as they stand: X is horizontal."""

    loop: Loop  # wraps[i] lies on wheels[i]
    wheels: tuple[Mounted | None, ...]  # None for one that was deleted
    strands: Strands
    driver: int  # its index
    sense: int  # of the driver: 1 anticlockwise, -1 clockwise, 0 both
    travel: Travel | None

    @property
    def centers(self) -> list[complex]:
        return [wrap.center for wrap in self.loop.wraps]

    @property
    def reaches(self) -> list[float]:
        """From each centre to the outside of its wheel, or of the belt where that is farther."""
        back = max((corner.real for corner in self.strands.corners), default=0.0)
        turns = self.loop.turns  # A wheel that is passed the other way runs on the belt's back.
        return [
            max(
                wheel.outside_diameter / 2 if wheel else 0.0,
                wrap.radius + (back if wrap.sweep * turns > 0 else -back),
            )
            for wheel, wrap in zip(self.wheels, self.loop.wraps, strict=True)
        ]


@dataclass(frozen=True)
class Pair:
    screw: LeadScrew
    nut: Nut
    place: float  # z of the nut's lower face
    fit: str
    keys: tuple[tuple[int, float, float], ...] = ()  # in the screw: its item, from and to what z
    # Of the parts' own sheets: for a journal that has no fit of its own, and for the nut's seat.
    journal_fit: str = "h7"
    nut_fit: str = "h7"


@dataclass(frozen=True)
class Assembly:
    name: str
    shape: Train | Pair
    items: tuple[Item, ...]
    data: tuple[str, ...]
    # Requirements that the user may turn off, and those that state facts.
    usual: tuple[Requirement, ...]
    facts: tuple[str, ...]
    # What no setting takes off the sheet; and the same in a word or two, if there is any.
    cautions: tuple[str, ...]
    standing: str
    mass: float | None  # without a motor, kg
    is_stage: bool = False  # of a train
