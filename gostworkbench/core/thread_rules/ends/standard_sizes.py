"""The series that automatic chamfers and journals are taken from."""

from ...declaring.tables import NOISE, read_table, rounded, rounded_down
from ...plane.geometry import ThreadForm


def _chamfers() -> list[float]:
    return [float(row["size"]) for row in read_table("chamfers")]


def standard_chamfer_within(most: float) -> float:
    """The largest of GOST 10948; 0 if there is none."""
    return max((size for size in _chamfers() if size <= most + NOISE), default=0.0)


def thread_chamfer(depth: float, pitch: float, most: float, is_standard: bool) -> float:
    """Just past the root, so that the thread starts on the cone; or `most`, if that is less."""
    if not is_standard:
        return min(rounded(depth + 0.1 * pitch, 2), most)
    past = next(size for size in _chamfers() if size >= depth + 0.05 - NOISE)
    return min(past, standard_chamfer_within(most))


def whole_journal(form: ThreadForm) -> float:
    """In whole millimetres, and clear of the thread's chamfer."""
    root = 2 * form.inner_radius
    return rounded_down(root - 0.2 * form.pitch - 0.2) or root / 2


def usual_journal(form: ThreadForm, length: float) -> float:
    """A rolling bearing's bore, unless the journal is too short to carry that bearing."""
    most = whole_journal(form)
    rows = [row for row in read_table("bearing_bores") if float(row["bore"]) <= most]
    # Under 10 mm the bores are whole millimetres; beyond the table they go in tens.
    if not rows or length < float(rows[-1]["width"]):
        return most
    return max(float(rows[-1]["bore"]), rounded_down(most / 10) * 10)
