import FreeCAD
from real_keys import real_input, xdotool

from gostworkbench import api
from gostworkbench.gui.qt import QtWidgets
from gostworkbench.gui.range_dialog import RangeDialog


def opened(user, tmp_path):
    api.make_sprocket("08B-1", 19, bore=20).Document.recompute()
    user.run("ExportRange")
    (dialog,) = (
        w for w in user.window.findChildren(QtWidgets.QDialog) if isinstance(w, RangeDialog)
    )
    dialog.folder.setText(str(tmp_path))
    return dialog


def test_a_range_is_reported_and_files_are_replaced_only_when_asked(user, tmp_path):
    dialog = opened(user, tmp_path)
    user.qtbot.keyClicks(dialog.sizes, "6; 15..17")
    save = dialog.buttons.button(QtWidgets.QDialogButtonBox.Save)
    save.click()
    assert sorted(path.stem for path in tmp_path.iterdir()) == [
        f"Sprocket-{n}" for n in (15, 16, 17)
    ]
    assert "Files written: 3" in dialog.report.toPlainText() and "✗" in dialog.report.toPlainText()
    save.click()
    assert "Files that exist: 3" in dialog.report.toPlainText()
    dialog.reject()
    assert len(FreeCAD.listDocuments()) == 1 and FreeCAD.ActiveDocument.UndoCount == 0


@real_input
def test_esc_stops_a_range(user, tmp_path):
    dialog = opened(user, tmp_path)
    dialog.sizes.setText("20..300")
    dialog.activateWindow()
    user.qtbot.waitUntil(dialog.sizes.hasFocus)
    xdotool(user, "key", "Return", "sleep", 1, "key", "Escape")
    assert dialog.isVisible() and dialog.report.toPlainText().startswith("Cancelled")
    assert 0 < len(list(tmp_path.iterdir())) < 281
    dialog.reject()
