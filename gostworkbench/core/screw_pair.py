"""A screw with its nut in mesh: its fit, mechanics and checks, or its design from a load."""

import math
from dataclasses import replace
from typing import Any

from .declaring.fields import declared
from .declaring.language import mark, tr
from .declaring.model import Member, sets
from .declaring.sources import Status
from .declaring.tables import rounded
from .declaring.verdict import Task, judged
from .declaring.working import Record
from .lead_screw import LeadScrew, LeadScrewParameters, calculate_lead_screw
from .nut import Nut, NutParameters, calculate_nut
from .plane.geometry import Wires
from .thread_rules.duty import LOAD
from .thread_rules.ends.results import EndResults
from .thread_rules.ends.wheel import on_wheel, shaft_end, wheel_checks, wheel_links, wheel_warnings
from .thread_rules.fields import MOST_LENGTH, MOST_PITCHES, ThreadParameters, ThreadResult
from .thread_rules.pair_design import Candidate, search_threads
from .thread_rules.pair_fields import PairLengthParameters, ScrewPairParameters
from .thread_rules.pair_results import DIAMETERS, FIT, MECHANICS, TEXTBOOK, ScrewPair
from .thread_rules.pair_sizes import NutSizes, PairSizes, design_nut, length_for
from .thread_rules.permitted import END_FIXINGS, Limit, Permitted, permitted_for
from .thread_rules.rating import PROFILES, rate_pair
from .thread_rules.sizes import OST, read_designation
from .thread_rules.strength import critical_speed
from .thread_rules.thread import standard_in_force

__all__ = [
    "DIAMETERS",
    "FIT",
    "LOAD",
    "MECHANICS",
    "TEXTBOOK",
    "Candidate",
    "PairLengthParameters",
    "ScrewPair",
    "ScrewPairParameters",
    "calculate_screw_pair",
    "search_threads",
]


def _same_names(parameters: type) -> dict[str, str]:
    return {name: name for name in declared(parameters)}


# By a member's parameter: the pair's own.
_SCREW_LINKS = {**_same_names(LeadScrewParameters), "engagement": "engaged_length"}
_NUT_LINKS = {
    **_same_names(NutParameters),
    "engagement": "engaged_length",
    "length": "nut_length",
    "chamfer": "countersink",
    "material": "nut_material",
    "density": "nut_density",
}
# Where the pair may choose a parameter of its own, the member is fed by this result instead.
_FED_BY = {
    "thread": "actual_thread",
    "standard": "standard_of_parts",
    "length": "screw_length",
    "nut_length": "actual_nut_length",
    "outer_diameter": "nut_diameter",
    "flange_diameter": "nut_flange_diameter",
    "flange_thickness": "nut_flange_thickness",
}
_LONGEST_HANDLE = 1000.0
# A part may have its own values for these, and the pair's rating still holds.
_HARMLESS = {"modeled", "wire", "standard", "accuracy", "engagement", "start_factor", "density"}
_HARMLESS |= {"crest_radius", "sizing", "step_chamfer", "center_holes", "center_hole_diameter"}
_HARMLESS |= {name for name in _SCREW_LINKS if name.endswith("_fit")}


def _sources(screw: ThreadResult) -> dict[str, str]:
    """The declared ones are the OST's."""
    if screw.standard_key == OST:
        return {}
    named = {
        name: field
        for name, field in declared(ScrewPair).items()
        if field.source and field.group in (FIT, DIAMETERS)
    }
    return {
        name: screw.sources.get(name.removeprefix("screw_").removeprefix("nut_"), TEXTBOOK)
        for name in named
    }


def _standard_of_parts(p: ScrewPairParameters, standard: str) -> str:
    alone = ThreadParameters(thread=p.thread, accuracy=p.accuracy)
    is_same = standard_in_force(alone, read_designation(p.thread)) == standard
    return "auto" if is_same and p.is_automatic("standard") else standard


def _designed(p: ScrewPairParameters, permitted: Permitted) -> ScrewPairParameters:
    """With its standard, and with the nut's sizes if there is a stroke to size them for."""
    named = read_designation(p.thread)
    p = p.choosing(standard=standard_in_force(p, named, is_design=bool(p.stroke)))
    if p.stroke is None:
        return p
    nut = design_nut(p, permitted, named.size)
    flange = nut.flange_diameter
    if flange and p.bolt_count and not p.flange_diameter:  # Bolts may need a wider one.
        for_bolts = _nut(p.choosing(outer_diameter=nut.diameter)).actual_flange_diameter
        flange = max(flange, for_bolts or 0.0)
    return p.choosing(
        nut_length=nut.length,
        outer_diameter=nut.diameter,
        flange_diameter=flange,
        flange_thickness=nut.flange_thickness,
    )


