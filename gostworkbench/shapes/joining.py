"""Adding a part to a user's solid, or cutting a tool from it."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..core.declaring.language import tr
from ..core.plane.geometry import Body
from .body import named_body
from .booleans import combine
from .build import build_named
from .cusps import without_cusps
from .heredity import inherit
from .naming import Named
from .progress import slow_work
from .threads.filling import cut_again, filled_in
from .threads.splice import splice, with_turn_names
from .threads.zones import NotSimpleError


def join(
    base: Named,
    body: Body,
    adding: bool,
    tool: Named | None = None,
    will_do: Callable[[Named], bool] = lambda _: True,
) -> Named:
    """One valid result of the right volume, or BooleanError. `tool` is the body, if it is built.

    `will_do` may turn a spliced thread down, which is then made by a boolean.
    """
    relieved = _relieved(base, body)
    if not body.thread:
        return _boolean(relieved, tool or build_named(body), body, adding)
    with suppress(NotSimpleError):
        try:
            spliced = splice(relieved, body, adding)
        except NotSimpleError:
            if adding:
                raise
            spliced = _spliced_first(base, body)
        if will_do(spliced):
            return spliced
    with slow_work(tr("Working out every turn of the thread…")) as report:
        tool = tool or build_named(body)
        report(0.1)
        joined = _boolean(relieved, tool, body, adding)
        report(0.9)
        pairs = zip(joined.shape.Faces, joined.faces, strict=True)
        flats = [face for face, name in pairs if name.startswith(("thread_end", "entry"))]
        return Named(without_cusps(joined.shape, flats), joined.text)


def _relieved(base: Named, body: Body) -> Named:
    for section in body.reliefs:
        base = _boolean(base, named_body(Body(section)), Body(section), False)
    return base


def _spliced_first(base: Named, body: Body) -> Named:
    """Thread the shaft as it was before its keyways were cut, and then cut those."""
    filled, air = filled_in(base, body)
    with slow_work(tr("Cutting through the thread…")) as report:
        threaded = with_turn_names(splice(_relieved(filled, body), body, False))
        report(0.2)
        return cut_again(threaded, air, body)


def _boolean(base: Named, tool: Named, body: Body, adding: bool) -> Named:
    return inherit(combine(base.shape, tool.shape, body, adding), [tool, base])


def whole_tool(tool: Any, body: Body) -> Any:
    """With its reliefs, as one solid."""
    return tool.fuse([named_body(Body(section)).shape for section in body.reliefs])
