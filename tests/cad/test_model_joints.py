"""The joints of the test models. Every expected figure is one that build_models.py or the gearbox's bill states."""

import random
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner

import checker
from checker.bill.cad.joint_fields import measure_joint
from checker.bill.cad.joint_sections import joint_section
from checker.bill.cad.model_reader import read_model
from checker.bill.cad.part_names import locking_in, material_in, read_name
from checker.bill.cad.screw_finder import find_joints
from checker.bill.cad.screw_patterns import pattern_of
from checker.bill.cad.thread_sizes import size_drawn_as
from checker.cli import jointcheck
from tests.support import SAMPLES

pytest.importorskip("cascadio")
DATA = Path(__file__).with_name("data")


@cache
def model(name):
    path = SAMPLES / "gearbox.step" if name == "gearbox" else DATA / f"{name}.step"
    return read_model(path.read_bytes(), path.name)


def group(name, joint_id):
    return next(it for it in model(name).groups if it.id == joint_id)


SOUND = {
    "Angle S235/Beam 6061": {
        "thread": "M8", "length": 35, "head": "hex", "grade": "10.9", "count": 2, "pattern": "row", "spacing": 30,
        "layers": "10 mm S235; 12 mm 6061", "washers": 1, "drawn_washers": 1.6, "drawn_nuts": 6.8, "tapped": "no",
        "wall_distance": 14, "edge_distance": 20, "hole_diameter": 9,
    },
    "盖板/箱体 HT250": {
        "thread": "M6", "length": 16, "head": "socket", "layers": "5.5 mm; 28 mm HT250", "tapped": "yes",
        "engagement": 10.5, "hole_depth": 18, "counterbore": 11, "wall_distance": "none",
    },
    "Strip/Block": {"thread": "M6", "length": 20, "head": "countersunk", "engagement": 14, "hole_depth": None},
    "Slide/Bed": {"thread": "3/8-16 UNC", "length": 25.4, "hole_type": "long_slot", "edge_distance": 20},
    "Board/Case": {"thread": "M6", "count": 2, "layers": "2 mm; 10 mm; 10 mm", "engagement": 8},
    "Flange/Mate": {"head": "stud", "length": 44, "count": 4, "bolt_circle": 30, "drawn_nuts": 13.6, "washers": None},
    "Head/Barrel": {"head": "stud", "length": 32, "engagement": 12, "hole_depth": 16},
    "Link/Lever": {"thread": "M8", "length": 30, "layers": "10 mm; 10 mm", "wall_distance": "none"},
    "Clip/Post": {"thread": "M8", "length": 25, "count": 2, "engagement": 15},
}  # fmt: skip


@pytest.mark.parametrize("joint_id", SOUND)
def test_a_joint_is_measured_as_it_was_built(joint_id):
    fields = group("sound", joint_id).fields
    assert {name: fields.get(name) for name in SOUND[joint_id]} == SOUND[joint_id]


def test_a_sound_model_has_no_other_joint_and_no_error_but_for_its_loads():
    review = checker.check(DATA / "sound.step")
    assert {joint.id for joint in review.joints} == set(SOUND)
    assert {finding.rule for finding in review.findings if finding.severity == "error"} == {"joint.unchecked"}
    assert (model("sound").doubtful, review.passed) == ((), False)


def test_each_fault_gives_its_one_finding():
    review = checker.check(DATA / "faults.step")
    failed = {
        joint.id.partition("/")[0]: [it.rule for it in joint.checks if it.status == "fail" and it.rule[:4] == "bolt"]
        for joint in review.joints
    }
    assert failed == {
        "Undrilled": ["bolt.hole-missing"],
        "Shifted": ["bolt.hole-alignment"],
        "Lifted": ["bolt.head-seat"],
        "Nutless": ["bolt.nut-missing"],
        "Small nut": ["bolt.nut-size"],
        "Covered": ["bolt.head-covered"],
        "Blocked": ["bolt.tip-clear"],
        "Sunk": ["bolt.counterbore"],
        "Bottoming": ["bolt.hole-depth"],
        "Tight": ["bolt.hole-size"],
        "Sloped": ["bolt.seat"],
        "Slack": ["bolt.head-seat"],
        "Resized": ["bolt.tapped-size"],
        "Wide": ["bolt.spacing-max"],
        "Feet": [],
        "Strap": [],
        "Open": [],
        "Plain": [],
    }
    assert sorted(it.rule for it in review.problems) == [*["model.doubtful"] * 2, "model.no-holes", "model.no-thread"]
    assert {it.name: it.reason for it in model("faults").doubtful} == {"Bolt M8x30": "axle", "Screw": "clamps-nothing"}


