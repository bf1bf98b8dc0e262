"""Tooth profiles: GOST 591-69 (Table 1, figures 1 and 2), ANSI B29.1 and ISO 606.

Angles are in degrees. Nothing here is rounded but the blank.
"""

import cmath
import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import ClassVar

from ..declaring.language import tr
from ..declaring.tables import banded, rounded
from ..plane.outline import Arc, Line, Outline, backwards, circles_cross, short_arc, symmetric
from .chain_list import Chain

# A boundary belongs to the lower band; the fall in the last band is the standard's.
_HEIGHT_FACTORS = ((1.5, 0.480), (1.6, 0.532), (1.7, 0.555), (1.8, 0.575), (2.0, 0.565))
# A tip narrower than this, in mm, is made a point.
_LEAST_LAND = 1e-3


@dataclass(frozen=True)
class Profile(ABC):
    """What the forms share. `teeth` is fractional for the design count of a disc cutter."""

    BLANK_DECIMALS: ClassVar[int] = 2

    pitch: float
    roller_diameter: float
    teeth: float
    has_offset: bool = False  # Only GOST's form has one.
    # The whole space is cut this much deeper into the metal; its arcs keep their centres.
    play: float = 0.0

    @property
    @abstractmethod
    def tip_diameter(self) -> float: ...

    @property
    @abstractmethod
    def root_radius(self) -> float: ...

    @property
    @abstractmethod
    def root_angle(self) -> float:
        """Half the angle of the root arc."""

    @property
    @abstractmethod
    def head_radius(self) -> float: ...

    @property
    @abstractmethod
    def head_center(self) -> complex:
        """O2, from the centre O of the root arc."""

    @abstractmethod
    def flank(self, level: float) -> tuple[Outline, Arc]:
        """The right half of a space whose root arc is centred at y = level.

        Gives the outline from the axis to the head arc, and that arc up to its own top.
        """

    @property
    def half_pitch_angle(self) -> float:
        """In radians."""
        return math.pi / self.teeth

    @property
    def pitch_diameter(self) -> float:
        return self.pitch / math.sin(self.half_pitch_angle)

    @property
    def seat_circle(self) -> float:
        """The diameter on which the root arcs are centred."""
        return self.pitch_diameter

    @property
    def root_diameter(self) -> float:
        return self.seat_circle - 2 * self.root_radius

    @property
    def greatest_chord(self) -> float:
        """What a caliper reads across the roots of an odd number of teeth."""
        angle = math.radians((95 if self.has_offset else 90) / self.teeth)
        return self.seat_circle * math.cos(angle) - 2 * self.root_radius

    @property
    def caliper_size(self) -> float:
        return self.greatest_chord if self.teeth % 2 else self.root_diameter

    def pitch_outline(self, tip_diameter: float) -> Outline:
        """The space on +Y, anticlockwise, then the tip after it unless the tooth is pointed."""
        flank, head = self.flank(self.seat_circle / 2)
        tooth_axis = cmath.rect(1, math.pi / 2 - self.half_pitch_angle)
        along = head.center / tooth_axis
        point = tooth_axis * (along.real + math.sqrt(head.radius**2 - along.imag**2))
        tip, half_land = point, 0.0
        if abs(point) > tip_diameter / 2:
            corner = circles_cross(0, tip_diameter / 2, head.center, head.radius)
            if abs(corner - point) > _LEAST_LAND:
                tip, half_land = corner, cmath.phase(corner / tooth_axis)
        space = backwards(
            symmetric((*flank, replace(short_arc(head.center, head.start, tip), name="head")))
        )
        if not half_land:
            return space
        return (*space, Arc(0, tip_diameter / 2, cmath.phase(space[-1].end), 2 * half_land))


@dataclass(frozen=True)
class ToothForm(Profile):
    """GOST 591-69."""

    BLANK_DECIMALS = 1
    HEAD_REACH: ClassVar[float] = 1.24  # from O to O2, in roller diameters
    CLEARANCE: ClassVar[float] = 0.05

    @property
    def height_factor(self) -> float:
        return banded(self.pitch / self.roller_diameter, _HEIGHT_FACTORS)

    @property
    def tip_diameter(self) -> float:
        return self.pitch * (self.height_factor + 1 / math.tan(self.half_pitch_angle))

    @property
    def root_radius(self) -> float:
        return 0.5025 * self.roller_diameter + self.CLEARANCE + self.play

    @property
    def transition_radius(self) -> float:
        return 0.8 * self.roller_diameter + self.root_radius

    @property
    def head_radius(self) -> float:
        tooth, transition = math.radians(self.tooth_angle), math.radians(self.transition_angle)
        factor = self.HEAD_REACH * math.cos(tooth) + 0.8 * math.cos(transition) - 1.3025
        return self.roller_diameter * factor - self.CLEARANCE - self.play

    @property
    def root_angle(self) -> float:
        return 55 - 60 / self.teeth

    @property
    def transition_angle(self) -> float:
        return 18 - 56 / self.teeth

    @property
    def tooth_angle(self) -> float:
        return 17 - 64 / self.teeth

    @property
    def straight_length(self) -> float:
        tooth, transition = math.radians(self.tooth_angle), math.radians(self.transition_angle)
        return self.roller_diameter * (
            self.HEAD_REACH * math.sin(tooth) - 0.8 * math.sin(transition)
        )

    @property
    def offset(self) -> float:
        return 0.03 * self.pitch if self.has_offset else 0.0

    @property
    def transition_center(self) -> complex:
        """O1, from the centre O of the root arc."""
        return -0.8 * self.roller_diameter * _downwards(self.root_angle)

    @property
    def head_center(self) -> complex:
        return cmath.rect(self.HEAD_REACH * self.roller_diameter, -self.half_pitch_angle)

    def flank(self, level: float) -> tuple[Outline, Arc]:
        center = complex(self.offset / 2, level)
        alpha, beta = math.radians(self.root_angle), math.radians(self.transition_angle)
        root = Arc(center, self.root_radius, -math.pi / 2, alpha, name="root")
        transition = Arc(
            center + self.transition_center,
            self.transition_radius,
            alpha - math.pi / 2,
            beta,
            name="transition",
        )
        slope = alpha + beta
        head = Arc(
            center + self.head_center, self.head_radius, slope + math.pi / 2, -slope, name="head"
        )
        flat = (
            (Line(complex(0, root.start.imag), root.start, name="offset"),)
            if self.has_offset
            else ()
        )
        return (*flat, root, transition, Line(transition.end, head.start, name="straight")), head


