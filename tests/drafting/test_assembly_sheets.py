"""A seeded sweep of assembly drawings, each measured against the solids of its document."""

import cmath
import math
import random
import re

import FreeCAD
import pytest
from pytest import approx
from sheet_rules import faults

from gostworkbench import api
from gostworkbench.drafting.settings import Arrangement, DrawingParameters
from gostworkbench.objects.followers import drawing

KINDS = ("ChainDrive", "ChainLayout", "BeltDrive", "BeltLayout", "ScrewPair")


def any_layout(dice):
    """Round an ellipse, either way; an outside idler stands within it."""
    count, way, size = dice.choice((3, 3, 4, 5, 8)), dice.choice((1, -1)), dice.uniform(300, 520)
    start, values = dice.uniform(0, math.tau), {"tensioner": dice.choice((0, 2, count))}
    for n in range(1, count + 1):
        role = "driven" if n < 3 else dice.choice(("driven", "inside", "outside"))
        at = cmath.rect(
            size * (0.4 if role == "outside" else 1), start + way * math.tau * n / count
        )
        values |= {f"pulley{n}_x": round(1.3 * at.real), f"pulley{n}_y": round(at.imag)}
        values[f"pulley{n}_diameter"] = dice.choice((140, 160, 200, 280))
        values |= {f"pulley{n}_role": role} if n > 1 else {}
        values |= {f"pulley{n}_power": 0.3} if n > 2 and role == "driven" else {}
    return values | {"power": 3}


def any_values(kind, dice):
    pick = dice.choice
    bores = {"small_bore": pick((0, 12, 28, 38)), "large_bore": pick((0, 20, 45, 70))}
    bores |= {"reversing": pick((0, 0, 1)), "motor": pick((None, None, "АИР112M4"))}
    if kind == "ChainDrive":
        return bores | {
            "chain": pick(("05B-1", "08B-3", "ПР-19,05-3180", "2ПР-25,4-11400", "32B-1")),
            "small_teeth": pick((9, 17, 25)),
            "large_teeth": pick((25, 45, 120)),
            "center_distance": pick((None, None, 300, 1500)),
            "slope": pick((0, 0, 3, 17.5, 30, 45, 60, 85, 90)),
            "adjustment": pick(("shaft", "shaft", "idler")),
            **pick(({}, {"power": 3, "speed": 300}, {"wanted_ratio": 0.4})),
        }
    if kind == "BeltDrive":
        load = {"power": pick((0.4, 3, 11, 55, 160)), "speed": pick((740, 1450))}
        return bores | load | {"ratio": pick((0.4, 0.7, 1, 2.5, 5))}
    if kind == "ChainLayout":
        places = any_layout(dice).items()
        values = {name.replace("pulley", "sprocket"): value for name, value in places}
        for name in [name for name in values if name.endswith("diameter")]:
            values[name.replace("diameter", "teeth")] = values.pop(name) // 7
            values[name.replace("diameter", "bore")] = pick((0, 35))
        return values | {"speed": 300}
    if kind == "BeltLayout":
        return any_layout(dice)
    ends = {f"{end}_journal_length": pick((0, 0, 25)) for end in ("lower", "upper")}
    for end in (end for end in ("lower", "upper") if ends[f"{end}_journal_length"]):
        ends |= pick(({}, {f"{end}_step2_length": 30, f"{end}_drive": "keyway"}))
    return ends | {
        "thread": pick(("Tr8x2", "Tr20x8(P4)LH", "Tr24x5", "Tr52x8", "Tr120x14")),
        "length": pick((120, 300, 900, 2500)),
        "nut_position": pick((None, None, 30)),
        **pick(({}, {"flange": True}, {"flange": True, "bolt_count": pick((3, 4, 6))})),
        "modeled": False,
    }


def drives(kind, count):
    dice = random.Random(kind)
    while count:
        values, doc = any_values(kind, dice), FreeCAD.newDocument()
        try:
            drive = api.make(kind, values, doc=doc)
            doc.recompute()
            for wheel in api.members(drive).values() if kind != "ScrewPair" else ():
                own = {"bore": 25, "keyway": True} if kind == "BeltLayout" else {}
                if own or wheel.BoreDiameter.Value:
                    api.update(wheel, **dice.choice(({}, own, own | {"set_screw": "auto"})))
            doc.recompute()
        except api.ParameterError:
            pass
        else:
            yield values, drive, DrawingParameters(language=dice.choice(("en", "ru")))
            count -= 1
        finally:
            FreeCAD.closeDocument(doc.Name)


