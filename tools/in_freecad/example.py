"""The example document: a conveyor's drive train, and the four parts, with sheets and a drawing.

Runs in FreeCAD."""

from pathlib import Path

import FreeCAD

from gostworkbench import api
from gostworkbench.objects.file_format.identity import Document, Object


def build() -> tuple[Document, list[Object]]:
    doc = FreeCAD.newDocument("Example")
    places = {
        api.make_sprocket(
            "ПР-19,05-3180",
            19,
            bore=30,
            keyway=True,
            hub="one side",
            bore_chamfer=None,
            hub_chamfer=None,
            hub_fillet=None,
        ): (-40, -170),
        api.make_lead_screw("Tr40x7-6e", 220, lower_journal_length=30): (-130, -20),
        api.make_nut("Tr40x7-7H", 60, 60, flange=True, bolt_count=6): (110, -130),
        api.make_pulley("B", 200, 3, bore=38, keyway=True): (70, 60),
    }
    stages = ["belt", ("reducer", 4, 0.96), "chain"]
    places[api.design_drive_train(stages=stages, pull=2800, velocity=1, drum=320)] = (-130, 450)
    for part, (x, y) in places.items():
        part.Placement = FreeCAD.Placement(FreeCAD.Vector(x, y, 0), FreeCAD.Rotation())
        api.add_sketches(part)
        api.add_parameter_sheet(part)
        api.add_data_sheet(part)
    api.add_drawing(next(iter(places)), designation="АБВГ.751824.001")
    doc.recompute()
    return doc, list(places)


def show() -> None:
    import FreeCADGui

    from gostworkbench.gui.qt import QtWidgets

    FreeCADGui.activateWorkbench("GostDrivesWorkbench")
    # A new profile of FreeCAD 0.20 has the console open and the tree closed.
    for dock in FreeCADGui.getMainWindow().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Combo View", "Python console"):
            dock.setVisible(dock.objectName() == "Combo View")
    build()
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()


def write(folder: str) -> None:
    doc, parts = build()
    Path(folder).mkdir(parents=True, exist_ok=True)
    doc.saveAs(str(Path(folder) / "example.FCStd"))
    api.export_step(parts, Path(folder) / "example.step")
