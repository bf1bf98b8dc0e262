"""A sprocket that is cut from plate: its thickness, play and lightening holes. Our own rules."""

import math
from typing import Any, NamedTuple

from ..declaring.language import tr
from ..declaring.tables import rounded, rounded_down, rounded_up
from ..plane.geometry import Holes
from .chain_list import Chain
from .forms import profile_of, rim_sizes
from .rim import Rim
from .sprocket_fields import SprocketParameters
from .tooth import widest_seat

_MOST_PLAY = 0.1  # of the roller's diameter
_THIN = 0.9  # of the standard's tooth width
_LEAST_HOLE = 2.0
# Automatic holes take at most this share of the distance between their centres.
_HOLES_SHARE = 0.75


class _Band(NamedTuple):
    """The radii between which lightening holes may lie."""

    inner: float
    outer: float

    @property
    def width(self) -> float:
        return self.outer - self.inner


def _play_within_iso(p: SprocketParameters, chain: Chain) -> float:
    """What brings the seat to the widest that ISO 606 allows."""
    seat = profile_of(p.tooth_form, chain, p.teeth).root_radius
    return max(rounded_down(widest_seat(chain.roller_diameter) - seat, 2), 0.0)


def seat_play(p: SprocketParameters, chain: Chain) -> float:
    most = rounded_down(_MOST_PLAY * chain.roller_diameter, 2)
    if p.seat_play > most:
        problem = tr("it would leave too little of the teeth. Use at most {most} mm.", most=most)
        raise p.error("seat_play", problem)
    return p.seat_play


def _thin(p: SprocketParameters, usual: float) -> str:
    assert p.thickness
    return tr(
        "The teeth are {width} mm wide instead of {usual} mm, so the rollers press {share} % "
        "harder on them, and both wear sooner. A drive's rating assumes the full width, and does "
        "not check the teeth.",
        width=p.thickness,
        usual=usual,
        share=rounded_up(100 * (usual / p.thickness - 1)),
    )


def plate_warnings(p: SprocketParameters, chain: Chain, rim: Rim, holes: Holes | None) -> list[str]:
    warnings, usual = [], rim_sizes(p.tooth_form, chain).tooth_width
    if p.thickness and p.thickness > usual:
        text = tr(
            "The teeth are wider than the standard's {usual} mm, and leave {gap} mm between the "
            "chain's plates: it may bind. Use a thinner plate, or thin the teeth.",
            usual=usual,
            gap=chain.inner_width - p.thickness,
        )
        warnings.append(text)
    if p.thickness and p.thickness < _THIN * usual:
        warnings.append(_thin(p, usual))
    if p.thickness and p.whole_width:
        warnings.append(tr("The width is not rounded to whole millimetres: it is given."))
    if p.seat_play and p.seat_play > (most := _play_within_iso(p, chain)):
        text = tr(
            "With more than {most} mm of play the seat is wider than ISO 606 allows: the chain "
            "has backlash, and wears sooner.",
            most=most,
        )
        warnings.append(text)
    if holes and 2 * holes.radius < rim.tooth_width:
        warnings.append(
            tr("The lightening holes are smaller than the plate is thick, and hard to cut.")
        )
    if not holes and (p.lightening_hole_diameter or p.lightening_circle_diameter):
        warnings.append(tr("The sizes of the lightening holes are not used: give their number."))
    return warnings


def plate_notes(p: SprocketParameters, chain: Chain, rim: Rim) -> list[str]:
    notes, usual = [], rim_sizes(p.tooth_form, chain).tooth_width
    if p.thickness and _THIN * usual <= p.thickness < usual:
        notes.append(_thin(p, usual))
    if p.square_sides:
        notes.append(
            tr("Square sides do not guide the chain on: chamfer the teeth, or align it with care.")
        )
    if p.lightening_holes:
        text = tr(
            "The lightening holes leave at least {web} mm of metal all round: the tooth's width, "
            "or half the pitch if that is more. The rule is our own; the disc's strength is not "
            "checked.",
            web=least_web(chain, rim),
        )
        notes.append(text)
    return notes


