"""Parameters that are bound by expressions to cells, VarSets or other objects.

FreeCAD's own evaluation would round 19.6 teeth to 20 and fail on "12 мм" before our code ran.
So a bound parameter is flagged as an output, which FreeCAD evaluates only after `execute`; we
read its source ourselves, and drop the flag for the moment in which FreeCAD would follow.
"""

import math
import re
from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

import FreeCAD

from ...core.declaring import units
from ...core.declaring.fields import Field, ParameterError
from ...core.declaring.language import tr
from ..file_format import identity
from ..file_format.identity import Document, Object
from ..kinds import kind_of
from ..sheets import cells
from . import properties

_HIDDEN = re.compile(r"\b(hiddenref|href)\(")
_DIRECT = re.compile(r"(?:<<(?P<label>[^<>]+)>>|(?P<name>\w+))\.(?P<property>\w+)")
# A text is matched too, so that no name is looked for inside it.
NAME = re.compile(
    r"(?<![\w.#>])(?:(?P<owner><<[^<>]+>>|[^\W\d]\w*)?\.)?(?P<name>[A-Z]\w*)(?![\w#(])|<<.*?>>"
)
# What a formula sees a property in.
UNITS = {units.LENGTH: "mm", units.ANGLE: "deg"}


class Binding(NamedTuple):
    expression: str
    # Where the expression is a bare reference: the object, and its cell or property.
    source: Object = None
    place: str = ""
    is_cell: bool = False

    @property
    def formula(self) -> str:
        """What writing a value here would destroy; empty if the source is a plain value."""
        if self.is_cell:
            held = cells.holds_formula(self.source, self.place)
            return str(self.source.getContents(self.place)) if held else ""
        is_variable = getattr(self.source, "TypeId", "") in ("App::VarSet", "App::FeaturePython")
        if is_variable and self.place not in expressions(self.source):
            return ""
        return f"={self.expression}"


def expressions(obj: Object) -> dict[str, str]:
    return {path.lstrip("."): expression for path, expression in obj.ExpressionEngine}


def bindings(obj: Object) -> dict[str, Binding]:
    """By the parameter's name."""
    bound = expressions(obj)
    if not bound:
        return {}
    source_of = cache(partial(_source, obj.Document))  # Most have the same one.
    return {
        name: _binding(bound[field.alias], source_of)
        for name, field in kind_of(obj).inputs.items()
        if field.alias in bound
    }


def _source(doc: Document, name: str | None, label: str | None) -> tuple[Object, bool]:
    """And whether it is a spreadsheet."""
    named = doc.getObject(name) if name else None
    source = named or next(iter(doc.getObjectsByLabel(label or name)), None)
    return source, source is not None and source.isDerivedFrom("Spreadsheet::Sheet")


@lru_cache(maxsize=2048)
def _direct(expression: str) -> re.Match[str] | None:
    return _DIRECT.fullmatch(expression)


def _source_named(expression: str) -> str | None:
    """The name or the label in a bare reference; None for any other formula."""
    match = _direct(expression)
    return match and (match["name"] or match["label"])


def _binding(expression: str, source_of: Callable[..., tuple[Object, bool]]) -> Binding:
    if match := _direct(expression):
        (source, is_sheet), place = source_of(match["name"], match["label"]), match["property"]
        if is_sheet and (cell := cells.address(source, place)):
            return Binding(expression, source, cell, is_cell=True)
        if not is_sheet and source is not None and _has_property(source, place):
            return Binding(expression, source, place)
    return Binding(expression)


def _has_property(obj: Object, name: str) -> bool:
    """Without listing them all, which takes long."""
    try:
        obj.getTypeIdOfProperty(name)
    except AttributeError:
        return False
    return True


def hidden_sources(obj: Object) -> list[Object]:
    """What its formulas or cells read through hidden references, which FreeCAD does not list."""
    formulas = [text for _, text in obj.ExpressionEngine]
    if obj.isDerivedFrom("Spreadsheet::Sheet") and "ref(" in obj.cells.Content:
        formulas += cells.used(obj).values()
    hiding = filter(_HIDDEN.search, formulas)
    return [other for text in hiding for other in named_in(obj.Document, text) if other is not obj]


