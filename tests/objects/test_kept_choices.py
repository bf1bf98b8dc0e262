"""A saved part keeps what was chosen for it, and a verdict is for the parts as they are built."""

import shutil
import zipfile
from xml.etree import ElementTree

import FreeCAD
import Part
import pytest
from measuring import assert_settled, reopened, texts
from printed import DATA
from pytest import approx

from gostworkbench import api
from gostworkbench.core.declaring import remembering
from gostworkbench.core.hub_rules import strength
from gostworkbench.core.thread_rules import screw_ends
from gostworkbench.objects import feature
from gostworkbench.objects.file_format import identity
from gostworkbench.objects.values import calculation
from gostworkbench.objects.values.calculation import current_result

# Release 0.2 saved these, with automatic sizes that today's rules would choose otherwise.
LABELS = "Plates Keys Belts Cramped Jack Printer Middle Wheel"


@pytest.fixture
def old(doc, tmp_path):
    feature.start()
    return FreeCAD.openDocument(shutil.copy(DATA / "format-2-choices.FCStd", tmp_path))


def labelled(doc, label):
    (obj,) = doc.getObjectsByLabel(label)
    return obj


def volumes(doc):
    return {part.Name: part.Shape.Volume for part in identity.parts(doc) if part.Shape.Solids}


def rebuild(doc):
    for part in identity.parts(doc):
        part.GostBuiltFrom = ""
        part.touch()
    doc.recompute()
    assert_settled(doc)


def saved_volumes():
    """Read from the file itself, so that no migration has seen them."""
    found, archive = {}, zipfile.ZipFile(DATA / "format-2-choices.FCStd")
    for obj in ElementTree.fromstring(archive.read("Document.xml")).find("ObjectData"):
        for stored in obj.iter("Part"):
            shape = Part.Shape()
            if text := archive.read(stored.get("file")).decode():
                shape.importBrepFromString(text)
            if not shape.isNull() and shape.Solids:
                found[obj.get("name")] = shape.Volume
    return found


def test_every_solid_stays_also_after_saving_again(old, tmp_path):
    if FreeCAD.Version()[0] == "0":  # A later one asks to recompute any file of 0.20.
        assert_settled(old)
    saved = saved_volumes()
    assert len(saved) == 20
    rebuild(old)
    assert volumes(old) == approx(saved, rel=1e-6)
    again = reopened(old, tmp_path)
    rebuild(again)
    assert volumes(again) == approx(saved, rel=1e-6)
    screw = labelled(again, "Middle")
    assert (screw.StandardName, screw.WireDiameter.Value) == (
        "OST 1 02556-85",
        approx(2.58, abs=0.005),
    )


def test_it_is_judged_by_todays_checks_as_soon_as_it_is_opened(old):
    for label in ("Plates", "Keys", "Cramped", "Buckles"):
        assert not labelled(old, label).Passes, label
    plates = labelled(old, "Plates")
    assert (plates.ChainDesignation, plates.GoverningCheck) == ("12A-1", "Fatigue of the plates")
    assert "12A-1 instead of 16A-1" in plates.Warnings[-1]
    old.recompute()
    assert api.add_data_sheet(plates).Verdict == "fails"
    assert "Governs: Safety against buckling" in texts(api.add_data_sheet(labelled(old, "Buckles")))
    jack = labelled(old, "Jack")
    assert jack.ActualThread == "Tr44x12" and "The load can drive" in jack.Conclusion


@pytest.mark.parametrize("label", LABELS.split())
@pytest.mark.sweep(5)
def test_choosing_again_gives_what_a_new_part_gets_and_can_be_undone(old, label):
    part, before = labelled(old, label), volumes(old)
    new = api.make(part.GostKind, api.parameters(part), doc=FreeCAD.newDocument())
    new.Document.recompute()
    old.UndoMode = 1
    old.openTransaction("Choose again")
    api.choose_again(part)
    old.recompute()
    old.commitTransaction()
    assert_settled(old)
    family = [obj for obj in (part, *api.members(part).values()) if obj.Shape.Solids]
    assert [obj.Shape.Volume for obj in family] == approx(list(volumes(new.Document).values()))
    assert volumes(old) != approx(before, rel=1e-6) and part.Warnings == new.Warnings
    old.undo()
    rebuild(old)
    assert volumes(old) == approx(before, rel=1e-6)


