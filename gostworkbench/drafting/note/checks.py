"""How a check is worded, among the steps and in the summary."""

from ...core.declaring.check import NO_METHOD, Check
from ...core.declaring.language import number, tr
from ...core.declaring.report import NO_VALUE
from ...core.declaring.tables import rounded_down
from ...core.declaring.writing import DIGITS, figure
from .document import Maths, Phrase, Strong, in_sentence


def title(check: Check) -> str:
    return f"{tr(check.part)}: {in_sentence(tr(check.name))}" if check.part else tr(check.name)


def _figures(check: Check) -> tuple[str, str]:
    """Its value and its limit. A near miss needs more digits, or it would read as "3 > 3"."""
    for digits in range(DIGITS, 10):
        value, limit = (
            NO_VALUE if n is None else figure(n, digits) for n in (check.value, check.limit)
        )
        if value != limit or not check.is_exceeded:
            break
    return value, limit


def margin(check: Check) -> str:
    """A condition that holds has no reserve to speak of."""
    if not check.has_run or (check.is_condition and not check.is_exceeded):
        return ""
    return number(rounded_down(check.margin, 1)).replace("-", "−")


def _comparison(check: Check) -> Phrase:
    """With the sign that is true of its numbers. It must have run."""
    value, limit = (
        Maths.of_value(*each, check.kind.unit)
        for each in zip(check.symbols, _figures(check), strict=True)
    )
    held, missed = ("≥", "<") if check.at_least else ("≤", ">")
    return value, f" {missed if check.is_exceeded else held} ", limit


def _finding(check: Check) -> Phrase:
    if not check.has_run:
        why = tr(NO_METHOD) if check.doubt == NO_METHOD else tr("The data for it are lacking.")
        return Strong(check.outcome), f". {why}"
    reserve = ", " + tr("margin {margin} %", margin=margin(check)) if margin(check) else ""
    doubt = f" {tr(check.doubt)}" if check.warns else ""
    return Strong(check.outcome), f"{reserve}.{doubt}"


def summary_row(check: Check) -> tuple[Phrase, ...]:
    value, limit = _figures(check)
    if check.limit is not None:
        limit = f"{'≥' if check.at_least else '≤'}\xa0{limit}"
    is_met = check.has_run and not check.is_exceeded
    return (
        (", ".join(filter(None, (title(check), tr(check.kind.unit)))),),
        (value,),
        (limit,),
        (margin(check) or NO_VALUE,),
        (check.outcome if is_met else Strong(check.outcome),),
    )


def sentence(check: Check) -> Phrase:
    opening = Strong(tr("Check")), f" ({in_sentence(tr(check.name))}): "
    compared = (*_comparison(check), " — ") if check.has_run else ()
    return *opening, *compared, *_finding(check)


def advice(check: Check) -> str:
    """For one that is exceeded."""
    reserve = tr("margin {margin} %", margin=margin(check))
    return f"{title(check)}, {reserve}. {tr(check.remedy)}".strip()
