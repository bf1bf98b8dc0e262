"""Sheets of screws with every kind of end, and of nuts: read as a checker would, and measured."""

import random
import re

import numpy as np
import Part
import pytest
from pytest import approx
from sheet_rules import faults
from sheet_sizes import flush_joints

from gostworkbench import api
from gostworkbench.core.declaring.language import speaking
from gostworkbench.drafting import page, plans
from gostworkbench.drafting.settings import Arrangement, DrawingParameters
from gostworkbench.objects.followers.drawing import LETTERS
from gostworkbench.shapes.build import build

THREADS = ("Tr10x2", "Tr16x4", "Tr20x4", "Tr24x5", "Tr28x10(P5)LH", "Tr40x7", "Tr52x8", "Tr100x12")
FITS = (None, None, "f7", "g6", "h9", "js6", "k6", "p6")
JOURNALS = {"length": 300, "lower_journal_length": 30, "upper_journal_length": 30}


def sheet_of(values, kind="LeadScrew", **settings):
    result = api.calculate(kind, values)
    p = DrawingParameters(**settings)
    return page.lay_out(plans.plan_for(result), result, LETTERS, p, Arrangement())


def words(sheet):
    return " ".join(text.text for text in sheet.figure.texts)


def any_screw(dice):
    pick = dice.choice
    values = {"thread": pick(THREADS), "standard": pick(("auto", "GOST")), "modeled": False}
    values |= {"length": pick((300, 500, 3000)), "step_chamfer": pick((0, None, None))}
    values |= {"standard_chamfers": pick((0, 1)), "undercuts": pick(("auto", "auto", "both"))}
    for end in ("lower", "upper"):
        for step in ("collar", "journal", "step2", "step3"):
            values[f"{end}_{step}_length"] = pick((0, 0, 8, 25, 50, 50 * (step == "journal")))
            values[f"{end}_{step}_fit"] = pick(FITS)
        values[f"{end}_drive"] = pick(("none", "none", "keyway", "open keyway", "flat"))
        values[f"{end}_drive_step"] = pick((None, None, None, "journal"))
    return values


def screws(count):
    dice = random.Random(23)
    while count:
        values, code = any_screw(dice), dice.choice(("en", "ru"))
        try:
            shape = build(api.calculate("LeadScrew", values).geometry)
        except api.ParameterError:
            continue
        with speaking(code):
            yield values, shape, sheet_of(values)
        count -= 1


def measured(shape, surfaces, size, joints):
    """The sizes that the solid has of this kind, on the end that the key names."""
    end = size.key.partition("_")[0]
    radii = [s.Radius for _, s in surfaces if isinstance(s, Part.Cylinder) and abs(s.Axis.z) > 0.9]
    planes = [(face, s) for face, s in surfaces if isinstance(s, Part.Plane)]
    floors = [face for face, s in planes if abs(s.Axis.y) > 0.9]
    floors.sort(key=lambda face: face.BoundBox.ZMin * (1 if end == "lower" else -1))
    if size.kind in ("diameter", "designation"):
        return [2 * radius for radius in radii]
    if "keyway" not in size.key and "flat" not in size.key:
        levels = [face.Vertexes[0].Z for face, s in planes if abs(s.Axis.z) > 0.9]
        levels += joints
        if size.kind == "axial":
            return [abs(a - b) for a in levels for b in levels]
        if size.text.startswith("R"):
            return [s.MinorRadius for _, s in surfaces if isinstance(s, Part.Toroid)]
        cones = [face for face, s in surfaces if isinstance(s, Part.Cone)]
        return [np.ptp([vertex.Z for vertex in cone.Vertexes]) for cone in cones]
    box = floors[0].optimalBoundingBox(False)
    ray = Part.makeLine((0, 0, box.Center.z), (0, -1000, box.Center.z))
    radius, way = shape.common(ray).Length, 1 if end == "upper" else -1
    tip, root = (box.ZMax, box.ZMin)[::way]
    beyond = [(f.Vertexes[0].Z - tip) * way for f, s in planes if abs(s.Axis.z) > 0.9]
    to_face = min(apart for apart in beyond if apart > (1e-4 if "offset" in size.key else -1e-4))
    return {
        "width": [box.XLength],
        "depth": [radius - box.YMin],
        "size": [radius + box.YMin],
        "offset": [to_face],
        # A shallow flat ends in the chamfer, and is measured from the end face.
        "length": [abs(tip - root), abs(tip - root) + to_face * ("flat" in size.key)],
    }[size.key.rpartition("_")[2]]


