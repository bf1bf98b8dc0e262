"""The calculation that screws and nuts share: the thread's table and its modelled form."""

import math
from typing import Any

from ..declaring.language import mark, tr
from ..declaring.model import Limits
from ..declaring.tables import rounded, rounded_down, rounded_up
from ..plane.geometry import FLANK_ANGLE, Sketch, ThreadForm, Wires
from ..plane.outline import Line
from . import iso_rules, iso_tolerances, ost_rules, ost_tolerances, wires
from .ends.standard_sizes import thread_chamfer
from .fields import MOST_PITCHES, ChamferParameters, ThreadParameters, ThreadResult
from .ost_tolerances import Deviations
from .ruling import Ruling
from .sizes import (
    GOST,
    ISO,
    OST,
    Designation,
    ThreadSize,
    is_trade_size,
    read_designation,
    usual_with_starts,
)

_NAMES = ("major_diameter", "pitch_diameter", "minor_diameter", "thread_depth")
# Of a screw, and of a nut.
_SYMBOLS = (
    dict(zip(_NAMES, ("d", "d2", "d3", "h3"), strict=True)),
    dict(zip(_NAMES, ("D4", "D2", "D1", "H4"), strict=True)),
)
_TITLES = {OST: mark("OST 1 02556-85"), GOST: mark("GOST 24737"), ISO: "ISO 2903"}


def _ost_gives(named: Designation, field: str) -> bool:
    """By Table 4, or by Table 6 for this length of engagement."""
    is_long = named.long or bool(named.engagement)
    listed = (
        name
        for (_, group), fields in ost_tolerances.CLASS_FIELDS.items()
        for name in (*fields[0], *fields[1])
        if group == "N" or is_long
    )
    return ost_tolerances.suits_starts(field, named.size.starts) or field in listed


def standard_in_force(p: ThreadParameters, named: Designation, is_design: bool = False) -> str:
    """Auto is the OST where it may be meant and has limits, and also where GOST has none."""
    if p.standard != "auto" or named.standard:
        return named.standard if p.standard == "auto" else p.standard
    size, fields = named.size, list(filter(None, (named.nut_field, named.screw_field)))
    if size.diameter > 150 or size.pitch > 24 or p.accuracy == "coarse":
        return GOST
    # The only spelling of a thread that leaves a doubt is a trade name.
    is_ordinary = bool(p.doubts) or is_trade_size(size) or (is_design and not fields)
    is_meant = not is_ordinary and all(_ost_gives(named, field) for field in fields)
    if is_meant and all(ost_tolerances.deviations(size, field) for field in fields or ["7e"]):
        return OST
    in_gost = all(iso_tolerances.deviations(GOST, size, field, 1) for field in fields or ["7e"])
    return GOST if in_gost else OST


def calculate_thread(p: ThreadParameters, internal: bool, length: float) -> ThreadResult:
    """The thread of a screw or a nut, `length` long. The caller adds the body."""
    named = read_designation(p.thread)
    size, standard = named.size, standard_in_force(p, named)
    _check_length(p, size, length)
    engagement = p.engagement or named.engagement or (length if internal else None)
    if standard == OST:
        ruling = ost_rules.rule(p, named, internal, engagement)
    else:
        ruling = iso_rules.rule(standard, p, named, internal, engagement)
    nominal = (
        (size.nut_major_diameter, size.pitch_diameter, size.nut_minor_diameter)
        if internal
        else (size.diameter, size.pitch_diameter, size.screw_minor_diameter)
    )
    found, crest = ruling.limits, _crest_radius(p, size, standard)
    form = _modelled_form(p, size, internal, _modelled_diameters(p, nominal, found), crest)
    limits = (
        dict(zip(_NAMES, (found.major, found.pitch, found.minor), strict=False)) if found else {}
    )
    measured, reading, advice = ({}, {}, []) if internal else _measurement(p, size, found)
    is_listed = measured.get("wire_diameter") in wires.STANDARD.values()
    wire_source = {"wire_diameter": mark("GOST 2475-88 (one source)")} if is_listed else {}
    profile = form.outline()
    low, high = (complex(form.pitch_radius, z.imag) for z in (profile[0].start, profile[-1].end))
    as_nominal = p.sizing == "nominal" and not p.clearance
    outside = standard == GOST and p.is_automatic("standard") and not named.standard
    why = [tr("The OST is not meant for this size, field or class, so GOST is in force.")] * outside
    return ThreadResult(
        designation=str(_written(size, standard, ruling, internal, engagement)),
        standard_name=tr(_TITLES[standard]),
        **_size_results(size, nominal, form, ruling),
        **ruling.results,
        **measured,
        crest_rounding=crest,
        form=form,
        standard_key=standard,
        symbols=_SYMBOLS[internal],
        sources=ruling.sources | wire_source,
        chosen={
            "engagement": ruling.engagement,
            "crest_radius": crest,
            "standard": standard,
            **({} if internal else {"wire": measured["wire_diameter"]}),
        },
        geometry=Wires((profile,)),
        sketches=(
            Sketch(
                "ThreadProfile", mark("thread profile"), (profile,), ((Line(low, high),),), True
            ),
        ),
        limits=limits | reading,
        untabled=frozenset(f"model_{name}" for name in _NAMES[:3] if as_nominal),
        warnings=(*_warnings(p, named), *ruling.warnings),
        notes=(*p.readings, *why, *ruling.notes, *advice),
        requirements=ruling.requirements,
    )


