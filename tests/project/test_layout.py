"""The shape of the package: which way imports point, and what old paths still lead to."""

import ast
import graphlib
import importlib
import itertools

import pytest
from freecad_runner import find_freecad
from printed import DATA, ROOT

PACKAGE = ROOT / "gostworkbench"
LAYERS = ["core", "drafting", "versions", "shapes", "objects", "export", "api", "gui"]
OUTSIDE = {"FreeCAD": "versions", "Part": "versions", "Sketcher": "objects", "FreeCADGui": "gui"}
FAMILIES = {"chain_rules", "thread_rules", "belt_rules"}
MODULES = {
    path.relative_to(PACKAGE).with_suffix("").parts: ast.parse(path.read_text("utf-8"))
    for path in PACKAGE.rglob("*.py")
}


def imports(module):
    """The package's modules and the outside names that it imports, also inside functions."""
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.split(".")[0]
        elif isinstance(node, ast.ImportFrom):
            base = (*module[: -node.level], *filter(None, (node.module or "").split(".")))
            for name in (alias.name for alias in node.names):
                paths = (*base, name), (*base, name, "__init__"), base, (*base, "__init__")
                yield next(path for path in paths if path in MODULES)


INSIDE = {m: {other for other in imports(m) if isinstance(other, tuple)} for m in MODULES}


def test_imports_point_one_way():
    seen = set()
    for module in set(MODULES) - {("__init__",)}:
        for other in imports(module):
            assert other != "gostworkbench", f"{module} must import relatively"
            layer = other[0] if isinstance(other, tuple) else OUTSIDE.get(other, "core")
            assert LAYERS.index(layer) <= LAYERS.index(module[0]), (module, other)
            seen.add(layer)
    assert seen >= {"core", "shapes", "objects", "api", "gui"}


def test_there_is_no_circle_of_imports():
    assert len(list(graphlib.TopologicalSorter(INSIDE).static_order())) == len(MODULES)


def test_a_family_knows_nothing_of_another():
    below = ["declaring", "plane", "hub_rules"]
    checked = 0
    for module, others in INSIDE.items():
        if module[:2] in (("core", "identifying"), ("core", "trains"), ("core", "drive_train")):
            continue  # They know several, and stand above their front doors.
        if module[0] == "core":
            assert not {"identifying", "trains"} & {other[1] for other in others}, module
        if module[0] == "core" and len(module) > 2:
            own = module[1]
            allowed = {own, *(below if own in FAMILIES else below[: below.index(own)])}
            allowed |= {"plane"} if own == "declaring" else set()  # A result holds its geometry.
            assert {other[1] for other in others} <= allowed, module
            checked += 1
        elif module[0] == "core" and module != ("core", "cuts"):
            assert len({other[1] for other in others} & FAMILIES) <= 1, module
    assert checked > 30


def test_no_folder_is_crowded():
    folders = itertools.groupby(sorted(module[:-1] for module in MODULES))
    assert max(len(list(modules)) for _, modules in folders) <= 22


RELEASED = [line.split() for line in (DATA / "released-modules.txt").read_text().splitlines()[1:]]


@pytest.mark.parametrize("layer", ["api", "core", "shapes", "objects"])
def test_released_paths_still_import_with_their_names(layer):
    for path, *names in (line for line in RELEASED if line[0].startswith(layer)):
        module = importlib.import_module(f"gostworkbench.{path}")
        assert [name for name in names if not hasattr(module, name)] == [], path


def test_an_old_path_is_the_module_itself():
    from gostworkbench.core import report
    from gostworkbench.core.declaring import report as moved

    assert report is moved


STARTUP = """
import importlib, sys
loaded = sorted(name for name in sys.modules if name.startswith("gostworkbench"))
assert 8 <= len(loaded) <= 18 and "gostworkbench.objects.kinds" not in loaded, loaded
for path, *names in {released!r}:
    module = importlib.import_module("gostworkbench." + path)
    assert all(hasattr(module, name) for name in names), path
"""


def test_start_up_is_light_and_the_released_gui_paths_import(tmp_path):
    source = STARTUP.format(released=[line for line in RELEASED if line[0].startswith("gui")])
    done = find_freecad().run(source, tmp_path, gui=True)
    assert done.returncode == 0, done.stderr
