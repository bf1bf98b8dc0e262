"""GOST Drives: sprockets, lead screws and V-belt drives for FreeCAD."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# The Addon Manager of FreeCAD 0.20 does not check the version that package.xml asks for.
if sys.version_info < (3, 10):  # noqa: UP036
    raise ImportError("GOST Drives needs a FreeCAD with Python 3.10 or later. Update FreeCAD.")

# The path of a module in an earlier release -> where it is now. Scripts may still use the first.
_MOVED = {
    "core.belt_duty": "core.belt_rules.duty",
    "core.belt_geometry": "core.belt_rules.lengths",
    "core.belt_layout_fields": "core.belt_rules.layout_fields",
    "core.belt_note": "core.belt_rules.note",
    "core.belt_rating": "core.belt_rules.rating",
    "core.belt_route": "core.belt_rules.route",
    "core.belt_search": "core.belt_rules.search",
    "core.belt_search_fields": "core.belt_rules.search_fields",
    "core.belts": "core.belt_rules.sections",
    "core.chains": "core.chain_rules.chains",
    "core.fields": "core.declaring.fields",
    "core.fits": "core.hub_rules.fits",
    "core.geometry": "core.plane.geometry",
    "core.hub": "core.hub_rules.hub",
    "core.language": "core.declaring.language",
    "core.loop": "core.plane.loop",
    "core.model": "core.declaring.model",
    "core.outline": "core.plane.outline",
    "core.pulley_body": "core.belt_rules.pulley_body",
    "core.report": "core.declaring.report",
    "core.sprocket_fields": "core.chain_rules.sprocket_fields",
    "core.sprocket_rim": "core.chain_rules.rim",
    "core.sprocket_tolerances": "core.chain_rules.tolerances",
    "core.sprocket_tooth": "core.chain_rules.tooth",
    "core.tables": "core.declaring.tables",
    "core.thread": "core.thread_rules.thread",
    "core.thread_fields": "core.thread_rules.fields",
    "core.thread_size": "core.thread_rules.sizes",
    "core.thread_tolerances": "core.thread_rules.ost_tolerances",
    "core.two_shafts": "core.hub_rules.two_shafts",
    "core.typed_text": "core.declaring.typed_text",
    "core.units": "core.declaring.units",
    "gui.belt_drive": "gui.panels.kinds.belt_drive",
    "gui.diagram": "gui.panels.diagram",
    "gui.diagram_views": "gui.panels.diagram_views",
    "gui.form": "gui.panels.form",
    "gui.panel": "gui.panels.panel",
    "gui.session": "gui.panels.session",
    "objects.attaching": "objects.geometry.attaching",
    "objects.bindings": "objects.values.bindings",
    "objects.calculation": "objects.values.calculation",
    "objects.containers": "objects.tree.containers",
    "objects.creation": "objects.life_cycle.blank",
    "objects.drawings": "objects.life_cycle.drawings",
    "objects.editing": "objects.life_cycle.editing",
    "objects.elements": "objects.references",
    "objects.elements.lineage": "objects.references.lineage",
    "objects.elements.links": "objects.references.links",
    "objects.elements.references": "objects.references.following",
    "objects.export": "export",
    "objects.export.dxf": "export.dxf",
    "objects.export.files": "export.files",
    "objects.export.flat": "export.flat",
    "objects.export.leaves": "export.leaves",
    "objects.export.mesh": "export.mesh",
    "objects.export.pdf": "export.pdf",
    "objects.export.sheets": "export.sheets",
    "objects.export.step": "export.step",
    "objects.family": "objects.tree.ownership",
    "objects.marks": "objects.file_format.identity",
    "objects.migrations": "objects.file_format.migrations",
    "objects.presenting": "objects.tree.presenting",
    "objects.properties": "objects.values.properties",
    "objects.recompute": "objects.life_cycle.recompute",
    "objects.removal": "objects.life_cycle.removal",
    "objects.solids": "objects.geometry.solids",
    "objects.upkeep": "objects.life_cycle.reactions",
    "objects.watcher": "objects.life_cycle.observer",
    "objects.cells": "objects.sheets.cells",
    "objects.data_sheet": "objects.released",
    "objects.parameter_sheet": "objects.sheets.parameter_sheet",
    "objects.sketches": "objects.released",
    "objects.sprocket": "objects.released",
    "shapes.helix": "shapes.threads.helix",
    "shapes.pulley": "shapes.body",
    "shapes.thread": "shapes.threads.band",
    "shapes.thread_end": "shapes.threads.chamfer",
}


class _OldPaths:
    """Finds a moved module only when it is asked for, so that start-up imports nothing."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        package, _, module = name.partition(".")
        moved = package == __name__ and module in _MOVED
        return ModuleSpec(name, self) if moved else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.partition(".")[2]
        sys.modules[module.__name__] = import_module(f"{__name__}.{_MOVED[old]}")


# First, so that a compiled file that an update has left behind is not found instead.
sys.meta_path.insert(0, _OldPaths())
