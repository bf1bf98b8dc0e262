"""Fitting B-splines to smooth curves, closely enough for the kernel's smallest tolerance."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# A fifth of the kernel's 1e-7 mm, so that a curve and its images on two faces agree.
TOLERANCE = 2e-8
DEGREE = 7
_MOST_SPANS = 400


@dataclass(frozen=True)
class Spline:
    """Clamped and non-rational, with even knots on 0..length."""

    poles: Floats
    length: float
    degree: int = DEGREE

    def with_poles(self, poles: Floats) -> "Spline":
        return Spline(poles, self.length, self.degree)

    def parameters(self) -> Floats:
        """The poles of the parameter itself."""
        count = len(self.poles)
        return _scheme(count - DEGREE)[0][:count] * self.length


def _basis(knots: Floats, places: Floats) -> Floats:
    """The value of every basis function at each place, by the Cox-de Boor recursion."""
    at = np.minimum(places, np.nextafter(1.0, 0.0))[:, None]
    values = ((knots[:-1] <= at) & (at < knots[1:])).astype(float)
    for order in range(1, DEGREE + 1):
        widths = knots[order:] - knots[:-order]
        rising = (at - knots[:-order]) / np.where(widths > 0, widths, 1.0)
        values = rising[:, :-1] * values[:, :-1] + (1 - rising[:, 1:]) * values[:, 1:]
    return np.asarray(values)


@cache
def _scheme(spans: int) -> tuple[Floats, Floats, Floats]:
    """Places to sample on 0..1; the matrix from the first samples to poles; and to the rest."""
    knots = np.concatenate([np.zeros(DEGREE), np.linspace(0, 1, spans + 1), np.ones(DEGREE)])
    greville = np.convolve(knots[1:-1], np.full(DEGREE, 1 / DEGREE), "valid")
    between = (greville[:-1, None] + np.diff(greville)[:, None] * [0.3, 0.5, 0.7]).ravel()
    return (
        np.concatenate([greville, between]),
        np.asarray(np.linalg.inv(_basis(knots, greville)), dtype=float),
        _basis(knots, between),
    )


def fit(
    curve: Callable[[Floats], Floats], length: float, scale: float | tuple[float, ...] = 1.0
) -> Spline:
    """Interpolate curve(t), a row of coordinates for each t in 0..length.

    `scale` turns an error in each coordinate into millimetres. The spline keeps the parameter,
    which is what lets one edge lie on two faces without reparametrising.
    """
    spans = 2
    while spans <= _MOST_SPANS:
        places, to_poles, to_checks = _scheme(spans)
        samples = curve(places * length)
        poles = to_poles @ samples[: len(to_poles)]
        error = np.abs((to_checks @ poles - samples[len(to_poles) :]) * scale).max()
        if error < TOLERANCE / 2:
            return Spline(poles, length)
        # Once the spans are short, the error falls with their length to the power DEGREE + 1.
        spans = math.ceil(1.2 * spans * (2 * error / TOLERANCE) ** (1 / (DEGREE + 1)))
    raise ArithmeticError("the curve is not smooth enough to fit")


def unit_helix(angle: float, radius: float) -> Spline:
    """(cos t, sin t, t) over at least this angle, fine enough for this radius."""
    return _unit_helix(math.ceil(angle / (math.pi / 4) - 1e-9), math.ceil(math.log2(radius)))


@cache
def _unit_helix(eighths: int, radius_class: int) -> Spline:
    return fit(
        lambda t: np.column_stack([np.cos(t), np.sin(t), t]),
        max(eighths, 1) * math.pi / 4,
        2.0**radius_class,
    )
