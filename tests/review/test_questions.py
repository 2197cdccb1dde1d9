"""What the bill leaves open: errors that rest on a guess, typed values that no rule reads, and what no rule covers."""

import pytest

import checker
from checker.report.terminal.findings_text import findings_text
from checker.report.terminal.sheet_text import sheet_text
from checker.review.searches.questions import Questions
from tests.support import SOUND, check_of, problems, review, write_yaml

CLIP = """
kind: clip
title: Clip
fields:
  pull: {unit: N, load: true, identifies: true, title: Pull}
  clamp: {unit: N, title: Clamp}
  grip: {default: 0.15, title: Grip}
  turns: {load: true, title: Turns}
  spin: {type: boolean, blank: false}
  liner: {type: text}
usual_ranges: {grip: [0.1, 0.25]}
not_checked:
  - {when: not given(liner), what: The liner is not checked.}
rules:
  clip.slip: {essential: true, strength: true, require: pull <= grip * clamp, message: It slips., fix: Clamp harder.}
  clip.creep: {require: 0.9 * pull <= grip * clamp, message: It creeps.}
  clip.rattle: {severity: warning, follows: [clip.slip], require: pull <= 100, message: It rattles.}
  clip.wear: {when: spin, require: turns <= 1000}
"""


@pytest.fixture
def clips(tmp_path):
    (tmp_path / "clip.yaml").write_text(CLIP, encoding="utf-8")

    def run(rows, header="id,load_case,pull,clamp,grip", **options):
        (tmp_path / "b.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
        return checker.check(tmp_path / "b.csv", rules=tmp_path / "clip.yaml", **options)

    return run


def test_an_error_that_rests_on_a_guess_asks_and_still_fails(clips):
    found = clips(["A,,178,1000,", "B,,178,1000,0.15", "C,,260,1000,"])
    guessed, typed, hopeless = (check_of(joint, "clip.slip") for joint in found.joints)
    assert guessed.message == (
        'It slips. This rests on a guess: "Grip" is taken as 0.15, and the check holds from 0.18. What is it really? '
        "Answer in cell E2."
    )
    assert (typed.message, hopeless.message, found.passed) == ("It slips.", "It slips.", False)
    checks = [{it["rule"]: it for it in joint["checks"]} for joint in found.to_dict()["joints"]]
    assert [it["clip.slip"].get("depends_on") for it in checks] == [["grip"], None, None]
    assert [it["clip.creep"].get("follows") for it in checks] == ["clip.slip", None, None]


def test_the_answer_holds_in_every_load_case_and_asks_for_a_missing_column(clips):
    found = clips(["A,idle,155,1000", "A,lift,215,1000"], "id,load_case,pull,clamp", lang="zh")
    assert [answer.value for joint in found.joints for answer in check_of(joint, "clip.slip").answers] == [0.22, 0.22]
    assert "请增加一列“Grip”" in check_of(found.joints[0], "clip.slip").message


def test_what_follows_from_one_cause_is_folded_beneath_it(clips):
    found = clips(["A,,178,1000,"])
    lines = findings_text(found).splitlines()
    assert "error [clip.slip] A: It slips." in lines[0]
    assert lines[1:4] == [
        "    With it: It creeps. [clip.creep]",
        "    With it: It rattles. [clip.rattle]",
        "    Clamp harder.",
    ]
    assert (found.summary.errors, found.summary.warnings) == (2, 1)


def test_questions_are_worked_out_only_for_the_findings_that_are_shown(clips, monkeypatch):
    asked, options = [], Questions._options
    monkeypatch.setattr(Questions, "_options", lambda self, numbers: asked.extend(numbers) or options(self, numbers))
    found = clips([f"J{number},,178,1000," for number in range(40)])
    assert not found.passed and asked == []
    findings_text(found)
    assert sorted(asked) == list(range(8))
    assert {check_of(joint, "clip.slip").depends_on for joint in found.joints} == {("grip",)}


def test_a_typed_load_that_no_rule_reads_is_named(clips):
    found = clips(["A,,50,1000,9e9,no", "B,,50,1000,5,yes", "C,,50,1000,0,no"], "id,load_case,pull,clamp,turns,spin")
    assert problems(found) == [("input.unused", "warning", "E2")]


def test_a_value_that_one_case_or_one_joint_of_a_default_reads_is_used(clips, tmp_path):
    assert problems(clips(["A,1,50,1000,5,no", "A,2,50,1000,5,yes"], "id,load_case,pull,clamp,turns,spin")) == []
    for spin, expected in (("yes", []), ("no", ["input.unused"])):
        joints = ({"pull": 50, "clamp": 1000, "spin": it} for it in ("no", spin))
        bill = write_yaml(tmp_path / "b.yaml", *joints, defaults={"turns": 5})
        assert [it.rule for it in checker.check(bill, rules=tmp_path / "clip.yaml").problems] == expected


@pytest.mark.parametrize(
    "row",
    [
        {"weld": "a5", "length": 100, "shear_load": 5000, "load_type": "static", "cycles": 1e5},
        {**SOUND, "outer_diameter": 40},
        {**SOUND, "allowable_face_pressure": 3},
    ],
)
def test_our_rules_name_what_they_leave_unread(row):
    assert [it.rule for it in review(row).problems] == ["input.unused"]


@pytest.mark.parametrize(
    ("row", "field"),
    [
        (
            {"method": "as_built", "thread": "M12", "count": 8, "bolt_circle": 200, "load_type": "variable"}
            | {"pressure": 32, "seal_diameter": 150, "gasket": "fibre", "safety_factor": 2},
            "safety_factor",
        ),
        (
            {"method": "gb50017", "thread": "M16", "nut_grade": "8", "engagement": 4, "count": 4, "rows": 2}
            | {"spacing": 80, "axial_load": "40 kN", "tightening_torque": 200, "grip_length": 40}
            | {"load_type": "static", "tensile_strength": 150},
            "tensile_strength",
        ),
    ],
)
def test_a_requirement_reads_its_later_parts_where_an_earlier_one_fails(row, field):
    found = review(row | {"grade": "8.8"})
    assert problems(found) == [] and found.joints[0].uses(field)


def test_a_rule_that_is_turned_off_does_not_make_its_inputs_unused(tmp_path):
    (tmp_path / "c.yaml").write_text("select: [bolt.count]", encoding="utf-8")
    assert problems(review(SOUND, config=tmp_path / "c.yaml")) == []


def test_a_sheet_ends_with_what_no_rule_covers(clips, tmp_path):
    found = clips(["A,50,1000,", "B,50,1000,felt"], "id,pull,clamp,liner")
    assert [joint["not_checked"] for joint in found.to_dict()["joints"]] == [["The liner is not checked."], []]
    assert sheet_text(found, "A").split()[-10:] == [
        "Not",
        "checked",
        "in",
        "this",
        "joint",
        "The",
        "liner",
        "is",
        "not",
        "checked.",
    ]
    found.write(tmp_path / "r.md")
    assert "| Not covered | The liner is not checked. | A |" in (tmp_path / "r.md").read_text(encoding="utf-8")
