"""What a sheet must own up to: failed checks, warnings, an assumed load, a wheel with no bore."""

import re
from collections.abc import Mapping, Sequence

from ...core.declaring.language import tr
from ...core.declaring.verdict import Verdict
from .items import Made


def of_verdict(result: Verdict, names: Mapping[str, str]) -> list[str]:
    """`names` are those of its parts on the papers, by role."""
    found = []
    if failed := [check.title for check in result.checks if check.fails]:
        text = tr("The design fails its checks: {names}. Do not make it.", names="; ".join(failed))
        found.append(text)
    if result.task is None:
        found.append(tr("The drive is not checked for strength: no load was given."))
    elif result.task.is_assumed:
        found.append(tr("The load of {load} is assumed: nobody gave it.", load=result.task.load))
    found += result.warnings
    for member in (each for each in result.members if each.role in names):
        heading = re.compile(rf"\b{re.escape(member.heading)}(?=[:,])")
        found = [heading.sub(names[member.role], text) for text in found]
    return found


def of_wheels(made: Sequence[Made]) -> list[str]:
    found = []
    if blank := [
        str(each.number) for each in made if each.result and not each.result.bore_diameter
    ]:
        text = tr(
            "Item {numbers}: no bore is given. Machine it to suit the shaft; the seat and the key "
            "are not checked.",
            numbers=", ".join(blank),
        )
        found.append(text)
    for each in made:
        if each.result is None:
            found.append(tr("{name}: deleted from the model, and not listed.", name=each.name))
    return found


def standing(result: Verdict, cautions: Sequence[str]) -> str:
    if any(check.fails for check in result.checks):
        return tr("checks failed")
    if result.task is None:
        return tr("not checked")
    if result.task.is_assumed:
        return tr("load assumed")
    return tr("with remarks") if cautions else ""
