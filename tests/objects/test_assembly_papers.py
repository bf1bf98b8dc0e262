"""A drive's assembly drawing and parts list in its document, and in the set."""

import pypdf
import pytest
from measuring import assert_settled, on_page, reopened

from gostworkbench import api
from gostworkbench.objects.followers import drawing, pages

ROWS = [(0, 0, 140), (600, 0, 280), (450, 380, 180)]


def shown(part):
    """The words on each of its pages."""
    own = drawing.drawing_of(part)
    return [" ".join(on_page(page.Template)) for page in pages.pages_of(own)]


def step(doc, action):
    doc.UndoMode = 1
    doc.openTransaction("Step")
    made = action()
    doc.recompute()
    doc.commitTransaction()
    return made


def drawn(drive, **settings):
    api.add_drawing(drive, **settings)
    drive.Document.recompute()
    return drive


def test_case_98_the_list_is_to_gost_2_106_and_names_each_part_as_its_sheet_does(doc):
    drive = api.make_belt_drive(ratio=0.5, small_bore=32, large_bore=32, motor="АИР112M4")
    small, large = api.members(drive).values()
    api.update(small, hub="one side", hub_length=70, set_screw="M8")
    api.update(large, hub="one side", hub_length=70)
    drawn(drive, language="ru", designation="АБ.100 СБ")
    api.update_drawing(drawing.drawing_of(large), sheet_format="A1")
    doc.recompute()
    sheet, listed = shown(drive)
    expected = [
        *("Документация", "АБ.100 СБ Сборочный чертёж", "A4 АБ.100 РР Расчёт", "Детали"),
        *("1 АБ.100.01 Шкив ведомый 1", "A1 2 АБ.100.02 Шкив ведущий 1", "Стандартные изделия"),
        *("3 Винт M8×", "4 Ремень", "5 Шпонка 10×8×63 ГОСТ 23360-78 2", "Прочие изделия"),
        "6 Электродвигатель АИР112M4 1",
    ]
    places = [listed.index(text) for text in expected]
    assert places == sorted(places)
    assert "АБ.100 СБ" in sheet and "СБ СБ" not in sheet and "поз. 2, вращение по" in sheet
    assert "Шкив ведомый" in shown(small)[0] and "Шкив ведущий" in shown(large)[0]
    api.update(drive, ratio=2)
    doc.removeObject(drawing.drawing_of(large).Name)
    doc.recompute()
    assert "Шкив ведущий" in shown(small)[0] and "БЧ 2 Шкив ведомый" in shown(drive)[1]


@pytest.mark.parametrize(
    ("kind", "values", "said", "standing"),
    [
        ("ChainDrive", {}, "no load was given", "not checked"),
        ("ChainDrive", {"power": 30, "speed": 300}, "fails its checks", "checks failed"),
        ("BeltDrive", {"ratio": 2, "power": 3, "speed": 960}, "1, 2: no bore", "with remarks"),
        ("ScrewPair", {"modeled": False}, "is assumed", "load assumed"),
    ],
)
@pytest.mark.sweep(3)
def test_case_90_no_setting_hides_a_doubt(doc, tmp_path, kind, values, said, standing):
    drive = drawn(api.make(kind, values), omitted=["usual"], standard_notes=False)
    sheet, listed = shown(drive)
    assert "Guard" not in sheet and "Lubricate" not in sheet
    assert said in sheet and all(word in listed for word in standing.split())
    for part in api.members(drive).values():
        assert ("assembly fails" in shown(part)[0]) == (standing == "checks failed")
    for warning in drive.Warnings:
        assert " ".join(warning.replace("−", "-").split()[-5:]) in sheet
    api.export_project([drive], tmp_path / "set.pdf")
    assert pypdf.PdfReader(tmp_path / "set.pdf").outline[0].title == f"{drive.Label} — {standing}"


def test_a_sound_drive_has_no_caution_and_an_overloaded_part_has_one(doc):
    drive = drawn(api.make_belt_drive(power=3, speed=960, ratio=2, small_bore=32, large_bore=40))
    wheel = drawn(api.make_sprocket(bore=20, keyway=True, torque=900, size_for_torque=False))
    assert not drive.Warnings and "ATTENTION" not in shown(drive)[0]
    assert "ATTENTION" in shown(wheel)[0]


