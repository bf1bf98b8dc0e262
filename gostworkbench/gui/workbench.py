"""The workbench. It is loaded at start-up, so everything else waits until it is used."""

from functools import cache
from typing import Any

import FreeCAD
import FreeCADGui

from ..core.declaring import language
from ..objects.file_format import identity
from ..objects.file_format.identity import Object
from ..objects.tree import presenting
from .resources import PREFERENCE_ICONS, TRANSLATIONS, icon

CONTEXT = "GostDrives"


@cache
def _load_translations() -> None:
    FreeCADGui.addLanguagePath(TRANSLATIONS)
    FreeCADGui.updateLocale()


def _translate(text: str) -> str:
    _load_translations()
    return str(FreeCAD.Qt.translate(CONTEXT, text))


def _present(obj: Object) -> None:
    from . import tree_clicks, view

    view.present(obj)
    tree_clicks.watch()


def _close_page(label: str) -> None:
    from .qt import QtWidgets

    for window in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMdiSubWindow):
        is_page = window.widget() and window.widget().inherits("TechDrawGui::MDIViewPage")
        if is_page and window.windowTitle().removesuffix("[*]") == label:
            window.close()


class _EditObserver:
    def slotInEdit(self, view: Any) -> None:
        obj = getattr(view, "Object", None)
        if obj is not None and identity.is_ours(obj):
            from ..objects.life_cycle.reactions import before_editing

            before_editing(obj)


class GostDrivesPreferences:
    """FreeCAD makes one when its Preferences open; only then is the real page loaded."""

    def __new__(cls, parent: object = None) -> Any:
        from .preferences import Page

        return Page()


class GostDrivesWorkbench(FreeCADGui.Workbench):
    MenuText = "GOST Drives"
    # Shown before any translation is loaded.
    ToolTip = (
        "Sprockets, lead screws, V-belt drives / Звёздочки, ходовые винты, клиноремённые передачи"
    )
    Icon = icon("Workbench")

    def Initialize(self) -> None:
        from .commands import add_commands

        _load_translations()
        names = add_commands()
        self.appendToolbar("GOST Drives", names)
        self.appendMenu("GOST Drives", names)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    language.set_translator(_translate)
    presenting.presenters.append(_present)
    presenting.page_closers.append(_close_page)
    FreeCADGui.addDocumentObserver(_EditObserver())
    FreeCADGui.addIconPath(PREFERENCE_ICONS)
    FreeCADGui.addPreferencePage(GostDrivesPreferences, "GOST Drives")
    FreeCADGui.addWorkbench(GostDrivesWorkbench())
