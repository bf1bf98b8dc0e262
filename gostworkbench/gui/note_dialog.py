"""The dialog of the Calculation note command."""

import os
import re

import FreeCAD
import FreeCADGui

from .. import api
from ..core.declaring.language import speaking, tr
from ..export import notes
from ..objects.file_format.identity import Object
from ..objects.followers import drawing
from ..objects.life_cycle.drawings import PEOPLE
from . import preferences
from .panels.widgets import message_label, show_message, wrapped_label
from .qt import Qt, QtCore, QtWidgets
from .resources import PREFERENCES

# By document and object, the names that were last typed for it.
_typed: dict[tuple[str, str], dict[str, str]] = {}


def _key(drive: Object) -> tuple[str, str]:
    return drive.Document.Uid, drive.Name


def usual_names(drive: Object) -> dict[str, str]:
    """The drawing's; and where it has none, those of the preferences."""
    return preferences.usual_names() | notes.names_of(drive) | _typed.get(_key(drive), {})


def usual_language(drive: Object) -> str:
    own = notes.drawing_for(drive)
    return preferences.usual_language() if own is None else str(drawing.values(own)["language"])


def format_title(suffix: str) -> str:
    return suffix[1:].upper()


def file_name(obj: Object) -> str:
    return re.sub(r'[\\/:*?"<>|\x00-\x1f]', "", obj.Label)


class NoteDialog(QtWidgets.QDialog):  # type: ignore[misc]
    def __init__(self, drive: Object, *others: Object) -> None:
        """Several drives share the people; each keeps its own designation and title."""
        super().__init__(FreeCADGui.getMainWindow())
        self.drive, self._stored = drive, FreeCAD.ParamGet(f"{PREFERENCES}/Note")
        self.drives = [drive, *others]
        self._agreed = ""  # a file that the user has agreed to replace
        self.setAttribute(Qt.WA_DeleteOnClose)
        self.setWindowTitle(tr("Calculation note"))
        self.setMinimumWidth(520)
        rows, usual = QtWidgets.QFormLayout(self), usual_names(drive)
        rows.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        if others:
            listed = wrapped_label(", ".join(each.Label for each in self.drives))
            listed.setTextFormat(Qt.PlainText)
            rows.addRow(tr("Notes of"), listed)
        asked = PEOPLE if others else tuple(notes.NAMES)
        self.names = {name: QtWidgets.QLineEdit(usual.get(name, "")) for name in asked}
        for name, line in self.names.items():
            line.setToolTip(tr(notes.NAMES[name].tip))
            rows.addRow(tr(notes.NAMES[name].label), line)
        self._add_choices(rows)
        self._add_file(rows)
        self.error = message_label(self, error=True)
        rows.addRow(self.error)
        box = QtWidgets.QDialogButtonBox
        self.buttons = box(box.Save | box.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        rows.addRow(self.buttons)
        self._show_usual_title()

    def _add_choices(self, rows: QtWidgets.QFormLayout) -> None:
        self.language, self.format = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        for option in drawing.INPUTS["language"].options:
            self.language.addItem(tr(option.label), option.key)
        self.format.addItem("PDF", ".pdf")
        self.format.addItem(tr("DOCX, with editable formulas"), ".docx")
        for box, usual in (
            (self.language, usual_language(self.drive)),
            (self.format, self._stored.GetString("format", ".pdf")),
        ):
            box.setCurrentIndex(max(box.findData(usual), 0))
        self.language.currentIndexChanged.connect(lambda _: self._show_usual_title())
        self.format.currentIndexChanged.connect(lambda _: self.path.setText(self._with_suffix()))
        rows.addRow(tr("Language"), self.language)
        rows.addRow(tr("Format"), self.format)

    def _add_file(self, rows: QtWidgets.QFormLayout) -> None:
        folders = (
            os.path.dirname(self.drive.Document.FileName),
            self._stored.GetString("folder", ""),
        )
        self._folder = next(filter(os.path.isdir, folders), QtCore.QDir.homePath())
        named = self.drive if len(self.drives) == 1 else self.drive.Document
        name = (file_name(named)[:100] or named.Name) + self.format.currentData()
        self.path = QtWidgets.QLineEdit(os.path.join(self._folder, name))
        self.path.textEdited.connect(self._follow_suffix)
        browse = QtWidgets.QPushButton(tr("Browse…"))
        browse.setAutoDefault(False)
        browse.clicked.connect(lambda: self._browse())
        line = QtWidgets.QHBoxLayout()
        line.addWidget(self.path)
        line.addWidget(browse)
        rows.addRow(tr("File"), line)

    def _show_usual_title(self) -> None:
        if "title" in self.names:
            with speaking(self.language.currentData()):
                self.names["title"].setPlaceholderText(notes.product_name(self.drive))

    def _with_suffix(self) -> str:
        """The end of "Tr8x1.5" is no suffix of ours, and stays."""
        path, wanted = self.path.text().strip(), self.format.currentData()
        stem, suffix = os.path.splitext(path)
        if not os.path.basename(path) or suffix.lower() == wanted:
            return str(path)
        return str((stem if suffix.lower() in notes.SUFFIXES else path) + wanted)

    def _follow_suffix(self, path: str) -> None:
        if (index := self.format.findData(os.path.splitext(path.strip())[1].lower())) >= 0:
            self.format.blockSignals(True)
            self.format.setCurrentIndex(index)
            self.format.blockSignals(False)

    def _browse(self) -> None:
        suffixes = sorted(notes.SUFFIXES, key=lambda suffix: suffix != self.format.currentData())
        filters = {f"{format_title(suffix)} (*{suffix})": suffix for suffix in suffixes}
        path, picked = QtWidgets.QFileDialog.getSaveFileName(
            self, tr("Calculation note"), self.path.text(), ";;".join(filters)
        )
        if path:
            self._agreed = path
            self.path.setText(path)
            self._follow_suffix(f"note{filters.get(picked, '')}")
            self._follow_suffix(path)

    def _say(self, text: str) -> None:
        """A window does not grow for a wrapped text by itself."""
        show_message(self.error, text)
        self.layout().activate()
        self.resize(self.width(), self.layout().totalHeightForWidth(self.width()))

    def _may_write(self, path: str) -> bool:
        paths = notes.paths_for(path, len(self.drives))
        if path == self._agreed or not any(map(os.path.isfile, paths)):
            return True
        self._agreed = path
        self._say(tr("This file exists. Press Save again to replace it."))
        return False

    def accept(self) -> None:
        """The dialog stays open, with the reason, if nothing was written."""
        path = self._with_suffix()
        path = path and os.path.join(self._folder, os.path.expanduser(path))
        self.path.setText(path)
        if not self._may_write(path):
            return
        names = {name: line.text() for name, line in self.names.items()}
        QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
        try:
            given = {drive: usual_names(drive) | names for drive in self.drives}
            notes.export_notes(given, path, self.language.currentData())
        except api.ParameterError as error:
            self._say(str(error))
            return
        finally:
            QtWidgets.QApplication.restoreOverrideCursor()
        self._remember(names, path)
        super().accept()

    def _remember(self, names: dict[str, str], path: str) -> None:
        preferences.adopt_names(names)
        for drive in self.drives:
            # What only repeats the drawing or the preferences goes on following them.
            usual = preferences.usual_names() | notes.names_of(drive)
            typed = _typed.get(_key(drive), {}) | names
            _typed[_key(drive)] = {n: v for n, v in typed.items() if v != usual.get(n, "")}
        self._stored.SetString("format", self.format.currentData())
        self._stored.SetString("folder", os.path.dirname(path))
