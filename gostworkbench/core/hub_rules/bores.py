"""A wheel's bore: round, with flats or tapered, and its key."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..declaring.language import tr
from ..declaring.tables import read_table, rounded, rounded_down, rounded_up
from ..plane.bores import TAPER_SLOPE, Flats, TaperKeyway
from ..plane.geometry import BORE, Keyway
from ..plane.outline import Outline, circle
from .hub_fields import FLAT_COUNTS, ROUND, TAPER, HubParameters
from .key_names import GOST, INCH, KeySize, key_size
from .keys import SHORTER, Key, inch_key_for, key_for, key_of_size

_WIDEST_KEY = 0.6  # of the shaft
_SHALLOWEST = 0.1  # mm, of a flat or a keyway


class TaperedEnd(NamedTuple):
    """The shaft ends of one diameter."""

    short_cone: float
    long_cone: float
    long_end: float  # with its thread
    key: KeySize | None


def tapered_end(diameter: float) -> TaperedEnd:
    """Between the table's rows it has their proportions, and no key of its own."""
    for row in read_table("tapers"):
        if float(row["diameter"]) == diameter:
            short, long, end, b, h = map(float, list(row.values())[1:])
            return TaperedEnd(short, long, end, KeySize(b, h, False))
    return TaperedEnd(rounded(diameter), rounded(1.5 * diameter), rounded(2.1 * diameter), None)


@dataclass(frozen=True)
class Bore:
    shape: str
    size: float  # the diameter, a taper's at its large end; or across a polygon's flats
    length: float
    key: Key | None = None
    over_flat: float | None = None  # to the round opposite, or to the other flat
    chamfer: float = 0.0

    @property
    def slope(self) -> float:
        return TAPER_SLOPE if self.shape == TAPER else 0.0

    @property
    def flats(self) -> Flats | None:
        if not (count := FLAT_COUNTS.get(self.shape)):
            return None
        radius = self.size / 2
        if self.over_flat is None:
            return Flats(count, radius, None, self.chamfer)
        distance = self.over_flat - radius if count == 1 else self.over_flat / 2
        return Flats(count, distance, radius, self.chamfer)

    def radius_at(self, height: float) -> float:
        """In the body's section, this far above the bore's lower end."""
        flats = self.flats
        return flats.opposite if flats else self.size / 2 - self.slope * height

    @property
    def narrowest(self) -> float:
        return self.radius_at(self.length - self.chamfer)

    def top_at(self, height: float) -> float:
        """How far from the axis the metal begins on +Y."""
        if self.key:
            return self.key.shaft / 2 + self.key.hub_depth
        flats = self.flats
        return flats.distance if flats else self.radius_at(height)

    @property
    def keyway(self) -> Keyway | None:
        if not self.key:
            return None
        if self.shape == TAPER:
            depth = self.top_at(0) - self.narrowest
            return TaperKeyway(self.narrowest, self.key.width, depth, self.chamfer)
        return Keyway(self.size / 2, self.key.width, self.key.hub_depth, self.chamfer)

    @property
    def corner_radius(self) -> float:
        """Where the wall around it is thinnest."""
        opening = self.keyway or self.flats
        return opening.reach if opening else self.size / 2

    @property
    def reach(self) -> float:
        """The same, with its chamfer."""
        if flats := self.flats:
            return flats.widened(self.chamfer).reach
        return max(self.corner_radius, self.radius_at(self.chamfer) + self.chamfer)

    @property
    def core(self) -> float:
        """The diameter of the round shaft that stands for its own in torsion."""
        return self.over_flat or self.size

    def outlines(self) -> tuple[Outline, ...]:
        """As one sees through it."""
        if opening := self.keyway or self.flats:
            return (opening.outline(),)
        return (circle(0, self.narrowest, BORE),) if self.size else ()


def has_keyway(p: HubParameters) -> bool:
    return p.keyway and p.bore_shape not in FLAT_COUNTS


