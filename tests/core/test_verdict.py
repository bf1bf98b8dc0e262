"""What "passes" means. Expected values are worked out here, or come from printed tables."""

import math

import pytest
from printed import table
from pytest import approx
from tasks import BORES, CHAIN, JACK, TASKS, check_of, designs, doubted, failed

from gostworkbench import api
from gostworkbench.core.declaring.fields import ParameterError
from gostworkbench.core.declaring.keeping import Choices
from gostworkbench.core.declaring.typed_text import read_number
from gostworkbench.core.declaring.units import LENGTH
from gostworkbench.core.thread_rules.sizes import general_sizes, read_designation
from gostworkbench.objects.kinds import KINDS

# A maker's greatest chain speed in an oil bath, by pitch.
IN_A_BATH = {12.7: 11.68, 15.875: 10.16, 19.05: 9.14, 25.4: 7.62, 31.75: 6.6, 38.1: 6.1}
IN_A_BATH |= {44.45: 5.59, 50.8: 5.08}


def chain(**values):
    return api.calculate("ChainDrive", values)


def belts(**values):
    return api.calculate("BeltDrive", values)


def pair(**values):
    return api.calculate("ScrewPair", values)


def euler_safety(length, core, load):
    return math.pi**2 * 210000 * (math.pi * core**4 / 64) / length**2 / load


def test_case_53_the_screw_is_checked_as_long_as_it_is():
    task = {
        "thread": "Tr20x4",
        "length": 2000,
        "stroke": 100,
        "load": 8000,
        "ends": "pinned-pinned",
    }
    found = pair(**task)
    assert failed(found) == ["Safety against buckling"] and not found.passes
    assert found.buckling_safety == approx(
        euler_safety(2000 - found.actual_nut_length / 2, 15.5, 8000)
    )
    assert pair(**task, free_length=1000).buckling_safety == approx(0.73, abs=0.005)
    # A given length also counts when the thread is chosen.
    chosen = pair(**task | {"thread": None})
    assert chosen.passes and euler_safety(1900, chosen.screw_minor_diameter, 8000) > 4


def test_case_53_a_printed_thread_is_checked_with_its_clearance():
    exact, loose = (pair(load=2000, clearance=each) for each in (0, 0.25))
    assert loose.wear_pressure == approx(exact.wear_pressure * 2 / 1.5, rel=0.02)
    assert loose.axial_stress == approx(4 * 2000 / (math.pi * 15**2))


@pytest.mark.parametrize(
    ("kind", "values", "check"),
    [
        ("ChainDrive", {"wanted_ratio": 3.5, "power": 1, "speed": 100}, "Error of the ratio"),
        ("ChainDrive", {"wanted_ratio": 2.2}, "Error of the ratio"),
        (
            "BeltDrive",
            {"ratio": 3, "small_diameter": 160, "large_diameter": 400},
            "Error of the ratio",
        ),
        (
            "BeltDrive",
            {"ratio": 0.3, "small_diameter": 100, "large_diameter": 200},
            "Error of the ratio",
        ),
        (
            "BeltDrive",
            {"section": "A", "small_diameter": 112, "large_diameter": 300, "center_distance": 219},
            "Room to put the belts on",
        ),
        ("ScrewPair", {"stroke": 200, "length": 200}, "Travel of the nut"),
        (
            "ScrewPair",
            {"stroke": 150, "length": 200, "lower_journal_length": 30},
            "Travel of the nut",
        ),
        ("BeltLayout", {}, "Path against the shortest take-up"),
    ],
)
def test_case_54_a_missed_task_fails(kind, values, check):
    result = api.calculate(kind, values)
    assert failed(result) == [check] == [result.governing_check]
    assert result.verdict.startswith("fails") and not result.passes


def test_case_54_a_tolerance_can_be_widened_and_a_choice_keeps_the_task():
    assert chain(wanted_ratio=2.5, power=1, speed=100, allowed_ratio_error=6).passes
    assert belts(ratio=2.756, center_distance=219).least_center_distance
    one = belts(ratio=2.5, belts=1)
    assert one.passes and one.belt_count == 1


@pytest.mark.parametrize("load", [800, 5000, 30000, 50000, 120000])
def test_case_55_a_jack_gets_a_thread_that_holds(load):
    jack = pair(thread=None, length=None, stroke=200, load=load)
    assert jack.lead_angle < math.degrees(math.atan(0.08 / math.cos(math.radians(15)))) - 1
    assert "holds the load by itself" in jack.conclusion


