"""Meshes against their solids, and threads in users' solids as the mesher and the view get them."""

import random

import FreeCAD
import MeshPart
import numpy as np
import Part
import pytest
from FreeCAD import Vector
from measuring import TILTED, body_with_cylinder, cylinder_face, one_solid, through_step
from meshes import closed_volume, model_of, triangles
from pytest import approx

from gostworkbench import api


def exported(part, path, tolerance=0.05):
    api.export_mesh([part], path, tolerance)
    (corners,) = triangles(path)
    area = np.linalg.norm(np.cross(*np.diff(corners, axis=1).swapaxes(0, 1)), axis=1).sum() / 2
    slack = tolerance * area / 2
    assert closed_volume(corners) == approx(part.Shape.Volume, abs=slack)
    return corners


def farthest(corners, shape, count):
    """Off the solid: of the triangles that are longest and largest, and of some others."""
    sides = np.roll(corners, 1, axis=1) - corners
    lengths = np.linalg.norm(sides, axis=2)
    areas = np.linalg.norm(np.cross(sides[:, 0], sides[:, 1]), axis=1)
    chance = np.random.default_rng(1)
    chosen = [
        chance.choice(len(corners), count, p=weights / weights.sum())
        for weights in (lengths.max(axis=1) ** 2, areas, np.ones(len(corners)))
    ]
    faces = shape.Faces
    boxes = [face.optimalBoundingBox(False) for face in faces]
    for box in boxes:
        box.enlarge(0.3)
    worst = 0.0
    for row in np.concatenate(chosen):
        side = lengths[row].argmax()
        for point in (corners[row].mean(axis=0), corners[row, side] + sides[row, side] / 2):
            vertex, nearest = Part.Vertex(*point), 1.0
            for face, box in zip(faces, boxes, strict=True):
                if nearest > worst and box.isInside(vertex.Point):
                    nearest = min(nearest, face.distToShape(vertex)[0])
            worst = max(worst, nearest)
    return worst


PARTS = [
    ("Pulley", {"section": "B", "datum_diameter": 200, "grooves": 3}),
    ("Pulley", {"section": "B", "datum_diameter": 320, "bore": 40, "body_type": "spoked"}),
    ("Sprocket", {"chain": "16B-1", "teeth": 19, "bore": 30, "keyway": True}),
    ("LeadScrew", {"thread": "Tr20x4", "length": 10}),
    ("Nut", {"thread": "Tr40x42(P7)", "length": 14}),
]


def test_case_101_a_mesh_keeps_its_tolerance(doc, tmp_path, sample):
    everything = len(sample(PARTS, 9)) > 1
    for kind, values in sample(PARTS, 9):
        part = api.make(kind, values)
        doc.recompute()
        for tolerance in sample((0.05, 0.01, 0.2), 3):
            corners = exported(part, tmp_path / "part.stl", tolerance)
            worst = farthest(corners, part.Shape, 150 if everything else 40)
            assert tolerance / 10 < worst <= tolerance, (kind, values, tolerance)


def test_cracks_beside_repeated_spokes_are_closed(doc, tmp_path):
    pulley = api.make(*PARTS[1])
    doc.recompute()
    exported(pulley, tmp_path / "pulley.stl")


def assert_shows_whole(shape):
    """With the 3D view's own settings, every face has triangles, and none reaches out of it."""
    box = shape.BoundBox
    deflection = (box.XLength + box.YLength + box.ZLength) / 300 * 0.5
    mesh = MeshPart.meshFromShape(
        Shape=shape, LinearDeflection=deflection, AngularDeflection=0.497, Segments=True
    )
    for number, face in enumerate(shape.Faces):
        assert mesh.getSegment(number), number
        if isinstance(face.Surface, Part.Plane):
            area = mesh.meshFromSegment(mesh.getSegment(number)).Area
            assert area == approx(face.Area, abs=deflection * face.Length), (number, area)


def test_case_102_a_thread_in_a_body_meshes_and_shows_whole(doc, tmp_path):
    body, _ = body_with_cylinder(doc, 16, 180)
    head = body.newObject("PartDesign::AdditiveCylinder", "Head")
    head.Radius, head.Height = 55, 40
    head.Placement.Base = Vector(0, 0, 140)
    doc.recompute()
    thread = api.thread_shaft(cylinder_face(head, 16), length=24)
    doc.recompute()
    assert thread.Designation.startswith("Tr32")
    assert_shows_whole(one_solid(thread))
    grooves = api.cut_pulley_grooves(cylinder_face(thread, 55))
    doc.recompute()
    assert_shows_whole(one_solid(grooves))
    exported(body, tmp_path / "body.stl")


def test_case_102_a_thread_with_bare_arcs_meshes(doc, tmp_path):
    """STEP drops the vertices inside an edge, and older documents have none."""
    _, blank = body_with_cylinder(doc, 16, 30)
    thread = api.thread_shaft(cylinder_face(blank, 16), length=8)
    doc.recompute()
    copy = doc.addObject("Part::Feature", "Copy")
    copy.Shape = through_step(thread.Shape, tmp_path)
    doc.recompute()
    exported(copy, tmp_path / "copy.stl")


