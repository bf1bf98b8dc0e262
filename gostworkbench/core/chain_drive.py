"""A two-sprocket chain drive. GOST 591-69 does not cover it: the formulas are a textbook's."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from .chain_rules.chains import Chain, ChainParameters, resolve_chain
from .chain_rules.citing import SECOND_HAND
from .chain_rules.drive_fields import OPERATION, WHEELS, ChainDriveParameters
from .chain_rules.drive_results import ChainNote
from .chain_rules.forms import GOST, own_form
from .chain_rules.layout import (
    Layout,
    Spacing,
    chain_speed,
    lay_out,
    too_few_links,
)
from .chain_rules.method import CONFIRMED, SPROCKETS
from .chain_rules.rating import (
    dynamic_factor,
    loss_of,
    lubrication_of,
    rate_chain,
    rating_notes,
    rating_warnings,
    refuse_too_fast,
    require_speed,
    task_of,
)
from .chain_rules.search import Candidate, search_chains, teeth_options
from .chain_rules.seating import in_phase, link_sizes, seat_chain
from .chain_rules.sprocket_fields import AccuracyParameters
from .declaring.fields import ParameterError, declared, result
from .declaring.formula import arccos, constant, sin
from .declaring.language import mark, tr
from .declaring.model import Member, sets
from .declaring.sources import MECHANICS
from .declaring.tables import rounded_up
from .declaring.units import ANGLE, COUNT, LENGTH, NUMBER, PERCENT, TEXT, VELOCITY
from .declaring.verdict import judged
from .declaring.working import Record
from .hub_rules.driving import torque_of
from .hub_rules.shafts import (
    FOR_THE_NEXT,
    OUTPUT_REPORTS,
    OutputResult,
    work_out_output,
)
from .hub_rules.two_shafts import (
    KEYWAY_SET_BY,
    LARGE,
    SMALL,
    BoreResult,
    bore_links,
    bore_reports,
    idle_bores,
    rate_shafts,
    wheels_chosen,
)
from .plane.geometry import Geometry, Links, LinkSizes, Sketch, Wires
from .plane.loop import Loop, loop_around
from .plane.outline import circle
from .sprocket import Sprocket, SprocketParameters, calculate_sprocket

__all__ = [
    "OPERATION",
    "TEXTBOOK",
    "Candidate",
    "ChainDrive",
    "ChainDriveParameters",
    "calculate_chain_drive",
    "search_chains",
]

TEXTBOOK = mark("Textbook formula")
FOR_SHOW = mark("The links' plates and pins are partly inferred, and only for show.")
_MOST_LINKS = 2000
RELIED_ON = frozenset(("teeth", *declared(ChainParameters))) - {"plate_height"}


@dataclass(frozen=True, kw_only=True)
class ChainDrive(OutputResult, BoreResult, ChainNote):
    RENAMED = WHEELS

    chain_name: str = result(TEXT, "Chain")
    chain_designation: str = result(TEXT, "Chain, as listed")
    standard_name: str = result(TEXT, "Tooth form")
    ratio: float = result(NUMBER, "Ratio", "i", decimals=3, headline=True)
    ratio_error: float | None = result(PERCENT, "Error of the ratio", "Δi", decimals=2)
    small_tooth_count: int = result(COUNT, "Teeth of the small sprocket", "z1")
    large_tooth_count: int = result(COUNT, "Teeth of the large sprocket", "z2")
    small_tip_diameter: float = result(
        LENGTH, "Tip diameter", "De1", "Table 1", decimals=1, group=SMALL
    )
    large_tip_diameter: float = result(
        LENGTH, "Tip diameter", "De2", "Table 1", decimals=1, group=LARGE
    )
    small_pitch_diameter: float = result(LENGTH, "Pitch diameter, small", "dd1", decimals=2)
    large_pitch_diameter: float = result(LENGTH, "Pitch diameter, large", "dd2", decimals=2)
    exact_links: float | None = result(NUMBER, "Links for the trial distance", "X′", decimals=2)
    links: int = result(COUNT, "Links", "X", headline=True)
    chain_length: float = result(LENGTH, "Chain length", "L", decimals=2)
    actual_center_distance: float = result(
        LENGTH, "Centre distance", "a", decimals=2, headline=True
    )
    sag_allowance: float = result(LENGTH, "Sag allowance", "Δa", decimals=2)
    mounting_center_distance: float = result(
        LENGTH, "Centre distance with sag", "am", decimals=2, headline=True
    )
    wrap_angle: float = result(ANGLE, "Wrap angle", "α", headline=True)
    chain_speed: float | None = result(VELOCITY, "Chain speed", "v", decimals=2)


def _links_of(size: str) -> dict[str, str]:
    return {
        **{name: name for name in declared(AccuracyParameters)},
        **bore_links(size),
        "chain": "chain_designation",
        "teeth": f"{size}_tooth_count",
        "chain_speed": "chain_speed",
        "shock_factor": "actual_dynamic_factor",
    }


def _torque(p: ChainDriveParameters, size: str) -> float | None:
    teeth: int = getattr(p, f"{size}_teeth")
    speed = p.small_speed(p.small_teeth, p.large_teeth) * p.small_teeth / teeth
    return torque_of(p.power, speed) if p.power and speed else None


def _sprocket(p: ChainDriveParameters, size: str) -> Sprocket:
    links = _links_of(size) | {"chain": "chain", "teeth": f"{size}_teeth"}
    values = {name: getattr(p, own) for name, own in links.items() if hasattr(p, own)}
    values |= {"torque": _torque(p, size), "shock_factor": dynamic_factor(p)}
    with p.answering_for(links):
        return calculate_sprocket(SprocketParameters(**values, keyway=p.has_keyway(size)))


def _chosen(p: ChainDriveParameters) -> ChainDriveParameters:
    """With the chain and the teeth that were left automatic."""
    require_speed(p)
    if p.chain and p.small_teeth and p.large_teeth:
        return p
    try:
        best = search_chains(p)[0]
    except ParameterError:
        if not p.chain:
            raise
        small, large = teeth_options(p)[0]  # The user's chain is built, and its checks say why not.
        return p.choosing(small_teeth=small, large_teeth=large)
    return p.choosing(**best.pins())


def _spacing(p: ChainDriveParameters, small: Sprocket, large: Sprocket) -> Spacing:
    touching = (small.tip_diameter + large.tip_diameter) / 2
    spacing = Spacing(small.chain_pitch, p.small_teeth, p.large_teeth, touching)
    if not spacing.has_room(p):
        if p.link_count:
            raise too_few_links(p, spacing.fewest_links(p.sag))
        links = spacing.fewest_even_links(p.sag)
        least = rounded_up(spacing.distance_for(spacing.free_links(links)))
        problem = tr("the sprockets would touch. Use at least {least} mm.", least=least)
        raise p.error("center_distance", problem)
    return spacing


def _work_out(work: Record, p: ChainDriveParameters, chain: Chain, spacing: Spacing) -> Layout:
    layout = lay_out(work, p, chain, spacing)
    refuse_too_fast(p, layout)
    pitch, distance = layout.pitch, layout.distance
    work.step("chain_length", layout.links * pitch, MECHANICS)
    sag = work.step("sag_allowance", distance * work.given("sag") / 100, CONFIRMED)
    work.step("mounting_center_distance", distance - sag, CONFIRMED)
    source = SPROCKETS if p.tooth_form == GOST else MECHANICS
    small, large = (
        work.step(name, pitch / sin(constant(180, pitch, "°") / teeth), source)
        for name, teeth in (
            ("small_pitch_diameter", layout.small_teeth),
            ("large_pitch_diameter", layout.large_teeth),
        )
    )
    work.step("wrap_angle", 2 * arccos((large - small) / (2 * distance)), MECHANICS)
    if p.power and layout.speed:
        steps = layout.large_teeth / layout.small_teeth if p.speeds_up else work.known("ratio")
        rate_shafts(work, work.given("power"), layout.speed, steps)
        rate_chain(work, p, layout)
    power = work.given("power") if p.power else None
    speed = work.given("speed") / work.known("ratio") if p.speed else None
    work_out_output(work, loss_of(p, layout), power, speed)
    return layout


def pose_chain(
    p: Any, chain: Chain, wheels: Sequence[Sprocket], loop: Loop, links: int, slack: int = 0
) -> tuple[list[float], Geometry]:
    """The angle of each sprocket, in degrees, and the chain on them. The first one drives."""
    wheel, teeth = wheels[0], [each.tooth_count for each in wheels]
    polygons = in_phase(loop, teeth, chain.pitch, slack, math.radians(p.turn))
    if not p.real_chain:
        line = Wires((loop.outline,), wheel.overall_width / 2)
        return [math.degrees(polygon.angle) for polygon in polygons], line
    if links > _MOST_LINKS:
        raise p.error(
            "real_chain", tr("it may have at most {count} links. Turn it off.", count=_MOST_LINKS)
        )
    if links % 2:  # Two inner links would meet, and run into each other.
        raise p.error(
            "real_chain",
            tr("a cranked link is not modelled. Turn it off, or use an even number of links."),
        )
    polygons, rollers = seat_chain(polygons, slack, links)
    angles = [math.degrees(polygon.angle) for polygon in polygons]
    return angles, Links(_link_sizes(chain, wheel), rollers)


def _link_sizes(chain: Chain, wheel: Sprocket) -> LinkSizes:
    step = (wheel.overall_width - wheel.tooth_width) / max(chain.strands - 1, 1)
    return link_sizes(chain, tuple(wheel.tooth_width / 2 + n * step for n in range(chain.strands)))


def band_of(chain: Chain, wheel: Sprocket) -> tuple[float, float]:
    """The heights of the ends of its pins, whether or not they are shown."""
    half = _link_sizes(chain, wheel).pin_length / 2
    return wheel.overall_width / 2 - half, wheel.overall_width / 2 + half


def _member(p: ChainDriveParameters, pitch: float, size: str, x: float, angle: float) -> Member:
    per_rpm = chain_speed(p.large_teeth if p.speeds_up else p.small_teeth, pitch, 1)
    set_by = {
        **KEYWAY_SET_BY,
        "chain": sets("chain"),
        "teeth": sets(f"{size}_teeth"),
        "chain_speed": lambda v: {"speed": v and v / per_rpm},
    }
    title = {"small": mark("small sprocket"), "large": mark("large sprocket")}[size]
    role = f"{size.title()}Sprocket"
    place = (x, 0.0, 0.0), angle
    reports = bore_reports(size) | {f"{size}_tip_diameter": "tip_diameter"}
    reports |= OUTPUT_REPORTS if (size == "small") == p.speeds_up else {}
    return Member(role, "Sprocket", title, _links_of(size), *place, set_by, reports, RELIED_ON)


def _warnings(p: ChainDriveParameters, layout: Layout, drive: ChainDrive) -> list[str]:
    warnings = rating_warnings(p, layout, drive)
    if drive.wrap_angle < 120:
        warnings.append(tr("The wrap is under 120°. Use a longer centre distance."))
    if drive.actual_center_distance > 80 * layout.chain.pitch:
        warnings.append(tr("The centre distance exceeds 80 pitches; 30 to 50 is usual."))
    return warnings


def calculate_chain_drive(p: ChainDriveParameters) -> ChainDrive:
    p = _chosen(p)
    if p.small_teeth > p.large_teeth:
        raise p.error(
            "small_teeth",
            tr("it exceeds the large sprocket's {count}. Swap the two.", count=p.large_teeth),
        )
    chain = resolve_chain(p)[0]
    p = p.choosing(tooth_form=own_form(chain))
    small, large = _sprocket(p, "small"), _sprocket(p, "large")
    tips = {"small_tip_diameter": small, "large_tip_diameter": large}
    work = Record(p, ChainDrive)
    layout, task = _work_out(work, p, chain, _spacing(p, small, large)), task_of(p)
    distance, radii = float(layout.distance), (small.pitch_diameter / 2, large.pitch_diameter / 2)
    loop = loop_around((0, distance), radii)
    # Turned anticlockwise, the driver pulls the upper span if it is the small one, or the lower.
    way = -1 if p.speeds_up else 1
    from_driver = Loop(loop.wraps[::way], loop.spans[::way])
    angles, geometry = pose_chain(p, chain, (small, large)[::way], from_driver, int(layout.links))
    small_angle, large_angle = angles[::way]
    circles = circle(0, radii[0]), circle(distance, radii[1])
    drive = ChainDrive(
        chain_name=small.chain_name,
        standard_name=small.standard_name,
        sources={name: SECOND_HAND[p.tooth_form] for name in tips if p.tooth_form != GOST},
        unrounded=frozenset(n for n, wheel in tips.items() if "tip_diameter" in wheel.unrounded),
        actual_dynamic_factor=dynamic_factor(p),
        small_keyway=p.has_keyway("small"),
        large_keyway=p.has_keyway("large"),
        task=task,
        materials=((tr("Chain"), small.chain_name),),
        chosen={
            **chain.sizes(),
            **wheels_chosen(small, large),
            **{name: getattr(p, name) for name in ("chain", "small_teeth", "large_teeth")},
            "tooth_form": p.tooth_form,
            "lubrication": task and lubrication_of(p, chain.pitch, layout.velocity or 0),
        },
        geometry=geometry,
        sketches=(Sketch("Layout", mark("layout"), (loop.outline,), circles),),
        members=(
            _member(p, chain.pitch, "small", 0.0, small_angle),
            _member(p, chain.pitch, "large", distance, large_angle),
        ),
        output_turn=p.turn / float(work.known("ratio")),
        output_x=0.0 if p.speeds_up else distance,
        output_y=0.0,
        sense=way,
        output_sense=way,
        band=band_of(chain, small),
        slope_line=(0.0, p.slope),
        input_role="LargeSprocket" if p.speeds_up else "SmallSprocket",
        heading=180.0 * p.speeds_up,
        untabled=idle_bores(p)
        | FOR_THE_NEXT
        | {"chain_designation", *["actual_dynamic_factor"] * (not task)},
        notes=(
            *(rating_notes(layout) if task else ()),
            *[tr("The trial centre distance is not used: the number of links is given.")]
            * bool(p.link_count and p.center_distance),
            tr("The model stands at the centre distance of a taut chain, before the allowance."),
            *[tr(FOR_SHOW)] * p.real_chain,
        ),
    )
    drive = work.fill(drive)
    drive = replace(drive, warnings=tuple(_warnings(p, layout, drive)))
    return judged(drive, {"SmallSprocket": small, "LargeSprocket": large})
