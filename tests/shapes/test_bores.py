"""Bores with flats, tapers, and keys that are not GOST's, measured on the solid."""

import csv
import math
import random

import numpy as np
import Part
import pytest
from building_on import chamfer_on
from FreeCAD import Vector
from measuring import assert_settled, chords, one_solid, reopened, texts, with_everything
from printed import DATA
from pytest import approx
from sheet_rules import faults
from sheet_sizes import Solid, check_against

from gostworkbench import api
from gostworkbench.core.declaring.fields import ParameterError
from gostworkbench.drafting import page, plans
from gostworkbench.drafting.settings import Arrangement, DrawingParameters
from gostworkbench.objects.followers import drawing
from gostworkbench.shapes.build import build, build_named

SHAPES = ("flat", "two flats", "square", "hex", "taper")
FINISH = {"bore_chamfer": None, "hub_chamfer": None, "hub_fillet": None}
HUB = {"hub_diameter": 56, "hub_length": 42}
WHEELS = [
    ("Sprocket", {"chain": "20B-1", "teeth": 11}),
    ("Pulley", {"section": "A", "datum_diameter": 100, "grooves": 1, "body_type": "solid"}),
    ("Pulley", {"section": "A", "datum_diameter": 200, "grooves": 2, "body_type": "webbed"}),
    ("Pulley", {"section": "A", "datum_diameter": 400, "grooves": 2, "body_type": "spoked"}),
]


def segment(radius, distance):
    """The part of a circle beyond a chord."""
    return radius**2 * np.arccos(distance / radius) - distance * np.sqrt(radius**2 - distance**2)


def bore_volume(shape, chamfer):
    """Of a bore of 28, 42 long, slice by slice. Flats are 25 and 22; the key is 5 x 5."""
    z = (np.arange(42000) + 0.5) / 1000
    wider = np.maximum(chamfer - np.minimum(z, 42 - z), 0)
    r = 14 + wider
    if shape == "taper":
        r = 14 - np.clip(z, chamfer, 42 - chamfer) / 20 + wider
        side = np.sqrt(r**2 - 2.5**2)
        return (math.pi * r**2 + 5 * (25.9 / 2 + 2.3 - side) - segment(r, side)).sum() / 1000
    areas = {
        "flat": math.pi * r**2 - segment(r, 11 + wider),
        "two flats": math.pi * r**2 - 2 * segment(r, 11 + wider),
        "square": 4 * r**2,
        "hex": 2 * math.sqrt(3) * r**2,
    }
    return areas[shape].sum() / 1000


def width_at(shape, z, way):
    """Of the bore, through the axis."""
    ends = [chords(shape, (0, 0, z), (s * way[0], s * way[1], z))[0][0] for s in (99, -99)]
    return (ends[0] - ends[1]).Length


@pytest.mark.parametrize(("kind", "values"), WHEELS)
@pytest.mark.sweep(3)
def test_each_shape_takes_its_volume_and_its_mass(kind, values):
    blank = api.calculate(kind, values | HUB)
    whole = build(blank.geometry).Volume
    for shape in SHAPES:
        for chamfer in (0, 1):
            own = {"bore": 28, "bore_shape": shape, "bore_chamfer": chamfer}
            own["bore_flat"] = {"flat": 25, "two flats": 22}.get(shape)
            result = api.calculate(kind, values | HUB | own)
            named = build_named(result.geometry)
            taken = bore_volume(shape, chamfer)
            assert named.shape.isValid() and named.shape.Shells[0].isClosed()
            assert len(set(named.faces)) == len(named.shape.Faces)
            lost = (blank.mass - result.mass) / result.made_of.density * 1e9
            if not result.geometry.spokes:  # Theirs depend on the bore.
                assert whole - named.shape.Volume == approx(taken, rel=1e-6)
                assert lost == approx(taken, rel=2e-4)
            volume = result.mass / result.made_of.density * 1e9
            assert volume == approx(named.shape.Volume, rel=2e-3)
            if values.get("body_type") == "solid":
                named.shape.check(True)


