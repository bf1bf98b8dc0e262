"""Solids in the forms of ISO and ANSI, and cut from plate."""

import math
import random
import shutil

import FreeCAD
import Part
import pytest
from building_on import chamfer_on, chamfer_volume, element, holder
from measuring import assert_settled, box, chords, one_solid, radii, texts
from printed import DATA
from pytest import approx

from gostworkbench import api
from gostworkbench.core.chain_rules.chains import chains
from gostworkbench.core.plane.volumes import body_volume
from gostworkbench.shapes.build import build
from gostworkbench.shapes.wires import wires

FORMS = ("GOST", "ISO", "ANSI")
SMALL = ("219", "T8F", "25H", "083", "1/2 x 1/8", "1/2 x 3/32", "1/2 x 11/128")


class Pen:
    """Collects the corners that PartDesign's sprocket draws, and the middles of its edges."""

    def __init__(self):
        self.points = []

    def move(self, point):
        self.points.append(complex(*point))

    def line(self, point):
        self.points += [(self.points[-1] + complex(*point)) / 2, complex(*point)]

    def arc(self, point, radius, sweep):
        start, end = self.points[-1], complex(*point)
        half = abs(end - start) / 2
        bulge = (radius - math.sqrt(radius**2 - half**2)) * (-1j if sweep else 1j)
        self.points += [(start + end) / 2 + bulge * (end - start) / (2 * half), end]

    def close(self):
        pass


@pytest.mark.parametrize(("chain", "teeth"), [("04C", 9), ("08A", 17), ("12A", 40), ("32A", 120)])
def test_the_ansi_outline_is_partdesigns_below_the_tip_circle(chain, teeth):
    from fcsprocket.sprocket import CreateSprocket

    part = api.calculate("Sprocket", {"chain": chain, "teeth": teeth, "tooth_form": "ANSI"})
    pen, ours = Pen(), wires((part.geometry.teeth.pitch_outline,))
    CreateSprocket(pen, part.chain_pitch, teeth, part.engaging_diameter)
    # Its teeth run on to a point: it does not turn the blank to the standard's diameter.
    inside = [p for p in pen.points[:17] if abs(p) <= part.tip_diameter / 2]
    assert len(inside) >= 13
    assert max(ours.distToShape(Part.Vertex(p.real, p.imag, 0))[0] for p in inside) < 1e-6


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.sweep(3)
def test_any_chain_builds_in_any_form(form, sample):
    dice = random.Random(form)
    listed = [c for c in chains().values() if c.pitch_ratio <= 2 and c.strands <= 3]
    known = [
        c.designation for c in listed if c.plate_height and (c.strands < 2 or c.strand_spacing)
    ]
    for chain in (*SMALL, *sample(known, 120)):
        values = {
            "chain": chain,
            "teeth": dice.choice((6, 7, 9, 12, 17)),
            "tooth_form": form,
            "rim": dice.choice(("plain", "shouldered")),
            "square_sides": dice.random() < 0.3,
            "seat_play": dice.choice((0, 0, 0.05, 0.3)),
        }
        part = api.calculate("Sprocket", values)
        shape = build(part.geometry)
        assert shape.isValid() and len(shape.Solids) == 1, values
        assert 2 * max(radii(shape)) == approx(part.tip_diameter, abs=1e-6), values
        assert shape.Volume == approx(body_volume(part.geometry), rel=3e-3), values


@pytest.mark.parametrize(
    ("form", "width", "relief"), [("ISO", 11.9, 0.13 * 19.05), ("ANSI", 11.66, 19.05 / 8)]
)
def test_the_width_and_the_side_relief(doc, form, width, relief):
    part = api.make_sprocket("12A", 17, tooth_form=form)
    data, sketches = api.add_data_sheet(part), api.add_sketches(part)
    doc.recompute()
    shape, tip = one_solid(part), data.TipDiameter / 2 - 1e-6
    assert box(shape).ZLength == approx(width) == data.ToothWidth
    ((low, high),) = chords(shape, (0, -tip, -1), (0, -tip, 20))
    assert (low.z, width - high.z) == approx((relief, relief), abs=0.02)
    assert all(sketch.FullyConstrained for sketch in sketches)
    assert f"Sprocket, {part.StandardName}" in str(texts(data)) and form in part.StandardName


