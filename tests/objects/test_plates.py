"""The flat DXF, read back by ezdxf; and ranges of sizes."""

import math

import ezdxf
import FreeCAD
import numpy as np
import Part
import pypdf
import pytest
from FreeCAD import Placement, Rotation, Vector
from measuring import assert_settled
from pytest import approx

from gostworkbench import api
from gostworkbench.export.ranges import read_sizes
from gostworkbench.objects.kinds import KINDS

TILTED = Placement(Vector(40, -70, 15), Rotation(30, 50, 70))


def read(path):
    """Each contour as points along it, the largest first."""
    found = []
    for line in ezdxf.readfile(path).modelspace():
        assert line.dxftype() == "POLYLINE" and line.is_closed
        points = []
        for piece in line.virtual_entities():
            is_arc = piece.dxftype() == "ARC"
            points += piece.flattening(1e-4) if is_arc else (piece.dxf.start, piece.dxf.end)
        found.append(np.array([complex(p.x, p.y) for p in points]))
    return sorted(found, key=lambda points: -np.ptp(points.real))


def circles(contours):
    """Centre and diameter."""
    middles = [complex(*((a.min() + a.max()) / 2 for a in (c.real, c.imag))) for c in contours]
    return [
        (round(m.real, 2) + 0, round(m.imag, 2) + 0, round(2 * abs(c - m).mean(), 2))
        for c, m in zip(contours, middles, strict=True)
    ]


def tips(contour, teeth=19):
    """Against Table 1 of GOST 591-69 for 08B-1."""
    return 2 * abs(contour).max() - 12.7 * (0.48 + 1 / math.tan(math.pi / teeth))


def in_body(doc, radius=12, at=(0, 0), height=50, **values):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make_sprocket("08B-1", 19, body=body, **values)
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height, hole.Placement.Base = radius, height, Vector(*at, -1)
    doc.recompute()
    return body, part


@pytest.mark.parametrize("given", ["part", "body", "link", "cut", "mirror"])
@pytest.mark.sweep(3)
def test_case_100_the_users_cuts_are_in_the_file(doc, tmp_path, given):
    body, part = in_body(doc)
    body.Placement, holes = TILTED, [(0, 0, 24)]
    solid = {"part": part, "body": body}.get(given)
    if given == "link":
        solid = doc.addObject("App::Link", "Link")
        solid.LinkedObject, solid.Placement = body, TILTED.inverse()
    elif given == "cut":
        solid, drill = doc.addObject("Part::Cut", "Cut"), doc.addObject("Part::Cylinder", "Drill")
        drill.Radius, drill.Placement = 3, TILTED.multiply(Placement(Vector(20, 5, -1), Rotation()))
        solid.Base, solid.Tool, solid.Placement = body, drill, TILTED
        holes.append((20, 5, 6))
    elif given == "mirror":
        solid = doc.addObject("Part::Mirroring", "Mirror")
        solid.Source, solid.Normal = body, Vector(1, 0, 0)
    doc.recompute()
    for each in (solid, *[part] * (given == "cut")):
        assert api.export_dxf(each, tmp_path / "a.dxf") == []
        teeth, *inner = read(tmp_path / "a.dxf")
        assert tips(teeth) == approx(0, abs=0.06) and circles(inner) == holes
    (outer, *_) = ezdxf.readfile(tmp_path / "a.dxf").modelspace()
    assert (
        len(outer.vertices) <= 19 * 10 and sum(bool(v.dxf.bulge) for v in outer.vertices) > 19 * 5
    )


def test_a_part_that_is_not_flat_warns_and_keeps_only_what_goes_through(doc, tmp_path):
    for values in ({"hub": "one side", "bore": 15}, {"chain": "08B-2", "bore": 15}):
        part = api.make_sprocket(**{"chain": "08B-1", "teeth": 19} | values)
        (warning,) = api.export_dxf(part, tmp_path / "a.dxf")
        assert "not a flat plate" in warning
    # A blind pocket, deeper than half of the plate, around a smaller bore; and one at the rim.
    for radius, at in ((12, (0, 0)), (3, (0, 33))):
        body, _ = in_body(doc, radius, at, height=7, bore=10)
        assert len(api.export_dxf(body, tmp_path / "b.dxf")) == 1
        teeth, *inner = read(tmp_path / "b.dxf")
        assert circles(inner) == [(0, 0, 10)]
        assert 2 * abs(teeth).min() == approx(12.7 / math.sin(math.pi / 19) - 8.65, abs=0.1)


