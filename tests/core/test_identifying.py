"""From calipers to the standard part: catalogue parts, our own, look-alikes and misfits."""

import math
import random

import pytest
from printed import table
from pytest import approx

from gostworkbench import api
from gostworkbench.core.belt_rules.sections import sections, standard_diameters
from gostworkbench.core.chain_rules.chains import chains, recognise_chain
from gostworkbench.core.identifying.readings import MissingReadingError
from gostworkbench.core.thread_rules.sizes import all_size_names

STOCK = table("stock_parts")


def chains_of(match):
    return {name.partition(" (")[0] for name in (match.name, *match.also)}


def names(matches):
    return [match.name for match in matches]


def rough(chance, **sizes):
    """As calipers that are out by the whole 0.2 mm, or by some of it, would give them."""
    errors = (-0.2, 0.2, chance.uniform(-0.2, 0.2))
    return {name: max(size + chance.choice(errors), 0.1) for name, size in sizes.items()}


@pytest.mark.parametrize("row", STOCK, ids=lambda row: row["part"])
def test_a_stock_part_is_among_the_first_three(row):
    count, outside = int(row["count"]), float(row["outside"])
    if row["kind"] == "sprocket":
        found = api.identify(
            "Sprocket", teeth=count, tip_diameter=outside, tooth_width=row["tooth_width"] or None
        )
        assert any(recognise_chain(row["size"]) in chains_of(match) for match in found[:3])
        made = api.calculate("Sprocket", found[0].values)
        assert made.pitch_diameter == approx(float(row["datum"]), abs=0.05)
    else:
        widths = {name: row[name] for name in ("top_width", "groove_pitch")}
        found = api.identify("Pulley", outside_diameter=outside, grooves=count, **widths)
        true = {"section": row["size"], "datum_diameter": float(row["datum"]), "grooves": count}
        assert found[0].values == true


def test_our_own_sprockets_are_found(sample):
    chance = random.Random(591)
    known = [c for c in chains().values() if c.strands == 1 or c.strand_spacing]
    for chain in sample([c for c in known if 1.4 <= c.pitch_ratio <= 2], 8):
        teeth, form = chance.randint(9, 80), chance.choice(["GOST", "ISO", "ANSI"])
        part = api.calculate(
            "Sprocket", {"chain": chain.designation, "teeth": teeth, "tooth_form": form}
        )
        chord = math.cos(math.pi / 2 / teeth) if teeth % 2 else 1
        sizes = {
            "tip_diameter": part.tip_diameter * chord,
            "root_diameter": part.greatest_chord,
            "tooth_width": part.tooth_width,
        }
        if chain.strands > 1:
            sizes["strand_spacing"] = chain.strand_spacing
        readings = rough(chance, **sizes) | {"teeth": teeth, "strands": chain.strands}
        found = api.identify("Sprocket", across="chord", **readings)
        assert any(chain.designation in chains_of(m) for m in found[:3]), (chain, form, readings)


def test_our_own_screws_are_found(sample):
    chance = random.Random(24737)
    for name in sample(all_size_names(), 8):
        name += chance.choice(["", "LH"])
        part = api.calculate("LeadScrew", {"thread": name, "length": 500})
        readings = rough(chance, major_diameter=part.major_diameter, span=10 * part.pitch)
        hand, starts = "left" if "LH" in name else "right", round(part.lead / part.pitch)
        found = api.identify("LeadScrew", pitches=10, starts=starts, hand=hand, **readings)
        assert {"thread": name} in [m.values for m in found[:3] if m.can_be_made], readings


def test_our_own_pulleys_are_found(sample):
    chance = random.Random(20889)
    sizes = [(s, d) for s in sections().values() for d in standard_diameters()]
    for section, datum in sample([(s, d) for s, d in sizes if d >= s.least_diameter], 10):
        values = {"section": section.name, "datum_diameter": datum, "grooves": chance.randint(2, 6)}
        part = api.calculate("Pulley", values)
        sizes = {n: getattr(part, n) for n in ("outside_diameter", "top_width", "groove_pitch")}
        found = api.identify("Pulley", grooves=values["grooves"], **rough(chance, **sizes))
        assert values in [match.values for match in found[:2] if match.can_be_made]


@pytest.mark.parametrize(
    ("chain", "form"), [("ПР-25,4-60", "GOST"), ("16B-1", "GOST"), ("16B-1", "ISO"), ("80", "ANSI")]
)
@pytest.mark.sweep(3)
def test_a_solid_is_made_again_from_its_own_measure(doc, chain, form):
    sprocket = api.make_sprocket(chain, 20, tooth_form=form, doc=doc)
    doc.recompute()
    radii = [math.hypot(vertex.X, vertex.Y) for vertex in sprocket.Shape.Vertexes]
    width = sprocket.Shape.optimalBoundingBox().ZLength
    best = api.identify("Sprocket", teeth=20, tip_diameter=2 * max(radii), tooth_width=width)[0]
    again = api.make("Sprocket", best.values, doc=doc)
    doc.recompute()
    assert again.Shape.Volume == approx(sprocket.Shape.Volume)


