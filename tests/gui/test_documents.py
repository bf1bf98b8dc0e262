"""FreeCAD's own commands on our objects."""

import FreeCAD
import FreeCADGui
import pytest
from measuring import assert_settled, on_page, with_everything
from printed import DATA

from gostworkbench import api
from gostworkbench.gui.panels.drawing import show_page
from gostworkbench.gui.qt import QtCore, QtWidgets
from gostworkbench.objects.followers import pages


@pytest.mark.parametrize(
    ("command", "selected"),
    [("ChainDrive", "unit"), ("BeltDrive", "drive"), ("BeltDrive", "both"), ("ScrewPair", "outer")],
)
@pytest.mark.sweep(3)
def test_case_76_a_drives_std_part_is_deleted_quietly(user, command, selected):
    user.run(command)
    user.ok()
    doc = FreeCAD.ActiveDocument
    drive = doc.getObject(command)
    api.add_drawing(drive)
    unit, outer = drive.getParentGeoFeatureGroup(), None
    if selected == "outer":
        outer = doc.addObject("App::Part", "Machine")
        outer.addObject(unit)
    doc.recompute()
    names = {obj.Name for obj in doc.Objects}
    FreeCADGui.Selection.clearSelection()
    for obj in {"unit": [unit], "drive": [drive], "both": [drive, unit], "outer": [outer]}[
        selected
    ]:
        FreeCADGui.Selection.addSelection(obj)
    asked = user.delete()
    assert doc.Objects == [] and not any("failed" in text for text in asked)
    doc.undo()
    assert {obj.Name for obj in doc.Objects} == names


def test_a_sketchs_labels_are_placed_while_it_is_edited(user):
    part = api.make_sprocket()
    (sketch, *_), sheet, _ = with_everything(part)
    doc = part.Document
    doc.recompute()

    def shown():
        sized = [c for c in sketch.Constraints if c.Type.startswith(("Dis", "Rad", "Ang"))]
        return sum(not c.InVirtualSpace for c in sized)

    everything = shown()
    FreeCADGui.ActiveDocument.setEdit(sketch)
    user.settle(100)
    assert 1 <= shown() <= 10 < everything
    sheet.set("Teeth", "31")
    doc.recompute()
    assert 1 <= shown() <= 10
    FreeCADGui.ActiveDocument.resetEdit()
    doc.recompute()
    assert_settled(doc)


def test_case_71_copy_paste_undo_and_save(user, tmp_path):
    drawing = api.add_drawing(api.make_sprocket("08B-1", 17))
    doc = drawing.Document
    doc.recompute()
    show_page(drawing)
    user.select(pages.page_of(drawing))

    def agree():
        for dialog in user.window.findChildren(QtWidgets.QDialog):
            if dialog.isModal() and dialog.isVisible():
                dialog.accept()

    timer = QtCore.QTimer()
    timer.timeout.connect(agree)
    timer.start(50)
    user.run("Std_Copy")
    timer.stop()
    FreeCADGui.activateView("Gui::View3DInventor", False)
    user.run("Std_Paste")
    assert len({template.PageResult for template in pages.templates(doc)}) == 2
    user.run("Std_Undo")
    user.run("Part_Box")
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    (template,) = pages.templates(doc)
    assert "17" in on_page(template)


def test_choose_again_is_one_step(user):
    doc = FreeCAD.openDocument(str(DATA / "format-2-choices.FCStd"))
    doc.recompute()
    user.report.clear()  # A later FreeCAD remarks on an older file.
    (part, *_) = (
        obj for obj in doc.Objects if "keeps what" in " ".join(getattr(obj, "Warnings", ()))
    )
    kept = part.Warnings
    user.select(part)
    user.run("ChooseAgain")
    assert "keeps what" not in " ".join(part.Warnings)
    user.run("Std_Undo")
    doc.recompute()
    assert part.Warnings == kept
    user.report.clear()
