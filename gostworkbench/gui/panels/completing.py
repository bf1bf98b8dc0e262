"""The names that a formula may use, offered as it is typed."""

import re
from collections.abc import Callable
from typing import Any

from ...objects.file_format import identity
from ...objects.file_format.identity import Object
from ...objects.kinds import kind_of
from ...objects.values import bindings
from ...objects.values.formulas import Scope
from ..qt import Qt, QtCore, QtWidgets

# What stands before the cursor: an object with the start of a property, or the start of a name.
_WORD = re.compile(r"(?:(?P<owner><<[^<>]+>>|[^\W\d]\w*)\.\w*|<<[^<>]*|(?<![\w.])[^\W\d]\w*)$")
_ALIAS = re.compile(r' alias="(\w+)"')
_VALUES = re.compile(r"App::Property(?!Link|Placement|Expression|Python|File|Map|.*List$)")


def _properties(obj: Object) -> list[str]:
    if obj.isDerivedFrom("Spreadsheet::Sheet"):
        return [
            alias for alias in _ALIAS.findall(obj.cells.Content) if not alias.startswith("Gost")
        ]
    if identity.is_part(obj):
        kind, idle = kind_of(obj), getattr(obj, identity.IDLE, ())
        fields = (*kind.inputs.values(), *kind.outputs.values())
        return [field.alias for field in fields if field.alias not in idle]
    shown = (name for name in obj.PropertiesList if "Hidden" not in obj.getEditorMode(name))
    return [name for name in shown if _VALUES.match(obj.getTypeIdOfProperty(name))]


def names_for(scope: Scope, owner: str | None) -> list[str]:
    """Without an `owner`, the part's own parameters and the objects that do not depend on it."""
    if owner:
        found = bindings.named_in(scope.doc, f"{owner}.Label")
        return sorted(f"{owner}.{name}" for obj in found for name in _properties(obj))
    later = () if scope.obj is None else {scope.obj, *scope.obj.InListRecursive}
    sources = [
        obj
        for obj in scope.doc.Objects
        if obj not in later and not obj.TypeId.startswith(("App::Origin", "App::Line", "App::Pl"))
    ]
    names = [f"{obj.Name}." for obj in sources]
    names += [f"<<{obj.Label}>>." for obj in sources if obj.Label != obj.Name]
    return [*sorted(names), *sorted(field.alias for field in scope.kind.inputs.values())]


class Completion:
    def __init__(self, line: Callable[[], Any], focused: Any, scope: Callable[[], Scope]) -> None:
        """`focused` is the widget that gets the line's keys: itself, or its combo box."""
        self._line, self._scope = line, scope
        self._names = QtCore.QStringListModel(focused)
        self.completer = QtWidgets.QCompleter(self._names, focused)
        self.completer.setWidget(focused)
        self.completer.setCaseSensitivity(Qt.CaseInsensitive)
        self.completer.setFilterMode(Qt.MatchContains)
        self.completer.activated[str].connect(self._take)
        line().textEdited.connect(lambda _: self.offer())

    def _word(self) -> re.Match[str] | None:
        before = self._line().text()[: self._line().cursorPosition()]
        return _WORD.search(before) if before.lstrip().startswith("=") else None

    def offer(self) -> None:
        word, popup = self._word(), self.completer.popup()
        names = names_for(self._scope(), word["owner"]) if word else []
        start = word[0].rpartition(".")[2].lower() if word else ""
        names = [n for n in names if start in (n.rpartition(".")[2] or n).lower()]
        if not names or (word and names == [word[0]]):
            popup.hide()
            return
        # Those that begin so come first.
        names.sort(key=lambda n: not (n.rpartition(".")[2] or n).lower().startswith(start))
        self._names.setStringList(names)
        place = self.completer.widget().rect()
        place.setWidth(max(place.width(), popup.sizeHintForColumn(0) + 30))
        self.completer.complete(place)

    def _take(self, name: str) -> None:
        if word := self._word():
            self._line().setSelection(word.start(), len(word[0]))
            self._line().insert(name)
        self.completer.popup().hide()
        if name.endswith("."):
            QtCore.QTimer.singleShot(0, self.offer)
