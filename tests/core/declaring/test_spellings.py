"""Everything that people type and paste, in one table."""

import re
from typing import NamedTuple

import pytest

from gostworkbench.core.belt_drive import BeltDriveParameters as BeltDrive
from gostworkbench.core.belt_rules.belt_names import read_belt
from gostworkbench.core.chain_drive import ChainDriveParameters as ChainDrive
from gostworkbench.core.chain_rules.chains import chains
from gostworkbench.core.chain_rules.search import _family
from gostworkbench.core.declaring.fields import ParameterError, declared, filled_in
from gostworkbench.core.hub_rules.materials import material_of, materials
from gostworkbench.core.lead_screw import LeadScrewParameters as Screw
from gostworkbench.core.pulley import PulleyParameters as Pulley
from gostworkbench.core.screw_pair import ScrewPairParameters as Pair
from gostworkbench.core.sprocket import SprocketParameters as Sprocket
from gostworkbench.core.sprocket import calculate_sprocket
from gostworkbench.core.thread_rules.permitted import permitted_for


class Refused(NamedTuple):
    says: str
    never: str = "\0"


def other(product):
    return Refused(f"seems to be {product}, which is not offered", "nearest")


# By field: what is typed, its reading, and what the user is told. With no third, nothing is.
TABLE = {
    (Sprocket, "bore"): [
        *((typed, 20) for typed in ("Ø20", "⌀20", "ø 20", "Ф20", "ф20 мм", "∅20", "d=20", "D20")),
        *((typed, 20) for typed in ("dia. 20", "диаметр 20", "d = Ø20", "20 мм.", "2e1")),
        *((typed, 20) for typed in ("20H7", "Ø20 H7", "20Н7", "20 (H8)", "20 mm H11")),
        ("Ø20H7/k6", 20, "tolerance k6 is not used"),
        ("20h7", 20, "h7 is not used"),
        ("20H6", 20, "one of: H7, H8"),
        ("20+0,021", 20, "+0,021 is not used"),
        ("Ø20H7(+0.021)", 20, "+0.021 is not used"),
        *((typed, 15.875) for typed in ('5/8"', "5/8 in", "⅝″", "5/8''", '15.875 (5/8")', 'Ø5/8"')),
        *((typed, 31.75) for typed in ("1 1/4 in", '1-1/4"', '1¼"', "1 1/4 дюйма", "1.25 inches")),
        ('½"', 12.7),
        ('1" (25.4 mm)', 25.4),
        ("5/8", Refused("only in inches")),
        ('11/4"', Refused("1 1/4")),
        ('5/0"', Refused("")),
        ('16 (5/8")', Refused("differ: 16 and 15.875")),
        ("R10", Refused("not a number")),
        ("z=18", Refused("not a number")),
        ("M20", Refused("not a number")),
        ("20x6", Refused("", "read as")),
    ],
    (ChainDrive, "small_bore"): [("Ø28", 28), ("28H7", 28, "on the wheel itself")],
    (Pulley, "datum_diameter"): [("dp=125", 125), ("Ø125h11", 125), ('5"', 127)],
    (Screw, "lower_journal_diameter"): [("Ø12k6", 12, ""), ("12r6", 12, "r6 is not used")],
    (Screw, "length"): [
        ("L=500", 500),
        ("L500", 500),
        ("2 ft", 609.6),
        ("500±0,5", 500, "±0,5 is not used"),
        ("Ø500", Refused("not a number")),
    ],
    (Sprocket, "teeth"): [
        *((typed, 18) for typed in ("z=18", "Z = 18", "z18", "18T", "18 t", "18Т", "18 teeth")),
        *((typed, 18) for typed in ("18 зубьев", "18 зуб.", "18-tooth")),
        ("18 links", Refused("not a number")),
        ("z=18.5", Refused("whole number")),
    ],
    (ChainDrive, "large_teeth"): [("z2=45", 45), ("z1=19", Refused("not a number"))],
    (ChainDrive, "link_count"): [("120L", 120), ("120 звеньев", 120), ("120 links", 120)],
    (ChainDrive, "center_distance"): [("a=600", 600), ("0,6 м", 600)],
    (Pulley, "grooves"): [("3 ручья", 3), ("3 grooves", 3), ("3 шт.", 3)],
    (BeltDrive, "ratio"): [
        ("i=3", 3),
        ("u = 2,5", 2.5),
        ("3:1", 3, "a ratio of 3"),
        ("1:3", 3, "speeds up, write 0.333"),
        ("i = 1 : 2,5", 2.5, "a ratio of 2.5"),
        ("3 to 1", 3, "a ratio of 3"),
        ("1/2", 0.5, "a ratio of 0.5"),
        ("1:0", Refused("zero")),
    ],
    (ChainDrive, "wanted_ratio"): [("1:3", 3, "a ratio of 3"), ("45/18", 2.5, "a ratio of 2.5")],
    (BeltDrive, "power"): [
        ("P=3 kW", 3),
        ("N = 2,2 кВт.", 2.2),
        ("3 kW (4 hp)", 3),
        ("10 PS", 7.354988),
        ("3 kW (3 hp)", Refused("differ")),
    ],
    (BeltDrive, "speed"): [("n=1450", 1450), ("n1 = 1450 об./мин", 1450), ("960 rev/min", 960)],
    (Pair, "load"): [
        ("2 тонны", 19613.3),
        ("20.000", Refused("Write 20000 or 20")),
        ("F=30 kN", 30000),
        ("500 кг", 4903.325),
        ("2 т", 19613.3),
    ],
    (Pair, "modulus"): [("E = 210 GPa", 210000)],
    (Sprocket, "torque"): [("T=50 N.m", 50), ("10 кгс·м", 98.0665)],
    (Sprocket, "chain"): [
        *((typed, "428", "Not used") for typed in ("428H 118", "428H-118", "428-120")),
        ("520 x 120", "520", "120L"),
        ("08B duplex", "08B-2"),
        ("#40 double", "08A-2"),
        ("DID 525", "525", "Not used: DID"),
        ("D.I.D 520VX3", "520", "VX3"),
        ("DID 525 ZVM-X 120L", "525", "ZVM-X"),
        ("RK 520GXW", "520", "RK; GXW"),
        ("RK428", "428", "RK"),
        ("520 O-ring", "520", "O-ring"),
        ("530 (X-Ring)", "530", "X-Ring"),
        ("428H", "428", "Not used: H"),
        ("428H-120L", "428", "120L"),
        ("Renold 08B-1", "08B-1", "Renold"),
        ("Tsubaki RS40-2", "08A-2", "Tsubaki"),
        ("08B-1 SS", "08B-1", "SS"),
        ("60H", "12A-1", "Not used: H"),
        ("Цепь приводная роликовая ПР-12,7-18,2", "ПР-12,7-18,2"),
        ("ПР-15,875-23 L=5 м", "ПР-15,875-23", "L=5 м"),
        ("ПР-19.05-31.8 (12A-1)", "ПР-19,05-31,8", "Not used: 12A-1"),
        ("08B-1 (ПР-12,7-18,2)", "08B-1", "Not used: ПР"),
        ("12A-1 (ANSI 60)", "12A-1"),
        ('08B-1 1/2" x 5/16"', "08B-1", "5/16"),
        ("520 (5/8 x 1/4)", "520", "5/8"),
        ('10B-1 (5/8")', "10B-1", "5/8"),
        *((typed, "1/2 x 1/8") for typed in ("1/2 x 1/8", '1/2"×1/8"', "#410", "bicycle 1/2x1/8")),
        ("KMC 1/2 x 3/32 116L", "1/2 x 3/32", "KMC; 116L"),
        ("1/2х11/128", "1/2 x 11/128"),
        ("#219", "219"),
        ("219H", "219", "Not used: H"),
        ("T8F", "T8F"),
        ("05T", "T8F"),
        ("25H", "25H"),
        ("#25", "04C-1"),
        ("ПР-19,05-31,8 (12B-1)", Refused("not the same")),
        ("08B-1 (08A-1)", Refused("not the same")),
        ("08B-1 (08B-2)", Refused("not the same")),
        ("520 (5/8 x 3/8)", Refused("not the same")),
        ("60H-2", Refused("further apart")),
        ("1/2 x 5/16", Refused("(pitch 12.7)", "1/8")),
        ("KMC X11", Refused("1/2 x 11/128", "ПР")),
        ("#215", Refused("or a size near it", "pitch")),
        ("ПР-200-5000", Refused("or a size near it", "pitch")),
        ("banana", Refused("or a size near it", "pitch")),
        ("BL634", other("a leaf chain")),
        ("C2040", other("a double-pitch chain")),
        ("ПРД-38-3000", other("a double-pitch chain")),
        ("ПЗ-1-12,7-26", other("a silent chain")),
        ("GT2", other("a timing belt")),
    ],
    (ChainDrive, "chain"): [("EK 530", "530", "EK")],
    (Screw, "thread"): [
        *((f"Tr20x4{end}", "Tr20x4", "Not used: L") for end in (" L-500", " L 500", "L500")),
        ("Tr20x4L", "Tr20x4LH", "read as Tr20x4LH"),
        ("Tr20x8-4", "Tr20x8-4", "length of engagement"),
        ("T16x8", "Tr16x8(P4)", "2 starts"),
        ("T8 300mm", Refused("T8x2; T8x4; T8x8", "1.5")),
        ("T8x2 4 start", Refused("The number after x is the lead")),
        ("T8x4", "Tr8x4(P2)", "2 starts"),
        ("T12x8", "Tr12x8(P2)", "4 starts"),
        ("T10x4", "Tr10x4(P2)", "2 starts"),
        ("T12x6", "Tr12x6(P3)", "2 starts"),
        ("T12x3", "Tr12x3", "trade name"),
        ("T16x4", "Tr16x4", "trade name"),
        ("Tr8x4", "Tr8x4"),
        ("Tr8x8-2p (4 starts)", "Tr8x8(P2)"),
        ("Tr8*8(P2) 4-start", "Tr8x8(P2)"),
        ("T8 pitch 2mm lead 8mm", "Tr8x8(P2)", "trade name"),
        ("Lead screw T8, 2mm pitch, 8mm lead, 300mm", "Tr8x8(P2)", "Not used: 300mm"),
        ("T8x8 (Tr8x8(P2))", "Tr8x8(P2)", "4 starts"),
        ("Tr20x8 двухзаходная", "Tr20x8(P4)", "read as Tr20x8(P4)"),
        ("Трап 20х(2х4)", "Tr20x8(P4)"),
        ("Винт трапецеидальный Tr20x4 правая", "Tr20x4"),
        ("Tr20x4 left hand", "Tr20x4LH"),
        ("Tr20x4 L=500", "Tr20x4", "Not used: L=500"),
        ("Tr20x4 L1000", "Tr20x4", "Not used: L1000"),
        ("Tr20x4x1000", "Tr20x4", "1000"),
        ("Tr8x8(P2) 2 starts", Refused("disagree")),
        ("Tr20x4LH right hand", Refused("not the same")),
        ("Tr20x4 (Tr20x2)", Refused("not the same")),
        ("T5x2", Refused("8 to 300", "nearest")),
        ("banana", Refused("not a trapezoidal", "nearest")),
        ("1/2-10 ACME", other("an ACME thread")),
        ("M20x1.5", other("a metric thread")),
        ("SFU1605", other("a ball screw")),
        ("ШВП 1605", other("a ball screw")),
        ("3/8-16 UNC", other("an inch thread")),
        ("G1/2", other("a pipe thread")),
        ("S40x6", other("a buttress thread")),
    ],
    (Pulley, "section"): [
        *((typed, "Z") for typed in ("Z(0)", "Z(О)", "0(Z)", "Z (O)")),
        ("Б(B)", "B"),
        ("А-1250", "A", "Not used: 1250"),
        ("Z(0)-710", "Z", "Not used: 710"),
        ("A(Б)", Refused("choose one of")),
    ],
    (BeltDrive, "belt"): [
        ("А-1250", ("A", 1250)),
        ("0-710", ("Z", 710)),
        ("A-42", ("A", 1097), "1067 mm inside"),
        ("Optibelt SK SPA 1250", ("SPA", 1250), "Not used: Optibelt; SK"),
        ("Gates Hi-Power II A42", ("A", 1097), "Not used: Gates"),
        ("Ремень Rubena SPZ 912 Lw", ("SPZ", 912), "Rubena"),
        ("A-1250 (1220 Li)", ("A", 1250)),
        ("C(В)-2500 (2441 Lвн)", ("C", 2500)),
        ("1250 (1220 Li)", (None, 1250)),
        ("A-1100 (A42)", ("A", 1100)),
        ("13x8x1000", ("A", 1030), "inside"),
        ("A-1250 (1500 Li)", Refused("not the same")),
        ("A-1100 (B42)", Refused("not the same")),
        ("A42 13x1500", Refused("not the same")),
        ("13x10x1000", Refused("width and height")),
        ("HTD 5M-450", other("a timing belt")),
        ("6PK1200", other("a ribbed belt")),
        ("Gates 5V1000", other("an American wedge belt")),
    ],
    (Sprocket, "material"): [
        ("4140", Refused("Give its density", "304")),
        *((typed, "Сталь 45") for typed in ("Ст45", "ст. 45", "Сталь 45", "СТАЛЬ45", "45")),
        ("Сталь 45 ГОСТ 1050-2013", "Сталь 45"),
        ("Сталь 45 (C45)", "Сталь 45"),
        ("Сталь 45 ГОСТ 1050-88", "Сталь 45", "Not used: ГОСТ 1050-88"),
        *((typed, "Сталь 45", "nearest listed grade") for typed in ("C45", "1045", "AISI 1045")),
        *((typed, "Сталь 40Х") for typed in ("40Х", "40X", "Ст40Х", "ст 40х")),
        ("41Cr4", "Сталь 40Х", "nearest listed grade"),
        *((typed, "Ст3") for typed in ("Ст.3", "Сталь 3", "сталь Ст3")),
        ("Ст3сп", "Ст3сп"),
        ("ст3пс5", "Ст3пс", "nearest listed grade"),
        ("S235JR", "Ст3", "nearest listed grade"),
        ("09Г2С", "Сталь 09Г2С"),
        ("чугун СЧ-20", "СЧ20"),
        ("aisi304", "AISI 304"),
        *((typed, "Алюминий") for typed in ("aluminium", "Aluminum")),
        ("Al 6061", "6061"),
        ("6061 T6", "6061-T6"),
        ("д16т", "Д16Т"),
        ("pla", "PLA"),
        ("PET-G", "PETG"),
        ("АБС пластик", "ABS"),
        *((typed, "Капролон") for typed in ("PA6", "ПА-6", "капролон", "Капролон (ПА6)")),
        ("POM", "Полиацеталь"),
        ("Delrin", "Полиацеталь", "nearest listed grade"),
        ("Сталь 45 (40Х)", Refused("not the same")),
        ("Сталь 30", Refused("Сталь 35", "PLA")),
        ("oak", Refused("Give its density", "such as")),
    ],
    (BeltDrive, "motor"): [
        ("АИР90L4 2.2/1500", "АИР90L4", "1500"),
        ("АИР71В4 0,75кВт 1350", "АИР71B4", "1350"),
        ("АИР80B4У3", "АИР80B4", "Not used: У3"),
        ("АИР 100 S4 У2 IM1081", "АИР100S4", "IM1081; У2"),
        ("аир 80 в4", "АИР80B4"),
        ("AIR90L4 U3 IM B3", "АИР90L4", "IM B3"),
        ("АИР112МВ6УХЛ4", "АИР112MB6", "УХЛ4"),
        ("Электродвигатель АИР 80 В4 1,5 кВт 1500 об/мин", "АИР80B4", "1500"),
        ("АИР132M4 (11 кВт), 380В, IP55", "АИР132M4", "IP55; 380В"),
        ("АИР80B4 2,2 кВт", Refused("gives 1.5 kW")),
        ("АИР80B4 3000 об/мин", Refused("1395 rpm")),
        ("5АИ 80 В4", Refused("are: АИР80B4", "АИР90")),
        ("АИРЕ80B4", Refused("are: АИР80B4")),
        ("АИР250M4", Refused("nameplate", "nearest")),
        ("NEMA 17", Refused("nameplate", "nearest")),
    ],
}
ROWS = [
    pytest.param(cls, name, typed, reading, "".join(told), id=f"{name}={typed}")
    for (cls, name), rows in TABLE.items()
    for typed, reading, *told in rows
]


