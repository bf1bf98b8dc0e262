"""A cast wheel: which of its surfaces are machined, and what its sheet says of the others."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from ...core.declaring.language import tr
from ...core.declaring.model import Requirement
from ...core.hub_rules.hub import HubResult
from ...core.hub_rules.materials import MassResult, Material
from ...core.plane.geometry import Body
from ...core.plane.outline import Line, Outline
from .. import signs
from ..plan import Plan
from ..settings import DrawingParameters
from ..view import View

# The standards of cast bronzes and steels, and grades that say so themselves: 35Л, ВЧ50, АК12.
_CAST_GRADES = re.compile(r"ГОСТ (613|493|977)\b|\dЛ\b|\b[СВК]Ч ?\d|\bА[ЛК]\d|(?i:чугун|\bcast\b)")
_LIGHTEST_METAL = 2500.0  # kg/m³
_FERROUS = ("cast iron", "steel", "stainless")


def _material(result: HubResult) -> Material:
    assert isinstance(result, MassResult) and result.made_of
    return result.made_of


def is_cast(result: HubResult, body: Body, p: DrawingParameters) -> bool:
    if p.blank:
        return p.blank == "cast"
    material = _material(result)
    is_for_casting = material.family == "cast iron" or _CAST_GRADES.search(material.designation)
    return bool(is_for_casting or (body.spokes and material.density > _LIGHTEST_METAL))


def _accuracy(result: HubResult, diameter: float, p: DrawingParameters) -> str:
    """GOST 20889-88, 2.12. The class of mass is ours."""
    material = _material(result)
    is_other = material.family not in _FERROUS and not 6800 < material.density < 8000
    if not p.casting_accuracy and (is_other or "bronze" in material.family):
        return tr("Limits of unmachined sizes: ±IT{grade}/2.", grade=16 if diameter <= 500 else 15)
    return tr("Casting accuracy {classes} GOST 26645-85.", classes=p.casting_accuracy or "7-0-0-7")


def cast_plan(
    plan: Plan,
    result: HubResult,
    diameter: float,
    unsigned: Sequence[str] | None,
    p: DrawingParameters,
) -> Plan:
    """`unsigned` are the machined surfaces that carry no sign; None if all are machined."""
    usual: list[str] = [Requirement("casting_accuracy", _accuracy(result, diameter, p))]
    if unsigned is None:
        return replace(plan, usual=[*usual, *plan.usual])
    radii = tr("Unspecified casting radii {sizes} mm.", sizes=p.casting_radii or "3…5")
    drafts = tr("Drafts to GOST 3212-92.")
    if p.casting_drafts:
        drafts = tr("Drafts {angles}.", angles=p.casting_drafts)
    usual += [Requirement("casting_radii", radii), Requirement("casting_drafts", drafts)]
    machined = tr("Limits of machined sizes to GOST 30893.1: H14, h14, ±IT14/2.")
    usual += [
        Requirement(line.key, machined)
        if isinstance(line, Requirement) and line.key == "general_tolerances"
        else line
        for line in plan.usual
    ]
    others = tr(
        "Also machined, to Ra {value}: {surfaces}.",
        value=p.general_roughness,
        surfaces=", ".join(unsigned),
    )
    facts = [others] * bool(unsigned) + list(plan.facts)
    return replace(plan, usual=usual, facts=facts, is_as_cast=True)


def side_faces(outline: Outline, outermost: bool) -> list[Line]:
    """The left and the right face of the rim, or else of the hub."""
    flat = [s for s in outline if isinstance(s, Line) and abs((s.end - s.start).real) < 1e-9]

    def rank(face: Line, way: int) -> tuple[float, float]:
        low, high = sorted((face.start.imag, face.end.imag))
        return round(high if outermost else -low, 6), -way * face.start.real

    # A section runs clockwise, so a left face rises.
    return [
        max((s for s in flat if (s.end - s.start).imag * way > 0), key=lambda s: rank(s, way))
        for way in (1, -1)
    ]


def mark_machined(view: View, faces: Sequence[Line], low: float, high: float) -> None:
    """On what these faces have between two radii."""
    for face in faces:
        ends = sorted((face.start.imag, face.end.imag))
        first, last = max(ends[0], low), min(ends[1], high)
        points = [complex(face.start.real, first + (last - first) * s) for s in (0.6, 0.85, 0.25)]
        targets = [each for at in points for each in signs.mirrored(at, face.direction(0) * 1j)]
        targets += _on_extensions(view, face)
        signs.roughness(view, view.desk.p.general_roughness, targets)


def _on_extensions(view: View, face: Line) -> list[signs.Target]:
    """GOST 2.309 lets a sign point at a surface's extension line."""
    return [
        (complex(face.start.real, (y - math.copysign(4, y)) / view.scale), face.direction(0) * 1j)
        for size in view.sizes
        if size.ink and size.kind == "axial" and size.key != "web_thickness"
        if any(abs(end.real - face.start.real) < 1e-6 for end in size.ends)
        for y in (size.ink.tips[0].imag,)
    ]
