"""Calculation notes as files."""

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from string import digits

from ..core.declaring.fields import ParameterError, declared
from ..core.declaring.language import language, speaking, tr
from ..core.declaring.typed_text import listed
from ..core.declaring.verdict import Verdict
from ..drafting.assembly import naming
from ..drafting.note import docx, pages
from ..drafting.note.compose import NoteNames, compose
from ..drafting.note.document import Note
from ..objects import followers
from ..objects.file_format import identity, migrations
from ..objects.file_format.identity import Object
from ..objects.followers import drawing
from ..objects.kinds import KINDS, kind_of
from ..objects.tree.labels import unnumbered
from ..objects.values import calculation
from .files import numbered_paths, replacing, require_current_values, suffix_of
from .pdf import Chapter, png, write_chapters, write_pdf

SUFFIXES = (".pdf", ".docx")
NAMES = declared(NoteNames)


def has_note(obj: Object) -> bool:
    kind = KINDS.get(getattr(obj, identity.KIND)) if identity.is_part(obj) else None
    return kind is not None and issubclass(kind.result, Verdict)


def drives_of(part: Object) -> list[Object]:
    """Itself, or the one that it is a part of; or none."""
    return list(filter(has_note, (part, getattr(part, identity.OWNER, None))))[:1]


def names_of(drive: Object) -> dict[str, str]:
    """Those that its drawing has. A train takes a stage's, without that stage's number."""
    own = drawing_for(drive)
    values = {} if own is None else drawing.values(own)
    names = {name: values[name] for name in NAMES if values.get(name)}
    if kind_of(drive).has_stages:
        whole = naming.of_train(names.get("designation", ""))
        return {n: v for n, v in (names | {"designation": whole}).items() if v and n != "title"}
    return names


def drawing_for(drive: Object) -> Object:
    """The one whose language and names its note takes; None if there is none."""
    followed = identity.followers(drive) if kind_of(drive).has_stages else ()
    dropped = filter(identity.is_dormant, followed)
    return next(filter(None, map(drawing.drawing_of, (*drawing.drawn_for(drive), *dropped))), None)


def product_name(drive: Object) -> str:
    """Its label if the user has chosen one; or else its kind, in the language being spoken."""
    title = kind_of(drive).title
    with speaking("ru"):
        usual = title, tr(title)
    is_usual = unnumbered(drive.Label).rstrip(digits) in usual
    return naming.product_name(kind_of(drive).name) if is_usual else str(drive.Label)


def _checked_names(drive: Object, given: Mapping[str, object]) -> NoteNames:
    for name, value in given.items():
        if name not in NAMES:
            problem = tr("a note has no such name. Use one of: {names}.", names=listed(NAMES))
            raise ParameterError(name, name, value, problem)
    return NoteNames.read(names_of(drive) | {n: v for n, v in given.items() if v is not None})


def _require_drive(drive: Object) -> None:
    if not has_note(drive):
        problem = tr("give a drive or a pair.")
        raise ParameterError("drive", tr("Part"), getattr(drive, "Label", drive), problem)
    migrations.refuse_newer(drive, "drive")
    for unused in filter(identity.is_dormant, (drive, *drive.OutListRecursive)):
        problem = tr("its train no longer uses {name}.", name=unused.Label)
        raise ParameterError("drive", tr("Part"), drive.Label, problem)


def _composed(drive: Object, code: str, given: Mapping[str, object]) -> Note:
    _require_drive(drive)
    names = _checked_names(drive, given)
    for wheel in identity.members(drive):
        followers.remember(wheel)  # It may have been changed since the last recompute.
    calculation.current_result(drive)  # A refusal is in the user's own language.
    require_current_values(drive)
    with speaking(code):
        p, result = calculation.current_parameters(drive), calculation.current_result(drive)
        assert isinstance(result, Verdict)
        return compose(drawing.LETTERS, p, result, names, product_name(drive))


def chapter(drive: Object, code: str, given: Mapping[str, object]) -> Chapter:
    note = _composed(drive, code, given)
    with speaking(code):
        return Chapter(f"{drive.Label}. {note.title.document}", pages.sheets(drawing.LETTERS, note))


def export_note(drive: Object, path: str, code: str | None, given: Mapping[str, object]) -> None:
    _require_drive(drive)
    export_notes({drive: given}, path, code)


def paths_for(path: str, count: int) -> list[str]:
    """The files that so many notes take: one PDF, or a DOCX each."""
    return numbered_paths(path, count) if path.lower().endswith(".docx") else [path]


def export_notes(names: Mapping[Object, Mapping[str, object]], path: str, code: str | None) -> None:
    """`names` has the drives, each with what is given for its title block."""
    suffix, code = suffix_of(path, SUFFIXES), drawing.INPUTS["language"].read(code or language())
    if suffix == ".pdf" and len(names) > 1:
        chapters = [chapter(drive, code, given) for drive, given in names.items()]
        with replacing(path) as draft:
            write_chapters(chapters, draft, Path(path).stem)
        return
    notes = [_composed(drive, code, given) for drive, given in names.items()]
    with ExitStack() as stack:
        for note, own in zip(notes, paths_for(path, len(notes)), strict=True):
            draft = stack.enter_context(replacing(own))
            with speaking(code):
                if suffix == ".pdf":
                    write_pdf(pages.sheets(drawing.LETTERS, note), draft, note.full_name)
                else:
                    docx.write_docx(note, draft, png)
