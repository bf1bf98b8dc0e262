"""The formats and scales that a sheet tries, the best first."""

from collections.abc import Iterator
from typing import NamedTuple

from .. import frame
from ..plan import Plan
from ..settings import FORMATS, SCALES, DrawingParameters

_AUTOMATIC = ("A4", "A3", "A2", "A1")
# A large part gets a larger sheet rather than a scale at which nothing can be seen.
_LEAST_SCALES = {"A4": 1.0, "A3": 1 / 2.5, "A2": 1 / 4}
_LEAST_ON_A4 = 24.0  # the main view's height, mm
_A_DETAIL = 9000.0  # mm² of paper


class Attempt(NamedTuple):
    format: str
    scale: float
    room: float  # the width for a view that may be broken
    # Smaller details, tables and requirements, for A4 or a format that the user insists on.
    is_tight: bool = False

    @property
    def has_small_details(self) -> bool:
        return self.is_tight or self.format == "A4"


def _inner(name: str) -> complex:
    return frame.inner_frame(complex(*FORMATS[name])).size


def _rooms(plan: Plan, name: str) -> list[float]:
    if plan.extent.real:
        return [0.0]
    return [_inner(name).real - less for less in ((65, 115) if name == "A4" else (150, 225))]


def _fitting(plan: Plan, name: str, height: float = 1e9) -> list[float]:
    """From the largest."""
    inner = _inner(name)
    return [
        scale
        for scale in SCALES.values()
        if scale <= 5
        and plan.extent.imag * scale <= min(inner.imag - 62, height)
        and plan.extent.real * scale <= inner.real - 90
    ]


def _is_likely(plan: Plan, scale: float, inner: complex, blocks: float) -> bool:
    """Drawing the views takes the time, so a sheet that would be too full is not tried."""
    main = plan.extent * scale + (90 + 45j)
    return (
        not plan.other_views
        or main.real * main.imag + plan.other_views + 185 * blocks < 0.84 * inner.real * inner.imag
    )


def _suits_a4(plan: Plan, scale: float, free_height: float) -> bool:
    """Its title block, requirements and table leave only a band across it."""
    main = plan.extent * scale + (75 + 45j)
    return (
        plan.extent.imag * scale >= _LEAST_ON_A4
        and main.imag < free_height
        and main.real * main.imag + (plan.other_views or _A_DETAIL) < 130 * free_height
    )


def _scales(plan: Plan, name: str, blocks: float) -> list[float]:
    """Those for which this format is chosen."""
    inner = _inner(name)
    best = plan.best_height * max(inner.real / _inner("A3").real, 1)
    scales = [
        scale for scale in _fitting(plan, name, best) if _is_likely(plan, scale, inner, blocks)
    ]
    if name == "A4":
        is_small = bool(plan.extent.real)
        scales = [
            s for s in scales if is_small and s >= 1 and _suits_a4(plan, s, 270 - 0.6 * blocks)
        ][:2]
    if name == _AUTOMATIC[-1]:
        return scales
    return [
        scale for scale in scales[: 2 if plan.extent.real else 3] if scale >= _LEAST_SCALES[name]
    ]


def attempts(plan: Plan, p: DrawingParameters, blocks: float) -> Iterator[Attempt]:
    """`blocks` is about the height that the title block, requirements and table take."""
    if p.sheet_format:
        name = p.sheet_format
        scales = [SCALES[p.scale]] if p.scale else _fitting(plan, name, plan.best_height)
        for is_tight, some in ((False, scales[:2]), (True, scales[:5])):
            yield from (
                Attempt(name, s, room, is_tight) for s in some for room in _rooms(plan, name)
            )
        return
    # Only a scale of the user's can need A0.
    for name in FORMATS if p.scale else _AUTOMATIC:
        scales = [SCALES[p.scale]] if p.scale else _scales(plan, name, blocks)
        if name != "A4":
            yield from (Attempt(name, s, room) for s in scales for room in _rooms(plan, name))
        elif plan.extent.real:
            yield from (Attempt(name, s, 0, tight) for tight in (False, True) for s in scales)


def roomier(plan: Plan, p: DrawingParameters, crowded: Attempt) -> Iterator[Attempt]:
    """After a sheet on which something found no room: larger scales, then larger formats."""
    names = list(FORMATS)
    larger = [] if p.sheet_format else names[names.index(crowded.format) + 1 : len(_AUTOMATIC)]
    for name in (crowded.format, *larger):
        scales = [s for s in _fitting(plan, name)[::-1] if s > crowded.scale and not p.scale]
        scales = list(dict.fromkeys(scales[:2] + scales[2:4][-1:]))
        if name != crowded.format and not plan.extent.real:  # Less of it is broken out.
            scales.append(crowded.scale)
        for scale in scales:
            yield Attempt(
                name, scale, _rooms(plan, name)[0], crowded.is_tight and name == crowded.format
            )
