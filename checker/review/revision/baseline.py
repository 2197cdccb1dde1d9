"""Comparing a review with an earlier one. Joints are matched by bill, id and load case, never by their row."""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from checker.bill.finished import Bill
from checker.bill.loads.factors import acting_loads
from checker.core.decoding import decode, read_bytes
from checker.core.joint_table import Column, JointTable, Mask, State
from checker.core.problems import SEVERITIES, Location, Problem, UnusableError
from checker.core.records import read_only
from checker.core.words import Message
from checker.engine.language.dependencies import fields_behind
from checker.engine.status import Status
from checker.review.company.accepted_figures import NOISE, is_within
from checker.review.revision.earlier import EarlierJoint, JointKey, Record, bill_of, case_of, pair_bills, pair_joints
from checker.review.views.check import Check
from checker.review.views.findings import label_of
from checker.review.views.joint import Joint
from checker.review.views.json_values import to_json
from checker.review.views.kind_result import KindResult, Trends


@read_only(slots=True)
class InputChange:
    joint: Joint
    field: str
    before: object
    after: object


@dataclass
class Comparison:
    """`fixed` holds (joint, rule) for each finding that is gone, and `trends` has those of the rest by kind."""

    name: str
    excuses: bool = True
    fixed: list[tuple[str, str]] = field(default_factory=list)
    added: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    changes: list[InputChange] = field(default_factory=list)
    known_problems: set[int] = field(default_factory=set)
    trends: dict[str, Trends] = field(default_factory=dict)


@read_only()
class Baseline:
    name: str
    joints: Sequence[Record]
    problems: Sequence[Record]
    files: Sequence[str]
    of_first_release: bool
    """Release 1.0.0 wrote it, and did not read the columns of later fields."""
    excuses: bool = True
    """Whether the findings that it already had leave the verdict alone. In a review to sign, they do not."""

    @property
    def bills(self) -> set[str]:
        return {bill_of(record, self.files) for record in self.joints}

    @classmethod
    def load(cls, path: Path) -> "Baseline":
        return cls.read(str(path), read_bytes(path))

    @classmethod
    def read(cls, name: str, data: bytes) -> "Baseline":
        try:
            document = json.loads(decode(data, name))
            if document["schema"] == 1 and all(map(_is_joint, document["joints"])):
                problems = [dict(problem) for problem in document.get("problems", [])]
                files = sorted((str(file["name"]) for file in document.get("files", [])), key=len, reverse=True)
                return cls(name, document["joints"], problems, files, "cases_not_shown" not in document)
        except (ValueError, KeyError, TypeError, RecursionError):
            pass
        raise UnusableError(Message("packs.bad-baseline"), Location(name))


class Comparer:
    """A baseline, with its joints paired to those of a bill."""

    def __init__(self, baseline: Baseline, bill: Bill) -> None:
        self.baseline = baseline
        self._old: dict[JointKey, EarlierJoint] = defaultdict(EarlierJoint)
        for record in baseline.joints:
            self._old[bill_of(record, baseline.files), record["id"], record["kind"]].records.append(record)
        new = {_key(table, row) for table in bill.tables.values() for row in _first_rows(table)}
        self._files = pair_bills({*baseline.files, *(key[0] for key in self._old)}, [file.name for file in bill.files])
        self._pairs = pair_joints(self._old, new, self._files)
        self._behind = cache(lambda result, rule: fields_behind(result.kind, rule))

    def _earlier(self, table: JointTable, row: int) -> EarlierJoint | None:
        key = self._pairs.get(_key(table, row))
        return self._old[key] if key else None

    def trends_by_case(self, result: KindResult) -> Trends:
        """Return the trend of each case wherever it may differ between cases, so that the new ones can be shown."""
        table, trends = result.table, Trends()
        earlier = {table.joints[row]: self._earlier(table, row) for row in _first_rows(table)}
        heavier = _heavier(result, {joint: old for joint, old in earlier.items() if old and old.knows_all_loads})
        for rule in result.rules:
            found = result.having(rule, Status.FAIL) | result.having(rule, Status.UNCHECKED)
            if not found.any():
                continue
            raised = np.zeros(len(table), bool)
            for name in heavier.keys() & self._behind(result, rule.name) if heavier else ():
                raised |= heavier[name] & result.having(rule, Status.FAIL)
            joints = [joint for joint, old in earlier.items() if old and old.differs_by_case(rule.name)]
            for row in np.flatnonzero(found & np.isin(table.joints, [*joints, *table.joints[raised]])).tolist():
                old, case = earlier[table.joints[row]], Joint(result, row)
                before = old.check(rule.name, case.case_key) if old else None
                trends.setdefault(rule.name, {})[row] = _trend(Check(case, rule), before, raised[row])
        return trends

    def compare(self, joints: Sequence[Joint], problems: Sequence[Problem]) -> Comparison:
        """Return each finding's trend, and what else has changed."""
        result = Comparison(self.baseline.name, self.baseline.excuses, known_problems=set(self._known(problems)))
        cases: dict[JointKey, list[Joint]] = defaultdict(list)
        for joint in joints:
            cases[_key(joint.result.table, joint.row)].append(joint)
        for key, shown in cases.items():
            self._compare_joint(shown, self._old[self._pairs[key]] if key in self._pairs else EarlierJoint(), result)
        paired = set(self._pairs.values())
        gone = (old for key, old in self._old.items() if key not in paired)
        result.removed += [label_of(record["id"], case_of(record)) for old in gone for record in old.records]
        return result

    def _compare_joint(self, shown: list[Joint], old: EarlierJoint, result: Comparison) -> None:
        """Which cases are shown may change from run to run, so only a joint that shows all can gain or lose one."""
        partly = shown[0].cases > len(shown) or any(record.get("cases_not_shown") for record in old.records)
        by_case = {joint.case_key: joint for joint in shown}
        for joint in shown:
            case = joint.case_key
            record = old.by_case.get(case)
            if record is None and not (partly and old.records):
                result.added.append(joint.label)
            compared = record or next(iter(old.records), None)
            changes = list(_input_changes(joint, compared, self.baseline.of_first_release)) if compared else []
            result.changes += changes if record else []
            for check in (check for check in joint.checks if check.status_code in (Status.FAIL, Status.UNCHECKED)):
                behind = self._behind(joint.result, check.rule)
                touched = any(change.field in behind and (record or not _is_of_a_case(change)) for change in changes)
                # A case that the baseline does not show is known only as far as its loads reach no further.
                touched |= not record and any(
                    _beyond(joint.result.table.values[name][joint.row], old.load_range(name))
                    for name in _loads_of(joint.result)
                    if name in behind
                )
                trend = _trend(check, old.check(check.rule, case), touched)
                result.trends.setdefault(joint.kind, {}).setdefault(check.rule, {})[joint.row] = trend
        for case, record in old.by_case.items():
            if case in by_case or partly:
                now = [by_case[case]] if case in by_case else shown
                label = now[0].label if case in by_case else label_of(record["id"], case)
                result.fixed += [(label, rule) for rule in _mended(record, now)]
            else:
                result.removed.append(label_of(record["id"], case))

    def _known(self, problems: Sequence[Problem]) -> Iterator[int]:
        """An error in the input means that something was not read, however long it has stood."""
        paired = set(self._files.values())

        def scope(file: str) -> str:
            return file if file in paired else ""

        earlier = Counter(
            (scope(bill_of(old, self.baseline.files)), old.get("rule"), old.get("joint") or "")
            for old in self.baseline.problems
        )
        for index, problem in enumerate(problems):
            key = (self._files.get(problem.location.file, ""), problem.rule, problem.joint)
            if problem.severity != "error" and earlier[key] > 0:
                earlier[key] -= 1
                yield index


