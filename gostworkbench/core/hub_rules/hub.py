"""The middle of a sprocket or a pulley: hub, bore and keyway, with their edges."""

from dataclasses import dataclass, replace
from typing import Any

from ..declaring.language import tr
from ..declaring.model import Limits
from ..declaring.tables import banded, rounded, rounded_down, rounded_up
from ..plane.geometry import BORE, Holes, Keyway, SetScrew
from ..plane.outline import Corner, Outline, circle, corner
from . import fits
from .bolts import BOLTS, WALL, BoltParameters, bolt_circle, bolt_results, bolts_chosen
from .hub_fields import HUB, HUB_SIZES, SET_SCREWS, HubParameters, HubResult
from .keys import Key, key_for
from .strength import least_wall

__all__ = [
    "BOLTS",
    "HUB",
    "HUB_DIAMETER_RATIO",
    "HUB_LENGTH_RATIO",
    "HUB_SIZES",
    "WALL",
    "BoltParameters",
    "Hub",
    "HubParameters",
    "HubResult",
    "bolt_circle",
    "bolt_results",
    "design_hub",
    "finish_hub",
    "hub_sides",
    "hub_warnings",
]

# Handbook proportions, in bore diameters.
HUB_DIAMETER_RATIO = 1.6
HUB_LENGTH_RATIO = 1.35
_STANDARD_CHAMFERS = (0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.2, 1.6, 2.0, 2.5, 3.0, 4.0)  # GOST 10948-64
_USUAL_EDGES = ((10, 0.5), (30, 1.0), (100, 1.6), (250, 2.5), (1e9, 4.0))


