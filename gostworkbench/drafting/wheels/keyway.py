"""The contour of a keyed bore, seen from its end."""

from ...core.declaring.model import Limits
from ...core.declaring.tables import rounded
from ...core.plane.geometry import Keyway
from .. import signs
from ..dimensions import ABOVE, RIGHT, Dimension, place_dimensions
from ..view import Desk, View


def contour(
    desk: Desk, key: Keyway, across: Limits, over: Limits, datum: str, scale: float
) -> View:
    """The limits are those of its width, and of the size over it."""
    view, outline = View(desk, scale), key.outline()
    view.draw(outline)
    top, bottom = complex(0, key.bore_radius + key.depth), -1j * key.bore_radius
    view.center_line(bottom, top)
    view.center_line(complex(-key.bore_radius), complex(key.bore_radius))
    view.close_contour()
    floor = outline[2]
    width = Dimension("keyway_width", floor.end, floor.start, ABOVE, "across", across, decimals=3)
    depth = Dimension("keyway_depth", bottom, floor.start, RIGHT, "across", over, decimals=3)
    place_dimensions(view, [width, depth])
    usual = rounded(2 * (across.upper - across.lower), 2)
    signs.symmetry_frame(view, width, desk.p.keyway_symmetry or usual, datum, outline[3].at(0.5))
    signs.roughness(
        view,
        desk.p.keyway_roughness,
        [(outline[3].at(0.5), -1 + 0.3j), (outline[1].at(0.5), 1 + 0.3j)],
    )
    return view
