"""The commands over whatever is selected, the tree, and the page of preferences."""

from contextlib import suppress

import FreeCAD
import FreeCADGui
import pypdf
import pytest
from freecad_runner import find_freecad
from measuring import assert_settled, body_with_cylinder

from gostworkbench import api
from gostworkbench.gui import exporting, preferences
from gostworkbench.gui.note_dialog import NoteDialog
from gostworkbench.gui.panels.drawing import DrawingPanel
from gostworkbench.gui.panels.panel import Panel
from gostworkbench.gui.qt import Qt, QtCore, QtWidgets
from gostworkbench.gui.workbench import GostDrivesPreferences
from gostworkbench.objects.followers.drawing import drawing_of
from gostworkbench.objects.kinds import KINDS
from gostworkbench.objects.tree import containers

Buttons = QtWidgets.QDialogButtonBox


def select(*picks):
    """Each is an object, or an object with its element."""
    FreeCADGui.Selection.clearSelection()
    for pick in picks:
        FreeCADGui.Selection.addSelection(*(pick if isinstance(pick, tuple) else (pick,)))


def when_shown(find, work):
    """For a dialog that holds up its command. Keep the timer that this gives."""

    def look():
        if (dialog := find()) is not None:
            timer.stop()
            try:
                work(dialog)
            finally:
                if dialog.isVisible():
                    dialog.reject()

    timer = QtCore.QTimer()
    timer.timeout.connect(look)
    timer.start(10)
    return timer


def export(user, path):
    """Three actions: the command, the file's name and Save. Gives the formats on offer."""
    offered = []

    def save(dialog):
        offered.extend(dialog.nameFilters())
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.findChild(Buttons).button(Buttons.Save).click()

    QtCore.QCoreApplication.setAttribute(Qt.AA_DontUseNativeDialogs)
    timer = when_shown(QtWidgets.QApplication.activeModalWidget, save)
    user.run("ExportStep")
    timer.stop()
    return offered


def accept_drawing(user):
    user.qtbot.mouseClick(DrawingPanel.current._buttons.button(Buttons.Ok), Qt.LeftButton)
    user.settle()
    assert DrawingPanel.current is None


def titles(path):
    return [item.title for item in pypdf.PdfReader(path).outline if not isinstance(item, list)]


def drive_in_unit(doc):
    return api.make_chain_drive(parent=containers.new_unit(doc, "Chain drive", None))


def test_a_conveyor_is_a_pdf_in_fifteen_actions_and_a_new_load_takes_three(user, tmp_path):
    def exported(name):
        """Three actions."""
        export(user, tmp_path / name)
        pages = pypdf.PdfReader(tmp_path / f"{name}.pdf").pages
        text = " ".join(page.extract_text() for page in pages)
        return titles(tmp_path / f"{name}.pdf"), "".join(text.split())

    actions = [
        lambda: user.run("DriveTrain"),
        lambda: user.type("pull", "2800"),
        lambda: user.type("velocity", "1"),
        lambda: user.type("drum", "320"),
        user.ok,
    ]
    for action in actions:
        action()
    chapters, text = exported("first")
    assert len(actions) + 3 <= 15
    stages = ["Belt stage 1 (Drive train)", "Chain stage 3 (Drive train)"]
    assert chapters == [*stages, "Drive train. Calculation note"]
    assert [w for w in ("Drivenpulley", "Drivingsprocket", "АИР100L4") if w not in text] == []

    doc = FreeCAD.ActiveDocument
    sheet = doc.DriveTrain.GostParameters
    doc.openTransaction("Edit cell")  # as the view of a spreadsheet does
    sheet.set("Pull", "5600")
    doc.commitTransaction()
    doc.recompute()
    _, text = exported("second")
    assert "АИР132S4" in text and "АИР100L4" not in text and "OUTOFDATE" not in text