@dataclass(frozen=True)
class Hub:
    """The middle of a wheel. With no hub, `radius` is 0 and the ends are the wheel's faces."""

    bore_radius: float
    keyway: Keyway | None
    radius: float
    bottom: float
    top: float
    bore_chamfer: float = 0.0
    chamfer: float = 0.0
    fillet: float = 0.0
    screw: str = ""
    set_screw: SetScrew | None = None

    @property
    def reach(self) -> float:
        """How far from the axis the bore, its chamfer and its keyway go."""
        return max(self.keyway.reach if self.keyway else 0.0, self.bore_radius + self.bore_chamfer)

    @property
    def clear_radius(self) -> float:
        """Where the wheel's free face begins."""
        return max(self.radius + self.fillet, self.reach)

    @property
    def key(self) -> Key | None:
        return key_for(2 * self.bore_radius) if self.keyway else None

    def closing_corners(self, bottom: float, top: float) -> list[Corner]:
        """The section from the wheel's upper face, down the bore, to its lower face."""
        upper = [
            corner(self.radius, top, "hub.upper", self.fillet, "hub_fillet.upper"),
            *self.top_corners(),
        ]
        lower = [
            *self.bottom_corners("hub.lower"),
            corner(self.radius, bottom, "side.bottom", self.fillet, "hub_fillet.lower"),
        ]
        sunk = self.bottom != bottom
        return [
            *(upper if self.top != top else ()),
            *self.bore_corners("hub.bottom" if sunk else "side.bottom"),
            *(lower if sunk else ()),
        ]

    def top_corners(self) -> list[Corner]:
        return [
            corner(self.radius, self.top - self.chamfer, "hub_chamfer.upper"),
            corner(self.radius - self.chamfer, self.top, "hub.top"),
        ]

    def bottom_corners(self, outer_face: str) -> list[Corner]:
        return [
            corner(self.radius - self.chamfer, self.bottom, "hub_chamfer.lower"),
            corner(self.radius, self.bottom + self.chamfer, outer_face),
        ]

    def bore_corners(self, lower_face: str) -> list[Corner]:
        radius, size = self.bore_radius, self.bore_chamfer
        return [
            Corner(complex(radius + size, self.top), tag=BORE, name="bore_chamfer.upper"),
            Corner(complex(radius, self.top - size), tag=BORE, name=BORE),
            Corner(complex(radius, self.bottom + size), tag=BORE, name="bore_chamfer.lower"),
            corner(radius + size, self.bottom, lower_face),
        ]

    def bore_outlines(self) -> tuple[Outline, ...]:
        if self.keyway:
            return (self.keyway.outline(),)
        return (circle(0, self.bore_radius, BORE),) if self.bore_radius else ()

    def results(self, bolts: Holes | None) -> dict[str, Any]:
        """Values for a HubResult."""
        key = self.key
        length = key and key.length_in(self.top - self.bottom)
        return {
            "bore_diameter": 2 * self.bore_radius or None,
            "keyway_width": key and key.width,
            "keyway_depth": key and key.hub_depth,
            "key_height": key and key.height,
            "size_over_keyway": key and key.shaft + key.hub_depth,
            "key_length": float(length) if length else None,
            "key_designation": key.designation(length) if key and length else None,
            "actual_bore_chamfer": self.bore_chamfer or None,
            "actual_hub_chamfer": self.chamfer or None,
            "actual_hub_fillet": self.fillet or None,
            "set_screw_thread": self.screw or None,
            "actual_hub_diameter": 2 * self.radius or None,
            "actual_hub_length": self.top - self.bottom if self.radius else None,
            **bolt_results(bolts),
        }

    def limits(self, p: HubParameters, usual_grade: int) -> dict[str, Limits]:
        key, grade = self.key, int(p.bore_fit[1:]) if p.bore_fit else usual_grade
        return fits.known(
            bore_diameter=fits.hole(p.bore, grade) if p.bore else None,
            keyway_width=key.width_limits(p.keyway_fit) if key else None,
            size_over_keyway=Limits(p.keyway_tolerance or key.depth_tolerance, 0.0)
            if key
            else None,
        )

    def chosen(self, faces: tuple[float, float], bolts: Holes | None) -> dict[str, Any]:
        """The values that HubParameters left automatic."""
        sides = (self.bottom < faces[0]) + (self.top > faces[1])
        return {
            "bore": 2 * self.bore_radius,
            "hub": ("none", "one side", "both sides")[sides],
            "hub_diameter": 2 * self.radius or None,
            "hub_length": self.top - self.bottom if self.radius else None,
            "bore_chamfer": self.bore_chamfer,
            "hub_chamfer": self.chamfer,
            "hub_fillet": self.fillet,
            "set_screw": self.screw or None,
            "keyway_tolerance": self.key and self.key.depth_tolerance,
            **bolts_chosen(bolts),
        }

    def notes(self) -> list[str]:
        if not (key := self.key):
            return []
        notes = [tr("The keyway's fits are those of DIN 6885; that GOST has the same is recalled.")]
        if key.from_din:
            notes.append(tr("Keyways for bores above 230 mm are taken from DIN 6885-1."))
        if key.width > 12:
            notes.append(tr("The tolerance of d + t2 is recalled for keys above 12 × 8."))
        if not key.length_in(self.top - self.bottom):
            notes.append(
                tr("The bore is too short for a standard key, which will stand out of it.")
            )
        return notes


def _keyway(p: HubParameters) -> Keyway | None:
    if not p.keyway:
        return None
    if not 6 <= p.bore <= 500:
        raise p.error(
            "bore",
            tr("keyways exist for bores of 6 to 500 mm. Change the bore or drop the keyway."),
        )
    key = key_for(p.bore)
    return Keyway(p.bore / 2, key.width, key.hub_depth)


def _set_screw(p: HubParameters) -> str:
    """Its thread, or "" for none."""
    if p.set_screw == "none":
        return ""
    if not p.bore:
        raise p.error("set_screw", tr("a set screw needs a bore. Give one, or choose none."))
    if p.set_screw != "auto":
        return p.set_screw
    keyway = _keyway(p)
    most = keyway.width if keyway else p.bore / 4
    return max(
        (n for n in SET_SCREWS if int(n[1:]) <= most), key=SET_SCREWS.__getitem__, default="M3"
    )


