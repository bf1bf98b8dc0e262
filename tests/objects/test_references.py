"""What is built on a face or an edge stays on it, or fails."""

import math
import shutil

import FreeCAD
import Part
import pytest
from building_on import (
    HAS_NAMES,
    chamfer_on,
    chamfer_volume,
    describe,
    element,
    holder,
    link_to,
    local,
    referred,
    sketch_on,
    step,
    support_of,
)
from measuring import TILTED, assert_settled, body_with_cylinder, one_solid, reopened
from printed import DATA, Trapezoid
from pytest import approx

from gostworkbench import api

HUBBED = {"chain": "08B-1", "teeth": 17, "bore": 16, "hub_diameter": 40, "hub_length": 25}
WEBBED = {"bore": 30, "hub_diameter": 54, "hub_length": 90, "body_type": "webbed"}
JOURNALS = {"length": 40, "upper_journal_length": 10, "upper_journal_diameter": 12}
FLANGED = {"length": 12, "outer_diameter": 32, "flange": True, "flange_diameter": 60}
# The kind, its values, a change; an element before it, and the same element after it.
ROLES = [
    ("Sprocket", HUBBED, {"teeth": 18}, ("circle", 20, 25), ("circle", 20, 25)),
    ("Sprocket", HUBBED, {"chain": "08B-2"}, ("circle", 20, 25), ("circle", 20, 25)),
    ("Sprocket", HUBBED, {"keyway": True, "teeth": 40}, ("cylinder", 8), ("cylinder", 8, 0, 25)),
    ("Sprocket", HUBBED, {"hub": "none", "bore": 18}, ("circle", 8, 25), ("circle", 9, 7.1)),
    ("Sprocket", HUBBED, {"hub": "both sides"}, ("flat", 7.1), ("flat", 7.1)),
    ("Sprocket", {"bolt_count": 3}, {"teeth": 30, "bore": 9}, ("cylinder", 3.3), ("cylinder", 3.3)),
    ("Pulley", WEBBED, {"grooves": 4}, ("circle", 104.2, 63), ("circle", 104.2, 82)),
    ("Pulley", WEBBED, {"body_type": "spoked"}, ("circle", 27, 90), ("circle", 27, 90)),
    ("Pulley", WEBBED, {"body_type": "solid", "grooves": 1}, ("cylinder", 15), ("cylinder", 15)),
    ("LeadScrew", JOURNALS, {"length": 57}, ("cylinder", 6), ("cylinder", 6, 47, 57)),
    ("LeadScrew", JOURNALS, {"thread": "Tr24x10(P5)"}, ("circle", 6, 40), ("circle", 6, 40)),
    ("LeadScrew", JOURNALS, {"modeled": False, "length": 42}, ("flat", 30), ("flat", 32)),
    ("Nut", FLANGED, {"length": 20, "bolt_count": 4}, ("circle", 30, 3), ("circle", 30, 5)),
    ("Nut", FLANGED, {"flange": False}, ("cylinder", 16), ("cylinder", 16, 0, 12)),
]  # fmt: skip


@pytest.mark.parametrize("place", ["alone", "first in a Body", "added in a Body"])
@pytest.mark.parametrize(("kind", "values", "change", "before", "after"), ROLES)
@pytest.mark.sweep(3)
def test_case_23_a_reference_stays_on_its_role(doc, place, kind, values, change, before, after):
    body = None
    if place == "first in a Body":
        body = doc.addObject("PartDesign::Body", "Body")
    elif place == "added in a Body":  # A stub beside it, which joins it at the lowest face.
        body, stub = body_with_cylinder(doc, 1, 4)
        stub.Placement.Base = FreeCAD.Vector(
            {"LeadScrew": 2}.get(kind, 0), -14 * (kind != "LeadScrew"), -3
        )
        if kind == "Pulley":
            stub.Placement.Base = FreeCAD.Vector(0, -22, -3)
    part = api.make(kind, values, body=body)
    doc.recompute()
    user = holder(part, element(part, *before))
    api.update(part, **change)
    doc.recompute()
    assert_settled(doc)
    assert referred(user.Held)[: len(after)] == after


