"""One kind's joints, with every quantity and rule worked out on first use."""

import ast
import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from checker.core.joint_table import Column, JointTable, Mask, State, unknown_column
from checker.core.records import read_only
from checker.engine.formula import as_limit
from checker.engine.language import operators
from checker.engine.language.expressions import Evaluator
from checker.engine.language.operators import FALSE, TRUE
from checker.engine.language.shared_values import Operand, Where, as_column, put, shared, some, unknown, where
from checker.engine.model import METHOD, Case, Kind, Rule, Variable
from checker.engine.status import Status
from checker.engine.without_loads import WithoutLoads

NO_CASE = -1
FROM_BILL = -2


# numpy takes ten times as long over a member of an enumeration as over a plain integer.
_ABSENT, _PASS, _FAIL, _UNCHECKED = map(int, (Status.ABSENT, Status.PASS, Status.FAIL, Status.UNCHECKED))
_BLANK, _NONE, _INVALID, _GIVEN = map(int, (State.BLANK, State.NONE, State.INVALID, State.GIVEN))


_RANK_OF_FAILED, _RANK_OF_UNKNOWN = 2e9, 1e9
"""Both lie above any utilisation: a failed clause governs before an unknown one, and that before those that pass."""


class Worked:
    """A variable's values, and for each the case that gave it. `undecided` rows stopped at that case's conditions.

    `value`, `chosen` and `unsure` are the same three, each as one plain value where all rows share it.
    """

    __slots__ = ("_values", "chosen", "size", "unsure", "value")

    def __init__(self, size: int, value: Operand, chosen: Operand, unsure: Where) -> None:
        self.size, self.value, self.chosen, self.unsure = size, value, chosen, unsure
        self._values: Column | None = None

    @property
    def values(self) -> Column:
        if self._values is None:
            self._values = as_column(self.value, self.size)
        return self._values

    @property
    def case(self) -> NDArray[np.int16]:
        return as_column(self.chosen, self.size)

    @property
    def undecided(self) -> Mask:
        return as_column(self.unsure, self.size)

    def case_at(self, row: int) -> int:
        return self.chosen if isinstance(self.chosen, int) else int(self.chosen[row])

    def by(self, cases: Sequence[int]) -> Where:
        """Return the rows that took one of these cases. For so few, `np.isin` takes ten times as long."""
        rows: Where = False
        for index in cases:
            rows = rows | (self.chosen == index)
        return rows

    def on_other_rows(self, size: int, take: Callable[[Column], Column]) -> "Worked":
        parts = (self.value, self.chosen, self.unsure)
        return Worked(size, *[shared(take(part)) if type(part) is np.ndarray else part for part in parts])


@read_only(slots=True)
class Outcome:
    """A rule's result. Value, limit and utilisation are those of the governing clause of the row's case."""

    status: NDArray[np.int8]
    applies: Column
    case: NDArray[np.int16]
    undecided: Mask
    clause: NDArray[np.int8]
    value: Column
    limit: Column
    utilisation: Column