@pytest.mark.parametrize(
    ("shape", "along_y", "along_x"),
    [("flat", 7.5, 8), ("two flats", 6.4, 8), ("square", 8, 8), ("hex", 8, 9.2376)],
)
def test_what_the_bore_measures(shape, along_y, along_x):
    result = api.calculate("Sprocket", {"bore": 8, "bore_shape": shape, "keyway": True})
    solid = build(result.geometry)
    assert width_at(solid, 3, (0, 1)) == approx(along_y)
    assert width_at(solid, 3, (1, 0)) == approx(along_x, abs=1e-4)
    assert result.keyway_width is None and any("not checked" in note for note in result.notes)


def test_a_tapered_pulley():
    values = {"section": "A", "datum_diameter": 224, "grooves": 2, "bore_shape": "taper"}
    result = api.calculate("Pulley", values | {"bore": 28})
    solid = build(result.geometry)
    assert result.order_designation == "Pulley 4A2.224.28К.СЧ 20 GOST 20889-88"
    assert [width_at(solid, z, (1, 0)) for z in (1, 41)] == approx([27.9, 23.9])
    assert width_at(solid, 21, (0, 1)) == approx(25.9 + 2.3)
    assert (result.key_designation, result.warnings) == ("Key 5×5×36 GOST 23360-78", ())
    short = api.calculate("Pulley", values | {"bore": 28, "grooves": 1, "hub_length": 24})
    assert width_at(build(short.geometry), 12, (0, 1)) == approx(26.8 + 2.3)
    assert (
        "may not clamp" in api.calculate("Pulley", values | {"bore": 28, "grooves": 5}).warnings[0]
    )
    assert (
        api.calculate("Pulley", values | {"bore": 40, "bore_shape": "hex"}).order_designation
        is None
    )


def test_inch_keys_meet_the_printed_sizes():
    for row in csv.DictReader((DATA / "inch_key_checks.csv").read_text().splitlines()[1:]):
        values = WHEELS[1][1] | {"bore": f"{row['shaft']} in", "key": "inch", "hub": "none"}
        result = api.calculate("Pulley", values)
        solid, key = build(result.geometry), result.fitted_key
        assert width_at(solid, 3, (0, 1)) / 25.4 == approx(float(row["t"]), abs=0.001)
        assert (key.shaft - key.shaft_depth) / 25.4 == approx(float(row["s"]), abs=0.001)
        floor = result.size_over_keyway - key.shaft / 2 - 0.1
        side = chords(solid, (0, floor, 3), (99, floor, 3))[0][0].x
        assert 2 * side == approx(25.4 * float(row["side"]))


def test_case_104_an_inch_shaft_is_offered_an_inch_key(doc, tmp_path):
    part = api.make_sprocket("35", 30, bore="1 in", keyway=True)
    doc.recompute()
    values = api.parameters(part)
    assert "a key of 1/4 in" in " ".join(api.calculate("Sprocket", values).warnings)
    for change in ({"key": "inch"}, {"key": "8x7"}, {"bore": 25}, {"keyway": False}):
        assert not api.calculate("Sprocket", values | change).warnings
    name = part.Name
    again = reopened(doc, tmp_path).getObject(name)
    again.touch()
    again.Document.recompute()
    assert float(again.KeywayWidth) == 8
    api.update(again, key="3/16 in")
    again.Document.recompute()
    assert float(again.KeywayWidth) == approx(4.7625)


@pytest.mark.parametrize(
    ("key", "depth", "sizes"),
    [
        ("6x6", None, (6, 6, 2.8)),
        ("Шпонка 8×7×40 ГОСТ 23360-78", None, (8, 7, 3.3)),
        (7, None, (7, 7, 3.1)),
        ("6,5 х 5 мм", 2.5, (6.5, 5, 2.5)),
        ('1/4" x 3/16"', None, (6.35, 4.7625, 2.1)),
        ("GOST", 4, (8, 7, 4)),
    ],
)
def test_a_key_of_a_given_size(key, depth, sizes):
    values = {"bore": 25, "keyway": True, "key": key, "key_depth": depth}
    result = api.calculate("Pulley", WHEELS[1][1] | values)
    assert (result.keyway_width, result.key_height, result.keyway_depth) == approx(sizes)
    assert width_at(build(result.geometry), 3, (0, 1)) == approx(25 + sizes[2])


