"""Threads in a user's solid, and the ends of a screw. Volumes come from `printed.Trapezoid`."""

import math

import Part
import pytest
from FreeCAD import Vector
from measuring import TILTED, body_with_cylinder, chords, cylinder_face, inside, one_solid
from printed import Trapezoid
from pytest import approx

from gostworkbench import api
from gostworkbench.shapes import joining, progress

SCREW, NUT = Trapezoid(20, 4, False), Trapezoid(20, 4, True)


def rod(radius, length, start=0):
    return Part.makeCylinder(radius, length, Vector(0, 0, start))


def block(bore=16, side=50):
    return Part.makeBox(side, side, 60, Vector(-side / 2, -side / 2, 0)).cut(rod(bore / 2, 60))


def thread_in(doc, shape, radius, internal=False, **values):
    blank = doc.addObject("Part::Feature", "Blank")
    blank.Shape = shape
    doc.recompute()
    make = api.thread_hole if internal else api.thread_shaft
    part = make(cylinder_face(blank, radius), **({"thread": "Tr20x4"} | values))
    doc.recompute()
    return part


@pytest.fixture
def spliced(monkeypatch):
    """Fails the test if the real thread goes through a boolean."""
    boolean = joining._boolean

    def without_turns(base, tool, body, adding):
        assert not body.thread
        return boolean(base, tool, body, adding)

    monkeypatch.setattr(joining, "_boolean", without_turns)


SHAFTS = {
    "whole": (lambda: rod(10, 60), 60),
    "flush": (lambda: rod(10, 60), 41.3),
    "shoulder": (lambda: rod(10, 50).fuse(rod(15, 10, 50)).removeSplitter(), 50),
    "tube": (lambda: rod(10, 60).cut(rod(4, 60)), 33),
}


@pytest.mark.parametrize("chamfer", [0, 1, 2.65])
@pytest.mark.parametrize("name", SHAFTS)
@pytest.mark.sweep(3)
def test_a_shaft_loses_its_groove(doc, spliced, name, chamfer):
    shape, length = SHAFTS[name][0](), SHAFTS[name][1]
    shape.Placement = TILTED
    part = thread_in(doc, shape, 10, length=length, chamfer=chamfer)
    lost = math.pi * 100 * length - SCREW.volume(length) + SCREW.chamfer_loss(chamfer, False) / 2
    assert shape.Volume - one_solid(part).Volume == approx(lost, rel=1e-5)
    assert part.Warnings == []


@pytest.mark.parametrize(("length", "chamfer"), [(60, 0), (37, 2.65)])
def test_a_hole_loses_its_groove(doc, spliced, length, chamfer):
    part = thread_in(doc, block(), 8, True, length=length, chamfer=chamfer)
    lost = NUT.volume(length) - math.pi * 64 * length + NUT.chamfer_loss(chamfer, True) / 2
    assert block().Volume - one_solid(part).Volume == approx(lost, rel=1e-5)
    assert part.Warnings == []


def test_a_spliced_solid_passes_the_kernels_full_check(doc, spliced):
    one_solid(thread_in(doc, rod(10, 9), 10, length=5, chamfer=None)).check(True)


@pytest.mark.parametrize(("internal", "floor"), [(False, 7.4), (True, 10.55)])
@pytest.mark.sweep(2)
def test_an_undercut_ends_the_thread(doc, spliced, internal, floor):
    shape = block() if internal else SHAFTS["shoulder"][0]()
    part = thread_in(doc, shape, 8 if internal else 10, internal, length=50, undercut=True)
    found = chords(one_solid(part), (0, 0, 46), (20, 0, 46))
    assert found[0][not internal].x == approx(floor)
    assert inside(part.Shape, floor + (-0.2 if internal else 0.2), 0, 49.9)  # the fillet
    assert any("unconfirmed" in note for note in part.Notes)


