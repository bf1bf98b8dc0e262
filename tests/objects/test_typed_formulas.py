"""A formula in the place of a value, in the makers and in `update`."""

import FreeCAD
import pytest
from measuring import assert_settled
from pytest import approx

from gostworkbench import api


@pytest.fixture
def sizes(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sizes")
    for cell, alias, text in (("A1", "Load", "=2 kW"), ("A2", "Shaft", "20"), ("A3", "Count", "9")):
        sheet.set(cell, text)
        sheet.setAlias(cell, alias)
    return sheet


def test_a_maker_binds_it(doc, sizes):
    drive = api.make_belt_drive("=Sizes.Load * 2", 1000, 2)
    part = api.make_sprocket(bore="=Sizes.Shaft", hub_diameter="=Bore * 2", hub_length=30)
    assert api.calculate("Sprocket", {"teeth": "=Sizes.Count + 8"}).tooth_count == 17
    sizes.set("Load", "=1.5 kW")
    sizes.set("Shaft", "25")
    doc.recompute()
    assert (drive.Power, part.ActualHubDiameter.Value) == approx((3, 50))
    assert_settled(doc)


def test_it_goes_into_the_parameters_own_cell_and_no_value_overwrites_it(doc, sizes):
    part = api.make_sprocket(bore=20, hub_length=30)
    sheet = api.add_parameter_sheet(part)
    api.update(part, teeth="=Sizes.Count * 3", hub_diameter="=Sprocket.Bore * 2 + 5")
    assert sheet.getContents("Teeth") == "=Sizes.Count * 3"
    api.update(part, teeth="=Sizes.Count * 2", bore=22)
    doc.recompute()
    assert (part.Teeth, part.ActualHubDiameter.Value) == (18, 49)
    with pytest.raises(api.ParameterError, match="formula"):
        api.update(part, teeth=20)
    assert_settled(doc)


def test_it_reads_another_parameter_as_we_read_that(doc, sizes):
    drive = api.make_belt_drive("=Sizes.Load", 1000, "=Power * 1.5")
    part = api.make_sprocket(bore="=Sizes.Shaft", hub_diameter="=Bore + 20 mm", hub_length=30)
    sizes.set("Shaft", "25 мм")
    doc.recompute()
    assert (drive.Ratio, part.ActualHubDiameter.Value) == approx((3, 45))
    assert_settled(doc)


def test_a_ratio_follows_the_speed_that_its_driver_gives(doc):
    belt = api.make_belt_drive(2, 1000, small_diameter=125, large_diameter=250)
    chain = api.design_chain_drive(ratio="=Speed / 200", driven_by=belt)
    api.add_parameter_sheet(chain)
    api.update(belt, speed=1200)
    doc.recompute()
    assert chain.WantedRatio == approx(3)
    assert_settled(doc)


def test_another_document_must_be_saved_first(doc, sizes, tmp_path):
    doc.recompute()
    other = FreeCAD.newDocument("Other")
    with pytest.raises(api.ParameterError, match="Save them"):
        api.make_sprocket(teeth="=Test#Sizes.Count")
    assert not other.Objects
    for each in (doc, other):
        each.saveAs(str(tmp_path / f"{each.Name}.FCStd"))
    part = api.make_sprocket(teeth="=Test#Sizes.Count * 2", doc=other)
    other.recompute()
    assert part.Teeth == 18


def test_a_wheel_hands_it_to_its_drive(doc, sizes):
    drive = api.make_chain_drive()
    api.update(api.members(drive)["SmallSprocket"], teeth="=Sizes.Count * 2")
    sizes.set("Count", "10")
    doc.recompute()
    assert (drive.SmallTeeth, drive.Ratio) == (20, 45 / 20)
    assert_settled(doc)


@pytest.mark.parametrize("has_sheet", [False, True])
def test_a_bad_or_circular_one_is_refused_and_changes_nothing(doc, sizes, has_sheet):
    part = api.make_sprocket(bore=20, hub_length=30)
    data = api.add_data_sheet(part)
    if has_sheet:
        api.add_parameter_sheet(part)
    api.update(part, hub_diameter="=Bore * 2")
    doc.recompute()
    before = [obj.Content for obj in doc.Objects]
    for formula, words in (
        ("=", "finish"),
        ("=Sizes.Nope", "Nope"),
        ("=1 +", "cannot be worked out"),
        ("=1 / 0", "cannot be worked out"),
        ("=Sizes.Load", "kW"),
        ("=Bore + 1", "circle"),
        ("=HubDiameter / 2", "circle"),
        ("=Sprocket.TipDiameter / 4", "circle"),
        (f"={data.Name}.TipDiameter / 4", "circle"),
        ("=Torque", "not given"),
    ):
        with pytest.raises(api.ParameterError, match=words) as refusal:
            api.update(part, bore=formula)
        assert refusal.value.field == "bore" and "sErrMsg" not in str(refusal.value)
    with pytest.raises(api.ParameterError, match="whole number"):
        api.make_sprocket(teeth="=Sizes.Count * 2.2")
    assert [obj.Content for obj in doc.Objects] == before
