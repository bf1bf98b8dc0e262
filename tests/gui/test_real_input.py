"""Panels under keys, clicks and the wheel as the window system sends them."""

import shutil

import FreeCAD
import FreeCADGui
import pytest
from building_on import chamfer_on, element
from FreeCAD import Vector
from measuring import assert_settled, body_with_cylinder, box, cylinder_face
from pytest import approx
from real_keys import over, real_input, xdotool

from gostworkbench import api
from gostworkbench.gui import view
from gostworkbench.gui.panels.panel import Panel
from gostworkbench.gui.qt import QtGui, QtWidgets
from gostworkbench.objects.kinds import KINDS, Form
from gostworkbench.shapes import progress

FREE = [kind.name for kind in KINDS.values() if kind.form is not Form.CUT]


@real_input
def test_case_36_no_key_is_lost_during_a_slow_preview(user, monkeypatch):
    doc = FreeCAD.newDocument()
    body, _ = body_with_cylinder(doc, 10, 60)
    # A hole across the thread makes the preview a slow boolean.
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height = 1.5, 30
    hole.Placement = FreeCAD.Placement(Vector(0, 15, 3), FreeCAD.Rotation(Vector(1, 0, 0), 90))
    doc.recompute()
    user.select(*cylinder_face(hole, 10))
    shown = []

    def look(text, _):
        bar = user.window.findChild(QtWidgets.QProgressBar, "GostProgress")
        shown.append(bar.isVisible() and bar.text() == text)

    assert view.show in progress.listeners
    monkeypatch.setattr(progress, "listeners", [*progress.listeners, look])
    user.run("ShaftThread")
    user.type("length", "1")
    keys = ["key", "ctrl+a", "2", "sleep", 0.8, "key", "5", "sleep", 0.75, "key", "period", "5"]
    xdotool(user, *over(user, user.widget("length")), "click", 1, *keys)
    assert user.widget("length").text() == "25.5"
    assert shown[0] and not shown[-1] and QtWidgets.QApplication.overrideCursor() is None


@real_input
def test_case_37_the_wheel_changes_no_field(user):
    user.run("LeadScrew")
    thread = user.widget("thread")
    xdotool(user, *over(user, user.widget("length")), "click", 1)
    xdotool(user, *over(user, thread), "click", 5)
    assert thread.currentText() == "Tr20x4" and not thread.hasFocus()
    xdotool(user, *over(user, thread), "click", 1, "sleep", 0.2, "click", 5)
    assert thread.currentText() == "Tr20x4" and thread.hasFocus()


def test_later_features_wait_for_ok(user):
    doc = FreeCAD.newDocument()
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make_sprocket("08B-1", 17, hub_diameter=40, hub_length=25, body=body)
    doc.recompute()
    chamfer = chamfer_on(part, element(part, "circle", 20, 25))
    doc.recompute()
    part.Visibility, chamfer.Visibility = False, True
    panel = user.open(part)
    for length in ("33", "40"):
        user.type("hub_length", length)
        panel.preview()
    assert (box(part.Shape).ZMax, box(chamfer.Shape).ZMax) == approx((40, 25), abs=0.1)
    assert part.Visibility and not chamfer.Visibility
    user.ok()
    assert_settled(doc)
    assert box(body.Shape).ZMax == approx(40, abs=0.1) and chamfer.Visibility


def shown(name):
    return Panel.current.fields.inputs[name].widget.isVisibleTo(Panel.current.form)


def open_folds(panel):
    for fold in panel.fields.folds.values():
        fold.button.setChecked(True)


@pytest.mark.parametrize("kind", FREE)
@pytest.mark.sweep(3)
def test_defaults_have_no_warning_and_automatic_fields_show_their_value(user, kind):
    panel = user.run(kind)
    open_folds(panel)
    assert panel.valid and panel.warnings.text() == ""
    # With no hub there is no size of a hub to show.
    bare = {"hub_diameter", "hub_length"} if kind == "Sprocket" else set()
    for name, item in panel.fields.inputs.items():
        if item.value in (None, "auto") and shown(name) and name not in bare:
            line = item.widget.findChild(QtWidgets.QLineEdit) or item.widget
            text = line.placeholderText() if hasattr(line, "setText") else line.currentText()
            assert text.startswith("auto: ") or text.endswith(
                ("assumed", "not given", "no bore")
            ), name


