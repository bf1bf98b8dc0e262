"""The items of a drive with their numbers, and its wheels with what holds them on their shafts."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...core.declaring.language import tr
from ...core.hub_rules.key_names import GOST
from ...core.plane.geometry import Body
from ...core.pulley import Pulley
from ...core.sprocket import Sprocket
from .model import Item, Mounted, SeatedKey, Section

# Recalled, as is the number of the standard; so the list asks for them to be confirmed.
_SCREW_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60)


class Made(NamedTuple):
    """A wheel of a drive. It has no result if the user has deleted it."""

    number: int
    role: str
    name: str
    result: Pulley | Sprocket | None


class Bought(NamedTuple):
    sizes: tuple[float, ...]  # by which its like are sorted
    name: str
    remark: str = ""


def _body(wheel: Pulley | Sprocket) -> Body:
    assert isinstance(wheel.geometry, Body)
    return wheel.geometry


def _key(wheel: Pulley | Sprocket) -> Bought | None:
    if not (key := wheel.fitted_key):
        return None
    sizes = key.width, key.height
    if wheel.key_designation and wheel.key_length:
        remark = "" if key.standard == GOST else tr("cut from bar")
        return Bought((*sizes, wheel.key_length), wheel.key_designation, remark)
    return Bought(sizes, key.designation(), tr("cut to fit"))


def _set_screw(wheel: Pulley | Sprocket) -> Bought | None:
    """The longest that stays inside the hub, but no shorter than it is thick."""
    body, thread = _body(wheel), wheel.set_screw_thread
    if not (body.set_screw and thread):
        return None
    wall = body.set_screw.outer_radius - body.set_screw.inner_radius + 1e-9
    length = max(size for size in _SCREW_LENGTHS if size <= max(wall, int(thread[1:])))
    name = tr("Set screw {thread}×{length} GOST 1477-93", thread=thread, length=length)
    return Bought((float(thread[1:]), length), name, tr("to confirm"))


def _mounted(item: int, wheel: Pulley | Sprocket, numbers: dict[str, int], motor: int) -> Mounted:
    key, screw, bore = _key(wheel), _set_screw(wheel), wheel.bore_diameter or 0.0
    seated = None
    if key and (fitted := wheel.fitted_key):
        length = wheel.key_length or 0.0
        sunk = fitted.shaft_depth + (bore - fitted.shaft) / 2  # below a taper's large end
        seated = SeatedKey(numbers[key.name], fitted.height, length, sunk)
    limits = wheel.limits.get("bore_diameter")
    root, rings = None, [wheel.actual_hub_diameter, getattr(wheel, "rim_inner_diameter", None)]
    radii = tuple(size / 2 for size in rings if size)
    if isinstance(wheel, Sprocket):
        pitch, outside, root = wheel.pitch_diameter, wheel.tip_diameter, wheel.root_diameter
        width = wheel.overall_width
    else:
        pitch, outside = wheel.actual_datum_diameter, wheel.outside_diameter
        width = wheel.rim_width
    field, screw_item = limits.field if limits else "", numbers[screw.name] if screw else 0
    return Mounted(
        item,
        _body(wheel),
        pitch,
        outside,
        root,
        radii,
        width,
        bore,
        field,
        seated,
        screw_item,
        motor,
        wheel.bore_name or "",
    )


class Listed(NamedTuple):
    items: tuple[Item, ...]
    wheels: tuple[Mounted | None, ...]
    loop_item: int


def listed(
    made: Sequence[Made], loop: Bought, count: int, motor: str | None, driver: int
) -> Listed:
    """Standard items go by their Russian names: screws, then belts or chains, then keys."""
    present = [each.result for each in made if each.result]
    items = [
        Item(number, Section.PARTS, name, role=role, material=wheel.material_name)
        for number, role, name, wheel in made
        if wheel
    ]
    bought = [
        *sorted(Counter(filter(None, map(_set_screw, present))).items()),
        (loop, count),
        *sorted(Counter(filter(None, map(_key, present))).items()),
    ]
    first = max(each.number for each in made) + 1
    standard = [
        Item(number, Section.STANDARD, each.name, many, each.remark)
        for number, (each, many) in enumerate(bought, first)
    ]
    numbers, motor_item = {item.name: item.number for item in standard}, 0
    items += standard
    if motor:
        motor_item = first + len(bought)
        items.append(Item(motor_item, Section.OTHER, tr("Electric motor {name}", name=motor)))
    wheels = tuple(
        _mounted(each.number, each.result, numbers, motor_item * (index == driver))
        if each.result
        else None
        for index, each in enumerate(made)
    )
    return Listed(tuple(items), wheels, numbers[loop.name])
