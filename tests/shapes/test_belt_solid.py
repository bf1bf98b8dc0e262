import itertools
import math

import Part
import pytest
from FreeCAD import Vector
from measuring import assert_settled, box, chords, inside, one_solid, texts, with_everything
from printed import table
from pytest import approx

from gostworkbench import api


def check_grooves(shape, row, diameter, count):
    wp, b, h, e, f, r, angle = (float(row[k]) for k in ("wp", "b", "h", "e", "f", "r", "angle_deg"))

    def gaps(radius):
        x, y = radius * 0.6, radius * 0.8
        metal = chords(shape, (x, y, -1), (x, y, 3000))
        return [(a[1].z, b[0].z) for a, b in itertools.pairwise(metal)]

    datum, lower = gaps(diameter / 2), gaps(diameter / 2 - 5)
    assert [top - bottom for bottom, top in datum] == approx([wp] * count)
    assert [sum(gap) / 2 for gap in datum] == approx([f + e * n for n in range(count)])
    assert math.degrees(2 * math.atan((lower[0][0] - datum[0][0]) / 5)) == approx(angle)
    for z, radius in ((f, diameter / 2 - h), (0.2, diameter / 2 + b)):
        outermost = chords(shape, (0, 0, z), (1800, 2400, z))[-1][1]
        assert math.hypot(outermost.x, outermost.y) == approx(radius)
    edges = [f for f in shape.Faces if isinstance(f.Surface, Part.Toroid)]
    assert sum(face.Surface.MinorRadius == approx(r) for face in edges) == 2 * count


@pytest.mark.parametrize(
    "row", table("pulley_grooves"), ids=lambda r: r["section"] + r["angle_deg"]
)
@pytest.mark.sweep(7)
def test_every_groove_at_both_ends_of_its_range(doc, row):
    smallest = float(row["d_over"]) + 0.5 if row["d_over"] else float(row["d_min"])
    for diameter in (smallest, float(row["d_up_to"] or 2 * smallest)):
        part = api.make_pulley(row["section"], diameter, 2, body_type="solid")
        doc.recompute()
        check_grooves(one_solid(part), row, diameter, 2)
        assert box(part.Shape).ZLength == approx(part.RimWidth.Value, abs=1e-6)


@pytest.mark.parametrize("row", [r for r in table("pulley_grooves") if not r["d_up_to"]])
@pytest.mark.sweep(3)
def test_every_section_with_every_body(doc, row):
    diameter = float(row["d_over"]) + 40
    volumes = []
    for body in ("solid", "webbed", "spoked"):
        part = api.make_pulley(
            row["section"], diameter, 3, body_type=body, bore=round(diameter / 9), keyway=True
        )
        doc.recompute()
        check_grooves(one_solid(part), row, diameter, 3)
        volumes.append(part.Shape.Volume)
    assert volumes == sorted(volumes, reverse=True)


@pytest.mark.parametrize("grooves", [1, 30])
def test_a_web_by_pappus(doc, grooves):
    solid = api.make_pulley("A", 250, grooves, body_type="solid")
    part = api.make_pulley("A", 250, grooves, hub_diameter=60, web_thickness=10)
    doc.recompute()
    width, inner = part.RimWidth.Value, part.RimInnerDiameter.Value / 2
    recess = math.pi * (inner**2 - 30**2) * (width - 10)
    holes = part.HoleCount * math.pi / 4 * part.HoleDiameter.Value**2 * 10
    fillets = 2 * 9 * (1 - math.pi / 4) * math.tau * (inner + 30)
    assert (part.BodyName, part.HoleCount > 0) == ("webbed", True)
    assert one_solid(part).Volume == approx(solid.Shape.Volume - recess - holes + fillets)


@pytest.mark.parametrize(("diameter", "body"), [(100, "solid"), (250, "webbed"), (400, "spoked")])
def test_the_body_is_chosen_by_size(doc, diameter, body):
    assert api.make_pulley("A", diameter, 2, bore=35).BodyName == body


