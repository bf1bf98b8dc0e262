"""The Assembly workbench's bill of materials lists real parts, belts and chains."""

import shutil

import FreeCAD
import Part
import pytest
from building_on import link_to, needs_assembly, step
from measuring import assert_settled, cylinder_face, reopened, with_everything
from printed import DATA

from gostworkbench import api

pytestmark = needs_assembly

COLUMNS = ["Index", "Name", "Quantity", "Description", "File Name"]
BELTS = {"section": "B", "small_diameter": 140, "large_diameter": 280, "belts": 3, "power": 3}
# 2 a + π (d1 + d2) / 2 + (d2 - d1)² / 4a = 1797 at a = 564, and 1998 at a = 665.
SHORT, LONG = (f"V-belt B(Б)-{length} II GOST 1284.1-89" for length in (1800, 2000))
PULLEYS = [("Small pulley (Belt drive)", 1), ("Large pulley (Belt drive)", 1)]


def assembly_in(doc, name="Assembly"):
    return doc.addObject("Assembly::AssemblyObject", name)


def bom_of(doc, assembly=None, columns=COLUMNS):
    bom = doc.addObject("Assembly::BomObject", "Bom")
    bom.columnsNames = columns
    if assembly is not None:
        assembly.newObject("Assembly::BomGroup", "Lists").addObject(bom)
    doc.recompute()
    return bom


def shown(bom, columns="BC"):
    """The values, as the sheet's view and a page have them."""
    numbers = range(2, int(bom.getNonEmptyRange()[1][1:]) + 1)
    assert not hasattr(bom, f"B{numbers.stop}")
    return [tuple(getattr(bom, f"{c}{n}", "") for c in columns) for n in numbers]


def belt_drive(parent):
    drive = api.make_belt_drive(**BELTS, center_distance=564, parent=parent)
    with_everything(drive)
    return drive


@pytest.mark.parametrize(
    ("kind", "values", "rows"),
    [
        ("BeltDrive", {**BELTS, "center_distance": 564}, [(SHORT, 3), *PULLEYS]),
        (
            "ChainDrive",
            # X = 2 a / t + (z1 + z2) / 2 + 0.01 = 71.01, and the next even number.
            {"chain": "08B-1", "small_teeth": 9, "large_teeth": 13, "center_distance": 381},
            [
                ("Chain 08B-1 ISO 606, 72 links", 1),
                ("Small sprocket (Chain drive)", 1),
                ("Large sprocket (Chain drive)", 1),
            ],
        ),
        ("ScrewPair", {"modeled": False}, [("Screw (Screw pair)", 1), ("Nut (Screw pair)", 1)]),
        ("Sprocket", {}, [("Sprocket", 1)]),
        ("Nut", {"modeled": False}, [("Nut", 1)]),
        ("Cutter", {}, []),
    ],
)
@pytest.mark.parametrize("place", ["assembly", "unit", "document"])
@pytest.mark.sweep(3)
def test_case_77_only_real_parts_are_listed(doc, kind, values, rows, place):
    assembly = None if place == "document" else assembly_in(doc)
    parent = assembly.newObject("App::Part", "Unit") if place == "unit" else assembly
    part = api.make(kind, values, doc=doc, parent=parent)
    for each in (part, *api.members(part).values()):
        with_everything(each)
    if kind == "Sprocket":
        api.add_outline(part)
    bom = bom_of(doc, assembly)
    prefix, top = ("1.", [("1", "Unit", 1)]) if place == "unit" else ("", [])
    assert shown(bom, "ABC") == top + [(f"{prefix}{n}", *row) for n, row in enumerate(rows, 1)]
    assert_settled(doc)


def test_a_pulley_that_is_not_used_is_not_listed(doc):
    assembly = assembly_in(doc)
    corners = [(0, 0, 160), (700, 0, 160), (700, 600, 160), (0, 600, 160)]
    drive = api.make_multi_pulley_drive(corners, power=6, parent=assembly)
    bom = bom_of(doc, assembly)
    first = shown(bom)
    api.update(drive, pulley4_role="unused")
    doc.recompute()
    belts, *pulleys = shown(bom)
    assert (len(first), pulleys) == (5, first[1:4])
    assert belts[0] != first[0][0] and drive.BeltDesignation in belts[0]
    assert belts[1] == len(drive.Shape.Solids) > 1


