import datetime

import pytest
import yaml

import checker
from tests.support import HEADER, ROW, SAMPLES, SOUND, check_of, problems, review, statuses, write_xlsx, write_yaml

WIDE = {**SOUND, "spacing": 130}
WAIVER = {"joint": "J1", "rule": "bolt.spacing-max", "reason": "Stiff flange", "approver": "Chief engineer"}


@pytest.fixture
def configured(tmp_path):
    def run(config, *joints, **options):
        (tmp_path / "jointcheck.yaml").write_text(yaml.safe_dump(config), encoding="utf-8")
        return checker.check(write_yaml(tmp_path / "bill.yaml", *joints), **options)

    return run


@pytest.mark.parametrize(
    "config",
    [
        {"ignore": ["bolt.spacing-*"]},
        {"select": ["bolt.strength"]},
        {"rules": {"bolt.spacing-max": "off"}},
        {"rules": {"bolt.spacing-max": "warning"}},
        {"rules": {"bolt.spacing-max": {"parameters": {"max_ratio": 11}}}},
    ],
)
def test_each_override_takes_effect_and_is_shown(configured, config):
    found = configured(config, WIDE)
    assert (review(WIDE).passed, found.passed) == (False, True)
    assert any(override.subject.startswith("bolt.spacing-max") for override in found.config.overrides)


def test_a_selection_does_not_let_an_unchecked_joint_pass(configured):
    assert not configured({"select": ["bolt.*"]}, {**SOUND, "axial_load": None}).passed
    assert not configured({"ignore": ["bolt.shear"]}, {**SOUND, "axial_load": None}).passed


def test_parameters_and_defaults(configured):
    config = {
        "method": "shigley",
        "defaults": {"grade": "10.9", "key": {"hub_material": "45"}},
        "parameters": {"reused_preload": 0.5},
    }
    found = configured(config, {**SOUND, "grade": None}).joints[0]
    assert found.value("preload") == pytest.approx(0.5 * 830 * 84.27, rel=1e-3)
    assert {"method", "grade"} <= set(found.assumed)


def test_a_companys_own_words(tmp_path):
    config = {"aliases": {"axial_load": ["Design pull (kN)"]}, "value_aliases": {"load_type": {"static": ["LC1"]}}}
    (tmp_path / "jointcheck.yaml").write_text(yaml.safe_dump(config))
    found = checker.check(
        write_xlsx(tmp_path / "bill.xlsx", [[*HEADER[:4], "Design pull (kN)", "load_type"], [*ROW[:4], 20, "LC1"]])
    )
    assert (problems(found), found.joints[0].value("axial_load"), found.joints[0].value("load_type")) == (
        [],
        20000,
        "static",
    )


@pytest.mark.parametrize(
    ("config", "words"),
    [
        ({"ignor": []}, '"ignore"'),
        ({"ignore": ["bolt.cuont"]}, '"bolt.count"'),
        ({"rules": {"bolt.count": "fatal"}}, "error, warning"),
        ({"rules": {"bolt.spacing-max": {"parameters": {"max_ration": 8}}}}, '"max_ratio"'),
        ({"parameters": {"loose_safety": "high"}}, "1.7"),
        ({"defaults": {"grade": "11.1"}}, "no known grade"),
        ({"method": "din"}, "not understood"),
        ({"waivers": [{**WAIVER, "approver": ""}]}, "approver"),
        ({"waivers": [{**WAIVER, "expires": "soon"}]}, "not a date"),
    ],
)
def test_a_mistake_in_the_config_is_refused(configured, config, words):
    with pytest.raises(checker.UnusableError, match=rf"jointcheck.yaml:\d+: .*{words}"):
        configured(config, SOUND)


def test_a_waived_finding_stays_visible(configured):
    found = configured({"waivers": [{**WAIVER, "expires": datetime.date.today()}]}, WIDE, WIDE)
    assert [statuses(joint)["bolt.spacing-max"] for joint in found.joints] == ["waived", "fail"]
    assert (found.summary.waived, found.findings[-1].waiver.reason) == (1, "Stiff flange")


def test_an_expired_waiver_no_longer_counts_and_an_unused_one_is_reported(configured):
    found = configured({"waivers": [{**WAIVER, "expires": "2020-01-31"}, {**WAIVER, "joint": "J9"}]}, WIDE)
    assert ([problem.rule for problem in found.problems], found.passed) == (["waiver.expired", "waiver.unused"], False)


@pytest.mark.parametrize(
    ("cell", "passed"),
    [
        ("bolt.spacing-max; stiff flange; 总工; 2099-12-31", True),
        ("bolt.spacing-max; stiff flange", False),
        ("bolt.spacing-max; stiff flange; 2099-12-31", False),
    ],
)
def test_a_waiver_in_a_column_needs_its_approver(cell, passed):
    assert review({**WIDE, "waiver": cell}).passed is passed


def test_a_joint_whose_missing_check_is_waived_is_not_called_passed():
    found = review({**SOUND, "axial_load": None, "waiver": "joint.unchecked; by FEM; Chief engineer"})
    assert (found.passed, found.joints[0].verdict) == (True, "unchecked")


def test_the_company_sample():
    found = checker.check(SAMPLES / "company" / "conveyor.csv")
    assert (found.passed, found.summary.waived, problems(found)) == (True, 1, [])
    assert [check_of(joint, "house.smallest-bolt").limit for joint in found.joints] == [10, 10, 6]


def test_a_config_is_neither_missed_nor_applied_to_a_neighbour(tmp_path):
    for name in "xy":
        (tmp_path / name).mkdir()
        write_yaml(tmp_path / name / "bill.yaml", SOUND)
    (tmp_path / "y" / "jointcheck.yaml").write_text("ignore: [bolt.count]")
    for bills in (tmp_path, [tmp_path / "x", tmp_path / "y"]):
        with pytest.raises(checker.UnusableError, match="one config"):
            checker.check(bills)
