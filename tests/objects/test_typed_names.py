"""What is said about a spelling reaches the part, from a script, an edit or a cell."""

import shutil

import FreeCAD
import pytest
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.file_format import identity
from gostworkbench.objects.kinds import kind_of
from gostworkbench.objects.values.calculation import current_result


@pytest.mark.parametrize(
    ("kind", "name", "typed", "told"),
    [
        ("Sprocket", "chain", "DID 525", "Not used: DID"),
        ("Cutter", "chain", "Renold 12B-1", "Not used: Renold"),
        ("ChainDrive", "small_bore", "28H7", "H7 is not used"),
        ("LeadScrew", "thread", "Tr20x4 L=500", "Not used: L=500"),
        ("Nut", "outer_diameter", "Ø40k6", "k6 is not used"),
        ("ScrewPair", "material", "C45", "nearest listed grade"),
        ("Pulley", "section", "Б-2000", "Not used: 2000"),
        ("BeltDrive", "ratio", "1:3", "a ratio of 3"),
    ],
)
def test_a_remark_is_in_the_notes_while_the_spelling_stands(doc, kind, name, typed, told):
    def is_told():
        doc.recompute()
        assert part.isValid() and not any(told in text for text in part.Warnings)
        return sum(told in text for text in part.Notes) == 1

    part = api.make(kind, {name: typed})
    assert is_told()
    api.update(part, **{name: kind_of(part).inputs[name].read(typed)})
    assert not is_told()
    api.update(part, **{name: typed})
    assert is_told()
    sheet = api.add_parameter_sheet(part)
    assert is_told()
    sheet.set(name.title().replace("_", ""), typed)
    assert is_told()


def test_a_remark_changes_no_standard():
    plain, fitted = (api.calculate("Nut", {"outer_diameter": size}) for size in (40, "40k6"))
    assert fitted.limits == plain.limits


def test_case_85_cells_take_fits_fractions_and_teeth(doc):
    part, sheet = api.make_sprocket(), doc.addObject("Spreadsheet::Sheet", "Own")
    part.setExpression("Bore", "Own.A1")
    part.setExpression("Teeth", "Own.A2")
    sheet.set("A2", "18T")
    for typed, size, fit in (("20H7", 20, "H7"), ("Ø20H9", 20, "H9"), ('5/8"', 15.875, "H8")):
        sheet.set("A1", typed)
        doc.recompute()
        assert part.isValid() and (part.BoreDiameter.Value, part.Teeth) == (size, 18)
        assert current_result(part).limits["bore_diameter"].field == fit
    api.update(part, bore="25H7")
    doc.recompute()
    assert (part.BoreDiameter.Value, part.BoreFit) == (25, "H7")


def test_case_87_saved_parts_keep_their_sizes(doc, tmp_path):
    """The parts are left as release 0.2 saved them: built for what these names then meant."""
    screw = api.make_lead_screw(thread="Tr8x4", length=12)
    wheels = [api.make_sprocket("083", 12, rim="shouldered", plate_height=12.07) for _ in "ab"]
    sheets = [api.add_parameter_sheet(part) for part in (screw, wheels[0])]
    doc.recompute()
    before = {part.Name: part.Shape.Volume for part in (screw, *wheels)}
    sheets[0].set("Thread", "T8x4")
    sheets[1].set("PlateHeight", "auto")
    wheels[1].PlateHeight = 0
    for sheet in sheets:
        sheet.recompute()
    for name in before:
        setattr(doc.getObject(name), identity.FORMAT, 2)
    doc.saveAs(str(tmp_path / "old.FCStd"))
    saved = FreeCAD.openDocument(shutil.copy(doc.FileName, str(tmp_path / "copy.FCStd")))
    for obj in saved.Objects:
        obj.touch()
    saved.recompute()
    assert all(obj.isValid() for obj in saved.Objects)
    assert {name: saved.getObject(name).Shape.Volume for name in before} == approx(before, rel=1e-6)
    assert api.calculate("Sprocket", {"chain": "083"}).chain_plate_height == 10.3
