"""The pictures that tools/screenshots takes."""

from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui

from gostworkbench.gui.panels.drawing import DrawingPanel
from gostworkbench.gui.panels.identifying import IdentifyPanel
from gostworkbench.gui.panels.panel import Panel
from gostworkbench.gui.panels.widgets import Fold
from gostworkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets
from gostworkbench.objects.kinds import KINDS

_BLANKS = {"ShaftThread": (10, 0), "HoleThread": (25, 8), "PulleyGrooves": (104.2, 0)}
# The last reading of each has the focus.
_READINGS = (
    ("Sprocket", {"teeth": "17", "tooth_width": "7.2", "tip_diameter": "73.3"}),
    ("Sprocket", {"links": "10", "roller_diameter": "8.5", "chain_length": "129.4"}),
    ("LeadScrew", {"major_diameter": "25.3", "starts": "2", "pitch": "5.1"}),
    ("Pulley", {"outside_diameter": "165.5", "grooves": "2", "top_width": "12.7"}),
)


def _wait(milliseconds: int = 300) -> None:
    # A loop within a loop leaves closed windows, and FreeCAD crashes on a closed document's page.
    QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(milliseconds, loop.quit)
    loop.exec_()


def _apply(element: Any, group: Any) -> None:
    setters = {"FCUInt": "SetUnsigned", "FCInt": "SetInt", "FCBool": "SetBool"}
    for child in element:
        name = child.get("Name")
        if child.tag == "FCParamGroup":
            _apply(child, group.GetGroup(name))
        elif child.tag == "FCText":
            group.SetString(name, child.text or "")
        elif child.tag in setters:
            getattr(group, setters[child.tag])(name, int(child.get("Value")))


def _prepare(theme: str, font: str = "", overlaid: bool = False) -> Any:
    packs = Path(FreeCAD.getResourceDir(), "Gui", "PreferencePacks")
    for pack in packs.glob(f"FreeCAD {theme}/*.cfg"):
        base = ElementTree.parse(pack).find(".//FCParamGroup[@Name='BaseApp']")
        _apply(base, FreeCAD.ParamGet("User parameter:BaseApp"))
    docks = "User parameter:BaseApp/MainWindow/DockWindows/OverlayRight"
    FreeCAD.ParamGet(docks).SetString("Widgets", "Tasks," * overlaid)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/DockWindows").SetBool(
        "ActivateOverlay", overlaid
    )
    if font:
        QtWidgets.QApplication.setFont(QtGui.QFont(font, 10))
    FreeCADGui.activateWorkbench("GostDrivesWorkbench")
    window = FreeCADGui.getMainWindow()
    window.showNormal()
    window.setGeometry(0, 0, 1366, 768)
    _wait(1000)
    for dock in window.findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Report view", "Python console"):
            dock.hide()
        if dock.objectName() == "Tasks" and not overlaid:
            window.addDockWidget(Qt.RightDockWidgetArea, dock)
            dock.show()
            window.resizeDocks([dock], [400], Qt.Horizontal)
    return window


def _select_blank(doc: Any, outer: float, hole: float) -> None:
    import Part

    blank = doc.addObject("Part::Feature", "Blank")
    blank.Shape = Part.makeCylinder(outer, 63)
    if hole:
        blank.Shape = blank.Shape.cut(Part.makeCylinder(hole, 63))
    radii = [getattr(face.Surface, "Radius", 0) for face in blank.Shape.Faces]
    FreeCADGui.Selection.addSelection(blank, f"Face{radii.index(hole or outer) + 1}")


def _whole(panel: Panel, path: Path) -> None:
    """The panel with every fold open, however long that is."""
    for fold in panel.form.findChildren(Fold):
        fold.button.setChecked(True)
    _wait()
    panel.form.body.content.grab().save(str(path))


def _screen(window: Any, path: Path) -> None:
    for _ in range(3):  # A busy machine lays the docks out late.
        _wait()
    QtWidgets.QApplication.primaryScreen().grabWindow(window.winId()).save(str(path))


