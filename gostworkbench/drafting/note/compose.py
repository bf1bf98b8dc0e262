"""A drive's or a pair's note, section by section."""

from dataclasses import dataclass
from typing import Any

from ...core.declaring.fields import parameter
from ...core.declaring.language import mark, tr
from ...core.declaring.model import Parameters
from ...core.declaring.units import TEXT
from ...core.declaring.verdict import Verdict
from ...core.screw_pair import ScrewPair
from ..assembly.naming import NOTE_CODE, coded
from ..frame import TextTitle
from ..lettering import Lettering
from . import conclusion, data, working
from .citations import Citations
from .document import Note, Picture
from .drive_scheme import drive_scheme
from .outline import Outline
from .screw_scheme import screw_scheme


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


def _write_scheme(out: Outline, letters: Lettering, p: Parameters, result: Verdict) -> None:
    draw = screw_scheme if isinstance(result, ScrewPair) else drive_scheme
    scheme = draw(letters, p, result)
    out.section(tr("Scheme"))
    out.say(tr("Figure 1 shows the scheme, with the symbols of the calculation."), leads=True)
    caption = tr("Figure 1 — {name}", name=scheme.name)
    out.blocks.append(Picture(scheme.sheet, scheme.legend, caption))


def _write_task(out: Outline, result: Verdict) -> None:
    out.section(tr("Task of the calculation"))
    if result.task is None:
        out.say(tr("Find the sizes of the drive. No load is given, so its strength is not rated."))
        return
    out.say(result.task.statement)
    if result.task.is_assumed:
        out.say(tr("This load was not given: it is assumed."))


def compose(
    letters: Lettering, p: Parameters, result: Verdict, names: NoteNames, product: str
) -> Note:
    """In the language that is being spoken. `product` serves where the names have no title."""
    out, citations = Outline(), Citations(result.steps)
    _write_scheme(out, letters, p, result)
    _write_task(out, result)
    data.write_data(out, p, result)
    data.write_materials(out, p, result)
    is_pair = isinstance(result, ScrewPair)
    heading = tr("Calculation of the pair") if is_pair else tr("Calculation of the drive")
    working.write_working(out, heading, result, citations)
    conclusion.write_summary(out, result)
    conclusion.write_conclusion(out, result)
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
