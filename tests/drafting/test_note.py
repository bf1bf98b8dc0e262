"""A seeded sweep of notes: what they say, how they lie on the sheet, and their formulas."""

import math
import random
import re
from functools import cache
from itertools import combinations, pairwise
from xml.etree import ElementTree
from zipfile import ZipFile

import pypdf
import pytest
from pytest import approx

from gostworkbench.core.declaring.fields import ParameterError
from gostworkbench.core.declaring.language import speaking
from gostworkbench.core.declaring.sources import Status
from gostworkbench.drafting.ink import Face
from gostworkbench.drafting.note import docx, pages
from gostworkbench.drafting.note.compose import NoteNames, compose
from gostworkbench.drafting.note.document import (
    Equation,
    Heading,
    Maths,
    Paragraph,
    Picture,
    Strong,
    Table,
)
from gostworkbench.export.pdf import write_pdf
from gostworkbench.objects.followers.drawing import LETTERS
from gostworkbench.objects.kinds import KINDS
from gostworkbench.shapes import font

MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
BORES = {"small_bore": None, "large_bore": None}
IDLER = {"pulley4_role": "outside", "pulley4_x": 100, "pulley4_y": 250, "pulley3_y": 500}


def any_values(kind, dice):
    pick = dice.choice
    duty = {"power": pick((1.1, 4, 15)), "speed": pick((720, 970, 1450))}
    if kind == "BeltDrive":
        return duty | {"ratio": pick((0.5, 1, 2.2, 4)), "belts": pick((None, 1))} | BORES
    if kind == "BeltLayout":
        return duty | pick(({}, IDLER)) | {"tensioner": pick((0, 3))}
    if kind == "ChainLayout":
        return duty | {"tensioner": pick((0, 2)), "sprocket1_teeth": pick((19, 50))}
    if kind == "ChainDrive":
        return duty | {"slope": pick((0, 5, 45, 90)), "small_teeth": pick((13, 25))} | BORES
    return {
        "load": pick((800, 20000)),
        "stroke": 200,
        "thread": pick((None, "Tr20x4")),
        "length": None,
        "speed": pick((None, 100)),
        "flange": pick((False, True)),
        "ends": pick(("fixed-free", "pinned-pinned", "fixed-pinned", "fixed-fixed")),
        "thrust_diameter": pick((0, 30)),
    }


def noted(kind, values, code="en", **names):
    with speaking(code):
        p = KINDS[kind].parameters.read(values)
        result = KINDS[kind].calculate(p)
        note = compose(LETTERS, p, result, NoteNames(**names), "Drive")
        return result, note, pages.sheets(LETTERS, note)


@cache
def swept(kind, seed):
    dice = random.Random(f"{kind}{seed}")
    for _ in range(20):
        try:
            return noted(kind, any_values(kind, dice), ("en", "ru")[seed % 2])
        except ParameterError:
            continue
    pytest.fail("Every task was refused.")


DRIVES = ("BeltDrive", "BeltLayout", "ChainDrive", "ChainLayout", "ScrewPair")
sweep = pytest.mark.parametrize(("kind", "seed"), [(k, n) for k in DRIVES for n in range(4)])


def said(phrase):
    def words(part):
        if isinstance(part, Maths):
            return " = ".join(side.text for side in part.sides) + f" {part.unit}".rstrip()
        return part.text if isinstance(part, Strong) else part

    return "".join(map(words, phrase)).replace("\xa0", " ")


def paragraphs(note):
    return [said(block.phrase) for block in note.blocks if isinstance(block, Paragraph)]


def table(note, number):
    (found,) = (b for b in note.blocks if isinstance(b, Table) and b.number == number)
    return {said(row[0]): [said(cell) for cell in row[1:]] for row in found.rows}


def worked_out(text):
    """Numbers as they are printed, by Python's own arithmetic; angles are in degrees."""
    signs = {"–": "-", "−": "-", "·": "*", "×": "*", "^": "**", "°": "", ",": ".", ";": ","}
    source = text.translate(str.maketrans(signs)).replace("tg", "tan")
    source = re.sub(r"\|([^|]*)\|", r"abs(\1)", source)
    names = {"π": math.pi, "sqrt": math.sqrt, "cbrt": lambda x: x ** (1 / 3)}
    for name in ("sin", "cos", "tan"):
        names[name] = lambda x, name=name: getattr(math, name)(math.radians(x))
        names[f"arc{name}"] = lambda x, name=name: math.degrees(getattr(math, f"a{name}")(x))
    return eval(source, names)


def assert_adds_up(formula):
    """Of a formula without its spaces, in which the sign that ends a line begins the next."""
    *_, numbers, result = re.sub(r"([=+–−×/])\1", r"\1", formula).split("=")
    printed = worked_out(re.match(r"[–−]?[\d.,]+", result)[0])
    assert worked_out(numbers) == approx(printed, rel=2e-3, abs=1e-9), formula


