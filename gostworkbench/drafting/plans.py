"""Which plan serves which part. A drive or a pair is drawn by `assembly`."""

from collections.abc import Callable
from typing import Any

from ..core.declaring.model import Result
from ..core.lead_screw import LeadScrew
from ..core.nut import Nut
from ..core.pulley import Pulley
from ..core.sprocket import Sprocket
from . import nut, pulley, screw, sprocket
from .plan import Plan

_PLANS: dict[type, Callable[[Any], Plan]] = {
    Sprocket: sprocket.plan,
    Pulley: pulley.plan,
    LeadScrew: screw.plan,
    Nut: nut.plan,
}


def has_plan(kind: type[Result]) -> bool:
    return kind in _PLANS


def can_be_drawn(result: Result) -> bool:
    """A train has no sheet of its own."""
    return has_plan(type(result)) or any(member.drive is None for member in result.members)


def plan_for(result: Result) -> Plan:
    return _PLANS[type(result)](result)
