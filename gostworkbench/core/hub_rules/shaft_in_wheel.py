"""The joint between a wheel and what is itself its shaft, as a screw is, where the two stand."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..declaring.check import NO_METHOD, Check, Rule
from ..declaring.formula import least
from ..declaring.language import mark, tr
from ..declaring.sources import GIVEN, MECHANICS, OWN_RULE, Status
from ..declaring.step import quantity
from ..declaring.tables import rounded
from ..declaring.units import LENGTH, NUMBER, PRESSURE, TORQUE
from ..declaring.verdict import check_warnings
from ..declaring.working import Record
from ..plane.bores import flats_of
from ..plane.geometry import Body
from .hub_fields import HubResult
from .keys import Key
from .shafts import SeatCut, WheelSeat
from .strength import BEARS, HANDBOOK, KEYS, crushing

OTHER_BORE = mark("Its driving wheel has a bore of {bore} mm, but that shaft is {shaft} mm.")
_JOINT = mark("The joint with its wheel")
_SLACK = 2e-3  # mm: a wheel's place is measured to a micrometre
_OF_WHEEL, _MEASURED = mark("of the wheel that turns it"), mark("as the two stand in the model")

# The shaft's own rating of its key has these too.
KEYED_STEP = quantity(LENGTH, "Diameter of the keyed step", "dk")
KEY_HEIGHT = quantity(LENGTH, "Key height", "hk")
KEY_DEPTH = quantity(LENGTH, "Depth of the keyway in the shaft", "t1")

_HUB = quantity(LENGTH, "Hub length", "lh")
_IN_HUB = quantity(LENGTH, "Length of the seat within the hub", "lsh")
_STRAIGHT = quantity(LENGTH, "Straight part of the key within the hub", "lw")
_BEARING = quantity(LENGTH, "Length of the key that bears in the hub", "lbw")
_TORQUE = quantity(TORQUE, "Torque that turns the screw", "Tw")
_SHOCKS = quantity(NUMBER, "Shock factor", "Kw")
_CRUSHING = quantity(PRESSURE, "Crushing of the key in the wheel's hub", "σw")
_PERMITTED = quantity(PRESSURE, "Permitted crushing in the wheel's hub", "[σw]")

_FILLS = Rule(
    _IN_HUB.label,
    LENGTH,
    mark("Make that step as long as the hub, and leave the offset automatic."),
    at_least=True,
    is_condition=True,
)
_KEY_HOLDS = Rule(
    _CRUSHING.label,
    PRESSURE,
    mark("Move the keyway under the hub, or use a longer hub and keyway."),
)


class Wheel(NamedTuple):
    """With the heights of its faces, in the axes that the shaft's offset is measured in."""

    result: HubResult
    low: float
    high: float
    seated: Sequence[tuple[float, float]]  # those of all the wheels on its shaft


class Hub(NamedTuple):
    """A wheel, with its faces measured from the seat's shoulder towards the shaft's end."""

    wheel: HubResult
    near: float
    far: float

    def covering(self, start: float, end: float) -> float:
        return max(round(min(end, self.far) - max(start, self.near), 3), 0.0)


def _key_within(hub: Hub, cut: SeatCut, key: Key) -> float:
    """Its straight part. A key that is shorter than its keyway may lie at either end of that."""
    starts = cut.start, cut.end - cut.key_length
    return min(hub.covering(s + key.width / 2, s + cut.key_length - key.width / 2) for s in starts)


def _key_name(key: Key | None) -> str:
    if key is None:
        return tr("none")
    return tr("{key}, {depth} mm deep in the shaft", key=key.designation(), depth=key.shaft_depth)


def _has_one_flat(wheel: HubResult) -> bool:
    flats = flats_of(wheel.geometry) if isinstance(wheel.geometry, Body) else None
    return flats is not None and flats.count == 1


def _flat_faults(seat: WheelSeat, hub: Hub, flat: SeatCut, over_flat: float) -> Iterator[str]:
    if abs((own := seat.diameter - flat.depth) - over_flat) > _SLACK:
        yield tr(
            "The screw is {own} mm over its flat, and the wheel's bore {other} mm. "
            "Make them equal.",
            own=rounded(own, 3),
            other=over_flat,
        )
    if flat.start > hub.near + _SLACK or flat.end < seat.length - _SLACK:
        yield tr(
            "The wheel cannot slide to its place. Let the flat run out, and give an offset that "
            "keeps the wheel {gap} mm off the shoulder, where the flat ends.",
            gap=rounded(flat.start, 3),
        )


