"""What a command works on: the whole selection, or the document's only part."""

from collections.abc import Callable

import FreeCAD
import FreeCADGui

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import mark, tr
from ..export.leaves import partly_loaded
from ..objects.driven import drivers
from ..objects.file_format import identity, migrations
from ..objects.file_format.identity import Object
from ..objects.tree.meaning import parts_meant, without_members
from ..objects.values import calculation

SELECT_A_PART = mark("Select a part or a drive made by GOST Drives, then try again.")

# Given a part: those that a command takes for it, such as a drive's sprockets; or none.
Taking = Callable[[Object], list[Object]]


def selected() -> list[Object]:
    """In every document."""
    return list(dict.fromkeys(FreeCADGui.Selection.getSelection("*")))


def _itself(part: Object) -> list[Object]:
    return [part]


def only_part(taking: Taking = _itself) -> list[Object]:
    """The one part or drive of the active document that a command can take; or none."""
    doc = FreeCAD.ActiveDocument
    heads = without_members(parts_meant(identity.parts(doc))) if doc else []
    fitting = list(filter(taking, heads))
    return fitting if len(fitting) == 1 else []


def parts(taking: Taking = _itself) -> list[Object]:
    """A part that cannot be worked on is refused, before any of the others is changed."""
    meant = parts_meant(selected()) if selected() else only_part(taking)
    for part in meant:
        migrations.refuse_newer(part, "part")
        if part.Document.Partial:
            raise partly_loaded(part, "part")
    return list(dict.fromkeys(taken for part in meant for taken in taking(part)))


def require_results(parts: list[Object]) -> None:
    """A refusal comes before any typing, and says which of several parts it is about."""
    for part in parts:
        try:
            calculation.current_result(part)
        except ParameterError as error:
            if len(parts) == 1:
                raise
            raise ParameterError("part", tr("Part"), part.Label, str(error)) from None


def driver() -> Object:
    """The selected drive, or that of the selected wheel; of several in a row, the last."""
    meant = (part for part in parts_meant(selected()) if part.Document is FreeCAD.ActiveDocument)
    heads = (
        part if drivers.can_drive(part) else getattr(part, identity.OWNER, None) for part in meant
    )
    found = list(filter(drivers.can_drive, heads))
    driving = set(map(drivers.driver_of, found))
    return next((drive for drive in found if drive not in driving), None)
