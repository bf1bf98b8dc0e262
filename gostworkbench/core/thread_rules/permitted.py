"""The limits and factors of a screw pair's checks, by its materials, each with its source."""

from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from ..declaring.check import UNCONFIRMED
from ..declaring.language import mark
from ..declaring.sources import GIVEN, OWN_RULE, Publication, Source, Status
from ..hub_rules.materials import BRONZE, STEEL, Material, material_of
from .duty import ScrewDutyParameters

METHOD = Publication(
    mark("Power screw textbooks"),
    mark("Machine elements: the calculation of sliding screw pairs for wear and strength"),
    mark(
        "The method of the textbooks, as reproduced in course programs and projects. No textbook "
        "was seen in the original, and it is no standard. It assumes lubrication."
    ),
)
SLIDING_DATA = Publication(
    mark("Sliding materials"),
    mark("Handbook and makers' data on pressure, speed and friction of bronze, brass and plastics"),
    mark(
        "No limit of pressure times speed was seen for a thread. The figures come from tables of "
        "pressure by speed, and from plain bearings."
    ),
)
CONFIRMED, ONE_SOURCE = METHOD.cited(Status.TWO_SOURCES), METHOD.cited(Status.ONE_SOURCE)
RECALLED = METHOD.cited(Status.RECALLED)

# The length factor, and the constant of the critical speed for steel.
END_FIXINGS = {
    "fixed-free": (2.0, 4.341e7),
    "pinned-pinned": (1.0, 1.219e8),
    "fixed-pinned": (0.7, 1.904e8),
    "fixed-fixed": (0.5, 2.763e8),
}
STEEL_MODULUS = 210000.0
FIXING_NUT = 1.5  # thread diameters: a shorter nut counts as pinned
BRONZE_PV = 84.0  # MPa·m/min: the most that was found for any thread


class Limit(NamedTuple):
    """None where no value is known. With a `doubt` it only warns, up to `utmost`."""

    value: float | None
    source: Source
    doubt: str = ""
    utmost: float | None = None


_UNKNOWN, _USUAL_FRICTION = Limit(None, OWN_RULE), Limit(0.1, OWN_RULE)


@dataclass(frozen=True)
class NutLimits:
    """On a steel screw. They have the names of the parameters that override them."""

    allowed_pressure: Limit = _UNKNOWN
    friction: Limit = _USUAL_FRICTION
    least_friction: Limit = _UNKNOWN
    # The speed up to which that pressure was seen, m/min; and pressure times speed.
    allowed_sliding: Limit = _UNKNOWN
    allowed_pv: Limit = _UNKNOWN
    nut_shear_limit: Limit = _UNKNOWN
    nut_bending_limit: Limit = _UNKNOWN
    nut_tension_limit: Limit = _UNKNOWN
    nut_crushing_limit: Limit = _UNKNOWN


@dataclass(frozen=True, kw_only=True)
class Permitted(NutLimits):
    yield_stress: Limit
    modulus: Limit
    length_factor: Limit
    nut_ratio: Limit
    most_turns: Limit
    yield_safety: Limit
    least_buckling_safety: Limit
    speed_share: Limit
    hand_force: Limit
    is_bronze: bool = False


def _metal(
    pressure: Limit, friction: tuple[float, float], speed: float, pv: float, *stresses: Limit
) -> NutLimits:
    return NutLimits(
        pressure,
        Limit(friction[0], CONFIRMED),
        Limit(friction[1], RECALLED),
        Limit(speed, ONE_SOURCE, UNCONFIRMED),
        Limit(pv, SLIDING_DATA.cited(Status.COMPUTED)),
        *stresses,
    )


def _doubtful(value: float, utmost: float, status: Status = Status.RECALLED) -> Limit:
    return Limit(value, SLIDING_DATA.cited(status), UNCONFIRMED, utmost)


def _plastic(friction: Limit, ultimate_shear: float) -> NutLimits:
    """A sixth of the short-term strength is our allowance for creep; it fails at that strength."""
    shear = _doubtful(round(ultimate_shear / 6), ultimate_shear, Status.OURS)
    return NutLimits(
        _doubtful(3.0, 14.0),
        friction,
        Limit(0.05, SLIDING_DATA.cited(Status.ONE_SOURCE)),
        _UNKNOWN,
        _doubtful(6.0, BRONZE_PV, Status.OURS),
        shear,
        _doubtful(round(ultimate_shear / 3), 2 * ultimate_shear, Status.OURS),
        shear,
        shear,
    )


