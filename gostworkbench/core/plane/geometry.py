"""What a calculation hands to the shape builders: exact geometry, with no FreeCAD in it."""

import cmath
import math
from dataclasses import dataclass, field
from typing import Any

from .outline import Arc, Corner, Line, Outline, Segment, circle, corner, polyline

# Tags on a section's segments.
TEETH = "teeth"
THREAD = "thread"
BORE = "bore"

FLANK_ANGLE = math.radians(15)


@dataclass(frozen=True)
class Sketch:
    role: str
    title: str
    outlines: tuple[Outline, ...]
    guides: tuple[Outline, ...] = ()
    axial: bool = False  # in the XZ plane rather than XY


@dataclass(frozen=True)
class Holes:
    """Equal holes along Z, the first half a step past +Y so that it keeps off the keyway."""

    count: int
    circle_radius: float
    radius: float
    name: str = field(default="bolt_hole", repr=False, compare=False)

    def outlines(self) -> tuple[Outline, ...]:
        angles = (math.pi / 2 + math.tau * (i + 0.5) / self.count for i in range(self.count))
        return tuple(
            circle(cmath.rect(self.circle_radius, angle), self.radius, f"{self.name}{number}")
            for number, angle in enumerate(angles, 1)
        )


@dataclass(frozen=True)
class Keyway:
    """A slot on +Y in the bore."""

    bore_radius: float
    width: float
    depth: float
    chamfer: float = 0.0  # of the bore, at 45°; less than the depth

    @property
    def reach(self) -> float:
        """Distance of its corners from the axis."""
        return math.hypot(self.bore_radius + self.depth, self.width / 2)

    def outline(self) -> Outline:
        """The bore with its slot, anticlockwise."""
        half_angle = math.asin(self.width / 2 / self.bore_radius)
        bore = Arc(
            0, self.bore_radius, math.pi / 2 + half_angle, math.tau - 2 * half_angle, name=BORE
        )
        right = complex(self.width / 2, self.bore_radius + self.depth)
        left = right - self.width
        return (
            bore,
            Line(bore.end, right, name="keyway_right"),
            Line(right, left, name="keyway_floor"),
            Line(left, bore.start, name="keyway_left"),
        )


@dataclass(frozen=True)
class Teeth:
    count: int
    # One pitch of the outline, anticlockwise: the space on +Y, then the tip that follows it.
    pitch_outline: Outline
    # The sides are flat out to this distance from the axis and rounded beyond it.
    flat_radius: float
    side_radius: float  # 0 for square sides; `flat_radius` is then the root's
    # The names of a space's segments, by whose places the faces are named whatever the form.
    walls: tuple[str, ...] = field(default=(), repr=False, compare=False)


@dataclass(frozen=True)
class ThreadForm:
    """A thread's surface, whichever side the metal is on. It is widest on +X at z = 0."""

    pitch: float
    starts: int
    left_hand: bool
    inner_radius: float
    pitch_radius: float
    outer_radius: float
    inner_fillet: float
    outer_fillet: float

    @property
    def lead(self) -> float:
        return self.pitch * self.starts

    def half_width(self, radius: float) -> float:
        """Half the width of the screw's ridge, or of the nut's groove."""
        return self.pitch / 4 - (radius - self.pitch_radius) * math.tan(FLANK_ANGLE)

    def narrowest_flat(self) -> float:
        per_radius = 2 * math.tan((math.pi / 2 - FLANK_ANGLE) / 2)
        return min(
            2 * self.half_width(self.outer_radius) - per_radius * self.outer_fillet,
            self.pitch - 2 * self.half_width(self.inner_radius) - per_radius * self.inner_fillet,
        )

    def outline(self) -> Outline:
        """One pitch of the axial profile, upwards: eight segments, the inner flat first."""
        inner, outer = self.inner_radius, self.outer_radius
        foot, top = self.half_width(inner), self.half_width(outer)
        rising, *ridge, flat = polyline(
            [
                Corner(complex(inner, -self.pitch / 2)),
                corner(inner, -foot, "flank", self.inner_fillet, "inner_fillet"),
                corner(outer, -top, "outer_flat", self.outer_fillet, "outer_fillet"),
                corner(outer, top, "flank", self.outer_fillet, "outer_fillet"),
                corner(inner, foot, "", self.inner_fillet, "inner_fillet"),
                Corner(complex(inner, self.pitch / 2)),
            ]
        )
        return (Line(flat.start - 1j * self.pitch, rising.end, name="inner_flat"), *ridge)