def _screw_room(p: HubParameters) -> float:
    """How far the hub must stand out for its set screw, if it has one."""
    return 2.0 * int(_set_screw(p)[1:] or 0)


def hub_sides(p: HubParameters, width: float, for_bore: bool = False, for_key: float = 0.0) -> int:
    """On how many sides the hub stands out."""
    if p.hub != "auto":
        return ("none", "one side", "both sides").index(p.hub)
    if p.hub_length:
        return int(p.hub_length != width)
    if _set_screw(p) or for_key > width or (for_bore and HUB_LENGTH_RATIO * p.bore > width):
        return 1
    return int(bool(p.hub_diameter))


def design_hub(
    p: HubParameters,
    faces: tuple[float, float],
    room: float,
    sides: int,
    usual_diameter: float,
    greatest_diameter: float,
    needed: bool = False,
    for_key: float = 0.0,
) -> Hub:
    """Fit the hub to a wheel with these faces, which is solid metal out to the radius `room`.

    `usual_diameter` serves when there is no bore to size the hub from. A webbed or spoked wheel
    has `needed` set: it has a hub even where none stands out.
    `for_key` is the length that its key needs.
    """
    if 0 < p.bore < 2 * WALL:
        raise p.error("bore", tr("use at least 1 mm, or 0 for no bore."))
    keyway = _keyway(p)
    reach = keyway.reach if keyway else p.bore / 2
    limit = greatest_diameter / 2 if sides or needed else room
    if p.bore / 2 + WALL > limit:
        most = rounded_down(max(2 * (limit - WALL), 0), 1)
        raise p.error(
            "bore", tr("it leaves no metal under the rim. Use at most {most} mm.", most=most)
        )
    if reach + WALL > limit:
        raise p.error(
            "bore",
            tr("its keyway would reach the teeth or the rim. Use a smaller bore or no keyway."),
        )
    if not (sides or needed):
        return Hub(p.bore / 2, keyway, 0.0, *faces)

    diameter = _hub_diameter(p, reach, usual_diameter, greatest_diameter)
    return Hub(p.bore / 2, keyway, diameter / 2, *_hub_ends(p, faces, sides, diameter, for_key))


def _hub_diameter(
    p: HubParameters, reach: float, usual_diameter: float, greatest_diameter: float
) -> float:
    walls = max(4.0, 0.8 * _screw_room(p))
    wanted = max(HUB_DIAMETER_RATIO * p.bore, 2 * reach + walls) if p.bore else usual_diameter
    diameter = p.hub_diameter or min(rounded(wanted), greatest_diameter)
    least = rounded_up(2 * (reach + WALL), 1)
    if not 2 * (reach + WALL) <= diameter <= greatest_diameter:
        raise p.error(
            "hub_diameter",
            tr(
                "the hub must hold the bore and stay inside the rim. Use {least} to {most} mm.",
                least=least,
                most=rounded_down(greatest_diameter, 1),
            ),
        )
    return diameter


def _hub_ends(
    p: HubParameters, faces: tuple[float, float], sides: int, diameter: float, for_key: float
) -> tuple[float, float]:
    bottom, top = faces
    width = top - bottom
    if sides:
        usual_length = HUB_LENGTH_RATIO * (p.bore or diameter / HUB_DIAMETER_RATIO)
        length = p.hub_length or rounded_up(
            max(usual_length, for_key, width + max(4, _screw_room(p)) * sides)
        )
        if length < width + 0.1:
            raise p.error(
                "hub_length",
                tr("a hub that stands out must be longer than the rim's {width} mm.", width=width),
            )
        top += (length - width) / sides
        bottom = top - length if sides == 2 else bottom
    elif p.hub_length and p.hub_length < width:  # Sunk into a wide rim, in its middle.
        bottom, top = ((bottom + top + way * p.hub_length) / 2 for way in (-1, 1))
    return bottom, top


