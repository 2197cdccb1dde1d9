"""A frame for joints that have many load cases: what is the same in all the cases of a joint is worked out once.

Everything is first tried on a frame with one row for each joint. That attempt ends as soon as it reads something
which differs between the cases, and the work is then done on all the rows.
"""

import ast
import weakref
from collections.abc import Mapping
from dataclasses import fields

import numpy as np

from checker.core.joint_table import Column, JointTable
from checker.engine.frame import Frame, Outcome, Worked
from checker.engine.language.shared_values import Operand, Where
from checker.engine.model import Kind, Variable

_MANY = 20


def frame_for(kind: Kind, table: JointTable, across_cases: Mapping[ast.Call, Column] | None = None) -> Frame:
    runs = np.count_nonzero(np.diff(table.joints)) + 1
    many = len(table) >= _MANY * runs and not across_cases and not kind.layout_only
    return _ManyCases(kind, table) if many else Frame(kind, table, across_cases)


class _DiffersError(Exception):
    """The value that was asked for is not the same in all the cases of each joint."""


class _ManyCases(Frame):
    def __init__(self, kind: Kind, table: JointTable) -> None:
        super().__init__(kind, table)
        self.firsts = np.flatnonzero(np.diff(table.joints, prepend=-1))
        self._counts = np.diff(self.firsts, append=self.size)
        self._once = _OneCase(self)
        self._differing: set[ast.expr] = set()

    def is_alike(self, column: Column) -> bool:
        """Return whether the cases of each joint have the same value."""
        if column.dtype != object:
            return np.array_equal(column, np.repeat(column[self.firsts], self._counts), equal_nan=True)
        cells = column.tolist()
        spans = zip(self.firsts.tolist(), self._counts.tolist(), strict=True)
        return all(cells[first : first + count].count(cells[first]) == count for first, count in spans)

    def _for_each_case(self, column: Column) -> Column:
        return np.repeat(column, self._counts)

    def worked_in_full(self, variable: Variable) -> Worked:
        if variable.name not in self._worked:
            self._worked[variable.name] = super()._work(variable)
        return self._worked[variable.name]

    def _work(self, variable: Variable) -> Worked:
        try:
            return self._once.worked(variable.name).on_other_rows(self.size, self._for_each_case)
        except _DiffersError:
            return self.worked_in_full(variable)

    def outcome(self, rule: str) -> Outcome:
        if rule not in self._outcomes:
            try:
                once = self._once.outcome(rule)
            except _DiffersError:
                return super().outcome(rule)
            self._outcomes[rule] = Outcome(*(self._for_each_case(getattr(once, it.name)) for it in fields(once)))
        return self._outcomes[rule]

    def value(self, node: ast.expr, active: Where) -> Operand:
        if isinstance(node, ast.Compare | ast.Call | ast.BoolOp) and node not in self._differing:
            try:
                joints = active if isinstance(active, bool) else np.logical_or.reduceat(active, self.firsts)
                value = self._once.value(node, joints)
                return self._for_each_case(value) if isinstance(value, np.ndarray) else value
            except _DiffersError:
                self._differing.add(node)
        return super().value(node, active)


class _OneCase(Frame):
    """The first case of each joint. It raises _DiffersError for whatever would be different in another."""

    def __init__(self, whole: _ManyCases) -> None:
        super().__init__(whole.kind, whole.table.take(whole.firsts))
        self.whole = weakref.proxy(whole)
        """A cycle would keep each batch's columns until the next collection."""
        self._mixed_states = {name for name, state in whole.table.states.items() if not whole.is_alike(state)}
        self._differing = self._mixed_states | {
            name for name, cells in whole.table.values.items() if not whole.is_alike(cells)
        }
        self._cells = set(self._differing)

    def _work(self, variable: Variable) -> Worked:
        if variable.name in self._differing:
            raise _DiffersError
        try:
            return super()._work(variable)
        except _DiffersError:
            self._differing.add(variable.name)
        # What is worked out from the loads may still come to the same in each case, such as whether there is a moment.
        found = self.whole.worked_in_full(variable)
        parts = (it for it in (found.chosen, found.unsure, found.value) if isinstance(it, np.ndarray))
        if variable.type == "object" or not all(map(self.whole.is_alike, parts)):
            raise _DiffersError
        self._differing.remove(variable.name)
        same: Worked = found.on_other_rows(self.size, lambda column: column[self.whole.firsts])
        return same

    def outcome(self, rule: str) -> Outcome:
        if rule in self._differing:
            raise _DiffersError
        try:
            return super().outcome(rule)
        except _DiffersError:
            self._differing.add(rule)
            raise

    def query(self, function: str, argument: str) -> Operand:
        if argument in (self._cells if function == "entered" else self._mixed_states):
            raise _DiffersError
        if function == "unreadable" and not self.whole.is_alike(self.whole.unreadable):
            raise _DiffersError
        return super().query(function, argument)
