"""What every calculation takes and gives: frozen parameters in, a frozen result out."""

import copy
import dataclasses
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from ..plane.geometry import Geometry, Sketch
from .check import Check
from .fields import ParameterError, declared
from .language import tr
from .notation import FIT_FIELDS
from .sources import ASSUMED, CHOSEN, GIVEN, Source
from .step import Step
from .typed_text import Aside, nearest

P = TypeVar("P", bound="Parameters")


@dataclass(frozen=True, kw_only=True)
class Parameters:
    """Checked inputs. Every field takes its value as people type it."""

    # How ambiguous spellings were read, and what in them is not used.
    readings: tuple[str, ...] = dataclasses.field(default=(), init=False, compare=False, repr=False)
    # Those that the user has stated, although they may equal their defaults.
    stated: frozenset[str] | None = dataclasses.field(default=None, compare=False, repr=False)
    # Those that were left automatic, and have since been chosen.
    picked: frozenset[str] = dataclasses.field(default=frozenset(), compare=False, repr=False)

    def __new__(cls: type[P], **values: Any) -> P:
        made = super().__new__(cls)
        vars(made)["_keywords"] = frozenset(values)
        return made

    def __post_init__(self) -> None:
        keywords = vars(self).pop("_keywords")
        vars(self)["stated"] = keywords if self.stated is None else self.stated
        fields = declared(type(self))
        typed = {name: getattr(self, name) for name in fields}
        vars(self).update({name: field.read(typed[name]) for name, field in fields.items()})
        remarks = (field.remark_on(typed[name]) for name, field in fields.items() if field.explain)
        vars(self)["readings"] = tuple(dict.fromkeys(filter(None, remarks)))
        for name in FIT_FIELDS:
            if isinstance(typed.get(name), str):
                self._take_fit(name, typed[name])

    def _take_fit(self, size: str, typed: str) -> None:
        """A cell fills in no other, so the H7 of its 20H7 is taken here."""
        fills = declared(type(self))[size].fills
        if fills is None or getattr(self, size) is None:
            return
        for name, fit in fills(getattr(self, size), {size: typed}).items():
            if getattr(self, name) is None:
                vars(self).update({name: fit}, picked=self.picked | {name})
            elif getattr(self, name) != fit:
                problem = tr(
                    "the size is given as «{typed}». Write auto here, or the size alone there.",
                    typed=typed,
                )
                raise self.error(name, problem)

    @property
    def doubts(self) -> tuple[str, ...]:
        """The readings that may not be what was meant."""
        return tuple(text for text in self.readings if not isinstance(text, Aside))

    @classmethod
    def read(cls: type[P], values: Mapping[str, Any], stated: Iterable[str] | None = None) -> P:
        """Like the constructor, but an unknown keyword is a ParameterError too."""
        known = declared(cls)
        for name in values.keys() - known.keys():
            close = nearest(name, {key: key for key in known})
            problem = tr("there is no such parameter. The nearest are: {names}.", names=close)
            raise ParameterError(name, name, values[name], problem)
        return cls(**values, stated=None if stated is None else frozenset(stated))

    def choosing(self: P, **chosen: Any) -> P:
        """With these values, in their stored form, for whichever of them was left automatic."""
        fields, changed = declared(type(self)), copy.copy(self)
        taken = {n: v for n, v in chosen.items() if fields[n].is_automatic(getattr(self, n))}
        taken = {name: value for name, value in taken.items() if value is not None}
        vars(changed).update(taken, picked=self.picked.union(taken))
        return changed

    def label_of(self, name: str, key: str | None = None) -> str:
        """The marked label of a choice's value, or of another of its options."""
        return declared(type(self))[name].labels[key or getattr(self, name)]

    def is_automatic(self, name: str) -> bool:
        """Whether the user left it to the calculation, which may have chosen it by now."""
        return name in self.picked or declared(type(self))[name].is_automatic(getattr(self, name))

    def source_of(self, name: str) -> Source:
        """Whether a parameter is given, assumed or chosen."""
        if self.is_automatic(name):
            return CHOSEN
        is_default = getattr(self, name) == declared(type(self))[name].default
        return ASSUMED if is_default and name not in (self.stated or ()) else GIVEN

    def error(self, name: str, problem: str) -> ParameterError:
        return declared(type(self))[name].error(getattr(self, name), problem)

    @contextmanager
    def answering_for(self, links: Mapping[str, str]) -> Iterator[None]:
        """Report a member's refusal at the field of the drive that feeds it."""
        try:
            yield
        except ParameterError as error:
            own = links.get(error.field, "")
            if own not in declared(type(self)):
                raise
            raise self.error(own, error.problem) from None


