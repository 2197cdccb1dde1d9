"""These names are promised to programs: a change here is a break."""

import json

import junitparser
import pytest
from sarif_pydantic import Sarif

import checker
from checker.report.writing import printed
from tests.support import HEADER, ROW, SOUND, review, write_xlsx

WAIVED = "bolt.count; bought in; Chief engineer"


@pytest.fixture
def mixed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = [
        [*HEADER, "spacing", "waiver", "Spacng"],
        [*ROW, 130],
        ["J2\n::error::", "M12", "8.8", 5, 20000, "static", 80, WAIVED, 1],
    ]
    return checker.check(write_xlsx(tmp_path / "my 清单,1.xlsx", rows))


def text(found, form):
    return "".join(printed(found, form))


def test_json():
    document = json.loads(
        text(review({**SOUND, "thread": "M10", "spacing": 101, "wall_distance": None, "axial_load": 4000}), "json")
    )
    (joint,) = document["joints"]
    assert (document["schema"], document["passed"], document["problems"], document["units"]["spacing"]) == (
        1,
        False,
        [],
        "mm",
    )
    assert document["summary"] == {"joints": 1, "errors": 1, "warnings": 0, "notes": 0, "unchecked": 1, "waived": 0}
    assert (joint["id"], joint["kind"], joint["verdict"], joint["fixes"], joint["values"]["diameter"]) == (
        "J1",
        "bolted",
        "fail",
        [],
        10,
    )
    check = next(check for check in joint["checks"] if check["rule"] == "bolt.spacing-max")
    assert [check[key] for key in ("status", "severity", "value", "limit", "utilisation")] == [
        "fail",
        "error",
        101,
        100,
        1.01,
    ]
    assert (check["location"].endswith("bill.yaml:6"), "pattern" in joint["assumed"]) == (True, True)


def test_the_python_api():
    found = review({**SOUND, "spacing": 130})
    frame = found.to_frame().set_index("rule")
    assert frame.loc["bolt.spacing-max", ["joint", "status", "value", "limit", "unit"]].tolist() == [
        "J1",
        "fail",
        130,
        120,
        "mm",
    ]
    assert [(finding.joint, finding.rule, finding.severity) for finding in found.findings] == [
        ("J1", "bolt.spacing-max", "error")
    ]
    assert isinstance(found, checker.Review)
    with pytest.raises(checker.UnusableError, match="fail_on"):
        review(SOUND, fail_on="fatal")


def test_sarif(mixed):
    (run,) = Sarif.model_validate_json(text(mixed, "sarif")).runs
    places = [result.locations[0].physical_location for result in run.results]
    assert [place.region.start_line for place in places] == [2, 1, 3, 2, 3]
    assert {place.artifact_location.uri for place in places} == {"my%20%E6%B8%85%E5%8D%95%2C1.xlsx"}
    assert [run.tool.driver.rules[result.rule_index].id for result in run.results] == [
        result.rule_id for result in run.results
    ]
    assert "Bolts!G2" in run.results[0].message.text
    assert json.loads(text(mixed, "sarif"))["runs"][0]["results"][2]["suppressions"][0]["justification"] == "bought in"


def test_junit_fails_exactly_where_the_gate_does(mixed):
    suites = junitparser.JUnitXml.fromstring(text(mixed, "junit").encode())
    failed = [
        (case.classname, case.name)
        for suite in suites
        for case in suite
        if any(isinstance(result, junitparser.Failure) for result in case.result)
    ]
    assert (failed, suites.failures, suites.skipped) == ([("J1", "bolt.spacing-max")], 1, 3)


def test_github_annotations(mixed):
    lines = text(mixed, "github").splitlines()
    assert lines[0].startswith("::error file=my 清单%2C1.xlsx,line=2,title=bolt.spacing-max::")
    assert [line.split()[0] for line in lines] == [
        "::error",
        "::warning",
        "::notice",
        "::notice",
        "::notice",
        "FAILED:",
    ]


def test_the_terminal_caps_repeated_findings_and_says_so():
    printout = text(review(*[{**SOUND, "spacing": 130, "wall_distance": None}] * 30), "text")
    assert (printout.count("error [bolt.spacing-max]"), printout.count("[bolt.wrench-wall]")) == (8, 1)
    assert "22 more" in printout