def test_a_belt_drive_is_a_pdf_in_twelve_actions(user, tmp_path):
    actions = [
        lambda: user.run("BeltDrive"),
        lambda: user.type("power", "4"),
        lambda: user.type("speed", "1430"),
        lambda: user.type("ratio", "3"),
        user.ok,
        lambda: user.run("Drawing"),
        lambda: accept_drawing(user),
    ]
    for action in actions:
        action()
    offered = export(user, tmp_path / "fan")
    assert len(actions) + 3 <= 12 and offered[0] == "Drawings and notes, PDF (*.pdf)"
    assert titles(tmp_path / "fan.pdf") == ["Belt drive", "Belt drive. Calculation note"]
    texts = [page.extract_text() for page in pypdf.PdfReader(tmp_path / "fan.pdf").pages]
    assert "Key" in texts[0] and all("pulley" in text.lower() for text in texts[2:4])
    assert "1430" in "".join(texts[4:])
    wheels = api.members(FreeCAD.ActiveDocument.BeltDrive).values()
    assert [wheel.BoreDiameter.Value > 0 for wheel in wheels] == [True, True]


def test_case_83_drawing_note_and_export_take_all_that_is_selected(user, tmp_path):
    other, doc = FreeCAD.newDocument(), FreeCAD.newDocument()
    chain, pair = drive_in_unit(doc), api.make_screw_pair(modeled=False, doc=other)
    doc.recompute()
    other.recompute()
    for accepted in (False, True):
        select(doc.Unit, pair)
        user.run("Drawing")
        user.qtbot.keyClicks(DrawingPanel.current.fields.inputs["author"].widget, "Ann")
        DrawingPanel.current.preview()
        accept_drawing(user) if accepted else DrawingPanel.current.reject()
        assert len(doc.findObjects("TechDraw::DrawPage")) == 4 * accepted
        assert len(other.findObjects("TechDraw::DrawPage")) == 4 * accepted
    assert drawing_of(api.members(pair)["Nut"]).Author == "Ann"
    assert (doc.UndoCount, other.UndoCount) == (1, 1) and not other.HasPendingTransaction
    assert_settled(other)

    select(doc.Page001, doc.Page002)
    assert export(user, tmp_path / "wheels") == ["Drawings, PDF (*.pdf)"]
    assert titles(tmp_path / "wheels.pdf") == [w.Label for w in api.members(chain).values()]
    notes = ["Chain drive. Calculation note", "Screw pair. Calculation note"]
    drives = ["Chain drive — not checked", "Screw pair — load assumed"]
    select(chain, pair)
    export(user, tmp_path / "both")
    assert titles(tmp_path / "both.pdf") == [*drives, *notes]
    for name in ("notes.docx", "notes.pdf"):
        user.run("Note")
        (dialog,) = user.window.findChildren(NoteDialog)
        dialog.path.setText(str(tmp_path / name))
        dialog.format.setCurrentIndex(dialog.format.findData(name[5:]))
        dialog.accept()
        user.settle()
    assert titles(tmp_path / "notes.pdf") == notes and (tmp_path / "notes-2.docx").exists()


@pytest.fixture
def selections(user):
    """By name: what is selected, and the labels of the parts that Drawing should take."""
    spoilt, other, doc = (FreeCAD.newDocument() for _ in range(3))
    far, drive = api.make_nut(modeled=False, doc=other), drive_in_unit(doc)
    wheel, cutter = api.members(drive)["SmallSprocket"], api.make_cutter()
    body, blank = body_with_cylinder(doc, 10, 20)
    pulley = api.make_pulley(body=doc.addObject("PartDesign::Body", "Wheel"))
    sheet, sketch = api.add_parameter_sheet(drive), api.add_sketches(wheel)[0]
    api.add_drawing(api.members(drive)["LargeSprocket"])
    link, array, broken = (doc.addObject("App::Link", name) for name in ("Link", "Array", "Lost"))
    link.LinkedObject, array.LinkedObject, array.ElementCount = doc.Unit, pulley, 2
    folder = doc.addObject("App::DocumentObjectGroup", "Folder")
    folder.addObject(link)
    empty = [doc.addObject(kind, "Empty") for kind in ("App::Part", "Spreadsheet::Sheet")]
    stale, newer = (api.make_nut(modeled=False, doc=spoilt) for _ in range(2))
    for each in (spoilt, other, doc):
        each.recompute()
    stale.Length, newer.GostFormat = -5, 99
    newer.purgeTouched()
    large = api.members(drive)["LargeSprocket"]
    return {
        "nothing": ([], []),
        "a drive and its wheel": ([drive, wheel], [drive]),
        "a Std Part and a Body": ([doc.Unit, doc.Wheel], [drive, pulley]),
        "links": ([link, array], [drive, pulley]),
        "a folder": ([folder], [drive]),
        "faces": ([(doc.Unit, f"{wheel.Name}.Face1"), (pulley, "Edge1")], [wheel, pulley]),
        "papers": ([doc.Page, doc.Template, doc.Drawing], [large]),
        "a sheet and a sketch": ([sheet, sketch], [drive]),
        "two documents": ([wheel, far], [wheel, far]),
        "a cutter": ([cutter], []),
        "others' objects": ([body, (blank, "Vertex1"), body.Origin, broken, *empty], []),
        "a bad value": ([drive, stale], []),
        "a newer format": ([newer], []),
    }


