"""A shaft and its key under a torque: textbook estimates."""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from ..declaring.check import DISPUTED, NO_METHOD, Rule
from ..declaring.fields import ParameterError
from ..declaring.formula import cbrt, constant, least, sqrt
from ..declaring.language import mark, tr
from ..declaring.sources import GIVEN, OWN_RULE, Publication, Status
from ..declaring.step import quantity
from ..declaring.tables import NOISE, read_table, rounded
from ..declaring.units import LENGTH, PRESSURE
from ..declaring.working import Work
from ..plane.geometry import Keyway
from .bores import Bore, design_bore, has_keyway, key_of, tapered_end
from .hub_fields import ROUND, TAPER, FinishParameters, HubParameters
from .key_names import GOST, INCH, MM_PER_INCH
from .keys import ANSI, SHORTER, Key, key_for
from .materials import materials

P = TypeVar("P", bound=HubParameters)

KEYS = Publication(
    mark("GOST 23360-78"),
    mark("GOST 23360-78. Parallel keys: sizes of keys and keyways, tolerances and fits"),
    mark("The standard itself was not seen; its table comes from secondary sources."),
).cited(Status.TWO_SOURCES)
_INCH_KEYS = Publication(
    ANSI,
    mark("ANSI B17.1. Keys and keyseats"),
    mark("The standard itself was not seen; its table comes from secondary sources."),
).cited(Status.TWO_SOURCES)
_TAPERS = Publication(
    mark("GOST 12081-72"),
    mark("GOST 12081-72. Tapered shaft ends, 1:10"),
    mark("The standard itself was not seen; its table is mostly recalled."),
).cited(Status.RECALLED)
HANDBOOK = Publication(
    mark("Course design"),
    mark("Course design of machine elements: keys, shaft ends and pulleys"),
    mark("The method of the textbooks, as reproduced in teaching notes and course programs."),
)

# Shaft ends of GOST 12080-66, recalled; then every 10 mm.
_SHAFTS = (
    *(10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 36, 38, 40, 42, 45, 48, 50),
    *(55, 60, 63, 65, 70, 75, 80, 85, 90, 95, *range(100, 3001, 10)),
)
_INCH_SHAFTS = tuple(rounded(eighths * MM_PER_INCH / 8, 3) for eighths in range(3, 53))
_SHAFT_STRESS = 20.0
_EQUIVALENT_STRESS = 55.0  # No source allows a steel shaft more, even without bending.
BEARS = 1.5  # of the bore: beyond that a shaft twists away from its key
_MOST_KEYED = 500
# By the hub's material: steady, and reversing.
_CRUSHING = {
    "steel": ((110.0, Status.TWO_SOURCES), (90.0, Status.ONE_SOURCE)),
    "cast iron": ((75.0, Status.TWO_SOURCES), (55.0, Status.RECALLED)),
}
_HUBS = {"steel": mark("steel hub"), "cast iron": mark("cast iron hub")}

_BORE = quantity(LENGTH, "Bore", "d")
_CORE = quantity(LENGTH, "Size over the flat", "s")
_MIDDLE = quantity(LENGTH, "Diameter in the middle of the cone", "dm")
_LEAST_SHAFT = quantity(LENGTH, "Least diameter of the shaft", "d′")
_TORSION = quantity(PRESSURE, "Torsion of the shaft", "τ")
_UTMOST_TORSION = quantity(PRESSURE, "Torsion that no source allows", "τmax")
_WIDTH = quantity(LENGTH, "Key width", "b")
_HEIGHT = quantity(LENGTH, "Key height", "h")
_DEPTH = quantity(LENGTH, "Depth of the keyway in the shaft", "t1")
_LENGTH = quantity(LENGTH, "Key length", "l")
_HUB_LENGTH = quantity(LENGTH, "Hub length", "lh")
_BEARING = quantity(LENGTH, "Length of the key that bears", "lp")
_KEY_HOLDS = Rule(
    mark("Crushing of the key"), PRESSURE, mark("Use a larger bore or a longer hub, or splines.")
)
_JOINT_HOLDS = Rule(mark("Joint with the shaft"), PRESSURE, "")


