"""What is typed once: names for title blocks, the papers' language and the usual standards.

Panels and dialogs start from these. Scripts do not.
"""

from collections.abc import Mapping
from typing import Any

import FreeCAD

from ..core.declaring.fields import Field
from ..core.declaring.language import language, mark, tr
from ..objects.followers import drawing
from ..objects.kinds import KINDS, Kind
from ..objects.life_cycle.drawings import PEOPLE
from .qt import QtWidgets
from .resources import PREFERENCES

_NAMES = [drawing.INPUTS[name] for name in PEOPLE]
_LANGUAGE = drawing.INPUTS["language"]
_FAMILY = KINDS["ChainDrive"].inputs["chain_family"]
# With their labels on the page, where no panel says what they are about.
_STANDARDS = (
    (KINDS["LeadScrew"].inputs["standard"], mark("Standard of threads")),
    (KINDS["BeltDrive"].inputs["edition"], mark("Belts: edition of GOST 1284.3")),
    (_FAMILY, mark("Family of chains")),
)
# What a lone sprocket or cutter starts from, at the pitch of the default GOST chain.
USUAL_CHAINS = {"A": "12A-1", "B": "12B-1"}


def _stored(field: Field) -> str:
    """Empty where nothing is set, or something that this release does not offer."""
    text = str(FreeCAD.ParamGet(PREFERENCES).GetString(field.alias, ""))
    return text if field.free_text or text in field.labels else ""


def _store(field: Field, text: str) -> None:
    FreeCAD.ParamGet(PREFERENCES).SetString(field.alias, text)


def usual_names() -> dict[str, str]:
    return {field.name: _stored(field) for field in _NAMES}


def usual_language() -> str:
    return _stored(_LANGUAGE) or language()


def usual_standards(kind: Kind) -> dict[str, str]:
    """For a new panel: only what the user has set."""
    found = {field.name: _stored(field) for field, _ in _STANDARDS}
    if _FAMILY.name not in kind.inputs:
        found["chain"] = USUAL_CHAINS.get(found[_FAMILY.name], "")
    return {name: value for name, value in found.items() if value and name in kind.inputs}


def adopt_names(typed: Mapping[str, Any]) -> None:
    """A name that the page lacks is taken from the first title block that it is typed for."""
    for field in _NAMES:
        if not _stored(field) and (name := typed.get(field.name, "").strip()):
            _store(field, name)


class Page:
    """The page in Edit → Preferences."""

    def __init__(self) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(tr("General"))
        self.names: dict[str, Any] = {}
        self.choices: dict[str, Any] = {}
        layout = QtWidgets.QVBoxLayout(self.form)
        papers = _add_group(layout, tr("Drawings and notes"))
        for field in _NAMES:
            self.names[field.name] = QtWidgets.QLineEdit()
            papers.addRow(tr(field.label), self.names[field.name])
        papers.addRow(tr(_LANGUAGE.label), self._add_choice(_LANGUAGE))
        self.choices[_LANGUAGE.name].insertItem(0, tr("As in FreeCAD"), "")
        standards = _add_group(layout, tr("Usual standards"))
        for field, label in _STANDARDS:
            standards.addRow(tr(label), self._add_choice(field))
        remark = QtWidgets.QLabel(
            tr("New parts, drawings and notes start from these. Those already made do not change.")
        )
        remark.setWordWrap(True)
        layout.addWidget(remark)
        layout.addStretch()

    def _add_choice(self, field: Field) -> Any:
        box = self.choices[field.name] = QtWidgets.QComboBox()
        box.setToolTip(tr(field.tip))
        for option in field.options:
            box.addItem(tr(option.label), option.key)
        return box

    def loadSettings(self) -> None:
        for field in _NAMES:
            self.names[field.name].setText(_stored(field))
        for field, key in _shown_choices():
            box = self.choices[field.name]
            box.setCurrentIndex(box.findData(key))

    def saveSettings(self) -> None:
        for field in _NAMES:
            _store(field, self.names[field.name].text().strip())
        for field, key in _shown_choices():
            if (picked := self.choices[field.name].currentData()) != key:
                _store(field, picked)


def _shown_choices() -> list[tuple[Field, str]]:
    standards = [(field, _stored(field) or field.default) for field, _ in _STANDARDS]
    return [(_LANGUAGE, _stored(_LANGUAGE)), *standards]


def _add_group(layout: Any, title: str) -> Any:
    box = QtWidgets.QGroupBox(title)
    layout.addWidget(box)
    rows = QtWidgets.QFormLayout(box)
    rows.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
    return rows
