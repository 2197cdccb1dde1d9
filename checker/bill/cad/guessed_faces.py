"""Where a patch of unsure shape could change what is found or measured."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from checker.bill.cad.mesh_patches import triangle_areas
from checker.bill.cad.model_records import GUESSED, Floats, Indices, Part, Screw, Solid
from checker.bill.cad.screw_room import WALL_REACH

_MUCH = 0.03
"""Of the surface of a part."""


def unsure_parts(parts: Sequence[Part], screws: Sequence[Screw], listed: Collection[int]) -> Iterator[int]:
    """A guess matters on a shank, near a screw, and where it is much of a part that might be a screw without it."""
    own = {screw.part: screw for screw in screws}
    for number, part in enumerate(parts):
        if number in listed or not len(_guesses(part.solid)):
            continue
        if screw := own.get(number):
            head = screw.form.head_height if screw.form.cone else 0
            on_shank = ((_points(part) - screw.position) @ screw.axis).max() > head
            matters = on_shank and screw.form.length != screw.form.named.get("named_length")
        else:
            areas = triangle_areas(part.solid.vertices[part.solid.triangles])
            much = areas[_guesses(part.solid)].sum() > _MUCH * areas.sum()
            matters = much or any(_is_near(part, screw) for screw in screws)
        if matters:
            yield number


def passes_a_guess(parts: Sequence[Part], screw: Screw) -> bool:
    """Whether a patch lies across its way. That may close a hole which the file has, so its stack cannot be told."""
    for number in {it.part for it in (*screw.stack.layers, *screw.stack.threads)}:
        if len(points := _points(parts[number]) - screw.position):
            depths = points @ screw.axis
            radii = np.linalg.norm(np.cross(points, screw.axis), axis=1)
            if ((depths > 0) & (depths < screw.form.length) & (radii < 0.3 * screw.form.diameter)).any():
                return True
    return False


def _is_near(part: Part, screw: Screw) -> bool:
    """Whether the box round the part's guesses comes as near to the screw as anything that is measured."""
    points = _points(part)
    along = np.array(screw.position) + np.linspace(0, screw.form.length, 9)[:, None] * screw.axis
    away = np.linalg.norm(along - along.clip(points.min(axis=0), points.max(axis=0)), axis=1)
    return bool(away.min() < WALL_REACH * screw.form.diameter)


def _guesses(solid: Solid) -> Indices:
    return np.flatnonzero(solid.faces == GUESSED)


def _points(part: Part) -> Floats:
    own = part.solid.vertices[part.solid.triangles[_guesses(part.solid)].ravel()]
    return own @ part.placement[:3, :3].T + part.placement[:3, 3]
