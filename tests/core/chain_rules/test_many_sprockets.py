"""A chain round three to eight sprockets."""

import cmath
import math
import random
from itertools import pairwise

import pytest
from pytest import approx
from tasks import check_of, doubted, failed

from gostworkbench import api
from gostworkbench.core.chain_rules.many_sprockets.fields import sprocket_values

IDLER = [(0, 0, 19), (300, -40, 15, "outside"), (600, 0, 45)]
# Of 30 and 40 pitches of 08B-1. Equal sprockets in one loop seat one sprocket's teeth together.
TRIANGLE = [(0, 0, 20), (508, 0, 20), (0, 381, 20)]
SQUARE = [(0, 0, 20), (381, 0, 20, "inside"), (381, 381, 20, "driven", 0.25), (0, 381, 20)]


def drive(rows, **values):
    return api.calculate("ChainLayout", sprocket_values(rows) | {"chain": "08B-1"} | values)


def places(result):
    return [complex(*member.position[:2]) for member in result.members]


def test_links_are_the_perimeter_and_one_sprocket():
    result = drive(TRIANGLE)
    assert (result.exact_links, result.links) == (approx(40 + 50 + 30 + 20), 140)
    assert places(result) == [0, 508, 381j] and not result.surplus
    assert (result.sprocket1_wrap, result.sprocket1_teeth_in_mesh) == approx((90, 5))
    assert result.sprocket2_wrap == approx(180 - math.degrees(math.atan(3 / 4)))


def test_the_first_idler_closes_the_chain_and_the_result_says_so():
    result = drive(IDLER)
    assert (result.links, result.tensioning_sprocket, failed(result)) == (128, 2, [])
    assert places(result)[::2] == [0, 600] and "Sprocket 2 was moved by 10.5 mm" in result.notes[0]
    at = places(result)[1]
    again = drive([IDLER[0], (round(at.real, 1), round(at.imag, 1), 15, "outside"), IDLER[2]])
    assert again.links == 128 and again.tensioner_travel < 0.1
    assert doubted(result) == ["Sprocket 2: Teeth in mesh"]
    assert failed(drive(IDLER, least_mesh=2)) == ["Sprocket 2: Teeth in mesh"]


def test_without_a_tensioner_nothing_moves_and_the_chain_sags():
    result = drive(IDLER, tensioner=0)
    assert places(result) == [0, 300 - 40j, 600] and result.links == 128
    assert "sags by about" in result.warnings[-1] and "No sprocket was moved" in result.notes[0]


def test_a_chain_in_hand():
    assert drive(IDLER, link_count=130).tensioner_y > drive(IDLER).tensioner_y
    assert "cranked" in drive(IDLER, link_count=129).warnings[-1]


@pytest.mark.parametrize(
    ("rows", "values", "field"),
    [
        (IDLER[:2], {}, "sprockets"),
        ([IDLER[0], (50, -40, 15, "outside"), IDLER[2]], {}, "sprocket2_x"),
        ([IDLER[0], (300, -200, 15, "outside"), (600, 0, 45), (300, 20, 9)], {}, "sprocket4_x"),
        ([*IDLER[:2], (600, 0, 45, "inside")], {}, "sprocket2_role"),
        (IDLER, {"tensioner": 5}, "tensioner"),
        (IDLER, {"link_count": 100}, "link_count"),
        (IDLER, {"link_count": 140, "tensioner": 0}, "link_count"),
        (IDLER, {"link_count": 129, "real_chain": True}, "real_chain"),
        (IDLER, {"power": 1}, "speed"),
        (IDLER, {"sprocket1_bore": 70}, "sprocket1_bore"),
        (IDLER, {"sprocket2_bore": None, "power": 1, "speed": 100}, "sprocket2_bore"),
        (IDLER, {"output_sprocket": 2}, "output_sprocket"),
        (SQUARE, {"power": 0.2, "speed": 100}, "power"),
    ],
)
def test_refusals_name_their_field(rows, values, field):
    with pytest.raises(api.ParameterError) as raised:
        drive(rows, **values)
    assert raised.value.field == field


