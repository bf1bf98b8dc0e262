"""How each kind appears in the GUI. `objects/kinds.py` says what it is."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from ..core.belt_rules.layout_fields import pulley_values
from ..core.declaring.language import mark
from .panels import diagram_views as diagrams
from .panels.diagram import View
from .panels.kinds.belt_drive import BeltDrivePanel
from .panels.kinds.designs import ChainDrivePanel, ScrewPairPanel
from .panels.kinds.layouts import BeltLayoutPanel, ChainLayoutPanel
from .panels.kinds.train import DriveTrainPanel
from .panels.kinds.train import views as train_views
from .panels.kinds.wheels import PulleyPanel, SprocketPanel
from .panels.panel import Panel

_BELT, _BRONZE, _STEEL = (0.33, 0.33, 0.36), (0.80, 0.60, 0.30), (0.72, 0.75, 0.80)
_WITH_IDLER = {
    **pulley_values([(0, 0, 160), (300, -170, 140, "inside"), (700, 0, 315)]),
    "tensioner": 2,
}


class Toolbar(Enum):
    """The groups of the toolbar and the menu, in their order."""

    TRAINS = auto()
    CHAINS = auto()
    SCREWS = auto()
    BELTS = auto()
    TOOLS = auto()


@dataclass(frozen=True)
class Look:
    """Its icon is gostworkbench/icons/<the kind's name>.svg."""

    group: Toolbar
    tip: str
    diagram: Callable[[Any], list[View]]
    panel: type[Panel] = Panel
    # Where a panel starts from other values than a script does.
    first_values: Mapping[str, Any] = field(default_factory=dict)
    # The kind of selected part from which a new one takes its values.
    takes_after: str = ""
    color: tuple[float, float, float] = _STEEL
    # A finer mesh for what is round and has few faces; a long thread is heavy enough as it is.
    smooth: bool = True
    # It is only a line, so it needs a colour that shows in any theme.
    is_line: bool = False


# What every panel proposes, where its kind has the parameter. A script gets the declared default.
PROPOSED: dict[str, Any] = dict.fromkeys(
    ("bolt_hole_diameter", "chamfer", "step_chamfer", "bore_chamfer", "hub_chamfer", "hub_fillet")
) | {"standard_chamfers": True, "tooth_form": None}

LOOKS = {
    "Sprocket": Look(
        Toolbar.CHAINS,
        mark("A sprocket for a roller or bush chain, to GOST 591-69, ISO 606 or ANSI B29.1"),
        diagrams.sprocket,
        SprocketPanel,
    ),
    "ChainDrive": Look(
        Toolbar.CHAINS,
        mark("Two sprockets and their chain: given, or designed from power, speed and ratio"),
        diagrams.layout,
        ChainDrivePanel,
        is_line=True,
    ),
    "ChainLayout": Look(
        Toolbar.CHAINS,
        mark("A chain drive with three to eight sprockets, idlers among them"),
        diagrams.layout,
        ChainLayoutPanel,
        is_line=True,
    ),
    "Cutter": Look(
        Toolbar.CHAINS,
        mark("The profile of the disc cutter or of the hob's basic rack, to GOST 591-69"),
        diagrams.cutter,
        takes_after="Sprocket",
        is_line=True,
    ),
    "LeadScrew": Look(
        Toolbar.SCREWS,
        mark("A screw with a trapezoidal thread, to GOST, ISO or OST 1 02556-85"),
        diagrams.screw,
        smooth=False,
    ),
    "Nut": Look(
        Toolbar.SCREWS,
        mark("A round or flanged nut with a trapezoidal thread, to GOST, ISO or OST 1 02556-85"),
        diagrams.nut,
        color=_BRONZE,
        smooth=False,
    ),
    "ScrewPair": Look(
        Toolbar.SCREWS,
        mark("A screw with its nut in mesh: given and checked, or designed from the load"),
        diagrams.screw_pair,
        ScrewPairPanel,
        {"friction": None, "flange": True},
        smooth=False,
    ),
    "ShaftThread": Look(
        Toolbar.SCREWS,
        mark("Cut a trapezoidal thread on the selected cylindrical face"),
        diagrams.screw,
        smooth=False,
    ),
    "HoleThread": Look(
        Toolbar.SCREWS,
        mark("Cut a trapezoidal thread in the selected hole"),
        diagrams.nut,
        smooth=False,
    ),
    "Pulley": Look(
        Toolbar.BELTS,
        mark("A V-belt pulley: GOST 20889-88, or DIN 2211 for narrow belts"),
        diagrams.pulley,
        PulleyPanel,
    ),
    "BeltDrive": Look(
        Toolbar.BELTS,
        mark("Design a V-belt drive from power, speed and ratio, to GOST 1284.3"),
        diagrams.layout,
        BeltDrivePanel,
        {"small_bore": None, "large_bore": None},
        color=_BELT,
    ),
    "BeltLayout": Look(
        Toolbar.BELTS,
        mark("A V-belt drive with three to eight pulleys"),
        diagrams.layout,
        BeltLayoutPanel,
        _WITH_IDLER,
        color=_BELT,
    ),
    "PulleyGrooves": Look(
        Toolbar.BELTS,
        mark("Cut V-belt grooves in the selected cylindrical face"),
        diagrams.grooves,
        smooth=False,
    ),
    "DriveTrain": Look(
        Toolbar.TRAINS,
        mark("From what the machine needs: the motor, the ratios, and every belt and chain stage"),
        train_views,
        DriveTrainPanel,
        is_line=True,
    ),
}