def printed(size):
    return float(re.search(r"\d+([.,]\d+)?", size.text)[0].replace(",", "."))


def center(part):
    return complex(part.Placement.Base.x, part.Placement.Base.y)


def corners(part):
    """Of its solid: the distance from its axis, and z."""
    points, axis = (vertex.Point for vertex in part.Shape.Vertexes), center(part)
    return [(abs(complex(point.x, point.y) - axis), point.z) for point in points]


def diameters(part):
    surfaces = (face.Surface for face in part.Shape.Faces)
    return [2 * each.Radius for each in surfaces if each.TypeId == "Part::GeomCylinder"]


def height(points):
    return max(z for _, z in points) - min(z for _, z in points)


def measure_train(drive, values, sizes):
    wheels, turn = (
        list(api.members(drive).values()),
        cmath.rect(1, math.radians(values.get("slope", 0))),
    )
    centers = [center(wheel) * turn for wheel in wheels]
    radii = [max(radius for radius, _ in corners(wheel)) for wheel in wheels]
    for key, way in (("overall_length", 1), ("overall_height", 1j)):
        ends = [
            (c / way).real + side * r
            for c, r in zip(centers, radii, strict=True)
            for side in (1, -1)
        ]
        if drive.Shape.Solids:  # A belt may stand out of its grooves.
            box = drive.Shape.optimalBoundingBox(False)
            ends += (box.XMin, box.XMax) if way == 1 else (box.YMin, box.YMax)
        assert sizes.pop(key) == approx(max(ends) - min(ends), abs=0.6), key
    if len(wheels) == 2:
        assert sizes.pop("x2") == approx(abs(centers[1]), abs=0.051)
    for n, (wheel, at, radius) in enumerate(zip(wheels, centers, radii, strict=True), 1):
        for name, apart in (("x", (at - centers[0]).real), ("y", (at - centers[0]).imag)):
            assert sizes.pop(f"{name}{n}", abs(apart)) == approx(abs(apart), abs=0.051)
        points, is_toothed = corners(wheel), wheel.GostKind == "Sprocket"
        # The sides of teeth are rounded, from less than a pitch under their tips.
        rim = radius - (0.9 * wheel.ChainPitch.Value if is_toothed else 3)
        boss = wheel.ActualHubDiameter.Value / 2 + 0.01
        width = sizes.pop(f"rim_width{n}")
        assert width == approx(height([p for p in points if p[0] > max(rim, boss)]), abs=0.051)
        pitch = wheel.PitchDiameter if is_toothed else wheel.DatumDiameter
        assert sizes.pop(f"d{n}") == approx(pitch.Value, abs=0.006)
        hub = [p for p in points if p[0] <= boss]
        assert sizes.pop(f"hub_length{n}", width) == approx(height(hub or points), abs=0.051)
        if wheel.BoreDiameter.Value:
            assert approx(sizes.pop(f"fit{n}")) in diameters(wheel)
    if 0 < values.get("slope", 0) < 90:
        assert sizes.pop("slope") == int(values["slope"])
    if drive.GostKind == "BeltDrive":
        least = drive.LeastCenterDistance.Value or abs(centers[1])
        assert sizes.pop("travel") == approx(drive.GreatestCenterDistance.Value - least, abs=0.11)
    elif values.get("adjustment") == "shaft":
        assert sizes.pop("travel") == approx(2 * wheels[0].ChainPitch.Value, abs=0.051)
    elif values.get("tensioner"):
        sizes.pop("travel")  # It has a test of its own.


def measure_pair(pair, sizes):
    screw, nut = api.members(pair).values()
    assert sizes.pop("length") == approx(height(corners(screw)))
    assert sizes.pop("nut_length") == approx(length := height(corners(nut)))
    crest = sizes.pop("fit")
    assert max(diameters(screw)) == approx(crest, abs=0.7)
    assert sizes.pop("travel", 0) == approx(pair.NutTravel.Value, abs=0.06)
    assert pair.NutTravel.Value <= max(height(corners(screw)) - length, 0)
    for key in ("nut_diameter", "flange_diameter", "bolt_hole"):
        assert key not in sizes or approx(sizes.pop(key)) in diameters(nut)
    for key in [key for key in sizes if key.startswith(("lower", "upper"))]:
        assert approx(sizes.pop(key)) in diameters(screw)
    if pair.Flange:
        rim = [p for p in corners(nut) if p[0] > max(diameters(nut)) / 2 - 0.01]
        assert sizes.pop("flange_thickness") == approx(height(rim))
    if pair.BoltCount:
        axes = [face.Surface.Center for face in nut.Shape.Faces if hasattr(face.Surface, "Center")]
        assert sizes.pop("bolt_hole_circle") == approx(2 * max(math.hypot(a.x, a.y) for a in axes))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.sweep(3)