def read(cls, name, typed):
    p = cls(**{name: typed})
    if name == "material":
        material_of(p, "")
    return read_belt(p.belt)[:2] if name == "belt" else getattr(p, name), " ".join(p.readings)


@pytest.mark.parametrize(("cls", "name", "typed", "reading", "told"), ROWS)
def test_case_84_to_87_spellings(cls, name, typed, reading, told):
    if isinstance(reading, Refused):
        with pytest.raises(ParameterError, match=re.escape(reading.says)) as refusal:
            read(cls, name, typed)
        assert refusal.value.field == name and reading.never not in refusal.value.problem
        return
    value, remarks = read(cls, name, typed)
    assert value == (pytest.approx(reading) if isinstance(reading, float) else reading)
    assert told in remarks and bool(remarks) == bool(told)


@pytest.mark.parametrize(
    ("cls", "size", "typed", "name", "fit"),
    [
        (Sprocket, "bore", "20H7", "bore_fit", "H7"),
        (Pulley, "bore", "Ø20 Н9/d9", "bore_fit", "H9"),
        (Pulley, "bore", "20h7", "bore_fit", None),
        (Pulley, "datum_diameter", "125h9", "datum_fit", "h9"),
        (Screw, "lower_journal_diameter", "12k6", "lower_journal_fit", "k6"),
        (Screw, "upper_step2_diameter", "Ø10 H7/js6", "upper_step2_fit", "js6"),
    ],
)
def test_a_fit_fills_in_its_field(cls, size, typed, name, fit):
    assert getattr(cls(**{size: typed}), name) == fit
    assert filled_in(declared(cls), {size: typed}, {}).get(name) == fit