@sweep
@pytest.mark.sweep(5)
def test_the_formulas_that_are_read_from_a_pdf_give_their_results(tmp_path, kind, seed):
    result, _, sheets = swept(kind, seed)
    write_pdf(sheets, str(tmp_path / "note.pdf"), "")
    read = "".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "note.pdf").pages)
    text = re.sub(r"\s", "", read)
    steps = [step for step in result.steps if step.term is not None]
    assert len(steps) > 12
    for number, step in enumerate(steps, 1):
        # Its name comes before it, and its number after its unit.
        found = re.search(rf"[\])]:([^:]*=[–\d.,]+[^=:(]*)\({number}\)", text)
        assert_adds_up(found[1].replace("1/s", "").replace("1/с", ""))
        assert found[1].startswith(step.symbol.replace("′", "'"))
        text = text[found.end() :]


def linear(element):
    """Office Math as one line."""
    tag, parts = element.tag.removeprefix(MATH), {c.tag.removeprefix(MATH): c for c in element}
    if tag == "t":
        return element.text
    if tag == "f":
        return f"(({linear(parts['num'])})/({linear(parts['den'])}))"
    if tag == "sSup":
        return f"{linear(parts['e'])}^({linear(parts['sup'])})"
    if tag == "rad":
        return f"(({linear(parts['e'])})^(1/{linear(parts['deg']) or 2}))"
    if tag == "d":
        opening, closing = (end.get(f"{MATH}val") for end in parts["dPr"])
        return f"{opening}{linear(parts['e'])}{closing}"
    return "".join(map(linear, element))


@sweep
def test_the_formulas_of_a_docx_are_words_own_and_give_their_results(tmp_path, kind, seed):
    result, note, _ = swept(kind, seed)
    docx.write_docx(note, str(tmp_path / "note.docx"), lambda sheet: b"")
    body = ElementTree.fromstring(ZipFile(tmp_path / "note.docx").read("word/document.xml"))
    cells = [c for c in body.iterfind(".//{*}tc") if c.find(f".//{MATH}oMathPara") is not None]
    assert len(cells) == sum(step.term is not None for step in result.steps)
    for cell in cells:
        assert_adds_up(linear(cell).split("\xa0")[0].replace(" ", ""))
    assert body.find(f".//{MATH}f") is not None and body.find(f".//{MATH}sSub") is not None
    assert not [text.text for text in body.iter(f"{MATH}t") if re.search(r"[√∛^]", text.text)]


def assert_tidy(sheets):
    for count, sheet in enumerate(sheets):
        texts = [text for text in sheet.figure.texts if text.face is not Face.UNSEEN]
        block = 45 if count == 0 else 20
        for text in (text for text in texts if text.box.top > block and text.turn == 1):
            box = text.box
            assert box.left >= 23 and box.right <= 202 and block + 9 <= box.bottom <= 282, text
        for text in (text for text in texts if 5 < text.box.top <= block and text.turn == 1):
            assert text.box.left >= 20 and text.box.right <= 205 and text.box.bottom >= 5, text
        for first, second in combinations((text.box.grown(-0.05) for text in texts), 2):
            is_beside = first.right <= second.left or second.right <= first.left
            assert is_beside or first.top <= second.bottom or second.top <= first.bottom, first
        lowest = min(
            (t for t in texts if t.box.top > block and t.turn == 1), key=lambda t: t.at.imag
        )
        assert not (lowest.face is Face.BOLD and re.match(r"\d+(\.\d+)? ", lowest.text))
        assert not lowest.text.endswith(":"), lowest


@sweep
def test_nothing_overlaps_or_leaves_the_frame_and_the_font_has_every_letter(kind, seed):
    _, _, sheets = swept(kind, seed)
    assert_tidy(sheets)
    used = {letter for sheet in sheets for text in sheet.figure.texts for letter in text.text}
    assert [letter for letter in used if font.glyph(letter) == font.glyph("∛")] == []


def test_long_names_stay_in_their_places():
    names = dict.fromkeys(("designation", "author", "organisation"), "Щ" * 150)
    values = {"material": "Ж" * 60, "density": 7800, "load": 500}
    _, _, sheets = noted("ScrewPair", values, "ru", title="Длинное название " * 30, **names)
    assert_tidy(sheets)