# Shear, bending, tension and crushing.
_BRONZE = (
    Limit(25.0, RECALLED),
    Limit(50.0, ONE_SOURCE),
    Limit(40.0, RECALLED),
    Limit(45.0, RECALLED),
)
_IRON = tuple(Limit(stress, RECALLED) for stress in (20.0, 45.0, 20.0, 60.0))
_ON_BRONZE = _metal(Limit(10.0, CONFIRMED), (0.1, 0.08), 12.0, BRONZE_PV, *_BRONZE)
_NUTS = {
    "hardened": _metal(Limit(12.0, CONFIRMED), (0.08, 0.06), 12.0, BRONZE_PV, *_BRONZE),
    "tin bronze": _ON_BRONZE,
    "bronze": _ON_BRONZE,
    "cast iron": _metal(Limit(5.0, CONFIRMED), (0.12, 0.1), 12.0, 48.0, *_IRON),
    "steel": _metal(Limit(7.5, ONE_SOURCE), (0.15, 0.11), 3.0, 22.5),
    # It fails where even the most that any source gives to bronze is passed.
    "brass": NutLimits(
        _doubtful(9.8, 25.0),
        Limit(0.15, SLIDING_DATA.cited(Status.RECALLED)),
        Limit(0.08, OWN_RULE),
        _UNKNOWN,
        _doubtful(24.5, BRONZE_PV),
        *(
            _doubtful(*limits)
            for limits in ((20.0, 35.0), (40.0, 60.0), (34.0, 44.0), (42.0, 55.0))
        ),
    ),
    "POM": _plastic(Limit(0.2, SLIDING_DATA.cited(Status.TWO_SOURCES)), 66.0),
    "polyamide": _plastic(Limit(0.32, SLIDING_DATA.cited(Status.ONE_SOURCE)), 55.0),
}
_BY_HAND = {"tin bronze": 18.0, "bronze": 18.0, "cast iron": 13.0}


def _nut_limits(p: ScrewDutyParameters, screw: Material, nut: Material) -> NutLimits:
    pair = "hardened" if screw.hardened and nut.family == "tin bronze" else nut.family
    found = _NUTS.get(pair, NutLimits())
    if nut.family == "steel" and nut.yield_stress:
        source = RECALLED if nut.is_yield_recalled else ONE_SOURCE
        third = Limit(nut.yield_stress / 3, source)
        found = replace(
            found,
            nut_shear_limit=Limit(0.2 * nut.yield_stress, source),
            nut_bending_limit=third,
            nut_tension_limit=third,
            nut_crushing_limit=third,
        )
    if p.hand_driven and not p.speed and nut.family in _BY_HAND:
        found = replace(found, allowed_pressure=Limit(_BY_HAND[nut.family], ONE_SOURCE))
    if screw.family != "steel":  # Nothing is known of how it runs.
        running = (
            "allowed_pressure",
            "friction",
            "least_friction",
            "allowed_sliding",
            "allowed_pv",
        )
        found = replace(found, **{name: getattr(NutLimits, name) for name in running})
    return found


def permitted_for(p: ScrewDutyParameters) -> Permitted:
    screw, nut = material_of(p, STEEL), material_of(p, BRONZE, "nut_")
    limits = _nut_limits(p, screw, nut)
    least = limits.least_friction
    if p.friction and least.value and p.friction < least.value:
        limits = replace(limits, least_friction=Limit(p.friction, GIVEN))
    usual = Permitted(
        **vars(limits),
        yield_stress=Limit(screw.yield_stress, RECALLED if screw.is_yield_recalled else ONE_SOURCE),
        modulus=Limit(STEEL_MODULUS if screw.family == "steel" else None, CONFIRMED),
        length_factor=Limit(END_FIXINGS[p.ends][0], CONFIRMED),
        nut_ratio=Limit(1.5, OWN_RULE),
        most_turns=Limit(10.0, RECALLED),
        yield_safety=Limit(3.0, CONFIRMED),
        least_buckling_safety=Limit(4.0, ONE_SOURCE),
        speed_share=Limit(0.8, CONFIRMED),
        hand_force=Limit(150.0, ONE_SOURCE, mark("It can be borne for a short effort."), 300.0),
        is_bronze=nut.family.endswith("bronze"),
    )
    given = {
        field.name: Limit(value, p.source_of(field.name))
        for field in fields(usual)
        if (value := getattr(p, field.name, None))
    }
    return replace(usual, **given)  # type: ignore[arg-type]
