"""Which plan serves which result."""

from collections.abc import Callable, Mapping
from typing import Any

from ..core.declaring.model import Result
from ..core.lead_screw import LeadScrew
from ..core.nut import Nut
from ..core.pulley import Pulley
from ..core.sprocket import Sprocket
from . import layout, nut, pulley, screw, sprocket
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
    return has_plan(type(result)) or bool(result.members)


def plan_for(
    result: Result, title: str = "", items: Mapping[str, layout.Item] | None = None
) -> Plan:
    """A drive or a pair also takes its title, and its parts by role."""
    return (
        layout.plan(title, result, items or {}) if result.members else _PLANS[type(result)](result)
    )
