"""The benchmark of a train's recompute, beside that of the same stages as drives of their own."""

import statistics
import time
from collections.abc import Iterator
from typing import Any

import FreeCAD

from gostworkbench import api
from gostworkbench.core.declaring import remembering
from gostworkbench.objects.kinds import kind_of
from gostworkbench.objects.values import properties

STAGES = ["belt", ("reducer", 4, 0.96), "chain"]
POWERS = [2.0 + 0.35 * step for step in range(21)]


def _timed(changes: list[tuple[Any, str, Any]]) -> float:
    """Neither side may find a result that the other has worked out."""
    remembering._result.cache_clear()
    start = time.process_time()
    for part, alias, value in changes:
        if sheet := getattr(part, "GostParameters", None):
            sheet.set(alias, repr(value))
        else:
            setattr(part, alias, value)
    part.Document.recompute()
    return time.process_time() - start


def _times(with_sheets: bool) -> tuple[float, float]:
    whole, apart = FreeCAD.newDocument(), FreeCAD.newDocument()
    train = api.design_drive_train(1.5, 60, STAGES, doc=whole)
    whole.recompute()
    stages = list(api.members(train).values())
    drives = [api.make(stage.GostKind, api.parameters(stage), doc=apart) for stage in stages]
    for part in (train, *drives) if with_sheets else ():
        api.add_parameter_sheet(part)
        api.add_data_sheet(part)
    whole.recompute()
    apart.recompute()
    times = []
    for power in POWERS:
        own = _timed([(train, "Power", power)])
        changes = [
            (drive, field.alias, properties.stored(stage, field))
            for stage, drive in zip(stages, drives, strict=True)
            for field in kind_of(stage).inputs.values()
            if properties.stored(stage, field) != properties.stored(drive, field)
        ]
        times.append((own, _timed(changes)))
        if any(
            abs(s.OutputSpeed / d.OutputSpeed - 1) > 1e-9
            for s, d in zip(stages, drives, strict=True)
        ):
            raise RuntimeError(f"the drives are not the train's stages at {power} kW")
    for doc in (whole, apart):
        FreeCAD.closeDocument(doc.Name)
    return statistics.mean(own for own, _ in times), statistics.mean(alone for _, alone in times)


def rows() -> Iterator[str]:
    for with_sheets in (True, False):
        own, alone = _times(with_sheets)
        case = f"A train's power changed, {'with' if with_sheets else 'without'} sheets"
        ratio = f"{own / alone:.2f} of its stages alone ({alone * 1000:.1f} ms)"
        yield f"{case}: {own * 1000:.1f} ms, {ratio}"
