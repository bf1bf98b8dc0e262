"""The list of the workbench's commands, as FreeCAD registers them."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import FreeCADGui

from .. import api
from ..core.declaring.language import mark, tr
from ..objects.kinds import KINDS
from .actions import (
    add_outline,
    add_sketches_and_sheets,
    choose_again,
    export_range,
    export_step,
    write_note,
)
from .looks import LOOKS, Toolbar
from .message import tell
from .opening import create, draw, edit, identify
from .resources import icon

__all__ = [
    "Command",
    "add_commands",
    "add_outline",
    "add_sketches_and_sheets",
    "create",
    "edit",
    "export_step",
    "tell",
]


@dataclass(frozen=True)
class Command:
    name: str
    title: str
    tip: str
    run: Callable[[], None]
    group: Toolbar = Toolbar.TOOLS

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon(self.name), "MenuText": tr(self.title), "ToolTip": tr(self.tip)}

    def IsActive(self) -> bool:
        return not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        try:
            self.run()
        except api.ParameterError as error:
            tell(str(error))


def add_commands() -> list[str]:
    """Register them; gives their names in the order of the toolbar."""
    commands = [
        Command(name, kind.title, LOOKS[name].tip, partial(create, kind), LOOKS[name].group)
        for name, kind in KINDS.items()
    ]
    commands += [
        Command(
            "Outline",
            mark("Sprocket outline"),
            mark("The whole outline of the selected sprocket, for Pad"),
            add_outline,
            Toolbar.CHAINS,
        ),
        Command(
            "Identify",
            mark("Identify a worn part"),
            mark("Find the standard sprocket, chain, screw or pulley from what calipers give"),
            identify,
        ),
        Command(
            "Sheets",
            mark("Add parts, sketches and sheets"),
            mark("Add the sketches, sheets and wheels that the selected part or drive lacks"),
            add_sketches_and_sheets,
        ),
        Command(
            "ChooseAgain",
            mark("Choose again"),
            mark("Choose the automatic sizes of the selected part or drive by today's rules"),
            choose_again,
        ),
        Command(
            "Drawing",
            mark("Drawing"),
            mark("Shop drawings of the selected parts, or the sheets of whole drives"),
            draw,
        ),
        Command(
            "Note",
            mark("Calculation note"),
            mark("The calculation of the selected drive or pair, step by step, as PDF or DOCX"),
            write_note,
        ),
        Command(
            "ExportStep",
            mark("Export…"),
            mark(
                "Export the selection: drawings and notes as one PDF, solids, meshes or a flat DXF"
            ),
            export_step,
        ),
        Command(
            "ExportRange",
            mark("Export a range of sizes…"),
            mark("A file for each of several sizes of the selected part, such as 9 to 40 teeth"),
            export_range,
        ),
    ]
    names = []
    for group in Toolbar:
        for command in (command for command in commands if command.group is group):
            FreeCADGui.addCommand(f"GostDrives_{command.name}", command)
            names.append(f"GostDrives_{command.name}")
        names.append("Separator")
    return names[:-1]