def test_what_only_looks_like_a_fault_gives_no_finding():
    review = checker.check(DATA / "near_faults.step", layout_only=True)
    failed = {(it.joint.partition("/")[0], it.rule) for it in review.findings if it.joint}
    assert failed == {("Flush", "bolt.protrusion"), ("Thin nut", "bolt.length"), ("Outer slot", "bolt.slot-washers")}
    assert len(review.joints) == 11
    assert [group("near_faults", "Half").fields["layers"], group("near_faults", "Clip/Rail").fields["engagement"]] == [
        "20 mm",
        7,
    ]
    assert {it.name: it.reason for it in model("near_faults").doubtful} == {"M4x16 XY": "no-head"}


MACHINERY = {
    "Coupling": {"thread": "M10", "length": 52},
    "Long shank": {"named_length": 100, "thread_length": 38},
    "Full thread": {"thread_length": 100},
    "Pedestal": {"head_gap": 0, "layers": "12 mm; 20 mm"},
    "Profile": {"engagement": 12, "narrowest_hole": 5.4, "tapping_hole": 5},
    "Renamed": {"thread": "M6", "misnamed_screws": "Screw M5x30"},
    "Inches": {"thread": "1/4-20 UNC", "named_length": 31.75},
    "Guide": {"thread": "M6", "length": 71, "named_length": None, "engagement": 11},
    "Shaft": {"layers": "4 mm; 79 mm", "engagement": 16, "washers": None},
    "Cover": {"thread": "M8", "head": "flange", "engagement": 15},
    "No spacer": {"thread": "M16", "engagement": 30},
    "Plain head": {"thread": "M16", "engagement": 85},
}


def test_the_fasteners_of_machinery_are_measured_as_they_were_built():
    found = {it.id.partition("/")[0]: it.fields for it in model("machinery").groups}
    assert {name: {field: cells.get(field) for field in MACHINERY[name]} for name, cells in found.items()} == MACHINERY


def test_machinery_gives_its_faults_and_lists_its_spindles():
    review = checker.check(DATA / "machinery.step", layout_only=True)
    assert {(it.joint.partition("/")[0], it.rule) for it in review.findings if it.joint} == {
        ("Long shank", "bolt.run-out"),
        ("Profile", "bolt.hole-size"),
        ("Renamed", "bolt.size-named"),
        ("Pedestal", "bolt.head-kind"),
    }
    listed = {it.name: it.reason for it in model("machinery").doubtful}
    assert listed == {
        "Stop screw M8x35": "clamps-nothing",
        "Jack screw": "spindle",
        "Vice screw": "spindle",
        "Bolt and nut": "no-head",
    }
    assert [it.severity for it in review.problems if "spindles" in it.message] == ["warning"]


def test_people_read_a_repeated_finding_once_and_programs_get_each(tmp_path):
    def printed(*options):
        return CliRunner().invoke(jointcheck, ["check", str(DATA / "near_faults.step"), *options]).stdout

    said = "The nut is drawn only 3 mm high"
    text = printed("-o", str(tmp_path / "review.md"))
    assert "The same holds for Thin nut/Base M8 (2), Thin nut/Base M8 (3)." in text
    outputs = text, (tmp_path / "review.md").read_text("utf-8"), printed("--all-findings"), printed("--format", "json")
    assert [it.count(said) for it in outputs] == [1, 1, 3, 3]


def test_a_finding_is_placed_at_the_screw_that_is_at_fault():
    shifted = group("faults", "Shifted/Base")
    assert (shifted.path, shifted.fields["hole_offset"]) == ("Bench/Bolt M8x30:4", 1)


