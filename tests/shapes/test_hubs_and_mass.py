"""Hubs as a shop makes them, and masses, measured on the solid."""

import math
import random
from itertools import pairwise

import Part
import pytest
from FreeCAD import Vector
from measuring import chords, inside, one_solid
from pytest import approx

from gostworkbench import api
from gostworkbench.core.thread_rules.sizes import all_size_names
from gostworkbench.shapes.build import build

FINISH = {"bore_chamfer": None, "hub_chamfer": None, "hub_fillet": None}
HUB = {"bore": 30, "keyway": True, "hub_diameter": 56, "hub_length": 70}
KINDS = [("Sprocket", {}), ("Pulley", {"body_type": "solid", "grooves": 1})]


@pytest.mark.parametrize(("kind", "values"), KINDS)
def test_chamfers_fillet_and_set_screw_take_their_volumes(doc, kind, values):
    part, volumes = api.make(kind, values | HUB), []
    steps = ({}, {"hub_chamfer": 2}, {"hub_fillet": 3}, {"bore_chamfer": 1.5}, {"set_screw": "M8"})
    for change in steps:
        api.update(part, **change)
        doc.recompute()
        volumes.append(one_solid(part).Volume)
    if kind == "Pulley":
        part.Shape.check(True)
    chamfer, fillet, bore, screw = (b - a for a, b in pairwise(volumes))
    assert chamfer == approx(-2 * math.tau * (28 - 2 / 3), rel=1e-4)
    assert fillet == approx(9 * (1 - math.pi / 4) * math.tau * (28 + 3 * 0.2234), rel=1e-3)
    assert bore == approx(-(1.5**2) * (math.tau - 2 * math.asin(4 / 15.5)) * 15.5, rel=1e-3)
    assert screw == approx(-math.pi * 3.4**2 * (28 - 18.3 - 3.4**2 / 8 / 28), rel=1e-3)
    height = api.calculate(kind, api.parameters(part)).geometry.set_screw.height
    assert not inside(part.Shape, 0, 25, height) and inside(part.Shape, 0, -25, height)
    assert chords(part.Shape, (0, 0, 69.99), (0, 40, 69.99))[0][0].y == approx(18.3)


def test_the_limits_of_bore_and_keyway():
    pulley = api.calculate("Pulley", HUB | {"bore": 38, "hub_diameter": 64, "hub_length": 55})
    limits = {name: tuple(vars(each).values()) for name, each in pulley.limits.items()}
    assert limits["bore_diameter"] == (0.025, 0, "H7")
    assert limits["keyway_width"] == (0.018, -0.018, "JS9")
    assert (pulley.size_over_keyway, limits["size_over_keyway"]) == (41.3, (0.2, 0, ""))
    assert pulley.key_designation == "Key 10×8×50 GOST 23360-78"
    sprocket = api.calculate("Sprocket", HUB | {"bore_fit": "H9", "keyway_fit": "P9"})
    assert sprocket.limits["bore_diameter"].upper == 0.052
    assert tuple(vars(sprocket.limits["keyway_width"]).values()) == (-0.015, -0.051, "P9")


def test_a_pulleys_accuracy_is_marked_and_can_be_given():
    usual = api.calculate("Pulley", {"section": "C", "datum_diameter": 400, "speed": 700})
    assert (usual.groove_angle_tolerance, usual.flank_runout, usual.flank_roughness) == (
        30,
        0.6,
        2.5,
    )
    assert any("read in the first print" in note for note in usual.notes)
    assert api.calculate("Pulley", {"runout": "0,05"}).flank_runout == 0.05


@pytest.mark.parametrize(
    ("kind", "values", "left"),
    [
        (
            "Sprocket",
            {"chain": "08B-1", "teeth": 11, "bore": 20, "hub": "one", "keyway": 1},
            "0.85",
        ),
        ("Pulley", {"section": "Z", "datum_diameter": 63, "bore": 38, "keyway": True}, "1.6"),
    ],
)
def test_case_51_thin_walls_warn(kind, values, left):
    assert any(text.startswith(f"Only {left}") for text in api.calculate(kind, values).warnings)


