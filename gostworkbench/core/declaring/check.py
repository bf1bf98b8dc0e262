"""One comparison of a calculated value with a permitted one."""

from dataclasses import dataclass

from .language import mark, number, tr
from .tables import NOISE, rounded, rounded_down
from .units import Kind

# Why a check only warns.
DISPUTED = mark("The sources disagree on this limit, so this is only a warning.")
UNCONFIRMED = mark("This limit is unconfirmed, so this is only a warning.")
# Why a check has not run, where no value of the user's would help.
NO_METHOD = mark("There is no method for it here. Check it yourself.")


@dataclass(frozen=True)
class Rule:
    """What is compared. `name` and `remedy` are marked texts."""

    name: str
    kind: Kind
    remedy: str
    at_least: bool = False
    # A condition, such as the ratio, holds or not: its margin says nothing of a reserve.
    is_condition: bool = False
    part: str = ""


def margin_of(value: float, limit: float, at_least: bool) -> float:
    """Per cent of the limit; negative if it is not kept."""
    spare = value - limit if at_least else limit - value
    return 100 * spare / limit if limit > 0 else -100.0


@dataclass(frozen=True)
class Check:
    """A rule, applied. Without a value or a limit it has not run."""

    name: str
    kind: Kind
    value: float | None
    limit: float | None
    remedy: str
    at_least: bool = False
    part: str = ""  # the wheel that it is about
    is_condition: bool = False
    doubt: str = ""  # with one, it warns and never fails
    symbols: tuple[str, str] = ("", "")  # of the value and of the limit
    section: str = ""  # the heading of the steps that lead to it

    @property
    def has_run(self) -> bool:
        return self.value is not None and self.limit is not None

    @property
    def margin(self) -> float:
        """Per cent of the limit; negative if it is not kept."""
        assert self.value is not None and self.limit is not None
        return margin_of(self.value, self.limit, self.at_least)

    @property
    def is_exceeded(self) -> bool:
        return self.has_run and self.margin < -NOISE

    @property
    def fails(self) -> bool:
        return self.is_exceeded and not self.doubt

    @property
    def warns(self) -> bool:
        return self.is_exceeded and bool(self.doubt)

    @property
    def title(self) -> str:
        return f"{tr(self.part)}: {tr(self.name)}" if self.part else tr(self.name)

    @property
    def outcome(self) -> str:
        if not self.has_run:
            return tr("not checked")
        return tr("not met") if self.fails else tr("in doubt") if self.warns else tr("met")

    def warning(self) -> str:
        assert self.value is not None and self.limit is not None
        # A near miss needs more decimals, or it would read as "3 against 3".
        decimals = 2 if rounded(self.value, 2) != rounded(self.limit, 2) else 3
        text = tr(
            "{check}: {value} against {limit}, a margin of {margin} %. {remedy}",
            check=self.title,
            value=rounded(self.value, decimals),
            limit=f"{number(rounded(self.limit, decimals))} {tr(self.kind.unit)}".strip(),
            margin=rounded_down(self.margin, 1),
            remedy=tr(self.remedy),
        )
        return f"{text} {tr(self.doubt)}".strip()


def governing(checks: tuple[Check, ...]) -> Check | None:
    """The one that fails worst; or else the one with the least reserve, which may be in doubt."""
    failed = [check for check in checks if check.fails]
    others = [check for check in checks if check.has_run and not check.is_condition]
    return min(failed or others, key=lambda check: check.margin, default=None)
