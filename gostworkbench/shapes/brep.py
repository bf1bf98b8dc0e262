"""A writer of OpenCascade's BREP text: vertices, edges and faces into one solid.

Writing the topology directly needs no sweep, boolean or sewing. What repeats (a tooth, half a
turn of thread) is written once and placed many times, at powers of a single step.
"""

import cmath
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import Part

from .brep_geometry import numbers
from .naming import Named, run

_SIGNS = {True: "+", False: "-", None: "i"}


class Vertex(NamedTuple):
    record: int
    step: int = 0

    def at(self, step: int) -> "Vertex":
        return Vertex(self.record, self.step + step)


class Edge(NamedTuple):
    record: int
    length: float  # of its parameter's range, which starts at 0
    step: int = 0

    def at(self, step: int) -> "Edge":
        return Edge(self.record, self.length, self.step + step)


class Side(NamedTuple):
    """An edge as one face uses it. Planes need no trace in their own coordinates."""

    edge: Edge
    forward: bool = True
    trace: str = ""


class Face(NamedTuple):
    record: int
    inward: bool


def reverse(loop: Sequence[Side]) -> list[Side]:
    return [Side(edge, not forward, trace) for edge, forward, trace in reversed(loop)]


def _names(shell: Sequence[tuple[Face, range, str]]) -> str:
    return " ".join(run(name, steps) for _, steps, name in shell)


@dataclass
class _Record:
    text: str
    flags: str
    children: Sequence[tuple[bool | None, int, int]]  # forward or None for inside, record, step
    traces: list[str] | None = None


