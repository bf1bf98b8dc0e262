import math

import Part
import pytest
from FreeCAD import Vector
from measuring import (
    TILTED,
    assert_settled,
    body_with_cylinder,
    box,
    chords,
    cylinder_face,
    inside,
    one_solid,
    reopened,
    with_everything,
)
from printed import Trapezoid
from pytest import approx

from gostworkbench import api
from gostworkbench.core.plane.geometry import Body
from gostworkbench.core.plane.outline import Corner, polyline
from gostworkbench.shapes import booleans
from gostworkbench.shapes.build import build

SCREW, NUT = Trapezoid(20, 4), Trapezoid(20, 4, nut=True)


def groove(length):
    return math.pi * 100 * length - SCREW.volume(length)


def attach(obj, support, mode):
    setattr(obj, "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support", support)
    obj.MapMode = mode


def pocket(body, face, radius):
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    attach(sketch, [face], "FlatFace")
    sketch.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), radius))
    cut = body.newObject("PartDesign::Pocket", "Pocket")
    cut.Profile, cut.Length, cut.Refine = sketch, 2, False
    return sketch, cut


def own_solid(doc, shape):
    obj = doc.addObject("Part::Feature", "Own")
    obj.Shape = shape
    doc.recompute()
    return obj


@pytest.mark.parametrize(
    ("kind", "values"),
    [("Sprocket", {}), ("LeadScrew", {"length": 12}), ("Nut", {"length": 9}), ("Pulley", {})],
)
@pytest.mark.sweep(3)
def test_case_12_stacking_in_a_body(doc, kind, values):
    alone = api.make(kind, values)
    body, blank = body_with_cylinder(doc, 14, 10)
    part = api.make(kind, values, body=body)
    attach_top = max(range(3), key=lambda i: blank.Shape.Faces[i].CenterOfMass.z)
    attach(part, [(blank, f"Face{attach_top + 1}")], "FlatFace")
    with_everything(part)
    bore = body.newObject("PartDesign::SubtractiveCylinder", "Bore")
    bore.Radius, bore.Height, bore.Refine = 3, 4, False
    body.Placement = TILTED
    doc.recompute()
    assert_settled(doc)
    stub = math.pi * (196 * 10 - 9 * 4)
    assert one_solid(body).Volume == approx(stub + alone.Shape.Volume, rel=1e-5)
    assert box(part.Shape).ZMax == approx(10 + box(alone.Shape).ZMax, abs=1e-4)
    assert inside(body.Shape, *TILTED.multVec(Vector(13, 0, 1)))

    blank.Height = 15
    doc.recompute()
    assert box(part.Shape).ZMax == approx(15 + box(alone.Shape).ZMax, abs=1e-4)
    body.removeObject(part)
    doc.removeObject(part.Name)
    doc.recompute()
    assert_settled(doc)
    assert one_solid(body).Volume == approx(math.pi * (196 * 15 - 9 * 4))
    assert not [obj for obj in doc.Objects if hasattr(obj, "GostRole")]


@pytest.mark.parametrize(
    ("kind", "values", "change", "top"),
    [
        ("Sprocket", {"teeth": 17}, {"teeth": 25}, 11.7),
        ("Sprocket", {"teeth": 17, "hub_length": 30}, {"teeth": 9}, 30),
        ("LeadScrew", {"length": 12}, {"length": 21}, 21),
        ("Pulley", {"body_type": "solid"}, {"grooves": 5}, 101),
    ],
)
@pytest.mark.sweep(3)
def test_case_13_a_sketch_stays_on_the_end_face(doc, kind, values, change, top):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make(kind, values, body=body)
    doc.recompute()
    sketch, cut = pocket(body, (part, "Face2"), 4)
    doc.recompute()
    api.update(part, **change)
    doc.recompute()
    assert_settled(doc)
    assert sketch.Placement.Base.z == approx(top)
    assert part.Shape.Volume - one_solid(cut).Volume == approx(math.pi * 16 * 2, rel=1e-3)


