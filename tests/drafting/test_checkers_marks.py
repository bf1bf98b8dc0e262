"""Sheets that could be misread, or not be drawn at all."""

import cmath
import math
import re
import zipfile

import numpy as np
import pytest
from pytest import approx
from sheet_rules import dots_of, faults, floating_angles, loose_ends_on_lines, parted_units

from gostworkbench import api
from gostworkbench.core.plane.outline import Arc, Line
from gostworkbench.drafting import svg
from gostworkbench.drafting.ink import Figure, Pen, Sheet, Stroke, points_of
from gostworkbench.drafting.settings import DrawingParameters
from gostworkbench.objects.followers import drawing, pages
from gostworkbench.shapes import font

KEYED_PAIR = {"thread": "Tr28x5", "length": 300, "modeled": False, "standard": "GOST"}
KEYED_PAIR |= {"lower_journal_length": 20, "lower_step2_length": 30, "lower_drive": "keyway"}
KEYED_PAIR |= {"lower_step2_diameter": "18m6", "upper_journal_length": 25}
SCREW = {"thread": "Tr28x5", "length": 300, "modeled": False, "upper_journal_length": 25}
BELTS = {"power": 4, "speed": 1450, "ratio": 2}
FAST = {"section": "SPB", "datum_diameter": 250, "grooves": 6, "speed": 2900}
FAST |= {"bore": 40, "keyway": True, "hub_length": 50}
SMALL_PULLEY = {"section": "A", "datum_diameter": 100, "grooves": 2, "bore": 24, "keyway": True}
TINY = {"chain": "ПР-8-460", "teeth": 9, "bore": 6, "keyway": True, "hub": "one side"}


def made(doc, kind, values, **settings):
    part = api.make(kind, values, doc=doc)
    doc.recompute()
    obj = api.add_drawing(part, **settings)
    doc.recompute()
    return part, obj, drawing.sheet_of(obj)


def texts(sheet):
    return [text.text for text in sheet.figure.texts]


def sized(sheet, key):
    return next(size for size in sheet.sizes if size.key == key)


def listed(part, sheet):
    """The words of each row of the parts list that has an item's number."""
    (page,) = drawing.list_sheets(part, DrawingParameters(), sheet.format, {})
    numbers = [t for t in page.figure.texts if t.text.isdigit() and 32 < t.at.real < 40]
    return [
        [t.text for t in page.figure.texts if abs((t.at - n.at).imag) < 3 and t.at.real > 32]
        for n in numbers
    ]


@pytest.mark.parametrize(
    ("kind", "values", "name", "scale"),
    [
        ("BeltDrive", BELTS, "A3", "1:2"),
        ("Pulley", SMALL_PULLEY, "A4", None),
        ("LeadScrew", SCREW | {"upper_step2_length": 36, "upper_drive": "keyway"}, "A4", None),
        ("Pulley", {"section": "C", "datum_diameter": 630}, None, "20:1"),
    ],
)
@pytest.mark.sweep(3)
def test_what_does_not_fit_takes_the_nearest_sheet_and_says_so(doc, kind, values, name, scale):
    _, obj, sheet = made(doc, kind, values, sheet_format=name, scale=scale)
    assert obj.isValid() and "Touched" not in obj.State and faults(sheet) == []
    assert f"does not fit {name or scale}" in obj.Warnings[0]
    assert f"on {sheet.format} at" in obj.Warnings[0]
    kept = drawing.values(obj)
    assert (kept["sheet_format"], kept["scale"]) == (name, scale)
    assert sheet.format == {"A4": "A3", "A3": "A2", None: "A0"}[name]
    api.update_drawing(obj, sheet_format=None, scale=None)
    doc.recompute()
    assert obj.Warnings == []


def test_a_part_that_outgrows_its_format_is_still_drawn(doc):
    part, obj, _ = made(doc, "Sprocket", {"teeth": 15}, sheet_format="A3", scale="1:1")
    api.update(part, teeth=90)
    doc.recompute()
    assert obj.isValid() and "does not fit A3, 1:1" in obj.Warnings[0]
    assert "<desc>90</desc>" in pages.shown(obj) and "OUT OF DATE" not in pages.shown(obj)