def _faults(seat: WheelSeat, hub: Hub) -> Iterator[str]:
    """Why the two cannot be put together as they are."""
    wheel, cut = hub.wheel, seat.cut
    key = cut.key if cut else None
    if abs((bore := wheel.bore_diameter or 0.0) - seat.diameter) > _SLACK:
        yield tr(OTHER_BORE, bore=bore, shaft=seat.diameter)
    elif seat.beyond > bore + _SLACK:
        yield tr(
            "The wheel cannot be put on over the step of {size} mm. Make that one thinner than "
            "the seat.",
            size=seat.beyond,
        )
    elif hub.near < -_SLACK or not hub.covering(0, seat.length):
        yield tr("At this offset the wheel is not on its seat. Leave the offset automatic.")
    elif wheel.size_over_flat and _has_one_flat(wheel) and cut and not key:
        yield from _flat_faults(seat, hub, cut, wheel.size_over_flat)
    elif wheel.bore_name:
        yield tr(
            "The bore of the wheel that turns the screw is {shape}, and its seat is not. Give "
            "them one shape.",
            shape=wheel.bore_name,
        )
    elif _key_name(key) != _key_name(wheel.fitted_key):
        yield tr(
            "The keyways do not match. In the screw: {own}; in the wheel that turns it: {other}.",
            own=_key_name(key),
            other=_key_name(wheel.fitted_key),
        )
    elif cut and key and not _key_within(hub, cut, key):
        yield tr("The screw's key is outside the wheel's hub. Move its keyway to the shoulder.")


def _faults_of_others(seat: WheelSeat, wheels: Sequence[tuple[float, float]]) -> Iterator[str]:
    if any(near < -_SLACK or far > seat.length + _SLACK for near, far in wheels):
        yield tr(
            "Another wheel on this shaft is not on the screw's seat. Make the seat long enough for "
            "both, and move that wheel onto it by its offset."
        )


def _rate_joint(work: Record, seat: WheelSeat, hub: Hub, torque: float) -> None:
    """Of two that go together."""
    work.begin(mark("The screw in its wheel"))
    length = work.step(_HUB, round(hub.far - hub.near, 3), GIVEN, _OF_WHEEL)
    within = work.step(_IN_HUB, hub.covering(-_SLACK, seat.length), MECHANICS, _MEASURED)
    work.check(_FILLS, within, length, mark("The wheel is rated for a shaft that fills its hub."))
    if seat.cut and seat.cut.key:
        _rate_key(work, seat, hub, _key_within(hub, seat.cut, seat.cut.key), torque)
    else:
        work.check(Rule(_JOINT, PRESSURE, ""), None, None, NO_METHOD)


def _rate_key(work: Record, seat: WheelSeat, hub: Hub, straight: float, torque: float) -> None:
    """For the screw's own torque, with the shocks and the material of the wheel."""
    key, rated = hub.wheel.fitted_key, {step.field.name: step for step in hub.wheel.steps}
    assert key
    shaft = work.step(KEYED_STEP, seat.diameter, GIVEN, _OF_WHEEL)
    height = work.step(KEY_HEIGHT, key.height, KEYS, shaft)
    depth = work.step(KEY_DEPTH, key.shaft_depth, KEYS, shaft)
    straight = work.step(_STRAIGHT, straight, MECHANICS, _MEASURED)
    bearing = work.step(_BEARING, least(straight, BEARS * shaft), OWN_RULE)
    torque = work.step(_TORQUE, torque, MECHANICS, mark("as found above"))
    if shocks := rated.get("shock_factor"):
        torque = work.step(_SHOCKS, float(shocks.value), GIVEN, _OF_WHEEL) * torque
    stress = crushing(torque, shaft, height, depth, bearing)
    stress = work.step(_CRUSHING, stress, HANDBOOK.cited(Status.TWO_SOURCES))
    limit = rated.get("permitted_crushing")
    source, case = (limit.reference, limit.entered_by) if limit else (GIVEN, ())
    most = work.step(_PERMITTED, hub.wheel.permitted_crushing, source, *case, override="key_stress")
    work.check(_KEY_HOLDS, stress, most)


def in_wheel(p: Any, shaft: Any, wheel: Wheel | None) -> tuple[Any, list[Check], list[str]]:
    """The shaft with the joint's steps; its checks; and warnings besides those of checks that ran.

    Where the two cannot be put together, their joint is not checked.
    """
    seat, is_upper = shaft.driven_end_at.seat, shaft.driven_end_at.is_upper
    unrated = [Check(_JOINT, NUMBER, None, None, "")]
    if not (seat and p.wheel_bore):  # It has said so itself.
        return shaft, unrated, []
    # There is no wheel to rate it with, or its own check of the seat's diameter fails.
    if wheel is None or abs(seat.diameter - p.wheel_bore) > _SLACK:
        return shaft, [], []
    # An automatic offset puts the shoulder against the wheel.
    usual = wheel.low if is_upper else wheel.high
    shoulder = p.shaft_offset + seat.shoulder if p.shaft_offset else usual

    def from_shoulder(low: float, high: float) -> tuple[float, float]:
        return (low - shoulder, high - shoulder) if is_upper else (shoulder - high, shoulder - low)

    hub = Hub(wheel.result, *from_shoulder(wheel.low, wheel.high))
    others = [from_shoulder(*each) for each in wheel.seated if abs(each[0] - wheel.low) > _SLACK]
    if said := [*_faults(seat, hub), *_faults_of_others(seat, others)]:
        return shaft, unrated, said
    work = Record(p, type(shaft))
    _rate_joint(work, seat, hub, shaft.drive_torque)
    lacking = check_warnings([check for check in work.checks if not check.has_run])
    return replace(shaft, steps=(*shaft.steps, *work.steps)), list(work.checks), lacking