def test_fields_come_when_they_apply_and_inputs_bring_their_results(user):
    panel = user.run("Nut")
    open_folds(panel)
    assert not shown("flange_diameter") and not shown("bolt_count") and "D4" in panel.results.text()
    user.widget("flange").click()
    user.type("bolt_count", "4")
    for thread, hole in (("Tr8x1.5", "3.4"), ("Tr40x7", "13.5")):
        user.type("thread", thread)
        assert user.widget("bolt_hole_diameter").placeholderText() == f"auto: {hole}"
    assert shown("flange_diameter") and shown("bolt_hole_diameter")
    user.cancel()
    panel = user.run("Sprocket")
    assert "Roughness" not in panel.results.text()
    user.type("chain_speed", "9")
    assert "3.2" in panel.results.text()


def test_a_wheels_panel_writes_to_its_drive(user):
    user.run("ChainDrive")
    user.ok()
    doc = FreeCAD.ActiveDocument
    wheel = api.members(doc.ChainDrive)["SmallSprocket"]
    for button, bore in ((user.cancel, 0), (user.ok, 30)):
        panel = user.open(wheel)
        user.type("bore", "30")
        panel.preview()
        assert user.widget("keyway").isChecked()
        user.type("teeth", "50")
        panel.preview()
        assert "exceeds the large" in user.error("teeth") and not user.can_accept()
        user.type("teeth", "19")
        button()
        assert_settled(doc)
        assert (doc.Parameters.SmallBore, doc.Parameters.Keyways) == (bore, "yes")
    assert wheel.KeywayWidth.Value == 8


def test_case_39_the_list_of_drives_names_sections_both_ways_and_grows(user):
    panel = user.run("BeltDrive")
    assert panel.table.topLevelItem(0).text(0) == "2×B(Б)-2000"
    assert "Δi: error of the ratio" in panel.legend.text()
    user.settle(400)
    low = panel.table.height()
    for widget in (panel.diagram, panel.results, panel.fields.main, *panel.fields.folds.values()):
        widget.hide()
    for name in ("Python console", "Report view"):
        user.window.findChild(QtWidgets.QDockWidget, name).hide()
    user.window.resize(1366, 768)
    user.settle(400)
    panel._fit_table()
    assert panel.table.height() > low


def test_the_diagram_of_a_wrong_layout_stays_and_marks_the_culprit(user):
    panel = user.run("BeltLayout")
    assert "Position of the tensioner" in panel.results.text()
    user.type("pulley3_x", "300")
    (view,) = panel.diagram.views
    assert panel.diagram.isEnabled() and len(view.lines) == 3
    assert [arc.center for (arc,) in view.marked] == [300]


@pytest.mark.parametrize("end", [0, 30])
@pytest.mark.sweep(2)
def test_a_new_part_attaches_to_the_selected_face(user, end):
    doc = FreeCAD.newDocument()
    body, blank = body_with_cylinder(doc, 10, 30)
    blank.Placement.Base = Vector(50, 20, 0)
    doc.recompute()
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("pdbody", body)
    user.select(blank, element(blank, "flat", end))
    user.run("Sprocket")
    user.ok()
    assert_settled(doc)
    outwards = doc.Sprocket.Placement.multVec(Vector(0, 0, 1))
    assert tuple(outwards) == approx((50, 20, 31 if end else -1))


def test_the_view_is_fitted_in_an_empty_body_and_the_menu_has_edit(user):
    doc = FreeCAD.newDocument()
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setActiveObject("pdbody", doc.addObject("PartDesign::Body", "Body"))
    user.run("Pulley")
    user.ok()
    assert float(view.getCamera().split("height")[1].split()[0]) > 208
    menu = QtWidgets.QMenu()
    doc.Pulley.ViewObject.Proxy.setupContextMenu(doc.Pulley.ViewObject, menu)
    (action,) = menu.actions()
    action.trigger()
    assert action.text() == "Edit" and Panel.current.session.obj is doc.Pulley


def test_case_38_a_chains_line_shows_on_light_and_dark(user, tmp_path):
    from printed import DATA

    old = FreeCAD.openDocument(shutil.copy(DATA / "format-1.FCStd", tmp_path))
    user.settle()
    for obj in (old.ChainDrive, old.Cutter, old.Outline, api.make_chain_drive(doc=old)):
        assert 90 < QtGui.QColor.fromRgbF(*obj.ViewObject.LineColor[:3]).lightness() < 170
