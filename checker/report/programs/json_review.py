"""The review as JSON, one joint to a line. Numbers are in the base units, whatever --units says."""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict
from typing import Any

from checker.bill.finished import SetAside
from checker.core.resources import VERSION
from checker.core.words import Message
from checker.engine.status import Status
from checker.review.review_record import ReviewRecord
from checker.review.views.check import Check
from checker.review.views.findings import Finding
from checker.review.views.joint import Joint
from checker.review.views.json_values import to_json

SCHEMA = 1
_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def pieces(review: ReviewRecord) -> Iterator[str]:
    yield "{"
    for key, value in _head(review).items():
        yield f"{_encode(key)}: {_encode(value)},\n "
    yield '"joints": ['
    for start in range(0, len(review.joints), 500):
        lines = (_encode(_joint(joint, review.suggest)) for joint in review.joints[start : start + 500])
        yield f"{',' if start else ''}\n  " + ",\n  ".join(lines)
    yield "\n ]}\n"


def _head(review: ReviewRecord) -> dict[str, Any]:
    say = review.locale.say
    variables = (result.kind.variables[name] for result in review.results for name in result.known_values)
    head = {
        "schema": SCHEMA,
        "passed": review.passed,
        "layout_only": review.layout_only,
        "summary": asdict(review.summary),
        "cases_not_shown": review.cases_not_shown,
        "tool": {"version": VERSION, "packs": [asdict(pack) for pack in review.config.rulebook.packs]},
        "project": dict(review.project),
        "units": {variable.name: variable.unit for variable in variables if variable.unit},
        "problems": [_finding(problem) | {"joint": problem.joint or None} for problem in review.problems],
        "files": [
            {
                "name": file.name,
                "sha256": file.sha256,
                "sheets": [
                    {
                        "name": sheet.location.sheet,
                        "kind": sheet.kind or None,
                        "joints": sheet.joints,
                        "loads": sheet.loads,
                        "skipped": say(sheet.skipped) if sheet.skipped else None,
                        "columns": [
                            {
                                "header": column.header,
                                "location": str(column.location),
                                "field": column.field or None,
                                "unit": column.unit,
                            }
                            for column in sheet.columns
                        ],
                    }
                    for sheet in file.sheets
                ],
                "cells_used": file.used,
                "set_aside": [_set_aside(entry, say) for entry in file.set_aside],
            }
            for file in review.files
        ],
        "files_set_aside": [_set_aside(entry, say) for entry in review.unread_files],
        "other_parts": [
            {"kind": part.kind, "name": part.name, "quantity": part.quantity, "location": str(part.location)}
            for part in review.other_parts
        ],
        "overrides": [
            {"subject": override.subject, "change": say(override.description), "location": str(override.location)}
            | ({"joint": override.joint} if override.joint else {})
            for override in review.overrides
        ],
    }
    if comparison := review.comparison:
        head["baseline"] = {
            "file": comparison.name,
            "fixed": [{"joint": joint, "rule": rule} for joint, rule in comparison.fixed],
            "added": comparison.added,
            "removed": comparison.removed,
            "changes": [
                {"joint": change.joint.label, "field": change.field, "before": change.before, "after": change.after}
                for change in comparison.changes
            ],
        }
    return head


def _set_aside(entry: SetAside, say: Callable[[Message], str]) -> dict[str, object]:
    place = {"location": str(entry.location), "rows": entry.rows, "cells": entry.cells}
    return place | {"reason": say(entry.reason), "text": entry.text}


def _finding(finding: Finding) -> dict[str, Any]:
    record = {
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "location": finding.location,
    }
    return record | {"trend": finding.trend} if finding.trend else record


def _check(check: Check) -> dict[str, object]:
    record: dict[str, Any] = {"rule": check.rule, "status": check.status, "value": check.value, "limit": check.limit}
    record |= {"unit": check.unit, "utilisation": check.utilisation, **_finding(check)}
    if check.outcome_code is Status.FAIL:
        record["fix"] = check.fix
        record |= {key: value for key in ("depends_on", "follows") if (value := getattr(check, key))}
    if check.outcome_code is Status.UNCHECKED:
        record["needs"] = check.needs
    if alike := check.alike:
        record["cases"] = check.cases
        record |= (
            {"every_case": True} if alike.in_every_case else {"by_case": alike.by_case(check.owner.result.kind.schema)}
        )
    if waiver := check.waiver:
        expires = waiver.expires and waiver.expires.isoformat()
        record["waiver"] = {"reason": waiver.reason, "approver": waiver.approver, "expires": expires}
        record["waiver"] |= {"up_to": waiver.up_to} if waiver.up_to else {}
    return record


def _joint(joint: Joint, suggest: bool) -> dict[str, object]:
    record: dict[str, Any] = {"id": joint.id, "kind": joint.kind, "location": joint.location, "verdict": joint.verdict}
    if joint.load_case or joint.governing_case is not None:
        record |= {"load_case": joint.load_case, "governing_case": joint.governing_case or joint.load_case}
    record |= _case(joint)
    if torques := joint.result.grade_torques.get(joint.row):
        record |= {"torque_by_grade": torques.by_grade, "torque_in_aluminium": torques.in_aluminium}
    record |= {
        "values": {name: to_json(value) for name, value in joint.values.items()},
        "given": [name for name in joint.given if name not in ("id", "kind")],
        "assumed": joint.assumed,
        "not_checked": joint.not_checked,
        "checks": [_check(check) for check in joint.checks],
        "fixes": [{"changes": {name: _cell(value) for name, value in fix.changes.items()}} for fix in joint.fixes]
        if suggest
        else [],
    }
    if suggest:
        margin = joint.load_margin
        record["load_margin"] = margin.factor if margin else None
        record["load_margin_rule"] = margin.rule if margin and margin.rule else None
    if suggest and joint.conflicts:
        record["conflicts"] = joint.conflicts
    return record


def _case(joint: Joint) -> dict[str, object]:
    """Return the keys that only a joint with several cases, or with a table of loads, has."""
    if joint.cases == 1 and not joint.origin.loads and not joint.bolt:
        return {}
    record: dict[str, object] = {"case": joint.case_key, "governs": joint.governs}
    record |= {"cases": joint.cases, "cases_not_shown": joint.cases_not_shown}
    if joint.governs and joint.cases_not_shown and joint.result.all_cases:
        record["load_ranges"] = joint.result.all_cases.load_ranges(joint.result.kind.schema, joint.row)
    optional = {"bolt": joint.bolt, "reversed": joint.reversed, "loads_location": joint.loads_location}
    return record | {key: value for key, value in optional.items() if value}


def _cell(value: object) -> object:
    """A fix's value can be typed into a cell as it stands."""
    return " + ".join(value) if isinstance(value, tuple) else to_json(value)
