import json

import pytest
from hypothesis import Phase, given, settings

import checker
from checker.engine.status import Status
from checker.report.writing import printed
from tests.review.fixing import retyped, with_status
from tests.rules.published import ZHANG_COVER, ZHANG_HUB
from tests.strategies import joints
from tests.support import SAMPLES, SOUND, joint, review

UNTOUCHABLE = {"axial_load", "shear_load", "torque", "pressure", "load_type", "safety_factor", "slip_factor", "method"}


def suggestions(*rows):
    return json.loads("".join(printed(review(*rows, suggest=True), "json")))["joints"]


def drawn(count):
    """Return so many random joints, to be reviewed in one bill."""
    rows = []

    @settings(max_examples=count, phases=[Phase.generate])
    @given(joints())
    def keep(row):
        rows.append(row)

    keep()
    return rows


def test_each_fix_typed_into_the_bill_leaves_no_error():
    offered = retyped(drawn(192))
    assert len(offered) > 100
    for row, before, fix, after in offered:
        assert (before.verdict, after.verdict) == ("fail", "pass"), (row, fix)
        assert with_status(after, Status.UNCHECKED) <= with_status(before, Status.UNCHECKED), (row, fix)
        assert UNTOUCHABLE.isdisjoint(fix.changes)
        assert len(before.fixes) <= 3


def test_the_cylinder_head_gets_twelve_m16():
    fixes = checker.check(SAMPLES / "cylinder-head.yaml").joints[0].fixes
    assert {"thread": "M16", "count": 12} in [fix.changes for fix in fixes]
    assert {fix.warnings for fix in fixes} == {0}


@pytest.mark.parametrize(
    ("fields", "changes"),
    [
        ({**SOUND, "load_type": "vibration", "preload_control": "controlled"}, {"locking": "threadlocker"}),
        (
            {
                "key": "18x11x63",
                "shaft_diameter": 60,
                "hub_length": 120,
                "hub_material": "HT200",
                "torque": 500,
                "load_type": "light_shock",
            },
            {"key": "18x11", "key_length": 90},
        ),
        (
            {
                "kind": "power_screw",
                "thread": "Tr40x7",
                "axial_load": 30000,
                "nut_height": 21,
                "screw_material": "45",
                "load_direction": "tension",
            },
            {"nut_height": 70},
        ),
        (
            {
                "fit": "H7/p6",
                "shaft_diameter": 50,
                "hub_diameter": 100,
                "hub_length": 60,
                "hub_material": "45",
                "torque": 300,
                "load_type": "static",
                "lead_in": 3,
            },
            {"fit": "H7/t6"},
        ),
    ],
)
def test_the_smallest_fix_comes_first(fields, changes):
    assert suggestions(fields)[0]["fixes"][0]["changes"] == changes


def test_several_faults_are_mended_at_once():
    fields = {**SOUND, "thread": "M6", "spacing": 200, "load_type": "shock", "seat": "rough", "axial_load": 60000}
    assert {"locking", "seat_fix"} < suggestions(fields)[0]["fixes"][0]["changes"].keys()


def test_a_fix_serves_every_load_case():
    cases = [
        {**SOUND, "id": "A", "load_case": name, "axial_load": load} for name, load in (("run", 60000), ("jam", 150000))
    ]
    changes = suggestions(*cases)[0]["fixes"][0]["changes"]
    assert review(*({**case, **changes} for case in cases)).passed


def test_with_no_fix_the_rules_in_conflict_are_named():
    found = joint(**{**SOUND, "spacing": None, "bolt_circle": 40, "axial_load": 5e6})
    assert found.fixes == ()
    assert "bolt.strength" in found.conflicts


@pytest.mark.parametrize(
    ("fields", "thread"),
    [
        ({"grade": "4.6", "count": 1, "mode": "loose", "axial_load": 15000, "safety_factor": 1.5}, "M14"),
        (ZHANG_HUB, "M20"),
        ({**ZHANG_HUB, "preload_control": "controlled"}, "M14"),
        (ZHANG_COVER, "M20"),
        ({"grade": "8.8", "count": 4, "spacing": 150, "axial_load": 1000, "load_type": "vibration"}, "M16"),
    ],
    ids=["Zhang 1-3", "Zhang 1-6", "Zhang 1-6 controlled", "Zhang 1-8", "spacing decides"],
)
def test_sizing(fields, thread):
    assert joint(kind="bolted", thread="auto", **fields).value("thread") == thread


def test_sizing_gives_the_lectures_key():
    found = joint(
        key="auto", shaft_diameter=60, hub_length=90, hub_material="cast iron", torque=500, load_type="light shock"
    )
    assert [found.value(name) for name in ("key_width", "key_height", "key_length")] == [18, 11, 80]


def test_where_a_plate_fails_with_every_size_the_bolt_that_is_shown_holds():
    found = joint(
        method="as_built", thread="auto", grade="8.8", count=4, rows=2, spacing=80, load_type="static",
        axial_load=28000, layers="2 mm S235; 10 mm S235",
    )  # fmt: skip
    status = {check.rule: check.status for check in found.checks}
    assert (status["bolt.plate-bending"], status["bolt.separation"]) == ("fail", "pass")


def test_sizing_takes_no_key_that_is_longer_than_its_hub():
    """56 mm is the longest that fits, and 4 × 437700 / (40 × 8 × 44) = 124 MPa is over the 100 allowed."""
    found = joint(
        key="auto", shaft_diameter=40, hub_length=60, hub_material="steel", torque=437.7, load_type="light shock"
    )
    assert (found.value("key_length"), round(found.value("bearing_stress")), found.verdict) == (56, 124, "fail")


@pytest.mark.parametrize("fields", [{"axial_load": 1e9}, {"axial_load": None}, {"grade": "auto"}])
def test_auto_never_passes_what_it_cannot_size(fields):
    assert not review({**SOUND, "thread": "auto", **fields}).passed


def test_a_fix_keeps_the_starts_of_a_screw():
    screw = {"kind": "power_screw", "thread": "Tr40x14(P7)", "purpose": "motion", "axial_load": 60000, "nut_height": 70}
    fixes = [fix["changes"] for fix in suggestions({**screw, "screw_material": "40Cr", "free_length": 300})[0]["fixes"]]
    assert {changes.get("starts") for changes in fixes if "thread" in changes} == {2}


def test_an_overtightened_bolt_keeps_a_useful_torque():
    assert 40 <= suggestions({**SOUND, "tightening_torque": 500})[0]["fixes"][0]["changes"]["tightening_torque"] <= 95
