"""What the checks of a drive and of its parts come to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from .check import NO_METHOD, Check, governing
from .fields import Group, parameter, result
from .language import mark, tr
from .model import Member, Result
from .tables import rounded_down
from .units import NUMBER, PERCENT, SWITCH, TEXT, Kind

VERDICT = Group(90, mark("Verdict"))
OVERRIDES = Group(32, mark("Permitted values and factors"))
RECALLED = mark("Recalled, unconfirmed")
GIVEN = mark("Given")
# The name of the check that has not run for a part that the rating does not hold for.
AS_GIVEN = mark("in the form that it was given")

V = TypeVar("V", bound="Verdict")


def override(kind: Kind, label: str, symbol: str, low: float, high: float, **details: Any) -> Any:
    """A permitted value or a factor that the method chooses unless the user does."""
    tip = mark("Auto: by the method. The Data sheet names its source.")
    details |= {"symbol": symbol, "low": low, "high": high, "group": OVERRIDES, "is_kept": False}
    return parameter(kind, None, label, tip, **details)


@dataclass(frozen=True)
class Task:
    """What a drive was rated for, in translated texts."""

    load: str  # such as "5.5 kW at 300 rpm"
    method: str
    statement: str  # the sentence that opens its note
    is_assumed: bool = False  # nobody gave this load
    shows_method: bool = False  # There are several, so the verdict must say which.
    findings: tuple[str, ...] = ()  # what the conclusion must say besides the checks


@dataclass(frozen=True, kw_only=True)
class Verdict(Result):
    verdict: str | None = result(TEXT, "Verdict", group=VERDICT)
    passes: bool = result(SWITCH, "All checks ran and held", group=VERDICT)
    verdict_load: str | None = result(TEXT, "Rated for", group=VERDICT)
    verdict_method: str | None = result(TEXT, "Method", group=VERDICT)
    governing_check: str | None = result(TEXT, "Check that governs", group=VERDICT)
    governing_margin: float | None = result(PERCENT, "Its margin", decimals=1, group=VERDICT)
    not_checked: str | None = result(TEXT, "Not checked", group=VERDICT)
    conclusion: str | None = result(TEXT, "Conclusion", group=VERDICT)

    summary: str = ""  # the conclusion without its findings
    task: Task | None = None  # None without a load
    # What it is made of: the name of each part or bought item, with its material or designation.
    materials: tuple[tuple[str, str], ...] = ()
    # The same without its parts, so that it can be judged again with them as they are built.
    alone: "Verdict | None" = None
    parts: Mapping[str, Result | str] = field(default_factory=dict)


def check_warnings(checks: Sequence[Check]) -> list[str]:
    warnings = [check.warning() for check in checks if check.fails]
    warnings += [check.warning() for check in checks if check.warns]
    beyond = [check for check in checks if check.doubt == NO_METHOD]
    warnings += [f"{check.title}: {check.outcome}. {tr(NO_METHOD)}" for check in beyond]
    if lacking := [check.title for check in checks if not (check.has_run or check in beyond)]:
        text = tr(
            "Not checked, for lack of data: {names}. Give it under «Permitted values and factors».",
            names="; ".join(lacking),
        )
        warnings.append(text)
    return warnings


def judged(drive: V, parts: Mapping[str, Result | str]) -> V:
    """With its verdict. By role, each part's result; or why the rating does not hold for it."""
    alone: Any = drive.alone or drive
    built = [(m, part) for m in alone.members if isinstance(part := parts.get(m.role), Result)]
    strange = [(m, why) for m in alone.members if isinstance(why := parts.get(m.role), str)]
    unrated = [Check(AS_GIVEN, NUMBER, None, None, "", part=m.heading) for m, _ in strange]
    checks = [replace(c, part=_within(m, c.part)) for m, part in built for c in part.checks]
    steps = [replace(s, part=m.heading) for m, part in built for s in part.steps]
    made_of = [(m.heading, getattr(part, "material_name", "")) for m, part in built if not m.drive]
    sources = {
        own: part.sources[name]
        for m, part in built
        for own, name in m.reports.items()
        if name in part.sources
    }
    # What it hands to a part that has no use for it, such as a keyway to a hexagon.
    idle = {own for m, part in built for name, own in m.links.items() if name in part.untabled}
    whole: V = replace(
        alone,
        **{own: getattr(part, name) for m, part in built for own, name in m.reports.items()},
        sources={**sources, **alone.sources},
        untabled=alone.untabled | idle,
        alone=alone,
        parts=parts,
        kept=drive.kept,
        steps=(*alone.steps, *steps),
        checks=(*alone.checks, *checks, *unrated),
        left_out=tuple(
            dict.fromkeys((*alone.left_out, *(n for _, p in built for n in p.left_out)))
        ),
        materials=(*alone.materials, *made_of),
        warnings=(
            *(
                tr("{part}: the verdict does not cover it. {reason}", part=m.heading, reason=why)
                for m, why in strange
            ),
            *check_warnings(alone.checks),
            *_warnings_of(built, alone.warnings),
            *alone.warnings,
        ),
    )
    return _concluded(whole)


