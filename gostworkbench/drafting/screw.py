"""A lead screw's sheet: the conventional thread of GOST 2.311, broken where it is long."""

from collections.abc import Container
from dataclasses import replace
from functools import partial
from itertools import pairwise

from ..core.declaring.language import number, tr
from ..core.declaring.model import Requirement
from ..core.lead_screw import LeadScrew
from ..core.plane.geometry import THREAD, Body
from ..core.plane.outline import Arc, Line, Outline, Segment
from . import sections, signs, thread
from .dimensions import RIGHT, Dimension, diameter, place_dimensions
from .ink import Box, Pen
from .plan import Plan
from .screws import drives, steps, undercuts
from .view import BREAK, Desk, View
from .wheel import general_requirements

_BESIDE_CENTERS = 0.8  # of the room: the note on the centre holes takes the rest
_STUBBY = 2.5  # A step of fewer diameters than this is never broken.
_SHORTEST_BROKEN = 30.0  # mm of paper


def outline_of(result: LeadScrew) -> Outline:
    assert isinstance(result.geometry, Body)
    return sections.off_axis(sections.axial(result.geometry.section))


def plan(result: LeadScrew) -> Plan:
    box = Box.around(sections.polygon(outline_of(result)))
    turns = Requirement("incomplete_turns", tr("Blunt the incomplete turns of the thread."))
    usual = [turns, *general_requirements()]
    views = partial(_views, result)
    return Plan(
        tr("Trapezoidal screw"),
        2j * box.top,
        views,
        thread.table(result),
        usual,
        thread.facts(result),
        best_height=62,
    )


def cylinders(outline: Outline) -> list[Segment]:
    return [s for s in outline if isinstance(s, Line) and abs((s.end - s.start).imag) < 1e-9]


def gaps_for(
    stretches: list[tuple[float, float]], length: float, scale: float, room: float
) -> list[tuple[float, float]]:
    """What to break out of the longest stretches so that the whole fits the room."""
    most = room
    while most > _SHORTEST_BROKEN:
        if length * scale - sum(max((b - a) * scale - most, 0) for a, b in stretches) <= room:
            break
        most -= 2
    long = [(a, b) for a, b in stretches if (b - a) * scale > most + 6]
    return [(a + 0.62 * most / scale, b - 0.38 * most / scale) for a, b in long]


def draw_screw(view: View, result: LeadScrew) -> None:
    outline, (low, high) = outline_of(result), result.thread_span
    view.draw(outline + sections.flipped(outline))
    pockets = drives.pockets_of(result)
    for x, y in {
        round(p.real, 6): p.imag
        for p in sorted(sections.sharp_corners(outline), key=lambda p: p.imag)
    }.items():
        # The edge of a chamfer stops at what runs out through it.
        broken = (p for p in pockets if p.chamfer and abs(drives.straight_part(p)[1] - x) < 1e-5)
        if half := next((pocket.half_width for pocket in broken), 0.0):
            view.line(complex(x, y), complex(x, half))
            view.line(complex(x, -y), complex(x, -half))
        else:
            view.line(complex(x, y), complex(x, -y))
    steps.draw_boundaries(view, result)
    for pocket in pockets:
        drives.draw_pocket(view, pocket)
    crest = max(s.start.imag for s in outline if s.tag == THREAD)
    root = crest - max(result.thread_depth, 0.8 / view.scale)
    faces = sections.named(outline)
    # The thin line runs on through a chamfer.
    start = (
        low + max(root - faces["lower_chamfer"].start.imag, 0) if "lower_chamfer" in faces else low
    )
    end = (
        high - max(root - faces["upper_chamfer"].end.imag, 0) if "upper_chamfer" in faces else high
    )
    for y in (root, -root):
        view.line(complex(start, y), complex(end, y), Pen.THIN)
    for left, right in view.gaps:
        y = next(s.start.imag for s in cylinders(outline) if s.start.real < left < s.end.real)
        for x in (left, right):
            view.break_line(complex(x, -y), complex(x, y))
    view.center_line(complex(outline[0].start.real), complex(outline[-1].end.real))


def _notes(view: View, outline: Outline, elsewhere: Container[str]) -> None:
    """Equal chamfers and fillets are given once."""
    groups: dict[tuple[str, float], list[Segment]] = {}
    for segment in outline:
        if isinstance(segment, Arc) and segment.name.removesuffix("_fillet") not in elsewhere:
            groups.setdefault(("fillet", segment.radius), []).append(segment)
        elif segment.name.endswith("chamfer"):
            groups.setdefault(
                ("chamfer", round(abs((segment.end - segment.start).real), 6)), []
            ).append(segment)
    for alike in groups.values():
        note = signs.radius if isinstance(alike[0], Arc) else signs.chamfer
        note(view, alike[0].name, alike, True)


def _stretches(result: LeadScrew, outline: Outline) -> list[tuple[float, float]]:
    """What may be broken: no break takes away the end of a step, a keyway or a flat."""
    marks = [span.outer for span in steps.spans_of(result)]
    for pocket in drives.pockets_of(result):
        marks += [pocket.inner, *drives.straight_part(pocket), pocket.outer]
    found = []
    for line in cylinders(outline):
        low, high = line.start.real, line.end.real
        least = 0.0 if line.name == "thread" else _STUBBY * 2 * line.start.imag
        places = sorted({low, high, *(x for x in marks if low < x < high)})
        found += [(a, b) for a, b in pairwise(places) if b - a > least]
    return found


