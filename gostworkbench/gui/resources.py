"""Where the icons and the translations lie. Loaded at start-up."""

import os

_PACKAGE = os.path.dirname(os.path.dirname(__file__))
TRANSLATIONS = os.path.join(_PACKAGE, "translations")
# FreeCAD looks for the icon of a page of preferences by name, in folders that all add-ons share.
PREFERENCE_ICONS = os.path.join(_PACKAGE, "icons", "preferences")


def icon(name: str) -> str:
    return os.path.join(_PACKAGE, "icons", f"{name}.svg")


PREFERENCES = "User parameter:BaseApp/Preferences/Mod/GostDrives"
