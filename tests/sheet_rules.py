"""What a norm checker would mark on a sheet. It owes nothing to the engine that placed things:
lines are sampled as dots, and distances are taken between the dots."""

import re
from itertools import combinations, pairwise

import numpy as np

from gostworkbench.drafting.ink import Pen, points_of


def dots_of(lines, step=0.3):
    chords = np.array([pair for points in lines for pair in pairwise(points)], complex)
    start, end = chords.reshape(-1, 2).T
    counts = (np.abs(end - start) / step).astype(int) + 2
    chord = np.repeat(np.arange(len(counts)), counts)
    nth = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
    return start[chord] + (end - start)[chord] * nth / (counts[chord] - 1)


def touched_texts(sheet):
    """And whatever is outside the frame."""
    figure = sheet.figure
    lines = [points_of(stroke.segment) for stroke in figure.strokes]
    dots = np.sort_complex(dots_of(lines + [[*fill, fill[0]] for fill in figure.fills]))
    xs = dots.real.copy()
    boxes, found = np.array([text.box for text in figure.texts]), []
    for text, (left, bottom, right, top) in zip(figure.texts, boxes, strict=True):
        ys = dots[slice(*np.searchsorted(xs, (left, right)))].imag
        apart = (
            (boxes[:, 0] >= right)
            | (boxes[:, 2] <= left)
            | (boxes[:, 1] >= top)
            | (boxes[:, 3] <= bottom)
        )
        if ((ys > bottom) & (ys < top)).any() or (~apart).sum() > 1:
            found.append(text.text)
        in_margin = text.height == 2.5 and (right < 20 or top < 5)  # The frame's own captions.
        if not in_margin and not (
            left > 20 and right < sheet.width - 5 and bottom > 5 and top < sheet.height - 5
        ):
            found.append(f"{text.text} is outside")
    beside = (dots.real < 19.99) & ((dots.real < 7.99) | (dots.imag > 150.01))
    if (
        beside.any()
        or xs[-1] > sheet.width - 4.99
        or not 4.99 < dots.imag.min() < dots.imag.max() < sheet.height - 4.99
    ):
        found.append("a line is outside")
    return found


def meeting_leaders(sheet):
    """Those of notes, signs, datums and frames alike."""
    leaders = [dots_of([leader.points], 0.5) for leader in sheet.figure.leaders]
    return [
        f"leaders from {first[0]:.0f} and {second[0]:.0f} meet"
        for first, second in combinations(leaders, 2)
        if np.abs(first[:, None] - second).min() < 1.2
    ]


def shelves_on_contours(sheet):
    """A sign on such a shelf would seem to be about the surface under it."""
    pens = (Pen.MAIN, Pen.HATCH, Pen.THIN)
    dots = dots_of(points_of(segment) for segment, pen in sheet.figure.strokes if pen in pens)
    found = []
    for leader in (each for each in sheet.figure.leaders if each.has_shelf):
        left, right = sorted(point.real for point in leader.points[-2:])
        level = np.abs(dots.imag - leader.points[-1].imag) < 1.5
        if (level & (dots.real > left) & (dots.real < right)).any():
            found.append(f"the shelf at {leader.points[-1]:.0f} lies on a contour")
    return found


def _lengths(sheet):
    """Each length with extension lines, turned to run along x, with its turn and its side."""
    for size in sheet.sizes:
        if size.ink and size.ink.apex is None:
            first, second = size.ink.tips
            turn = abs(second - first) / (second - first)
            offset = ((first + size.shift - size.drawn[1]) * turn).imag
            is_diameter = size.kind in ("diameter", "designation") or "⌀" in size.text
            yield size, turn, (size.shift, np.round(turn, 6), offset > 0), is_diameter


def texts_in_other_spans(sheet):
    """A length's text is between its own ends, on a leader, or beyond all its neighbours' ends."""
    sizes, found = list(_lengths(sheet)), []
    for size, turn, side, is_diameter in sizes:
        figure, (low, high) = size.ink.figure, ((tip * turn).real for tip in size.ink.tips)
        has_extensions = len(figure.strokes) > 1
        if is_diameter or figure.leaders or not has_extensions:
            continue
        corners = [(corner * turn).real for text in figure.texts for corner in text.box.corners]
        middle = (min(corners) + max(corners)) / 2
        walls = [
            (tip * turn).real
            for other, _, its_side, _ in sizes
            if its_side == side and len(other.ink.figure.strokes) > 1
            for tip in other.ink.tips[-len(other.ink.figure.fills) :]
        ]
        if (middle > high and max(walls) > high + 0.02) or (
            middle < low and min(walls) < low - 0.02
        ):
            found.append(f"{size.key} stands in another span")
    return found


def diameters_on_leaders(sheet):
    """A note that counts holes is no bare diameter."""
    return [
        f"{size.key} has no dimension line"
        for size in sheet.sizes
        if size.kind == "note" and re.match(r"⌀|Tr ?\d", size.text) and not size.hidden
    ]


RULES = (
    touched_texts,
    meeting_leaders,
    shelves_on_contours,
    texts_in_other_spans,
    diameters_on_leaders,
)


def faults(sheet, rules=RULES):
    return [fault for rule in rules for fault in rule(sheet)] + ["crowded"] * sheet.is_crowded
