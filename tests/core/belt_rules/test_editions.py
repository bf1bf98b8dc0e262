"""GOST 1284.3-96, narrow belts, and the belt in hand."""

import json
import math

import pytest
from printed import DATA, table
from pytest import approx
from tasks import failed

from gostworkbench import api
from gostworkbench.api import ParameterError
from gostworkbench.core.belt_rules.belt_names import read_belt
from gostworkbench.core.belt_rules.layout_fields import pulley_values
from gostworkbench.core.belt_rules.methods.editions import Edition1996
from gostworkbench.core.belt_rules.methods.narrow import Narrow
from gostworkbench.core.belt_rules.sections import sections

EXAMPLES = list(map(json.loads, (DATA / "belt_examples_1996.jsonl").read_text().splitlines()))
TASK = {"power": 3, "speed": 1450, "ratio": 2}
THREE = [(0, 0, 160), (350, -120, 160, "outside"), (800, 0, 315)]


def drive(**values):
    return api.calculate("BeltDrive", values)


def layout(pulleys=THREE, **values):
    return api.calculate("BeltLayout", pulley_values(pulleys) | {"power": 4} | values)


def open_belt(small, large, distance):
    tilt = math.asin((large - small) / (2 * distance))
    return 2 * distance * math.cos(tilt) + math.pi * (small + large) / 2 + tilt * (large - small)


def test_every_printed_rating_of_1996():
    rows = table("rated_power_1996")
    assert len(rows) == 180
    for row in rows:
        point = [float(row[key]) for key in ("d1_mm", "ratio", "rpm")]
        for name in row["classes"].split():
            power = Edition1996(sections()[row["section"]], name).power(*point)
            assert power == approx(float(row["p0_kw"]), abs=0.0101), row


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_worked_examples(example):
    given, wanted = example["inputs"], example["values"]
    task = {name: given[name] for name in ("duty", "driver", "shifts", "section", "belt_class")}
    task |= {"small_diameter": given["d1_mm"], "large_diameter": given["d2_mm"]}
    task |= {"center_distance": given["trial_centre_distance_mm"]}
    task |= {"power": given["power_kw"], "speed": given["driver_rpm"]}
    result = drive(**task, edition="1996")
    distance = result.actual_center_distance
    found = {
        "service_factor": result.service_factor,
        "belt_speed_m_s": result.belt_speed,
        "trial_length_mm": result.trial_length,
        "belt_length_mm": result.belt_length,
        "centre_distance_mm": result.formula_center_distance,
        "wrap_deg": result.wrap_angle,
        "rated_power_kw": result.rated_power,
        "wrap_factor": result.wrap_factor,
        "length_factor": result.length_factor,
        "count_factor": result.count_factor,
        "belts_exact": result.exact_belt_count,
        "belts": result.belt_count,
        "take_up_out_mm": result.greatest_center_distance - distance,
        "take_up_in_mm": distance - result.least_center_distance,
        "pre_tension_n": result.pre_tension,
        "deflection_mm": result.test_deflection,
        "test_force_new_low_n": result.least_new_force,
        "test_force_new_high_n": result.greatest_new_force,
        "test_force_run_in_n": result.test_force,
    }
    assert found == approx({name: wanted[name] for name in found}, rel=1.5e-3)
    assert (
        result.passes and f"GOST 1284.3-96, belts of class {given['belt_class']}" in result.summary
    )
    older = drive(**task)
    assert (older.belts_by_1996, older.belts_by_1980) == (wanted["belts"], None)
    assert (result.belts_by_1980, result.belts_by_1996) == (older.belt_count, None)
    assert "GOST 1284.3-80" in older.summary
    weighted = drive(**task, edition=1996, automatic_tension=True)
    pull = sections()[given["section"]].mass * wanted["belt_speed_m_s"] ** 2
    assert weighted.pre_tension == approx(wanted["pre_tension_n"] - pull, rel=2e-3)


def test_ck_can_be_overridden():
    task = TASK | {"edition": "1996", "power": 11, "section": "B", "small_diameter": 160}
    usual, given = drive(**task, large_diameter=315), drive(**task, given_count_factor=1)
    assert (usual.count_factor, given.count_factor) == (0.75, 1)
    assert given.belt_count == math.ceil(11 / given.belt_power) < usual.belt_count


