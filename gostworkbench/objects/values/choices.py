"""What a part has chosen, and what its verdict rests on, as it keeps them in the document."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import replace

from ...core.declaring.keeping import Choices
from ...core.declaring.model import Parameters
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import kind_of
from ..tree import ownership
from .calculation import Calculated, own_values, saved_choices


def store(obj: Object, calculated: Calculated) -> None:
    parameters, result = calculated.parameters, calculated.result
    saved = saved_choices(obj)
    if saved.chosen and not saved.are_for(parameters, {}):
        _release_parts(obj)
    made = Choices.of(parameters, result.chosen, calculated.face)
    identity.set_mark(obj, identity.CHOICES, str(replace(made, is_older=bool(result.kept))))
    identity.set_mark(obj, identity.JUDGED, _judged_text(obj))


def forget(obj: Object) -> None:
    """The next recompute chooses by today's rules, for its parts too."""
    identity.set_mark(obj, identity.CHOICES, "")
    _release_parts(obj)
    obj.touch()


def _release_parts(drive: Object) -> None:
    for role, own in own_values(drive).items():
        if own.keeps_older:
            identity.set_mark(drive, identity.SETTINGS, _released(drive, role))
            for part in identity.followers(drive, role):
                forget(part)


def _released(drive: Object, role: str) -> dict[str, str]:
    def without_choices(text: str) -> str:
        own = json.loads(text)
        if "loose" in own:
            wheels = {role: without_choices(each) for role, each in own.get("settings", {}).items()}
            own |= {"choices": "", "settings": wheels}
        return json.dumps(own, ensure_ascii=False, sort_keys=True)

    settings: dict[str, str] = getattr(drive, identity.SETTINGS)
    return settings | {role: without_choices(settings[role])}


def keeps_older(obj: Object) -> bool:
    """Whether it, or one of its parts, has sizes that would not be chosen today."""
    return saved_choices(obj).is_older or any(own.keeps_older for own in own_values(obj).values())


def _parts_text(drive: Object) -> str:
    own: list[object] = [(role, *part.state) for role, part in sorted(own_values(drive).items())]
    if kind_of(drive).has_stages:  # It warns of one that is gone.
        own += getattr(drive, identity.DELETED)
    return ownership.fingerprint(own) if own else ""


def is_behind_parts(drive: Object) -> bool:
    """A part depends on its drive, so FreeCAD cannot know that the verdict depends on the part."""
    return bool(getattr(drive, identity.JUDGED).partition("|")[0] != _parts_text(drive))


def _judged_text(obj: Object) -> str:
    return "|".join((_parts_text(obj), *getattr(obj, identity.STATED)))


def is_judged_otherwise(obj: Object) -> bool:
    """Its parts have changed, or a value that was assumed has been given."""
    return bool(getattr(obj, identity.JUDGED) != _judged_text(obj))


def note_stated(obj: Object, names: Iterable[str], p: Parameters) -> None:
    """A value that equals its default is otherwise taken as assumed."""
    inputs, before = kind_of(obj).inputs, getattr(obj, identity.STATED)
    usual = (n for n in names if inputs[n].default == getattr(p, n) and not p.is_automatic(n))
    identity.set_mark(obj, identity.STATED, sorted({*before, *usual}))


def note_assumed(obj: Object, names: Iterable[str]) -> None:
    identity.set_mark(obj, identity.STATED, sorted(set(getattr(obj, identity.STATED)) - set(names)))


def note_examples(obj: Object, examples: Mapping[str, object]) -> None:
    note_assumed(obj, examples)
    identity.set_mark(obj, identity.ASSUMED, {name: str(v) for name, v in examples.items()})


def was_never_given(obj: Object, name: str, value: object) -> bool:
    """Whether a parameter holds a default that nobody stated, or a panel's example."""
    if value == kind_of(obj).inputs[name].default:
        return name not in getattr(obj, identity.STATED)
    return bool(getattr(obj, identity.ASSUMED).get(name) == str(value))
