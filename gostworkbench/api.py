"""The public functions. Panels, macros and tests all come through here.

Lengths are in mm, power in kW and speed in rpm. Any value may also be text as people type it,
such as "7,5 kW". A keyword `snake_case` is the property and the sheet alias `CamelCase`;
docs/parameters.md lists them all. Bad input raises ParameterError before the document changes.
The caller recomputes the document, once.
"""

import functools
import inspect
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, ParamSpec

from . import export
from .core import belt_drive, chain_drive, screw_pair
from .core.belt_drive import BeltDriveParameters
from .core.belt_rules.layout_fields import pulley_values
from .core.belt_rules.search import Candidate, search_drives
from .core.chain_drive import ChainDriveParameters
from .core.chain_rules.chains import chain_names
from .core.cutter import CutterParameters
from .core.declaring.fields import ParameterError, filled_in
from .core.declaring.language import tr
from .core.declaring.model import Result
from .core.lead_screw import LeadScrewParameters
from .core.pulley import PulleyParameters
from .core.sprocket import SprocketParameters
from .core.thread_rules.sizes import size_names as thread_sizes
from .objects import followers
from .objects.file_format import identity
from .objects.file_format.identity import Document, Object
from .objects.kinds import KINDS
from .objects.life_cycle import drawings, editing
from .objects.sheets import parameter_sheet
from .objects.tree import ownership
from .objects.values import bindings, calculation, choices

__all__ = [
    "ParameterError",
    "add_data_sheet",
    "add_drawing",
    "add_members",
    "add_outline",
    "add_parameter_sheet",
    "add_sketches",
    "calculate",
    "chain_names",
    "choose_again",
    "cut_pulley_grooves",
    "design_chain_drive",
    "design_screw_pair",
    "export_drawing",
    "export_dxf",
    "export_mesh",
    "export_note",
    "export_project",
    "export_range",
    "export_step",
    "find_belt_drives",
    "find_chain_drives",
    "find_screw_pairs",
    "make",
    "make_belt_drive",
    "make_chain_drive",
    "make_cutter",
    "make_lead_screw",
    "make_multi_pulley_drive",
    "make_nut",
    "make_pulley",
    "make_screw_pair",
    "make_sprocket",
    "members",
    "parameters",
    "pinning",
    "thread_hole",
    "thread_shaft",
    "thread_sizes",
    "update",
    "update_drawing",
]

_Arguments = ParamSpec("_Arguments")
Number = float | str
Path = str | os.PathLike[str]
# A face or an edge of a solid: (object, "Face3").
Reference = tuple[Object, str]


def _assuming_defaults(maker: Callable[_Arguments, Object]) -> Callable[_Arguments, Object]:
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
) -> Object:
    """Any kind of object by its name, such as "Sprocket"; the other makers call this.

    `parent` is the Std Part or the Assembly that it goes into, with all that follows it.
    `reference` is the face that a cut is made in, or that a feature of `body` is attached to.
    """
    return editing.create(KINDS[kind], values, doc, body, reference, parent)


def calculate(kind: str, values: Mapping[str, Any], reference: Reference | None = None) -> Result:
    """What `make` would give, as numbers, without a document."""
    return calculation.calculate(KINDS[kind], _filled(kind, values), reference)[1]


