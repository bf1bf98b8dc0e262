"""A seeded sweep of sheets, each measured against its own lines and against the part's solid."""

import random

import pytest
from pytest import approx
from sheet_rules import faults
from sheet_sizes import Solid, check_against, printed

from gostworkbench import api
from gostworkbench.core.declaring.language import speaking
from gostworkbench.core.thread_rules.sizes import all_size_names
from gostworkbench.drafting import page, plans
from gostworkbench.drafting.ink import Figure
from gostworkbench.drafting.settings import Arrangement, DrawingParameters
from gostworkbench.objects.followers.drawing import LETTERS

FINISH = {"bore_chamfer": None, "hub_chamfer": None, "hub_fillet": None}
CHAINS = ("05B-1", "06B-2", "08B-1", "08B-3", "ПР-19,05-3180", "2ПР-25,4-11400", "32B-1", "48B-1")
PULLEYS = (
    ("Z", 63),
    ("A", 100),
    ("A", 180),
    ("B", 250),
    ("B", 400),
    ("C", 630),
    ("D", 1000),
    ("E", 2000),
)


def any_values(kind, dice):
    pick = dice.choice
    hub = {"bore": pick((0, 8, 20, 20, 45, 45, 110)), "keyway": pick((0, 1, 1))}
    hub |= {"hub": pick(("auto", "one", "both")), "set_screw": pick(("none", "none", "auto"))}
    hub |= pick(({}, FINISH, FINISH)) | {"bolt_count": pick((0, 0, 0, 4, 5))}
    thread = {"thread": pick(all_size_names() + ["Tr8x8(P2)", "Tr20x8(P4)LH", "Tr20x4"] * 20)}
    thread |= {"standard": pick(("auto", "GOST", "ISO")), "modeled": False}
    if kind == "Sprocket":
        teeth, rim = pick((6, 9, 13, 19, 30, 57, 125, 300)), pick(("plain", "plain", "shouldered"))
        return hub | {"chain": pick(CHAINS), "teeth": teeth, "rim": rim}
    if kind == "Pulley":
        section, size = pick(PULLEYS)
        grooves, flat = pick((1, 2, 3, 6, 12)), pick((0, 0, 0, 0, 1))
        hub |= {"body_type": pick(("auto", "solid", "webbed", "spoked", "spoked"))}
        hub |= pick(({}, {}, {"hub_length": 60}, {"speed": 960}, {"material": "Сталь 45"}))
        return hub | {"section": section, "datum_diameter": size, "grooves": grooves, "flat": flat}
    if kind == "Nut":
        return thread | {
            "flange": pick((0, 1)),
            "bolt_count": pick((0, 3, 6)),
            "chamfer": pick((None, None, 0)),
        }
    steps = {
        f"{end}_{step}_length": pick((0, 0, 6, 25, 70))
        for end in ("lower", "upper")
        for step in ("collar", "journal", "step2", "step3")
    }
    return (
        thread
        | pick(({}, steps, steps))
        | {"length": pick((60, 300, 800, 5000)), "step_chamfer": None}
    )


def any_plate(dice):
    return {
        "tooth_form": dice.choice(("GOST", "ISO", "ANSI")),
        "square_sides": dice.choice((0, 0, 1)),
        "seat_play": dice.choice((0, 0, 0.1)),
        "lightening_holes": dice.choice((0, 0, 0, 3, 6)),
    }


def sheets(kind, count):
    dice, plate_dice = random.Random(kind), random.Random("plate")
    while count:
        values, code = any_values(kind, dice), dice.choice(("en", "ru"))
        values |= any_plate(plate_dice) if kind == "Sprocket" else {}
        with speaking(code):
            try:
                result = api.calculate(kind, values)
            except api.ParameterError:
                continue
            yield values, result, lay_out(plans.plan_for(result), result)
        count -= 1


def lay_out(plan, result):
    p = DrawingParameters(designation="АБВГ.751824.001", author="Константинопольский")
    return page.lay_out(plan, result, LETTERS, p, Arrangement())


def test_the_check_sees_a_line_through_a_text():
    ((_, _, sheet),) = sheets("Nut", 1)
    middle = sheet.figure.texts[-1].box.middle
    sheet.figure.add(Figure().line(middle - 1, middle + 1j))
    assert faults(sheet) == [sheet.figure.texts[-1].text]


@pytest.mark.parametrize("kind", ["Sprocket", "Pulley", "LeadScrew", "Nut"])
@pytest.mark.sweep(3)
def test_sheets_are_clean_and_true(kind, request):
    count, problems = 400 if request.config.getoption("--exhaustive") else 32, []
    for number, (values, result, sheet) in enumerate(sheets(kind, count)):
        problems += [(fault, values) for fault in faults(sheet)]
        keys = [size.key for size in sheet.sizes]
        assert len(keys) == len(set(keys)), values
        for size in sheet.sizes:
            if size.kind not in ("designation", "note", "angle"):
                apart = [
                    abs(part)
                    for part in (
                        (size.drawn[1] - size.drawn[0]).real,
                        (size.drawn[1] - size.drawn[0]).imag,
                    )
                ]
                model = size.ends[1] - size.ends[0]
                assert (
                    min(abs(printed(size) - abs(part)) for part in (model.real, model.imag)) < 0.051
                ), size
                is_broken = kind == "LeadScrew" and size.kind == "axial"
                assert is_broken or any(
                    part / size.scale == approx(size.value) for part in apart
                ), size
        rows = getattr(result, "tooth_count", 1) * getattr(result, "chain_strands", 1)
        # Listing the faces of a very large sprocket takes many seconds.
        if (rows <= 60 or number < 100) if count > 32 else (rows <= 60 and number % 2 == 0):
            solid = Solid(result)
            for size in sheet.sizes:
                check_against(solid, size)
    assert problems == []
