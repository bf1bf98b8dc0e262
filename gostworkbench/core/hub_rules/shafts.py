"""Where one drive meets the next: its output shaft, and its own place on another's."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..declaring.fields import Group, parameter, result
from ..declaring.language import mark
from ..declaring.model import Parameters, Result
from ..declaring.sources import MECHANICS, Publication, Status
from ..declaring.step import quantity
from ..declaring.units import ANGLE, LENGTH, NUMBER, POWER, RPM, TORQUE
from ..declaring.verdict import override
from ..declaring.working import Work
from .driving import MOTION, torque_of
from .keys import Key

OUTPUT = Group(19, mark("Output shaft"))
COURSE_BOOKS = Publication(
    mark("Course projects"),
    mark("Machine elements: the choice of a motor and the kinematic calculation of a drive"),
    mark(
        "The method and tables of the course books, as reproduced in programs and projects. "
        "No book was seen in the original. Each efficiency is our pick from the range they give."
    ),
)
PICKED = COURSE_BOOKS.cited(Status.OURS)


class Loss(NamedTuple):
    """A usual efficiency. `name` is a marked text, with the range that the sources give."""

    efficiency: float
    name: str


V_BELT = Loss(0.95, mark("V-belts: 0.95 to 0.96"))
OPEN_CHAIN = Loss(0.92, mark("an open chain: 0.90 to 0.93"))
CLOSED_CHAIN = Loss(0.96, mark("a chain in a case with oil: 0.95 to 0.97"))
BEARINGS = Loss(0.99, mark("rolling bearings: 0.99 to 0.995"))

_OWN = quantity(NUMBER, "Efficiency of the drive alone", "η1")
OF_BEARINGS = quantity(NUMBER, "Efficiency of a pair of bearings", "ηb")


def _is_driven(values: Mapping[str, Any]) -> object:
    return values.get("driven_by")


@dataclass(frozen=True, kw_only=True)
class DrivenParameters(Parameters):
    """They have an effect only while another drive drives it."""

    shaft_offset: float | None = parameter(
        LENGTH,
        None,
        "Offset along the driving shaft",
        "Along Z, from the drive that drives it. Auto, or 0: clear of that drive's wheels.",
        low=-50000,
        high=50000,
        is_pose=True,
        applies=_is_driven,
        group=MOTION,
    )
    shaft_angle: float = parameter(
        ANGLE,
        0.0,
        "Angle about the driving shaft",
        "Anticlockwise from the X of the drive that drives it. It only places the model.",
        low=-360,
        high=360,
        is_pose=True,
        applies=_is_driven,
        group=MOTION,
    )


@dataclass(frozen=True, kw_only=True)
class EfficiencyParameters(DrivenParameters):
    given_efficiency: float | None = override(
        NUMBER, mark("Efficiency, with the driven shaft's bearings"), "η", 0.05, 1
    )


@dataclass(frozen=True, kw_only=True)
class OutputResult(Result):
    efficiency: float = result(
        NUMBER, "Efficiency, with the driven shaft's bearings", "η", decimals=3, group=OUTPUT
    )
    output_power: float | None = result(POWER, "Output power", "Nout", decimals=3, group=OUTPUT)
    output_speed: float | None = result(RPM, "Output speed", "nout", decimals=1, group=OUTPUT)
    output_torque: float | None = result(TORQUE, "Output torque", "Tout", decimals=1, group=OUTPUT)
    # For the drive that it drives. These have no row in a table.
    output_bore: float | None = result(LENGTH, "Bore of the driven wheel", group=OUTPUT)
    output_turn: float = result(ANGLE, "Turn of the output shaft", high=1e9, group=OUTPUT)
    output_x: float = result(LENGTH, "Output shaft, X", group=OUTPUT)
    output_y: float = result(LENGTH, "Output shaft, Y", group=OUTPUT)

    # The member that the driving shaft carries; and the direction, in degrees, in which the
    # drive goes on from it.
    input_role: str = ""
    heading: float = 0.0
    # How its driving and its output shaft turn: 1 is anticlockwise, and 0 is not known. Unless
    # that is fixed, it is only the direction that its drawing advises.
    sense: int = 0
    output_sense: int = 0
    is_sense_fixed: bool = False
    # The parameters of the drives before it, from its own driver back.
    drivers: tuple[Any, ...] = field(default=(), compare=False, repr=False)
    # Of a chain: the heights between which it runs; and the direction of its line of centres,
    # with the slope that it is rated for.
    band: tuple[float, float] = (0.0, 0.0)
    slope_line: tuple[float, float] | None = None


class SeatCut(NamedTuple):
    """A keyway, or without a key a flat. Its ends are measured from the seat's shoulder."""

    start: float
    end: float
    depth: float
    key: Key | None
    key_length: float


class WheelSeat(NamedTuple):
    """The step that carries the wheel."""

    shoulder: float  # the height that the wheel sits against
    diameter: float
    length: float
    cut: SeatCut | None
    beyond: float  # the diameter of the thickest step that the wheel must pass over; or 0


class ShaftEnd(NamedTuple):
    """The end of what is itself a shaft, as a screw is. Heights are along its own Z."""

    tip: float
    seat: WheelSeat | None
    is_upper: bool


@dataclass(frozen=True, kw_only=True)
class ShaftResult(Result):
    """Of what stands in its driver's wheel, instead of beside it."""

    driven_end_at: ShaftEnd


FOR_THE_NEXT = frozenset({"output_bore", "output_turn", "output_x", "output_y"})
# For the `reports` of the member on the output shaft.
OUTPUT_REPORTS = {"output_bore": "bore_diameter"}


def work_out_output(work: Work, loss: Loss, power: float | None, speed: float | None) -> None:
    """`power` is what goes towards the output shaft, before losses; `speed` is that shaft's."""
    work.begin(OUTPUT.title)
    usual = 1.0
    if not getattr(work.p, "given_efficiency"):  # noqa: B009
        usual = work.step(_OWN, loss.efficiency, PICKED, loss.name)
        usual = usual * work.step(OF_BEARINGS, BEARINGS.efficiency, PICKED, BEARINGS.name)
    efficiency = work.step("efficiency", usual, MECHANICS, override="given_efficiency")
    speed = work.step("output_speed", speed, MECHANICS)
    if power and speed:
        power = work.step("output_power", power * efficiency, MECHANICS)
        work.step("output_torque", torque_of(power, speed), MECHANICS)
