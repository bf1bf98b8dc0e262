"""The forms of ISO 606 and ANSI B29.1, and sprockets that are cut from plate."""

import cmath
import math
import random
from itertools import combinations

import numpy as np
import pytest
from printed import table
from pytest import approx

from gostworkbench import api
from gostworkbench.core.chain_rules.chains import chains
from gostworkbench.core.chain_rules.tooth import AnsiForm, IsoForm
from gostworkbench.core.declaring import report
from gostworkbench.drafting import plans

FORMS = ("GOST", "ISO", "ANSI")
SINGLE = [c for c in chains().values() if c.strands == 1 and c.pitch_ratio <= 2]


def sprocket(chain="08B-1", teeth=19, **values):
    return api.calculate("Sprocket", {"chain": chain, "teeth": teeth, **values})


def points(outline, steps=60):
    return np.array([s.at(n / steps) for s in outline for n in range(steps + 1)])


@pytest.mark.parametrize("row", table("tooth_form_checks"), ids=lambda r: r["chain"] + r["form"])
def test_the_check_values_hold(row):
    chain, teeth = chains()[row["chain"]], int(row["teeth"])
    sizes = chain.pitch, chain.roller_diameter, teeth
    wideness = {"ISO narrowest": 0, "ISO mean": 0.5, "ISO widest": 1}.get(row["form"])
    form = AnsiForm(*sizes) if wideness is None else IsoForm(*sizes, wideness=wideness)
    outline = form.pitch_outline(form.tip_diameter)
    head, seat = outline[0], min(outline, key=lambda segment: abs(segment.at(0.5)))
    land = outline[-1].length if outline[-1].center == 0 else 0
    measured = {
        "pitch_diameter": form.pitch_diameter,
        "root_diameter": 2 * abs(seat.at(0.5)),
        "tip_diameter": form.tip_diameter,
        "seating_radius": seat.radius,
        "seating_angle_deg": math.degrees(abs(seat.sweep)),
        "convex_radius": head.radius,
        "convex_centre_x": head.center.real,
        "convex_centre_y": head.center.imag,
    }
    assert measured == approx({name: float(row[name]) for name in measured}, abs=6e-4)
    assert land == approx(max(float(row["tip_land"]), 0), abs=1e-3)
    if wideness in (None, 0.5):
        part = sprocket(row["chain"], teeth, tooth_form=row["form"].split()[0])
        assert part.geometry.teeth.pitch_outline[0].center == approx(head.center)
        for name in ("tip_diameter", "root_diameter"):
            assert report.rows(part)[name].value == approx(float(row[name]), abs=0.0051)


@pytest.mark.parametrize("form", FORMS)
def test_a_roller_rolls_in_about_its_seated_neighbour(form, sample):
    dice = random.Random(form)
    for chain in SINGLE:
        drawn = [dice.randint(6, 30), dice.randint(6, 300), 6, 300, 7, 9, 17, 60, 150]
        for teeth in sample(drawn, 9):
            values = {"offset": dice.choice((0, 1)), "seat_play": dice.choice((0, 0, 0.05, 0.3))}
            part = sprocket(chain.designation, teeth, tooth_form=form, **values)
            radius, step = chain.pitch / 2 / math.sin(math.pi / teeth), math.tau / teeth
            one = points(part.geometry.teeth.pitch_outline)
            metal = np.concatenate([one * cmath.rect(1, turn) for turn in (-step, 0, step)])
            for way in (1, -1):
                neighbour = cmath.rect(radius, math.pi / 2 + way * step)
                swing = np.exp(1j * way * np.linspace(0, math.pi / 2, 90))
                path = neighbour + (1j * radius - neighbour) * swing
                assert abs(path[-1]) > radius + 0.5 * chain.pitch  # It has left the wheel.
                gap = np.abs(path[:, None] - metal).min() - chain.roller_diameter / 2
                assert -1e-9 < gap < 0.4 + 0.003 * chain.roller_diameter, (chain, teeth, values)


def test_widths_are_those_of_the_catalogues():
    renold = {"06B-1": 5.3, "08B-1": 7.2, "08B-2": 7.0, "12B-1": 11.1, "16B-1": 16.2, "16B-3": 15.8}
    found = {chain: sprocket(chain, tooth_form="ISO").tooth_width for chain in renold}
    assert found == approx(renold, abs=0.101)
    ryle = {35: 4.27, 40: 7.21, 41: 5.77, 50: 8.71, 60: 11.66, 80: 14.61, 100: 17.58}
    found = {size: sprocket(f"ANSI {size}", tooth_form="ANSI").tooth_width for size in ryle}
    assert found == approx(ryle, abs=0.021)


def test_auto_is_the_chains_own_form_and_scripts_keep_gost():
    own = {"ПР-25,4-60": "GOST", "10B-2": "ISO", "428": "ISO", "RS40": "ANSI", "25H": "ANSI"}
    assert {chain: sprocket(chain, tooth_form=None).form for chain in own} == own
    assert {sprocket(chain).form for chain in own} == {"GOST"}


@pytest.mark.parametrize("form", ["ISO", "ANSI"])
def test_what_is_gosts_says_so(form):
    part = sprocket("08A-2", tooth_form=form, bore=20)
    rows = {name: row for name, row in report.rows(part).items() if row.value is not None}
    assert not {"profile_name", "center_offset", "pitch_ratio"} & rows.keys()
    assert not [name for name, row in rows.items() if row.source.startswith(("Table", "Clause"))]
    for name in ("tip_diameter", "root_diameter", "tooth_width", "radial_runout", "roughness"):
        assert "GOST 591-69" in rows[name].source
    assert {rows[n].source for n in ("side_radius", "rim_diameter")} == {"Recalled, unconfirmed"}
    assert any("GOST 591-69" in line for line in plans.plan_for(part).facts)
    assert any("not that of ISO" in note for note in api.calculate("Cutter", {}).notes)


