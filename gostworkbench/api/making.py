"""Any kind by its name, and what the other makers share."""

import functools
import inspect
import os
from collections.abc import Callable, Mapping
from typing import Any, ParamSpec

from ..core import belt_drive, chain_drive, screw_pair
from ..core.belt_rules.search import Candidate
from ..core.declaring.model import Result
from ..core.identifying.kinds import identify_part
from ..core.identifying.matching import Matches
from ..objects.driven import drivers
from ..objects.file_format.identity import Document, Object
from ..objects.kinds import KINDS
from ..objects.life_cycle import editing
from ..objects.values import calculation, choices

_Arguments = ParamSpec("_Arguments")
Number = float | str
Path = str | os.PathLike[str]
# A face or an edge of a solid: (object, "Face3").
Reference = tuple[Object, str]


def assuming_defaults(maker: Callable[_Arguments, Object]) -> Callable[_Arguments, Object]:
    """An argument that the caller left out must not count as given in a note."""

    @functools.wraps(maker)
    def made(*args: _Arguments.args, **keywords: _Arguments.kwargs) -> Object:
        obj, signature = maker(*args, **keywords), inspect.signature(maker)
        left_out = signature.parameters.keys() - signature.bind(*args, **keywords).arguments
        choices.note_assumed(obj, left_out)
        return obj

    return made


def make(
    kind: str,
    values: Mapping[str, Any],
    *,
    doc: Document = None,
    body: Object = None,
    reference: Reference | None = None,
    parent: Object = None,
    driven_by: Object = None,
) -> Object:
    """Any kind of object by its name, such as "Sprocket"; the other makers call this.

    `parent` is the Std Part or the Assembly that it goes into, with all that follows it.
    `reference` is the face that a cut is made in, or that a feature of `body` is attached to.
    `driven_by` is the drive on whose output shaft a drive or a pair stands.
    A value that begins with "=" is a formula, and is bound.
    """
    if driven_by is not None:
        values = {**values, "driven_by": driven_by}
    return editing.create(KINDS[kind], values, doc, body, reference, parent)


def calculate(kind: str, values: Mapping[str, Any], reference: Reference | None = None) -> Result:
    """What `make` would give, as numbers, without a document."""
    driver = values.get(drivers.KEYWORD)
    given = filled(kind, values)
    facts = driver and calculation.as_driver(driver, None)
    return calculation.work_out(KINDS[kind], given, reference, driver=facts).result


def identify(kind: str, **readings: Any) -> Matches:
    """The standard parts that fit a worn "Sprocket", "LeadScrew" or "Pulley", the best first.

    Each has `.values` for `make`. The list is empty if none fits; too few readings raise a
    ParameterError that names the next one to take. docs/identifying.md lists them.
    """
    return identify_part(kind, readings)


def filled(kind: str, values: Mapping[str, Any]) -> dict[str, Any]:
    """Plain values: with those of a motor, of a driver and of formulas."""
    return editing.new_request(KINDS[kind], values).values


def pinning(
    candidate: Candidate | chain_drive.Candidate | screw_pair.Candidate,
) -> dict[str, object]:
    """The parameters that keep a drive or a pair at one of the candidates found for it."""
    return belt_drive.pinning(candidate) if isinstance(candidate, Candidate) else candidate.pins()
