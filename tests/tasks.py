"""Seeded tasks, as people set them, and ways to look at what they give."""

import math
import random

from gostworkbench import api
from gostworkbench.core.belt_rules.layout_fields import pulley_values
from gostworkbench.core.chain_rules.many_sprockets.fields import sprocket_values
from gostworkbench.core.drive_train import stage_values

CHAIN = {"chain": None, "small_teeth": None, "large_teeth": None}
JACK = {"thread": None, "length": None, "friction": None, "must_lock": True, "flange": True}
BORES = {"small_bore": None, "large_bore": None}


def between(dice, low, high, digits=2):
    return float(f"{math.exp(dice.uniform(math.log(low), math.log(high))):.{digits}g}")


def some(dice, **options):
    """Each of these about one time in three."""
    return {name: dice.choice(values) for name, values in options.items() if dice.random() < 0.33}


def chain_task(dice):
    speed = between(dice, 15, 2900)
    return {
        **CHAIN,
        "power": between(dice, 0.1, min(speed / 12, 40, 16000 / speed)),
        "speed": speed,
        "wanted_ratio": round(dice.uniform(1, 6), 2),
        **dice.choice(({}, BORES, BORES)),
        **some(
            dice,
            chain_family="AB",
            shocks=("moderate", "heavy"),
            slope=(30, 75),
            shifts=(2, 3),
            surroundings=("dusty",),
            adjustment=("idler", "none"),
            reversing=(True,),
        ),
    }


def belt_task(dice):
    speed = dice.choice((480, 730, 970, 1450, 2900))
    return {
        "power": between(dice, 0.25, 30 if speed > 2000 else 90),
        "speed": speed,
        "ratio": round(dice.uniform(1, 5) if dice.random() < 0.85 else dice.uniform(0.7, 0.95), 2),
        **dice.choice(({}, BORES, BORES)),
        **some(
            dice,
            duty=("light", "heavy"),
            shifts=(2, 3),
            reversing=(True,),
            idler=("outside",),
            least_margin=(15,),
            material=("Сталь 45",),
        ),
        **dice.choice(({}, {"edition": "1996"}, {"edition": "1996", "belt_class": "IV"}, {})),
        **({"section": "SPA"} if speed > 1000 and dice.random() < 0.3 else {}),
    }


def layout_task(dice):
    far, large = dice.randrange(700, 1100), dice.choice((250, 315, 400))
    rows = [(0, 0, dice.choice((140, 160, 190))), (350, -200, 140, "inside"), (far, 0, large)]
    if dice.random() < 0.3:
        rows = [(0, 0, 160), (350, -120, 160, "outside"), (800, 0, 315)]
    values = pulley_values(rows)
    values |= {"power": between(dice, 1, 15), "speed": 970, "tensioner": 2}
    return values | dice.choice(
        ({}, {"edition": "1996"}, {"section": "SPB"}, {"belt_class": "III"})
    )


def sprockets_task(dice):
    idler = dice.choice(((350, -300, 19, "inside"), (300, 0, 17, "outside")))
    rows = [(0, 0, dice.choice((19, 25))), idler, (dice.randrange(700, 1000), 0, 45)]
    rows += dice.choice(([], [(400, 220, dice.choice((25, 30)), "driven", 0.2)]))
    load = {"power": between(dice, 0.5, 1.5), "speed": between(dice, 250, 600)}
    values = sprocket_values(rows) | load | {"sprocket1_bore": None, "sprocket3_bore": None}
    return values | some(dice, tensioner=(0, 3), shocks=("moderate",), reversing=(True,))


def screw_task(dice):
    task = {**JACK, "load": between(dice, 300, 150000), "stroke": between(dice, 30, 1200)}
    if task["load"] < 3000:
        task |= some(dice, nut_material=("POM", "PA6"))
        task["must_lock"] = "nut_material" not in task
    return task | some(
        dice,
        ends=("pinned-pinned", "fixed-pinned", "fixed-fixed"),
        speed=(5, 20),
        must_lock=(False,),
        nut_material=("СЧ20", "brass"),
        standard=("ISO", "GOST"),
        thrust_diameter=(20,),
        lower_journal_length=(30,),
        upper_collar_length=(10,),
        hand_driven=(True,),
    )


def train_task(dice):
    stages = dice.choice((["belt", "reducer", "chain"], ["coupling", "worm", ("chain", 2.07)]))
    by_drum = {"pull": between(dice, 500, 4000), "velocity": 0.5, "drum": between(dice, 250, 600)}
    by_power = {"power": between(dice, 0.5, 4), "speed": between(dice, 15, 40)}
    task = stage_values(stages) | dice.choice((by_drum, by_power))
    if "worm" in stages:  # No stage is free to take up the steps between its ratios.
        task["allowed_speed_error"] = 8
    return task | some(dice, allowed_overload=(5,), rate_for_motor=(True,))


TASKS = {
    "ChainDrive": chain_task,
    "ChainLayout": sprockets_task,
    "BeltDrive": belt_task,
    "BeltLayout": layout_task,
    "ScrewPair": screw_task,
}


def designs(kind, seeds):
    """Each task with its result."""
    for seed in seeds:
        task = (TASKS | {"DriveTrain": train_task})[kind](random.Random(seed))
        yield task, api.calculate(kind, task)


def failed(result):
    return [check.title for check in result.checks if check.fails]


def doubted(result):
    return [check.title for check in result.checks if check.warns]


def check_of(result, title):
    (found,) = (check for check in result.checks if check.title == title)
    return found
