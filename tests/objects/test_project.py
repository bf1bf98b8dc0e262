"""One PDF for a whole project; labels and the folder of pages; what the property editor shows."""

import shutil
import subprocess

import FreeCAD
import pypdf
import pytest
from measuring import assert_settled
from printed import DATA

from gostworkbench import api
from gostworkbench.core.declaring.language import speaking, tr
from gostworkbench.drafting.note.document import in_sentence
from gostworkbench.export.leaves import leaves
from gostworkbench.objects.followers import drawing, pages
from gostworkbench.objects.kinds import KINDS
from gostworkbench.objects.tree import containers


def bookmarks(reader, items=None, depth=0):
    for item in reader.outline if items is None else items:
        if isinstance(item, list):
            yield from bookmarks(reader, item, depth + 1)
        else:
            yield depth, item.title, reader.get_destination_page_number(item)


def state(doc):
    return [(obj.Name, obj.State, obj.Content) for obj in doc.Objects]


def test_case_83_a_set_has_every_drawing_and_then_every_note(doc, tmp_path):
    chain, nut = api.make_chain_drive(), api.make_nut(modeled=False)
    pair = api.make_screw_pair(modeled=False)
    pair.Label = "Домкрат (2 т)"
    own = api.add_drawing(chain, designation="AB.01", author="Ann")
    doc.removeObject(drawing.drawing_of(api.members(chain)["LargeSprocket"]).Name)
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = pair
    doc.recompute()
    before, path = state(doc), tmp_path / "set.pdf"
    given = [api.members(chain)["SmallSprocket"], pages.page_of(own), nut, link, pair]
    api.export_project(given, path, "ru", author="Bob")
    assert state(doc) == before
    reader = pypdf.PdfReader(path, strict=True)
    *drawn, chain_note, pair_note = bookmarks(reader)
    assert drawn == [
        (0, "Chain drive — not checked", 0),
        (1, "Parts list", 0),
        (1, "Assembly drawing", 1),
        (1, "Small sprocket (Chain drive)", 2),
        (1, "Large sprocket (Chain drive)", 3),
        (0, "Nut", 4),
        (0, "Домкрат (2 т) — нагрузка условная", 5),
        (1, "Спецификация", 5),
        (1, "Сборочный чертёж", 6),
        (1, "Screw (Домкрат)", 7),
        (1, "Nut (Домкрат)", 8),
    ]
    assert chain_note == (0, "Chain drive. Calculation note", 9)
    texts = [page.extract_text() for page in reader.pages]
    assert "AB.01.02" in texts[0] and "AB.01.02" in texts[3]
    assert all("Ann" in texts[number] for number in (0, 1, 3, 9))
    for number in (4, 5, 6, 7, 8, pair_note[2]):
        assert "Bob" in texts[number] and "Разраб." in texts[number]
    if shutil.which("pdftoppm"):
        command = ["pdftoppm", "-r", "10", path, tmp_path / "page"]
        assert subprocess.run(command, capture_output=True, check=True).stderr == b""
        assert len(list(tmp_path.glob("page*"))) == len(texts)


def test_a_set_is_refused_whole(doc, tmp_path):
    drive, cutter, path = api.make_chain_drive(), api.make_cutter(), tmp_path / "set.pdf"
    doc.recompute()
    path.write_text("mine")
    for objects, keywords, problem in (
        ([], {}, "give a sprocket"),
        ([cutter, None, "drive"], {}, "give a sprocket"),
        ([drive], {"autor": "Ann"}, "no such name"),
        ([drive], {"language": "de"}, "choose one of"),
    ):
        with pytest.raises(api.ParameterError, match=problem):
            api.export_project(objects, path, **keywords)
    with pytest.raises(api.ParameterError, match="ends in"):
        api.export_project([drive], tmp_path / "set.svg")
    api.members(drive)["LargeSprocket"].HubLength = 5000
    for _ in ("touched", "failed"):
        with pytest.raises(api.ParameterError, match="out of date"):
            api.export_project([drive], path)
        doc.recompute()
    assert path.read_text() == "mine"


