"""Calculation notes as files, read back by programs that did not write them."""

import posixpath
import re
import struct
from xml.etree import ElementTree
from zipfile import ZipFile

import pypdf
import pytest
from measuring import assert_settled
from pytest import approx

from gostworkbench import api

ODD = "А<Б>&\x07 'x'"


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


def part_of(path, name):
    return ElementTree.fromstring(ZipFile(path).read(f"word/{name}.xml"))


def words_in(element):
    return [
        "".join(t.text or "" for t in p.iterfind("{*}r/{*}t")) for p in element.iterfind(".//{*}p")
    ]


@pytest.fixture
def drive(doc):
    made = api.make_belt_drive(5.5, 970, 2)
    doc.recompute()
    return made


@pytest.mark.parametrize("kind", ["BeltDrive", "BeltLayout", "ChainDrive", "ScrewPair"])
@pytest.mark.sweep(3)
def test_every_kind_has_a_framed_note_in_both_languages(doc, tmp_path, kind):
    values = {"BeltDrive": {"ratio": 2}, "ScrewPair": {"modeled": False}}
    drive = api.make(kind, values.get(kind, {}))
    doc.recompute()
    for code, words in (("en", ("Drawn", "Conclusion")), ("ru", ("Разраб.", "Заключение"))):
        api.export_note(drive, tmp_path / "note.PDF", code, designation="К.100", author="Белов")
        first, *others = pages = pages_of(tmp_path / "note.PDF")
        assert words[0] in first and "Белов" in first and words[1] in " ".join(others)
        assert all("К.100 РР" in page for page in pages) and "Белов" not in " ".join(others)
        assert re.search(rf"(Sheet|Лист) ?1 ?(Sheets|Листов) ?{len(pages)}\b", first)
        assert all(re.search(rf"(Sheet|Лист) ?{n}$", page) for n, page in enumerate(others, 2))
    box = pypdf.PdfReader(tmp_path / "note.PDF").pages[0].mediabox
    assert [float(box[2]), float(box[3])] == approx([595, 842], abs=1)
    assert_settled(doc)


def test_a_docx_is_whole_and_framed(drive, tmp_path):
    path = tmp_path / "note.docx"
    api.export_note(drive, path, "ru", designation="К.100", checker=ODD, organisation="Завод")
    archive = ZipFile(path)
    trees = {
        n: ElementTree.fromstring(archive.read(n)) for n in archive.namelist() if n[-3:] != "png"
    }
    for name, folder in (("_rels/.rels", ""), ("word/_rels/document.xml.rels", "word")):
        assert {posixpath.join(folder, r.get("Target")) for r in trees[name]} <= {
            *archive.namelist()
        }
    typed = {each.get("PartName", "/")[1:] for each in trees["[Content_Types].xml"]}
    assert {name for name in trees if name.endswith(".xml")} - typed == {"[Content_Types].xml"}
    first, others = part_of(path, "header1"), part_of(path, "header2")
    assert {"К.100 РР", "А<Б>&  'x'", "Завод", "Передача клиноремённая", "Листов"} <= {
        *words_in(first)
    }
    assert "К.100 РР" in words_in(others) and "Завод" not in words_in(others)
    fields = [
        [code.text.strip() for code in h.iterfind(".//{*}instrText")] for h in (first, others)
    ]
    assert fields == [["PAGE", "NUMPAGES"], ["PAGE"]]

    def values(tree, tag):
        return {v for each in tree.iterfind(f".//{{*}}{tag}") for v in each.attrib.values()}

    body = part_of(path, "document")
    assert (
        {"Heading1", "Heading2"}
        <= values(body, "pStyle")
        <= values(part_of(path, "styles"), "style")
    )
    assert "Таблица 1 — Данные и условия работы" in words_in(body)
    picture, extent = archive.read("word/media/scheme1.png"), body.find(".//{*}extent")
    width, height = struct.unpack(">II", picture[16:24])
    assert picture.startswith(b"\x89PNG") and len(picture) > 10000
    assert width / height == approx(int(extent.get("cx")) / int(extent.get("cy")), rel=0.01)


def test_names_come_from_the_drawing_or_the_label_unless_they_are_given(drive, tmp_path):
    def title_block(**names):
        api.export_note(drive, tmp_path / "note.docx", **names)
        return set(words_in(part_of(tmp_path / "note.docx", "header1")))

    assert "V-belt drive" in title_block()
    drive.Label = "Fan drive"
    assert "Fan drive" in title_block()
    api.add_drawing(drive, designation="К.100 СБ", title="Blower", author="Ann", checker="Bob")
    assert {"К.100 РР", "Blower", "Ann", "Bob"} <= title_block()
    changed = title_block(author="Eve", checker="", designation="К.200 РР")
    assert {"К.200 РР", "Eve"} <= changed and not {"Ann", "Bob"} & changed


def test_a_note_has_the_cells_as_they_stand(drive, tmp_path):
    sheet = api.add_parameter_sheet(drive)
    drive.Document.recompute()
    sheet.set("Power", "4")
    api.export_note(drive, tmp_path / "note.pdf")
    assert "4 kW at 970 rpm" in pages_of(tmp_path / "note.pdf")[0]


def test_bad_input_is_named_and_harms_no_file(drive, tmp_path):
    kept = tmp_path / "note.docx"
    kept.write_text("mine")
    wheel, box = api.members(drive)["SmallPulley"], drive.Document.addObject("Part::Box", "Box")
    for arguments, names, message in (
        ((drive, kept), {"autor": "Ann"}, r"\(autor\) = Ann: .*author"),
        ((drive, kept, "de"), {}, r"\(language\) = de: .*en, ru"),
        ((drive, tmp_path / "note.doc"), {}, r"\(path\) = .*: .*\.pdf, \.docx"),
        ((drive, tmp_path / "no" / "note.pdf"), {}, "folder that exists"),
        ((wheel, kept), {}, r"\(drive\) = Small pulley.*: give a drive"),
        ((box, kept), {}, r"\(drive\) = Box: give a drive"),
        ((None, kept), {}, "give a drive"),
    ):
        with pytest.raises(api.ParameterError, match=message):
            api.export_note(*arguments, **names)
    api.add_parameter_sheet(drive).set("Power", "much")
    with pytest.raises(api.ParameterError, match=r"Power \(power\) = much"):
        api.export_note(drive, kept, "ru")
    assert kept.read_text() == "mine" and list(tmp_path.iterdir()) == [kept]
