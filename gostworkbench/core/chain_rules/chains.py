"""The parameters that name a chain, or give the sizes of a custom one."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..declaring.fields import Group, parameter
from ..declaring.language import mark, tr
from ..declaring.model import Parameters
from ..declaring.units import COUNT, LENGTH, TEXT
from .chain_list import CUSTOM as CUSTOM
from .chain_list import CUSTOM_IN_RUSSIAN as CUSTOM_IN_RUSSIAN
from .chain_list import Chain as Chain
from .chain_list import chains as chains
from .chain_names import recognise_chain as recognise_chain

CHAIN_SIZES = Group(10, mark("Sizes of the chain"))

_CONFLICT = mark(
    "This chain's strand spacing is that of GOST 13568-97; the appendix of GOST 591-69 "
    "implies 25.5 mm. Measure your chain."
)


def chain_names() -> list[str]:
    """Names for a searchable list; each one can be read back."""
    ansi = [a for chain in chains().values() for a in chain.aliases if a.startswith("ANSI")]
    return [*chains(), *(name for name in ansi if not name.endswith("-1")), CUSTOM]


def is_custom(values: Mapping[str, Any]) -> bool:
    return bool(values["chain"] == CUSTOM)


def _has_strands(values: Mapping[str, Any]) -> bool:
    listed = chains().get(values["chain"])
    return bool((listed.strands if listed else values["strands"] or 1) > 1)


@dataclass(frozen=True, kw_only=True)
class ChainParameters(Parameters):
    chain: str = parameter(
        TEXT,
        "ПР-19,05-3180",
        "Chain",
        "A GOST, ISO 606 or ANSI name, or custom. Type to search.",
        recognise=recognise_chain,
        suggestions=chain_names,
        in_russian={CUSTOM: CUSTOM_IN_RUSSIAN},
    )
    pitch: float | None = parameter(
        LENGTH,
        None,
        "Chain pitch",
        "For a custom chain.",
        symbol="t",
        low=3,
        high=200,
        is_kept=False,
        group=CHAIN_SIZES,
        applies=is_custom,
    )
    roller_diameter: float | None = parameter(
        LENGTH,
        None,
        "Roller diameter",
        "For a custom chain; the bush's, if it has no rollers.",
        symbol="D",
        low=1.5,
        high=150,
        is_kept=False,
        applies=is_custom,
        group=CHAIN_SIZES,
    )
    inner_width: float | None = parameter(
        LENGTH,
        None,
        "Inner width",
        "For a custom chain: between the inner plates.",
        symbol="b3",
        low=1,
        high=200,
        is_kept=False,
        group=CHAIN_SIZES,
        applies=is_custom,
    )
    plate_height: float | None = parameter(
        LENGTH,
        None,
        "Plate height",
        "Sets the greatest rim diameter.",
        symbol="h",
        low=1,
        high=300,
        is_kept=False,
        group=CHAIN_SIZES,
    )
    strands: int | None = parameter(
        COUNT,
        None,
        "Strands",
        "For a custom chain, or to limit an automatic choice.",
        symbol="n",
        low=1,
        high=8,
        is_kept=False,
        group=CHAIN_SIZES,
        applies=lambda values: is_custom(values) or values.get("power"),
    )
    strand_spacing: float | None = parameter(
        LENGTH,
        None,
        "Strand spacing",
        "Between the middles of two strands.",
        symbol="A",
        low=1,
        high=400,
        is_kept=False,
        applies=_has_strands,
        group=CHAIN_SIZES,
    )


def resolve_chain(p: ChainParameters) -> tuple[Chain, list[str]]:
    """The chain that the parameters describe, and warnings about it."""
    chain, warnings = (_custom_chain(p), []) if p.chain == CUSTOM else _listed_chain(p)
    if not 1.4 <= chain.pitch_ratio <= 2:
        raise p.error(
            "roller_diameter" if p.chain == CUSTOM else "chain",
            tr(
                "pitch over roller diameter (t/D) is {ratio}; teeth are built for 1.4 to 2, "
                "the range of GOST 591-69. Choose another chain.",
                ratio=chain.pitch_ratio,
            ),
        )
    return chain, warnings


def _custom_chain(p: ChainParameters) -> Chain:
    def given(name: str) -> float:
        size: float | None = getattr(p, name)
        if size is None:
            raise p.error(name, tr("a custom chain needs this size. Enter it."))
        return size

    sizes = given("pitch"), given("roller_diameter"), given("inner_width")
    return Chain(CUSTOM, *sizes, p.plate_height, p.strand_spacing, p.strands or 1)


def _listed_chain(p: ChainParameters) -> tuple[Chain, list[str]]:
    chain = chains()[p.chain]
    for name in ("pitch", "roller_diameter", "inner_width", "strands"):
        if getattr(p, name) not in (None, getattr(chain, name)):
            raise p.error(
                name,
                tr(
                    "chain {chain} has {size}. Write auto here, or custom for the chain.",
                    chain=p.chain,
                    size=getattr(chain, name),
                ),
            )
    pairs = (p.plate_height, chain.plate_height), (p.strand_spacing, chain.strand_spacing)
    warnings = [
        tr("Your {own} mm replaces the chain's listed {listed} mm.", own=own, listed=listed)
        for own, listed in pairs
        if own and listed and own != listed
    ]
    if chain.status == "spacing-conflict" and not p.strand_spacing:
        warnings.append(tr(_CONFLICT))
    height, spacing = (own or listed for own, listed in pairs)
    return replace(chain, plate_height=height, strand_spacing=spacing), warnings