@dataclass(frozen=True)
class AnsiForm(ToothForm):
    """ANSI B29.1: GOST's construction without offset, and with other constants."""

    BLANK_DECIMALS = 2
    HEAD_REACH = 1.4
    CLEARANCE = 0.0381

    @property
    def height_factor(self) -> float:
        return 0.6


@dataclass(frozen=True)
class IsoForm(Profile):
    """ISO 606 allows any space between a narrowest and a widest one, and a range of tips."""

    wideness: float = 0.5  # 0 for the narrowest space, 1 for the widest

    def _between(self, narrowest: float, widest: float) -> float:
        return narrowest + (widest - narrowest) * self.wideness

    @property
    def tip_diameter(self) -> float:
        """The middle of its range."""
        least, greatest = self.pitch * (1 - 1.6 / self.teeth), 1.25 * self.pitch
        return self.pitch_diameter - self.roller_diameter + (least + greatest) / 2

    @property
    def root_radius(self) -> float:
        roller = self.roller_diameter
        return self._between(0.505 * roller, widest_seat(roller)) + self.play

    @property
    def seat_circle(self) -> float:
        return self.pitch_diameter - self.roller_diameter + 2 * (self.root_radius - self.play)

    @property
    def root_angle(self) -> float:
        return (self._between(140, 120) - 90 / self.teeth) / 2

    @property
    def head_radius(self) -> float:
        factor = self._between(0.12 * (self.teeth + 2), 0.008 * (self.teeth**2 + 180))
        return self.roller_diameter * factor - self.play

    @property
    def head_center(self) -> complex:
        return (self.root_radius + self.head_radius) * _downwards(self.root_angle)

    def flank(self, level: float) -> tuple[Outline, Arc]:
        center, alpha = complex(0, level), math.radians(self.root_angle)
        root = Arc(center, self.root_radius, -math.pi / 2, alpha, name="root")
        head = Arc(
            center + self.head_center, self.head_radius, alpha + math.pi / 2, -alpha, name="head"
        )
        return (root,), head


def widest_seat(roller_diameter: float) -> float:
    """The greatest root radius of ISO 606."""
    return 0.505 * roller_diameter + 0.069 * math.pow(roller_diameter, 1 / 3)


def gost_walls(has_offset: bool) -> tuple[str, ...]:
    """The names of the segments of GOST's space, in their order."""
    flank = ("head", "straight", "transition")
    return (*flank, *(("root", "offset", "root") if has_offset else ("root",)), *flank[::-1])


@dataclass(frozen=True)
class Toothing:
    """The teeth as they are cut in a blank of the rounded tip diameter."""

    form: Profile
    outline: Outline  # of one pitch

    @classmethod
    def of(cls, chain: Chain, teeth: int, has_offset: bool) -> "Toothing":
        """GOST's."""
        return cls.cut_to(ToothForm(chain.pitch, chain.roller_diameter, teeth, has_offset))

    @classmethod
    def cut_to(cls, form: Profile) -> "Toothing":
        return cls(form, form.pitch_outline(rounded(form.tip_diameter, form.BLANK_DECIMALS)))

    @property
    def blank_diameter(self) -> float:
        return rounded(self.form.tip_diameter, self.form.BLANK_DECIMALS)

    @property
    def is_pointed(self) -> bool:
        last = self.outline[-1]
        return not (isinstance(last, Arc) and last.center == 0)

    @property
    def tip_diameter(self) -> float:
        return 2 * abs(self.outline[-1].end) if self.is_pointed else self.blank_diameter

    @property
    def space(self) -> Outline:
        return self.outline if self.is_pointed else self.outline[:-1]

    def warnings(self) -> list[str]:
        pointed = tr(
            "The teeth come to a point below the standard's tip diameter of {size} mm. "
            "The table gives the diameter over the points.",
            size=self.blank_diameter,
        )
        return [pointed] if self.is_pointed else []


def _downwards(degrees: float) -> complex:
    """The unit vector that many degrees anticlockwise from straight down."""
    return cmath.rect(1, math.radians(degrees) - math.pi / 2)
