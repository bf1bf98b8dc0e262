"""A drive is one thing: in a Std Part, behind a link, in an Assembly, and across documents."""

import FreeCAD
import Part
import pytest
from building_on import describe, element, link_to, needs_assembly, step
from FreeCAD import Vector
from measuring import TILTED, assert_settled, with_everything
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.kinds import KINDS, Form

DRIVES = {
    "ChainDrive": ({"chain": "08B-1", "small_teeth": 9, "large_teeth": 13}, 2),
    "ChainLayout": ({"chain": "08B-1", "sprocket3_teeth": 21}, 3),
    "ScrewPair": ({"length": 40, "modeled": False}, 2),
    "BeltDrive": ({"power": 0.5, "ratio": 1.5, "max_belts": 1}, 3),
    "BeltLayout": ({"power": 0.5, "pulley2_diameter": 200}, 4),
}


def family_of(doc, *others):
    return [o for o in doc.Objects if hasattr(o, "GostFormat") and o not in others]


def container(obj):
    return obj.getParentGeoFeatureGroup()


@pytest.mark.parametrize("kind", [k.name for k in KINDS.values() if k.form is not Form.CUT])
@pytest.mark.sweep(3)
def test_every_maker_takes_a_parent(doc, kind):
    box = doc.addObject("App::Part", "Box")
    FreeCAD.newDocument()
    with_everything(api.make(kind, DRIVES.get(kind, [{}])[0], parent=box))
    doc.recompute()
    assert_settled(doc)
    assert {container(obj) for obj in family_of(doc)} == {box}


def test_a_parent_that_cannot_be_is_refused(doc):
    box, body = doc.addObject("App::Part", "Box"), doc.addObject("PartDesign::Body", "Body")
    other, count = FreeCAD.newDocument(), len(doc.Objects)
    for wrong in ({"parent": body}, {"parent": box, "doc": other}, {"parent": box, "body": body}):
        with pytest.raises(api.ParameterError, match=r"\(parent\)"):
            api.make_sprocket(**wrong)
    assert (len(doc.Objects), other.Objects) == (count, [])


@pytest.mark.parametrize("kind", DRIVES)
@pytest.mark.sweep(3)
def test_case_25_the_family_follows_from_container_to_container(doc, kind):
    drive = api.make(kind, DRIVES[kind][0])
    with_everything(drive)
    wheel = list(api.members(drive).values())[1]
    with_everything(wheel)
    first, second = (doc.addObject("App::Part", name) for name in ("First", "Second"))
    second.Placement = TILTED
    doc.recompute()
    place = wheel.Placement.Base
    for box in (first, second):
        box.addObject(drive)
        doc.recompute()
        assert_settled(doc)
        assert {container(obj) for obj in family_of(doc)} == {box}
    assert tuple(wheel.getGlobalPlacement().Base) == approx(tuple(TILTED.multVec(place)))
    step(doc, lambda: second.removeObject(drive))
    assert {container(obj) for obj in family_of(doc)} == {None}
    doc.undo()
    assert {container(obj) for obj in family_of(doc)} == {second}


def test_sheets_follow_a_body_and_an_outline_stays_where_the_user_put_it(doc):
    body, mine = (doc.addObject("PartDesign::Body", name) for name in ("Body", "Mine"))
    part = api.make_sprocket(body=body)
    sketches, sheet, data = with_everything(part)
    outline = api.add_outline(part)
    body.removeObject(outline)
    mine.addObject(outline)
    box = doc.addObject("App::Part", "Box")
    box.addObject(body)
    doc.recompute()
    assert [container(o) for o in (sheet, data, sketches[0], outline)] == [box, box, body, mine]


@pytest.mark.parametrize("kind", DRIVES)
@pytest.mark.sweep(2)
def test_case_26_a_link_an_array_and_an_export_take_the_whole_drive(doc, tmp_path, kind):
    values, solids = DRIVES[kind]
    box = doc.addObject("App::Part", "Box")
    with_everything(api.make(kind, values, parent=box))
    link, array = link_to(box), link_to(box, count=3)
    doc.recompute()
    assert_settled(doc)
    assert [len(Part.getShape(obj).Solids) for obj in (link, array)] == [solids, 3 * solids]
    for chosen in (box, link):
        api.export_step([chosen], tmp_path / "drive.step")
        assert len(Part.read(str(tmp_path / "drive.step")).Solids) == solids


