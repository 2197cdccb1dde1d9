"""Closing a mesh where the kernel left out a face. Sound files too lose a few, mostly cones.

A ray through an open mesh takes air for material, so nothing could be measured near such a gap.
"""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from checker.bill.cad.model_records import GUESSED, MESH_ERROR, Floats, Indices, Solid
from checker.bill.cad.spokes import frame_about


def closed(solid: Solid) -> Solid:
    """Return the solid with a patch on each gap.

    Two rims that face each other get a band, and any other rim gets a lid. A band between flat rims is a chamfer or a
    bore, and counts as a face like the others. Any other patch is a guess.
    """
    rims = list(_rims(solid))
    if not rims:
        return solid
    vertices, triangles, faces = solid.vertices, [solid.triangles], [solid.faces]
    while rims:
        rim = rims.pop()
        facing = [(gap, at) for at, it in enumerate(rims) if (gap := _apart(vertices[rim], vertices[it])) is not None]
        if facing:
            other = rims.pop(min(facing)[1])
            triangles.append(_band(vertices, rim, other))
        else:
            triangles.append(np.column_stack([rim, np.roll(rim, -1), np.full(len(rim), len(vertices))]))
            vertices = np.concatenate([vertices, vertices[rim].mean(axis=0, keepdims=True)])
        sure = facing and _is_flat(vertices[rim]) and _is_flat(vertices[other])
        faces.append(np.full(len(triangles[-1]), solid.faces.max() + len(faces) if sure else GUESSED))
    return Solid(vertices, np.concatenate(triangles), np.concatenate(faces), solid.axes, len(faces) - 1)


def triangle_areas(corners: Floats) -> Floats:
    areas: Floats = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1) / 2
    return areas


def _rims(solid: Solid) -> Iterator[Indices]:
    """Yield the vertices round each gap, in the direction that its patch must have."""
    count, starts, ends = len(solid.vertices), solid.triangles.ravel(), solid.triangles[:, [1, 2, 0]].ravel()
    edges, turned = np.sort(starts * count + ends), np.sort(ends * count + starts)
    if np.array_equal(edges, turned):
        return
    onward: dict[int, list[int]] = defaultdict(list)
    for edge in np.setdiff1d(turned, edges).tolist():
        onward[edge // count].append(edge % count)
    for first in list(onward):
        while onward[first]:
            rim = [first]
            while onward[rim[-1]] and (following := onward[rim[-1]].pop()) != first:
                rim.append(following)
            if len(rim) > 2:
                yield np.array(rim)


def _area(rim: Floats) -> Floats:
    """Return the vector that stands on the rim and is as long as its area is large."""
    own = rim - rim.mean(axis=0)
    area: Floats = np.cross(own, np.roll(own, -1, axis=0)).sum(axis=0) / 2
    return area


def _is_flat(rim: Floats) -> bool:
    return bool(np.ptp(rim @ (area := _area(rim))) < MESH_ERROR * np.linalg.norm(area))


def _apart(first: Floats, second: Floats) -> float | None:
    """Return how far apart two rims are, if they can be those of one face.

    The tip of a screw and the floor of its socket lie on one axis too, but are far apart and of two sizes.
    """
    areas = _area(first), _area(second)
    sizes = [float(np.linalg.norm(area)) for area in areas]
    if areas[0] @ areas[1] >= -0.95 * sizes[0] * sizes[1]:
        return None
    between, width = first.mean(axis=0) - second.mean(axis=0), np.sqrt(max(sizes))
    gap, aside = float(np.linalg.norm(between)), np.linalg.norm(np.cross(between, areas[0])) / sizes[0]
    return gap if aside < 0.2 * width and (gap < 0.7 * width or min(sizes) > 0.98 * max(sizes)) else None


def _band(vertices: Floats, first: Indices, second: Indices) -> Indices:
    """Go round both rims together, and always step along the one that lags."""
    plane, rims, steps = frame_about(_area(vertices[first]))[:2], [], []
    for side, rim in enumerate((first, second[::-1])):
        x, y = plane @ (vertices[rim] - vertices[rim].mean(axis=0)).T
        start = int((angles := np.arctan2(y, x)).argmin())
        rims.append(np.roll(rim, -start).tolist() * 2)
        steps += [(angle, side) for angle in np.maximum.accumulate(np.roll(angles, -start)).tolist()]
    at, triangles = [0, 0], []
    for _, side in sorted(steps):
        triangles.append((rims[0][at[0]], rims[side][at[side] + 1], rims[1][at[1]]))
        at[side] += 1
    return np.array(triangles)