def test_a_train_lists_what_is_bought_and_names_a_stage_that_is_gone(doc):
    train = api.design_drive_train(0.4, 150, [("reducer", 4), "chain"], motor="АИР71A4")
    bom = bom_of(doc)
    names = [name for name, _ in shown(bom)]
    assert names[0].startswith("Motor: АИР71A4") and "reducer): ratio 4" in names[1]
    assert sum(name.startswith("Chain ") for name in names) == 1
    step(doc, lambda: doc.removeObject(api.members(train)["Chain2"].Name))
    assert shown(bom)[2:] == [("Chain stage 2: deleted from the document, and not listed", 1)]


def test_a_custom_chain_is_named_by_its_pitch(doc):
    sizes = {"pitch": 12.5, "roller_diameter": 8, "inner_width": 7, "plate_height": 11}
    drive = api.make_chain_drive("custom", 9, 13, doc=doc, **sizes)
    assert shown(bom_of(doc))[0] == (f"Custom chain of pitch 12.5 mm, {drive.Links} links", 1)


def test_bodies_cuts_links_and_arrays(doc):
    assembly, sub = assembly_in(doc), assembly_in(doc, "Sub")
    unit = doc.addObject("App::Part", "Unit")
    drive = belt_drive(unit)
    body = assembly.newObject("PartDesign::Body", "Body")
    with_everything(api.make_sprocket(body=body))
    shaft = assembly.newObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 10, 30
    doc.recompute()
    api.thread_shaft(cylinder_face(shaft, 10), modeled=False).Label = "10A"
    wheel = api.members(drive)["SmallPulley"]
    links = [link_to(unit), link_to(unit, count=3), link_to(wheel), link_to(body)]
    for link in (*links, link_to(drive), link_to(drive), link_to(api.add_sketches(drive)[0])):
        assembly.addObject(link)
    sub.addObject(link_to(wheel))
    assembly.newObject("Assembly::AssemblyLink", "Inserted").LinkedObject = sub
    bom = bom_of(doc, assembly)
    assert shown(bom, "ABC") == [
        ("1", "Body", 2),
        ("2", "10A", 1),
        ("3", "Unit", 4),
        ("3.1", SHORT, 3),
        ("3.2", *PULLEYS[0]),
        ("3.3", *PULLEYS[1]),
        ("4", *PULLEYS[0]),
        ("5", SHORT, 6),
        ("6", "Sub", 1),
        ("6.1", *PULLEYS[0]),
    ]
    bom.detailParts = bom.detailSubAssemblies = False
    doc.recompute()
    assert [index for (index,) in shown(bom, "A")] == list("123456")


@pytest.mark.parametrize("recomputed_in_step", [False, True])
def test_the_list_follows_a_change_an_undo_an_error_and_a_deletion(doc, recomputed_in_step):
    assembly = assembly_in(doc)
    drive = belt_drive(assembly)
    bom = bom_of(doc, assembly)
    reader = doc.addObject("Spreadsheet::Sheet", "Order")
    reader.set("A1", "=Bom.C2")
    bom.set("D2", "in stock")
    bom.set("D3", "cast iron")

    def change():
        api.update(drive, belts=4, center_distance=665)
        if recomputed_in_step:
            doc.recompute()

    step(doc, change)
    assert (shown(bom), reader.A1) == ([(LONG, 4), *PULLEYS], 4)
    assert_settled(doc)
    for move, belts in ((doc.undo, (SHORT, 3)), (doc.redo, (LONG, 4))):
        move()
        if recomputed_in_step:
            assert shown(bom) == [belts, *PULLEYS]
        doc.recompute()
        assert (shown(bom), doc.UndoCount + doc.RedoCount) == ([belts, *PULLEYS], 1)
        assert shown(bom, "D")[:2] == [("in stock" * (belts[0] == SHORT),), ("cast iron",)]
    doc.Parameters.set("Power", "much")
    doc.recompute()
    assert shown(bom)[0][0] == "OUT OF DATE: Belt drive has an error."
    doc.removeObject(reader.Name)
    step(doc, lambda: doc.removeObject(drive.Name))
    assert shown(bom) == []


