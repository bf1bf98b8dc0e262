"""What follows a screw's thread at either end: an undercut, a collar and up to three steps."""

from typing import NamedTuple

from ..declaring.language import tr
from ..declaring.tables import banded, rounded_down, rounded_up
from ..plane.geometry import ThreadForm
from ..plane.outline import Corner, corner
from .ends.drives import Drive, design_drive
from .ends.fields import LOWER as LOWER
from .ends.fields import STEPS as STEPS
from .ends.fields import UPPER as UPPER
from .ends.fields import EndParameters as EndParameters
from .ends.fields import Step as Step
from .ends.fields import ThreadEndParameters as ThreadEndParameters
from .ends.standard_sizes import standard_chamfer_within, usual_journal, whole_journal
from .sizes import ThreadSize
from .thread import choose_chamfer
from .undercut import Undercut, design_undercut


class Ends(NamedTuple):
    """Each pair is of the lower end and the upper."""

    steps: list[list[Step]]
    undercut: Undercut | None
    plain: tuple[float, float]  # their lengths
    chamfer: float  # of the thread
    chamfers: list[float]  # what each end has of it: an undercut may cut it short
    step_chamfer: float
    drives: tuple[Drive, ...]


def design_ends(p: EndParameters, size: ThreadSize, form: ThreadForm, length: float) -> Ends:
    undercut, crest = None, form.outer_radius
    if p.has_undercut("lower") or p.has_undercut("upper"):
        undercut = design_undercut(p, size, form, False)
    ends = [design_steps(p, end, size, form, undercut) for end in ("lower", "upper")]
    low, beyond = (sum((step.length for step in steps), 0.0) for steps in ends)
    if length - beyond - low < 0.1 - 1e-9:
        raise p.error("length", tr("the journals leave no thread. Make the screw longer."))
    beside = [steps[0] if steps else Step("", 0.0, 0.0) for steps in ends]
    journals = [s.radius for s in beside if not s.name.endswith(("undercut", "collar"))]
    room = crest - max(journals, default=0.0)
    chamfer = choose_chamfer(p, p.chamfer, form, length - beyond - low, room)
    rooms = [max(rounded_down(crest - step.radius - 0.05, 2), 0.0) for step in beside]
    if p.standard_chamfers and p.is_automatic("chamfer"):
        rooms = [standard_chamfer_within(room) for room in rooms]
    chamfers, step_chamfer = [min(chamfer, room) for room in rooms], choose_step_chamfer(p, ends)
    drives = (
        design_drive(p, end, steps, step_chamfer)
        for end, steps in zip(("lower", "upper"), ends, strict=True)
    )
    return Ends(
        ends, undercut, (low, beyond), chamfer, chamfers, step_chamfer, tuple(filter(None, drives))
    )


def usual_chamfer(diameter: float) -> float:
    return banded(diameter, ((10, 0.5), (30, 1.0), (100, 1.6), (1e9, 2.5)))


def design_steps(
    p: EndParameters, end: str, size: ThreadSize, form: ThreadForm, undercut: Undercut | None
) -> list[Step]:
    """From the thread outwards."""
    steps: list[Step] = []
    for step in STEPS:
        name, length = f"{end}_{step}", p.step_length(end, step)
        given = getattr(p, f"{name}_diameter")
        if (given and not length) or 0 < length < 0.05:
            problem = tr("give it a length, or write auto for its diameter to leave it out.")
            raise p.error(f"{name}_length", problem)
        if length:
            steps.append(Step(name, _step_diameter(p, name, given, size, form, steps) / 2, length))
    if not (undercut and p.has_undercut(end)):
        return steps
    if not steps:
        problem = tr("an undercut needs a collar or a journal beside it. Add one, or choose none.")
        raise p.error("undercuts", problem)
    return [Step(f"{end}_undercut", undercut.diameter / 2, undercut.width), *steps]


def _step_diameter(
    p: EndParameters,
    name: str,
    given: float | None,
    size: ThreadSize,
    form: ThreadForm,
    before: list[Step],
) -> float:
    root, crest = 2 * form.inner_radius, 2 * form.outer_radius
    if name.endswith("collar"):
        least = rounded_up(crest + 0.2, 1)
        if given and given < least:
            problem = tr(
                "a collar must be thicker than the thread. Use at least {least} mm.", least=least
            )
            raise p.error(f"{name}_diameter", problem)
        return given or rounded_up(1.4 * size.diameter)
    most = rounded_down(root - 0.02, 2)
    if given and given > most and not before:
        problem = tr(
            "a journal must be thinner than the thread's root. Use at most {most} mm.", most=most
        )
        raise p.error(f"{name}_diameter", problem)
    if name.endswith("journal"):
        return given or usual_journal(form, getattr(p, f"{name}_length"))
    if not before:
        return given or whole_journal(form)
    return given or rounded_down(1.6 * before[-1].radius) or before[-1].radius


def choose_step_chamfer(p: EndParameters, ends: list[list[Step]]) -> float:
    """One size for all the outer corners of the steps."""
    rooms, diameters = [], []
    for steps in ends:
        radii = [step.radius for step in steps]
        for step, before, after in zip(steps, [1e9, *radii], [*radii[1:], 0.0], strict=False):
            rises = [step.radius - other for other in (before, after) if other < step.radius]
            if rises and not step.name.endswith("undercut"):
                rooms.append(min(*rises, step.length / len(rises)))
                diameters.append(2 * step.radius)
    if not rooms:
        return 0.0
    most = max(rounded_down(min(rooms) - 0.05, 1), 0.0)
    if p.step_chamfer is None:
        usual = min(usual_chamfer(min(diameters)), most)
        return standard_chamfer_within(usual) if p.standard_chamfers else usual
    if p.step_chamfer and not 0.05 <= p.step_chamfer <= most:
        problem = tr("the steps leave no room for it. Use 0, or at most {most} mm.", most=most)
        raise p.error("step_chamfer", problem)
    return p.step_chamfer


def end_corners(
    steps: list[Step], start: float, way: int, chamfer: float, undercut: Undercut | None
) -> list[Corner]:
    """From the first step's inner end, at the height `start`, outwards to the axis."""
    corners, place = [], "top" if way > 0 else "bottom"
    radii = [1e9, *(step.radius for step in steps), 0.0]
    for index, step in enumerate(steps):
        before, radius, after = radii[index : index + 3]
        stop, fillet, own = start + way * step.length, 0.0, chamfer
        if undercut and step.name.endswith("undercut"):
            fillet, own = undercut.fillet(after - radius - chamfer), 0.0
        inner, outer = (own * (other < radius) for other in (before, after))
        flat = shoulder_name(steps[index + 1 :], place)
        corners += [
            corner(radius - inner, start, f"{step.name}_inner_chamfer"),
            corner(radius, start + way * inner, step.name),
            *[corner(radius, stop - way * outer, f"{step.name}_chamfer")] * bool(outer),
            corner(radius - outer, stop, flat, fillet, f"{step.name}_fillet"),
        ]
        start = stop
    return [*corners, corner(0, start, "axis")]


def shoulder_name(further: list[Step], place: str) -> str:
    """A flat is named after the step that starts on it, so that it stays with that step."""
    if not further:
        return f"end.{place}"
    name = further[0].name
    return f"shoulder.{place}" if name.endswith("journal") else f"{name}_shoulder.{place}"