def test_a_pair_has_each_diameter_on_its_step_with_the_fit_of_the_parts_sheet(doc):
    pair, obj, sheet = made(doc, "ScrewPair", KEYED_PAIR, seat_fit="h8")
    screw, nut = map(drawing.drawing_of, api.members(pair).values())
    assert faults(sheet) == []
    left, right = (end.real for end in sized(sheet, "length").drawn)
    for key, text, low, high in (
        ("lower_step2", "⌀18m6*", left, left + 30 * sheet.scale),
        ("lower_journal", "⌀20h8*", left + 30 * sheet.scale, left + 50 * sheet.scale),
        ("upper_journal", "⌀20h8*", right - 25 * sheet.scale, right),
    ):
        size = sized(sheet, f"{key}_diameter")
        assert size.text == text and low < (size.ink.tips[0] + size.shift).real < high
    assert all("h8(" in " ".join(texts(drawing.sheet_of(own))) for own in (screw, nut))
    api.update_drawing(obj, seat_fit="k6")
    api.update_drawing(screw, seat_fit="f7")
    doc.recompute()
    assert "<desc>⌀20f7*</desc>" in pages.shown(obj)
    assert sized(drawing.sheet_of(obj), "nut_diameter").text.endswith("k6*")
    # GOST 23360: a shaft over 17 up to 22 mm takes a key of 6 × 6.
    number, name, count = listed(pair, sheet)[2]
    assert (number, count) == ("3", "1") and re.match(r"Key 6×6×\d+ GOST 23360", name)
    phantoms = [s.segment.start.real for s in sheet.figure.strokes if s.pen is Pen.PHANTOM]
    first, last = (end.real for end in sized(sheet, "travel").drawn)
    assert min(phantoms) == approx(first) and approx(last) in phantoms


def test_the_threads_fit_stands_on_the_thread_when_the_nut_hangs_over_a_journal(doc):
    sheet = made(doc, "ScrewPair", KEYED_PAIR | {"nut_position": 30, "flange": True})[2]
    fit, left = sized(sheet, "fit"), sized(sheet, "length").drawn[0].real
    assert (fit.ink.tips[0] + fit.shift).real > left + 50 * sheet.scale and faults(sheet) == []


def test_an_end_position_has_two_dots_between_its_dashes():
    dashes = sorted(Stroke(Line(0, 50), Pen.PHANTOM).dashes(), key=lambda dash: dash.start.real)
    assert "".join(".-"[dash.length > 2] for dash in dashes) == "-..-..-..-"


def test_a_fast_pulley_is_balanced_in_one_way_and_its_bore_has_its_own_sign(doc):
    part, _, sheet = made(doc, "Pulley", FAST)
    said = " ".join(texts(sheet))
    assert "Balance dynamically." in said and "statically" not in said and "recalled" not in said
    assert any("cast iron is recalled" in note for note in api.calculate("Pulley", FAST).notes)
    bore, sign = sized(sheet, "bore"), sheet.figure.texts[texts(sheet).index("Ra 1.6")]
    assert 0 < (sign.at - bore.drawn[1]).imag < 5
    assert bore.ink.tips[0].real + bore.shift.real < sign.at.real < bore.drawn[1].real
    api.update(part, speed=1450)
    doc.recompute()
    said = " ".join(texts(drawing.sheet_of(drawing.drawing_of(part))))
    assert "Balance statically." in said and "dynamically" not in said


@pytest.mark.parametrize(
    ("kind", "values"),
    [("Pulley", FAST), ("Sprocket", {"teeth": 40, "bore": 30, "keyway": True, "bolt_count": 4})],
)
def test_one_arrow_looks_at_a_side(doc, kind, values):
    fills = made(doc, kind, values)[2].figure.fills
    assert sum(len(f) == 3 and abs((f[1] + f[2]) / 2 - f[0] - 5) < 1e-6 for f in fills) == 1


def test_spokes_end_at_hub_and_rim_and_the_travel_is_a_dimension(doc):
    values = {"power": 11, "speed": 1460, "ratio": 3.15, "small_bore": 42, "large_bore": 55}
    drive, _, sheet = made(doc, "BeltDrive", values)
    wheel, axis = api.members(drive)["LargePulley"], sized(sheet, "x2")
    radii = wheel.ActualHubDiameter.Value / 2, wheel.RimInnerDiameter.Value / 2
    center = complex(axis.drawn[1].real, axis.shift.imag)
    lines = [s for s, pen in sheet.figure.strokes if pen is Pen.MAIN and isinstance(s, Line)]
    spans = [sorted(abs(end - center) / sheet.scale for end in (s.start, s.end)) for s in lines]
    edges = [span for span in spans if span[0] < 1.5 * radii[0] and span[1] > 0.8 * radii[1]]
    assert edges == [approx(radii)] * (2 * wheel.SpokeCount)
    cut = sized(sheet, "d2")
    tapering = [
        sorted(abs((end - cut.shift).real) / cut.scale for end in (s.start, s.end))
        for s in lines
        if abs((s.start - cut.shift).imag) < 30 and 0.001 < abs(s.direction(0).imag) < 0.1
    ]
    assert tapering == [approx(radii)] * 4
    travel = sized(sheet, "travel")
    assert abs(travel.ink.tips[1] - travel.ink.tips[0]) == approx(travel.value * sheet.scale)
    assert not travel.ink.figure.leaders
    assert any(isinstance(s, Arc) and pen is Pen.PHANTOM for s, pen in sheet.figure.strokes)
    assert " ".join(listed(drive, sheet)[2][2:]) == "3 from one set"


