"""What a train's note has besides a drive's: the table of its shafts."""

from ...core.declaring.check import Check, governing
from ...core.declaring.language import tr
from ...core.declaring.report import NO_VALUE
from ...core.declaring.writing import figure
from ...core.trains.results import DriveTrain
from ...core.trains.shaft_table import shaft_rows
from .document import Column, Table
from .outline import Outline


def write_shafts(out: Outline, train: DriveTrain) -> None:
    out.section(tr("Shafts"))
    text = tr(
        "Table {number} lists each shaft, with the ratio and the efficiency of the stage that "
        "drives it. Its diameter is the bore of the wheels on it.",
        number=out.next_number(Table),
    )
    out.say(text, leads=True)
    columns = (
        Column(tr("Shaft"), 14),
        Column(tr("What drives it"), 36, is_left=True),
        Column("i", 18),
        Column("η", 21),
        Column(tr("N, kW"), 21),
        Column(tr("n, rpm"), 25),
        Column(tr("T, N·m"), 23),
        Column(tr("d, mm"), 17),
    )
    rows = (
        ((str(number),), (name,), *((NO_VALUE if v is None else figure(v),) for v in values))
        for number, name, *values in shaft_rows(train)
    )
    out.table(tr("Power, speed and torque of the shafts"), columns, rows)


def main_checks(train: DriveTrain) -> tuple[Check, ...]:
    """Its own, and the one that governs each stage. The stages' notes have the others."""
    assert train.alone
    found = list(train.alone.checks)
    for member in train.members:
        own = tuple(check for check in train.checks if check.part.startswith(member.heading))
        found += [governing(own) or own[0]]
    return tuple(found)
