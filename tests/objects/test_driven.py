"""A drive or a screw pair on the output shaft of another drive."""

import math

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from measuring import assert_settled, box
from pytest import approx

from gostworkbench import api

TILTED = Placement(Vector(40, -70, 15), Rotation(Vector(1, 2, 3), 50))
BELT_EFFICIENCY, CHAIN_EFFICIENCY = 0.95 * 0.99, 0.92 * 0.99


def belt_drive(**options):
    """It halves the speed exactly."""
    sizes = {"small_diameter": 125, "large_diameter": 250, "section": "A", "large_bore": 32}
    return api.make_belt_drive(3, 1000, **sizes | options)


def wheel(drive, size):
    return next(part for role, part in api.members(drive).items() if role.startswith(size))


def seen_from(first, second):
    return first.getGlobalPlacement().inverse().multVec(second.getGlobalPlacement().Base)


def assert_on_one_shaft(first, second):
    at = seen_from(first, second)
    axes = [part.getGlobalPlacement().Rotation.multVec(Vector(0, 0, 1)) for part in (first, second)]
    assert (at.x, at.y, axes[0].dot(axes[1])) == approx((0, 0, 1), abs=1e-6)


def radii(part):
    faces = (face for face in part.Shape.Faces if isinstance(face.Surface, Part.Cylinder))
    return {round(face.Surface.Radius, 4) for face in faces}


def state(doc):
    return [(obj.Name, obj.ExpressionEngine, obj.Content) for obj in doc.Objects]


def in_one_step(doc, change):
    doc.UndoMode = 1
    doc.openTransaction("Change")
    change()
    doc.commitTransaction()
    doc.recompute()


def test_it_takes_the_load_the_bore_the_place_and_the_turn(doc):
    unit = doc.addObject("App::Part", "Machine")
    belt = belt_drive(parent=unit)
    chain = api.design_chain_drive(ratio=3.5, driven_by=belt, shaft_angle=90)
    belt.Placement = TILTED
    doc.recompute()
    pulley, sprocket = wheel(belt, "Large"), wheel(chain, "Small")
    assert chain.DrivenBy is belt and chain.getParentGeoFeatureGroup() is unit
    assert (chain.Power, chain.Speed) == approx((3 * BELT_EFFICIENCY, 500), rel=0.021)
    assert 16 in radii(sprocket) and "assumed" not in chain.Verdict
    assert_on_one_shaft(pulley, sprocket)
    far = seen_from(belt, wheel(chain, "Large"))
    assert (far.x, far.y) == approx((belt.OutputX.Value, chain.ActualCenterDistance.Value))
    before = [part.Placement.Rotation for part in (pulley, sprocket)]
    api.update(belt, turn=50)
    api.update(chain, shaft_offset=-120)
    doc.recompute()
    for part, old in zip((pulley, sprocket), before, strict=True):
        turned = old.inverted().multiply(part.Placement.Rotation)
        assert turned.isSame(Rotation(Vector(0, 0, 1), 25), 1e-9)
    assert seen_from(pulley, sprocket).z == approx(-120)
    task = {"ratio": 3.5, "driven_by": belt}
    assert api.find_chain_drives(**task)[0].chain == chain.ChainDesignation
    assert_settled(doc)


def test_it_stays_clear_of_a_hub_and_on_the_shaft_in_another_container(doc):
    first, second = (doc.addObject("App::Part", name) for name in ("First", "Second"))
    belt = belt_drive(parent=first)
    chain = api.make_chain_drive(driven_by=belt, parent=second)
    doc.recompute()
    pulley, sprocket = wheel(belt, "Large"), wheel(chain, "Small")
    api.update(pulley, hub_diameter=70, hub_length=140)
    doc.recompute()
    api.update(chain, real_chain=True)  # Its pins reach further than its sprockets.
    doc.recompute()
    assert box(chain.Shape).ZMin - pulley.Shape.BoundBox.ZMax == approx(10, abs=1)
    api.update(chain, real_chain=False)
    for container in (first, second):
        container.Placement = TILTED.multiply(first.Placement)
        doc.recompute()
        assert_on_one_shaft(pulley, sprocket)
        assert_settled(doc)


