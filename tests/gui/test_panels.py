import shutil

import FreeCAD
import FreeCADGui
import Part
import pytest
from freecad_runner import find_freecad
from measuring import (
    assert_settled,
    body_with_cylinder,
    cylinder_face,
    one_solid,
    with_everything,
)
from printed import DATA
from pytest import approx

from gostworkbench import api
from gostworkbench.gui.panels.panel import Panel
from gostworkbench.gui.qt import Qt, QtCore, QtWidgets
from gostworkbench.gui.workbench import icon
from gostworkbench.objects.file_format import identity
from gostworkbench.objects.kinds import KINDS, Form
from gostworkbench.objects.tree import ownership

FREE = [kind.name for kind in KINDS.values() if kind.form is not Form.CUT]
COMMANDS = [
    *KINDS,
    "Identify",
    "Outline",
    "Sheets",
    "ChooseAgain",
    "Drawing",
    "Note",
    "ExportStep",
    "ExportRange",
]


def test_the_toolbar_and_the_menu_hold_every_command(user):
    toolbar = user.window.findChild(QtWidgets.QToolBar, "GOST Drives")
    # A change of workbench leaves the earlier menus behind, emptied or hidden.
    menu = [m for m in user.window.findChildren(QtWidgets.QMenu) if m.title() == "GOST Drives"][-1]
    for holder in (toolbar, menu):
        actions = [action for action in holder.actions() if not action.isSeparator()]
        assert {a.objectName() for a in actions} == {f"GostDrives_{name}" for name in COMMANDS}
        assert not any(action.icon().isNull() for action in actions)


@pytest.mark.parametrize("name", [*COMMANDS, "Workbench"])
def test_icons_have_light_and_dark_for_either_theme(user, name):
    image = FreeCADGui.getIcon(icon(name)).pixmap(32, 32).toImage()
    colors = [image.pixelColor(x, y) for x in range(32) for y in range(32)]
    shades = [color.lightness() for color in colors if color.alpha() > 200]
    assert sum(shade < 90 for shade in shades) > 20 and sum(shade > 140 for shade in shades) > 20


@pytest.mark.parametrize("kind", FREE)
@pytest.mark.sweep(3)
def test_case_105_a_panel_fits_a_small_screen(user, qtbot, kind):
    panel = user.run(kind)
    form = panel.form
    user.settle(100)

    def fits():
        area = form.task_area()
        assert area.verticalScrollBar().maximum() == 0 and form.minimumSizeHint().width() < 300
        # With OK above them, the status and the main fields take at most 768 less FreeCAD's bars.
        main = panel.fields.main
        assert main.mapTo(form, QtCore.QPoint(0, main.height())).y() < 450

    qtbot.waitUntil(fits)  # The task area slides in.


@pytest.mark.parametrize("kind", FREE)
@pytest.mark.sweep(3)
def test_case_21_ok_undo_redo_and_delete_are_one_step_each(user, kind):
    panel = user.run(kind)
    assert panel.diagram.views and "<b>" in panel.results.text()
    user.ok()
    doc = FreeCAD.ActiveDocument
    assert Panel.current is None and doc.UndoCount == 1
    assert_settled(doc)
    names = {obj.Name for obj in doc.Objects}
    assert {"Parameters", "Data"} < names
    # A drive comes in a Std Part of its own.
    unit = doc.getObject(kind).getParentGeoFeatureGroup()
    assert (unit is not None) == bool(api.members(doc.getObject(kind)))
    family_names = {obj.Name for obj in unit.Group} if unit else names
    children = {obj.Name for obj in doc.getObject(kind).ViewObject.claimChildren()}
    wheels = {wheel.Name for wheel in identity.members(doc.getObject(kind))}
    assert children == family_names - wheels - {kind} and {"Parameters", "Data"} <= children

    doc.undo()
    assert doc.Objects == []
    doc.redo()
    doc.recompute()
    assert {obj.Name for obj in doc.Objects} == names
    assert_settled(doc)

    part = doc.getObject(kind)
    user.select(part)
    user.delete()
    assert (doc.Objects, doc.UndoCount) == ([], 2)
    doc.undo()
    doc.recompute()
    assert {obj.Name for obj in doc.Objects} == names
    assert_settled(doc)
    assert doc.Data.A2.startswith("Up to date")
    own = api.members(doc.getObject(kind))
    assert len(ownership.children(doc.getObject(kind))) == len(children) + len(own)
    assert doc.getObject(kind).ExpressionEngine


