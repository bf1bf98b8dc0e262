"""Writing STL and 3MF. FreeCAD's own writer drops the names and the last digits of a 3MF."""

import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np

from ..shapes.brep_geometry import numbers
from ..shapes.splines import Floats
from .triangles import Triangles

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_SCHEMAS = "http://schemas.microsoft.com/3dmanufacturing"
_MODEL = "3D/3dmodel.model"
_TYPES = (
    f'<Types xmlns="{_PACKAGE}/content-types">'
    '<Default Extension="rels" '
    'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" '
    'ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>'
)
_RELATIONS = (
    f'<Relationships xmlns="{_PACKAGE}/relationships">'
    f'<Relationship Id="rel0" Target="/{_MODEL}" Type="{_SCHEMAS}/2013/01/3dmodel"/>'
    "</Relationships>"
)


@dataclass(frozen=True)
class Item:
    label: str
    triangles: Triangles
    # Four rows: where the X, Y and Z axes point, and where the origin stands.
    place: Floats


def write_stl(meshes: Sequence[Triangles], path: str) -> None:
    corners = np.concatenate([mesh.points[mesh.corners] for mesh in meshes])
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), _FACET)
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facets["corners"] = corners
    header = b"GOST Drives, millimetres".ljust(80) + len(facets).to_bytes(4, "little")
    Path(path).write_bytes(header + facets.tobytes())


def write_3mf(items: Sequence[Item], path: str) -> None:
    """Points are in each object's own axes: readers keep them in single precision."""
    numbered = list(enumerate(items, 1))
    objects = "".join(_object(number, item) for number, item in numbered)
    build = "".join(
        f'<item objectid="{number}" transform="{numbers(item.place.ravel())}"/>'
        for number, item in numbered
    )
    model = (
        f'<model unit="millimeter" xmlns="{_SCHEMAS}/core/2015/02">\n'
        f"<resources>\n{objects}</resources>\n<build>{build}</build>\n</model>"
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        parts = {"[Content_Types].xml": _TYPES, "_rels/.rels": _RELATIONS, _MODEL: model}
        for name, text in parts.items():
            package.writestr(name, _XML + text)


def _object(number: int, item: Item) -> str:
    points, corners = item.triangles.points.tolist(), item.triangles.corners.tolist()
    vertices = "".join(f'<vertex x="{x:.9g}" y="{y:.9g}" z="{z:.9g}"/>\n' for x, y, z in points)
    triangles = "".join(f'<triangle v1="{a}" v2="{b}" v3="{c}"/>\n' for a, b, c in corners)
    name = quoteattr("".join(sign if sign >= " " else " " for sign in item.label))
    return (
        f'<object id="{number}" type="model" name={name}><mesh>\n'
        f"<vertices>\n{vertices}</vertices>\n<triangles>\n{triangles}</triangles>\n"
        "</mesh></object>\n"
    )
