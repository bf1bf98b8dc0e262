"""From a load to a drawing, through the real panels."""

import FreeCAD
import FreeCADGui
import pytest
from measuring import assert_settled

from gostworkbench import api
from gostworkbench.gui import exporting
from gostworkbench.gui.panels.drawing import DrawingPanel, show_page
from gostworkbench.gui.qt import Qt, QtCore, QtWidgets
from gostworkbench.objects.followers import pages


def picture(user):
    user.settle(250)
    window = user.window.findChild(QtWidgets.QMdiArea).currentSubWindow()
    return window.findChild(QtWidgets.QGraphicsView).viewport().grab().toImage()


def test_the_page_changes_with_a_cell_and_with_undo(user):
    part = api.make_sprocket("16B-1", 21, bore=45, hub="one side")
    doc, sheet = part.Document, api.add_parameter_sheet(part)
    drawing = api.add_drawing(part)
    doc.recompute()
    show_page(drawing)
    first = picture(user)
    doc.openTransaction("Teeth")
    sheet.set("Teeth", "15")
    doc.recompute()
    doc.commitTransaction()
    second = picture(user)
    doc.undo()
    assert first != second and picture(user) == first
    doc.redo()
    assert picture(user) == second
    user.select(part)
    user.delete()
    assert doc.Objects == [] and len(user.window.findChild(QtWidgets.QMdiArea).subWindowList()) == 1
    doc.undo()
    show_page(drawing)
    assert not picture(user).isNull()


def whole_page(user):
    """An A4 page wherever its window has scrolled to, which differs before 1.1."""
    user.settle(250)
    window = user.window.findChild(QtWidgets.QMdiArea).currentSubWindow()
    view = window.findChild(QtWidgets.QGraphicsView)
    view.resetTransform()
    view.scale(0.1, 0.1)  # A scene has ten units to the millimetre.
    view.setSceneRect(0, -2970, 2100, 2970)
    view.centerOn(1050, -1485)
    return picture(user)


def test_the_page_of_a_parts_list_is_painted_after_an_edit_and_its_undo(user):
    drive = api.make_chain_drive("08B-1")
    doc, drawing = drive.Document, api.add_drawing(drive)
    doc.recompute()
    page = pages.pages_of(drawing)[1]
    page.ViewObject.doubleClicked()
    first = whole_page(user)
    doc.openTransaction("Chain")
    api.update(drive, chain="12B-2")
    doc.recompute()
    doc.commitTransaction()
    second = whole_page(user)
    doc.undo()
    assert first != second and whole_page(user) == first
    user.select(drive)
    user.delete()
    assert doc.Objects == [] and len(user.window.findChild(QtWidgets.QMdiArea).subWindowList()) == 1


def test_a_page_opens_again_after_undo_and_redo(user):
    part = api.make_nut()
    doc = part.Document
    doc.openTransaction("Drawing")
    drawing = api.add_drawing(part)
    doc.recompute()
    doc.commitTransaction()
    show_page(drawing)
    first = picture(user)
    doc.undo()
    user.settle(50)
    doc.redo()
    show_page(drawing)
    assert picture(user).size() == first.size()


def test_a_new_page_is_fitted_to_its_window(user, qtbot):
    part = api.make_nut(modeled=False)
    drawing = api.add_drawing(part, sheet_format="A2")
    part.Document.recompute()
    show_page(drawing)
    window = user.window.findChild(QtWidgets.QMdiArea).currentSubWindow()
    view = window.findChild(QtWidgets.QGraphicsView)
    view.scale(5, 5)  # As if its window had been of another size.

    def share():
        # A scene has ten units to the millimetre.
        room, zoom = view.viewport().size(), view.transform().m11()
        return max(5940 * zoom / room.width(), 4200 * zoom / room.height())

    qtbot.waitUntil(lambda: 0.8 < share() < 1.05)


def test_no_timer_meets_the_page_of_a_closed_document(user):
    def open_pages():
        widgets = QtWidgets.QApplication.allWidgets()
        return sum(widget.inherits("TechDrawGui::MDIViewPage") for widget in widgets)

    drawing = api.add_drawing(api.make_nut(modeled=False))
    drawing.Document.recompute()
    show_page(drawing)
    counts = [open_pages()]
    FreeCAD.closeDocument(drawing.Document.Name)
    QtCore.QTimer.singleShot(0, lambda: counts.append(open_pages()))
    user.settle()
    assert counts == [1, 0]


