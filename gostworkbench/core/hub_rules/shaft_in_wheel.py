"""Whether what is itself a shaft, as a screw is, suits the wheel that turns it."""

from collections.abc import Iterator

from ..declaring.check import Check
from ..declaring.language import mark, tr
from ..declaring.units import LENGTH, PRESSURE
from .hub_fields import HubResult
from .shafts import WheelSeat


def seat_checks(seat: WheelSeat, wheel: HubResult, hub_length: float) -> Iterator[Check]:
    """The wheel is rated on a shaft that fills its hub, and the screw's key in a steel hub."""
    yield Check(
        mark("Length of the wheel's seat, against its hub"),
        *(LENGTH, seat.length, hub_length, mark("Make that step as long as the hub.")),
        at_least=True,
        is_condition=True,
        doubt=mark("The wheel is rated for a shaft that fills its hub."),
    )
    if seat.key_crushing and wheel.permitted_crushing:
        name = mark("Crushing of the screw's key, against what the wheel's hub permits")
        remedy = mark("Use a longer keyway, or a wheel of a stronger material.")
        yield Check(name, PRESSURE, seat.key_crushing, wheel.permitted_crushing, remedy)


def joint_warnings(seat: WheelSeat, wheel: HubResult) -> Iterator[str]:
    if wheel.bore_name and not (wheel.size_over_flat and seat.has_flat):
        yield tr(
            "The bore of the wheel that turns the screw is {shape}, and its seat is not. Give "
            "them one shape.",
            shape=wheel.bore_name,
        )
    elif wheel.keyway_width != seat.keyway_width:
        own, other = (
            tr("{width} mm wide", width=width) if width else tr("none")
            for width in (seat.keyway_width, wheel.keyway_width)
        )
        yield tr(
            "The keyways do not match. In the screw: {own}; in the wheel that turns it: {other}.",
            own=own,
            other=other,
        )
