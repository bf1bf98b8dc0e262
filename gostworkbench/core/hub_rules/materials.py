"""What a part is made of, and what it weighs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from ..declaring.fields import Group, parameter, result
from ..declaring.language import mark, tr
from ..declaring.model import Parameters, Result
from ..declaring.tables import optional, read_table
from ..declaring.typed_text import (
    Aside,
    Reader,
    Reading,
    UnreadableError,
    folded,
    in_brackets,
    left_unused,
    names_differ,
    nearest,
    split_standard,
    tidy,
)
from ..declaring.units import DENSITY, MASS, TEXT
from ..plane.geometry import Body
from ..plane.volumes import body_volume

MATERIAL = Group(35, mark("Material and density"))
MATERIAL_DATA = Group(45, mark("Material and mass"))
STEEL, CAST_IRON, BRONZE = "Сталь 45", "СЧ20", "БрО10Ф1"
_KINDS = re.compile(
    r"(?i)^(?:сталь|чугун|бронза|латунь|алюминий|сплав|пластик|steel|alumini?um|al|aisi|sae|en aw)"
    r"[\s-]+|\s+(?:steel|alumini?um|plastic|пластик)$"
)


@dataclass(frozen=True)
class Material:
    name: str
    designation: str  # as a drawing names it
    density: float
    family: str = "other"
    yield_stress: float | None = None
    hardened: bool = False
    treatment: str = ""
    doubtful: bool = False
    is_yield_recalled: bool = False


@cache
def materials() -> dict[str, Material]:
    return {
        row["name"]: Material(
            row["name"],
            f"{row['grade']} {row['standard']}".strip(),
            float(row["density"]),
            row["family"],
            optional(row["yield"]),
            bool(row["hardened"]),
            row["treatment"],
            "density" in row["doubtful"],
            "yield" in row["doubtful"],
        )
        for row in read_table("materials")
    }


def _key(name: str) -> str:
    """Ст45, ст. 45, Сталь 45 and steel 45 have one key, and so has 45."""
    key = re.sub(r"[-.]", "", folded(name))
    return re.sub(r"^(?:CTAЛЬ|STEEL|CT)+(?=\d)|^(?=\d+[^\W\d]*$)", "CT", key)


@cache
def _names(column: str = "aliases") -> dict[str, str]:
    """By key: the spellings of a grade itself, or those of its `equivalents`."""
    found: dict[str, str] = {}
    for row in reversed(read_table("materials")):
        own = (row["name"], row["grade"]) if column == "aliases" else ()
        found |= {_key(name): row["name"] for name in (*own, *row[column].split("; ")) if name}
    return found


def material_names() -> list[str]:
    return list(materials())


def _listed(name: str) -> str | None:
    # The word for its kind may stand before a grade: чугун СЧ20, aluminium 6061.
    keys = _key(name), _key(_KINDS.sub("", name))
    known = _names("equivalents") | _names()
    return next((known[key] for key in keys if key in known), None)


def _read(text: str) -> Reading:
    """A listed material by its listed name; any other as it was typed."""
    if len(tidy(text)) > 80:
        raise UnreadableError(tr("use a name of at most 80 characters."))
    name, standard = split_standard(text, "материал|material")
    if standard and name.count("(") > name.count(")"):
        name += ")"
    first, second = (name, "") if _listed(name) else in_brackets(name)
    known = _listed(first)
    if known is None or (second and _listed(second) != known):
        return Reading(tidy(text))
    if not {_key(first), _key(_KINDS.sub("", first))} & _names().keys():
        remark = tr(
            "«{typed}» was read as the nearest listed grade, {name}. The drawing names that one, "
            "and the checks take its properties.",
            typed=tidy(text),
            name=known,
        )
        return Reading(known, Aside(remark))
    designation = materials()[known].designation
    is_other = folded(standard.upper().replace("GOST", "ГОСТ")) not in folded(designation)
    return Reading(known, left_unused(text, designation, [standard] * is_other))


recognise_material = Reader(_read)


def _unlisted(name: str) -> str:
    first, second = in_brackets(name)
    if second and _listed(first) and _listed(second):
        return str(names_differ(first, second))
    # Foreign numbers that look alike are no more alike as steels.
    if not re.search(r"\d{4}", name) and (near := nearest(_key(name), _names(), likeness=0.75)):
        return tr(
            "it is not in the list. Give its density, or pick one such as: {names}.", names=near
        )
    return tr("it is not in the list. Give its density, or pick one from the list.")


def material_parameter(label: str, tip: str) -> Any:
    return parameter(
        TEXT,
        None,
        label,
        tip,
        recognise=recognise_material,
        suggestions=material_names,
        group=MATERIAL,
    )


def density_parameter(label: str) -> Any:
    tip = mark("Auto: the listed material's. A material of your own needs it.")
    return parameter(
        DENSITY, None, label, tip, symbol="ρ", low=100, high=25000, is_kept=False, group=MATERIAL
    )


@dataclass(frozen=True, kw_only=True)
class MaterialParameters(Parameters):
    material: str | None = material_parameter(
        mark("Material"), mark("Pick one, or type your own and give its density.")
    )
    density: float | None = density_parameter(mark("Density"))


@dataclass(frozen=True, kw_only=True)
class MassResult(Result):
    material_name: str = result(TEXT, "Material", group=MATERIAL_DATA)
    mass: float = result(MASS, "Mass", "m", decimals=3, group=MATERIAL_DATA)
    made_of: Material | None = None


def material_of(p: Parameters, usual: str, prefix: str = "") -> Material:
    name, density = getattr(p, f"{prefix}material") or usual, getattr(p, f"{prefix}density")
    if name in materials():
        listed = materials()[name]
        return replace(listed, density=density, doubtful=False) if density else listed
    if density is None:
        raise p.error(f"{prefix}material", _unlisted(name))
    return Material(name, name, density)


def mass_results(material: Material, body: Body) -> dict[str, Any]:
    """Values for a MassResult."""
    mass = body_volume(body) * material.density * 1e-9
    return {"material_name": material.designation, "mass": mass, "made_of": material}


def material_chosen(material: Material) -> Mapping[str, Any]:
    return {"material": material.name, "density": material.density}


def material_notes(material: Material) -> list[str]:
    return [tr("The density of {name} is unconfirmed.", name=material.name)] * material.doubtful
