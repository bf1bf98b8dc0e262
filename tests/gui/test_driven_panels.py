"""«Driven by» and formulas in the panels."""

import FreeCAD
import pytest
from measuring import assert_settled
from pytest import approx
from real_keys import over, real_input, xdotool

from gostworkbench import api
from gostworkbench.gui.panels.panel import Panel
from gostworkbench.gui.qt import Qt
from gostworkbench.objects.tree import containers

AFTER_BELT = 0.95 * 0.99


@pytest.fixture
def belt(user):
    """In a Std Part, as its command makes it. It halves the speed."""
    doc = FreeCAD.newDocument()
    sizes = {"small_diameter": 125, "large_diameter": 250, "section": "A", "large_bore": 32}
    drive = api.make_belt_drive(3, 1000, parent=containers.new_unit(doc, "Belt", None), **sizes)
    doc.recompute()
    return drive


@pytest.fixture
def sizes(user):
    sheet = FreeCAD.newDocument().addObject("Spreadsheet::Sheet", "Sizes")
    for cell, alias, text in (("A1", "Load", "=2 kW"), ("A2", "Count", "9"), ("A3", "Keyed", "0")):
        sheet.set(cell, text)
        sheet.setAlias(cell, alias)
    sheet.Document.recompute()
    return sheet


def choose(panel, drive):
    panel.driver.list.setCurrentIndex(panel.driver.list.findText(drive.Label) if drive else 0)
    panel.preview()


def use_mark(user, name, line):
    own = Panel.current.fields.formula_fields[name]
    user.qtbot.mouseClick(own.mark, Qt.LeftButton)
    spot = own.menu.actionGeometry(own.menu.actions()[line]).center()
    user.qtbot.mouseClick(own.menu, Qt.LeftButton, pos=spot)
    return own


def ties(doc):
    parts = [obj for obj in doc.Objects if hasattr(obj, "GostKind")]
    sheets = [obj.cells.Content for obj in doc.Objects if obj.Name.startswith("Parameters")]
    return sheets, [
        (obj.Name, sorted(obj.ExpressionEngine), getattr(obj, "DrivenBy", None), obj.Placement)
        for obj in parts
    ], [api.parameters(obj) for obj in parts]  # fmt: skip


@pytest.mark.sweep(3)
@pytest.mark.parametrize(
    ("command", "picked"), [("ChainDrive", "wheel"), ("BeltLayout", "drive"), ("ScrewPair", "unit")]
)
def test_selecting_a_drive_before_the_command_is_enough(user, belt, command, picked):
    doc, unit = belt.Document, belt.getParentGeoFeatureGroup()
    names = [obj.Name for obj in doc.Objects]
    user.select({"drive": belt, "wheel": api.members(belt)["SmallPulley"], "unit": unit}[picked])
    panel = user.run(command)
    assert panel.driver.list.currentText() == belt.Label
    assert user.widget("shaft_angle").isVisible() and not user.widget("speed").isEnabled()
    if command == "ChainDrive":
        user.type("wanted_ratio", "3")
        assert panel.candidates == api.find_chain_drives(
            ratio=3, driven_by=belt, tooth_form=None, large_bore=None
        )
        user.click_row(1)
    user.ok()
    made = panel.session.obj
    assert made.DrivenBy is belt and made.getParentGeoFeatureGroup() is unit
    assert "assumed" not in made.Verdict or command == "ScrewPair"
    assert doc.UndoCount == 1
    assert_settled(doc)
    doc.undo()
    assert [obj.Name for obj in doc.Objects] == names
    doc.redo()
    api.update(belt, power=2, large_bore=30)
    doc.recompute()
    assert (made.AvailablePower if command == "ScrewPair" else made.Power) == approx(2 * AFTER_BELT)
    assert made.GostParameters.getContents("Speed") == f"={belt.Name}.OutputSpeed"
    first = next(iter(api.members(made).values()))
    assert (made.WheelBore if command == "ScrewPair" else first.BoreDiameter).Value == 30


def test_a_new_drive_changes_its_driver_and_its_driving_wheel(user, belt):
    doc, panel = belt.Document, user.run("BeltDrive")
    panel.preview()
    made = panel.session.obj
    choose(panel, belt)
    assert [obj.Name for obj in doc.Objects if obj.TypeId == "App::Part"] == ["Unit"]
    assert not user.widget("motor").isVisible() and made.Power == approx(3 * AFTER_BELT)
    user.type("large_bore", "40")
    user.type("ratio", "0.5")
    panel.preview()
    assert (made.LargeBoreDiameter.Value, made.SmallBoreDiameter.Value) == (32, 40)
    assert not user.widget("large_bore").isEnabled() and user.widget("small_bore").text() == "40"
    use_mark(user, "speed", 1)
    panel.preview()
    assert "drives it" in user.error("speed") and not user.can_accept()
    choose(panel, None)
    user.ok()
    assert made.DrivenBy is None and made.Power == approx(3 * AFTER_BELT)
    assert made.getParentGeoFeatureGroup() is not belt.getParentGeoFeatureGroup()
    assert belt not in made.OutListRecursive and doc.UndoCount == 1
    assert_settled(doc)


@pytest.mark.sweep(2)
@pytest.mark.parametrize("has_undo", [False, True])
def test_cancel_brings_back_the_driver_or_the_lack_of_one(user, belt, has_undo):
    doc = belt.Document
    driven, free = api.make_chain_drive(driven_by=belt), api.design_chain_drive(2, 700, 2)
    layout = api.make_multi_pulley_drive()
    api.add_parameter_sheet(free)
    doc.recompute()
    doc.UndoMode, before = int(has_undo), ties(doc)
    assert user.open(belt).driver.list.findText(driven.Label) < 0  # That would be a circle.
    user.cancel()
    for drive, driver in ((driven, None), (free, belt), (layout, belt)):
        choose(user.open(drive), driver)
        assert drive.DrivenBy is driver
        user.cancel()
        assert ties(doc) == before
    assert_settled(doc)


