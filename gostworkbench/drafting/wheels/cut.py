"""A wheel cut through its axis, without its sizes."""

import math
from dataclasses import dataclass

from ...core.hub_rules.hub import HubResult
from ...core.plane.bores import flats_of, opening_of
from ...core.plane.geometry import BORE, Body, Holes
from ...core.plane.outline import Line, Outline
from .. import sections
from ..ink import Box, Pen
from ..view import View
from . import spokes


def draw_hole(view: View, outline: Outline, holes: Holes) -> list[complex]:
    """One of them, turned into the lower half of the section. Gives its rectangle."""
    ((left, right),) = sections.spans_at(outline, holes.circle_radius)
    for y in (holes.circle_radius - holes.radius, holes.circle_radius + holes.radius):
        view.line(complex(left, -y), complex(right, -y))
    for y in (holes.circle_radius, -holes.circle_radius):
        view.center_line(complex(left, y), complex(right, y))
    far, near = (-holes.circle_radius + way * holes.radius for way in (-1, 1))
    return sections.rectangle(complex(left, far), complex(right, near))


@dataclass
class WheelCut:
    result: HubResult
    body: Body

    def __post_init__(self) -> None:
        self.section = sections.axial(self.body.section)
        self.rim = sections.axial(self.body.spokes.rim) if self.body.spokes else ()
        self.faces = sections.named(self.section + self.rim)
        self.box = Box.around(sections.polygon(self.section + self.rim))
        inner = [s for s in self.section if s.tag == BORE]
        self.ends = inner[-1].end, inner[0].start  # of the bore, on its two faces
        self.flats, self.opening = flats_of(self.body), opening_of(self.body)

    def _upper(self) -> Outline:
        """Through the keyway, or the first flat."""
        key = self.body.keyway
        if self.flats:
            return sections.axial(self.flats.through_first(self.body.section))
        if not key:
            return self.section
        left, right = (complex(end.real, key.bore_radius + key.depth) for end in self.ends)
        first = next(n for n, s in enumerate(self.section) if s.tag == BORE)
        rest = [s for s in self.section[first:] + self.section[:first] if s.tag != BORE]
        rest[0], rest[-1] = Line(left, rest[0].end), Line(rest[-1].start, right)
        return (Line(right, left), *rest)

    def draw(self, view: View, hatched_below: float = 1e9) -> None:
        self._draw_section(view, hatched_below)
        view.center_line(complex(self.box.left), complex(self.box.right))

    def _draw_section(self, view: View, hatched_below: float) -> None:
        upper, lower = self._upper(), sections.flipped(self.section)
        outlines = [upper, lower, *([self.rim, sections.flipped(self.rim)] if self.rim else [])]
        for outline in outlines:
            view.draw(sections.off_axis(outline))
        self._draw_behind(view, upper)
        limit = Box(-1e9, -hatched_below, 1e9, hatched_below)
        cut = [sections.clipped(sections.polygon(outline), limit) for outline in outlines]
        cut += [draw_hole(view, self.section, holes) for holes in self.body.holes]
        sections.hatch(view, cut + self._draw_set_screw(view))
        if self.body.spokes:
            spokes.draw_lengthwise(view, self.body.spokes, self.spoke_ends)

    def _draw_behind(self, view: View, upper: Outline) -> None:
        key, bore, rim = self.body.keyway, self.faces.get(BORE), [self.rim] * bool(self.rim)
        below = sections.edges_behind([self.section, *rim])
        for line in below:
            view.line(line.start.conjugate(), line.end.conjugate())

        def on_side(point: complex) -> complex:
            """Where the keyway's side meets the circle through this point."""
            assert key
            return complex(point.real, math.sqrt(point.imag**2 - key.width**2 / 4))

        for line in sections.edges_behind([upper, *rim]) if self.flats else below:
            top = line.start
            if key and bore and top.imag < key.bore_radius + key.depth:
                is_throat = key.chamfer and min(abs(top - bore.start), abs(top - bore.end)) < 1e-6
                top = on_side(top) if is_throat else complex(top.real, key.bore_radius + key.depth)
            view.line(top, line.end)
        for segment in (s for s in self.section if key and s.tag == BORE):
            view.line(on_side(segment.end), on_side(segment.start))
        if self.flats and self.flats.count == 6:  # One of its corners lies behind the axis.
            view.line(complex(self.ends[0].real), complex(self.ends[1].real))

    @property
    def spoke_ends(self) -> tuple[float, float]:
        """Their radii."""
        inside = min(segment.start.imag for segment in self.rim)
        return (self.result.actual_hub_diameter or 0) / 2, inside

    def _draw_set_screw(self, view: View) -> list[list[complex]]:
        screw = self.body.set_screw
        if not (screw and self.result.set_screw_thread):
            return []
        low, high = (
            complex(screw.height, screw.inner_radius),
            complex(screw.height, screw.outer_radius),
        )
        major = max(int(self.result.set_screw_thread[1:]) / 2, screw.radius + 0.8 / view.scale)
        for shift, pen in ((screw.radius, Pen.MAIN), (major, Pen.THIN)):
            view.line(low - shift, high - shift, pen)
            view.line(low + shift, high + shift, pen)
        view.center_line(low, high)
        return [sections.rectangle(low - screw.radius, high + screw.radius)]