def amended(drive: V, checks: Sequence[Check], warnings: Sequence[str]) -> V:
    """A judged drive, with more to its verdict. A check that has not run needs its own warning."""
    said = check_warnings([check for check in checks if check.has_run])
    said += [*warnings, *drive.warnings]
    return _concluded(replace(drive, checks=(*drive.checks, *checks), warnings=tuple(said)))


def _within(member: Member, wheel: str) -> str:
    """A stage's check may be about one of its own wheels."""
    name = tr(wheel)
    return f"{member.heading}, {name[:1].lower()}{name[1:]}" if wheel else member.heading


def _warnings_of(parts: Sequence[tuple[Member, Result]], said: Sequence[str]) -> list[str]:
    """What the drive has not `said`. It names the part, unless it is true of them all."""
    found: dict[str, list[str]] = {}
    for member, part in parts:
        for text in part.warnings:
            if not any(text in other for other in said):
                found.setdefault(text, []).append(member.heading)
    return [
        text if 1 < len(names) == len(parts) else f"{', '.join(names)}: {text}"
        for text, names in found.items()
    ]


def _concluded(drive: V) -> V:
    checks, task = drive.checks, drive.task
    fails, ran = any(c.fails for c in checks), all(c.has_run for c in checks)
    untabled = drive.untabled | {"verdict_method", "not_checked", "conclusion"}
    if task is None and not fails:
        return replace(drive, passes=False, untabled=untabled | {"passes"})
    word = tr("fails") if fails else tr("passes") if ran else tr("not checked")
    doubts = [check.title for check in checks if check.warns]
    shown = tr("passes, with reservations") if ran and doubts and not fails else word
    load = None
    if task:
        load = tr("{load}, assumed", load=task.load) if task.is_assumed else task.load
    basis = f"{load}; {task.method}" if task and task.shows_method else load
    sentences = [f"{shown[:1].upper()}{shown[1:]}" + (f" ({basis})." if basis else ".")]
    worst, margin = governing(checks), None
    if worst:
        margin = rounded_down(worst.margin, 1)
        sentences.append(tr("Governs: {name}, margin {margin} %.", name=worst.title, margin=margin))
    if doubts:
        sentences.append(tr("In doubt: {names}.", names="; ".join(doubts)))
    lacking = [*(check.title for check in checks if not check.has_run), *drive.left_out]
    return replace(
        drive,
        # A bare "passes" would speak of a load that the user never saw.
        verdict=f"{word} ({load})" if task and task.is_assumed else word,
        shown={**drive.shown, "verdict": shown},
        passes=ran and not fails,
        verdict_load=load,
        verdict_method=task.method if task else None,
        governing_check=worst.title if worst else None,
        governing_margin=margin,
        not_checked="; ".join(lacking) or None,
        conclusion=" ".join((*sentences, *(task.findings if task else ()))),
        summary=" ".join(sentences),
        untabled=untabled,
    )


def verdict_remarks(result: Result) -> list[str]:
    """The parts of the verdict that are too long for a table's cell."""
    if not isinstance(result, Verdict) or not result.conclusion:
        return []
    return [
        result.conclusion,
        *[tr("Method: {name}.", name=result.verdict_method)] * bool(result.verdict_method),
        *[tr("Not checked: {names}.", names=result.not_checked)] * bool(result.not_checked),
    ]
