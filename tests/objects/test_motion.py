"""The real chain, and turning a drive."""

import math
from itertools import pairwise

import FreeCAD
import pytest
from FreeCAD import Vector
from measuring import assert_settled, inside
from pytest import approx

from gostworkbench import api


def angle(obj):
    x = obj.Placement.Rotation.multVec(Vector(1, 0, 0))
    return math.degrees(math.atan2(x.y, x.x))


@pytest.mark.parametrize(
    ("chain", "small", "large"), [("16B-1", 19, 57), ("08B-2", 9, 14), ("428", 13, 13)]
)
def test_the_chain_is_closed_and_seated(chain, small, large):
    for turn in range(-100, 400, 7):
        values = {"chain": chain, "small_teeth": small, "large_teeth": large, "turn": turn}
        drive = api.calculate("ChainDrive", values | {"real_chain": True})
        rollers, pitch = drive.geometry.rollers, drive.geometry.sizes.pitch
        steps = [abs(b - a) for a, b in pairwise((*rollers, rollers[0]))]
        assert len(steps) == drive.links and steps == approx([pitch] * drive.links, rel=2e-3)
        assert drive.members[1].angle == approx(
            api.calculate("ChainDrive", values).members[1].angle, abs=0.7
        )


@pytest.mark.parametrize(("chain", "turn"), [("12B-1", 13), ("08B-2", 200)])
@pytest.mark.sweep(2)
def test_no_link_overlaps_a_tooth(doc, chain, turn):
    drive = api.make_chain_drive(chain, 9, 13, 130, real_chain=True, turn=turn)
    doc.recompute()
    links = drive.Shape.childShapes()
    assert len(links) == drive.Links and links[0].isPartner(links[2]) and links[1].isValid()
    for wheel in api.members(drive).values():
        tip, center, seated = wheel.TipDiameter.Value / 2, wheel.Placement.Base, 0
        for solid in drive.Shape.Solids:
            way = solid.BoundBox.Center - center
            is_roller = solid.BoundBox.DiagonalLength < 1.7 * wheel.ChainPitch.Value
            is_checked = is_roller or (turn == 200 and way.y > 0)  # Plates: half a wheel.
            if math.hypot(way.x, way.y) < tip + 7 and is_checked:
                assert solid.common(wheel.Shape).Volume < 1e-6
                seated += abs(math.hypot(way.x, way.y) - wheel.PitchDiameter.Value / 2) < 1e-4
        assert seated >= 4


@pytest.mark.parametrize("kind", ["ChainDrive", "BeltDrive", "BeltLayout"])
def test_turning_moves_the_wheels_and_builds_nothing(doc, kind):
    values = {
        "ChainDrive": {"small_teeth": 15, "large_teeth": 30, "real_chain": True},
        "BeltDrive": {"small_diameter": 140, "large_diameter": 280},
        "BeltLayout": {"pulley2_diameter": 320},
    }
    drive = api.make(kind, values[kind])
    doc.recompute()
    wheels = list(api.members(drive).values())[:2]
    before, shapes = list(map(angle, wheels)), [obj.Shape.Solids[0] for obj in (drive, *wheels)]
    api.update(drive, turn=48)
    doc.recompute()
    assert_settled(doc)
    assert [angle(w) - old for w, old in zip(wheels, before, strict=True)] == approx(
        [48, 24], abs=1e-3
    )
    assert all(
        obj.Shape.Solids[0].isPartner(s) for obj, s in zip((drive, *wheels), shapes, strict=True)
    )


@pytest.mark.parametrize(("thread", "travel"), [("Tr20x4", -1), ("Tr20x8(P4)LH", 2)])
@pytest.mark.sweep(2)
def test_a_turned_screw_moves_its_nut_in_mesh(doc, thread, travel):
    pair = api.make_screw_pair(thread, 24, nut_length=8, turn=90, load=100)
    doc.recompute()
    screw, nut = api.members(pair).values()
    assert (angle(screw), nut.Placement.Base.z) == approx((90, 8 + travel))
    for step in range(8):
        point = 9 * math.cos(step), 9 * math.sin(step), 10.6 + travel + step / 3.1
        assert inside(screw.Shape, *point) != inside(nut.Shape, *point)


def test_designed_drives_follow_their_load(doc):
    drive = api.design_chain_drive(power=5.5, speed=300, ratio=3, small_bore=None)
    pair = api.design_screw_pair(
        load=20000, stroke=200, ends="fixed-free", speed=None, modeled=False
    )
    sheets = [api.add_parameter_sheet(each) for each in (drive, pair)]
    doc.recompute()
    small, nut = api.members(drive)["SmallSprocket"], api.members(pair)["Nut"]
    assert (small.Chain, small.Teeth, small.BoreDiameter.Value) == ("ПР-19,05-31,8", 23, 36)
    assert drive.Passes and small.KeyCrushing <= 110
    assert (nut.Thread, nut.ActualOuterDiameter.Value, pair.Passes) == ("Tr28x5", 41, True)
    sheets[0].set("Power", "11")
    sheets[1].set("Load", "40000")
    doc.recompute()
    assert_settled(doc)
    assert (small.Chain, drive.Passes, pair.Passes) == ("ПР-25,4-60", True, True)
    assert nut.MajorDiameter.Value > 36
    api.update(drive, **api.pinning(api.find_chain_drives(power=11, speed=300, ratio=3)[2]))
    doc.recompute()
    assert small.ChainStrands == 2 and drive.Passes


@pytest.mark.parametrize("way", ["script", "cell", "reopened"])
def test_a_screw_turns_more_than_once(doc, tmp_path, way):
    pair = api.make_screw_pair("Tr20x4", 100, nut_position=40, modeled=False)
    if way == "cell":
        api.add_parameter_sheet(pair)
    api.update(pair, turn=900)
    doc.recompute()
    if way == "reopened":
        doc.saveCopy(str(tmp_path / "turned.FCStd"))
        other = FreeCAD.openDocument(str(tmp_path / "turned.FCStd"))
        pair = other.getObject(pair.Name)
        pair.touch()
        other.recompute()
    assert pair.Turn == FreeCAD.Units.Quantity("900 deg")
    assert api.members(pair)["Nut"].Placement.Base.z == pytest.approx(40 - 2.5 * 4)
