"""The document that is kept for each format version, with every kind of object."""

from pathlib import Path

import FreeCAD

from gostworkbench import api
from gostworkbench.objects.file_format.identity import FORMAT_VERSION


def write() -> None:
    doc = FreeCAD.newDocument("Fixture")
    sprocket = api.make_sprocket("08B-1", 9, bore=12, keyway=True)
    belt_drive = api.make_belt_drive(1, 1450, 2, parent=doc.addObject("App::Part", "Unit"))
    parts = [
        sprocket,
        belt_drive,
        api.make_lead_screw("Tr20x4-6e", 10, chamfer=0),
        api.make_nut("Tr20x4-7H", 8, 30, modeled=False),
        api.make_pulley("A", 100, 1),
        api.make_cutter("08B-1", 9),
        api.make_chain_drive("08B-1", 7, 9, 100),
        api.make_multi_sprocket_drive(
            [(0, 0, 7), (50, -60, 7, "inside"), (110, 0, 9)], chain="08B-1"
        ),
        api.make_screw_pair("Tr20x4", 40, modeled=False),
        api.make_multi_pulley_drive(
            [(0, 0, 63), (300, 0, 63), (0, 200, 63)], section="Z", power=0.2
        ),
    ]
    parts.append(api.design_drive_train(0.3, 100, ["belt", ("reducer", 2, 0.96), "chain"]))
    parts.append(api.make_chain_drive("08B-1", 15, 17, 150, driven_by=belt_drive, shaft_angle=90))
    api.add_outline(sprocket)
    for name, radius, cut in (
        ("Shaft", 10, lambda face: api.thread_shaft(face, length=3)),
        ("Ring", 8, lambda face: api.thread_hole(face, modeled=False)),
        ("Disc", 53.3, api.cut_pulley_grooves),
    ):
        body = doc.addObject("PartDesign::Body", name)
        if name == "Ring":
            wheel = api.make_pulley("Z", 63, 1, bore=16, hub="none", body=body)
        else:
            wheel = body.newObject("PartDesign::AdditiveCylinder", "Blank")
            wheel.Radius, wheel.Height = radius, 20
        doc.recompute()
        radii = [getattr(face.Surface, "Radius", 0) for face in wheel.Shape.Faces]
        parts.append(cut((wheel, f"Face{radii.index(radius) + 1}")))
    for part in parts:
        api.add_sketches(part)
        api.add_parameter_sheet(part)
        api.add_data_sheet(part)
    api.add_drawing(sprocket, designation="АБВГ.001", hidden=["rounding_depth"])
    api.add_drawing(belt_drive, designation="АБВГ.002", omitted=["guard"])
    doc.recompute()
    folder = Path(__file__).resolve().parents[2] / "tests" / "data"
    path = folder / f"format-{FORMAT_VERSION}.FCStd"
    path.unlink(missing_ok=True)  # FreeCAD would keep it as a backup.
    doc.saveAs(str(path))