class Frame(Evaluator):
    def __init__(self, kind: Kind, table: JointTable, across_cases: Mapping[ast.Call, Column] | None = None) -> None:
        super().__init__(kind, table.joints)
        self.across_cases.update(across_cases or {})
        self.table = table
        self._worked: dict[str, Worked] = {}
        self._outcomes: dict[str, Outcome] = {}
        self._essential: dict[str, Mask] = {}
        self._nothing = unknown_column(self.size, True)
        never, no_case = np.zeros(self.size, np.int8), np.full(self.size, NO_CASE, np.int16)
        self._absent = Outcome(never, np.zeros(self.size), no_case, ~self.everywhere, never, *[self._nothing] * 3)
        self.states: dict[str, Operand] = {name: shared(state) for name, state in table.states.items()}
        """The table's, each as one number where all rows share it."""
        unreadable: Where = False
        for state in self.states.values():
            unreadable = unreadable | (state == _INVALID)
        self.unreadable = self.mask(unreadable)

    def column(self, name: str) -> Column:
        return self.worked(name).values

    def worked(self, name: str) -> Worked:
        if name not in self._worked:
            self.work_out([name])
        return self._worked[name]

    @np.errstate(all="ignore")
    def work_out(self, names: Iterable[str]) -> None:
        """Work out many variables, in less time than one by one."""
        for name in names:
            self._variable(name)

    def _variable(self, name: str) -> Operand:
        worked = self._worked.get(name)
        if worked is None:
            worked = self._worked[name] = self._work(self.kind.variables[name])
        return worked.value

    def outcome(self, rule: str) -> Outcome:
        if rule not in self._outcomes:
            judge = self.without_loads.outcome if self.kind.layout_only else self._judge
            self._outcomes[rule] = judge(self.kind.rules[rule])
        return self._outcomes[rule]

    def applying(self, rules: Iterable[Rule]) -> list[tuple[Rule, Outcome]]:
        """Return the rules with their outcomes, less those that are plainly absent from every row. Most are."""
        return [(rule, outcome) for rule in rules if (outcome := self.outcome(rule.name)) is not self._absent]

    @cached_property
    def without_loads(self) -> WithoutLoads:
        return WithoutLoads(Frame(replace(self.kind, layout_only=False), self.table, self.across_cases))

    @cached_property
    def methods_in_use(self) -> Collection[str]:
        if not self.kind.methods:
            return ()
        named = set(self.column(self.kind.schema.ours(METHOD)).tolist())
        methods = self.kind.methods
        return {it for name in named for it in methods[name].lineage} if named <= methods.keys() else methods

    def live(self, cases: Sequence[Case]) -> list[tuple[int, Case]]:
        """Return the cases with their numbers, but none of a method that no row uses."""
        return [it for it in enumerate(cases) if not it[1].method or it[1].method in self.methods_in_use]

    def _select(self, cases: tuple[Case, ...], pending: Where) -> tuple[Operand, Where, list[tuple[Case, Where]]]:
        """Return the case that each pending row stops at, and where that is because a condition is unknown.

        Last come the cases that some row stops at, each with the rows on which it surely holds.
        """
        chosen: Operand = NO_CASE
        undecided: Where = False
        taken = []
        for index, case in enumerate(cases) if pending is True or some(pending) else ():
            if case.method and case.method not in self.methods_in_use:
                continue
            holds = self.all_hold(case.conditions, pending) if case.conditions else TRUE
            if holds is TRUE:
                taken.append((case, pending))
                return index if pending is True else _marked(chosen, pending, index), undecided, taken
            if holds is not FALSE and some(stops := pending & (holds != 0.0)):
                chosen, pending = _marked(chosen, stops, index), pending ^ stops
                if some(unsure := stops & unknown(holds)):
                    undecided, stops = undecided | unsure, stops ^ unsure
                taken.append((case, stops))
                if not some(pending):
                    break
        return chosen, undecided, taken

    def _work(self, variable: Variable) -> Worked:
        name, numeric = variable.name, variable.numeric
        state, value = self.states.get(name, _BLANK), math.nan if numeric else None
        if variable.field and name in self.table.values:
            value = shared(self.table.values[name])
        chosen, undecided, taken = self._select(variable.cases, state <= _NONE)
        for case, rows in taken:
            if case.formula and rows is True:
                value = self.value(case.formula.tree, rows)
            elif case.formula and some(rows):
                value = where(rows, self.value(case.formula.tree, rows), value)
        if name in self.states:
            chosen = _marked(chosen, state >= _GIVEN, FROM_BILL)
        if type(value) is not float or math.isinf(value):
            value = shared(operators.finite(value) if numeric else value)
        return Worked(self.size, value, chosen, undecided)

    def _judge(self, rule: Rule) -> Outcome:
        if not rule.enabled or (rule.method and rule.method not in self.methods_in_use):
            return self._absent
        with np.errstate(all="ignore"):
            applies = self.all_hold(rule.conditions, True)
            if applies is FALSE:
                return self._absent
            chosen, undecided, taken = self._select(rule.cases, applies != 0.0)
            status, clause = np.zeros(self.size, np.int8), np.zeros(self.size, np.int8)
            put(status, _UNCHECKED, chosen != NO_CASE)
            figures = [self._nothing.copy() if taken else self._nothing for _ in range(3)]
            columns = [as_column(it, self.size) for it in (applies, chosen, undecided)]
            outcome = Outcome(status, columns[0], columns[1], columns[2], clause, *figures)
            for case, rows in taken:
                if case.formula and some(judged := rows & (applies == 1.0)):
                    self._judge_case(case, judged, outcome)
        return outcome

    def _judge_case(self, case: Case, rows: Where, outcome: Outcome) -> None:
        verdict: Operand = TRUE
        worst: Operand = -math.inf
        for index, clause in enumerate(case.clauses):
            holds, value, limit, utilisation = self._judge_clause(clause, rows)
            verdict = operators.both(verdict, holds) if index else holds
            governs = rows
            if len(case.clauses) > 1:
                rank = where(utilisation > -1.0, utilisation, -1.0)
                rank = rank + where(holds == 0.0, _RANK_OF_FAILED, where(unknown(holds), _RANK_OF_UNKNOWN, 0.0))
                governs = rows & (rank > worst)
                worst = where(governs, rank, worst)
                put(outcome.clause, index, governs)
            put(outcome.value, value, governs)
            put(outcome.limit, limit, governs)
            put(outcome.utilisation, utilisation, governs)
        put(outcome.status, _PASS, rows & (verdict == 1.0))
        put(outcome.status, _FAIL, rows & (verdict == 0.0))

    def _judge_clause(self, clause: ast.expr, rows: Where) -> tuple[Operand, Operand, Operand, Operand]:
        """Return whether it holds, and its value, limit and utilisation."""
        holds, sides = self.value(clause, rows), as_limit(clause)
        if not sides:
            return holds, math.nan, math.nan, math.nan
        value, limit = self.value(sides[0], rows), self.value(sides[1], rows)
        demand, capacity = (value, limit) if sides[2] else (limit, value)
        return holds, value, limit, operators.greater(demand, 0.0) / where(capacity > 0.0, capacity, math.nan)

    def query(self, function: str, argument: str) -> Operand:
        match function:
            case "given":
                state = self.states.get(argument, _BLANK)
                return operators.truth(state >= _GIVEN, state == _INVALID)
            case "says_none":
                return operators.truth(self.states.get(argument, _BLANK) == _NONE)
            case "entered" if declared := self.kind.variables[argument].field:
                return shared(self.table.column(declared))
            case "strength_utilisation":
                return shared(self.strength_utilisation())
        return operators.truth(shared(self._rows_where(function, argument)))

    def _rows_where(self, function: str, rule: str) -> Mask:
        match function:
            case "unreadable":
                return self.unreadable
            case "failed" | "passed":
                return np.equal(self.outcome(rule).status, _FAIL if function == "failed" else _PASS)
            case "would_fail":
                return np.equal(self._judge(replace(self.kind.rules[rule], conditions=())).status, _FAIL)
            case "essentials_ran":
                return self.essentials_ran()
        return self.strength_is(_FAIL if function == "strength_failed" else _UNCHECKED)

    def strength_utilisation(self) -> Column:
        """Return the highest utilisation among the strength checks that ran."""
        highest = self._nothing
        for rule, _ in () if self.kind.layout_only else self._of_strength():
            highest = np.fmax(highest, self.counted_utilisation(rule))
        return highest

    def counted_utilisation(self, rule: Rule) -> Column:
        """Return a strength rule's utilisation where it counts towards the reserve. A failure always counts."""
        outcome = self.outcome(rule.name)
        if rule.reserve is None:
            return outcome.utilisation
        counts = self.evaluate(rule.reserve.tree, outcome.status == _PASS) == 1
        return np.where(counts | (outcome.status == _FAIL), outcome.utilisation, np.nan)

    def strength_is(self, status: int) -> Mask:
        found = np.zeros(self.size, bool)
        for _, outcome in self._of_strength():
            found |= outcome.status == status
        return found

    def _of_strength(self) -> list[tuple[Rule, Outcome]]:
        return self.applying([rule for rule in self.kind.rules.values() if rule.strength])

    def essential(self, rule: Rule) -> Mask:
        """Return where the rule applies and the joint cannot do without it."""
        if rule.name not in self._essential:
            present = self.outcome(rule.name).status != _ABSENT
            needed = self.evaluate(rule.essential.tree, present) == 1 if rule.essential else False
            self._essential[rule.name] = present & needed
        return self._essential[rule.name]

    def essentials_ran(self) -> Mask:
        """Return where no essential rule is unchecked, and one at least ran or was turned off on purpose."""
        rules = [rule for rule in self.kind.rules.values() if rule.essential]
        ran, missed = np.full(self.size, not all(rule.enabled for rule in rules)), np.zeros(self.size, bool)
        for rule, outcome in self.applying(rules):
            needed = self.essential(rule)
            ran |= needed
            missed |= needed & (outcome.status == _UNCHECKED)
        ran &= ~missed
        return ran


def _marked(chosen: Operand, rows: Where, index: int) -> Operand:
    """Return the cases of the rows, with this one for these rows."""
    if isinstance(rows, bool):
        return index if rows else chosen
    return shared(np.where(rows, np.int16(index), chosen))
