"""A part follows its value however that arrives, and nothing stale leaves."""

import math
import zipfile

import FreeCAD
import pytest
from measuring import assert_settled, radii, reopened, with_everything
from pytest import approx

from gostworkbench import api

PITCH = 12.7


def tip_diameter(teeth):
    """GOST 591-69, Table 1, whose K is about 0.5."""
    return approx(PITCH * (0.5 + 1 / math.tan(math.pi / teeth)), abs=0.5)


def measured(obj):
    return 2 * max(radii(obj.Shape))


def variable(obj, value, kind="Integer", name="Z"):
    obj.addProperty(f"App::Property{kind}", name)
    setattr(obj, name, value)
    return obj


def holder(doc, value, kind="Integer"):
    return variable(doc.addObject("App::FeaturePython", "Values"), value, kind)


@pytest.mark.parametrize("formula", ["hiddenref(Values.Z)", "href(Values.Z) * 1"])
def test_case_69_a_hidden_reference_is_followed(doc, tmp_path, formula):
    holder(doc, 17)
    part = api.make_sprocket("08B-1")
    part.setExpression("Teeth", formula)
    api.add_data_sheet(part)
    for teeth in (30, 21):
        doc.recompute()
        doc.UndoMode = 1
        doc.openTransaction("Edit")
        before, doc.Values.Z = doc.Values.Z, teeth
        doc.recompute()
        doc.commitTransaction()
        assert_settled(doc)
        assert measured(doc.Sprocket) == tip_diameter(teeth) == doc.Data.TipDiameter
        doc.undo()
        doc.recompute()
        assert measured(doc.Sprocket) == tip_diameter(before)
        doc.redo()
        doc.recompute()
        doc = reopened(doc, tmp_path)


