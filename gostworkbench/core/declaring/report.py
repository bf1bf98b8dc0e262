"""A result as the rows of a table, rounded as its standard rounds."""

import math
from dataclasses import dataclass

from .fields import Field, declared
from .language import number, tr
from .model import Limits, Result
from .step import Step
from .tables import rounded
from .units import ANGLE, COUNT, SWITCH, TEXT
from .verdict import verdict_remarks

NO_VALUE = "—"


@dataclass(frozen=True)
class Row:
    field: Field
    text: str = NO_VALUE
    limits: str = ""
    # The same value as a number, or as untranslated text, for formulas.
    value: float | str | None = None
    symbol: str = ""
    source: str = ""
    step: Step | None = None

    @property
    def origin(self) -> str:
        """Its source; after its formula, if a rating works it out."""
        if self.step is None or (self.source and self.step.term is None):
            return self.source
        return "; ".join(filter(None, (self.step.formula, self.step.source)))

    @property
    def unit(self) -> str:
        return "" if self.field.kind is ANGLE else tr(self.field.kind.unit)


def steps_by_result(result: Result) -> dict[str, Step]:
    """A drive's own, and those of its parts that it shows."""
    found = {(step.part, step.field.name): step for step in result.steps if step.section}
    return {name: step for (part, name), step in found.items() if not part} | {
        own: found[member.heading, name]
        for member in result.members
        for own, name in member.reports.items()
        if (member.heading, name) in found
    }


def rows(result: Result) -> dict[str, Row]:
    """One row for each declared result, whether or not this part has it."""
    steps = steps_by_result(result)
    return {
        name: Row(
            field,
            *_shown(field, result),
            symbol=result.symbols.get(name, field.symbol),
            source=tr(result.sources.get(name, field.source)),
            step=steps.get(name),
        )
        for name, field in declared(type(result)).items()
    }


def degrees_and_minutes(angle: float) -> str:
    degrees, minutes = divmod(int(rounded(angle * 60)), 60)
    return f"{degrees}°{minutes:02d}′" if minutes else f"{degrees}°"


def _shown(field: Field, result: Result) -> tuple[str, str, float | str | None]:
    """A row's text, limits and value."""
    value = getattr(result, field.name)
    if value is None or field.name in result.untabled:
        return NO_VALUE, "", None
    if field.kind is TEXT:
        return result.shown.get(field.name, value), "", value
    if field.kind is SWITCH:
        return tr("yes") if value else tr("no"), "", int(value)
    if field.kind is COUNT:
        return str(value), "", value
    if field.kind is ANGLE:
        return degrees_and_minutes(value), "", value
    decimals = None if field.name in result.unrounded else field.decimals
    shown = rounded(value, 3 if decimals is None else decimals)
    return number(value, decimals), _limits(shown, result.limits.get(field.name)), shown


def _limits(size: float, limits: Limits | None) -> str:
    if limits is None:
        return ""
    if math.isinf(limits.upper):
        return tr("at least {least}", least=size + limits.lower)
    places = limits.decimals
    upper, lower = ("+" * (d > 0) + number(d, places) for d in (limits.upper, limits.lower))
    span = f"{number(size + limits.lower, places)} … {number(size + limits.upper, places)}"
    return f"{limits.field} ({upper} / {lower}): {span}".strip()


def remarks(result: Result) -> list[str]:
    """The verdict in full, the notes, and what a drawing should say."""
    return [
        *verdict_remarks(result),
        *result.notes,
        *(tr("For the drawing: {text}", text=text) for text in result.requirements),
    ]
