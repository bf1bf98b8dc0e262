"""What a wheel's result says of its bore: sizes, limits, their sources, notes and warnings."""

from dataclasses import replace
from typing import Any, TypeVar

from ..declaring.language import mark, tr
from ..declaring.model import Limits
from ..declaring.tables import rounded
from ..declaring.verdict import GIVEN, RECALLED
from ..plane.geometry import Sketch
from . import fits
from .bores import Bore, key_of, tapered_end
from .hub_fields import ROUND, TAPER, HubParameters, HubResult
from .key_names import GOST, INCH, MM_PER_INCH, inches
from .keys import ANSI, inch_key_for

R = TypeVar("R", bound=HubResult)
_FLAT_GRADE = 11
_OURS = mark("Our own choice")


def _name(bore: Bore) -> str | None:
    size, flat = rounded(bore.size, 3), rounded(bore.over_flat or 0.0, 3)
    if bore.shape == ROUND:
        return None
    return {
        "flat": tr("⌀{size} with a flat, {flat} over it", size=size, flat=flat),
        "two flats": tr("⌀{size} with two flats, {flat} across them", size=size, flat=flat),
        "square": tr("square, {size} across flats", size=size),
        "hex": tr("regular hexagon, {size} across flats", size=size),
        TAPER: tr("taper 1:10, ⌀{size} at the large end", size=size),
    }[bore.shape]


def results(bore: Bore) -> dict[str, Any]:
    key, flats = bore.key, bore.flats
    length = key and key.length_in(bore.length)
    over_key = key and key.shaft + key.hub_depth
    is_taper = bore.shape == TAPER
    return {
        "bore_diameter": bore.size or None,
        "bore_name": _name(bore),
        "size_over_flat": bore.over_flat,
        "size_over_corners": 2 * flats.reach if flats and not flats.radius else None,
        "small_end_diameter": 2 * bore.radius_at(bore.length) if is_taper else None,
        "keyway_width": key and key.width,
        "keyway_depth": key and key.hub_depth,
        "key_height": key and key.height,
        "size_over_keyway": bore.narrowest + bore.top_at(0) if key and is_taper else over_key,
        "key_length": float(length) if length else None,
        "key_designation": key.designation(length) if key and length else None,
        "fitted_key": key,
        "actual_bore_chamfer": bore.chamfer or None,
    }


def flat_tolerance(bore: Bore) -> float | None:
    limits = fits.hole(bore.over_flat, _FLAT_GRADE) if bore.over_flat else None
    return limits.upper if limits else None


def limits(p: HubParameters, bore: Bore, usual_grade: int) -> dict[str, Limits]:
    key, grade = bore.key, int(p.bore_fit[1:]) if p.bore_fit else usual_grade
    over_flat = fits.hole(bore.over_flat, _FLAT_GRADE) if bore.over_flat else None
    return fits.known(
        bore_diameter=fits.hole(p.bore, grade) if p.bore else None,
        size_over_flat=Limits(p.flat_tolerance, 0.0)
        if over_flat and p.flat_tolerance
        else over_flat,
        keyway_width=key.width_limits(p.keyway_fit) if key else None,
        size_over_keyway=Limits(p.keyway_tolerance or key.depth_tolerance, 0.0) if key else None,
    )


def _sources(p: HubParameters, bore: Bore) -> dict[str, str]:
    """Where they are not GOST 23360's table."""
    found = {"size_over_flat": GIVEN if p.bore_flat else _OURS} if bore.over_flat else {}
    if not (key := bore.key):
        return found
    sizes, depths = ("keyway_width", "key_height"), ("keyway_depth", "size_over_keyway")
    if key.standard != GOST:
        found |= dict.fromkeys((*sizes, *depths), key.standard or _OURS) | {"key_length": _OURS}
    if bore.shape == TAPER:
        found |= dict.fromkeys((*sizes, *depths) if p.key == GOST else depths, RECALLED)
    if p.key not in (GOST, INCH):
        found |= dict.fromkeys(sizes, GIVEN)
    return found | (dict.fromkeys(depths, GIVEN) if p.key_depth else {})


