"""A chain drive's teeth, links and centre distance: the textbook's formulas."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..declaring.check import UNCONFIRMED, Rule
from ..declaring.fields import ParameterError
from ..declaring.formula import sqrt
from ..declaring.language import mark, tr
from ..declaring.model import Parameters
from ..declaring.sources import GIVEN, MECHANICS, Status
from ..declaring.step import quantity
from ..declaring.tables import rounded
from ..declaring.units import COUNT, LENGTH, NUMBER, RPM
from ..declaring.working import Work
from ..hub_rules.driving import check_ratio
from . import method
from .chains import CUSTOM, Chain
from .drive_fields import ChainDriveParameters
from .duty import ChainDutyParameters
from .method import CONFIRMED, ONE_SOURCE, RECALLED

_LISTING = method.CATALOGUE.cited(Status.TWO_SOURCES)
_PITCH = quantity(LENGTH, "Chain pitch", "t")
_USUAL_TEETH = quantity(NUMBER, "Teeth advised for this ratio", "z′")
_TRIAL = quantity(LENGTH, "Trial centre distance", "a′")
_FREE_LINKS = quantity(NUMBER, "Links less the mean number of teeth", "Xf")
_STEP_UP = quantity(NUMBER, "Step-up", "u")
# The note's scheme finds it by this name.
_DRIVEN_SPEED = replace(quantity(RPM, "Speed of the small sprocket", "nd"), name="driven_speed")
_STEEPEST = Rule(mark("Step-up"), NUMBER, mark("Speed up in two stages."), is_condition=True)
_DRIVEN_TEETH = Rule(mark("Teeth in a step-up"), COUNT, mark("Use more teeth."), True, True)


@dataclass(frozen=True)
class Spacing:
    pitch: float
    small_teeth: float
    large_teeth: float
    touching: float  # the centre distance at which the sprockets touch

    @property
    def _spread(self) -> float:
        return ((self.large_teeth - self.small_teeth) / math.tau) ** 2

    @property
    def usual(self) -> float:
        return max(40 * self.pitch, 1.3 * self.touching)

    def trial_for(self, p: ChainDriveParameters) -> float:
        """The usual distance, or up to 50 pitches where a shorter chain takes too many impacts."""
        if p.center_distance or not (p.power and p.speed):
            return p.center_distance or self.usual
        most = p.allowed_impacts or permitted_impacts(self.pitch)
        speed = p.small_speed(self.small_teeth, self.large_teeth)
        if impacts(self.small_teeth, speed, 80) <= most:  # It has more links than that.
            return self.usual
        for distance in (max(self.usual, count * self.pitch) for count in (40, 45, 50)):
            if impacts(self.small_teeth, speed, self.even_links(distance)) <= most:
                return distance
        return self.usual

    def links_for(self, distance: float) -> float:
        mean = (self.small_teeth + self.large_teeth) / 2
        return 2 * distance / self.pitch + mean + self._spread * self.pitch / distance

    def even_links(self, distance: float) -> int:
        return _even(self.links_for(distance))

    def fewest_links(self, sag: float) -> int:
        """Odd or even."""
        return math.floor(self.links_for(self.touching / (1 - sag / 100))) + 1

    def fewest_even_links(self, sag: float) -> int:
        return 2 * math.ceil(self.fewest_links(sag) / 2)

    def has_room(self, p: ChainDriveParameters) -> bool:
        if p.link_count:
            return p.link_count >= self.fewest_links(p.sag)
        distance = p.center_distance or self.usual
        return distance > self.touching and self.even_links(distance) >= self.fewest_links(p.sag)

    def free_links(self, links: float) -> float:
        return links - (self.small_teeth + self.large_teeth) / 2

    def distance_for(self, free_links: float) -> float:
        return self.pitch * (free_links + sqrt(free_links**2 - 8 * self._spread)) / 4


def _even(links: float) -> int:
    return 2 * int(rounded(float(links) / 2))


def too_few_links(p: ChainDriveParameters, least: int) -> ParameterError:
    problem = tr("the sprockets would touch. Use at least {least} links.", least=least)
    if least % 2:
        problem += " " + tr("{even} need no cranked link.", even=least + 1)
    return p.error("link_count", f"{problem} {tr('Or take fewer teeth.')}")


def needs_cranked_link(chain: Chain, links: float) -> bool:
    """Every link of a ПРИ chain is cranked, so any number of them closes."""
    return int(links) % 2 == 1 and not chain.designation.startswith("ПРИ")


def usual_teeth(ratio: float) -> float:
    return 29 - 2 * ratio


def chain_speed(teeth: float, pitch: float, speed: float) -> float:
    return teeth * pitch * speed / 60000


def impacts(teeth: float, speed: float, links: float, sprockets: float = 2) -> float:
    if sprockets == 2:
        return teeth * speed / (15 * links)
    return sprockets * teeth * speed / (30 * links)


def permitted_impacts(pitch: float) -> float:
    return 508 / pitch


class Layout(NamedTuple):
    """Its numbers are those of the steps."""

    chain: Chain
    pitch: float
    small_teeth: float
    large_teeth: float
    trial: float
    links: float
    distance: float
    velocity: float | None
    speed: float | None  # of the small sprocket, by which the chain is rated
    slope: float
    adjustment: str
    sprockets: float = 2


def state_chain(work: Work, p: Parameters, chain: Chain) -> float:
    """Gives its pitch."""
    work.state("chain_designation", chain.designation, p.source_of("chain"))
    return work.step(_PITCH, chain.pitch, GIVEN if chain.designation == CUSTOM else _LISTING)


def check_step_up(work: Work, p: ChainDutyParameters, driving: float, driven: float) -> None:
    """By the teeth of the two sprockets."""
    step_up = work.step(_STEP_UP, driving / driven, MECHANICS)
    most = work.step("allowed_step_up", method.MOST_STEP_UP, RECALLED, override="allowed_step_up")
    work.check(_STEEPEST, step_up, most, "" if p.allowed_step_up else UNCONFIRMED)
    least = work.step(
        "least_driven_teeth", method.STEP_UP_TEETH, RECALLED, override="least_driven_teeth"
    )
    work.check(_DRIVEN_TEETH, driven, least, "" if p.least_driven_teeth else UNCONFIRMED)


def lay_out(work: Work, p: ChainDriveParameters, chain: Chain, spacing: Spacing) -> Layout:
    work.begin(mark("Teeth and ratio"))
    if work.is_recorded and p.wanted_ratio and "small_teeth" in p.picked and not p.speeds_up:
        work.step(_USUAL_TEETH, usual_teeth(work.given("wanted_ratio")), CONFIRMED)
    small = work.step("small_tooth_count", spacing.small_teeth, p.source_of("small_teeth"))
    large = work.step("large_tooth_count", spacing.large_teeth, p.source_of("large_teeth"))
    ratio = work.step("ratio", small / large if p.speeds_up else large / small, MECHANICS)
    if p.wanted_ratio:
        check_ratio(work, ratio, work.given("wanted_ratio"), method.RATIO_TOLERANCE, ONE_SOURCE)
    speed = work.given("speed") if p.speed else None
    if p.speeds_up:
        speed = work.step(_DRIVEN_SPEED, speed and speed / ratio, MECHANICS)
        if work.is_recorded:  # No chain mends these, so they must not sway a search.
            check_step_up(work, p, large, small)

    work.begin(mark("Chain and centre distance"))
    pitch = state_chain(work, p, chain)
    trial = 0.0 if p.link_count else spacing.trial_for(p)
    why = [mark("longer than usual, for fewer impacts")] * (trial > spacing.usual)
    if work.is_recorded:
        spacing = Spacing(pitch, small, large, spacing.touching)
    if p.link_count:
        links = work.step("links", p.link_count, GIVEN)
    else:
        trial = work.step(_TRIAL, trial, CONFIRMED, *why, override="center_distance")
        exact = work.step("exact_links", spacing.links_for(trial), CONFIRMED)
        links = work.step("links", _even(exact), CONFIRMED, mark("the nearest even number"))
    free = work.step(_FREE_LINKS, spacing.free_links(links), CONFIRMED)
    distance = work.step("actual_center_distance", spacing.distance_for(free), CONFIRMED)
    velocity = work.step("chain_speed", speed and chain_speed(small, pitch, speed), CONFIRMED)
    slope = work.given("slope") if p.power else p.slope
    sizes = pitch, small, large, trial or distance, links, distance
    return Layout(chain, *sizes, velocity, speed, slope, p.adjustment)
