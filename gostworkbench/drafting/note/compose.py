"""A drive's or a pair's note, section by section."""

from dataclasses import dataclass, replace
from typing import Any

from ...core.declaring.fields import parameter
from ...core.declaring.language import mark, tr
from ...core.declaring.model import Parameters
from ...core.declaring.units import TEXT
from ...core.declaring.verdict import Verdict
from ...core.screw_pair import ScrewPair
from ...core.trains.fields import STAGE_TITLE
from ...core.trains.results import DriveTrain
from ..assembly.naming import NOTE_CODE, coded
from ..frame import TextTitle
from ..lettering import Lettering
from . import conclusion, data, shafts, working
from .citations import Citations
from .document import Note, Picture, Strong
from .drive_scheme import drive_scheme
from .outline import Outline
from .scheme import Scheme
from .screw_scheme import screw_scheme
from .train_scheme import train_scheme


def _name(label: str, tip: str = mark("It is printed as you type it.")) -> Any:
    return parameter(TEXT, "", label, tip, free_text=True)


@dataclass(frozen=True, kw_only=True)
class NoteNames(Parameters):
    designation: str = _name(mark("Designation"), mark("The code РР is added to it."))
    title: str = _name(mark("Name of the product"))
    author: str = _name(mark("Drawn by"))
    checker: str = _name(mark("Checked by"))
    approver: str = _name(mark("Approved by"))
    organisation: str = _name(mark("Organisation"))


def _write_scheme(out: Outline, scheme: Scheme) -> None:
    out.section(tr("Scheme"))
    number = out.next_number(Picture)
    text = tr(
        "Figure {number} shows the scheme, with the symbols of the calculation.", number=number
    )
    out.say(text, leads=True)
    caption = tr("Figure {number} — {name}", number=number, name=scheme.name)
    out.blocks.append(Picture(scheme.sheet, scheme.legend, caption, number))


def _write_task(out: Outline, result: Verdict) -> None:
    out.section(tr("Task of the calculation"))
    if result.task is None:
        out.say(tr("Find the sizes of the drive. No load is given, so its strength is not rated."))
        return
    out.say(result.task.statement)
    if out.about:
        out.say(
            tr("Its load, ratio, efficiency and shafts are given by the kinematic calculation.")
        )
    if result.task.is_assumed:
        out.say(tr("This load was not given: it is assumed."))


def _write_start(out: Outline, scheme: Scheme, p: Parameters, result: Verdict) -> None:
    _write_scheme(out, scheme)
    _write_task(out, result)
    data.write_data(out, p, result)
    data.write_materials(out, p, result)


def _write_drive(
    out: Outline, letters: Lettering, p: Parameters, result: Verdict, citations: Citations
) -> None:
    is_pair = isinstance(result, ScrewPair)
    _write_start(out, (screw_scheme if is_pair else drive_scheme)(letters, p, result), p, result)
    heading = tr("Calculation of the pair") if is_pair else tr("Calculation of the drive")
    working.write_working(out, heading, result, citations)
    conclusion.write_summary(out, result)
    conclusion.write_conclusion(out, result)


def _write_train(out: Outline, letters: Lettering, p: Parameters, train: DriveTrain) -> None:
    """Its own calculation, and then each stage's whole note; they share one list of sources."""
    stages = [stage for stage in train.stages if stage.result]
    citations = Citations([*train.steps, *(s for stage in stages for s in stage.result.steps)])
    notes = list(train.notes)
    assert train.alone
    _write_start(out, train_scheme(letters, train), p, train)
    working.write_working(out, tr("Kinematic calculation"), train.alone, citations)
    shafts.write_shafts(out, train)
    conclusion.write_summary(out, replace(train, checks=shafts.main_checks(train)))
    conclusion.write_conclusion(out, train)
    for stage in stages:
        out.about = tr(STAGE_TITLE, number=stage.slot.number)
        _write_drive(out, letters, stage.parameters, stage.result, citations)
        if stage.why_unrated:
            out.say(
                Strong(tr("This is not the stage as it stands in the model.")),
                " ",
                stage.why_unrated,
            )
        notes += [f"{out.about}. {text}" for text in stage.result.notes]
    citations.write(out, notes)


def compose(
    letters: Lettering, p: Parameters, result: Verdict, names: NoteNames, product: str
) -> Note:
    """In the language that is being spoken. `product` serves where the names have no title."""
    out = Outline()
    if isinstance(result, DriveTrain):
        _write_train(out, letters, p, result)
    else:
        citations = Citations(result.steps)
        _write_drive(out, letters, p, result, citations)
        citations.write(out, result.notes)
    title = TextTitle(
        coded(names.designation, NOTE_CODE),
        names.title.strip() or product,
        tr("Calculation note"),
        names.author,
        names.checker,
        names.approver,
        names.organisation,
    )
    return Note(title, tuple(out.blocks))
