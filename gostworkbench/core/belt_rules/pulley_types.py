"""What GOST 20889-88 says of a whole pulley: its type, its designation and its finish."""

import re
from typing import NamedTuple

from ..declaring.language import tr
from ..declaring.model import Requirement
from ..hub_rules.bores import Bore
from ..hub_rules.hub_fields import TAPER
from ..hub_rules.key_names import GOST
from ..hub_rules.materials import Material
from .grooves import GrooveParameters
from .pulley_body import PulleyBody
from .sections import sections, standard_diameters

# Those whose hub stands out on one side. The other six have a recess, which we do not build.
_TYPES = {"solid": 1, "webbed": 4, "spoked": 7}
_AXIAL_DEGREE = 10
_LIGHTEST_METAL = 2500.0  # kg/m³


class Conformity(NamedTuple):
    design_type: int | None = None
    designation: str | None = None
    axial_runout_degree: int | None = None
    requirements: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def _why_no_type(p: GrooveParameters, body: PulleyBody) -> str:
    if body.kind == "solid" and p.section not in ("Z", "A"):
        return tr("its solid types are for sections Z and A only.")
    if body.hub.bottom != 0 or body.hub.top <= sections()[p.section].rim_width(p.grooves) + 1e-6:
        return tr("none of its nine types has this hub. Let the hub stand out on one side.")
    return ""


def _why_no_designation(p: GrooveParameters, body: PulleyBody) -> str:
    if p.datum_diameter not in standard_diameters():
        return tr("the datum diameter is not one of its series.")
    bore = body.hub.bore
    if bore.flats or (bore.key and bore.key.standard != GOST):
        return tr("its bores are round or tapered, with keys to GOST.")
    return "" if bore.size else tr("it names the bore, and there is none.")


def _designation(p: GrooveParameters, number: int, bore: Bore, material: Material) -> str:
    grade = re.sub(r"^СЧ(?=\d)", "СЧ ", material.designation.partition(" ГОСТ")[0])
    # Stops part the sizes, so a fraction takes a comma in any language.
    size = f"{bore.size:g}".replace(".", ",") + "К" * (bore.shape == TAPER)
    code = f"{number}{p.section}{p.grooves}.{p.datum_diameter:g}.{size}.{grade}"
    return tr("Pulley {code} GOST 20889-88", code=code)


def conformity(p: GrooveParameters, body: PulleyBody, material: Material) -> Conformity:
    """Of a pulley that has grooves."""
    if sections()[p.section].is_narrow:
        return Conformity(notes=(tr("A pulley for narrow belts has no GOST designation."),))
    no_type = _why_no_type(p, body)
    number, designation = None if no_type else _TYPES[body.kind], None
    runout = tr(
        "Axial run-out of rim and hub to the bore: degree {degree} of GOST 24643-81.",
        degree=_AXIAL_DEGREE,
    )
    requirements = [Requirement("face_runout", runout)]
    if material.density > _LIGHTEST_METAL:
        requirements.append(Requirement("paint", tr("Paint the non-working surfaces.")))
    notes = [
        tr(
            "GOST 20889-88 is content with an H9 bore of Ra 2.5. "
            "Our usual H7 and Ra 1.6 are stricter."
        )
    ]
    if reason := no_type or _why_no_designation(p, body):
        notes.append(tr("There is no designation to GOST 20889-88: {reason}", reason=reason))
    else:
        designation = _designation(p, _TYPES[body.kind], body.hub.bore, material)
        text = tr("Mark in paint: {designation}.", designation=designation)
        requirements.append(Requirement("marking", text))
    return Conformity(number, designation, _AXIAL_DEGREE, tuple(requirements), tuple(notes))