def described(p: HubParameters, bore: Bore, wheel: R) -> R:
    """With the sketch, the symbols and the sources of a bore that is not GOST's round one."""
    sketch = Sketch("Bore", mark("bore"), bore.outlines())
    if bore.shape == ROUND and not (bore.key and (p.key != GOST or p.key_depth)):
        return replace(wheel, spare_sketches=(sketch,))
    symbols = {"bore_diameter": "S"} if wheel.size_over_corners else {}
    symbols |= {"size_over_keyway": ""} if bore.shape == TAPER else {}
    return replace(
        wheel,
        sketches=(*wheel.sketches, sketch),
        untabled=wheel.untabled | ({"keyway"} if bore.flats else set()),
        symbols={**wheel.symbols, **symbols},
        sources={**wheel.sources, **_sources(p, bore)},
    )


def notes(p: HubParameters, bore: Bore) -> list[str]:
    found = []
    if bore.flats:
        found.append(tr("A bore with flats takes no keyway, and its joint is not checked."))
    if bore.over_flat and not p.bore_flat:
        found.append(tr("Flats follow no standard: measure the shaft, and give its size."))
    if bore.shape == TAPER:
        found.append(
            tr(
                "The taper's large end is at the lower face. Its lengths and keys are mostly "
                "recalled: GOST 12081-72 was not seen. Compare them with the shaft."
            )
        )
    has_key_values = p.key != GOST or p.key_depth
    if (
        p.bore_shape != bore.shape
        or (p.bore_flat and not bore.over_flat)
        or (has_key_values and not bore.key)
    ):
        found.append(tr("Some of the values for the bore's shape or its key are not used."))
    return found + _key_notes(bore)


def _key_notes(bore: Bore) -> list[str]:
    if not (key := bore.key):
        return []
    if key.standard == ANSI:
        found = [
            tr(
                "An inch key lies half in the hub, measured at the keyway's side; t2 is given "
                "at its middle. ANSI B17.1 was not seen, and the limits are one maker's."
            )
        ]
    else:
        found = [tr("The keyway's fits are those of DIN 6885; that GOST has the same is recalled.")]
    if not key.standard:
        found.append(tr("No table has this key: its depths are our own rule unless you give t2."))
    if key.from_din:
        found.append(tr("Keyways for bores above 230 mm are taken from DIN 6885-1."))
    if key.width > 12 and key.standard == GOST:
        found.append(tr("The tolerance of d + t2 is recalled for keys above 12 × 8."))
    if bore.shape == TAPER:
        found.append(
            tr(
                "The keyway is parallel to the axis. Its depth t2 holds at ⌀{size}, and the size "
                "over it at the narrow end.",
                size=rounded(key.shaft, 2),
            )
        )
    if not key.length_in(bore.length):
        found.append(tr("The bore is too short for a standard key, which will stand out of it."))
    return found


def _in_sixteenths(size: float) -> float | None:
    """The inch size that it is, also if typed to 0.01 mm. Whole millimetres are metric."""
    exact = round(size / MM_PER_INCH * 16) * MM_PER_INCH / 16
    return exact if abs(exact - size) < 0.0051 and abs(size - round(size)) > 1e-6 else None


def warnings(p: HubParameters, bore: Bore) -> list[str]:
    found, key, shaft = [], bore.key, _in_sixteenths(bore.size)
    if key and shaft and p.key == GOST and (offered := inch_key_for(shaft)):
        found.append(
            tr(
                "A shaft of {shaft} in usually has a key of {side} in, but this keyway is "
                "{width} mm wide. Set the wheel's «Key» to inch, or to {metric} to keep it.",
                shaft=inches(shaft),
                side=inches(offered.width),
                width=key.width,
                metric=f"{key.width:g}x{key.height:g}",
            )
        )
    usual = key_of(replace(p, key_depth=None), bore.length) if key and p.key_depth else None
    if key and usual and key.shaft_depth > usual.shaft_depth + 1e-6:
        found.append(
            tr(
                "The key will go into so shallow a keyway only if the shaft's is {depth} mm deep.",
                depth=rounded(key.shaft_depth, 2),
            )
        )
    return found + (_taper_warnings(bore) if bore.shape == TAPER else [])


def _taper_warnings(bore: Bore) -> list[str]:
    end = tapered_end(bore.size)
    # Half the thread must be left for the nut.
    if end.short_cone <= bore.length <= (end.long_cone + end.long_end) / 2:
        return []
    text = tr(
        "The bore is {length} mm long, and the cone of such a shaft {short} or {long} mm: its "
        "nut may not clamp the wheel. Give the hub the cone's length.",
        length=rounded(bore.length, 1),
        short=end.short_cone,
        long=end.long_cone,
    )
    return [text]
