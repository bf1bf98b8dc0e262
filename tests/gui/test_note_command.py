"""The Calculation note command, through its real dialog."""

from zipfile import ZipFile

import FreeCAD
import FreeCADGui
import pypdf
import pytest

from gostworkbench import api
from gostworkbench.gui import exporting, preferences
from gostworkbench.gui.note_dialog import NoteDialog
from gostworkbench.gui.qt import Qt, QtWidgets


@pytest.fixture
def drive(user):
    doc = FreeCAD.newDocument()
    unit = doc.addObject("App::Part", "Unit")
    made = api.make("ChainDrive", {"power": 3, "speed": 300}, parent=unit)
    doc.recompute()
    FreeCADGui.Selection.clearSelection()
    yield made
    for dialog in user.window.findChildren(NoteDialog):
        dialog.reject()


def opened(user):
    user.run("Note")
    (dialog,) = user.window.findChildren(NoteDialog)
    return dialog


def save(user, dialog):
    user.qtbot.mouseClick(dialog.buttons.button(QtWidgets.QDialogButtonBox.Save), Qt.LeftButton)
    user.settle()


def test_it_finds_the_drive_that_is_meant(user, drive):
    wheel = api.members(drive)["LargeSprocket"]
    for selected in (None, drive, drive.getParentGeoFeatureGroup(), wheel):
        if selected is not None:
            user.select(selected)
        dialog = opened(user)
        assert dialog.drive is drive
        dialog.reject()
        user.settle()
    api.make_screw_pair(modeled=False)
    drive.Document.recompute()
    FreeCADGui.Selection.clearSelection()
    user.run("Note")
    assert user.message().startswith("Select a drive")


def test_it_writes_either_format_and_remembers(user, drive, tmp_path):
    dialog = opened(user)
    user.qtbot.keyClicks(dialog.names["author"], "Ann")
    user.qtbot.keyClicks(dialog.names["designation"], "K.1")
    dialog.language.setCurrentIndex(dialog.language.findData("ru"))
    assert dialog.names["title"].placeholderText() == "Передача цепная"
    dialog.path.setText(str(tmp_path / "Tr8x1.5"))
    save(user, dialog)
    first = pypdf.PdfReader(tmp_path / "Tr8x1.5.pdf").pages[0].extract_text()
    assert "Ann" in first and "Разраб." in first
    assert preferences.usual_names()["author"] == "Ann"
    dialog = opened(user)
    assert [dialog.names[name].text() for name in ("author", "designation")] == ["Ann", "K.1"]
    dialog.format.setCurrentIndex(dialog.format.findData(".docx"))
    save(user, dialog)
    assert "K.1 РР" in ZipFile(tmp_path / "Chain drive.docx").read("word/header1.xml").decode()
    offered = {each.title: each for each in exporting.formats([drive])}
    assert offered["Calculation note, PDF"].suffixes == (".pdf",)
    offered["Calculation note, DOCX"].write(str(tmp_path / "exported.docx"))
    assert "Ann" in ZipFile(tmp_path / "exported.docx").read("word/header1.xml").decode()


def test_it_stays_open_with_the_reason_and_asks_before_replacing(user, drive, tmp_path):
    dialog, kept = opened(user), tmp_path / "kept.pdf"
    for path in ("", str(tmp_path / "no" / "note.pdf"), str(tmp_path / ("x" * 300) / "note.pdf")):
        dialog.path.setText(path)
        save(user, dialog)
        assert dialog.isVisible() and dialog.error.text().startswith("File (path)")
    kept.write_text("mine")
    dialog.path.setText(str(kept))
    save(user, dialog)
    assert "exists" in dialog.error.text() and kept.read_text() == "mine"
    save(user, dialog)
    assert kept.read_bytes().startswith(b"%PDF") and not user.window.findChildren(NoteDialog)


def test_a_drive_with_a_bad_cell_is_refused_in_words(user, drive):
    sheet = api.add_parameter_sheet(drive)
    drive.Document.recompute()
    sheet.set("Power", "much")
    user.run("Note")
    assert "much" in user.message() and not user.window.findChildren(NoteDialog)
