import math
import random

import Part
import pytest
from FreeCAD import Vector
from measuring import TILTED, assert_settled, box, inside, one_solid, through_step
from printed import Trapezoid
from pytest import approx

from gostworkbench import api
from gostworkbench.core.thread_rules.sizes import ThreadSize, table_sizes


def made(doc, size, nut, length, **values):
    if nut:
        values = {"outer_diameter": 2 * size.diameter} | values
    part = (api.make_nut if nut else api.make_lead_screw)(str(size), length, doc=doc, **values)
    doc.recompute()
    return part


def check_thread(doc, size, nut, length, chamfer=0):
    part = made(doc, size, nut, length, chamfer=chamfer)
    shape, exact = one_solid(part), Trapezoid(size.diameter, size.pitch, nut)
    volume = exact.volume(length)
    if nut:
        volume = math.pi * size.diameter**2 * length - volume
    volume -= exact.chamfer_loss(chamfer, nut)
    assert shape.Volume == approx(volume, rel=1e-6), (size, nut, length, chamfer)
    faces = [f for f in shape.Faces if not isinstance(f.Surface, Part.Plane | Part.Cone)]
    faces = [f for f in faces if getattr(f.Surface, "Radius", 0) < size.diameter]
    for face in faces[:: 1 + len(faces) // 24]:
        u0, u1, v0, v1 = face.ParameterRange
        points = [p for edge in face.Edges for p in edge.discretize(3)]
        if isinstance(face.Surface, Part.BSplineSurface):
            points += [face.valueAt(u0 + s * (u1 - u0), v0 + s * (v1 - v0)) for s in (0.3, 0.6)]
        hand = -1 if size.left_hand else 1
        assert max(exact.distance(p, size.lead, hand) for p in points) < 1e-6
    doc.removeObject(part.Name)
    return shape


@pytest.mark.parametrize("nut", [False, True])
@pytest.mark.sweep(2)
def test_case_8_every_table_size(doc, sample, nut):
    # Without --exhaustive, each size is built once: as a screw or as a nut.
    sizes = list(table_sizes())
    for size in (
        *sample(sizes[nut:] + sizes[:nut], 2),
        ThreadSize(8, 2, 4),
        ThreadSize(20, 4, 2, True),
    ):
        check_thread(doc, size, nut, 2.3 * size.pitch)


def test_seeded_lengths_hands_starts_and_chamfers(doc, sample):
    dice, cases = random.Random(591), []
    for _ in range(400):
        row = dice.choice(list(table_sizes()))
        size = ThreadSize(
            row.diameter, row.pitch, dice.choice((1, 1, 1, 2, 3, 6)), dice.random() < 0.5
        )
        length = row.pitch * dice.choice((dice.uniform(0.2, 7), dice.randint(1, 9) / 2))
        chamfer = dice.choice((0, size.depth, round(dice.uniform(0.1, 1.8) * size.depth, 2)))
        if chamfer > min(length / 2 - 0.1, 0.45 * row.diameter):
            chamfer = 0
        cases.append((size, dice.random() < 0.5, length, chamfer))
    for case in sample(cases, 16):
        check_thread(doc, *case)


@pytest.mark.parametrize("length", [2, 8, 9, 9.001])
def test_case_5_any_length(doc, length):
    size = ThreadSize(12, 3)
    for shape in (
        check_thread(doc, size, False, length),
        one_solid(made(doc, size, False, length)),
    ):
        assert (box(shape).ZMin, box(shape).ZMax) == approx((0, length), abs=1e-5)


def test_case_6_the_volume_follows_smoothly(doc):
    for change in (-0.01, -0.0001, 0, 0.0001, 0.01):
        check_thread(doc, ThreadSize(20, 4), False, 12 + change, 2.65)


@pytest.mark.parametrize(("nut", "chamfer"), [(False, None), (False, 1), (True, 4)])
@pytest.mark.sweep(3)
def test_the_kernels_full_check_and_step(doc, tmp_path, nut, chamfer):
    shape = one_solid(made(doc, ThreadSize(20, 4, 1, nut), nut, 9, chamfer=chamfer))
    shape.check(True)
    back = through_step(shape, tmp_path)
    assert back.isValid() and len(back.Solids) == 1
    assert back.Volume == approx(shape.Volume, rel=1e-5)


def test_case_9_screw_and_nut_mate(doc):
    screw = api.make_lead_screw("Tr20x4", 12, chamfer=0, sizing="middle")
    nut = api.make_nut("Tr20x4", 5, chamfer=0, sizing="middle")
    doc.recompute()
    assert inside(screw.Shape, 9.9, 0, 0.1) and not inside(nut.Shape, 9.9, 0, 0.1)
    assert screw.Shape.common(nut.Shape).Volume == approx(0, abs=1e-6)
    nut.Placement.Base = Vector(0, 0, 2)
    doc.recompute()
    # Nearly all of the nut's ridge: half of the ring from 16 to 20 mm, less its wider foot.
    assert 0.36 < screw.Shape.common(nut.Shape).Volume / (math.pi * 36 * 5) < 0.5


@pytest.mark.parametrize("thread", ["Tr20x4", "Tr20x8(P4)LH"])
@pytest.mark.sweep(2)
def test_the_nut_of_a_pair_stays_in_mesh(doc, thread):
    pair = api.make_screw_pair(thread, 20, nut_length=6)
    sheet = api.add_parameter_sheet(pair)
    pair.Placement = TILTED
    screw, nut = api.members(pair).values()
    for position in (5.3, 11):
        sheet.set("NutPosition", str(position))
        doc.recompute()
        assert_settled(doc)
        assert TILTED.inverse().multVec(nut.Placement.Base).z == approx(position)
        # On the pitch cylinder every point is in exactly one of the two.
        for step in range(12):
            local = Vector(9 * math.cos(step), 9 * math.sin(step), position + 2.05 + step / 6.1)
            point = TILTED.multVec(local)
            assert inside(screw.Shape, *point) != inside(nut.Shape, *point)


@pytest.mark.parametrize("nut", [False, True])
def test_case_10_clearance_only_removes(doc, nut):
    size = ThreadSize(20, 4)
    volumes = [
        one_solid(made(doc, size, nut, 8, chamfer=0, clearance=c)).Volume for c in (0, 0.2, 0.6)
    ]
    # Per pitch the profile is 2 * 2.25 / cos 15° + 2.8 mm long, on a mean radius of about 9.
    assert volumes[0] - volumes[1] == approx(0.2 * 2 * 7.3 * math.tau * 9, rel=0.06)
    assert volumes[2] < volumes[1]
    for bad in (-0.1, 2):
        with pytest.raises(api.ParameterError, match="clearance"):
            made(doc, size, nut, 8, clearance=bad)


def test_case_11_no_needless_rebuild_and_one_plain_switch(doc):
    pair = api.make_screw_pair(
        "Tr20x4", 40, nut_length=20, outer_diameter=30, chamfer=0, countersink=0
    )
    sheet = api.add_parameter_sheet(pair)
    doc.recompute()
    parts = list(api.members(pair).values())
    before = [part.Shape for part in parts]
    for alias, value in (("Load", "500"), ("NutPosition", "3"), ("Accuracy", "precise")):
        sheet.set(alias, value)
    doc.recompute()
    assert all(part.Shape.isPartner(old) for part, old in zip(parts, before, strict=True))
    sheet.set("Modeled", "no")
    doc.recompute()
    volumes = [one_solid(part).Volume for part in parts]
    assert volumes == approx([math.pi * 100 * 40, math.pi * (225 - 64) * 20])


def test_journals_flange_and_bolts(doc):
    journals = {"lower_journal_length": 10, "lower_journal_diameter": 12, "upper_journal_length": 7}
    screw = api.make_lead_screw("Tr20x4", 37, chamfer=2, **journals)
    flange = {
        "flange_diameter": 56,
        "flange_thickness": 5,
        "bolt_count": 6,
        "bolt_hole_diameter": 6,
    }
    nut = api.make_nut("Tr20x4", 15, 30, chamfer=0, flange=True, **flange)
    doc.recompute()
    outer, inner = Trapezoid(20, 4), Trapezoid(20, 4, nut=True)
    plain = math.pi * (36 * 10 + 49 * 7)
    assert one_solid(screw).Volume == approx(
        outer.volume(20) - outer.chamfer_loss(2) + plain, rel=1e-6
    )
    blank = math.pi * (28**2 * 5 + 15**2 * 10 - 6 * 9 * 5)
    assert one_solid(nut).Volume == approx(blank - inner.volume(15), rel=1e-6)


def removed_by_grid(exact, xs, ys, zs, keep):
    """The volume of the thread within a box where keep(x, y, z), by counting cells."""
    import numpy as np

    axes = [a + (np.arange(120) + 0.5) * (b - a) / 120 for a, b in (xs, ys, zs)]
    x, y, z = np.meshgrid(*axes)
    along = np.linspace(0, exact.pitch, 2001)
    phase = (z - exact.pitch * np.arctan2(y, x) / math.tau) % exact.pitch
    metal = np.hypot(x, y) < np.interp(phase, along, [exact.radius(value) for value in along])
    return (metal & keep(x, y, z)).mean() * math.prod(b - a for a, b in (xs, ys, zs))


def test_a_user_can_go_on_working_on_a_tilted_screw(doc):
    part = api.make_lead_screw("Tr20x4", 40)
    part.Placement = TILTED
    doc.recompute()
    screw, exact = part.Shape, Trapezoid(20, 4)
    hole = removed_by_grid(
        exact, (-10, 10), (-2.5, 2.5), (17.5, 22.5), lambda x, y, z: y**2 + (z - 20) ** 2 < 6.25
    )
    slot = removed_by_grid(exact, (6.5, 10), (-3, 3), (11, 29), lambda x, y, z: x > 0)
    turned = exact.volume(11) - exact.chamfer_loss(2.65) / 2 - math.pi * 49 * 11
    collar = Part.makeCylinder(12, 11)
    for operation, tool, change in (
        ("cut", Part.makeCylinder(2.5, 30, Vector(-15, 0, 20), Vector(1, 0, 0)), -hole),
        ("cut", Part.makeBox(9, 6, 18, Vector(6.5, -3, 11)), -slot),
        ("cut", collar.cut(Part.makeCylinder(7, 11)), -turned),
        ("fuse", collar, math.pi * (144 - 49) * 11 - turned),
    ):
        tool.Placement = TILTED
        result = getattr(screw, operation)(tool)
        assert result.isValid() and len(result.Solids) == 1
        assert result.Volume - screw.Volume == approx(change, rel=0.003)


def test_a_thousand_turns_save_small(doc, tmp_path):
    part = api.make_lead_screw("Tr10x2", 2000)
    doc.recompute()
    doc.saveAs(str(tmp_path / "long.FCStd"))
    assert max(v.Z for v in part.Shape.Faces[1].Vertexes) == approx(2000)
    assert (tmp_path / "long.FCStd").stat().st_size < 1e6


def test_long_screws_stay_exact(doc, sample):
    for size, length in sample([(ThreadSize(20, 4), 400), (ThreadSize(8, 1.5), 6000)], 2):
        check_thread(doc, size, False, length)