def design_bore(p: HubParameters, length: float) -> Bore:
    """Without its chamfer."""
    shape = p.bore_shape if p.bore else ROUND
    bore = Bore(shape, p.bore, length, key_of(p, length), _over_flat(p))
    least = max(p.bore / 2, 1.0, bore.key.width / _WIDEST_KEY if bore.key else 0.0)
    if shape == TAPER and 2 * bore.narrowest < least:
        raise p.error(
            "bore",
            tr(
                "over {length} mm the taper gets too narrow. Use a larger bore or a shorter hub.",
                length=rounded(length, 1),
            ),
        )
    return bore


def _over_flat(p: HubParameters) -> float | None:
    if not p.bore or FLAT_COUNTS.get(p.bore_shape) not in (1, 2):
        return None
    is_single = FLAT_COUNTS[p.bore_shape] == 1
    listed = {(r["shape"], float(r["diameter"])): r["size"] for r in read_table("shaft_flats")}
    usual = listed.get(
        (p.bore_shape, p.bore), rounded_down((0.9 if is_single else 0.8) * p.bore, 1)
    )
    size = p.bore_flat or float(usual)
    least = rounded_up((0.6 if is_single else 0.3) * p.bore, 2)
    most = rounded_down(p.bore - _SHALLOWEST, 2)
    if not least <= size <= most:
        raise p.error(
            "bore_flat",
            tr(
                "this is the shaft's thickness at the flat. Use {least} to {most} mm.",
                least=least,
                most=most,
            ),
        )
    return size


def key_of(p: HubParameters, length: float) -> Key | None:
    """For a bore this long. In a taper its depths hold in the middle of the shaft's cone."""
    if not has_keyway(p):
        return None
    if p.bore_shape != TAPER or not p.bore:
        return _with_depth(p, _key_on(p, p.bore, None))
    end = tapered_end(p.bore)
    # The short end's keyway is the deeper one, so it serves wherever that end could be used.
    cone = end.long_cone if length >= end.long_cone else end.short_cone
    key = _key_on(p, p.bore - cone * TAPER_SLOPE, end.key)
    lengths = tuple(size for size in key.lengths if size <= cone - SHORTER) or key.lengths[:1]
    return _with_depth(p, replace(key, lengths=lengths))


def _key_on(p: HubParameters, shaft: float, standard: KeySize | None) -> Key:
    if p.key == INCH:
        if key := inch_key_for(shaft):
            return key
        raise p.error(
            "key", tr("inch keys are listed for bores of 5/16 to 6 1/2 in. Give the key's size.")
        )
    size = standard if p.key == GOST else key_size(p.key)
    if size is None and not 6 <= shaft <= 500:
        raise p.error(
            "bore",
            tr("keyways exist for bores of 6 to 500 mm. Change the bore or drop the keyway."),
        )
    if size is None:
        return key_for(shaft)
    if not shaft:
        raise p.error("bore", tr("a keyway needs a bore. Give one, or drop the keyway."))
    if max(size.width, size.height) > _WIDEST_KEY * shaft:
        most = rounded_down(_WIDEST_KEY * shaft, 1)
        raise p.error("key", tr("it is too large for this bore. Use at most {most} mm.", most=most))
    key = key_of_size(shaft, size)
    if not key.sagitta < key.shaft_depth < key.height:
        raise p.error("key", tr("it is too low for its width to hold. Use a higher key."))
    return key


def _with_depth(p: HubParameters, key: Key) -> Key:
    if p.key_depth:
        # What of the key finds no room in the hub must lie in the shaft.
        sunk = max(key.shaft_depth, key.height - p.key_depth)
        key = replace(key, hub_depth=p.key_depth, shaft_depth=sunk)
    least = (p.bore - key.shaft) / 2 + _SHALLOWEST
    if key.hub_depth < least - math.ulp(p.bore):
        raise p.error(
            "key_depth",
            tr("the keyway is too shallow. Use at least {least} mm.", least=rounded_up(least, 1)),
        )
    return key
