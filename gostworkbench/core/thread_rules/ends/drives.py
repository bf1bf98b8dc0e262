"""What turns a screw: a keyway to GOST 23360-78, or a flat, on one step of an end."""

import math
from dataclasses import dataclass

from ...declaring.language import tr
from ...declaring.tables import NOISE, rounded, rounded_down, rounded_up
from ...hub_rules.keys import SHORTER, Key, key_for
from ...plane.geometry import Pocket
from .fields import FLAT, KEYWAY, OPEN_KEYWAY, EndParameters, Step

# The least metal that is left between a cut and an edge, mm.
_LAND = 0.2
_THINNEST_KEYED, _THICKEST_KEYED = 6, 500


@dataclass(frozen=True)
class Drive:
    end: str
    step: Step
    key: Key | None  # A flat has none.
    depth: float
    length: float
    offset: float  # from the step's outer end; 0 where it runs out there
    beyond: float  # the length of the steps further out
    chamfer: float  # of the step's outer end

    @property
    def name(self) -> str:
        return f"{self.end}_{'keyway' if self.key else 'flat'}"

    @property
    def floor(self) -> float:
        """Its distance from the axis."""
        return self.step.radius - self.depth

    @property
    def key_length(self) -> int:
        """The longest standard key that goes in."""
        assert self.key
        return max(size for size in self.key.lengths if size <= self.length + NOISE)

    def pocket(self, screw_length: float) -> Pocket:
        way = 1 if self.end == "upper" else -1
        outer = (screw_length if way > 0 else 0.0) - way * (self.beyond + self.offset)
        return Pocket(
            self.step.radius,
            self.floor,
            self.key.width if self.key else None,
            outer - way * self.length,
            outer,
            runs_out=not self.offset,
            chamfer=0.0 if self.offset else self.chamfer,
            name=self.name,
        )

    def chosen(self) -> dict[str, str | float]:
        found: dict[str, str | float] = {
            f"{self.end}_drive_step": self.step.name.removeprefix(f"{self.end}_"),
            f"{self.end}_drive_length": self.length,
            f"{self.end}_drive_offset": self.offset,
        }
        return found if self.key else found | {f"{self.end}_flat_depth": self.depth}


def design_drive(p: EndParameters, end: str, steps: list[Step], chamfer: float) -> Drive | None:
    """`steps` run from the thread outwards, and `chamfer` is theirs."""
    kind = getattr(p, f"{end}_drive")
    if kind == "none":
        return None
    index = _step_index(p, end, steps)
    step, radii = steps[index], [math.inf, *(each.radius for each in steps), 0.0]
    before, after = radii[index], radii[index + 2]
    inner, outer = (chamfer * (other < step.radius) for other in (before, after))
    key = None if kind == FLAT else _key(p, end, step)
    depth = key.shaft_depth if key else _flat_depth(p, end, step)
    offset = 0.0 if kind == OPEN_KEYWAY else getattr(p, f"{end}_drive_offset")
    if kind == FLAT and offset is None:
        offset = 0.0
    if offset is not None and (offset or kind == KEYWAY) and offset < outer + _LAND - NOISE:
        problem = tr(
            "it would break into the end of the step. Use at least {least} mm, or let it run out.",
            least=outer + _LAND,
        )
        raise p.error(f"{end}_drive_offset", problem)
    length, offset = _place(p, end, step, key, offset, (inner, outer))
    beyond = sum((each.length for each in steps[index + 1 :]), 0.0)
    drive = Drive(end, step, key, depth, length, offset, beyond, outer)
    if not offset:
        _check_way_out(p, drive, max(radii[index + 2 :]))
    return drive


def unused_sizes(p: EndParameters) -> list[str]:
    """The parameters that are given, but belong to another kind of drive."""
    kinds = {
        "drive_length": (KEYWAY, OPEN_KEYWAY, FLAT),
        "drive_offset": (KEYWAY, FLAT),
        "flat_depth": (FLAT,),
    }
    return [
        name
        for end in ("lower", "upper")
        for size, users in kinds.items()
        if getattr(p, name := f"{end}_{size}") and getattr(p, f"{end}_drive") not in users
    ]


