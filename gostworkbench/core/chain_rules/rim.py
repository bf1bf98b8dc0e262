"""The cross-section of a sprocket's teeth and rim: GOST 591-69, Table 2 and figure 3."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..declaring.tables import banded, rounded, rounded_down, rounded_up
from ..plane.geometry import TEETH
from ..plane.outline import Corner, Line, Outline, Segment, corner, polyline, short_arc
from .chains import Chain

# Strands up to -> share of the inner width, and what is taken off it.
_TOOTH_WIDTHS = ((1, (0.93, 0.15)), (3, (0.90, 0.15)), (8, (0.86, 0.30)))
# Our choice for narrow teeth: the tip keeps at least this share of the tooth's width.
_LEAST_TIP_SHARE = 0.2


def tooth_width(chain: Chain) -> float:
    share, allowance = banded(chain.strands, _TOOTH_WIDTHS)
    return share * chain.inner_width - allowance


def least_side_radius(chain: Chain) -> float:
    return rounded(1.7 * chain.roller_diameter, 1)


def rounding_depth(chain: Chain) -> float:
    return rounded(0.8 * chain.roller_diameter, 1)


def side_radius(chain: Chain, width: float) -> float:
    return radius_leaving_tip(least_side_radius(chain), rounding_depth(chain), width)


def radius_leaving_tip(least: float, depth: float, width: float) -> float:
    """A standard's least radius, enlarged where it would leave a narrow tooth no tip."""
    greatest_loss = min(width * (1 - _LEAST_TIP_SHARE) / 2, depth)
    needed = (depth**2 + greatest_loss**2) / (2 * greatest_loss)
    return max(least, rounded_up(needed, 1))


def rim_diameter(chain: Chain, teeth: int, relaxed: bool) -> float | None:
    if chain.plate_height is None:
        return None
    plates = (1.2 if relaxed else 1.3) * chain.plate_height
    return rounded(chain.pitch / math.tan(math.pi / teeth) - plates)


def standard_fillet(chain: Chain) -> float:
    return 1.6 if chain.pitch <= 35 else 2.5


def fitting_fillet(chain: Chain, *spaces: float) -> float:
    return fillet_within(standard_fillet(chain), *spaces)


def fillet_within(standard: float, *spaces: float) -> float:
    """A standard's fillet, or the largest tenth of a millimetre that the spaces hold."""
    return min(standard, *(rounded_down(space - 0.01, 1) for space in spaces))


def flat_radius(wanted: float, corner_radii: Iterable[float]) -> float:
    """Where the side rounding starts, moved by microns if it would graze a corner of the space."""
    for radius in sorted(corner_radii):
        if abs(wanted - radius) < 0.002:
            wanted = radius + 0.002
    return wanted


@dataclass(frozen=True)
class Rim:
    strands: int
    tooth_width: float
    overall_width: float
    tip_radius: float
    flat_radius: float
    side_radius: float  # 0 for square sides
    radius: float  # of the shoulders and of the floor between rows
    fillet: float
    shoulder: float  # its width on each side; 0 for none
    root_radius: float = math.inf
    form: str = "GOST"  # whose sizes it started from

    @property
    def is_stepped(self) -> bool:
        return bool(self.shoulder) or self.strands > 1

    @property
    def free_radius(self) -> float:
        """Out to here the wheel is solid metal between its two faces."""
        return self.radius if self.is_stepped else min(self.flat_radius, self.root_radius)

    @property
    def faces(self) -> tuple[float, float]:
        return 0.0 - self.shoulder, self.overall_width + self.shoulder

    def corners(self) -> list[Corner]:
        """The section from the lower face to the upper; one tagged line stands for each row."""
        step = (self.overall_width - self.tooth_width) / max(self.strands - 1, 1)
        corners = []
        for row in range(self.strands):
            low, high = row * step, row * step + self.tooth_width
            if row == self.strands - 1:
                high = self.overall_width
            name = f"row{row + 1}"
            # A plain disc's last side is the wheel's own.
            outermost = row == self.strands - 1 and not self.shoulder
            after = "rim.upper" if row == self.strands - 1 else f"rim.{row + 1}"
            corners += [
                corner(self.radius, low, f"{name}.bottom", self.fillet, f"{name}_lower_fillet"),
                Corner(complex(self.flat_radius, low), tag=TEETH, name=name),
                corner(self.flat_radius, high, "side.top" if outermost else f"{name}.top"),
                corner(self.radius, high, after, self.fillet, f"{name}_upper_fillet"),
            ]
        if not self.shoulder:
            return corners[1:-1]
        bottom, top = self.faces
        return [
            corner(self.radius, bottom, "rim.lower"),
            *corners,
            corner(self.radius, top, "side.top"),
        ]

    def section(self, closing_corners: list[Corner]) -> Outline:
        """The whole section through a tooth."""
        segments: list[Segment] = []
        for segment in polyline(self.corners() + closing_corners, closed=True):
            segments += self._tooth(segment) if segment.tag == TEETH else [segment]
        return tuple(segments)

    def _tooth(self, base: Segment) -> Outline:
        height = self.tip_radius - self.flat_radius
        low, high = base.start + height, base.end + height
        lower: Segment = Line(base.start, low, TEETH)
        upper: Segment = Line(high, base.end, TEETH)
        if self.side_radius:
            loss = self.side_radius - math.sqrt(self.side_radius**2 - height**2)
            low, high = low + 1j * loss, high - 1j * loss
            lower = short_arc(base.start + 1j * self.side_radius, base.start, low, TEETH)
            upper = short_arc(base.end - 1j * self.side_radius, high, base.end, TEETH)
        return (
            replace(lower, name=f"{base.name}_lower_side"),
            Line(low, high, TEETH, f"{base.name}_tip"),
            replace(upper, name=f"{base.name}_upper_side"),
        )