class Brep:
    def __init__(self) -> None:
        self._traces: list[str] = []
        self._curves: list[str] = []
        self._surfaces: list[str] = []
        self._records: list[_Record] = []
        self._step = (0.0, 0.0)
        self._locations = {0: 0, 1: 1}
        self._shell: list[tuple[Face, range, str]] = []
        self._shells = [self._shell]

    def set_step(self, angle: float, rise: float) -> None:
        """The turn about Z and the rise along it by which things repeat."""
        self._step = (angle, rise)

    def vertex(self, plan: complex, height: float, tolerance: float = 1e-7) -> Vertex:
        point = numbers((plan.real, plan.imag, height))
        return Vertex(self._add(_Record(f"Ve\n{tolerance!r}\n{point}\n0 0\n", "0101101", [])))

    def edge(
        self,
        curve: str,
        length: float,
        start: Vertex,
        end: Vertex,
        *,
        stops: Sequence[tuple[float, complex, float]] = (),
    ) -> Edge:
        """`stops` are vertices inside the edge: each a parameter, a place in plan and a height."""
        self._curves.append(curve)
        length = float(length)
        text = f"Ed\n 1e-07 1 1 0\n1 {len(self._curves)} 0 0 {length!r}\n"
        ends: list[tuple[bool | None, int, int]] = [(True, *start), (False, *end)]
        for parameter, plan, height in stops:
            point = numbers((plan.real, plan.imag, height))
            vertex = f"Ve\n1e-07\n{point}\n{parameter!r} 1 {len(self._curves)} 0\n0 0\n"
            ends.append((None, self._add(_Record(vertex, "0101101", [])), 0))
        return Edge(self._add(_Record(text, "0101000", ends, [])), length)

    def face(self, surface: str, loops: Sequence[Sequence[Side]], inward: bool) -> Face:
        """Seen from outside, the first loop runs anticlockwise and the others clockwise.

        `inward` says that the surface's own normal points into the material.
        """
        self._surfaces.append(surface)
        wires = []
        for loop in loops:
            sides = reverse(loop) if inward else loop
            self._add_traces(sides)
            edges = [(side.forward, side.edge.record, side.edge.step) for side in sides]
            wires.append((True, self._add(_Record("Wi\n", "0101100", edges)), 0))
        text = f"Fa\n0 1e-07 {len(self._surfaces)} 0\n"
        return Face(self._add(_Record(text, "0101000", wires)), inward)

    def place(
        self, face: Face, steps: range = range(1), position: int | None = None, name: str = ""
    ) -> None:
        """Put a face into the shell, once for each step."""
        self._shell.insert(len(self._shell) if position is None else position, (face, steps, name))

    def begin_shell(self) -> None:
        """What is placed from now on goes into another shell, which may share edges with these."""
        self._shell = []
        self._shells.append(self._shell)

    def named(self) -> Named:
        return Named(self.solid(), _names(self._shell))

    def solid(self) -> Part.Solid:
        solid: Part.Solid = self._load("So\n\n0100000").Solids[0]
        return solid

    def shells(self) -> list[Named]:
        """Open shells, in the order in which they were begun."""
        loaded = self._load("Co\n\n0100000").childShapes()
        placed = filter(None, self._shells)
        return [Named(shell, _names(faces)) for shell, faces in zip(loaded, placed, strict=True)]

    def _load(self, whole: str) -> Any:
        shape = Part.Shape()
        shape.importBrepFromString(self._text(whole), False)
        return shape

    def _add(self, record: _Record) -> int:
        self._records.append(record)
        return len(self._records)

    def _location(self, step: int) -> int:
        return self._locations.setdefault(step, len(self._locations))

    def _add_traces(self, sides: Sequence[Side]) -> None:
        found: dict[Edge, dict[bool, int]] = {}
        for edge, forward, trace in sides:
            if trace:
                self._traces.append(trace)
                found.setdefault(edge, {})[forward] = len(self._traces)
        for edge, traces in found.items():
            # An edge that a face uses twice is its seam.
            if len(traces) == 2:
                curves = f"3 {traces[True]} {traces[False]}CN"
            else:
                curves = f"2 {traces.get(True) or traces[False]}"
            surface = f"{len(self._surfaces)} {self._location(-edge.step)}"
            known = self._records[edge.record - 1].traces
            assert known is not None
            known.append(f"{curves} {surface} 0 {edge.length!r}\n")

    def _shell_text(self, shell: list[tuple[Face, range, str]], last: int, closed: bool) -> str:
        # A long screw lists thousands of faces, so each step's location is formatted once.
        placed = [(face, steps) for face, steps, _ in shell if steps]
        first, stop = min(s.start for _, s in placed), max(s.stop for _, s in placed)
        names = [str(self._location(step)) for step in range(first, stop)]
        faces = []
        for face, steps in placed:
            name = f" {'-' if face.inward else '+'}{last - face.record} "
            faces.append(name + name.join(names[steps.start - first : steps.stop - first]))
        return f"Sh\n\n0101{int(closed)}00\n{''.join(faces)} *"

    def _text(self, whole: str) -> str:
        # Records are numbered from the end; the shells and the whole come last.
        shells = list(filter(None, self._shells))
        last = len(self._records) + len(shells) + 2
        location = self._location
        records = []
        for record in self._records:
            traces = "" if record.traces is None else "".join(record.traces) + "0\n"
            children = " ".join(
                f"{_SIGNS[forward]}{last - child} {location(step)}"
                for forward, child, step in record.children
            )
            records.append(f"{record.text}{traces}\n{record.flags}\n{children} *")
        records += [self._shell_text(shell, last, whole.startswith("So")) for shell in shells]
        children = " ".join(f"+{number} 0" for number in range(len(shells) + 1, 1, -1))
        records.append(f"{whole}\n{children} *")

        angle, rise = self._step
        turn = cmath.rect(1, angle)
        # Half a turn must be exact, however often it is repeated. Any other rounding would be
        # read as a scale, whose powers the kernel of FreeCAD 1.0 refuses.
        cos, sin = (part if abs(part) > 1e-15 else 0.0 for part in (turn.real, turn.imag))
        matrix = numbers((cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, rise))
        locations = [f"1\n{matrix}", *(f"2 1 {step} 0" for step in list(self._locations)[2:])]
        sections: tuple[tuple[str, list[str]], ...] = (
            ("Locations", locations),
            ("Curve2ds", self._traces),
            ("Curves", self._curves),
            ("Polygon3D", []),
            ("PolygonOnTriangulations", []),
            ("Surfaces", self._surfaces),
            ("Triangulations", []),
            ("\nTShapes", records),
        )
        body = "\n".join("\n".join((f"{name} {len(items)}", *items)) for name, items in sections)
        header = "DBRep_DrawableShape\n\nCASCADE Topology V1, (c) Matra-Datavision"
        return f"{header}\n{body}\n\n+1 0\n"
