"""A screw pair's parameters."""

from dataclasses import dataclass

from ..declaring.fields import parameter
from ..declaring.language import mark
from ..declaring.units import LENGTH, POWER, PRESSURE, TEXT
from ..declaring.verdict import override
from ..hub_rules.driving import MOTION, TurnParameters
from ..hub_rules.shafts import DrivenParameters
from .duty import LOAD, ScrewDutyParameters
from .ends.fields import has_keyway
from .fields import MOST_LENGTH, ThreadParameters, WireParameters
from .nut_fields import NUT_SHAPE, NutBodyParameters
from .screw_ends import EndParameters
from .sizes import all_size_names, explain_thread, recognise_fit

_SCREW = {"Material": mark("Material of the screw"), "Density": mark("Density of the screw")}


@dataclass(frozen=True, kw_only=True)
class PairLengthParameters(ThreadParameters):
    """The thread and the length may be None, for automatic, until the pair has been designed."""

    thread: str = parameter(
        TEXT,
        "Tr20x4",
        "Thread",
        "A size, or a fit such as Tr52x8-4H/4e. Auto: chosen for the load and the stroke.",
        recognise=recognise_fit,
        suggestions=all_size_names,
        explain=explain_thread,
        may_be_auto=True,
    )
    length: float = parameter(
        LENGTH,
        200.0,
        "Length of the screw",
        "Of the whole screw, journals included. Auto: for the stroke.",
        may_be_auto=True,
        symbol="L",
        low=0.1,
        high=MOST_LENGTH,
    )
    nut_length: float | None = parameter(
        LENGTH,
        None,
        "Length of the nut",
        "Auto: 1.5 thread diameters; with a stroke, for the load.",
        low=0.1,
        high=MOST_LENGTH,
    )
    nut_position: float | None = parameter(
        LENGTH,
        None,
        "Position of the nut",
        "From the screw's lower end to the nut's; the nut turns to stay in mesh. Auto: the middle.",
        is_pose=True,
        group=MOTION,
        high=MOST_LENGTH,
    )


@dataclass(frozen=True, kw_only=True)
class ScrewPairParameters(
    DrivenParameters,
    TurnParameters,
    WireParameters,
    NutBodyParameters,
    EndParameters,
    PairLengthParameters,
    ScrewDutyParameters,
):
    RENAMED = _SCREW

    available_power: float | None = parameter(
        POWER,
        None,
        "Available power",
        "Optional: what the screw's drive can give. The power needed is checked against it.",
        symbol="[N]",
        low=0.001,
        high=5000,
        may_be_absent=True,
        applies=lambda values: values["speed"],
        group=LOAD,
    )
    wheel_bore: float | None = parameter(
        LENGTH,
        None,
        "Bore of the wheel on the screw",
        "The outermost step of the driven end takes it, or the step with the keyway.",
        high=3000,
        may_be_absent=True,
        applies=lambda values: values.get("driven_by"),
        group=LOAD,
    )
    shaft_offset: float | None = parameter(
        LENGTH,
        None,
        "Offset along the driving shaft",
        "Along Z, from the drive that drives it. Auto, or 0: with the driven end in its wheel.",
        low=-50000,
        high=50000,
        is_pose=True,
        applies=lambda values: values.get("driven_by"),
        group=MOTION,
    )
    key_stress: float | None = override(
        PRESSURE, mark("Permitted crushing of the key"), "[σk]", 1, 1000, applies=has_keyway
    )
    countersink: float | None = parameter(
        LENGTH,
        None,
        "Countersink",
        "At 45°, from the crest; 0 for flat ends. Auto: past the root.",
        symbol="c",
        high=100,
        group=NUT_SHAPE,
    )