def test_three_in_a_row_follow_one_cell_and_a_wheels_own_bore_in_one_recompute(doc):
    belt = belt_drive()
    sheet = api.add_parameter_sheet(belt)
    layout = api.make_multi_pulley_drive(
        [(0, 0, 160), (300, -170, 140, "inside"), (700, 0, 320)], driven_by=belt
    )
    api.update(api.members(layout)["Pulley3"], bore=40)
    chain = api.make_chain_drive(driven_by=layout)
    api.add_parameter_sheet(chain)
    data = api.add_data_sheet(chain)
    doc.recompute()
    sheet.set("Power", "2")
    sheet.set("CenterDistance", "600")
    doc.recompute()
    assert chain.Power == approx(2 * BELT_EFFICIENCY**2)
    assert data.OutputPower == approx(2 * BELT_EFFICIENCY**2 * CHAIN_EFFICIENCY, abs=1e-3)
    first, last = (api.members(layout)[role] for role in ("Pulley1", "Pulley3"))
    assert_on_one_shaft(wheel(belt, "Large"), first)
    assert_on_one_shaft(last, wheel(chain, "Small"))
    assert 16 in radii(first) and first.KeywayWidth.Value == 10
    wheel(belt, "Large").setExpression("Bore", None)
    api.update(wheel(belt, "Large"), bore=12)
    api.update(last, bore=45)
    doc.recompute()
    assert 6 in radii(first) and 22.5 in radii(wheel(chain, "Small"))
    assert not layout.Passes and any("ulley 1" in text for text in layout.Warnings)
    assert_settled(doc)


@pytest.mark.sweep(2)
@pytest.mark.parametrize("by_cell", [True, False])
def test_the_bores_stay_with_their_shafts_when_the_ratio_crosses_one(doc, by_cell):
    belt = belt_drive()
    second = api.make_belt_drive(ratio=2, driven_by=belt, large_bore=40)
    sheet = api.add_parameter_sheet(second) if by_cell else None
    doc.recompute()
    for ratio, driving, driven in ((0.5, "Large", "Small"), (2, "Small", "Large")):
        sheet.set("Ratio", str(ratio)) if by_cell else api.update(second, ratio=ratio)
        doc.recompute()
        assert 16 in radii(wheel(second, driving)) and 20 in radii(wheel(second, driven))
        assert_on_one_shaft(wheel(belt, "Large"), wheel(second, driving))
        assert seen_from(belt, wheel(second, driven)).x > belt.OutputX.Value + 100
        assert_settled(doc)


def test_a_given_bore_stays_and_a_sheet_has_no_dead_cells(doc):
    belt = belt_drive()
    own = api.make_chain_drive(driven_by=belt, small_bore=25)
    chain = api.design_chain_drive(ratio=2, motor="АИР100S4")
    sheet = api.add_parameter_sheet(chain)
    api.update(chain, driven_by=belt)
    api.update(belt, power=2, large_bore=30)
    doc.recompute()
    assert (own.SmallBore.Value, chain.SmallBore.Value, chain.Motor) == (25, 30, "auto")
    assert sheet.getContents("Power") == f"={belt.Name}.OutputPower"
    assert sheet.Power == approx(2 * BELT_EFFICIENCY)
    place = chain.Placement
    api.update(chain, driven_by=None)
    api.update(belt, power=1, center_distance=700)
    doc.recompute()
    assert float(sheet.getContents("Power")) == chain.Power == approx(2 * BELT_EFFICIENCY)
    assert chain.Placement == place and belt not in chain.OutListRecursive
    sheet.set("Power", "1.5")
    doc.recompute()
    assert chain.Power == 1.5


def test_what_cannot_be_is_refused_before_anything_changes(doc):
    belt, idle = belt_drive(), api.make_chain_drive()
    chain = api.make_chain_drive(driven_by=belt)
    last, pair = api.make_chain_drive(driven_by=chain), api.make_screw_pair()
    doc.recompute()
    elsewhere = belt_drive(doc=FreeCAD.newDocument("Other"))
    before = state(doc)
    for field, words, attempt in (
        ("driven_by", "circle", lambda: api.update(belt, driven_by=last)),
        ("driven_by", "itself", lambda: api.update(belt, driven_by=belt)),
        ("driven_by", "drives nothing", lambda: api.update(belt, driven_by=pair)),
        ("driven_by", "drives nothing", lambda: api.update(idle, driven_by=wheel(belt, "Large"))),
        ("driven_by", "drives nothing", lambda: api.update(idle, driven_by="BeltDrive")),
        ("driven_by", "another document", lambda: api.update(idle, driven_by=elsewhere)),
        (
            "driven_by",
            "another document",
            lambda: api.make_chain_drive(doc=doc, driven_by=elsewhere),
        ),
        ("driven_by", "can be driven", lambda: api.make_sprocket(driven_by=belt)),
        ("driven_by", "no load", lambda: api.make_belt_drive(ratio=2, driven_by=idle)),
        ("power", "drives it", lambda: api.design_chain_drive(2, ratio=2, driven_by=belt)),
        ("speed", "drives it", lambda: api.update(idle, speed=100, driven_by=belt)),
        ("motor", "drives it", lambda: api.update(chain, motor="АИР100S4")),
        ("power", "formula", lambda: api.update(chain, power=1)),
    ):
        with pytest.raises(api.ParameterError, match=words) as refusal:
            attempt()
        assert refusal.value.field == field
    assert state(doc) == before


