"""Drive trains as numbers."""

import math
import random
from dataclasses import dataclass

import pytest
from pytest import approx

from gostworkbench.core.declaring.fields import ParameterError
from gostworkbench.core.drive_train import (
    DriveTrainParameters,
    calculate_drive_train,
    stage_values,
)
from gostworkbench.core.trains.stages import Workshop

CONVEYOR = ["belt", ("reducer", 4, 0.96), "chain"]


@dataclass(frozen=True)
class WithPulleys(Workshop):
    """As if the user had pinned them on the belt stage."""

    small: float
    large: float

    def own(self, slot):
        own = super().own(slot)
        pins = {"small_diameter": self.small, "large_diameter": self.large}
        return own._replace(values={**own.values, **pins}) if slot.role == "Belt1" else own


def design(stages, *pulleys, **values):
    p = DriveTrainParameters.read(stage_values(stages) | values)
    return calculate_drive_train(p, *[WithPulleys(*pulleys)] if pulleys else ())


def column(train, key):
    numbers = [0, *(stage.slot.number for stage in train.stages)]
    return [getattr(train, f"shaft{number}_{key}") for number in numbers]


# Published course projects, model-transcribed: the task, and the columns that they print.
EXAMPLES = {
    "ukrbukva.net 56899": (
        [("coupling", 1, 0.98 * 0.99), ("worm", 8, 0.902 * 0.99), ("chain", None, 0.92)],
        (),
        {
            "power": 3.9,
            "speed": 60,
            "motor_power": 5,
            "motor_speed": 151.2 * 30 / math.pi,
            "rate_for_motor": True,
        },
        {"power": [5, 4.85, 4.33, 4], "torque": [33, 32, 229]},
    ),
    "sundekor.ru 2": (
        [("belt", 3, 0.97), ("reducer", 2, 0.97), ("chain", 3, 0.96)],
        (150, 450),
        {"power": 4.6, "speed": 40, "motor_power": 5.5, "motor_speed": 720},
        {
            "power": [5.08, 4.93, 4.79, 4.6],
            "speed": [omega * 30 / math.pi for omega in (75.24, 25.08, 12.54, 4.18)],
        },
    ),
    "qiqiwenku.com 376441": (
        [
            ("belt", 3, 0.96),
            *(("reducer", i, 0.99 * 0.97) for i in (3.92, 3.03)),
            ("coupling", 1, 0.99),
        ],
        (100, 300),
        {
            "power": 1.8,
            "speed": 40,
            "motor": "АИР90L4",
            "motor_speed": 1430,
            "rate_for_motor": True,
        },
        {
            "power": [2.2, 2.11, 2.03, 1.95, 1.93],
            "speed": [1430, 476.67, 121.6, 40.13, 40.13],
            "torque": [14.69, 42.31, 159.27, 463.34, 458.7],
        },
    ),
    "qiqiwenku.com 9503": (
        [("belt", 3.5, 0.9), ("reducer", 4.31, 0.98 * 0.98)],
        (160, 560),
        {"power": 5.72, "speed": 95.5},
        {
            "power": [6.62, 5.96, 5.72],
            "speed": [1440, 411.43, 95.46],
            "torque": [43.9, 138.34, 572.24],
        },
    ),
}


@pytest.mark.parametrize("source", EXAMPLES)
def test_the_published_shaft_tables(source):
    stages, pulleys, task, printed = EXAMPLES[source]
    train = design(stages, *pulleys, **task)
    for key, values in printed.items():
        assert column(train, key)[: len(values)] == approx(values, rel=0.005)


def test_the_published_choices_of_a_motor():
    worm = [("coupling", 1, 0.99), ("worm", 20, 0.83 * 0.99), ("reducer", 2, 0.97 * 0.99**2)]
    train = design(worm, power=5.6, speed=36)
    assert (train.efficiency, train.needed_power) == approx((0.772, 7.253), rel=0.005)
    assert train.motor_name == "АИР132S4"  # printed as 4А132S4
    train = design(["belt", ("reducer", 63)], power=4.4, speed=15, synchronous_speed=3000)
    assert (train.efficiency, train.needed_power) == approx((0.83, 5.3), rel=0.005)
    assert train.motor_name == "АИР100L2"


