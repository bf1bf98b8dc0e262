"""A shop drawing. It is recomputed after its part, and writes its sheet onto its page."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import FreeCAD

from ...core.declaring.fields import ParameterError, declared
from ...core.declaring.language import language, speaking, tr
from ...core.declaring.model import Result
from ...core.declaring.verdict import Verdict
from ...drafting import frame, page, plans, svg
from ...drafting.assembly import parts_list
from ...drafting.assembly import sheet as assembly_sheet
from ...drafting.assembly.model import Assembly
from ...drafting.assembly.parts_list import Paper
from ...drafting.assembly.sheet import Board
from ...drafting.ink import Figure, Sheet
from ...drafting.lettering import Lettering
from ...drafting.settings import ALL_USUAL, Arrangement, DrawingParameters
from ...shapes import font
from ..file_format import identity
from ..file_format.identity import Document, Object
from ..kinds import is_known_format, kind_of, too_new
from ..tree import containers, ownership
from ..tree.presenting import present
from ..values import properties
from ..values.calculation import current_result
from . import assemblies, pages
from .follower import Follower

ROLE = "Drawing"
HIDDEN, MOVES, SHEETS = "HiddenSizes", "MovedSizes", "GostSheets"
OMITTED, CROWDED = "OmittedRequirements", "GostCrowded"
INPUTS = declared(DrawingParameters)
LETTERS = Lettering(font.advance)
_STALE = "stale"
_ARRANGING = ("hidden", "moves", "omitted")


def is_drawing(obj: Object) -> bool:
    return getattr(obj, identity.ROLE, "") == ROLE and identity.is_ours(obj)


def can_be_drawn(part: Object) -> bool:
    """By its kind alone, so that a part with an error is not passed over in silence."""
    if not is_known_format(part):
        return False
    return has_list(part) or plans.has_plan(kind_of(part).result)


def drawing_of(obj: Object) -> Object:
    """Given a drawing, its page or its part; None if there is none."""
    if is_drawing(obj):
        return obj
    owner = getattr(obj, identity.OWNER, None)
    if is_drawing(owner):
        return owner
    return next(iter(identity.followers(obj, ROLE)), None) if identity.is_part(obj) else None


def values(obj: Object) -> dict[str, Any]:
    return {name: properties.stored(obj, field) for name, field in INPUTS.items()}


def arrangement(obj: Object) -> Arrangement:
    moves = {}
    for key, text in getattr(obj, MOVES).items():
        with suppress(ValueError):
            moves[key] = complex(*map(float, text.split()[:2]))
    return Arrangement(frozenset(getattr(obj, HIDDEN)), moves, frozenset(getattr(obj, OMITTED)))


def wheels(part: Object) -> dict[str, Object]:
    found = filter(identity.is_part, identity.followers(part))
    return {getattr(obj, identity.ROLE): obj for obj in found if not identity.is_dormant(obj)}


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


def subject_of(part: Object, p: DrawingParameters) -> _Subject | Assembly:
    with speaking(p.language):
        if has_list(part):
            return assemblies.assembly_of(part, wheels(part))
        result, name = current_result(part), assemblies.name_in_drive(part)
        warnings = (*assemblies.warnings_of_drive(part), *result.warnings)
        return _Subject(result.unrated(), name, warnings, has_other_features(part))


def sheet_for(part: Object, p: DrawingParameters, arranged: Arrangement) -> Sheet:
    return _laid_out(subject_of(part, p), p, arranged, Board(LETTERS))


def _laid_out(
    subject: _Subject | Assembly, p: DrawingParameters, arranged: Arrangement, board: Board
) -> Sheet:
    try:
        with speaking(p.language):
            if isinstance(subject, Assembly):
                return assembly_sheet.lay_out(subject, board, p, arranged)
            remarks = [tr("The model's other features are not shown.")] * subject.has_other_features
            plan = plans.plan_for(subject.result)
            warnings = [tr("ATTENTION: {text}", text=text) for text in subject.warnings]
            plan = replace(plan, name=subject.name or plan.name, facts=[*plan.facts, *warnings])
            return page.lay_out(plan, subject.result, LETTERS, p, arranged, remarks)
    except page.NoRoomError as error:
        problem = tr("the drawing does not fit the sheet. Choose auto, or a larger format.")
        raise p.error(error.field, problem) from None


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


def _svgs_of(obj: Object, memo: dict[str, Any]) -> dict[str, str]:
    """By the role of its template. Each is laid out again only if what it shows has changed."""
    part, given, arranged = _part_of(obj), values(obj), arrangement(obj)
    if memo.get("given") != given:
        memo["settings"], memo["given"] = DrawingParameters(**given), given
    p = memo["settings"]
    subject, svgs = subject_of(part, p), memo.setdefault("svgs", {})
    if memo.get("drawn") != (subject, p, arranged):
        sheet = _laid_out(subject, p, arranged, memo.setdefault("board", Board(LETTERS)))
        svgs[pages.TEMPLATE], memo["format"] = svg.svg(sheet, font.glyph), sheet.format
        memo["crowded"] = sheet.is_crowded
        memo["drawn"] = subject, p, arranged
    if isinstance(subject, Assembly):
        papers = papers_of(part)
        with speaking(p.language):
            listed = parts_list.of(subject, p, memo["format"], papers)
            if memo.get("listed") != listed:
                sheet = parts_list.side_by_side(parts_list.sheets(listed, LETTERS))
                svgs[pages.LIST_TEMPLATE], memo["listed"] = svg.svg(sheet, font.glyph), listed
    return dict(svgs)


def execute(obj: Object, memo: dict[str, Any]) -> None:
    part = getattr(obj, identity.OWNER)
    if identity.is_present(part) and identity.is_dormant(part):
        DRAWINGS.mark_stale(obj, part, tr("its drive does not use this wheel."))
        return
    try:
        texts = _svgs_of(obj, memo)
    except ParameterError as error:
        DRAWINGS.mark_stale(obj, part, str(error))
        raise
    warning = tr("The Body has other features. They are not drawn, and the mass is left out.")
    crowded = tr(
        "Some sizes or signs have no room and overlap. "
        "Choose a larger format or scale, or hide some."
    )
    warnings = [warning] * has_other_features(part) + [crowded] * memo["crowded"]
    identity.set_mark(obj, properties.WARNINGS, warnings)
    identity.set_mark(obj, CROWDED, memo["crowded"])
    for template in pages.templates_of(obj):
        role = getattr(template, identity.ROLE)
        stamp = pages.stamp_of(texts[role])
        if pages.stamp_on(template) != stamp or not pages.is_intact(template):
            pages.show(template, texts[role])
        memo.setdefault("painted", {})[role] = stamp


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
            _cross_out(template, language(), tr("its part was deleted."))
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
            _cross_out(template, code, too_new())
        return
    reason = tr("{name} has an error.", name=part.Label)
    try:
        if identity.first_failed(obj) is None:
            pages.show_quietly(template, _svgs_of(obj, memo)[getattr(template, identity.ROLE)])
    except ParameterError as error:
        reason = str(error)
    finally:  # Whatever went wrong, a template without a file would stop the saving.
        if not pages.is_intact(template):
            _cross_out(template, code, reason)


def _cross_out(template: Object, code: str, reason: str) -> None:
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


def checked(
    part: Object, before: Mapping[str, Any], arranged: Arrangement, changes: Mapping[str, Any]
) -> tuple[DrawingParameters, Arrangement]:
    """Besides the parameters, `hidden` lists keys of sizes, `moves` maps them to mm, and
    `omitted` lists keys of requirements."""
    own = {name: value for name, value in changes.items() if name not in _ARRANGING}
    p = DrawingParameters.read({**before, **own})
    try:
        moves = {
            key: complex(*by) if isinstance(by, list | tuple) else complex(by)
            for key, by in changes.get("moves", {}).items()
        }
        is_sane = all(abs(by) <= 300 for by in moves.values())
    except (TypeError, ValueError, AttributeError):
        is_sane = False
    if not is_sane:
        problem = tr("give each size's key with its move: outwards and along, at most 300 mm.")
        raise ParameterError("moves", tr("Sizes"), changes["moves"], problem)
    if "moves" in changes:
        arranged = replace(arranged, moves=moves)
    if "hidden" in changes:
        hidden = changes["hidden"]
        arranged = replace(
            arranged, hidden=frozenset([hidden] if isinstance(hidden, str) else hidden)
        )
    known = {ALL_USUAL, *arranged.omitted}
    if "omitted" in changes:
        given = changes["omitted"] or ()
        keys = given if isinstance(given, list | tuple | set | frozenset) else [given]
        arranged = replace(arranged, omitted=frozenset(map(str, keys)))
    sheet = sheet_for(part, p, arranged)
    offered = [line.key for line in (*sheet.usual, *sheet.standard)]
    if unknown := arranged.omitted - {*known, *offered}:
        problem = tr("this sheet has no such requirement. Use: {keys}.", keys=", ".join(offered))
        raise ParameterError("omitted", tr("Technical requirements"), min(unknown), problem)
    return p, arranged


def store(obj: Object, p: DrawingParameters, arranged: Arrangement) -> None:
    for name, field in INPUTS.items():
        properties.store(obj, field, getattr(p, name))
    identity.set_mark(obj, HIDDEN, sorted(arranged.hidden))
    identity.set_mark(obj, OMITTED, sorted(arranged.omitted))
    moves = {key: f"{by.real:g} {by.imag:g}" for key, by in arranged.moves.items() if by}
    identity.set_mark(obj, MOVES, moves)


def add_properties(obj: Object) -> None:
    is_older = hasattr(obj, HIDDEN) and not hasattr(obj, OMITTED)
    properties.add_parameters(obj, INPUTS.values())
    for kind, name, flags in (
        ("StringList", HIDDEN, 0),
        ("StringList", OMITTED, 0),
        ("Bool", CROWDED, identity.HIDDEN | identity.OUTPUT),
        ("Map", MOVES, identity.HIDDEN),
        ("LinkListGlobal", SHEETS, identity.HIDDEN),
        ("StringList", properties.WARNINGS, identity.READ_ONLY | identity.OUTPUT),
    ):
        if not hasattr(obj, name):
            obj.addProperty(f"App::Property{kind}", name, "Sheet", "", flags)
    if is_older:
        _keep_own_requirements(obj)


def _keep_own_requirements(obj: Object) -> None:
    """Up to format 2 the user's lines replaced the usual ones, and no wheel was a casting."""
    if getattr(obj, INPUTS["requirements"].alias).strip():
        setattr(obj, OMITTED, [ALL_USUAL])
        properties.store(obj, INPUTS["blank"], "machined")


