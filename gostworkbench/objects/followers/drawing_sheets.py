"""From a part in a document to its sheets. What has not changed is not laid out again."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from ...core.declaring.fields import ParameterError
from ...core.declaring.language import language, speaking, tr
from ...core.declaring.model import Result, number_in
from ...core.declaring.verdict import Verdict
from ...drafting import page, plans, svg
from ...drafting.assembly import parts_list
from ...drafting.assembly import sheet as assembly_sheet
from ...drafting.assembly.model import Assembly, Pair
from ...drafting.assembly.parts_list import Paper
from ...drafting.assembly.sheet import Board
from ...drafting.ink import Sheet
from ...drafting.lettering import Lettering
from ...drafting.placing import nearest
from ...drafting.settings import Arrangement, DrawingParameters
from ...shapes import font
from ..file_format import identity
from ..file_format.identity import Object
from ..kinds import is_known_format, kind_of
from ..tree import containers
from ..values.calculation import current_result
from . import assemblies, pages
from .drawing_values import INPUTS, arrangement, drawing_of, values

LETTERS = Lettering(font.advance)


def can_be_drawn(part: Object) -> bool:
    """By its kind alone, so that a part with an error is not passed over in silence."""
    if not is_known_format(part):
        return False
    return has_list(part) or plans.has_plan(kind_of(part).result)


def wheels(part: Object) -> dict[str, Object]:
    found = filter(identity.is_part, identity.followers(part))
    return {getattr(obj, identity.ROLE): obj for obj in found if not identity.is_dormant(obj)}


def drawn_for(part: Object) -> list[Object]:
    """Itself; or, for a train, its stages from the motor on."""
    if not kind_of(part).has_stages:
        return [part]
    stages = wheels(part)
    return [stages[role] for role in sorted(stages, key=number_in)]


class _Subject(NamedTuple):
    """All that a part's sheet shows of the document, in the sheet's language."""

    result: Result  # without its rating, so that a new load alone does not draw it again
    name: str
    warnings: tuple[str, ...]
    has_other_features: bool


def has_list(part: Object) -> bool:
    return issubclass(kind_of(part).result, Verdict)


def has_other_features(part: Object) -> bool:
    body = part.getParentGeoFeatureGroup()
    return containers.is_body(body) and (body.Tip is not part or part.BaseFeature is not None)


def _with_seat_fits(
    assembly: Assembly, parts: Mapping[str, Object], p: DrawingParameters
) -> Assembly:
    """A pair shows the fits that its parts' own sheets have."""
    if not isinstance(assembly.shape, Pair):
        return assembly
    screw, nut = (
        p.seat_fit if own is None else getattr(own, INPUTS["seat_fit"].alias)
        for own in (drawing_of(parts["Screw"]), drawing_of(parts["Nut"]))
    )
    return replace(assembly, shape=replace(assembly.shape, journal_fit=screw, nut_fit=nut))


def subject_of(
    part: Object, p: DrawingParameters, result_of: Callable[[Object], Result] = current_result
) -> _Subject | Assembly:
    with speaking(p.language):
        if has_list(part):
            parts = wheels(part)
            return _with_seat_fits(assemblies.assembly_of(part, parts, result_of), parts, p)
        result, name = result_of(part), assemblies.name_in_drive(part)
        warnings = (*assemblies.warnings_of_drive(part), *result.warnings)
        return _Subject(result.unrated(), name, warnings, has_other_features(part))


def sheet_for(part: Object, p: DrawingParameters, arranged: Arrangement) -> Sheet:
    return _laid_out(subject_of(part, p), p, arranged, Board(LETTERS))


