"""What the sheets of sprockets and pulleys share: the sizes and signs of the hub."""

import cmath
import math
from functools import partial

from ..core.declaring.language import tr
from ..core.declaring.model import Requirement
from ..core.declaring.report import degrees_and_minutes
from ..core.hub_rules.keys import ANSI
from ..core.plane.bores import TAPER_SLOPE
from ..core.plane.geometry import BORE, Holes
from ..core.plane.outline import Arc, Line, circle
from . import sections, signs
from .dimensions import (
    ABOVE,
    BELOW,
    LEFT,
    RIGHT,
    Dimension,
    diameter,
    place_angle,
    place_dimensions,
)
from .ink import Box, Pen
from .plan import Plan
from .settings import DrawingParameters
from .view import Desk, View, enlarged, scale_for
from .wheels import casting, flats, keyway
from .wheels.cut import WheelCut

_OF_THE_HUB = ("hub_diameter", "hub_length", "set_screw_place")


def holes_note(view: View, holes: Holes, targets: list[signs.Target]) -> None:
    text = tr("{count} holes ⌀{size}", count=holes.count, size=2 * holes.radius)
    signs.sized_leader(view, holes.name, 2 * holes.radius, targets, text)


class Wheel(WheelCut):
    def hub_dimensions(self, faces: tuple[complex, complex]) -> list[Dimension]:
        """`faces` are the rim's two outer corners, below the axis."""
        found, radius = [], (self.result.actual_hub_diameter or 0) / 2
        chamfer = self.result.actual_hub_chamfer or 0.0
        left, right = (complex(end.real, -(radius - chamfer)) for end in self.ends)
        if radius:
            found.append(diameter("hub_diameter", complex(right.real - chamfer, radius), RIGHT))
            if abs(right.real - faces[1].real) + abs(left.real - faces[0].real) > 1e-6:
                found.append(Dimension("hub_length", left, right, BELOW))
            if abs(left.real - faces[0].real) > 1e-6:
                found.append(Dimension("hub_offset", left, faces[0], BELOW))
        if screw := self.body.set_screw:
            top = complex(screw.height, screw.outer_radius)
            found.append(Dimension("set_screw_place", top, right.conjugate(), ABOVE))
        for holes in self.body.holes:
            x = sections.spans_at(self.section, holes.circle_radius)[0][0]
            found.append(diameter(f"{holes.name}_circle", complex(x, holes.circle_radius), LEFT))
        return found

    def _hub_scale(self, main: View) -> float | None:
        """Of the hub's own detail, where the main view shows it too small for its sizes."""
        size = self.result.bore_diameter or self.result.actual_hub_diameter
        if not size or size * main.scale >= 16 or main.scale >= 1:
            return None
        whole = max(abs((self.ends[1] - self.ends[0]).real), 2 * self._hub_reach())
        scale = max(scale_for(size, 24, 130, whole), scale_for(size, 8, 400, whole))
        return scale if scale > main.scale else None

    def _hub_reach(self) -> float:
        """The radius at which the hub's detail is broken off."""
        own = max(self.result.actual_hub_diameter or 0, 1.6 * (self.result.bore_diameter or 0))
        fillets = [
            s.radius
            for name, s in self.faces.items()
            if "hub_fillet" in name and isinstance(s, Arc)
        ]
        return min(0.6 * own + max(fillets, default=0), 0.8 * self.box.top)

    def _hub_spot(self) -> tuple[complex, float]:
        middle = (self.ends[0].real + self.ends[1].real) / 2
        return complex(middle), math.hypot(self.ends[0].real - middle, self._hub_reach())

    def annotate(self, main: View, dimensions: list[Dimension]) -> tuple[str, list[View]]:
        """Close the contour, and place these sizes and the hub's own.

        Gives the letter of the bore as a datum, if there is a bore; and the hub's detail, if any.
        """
        desk, scale = main.desk, self._hub_scale(main)
        datum = desk.next_letter() if self.result.bore_diameter else ""
        if scale:
            signs.ring(main, *self._hub_spot())
        main.close_contour()
        if not scale:
            self._annotate_hub(main, dimensions, datum)
            return datum, []
        place_dimensions(main, [d for d in dimensions if d.key not in _OF_THE_HUB])
        own, letter = [d for d in dimensions if d.key in _OF_THE_HUB], desk.next_letter()
        signs.mark_detail(main, *self._hub_spot(), letter)
        detail = desk.once("hub", lambda: enlarged(scale, partial(self._hub, desk, own, datum)))
        return datum, [detail.entitle(letter, main.scale)]

    def _hub(self, desk: Desk, dimensions: list[Dimension], datum: str, scale: float) -> View:
        view, reach = View(desk, scale), self._hub_reach()
        self._draw_section(view, reach)
        shown = Box.around(
            sections.clipped(sections.polygon(self.section), Box(-1e9, 0, 1e9, reach))
        )
        box = Box(shown.left * scale, -reach * scale, shown.right * scale, reach * scale).grown(
            1e-6
        )
        view.figure.strokes = [cut for s in view.figure.strokes for cut in sections.cut_to(s, box)]
        for y in (reach, -reach):
            ends = [
                p.real / scale
                for s, pen in view.figure.strokes
                if pen is Pen.MAIN
                for p in (s.start, s.end)
                if abs(p.imag - y * scale) < 1e-4
            ]
            if ends and max(ends) - min(ends) > 1e-6:
                view.break_line(complex(min(ends), y), complex(max(ends), y))
        view.center_line(complex(shown.left), complex(shown.right))
        view.close_contour()
        self._annotate_hub(view, dimensions, datum)
        return view

    def _annotate_hub(self, view: View, dimensions: list[Dimension], datum: str) -> None:
        if not datum:
            place_dimensions(view, dimensions)
            self._edge_notes(view)
            return
        bore = self.faces[BORE]
        is_extended = not self.flats and "bore" not in view.desk.arrangement.hidden
        has_sign = signs.roughness_in_bore(
            view, Line(bore.end.conjugate(), bore.start.conjugate()), is_extended
        )
        if self.flats:  # Its sizes and its datum are on its contour.
            place_dimensions(view, dimensions)
        else:
            self._size_round_bore(view, dimensions, datum)
        points = [bore.at(share) for share in (0.8, 0.6, 0.95, 0.3, 0.08)]
        targets = [(point.conjugate(), 1j) for point in points]
        targets += [(point, -1j) for point in points if not self.opening]
        if not has_sign:
            signs.roughness(view, view.desk.p.seat_roughness, targets)
        self._edge_notes(view)

    def _size_round_bore(self, view: View, dimensions: list[Dimension], datum: str) -> None:
        bore, is_taper = self.faces[BORE], bool(self.result.small_end_diameter)
        # A taper has its diameter in the plane of the face, whatever its chamfer.
        at = bore.end
        if is_taper:
            at = complex(self.ends[0].real, (self.result.bore_diameter or 0) / 2)
        size = diameter("bore", at, LEFT, self.result.limits.get("bore_diameter"))
        size.start, size.end, size.half = size.end, size.start, bool(self.body.keyway)
        size.decimals = 3  # An inch size needs them beside its fit.
        place_dimensions(view, [*dimensions, size])
        signs.datum(view, size, datum, bore.end - 2 / view.scale)
        if is_taper:
            targets = [(bore.at(share).conjugate(), 1j) for share in (0.2, 0.4, 0.5, 0.7, 0.9)]
            targets += [(point, way) for point, _ in targets for way in (0.6 + 1j, -0.6 + 1j)]
            ratio = round(1 / (2 * TAPER_SLOPE))
            signs.sized_leader(view, "taper", ratio, targets, tr("Taper 1:{ratio}", ratio=ratio))

    def _edge_notes(self, view: View) -> None:
        lower = sections.named(sections.flipped(self.section))
        for name in ("hub_fillet", "hub_chamfer", "bore_chamfer"):
            found = [
                lower[f"{name}.{end}"] for end in ("upper", "lower") if f"{name}.{end}" in lower
            ]
            if found and isinstance(found[0], Arc):
                signs.radius(view, name, found, twins=True)
            elif found:
                signs.chamfer(view, name, found, twins=name == "hub_chamfer" or not self.opening)
        if (screw := self.body.set_screw) and (thread := self.result.set_screw_thread):
            top, size = complex(screw.height, screw.outer_radius), int(thread[1:])
            targets = [(top + way * size / 2, way + 1j) for way in (1, -1)] + [(top, 1j)]
            signs.sized_leader(view, "set_screw", size, targets, f"{thread}-7H")

        self._mark_hub_faces(view)

    def keyway_view(self, desk: Desk, main: View, datum: str, letter: str = "") -> list[View]:
        """The contour of the bore alone. With a letter, it is a detail of the end view."""
        if not self.opening:
            return []
        radius, limits = (self.result.bore_diameter or 0) / 2, self.result.limits
        least = desk.detail_scale(radius, 12)
        if not letter:
            letter = desk.next_letter()
            signs.view_arrow(main, letter, [radius * share for share in (0.5, -0.5, 1.3, -1.3)])
        if key := self.body.keyway:
            inputs = key, limits["keyway_width"], limits["size_over_keyway"], datum
            draw = partial(keyway.contour, desk, *inputs)
        else:
            assert self.flats
            fits = limits.get("bore_diameter"), limits.get("size_over_flat")
            draw = partial(flats.contour, desk, self.flats, *fits, datum)
        view = desk.lasting("keyway", draw.args[1:], lambda: enlarged(least, draw))
        return [view.entitle(letter, main.scale)]

    def end_view(self, view: View, radii: list[float]) -> None:
        """Circles of these radii, the bore and the holes. The contour is left open."""
        for radius in radii:
            view.draw(circle(0, radius))
        if self.opening:
            view.draw(self.opening.outline())
            signs.ring(view, 0, self._bore_spot(view))
        elif self.result.bore_diameter:
            view.draw(circle(0, self.faces[BORE].start.imag))
        reach = max([*radii, *(holes.circle_radius + holes.radius for holes in self.body.holes)])
        for way in (1, 1j):
            view.center_line(-reach * way, reach * way)
        for holes in self.body.holes:
            view.draw(circle(0, holes.circle_radius), Pen.CENTER)
            for (hole,) in holes.outlines():
                assert isinstance(hole, Arc)
                out = hole.center / abs(hole.center) * hole.radius
                view.draw([hole])
                view.center_line(hole.center - out, hole.center + out)

    def _bore_spot(self, view: View) -> float:
        """The radius of the ring round the bore and its keyway or flats."""
        assert self.opening
        return self.opening.reach + 1 / view.scale

    def mark_bore(self, view: View, letter: str) -> None:
        """On the end view, so that no second arrow looks at that side. Without a letter, not."""
        if letter:
            signs.mark_detail(view, 0, self._bore_spot(view), letter)

    def annotate_holes(self, view: View) -> None:
        for holes in self.body.holes:
            centers = [hole.center for (hole,) in holes.outlines() if isinstance(hole, Arc)]
            if self.opening:
                rim = centers[0] * (1 + holes.radius / holes.circle_radius)
                text = degrees_and_minutes(180 / holes.count)
                place_angle(view, f"{holes.name}_angle", 0, (1j * abs(rim), rim), text)
            ways = [
                (center, cmath.rect(1, math.radians(a)))
                for center in centers[::-1][:6]
                for a in (45, 135, 225, 315)
            ]
            outer = [(c + way * holes.radius, way) for c, way in ways if (way / c).real > 0]
            holes_note(view, holes, outer)

    def facts(self, unbored: str) -> list[str]:
        """`unbored` is said of a wheel that has no bore."""
        has_holes = any(holes.count > 1 for holes in self.body.holes)
        found = [unbored] * (not self.result.bore_diameter)
        if self.result.bore_name:
            found.append(tr("Bore: {shape}.", shape=self.result.bore_name))
        if (key := self.result.fitted_key) and key.standard == ANSI:
            found.append(f"{key.designation()}.")
        return found + [tr("The holes are equally spaced.")] * has_holes

    def adapted(self, unsigned: list[str], plan: Plan, p: DrawingParameters) -> Plan:
        """For a casting. `unsigned` are the rim's machined surfaces that carry no sign."""
        if not casting.is_cast(self.result, self.body, p):
            return plan
        has_chamfers = self.result.actual_bore_chamfer or self.result.actual_hub_chamfer
        # A web's lightening holes are cast.
        is_drilled = self.body.set_screw or any("bolt" in h.name for h in self.body.holes)
        unsigned = unsigned + [tr("chamfers")] * bool(has_chamfers)
        unsigned += [tr("the keyway's floor")] * bool(self.body.keyway)
        unsigned += [tr("holes for fasteners")] * bool(is_drilled)
        # A plain disc has no surface that could be left as it was cast.
        has_skin = 0 < (self.result.actual_hub_diameter or 0) < 2 * self.box.top - 1e-6
        return casting.cast_plan(
            plan, self.result, 2 * self.box.top, unsigned if has_skin else None, p
        )

    def mark_rim_faces(self, main: View, below: float = 1e9) -> None:
        """Of a casting; the hub's have their signs already, which serve all their plane."""
        if main.desk.general_roughness is None:
            hub = casting.side_faces(self.section, outermost=False)
            rim = casting.side_faces(self.rim or self.section, outermost=True)
            own = [a for a, b in zip(rim, hub, strict=True) if abs((a.start - b.start).real) > 1e-6]
            casting.mark_machined(main, own, 0, below)

    def _mark_hub_faces(self, view: View) -> None:
        if view.desk.general_roughness is None:
            key, faces = self.opening, casting.side_faces(self.section, outermost=False)
            casting.mark_machined(view, faces, key.reach if key else 0, self._hub_reach())


def general_requirements() -> list[str]:
    tolerances = tr("General tolerances to GOST 30893.1: H14, h14, ±IT14/2.")
    return [
        Requirement("sharp_edges", tr("Break sharp edges.")),
        Requirement("general_tolerances", tolerances),
    ]
