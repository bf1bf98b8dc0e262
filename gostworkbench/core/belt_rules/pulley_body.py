"""What carries a pulley's rim: a solid disc, a web or spokes, in handbook proportions."""

import math
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from ..declaring.fields import Option, ParameterError, parameter
from ..declaring.language import tr
from ..declaring.model import Limits
from ..declaring.tables import rounded, rounded_down, rounded_up
from ..declaring.units import CHOICE, COUNT, LENGTH
from ..hub_rules.bores import design_bore
from ..hub_rules.hub import (
    HUB_DIAMETER_RATIO,
    HUB_LENGTH_RATIO,
    WALL,
    Hub,
    bolt_circle,
    design_hub,
    finish_hub,
    hub_sides,
    hub_warnings,
)
from ..hub_rules.hub_fields import FLAT_COUNTS
from ..hub_rules.materials import CAST_IRON
from ..hub_rules.strength import hub_length_for_key
from ..plane.geometry import Body, Holes, Spokes
from ..plane.outline import Corner, corner, polyline
from .sections import Section
from .spokes import BODY_OPTIONS, SpokeParameters, are_weak, design_spokes

__all__ = ["BODY_OPTIONS", "PulleyBody", "PulleyBodyParameters", "design_body"]

_BODY_TYPES = (
    Option("auto", "auto", ("авто",)),
    Option("solid", "solid", ("монолитный", "сплошной")),
    Option("webbed", "webbed", ("с диском", "web")),
    Option("spoked", "spoked", ("со спицами", "spokes")),
)
# A recess between hub and rim narrower than this, in mm, is not worth casting.
_LEAST_RECESS = 10.0
_BORE_GRADE = 7
# What a drive's rating takes for granted in its pulleys.
RELIED_ON = frozenset(("section", "datum_diameter", "grooves", "flat"))


@dataclass(frozen=True, kw_only=True)
class PulleyBodyParameters(SpokeParameters):
    body_type: str = parameter(
        CHOICE,
        "auto",
        "Body",
        "Auto: solid up to three bores, webbed up to 300 mm, then spoked.",
        options=_BODY_TYPES,
        group=BODY_OPTIONS,
    )
    web_thickness: float | None = parameter(
        LENGTH,
        None,
        "Web thickness",
        "Auto: 1.25 times the rim under the grooves.",
        low=1,
        high=2000,
        applies=lambda values: values["body_type"] == "webbed",
        group=BODY_OPTIONS,
    )
    lightening_holes: int | None = parameter(
        COUNT,
        None,
        "Lightening holes",
        "In a web; 0 for none. Auto: 4 or 6 where they fit.",
        high=24,
        applies=lambda values: values["body_type"] == "webbed" and not values["bolt_count"],
        group=BODY_OPTIONS,
    )
    spokes: int | None = parameter(
        COUNT,
        None,
        "Spokes",
        "Auto: 4 up to 500 mm, then 6.",
        low=3,
        high=12,
        group=BODY_OPTIONS,
        applies=lambda values: values["body_type"] == "spoked",
    )


@dataclass(frozen=True)
class PulleyBody:
    geometry: Body
    hub: Hub
    results: dict[str, Any]
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    chosen: dict[str, Any] = field(default_factory=dict)
    limits: dict[str, Limits] = field(default_factory=dict)
    kind: str = "solid"


@dataclass(frozen=True)
class _Rim:
    """What the body carries: the corners of the grooved side, down to the radius `floor`."""

    section: Section
    diameter: float
    floor: float
    corners: list[Corner]

    @property
    def width(self) -> float:
        return self.corners[-1].point.imag

    @property
    def thickness(self) -> float:
        return max(1.2 * self.section.below_datum, self.section.least_rim)

    @property
    def inside(self) -> float:
        return rounded_down(2 * (self.floor - self.thickness)) / 2


def design_body(
    p: PulleyBodyParameters, section: Section, diameter: float, floor: float, rim: list[Corner]
) -> PulleyBody:
    """The body under the corners `rim`, whose deepest point is at the radius `floor`."""
    carried = _Rim(section, diameter, floor, rim)
    p = _strong_enough(p, carried)
    kind = _body_type(p, carried)
    hub = _finished(p, carried, kind, _hub(p, carried, kind == "solid"))
    body = {"solid": _solid, "webbed": _webbed, "spoked": _spoked}[kind](p, carried, hub)
    warnings = hub_warnings(p, hub, floor)
    if (p.spokes and kind != "spoked") or (
        kind != "webbed" and (p.web_thickness or p.lightening_holes)
    ):
        warnings.append(tr("Some of the web's or the spokes' values are not used by this body."))
    label = next(option.label for option in _BODY_TYPES if option.key == kind)
    notes = [
        tr("The body has handbook proportions, partly recalled. A web and a rim are not checked.")
    ]
    bolts = body.geometry.holes[0] if p.bolt_count else None
    chosen = {
        **hub.chosen((0.0, carried.width), bolts),
        "body_type": kind,
        "bore_fit": f"H{_BORE_GRADE}",
        "web_thickness": body.results.get("actual_web_thickness"),
        "lightening_holes": body.results.get("hole_count") or 0,
        "spokes": body.results.get("spoke_count"),
        "spoke_size": body.results.get("spoke_width"),
        "spoke_depth": body.results.get("spoke_thickness"),
    }
    results = {"body_name": tr(label), **body.results}
    geometry = hub.bored(replace(body.geometry, set_screw=hub.set_screw))
    return PulleyBody(
        geometry,
        hub,
        results,
        warnings,
        notes + hub.notes(p),
        chosen,
        hub.limits(p, _BORE_GRADE),
        kind,
    )