def test_case_13_also_when_the_sprocket_sits_on_a_shaft(doc):
    body, _ = body_with_cylinder(doc, 10, 60)
    part = api.make_sprocket(teeth=17, body=body)
    part.Placement.Base = Vector(0, 0, 20)
    doc.recompute()
    heights = [face.CenterOfMass.z for face in part.Shape.Faces[:4]]
    assert heights == approx([0, 60, 20, 31.7])
    sketch, cut = pocket(body, (part, "Face4"), 3)
    sketch.AttachmentOffset.Base = Vector(20, 0, 0)
    doc.recompute()
    part.Teeth = 25
    doc.recompute()
    assert_settled(doc)
    assert sketch.Placement.Base.z == approx(31.7)
    assert part.Shape.Volume - cut.Shape.Volume == approx(math.pi * 9 * 2, rel=0.01)


@pytest.mark.parametrize(("length", "cut"), [(7, 7), (12, 12), (None, 12)])
def test_case_7_a_thread_up_to_a_shoulder(doc, length, cut):
    shaft = Part.makeCylinder(14, 8).fuse(Part.makeCylinder(10, 12, Vector(0, 0, 8)))
    own = own_solid(doc, shaft)
    own.Placement = TILTED
    thread = api.thread_shaft(cylinder_face(own, 10), length=length)
    doc.recompute()
    assert thread.Designation == "Tr20x4-6e"
    assert shaft.Volume - one_solid(thread).Volume == approx(groove(cut), rel=1e-4)
    # It starts at the free end.
    assert tuple(thread.Placement.Base) == approx(tuple(TILTED.multVec(Vector(0, 0, 20))))
    assert inside(thread.Shape, *TILTED.multVec(Vector(13, 0, 4)))


@pytest.mark.parametrize(("length", "cut"), [(7, 7), (10, 10), (13, 10)])
def test_case_7_a_thread_through_a_hole(doc, length, cut):
    body, _ = body_with_cylinder(doc, 20, 10)
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height = 8, 10
    doc.recompute()
    thread = api.thread_hole(cylinder_face(body, 8), length=length)
    doc.recompute()
    assert (thread.Designation, body.Tip) == ("Tr20x4-7H", thread)
    removed = hole.Shape.Volume - one_solid(body).Volume
    assert removed == approx(NUT.volume(cut) - math.pi * 64 * cut, rel=1e-4)


def test_a_thread_starts_at_the_selected_edge_and_runs_through_the_chamfer(doc):
    blank = Part.makeCylinder(10, 20)
    top = max(blank.Edges, key=lambda edge: edge.CenterOfMass.z)
    own = own_solid(doc, blank.makeChamfer(2.65, [top]))
    edges = enumerate(own.Shape.Edges, 1)
    index = max(edges, key=lambda pair: pair[1].CenterOfMass.z)[0]
    thread = api.thread_shaft((own, f"Edge{index}"), length=9)
    doc.recompute()
    expected = SCREW.volume(9) - SCREW.chamfer_loss(2.65) / 2 + math.pi * 100 * 11
    assert one_solid(thread).Volume == approx(expected, rel=1e-5)


def test_a_thread_keeps_a_cross_hole_and_follows_its_shaft(doc, tmp_path):
    body, blank = body_with_cylinder(doc, 10, 12)
    api.thread_shaft(cylinder_face(blank, 10), modeled=False)
    doc.recompute()
    assert body.Shape.Volume == approx(math.pi * 1200)
    doc = reopened(doc, tmp_path)
    doc.Blank.Radius, doc.ShaftThread.Modeled = 8, True
    doc.recompute()
    assert_settled(doc)
    assert doc.ShaftThread.Designation == "Tr16x4-6e"
    assert one_solid(doc.Body).Volume == approx(Trapezoid(16, 4).volume(12), rel=1e-5)

    pin = Part.makeCylinder(2, 30, Vector(0, -15, 6), Vector(0, 1, 0))
    own = own_solid(doc, Part.makeCylinder(10, 12).cut(pin))
    thread, screw = (
        api.thread_shaft(cylinder_face(own, 10)),
        api.make_lead_screw(length=12, chamfer=0),
    )
    doc.recompute()
    assert one_solid(thread).Volume == approx(screw.Shape.cut(pin).Volume, rel=1e-4)