def _edge(p: HubParameters, name: str, diameter: float, *rooms: float) -> float:
    """A chamfer or a fillet. One that the part has no place for at all is simply absent."""
    given: float | None = getattr(p, name)
    most = max(rounded_down(min(rooms) - 0.1, 1), 0.0)
    if given is None:
        if name.endswith("chamfer"):
            most = max((size for size in _STANDARD_CHAMFERS if size <= most), default=0.0)
        return min(banded(diameter, _USUAL_EDGES), most) * (most >= 0.3)
    if given and not 0.05 <= given <= most:
        raise p.error(name, tr("there is no room for it. Use 0, or at most {most} mm.", most=most))
    return given


def finish_hub(
    p: HubParameters, hub: Hub, foot: tuple[float, float], room: float, top_face: float
) -> Hub:
    """With its chamfers, its fillet and its set screw.

    The hub rises from the heights `foot`, on faces that are free out to the radius `room`.
    """
    outside = hub.radius or room
    if p.bore:
        rooms = [(hub.top - hub.bottom) / 2, (outside - hub.bore_radius) / 2]
        size = _edge(p, "bore_chamfer", p.bore, *rooms, hub.keyway.depth if hub.keyway else 1e9)
        keyway = hub.keyway and replace(hub.keyway, chamfer=size)
        hub = replace(hub, bore_chamfer=size, keyway=keyway)
    rises = [rise for rise in (hub.top - foot[1], foot[0] - hub.bottom) if rise > 1e-9]
    if hub.radius and rises:
        size = _edge(p, "hub_chamfer", 2 * hub.radius, min(rises) / 2, hub.radius - hub.reach - 0.2)
        fillet = _edge(p, "hub_fillet", 2 * hub.radius, min(rises) - size, room - hub.radius)
        hub = replace(hub, chamfer=size, fillet=fillet)
    return _with_set_screw(p, hub, top_face) if _set_screw(p) else hub


def _with_set_screw(p: HubParameters, hub: Hub, face: float) -> Hub:
    screw = _set_screw(p)
    size, low, high = (
        int(screw[1:]),
        face + hub.fillet,
        hub.top - max(hub.chamfer, hub.bore_chamfer),
    )
    if not hub.radius or high - low < size + 2 * WALL:
        least = rounded_up(size + 2 * WALL + hub.top - high + low - face)
        problem = tr(
            "it needs a hub that stands out by {least} mm. Lengthen it, or use a thinner screw.",
            least=least,
        )
        raise p.error("set_screw", problem)
    if size > 0.8 * p.bore:
        raise p.error("set_screw", tr("it is too thick for this bore. Use a thinner screw."))
    floor = hub.bore_radius + (hub.keyway.depth if hub.keyway else 0.0)
    height = hub.top - rounded(hub.top - (low + high) / 2, 1)
    return replace(
        hub, screw=screw, set_screw=SetScrew(SET_SCREWS[screw] / 2, height, floor, hub.radius)
    )


def hub_warnings(p: HubParameters, hub: Hub, room: float = 1e9) -> list[str]:
    """`room` is the radius of the teeth's or the grooves' roots."""
    length_differs = p.hub_length and abs(hub.top - hub.bottom - p.hub_length) > 1e-6
    unused = (p.hub_diameter and not hub.radius) or length_differs
    warnings = [tr("The hub's sizes are not used: no hub stands out.")] if unused else []
    wall = min(hub.radius or room, room) - (hub.keyway.reach if hub.keyway else hub.bore_radius)
    if p.bore and wall < least_wall(p.bore) - 1e-9:
        warnings.append(
            tr(
                "Only {size} mm of metal is left around the bore or its keyway. Use a smaller "
                "bore, or a larger hub or wheel.",
                size=rounded(wall, 2),
            )
        )
    return warnings
