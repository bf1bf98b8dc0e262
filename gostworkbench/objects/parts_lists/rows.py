"""What a bill of materials should list: FreeCAD's own tree, with only the real parts of ours."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...core.declaring.language import tr
from ..file_format import identity
from ..file_format.identity import Object

_ASSEMBLY, _LINK = "Assembly::AssemblyObject", "App::Link"
# A pair is only its screw and its nut, and a cutter is a profile.
_NO_PARTS = ("ScrewPair", "Cutter")


@dataclass(frozen=True)
class Row:
    index: str
    obj: Object
    name: str
    quantity: int


class Contents:
    def __init__(self, bom: Object) -> None:
        self._bom = bom
        self.has_ours = False
        self.is_whole = True  # Not while a document that it links to is closed.
        assembly = next((obj for obj in bom.InList if obj.isDerivedFrom(_ASSEMBLY)), None)
        top = assembly.OutList if assembly else list(filter(_is_root, bom.Document.Objects))
        self.rows = list(self._rows(top, ""))

    def _rows(self, children: list[Object], prefix: str) -> Iterator[Row]:
        counts: dict[Object, int] = {}
        blanks = set(map(_blank_of, children))
        for child in children:
            obj, count = _target(child)
            if obj is None:
                self.is_whole = False
            elif child not in blanks and self._is_listed(obj):
                counts[obj] = counts.get(obj, 0) + count
        lines = []
        for obj, count in counts.items():
            # With no column for it, FreeCAD repeats the row.
            counted = "Quantity" in self._bom.columnsNames
            for name, each in _items(obj):
                lines += [(obj, name, count * each)] if counted else [(obj, name, 1)] * count * each
        for number, (obj, name, quantity) in enumerate(lines, 1):
            yield Row(f"{prefix}{number}", obj, name, quantity)
            if self._is_detailed(obj):
                yield from self._rows(obj.OutList, f"{prefix}{number}.")

    def _is_listed(self, obj: Object) -> bool:
        if obj.isDerivedFrom("App::Part"):
            return True
        if self._bom.onlyParts or not obj.isDerivedFrom("Part::Feature"):
            return False
        if not identity.is_ours(obj):
            return True
        self.has_ours = True
        is_real = identity.is_part(obj) and getattr(obj, identity.KIND) not in _NO_PARTS
        return is_real and not identity.is_dormant(obj)

    def _is_detailed(self, obj: Object) -> bool:
        if obj.isDerivedFrom(_ASSEMBLY):
            return bool(self._bom.detailSubAssemblies)
        return bool(obj.isDerivedFrom("App::Part") and self._bom.detailParts)


def _is_root(obj: Object) -> bool:
    """FreeCAD takes what only links depend on, and so would miss a part that has a Data sheet."""
    return all(
        user.isDerivedFrom(_LINK)
        or user.isDerivedFrom("App::LinkElement")
        or (identity.is_part(obj) and hasattr(user, identity.OWNER))
        for user in identity.users(obj)
    )


def _blank_of(obj: Object) -> Object:
    """Outside a Body, a cut takes the place of the solid that it was made in."""
    if not identity.is_part(obj):
        return None
    from ..geometry.solids import base_of

    return base_of(obj)


def _target(obj: Object) -> tuple[Object, int]:
    """What a link or an array stands for, and how many times; None if it leads nowhere."""
    count = 1
    while obj is not None and any(map(obj.isDerivedFrom, (_LINK, "Assembly::AssemblyLink"))):
        count *= max(obj.ElementCount, 1) if obj.isDerivedFrom(_LINK) else 1
        obj = obj.LinkedObject
        if isinstance(obj, tuple):
            top, path = obj[0], obj[1] if isinstance(obj[1], str) else next(iter(obj[1]), "")
            obj = top.getSubObject(path, 1) if path else top
    return obj, count


def _items(obj: Object) -> list[tuple[str, int]]:
    """A train stands for what is bought for it; its stages have their own rows."""
    is_train = identity.is_part(obj) and getattr(obj, identity.KIND) == "DriveTrain"
    if not is_train or identity.first_failed(obj) is not None:
        return [_item(obj)]
    from ..values.calculation import current_result

    train: Any = current_result(obj)
    gone = [train.member(stage.slot.role).heading for stage in train.stages if stage.is_deleted]
    return [
        *((f"{name}: {sizes}", 1) for name, sizes in train.materials),
        *((tr("{name}: deleted from the document, and not listed", name=name), 1) for name in gone),
    ]


def _item(obj: Object) -> tuple[str, int]:
    """Its name, and how many things it is. A drive's own shape is its belts or its chain."""
    kind = getattr(obj, identity.KIND) if identity.is_part(obj) else ""
    if kind not in ("BeltDrive", "BeltLayout", "ChainDrive", "ChainLayout", "DriveTrain"):
        return obj.Label, 1
    failed = identity.first_failed(obj)
    if failed is not None:
        reason = tr("{name} has an error.", name=failed.Label)
        return tr("OUT OF DATE: {reason}", reason=reason), 1
    if kind.startswith("Belt"):
        return tr("V-belt {name}", name=obj.BeltOrderName or obj.BeltDesignation), obj.BeltCount
    from ...core.chain_rules.chains import CUSTOM

    if obj.ChainDesignation == CUSTOM:
        pitch = obj.ChainLength.Value / max(obj.Links, 1)
        return tr(
            "Custom chain of pitch {pitch} mm, {count} links", pitch=pitch, count=obj.Links
        ), 1
    return tr("Chain {name}, {count} links", name=obj.ChainName, count=obj.Links), 1
