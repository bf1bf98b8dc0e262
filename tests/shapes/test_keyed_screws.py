"""Keyways and flats in a screw's solid, against the kernel's booleans on a plain shaft."""

import random

import Part
import pytest
from building_on import chamfer_on, chamfer_volume, element, holder, local
from FreeCAD import Vector
from measuring import assert_settled, body_with_cylinder, one_solid, reopened, through_step
from pytest import approx

from gostworkbench import api
from gostworkbench.shapes.build import build, build_named

SCREW = {"thread": "Tr28x5", "length": 60, "upper_journal_length": 40, "upper_journal_diameter": 20}
KEYED = SCREW | {"upper_drive": "keyway", "upper_drive_length": 25}


def cutter(width, floor, low, high, round_ends=()):
    """Up from the floor, between two heights; those in `round_ends` are rounded."""
    half = width / 2
    first, last = low + half * (low in round_ends), high - half * (high in round_ends)
    tool = Part.makeBox(width, 50, last - first, Vector(-half, floor, first))
    for tip, z in ((low, first), (high, last)):
        if tip in round_ends:
            tool = tool.fuse(Part.makeCylinder(half, 50, Vector(0, floor, z), Vector(0, 1, 0)))
    return tool


# What is cut in a journal of 20 by 40; its cutter's width, floor and distances from the end.
CUTS = [
    ({"drive": "keyway"}, 6, 6.5, 4, 36),
    ({"drive": "keyway", "drive_length": 14, "drive_offset": 20}, 6, 6.5, 20, 34),
    ({"drive": "open keyway"}, 6, 6.5, -1, 36),
    ({"drive": "flat"}, 30, 8, -1, 38),
    ({"drive": "flat", "flat_depth": 1, "drive_length": 15}, 30, 9, -1, 15),
    ({"drive": "flat", "flat_depth": 0.5}, 30, 9.5, -1, 38),
    ({"drive": "flat", "drive_offset": 5, "drive_length": 12}, 30, 8, 5, 17),
]


@pytest.mark.parametrize("chamfer", [0, 1])
@pytest.mark.parametrize("end", ["lower", "upper"])
@pytest.mark.parametrize(("values", "width", "floor", "near", "far"), CUTS)
def test_it_is_the_shaft_less_its_cutter(values, width, floor, near, far, end, chamfer):
    plain = {"thread": "Tr28x5", "length": 60, "modeled": False, "step_chamfer": chamfer}
    plain |= {f"{end}_journal_length": 40, f"{end}_journal_diameter": 20}
    result = api.calculate("LeadScrew", plain | {f"{end}_{n}": v for n, v in values.items()})
    shape = build(result.geometry)
    tips = [at if end == "lower" else 60 - at for at in (near, far)]
    tool = cutter(width, floor, *sorted(tips), tips[near < 0 :] if width == 6 else ())
    expected = build(api.calculate("LeadScrew", plain).geometry).cut(tool)
    shape.check(True)
    assert shape.Volume == approx(expected.Volume, abs=0.02)
    assert shape.Area == approx(expected.Area, abs=0.02)
    assert tuple(shape.CenterOfMass) == approx(tuple(expected.Solids[0].CenterOfMass), abs=1e-4)
    assert result.mass == approx(expected.Volume * result.chosen["density"] * 1e-9, rel=1e-5)


def test_any_ends_give_a_sound_solid(request):
    dice, count = random.Random(4), 600 if request.config.getoption("--exhaustive") else 30
    pick = dice.choice
    while count:
        values = {"thread": pick(("Tr12x3", "Tr28x5", "Tr100x12")), "length": 400, "modeled": False}
        values["step_chamfer"] = pick((0, None, 0.5, 2))
        for end in ("lower", "upper"):
            for step in ("collar", "journal", "step2"):
                values[f"{end}_{step}_length"] = length = pick((0, 12, 33.3, 60))
                sizes = (None, None, 6, 8, 20) if length and step != "collar" else (None,)
                values[f"{end}_{step}_diameter"] = pick(sizes)
            values[f"{end}_drive"] = pick(("none", "keyway", "open keyway", "flat", "flat"))
            values[f"{end}_drive_step"] = pick((None, None, "collar", "journal"))
            values[f"{end}_drive_offset"] = pick((None, None, 2.2))
            values[f"{end}_flat_depth"] = pick((None, 0.1, 0.5, 2))
        try:
            result = api.calculate("LeadScrew", values)
        except api.ParameterError:
            continue
        named, count = build_named(result.geometry), count - 1
        assert named.shape.isValid() and named.shape.Shells[0].isClosed(), values
        assert len(set(named.faces)) == len(named.shape.Faces), values
        density = result.chosen["density"] * 1e-9
        assert named.shape.Volume * density == approx(result.mass, rel=2e-4), values


@pytest.mark.parametrize("drive", ["keyway", "open keyway", "flat"])
def test_on_a_real_thread_in_a_body_and_through_step(doc, tmp_path, drive):
    values = SCREW | {"upper_drive": drive, "step_chamfer": 1}
    plain, cut = (
        build(api.calculate("LeadScrew", values | {"upper_drive": own, "modeled": False}).geometry)
        for own in ("none", drive)
    )
    body, _ = body_with_cylinder(doc, 20, 5)
    part = api.make("LeadScrew", values | {"upper_drive": "none"}, body=body)
    doc.recompute()
    before = one_solid(body).Volume
    api.update(part, upper_drive=drive)
    doc.recompute()
    assert_settled(doc)
    assert before - one_solid(body).Volume == approx(plain.Volume - cut.Volume, abs=0.2)
    read = through_step(cut, tmp_path)
    assert read.isValid() and read.Volume == approx(cut.Volume, abs=0.05)


def face_at(obj, y):
    faces = enumerate(local(obj).Faces, 1)
    return next(f"Face{n}" for n, f in faces if all(abs(v.Y - y) < 1e-6 for v in f.Vertexes))


def test_what_is_built_on_it_stays(doc, tmp_path):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make("LeadScrew", KEYED, body=body)
    doc.recompute()
    chamfer_on(part, element(part, "circle", 10, 60))
    holder(part, face_at(part, 6.5))
    doc.recompute()
    for change, radius, floor in (
        ({"length": 66, "upper_drive_length": 20}, 10, 6.5),
        ({"upper_journal_diameter": 17, "lower_journal_length": 12}, 8.5, 5.5),
        ({"upper_drive": "open keyway"}, 8.5, 5.5),
    ):
        doc = reopened(doc, tmp_path)
        api.update(doc.LeadScrew, **change)
        doc.recompute()
        assert_settled(doc)
        removed = doc.LeadScrew.Shape.Volume - one_solid(doc.Body).Volume
        share = removed / chamfer_volume(radius)
        assert 0.85 < share < 0.95 if "upper_drive" in change else share == approx(1, rel=5e-3)
        assert doc.Holder.Held[1] == [face_at(doc.LeadScrew, floor)]


def test_a_pair_hands_its_ends_to_its_screw(doc):
    pair = api.make("ScrewPair", KEYED | {"length": 100, "upper_journal_diameter": "20m6"})
    doc.recompute()
    assert_settled(doc)
    screw = api.members(pair)["Screw"]
    assert face_at(screw, 6.5) and screw.UpperJournalFit == pair.UpperJournalFit == "m6"
    assert screw.UpperKey == "Key 6×6×25 GOST 23360-78"