@pytest.mark.parametrize("kind", ["Sprocket", "ScrewPair"])
@pytest.mark.sweep(2)
def test_case_21_cancel_leaves_nothing(user, kind):
    user.run(kind)
    user.qtbot.waitUntil(lambda: bool(FreeCAD.ActiveDocument.Objects))
    user.cancel()
    assert not FreeCAD.listDocuments()

    doc = FreeCAD.newDocument()
    user.run(kind).preview()
    user.cancel()
    assert (doc.Objects, doc.UndoCount) == ([], 0)


def test_typing_shows_results_errors_and_a_live_preview(user):
    panel = user.run("Sprocket")
    doc = FreeCAD.ActiveDocument
    user.type("teeth", "25")
    assert "151.99" in panel.results.text()
    user.qtbot.waitUntil(lambda: hasattr(doc, "Sprocket") and doc.Sprocket.ToothCount == 25)
    user.type("teeth", "19.6")
    user.type("bore", "abc")
    assert "whole number" in user.error("teeth") and "not a number" in user.error("bore")
    assert not user.can_accept() and "151.99" not in panel.results.text()
    user.ok()
    assert Panel.current is panel and doc.Sprocket.isValid()
    user.type("teeth", "17")
    user.type("bore", "20 mm")
    user.type("chain", "ansi 40")
    assert user.can_accept() and user.error("teeth") == ""
    user.ok()
    assert (doc.Parameters.Teeth, doc.Parameters.Chain, doc.Data.BoreDiameter) == (17, "08A-1", 20)


def test_chains_can_be_searched(user):
    user.run("Sprocket")
    completer = user.widget("chain").completer()
    completer.setCompletionPrefix("15,875")
    assert completer.completionCount() == 9


def test_editing_writes_cells_and_cancel_takes_it_back(user):
    part = api.make_pulley()
    doc = part.Document
    _, sheet, data = with_everything(part)
    sheet.set("Grooves", "=1 + 1")
    doc.recompute()
    panel = user.open(part)
    assert not user.widget("grooves").isEnabled() and "=1 + 1" in user.widget("grooves").toolTip()
    user.type("datum_diameter", "250.6")
    user.type("hub_length", "90")
    panel.preview()
    assert data.OutsideDiameter == 259
    user.cancel()
    assert (sheet.DatumDiameter, data.OutsideDiameter, doc.UndoCount) == (200, 208.4, 0)
    assert part.Shape.BoundBox.XLength < 230

    user.open(part)
    user.type("datum_diameter", "224")
    user.ok()
    assert (sheet.DatumDiameter, sheet.Grooves, data.OutsideDiameter, doc.UndoCount) == (
        224,
        2,
        232.4,
        1,
    )
    doc.undo()
    doc.recompute()
    assert (sheet.DatumDiameter, data.OutsideDiameter, part.OutsideDiameter.Value) == (
        200,
        208.4,
        208.4,
    )


def test_a_bad_cell_is_mended_in_the_panel(user):
    part = api.make_sprocket()
    _, sheet, data = with_everything(part)
    sheet.set("Teeth", "19.6")
    part.Document.recompute()
    user.open(part)
    assert user.widget("teeth").text() == "19.6" and "whole number" in user.error("teeth")
    user.type("teeth", "25")
    user.ok()
    assert data.PitchDiameter == 151.99
    assert "whole number" in user.report.toPlainText()
    user.report.clear()


def test_cancel_after_another_command_closed_the_transaction(user):
    doc = FreeCAD.newDocument()
    user.run("ChainDrive").preview()
    FreeCAD.closeActiveTransaction()
    user.cancel()
    assert doc.Objects == []


def test_the_panel_goes_with_its_document_or_an_undo(user):
    user.run("Nut").preview()
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    user.settle(200)
    assert not FreeCADGui.Control.activeDialog()
    user.run("Nut").preview()
    user.run("Std_Undo")
    user.settle(200)
    assert not FreeCADGui.Control.activeDialog() and FreeCAD.ActiveDocument.Objects == []


def test_case_16_a_section_that_does_not_suit(user):
    user.run("Pulley")
    user.widget("section").setCurrentIndex(user.widget("section").findData("D"))
    assert "at least 315" in user.error("datum_diameter")
    assert user.widget("datum_diameter").currentText() == "200"