def test_case_55_the_verdict_says_when_the_load_can_drive():
    steep = pair(thread="Tr44x12", length=None, stroke=200, load=50000)
    assert "The load can drive" in steep.conclusion and "can drive" in steep.warnings[-1]
    assert "may not when well oiled" in pair(thread="Tr20x4").conclusion


@pytest.mark.parametrize(
    ("kind", "name", "typed"),
    [
        ("ScrewPair", "load", "10,000 N"),
        ("ScrewPair", "load", "12,345"),
        ("ScrewPair", "stroke", "1,000 mm"),
        ("ScrewPair", "length", "20,000"),
        ("ScrewPair", "modulus", "210,000 MPa"),
        ("BeltDrive", "power", "1,500 W"),
        ("BeltDrive", "center_distance", "1,250"),
        ("BeltLayout", "pulley2_x", "-1,200"),
        ("Sprocket", "torque", "2,500 N·m"),
    ],
)
def test_case_56_a_comma_that_may_mark_thousands_is_refused(kind, name, typed):
    with pytest.raises(api.ParameterError, match="thousands or decimals") as refusal:
        api.calculate(kind, {name: typed})
    assert refusal.value.field == name


def test_case_56_other_commas_still_read():
    sizes = {"pitch": "15,875", "roller_diameter": "10,160", "inner_width": "9,650"}
    assert api.calculate("Sprocket", {"chain": "custom", **sizes}).chain_pitch == 15.875
    assert api.calculate("Sprocket", {"bore": "15,875"}).bore_diameter == 15.875
    assert read_number("15,875", LENGTH) == 15.875
    assert belts(ratio="2,125", power="0,750 kW").driver_power == 0.75
    assert pair(load="10 000 N").verdict_load == pair(load="10,0 kN").verdict_load == "10000 N"


def test_case_57_only_one_and_a_half_bores_of_a_key_bear():
    drive = belts(power=15, speed=730, ratio=3, small_bore=25)
    torque = 9549 * 15 / 730
    assert drive.small_key_crushing == approx(2000 * 1.1 * torque / (25 * 3 * 37.5))
    assert failed(drive) == [
        "Small pulley: Torsion of the shaft",
        "Small pulley: Crushing of the key",
    ]
    assert "Use a shaft of 38 mm" in drive.warnings[0]
    assert {
        c.obstacle for c in api.find_belt_drives(power=15, speed=730, ratio=3, small_bore=25)
    } == {"A shaft or its key"}


@pytest.mark.parametrize(("bore", "outcome"), [(38, "met"), (35, "in doubt"), (31, "not met")])
def test_case_57_a_thin_shaft_warns_and_then_fails(bore, outcome):
    drive = belts(power=15, speed=730, ratio=3, small_bore=bore, keyways=False)
    assert check_of(drive, "Small pulley: Torsion of the shaft").outcome == outcome
    assert drive.passes == (outcome != "not met")
    assert ("with reservations" in drive.conclusion) == (outcome == "in doubt")
    assert belts(
        power=15, speed=730, ratio=3, small_bore=bore, keyways=False, shaft_stress=40
    ).passes


@pytest.mark.parametrize("bore", [12, 25, 50, 80])
def test_case_58_a_shorter_hub_is_never_better(bore):
    wheel = {"chain": "ПР-25,4-60", "teeth": 25, "bore": bore, "keyway": True, "torque": 380}
    lengths = range(15, 160) if bore == 50 else range(15, 160, 4)
    stresses = [api.calculate("Sprocket", wheel | {"hub_length": n}).key_crushing for n in lengths]
    assert stresses == sorted(stresses, reverse=True)
    assert api.calculate("Sprocket", wheel | {"hub": "none"}).key_crushing >= stresses[0]
    if bore == 50:
        assert stresses[25] == stresses[26] == approx(2000 * 380 / (50 * 3.5 * (36 - 14)))


def test_case_59_and_63_every_printed_ansi_rating():
    rows = table("ansi_ratings")
    assert len(rows) == 42
    for row in rows:
        task = {"chain": f"ANSI {row['number']}", "small_teeth": 17, "large_teeth": 34}
        printed = 0.7457 * float(row["hp"])
        drive = chain(**task, power=1.1 * printed, speed=row["speed"])
        assert min(drive.plate_rating, drive.roller_rating) == approx(printed, rel=0.025, abs=0.004)
        assert {"Fatigue of the plates", "Power on the rollers"} & set(failed(drive)), row


