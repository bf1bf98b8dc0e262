"""The working of a drive with three to eight sprockets."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace

from ...declaring.check import DISPUTED, UNCONFIRMED, Rule
from ...declaring.fields import Field
from ...declaring.formula import constant, cos, sin, sqrt
from ...declaring.language import mark, tr
from ...declaring.sources import CHOSEN, GIVEN, MECHANICS, OWN_RULE, Status
from ...declaring.step import quantity
from ...declaring.tables import banded
from ...declaring.units import ANGLE, COUNT, FORCE, LENGTH, NUMBER, POWER, PRESSURE, RPM
from ...declaring.working import Record
from ...hub_rules.driving import torque_of
from ...hub_rules.many_wheels import spare_power
from ...hub_rules.shafts import work_out_output
from .. import method
from ..chains import Chain
from ..layout import Layout, chain_speed, check_step_up, state_chain
from ..method import CONFIRMED, MAKERS, RECALLED
from ..rating import loss_of, rate_chain, refuse_too_fast
from ..seating import teeth_in_mesh
from .fields import ChainLayoutParameters
from .route import Route, Wheel

_MEASURED = mark("measured on the layout")
_ONE_MAKER, _TWO_MAKERS = MAKERS.cited(Status.ONE_SOURCE), MAKERS.cited(Status.TWO_SOURCES)

_COUNT = quantity(COUNT, "Number of sprockets", "ks")
_SPANS = quantity(LENGTH, "Free spans, together", "Σl")
_SEATED = quantity(NUMBER, "Teeth in mesh, together", "Σzm")
_DISTANCE = quantity(LENGTH, "From the driver to the farthest driven sprocket", "a")
_SLOPE = quantity(ANGLE, "Slope of the drive", "θ")
_POWER = quantity(POWER, "Power taken", "Nj")
_LONGEST = quantity(NUMBER, "Longest free span, in pitches", "lmax")
_SHORTEST = quantity(NUMBER, "Shorter span beside it, in pitches", "lmin")
_UTMOST_WRAP = quantity(ANGLE, "Wrap that no source allows", "αmin")
_DERATED = quantity(PRESSURE, "Permitted pressure for this many sprockets", "[pz]")
_SHARE = quantity(NUMBER, "Share of the power that the span carries")
_ARRIVING = quantity(FORCE, "Pull of the span that arrives", "F1")
_LEAVING = quantity(FORCE, "Pull of the span that leaves", "F2")

_MORE_WRAP = mark("Move it, or an idler beside it, so that the chain wraps it further.")
_WRAP = Rule(mark("Wrap angle"), ANGLE, _MORE_WRAP, True, True)
_MESH = Rule(mark("Teeth in mesh"), NUMBER, mark("Move it further into the chain."), True, True)
_FREE = Rule(mark("Free chain beside it"), NUMBER, mark("Move the sprockets apart."), True, True)
_SPAN = Rule(mark("Longest free span"), NUMBER, mark("Support it with an idler."), False, True)
_IDLER_TEETH = Rule(mark("Teeth of the idler"), COUNT, mark("Use more teeth."), True, True)
_IDLER_SPEED = Rule(mark("Speed"), RPM, mark("Use more teeth."), is_condition=True)
_WEAR = Rule(
    mark("Joint pressure with this many sprockets"),
    PRESSURE,
    mark("Use a larger chain, more strands or more teeth."),
)
_ADVICE = mark("This is one maker's advice, so it only warns.")


def work_out(
    work: Record, p: ChainLayoutParameters, chain: Chain, route: Route, output: int
) -> Layout:
    teeth, speeds = _teeth_and_speeds(work, p, route, output)
    layout = _close(work, p, chain, route, teeth, speeds)
    refuse_too_fast(p, layout)
    powers = _torques(work, p, route, speeds) if p.power else {}
    if p.power:
        rate_chain(work, p, layout)
        _wear_on_many(work, p, layout)
    for index, wheel in enumerate(route.wheels):
        work.begin(tr("{sprocket}: mesh and load", sprocket=wheel.heading))
        _mesh(work, p, route, index, layout)
        if p.power and not wheel.is_loaded:
            _idler(work, p, wheel, layout)
        if p.power and _has(work, "sag_pull"):
            _shaft_load(work, p, route, index)
    work_out_output(work, loss_of(p, layout), powers.get(output), speeds.get(output))
    return layout


def _teeth_and_speeds(
    work: Record, p: ChainLayoutParameters, route: Route, output: int
) -> tuple[dict[int, float], dict[int, float]]:
    """By each sprocket's number."""
    work.begin(mark("Teeth and ratio"))
    teeth: dict[int, float] = {
        w.number: work.step(w.field("tooth_count"), float(w.teeth), p.source_of(w.field("teeth")))
        for w in route.wheels
    }
    work.step("ratio", teeth[output] / teeth[1], MECHANICS)
    speeds = {1: work.given("speed")} if p.speed else {}
    for wheel in route.wheels[1:] if p.speed else ():
        speed = speeds[1] * teeth[1] / teeth[wheel.number]
        speeds[wheel.number] = work.step(wheel.field("speed"), speed, MECHANICS)
    if route.rated.number != 1:
        check_step_up(work, p, teeth[1], teeth[route.rated.number])
    return teeth, speeds


