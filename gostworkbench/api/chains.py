"""Sprockets, chain drives and cutters."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..core import chain_drive
from ..core.chain_drive import ChainDriveParameters
from ..core.chain_rules.many_sprockets.fields import sprocket_values
from ..core.cutter import CutterParameters
from ..core.sprocket import SprocketParameters
from ..objects.file_format.identity import Document, Object
from .making import Number, assuming_defaults, filled, make


@assuming_defaults
def make_sprocket(
    chain: str = SprocketParameters.chain,
    teeth: Number = SprocketParameters.teeth,
    *,
    doc: Document = None,
    body: Object = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A sprocket, GOST's unless `tooth_form` says otherwise; with `body`, that Body's feature."""
    return make(
        "Sprocket", {"chain": chain, "teeth": teeth, **options}, doc=doc, body=body, parent=parent
    )


@assuming_defaults
def make_chain_drive(
    chain: str = ChainDriveParameters.chain,
    small_teeth: Number = ChainDriveParameters.small_teeth,
    large_teeth: Number = ChainDriveParameters.large_teeth,
    center_distance: Number | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A chain drive with both sprockets in place. A `link_count` sets the centre distance."""
    teeth = {"small_teeth": small_teeth, "large_teeth": large_teeth}
    values = {"chain": chain, **teeth, "center_distance": center_distance, **options}
    return make("ChainDrive", values, doc=doc, parent=parent)


def _chain_task(values: Mapping[str, Any]) -> dict[str, Any]:
    """`Ratio` is a drive's result, so the ratio that is asked for is its `WantedRatio`."""
    unsaid = [name for name in ("power", "speed", "ratio") if values.get(name) is None]
    given = {{"ratio": "wanted_ratio"}.get(n, n): v for n, v in values.items() if n not in unsaid}
    return dict.fromkeys(("chain", "small_teeth", "large_teeth")) | given


def design_chain_drive(
    power: Number | None = None,
    speed: Number | None = None,
    ratio: Number | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A chain drive whose chain and teeth are chosen for the load, and follow it.

    `speed` is the driver's. Below a ratio of 1 the large sprocket drives.
    """
    values = _chain_task({"power": power, "speed": speed, "ratio": ratio, **options})
    return make("ChainDrive", values, doc=doc, parent=parent)


def find_chain_drives(**values: Any) -> list[chain_drive.Candidate]:
    """The feasible drives for design_chain_drive's keywords, the best first. See `pinning`."""
    task = filled("ChainDrive", _chain_task(values))
    return chain_drive.search_chains(ChainDriveParameters.read(task))


def make_multi_sprocket_drive(
    sprockets: Sequence[Sequence[object]] | None = None,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """A drive with 3 to 8 sprockets, listed as the chain meets them, the driver first.

    Each is (x, y, teeth), optionally with a role ("driven", "inside" or "outside" for an idler)
    and the power that it takes. The first idler moves to close the chain, unless `tensioner`
    names another sprocket, or is 0.
    """
    values = {} if sprockets is None else sprocket_values(sprockets)
    return make("ChainLayout", values | options, doc=doc, parent=parent)


def make_cutter(
    chain: str = CutterParameters.chain,
    teeth: Number = CutterParameters.teeth,
    tool: str = CutterParameters.tool,
    *,
    doc: Document = None,
    parent: Object = None,
    **options: Any,
) -> Object:
    """The profile of the disc cutter ("disc") or of the hob's basic rack ("hob")."""
    return make(
        "Cutter", {"chain": chain, "teeth": teeth, "tool": tool, **options}, doc=doc, parent=parent
    )
