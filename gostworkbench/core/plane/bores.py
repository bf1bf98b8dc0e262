"""Bores that are not simply turned: with flats, or tapered and keyed."""

import cmath
import math
from dataclasses import dataclass, replace

from .geometry import BORE, Body, Keyway
from .outline import Arc, Line, Outline

# By how much the radius of a 1:10 taper grows with its length.
TAPER_SLOPE = 0.05


@dataclass(frozen=True)
class Flats:
    """Equally spaced, the first on +Y. A chamfer follows the whole contour."""

    count: int
    distance: float  # from the axis
    radius: float | None  # of the round between them; a square or a hexagon has none
    chamfer: float = 0.0

    @property
    def opposite(self) -> float:
        """How far the wall on -Y is from the axis. A body's section goes through that wall."""
        return self.radius if self.radius and self.count == 1 else self.distance

    @property
    def reach(self) -> float:
        """Of its corners."""
        return self.radius or self.distance / math.cos(math.pi / self.count)

    def widened(self, by: float) -> "Flats":
        return Flats(self.count, self.distance + by, self.radius and self.radius + by)

    def outline(self) -> Outline:
        """Anticlockwise. A flat is named by its direction, which other shapes may share."""
        half, step = math.acos(self.distance / self.reach), math.tau / self.count
        rounds = (BORE,) if self.count == 1 else ("bore_left", "bore_right")
        found: list[Line | Arc] = []
        for index in range(self.count):
            angle = math.pi / 2 + index * step
            start, end = (cmath.rect(self.reach, angle + way * half) for way in (-1, 1))
            found.append(Line(start, end, name=f"bore_flat{round(math.degrees(angle)) % 360}"))
            if self.radius:
                found.append(Arc(0, self.radius, angle + half, step - 2 * half, name=rounds[index]))
        return tuple(found)

    def through_first(self, section: Outline) -> Outline:
        """A body's section as it is on +Y."""
        shift = self.distance - self.opposite
        found = [s.moved(shift) if s.tag == BORE else s for s in section]
        for index, segment in enumerate(section):
            before, after = section[index - 1], section[(index + 1) % len(section)]
            if isinstance(segment, Line) and segment.tag != BORE:
                start = segment.start + shift * (before.tag == BORE)
                end = segment.end + shift * (after.tag == BORE)
                found[index] = replace(segment, start=start, end=end)
        return tuple(found)


@dataclass(frozen=True)
class TaperKeyway(Keyway):
    """Parallel to the axis, in a bore that widens downwards. Its sizes are the narrowest end's."""

    slope: float = TAPER_SLOPE

    def widened(self, by: float) -> Keyway:
        return Keyway(self.bore_radius + by, self.width, self.depth - by)


@dataclass(frozen=True)
class FlattedBody(Body):
    """Saved parts hold a fingerprint of their Body's fields, so the flats stand apart."""

    flats: Flats | None = None


def flats_of(body: Body) -> Flats | None:
    return body.flats if isinstance(body, FlattedBody) else None


def opening_of(body: Body) -> Keyway | Flats | None:
    """What makes its bore other than round."""
    return body.keyway or flats_of(body)
