import math

import FreeCAD
import Part
import pytest
from measuring import TILTED, assert_settled, box, one_solid, reopened, texts, with_everything
from pytest import approx

from gostworkbench import api

EDITS = {
    "Sprocket": ({}, "Teeth", "25", "PitchDiameter", 151.99),
    "LeadScrew": ({"length": 20}, "Thread", "Tr40x7", "MinorDiameter", 32),
    "Nut": ({}, "Thread", "Tr16x4LH", "MajorDiameter", 16.5),
    "Pulley": ({}, "DatumDiameter", "250", "OutsideDiameter", 258.4),
    "ChainDrive": ({}, "CenterDistance", "1000", "Links", 138),
    "ChainLayout": ({}, "Sprocket1X", "-300", "Sprocket1CenterX", -300),
    "Cutter": ({}, "Teeth", "40", "CutterNumber", 5),
    "BeltDrive": ({"ratio": 1}, "SmallDiameter", "250", "LargeDatumDiameter", 250),
    "BeltLayout": ({}, "Pulley1X", "-300", "Pulley1CenterX", -300),
}


@pytest.mark.parametrize("kind", EDITS)
@pytest.mark.parametrize("reopen", [False, True])
@pytest.mark.sweep(3)
def test_case_14_one_cell_and_one_recompute(doc, tmp_path, kind, reopen):
    values, alias, typed, result, expected = EDITS[kind]
    part = api.make(kind, values)
    with_everything(part)
    doc.recompute()
    if reopen:
        doc = reopened(doc, tmp_path)
        assert_settled(doc)
        part = doc.getObject(kind)
    count = len(doc.Objects)
    sketches, sheet, data = with_everything(part)
    assert len(doc.Objects) == count
    before = [obj.Shape.Length for obj in (part, *sketches)]
    sheet.set(alias, typed)
    doc.recompute()
    assert_settled(doc)
    assert data.get(result) == expected == approx(float(getattr(part, result)), abs=0.005)
    assert all(obj.Shape.Length != old for obj, old in zip((part, *sketches), before, strict=True))


SKETCHED = [
    *(("Sprocket", {"teeth": z, "offset": z % 2}) for z in (6, 7, 19, 120, 299)),
    ("Sprocket", {"chain": "05B-3", "rim": "shouldered", "bore": 10, "hub": "both sides"}),
    ("Sprocket", {"chain": "8Н-25,4"}),
    ("Cutter", {"tool": "hob"}),
    ("Cutter", {"chain": "04C", "teeth": 7, "offset": False}),
    ("LeadScrew", {"thread": "Tr8x1.5", "length": 5}),
    ("Nut", {"thread": "Tr150x24"}),
    ("ScrewPair", {"length": 30}),
    ("Pulley", {"section": "Z", "datum_diameter": 50}),
    ("Pulley", {"flat": True}),
    ("ChainDrive", {"small_teeth": 45}),
    ("BeltLayout", {}),
]


@pytest.mark.parametrize(("kind", "values"), SKETCHED)
def test_sketches_are_fully_constrained_and_exact(doc, kind, values):
    part = api.make(kind, values)
    sketches = api.add_sketches(part)
    doc.recompute()
    for sketch, drawing in zip(sketches, api.calculate(kind, values).sketches, strict=True):
        assert sketch.TypeId == "Sketcher::SketchObject"
        assert sketch.solve() == 0 and sketch.FullyConstrained
        (outline,) = drawing.outlines
        assert len(sketch.Shape.Wires) == 1
        assert sketch.Shape.Length == approx(sum(segment.length for segment in outline))
        corners = [sketch.Placement.inverse().multVec(v.Point) for v in sketch.Shape.Vertexes]
        for segment in outline:
            assert min(abs(complex(c.x, c.y) - segment.end) for c in corners) < 1e-6