def close_all(user):
    """Whatever a command has opened; gives how many."""
    dialogs = [d for d in user.window.findChildren(QtWidgets.QDialog) if d.isVisible()]
    opened = [*dialogs, *filter(None, (Panel.current, DrawingPanel.current))]
    if DrawingPanel.current:
        DrawingPanel.current._timer.stop()
    QtWidgets.QApplication.processEvents()  # A new panel takes the focus.
    for each in opened:
        each.reject()
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    return len(opened)


def test_case_83_no_selection_gives_a_traceback(user, selections, sample, tmp_path, monkeypatch):
    """A panel is only opened here: building its preview does not depend on the selection."""

    def export_every_format(selected):
        for each in exporting.formats(selected):
            # Meshes find their solids as STEP does. Notes take long.
            if each.title not in ("STL", "3MF") and "note" not in each.title:
                with suppress(api.ParameterError):
                    each.write(str(tmp_path / f"file{each.suffixes[0]}"))

    monkeypatch.setattr(exporting, "export", export_every_format)
    monkeypatch.setattr(QtWidgets.QInputDialog, "getDouble", lambda *_: (0.0, True))
    tools = ["Drawing", "Note", "ExportRange", "ExportStep", "Outline", "Sheets", "ChooseAgain"]
    doc = FreeCAD.ActiveDocument
    for count, (name, (picks, drawn)) in enumerate(sample(selections.items(), 4)):
        in_turn = [*list(KINDS)[count:], *list(KINDS)[:count]]
        makers = dict.fromkeys(("Cutter", "ShaftThread", *sample(in_turn, len(KINDS))))
        for command in (*makers, *tools):
            FreeCAD.setActiveDocument(doc.Name)
            select(*picks)
            FreeCADGui.runCommand(f"GostDrives_{command}")
            if command == "Drawing":
                panel = DrawingPanel.current
                assert ([panel.part, *panel.others] if panel else []) == drawn, name
            assert close_all(user) == 1 or command in tools[3:], (name, command)
            assert "Traceback" not in user.report.toPlainText(), (name, command)


def test_with_nothing_selected_a_command_takes_the_only_part(user, tmp_path):
    drive = drive_in_unit(FreeCAD.newDocument())
    doc = drive.Document
    doc.recompute()
    for command in ("Outline", "Sheets", "ChooseAgain"):
        user.run(command)
    assert {"Outline", "Outline001", "Data"} <= {obj.Name for obj in doc.Objects}
    assert doc.UndoCount == 3
    export(user, tmp_path / "drive.step")
    assert (tmp_path / "drive.step").read_text().count("MANIFOLD_SOLID_BREP") == 2
    api.make_nut(modeled=False)
    user.run("Sheets")
    assert user.message().startswith("Select a")


