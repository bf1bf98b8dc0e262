"""Reading STL and 3MF without the code that wrote them, and measuring their triangles."""

import zipfile
from xml.etree import ElementTree

import numpy as np

STL = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def model_of(path):
    return ElementTree.fromstring(zipfile.ZipFile(path).read("3D/3dmodel.model"))


def triangles(path):
    """Of each object in the file, as an array of corners. Like a slicer, in single precision."""
    if path.suffix == ".stl":
        return [np.frombuffer(path.read_bytes(), STL, offset=84)["corners"].astype(float)]
    found, model = [], model_of(path)
    for item in model.iterfind(".//{*}item"):
        mesh = model.find(f".//{{*}}object[@id='{item.get('objectid')}']")
        points = np.array([[float(v.get(a)) for a in "xyz"] for v in mesh.iterfind(".//{*}vertex")])
        corners = [[int(t.get(f"v{n}")) for n in "123"] for t in mesh.iterfind(".//{*}triangle")]
        place = np.array(item.get("transform").split(), float).reshape(4, 3)
        found.append((points.astype(np.float32) @ place[:3] + place[3])[np.array(corners)])
    return found


def closed_volume(corners):
    """Points are merged by position, as a slicer does; each edge must run once either way."""
    points, index = np.unique(corners.reshape(-1, 3), axis=0, return_inverse=True)
    starts = index.reshape(-1, 3).astype(np.int64)
    ends = np.roll(starts, 1, axis=1)
    edges = np.sort((starts * len(points) + ends).ravel())
    assert (starts != ends).all() and np.diff(edges).all()
    assert np.array_equal(edges, np.sort((ends * len(points) + starts).ravel()))
    return np.linalg.det(corners - points.mean(axis=0)).sum() / 6