@pytest.mark.parametrize("up", [1, -1])
def test_a_blind_hole_is_threaded_from_its_mouth(doc, up):
    block = Part.makeBox(40, 40, 30, Vector(-20, -20, 0))
    point = Part.makeCone(0, 8, 4.8, Vector(0, 0, 5.2))
    drilled = block.cut([Part.makeCylinder(8, 20, Vector(0, 0, 10)), point])
    own = own_solid(doc, drilled if up > 0 else drilled.mirror(Vector(), Vector(0, 0, 1)))
    thread = api.thread_hole(cylinder_face(own, 8), length=6)
    doc.recompute()
    assert tuple(thread.Placement.Base) == approx((0, 0, 30 * up))
    removed = drilled.Volume - one_solid(thread).Volume
    assert removed == approx(NUT.volume(6) - math.pi * 64 * 6, rel=1e-4)


def test_grooves_in_a_blank(doc):
    body, blank = body_with_cylinder(doc, 104.2, 63)
    grooves = api.cut_pulley_grooves(cylinder_face(blank, 104.2))
    pulley = api.make_pulley("B", 200, 3, body_type="solid")
    sketches, _, _ = with_everything(grooves)
    doc.recompute()
    assert_settled(doc)
    assert (grooves.BeltSection, grooves.ActualDatumDiameter.Value, grooves.GrooveCount) == (
        "B",
        200,
        3,
    )
    assert one_solid(body).Volume == approx(pulley.Shape.Volume)
    assert sketches[0] in body.Group

    api.update(grooves, section="A", grooves=1, start=20)
    doc.recompute()
    first, second = chords(body.Shape, (100, 0, -1), (100, 0, 70))
    assert (first[1].z, second[0].z) == approx((30 - 5.5, 30 + 5.5))


def test_cuts_refuse_what_does_not_fit(doc):
    own = own_solid(doc, Part.makeCylinder(10, 20))
    face = cylinder_face(own, 10)
    for cut, words in (
        (lambda: api.thread_hole(face), "needs a hole"),
        (lambda: api.thread_shaft(face, thread="Tr40x7"), "needs a diameter of 40"),
        (lambda: api.thread_shaft((own, "Face2")), "cylindrical face"),
        (lambda: api.thread_shaft((own, "Face99")), "cylindrical face"),
        (lambda: api.cut_pulley_grooves(face), "at least 50"),
    ):
        with pytest.raises(api.ParameterError, match=words):
            cut()
    assert doc.Objects == [own]


def test_a_valid_shape_of_the_wrong_volume_is_not_kept():
    shaft = Part.makeCylinder(10, 12)
    geometry = api.calculate("LeadScrew", {"length": 12, "chamfer": 0}).geometry
    screw = build(geometry)
    least, most = booleans.overlap(shaft, screw, screw.Volume, geometry)
    assert (least, most) == approx((SCREW.volume(12),) * 2)
    left = shaft.Volume - most, shaft.Volume - least
    ring = build(Body(polyline([Corner(p) for p in (8, 10, 10 + 12j, 8 + 12j)], closed=True)))
    # What failed booleans give: the base untouched, nothing, or the wrong piece.
    for wrong in (shaft, Part.Compound([]), ring):
        with pytest.raises(booleans.BooleanError):
            booleans.checked(wrong, *left, screw.Volume)


def test_the_feature_shows_the_error_and_keeps_its_shape(doc):
    _, blank = body_with_cylinder(doc, 10, 8)
    thread = api.thread_shaft(cylinder_face(blank, 10))
    doc.recompute()
    volume = thread.Shape.Volume
    blank.Radius = 2
    doc.recompute()
    assert "no listed size fits" in thread.getStatusString()
    assert thread.Shape.Volume == volume
