"""From a drive's parameters and results to what its papers show."""

import cmath
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ...core.belt_drive import BeltDrive
from ...core.belt_rules.note import BeltNote
from ...core.belt_rules.sections import sections
from ...core.chain_drive import ChainDrive
from ...core.chain_layout import ChainLayout
from ...core.declaring.language import number, tr
from ...core.declaring.model import Result, number_in
from ...core.declaring.tables import rounded
from ...core.declaring.verdict import Verdict
from ...core.lead_screw import LeadScrew
from ...core.plane.geometry import Belts
from ...core.plane.loop import Loop, loop_around
from ...core.screw_pair import ScrewPair
from .. import thread
from ..screws.drives import pockets_of
from . import cautions, wording
from .items import Bought, Made, listed
from .model import Assembly, Item, Pair, Section, Strands, Train, Travel
from .naming import part_name, product_name
from .take_up import travel_of

_CHAIN_TAKE_UP = 2  # pitches, by the textbooks


def assembly_of(p: Any, result: Result, parts: Mapping[str, Any]) -> Assembly:
    """`parts` has the result of each part that is there, by its role."""
    if isinstance(result, ScrewPair):
        return _pair(p, result, parts)
    made = [
        Made(
            # Where there are more than two, they have numbers already.
            number_in(member.role) if member.role[-1].isdigit() else count,
            member.role,
            part_name(member.role, partial(getattr, p)),
            parts.get(member.role),
        )
        for count, member in enumerate(result.members, 1)
    ]
    if isinstance(result, ChainDrive):
        return _chain_drive(p, result, made)
    if isinstance(result, ChainLayout):
        return _chain_layout(p, result, made)
    assert isinstance(result, BeltNote)
    return (_belt_drive if isinstance(result, BeltDrive) else _belt_layout)(p, result, made)


def _finished(
    kind: str,
    result: Verdict,
    shape: Train | Pair,
    items: Sequence[Item],
    texts: wording.Texts,
    mass: float | None,
    own_cautions: Sequence[str] = (),
) -> Assembly:
    names = {item.role: item.name for item in items if item.role}
    said = (*cautions.of_verdict(result, names), *own_cautions)
    data, usual, facts = tuple(texts.data), tuple(texts.usual), tuple(texts.facts)
    if mass and any(item.section is Section.OTHER for item in items):
        facts += (tr("The mass is without the motor."),)
    standing = cautions.standing(result, said)
    name = product_name(kind)
    return Assembly(name, shape, tuple(items), data, usual, facts, said, standing, mass)


def _mass(made: Sequence[Made], per_metre: float | None, length: float) -> float | None:
    """Of the wheels and the belts or the chain; None unless all of them are known."""
    masses = [each.result.mass for each in made if each.result]
    if not per_metre or len(masses) < len(made):
        return None
    return sum(masses) + per_metre * length / 1000


def _belted_mass(made: Sequence[Made], result: BeltNote) -> float | None:
    return _mass(made, sections()[result.belt_section].mass, result.belt_count * result.belt_length)


def _chain_train(
    p: Any, result: Any, made: list[Made], loop: Loop, driver: int, sense: int
) -> tuple[Train, tuple[Item, ...]]:
    name = tr("Chain {name}", name=result.chain_name)
    chain = Bought((), name, tr("{count} links", count=result.links))
    items, wheels, chain_item = listed(made, chain, 1, p.motor, driver)
    sprocket: Any = next((each.result for each in made if each.result), None)
    heights: tuple[float, ...] = ()
    if sprocket:
        step = sprocket.chain_strand_spacing or 0.0
        heights = tuple(sprocket.tooth_width / 2 + n * step for n in range(sprocket.chain_strands))
    strands = Strands(chain_item, heights)
    return Train(loop, wheels, strands, driver, 0 if p.reversing else sense, None), items


def _chain_take_up(result: ChainDrive | ChainLayout) -> float:
    return rounded(_CHAIN_TAKE_UP * result.chain_length / result.links, 1)


def _chain_drive(p: Any, result: ChainDrive, made: list[Made]) -> Assembly:
    """The driver's shaft is the one that moves."""
    way, distance = cmath.rect(1, math.radians(p.slope)), result.actual_center_distance
    radii = result.small_pitch_diameter / 2, result.large_pitch_diameter / 2
    loop, driver = loop_around((0, way * distance), radii), int(p.speeds_up)
    train, items = _chain_train(p, result, made, loop, driver, result.sense)
    take_up = _chain_take_up(result)
    if p.adjustment == "shaft":
        inwards = -way if driver else way
        slack = train.centers[driver] + inwards * result.sag_allowance
        train = replace(train, travel=Travel(driver, slack, slack - inwards * take_up))
    texts = wording.of_chain_drive(p, result, train, take_up)
    mass = _mass(made, result.actual_chain_mass, result.chain_length)
    return _finished("ChainDrive", result, train, items, texts, mass, cautions.of_wheels(made))


