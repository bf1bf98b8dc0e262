"""Formulas that are typed in the place of values: what they give, and where they are kept."""

import ast
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import FreeCAD

from ...core.declaring.fields import Field, ParameterError
from ...core.declaring.language import tr
from ..file_format import identity
from ..file_format.identity import Document, Object
from ..kinds import Kind, kind_of
from ..sheets import cells
from . import bindings, properties

# What makes no dependency within the document: a hidden reference, or one to another document.
_UNSEEN = re.compile(r"\b(?:hiddenref|href)\([^()]*\)|#(?:<<[^<>]+>>|\w+)\.\w+")
_TEXT = re.compile("<<.*?>>")


def is_formula(field: Field | None, value: object) -> bool:
    is_text = isinstance(value, str) and value.lstrip().startswith("=")
    return is_text and field is not None and not field.free_text


def own_cell(obj: Object, field: Field) -> str | None:
    """Its cell in the part's Parameters sheet, unless a copy of the part shares that sheet."""
    sheet: Object = getattr(obj, identity.PARAMETER_SHEET, None)
    if not identity.is_present(sheet):
        return None
    users = filter(identity.is_part, set(identity.users(sheet)) - {obj})
    if any(getattr(user, identity.PARAMETER_SHEET, None) is sheet for user in users):
        return None
    return cells.address(sheet, field.alias)


def held(obj: Object) -> dict[str, str]:
    """By parameter, the formula in its cell, or else on its property.

    The reference to a cell of its Parameters sheet is none.
    """
    sheet, found = getattr(obj, identity.PARAMETER_SHEET, None), {}
    for name, binding in bindings.bindings(obj).items():
        is_own = binding.is_cell and binding.source is sheet
        if formula := binding.formula if is_own else f"={binding.expression}":
            found[name] = formula
    return found


@dataclass(frozen=True)
class Scope:
    """What a formula can see. A part that is yet to be made has no `obj`."""

    kind: Kind
    doc: Document
    obj: Object = None
    parent: Object = None

    def value_of(self, name: str, typed: Mapping[str, Any], asking: tuple[str, ...] = ()) -> Any:
        """A parameter's value, where `typed` has a value or a formula for each that is given."""
        field = self.kind.inputs[name]
        formula = typed.get(name, field.default)
        if not is_formula(field, formula):
            return formula
        if name in asking:
            raise self._circle(asking[0], typed, tr(field.label))

        def put_in(match: re.Match[str]) -> str:
            if not self._is_own(match):
                return match[0]
            for other in self.kind.inputs.values():
                if other.alias == match["name"]:
                    value = other.read(self.value_of(other.name, typed, (*asking, name)))
                    return self._literal(field, formula, other, value)
            results = (f for f in self.kind.outputs.values() if f.alias == match["name"])
            if result := next(results, None):
                raise self._circle(name, typed, tr(result.label))
            return match[0]

        expression = bindings.NAME.sub(put_in, formula.strip()[1:]).strip()
        for source in bindings.named_in(self.doc, _UNSEEN.sub("", expression)) if self.doc else ():
            if self._depends_on_it(source, field):
                raise self._circle(name, typed, source.Label)
            bindings.refresh_sheet(source)
        value = self._evaluate(field, formula, expression)
        is_bare = bool(re.fullmatch(r"(<<[^<>]+>>|\w+)\.\w+", expression))
        is_blank = is_bare and field.optional and properties.plain(value) == properties.blank(field)
        if is_blank and identity.is_part(next(iter(bindings.named_in(self.doc, expression)), None)):
            return None if self._sheet(field) is None else cells.as_typed(value)
        return cells.as_typed(value)

    def _sheet(self, field: Field) -> Object:
        """The sheet that this parameter's formula goes into, if it has a cell."""
        has_cell = self.obj is not None and own_cell(self.obj, field)
        return getattr(self.obj, identity.PARAMETER_SHEET) if has_cell else None

    def _is_own(self, match: re.Match[str]) -> bool:
        sheet = getattr(self.obj, identity.PARAMETER_SHEET, None)
        own = filter(identity.is_present, (self.obj, sheet))
        names = [name for obj in own for name in (obj.Name, f"<<{obj.Label}>>")]
        return bool(match["name"]) and match["owner"] in (None, *names)

    def _literal(self, field: Field, formula: str, other: Field, value: Any) -> str:
        """Another parameter of the part, as the formula will see it once it is stored."""
        if value is None:
            problem = tr("«{name}» is not given. Give it a value first.", name=tr(other.label))
            raise field.error(formula, problem)
        unit = bindings.UNITS.get(other.kind, "")
        if (sheet := self._sheet(field)) is not None:
            if not (cell := own_cell(self.obj, other)):
                problem = tr(
                    "«{name}» has no cell in the Parameters sheet. Name its source instead.",
                    name=tr(other.label),
                )
                raise field.error(formula, problem)
            unit *= isinstance(getattr(sheet, cell, None), FreeCAD.Units.Quantity)
        return f"<<{value}>>" if isinstance(value, str) else f"({value:.15g} {unit})"

    def _depends_on_it(self, source: Object, field: Field) -> bool:
        sheet = self._sheet(field)
        if source in (self.obj, sheet):  # Such as its label, or a cell of the user's own there.
            return source is self.obj and sheet is not None
        return bool({self.obj, self.parent, sheet} & {source, *source.OutListRecursive})

    def _circle(self, name: str, typed: Mapping[str, Any], through: str) -> ParameterError:
        problem = tr(
            "the formula makes a circle: «{name}» depends on this value. Use another source.",
            name=through,
        )
        return self.kind.inputs[name].error(typed[name], problem)

    def _evaluate(self, field: Field, formula: str, expression: str) -> Any:
        if not expression:
            raise field.error(formula, tr("finish the formula, such as =Spreadsheet.Power * 2."))
        if "#" in _TEXT.sub("", expression) and not all(
            doc is not None and doc.FileName for doc in self._documents(expression)
        ):
            problem = tr("a formula can read another document only when both are saved. Save them.")
            raise field.error(formula, problem)
        host = self._sheet(field) or self.obj
        try:
            if host is None:
                host = self._stand_in(expression)
            return host.evalExpression(expression)
        except Exception as error:  # FreeCAD's parser raises classes of its own.
            problem = tr(
                "the formula cannot be worked out ({reason}). Correct it, or type a value.",
                reason=_reason(error),
            )
            raise field.error(formula, problem) from None

    def _documents(self, expression: str) -> list[Document]:
        """Its own, and the others that the expression names."""
        documents: list[Document] = list(FreeCAD.listDocuments().values())
        spellings = ((doc, (f"{doc.Name}#", f"<<{doc.Label}>>#")) for doc in documents)
        return [self.doc, *(doc for doc, names in spellings if any(n in expression for n in names))]

    def _stand_in(self, expression: str) -> Any:
        """Any object will do, as long as the formula reads none of its properties by accident."""
        for host in (doc.Objects[0] for doc in self._documents(expression) if doc and doc.Objects):
            for match in bindings.NAME.finditer(expression):
                is_bare = match["name"] and not match["owner"]
                if is_bare and match["name"] in host.PropertiesList:
                    raise NameError(match["name"])
            return host
        return FreeCAD.DocumentObject

    def reads_own(self, formula: str) -> bool:
        """Whether it reads another parameter of the same part."""
        aliases = {field.alias for field in self.kind.inputs.values()}
        return any(
            self._is_own(m) and m["name"] in aliases for m in bindings.NAME.finditer(formula)
        )

    def reads_family(self, formula: str) -> bool:
        """Whether it reads the part itself or its drive, and so could not be that drive's."""
        drive = getattr(self.obj, identity.OWNER, None)
        sources = bindings.named_in(self.doc, formula)
        return self.reads_own(formula) or any(
            drive in (source, *source.OutListRecursive) for source in sources
        )

    def for_cell(self, formula: str) -> str:
        """A cell knows the part's other parameters by their aliases alone."""
        aliases = {field.alias for field in self.kind.inputs.values()}
        return bindings.NAME.sub(
            lambda m: m["name"] if self._is_own(m) and m["name"] in aliases else m[0], formula
        )


