"""SARIF 2.1.0. A workbook has no lines, so a cell's row stands for one and the message names the cell."""

import hashlib
import json
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from checker.core.resources import VERSION
from checker.report.ci_text import headline, level, repository_path
from checker.review.findings import Finding
from checker.review.record import ReviewRecord

_BASELINE_STATES = {"new": "new", "worse": "updated", "known": "unchanged"}


def pieces(review: ReviewRecord) -> Iterator[str]:
    findings = [*review.findings, *review.unchecked]
    rules = {name: index for index, name in enumerate(dict.fromkeys(finding.rule for finding in findings))}
    driver = {"name": "jointcheck", "version": VERSION, "rules": [_rule(review, name) for name in rules]}
    run = {
        "tool": {"driver": driver},
        "invocations": [{"executionSuccessful": True, "exitCode": 0 if review.passed else 1}],
        "results": [_result(review, finding, rules[finding.rule]) for finding in findings],
    }
    document = {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    yield json.dumps(document, ensure_ascii=False) + "\n"


def _rule(review: ReviewRecord, name: str) -> dict[str, Any]:
    rule, say = review.config.rulebook.rules.get(name), review.locale.say
    if rule is None:
        return {"id": name, "shortDescription": {"text": review.locale.word("report.about-input")}}
    return {
        "id": name,
        "shortDescription": {"text": say(rule.title)},
        "fullDescription": {"text": say(rule.why or rule.title)},
        "defaultConfiguration": {"level": rule.severity},
    }


def _result(review: ReviewRecord, finding: Finding, rule_index: int) -> dict[str, Any]:
    path = repository_path(finding.place.file)
    place = {
        "artifactLocation": {"uri": path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")},
        "region": {"startLine": max(1, finding.place.row)},
    }
    identity = "\n".join([finding.rule, path.name, finding.label or finding.location])
    # In a SARIF message, [text](target) is a link unless its brackets are escaped.
    result: dict[str, Any] = {
        "ruleId": finding.rule,
        "ruleIndex": rule_index,
        "level": level(review, finding),
        "message": {"text": headline(review, finding).replace("](", "\\](")},
        "locations": [{"physicalLocation": place}],
        "partialFingerprints": {"jointRule/v1": hashlib.sha256(identity.encode(errors="replace")).hexdigest()[:32]},
    }
    if finding.trend:
        result["baselineState"] = _BASELINE_STATES[finding.trend]
    if finding.waiver:
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": finding.waiver.reason}]
    return result