def _spokes(p: PulleyBodyParameters, rim: _Rim, hub: Hub) -> Spokes:
    count = p.spokes or (4 if rim.diameter <= 500 else 6)
    return design_spokes(p, hub, count, rim.corners, rim.inside, rim.thickness)


def _strong_enough(p: PulleyBodyParameters, rim: _Rim) -> PulleyBodyParameters:
    """For weak spokes: a larger hub or another count, where that is left to us; or else a web."""

    def is_weak(tried: PulleyBodyParameters) -> bool:
        hub = _hub(tried, rim, False)
        return are_weak(tried, _spokes(tried, rim, hub), hub)

    if not (p.torque and p.size_for_torque and _body_type(p, rim) == "spoked"):
        return p
    usual = 2 * _hub(p, rim, False).radius
    for growth in (1.0, 1.1, 1.2, 1.3, 1.45, 1.6):
        for count in (p.spokes,) if p.spokes else (None, 6, 4):
            diameter = p.hub_diameter or rounded(growth * usual)
            with suppress(ParameterError):
                tried = p.choosing(body_type="spoked", hub_diameter=diameter, spokes=count)
                if not is_weak(tried):
                    return tried
    return p if p.spokes or p.spoke_size or p.spoke_depth else p.choosing(body_type="webbed")


def _usual_shaft(p: PulleyBodyParameters, rim: _Rim) -> float:
    """With no bore the hub is sized for a shaft that is usual for such a pulley."""
    return p.bore or 15 + rim.diameter / 12


def _usual_hub(p: PulleyBodyParameters, rim: _Rim) -> float:
    flats = design_bore(p, rim.width).flats if p.bore_shape in FLAT_COUNTS else None
    return rounded(HUB_DIAMETER_RATIO * (2 * flats.reach if flats else _usual_shaft(p, rim)))


def _body_type(p: PulleyBodyParameters, rim: _Rim) -> str:
    recess = rim.inside - (p.hub_diameter or _usual_hub(p, rim)) / 2
    kind = p.body_type
    if kind == "auto":
        kind = "spoked" if (rim.diameter > 300 or p.spokes) and not p.bolt_count else "webbed"
        if (p.web_thickness or p.lightening_holes) and not p.spokes:
            kind = "webbed"
        elif rim.diameter <= 3 * _usual_shaft(p, rim) or recess < _LEAST_RECESS:
            kind = "solid"
    if kind != "solid" and recess < 2:
        raise p.error(
            "body_type", tr("there is no room between hub and rim. Choose solid, or a smaller hub.")
        )
    return kind


def _hub(p: PulleyBodyParameters, rim: _Rim, solid: bool) -> Hub:
    for_key = hub_length_for_key(p, CAST_IRON)
    sides = hub_sides(p, rim.width, for_bore=True, for_key=for_key)
    if not solid and p.hub == "auto":
        sides = int((p.hub_length or max(HUB_LENGTH_RATIO * p.bore, for_key)) > rim.width)
        sides |= p.set_screw != "none" and not p.hub_length
    greatest = 2 * (rim.floor if solid else rim.inside - 2)
    return design_hub(
        p, (0.0, rim.width), rim.floor, sides, _usual_hub(p, rim), greatest, not solid, for_key
    )


def _finished(p: PulleyBodyParameters, rim: _Rim, kind: str, hub: Hub) -> Hub:
    if kind == "solid":
        return finish_hub(p, hub, (0.0, rim.width), rim.floor, rim.width)
    middle, room = rim.width / 2, (hub.radius + rim.inside) / 2
    if kind == "spoked":  # The spokes meet the hub without a fillet.
        half = _spokes(p, rim, hub).thickness / 2
        _check_hub_length(p, hub, 2 * half)
        return finish_hub(
            replace(p, hub_fillet=0), hub, (middle - half, middle + half), room, rim.width
        )
    half, own = _web_thickness(p, rim) / 2, _web_fillet(p, rim, hub)
    _check_hub_length(p, hub, 2 * (half + own))
    # A web has a fillet of its own, which the chamfer must clear.
    half += 0 if p.hub_fillet else own
    given = replace(p, hub_fillet=p.hub_fillet or 0)
    hub = finish_hub(given, hub, (middle - half, middle + half), room, rim.width)
    return replace(hub, fillet=hub.fillet or own)