@pytest.mark.parametrize("with_cuts", [False, True])
@pytest.mark.sweep(2)
def test_a_kerf_moves_every_contour_half_of_it_off_the_metal(doc, tmp_path, with_cuts):
    values = {"bore": 20, "keyway": True}
    part = in_body(doc, 3, (0, -20), **values)[0] if with_cuts else api.make_sprocket(**values)
    for name, kerf in (("a", 0), ("b", "0,4 мм")):
        api.export_dxf(part, tmp_path / f"{name}.dxf", kerf=kerf)
    plain, moved = read(tmp_path / "a.dxf"), read(tmp_path / "b.dxf")
    assert len(plain) == len(moved) == 2 + with_cuts
    for way in (np.max, np.min):
        assert way(abs(moved[0])) - way(abs(plain[0])) == approx(0.2, abs=0.001)
    assert (moved[1].imag.min(), moved[1].imag.max()) == approx((-9.8, 12.6), abs=0.001)
    assert circles(moved[2:]) == [(0, -20, 5.6)] * with_cuts
    with pytest.raises(api.ParameterError, match="too narrow"):
        api.export_dxf(api.make_sprocket(bore=3), tmp_path / "a.dxf", kerf=4)


def test_a_stale_body_and_a_stranger_are_refused(doc, tmp_path):
    _, part = in_body(doc)
    doc.Hole.Radius = 5
    for given, reason in ((part, "out of date"), (doc.addObject("Part::Box", "Box"), "a sprocket")):
        with pytest.raises(api.ParameterError, match=reason):
            api.export_dxf(given, tmp_path / "a.dxf")


def test_a_range_writes_what_it_can_and_leaves_the_document(doc, tmp_path):
    _, part = in_body(doc, 5, bore=8)
    api.add_parameter_sheet(part).set("Teeth", "=10 + 9")
    api.add_data_sheet(part)
    doc.recompute()
    before = doc.Content, doc.UndoCount, set(FreeCAD.listDocuments())
    report = api.export_range(
        part, "teeth", [9, 2, 30], tmp_path / "out" / "{chain}_z{teeth:02d}.dxf"
    )
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [
        "08B-1_z09.dxf",
        "08B-1_z30.dxf",
    ]
    assert list(report.failed) == [2] and "from 6 to 300" in report.failed[2]
    for path, teeth in zip(report.written, (9, 30), strict=True):
        outer, *inner = read(path)
        assert tips(outer, teeth) == approx(0, abs=0.06) and circles(inner) == [(0, 0, 10)]
    assert before == (doc.Content, doc.UndoCount, set(FreeCAD.listDocuments()))
    assert FreeCAD.ActiveDocument is doc
    assert_settled(doc)


def test_a_size_that_cannot_be_built_does_not_spoil_the_next(doc, tmp_path):
    pulley = api.make_pulley("A", 100, 1, bore=40)
    doc.recompute()
    report = api.export_range(
        pulley, "datum_diameter", "30; 125", tmp_path / "d{datum_diameter}.step"
    )
    assert list(report.failed) == ["30"]
    box = Part.read(str(tmp_path / "d125.step")).optimalBoundingBox()
    assert box.XLength == approx(125 + 2 * 3.3, abs=0.01)


def test_a_range_of_a_drive_as_papers_can_be_cancelled(doc, tmp_path):
    drive = api.make_chain_drive("08B-1", 15, 30)
    api.add_drawing(drive, designation="AB.77")
    doc.recompute()
    pattern = tmp_path / "{large_teeth}.pdf"
    report = api.export_range(drive, "large_teeth", [41, 50], pattern, progress=lambda n, _: n < 1)
    assert report.cancelled and report.written == [str(tmp_path / "41.pdf")]
    text = " ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "41.pdf").pages)
    assert "AB.77" in text and "41" in text and drive.LargeToothCount == 30


