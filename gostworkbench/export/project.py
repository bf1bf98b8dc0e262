"""One set of papers: the drawings of all that is given, then the notes, as one PDF."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import language, speaking, tr
from ..core.declaring.typed_text import listed
from ..drafting.assembly.model import Assembly
from ..drafting.assembly.naming import product_name
from ..drafting.assembly.parts_list import Paper
from ..drafting.ink import Sheet
from ..drafting.settings import Arrangement, DrawingParameters
from ..objects.file_format import identity, migrations
from ..objects.file_format.identity import Object
from ..objects.followers import drawing
from ..objects.kinds import kind_of
from ..objects.life_cycle import drawings
from ..objects.tree.meaning import parts_meant, without_members
from ..objects.values.calculation import current_result
from . import notes
from .files import progress, replacing, require_current, suffix_of
from .leaves import require_wheels
from .pdf import Chapter, write_chapters
from .sheets import warn_of_own_views

SUFFIXES = (".pdf",)


def export_project(
    objects: Sequence[Object], path: str, code: str | None, names: Mapping[str, str]
) -> None:
    suffix_of(path, SUFFIXES)
    usual, parts = _usual_settings(code, names), _checked_parts(objects)
    with progress(parts) as each:
        drawn, noted = [], []
        for part in each:
            drawn += [_drawings(own, usual) for own in drawing.drawn_for(part)]
            if notes.has_note(part):
                noted.append(_note(part, usual))
        with replacing(path) as draft:
            write_chapters([*drawn, *noted], draft, Path(path).stem)


def _usual_settings(code: str | None, names: Mapping[str, str]) -> dict[str, Any]:
    for name in names.keys() - set(drawings.PEOPLE):
        problem = tr("a set has no such name. Use one of: {names}.", names=listed(drawings.PEOPLE))
        raise ParameterError(name, name, names[name], problem)
    return {**names, "language": drawing.INPUTS["language"].read(code or language())}


def _checked_parts(objects: Sequence[Object]) -> list[Object]:
    given = list(objects) if isinstance(objects, list | tuple) else [objects]
    meant = parts_meant(obj for obj in given if hasattr(obj, "TypeId"))
    for part in meant:
        migrations.refuse_newer(part, "objects")
    parts = without_members(list(filter(drawing.can_be_drawn, meant)))
    if not parts:
        labels = ", ".join(str(getattr(obj, "Label", obj)) for obj in given)
        problem = tr("give a sprocket, a pulley, a screw, a nut, a drive or a pair.")
        raise ParameterError("objects", tr("Part"), labels or None, problem)
    for part in parts:
        family = [part, *(each for each in identity.members(part) if not identity.is_dormant(each))]
        for each in family:
            require_wheels(each)
        own = list(filter(None, map(drawing.drawing_of, family)))
        require_current([*family, *own])
        current_result(part)  # A refusal is in the user's own language.
        warn_of_own_views(own)
    return parts


def _settings(part: Object, usual: Mapping[str, Any]) -> DrawingParameters:
    """Its drawing's; or those that a new drawing would get."""
    if (own := drawing.drawing_of(part)) is not None:
        return DrawingParameters(**drawing.values(own))
    drive = getattr(part, identity.OWNER, None)
    if identity.is_part(drive) and part in drawing.wheels(drive).values():
        usual = drawings.handed_down(_settings(drive, usual), drawings.number_for(drive, part))
    return DrawingParameters.read({**usual, **drawings.from_other_stages(part)})


def _sheet(part: Object, p: DrawingParameters) -> Sheet:
    own = drawing.drawing_of(part)
    arranged = Arrangement() if own is None else drawing.arrangement(own)
    return drawing.sheet_for(part, p, arranged)


def _drawings(part: Object, usual: Mapping[str, Any]) -> Chapter:
    """Under a drive: its parts list, its assembly drawing, and its parts' sheets."""
    p = _settings(part, usual)
    sheet, subject = _sheet(part, p), drawing.subject_of(part, p)
    if not isinstance(subject, Assembly):
        return Chapter(part.Label, [sheet])
    papers, of_parts = {}, []
    for role, wheel in drawing.wheels(part).items():
        of_parts.append(_drawings(wheel, usual))
        own = _settings(wheel, usual)
        papers[role] = Paper(of_parts[-1].sheets[0].format, own.designation, own.title)
    with speaking(p.language):
        listed = Chapter(tr("Parts list"), drawing.list_sheets(part, p, sheet.format, papers))
        drawn = Chapter(tr("Assembly drawing"), [sheet])
    title = f"{part.Label} — {subject.standing}" if subject.standing else part.Label
    return Chapter(title, [], [listed, drawn, *of_parts])


def _note(drive: Object, usual: Mapping[str, Any]) -> Chapter:
    """In the language of the drive's sheets, and with their names where they have any."""
    code = _settings([*drawing.drawn_for(drive), drive][0], usual).language
    with speaking(code):
        names = {"title": product_name(kind_of(drive).name)}
    names |= {name: usual[name] for name in drawings.PEOPLE if name in usual}
    return notes.chapter(drive, code, names | notes.names_of(drive))