def _web_fillet(p: PulleyBodyParameters, rim: _Rim, hub: Hub) -> float:
    recess = (rim.width - _web_thickness(p, rim)) / 2
    return min(3.0, rounded_down(min(recess, (rim.inside - hub.radius) / 4) - 0.1, 1))


def _solid(p: PulleyBodyParameters, rim: _Rim, hub: Hub) -> PulleyBody:
    bolts = bolt_circle(p, hub.clear_radius, rim.floor)
    section = polyline(rim.corners + hub.closing_corners(0.0, rim.width), closed=True)
    return PulleyBody(Body(section, (bolts,) if bolts else (), hub.keyway), hub, hub.results(bolts))


def _web_thickness(p: PulleyBodyParameters, rim: _Rim) -> float:
    thickness = p.web_thickness or min(rounded(1.25 * rim.thickness), rounded_down(0.6 * rim.width))
    if thickness > rim.width - 1:
        raise p.error(
            "web_thickness", tr("use at most {most} mm, or a solid body.", most=rim.width - 1)
        )
    return thickness


def _webbed(p: PulleyBodyParameters, rim: _Rim, hub: Hub) -> PulleyBody:
    thickness = _web_thickness(p, rim)
    low, high = (rim.width - thickness) / 2, (rim.width + thickness) / 2
    fillet = _web_fillet(p, rim, hub)
    free = hub.radius + hub.fillet, rim.inside - fillet
    bolts, holes = bolt_circle(p, *free), _lightening_holes(p, *free)
    corners = [
        *rim.corners,
        corner(rim.inside, rim.width, "rim_inside.upper"),
        corner(rim.inside, high, "web.top", fillet, "rim_fillet.upper"),
        corner(hub.radius, high, "hub.upper", hub.fillet, "hub_fillet.upper"),
        *_hub_corners(hub, "hub.lower"),
        corner(hub.radius, low, "web.bottom", hub.fillet, "hub_fillet.lower"),
        corner(rim.inside, low, "rim_inside.lower", fillet, "rim_fillet.lower"),
        corner(rim.inside, 0, "side.bottom"),
    ]
    return PulleyBody(
        Body(polyline(corners, closed=True), tuple(filter(None, (bolts, holes))), hub.keyway),
        hub,
        {
            "rim_inner_diameter": 2 * rim.inside,
            "actual_web_thickness": thickness,
            "hole_count": holes and holes.count,
            "hole_diameter": holes and 2 * holes.radius,
            "hole_circle_diameter": holes and 2 * holes.circle_radius,
            **hub.results(bolts),
        },
    )


def _spoked(p: PulleyBodyParameters, rim: _Rim, hub: Hub) -> PulleyBody:
    if p.bolt_count:
        raise p.error("bolt_count", tr("spokes take no bolt holes. Choose a webbed body."))
    spokes = _spokes(p, rim, hub)
    section = polyline(_hub_corners(hub, "hub.upper"), closed=True)
    return PulleyBody(
        Body(section, keyway=hub.keyway, spokes=spokes),
        hub,
        {
            "rim_inner_diameter": 2 * rim.inside,
            "spoke_count": spokes.count,
            "spoke_width": spokes.width,
            "spoke_thickness": spokes.thickness,
            **hub.results(None),
        },
    )


def _check_hub_length(p: PulleyBodyParameters, hub: Hub, carried: float) -> None:
    least = rounded_up(carried + 0.1, 1)
    if hub.top - hub.bottom < least:
        raise p.error(
            "hub_length",
            tr("the hub must carry the web or the spokes. Use at least {least} mm.", least=least),
        )


def _hub_corners(hub: Hub, outer_face: str) -> list[Corner]:
    return [*hub.top_corners(), *hub.bore_corners("hub.bottom"), *hub.bottom_corners(outer_face)]


def _lightening_holes(p: PulleyBodyParameters, inner: float, outer: float) -> Holes | None:
    if p.lightening_holes and p.bolt_count:
        raise p.error(
            "lightening_holes", tr("the web takes bolt holes or lightening holes. Write 0 here.")
        )
    free, middle = outer - inner, rounded(inner + outer) / 2
    count = p.lightening_holes
    if count is None:
        count = 0 if p.bolt_count or free < 20 else 4 if free > 0.8 * middle else 6
    if not count:
        return None
    diameter = rounded_down(min(0.6 * free, 1.3 * middle * math.sin(math.pi / max(count, 2))))
    if diameter < 2 or free - diameter < 2 * WALL + 0.5:
        raise p.error("lightening_holes", tr("the web is too narrow for them. Write 0 here."))
    return Holes(count, middle, diameter / 2, "web_hole")
