"""One declaration for each parameter and result.

The document property, the panel's field, the sheet's row and the input checks follow from it.
"""

import dataclasses
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any

from .language import language, mark, number, tr
from .notation import FIT_FIELDS, Notation
from .typed_text import (
    Reader,
    UnreadableError,
    folded,
    listed,
    means_automatic,
    read_switch,
    tidy,
)
from .units import CHOICE, COUNT, LENGTH, SWITCH, TEXT, Kind


class ParameterError(ValueError):
    """A refused input. The message names the field, the value and the remedy."""

    def __init__(self, field: str, label: str, value: object, problem: str) -> None:
        super().__init__(field, label, value, problem)
        self.field = field
        self.label = label
        self.value = value
        self.problem = problem

    def __str__(self) -> str:
        shown = f"{self.value:.10g}" if isinstance(self.value, float) else str(self.value)
        if self.value is None:
            shown = tr("not given")
        return f"{self.label} ({self.field}) = {shown[:80]}: {self.problem}"


@dataclass(frozen=True, order=True)
class Group:
    """A heading in panels and sheets. A panel folds away the groups after MAIN."""

    position: int
    title: str
    number: int = 0  # fills {number} in the title of a repeated group

    @property
    def heading(self) -> str:
        return tr(self.title, number=self.number)


MAIN = Group(0, mark("Main"))


@dataclass(frozen=True)
class Option:
    """An item of a list. Documents store the key, which never changes with the language."""

    key: str
    label: str
    # The first is what a Russian sheet shows, if it is Russian.
    spellings: tuple[str, ...] = ()

    @property
    def russian(self) -> str:
        first = self.spellings[0] if self.spellings else ""
        return self.key if first.isascii() else first


