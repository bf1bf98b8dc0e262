"""Every kind of object that the workbench makes, with the calculation behind it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from typing import Any

from ..core import (
    belt_drive,
    belt_layout,
    chain_drive,
    chain_layout,
    cuts,
    cutter,
    drive_train,
    lead_screw,
    nut,
    pulley,
    screw_pair,
    sprocket,
)
from ..core.belt_rules import layout_fields as belt_layout_fields
from ..core.declaring.fields import Field, declared
from ..core.declaring.language import mark, tr
from ..core.declaring.model import Parameters, Result
from ..core.thread_rules import fields as thread_fields
from .file_format import identity


class Form(Enum):
    SOLID = auto()  # stands alone, or is added to a Body
    CUT = auto()  # is cut into the user's solid; its calculation also takes the Seat
    LAYOUT = auto()  # a drive, a pair or a tool's profile


@dataclass(frozen=True)
class Kind:
    name: str  # stored in documents
    title: str
    form: Form
    parameters: type[Parameters]
    result: type[Result]
    calculate: Callable[..., Any]
    standard: str

    @property
    def inputs(self) -> dict[str, Field]:
        return declared(self.parameters)

    @property
    def outputs(self) -> dict[str, Field]:
        return declared(self.result)

    @property
    def wheels_vary(self) -> bool:
        """Whether the parameters say how many wheels there are."""
        return any(field.group.number for field in self.inputs.values())

    @property
    def has_stages(self) -> bool:
        """Its members are drives, and its calculation also takes the Workshop that they are in."""
        return self.result is drive_train.DriveTrain


_CHAINS, _THREADS = mark("GOST 591-69"), mark("OST 1 02556-85")
_BELTS, _GROOVES = mark("GOST 1284.3"), mark("GOST 20889")
KINDS = {
    kind.name: kind
    for kind in (
        Kind(
            "Sprocket",
            mark("Sprocket"),
            Form.SOLID,
            sprocket.SprocketParameters,
            sprocket.Sprocket,
            sprocket.calculate_sprocket,
            _CHAINS,
        ),
        Kind(
            "ChainDrive",
            mark("Chain drive"),
            Form.LAYOUT,
            chain_drive.ChainDriveParameters,
            chain_drive.ChainDrive,
            chain_drive.calculate_chain_drive,
            _CHAINS,
        ),
        Kind(
            "ChainLayout",
            mark("Multi-sprocket drive"),
            Form.LAYOUT,
            chain_layout.ChainLayoutParameters,
            chain_layout.ChainLayout,
            chain_layout.calculate_chain_layout,
            _CHAINS,
        ),
        Kind(
            "Cutter",
            mark("Sprocket cutter"),
            Form.LAYOUT,
            cutter.CutterParameters,
            cutter.Cutter,
            cutter.calculate_cutter,
            _CHAINS,
        ),
        Kind(
            "LeadScrew",
            mark("Lead screw"),
            Form.SOLID,
            lead_screw.LeadScrewParameters,
            lead_screw.LeadScrew,
            lead_screw.calculate_lead_screw,
            _THREADS,
        ),
        Kind(
            "Nut", mark("Nut"), Form.SOLID, nut.NutParameters, nut.Nut, nut.calculate_nut, _THREADS
        ),
        Kind(
            "ScrewPair",
            mark("Screw pair"),
            Form.LAYOUT,
            screw_pair.ScrewPairParameters,
            screw_pair.ScrewPair,
            screw_pair.calculate_screw_pair,
            _THREADS,
        ),
        Kind(
            "ShaftThread",
            mark("Thread on a shaft"),
            Form.CUT,
            cuts.ThreadCutParameters,
            thread_fields.ThreadResult,
            partial(cuts.calculate_thread_cut, internal=False),
            _THREADS,
        ),
        Kind(
            "HoleThread",
            mark("Thread in a hole"),
            Form.CUT,
            cuts.ThreadCutParameters,
            thread_fields.ThreadResult,
            partial(cuts.calculate_thread_cut, internal=True),
            _THREADS,
        ),
        Kind(
            "Pulley",
            mark("Pulley"),
            Form.SOLID,
            pulley.PulleyParameters,
            pulley.Pulley,
            pulley.calculate_pulley,
            _GROOVES,
        ),
        Kind(
            "BeltDrive",
            mark("Belt drive"),
            Form.LAYOUT,
            belt_drive.BeltDriveParameters,
            belt_drive.BeltDrive,
            belt_drive.calculate_belt_drive,
            _BELTS,
        ),
        Kind(
            "BeltLayout",
            mark("Multi-pulley drive"),
            Form.LAYOUT,
            belt_layout_fields.BeltLayoutParameters,
            belt_layout_fields.BeltLayout,
            belt_layout.calculate_belt_layout,
            _BELTS,
        ),
        Kind(
            "PulleyGrooves",
            mark("Pulley grooves"),
            Form.CUT,
            cuts.GrooveCutParameters,
            pulley.Grooves,
            cuts.calculate_groove_cut,
            _GROOVES,
        ),
        Kind(
            "DriveTrain",
            mark("Drive train"),
            Form.LAYOUT,
            drive_train.DriveTrainParameters,
            drive_train.DriveTrain,
            drive_train.calculate_drive_train,
            mark("kinematic calculation"),
        ),
    )
}


def kind_of(obj: identity.Object) -> Kind:
    return KINDS[getattr(obj, identity.KIND)]


def is_known_format(obj: Any) -> bool:
    return (
        getattr(obj, identity.FORMAT) <= identity.FORMAT_VERSION
        and getattr(obj, identity.KIND) in KINDS
    )


def too_new() -> str:
    return tr("This object was made by a newer GOST Drives. Update the add-on to change it.")
