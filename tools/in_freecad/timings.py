"""The benchmarks that tools/benchmark runs in FreeCAD. Each group has a process of its own."""

import faulthandler
import importlib
import math
import runpy
import statistics
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector

ROOT = Path(__file__).resolve().parents[2]
BASELINE = runpy.run_path(str(Path(__file__).with_name("baseline.py")))
PATIENCE = 120  # seconds
Z = Vector(0, 0, 1)


def say(text: str) -> None:
    print("FIGURE", text, file=sys.__stdout__, flush=True)


def seconds(make: Callable[[Any], object], runs: int = 7) -> float:
    """The median time to make something in a new document and recompute it."""
    times = []
    for _ in range(runs + (runs > 1)):  # A repeated case warms up first.
        doc = FreeCAD.newDocument()
        if FreeCAD.GuiUp:
            import FreeCADGui

            FreeCADGui.ActiveDocument.ActiveView.setAnimationEnabled(False)
            FreeCADGui.updateGui()
        start = time.perf_counter()
        made: Any = make(doc)
        doc.recompute()
        if FreeCAD.GuiUp:
            FreeCADGui.ActiveDocument.ActiveView.fitAll()
            FreeCADGui.updateGui()
        times.append(time.perf_counter() - start)
        if not made.Shape.Solids:
            raise RuntimeError(f"{made.Name} has no solid")
        FreeCAD.closeDocument(doc.Name)
    return statistics.median(times[-runs:])


def ours(kind: str, **values: object) -> Callable[[Any], object]:
    from gostworkbench import api

    return lambda doc: api.make(kind, values, doc=doc)


def compare(case: str, own: float, name: str, baseline: float) -> None:
    ratio = (
        f"{own / baseline:.2f} of"
        if own > baseline / 3
        else f"{baseline / own:.0f} times faster than"
    )
    say(f"{case}: {own * 1000:.1f} ms, {ratio} {name} ({baseline * 1000:.1f} ms)")


def tooth_forms() -> None:
    keyed = {"chain": "12A-1", "teeth": 40, "bore": 30, "keyway": True}
    plate = {"thickness": 10, "square_sides": True, "seat_play": 0.1, "lightening_holes": 6}
    for name, values in (
        ("ISO form", {"tooth_form": "ISO"}),
        ("ANSI form", {"tooth_form": "ANSI"}),
        ("6 lightening holes", {"lightening_holes": 6}),
        ("cut from plate", plate),
    ):
        # They take turns, so that a busy moment does not fall on one of them alone.
        rounds = [
            [seconds(ours("Sprocket", **keyed, **each)) for each in (values, {})] for _ in range(5)
        ]
        own, baseline = map(min, zip(*rounds, strict=True))
        compare(f"Sprocket, {name}", own, "a GOST sprocket with a keyway", baseline)


def partdesign_sprocket(teeth: int, doc: Any) -> Any:
    import SprocketFeature

    body = doc.addObject("PartDesign::Body", "Body")
    outline = doc.addObject("Part::Part2DObjectPython", "Outline")
    # Its constructor needs the GUI on FreeCAD 1.1, and only adds these properties.
    feature = getattr(SprocketFeature, "Sprocket", None) or SprocketFeature._Sprocket
    outline.Proxy = feature.__new__(feature)
    outline.addProperty("App::PropertyInteger", "NumberOfTeeth")
    for name in ("Pitch", "RollerDiameter"):
        outline.addProperty("App::PropertyLength", name)
    outline.NumberOfTeeth, outline.Pitch, outline.RollerDiameter = teeth, 19.05, 11.91
    body.addObject(outline)
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length, pad.Refine = outline, 11.7, False
    return pad


def sprockets() -> None:
    tooth_forms()
    for teeth in (19, 125):
        baseline = seconds(partial(partdesign_sprocket, teeth))
        own = seconds(ours("Sprocket", teeth=teeth))
        compare(f"Sprocket, {teeth} teeth", own, "PartDesign's sprocket and Pad", baseline)
    bores()
    least = seconds(ours("Sprocket", chain="1Н-25,4", teeth=25))
    for chain, strands, teeth in (("1Н-25,4", 1, 300), ("8Н-25,4", 8, 25), ("8Н-25,4", 8, 300)):
        own = seconds(ours("Sprocket", chain=chain, teeth=teeth))
        say(
            f"{strands} x {teeth} teeth, {strands * teeth // 25} times as many as 1 x 25: "
            f"{own / least:.1f} times the time"
        )


