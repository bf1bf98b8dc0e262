"""One part in a range of sizes. They are made in a copy, so the document stays as it is."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from string import Formatter
from typing import Any

from ..core.declaring import units
from ..core.declaring.fields import Field, ParameterError
from ..core.declaring.language import tr
from ..core.declaring.typed_text import listed, nearest, tidy
from ..objects.file_format import identity, migrations
from ..objects.file_format.identity import Document, Object
from ..objects.followers import drawing
from ..objects.kinds import kind_of
from ..objects.life_cycle import editing
from ..objects.tree import finished
from ..objects.values import bindings
from ..objects.values.calculation import current_result
from . import flat, mesh, project, step
from .files import refusal, require_current
from .leaves import scratch_document

MOST_SIZES = 1000
_SPAN = re.compile(
    r"(?i)(.+?)\s*(?:\.{2,3}|…|(?<=\d)\s*-|\bto\b|\bдо\b)\s*(.+?)(?:,?\s*(?:step|by|шаг)\s*(.+))?"
)
# Given how many sizes are done, and of how many: whether to go on.
Progress = Callable[[int, int], bool]


@dataclass
class RangeReport:
    written: list[str] = field(default_factory=list)
    # By the value as it was given: why it has no file, and what is amiss in one that it has.
    failed: dict[Any, str] = field(default_factory=dict)
    warnings: dict[Any, list[str]] = field(default_factory=dict)
    cancelled: bool = False


def varied_part(obj: Object) -> Object:
    """Itself, or the part that a Body or a boolean is made of; None if there is none."""
    found = finished.origins(obj) if hasattr(obj, "TypeId") else iter(())
    return next((origin.part for origin in found), None)


def suffixes_for(obj: Object) -> tuple[str, ...]:
    flat_ones = flat.SUFFIXES if flat.sprocket_in(obj) else ()
    papers = project.SUFFIXES if drawing.can_be_drawn(varied_part(obj)) else ()
    return (*flat_ones, *step.SUFFIXES, *mesh.SUFFIXES, *papers)


def read_sizes(parameter: Field, text: str) -> list[Any]:
    """Values parted by semicolons; for a number also spans, as in 9..40 or 20..50 step 5."""
    if parameter.kind in (units.TEXT, units.CHOICE, units.SWITCH):
        return list(filter(None, map(tidy, text.split(";"))))
    sizes: list[Any] = []
    # A comma parts whole numbers too; among others it is a decimal mark, unless a space follows.
    parting = r";|,(?!\s*[^\d\s])" if parameter.kind is units.COUNT else r";|,\s+(?=\d)"
    for piece in filter(None, map(tidy, re.split(parting, text))):
        if not (span := _SPAN.fullmatch(piece)):
            sizes.append(piece)
            continue
        first, last = (parameter.read(end) for end in span.groups()[:2])
        by = Field(parameter.kind, "Step", name="step", low=1e-3, high=1e6).read(span[3] or 1)
        if None in (first, last) or not 0 <= (last - first) / by < MOST_SIZES:
            problem = tr(
                "write a rising span of at most {most} sizes, such as 9..40.", most=MOST_SIZES
            )
            raise parameter.error(piece, problem)
        sizes += [round(first + n * by, 9) for n in range(int((last - first) / by + 1e-9) + 1)]
    return sizes


def _path_for(pattern: str, part: Object, name: str, value: Any) -> str:
    """The pattern may also name the part's other parameters."""
    inputs = kind_of(part).inputs
    values = bindings.typed_values(part, forgiving=True) | {name: value}

    def spelt(key: str, form: str) -> str:
        if key not in inputs:
            problem = tr("it names no parameter. Use one such as {example}.", example=f"{{{name}}}")
            raise refusal(pattern, problem)
        stored = inputs[key].read(values[key])
        plain = (
            f"{stored:g}"
            if isinstance(stored, float)
            else str("auto" if stored is None else stored)
        )
        return re.sub(r'[\\/:*?"<>|]', "_", format(stored, form) if form else plain)

    try:
        pieces = Formatter().parse(pattern)
        return "".join(
            text + ("" if key is None else spelt(key, form or "")) for text, key, form, _ in pieces
        )
    except ParameterError:
        raise
    except (ValueError, TypeError):
        raise refusal(
            pattern, tr("its braces are not as in {example}.", example="z{teeth}.dxf")
        ) from None