def _own_amount(obj: Object, match: re.Match[str]) -> Field | None:
    """The numeric parameter of this object that a name in its formula stands for."""
    if not match["name"] or match["owner"] not in (None, obj.Name, f"<<{obj.Label}>>"):
        return None
    field = next((f for f in kind_of(obj).inputs.values() if f.alias == match["name"]), None)
    return (
        None if field is None or field.kind in (units.CHOICE, units.TEXT, units.SWITCH) else field
    )


def _needed_early(obj: Object, bound: dict[str, str]) -> set[str]:
    """Properties that FreeCAD reads for the object's other expressions, and so must have ready.

    Not the amounts in a parameter's formula: we put those in ourselves.
    """
    own = rf"(?:(?<![\w.>])\.?|\b{obj.Name}\.|<<{re.escape(obj.Label)}>>\.)([A-Z]\w*)"
    aliases = {field.alias for field in kind_of(obj).inputs.values()}
    used: set[str] = set()
    queue = [
        NAME.sub(lambda m: "0" if _own_amount(obj, m) else m[0], text) if path in aliases else text
        for path, text in bound.items()
    ]
    while queue:
        found = set(re.findall(own, queue.pop())) - used
        used |= found
        queue += [bound[alias] for alias in found if alias in bound]
    return used


def _with_own_amounts(obj: Object, expression: str) -> str:
    """A bound parameter's property is not yet up to date when another's formula reads it."""
    bound = bindings(obj)

    def put_in(match: re.Match[str]) -> str:
        field = _own_amount(obj, match)
        if field is None or field.name not in bound:
            return match[0]
        value = field.read(_evaluate(obj, field, bound[field.name]))
        amount = properties.blank(field) if value is None else value
        return f"({amount:.15g} {UNITS.get(field.kind, '')})"

    return NAME.sub(put_in, expression)


def hold_back(obj: Object) -> None:
    """Keep FreeCAD from evaluating the bound parameters before `execute`."""
    bound = expressions(obj)
    # Mostly each names one cell or property of another object, and none needs a closer look.
    sources = {_source_named(text) for text in bound.values()}
    is_plain = sources.isdisjoint((None, obj.Name, obj.Label, *bound))
    used = set() if is_plain else _needed_early(obj, bound)
    for field in kind_of(obj).inputs.values():
        held = field.alias in bound and field.alias not in used
        if hasattr(obj, field.alias) and held != ("Output" in obj.getPropertyStatus(field.alias)):
            obj.setPropertyStatus(field.alias, "Output" if held else "-Output")


def release(obj: Object) -> None:
    """Keep FreeCAD from evaluating them after `execute` either; hold_back must follow."""
    bound = expressions(obj)
    for field in kind_of(obj).inputs.values():
        if field.alias in bound:
            obj.setPropertyStatus(field.alias, "-Output")


def behind(binding: Binding) -> Binding:
    """What a cell stands for, if it holds a formula; any other binding itself."""
    if not binding.is_cell or not (formula := binding.formula):
        return binding
    return _binding(formula[1:], partial(_source, binding.source.Document))


def named_in(doc: Document, formula: str) -> list[Object]:
    """The objects of the document whose properties or cells a formula reads."""
    found = (_source(doc, m["name"], m["label"])[0] for m in _DIRECT.finditer(formula))
    return [source for source in found if source is not None]


def _evaluate(obj: Object, field: Field, binding: Binding) -> Any:
    driver = getattr(obj, identity.DRIVEN_BY, None)
    if driver is not None and (further := behind(binding)).source is driver:
        binding = further  # A cell would not know that its 0 stands for no load.
    if binding.is_cell:
        return cells.typed_in(binding.source, binding.place)
    try:
        if binding.source is not None:
            value = getattr(binding.source, binding.place)
        else:
            value = obj.evalExpression(_with_own_amounts(obj, binding.expression))
    except ParameterError:  # In a parameter that it reads.
        raise
    except (RuntimeError, ValueError, TypeError, AttributeError, NameError) as error:
        problem = tr(
            "the formula cannot be worked out. Correct it, or remove it from the property."
        )
        raise field.error(f"={binding.expression}", problem) from error
    # A property cannot be empty, so there the blank value means automatic.
    is_blank = properties.plain(value) == properties.blank(field)
    if field.optional and binding.source is not None and is_blank:
        return None
    return cells.as_typed(value)