def bores() -> None:
    """The cases take turns, so that a busy machine slows them alike."""
    cases: dict[str, dict[str, object]] = {"": {}, "inch key": {"key": "inch"}}
    cases["key 6x6"] = {"key": "6x6"}
    cases |= {
        name: {"bore_shape": name} for name in ("flat", "two flats", "square", "hex", "taper")
    }
    for chamfer in (0, 1):
        usual = {"teeth": 25, "bore": 28, "keyway": True, "hub_length": 42, "bore_chamfer": chamfer}
        best = dict.fromkeys(cases, math.inf)
        for name, own in [*cases.items()] * 15:
            best[name] = min(best[name], seconds(ours("Sprocket", **usual, **own), runs=1))
        for name in filter(None, cases):
            compare(f"Bore, {name}, chamfer {chamfer}", best[name], "GOST's keyway", best[""])


def groove_corners(diameter: float, pitch: float) -> list[Vector]:
    """A sharp groove in (radius, z), reaching a little outside the rod."""
    radii = diameter / 2 - pitch / 2 - 0.25, diameter / 2 + 0.1
    side = [
        (r, pitch / 4 + (r - diameter / 2 + pitch / 4) * math.tan(math.radians(15))) for r in radii
    ]
    return [Vector(r, half) for r, half in side] + [Vector(r, -half) for r, half in side[::-1]]


def sweep_and_cut(diameter: float, pitch: float, length: float, doc: Any) -> Any:
    corners = [Vector(c.x, 0, c.y) for c in groove_corners(diameter, pitch)]
    path = Part.makeLongHelix(pitch, length + 2 * pitch, diameter / 2)
    groove = Part.Wire(path.Edges).makePipeShell(
        [Part.makePolygon([*corners, corners[0]])], True, True
    )
    groove.translate(Z * -pitch)
    screw = doc.addObject("Part::Feature", "Screw")
    screw.Shape = Part.makeCylinder(diameter / 2, length).cut(groove)
    return screw


def axial_sketch(body: Any, curves: list[Any]) -> Any:
    sketch = body.newObject("Sketcher::SketchObject", "Section")
    sketch.Placement = FreeCAD.Placement(Vector(), FreeCAD.Rotation(Vector(1, 0, 0), 90))
    sketch.addGeometry(curves)
    return sketch


def partdesign_helix(diameter: float, pitch: float, length: float, doc: Any) -> Any:
    body = doc.addObject("PartDesign::Body", "Body")
    rod = body.newObject("PartDesign::AdditiveCylinder", "Rod")
    rod.Radius, rod.Height = diameter / 2, length
    corners = [corner - Vector(0, pitch) for corner in groove_corners(diameter, pitch)]
    sketch = axial_sketch(body, [Part.LineSegment(corners[i - 1], corners[i]) for i in range(4)])
    helix = body.newObject("PartDesign::SubtractiveHelix", "Helix")
    helix.Profile, helix.ReferenceAxis = sketch, (sketch, ["V_Axis"])
    helix.Pitch, helix.Height, helix.Refine = pitch, length + 2 * pitch, False
    return helix


def threads() -> None:
    for thread, length in (("Tr20x4", 200), ("Tr8x2", 100), ("Tr8x2", 600)):
        short, long = (
            seconds(ours("LeadScrew", thread=thread, length=n * length)) for n in (1, 10)
        )
        say(f"{thread}, {length} to {10 * length} mm: {long / short:.2f} times the time")
    for diameter, pitch, length in ((20, 4, 200), (8, 2, 1000)):
        case = f"Tr{diameter}x{pitch} x {length}"
        own = seconds(ours("LeadScrew", thread=f"Tr{diameter}x{pitch}", length=length))
        swept = seconds(partial(sweep_and_cut, diameter, pitch, length), runs=1)
        compare(case, own, "sweep and cut", swept)
        # The kernel cannot be interrupted, so a baseline that runs on ends the process.
        print(
            f"UNLESS {case}: PartDesign's helix was stopped after {PATIENCE} s",
            file=sys.__stdout__,
            flush=True,
        )
        faulthandler.dump_traceback_later(PATIENCE, exit=True, file=sys.__stderr__)
        helix = seconds(partial(partdesign_helix, diameter, pitch, length), runs=1)
        faulthandler.cancel_dump_traceback_later()
        compare(case, own, "PartDesign's helix", helix)


