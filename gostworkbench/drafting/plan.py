"""What a kind of part gives for its sheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..core.declaring.model import Limits
from .settings import DrawingParameters
from .view import Desk, View


@dataclass(frozen=True)
class TableRow:
    label: str
    symbol: str
    text: str
    limits: Limits | None = None
    starts_part: bool = False  # A thick line stands above it.


@dataclass(frozen=True)
class Plan:
    name: str
    # The main view's width and height in the model; a view that may be broken has no width.
    extent: complex
    # Given the main scale and the width that a broken view may take: the views, the main one first.
    views: Callable[[Desk, float, float], list[View]]
    table: Sequence[TableRow] = ()
    # Requirements that the user may turn off, each best a `Requirement`; and facts about this part.
    usual: Sequence[str] = ()
    facts: Sequence[str] = ()
    # How high the main view is best shown at most, mm.
    best_height: float = 1e9
    # About how much paper the other views take, mm².
    other_views: float = 0.0
    # The keys of those of the result's own requirements that would make no sense on this sheet.
    unsaid: frozenset[str] = frozenset()
    # Surfaces without a sign are left as they were cast.
    is_as_cast: bool = False
    # Gives the plan as the drawing's settings change it.
    adapted: "Callable[[Plan, DrawingParameters], Plan] | None" = None
