"""What the sheets, the sketches and the tree show, and editing a drive through its wheels."""

import shutil

import FreeCAD
import pytest
from measuring import assert_settled, texts, with_everything
from printed import DATA
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.kinds import KINDS, Form
from gostworkbench.objects.sheets import cells

FREE = [kind.name for kind in KINDS.values() if kind.form is not Form.CUT]


def made(kind, **values):
    return api.make(kind, ({"ratio": 2} if kind == "BeltDrive" else {}) | values)


@pytest.mark.parametrize("kind", FREE)
@pytest.mark.sweep(3)
def test_case_40_no_rows_of_dashes_and_no_nested_brackets(doc, tmp_path, kind):
    part = made(kind)
    for each in (part, *api.members(part).values()):
        sketches, _, data = with_everything(each)
        doc.recompute()
        doc.saveAs(str(tmp_path / "saved.FCStd"))
        assert_settled(doc)
        assert "—" not in texts(data, 200).split("\n")
        for sketch in sketches:
            sized = [
                c for c in sketch.Constraints if c.Type.startswith(("Dis", "Rad", "Dia", "Ang"))
            ]
            assert len({c.Name for c in sized} - {""}) == len(sized)
            assert 1 <= sum(not c.InVirtualSpace for c in sized) <= 10
    assert max(obj.Label.count("(") for obj in doc.Objects) == 1


def test_case_40_a_drive_lists_its_wheels(doc):
    chain = api.add_data_sheet(made("ChainDrive", small_bore=30))
    layout = api.add_data_sheet(made("BeltLayout"))
    doc.recompute()
    assert (chain.SmallToothCount, chain.SmallTipDiameter) == (19, 124.3)
    assert (chain.SmallKeywayWidth, chain.SmallKeywayDepth, chain.LargeKeywayWidth) == (8, 3.3, "—")
    assert (layout.Pulley2DatumDiameter, layout.Pulley2OutsideDiameter) == (315, 323.4)
    # The three loads are the sums of the spans' pulls, so as vectors they close a triangle.
    loads = sorted(layout.get(f"Pulley{n}ShaftLoad") for n in (1, 2, 3))
    assert loads[0] > 0 and loads[2] < loads[0] + loads[1] and "Pulley 4" not in texts(layout, 200)


def test_a_screw_and_a_nut_show_their_own_symbols(doc):
    screw, nut = (api.add_data_sheet(made(kind)) for kind in ("LeadScrew", "Nut"))
    doc.recompute()
    assert {"d", "d2", "d3"} <= set(texts(screw).split("\n")) and "D4" not in texts(screw)
    assert {"D4", "D2", "D1"} <= set(texts(nut).split("\n"))


def test_case_38_painted_cells_have_their_own_ink_in_old_files_too(doc, tmp_path):
    doc = FreeCAD.openDocument(shutil.copy(DATA / "format-1.FCStd", tmp_path))
    for sheet in (doc.Parameters, doc.Data, *with_everything(api.make_nut(doc=doc))[1:]):
        painted = [cells.at(*at) for at in cells.used(sheet) if sheet.getBackground(cells.at(*at))]
        assert len(painted) > 10
        assert all(0 < max(sheet.getForeground(cell)[:3]) < 0.2 for cell in painted)


@pytest.mark.parametrize(
    ("kind", "role", "change", "alias", "expected"),
    [
        ("ChainDrive", "SmallSprocket", {"bore": 25}, "SmallBore", 25),
        ("ChainDrive", "LargeSprocket", {"teeth": 57}, "LargeTeeth", 57),
        ("ChainDrive", "LargeSprocket", {"chain": "16B"}, "Chain", "16B-1"),
        ("ChainDrive", "LargeSprocket", {"chain_speed": 6.0325}, "Speed", 1000),
        ("BeltDrive", "LargePulley", {"bore": 40}, "LargeBore", 40),
        ("BeltDrive", "SmallPulley", {"datum_diameter": 200}, "SmallDiameter", 200),
        ("BeltDrive", "SmallPulley", {"grooves": 5}, "Belts", 5),
        ("BeltLayout", "Pulley3", {"section": "C", "datum_diameter": 250}, None, None),
        ("BeltLayout", "Pulley3", {"datum_diameter": 224}, "Pulley3Diameter", 224),
        ("ScrewPair", "Nut", {"length": 44}, "NutLength", 44),
        ("ScrewPair", "Screw", {"engagement": 50}, "Engagement", 50),
    ],
)
@pytest.mark.sweep(3)
def test_what_a_drive_feeds_is_written_to_the_drive(doc, kind, role, change, alias, expected):
    drive = made(kind)
    sheet, wheel = api.add_parameter_sheet(drive), api.members(drive)[role]
    doc.recompute()
    if alias is None:  # The drive's first pulley is too small for this section.
        with pytest.raises(api.ParameterError, match="at least 200"):
            api.update(wheel, **change)
        assert sheet.Section == "B" and drive.Pulley3Diameter.Value == 200
        return
    api.update(wheel, **change)
    doc.recompute()
    assert_settled(doc)
    assert sheet.get(alias) == approx(expected) and wheel.ExpressionEngine
    read = KINDS[wheel.GostKind].parameters.read
    for name in change:
        assert getattr(read(api.parameters(wheel)), name) == approx(getattr(read(change), name))


def test_too_few_belts_and_a_pulley_in_trouble_are_named(doc):
    assert "overloaded" in made("BeltDrive", belts=1, section="A").Warnings[0]
    assert made("BeltLayout").Warnings[1].startswith("Pulley 1, Pulley 3: The wrap is under 120°")