def _thread_size(view: View, result: LeadScrew, crest: Segment) -> Dimension:
    places = steps.places_between(view, crest.start.real, crest.end.real)
    size = diameter("thread", complex(places[0], crest.start.imag), RIGHT)
    return replace(size, pattern=thread.designation(result), kind="designation", inside=places)


def _mark_runout(view: View, crest: Segment, datums: str) -> None:
    start, end = view.place(crest.start), view.place(crest.end)
    breaks = [view.place(complex(left)).real + BREAK / 2 for left, _ in view.gaps]
    points = [start + (end - start) * share for share in (0.2, 0.5, 0.35, 0.9, 0.05)]
    points = [point for point in points if all(abs(point.real - x) > BREAK for x in breaks)]
    targets = [*((point, 1j) for point in points), *((p.conjugate(), -1j) for p in points)]
    signs.tolerance_frame(view, signs.RUNOUT, number(view.desk.p.runout), datums, targets)


def _datums(desk: Desk, result: LeadScrew) -> dict[str, str]:
    """By step, its letter. A keyway is symmetrical to the axis of its own step."""
    journals = [span.name for span in steps.spans_of(result) if span.is_journal]
    keyed = [drive.step.name for drive in result.ends.drives if drive.key]
    return {name: desk.next_letter() for name in dict.fromkeys(journals + keyed)}


def _sections(main: View, result: LeadScrew, datums: dict[str, str]) -> list[View]:
    desk, found = main.desk, []
    for drive, pocket in zip(result.ends.drives, drives.pockets_of(result), strict=True):
        letter, datum = desk.next_letter(), datums.get(drive.step.name, "")
        drives.mark_cut(main, pocket, letter)
        scale = max(desk.detail_scale(2 * pocket.radius, 24), main.scale)
        draw = partial(drives.section, desk, scale, result, drive, pocket, datum)
        view = desk.once((drive.name, scale), draw)
        found.append(view.entitle(f"{letter}–{letter}", main.scale))
    return found


def _undercut_details(main: View, result: LeadScrew, small: list[steps.Span]) -> list[View]:
    """Two that are alike share a detail."""
    desk, letters, found = main.desk, dict[float, str](), []
    for span in small:
        fillet = undercuts.fillet_of(result, span)
        radius = fillet.radius if fillet else 0.0
        if radius not in letters:
            letters[radius] = desk.next_letter()
            view = desk.once(span.name, partial(undercuts.detail, desk, result, span))
            found.append(view.entitle(letters[radius], main.scale))
        signs.mark_detail(main, *undercuts.spot(span), letters[radius])
    return found


def _profile_spot(view: View, result: LeadScrew, crest: Segment) -> tuple[complex, float]:
    """Between the designation and the thread's end, which may have a ring of its own."""
    breaks = (right for _, right in view.gaps if crest.start.real < right < crest.end.real)
    start = max(breaks, default=crest.at(0.6).real)
    free = crest.end.real - start  # It takes in neither the break nor the chamfer.
    radius = min(result.pitch, 0.4 * free)
    return complex(start + free / 2, crest.start.imag - min(result.pitch / 4, radius / 2)), radius


def _views(result: LeadScrew, desk: Desk, scale: float, room: float) -> list[View]:
    outline = outline_of(result)
    room *= _BESIDE_CENTERS if result.centers else 1
    gaps = gaps_for(_stretches(result, outline), outline[-1].end.real, scale, room)
    main, crest = View(desk, scale, gaps), sections.named(outline)["thread"]
    draw_screw(main, result)
    spot, small = _profile_spot(main, result, crest), undercuts.too_small(result, scale)
    for ring in (spot, *map(undercuts.spot, small)):
        signs.ring(main, *ring)
    centers = steps.draw_centers(main, outline) if result.centers else []
    main.close_contour()

    elsewhere = [span.name for span in small] + [drive.step.name for drive in result.ends.drives]
    diameters = steps.diameters(main, result, elsewhere)
    sizes = [*steps.lengths(result, outline, elsewhere), *diameters.values()]
    for drive, pocket in zip(result.ends.drives, drives.pockets_of(result), strict=True):
        sizes += drives.lengths(drive, pocket)
    place_dimensions(main, [*sizes, _thread_size(main, result, crest)])
    datums = _datums(desk, result)
    cuts = _sections(main, result, datums)
    letter = desk.next_letter()
    details = _undercut_details(main, result, small)
    signs.mark_detail(main, *spot, letter)
    profile = desk.once("profile", partial(thread.profile_view, desk, result, False))
    journals = [span for span in steps.spans_of(result) if span.is_journal]
    for span in (span for span in journals if span.name in diameters):
        middle = complex((span.inner + span.outer) / 2, span.radius)
        signs.datum(main, diameters[span.name], datums[span.name], middle)
    if axis := "".join(datums[span.name] for span in journals):
        steps.mark_shoulders(main, result, outline, axis)
    _notes(main, outline, elsewhere)
    steps.mark_roughness(main, result)
    if axis:
        _mark_runout(main, crest, axis)
    if centers:
        steps.name_centers(main, result, centers)
    return [main, profile.entitle(letter, scale), *cuts, *details]
