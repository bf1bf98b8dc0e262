"""What the calculation starts from: the data, each given or assumed, and the materials."""

from collections.abc import Iterator
from functools import partial

from ...core.declaring.fields import MAIN, Field, declared
from ...core.declaring.language import tr
from ...core.declaring.model import Parameters
from ...core.declaring.report import NO_VALUE
from ...core.declaring.sources import CHOSEN, GIVEN
from ...core.declaring.units import SWITCH
from ...core.declaring.verdict import Verdict
from ...core.declaring.writing import figure
from ...core.trains.results import DriveTrain
from ..assembly.naming import part_name
from .document import Column, Maths, Phrase, Table, in_sentence
from .outline import Outline

# Groups, by their titles. These state the conditions, so their defaults are assumptions too.
_CONDITIONS = {"Service", "Load"}
# These groups and parameters only finish the model, and no step depends on them.
_FINISH = {"Fits, chamfers and fillets", "Accuracy", "Tolerances and printing", "Bolt circle"}
_DETAILS = {"offset", "density", "nut_density", "plate_height", "chamfer", "step_chamfer"}
_MATERIALS = ("material", "nut_material")


def _data(p: Parameters, result: Verdict) -> Iterator[Field]:
    fields = declared(type(p))
    in_force = {
        name: result.chosen.get(name, getattr(p, name))
        if p.is_automatic(name)
        else getattr(p, name)
        for name in fields
    }
    in_steps = {step.field.name for step in result.steps if not (step.part or step.section)}
    for name, field in fields.items():
        value, source = getattr(p, name), p.source_of(name)
        if source == CHOSEN or value in (None, "unused"):
            continue
        is_finish = field.is_pose or name in _DETAILS or field.group.title in _FINISH
        is_idle = is_finish or (field.applies is not None and not field.applies(in_force))
        is_idle |= name == "chain_family" and "chain" in fields and not p.is_automatic("chain")
        is_condition = result.task is not None and field.group.title in _CONDITIONS
        # A size of 0 means that there is no such thing; but a shaft may stand at 0.
        is_there = field.kind is SWITCH or value != 0
        is_stated = is_there and (is_condition or field.group == MAIN or value != field.default)
        if name in in_steps or (not is_idle and (is_stated or field.group.number)):
            yield field


def _shown(field: Field, value: float | str) -> str:
    if field.kind is SWITCH:
        return tr("yes") if value else tr("no")
    if not isinstance(value, str):
        return figure(value, 7)
    return tr(field.labels.get(value, "")) or value


def quantity_columns() -> list[Column]:
    return [
        Column(tr("Quantity"), 64, is_left=True),
        Column(tr("Symbol"), 29),
        Column(tr("Value"), 39),
        Column(tr("Unit"), 20),
    ]


def quantity_cells(name: str, symbol: str, value: str, unit: str) -> tuple[Phrase, ...]:
    return (
        (name,),
        (Maths.of_symbol(symbol) if symbol else NO_VALUE,),
        (value,),
        (unit or NO_VALUE,),
    )


def _row(p: Parameters, field: Field) -> tuple[Phrase, ...]:
    name = tr(field.label)
    if field.group.number:
        name = f"{field.group.heading}: {in_sentence(name)}"
    value = _shown(field, getattr(p, field.name))
    origin = tr("Given") if p.source_of(field.name) == GIVEN else tr("Assumed")
    return *quantity_cells(name, field.symbol, value, tr(field.kind.unit)), (origin,)


def write_data(out: Outline, p: Parameters, result: Verdict) -> None:
    out.section(tr("Inputs"))
    text = tr(
        "Table {number} lists the data. What the task does not give is assumed.",
        number=out.next_number(Table),
    )
    out.say(text, leads=True)
    columns = [*quantity_columns(), Column(tr("Origin"), 23)]
    out.table(tr("Data and conditions"), columns, (_row(p, field) for field in _data(p, result)))


def write_materials(out: Outline, p: Parameters, result: Verdict) -> None:
    out.section(tr("Materials"))
    text = tr("Table {number} lists the materials and bought items.", number=out.next_number(Table))
    if {p.source_of(name) for name in _MATERIALS if name in declared(type(p))} != {GIVEN} and not (
        isinstance(result, DriveTrain)
    ):
        text += " " + tr("A material that the data do not name is assumed.")
    out.say(text, leads=True)
    columns = Column(tr("Part or item"), 64, True), Column(tr("Material or designation"), 111, True)
    # The calculation knows two wheels by their size, and the parts list by which of them drives.
    both = {
        m.heading: f"{m.heading} ({in_sentence(part_name(m.role, partial(getattr, p)))})"
        for m in result.members
        if m.role.startswith(("Small", "Large"))
    }
    rows = (((both.get(name, name),), (made_of or NO_VALUE,)) for name, made_of in result.materials)
    out.table(tr("Materials and bought items"), columns, rows)
