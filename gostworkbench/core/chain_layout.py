"""A chain drive with three to eight sprockets at given positions."""

import cmath
import math
from dataclasses import replace
from typing import Any

from .chain_drive import FOR_SHOW, RELIED_ON, band_of, pose_chain
from .chain_rules.chains import resolve_chain
from .chain_rules.citing import SECOND_HAND
from .chain_rules.forms import GOST, own_form
from .chain_rules.layout import chain_speed
from .chain_rules.many_sprockets.fields import ChainLayout, ChainLayoutParameters
from .chain_rules.many_sprockets.route import Route, Wheel, first_idler, route_chain
from .chain_rules.many_sprockets.working import work_out
from .chain_rules.method import MOST_SLACK
from .chain_rules.rating import (
    dynamic_factor,
    lubrication_of,
    rating_notes,
    rating_warnings,
    require_speed,
    task_of,
)
from .chain_rules.sprocket_fields import AccuracyParameters
from .declaring.fields import declared
from .declaring.language import mark, tr
from .declaring.model import Member
from .declaring.remembering import remembered
from .declaring.tables import rounded
from .declaring.verdict import judged
from .declaring.working import Record
from .hub_rules.driving import torque_of
from .hub_rules.many_wheels import as_running, output_number, spare_power, turns_of, wheels_in
from .hub_rules.shafts import FOR_THE_NEXT, OUTPUT_REPORTS
from .hub_rules.two_shafts import KEYWAY_SET_BY, bore_links, bore_reports, finish_chosen
from .plane.geometry import Sketch
from .plane.outline import backwards, circle
from .sprocket import Sprocket, SprocketParameters, calculate_sprocket

__all__ = ["ChainLayout", "ChainLayoutParameters", "calculate_chain_layout"]


def _links_of(wheel: Wheel) -> dict[str, str]:
    return {
        **{name: name for name in declared(AccuracyParameters)},
        **bore_links(f"sprocket{wheel.number}"),
        "teeth": wheel.field("teeth"),
        "chain_speed": "chain_speed",
        "shock_factor": "actual_dynamic_factor",
    }


def _has_keyway(p: ChainLayoutParameters, wheel: Wheel) -> bool:
    """An idler turns on a bearing."""
    return p.keyways and wheel.is_loaded and getattr(p, wheel.field("bore")) != 0


def _powers(p: ChainLayoutParameters, wheels: list[Wheel]) -> dict[int, float]:
    """On each loaded sprocket, by its number."""
    if not p.power:
        return {}
    spare = spare_power(p, wheels, p.power)
    return {1: p.power} | {w.number: w.power or spare for w in wheels if w.role == "driven"}


def _sprocket(
    p: ChainLayoutParameters, wheel: Wheel, driver: Wheel, power: float | None
) -> Sprocket:
    links = _links_of(wheel)
    values = {name: getattr(p, own) for name, own in links.items() if hasattr(p, own)}
    if values["bore"] is None and not wheel.is_loaded:
        problem = tr("an idler has no torque to choose it by. Give its bearing's diameter, or 0.")
        raise p.error(wheel.field("bore"), problem)
    torque = power and torque_of(power, (p.speed or 0) * driver.teeth / wheel.teeth)
    values |= {"torque": torque, "shock_factor": dynamic_factor(p)}
    with p.answering_for(links):
        own = SprocketParameters(**values, keyway=_has_keyway(p, wheel))
        return remembered(calculate_sprocket, own)


def _member(wheel: Wheel, angle: float, per_rpm: float, is_output: bool) -> Member:
    set_by = {"chain_speed": lambda v: {"speed": v and v / per_rpm}}
    reports = bore_reports(f"sprocket{wheel.number}") | {
        wheel.field("tip_diameter"): "tip_diameter"
    }
    return Member(
        f"Sprocket{wheel.number}",
        "Sprocket",
        wheel.heading,
        _links_of(wheel),
        (wheel.center.real, wheel.center.imag, 0.0),
        angle,
        set_by={**set_by, **(KEYWAY_SET_BY if wheel.is_loaded else {})},
        reports=reports | (OUTPUT_REPORTS if is_output else {}),
        relied_on=RELIED_ON,
    )


def _wheel_results(p: ChainLayoutParameters, wheels: list[Wheel]) -> dict[str, Any]:
    """Those that no step gives."""
    each: dict[str, Any] = {wheels[0].field("speed"): p.speed}
    for wheel in wheels:
        each |= {
            wheel.field("center_x"): wheel.center.real,
            wheel.field("center_y"): wheel.center.imag,
            wheel.field("keyway"): _has_keyway(p, wheel),
        }
    return each


def _path_warnings(p: ChainLayoutParameters, route: Route) -> list[str]:
    warnings, span = [], route.loop.spans[route.slack].length
    sag = math.sqrt(3 * span * route.surplus / 8)  # of a shallow arc
    if 2 * sag > MOST_SLACK * span:
        text = tr(
            "The chain is {surplus} mm longer than its path, and sags by about {sag} mm. "
            "Name a sprocket that tensions, or move one.",
            surplus=rounded(route.surplus, 1),
            sag=rounded(sag),
        )
        warnings.append(text)
    for index, wheel in enumerate(route.wheels):
        is_tight = p.reversing or index not in route.slack_spans
        if wheel.number == route.tensioner and not wheel.is_loaded and is_tight:
            text = tr(
                "Sprocket {number} tensions a span that carries the load. Makers put a tensioner "
                "on the slack span, after the driver; here it must be mounted rigidly.",
                number=wheel.number,
            )
            warnings.append(text)
    return warnings


