"""Fixes for bolted joints are ones that an engineer would accept."""

import math
import random
from functools import cache

import pytest

from tests.review.fixing import retyped
from tests.support import SOUND, review

HOLES = ("diameter", "pitch", "count", "spacing", "row_spacing", "bolt_circle", "edge_distance", "hole_diameter")
STOCK = {*range(10, 71, 5), 8, 12, 16, *range(80, 161, 10), *range(180, 501, 20)}
PLATES = {**SOUND, "rows": 2, "layers": "15 mm S355; 15 mm S355", "preload_control": "controlled"}


def random_joint(dice):
    size, count = dice.choice((8, 10, 12, 16, 20)), dice.choice((4, 6, 8))
    gap = size * dice.choice((2, 4, 6, 11, 14))
    layouts = (
        {"bolt_circle": round(gap * count / math.pi)},
        {"spacing": gap},
        {"spacing": gap, "pattern": "row"},
        {"spacing": gap, "rows": 2},
        {"spacing": gap, "rows": 2, "row_spacing": size * dice.choice((5, 12))},
    )
    stacks = (
        {},
        {"layers": f"{size} mm S355; {size} mm {dice.choice(('S355', '6061'))}"},
        {"layers": f"{size} mm S355; {4 * size} mm 6061", "tapped": True},
        {"tapped_material": "HT250", "engagement": size * dice.choice((0.8, 1.5))},
    )
    sealed = {"pressure": dice.choice((1, 3)), "seal_diameter": round(0.8 * gap * count / math.pi), "gasket": "o_ring"}
    torque, preload = round(size**3 * dice.uniform(0.005, 0.09), 1), round(size**2 * dice.uniform(50, 700))
    return {
        "thread": f"M{size}x{5 * math.ceil(size * dice.choice((2.3, 3.4)) / 5)}",
        "grade": dice.choice(("4.8", "8.8", "8.8", "10.9")),
        "method": dice.choice(("gb", "as_built", "shigley", "vdi2230")),
        "count": count,
        "edge_distance": 1.6 * size,
        "load_type": dice.choice(("static", "static", "vibration")),
        "axial_load": size**2 * count * dice.choice((10, 60, 150, 300)),
        "layout_fixed": dice.random() < 0.3,
        **dice.choice(layouts[:2] + layouts),
        **dice.choice(stacks),
        **dice.choice(({}, {}, sealed)),
        **dice.choice(({}, {"tightening_torque": torque}, {"tightening_torque": torque}, {"preload": preload})),
    }


@cache
def offered():
    dice = random.Random(12)
    return retyped([random_joint(dice) for _ in range(240)])


def among(condition, at_least=10):
    """Return the fixes for which the condition holds. There must be enough for the test to mean something."""
    found = [(row, before, fix, after) for row, before, fix, after in offered() if condition(row, fix.changes)]
    assert len(found) >= at_least
    return found


def extent(joint):
    count, spacing = joint.value("count"), joint.value("spacing")
    if joint.value("pattern") == "circle":
        return [spacing * count / math.pi]
    rows = joint.value("rows") or 1
    return [spacing * (count / rows - 1), (joint.value("row_spacing") or 0) * (rows - 1)]


def test_each_fix_passes_and_leaves_the_gasket_alone():
    for row, _, fix, after in among(lambda *_: True, 150):
        assert after.verdict == "pass", (row, fix)
        assert {"gasket", "seal_diameter", "layout_fixed"}.isdisjoint(fix.changes)


def test_a_fixed_pattern_keeps_its_holes():
    for row, before, fix, after in among(lambda row, _: row["layout_fixed"]):
        assert [after.value(name) for name in HOLES] == [before.value(name) for name in HOLES], (row, fix)
        assert (after.value("engagement") or 0) <= (before.value("engagement") or 0), (row, fix)


def test_no_pattern_shrinks_by_over_a_quarter():
    for row, before, fix, after in among(lambda _, changes: {"spacing", "row_spacing", "count"} & changes.keys()):
        assert all(new >= 0.7499 * old for new, old in zip(extent(after), extent(before), strict=True)), (row, fix)


