"""Sheets that the user has rearranged, and values written back to the user's own sources."""

import shutil

import FreeCAD
import pytest
from building_on import step
from measuring import assert_settled, reopened, texts, with_everything
from printed import DATA
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.sheets import cells


def row_of(sheet, alias):
    return cells.position(sheet.getCellFromAlias(alias))[1]


def table(sheet):
    """The rows as they read, without the empty cells."""
    rows = {}
    for column, row in sorted(cells.used(sheet)):
        if column < 20:
            rows.setdefault(row, []).append(sheet.get(cells.at(column, row)))
    return [rows[row] for row in sorted(rows)]


EDITS = {
    "a row at the top": lambda s: s.insertRows("1", 1),
    "rows in the table": lambda s: s.insertRows("9", 2),
    "a column in front": lambda s: s.insertColumns("A", 1),
    "a column between": lambda s: s.insertColumns("C", 2),
    "no title": lambda s: s.removeRows("1", 2),
    "no headings": lambda s: s.removeRows("3", 1),
    "no group": lambda s: s.removeRows("4", 3),
    "not that row": lambda s: s.removeRows(str(row_of(s, "PitchDiameter")), 1),
    "no names": lambda s: s.removeColumns("A", 1),
    "no values": lambda s: s.removeColumns("C", 1),
    "no aliases": lambda s: s.removeColumns("G", 1),
    "a cleared cell": lambda s: s.clear(s.getCellFromAlias("PitchDiameter")),
    "a cleared heading": lambda s: s.clear("C3"),
    "no rows": lambda s: s.removeRows("1", 100),
}


@pytest.mark.parametrize("edit", EDITS)
@pytest.mark.parametrize("recompute_between", [False, True])
@pytest.mark.sweep(3)
def test_case_29_rows_and_columns_may_move(doc, edit, recompute_between):
    part = api.make_sprocket("08B-1", 17)
    fresh = api.add_data_sheet(api.make_sprocket("08B-1", 25, bore=20, keyway=True))
    data = api.add_data_sheet(part)
    doc.recompute()
    EDITS[edit](data)
    if recompute_between:
        doc.recompute()
        assert data.PitchDiameter == 69.12
    api.update(part, teeth=25, bore=20, keyway=True)
    doc.recompute()
    assert_settled(doc)
    assert (data.PitchDiameter, data.KeywayWidth) == (101.33, 6)
    assert table(data) == table(fresh)


def test_the_users_cells_and_formulas_survive_rows_that_come_and_go(doc):
    part = api.make_sprocket("08B-1", 17, bore=20, keyway=True, hub_length=30)
    data = api.add_data_sheet(part)
    doc.recompute()
    data.insertRows("6", 1)
    data.set("A6", "mine")
    data.set(f"J{row_of(data, 'KeywayDepth')}", "beside")
    data.set("A200", "below")
    cube = doc.addObject("Part::Box", "Box")
    cube.setExpression("Length", f"Data.{data.getCellFromAlias('ActualHubLength')}")
    cube.setExpression("Label2", "str(Data.KeywayWidth)")
    api.update(part, keyway=False, teeth=18, hub_length=33)
    doc.recompute()
    assert_settled(doc)
    assert (cube.Length.Value, cube.Label2, data.GreatestChord) == (33, "—", "—")
    assert "Keyway width" not in texts(data)
    assert data.get(f"J{row_of(data, 'KeywayDepth')}") == "beside"
    api.update(part, keyway=True, teeth=17)
    doc.recompute()
    assert_settled(doc)
    assert (cube.Length.Value, float(cube.Label2)) == (33, 6)
    assert all(word in texts(data, 220) for word in ("mine", "below"))


@pytest.mark.parametrize("by_hand", [False, True])
def test_rows_that_came_and_went_are_undone_and_redone(doc, by_hand):
    drive = api.make_chain_drive()
    data = api.add_data_sheet(drive)
    cube = doc.addObject("Part::Box", "Box")
    cube.setExpression("Length", "Data.LargeTipDiameter")
    doc.recompute()
    states, doc.UndoMode = [table(data)], 1
    for bores in ((30,), (0, 25), (0,)):
        doc.openTransaction("Edit")
        if by_hand:
            data.insertRows("5", 2)
        for bore in bores:
            api.update(drive, small_bore=bore)
            doc.recompute()
        doc.commitTransaction()
        states.append(table(data))
    for move, expected in ((doc.undo, states[-2::-1]), (doc.redo, states[1:])):
        for state in expected:
            move()
            doc.recompute()
            assert_settled(doc)
            assert (table(data), data.Links, cube.Length.Value) == (state, 112, 282.6)


def test_case_29_in_a_sheet_of_format_1(doc, tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(DATA / "format-1.FCStd", tmp_path))
    doc.Data.insertRows("9", 1)
    doc.Parameters.set("Teeth", "25")
    fresh = api.add_data_sheet(api.make_sprocket("08B-1", 25, bore=12, keyway=True, doc=doc))
    doc.recompute()
    assert doc.Data.PitchDiameter == 101.33 and table(doc.Data) == table(fresh)


