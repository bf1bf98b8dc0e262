"""The way of a chain round three or more sprockets, and closing it with whole links."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...declaring.language import tr
from ...declaring.tables import rounded
from ...hub_rules import many_wheels
from ...hub_rules.many_wheels import loop_of, standing_in, tensioner_index
from ...plane.loop import Loop
from ...plane.route import Disc, tensioned
from ..chains import Chain
from ..method import IDLER_MESH
from ..seating import link_sizes, links_round, pitch_radius, teeth_in_mesh
from .fields import SPROCKETS, ChainLayoutParameters

# In links: what a chain may be short of its path, for the error of the polygon; or too long.
_SHORTFALL, _MOST_SURPLUS = 0.005, 2.0


class Wheel(many_wheels.Wheel):
    WORDS = SPROCKETS

    @property
    def teeth(self) -> int:
        return int(self.size)


@dataclass(frozen=True)
class Route:
    wheels: list[Wheel]  # once the tensioner has moved
    loop: Loop
    trial: Loop  # round the positions that were given
    links: int
    surplus: float  # mm of chain that nothing takes up
    tensioner: int  # its number, or 0

    @property
    def slack_spans(self) -> range:
        """The chain leaves the driver slack, and is tight once it has passed a driven sprocket."""
        return range(next(i for i, wheel in enumerate(self.wheels) if wheel.role == "driven"))

    @property
    def slack(self) -> int:
        """The span in which it hangs."""
        return max(self.slack_spans, key=lambda index: self.loop.spans[index].length)

    @property
    def moved(self) -> float:
        pairs = zip(self.loop.wraps, self.trial.wraps, strict=True)
        return max(abs(now.center - given.center) for now, given in pairs)

    @property
    def line(self) -> complex:
        """From the driver to the farthest driven sprocket."""
        driven = (wheel for wheel in self.wheels if wheel.role == "driven")
        return max((wheel.center - self.wheels[0].center for wheel in driven), key=abs)

    @property
    def rated(self) -> Wheel:
        """The smallest that is loaded."""
        return min((w for w in self.wheels if w.is_loaded), key=lambda wheel: wheel.teeth)


def first_idler(wheels: Sequence[Wheel]) -> int:
    return next((wheel.number for wheel in wheels if not wheel.is_loaded), 0)


def route_chain(
    p: ChainLayoutParameters, chain: Chain, wheels: list[Wheel], tips: Sequence[float]
) -> Route:
    """`tips` are the sprockets' tip diameters."""
    pitch, plate = chain.pitch, link_sizes(chain, (0.0,)).inner_height / 2
    teeth, discs = [wheel.teeth for wheel in wheels], []
    for wheel, tip in zip(wheels, tips, strict=True):
        radius = pitch_radius(wheel.teeth, pitch)
        discs.append(wheel.disc(radius, max(tip / 2, radius + plate)))
    trial = loop_of(p, wheels, discs, plate)
    exact = links_round(trial, teeth, pitch)
    number = first_idler(wheels) if p.tensioner is None else p.tensioner
    if number:
        index = tensioner_index(p, wheels, number)
        if fits := _fits(p, discs, plate, trial, index, teeth, pitch):
            links, loop = fits
            return Route(standing_in(loop, wheels), loop, trial, links, 0.0, number)
        if p.tensioner:
            raise _unfit(p, number, exact)
    links = p.link_count or 2 * math.ceil((exact - _SHORTFALL) / 2)
    if not -_SHORTFALL <= links - exact <= _MOST_SURPLUS:
        raise _unfit(p, number, exact)
    return Route(wheels, trial, trial, links, max(links - exact, 0.0) * pitch, 0)


def _fits(
    p: ChainLayoutParameters,
    discs: Sequence[Disc],
    clearance: float,
    trial: Loop,
    index: int,
    teeth: Sequence[int],
    pitch: float,
) -> tuple[int, Loop] | None:
    """The nearer even chain; but the longer, if the shorter leaves the tensioner too few teeth."""

    def length_of(loop: Loop) -> float:
        return links_round(loop, teeth, pitch) * pitch

    exact = links_round(trial, teeth, pitch)
    nearest = 2 * int(rounded(exact / 2))
    counts = [p.link_count] if p.link_count else [nearest, nearest + (2 if nearest < exact else -2)]
    found = []
    for links in counts:
        if loop := tensioned(discs, clearance, trial, index, links * pitch, length_of):
            # Positions that close the chain as they are, within their rounding, stay.
            stays = abs(links - exact) < 0.05
            if stays or teeth_in_mesh(loop.wraps[index], teeth[index]) >= _mesh(p):
                return links, loop
            found.append((links, loop))
    return max(found, key=lambda fit: fit[0], default=None)


def _mesh(p: ChainLayoutParameters) -> float:
    return p.least_mesh or IDLER_MESH


def _unfit(p: ChainLayoutParameters, tensioner: int, exact: float) -> Exception:
    if not p.link_count:
        problem = tr("no even chain fits by moving this sprocket. Let another one tension.")
        return p.error("tensioner", problem)
    if tensioner:
        problem = tr(
            "it does not fit by moving sprocket {number}: the path takes {links} links. Take "
            "another chain, or move the sprockets.",
            number=tensioner,
            links=rounded(exact, 2),
        )
    else:
        problem = tr(
            "the path takes {links} links. Use {even}, or name a sprocket that tensions.",
            links=rounded(exact, 2),
            even=2 * math.ceil((exact - _SHORTFALL) / 2),
        )
    return p.error("link_count", problem)