def joined() -> None:
    from gostworkbench import api
    from gostworkbench.shapes.build import build

    def cut(length: float, internal: bool, doc: Any) -> Any:
        blank = doc.addObject("Part::Feature", "Blank")
        rod = Part.makeCylinder(8 if internal else 10, length + 20)
        blank.Shape = Part.makeCylinder(20, length + 20).cut(rod) if internal else rod
        radii = [getattr(face.Surface, "Radius", 99) for face in blank.Shape.Faces]
        face = blank, f"Face{radii.index(min(radii)) + 1}"
        return (api.thread_hole if internal else api.thread_shaft)(
            face, thread="Tr20x4", length=length
        )

    def on_shaft(keyway: tuple[float, float] | None, values: dict[str, Any], doc: Any) -> Any:
        blank, rod = doc.addObject("Part::Feature", "Blank"), Part.makeCylinder(10, 220)
        if keyway:
            low, high = keyway
            rod = rod.cut(Part.makeBox(6, 6, high - low, FreeCAD.Vector(-3, 6.5, low)))
        blank.Shape = rod
        radii = [getattr(face.Surface, "Radius", 0) for face in blank.Shape.Faces]
        face = blank, f"Face{radii.index(10) + 1}"
        return api.thread_shaft(face, thread="Tr20x4", length=200, **values)

    def added(doc: Any) -> Any:
        body = doc.addObject("PartDesign::Body", "Body")
        head = body.newObject("PartDesign::AdditiveCylinder", "Head")
        head.Radius, head.Height = 15, 10
        return api.make_lead_screw("Tr20x4", 210, body=body)

    def fused(doc: Any) -> Any:
        made = doc.addObject("Part::Feature", "Fused")
        made.Shape = Part.makeCylinder(15, 10).fuse(screw)
        return made

    for turns in (50, 250):
        swept = seconds(partial(sweep_and_cut, 20, 4, 4 * turns), runs=1)
        for place, internal in (("on a shaft", False), ("in a hole", True)):
            own = seconds(partial(cut, 4 * turns, internal), runs=5)
            compare(f"Tr20x4 {place}, {turns} turns", own, "sweep and cut", swept)
    swept = seconds(partial(sweep_and_cut, 20, 4, 200), runs=1)
    for name, keyway, values in (
        ("chamfered in mid-shaft", None, {"start": 10, "chamfer": None}),
        ("with a keyway at the free end", (0, 15), {}),
        ("with a keyway past the inner end", (190, 215), {}),
    ):
        own = seconds(partial(on_shaft, keyway, values), runs=3)
        compare(f"Tr20x4 {name}, 50 turns", own, "sweep and cut", swept)
    screw = build(api.calculate("LeadScrew", {"length": 210}).geometry)
    compare("A screw added to a Body", seconds(added, 5), "a bare fuse", seconds(fused, 1))


def pockets() -> None:
    for row in runpy.run_path(str(Path(__file__).with_name("pockets.py")))["rows"]():
        say(row)


def trains() -> None:
    for row in runpy.run_path(str(Path(__file__).with_name("trains.py")))["rows"]():
        say(row)


def belts() -> None:
    from gostworkbench import api
    from gostworkbench.shapes.wires import curve

    def revolution(section: Any, doc: Any) -> Any:
        body = doc.addObject("PartDesign::Body", "Body")
        sketch = axial_sketch(body, [curve(segment) for segment in section])
        turned = body.newObject("PartDesign::Revolution", "Revolution")
        turned.Profile, turned.ReferenceAxis, turned.Refine = sketch, (sketch, ["V_Axis"]), False
        return turned

    for body_type, grooves in (("solid", 3), ("webbed", 3), ("webbed", 30)):
        values = {"body_type": body_type, "grooves": grooves, "bore": 30}
        baseline = seconds(partial(revolution, api.calculate("Pulley", values).geometry.section))
        own = seconds(ours("Pulley", **values))
        compare(f"Pulley, {body_type}, {grooves} grooves", own, "a Revolution", baseline)
    webbed, spoked = (
        seconds(ours("Pulley", datum_diameter=400, body_type=body)) for body in ("webbed", "spoked")
    )
    compare("Pulley, spoked", spoked, "a webbed one", webbed)