@pytest.mark.parametrize(
    ("idler", "factor_1980", "factor_1996"),
    [
        ((350, -120, 224, "outside"), 1.21, 1.1),
        ((350, -120, 200, "outside"), 1.21, 1.2),
        ((350, -260, 160, "inside"), 1.1, 1.1),
        ((350, -260, 140, "inside"), 1.1, 1.2),
    ],
)
def test_idlers_by_either_edition(idler, factor_1980, factor_1996):
    pulleys = [THREE[0], idler, THREE[2]]
    older, newer = (layout(pulleys, tensioner=2, edition=year) for year in ("1980", "1996"))
    assert (older.service_factor, newer.service_factor) == approx((factor_1980, factor_1996))
    assert (older.belts_by_1996, newer.belts_by_1980) == (newer.belt_count, older.belt_count)
    length = newer.belt_length
    path = newer.least_path_length, newer.greatest_path_length
    assert path == approx((0.982 * length - 56, 1.05 * length)) and newer.passes


@pytest.mark.parametrize(
    ("values", "field", "remedy"),
    [
        ({"belt_class": "V"}, "belt_class", "0, I, II, III, IV"),
        ({"edition": "2005"}, "edition", "1980, 1996"),
        ({"section": "EO", "belt_class": "IV", "speed": 400}, "belt_class", "up to class II"),
        ({"belt": "EO-8000 IV", "speed": 400}, "belt", "up to class II"),
        ({"section": "D", "belt_class": "III", "small_diameter": 315}, "small_diameter", "355"),
        ({"belt": "B-630"}, "belt", "too short"),
        ({"belt": "A-710", "small_diameter": 200}, "belt", "too short"),
        ({"belt": "1250"}, "belt", "needs a section"),
        ({"belt": "A-1250", "section": "B"}, "section", "of section A"),
        ({"belt": "A-1250", "section": "A-1400"}, "belt", "another belt"),
        ({"belt": "A-1250 IV", "belt_class": "I"}, "belt_class", "class IV"),
        ({"belt": "В-2000"}, "belt", r"C\(В\) or B\(Б\)"),
        ({"belt": "AVX13x1000"}, "belt", "Fan belts"),
        ({"belt": "8,5х8-1018"}, "belt", "Fan belts"),
        ({"belt": "42"}, "belt", "reads as 42 mm"),
    ],
)
def test_refusals_name_the_field_and_the_remedy(values, field, remedy):
    with pytest.raises(ParameterError, match=remedy) as refusal:
        drive(**TASK | {"edition": "1996"} | values)
    assert refusal.value.field == field


def test_every_name_of_the_makers_lists():
    rows = table("belt_names")
    assert len(rows) == 46
    for row in rows:
        belt, is_exact = read_belt(row["name"]), row["source"].startswith(("rule", "GOST", "deal"))
        assert belt.section == row["section"], row
        assert belt.length == approx(float(row["ld"]), rel=0 if is_exact else 0.016), row


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("0-710", ("Z", 710, None)),
        ("О 710", ("Z", 710, None)),
        ("ремень клиновой В(Б)-1600 III ХЛ ГОСТ 1284.1-89", ("B", 1600, "III")),
        ("Б-1600 0", ("B", 1600, "0")),
        ("А 1000 вн", ("A", 1033, None)),
        ("xpa1250", ("SPA", 1250, None)),
        ("УБ-2000", ("SPB", 2000, None)),
        ("4L440", ("A", 1098, None)),
        ("17 х 1525", ("B", 1568, None)),
        ("1250 мм", (None, 1250, None)),
        ("C 850 Lp", ("C", 850, None)),
        *((name, ("A", 1097, None)) for name in ("A42 Li", "13x42", "13x8x1067", "A42 13x1067")),
        *((name, ("A", 1250, None)) for name in ("A-1250Lp/1220Li", "A 1220 Li / 1250 Ld")),
        *((name, ("A", 1250, None)) for name in ("A-1250 (1220 вн)", "A-1 250", "A 1,250")),
        ("A-1250 III кл.", ("A", 1250, "III")),
        ("A 42 1/2", ("A", 1110, None)),
    ],
)
def test_other_spellings(name, wanted):
    assert read_belt(name)[:3] == wanted


@pytest.mark.parametrize("field", ["section", "belt"])
@pytest.mark.parametrize(
    ("name", "section", "length"),
    [("А-1250", "A", 1250), ("0-710", "Z", 710), ("A-42", "A", 1097), ("SPZ 912", "SPZ", 912)],
)
def test_case_84_the_drive_has_that_belt(field, name, section, length):
    result = drive(**TASK | {"power": 0.75, field: name})
    assert (result.belt_section, result.belt_length, result.passes) == (section, length, True)
    sizes = result.small_datum_diameter, result.large_datum_diameter, result.actual_center_distance
    assert open_belt(*sizes) == approx(length)
    assert any("was read as section A" in text for text in result.warnings) == (name == "A-42")


