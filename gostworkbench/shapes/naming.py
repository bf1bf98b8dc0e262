"""Lasting names for the faces, edges and vertices of a solid.

Only faces carry names; an edge or a vertex is named after the faces that meet in it.

| Name | Is |
|---|---|
| `bore`, `hub.upper` | a role, with a place where the role has several faces |
| `hub.top`, `side.bottom` | a level face: its place is top or bottom |
| `bore_flat90`, `bore_flat90_chamfer.upper` | a bore's flat, by its direction in degrees from +X |
| `~row1_3of10@5` | one of many alike, here of the teeth; it has no role |
| `hub.upper#first` | a piece of a face that a boolean has split |
| `^bore` | a face of the solid that a feature was added to or cut from |
| `new3of8` | a face that none of our parts has made; it is known only by counting |
| `hub|hub.top` | an edge; `bore|keyway_left|top` is a vertex |

References in saved documents hold these names, so they are part of the file format.
"""

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

import Part

from ..versions import HAS_ELEMENT_MAPS, element_number

REPEATED, INHERITED, COUNTED = "~", "^", "new"
# These run right through a part, so their edges stay theirs whichever face they come out on.
_THROUGH = ("bore", "keyway", "bolt_hole", "web_hole")
_LEVELS = ("top", "bottom")
_ELEMENT = re.compile(r"(Face|Edge|Vertex)([0-9]+)")
_PLURAL = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}
# FreeCAD gives dots, and some other signs, a meaning of its own.
_SPELLING = str.maketrans({".": "_", "#": "=", "|": "+"})
# From a name that ends in a digit, a feature derives one name at first and another afterwards.
_ENDING = "!"


def run(name: str, steps: range) -> str:
    """The names of a face at each of its steps, in one word."""
    name = name or f"{REPEATED}face"
    return f"{name}*{steps.start}:{steps.stop}" if name.startswith(REPEATED) else name


def split_element(element: str) -> tuple[str, int] | None:
    match = _ELEMENT.fullmatch(element)
    return (match[1], int(match[2])) if match else None


class Same:
    """A face, an edge or a vertex as a key of a dictionary."""

    __slots__ = ("_hash", "shape")

    def __init__(self, shape: Any) -> None:
        self.shape, self._hash = shape, int(shape.hashCode())

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Same) and bool(self.shape.isSame(other.shape))


class Named:
    """A shape with the names of its faces, in their order, as words of a text."""

    def __init__(self, shape: Any, text: str) -> None:
        self.shape, self.text = shape, text
        self._tables: dict[tuple[str, bool], dict[str, Any]] = {}

    @cached_property
    def faces(self) -> list[str]:
        names = []
        for word in self.text.split():
            name, _, steps = word.partition("*")
            if steps:
                names += [f"{name}@{step}" for step in range(*map(int, steps.split(":")))]
            else:
                names.append(name)
        return names

    def name_of(self, element: str) -> str | None:
        """The name of "Face3", "Edge7" or "Vertex2"; None if the shape has no such element."""
        kind, number = split_element(element) or ("Face", 0)
        if not 0 < number <= self.shape.countElement(kind):
            return None
        if kind == "Face":
            return self.faces[number - 1] if number <= len(self.faces) else None
        wanted = self.shape.getElement(element)
        for roles_only in (True, False):
            for name, found in self._table(kind, roles_only).items():
                if found.isSame(wanted):
                    return name
        return None

    def find(self, kind: str, name: str) -> str | None:
        """The "Face3" that has this name; None if it has gone."""
        if kind == "Face":
            return f"Face{self.faces.index(name) + 1}" if name in self.faces else None
        for roles_only in (True, False):
            if name in self._table(kind, roles_only):
                return f"{kind}{self._number(kind, self._table(kind, roles_only)[name])}"
        return None

    def names(self, kind: str) -> Iterable[str]:
        if kind == "Face":
            return self.faces
        return [*self._table(kind, True), *self._table(kind, False)]

    def element_map(self, complete: bool, used: Container[str | None] = ()) -> dict[str, str]:
        """For FreeCAD: every element, or only those that have a role.

        Saved references may hold a name without its ending, if it has a role or is `used`.
        """
        roles = {f"Face{index + 1}": self.faces[index] for index in self._with_roles}
        roles |= self._places("Edge", True) | self._places("Vertex", True)
        others = {}
        if complete:
            others = {f"Face{number}": name for number, name in enumerate(self.faces, 1)}
            others |= self._places("Edge", False) | self._places("Vertex", False)
        found: dict[str, str] = {}
        for place, name in (roles | others | roles).items():
            plain = f"{place[0]}_{name.translate(_SPELLING)}"
            plain += REPEATED * (plain in found)
            found[plain + _ENDING * plain[-1].isdigit()] = place
            if place in roles or name in used:
                found[plain] = place
        return found

    def _places(self, kind: str, roles_only: bool) -> dict[str, str]:
        table = self._table(kind, roles_only)
        return {f"{kind}{self._number(kind, element)}": name for name, element in table.items()}

    @cached_property
    def _with_roles(self) -> list[int]:
        return [index for index, name in enumerate(self.faces) if REPEATED not in name]

    def _number(self, kind: str, element: Any) -> int:
        return element_number(self.shape, element, _PLURAL[kind])

    def _table(self, kind: str, roles_only: bool) -> dict[str, Any]:
        """Edges or vertices by name. With `roles_only`, those between faces that have roles."""
        if (kind, roles_only) not in self._tables:
            around: dict[Same, list[str]] = defaultdict(list)
            for index, face in self._faces(roles_only):
                for element in getattr(face, _PLURAL[kind]):
                    around[Same(element)].append(self.faces[index])
            alike: dict[str, list[Any]] = defaultdict(list)
            for key, names in around.items():
                # With one face, it is a seam, or its other face has no role.
                if len(names) > 1 or not roles_only:
                    alike[_meeting(names)].append(key.shape)
            self._tables[kind, roles_only] = numbered(alike, self.shape)
        return self._tables[kind, roles_only]

    def _faces(self, roles_only: bool) -> list[tuple[int, Any]]:
        if roles_only and HAS_ELEMENT_MAPS:  # There, one face is found without listing them all.
            return [(i, self.shape.getElement(f"Face{i + 1}")) for i in self._with_roles]
        faces = self.shape.Faces
        return [(i, faces[i]) for i in (self._with_roles if roles_only else range(len(faces)))]


