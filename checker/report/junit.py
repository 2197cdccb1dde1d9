"""JUnit XML: a suite for each joint and a case for each check. A case fails exactly where the gate does."""

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.report.ci_text import headline
from checker.report.plain import one_line
from checker.review.findings import Finding
from checker.review.record import ReviewRecord

_TOTALS = ("tests", "failures", "errors", "skipped")


def pieces(review: ReviewRecord) -> Iterator[str]:
    root = Element("testsuites", name="jointcheck")
    if review.problems:
        _suite(root, review, "input", review.problems)
    for joint in review.joints:
        _suite(root, review, one_line(joint.label, 200), joint.checks)
    for total in _TOTALS:
        root.set(total, str(sum(int(suite.get(total, 0)) for suite in root)))
    indent(root)
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _suite(root: Element, review: ReviewRecord, name: str, findings: Sequence[Finding]) -> None:
    suite = SubElement(root, "testsuite", name=name)
    for finding in findings:
        title = one_line(f"{finding.rule} {finding.location}") if name == "input" else finding.rule
        case = SubElement(suite, "testcase", classname=name, name=title)
        if finding.status == "pass":
            continue
        text = headline(review, finding)
        if review.blocks(finding):
            SubElement(case, "failure", message=text, type=finding.severity).text = one_line(
                f"{finding.location}: {text}"
            )
        elif finding.status != "fail":
            SubElement(case, "skipped", message=text)
        else:
            SubElement(case, "system-out").text = f"{finding.severity}: {text}"
    numbers = (len(suite), len(suite.findall("*/failure")), 0, len(suite.findall("*/skipped")))
    suite.attrib.update(zip(_TOTALS, map(str, numbers), strict=True))
