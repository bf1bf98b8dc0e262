"""Exported files, read back by other programs than those that wrote them."""

import math
import re

import ezdxf
import Part
import pytest
from FreeCAD import Vector
from measuring import TILTED, box
from meshes import closed_volume, triangles
from pytest import approx

from gostworkbench import api

THREADS = [
    (kind, thread, chamfer)
    for thread in ("Tr8x8(P2)", "Tr20x4", "Tr12x6(P3)LH", "Tr10x1.5", "Tr40x42(P7)", "Tr16x12(P4)")
    for chamfer in (0, None, 0.6)
    for kind in ("Nut", "LeadScrew")
]


def test_case_46_every_thread_is_manifold(doc, tmp_path, sample):
    for number, (kind, thread, chamfer) in enumerate(sample(THREADS, 12)):
        part = api.make(kind, {"thread": thread, "length": 10, "chamfer": chamfer})
        doc.recompute()
        for tolerance in (0.1, 0.05):
            path = tmp_path / f"part.{('stl', '3mf')[number % 2]}"
            api.export_mesh([part], path, tolerance)
            (corners,) = triangles(path)
            slack = tolerance * part.Shape.Area / 2
            assert closed_volume(corners) == approx(part.Shape.Volume, abs=slack), thread


def test_case_46_the_default_screw_is_small_and_stands_where_it_stood(doc, tmp_path):
    screw = api.make_lead_screw()
    screw.Placement = TILTED
    doc.recompute()
    api.export_mesh([screw], tmp_path / "screw.stl")
    assert (tmp_path / "screw.stl").stat().st_size < 6e6
    (corners,) = triangles(tmp_path / "screw.stl")
    assert closed_volume(corners) == approx(screw.Shape.Volume, rel=0.01)
    assert corners.mean(axis=(0, 1)) == approx(tuple(TILTED.multVec(Vector(0, 0, 100))), abs=1)


def test_case_45_a_dxf_is_flat_and_centred_with_its_keyway_up(doc, tmp_path):
    drive = api.make_chain_drive("08B-1", 17, 30, large_bore=20)
    drive.Placement = TILTED
    doc.recompute()
    wheel = api.members(drive)["LargeSprocket"]
    api.export_dxf(wheel, tmp_path / "wheel.dxf")
    contours = ezdxf.readfile(tmp_path / "wheel.dxf").modelspace()
    entities = [piece for contour in contours for piece in contour.virtual_entities()]
    assert {e.dxftype() for e in entities} == {"LINE", "ARC"}
    lines = [(e.dxf.start, e.dxf.end) for e in entities if e.dxftype() == "LINE"]
    ends = [p for line in lines for p in line]
    ends += [p for e in entities if e.dxftype() == "ARC" for p in (e.start_point, e.end_point)]
    assert {p.z for p in ends} == {0}
    tip = 12.7 * (0.48 + 1 / math.tan(math.pi / 30))
    assert 2 * max(p.magnitude for p in ends) == approx(tip, abs=0.06)
    assert any(a.y == approx(12.8) == b.y and abs(a.x - b.x) == approx(6) for a, b in lines)
    # The outline is closed: every end meets another.
    assert all(sum(p.distance(q) < 2e-3 for q in ends) == 2 for p in ends[::9])


def test_step_keeps_names_and_places_inside_a_moved_container(doc, tmp_path):
    unit = doc.addObject("App::Part", "Unit")
    unit.Placement = TILTED
    drive = api.make_chain_drive("08B-1", 9, 11, parent=unit)
    wheel = api.members(drive)["LargeSprocket"]
    wheel.Label = "Driven"
    doc.recompute()
    before = list(doc.Objects)
    api.export_step([wheel], tmp_path / "wheel.step")
    assert re.search(r"PRODUCT\('Driven'", (tmp_path / "wheel.step").read_text())
    found = Part.read(str(tmp_path / "wheel.step")).Solids[0].CenterOfMass
    assert found.distanceToPoint(TILTED.multVec(wheel.Shape.Solids[0].CenterOfMass)) < 1e-4
    assert doc.Objects == before and box(wheel.Shape).ZMin == approx(0, abs=1e-5)


@pytest.mark.parametrize("name", ["old.stl", "old.step"])
def test_a_failed_export_says_why_and_leaves_the_file(doc, tmp_path, name):
    export = api.export_mesh if name.endswith("stl") else api.export_step
    part = api.make_nut()
    (tmp_path / name).write_text("old")
    with pytest.raises(api.ParameterError, match="out of date"):
        export([part], tmp_path / name)
    doc.recompute()
    (tmp_path / f"folder-{name}").mkdir()
    with pytest.raises(api.ParameterError, match="could not be written"):
        export([part], tmp_path / f"folder-{name}")
    with pytest.raises(api.ParameterError, match=r"tolerance\) = 0: use a value from 0.001"):
        api.export_mesh([part], tmp_path / "old.stl", 0)
    assert (tmp_path / name).read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 2


def test_a_spoked_pulley_is_manifold(doc, tmp_path):
    pulley = api.make_pulley(
        "B", 320, 1, bore=40, keyway=True, bore_chamfer=None, body_type="spoked"
    )
    doc.recompute()
    api.export_mesh([pulley], tmp_path / "part.stl", 0.1)
    (corners,) = triangles(tmp_path / "part.stl")
    assert closed_volume(corners) == approx(pulley.Shape.Volume, rel=0.01)
