"""The technical data and the requirements of each kind of assembly."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...core.belt_drive import BeltDrive
from ...core.belt_rules.note import BeltNote
from ...core.chain_drive import ChainDrive
from ...core.chain_layout import ChainLayout
from ...core.declaring.language import mark, number, tr
from ...core.declaring.model import Requirement
from ...core.declaring.tables import rounded
from ...core.declaring.verdict import Verdict
from ...core.screw_pair import ScrewPair
from .model import Train, Travel


class Texts(NamedTuple):
    data: list[str]
    usual: list[Requirement]
    facts: list[str]


def _datum(label: str, value: float | None, unit: str = "", decimals: int = 0) -> list[str]:
    """Nothing, without a value."""
    if value is None:
        return []
    return [f"{', '.join(filter(None, (label, unit)))}: {number(rounded(value, decimals))}."]


def _load(result: Verdict) -> list[str]:
    if not result.verdict_load:
        return []
    return [tr("Design load: {load}.", load=result.verdict_load)]


def _driver(train: Train, item: int) -> str:
    if not train.sense:
        return tr("Item {number} drives, in either direction.", number=item)
    if train.sense > 0:
        return tr("Item {number} drives, anticlockwise in the main view.", number=item)
    return tr("Item {number} drives, clockwise in the main view.", number=item)


def _shafts(train: Train) -> list[str]:
    has_shafts = any(wheel and wheel.bore and not wheel.motor_item for wheel in train.wheels)
    bores = [
        tr("Bore of item {number}: {shape}.", number=wheel.item, shape=wheel.bore_name)
        for wheel in train.wheels
        if wheel and wheel.bore_name
    ]
    driver = train.wheels[train.driver]
    if not (driver and driver.motor_item):
        return [tr("Shafts in thin lines are not part of the drive.")] * has_shafts + bores
    on_motor = tr(
        "Item {wheel} sits on the shaft of the motor, item {motor}, which is not drawn to scale.",
        wheel=driver.item,
        motor=driver.motor_item,
    )
    others = [tr("Other shafts, in thin lines, are not part of the drive.")] * has_shafts
    return [on_motor, *others, *bores]


def _belt_usual(result: BeltNote) -> list[Requirement]:
    usual = [
        Requirement(
            "alignment", tr("Set the shafts parallel, and the pulleys' grooves in one plane.")
        )
    ]
    usual += [Requirement("matched_set", tr("Fit and replace the belts as a matched set."))] * (
        result.belt_count > 1
    )
    return [*usual, Requirement("guard", tr("Guard the drive."))]


def _tension(result: BeltNote) -> list[str]:
    text = tr(
        "Tension each belt to {tension} N: a force of {force} N in the middle of the {span} mm "
        "span must deflect it by {deflection} mm.",
        tension=number(result.pre_tension, 0),
        force=number(result.test_force, 1),
        span=number(result.test_span, 0),
        deflection=number(result.test_deflection, 1),
    )
    if result.least_new_force and result.greatest_new_force:
        text += " " + tr(
            "For a new belt the force is {least} to {most} N.",
            least=number(result.least_new_force, 1),
            most=number(result.greatest_new_force, 1),
        )
    return [text]


def _range(least: float, most: float) -> str:
    return tr(
        "The centre distance must be adjustable from {least} to {most} mm.",
        least=number(least, 1),
        most=number(most, 1),
    )


def of_belt_drive(p: Any, result: BeltDrive, train: Train, driver: int) -> Texts:
    data = [
        *_load(result),
        _driver(train, driver),
        *_datum(tr("Ratio"), result.actual_ratio, decimals=3),
        *_datum(tr("Driven speed, without slip"), result.driven_speed, tr("rpm")),
        *_datum(tr("Belt speed"), result.belt_speed, tr("m/s"), 1),
        *_datum(tr("Load on each shaft"), result.shaft_load, tr("N")),
    ]
    least = result.least_center_distance or result.actual_center_distance
    facts = [_range(least, result.greatest_center_distance), *_tension(result), *_shafts(train)]
    facts += [tr("The idler that the calculation allows for is not shown.")] * (p.idler != "none")
    return Texts(data, _belt_usual(result), facts)


def _take_up(result: BeltNote, train: Train, numbers: Sequence[int]) -> str:
    if train.travel is None:
        return tr(
            "No pulley is named to tension. The path must be adjustable from {least} to {most} mm.",
            least=number(result.least_path_length, 0),
            most=number(result.greatest_path_length, 0),
        )
    text = mark(
        "Item {number} tensions the belts. From the place shown it must move {slack} mm to "
        "slacken them, and {taut} mm to tighten them."
    )
    return _travel(text, train, train.travel, numbers)


def _travel(text: str, train: Train, travel: Travel, numbers: Sequence[int]) -> str:
    center = train.centers[travel.wheel]
    slack, taut = (number(abs(end - center), 1) for end in (travel.slack, travel.taut))
    return tr(text, number=numbers[travel.wheel], slack=slack, taut=taut)


def _speeds_and_loads(result: Verdict, stem: str, numbers: Sequence[int]) -> list[str]:
    data = []
    for n in numbers:
        speed, force = (getattr(result, f"{stem}{n}_{key}") for key in ("speed", "shaft_load"))
        if force is not None:
            text = tr(
                "Item {number}: {speed} rpm; load on the shaft {force} N.",
                number=n,
                speed=number(speed, 0),
                force=number(force, 0),
            )
            data.append(text)
        elif speed:
            data.append(tr("Item {number}: {speed} rpm.", number=n, speed=number(speed, 0)))
    return data


def of_belt_layout(p: Any, result: BeltNote, train: Train, numbers: Sequence[int]) -> Texts:
    data = [*_load(result), _driver(train, numbers[0])]
    data += _datum(tr("Belt speed"), result.belt_speed, tr("m/s"), 1)
    data += _speeds_and_loads(result, "pulley", numbers)
    facts = [_take_up(result, train, numbers), *_tension(result), *_shafts(train)]
    return Texts(data, _belt_usual(result), facts)


def of_chain_drive(p: Any, result: ChainDrive, train: Train, take_up: float) -> Texts:
    teeth = tr(
        "Teeth: {small} and {large}.",
        small=result.small_tooth_count,
        large=result.large_tooth_count,
    )
    data = [
        *_load(result),
        _driver(train, train.driver + 1),
        teeth,
        *_datum(tr("Ratio"), result.ratio, decimals=3),
        *_datum(tr("Chain speed"), result.chain_speed, tr("m/s"), 2),
        *_datum(tr("Load on each shaft"), result.shaft_load, tr("N")),
    ]
    distance = rounded(result.mounting_center_distance, 1)
    facts = [
        tr("Set the shafts {size} mm apart, so that the chain sags.", size=number(distance, 1))
    ]
    if p.adjustment == "shaft":
        facts.append(_range(distance, distance + take_up))
    elif p.adjustment == "idler":
        facts.append(tr("The idler that the calculation allows for is not shown."))
    else:
        facts.append(tr("The drive has no take-up."))
    return _chain_texts(result, train, data, facts)


def of_chain_layout(result: ChainLayout, train: Train, numbers: Sequence[int]) -> Texts:
    teeth = ", ".join(f"z{n} = {getattr(result, f'sprocket{n}_tooth_count')}" for n in numbers)
    data = [
        *_load(result),
        _driver(train, numbers[0]),
        tr("Teeth: {teeth}.", teeth=teeth),
        *_datum(tr("Chain speed"), result.chain_speed, tr("m/s"), 2),
        *_speeds_and_loads(result, "sprocket", numbers),
    ]
    if train.travel is None:
        return _chain_texts(result, train, data, [tr("The drive has no take-up.")])
    moves = mark(
        "Item {number} tensions the chain, which is shown taut. From there it must move {slack} mm "
        "to slacken the chain, and {taut} mm to take up its wear."
    )
    play = tr(
        "Tension the chain so that the middle of the {span} mm slack span moves {play} mm in all.",
        span=number(result.slack_span, 0),
        play=number(result.slack_movement, 0),
    )
    return _chain_texts(result, train, data, [_travel(moves, train, train.travel, numbers), play])


def _chain_texts(
    result: ChainDrive | ChainLayout, train: Train, data: list[str], facts: list[str]
) -> Texts:
    if result.lubrication_name:
        facts.append(tr("Lubrication: {name}.", name=result.lubrication_name))
    usual = [
        Requirement(
            "alignment", tr("Set the shafts parallel, and the sprockets' teeth in one plane.")
        )
    ]
    return Texts(
        data, [*usual, Requirement("guard", tr("Guard the drive."))], facts + _shafts(train)
    )


def of_pair(p: Any, result: ScrewPair) -> Texts:
    moves = (
        tr("Turned clockwise as seen from the right, the screw moves the nut to the left.")
        if result.screw_form.left_hand
        else tr("Turned clockwise as seen from the right, the screw moves the nut to the right.")
    )
    data = [
        *_load(result),
        *_datum(tr("Stroke"), p.stroke, tr("mm"), 1),
        *_datum(tr("Travel in one turn"), result.lead, tr("mm"), 2),
        *_datum(tr("Torque on the screw"), result.drive_torque, tr("N·m"), 2),
        *_datum(
            tr("Length of the handle"), result.handle_length if p.hand_driven else None, tr("mm")
        ),
        *_datum(tr("Axial backlash, at most"), result.backlash, tr("mm"), 3),
        moves,
        *(result.task.findings if result.task else ()),
    ]
    usual = [
        Requirement("lubrication", tr("Lubricate the thread before assembly.")),
        Requirement("free_running", tr("The nut must run along the whole thread without binding.")),
    ]
    return Texts(data, usual, [])