def _step_index(p: EndParameters, end: str, steps: list[Step]) -> int:
    if not steps:
        problem = tr("this end has no step to cut it in. Give its journal a length.")
        raise p.error(f"{end}_drive", problem)
    wanted, names = getattr(p, f"{end}_drive_step"), [step.name for step in steps]
    if wanted is None:
        return len(steps) - 1
    if f"{end}_{wanted}" not in names:
        problem = tr("this end has no such step. Give that step a length, or write auto.")
        raise p.error(f"{end}_drive_step", problem)
    return names.index(f"{end}_{wanted}")


def _key(p: EndParameters, end: str, step: Step) -> Key:
    if not _THINNEST_KEYED <= 2 * step.radius <= _THICKEST_KEYED:
        problem = tr(
            "keys are for shafts of 6 to 500 mm, and this step has {size} mm. Choose a flat.",
            size=2 * step.radius,
        )
        raise p.error(f"{end}_drive", problem)
    return key_for(2 * step.radius)


def _flat_depth(p: EndParameters, end: str, step: Step) -> float:
    usual = rounded(0.4 * step.radius) / 2 or 0.1
    depth: float = getattr(p, f"{end}_flat_depth") or usual
    most = rounded_down(0.8 * step.radius, 1)
    if depth > most + NOISE:
        problem = tr("it would cut nearly to the axis. Use at most {most} mm.", most=most)
        raise p.error(f"{end}_flat_depth", problem)
    return depth


def _place(
    p: EndParameters,
    end: str,
    step: Step,
    key: Key | None,
    offset: float | None,
    chamfers: tuple[float, float],
) -> tuple[float, float]:
    """Its length, and its distance from the step's outer end."""
    inner, outer = chamfers
    start = outer + _LAND if offset is None else offset
    most = rounded_down(step.length - inner - _LAND - start, 2)
    least = float(key.lengths[0]) if key else 0.5
    if offset == 0:  # Its sides must reach past the chamfer.
        least = max(least, rounded_up(outer + _LAND + (key.width / 2 if key else 0), 1))
    if most < least - NOISE:
        problem = tr(
            "the step is too short for it. Make the step at least {least} mm long.",
            least=rounded_up(step.length + least - most, 1),
        )
        raise p.error(f"{end}_drive_offset" if offset else f"{end}_drive", problem)
    length = getattr(p, f"{end}_drive_length")
    if length is None:
        roomy = min(most - 1, step.length - (SHORTER if offset is None else 2))
        sizes = key.lengths if key else (rounded_down(roomy),)
        length = float(max((size for size in sizes if least <= size <= roomy), default=least))
    if not least - NOISE <= length <= most + NOISE:
        problem = tr("on this step it can be {least} to {most} mm long.", least=least, most=most)
        raise p.error(f"{end}_drive_length", problem)
    if offset is None:
        middle = rounded_down(step.length - length) / 2
        offset = round(min(max(middle, start), start + most - length), 6)
    return length, offset


def _check_way_out(p: EndParameters, drive: Drive, further: float) -> None:
    """`further` is the radius of the thickest step beyond it."""
    if further > drive.floor - 0.05:
        problem = tr(
            "it would run out into the next step. Make that at most {most} mm thick, or keep the "
            "cut away from the step's end.",
            most=rounded_down(2 * drive.floor - 0.1, 1),
        )
        raise p.error(f"{drive.end}_drive", problem)
    if drive.key:
        corner = math.hypot(drive.floor, drive.key.width / 2)
        most = rounded_down(drive.step.radius - corner - 0.05, 1)
        if drive.chamfer > most + NOISE:
            problem = tr("it would cut away the keyway's sides. Use at most {most} mm.", most=most)
            raise p.error("step_chamfer", problem)