def _values(p: ScrewPairParameters, links: dict[str, str]) -> dict[str, Any]:
    values = {name: getattr(p, own, p.engagement) for name, own in links.items()}
    return values | {"standard": _standard_of_parts(p, p.standard)}


def _nut(p: ScrewPairParameters) -> Nut:
    named = read_designation(p.thread)
    if bool(named.nut_field) != bool(named.screw_field):
        example = f"{named.size}-7H/6e"
        raise p.error(
            "thread", tr("a pair takes a fit, such as {example}, or no field.", example=example)
        )
    with p.answering_for(_NUT_LINKS):
        return calculate_nut(NutParameters(**_values(p, _NUT_LINKS)))


def _screw(p: ScrewPairParameters, nut: Nut, engagement: float) -> tuple[LeadScrew, float]:
    """And its length."""

    def of_length(length: float) -> LeadScrew:
        values = _values(p, _SCREW_LINKS) | {"engagement": engagement, "length": length}
        return calculate_lead_screw(LeadScrewParameters(**values))

    if p.length is not None:
        return of_length(p.length), p.length
    if p.stroke is None:
        raise p.error("length", tr("it is chosen for the stroke. Give the stroke, or a length."))
    longest = min(MOST_LENGTH, MOST_PITCHES * nut.pitch)
    length = length_for(p.stroke, nut.actual_length, of_length(longest).ends)
    if length > longest:
        raise p.error(
            "stroke",
            tr("the screw would be longer than {most} mm. Use a shorter one.", most=longest),
        )
    return of_length(length), length


def _position(p: ScrewPairParameters, screw: LeadScrew, nut: Nut) -> tuple[float, float, float]:
    """Where the nut is before the screw is turned, and after; and how much of it is in mesh."""
    low, high = screw.thread_span
    rest = (
        max((low + high - nut.actual_length) / 2, 0) if p.nut_position is None else p.nut_position
    )
    moved = rest - p.turn / 360 * screw.lead * (-1 if screw.form.left_hand else 1)
    for name, position in (("nut_position", rest), ("turn", moved)):
        in_mesh = min(high, position + nut.actual_length) - max(low, position)
        if in_mesh <= 0:
            problem = tr(
                "the nut is off the thread, which runs from {low} to {high} mm.", low=low, high=high
            )
            raise p.error(name, problem)
    return rest, moved, in_mesh


def _fit(screw: LeadScrew, nut: Nut) -> dict[str, Any]:
    play = None
    if "pitch_diameter" in screw.limits and nut.limits:
        play = nut.limits["pitch_diameter"].upper - screw.limits["pitch_diameter"].lower
    parts = {"screw": screw, "nut": nut}
    diameters = [f"{size}_diameter" for size in ("major", "pitch", "minor")]
    ends = declared(EndResults)
    written = replace(read_designation(nut.designation), screw_field=screw.tolerance_field)
    return {
        "designation": str(written),
        "standard_name": screw.standard_name,
        "backlash": play and rounded(0.268 * play, 3),
        **{f"{who}_{name}": getattr(parts[who], name) for who in parts for name in diameters},
        **{name: getattr(screw, name) for name in ends},
        "limits": {name: limits for name, limits in screw.limits.items() if name in ends}
        | {
            f"{who}_{name}": d
            for who in parts
            for name, d in parts[who].limits.items()
            if name in diameters
        },
        "screw_form": screw.form,
        "nut_form": nut.form,
    }


def _member(
    role: str, kind: str, title: str, links: dict[str, str], z: float, angle: float
) -> Member:
    set_by = {name: sets(own) for name, own in links.items() if own in _FED_BY}
    fed = {name: _FED_BY.get(own, own) for name, own in links.items()}
    set_by["engagement"] = sets("engagement")
    relied_on = frozenset(links) - _HARMLESS
    return Member(role, kind, title, fed, (0.0, 0.0, z), angle, set_by, {}, relied_on)


def _holding(pair: ScrewPair) -> str:
    if not pair.self_locking:
        return tr("The load can drive the screw: it needs a brake, or a drive that holds it.")
    if pair.locking_angle is None or pair.lead_angle > pair.locking_angle:
        return tr("The thread holds the load at this friction, but may not when well oiled.")
    return tr("The thread holds the load by itself, unless it is shaken.")


def _task(p: ScrewPairParameters, pair: ScrewPair) -> Task:
    load = tr("{force} N", force=p.load)
    if p.speed:
        load = tr("{load} at {speed} rpm", load=load, speed=p.speed)
    return Task(
        load,
        tr("wear, static strength and stability, by the textbooks"),
        tr(
            "Find the sizes of a trapezoidal screw and its nut for {load}, and check them.",
            load=load,
        ),
        is_assumed=p.source_of("load").status is Status.ASSUMED,
        findings=(_holding(pair),),
    )


