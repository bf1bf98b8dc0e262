"""Threads to GOST and ISO, and the choice between the standards."""

import math

import pytest
from printed import table
from pytest import approx

from gostworkbench.core.declaring import report
from gostworkbench.core.declaring.fields import ParameterError
from gostworkbench.core.lead_screw import LeadScrewParameters, calculate_lead_screw
from gostworkbench.core.nut import NutParameters, calculate_nut
from gostworkbench.core.screw_pair import ScrewPairParameters, calculate_screw_pair
from gostworkbench.core.thread_rules.sizes import all_size_names, general_sizes


def part(thread, **values):
    if "/" in thread:
        return calculate_screw_pair(ScrewPairParameters(thread=thread, **values))
    if "H" in thread.replace("LH", ""):
        return calculate_nut(NutParameters(thread=thread, **values))
    return calculate_lead_screw(LeadScrewParameters(thread=thread, **values))


def test_every_printed_limit_within_a_micron():
    rows = table("iso_thread_checks")
    assert len(rows) == 37
    for row in rows:
        found = part(row["thread"], standard=row["standard"], start_factor=False)
        for name in ("major", "pitch", "minor"):
            size, limits = getattr(found, f"{name}_diameter"), found.limits[f"{name}_diameter"]
            for end, deviation in (("max", limits.upper), ("min", limits.lower)):
                if row[f"{name}_{end}"]:
                    assert size + deviation == approx(float(row[f"{name}_{end}"]), abs=1.001e-3), (
                        row
                    )


@pytest.mark.parametrize(
    ("thread", "standard", "in_force", "lower"),
    [
        ("Tr40x7-7e DIN 103", "auto", "ISO 2903", -0.425),
        ("Tr40x7-7e ГОСТ 24738-81", "auto", "GOST 24737", -0.425),
        ("Tr40x7-6e", "auto", "OST 1 02556-85", -0.025),
        ("Tr40x7-7e", "auto", "GOST 24737", -0.425),
        ("Tr40x7-7e", "ISO", "ISO 2903", -0.425),
        ("Tr40x7-8e", "auto", "GOST 24737", -0.425),
        ("Tr200x18", "auto", "GOST 24737", -0.8),
        ("Tr40x7-7e DIN 103", "OST", "OST 1 02556-85", -0.025),
    ],
)
def test_case_48_the_standard_in_force(thread, standard, in_force, lower):
    stored = LeadScrewParameters(thread=thread).thread
    found = part(stored, standard=standard)
    assert (found.standard_name, found.limits["major_diameter"].lower) == (in_force, lower)
    assert (found.coaxiality is not None) == in_force.startswith("OST")
    assert any("designation names" in text for text in found.warnings) == (standard == "OST")
    unasked = standard == "auto" and thread in ("Tr40x7-7e", "Tr40x7-8e", "Tr200x18")
    assert any("so GOST is in force" in note for note in found.notes) == unasked


def test_where_the_systems_differ():
    upper = {
        s: part("Tr60x12-7e", standard=s).limits["pitch_diameter"].upper for s in ("ISO", "GOST")
    }
    assert upper == {"ISO": -0.16, "GOST": -0.17}
    assert report.rows(part("Tr40x7-7H", standard="ISO"))["major_diameter"].limits == "at least 41"
    # 265 µm for one start, times 1.12.
    assert part("Tr20x8(P4)-7e", standard="ISO").limits["pitch_diameter"].lower == -0.392
    assert part("Tr20x8(P4)-7e", standard="GOST").limits["pitch_diameter"].lower == -0.36
    assert part("Tr20x4-7H/7e", standard="ISO").backlash == approx(0.268 * 0.715, abs=5e-4)
    assert "no limits" in part("Tr20x4-6e", standard="ISO").warnings[0]
    with pytest.raises(ParameterError, match="Choose GOST or ISO"):
        part("Tr200x18", standard="OST")


@pytest.mark.parametrize("standard", ["GOST", "ISO"])
@pytest.mark.sweep(2)
def test_every_size_has_limits_a_middle_and_reads_back(standard):
    sizes = general_sizes(standard)
    assert len(sizes) >= 185 and max(size.diameter for size in sizes) == 300
    for number, size in enumerate(sizes):
        values = {"standard": standard, "engagement": (5, 900)[number % 2], "sizing": "middle"}
        first = calculate_screw_pair(ScrewPairParameters(thread=str(size), **values))
        again = part(first.designation, standard=standard, nut_length=5)
        assert (again.designation, again.limits) == (first.designation, first.limits)
        assert len(first.limits) == 6
    assert all_size_names()[:3] == ["Tr8x1.5", "Tr10x2", "Tr12x3"]


def test_the_middle_of_the_field_as_fusion_lists_it():
    nut = part("Tr20x4-7H", standard="ISO", sizing="middle")
    modelled = nut.model_major_diameter, nut.model_pitch_diameter, nut.model_minor_diameter
    assert modelled == approx((20.5, 18.1775, 16.1875))


def test_three_wires_meet_the_handbook_on_a_gentle_thread():
    found, sin = part("Tr100x4-7e", standard="ISO"), math.sin(math.radians(15))
    assert found.wire_diameter == approx(0.51764 * 4, abs=1e-3)
    handbook = 98 + found.wire_diameter * (1 + 1 / sin) - 1.86603 * 4
    assert found.over_wires == approx(handbook, abs=2e-3)
    assert vars(found.limits["over_wires"]) == approx(
        vars(found.limits["pitch_diameter"]), abs=1.1e-3
    )
    with pytest.raises(ParameterError, match=r"wire\) = 4: it would not lie on the flanks"):
        part("Tr20x4", wire=4)


def test_the_notes_of_the_ost():
    found = part("Tr40x7-4e")
    assert found.group_drawing_note.endswith("02556-85 — Tr40x7, поле допуска 4e")
    assert len(found.requirements) == 5 and "1 00022-80" in found.requirements[1]
