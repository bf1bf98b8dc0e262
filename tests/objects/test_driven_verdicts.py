"""A driven drive's verdict covers what it must agree on with its driver."""

import pytest
from measuring import assert_settled, box, on_page
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.followers import pages

ANTICLOCKWISE = [(0, 0, 19), (350, -300, 19, "inside"), (800, 0, 45)]
CLOCKWISE = [(x, -y, *rest) for x, y, *rest in ANTICLOCKWISE]


@pytest.fixture
def belt(doc):
    sizes = {"small_diameter": 125, "large_diameter": 250, "small_bore": 28, "large_bore": 32}
    return api.make_belt_drive(3, 1000, section="A", **sizes)


def says(drive, words):
    drive.Document.recompute()
    return any(words in text for text in drive.Warnings)


def test_a_number_typed_over_the_drivers_is_not_passed_over(doc, belt):
    chain = api.design_chain_drive(ratio=3, driven_by=belt)
    sheet = api.add_parameter_sheet(chain)
    assert not says(chain, "driver") and chain.Passes
    third = api.design_chain_drive(ratio=1.5, driven_by=chain)
    assert not says(third, "driver") and third.Passes
    sheet.set("Power", "1")
    assert says(chain, "Power that its driver gives: 2.82 against 1 kW")
    assert "with reservations" in chain.Conclusion
    sheet.set("Speed", "900")
    assert says(chain, "against its driver's: 900 against 500 rpm") and not chain.Passes
    assert says(third, "What its driver gives is in doubt") and not third.Passes


def test_the_shares_of_the_power_must_add_up(doc, belt):
    first = api.make_chain_drive(driven_by=belt, power="=BeltDrive.OutputPower / 4")
    assert says(first, "Power that its driver gives")
    second = api.make_chain_drive(driven_by=belt, power="=BeltDrive.OutputPower * 0.75")
    assert not says(first, "Power that") and not says(second, "Power that")
    api.update(second, shaft_offset=first.Placement.Base.z + 1)
    assert says(second, "runs into another wheel")
    api.update(second, driven_by=None)
    assert says(first, "Power that its driver gives")


def test_drives_behind_a_train_stand_clear_and_share_its_doubts(doc):
    train = api.design_drive_train(2.8, 200, ["belt", "chain"])
    api.add_drawing(train)  # as for any drive, before the first recompute
    belt, chain = api.members(train).values()
    driven = [api.design_chain_drive(ratio=1.5, driven_by=each) for each in (belt, chain, train)]
    doc.recompute()
    assert_settled(doc)
    on_shafts = (
        (chain, "Small", driven[0]),
        (chain, "Large", driven[1]),
        (driven[1], "Small", driven[2]),
    )
    for under, size, above in on_shafts:
        top = api.members(under)[f"{size}Sprocket"].Shape.BoundBox.ZMax
        assert api.members(above)["SmallSprocket"].Shape.BoundBox.ZMin >= top + 10
    api.members(chain)["LargeSprocket"].HubDiameter = 5
    assert says(driven[2], "in doubt") and not driven[2].Passes
    api.members(chain)["LargeSprocket"].HubDiameter = 0
    assert not says(driven[2], "in doubt") and driven[2].Passes


def test_a_share_of_the_power_goes_to_the_next_driver(doc, belt):
    other = api.make_belt_drive(2, 1000, 2)
    chain = api.make_chain_drive(driven_by=belt, power="=BeltDrive.OutputPower / 2")
    api.update(chain, driven_by=other)
    doc.recompute()
    assert chain.Power == approx(2 * 0.95 * 0.99 / 2)


def test_the_bore_the_service_and_the_slope_are_compared(doc, belt, tmp_path):
    chain = api.design_chain_drive(ratio=2, driven_by=belt, shaft_angle=90, shaft_offset=5)
    assert says(chain, "Slope in the model: 90 against 0") and says(chain, "runs into")
    api.update(chain, slope=90, shaft_offset=None)
    assert not says(chain, "Slope") and not says(chain, "runs into")
    api.update(belt, reversing=True, shifts=3, duty="heavy")
    assert all(says(chain, words) for words in ("reverses", "3 shifts", "heavy duty"))
    api.members(belt)["LargePulley"].BoreShape = "square"
    with pytest.raises(api.ParameterError, match="out of date"):
        api.export_step([chain], tmp_path / "chain.step")
    assert says(chain, "is round, but that of the other wheel on this shaft is square")
    thin = api.make_chain_drive(driven_by=belt, small_bore=25)
    assert says(thin, "a bore of 25 mm, but that shaft is 32 mm")