@sweep
def test_sections_are_numbered_and_every_check_and_source_is_there(kind, seed):
    result, note, _ = swept(kind, seed)
    headings = [block for block in note.blocks if isinstance(block, Heading)]
    sections = [heading for heading in headings if heading.level == 1]
    assert [h.number for h in sections] == [*map(str, range(1, len(sections))), ""]
    assert len({h.text for h in sections}) == len(sections)
    assert all(a.text != b.text for a, b in pairwise(headings))
    assert sum(isinstance(block, Picture) for block in note.blocks) == 1
    lines = paragraphs(note)
    worded = [line for line in lines if line.startswith(("Check (", "Проверка ("))]
    assert len(worded) == len(table(note, 3)) == len(result.checks)
    cited = [int(n) for line in lines for n in re.findall(r"\[(\d+)[],]", line)]
    publications = {step.reference.publication for step in result.steps} - {None}
    assert list(dict.fromkeys(cited)) == list(range(1, len(publications) + 1))
    listed = note.blocks[note.blocks.index(sections[-1]) + 1 :][: len(publications)]
    assert [int(said(entry.phrase).split()[0]) for entry in listed] == sorted(set(cited))


@sweep
def test_a_check_follows_its_steps_and_a_symbol_has_one_meaning_under_a_heading(kind, seed):
    _, note, _ = swept(kind, seed)
    compared, worked, checks = set(), [], 0
    for block in note.blocks:
        if isinstance(block, Heading):
            compared, worked = set(), []
        elif isinstance(block, Equation) and block.maths.sides[0].operation == "symbol":
            assert block.maths.sides[0].text not in (*compared, *worked)
            worked.append(block.maths.sides[0].text)
        elif isinstance(block, Paragraph) and isinstance(block.phrase[0], Strong):
            compared |= {part.sides[0].text for part in block.phrase if isinstance(part, Maths)}
            checks += 1
    assert checks > 3


def test_case_99_data_are_given_or_assumed_and_a_choice_is_neither():
    values = {"power": 5.5, "speed": 300, "shifts": 1, "small_teeth": None, "wanted_ratio": 2.5}
    _, note, _ = noted("ChainDrive", values | {"turn": 30, "hub_chamfer": 2, "real_chain": True})
    data = table(note, 1)
    assert data["Power"] == ["N", "5.5", "kW", "Given"]
    assert data["Shifts"][-1] == "Given" and data["Slope of the drive"][-1] == "Assumed"
    assert data["Teeth of the large sprocket"] == ["z2", "45", "—", "Assumed"]
    idle = {"Teeth of the small sprocket", "Turn of the driver", "Chamfer of the hub", "Real chain"}
    assert not idle & set(data)
    assert any(re.fullmatch(r"Teeth .* z1 = \d+ \(chosen\)\.", line) for line in paragraphs(note))
    assert table(note, 2)["Small sprocket (driving sprocket)"] == ["Сталь 45 ГОСТ 1050-2013"]


def test_a_table_entry_says_how_it_was_found_and_its_status_is_only_in_the_list():
    result, note, _ = noted("BeltDrive", {"power": 15, "speed": 970, "ratio": 3.5} | BORES)
    lines = paragraphs(note)
    assert any(re.search(r"Cp = 1.1 \(medium duty; .*ns = 1\) \[1, Table 10]", t) for t in lines)
    first = next(n for n, line in enumerate(lines) if line.startswith("1 GOST 1284.3-80."))
    assert not re.search("one source|recalled", " ".join(lines[:first]), re.I)
    recalled = " ".join(line.partition("Recalled, and not confirmed:")[2] for line in lines)
    symbols = [step.symbol for step in result.steps if step.reference.status is Status.RECALLED]
    assert any(symbols) and all(symbol in recalled for symbol in symbols)
    assert all(any(text in line for line in lines[first:]) for text in result.notes)


@pytest.mark.parametrize(
    ("kind", "values", "verdict", "check"),
    [
        ("ScrewPair", {"load": 500}, "meets the conditions of the calculation.", "≤ .* — met, "),
        ("ScrewPair", {"load": 30000}, "does not meet the", "> .* — not met, margin −"),
        (
            "ChainDrive",
            {"power": 1, "speed": 600, "small_teeth": 13},
            "with reservations",
            r"z1 = 13 < \[z1] = \d+ — in doubt, .* only a warning",
        ),
        (
            "ScrewPair",
            {"load": 500, "nut_material": "Mine", "nut_density": 3000},
            "is not confirmed",
            r"\(wear\): not checked",
        ),
        ("ChainDrive", {}, "there is no verdict", "No load is given"),
    ],
)
def test_the_conclusion_agrees_with_the_checks(kind, values, verdict, check):
    _, note, _ = noted(kind, values)
    start = next(n for n, b in enumerate(note.blocks) if getattr(b, "text", "") == "Conclusion")
    assert verdict in said(note.blocks[start + 1].phrase)
    assert any(re.search(check, line) for line in paragraphs(note))
    assert not any("against" in line and "a margin of" in line for line in paragraphs(note))
