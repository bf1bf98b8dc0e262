"""A nut's sheet."""

from dataclasses import replace
from functools import partial

from ..core.declaring.language import number, tr
from ..core.nut import Nut
from ..core.plane.geometry import Body
from ..core.plane.outline import Outline
from . import sections, signs, thread
from .dimensions import BELOW, LEFT, RIGHT, Dimension, diameter, place_dimensions
from .ink import Pen
from .plan import Plan
from .view import Desk, View
from .wheel import general_requirements, holes_note
from .wheels.cut import draw_hole


def outline_of(result: Nut) -> Outline:
    assert isinstance(result.geometry, Body)
    return sections.axial(result.geometry.section)


def plan(result: Nut) -> Plan:
    facts = thread.facts(result, internal=True) + [tr("The holes are equally spaced.")] * (
        (result.actual_bolt_count or 0) > 1
    )
    extent = complex(
        result.actual_length, result.actual_flange_diameter or result.actual_outer_diameter
    )
    views = partial(_views, result)
    return Plan(
        tr("Nut"),
        extent,
        views,
        thread.table(result),
        general_requirements(),
        facts,
        best_height=140,
    )


def _annotate(main: View, result: Nut, holes: list[list[complex]], root: complex) -> None:
    """`holes` are the rectangles of the bolt holes; `root` is the end of the thread's thin line."""
    assert isinstance(result.geometry, Body)
    desk, faces = main.desk, sections.named(outline_of(result))
    body = faces["body"]
    seat = thread.as_seat(desk, diameter("outer_diameter", body.end, RIGHT))
    named = diameter("thread", root, RIGHT, None, thread.designation(result))
    named = replace(named, kind="designation")
    sizes = [
        seat,
        named,
        Dimension(
            "length", faces.get("flange", body).start.conjugate(), body.end.conjugate(), BELOW
        ),
    ]
    if flange := faces.get("flange"):
        sizes.append(diameter("flange_diameter", flange.start, LEFT))
        sizes.append(
            Dimension("flange_thickness", flange.start.conjugate(), flange.end.conjugate(), BELOW)
        )
    sizes += [
        diameter("bolt_hole_circle", 1j * each.circle_radius, LEFT)
        for each in result.geometry.holes
    ]
    place_dimensions(main, sizes)
    datum = desk.next_letter()
    signs.datum(main, named, datum, faces["thread"].at(0.5))
    targets = [(main.place(body.at(share)), 1j) for share in (0.8, 0.5)]
    signs.tolerance_frame(main, signs.RUNOUT, number(desk.p.runout), datum, targets)
    signs.roughness(
        main, desk.p.seat_roughness, [(body.at(share), 1j) for share in (0.2, 0.4, 0.1)]
    )
    if sinks := [faces[name] for name in ("lower_chamfer", "upper_chamfer") if name in faces]:
        signs.chamfer(main, "countersink", sinks)
    for each, corners in zip(result.geometry.holes, holes, strict=True):
        holes_note(main, each, [(corners[0], -1 - 1j), (corners[1], 1 - 1j)])


def _views(result: Nut, desk: Desk, scale: float, room: float) -> list[View]:
    assert isinstance(result.geometry, Body)
    main, outline = View(desk, scale), outline_of(result)
    faces, lower = sections.named(outline), sections.flipped(outline)
    main.draw(outline + lower)
    for line in sections.edges_behind([outline]):
        main.line(line.start, line.start.conjugate())
    crest, length = faces["thread"], result.actual_length
    root = crest.start.imag + max(result.thread_depth, 0.8 / scale)
    inset = max(crest.end.real - (root - crest.start.imag), 0)
    for y in (root, -root):
        main.line(complex(inset, y), complex(length - inset, y), Pen.THIN)
    holes = [draw_hole(main, outline, each) for each in result.geometry.holes]
    sections.hatch(main, [sections.polygon(outline), sections.polygon(lower), *holes])
    main.center_line(0j, complex(length))
    reach = min(result.pitch, 0.35 * crest.length)  # short of the countersinks
    spot = complex(crest.at(0.4).real, root - result.pitch / 4), reach
    signs.ring(main, *spot)
    main.close_contour()

    _annotate(main, result, holes, complex(length - inset, root))
    letter = desk.next_letter()
    signs.mark_detail(main, *spot, letter)
    profile = desk.once("profile", partial(thread.profile_view, desk, result, True))
    return [main, profile.entitle(letter, scale)]
