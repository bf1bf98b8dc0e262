"""A drive train in a document."""

import json
import math
from itertools import combinations
from zipfile import ZipFile

import Part
import pytest
from building_on import step
from FreeCAD import Vector
from measuring import TILTED, assert_settled, on_page, reopened
from pytest import approx

from gostworkbench import api
from gostworkbench.core.trains import planning
from gostworkbench.export import notes
from gostworkbench.objects.file_format import identity
from gostworkbench.objects.followers import drawing, pages

CONVEYOR = ["belt", ("reducer", 4, 0.96), "chain"]


@pytest.fixture
def train(doc):
    doc.UndoMode = 1
    made = api.design_drive_train(power=2.8, speed=60, stages=CONVEYOR)
    api.add_parameter_sheet(made)
    doc.recompute()
    return made


def wheels(stage):
    return list(api.members(stage).values())


def assert_true_to_its_wheels(train, power):
    """From the parts alone, as someone would who counts the teeth."""
    assert_settled(train.Document)
    belt, chain = api.members(train)["Belt1"], api.members(train)["Chain3"]
    pulleys = [pulley.DatumDiameter.Value for pulley in wheels(belt)]
    teeth = [sprocket.Teeth for sprocket in wheels(chain)]
    reduced = train.RatedSpeed * pulleys[0] / pulleys[1] / 4
    assert (chain.Speed, train.OutputSpeed) == approx((reduced, reduced * teeth[0] / teeth[1]))
    assert belt.Power == train.NeededPower == approx(power / (0.95 * 0.99 * 0.96 * 0.92 * 0.99))
    assert chain.Power == approx(power / (0.92 * 0.99))
    assert train.Passes == (belt.Passes and chain.Passes and abs(train.SpeedError) <= 4)
    driven, driving = (w.getGlobalPlacement() for w in (wheels(belt)[1], wheels(chain)[0]))
    along = driven.inverse().multVec(driving.Base)
    assert math.hypot(along.x, along.y) < 1e-6 < along.z


def test_one_cell_changes_it_all_in_one_recompute(doc, train):
    assert (train.MotorName, wheels(api.members(train)["Belt1"])[0].Bore.Value) == ("АИР100L4", 28)
    assert_true_to_its_wheels(train, 2.8)
    train.Placement = TILTED
    train.GostParameters.set("Power", "7,5")
    doc.recompute()
    assert (train.MotorName, wheels(api.members(train)["Belt1"])[0].Bore.Value) == ("АИР132M4", 38)
    assert_true_to_its_wheels(train, 7.5)


def test_what_is_set_on_a_stage_or_on_its_wheel_reaches_the_train(doc, train, tmp_path):
    belt, chain = api.members(train).values()
    step(doc, lambda: api.update(belt, small_diameter=125, large_diameter=400))
    assert (
        train.Stage1ActualRatio == approx(3.2)
        and train.Passes
        and not train.Notes[-1].count("keeps")
    )
    assert_true_to_its_wheels(train, 2.8)
    step(doc, lambda: api.update(wheels(chain)[1], hub_length=22))
    assert train.GoverningCheck == "Chain stage 3, large sprocket: Crushing of the key"
    assert not train.Passes and not chain.Passes
    doc.undo()
    doc.recompute()
    assert train.Passes
    api.update(wheels(belt)[1], bore=35)  # It is handed up, to the train's own cell.
    doc = reopened(doc, tmp_path)
    doc.recompute()
    assert doc.DriveTrain.GostParameters.Stage1Shaft == 35 == doc.DriveTrain.Shaft1Diameter.Value
    assert_true_to_its_wheels(doc.DriveTrain, 2.8)
    with pytest.raises(api.ParameterError, match="set by the formula"):
        api.update(doc.BeltDrive, power=1)


def test_a_stage_that_is_spoilt_or_cut_loose_is_not_vouched_for(doc, train):
    belt = api.members(train)["Belt1"]
    belt.SmallDiameter = 20
    doc.recompute()
    assert train.isValid() and not belt.isValid() and not train.Passes
    assert "Belt stage 1: the verdict does not cover it" in train.Warnings[0]
    belt.SmallDiameter = 0
    doc.recompute()
    assert_true_to_its_wheels(train, 2.8)
    belt.setExpression("Power", None)
    belt.Power = 1
    doc.recompute()
    assert (
        not train.Passes
        and "Its «Power» is 1, where the calculation has 3.405" in train.Warnings[0]
    )


