"""Each arrow points the way that its load acts."""

import pytest

from checker.report.drawings import figures
from checker.report.drawings.shapes import Label, Path
from tests.support import review

PLATE = {"thread": "M12", "grade": "8.8", "count": 4, "rows": 2, "spacing": 80}


def drawn(joint):
    """Return the first figure's words, the directions of its forces, and the senses of its arcs."""
    shapes = figures(review(joint).joints[0])[0].shapes
    words = [
        "".join(run.text for run in shape.text).replace("\xa0", " ") for shape in shapes if isinstance(shape, Label)
    ]
    lines = [it.points for it in shapes if isinstance(it, Path) and it.stroke == "accent" and not it.fill]
    steps = [line[1] - line[0] for line in lines if len(line) == 2]
    turns = [((it[2] - it[1]) / (it[1] - it[0])).imag > 0 for it in lines if len(it) > 2]
    return words, {round(it.real / abs(it)) + 1j * round(it.imag / abs(it)) for it in steps if abs(it) > 20}, turns


@pytest.mark.parametrize(
    ("loads", "view", "directions"),
    [
        ({"shear_y": -2000, "load_z": 300}, "From the side", {-1j}),
        ({"shear_load": 2000, "load_z": 300}, "Seen along y", {1}),
        ({"shear_x": "-2000~500", "load_y": 100}, "On the face", {-1}),
        ({"axial_load": 2000}, "From the side", {1}),
        ({"axial_load": -2000}, "From the side", {-1}),
    ],
)
def test_a_force_points_its_way_in_the_view_that_shows_its_lever(loads, view, directions):
    words, found, _ = drawn(PLATE | loads)
    assert (view in words, found) == (True, directions)
    assert {f"{name[-1]} = {size} mm" for name, size in loads.items() if name.startswith("load_")} <= set(words)


@pytest.mark.parametrize(("name", "anticlockwise"), [("torque", True), ("moment_x", False), ("moment_y", True)])
def test_a_moment_turns_so_that_it_pulls_the_bolts_that_the_manual_says(name, anticlockwise):
    assert [drawn(PLATE | {name: size})[2] for size in (100, -100)] == [[anticlockwise], [not anticlockwise]]


def test_a_hub_shows_its_torque_and_its_thrust():
    fit = {"kind": "fit", "fit": "H7/u6", "shaft_diameter": 50, "hub_diameter": 100, "hub_length": 60}
    words, directions, turns = drawn(fit | {"torque": 500, "axial_load": 3000})
    assert ({"T = 500 N·m", "Fa = 3000 N"} <= set(words), directions, turns) == (True, {1}, [True])
