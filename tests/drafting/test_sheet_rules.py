"""Sheets that a norm checker has returned, and the checker's own eyes."""

from dataclasses import replace
from itertools import product

import pytest
from pytest import approx
from sheet_rules import (
    diameters_on_leaders,
    faults,
    meeting_leaders,
    shelves_on_contours,
    texts_in_other_spans,
)
from sheet_sizes import OF_THE_PROFILE, Solid, check_against, thread_sizes

from gostworkbench import api
from gostworkbench.core.declaring.language import speaking
from gostworkbench.core.declaring.model import Limits
from gostworkbench.drafting import page, plans, view
from gostworkbench.drafting.ink import Figure, Pen
from gostworkbench.drafting.settings import Arrangement, DrawingParameters
from gostworkbench.objects.followers.drawing import LETTERS

FINISH = {"bore_chamfer": None, "hub_chamfer": None, "hub_fillet": None}
SPOKED = {"section": "C", "datum_diameter": 630, "grooves": 10, "bore": 90, "keyway": True}
WHEEL = {"chain": "16B-1", "teeth": 21, "bore": 45, "keyway": True, "hub": "one side"}
COLLARED = {"thread": "Tr52x8", "length": 500, "upper_collar_length": 20}


def drawn(kind, values, **settings):
    p = DrawingParameters(**settings)
    with speaking(p.language):
        result = api.calculate(kind, values)
        return page.lay_out(plans.plan_for(result), result, LETTERS, p, Arrangement())


def texts(sheet):
    return [text.text for text in sheet.figure.texts]


def said(sheet):
    return " ".join(texts(sheet))


def test_the_checker_sees_each_kind_of_fault():
    sheet = drawn("Sprocket", WHEEL | FINISH | {"hub": "both sides"})
    assert faults(sheet) == []
    start, knee, end = next(each.points for each in sheet.figure.leaders if each.has_shelf)
    sheet.figure.leader((start + knee) / 2, knee + 3j).line(knee - 1j, end - 1j, pen=Pen.MAIN)
    assert meeting_leaders(sheet) and shelves_on_contours(sheet)
    offset = next(size for size in sheet.sizes if size.key == "hub_offset")
    lines = offset.ink.figure
    lines.texts[:] = Figure().add(Figure(texts=lines.texts), offset.value * sheet.scale).texts
    assert texts_in_other_spans(sheet) == ["hub_offset stands in another span"]
    sheet.sizes.append(replace(offset, kind="note", text="⌀5", ink=None))
    assert diameters_on_leaders(sheet)


def test_the_measuring_sees_a_wrong_note():
    values = WHEEL | FINISH
    solid, sheet = Solid(api.calculate("Sprocket", values)), drawn("Sprocket", values)
    for size in (size for size in sheet.sizes if size.kind == "note"):
        check_against(solid, size)
        with pytest.raises(AssertionError):
            check_against(solid, replace(size, text=size.text.replace("1", "3").replace("2", "4")))


@pytest.mark.parametrize("scale", [None, "1:2", "1:4"])
def test_case_88_a_narrow_length_is_not_read_as_its_neighbour(scale):
    sheet = drawn("LeadScrew", COLLARED | {"upper_journal_length": 50}, scale=scale)
    assert texts_in_other_spans(sheet) == []
    width = next(size for size in sheet.sizes if size.key == "upper_undercut_width")
    (text,), (left, right) = width.ink.figure.texts, width.ink.tips
    assert width.ink.figure.leaders or left.real < text.box.middle.real < right.real


@pytest.mark.parametrize(
    "values",
    [
        {"section": "Z", "datum_diameter": 63, "bore": 14, "hub": "one side", "set_screw": "auto"},
        {"section": "A", "datum_diameter": 400, "bore": 30, "spokes": 5, "hub_length": 60},
    ],
)
def test_case_89_leaders_do_not_mislead(values):
    assert faults(drawn("Pulley", values | FINISH | {"keyway": True})) == []


@pytest.mark.parametrize("kind", ["Sprocket", "Pulley"])
def test_case_90_a_wheel_without_a_bore_says_so(kind):
    plain, bored = said(drawn(kind, {})), said(drawn(kind, {"bore": 20}))
    assert "Machine the bore" in plain and "run-out" not in plain.lower()
    assert "Machine the bore" not in bored and "run-out" in bored.lower()