def any_part(dice):
    pick, kind = dice.choice, dice.choice(("Sprocket", "Pulley", "LeadScrew", "Nut"))
    hub = {
        "bore": pick((0, 8, 20, 45)),
        "keyway": pick((0, 1)),
        "hub": pick(("auto", "one", "both")),
    }
    hub |= pick(({}, FINISH, FINISH)) | {"set_screw": pick(("none", "none", "auto"))}
    thread = {
        "thread": pick(all_size_names()),
        "length": pick((9, 30, 77)),
        "chamfer": pick((0, None)),
    }
    return kind, {
        "Sprocket": hub | {"chain": pick(("06B-1", "08B-2", "16B-1")), "teeth": pick((7, 13, 30))},
        "Pulley": hub | {"datum_diameter": pick((125, 250, 500)), "grooves": pick((1, 4))},
        "LeadScrew": thread | {"upper_journal_length": pick((0, 4)), "modeled": pick((1, 1, 0))},
        "Nut": thread | {"flange": pick((0, 1)), "bolt_count": pick((0, 4))},
    }[kind]


def test_the_mass_is_that_of_the_solid(sample):
    dice, built = random.Random(14), 0
    for kind, values in sample([any_part(dice) for _ in range(900)], 15):
        try:
            result = api.calculate(kind, values | {"material": "mine", "density": "2 g/cm3"})
        except api.ParameterError:
            continue
        shape, built = build(result.geometry), built + 1
        assert shape.isValid() and len(shape.Solids) == 1, (kind, values)
        assert result.mass == approx(shape.Volume * 2e-6, rel=2e-3), (kind, values)
    assert built > 30


def test_materials_by_name(doc):
    pulley = api.make_pulley(material="сч 20 ГОСТ 1412-85")
    doc.recompute()
    assert pulley.MaterialName == "СЧ20 ГОСТ 1412-85"
    assert pulley.Mass == approx(pulley.Shape.Volume * 7.1e-6, rel=2e-3)
    with pytest.raises(api.ParameterError, match=r"material\) = СЧ21: .*Give its density.*СЧ20"):
        api.update(pulley, material="СЧ21")


def test_every_general_size_is_one_solid(sample):
    for name in sample(all_size_names(), 9):
        for kind in ("LeadScrew", "Nut"):
            result = api.calculate(kind, {"thread": name, "standard": "GOST", "length": 12})
            shape = build(result.geometry)
            assert shape.isValid() and len(shape.Solids) == 1, name


@pytest.mark.parametrize("thread", ["Tr20x4", "Tr8x8(P2)", "Tr40x28(P7)LH"])
def test_a_ball_of_the_wires_size_touches_both_flanks(thread):
    result = api.calculate("LeadScrew", {"thread": thread, "length": 20, "chamfer": 0})
    shape, radius = build(result.geometry), (result.over_wires - result.wire_diameter) / 2
    center = Part.Vertex(Vector(radius, 0, 1.5 * result.pitch))  # The middle of a groove.
    distance, contacts, _ = center.distToShape(shape.Shells[0])
    assert distance == approx(result.wire_diameter / 2, abs=1e-4)
    touched = contacts[0][1]
    # A standard wire touches near the pitch cylinder, and not on it.
    assert math.hypot(touched.x, touched.y) == approx(
        result.pitch_diameter / 2, abs=result.pitch / 16
    )


def test_a_set_screw_hole_in_a_sprocket_of_many_teeth(doc):
    values = {"bore": 45, "hub_diameter": 80, "hub_length": 45}
    plain = api.make_sprocket("08B-1", 57, **values)
    drilled = api.make_sprocket("08B-1", 57, set_screw="auto", **values)
    doc.recompute()
    assert drilled.isValid() and drilled.Shape.isValid()
    assert 0 < plain.Shape.Volume - drilled.Shape.Volume < 0.01 * plain.Shape.Volume
