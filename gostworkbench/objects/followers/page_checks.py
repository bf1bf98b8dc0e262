"""No page shows another part's sheet, or an outdated one without a mark across it."""

from typing import Any

import FreeCAD

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import language, speaking, tr
from ...drafting import frame, svg
from ...drafting.ink import Figure, Sheet
from ...shapes import font
from ..file_format import identity
from ..file_format.identity import Document, Object
from ..kinds import is_known_format, too_new
from ..tree import ownership
from . import pages
from .drawing_sheets import LETTERS, svgs_of
from .drawing_values import INPUTS

_STALE = "stale"


def check_pages(doc: Document, repaint: bool = False) -> None:
    """Give each page a file of its own, with its own sheet or with a mark across it.

    Undo brings a file back but not its picture, for which there is `repaint`.
    """
    templates = pages.templates(doc)
    for template in reversed(templates):
        obj = getattr(template, identity.OWNER)
        if pages.shares_file(template, templates):
            with ownership.untouched(template, *identity.users(template)):
                pages.unshare(template)
        if not (identity.is_present(obj) and identity.is_present(getattr(obj, identity.OWNER))):
            cross_out(template, language(), tr("its part was deleted."))
        elif template.PageResult or pages.stamp_on(template) or "Touched" not in obj.State:
            _check_page(template, obj, repaint)


def _check_page(template: Object, obj: Object, repaint: bool) -> None:
    memo = obj.Proxy.memo if obj.Proxy else {}
    stamp, role = pages.stamp_on(template), getattr(template, identity.ROLE)
    is_unpainted = repaint and FreeCAD.GuiUp and memo.get("painted", {}).get(role) != stamp
    if pages.is_intact(template) and not is_unpainted:
        return
    if stamp and (text := pages.text_of(template)):
        pages.show_quietly(template, text)
    else:
        _draw_again(template, obj, memo)
    memo.setdefault("painted", {})[role] = pages.stamp_on(template)


def _draw_again(template: Object, obj: Object, memo: dict[str, Any]) -> None:
    part, code = getattr(obj, identity.OWNER), getattr(obj, INPUTS["language"].alias)
    if not is_known_format(part):
        if not pages.text_of(template):  # What a newer release has drawn is not ours to judge.
            cross_out(template, code, too_new())
        return
    reason = tr("{name} has an error.", name=part.Label)
    try:
        if identity.first_failed(obj) is None:
            pages.show_quietly(template, svgs_of(obj, memo)[getattr(template, identity.ROLE)])
    except ParameterError as error:
        reason = str(error)
    finally:  # Whatever went wrong, a template without a file would stop the saving.
        if not pages.is_intact(template):
            cross_out(template, code, reason)


def cross_out(template: Object, code: str, reason: str) -> None:
    """A sheet that is lost is replaced by an empty one."""
    text = pages.text_of(template)
    if f'id="{_STALE}"' in text:
        if not pages.is_intact(template):
            pages.show_quietly(template, text)
        return
    size = complex(template.Width.Value or 210, template.Height.Value or 297)
    text = text or svg.svg(Sheet(size.real, size.imag, Figure()), font.glyph)
    with speaking(code):
        across = frame.warning_across(LETTERS, size, (tr("OUT OF DATE"), reason))
    mark = svg.group(across, size.imag, font.glyph, "#d00000", _STALE)
    pages.show_quietly(template, text.rstrip().removesuffix(svg.END.rstrip()) + mark + svg.END)
