"""Installing with the Addon Manager's own installer, and as a wheel, with no network."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import FreeCAD
import Part
import pytest
from freecad_runner import find_freecad
from printed import ROOT

from gostworkbench.gui.resources import icon

SHIPPED = ("Init.py", "InitGui.py", "package.xml", "pyproject.toml", "LICENSE", "README.md")
TEST_PACKAGES = [path for path in sys.path if "packages-" in path]
INSTALL = """
import os, FreeCAD
from PySide import QtCore
application = QtCore.QCoreApplication.instance() or QtCore.QCoreApplication([])
from Addon import Addon
addon = Addon("GostDrives", {url!r}, Addon.Status.NOT_INSTALLED, "main")
try:
    from addonmanager_installer import AddonInstaller, InstallationMethod
except ImportError:
    from addonmanager_workers import InstallWorkbenchWorker
    InstallWorkbenchWorker(addon).run()
else:
    from addonmanager_git import initialize_git
    installer = AddonInstaller(addon, allow_list=[])
    by_git = not addon.url.endswith(".zip")
    if by_git:
        installer.git_manager = initialize_git()
    assert installer.run(InstallationMethod.GIT if by_git else InstallationMethod.ZIP)
"""
USE = """
import sys, FreeCAD, FreeCADGui
assert "GostDrivesWorkbench" in FreeCADGui.listWorkbenches()
assert "gostworkbench.api" not in sys.modules
doc = FreeCAD.openDocument({saved!r})
assert doc.Sprocket.Proxy is not None
assert doc.Sprocket.ViewObject.Proxy.getIcon().startswith({home!r})
FreeCADGui.activateWorkbench("GostDrivesWorkbench")
from gostworkbench import api
from gostworkbench.gui.qt import QtWidgets
assert api.__file__.startswith({home!r})
doc = FreeCAD.newDocument()
parts = [api.make_sprocket(), api.make_lead_screw(length=20), api.make_nut(), api.make_pulley()]
doc.recompute()
assert all(part.Shape.isValid() and part.Shape.Volume > 0 for part in parts)
assert parts[0].Label == "Звёздочка"
FreeCADGui.updateGui()
report = FreeCADGui.getMainWindow().findChild(QtWidgets.QTextEdit, "Report view").toPlainText()
# What FreeCAD itself writes in a new profile, and for any sheet if Qt has no SVG plug-in.
own = ("Addon Manager Warning", "Migrating Start", "QPainter::")
assert [line for line in report.splitlines() if not any(word in line for word in own)] == [], report
"""


def copy_to(folder):
    for name in ("gostworkbench", "icons"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in SHIPPED:
        shutil.copy(ROOT / name, folder)
    return folder


def succeeded(done):
    assert done.returncode == 0, done.stdout + done.stderr


def contents(folder):
    files = [folder / name for name in SHIPPED]
    files += [path for name in ("gostworkbench", "icons") for path in (folder / name).rglob("*")]
    kept = (path for path in files if path.is_file() and path.suffix != ".pyc")
    return {path.relative_to(folder): path.read_bytes() for path in kept}


def test_the_addon_manager_installs_it(tmp_path):
    source = copy_to(tmp_path / "GostDrives")
    git = ["git", "-C", str(source), "-c", "user.name=test", "-c", "user.email="]
    archive = tmp_path / "GostDrives.zip"
    for step in ("init -q -b main", "add .", "commit -q -m test"):
        subprocess.run([*git, *step.split()], check=True)
    subprocess.run([*git, "archive", "-o", str(archive), "HEAD"], check=True)
    urls = [source.as_uri()]
    # The installer of FreeCAD 0.20 takes a zip only from the network.
    if Path(FreeCAD.getHomePath(), "Mod", "AddonManager", "addonmanager_installer.py").exists():
        urls.append(str(archive))
    saved = shutil.copy(ROOT / "tests" / "data" / "format-1.FCStd", tmp_path)
    freecad = find_freecad()
    for number, url in enumerate(urls):
        profile = tmp_path / f"profile{number}"
        succeeded(freecad.run(INSTALL.format(url=url), profile, add_on=False))
        home = profile / "Mod" / "GostDrives"
        assert (home / "package.xml").exists() and (home / ".git").exists() == (number == 0)
        assert contents(home) == contents(source)
    use = USE.format(home=str(home), saved=saved)
    succeeded(freecad.run(use, profile, gui=True, add_on=False, language="Russian"))


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The wheel, built from a copy that is then deleted, and installed. It has no scripts."""
    folder = tmp_path_factory.mktemp("wheel")
    source = copy_to(folder / "GostDrives")
    build = f"""
import os, sys
sys.path += {TEST_PACKAGES!r}
os.chdir({str(source)!r})
from setuptools import build_meta
build_meta.build_wheel({str(folder)!r})
"""
    succeeded(find_freecad().run(build, folder / "builder", add_on=False))
    (wheel,) = folder.glob("gostworkbench-*.whl")
    zipfile.ZipFile(wheel).extractall(folder / "site")
    shutil.rmtree(source)
    return folder / "site"


def plain_python(script, site, folder):
    """FreeCAD's Python without FreeCAD's program: only the folder of its library is added."""
    library = Path(Part.__file__).parent
    name = "python{}.{}".format(*sys.version_info)
    beside = str(Path(find_freecad().console).parent)
    python = shutil.which(name, path=beside) or shutil.which("python", path=beside) or name
    _, environment = find_freecad().command("", folder / "profile")
    paths = os.pathsep.join(map(str, (site, library, *TEST_PACKAGES)))
    environment = {k: v for k, v in environment.items() if "DISPLAY" not in k}
    done = subprocess.run(
        [python, "-B", "-c", script],
        env=environment | {"PYTHONPATH": paths},
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
    )
    succeeded(done)