def test_only_the_stretch_with_a_cross_hole_takes_a_boolean(doc, spliced):
    drill = Part.makeCylinder(2, 30, Vector(-15, 0, 30), Vector(1, 0, 0))
    shape = one_solid(thread_in(doc, rod(10, 60).cut(drill), 10))
    assert not inside(shape, 0, 0, 30) and inside(shape, 9.9, 0, 52)
    assert SCREW.volume(60) - shape.Volume == approx(math.pi * 4 * 17.8, rel=0.06)


@pytest.mark.parametrize("chamfer", [0.1, 1, 2.25, 2.65])
@pytest.mark.parametrize("internal", [False, True])
def test_a_chamfered_start_in_the_middle_is_spliced(doc, spliced, internal, chamfer):
    shape, exact, radius = (block(), NUT, 8) if internal else (rod(10, 60), SCREW, 10)
    shape.Placement = TILTED
    part = thread_in(doc, shape, radius, internal, start=11, length=9, chamfer=chamfer)
    groove = abs(math.pi * radius**2 * 9 - exact.volume(9))
    lost = groove + exact.chamfer_loss(chamfer, internal) / 2
    assert shape.Volume - one_solid(part).Volume == approx(lost, rel=1e-4)


def slot(low, high):
    return Part.makeBox(6, 10, high - low, Vector(-3, 6.5, low))


def in_slot(radius):
    """The area that a circle has in the slot."""
    return 3 * math.sqrt(radius**2 - 9) + radius**2 * math.asin(3 / radius) - 39


# The slot's ends, and how much of it lies in the thread: whole pitches, so that no phase counts.
KEYWAYS = [(0, 4, 4), (12, 30, 4), (12, 60, 4), (0, 30, 16), (8, 16, 8)]


def test_a_keyway_that_runs_out_is_cut_by_itself(doc, spliced, sample):
    for low, high, threaded in [KEYWAYS[0], *sample(KEYWAYS[1:], 4)]:
        shape = rod(10, 60).cut(slot(low, high))
        part = thread_in(doc, shape, 10, length=16)
        groove = math.pi * 100 * 16 - SCREW.volume(16)
        gone_before = threaded * (in_slot(10) - SCREW.mean(in_slot))
        assert shape.Volume - one_solid(part).Volume == approx(groove - gone_before, rel=2e-4)
        floors = [f for f in part.Shape.Faces if f.Area == approx(6 * (high - low))]
        assert len(floors) == 1  # It is still one face, for what the user has built on it.


def test_a_thread_that_a_boolean_made_keeps_a_face_that_is_used(doc, monkeypatch):
    def refuse(*_):
        raise joining.NotSimpleError

    with monkeypatch.context() as patch:  # As it is in a document that was saved then.
        patch.setattr(joining, "splice", refuse)
        part = thread_in(doc, rod(10, 20), 10, start=5, length=6, chamfer=2.65)
    volume, number = part.Shape.Volume, part.GostFaces.split().index("lower_chamfer#first") + 1
    binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(part, f"Face{number}")]
    doc.recompute()
    area, reports = binder.Shape.Area, []
    monkeypatch.setattr(progress, "listeners", [lambda *report: reports.append(report)])
    api.update(part, length=10)
    doc.recompute()
    assert part.isValid() and binder.Shape.Area == approx(area, rel=1e-4)
    shares = [share for _, share in reports]
    assert shares == sorted(shares) and reports[0][0] and reports[-1] == ("", 1)
    doc.removeObject(binder.Name)
    reports.clear()
    api.update(part, length=6)
    doc.recompute()
    assert not reports and one_solid(part).Volume == approx(volume, rel=1e-5)


def test_a_screw_is_added_to_a_body(doc, spliced):
    body, blank = body_with_cylinder(doc, 15, 10)
    screw = api.make_lead_screw("Tr20x4", 50, body=body, chamfer=0)
    doc.recompute()
    assert one_solid(screw).Volume == approx(blank.Shape.Volume + SCREW.volume(40), rel=1e-6)