def _check_length(p: ThreadParameters, size: ThreadSize, length: float) -> None:
    if length > MOST_PITCHES * size.pitch:
        raise p.error(
            "length",
            tr(
                "a thread may have at most {count} turns, which is {most} mm at this pitch.",
                count=MOST_PITCHES,
                most=MOST_PITCHES * size.pitch,
            ),
        )


def _warnings(p: ThreadParameters, named: Designation) -> list[str]:
    size, warnings = named.size, []
    if usual := usual_with_starts(size):
        warnings.append(
            tr(
                "{size} has one start of pitch {pitch} mm. A screw sold under this name is "
                "usually {usual}.",
                size=size,
                pitch=size.pitch,
                usual=usual,
            )
        )
    if p.engagement and named.engagement and p.engagement != named.engagement:
        warnings.append(
            tr(
                "The designation's length of engagement is replaced by {size} mm.",
                size=p.engagement,
            )
        )
    if named.standard and p.standard not in ("auto", named.standard):
        warnings.append(
            tr(
                "The designation names {named}, but {chosen} is chosen and is in force.",
                named=tr(_TITLES[named.standard]),
                chosen=tr(_TITLES[p.standard]),
            )
        )
    return warnings


def _written(
    size: ThreadSize, standard: str, ruling: Ruling, internal: bool, engagement: float | None
) -> Designation:
    fields = (ruling.tolerance_field, "")[:: 1 if internal else -1]
    if ruling.group != "L":
        return Designation(size, fields[0], fields[1])
    beyond = engagement and ruling.normal and engagement > ruling.normal[1]
    length = round(engagement, 3) if engagement and beyond and standard != ISO else None
    return Designation(size, fields[0], fields[1], length, long=not length)


def _size_results(
    size: ThreadSize, nominal: tuple[float, float, float], form: ThreadForm, ruling: Ruling
) -> dict[str, Any]:
    normal = ruling.normal
    return {
        "tolerance_field": ruling.tolerance_field,
        "pitch": size.pitch,
        "starts": size.starts,
        "lead": size.lead,
        "lead_angle": math.degrees(math.atan(size.lead / (math.pi * size.pitch_diameter))),
        "engagement_group": ruling.group if normal else None,
        "normal_engagement_over": normal[0] if normal else None,
        "normal_engagement_up_to": normal[1] if normal else None,
        **dict(zip(_NAMES, (*nominal, size.depth), strict=True)),
        "model_major_diameter": 2 * form.outer_radius,
        "model_pitch_diameter": 2 * form.pitch_radius,
        "model_minor_diameter": 2 * form.inner_radius,
        "triangle_height": 1.866 * size.pitch,
        "working_height": 0.5 * size.pitch,
        "basic_flat": 0.366 * size.pitch,
        "crest_clearance": size.crest_clearance,
        "root_rounding": size.crest_clearance,
    }


