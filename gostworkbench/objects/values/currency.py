"""Whether an object is what its parameters now say, whatever FreeCAD has marked."""

from ...core.declaring.fields import ParameterError
from ..file_format import identity, migrations
from ..file_format.identity import Object
from . import bindings, choices
from .calculation import current, saved_choices


def is_marked(obj: Object) -> bool:
    """By FreeCAD: as failed, or as waiting for a recompute."""
    return not obj.isValid() or "Touched" in obj.State


def sources_of(obj: Object) -> set[Object]:
    """All that it depends on, also through hidden references; and itself."""
    found, queue = set(), [obj]
    while queue:
        if (source := queue.pop()) not in found:
            found.add(source)
            queue += [*source.OutList, *bindings.hidden_sources(source)]
            # What is set on a wheel or a stage reaches the next drive through its owner.
            drives = getattr(source, identity.DRIVEN_BY, None), _train_of(source)
            queue += [part for drive in drives if drive for part in identity.members(drive)]
    return found


def _train_of(obj: Object) -> Object:
    owner = getattr(obj, identity.OWNER, None) if identity.is_part(obj) else None
    return owner if getattr(owner, identity.KIND, "") == "DriveTrain" else None


def is_behind(obj: Object) -> bool:
    """Whether a part was last worked out for other values than those at their sources."""
    is_ours = identity.is_part(obj) and migrations.is_known_format(obj)
    if not is_ours or identity.is_dormant(obj) or not hasattr(obj, identity.CHOICES):
        return False
    try:
        now = current(obj)
    except ParameterError:
        return True
    saved = saved_choices(obj)
    is_same = saved.are_for(now.parameters, now.face) and saved.has_pose_of(now.parameters)
    return not is_same or choices.is_behind_parts(obj)