def test_case_91_a_casting_is_not_machined_all_over():
    sheet = drawn("Pulley", SPOKED)
    for line in ("7-0-0-7 GOST 26645-85", "radii 3...5", "GOST 3212-92", "of machined sizes"):
        assert line in said(sheet)
    assert "6 g·m up to 10 m/s; 3 g·m up to 15" in said(sheet)
    # One for each plane, in which a flush hub and the rim lie together; the corner has no value.
    assert [t.height for t in sheet.figure.texts if t.text == "Ra 6.3"] == [3.5] * 2
    assert texts(drawn("Pulley", SPOKED | {"hub_length": 150})).count("Ra 6.3") == 4
    own = drawn(
        "Pulley", SPOKED, casting_accuracy="9-0-0-8", casting_radii="6", casting_drafts="2°"
    )
    assert all(line in said(own) for line in ("9-0-0-8", "radii 6 mm", "Drafts 2°."))
    machined = drawn("Pulley", SPOKED, blank="machined")
    assert "asting" not in said(machined) and texts(machined).count("Ra 6.3") == 1


@pytest.mark.parametrize(
    ("kind", "values", "settings", "line"),
    [
        ("Sprocket", WHEEL, {}, None),
        ("Sprocket", WHEEL, {"blank": "cast"}, "Casting accuracy"),
        ("Sprocket", WHEEL | {"material": "СЧ20"}, {}, "Casting accuracy"),
        ("Sprocket", WHEEL | {"material": "БрО10Ф1"}, {}, "±IT16/2"),
        ("Pulley", SPOKED | {"material": "Сталь 45"}, {}, "Casting accuracy"),
        ("Pulley", SPOKED | {"material": "Алюминий"}, {}, "±IT15/2"),
        ("Pulley", SPOKED | {"material": "PLA"}, {}, None),
    ],
)
def test_what_is_taken_for_a_casting(kind, values, settings, line):
    words = said(drawn(kind, values, **settings))
    assert (line in words and "Drafts" in words) if line else "Drafts" not in words


def test_case_96_the_format_suits_the_part():
    for thread, language in product(("Tr8x2", "Tr8x1.5"), ("en", "ru")):
        assert drawn("Nut", {"thread": thread}, language=language).format == "A4"
    large = drawn("Sprocket", {"chain": "32B-1", "teeth": 121})
    assert (large.format, large.scale) == ("A1", 0.25)
    assert drawn("Sprocket", WHEEL, sheet_format="A0").format == "A0"
    for thread in ("Tr20x4", "Tr24x5", "Tr40x7"):
        values = {"thread": thread, "length": 300}
        sheet = drawn("LeadScrew", values, sheet_format="A4", language="ru")
        assert (sheet.format, faults(sheet)) == ("A4", []) and sheet.scale >= 0.5


def test_case_98_lettering():
    limits = LETTERS.phrase("⌀20", Limits(-0.007, -0.02, "g6")).texts
    assert [text.text for text in limits[1:3]] == ["-0.007", "-0.020"]
    sheet = drawn("Sprocket", WHEEL)
    assert texts(sheet).count("Ra 6.3") == 1
    assert texts(drawn("Sprocket", WHEEL, general_roughness=12.5)).count("Ra 6.3") == 1
    letter, index = sheet.figure.texts[texts(sheet).index("L") :][:2]
    assert index.text == "x" and index.height < letter.height and index.at.imag < letter.at.imag


def test_case_98_a_chamfer_that_is_short_of_room_is_still_standard():
    series = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.5, 3, 4)  # GOST 10948-64
    found = {
        api.calculate("Sprocket", WHEEL | FINISH | {"hub_length": 16 + n / 5}).actual_hub_chamfer
        for n in range(4, 20)
    }
    assert len(found) > 3 and found <= {*series, None}


def test_a_detail_that_is_kept_is_the_one_that_would_be_drawn():
    changes = [{}, {"grooves": 2}, {"grooves": 1}, {"speed": 300}, {"bore": 80}, {"runout": 0.3}]
    changes += [{"datum_diameter": 500}, {"spoke_size": 60}, {"section": "B"}]
    warm = [drawn("Pulley", SPOKED | change) for change in changes]
    for change, sheet in zip(changes, warm, strict=True):
        view._RECENT.clear()
        assert drawn("Pulley", SPOKED | change) == sheet


@pytest.mark.parametrize("kind", ["LeadScrew", "Nut"])
def test_the_enlarged_profile_is_that_of_the_solid(kind, request):
    if not request.config.getoption("--exhaustive"):
        pytest.skip("cutting a modeled thread is slow")
    for thread, pitch in (("Tr20x4", 4), ("Tr8x2", 2), ("Tr40x7", 7), ("Tr100x12", 12)):
        values = {"thread": thread, "length": 6 * pitch, "modeled": True, "sizing": "nominal"}
        measured = thread_sizes(api.calculate(kind, values), kind == "Nut")
        sizes = drawn(kind, values).sizes
        shown = {s.key: s.value for s in sizes if s.kind == "thread" or s.key in OF_THE_PROFILE}
        assert shown == approx(measured, abs=2e-3)