def _drawing(window: Any, part: Any, path: Path) -> None:
    FreeCADGui.Selection.addSelection(part)
    FreeCADGui.runCommand("GostDrives_Drawing")
    _wait()
    panel: Any = DrawingPanel.current
    _screen(window, path)
    _whole(panel, path.with_stem(f"{path.stem}-panel"))
    panel.accept()


def _identifying(window: Any, out: Path) -> None:
    FreeCADGui.runCommand("GostDrives_Identify")
    panel: Any = IdentifyPanel.current
    for count, (kind, texts) in enumerate(_READINGS, 1):
        panel.kinds.setCurrentIndex(panel.kinds.findData(kind))
        window.activateWindow()
        _wait()
        for name, text in texts.items():
            panel.fields.inputs[name].show(text)
            panel.fields.go_to(name)
        panel.check()
        _screen(window, out / f"Identify-{count}.png")
    panel.reject()


def everything(folder: str, theme: str, only: list[str], font: str, overlaid: bool) -> None:
    window, out = _prepare(theme, font, overlaid), Path(folder)
    out.mkdir(parents=True, exist_ok=True)
    for name in only or (*KINDS, "Identify"):
        if name == "Identify":
            _identifying(window, out)
            continue
        doc = FreeCAD.newDocument()
        if name in _BLANKS:
            _select_blank(doc, *_BLANKS[name])
        FreeCADGui.runCommand(f"GostDrives_{name}")
        panel: Any = Panel.current
        panel.preview()
        _screen(window, out / f"{name}.png")
        _whole(panel, out / f"{name}-panel.png")
        panel.accept()
        for obj in doc.Objects if name in ("Sprocket", "BeltDrive") else ():
            if obj.TypeId in ("Spreadsheet::Sheet", "Sketcher::SketchObject"):
                obj.ViewObject.doubleClicked()
                _wait()
                if obj.TypeId == "Spreadsheet::Sheet":
                    area = window.findChild(QtWidgets.QMdiArea)
                    area.setActiveSubWindow(area.subWindowList()[-1])
                _screen(window, out / f"{name}-{obj.Name}.png")
                FreeCADGui.ActiveDocument.resetEdit()
                _wait()
        if name in ("Pulley", "Nut"):
            _drawing(window, doc.getObject(name), out / f"{name}-Drawing.png")
        FreeCAD.closeDocument(doc.Name)
        FreeCADGui.activateWorkbench("GostDrivesWorkbench")


def _typed(command: str, **texts: str) -> Any:
    FreeCADGui.runCommand(f"GostDrives_{command}")
    panel: Any = Panel.current
    for name, text in texts.items():
        panel.fields.inputs[name].show(text)
    panel.check()
    panel.preview()
    return panel


def _first_hour(window: Any, folder: Path, suffix: str) -> None:
    """The three jobs of docs/first-hour.md, with the values that it has the reader type."""
    jobs = {
        "belt": ("BeltDrive", {"power": "4", "speed": "1430", "ratio": "3"}),
        "jack": ("ScrewPair", {"load": "20000", "stroke": "200", "must_lock": "yes"}),
        "sprocket": ("Sprocket", {"chain": "08B-1", "teeth": "17", "bore": "20", "keyway": "yes"}),
    }
    for job, (command, texts) in jobs.items():
        doc = FreeCAD.newDocument()
        panel = _typed(command, **texts)
        _screen(window, folder / f"first-{job}{suffix}.png")
        panel.accept()
        if job == "belt":
            FreeCADGui.runCommand("GostDrives_Drawing")
            _screen(window, folder / f"first-drawing{suffix}.png")
            sheet: Any = DrawingPanel.current
            sheet.accept()
        FreeCAD.closeDocument(doc.Name)


def manual(folder: str, suffix: str) -> None:
    window = _prepare("Light")
    _first_hour(window, Path(folder), suffix)
    FreeCAD.newDocument()
    _typed("DriveTrain", power="2.8", speed="60", stage1_angle="60", real_chain="yes")
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    _wait()
    view.fitAll()
    _screen(window, Path(folder, f"screenshot{suffix}.png"))