def test_a_wished_distance_chooses_the_pulleys_for_the_belt():
    near, far = (drive(**TASK, belt="A-1600", center_distance=wish) for wish in (430, 560))
    assert near.belt_length == far.belt_length == 1600
    assert (near.actual_center_distance, far.actual_center_distance) == approx((430, 560), rel=0.05)


def test_a_length_outside_the_tables():
    task = {"power": 0.3, "speed": 1450, "small_diameter": 75, "large_diameter": 75}
    short = drive(**task, belt="A-500")
    assert short.actual_center_distance == approx((500 - math.pi * 75) / 2)
    assert (short.passes, short.verdict) == (False, "not checked")
    assert drive(**task, belt="A-500", given_length_factor=0.7).passes
    assert failed(drive(**task | {"power": 3}, belt="A-500", belts=1))
    long = drive(**task, belt="A-4500")
    assert long.passes and long.length_factor == drive(**task, belt="A-4000").length_factor


def test_a_multi_pulley_drive_takes_the_belt_in_hand():
    result = layout(belt="B 92", tensioner=2)
    assert (result.belt_length, result.path_length) == approx((2380, 2380)) and result.passes
    assert layout(belt="A-2360", tensioner=2).belt_section == "A"
    assert failed(layout(belt="B-3150"))
    with pytest.raises(ParameterError, match="does not fit"):
        layout(belt="B-1600", tensioner=2)


def test_every_published_rating_of_narrow_belts():
    rows = table("narrow_ratings")
    assert len(rows) == 29
    for row in rows:
        method, size, speed = (
            Narrow(sections()[row["section"]], ""),
            *map(float, (row["d"], row["n"])),
        )
        assert method.power(size, 1, speed) == approx(float(row["kw"]), abs=0.011)
        added = method.power(size, 1.6, speed) - method.power(size, 1, speed)
        assert added == approx(float(row["add_kw"]), abs=0.011)
    for row in table("narrow_length_factors"):
        factor = Narrow(sections()[row["section"]], "").length_factor(float(row["ld"]))
        assert factor == approx(float(row["factor"]), abs=0.0075)


def test_the_makers_example_and_only_when_asked_for():
    task = {"power": 132, "speed": 1485, "small_diameter": 280, "large_diameter": 500}
    result = drive(**task, duty="heavy", shifts=2, belt="SPB 4000")
    # The maker gets 7.70 belts with a wrap factor of 1; ours is GOST's.
    assert result.exact_belt_count * result.wrap_factor == approx(7.70, abs=0.02)
    assert result.passes and "one maker's" in result.summary and result.belts_by_1996 is None
    assert not any(c.section.startswith("SP") for c in api.find_belt_drives(**TASK))
    for name in ("SPZ", "SPA", "SPB", "SPC"):
        assert (
            drive(**TASK, section=name).passes and drive(**TASK, section=name, edition=1996).passes
        )


@pytest.mark.parametrize(
    ("typed", "ordered"),
    [
        ("Ремень А-1250 IV ХЛ ГОСТ 1284.1-89", "A-1250 IV ХЛ GOST 1284.1-89"),
        ("A-1250", "A-1250 II GOST 1284.1-89"),
        *((name, name) for name in ("A42", "AX 1250", "XPA 2000", "УА-2000")),
    ],
)
def test_a_belt_is_ordered_by_its_own_name(typed, ordered):
    result = drive(**TASK, belt=typed)
    assert result.belt_order_name == ordered
    assert any(typed in text for text in result.warnings) == (typed == ordered)


@pytest.mark.parametrize("edition", ["1980", "1996"])
def test_the_belt_that_a_refusal_advises_fits(edition):
    task = {"power": 3, "small_diameter": 140, "large_diameter": 355, "edition": edition}
    with pytest.raises(ParameterError) as refusal:
        drive(**task, belt="B-900")
    assert drive(**task, belt=refusal.value.problem.split("Take ")[1].split()[0]).passes


def test_a_new_name_replaces_the_old_one(doc):
    made = api.make_belt_drive(3, 1450, 2, section="A-1250")
    for change, name in (
        ({"section": "A-1400"}, "A-1400"),
        ({"section": "B-1800 IV"}, "B(Б)-1800"),
        ({"belt": "SPA 1400"}, "SPA 1400"),
    ):
        api.update(made, **change)
        doc.recompute()
        assert made.BeltDesignation == name


def test_iron_pulleys_warn_above_30_metres_a_second():
    task = {"power": 30, "speed": 2900, "ratio": 2, "small_diameter": 250, "belt": "SPZ 2500"}
    iron, steel = drive(**task), drive(**task, material="Сталь 45")
    assert "cast iron" in " ".join(iron.warnings) and "cast iron" not in " ".join(steel.warnings)
    assert "static balancing is not enough" in " ".join(steel.warnings)
