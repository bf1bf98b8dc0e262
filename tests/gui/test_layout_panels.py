"""The panels of drives with several wheels, and of a chain that speeds up."""

import FreeCAD
from measuring import assert_settled

from gostworkbench import api


def test_loaded_sprockets_come_with_bores_and_an_idler_without(user):
    panel = user.run("ChainLayout")
    user.type("sprocket2_x", "0")
    user.type("sprocket2_y", "-20")
    assert "would touch" in user.error("sprocket2_x") and panel.diagram.isEnabled()
    user.type("sprocket2_x", "350")
    user.type("sprocket2_y", "-300")
    user.type("power", "3")
    user.type("speed", "300")
    user.ok()
    doc = FreeCAD.ActiveDocument
    assert_settled(doc)
    first, idler, last = (w.BoreDiameter.Value for w in api.members(doc.ChainLayout).values())
    # 95 and 226 N·m at 20 MPa need 29 and 39 mm.
    assert first >= 29 and last >= 39 and not idler and doc.ChainLayout.Passes


def test_a_pulley_that_is_too_small_for_its_shaft_is_named(user):
    panel = user.run("BeltLayout")
    panel.fields.inputs["section"].show("SPZ")
    for name, text in (
        ("power", "5"),
        ("speed", "200"),
        ("pulley1_diameter", "63"),
    ):
        user.type(name, text)
    panel.preview()
    bare = not api.members(panel.session.obj)["Pulley1"].BoreDiameter.Value
    assert bare and "Pulley 1 is too small" in panel.warnings.text()
    user.type("power", "0.5")
    panel.preview()
    assert api.members(panel.session.obj)["Pulley1"].BoreDiameter.Value
    assert "too small" not in panel.warnings.text()


def test_a_row_of_a_step_up_pins_its_teeth_and_keeps_the_driver(user):
    panel = user.run("ChainDrive")
    for name, text in (("power", "3"), ("speed", "200"), ("wanted_ratio", "0.5")):
        user.type(name, text)
    picked = panel.candidates[1]
    user.click_row(1)
    user.ok()
    drive = FreeCAD.ActiveDocument.ChainDrive
    assert (drive.Chain, drive.Ratio, drive.OutputSpeed) == (picked.chain, 0.5, 400)