@dataclass(frozen=True)
class Thread:
    form: ThreadForm
    internal: bool
    chamfer: float = 0.0  # at 45°, measured from the crest
    upper_chamfer: float | None = None  # where it differs from the lower end's

    @property
    def chamfers(self) -> tuple[float, float]:
        return self.chamfer, self.chamfer if self.upper_chamfer is None else self.upper_chamfer


@dataclass(frozen=True)
class Spokes:
    """Elliptical spokes that join a hub (the body's section) to a rim."""

    rim: Outline
    count: int
    height: float  # z of their middle plane
    inner_radius: float
    outer_radius: float
    width: float
    thickness: float
    taper: float

    def scale(self, radius: Any) -> Any:
        """Of the section at this distance from the axis, or at each of an array of them."""
        share = (radius - self.inner_radius) / (self.outer_radius - self.inner_radius)
        return 1 + (self.taper - 1) * share


@dataclass(frozen=True)
class SetScrew:
    """A radial hole along +Y, through one wall of a hub."""

    radius: float
    height: float
    inner_radius: float
    outer_radius: float


@dataclass(frozen=True)
class Body:
    """A solid about Z: a closed anticlockwise section, with what is not simply revolved."""

    section: Outline
    holes: tuple[Holes, ...] = ()
    keyway: Keyway | None = None
    teeth: Teeth | None = None
    thread: Thread | None = None
    spokes: Spokes | None = None
    # Of a tool: the sections of plain rings that are cut first, such as a chamfer or an undercut.
    reliefs: tuple[Outline, ...] = ()
    set_screw: SetScrew | None = None


@dataclass(frozen=True)
class Pocket:
    """A keyway with round ends, or a flat, on +Y of a shaft's cylinder."""

    radius: float  # of the cylinder
    floor: float  # from the axis
    width: float | None  # A flat has no sides.
    # The heights of its two ends.
    inner: float
    outer: float
    runs_out: bool = False  # at its outer end, which is then the cylinder's end face
    chamfer: float = 0.0  # at 45°, that it runs out through
    name: str = field(default="", repr=False, compare=False)

    @property
    def length(self) -> float:
        return abs(self.outer - self.inner)

    @property
    def way(self) -> int:
        """Along Z, from its inner end to its outer one."""
        return 1 if self.outer > self.inner else -1

    @property
    def half_width(self) -> float:
        return self.width / 2 if self.width else math.sqrt(self.radius**2 - self.floor**2)

    def lies_in(self, segment: Segment) -> bool:
        """Whether this segment of a section is its cylinder."""
        start, end = segment.start, segment.end
        is_alike = abs(start.real - self.radius) + abs(end.real - self.radius) < 1e-9
        return is_alike and start.imag < self.inner < end.imag


@dataclass(frozen=True)
class Shaft(Body):
    """Saved parts hold a fingerprint of their Body's fields, so these stand apart."""

    pockets: tuple[Pocket, ...] = ()


@dataclass(frozen=True)
class Belts:
    path: Outline  # the datum line, closed and anticlockwise
    section: tuple[complex, ...]  # corners: distance outwards from the datum line + i across
    heights: tuple[float, ...]


@dataclass(frozen=True)
class Wires:
    outlines: tuple[Outline, ...]
    height: float = 0.0


@dataclass(frozen=True)
class LinkSizes:
    pitch: float
    roller_diameter: float
    pin_diameter: float
    inner_width: float
    link_width: float  # over the inner plates
    inner_height: float
    outer_height: float
    outer_thickness: float
    pin_length: float
    middles: tuple[float, ...]  # z of each strand


@dataclass(frozen=True)
class Links:
    """A closed chain. A link that starts at an even roller is an inner one."""

    sizes: LinkSizes
    rollers: tuple[complex, ...]


@dataclass(frozen=True)
class Skeleton:
    """Lines in space: flat ones at several heights, and some along Z."""

    rings: tuple[Wires, ...]
    posts: tuple[tuple[complex, float, float], ...]  # where, from and to


Geometry = Body | Belts | Links | Wires | Skeleton