def test_the_rating_by_hand():
    result = drive(SQUARE, power=1, speed=500, output_sprocket=4, sprocket1_bore=None)
    speed = 20 * 12.7 * 500 / 60000
    pull, sag = 1000 / speed, 9.81 * 1.5 * result.actual_chain_mass * 0.381 * math.sqrt(2)
    assert (result.chain_speed, result.chain_pull, result.sag_pull) == approx((speed, pull, sag))
    assert result.joint_pressure == approx(1.1 * pull / result.actual_bearing_area)
    assert result.impacts == approx(2 * 1000 * 4 * speed / (12.7 * 140))
    many = check_of(result, "Joint pressure with this many sprockets")
    assert many.limit == approx(0.81 * result.permitted_pressure) and many.doubt
    spans = [sag, sag, 1.05 * pull / 4 + sag, 1.05 * pull + sag]
    loads = [getattr(result, f"sprocket{n}_shaft_load") for n in (1, 2, 3, 4)]
    assert loads == approx([math.hypot(spans[n - 1], spans[n]) for n in range(4)])
    assert (result.sprocket3_torque, result.sprocket4_torque) == approx((4.7745, 14.3235))
    assert (result.output_power, result.output_y) == approx((0.75 * 0.92 * 0.99, 381))
    assert result.sprocket1_keyway_width and not result.sprocket2_torque
    reversing = drive(SQUARE, power=1, speed=500, reversing=True)
    assert reversing.sprocket2_shaft_load == approx(math.sqrt(2) * spans[3])
    assert "tensions a span that carries the load" in reversing.warnings[-1]


def test_a_small_driven_sprocket_rates_the_chain_at_its_own_speed():
    result = drive([(0, 0, 60), (300, -250, 15, "inside"), (600, 0, 15)], power=0.5, speed=200)
    assert (result.governing_sprocket, check_of(result, "Speed").value) == (3, 800)
    assert {"Step-up", "Teeth in a step-up"} <= set(doubted(result)) and result.ratio == 0.25


def test_too_little_wrap_warns_and_then_fails():
    assert "Sprocket 1: Wrap angle" in doubted(drive(TRIANGLE))
    obtuse = drive([(0, 0, 19), (500, 0, 25), (-300, 300, 25)])
    assert failed(obtuse) == ["Sprocket 1: Wrap angle"] and obtuse.verdict == "fails"


def any_rows(dice):
    """Round an ellipse, either way; an outside idler stands within it."""
    count, way, size = dice.randint(3, 8), dice.choice((1, -1)), dice.uniform(150, 500)
    start, rows = dice.uniform(0, math.tau), []
    for n in range(count):
        role = dice.choice(("driven", "inside", "outside")) if n else "driver"
        reach = dice.uniform(0.2, 0.7) if role == "outside" else dice.uniform(0.7, 1)
        at = cmath.rect(size * reach, start + way * math.tau * n / count)
        rows.append((round(1.4 * at.real), round(at.imag), dice.choice((9, 13, 19, 40)), role))
    return rows


def test_every_seated_roller_lies_in_its_tooth_space(request):
    dice, left = random.Random(1), 400 if request.config.getoption("--exhaustive") else 15
    while left:
        rows = any_rows(dice)
        values = {"real_chain": True, "tensioner": dice.choice((None, 0, len(rows)))}
        try:
            drive(rows, **values)
        except api.ParameterError:
            continue
        left, turn = left - 1, dice.uniform(-400, 400)
        result, next_to_it = (drive(rows, **values, turn=turn + more) for more in (0, 0.5))
        rollers = result.geometry.rollers
        steps = [abs(b - a) for a, b in pairwise((*rollers, rollers[0]))]
        assert result.links % 2 == 0 and steps == approx([12.7] * result.links, rel=5e-3), rows
        # No roller takes another's place, a pitch away, as the drive turns.
        pairs = zip(rollers, next_to_it.geometry.rollers, strict=True)
        assert max(abs(a - b) for a, b in pairs) < 11, rows
        for n, (member, center) in enumerate(zip(result.members, places(result), strict=True), 1):
            teeth = rows[n - 1][2]
            radius = 6.35 / math.sin(math.pi / teeth)
            seated = [r - center for r in rollers if abs(r - center) < radius + 1e-6]
            assert len(seated) >= max(getattr(result, f"sprocket{n}_teeth_in_mesh") - 2, 1), rows
            for roller in seated:
                space = (math.degrees(cmath.phase(roller)) - 90 - member.angle) * teeth / 360
                assert (abs(roller), space) == approx((radius, round(space)), abs=1e-6), rows