@pytest.mark.parametrize("reopen", [False, True])
@pytest.mark.sweep(2)
def test_case_23_a_chain_of_features_stays_on_the_hub(doc, tmp_path, reopen):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make("Sprocket", HUBBED, body=body)
    doc.recompute()
    first = chamfer_on(part, element(part, "circle", 20, 25))
    doc.recompute()
    second = chamfer_on(first, element(first, "circle", 8, 25), element(first, "circle", 8, 0))
    doc.recompute()
    sketch_on(second, element(second, "flat", 25))
    holder(body, element(body, "cylinder", 20))
    doc.recompute()
    for change, top in (({"teeth": 18}, 25), ({"teeth": 41, "hub_length": 31}, 31)):
        if reopen:
            doc = reopened(doc, tmp_path)
        api.update(doc.Sprocket, **change)
        doc.recompute()
        assert_settled(doc)
        removed = doc.Sprocket.Shape.Volume - one_solid(doc.Body).Volume
        assert removed == approx(chamfer_volume(20) + 2 * chamfer_volume(8, inner=True), rel=1e-3)
        assert doc.Mine.Placement.Base.z == approx(top)
        assert referred(doc.Holder.Held) == ("cylinder", 20, 7.1, top - 1)


def test_a_chamfer_of_the_part_workbench_stays(doc):
    part = api.make("Sprocket", HUBBED)
    part.Placement = TILTED
    doc.recompute()
    chamfer = doc.addObject("Part::Chamfer", "Chamfer")
    chamfer.Base = part
    chamfer.Edges = [(int(element(part, "circle", 20, 25)[4:]), 1, 1)]
    doc.recompute()
    part.Teeth = 18
    doc.recompute()
    assert_settled(doc)
    assert part.Shape.Volume - chamfer.Shape.Volume == approx(chamfer_volume(20), rel=1e-3)


def test_an_element_that_has_gone_is_an_error_until_it_is_back(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make("Sprocket", HUBBED, body=body)
    doc.recompute()
    sketch = sketch_on(part, element(part, "flat", 25))
    chamfer = chamfer_on(part, element(part, "circle", 8, 0), element(part, "circle", 20, 25))
    doc.recompute()
    part.Hub = "none"
    doc.recompute()
    assert part.isValid() and not chamfer.isValid() and not sketch.isValid()
    api.update(part, hub="one side", teeth=23)
    doc.recompute()
    assert_settled(doc)
    removed = part.Shape.Volume - chamfer.Shape.Volume
    assert removed == approx(chamfer_volume(20) + chamfer_volume(8, inner=True), rel=1e-3)


def test_a_binder_and_external_geometry_stay_and_lose_nothing(doc):
    import Sketcher

    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(part, element(part, "cylinder", 20))]
    sketch = doc.addObject("Sketcher::SketchObject", "Mine")
    sketch.addExternal(part.Name, element(part, "circle", 20, 25))
    sketch.addGeometry(Part.Circle(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), 19))
    sketch.addConstraint(Sketcher.Constraint("Equal", 0, -3))
    api.update(part, teeth=20, hub_diameter=44)
    doc.recompute()
    assert_settled(doc)
    assert describe(binder.Shape.Faces[0]) == ("cylinder", 22, 7.1, 25)
    assert sketch.Geometry[0].Radius == approx(22)
    part.Hub = "none"
    doc.recompute()
    assert "Binder is built on" in part.getStatusString() and len(sketch.Constraints) == 1


def test_a_binder_stays_on_the_tip_of_a_tooth(doc):
    part = api.make_sprocket("08B-1", 17)
    doc.recompute()
    binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(part, element(part, "cylinder", 37))]
    part.Chain = "10B-2"
    doc.recompute()
    assert_settled(doc)
    # GOST 591-69: De = t (K + cot(180/z)), with K = 0.46 to 0.58.
    kind, radius = describe(binder.Shape.Faces[0])[:2]
    assert kind == "cylinder" and 46.1 < radius < 47.1