def test_case_59_plates_fail_where_all_sources_would():
    task = {"small_teeth": 23, "large_teeth": 69, "speed": 200, "lubrication": "bath"}
    own = chain(chain="12A-1", power=5.5, **task)
    assert own.plate_rating == approx(4.45, abs=0.01) and failed(own) == ["Fatigue of the plates"]
    assert doubted(chain(chain="ПР-19,05-31,8", power=5.5, **task)) == ["Fatigue of the plates"]
    assert failed(chain(chain="ПР-19,05-31,8", power=5.7, **task)) == ["Fatigue of the plates"]
    assert chain(chain="12A-1", power=5.5, plate_power=6, **task).passes
    chosen = chain(
        **CHAIN, power=5.5, speed=200, wanted_ratio=3, chain_family="A", lubrication="bath"
    )
    assert chosen.plate_rating >= 5.5


@pytest.mark.parametrize(
    ("teeth", "speed", "outcome"),
    [
        (6, 800, "not met"),
        (11, 50, "not met"),
        (12, 50, "in doubt"),
        (12, 800, "not met"),
        (15, 50, "met"),
        (15, 800, "in doubt"),
        (17, 800, "met"),
        (23, 800, "in doubt"),
    ],
)
def test_case_60_teeth_are_checked_by_speed(teeth, speed, outcome):
    drive = chain(chain="ПР-25,4-60", small_teeth=teeth, power=0.5, speed=speed)
    assert check_of(drive, "Teeth of the small sprocket").outcome == outcome


def test_case_60_many_teeth_and_thin_journals():
    assert failed(chain(large_teeth=250, power=1, speed=100)) == ["Teeth of the large sprocket"]
    jack = JACK | {"thread": "Tr28x5", "load": 20000, "stroke": 150, "lower_journal_length": 20}
    thin = pair(**jack, lower_journal_diameter=10)
    assert thin.journal_torsion == approx(42590 / (math.pi * 10**3 / 16), rel=1e-3)
    assert failed(thin) == failed(pair(**jack, lower_step2_length=9, lower_step2_diameter=10)) != []
    assert (
        pair(**jack).passes and pair(**jack, lower_journal_diameter=10, driven_end="upper").passes
    )
    with pytest.raises(api.ParameterError, match="Torsion of the journal"):
        pair(**jack | {"thread": None}, lower_journal_diameter=10)


def test_case_61_lubrication_goes_by_pitch(sample):
    assert chain(**CHAIN, power=110, speed=300, wanted_ratio=3).lubrication_name == "pump"
    for _, drive in designs("ChainDrive", sample(range(600), 10)):
        limit = IN_A_BATH.get(drive.chosen["pitch"], 12)
        assert (drive.lubrication_name == "pump") == (drive.chain_speed > limit)
    given = chain(chain="ПР-50,8-227", small_teeth=25, power=20, speed=280, lubrication="drip")
    assert doubted(given) == ["Chain speed for this lubrication"] and given.passes


def test_case_62_the_bore_grows_until_its_key_holds():
    drive = chain(**CHAIN, **BORES, power=1.5, speed=20, wanted_ratio=2, shocks="moderate")
    assert drive.passes and not drive.warnings
    assert drive.large_bore_diameter > drive.large_shaft_estimate
    short = {"teeth": 40, "bore": None, "keyway": True, "torque": 100, "hub_length": 33}
    wheel = api.calculate("Sprocket", short)
    assert wheel.bore_diameter > wheel.shaft_estimate and not wheel.warnings


def test_case_62_a_wheel_is_chosen_that_holds_its_bore():
    assert belts(power=0.5, ratio=2, small_bore=60).passes
    drive = chain(**CHAIN, power=0.1, speed=500, wanted_ratio=2, small_bore=60)
    assert drive.passes and not drive.warnings


def test_case_63_past_the_textbooks_table():
    assert chain(**CHAIN, power=0.75, speed=2820, wanted_ratio=2).passes
    task = {"chain": "35", "small_teeth": 17, "large_teeth": 34, "speed": 3000}
    assert chain(**task, power=4.2).passes
    assert "Power on the rollers" in failed(chain(**task, power=4.3))
    # No printed rating was seen for so fast a chain.
    racing = chain(
        chain="35", small_teeth=25, large_teeth=50, speed=6000, power=0.1, center_distance=900
    )
    assert racing.verdict == "not checked" and "Galling" in racing.not_checked


