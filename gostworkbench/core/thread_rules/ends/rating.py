"""The working of a screw's key, and of the step that its keyway weakens."""

import math
from collections.abc import Sequence

from ...declaring.check import Rule
from ...declaring.language import mark
from ...declaring.sources import OWN_RULE, Status
from ...declaring.step import quantity
from ...declaring.units import LENGTH, PRESSURE
from ...declaring.working import Work
from ...hub_rules.shaft_in_wheel import KEY_DEPTH, KEY_HEIGHT, KEYED_STEP
from ...hub_rules.strength import HANDBOOK, KEYS, bearing_length, crushing
from ..pair_fields import ScrewPairParameters
from .drives import Drive

# Of a steel hub, under a torque that reverses: a screw is turned both ways. MPa.
_PERMITTED_CRUSHING = 90.0

_WIDTH = quantity(LENGTH, "Key width", "bk")
_LENGTH = quantity(LENGTH, "Key length", "lk")
_BEARING = quantity(LENGTH, "Length of the key that bears", "lb")
_CRUSHING = quantity(PRESSURE, "Crushing of the key", "σk")
_PERMITTED = quantity(PRESSURE, "Permitted crushing of the key", "[σk]")
_TORSION = quantity(PRESSURE, "Torsion of the keyed step", "τk")
_LONGER, _THICKER = mark("Use a longer keyway, or a thicker step."), mark("Use a thicker step.")
_KEY_HOLDS = {
    "lower": Rule(mark("Crushing of the lower key"), PRESSURE, _LONGER),
    "upper": Rule(mark("Crushing of the upper key"), PRESSURE, _LONGER),
}
_STEP_HOLDS = {
    "lower": Rule(mark("Torsion at the lower keyway"), PRESSURE, _THICKER),
    "upper": Rule(mark("Torsion at the upper keyway"), PRESSURE, _THICKER),
}
_SECTIONS = {"lower": mark("Key of the lower end"), "upper": mark("Key of the upper end")}


def rate_drives(
    work: Work,
    p: ScrewPairParameters,
    drives: Sequence[Drive],
    torque: float,
    permitted_torsion: float | None,
) -> None:
    driven = [drive for drive in drives if p.driven_end in ("either", drive.end)]
    if any(not drive.key for drive in drives):
        work.leave_out(mark("the flat, its set screw and the step that it weakens"))
    if any(drive.key and drive not in driven for drive in drives):
        work.leave_out(mark("the key of the end that is not driven"))
    for drive in driven:
        if drive.key:
            _rate_key(work, p, drive, torque, permitted_torsion)
    if not drives:
        work.leave_out(mark("the joint that turns the screw"))


def _rate_key(
    work: Work,
    p: ScrewPairParameters,
    drive: Drive,
    torque: float,
    permitted_torsion: float | None,
) -> None:
    assert drive.key
    work.begin(_SECTIONS[drive.end])
    shaft = work.step(KEYED_STEP, 2 * drive.step.radius, p.source_of(f"{drive.step.name}_diameter"))
    sizes = (_WIDTH, drive.key.width), (KEY_HEIGHT, drive.key.height), (KEY_DEPTH, drive.depth)
    width, height, depth = (work.step(what, size, KEYS, shaft) for what, size in sizes)
    length = work.step(_LENGTH, float(drive.key_length), p.source_of(f"{drive.end}_drive_length"))
    bearing = work.step(_BEARING, bearing_length(length, width, length, shaft), OWN_RULE)
    stress = crushing(torque, shaft, height, depth, bearing)
    stress = work.step(_CRUSHING, stress, HANDBOOK.cited(Status.TWO_SOURCES))
    source, case = HANDBOOK.cited(Status.ONE_SOURCE), (mark("steel hub"), mark("reversing"))
    permitted = work.step(_PERMITTED, _PERMITTED_CRUSHING, source, *case, override="key_stress")
    work.check(_KEY_HOLDS[drive.end], stress, permitted)
    modulus = math.pi * shaft**3 / 16 - width * depth * (shaft - depth) ** 2 / (2 * shaft)
    torsion = work.step(_TORSION, 1000 * torque / modulus, HANDBOOK.cited(Status.RECALLED))
    work.check(_STEP_HOLDS[drive.end], torsion, permitted_torsion)