def export_range(
    given: Object,
    name: str,
    values: Iterable[Any],
    pattern: str,
    options: Mapping[str, Any],
    progress: Progress | None,
) -> RangeReport:
    part, report = _checked_part(given, name), RangeReport()
    solid = finished.finished(given) if identity.is_part(given) else given
    parameter, suffix = kind_of(part).inputs[name], Path(pattern).suffix.lower()
    if suffix not in suffixes_for(solid):
        raise refusal(pattern, tr("end it in one of {names}.", names=listed(suffixes_for(solid))))
    options = {
        "kerf": flat.KERF.read(options.get("kerf", 0.0)),
        "tolerance": mesh.TOLERANCE.read(options.get("tolerance", mesh.TOLERANCE.default)),
    }
    sizes = read_sizes(parameter, values) if isinstance(values, str) else list(values)
    paths = paths_of(pattern, part, name, sizes, report)
    require_current([solid])
    with scratch_document() as doc:
        copy, varied = _copied(doc, solid, part, keeps_drawings=suffix == ".pdf")
        for done, value in enumerate(paths):
            if progress and not progress(done, len(paths)):
                report.cancelled = True
                break
            try:
                _resize(varied, parameter, value)
                path = _path_for(pattern, varied, name, value)  # A formula may have moved others.
                if said := [*varied.Warnings, *_write(copy, varied, path, **options)]:
                    report.warnings[value] = said
                report.written.append(path)
            except ParameterError as error:
                report.failed[value] = str(error)
    return report


def _checked_part(given: Object, name: str) -> Object:
    part = varied_part(given)
    if part is None:
        problem = tr("give a part or a drive made by GOST Drives.")
        raise ParameterError("part", tr("Part"), getattr(given, "Label", given), problem)
    migrations.refuse_newer(part, "part")
    if name not in (known := kind_of(part).inputs):
        close = nearest(str(name), {key: key for key in known})
        problem = tr("there is no such parameter. The nearest are: {names}.", names=close)
        raise ParameterError("parameter", tr("Parameter"), name, problem)
    return part


def paths_of(
    pattern: str, part: Object, name: str, sizes: list[Any], report: RangeReport | None = None
) -> dict[Any, str]:
    """By size. One that cannot be read has none, and goes into the report."""
    parameter, report = kind_of(part).inputs[name], report or RangeReport()
    if not 0 < len(sizes) <= MOST_SIZES:
        raise parameter.error(None, tr("give from 1 to {most} sizes.", most=MOST_SIZES))
    paths = {}
    for size in sizes:
        try:
            parameter.read(size)
        except ParameterError as error:
            report.failed[size] = str(error)
        else:
            paths[size] = _path_for(pattern, part, parameter.name, size)
    if len({path.lower() for path in paths.values()}) < len(set(map(parameter.read, paths))):
        problem = tr(
            "two sizes would get one name. Put {name} in it.", name=f"{{{parameter.name}}}"
        )
        raise refusal(pattern, problem)
    return paths


def _copied(doc: Document, solid: Object, part: Object, keeps_drawings: bool) -> list[Object]:
    """The two, with all that they depend on. Their sketches and tables are not made again."""
    try:
        copies = doc.copyObject(list(dict.fromkeys((solid, part))), True)
    except RuntimeError as error:  # It depends on a document that has not been saved.
        raise ParameterError("part", tr("Part"), solid.Label, str(error)) from None
    for obj in identity.parts(doc):
        members = {member.role for member in current_result(obj).members}
        wanted = members | {drawing.ROLE} if keeps_drawings else members
        setattr(
            obj, identity.FOLLOWERS, [r for r in getattr(obj, identity.FOLLOWERS) if r in wanted]
        )
    # A wheel keeps its other sizes: its drive would choose another chain or belt for each value.
    varied = copies[-1]
    for name, binding in bindings.bindings(varied).items():
        if editing.is_fed(varied, binding):
            varied.setExpression(kind_of(varied).inputs[name].alias, None)
    return [copies[0], varied]


def _resize(part: Object, parameter: Field, value: Any) -> None:
    if parameter.name in editing.formulas(part):
        part.setExpression(parameter.alias, None)
    editing.update(part, {parameter.name: value})
    part.Document.recompute()
    for obj in part.Document.Objects:
        if not obj.isValid():
            problem = tr("{name} fails: {reason}", name=obj.Label, reason=obj.getStatusString())
            raise parameter.error(value, problem)


def _write(solid: Object, part: Object, path: str, kerf: float, tolerance: float) -> list[str]:
    try:
        Path(path).parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(
            path, tr("its folder cannot be made ({reason}).", reason=error.strerror)
        ) from None
    suffix = Path(path).suffix.lower()
    if suffix in flat.SUFFIXES:
        return flat.export_dxf(solid, path, kerf)
    if suffix in step.SUFFIXES:
        step.export_step([solid], path)
    elif suffix in mesh.SUFFIXES:
        mesh.export_mesh([solid], path, tolerance)
    else:
        project.export_project([part], path, None, {})
    return []
