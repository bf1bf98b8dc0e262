"""A lead screw: a thread with chamfered or flat ends, and optional steps at each."""

from dataclasses import dataclass, replace

from .declaring.fields import declared, parameter
from .declaring.language import tr
from .declaring.units import LENGTH
from .hub_rules.materials import (
    STEEL,
    MassResult,
    MaterialParameters,
    mass_results,
    material_chosen,
    material_notes,
    material_of,
)
from .plane.geometry import THREAD, Body, Shaft, Thread, ThreadForm
from .plane.outline import Corner, corner, polyline, reversed_corners
from .thread_rules.ends.centers import CenterHoles, design_centers
from .thread_rules.ends.drives import unused_sizes
from .thread_rules.ends.results import EndResults, end_limits, end_notes, end_sizes, step_fits
from .thread_rules.fields import MOST_LENGTH, ThreadParameters, ThreadResult, WireParameters
from .thread_rules.screw_ends import (
    EndParameters,
    Ends,
    Step,
    design_ends,
    end_corners,
    shoulder_name,
)
from .thread_rules.sizes import read_designation
from .thread_rules.thread import calculate_thread
from .thread_rules.undercut import ENDS, Undercut

__all__ = ["ENDS", "EndParameters", "LeadScrew", "LeadScrewParameters", "calculate_lead_screw"]

_ENDS = ("lower", "upper")


@dataclass(frozen=True, kw_only=True)
class LeadScrewParameters(MaterialParameters, WireParameters, EndParameters, ThreadParameters):
    length: float = parameter(
        LENGTH,
        200.0,
        "Length",
        "Of the whole screw, journals included.",
        symbol="L",
        low=0.1,
        high=MOST_LENGTH,
    )


@dataclass(frozen=True, kw_only=True)
class LeadScrew(EndResults, MassResult, ThreadResult):
    ends: Ends
    centers: CenterHoles | None = None


def calculate_lead_screw(p: LeadScrewParameters) -> LeadScrew:
    thread = calculate_thread(p, False, p.length - sum(map(p.steps_length, _ENDS)))
    form = thread.form
    designed = design_ends(p, read_designation(p.thread).size, form, p.length)
    ends, undercut, (low, beyond), chamfer, chamfers, step_chamfer, drives = designed
    high = p.length - beyond
    corners = _corners(form, ends, (low, high), chamfers, step_chamfer, undercut)
    upper = None if chamfers[0] == chamfers[1] else chamfers[1]
    real = Thread(form, False, chamfers[0], upper)
    steps = [step for own in ends for step in own if not step.name.endswith("undercut")]
    fitted, centers = step_fits(p, steps, drives), _centers(p, form, designed)
    body = Body(polyline(corners, closed=True), thread=real if p.modeled else None)
    if drives:
        body = Shaft(**vars(body), pockets=tuple(drive.pocket(p.length) for drive in drives))
    material = material_of(p, STEEL)
    return replace(
        LeadScrew(**vars(thread), **mass_results(material, body), ends=designed),
        geometry=body,
        **end_sizes(steps, drives),
        centers=centers,
        center_hole_name=centers.designation() if centers else None,
        limits={**thread.limits, **end_limits(p, fitted, drives)},
        actual_chamfer=max(chamfers) or None,
        thread_span=(low, high),
        **(undercut.results() if undercut else {}),
        chosen={
            **thread.chosen,
            **material_chosen(material),
            **{f"{step.name}_diameter": 2 * step.radius for step in steps},
            **{f"{step.name}_fit": fit for step, fit in fitted.items()},
            **{name: size for drive in drives for name, size in drive.chosen().items()},
            "center_holes": centers.form if centers else "none",
            "center_hole_diameter": centers.diameter if centers else None,
            **(undercut.chosen() if undercut else {}),
            "chamfer": chamfer,
            "undercuts": ("none", "lower", "upper", "both")[
                p.has_undercut("lower") + 2 * p.has_undercut("upper")
            ],
            "step_chamfer": step_chamfer,
        },
        warnings=(*thread.warnings, *_warnings(p, ends, thread)),
        notes=(
            *thread.notes,
            *(undercut.notes() if undercut else ()),
            *end_notes(p, fitted),
            *(centers.notes(p) if centers else ()),
            *material_notes(material),
        ),
    )


def _centers(p: LeadScrewParameters, form: ThreadForm, ends: Ends) -> CenterHoles | None:
    # A hole must also keep clear of a keyway or a flat on the last step.
    shafts, faces = [], [drive.floor for drive in ends.drives if not drive.beyond]
    for steps, chamfer in zip(ends.steps, ends.chamfers, strict=True):
        shafts.append(steps[-1].radius if steps else form.inner_radius)
        face = shafts[-1] - ends.step_chamfer if steps else form.outer_radius - chamfer
        faces.append(min(face, shafts[-1]))
    return design_centers(p, 2 * min(shafts), 2 * min(faces))


def _corners(
    form: ThreadForm,
    ends: list[list[Step]],
    span: tuple[float, float],
    chamfers: list[float],
    step_chamfer: float,
    undercut: Undercut | None,
) -> list[Corner]:
    crest, (low, high), (lower, upper) = form.outer_radius, span, chamfers
    below = [
        corner(crest - lower, low, shoulder_name(ends[0], "bottom")),
        *end_corners(ends[0], low, -1, step_chamfer, undercut),
    ]
    return [
        *reversed_corners(below)[:-1],
        Corner(complex(crest - lower, low), tag=THREAD, name="lower_chamfer"),
        Corner(complex(crest, low + lower), tag=THREAD, name="thread"),
        Corner(complex(crest, high - upper), tag=THREAD, name="upper_chamfer"),
        corner(crest - upper, high, shoulder_name(ends[1], "top")),
        *end_corners(ends[1], high, 1, step_chamfer, undercut),
    ]


def _warnings(p: LeadScrewParameters, ends: list[list[Step]], thread: ThreadResult) -> list[str]:
    fields = declared(type(p))
    warnings = [
        tr("«{name}» is not used with what is cut in this end.", name=tr(fields[name].label))
        for name in unused_sizes(p)
    ]
    nut_bore = thread.major_diameter - thread.pitch
    if all(any(2 * step.radius > nut_bore for step in steps) for steps in ends):
        warnings.append(
            tr("A nut cannot be put on: both ends are thicker than its {size} mm.", size=nut_bore)
        )
    if any(steps and steps[0].name.endswith("collar") for steps in ends):
        warnings.append(tr("A thread cannot be cut right up to a collar. Add an undercut."))
    return warnings