def test_a_face_of_a_tooth_stays_on_its_tooth(doc):
    part = api.make_sprocket("08B-1", 17)
    doc.recompute()

    def bearing(name):
        center = part.Shape.getElement(name).CenterOfMass
        return math.degrees(math.atan2(-center.x, center.y)) % 360

    tips = [
        f"Face{number}"
        for number, face in enumerate(part.Shape.Faces, 1)
        if describe(face)[:2] == ("cylinder", 37)
    ]
    early, last = (holder(part, sorted(tips, key=bearing)[index]) for index in (3, 16))
    part.Teeth = 20
    doc.recompute()
    assert bearing(early.Held[1][0]) == approx(3.5 * 18)
    assert bearing(last.Held[1][0]) == approx(16.5 * 18)
    part.Teeth = 12
    doc.recompute()
    assert bearing(early.Held[1][0]) == approx(3.5 * 30)
    with pytest.raises((Part.OCCError, ValueError, IndexError, RuntimeError)):
        bearing(last.Held[1][0])


@pytest.mark.parametrize("in_body", [False, True])
def test_case_24_our_own_thread_stays_on_a_journal(doc, in_body):
    body = doc.addObject("PartDesign::Body", "Body") if in_body else None
    screw = api.make_lead_screw(body=body, **JOURNALS | {"length": 16})
    doc.recompute()
    thread = api.thread_shaft((screw, element(screw, "cylinder", 6)), thread="Tr12x3", length=4)
    doc.recompute()
    user = holder(thread, element(thread, "cylinder", 6, 4, 10))  # Its own Z runs down the journal.
    api.update(screw, length=23, upper_journal_length=13)
    doc.recompute()
    assert_settled(doc)
    assert thread.Placement.Base.z == approx(23)
    assert referred(user.Held) == ("cylinder", 6, 4, 13)
    removed = screw.Shape.Volume - one_solid(thread).Volume
    assert removed == approx(math.pi * 36 * 4 - Trapezoid(12, 3).volume(4), rel=1e-2)


def test_the_users_own_edges_keep_their_place_through_our_cut(doc):
    _, blank = body_with_cylinder(doc, 10, 20)
    thread = api.thread_shaft((blank, "Face1"), length=5)
    doc.recompute()
    chamfer = chamfer_on(thread, element(thread, "circle", 10, 20))
    doc.recompute()
    thread.Length = 11
    doc.recompute()
    assert_settled(doc)
    assert referred(chamfer.Base) == ("circle", 10, 20)


def test_a_reference_through_links_and_containers_stays(doc):
    box = doc.addObject("App::Part", "Box")
    part = api.make("Sprocket", HUBBED, parent=box)
    doc.recompute()
    bore = element(part, "cylinder", 8)
    users = [
        holder(link_to(part), bore),
        holder(link_to(box), f"Sprocket.{bore}"),
        holder(link_to(part, count=2), f"1.{bore}"),
    ]
    part.Teeth = 25
    doc.recompute()
    for user in users:
        top, (path,) = user.Held
        assert describe(top.getSubObject(path)) == ("cylinder", 8, 0, 25)


