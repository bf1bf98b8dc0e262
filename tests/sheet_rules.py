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
        # As seen along the text, which may slope.
        near = (dots[slice(*np.searchsorted(xs, (left, right)))] - text.at) / text.turn
        within = (near.real > 0) & (near.real < text.width)
        within &= (near.imag > -0.3 * text.height) & (near.imag < text.height)
        apart = (
            (boxes[:, 0] >= right)
            | (boxes[:, 2] <= left)
            | (boxes[:, 1] >= top)
            | (boxes[:, 3] <= bottom)
        )
        if within.any() or (~apart).sum() > 1:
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


def _distance(dots, box):
    across = np.maximum(np.maximum(box.left - dots.real, dots.real - box.right), 0)
    up = np.maximum(np.maximum(box.bottom - dots.imag, dots.imag - box.top), 0)
    return np.hypot(across, up).min()


def floating_angles(sheet):
    """An angle's text is at its arc, or on a shelf."""
    return [
        f"{size.key} floats"
        for size in sheet.sizes
        if size.ink and size.ink.apex is not None and not size.ink.figure.leaders
        for arc in [dots_of([points_of(size.ink.figure.strokes[0].segment)])]
        if _distance(arc, size.ink.figure.texts[0].box) > 3
    ]


def loose_ends_on_lines(sheet):
    """A line with one arrow that ends on an extension line seems to measure to it."""
    inked, found = [size for size in sheet.sizes if size.ink], []
    for size in (each for each in inked if each.kind in ("diameter", "thread")):
        figure = size.ink.figure
        if len([fill for fill in figure.fills if len(fill) == 3]) != 1:
            continue
        line = figure.strokes[0].segment
        end = max((line.start, line.end), key=lambda point: abs(point - figure.fills[0][0]))
        others = [
            points_of(stroke.segment)
            for other in inked
            if other is not size and other.shift == size.shift
            for stroke in other.ink.figure.strokes[1:]
        ]
        if others and np.abs(dots_of(others) - end).min() < 1.5:
            found.append(f"{size.key} ends on another's line")
    return found


def parted_units(sheet):
    """Of two lines of a paragraph, the first ends in a number and the second starts with a unit."""
    return [
        f"{first.text} / {second.text}"
        for first, second in pairwise(sheet.figure.texts)
        if 3 < (first.at - second.at).imag < 7 and abs((second.at - first.at).real - 6) < 0.01
        if re.search(r"\d$", first.text) and re.match(r"(mm|мм|N|Н|m/s|м/с|g·m|г·м)\b", second.text)
    ]


RULES = (
    touched_texts,
    meeting_leaders,
    shelves_on_contours,
    texts_in_other_spans,
    diameters_on_leaders,
    floating_angles,
    loose_ends_on_lines,
    parted_units,
)


def faults(sheet, rules=RULES):
    return [fault for rule in rules for fault in rule(sheet)] + ["crowded"] * sheet.is_crowded