def test_case_95_assemblies_are_clean_and_true(kind, request):
    count = 60 if request.config.getoption("--exhaustive") else 3
    for values, drive, p in drives(kind, count):
        sheet = drawing.sheet_for(drive, p, Arrangement())
        assert faults(sheet) == [], values
        assert sheet.format in ("A3", "A2", "A1"), values
        sizes = {size.key: printed(size) for size in sheet.sizes}
        for size in (each for each in sheet.sizes if each.key == "bolt_hole"):
            sizes[size.key] = float(size.text.partition("⌀")[2].replace(",", "."))
        if kind == "ScrewPair":
            measure_pair(drive, sizes)
        else:
            measure_train(drive, values, sizes)
        assert sizes == {}, values
        # A number stands over its shelf, and every item of the list has one.
        knees = [leader.points[-2] for leader in sheet.figure.leaders]
        large = [text for text in sheet.figure.texts if text.height == 5 and text.text.isdigit()]
        shown = {int(t.text) for t in large if any(abs(t.at - knee) < 9 for knee in knees)}
        listed = drawing.list_sheets(drive, p, sheet.format, {})
        cells = [text for each in listed for text in each.figure.texts if text.text.isdigit()]
        assert shown == {int(t.text) for t in cells if 32 < t.at.real < 40}, values
        assert [fault for each in listed for fault in faults(each)] == [], values


def test_a_tensioner_at_the_end_of_its_travel_gives_the_longest_path(doc):
    rows = [(0, 0, 140), (600, 0, 280), (450, 380, 180)]
    drive = api.make_multi_pulley_drive([*rows, (200, 130, 160, "outside")], tensioner=4, power=4)
    doc.recompute()
    sheet = drawing.sheet_for(drive, DrawingParameters(), Arrangement())
    travel = next(size for size in sheet.sizes if size.key == "travel")
    taut, now = travel.ends[0], center(api.members(drive)["Pulley4"])
    slack = taut + printed(travel) * (now - taut) / abs(now - taut)
    for at, wanted in ((taut, drive.GreatestPathLength), (slack, drive.LeastPathLength)):
        moved = api.make_multi_pulley_drive([*rows, (at.real, at.imag, 160, "outside")], power=4)
        doc.recompute()
        assert moved.PathLength.Value == approx(wanted.Value, abs=0.3)


@pytest.mark.parametrize(("ratio", "driver", "sense"), [(2, 0, 1), (0.5, 1, -1)])
def test_case_95_the_arrow_is_on_the_driver_and_pulls_the_upper_span(doc, ratio, driver, sense):
    drive = api.make_belt_drive(ratio=ratio, small_bore=30, large_bore=40)
    doc.recompute()
    sheet = drawing.sheet_for(drive, DrawingParameters(), Arrangement())
    shift = next(size.shift for size in sheet.sizes if size.key == "x2")
    at = center(list(api.members(drive).values())[driver]) * sheet.scale + shift
    arcs = [s for s, pen in sheet.figure.strokes if pen.value == "thin" and hasattr(s, "sweep")]
    (arc,) = (each for each in arcs if abs(each.center - at) < 1e-6)
    (head,) = (fill for fill in sheet.figure.fills if abs(fill[0] - arc.end) < 1e-6)
    assert ((head[0] - (head[1] + head[2]) / 2) / (head[0] - at)).imag * sense > 0


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", ["A4", "A3"])
def test_a_format_that_was_chosen_for_a_layout_still_serves(doc, kind, name):
    drive = api.make(
        kind, {"ScrewPair": {"modeled": False}, "BeltDrive": {"ratio": 2}}.get(kind, {})
    )
    doc.recompute()
    sheet = drawing.sheet_for(drive, DrawingParameters(sheet_format=name), Arrangement())
    assert sheet.format == name and set(faults(sheet)) <= {"crowded"}
