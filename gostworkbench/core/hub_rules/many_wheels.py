"""Three to eight wheels in one loop: their fields, their roles and their shares of the power."""

import dataclasses
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, NamedTuple, TypeVar

from ..declaring.fields import Group, Option, ParameterError, extended, parameter, result
from ..declaring.language import tr
from ..declaring.model import Parameters
from ..declaring.typed_text import listed
from ..declaring.units import ANGLE, CHOICE, COUNT, LENGTH, POWER
from ..plane.loop import Loop
from ..plane.route import Disc, NoRouteError, find_loop
from .shafts import OutputResult

MOST_WHEELS = 8
NUMBERS = range(1, MOST_WHEELS + 1)
LOADED = ("driver", "driven")
_ROLES = (
    Option("driven", "driven", ("ведомый", "ведомая")),
    Option("inside", "idler inside", ("ролик внутри", "внутри", "idler", "inside idler")),
    Option("outside", "idler outside", ("ролик снаружи", "снаружи", "outside idler")),
    Option("unused", "unused", ("не используется", "нет", "none")),
)
Values = Mapping[str, Any]


class Words(NamedTuple):
    """How a family speaks of its wheels. All but the first two are marked texts."""

    stem: str  # of the names of its fields, as in pulley2_x
    size: str  # the field that a row's third value is for
    title: str  # with {number}
    plural: str
    role_tip: str
    power_tip: str
    # Refusals.
    bad_rows: str
    too_few: str
    touching: str  # with {a} and {b}
    astray: str
    unused: str
    overdrawn: str

    def field(self, number: int, key: str) -> str:
        return f"{self.stem}{number}_{key}"

    def role(self, values: Values, number: int) -> str:
        return str(values.get(self.field(number, "role"), "driver"))

    def used(self, values: Values) -> list[int]:
        return [number for number in NUMBERS if self.role(values, number) != "unused"]

    def heading(self, number: int) -> str:
        return tr(self.title, number=number)


@dataclass(frozen=True)
class Wheel:
    """Each family has a subclass, with its own words."""

    WORDS: ClassVar[Words]

    number: int
    role: str
    center: complex
    size: float
    power: float | None

    def field(self, key: str) -> str:
        return self.WORDS.field(self.number, key)

    @property
    def heading(self) -> str:
        return self.WORDS.heading(self.number)

    @property
    def is_loaded(self) -> bool:
        return self.role in LOADED

    def disc(self, radius: float, reach: float) -> Disc:
        return Disc(self.center, -radius if self.role == "outside" else radius, reach)


W = TypeVar("W", bound=Wheel)


@dataclass(frozen=True, kw_only=True)
class LoopResult(OutputResult):
    # As it runs, which is in the order of the members.
    loop: Loop = dataclasses.field(default=Loop((), ()))


def as_running(loop: Loop, output: int) -> dict[str, Any]:
    """The fields of a LoopResult; `output` is an index."""
    first, last = (1 if loop.wraps[index].sweep > 0 else -1 for index in (0, output))
    return {"loop": loop, "sense": first, "output_sense": last, "is_sense_fixed": True}


def wheel_parameters(
    words: Words, group: Group, role: str, place: complex, size: Callable[..., Any]
) -> dict[str, Any]:
    """By their keys. `size` declares that field, given its group and when it applies."""
    number = group.number

    def is_used(values: Values) -> bool:
        return words.role(values, number) != "unused"

    placed = {"low": -20000, "high": 20000, "group": group, "applies": is_used}
    fields = {
        "role": parameter(
            CHOICE,
            role,
            "Role",
            words.role_tip,
            options=_ROLES,
            # Of the unused wheels, only the next one is offered.
            applies=lambda values: words.role(values, number - 1) != "unused",
            group=group,
        ),
        "x": parameter(LENGTH, place.real, "X", "Position of the shaft.", **placed),
        "y": parameter(LENGTH, place.imag, "Y", "Position of the shaft.", **placed),
        words.size: size(applies=is_used, group=group),
        "power": parameter(
            POWER,
            None,
            "Power taken",
            words.power_tip,
            low=0.001,
            is_kept=False,
            applies=lambda values: values["power"] and words.role(values, number) == "driven",
            high=5000,
            group=group,
        ),
    }
    if number == 1:  # The first wheel drives.
        del fields["role"], fields["power"]
    return fields


def output_parameter(words: Words, label: str, tip: str) -> Any:
    def has_choice(values: Values) -> bool:
        return sum(words.role(values, number) == "driven" for number in NUMBERS) > 1

    details = {"low": 2, "high": MOST_WHEELS, "is_kept": False, "applies": has_choice}
    return parameter(COUNT, None, label, tip, **details)