@pytest.mark.parametrize(
    ("kind", "changes"),
    [
        (
            "Sprocket",
            [{"teeth": 120}, {"teeth": 6, "offset": False}, {"chain": "48B-2", "teeth": 11}],
        ),
        ("LeadScrew", [{"thread": "Tr150x24"}, {"thread": "Tr8x1.5", "length": 12}]),
        (
            "Pulley",
            [{"section": "EO", "datum_diameter": 800, "body_type": "solid"}, {"section": "Z"}],
        ),
    ],
)
def test_sketches_follow_jumps_and_placement_without_flipping(doc, kind, changes):
    part = api.make(kind, {})
    sketch = api.add_sketches(part)[0]
    part.Placement = TILTED
    for change in changes:
        api.update(part, **change)
        doc.recompute()
        assert_settled(doc)
        edges = sketch.Shape.Edges
        # The screw's profile lies about z = 0: shift it up a few pitches, into the metal.
        lift = TILTED.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
        lift *= {"LeadScrew": 4 * float(getattr(part, "Pitch", 0)), "Sprocket": 3}.get(kind, 0)
        if kind == "Sprocket":
            lift *= part.ToothWidth.Value / 6
        for edge in edges[::2]:
            point = edge.valueAt(sum(edge.ParameterRange) / 2) + lift
            assert part.Shape.Shells[0].distToShape(Part.Vertex(point))[0] < 1e-5


@pytest.mark.parametrize(
    ("kind", "alias", "typed", "value"),
    [
        ("Sprocket", "Chain", "10A", "10A-1"),
        ("Sprocket", "Chain", "08A", "08A-1"),
        ("Sprocket", "Chain", "06C", "06C-1"),
        ("Sprocket", "Chain", "085", "085"),
        ("Sprocket", "Chain", "40", "08A-1"),
        ("Sprocket", "Chain", "Цепь ПР–12,7–18,2 ГОСТ 13568-97", "ПР-12,7-18,2"),
        ("Sprocket", "Bore", "12 мм", 12),
        ("Sprocket", "Bore", "19,05", 19.05),
        ("Sprocket", "Bore", "1 in", 25.4),
        ("Sprocket", "Bore", "=2 * 7 mm", 14),
        ("Sprocket", "Offset", "нет", False),
        ("Sprocket", "Offset", "0", False),
        ("Sprocket", "Accuracy", "a", "A"),
        ("Pulley", "Section", "А", "A"),
        ("ChainDrive", "Speed", "1 450", 1450),
        ("ChainDrive", "Speed", "=1450 / min", 1450),
        ("ScrewPair", "Load", "2,5 kN", 2500),
    ],
)
def test_cells_as_people_type_them(doc, kind, alias, typed, value):
    part = api.make(kind, {})
    api.add_parameter_sheet(part).set(alias, typed)
    doc.recompute()
    assert_settled(doc)
    stored = getattr(part, alias)
    assert getattr(stored, "Value", stored) == approx(value)


@pytest.mark.parametrize("bad", ["19.6", "nan", "0", "-5", "1e9", "many", "10 kg", "'=1+1", ""])
def test_a_bad_cell_loses_nothing(doc, bad):
    part = api.make_sprocket()
    _, sheet, data = with_everything(part)
    doc.recompute()
    shape, cell = part.Shape, sheet.getCellFromAlias("Teeth")
    sheet.set(cell, bad)
    doc.recompute()
    assert not part.isValid() and "Teeth" in part.getStatusString()
    assert part.Shape.isPartner(shape)
    assert data.A2.startswith("OUT OF DATE: Teeth") and "115.74" not in texts(data)
    sheet.set(cell, "19")
    doc.recompute()
    assert_settled(doc)
    assert (data.A2, data.PitchDiameter, sheet.getAlias(cell)) == ("Up to date.", 115.74, "Teeth")


