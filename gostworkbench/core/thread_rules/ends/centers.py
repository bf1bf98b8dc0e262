"""Centre holes: GOST 14034-74. A drawing names them; the solid has none."""

from typing import NamedTuple

from ...declaring.language import number, tr
from ...declaring.tables import NOISE, read_table
from .fields import EndParameters

# What is left of an end face around the hole's mouth, on the diameter, mm.
_RIM = 0.5


class CenterHoles(NamedTuple):
    form: str
    diameter: float

    @property
    def size(self) -> str:
        return self.form + number(self.diameter)

    def designation(self) -> str:
        return f"{self.size} {tr('GOST 14034-74')}"

    def notes(self, p: EndParameters) -> list[str]:
        note = tr("The choice of the centre holes by the diameter is recalled, and is unconfirmed.")
        return [note] * p.is_automatic("center_hole_diameter")


def design_centers(p: EndParameters, shaft: float, face: float) -> CenterHoles | None:
    """Both are alike. `shaft` is the thinner end; `face` is the circle that both end faces hold."""
    has_steps = p.steps_length("lower") or p.steps_length("upper")
    form = p.center_holes or ("A" if has_steps or p.center_hole_diameter else "none")
    if form == "none":
        return None
    rows = [row for row in read_table("center_holes") if float(row[form]) + _RIM <= face + NOISE]
    sizes = [float(row["d"]) for row in rows]
    if not sizes and p.is_automatic("center_holes") and not p.center_hole_diameter:
        return None
    if not sizes:
        raise p.error("center_holes", tr("an end is too thin for one. Choose none."))
    if p.center_hole_diameter is None:
        usual = (float(row["d"]) for row in rows if float(row["from_shaft"]) <= shaft + NOISE)
        return CenterHoles(form, max(usual, default=sizes[0]))
    if p.center_hole_diameter not in sizes:
        problem = tr(
            "the standard sizes that these ends have room for are: {sizes}.",
            sizes="; ".join(map(number, sizes)),
        )
        raise p.error("center_hole_diameter", problem)
    return CenterHoles(form, p.center_hole_diameter)