def test_a_typed_formula_is_bound_and_shown_with_its_value(user, sizes):
    doc, panel = sizes.Document, user.run("BeltDrive")
    user.type("power", "=Sizes.Nope")
    assert "Nope" in user.error("power") and not user.can_accept()
    user.type("power", "=Sizes.Load * 2")
    assert panel.fields.formula_fields["power"].caption.text() == "Sizes.Load * 2 = 4 kW"
    user.type("motor", "АИР100S4")  # It fills in the speed alone.
    assert user.widget("power").text() == "=Sizes.Load * 2" and panel.candidates
    panel.preview()
    user.type("ratio", "=BeltDrive.ActualRatio")
    assert "circle" in user.error("ratio")
    user.type("ratio", "3")
    user.ok()
    sizes.set("Load", "=1.5 kW")
    doc.recompute()
    assert panel.session.obj.Power == approx(3) and doc.UndoCount == 1


def test_the_mark_edits_and_discards_a_formula_in_its_cell(user, sizes):
    doc, part = sizes.Document, api.make_sprocket(bore=20)
    sheet = api.add_parameter_sheet(part)
    api.update(part, teeth="=Sizes.Count * 2")
    doc.recompute()
    before = ties(doc)
    for close in (user.cancel, user.ok):
        assert ties(doc) == before
        panel = user.open(part)
        assert not user.widget("teeth").isEnabled() and user.widget("teeth").text() == "18"
        use_mark(user, "teeth", 0)
        user.qtbot.keyClicks(user.widget("teeth"), "+1")
        user.qtbot.keyClicks(user.widget("keyway"), "=")
        user.qtbot.keyClicks(panel.fields.formula_fields["keyway"].editor, "1 - Sizes.Keyed")
        panel.preview()
        assert part.Teeth == 19 and user.widget("keyway").isChecked()
        close()
    assert sheet.getContents("Teeth") == "=Sizes.Count * 2 + 1" and part.KeywayWidth.Value == 6
    user.open(part)
    use_mark(user, "teeth", 1)
    user.ok()
    assert sheet.getContents("Teeth") == "19" and doc.UndoCount == 2


def test_a_wheels_formula_is_its_drives_and_a_plain_cell_can_be_let_go(user, sizes):
    doc, drive = sizes.Document, api.make_chain_drive()
    doc.recompute()
    wheel = api.members(drive)["SmallSprocket"]
    user.open(wheel)
    user.type("teeth", "=Sizes.Count")
    user.ok()
    assert dict(drive.ExpressionEngine) == {"SmallTeeth": "Sizes.Count"}
    panel = user.open(wheel)
    user.type("teeth", "11")
    panel.preview()
    use_mark(user, "teeth", 1)
    user.type("teeth", "13")
    user.ok()
    assert (sizes.Count, drive.SmallTeeth, drive.ExpressionEngine) == (11, 13, [])


@real_input
@pytest.mark.sweep(2)
@pytest.mark.parametrize("name", ["chain", "teeth"])
def test_names_are_completed_under_real_keys(user, sizes, name):
    sizes.set("A4", "'08B-1")
    sizes.setAlias("A4", "Chain")
    sizes.Document.recompute()
    panel = user.run("Sprocket")
    start, whole = {"teeth": ("o", "=Sizes.Count"), "chain": ("h", "=Sizes.Chain")}[name]
    pick = ["sleep", 0.2, "key", "Down", "Return", "sleep", 0.2]
    keys = ["key", "ctrl+a", "equal", "s", "i", *pick, "key", "c", start, *pick]
    xdotool(user, *over(user, user.widget(name)), "click", 1, *keys)
    assert Panel.current is panel and panel.fields.formulas() == {name: whole}
    xdotool(user, "key", "Return")
    assert Panel.current is None
    assert dict(panel.session.obj.ExpressionEngine)[name.title()] == whole[1:]


def test_another_driver_or_none_leaves_the_users_cells_and_their_share(user, belt):
    doc = belt.Document
    sheet = doc.addObject("Spreadsheet::Sheet", "Sizes")
    sheet.set("A1", "30")
    sheet.setAlias("A1", "Tilt")
    other = api.make_belt_drive(2, 1000, 2)
    doc.recompute()
    share = "=BeltDrive.OutputPower / 2"
    chain = api.make_chain_drive(driven_by=belt, shaft_angle="=Sizes.Tilt", power=share)
    doc.recompute()
    panel = user.open(chain)
    choose(panel, other)
    assert chain.Power == approx(2 * AFTER_BELT / 2)
    choose(panel, None)
    user.ok()
    assert chain.DrivenBy is None and sheet.getContents("A1") == "30"


def test_a_drivers_panel_shows_what_becomes_of_the_drive_after_it(user, belt):
    chain = api.make_chain_drive("12B-1", 25, 50, driven_by=belt)
    belt.Document.recompute()
    panel = user.open(belt)
    user.type("power", "12")
    user.type("center_distance", "600")
    panel.preview()
    assert "«Chain drive», which it drives, does not pass" in panel.warnings.text()
    assert chain.Placement.Base.x == approx(belt.ActualCenterDistance.Value)
    user.cancel()
    assert chain.Passes and chain.Placement.Base.x == approx(belt.ActualCenterDistance.Value)
