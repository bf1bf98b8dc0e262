"""The panel of a drive train: the machine, the list of stages, and the table of shafts."""

import cmath
import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ....core.declaring.fields import MAIN, Field, Group
from ....core.declaring.language import number, tr
from ....core.declaring.model import Result
from ....core.declaring.report import NO_VALUE
from ....core.declaring.writing import figure
from ....core.plane.outline import moved
from ....core.trains.fields import NUMBERS, SERVICE, STAGE_TITLE, DriveTrainParameters
from ....core.trains.results import DriveTrain
from ....core.trains.shaft_table import shaft_rows
from ...qt import Qt, QtWidgets
from ..diagram import View
from ..panel import Panel
from ..widgets import wrapped_label

_KINDS = {f"stage{number}_kind": number for number in NUMBERS}


def views(train: DriveTrain) -> list[View]:
    """Along the shafts, each with its number; shafts on one axis share a label."""
    lines, wheels = [], []
    axes: dict[complex, list[str]] = {0j: ["0"]}
    members, at = {member.role: member for member in train.members}, 0j
    for stage in train.stages:
        if member := members.get(stage.slot.role):
            shift, turn = complex(*member.position[:2]), cmath.rect(1, math.radians(member.angle))
            sketch = stage.result.sketches[0]
            lines += [moved(outline, shift, turn) for outline in sketch.outlines]
            wheels += [moved(outline, shift, turn) for outline in sketch.guides]
            at = shift + turn * complex(stage.result.output_x, stage.result.output_y)
        axes.setdefault(at, []).append(str(stage.slot.number))
    labels = [(", ".join(numbers), center) for center, numbers in axes.items()]
    return [View(wheels, lines, labels=labels)] if wheels else []


def _table(train: DriveTrain) -> str:
    headings = tr("Shaft"), "i", tr("N, kW"), tr("n, rpm"), tr("T, N·m"), tr("d, mm")
    lines = ["".join(f"<th align=right>{text}</th>" for text in headings)]
    for row in shaft_rows(train):
        ratio = NO_VALUE if row.ratio is None else number(row.ratio, 2)
        sizes = (figure(v, 3) if v else NO_VALUE for v in (row.power, row.speed, row.torque))
        cells = str(row.number), ratio, *sizes, number(row.diameter) if row.diameter else NO_VALUE
        lines.append("".join(f"<td align=right>{text}</td>" for text in cells))
    return f"<table width='100%' cellspacing=0><tr>{'</tr><tr>'.join(lines)}</tr></table>"


class DriveTrainPanel(Panel):
    leading = ("power", "speed", "pull", "velocity", "drum", *_KINDS)

    def _arranged(self) -> dict[str, Field]:
        return {
            name: replace(field, label=tr(STAGE_TITLE, number=_KINDS[name]), group=MAIN)
            if name in _KINDS
            else field
            for name, field in super()._arranged().items()
        }

    def examples(self, given: Mapping[str, Any]) -> Mapping[str, Any]:
        return {
            "power": None if "pull" in given else DriveTrainParameters.power,
            "speed": None if "drum" in given else DriveTrainParameters.speed,
        }

    def is_near(self, group: Group) -> bool:
        return group <= SERVICE

    def sections(self, folds: Any) -> list[Any]:
        self.shafts, self.findings = QtWidgets.QLabel(), wrapped_label()
        self.shafts.setTextFormat(Qt.RichText)
        self.shafts.setTextInteractionFlags(Qt.TextSelectableByMouse)
        return [self.fields.main, self.results, self.shafts, folds, self.findings, self.diagram]

    def show_result(self, result: Result | None) -> None:
        super().show_result(result)
        if isinstance(result, DriveTrain) and result.task:
            self.shafts.setText(_table(result))
            self.findings.setText(" ".join(result.task.findings))
        else:  # The rows stay, so that no field moves.
            self.shafts.setText(re.sub("(?<=<td align=right>)[^<]*", NO_VALUE, self.shafts.text()))
            self.findings.clear()
