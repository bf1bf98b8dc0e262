"""References to what the user made from a part: they stay or fail, and the user's word is last."""

import math
import shutil

import FreeCAD
import Part
import pytest
from building_on import (
    HAS_NAMES,
    chamfer_on,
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
from measuring import assert_settled, reopened
from printed import DATA
from pytest import approx

from gostworkbench import api

HUBBED = {"chain": "08B-1", "teeth": 9, "bore": 8, "hub_diameter": 20, "hub_length": 25}
SUPPORT = "AttachmentSupport" if HAS_NAMES else "Support"


def bearing(each):
    """In degrees from the first tooth space, for a shape in its own axes."""
    center = each.CenterOfMass
    return math.degrees(math.atan2(-center.x, center.y)) % 360


def tip(obj, tooth, teeth, kind="Face"):
    """The top land of a tooth, or its upper edge."""
    found = [
        (round(math.hypot(*each.CenterOfMass[:2]), 3), each.CenterOfMass.z, f"{kind}{number}")
        for number, each in enumerate(getattr(local(obj), f"{kind}s"), 1)
        if bearing(each) == approx((tooth + 0.5) * 360 / teeth, abs=0.01)
    ]
    return max(found)[2]


def pointed(link):
    """The element that a link's first entry leads to; None if the reference fails."""
    obj, names = link[0] if isinstance(link, list) else link
    try:
        return local(obj).getElement(names[0])
    except (Part.OCCError, ValueError, IndexError, RuntimeError):
        return None


def chamfered(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make("Sprocket", HUBBED, body=body)
    doc.recompute()
    chamfer = chamfer_on(part, element(part, "circle", 10, 25))
    doc.recompute()
    return part, chamfer


def added(doc, type_id, **values):
    obj = doc.addObject(type_id, "Made")
    for name, value in values.items():
        setattr(obj, name, value)
    return obj


def far_box(doc):
    return added(
        doc, "Part::Box", Placement=FreeCAD.Placement(FreeCAD.Vector(200, 7, 3), FreeCAD.Rotation())
    )


def notch(doc):
    """It bites the hub, and leaves its top and the teeth alone."""
    place = FreeCAD.Placement(FreeCAD.Vector(8, -1, 12), FreeCAD.Rotation())
    return added(doc, "Part::Box", Length=5, Width=2, Height=2, Placement=place)


def refined(doc, source):
    return added(doc, "Part::Refine", Source=source)


def draft_clone(doc, source):
    return pytest.importorskip("Draft").make_clone(source)


class Defeaturing:
    """As other add-ons' features do, it makes its shape anew and has a link of its own naming."""

    def execute(self, obj):
        shape = obj.Original.Shape
        bore = [face for face in shape.Faces if describe(face)[:2] == ("cylinder", 4)]
        obj.Shape = shape.defeaturing(bore)

    def dumps(self):
        return None

    __getstate__ = dumps


def defeatured(doc, source):
    obj = doc.addObject("Part::FeaturePython", "Made")
    obj.addProperty("App::PropertyLink", "Original")
    obj.Original, obj.Proxy = source, Defeaturing()
    return obj


def body_clone(doc, source):
    clone = doc.addObject("PartDesign::Body", "Other").newObject("PartDesign::FeatureBase", "Made")
    clone.BaseFeature = source
    return clone


def boolean(doc, source):
    holding = doc.addObject("PartDesign::Body", "Holding")
    holding.BaseFeature = source
    body = doc.addObject("PartDesign::Body", "Other")
    stub = body.newObject("PartDesign::AdditiveCylinder", "Stub")
    stub.Radius, stub.Height = 11, 3
    stub.Placement.Base.z = 10
    fused = body.newObject("PartDesign::Boolean", "Made")
    fused.addObjects([holding])
    fused.Refine = False
    return fused


MADE = {
    "refine": refined,
    "refine of a cut": lambda doc, part: refined(doc, MADE["cut"](doc, part)),
    "cut": lambda doc, part: added(doc, "Part::Cut", Base=part, Tool=notch(doc)),
    "cut of a refine": lambda doc, part: MADE["cut"](doc, refined(doc, part)),
    "cut of a link": lambda doc, part: MADE["cut"](doc, link_to(part)),
    "defeaturing": defeatured,
    "mirror": lambda doc, part: added(doc, "Part::Mirroring", Source=part, Normal=(1, 0, 0)),
    "compound": lambda doc, part: added(doc, "Part::Compound", Links=[far_box(doc), part]),
    "Draft's clone": draft_clone,
    "PartDesign's clone": body_clone,
    "PartDesign's boolean": boolean,
    "binder": lambda doc, part: added(doc, "PartDesign::SubShapeBinder", Support=[(part, "")]),
    "old binder": lambda doc, part: added(doc, "PartDesign::ShapeBinder", Support=[(part, "")]),
}
SLOW = ("PartDesign's boolean", "refine of a cut", "cut of a link")
DROPS_NAMES = ("refine", "refine of a cut", "cut of a refine", "defeaturing", "old binder")


@pytest.mark.parametrize("how", MADE)
@pytest.mark.sweep(3)
def test_case_73_references_stay_on_what_is_made_from_a_part(doc, capfd, request, how):
    if how in SLOW and not request.config.getoption("--exhaustive"):
        pytest.skip("FreeCAD takes seconds over it")
    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    made = MADE[how](doc, part)
    doc.recompute()
    # A mirror turns the teeth's order round.
    tooth, new_tooth = (6, 8) if how == "mirror" else (2, 2)
    pin = added(doc, "Part::Cylinder", **{SUPPORT: [(made, element(made, "circle", 10, 25))]})
    pin.MapMode = "Concentric"
    top, land = holder(made, element(made, "flat", 25)), holder(made, tip(made, tooth, 9))
    binder = added(doc, "PartDesign::SubShapeBinder", Support=[(made, tip(made, tooth, 9))])
    sketch = doc.addObject("Sketcher::SketchObject", "Mine")
    sketch.addExternal(made.Name, tip(made, tooth, 9, "Edge"))
    api.update(part, teeth=11, hub_length=28)
    doc.recompute()
    assert_settled(doc)
    assert tuple(pin.Placement.Base) == approx((0, 0, 28))
    assert referred(top.Held) == ("flat", 28, 10)
    assert land.Held[1] == [tip(made, new_tooth, 11)]
    assert binder.Support[0][1] == (tip(made, new_tooth, 11),)
    stayed = sketch.ExternalGeometry[0][1] == (tip(made, new_tooth, 11, "Edge"),)
    assert stayed != ("Mine could not be kept on" in "".join(capfd.readouterr()))
    assert stayed or (HAS_NAMES and how in DROPS_NAMES)


@pytest.mark.parametrize("reopen", [False, True])
@pytest.mark.parametrize("on", ["Sprocket", "Chamfer"])
@pytest.mark.sweep(3)
def test_case_73_external_geometry_draws_the_same_tooth(doc, tmp_path, on, reopen):
    import Sketcher

    chamfered(doc)
    sketch = doc.Body.newObject("Sketcher::SketchObject", "Mine")
    sketch.addExternal(on, tip(doc.getObject(on), 4, 9, "Edge"))
    sketch.addGeometry(Part.Point(FreeCAD.Vector(1, 1)))
    sketch.addConstraint(Sketcher.Constraint("Coincident", 0, 1, -3, 1))
    doc.recompute()
    for teeth in (12, 10):
        if reopen:
            doc = reopened(doc, tmp_path)
        doc.Sprocket.Teeth = teeth
        doc.recompute()
        assert_settled(doc)
        point = doc.Mine.Geometry[0]
        angle = math.degrees(math.atan2(-point.X, point.Y)) % 360
        assert angle == approx(4.5 * 360 / teeth, abs=5)


@pytest.mark.parametrize("how", ["refine", "mirror"])
def test_the_user_is_told_of_a_tooth_that_has_gone(doc, capfd, how):
    part = api.make("Sprocket", HUBBED | {"teeth": 12})
    doc.recompute()
    made = MADE[how](doc, part)
    doc.recompute()
    name = tip(made, 0 if how == "mirror" else 11, 12)
    binder = added(doc, "PartDesign::SubShapeBinder", Support=[(made, name)], Label="Quiet")
    user = holder(made, name)
    doc.recompute()
    capfd.readouterr()
    part.Teeth = 9
    doc.recompute()
    assert f"{binder.Label} was built on {name} of" in "".join(capfd.readouterr())
    assert pointed(user.Held) is None
    assert len(binder.Shape.Faces) == 1
    part.Teeth = 13
    doc.recompute()
    back = tip(made, 1 if how == "mirror" else 11, 13)
    assert (user.Held[1], binder.Support[0][1]) == ([back], (back,))


def test_a_pad_of_our_outline_keeps_its_top_or_fails(doc):
    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    outline = api.add_outline(part)
    doc.recompute()
    pad = added(doc, "Part::Extrusion", Base=outline, Dir=(0, 0, 1), LengthFwd=5, Solid=True)
    doc.recompute()
    user = holder(pad, element(pad, "flat", 5))
    part.Teeth = 11
    doc.recompute()
    assert pointed(user.Held) is None or referred(user.Held)[:2] == ("flat", 5)
    part.Teeth = 9
    doc.recompute()
    assert referred(user.Held)[:2] == ("flat", 5)


def breaking(part, chamfer, how):
    """Change the teeth, and leave the chamfer behind; gives what brings it up to date."""
    part.Teeth = 12
    if how == "alone":  # As a panel's preview does.
        part.recompute()
        return lambda doc: None
    if how == "size":
        chamfer.Size = 30
    else:
        part.Hub = "none"
    part.Document.recompute()
    assert not chamfer.isValid()
    if how == "size":
        return lambda doc: setattr(doc.Chamfer, "Size", 1)
    return lambda doc: setattr(doc.Sprocket, "Hub", "one side")


@pytest.mark.parametrize("reopen", [False, True])
@pytest.mark.parametrize("how", ["size", "hub", "alone"])
@pytest.mark.sweep(3)
def test_references_behind_a_failed_feature_find_their_elements(doc, tmp_path, how, reopen):
    part, chamfer = chamfered(doc)
    sketch_on(chamfer, element(chamfer, "flat", 25))
    holder(chamfer, tip(chamfer, 5, 9))
    refine = refined(doc, doc.Body)
    doc.recompute()
    holder(refine, tip(refine, 5, 9))
    binder = doc.addObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(doc.Body, f"Chamfer.{tip(chamfer, 5, 9)}")]
    doc.recompute()
    mend = breaking(part, chamfer, how)
    if reopen:
        doc = reopened(doc, tmp_path)
    mend(doc)
    doc.Chamfer.touch()
    doc.recompute()
    assert_settled(doc)
    assert referred(support_of(doc.Mine)) == ("flat", 25, 9)
    assert doc.Holder.Held[1] == [tip(doc.Chamfer, 5, 12)]
    assert doc.Holder001.Held[1] == [tip(doc.Made, 5, 12)]
    assert bearing(doc.Binder.Shape.Faces[0]) == approx(5.5 * 30)


@pytest.mark.parametrize("how", ["size", "hub", "alone"])
@pytest.mark.parametrize("to", ["the part", "the failed feature", "a plane"])
@pytest.mark.sweep(3)
def test_case_72_a_sketch_stays_where_the_user_put_it(doc, how, to):
    part, chamfer = chamfered(doc)
    sketch = sketch_on(chamfer, tip(chamfer, 5, 9), "InertialCS")
    doc.recompute()
    mend = breaking(part, chamfer, how)
    target = {"the part": part, "the failed feature": chamfer, "a plane": doc.XY_Plane}[to]
    setattr(sketch, SUPPORT, [(target, "" if to == "a plane" else element(target, "flat", 0))])
    sketch.MapMode = "FlatFace"
    mend(doc)
    doc.recompute()
    assert_settled(doc)
    assert support_of(sketch)[0][0] is target
    assert to == "a plane" or referred(support_of(sketch))[:2] == ("flat", 0)


@pytest.mark.parametrize("how", ["refine", "mirror"])
@pytest.mark.sweep(2)
def test_undo_and_redo_take_references_along(doc, how):
    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    made = MADE[how](doc, part)
    doc.recompute()

    def sixth(teeth):
        return tip(made, teeth - 6 if how == "mirror" else 5, teeth)

    user = holder(made, sixth(9))
    doc.recompute()
    step(doc, lambda: setattr(part, "Teeth", 12))
    for move, teeth in ((doc.undo, 9), (doc.redo, 12), (doc.undo, 9)):
        move()
        assert user.Held[1] == [sixth(teeth)]
        doc.recompute()
        assert user.Held[1] == [sixth(teeth)]
    step(doc, lambda: setattr(part, "Teeth", 10))
    assert user.Held[1] == [sixth(10)]


def test_undo_takes_back_a_change_that_made_a_feature_fail(doc):
    part, chamfer = chamfered(doc)
    user = holder(chamfer, tip(chamfer, 5, 9))
    doc.recompute()
    step(doc, lambda: api.update(part, teeth=12, hub="none"))
    doc.undo()
    chamfer.touch()
    doc.recompute()
    assert_settled(doc)
    assert user.Held[1] == [tip(chamfer, 5, 9)]


def test_our_cut_in_a_refined_part_keeps_its_references(doc):
    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    made = refined(doc, part)
    doc.recompute()
    thread = api.thread_shaft((made, element(made, "cylinder", 10)), length=4, modeled=False)
    doc.recompute()
    user = holder(thread, element(thread, "flat", 25))  # Its own Z runs down the hub.
    part.Teeth = 12
    doc.recompute()
    assert_settled(doc)
    assert referred(user.Held)[:2] == ("flat", 25)


def test_a_frozen_binder_keeps_its_references(doc):
    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    binder = MADE["binder"](doc, part)
    doc.recompute()
    binder.BindMode = "Frozen"
    user = holder(binder, tip(binder, 5, 9))
    part.Teeth = 12
    doc.recompute()
    assert user.Held[1] == [tip(binder, 5, 9)]


@pytest.mark.parametrize("lasting", [True, False])
def test_the_user_is_warned_of_an_old_shape_that_goes_by_number(doc, capfd, lasting):
    part = api.make("Sprocket", HUBBED)
    doc.recompute()
    base = part if lasting else refined(doc, part)
    doc.recompute()
    edge = int(element(base, "circle", 10, 25)[4:])
    chamfer = added(doc, "Part::Chamfer", Base=base, Edges=[(edge, 1, 1)])
    doc.recompute()
    lasting = lasting and HAS_NAMES and chamfer.Shape.ElementMapSize > 0  # It has none on 1.0.
    part.Hub = "none"
    doc.recompute()
    is_warned = "still has its shape from before" in "".join(capfd.readouterr())
    assert is_warned != lasting


def test_a_binder_does_not_become_the_whole_solid_after_a_preview(doc):
    part = api.make("Sprocket", HUBBED | {"teeth": 10})
    doc.recompute()
    made = MADE["mirror"](doc, part)
    doc.recompute()
    binder = added(doc, "PartDesign::SubShapeBinder", Support=[(made, tip(made, 0, 10))])
    doc.recompute()
    part.Teeth = 9
    assert part.recompute()
    made.touch()
    doc.recompute()
    assert len(binder.Shape.Faces) == 1 and pointed(binder.Support) is None


@pytest.mark.parametrize("first", ["the change", "a preview", "a recompute"])
def test_references_of_format_2_stay_where_they_were(doc, tmp_path, first):
    """The released add-on named only the elements with a role, and those referred to directly."""
    saved = DATA / f"format-2-built-on-{'1.0' if HAS_NAMES else '0.20'}.FCStd"
    doc = FreeCAD.openDocument(shutil.copy(saved, tmp_path))
    if first == "a recompute":
        doc.recompute()
    doc.Sprocket.Teeth = 17
    if first == "a preview":
        doc.Sprocket.recompute()
        doc.Sprocket.touch()
    doc.recompute()
    assert_settled(doc)
    assert doc.Mine.ExternalGeometry[0][1] == (tip(doc.Sprocket, 5, 17, "Edge"),)
    for name in ("Sprocket", "Chamfer", "Made"):
        obj = doc.getObject(name)
        assert doc.getObject(f"{name}Tooth").Held[1] == [tip(obj, 5, 17)]
        assert referred(doc.getObject(f"{name}Hub").Held)[:3] == ("cylinder", 10, 7.1)
        hole = pointed(doc.getObject(f"{name}Hole").Held)
        assert (bearing(hole), hole.Length) == approx((270, 4 * math.pi))


def test_a_reference_to_a_tooth_of_the_body_itself_stays(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    part = api.make("Sprocket", HUBBED, body=body)
    doc.recompute()
    users = [holder(body, tip(body, 5, 9)), holder(link_to(body), tip(body, 5, 9))]
    doc.recompute()
    for teeth in (12, 10):
        part.Teeth = teeth
        doc.recompute()
        assert [user.Held[1] for user in users] == [[tip(body, 5, teeth)]] * 2


def test_external_geometry_waits_behind_an_error(doc, capfd):
    part, chamfer = chamfered(doc)
    sketch = doc.Body.newObject("Sketcher::SketchObject", "Mine")
    sketch.addExternal(chamfer.Name, tip(chamfer, 4, 9, "Edge"))
    doc.recompute()
    mend = breaking(part, chamfer, "size")
    assert ("before you edit Mine or close" in "".join(capfd.readouterr())) != HAS_NAMES
    mend(doc)
    doc.recompute()
    assert sketch.ExternalGeometry[0][1] == (tip(chamfer, 4, 12, "Edge"),)
