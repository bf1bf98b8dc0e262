"""Each size of a sheet, measured on the part's solid."""

import math
import re
from functools import cached_property
from itertools import pairwise

import numpy as np
import Part
from FreeCAD import Vector
from pytest import approx

from gostworkbench.shapes.build import build

# The sweep's solids have no helical faces, so `thread_sizes` measures these on a modeled thread.
OF_THE_PROFILE = ("profile_angle", "root_radius", "crest_radius")


def printed(size):
    text = re.sub(r"^\d+ (holes|отв\.) ", "", size.text)
    return float(re.search(r"\d+(?:[.,]\d+)?", text)[0].replace(",", "."))


def corners_of(shape):
    """As a view has them: z + i radius."""
    return np.array([complex(v.Z, math.hypot(v.X, v.Y)) for v in shape.Vertexes])


def flush_joints(result):
    """Where two steps of a screw meet at one diameter: a sheet parts them, the solid does not."""
    found = []
    if hasattr(result, "ends"):
        for steps, z, way in zip(result.ends.steps, result.thread_span, (-1, 1), strict=True):
            for step, after in pairwise(steps):
                z += way * step.length
                found += [z] * (step.radius == after.radius)
    return found


class Solid:
    """Its lists are asked for once."""

    def __init__(self, result):
        self.result, self.shape = result, build(result.geometry)
        self.corners = corners_of(self.shape)
        self._faces = [(face, face.Surface) for face in self.shape.Faces]

    def faces(self, kind):
        return [(face, surface) for face, surface in self._faces if isinstance(surface, kind)]

    def faces_through(self, kind, point):
        at = Vector(abs(point.imag), 0, point.real)
        return [
            (face, surface)
            for face, surface in self.faces(kind)
            if (surface.value(*surface.parameter(at)) - at).Length < 1e-6
        ]

    def touches(self, x, y, z):
        """A distance to a whole wheel of 300 teeth would take seconds."""
        at = Vector(x, y, z)
        return any(
            (surface.value(*surface.parameter(at)) - at).Length < 1e-6
            and Part.Vertex(at).distToShape(face)[0] < 1e-6
            for face, surface in self.faces((Part.Plane, Part.Cylinder, Part.Cone))
        )

    @cached_property
    def holes(self):
        """The centre and diameter of each one that runs beside the axis."""
        # A tooth's arcs are less than half a turn.
        wide = [s for f, s in self.faces(Part.Cylinder) if np.ptp(f.ParameterRange[:2]) > 3.14]
        found = (s for s in wide if abs(s.Axis.z) > 0.99)
        holes = {(complex(s.Center.x, s.Center.y), 2 * s.Radius) for s in found}
        return [(center, size) for center, size in holes if abs(center) > 1e-6]

    @cached_property
    def set_screw(self):
        return next(s for _, s in self.faces(Part.Cylinder) if abs(s.Axis.z) < 0.01)

    @cached_property
    def groove(self):
        datum, flanks = self.result.actual_datum_diameter / 2, {}
        for face, cone in self.faces(Part.Cone):
            low, *_, high = sorted(corners_of(face), key=lambda point: point.imag)
            if low.imag < datum < high.imag:
                z = low.real + (high - low).real * (datum - low.imag) / (high - low).imag
                flanks[round(z, 7)] = low.imag, 180 - 2 * abs(math.degrees(cone.SemiAngle))
        heights, top = sorted(flanks), self.corners.imag.max()
        floor, angle = flanks[heights[0]]
        side = self.corners[self.corners.imag > floor].real.min()
        return {
            "datum_width": heights[1] - heights[0],
            "edge_distance": (heights[0] + heights[1]) / 2 - side,
            "groove_pitch": heights[2 % len(heights)] - heights[0],
            "above_datum": top - datum,
            "below_datum": datum - floor,
            "groove_depth": top - floor,
            "groove_angle": angle,
        }

    @cached_property
    def spoke(self):
        """Two cuts across the upper one, carried on to the hub and to the rim."""
        hub, rim = self.result.actual_hub_diameter / 2, self.result.rim_inner_diameter / 2
        plain = (Part.Plane, Part.Cylinder, Part.Cone, Part.Toroid)
        skins = [face for face, surface in self._faces if not isinstance(surface, plain)]
        skins = [f for f in skins if abs(math.atan2(f.CenterOfMass.x, f.CenterOfMass.y)) < 0.3]
        radii, cuts = [hub + share * (rim - hub) for share in (0.1, 0.3)], []
        for y in radii:
            box = Part.Compound(Part.Compound(skins).slice(Vector(0, 1, 0), y))
            box = box.optimalBoundingBox(False)
            cuts.append((box.XLength, box.ZLength))
        return {
            f"spoke_{name}_{end}": np.polyval(np.polyfit(radii, sizes, 1), radius)
            for name, sizes in zip(("width", "thickness"), zip(*cuts, strict=True), strict=True)
            for end, radius in (("hub", hub), ("rim", rim))
        }


