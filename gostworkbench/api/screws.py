"""Lead screws, nuts, pairs and threads on your own solids."""

from typing import Any

from ..core import screw_pair
from ..core.lead_screw import LeadScrewParameters
from ..objects.file_format.identity import Document, Object
from .making import Number, Reference, assuming_defaults, filled, make


@assuming_defaults
def make_lead_screw(
    thread: str = LeadScrewParameters.thread,
    length: Number = LeadScrewParameters.length,
    *,
    doc: Document = None,
    body: Object = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A screw with a trapezoidal thread; `standard` is "auto", "OST", "GOST" or "ISO"."""
    return make(
        "LeadScrew",
        {"thread": thread, "length": length, **options},
        doc=doc,
        body=body,
        parent=parent,
    )


@assuming_defaults
def make_nut(
    thread: str = LeadScrewParameters.thread,
    length: Number | None = None,
    outer_diameter: Number | None = None,
    *,
    doc: Document = None,
    body: Object = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A nut. It mates with a screw at the same placement."""
    values = {"thread": thread, "length": length, "outer_diameter": outer_diameter, **options}
    return make("Nut", values, doc=doc, body=body, parent=parent)


@assuming_defaults
def make_screw_pair(
    thread: str = LeadScrewParameters.thread,
    length: Number = LeadScrewParameters.length,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A screw with its nut in mesh, from one fit such as "Tr52x8-4H/4e"."""
    return make(
        "ScrewPair", {"thread": thread, "length": length, **options}, doc=doc, parent=parent
    )


_SCREW_TASK = {"thread": None, "length": None, "friction": None, "must_lock": True, "flange": True}


def design_screw_pair(
    load: Number, stroke: Number, *, doc: Document = None, parent: Object = None, **options: Any
) -> Object:
    """A screw pair whose thread, lengths and flanged nut are chosen for the load, and follow it.

    Unless told otherwise it is a jack of steel 45 in bronze that must hold its load.
    """
    values = _SCREW_TASK | {"load": load, "stroke": stroke, **options}
    return make("ScrewPair", values, doc=doc, parent=parent)


def find_screw_pairs(**values: Any) -> list[screw_pair.Candidate]:
    """The threads that pass for design_screw_pair's keywords, the smallest first."""
    task = filled("ScrewPair", _SCREW_TASK | values)
    return screw_pair.search_threads(screw_pair.ScrewPairParameters.read(task))


def thread_shaft(reference: Reference, *, parent: Object = None, **options: Any) -> Object:
    """Cut a thread on a cylindrical face, or from a circular edge, of your own solid."""
    return make("ShaftThread", options, reference=reference, parent=parent)


def thread_hole(reference: Reference, *, parent: Object = None, **options: Any) -> Object:
    """Cut a thread in a hole of your own solid."""
    return make("HoleThread", options, reference=reference, parent=parent)