def typed_values(obj: Object, forgiving: bool = False) -> dict[str, Any]:
    """Every parameter as it stands at its source, not yet checked.

    `forgiving` takes the property's last value where a formula cannot be worked out.
    """
    bound = bindings(obj)
    values = {}
    for name, field in kind_of(obj).inputs.items():
        values[name] = properties.stored(obj, field)
        try:
            if name in bound:
                values[name] = _evaluate(obj, field, bound[name])
        except ParameterError:
            if not forgiving:
                raise
    return values


def refresh_sources(obj: Object) -> None:
    """Work out cells that were edited since the last recompute, and leave them marked for it."""
    for source in set(obj.OutList):
        refresh_sheet(source)


def refresh_sheet(source: Object) -> None:
    if source.isDerivedFrom("Spreadsheet::Sheet") and "Touched" in source.State:
        source.recompute()
        source.touch()


def check_writable(field: Field, binding: Binding | None, value: Any) -> None:
    if binding is None:
        return
    if binding.formula:
        problem = tr(
            "it is set by the formula {formula}. Change it there.", formula=binding.formula
        )
        raise field.error(value, problem)
    if not binding.is_cell and not _can_hold(field, binding, field.read(value)):
        problem = tr(
            "it is bound to {variable}, which cannot hold this value. Change the variable's "
            "type, or remove the formula from the property.",
            variable=binding.expression,
        )
        raise field.error(value, problem)


def _for_variable(field: Field, old: Any, value: Any) -> Any:
    """The value in the type and the unit that the variable has."""
    automatic = value is None
    value = properties.blank(field) if automatic else value
    if isinstance(old, str):
        if isinstance(value, str | bool) or automatic:
            return properties.AUTOMATIC if automatic else str(value)
        return cells.in_unit_of(old, field, value) or f"{value:.15g}"
    if isinstance(old, FreeCAD.Units.Quantity) and not isinstance(value, str):
        bare = automatic or old.Unit == FreeCAD.Units.Unit()
        return FreeCAD.Units.Quantity(value, old.Unit) if bare else cells.quantity(field, value)
    return type(old)(value)


def _can_hold(field: Field, binding: Binding, value: Any) -> bool:
    """Try it: a variable may round the value, clamp it or refuse it."""
    source, place = binding.source, binding.place
    old, settled = getattr(source, place), "Touched" not in source.State
    try:
        setattr(source, place, _for_variable(field, old, value))
        held = field.read(_evaluate(source, field, binding))
    except (TypeError, ValueError, ArithmeticError, AttributeError, RuntimeError):
        return False
    finally:
        if getattr(source, place) != old:
            setattr(source, place, old)
        if settled:
            source.purgeTouched()
    amounts = isinstance(held, float) and isinstance(value, float)
    return math.isclose(held, value) if amounts else bool(held == value)


def write(obj: Object, field: Field, binding: Binding | None, value: Any, typed: Any) -> None:
    """Set a checked value where the parameter takes it from."""
    properties.store(obj, field, value)
    properties.remember_spelling(obj, field, typed)
    if binding is None:
        return
    source, place = binding.source, binding.place
    if binding.is_cell:
        spelt = getattr(obj, identity.TYPED_AS).get(field.name, value)
        source.set(place, cells.contents_like(source, place, field, spelt))
    else:
        setattr(source, place, _for_variable(field, getattr(source, place), value))


def unbind_from(obj: Object, source: Object) -> None:
    """Drop the expressions that come straight from an object that is going; keep the values."""
    inputs = kind_of(obj).inputs
    for name, binding in bindings(obj).items():
        if binding.source is source:
            obj.setExpression(inputs[name].alias, None)
