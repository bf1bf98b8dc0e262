"""What OST 1 02556-85 says of a thread: its field, its limits and how it is inspected."""

from dataclasses import replace
from typing import Any

from ..declaring.language import tr
from ..declaring.model import Requirement
from ..declaring.tables import rounded
from . import ost_tolerances as tolerances
from .fields import ThreadParameters
from .ost_tolerances import Deviations
from .ruling import Ruling, own_field
from .sizes import NUT_FIELDS, SCREW_FIELDS, Designation, ThreadSize, table_sizes

# The standard prescribes these words, so they are not translated.
_NOTE = "Резьба трапецеидальная — по ОСТ 1 02556-85"


def rule(
    p: ThreadParameters, named: Designation, internal: bool, engagement: float | None
) -> Ruling:
    size = named.size
    if size.diameter > 150 or size.pitch > 24:
        problem = tr(
            "the OST ends at a diameter of 150 mm and a pitch of 24 mm. Choose GOST or ISO."
        )
        raise p.error("standard", problem)
    if p.accuracy == "coarse":
        raise p.error("accuracy", tr("this standard has no such class. Choose medium."))
    warnings: list[str] = []
    notes = [
        tr(
            "OST 1 02556-85 is for the screw pairs of aircraft controls, and its limits are very "
            "tight. For ordinary machines choose GOST or ISO."
        )
    ]
    normal = tolerances.normal_engagement(size)
    is_long = normal and engagement and engagement > normal[1]
    group = "L" if is_long or (named.long and not p.engagement) else "N"
    if normal and engagement and engagement <= normal[0]:
        notes.append(tr("The engagement is shorter than group N of Table 5, and is treated as N."))
    field = _choose_field(p, named, internal, group, warnings, notes)
    found = tolerances.deviations(size, field)
    _explain_limits(size, field, found, warnings, notes)
    checked = engagement or (normal[1] if normal else None)
    if not engagement and normal:
        notes.append(
            tr("Pitch deviations are for an engagement of {size} mm, the end of N.", size=normal[1])
        )
    results = {
        "series": table_sizes().get(replace(size, left_hand=False)),
        "drawing_note": _NOTE,
        "group_drawing_note": f"{_NOTE} — {size}, поле допуска {field}",
        **_inspection(size, internal, checked),
    }
    return Ruling(field, group, normal, checked, found, results, warnings, notes, _requirements())


def _inspection(size: ThreadSize, internal: bool, engagement: float | None) -> dict[str, Any]:
    pitch = tolerances.pitch_deviations(engagement, internal) if engagement else (None, None)
    coaxiality = (
        0.015 + 0.0002 * size.nut_minor_diameter if internal else 0.01 + 0.0002 * size.diameter
    )
    return {
        "pitch_deviation": pitch[0],
        "accumulated_deviation": pitch[1],
        "flank_deviation": tolerances.flank_deviation(size.pitch, internal),
        "coaxiality": rounded(coaxiality, 3),
        "flank_roughness": 1.6 if internal else 0.4,
        "root_roughness": 1.6,
    }


def _requirements() -> tuple[str, ...]:
    """Clauses 6.6, 7.2, 7.4, 7.7 and 7.8."""
    return (
        Requirement("thread_standard", tr("Trapezoidal thread to OST 1 02556-85.")),
        Requirement(
            "general_tolerances",
            tr("Unspecified limits of size, form and position: to OST 1 00022-80."),
        ),
        Requirement(
            "tool_marks", tr("No mark of the tool's edge is allowed on the finished thread.")
        ),
        Requirement(
            "measuring",
            tr("The error of measuring the thread must not exceed 1/3 of the tolerance."),
        ),
        Requirement(
            "cracks", tr("No cracks are allowed on the thread. Inspect every part for them.")
        ),
    )


def _choose_field(
    p: ThreadParameters,
    named: Designation,
    internal: bool,
    group: str,
    warnings: list[str],
    notes: list[str],
) -> str:
    usual = tolerances.CLASS_FIELDS[p.accuracy, group][internal][0]
    own = own_field(p, named, internal, usual)
    field = own or usual
    if not own and (internal, p.accuracy, group) == (True, "medium", "N"):
        notes.append(tr("Field 7H is read from a damaged cell of Table 6; it may be 6H."))
    if field not in SCREW_FIELDS + NUT_FIELDS:
        return field
    # The fields of group N may serve a long engagement, but not the other way round.
    allowed = {
        name
        for (_, serves), fields in tolerances.CLASS_FIELDS.items()
        for name in fields[internal]
        if serves in ("N", group)
    }
    if field not in allowed:
        warnings.append(tr("Table 6 lists field {field} only for long engagement.", field=field))
    if not tolerances.suits_starts(field, named.size.starts):
        # Tables 4 and 6 disagree; what we chose by Table 6 is no mistake of the user's.
        (warnings if own else notes).append(
            tr(
                "Field {field} departs from Table 4, which gives grades 4 and 6 to single-start "
                "threads and 6 and 7 to multi-start ones.",
                field=field,
            )
        )
    return field


def _explain_limits(
    size: ThreadSize, field: str, found: Deviations | None, warnings: list[str], notes: list[str]
) -> None:
    served = tolerances.tolerance_size(size)
    if served is None:
        warnings.append(tr("OST 1 02556-85 has no limits for this diameter with this pitch."))
    elif found is None:
        warnings.append(
            tr("OST 1 02556-85 has no limits for field {field}; see ISO 2903.", field=field)
        )
    else:
        if served != ThreadSize(size.diameter, size.pitch):
            notes.append(
                tr(
                    "This size is not in Table 3. Its limits are those of {size}, by our reading "
                    "of the note to that table.",
                    size=served,
                )
            )
        if found.status == "computed":
            notes.append(tr("The lower limit of d3 is illegible in the table and is computed."))
        elif found.status == "repaired":
            notes.append(
                tr("This row of limits is damaged in print and restored from its neighbours.")
            )
    if size.starts > 1:
        notes.append(tr("Clause 5.2 recommends a single start for critical controls."))
