"""The middle of a sprocket or a pulley: hub, bore and keyway, with their edges."""

from dataclasses import dataclass, replace
from typing import Any

from ..declaring.language import tr
from ..declaring.model import Limits
from ..declaring.tables import banded, rounded, rounded_down, rounded_up
from ..plane.bores import FlattedBody
from ..plane.geometry import BORE, Body, Holes, Keyway, SetScrew
from ..plane.outline import Corner, Outline, corner
from . import bore_report
from .bolts import BOLTS, WALL, BoltParameters, bolt_circle, bolt_results, bolts_chosen
from .bores import Bore, design_bore, key_of
from .hub_fields import HUB, HUB_SIZES, SET_SCREWS, TAPER, HubParameters, HubResult
from .key_names import GOST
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

    bore: Bore
    radius: float
    bottom: float
    top: float
    chamfer: float = 0.0
    fillet: float = 0.0
    screw: str = ""
    set_screw: SetScrew | None = None

    @property
    def keyway(self) -> Keyway | None:
        return self.bore.keyway

    @property
    def reach(self) -> float:
        """How far from the axis the bore, its chamfer and its keyway go."""
        return self.bore.reach

    @property
    def clear_radius(self) -> float:
        """Where the wheel's free face begins."""
        return max(self.radius + self.fillet, self.reach)

    def bored(self, body: Body) -> Body:
        """With the flats of its bore, if that has any."""
        flats = self.bore.flats
        return FlattedBody(**vars(body), flats=flats) if flats else body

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
        size = self.bore.chamfer
        upper, lower = self.bore.narrowest, self.bore.radius_at(size)
        return [
            Corner(complex(upper + size, self.top), tag=BORE, name="bore_chamfer.upper"),
            Corner(complex(upper, self.top - size), tag=BORE, name=BORE),
            Corner(complex(lower, self.bottom + size), tag=BORE, name="bore_chamfer.lower"),
            corner(lower + size, self.bottom, lower_face),
        ]

    def bore_outlines(self) -> tuple[Outline, ...]:
        return self.bore.outlines()

    def results(self, bolts: Holes | None) -> dict[str, Any]:
        """Values for a HubResult."""
        return {
            **bore_report.results(self.bore),
            "actual_hub_chamfer": self.chamfer or None,
            "actual_hub_fillet": self.fillet or None,
            "set_screw_thread": self.screw or None,
            "actual_hub_diameter": 2 * self.radius or None,
            "actual_hub_length": self.top - self.bottom if self.radius else None,
            **bolt_results(bolts),
        }

    def limits(self, p: HubParameters, usual_grade: int) -> dict[str, Limits]:
        return bore_report.limits(p, self.bore, usual_grade)

    def chosen(self, faces: tuple[float, float], bolts: Holes | None) -> dict[str, Any]:
        """The values that HubParameters left automatic."""
        key = self.bore.key
        sides = (self.bottom < faces[0]) + (self.top > faces[1])
        return {
            "bore": self.bore.size,
            "bore_flat": self.bore.over_flat,
            "flat_tolerance": bore_report.flat_tolerance(self.bore),
            "hub": ("none", "one side", "both sides")[sides],
            "hub_diameter": 2 * self.radius or None,
            "hub_length": self.top - self.bottom if self.radius else None,
            "bore_chamfer": self.bore.chamfer,
            "hub_chamfer": self.chamfer,
            "hub_fillet": self.fillet,
            "set_screw": self.screw or None,
            "key_depth": key and key.hub_depth,
            "keyway_tolerance": key and key.depth_tolerance,
            **bolts_chosen(bolts),
        }

    def notes(self, p: HubParameters) -> list[str]:
        return bore_report.notes(p, self.bore)


def _set_screw(p: HubParameters) -> str:
    """Its thread, or "" for none."""
    if p.set_screw == "none":
        return ""
    if not p.bore:
        raise p.error("set_screw", tr("a set screw needs a bore. Give one, or choose none."))
    if p.set_screw != "auto":
        return p.set_screw
    key = key_of(p, 0.0)
    most = key.width if key else p.bore / 4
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
    `for_key` is the length that its key or its taper needs.
    """
    if 0 < p.bore < 2 * WALL:
        raise p.error("bore", tr("use at least 1 mm, or 0 for no bore."))
    has_hub = bool(sides or needed)
    # Only a taper's contour depends on its length.
    is_taper = p.bore and p.bore_shape == TAPER
    ends = _hub_ends(p, faces, sides, 0.0, for_key) if has_hub and is_taper else faces
    bore = design_bore(p, ends[1] - ends[0])
    reach = bore.corner_radius
    limit = greatest_diameter / 2 if has_hub else room
    keyless = reach if bore.flats else p.bore / 2
    if keyless + WALL > limit:
        most = rounded_down(max((limit - WALL) * (p.bore / keyless if p.bore else 2), 0), 1)
        raise p.error(
            "bore", tr("it leaves no metal under the rim. Use at most {most} mm.", most=most)
        )
    if reach + WALL > limit:
        raise p.error(
            "bore",
            tr("its keyway would reach the teeth or the rim. Use a smaller bore or no keyway."),
        )
    if not has_hub:
        return Hub(bore, 0.0, *faces)

    diameter = _hub_diameter(p, bore, usual_diameter, greatest_diameter)
    bottom, top = _hub_ends(p, faces, sides, diameter, for_key)
    return Hub(replace(bore, length=top - bottom), diameter / 2, bottom, top)


def _hub_diameter(
    p: HubParameters, bore: Bore, usual_diameter: float, greatest_diameter: float
) -> float:
    reach, walls = bore.corner_radius, max(4.0, 0.8 * _screw_room(p))
    around = 2 * reach if bore.flats else p.bore
    if not bore.flats and (p.key != GOST or p.key_depth):  # Its keyway may be a deep one.
        walls = max(walls, 2 * least_wall(p.bore) + 0.5)
    wanted = max(HUB_DIAMETER_RATIO * around, 2 * reach + walls) if p.bore else usual_diameter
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
        bore = hub.bore
        inside = bore.corner_radius if bore.flats else p.bore / 2
        rooms = [(hub.top - hub.bottom) / 2, (outside - inside) / 2]
        rooms += [bore.key.hub_depth - (p.bore - bore.key.shaft) / 2] if bore.key else []
        hub = replace(hub, bore=replace(bore, chamfer=_edge(p, "bore_chamfer", p.bore, *rooms)))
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
        hub.top - max(hub.chamfer, hub.bore.chamfer),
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
    height = hub.top - rounded(hub.top - (low + high) / 2, 1)
    floor = hub.bore.top_at(height - hub.bottom)
    return replace(
        hub, screw=screw, set_screw=SetScrew(SET_SCREWS[screw] / 2, height, floor, hub.radius)
    )


def hub_warnings(p: HubParameters, hub: Hub, room: float = 1e9) -> list[str]:
    """`room` is the radius of the teeth's or the grooves' roots."""
    length_differs = p.hub_length and abs(hub.top - hub.bottom - p.hub_length) > 1e-6
    unused = (p.hub_diameter and not hub.radius) or length_differs
    warnings = [tr("The hub's sizes are not used: no hub stands out.")] if unused else []
    wall = min(hub.radius or room, room) - hub.bore.corner_radius
    if p.bore and wall < least_wall(p.bore) - 1e-9:
        warnings.append(
            tr(
                "Only {size} mm of metal is left around the bore or its keyway. Use a smaller "
                "bore, or a larger hub or wheel.",
                size=rounded(wall, 2),
            )
        )
    return warnings + bore_report.warnings(p, hub.bore)
