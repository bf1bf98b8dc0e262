"""A drawing as a follower, and its files."""

import re
import sys
from xml.etree import ElementTree

import ezdxf
import pypdf
import pytest
from measuring import assert_settled, on_page, reopened
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.followers import drawing as drawings
from gostworkbench.objects.followers import pages

WHEEL = {"chain": "16B-1", "teeth": 21, "bore": 45, "keyway": True, "hub": "one side"}
ODD = "А<Б>&%%c ^J 'x'"


def words(drawing):
    """What the page shows."""
    return [
        desc.text for desc in ElementTree.fromstring(pages.shown(drawing)).iterfind(".//{*}desc")
    ]


@pytest.fixture
def drawn(doc):
    doc.UndoMode = 1
    part = api.make("Sprocket", WHEEL)
    sheet, drawing = api.add_parameter_sheet(part), api.add_drawing(part, designation="АБВГ.001")
    doc.recompute()
    assert_settled(doc)
    return part, sheet, drawing


def test_it_follows_a_cell_a_failure_and_undo(doc, drawn):
    _, sheet, drawing = drawn
    assert {"⌀72", "АБВГ.001", "Sprocket", "Сталь 45 ГОСТ 1050-2013"} <= set(words(drawing))
    doc.openTransaction("Hub")
    sheet.set("HubDiameter", "80")
    doc.recompute()
    doc.commitTransaction()
    assert "⌀80" in words(drawing) and "⌀72" not in words(drawing)
    doc.undo()
    assert "⌀72" in words(drawing)
    sheet.set("Teeth", "2")
    doc.recompute()
    assert "OUT OF DATE" in words(drawing)
    with pytest.raises(api.ParameterError, match="out of date"):
        api.export_drawing(drawing, "never.pdf")
    sheet.set("Teeth", "21")
    doc.recompute()
    assert "OUT OF DATE" not in words(drawing)
    assert_settled(doc)


def test_settings_last_through_changes_copies_and_reopening(doc, drawn, tmp_path):
    part, _, drawing = drawn

    def place(obj):
        return next(t.at for t in drawings.sheet_of(obj).figure.texts if t.text == "61")

    def tip(obj):
        return next(s.drawn[0] for s in drawings.sheet_of(obj).sizes if s.key == "tip_diameter")

    before = place(drawing) - tip(drawing)
    changes = {
        "hidden": ["hub_diameter"],
        "moves": {"hub_length": (5, 3)},
        "requirements": "Paint.",
    }
    api.update_drawing(drawing, language="ru", **changes)
    assert place(drawing) - tip(drawing) - before == approx(3 - 5j)
    api.update(part, hub_diameter=76)
    copy = doc.copyObject(part)
    doc.recompute()
    names = part.Name, copy.Name
    doc = reopened(doc, tmp_path)
    for each in map(doc.getObject, names):
        api.update(each, teeth=23)
        doc.recompute()
        shown = words(drawings.drawing_of(each))
        assert {"Звёздочка", "4. Paint.", "23"} <= set(shown) and "⌀76" not in shown
    assert_settled(doc)


def test_case_94_own_requirements_are_added_and_usual_ones_turned_off(doc, drawn, tmp_path):
    part, _, drawing = drawn
    api.update_drawing(drawing, requirements="1. Coat with zinc.\n2.5 mm of stock is allowed.")
    doc.recompute()
    usual = ["1. Harden the teeth to 40...50 HRC.", "2. Break sharp edges."]
    assert {*usual, "4. Coat with zinc.", "5. 2.5 mm of stock is allowed."} <= set(words(drawing))
    api.update_drawing(drawing, omitted=["hardening"], language="ru")
    with pytest.raises(api.ParameterError, match="sharp_edges, general_tolerances"):
        api.update_drawing(drawing, omitted=["sharp"])
    name = part.Name
    doc = reopened(doc, tmp_path)
    api.update(doc.getObject(name), teeth=23)
    doc.recompute()
    shown = words(drawings.drawing_of(doc.getObject(name)))
    assert {"1. Острые кромки притупить.", "3. Coat with zinc."} <= set(shown)


def test_an_older_drawing_whose_lines_replaced_the_usual_ones_reads_as_it_did(doc, tmp_path):
    own, plain = (
        api.add_drawing(api.make_pulley("A", 180, bore=30), requirements=text, hidden=["rim_width"])
        for text in ("Anneal.", "")
    )
    doc.recompute()
    for obj in (own, plain):  # As format 2 had them.
        for name in ("OmittedRequirements", "GostLayoutWarnings", "Blank", "CastingAccuracy"):
            obj.removeProperty(name)
    names = own.Name, plain.Name
    doc = reopened(doc, tmp_path)
    own, plain = (drawings.sheet_of(doc.getObject(name)) for name in names)
    lines = [[text.text for text in sheet.figure.texts] for sheet in (own, plain)]
    assert "1. Anneal." in lines[0] and not any("sharp" in line for line in lines[0])
    assert any("Paint" in line for line in lines[0]) and any("sharp" in line for line in lines[1])
    assert [size.key for size in own.sizes if size.hidden] == ["rim_width"]