def test_a_changed_input_chooses_again_and_a_pose_or_a_pin_does_not(old):
    drive, jack, before = labelled(old, "Keys"), labelled(old, "Jack"), volumes(old)
    api.update(drive, turn=30, large_bore=drive.LargeBoreDiameter.Value)
    api.update(jack, nut_position=20, thread="Tr44x12")
    old.recompute()
    assert volumes(old) == approx(before, rel=1e-6) and not drive.Passes
    api.update(drive, large_bore=None, sag=0.4)
    old.recompute()
    assert_settled(old)
    assert drive.Passes and api.members(drive)["SmallSprocket"].BoreDiameter.Value == 63


def test_undoing_a_cell_brings_back_what_was_kept(old):
    drive, old.UndoMode = labelled(old, "Plates"), 1
    old.openTransaction("Edit")
    api.add_parameter_sheet(drive).set("Power", "5.6")
    old.commitTransaction()  # As the spreadsheet's view does, before it recomputes.
    old.recompute()
    assert drive.ChainDesignation == "16A-1"
    old.undo()
    old.recompute()
    assert drive.ChainDesignation == "12A-1"


def test_a_copy_and_a_restored_wheel_keep_them_too(old):
    drive = labelled(old, "Keys")
    wheel = api.members(drive)["LargeSprocket"]
    volume = wheel.Shape.Volume
    copy = old.copyObject(drive, False)
    old.removeObject(wheel.Name)
    old.recompute()
    api.add_members(drive)
    old.recompute()
    assert_settled(old)
    assert [api.members(d)["LargeSprocket"].Shape.Volume for d in (drive, copy)] == approx(
        [volume] * 2
    )


def test_a_later_rule_needs_no_flag(doc, tmp_path, monkeypatch):
    drive = api.make_belt_drive(4, 950, 2, small_bore=None, large_bore=None)
    doc.recompute()
    before = volumes(doc)
    monkeypatch.setattr(strength, "_SHAFT_STRESS", 10.0)
    remembering._result.cache_clear()
    try:
        doc = reopened(doc, tmp_path)
        rebuild(doc)
        drive = doc.BeltDrive
        assert volumes(doc) == approx(before) and "Torsion of the shaft" in drive.Warnings[0]
    finally:
        remembering._result.cache_clear()


@pytest.mark.parametrize("kind", ["LeadScrew", "ScrewPair"])
def test_a_journal_of_format_2_stays_though_it_suits_no_bearing(doc, tmp_path, monkeypatch, kind):
    with monkeypatch.context() as released:  # Its rule: whole millimetres below the root.
        released.setattr(screw_ends, "usual_journal", lambda form, length: 14.0)
        released.setattr(calculation, "remembered", lambda calculate, p: calculate(p))
        name = api.make(kind, {"length": 71, "lower_journal_length": 20, "modeled": False}).Name
        doc.recompute()
    before = volumes(doc)
    for part in identity.parts(doc):
        setattr(part, identity.FORMAT, 2)
        setattr(part, identity.CHOICES, "")
        part.purgeTouched()
    feature.start()
    doc = reopened(doc, tmp_path)
    part = doc.getObject(name)
    api.update(part, lower_journal_fit="k6")
    rebuild(doc)
    assert volumes(doc) == approx(before) and part.ActualLowerJournalDiameter.Value == 14
    api.update(part, length=80)
    doc.recompute()
    assert part.ActualLowerJournalDiameter.Value == 12


def test_a_design_and_its_parts_have_one_standard(old):
    jack = labelled(old, "Clamp")
    for standard in ("OST 1 02556-85", "GOST 24737"):
        old.recompute()
        assert {obj.StandardName for obj in (jack, *api.members(jack).values())} == {standard}
        api.update(jack, load=3100)


def test_the_verdict_covers_a_wheel_that_the_user_has_changed(doc):
    drive = api.design_chain_drive(5.5, 300, 3, small_bore=None, large_bore=55)
    data, wheel = api.add_data_sheet(drive), api.members(drive)["LargeSprocket"]
    sheet = api.add_parameter_sheet(wheel)
    doc.recompute()
    assert drive.Passes
    for change in (
        lambda length: api.update(wheel, hub_length=length),
        lambda length: sheet.set("HubLength", str(length or "auto")),
    ):
        for length, verdict in ((30, "fails"), (None, "passes")):
            change(length)
            doc.recompute()
            assert_settled(doc)
            assert (drive.Verdict, data.Verdict) == (verdict, verdict)
            assert drive.LargeKeyCrushing == approx(wheel.KeyCrushing)


