"""The kinds of part that can be identified, by the names that `api.make` knows them by."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ..declaring.fields import ParameterError
from ..declaring.language import tr
from ..declaring.typed_text import listed
from .matching import Matches
from .pulleys import identify_pulley
from .readings import PulleyReadings, Readings, ScrewReadings, SprocketReadings
from .screws import identify_screw
from .sprockets import identify_sprocket


class Identifiable(NamedTuple):
    readings: type[Readings]
    identify: Callable[[Any], Matches]


IDENTIFIABLE = {
    "Sprocket": Identifiable(SprocketReadings, identify_sprocket),
    "LeadScrew": Identifiable(ScrewReadings, identify_screw),
    "Pulley": Identifiable(PulleyReadings, identify_pulley),
}


def identify_part(kind: str, readings: Mapping[str, Any]) -> Matches:
    if kind not in IDENTIFIABLE:
        problem = tr("choose one of: {names}.", names=listed(IDENTIFIABLE))
        raise ParameterError("kind", tr("Part"), kind, problem)
    known = IDENTIFIABLE[kind]
    return known.identify(known.readings.read(readings))