def least_web(chain: Chain, rim: Rim) -> float:
    return rounded_up(max(rim.tooth_width, chain.pitch / 2), 1)


def lightening_holes(
    p: SprocketParameters, web: float, inner: float, outer: float, bolts: Holes | None
) -> Holes | None:
    """On the free face between two radii, in a ring of their own inside or outside the bolts."""
    if not p.lightening_holes:
        return None
    if p.lightening_holes == 1:
        raise p.error("lightening_holes", tr("one hole unbalances the wheel. Use 2 or more, or 0."))
    if not (inner or p.lightening_circle_diameter or p.lightening_hole_diameter):
        inner = outer / 4  # The bore is yet to be made.
    band, sine = _band(p, web, inner, outer, bolts), math.sin(math.pi / p.lightening_holes)
    if band.width < _LEAST_HOLE + 0.1:
        problem = tr(
            "with a web of {web} mm all round there is no room for them. Use 0; or more teeth, or "
            "a smaller bore, hub or bolt circle.",
            web=web,
        )
        raise p.error("lightening_holes", problem)

    def largest(circle: float) -> float:
        return min(circle - 2 * band.inner, 2 * band.outer - circle, circle * sine - web)

    # Many holes move outwards, where each can be larger.
    crowded = max((2 * band.outer + web) / (1 + sine), 2 * band.outer / (1 + _HOLES_SHARE * sine))
    best = max(band.inner + band.outer, crowded)
    usual = rounded(best) if largest(rounded(best)) >= _LEAST_HOLE else rounded(best, 1)
    if largest(usual) < _LEAST_HOLE:
        problem = tr("so many leave no web of {web} mm between them. Use fewer.", web=web)
        raise p.error("lightening_holes", problem)

    hole = p.lightening_hole_diameter or _LEAST_HOLE
    least = rounded_up(max(2 * band.inner + hole, (hole + web) / sine), 1)
    most = rounded_down(2 * band.outer - hole, 1)
    circle = p.lightening_circle_diameter or min(max(usual, least), most)
    if largest(circle) < hole - 1e-9:
        if least > most:
            problem = tr(
                "it leaves no web of {web} mm. Use at most {most} mm, or write auto.",
                web=web,
                most=rounded_down(largest(usual), 1),
            )
            raise p.error("lightening_hole_diameter", problem)
        problem = tr(
            "it leaves no web of {web} mm. Use {least} to {most} mm, or write auto.",
            web=web,
            least=least,
            most=most,
        )
        raise p.error("lightening_circle_diameter", problem)
    if not p.lightening_hole_diameter:
        hole = max(rounded_down(min(largest(circle), _HOLES_SHARE * circle * sine)), hole)
    return Holes(p.lightening_holes, circle / 2, hole / 2, "web_hole")


def _band(
    p: SprocketParameters, web: float, inner: float, outer: float, bolts: Holes | None
) -> _Band:
    whole = _Band(inner + web, outer - web)
    if not bolts:
        return whole
    reach = bolts.radius + web
    bands = [
        _Band(max(whole.inner, bolts.circle_radius + reach), whole.outer),
        _Band(whole.inner, min(whole.outer, bolts.circle_radius - reach)),
    ]
    given = (p.lightening_circle_diameter or 0) / 2
    sine = math.sin(math.pi / p.lightening_holes)

    def hole_in(band: _Band) -> float:
        return min(band.width, (2 * band.outer * sine - web) / (1 + sine))

    return max(bands, key=lambda band: (band.inner < given < band.outer, hole_in(band)))


def hole_results(holes: Holes | None) -> dict[str, Any]:
    return {
        "hole_count": holes and holes.count,
        "hole_diameter": holes and 2 * holes.radius,
        "hole_circle": holes and 2 * holes.circle_radius,
    }