@pytest.mark.parametrize("material", ["bronze", "brass", "POM", "nylon"])
def test_case_64_pressure_and_speed_count_together(material):
    task = {"thread": "T8x8", "speed": 600, "nut_material": material, "in_tension": True}
    light = pair(**task, load=23)
    assert light.wear_pressure == approx(0.23, abs=0.005) and light.passes and not light.warnings
    assert light.pressure_speed == approx(light.wear_pressure * 0.6 * math.hypot(7 * math.pi, 8))
    warned = pair(**task, load=25 * (16 if material == "bronze" else 10))
    assert "Pressure times speed" in doubted(warned) and "only a warning" in warned.warnings[0]
    assert "Pressure times speed" in failed(pair(**task, load=700))
    assert failed(pair(**task, load=23, allowed_sliding=12)) == ["Sliding speed"]


def test_case_64_a_limit_that_is_only_recalled_warns():
    assert doubted(pair(load=3000, nut_material="POM")) == ["Wear"]
    assert failed(pair(load=3000, nut_material="POM", allowed_pressure=3)) == ["Wear"]
    assert "Wear" in failed(pair(load=11000, length=60, nut_material="POM"))


@pytest.mark.parametrize(
    ("thread", "load", "collar", "force", "handle"),
    [("Tr22x10(P5)", 5000, (0.17, 11.5), 250, 82.164), ("Tr22x5", 750, (0.15, 30), 20, 170.11)],
)
def test_the_published_handles(thread, load, collar, force, handle):
    # Their threads are square, so the flank's angle is taken out of the friction.
    task = {"thread": thread, "load": load, "friction": 0.15 * math.cos(math.radians(15))}
    task |= {"thrust_friction": collar[0], "thrust_diameter": collar[1], "hand_driven": True}
    clamp = pair(**task, hand_force=force)
    assert (clamp.handle_length, clamp.permitted_pressure) == (approx(handle, rel=1e-4), 18)
    assert pair(**task, handle=handle).hand_effort == approx(force, rel=1e-4)
    assert "Force on the handle" in failed(pair(**task, handle=handle * force / 310))


def test_case_65_the_preferred_pitch_and_a_nut_that_fixes(sample):
    tall = pair(**JACK, load=50000, stroke=3000, standard="GOST")
    assert tall.actual_thread == "Tr120x14" and tall.actual_nut_length >= 180
    sizes = [
        read_designation(r.actual_thread).size
        for task, r in designs("ScrewPair", sample(range(600), 10))
        if task.get("nut_material") not in ("POM", "PA6")
    ]
    # Below 28 mm, or in a slippery plastic nut, a preferred pitch is too steep for a jack.
    assert all(general_sizes("GOST")[s]["preferred"] == "yes" for s in sizes if s.diameter >= 28)
    assert doubted(pair(nut_length=20)) == ["Length of the nut as a fixed end"]
    assert not doubted(pair(nut_length=20, ends="pinned-pinned"))


@pytest.mark.parametrize(
    ("kind", "values", "standard"),
    [
        ("ScrewPair", JACK | {"load": 30000, "stroke": 250}, "GOST"),
        ("ScrewPair", JACK | {"load": 30000, "stroke": 250, "thread": "Tr40x7"}, "GOST"),
        ("ScrewPair", JACK | {"load": 30000, "stroke": 250, "standard": "OST"}, "OST"),
        ("ScrewPair", {"thread": "Tr52x8-4H/4e", "stroke": 50}, "OST"),
        ("ScrewPair", {"thread": "Tr40x7 ОСТ 1 02556-85", "stroke": 50}, "OST"),
        ("ScrewPair", {"thread": "T10x2"}, "GOST"),
        ("ScrewPair", {"thread": "Tr24x5-7H/7e"}, "GOST"),
        *(
            (kind, {"thread": name}, "GOST")
            for kind in ("LeadScrew", "Nut")
            for name in ("T8x8", "T8x2")
        ),
        ("LeadScrew", {"thread": "Tr24x5-7e"}, "GOST"),
        ("LeadScrew", {"thread": "Tr24x5-7e ОСТ 1 02556-85"}, "OST"),
        ("LeadScrew", {"thread": "Tr24x5"}, "OST"),
    ],
)
def test_case_66_aircraft_limits_only_where_they_may_be_meant(kind, values, standard):
    result = api.calculate(kind, values)
    assert result.standard_name.startswith(standard)
    p = KINDS[kind].parameters.read(values)
    for member in result.members:
        assert (
            api.calculate(member.kind, member.fed(p, result)).standard_name == result.standard_name
        )


