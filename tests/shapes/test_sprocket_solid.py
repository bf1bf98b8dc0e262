import math

import Part
import pytest
from FreeCAD import Vector
from measuring import assert_settled, box, chords, inside, one_solid, radii, through_step
from pytest import approx

from gostworkbench import api
from gostworkbench.core.chain_rules.chains import chains


def flats(shape):
    faces = [f for f in shape.Faces if isinstance(f.Surface, Part.Plane)]
    return sorted(round(f.Surface.Position.z, 6) for f in faces if abs(f.Surface.Axis.z) > 0.99)


def distinct_chains():
    found = {}
    for c in chains().values():
        sizes = (
            c.pitch,
            c.roller_diameter,
            c.inner_width,
            c.plate_height,
            c.strands,
            c.strand_spacing,
        )
        if c.pitch_ratio <= 2:
            found.setdefault(sizes, c)
    return list(found.values())


def missing_sizes(chain):
    return {
        "plate_height": None if chain.plate_height else 0.95 * chain.pitch,
        "strand_spacing": None if chain.strand_spacing else 1.2 * chain.pitch,
    }


@pytest.mark.parametrize(("teeth", "step", "step_files"), [(6, 12, 9), (17, 23, 5), (120, 300, 4)])
@pytest.mark.sweep(3)
def test_every_chain_is_one_solid(doc, sample, tmp_path, teeth, step, step_files):
    listed = sample(distinct_chains(), step)
    # STEP takes minutes for thousands of faces, so large wheels go with one strand only.
    exported = sample([c for c in listed if teeth < 100 or c.strands == 1], step_files)
    for chain in listed:
        part = api.make_sprocket(chain.designation, teeth, **missing_sizes(chain))
        doc.recompute()
        shape = one_solid(part)
        heights = flats(shape)
        assert len(heights) == len(set(heights)) == 2 * chain.strands, chain
        assert (heights[0], heights[-1]) == (0, part.OverallWidth.Value)
        assert 2 * max(radii(shape)) == approx(part.TipDiameter.Value, abs=1e-6)
        if chain in exported:
            back = through_step(shape, tmp_path)
            assert back.isValid() and len(back.Solids) == 1, chain
            assert (len(back.Faces), back.Volume) == (
                len(shape.Faces),
                approx(shape.Volume, rel=1e-5),
            )
        doc.removeObject(part.Name)


@pytest.mark.parametrize("offset", [True, False])
def test_case_3_the_solid_measures_what_the_table_says(doc, sample, offset):
    part = api.make_sprocket("ПР-25,4-60", 19, offset=offset)
    data = api.add_data_sheet(part)
    doc.recompute()
    shape = one_solid(part)
    (across,) = chords(shape, (0, 100, 7.3), (0, -100, 7.3))
    assert 2 * across[0].y == approx(data.RootDiameter, abs=0.005) == 138.26
    assert -2 * across[1].y == approx(165.7) == data.TipDiameter
    assert box(shape).ZLength == approx(14.6, abs=1e-6) == data.ToothWidth
    (tip,) = chords(shape, (0, -82.849999, -1), (0, -82.849999, 20))
    assert tip[1].z - tip[0].z == approx(14.6 - 0.4 * 15.88, abs=0.01)

    seats = [f for f in shape.Faces if abs(getattr(f.Surface, "Radius", 0) - 8.0297) < 1e-6]
    top = [f for f in seats if abs(f.Surface.Center.x) < 1]
    bottom = [f for f in seats if f.Surface.Center.y < -75]
    caliper = Part.Compound(top).distToShape(Part.Compound(bottom))[0]
    assert caliper == approx(data.GreatestChord, abs=0.01)

    for index in sample(range(19), 9):
        angle = math.pi / 2 + math.tau * index / 19
        center = Vector(math.cos(angle), math.sin(angle), 0) * (25.4 / math.sin(math.pi / 19) / 2)
        axis = Part.makeLine(center + Vector(0, 0, -1), center + Vector(0, 0, 16))
        assert shape.distToShape(axis)[0] == approx(15.88 / 2 + 0.0897, abs=1e-4)


@pytest.mark.parametrize("teeth", [7, 25])
def test_the_volume_equals_a_blank_cut_by_the_outline(doc, teeth):
    part = api.make_sprocket("08B-2", teeth, rim="shouldered")
    (_, section), outline = api.add_sketches(part), api.add_outline(part)
    doc.recompute()
    blank = Part.Face(section.Shape.Wires[0]).revolve(Vector(), Vector(0, 0, 1), 360)
    # One pitch of it, to spare the boolean.
    wedge = Part.makeCylinder(200, 100, Vector(0, 0, -50), Vector(0, 0, 1), 360 / teeth)
    wedge.rotate(Vector(), Vector(0, 0, 1), 90)
    prism = Part.Face(outline.Shape.Wires[0]).extrude(Vector(0, 0, 60))
    prism.translate(Vector(0, 0, -20))
    expected = teeth * blank.common(wedge).common(prism).Volume
    assert one_solid(part).Volume == approx(expected, rel=1e-5)


