"""Where the stages stand, and the lines that show the motor, the shafts and what is bought."""

import cmath
import math
from dataclasses import dataclass
from typing import Any

from ..declaring.formula import cbrt
from ..declaring.tables import rounded_up
from ..hub_rules.driving import torque_of
from ..hub_rules.neighbours import heights, wheel_of
from ..plane.geometry import Skeleton, Wires
from ..plane.outline import Line, circle
from .fields import DriveTrainParameters
from .stages import Shaft, Stage

_GAP = 20.0


@dataclass(frozen=True)
class Place:
    """Of a stage's own axes."""

    position: tuple[float, float, float]
    angle: float
    offset: float


@dataclass(frozen=True)
class Arrangement:
    places: dict[int, Place]
    skeleton: Skeleton
    output: complex


def _reach(drive: Any) -> tuple[float, float]:
    """The lowest and the highest of its wheels' faces, and of its chain."""
    wheels = filter(None, (wheel_of(drive, member.role) for member in drive.members))
    levels = [*drive.band, *(level for wheel in wheels for level in heights(wheel))]
    return min(levels), max(levels)


def _size(shaft: Shaft, factor: float) -> float:
    """Only for show: a housing grows with the cube root of its torque."""
    return 10 * max(rounded_up(factor * cbrt(torque_of(shaft.power, shaft.speed))), 4)


def _housing(center: complex, width: float, low: float, high: float, is_box: bool) -> Skeleton:
    corners = [center + cmath.rect(width / math.sqrt(2), (n + 0.5) * math.pi / 2) for n in range(4)]
    if is_box:
        outline = tuple(Line(corners[n - 1], corners[n]) for n in range(4))
    else:
        corners = [center + width / 2 * 1j**n for n in range(4)]
    ring = (outline if is_box else circle(center, width / 2),)
    return Skeleton((Wires(ring, low), Wires(ring, high)), tuple((c, low, high) for c in corners))


def arrange(p: DriveTrainParameters, stages: list[Stage]) -> Arrangement:
    """The motor's shaft is Z, and each stage stands above the one before."""
    size = _size(stages[0].before, 6)
    pieces = [_housing(0, size, -_GAP - 1.5 * size, -_GAP, is_box=False)]
    at, origin, top, places = 0j, 0.0, -_GAP, {}
    shafts: dict[complex, list[float]] = {at: [top]}
    for stage in stages:
        slot, drive = stage.slot, stage.result
        size = _size(stage.after, 2.5 if slot.element.is_reducer else 1.5)
        low, high = (
            _reach(drive) if drive else (0, size * (0.8 if slot.element.is_reducer else 0.6))
        )
        clear = 5 * rounded_up((top + _GAP - low - origin) / 5)
        offset = getattr(p, slot.field("offset")) or clear
        origin, angle, start = origin + offset, 0.0, at
        shafts[at] += [origin + low, origin + high]
        if drive:
            angle = getattr(p, slot.field("angle")) + drive.heading
            way = cmath.rect(1, math.radians(angle))
            driver = drive.member(drive.input_role)
            start = at - way * complex(*driver.position[:2])
            at = start + way * complex(drive.output_x, drive.output_y)
            shafts.setdefault(at, []).append(origin + low - _GAP)
        else:
            pieces.append(_housing(at, size, origin, origin + high, slot.element.is_reducer))
        places[slot.number] = Place((start.real, start.imag, origin), angle, offset)
        top = max(top, origin + high)
    shafts[at].append(top + _GAP)
    axes = tuple((center, min(ends), max(ends)) for center, ends in shafts.items())
    rings = tuple(ring for piece in pieces for ring in piece.rings)
    posts = tuple(post for piece in pieces for post in piece.posts)
    return Arrangement(places, Skeleton(rings, posts + axes), at)