@_assuming_defaults
def make_sprocket(
    chain: str = SprocketParameters.chain,
    teeth: Number = SprocketParameters.teeth,
    *,
    doc: Document = None,
    body: Object = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A sprocket, GOST's unless `tooth_form` says otherwise; with `body`, that Body's feature."""
    return make(
        "Sprocket", {"chain": chain, "teeth": teeth, **options}, doc=doc, body=body, parent=parent
    )


@_assuming_defaults
def make_chain_drive(
    chain: str = ChainDriveParameters.chain,
    small_teeth: Number = ChainDriveParameters.small_teeth,
    large_teeth: Number = ChainDriveParameters.large_teeth,
    center_distance: Number | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A chain drive with both sprockets in place. A `link_count` sets the centre distance."""
    teeth = {"small_teeth": small_teeth, "large_teeth": large_teeth}
    values = {"chain": chain, **teeth, "center_distance": center_distance, **options}
    return make("ChainDrive", values, doc=doc, parent=parent)


def _chain_task(values: Mapping[str, Any]) -> dict[str, Any]:
    """`Ratio` is a drive's result, so the ratio that is asked for is its `WantedRatio`."""
    unsaid = [name for name in ("power", "speed", "ratio") if values.get(name) is None]
    given = {{"ratio": "wanted_ratio"}.get(n, n): v for n, v in values.items() if n not in unsaid}
    return dict.fromkeys(("chain", "small_teeth", "large_teeth")) | given


def design_chain_drive(
    power: Number | None = None,
    speed: Number | None = None,
    ratio: Number | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A chain drive whose chain and teeth are chosen for the load, and follow it."""
    values = _chain_task({"power": power, "speed": speed, "ratio": ratio, **options})
    return make("ChainDrive", values, doc=doc, parent=parent)


def find_chain_drives(**values: Any) -> list[chain_drive.Candidate]:
    """The feasible drives for design_chain_drive's keywords, the best first. See `pinning`."""
    task = _filled("ChainDrive", _chain_task(values))
    return chain_drive.search_chains(ChainDriveParameters.read(task))


def make_cutter(
    chain: str = CutterParameters.chain,
    teeth: Number = CutterParameters.teeth,
    tool: str = CutterParameters.tool,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """The profile of the disc cutter ("disc") or of the hob's basic rack ("hob")."""
    return make(
        "Cutter", {"chain": chain, "teeth": teeth, "tool": tool, **options}, doc=doc, parent=parent
    )


@_assuming_defaults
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


@_assuming_defaults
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


@_assuming_defaults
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
    return screw_pair.search_threads(screw_pair.ScrewPairParameters.read(_SCREW_TASK | values))


@_assuming_defaults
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

    Without a power and a speed it takes the `motor`'s, or 7.5 kW at 1450 rpm.
    """
    duty = {name: v for name, v in (("power", power), ("speed", speed)) if v is not None}
    return make("BeltDrive", {**duty, "ratio": ratio, **options}, doc=doc, parent=parent)


def find_belt_drives(**values: Any) -> list[Candidate]:
    """All feasible drives for make_belt_drive's keywords, the best first. See `pinning`."""
    return search_drives(BeltDriveParameters.read(_filled("BeltDrive", values)))


def pinning(
    candidate: Candidate | chain_drive.Candidate | screw_pair.Candidate,
) -> dict[str, object]:
    """The parameters that keep a drive or a pair at one of the candidates found for it."""
    return belt_drive.pinning(candidate) if isinstance(candidate, Candidate) else candidate.pins()


def _filled(kind: str, values: Mapping[str, Any]) -> dict[str, Any]:
    return filled_in(KINDS[kind].inputs, values, {})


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


def thread_shaft(reference: Reference, *, parent: Object = None, **options: Any) -> Object:
    """Cut a thread on a cylindrical face, or from a circular edge, of your own solid."""
    return make("ShaftThread", options, reference=reference, parent=parent)


def thread_hole(reference: Reference, *, parent: Object = None, **options: Any) -> Object:
    """Cut a thread in a hole of your own solid."""
    return make("HoleThread", options, reference=reference, parent=parent)


def cut_pulley_grooves(reference: Reference, *, parent: Object = None, **options: Any) -> Object:
    """Cut V-belt grooves in a cylindrical face of your own solid."""
    return make("PulleyGrooves", options, reference=reference, parent=parent)


def update(part: Object, **changes: Any) -> None:
    """Change parameters. A bound one is written to its cell; a formula is never overwritten."""
    editing.update(_ours(part), changes)


def choose_again(part: Object) -> None:
    """Choose the automatic sizes by today's rules, instead of keeping those that were saved."""
    editing.choose_again(_ours(part))


def parameters(part: Object) -> dict[str, Any]:
    """The parameters as they stand at their sources; None for one that is left automatic."""
    bindings.refresh_sources(_ours(part))
    return bindings.typed_values(part, forgiving=True)


def members(drive: Object) -> dict[str, Object]:
    """The parts of a drive or pair by role, such as "SmallPulley" or "Nut"."""
    found = filter(identity.is_part, identity.followers(_ours(drive)))
    return {getattr(obj, identity.ROLE): obj for obj in found if not identity.is_dormant(obj)}


def add_members(drive: Object) -> dict[str, Object]:
    """Bring back the parts that were deleted from a drive or pair, as they were; gives all."""
    result = calculation.current_result(_ours(drive))
    return {member.role: followers.add(drive, member.role, result) for member in result.members}


def add_sketches(part: Object) -> list[Object]:
    """Fully constrained sketches that follow the part. Like the other adders, it adds only once."""
    result = calculation.current_result(_ours(part))
    return [followers.add(part, sketch.role, result) for sketch in result.sketches]


def add_parameter_sheet(part: Object) -> Object:
    """A spreadsheet that drives the part."""
    return parameter_sheet.add_parameter_sheet(_ours(part))


def add_data_sheet(part: Object) -> Object:
    """A spreadsheet that follows the part."""
    return followers.add(part, ownership.DATA, calculation.current_result(_ours(part)))


def add_outline(part: Object) -> Object:
    """A sprocket's whole outline, with its bore and holes, for Pad."""
    return followers.add(part, ownership.OUTLINE, calculation.current_result(_sprocket(part)))


def add_drawing(part: Object, **settings: Any) -> Object:
    """A shop drawing that follows the part, with its TechDraw page; docs/drawings.md has more.

    A drive or pair gets an assembly drawing and a parts list, and each part its own drawing.
    """
    return drawings.add_drawing(_ours(part), settings)


def update_drawing(drawing: Object, **changes: Any) -> None:
    """Change a drawing's settings, hide sizes (`hidden`) or move them (`moves`).

    `omitted` lists the keys of the requirements to turn off.
    """
    if not followers.drawing.is_drawing(drawing):
        raise ParameterError(
            "drawing", tr("Drawing"), getattr(drawing, "Label", drawing), tr("give a drawing.")
        )
    drawings.update_drawing(drawing, changes)


def export_drawing(drawing: Object, path: Path) -> list[str]:
    """Write a drawing to .pdf, .svg or .dxf; gives the files.

    A drive's sheets are the pages of one PDF, or numbered files beside the first.
    """
    return export.export_drawing(drawing, os.fspath(path))


def export_note(drive: Object, path: Path, language: str | None = None, **names: str) -> None:
    """Write a drive's or a pair's calculation note to .pdf or .docx.

    The language is "en", "ru" or FreeCAD's. The names for the title block are designation, title,
    author, checker, approver and organisation; those left out come from the drive's drawing.
    """
    export.export_note(drive, os.fspath(path), language, names)


def export_project(
    objects: Sequence[Object], path: Path, language: str | None = None, **names: str
) -> None:
    """Write the drawings, and then the notes, of parts and drives to one .pdf with bookmarks.

    A page, a link or a container stands for its parts. A part without a drawing gets its sheet in
    the file only, in `language` and with the names author, checker, approver and organisation.
    """
    export.export_project(objects, os.fspath(path), language, names)


def export_step(objects: Sequence[Object], path: Path) -> None:
    """Write solids to a STEP file; a drive or pair takes its parts with it."""
    export.export_step(objects, os.fspath(path))


def export_mesh(
    objects: Sequence[Object], path: Path, tolerance: Number = export.mesh.TOLERANCE.default
) -> None:
    """Write closed meshes to an .stl or .3mf file, at most `tolerance` mm off the solids."""
    export.export_mesh(objects, os.fspath(path), tolerance)


def export_dxf(sprocket: Object, path: Path, kerf: Number = 0.0) -> list[str]:
    """Write the plate to cut for a sprocket, with your own cuts, flat and about the origin.

    It may be given by its Body, or by a boolean. With a `kerf`, the contours lie half of it off
    the metal. Gives the warnings, as for a part that is not flat.
    """
    return export.export_dxf(sprocket, os.fspath(path), kerf)


def export_range(
    part: Object,
    parameter: str,
    values: Iterable[Any],
    pattern: Path,
    *,
    kerf: Number = 0.0,
    tolerance: Number = export.mesh.TOLERANCE.default,
    progress: export.ranges.Progress | None = None,
) -> export.ranges.RangeReport:
    """Write a file for each value of a parameter, named by a pattern such as "z{teeth}.dxf".

    The report has what was `written`, and by value what `failed` and its `warnings`. Before each
    size `progress(done, count)` is asked whether to go on. The document does not change.
    """
    options = {"kerf": kerf, "tolerance": tolerance}
    return export.export_range(part, parameter, values, os.fspath(pattern), options, progress)


def _sprocket(part: Object) -> Object:
    if getattr(_ours(part), identity.KIND) != "Sprocket":
        raise ParameterError("part", tr("Part"), part.Label, tr("give a sprocket."))
    return part


def _ours(part: Object) -> Object:
    if not identity.is_part(part):
        problem = tr("give a part or a drive made by GOST Drives.")
        raise ParameterError("part", tr("Part"), getattr(part, "Label", part), problem)
    return part
