"""Faces that the kernel leaves out are patched. Each test takes faces off a part of the sound model."""

from dataclasses import replace

import numpy as np
import pytest

from checker.bill.cad.mesh_patches import closed
from checker.bill.cad.model_table import model_problems
from checker.bill.cad.screw_finder import find_joints
from tests.cad.test_model_joints import model

pytest.importorskip("cascadio")


def station(first, count):
    parts = model("sound").parts
    start = next(at for at, it in enumerate(parts) if it.name == first)
    return parts[start : start + count]


def without(parts, name, is_lost):
    """Take from the parts of this name each face of whose corners `is_lost(x, y, z)` holds throughout."""
    solid = next(it.solid for it in parts if it.name == name)
    kept = np.isin(solid.faces, solid.faces[~is_lost(*solid.vertices[solid.triangles].T).all(axis=0)])
    assert not kept.all()
    patched = closed(replace(solid, triangles=solid.triangles[kept], faces=solid.faces[kept]))
    found = find_joints([replace(it, solid=patched) if it.name == name else it for it in parts], [], 0)
    return found, [it.message.key for it in model_problems(found, "a.step")]


def near(values, value):
    return abs(values - value) < 0.01


def radius(x, y):
    return np.hypot(abs(x) - 15, y)


@pytest.mark.parametrize(
    ("first", "name", "is_lost"),
    [
        ("Strip", "Strip", lambda x, y, z: near(radius(x, y), 6 + z)),
        ("Strip", "Block", lambda x, y, z: near(radius(x, y), 2.5)),
        ("盖板", "盖板", lambda x, y, z: near(z, -6.5)),
        ("盖板", "Part7", lambda x, y, z: near(np.hypot(x, y), 3) & (np.ptp(z, axis=0) > 15)),
        ("盖板", "Part7", lambda x, y, z: near(z, 2.7)),
    ],
    ids=["countersink", "bore", "seat", "shank", "floor of the socket"],
)
def test_a_face_of_plain_shape_is_made_good(first, name, is_lost):
    parts = station(first, 4)
    found, said = without(parts, name, is_lost)
    assert (found.groups[0].fields, said) == (find_joints(parts, [], 0).groups[0].fields, [])


def test_a_guess_near_a_screw_names_its_part():
    found, said = without(station("盖板", 4), "箱体 HT250", lambda x, y, z: (z < -29.9) & (radius(x, y) < 2.6))
    assert (found.groups[0].fields["hole_depth"], said) == (18, ["cad.patched"])
    assert [found.parts[number].name for number in found.patched] == ["箱体 HT250"]


def test_a_screw_that_lost_its_shank_is_not_hidden():
    found, said = without(station("盖板", 4), "Part7", lambda x, y, z: (np.hypot(x, y) < 3.01) & (z <= 0))
    assert (found.screws, said) == ((), ["cad.patched"])


def test_a_screw_whose_end_is_lost_may_be_a_wood_screw():
    found, _ = without(station("盖板", 4), "Part7", lambda x, y, z: near(z, -16))
    assert (found.screws, {it.reason for it in found.doubtful}) == ((), {"own-thread"})


def test_a_screw_that_passes_a_guess_is_listed():
    found, _ = without(station("盖板", 4), "箱体 HT250", lambda x, y, z: radius(x, y) < 2.6)
    assert (found.screws, {it.reason for it in found.doubtful}) == ((), {"lost-face"})