@pytest.mark.parametrize("body", ["webbed", "spoked"])
def test_a_hub_shorter_than_the_rim(doc, body):
    part = api.make_pulley("B", 400, 6, bore=40, hub_length=60, body_type=body)
    doc.recompute()
    ((low, high),) = chords(one_solid(part), (22, 0, -1), (22, 0, 200))
    assert (low.z, high.z, part.Warnings) == (approx(30), approx(90), [])
    with pytest.raises(api.ParameterError, match="must carry"):
        api.update(part, hub_length=5)


def test_a_hub_too_small_for_spokes_is_refused(doc):
    with pytest.raises(api.ParameterError, match="too small to carry spokes"):
        api.make_pulley("B", 400, hub_diameter=1)


def check_belts(drive):
    belts = drive.Shape.Solids
    assert len(belts) == drive.BeltCount and all(belt.isValid() for belt in belts)
    (layout,) = api.add_sketches(drive)
    drive.Document.recompute()
    assert layout.Shape.Length == approx(drive.BeltLength.Value, abs=1e-5)
    middle = belts[0].CenterOfMass.z
    for point in layout.Shape.Wires[0].discretize(9):
        assert inside(belts[0], point.x, point.y, middle)
    for pulley in api.members(drive).values():
        assert one_solid(pulley).common(belts[-1]).Volume == approx(0, abs=1e-6)
        assert pulley.Shape.distToShape(belts[0])[0] < 0.011


@pytest.mark.parametrize(("section", "small", "large"), [("Z", 63, 250), ("B", 140, 280)])
@pytest.mark.sweep(2)
def test_the_belts_lie_in_their_grooves(doc, section, small, large):
    drive = api.make_belt_drive(
        3, 1450, section=section, small_diameter=small, large_diameter=large
    )
    doc.recompute()
    check_belts(drive)
    position = api.members(drive)["LargePulley"].Placement.Base
    assert position == Vector(drive.ActualCenterDistance.Value, 0, 0)


def test_an_outside_idler_is_flat_and_touches_the_back(doc):
    pulleys = [(0, 0, 160), (350, 120, 160, "outside"), (800, 0, 280)]
    drive = api.make_multi_pulley_drive(pulleys, tensioner=2, power=3)
    doc.recompute()
    assert api.members(drive)["Pulley2"].OutsideDiameter.Value == approx(
        160 - 3 / math.tan(math.pi / 9)
    )
    check_belts(drive)


def test_pulleys_come_and_go_with_their_cells(doc):
    drive = api.make_multi_pulley_drive([(0, 0, 200), (700, 0, 200), (700, 600, 200)])
    sheet = api.add_parameter_sheet(drive)
    doc.recompute()
    count = len(doc.Objects)
    sheet.set("Pulley4Role", "driven")
    sheet.set("Pulley4Y", "600")
    doc.recompute()
    assert_settled(doc)
    assert box(one_solid(api.members(drive)["Pulley4"])).Center.y == approx(600, abs=1e-3)
    sheet.set("Pulley4Role", "unused")
    doc.recompute()
    assert_settled(doc)
    assert (len(api.members(drive)), len(doc.Objects)) == (3, count + 1)  # It lies dormant.


def test_power_drives_the_grooves_and_pins_stay(doc):
    held = api.make_belt_drive(4, 1450, 2, section="A", small_diameter=125)
    free = api.make_belt_drive(1, 1450, 2)
    (_, held_sheet, data), (_, free_sheet, _) = with_everything(held), with_everything(free)
    doc.recompute()
    assert (held.BeltCount, free.BeltSection) == (3, "Z")
    held_sheet.set("Power", "7,5 kW")
    free_sheet.set("Power", "15")
    doc.recompute()
    assert_settled(doc)
    assert (held.Power, held.BeltSection, held.SmallDatumDiameter.Value) == (7.5, "A", 125)
    assert held.BeltCount == data.BeltCount == 5
    assert [box(m.Shape).ZLength for m in api.members(held).values()] == approx([4 * 15 + 20] * 2)
    assert free.BeltSection in "BC"
    assert [m.Section for m in api.members(free).values()] == [free.BeltSection] * 2
    for words in (
        "N0",
        "Table 9",
        "2 F0 K sin(α / 2); Belt drive handbooks (one source)",
        "A-",
        "GOST 1284.3-96 has replaced",
    ):
        assert words in texts(data)
