"""V-belt grooves that are cut in a user's blank."""

from dataclasses import dataclass, replace

from ..declaring.fields import declared, parameter
from ..declaring.language import tr
from ..declaring.units import COUNT, LENGTH
from ..hub_rules.seat import OVERSHOOT, Seat, SeatParameters, expect
from ..plane.geometry import Body
from ..plane.outline import corner, moved, polyline, reversed_corners
from .grooves import (
    GrooveAccuracyParameters,
    GrooveParameters,
    Grooves,
    calculate_grooves,
    rim_corners,
    too_small,
)
from .sections import Section, datum_diameters, diameter_names, section_parameter, sections


@dataclass(frozen=True, kw_only=True)
class GrooveCutParameters(SeatParameters, GrooveParameters):
    section: str | None = section_parameter(None)  # type: ignore[assignment]
    datum_diameter: float | None = parameter(  # type: ignore[assignment]
        LENGTH,
        None,
        "Datum diameter",
        "Auto: the largest standard one that the face holds.",
        symbol="dp",
        low=1,
        high=5000,
        suggestions=diameter_names,
    )
    grooves: int | None = parameter(  # type: ignore[assignment]
        COUNT, None, "Grooves", "Auto: as many as the face holds.", symbol="z", low=1, high=30
    )


def _largest_diameter(section: Section, seat: Seat) -> float:
    most = seat.diameter - 2 * section.above_datum + 1e-6
    return max((size for size in datum_diameters() if size <= most), default=0.0)


def _fitting_section(p: GrooveCutParameters, seat: Seat, room: float) -> Section:
    """A blank turned for one section has no waste with it; otherwise the largest that fits."""

    def diameter(section: Section) -> float:
        return p.datum_diameter or _largest_diameter(section, seat)

    def is_wasteful(section: Section) -> bool:
        return round(abs(seat.diameter - 2 * section.above_datum - diameter(section)), 6) > 0.05

    possible = [
        section
        for section in sections().values()
        if not section.is_narrow
        and diameter(section) >= section.recommended_diameter
        and section.rim_width(p.grooves or 1) <= room
    ]
    return min(reversed(possible or [sections()["Z"]]), key=is_wasteful)


def _fitting_grooves(p: GrooveCutParameters, seat: Seat) -> GrooveParameters:
    room = seat.length - p.start + 1e-6
    section = sections()[p.section] if p.section else _fitting_section(p, seat, room)
    fitting = int((room - 2 * section.edge_distance) // section.groove_pitch) + 1
    grooves = p.grooves or min(max(fitting, 1), 30)
    if section.rim_width(grooves) > room:
        raise p.error(
            "grooves",
            tr(
                "they need {needed} mm, and the face has {size} mm. "
                "Use fewer, or a smaller section.",
                needed=section.rim_width(grooves),
                size=max(seat.length - p.start, 0.0),
            ),
        )
    diameter = p.datum_diameter or _largest_diameter(section, seat)
    if diameter < section.least_diameter:
        raise p.error("datum_diameter", too_small(section))
    if diameter + 2 * section.above_datum > seat.diameter + 1e-6:
        raise p.error(
            "datum_diameter",
            tr(
                "the face is too small for it. Use at most {most} mm.",
                most=seat.diameter - 2 * section.above_datum,
            ),
        )
    accuracy = {name: getattr(p, name) for name in declared(GrooveAccuracyParameters)}
    return GrooveParameters(
        section=section.name, datum_diameter=diameter, grooves=grooves, **accuracy
    )


def calculate_groove_cut(p: GrooveCutParameters, seat: Seat) -> Grooves:
    """The grooves' data. Its geometry is the tool: a ring around the finished rim."""
    expect(seat, False)
    chosen = _fitting_grooves(p, seat)
    grooves = calculate_grooves(chosen)
    rim = rim_corners(chosen.profile(), chosen.datum_diameter, chosen.grooves)
    far = seat.diameter / 2 + OVERSHOOT
    *grooved, first = reversed_corners(rim)
    ring = [
        *grooved,
        first._replace(name="step.bottom"),
        corner(far, 0, "outside"),
        corner(far, grooves.rim_width, "step.top"),
    ]
    (sketch,) = grooves.sketches
    shift = 1j * p.start
    return replace(
        grooves,
        geometry=Body(moved(polyline(ring, closed=True), shift)),
        sketches=(
            replace(
                sketch,
                outlines=(moved(sketch.outlines[0], shift),),
                guides=(moved(sketch.guides[0], shift),),
            ),
        ),
        warnings=(*p.doubts, *grooves.warnings),
    )