def place_results(group: Group) -> dict[str, Any]:
    return {
        "center_x": result(LENGTH, "X", decimals=2, group=group),
        "center_y": result(LENGTH, "Y", decimals=2, group=group),
        "wrap": result(ANGLE, "Wrap angle", "α", group=group),
    }


def for_each_wheel(
    words: Words, name: str, base: type, fields_of: Callable[[int], dict[str, Any]]
) -> Any:
    """Each wheel has fields of its own, so that each can be bound to a cell."""
    fields = {words.field(n, key): field for n in NUMBERS for key, field in fields_of(n).items()}
    return extended(name, base, fields)


def values_of_rows(words: Words, rows: Sequence[Sequence[object]]) -> dict[str, object]:
    """Parameters from rows of (x, y, size[, role[, power]]); the first wheel drives."""
    usable = isinstance(rows, list | tuple) and 3 <= len(rows) <= MOST_WHEELS
    if not usable or not all(isinstance(r, list | tuple) and 3 <= len(r) <= 5 for r in rows):
        raise ParameterError(f"{words.stem}s", tr(words.plural), rows, tr(words.bad_rows))
    values: dict[str, object] = {words.field(n, "role"): "unused" for n in NUMBERS[1:]}
    for number, row in enumerate(rows, 1):
        named = dict(zip(("x", "y", words.size, "role", "power"), row, strict=False))
        if number > 1:
            named.setdefault("role", "driven")
        elif named.get("role") == "driver":
            del named["role"]
        values |= {words.field(number, key): value for key, value in named.items()}
    return values


def wheels_in(p: Parameters, kind: type[W]) -> list[W]:
    words, values, wheels = kind.WORDS, vars(p), []
    used = words.used(values)
    for number in used:
        x, y, size = (values[words.field(number, key)] for key in ("x", "y", words.size))
        power = values.get(words.field(number, "power"))
        wheels.append(kind(number, words.role(values, number), complex(x, y), size, power))
    if len(wheels) < 3 or not any(wheel.role == "driven" for wheel in wheels):
        number = next(n for n in NUMBERS if n not in used) if len(wheels) < 3 else 2
        raise p.error(words.field(number, "role"), tr(words.too_few))
    return wheels


def loop_of(
    p: Parameters,
    wheels: Sequence[Wheel],
    discs: Sequence[Disc],
    clearance: float,
    senses: Sequence[int] = (1, -1),
) -> Loop:
    """The path; or an error at the place of the wheel that is in its way."""
    try:
        return find_loop(discs, clearance, senses)
    except NoRouteError as error:
        first, last = wheels[error.discs[0]], wheels[error.discs[-1]]
        words = last.WORDS
        problem = tr(words.touching, a=first.number, b=last.number)
        raise p.error(last.field("x"), tr(words.astray) if first is last else problem) from None


def tensioner_index(p: Parameters, wheels: Sequence[Wheel], number: int) -> int:
    numbers = [wheel.number for wheel in wheels]
    if number not in numbers:
        raise p.error("tensioner", tr(wheels[0].WORDS.unused))
    return numbers.index(number)


def standing_in(loop: Loop, wheels: Sequence[W]) -> list[W]:
    """The wheels once the tensioner has moved."""
    return [replace(w, center=wrap.center) for w, wrap in zip(wheels, loop.wraps, strict=True)]


def spare_power(p: Parameters, wheels: Sequence[Wheel], power: float) -> float:
    """What is left for the driven wheels that have no share of their own."""
    shares = [wheel.power for wheel in wheels if wheel.role == "driven"]
    spare = power - sum(filter(None, shares))
    if spare < -1e-9 or (spare < 1e-9 and not all(shares)):
        raise p.error("power", tr(wheels[0].WORDS.overdrawn))
    return spare


def output_number(p: Parameters, wheels: Sequence[Wheel]) -> int:
    name = f"output_{wheels[0].WORDS.stem}"
    driven, given = [wheel.number for wheel in wheels if wheel.role == "driven"], getattr(p, name)
    if given not in (None, *driven):
        problem = tr("it must be a driven one: {numbers}.", numbers=listed(map(str, driven)))
        raise p.error(name, problem)
    return int(given or driven[0])


def turns_of(wheels: Sequence[Wheel], loop: Loop, turn: float) -> list[float]:
    """Of each wheel, for this turn of the driver. One outside the loop turns the other way."""
    sizes = [math.copysign(w.size, arc.sweep) for w, arc in zip(wheels, loop.wraps, strict=True)]
    return [turn * sizes[0] / size for size in sizes]