def test_a_copy_has_its_own_row_and_notes_outlast_reopening(doc, tmp_path):
    assembly = assembly_in(doc)
    unit = assembly.newObject("App::Part", "Unit")
    belt_drive(unit)
    bom = bom_of(doc, assembly)
    bom.set("D3", "a matched set")
    bom.set("D5", "cast iron")
    doc.recompute()
    assembly.addObject(doc.copyObject(unit, True))
    doc.recompute()
    expected = shown(bom, "BCD")
    assert (expected[1], expected[5]) == ((SHORT, 3, "a matched set"), (SHORT, 3, ""))
    assert len(expected) == 8 and expected[3] == (*PULLEYS[1], "cast iron")
    doc = reopened(doc, tmp_path)
    assert shown(doc.Bom, "BCD") == expected
    assert_settled(doc)
    step(doc, lambda: doc.Bom.set("D7", "a mistake"))
    doc.undo()
    assert shown(doc.Bom, "BCD") == expected
    doc.Bom.set("D3", "")
    doc.recompute()
    assert [row[2] for row in shown(doc.Bom, "BCD") if row[2]] == ["cast iron"]


def test_drives_of_one_name_in_other_documents(doc, tmp_path):
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    assembly, drives = assembly_in(doc), []
    for name in ("first", "second"):
        other = FreeCAD.newDocument()
        unit = other.addObject("App::Part", "Unit")
        drives.append(belt_drive(unit))
        other.recompute()
        other.saveAs(str(tmp_path / f"{name}.FCStd"))
        assembly.addObject(link_to(unit, doc))
    bom = bom_of(doc, assembly, [*COLUMNS, ".BeltCount"])
    bom.set("D3", "in stock")
    doc.recompute()
    doc.save()
    api.update(drives[1], belts=4, center_distance=665)
    other.recompute()
    expected = [("Unit", 1), (SHORT, 3), *PULLEYS, ("Unit", 1), (LONG, 4), *PULLEYS]
    assert shown(bom) == expected and bom.E7.endswith("second.FCStd")
    if hasattr(bom, "F3"):  # FreeCAD 1.0 has no columns of properties.
        assert (bom.F3, bom.F7) == (3, 4)
    other.save()
    FreeCAD.closeDocument(drives[0].Document.Name)
    other.recompute()
    assert shown(bom) == expected  # It waits for the closed document.
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    bom = FreeCAD.openDocument(str(tmp_path / "machine.FCStd")).Bom
    assert shown(bom) == expected and bom.D3 == "in stock"


def test_other_columns(doc):
    assembly = assembly_in(doc)
    belt_drive(assembly)
    bom = bom_of(doc, assembly, ["Index", "Name"])
    assert [name for (name,) in shown(bom, "B")] == [SHORT] * 3 + [name for name, _ in PULLEYS]
    bom.columnsNames = ["Index", "Quantity"]
    doc.recompute()
    assert shown(bom, "B") == [(1,)] * 4  # FreeCAD's own, with a warning.


def test_a_list_with_nothing_of_ours_is_left_alone(doc):
    api.make_nut(modeled=False, doc=doc)
    assembly = assembly_in(doc)
    box = assembly.newObject("Part::Box", "Box")
    assembly.newObject("Sketcher::SketchObject", "Mine")
    bom = bom_of(doc, assembly)
    box.Label = "Plate"
    doc.recompute()
    assert shown(bom) == [("Box", 1), ("Mine", 1)]


@pytest.mark.parametrize("name", ["format-1", "format-2"])
def test_a_released_document_gets_a_right_list_and_stays_as_it_was(doc, tmp_path, name):
    doc = FreeCAD.openDocument(shutil.copy(DATA / f"{name}.FCStd", tmp_path))
    doc.recompute()

    def state():
        shapes = [obj for obj in doc.Objects if obj.isDerivedFrom("Part::Feature")]
        return {
            obj.Label: (obj.getParentGeoFeatureGroup(), len(Part.getShape(obj).Solids))
            for obj in shapes
        }

    before = state()
    rows = shown(bom_of(doc))
    assert state() == before
    for drive in (doc.BeltDrive, doc.BeltLayout):
        assert (
            f"V-belt {drive.BeltDesignation} II GOST 1284.1-89",
            len(drive.Shape.Solids),
        ) in rows
    assert (f"Chain {doc.ChainDrive.ChainName}, {doc.ChainDrive.Links} links", 1) in rows
    labels = {label for label, _ in rows if label in before}
    assert {wheel.Label for wheel in api.members(doc.BeltDrive).values()} < labels
    assert [label for label in labels if not before[label][1]] == []
