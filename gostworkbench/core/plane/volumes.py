"""Volumes of bodies, from their sections alone."""

import math
from typing import Any

import numpy as np

from .bores import Flats, flats_of
from .geometry import BORE, THREAD, Body, Keyway, Pocket, Shaft, Spokes, Teeth, Thread
from .outline import Line, Outline, Segment

_STEPS = 64
_MIDDLES = (np.arange(_STEPS) + 0.5) / _STEPS


def body_volume(body: Body) -> float:
    """Within about 0.1 %. What is not simply revolved is summed over thin rings."""
    volume = turned_volume(body.section)
    for holes in body.holes:
        length = _widths(body.section, np.array([holes.circle_radius]))[0]
        volume -= holes.count * math.pi * holes.radius**2 * length
    if body.keyway:
        volume -= _keyway(body.section, body.keyway)
    if flats := flats_of(body):
        volume -= _beyond_round(body.section, flats)
    if body.teeth:
        volume -= _spaces(body.section, body.teeth)
    if body.thread:
        volume -= _groove(body.section, body.thread)
    if body.spokes:
        volume += turned_volume(body.spokes.rim) + _spokes(body.section, body.spokes)
    if body.set_screw:
        screw = body.set_screw
        volume -= math.pi * screw.radius**2 * (screw.outer_radius - screw.inner_radius)
    if isinstance(body, Shaft):
        volume -= sum(map(_pocket, body.pockets))
    return float(volume)


def _points(outline: Outline, arc_steps: int = 8) -> Any:
    steps = (1 if isinstance(segment, Line) else arc_steps for segment in outline)
    inner = [s.at(i / n) for s, n in zip(outline, steps, strict=True) for i in range(n)]
    return np.array([*inner, outline[-1].end])


def _widths(section: Outline, radii: Any) -> Any:
    """How much of a line along Z, at each of these radii, lies in the section."""
    points = _points(section)
    start, end, at = points[:-1], points[1:], radii[:, None]
    way = (start.real > at) * 1 - (end.real > at)
    run = np.where(end.real == start.real, 1.0, end.real - start.real)
    return (way * (start.imag + (end - start).imag * (at - start.real) / run)).sum(axis=1)


def _rings(inner: float, outer: float) -> tuple[Any, float]:
    return inner + (outer - inner) * _MIDDLES, (outer - inner) / _STEPS


def _keyway(section: Outline, key: Keyway) -> float:
    radii, step = _rings(key.bore_radius, key.reach)
    beyond_floor = np.arccos(np.minimum((key.bore_radius + key.depth) / radii, 1))
    angles = 2 * (np.arcsin(key.width / 2 / radii) - beyond_floor)
    return float((angles * radii * _widths(section, radii)).sum() * step)


def _beyond_round(section: Outline, flats: Flats) -> float:
    """What the bore takes besides the turned one of the section; negative if it takes less."""

    def area(wider: float) -> float:
        # Each segment's share is the triangle or the sector between it and the axis.
        doubled = (
            (s.start.conjugate() * s.end).imag if isinstance(s, Line) else s.radius * s.length
            for s in flats.widened(wider).outline()
        )
        return sum(doubled) / 2 - math.pi * (flats.opposite + wider) ** 2

    length = sum(s.start.imag - s.end.imag for s in section if s.tag == BORE)
    size = flats.chamfer
    chamfer = size * (area(0) + 4 * area(size / 2) + area(size)) / 6  # Simpson's rule
    return area(0) * (length - 2 * size) + 2 * chamfer


def _pocket(pocket: Pocket) -> float:
    """Summed over thin slices along the axis."""
    across, step = _rings(0.0, pocket.half_width)
    rounding = pocket.half_width - np.sqrt(pocket.half_width**2 - across**2)
    lost = rounding * (2 - pocket.runs_out) if pocket.width else 0.0

    def depths(radius: Any) -> Any:
        return np.maximum(np.sqrt(np.maximum(radius**2 - across**2, 0)) - pocket.floor, 0)

    plain = depths(pocket.radius) * (pocket.length - pocket.chamfer - lost)
    radii, rise = _rings(pocket.radius - pocket.chamfer, pocket.radius)
    return float(2 * step * (plain.sum() + depths(radii[:, None]).sum() * rise))


def _spaces(section: Outline, teeth: Teeth) -> float:
    points = np.array([s.at(i / 12) for s in teeth.pitch_outline for i in range(12)])
    points = np.append(points, teeth.pitch_outline[-1].end)
    middles, angles = np.abs(points[1:] + points[:-1]) / 2, np.angle(points[1:] / points[:-1])
    root, tip = float(middles.min()), float(np.abs(points).max())
    radii, step = _rings(root, tip)
    # What lies outside each radius, for one radian.
    outside = np.append(np.cumsum((radii * _widths(section, radii) * step)[::-1])[::-1], 0)
    removed = np.interp(middles, np.linspace(root, tip, _STEPS + 1), outside)
    return teeth.count * float((removed * angles).sum())


def _groove(section: Outline, thread: Thread) -> float:
    form = thread.form
    heights = [p.imag for s in section if s.tag == THREAD for p in (s.start, s.end)]
    radii, step = _rings(form.inner_radius, form.outer_radius)
    ridge = _widths(form.outline(), radii) / form.pitch
    depths = radii - form.inner_radius if thread.internal else form.outer_radius - radii
    lengths = max(heights) - min(heights) - sum(np.maximum(c - depths, 0) for c in thread.chamfers)
    return float(
        ((ridge if thread.internal else 1 - ridge) * lengths * radii).sum() * math.tau * step
    )


def _spokes(hub: Outline, spokes: Spokes) -> float:
    ends = max(s.start.real for s in hub), min(s.start.real for s in spokes.rim)
    # A spoke's ends are curved: on average a point of an ellipse is a quarter of its width aside.
    inner, outer = (math.sqrt(r**2 - (spokes.width * spokes.scale(r) / 4) ** 2) for r in ends)
    radii, step = _rings(inner, outer)
    area = math.pi / 4 * spokes.width * spokes.thickness
    return spokes.count * area * float((spokes.scale(radii) ** 2).sum()) * step


def turned_volume(section: Outline) -> float:
    """Of a closed, anticlockwise section in (radius, z), turned about Z."""
    return math.pi * sum(map(_squared_radius, section))


def _squared_radius(segment: Segment) -> float:
    """The integral of r² dz along it."""
    if isinstance(segment, Line):
        a, b = segment.start.real, segment.end.real
        return (a * a + a * b + b * b) / 3 * (segment.end - segment.start).imag
    center, radius = segment.center.real, segment.radius

    def primitive(angle: float) -> float:
        sin, cos = math.sin(angle), math.cos(angle)
        cubed = sin - sin**3 / 3
        return center**2 * sin + center * radius * (angle + sin * cos) + radius**2 * cubed

    start = segment.start_angle
    return radius * (primitive(start + segment.sweep) - primitive(start))
