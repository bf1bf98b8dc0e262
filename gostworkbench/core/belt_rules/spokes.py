"""A pulley's spokes: as wide as the hub allows, and as thick as the torque needs."""

import math
from dataclasses import dataclass, replace

from ..declaring.check import Rule
from ..declaring.fields import Group, parameter
from ..declaring.language import mark, tr
from ..declaring.sources import MECHANICS, Status
from ..declaring.step import quantity
from ..declaring.tables import rounded, rounded_down, rounded_up
from ..declaring.units import COUNT, LENGTH, NUMBER, PRESSURE
from ..declaring.verdict import override
from ..declaring.working import Work
from ..hub_rules.hub import WALL, Hub, HubParameters
from ..hub_rules.materials import CAST_IRON, materials
from ..hub_rules.strength import HANDBOOK
from ..plane.geometry import Spokes
from ..plane.outline import Corner, corner, polyline

BODY_OPTIONS = Group(10, mark("Body"))
# Handbook values for bending, MPa, recalled.
_PERMITTED = {"cast iron": 30.0, "steel": 60.0}
_TAPER = 0.8

_COUNT = quantity(COUNT, "Spokes", "zs")
_WIDTH = quantity(LENGTH, "Spoke width at the hub", "hs")
_THICKNESS = quantity(LENGTH, "Spoke thickness at the hub", "as")
_NARROWING = quantity(NUMBER, "Share of these that the taper leaves at the hub's surface", "ks")
_SPOKES_HOLD = Rule(
    mark("Bending of the spokes"),
    PRESSURE,
    mark("Use wider spokes on a larger hub, more of them, or a web."),
)


def stress_override() -> float | None:
    value: float | None = override(
        PRESSURE,
        mark("Permitted bending of the spokes"),
        "[σ]",
        1,
        500,
        applies=lambda values: values.get("torque") or values.get("power"),
    )
    return value


@dataclass(frozen=True, kw_only=True)
class SpokeParameters(HubParameters):
    spoke_size: float | None = parameter(
        LENGTH,
        None,
        "Spoke width at the hub",
        "Auto: as wide as the hub allows.",
        low=2,
        high=1000,
        applies=lambda values: values["body_type"] == "spoked",
        group=BODY_OPTIONS,
    )
    spoke_depth: float | None = parameter(
        LENGTH,
        None,
        "Spoke thickness at the hub",
        "Auto: 0.4 of the width, or up to 0.6 where the torque needs it.",
        low=0.5,
        high=1000,
        applies=lambda values: values["body_type"] == "spoked",
        group=BODY_OPTIONS,
    )
    spoke_stress: float | None = stress_override()

    @property
    def permitted_bending(self) -> float | None:
        material = materials().get(self.material or CAST_IRON)
        return self.spoke_stress or _PERMITTED.get(material.family if material else "")


def _bending(torque: float, count: float, width: float, thickness: float, share: float) -> float:
    """At the hub. As the handbooks have it, a third of the spokes take the whole torque."""
    return 3 * (32000 * torque) / (math.pi * count * thickness * width**2 * share**3)


def rate_body(work: Work, p: SpokeParameters, spokes: Spokes | None, hub: Hub) -> None:
    if not p.torque:
        return
    work.leave_out(mark("the rims and webs of pulleys"))
    if spokes is None:
        return
    work.begin(mark("Strength of the spokes"))
    count = work.step(_COUNT, spokes.count, p.source_of("spokes"))
    width = work.step(_WIDTH, spokes.width, p.source_of("spoke_size"))
    thickness = work.step(_THICKNESS, spokes.thickness, p.source_of("spoke_depth"))
    share = work.step(_NARROWING, spokes.scale(hub.radius), MECHANICS, mark("as modelled"))
    recalled = HANDBOOK.cited(Status.RECALLED)
    stress = _bending(work.given("torque"), count, width, thickness, share)
    stress = work.step("spoke_bending", stress, recalled)
    permitted = work.step("spoke_stress", p.permitted_bending, recalled, override="spoke_stress")
    # Spokes that are sized by this stress have no reserve to speak of, and none is lacking.
    is_sized = p.size_for_torque and p.is_automatic("spoke_size") and p.is_automatic("spoke_depth")
    work.check(replace(_SPOKES_HOLD, is_condition=is_sized), stress, permitted)


def are_weak(p: SpokeParameters, spokes: Spokes, hub: Hub) -> bool:
    work = Work(p)
    rate_body(work, p, spokes, hub)
    return work.fails


def design_spokes(
    p: SpokeParameters, hub: Hub, count: int, rim: list[Corner], inside: float, under: float
) -> Spokes:
    """The rim has the radius `inside`, and is `under` thick below its grooves."""
    rim_width = rim[-1].point.imag
    # Spokes stay apart where they leave the hub, and start outside its bore and keyway.
    reach = hub.bore.corner_radius
    start, end = max(reach + WALL / 2, 0.75 * hub.radius), inside + under / 4
    in_proportion = min(
        0.9 * start * math.tan(math.pi / count),
        0.9 * math.sqrt(hub.radius**2 - start**2),
        rim_width,
        math.sqrt(inside * under) / 2,
    )
    usual = rounded_down(2 * in_proportion, 1)
    if usual < 2:
        raise p.error(
            "hub_diameter", tr("it is too small to carry spokes. Use a larger hub, or a web.")
        )
    # Where the torque asks for it, they may all but meet on the hub.
    most = max(
        usual,
        rounded_down(2 * min(hub.radius * min(0.92 * math.sin(math.pi / count), 0.66), rim_width)),
    )
    if (p.spoke_size or 0) > most:
        raise p.error("spoke_size", tr("use at most {most} mm, or a larger hub.", most=most))
    width = p.spoke_size or usual
    thickness = rounded(0.4 * width, 1)
    if p.torque and p.size_for_torque and p.permitted_bending:
        scale = 1 + (_TAPER - 1) * (hub.radius - start) / (end - start)
        needed = _bending(p.torque, count, 1, 1, scale) / p.permitted_bending  # thickness × width²
        if thickness * width**2 < needed:
            width = p.spoke_size or min(most, max(width, rounded_up((needed / 0.4) ** (1 / 3))))
            room = rounded_down(min(0.6 * width, 0.8 * rim_width, 0.8 * (hub.top - hub.bottom)), 1)
            thickness = min(max(rounded(0.4 * width, 1), rounded_up(needed / width**2, 1)), room)
    if (p.spoke_depth or 0) > (
        deepest := max(thickness, rounded_down(min(0.6 * width, 0.8 * rim_width), 1))
    ):
        raise p.error("spoke_depth", tr("use at most {most} mm, or wider spokes.", most=deepest))
    thickness = p.spoke_depth or thickness
    closing = [corner(inside, rim_width, "rim_inside.upper"), corner(inside, 0, "side.bottom")]
    section = polyline([*rim, *closing], closed=True)
    return Spokes(section, count, rim_width / 2, start, end, width, thickness, _TAPER)
