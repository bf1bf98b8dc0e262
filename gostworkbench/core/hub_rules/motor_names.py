"""A motor's name, as its plate and its seller write it."""

import math
import re
from functools import cache

from ..declaring.language import tr
from ..declaring.tables import Row, read_table
from ..declaring.typed_text import (
    Reader,
    Reading,
    UnreadableError,
    folded,
    left_unused,
    read_number,
    taken_out,
    without_wrapping,
)
from ..declaring.units import POWER, RPM

_NOUNS = (
    r"(?:(?:асинхронный|электро|эл\.|electric)\s*)*(?:двигатель|мотор|motor)(?:\s+асинхронный)?"
)
# After the number of poles. None of these changes the power, the speed or the shaft.
_MARKS = (
    r"[I1][MМ]\s?(?:[1-3]\d[0-8]1|[BВV]\s?\d{1,2})(?!\d)",
    r"IP\s?\d\d|IE[1-4]",
    r"(?:УХЛ|UHL|ХЛ|ОМ|[УUYТT])\s?[1-5](?![\d.,]\d)",
    r"(?:\d{3}/)?(?:220|230|380|400|660|690)\s?[ВV](?!\w)|\d{3}/(?:380|660)(?!\d)|50\s?(?:Гц|Hz)",
    r"(?<=[\s(,])[BВ](?:3|5|14|34|35)\b|на лапах|лапы|фланец|комби\w*",
)
_POWER = r"(?<![\w.,])\d+(?:[.,]\d+)?\s?(?:кВт|kW)"
_SPEED = r"(?<![\w.,])\d{3,4}\s?(?:об(?:\.?/мин)?\.?|rpm)"
# As a price list has it: 2.2/1500.
_RATING = re.compile(r"(?<=\s)(\d\d?(?:[.,]\d+)?)\s?(?:/|(?:кВт|kW)[\s/]*)([6-9]\d\d|\d{4})(?=$|,)")
_FRAME = re.compile(r"(?P<height>\d{2,3})[SML]?[AB]?(?P<poles>\d+)?")
SLIP = 0.12  # A seller gives the field's speed, which the shaft lags behind.


@cache
def motors() -> dict[str, Row]:
    return {row["name"]: row for row in read_table("motors")}


def other_rating(name: str) -> str:
    """Why a power or a speed cannot be this motor's."""
    return tr(
        "{name} gives {power} kW at {speed} rpm. For other values, clear the motor and enter them.",
        name=name,
        power=float(motors()[name]["power"]),
        speed=float(motors()[name]["speed"]),
    )


def _key(name: str) -> str:
    return re.sub(r"[-.;()/]", "", folded(name.upper().replace("AIR", "АИР")))


def _read(text: str) -> Reading:
    name = _RATING.sub(r"\1 kW \2 rpm", without_wrapping(text, _NOUNS))
    name, powers = taken_out(name, _POWER)
    name, speeds = taken_out(name, _SPEED)
    name, marks = taken_out(name, *_MARKS)
    known = {_key(motor): motor for motor in motors()}.get(_key(name))
    if known is None:
        raise _unknown(_key(name))
    power, speed = (float(motors()[known][column]) for column in ("power", "speed"))
    named_speeds = (read_number(re.sub(r"\D", "", each), RPM) for each in speeds)
    if any(read_number(each, POWER) != power for each in powers) or not all(
        math.isclose(each, speed, rel_tol=SLIP) for each in named_speeds
    ):
        raise UnreadableError(other_rating(known))
    return Reading(known, left_unused(text, known, marks + speeds))


recognise_motor = Reader(_read)


def _unknown(key: str) -> UnreadableError:
    """Another series with the same frame and poles has much the same power and shaft."""
    named, near = _FRAME.search(key), []
    for motor in motors() if named else ():
        own = _FRAME.search(motor)
        if named and own and own["height"] == named["height"]:
            near += [motor] * (named["poles"] in (None, own["poles"]))
    if near:
        near.sort(key=lambda motor: motor.removeprefix("АИР") not in key)
        problem = tr("no motor has this name. The nearest are: {names}.", names="; ".join(near[:4]))
        return UnreadableError(problem)
    return UnreadableError(
        tr(
            "only АИР motors of frames 71 to 180 are listed. Clear the motor, and enter the power, "
            "the speed and the bore from its nameplate."
        )
    )