@dataclass(frozen=True)
class Field:
    kind: Kind
    label: str
    tip: str = ""
    symbol: str = ""
    group: Group = MAIN
    name: str = ""
    # Parameters. One whose default is None may be left for the calculation to choose.
    default: Any = None
    low: float = 0.0
    high: float = math.inf
    options: tuple[Option, ...] = ()
    suggestions: Callable[[], Sequence[str]] | None = None
    # What a list says beside a suggestion.
    describe: Callable[[str], str] | None = None
    # Turns a typed name into the stored one, or raises UnreadableError.
    recognise: Callable[[str], str] | None = None
    # Says how an ambiguous spelling was read, or what in it is not used; or returns "".
    explain: Callable[[str], str] | None = None
    # Another parameter, and what takes the place of `explain` in a class that lacks it.
    explain_without: tuple[str, Callable[[str], str]] | None = None
    # For a name that is no option: how a Russian sheet writes it.
    in_russian: Mapping[str, str] = dataclasses.field(default_factory=dict, compare=False)
    # Any text is kept as it is, an empty one too.
    free_text: bool = False
    many_lines: bool = False
    # It may be left to the calculation although it has a default.
    may_be_auto: bool = False
    # Left empty, it is not chosen: there is simply none, as of a load or a speed.
    may_be_absent: bool = False
    # Given all the values, whether it has any effect; a panel hides it if not.
    applies: Callable[[Mapping[str, Any]], object] | None = None
    # Given its value and the others: the parameters that picking it fills in.
    fills: Callable[[Any, Mapping[str, Any]], Mapping[str, Any]] | None = None
    # Results that a panel shows once this parameter is given.
    shows: tuple[str, ...] = ()
    # What was chosen for it stays with a saved part. Not so a limit, or what only follows.
    is_kept: bool = True
    # It only says how the part is shown, so nothing is chosen again when it changes.
    is_pose: bool = False
    # Results.
    source: str = ""
    decimals: int | None = None
    headline: bool = False

    @cached_property
    def alias(self) -> str:
        """The name of the property and of the spreadsheet cell."""
        return self.name.title().replace("_", "")

    @cached_property
    def labels(self) -> dict[str, str]:
        return {option.key: option.label for option in self.options}

    @cached_property
    def notation(self) -> Notation:
        return Notation(self.name, self.kind, self.symbol, self.low, self.high)

    def remark_on(self, typed: object) -> str:
        """What there is to say about this spelling."""
        if self.kind is TEXT and isinstance(typed, int | float):  # as a cell holds steel 1045
            typed = f"{typed:g}"
        if not (self.explain and isinstance(typed, str)):
            return ""
        asked = typed, language()
        last = vars(self).get("_last_remark")
        if not last or last[0] != asked:
            last = vars(self)["_last_remark"] = asked, self.explain(typed)
        remark: str = last[1]
        return remark

    @property
    def optional(self) -> bool:
        return self.default is None or self.may_be_auto

    def is_automatic(self, value: object) -> bool:
        """Whether this stored value leaves it to the calculation."""
        is_open = value is None or (self.kind is CHOICE and value == "auto")
        return is_open and not self.may_be_absent

    def shown(self, value: Any) -> str:
        """A stored value, for a message."""
        if value is None:
            return tr("auto")
        if isinstance(value, tuple):
            return "; ".join(map(self.shown, value))
        if self.kind is SWITCH:
            return tr("yes") if value else tr("no")
        return tr(self.labels.get(value, value)) if isinstance(value, str) else number(float(value))

    def differing(self, own: Any, rated: Any) -> str:
        """Why a rating does not hold for a part that has its own value here."""
        return tr(
            "Its «{name}» is {own}, where the calculation has {rated}.",
            name=tr(self.label),
            own=self.shown(own),
            rated=self.shown(rated),
        )

    def russian(self, key: str) -> str:
        """A stored name as a Russian sheet shows it. Every FreeCAD reads it back."""
        options = {option.key: option.russian for option in self.options}
        return {**options, **self.in_russian}.get(key, key)

    @property
    def full_label(self) -> str:
        """Translated, and with its wheel or stage where several have such a field."""
        return f"{self.group.heading}: {tr(self.label)}" if self.group.number else tr(self.label)

    def error(self, value: object, problem: str) -> ParameterError:
        return ParameterError(self.name, self.full_label, value, problem)

    def read(self, value: object) -> Any:
        """The value in its stored form. Nothing is rounded or clamped."""
        # Of the many values of a part, one changes at a time.
        last = vars(self).get("_last_read")
        if last and type(value) is type(last[0]) and value == last[0]:
            return last[1]
        stored = self._read(value)
        if isinstance(value, float | int | None) or (isinstance(value, str) and value == stored):
            vars(self)["_last_read"] = value, stored
        return stored

    def _read(self, value: object) -> Any:
        if self.free_text:
            return "" if value is None else str(value)
        try:
            if self.optional and means_automatic(value):
                return None
            if value is None or (isinstance(value, str) and not tidy(value)):
                raise UnreadableError(
                    tr("a value is needed, such as {example}.", example=self.default)
                )
            if self.kind is SWITCH:
                return read_switch(value)
            if self.kind in (CHOICE, TEXT):
                return self._read_name(f"{value:g}" if isinstance(value, float) else str(value))
            return self._read_amount(self.notation.read(value).size)
        except UnreadableError as error:
            raise self.error(value, str(error)) from None

    def _read_name(self, text: str) -> str:
        if self.recognise:
            return self.recognise(text)
        key = folded(text.replace("_", " "))
        # No translated labels: a cell must read the same in a FreeCAD of any language.
        for option in self.options:
            if key in map(folded, (option.key, option.label, *option.spellings)):
                return option.key
        keys = listed(option.key for option in self.options)
        raise UnreadableError(tr("choose one of: {names}.", names=keys))

    def _read_amount(self, amount: float) -> float:
        if not self.low <= amount <= self.high:
            problem = tr(
                "use a value from {low} to {high}.",
                low=float(self.low),
                high=f"{self.high:.10g} {tr(self.kind.unit)}".strip(),
            )
            if self.optional:
                problem += " " + tr("Or write auto to have it chosen for you.")
            raise UnreadableError(problem)
        if self.kind is not COUNT:
            return amount + 0.0
        if abs(amount - round(amount)) > 1e-9:
            raise UnreadableError(
                tr(
                    "use a whole number, such as {below} or {above}.",
                    below=math.floor(amount),
                    above=math.ceil(amount),
                )
            )
        return round(amount)


