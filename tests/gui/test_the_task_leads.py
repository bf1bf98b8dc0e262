"""A panel starts from the task, shows what is given, and keeps its verdict in view."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from measuring import assert_settled
from pytest import approx
from real_keys import over, real_input, xdotool

from gostworkbench import api
from gostworkbench.gui.panels.widgets import Fold
from gostworkbench.gui.qt import Qt, QtCore, QtWidgets
from gostworkbench.objects.kinds import KINDS, Form

FREE = [kind.name for kind in KINDS.values() if kind.form is not Form.CUT]


def keys(user, first, *typed):
    """From the field `first`, with Tab after each value."""
    words = [word for text in typed for word in ("key", *text, "Tab")]
    words = [{".": "period"}.get(word, word) for word in words]
    xdotool(user, *over(user, user.widget(first)), "click", 1, *words)


def pinned(panel):
    return {name for name, item in panel.fields.inputs.items() if not item.pin.isHidden()}


def in_view(widget):
    seen = widget.visibleRegion().boundingRect()
    return widget.isVisible() and seen.height() == widget.height()


def bores(drive):
    """Measured: the thinnest cylinder about each wheel's axis, unless that is solid."""
    found = []
    for wheel in api.members(drive).values():
        base, surfaces = wheel.Placement.Base, [face.Surface for face in wheel.Shape.Faces]
        cylinders = [s for s in surfaces if isinstance(s, Part.Cylinder)]
        radii = [
            s.Radius
            for s in cylinders
            if abs(s.Center.x - base.x) + abs(s.Center.y - base.y) < 1e-6
        ]
        is_solid = wheel.Shape.isInside(base + FreeCAD.Vector(0, 0, 3), 1e-6, True)
        found.append(0 if is_solid else round(2 * min(radii), 3))
    return found


@real_input
def test_case_81_a_chain_drive_is_chosen_for_what_was_typed(user):
    panel = user.run("ChainDrive")
    keys(user, "power", "3.8", "503", "3.5")
    assert pinned(panel) == {"power", "speed", "wanted_ratio"}
    assert panel.verdict.text().startswith("Passes (3.8 kW at 503 rpm)")
    user.ok()
    drive = FreeCAD.ActiveDocument.ChainDrive
    assert drive.LargeToothCount / drive.SmallToothCount == approx(3.5, rel=0.02)
    assert {api.parameters(drive)[n] for n in ("chain", "small_teeth", "large_bore")} == {"auto"}
    small, large = bores(drive)
    assert 20 <= small < large and drive.Verdict == "passes"


@real_input
def test_case_81_a_screw_pair_is_chosen_for_its_load(user):
    panel = user.run("ScrewPair")
    keys(user, "load", "30000")
    assert user.widget("stroke").placeholderText() == "100, assumed"
    assert panel.verdict.text().startswith("Passes")
    keys(user, "stroke", "350")
    user.ok()
    pair = FreeCAD.ActiveDocument.ScrewPair
    screw = api.members(pair)["Screw"]
    assert screw.MajorDiameter.Value > 30 and screw.Length.Value > 350 and pair.Passes


def test_a_chain_and_its_teeth_need_no_load(user):
    panel = user.run("ChainDrive")
    user.type("chain", "08B-1")
    user.type("small_teeth", "52")
    assert panel.valid
    user.type("small_teeth", "12")
    user.type("large_teeth", "45")
    assert panel.verdict.text().startswith("Not checked: there is no load.")
    assert user.widget("small_bore").placeholderText() == "no bore"
    user.ok()
    drive = FreeCAD.ActiveDocument.ChainDrive
    assert (drive.Chain, drive.Ratio, api.parameters(drive)["power"]) == ("08B-1", 3.75, "auto")
    # The 45 was typed, although it is also the example.
    panel = user.open(drive)
    assert pinned(panel) == {"chain", "small_teeth", "large_teeth"}


def test_examples_that_were_never_typed_give_way_later_too(user):
    user.run("ChainDrive")
    user.ok()
    drive = FreeCAD.ActiveDocument.ChainDrive
    panel = user.open(drive)
    user.type("wanted_ratio", "4")
    panel.preview()
    assert drive.Ratio == approx(4, rel=0.02)
    user.widget("wanted_ratio").clear()
    user.ok()
    assert (drive.SmallTeeth, drive.LargeTeeth) == (19, 45) and not pinned(user.open(drive))


def test_a_saved_chain_stays_when_its_load_changes(user):
    drive = api.make_chain_drive(power=2, speed=300)
    drive.Document.recompute()
    panel = user.open(drive)
    user.type("power", "0.2")
    assert "chain" in pinned(panel)
    user.ok()
    assert drive.Chain == "ПР-19,05-3180" and bores(drive) == [0, 0]


def test_a_typed_load_is_not_called_assumed(user):
    panel = user.run("BeltDrive")
    assert "assumed" in panel.verdict.text()
    panel.preview()
    user.type("power", "7.5")
    user.type("speed", "1450")
    assert "assumed" not in panel.verdict.text()
    user.ok()
    assert FreeCAD.ActiveDocument.BeltDrive.Verdict == "passes"


