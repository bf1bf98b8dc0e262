import FreeCAD
import FreeCADGui
import messages
import pytest
from measuring import assert_settled, reopened, texts, with_everything

from gostworkbench import api
from gostworkbench.core.belt_rules.duty import machine_names, recognise_duty
from gostworkbench.core.declaring.language import tr
from gostworkbench.gui.panels.form import Fold
from gostworkbench.gui.qt import QtWidgets
from gostworkbench.objects.kinds import KINDS, Form

FREE = [kind.name for kind in KINDS.values() if kind.form is not Form.CUT]


def test_the_compiled_translation_is_the_source_one(user, russian):
    assert {text: tr(text) for text in messages.source_texts()} == messages.translations()


@pytest.mark.parametrize("kind", FREE)
@pytest.mark.sweep(3)
def test_russian_panels_clip_nothing(user, russian, kind):
    panel = user.run(kind)
    for fold in panel.form.findChildren(Fold):
        fold.button.setChecked(True)
    user.settle(50)
    assert panel.form.minimumSizeHint().width() < 300
    english = {text for text, translated in messages.translations().items() if len(text) > 3}
    for widget in panel.form.findChildren(QtWidgets.QWidget):
        if isinstance(widget, QtWidgets.QLabel | QtWidgets.QAbstractButton) and widget.isVisible():
            assert widget.text() not in english
            assert widget.width() >= widget.minimumSizeHint().width(), widget.text()
            assert widget.height() >= widget.heightForWidth(widget.width()), widget.text()


@pytest.mark.parametrize("kind", FREE)
@pytest.mark.sweep(3)
def test_case_18_list_items_keep_their_keys_in_russian(user, russian, kind):
    panel = user.run(kind)
    for name, item in panel.fields.inputs.items():
        item.widget.blockSignals(True)  # Nothing need be calculated for each item.
        for option in item.field.options:
            item.widget.setCurrentIndex(item.widget.findData(option.key))
            assert item.field.read(item.value) == option.key, name
            assert item.field.read(item.field.russian(option.key)) == option.key, name
            assert not item.field.russian(option.key).islower() or tr(option.label).startswith(
                item.field.russian(option.key)
            )
            # A driver's label explains its numeral; every other may be typed in a cell.
            assert name == "driver" or item.field.read(tr(option.label)) == option.key
    assert {recognise_duty(name) for name in machine_names()} == {
        "light",
        "medium",
        "heavy",
        "very heavy",
    }


def test_case_18_made_in_russian_and_reopened_in_english(user, russian, tmp_path):
    user.run("Pulley")
    for name, label in (("body_type", "с диском"), ("hub", "с двух сторон")):
        user.widget(name).setCurrentIndex(user.widget(name).findText(label))
    user.ok()
    doc = FreeCAD.ActiveDocument
    assert "Наружный диаметр" in texts(doc.Data) and "208,4" in texts(doc.Data)
    assert "Расчётный диаметр" in texts(doc.Parameters) and "B(Б)" in texts(doc.Data)
    cells = [doc.Parameters.get(name) for name in ("Section", "Flat", "HubLength", "BodyType")]
    assert cells == ["B(Б)", "нет", "авто", "с диском"]
    volume = doc.Pulley.Shape.Volume
    FreeCADGui.setLocale("English")
    doc = reopened(doc, tmp_path)
    doc.Pulley.GostBuiltFrom = ""
    doc.Pulley.touch()
    doc.recompute()
    assert (doc.Parameters.Hub, doc.Pulley.BodyType) == ("с двух сторон", "webbed")
    assert doc.Pulley.Shape.Volume == pytest.approx(volume) and doc.Data.OutsideDiameter == 208.4


@pytest.fixture(params=["English", "Russian"])
def either_language(request):
    if request.param == "Russian":
        request.getfixturevalue("russian")


@pytest.mark.parametrize("typed", ["12,7", "12.7", "12,7 мм"])
@pytest.mark.sweep(3)
def test_case_17_decimal_comma(user, either_language, typed):
    user.run("Sprocket")
    user.type("bore", typed)
    user.ok()
    assert FreeCAD.ActiveDocument.Sprocket.Bore.Value == 12.7


@pytest.fixture
def inches_without_decimals():
    units = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units")
    schema = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(3)
    units.SetInt("Decimals", 0)
    yield
    FreeCAD.Units.setSchema(schema)
    units.RemInt("Decimals")


@pytest.mark.parametrize("bound", [False, True])
@pytest.mark.sweep(2)
def test_case_15_open_and_ok_changes_nothing(user, either_language, inches_without_decimals, bound):
    part = api.make_lead_screw("Tr16x4LH", 100 / 3, clearance=0.125)
    doc = part.Document
    if bound:
        _, sheet, _ = with_everything(part)
        sheet.set("Chamfer", "=Clearance * 8")
        sheet.set("LowerJournalLength", "5 мм")
    doc.recompute()

    def state():
        cells = bound and [sheet.getContents(f"B{row}") for row in range(1, 20)]
        return api.parameters(part), part.ExpressionEngine, cells

    before, shape = state(), part.Shape
    user.open(part)
    user.ok()
    assert_settled(doc)
    assert state() == before and part.Shape.isPartner(shape)