@pytest.mark.parametrize(
    ("name", "pattern", "reason"),
    [
        ("teeth", "same.dxf", "one name"),
        ("teeth", "{tooth}.dxf", "no parameter"),
        ("teeth", "{teeth.dxf", "braces"),
        ("teeth", "{teeth}.doc", ".step"),
        ("tooth", "{teeth}.dxf", "nearest are: .*teeth"),
    ],
)
def test_a_bad_request_writes_nothing(doc, tmp_path, name, pattern, reason):
    part = api.make_sprocket()
    doc.recompute()
    with pytest.raises(api.ParameterError, match=reason):
        api.export_range(part, name, [9, 10], tmp_path / pattern)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "typed", "sizes"),
    [
        ("teeth", "9..12", [9, 10, 11, 12]),
        ("teeth", "9-13 step 2, 20,21", [9, 11, 13, 20, 21]),
        ("bore", "10…11 шаг 0,5; 5/8 in, 12,7", [10, 10.5, 11, 15.875, 12.7]),
        ("chain", "08B-1; ПР-19,05-3180", ["08B-1", "ПР-19,05-3180"]),
    ],
)
def test_sizes_as_they_are_typed(name, typed, sizes):
    field = KINDS["Sprocket"].inputs[name]
    assert list(map(field.read, read_sizes(field, typed))) == sizes


@pytest.mark.parametrize(
    ("size", "corner", "kerf"),
    [
        ((0.8, 50), (-0.4, -55), 1),
        ((15, 0.25), (5, 0), 0.3),
        ((15, 1), (5, 0), 1.05),
        ((0.25, 50), (0, -55), 0.3),
    ],
)
@pytest.mark.sweep(3)
def test_a_slot_that_the_kerf_would_close_is_refused(doc, tmp_path, size, corner, kerf):
    cut, slot = doc.addObject("Part::Cut", "Cut"), doc.addObject("Part::Feature", "Slot")
    slot.Shape = Part.makeBox(*size, 20, Vector(*corner, -5))
    cut.Base, cut.Tool = api.make_sprocket("08B-1", 19, bore=15, keyway=True), slot
    doc.recompute()
    with pytest.raises(api.ParameterError, match="too narrow"):
        api.export_dxf(cut, tmp_path / "a.dxf", kerf=kerf)
    assert api.export_dxf(cut, tmp_path / "a.dxf", kerf=0.15) == []


@pytest.mark.parametrize(
    "values", [{"teeth": 6}, {"teeth": 120}, {"bore": 17, "bore_shape": "hex"}]
)
@pytest.mark.parametrize("form", ["GOST", "ISO", "ANSI"])
@pytest.mark.sweep(3)
def test_a_plasmas_kerf_suits_every_tooth(doc, tmp_path, values, form):
    part = api.make_sprocket("12B-1", tooth_form=form, **values)
    api.export_dxf(part, tmp_path / "a.dxf", kerf=2)
    teeth = read(tmp_path / "a.dxf")[0]
    assert 2 * abs(teeth).min() == approx(part.RootDiameter.Value + 2, abs=0.02)


def test_case_100_a_sprocket_that_is_a_bodys_base_feature(doc, tmp_path):
    part, body = api.make_sprocket("08B-1", 19), doc.addObject("PartDesign::Body", "Body")
    body.BaseFeature = part
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Placement.Base = 4, Vector(25, 0, -1)
    doc.recompute()
    api.export_dxf(part, tmp_path / "a.dxf")
    assert circles(read(tmp_path / "a.dxf")[1:]) == [(25, 0, 8)]


def test_a_range_of_a_drives_wheel_keeps_its_chain(doc, tmp_path):
    wheel = api.members(api.design_chain_drive(3, 500, 2))["SmallSprocket"]
    doc.recompute()
    report = api.export_range(wheel, "teeth", [13, 70], tmp_path / "{chain}_z{teeth}.dxf")
    assert report.written[0].endswith("ПР-12,7-18,2_z13.dxf")
    for path, teeth in zip(report.written, (13, 70), strict=True):
        assert tips(read(path)[0], teeth) == approx(0, abs=0.06)