@pytest.mark.parametrize("slope", [30, 85])
def test_a_sloping_centre_distance_stands_on_its_line(doc, slope):
    sheet = made(doc, "ChainDrive", {"slope": slope})[2]
    ink = sized(sheet, "x2").ink.figure
    assert not ink.leaders and ink.texts[0].turn == approx(cmath.rect(1, math.radians(slope)))
    assert faults(sheet) == []


def test_the_motors_number_points_at_the_motor(doc):
    sheet = made(doc, "BeltDrive", {"motor": "АИР100L4", "ratio": 2, "large_bore": None})[2]
    number = int(re.search(r"shaft of the motor, item (\d)", " ".join(texts(sheet)))[1])
    at = next(t.at for t in sheet.figure.texts if (t.text, t.height) == (str(number), 5))
    start = min(sheet.figure.leaders, key=lambda each: abs(each.points[1] - at)).points[0]
    shaft = sized(sheet, "fit1")
    assert not shaft.drawn[0].real < start.real < shaft.drawn[1].real


def test_loose_ends_floating_angles_and_parted_units_are_seen(doc):
    sheet = made(doc, "Sprocket", TINY | {"set_screw": "auto"}, language="ru")[2]
    assert faults(sheet) == []
    labels = [t for t in sheet.figure.texts if re.match("Число зуб|Расстояние|Радиальное", t.text)]
    assert len(labels) == 3 and len({t.height for t in labels}) == 1
    assert min(t.squeeze for t in labels) > 0.79
    end = sized(sheet, "bore").ink.figure.strokes[0].segment.end
    sized(sheet, "tip_diameter").ink.figure.line(end - 5, end + 5)
    assert loose_ends_on_lines(sheet)
    sheet = made(doc, "LeadScrew", SCREW, sheet_format="A4")[2]
    assert (sheet.format, faults(sheet)) == ("A4", [])
    angle = sized(sheet, "profile_angle").ink.figure
    angle.texts[:], angle.leaders[:] = Figure().add(Figure(texts=angle.texts), 30).texts, []
    assert floating_angles(sheet)
    lines = [drawing.LETTERS.text("by 5", at=6j), drawing.LETTERS.text("mm.", at=6)]
    assert parted_units(Sheet(210, 297, Figure(texts=lines)))


def test_no_line_breaks_between_a_number_and_what_it_belongs_to():
    text = "Натяжение 315 Н: прогиб 8,3 мм у поз. 2 при Ra 6,3 по ГОСТ 1284.3-96 и 40 HRC"
    for width in range(45, 170, 3):
        lines = drawing.LETTERS.wrapped(text, width)
        assert " ".join(lines) == text
        assert not any(line.endswith(("315", "8,3", "поз.", "Ra", "ГОСТ", "40")) for line in lines)


def test_the_ring_of_the_threads_detail_holds_only_thread(doc):
    ends = {"collar_length": 8, "journal_length": 20, "step2_length": 30}
    values = {f"{end}_{key}": size for end in ("lower", "upper") for key, size in ends.items()}
    values |= {"thread": "Tr24x5", "length": 400, "modeled": False}
    sheet = made(doc, "LeadScrew", values, scale="2.5:1")[2]
    (ring,) = (s for s, pen in sheet.figure.strokes if pen is Pen.THIN and isinstance(s, Arc))
    pens = Pen.MAIN, Pen.THIN
    lines = [s for s, pen in sheet.figure.strokes if pen in pens and isinstance(s, Line)]
    across = dots_of(points_of(s) for s in lines if abs(s.direction(0).imag) > 1e-6)
    assert np.abs(across - ring.center).min() > ring.radius


@pytest.mark.parametrize("given", [["1. Anneal.", "Mark it."], "['1. Anneal.', 'Mark it.']"])
def test_requirements_may_be_a_list(doc, given):
    sheet = made(doc, "Nut", {"modeled": False}, requirements=given, omitted=["usual"])[2]
    assert {"1. Anneal.", "2. Mark it."} <= set(texts(sheet))


def test_a_note_names_each_wheel_both_ways_and_the_chains_standard_once(doc, tmp_path):
    drive = api.make_chain_drive(chain="ПР-25,4-6000", power=3, speed=300)
    doc.recompute()
    api.export_note(drive, tmp_path / "note.docx", language="en")
    markup = zipfile.ZipFile(tmp_path / "note.docx").read("word/document.xml").decode()
    words = re.sub("<[^>]+>", "", markup)
    assert words.count("Small sprocket (driving sprocket)") == 1
    assert set(re.findall(r"13568-\d\d", words)) == {"13568-75"}


def test_a_page_that_was_edited_is_the_page_that_would_be_drawn(doc):
    drive, obj, _ = made(doc, "BeltDrive", BELTS | {"small_bore": 28})
    for change in ({"power": 5}, {"center_distance": 520}, {"ratio": 3}):
        api.update(drive, **change)
        doc.recompute()
        fresh = svg.svg(drawing.sheet_of(obj), font.glyph)
        assert pages.stamp_on(pages.template_of(obj)) == pages.stamp_of(fresh)
