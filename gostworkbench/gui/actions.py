"""The commands that work on the selection at once, or through a dialog."""

from collections.abc import Iterator
from contextlib import contextmanager

from .. import api
from ..core.declaring.language import tr
from ..export import notes, ranges
from ..objects.file_format import identity, migrations
from ..objects.file_format.identity import Object
from ..objects.tree import containers
from . import exporting, selection
from .message import tell
from .note_dialog import NoteDialog
from .range_dialog import RangeDialog


@contextmanager
def _one_step(title: str, parts: list[Object]) -> Iterator[None]:
    """FreeCAD takes every document that changes into the transaction that is open."""
    documents = list(dict.fromkeys(part.Document for part in parts))
    documents[0].openTransaction(title)
    try:
        yield
        for doc in documents:
            doc.recompute()
    except api.ParameterError:
        for doc in documents:
            doc.abortTransaction()
        raise
    for doc in documents:
        doc.commitTransaction()


def _sprockets_of(part: Object) -> list[Object]:
    family = (each for each in (part, *identity.members(part)) if not identity.is_dormant(each))
    return [each for each in family if getattr(each, identity.KIND) == "Sprocket"]


def add_outline() -> None:
    sprockets = selection.parts(_sprockets_of)
    if not sprockets:
        tell(tr("Select a sprocket, then try again."))
        return
    with _one_step(tr("Sprocket outline"), sprockets):
        for sprocket in sprockets:
            api.add_outline(sprocket)


def add_sketches_and_sheets() -> None:
    parts = selection.parts()
    if not parts:
        tell(tr(selection.SELECT_A_PART))
        return
    with _one_step(tr("Add parts, sketches and sheets"), parts):
        for part in parts:
            api.add_members(part)
            api.add_sketches(part)
            api.add_parameter_sheet(part)
            api.add_data_sheet(part)


def choose_again() -> None:
    parts = selection.parts()
    if not parts:
        tell(tr(selection.SELECT_A_PART))
        return
    with _one_step(tr("Choose again"), parts):
        for part in parts:
            api.choose_again(part)


def export_step() -> None:
    """The Export command, under the name that it was released with."""
    if selected := selection.selected() or list(map(_whole, selection.only_part())):
        exporting.export(selected)
    else:
        tell(tr(selection.SELECT_A_PART))


def export_range() -> None:
    solids = list(filter(ranges.varied_part, selection.selected())) or selection.parts()
    if len(solids) != 1:
        tell(tr("Select one part or drive made by GOST Drives, then try again."))
    elif not migrations.is_known_format(ranges.varied_part(solids[0])):
        tell(migrations.too_new())
    else:
        RangeDialog(solids[0]).open()


def _whole(part: Object) -> Object:
    """A feature's Body, which has the later features too."""
    body = part.getParentGeoFeatureGroup()
    return body if containers.is_body(body) else part


def write_note() -> None:
    drives = selection.parts(notes.drives_of)
    if drives:
        selection.require_results(drives)
        NoteDialog(*drives).open()
    else:
        tell(tr("Select a drive or a screw pair, then try again."))