def _as_asked(
    subject: _Subject | Assembly, arranged: Arrangement, board: Board, p: DrawingParameters
) -> Sheet:
    if isinstance(subject, Assembly):
        return assembly_sheet.lay_out(subject, board, p, arranged)
    remarks = [tr("The model's other features are not shown.")] * subject.has_other_features
    plan = plans.plan_for(subject.result)
    warnings = [tr("ATTENTION: {text}", text=text) for text in subject.warnings]
    plan = replace(plan, name=subject.name or plan.name, facts=[*plan.facts, *warnings])
    return page.lay_out(plan, subject.result, LETTERS, p, arranged, remarks)


def _laid_out(
    subject: _Subject | Assembly, p: DrawingParameters, arranged: Arrangement, board: Board
) -> Sheet:
    with speaking(p.language):
        sheet = nearest.sheet(partial(_as_asked, subject, arranged, board), p)
    if sheet is None:
        raise p.error("requirements", tr("they do not fit even an A0 sheet. Shorten them."))
    return sheet


def _part_of(obj: Object) -> Object:
    part = getattr(obj, identity.OWNER)
    if not identity.is_present(part) or identity.is_dormant(part):
        raise ParameterError("part", tr("Part"), obj.Label, tr("its part is gone or not in use."))
    return part


def sheet_of(obj: Object) -> Sheet:
    return sheet_for(_part_of(obj), DrawingParameters(**values(obj)), arrangement(obj))


def papers_of(drive: Object) -> dict[str, Paper]:
    """Of those of its parts that have drawings, which are recomputed before the drive's."""
    papers = {}
    for role, wheel in wheels(drive).items():
        if (own := drawing_of(wheel)) is not None:
            size = assemblies.format_on(pages.template_of(own)) or sheet_of(own).format
            names = (getattr(own, INPUTS[name].alias) for name in ("designation", "title"))
            papers[role] = Paper(size, *names)
    return papers


def list_sheets(
    drive: Object, p: DrawingParameters, sheet_format: str, papers: Mapping[str, Paper]
) -> list[Sheet]:
    """`sheet_format` is that of its assembly drawing."""
    with speaking(p.language):
        assembly = assemblies.assembly_of(drive, wheels(drive))
        return parts_list.sheets(parts_list.of(assembly, p, sheet_format, papers), LETTERS)


def _shared_result(obj: Object, part: Object) -> Result:
    """A wheel's drawing is recomputed just before its drive's, and leaves its result for that."""
    own = drawing_of(part)
    memo = own.Proxy.memo if own is not None and own.Proxy else {}
    code, result = memo.pop("result", (None, None))
    if own is obj or code != language() or {"Touched", "Invalid"} & {*own.State, *part.State}:
        result = current_result(part)
    if own is obj:
        memo["result"] = language(), result
    assert isinstance(result, Result)
    return result


def svgs_of(obj: Object, memo: dict[str, Any]) -> dict[str, str]:
    """By the role of its template. Each is laid out again only if what it shows has changed."""
    part, given, arranged = _part_of(obj), values(obj), arrangement(obj)
    if memo.get("given") != given:
        memo["settings"], memo["given"] = DrawingParameters(**given), given
    p = memo["settings"]
    subject, svgs = subject_of(part, p, partial(_shared_result, obj)), memo.setdefault("svgs", {})
    if memo.get("drawn") != (subject, p, arranged):
        sheet = _laid_out(subject, p, arranged, memo.setdefault("board", Board(LETTERS)))
        svgs[pages.TEMPLATE], memo["format"] = svg.svg(sheet, font.glyph), sheet.format
        memo["shortfall"] = nearest.Shortfall.of(sheet, p)
        memo["drawn"] = subject, p, arranged
    if isinstance(subject, Assembly):
        papers = papers_of(part)
        with speaking(p.language):
            listed = parts_list.of(subject, p, memo["format"], papers)
            if memo.get("listed") != listed:
                sheet = parts_list.side_by_side(parts_list.sheets(listed, LETTERS))
                svgs[pages.LIST_TEMPLATE], memo["listed"] = svg.svg(sheet, font.glyph), listed
    return dict(svgs)