@pytest.mark.parametrize(("kind", "count"), [("BeltDrive", 2), ("BeltLayout", 2)])
@pytest.mark.sweep(2)
def test_loaded_pulleys_come_with_bores(user, kind, count):
    user.run(kind)
    user.ok()
    doc = FreeCAD.ActiveDocument
    assert_settled(doc)
    # 49 N·m at 20 MPa needs 23 mm.
    assert len([bore for bore in bores(doc.getObject(kind)) if bore >= 22]) == count


@real_input
def test_case_82_only_a_click_or_enter_pins(user):
    panel = user.run("BeltDrive")
    before = panel.fields.values()
    xdotool(user, *over(user, user.widget("power")), "click", 1, "key", *["Tab"] * 16)
    xdotool(user, *over(user, panel.table), "click", 5, "click", 4)
    assert panel.fields.values() == before and not pinned(panel)
    panel.table.setFocus()
    xdotool(user, "key", "Down", "Down")
    assert not pinned(panel)
    third = panel.candidates[2]
    xdotool(user, "key", "Return")
    assert pinned(panel) == {"ratio", *panel.pins} and FreeCADGui.Control.activeDialog()
    assert panel.fields.values()["small_diameter"] == third.small_diameter
    fold = panel.fields.folds[panel.fields.inputs["section"].field.group]
    assert not fold.button.isChecked() and fold.count.isVisible() and fold.count.text() == "4"


@pytest.mark.parametrize("kind", FREE)
@pytest.mark.sweep(3)
def test_tab_goes_down_the_fields_and_changes_none(user, kind):
    panel = user.run(kind)
    for fold in panel.form.findChildren(Fold):
        fold.button.setChecked(True)
    user.window.activateWindow()
    user.settle(50)
    before, widgets = panel.fields.values(), [i.widget for i in panel.fields.inputs.values()]
    widgets[0].setFocus()
    met = []
    while (focus := user.window.focusWidget()) not in met and panel.form.isAncestorOf(focus):
        met.append(focus)
        user.qtbot.keyClick(focus, Qt.Key_Tab)
    fields = [widget for widget in met if widget in widgets]
    heights = [widget.mapTo(panel.form, QtCore.QPoint()).y() for widget in fields]
    assert len(fields) == sum(w.isVisible() for w in widgets) and heights == sorted(heights)
    assert panel.fields.values() == before and not panel.fields.stated()


def test_one_click_frees_a_field(user):
    panel = user.run("Nut")
    user.type("length", "55")
    standard = user.widget("standard")
    standard.setCurrentIndex(standard.findData("ISO"))
    assert pinned(panel) == {"length", "standard"} and user.widget("length").font().bold()
    for name in ("length", "standard"):
        user.qtbot.mouseClick(panel.fields.inputs[name].pin, Qt.LeftButton)
    assert not pinned(panel) and not user.widget("length").font().bold()
    assert user.widget("length").placeholderText() == "auto: 30"
    assert standard.currentText() == "auto: OST, aircraft"


@pytest.mark.parametrize(
    ("kind", "name", "texts"),
    [
        ("BeltDrive", "power", ["abc", "4000", "0.1", "45"]),
        ("ChainDrive", "speed", ["9000", "-1"]),
        ("ScrewPair", "thread", ["Tr8x8", "M8", "Tr52x8"]),
        ("Sprocket", "teeth", ["19.5", "6", "abc"]),
    ],
)
@pytest.mark.sweep(3)
def test_messages_move_no_field_and_stay_in_view(user, kind, name, texts):
    panel = user.run(kind)
    for fold in panel.form.findChildren(Fold):
        fold.button.setChecked(True)
    user.settle(700)

    def places():
        widgets = [item.widget for item in panel.fields.inputs.values() if item.widget.isVisible()]
        return {w.objectName(): (w.mapTo(user.window, QtCore.QPoint()), w.size()) for w in widgets}

    before, said = places(), set()
    for text in texts:
        user.type(name, text)
        user.settle(30)
        user.qtbot.waitUntil(lambda: places() == before)  # A layout takes several turns.
        said.add((panel.verdict.text(), panel.warnings.text(), user.error(name)))
    assert len(said) == len(texts)
    bar = panel.form.body.verticalScrollBar()
    bar.setValue(bar.maximum())
    user.settle(30)
    assert bar.value() and in_view(panel.form.status)
    assert in_view(user.button(QtWidgets.QDialogButtonBox.Ok))


def test_the_warnings_are_counted_and_one_click_shows_them_all(user):
    panel = user.run("ScrewPair")
    for name, text in (("thread", "Tr8x1.5"), ("length", "300"), ("load", "30 kN")):
        user.type(name, text)
    user.qtbot.waitUntil(lambda: in_view(panel.form.status.count))
    status, count = panel.form.status, panel.warnings.text().count("⚠")
    assert count > 3 and status.count.text() == f"⚠ {count}"
    assert "Governs" in panel.verdict.text() and in_view(panel.verdict)
    low = status.height()
    status.count.click()
    user.qtbot.waitUntil(lambda: status.height() > 2 * low)