@pytest.mark.parametrize("form", FORMS)
def test_play_moves_the_whole_space_into_the_metal(form):
    tight, loose = (sprocket(tooth_form=form, seat_play=play) for play in (0, 0.2))
    spaces = [part.sketches[0].outlines[0] for part in (tight, loose)]
    gaps = np.abs(points(spaces[1], 10)[:, None] - points(spaces[0], 600)).min(axis=1)
    assert gaps[5:-5] == approx(0.2, abs=1e-3)
    assert tight.root_diameter - loose.root_diameter == approx(0.4)
    assert "backlash" in loose.warnings[0]
    to_widest = 4.438 - tight.root_radius
    for more in (-0.011, 0.001):
        assert bool(sprocket(tooth_form=form, seat_play=to_widest + more).warnings) == (more > 0)


def test_a_thickness_is_judged_against_the_chain():
    assert report.rows(sprocket(thickness=6.35))["tooth_width"].text == "6.35"
    assert "press 42 % harder" in sprocket(thickness=5).warnings[0]
    nearly = sprocket(thickness=7)
    assert not nearly.warnings and any("press 2 % harder" in note for note in nearly.notes)
    assert "may bind" in sprocket(thickness=7.5).warnings[0]


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"thickness": 7.75}, "thickness"),
        ({"seat_play": 1}, "seat_play"),
        ({"lightening_holes": 1}, "lightening_holes"),
        ({"lightening_holes": 4, "teeth": 12, "bore": 20}, "lightening_holes"),
        ({"lightening_holes": 36}, "lightening_holes"),
        ({"lightening_holes": 4, "lightening_hole_diameter": 30}, "lightening_hole_diameter"),
        ({"lightening_holes": 4, "lightening_circle_diameter": 66}, "lightening_circle_diameter"),
    ],
)
def test_refusals(values, field):
    with pytest.raises(api.ParameterError) as refused:
        sprocket(**values)
    assert refused.value.field == field


def test_lightening_holes_keep_their_web():
    dice, built = random.Random(1), 0
    for _ in range(300):
        values = {
            "chain": dice.choice(("25H", "08B-1", "08B-2", "520", "ПР-25,4-60")),
            "teeth": dice.randint(20, 70),
            "tooth_form": dice.choice(FORMS),
            "bore": dice.choice((8, 20, 40)),
            "keyway": dice.choice((0, 1)),
            "hub": dice.choice(("none", "one")),
            "bolt_count": dice.choice((0, 0, 4, 5)),
            "lightening_holes": dice.choice((2, 3, 6, 8, 20)),
            "lightening_hole_diameter": dice.choice((None, None, dice.uniform(3, 40))),
            "lightening_circle_diameter": dice.choice((None, None, dice.uniform(40, 250))),
        }
        try:
            part = sprocket(**values)
        except api.ParameterError:
            continue
        built += 1
        web = max(part.tooth_width, part.chain_pitch / 2) - 1e-9
        holes = [o[0] for o in part.openings if o[0].name.startswith("web_hole")]
        bolts = [o[0] for o in part.openings if o[0].name.startswith("bolt_hole")]
        assert len(holes) == values["lightening_holes"]
        edge = part.rim_diameter if part.chain_strands > 1 else part.root_diameter
        middle = max(np.abs(points(part.openings[0])).max(), (part.actual_hub_diameter or 0) / 2)
        gaps = [edge / 2 - abs(h.center) - h.radius for h in holes]
        gaps += [abs(h.center) - h.radius - middle for h in holes]
        pairs = [*combinations(holes, 2), *((h, b) for h in holes for b in bolts)]
        gaps += [abs(a.center - b.center) - a.radius - b.radius for a, b in pairs]
        assert min(gaps) >= web, values
        for name in ("lightening_hole_diameter", "lightening_circle_diameter"):
            assert sprocket(**values | {name: part.chosen[name]}).openings == part.openings, values
    assert built > 80


def test_a_drive_makes_room_for_the_taller_teeth():
    def least_distance(form):
        values = {"chain": "06C-1", "small_teeth": 17, "large_teeth": 17, "tooth_form": form}
        for links in range(30, 60):
            try:
                drive = api.calculate("ChainDrive", values | {"link_count": links})
            except api.ParameterError:
                continue
            assert drive.mounting_center_distance > drive.small_tip_diameter
            return drive.small_tip_diameter

    # 9.525 (0.565 + cot), the middle of ISO's range, and 9.525 (0.6 + cot).
    assert [least_distance(form) for form in FORMS] == [56.3, 57.02, 56.67]


@pytest.mark.parametrize(("family", "form"), [("GOST", "GOST"), ("B", "ISO"), ("A", "ANSI")])
def test_a_designed_drive_takes_its_chains_form(family, form):
    task = {"power": 3, "speed": 500, "wanted_ratio": 2, "chain_family": family}
    free = dict.fromkeys(("chain", "small_teeth", "large_teeth", "tooth_form"))
    drive = api.calculate("ChainDrive", task | free)
    assert drive.passes and [part.form for part in drive.parts.values()] == [form, form]
