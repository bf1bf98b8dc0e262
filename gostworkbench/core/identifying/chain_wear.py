"""What a chain's elongation means. The limits are chain makers' advice, not a standard's."""

from collections.abc import Sequence

from ..chain_rules.chain_list import Chain
from ..declaring.language import number, tr
from .matching import ERROR

# A chain that has grown by more than this share no longer stays on its sprockets.
MOST_WEAR = 0.05
_LIMIT, _MOTORCYCLE, _BICYCLE = 3.0, 2.0, 0.75


def _limit(chain: Chain, teeth: int | None) -> float:
    """In per cent."""
    usual = {"bicycle": _BICYCLE, "motorcycle": _MOTORCYCLE}.get(chain.status, _LIMIT)
    return min(usual, 200 / (teeth or 1))


def _limits_of_use(chain: Chain) -> str:
    if chain.status == "bicycle":
        return tr("On a bicycle the limit is 0.75 %, and 0.5 % from 11 speeds (recalled).")
    if chain.status == "motorcycle":
        return tr("On a motorcycle the limit is 2 %, and 1 % for a sealed chain.")
    return tr("With fixed centres the limit is 1.5 %, and on a large sprocket at most 200/z %.")


def wear_remark(
    chain: Chain, alike: Sequence[Chain], wear: float, length: float, teeth: int | None
) -> str:
    """Calipers cannot tell it from the chains that are `alike`, so their limits are named too."""
    limit = _limit(chain, teeth)
    others = " ".join(dict.fromkeys(map(_limits_of_use, (chain, *alike))))
    doubt = 100 * ERROR / length
    shown = {"wear": number(max(wear, 0), 1), "limit": number(round(limit, 2))}
    stricter = [each for each in alike if _limit(each, teeth) + doubt < wear < limit]
    if stricter:
        is_bicycle = all(each.status == "bicycle" for each in stricter)
        verdict = tr(
            "The chain has grown by {wear} %: replace it if it is {use}. Otherwise the limit is "
            "{limit} %.",
            use=tr("a bicycle's") if is_bicycle else tr("a motorcycle's"),
            **shown,
        )
    elif abs(wear - limit) <= doubt:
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
