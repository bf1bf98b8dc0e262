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
    if saved.chosen and not saved.are_for(parameters, calculated.face):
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
    settings = {role: json.loads(text) for role, text in getattr(drive, identity.SETTINGS).items()}
    for role, own in settings.items():
        if Choices.read(own.get("choices", "")).is_older:
            text = json.dumps(own | {"choices": ""}, ensure_ascii=False, sort_keys=True)
            setattr(drive, identity.SETTINGS, getattr(drive, identity.SETTINGS) | {role: text})
            for part in identity.followers(drive, role):
                identity.set_mark(part, identity.CHOICES, "")
                part.touch()


def keeps_older(obj: Object) -> bool:
    """Whether it, or one of its parts, has sizes that would not be chosen today."""
    return saved_choices(obj).is_older or any(own["choices"] for own in own_values(obj).values())


def _parts_text(drive: Object) -> str:
    own = [
        (
            role,
            part["loose"],
            part["values"],
            Choices.read(part["choices"]).chosen,
            part["has_error"],
        )
        for role, part in sorted(own_values(drive).items())
    ]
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
