"""Choosing the format and the scale, and giving each view its place on the sheet."""

import ast
import math
import re
from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from ..core.declaring.language import number, tr
from ..core.declaring.model import Requirement, Result
from ..core.hub_rules.materials import MassResult
from . import frame
from .ink import Box, Piece, Sheet
from .lettering import Lettering
from .placing import formats
from .placing.formats import Attempt
from .plan import Plan
from .settings import ALL_USUAL, FORMATS, Arrangement, DrawingParameters
from .view import Desk, View, scale_name


class NoRoomError(Exception):
    """At this format and scale."""


def _keyed(lines: Sequence[str], kind: str) -> list[Requirement]:
    return [
        line if isinstance(line, Requirement) else Requirement(f"{kind}_{count}", line)
        for count, line in enumerate(lines, 1)
    ]


def _offered(
    plan: Plan, result: Result, p: DrawingParameters
) -> tuple[list[Requirement], list[Requirement]]:
    """The usual requirements, and the standard's notes, which take the place of their like."""
    standard = _keyed(result.requirements, "standard") * p.standard_notes
    usual = _keyed(plan.usual, "usual")
    if isinstance(result, MassResult) and result.made_of and result.made_of.treatment:
        usual.insert(0, Requirement("treatment", f"{result.made_of.treatment}."))
    standard = [line for line in standard if line.key not in plan.unsaid]
    return [line for line in usual if all(line.key != own.key for own in standard)], standard


def wanted(usual: Sequence[Requirement], p: DrawingParameters, off: frozenset[str]) -> list[str]:
    """The usual requirements that are not turned off, and then the user's own."""
    return [
        *(line for line in usual if not {line.key, ALL_USUAL} & off),
        *_own_lines(p.requirements),
    ]


def _own_lines(text: str) -> list[str]:
    """Without the user's numbers, since the sheet has its own."""
    if text.startswith(("['", '["')):  # An older release saved a script's list as Python wrote it.
        with suppress(ValueError, SyntaxError, TypeError):
            text = "\n".join(ast.literal_eval(text))
    lines = (re.sub(r"^\d{1,2}[.)](?![\d.])", "", line.strip()) for line in text.splitlines())
    return [line.strip() for line in lines if line.strip()]


def lay_out(
    plan: Plan,
    result: Result,
    letters: Lettering,
    p: DrawingParameters,
    arrangement: Arrangement,
    remarks: Sequence[str] = (),
) -> Sheet:
    """With `remarks`, which say what the sheet does not show, it has no mass."""
    plan = plan.adapted(plan, p) if plan.adapted else plan
    (usual, standard), off = _offered(plan, result, p), arrangement.omitted
    requirements = [
        *wanted(usual, p, off),
        *plan.facts,
        *(line for line in standard if line.key not in off),
        *remarks,
    ]
    drafts = _Drafts(plan, letters, p, arrangement, requirements)
    tried = map(drafts.fitted, formats.attempts(plan, p, drafts.blocks_height()))
    draft = next(filter(None, tried), None)
    if draft is None:
        raise NoRoomError
    if drafts.wants_room(draft):
        roomier = filter(None, map(drafts.fitted, formats.roomier(plan, p, draft.attempt)))
        draft = next((each for each in roomier if not drafts.wants_room(each)), draft)
    name, scale = draft.attempt.format, draft.attempt.scale
    size, title = complex(*FORMATS[name]), _title(plan, result, p, scale, name, not remarks)
    sheet = frame.sheet(letters, size, p, title)
    sheet.scale, sheet.usual, sheet.standard = scale, usual, standard
    sheet.pieces += draft.blocks
    for view, shift in zip(draft.views, draft.shifts, strict=True):
        view.lay_on(sheet, shift)
    return sheet


class _Draft(NamedTuple):
    attempt: Attempt
    views: list[View]
    shifts: list[complex]
    blocks: list[Piece]