def test_look_alikes_are_listed_or_left_and_never_checked():
    found = model("look_alikes")
    assert {it.name: it.reason for it in found.doubtful} == {
        "Part3": "shape-only",
        "Part5": "shape-only",
        "Oil plug": "shape-only",
        "Wood screw 6x30": "own-thread",
        "Set screw M6x10": "no-head",
    }
    said = [it.message for it in checker.check(DATA / "look_alikes.step").problems]
    assert sum(it.endswith("Screws found in all: 4, of which checked: 2.") for it in said) == 1
    (screw, _) = found.screws
    assert (screw.stack.holder, screw.stack.washers, screw.form.thread) == ("", (), "M6")


def test_the_gearbox_has_the_screws_of_its_bill():
    rows = [joint for joint in checker.check(SAMPLES / "gearbox.xlsx").joints if joint.kind == "bolted"]
    billed = [
        (it.value("thread"), it.value("length")) for it in rows for _ in range(int(it.value("count"))) if it.id != "B12"
    ]
    drawn = [(it.form.thread, round(it.form.length, 2)) for it in model("gearbox").screws]
    assert sorted(drawn) == sorted(billed)
    circles = {
        it.fields["bolt_circle"]: it.fields["count"] for it in model("gearbox").groups if "bolt_circle" in it.fields
    }
    assert circles == {92: 4, 110: 6, 155: 6, 265: 8, 160: 6, 170: 10}
    assert [it.name for it in model("gearbox").doubtful] == ["Eye bolt DIN 580 M16 4.6"]


def test_what_a_model_lacks_is_said_once():
    done = CliRunner().invoke(jointcheck, ["check", str(SAMPLES / "gearbox.step")])
    assert (done.exit_code, done.stdout.count("[joint.unchecked]"), done.stdout.count("load-type")) == (1, 1, 0)


def test_ids_and_cells_outlast_a_new_order_and_a_new_position():
    turn = np.eye(4)
    turn[:3, :3] = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
    turn[:3, :3] *= np.linalg.det(turn[:3, :3])
    turn[:3, 3] = (1234.5, -77, 900)
    parts = [replace(part, placement=turn @ part.placement) for part in model("gearbox").parts]
    random.Random(1).shuffle(parts)

    def cells(groups):
        return {it.id: {**it.fields, "description": ""} for it in groups}

    assert cells(find_joints(parts, [], 0).groups) == cells(model("gearbox").groups)


def test_twins_keep_their_ids_when_one_moves():
    def shifted(y, z):
        move = np.eye(4)
        move[1:3, 3] = y, z
        return [replace(it, placement=move @ it.placement) for it in model("look_alikes").parts[:7]]

    def places(parts):
        return {it.id: round(it.centre[1]) for it in find_joints(parts, [], 0).groups}

    assert places(shifted(0, 0) + shifted(500, 0)) == {"Lid/Gear M6 (1)": 150, "Lid/Gear M6 (2)": 650}
    assert places(shifted(480, -60) + shifted(0, 0)) == {"Lid/Gear M6 (1)": 150, "Lid/Gear M6 (2)": 630}


def test_twins_on_one_part_keep_their_ids_however_the_assembly_is_turned():
    parts = model("faults").parts
    start = next(at for at, it in enumerate(parts) if it.name == "Strap")
    strap = parts[start : start + 12]

    def screws(turn):
        found = find_joints([replace(it, placement=np.diag(turn) @ it.placement) for it in strap], [], 0)
        return {it.id: {screw.part for screw in it.screws} for it in found.groups}

    assert screws([1.0, 1, 1, 1]) == screws([-1.0, -1, 1, 1])
    assert len(screws([1.0, 1, 1, 1])) == 2


@pytest.mark.parametrize("turn", [1.0, -1.0])
def test_twins_in_named_subassemblies_keep_their_ids_when_they_change_places(turn):
    def placed(side, y):
        move = np.eye(4)
        move[1, 3] = y
        parts = model("look_alikes").parts[:7]
        return [replace(it, path=f"Bench/{side}/{it.name}", placement=move @ it.placement) for it in parts]

    found = find_joints(placed("Right", 500 * turn) + placed("Left", 0), [], 0)
    assert [it.path.split("/")[1] for it in found.groups] == ["Left", "Right"]