@dataclass(frozen=True)
class Limits:
    """Deviations from a nominal size, in its unit."""

    upper: float
    lower: float
    field: str = ""

    @property
    def decimals(self) -> int | None:
        """For `number`. Only js6 may end in half a micrometre, which must not be rounded away."""
        return 4 if self.field == "js6" and round(self.upper * 2000) % 2 else None


class Requirement(str):
    """A line for a drawing, with the lasting key by which the user turns it off."""

    key: str

    def __new__(cls, key: str, text: str) -> "Requirement":
        line = super().__new__(cls, text)
        line.key = key
        return line

    def __reduce__(self) -> tuple[type, tuple[str, str]]:
        return Requirement, (self.key, str(self))


@dataclass(frozen=True)
class Member:
    """A part that a drive or pair owns, and where it stands."""

    role: str
    kind: str
    title: str
    # The member's parameter -> the owner's parameter or result that feeds it.
    links: Mapping[str, str]
    position: tuple[float, float, float] = (0.0, 0.0, 0.0)
    angle: float = 0.0  # degrees about Z
    # For one that a result feeds: its new value -> the owner's parameters that bring that about.
    set_by: Mapping[str, Callable[[Any], Mapping[str, Any]]] = dataclasses.field(
        default_factory=dict, compare=False
    )
    # The owner's result -> the member's result that it shows.
    reports: Mapping[str, str] = dataclasses.field(default_factory=dict)
    # The owner's rating does not hold for a member that has its own values for these.
    relied_on: frozenset[str] = frozenset()
    # Of one that is a drive itself: the values that it is made with instead of its defaults,
    # those of its fed values that are never mere assumptions, and its result.
    starts: Mapping[str, Any] = dataclasses.field(default_factory=dict)
    stated: tuple[str, ...] = ()
    drive: "Result | None" = dataclasses.field(default=None, compare=False, repr=False)

    @property
    def heading(self) -> str:
        title = tr(self.title)
        return title[:1].upper() + title[1:]

    def fed(self, p: Parameters, owner: "Result") -> dict[str, Any]:
        """The values that its owner hands to it."""
        inputs = declared(type(p))
        return {n: getattr(p if own in inputs else owner, own) for n, own in self.links.items()}


def number_in(role: str) -> int:
    """Of a numbered member, such as Pulley2 or Chain3."""
    return int(role[-1])


def sets(name: str) -> Callable[[Any], Mapping[str, Any]]:
    return lambda value: {name: value}


@dataclass(frozen=True, kw_only=True)
class Result:
    geometry: Geometry
    sketches: tuple[Sketch, ...] = ()
    # Not offered; but one that was made for other values goes on following the part.
    spare_sketches: tuple[Sketch, ...] = ()
    members: tuple[Member, ...] = ()
    limits: Mapping[str, Limits] = dataclasses.field(default_factory=dict)
    # Results that have a value for formulas but no place in this part's table.
    untabled: frozenset[str] = frozenset()
    # By parameter, the value that was taken where it was left automatic.
    chosen: Mapping[str, Any] = dataclasses.field(default_factory=dict)
    # By result, where this part has another symbol, source or shown text than the declared one.
    symbols: Mapping[str, str] = dataclasses.field(default_factory=dict)
    sources: Mapping[str, str] = dataclasses.field(default_factory=dict)
    shown: Mapping[str, str] = dataclasses.field(default_factory=dict)
    # Results that are shown in full, where the declared decimals would hide part of their size.
    unrounded: frozenset[str] = frozenset()
    # What the user should act on, and what they should know about where numbers come from.
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    # Its rating, in order; and the names of what that does not check.
    steps: tuple[Step, ...] = ()
    checks: tuple[Check, ...] = ()
    left_out: tuple[str, ...] = ()
    # Says what a saved part has kept, where today's choice would be another.
    kept: str = ""
    # What a standard asks a drawing of this part to say.
    requirements: tuple[str, ...] = ()

    def member(self, role: str) -> Member | None:
        return next((member for member in self.members if member.role == role), None)

    def unrated(self) -> "Result":
        """The same part without all that only its load decides."""
        own = declared(type(self))
        rated: dict[str, Any] = {s.field.name: None for s in self.steps if s.field.name in own}
        return dataclasses.replace(
            self, **rated, steps=(), checks=(), warnings=(), notes=(), chosen={}, kept=""
        )
