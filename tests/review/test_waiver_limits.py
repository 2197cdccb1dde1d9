"""A waiver with a limit holds only for the figure that was approved."""

import pytest
import yaml

import checker
from tests.support import SOUND, review, statuses, write_yaml

# 2 T / (d k l) is 2 × 330 000 / (45 × 4.5 × 56) = 58.2 MPa, which is 116.4 % of the 50 MPa that are allowed.
KEY = {
    "key": "14x9x70", "shaft_diameter": 45, "torque": 330, "load_type": "static", "allowable_bearing_stress": 50,
    "hub_material": "45", "shaft_material": "45",
}  # fmt: skip
SIGNED = "key.bearing; Tested; Chief engineer"


def told(found):
    return [problem.rule for problem in found.problems]


@pytest.mark.parametrize(
    "rest",
    ["117 %", "up to 116.5%", "不超过 117％; 2099-12-31", "2099-12-31; ≤ 116,5 %", "; Up to 120 %", "2099-12-31"],
)
def test_a_figure_within_the_limit_is_waived(rest):
    found = review(KEY | {"waiver": f"{SIGNED}; {rest}"})
    assert (found.passed, found.summary.waived, told(found)) == (True, 1, [])


@pytest.mark.parametrize("rest", ["17 %", "1.17", "about 120 %", "120 %; 130 %", "2099-12-31; 2098-12-31", "-120 %"])
def test_a_limit_that_is_not_understood_waives_nothing(rest):
    found = review(KEY | {"waiver": f"{SIGNED}; {rest}"})
    assert (found.passed, found.summary.waived, told(found)) == (False, 0, ["waiver.unreadable"])


def test_a_limit_is_no_approver():
    assert told(review(KEY | {"waiver": "key.bearing; Tested; 120 %"})) == ["waiver.unreadable"]


def test_a_figure_past_the_limit_fails_and_says_why():
    found = review(KEY | {"waiver": f"{SIGNED}; 116 %"})
    assert (found.passed, found.summary.waived, told(found)) == (False, 0, ["waiver.exceeded"])
    assert "up to 116 %, and does not cover the 116.5 %" in found.problems[0].message


def test_of_two_waivers_the_wider_holds():
    found = review(KEY | {"waiver": f"{SIGNED}; 120 %\n{SIGNED}; 110 %"})
    assert (found.passed, told(found), found.findings[-1].waiver.up_to) == (True, [], 1.2)


def test_a_limit_covers_no_finding_without_a_figure():
    found = review(SOUND | {"axial_load": None, "waiver": "joint.unchecked; By FEM; Chief engineer; 120 %"})
    assert (found.passed, told(found)) == (False, ["waiver.exceeded"])


def test_a_limit_in_the_config_is_held_against_each_case_of_a_table_of_loads(tmp_path):
    waiver = {"joint": "J1", "rule": "key.bearing", "reason": "Tested", "approver": "Chief engineer", "up_to": "120 %"}
    (tmp_path / "jointcheck.yaml").write_text(yaml.safe_dump({"waivers": [waiver]}), encoding="utf-8")
    (tmp_path / "loads.csv").write_text("id,load_case,torque\nJ1,run,330\nJ1,start,345\nJ1,stall,360\n", "utf-8")
    found = checker.check(write_yaml(tmp_path / "bill.yaml", KEY | {"torque": None}), loads=[tmp_path / "loads.csv"])
    assert {it.load_case: statuses(it)["key.bearing"] for it in found.joints} == {"run": "waived", "stall": "fail"}
    assert "the 127 %" in found.problems[0].message
    assert [it["waiver"]["up_to"] for it in found.to_dict()["joints"][0]["checks"] if "waiver" in it] == [1.2]


def test_the_load_margin_ends_at_the_limit():
    margin = review(KEY | {"waiver": f"{SIGNED}; 130 %"}).joints[0].load_margin
    assert (margin.rule, margin.factor) == ("key.bearing", pytest.approx(130 / 116.4, rel=0.006))