def _key(table: JointTable, row: int) -> JointKey:
    return table.origins[row].file, table.values["id"][row], table.kind


def _first_rows(table: JointTable) -> list[int]:
    rows: list[int] = np.unique(table.joints, return_index=True)[1].tolist()
    return rows


def _loads_of(result: KindResult) -> list[str]:
    return [load.name for load in acting_loads(result.kind.schema) if load.name in result.table.values]


def _beyond(loads: Column, ends: Sequence[Column | float]) -> Mask:
    beyond: Mask = (loads < ends[0] * (1 + NOISE)) | (loads > ends[1] * (1 + NOISE))
    return beyond


def _heavier(result: KindResult, earlier: Mapping[int, EarlierJoint]) -> dict[str, Mask]:
    """Return, for each load that has any, the rows in which it goes beyond all the earlier cases of their joint."""
    joints, positions = np.unique(result.table.joints, return_inverse=True)
    found = {}
    for name in _loads_of(result):
        ends = [earlier[joint].load_range(name) if joint in earlier else (-math.inf, math.inf) for joint in joints]
        found[name] = _beyond(result.table.values[name], list(np.array(ends, float)[positions].T))
    return {name: rows for name, rows in found.items() if rows.any()}


def _is_of_a_case(change: InputChange) -> bool:
    origin, field = change.joint.origin, change.joint.result.kind.schema.fields.get(change.field)
    tabled = origin.loads is not None and change.field in (*origin.loads.columns, *origin.loads.lines)
    return tabled or bool(field and field.load and field.unit)


def _mended(record: Record, now: list[Joint]) -> Iterator[str]:
    """Yield the rules that failed, are still judged, and have no finding in these cases."""
    rules = now[0].result.kind.rules
    for name in (check["rule"] for check in record["checks"] if check["status"] == "fail"):
        if name in rules and rules[name].enabled:
            frame = now[0].result.frame
            status = (frame.without_loads.whole if frame.kind.layout_only else frame).outcome(name).status
            if not any(joint.unreadable or status[joint.row] > Status.PASS for joint in now):
                yield name


def _is_joint(record: Any) -> bool:
    texts = [record["id"], record["kind"], record.get("load_case") or "", *record.get("given", [])]
    texts += [check[key] for check in record["checks"] for key in ("rule", "status", "severity")]
    mappings = [record["values"], *(check["by_case"] for check in record["checks"] if "by_case" in check)]
    ranges = record.get("load_ranges", {})
    if not isinstance(ranges, dict) or not all(isinstance(ends, list) for ends in ranges.values()):
        return False
    return all(isinstance(mapping, dict) for mapping in mappings) and all(isinstance(text, str) for text in texts)


def _input_changes(joint: Joint, old: Record, of_first_release: bool) -> Iterator[InputChange]:
    before = {name: old["values"].get(name) for name in old.get("given", [])}
    fields = joint.result.kind.schema.fields
    # What a designation implies is compared with the designation itself.
    after = {
        name: to_json(value)
        for name, value in joint.inputs.items()
        if name in before or not fields[name].later or not (of_first_release or joint.state_of(name) == State.FILLED)
    }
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
    if check.status_code is Status.UNCHECKED:
        return "known"
    if old["severity"] not in SEVERITIES or SEVERITIES.index(check.severity) < SEVERITIES.index(old["severity"]):
        return "worse"
    if isinstance(old.get("utilisation"), int | float):
        within = check.utilisation is not None and is_within(check.utilisation, old["utilisation"])
        return "known" if within else "worse"
    # A finding with no figure to compare is worse once anything behind it has changed.
    return "worse" if inputs_changed else "known"