def test_a_chain_waits_for_its_drivers_load_and_a_belt_says_that_it_is_gone(doc):
    first = api.make_chain_drive()
    second = api.make_chain_drive(driven_by=first)
    api.add_parameter_sheet(second)
    doc.recompute()
    assert_settled(doc)
    assert not second.Verdict
    api.update(first, power=2, speed=1900)
    belt = api.make_belt_drive(ratio=2, driven_by=second)
    doc.recompute()
    assert second.Verdict and belt.Speed == approx(1900 * (19 / 45) ** 2)
    api.update(first, power=None)
    doc.recompute()
    assert second.isValid() and "no load" in belt.getStatusString()


def test_a_value_that_equals_the_default_is_still_given(doc):
    first = api.make_belt_drive(5, 1450, 2, given_efficiency=1)
    second = api.make_belt_drive(ratio=2, driven_by=first)
    api.update(first, power=7.5)
    doc.recompute()
    assert second.Power == 7.5 and "assumed" not in second.Verdict


def test_a_driver_that_fails_leaves_nothing_unmarked(doc, tmp_path):
    belt = belt_drive()
    sheet, chain = api.add_parameter_sheet(belt), api.make_chain_drive(driven_by=belt)
    data = api.add_data_sheet(chain)
    doc.recompute()
    sheet.set("Power", "lots")
    doc.recompute()
    assert "OUT OF DATE" in data.cells.Content
    for export in (
        lambda: api.export_step([chain], tmp_path / "chain.step"),
        lambda: api.export_note(chain, tmp_path / "chain.docx"),
        lambda: api.make_screw_pair(driven_by=belt),
    ):
        with pytest.raises(api.ParameterError):
            export()
    sheet.set("Power", "2")
    doc.recompute()
    assert "OUT OF DATE" not in data.cells.Content
    assert_settled(doc)


def test_a_wheel_that_its_verdict_leaves_out_still_hands_on_its_bore(doc):
    belt = belt_drive()
    chain = api.make_chain_drive(driven_by=belt)
    wheel(belt, "Large").setExpression("Grooves", "6")
    doc.recompute()
    assert not belt.Passes and 16 in radii(wheel(chain, "Small"))


@pytest.mark.sweep(2)
@pytest.mark.parametrize("has_sheet", [True, False])
def test_deleting_the_driver_keeps_the_values_and_undo_ties_it_again(doc, has_sheet):
    belt = belt_drive()
    chain, name = api.make_chain_drive(driven_by=belt), belt.Name
    layout = api.make_multi_pulley_drive(driven_by=belt)
    if has_sheet:
        api.add_parameter_sheet(chain)
    doc.recompute()
    first = api.members(layout)["Pulley1"]
    before = chain.Power, chain.Speed, chain.SmallBore, chain.Placement, first.Shape.Volume
    in_one_step(doc, lambda: doc.removeObject(name))
    assert (chain.Power, chain.Speed, chain.SmallBore, chain.Placement, first.Shape.Volume) == (
        approx(before[0]), approx(before[1]), *before[2:],
    )  # fmt: skip
    assert chain.DrivenBy is None and not chain.getEditorMode("Placement")
    assert_settled(doc)
    doc.undo()
    api.update(doc.getObject(name), power=1, large_bore=30)
    doc.recompute()
    assert chain.Power == approx(BELT_EFFICIENCY) and 15 in radii(first)
    assert chain.getEditorMode("Placement") == ["ReadOnly"]
    assert_settled(doc)


def test_copies_and_a_reopened_file(doc, tmp_path):
    belt = belt_drive()
    layout = api.make_multi_pulley_drive(driven_by=belt)
    doc.recompute()
    alone, (second, both) = doc.copyObject(layout), doc.copyObject([belt, layout])
    doc.recompute()
    api.update(belt, power=2, large_bore=30)
    api.update(second, power=1, large_bore=28)
    doc.recompute()
    for drive, driver, power, radius in ((alone, belt, 2, 15), (both, second, 1, 14)):
        assert drive.DrivenBy is driver and drive.Power == approx(power * BELT_EFFICIENCY)
        assert radius in radii(api.members(drive)["Pulley1"])
    assert_settled(doc)
    path, names = str(tmp_path / "driven.FCStd"), (belt.Name, layout.Name)
    doc.saveAs(path)
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    belt, layout = map(doc.getObject, names)
    assert_settled(doc)
    api.update(belt, center_distance=800)
    doc.recompute()
    assert_on_one_shaft(wheel(belt, "Large"), api.members(layout)["Pulley1"])