@pytest.mark.parametrize("code", ["en", "ru"])
def test_two_drives_differ_at_the_start_of_every_label(doc, code):
    families = []
    with speaking(code):
        for _ in range(2):
            known = set(doc.Objects)
            unit = containers.new_unit(doc, tr("Chain drive"), None)
            api.add_drawing(api.make_chain_drive(parent=unit))
            new = [obj for obj in set(doc.Objects) - known if hasattr(obj, "GostFormat")]
            families.append([obj for obj in new if "Template" not in obj.TypeId])
    first, second = ({obj.Label[:4] for obj in family} for family in families)
    assert len(families[1]) == 12 and second == {"[2] "} and not first & second
    assert len({obj.Label[:8] for obj in doc.findObjects("TechDraw::DrawPage")}) == 6
    assert len(doc.findObjects("TechDraw::DrawPage")) == 8


def test_pages_share_a_folder_and_follow_a_new_label(doc):
    api.make_chain_drive()
    unit = containers.new_unit(doc, "Chain drive", None)
    drive = api.make_chain_drive(parent=unit)
    small, large = api.members(drive).values()
    pages.page_of(api.add_drawing(large)).Label = "Mine"
    api.add_drawing(drive)
    drive.Label = "Fan"
    doc.recompute()
    assert_settled(doc)
    assert (unit.Label, doc.Pages.Label, small.Label) == (
        "Fan, unit",
        "Fan, pages",
        "Small sprocket (Fan)",
    )
    assert {page.Label for page in doc.Pages.Group} == {
        "Fan, page",
        "Fan, specification",
        "Small sprocket (Fan), page",
        "Mine",
    }
    doc.removeObject(drive.Name)
    doc.recompute()
    assert len(doc.Objects) == 3


def shown(part):
    rows = (name for name in part.PropertiesList if "Hidden" not in part.getEditorMode(name))
    return {name: getattr(part, name) for name in rows}


def test_a_chosen_size_is_told_and_an_absent_result_is_hidden(doc):
    part = api.make_sprocket(bore=25, hub="one side")
    doc.UndoMode = 1
    doc.recompute()
    before = shown(part)
    assert part.HubDiameter.Value == 0 and "KeywayWidth" not in before
    chosen = api.calculate("Sprocket", {"bore": 25, "hub": "one side"}).chosen["hub_diameter"]
    assert before["HubDiameterAuto"] == f"{chosen:g} mm is chosen"
    doc.openTransaction("Edit")
    api.update(part, hub_diameter=50, keyway=True)
    doc.recompute()
    doc.commitTransaction()
    assert "HubDiameterAuto" not in shown(part) and shown(part)["KeywayWidth"].Value == 8
    doc.undo()
    assert shown(part).keys() == before.keys()


def test_no_blank_of_a_saved_file_goes_unexplained(tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(DATA / "format-2.FCStd", tmp_path))
    try:
        doc.recompute()
        blanks = 0
        for part in (obj for obj in doc.Objects if hasattr(obj, "GostKind")):
            rows, fields = shown(part), KINDS[part.GostKind].inputs
            for name, value in api.parameters(part).items():
                if value is None and rows[fields[name].alias] != "auto":
                    assert rows[f"{fields[name].alias}Auto"]
                    blanks += 1
        assert blanks > 100
    finally:
        FreeCAD.closeDocument(doc.Name)


@pytest.mark.parametrize("code", ["en", "ru"])
def test_no_two_fields_of_a_panel_share_a_label(code):
    """But for those under a heading that repeats, such as «Pulley 2»."""
    with speaking(code):
        for fields in (drawing.INPUTS, *(kind.inputs for kind in KINDS.values())):
            labels = [(tr(field.label), field.group.number) for field in fields.values()]
            assert {label for label in labels if labels.count(label) > 1} == set()


def test_an_abbreviation_keeps_its_capitals_in_a_sentence():
    names = ["КПД", "V-belt", "ГОСТ 591", "Young's modulus", "П. 3", "Chain pull"]
    assert list(map(in_sentence, names)) == [*names[:4], "п. 3", "chain pull"]


def test_folders_are_exported_with_all_that_is_in_them(doc):
    outer, inner = (doc.addObject("App::Part", name) for name in ("Outer", "Inner"))
    top, nested = (doc.addObject("App::DocumentObjectGroup", name) for name in ("Top", "Nested"))
    api.make_nut(modeled=False, length=10, parent=inner)
    nested.addObject(inner)
    outer.addObject(nested)
    top.addObject(outer)
    outer.Placement.Base.z, inner.Placement.Base.z = 100, 20
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = top
    links = doc.addObject("App::LinkGroup", "Links")
    links.setLink([top])
    doc.recompute()
    for given in (top, outer, nested, link, links):
        (leaf,) = leaves([given])
        assert leaf.shape.BoundBox.ZMin == pytest.approx(120)
