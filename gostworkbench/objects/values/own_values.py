"""What the user has set on a drive's part, as the drive has it in its settings."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from ...core.declaring.fields import Field
from ...core.declaring.keeping import Choices


@dataclass(frozen=True)
class OwnValues:
    loose: list[str] = field(default_factory=list)  # the parameters that the drive does not feed
    values: dict[str, Any] = field(default_factory=dict)  # of those, where they are not the default
    saved: Choices = field(default_factory=Choices)
    has_error: bool = False
    # Of a train's stage: the values that it takes as given, and the settings of its own wheels.
    stated: tuple[str, ...] = ()
    parts: Mapping[str, str] = field(default_factory=dict)

    def of(self, inputs: Mapping[str, Field]) -> dict[str, Any]:
        return {n: self.values.get(n, inputs[n].default) for n in self.loose if n in inputs}

    @property
    def older(self) -> Choices:
        """What it keeps from older rules."""
        return self.saved if self.saved.is_older else Choices()

    @property
    def keeps_older(self) -> bool:
        return self.saved.is_older or any(own.keeps_older for _, own in self._wheels)

    @property
    def _wheels(self) -> list[tuple[str, "OwnValues"]]:
        return sorted(read_own_values(self.parts).items())

    @property
    def changes(self) -> tuple[Any, ...]:
        """Unlike its `state`, this stays the same when a release adds parameters."""
        return self.values, [(role, own.values) for role, own in self._wheels if own.values]

    @property
    def state(self) -> tuple[Any, ...]:
        """All that a verdict rests on."""
        wheels = [(role, *own.state) for role, own in self._wheels]
        return self.loose, self.values, self.older.chosen, self.has_error, *wheels


@lru_cache(maxsize=64)
def _read(text: str) -> OwnValues | None:
    settings = json.loads(text)
    if "loose" not in settings:
        return None  # It is a sheet's, or a drawing's.
    return OwnValues(
        settings["loose"],
        settings["values"],
        Choices.read(settings.get("choices", "")),
        settings.get("has_error", False),
        tuple(settings.get("stated", ())),
        settings.get("settings", {}),
    )


def read_own_values(settings: Mapping[str, str], with_choices: bool = True) -> dict[str, OwnValues]:
    """By role. Without choices, nothing is kept from older rules."""
    found = {role: own for role, text in settings.items() if (own := _read(text))}
    if with_choices:
        return found
    return {r: replace(o, saved=Choices()) if o.saved.is_older else o for r, o in found.items()}