def _warnings(p: ScrewPairParameters, pair: ScrewPair, in_mesh: float) -> list[str]:
    warnings = []
    if in_mesh < pair.actual_nut_length - 1e-6:
        warnings.append(tr("Only {size} mm of the nut is on the thread.", size=in_mesh))
    if p.hand_driven and p.speed:
        warnings.append(tr("The screw has a speed, so it is not rated as turned by hand."))
    if p.hand_driven and not p.handle and (pair.handle_length or 0) > _LONGEST_HANDLE:
        warnings.append(
            tr("The handle is over a metre long. Use a ball thrust bearing, or a gear.")
        )
    if p.stroke and p.ends == "fixed-free" and not (p.must_lock or pair.self_locking):
        warnings.append(_holding(pair))
    return warnings


def _notes(p: ScrewPairParameters, screw: LeadScrew, nut: Nut) -> list[str]:
    inferred = tr(
        "The self-locking rule is inferred from a damaged formula; it leaves out the "
        "flank angle, which is on the safe side."
    )
    notes = dict.fromkeys((*p.readings, *screw.notes, *nut.notes))
    return [*notes, *[inferred] * (p.standard == OST)]


def _rated(
    p: ScrewPairParameters, permitted: Permitted, pair: ScrewPair, sizes: PairSizes
) -> ScrewPair:
    work = Record(p, ScrewPair)
    figures = rate_pair(work, p, permitted, sizes, PROFILES[p.standard])
    pair = work.fill(pair)
    whirling = END_FIXINGS[p.ends][1], sizes.size.screw_minor_diameter, pair.unsupported_length
    modulus = permitted.modulus.value
    return replace(
        pair,
        critical_speed=pair.critical_speed or (modulus and critical_speed(*whirling, modulus)),
        drive_torque=float(figures.torque),
        overall_efficiency=float(figures.efficiency),
        self_locking=pair.lead_angle < pair.friction_angle,
    )


def calculate_screw_pair(p: ScrewPairParameters) -> ScrewPair:
    if p.available_power and not p.speed:
        raise p.error("speed", tr("the power is checked at a speed. Give it, or clear the power."))
    if p.thread is None:
        p = p.choosing(thread=search_threads(p)[0].thread)
    permitted = permitted_for(p)
    p = _designed(p, permitted)
    nut, named = _nut(p), read_designation(p.thread)
    engagement = p.engagement or named.engagement or nut.actual_length
    screw, length = _screw(p, nut, engagement)
    if (seated := on_wheel(p, named.size, screw.form, length)) is not p:
        p = seated
        screw, length = _screw(p, nut, engagement)
    rest, moved, in_mesh = _position(p, screw, nut)
    nut_angle = (-360 if screw.form.left_hand else 360) * (rest / screw.lead % 1)
    pair = ScrewPair(
        **_fit(screw, nut),
        flank_pressure=2 * p.load / (math.pi * screw.pitch_diameter * in_mesh),
        standard_of_parts=_standard_of_parts(p, p.standard),
        engaged_length=engagement,
        sources=_sources(screw),
        untabled=frozenset({"actual_thread", "standard_of_parts"}),
        chosen={
            **screw.chosen,
            **{_NUT_LINKS[name]: value for name, value in nut.chosen.items()},
            **{name: it.value for name, it in vars(permitted).items() if isinstance(it, Limit)},
            "thread": p.thread,
            "length": length,
            "nut_position": rest,
        },
        driven_end_at=shaft_end(p, screw.ends, length),
        geometry=Wires(()),
        sketches=screw.sketches,
        members=(
            _member(
                "Screw", "LeadScrew", mark("screw"), _SCREW_LINKS | wheel_links(p), 0.0, p.turn
            ),
            _member("Nut", "Nut", mark("nut"), _NUT_LINKS, moved, nut_angle),
        ),
        notes=tuple(_notes(p, screw, nut)),
    )
    threaded = min(in_mesh, nut.actual_length - 2 * (nut.actual_chamfer or 0))
    flange = nut.actual_flange_diameter, nut.actual_flange_thickness
    of_nut = NutSizes(
        nut.actual_length, threaded, nut.actual_outer_diameter, *flange, nut.actual_chamfer or 0
    )
    pair = _rated(p, permitted, pair, PairSizes(named.size, of_nut, length, screw.ends))
    pair = replace(
        pair,
        task=_task(p, pair),
        checks=(*pair.checks, *wheel_checks(p, screw.ends, screw.form)),
        warnings=(*wheel_warnings(p, screw.ends), *_warnings(p, pair, in_mesh)),
    )
    return judged(pair, {"Screw": screw, "Nut": nut})
