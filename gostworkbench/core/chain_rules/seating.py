"""Where the rollers of a closed chain lie on its sprockets, and the sizes of its links.

The seated rollers and all spans but one keep the exact pitch. A taut chain's path is a few
hundredths of a pitch off a closed polygon, and that slack span shares this among its joints.
A chain that is longer than that hangs there in an arc.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..declaring.tables import optional
from ..plane.geometry import LinkSizes
from ..plane.loop import Loop
from ..plane.outline import Arc
from .chains import Chain
from .method import chain_data

_UNSEEN = 0.002  # the share of its pitch by which a link may be short before the span sags


def pitch_radius(teeth: float, pitch: float) -> float:
    return pitch / 2 / math.sin(math.pi / teeth)


def teeth_in_mesh(wrap: Arc, teeth: float) -> float:
    return abs(wrap.sweep) * teeth / math.tau


def links_round(loop: Loop, teeth: Sequence[float], pitch: float) -> float:
    """On a sprocket the links are chords, so they are counted by its teeth."""
    return sum(span.length for span in loop.spans) / pitch + sum(
        map(teeth_in_mesh, loop.wraps, teeth)
    )


@dataclass(frozen=True)
class Polygon:
    """A sprocket's seats. Seat 0 is on its own +Y, and the others follow as the chain runs."""

    wrap: Arc
    teeth: int
    pitch: float
    angle: float  # radians

    @property
    def step(self) -> float:
        """The angle from a seat to the next."""
        return math.copysign(math.tau / self.teeth, self.wrap.sweep)

    def seat(self, number: int) -> complex:
        direction = self.angle + math.pi / 2 + self.step * number
        return self.wrap.center + cmath.rect(pitch_radius(self.teeth, self.pitch), direction)

    def facing(self, direction: float) -> int:
        """The seat that lies furthest out in this direction."""
        return round((direction - self.angle - math.pi / 2) / self.step)

    def advanced(self, length: float) -> "Polygon":
        turn = math.copysign(1, self.step) * length / pitch_radius(self.teeth, self.pitch)
        return replace(self, angle=self.angle + turn)


def in_phase(
    loop: Loop, teeth: Sequence[int], pitch: float, slack: int, turn: float
) -> list[Polygon]:
    """The sprockets, turned so that the rollers of each span but the `slack` one fall into them.

    The first drives, and is turned anticlockwise by `turn` radians.
    """
    meshes = list(map(teeth_in_mesh, loop.wraps, teeth))
    spans = [span.length / pitch for span in loop.spans]
    travel = turn / math.copysign(math.tau / teeth[0], loop.wraps[0].sweep)
    polygons = []
    for index, wrap in enumerate(loop.wraps):
        # In pitches, from where the chain leaves or meets it to where it meets the driver.
        if index > slack:
            ahead = sum(spans[index:]) + sum(meshes[index + 1 :])
            direction = wrap.start_angle + wrap.sweep
        else:
            ahead, direction = -sum(spans[:index]) - sum(meshes[:index]), wrap.start_angle
        polygon = Polygon(wrap, teeth[index], pitch, direction - math.pi / 2)
        polygons.append(replace(polygon, angle=polygon.angle + (ahead % 1 + travel) * polygon.step))
    return polygons


def _free_between(start: Polygon, end: Polygon) -> tuple[int, int]:
    """The seats between which the chain runs free."""
    leaving, meeting = start.wrap.start_angle + start.wrap.sweep, end.wrap.start_angle
    lean = 0.0  # of the span between the seats, against that between the circles
    for _ in range(4):
        first, last = start.facing(leaving + lean), end.facing(meeting + lean)
        lean = cmath.phase((end.seat(last) - start.seat(first)) / (end.wrap.start - start.wrap.end))
    return first, last