@pytest.mark.parametrize("form", FORMS)
def test_a_plate_is_its_outline_padded(doc, form):
    plate = {"thickness": 6, "square_sides": True, "seat_play": 0.1, "lightening_holes": 5}
    bolts = {"bolt_count": 3, "bolt_circle_diameter": 38}
    part = api.make_sprocket("08B", 30, tooth_form=form, bore=20, keyway=True, **plate, **bolts)
    outline, sketches = api.add_outline(part), api.add_sketches(part)
    doc.recompute()
    assert_settled(doc)
    assert len(outline.Shape.Wires) == 1 + 1 + 3 + 5
    area = Part.Face(outline.Shape.Wires, "Part::FaceMakerBullseye").Area
    assert one_solid(part).Volume == approx(6 * area, rel=1e-6)
    assert part.Mass == approx(6 * area * 7.85e-6, rel=6e-3)
    assert all(sketch.FullyConstrained for sketch in sketches)


def edge_at_the_tip(part):
    """Where the upper side of the tooth on -Y meets its tip."""
    spot = Part.Vertex(0, -part.TipDiameter.Value / 2, 50)
    edges = enumerate(part.Shape.Edges, 1)
    near = [(n, e) for n, e in edges if abs(e.CenterOfMass.x) < 1e-6 and e.CenterOfMass.y < -25]
    tips = [(n, e) for n, e in near if -e.CenterOfMass.y > part.PitchDiameter.Value / 2]
    return f"Edge{min(tips, key=lambda each: each[1].distToShape(spot)[0])[0]}"


@pytest.mark.parametrize("offset", [True, False])
@pytest.mark.sweep(2)
def test_what_is_built_on_it_stays_when_the_form_changes(doc, offset):
    body = doc.addObject("PartDesign::Body", "Body")
    hub = {"bore": 16, "hub_diameter": 30, "hub_length": 25, "lightening_holes": 3}
    part = api.make_sprocket("08B", 23, body=body, offset=offset, **hub)
    doc.recompute()
    user, hole = holder(part, edge_at_the_tip(part)), part.HoleDiameter.Value
    api.update(part, lightening_hole_diameter=hole - 2)
    doc.recompute()
    edges = element(part, "circle", 15, 25), element(part, "circle", hole / 2 - 1, 0)
    chamfer = chamfer_on(part, *edges)
    doc.recompute()
    for form in ("ISO", "ANSI", "GOST"):
        part.ToothForm = form
        doc.recompute()
        assert_settled(doc)
        removed = chamfer_volume(15) + chamfer_volume(hole / 2 - 1, inner=True)
        assert part.Shape.Volume - chamfer.Shape.Volume == approx(removed, rel=5e-3)
        assert user.Held[1] == [edge_at_the_tip(part)]


def test_a_drive_feeds_its_form_and_its_chain_follows(doc):
    drive = api.make_chain_drive("ПР-12,7-18,2", 9, 11, 90, tooth_form=None, real_chain=True)
    for chain, form in (("08B-1", "ISO 606"), ("ANSI 40", "ANSI B29.1")):
        api.update(drive, chain=chain)
        doc.recompute()
        assert_settled(doc)
        small, large = api.members(drive).values()
        assert (drive.StandardName, small.StandardName, large.StandardName) == (form,) * 3
        assert drive.SmallTipDiameter == small.TipDiameter
        middle = drive.Shape.BoundBox.Center.z
        assert middle == approx(small.ToothWidth.Value / 2, abs=0.01)


def test_a_saved_drive_keeps_gost_until_it_is_told(doc, tmp_path):
    saved = FreeCAD.openDocument(shutil.copy(DATA / "format-2.FCStd", tmp_path))
    drive = next(obj for obj in saved.Objects if getattr(obj, "GostKind", "") == "ChainDrive")
    wheels = api.members(drive).values()
    volumes = [wheel.Shape.Volume for wheel in wheels]
    for obj in (drive, *wheels):
        obj.touch()
    saved.recompute()
    assert [wheel.Shape.Volume for wheel in wheels] == approx(volumes, rel=1e-9)
    api.update(drive, tooth_form="ISO")
    saved.recompute()
    assert [wheel.StandardName for wheel in wheels] == ["ISO 606"] * 2
