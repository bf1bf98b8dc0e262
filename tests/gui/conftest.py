import re
from dataclasses import replace

import FreeCAD
import FreeCADGui
import pytest

from gostworkbench.gui.looks import LOOKS
from gostworkbench.gui.panels.panel import Panel
from gostworkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets
from gostworkbench.gui.resources import PREFERENCES

OK, CANCEL = QtWidgets.QDialogButtonBox.Ok, QtWidgets.QDialogButtonBox.Cancel


class User:
    """Works the real panels with the mouse and the keyboard."""

    def __init__(self, qtbot):
        self.qtbot = qtbot
        self.window = FreeCADGui.getMainWindow()

    def settle(self, milliseconds=10):
        """As the main loop does, delete closed windows before any timer runs.

        A loop within a loop leaves them, and FreeCAD's toolbars crash on a closed document's page.
        """
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        self.qtbot.wait(milliseconds)
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)

    def run(self, command):
        FreeCADGui.runCommand(command if "_" in command else f"GostDrives_{command}")
        self.settle()
        return Panel.current

    def open(self, obj):
        obj.ViewObject.doubleClicked()
        self.settle()
        return Panel.current

    def widget(self, name):
        return Panel.current.fields.inputs[name].widget

    def type(self, name, text):
        widget = self.widget(name)
        line = widget.lineEdit() if isinstance(widget, QtWidgets.QComboBox) else widget
        line.selectAll()
        if text.isascii():
            self.qtbot.keyClicks(line, text)
        else:  # QTest has keys for Latin letters only.
            line.insert(text)
        if line.completer():
            line.completer().popup().hide()

    def click_row(self, row):
        table = Panel.current.table
        self.settle(60)  # The list takes its height once the layout has settled.
        table.scrollToItem(table.topLevelItem(row))
        spot = QtCore.QPoint(10, table.visualItemRect(table.topLevelItem(row)).center().y())
        assert table.viewport().rect().contains(spot)
        self.qtbot.mouseClick(table.viewport(), Qt.LeftButton, pos=spot)

    def error(self, name):
        label = Panel.current.fields.errors[name]
        return label.text() if label.isVisibleTo(Panel.current.form) else ""

    def button(self, which):
        return Panel.current._buttons.button(which)

    def can_accept(self):
        return self.button(OK).isEnabled()

    def ok(self):
        self.qtbot.mouseClick(self.button(OK), Qt.LeftButton)
        self.settle()

    def cancel(self):
        self.qtbot.mouseClick(self.button(CANCEL), Qt.LeftButton)
        self.settle()

    def select(self, obj, element=""):
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(obj, element)

    def delete(self):
        """Delete the selection, agreeing if FreeCAD asks about what depends on it.

        Gives the texts of its message boxes.
        """
        asked = []

        def agree():
            for box in self.window.findChildren(QtWidgets.QMessageBox):
                asked.append(f"{box.windowTitle()} {box.text()}")
                (box.button(QtWidgets.QMessageBox.Yes) or box.buttons()[0]).click()

        timer = QtCore.QTimer()
        timer.timeout.connect(agree)
        timer.start(50)
        self.run("Std_Delete")
        timer.stop()
        return asked

    def message(self):
        """The text of the open message box, which is then closed."""
        (box,) = self.window.findChildren(QtWidgets.QMessageBox)
        text = box.text()
        box.close()
        self.settle()
        return text

    @property
    def report(self):
        return self.window.findChild(QtWidgets.QTextEdit, "Report view")


@pytest.fixture(scope="session", autouse=True)
def coarse_meshes(request):
    """Meshing wheels finely for the 3D view takes a fifth of the time. --exhaustive does so."""
    with pytest.MonkeyPatch.context() as patch:
        for kind, look in () if request.config.getoption("--exhaustive") else LOOKS.items():
            patch.setitem(LOOKS, kind, replace(look, smooth=False))
        yield


@pytest.fixture(scope="session")
def usual_font():
    """Sizes in pixels are for DejaVu Sans at 9 points, whatever font the machine prefers.

    Where it is missing, Qt's substitute is made no taller and no wider.
    """
    before, font = QtWidgets.QApplication.font(), QtGui.QFont("DejaVu Sans")
    for pixels in range(12, 7, -1):
        font.setPixelSize(pixels)
        metrics = QtGui.QFontMetrics(font)
        width = metrics.horizontalAdvance("Centre distance, Межосевое расстояние")
        if metrics.height() <= 15 and width <= 255:
            break
    QtWidgets.QApplication.setFont(font)
    yield
    QtWidgets.QApplication.setFont(before)


@pytest.fixture
def user(qtbot, qtlog, usual_font):
    """Also holds that the report view stays empty."""
    FreeCADGui.activateWorkbench("GostDrivesWorkbench")
    person = User(qtbot)
    person.window.resize(1366, 740)
    person.settle()
    person.report.clear()
    yield person
    if Panel.current:
        Panel.current.reject()
    person.settle()
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    FreeCAD.ParamGet(PREFERENCES).Clear()
    person.settle()
    # pytest-qt takes Qt's own messages on their way to the report view. Where Qt has no SVG
    # plug-in, FreeCAD 1.1 cannot paint the icon of any spreadsheet.
    from_qt = [record.message for record in qtlog.records if "QPainter::" not in record.message]
    # With no window manager, X refuses the focus to a message box that is not yet on the screen.
    from_qt = [text for text in from_qt if "(SetInputFocus)" not in text]
    # FreeCAD 0.20 and 1.0 miss the Origin of any Std Part that undo or redo brings back.
    lines = [t for t in person.report.toPlainText().splitlines() if 'Origin "' not in t]
    lines = [t for t in lines if "Can't find Origin" not in t]
    # It says this when undo gives a cell of any spreadsheet a value of another type.
    lines = [t for t in lines if not re.search(r"#Data\d*\.\w+: (std::)?bad.cast", t)]
    # Debian's FreeCAD 1.0 lacks two of TechDraw's fonts, which we do not use.
    lines = [t for t in lines if "fonts/Y14.5-" not in t]
    if FreeCAD.Version()[:2] == ["1", "0"]:  # See CLOSES_PAGE_AT_ONCE.
        lines = [t for t in lines if "Template not set for Page" not in t]
    shown = "\n".join([*lines, *from_qt]).strip()
    if shown:
        pytest.fail(f"The report view shows: {shown[-900:]}")


@pytest.fixture
def russian():
    locale = QtCore.QLocale()
    FreeCADGui.setLocale("Russian")
    QtCore.QLocale.setDefault(QtCore.QLocale("ru_RU"))
    yield
    FreeCADGui.setLocale("English")
    QtCore.QLocale.setDefault(locale)
