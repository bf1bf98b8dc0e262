"""Curves and surfaces as records of OpenCascade's BREP text.

Nearly everything turns about Z, so a place is a complex number in plan and a height.
"""

import cmath
import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from .splines import Floats, Spline


def numbers(values: Iterable[float]) -> str:
    return " ".join(map(repr, map(float, values)))


def _array(values: Floats) -> str:
    """To 1e-11. Whole numbers are written, and read, several times faster than fractions."""
    scaled = np.rint(values.ravel() * 1e11).astype(np.int64).tolist()
    return ("%de-11 " * len(scaled) % tuple(scaled))[:-1]


@lru_cache(maxsize=256)
def _knots(degree: int, poles: int, length: float) -> tuple[int, str]:
    spans = poles - degree
    inner = "".join(f"{length * index / spans!r} 1 " for index in range(1, spans))
    return spans + 1, f"0 {degree + 1} {inner}{length!r} {degree + 1}"


def _frame(center: complex, height: float, angle: float, up: float = 1.0) -> str:
    """An origin, then the Z, X and Y axes."""
    x = cmath.rect(1, angle)
    y = x * 1j * up
    return numbers(
        (center.real, center.imag, height, 0, 0, up, x.real, x.imag, 0, y.real, y.imag, 0)
    )


def line(start: complex, start_height: float, end: complex, end_height: float) -> str:
    way, rise = end - start, end_height - start_height
    length = abs(complex(abs(way), rise))
    direction = (way.real / length, way.imag / length, rise / length)
    return "1 " + numbers((start.real, start.imag, start_height, *direction))


def level_circle(center: complex, height: float, radius: float, angle: float, sense: float) -> str:
    """Starts at the angle, and runs anticlockwise if `sense` is 1 or clockwise if it is -1."""
    return f"2 {_frame(center, height, angle, sense)} {float(radius)!r}"


def meridian_circle(
    center: complex, radius: float, start: float, sense: float, angle: float
) -> str:
    """A circle in the half plane at the angle; `center` and `start` are in (radius, z)."""
    out, x = cmath.rect(1, angle), cmath.rect(1, start)
    y = x * 1j * sense
    origin, first, second = ((out.real * p.real, out.imag * p.real, p.imag) for p in (center, x, y))
    normal = (out.imag * sense, -out.real * sense, 0)
    return f"2 {numbers((*origin, *normal, *first, *second))} {float(radius)!r}"


def spline(curve: Spline, weights: Floats | None = None) -> str:
    """In two dimensions or three."""
    poles = curve.poles if weights is None else np.column_stack([curve.poles, weights])
    count, knots = _knots(curve.degree, len(poles), float(curve.length))
    rational = int(weights is not None)
    return f"7 {rational} 0 {curve.degree} {len(poles)} {count} {_array(poles)} {knots}"


def trace(start: complex, end: complex, length: float) -> str:
    """A straight run in a surface's (u, v) plane, as its edge's parameter goes 0..length."""
    way = end - start
    if abs(abs(way) - length) < 1e-12 * max(length, 1):
        return "1 " + numbers((start.real, start.imag, way.real / length, way.imag / length))
    ends = numbers((start.real, start.imag, end.real, end.imag))
    return f"7 0 0 1 2 2 {ends} 0 2 {float(length)!r} 2"


def level_plane(height: float) -> str:
    return "1 " + _frame(0, height, 0)


def upright_plane(start: complex, heading: complex) -> str:
    """u runs along the heading, v is z, and the normal points to the heading's right."""
    x, y = heading.real, heading.imag
    return "1 " + numbers((start.real, start.imag, 0, y, -x, 0, x, y, 0, 0, 0, 1))


def leaning_plane(start: complex, height: float, heading: complex, tilt: float) -> str:
    """Like an upright one, but it leans by the angle towards its normal."""
    x, y, sin, cos = heading.real, heading.imag, math.sin(tilt), math.cos(tilt)
    axes = (y * cos, -x * cos, -sin, x, y, 0, y * sin, -x * sin, cos)
    return "1 " + numbers((start.real, start.imag, height, *axes))


def cylinder(center: complex, height: float, radius: float, angle: float) -> str:
    """u is measured from the angle and v from the height."""
    return f"2 {_frame(center, height, angle)} {float(radius)!r}"


def _any_frame(origin: Floats, axis: Floats, x: Floats) -> str:
    return numbers((*origin, *axis, *x, *np.cross(axis, x)))


def any_plane(origin: Floats, normal: Floats, x: Floats) -> str:
    return "1 " + _any_frame(origin, normal, x)


def any_cylinder(origin: Floats, axis: Floats, x: Floats, radius: float) -> str:
    return f"2 {_any_frame(origin, axis, x)} {float(radius)!r}"


def any_circle(center: Floats, x: Floats, y: Floats) -> str:
    """It starts at the end of the radius x, and runs towards that of the radius y."""
    radius = float(np.linalg.norm(x))
    return f"2 {_any_frame(center, np.cross(x, y) / radius**2, x / radius)} {radius!r}"


def cone(height: float, radius: float, half_angle: float, angle: float) -> str:
    """v runs up the slant from the circle of this radius."""
    return f"3 {_frame(0, height, angle)} {numbers((radius, half_angle))}"


def torus(center: complex, radius: float, angle: float) -> str:
    """v is the angle round the tube, whose centre is given in (radius, z)."""
    return f"5 {_frame(0, center.imag, angle)} {numbers((center.real, radius))}"


def swept_spline(along: Spline, poles: Floats, weights: Floats | None, width: float) -> str:
    """poles[i, j] is pole i of the path for pole j of a Bézier profile, with v in 0..width."""
    rows, columns = poles.shape[:2]
    if weights is not None:
        poles = np.dstack([poles, np.broadcast_to(weights, (rows, columns))])
    count, knots = _knots(along.degree, rows, float(along.length))
    _, cross_knots = _knots(columns - 1, columns, float(width))
    rational = int(weights is not None)
    sizes = f"{along.degree} {columns - 1} {rows} {columns} {count} 2"
    return f"9 {rational} {rational} 0 0 {sizes} {_array(poles)} {knots} {cross_knots}"
