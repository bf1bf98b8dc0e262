"""The text of docs/parameters.md. Runs in FreeCAD."""

from gostworkbench.core.declaring.fields import Field
from gostworkbench.objects.kinds import KINDS

_INTRODUCTION = """# Parameters and results

Written by `tools/document` from the declarations. A keyword `snake_case` is the property and the
sheet alias `CamelCase`. In a script, `None` leaves an "auto" parameter automatic. A result that a
part does not have reads 0 as a property and "—" in the Data sheet. Every object also has the
lists `Warnings` and `Notes`.
"""


def _values(field: Field) -> str:
    if field.options:
        return ", ".join(option.key for option in field.options)
    if field.high == float("inf"):
        return "yes, no" if isinstance(field.default, bool) else "a name"
    return f"{field.low:g} to {field.high:g} {field.kind.unit}".strip()


def reference() -> str:
    lines = [_INTRODUCTION]
    for kind in KINDS.values():
        lines += [f"## {kind.title} (`{kind.name}`)", ""]
        lines += ["| Keyword | Default | Values | Meaning |", "|---|---|---|---|"]
        # Pulleys 3 to 8 are like pulley 2.
        for name, field in kind.inputs.items():
            if field.group.number <= 2:
                empty = "none" if field.may_be_absent else "auto"
                default = empty if field.default is None else field.default
                lines.append(
                    f"| `{name}` | {default} | {_values(field)} | {field.label}. {field.tip} |"
                )
        results = [
            f"`{field.alias}`"
            + (f" ({field.kind.unit})" if field.kind.unit not in ("", "mm") else "")
            for field in kind.outputs.values()
            if field.group.number <= 2
        ]
        lines += ["", f"Results: {', '.join(results)}.", ""]
        if any(field.group.number for field in kind.inputs.values()):
            lines += ["Wheels 3 to 8 have the same names as wheel 2, with their own numbers.", ""]
    return "\n".join(lines)