def test_an_error_upstream_makes_every_data_sheet_own_up(doc):
    drive = api.make_chain_drive()
    _, sheet, data = with_everything(drive)
    member_data = api.add_data_sheet(api.members(drive)["SmallSprocket"])
    doc.recompute()
    for bad in ("=1 mm + 1 kg", "3"):
        sheet.set("LargeTeeth", bad)
        doc.recompute()
        assert data.A2.startswith("OUT OF DATE") and member_data.A2.startswith("OUT OF DATE")
        sheet.set("LargeTeeth", "45")
        doc.recompute()
        assert_settled(doc)
        assert (data.Links, member_data.PitchDiameter) == (112, 115.74)


def test_case_16_a_new_section_does_not_reset_the_diameter(doc):
    part = api.make_pulley("A", 100, 1)
    part.Section = "C"
    doc.recompute()
    assert "section C(В) needs at least 200 mm" in part.getStatusString()
    assert part.DatumDiameter.Value == 100


def test_a_negative_property_is_refused_not_clamped(doc):
    part = api.make_sprocket(bore=20)
    part.Bore = -5
    doc.recompute()
    assert "Bore (bore) = -5" in part.getStatusString()


def test_case_19_the_note_on_a_look_alike_stays_with_the_part(doc):
    part = api.make_pulley("В", 250)
    _, sheet, data = with_everything(part)
    doc.recompute()
    assert part.Section == "C" and "was read as" in texts(data)
    sheet.set("Section", "C")
    doc.recompute()
    assert "was read as" not in texts(data)


def own_sheet(doc, **cells):
    sheet = doc.addObject("Spreadsheet::Sheet", "Mine")
    sheet.Label = "Мои размеры"
    for row, (alias, contents) in enumerate(cells.items(), 1):
        sheet.set(f"A{row}", contents)
        sheet.setAlias(f"A{row}", alias)
    doc.recompute()
    return sheet


def test_one_sheet_drives_several_parts_and_results_drive_others(doc):
    sheet = own_sheet(doc, shaft="20 mm")
    wheel, pulley = api.make_sprocket(), api.make_pulley()
    wheel.setExpression("Bore", "<<Мои размеры>>.shaft")
    pulley.setExpression("Bore", "Mine.A1 + 2 mm")
    data = api.add_data_sheet(pulley)
    cube = doc.addObject("Part::Box", "Box")
    cube.setExpression("Length", "Sprocket.BoreDiameter")
    cube.setExpression("Width", f"{data.Name}.BoreDiameter")
    # An expression on the part's own bound parameter must not lag a recompute.
    wheel.setExpression(".Placement.Base.z", "Bore")
    sheet.set("shaft", "25 mm")
    doc.recompute()
    assert_settled(doc)
    assert (cube.Length.Value, cube.Width.Value, wheel.Placement.Base.z) == (25, 27, 25)


def test_update_writes_plain_cells_and_keeps_formulas(doc):
    sheet = own_sheet(doc, shaft="20 mm", count="=10 + 9")
    part = api.make_sprocket()
    part.setExpression("Bore", "Mine.shaft")
    part.setExpression("Teeth", "Mine.count")
    api.update(part, bore="24,5", teeth=19)
    doc.recompute()
    assert (sheet.shaft, part.Bore.Value) == (FreeCAD.Units.Quantity("24.5 mm"), 24.5)
    with pytest.raises(api.ParameterError, match=r"formula =10 \+ 9"):
        api.update(part, bore=30, teeth=21)
    doc.recompute()
    assert (sheet.getContents("A2"), part.Bore.Value, len(part.ExpressionEngine)) == (
        "=10 + 9",
        24.5,
        2,
    )
    assert not api.add_parameter_sheet(part).getCellFromAlias("Teeth")


def test_variables_drive_a_part(doc):
    has_var_set = "App::VarSet" in doc.supportedTypes()
    variables = doc.addObject("App::VarSet" if has_var_set else "App::FeaturePython", "Variables")
    variables.addProperty("App::PropertyPower" if has_var_set else "App::PropertyFloat", "Motor")
    variables.Motor = "4 kW" if has_var_set else 4
    drive = api.make_belt_drive(ratio=1)
    drive.setExpression("Power", "Variables.Motor")
    doc.recompute()
    assert drive.DriverPower == drive.Power == 4
    api.update(drive, power=2.2)
    doc.recompute()
    assert_settled(doc)
    assert drive.DriverPower == approx(2.2)
    assert float(variables.Motor) == approx(2.2e9 if has_var_set else 2.2)


