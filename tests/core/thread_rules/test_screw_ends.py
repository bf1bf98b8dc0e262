"""Fits, journals, chamfers, centre holes and keys of a screw's ends."""

import math

import pytest
from pytest import approx

from gostworkbench.core.declaring import report
from gostworkbench.core.declaring.fields import ParameterError
from gostworkbench.core.hub_rules import fits
from gostworkbench.core.lead_screw import LeadScrewParameters, calculate_lead_screw
from gostworkbench.core.nut import NutParameters, calculate_nut
from gostworkbench.core.screw_pair import ScrewPairParameters, calculate_screw_pair

END = {"thread": "Tr40x7", "length": 300, "upper_journal_length": 50}


def screw(**values):
    return calculate_lead_screw(LeadScrewParameters(**END | values))


def pair(**values):
    return calculate_screw_pair(ScrewPairParameters(**END | values))


@pytest.mark.parametrize(
    ("typed", "upper", "lower"),
    [
        ("10f7", -13, -28),
        ("25g6", -7, -20),
        ("17js6", 5.5, -5.5),
        ("12k6", 12, 1),
        ("30k6", 15, 2),
        ("30.5m6", 25, 9),
        ("6n6", 16, 8),
        ("20p6", 35, 22),
        ("20h6", 0, -13),
        ("12h9", 0, -43),
        ("25h12", 0, -210),
    ],
)
def test_case_93_limits_as_printed_in_iso_286(typed, upper, lower):
    for result in (screw(upper_journal_diameter=typed), pair(upper_journal_diameter=typed)):
        limits = result.limits["actual_upper_journal_diameter"]
        assert (limits.upper, limits.lower) == approx((upper / 1000, lower / 1000))
        shown = report.rows(result)["actual_upper_journal_diameter"].limits
        assert shown.startswith(limits.field) and typed.endswith(limits.field)


def test_half_a_micrometre_is_shown():
    row = report.rows(screw(upper_journal_diameter="17js6"))["actual_upper_journal_diameter"]
    assert row.limits == "js6 (+0.0055 / -0.0055): 16.9945 … 17.0055"


def test_each_tabled_field_is_as_wide_as_its_grade():
    for size in (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500):
        for field in ("f7", "g6", "js6", "k6", "m6", "n6", "p6"):
            limits, grade = fits.shaft_field(size, field), fits.shaft(size, int(field[-1]))
            assert limits.upper - limits.lower == approx(-grade.lower)


def test_a_recalled_fit_says_so():
    assert any("above 180" in note for note in screw(**collar("200k6")).notes)
    assert not any("above 180" in note for note in screw(**collar("200h7")).notes)
    for typed, is_said in ((20, True), ("20m6", False)):
        notes = screw(upper_drive="keyway", upper_journal_diameter=typed).notes
        assert any("takes k6" in note for note in notes) == is_said


def collar(diameter):
    return {"upper_collar_length": 20, "upper_collar_diameter": diameter}


@pytest.mark.parametrize(
    ("thread", "length", "diameter"),
    [
        ("Tr12x3", 20, 7),
        ("Tr20x4", 20, 12),
        ("Tr20x4", 9, 14),
        ("Tr24x5", 20, 17),
        ("Tr28x5", 20, 20),
        ("Tr52x8", 50, 40),
        ("Tr160x16", 60, 130),
    ],
)
def test_a_journal_takes_a_bearing_if_it_is_long_enough(thread, length, diameter):
    result = screw(thread=thread, upper_journal_length=length)
    assert result.actual_upper_journal_diameter == diameter


@pytest.mark.parametrize(
    ("thread", "size"), [("Tr8x1.5", 1), ("Tr20x4", 2.5), ("Tr28x5", 3), ("Tr52x8", 5)]
)
def test_case_98_standard_chamfers_end_past_the_root(thread, size):
    values = {"thread": thread, "standard_chamfers": True}
    assert screw(**values).actual_chamfer == size
    assert calculate_nut(NutParameters(**values)).actual_chamfer == size


def test_a_chamfer_that_is_cut_short_is_standard_too():
    values = {"thread": "Tr40x7", "standard_chamfers": True}
    assert screw(**values, **collar(None)).ends.chamfers == [5, 4]
    assert calculate_nut(NutParameters(**values, length=11)).actual_chamfer == 2.5


