"""Seeded sequences of what users do. After each step the whole document is checked."""

import random

import FreeCAD
import pytest
from building_on import chamfer_on, describe, element, link_to, local, referred, step
from measuring import TILTED, on_page, reopened, with_everything
from pytest import approx

from gostworkbench import api
from gostworkbench.objects.file_format import identity
from gostworkbench.objects.followers import drawing, pages
from gostworkbench.shapes.build import build

HUB = {"bore": 16, "hub_diameter": 30, "hub_length": 25}
EDITS = {
    "Sprocket": {"Teeth": (11, 12, 15, 3), "HubLength": (25, 32), "Keyway": ("yes", "no")},
    "Pulley": {"Grooves": (1, 2), "HubLength": (40, 44), "BodyType": ("solid", "webbed")},
    "ChainDrive": {"LargeTeeth": (13, 14, 19, "x"), "SmallBore": (0, 12)},
    "BeltLayout": {"Pulley4Role": ("unused", "driven"), "Pulley2Diameter": (90, 100)},
    "ChainLayout": {"Sprocket2Role": ("inside", "driven"), "Sprocket3Teeth": (11, 14, 2)},
    "DriveTrain": {"Power": (0.4, 0.9, 99), "Stage1Kind": ("belt", "coupling", "chain")},
}


def wanted(part, role):
    """Where an element of this role lies, from the part's parameters alone."""
    bore, hub, top = part.Bore.Value / 2, part.HubDiameter.Value / 2, part.HubLength.Value
    return {"hub": ("circle", hub, top), "bore": ("cylinder", bore, 0, top)}[role]


def belt_layout():
    corners = [(0, 0, 80), (300, 0, 90), (300, 200, 80)]
    spare = {"pulley4_y": 200, "pulley4_diameter": 80}
    return api.make_multi_pulley_drive(corners, section="Z", power=0.2, **spare)


def chain_layout():
    corners = [(0, 0, 11), (150, -120, 9, "inside"), (300, 0, 13)]
    return api.make_multi_sprocket_drive(corners, chain="08B-1")