def test_the_direction_and_an_assumed_load_go_along_the_row(doc):
    first = api.make_belt_drive(ratio=1.5)
    second = api.make_multi_sprocket_drive(ANTICLOCKWISE, chain="16B-2", driven_by=first)
    third = api.make_chain_drive("16B-2", 25, 38, wanted_ratio=0.66, driven_by=second)
    last = api.make_multi_sprocket_drive(CLOCKWISE, chain="16B-2", driven_by=third)
    sheet = api.add_drawing(third)
    assert says(last, "List the wheels the other way round") and not last.Passes
    assert not says(second, "other way round") and last.VerdictLoad.endswith("assumed")
    assert "anticlockwise" in " ".join(on_page(pages.template_of(sheet)))


def test_chains_stand_clear_whether_or_not_their_links_are_shown(doc):
    first = api.make_chain_drive("ПР-25,4-60", 13, 17, 350)
    drives = [first] + [
        api.make_chain_drive("ПР-25,4-60", 13, 17, 350, driven_by=first, shaft_angle=angle)
        for angle in (90, 180)
    ]
    doc.recompute()
    levels = [drive.Placement.Base.z for drive in drives]
    for drive in drives:
        drive.RealChain = True
    doc.recompute()
    assert_settled(doc)
    assert [drive.Placement.Base.z for drive in drives] == levels
    boxes = [box(drive.Shape) for drive in drives]
    assert [10 <= boxes[n + 1].ZMin - boxes[n].ZMax + 0.02 < 11.1 for n in (0, 1)] == [True, True]


@pytest.fixture
def screw_in(doc, belt):
    """A pair in the driven pulley, whose hub is 50 mm long; `wheel` changes that pulley."""
    pulley = api.members(belt)["LargePulley"]

    def pair(wheel=(), **values):
        api.update(pulley, **{"hub_length": 50, **dict(wheel)})
        doc.recompute()
        seat = {"lower_journal_length": 50, "lower_drive": "keyway"}
        task = {"thread": "Tr48x8", "length": 400, "load": 2000, "allowed_sliding": 100}
        return api.calculate("ScrewPair", {**task, **seat, "driven_by": belt, **values})

    return pair


def test_a_screws_key_is_rated_for_its_length_in_the_hub(belt, screw_in):
    def assert_bears(length, **values):
        """A key 10 × 8 stands 3 mm out of a 32 mm shaft. Cast iron permits 75 MPa."""
        pair = screw_in(**values)
        (check,) = (c for c in pair.checks if c.name == "Crushing of the key in the wheel's hub")
        shocks = api.members(belt)["LargePulley"].ShockFactor
        assert check.value == approx(2000 * shocks * pair.drive_torque / (32 * 3 * length))
        assert check.limit == 75 and pair.passes == (check.value < 75)
        return pair

    assert not assert_bears(45 - 10).warnings
    assert assert_bears(22 - 10, lower_drive_length=22).passes
    api.update(belt, duty="heavy")
    # The key is 85 to 130 mm from the end of a seat of 160, and the hub 110 to 160.
    far = {"lower_journal_length": 160, "lower_drive_length": 45, "lower_drive_offset": 85}
    assert_bears(130 - 5 - 110, **far)
    assert api.members(belt)["LargePulley"].ShockFactor > 1.1
    assert not assert_bears(120 - 5 - 110, **far | {"lower_drive_offset": 75}, load=6000).passes
    short = screw_in(lower_journal_length=30)
    assert "with reservations" in short.conclusion and "30 against 50 mm" in short.warnings[0]


