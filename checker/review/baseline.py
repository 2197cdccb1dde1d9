"""Comparing a review with an earlier one. Joints are matched by id and load case, never by their place."""

import json
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path, PureWindowsPath
from typing import Any

from checker.core.decoding import decode, read_bytes
from checker.core.problems import SEVERITIES, Location, Problem, UnusableError
from checker.core.words import Message
from checker.engine.dependencies import fields_behind
from checker.review.findings import label_of
from checker.review.joints import Check, Joint
from checker.review.values import to_json

Record = Mapping[str, Any]
_NOISE = 1e-6


@dataclass(frozen=True, slots=True)
class InputChange:
    joint: Joint
    field: str
    before: object
    after: object


@dataclass
class Comparison:
    """`fixed` holds (joint, rule) for each finding that is gone, and `trends` marks the rest new, worse or known."""

    name: str
    fixed: list[tuple[str, str]] = field(default_factory=list)
    added: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    changes: list[InputChange] = field(default_factory=list)
    known_problems: set[int] = field(default_factory=set)


@dataclass(frozen=True)
class Baseline:
    name: str
    joints: Sequence[Record]
    problems: Sequence[Record]

    @classmethod
    def load(cls, path: Path) -> "Baseline":
        try:
            document = json.loads(decode(read_bytes(path), str(path)))
            if document["schema"] == 1 and all(map(_is_joint, document["joints"])):
                return cls(str(path), document["joints"], [dict(problem) for problem in document.get("problems", [])])
        except (ValueError, KeyError, TypeError, RecursionError):
            pass
        raise UnusableError(Message("packs.bad-baseline"), Location(str(path)))

    def compare(self, joints: Sequence[Joint], problems: Sequence[Problem]) -> Comparison:
        """Mark each finding's trend, and return what else has changed."""
        result = Comparison(self.name)
        behind = cache(lambda kind, rule: fields_behind(kinds[kind], rule))
        kinds = {joint.kind: joint.result.kind for joint in joints}
        for joint, old in self._pairs(joints, result):
            changes = list(_input_changes(joint, old)) if old else []
            result.changes += changes
            before = {check["rule"]: check for check in old["checks"]} if old else {}
            now = {check.rule: check for check in joint.checks}
            for check in (check for check in joint.checks if check.status in ("fail", "unchecked")):
                touched = any(change.field in behind(joint.kind, check.rule) for change in changes)
                joint.result.trends.setdefault(check.rule, {})[joint.row] = _trend(
                    check, before.get(check.rule), touched
                )
            for rule in (rule for rule, check in before.items() if check["status"] == "fail"):
                still_judged = rule in kinds[joint.kind].rules and kinds[joint.kind].rules[rule].enabled
                if still_judged and (rule not in now or now[rule].status == "pass") and not joint.unreadable:
                    result.fixed.append((joint.label, rule))
        # An error in the input means that something was not read, however long it has stood.
        earlier = Counter((old.get("rule"), old.get("joint") or "") for old in self.problems)
        for index, problem in enumerate(problems):
            if problem.severity != "error" and earlier[problem.rule, problem.joint] > 0:
                earlier[problem.rule, problem.joint] -= 1
                result.known_problems.add(index)
        return result

    def _pairs(self, joints: Sequence[Joint], result: Comparison) -> Iterator[tuple[Joint, Record | None]]:
        waiting: dict[tuple[str, str, str], list[Record]] = {}
        for old in self.joints:
            waiting.setdefault((old["id"], old["kind"], old.get("load_case") or ""), []).append(old)
        repeated = {key for key, records in waiting.items() if len(records) > 1}
        repeated |= {key for key, count in Counter((j.id, j.kind, j.load_case) for j in joints).items() if count > 1}
        for joint in joints:
            key = (joint.id, joint.kind, joint.load_case)
            # Where several bills use one id, the file's name tells them apart.
            name = PureWindowsPath(joint.place.file).name
            same = [
                old for old in waiting.get(key, []) if key not in repeated or f"{name}:" in str(old.get("location"))
            ]
            if same:
                waiting[key].remove(same[0])
            else:
                result.added.append(joint.label)
            yield joint, same[0] if same else None
        result.removed = [label_of(name, case) for (name, _, case), left in waiting.items() if left]


def _is_joint(record: Any) -> bool:
    texts = [record["id"], record["kind"], record.get("load_case") or "", *record.get("given", [])]
    texts += [check[key] for check in record["checks"] for key in ("rule", "status", "severity")]
    return isinstance(record["values"], dict) and all(isinstance(text, str) for text in texts)


def _input_changes(joint: Joint, old: Record) -> Iterator[InputChange]:
    before = {name: old["values"].get(name) for name in old.get("given", [])}
    after = {name: to_json(value) for name, value in joint.inputs.items()}
    for name in dict.fromkeys([*after, *before]):
        first, second = before.get(name), after.get(name)
        close = isinstance(first, int | float) and isinstance(second, int | float) and math.isclose(first, second)
        if (
            first != second
            and not close
            and name not in ("id", "kind", "waiver")
            and name in joint.result.kind.variables
        ):
            yield InputChange(joint, name, first, second)


def _trend(check: Check, old: Record | None, inputs_changed: bool) -> str:
    if old is None or old["status"] != check.status:
        return "new"
    if check.status == "unchecked":
        return "known"
    if old["severity"] not in SEVERITIES or SEVERITIES.index(check.severity) < SEVERITIES.index(old["severity"]):
        return "worse"
    if check.utilisation is not None and isinstance(old.get("utilisation"), int | float):
        return "worse" if check.utilisation > old["utilisation"] * (1 + _NOISE) else "known"
    # A finding with no figure to compare is worse once anything behind it has changed.
    return "worse" if inputs_changed else "known"
