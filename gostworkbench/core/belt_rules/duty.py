"""What a belt drive must do: power, speed, the service factor, and the belt in hand."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from ..declaring.fields import Group, Option, parameter
from ..declaring.language import language, mark, tr
from ..declaring.sources import ASSUMED, GIVEN, Source
from ..declaring.tables import read_table
from ..declaring.typed_text import UnreadableError, folded, nearest
from ..declaring.units import CHOICE, COUNT, NUMBER, PERCENT, POWER, RPM, SWITCH, TEXT
from ..declaring.verdict import override
from ..hub_rules.driving import MotorParameters
from ..hub_rules.shafts import EfficiencyParameters
from .belt_names import NamedBelt, explain_belt, read_belt, recognise_belt
from .methods.editions import CLASSES
from .sections import length_after_section, sections

SERVICE = Group(5, mark("Service"))
_USUAL_CLASS = "II"

P = TypeVar("P", bound="DutyParameters")

# By duty, kind of driver and shifts.
_SERVICE_FACTORS = {
    "light": {"I": (1.0, 1.1, 1.4), "II": (1.1, 1.2, 1.5), "III": (1.2, 1.4, 1.6)},
    "medium": {"I": (1.1, 1.2, 1.5), "II": (1.2, 1.4, 1.6), "III": (1.3, 1.5, 1.7)},
    "heavy": {"I": (1.2, 1.3, 1.6), "II": (1.3, 1.5, 1.7), "III": (1.4, 1.6, 1.9)},
    "very heavy": {"I": (1.3, 1.5, 1.7), "II": (1.4, 1.6, 1.8), "III": (1.5, 1.7, 2.0)},
}
_DUTIES = (
    Option("light", "light duty", ("лёгкий режим", "лёгкий")),
    Option("medium", "medium duty", ("средний режим", "средний")),
    Option("heavy", "heavy duty", ("тяжёлый режим", "тяжёлый")),
    Option("very heavy", "very heavy duty", ("очень тяжёлый режим", "очень тяжёлый")),
)


def machine_names() -> list[str]:
    # The table carries both languages, so that a cell reads the same in either.
    column = "russian" if language() == "ru" else "english"
    return sorted(row[column] for row in read_table("machines"))


def recognise_duty(text: str) -> str:
    """A duty, from its own name or from the kind of machine that is driven."""
    names = {name: duty.key for duty in _DUTIES for name in (duty.key, duty.label, *duty.spellings)}
    for row in read_table("machines"):
        names[row["english"]] = names[row["russian"]] = row["duty"]
    key = folded(text.replace("_", " ").replace("very-", "very "))
    spelt = {folded(name): name for name in names}
    if key not in spelt:
        raise UnreadableError(
            tr(
                "write light, medium, heavy, very heavy, or a machine. The nearest are: {names}.",
                names=nearest(key, spelt),
            )
        )
    return names[spelt[key]]


def _section_of_new_belt(name: str, values: Mapping[str, Any]) -> dict[str, Any]:
    """It takes the place of the section of the belt before it."""
    section = read_belt(name).section
    return {"section": section} if section and values.get("section") else {}


@dataclass(frozen=True, kw_only=True)
class DutyParameters(EfficiencyParameters, MotorParameters):
    power: float = parameter(
        POWER, 7.5, "Power", "On the driving shaft.", symbol="N", low=0.001, high=5000
    )
    speed: float = parameter(
        RPM, 1450.0, "Speed of the driver", "Of the driving shaft.", symbol="n", low=1, high=20000
    )
    edition: str = parameter(
        CHOICE,
        "1980",
        "Edition of GOST 1284.3",
        "That of 1996 is in force, and often calls for more belts. Narrow belts follow neither.",
        options=(
            Option(
                "1980",
                "of 1980",
                ("80", "1980 года", "1284.3-80", "ГОСТ 1284.3-80", "GOST 1284.3-80"),
            ),
            Option(
                "1996",
                "of 1996",
                ("96", "1996 года", "1284.3-96", "ГОСТ 1284.3-96", "GOST 1284.3-96"),
            ),
        ),
    )
    belt: str | None = parameter(
        TEXT,
        None,
        "Belt in hand",
        "Its name, such as А-1250, A42, 13x1000 Li, 4L440 or SPA 1250; or its datum length.",
        recognise=recognise_belt,
        explain=explain_belt,
        suggestions=lambda: ("A-1250", "B(Б)-2000", "A42", "13x1000 Li", "4L440", "SPA 1250"),
        fills=_section_of_new_belt,
        may_be_absent=True,
        group=SERVICE,
    )
    belt_class: str | None = parameter(
        CHOICE,
        None,
        "Class of the belts",
        "As on the belt, or in the order. Auto: that in the belt's name, or else II.",
        options=tuple(Option(name, name, (str(n),)) for n, name in enumerate(CLASSES)),
        is_kept=False,
        group=SERVICE,
    )
    duty: str = parameter(
        CHOICE,
        "medium",
        "Duty",
        "Peak load up to 120, 150, 200 or 300 %. Or pick the driven machine from the list.",
        options=_DUTIES,
        recognise=recognise_duty,
        suggestions=machine_names,
        group=SERVICE,
    )
    driver: str = parameter(
        CHOICE,
        "I",
        "Driver",
        "I: ordinary AC motor, shunt DC motor, turbine. II: compound DC motor, engine above "
        "600 rpm. III: high-torque AC motor, series DC motor, engine below 600 rpm.",
        group=SERVICE,
        options=(
            Option("I", "I: ordinary AC motor", ("1",)),
            Option("II", "II: fast engine", ("2",)),
            Option("III", "III: high torque", ("3",)),
        ),
    )
    shifts: int = parameter(
        COUNT, 1, "Shifts", "1, 2 or 3 a day.", symbol="ns", low=1, high=3, group=SERVICE
    )
    reversing: bool = parameter(
        SWITCH,
        False,
        "Reversing or frequent starts",
        "Raises the service factor by a tenth.",
        group=SERVICE,
    )
    belts: int | None = parameter(
        COUNT,
        None,
        "Belts",
        "Auto: as many as the power needs.",
        symbol="K",
        low=1,
        high=30,
        group=SERVICE,
    )
    least_margin: float = parameter(
        PERCENT,
        0.0,
        "Least margin of power",
        "Belts are added until they carry this much more.",
        symbol="ΔNmin",
        high=200,
        group=SERVICE,
    )
    preferred_lengths: bool = parameter(
        SWITCH,
        False,
        "Preferred lengths only",
        "Leaves out the intermediate belt lengths.",
        group=SERVICE,
    )
    automatic_tension: bool = parameter(
        SWITCH,
        False,
        "Automatic tensioning",
        "By a weight or a spring. The pre-tension then leaves out the centrifugal pull.",
        applies=lambda values: values["edition"] == "1996",
        group=SERVICE,
    )
    given_count_factor: float | None = override(
        NUMBER, mark("Factor for the number of belts"), "Ck", 0.3, 1
    )
    given_length_factor: float | None = override(NUMBER, mark("Length factor"), "CL", 0.1, 2)

    def __post_init__(self) -> None:
        typed = getattr(self, "section", None)
        super().__post_init__()
        # A whole belt may be typed for its section.
        if length := length_after_section(typed) if isinstance(typed, str) else "":
            self._take_belt(f"{getattr(self, 'section')} {length}")  # noqa: B009
        named = self.named_belt
        if named and named.belt_class and self.belt_class not in (None, named.belt_class):
            problem = tr("the belt in hand is of class {name}. Write auto.", name=named.belt_class)
            raise self.error("belt_class", problem)

    def _take_belt(self, name: str) -> None:
        try:
            stored = recognise_belt(name)
        except UnreadableError as error:
            raise self.error("section", str(error)) from None
        if self.belt and read_belt(self.belt).length != read_belt(stored).length:
            raise self.error("belt", tr("the section names another belt. Clear one of the two."))
        vars(self).update(belt=self.belt or stored)
        vars(self).update(readings=tuple(filter(None, (*self.readings, explain_belt(name)))))

    @property
    def is_of_1996(self) -> bool:
        """Narrow belts take their service from the earlier edition."""
        section = self.section_of_belt()
        return self.edition == "1996" and not (section and sections()[section].is_narrow)

    @property
    def named_belt(self) -> NamedBelt | None:
        return read_belt(self.belt) if self.belt else None

    @property
    def class_of_belt(self) -> str:
        named = self.named_belt
        return self.belt_class or (named.belt_class if named else None) or _USUAL_CLASS

    def source_of_class(self) -> Source:
        named = self.named_belt
        return GIVEN if self.belt_class or (named and named.belt_class) else ASSUMED

    def section_of_belt(self) -> str | None:
        """That of the belt in hand, or else the one that is given; None if it is to be chosen."""
        given, named = getattr(self, "section", None), self.named_belt
        if named is None or named.section is None:
            if named and not given:
                problem = tr("a bare length needs a section. Choose one, or write as in А-1250.")
                raise self.error("belt", problem)
            return given
        if given not in (None, named.section) and self.source_of("section") is GIVEN:
            problem = tr(
                "the belt in hand is of section {name}. Choose that, or clear the belt.",
                name=sections()[named.section].shown,
            )
            raise self.error("section", problem)
        return named.section


def tabled_factor(p: DutyParameters, shifts: int = 0) -> float:
    return _SERVICE_FACTORS[p.duty][p.driver][(shifts or p.shifts) - 1]


def raised(p: DutyParameters, factor: float, harsh_idler: bool) -> float:
    """By a tenth for reversing. For a harsh idler by a tenth in 1980, and by 0.1 in 1996."""
    if p.reversing:
        factor = factor * 1.1
    if harsh_idler:
        factor = factor + 0.1 if p.is_of_1996 else factor * 1.1
    return factor


def service_factor(p: DutyParameters, harsh_idler: bool) -> float:
    """Cp."""
    return raised(p, tabled_factor(p), harsh_idler)


def under_other_edition(p: P) -> P:
    changed = copy.copy(p)
    vars(changed).update(edition="1980" if p.is_of_1996 else "1996")
    return changed