class Walk:
    def __init__(self, doc, dice, folder, other_file, layout):
        self.other_file = other_file
        self.doc, self.dice, self.folder = doc, dice, folder
        body = doc.addObject("PartDesign::Body", "Body")
        for part in (
            api.make_sprocket("08B-1", 13, body=body, **HUB),
            api.make_pulley("Z", 140, 1, **HUB | {"hub_length": 40}),
            api.make_chain_drive("08B-1", 9, 13),
            layout(),
        ):
            with_everything(part)
        api.add_drawing(doc.Sprocket)
        body.addProperty("App::PropertyInteger", "Count")
        body.Count = 13
        body.setPropertyStatus("Count", "CopyOnChange")
        doc.recompute()
        # What the user has made, and the document's objects, before each step that can be undone.
        self.mine, self.past, self.future = {"Body"}, [], []

    def heads(self, *kinds):
        parts = [p for p in identity.parts(self.doc) if not getattr(p, "GostOwner", None)]
        parts = [p for p in parts if hasattr(p, "GostParameters")]
        # A variant link owns its copies.
        parts = [
            p for p in parts if not any(o.TypeId == "App::LinkGroup" for o in p.InListRecursive)
        ]
        return [p for p in parts if p.GostKind in (kinds or EDITS)]

    def snapshot(self):
        return set(self.mine), {obj.Name for obj in self.doc.Objects}

    def do(self, action):
        if self.doc.UndoCount > 18:  # FreeCAD counts no further than 20.
            self.doc.clearUndos()
            self.past, self.future = [], []
        before, count = self.snapshot(), self.doc.UndoCount
        made = step(self.doc, action)
        if hasattr(made, "Name"):
            self.mine.add(made.Name)
        if self.doc.UndoCount > count:
            self.past, self.future = [*self.past, before], []

    def edit(self):
        part = self.dice.choice(self.heads())
        alias, values = self.dice.choice(list(EDITS[part.GostKind].items()))
        self.do(lambda: part.GostParameters.set(alias, str(self.dice.choice(values))))

    def build_on(self):
        for part in self.dice.sample(self.heads("Sprocket", "Pulley"), 1):
            if not part.isValid():
                return
            role = self.dice.choice(("hub", "bore"))
            name = element(part, *wanted(part, role))
            body = part.getParentGeoFeatureGroup()

            def make(part=part, role=role, name=name, body=body):
                if role == "hub" and getattr(body, "Tip", None) is part:
                    return chamfer_on(part, name)
                user = self.doc.addObject("App::FeaturePython", f"On_{role}")
                user.addProperty("App::PropertyLinkSubGlobal", "Base")
                user.addProperty("App::PropertyString", "Role")
                user.Base, user.Role = (part, [name]), role
                return user

            self.do(make)

    def move(self):
        part = self.dice.choice(self.heads())

        def into_a_box():
            box = self.doc.addObject("App::Part", "Box")
            box.Placement = TILTED
            box.addObject(part.getParentGeoFeatureGroup() if hasattr(part, "BaseFeature") else part)
            return box

        self.do(into_a_box)

    def link(self):
        part = self.dice.choice(identity.parts(self.doc))
        self.do(lambda: link_to(part, count=self.dice.choice((0, 2))))
        if FreeCAD.Version()[:2] == ["1", "0"]:  # It breaks on undoing a new link, to anything.
            self.doc.clearUndos()
            self.past = []

    def copy(self):
        loose = [part for part in self.heads() if not hasattr(part, "BaseFeature")]
        if loose and len(self.heads()) < 6:
            self.do(lambda: self.doc.copyObject(self.dice.choice(loose), True) and None)

    def draw(self):
        part = self.dice.choice(self.heads("Sprocket", "Pulley", "ChainDrive"))
        if part.isValid() and len(pages.templates(self.doc)) < 5:
            self.do(lambda: api.add_drawing(part) and None)

    def paste(self):
        """A page, with all that it depends on."""
        drawn = [drawing.drawing_of(part) for part in self.heads("Pulley", "ChainDrive")]
        if any(drawn) and len(self.heads()) < 6:
            page = pages.page_of(self.dice.choice(list(filter(None, drawn))))
            self.do(lambda: self.doc.copyObject(page, True) and None)

    def merge(self):
        if len(self.heads()) < 6:
            self.do(lambda: self.doc.mergeProject(self.other_file))

    def hide_reference(self):
        def bind_and_change():
            self.doc.Sprocket.setExpression("Teeth", "hiddenref(Body.Count)")
            self.doc.recompute()
            self.doc.Body.Count = self.dice.choice((11, 14, 16))

        self.do(bind_and_change)

    def vary(self):
        """Not undone: FreeCAD itself loses track of a variant's copies."""
        if self.doc.getObject("Variant") or not self.doc.Body.isValid():
            return
        self.hide_reference()
        if not all(obj.isValid() for obj in self.doc.Body.OutListRecursive):
            return
        link = self.doc.addObject("App::Link", "Variant")
        link.LinkedObject, link.LinkCopyOnChange = self.doc.Body, "Enabled"
        self.doc.recompute()
        link.Count = 19
        self.doc.recompute()
        (own,) = (obj for obj in link.LinkedObject.Group if identity.is_part(obj))
        assert own.ToothCount == 19
        self.doc.clearUndos()
        self.past, self.future = [], []

    def reattach(self):
        users = [obj for obj in self.doc.Objects if obj.Name.startswith("On_")]
        for user in self.dice.sample(users, min(len(users), 1)):
            part, role = user.Base[0], "bore" if user.Role == "hub" else "hub"
            if part.isValid():

                def point(user=user, part=part, role=role):
                    user.Base, user.Role = (part, [element(part, *wanted(part, role))]), role

                self.do(point)

    def delete(self):
        drives = self.heads("ChainDrive", "BeltLayout", "ChainLayout")
        wheels = [wheel for drive in drives for wheel in api.members(drive).values()]
        if drives:
            name = self.dice.choice(drives + wheels).Name
            self.do(lambda: self.doc.removeObject(name))

    def undo(self):
        self._travel(self.doc.undo, self.past, self.future)

    def redo(self):
        self._travel(self.doc.redo, self.future, self.past)

    def _travel(self, move, source, target):
        if source:
            target.append(self.snapshot())
            move()
            self.doc.recompute()
            self.mine, names = source.pop()
            assert {obj.Name for obj in self.doc.Objects} == names

    def reopen(self):
        self.doc, self.past, self.future = reopened(self.doc, self.folder), [], []

    def check(self):
        assert self.mine <= {obj.Name for obj in self.doc.Objects}
        for part in identity.parts(self.doc):
            sheets = identity.followers(part, "Data")
            if not all(obj.isValid() for obj in (part, *part.OutListRecursive)):
                assert all(sheet.GostStatus.startswith("OUT OF DATE") for sheet in sheets)
            elif not identity.is_dormant(part):
                self._check_part(part, sheets)
        for user in self.doc.Objects:
            if user.Name.startswith(("On_", "Chamfer")) and user.Base[0].isValid():
                role = getattr(user, "Role", "hub")
                assert user.isValid() and referred(user.Base) == wanted(user.Base[0], role)
        for template in pages.templates(self.doc):
            self._check_page(template)
        self.doc.saveCopy(str(self.folder / "copy.FCStd"))

    def _check_page(self, template):
        words, part = on_page(template), getattr(template.GostOwner, "GostOwner", None)
        if part is None or not all(obj.isValid() for obj in (part, *part.OutListRecursive)):
            assert "OUT OF DATE" in words
            return
        own = template.GostOwner
        assert "OUT OF DATE" not in words or not all(o.isValid() for o in own.OutListRecursive)
        if part.GostKind == "Sprocket":
            assert words[words.index("z") + 1] == str(part.ToothCount)
        elif part.GostKind == "Pulley":
            assert {f"{part.RimWidth.Value:g}", f"{part.HubLength.Value:g}"} <= {
                word.rstrip("*") for word in words
            }

    def _check_part(self, part, sheets):
        assert "Touched" not in part.State
        result = api.calculate(part.GostKind, api.parameters(part))
        fresh, shape = build(result.geometry), local(part)
        assert shape.Length == approx(fresh.Length)
        assert list(map(describe, shape.Faces[:4])) == list(map(describe, fresh.Faces[:4]))
        alias = {"Sprocket": "TipDiameter", "Pulley": "RimWidth"}
        alias = alias.get(part.GostKind, "Links" if "Chain" in part.GostKind else "BeltLength")
        for sheet in sheets:
            assert sheet.GostStatus.startswith("Up to date")
            assert sheet.get(alias) == approx(float(getattr(part, alias)))
        places = {member.role: member.position for member in result.members}
        for role, wheel in api.members(part).items():
            there = part.getGlobalPlacement().multVec(FreeCAD.Vector(*places[role]))
            assert wheel.getGlobalPlacement().Base.distanceToPoint(there) < 1e-6