def _close(
    work: Record,
    p: ChainLayoutParameters,
    chain: Chain,
    route: Route,
    teeth: dict[int, float],
    speeds: dict[int, float],
) -> Layout:
    work.begin(mark("Chain and its path"))
    pitch, wheels, trial = state_chain(work, p, chain), route.wheels, route.trial
    spans = work.step(_SPANS, sum(span.length for span in trial.spans), MECHANICS, _MEASURED)
    seated = sum(map(teeth_in_mesh, trial.wraps, (wheel.teeth for wheel in wheels)))
    seated = work.step(_SEATED, seated, MECHANICS, _MEASURED)
    exact = work.step("exact_links", spans / pitch + seated, MECHANICS)
    why = mark("an even number that the tensioner can reach")
    why = why if route.tensioner else mark("the next even number")
    source = (GIVEN,) if p.link_count else (OWN_RULE, why)
    links = work.step("links", float(route.links), *source)
    work.step("chain_length", links * pitch, MECHANICS)
    if route.surplus:
        work.step("surplus", (links - exact) * pitch, MECHANICS)
    for moved in (wheel.center for wheel in wheels if wheel.number == route.tensioner):
        work.step("tensioner_x", moved.real, CHOSEN, mark("moved until the chain is taut"))
        work.step("tensioner_y", moved.imag, CHOSEN)

    longest = max(span.length for span in route.loop.spans) / chain.pitch
    longest = work.step(_LONGEST, longest, MECHANICS, _MEASURED)
    most = work.step("longest_span", method.LONGEST_SPAN, RECALLED, override="longest_span")
    work.check(_SPAN, longest, most, "" if p.longest_span else UNCONFIRMED)
    way = route.line
    distance, slope = abs(way), math.degrees(cmath.phase(complex(abs(way.real), abs(way.imag))))
    slope = slope if p.slope is None else p.slope
    is_harsh = p.shocks != "steady" or p.reversing or slope > 60
    span = work.step("slack_span", route.loop.spans[route.slack].length, MECHANICS, _MEASURED)
    work.step("slack_movement", method.SLACK[is_harsh] * span, _TWO_MAKERS)

    velocity = chain_speed(teeth[1], pitch, speeds[1]) if speeds else None
    velocity, count = work.step("chain_speed", velocity, CONFIRMED), float(len(wheels))
    if p.power:
        count = work.step(_COUNT, count, GIVEN)
        distance = work.step(_DISTANCE, distance, OWN_RULE, _MEASURED)
        slope = work.step(_SLOPE, slope, *((OWN_RULE, _MEASURED) if p.slope is None else (GIVEN,)))
    adjustments = (
        "shaft" if w.is_loaded else "idler" for w in wheels if w.number == route.tensioner
    )
    small = route.rated.number
    sizes = pitch, teeth[small], max(teeth.values()), distance, links, distance
    return Layout(
        chain, *sizes, velocity, speeds.get(small), slope, next(adjustments, "none"), count
    )


def _torques(
    work: Record, p: ChainLayoutParameters, route: Route, speeds: dict[int, float]
) -> dict[int, float]:
    """Gives the power on each loaded sprocket. Losses are left out, which is on the safe side."""
    work.begin(mark("Torques"))
    powers = {1: work.given("power")}
    spare = spare_power(p, route.wheels, float(powers[1]))
    for wheel in (wheel for wheel in route.wheels if wheel.is_loaded):
        number = wheel.number
        if number > 1:
            source = p.source_of(wheel.field("power"))
            why = [mark("all that other sprockets leave: the worst case")] * (source is CHOSEN)
            field = replace(_POWER, symbol=f"N{number}")
            powers[number] = work.step(field, wheel.power or spare, source, *why)
        work.step(wheel.field("torque"), torque_of(powers[number], speeds[number]), MECHANICS)
    return powers


def _wear_on_many(work: Record, p: ChainLayoutParameters, layout: Layout) -> None:
    if not (_has(work, "joint_pressure") and _has(work, "permitted_pressure")):
        return
    work.begin(mark("Wear with more than two sprockets"))
    factor = method.PER_SPROCKET ** (layout.sprockets - 2)
    factor = work.step("sprockets_factor", factor, RECALLED, override="sprockets_factor")
    most = work.step(_DERATED, work.known("permitted_pressure") * factor, RECALLED)
    work.check(_WEAR, work.known("joint_pressure"), most, "" if p.sprockets_factor else UNCONFIRMED)