@pytest.mark.parametrize("values", [{"teeth": 6}, {"teeth": 11, "offset": False}])
@pytest.mark.sweep(2)
def test_the_kernels_full_check(doc, values):
    part = api.make_sprocket(**values)
    doc.recompute()
    assert one_solid(part).check(True) is None


def test_300_pointed_teeth(doc):
    part = api.make_sprocket("08A", 300)
    doc.recompute()
    assert "come to a point" in part.Warnings[0]
    assert 2 * max(radii(one_solid(part))) == approx(part.TipDiameter.Value)


def test_case_2_one_sprocket_through_many_counts(doc):
    part = api.make_sprocket("08A", 9)
    volumes = {}
    for teeth in (9, 17, 18, 35, 36, 120, 36, 35, 18, 17, 9):
        part.Teeth = teeth
        doc.recompute()
        volume = one_solid(part).Volume
        assert volumes.setdefault(teeth, volume) == volume
        disc = math.pi / 4 * part.ToothWidth.Value
        assert disc * part.RootDiameter.Value**2 < volume < disc * part.PitchDiameter.Value**2


def test_strands_and_shoulders(doc):
    part = api.make_sprocket("8Н-25,4", 15, rim="shouldered", shoulder_width=5)
    doc.recompute()
    shape = one_solid(part)
    rows = chords(shape, (0, -50, -20), (0, -50, 300))
    assert [high.z - low.z for low, high in rows] == approx([13.4] * 8)
    assert [low.z for low, _ in rows] == approx([29.29 * n for n in range(8)], abs=0.05)
    assert (flats(shape)[0], flats(shape)[-1]) == (-5, 218.4 + 5)
    (floor,) = chords(shape, (0, 0, 21), (100, 0, 21))
    assert 2 * floor[1].x == approx(88) == part.RimDiameter.Value


@pytest.mark.parametrize(("hub", "bottom"), [("one side", 0), ("both sides", (11.7 - 40) / 2)])
@pytest.mark.sweep(2)
def test_hub_bore_keyway_and_bolts(doc, hub, bottom):
    bare = api.make_sprocket(teeth=25)
    sizes = {"hub_diameter": 50, "hub_length": 40, "bolt_count": 5, "bolt_hole_diameter": 8}
    part = api.make_sprocket(teeth=25, bore=30, keyway=True, hub=hub, **sizes)
    doc.recompute()
    shape = one_solid(part)
    slot = 8 * 18.3 - 4 * math.sqrt(15**2 - 16) - 15**2 * math.asin(4 / 15)
    change = math.pi * (25**2 * (40 - 11.7) - 15**2 * 40 - 5 * 16 * 11.7) - slot * 40
    assert shape.Volume - bare.Shape.Volume == approx(change, rel=1e-6)
    assert (box(shape).ZMin, box(shape).ZLength) == approx((bottom, 40), abs=1e-6)
    assert not inside(shape, 3.9, 18.2, 5) and inside(shape, 0, 18.4, 5)


def test_the_outline_pads_and_exports_with_true_arcs(doc, tmp_path):
    import Import

    part = api.make_sprocket("08B", 17, bore=20, keyway=True)
    outline = api.add_outline(part)
    body = doc.addObject("PartDesign::Body", "Body")
    body.addObject(outline)
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = outline, 3
    part.Teeth = 21
    doc.recompute()
    assert_settled(doc)
    section = Part.Face(part.Shape.slice(Vector(0, 0, 1), 3.5), "Part::FaceMakerBullseye")
    assert one_solid(pad).Volume == approx(3 * section.Area, rel=1e-5)

    path = tmp_path / "outline.dxf"
    Import.writeDXFObject([outline], str(path))
    lines = [line.strip() for line in path.read_text().split("ENTITIES")[1].splitlines()]
    assert (lines.count("ARC"), lines.count("LINE")) == (21 * 7 + 1, 21 * 3 + 3)
    assert "SPLINE" not in lines


def test_a_chain_drive_stands_in_place(doc):
    drive = api.make_chain_drive("08B-1", 17, 45, 500, large_bore=30)
    drive.Placement.Base = Vector(0, 0, 10)
    sheet = api.add_parameter_sheet(drive)
    sheet.set("LargeTeeth", "51")
    doc.recompute()
    assert_settled(doc)
    small, large = api.members(drive).values()
    assert (small.Teeth, large.Teeth, large.Chain, large.KeywayWidth.Value) == (17, 51, "08B-1", 8)
    assert drive.Links == 114
    distance = drive.ActualCenterDistance.Value
    assert tuple(one_solid(small).CenterOfMass) == approx((0, 0, 13.55), abs=1e-3)
    assert tuple(large.Placement.Base) == approx((distance, 0, 10))
    assert drive.Shape.Length == approx(114 * 12.7, rel=2e-3)