@pytest.mark.parametrize("kind", ["BeltDrive", "ChainDrive"])
@pytest.mark.sweep(2)
def test_the_first_column_is_whole_in_a_narrow_panel(user, russian, kind):
    panel = user.run(kind)
    user.type("motor", "АИР180M4")
    panel.table.setFixedWidth(200)
    user.settle(100)
    rows = map(panel.table.topLevelItem, range(len(panel.candidates)))
    widest = max(panel.table.fontMetrics().horizontalAdvance(row.text(0)) for row in rows)
    assert widest < panel.table.columnWidth(0) <= panel.table.viewport().width()


def test_motors_are_listed_and_found_by_power_and_speed(user):
    panel = user.run("BeltDrive")
    motor = user.widget("motor")
    motor.setCurrentIndex(motor.findText("АИР71A4 — 0.55 kW at 1357 rpm"))
    values = panel.fields.values()
    assert (values["motor"], values["power"], values["small_bore"]) == ("АИР71A4", 0.55, 19)
    motor.completer().setCompletionPrefix("0.55 kW")
    assert motor.completer().completionCount() >= 2


@pytest.mark.parametrize("kind", ["LeadScrew", "Nut", "ScrewPair"])
@pytest.mark.sweep(3)
def test_print_clearance_is_one_click_away(user, kind):
    panel = user.run(kind)
    item = panel.fields.inputs["clearance"]
    heading = panel.fields.folds[item.field.group].button
    assert heading.isVisible() and user.widget("standard").isVisible()
    heading.click()
    assert item.widget.isVisible()


@pytest.mark.parametrize("in_part", [False, True])
@pytest.mark.sweep(2)
def test_new_parts_stand_clear_and_in_view(user, in_part):
    doc = FreeCAD.newDocument()
    doc.addObject("Part::Box", "Box")
    view = FreeCADGui.ActiveDocument.ActiveView
    if in_part:
        part = doc.addObject("App::Part", "Frame")
        part.Placement = FreeCAD.Placement(FreeCAD.Vector(5, 0, 0), FreeCAD.Rotation(30, 70, 0))
        view.setActiveObject("part", part)
    doc.recompute()
    boxes = [doc.Box.Shape.BoundBox]
    for kind in ("Pulley", "ChainDrive", "Nut"):
        user.run(kind).preview()
        if kind == "Pulley":
            user.type("datum_diameter", "400")
        user.ok()
        assert_settled(doc)
        made = doc.getObject(kind)
        own = FreeCAD.BoundBox()
        for obj in (made, *api.members(made).values()):
            shape = obj.Shape.copy(False)
            shape.Placement = obj.getGlobalPlacement()
            own.add(shape.BoundBox)
        assert not any(own.intersect(other) for other in boxes), kind
        boxes.append(own)
        on_screen = getattr(view, "getPointOnViewport", None) or view.getPointOnScreen
        assert all(
            0 < at < size for at, size in zip(on_screen(own.Center), view.getSize(), strict=True)
        )
    assert doc.UndoCount == 3


def test_a_second_drive_is_clear_at_its_final_size(user):
    for power in ("7.5", "55"):
        user.run("BeltDrive").preview()
        user.type("power", power)
        user.type("speed", "980")
        user.ok()
    units = FreeCAD.ActiveDocument.findObjects("App::Part")
    first, second = (Part.getShape(unit).BoundBox for unit in units)
    assert second.YLength > 1.5 * first.YLength and second.YMin > first.YMax


def test_a_reopened_panel_knows_what_was_typed(user):
    panel = user.run("BeltDrive")
    user.type("power", "4")
    assert "4 kW at an assumed 1450 rpm" in panel.verdict.text()
    user.ok()
    panel = user.open(FreeCAD.ActiveDocument.BeltDrive)
    assert pinned(panel) == {"power"} and user.widget("ratio").placeholderText() == "2.5, assumed"
    user.type("small_diameter", "140")
    user.type("large_diameter", "560")
    assert panel.verdict.text().startswith("Passes")
    panel.fields.inputs["power"].pin.click()
    assert "7.5 kW at 1450 rpm, assumed" in panel.verdict.text()


@real_input
def test_typing_at_once_replaces_the_first_value(user):
    user.window.activateWindow()
    user.run("Sprocket")
    user.qtbot.waitUntil(user.widget("chain").hasFocus)
    xdotool(user, "type", "428")
    assert (
        user.widget("chain").currentText() == "428"
        and user.widget("chain").lineEdit().font().bold()
    )


def test_a_fit_comes_and_goes_with_its_size(user):
    panel = user.run("Sprocket")
    user.type("bore", "25H9")
    assert pinned(panel) == {"bore", "bore_fit"}
    user.type("bore", "26")
    assert pinned(panel) == {"bore"}