def seat_chain(
    polygons: Sequence[Polygon], slack: int, links: int
) -> tuple[list[Polygon], tuple[complex, ...]]:
    """The sprockets at their exact angles, which are near those given; and the rollers in order."""
    wheels, count, pitch = list(polygons), len(polygons), polygons[0].pitch
    leaves, meets = [0] * count, [0] * count
    # From the driver both ways round: each span turns the sprocket at its far end.
    for span in (*range(slack), *range(count - 1, slack - 1, -1)):
        end = (span + 1) % count
        for _ in range(8):
            leaves[span], meets[end] = _free_between(wheels[span], wheels[end])
            way = abs(wheels[end].seat(meets[end]) - wheels[span].seat(leaves[span]))
            excess = way - max(round(way / pitch), 1) * pitch
            if span < slack:
                wheels[end] = wheels[end].advanced(-excess)
            elif span > slack:
                wheels[span] = wheels[span].advanced(excess)
    # An idler that barely bends the chain still holds one roller.
    for index in range(count):
        if index > slack:
            meets[index] = min(meets[index], leaves[index])
        else:
            leaves[index] = max(meets[index], leaves[index])

    # Round the loop, from the end of the slack span to its start.
    order = [(slack + step) % count for step in range(1, count + 1)]
    rollers: list[complex] = []
    for index in order:
        seated = [wheels[index].seat(n) for n in range(meets[index], leaves[index] + 1)]
        if rollers:
            taut = max(round(abs(seated[0] - rollers[-1]) / pitch), 1)
            rollers += _straight(rollers[-1], seated[0], taut)
        if index == 0:  # A roller keeps its number as the drive turns, so an inner link stays one.
            first = (len(rollers) - meets[0]) % links
        rollers += seated
    outwards = -math.copysign(1, sum(wheel.wrap.sweep for wheel in wheels))
    ends = wheels[slack], leaves[slack], wheels[order[0]], meets[order[0]]
    rollers += _slack_span(*ends, links - len(rollers) + 1, outwards)
    return wheels, (*rollers[first:], *rollers[:first])


def _straight(start: complex, end: complex, links: int) -> list[complex]:
    return [start + (end - start) * number / links for number in range(1, links)]


def _hanging(start: complex, end: complex, links: int, pitch: float, side: float) -> list[complex]:
    """The rollers between two, on an arc that bulges to the left if `side` is 1."""
    chord = abs(end - start)
    if links < 2 or chord > links * pitch * (1 - _UNSEEN):
        return _straight(start, end, links)
    low, high = 0.0, math.tau / links
    for _ in range(50):  # for the angle by which each joint bends
        bend = (low + high) / 2
        is_long = pitch * math.sin(links * bend / 2) / math.sin(bend / 2) > chord
        low, high = (bend, high) if is_long else (low, bend)
    rollers = [start]
    for number in range(links - 1):
        heading = cmath.phase(end - start) + side * bend * ((links - 1) / 2 - number)
        rollers.append(rollers[-1] + cmath.rect(pitch, heading))
    return rollers[1:]


def _slack_span(
    start: Polygon, first: int, end: Polygon, last: int, links: int, side: float
) -> list[complex]:
    """The rollers between these seats. Where it sags onto a sprocket, more of them are seated."""
    free = _hanging(start.seat(first), end.seat(last), links, start.pitch, side)

    def cuts_into(wheel: Polygon, seat: int, way: int, roller: complex) -> bool:
        link, edge = roller - wheel.seat(seat), wheel.seat(seat + way) - wheel.seat(seat)
        return cmath.phase(link / edge) * wheel.step * way > 1e-9

    if free and cuts_into(start, first, 1, free[0]):
        return [start.seat(first + 1), *_slack_span(start, first + 1, end, last, links - 1, side)]
    if free and cuts_into(end, last, -1, free[-1]):
        return [*_slack_span(start, first, end, last - 1, links - 1, side), end.seat(last - 1)]
    return free


def link_sizes(chain: Chain, middles: tuple[float, ...]) -> LinkSizes:
    """`middles` are the heights of the strands. What is not listed is in usual proportions."""
    row = chain_data().get(chain.designation, {})

    def listed(column: str, usual: float) -> float:
        return optional(row.get(column, "")) or usual

    width = listed("link_width", chain.inner_width + 0.26 * chain.pitch)
    if len(middles) > 1:
        width = min(width, 0.8 * (middles[1] - middles[0]) + 0.2 * chain.inner_width)
    thickness = listed("outer_thickness", 0.12 * chain.pitch)
    least = middles[-1] - middles[0] + width + 2 * thickness + 0.4
    height = min(
        max(chain.plate_height or 0.87 * chain.pitch, chain.roller_diameter), 0.98 * chain.pitch
    )
    return LinkSizes(
        pitch=chain.pitch,
        roller_diameter=chain.roller_diameter,
        pin_diameter=min(listed("pin", 0.5 * chain.roller_diameter), 0.8 * chain.roller_diameter),
        inner_width=chain.inner_width,
        link_width=width,
        inner_height=height,
        outer_height=min(listed("outer_height", height), height),
        outer_thickness=thickness,
        pin_length=max(listed("pin_length", 0.0), least),
        middles=middles,
    )