def test_case_78_the_wheel_holds_every_file_of_the_package(site):
    def files(root):
        found = (path for path in (root / "gostworkbench").rglob("*") if path.is_file())
        return {p.relative_to(root) for p in found if p.suffix != ".pyc" and p.name[0] != "."}

    assert files(site) == files(ROOT)


def test_the_wheel_calculates_without_freecad(site, tmp_path):
    script = """
import importlib, pkgutil, sys
sys.modules.update(dict.fromkeys(("FreeCAD", "Part", "PySide", "PySide2", "PySide6")))
import gostworkbench.core
for module in pkgutil.iter_modules(gostworkbench.core.__path__):
    importlib.import_module("gostworkbench.core." + module.name)
from gostworkbench.core.belt_drive import BeltDriveParameters, calculate_belt_drive
assert calculate_belt_drive(BeltDriveParameters(ratio=2.5)).belt_count > 0
"""
    plain_python(script, site, tmp_path)


def test_cases_78_and_79_a_plain_python_goes_from_a_load_to_every_format(site, tmp_path):
    import ezdxf
    import Mesh
    from pypdf import PdfReader

    script = f"""
import os, sys, FreeCAD
# Some builds add these folders as FreeCAD is imported.
sys.path[:] = [path for path in sys.path if not {{"Ext", "Mod"}} & set(path.split(os.sep))]
sys.modules["PySide"] = None
from gostworkbench import api
from gostworkbench.gui.resources import icon
assert api.__file__.startswith({str(site)!r}) and os.path.isfile(icon("ChainDrive"))
drive = api.design_chain_drive(power=1.5, speed=700, ratio=1.5)
api.add_drawing(drive, language="ru")
drive.Document.recompute()
wheel = api.members(drive)["SmallSprocket"]
api.export_step([drive], "drive.step")
api.export_dxf(wheel, "flat.dxf")
for name in ("wheel.stl", "wheel.3mf"):
    api.export_mesh([wheel], name)
for name in ("sheet.pdf", "sheet.svg", "sheet.dxf"):
    api.export_drawing(wheel, name)
for name in ("note.pdf", "note.docx"):
    api.export_note(drive, name, language="ru")
"""
    plain_python(script, site, tmp_path)

    def text(name):
        return "".join("".join(p.extract_text() for p in PdfReader(tmp_path / name).pages).split())

    def packed(name, member):
        return zipfile.ZipFile(tmp_path / name).read(member).decode()

    assert "Числозубьев" in text("sheet.pdf") and "Числозвеньев" in text("note.pdf")
    assert "Число звеньев" in packed("note.docx", "word/document.xml")
    assert len(Part.read(str(tmp_path / "drive.step")).Solids) == 2
    mesh = Mesh.Mesh(str(tmp_path / "wheel.stl"))
    assert mesh.isSolid()
    assert packed("wheel.3mf", "3D/3dmodel.model").count("<triangle ") == mesh.CountFacets
    assert "<path" in (tmp_path / "sheet.svg").read_text("utf-8")
    for name in ("flat.dxf", "sheet.dxf"):
        assert len(ezdxf.readfile(tmp_path / name).modelspace().query("ARC POLYLINE")) >= 1


def test_a_python_that_cannot_paint_is_told_why(site, tmp_path):
    script = """
import importlib, os, sys, FreeCAD
from gostworkbench import api
from gostworkbench.versions import qt_binding
part = api.make_nut(modeled=False)
api.add_drawing(part)
part.Document.recompute()

def refusal():
    try:
        api.export_drawing(part, "sheet.pdf")
    except api.ParameterError as error:
        return error.problem

core = importlib.import_module(qt_binding() + ".QtCore")
sys.modules[qt_binding() + ".QtGui"] = None
assert "Python package PySide" in refusal()
del sys.modules[qt_binding() + ".QtGui"]
application = core.QCoreApplication([])
assert "QGuiApplication" in refusal() and os.listdir() == ["profile"]
"""
    plain_python(script, site, tmp_path)


def test_package_xml_agrees_with_the_project():
    metadata = FreeCAD.Metadata(str(ROOT / "package.xml"))
    assert f'version = "{metadata.Version}"' in (ROOT / "pyproject.toml").read_text("utf-8")
    assert (ROOT / metadata.Icon).read_bytes() == Path(icon("Workbench")).read_bytes()
    assert metadata.Content["workbench"][0].Classname == "GostDrivesWorkbench"
    assert "<pythonmin>3.10</pythonmin>" in (ROOT / "package.xml").read_text("utf-8")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_start_without_a_display_writes_the_example(tmp_path):
    for name in ("gostworkbench", "tools"):
        shutil.copytree(ROOT / name, tmp_path / name)
    for name in SHIPPED:
        shutil.copy(ROOT / name, tmp_path)
    environment = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY")}
    python = shutil.which("python3") or shutil.which("python")
    done = subprocess.run(
        [python, tmp_path / "tools" / "start"], env=environment, capture_output=True, text=True
    )
    succeeded(done)
    document, step = done.stdout.split()[-2:]
    with zipfile.ZipFile(document) as archive:
        saved = archive.read("Document.xml").decode()
    belts = int(re.search(r'name="BeltCount".*?value="(\d+)"', saved, re.S)[1])
    assert 'name="DriveTrain"' in saved and len(Part.read(step).Solids) == 4 + 4 + belts
    assert saved.count('type="Spreadsheet::Sheet"') == 10