def torsion(torque: float, shaft: float) -> float:
    return 1000 * torque / (0.2 * shaft**3)


def least_shaft(torque: float, stress: float | None = None) -> float:
    """The low stress stands in for bending and for the keyway."""
    return cbrt(1000 * torque / (0.2 * (stress or _SHAFT_STRESS)))


def proposed_shaft(torque: float, stress: float | None = None) -> float:
    needed = float(least_shaft(float(torque), stress and float(stress)))
    return float(next((size for size in _SHAFTS if size >= needed - NOISE), _SHAFTS[-1]))


def bearing_length(length: float, width: float, hub_length: float, shaft: float) -> float:
    """Of a key with rounded ends. It may stand out of a short hub."""
    return least(length - width, hub_length, BEARS * shaft)


def crushing(torque: float, shaft: float, height: float, depth: float, bearing: float) -> float:
    return 2000 * torque / (shaft * (height - depth) * bearing)


def _rated_length(key: Key, hub_length: float) -> int:
    return key.length_in(hub_length) or key.lengths[0]


def _longest_hub(key: Key) -> int:
    return _rated_length(key, BEARS * key.shaft + SHORTER) + SHORTER


def _family(p: FinishParameters, usual_material: str) -> str:
    material = materials().get(p.material or usual_material)
    return material.family if material else ""


@dataclass(frozen=True)
class Joint:
    """What a wheel's seat on its shaft is rated by, whatever its size."""

    has_key: bool
    shock: float
    permitted_crushing: float | None
    permitted_torsion: float
    hub_grows: bool  # and so does an automatic bore, for its key

    @staticmethod
    def of(
        p: FinishParameters, usual_material: str, has_key: bool, shock: float, reversing: bool
    ) -> "Joint":
        listed = _CRUSHING.get(_family(p, usual_material))
        permitted = p.key_stress or (listed[reversing][0] if listed else None)
        shaft = p.shaft_stress or _SHAFT_STRESS
        return Joint(has_key, shock, permitted, shaft, p.size_for_torque)

    def key_carries(self, bore: float, hub_length: float) -> float:
        """N·m. Without a key, or without a limit for it, there is nothing to fail."""
        if not (self.has_key and 6 <= bore <= _MOST_KEYED):
            return math.inf
        return self.carried_by(key_for(bore), hub_length)

    def carried_by(self, key: Key, hub_length: float) -> float:
        if not self.permitted_crushing:
            return math.inf
        bearing = bearing_length(_rated_length(key, hub_length), key.width, hub_length, key.shaft)
        stress = crushing(self.shock, key.shaft, key.height, key.shaft_depth, bearing)
        return self.permitted_crushing / stress * (1 + NOISE / 1000)

    def usual_hub(self, bore: float) -> float:
        """The longest that is usual: for a key of 1.5 bores, or in handbook proportion."""
        if not (self.hub_grows and 6 <= bore <= _MOST_KEYED):
            return 1.35 * bore
        return _longest_hub(key_for(bore))

    def hub_for(self, key: Key, torque: float) -> float:
        """The shortest in which the key holds; where none does, the longest usual one."""
        hubs = (float(length + SHORTER) for length in key.lengths)
        enough = (hub for hub in hubs if self.carried_by(key, hub) >= torque)
        return next(enough, float(_longest_hub(key)))

    def carries(self, bore: float) -> float:
        """The torque above which a given bore fails, in the best hub that it can get."""
        hub = math.inf if self.hub_grows else self.usual_hub(bore)
        is_given = self.permitted_torsion != _SHAFT_STRESS
        utmost = self.permitted_torsion if is_given else _EQUIVALENT_STRESS / math.sqrt(3)
        return min(self.key_carries(bore, hub), utmost / torsion(1, bore))

    def bore_for(self, torque: float) -> float:
        """The least shaft end that holds, with its key; where none does, the one for torsion."""
        holding = (bore for bore, most in shaft_ends(self) if most >= torque)
        return next(holding, None) or proposed_shaft(torque, self.permitted_torsion)