def new_drawing(owner: Object, settings: Mapping[str, Any]) -> Object:
    obj = owner.Document.addObject("App::FeaturePython", ROLE)
    add_properties(obj)
    properties.store(obj, INPUTS["language"], language())
    for name, value in settings.get("values", {}).items():
        with suppress(ParameterError, KeyError):
            properties.store(obj, INPUTS[name], INPUTS[name].read(value))
    setattr(obj, HIDDEN, settings.get("hidden", []))
    setattr(obj, MOVES, settings.get("moves", {}))
    setattr(obj, OMITTED, settings.get("omitted", []))
    if "omitted" not in settings:
        _keep_own_requirements(obj)
    obj.Proxy = type(owner.Proxy)()
    ownership.adopt(owner, obj, ROLE, tr("drawing"))
    pages.add_page(obj, has_list(owner))
    present(obj)
    return obj


class Drawings(Follower):
    def roles(self, result: Result) -> list[str]:
        return [ROLE] * plans.can_be_drawn(result)

    def recognises(self, obj: Object) -> bool:
        return is_drawing(obj)

    def make(self, owner: Object, role: str, result: Result, settings: dict[str, Any]) -> Object:
        return new_drawing(owner, settings)

    def refresh(self, obj: Object, owner: Object, result: Result) -> None:
        """FreeCAD recomputes it after its part."""

    def is_outdated(self, obj: Object, owner: Object) -> bool:
        if has_list(owner) and pages.predates_lists(obj):
            pages.add_list_page(obj)
            return True
        # A drive's sheet must also wait for its wheels, and for theirs.
        sources = [drawing_of(wheel) or wheel for wheel in wheels(owner).values()]
        if getattr(obj, SHEETS) != sources:
            setattr(obj, SHEETS, sources)
            return True
        expected = has_other_features(owner) + getattr(obj, CROWDED)
        return bool(obj.isValid() and len(getattr(obj, properties.WARNINGS)) != expected)

    def mark_stale(self, obj: Object, owner: Object, reason: str) -> None:
        for template in pages.templates_of(obj):
            _cross_out(template, getattr(obj, INPUTS["language"].alias), reason)
        if obj.Proxy:
            obj.Proxy.memo.pop("painted", None)

    def settings(self, obj: Object) -> dict[str, Any]:
        return {
            "values": values(obj),
            "hidden": getattr(obj, HIDDEN),
            "moves": getattr(obj, MOVES),
            "omitted": getattr(obj, OMITTED),
        }

    def parts(self, obj: Object) -> list[Object]:
        """A page that holds something of the user's stays."""
        used = [own for own in pages.pages_of(obj) if own.Views]
        return [] if used else identity.followers(obj)


DRAWINGS = Drawings()
