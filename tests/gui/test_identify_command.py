"""From readings typed at the keyboard to the new part."""

import FreeCAD
import pytest
from measuring import assert_settled, box
from pytest import approx
from real_keys import over, real_input, xdotool

from gostworkbench import api
from gostworkbench.gui.panels.identifying import IdentifyPanel
from gostworkbench.gui.panels.panel import Panel
from gostworkbench.gui.qt import Qt, QtWidgets


@pytest.fixture
def panel(user):
    user.run("Identify")
    yield IdentifyPanel.current
    if IdentifyPanel.current:
        IdentifyPanel.current.reject()


def enter(user, panel, kind, **texts):
    panel.kinds.setCurrentIndex(panel.kinds.findData(kind))
    for name, text in texts.items():
        panel.fields.inputs[name].widget.selectAll()
        user.qtbot.keyClicks(panel.fields.inputs[name].widget, text)


def make_button(panel):
    return panel._buttons.button(QtWidgets.QDialogButtonBox.Ok)


def click_to_open(user, button):
    user.qtbot.mouseClick(button, Qt.LeftButton)
    user.qtbot.waitUntil(lambda: Panel.current is not None, timeout=20000)
    first = next(iter(Panel.current.fields.inputs.values())).widget
    user.window.activateWindow()
    user.qtbot.waitUntil(first.hasFocus, timeout=20000)


@real_input
def test_real_keys_lead_from_readings_to_the_part_in_one_undo_step(user):
    doc = FreeCAD.newDocument()
    pulley = api.make_pulley("A", 100, 1)
    doc.recompute()
    before, steps = len(doc.Objects), doc.UndoCount
    user.run("Identify")
    panel = IdentifyPanel.current
    keys = ["key", *"25", "Tab", *"159", "comma", "7", "Tab", "Tab", *"11", "period", "1"]
    xdotool(user, *over(user, panel.fields.inputs["teeth"].widget), "click", 1, *keys)
    assert panel.table.topLevelItem(0).text(0) == "12B-1"
    (marked,) = [view for view in panel.diagram.views if view.marked]
    assert [size.symbol for size in marked.dimensions] == ["b"]
    xdotool(user, "key", "Return")
    user.qtbot.waitUntil(lambda: doc.getObject("Sprocket") is not None, timeout=20000)
    made = doc.Sprocket
    assert IdentifyPanel.current is None and Panel.current is None
    assert (made.Chain, made.ToothCount) == ("12B-1", 25)
    heights = [vertex.Z for vertex in made.Shape.Vertexes]
    assert max(heights) - min(heights) == approx(11.1)
    assert not box(made.Shape).intersect(box(pulley.Shape))
    assert_settled(doc)
    assert doc.UndoCount == steps + 1
    doc.undo()
    assert len(doc.Objects) == before


def test_what_cannot_be_made_says_why(user, panel):
    status = panel.form.status
    assert status.verdict.text().startswith("Teeth: count") and not make_button(panel).isEnabled()
    enter(user, panel, "Sprocket", teeth="17", tip_diameter="82")
    assert status.verdict.text().startswith("No standard part") and panel.table.isHidden()
    enter(user, panel, "Sprocket", tip_diameter="7x")
    assert panel.fields.errors["tip_diameter"].isVisibleTo(panel.form)
    enter(user, panel, "LeadScrew", major_diameter='3/4"', span="42.3", pitches="10")
    assert not panel.pages["Sprocket"].errors["tip_diameter"].isVisibleTo(panel.form)
    assert "3/4-6 ACME" in status.verdict.text() and "does not make" in status.warnings.text()
    assert not make_button(panel).isEnabled() and not panel.accept()
    panel.reject()
    assert not FreeCAD.listDocuments()


def test_another_row_opens_in_the_parts_own_panel(user, panel):
    enter(user, panel, "Pulley", outside_diameter="165.5", top_width="12.9", grooves="2")
    spot = panel.table.visualItemRect(panel.table.topLevelItem(1)).center()
    user.qtbot.mouseClick(panel.table.viewport(), Qt.LeftButton, pos=spot)
    assert "not a standard" in panel.details.text()
    click_to_open(user, panel.adjust)
    user.type("bore", "24")
    user.ok()
    values = api.parameters(FreeCAD.ActiveDocument.Pulley)
    assert [values[n] for n in ("section", "datum_diameter", "grooves", "bore")] == [
        "A",
        159,
        2,
        24,
    ]


def test_a_part_whose_count_is_unknown_waits_in_its_panel(user, panel):
    enter(user, panel, "Sprocket", chain_length="258", links="10", inner_width="17")
    assert "grown by 1.6 %" in panel.form.status.verdict.text()
    click_to_open(user, make_button(panel))
    assert Panel.current.fields.values()["chain"] == "16B-1"


def test_the_diagram_marks_every_reading(user, panel):
    user.window.activateWindow()
    for kind, texts in {
        "Sprocket": {"teeth": "17", "strands": "2"},
        "LeadScrew": {},
        "Pulley": {},
    }.items():
        enter(user, panel, kind, **texts)
        marks = set()
        for name in reversed(panel.fields.inputs):
            panel.fields.go_to(name)
            user.qtbot.waitUntil(panel.fields.inputs[name].widget.hasFocus)
            marks |= {tuple(view.marked) for view in panel.diagram.views if view.marked}
            panel.diagram.grab()
        assert len(marks) == len(panel.fields.inputs), kind