def test_chains_of_one_sprocket_are_one_line_with_what_tells_the_next():
    found = api.identify("Sprocket", teeth=38, tip_diameter=158.6, tooth_width=7.2)
    assert chains_of(found[0]) >= {"08B-1", "428", "ПР-12,7-18,2"}
    assert len(found) <= 4 and not found.is_certain
    assert [match.misfit for match in found] == sorted(match.misfit for match in found)
    # 153.79 less rollers of 8.51 and of 7.92
    tell = found[0].to_tell
    assert "08A-1" in chains_of(found[1]) and tell.reading == "root_diameter"
    assert (tell.own, tell.other) == approx((145.28, 145.87), abs=0.15)
    assert str(tell) in found.answer
    told = api.identify("Sprocket", teeth=38, tooth_width=7.2, root_diameter=tell.other)
    assert told[0].values["chain"] == "08A-1"
    ten = api.identify("Sprocket", teeth=17, tip_diameter=93, tooth_width=9.1)
    assert chains_of(ten[0]) >= {"10A-1", "10B-1", "530", "ПР-15,875-23"}


def test_with_odd_teeth_calipers_read_a_chord():
    # 08A with 11 teeth: 12.7 cos(90°/11) / sin(180°/11) - 7.92. That is 08B's true diameter too.
    readings = {"teeth": 11, "root_diameter": 36.6, "tooth_width": 7.2}
    assert "08A-1" in chains_of(api.identify("Sprocket", across="chord", **readings)[0])
    assert "08B-1" in chains_of(api.identify("Sprocket", across="diameter", **readings)[0])
    assert not api.identify("Sprocket", **readings).is_certain


def test_a_worn_sprocket_is_still_found():
    found = api.identify("Sprocket", teeth=25, tip_diameter=157.5, tooth_width=10.2)
    assert "12B-1" in chains_of(found[0])


@pytest.mark.parametrize(
    ("length", "teeth", "wear", "words"),
    [
        (127.0, None, 0, "within the limit of 3 %"),
        (129.54, 20, 2, "within the limit of 3 %"),
        (130.81, 20, 3, "measure more links"),
        (132.08, 20, 4, "past the limit of 3 %"),
        (130.175, 100, 2.5, "past the limit of 2 %"),
    ],
)
def test_a_chains_wear_and_what_it_means(length, teeth, wear, words):
    readings = {"roller_diameter": 8.45, "inner_width": 7.8, "teeth": teeth}
    best = api.identify("Sprocket", chain_length=length, links=10, **readings)[0]
    assert "08B-1" in chains_of(best) and best.wear == approx(wear)
    assert words in best.remarks[0] and best.is_complete == bool(teeth)


def test_a_bicycles_stricter_limit_is_named_with_its_industrial_twin():
    best = api.identify("Sprocket", chain_length=128.5, links=10, inner_width=3.3)[0]
    assert "1/2 x 1/8" in chains_of(best) and "bicycle the limit is 0.75 %" in best.remarks[0]


def test_a_worn_219_is_offered_beside_the_chain_that_it_looks_like():
    found = api.identify("Sprocket", chain_length=80, links=10, inner_width=4.7)
    assert names(found) == ["T8F", "219"] and found[1].wear == approx(2.9, abs=0.01)


@pytest.mark.parametrize(
    ("diameter", "span", "crest", "name"),
    [
        (9.5, 21.2, None, "3/8-12 ACME"),
        (19.0, 42.3, None, "3/4-6 ACME"),
        (25.4, 50.8, None, "1-5 ACME"),
        (28.4, 50.8, None, "1 1/8-5 ACME"),
        (38.0, 63.5, None, "1 1/2-4 ACME"),
        (19.8, 25.0, None, "M20x2.5"),
        (23.8, 30.0, 0.4, "M24x3"),
    ],
)
def test_a_look_alike_is_named_and_never_made(diameter, span, crest, name):
    found = api.identify(
        "LeadScrew", major_diameter=diameter, span=span, pitches=10, crest_width=crest
    )
    assert found[0].name == name and found.is_certain and not found[0].can_be_made
    # Only a thin crest leaves a doubt: a Tr thread wears to that.
    assert [m.name for m in found if m.can_be_made] == (["Tr24x3"] if crest else [])
    with pytest.raises(api.ParameterError):
        api.calculate("LeadScrew", found[0].values)


def test_the_crest_tells_tr_from_metric():
    found = api.identify("LeadScrew", major_diameter=23.9, span=30, pitches=10, starts=1)
    tell = found[0].to_tell
    assert names(found) == ["Tr24x3", "M24x3"] and not found.is_certain
    assert (tell.reading, tell.own, tell.other) == ("crest_width", approx(1.098), approx(0.375))


