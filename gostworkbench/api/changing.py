"""Changing a part, and adding what follows it."""

from typing import Any

from ..core.declaring.fields import ParameterError
from ..core.declaring.language import tr
from ..objects import followers
from ..objects.driven import coupling
from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.life_cycle import drawings, editing
from ..objects.sheets import parameter_sheet
from ..objects.tree import ownership
from ..objects.values import bindings, calculation


def update(part: Object, **changes: Any) -> None:
    """Change parameters. A bound one is written to its cell; no value overwrites a formula.

    A text that begins with "=" is a new formula. `driven_by` is a drive, or None to stand alone.
    """
    editing.update(_ours(part), changes)


def choose_again(part: Object) -> None:
    """Choose the automatic sizes by today's rules, instead of keeping those that were saved."""
    editing.choose_again(_ours(part))


def parameters(part: Object) -> dict[str, Any]:
    """The parameters as they stand at their sources; None for one that is left automatic."""
    bindings.refresh_sources(_ours(part))
    return bindings.typed_values(part, forgiving=True)


def members(drive: Object) -> dict[str, Object]:
    """The parts of a drive or pair by role, such as "SmallPulley" or "Nut"."""
    found = filter(identity.is_part, identity.followers(_ours(drive)))
    return {getattr(obj, identity.ROLE): obj for obj in found if not identity.is_dormant(obj)}


def add_members(drive: Object) -> dict[str, Object]:
    """Bring back the parts that were deleted from a drive or pair, as they were; gives all."""
    result = calculation.current_result(_ours(drive))
    return {member.role: followers.add(drive, member.role, result) for member in result.members}


def add_sketches(part: Object) -> list[Object]:
    """Fully constrained sketches that follow the part. Like the other adders, it adds only once."""
    result = calculation.current_result(_ours(part))
    return [followers.add(part, sketch.role, result) for sketch in result.sketches]


def add_parameter_sheet(part: Object) -> Object:
    """A spreadsheet that drives the part."""
    with coupling.moving_into_cells(_ours(part)):
        return parameter_sheet.add_parameter_sheet(part)


def add_data_sheet(part: Object) -> Object:
    """A spreadsheet that follows the part."""
    return followers.add(part, ownership.DATA, calculation.current_result(_ours(part)))


def add_outline(part: Object) -> Object:
    """A sprocket's whole outline, with its bore and holes, for Pad."""
    return followers.add(part, ownership.OUTLINE, calculation.current_result(_sprocket(part)))


def add_drawing(part: Object, **settings: Any) -> Object:
    """A shop drawing that follows the part, with its TechDraw page; docs/drawings.md has more.

    A drive or pair gets an assembly drawing and a parts list, and each part its own drawing.
    """
    return drawings.add_drawing(_ours(part), settings)


def update_drawing(drawing: Object, **changes: Any) -> None:
    """Change a drawing's settings, hide sizes (`hidden`) or move them (`moves`).

    `omitted` lists the keys of the requirements to turn off.
    """
    if not followers.drawing.is_drawing(drawing):
        raise ParameterError(
            "drawing", tr("Drawing"), getattr(drawing, "Label", drawing), tr("give a drawing.")
        )
    drawings.update_drawing(drawing, changes)


def _sprocket(part: Object) -> Object:
    if getattr(_ours(part), identity.KIND) != "Sprocket":
        raise ParameterError("part", tr("Part"), part.Label, tr("give a sprocket."))
    return part


def _ours(part: Object) -> Object:
    if not identity.is_part(part):
        problem = tr("give a part or a drive made by GOST Drives.")
        raise ParameterError("part", tr("Part"), getattr(part, "Label", part), problem)
    return part
