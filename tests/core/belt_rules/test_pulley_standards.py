"""Pulleys against GOST 20889-88 as printed, and narrow ones against makers' tables of DIN 2211."""

import math

import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from gostworkbench import api
from gostworkbench.core.belt_rules.sections import diameter_names, sections
from gostworkbench.core.declaring.report import remarks, rows
from gostworkbench.drafting import page, plans
from gostworkbench.drafting.settings import Arrangement, DrawingParameters
from gostworkbench.objects.followers.drawing import LETTERS

# Datum width, top width, b, depth, e, its limit, f, its limit, the last diameter at 34°.
NARROW = {
    "SPZ": (8.5, 9.7, 2, 11, 12, 0.3, 8, 0.6, 80),
    "SPA": (11, 12.7, 2.8, 14, 15, 0.3, 10, 0.6, 118),
    "SPB": (14, 16.3, 3.5, 18, 19, 0.4, 12.5, 0.8, 190),
    "SPC": (19, 22, 4.8, 24, 25.5, 0.5, 17, 1, 315),
}


def pulley(section="A", diameter=224, **values):
    return api.calculate("Pulley", {"section": section, "datum_diameter": diameter, **values})


def deviations(result, name):
    return result.limits[name].upper, result.limits[name].lower


def words_on_sheet(result):
    sheet = page.lay_out(
        plans.plan_for(result), result, LETTERS, DrawingParameters(), Arrangement()
    )
    return " ".join(text.text for text in sheet.figure.texts)


@pytest.mark.parametrize(
    ("speed", "runout"), [(480, 0.4), (490, 0.3), (960, 0.3), (970, 0.2), (None, 0.2)]
)
def test_runout_bands(speed, runout):
    assert pulley(diameter=200, speed=speed).flank_runout == runout


@pytest.mark.parametrize(
    ("section", "e", "f"),
    [
        *(("Z", 0.3, 1), ("A", 0.3, 2), ("B", 0.4, 2), ("C", 0.5, 2)),
        *(("D", 0.6, 3), ("E", 0.7, 4), ("EO", 0.8, 5)),
    ],
)
def test_limits_of_table_2(section, e, f):
    found = pulley(section, 900)
    assert deviations(found, "groove_pitch") == (e, -e)
    assert deviations(found, "edge_distance") == (f, -1)
    assert deviations(found, "outside_diameter") == (0, -0.23)  # IT9 from 800 to 1000


@pytest.mark.parametrize(
    ("velocity", "unbalance"),
    [(4.9, None), (5.1, 6), (9.9, 6), (10.1, 3), (15.1, 2), (20.1, 1), (29.9, 1), (31, None)],
)
def test_unbalance_of_table_3(velocity, unbalance):
    speed = 60 * velocity / (math.pi * 0.224)
    found = pulley(speed=speed)
    assert found.permitted_unbalance == unbalance
    assert any("Balance" in line for line in found.requirements) == (velocity > 5)
    own = pulley(speed=speed, unbalance="6 g·cm")
    way = "dynamically" if velocity > 30 else "statically"
    assert f"Balance {way} to 0.06 g·m." in own.requirements
    assert rows(own)["permitted_unbalance"].source == "Given"


def test_the_standards_own_example():
    found = pulley(bore=28, hub="one side", body_type="solid")
    assert found.order_designation == "Pulley 1A3.224.28.СЧ 20 GOST 20889-88"


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"section": "B", "bore": 28.5}, "4B3.224.28,5.СЧ 20"),
        ({"section": "C", "diameter": 620, "material": "steel"}, "7C3.620.40.Сталь 45"),
    ],
)
def test_other_types(values, code):
    assert code in pulley(**{"bore": 40, "hub": "one side"} | values).order_designation


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ({"hub": "both"}, "nine types"),
        ({"hub": "auto", "grooves": 6}, "nine types"),
        ({"hub": "auto", "grooves": 6, "hub_length": 50}, "nine types"),
        ({"section": "B", "body_type": "solid"}, "Z and A only"),
        ({"diameter": 225}, "series"),
        ({"bore": 0}, "bore, and there is none"),
    ],
)
def test_a_note_says_why_there_is_no_designation(values, reason):
    found = pulley(**{"bore": 28, "hub": "one side"} | values)
    assert found.order_designation is None
    assert any(reason in note for note in found.notes)


def test_620_is_offered_but_never_chosen():
    assert "620" in diameter_names()
    found = api.find_belt_drives(ratio=3.1, small_diameter=200)
    assert {each.large_diameter for each in found} == {600, 630}


def test_a_gost_sheet_has_its_tolerances():
    words = words_on_sheet(pulley(bore=28, hub="one side", speed=970))
    for text in ("230.6h9", "3.3 min", "8.7 min", "to 3 g·m", "degree 9", "degree 8", "degree 10"):
        assert text in words
    assert "4A3.224.28" in words