FLAT = {"bore_shape": "flat", "keyway": False}
OVER_A_STEP = {"lower_step2_length": 30, "lower_step2_diameter": 36, "lower_drive_step": "journal"}


@pytest.mark.parametrize(
    ("wheel", "values", "words"),
    [
        ({}, {"lower_drive": "none"}, "In the screw: none; in the wheel that turns it: Key 10×8"),
        ({"key": "10x10"}, {}, "in the wheel that turns it: Key 10×10"),
        ({}, {"lower_journal_length": 160, "lower_drive_length": 45}, "outside the wheel's hub"),
        ({}, {"lower_journal_length": 0, "lower_drive": "none"}, "no journal"),
        ({"keyway": False}, {"lower_drive": "none"}, "There is no method for it"),
        ({}, OVER_A_STEP, "cannot be put on over the step of 36 mm"),
        ({}, {"shaft_offset": -50}, "not on its seat"),
        ({}, {"shaft_offset": 300}, "not on its seat"),
        ({"bore_shape": "square", "keyway": False}, {}, "is square, 32 across flats, and its seat"),
        (FLAT | {"bore_shape": "two flats"}, {"lower_drive": "flat"}, "with two flats"),
        (FLAT | {"bore_flat": 27}, {"lower_drive": "flat"}, "29 mm over its flat, and the wheel"),
        (FLAT | {"bore_flat": 29}, {"lower_drive": "flat"}, "keeps the wheel 2 mm off"),
    ],
)
def test_a_screw_that_does_not_go_with_its_wheel_is_not_passed(screw_in, wheel, values, words):
    pair = screw_in(wheel, **values)
    assert words in " ".join(pair.warnings) and pair.verdict == "not checked"


@pytest.mark.parametrize("end", ["lower", "upper"])
def test_a_given_offset_is_measured_to_the_wheel_of_a_train(doc, end):
    train = api.design_drive_train(0.5, 100, ["belt", "chain"], stage2_shaft=30)
    seat = {f"{end}_journal_length": 80, f"{end}_drive": "keyway"}
    pair = api.make_screw_pair("Tr40x7", 300, load=500, modeled=False, driven_by=train, **seat)
    doc.recompute()
    usual, away = pair.Placement.Base.z, 1 if end == "lower" else -1
    sprocket = api.members(api.members(train)["Chain2"])["LargeSprocket"]
    for shift, fits in ((0, True), (3, True), (-3, False)):
        api.update(pair, shaft_offset=usual + away * shift)
        assert says(pair, "not on its seat") != fits and pair.Passes == fits
        overlap = sprocket.Shape.common(api.members(pair)["Screw"].Shape).Volume
        assert (overlap < 1e-6) == fits


def test_a_second_wheel_on_a_screw_must_be_on_its_seat(doc, belt):
    seat = {"lower_journal_length": 140, "lower_drive": "keyway", "allowed_sliding": 100}
    pair = api.make_screw_pair("Tr48x8", 400, load=500, modeled=False, driven_by=belt, **seat)
    assert not says(pair, "Another wheel") and pair.Passes
    chain = api.design_chain_drive(ratio=2, driven_by=belt)
    for offset, is_off in ((None, True), (-60, False), (-150, True)):
        api.update(chain, shaft_offset=offset)
        assert says(pair, "Another wheel") == is_off != pair.Passes
        assert_settled(doc)
    doc.removeObject(chain.Name)
    assert not says(pair, "Another wheel")


def test_a_shoulder_touches_a_pulley_whose_rounded_rim_has_a_larger_box(doc):
    belt = api.make_belt_drive(1, 700, small_diameter=200, large_diameter=200, large_bore=25)
    seat = {"upper_journal_length": 70, "upper_drive": "keyway"}
    pair = api.make_screw_pair("Tr40x7", 450, modeled=False, driven_by=belt, **seat)
    assert not says(pair, "wheel")
    pulley, screw = api.members(belt)["LargePulley"].Shape, api.members(pair)["Screw"].Shape
    assert pulley.BoundBox.ZMin < box(pulley).ZMin - 1
    assert box(screw).ZMax - 70 == approx(box(pulley).ZMin, abs=1e-3)
