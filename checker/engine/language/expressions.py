"""Evaluating a formula's tree on whole columns."""

import ast
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import lru_cache
from operator import attrgetter
from typing import Any

import numpy as np
from numpy import ndarray

from checker.core.joint_table import Column, Mask, Rows, unknown_column
from checker.engine.formula import CONSTANTS, ONE_RULE_QUERIES, Formula, called
from checker.engine.language import across, operators
from checker.engine.language.callees import Callee
from checker.engine.language.operators import ARITHMETIC, FALSE, MATH, TRUE
from checker.engine.language.shared_values import (
    Operand,
    Where,
    as_column,
    is_alike,
    shared,
    some,
    unknown,
    unknown_like,
    where,
    without,
)
from checker.engine.model import Kind
from checker.mechanics.registry import functions

CELL_QUERIES = ("given", "entered", "says_none")
"""Functions of a field's cell, whatever its cases would make of a blank."""
RULE_QUERIES = (*ONE_RULE_QUERIES, "strength_utilisation", "strength_failed", "strength_unchecked", "essentials_ran")
_tree_of = attrgetter("tree")


class Evaluator(ABC):
    """`active` marks the rows whose result is wanted; costly functions are called on those alone.

    `value`, `condition` and `all_hold` are for callers that have silenced numpy's warnings, as that takes longer
    than most formulas do.
    """

    def __init__(self, kind: Kind, joints: Rows) -> None:
        self.kind = kind
        self.joints = joints
        self.size = len(joints)
        self.everywhere: Mask = np.ones(self.size, bool)
        self.across_cases: dict[ast.Call, Column] = {}
        """The results of the calls that look at all the cases of a joint."""
        self._names: dict[str, Operand] = dict(CONSTANTS)
        self._calls: dict[ast.Call, tuple[Where, Operand]] = {}
        self._settled: dict[ast.expr, Operand] = {}
        self._tests: dict[tuple[object, ...], Operand] = {}

    @abstractmethod
    def _variable(self, name: str) -> Operand:
        """Return a variable's values."""

    @abstractmethod
    def query(self, function: str, argument: str) -> Operand:
        """Answer a question about a cell, the row or the rules."""

    @np.errstate(all="ignore")
    def evaluate(self, node: ast.expr, active: Where) -> Column:
        return self._column(node, active)

    @np.errstate(all="ignore")
    def constant(self, node: ast.expr) -> float:
        """Return the value of arithmetic that names no variable."""
        return float(self.value(node, True))

    @np.errstate(all="ignore")
    def holds(self, conditions: tuple[Formula, ...], active: Where) -> Column:
        """Return whether all the conditions hold."""
        return as_column(self.all_hold(conditions, active), self.size)

    def all_hold(self, conditions: tuple[Formula, ...], active: Where) -> Operand:
        """Return TRUE or FALSE where all rows agree."""
        return self._logic(True, map(_tree_of, conditions), active)

    def condition(self, node: ast.expr, active: Where) -> Operand:
        """Return its value. One that all rows share is kept, as a file's condition heads each of its entries."""
        if node in self._settled:
            return self._settled[node]
        value = self.value(node, active)
        if type(value) is ndarray:
            value = shared(value)
        if active is True and type(value) is not ndarray:
            self._settled[node] = value
        return value

    def mask(self, rows: Where) -> Mask:
        return self.everywhere if rows is True else as_column(rows, self.size)

    def _column(self, node: ast.expr, active: Where) -> Column:
        return as_column(self.value(node, active), self.size)

    def value(self, node: ast.expr, active: Where) -> Operand:
        # A `match` on classes takes several times as long, and this is the innermost loop.
        if type(node) is ast.Name:
            return self._names[node.id] if node.id in self._names else self._named(node.id)
        if type(node) is ast.BinOp:
            return ARITHMETIC[type(node.op)](self.value(node.left, active), self.value(node.right, active))
        if type(node) is ast.Constant:
            return float(node.value) if isinstance(node.value, int) else node.value
        if type(node) is ast.Compare:
            return self._compare(node, active)
        if type(node) is ast.Call:
            return self._call(node, active)
        if type(node) is ast.BoolOp:
            return self._logic(type(node.op) is ast.And, node.values, active)
        if type(node) is ast.UnaryOp:
            operand = self.value(node.operand, active)
            return 1.0 - operand if type(node.op) is ast.Not else -operand
        if type(node) is ast.IfExp:
            return self._choose(node, active)
        return _listed(node)

    def _named(self, name: str) -> Operand:
        parameter = self.kind.parameters.get(name)
        value = self._names[name] = parameter.value if parameter else self._variable(name)
        return value

    def _logic(self, conjunction: bool, parts: Iterable[ast.expr], active: Where) -> Operand:
        decisive, neutral = (FALSE, TRUE) if conjunction else (TRUE, FALSE)
        result: Operand = neutral
        for part in parts:
            if result is not neutral and not some(active := active & (result != decisive)):
                break
            value = self.condition(part, active)
            if type(value) is not ndarray:
                if value == decisive:
                    return decisive
                if value == neutral:
                    continue
            combine = operators.both if conjunction else operators.either
            result = value if result is neutral else combine(result, value)
        return result

    def _choose(self, node: ast.IfExp, active: Where) -> Operand:
        test = self.condition(node.test, active)
        if type(test) is not ndarray and test == test:
            return self.value(node.body if test else node.orelse, active)
        chosen = test == 1.0
        body, other = self.value(node.body, active & chosen), self.value(node.orelse, active & (test == 0.0))
        result = where(chosen, body, other)
        return where(unsure, unknown_like(result), result) if some(unsure := unknown(test)) else result

    def _compare(self, node: ast.Compare, active: Where) -> Operand:
        left, right = self.value(node.left, active), self.value(node.comparators[0], active)
        # The same plain test recurs in many formulas, and is slow on a column of words.
        key = _plain_test(node) if type(left) is ndarray or type(right) is ndarray else ()
        if key in self._tests:
            return self._tests[key]
        result = operators.compare(node.ops[0], left, right)
        for index in range(1, len(node.ops)):
            left, right = right, self.value(node.comparators[index], active)
            result = operators.both(result, operators.compare(node.ops[index], left, right))
        if key:
            result = self._tests[key] = shared(result)
        return result

    def _call(self, node: ast.Call, active: Where) -> Operand:
        if type(node.func) is ast.Name:
            name = node.func.id
            if name in CELL_QUERIES and type(cell := node.args[0]) is ast.Name:
                if (asked := (name, cell.id)) not in self._tests:
                    self._tests[asked] = self.query(*asked)
                return self._tests[asked]
            if name in MATH:
                return operators.finite(MATH[name](*[self.value(argument, active) for argument in node.args]))
            if name == "known":
                return 1.0 - unknown(self.value(node.args[0], active))
            if name in across.EXTREMES:
                return shared(self._across(node, name))
            if name not in functions():
                argument = node.args[0] if node.args else None
                return self.query(name, str(getattr(argument, "id", "") or getattr(argument, "value", "")))
        done = self._calls.get(node)
        if done is None or some(without(active, done[0])):
            active = active | done[0] if done else active
            done = self._calls[node] = (active, self._call_on_known_rows(node, active))
        return done[1]

    def _across(self, node: ast.Call, name: str) -> Column:
        if node not in self.across_cases:
            counted = self.value(node.args[1], True) if node.args[1:] else TRUE
            values = self._column(node.args[0], counted != 0)
            groups = self.joints
            if node.args[2:]:
                groups = across.subdivide(groups, self._column(node.args[2], True))
            self.across_cases[node] = across.extreme(name, groups, values, as_column(counted, self.size))
        return self.across_cases[node]

    def _call_on_known_rows(self, node: ast.Call, active: Where) -> Operand:
        """Arguments that all rows share need only one call."""
        callee = self.kind.kept(Callee, *called(node))
        arguments = [self.value(argument, active) for argument in node.args] if some(active) else []
        rows = active
        for argument in arguments:
            rows = without(rows, unknown(argument))
        if not some(rows):
            return math.nan if callee.numeric else None
        if all(type(argument) is not ndarray or is_alike(argument) for argument in arguments):
            found = callee.on_one_row(arguments)
            return found.repeat(self.size) if type(found) is ndarray else found
        result, rows = unknown_column(self.size, callee.numeric), self.mask(rows)
        result[rows] = callee.on_columns([as_column(argument, self.size)[rows] for argument in arguments])
        return shared(result)


@lru_cache(maxsize=10_000)
def _plain_test(node: ast.Compare) -> tuple[object, ...]:
    """Return what comparisons of the same names and constants share, or nothing if a side must be worked out."""
    key: list[object] = [*map(type, node.ops)]
    for side in (node.left, *node.comparators):
        if isinstance(side, ast.Name):
            key.append(side.id)
        elif isinstance(side, ast.Constant):
            key.append(repr(side.value))
        elif isinstance(side, ast.Tuple | ast.List):
            key.append(_listed(side))
        else:
            return ()
    return tuple(key)


def _listed(node: Any) -> tuple[object, ...]:
    return tuple([item.value if isinstance(item.value, str) else float(item.value) for item in node.elts])
