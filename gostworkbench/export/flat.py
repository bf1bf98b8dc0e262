"""The finished plate as DXF for cutting: flat, about the origin, with its keyway up."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import FreeCAD
import Part

from ..core.declaring.fields import Field, ParameterError
from ..core.declaring.language import mark, tr
from ..core.declaring.units import LENGTH
from ..core.plane.outline import Arc, Outline
from ..core.sprocket import Sprocket
from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.followers.drawing import has_other_features
from ..objects.tree import finished
from ..objects.values.calculation import current_result
from ..shapes.build import build
from ..shapes.naming import bare
from ..shapes.plate import KerfError, Plate, contours, with_kerf
from .files import replacing, require_current, require_current_values, suffix_of

SUFFIXES = (".dxf",)
KERF = Field(
    LENGTH,
    mark("Kerf"),
    mark("The width of the cut. Leave 0 if the shop or its program allows for that itself."),
    name="kerf",
    default=0.0,
    high=10,
)


def sprocket_in(obj: Object) -> finished.Origin | None:
    found = finished.origins(obj) if hasattr(obj, "TypeId") else ()
    return next((each for each in found if getattr(each.part, identity.KIND) == "Sprocket"), None)


def export_dxf(given: Object, path: str, kerf: object = 0.0) -> list[str]:
    suffix_of(path, SUFFIXES)
    width = KERF.read(kerf)
    paths, warnings = _contours(given)
    try:
        cut = with_kerf(paths, width) if width else [outline for outline, _ in paths]
    except KerfError:
        raise KERF.error(width, tr("a hole or a slot is too narrow for it. Use less.")) from None
    with replacing(path) as draft:
        Path(draft).write_text("".join(f"{code}\n{value}\n" for code, value in _file(cut)), "ascii")
    for text in warnings:
        FreeCAD.Console.PrintWarning(f"{text}\n")
    return warnings


def _contours(given: Object) -> tuple[list[tuple[Outline, bool]], list[str]]:
    if sprocket_in(given) is None:
        problem = tr("give a sprocket, or a Body or a boolean that is made of one.")
        raise ParameterError("part", tr("Part"), getattr(given, "Label", given), problem)
    # A sprocket stands for what has been made of it; any other solid for itself.
    solid = finished.finished(given) if identity.is_part(given) else given
    origin = sprocket_in(solid) or sprocket_in(given)
    assert origin
    require_current_values(origin.part)
    result = current_result(origin.part)
    assert isinstance(result, Sprocket)
    own = Plate(build(result.geometry))
    if solid is origin.part and not has_other_features(solid):
        is_flat, paths = own.is_flat, [(o, n > 0) for n, o in enumerate(result.whole_outline())]
    else:
        require_current([solid])
        plate = Plate(_in_own_axes(solid, origin.placement))
        # More slanting faces than the sprocket's own are countersinks, or holes that end.
        is_flat = plate.is_flat and plate.slanted_area < own.slanted_area + 0.01
        paths = contours(plate.faces(whole=not is_flat))
    warnings = []
    if not is_flat:
        text = tr(
            "{name} is not a flat plate. The file has its outline and what goes right through it, "
            "but no hub, step, pocket or slanting face.",
            name=solid.Label,
        )
        warnings.append(text)
    if identity.is_part(given) and (later := finished.made_of(solid)):
        text = tr(
            "Several solids are made of {name}: {names}. Select one to have its cuts in the file.",
            name=solid.Label,
            names=", ".join(each.Label for each in later),
        )
        warnings.append(text)
    return paths, warnings


def _in_own_axes(obj: Object, sprocket: FreeCAD.Placement) -> Any:
    shape = bare(Part.getShape(obj))
    if not shape.Solids:
        raise ParameterError("part", tr("Part"), obj.Label, tr("give an object that has a solid."))
    shape.Placement = obj.Placement.multiply(sprocket).inverse().multiply(shape.Placement)
    # A mirror image lies where no placement says.
    if any(each.TypeId == "Part::Mirroring" for each in (obj, *obj.OutListRecursive)):
        flats = (face for face in shape.Faces if isinstance(face.Surface, Part.Plane))
        side = max(flats, key=lambda face: face.Area)
        turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), side.Surface.Axis)
        axes = FreeCAD.Placement(side.OuterWire.CenterOfMass, turn)
        shape.Placement = axes.inverse().multiply(shape.Placement)
    return shape


def _file(outlines: Sequence[Outline]) -> Iterator[tuple[int, object]]:
    """Release 12, which every cutting program reads. It is so plain that it needs no library."""
    yield from ((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"))
    yield from ((9, "$INSUNITS"), (70, 4), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"))
    for outline in outlines:
        yield from ((0, "POLYLINE"), (8, "0"), (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, 1))
        for point, bulge in _vertices(outline):
            yield from (
                (0, "VERTEX"),
                (8, "0"),
                (10, f"{point.real:.9f}"),
                (20, f"{point.imag:.9f}"),
            )
            yield 42, f"{bulge:.12f}"
        yield from ((0, "SEQEND"), (8, "0"))
    yield from ((0, "ENDSEC"), (0, "EOF"))


def _vertices(outline: Outline) -> Iterator[tuple[complex, float]]:
    """Each with the bulge of the arc that leaves it. A long arc takes two."""
    for segment in outline:
        sweep = segment.sweep if isinstance(segment, Arc) else 0.0
        count = 2 if abs(sweep) > math.pi else 1
        yield from ((segment.at(n / count), math.tan(sweep / count / 4)) for n in range(count))