def test_starts_hand_and_typed_readings():
    assert api.identify("LeadScrew", major_diameter=19.8, pitch=4.0, starts=1)[0].name == "Tr20x4"
    typed = {"major_diameter": "7,9 мм", "span": "2 cm", "pitches": "10", "hand": "левая"}
    assert names(api.identify("LeadScrew", starts=4, **typed)) == ["Tr8x8(P2)LH"]
    assert not api.identify("LeadScrew", **typed)[0].is_complete


def test_the_depth_tells_a_narrow_groove_from_a_classical_one():
    readings = {"outside_diameter": 143, "top_width": 13.1, "grooves": 1}
    found = api.identify("Pulley", **readings)
    assert {match.values["section"] for match in found} == {"A", "SPA"} and not found.is_certain
    tell = found[0].to_tell
    assert tell.reading == "groove_depth" and sorted((tell.own, tell.other)) == approx([12, 14])
    (only,) = api.identify("Pulley", groove_depth=12.1, **readings)
    assert (
        only.values["datum_diameter"] == approx(143 - 6.6) and "not a standard" in only.remarks[0]
    )


def test_a_pulley_below_its_sections_least_says_so():
    best = api.identify("Pulley", outside_diameter=69.6, top_width=13, grooves=1)[0]
    assert best.name == "A Ø63" and not best.can_be_made and "75 mm" in best.remarks[0]


@pytest.mark.parametrize(
    ("kind", "readings"),
    [
        ("Sprocket", {"teeth": 17, "tip_diameter": 82}),
        ("Sprocket", {"teeth": 17, "tip_diameter": 73.6, "tooth_width": 12}),
        ("Sprocket", {"chain_length": 110, "links": 10}),
        ("Sprocket", {"chain_length": 125, "links": 10}),
        ("LeadScrew", {"major_diameter": 21, "pitch": 4}),
        ("LeadScrew", {"major_diameter": 20, "span": 45, "pitches": 10}),
        ("Pulley", {"outside_diameter": 165, "top_width": 13, "groove_pitch": 15.88}),
        ("Pulley", {"outside_diameter": 165, "top_width": 6}),
        ("Pulley", {"outside_diameter": 5, "top_width": 13}),
    ],
)
def test_readings_that_fit_nothing_get_that_answer(kind, readings):
    found = api.identify(kind, **readings)
    assert found == [] and found.answer.startswith("No standard part")


@pytest.mark.parametrize(
    ("kind", "readings", "wanted"),
    [
        ("Sprocket", {}, "teeth"),
        ("Sprocket", {"teeth": 17, "tooth_width": 7}, "tip_diameter"),
        ("Sprocket", {"root_diameter": 60}, "teeth"),
        ("Sprocket", {"chain_length": 127}, "links"),
        ("Sprocket", {"roller_diameter": 8.5}, "chain_length"),
        ("LeadScrew", {"pitch": 4}, "major_diameter"),
        ("LeadScrew", {"major_diameter": 20}, "span"),
        ("LeadScrew", {"major_diameter": 20, "span": 40}, "pitches"),
        ("Pulley", {"top_width": 13}, "outside_diameter"),
        ("Pulley", {"outside_diameter": 165}, "top_width"),
    ],
)
def test_too_few_readings_get_a_request_for_the_next(kind, readings, wanted):
    with pytest.raises(MissingReadingError) as request:
        api.identify(kind, **readings)
    assert request.value.field == wanted


@pytest.mark.parametrize(
    ("kind", "readings", "culprit"),
    [
        ("Gear", {}, "kind"),
        ("Sprocket", {"teeth": 17.5}, "teeth"),
        ("Sprocket", {"tip": 70}, "tip"),
        ("Sprocket", {"tip_diameter": 60, "root_diameter": 70}, "root_diameter"),
        ("Sprocket", {"strand_spacing": 14}, "strand_spacing"),
        ("LeadScrew", {"major_diameter": -20}, "major_diameter"),
        ("Pulley", {"grooves": 1, "groove_pitch": 15}, "groove_pitch"),
    ],
)
def test_bad_readings_are_refused_by_name(kind, readings, culprit):
    with pytest.raises(api.ParameterError) as refusal:
        api.identify(kind, **readings)
    assert refusal.value.field == culprit and type(refusal.value) is api.ParameterError


@pytest.mark.parametrize(
    ("readings", "use"),
    [((308.5, 24, 7.7, 2.4), "a bicycle's"), ((260.4, 20, 8.5, 7.8), "a motorcycle's")],
)
def test_a_chain_past_a_stricter_limit_is_not_called_sound(readings, use):
    names = ("chain_length", "links", "roller_diameter", "inner_width")
    found = api.identify("Sprocket", **dict(zip(names, readings, strict=True)))
    assert f"replace it if it is {use}" in found[0].remarks[0]
    assert "Measure «Inner width»" not in found.answer


def test_a_catalogues_ansi_sprocket_has_its_own_form():
    found = api.identify(
        "Sprocket", teeth=20, tip_diameter=131.7, root_diameter=109.9, tooth_width=11.7
    )
    assert (found[0].values["chain"], found[0].values["tooth_form"]) == ("12A-1", "ANSI")