def test_picking_a_drive_pins_it(user):
    panel = user.run("BeltDrive")
    listed = list(panel.candidates)
    for row in (2, 1):
        user.click_row(row)
        assert panel.candidates == listed
        assert panel.table.selectedItems() == [panel.table.topLevelItem(row)]
    user.ok()
    doc, picked = FreeCAD.ActiveDocument, listed[1]
    doc.Parameters.set("Power", "11")
    doc.recompute()
    drive = doc.BeltDrive
    sizes = drive.BeltSection, drive.SmallDatumDiameter.Value, drive.BeltLength.Value
    assert sizes == (picked.section, picked.small_diameter, picked.length)
    assert drive.BeltCount > picked.belts

    panel = user.open(drive)
    user.qtbot.mouseClick(panel.unpin, Qt.LeftButton)
    user.ok()
    assert (doc.Parameters.Section, doc.Parameters.CenterDistance) == ("auto", "auto")


@pytest.mark.parametrize(
    "command",
    ["ShaftThread", "HoleThread", "PulleyGrooves", *COMMANDS[len(KINDS) + 1 :]],
)
@pytest.mark.sweep(3)
def test_case_22_a_command_says_what_to_select(user, command):
    assert user.run(command) is None
    assert user.message().startswith("Select ")
    box = FreeCAD.newDocument().addObject("Part::Box", "Box")
    box.Document.recompute()
    if command != "ExportStep":
        user.select(box, "Face1")
    assert user.run(command) is None
    assert user.message().startswith("Select ")


def test_parts_and_cuts_join_the_active_body(user):
    doc = FreeCAD.newDocument()
    body, blank = body_with_cylinder(doc, 10, 20)
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("pdbody", body)
    user.run("Sprocket")
    user.type("teeth", "9")
    user.ok()
    assert body.Tip is doc.Sprocket and doc.Sprocket.BaseFeature is blank

    user.select(*cylinder_face(doc.Sprocket, 10))
    panel = user.run("ShaftThread")
    assert "Tr20x4" in panel.results.text()
    panel.preview()
    user.cancel()
    assert body.Tip is doc.Sprocket and doc.Sprocket.Visibility

    user.select(*cylinder_face(doc.Sprocket, 10))
    user.run("ShaftThread")
    user.type("length", "5")
    user.ok()
    assert_settled(doc)
    assert one_solid(body).Volume < doc.Sprocket.Shape.Volume
    assert doc.ShaftThread.Visibility and not doc.Sprocket.Visibility

    user.select(doc.ShaftThread)
    user.delete()
    assert_settled(doc)
    assert body.Tip is doc.Sprocket and doc.Sprocket.Visibility
    assert body.Shape.Volume == approx(doc.Sprocket.Shape.Volume)


def test_outline_sheets_and_cutter_for_the_selected_sprocket(user):
    part = api.make_sprocket("16B", 40)
    doc = part.Document
    for command in ("Outline", "Sheets"):
        user.select(part)
        user.run(command)
    assert (len(ownership.children(part)), doc.UndoCount) == (5, 2)
    user.select(part)
    user.run("Cutter")
    user.ok()
    assert (doc.Cutter.Chain, doc.Cutter.CutterNumber) == ("16B-1", 5)


def test_deleting_a_drive_that_is_selected_with_its_children(user):
    drive = api.make_chain_drive()
    with_everything(drive)
    with_everything(api.members(drive)["SmallSprocket"])
    doc = drive.Document
    doc.recompute()
    count = len(doc.Objects)
    for obj in doc.Objects:
        FreeCADGui.Selection.addSelection(obj)
    user.delete()
    assert doc.Objects == []
    doc.undo()
    doc.recompute()
    assert len(doc.Objects) == count
    assert_settled(doc)