def _measurement(
    p: ThreadParameters, size: ThreadSize, found: Deviations | None
) -> tuple[dict[str, Any], dict[str, Limits], list[str]]:
    """Over three wires: the results, the limits of the reading, and advice."""
    # It must touch the straight part of the flanks.
    least, most = (
        wires.best_wire(size, size.pitch_diameter / 2 + way * size.pitch / 6) for way in (-1, 1)
    )
    wire = getattr(p, "wire", None) or wires.usual_wire(size, least, most)
    if not least <= wire <= most:
        problem = tr(
            "it would not lie on the flanks. Use {least} to {most} mm.",
            least=rounded_up(least, 2),
            most=rounded_down(most, 2),
        )
        raise p.error("wire", problem)
    reading = rounded(wires.over_wires(size, size.pitch_diameter, wire), 3)
    results = {"wire_diameter": wire, "over_wires": reading}
    if not found:
        return results, {}, []
    upper, lower = (
        rounded(wires.over_wires(size, size.pitch_diameter + deviation, wire) - reading, 3)
        for deviation in (found.pitch.upper, found.pitch.lower)
    )
    advice = [tr("These wires may sink below the crests. Use thicker ones.")]
    return results, {"over_wires": Limits(upper, lower)}, advice * (reading + lower < size.diameter)


def _crest_radius(p: ThreadParameters, size: ThreadSize, standard: str) -> float:
    half = size.crest_clearance / 2
    crest = p.crest_radius or half
    if standard == OST and not half <= crest <= 2 * half:
        problem = tr(
            "Table 2 allows {least} to {most} mm at this pitch.", least=half, most=2 * half
        )
        raise p.error("crest_radius", problem)
    # A larger one than GOST and ISO allow stays possible where they were not asked for.
    most = 2 * half if p.is_automatic("standard") else half
    if standard != OST and crest > most:
        raise p.error("crest_radius", tr("the standard allows at most {most} mm.", most=half))
    return crest


def _modelled_diameters(
    p: ThreadParameters, nominal: tuple[float, float, float], found: Deviations | None
) -> list[float]:
    if p.sizing != "middle":
        return list(nominal)
    if found is None:
        raise p.error("sizing", tr("the standard has no limits for this thread. Choose nominal."))
    # A diameter with no upper limit stays at its least.
    return [
        diameter + (0 if math.isinf(limits.upper) else (limits.upper + limits.lower) / 2)
        for diameter, limits in zip(nominal, (found.major, found.pitch, found.minor), strict=True)
    ]


def _modelled_form(
    p: ThreadParameters, size: ThreadSize, internal: bool, diameters: list[float], crest: float
) -> ThreadForm:
    (major, pitch, minor), root = diameters, size.crest_clearance

    def with_clearance(clearance: float) -> ThreadForm:
        away = clearance if internal else -clearance
        return ThreadForm(
            pitch=size.pitch,
            starts=size.starts,
            left_hand=size.left_hand,
            inner_radius=minor / 2 + away,
            # A flank gives way along its normal, which takes a larger radial step.
            pitch_radius=pitch / 2 + away / math.sin(FLANK_ANGLE),
            outer_radius=major / 2 + away,
            inner_fillet=crest if internal else root,
            outer_fillet=root if internal else crest,
        )

    # In the middle of a coarse field the groove's floor is too narrow for the whole root radius.
    while p.sizing == "middle" and root > 0.02 and with_clearance(0).narrowest_flat() < 0.02:
        root, crest = round(root - 0.01, 2), min(crest, round(root - 0.01, 2))
    form = with_clearance(p.clearance)
    if form.narrowest_flat() < 0.02 or form.inner_radius < 0.5:
        most = (
            max(
                step / 100
                for step in range(round(p.clearance * 100) + 1)
                if (fitting := with_clearance(step / 100)).narrowest_flat() >= 0.02
                and fitting.inner_radius >= 0.5
            )
            if with_clearance(0).narrowest_flat() >= 0.02
            else -1.0
        )
        if most < 0:
            raise p.error("sizing", tr("so coarse a field leaves no crest. Choose nominal."))
        raise p.error(
            "clearance", tr("it leaves the thread no crest. Use at most {most} mm.", most=most)
        )
    return form


def choose_chamfer(
    p: ChamferParameters, given: float | None, form: ThreadForm, length: float, room: float
) -> float:
    """The 45° chamfer at a thread's ends. `room` is how far it may run along the end face."""
    most = rounded_down(min(room, length / 2) - 0.05, 2)
    if given is None:
        depth, most = form.outer_radius - form.inner_radius, min(most, rounded_down(length / 4, 2))
        chosen = thread_chamfer(depth, form.pitch, most, p.standard_chamfers)
        return chosen if chosen >= 0.05 else 0.0
    if given and not 0.05 <= given <= most:
        raise p.error(
            "chamfer",
            tr(
                "it must leave some thread and some end face. Use 0, or 0.05 to {most} mm.",
                most=max(most, 0.05),
            ),
        )
    return given