def test_case_67_the_verdict_names_what_it_rests_on():
    assert pair().verdict == "passes (1000 N, assumed)"
    assert belts(ratio=2).verdict == "passes (7.5 kW at 1450 rpm, assumed)"
    given = pair(load=1000, speed=20)
    assert (given.verdict, given.verdict_load) == ("passes", "1000 N at 20 rpm")
    assert (given.governing_check, given.governing_margin) == ("Wear", approx(85.6))
    assert "1000 N at 20 rpm" in given.conclusion and "fatigue" in given.not_checked
    assert belts(ratio=2).verdict_method == "GOST 1284.3-80"
    assert "no bore" in belts(ratio=2).not_checked
    assert "no key" in belts(ratio=2, small_bore=30, keyways=False).not_checked


def test_case_68_the_wires_are_those_of_a_shop():
    screw = api.calculate("LeadScrew", {"thread": "Tr20x4"})
    assert (screw.wire_diameter, screw.over_wires) == (2.071, 20.627)
    for size in general_sizes("GOST"):
        wire = api.calculate("LeadScrew", {"thread": str(size), "modeled": False}).wire_diameter
        assert wire == approx(size.pitch / (2 * math.cos(math.radians(15))), abs=0.003)


@pytest.mark.parametrize("kind", TASKS)
def test_every_automatic_design_passes(kind, sample):
    for task, result in designs(kind, sample(range(1500), 15)):
        assert result.passes, (task, result.warnings)
        if result.governing_margin < 0:  # Only where a screw in no doubt is far thicker.
            assert kind == "ScrewPair" and "with reservations" in result.conclusion, task
            listed = api.find_screw_pairs(**{n: v for n, v in task.items() if n != "thread"})
            sound = next(read_designation(c.thread).size for c in listed if c.margin >= 0)
            assert sound.diameter >= 3 * result.screw_major_diameter, task


def pins_of(kind, task, result):
    return dict(Choices.of(KINDS[kind].parameters.read(task), result.chosen, {}).chosen)


@pytest.mark.parametrize("kind", TASKS)
@pytest.mark.sweep(3)
def test_a_size_pinned_to_what_was_chosen_changes_nothing(kind, sample):
    # One is a result only for a given distance, and the other says what the parts are told.
    names = KINDS[kind].outputs.keys() - {"trial_length", "standard_of_parts"}
    for task, result in designs(kind, sample(range(300), 20)):
        pins = pins_of(kind, task, result)
        sizes = [{name: value} for name, value in pins.items() if name != "lubrication"]
        for pinned in (pins, *sizes):
            again = api.calculate(kind, task | pinned)
            assert [n for n in names if getattr(again, n) != getattr(result, n)] == [], (
                task,
                pinned,
            )
            assert (again.geometry, again.warnings) == (result.geometry, result.warnings)


def assert_no_better(first, second):
    margins = {check.title: check.margin for check in first.checks}
    compared = [check for check in second.checks if check.title in margins]
    assert compared and all(check.margin <= margins[check.title] + 1e-9 for check in compared)


@pytest.mark.parametrize("kind", TASKS)
@pytest.mark.sweep(3)
def test_more_load_never_raises_a_margin_of_the_same_part(kind, sample):
    load = "load" if kind == "ScrewPair" else "power"
    for task, result in designs(kind, sample(range(600), 30)):
        pinned = task | pins_of(kind, task, result)
        heavier = api.calculate(kind, pinned | {load: 1.3 * task[load]})
        # A drive's wheels would grow, so each is compared by itself, as it was built.
        own = [check for check in heavier.checks if kind == "ScrewPair" or not check.part]
        assert_no_better(result, type("Own", (), {"checks": own}))
        p = KINDS[kind].parameters.read(task)
        for member in result.members:
            wheel, fed = result.parts[member.role], member.fed(p, result)
            if wheel.checks:
                same = fed | pins_of(member.kind, fed, wheel)
                assert_no_better(
                    wheel, api.calculate(member.kind, same | {"torque": 1.3 * fed["torque"]})
                )