@lru_cache(maxsize=32)
def shaft_ends(joint: Joint) -> tuple[tuple[float, float], ...]:
    """Each standard diameter, with the torque that it and its key carry."""

    def carried(bore: float) -> float:
        twisting = joint.permitted_torsion / torsion(1, bore) * (1 + NOISE)
        keyed = joint.key_carries(bore, joint.usual_hub(bore)) if joint.hub_grows else math.inf
        return min(twisting, keyed)

    return tuple((float(bore), carried(bore)) for bore in _SHAFTS if bore <= _MOST_KEYED)


@lru_cache(maxsize=256)
def room_for(bore: float, has_key: bool) -> float:
    """The radius of metal that a bore needs around it."""
    reach = bore / 2
    if has_key and 6 <= bore <= _MOST_KEYED:
        key = key_for(bore)
        reach = Keyway(bore / 2, key.width, key.hub_depth).reach
    return reach + least_wall(bore) if bore else 0.0


def least_wall(bore: float) -> float:
    return max(1.5, 0.1 * bore)


def _joint(p: HubParameters, usual_material: str) -> Joint:
    return Joint.of(p, usual_material, has_keyway(p), p.shock_factor, p.reversing)


def with_bore(p: P, usual_material: str, width: float, room: float) -> P:
    """With a bore that was left automatic chosen, for a wheel this wide and of this radius."""
    if p.bore is not None:
        return p
    if not p.torque:
        raise p.error("bore", tr("it is chosen by the torque. Give the load, or a diameter."))
    joint, length = _joint(p, usual_material), p.hub_length or (p.hub == "none" and width)
    if p.bore_shape != ROUND or (p.keyway and (p.key != GOST or p.key_depth)):
        return p.choosing(bore=_least_of_its_kind(p, joint, p.torque, length))
    bore = joint.bore_for(p.torque)
    if length and joint.hub_grows:
        shafts = (float(size) for size in _SHAFTS if bore <= size <= _MOST_KEYED)
        # A larger shaft is no help once the wheel is too thin for its key.
        shafts = (size for size in shafts if key_for(size).length_in(length))
        bore = next((size for size in shafts if joint.key_carries(size, length) >= p.torque), bore)
    if room_for(bore, p.keyway) > min(room, (p.hub_diameter or math.inf) / 2):
        bore = proposed_shaft(p.torque, p.shaft_stress)  # The key's check says what is wrong.
    return p.choosing(bore=bore)


def _least_of_its_kind(p: HubParameters, joint: Joint, torque: float, length: float) -> float:
    """For other than GOST's round bore. Where no key holds, the least that bears the torsion."""
    sizes: tuple[float, ...] = _SHAFTS
    if p.bore_shape == TAPER:
        sizes = tuple(float(row["diameter"]) for row in read_table("tapers"))
    elif joint.has_key and p.key.endswith((INCH, " in")):
        sizes = _INCH_SHAFTS
    needed, strong = least_shaft(torque, p.shaft_stress) - NOISE, []
    for size in (float(size) for size in sizes if needed <= size <= _MOST_KEYED):
        with suppress(ParameterError):
            tried = p.choosing(bore=size)
            hub = length or _hub_needed(tried, joint) or 1.35 * size
            bore = design_bore(tried, hub)
            if bore.core >= needed:
                if not (bore.key and joint.hub_grows) or joint.carried_by(bore.key, hub) >= torque:
                    return size
                strong.append(size)
    return strong[0] if strong else proposed_shaft(torque, p.shaft_stress)


def _hub_needed(p: HubParameters, joint: Joint) -> float:
    if p.bore and p.bore_shape == TAPER:
        return tapered_end(p.bore).long_cone
    key = key_of(p, 0.0) if p.torque and p.size_for_torque else None
    return joint.hub_for(key, p.torque) if key and p.torque else 0.0


def hub_length_for_key(p: HubParameters, usual_material: str) -> float:
    """What an automatic hub needs for its load, or for a taper's cone. Else 0."""
    return _hub_needed(p, _joint(p, usual_material))