@pytest.mark.parametrize("type_id", ["App::Part", "Assembly::AssemblyObject"])
@pytest.mark.sweep(2)
def test_a_drive_goes_into_the_active_container(user, type_id):
    doc = FreeCAD.newDocument()
    if type_id != "App::Part":
        pytest.importorskip("AssemblyGui")
    box = doc.addObject(type_id, "Box")
    doc.recompute()
    if type_id == "App::Part":
        FreeCADGui.ActiveDocument.ActiveView.setActiveObject("part", box)
    else:
        FreeCADGui.ActiveDocument.setEdit(box)
        FreeCADGui.activateWorkbench("GostDrivesWorkbench")
        user.settle(200)
    user.run("ChainDrive")
    user.ok()
    assert doc.ChainDrive.getParentGeoFeatureGroup().getParentGeoFeatureGroup() is box
    assert len(Part.getShape(box).Solids) == 2
    FreeCADGui.ActiveDocument.resetEdit()


def test_case_35_the_command_brings_a_deleted_wheel_back(user):
    user.run("ChainDrive")
    user.ok()
    doc = FreeCAD.ActiveDocument
    user.select(api.members(doc.ChainDrive)["LargeSprocket"])
    user.delete()
    assert len(Part.getShape(doc.Unit).Solids) == 1
    user.select(doc.Unit)
    user.run("Sheets")
    assert len(Part.getShape(doc.Unit).Solids) == 2


def test_a_panel_keeps_to_its_own_document(user):
    doc = FreeCAD.newDocument()
    user.run("Nut").preview()
    user.run("Std_ViewFitAll")
    other = FreeCAD.newDocument()
    user.type("length", "9")
    user.ok()
    assert (doc.Nut.Length.Value, doc.UndoCount, other.Objects) == (9, 1, [])


def test_a_drive_hides_with_its_parts(user):
    pair = api.make_screw_pair(length=30)
    pair.Document.recompute()
    pair.ViewObject.Visibility = False
    assert [member.Visibility for member in api.members(pair).values()] == [False, False]


def test_a_saved_file_opens_quietly_and_its_panels_work(user, tmp_path, sample):
    doc = FreeCAD.openDocument(shutil.copy(DATA / "format-1.FCStd", tmp_path))
    user.settle()
    saved = [name for name in KINDS if doc.getObject(name)]  # Later kinds are not in this file.
    assert len(saved) == 12
    for name in sample(saved, 2):
        assert user.open(doc.getObject(name)).valid
        user.cancel()


def test_case_20_a_file_shows_without_the_add_on_and_comes_back(user, tmp_path):
    path = shutil.copy(DATA / "format-1.FCStd", tmp_path)
    script = f"""
import FreeCAD
doc = FreeCAD.openDocument({path!r})
assert doc.Sprocket.Proxy is None and doc.Sprocket.ViewObject.isVisible()
assert doc.Sprocket.ViewObject.getBoundingBox().XLength > 40
doc.save()
"""
    done = find_freecad().run(script, tmp_path / "bare", gui=True, add_on=False)
    assert done.returncode == 0, done.stderr
    doc = FreeCAD.openDocument(path)
    assert doc.Data in doc.Sprocket.ViewObject.claimChildren()
    user.open(doc.Sprocket)
    user.type("teeth", "12")
    user.ok()
    assert doc.Data.PitchDiameter == 49.07


def test_a_file_saved_without_a_gui_shows_its_parts(user, tmp_path):
    path = str(tmp_path / "plain.FCStd")
    script = "from gostworkbench import api; p = api.make_sprocket(); api.add_sketches(p)\n"
    done = find_freecad().run(
        f"{script}p.Document.recompute(); p.Document.saveAs({path!r})", tmp_path
    )
    assert done.returncode == 0, done.stderr
    doc = FreeCAD.openDocument(path)
    user.settle()
    assert (
        doc.Sprocket.ViewObject.Visibility and doc.Sprocket.ViewObject.DisplayMode == "Flat Lines"
    )
    assert doc.Sprocket.ViewObject.claimChildren() == [doc.ToothSpace, doc.RimSection]


def test_the_tooth_form_follows_the_chain_as_it_is_typed(user):
    panel = user.run("Sprocket")
    for chain, form in (
        ("08B-1", "ISO 606"),
        ("RS40", "ANSI B29.1"),
        ("PR-25.4-60", "GOST 591-69"),
    ):
        user.type("chain", chain)
        panel.preview()
        assert user.widget("tooth_form").currentText() == f"auto: {form}"
        assert user.widget("offset").isVisible() == form.startswith("GOST")
    user.type("chain", "10B")
    assert panel.accept()
    part = FreeCAD.ActiveDocument.Sprocket
    assert (part.ToothForm, part.StandardName) == ("auto", "ISO 606")
