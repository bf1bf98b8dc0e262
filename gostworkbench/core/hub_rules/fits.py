"""ISO 286 limits, for the grades that the standards call for."""

from ..declaring.model import Limits
from ..declaring.tables import Row, banded, read_table

_TABLED = ("f7", "g6", "js6", "k6", "m6", "n6", "p6")
SHAFT_FIELDS = (*_TABLED[:2], *(f"h{grade}" for grade in range(6, 13)), *_TABLED[2:])


def _tolerance(size: float, grade: int) -> float | None:
    try:
        row = banded(size, ((float(row["up_to"]), row) for row in read_table("iso286")))
    except LookupError:  # ISO 286 ends at 3150 mm.
        return None
    if grade == 6:
        return {3: 6, 6: 8}.get(int(row["up_to"]), float(row["IT11"]) / 10) / 1000
    if grade in (7, 9):  # Five grades make a factor of ten.
        return float(row[f"IT{grade + 5}"]) / 10000
    return float(row[f"IT{grade}"]) / 1000


def shaft(size: float, grade: int) -> Limits | None:
    tolerance = _tolerance(size, grade)
    return Limits(0.0, -tolerance, f"h{grade}") if tolerance else None


def _shaft_row(size: float) -> Row | None:
    try:
        return banded(size, ((float(row["up_to"]), row) for row in read_table("shaft_fits")))
    except LookupError:
        return None


def shaft_field(size: float, field: str) -> Limits | None:
    """For one of SHAFT_FIELDS; None beyond the tables."""
    if field not in _TABLED:
        return shaft(size, int(field[1:]))
    if (row := _shaft_row(size)) is None:
        return None
    return Limits(float(row[f"{field}_upper"]) / 1000, float(row[f"{field}_lower"]) / 1000, field)


def is_recalled(size: float, field: str) -> bool:
    row = _shaft_row(size)
    return field in _TABLED and row is not None and row["status"] == "recalled"


def shaft_keyway(width: float, fit: str) -> Limits:
    """Of its width, for a "free", "normal" or "tight" key."""
    tolerance = _tolerance(width, 9)
    assert tolerance
    if fit == "free":
        return Limits(tolerance, 0.0, "H9")
    if fit == "normal":
        upper, field = -0.004 if width <= 3 else 0.0, "N9"
    else:
        row = banded(width, ((float(r["b_up_to"]), r) for r in read_table("keyway_fits")))
        upper, field = float(row["P9_upper"]) / 1000, "P9"
    return Limits(upper, round(upper - tolerance, 3), field)


def hole(size: float, grade: int) -> Limits | None:
    tolerance = _tolerance(size, grade)
    return Limits(tolerance, 0.0, f"H{grade}") if tolerance else None


def known(**limits: Limits | None) -> dict[str, Limits]:
    return {name: found for name, found in limits.items() if found}