def test_a_change_on_one_stage_makes_the_others_out_of_date(doc, train, tmp_path):
    belt, chain = api.members(train).values()
    belt.SmallDiameter, belt.LargeDiameter = 125, 450
    with pytest.raises(api.ParameterError, match="out of date"):
        api.export_dxf(wheels(chain)[1], tmp_path / "sprocket.dxf")
    with pytest.raises(api.ParameterError, match="out of date"):
        api.export_note(chain, tmp_path / "chain.docx")
    chain.setExpression("Shocks", None)
    train.GostParameters.set("Shocks", "heavy")
    doc.recompute()
    assert any("steady load, where the train has heavy shocks" in text for text in train.Warnings)
    assert api.export_dxf(wheels(chain)[1], tmp_path / "sprocket.dxf") is not None


def test_a_bad_task_marks_every_stage_and_loses_nothing(doc, train, tmp_path):
    chain = api.members(train)["Chain3"]
    data, teeth = api.add_data_sheet(wheels(chain)[1]), wheels(chain)[1].Teeth
    train.GostParameters.set("Speed", "1")
    doc.recompute()
    assert not (train.Passes or chain.Passes)
    assert "Add a" in train.getStatusString() and data.GostStatus.startswith("OUT OF DATE")
    with pytest.raises(api.ParameterError):
        api.export_step([chain], tmp_path / "chain.step")
    train.GostParameters.set("Speed", "60")
    doc.recompute()
    assert train.Passes and chain.Passes
    assert data.GostStatus.startswith("Up to date") and wheels(chain)[1].Teeth == teeth


def test_stages_come_and_go_with_their_settings(doc, train, tmp_path):
    belt = api.members(train)["Belt1"]
    api.update(wheels(belt)[1], hub_length=77)
    cells = train.GostParameters
    for alias, value in (("Stage1Kind", "муфта"), ("Stage4Kind", "chain")):
        cells.set(alias, value)
    doc.recompute()
    assert_settled(doc)
    assert list(api.members(train)) == ["Chain3", "Chain4"] and not belt.Passes
    with pytest.raises(api.ParameterError, match="no longer uses"):
        api.export_note(belt, tmp_path / "belt.docx")
    api.export_step([train], tmp_path / "train.step")
    assert len(Part.read(str(tmp_path / "train.step")).Solids) == 4
    first, second = api.members(train).values()
    assert wheels(second)[0].BoreDiameter == wheels(first)[1].BoreDiameter != 0
    api.update(train, stage1_kind="belt", stage4_kind="unused")
    doc.recompute()
    assert_true_to_its_wheels(train, 2.8)
    assert wheels(belt)[1].Shape.BoundBox.ZLength == approx(77)

    step(doc, lambda: doc.removeObject(belt.Name))
    assert not doc.findObjects(Name="Pulley") and "was deleted" in train.Warnings[0]
    step(doc, lambda: api.add_members(train) and None)
    assert_true_to_its_wheels(train, 2.8)
    assert train.Warnings == [] and wheels(api.members(train)["Belt1"])[1].HubLength.Value == 77
    step(doc, lambda: doc.removeObject(train.Name))
    assert doc.Objects == []


