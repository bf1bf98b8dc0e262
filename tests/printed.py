"""The standards' printed tables, and formulas written apart from the product's."""

import csv
import itertools
import math
from pathlib import Path

DATA = Path(__file__).parent / "data"
ROOT = Path(__file__).parent.parent


def table(name):
    lines = (DATA / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Trapezoid:
    """The nominal profile of OST 1 02556-85 with R1 = ac / 2 and R2 = ac, in closed form."""

    SIN, COS, TAN = (f(math.radians(15)) for f in (math.sin, math.cos, math.tan))

    def __init__(self, d, pitch, nut=False):
        ac = 0.15 if pitch <= 1.5 else 0.25 if pitch <= 5 else 0.5 if pitch <= 12 else 1
        self.pitch, self.middle = pitch, d / 2 - pitch / 4
        if nut:
            self.low, self.high = d / 2 - pitch / 2, d / 2 + ac
            self.low_fillet, self.high_fillet = ac / 2, ac
        else:
            self.low, self.high = d / 2 - pitch / 2 - ac, d / 2
            self.low_fillet, self.high_fillet = ac, ac / 2
        # Axial distances of the fillets' centres from the middle of the ridge.
        high_centre, low_centre = self.high - self.high_fillet, self.low + self.low_fillet
        self.high_z = self.half_width(high_centre) - self.high_fillet / self.COS
        self.low_z = self.half_width(low_centre) + self.low_fillet / self.COS

    def half_width(self, radius):
        return self.pitch / 4 - (radius - self.middle) * self.TAN

    def radius(self, z):
        z = abs((z + self.pitch / 2) % self.pitch - self.pitch / 2)
        if z <= self.high_z:
            return self.high
        if z <= self.high_z + self.high_fillet * self.COS:
            rise = math.sqrt(self.high_fillet**2 - (z - self.high_z) ** 2)
            return self.high - self.high_fillet + rise
        if z <= self.low_z - self.low_fillet * self.COS:
            return self.middle + (self.pitch / 4 - z) / self.TAN
        if z <= self.low_z:
            return (
                self.low + self.low_fillet - math.sqrt(self.low_fillet**2 - (self.low_z - z) ** 2)
            )
        return self.low

    def mean(self, of_radius):
        """The mean over a pitch of a function of the radius, by Gauss's rule on each segment."""
        import numpy as np

        nodes, weights = np.polynomial.legendre.leggauss(200)
        edges = [
            0,
            self.high_z,
            self.high_z + self.high_fillet * self.COS,
            self.low_z - self.low_fillet * self.COS,
            self.low_z,
            self.pitch / 2,
        ]
        total = 0
        for a, b in itertools.pairwise(edges):
            values = [of_radius(self.radius((a + b + x * (b - a)) / 2)) for x in nodes]
            total += float(weights @ values) * (b - a) / 2
        return total / (self.pitch / 2)

    def volume(self, length):
        """Inside the thread's surface, between flat ends."""
        return length * self.mean(lambda r: math.pi * r * r)

    def chamfer_loss(self, size, nut=False):
        """What two 45° chamfers take off."""
        edge = self.low + size if nut else self.high - size

        def ring(r):
            depth = max(edge - r if nut else r - edge, 0)
            return math.pi * depth**2 * (edge + (-2 if nut else 2) * depth / 3)

        return 2 * self.mean(ring)

    def distance(self, point, lead, hand=1):
        """Of a point from the surface, within its axial plane; never less than the true one."""
        r = math.hypot(point.x, point.y)
        z = point.z - hand * lead * math.atan2(point.y, point.x) / math.tau
        return abs(r - self.radius(z))
