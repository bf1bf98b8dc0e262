"""DXF and SVG, as programs that did not write them read them."""

import math
import re
import shutil
import subprocess
from xml.etree import ElementTree

import ezdxf
import pypdf
import pytest
from pytest import approx

from gostworkbench import api

MAKERS = {
    "sprocket": lambda: api.make_sprocket("16B-1", 21, bore=45, keyway=True, hub="one side"),
    "pulley": lambda: api.make_pulley("B", 400, 3, bore=45, keyway=True),
    "screw": lambda: api.make_lead_screw("Tr40x7", 1500, lower_journal_length=40, modeled=False),
    "chain": lambda: api.make_chain_drive(slope=30, small_bore=25, large_bore=30),
    "nut": lambda: api.make_nut("Tr40x7", flange=True, bolt_count=4, modeled=False),
}


def exported(doc, name, path, **settings):
    drawing = api.add_drawing(MAKERS[name](), language="ru", **settings)
    doc.recompute()
    api.export_drawing(drawing, path)
    return path


def measured(dimension):
    """By its definition points and its own factor, as a CAD program does."""
    if dimension.dimtype == 2:
        ends = [getattr(dimension.dxf, f"defpoint{n}") for n in ("2", "3", "4", "")]
        return math.degrees((ends[1] - ends[0]).angle_between(ends[3] - ends[2]))
    return dimension.get_measurement() * dimension.override().get("dimlfac", 1)


@pytest.mark.parametrize("name", MAKERS)
def test_case_97_dimensions_are_entities_that_measure_what_they_say(doc, tmp_path, name):
    dxf = ezdxf.readfile(exported(doc, name, tmp_path / "sheet.dxf"))
    dimensions = dxf.modelspace().query("DIMENSION")
    assert len(dimensions) >= 3 and not dxf.audit().has_errors
    loose = {(e.dxf.start, e.dxf.end) for e in dxf.modelspace().query("LINE")}
    for dimension in dimensions:
        said = float(re.search(r"\d+(,\d+)?", dimension.dxf.text)[0].replace(",", "."))
        if dimension.dxf.text.startswith("2×(15"):  # The two flanks.
            said = 30
        elif dimension.dxf.text.startswith("Tr40") and name == "nut":  # Its root is 0.5 deeper.
            said = 41
        is_rounded = dimension.dxf.text.endswith("*") and said == round(said)
        assert measured(dimension) == approx(said, abs=0.5 if is_rounded else 0.051), (
            dimension.dxf.text
        )
        own = list(dimension.virtual_entities())
        assert {"SOLID", "TEXT"} <= {entity.dxftype() for entity in own}
        lines = {(e.dxf.start, e.dxf.end) for e in own if e.dxftype() == "LINE"}
        assert lines - loose


def test_case_97_signs_are_codes_and_typed_codes_are_not(doc, tmp_path):
    dxf = ezdxf.readfile(exported(doc, "pulley", tmp_path / "a.dxf", organisation="%%c20"))
    texts = [entity.dxf.text for entity in dxf.modelspace().query("TEXT")]
    assert "%" in texts and "%c20" in texts and not any("⌀" in text for text in texts)
    said = [dimension.dxf.text for dimension in dxf.query("DIMENSION")]
    assert "%%c400h11(-0,36)" in said and r"12,5{\H0.7x;\S+2^ -1;}" in said


@pytest.mark.skipif(not shutil.which("librecad"), reason="needs LibreCAD")
def test_case_97_librecad_has_a_glyph_for_every_letter(doc, tmp_path):
    """It draws one and the same lozenge for each letter that its font lacks."""
    drawn = []
    for title in ("Ж⌀δ", "Щ⌀δ"):
        exported(doc, "nut", tmp_path / "a.dxf", title=title)
        command = ["librecad", "dxf2pdf", "-platform", "offscreen", "-a", "-o", "a.pdf", "a.dxf"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
        page = pypdf.PdfReader(tmp_path / "a.pdf").pages[0]
        drawn.append(page.get_contents().get_data())
    assert drawn[0] != drawn[1]


def test_an_svg_needs_no_font(doc, tmp_path):
    root = ElementTree.parse(exported(doc, "nut", tmp_path / "sheet.svg")).getroot()
    (words,) = (group for group in root if group.find("{*}text") is not None)
    assert words.get("fill-opacity") == "0" and len(words) == len(root.findall(".//{*}text"))
    shapes = {path.get("id") for path in root.iterfind(".//{*}defs/{*}path")}
    letters = {letter for text in words for letter in text.text if letter.strip()}
    assert "Г" in letters and shapes == {f"sh{ord(letter)}" for letter in letters}