def test_centre_holes():
    assert screw().center_hole_name == "A4 GOST 14034-74"
    assert any("recalled" in note and "centre" in note for note in screw().notes)
    given = screw(center_holes="B", center_hole_diameter="3,15")
    assert given.center_hole_name == "B3.15 GOST 14034-74"
    assert not any("centre" in note for note in given.notes)
    assert screw(upper_journal_length=0).center_hole_name is None
    assert screw(upper_journal_diameter=2).center_hole_name is None


@pytest.mark.parametrize(
    ("fit", "diameter", "width", "depth", "upper", "lower"),
    [
        ("normal", 30, 8, 4, 0, -36),
        ("normal", 10, 3, 1.8, -4, -29),
        ("free", 20, 6, 3.5, 30, 0),
        ("tight", 12, 4, 2.5, -12, -42),
    ],
)
def test_keyways_as_printed(fit, diameter, width, depth, upper, lower):
    result = screw(upper_drive="keyway", upper_journal_diameter=diameter, keyway_fit=fit)
    limits = result.limits["upper_keyway_width"]
    assert (result.upper_keyway_width, result.upper_keyway_depth) == (width, depth)
    assert (limits.upper, limits.lower) == approx((upper / 1000, lower / 1000))


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"lower_drive": "flat"}, "lower_drive"),
        ({"upper_drive": "flat", "upper_drive_step": "step3"}, "upper_drive_step"),
        ({"upper_drive": "keyway", "upper_journal_diameter": 5}, "upper_drive"),
        ({"upper_drive": "keyway", "upper_journal_length": 12}, "upper_drive"),
        ({"upper_drive": "keyway", "upper_drive_length": 50}, "upper_drive_length"),
        ({"upper_drive": "keyway", "upper_drive_length": 10}, "upper_drive_length"),
        ({"upper_drive": "keyway", "upper_drive_offset": 0}, "upper_drive_offset"),
        ({"upper_drive": "keyway", "upper_drive_offset": 40}, "upper_drive_offset"),
        ({"upper_drive": "flat", "upper_flat_depth": 14}, "upper_flat_depth"),
        ({"upper_drive": "open keyway", "step_chamfer": 4}, "step_chamfer"),
        (
            {"upper_drive": "open keyway", "upper_drive_step": "journal", "upper_step2_length": 9},
            "upper_drive",
        ),
        ({"center_hole_diameter": 3}, "center_hole_diameter"),
        ({"center_holes": "B", "upper_journal_diameter": 3}, "center_holes"),
        (collar("600k6"), "upper_collar_fit"),
        ({"upper_journal_diameter": "20k6", "upper_journal_fit": "h7"}, "upper_journal_fit"),
    ],
)
def test_refusals_name_their_field(values, field):
    for calculate in (screw, pair):
        with pytest.raises(ParameterError) as refusal:
            calculate(**values)
        assert refusal.value.field == field


def test_a_size_that_is_not_used_says_so():
    (warning,) = screw(upper_drive="keyway", upper_flat_depth=2).warnings
    assert "Upper flat: depth" in warning


def test_a_pair_checks_its_key_and_the_weakened_step():
    values = {"upper_drive": "keyway", "upper_journal_diameter": 20, "upper_drive_length": 25}
    result = pair(**values, load=10000)
    checks, torque = {check.name: check for check in result.checks}, 1000 * result.drive_torque
    # A key of 6 x 6 x 25 in a keyway 3.5 deep.
    crushing = checks["Crushing of the upper key"]
    assert (crushing.value, crushing.limit) == approx((2 * torque / (20 * 2.5 * 19), 90))
    modulus = math.pi * 8000 / 16 - 6 * 3.5 * 16.5**2 / 40
    assert checks["Torsion at the upper keyway"].value == approx(torque / modulus)
    assert result.upper_key == "Key 6×6×25 GOST 23360-78" and not crushing.fails
    weak = pair(**values, load=10000, key_stress=30)
    assert not weak.passes and weak.governing_check == "Crushing of the upper key"


def test_what_is_not_checked_is_said():
    assert any("the flat" in name for name in pair(upper_drive="flat").left_out)
    idle = pair(upper_drive="keyway", driven_end="lower")
    assert any("not driven" in name for name in idle.left_out)
    assert not any("key" in check.name for check in idle.checks)


def test_a_design_grows_until_its_key_holds():
    task = {
        "thread": None,
        "length": None,
        "load": 20000,
        "stroke": 100,
        "upper_journal_length": 30,
    }
    plain, keyed = pair(**task), pair(**task, upper_drive="keyway", key_stress=70)
    assert keyed.passes and keyed.screw_major_diameter > plain.screw_major_diameter