def test_other_keys_are_checked_for_crushing():
    values = HUB | {"teeth": 25, "bore": "1 in", "torque": 60}
    above = 3.175 - (25.4 - math.sqrt(25.4**2 - 6.35**2)) / 2
    inch = api.calculate("Sprocket", values | {"key": "inch"})
    assert inch.key_crushing == approx(120000 / (25.4 * above * (36 - 6.35)))
    small = api.calculate("Sprocket", values | {"key": "3x3"})
    assert small.key_crushing == approx(120000 / (25.4 * 1.2 * (36 - 3)))
    assert [check.name for check in small.checks if check.fails] == ["Crushing of the key"]
    for own in ({"key": "inch"}, {"key": "6x6"}, *({"bore_shape": shape} for shape in SHAPES)):
        chosen = api.calculate("Sprocket", own | {"teeth": 40, "bore": None, "torque": 60})
        assert not any(check.is_exceeded for check in chosen.checks)


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"bore": 10, "bore_shape": "flat", "bore_flat": 1}, "bore_flat"),
        ({"bore": 10, "bore_shape": "two flats", "bore_flat": 10}, "bore_flat"),
        ({"bore": 25, "bore_shape": "square", "hub_diameter": 34}, "hub_diameter"),
        ({"bore": 52, "bore_shape": "square"}, "bore"),
        ({"bore": 10, "bore_shape": "taper", "hub_length": 90}, "bore"),
        ({"bore": 25, "bore_shape": "taper", "key_depth": 0.5}, "key_depth"),
        ({"bore": 6, "key": "inch"}, "key"),
        ({"key": "6x6"}, "bore"),
        *(({"bore": 20, "key": key}, "key") for key in ("18x11", "10x1", "3/16", "x", "0", "big")),
    ],
)
def test_refusals(values, field):
    with pytest.raises(ParameterError) as refusal:
        api.calculate("Sprocket", {"chain": "08B-1", "teeth": 19} | values)
    assert refusal.value.field == field


def test_the_wall_is_measured_at_the_corners():
    values = {"bore": 20, "hub_diameter": 30}
    assert not api.calculate("Sprocket", values).warnings
    assert (
        "Only 0.86 mm" in api.calculate("Sprocket", values | {"bore_shape": "square"}).warnings[0]
    )


def any_wheel(dice, shape):
    kind, values = dice.choice(WHEELS)
    values = values | dice.choice(({}, FINISH)) | {"bore": dice.choice((16, 19.05, 22, 25.4))}
    values |= {"bore_shape": shape, "keyway": dice.random() < 0.7}
    values |= dice.choice(({}, {"hub": "both sides"}, {"set_screw": "auto"}))
    values["key"] = dice.choice(("inch", "4x4", "GOST")[: 2 + (shape != "round")])
    if values.get("body_type") in (None, "webbed") and dice.random() < 0.4:
        values |= {"bolt_count": 3, "teeth": 25} if kind == "Sprocket" else {"bolt_count": 4}
    return kind, values


@pytest.mark.parametrize("shape", ["round", *SHAPES])
def test_sheets_keep_the_rules_and_show_the_solid(shape, request):
    dice = random.Random(shape)
    for _ in range(25 if request.config.getoption("exhaustive") else 1):
        kind, values = any_wheel(dice, shape)
        result = api.calculate(kind, values)
        plan, p = plans.plan_for(result), DrawingParameters()
        sheet, solid = page.lay_out(plan, result, drawing.LETTERS, p, Arrangement()), Solid(result)
        assert solid.shape.isValid() and faults(sheet) == [], values
        assert result.mass / result.made_of.density * 1e9 == approx(solid.shape.Volume, rel=3e-3)
        for size in sheet.sizes:
            check_against(solid, size)
        shown = {size.key: size.value for size in sheet.sizes}
        assert shown["bore"] == approx(values["bore"])
        assert shown.get("bore_flat") == approx(result.size_over_flat)
        assert shown.get("keyway_depth") == approx(result.size_over_keyway)


def upper_edge(part, height):
    """The one of the bore that lies farthest along +Y."""
    edges = [
        (edge.CenterOfMass.y, f"Edge{number}")
        for number, edge in enumerate(part.Shape.Edges, 1)
        if isinstance(edge.Curve, Part.Line) and abs(edge.CenterOfMass.z - height) < 1e-6
    ]
    return max(edges)[1]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.sweep(3)