@pytest.mark.parametrize(
    ("shape", "radius", "internal", "thread", "words"),
    [
        (lambda: block(19), 9.5, True, "Tr52x8", ["from 19 mm to 44 mm", "wall by 1.5 mm"]),
        (lambda: block(16, 22), 8, True, "Tr20x4", ["a wall of only 0.75 mm"]),
        (lambda: rod(10, 60).cut(rod(8, 60)), 10, False, "Tr20x4", ["wall by 0.25 mm"]),
        (lambda: rod(11, 60), 11, False, "Tr20x4", ["down from 22 mm to 20 mm"]),
    ],
)
def test_case_41_a_cut_that_ruins_the_part_warns(doc, shape, radius, internal, thread, words):
    part = thread_in(doc, shape(), radius, internal, thread=thread, length=9, modeled=False)
    assert len(part.Warnings) == len(words)
    assert all(word in text for word, text in zip(words, part.Warnings, strict=True))


VICE = {
    "lower_collar_length": 8,
    "lower_collar_diameter": 30,
    "lower_journal_length": 20,
    "lower_journal_diameter": 20,
    "lower_step2_length": 12,
    "lower_step2_diameter": 16,
    "lower_step3_length": 10,
    "upper_journal_length": 10,
    "step_chamfer": 1,
}


def test_a_screw_with_collar_undercut_and_steps(doc):
    part = api.make_lead_screw("Tr20x4", 100, **VICE)
    doc.recompute()
    one_solid(part)
    api.update(part, modeled=False)
    doc.recompute()
    shape = one_solid(part)
    radii = {0.25: 5.25, 5: 6, 15: 8, 22.5: 9.5, 30: 10, 46: 15, 49.5: 14.5, 54: 7.4, 95: 6}
    for height, radius in radii.items():
        assert chords(shape, (0, 0, height), (20, 0, height))[0][1].x == approx(radius), height
    assert part.Warnings == []


def test_a_thread_right_up_to_a_collar_is_exact_and_warns(doc):
    values = {"upper_collar_length": 10, "upper_collar_diameter": 30, "undercuts": "none"}
    part = api.make_lead_screw("Tr20x4", 40, chamfer=2, **values)
    doc.recompute()
    volume = SCREW.volume(30) - SCREW.chamfer_loss(2, False) / 2 + math.pi * 2250
    assert one_solid(part).Volume == approx(volume, rel=1e-6)
    assert part.Warnings == ["A thread cannot be cut right up to a collar. Add an undercut."]
    api.update(part, lower_collar_length=5, undercuts="both")
    doc.recompute()
    assert part.Warnings == ["A nut cannot be put on: both ends are thicker than its 16 mm."]


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"undercuts": "lower"}, "undercuts"),
        (VICE | {"undercut_diameter": 15.5}, "undercut_diameter"),
        (VICE | {"lower_collar_diameter": 20}, "lower_collar_diameter"),
        (VICE | {"step_chamfer": 2}, "step_chamfer"),
        (VICE | {"length": 66}, "length"),
    ],
)
def test_ends_that_cannot_be_made_are_refused(values, field):
    with pytest.raises(api.ParameterError) as refusal:
        api.calculate("LeadScrew", values)
    assert refusal.value.field == field


@pytest.mark.parametrize("count", [3, 4, 5, 8, 12])
@pytest.mark.sweep(2)
def test_spokes_have_the_volume_of_their_taper(doc, count):
    part = api.make_pulley("B", 500, 3, spokes=count, bore=50, keyway=True)
    doc.recompute()
    hub, rim = part.ActualHubDiameter.Value / 2, part.RimInnerDiameter.Value / 2
    wheel = one_solid(part)
    between = wheel.common(rod(rim - 5, 200, -50).cut(rod(hub + 5, 200, -50)))
    volumes = [solid.Volume for solid in between.Solids]
    assert volumes == approx([volumes[0]] * count, rel=1e-3)
    full = math.pi / 4 * part.SpokeWidth.Value * part.SpokeThickness.Value * (rim - hub - 10)
    assert 0.76 < volumes[0] / full < 0.83  # The section shrinks to 0.8 of its width and height.