def test_stages_stand_where_they_are_put_clear_of_each_other_and_turn_together(doc):
    train = api.design_drive_train(1, 500, [("belt", 0.5), ("belt", 2), "chain"], motor="АИР80B4")
    api.update(train, stage2_angle=90)
    api.update(api.members(train)["Chain3"], shaft_angle=180, shaft_offset=150)
    doc.recompute()
    first, second, third = api.members(train).values()
    # The first speeds up, so its large pulley is the motor's.
    shafts = [wheels(first)[::-1], wheels(second), wheels(third)]
    centers = [[Vector(w.Placement.Base.x, w.Placement.Base.y) for w in pair] for pair in shafts]
    ways = [(driven - driver).normalize() for driver, driven in centers]
    assert [tuple(way) for way in ways] == [
        approx(w, abs=1e-9) for w in ((1, 0, 0), (0, 1, 0), (-1, 0, 0))
    ]
    assert centers[0][0].Length < 1e-9 and shafts[0][0].Bore.Value == 22
    assert third.Placement.Base.z - second.Placement.Base.z == approx(150)
    for one, other in combinations(shafts, 2):
        assert max(w.Shape.BoundBox.ZMax for w in one) < min(w.Shape.BoundBox.ZMin for w in other)
    before = [[w.Placement.Rotation for w in pair] for pair in shafts]
    api.update(train, turn=750)
    doc.recompute()
    turn = 750
    for stage, pair, rest in zip((first, second, third), shafts, before, strict=True):
        for wheel, was, angle in zip(
            pair, rest, (turn, turn * stage.OutputSpeed / stage.Speed), strict=True
        ):
            x = (was.inverted() * wheel.Placement.Rotation).multVec(Vector(1, 0, 0))
            assert (x.x, x.y) == approx(
                (math.cos(math.radians(angle)), math.sin(math.radians(angle))), abs=1e-6
            )
        turn = angle


def test_a_saved_train_keeps_its_motor_when_the_rules_change(doc, train, monkeypatch, tmp_path):
    from gostworkbench.core.declaring import remembering

    def sizes():
        return [part.Shape.Volume for part in identity.members(doc.DriveTrain)]

    before, doc = sizes(), reopened(doc, tmp_path)
    monkeypatch.setattr(planning, "SYNCHRONOUS", (3000, 1500, 1000, 750))
    remembering._result.cache_clear()
    try:
        doc.DriveTrain.touch()
        doc.recompute()
        assert doc.DriveTrain.MotorName == "АИР100L4" and sizes() == approx(before)
        assert json.loads(doc.DriveTrain.GostChoices)["is_older"]
        api.choose_again(doc.DriveTrain)
        doc.recompute()
        assert doc.DriveTrain.MotorName == "АИР100S2"
        assert_true_to_its_wheels(doc.DriveTrain, 2.8)
    finally:
        remembering._result.cache_clear()


def test_the_papers_of_a_train(doc, train, tmp_path):
    api.add_drawing(train, designation="К-7", author="Иванов")
    api.update(train, motor="АИР100S4")  # 3 kW is too little.
    doc.recompute()
    chain = api.members(train)["Chain3"]
    sheet, of_wheel = (
        " ".join(on_page(pages.template_of(drawing.drawing_of(part))))
        for part in (chain, wheels(chain)[0])
    )
    assert "К-7.03 СБ" in sheet and "train" in sheet
    assert "К-7.03.01" in of_wheel and "fails its checks" in of_wheel
    api.export_note(train, tmp_path / "note.docx")
    with ZipFile(tmp_path / "note.docx") as archive:
        assert sum(name.endswith(".png") for name in archive.namelist()) == 3
        text = archive.read("word/document.xml").decode()
    marks = ["Kinematic scheme", "torque of the shafts", "does not meet", "Stage 1. Scheme"]
    places = [text.index(words) for words in (*marks, "Stage 3. Conclusion", "List of sources")]
    assert places == sorted(places)
    listed = on_page(pages.templates_of(drawing.drawing_of(chain))[1])
    assert "К-7 РР" in listed and notes.names_of(train) == {
        "designation": "К-7",
        "author": "Иванов",
    }
    api.update(train, stage4_kind="chain")
    doc.recompute()
    assert api.add_drawing(api.members(train)["Chain4"]).Designation == "К-7.04"


def test_a_wheels_sheet_says_that_its_bought_shaft_is_not_known(doc, train):
    def marked():
        doc.recompute()
        texts = (" ".join(on_page(pages.template_of(sheet))) for sheet in sheets)
        return ["Measure the bought" in text for text in texts]

    sheets = [api.add_drawing(w) for stage in api.members(train).values() for w in wheels(stage)]
    assert marked() == [False, True, True, False]
    api.update(train, stage2_shaft=train.Shaft2Diameter.Value)
    assert marked() == [False, True, False, False]
