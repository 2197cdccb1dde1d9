"""Running all the load cases through the rules, a few joints at a time, and keeping those that govern a check."""

import ast
from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np

from checker.core.joint_table import Column, JointTable, Mask, Rows
from checker.engine.formula import called, walk
from checker.engine.language.across import EXTREMES
from checker.engine.language.dependencies import formulas_of
from checker.engine.model import Kind
from checker.engine.status import Status
from checker.review.load_cases.all_cases import AllCases, Findings, finding_class
from checker.review.load_cases.governing import worst_passes, worst_rows
from checker.review.searches.joint_editor import spread
from checker.review.searches.trials import in_batches
from checker.review.views.kind_result import KindResult


def screen(
    kind: Kind, table: JointTable, judge: Callable[[JointTable], KindResult]
) -> tuple[AllCases, dict[ast.Call, Column]]:
    """Return all the cases with those that are to be shown, and what formulas found across the cases for these."""
    formulas = (formula for name in (*kind.variables, *kind.rules) for formula in formulas_of(kind, name))
    nodes = (node for formula in formulas for node in walk(formula.tree))
    calls = [node for node in nodes if isinstance(node, ast.Call) and called(node)[1] in EXTREMES]
    shown: list[Rows] = []
    across: dict[ast.Call, list[Column]] = defaultdict(list)
    findings: dict[str, list[Findings]] = defaultdict(list)
    excused: dict[str, Column] = defaultdict(lambda: np.full(len(table), np.nan))
    joints = table.rows_by_joint(np.arange(len(table)))
    for batch in in_batches(list(map(len, joints))):
        rows, _ = spread(joints[batch])
        result = judge(table.take(rows))
        governing = _governing_a_check(result)
        shown.append(rows[governing])
        for call in calls:
            across[call].append(result.frame.evaluate(call, result.frame.everywhere)[governing])
        for name, found in _findings(result, table.bill_rows[rows]):
            findings[name].append(found._replace(rows=rows[found.rows]))
        for name, limits in result.waived_up_to.items():
            excused[name][rows] = limits
    order = np.argsort(np.concatenate(shown))
    merged = {name: _sorted(parts) for name, parts in findings.items()}
    cases = AllCases(table, np.concatenate(shown)[order], merged, dict(excused))
    return cases, {call: np.concatenate(parts)[order] for call, parts in across.items()}


def _governing_a_check(result: KindResult) -> Mask:
    """Of the two senses of a row in a bill, the milder is shown only for a finding of its own."""
    frame, groups = result.frame, result.table.bill_rows
    governing = result.worst_findings_of_all()
    governing[worst_rows(np.arange(frame.size), groups, np.zeros(frame.size), result.rank)] = True
    tabled = np.array([origin.loads is not None for origin in frame.table.origins], bool)
    for rule in result.rules:
        rows = worst_passes(frame, rule.name, groups, result.rank)
        governing[rows[tabled[rows]]] = True
    return governing


def _findings(result: KindResult, groups: Rows) -> Iterator[tuple[str, Findings]]:
    for rule in result.rules:
        outcome = result.outcome(rule.name)
        rows = np.flatnonzero(outcome.status > Status.PASS)
        if len(rows):
            waived = result.excused[rule.name][rows] if rule.name in result.excused else False
            classes = finding_class(groups[rows], outcome.status[rows] == Status.FAIL, waived)
            yield rule.name, Findings(classes, rows, outcome.utilisation[rows])


def _sorted(parts: list[Findings]) -> Findings:
    classes, rows, utilisation = map(np.concatenate, zip(*parts, strict=True))
    order = np.argsort(classes, kind="stable")
    return Findings(classes[order], rows[order], utilisation[order])
