"""Chains that speed up or have idlers, in a document."""

import math

import Part
import pypdf
import pytest
from measuring import assert_settled
from pytest import approx

from gostworkbench import api

ROWS = [(0, 0, 11), (75, -25, 9, "outside"), (170, -20, 17), (90, 90, 9, "inside")]


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages).split())


@pytest.mark.parametrize(("turn", "tensioner"), [(13, None), (200, 0), (-77, 4)])
@pytest.mark.sweep(3)
def test_no_roller_overlaps_a_tooth_and_the_seated_ones_touch_the_root(doc, turn, tensioner):
    drive = api.make_multi_sprocket_drive(
        ROWS, chain="08B-1", real_chain=True, turn=turn, tensioner=tensioner, offset=False
    )
    doc.recompute()
    assert len(drive.Shape.childShapes()) == drive.Links
    rollers = [s for s in drive.Shape.Solids if s.BoundBox.XLength == approx(8.51, abs=0.1)]
    rollers = [s for s in rollers if s.BoundBox.YLength == approx(8.51, abs=0.1)]
    assert len(rollers) == drive.Links
    for wheel in api.members(drive).values():
        seated = 0
        for roller in rollers:
            middle = roller.CenterOfMass
            way = middle - wheel.Placement.Base
            radius = math.hypot(way.x, way.y)
            if radius < wheel.TipDiameter.Value / 2 + 4.3:
                gap = Part.Vertex(middle).distToShape(wheel.Shape)[0] - 8.51 / 2
                assert gap > -1e-6
                if radius < wheel.PitchDiameter.Value / 2 + 1e-4:
                    seated += 1
                    assert gap < 0.1  # The seat is that much wider than the roller.
        assert seated >= 2


def test_it_follows_its_cells_and_its_sprockets(doc, tmp_path):
    drive = api.make_multi_sprocket_drive(
        ROWS[:3], chain="08B-1", power=0.2, speed=300, sprocket1_bore=None, sprocket2_bore=10
    )
    sheet = api.add_parameter_sheet(drive)
    api.add_drawing(drive, designation="K", language="en")
    doc.recompute()
    first, idler, last = api.members(drive).values()
    assert first.KeywayWidth.Value and idler.BoreDiameter.Value == 10 and not idler.Keyway
    api.update(last, teeth=19, bore=16)
    for alias, value in (("Role", "inside"), ("X", "90"), ("Y", "90"), ("Teeth", "9")):
        sheet.set(f"Sprocket4{alias}", value)
    doc.recompute()
    assert_settled(doc)
    assert (drive.Sprocket3Teeth, drive.OutputBore.Value) == (19, 16)
    assert drive.OutputSpeed == approx(300 * 11 / 19)
    api.add_members(drive)
    doc.recompute()
    assert list(api.members(drive)) == [f"Sprocket{n}" for n in (1, 2, 3, 4)]
    api.export_step([drive], tmp_path / "drive.step")
    assert len(Part.read(str(tmp_path / "drive.step")).Solids) == 4
    api.export_project([drive], tmp_path / "drive.pdf", "en")
    text = text_of(tmp_path / "drive.pdf")
    for name in ("Driving sprocket", "Tensioning sprocket 2", "Guide sprocket 4", "Conclusion"):
        assert name in text


def test_the_papers_of_a_step_up_name_the_large_sprocket_as_the_driver(doc, tmp_path):
    drive = api.design_chain_drive(power=1, speed=200, ratio=0.5)
    api.add_drawing(drive, language="en")
    doc.recompute()
    assert (drive.Ratio, drive.OutputSpeed, drive.Passes) == (0.5, 400, True)
    api.export_project([drive], tmp_path / "drive.pdf", "en")
    text = text_of(tmp_path / "drive.pdf")
    assert "Item 2 drives, clockwise" in text and "large sprocket, driving" in text
    assert "Large sprocket (driving sprocket)" in text