def test_case_69_so_is_one_to_a_cell_and_one_on_a_drive(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Cells")
    sheet.set("A1", "30")
    sheet.setAlias("A1", "Count")
    drive = api.make_chain_drive("08B-1", 15)
    doc.recompute()
    drive.setExpression("LargeTeeth", "hiddenref(Cells.Count)")
    doc.recompute()
    sheet.set("A1", "41")
    doc.recompute()
    assert_settled(doc)
    wheel = api.members(drive)["LargeSprocket"].Shape.copy()
    wheel.Placement = FreeCAD.Placement()
    assert 2 * max(radii(wheel)) == tip_diameter(41)


def test_case_69_a_variant_link_has_its_own_teeth(doc, tmp_path):
    body = variable(doc.addObject("PartDesign::Body", "Body"), 17)
    body.setPropertyStatus("Z", "CopyOnChange")
    part = api.make_sprocket("08B-1", body=body)
    part.setExpression("Teeth", "hiddenref(Body.Z)")
    api.add_sketches(part)
    doc.recompute()
    link = doc.addObject("App::Link", "Variant")
    link.LinkedObject, link.LinkCopyOnChange = body, "Enabled"
    for teeth in (30, 23, 11):
        doc.recompute()
        doc.Variant.Z = teeth
        doc.recompute()
        assert measured(doc.Variant) == tip_diameter(teeth)
        assert measured(doc.Body) == tip_diameter(17)
        doc = reopened(doc, tmp_path) if teeth == 23 else doc


@pytest.mark.parametrize("is_closed", [False, True])
def test_case_69_a_value_from_another_document(doc, tmp_path, is_closed):
    other = FreeCAD.newDocument("Other")
    holder(other, 17)
    other.recompute()
    other.saveAs(str(tmp_path / "Other.FCStd"))
    part, path = api.make_sprocket("08B-1", doc=doc), str(tmp_path / "Own.FCStd")
    doc.saveAs(path)
    part.setExpression("Teeth", "Other#Values.Z")
    doc.recompute()
    doc.save()
    if is_closed:
        FreeCAD.closeDocument(doc.Name)
    other.Values.Z = 30
    other.recompute()
    other.save()
    doc = FreeCAD.openDocument(path) if is_closed else doc
    with pytest.raises(api.ParameterError, match="out of date"):
        api.export_step([doc.Sprocket], tmp_path / "old.step")
    doc.recompute()
    assert measured(doc.Sprocket) == tip_diameter(30)


EXPORTS = {
    "step": lambda part, path: api.export_step([part], path),
    "stl": lambda part, path: api.export_mesh([part], path),
    "svg": api.export_drawing,
}


@pytest.mark.parametrize("suffix", EXPORTS)
@pytest.mark.parametrize(("name", "value"), [("LargeTeeth", 31), ("Turn", 9), ("SmallBore", 12)])
def test_an_export_does_not_trust_the_marks(doc, tmp_path, suffix, name, value):
    drive = api.make_chain_drive("08B-1", 15, 20)
    api.add_drawing(drive)
    doc.recompute()
    path, wheel = tmp_path / f"out.{suffix}", api.members(drive)["LargeSprocket"]
    for exported in (drive, wheel):
        setattr(drive, name, value := value + 1)
        drive.purgeTouched()
        with pytest.raises(api.ParameterError, match="out of date"):
            EXPORTS[suffix](exported, path)
        assert not path.exists()
    doc.recompute()
    EXPORTS[suffix](wheel, path)
    assert path.stat().st_size


def test_a_value_that_freecad_rounds_does_not_leave(doc, tmp_path):
    values = holder(doc, 20, "Float")
    part = api.make_sprocket()
    part.setExpression("Teeth", "hiddenref(Values.Z)")
    doc.recompute()
    values.Z = 20.4
    doc.recompute()
    with pytest.raises(api.ParameterError):
        api.export_step([part], tmp_path / "out.step")


def test_what_is_calculated_for_a_file_waits_for_its_values(doc, tmp_path):
    first, second = holder(doc, 20), holder(doc, 0)
    second.setExpression("Z", f"{first.Name}.Z")
    drive = api.make_chain_drive(power=1, speed=100)
    drive.setExpression("LargeTeeth", f"{second.Name}.Z")
    wheel = api.members(drive)["LargeSprocket"]
    doc.recompute()
    exports = (api.export_dxf, wheel, "a.dxf"), (api.export_note, drive, "a.docx")
    first.Z = 30
    for export, obj, name in exports:
        with pytest.raises(api.ParameterError, match="out of date"):
            export(obj, tmp_path / name)
    doc.recompute()
    drive.SmallTeeth = 15
    with pytest.raises(api.ParameterError, match="out of date"):
        api.export_dxf(api.members(drive)["SmallSprocket"], tmp_path / "a.dxf")
    doc.recompute()
    for export, obj, name in exports:
        export(obj, tmp_path / name)
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("linked", ["ChainDrive", "Sprocket", "Pulley"])
@pytest.mark.sweep(3)
def test_case_75_a_partly_loaded_file_is_left_alone(doc, tmp_path, linked):
    for part in (api.make_chain_drive("08B-1", 9, 13), api.make_pulley()):
        with_everything(part)
        api.add_drawing(part)
    doc.recompute()
    doc.saveAs(str(tmp_path / "Parts.FCStd"))
    assembly, path = FreeCAD.newDocument("Machine"), str(tmp_path / "Machine.FCStd")
    assembly.saveAs(path)
    assembly.addObject("App::Link", "Link").LinkedObject = doc.getObject(linked)
    assembly.recompute()
    doc.save()
    assembly.save()
    whole, length = len(doc.Objects), assembly.Link.Shape.Length
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)

    assembly = FreeCAD.openDocument(path)
    parts = assembly.Link.LinkedObject.Document
    before = {obj.Name: obj.Content for obj in parts.Objects}
    assert parts.Partial and len(before) < whole
    assembly.recompute()
    FreeCAD.setActiveDocument(parts.Name)
    assembly.save()
    assert {obj.Name: obj.Content for obj in parts.Objects} == before
    if linked == "ChainDrive":
        with pytest.raises(api.ParameterError, match="partly loaded"):
            api.export_step([assembly.Link.LinkedObject], tmp_path / "drive.step")
    assembly.Link.LinkedObject.touch()
    assembly.recompute()
    assert {obj.Name for obj in parts.Objects} == set(before)
    assert assembly.Link.isValid() and assembly.Link.Shape.Length == approx(length)