def _mesh(work: Record, p: ChainLayoutParameters, route: Route, index: int, layout: Layout) -> None:
    wheel, loop = route.wheels[index], route.loop
    teeth, part = work.known(wheel.field("tooth_count")), wheel.heading
    half_turn = constant(180, teeth, "°")
    work.step(wheel.field("pitch_diameter"), layout.pitch / sin(half_turn / teeth), MECHANICS)
    wrap = abs(math.degrees(loop.wraps[index].sweep))
    wrap = work.step(wheel.field("wrap"), wrap, MECHANICS, _MEASURED)
    mesh = teeth * wrap / constant(360, teeth, "°")
    mesh = work.step(wheel.field("teeth_in_mesh"), mesh, MECHANICS)
    if wheel.is_loaded:
        is_seen, utmost = wheel is route.rated, None  # The sources speak only of the smallest.
        source = _TWO_MAKERS if is_seen else RECALLED
        least = work.step("least_wrap", method.LEAST_WRAP, source, override="least_wrap")
        doubt = "" if p.least_wrap else DISPUTED if is_seen else UNCONFIRMED
        if doubt and wrap < least and is_seen:
            utmost = work.step(_UTMOST_WRAP, method.UTMOST_WRAP, _ONE_MAKER)
        elif doubt and wrap < least:  # With less than a tooth in mesh, the chain lets go of it.
            utmost = work.step(_UTMOST_WRAP, constant(360, teeth, "°") / teeth, MECHANICS)
        work.check(replace(_WRAP, part=part), wrap, least, doubt, utmost)
        return
    least = work.step("least_mesh", method.IDLER_MESH, RECALLED, override="least_mesh")
    work.check(replace(_MESH, part=part), mesh, least, "" if p.least_mesh else UNCONFIRMED)
    free = min(loop.spans[at].length for at in (index - 1, index)) / layout.chain.pitch
    free = work.step(_SHORTEST, free, MECHANICS, _MEASURED)
    least = work.step("shortest_span", method.SHORTEST_SPAN, RECALLED, override="shortest_span")
    work.check(replace(_FREE, part=part), free, least, "" if p.shortest_span else UNCONFIRMED)


def _idler(work: Record, p: ChainLayoutParameters, wheel: Wheel, layout: Layout) -> None:
    """It should be no smaller than the sprocket that the chain is rated by, nor run too fast."""
    teeth, least = work.known(wheel.field("tooth_count")), layout.small_teeth
    if p.least_teeth:
        least = work.known("least_teeth")
    doubt = "" if p.least_teeth else _ADVICE
    work.check(replace(_IDLER_TEETH, part=wheel.heading), teeth, least, doubt)
    if p.allowed_speed or banded(layout.chain.pitch, method.SPEEDS)[1]:
        speed, most = work.known(wheel.field("speed")), work.known("permitted_speed")
        doubt = "" if p.allowed_speed else _ADVICE
        work.check(replace(_IDLER_SPEED, part=wheel.heading), speed, most, doubt)


def _shares_of_pull(p: ChainLayoutParameters, wheels: list[Wheel]) -> Iterator[list[float]]:
    """In each span, for each way in which the power may be taken, and each way of running."""
    assert p.power
    driven = [wheel for wheel in wheels if wheel.role == "driven"]
    spare = spare_power(p, wheels, p.power)
    for greedy in [wheel for wheel in driven if not wheel.power] or driven[-1:]:
        shares, taken = [], 0.0
        for wheel in wheels:
            taken += (wheel.power or 0.0) * (wheel in driven) + spare * (wheel is greedy)
            shares.append(taken / p.power)
        yield shares
        if p.reversing:
            yield [1 - share for share in shares]


def _resultant(first: float, second: float, wrap: float) -> float:
    return sqrt(first**2 + second**2 - 2 * first * second * cos(wrap))


def _shaft_load(work: Record, p: ChainLayoutParameters, route: Route, index: int) -> None:
    """The two spans' pulls, added as vectors. At a wrap of 180° this is the textbook's formula."""
    wheel = route.wheels[index]
    pull, sag = work.known("shaft_factor") * work.known("chain_pull"), work.known("sag_pull")
    wrap = work.known(wheel.field("wrap"))

    def load_for(shares: list[float]) -> float:
        return _resultant(shares[index - 1] * pull + sag, shares[index] * pull + sag, wrap)

    def in_span(what: Field, share_of: Field, share: float) -> float:
        if share < 1e-9:
            return work.step(what, sag, OWN_RULE)
        taken = pull if share > 1 - 1e-9 else work.step(share_of, share, MECHANICS) * pull
        return work.step(what, taken + sag, OWN_RULE)

    worst = max(_shares_of_pull(p, route.wheels), key=load_for)
    arriving = in_span(_ARRIVING, replace(_SHARE, symbol="ψ1"), worst[index - 1])
    leaving = in_span(_LEAVING, replace(_SHARE, symbol="ψ2"), worst[index])
    work.step(wheel.field("shaft_load"), _resultant(arriving, leaving, wrap), MECHANICS)


def _has(work: Record, name: str) -> bool:
    """A chain that the tables lack has no such step."""
    return any(step.field.name == name for step in work.steps)
