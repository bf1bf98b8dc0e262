"""The panels of a drive train, of its stages and of their wheels."""

import FreeCAD
from measuring import assert_settled
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.file_format import identity


def state(train):
    parts = (train, *identity.members(train))
    return [(p.Name, api.parameters(p), p.Placement.Matrix.A, p.Shape.Volume) for p in parts]


def test_a_stages_panel_shows_the_whole_train_and_cancel_takes_it_back(user):
    panel = user.run("DriveTrain")
    user.type("power", "2.8")
    user.type("speed", "0.1")
    assert "Add" in user.error("speed") and "1410" not in panel.shafts.text()
    user.type("speed", "60")
    assert "1410" in panel.shafts.text()
    user.ok()
    doc = FreeCAD.ActiveDocument
    train, before = doc.DriveTrain, state(doc.DriveTrain)
    belt, chain = api.members(train).values()

    panel = user.open(belt)
    user.type("small_diameter", "125")
    user.type("large_diameter", "400")
    panel.preview()
    assert panel.verdict.text().startswith("Passes")
    assert chain.Speed == approx(1410 / 3.2 / train.Stage2ActualRatio)
    user.cancel()
    assert state(train) == before

    panel = user.open(train)
    user.widget("stage3_kind").setCurrentIndex(0)
    panel.preview()
    assert list(api.members(train)) == ["Belt1", "Belt3"]
    user.cancel()
    assert state(train) == before
    assert_settled(doc)
