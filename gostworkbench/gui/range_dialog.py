"""The dialog of the command that exports a range of sizes."""

import os

import FreeCADGui

from .. import api
from ..core.declaring import units
from ..core.declaring.language import tr
from ..export import flat, mesh, ranges
from ..objects.file_format.identity import Object
from ..objects.kinds import kind_of
from .exporting import last_answer
from .note_dialog import file_name, format_title
from .qt import Qt, QtCore, QtWidgets

_Buttons = QtWidgets.QDialogButtonBox
# What a range is most often of; the first that the part has.
_USUAL = ("teeth", "datum_diameter", "large_teeth", "length", "ratio")


class RangeDialog(QtWidgets.QDialog):  # type: ignore[misc]
    def __init__(self, solid: Object) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.solid, self.part = solid, ranges.varied_part(solid)
        self._is_running = self._is_stopped = False
        self._agreed: list[str] = []  # the files that the user has agreed to replace
        self.setAttribute(Qt.WA_DeleteOnClose)
        self.setWindowTitle(tr("A range of {name}", name=solid.Label))
        self.setMinimumWidth(520)
        self.fields = QtWidgets.QWidget()
        self._add_fields(QtWidgets.QFormLayout(self.fields))
        self.bar, self.report = QtWidgets.QProgressBar(), QtWidgets.QPlainTextEdit()
        self.report.setReadOnly(True)
        self.buttons = _Buttons(_Buttons.Save | _Buttons.Cancel)
        self.buttons.accepted.connect(self.run)
        self.buttons.rejected.connect(self.reject)
        column = QtWidgets.QVBoxLayout(self)
        for widget in (self.fields, self.bar, self.report, self.buttons):
            column.addWidget(widget)
        self._name_files()
        self.sizes.setFocus()

    def _add_fields(self, rows: QtWidgets.QFormLayout) -> None:
        rows.setContentsMargins(0, 0, 0, 0)
        rows.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        self.parameter, self.format = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        inputs = kind_of(self.part).inputs
        for name, field in inputs.items():
            if field.kind is not units.SWITCH:
                title = f"{field.group.heading}: " * bool(field.group.position) + tr(field.label)
                self.parameter.addItem(title, name)
        usual = next((name for name in _USUAL if name in inputs), next(iter(inputs)))
        self.parameter.setCurrentIndex(self.parameter.findData(usual))
        self.parameter.setMinimumContentsLength(20)
        self.parameter.setSizeAdjustPolicy(
            QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon
        )
        for suffix in ranges.suffixes_for(self.solid):
            if suffix != ".stp":
                self.format.addItem(
                    tr("Flat DXF") if suffix == ".dxf" else format_title(suffix), suffix
                )
        self.sizes, self.pattern = QtWidgets.QLineEdit(), QtWidgets.QLineEdit()
        self.sizes.setPlaceholderText(tr("9..40, or 20..50 step 5, or 12; 15; 19"))
        self.option, self._option_label = QtWidgets.QLineEdit(), QtWidgets.QLabel()
        saved = os.path.dirname(self.solid.Document.FileName)
        self.folder = QtWidgets.QLineEdit(saved or QtCore.QDir.homePath())
        browse, line = QtWidgets.QPushButton(tr("Browse…")), QtWidgets.QHBoxLayout()
        browse.setAutoDefault(False)
        browse.clicked.connect(lambda: self._browse())
        line.addWidget(self.folder)
        line.addWidget(browse)
        rows.addRow(tr("Parameter"), self.parameter)
        rows.addRow(tr("Values"), self.sizes)
        rows.addRow(tr("Format"), self.format)
        rows.addRow(self._option_label, self.option)
        rows.addRow(tr("Folder"), line)
        rows.addRow(tr("Names of the files"), self.pattern)
        for box in (self.parameter, self.format):
            box.currentIndexChanged.connect(lambda _: self._name_files())

    def _name_files(self) -> None:
        suffix, stem = self.format.currentData(), file_name(self.solid).strip("{}")
        if self.pattern.isModified():
            self.pattern.setText(os.path.splitext(self.pattern.text())[0] + suffix)
            self.pattern.setModified(True)
        else:
            self.pattern.setText(f"{stem}-{{{self.parameter.currentData()}}}{suffix}")
        field = flat.KERF if suffix == ".dxf" else mesh.TOLERANCE
        self._option_label.setText(f"{tr(field.label)}, {tr('mm')}")
        self.option.setToolTip(tr(field.tip))
        self.option.setText(field.shown(last_answer(field)))
        self.option.setObjectName(field.name)
        for widget in (self.option, self._option_label):
            widget.setEnabled(suffix in (*flat.SUFFIXES, *mesh.SUFFIXES))

    def _browse(self) -> None:
        if folder := QtWidgets.QFileDialog.getExistingDirectory(
            self, tr("Folder"), self.folder.text()
        ):
            self.folder.setText(folder)

    def run(self) -> None:
        """The dialog stays open, with its report."""
        if self._is_running:
            return
        folder = (
            os.path.expanduser(self.folder.text().strip()).replace("{", "{{").replace("}", "}}")
        )
        name, pattern = self.parameter.currentData(), os.path.join(folder, self.pattern.text())
        options = {self.option.objectName(): self.option.text()} if self.option.isEnabled() else {}
        self._set_running(True)
        try:
            sizes = ranges.read_sizes(kind_of(self.part).inputs[name], self.sizes.text())
            if self._may_write(list(ranges.paths_of(pattern, self.part, name, sizes).values())):
                done = api.export_range(
                    self.solid, name, sizes, pattern, progress=self._goes_on, **options
                )
                self._show(done)
        except api.ParameterError as error:
            self.report.setPlainText(str(error))
        finally:
            self._set_running(False)

    def _may_write(self, paths: list[str]) -> bool:
        existing = list(filter(os.path.isfile, paths))
        if not existing or existing == self._agreed:
            return True
        self._agreed = existing
        text = tr(
            "Files that exist: {count}. Press Save again to replace them.", count=len(existing)
        )
        self.report.setPlainText(text)
        return False

    def _set_running(self, running: bool) -> None:
        self._is_running, self._is_stopped = running, False
        self.fields.setEnabled(not running)
        self.buttons.button(_Buttons.Save).setEnabled(not running)
        self.buttons.button(_Buttons.Cancel).setText(tr("Cancel") if running else tr("Close"))

    def _goes_on(self, done: int, count: int) -> bool:
        self.bar.setRange(0, count)
        self.bar.setValue(done)
        QtWidgets.QApplication.processEvents()
        return not self._is_stopped

    def _show(self, done: ranges.RangeReport) -> None:
        if not done.cancelled:
            self.bar.setValue(self.bar.maximum())
        lines = [tr("Cancelled.")] * done.cancelled
        lines.append(tr("Files written: {count}.", count=len(done.written)))
        lines += [f"✗ {reason}" for reason in done.failed.values()]
        about: dict[str, list[str]] = {}
        for size, warnings in done.warnings.items():
            for text in warnings:
                about.setdefault(text, []).append(str(size))
        lines += [f"⚠ {'; '.join(sizes)}: {text}" for text, sizes in about.items()]
        self.report.setPlainText("\n".join(lines))

    def reject(self) -> None:
        """While it runs, Cancel and Esc only stop it."""
        if self._is_running:
            self._is_stopped = True
        else:
            super().reject()