def _search_of(package: str, kind: str, values: dict[str, Any]) -> Callable[[], object]:
    module, parameters, search = {
        "Belt": ("belt_drive", "BeltDriveParameters", "search_drives"),
        "Chain": ("chain_drive", "ChainDriveParameters", "search_chains"),
        "Screw": ("screw_pair", "ScrewPairParameters", "search_threads"),
    }[kind]
    door = importlib.import_module(f"{package}.core.{module}")
    return lambda: getattr(door, search)(getattr(door, parameters).read(values))


def searches() -> None:
    """Each task is timed in turns with the baseline's, so that both meet the same machine."""
    chain = dict.fromkeys(("chain", "small_teeth", "large_teeth"))
    jack = dict.fromkeys(("thread", "length", "friction")) | {"must_lock": True, "flange": True}
    belt_tasks = (7.5, 1450, 2.5), (1, 30, 1), (110, 740, 2.5), (5, 500, 0.4)
    chain_tasks = (5.5, 300, 3), (0.2, 1400, 1), (60, 150, 5), (22, 1450, 2)
    tasks: dict[str, list[dict[str, Any]]] = {
        "Belt": [{"power": n, "speed": rpm, "ratio": i} for n, rpm, i in belt_tasks],
        "Chain": [chain | {"power": n, "speed": s, "wanted_ratio": i} for n, s, i in chain_tasks],
        "Screw": [jack | {"load": f, "stroke": s} for f, s in ((1e3, 150), (2e4, 200), (5e4, 3e3))],
    }
    for kind in ("Belt", "Chain"):
        bores = dict.fromkeys(("small_bore", "large_bore"))
        tasks[f"{kind}, with automatic bores"] = [task | bores for task in tasks[kind]]
    with tempfile.TemporaryDirectory() as folder:
        BASELINE["unpack"](Path(folder), "baseline_workbench")
        sys.path.append(folder)
        for name, listed in tasks.items():
            totals = [0.0, 0.0]
            for task in listed:
                kind = name.partition(",")[0]
                runs = [
                    _search_of(each, kind, task) for each in ("gostworkbench", "baseline_workbench")
                ]
                times = [[timeit.timeit(run, number=1) for run in runs] for _ in range(16)][1:]
                for side, own in enumerate(zip(*times, strict=True)):
                    totals[side] += statistics.median(own) / len(listed)
            compare(f"Search: {name.lower()}", totals[0], BASELINE["COMMIT"], totals[1])

    def belts_by(**edition: str) -> float:
        runs = [_search_of("gostworkbench", "Belt", task | edition) for task in tasks["Belt"]]
        return statistics.mean(
            statistics.median(timeit.repeat(r, number=1, repeat=15)) for r in runs
        )

    for name in ("II", "IV"):
        own = belts_by(edition="1996", belt_class=name)
        compare(f"Search: belt, 1996, class {name}", own, "that by 1980", belts_by())


def _edit_time(doc: Any, change: Callable[[int], object], runs: int = 7) -> float:
    times = []
    for run in range(runs + 1):
        change(run % 2)
        start = time.perf_counter()
        doc.recompute()
        times.append(time.perf_counter() - start)
    return statistics.median(times[1:])