def test_a_double_click_on_a_saved_drives_part_opens_the_drive(user, qtbot, tmp_path):
    doc = FreeCAD.newDocument()
    drive_in_unit(doc)
    doc.addObject("App::Part", "Mine")
    doc.recompute()
    doc.saveAs(str(tmp_path / "saved.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "saved.FCStd"))
    for dock in user.window.findChildren(QtWidgets.QDockWidget, "Combo View"):
        dock.show()
    for tabs in user.window.findChildren(QtWidgets.QTabWidget, "combiTab"):
        tabs.setCurrentIndex(0)  # FreeCAD 0.20 may be on its Tasks tab.
    user.settle()
    trees = user.window.findChildren(QtWidgets.QTreeWidget)
    tree = next(t for t in trees if t.inherits("Gui::TreeWidget") and t.isVisible())
    view = FreeCADGui.ActiveDocument.ActiveView

    def double_click(obj):
        model, flags = tree.model(), Qt.MatchExactly | Qt.MatchRecursive
        qtbot.waitUntil(lambda: bool(model.match(model.index(0, 0), 0, obj.Label, 1, flags)))
        (index,) = model.match(model.index(0, 0), 0, obj.Label, 1, flags)
        tree.scrollTo(index)
        spot = tree.visualRect(index).center()
        qtbot.mouseClick(tree.viewport(), Qt.LeftButton, pos=spot)
        qtbot.mouseDClick(tree.viewport(), Qt.LeftButton, pos=spot)
        user.settle()

    double_click(doc.Mine)
    assert Panel.current is None and view.getActiveObject("part") is doc.Mine
    double_click(doc.Unit)
    assert Panel.current.session.obj is doc.ChainDrive and view.getActiveObject("part") is doc.Mine
    user.cancel()
    doc.Unit.ViewObject.doubleClicked()  # What «Toggle active part» calls.
    assert view.getActiveObject("part") is doc.Unit


def fill(user, page):
    user.qtbot.keyClicks(page.findChild(QtWidgets.QLineEdit), "Ann")
    boxes = page.findChildren(QtWidgets.QComboBox)
    for box, key in zip(boxes, ("ru", "ISO", "1996", "B"), strict=True):
        box.setCurrentIndex(box.findData(key))


SAVED_FROM_THE_DIALOG = """
import sys, FreeCAD, FreeCADGui
from gostworkbench.gui.qt import QtCore, QtWidgets
assert "gostworkbench.gui.preferences" not in sys.modules
def fill():
    if (dialog := QtWidgets.QApplication.activeModalWidget()) is None:
        return QtCore.QTimer.singleShot(100, fill)
    for box in dialog.findChildren(QtWidgets.QGroupBox):
        if box.title() == "Drawings and notes" and box.isVisible():
            box.findChild(QtWidgets.QLineEdit).setText("Ann")
    buttons = dialog.findChild(QtWidgets.QDialogButtonBox, "buttonBox")
    buttons.button(QtWidgets.QDialogButtonBox.Apply).click()
    dialog.reject()
QtCore.QTimer.singleShot(0, fill)
FreeCADGui.showPreferences("GOST Drives", 0)
assert sys.modules["gostworkbench.gui.preferences"].usual_names()["author"] == "Ann"
"""


def test_the_page_is_in_the_preferences_before_the_workbench_is_used(request, tmp_path):
    if not request.config.getoption("--exhaustive"):
        pytest.skip("FreeCAD takes seconds to load its own pages")
    done = find_freecad().run(SAVED_FROM_THE_DIALOG, tmp_path, gui=True)
    assert done.returncode == 0, done.stderr


def test_the_page_of_preferences_is_what_panels_start_from(user):
    page = GostDrivesPreferences()
    page.loadSettings()
    fill(user, page.form)
    page.saveSettings()
    for kind, name, value in (
        ("Nut", "standard", "ISO"),
        ("BeltLayout", "edition", "1996"),
        ("ChainDrive", "chain_family", "B"),
        ("Sprocket", "chain", "12B-1"),
    ):
        assert user.run(kind).fields.values()[name] == value
        user.cancel()
    pair = api.make_screw_pair(modeled=False)
    pair.Document.recompute()
    user.run("Drawing")
    user.qtbot.keyClicks(DrawingPanel.current.fields.inputs["checker"].widget, "Bob")
    author = DrawingPanel.current.fields.inputs["author"].widget
    assert author.text() == "Ann"
    author.selectAll()
    user.qtbot.keyClicks(author, "Eve")
    accept_drawing(user)
    assert (drawing_of(pair).Author, drawing_of(pair).Language) == ("Eve", "ru")
    assert list(preferences.usual_names().values()) == ["Ann", "Bob", "", ""]
    scripted = api.add_drawing(nut := api.make_nut(modeled=False))
    assert (nut.Standard, scripted.Author, scripted.Language) == ("auto", "", "en")