def with_cell(doc, value):
    sheet = doc.addObject("Spreadsheet::Sheet", "Cells")
    sheet.set("A1", value)
    sheet.setAlias("A1", "Count")
    doc.recompute()
    return sheet


@pytest.mark.parametrize("route", ["cell", "own sheet", "another part"])
@pytest.mark.sweep(3)
def test_nothing_leaves_while_a_hidden_source_waits(doc, tmp_path, route):
    sheet, values, part = with_cell(doc, "17"), holder(doc, 17), api.make_sprocket()
    if route == "cell":
        part.setExpression("Teeth", "hiddenref(Cells.Count)")
    elif route == "own sheet":
        api.add_parameter_sheet(part).set("Teeth", "=hiddenref(Values.Z)")
    else:
        other = api.make_sprocket()
        other.setExpression("Teeth", "Values.Z")
        doc.recompute()
        part.setExpression("Teeth", f"hiddenref({other.Name}.ToothCount)")
    api.add_drawing(part)
    doc.recompute()
    sheet.set("A1", "30")
    values.Z = 30
    exports = EXPORTS | {"dxf": api.export_dxf}
    for suffix, export in exports.items():
        with pytest.raises(api.ParameterError, match="out of date"):
            export(part, tmp_path / f"old.{suffix}")
    doc.recompute()
    for suffix, export in exports.items():
        export(part, tmp_path / f"new.{suffix}")
    assert part.ToothCount == 30


def test_an_error_behind_a_hidden_reference_is_marked_at_once(doc):
    sheet, part = with_cell(doc, "17"), api.make_sprocket()
    part.setExpression("Teeth", "hiddenref(Cells.Count)")
    data = api.add_data_sheet(part)
    for text, status in (("17", "Up to date"), ("=nope", "OUT OF DATE"), ("17", "Up to date")):
        sheet.set("A1", text)
        doc.recompute()
        assert data.GostStatus.startswith(status)


def test_giving_a_value_that_it_has_blocks_no_export(doc, tmp_path):
    part, pair = api.make_sprocket(), api.make_screw_pair(modeled=False)
    doc.recompute()
    api.update(part, teeth=19)
    api.update(pair, load=pair.Load)
    api.export_step([part, pair], tmp_path / "same.step")
    doc.recompute()
    assert pair.Verdict == "passes"


def loaded_drive(doc):
    drive = api.make_chain_drive("ПР-25,4-60", 23, 46, power=5.5, speed=300, small_bore=40)
    wheel, sheet = api.members(drive)["SmallSprocket"], with_cell(doc, "60")
    wheel.setExpression("HubLength", "Cells.Count")
    doc.recompute()
    assert drive.Passes
    return drive, sheet


def test_a_drive_does_not_pass_while_its_wheels_sheet_has_an_error(doc):
    drive, sheet = loaded_drive(doc)
    for text, verdict in (("=nope", "not checked"), ("1", "passes")):
        sheet.set("B5", text)
        doc.recompute()
        assert drive.Verdict == verdict


def test_a_note_rates_a_wheel_as_it_now_stands(doc, tmp_path):
    drive, sheet = loaded_drive(doc)
    sheet.set("A1", "15")
    api.export_note(drive, tmp_path / "note.docx")
    text = zipfile.ZipFile(tmp_path / "note.docx").read("word/document.xml").decode()
    doc.recompute()
    assert drive.Verdict == "fails" and "does not meet" in text


def test_a_data_sheet_that_is_pasted_alone_does_not_claim_to_be_current(doc, tmp_path):
    data = api.add_data_sheet(api.make_sprocket(teeth=21))
    doc.recompute()
    doc.saveAs(str(tmp_path / "own.FCStd"))
    other = FreeCAD.newDocument()
    copy = other.copyObject(data, False)
    other.recompute()
    assert copy.ToothCount == 21 and "no longer follows" in copy.GostStatus
