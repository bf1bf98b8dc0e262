"""The contour of a bore with flats, seen from its end."""

from ...core.declaring.model import Limits
from ...core.plane.bores import Flats
from .. import signs
from ..dimensions import BELOW, RIGHT, Dimension, place_dimensions
from ..view import Desk, View


def contour(
    desk: Desk, flats: Flats, fit: Limits | None, over: Limits | None, datum: str, scale: float
) -> View:
    """The limits are those of the bore, and of the size over a flat in a round one."""
    view, outline = View(desk, scale), flats.outline()
    view.draw(outline)
    top = outline[0].start  # the right end of the upper flat
    side = flats.distance if flats.count == 4 else flats.reach
    view.center_line(-1j * flats.opposite, 1j * flats.distance)
    view.center_line(complex(-side), complex(side))
    view.close_contour()
    bottom = -1j * flats.opposite if flats.count == 1 else top.conjugate()
    if flats.radius:
        ends = complex(-flats.radius), complex(flats.radius)
        bore = Dimension("bore", *ends, BELOW, "across", fit, "⌀{}", decimals=3)
        others = [Dimension("bore_flat", bottom, top, RIGHT, "across", over, decimals=3)]
    else:
        bore = Dimension("bore", bottom, top, RIGHT, "across", fit, decimals=3)
        width = Dimension("bore_width", -top, bottom, BELOW, "across", fit, decimals=3)
        others = [width] * (flats.count == 4)
    place_dimensions(view, [bore, *others])
    signs.datum(view, bore, datum, 1j * flats.distance)
    return view
