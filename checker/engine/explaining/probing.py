"""Running one rule on copies of joints, each with a trial value in a field that the joint leaves blank."""

import ast
from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum
from functools import cache, cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from checker.core.joint_table import Column, Mask, Rows, State
from checker.core.records import read_only
from checker.engine.constraints import breaking
from checker.engine.formula import called, walk
from checker.engine.frame import Frame, Worked
from checker.engine.language.across import EXTREMES
from checker.engine.language.dependencies import CELL, formulas_of, reads
from checker.engine.language.operators import is_number
from checker.engine.language.shared_values import Operand, Where, as_column, picked, some, where
from checker.engine.model import Kind, Variable
from checker.engine.status import Status

IMPOSSIBLE = max(Status) + 1
"""In place of a Status, for a value that breaks a constraint."""
_PLAIN = (ast.Name, ast.Constant, ast.Tuple, ast.List)
_written = lru_cache(maxsize=1024)(ast.unparse)


class Test(IntEnum):
    ORDER = 0
    EQUALITY = 1


@read_only(slots=True)
class Answers:
    """The rule's status for each trial, and the difference between the sides of each comparison on the way to it."""

    status: NDArray[np.int8]
    gaps: list[tuple[Test, Column]]


class Influence:
    """What one field bears on."""

    def __init__(self, kind: Kind, field: str) -> None:
        self.kind = kind
        self.field = field
        self.on_name = cache(self._on_name)
        self.on_node = cache(self._on_node)
        self.nodes_behind = cache(lambda rule: list(self._nodes_behind(rule)))

    def _on_name(self, name: str) -> bool:
        if name.removeprefix(CELL) == self.field:
            return True
        return any(self.on_node(formula.tree) for formula in formulas_of(self.kind, name))

    def _on_node(self, node: ast.expr) -> bool:
        return any(self.on_name(name) for name, _ in reads(self.kind, node))

    def _nodes_behind(self, rule: str) -> Iterator[ast.expr]:
        """Yield each expression through which the field reaches the rule."""
        seen, waiting = {rule, self.field}, [rule]
        while waiting:
            for formula in formulas_of(self.kind, waiting.pop()):
                yield from filter(self.on_node, walk(formula.tree))
                fresh = {name for name, _ in reads(self.kind, formula.tree) if self.on_name(name)} - seen
                seen |= fresh
                waiting += fresh


class Prober:
    """Tries values of one field against one rule. What the field does not bear on is taken from the frame."""

    def __init__(self, frame: Frame, rule: str, influence: Influence) -> None:
        self.frame = frame
        self.rule = rule
        self.influence = influence
        self.nodes = influence.nodes_behind(rule)
        self._constraints = [
            constraint
            for constraint in frame.kind.constraints
            if constraint.field in (*frame.states, influence.field)
            and any(influence.on_node(it.tree) for it in constraint.case.formulas())
        ]

    @cached_property
    def answerable(self) -> Mask:
        """The rows on which trials tell what typing the value would do."""
        rows, table = ~self.frame.unreadable, self.frame.table
        if self._is_periodic():
            return np.zeros_like(rows)
        if any(isinstance(node, ast.Call) and called(node)[1] in EXTREMES for node in self.nodes):
            rows &= np.bincount(table.joints)[table.joints] == 1
        fields = self.frame.kind.schema.fields
        if fields[self.influence.field].load:
            # A factor on loads is applied as the bill is read, and would not reach a trial value.
            for factor in (f for f in fields.values() if f.load and not f.unit and f.type in ("number", "boolean")):
                rows &= table.state(factor.name) < State.GIVEN
        return rows

    def _is_periodic(self) -> bool:
        """A remainder, or a test such as `floor(x) == x`, may pass and fail again between any two trials."""
        rounds = tests_itself = False
        for node in self.nodes:
            match node:
                case ast.BinOp(op=ast.Mod()):
                    return True
                case ast.Call(func=ast.Name(id="floor" | "ceil" | "round")):
                    rounds = True
                case ast.Compare(left=left, ops=[ast.Eq() | ast.NotEq()], comparators=[right]):
                    tests_itself |= self.influence.on_node(left) and self.influence.on_node(right)
        return rounds and tests_itself

    def landmarks(self) -> set[float]:
        """Return the keys of the tables that the field is looked up in, at each of which a result may jump."""
        tables = (self.frame.kind.table(called(node)[0]) for node in self.nodes if isinstance(node, ast.Call))
        return {
            float(value)
            for table in filter(None, tables)
            for key in table.keys
            for column in (key, f"{key}_over", f"{key}_upto")
            if column in table.units and column in table.columns
            for value in table.columns[column]
            if np.isfinite(value)
        }

    def ask(self, rows: Rows, values: Column) -> Answers:
        copies = _Copies(self.frame, rows, values, self.influence)
        status = copies.outcome(self.rule).status.copy()
        for constraint in self._constraints:
            if some(broken := breaking(copies, constraint)):
                status[copies.mask(broken)] = IMPOSSIBLE
        return Answers(status, list(copies.gaps.values()))


class _Copies(Frame):
    def __init__(self, frame: Frame, rows: Rows, values: Column, influence: Influence) -> None:
        table, size = frame.table, len(rows)
        copied = replace(
            table,
            origins=[table.origins[0]] * size,
            values={name: column[rows] for name, column in table.values.items() if influence.on_name(name)}
            | {influence.field: values},
            states={name: state[rows] for name, state in table.states.items()}
            | {influence.field: np.full(size, State.GIVEN, np.int8)},
            joints=np.arange(size),
        )
        super().__init__(frame.kind, copied)
        self.gaps: dict[tuple[str, str], tuple[Test, Column]] = {}
        self._frame = frame
        self._rows = rows
        self._influence = influence

    def _work(self, variable: Variable) -> Worked:
        if self._influence.on_name(variable.name):
            return super()._work(variable)
        return self._frame.worked(variable.name).on_other_rows(self.size, lambda column: column[self._rows])

    def query(self, function: str, argument: str) -> Operand:
        if function == "entered" and not self._influence.on_name(argument):
            return picked(self._frame.query(function, argument), self._rows)
        return super().query(function, argument)

    def _across(self, node: ast.Call, name: str) -> Column:
        if self._influence.on_node(node):
            return super()._across(node, name)
        return self._frame.evaluate(node, self._frame.everywhere)[self._rows]

    def _compare(self, node: ast.Compare, active: Where) -> Operand:
        sides = [node.left, *node.comparators]
        if not self._influence.on_node(node) and all(isinstance(side, _PLAIN) for side in sides):
            # Testing a word is slow, and the frame has done it.
            return picked(self._frame.value(node, True), self._rows)
        if self._influence.on_node(node):
            for op, (first, second) in zip(node.ops, pairwise(sides), strict=True):
                self._note_gaps(op, first, second, active)
        return super()._compare(node, active)

    def _note_gaps(self, op: ast.cmpop, first: ast.expr, second: ast.expr, active: Where) -> None:
        test = Test.ORDER if isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE) else Test.EQUALITY
        left, right = self.value(first, active), self.value(second, active)
        for index, member in enumerate(right if isinstance(right, tuple) else (right,)):
            if is_number(left) and is_number(member):
                key = (_written(first), f"{_written(second)} {index} {test}")
                earlier = self.gaps[key][1] if key in self.gaps else np.nan
                self.gaps[key] = (test, as_column(where(active, left - member, earlier), self.size))