@pytest.mark.parametrize("flat", [False, True])
@pytest.mark.parametrize("name", NARROW)
def test_a_narrow_pulley_never_cites_the_gost(name, flat):
    found = pulley(name, 250, bore=40, hub="one side", speed=1450, flat=flat)
    table = [f"{row.text} {row.origin}" for row in rows(found).values()]
    assert not [text for text in (*table, *remarks(found)) if "20889" in text]
    assert (found.standard_name, found.order_designation) == ("DIN 2211", None)


@pytest.mark.parametrize("name", NARROW)
def test_narrow_tolerances(name):
    *_, e, _, f, _ = NARROW[name]
    found = pulley(name, 250, datum_fit="h12")
    assert found.groove_angle_tolerance == 60
    assert deviations(found, "groove_depth") == (0.6, 0)
    assert deviations(found, "groove_pitch") == (e, -e)
    assert deviations(found, "edge_distance") == (f, -f)
    assert deviations(found, "actual_datum_diameter") == (0, -0.46)
    assert rows(found)["edge_radius"].source == "Our own choice"


def test_a_narrow_sheet():
    words = words_on_sheet(pulley("SPB", 250, bore=40))
    assert "20889" not in words
    for text in ("DIN 2211", "18 +0.6", "12.5±0.8", "38°±1°"):
        assert text in words


def assert_grooved(shape, name, diameter, angle):
    width, _, above, depth, pitch, _, edge, _, _ = NARROW[name]
    top, slope = diameter / 2 + above, math.tan(math.radians(angle / 2))
    floor = top - depth
    points = [(top, 1), (top, 2 * edge + pitch - 1)]
    for middle in (edge, edge + pitch):
        points += [(floor, middle)]
        for down in (0, depth - above - 1):
            half = width / 2 - down * slope
            points += [(diameter / 2 - down, middle + way * half) for way in (1, -1)]
    assert shape.isValid()
    for radius, z in points:
        assert Part.Vertex(0, radius, z).distToShape(shape.Shells[0])[0] < 1e-6
    assert not shape.isInside(Vector(0, floor + 0.01, edge), 1e-6, True)


@pytest.mark.parametrize("name", NARROW)
def test_narrow_solids(doc, name):
    last = NARROW[name][-1]
    for diameter, angle in ((last, 34), (last + 1, 38)):
        made = api.make_pulley(name, diameter, 2)
        doc.recompute()
        assert_grooved(made.Shape, name, diameter, angle)


def test_narrow_grooves_are_cut_only_when_asked_for(doc):
    blank = doc.addObject("Part::Cylinder")
    blank.Radius, blank.Height = 103.5, 44  # Turned for SPB 200.
    doc.recompute()
    cut = api.cut_pulley_grooves((blank, "Face1"))
    doc.recompute()
    assert not cut.BeltSection.startswith("SP")
    api.update(cut, section="SPB", datum_diameter=200, grooves=2)
    doc.recompute()
    assert cut.StandardName == "DIN 2211"
    assert_grooved(cut.Shape, "SPB", 200, 38)


@pytest.mark.parametrize(("name", "height"), [("SPZ", 8), ("SPA", 10), ("SPB", 13), ("SPC", 18)])
@pytest.mark.parametrize("angle", [34, 38])
def test_a_narrow_belt_lies_in_its_groove(name, height, angle):
    width, top, above, *_ = NARROW[name]
    corners = sections()[name].belt_corners(angle)
    heights = [corner.real for corner in corners]
    assert (min(heights), max(heights)) == approx((above - height, above))
    assert 2 * max(corner.imag for corner in corners) == approx(top, abs=0.2)
    slope = math.tan(math.radians(angle / 2))
    assert all(abs(corner.imag) < width / 2 + corner.real * slope for corner in corners)


@pytest.mark.parametrize(("name", "smaller"), [("Z", 0), ("A", 1), ("SPZ", 0), ("SPA", 1)])
def test_a_smaller_section_is_advised_within_the_family(name, smaller):
    with pytest.raises(api.ParameterError) as caught:
        pulley(name, 45)
    assert ("smaller section" in str(caught.value)) == smaller


def test_the_edge_radius_can_be_given(doc):
    made = api.make_pulley("SPZ", 100, 2, body_type="solid", edge_rounding=1.2)
    doc.recompute()
    tori = [face.Surface for face in made.Shape.Faces if isinstance(face.Surface, Part.Toroid)]
    assert made.Shape.isValid()
    assert {round(torus.MinorRadius, 6) for torus in tori} == {1.2}
    with pytest.raises(api.ParameterError, match=r"at most 1\.2 mm"):
        pulley("SPZ", edge_rounding=1.5)


def test_a_flat_rim_that_is_level_with_its_hub_is_drawn():
    words = words_on_sheet(pulley("SPZ", 63, flat=True, bore=45, hub="both")).split()
    assert words.count("⌀59") == 1
    assert "40" not in words  # The width of three grooves is no size of this part.