def test_undo_takes_references_back_with_the_shape(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make("Sprocket", HUBBED, body=body)
    sheet = api.add_parameter_sheet(part)
    doc.recompute()
    chamfer = step(doc, lambda: chamfer_on(part, element(part, "circle", 20, 25)))
    step(doc, lambda: setattr(chamfer, "Base", (part, [element(part, "circle", 8, 25)])))
    step(doc, lambda: sheet.set("Teeth", "30"))
    doc.undo()
    doc.undo()
    doc.recompute()
    assert_settled(doc)
    assert (part.ToothCount, referred(chamfer.Base)) == (17, ("circle", 20, 25))
    doc.redo()
    doc.redo()
    doc.recompute()
    assert (part.ToothCount, referred(chamfer.Base)) == (30, ("circle", 8, 25))


def test_a_copied_body_keeps_its_chamfer(doc):
    body, _ = body_with_cylinder(doc, 9, 60)
    part = api.make("Sprocket", HUBBED, body=body)
    doc.recompute()
    chamfer_on(part, element(part, "circle", 20, 25), element(part, "circle", 9, 60))
    doc.recompute()
    copy = doc.copyObject(body, True)
    doc.recompute()
    twin = copy.Tip.BaseFeature
    twin.Teeth = 22
    doc.recompute()
    assert_settled(doc)
    removed = twin.Shape.Volume - copy.Shape.Volume
    assert removed == approx(chamfer_volume(20) + chamfer_volume(9), rel=1e-3)


@pytest.mark.skipif(
    FreeCAD.Version()[:2] < ["1", "1"], reason="Before 1.1, a closed document is not followed"
)
@pytest.mark.parametrize("save_both", [True, False])
def test_a_reference_from_a_closed_document_stays(doc, tmp_path, save_both):
    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    doc.saveAs(str(tmp_path / "part.FCStd"))
    other = FreeCAD.newDocument()
    other.saveAs(str(tmp_path / "other.FCStd"))
    user = other.addObject("App::FeaturePython", "Mine")
    user.addProperty("App::PropertyLinkSub", "Held")
    user.Held = (link_to(part, other), [element(part, "circle", 20, 25)])
    other.recompute()
    for each in (doc, other) if save_both else (other,):
        each.save()
    FreeCAD.closeDocument(other.Name)
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "part.FCStd"))
    api.update(doc.Sprocket, teeth=21, hub_length=33)
    doc.recompute()
    doc.save()
    other = FreeCAD.openDocument(str(tmp_path / "other.FCStd"))
    other.Mine.touch()
    other.recompute()
    link, (name,) = other.Mine.Held
    assert describe(Part.getShape(link, name, needSubElement=True)) == ("circle", 20, 33)


@pytest.mark.skipif(not HAS_NAMES, reason="Suppressed came with FreeCAD 1.0")
@pytest.mark.parametrize("first", [True, False])
@pytest.mark.parametrize("reopen", [True, False])
@pytest.mark.sweep(3)
def test_case_28_suppress_and_bring_back(doc, tmp_path, first, reopen):
    body = doc.addObject("PartDesign::Body", "Body") if first else body_with_cylinder(doc, 9, 60)[0]
    part = api.make("Sprocket", HUBBED, body=body)
    doc.recompute()
    user, volume = holder(part, element(part, "circle", 20, 25)), body.Shape.Volume
    part.Suppressed = True
    doc.recompute()
    assert part.Shape.isNull() if first else body.Shape.Volume == approx(math.pi * 81 * 60)
    if reopen:
        doc = reopened(doc, tmp_path)
        user = doc.Holder
    doc.Sprocket.Suppressed = False
    doc.recompute()
    assert_settled(doc)
    assert one_solid(doc.Body).Volume == approx(volume)
    assert referred(user.Held) == ("circle", 20, 25)


@pytest.mark.parametrize("saved_by", ["0.20", "1.1"][: 1 + HAS_NAMES])
@pytest.mark.parametrize("recompute_first", [False, True])
@pytest.mark.sweep(2)
def test_references_of_format_1_stay_where_they_were(doc, tmp_path, saved_by, recompute_first):
    """The released add-on made the file: three Bodies, each with two chamfers and a sketch."""
    doc = FreeCAD.openDocument(shutil.copy(DATA / f"format-1-built-on-{saved_by}.FCStd", tmp_path))
    if recompute_first:
        for obj in doc.Objects:
            obj.touch()
        doc.recompute()
    doc.Sprocket.Teeth, doc.Sprocket001.Teeth, doc.Pulley.Grooves = 12, 13, 2
    doc.recompute()
    assert_settled(doc)
    for number in ("", "001", "002"):
        outer, inner = (doc.getObject(f"{name}{number}") for name in ("Outer", "Inner"))
        assert referred(outer.Base) == ("circle", 10, 45)
        assert referred(inner.Base) == ("circle", 4, 0)
        assert referred(support_of(doc.getObject(f"Mine{number}"))) == ("flat", 45, 9)
        removed = local(outer.BaseFeature).Volume - local(inner).Volume
        assert removed == approx(chamfer_volume(10) + chamfer_volume(4, inner=True), rel=1e-2)
