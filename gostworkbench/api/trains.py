"""Whole drives, from the machine to the motor."""

from collections.abc import Sequence
from typing import Any

from ..core.drive_train import stage_values
from ..objects.file_format.identity import Document, Object
from .making import Number, make


def design_drive_train(
    power: Number | None = None,
    speed: Number | None = None,
    stages: Sequence[object] | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """The motor and the stages for a machine's power and speed, or `pull`, `velocity` and `drum`.

    A stage is "belt", "chain", "reducer", "worm" or "coupling", or (kind, ratio, efficiency) with
    None for what is to be chosen. List them from the motor; by default belt, reducer, chain.
    """
    listed = {} if stages is None else stage_values(stages)
    values = {"power": power, "speed": speed, **listed, **options}
    return make("DriveTrain", values, doc=doc, parent=parent)
