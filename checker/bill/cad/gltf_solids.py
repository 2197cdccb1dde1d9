"""The kernel's binary glTF: its tree of nodes, and each mesh parted into its solids."""

import json
import struct
from itertools import pairwise
from typing import Any

import numpy as np

from checker.bill.cad.mesh_patches import closed, triangle_areas
from checker.bill.cad.model_records import Floats, Indices, Solid
from checker.core.problems import ReadError
from checker.core.words import Message

_TYPES = {5121: "<u1", 5123: "<u2", 5125: "<u4", 5126: "<f4"}
_TRIANGLES = 4
MM_PER_METRE = 1000.0


class Gltf:
    def __init__(self, data: bytes) -> None:
        (size,) = struct.unpack_from("<I", data, 12)
        self.tree: dict[str, Any] = json.loads(data[20 : 20 + size].decode(errors="replace"))
        self._buffer = memoryview(data)[28 + size :]
        self._known: dict[int, list[Solid]] = {}
        self.faces = 0
        """How many faces have triangles, in the meshes that were read."""

    def _array(self, number: int) -> Any:
        accessor = self.tree["accessors"][number]
        start = self.tree["bufferViews"][accessor["bufferView"]].get("byteOffset", 0) + accessor.get("byteOffset", 0)
        count = accessor["count"] * (3 if accessor["type"] == "VEC3" else 1)
        return np.frombuffer(self._buffer, _TYPES[accessor["componentType"]], count, start)

    def solids(self, mesh: int) -> list[Solid]:
        """Each instance has a mesh of its own, but they share their arrays, and so get the same solids."""
        solids = []
        for primitive in (it for it in self.tree["meshes"][mesh]["primitives"] if it.get("mode") == _TRIANGLES):
            if primitive["indices"] not in self._known:
                self._known[primitive["indices"]] = self._solids(primitive)
            solids += self._known[primitive["indices"]]
        return solids

    def _solids(self, primitive: dict[str, Any]) -> list[Solid]:
        points = self._array(primitive["attributes"]["POSITION"]).reshape(-1, 3).astype(float) * MM_PER_METRE
        if not np.isfinite(points).all():
            raise ReadError(Message("cad.crashed"))
        vertices, numbers = _welded(points)
        triangles = numbers[self._array(primitive["indices"]).reshape(-1, 3)]
        exact = primitive.get("extensions", {}).get("TM_brep_faces", {})
        faces = self._array(exact["faceIndices"]).astype(np.intp) if "faceIndices" in exact else np.zeros(0, np.intp)
        if len(faces) != len(triangles):
            faces, exact = np.arange(len(triangles)), {}
        self.faces += len(np.unique(faces))
        sound = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
        triangles, faces = triangles[sound], faces[sound]
        pieces = _pieces(vertices, triangles, faces) if len(triangles) else []
        return [_solid(vertices, triangles[piece], faces[piece], exact.get("faces", ())) for piece in pieces]


def _welded(points: Floats) -> tuple[Floats, Indices]:
    """Each face brings its own copy of the points on its edges."""
    grid = np.round(points / (float(np.ptp(points, axis=0).max()) * 1e-7 or 1))
    order = np.lexsort(grid.T)
    first = np.r_[True, np.diff(grid[order], axis=0).any(axis=1)]
    numbers = np.empty(len(points), np.intp)
    numbers[order] = np.cumsum(first) - 1
    return points[order[first]], numbers


def _pieces(vertices: Floats, triangles: Indices, faces: Indices) -> list[slice]:
    """The faces come solid by solid, so a solid ends where no edge waits for its second triangle.

    That also parts solids which touch. A closed void goes with the solid before it, and loose surfaces are left out.
    """
    following = np.roll(triangles, -1, axis=1)
    edges = (np.minimum(triangles, following) * len(vertices) + np.maximum(triangles, following)).ravel()
    order = np.argsort(edges, kind="stable")
    places, starts = np.arange(len(edges)), np.r_[True, np.diff(edges[order]) != 0]
    seconds = np.flatnonzero((places - np.maximum.accumulate(places * starts)) % 2)
    opened, shut = (np.bincount(order[at] // 3, minlength=len(faces)) for at in (seconds - 1, seconds))
    ends = np.flatnonzero((np.cumsum(opened - shut) == 0) & np.r_[np.diff(faces) != 0, True]) + 1
    pieces: list[slice] = []
    for start, end in pairwise([0, *ends.tolist()]):
        corners = vertices[triangles[start:end]] - vertices[triangles[start, 0]]
        volume = np.einsum("ij,ij->", corners[:, 0], np.cross(corners[:, 1], corners[:, 2]))
        if 2 * shut[start:end].sum() < 0.9 * 3 * (end - start):
            continue
        if volume < 0 and pieces and pieces[-1].stop == start:
            pieces[-1] = slice(pieces[-1].start, end)
        elif volume > 0:
            pieces.append(slice(start, end))
    return pieces


def _solid(vertices: Floats, triangles: Indices, faces: Indices, exact: Any) -> Solid:
    used, renumbered = np.unique(triangles, return_inverse=True)
    sizes = triangle_areas(vertices[triangles])
    numbers, position = np.unique(faces, return_inverse=True)
    axes = [
        [*(MM_PER_METRE * value for value in face.get("origin") or face["apex"]), *face["axis"], area]
        for number, area in zip(numbers.tolist(), np.bincount(position, sizes).tolist(), strict=True)
        if number < len(exact) and (face := exact[number]) and "axis" in face
    ]
    return closed(Solid(vertices[used], renumbered.reshape(-1, 3), faces, np.array(axes).reshape(-1, 7)))


def placement_of(node: dict[str, Any]) -> Floats:
    matrix = np.array(node["matrix"], float).reshape(4, 4).T.copy() if "matrix" in node else np.eye(4)
    if "rotation" in node:
        x, y, z, w = node["rotation"]
        turn = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
        matrix[:3, :3] += 2 * w * turn + 2 * turn @ turn
    matrix[:3, :3] *= node.get("scale", 1)
    matrix[:3, 3] = (matrix[:3, 3] + node.get("translation", 0)) * MM_PER_METRE
    return matrix