def test_case_95_the_sheet_follows_all_that_it_shows(doc):
    drive = drawn(api.make_chain_drive(power=1, speed=300, small_bore=30, large_bore=40))
    small, own = api.members(drive)["SmallSprocket"], drawing.drawing_of(drive)
    for change, wanted in (
        (lambda: api.update(drive, slope=30), "30°"),
        (lambda: api.update(drive, reversing=True), "either direction"),
        (lambda: api.update(drive, power=1.2), "1.2 kW"),
        (lambda: api.update(small, hub_length=77, bore_fit="H9"), "77*"),
        (lambda: api.update_drawing(own, shaft_fit="n6"), "⌀30H9/n6"),
        (lambda: api.update_drawing(own, language="ru"), "Ход"),
    ):
        assert wanted not in shown(drive)[0]
        change()
        doc.recompute()
        assert wanted in shown(drive)[0]
    api.update_drawing(own, hidden=["fit1", "slope"])
    doc.recompute()
    assert "H9/n6" not in shown(drive)[0] and "30°" not in shown(drive)[0]


def test_a_layouts_sizes_keep_their_keys(doc):
    for drive, keys in (
        (api.make_chain_drive(slope=30), {"x2", "d1", "d2"}),
        (api.make_multi_pulley_drive(), {"x2", "x3", "y3"}),
        (api.make_screw_pair(modeled=False), {"fit", "length", "nut_length"}),
    ):
        own = api.add_drawing(drive, hidden=keys)
        assert {size.key for size in drawing.sheet_of(own).sizes if size.hidden} == keys


def test_the_list_lives_and_dies_with_the_sheet(doc, tmp_path):
    drive = step(doc, lambda: drawn(api.make_chain_drive("08B-1")))
    before = shown(drive)
    step(doc, lambda: api.update(drive, chain="12B-1"))
    assert "12B-1" in shown(drive)[1]
    doc.undo()
    assert shown(drive) == before
    copy = step(doc, lambda: doc.copyObject(drive))
    step(doc, lambda: api.update(copy, chain="16B-1"))
    assert shown(drive) == before and "16B-1" in shown(copy)[1]
    step(doc, lambda: setattr(copy, "SmallTeeth", 100))
    assert ["OUT OF DATE" in words for words in shown(copy)] == [True, True]
    step(doc, lambda: doc.removeObject(copy.Name))
    assert len(doc.findObjects("TechDraw::DrawPage")) == 4
    doc.recompute()
    assert_settled(doc)
    name = drive.Name
    assert shown(reopened(doc, tmp_path).getObject(name)) == before


def test_a_drawing_saved_without_a_list_gets_one_but_a_deleted_list_stays_away(doc):
    drive = drawn(api.make_chain_drive())
    own = drawing.drawing_of(drive)
    doc.removeObject(pages.pages_of(own)[1].Name)
    api.update(drive, large_teeth=40)
    doc.recompute()
    assert len(shown(drive)) == 1
    own.removeProperty("GostHasHadList")
    api.update(drive, large_teeth=41)
    doc.recompute()
    assert_settled(doc)
    assert "Documentation" in shown(drive)[1]


def test_a_gained_wheel_gets_its_sheet_and_a_deleted_sheet_stays_away(doc):
    drive = drawn(api.make_multi_pulley_drive(ROWS, power=4), designation="K", author="Ann")
    step(doc, lambda: doc.removeObject(drawing.drawing_of(api.members(drive)["Pulley2"]).Name))
    idler = {"pulley4_role": "outside", "pulley4_x": 200, "pulley4_y": 130, "tensioner": 4}
    step(doc, lambda: api.update(drive, **idler))
    assert_settled(doc)
    wheels = api.members(drive)
    assert drawing.drawing_of(wheels["Pulley2"]) is None
    assert all(text in shown(wheels["Pulley4"])[0] for text in ("K.04", "Ann", "Tensioning"))
    assert "4 K.04 Tensioning idler 4" in shown(drive)[1]
    copy = step(doc, lambda: doc.copyObject(drive))
    assert drawing.drawing_of(api.members(copy)["Pulley2"]) is None
    doc.undo()
    doc.undo()
    doc.recompute()
    assert len(doc.findObjects("TechDraw::DrawPage")) == 4 and "K.04" not in shown(drive)[1]


def test_a_long_list_goes_on_to_form_2a(doc, tmp_path):
    places = [(-400, -400), (400, -450), (800, 0), (950, 400), (800, 800), (400, 950), (-400, 1000)]
    rows = [(*at, 140, "driven" if n == 6 else "inside") for n, at in enumerate(places)]
    drive = api.make_multi_pulley_drive([rows[0][:3], *rows[1:]], power=2)
    doc.recompute()
    for wheel, bore in zip(api.members(drive).values(), (12, 16, 20, 25, 32, 40, 45), strict=True):
        api.update(wheel, bore=bore, keyway=True, set_screw="auto")
    api.export_drawing(drawing.drawing_of(drawn(drive)), tmp_path / "all.pdf")
    *_, first, second = (
        page.extract_text() for page in pypdf.PdfReader(tmp_path / "all.pdf").pages
    )
    assert "Checked" in first and "Checked" not in second and "14×9×56" in second
    assert "Key 14×9" in shown(drive)[1]
