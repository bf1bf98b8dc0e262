"""An undercut that is too small on the main view is given in a detail."""

from ...core.lead_screw import LeadScrew
from ...core.plane.geometry import Body
from ...core.plane.outline import Arc
from .. import sections, signs
from ..dimensions import ABOVE, LEFT, RIGHT, Dimension, diameter, place_dimensions
from ..ink import Box
from ..view import Desk, View, enlarged
from .steps import Span, spans_of

_NARROW = 9.0  # mm of paper


def too_small(result: LeadScrew, scale: float) -> list[Span]:
    return [s for s in spans_of(result) if s.is_undercut and s.length * scale < _NARROW]


def spot(span: Span) -> tuple[complex, float]:
    """The middle and the radius of its ring."""
    return complex(
        (span.inner + span.outer) / 2, span.radius + 0.2 * span.length
    ), 0.8 * span.length


def fillet_of(result: LeadScrew, span: Span) -> Arc | None:
    assert isinstance(result.geometry, Body)
    found = sections.named(sections.axial(result.geometry.section)).get(f"{span.name}_fillet")
    return found if isinstance(found, Arc) else None


def detail(desk: Desk, result: LeadScrew, span: Span) -> View:
    assert isinstance(result.geometry, Body)
    outline, fillet = sections.axial(result.geometry.section), fillet_of(result, span)
    margin = 0.4 * span.length
    low, high = sorted(
        (
            span.inner - span.way * (max(result.ends.chamfers) + margin),
            span.outer + span.way * margin,
        )
    )
    top = max(result.form.outer_radius, span.radius + (fillet.radius if fillet else 0)) + margin
    box = Box(low, max(span.radius - margin, span.radius / 4), high, top)

    def corner(x: float) -> complex:
        ends = (p.imag for s in outline for p in (s.start, s.end) if abs(p.real - x) < 1e-6)
        return complex(x, min(max(ends, default=span.radius), top))

    def draw(scale: float) -> View:
        view = View(desk, scale)
        sections.draw_cutout(view, outline, box)
        view.close_contour()
        floor = diameter(
            span.name, complex(span.inner, span.radius), LEFT if span.way > 0 else RIGHT
        )
        floor.half = True
        width = Dimension(f"{span.name}_width", corner(span.outer), corner(span.inner), ABOVE)
        place_dimensions(view, [width, floor])
        if fillet:
            signs.radius(view, fillet.name, [fillet])
        return view

    return enlarged(desk.detail_scale(span.length, 18), draw)
