"""Pulleys and belt drives."""

from collections.abc import Sequence
from typing import Any

from ..core.belt_drive import BeltDriveParameters
from ..core.belt_rules.layout_fields import pulley_values
from ..core.belt_rules.search import Candidate, search_drives
from ..core.pulley import PulleyParameters
from ..objects.file_format.identity import Document, Object
from .making import Number, Reference, assuming_defaults, filled, make


@assuming_defaults
def make_pulley(
    section: str = PulleyParameters.section,
    datum_diameter: Number = PulleyParameters.datum_diameter,
    grooves: Number = PulleyParameters.grooves,
    *,
    doc: Document = None,
    body: Object = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A V-belt pulley with grooves to GOST 20889-88, or to DIN 2211 for SPZ to SPC."""
    values = {"section": section, "datum_diameter": datum_diameter, "grooves": grooves, **options}
    return make("Pulley", values, doc=doc, body=body, parent=parent)


def make_belt_drive(
    power: Number | None = None,
    speed: Number | None = None,
    ratio: Number | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """The best two-pulley drive to GOST 1284.3. It needs a ratio, or both diameters.

    Without a power and a speed it takes the `motor`'s or `driven_by`'s, or 7.5 kW at 1450 rpm.
    """
    duty = {name: v for name, v in (("power", power), ("speed", speed)) if v is not None}
    return make("BeltDrive", {**duty, "ratio": ratio, **options}, doc=doc, parent=parent)


def find_belt_drives(**values: Any) -> list[Candidate]:
    """All feasible drives for make_belt_drive's keywords, the best first. See `pinning`."""
    return search_drives(BeltDriveParameters.read(filled("BeltDrive", values)))


def make_multi_pulley_drive(
    pulleys: Sequence[Sequence[object]] | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A drive with 3 to 8 pulleys, listed as the belt meets them, the driver first.

    Each is (x, y, diameter), optionally with a role ("driven", "inside" or "outside" for an
    idler) and the power that it takes.
    """
    values = {} if pulleys is None else pulley_values(pulleys)
    return make("BeltLayout", values | options, doc=doc, parent=parent)


def cut_pulley_grooves(reference: Reference, *, parent: Object = None, **options: Any) -> Object:
    """Cut V-belt grooves in a cylindrical face of your own solid."""
    return make("PulleyGrooves", options, reference=reference, parent=parent)