def _check_note(solid, size):
    """The face that its leader points at has that size."""
    point, value = size.ends[0], printed(size)
    if size.key == "set_screw":  # It is drilled for the tap.
        assert 0.75 * value < 2 * solid.set_screw.Radius < 0.9 * value, size
    elif size.text.startswith("R"):
        tubes = [tube.MinorRadius for _, tube in solid.faces_through(Part.Toroid, point)]
        assert approx(value, abs=1e-3) in tubes, size
    elif size.key == "bore_chamfer" and not solid.faces_through(Part.Cone, point):  # On a flat.
        at = Part.Vertex(Vector(0, point.imag, point.real))
        (face,) = (f for f, _ in solid.faces(Part.Plane) if at.distToShape(f)[0] < 1e-6)
        found = np.ptp(corners_of(face).real), abs(face.normalAt(0, 0).z)
        assert found == approx((value, math.sqrt(0.5))), size
    elif size.text.endswith("×45°"):
        cones = solid.faces_through(Part.Cone, point)
        found = [(np.ptp(corners_of(f).real), abs(cone.SemiAngle)) for f, cone in cones]
        assert approx((value, math.pi / 4), abs=1e-3) in found, size
    elif size.text.startswith(("⌀", "Tr")):
        assert solid.faces_through(Part.Cylinder, point), size
        assert size.value == approx(2 * abs(point.imag)), size
    else:
        alike = [center for center, own in solid.holes if own == approx(value, abs=1e-3)]
        assert len(alike) == int(size.text.split()[0]), size


def check_against(solid, size):
    """Diameters are those of the solid's circles, and lengths run between its corners."""
    result, ends = solid.result, size.ends
    if size.kind == "thread" or size.key in OF_THE_PROFILE:
        return
    if size.key == "center_holes":  # They are only named; the solid has none.
        return
    if size.kind == "designation":
        # A nut's major diameter exceeds the nominal by two clearances of at most 1 mm.
        assert 0 <= round(result.major_diameter - printed(size), 6) <= 2, size
        crest = (result.major_diameter, result.minor_diameter)
        assert any(np.abs(solid.corners.imag - own / 2).min() < 0.5 for own in crest), size
    elif size.key == "taper":
        cones = [cone for _, cone in solid.faces_through(Part.Cone, ends[0])]
        assert size.text.split()[-1] in [
            f"1:{1 / (2 * math.tan(abs(cone.SemiAngle))):g}" for cone in cones
        ]
    elif size.key == "bore" and result.small_end_diameter:  # In the face's plane, past a chamfer.
        assert solid.faces_through(Part.Cone, ends[0]), size
        near = solid.corners[solid.corners.imag <= (result.actual_hub_diameter or 1e9) / 2 + 1e-6]
        assert ends[0].real == approx(near.real.min()), size
        assert printed(size) == approx(2 * abs(ends[0].imag), abs=1e-3), size
    elif size.kind == "note":
        _check_note(solid, size)
    elif size.kind == "groove" or size.key == "groove_angle":
        assert printed(size) == approx(solid.groove[size.key], abs=0.006), size
    elif size.kind == "spoke":
        assert printed(size) == approx(solid.spoke[size.key], abs=0.06), size
    elif size.kind == "angle":  # From the keyway to the nearest hole.
        own = [c for c, across in solid.holes if abs(c) + across / 2 == approx(abs(ends[-1]))]
        turns = [abs(math.degrees(math.atan2(c.real, c.imag))) for c in own]
        assert size.value == approx(min(turns)) and printed(size) == int(size.value + 1e-6), size
    elif size.key == "datum_diameter":  # There the groove is as wide as the belt's datum width.
        assert solid.touches(size.value / 2, 0, result.edge_distance + result.datum_width / 2)
    elif size.key.endswith("_circle"):
        assert approx(size.value / 2) in [abs(center) for center, _ in solid.holes], size
    elif size.kind in ("diameter", "radial"):
        assert all(np.abs(solid.corners.imag - abs(end.imag)).min() < 1e-6 for end in ends), size
    elif size.kind == "axial":
        hole = [solid.set_screw.Center.z] if size.key == "set_screw_place" else []
        heights = np.append(solid.corners.real, hole + flush_joints(result))
        assert all(np.abs(heights - end.real).min() < 1e-6 for end in ends), size
    else:
        assert size.kind == "across", size
        bore = next(s for s in result.geometry.section if s.name == "bore")
        levels = [bore.at(share).imag for share in (0.5, 0.02, 0.98, 0)]  # One misses a set screw.
        assert any(all(solid.touches(e.real, e.imag, z) for e in ends) for z in levels), size


def thread_sizes(result, is_nut):
    """By the keys of the enlarged profile, from a cut along the axis of a modeled thread."""
    shape, pitch = build(result.geometry), result.pitch
    middle = shape.BoundBox.Center.z
    edges = [
        edge
        for wire in shape.slice(Vector(0, 1, 0), 0)
        for edge in wire.Edges
        if all(v.X > 0 and abs(v.Z - middle) < 1.7 * pitch for v in edge.Vertexes)
    ]
    flanks, bends, radii = [], [], []
    for edge in edges:
        first, half, last = (complex(p.z, p.x) for p in edge.discretize(3))
        radii += [first.imag, half.imag, last.imag]
        sine = abs(((half - first) / (last - first)).imag) * abs(last - first) / abs(half - first)
        if sine > 0.01:
            bends.append((half.imag, abs(last - half) / 2 / sine))
        elif abs((last - first).imag) > 0.2 * pitch:
            flanks.append((first, (last - first).real / (last - first).imag))
    flanks.sort(key=lambda flank: flank[0].real)
    a, b, c = (start.real - slope * start.imag for start, slope in flanks[:3])
    slope = flanks[0][1]
    inner, outer = min(bends)[1], max(bends)[1]
    return {
        "pitch": c - a,
        "major_diameter": 2 * max(radii),
        "minor_diameter": 2 * min(radii),
        # Where ridge and groove are equally wide.
        "pitch_diameter": (b - a - (c - a) / 2) / slope,
        "profile_angle": 2 * math.degrees(math.atan(abs(slope))),
        "root_radius": outer if is_nut else inner,
        "crest_radius": inner if is_nut else outer,
    }
