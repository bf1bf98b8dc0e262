"""A saved part keeps what was chosen for it, until one of its inputs changes."""

import json
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from .fields import ParameterError, declared
from .language import tr
from .model import Parameters, Result


@dataclass(frozen=True)
class Choices:
    """Its text is part of the file format."""

    # Those that differ from their defaults, so that a new parameter is no change.
    inputs: Mapping[str, Any] = field(default_factory=dict)
    chosen: Mapping[str, Any] = field(default_factory=dict)
    is_older: bool = False  # The rules have since come to choose something else.
    # Likewise, those that pose or show the part: they change its shape, but no choice.
    pose: Mapping[str, Any] = field(default_factory=dict)

    @staticmethod
    def read(text: str) -> "Choices":
        try:
            return Choices(**json.loads(text))
        except (ValueError, TypeError):
            return Choices()

    def __str__(self) -> str:
        return json.dumps(vars(self), ensure_ascii=False, sort_keys=True)

    @staticmethod
    def of(p: Parameters, chosen: Mapping[str, Any], face: Mapping[str, Any]) -> "Choices":
        """`face` describes what a cut is made in."""
        kept = {
            name: chosen[name]
            for name, field in declared(type(p)).items()
            if field.is_kept and not field.is_pose and p.is_automatic(name)
            if isinstance(chosen.get(name), str | int | float)
        }
        return Choices({**_inputs(p), **face}, kept, pose=_inputs(p, of_pose=True))

    def has_pose_of(self, p: Parameters) -> bool:
        now = _inputs(p, of_pose=True)
        return all(_same(now.get(name), self.pose.get(name)) for name in {*now, *self.pose})

    def are_for(self, p: Parameters, face: Mapping[str, Any]) -> bool:
        """Pinning a size to what was chosen for it is no change."""
        defaults = {name: field.default for name, field in declared(type(p)).items()}
        now, then = defaults | _inputs(p) | dict(face), defaults | dict(self.inputs)
        return all(
            _same(value, then.get(name))
            or (name in self.chosen and _same(value, self.chosen[name]))
            for name, value in now.items()
        )


def _inputs(p: Parameters, of_pose: bool = False) -> dict[str, Any]:
    return {
        name: value
        for name, field in declared(type(p)).items()
        if field.is_pose == of_pose and (value := getattr(p, name)) != field.default
    }


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, int | float) and isinstance(second, int | float):
        return math.isclose(first, second, rel_tol=1e-9)
    return bool(first == second)


def keeping(
    calculate: Callable[[Parameters], Result], p: Parameters, chosen: Mapping[str, Any]
) -> Result:
    """The result with these choices. Where today's are others, its `kept` says so."""
    fields = declared(type(p))
    chosen = {
        name: value for name, value in chosen.items() if name in fields and p.is_automatic(name)
    }
    try:
        today = calculate(p)
    except ParameterError:
        if not chosen:
            raise
        differences = [tr("Today nothing would be chosen for this task")]
    else:
        differences = [
            tr(
                "{name}: {old} instead of {new}",
                name=fields[name].full_label,
                old=fields[name].shown(old),
                new=fields[name].shown(new),
            )
            for name, old in chosen.items()
            if not _same(old, new := today.chosen.get(name))
        ]
        if not differences:
            return today
    remark = tr(
        "It keeps what was chosen earlier. {differences}. «Choose again» takes today's choice.",
        differences="; ".join(differences),
    )
    return replace(calculate(p.choosing(**chosen)), kept=remark)