def test_a_users_chamfer_stays_on_the_bore(doc, shape):
    body = doc.addObject("PartDesign::Body", "Body")
    kind, values = WHEELS[shape != "flat"]  # A chamfer on a pulley is several times quicker.
    own = {"bore": 20, "bore_shape": shape, "hub_diameter": 44, "hub_length": 30}
    part = api.make(kind, values | own, body=body)
    doc.recompute()
    chamfer = chamfer_on(part, upper_edge(part, 30), size=0.3)
    doc.recompute()
    other = {"hex": "square", "square": "hex", "flat": "two flats", "two flats": "flat"}
    larger = {"teeth": 23} if kind == "Sprocket" else {"datum_diameter": 112}
    changes = larger | {"bore": 22, "hub_length": 36}, {"bore_shape": other.get(shape, shape)}
    for change in changes:
        api.update(part, **change)
        doc.recompute()
        assert_settled(doc)
        assert chamfer.Base[1] == [upper_edge(part, 36)]
        length = part.Shape.getElement(chamfer.Base[1][0]).Length
        assert part.Shape.Volume - one_solid(chamfer).Volume == approx(0.045 * length, rel=0.1)


def test_followers_show_the_bore(doc):
    part = api.make_sprocket("08B-1", 19, bore=12)
    with_everything(part)
    outline, data = api.add_outline(part), api.add_data_sheet(part)
    for shape in SHAPES[::-1][:2]:
        api.update(part, bore_shape=shape)
        doc.recompute()
        assert_settled(doc)
    (sketch,) = (each for each in api.add_sketches(part) if each.GostRole == "Bore")
    doc.recompute()
    for wire in (sketch.Shape.Wires[0], min(outline.Shape.Wires, key=lambda w: w.Length)):
        assert Part.Face(wire).Area == approx(72 * math.sqrt(3))
        assert wire.distToShape(Part.Vertex(Vector(0, 6, wire.BoundBox.ZMin)))[0] < 1e-6
    assert "regular hexagon, 12 across flats" in str(texts(data))
    api.update(part, bore_shape="round", keyway=False)
    doc.recompute()
    assert sketch.Shape.Length == approx(12 * math.pi)
    for shape in SHAPES:
        api.update(part, bore_shape=shape)
        doc.recompute()
        assert sketch.solve() == 0 and sketch.FullyConstrained
        hole = min(outline.Shape.Wires, key=lambda wire: wire.Length)
        assert Part.Face(sketch.Shape.Wires[0]).Area == approx(Part.Face(hole).Area)
    api.update(part, bore=0, keyway=False)
    doc.recompute()
    assert_settled(doc)
    assert not sketch.Geometry


def papers_of(drive):
    """The words of its assembly drawing, and the names in its parts list."""
    p = DrawingParameters()
    sheet = drawing.sheet_for(drive, p, Arrangement())
    assert faults(sheet) == []
    return " ".join(text.text for text in sheet.figure.texts) + repr(
        drawing.subject_of(drive, p).items
    )


def test_a_drive_follows_its_wheels(doc):
    values = {"chain": "12B-1", "small_teeth": 21, "large_teeth": 42, "power": 1, "speed": 300}
    drive = api.make("ChainDrive", values | {"small_bore": 25.4, "large_bore": 32})
    doc.recompute()
    small, large = (each for each in api.members(drive).values() if hasattr(each, "BoreShape"))
    api.update(small, key="inch")
    api.update(large, bore_shape="taper")
    doc.recompute()
    assert drive.Passes and drive.SmallKeyDesignation.startswith("Key 1/4×1/4 in")
    assert drive.LargeKeyDesignation.startswith("Key 6×6×")
    assert all(each in papers_of(drive) for each in ("taper 1:10", "1/4×1/4", "6×6×"))
    api.update(large, bore_shape="flat")
    doc.recompute()
    assert (drive.Passes, drive.Verdict) == (False, "not checked")
    assert "Joint with the shaft" in drive.NotChecked and not drive.LargeKeyDesignation
    said = papers_of(drive)
    assert "with a flat" in said and "Joint with the shaft" in said and "6×6×" not in said