def test_undoing_an_inserted_row_leaves_the_parameters_working(doc):
    part = api.make_sprocket("08B-1", 17)
    _, sheet, data = with_everything(part)
    doc.recompute()
    step(doc, lambda: sheet.insertRows("2", 1))
    for move, teeth, diameter in ((doc.undo, "25", 101.33), (doc.redo, "17", 69.12)):
        move()
        sheet.set("Teeth", teeth)
        doc.recompute()
        assert_settled(doc)
        assert data.PitchDiameter == diameter


def test_a_cleared_input_is_found_after_rows_and_columns_moved(doc):
    part = api.make_sprocket(bore=20, hub_length=30)
    _, sheet, _ = with_everything(part)
    sheet.insertRows("3", 2)
    sheet.insertColumns("B", 1)
    doc.recompute()
    cell = sheet.getCellFromAlias("HubLength")
    sheet.clear(cell)
    doc.recompute()
    assert_settled(doc)
    assert (part.ActualHubLength.Value, sheet.getAlias(cell)) == (0, "HubLength")


@pytest.mark.parametrize(
    ("name", "old", "value", "new"),
    [
        ("chain_speed", "=3 m/s", 10, "10 m/s"),
        ("chain_speed", "=36 km/h", 5, "5 m/s"),
        ("bore", "=1 in", 19.05, "0.75 in"),
        ("bore", "20 мм", 25.5, "25.5 мм"),
        ("bore", "2 см", 25, "2.5 см"),
        ("bore", "20", 25, 25),
    ],
)
def test_case_33_a_cell_keeps_its_unit(doc, name, old, value, new):
    sheet, part = doc.addObject("Spreadsheet::Sheet", "Mine"), api.make_sprocket()
    sheet.set("A1", old)
    doc.recompute()
    unit = sheet.getContents("A1").lstrip("='0123456789 ")
    part.setExpression(name.title().replace("_", ""), "Mine.A1")
    for _ in range(2):
        api.update(part, **{name: value + 1})
        api.update(part, **{name: value})
        doc.recompute()
    assert_settled(doc)
    if isinstance(sheet.A1, FreeCAD.Units.Quantity):
        expected = FreeCAD.Units.Quantity(new)
        assert (sheet.A1.Unit, sheet.A1.Value) == (expected.Unit, approx(expected.Value))
        assert sheet.getContents("A1").endswith(unit)
    else:
        assert new == sheet.A1


def variable(doc, type_name, value):
    has_var_set = "App::VarSet" in doc.supportedTypes()
    variables = doc.addObject("App::VarSet" if has_var_set else "App::FeaturePython", "Variables")
    variables.addProperty(f"App::Property{type_name}", "Size")
    variables.Size = value
    return variables


def test_case_33_a_variable_keeps_its_unit(doc):
    variables, part = variable(doc, "Speed", "3 m/s"), api.make_sprocket()
    part.setExpression("ChainSpeed", "Variables.Size")
    api.update(part, chain_speed=10)
    doc.recompute()
    assert (variables.Size.Value, part.Roughness) == (10_000, 3.2)


@pytest.mark.parametrize(
    ("type_name", "old", "name", "value"),
    [
        ("Integer", 20, "bore", 25.4),
        ("IntegerConstraint", (20, 0, 22, 1), "bore", 25),
        ("FloatConstraint", (2.0, 0.0, 5.0, 1.0), "chamfer", None),
        ("Enumeration", ["Tr20x4", "Tr16x4"], "thread", "Tr40x7"),
    ],
)
def test_case_33_a_value_that_a_variable_cannot_hold_is_refused(doc, type_name, old, name, value):
    variables = variable(doc, type_name, old)
    part = api.make_sprocket() if name == "bore" else api.make_lead_screw(modeled=False)
    part.setExpression(name.title(), "Variables.Size")
    doc.recompute()
    before = variables.Size, api.parameters(part)
    with pytest.raises(api.ParameterError, match=r"Variables\.Size, which cannot hold"):
        api.update(part, **{name: value})
    assert (variables.Size, api.parameters(part)) == before
    assert_settled(doc)


def test_case_34_text_is_never_evaluated(doc, tmp_path):
    words = ["1>>+<<", "=<<a>>+<<b>>", "=a\\b>", "5 x>>) + str(<<", '=it\'s "so"', "=1\n+1", "=%c"]
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    cells.write(sheet, {f"A{row}": cells.text(word) for row, word in enumerate(words, 1)})
    doc.recompute()
    assert [sheet.get(f"A{row}") for row in range(1, len(words) + 1)] == words
    sheet = reopened(doc, tmp_path).Sheet
    assert [sheet.get(f"A{row}") for row in range(1, len(words) + 1)] == words