STEPS = ["edit"] * 6 + ["build_on", "undo"] * 3 + ["move", "link", "copy", "delete", "redo"] * 2
STEPS += ["draw", "paste", "reattach"] * 2 + ["merge", "hide_reference", "vary"]


@pytest.mark.parametrize("block", range(4))
@pytest.mark.sweep(4)
def test_any_sequence_leaves_every_part_right(doc, tmp_path, sample, block):
    other_file = str(tmp_path / "other.FCStd")
    merged = api.make_pulley("Z", 140, 3, **HUB | {"hub_length": 48})
    api.add_parameter_sheet(merged)
    api.add_drawing(merged)
    doc.recompute()
    doc.saveAs(other_file)
    FreeCAD.closeDocument(doc.Name)
    for seed in sample(range(block * 10, block * 10 + 10), 10):
        dice = random.Random(seed)
        layout = chain_layout if block % 2 else belt_layout
        walk = Walk(FreeCAD.newDocument(), dice, tmp_path, other_file, layout)
        steps = [dice.choice([*STEPS, "reopen"]) for _ in range(30)]
        for count, name in enumerate(steps, 1):
            try:
                getattr(walk, name)()
                walk.check()
            except AssertionError as error:
                raise AssertionError(f"seed {seed}, after {steps[:count]}") from error
        FreeCAD.closeDocument(walk.doc.Name)