def rate_seat(work: Work, p: HubParameters, seat: Bore, usual_material: str) -> None:
    """The shaft in the bore, and its key."""
    if not p.torque:
        return
    work.begin(mark("Shaft end"))
    torque, usual = work.given("torque"), HANDBOOK.cited(Status.ONE_SOURCE)
    permitted = work.step("shaft_stress", _SHAFT_STRESS, usual, override="shaft_stress")
    needed = work.step(_LEAST_SHAFT, least_shaft(torque, permitted), usual)
    series = HANDBOOK.cited(Status.RECALLED)
    proposed = work.step("shaft_estimate", proposed_shaft(torque, permitted), series, needed)
    if not p.bore:
        work.leave_out(mark("shafts and keys, where there is no bore"))
        return
    is_larger = p.is_automatic("bore") and p.bore > float(proposed)
    why = [mark("larger, for its key")] * bool(is_larger and seat.key)
    bore = work.step(_BORE, p.bore, p.source_of("bore"), *why)
    core = bore
    if seat.over_flat:  # It counts as a round shaft of that thickness.
        core = work.step(_CORE, seat.over_flat, p.source_of("bore_flat"))
    stress, utmost = work.step(_TORSION, torsion(torque, core), usual), None
    if stress > permitted and not p.shaft_stress:
        utmost = _EQUIVALENT_STRESS / sqrt(constant(3, stress))
        utmost = work.step(_UTMOST_TORSION, utmost, HANDBOOK.cited(Status.TWO_SOURCES))
    remedy = tr("Use a shaft of {size} mm.", size=float(proposed))
    if seat.over_flat:
        remedy = tr("Use a shaft of {size} mm over the flat.", size=float(proposed))
    rule = Rule(_TORSION.label, PRESSURE, remedy)
    work.check(rule, stress, permitted, "" if p.shaft_stress else DISPUTED, utmost)
    work.leave_out(mark("bending and fatigue of shafts"), mark("the walls of hubs"))
    if seat.key:
        _rate_key(work, p, torque, bore, seat, _family(p, usual_material))
    elif seat.shape != ROUND:
        work.check(_JOINT_HOLDS, None, None, NO_METHOD)
    else:
        work.leave_out(mark("the joint of a wheel that has no key"))


def _rate_key(
    work: Work, p: HubParameters, torque: float, bore: float, seat: Bore, family: str
) -> None:
    work.begin(mark("Key"))
    key, hub_length = seat.key, seat.length
    assert key
    table = {GOST: KEYS, ANSI: _INCH_KEYS}.get(key.standard, OWN_RULE)
    sizes = _TAPERS if seat.shape == TAPER and p.key == GOST else table
    sizes, by = (sizes, (bore,)) if p.key in (GOST, INCH) else (GIVEN, ())
    width = work.step(_WIDTH, key.width, sizes, *by)
    height = work.step(_HEIGHT, key.height, sizes, *by)
    depth = work.step(_DEPTH, key.shaft_depth, OWN_RULE if p.key_depth else table, *by)
    if seat.shape == TAPER:
        bore = work.step(_MIDDLE, key.shaft, _TAPERS, bore)
    hub = work.step(_HUB_LENGTH, hub_length, p.source_of("hub_length"))
    series = KEYS if key.standard == GOST else OWN_RULE
    length = work.step(_LENGTH, _rated_length(key, hub_length), series, hub)
    bearing = work.step(_BEARING, bearing_length(length, width, hub, bore), OWN_RULE)
    stress = crushing(work.given("shock_factor") * torque, bore, height, depth, bearing)
    stress = work.step("key_crushing", stress, HANDBOOK.cited(Status.TWO_SOURCES))
    listed, status = _CRUSHING[family][p.reversing] if family in _CRUSHING else (None, Status.OURS)
    case = _HUBS.get(family, ""), mark("reversing") if p.reversing else mark("one direction")
    permitted = work.step(
        "permitted_crushing", listed, HANDBOOK.cited(status), *case, override="key_stress"
    )
    work.check(_KEY_HOLDS, stress, permitted)