def test_case_102_a_hole_meshes_wherever_its_seam_meets_the_groove(doc, tmp_path, sample):
    blank = doc.addObject("Part::Feature", "Blank")
    blank.Shape = Part.makeCylinder(30, 14).cut(Part.makeCylinder(18, 14))
    doc.recompute()
    thread = api.thread_hole(cylinder_face(blank, 18), thread="Tr40x4", length=5)
    for hundredths in sample(range(524, 924, 8), 50):
        api.update(thread, length=hundredths / 100)
        doc.recompute()
        assert_shows_whole(one_solid(thread))
        exported(thread, tmp_path / "hole.stl")


SIZES = [(10, 2), (12, 3), (16, 2), (20, 4), (28, 5), (32, 6), (40, 7), (60, 3), (80, 10)]


def users_thread(doc, seed):
    """On a shaft or in a hole, alone or in a Body, with any of the options."""
    chance = random.Random(seed)
    diameter, pitch = chance.choice(SIZES)
    starts, hand = chance.choice([1, 1, 2, 3]), chance.choice(["", "LH"])
    size = f"{pitch}" if starts == 1 else f"{pitch * starts}(P{pitch})"
    internal, total = chance.random() < 0.35, 9 * pitch
    radius = (diameter - pitch * internal) / 2
    # A tenth are a little off their size, so that the crests are cut short.
    radius += (chance.random() < 0.1) * chance.choice([0.02, 0.1]) * (1 if internal else -1)
    values = {"thread": f"Tr{diameter}x{size}{hand}", "undercut": chance.random() < 0.25}
    values["chamfer"] = chance.choice([0, 0, None, round(chance.uniform(0.1, 0.6) * pitch, 2)])
    values["start"] = chance.choice([0, 0, round(chance.uniform(0.5, 2) * pitch, 1)])
    if chance.random() < 0.75:
        values["length"] = round(chance.uniform(4.5, 6.5) * pitch, 1)
        values["undercut"] &= values["length"] > 2 * pitch * starts
    if chance.random() < 0.4:
        body, blank = body_with_cylinder(doc, diameter if internal else radius, total)
        kind = "Subtractive" if internal else "Additive"
        blank = body.newObject(f"PartDesign::{kind}Cylinder", "Second")
        blank.Radius, blank.Height = (radius, total) if internal else (diameter, pitch)
        blank.Placement.Base = Vector(0, 0, 0 if internal else total)
        blank.Refine = chance.random() < 0.5
    else:
        shape = Part.makeCylinder(radius, total)
        if internal:
            shape = Part.makeCylinder(diameter, total).cut(shape)
        elif chance.random() < 0.3:
            width, low = 0.3 * diameter, chance.choice([-1, 4 * pitch])
            corner = Vector(-width / 2, 0.45 * diameter - 0.7 * pitch, low)
            shape = shape.cut(Part.makeBox(width, diameter, 3.3 * pitch, corner))
        shape.Placement = TILTED
        blank = doc.addObject("Part::Feature", "Blank")
        blank.Shape = shape
    doc.recompute()
    make = api.thread_hole if internal else api.thread_shaft
    part = make(cylinder_face(blank, radius), **values)
    doc.recompute()
    return part, chance.choice([0.02, 0.05, 0.05, 0.1, 0.3])


def test_case_102_threads_in_users_solids_mesh(doc, tmp_path, sample):
    for seed in sample(range(10, 70), 33):
        part, tolerance = users_thread(FreeCAD.newDocument(), seed)
        assert_shows_whole(one_solid(part))
        exported(part, tmp_path / "part.stl", tolerance)
        FreeCAD.closeDocument(part.Document.Name)


def test_case_103_a_3mf_is_watertight_far_from_the_origin(doc, tmp_path):
    screw = api.make_lead_screw("Tr10x2", 12)
    screw.Placement = FreeCAD.Placement(Vector(9000, -9000, 9000), TILTED.Rotation)
    doc.recompute()
    for name in ("far.3mf", "far.stl"):
        corners = exported(screw, tmp_path / name)
        middle = screw.Placement.multVec(Vector(0, 0, 6))
        assert corners.mean(axis=(0, 1)) == approx(tuple(middle), abs=0.5)
    screw.Placement.Base = Vector(9e6, 0, 0)
    doc.recompute()
    exported(screw, tmp_path / "far.3mf")
    with pytest.raises(api.ParameterError, match="Export it as 3MF"):
        api.export_mesh([screw], tmp_path / "far.stl")


def test_case_103_a_3mf_names_its_objects(doc, tmp_path):
    import Mesh

    pair = api.make_screw_pair("Tr10x2", 12, nut_length=4)
    screw, nut = api.members(pair).values()
    doc.recompute()
    screw.Label, nut.Label = 'Винт <1> & "2"', "Гайка"
    doc.recompute()
    api.export_mesh([pair], tmp_path / "pair.3mf")
    names = [each.get("name") for each in model_of(tmp_path / "pair.3mf").iterfind(".//{*}object")]
    assert sorted(names) == [screw.Label, nut.Label]
    api.export_mesh([nut], tmp_path / "nut.stl")
    assert Mesh.Mesh(str(tmp_path / "nut.stl")).Volume == approx(nut.Shape.Volume, rel=0.02)