def test_less_metal_never_raises_a_margin(sample):
    for task, result in designs("ScrewPair", sample(range(600), 30)):
        pinned = (
            task
            | pins_of("ScrewPair", task, result)
            | {"upper_collar_length": 10, "undercuts": "upper"}
        )
        pinned |= {"undercut_diameter": result.screw_minor_diameter - 0.5}
        before = pair(**pinned)
        thinner = pair(**pinned | {"undercut_diameter": 0.8 * result.screw_minor_diameter - 0.5})
        assert_no_better(before, thinner)
        assert thinner.equivalent_stress > before.equivalent_stress
        shorter = pair(**pinned | {"nut_length": 0.8 * result.actual_nut_length})
        assert shorter.wear_pressure >= before.wear_pressure


@pytest.mark.parametrize(("length", "outcome"), [(9, "fails"), (18, "doubt"), (30, "holds")])
def test_a_nut_needs_whole_turns(length, outcome):
    result = pair(thread="Tr60x9", length=300, nut_length=length, countersink=1, load=500)
    assert result.bearing_turns == approx((length - 2) / 9)
    assert ("Turns in mesh" in failed(result)) == (outcome == "fails")
    assert ("Turns in mesh" in doubted(result)) == (outcome == "doubt")


def test_a_thicker_screw_is_no_cure_for_speed():
    task = JACK | {"stroke": 500, "ends": "pinned-pinned"}
    with pytest.raises(ParameterError, match="lower speed") as refusal:
        pair(**task, load=10000, speed=900)
    assert refusal.value.field == "speed"
    chosen = pair(**task, load=2000, speed=600)
    assert math.pi * chosen.screw_pitch_diameter * 600 / 1000 < 60
    named = pair(**task | {"thread": "Tr240x22"}, load=10000, speed=900)
    assert {"Sliding speed", "Pressure times speed"} <= set(doubted(named))
    assert named.governing_margin < 0


@pytest.mark.parametrize(
    "task",
    [
        {"power": 5.7, "speed": 2900, "wanted_ratio": 1.5, "shocks": "moderate"},
        {"power": 32.8, "speed": 20, "wanted_ratio": 3},
        {"power": 21.6, "speed": 20, "wanted_ratio": 3, "chain_family": "A", "shocks": "moderate"},
    ],
)
def test_a_chain_is_found_with_more_teeth_or_links(task):
    found = chain(**CHAIN, **task)
    pinned = chain(**task, **{name: found.chosen[name] for name in CHAIN})
    assert found.passes and (pinned.passes, pinned.links) == (True, found.links)


@pytest.mark.parametrize(
    ("kind", "task", "size"),
    [
        (
            "ChainDrive",
            CHAIN | {"power": 5.07, "speed": 28, "wanted_ratio": 3.4, "shocks": "moderate"},
            {"center_distance": 330},
        ),
        ("BeltDrive", {"power": 141, "speed": 360, "ratio": 1.74}, {"center_distance": 307}),
        ("ScrewPair", JACK | {"load": 35000, "stroke": 280}, {"outer_diameter": 50}),
        (
            "ScrewPair",
            JACK | {"load": 35000, "stroke": 280, "upper_journal_length": 30},
            {"upper_journal_diameter": 12},
        ),
    ],
)
def test_a_refusal_names_the_size_that_stands_in_the_way(kind, task, size):
    assert api.calculate(kind, task).passes
    with pytest.raises(ParameterError) as refusal:
        api.calculate(kind, task | size)
    assert refusal.value.field in size


@pytest.mark.parametrize("kind", ["BeltDrive", "ChainDrive"])
def test_the_distance_that_came_out_can_be_pinned(kind, sample):
    for task, result in designs(kind, sample(range(300), 30)):
        pinned = {"center_distance": round(result.actual_center_distance, 2)}
        assert api.calculate(kind, task | pinned).geometry == result.geometry, task


def test_a_pinned_nut_keeps_the_thread_of_a_driven_screw(sample):
    for load, speed in sample([(f, n) for f in range(1000, 6000, 500) for n in (90, 200, 370)], 12):
        task = JACK | {"load": load, "stroke": 900, "speed": speed, "ends": "fixed-pinned"}
        free = pair(**task)
        assert pair(**task, nut_length=free.actual_nut_length).designation == free.designation


def test_a_bore_does_not_grow_past_the_keys_that_fit_the_wheel():
    values = {"chain": "ПР-19,05-3180", "teeth": 25, "bore": None, "keyway": True, "torque": 212}
    result = api.calculate("Sprocket", values | {"hub": "none"})
    assert result.bore_diameter == 38 and "longer hub" in " ".join(result.warnings)