@dataclass
class _Drafts:
    """The attempts at one sheet. What one has drawn, the next does not draw again."""

    plan: Plan
    letters: Lettering
    p: DrawingParameters
    arrangement: Arrangement
    requirements: list[str]

    def __post_init__(self) -> None:
        self._details: dict[bool, dict[Hashable, View]] = {False: {}, True: {}}
        self._views: dict[Hashable, list[View]] = {}

    def _general_roughness(self) -> float | None:
        return None if self.plan.is_as_cast else self.p.general_roughness

    def blocks_height(self) -> float:
        """About that of the title block, the requirements and the table together."""
        lines = sum(1 + len(line) // 70 for line in self.requirements)
        return 82 + 7 * len(self.plan.table) + 6 * lines

    def wants_room(self, draft: _Draft) -> bool:
        """A detail has a scale of its own, so another sheet would not help it."""
        details = [view.figure for view in self._details[draft.attempt.has_small_details].values()]
        return any(
            v.is_crowded and all(v.figure is not own for own in details) for v in draft.views
        )

    def fitted(self, attempt: Attempt) -> _Draft | None:
        name, scale, room, is_tight = attempt
        small = attempt.has_small_details
        if (scale, room, small) not in self._views:
            desk = Desk(self.letters, self.p, self.arrangement, 0, self._details[small], small)
            desk.general_roughness = self._general_roughness()
            self._views[scale, room, small] = self.plan.views(desk, scale, room)
        views = self._views[scale, room, small]
        bounds, size = [view.bounds() for view in views], complex(*FORMATS[name])
        starred = any(s.text.endswith("*") and not s.hidden for view in views for s in view.sizes)
        lines = self.requirements + [tr("* Sizes for reference.")] * starred
        blocks, taken = _blocks(self.plan, self.letters, size, lines, is_tight)
        places = _arrange(bounds, frame.inner_frame(size), taken)
        if places is None:
            return None
        has_others = any(view.has_roughness for view in views)
        sign = frame.general_roughness(self.letters, self._general_roughness(), has_others)
        blocks.append(Piece(sign, frame.inner_frame(size).corners[1] - (7 + 5j)))
        shifts = [place - box.corners[0] for place, box in zip(places, bounds, strict=True)]
        return _Draft(attempt, views, shifts, blocks)


def mass_text(mass: float) -> str:
    """To three digits."""
    return number(mass, min(max(2 - math.floor(math.log10(mass)), 0), 4))


def _title(
    plan: Plan, result: Result, p: DrawingParameters, scale: float, name: str, whole: bool
) -> frame.Title:
    material = mass = ""
    if isinstance(result, MassResult):
        material = result.material_name
        mass = mass_text(result.mass) * whole
    return frame.Title(p.title or plan.name, material, mass, scale_name(scale), name)


def _blocks(
    plan: Plan,
    letters: Lettering,
    size: complex,
    requirements: list[str],
    is_tight: bool,
) -> tuple[list[Piece], list[Box]]:
    """The texts and tables that stand at the frame, and the room that they and the frame take."""
    inner = frame.inner_frame(size)
    start = complex(inner.right - frame.BLOCK.real, inner.bottom + frame.BLOCK.imag)
    top = start.imag
    notes = frame.requirements_block(letters, tuple(requirements), is_tight)
    pieces = [Piece(notes, complex(start.real, top + 7))]
    top += 7 + notes.texts[0].box.top if requirements else 0
    taken = [Box(start.real, 0, inner.right, top), Box(0, inner.top - 14, 90, inner.top)]
    corner = inner.corners[1]
    taken.append(Box(inner.right - 60, inner.top - 18, inner.right, inner.top))
    if plan.table:
        table, extent = frame.parameter_table(letters, plan.table, is_tight)
        pieces.append(Piece(table, corner - 20j))
        taken.append(Box.around((corner - 20j - extent, corner)))
    return pieces, taken


def _arrange(views: Sequence[Box], inner: Box, taken: list[Box]) -> list[complex] | None:
    """The lower left corner of each view, with as much air between them as there is."""
    if (
        taken[0].top
        > min(box.bottom for box in taken[2:] or [inner._replace(bottom=inner.top)]) - 3
    ):
        return None

    def arranged(gap: float) -> list[complex] | None:
        # Under its details the main view stands only for want of room.
        for level in (inner.middle.imag + 10, inner.top, *[inner.bottom] * (gap == 4)):
            boxes = list(taken)
            for view in views:
                # The main view goes to the left, and the others beside it.
                goal = complex(inner.left, level)
                place = _place(view.size, inner.grown(-max(gap * 0.6, 4)), boxes, gap, goal)
                if place is None:
                    break
                boxes.append(Box.around((place, place + view.size)))
            else:
                return _centred(boxes[len(taken) :], inner, taken)
        return None

    if airy := arranged(30):
        return airy
    closest = arranged(4)
    return closest and next(filter(None, map(arranged, (20, 13, 8))), closest)


def _centred(views: list[Box], inner: Box, taken: list[Box]) -> list[complex]:
    """Moved together to the right, by half of the room that they have there."""
    rooms = [inner.right - view.right for view in views]
    for view, box in product(views, (box.grown(8) for box in taken)):
        if box.bottom < view.top and view.bottom < box.top and box.right > view.right:
            rooms.append(box.left - view.right)
    shift = max(min(rooms) - min(view.left for view in views) + inner.left, 0) / 2
    return [view.corners[0] + shift for view in views]


def _place(
    size: complex, inner: Box, taken: list[Box], gap: float, goal: complex
) -> complex | None:
    """Of the places beside the frame or another box, or level with the goal, the nearest."""
    xs = [inner.left, inner.right - size.real, *(box.right + gap for box in taken)]
    ys = [inner.bottom, inner.top - size.imag, goal.imag - size.imag / 2]
    ys += [y for box in taken for y in (box.top + gap, box.bottom - gap - size.imag)]
    xs = [x for x in xs if inner.left <= x <= inner.right - size.real + 1e-9]
    ys = [y for y in ys if inner.bottom <= y <= inner.top - size.imag + 1e-9]
    blocked = [box.grown(gap - 1e-6) for box in taken]
    places = (complex(x, y) for y in ys for x in xs)
    for place in sorted(places, key=lambda place: abs(place + 0.5j * size.imag - goal)):
        x, y, far = place.real, place.imag, place + size
        for left, bottom, right, top in blocked:
            if x < right and far.real > left and y < top and far.imag > bottom:
                break
        else:
            return place
    return None
