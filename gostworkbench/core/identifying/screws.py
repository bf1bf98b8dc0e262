"""Which thread a screw has: a trapezoidal one of ours, or an ACME or metric look-alike."""

from collections.abc import Iterator

from ..declaring.language import tr
from ..declaring.tables import read_table
from ..lead_screw import LeadScrewParameters, calculate_lead_screw
from ..thread_rules.sizes import GOST, ISO, ThreadSize, general_sizes, table_sizes
from .matching import Candidate, Matches, Size, ranked
from .readings import ScrewReadings

_INCH = 25.4
_USUAL_PITCHES = 10
# The flat of the crest, as a share of the pitch.
_TR_CREST, _ACME_CREST, _METRIC_CREST = 0.366, 0.3707, 0.125
# Of a rolled screw's length.
_LEAD_ERROR = 0.001


def identify_screw(r: ScrewReadings) -> Matches:
    if not r.major_diameter:
        raise r.ask_for("major_diameter", tr("measure it over the crests."))
    if r.span and not r.pitches:
        raise r.ask_for("pitches", tr("count the pitches in the length that you measured."))
    if not (r.span or r.pitch):
        raise r.ask_for("span", tr("measure ten pitches or more, or give the pitch."))
    candidates = (*_trapezoidal(r), *_acme(r), *_metric(r))
    return ranked(
        r,
        ([each] for each in candidates),
        lambda values: calculate_lead_screw(LeadScrewParameters.read(values)),
    )


def _sizes(
    r: ScrewReadings, diameter: float, minus: float, pitch: float, crest: Size
) -> dict[str, Size]:
    """Wear thins the flanks and leaves the pitch."""
    count = r.pitches or _USUAL_PITCHES
    drift = _LEAD_ERROR * count * pitch
    label = tr("Length over {count} pitches", count=count)
    return {
        "span": Size(count * pitch, drift, drift, label=label),
        "major_diameter": Size(diameter, minus, wear=-0.04 * pitch),
        "crest_width": crest,
        "pitch": Size(pitch, tells=False),
    }


def _flat_crest(width: float) -> Size:
    return Size(width, minus=0.1 * width, wear=-0.7 * width)


def _trapezoidal(r: ScrewReadings) -> Iterator[Candidate]:
    rarities = {(size.diameter, size.pitch): 0.2 for size in table_sizes()}
    for size, row in (general_sizes(ISO) | general_sizes(GOST)).items():
        rarities[size.diameter, size.pitch] = 0.0 if row["preferred"] == "yes" else 0.1
    uncounted = tr("One start is assumed. Count the threads that begin on the end face.")
    for (diameter, pitch), rarity in rarities.items():
        name = str(ThreadSize(diameter, pitch, r.starts or 1, r.hand == "left"))
        # The major diameter's grade 4 is close to this.
        minus = 0.115 * pitch ** (2 / 3)
        yield Candidate(
            name=name,
            values={"thread": name},
            sizes=_sizes(r, diameter, minus, pitch, _flat_crest(_TR_CREST * pitch)),
            rarity=rarity,
            remarks=() if r.starts else (uncounted,),
            is_complete=bool(r.starts),
        )


def _acme(r: ScrewReadings) -> Iterator[Candidate]:
    refusal = tr(
        "This is an inch ACME thread of 29°, which GOST Drives does not make. No Tr nut fits it."
    )
    for row in read_table("acme_sizes"):
        diameter, pitch = _INCH * float(row["diameter"]), _INCH / float(row["threads_per_inch"])
        name = f"{row['size']} ACME{' LH' * (r.hand == 'left')}"
        minus = max(0.05 * pitch, 0.005 * _INCH)
        yield Candidate(
            name=name,
            values={"thread": name},
            sizes=_sizes(r, diameter, minus, pitch, _flat_crest(_ACME_CREST * pitch)),
            rarity=0.1,
            refusal=refusal,
        )


def _metric(r: ScrewReadings) -> Iterator[Candidate]:
    if (r.starts or 1) > 1:
        return
    refusal = tr(
        "This is a metric fastening thread of 60°, which GOST Drives does not make. "
        "Its sizes are recalled."
    )
    for row in read_table("metric_sizes"):
        for pitch in map(float, row["pitches"].split()):
            name = f"M{row['diameter']}x{pitch:g}{'LH' * (r.hand == 'left')}"
            minus = 0.03 + 0.18 * pitch ** (2 / 3)  # about field 6g
            crest = Size(_METRIC_CREST * pitch, plus=0.05 * pitch)
            yield Candidate(
                name=name,
                values={"thread": name},
                sizes=_sizes(r, float(row["diameter"]), minus, pitch, crest),
                # Whoever asks here more likely holds a lead screw.
                rarity=0.4,
                refusal=refusal,
            )