def test_sheets_are_readable(doc):
    _, sheet, data = with_everything(api.make_sprocket())
    doc.recompute()
    cell = sheet.getCellFromAlias("Bore")
    assert [sheet.get(column + cell[1:]) for column in "AC"] == ["Bore", "mm"]
    assert sheet.getBackground(cell) != sheet.getBackground("A" + cell[1:])
    assert sheet.getColumnWidth("A") > 200 and "bold" in sheet.getStyle("A1")
    for words in ("Manufacture", "Inspection", "Reference", "h11 (0 / -0.22): 103.45 … 103.67"):
        assert words in texts(data)


def test_fifty_parts_rebuild_only_what_depends_on_a_cell(doc):
    sheet = own_sheet(doc, **{f"size{n}": str(20 + n) for n in range(50)})
    parts = []
    for n in range(50):
        part = api.make_sprocket() if n % 2 else api.make_lead_screw()
        part.setExpression("Teeth" if n % 2 else "Length", f"Mine.size{n}")
        parts.append(part)
    doc.recompute()
    before = [part.Shape for part in parts]
    sheet.set("size8", "33")
    doc.recompute()
    assert_settled(doc)
    assert [n for n, part in enumerate(parts) if not part.Shape.isPartner(before[n])] == [8]
    assert box(one_solid(parts[8])).ZLength == approx(33, abs=1e-5)


def test_bad_input_leaves_the_document_alone(doc):
    for make in (
        lambda: api.make_sprocket(teeth=math.nan),
        lambda: api.make_belt_drive(ratio=2, large_bore=900),
        lambda: api.make_nut(body=doc),
        lambda: api.thread_shaft(None),
        lambda: api.add_data_sheet(None),
    ):
        with pytest.raises(api.ParameterError):
            make()
    assert doc.Objects == []


def test_scripts_may_pass_quantities(doc):
    screw = api.make_lead_screw(length=FreeCAD.Units.Quantity("2 in"))
    assert api.make_nut(length=screw.Length).Length.Value == 50.8
    with pytest.raises(api.ParameterError, match="unit does not fit"):
        api.make_nut(length=FreeCAD.Units.Quantity("2 kW"))


def test_a_document_is_made_if_there_is_none(doc):
    FreeCAD.closeDocument(doc.Name)
    with pytest.raises(api.ParameterError):
        api.make_pulley(grooves=0)
    assert not FreeCAD.listDocuments()
    assert api.make_pulley().Document is FreeCAD.ActiveDocument


def test_a_quantity_in_a_cell_is_read_to_its_last_digit(doc):
    """FreeCAD's own text for it has two decimals, and the user's units."""
    drive = api.make_chain_drive(power=1, speed=100)
    wheel = api.make_sprocket(bore=30, keyway=True)
    cases = [
        (drive, "Slope", "12.34567 deg", 12.34567),
        (drive, "AllowedPressure", "31.4159 MPa", 31.4159),
        (drive, "BearingArea", "105.4321 mm^2", 105.4321),
        (drive, "ChainMass", "1.98765 kg/m", 1.98765),
        (wheel, "Torque", "12.34567 N * 1 m", 12.34567),
        (wheel, "Density", "7.85432 g/cm^3", 7854.32),
    ]
    for part, alias, typed, _ in cases:
        api.add_parameter_sheet(part).set(alias, f"={typed}")
    doc.recompute()
    assert_settled(doc)
    read = [float(getattr(part, alias)) for part, alias, _, _ in cases]
    assert read == pytest.approx([value for *_, value in cases], rel=1e-9)