class TrainWalk(Walk):
    """A train, and a drive that it drives."""

    def __init__(self, doc, dice, folder):
        self.doc, self.dice, self.folder = doc, dice, folder
        train = api.design_drive_train(0.4, 60, ["belt", "reducer", "chain"])
        for part in (train, api.make_chain_drive("16B-1", 17, 19, driven_by=train)):
            with_everything(part)
        for stage in api.members(train).values():
            api.add_data_sheet(stage)
        doc.recompute()
        self.mine, self.past, self.future = set(), [], []

    def stages(self):
        trains = self.heads("DriveTrain")
        return [stage for train in trains for stage in api.members(train).values()]

    def pin(self):
        pins = {
            "BeltDrive": ("SmallDiameter", (0, 100, 125, 5)),
            "ChainDrive": ("SmallTeeth", (0, 21, 25)),
        }
        for stage in self.dice.sample(self.stages(), min(len(self.stages()), 1)):
            alias, values = pins[stage.GostKind]
            self.do(lambda s=stage, a=alias, v=values: setattr(s, a, self.dice.choice(v)))

    def with_a_stage(self, action):
        if self.stages():
            stage = self.dice.choice(self.stages())
            self.do(lambda: action(stage))

    def delete_stage(self):
        self.with_a_stage(lambda stage: self.doc.removeObject(stage.Name))

    def restore_stages(self):
        """Only where one is gone: FreeCAD leaves a step that changes nothing open."""
        for train in self.heads("DriveTrain"):
            if train.isValid() and any("deleted" in text for text in train.Warnings):
                self.do(lambda train=train: api.add_members(train) and None)

    def copy_stage(self):
        if len(identity.parts(self.doc)) < 20:
            whole = self.dice.random() < 0.5
            self.with_a_stage(lambda stage: self.doc.copyObject(stage, whole) and None)

    def move_stage(self):
        self.with_a_stage(lambda stage: setattr(stage, "Placement", TILTED))

    def box_stage(self):
        def into_a_box(stage):
            if former := stage.getParentGeoFeatureGroup():
                former.removeObject(stage)
            box = self.doc.addObject("App::Part", "Box")
            box.Placement = TILTED
            box.addObject(stage)
            return box

        self.with_a_stage(into_a_box)

    def edit(self):
        part = self.dice.choice(self.heads("DriveTrain"))
        alias, values = self.dice.choice(list(EDITS["DriveTrain"].items()))
        self.do(lambda: part.GostParameters.set(alias, str(self.dice.choice(values))))

    def _check_part(self, part, sheets):
        """Against its neighbours in the document, and not against a new calculation."""
        assert "Touched" not in part.State
        assert all(sheet.GostStatus.startswith("Up to date") for sheet in sheets)
        if part.GostKind != "DriveTrain":
            return super()._check_part(part, sheets if part.GostKind == "Pulley" else [])
        stages, speed, shaft = api.members(part), part.RatedSpeed, part.getGlobalPlacement()
        for number in (1, 2, 3):
            kind = getattr(part, f"Stage{number}Kind")
            stage, ratio = stages.get(f"{kind.title()}{number}"), None
            if stage is None and kind in ("belt", "chain"):
                assert any(f"Stage {number}" in w and "deleted" in w for w in part.Warnings)
                shaft = None
            elif stage is not None and not stage.isValid():
                assert not part.Passes
                shaft = None
            elif stage is not None:
                sizes = [
                    w.Teeth if kind == "chain" else w.DatumDiameter.Value for w in wheels(stage)
                ]
                ratio, places = sizes[1] / sizes[0], [w.getGlobalPlacement() for w in wheels(stage)]
                assert stage.Speed == approx(speed) and (stage.Passes or not part.Passes)
                off = (shaft or places[0]).inverse().multVec(places[0].Base)
                assert abs(off.x) + abs(off.y) < 1e-6
                shaft = places[1]
            speed /= ratio or getattr(part, f"Stage{number}ActualRatio")
        assert part.OutputSpeed == approx(speed)
        for sheet in sheets:
            assert sheet.NeededPower == approx(part.Power / part.Efficiency, abs=0.001)
        for driven in (o for o in part.InList if getattr(o, "DrivenBy", None) is part):
            assert not driven.isValid() or driven.Speed == approx(speed)
        return None


def wheels(drive):
    return list(api.members(drive).values())


TRAIN_STEPS = ["edit", "undo"] * 2 + ["pin", "delete_stage", "copy_stage", "move_stage"]
TRAIN_STEPS += ["restore_stages", "box_stage", "move", "redo", "reopen"]


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.sweep(30)
def test_any_sequence_leaves_a_train_right(doc, tmp_path, seed):
    dice = random.Random(seed)
    walk, steps = TrainWalk(doc, dice, tmp_path), dice.sample(TRAIN_STEPS, len(TRAIN_STEPS))
    for count, name in enumerate(steps, 1):
        try:
            getattr(walk, name)()
            walk.check()
        except AssertionError as error:
            raise AssertionError(f"seed {seed}, after {steps[:count]}") from error