def test_a_conveyor_is_given_by_its_pull_velocity_and_drum():
    train = design(
        ["coupling", "reducer", "chain"],
        power=None,
        speed=None,
        pull="8.55 kN",
        velocity=1.3,
        drum=400,
    )
    assert train.machine_power == approx(8.55 * 1.3)
    assert train.machine_speed == approx(1.3 / 0.2 * 30 / math.pi)


def test_the_motor_is_the_next_one_up_unless_it_may_be_overloaded():
    stages = [("coupling", 1, 1), ("reducer", 20, 0.9)]
    assert design(stages, power=2.7, speed=70).motor_name == "АИР100S4"  # 3 kW exactly
    assert design(stages, power=2.8, speed=70).motor_name == "АИР100L4"
    assert design(stages, power=2.8, speed=70, allowed_overload=5).motor_name == "АИР100S4"
    weak = design(stages, power=2.8, speed=70, motor="АИР100S4")
    assert (weak.verdict, weak.governing_check) == ("fails", "Power needed of the motor")
    assert weak.governing_margin == approx(100 * (3 - 2.8 / 0.9) / 3, abs=0.1)


def test_the_verdict_covers_the_speed_and_every_stage():
    off = design([("belt", 2), ("reducer", 10)], power=1, speed=60, motor="АИР80B4")
    assert (off.passes, off.governing_check) == (False, "Error of the speed")
    assert off.speed_error == approx(100 * (1395 / 20 / 60 - 1), abs=2)
    thin = design(CONVEYOR, power=2.8, speed=60, stage3_shaft=20)
    assert not thin.passes and thin.governing_check.startswith("Chain stage 3, large sprocket")


USUAL = {"belt": (2, 4), "chain": (2, 5), "reducer": (3, 40), "worm": (10, 40), "coupling": (1, 1)}
SERIES = {round(10 ** (n / 20), 1) for n in range(40)}  # R20, which the standards round further


def test_any_usual_task_is_met_within_the_usual_ranges(sample):
    dice = random.Random(25)
    lists = [["belt", "reducer", "chain"], ["coupling", "worm", "chain"], ["belt", "chain"]]
    lists += [["belt", "reducer", "coupling"], ["belt", "reducer", "chain", "chain"]]
    for stages in sample(lists * 60, 12):
        low, high = (math.prod(USUAL[kind][end] for kind in stages) for end in (0, 1))
        speed = 1420 / math.exp(dice.uniform(math.log(low * 1.15), math.log(min(high / 1.15, 150))))
        power = round(math.exp(dice.uniform(math.log(0.3), math.log(5))), 2)
        train, task = design(stages, power=power, speed=speed), (stages, power, speed)
        assert train.passes, (task, train.conclusion)
        assert train.output_speed == approx(speed, rel=0.04), task
        assert train.output_power == approx(power) and train.rated_power >= train.needed_power
        for kind, stage in zip(stages, train.stages, strict=True):
            assert 0.9 * USUAL[kind][0] <= stage.ratio <= 1.1 * USUAL[kind][1], task
            if kind in ("reducer", "worm"):
                assert min(abs(stage.ratio / size - 1) for size in SERIES) < 0.02, task


def test_each_stage_is_rated_for_what_the_one_before_gives():
    train = design(["belt", "chain"], power=1.5, speed=150)
    belt, chain = (stage.result for stage in train.stages)
    given = train.stages[1].parameters
    assert (given.power, given.speed) == approx((belt.output_power, belt.output_speed))
    assert chain.small_bore_diameter == belt.large_bore_diameter
    assert belt.small_bore_diameter == 24  # that of АИР90L4
    wheels = belt.large_datum_diameter / belt.small_datum_diameter
    teeth = chain.large_tooth_count / chain.small_tooth_count
    assert train.output_speed == approx(1395 / wheels / teeth)