def _chain_layout(p: Any, result: ChainLayout, made: list[Made]) -> Assembly:
    """The chain runs in the order of the sprockets. It is shown taut, and only lengthens."""
    numbers, loop = [each.number for each in made], result.loop
    train, items = _chain_train(p, result, made, loop, 0, loop.turns)
    own = cautions.of_wheels(made)
    if tensioner := result.tensioning_sprocket:
        # An arc of the advised play is this much longer than its span.
        slack = 2 * result.slack_movement**2 / (3 * result.slack_span)
        lengths = loop.length - slack, loop.length + _chain_take_up(result)
        train, lacking = _with_travel(train, numbers, tensioner, *lengths)
        own += lacking
    texts = wording.of_chain_layout(result, train, numbers)
    mass = _mass(made, result.actual_chain_mass, result.chain_length)
    return _finished("ChainLayout", result, train, items, texts, mass, own)


def _with_travel(
    train: Train, numbers: list[int], tensioner: int, shortest: float, longest: float
) -> tuple[Train, list[str]]:
    """And a caution, if the tensioner cannot give the path both of these lengths."""
    index = numbers.index(tensioner)
    travel, suffices = travel_of(train.loop, train.reaches, index, shortest, longest)
    text = tr(
        "Item {number} alone cannot give the whole take-up, a path of {least} to {most} "
        "mm. Let another shaft move too.",
        number=tensioner,
        least=number(shortest, 0),
        most=number(longest, 0),
    )
    return replace(train, travel=travel), [text] * (not suffices)


def _belt_train(
    p: Any, result: BeltNote, made: list[Made], loop: Loop, driver: int, sense: int
) -> tuple[Train, tuple[Item, ...]]:
    assert isinstance(result.geometry, Belts)
    name = tr("Belt {name}", name=result.belt_order_name)
    belt = Bought((), name, tr("from one set") * (result.belt_count > 1))
    items, wheels, belt_item = listed(made, belt, result.belt_count, p.motor, driver)
    belts = Strands(belt_item, result.geometry.heights, result.geometry.section)
    return Train(loop, wheels, belts, driver, 0 if p.reversing else sense, None), items


def _belt_drive(p: Any, result: Any, made: list[Made]) -> Assembly:
    distance, driver = result.actual_center_distance, int(p.speeds_up)
    radii = result.small_datum_diameter / 2, result.large_datum_diameter / 2
    loop = loop_around((0, complex(distance)), radii)
    train, items = _belt_train(p, result, made, loop, driver, result.sense)
    # Without a least distance the pulleys would touch first, and a check says so.
    ends = result.least_center_distance or distance, result.greatest_center_distance
    slack, taut = (
        complex(end if driver else distance - end) for end in (rounded(e, 1) for e in ends)
    )
    train = replace(train, travel=Travel(driver, slack, taut))
    texts = wording.of_belt_drive(p, result, train, made[driver].number)
    mass = _belted_mass(made, result)
    return _finished("BeltDrive", result, train, items, texts, mass, cautions.of_wheels(made))


def _belt_layout(p: Any, result: Any, made: list[Made]) -> Assembly:
    """The belt runs in the order of the pulleys."""
    numbers, loop = [each.number for each in made], result.loop
    train, items = _belt_train(p, result, made, loop, 0, loop.turns)
    own = cautions.of_wheels(made)
    if p.tensioner:
        lengths = result.least_path_length, result.greatest_path_length
        train, lacking = _with_travel(train, numbers, p.tensioner, *lengths)
        own += lacking
    texts = wording.of_belt_layout(p, result, train, numbers)
    return _finished("BeltLayout", result, train, items, texts, _belted_mass(made, result), own)


def _screw_keys(screw: LeadScrew) -> list[tuple[str, tuple[float, float]]]:
    """The name of each, and the ends of its keyway."""
    named = ((screw.upper_key if p.way > 0 else screw.lower_key, p) for p in pockets_of(screw))
    return [(name, (min(p.inner, p.outer), max(p.inner, p.outer))) for name, p in named if name]


def _pair(p: Any, result: ScrewPair, parts: Mapping[str, Any]) -> Assembly:
    place = result.members[1].position[2]
    items = [
        Item(
            count,
            Section.PARTS,
            part_name(role, partial(getattr, p)),
            role=role,
            material=parts[role].material_name,
        )
        for count, role in enumerate(("Screw", "Nut"), 1)
    ]
    keyed = _screw_keys(parts["Screw"])
    numbers = {name: n for n, name in enumerate(dict.fromkeys(name for name, _ in keyed), 3)}
    counts = Counter(name for name, _ in keyed)
    items += [Item(n, Section.STANDARD, name, counts[name]) for name, n in numbers.items()]
    keys = tuple((numbers[name], *span) for name, span in keyed)
    pair = Pair(parts["Screw"], parts["Nut"], place, thread.designation(result), keys)
    mass = pair.screw.mass + pair.nut.mass
    return _finished("ScrewPair", result, pair, items, wording.of_pair(p, result), mass)