def test_more_bolts_stand_on_the_same_circle_or_between_the_same_end_holes():
    same = [
        extent(after) == pytest.approx(extent(before), rel=0.005)
        for _, before, _, after in among(lambda row, changes: changes.get("count", 0) > row["count"])
    ]
    assert sum(same) > 0.9 * len(same)


def test_no_hole_goes_into_a_seal():
    def room(joint):
        return extent(joint)[0] - joint.value("hole_diameter") - joint.value("seal_diameter")

    for row, before, fix, after in among(
        lambda row, _: "seal_diameter" in row and not {"rows", "pattern"} & row.keys()
    ):
        assert room(after) >= min(0, room(before)) - 1e-6, (row, fix)


@pytest.mark.parametrize(("field", "window"), [("tightening_torque", "torque"), ("preload", "preload")])
def test_tightening_moves_only_to_the_target_in_its_window(field, window):
    for row, _, fix, after in among(lambda _, changes: field in changes):
        assert after.value(f"{window}_least") <= fix.changes[field] <= after.value(f"{window}_greatest"), (row, fix)
        assert fix.changes[field] == pytest.approx(after.value(f"{window}_target"), rel=0.031), (row, fix)
        assert float(f"{fix.changes[field]:.4g}") == fix.changes[field]


def test_a_torque_is_moved_only_if_it_is_outside_the_window_or_the_cause_or_for_another_size():
    moved = among(lambda row, changes: "tightening_torque" in row and "tightening_torque" in changes)
    others = [
        {name: value for name, value in fix.changes.items() if name != "tightening_torque"} for *_, fix, _ in moved
    ]
    bill = [{**row, **changes, "locking": "threadlocker"} for (row, *_), changes in zip(moved, others, strict=True)]
    for (row, *_), kept in zip(moved, review(*bill).joints, strict=True):
        inside = kept.value("torque_least") <= row["tightening_torque"] <= kept.value("torque_greatest")
        assert kept.verdict == "fail" or not inside or kept.value("thread") != row["thread"].partition("x")[0], row


def test_grades_are_common_and_rise_and_lengths_are_in_stock():
    for row, _, fix, _ in among(lambda _, changes: "grade" in changes):
        assert fix.changes["grade"] in ("8.8", "10.9", "12.9")
        assert float(fix.changes["grade"]) > float(row["grade"])
    for _, before, fix, after in among(lambda _, changes: "thread" in changes):
        assert after.value("length") in STOCK | {before.value("length")}
        assert "length" not in fix.changes


def test_a_second_choice_of_size_never_stands_beside_a_first():
    sizes = {}
    for _, before, _, after in offered():
        sizes.setdefault(before.id, set()).add(after.value("diameter") in (14, 18, 22, 27, 33, 39))
    assert all(len(second) == 1 for second in sizes.values())


def test_no_cell_is_emptied_for_nothing():
    assert [fix for _, _, fix, _ in offered() if None in fix.changes.values()] == []