def test_two_fits_must_agree():
    with pytest.raises(ParameterError, match="20H7"):
        Sprocket(bore="20H7", bore_fit="H8")


@pytest.mark.parametrize(("ratio", "driver"), [("1:3", "small"), ("i=0,5", "large")])
def test_a_motor_follows_the_ratio_as_it_is_read(ratio, driver):
    filled = filled_in(declared(BeltDrive), {"motor": "АИР80B4У3", "ratio": ratio}, {})
    assert filled[f"{driver}_bore"] == 22


def test_every_listed_material_is_read_as_itself():
    for name in materials():
        assert read(Sprocket, "material", name) == (name, "")


@pytest.mark.parametrize("material", ["PLA", "PETG", "6061", "AISI 304"])
def test_no_strength_is_borrowed(material):
    hub = calculate_sprocket(Sprocket(material=material, bore=20, keyway=True, torque=20))
    assert [check.has_run for check in hub.checks if "key" in check.title] == [False]
    assert permitted_for(Pair(material=material)).yield_stress.value is None
    assert permitted_for(Pair(nut_material=material)).allowed_pressure.value is None


def test_a_recalled_strength_says_so():
    assert "recalled" in str(permitted_for(Pair(material="Ст3сп")).yield_stress.source)


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("219", (7.774, 4.59, 4.65)),
        ("T8F", (8, 4.7, 4.8)),
        ("25H", (6.35, 3.3, 3.18)),
        ("1/2 x 1/8", (12.7, 7.75, 3.3)),
        ("1/2 x 3/32", (12.7, 7.75, 2.38)),
        ("1/2 x 11/128", (12.7, 7.75, 2.18)),
    ],
)
def test_case_86_small_chains_are_known_and_never_chosen(name, sizes):
    chain = chains()[name]
    assert (chain.pitch, chain.roller_diameter, chain.inner_width) == sizes
    assert "This chain's sizes" in calculate_sprocket(Sprocket(chain=name)).notes[0]
    assert not any(chain in _family(family) for family in ("GOST", "A", "B"))