def _reason(error: Exception) -> str:
    text = str(error)
    with suppress(ValueError, SyntaxError, TypeError, KeyError):  # FreeCAD 0.20 gives a record.
        text = ast.literal_eval(text)["sErrMsg"]
    return text.partition("\n")[0].rstrip(".")


def bind(obj: Object, field: Field, formula: str) -> None:
    """Store a checked formula: in the parameter's own cell, or else on its property."""
    formula = formula.strip()
    if cell := _back_to_cell(obj, field):
        scope = Scope(kind_of(obj), obj.Document, obj)
        getattr(obj, identity.PARAMETER_SHEET).set(cell, scope.for_cell(formula))
    else:
        obj.setExpression(field.alias, formula[1:].strip())
    # What it gives may come to equal the default, and is not assumed even then.
    identity.set_mark(obj, identity.STATED, sorted({*getattr(obj, identity.STATED), field.name}))


def discard(obj: Object, field: Field, value: Any) -> None:
    """Put a checked value in the place of the formula."""
    if cell := _back_to_cell(obj, field):
        sheet = getattr(obj, identity.PARAMETER_SHEET)
        sheet.set(cell, cells.contents_for(field, value, russian=cells.is_russian(sheet)))
    else:
        obj.setExpression(field.alias, None)
    properties.store(obj, field, value)


def _back_to_cell(obj: Object, field: Field) -> str | None:
    """Its own cell, to which it is bound again if the user had bound it to something else."""
    if cell := own_cell(obj, field):
        sheet, binding = (
            getattr(obj, identity.PARAMETER_SHEET),
            bindings.bindings(obj).get(field.name),
        )
        if binding is None or (binding.source, binding.place) != (sheet, cell):
            obj.setExpression(field.alias, f"{sheet.Name}.{field.alias}")
    return cell