def test_the_last_free_stage_takes_up_the_rounding_of_those_before_and_after_it():
    train = design(["belt", "chain"], 100, 355, power=1, speed=100)
    assert train.stages[1].wanted == approx(1395 / 100 / 3.55, abs=0.001)
    train = design(["belt", ("chain", 2.07)], power=1, speed=225)
    chain = train.stages[1].result
    teeth = chain.large_tooth_count / chain.small_tooth_count
    assert teeth != 2.07 and train.stages[0].wanted == approx(1395 / 225 / teeth, abs=0.001)


@pytest.mark.parametrize(
    ("stages", "task", "field", "words"),
    [
        (["belt"], {"speed": 40}, "speed", "Add a reducer with a ratio of about 9."),
        (["belt"], {"speed": 80}, "speed", "Add a chain stage with a ratio of about 4.4."),
        ([("reducer", 4)], {"speed": 10}, "speed", "Add a reducer"),
        (["coupling"], {"speed": 1150}, "speed", "Add a belt or a chain stage"),
        (["worm"], {"speed": 460}, "speed", "in the place of a reducer"),
        ([("worm", 40), "chain"], {"speed": 1000}, "speed", "Remove a stage"),
        (CONVEYOR, {"motor": "АИР80A4", "motor_power": 7.5}, "motor_power", "gives 1.1 kW"),
        (CONVEYOR, {"motor": "АИР112M4", "motor_speed": 700}, "motor_speed", "at 1432 rpm"),
        (["coupling"], {"speed": 6000}, "speed", "Add a belt stage, which will speed up"),
        (CONVEYOR, {"power": 40}, "power", "Give a larger motor's rated power and speed"),
        (CONVEYOR, {"pull": 900, "velocity": 1}, "power", "Clear one of the two"),
        (CONVEYOR, {"power": None, "pull": 900}, "velocity", "Give it"),
        (CONVEYOR, {"motor_power": 3.7}, "motor_power", "Give both its power and its speed"),
        ([("coupling", 2)], {}, "stage1_ratio", "Write auto"),
        ([("chain", 9), "reducer"], {}, "stage1_ratio", "7"),
        (["gear pump"], {}, "stage1_kind", "belt, chain, reducer"),
        (["belt"] * 7, {}, "stages", "1 to 6"),
        ("belt", {}, "stages", "1 to 6"),
    ],
)
def test_a_task_that_cannot_be_met_says_what_to_do(stages, task, field, words):
    with pytest.raises(ParameterError) as refusal:
        design(stages, **{"power": 2.8, "speed": 60} | task)
    assert refusal.value.field == field and words in refusal.value.problem


@pytest.mark.parametrize(("speed", "added"), [(40, "reducer"), (80, "chain")])
def test_the_stage_that_is_advised_meets_the_task(speed, added):
    train = design(["belt", added], power=2.8, speed=speed)
    assert train.passes and not [text for text in train.warnings if "usual" in text]


def test_what_is_unusual_or_unknown_is_said():
    assert "above the usual 4" in design(["belt"], power=3, speed=120).warnings[0]
    assert "synchronous" in design(CONVEYOR, motor_power=4, motor_speed=1500).warnings[0]
    assert "bought units: 1, 2." in design(CONVEYOR).conclusion
    assert "bought units" not in design(CONVEYOR, stage1_shaft=25, stage2_shaft=45).conclusion
    assert design(CONVEYOR).verdict == "passes (3 kW at 60 rpm, assumed)"
    assert "has a shaft of 28 mm, and not of 25" in design(CONVEYOR, motor_shaft=25).warnings[0]
    assert "far from the usual" in design(["belt", ("worm", 5)], speed=100).warnings[0]
    assert "runs into" in design(["belt", "chain"], speed=150, stage2_offset=1).warnings[0]
    steep = design(CONVEYOR, stage3_angle=90)
    assert "In doubt: Chain stage 3: Slope in the model" in steep.conclusion


def test_a_shaft_that_is_chosen_holds_both_of_its_wheels():
    task = {"power": 5.85, "speed": 87.9, "edition": "1996", "shifts": 3}
    train = design(["reducer", "chain", "belt"], **task)
    chain, belt = (stage.result for stage in train.stages[1:])
    assert train.passes and chain.large_bore_diameter == belt.small_bore_diameter
