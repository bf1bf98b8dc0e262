"""The step of a screw that carries the wheel which turns it."""

from ...declaring.check import Check
from ...declaring.fields import ParameterError, declared
from ...declaring.language import mark, tr
from ...declaring.tables import NOISE, rounded_down
from ...declaring.units import LENGTH
from ...hub_rules.shafts import SeatCut, ShaftEnd, WheelSeat
from ...plane.geometry import ThreadForm
from ..pair_fields import ScrewPairParameters
from ..screw_ends import Ends, design_ends
from ..sizes import ThreadSize
from .drives import Drive
from .fields import STEPS, Step

_ENDS = ("lower", "upper")


def _steps(p: ScrewPairParameters, end: str) -> list[str]:
    """Those that a wheel may sit on, from the thread outwards."""
    return [step for step in STEPS if step != "collar" and p.step_length(end, step)]


def _end(p: ScrewPairParameters) -> str:
    """Where either may be driven: the one with a keyway or a flat, or else with a journal."""
    if p.driven_end in _ENDS:
        return p.driven_end
    return max(_ENDS, key=lambda end: (getattr(p, f"{end}_drive") != "none", any(_steps(p, end))))


def _seat_name(p: ScrewPairParameters) -> str:
    """Such as "lower_journal"; empty if the driven end has no step."""
    end = _end(p)
    keyed = getattr(p, f"{end}_drive") != "none" and getattr(p, f"{end}_drive_step")
    step = keyed or next(reversed(_steps(p, end)), "")
    return f"{end}_{step}" if step else ""


def _up_to_seat(p: ScrewPairParameters, ends: Ends) -> list[Step]:
    """From the thread outwards, the seat last; empty if there is none."""
    steps, seat = ends.steps[_ENDS.index(_end(p))], _seat_name(p)
    names = [step.name for step in steps]
    return steps[: names.index(seat) + 1] if seat in names else []


def _thickest(p: ScrewPairParameters, ends: Ends, form: ThreadForm) -> float:
    """A seat is no thicker than the step before it, or nothing could be put on that one."""
    before = [step for step in _up_to_seat(p, ends)[:-1] if not step.name.endswith("undercut")]
    return 2 * before[-1].radius if before else rounded_down(2 * form.inner_radius - 0.02, 2)


def on_wheel(
    p: ScrewPairParameters, size: ThreadSize, form: ThreadForm, length: float
) -> ScrewPairParameters:
    """With the wheel's bore for its seat, if that is left automatic and can have it."""
    if not (p.wheel_bore and (seat := _seat_name(p)) and p.is_automatic(f"{seat}_diameter")):
        return p
    seated = p.choosing(**{f"{seat}_diameter": p.wheel_bore})
    try:
        ends = design_ends(seated, size, form, length)
    except ParameterError:
        return p
    return seated if p.wheel_bore <= _thickest(p, ends, form) + NOISE else p


def is_too_thin(p: ScrewPairParameters, ends: Ends) -> bool:
    """Whether a thicker thread might let the seat have the wheel's bore."""
    if not (p.wheel_bore and (steps := _up_to_seat(p, ends))):
        return False
    seat = steps[-1]
    return p.is_automatic(f"{seat.name}_diameter") and 2 * seat.radius < p.wheel_bore - NOISE


def wheel_links(p: ScrewPairParameters) -> dict[str, str]:
    """The screw's parameter that the wheel's bore feeds, if any does."""
    name = f"{_seat_name(p)}_diameter"
    return {name: "wheel_bore"} if name in p.picked and getattr(p, name) == p.wheel_bore else {}


def _cut_of(drive: Drive) -> SeatCut:
    end = drive.step.length - drive.offset
    key_length = drive.key_length if drive.key else 0
    return SeatCut(end - drive.length, end, drive.depth, drive.key, key_length)


def shaft_end(p: ScrewPairParameters, ends: Ends, length: float) -> ShaftEnd:
    end, steps = _end(p), _up_to_seat(p, ends)
    is_upper, seat = end == "upper", None
    if steps:
        reach = ends.plain[_ENDS.index(end)] - sum(step.length for step in steps[:-1])
        cut = next((_cut_of(drive) for drive in ends.drives if drive.end == end), None)
        shoulder = length - reach if is_upper else reach
        beyond = max((2 * step.radius for step in ends.steps[is_upper][len(steps) :]), default=0.0)
        seat = WheelSeat(shoulder, 2 * steps[-1].radius, steps[-1].length, cut, beyond)
    return ShaftEnd(length if is_upper else 0.0, seat, is_upper)


def wheel_warnings(p: ScrewPairParameters, ends: Ends) -> list[str]:
    if p.wheel_bore == 0:
        text = tr(
            "What turns the screw has no bore. Give one to its driver's wheel; or, in a train, "
            "give the diameter of the shaft that the last stage drives."
        )
        return [text]
    if p.wheel_bore is None or _up_to_seat(p, ends):
        return []
    text = tr(
        "The screw has no journal for the wheel that turns it. Give «{name}» the length of "
        "that wheel's hub.",
        name=tr(declared(type(p))[f"{_end(p)}_journal_length"].label),
    )
    return [text]


def wheel_checks(p: ScrewPairParameters, ends: Ends, form: ThreadForm) -> list[Check]:
    """A wheel cannot be put on a seat of another diameter."""
    if not ((bore := p.wheel_bore) and (steps := _up_to_seat(p, ends))):
        return []
    own, most = 2 * steps[-1].radius, _thickest(p, ends, form)
    if abs(own - bore) <= NOISE:
        return []
    if bore > most:
        remedy = tr(
            "The screw is too thin: its seat may have {most} mm at most. Use a thicker screw, or "
            "give the wheel a smaller bore.",
            most=most,
        )
    else:
        label = declared(type(p))[f"{steps[-1].name}_diameter"].label
        remedy = tr("Make «{name}» equal to the bore.", name=tr(label))
    name = mark("Diameter of the wheel's seat, against its bore")
    return [Check(name, LENGTH, own, bore, remedy, at_least=own < bore, is_condition=True)]