def test_a_wheel_sized_for_its_own_torque_is_judged_for_the_drives(doc):
    drive = api.make_belt_drive(11, 970, 3.15, small_bore=None, large_bore=None)
    pulley = api.members(drive)["LargePulley"]
    pulley.setExpression("Torque", None)
    pulley.Torque = 100
    doc.recompute()
    assert_settled(doc)
    assert drive.LargeBoreDiameter == pulley.BoreDiameter and pulley.BoreDiameter.Value == 30
    assert drive.Verdict == "fails" and drive.GoverningCheck.startswith("Large pulley: ")


@pytest.mark.parametrize("formula", ["Bore * 1.2", None])
def test_a_wheel_with_an_error_is_not_covered(doc, formula):
    drive = api.design_chain_drive(4, 180, 2.5, small_bore=None, large_bore=None)
    doc.recompute()
    wheel = api.members(drive)["SmallSprocket"]
    if formula:
        wheel.setExpression("HubLength", formula)
    else:
        wheel.HubDiameter = 40
    doc.recompute()
    assert not wheel.isValid() and (drive.Passes, drive.Verdict) == (False, "not checked")
    wheel.setExpression("HubLength", None)
    wheel.HubLength = wheel.HubDiameter = 70
    doc.recompute()
    assert_settled(doc)
    assert drive.Passes


def test_an_argument_that_was_left_out_is_not_given(doc):
    left_out, typed = api.make_screw_pair("Tr20x4"), api.make_screw_pair("Tr20x4", 200)
    lengths = [
        next(step for step in current_result(obj).steps if step.field.name == "screw_length")
        for obj in (left_out, typed)
    ]
    assert [str(step.source) for step in lengths] == ["Assumed", "Given"]


def test_it_covers_the_keys_of_a_multi_pulley_drive(doc):
    rows = [(0, 0, 160), (300, -170, 140, "inside"), (700, 0, 315)]
    drive = api.make_multi_pulley_drive(rows, power=7, tensioner=2)
    pulley = api.members(drive)["Pulley3"]
    pulley.Bore, pulley.Keyway = 16, True
    doc.recompute()
    assert_settled(doc)
    assert not drive.Passes and drive.GoverningCheck.startswith("Pulley 3: ")


@pytest.mark.parametrize(
    ("make", "role", "name", "value"),
    [
        (lambda: api.make_chain_drive(power=1, speed=100), "SmallSprocket", "Teeth", 9),
        (lambda: api.make_belt_drive(5, 1450, 2), "LargePulley", "Grooves", 1),
        (lambda: api.make_belt_drive(5, 1450, 2), "SmallPulley", "Flat", True),
        (lambda: api.make_screw_pair(load=900, modeled=False), "Nut", "Length", 8),
        (lambda: api.make_screw_pair(load=900, modeled=False), "Nut", "Material", "POM"),
    ],
)
def test_or_it_says_that_it_does_not(doc, make, role, name, value):
    drive = make()
    doc.recompute()
    assert drive.Passes
    part = api.members(drive)[role]
    part.setExpression(name, None)
    setattr(part, name, value)
    doc.recompute()
    assert_settled(doc)
    assert (drive.Passes, drive.Verdict) == (False, "not checked")
    assert "the verdict does not cover it" in drive.Warnings[0]


def test_case_67_a_load_counts_as_given_once_it_is_typed(doc, tmp_path):
    pair = api.make_screw_pair("Tr20x4", modeled=False)
    api.add_parameter_sheet(pair)
    doc.recompute()
    assert pair.Verdict == "passes (1000 N, assumed)"
    api.update(pair, load=1000)
    doc.recompute()
    doc = reopened(doc, tmp_path)
    rebuild(doc)
    assert doc.ScrewPair.Verdict == "passes"


def test_case_84_a_length_that_an_older_release_passed_over_changes_no_saved_drive(doc):
    """The sections were typed as А-1250 in a cell, and as В-4000 in a script."""
    saved = FreeCAD.openDocument(str(DATA / "format-2-pasted-belts.FCStd"))
    drives = saved.BeltDrive, saved.BeltDrive001
    for obj in saved.Objects:
        obj.touch()
    saved.recompute()
    assert [drive.BeltDesignation for drive in drives] == ["A-950", "C(В)-3550"]
    saved.BeltDrive.GostParameters.set("Section", "А-1250")
    saved.recompute()
    assert saved.BeltDrive.BeltDesignation == "A-1250"