@pytest.mark.sweep(4)
@pytest.mark.parametrize("has_namesake", [True, False])
@pytest.mark.parametrize("has_sheet", [True, False])
def test_pasted_into_another_document(doc, tmp_path, has_sheet, has_namesake):
    belt = belt_drive()
    chain = api.make_chain_drive(driven_by=belt)
    sheets = [api.add_parameter_sheet(chain)] if has_sheet else []
    doc.recompute()
    doc.saveAs(str(tmp_path / "first.FCStd"))
    other = FreeCAD.newDocument("Other")
    if has_namesake:
        api.make_belt_drive(1, 700, 3, doc=other)
    alone = other.copyObject([chain, *sheets])[0]
    other.recompute()
    assert alone.DrivenBy is None and alone.Power == approx(chain.Power)
    layout = api.make_multi_pulley_drive(driven_by=belt)
    doc.recompute()
    copies = other.copyObject([layout, *api.members(layout).values()])
    whole = other.copyObject(chain, True)
    other.recompute()
    assert copies[0].DrivenBy is None and 16 in radii(copies[1])
    api.update(whole.DrivenBy, power=2)
    other.recompute()
    assert whole.Power == approx(2 * BELT_EFFICIENCY) and chain.Power == approx(3 * BELT_EFFICIENCY)
    assert_settled(other)


@pytest.mark.parametrize("end", ["lower", "upper"])
def test_a_screw_stands_in_the_wheel_and_takes_its_bore(doc, end):
    belt = belt_drive(large_bore=22)
    journal = {f"{end}_journal_length": 70}
    pair = api.make_screw_pair("Tr32x6", 200, driven_by=belt, modeled=False, **journal)
    doc.recompute()
    pulley, screw = wheel(belt, "Large"), wheel(pair, "Screw")
    assert_on_one_shaft(pulley, screw)
    assert 11 in radii(screw) and not any("seat" in text for text in pair.Warnings)
    assert pulley.Shape.common(screw.Shape).Volume == approx(0, abs=1e-6)
    hub, whole = pulley.Shape.BoundBox, screw.Shape.BoundBox
    shoulder = whole.ZMin + 70 - hub.ZMax if end == "lower" else whole.ZMax - 70 - hub.ZMin
    assert shoulder == approx(0, abs=1e-3)
    api.update(belt, large_bore=30)
    doc.recompute()
    assert any("too thin" in text for text in pair.Warnings) and 15 not in radii(screw)
    assert pair.GoverningCheck.startswith("Diameter of the wheel's seat") and not pair.Passes
    api.update(pair, thread="Tr40x7")
    doc.recompute()
    assert 15 in radii(screw)
    assert_settled(doc)


def test_a_screws_power_is_checked_and_its_thread_chosen_for_the_bore(doc):
    belt = belt_drive()

    def calculated(**values):
        return api.calculate("ScrewPair", {"thread": "Tr40x7", "driven_by": belt, **values})

    lead, friction = math.atan(7 / (math.pi * 36.5)), math.atan(0.1 / math.cos(math.radians(15)))
    per_newton = 36.5 / 2000 * math.tan(lead + friction) * belt.OutputSpeed * math.pi / 30000
    most = 3 * BELT_EFFICIENCY / per_newton
    for load, fails in ((0.99 * most, False), (1.01 * most, True)):
        (check,) = (c for c in calculated(load=load).checks if c.name == "Power needed")
        assert check.fails == fails
    assert "Lower journal: length" in calculated().warnings[-1]
    given = calculated(thread="Tr48x8", lower_journal_length=50, lower_journal_diameter=25)
    assert any("its bore: 25 against 32 mm" in text for text in given.warnings)
    assert not given.passes
    task = {"load": 1000, "stroke": 100, "lower_journal_length": 50, "allowed_sliding": 100}
    thin = api.find_screw_pairs(**task, speed=500)[0].thread
    pair = api.design_screw_pair(**task, driven_by=belt, modeled=False)
    doc.recompute()
    assert pair.ActualThread.partition("-")[0] != thin and 16 in radii(wheel(pair, "Screw"))
    api.update(belt, large_bore=0)
    doc.recompute()
    assert any("has no bore" in text for text in pair.Warnings)
