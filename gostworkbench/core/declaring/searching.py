"""What the searches share: how they treat the sizes that the user has given."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any, TypeVar

from .fields import ParameterError
from .language import tr
from .model import Parameters

P = TypeVar("P", bound=Parameters)
C = TypeVar("C")

AS_SHOWN = 0.0501  # mm: a distance may be copied with one decimal


def best_without(search: Callable[[P], list[C]], p: P, names: Iterable[str]) -> C | None:
    """What would be chosen with these sizes left automatic."""
    automatic: dict[str, Any] = dict.fromkeys(names)
    with suppress(ParameterError):
        return search(replace(p, **automatic))[0]
    return None


def blaming_sizes(search: Callable[[P], list[C]], p: P, load: str, sizes: Iterable[str]) -> list[C]:
    """The candidates. The `load` is not blamed for a refusal that one of the `sizes` causes."""
    try:
        return search(p)
    except ParameterError as error:
        given = [name for name in sizes if getattr(p, name) and error.field == load]
        for name in given:
            if best_without(search, p, [name]):
                problem = tr("with it, {reason} Or write auto here.", reason=error.problem)
                raise p.error(name, problem) from None
        raise