def test_a_sheet_that_is_kept_from_finding_room_warns(doc):
    part = api.make_nut(flange=True, bolt_count=4, modeled=False)
    drawing = api.add_drawing(part, scale="1:100")
    doc.recompute()
    assert "no room" in drawing.Warnings[0]
    assert_settled(doc)
    api.update_drawing(drawing, scale=None)
    doc.recompute()
    assert drawing.Warnings == []


def test_bad_settings_are_refused_and_nothing_is_made(doc):
    part = api.make_pulley("C", 630)
    for settings, field in (
        ({"scale": "1:3"}, "scale"),
        ({"requirements": "Anneal.\n" * 300}, "requirements"),
        ({"moves": 3}, "moves"),
        ({"colour": 1}, "colour"),
    ):
        with pytest.raises(api.ParameterError) as refusal:
            api.add_drawing(part, **settings)
        assert (refusal.value.field, doc.Objects) == (field, [part])
    with pytest.raises(api.ParameterError, match="give a sprocket"):
        api.add_drawing(api.make_cutter())


def test_other_features_of_a_body_are_owned_up_to(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    drawing = api.add_drawing(api.make("Sprocket", WHEEL, body=body))
    doc.recompute()
    mass = f"{body.Shape.Volume * 7.826e-6:.2f}"
    assert drawing.Warnings == [] and mass in words(drawing)
    body.newObject("PartDesign::AdditiveCylinder", "Boss").Radius = 30
    doc.recompute()
    assert "other features" in drawing.Warnings[0] and mass not in words(drawing)
    assert any("other features are not shown" in line for line in words(drawing))
    assert_settled(doc)


@pytest.mark.parametrize("own_note", [False, True])
def test_deleting_the_part_spares_a_page_with_the_users_own(doc, drawn, own_note):
    part, _, drawing = drawn
    if own_note:
        note = doc.addObject("TechDraw::DrawViewAnnotation", "Mine")
        pages.page_of(drawing).addView(note)
        note.X = 33
        api.update(part, teeth=30)
        doc.recompute()
        assert note.X.Value == 33
    doc.openTransaction("Delete")
    doc.removeObject(part.Name)
    doc.commitTransaction()
    assert "OUT OF DATE" in words(drawing) if own_note else doc.Objects == []


def test_the_three_formats_keep_scale_and_text(doc, drawn, tmp_path, monkeypatch):
    _, _, drawing = drawn
    api.update_drawing(drawing, title=ODD, language="ru")
    doc.recompute()
    for suffix in ("pdf", "svg", "dxf"):
        api.export_drawing(drawing, tmp_path / f"sheet.{suffix}")
    (page,) = pypdf.PdfReader(tmp_path / "sheet.pdf").pages
    assert [float(side) * 25.4 / 72 for side in page.mediabox[2:]] == approx([420, 297], abs=0.2)
    text = re.sub(r"\s+", " ", page.extract_text())
    assert all(each in text for each in ("Сталь 45", "Число зубьев", "⌀72", "А<Б>&%%"))
    root = ElementTree.parse(tmp_path / "sheet.svg").getroot()
    assert (root.get("width"), root.get("viewBox")) == ("420mm", "0 0 420 297")
    assert ODD in " ".join(each.text for each in root.iterfind(".//{*}text"))
    dxf = ezdxf.readfile(tmp_path / "sheet.dxf")
    assert not dxf.audit().has_errors
    assert {e.dxf.layer for e in dxf.modelspace()} == {
        "main",
        "thin",
        "center",
        "hatch",
        "sizes",
        "text",
    }
    assert "Сталь 45 ГОСТ 1050-2013" in [e.plain_text() for e in dxf.query("TEXT")]
    assert max((e.dxf.end - e.dxf.start).magnitude for e in dxf.query("LINE")) == approx(395)
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    with pytest.raises(api.ParameterError, match="pip install ezdxf"):
        api.export_drawing(drawing, tmp_path / "sheet.dxf")
    assert ezdxf.readfile(tmp_path / "sheet.dxf")


@pytest.mark.parametrize("kind", ["ChainDrive", "ScrewPair", "BeltLayout"])
@pytest.mark.sweep(3)
def test_a_drive_has_a_sheet_for_each_part(doc, tmp_path, kind):
    values = {"ChainDrive": {"power": 3, "speed": 300}, "ScrewPair": {"modeled": False}}
    drive = api.make(kind, values.get(kind, {}), parent=doc.addObject("App::Part", "Unit"))
    drawing, wheels = api.add_drawing(drive, designation="К.100"), list(api.members(drive).values())
    doc.recompute()
    api.update_drawing(drawings.drawing_of(wheels[0]), title="Mine")
    api.update_drawing(drawing, designation="К.200")
    doc.recompute()
    assert_settled(doc)
    assert {"Mine", "К.200.01", "К.200.02"} <= set(on_page(pages.templates_of(drawing)[1]))
    api.export_drawing(drawing, tmp_path / "all.pdf")
    assert len(pypdf.PdfReader(tmp_path / "all.pdf").pages) == 2 + len(wheels)
    assert (
        len(api.export_drawing(drawing, tmp_path / "all.svg"))
        == len(list(tmp_path.glob("*.svg")))
        == 2 + len(wheels)
    )
    doc.openTransaction("Delete")
    doc.removeObject(drive.Name)
    doc.commitTransaction()
    doc.recompute()
    assert not [obj for obj in doc.Objects if hasattr(obj, "GostFormat")]
