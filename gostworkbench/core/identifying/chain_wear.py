"""What a chain's elongation means. The limits are chain makers' advice, not a standard's."""

from ..chain_rules.chain_list import Chain
from ..declaring.language import number, tr
from .matching import ERROR

# A chain that has grown by more than this share no longer stays on its sprockets.
MOST_WEAR = 0.05
_LIMIT, _FIXED_CENTERS = 3.0, 1.5
_MOTORCYCLE, _BICYCLE = 2.0, 0.75


def _limit(chain: Chain, teeth: int | None) -> tuple[float, str]:
    """In per cent, with what there is to add."""
    if chain.status == "bicycle":
        return _BICYCLE, tr("That limit is recalled; from 11 speeds it is 0.5 %.")
    if chain.status == "motorcycle":
        return _MOTORCYCLE, tr("For a sealed chain the limit is 1 %.")
    others = tr(
        "With fixed centres the limit is {limit} %, and on a large sprocket at most 200/z %.",
        limit=_FIXED_CENTERS,
    )
    return min(_LIMIT, 200 / (teeth or 1)), others


def wear_remark(chain: Chain, wear: float, length: float, teeth: int | None) -> str:
    limit, others = _limit(chain, teeth)
    doubt = 100 * ERROR / length
    shown = {"wear": number(max(wear, 0), 1), "limit": number(round(limit, 2))}
    if abs(wear - limit) <= doubt:
        verdict = tr(
            "The chain has grown by {wear} %, too near the limit of {limit} % to judge: "
            "measure more links.",
            **shown,
        )
    elif wear > limit:
        verdict = tr(
            "The chain has grown by {wear} %, past the limit of {limit} %: replace it.", **shown
        )
    else:
        verdict = tr("The chain has grown by {wear} %, within the limit of {limit} %.", **shown)
    return f"{verdict} {others}"