def test_case_88_89_sheets_of_screws_are_clean_and_true(request):
    count, problems, seen = 300 if request.config.getoption("--exhaustive") else 20, [], set()
    for values, shape, sheet in screws(count):
        problems += [(fault, values) for fault in faults(sheet)]
        surfaces = [(face, face.Surface) for face in shape.Faces]
        joints = flush_joints(api.calculate("LeadScrew", values))
        keys = [size.key for size in sheet.sizes]
        assert len(keys) == len(set(keys)), values
        for name, length in values.items():
            step = name.removesuffix("_length")
            assert step == name or not length or step in keys, (step, values)
        for size in sheet.sizes:
            if size.kind in ("thread", "angle") or size.key.endswith(("_radius", "center_holes")):
                continue  # The profile is the standard's, and the solid has no centre holes.
            printed = float(re.search(r"\d+(?:[.,]\d+)?", size.text)[0].replace(",", "."))
            found = measured(shape, surfaces, size, joints)
            assert min(abs(printed - each) for each in found) < 0.006, (size, found, values)
            seen.add(size.key.removeprefix("lower_").removeprefix("upper_"))
    assert problems == []
    assert seen >= {"keyway_offset", "keyway_depth", "flat_size", "undercut_width", "step3"}


@pytest.mark.parametrize(
    "values",
    [
        {"thread": "Tr52x8", "length": 500, "upper_collar_length": 20, "upper_journal_length": 50},
        {"thread": "Tr24x5", "length": 400, "step_chamfer": None}
        | {
            f"{end}_{step}_length": length
            for end in ("lower", "upper")
            for step, length in (("collar", 8), ("journal", 25), ("step2", 20))
        },
    ],
)
def test_case_88_89_the_reported_screws(values):
    assert faults(sheet_of(values)) == []


def test_case_92_each_tolerance_is_complete():
    screw = words(sheet_of({"thread": "Tr20x4-6e", "engagement": 60}))
    assert "±16 Length for that deviation L 60" in screw
    assert "major diameter to the screw's axis: 0.014 mm" in screw
    nut = words(sheet_of({"thread": "Tr20x4-7H", "length": 30}, "Nut"))
    assert "±14 Length for that deviation L 30" in nut
    assert "minor diameter to the nut's axis: 0.018 mm" in nut


def test_case_93_a_step_has_its_own_fit_or_the_drawings():
    values = JOURNALS | {"thread": "Tr28x5", "lower_step2_length": 20}
    before = words(sheet_of(values))
    assert before.count("⌀20h7(") == 2 and "⌀16 " in before
    values |= {"upper_journal_fit": "f7", "lower_step2_diameter": "16js6"}
    after = words(sheet_of(values, seat_fit="k6"))
    assert "⌀20k6( +0.015 +0.002" in after and "⌀20f7(" in after and "⌀16js6(±0.0055)" in after
    assert "2 centre holes A2.5 GOST 14034-74" in after
    assert "centre" not in words(sheet_of(values | {"center_holes": "none"}))
    assert "⌀600k6" in words(sheet_of({"outer_diameter": 600}, "Nut", seat_fit="k6"))


def test_shoulders_run_true_to_the_common_axis():
    values = JOURNALS | {"lower_collar_length": 10}
    assert words(sheet_of(values, shoulder_runout=0.016)).count("0.016 AB") == 2


def test_steps_of_one_diameter_are_told_apart():
    values = JOURNALS | {"upper_step2_length": 25, "upper_step2_diameter": "12f7"}
    sheet = sheet_of(values | {"upper_journal_diameter": "12k6"})
    sizes = {size.key: size.value for size in sheet.sizes}
    assert (sizes["upper_length_1"], sizes["upper_length_2"]) == approx((25, 55))
    assert "⌀12k6(" in words(sheet) and "⌀12f7(" in words(sheet) and faults(sheet) == []


def test_case_96_formats_of_screws_and_nuts():
    assert sheet_of({"thread": "Tr8x2", "standard": "GOST"}, "Nut").format == "A4"
    for values in (
        {"length": 300},
        JOURNALS,
        JOURNALS | {"standard": "GOST", "upper_collar_length": 10},
    ):
        assert faults(sheet_of(values, sheet_format="A4")) == []