def _closing_note(p: ChainLayoutParameters, route: Route) -> str:
    """What was done to close the chain."""
    if not route.tensioner:
        text = tr(
            "No sprocket was moved. The chain of {links} links is {surplus} mm longer than its "
            "path, and hangs slack after sprocket {number}.",
            links=route.links,
            surplus=rounded(route.surplus, 1),
            number=route.wheels[route.slack].number,
        )
        if p.tensioner is None and first_idler(route.wheels):
            return f"{tr('The first idler cannot take up an even chain.')} {text}"
        return text
    text = tr(
        "Sprocket {number} was moved by {travel} mm, so that a chain of {links} links is taut.",
        number=route.tensioner,
        travel=rounded(route.moved, 1),
        links=route.links,
    )
    if p.is_automatic("tensioner"):
        text += " " + tr("It is the first idler: name another tensioner, or 0 to move none.")
    return text


def _rating_note(route: Route) -> str:
    return tr(
        "The chain is rated for the whole power on sprocket {number}, the smallest loaded one. "
        "The centre distance and the slope are those to the farthest driven sprocket, with X "
        "horizontal. The textbooks give no rule for either.",
        number=route.rated.number,
    )


def calculate_chain_layout(p: ChainLayoutParameters) -> ChainLayout:
    require_speed(p)
    chain, given = resolve_chain(p)[0], wheels_in(p, Wheel)
    p = p.choosing(tooth_form=own_form(chain))
    powers, output = _powers(p, given), output_number(p, given)
    sprockets = [_sprocket(p, wheel, given[0], powers.get(wheel.number)) for wheel in given]
    route = route_chain(p, chain, given, [each.tip_diameter for each in sprockets])
    wheels, loop, work = route.wheels, route.loop, Record(p, ChainLayout)
    layout, task = work_out(work, p, chain, route, output), task_of(p)
    angles, geometry = pose_chain(p, chain, sprockets, loop, route.links, route.slack)
    per_rpm = chain_speed(wheels[0].teeth, chain.pitch, 1)
    members = tuple(
        _member(wheel, angle, per_rpm, wheel.number == output)
        for wheel, angle in zip(wheels, angles, strict=True)
    )
    last = [wheel.number for wheel in wheels].index(output)
    built = list(zip(wheels, sprockets, strict=True))
    tips = {wheel.field("tip_diameter"): sprocket for wheel, sprocket in built}
    path = loop.outline if loop.turns == 1 else backwards(loop.outline)
    circles = tuple(circle(wrap.center, wrap.radius) for wrap in loop.wraps)
    drive = ChainLayout(
        **_wheel_results(p, wheels),
        chain_name=sprockets[0].chain_name,
        standard_name=sprockets[0].standard_name,
        sources={name: SECOND_HAND[p.tooth_form] for name in tips if p.tooth_form != GOST},
        unrounded=frozenset(n for n, wheel in tips.items() if "tip_diameter" in wheel.unrounded),
        actual_dynamic_factor=dynamic_factor(p),
        tensioning_sprocket=route.tensioner or None,
        tensioner_travel=route.moved if route.tensioner else None,
        governing_sprocket=route.rated.number if task else None,
        task=task,
        materials=((tr("Chain"), sprockets[0].chain_name),),
        chosen={
            **chain.sizes(),
            **finish_chosen(*sprockets),
            **{wheel.field("bore"): sprocket.bore_diameter for wheel, sprocket in built},
            **{w.field("power"): powers.get(w.number) for w in wheels if w.role == "driven"},
            "tensioner": route.tensioner,
            "output_sprocket": output,
            "tooth_form": p.tooth_form,
            "lubrication": task and lubrication_of(p, chain.pitch, layout.velocity or 0),
        },
        **as_running(loop, last),
        band=band_of(chain, sprockets[0]),
        slope_line=(math.degrees(cmath.phase(route.line)), float(layout.slope)),
        geometry=geometry,
        sketches=(Sketch("Layout", mark("layout"), (path,), circles),),
        members=members,
        output_turn=turns_of(wheels, loop, p.turn)[last],
        output_x=wheels[last].center.real,
        output_y=wheels[last].center.imag,
        input_role=members[0].role,
        untabled=FOR_THE_NEXT
        | {wheel.field("keyway") for wheel in wheels if getattr(p, wheel.field("bore")) == 0}
        | {"chain_designation", *["actual_dynamic_factor"] * (not task)},
        notes=(
            _closing_note(p, route),
            *((_rating_note(route), *rating_notes(layout)) if task else ()),
            *[tr(FOR_SHOW)] * p.real_chain,
        ),
    )
    drive = work.fill(drive)
    warnings = (*rating_warnings(p, layout, drive), *_path_warnings(p, route))
    parts = {member.role: sprocket for member, sprocket in zip(members, sprockets, strict=True)}
    return judged(replace(drive, warnings=warnings), parts)