def test_a_model_in_the_wrong_unit_is_measured_at_its_likely_size():
    grow = np.ones((4, 4))
    grow[:3, 3] = 25.4
    parts = [
        replace(
            it,
            solid=replace(it.solid, vertices=it.solid.vertices * 25.4, axes=it.solid.axes[:0]),
            placement=it.placement * grow,
        )
        for it in model("look_alikes").parts[:7]
    ]
    found = find_joints(parts, [], 0)
    assert (found.scale, found.groups[0].fields["length"]) == (pytest.approx(1 / 25.4), 30)


def test_a_group_can_be_split():
    both = group("gearbox", "Upper housing HT250/Lower housing HT250 M16")
    output = [screw for screw in both.screws if screw.position[0] < -100]
    fields = measure_joint(model("gearbox").parts, output, "B02").fields
    assert [fields[name] for name in ("count", "pattern", "spacing", "row_spacing")] == [4, "grid", 150, 368]


def test_a_section_has_each_part_at_its_size():
    section = joint_section(model("sound"), group("sound", "Angle S235/Beam 6061"))
    depths = {it.role: np.concatenate(it.loops)[:, 1].round(1) for it in section.outlines if it.role != "clamped"}
    spans = {role: (it.min(), it.max()) for role, it in depths.items()}
    assert spans == {"nut": (23.6, 30.4), "screw": (-5.1, 35), "washer": (0, 1.6)}
    assert [it.role for it in section.outlines].count("clamped") == 2


@pytest.mark.parametrize(
    ("shank", "length", "head", "thread"),
    [
        (8, 30, 13, "M8"),
        (7.94, 25.4, 14.6, "5/16-18 UNC"),
        (4.917, 20, 10, "M6"),
        (4.826, 12.7, 7.9, "#10-24 UNC"),
        (2.9, 8, 5.5, "M3"),
        (4.019, 16, 8.5, "M5"),
        (4, 16, 7, "M4"),
    ],
)
def test_a_drawn_diameter_gives_its_thread(shank, length, head, thread):
    assert size_drawn_as(shank, length, head).name == thread


@pytest.mark.parametrize(
    ("points", "fields"),
    [
        ([(0, 0), (30, 40), (60, 80)], {"pattern": "row", "spacing": 50}),
        (
            [(x, y) for x in (0, 70) for y in (0, 20, 40)],
            {"pattern": "grid", "spacing": 20, "rows": 2, "row_spacing": 70},
        ),
        ([(0, 20), (17.32, -10), (-17.32, -10)], {"pattern": "circle", "bolt_circle": 40}),
        ([(0, 0), (10, 0), (50, 0)], {"pattern": "points", "points": "(-20, 0); (-10, 0); (30, 0)"}),
    ],
)
def test_patterns(points, fields):
    assert pattern_of(np.array(points) - np.mean(points, axis=0), round_part=False).fields == fields


@pytest.mark.parametrize(
    ("name", "thread", "length", "grade"),
    [
        ("ISO4762-M8X25-8_8", "M8", 25, "8.8"),
        ("DIN933_M10X30_10_9", "M10", 30, "10.9"),
        ("ISO 4762 M2_5x8", "M2.5", 8, None),
        ("Bolt M10x1_25x40", "M10x1.25", 40, None),
        ("Screw_M3x8_8", "M3", 8, None),
        ("m3_6mm_screw", "M3", 6, None),
    ],
)
def test_an_underscore_may_stand_for_a_point(name, thread, length, grade):
    read = read_name(name)
    assert (read.thread, read.length, read.fields.get("grade")) == (thread, length, grade)


def test_locking_is_read_from_names():
    names = ("DIN 128 - A8", "Nylon lock nut M5", "ISO 7042 M8", "GB/T 6184 M10", "Lock nut", "DIN 125 A8")
    nuts = ["nylon_insert_nut", "prevailing_torque_nut", "prevailing_torque_nut"]
    assert [locking_in(it) for it in names] == ["spring_washer", *nuts, "", ""]


def test_names():
    name = read_name("DIN912_M6x20_A2-70 v3:2")
    assert (name.kind, name.thread, name.length, name.fields["grade"]) == ("screw", "M6", 20, "A2-70")
    assert [material_in(it) for it in ("Plate_Q235", "Part 45", "Cover gasket", "铝板")] == [
        "Q235",
        "",
        "gasket",
        "aluminium",
    ]
    assert [material_in(it) for it in ("PC housing", "PC", "Window PC v2", "D2 bracket")] == ["", "", "PC", ""]
