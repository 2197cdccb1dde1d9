"""Which values each row's results rest on."""

import ast
from collections.abc import Iterator
from functools import cached_property, lru_cache

import numpy as np

from checker.core.joint_table import Column, Mask, State
from checker.engine.formula import CONSTANTS, Formula, conjuncts, operands
from checker.engine.frame import Frame
from checker.engine.language.expressions import CELL_QUERIES
from checker.engine.language.shared_values import Operand, Where, shared, some, unknown, without
from checker.engine.model import Case, Rule
from checker.engine.status import Status

_ABSENT, _UNCHECKED, _DEFAULTED = int(Status.ABSENT), int(Status.UNCHECKED), int(State.DEFAULTED)


class Usage:
    """`rows` maps each variable to the rows that use it, and lists a variable after all that it rests on.

    With `conditions`, what merely chose a case or made a rule apply counts as used too.
    """

    def __init__(self, frame: Frame, conditions: bool) -> None:
        self.frame = frame
        self.columns: dict[ast.expr, Column] = {}
        """The values of conditions and look-ups within formulas, which the steps of all rows share."""
        self._used: dict[str, Where] = {}
        self._with_conditions = conditions
        self._followed = {*frame.kind.parameters, *CONSTANTS}
        """The names that were followed on every row. A formula that reads no other has nothing to add."""
        with np.errstate(all="ignore"):
            self._follow()

    @cached_property
    def rows(self) -> dict[str, Mask]:
        return {name: self.frame.mask(rows) for name, rows in self._used.items()}

    def _follow(self) -> None:
        frame = self.frame
        for rule in frame.kind.rules.values():
            if rule.enabled:
                status = shared(frame.outcome(rule.name).status)
                self._conditions(rule.conditions, status != _UNCHECKED)
                if some(judged := (status != _UNCHECKED) & (status != _ABSENT)):
                    self._rule(rule, judged)
        for variable in frame.kind.reported:
            self._variable(variable.name, True)

    def assumed(self) -> Iterator[tuple[str, Mask]]:
        """Yield each variable that rests on a default, with its rows."""
        frame = self.frame
        for name, variable in frame.kind.variables.items():
            if name in self._used and (variable.defaults or name in frame.states):
                defaulted = frame.worked(name).by(variable.defaults) | (frame.states.get(name) == _DEFAULTED)
                if some(rows := self._used[name] & defaulted):
                    yield name, frame.mask(rows)

    def _variable(self, name: str, rows: Where) -> None:
        if name in self._followed:
            return
        if rows is True or not some(without(True, rows)):
            self._followed.add(name)
            rows = True
        if name in self._used and not some(rows := without(rows, self._used[name])):
            return
        worked = self.frame.worked(name)
        if some(rows := self._known(name, worked.value, rows)):
            for formula, taken in self._taken(self.frame.kind.variables[name].cases, worked.chosen, rows):
                self._node(formula.tree, taken)
            self._used[name] = self._used[name] | rows if name in self._used else rows

    def _known(self, name: str, value: Operand, rows: Where) -> Where:
        return without(rows, unknown(value))

    def _rule(self, rule: Rule, rows: Where) -> None:
        """Each part of a requirement is judged, and may govern, even where an earlier one has failed."""
        for formula, taken in self._taken(rule.cases, shared(self.frame.outcome(rule.name).case), rows):
            for part in conjuncts(formula.tree):
                self._node(part, taken)

    def _taken(self, cases: tuple[Case, ...], chosen: Operand, rows: Where) -> Iterator[tuple[Formula, Where]]:
        """Follow the conditions that the rows met on the way to their cases, and yield each formula with its rows."""
        for index in range(1 + (chosen if type(chosen) is int else int(chosen.max(initial=-1)))):
            case = cases[index]
            if not case.method or case.method in self.frame.methods_in_use:
                if case.conditions:
                    self._conditions(case.conditions, rows & (chosen >= index))
                if case.formula and some(taken := rows & (chosen == index)):
                    yield case.formula, taken

    def _conditions(self, conditions: tuple[Formula, ...], rows: Where) -> None:
        for condition in conditions if self._with_conditions and some(rows) else ():
            if not condition.name_set <= self._followed:
                return self._until(0, [condition.tree for condition in conditions], rows)
        return None

    def _until(self, decisive: int, parts: list[ast.expr], rows: Where) -> None:
        for part in parts[:-1]:
            self._node(part, rows)
            if not some(rows := rows & (self.frame.condition(part, rows) != decisive)):
                return
        self._node(parts[-1], rows)

    def _node(self, node: ast.expr, rows: Where) -> None:
        for part in _parts(node) if some(rows) else ():
            if isinstance(part, str):
                if part not in self._followed:
                    self._variable(part, rows)
            elif isinstance(part, ast.IfExp):
                test = self.frame.condition(part.test, rows)
                self._node(part.test, self._with_conditions and rows)
                self._node(part.body, rows & (test == 1))
                self._node(part.orelse, rows & (test == 0))
            elif isinstance(part, ast.BoolOp):
                self._until(int(isinstance(part.op, ast.Or)), part.values, rows)
            else:
                self._cell(*part, rows)

    def _cell(self, function: str, name: str, rows: Where) -> None:
        """A formula asks about a field's cell, which is no use of its value."""


class UsageOf(Usage):
    """The values that one quantity is worked out from."""

    def __init__(self, frame: Frame, name: str) -> None:
        self._name = name
        super().__init__(frame, conditions=False)

    def _follow(self) -> None:
        self._variable(self._name, True)


@lru_cache(maxsize=10_000)
def _parts(node: ast.expr) -> tuple[str | tuple[str, str] | ast.IfExp | ast.BoolOp, ...]:
    """Return the names that the expression always reads, its questions about cells and its choices, in their order."""
    if isinstance(node, ast.Name):
        return (node.id,)
    if isinstance(node, ast.IfExp | ast.BoolOp):
        return (node,)
    match node:
        case ast.Call(func=ast.Name(id=function), args=[ast.Name(id=name)]) if function in CELL_QUERIES:
            return ((function, name),)
    return tuple([part for operand in operands(node) for part in _parts.__wrapped__(operand)])