@pytest.mark.parametrize("shown", [True, False])
def test_case_27_a_link_array_is_not_taken_for_the_part(doc, shown):
    part = api.make_sprocket("08B-1", 17)
    _, sheet, data = with_everything(part)
    arrays = [link_to(obj, count=3) for obj in (part, data)]
    arrays[0].ShowElement = shown
    doc.recompute()
    sheet.set("Teeth", "25 ")
    doc.recompute()
    assert_settled(doc)
    assert data.PitchDiameter == 101.33
    for array in arrays:
        doc.removeObject(array.Name)
    sheet.set("Teeth", "17")
    doc.recompute()
    assert data.PitchDiameter == 69.12


def two_documents(doc, tmp_path):
    doc.saveAs(str(tmp_path / "drive.FCStd"))
    other = FreeCAD.newDocument()
    other.saveAs(str(tmp_path / "machine.FCStd"))
    return other


def test_case_32_a_recompute_from_the_linking_document(doc, tmp_path):
    box = doc.addObject("App::Part", "Box")
    corners = [(0, 0, 160), (700, 0, 160), (700, 600, 160), (0, 600, 160)]
    drive = api.make_multi_pulley_drive(corners[:3], power=1, parent=box)
    _, sheet, data = with_everything(drive)
    doc.recompute()
    other = two_documents(doc, tmp_path)
    link = link_to(box, other)
    sheet.set("Pulley4Y", "600")
    for role, solids in (("driven", 5), ("unused", 4), ("driven", 5)):
        sheet.set("Pulley4Role", role)
        other.recompute()
        assert len(Part.getShape(link).Solids) == solids
    assert_settled(doc)
    sheet.set("Power", "much")
    other.recompute()
    assert data.A2.startswith("OUT OF DATE")


def test_case_32_a_wheel_that_another_document_links_to_stays(doc, tmp_path):
    drive = api.make("ChainDrive", DRIVES["ChainDrive"][0], doc=doc)
    small, large = api.members(drive).values()
    doc.recompute()
    other = two_documents(doc, tmp_path)
    link = other.addObject("App::Link", large.Name)
    link.LinkedObject = small
    step(doc, lambda: doc.removeObject(drive.Name))
    other.recompute()
    assert doc.Objects == [small] and other.Objects == [link]
    assert link.isValid() and len(Part.getShape(link).Solids) == 1


def joint(assembly, first, second):
    """A fixed joint between (link, path to an edge) pairs; the first is grounded."""
    import JointObject

    group = assembly.newObject("Assembly::JointGroup", "Joints")
    JointObject.GroundedJoint(group.newObject("App::FeaturePython", "Ground"), first[0])
    made = group.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(made, 0)
    rooted = not hasattr(JointObject.Joint, "migrationScript5")  # Paths began at the Assembly.
    references = [
        [assembly, [f"{link.Name}.{path}"] * 2] if rooted else [link, [path] * 2]
        for link, path in (first, second)
    ]
    made.Proxy.setJointConnectors(made, references)
    return made


@needs_assembly
@pytest.mark.parametrize("whole", [True, False])
@pytest.mark.parametrize("elsewhere", [False, True])
@pytest.mark.sweep(3)
def test_case_24_a_joint_holds_when_the_sheet_changes(doc, tmp_path, whole, elsewhere):
    import AssemblyApp  # noqa: F401

    box = doc.addObject("App::Part", "Box")
    drive = api.make_chain_drive("08B-1", 17, 25, large_bore=20, keyways=False, parent=box)
    sheet = api.add_parameter_sheet(drive)
    wheel = api.members(drive)["LargeSprocket"]
    wheel.HubLength = 32
    doc.recompute()
    target = two_documents(doc, tmp_path) if elsewhere else doc
    shaft = target.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height = 10, 100
    assembly = target.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    held, moved = link_to(shaft), link_to(box if whole else wheel, target)
    assembly.addObjects([held, moved])
    target.recompute()
    path = f"{wheel.Name}." * whole + element(wheel, "circle", 10, 32)
    made = joint(assembly, (held, element(shaft, "circle", 10, 100)), (moved, path))

    for teeth, hub in ((25, 32), (40, 32), (18, 45)):
        sheet.set("LargeTeeth", str(teeth))
        wheel.HubLength = hub
        target.recompute()
        made.Proxy.updateJCSPlacements(made)
        assembly.solve()
        target.recompute()
        assert made.isValid()
        solid = Part.getShape(moved, f"{wheel.Name}." * whole, needSubElement=False)
        mouth = solid.getElement(element(wheel, "circle", 10, hub))
        assert mouth.Curve.Center.distanceToPoint(Vector(0, 0, 100)) < 1e-6
    assert describe(wheel.Shape.getElement(made.Reference2[1][0].split(".")[-1]))[1:] == (10, 45)