@pytest.mark.parametrize("accepted", [True, False])
@pytest.mark.sweep(2)
def test_the_drawing_command(user, qtbot, accepted):
    part = api.make_nut(flange=True)
    doc = part.Document
    doc.recompute()
    user.select(part)
    user.run("Drawing")
    panel = DrawingPanel.current
    qtbot.waitUntil(lambda: panel.valid)
    assert panel.requirements.boxes["sharp_edges"].accessibleName() == "Break sharp edges."
    panel.requirements.boxes["sharp_edges"].click()
    qtbot.keyClicks(panel.fields.inputs["designation"].widget, "AB.01")
    row = panel.sizes.topLevelItem(panel.sizes.keys.index("length"))
    row.setCheckState(0, Qt.Unchecked)
    panel.sizes.itemWidget(panel.sizes.topLevelItem(panel.sizes.keys.index("thread")), 1).setValue(
        4
    )
    button = QtWidgets.QDialogButtonBox.Ok if accepted else QtWidgets.QDialogButtonBox.Cancel
    qtbot.mouseClick(panel._buttons.button(button), Qt.LeftButton)
    user.settle(50)
    assert DrawingPanel.current is None
    assert_settled(doc)
    if accepted:
        drawing = doc.Drawing
        assert (drawing.Designation, drawing.Requirements) == ("AB.01", "")
        assert drawing.OmittedRequirements == ["sharp_edges"]
        assert (drawing.HiddenSizes, drawing.MovedSizes) == (["length"], {"thread": "4 0"})
        assert [each.suffixes for each in exporting.formats([doc.Page])] == [
            (".pdf",),
            (".svg",),
            (".dxf",),
        ]
        doc.undo()
    assert doc.Objects == [part]
    user.settle(50)
    assert len(user.window.findChild(QtWidgets.QMdiArea).subWindowList()) == 1


def test_a_chain_drive_from_a_motor(user):
    panel = user.run("ChainDrive")
    assert not panel.table.isVisible()
    user.type("motor", "AIR132M8")
    assert (user.widget("power").text(), user.widget("small_bore").text()) == ("5.5", "38")
    assert len(panel.candidates) > 5
    user.click_row(1)
    picked = panel.candidates[1]
    user.widget("real_chain").click()
    panel.slider.setValue(45)
    user.ok()
    drive = FreeCAD.ActiveDocument.ChainDrive
    assert (drive.Chain, drive.SmallTeeth, drive.Turn.Value) == (
        picked.chain,
        picked.small_teeth,
        45,
    )
    assert len(drive.Shape.childShapes()) == drive.Links and drive.Verdict == "passes"


def test_a_screw_pair_from_a_load(user):
    panel = user.run("ScrewPair")
    user.widget("standard").setCurrentIndex(user.widget("standard").findData("GOST"))
    user.type("load", "20 kN")
    user.type("stroke", "100")
    assert panel.verdict.text().startswith("Passes")
    user.ok()
    assert FreeCAD.ActiveDocument.ScrewPair.Designation == "Tr28x5-7H/7e"


def test_an_edition_is_picked_and_a_belt_is_typed(user):
    panel = user.run("BeltDrive")
    user.widget("edition").setCurrentIndex(user.widget("edition").findData("1996"))
    user.type("belt", "A80")
    user.settle(50)
    assert "was read as section A" in panel.warnings.text()
    user.ok()
    drive = FreeCAD.ActiveDocument.BeltDrive
    assert (drive.BeltLength.Value, drive.Edition) == (2062, "1996") and drive.BeltsBy1980


def test_case_47_step_keeps_colours(user, tmp_path):
    nut = api.make_nut(modeled=False)
    nut.ViewObject.ShapeColor = (1.0, 0.0, 0.0)
    nut.Document.recompute()
    api.export_step([nut], tmp_path / "nut.step")
    assert "DRAUGHTING_PRE_DEFINED_COLOUR('red')" in (tmp_path / "nut.step").read_text()
    assert FreeCADGui.ActiveDocument.Document is nut.Document
