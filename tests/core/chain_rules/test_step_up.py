"""A chain drive whose large sprocket drives."""

import cmath
import math
from itertools import pairwise

import pytest
from pytest import approx
from tasks import BORES, CHAIN, check_of, doubted, failed

from gostworkbench import api

GIVEN = {"chain": "12B-1", "small_teeth": 25, "large_teeth": 50}


def drive(**values):
    return api.calculate("ChainDrive", values)


def test_it_is_rated_as_the_same_drive_run_from_its_small_sprocket():
    up = drive(**GIVEN, **BORES, power=4, speed=300, wanted_ratio=0.5)
    down = drive(**GIVEN, **BORES, power=4, speed=600)
    same = "joint_pressure permitted_pressure safety_factor required_safety impacts roller_rating"
    same += " plate_rating shaft_load links small_bore_diameter large_bore_diameter"
    assert [getattr(up, n) for n in same.split()] == approx(
        [getattr(down, n) for n in same.split()]
    )
    assert (up.ratio, up.output_speed, up.passes) == (0.5, 600, True)
    assert up.chain_speed == approx(25 * 19.05 * 600 / 60000)
    assert (up.small_torque, up.large_torque) == approx((63.66, 127.32), abs=0.01)
    assert up.output_torque == approx(63.66 * 0.96 * 0.99, abs=0.01)
    assert (up.input_role, up.heading, up.output_x) == ("LargeSprocket", 180, 0)
    assert up.output_bore == up.small_bore_diameter != up.large_bore_diameter


@pytest.mark.parametrize(
    ("ratio", "teeth"), [(0.5, (25, 50)), (0.25, (25, 100)), (1 / 7, (17, 119))]
)
def test_the_search_gives_the_driven_sprocket_its_teeth(ratio, teeth):
    task = {"power": 2, "speed": 100, "wanted_ratio": ratio}
    chosen = drive(**CHAIN, **task)
    assert (chosen.small_tooth_count, chosen.large_tooth_count) == teeth and chosen.passes
    for candidate in api.find_chain_drives(power=2, speed=100, ratio=ratio)[:3]:
        pinned = drive(**task, **api.pinning(candidate))
        assert pinned.ratio == approx(ratio, rel=0.03) and pinned.passes
        assert pinned.joint_pressure == approx(candidate.joint_pressure)


def test_the_recalled_limits_only_warn_until_they_are_given():
    steep = {"small_teeth": 19, "large_teeth": 76, "wanted_ratio": 0.25}
    assert doubted(drive(**steep)) == ["Step-up", "Teeth in a step-up"]
    assert "unconfirmed" in drive(**steep).warnings[0] and not failed(drive(**steep))
    own = drive(**steep, allowed_step_up=3.5, least_driven_teeth=19)
    assert (failed(own), doubted(own), check_of(own, "Step-up").value) == (["Step-up"], [], 4)


@pytest.mark.parametrize(("ratio", "bores"), [(0.5, (0, 32)), ("0,5", (0, 32)), (2, (32, 0))])
def test_the_motor_bores_the_sprocket_that_drives(ratio, bores):
    found = drive(**CHAIN, motor="АИР112MB6", wanted_ratio=ratio)
    assert (found.small_bore_diameter or 0, found.large_bore_diameter or 0) == bores and not any(
        "Swap" in w for w in found.warnings
    )


def test_a_bore_that_a_new_ratio_leaves_on_the_driven_sprocket_warns():
    left = drive(**CHAIN, motor="АИР112MB6", wanted_ratio=0.5, small_bore=32, large_bore=None)
    assert any("Swap the two bores" in text for text in left.warnings)


@pytest.mark.parametrize("turn", [0, 5, 130, -400])
def test_the_driver_pulls_the_lower_span_at_the_exact_pitch(turn):
    values = {**GIVEN, "wanted_ratio": 0.5, "real_chain": True, "center_distance": 500}
    still, turned = drive(**values), drive(**values, turn=turn)
    small, large = (b.angle - a.angle for a, b in zip(still.members, turned.members, strict=True))
    assert (large, turned.output_turn) == approx((turn, 2 * turn))
    assert small == approx(2 * turn, abs=0.02)
    rollers = turned.geometry.rollers
    links = list(pairwise((*rollers, rollers[0])))
    assert [abs(b - a) for a, b in links] == approx([19.05] * turned.links, rel=2e-3)
    lower = [abs(b - a) for a, b in links if a.imag < 0]
    assert lower == approx([19.05] * len(lower), abs=1e-6)
    first = turned.members[0]
    seats = [
        cmath.rect(turned.small_pitch_diameter / 2, math.radians(first.angle + 90 + 14.4 * n))
        for n in range(25)
    ]
    assert sum(min(abs(r - seat) for seat in seats) < 1e-9 for r in rollers) >= 11