def parameter(kind: Kind, default: object, label: str, tip: str, **details: Any) -> Any:
    """Declare an input in a Parameters dataclass."""
    declaration = Field(kind, label, tip, default=default, **details)
    return dataclasses.field(default=default, metadata={Field: declaration})


def result(kind: Kind, label: str, symbol: str = "", source: str = "", **details: Any) -> Any:
    """Declare an output in a Result dataclass. None means that the part has no such value."""
    declaration = Field(kind, label, symbol=symbol, source=source, **details)
    return dataclasses.field(default=None, metadata={Field: declaration})


def extended(name: str, base: type, declarations: Mapping[str, Any]) -> Any:
    """A subclass with more fields, for those that repeat under numbered names."""
    fields = [(key, Any, declaration) for key, declaration in declarations.items()]
    cls = dataclasses.make_dataclass(name, fields, bases=(base,), frozen=True, kw_only=True)
    cls.__module__ = base.__module__
    return cls


def declared(cls: type) -> dict[str, Field]:
    """The declarations of a Parameters or Result class by name, group after group."""
    return _declared(cls)


def _renamed(field: Field, name: str, texts: Mapping[str, str]) -> Field:
    """A class's RENAMED gives its own words for labels and headings that it has inherited."""
    group = dataclasses.replace(field.group, title=texts.get(field.group.title, field.group.title))
    return dataclasses.replace(
        field, name=name, label=texts.get(field.label, field.label), group=group
    )


@cache
def _declared(cls: Any) -> dict[str, Field]:
    found = [
        _renamed(item.metadata[Field], item.name, getattr(cls, "RENAMED", {}))
        for item in dataclasses.fields(cls)
        if Field in item.metadata
    ]
    # Among the main fields the switches come last, whichever class declared them.
    # Before them stands a field that only fills in others.
    found.sort(key=lambda f: (f.group, f.group == MAIN and f.kind is SWITCH, bool(f.fills)))
    fields = {field.name: field for field in found}
    return {name: _explaining(field, fields) for name, field in fields.items()}


def _explaining(field: Field, fields: Mapping[str, Field]) -> Field:
    """Nothing typed is dropped silently. What can be used of it depends on the other fields."""
    if field.explain_without and field.explain_without[0] not in fields:
        return dataclasses.replace(field, explain=field.explain_without[1])
    if isinstance(field.recognise, Reader):
        return dataclasses.replace(field, explain=field.recognise.explain)
    if field.kind is not LENGTH and not field.notation.is_ratio:
        return field
    fit = fields.get(FIT_FIELDS.get(field.name, ""))
    explain = partial(field.notation.explain, fit.labels if fit else {})
    fills = partial(_named_fit, field, fit) if fit else field.fills
    return dataclasses.replace(field, explain=explain, fills=fills)


def _named_fit(size: Field, fit: Field, _: float, typed: Mapping[str, Any]) -> dict[str, str]:
    named = size.notation.fit_for(typed[size.name], fit.labels)
    return {fit.name: named} if named else {}


def filled_in(
    fields: Mapping[str, Field], given: Mapping[str, Any], others: Mapping[str, Any]
) -> dict[str, Any]:
    """The given values, with what picking them fills in."""
    found: dict[str, Any] = {}
    for name, field in fields.items():
        if field.fills and name in given and (value := field.read(given[name])) is not None:
            found |= field.fills(value, {**others, **given})
    return {name: value for name, value in found.items() if name in fields} | dict(given)
