"""Any input gives one valid solid or a ParameterError."""

import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gostworkbench import api
from gostworkbench.core.cuts import Seat
from gostworkbench.core.declaring import report, units
from gostworkbench.core.declaring.fields import filled_in
from gostworkbench.objects.kinds import KINDS, Form
from gostworkbench.shapes.build import build

# Sizes near which most parts can exist, so that the cases reach the shape builders.
USUAL = {
    "teeth": 15, "length": 15, "nut_length": 8, "datum_diameter": 250, "bore": 25,
    "hub_diameter": 50, "hub_length": 40, "bolt_circle_diameter": 70, "bolt_hole_diameter": 5,
    "chamfer": 2, "countersink": 2, "clearance": 0.2, "crest_radius": 0.2, "outer_diameter": 60,
    "flange_diameter": 90, "flange_thickness": 5, "plate_height": 15, "strand_spacing": 25,
    "pitch": 15, "roller_diameter": 9, "ratio": 2, "center_distance": 700, "power": 5,
    "speed": 1000, "small_diameter": 150, "large_diameter": 400, "friction": 0.1,
}  # fmt: skip


def plausible(dice, field):
    if field.kind is units.SWITCH:
        return dice.random() < 0.5
    if field.options:
        return dice.choice(field.options).key
    if field.kind is units.TEXT:
        return dice.choice(field.suggestions())
    usual = USUAL.get(field.name, 300 if field.group.number else 6)
    value = dice.choice((field.low, *[usual * 2 ** dice.uniform(-2, 2)] * 7))
    return round(value) if field.kind is units.COUNT else round(value, dice.choice((0, 1, 3)))


@pytest.mark.parametrize("name", [k.name for k in KINDS.values() if k.form is not Form.CUT])
@pytest.mark.sweep(3)
def test_plausible_combinations(name, sample):
    kind, built = KINDS[name], 0
    for seed in sample(range(1500), 25):
        dice = random.Random(seed)
        share = dice.choice((2, 4, 7)) / len(kind.inputs)
        always = {"length", "ratio"}
        values = {
            key: plausible(dice, field)
            for key, field in kind.inputs.items()
            if key in always or dice.random() < share
        }
        if name == "Sprocket" and dice.random() < 0.3:
            pitch = dice.uniform(3, 60)
            values |= {"chain": "custom", "pitch": pitch, "inner_width": dice.uniform(1, pitch)}
            values["roller_diameter"] = pitch / dice.uniform(1.4, 2)
        try:
            result = api.calculate(name, values)
        except api.ParameterError as refusal:
            assert refusal.field in kind.inputs and refusal.problem, values
            continue
        built += 1
        assert "nan" not in [row.text for row in report.rows(result).values()], values
        for member in (member for member in result.members if not member.drive):
            known = vars(kind.parameters.read(filled_in(kind.inputs, values, {}))) | vars(result)
            api.calculate(member.kind, {key: known[source] for key, source in member.links.items()})
        assert all(build(m.drive.geometry).isValid() for m in result.members if m.drive), values
        shape = build(result.geometry)
        assert shape.isNull() if name == "ScrewPair" else shape.isValid(), values
        if kind.form is Form.SOLID:
            assert len(shape.Solids) == 1 and shape.Volume > 0, values
    assert built >= 8


JUNK = st.one_of(
    st.none(), st.booleans(), st.floats(), st.integers(), st.text(max_size=12),
    st.text("0123456789 ,.-eхxTr()PmмкВ/", max_size=10), st.lists(st.integers(), max_size=2),
)  # fmt: skip


@pytest.mark.parametrize("name", KINDS)
@given(data=st.data())
@pytest.mark.sweep(3)
def test_junk_is_refused_by_name_or_read(name, data):
    kind = KINDS[name]
    values = data.draw(st.dictionaries(st.sampled_from(list(kind.inputs)), JUNK, max_size=2))
    seat = [Seat(120, 50, name == "HoleThread")] * (kind.form is Form.CUT)
    try:
        result = kind.calculate(kind.parameters.read(values), *seat)
    except api.ParameterError as refusal:
        assert f"({refusal.field})" in str(refusal) and refusal.field in kind.inputs
    else:
        assert isinstance(result, kind.result)