class Counted(Named):
    """A shape that nothing is known of: an element keeps its name while their number is equal."""

    def __init__(self, shape: Any) -> None:
        super().__init__(shape, "")
        self.text = " ".join(self.names("Face"))

    def names(self, kind: str) -> list[str]:
        count = 0 if self.shape.isNull() else self.shape.countElement(kind)
        return [f"{COUNTED}{number}of{count}" for number in range(1, count + 1)]

    def name_of(self, element: str) -> str | None:
        kind, number = split_element(element) or ("Face", 0)
        return dict(enumerate(self.names(kind), 1)).get(number)

    def find(self, kind: str, name: str) -> str | None:
        names = self.names(kind)
        return f"{kind}{names.index(name) + 1}" if name in names else None


class Mapped(Named):
    """A shape with the names that FreeCAD has for it."""

    def __init__(self, shape: Any) -> None:
        super().__init__(shape, "")

    def names(self, kind: str) -> list[str]:
        return [name for name, place in self.shape.ElementMap.items() if place.startswith(kind)]

    def name_of(self, element: str) -> str | None:
        return str(self.shape.getElementMappedName(element)) or None

    def find(self, kind: str, name: str) -> str | None:
        place: str | None = self.shape.ElementMap.get(name)
        return place


def _has_name(shape: Any, element: str) -> bool:
    """Whether FreeCAD knows the element by more than a number that it has or once had."""
    name = shape.getElementMappedName(element)
    return bool(name) and not _ELEMENT.match(name)


def dropped_names(shape: Any) -> bool:
    if shape.isNull():
        return False
    kind = "Face" if shape.countElement("Face") else "Edge"
    return not any(_has_name(shape, f"{kind}{n + 1}") for n in range(shape.countElement(kind)))


def is_named_throughout(shape: Any) -> bool:
    names = shape.ElementMap
    is_whole = bool(names) and len(names) >= sum(map(shape.countElement, _PLURAL))
    return is_whole and not any(map(_ELEMENT.match, names))


def elements(shape: Any, kind: str) -> list[Any]:
    return list(getattr(shape, _PLURAL[kind]))


def numbered(alike: Mapping[str, Sequence[Any]], shape: Any) -> dict[str, Any]:
    """Give each element a name of its own: those that share one are counted from below."""
    to_local = shape.Placement.inverse()

    def place(element: Any) -> tuple[float, ...]:
        points = [to_local.multVec(vertex.Point) for vertex in element.Vertexes]
        return tuple(round(sum(p[axis] for p in points) / len(points), 4) for axis in (2, 1, 0))

    table = {}
    for name, elements in alike.items():
        if len(elements) == 1:
            table[name] = elements[0]
            continue
        # The count is part of the name: of more or fewer pieces, none is the same as before.
        count = len(elements)
        labels = ["first", *(f"{number}of{count}" for number in range(2, count)), "last"]
        for label, element in zip(labels, sorted(elements, key=place), strict=True):
            table[f"{name}#{label}"] = element
    return table


def _meeting(faces: list[str]) -> str:
    """The name of what these faces share. It leaves out what may change around it."""
    parts = [face.partition(".") for face in faces]
    through = any(role.lstrip(INHERITED).startswith(_THROUGH) for role, _, _ in parts)
    all_upright = all(place and place not in _LEVELS for _, _, place in parts)
    words = set()
    for face, (role, _, place) in zip(faces, parts, strict=True):
        if place in _LEVELS:
            words.add(place if through else face)
        else:
            words.add(face if all_upright or "#" in place else role)
    return "|".join(sorted(words))


def bare(shape: Any) -> Any:
    """Without FreeCAD's names, which it would carry through every operation at a high price."""
    shape = Part.Shape(shape)
    if HAS_ELEMENT_MAPS:
        shape.reverse()  # Any change of the shape itself drops them.
        shape.reverse()
        shape.Tag = 0
    return shape