def drawings() -> None:
    from gostworkbench import api

    hub = {"bore": 38, "keyway": True, "bore_chamfer": None, "hub_chamfer": None}
    added = {}
    for kind, values, name, first in (
        ("Sprocket", hub | {"chain": "16B-1", "hub": "one side"}, "teeth", 20),
        ("Pulley", hub, "grooves", 3),
        ("LeadScrew", {"thread": "Tr40x7", "lower_journal_length": 40}, "length", 500),
        ("Nut", {"thread": "Tr40x7", "flange": True, "bolt_count": 6}, "length", 60),
    ):
        doc = FreeCAD.newDocument()
        part = api.make(kind, values)

        def change(step: int, part: Any = part, name: str = name, first: int = first) -> None:
            api.update(part, **{name: first + step})

        without = _edit_time(doc, change)
        api.add_drawing(part)
        added[kind] = _edit_time(doc, change) - without
        say(f"{kind}: a drawing adds {1000 * added[kind]:.0f} ms to {1000 * without:.0f} ms")
        if kind == "Sprocket":
            wheel = part.Shape
        FreeCAD.closeDocument(doc.Name)
    compare(
        "The sprocket's drawing", added["Sprocket"], "TechDraw's section", _native_section(wheel)
    )


def _native_section(shape: Any) -> float:
    """Until the section has its edges; later FreeCADs make them in a thread."""
    doc = FreeCAD.newDocument()
    solid, page = (
        doc.addObject("Part::Feature", "Solid"),
        doc.addObject("TechDraw::DrawPage", "Page"),
    )
    solid.Shape, page.Template = shape, doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    view, section = (
        doc.addObject(f"TechDraw::DrawView{name}", name) for name in ("Part", "Section")
    )
    start = time.perf_counter()
    for each in (view, section):
        page.addView(each)
        each.Source = [solid]
    section.BaseView, section.SectionNormal, section.Direction = (
        view,
        Vector(1, 0, 0),
        Vector(1, 0, 0),
    )
    section.XDirection = Z
    doc.recompute()
    while not section.getVisibleEdges() and time.perf_counter() - start < 20:
        time.sleep(0.01)
    if not section.getVisibleEdges():
        raise RuntimeError("This FreeCAD gives no section without its GUI.")
    return time.perf_counter() - start


def files() -> None:
    import resource

    def peak() -> float:
        unit = 2**20 if sys.platform == "darwin" else 2**10
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit

    seconds(ours("LeadScrew", length=10), runs=1)
    for name, make in (
        ("Tr10x2 x 2000 (1,000 turns)", ours("LeadScrew", thread="Tr10x2", length=2000)),
        ("Tr10x2 x 200 by sweep and cut (100 turns)", partial(sweep_and_cut, 10, 2, 200)),
    ):
        before, doc = peak(), FreeCAD.newDocument()
        make(doc)
        doc.recompute()
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "screw.FCStd")
            doc.saveAs(str(path))
            say(
                f"{name}: file {path.stat().st_size / 1000:.0f} kB, "
                f"peak memory +{peak() - before:.0f} MB"
            )


def display() -> None:
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetBool(
        "UseNavigationAnimations", False
    )
    own = seconds(ours("LeadScrew", thread="Tr20x4", length=200), runs=3)
    compare(
        "Tr20x4 x 200, built and shown",
        own,
        "sweep and cut",
        seconds(partial(sweep_and_cut, 20, 4, 200), 1),
    )
    long = seconds(ours("LeadScrew", thread="Tr8x2", length=1000), runs=3)
    say(f"Tr8x2 x 1000, built and shown: {long * 1000:.0f} ms")

    def drive(real_chain: bool, doc: Any) -> Any:
        from gostworkbench import api

        made = api.make_chain_drive(center_distance=835, real_chain=real_chain, doc=doc)
        return api.members(made)["SmallSprocket"]

    chained, bare = (seconds(partial(drive, real), runs=5) for real in (True, False))
    compare("A drive with 120 links, built and shown", chained, "its sprockets alone", bare)


def startup() -> None:
    """What FreeCAD does for an add-on at its start, in a GUI that has not loaded this one."""
    import compileall

    compileall.compile_dir(
        ROOT / "gostworkbench", quiet=2
    )  # As every start but the first finds it.
    sys.path.insert(0, str(ROOT))
    start = time.perf_counter()
    FreeCAD.Metadata(str(ROOT / "package.xml"))
    for name in ("Init.py", "InitGui.py"):
        exec((ROOT / name).read_text(encoding="utf-8"), {})
    own = time.perf_counter() - start
    start = time.perf_counter()
    import gostworkbench.gui.commands  # noqa: F401

    compare(
        "Start-up",
        own,
        "loading it all, which waits for its first use",
        time.perf_counter() - start,
    )