WEAK = {
    **PLATES,
    "flange_form": "rigid",
    "grade": "12.9",
    "count": 4,
    "rows": None,
    "spacing": None,
    "points": "(0,0); (80,0); (0,80); (80,80)",
}
CASES = {
    "a shorter bolt": ({**PLATES, "thread": "ISO 4014 M12x80"}, {"thread": "ISO 4014 M12x45"}),
    "a fully threaded bolt": ({**PLATES, "thread": "DIN 931 M12x80"}, {"thread": "DIN 933 M12x80"}),
    "a longer bolt": ({**PLATES, "thread": "4-M12×35-8.8 LH"}, {"thread": "4-M12x45-8.8 LH"}),
    "in Chinese": ({**PLATES, "thread": "螺栓 GB/T 5783 M12×35 镀锌"}, {"thread": "螺栓 GB/T 5783 M12x45 镀锌"}),
    "a length in its own cell": ({**PLATES, "length": 35}, {"length": 45}),
    "a length in both cells": ({**PLATES, "thread": "M12x35", "length": 35}, {"thread": "M12x45", "length": 45}),
    "inch lengths": ({**PLATES, "thread": "1/2-13 UNC x 1-1/2", "grade": "SAE 5"}, {"thread": "1/2-13 UNC x 2"}),
    "a fine left-hand thread": ({**WEAK, "thread": "M12x1.25-LH", "axial_load": 140e3}, {"thread": "M16x1.5-LH"}),
    "a pitch in its own cell": ({**WEAK, "pitch": 1.75, "axial_load": 140e3}, {"thread": "M16", "pitch": 2}),
    "a grade in the designation": (
        {**PLATES, "thread": "M12x50 4.6", "grade": None, "axial_load": 40000, "layout_fixed": True},
        {"thread": "M12x50 8.8"},
    ),
    "socket screws": (
        {**PLATES, "thread": "ISO 4017 M12x50", "wall_distance": 10, "layout_fixed": True},
        {"thread": "ISO 4762 M12x50"},
    ),
    "a larger circle": (
        {**SOUND, "spacing": None, "count": 8, "bolt_circle": 100, "pressure": 0.5, "seal_diameter": 98},
        {"bolt_circle": 120},
    ),
    "between the same end holes": (
        {**SOUND, "count": 2, "spacing": 200, "axial_load": 2000}, {"count": 3, "spacing": 100, "pattern": "row"},
    ),
    "a lubricant beside the locking": (
        {**SOUND, "locking": "anti-seize", "load_type": "vibration", "axial_load": 4000},
        {"locking": ("threadlocker",), "lubricant": "anti_seize"},
    ),
    "on the same circle": ({**SOUND, "spacing": 180, "axial_load": 2000}, {"count": 6, "spacing": 120}),
    "a sound torque stays": (
        {**SOUND, "tightening_torque": 50, "load_type": "vibration", "axial_load": 4000},
        {"locking": ("threadlocker",)},
    ),
}  # fmt: skip


@cache
def fixes_by_case():
    joints = review(*(row for row, _ in CASES.values())).joints
    return {name: [fix.changes for fix in joint.fixes] for name, joint in zip(CASES, joints, strict=True)}


@pytest.mark.parametrize("name", CASES)
def test_a_fix_reads_as_the_cells_to_retype(name):
    assert CASES[name][1] in fixes_by_case()[name]


def test_what_the_methods_and_soft_parts_call_for():
    soft = {**PLATES, "thread": "M10x50", "layers": "15 mm ADC12; 15 mm ADC12", "layout_fixed": True}
    own_preload, washers, feet = review(
        {**soft, "method": "shigley", "grade": "10.9", "axial_load": 8000},
        {**soft, "grade": "12.9", "axial_load": 52000},
        {**SOUND, "thread": "M10", "rows": 2, "spacing": 254, "axial_load": 1000},
    ).joints
    assert own_preload.fixes[0].changes.keys() == {"tightening_torque"}
    assert washers.fixes[0].changes["washers"] == 2
    assert feet.fixes == ()


def test_auto_sizes_a_fixed_pattern_and_takes_a_second_choice():
    fields = {"thread": "auto", "grade": "4.6", "count": 1, "mode": "loose", "axial_load": 15000, "safety_factor": 1.5}
    fixed, flange = review(
        {**fields, "layout_fixed": True}, {"thread": "auto", "grade": "8.8", "flange_standard": "EN 1092-1 PN16 DN100"}
    ).joints
    assert (fixed.value("thread"), flange.value("thread")) == ("M14", "M16")


def test_a_companys_own_fix_is_offered(tmp_path):
    (tmp_path / "house.yaml").write_text(
        "kind: bolted\n"
        "rules:\n  house.gasket: {require: gasket != 'leather', title: No leather, message: No leather.}\n"
        "fixes:\n  - {field: gasket, options: [metal], provided: diameter > 8}\n",
        encoding="utf-8",
    )
    (tmp_path / "jointcheck.yaml").write_text("packs: [house.yaml]\n", encoding="utf-8")
    found = review({**SOUND, "gasket": "leather", "axial_load": 4000}, config=tmp_path / "jointcheck.yaml")
    assert [fix.changes for fix in found.joints[0].fixes] == [{"gasket": "metal"}]
