"""Formulas: a small subset of Python's expression syntax, parsed and never executed."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from functools import cached_property
from typing import Any

from checker.core.problems import Location, UnusableError
from checker.core.words import Message
from checker.engine.scope import AS_WRITTEN, Scope

MAX_LENGTH = 2000
MAX_DEPTH = 40
CONSTANTS = {"pi": math.pi, "true": 1.0, "false": 0.0}
ONE_RULE_QUERIES = ("failed", "passed", "would_fail")
"""Functions of the rule that they name. `would_fail` judges it as if its own `when` held."""
_MAY_WARN = re.compile(r"\\|\d\.?[a-z]")
"""Python's parser warns of odd escapes and of `1if`. Silencing it takes as long as parsing."""
_OPERATORS = (
    ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.Mod, ast.USub, ast.Not, ast.And, ast.Or,
    ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn,
)  # fmt: skip
_OPERANDS: dict[type, Callable[[Any], list[ast.expr]]] = {
    ast.BinOp: lambda node: [node.left, node.right],
    ast.UnaryOp: lambda node: [node.operand],
    ast.BoolOp: lambda node: node.values,
    ast.Compare: lambda node: [node.left, *node.comparators],
    ast.Call: lambda node: node.args,
    ast.IfExp: lambda node: [node.test, node.body, node.orelse],
    ast.Tuple: lambda node: node.elts,
    ast.List: lambda node: node.elts,
}


class Formula:
    """The text is parsed on first use. The tree holds what each name stands for in the scope."""

    def __init__(self, text: str, place: Location, scope: Scope = AS_WRITTEN, shipped: bool = False) -> None:
        self.text = text if shipped else " ".join(text.split())
        self.place = place
        self.scope = scope
        self._shipped = shipped

    def __reduce__(self) -> tuple[object, ...]:
        """Only our own formulas are kept in the cache, and those need not be examined again."""
        return Formula, (self.text, self.place, self.scope, True)

    @cached_property
    def tree(self) -> ast.expr:
        if self._shipped and not self.scope.names and not self.scope.tables:
            return ast.parse(self.text, mode="eval").body
        if len(self.text) > MAX_LENGTH:
            raise self.refuse("packs.formula-too-long")
        try:
            with warnings.catch_warnings(action="ignore") if _MAY_WARN.search(self.text) else nullcontext():
                tree = ast.parse(self.text, mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            raise self.refuse("packs.formula-syntax", cause=getattr(error, "msg", error)) from error
        self._admit(tree, 0)
        return tree

    def refuse(self, key: str, **details: object) -> UnusableError:
        return UnusableError(Message(key, formula=self.text[:120], **details), self.place)

    def names(self) -> Iterator[str]:
        """Yield each name that the formula reads."""
        return (node.id for node in walk(self.tree) if isinstance(node, ast.Name) and node.id not in CONSTANTS)

    @cached_property
    def name_set(self) -> frozenset[str]:
        return frozenset(self.names())

    def _admit(self, node: ast.expr, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise self.refuse("packs.formula-too-long")
        if isinstance(node, ast.Name):
            node.id = self.scope(node.id)
            return
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitXor):
            raise self.refuse("packs.formula-caret")
        if not _is_allowed(node):
            raise self.refuse("packs.formula-forbidden", part=ast.get_source_segment(self.text, node))
        match node:
            case ast.Call(func=ast.Attribute(value=ast.Name() as table, attr=column)):
                table.id = self.scope.table(table.id, column)
            case ast.Call(func=ast.Name(id=function), args=[ast.Constant(value=str() as name) as rule]):
                rule.value = self.scope(name) if function in ONE_RULE_QUERIES else name
        for child in operands(node):
            self._admit(child, depth + 1)


def _is_allowed(node: ast.expr) -> bool:
    if isinstance(node, ast.Constant):
        return isinstance(node.value, str) or (isinstance(node.value, int | float) and abs(node.value) < 1e300)
    if isinstance(node, ast.BinOp | ast.UnaryOp | ast.BoolOp):
        return isinstance(node.op, _OPERATORS)
    match node:
        case ast.Compare():
            return all(isinstance(op, _OPERATORS) for op in node.ops)
        case ast.Call(func=ast.Name() | ast.Attribute(value=ast.Name()), keywords=[]):
            return True
        case ast.Tuple(elts=items) | ast.List(elts=items):
            return all(isinstance(item, ast.Constant) for item in items)
    return isinstance(node, ast.IfExp)


def operands(node: ast.expr) -> list[ast.expr]:
    """Return the expressions that this one is made of; the name of a called function is none of them."""
    parts = _OPERANDS.get(type(node))
    return parts(node) if parts else []


def rebuilt(node: ast.expr, parts: list[ast.expr]) -> ast.expr:
    """Return the arithmetic or the call with these operands in place of its own."""
    match node:
        case ast.BinOp():
            return ast.BinOp(parts[0], node.op, parts[1])
        case ast.UnaryOp():
            return ast.UnaryOp(node.op, parts[0])
        case ast.Call():
            return ast.Call(node.func, parts, [])
    return node


def walk(node: ast.expr) -> Iterator[ast.expr]:
    yield node
    for child in operands(node):
        yield from walk(child)


def called(node: ast.Call) -> tuple[str, str]:
    """Return a call's table and column, or no table and the function's name."""
    if isinstance(node.func, ast.Attribute) and isinstance(node.func.value, ast.Name):
        return node.func.value.id, node.func.attr
    return "", getattr(node.func, "id", "")


def conjuncts(node: ast.expr) -> list[ast.expr]:
    """Return the parts that `and` joins, or else the whole."""
    match node:
        case ast.BoolOp(op=ast.And()):
            return [part for value in node.values for part in conjuncts(value)]
    return [node]


def clauses(node: ast.expr) -> list[ast.expr]:
    """Split a requirement into the parts that must all hold; `a <= b <= c` gives `b >= a` and `b <= c`."""
    return [clause for part in conjuncts(node) for clause in _unchained(part)]


def _unchained(node: ast.expr) -> list[ast.expr]:
    match node:
        case ast.Compare(left=low, ops=[ast.Lt() | ast.LtE() as first, second], comparators=[middle, high]):
            turned = ast.Gt() if isinstance(first, ast.Lt) else ast.GtE()
            return [ast.Compare(middle, [turned], [low]), ast.Compare(middle, [second], [high])]
    return [node]


def as_limit(clause: ast.expr) -> tuple[ast.expr, ast.expr, bool] | None:
    """Return a clause's value, its limit and whether that is an upper one; None if it compares no sizes."""
    match clause:
        case ast.Compare(left=value, ops=[ast.Lt() | ast.LtE() | ast.Gt() | ast.GtE() as op], comparators=[limit]):
            return value, limit, isinstance(op, ast.Lt | ast.LtE)
    return None


def alternatives(node: ast.expr) -> list[str]:
    """Return the names whose value the expression may take unchanged, and whose unit it therefore has."""
    match node:
        case ast.Name(id=name):
            return [name]
        case ast.IfExp():
            return [*alternatives(node.body), *alternatives(node.orelse)]
        case ast.Call(func=ast.Name(id="min" | "max")):
            return [name for argument in node.args for name in alternatives(argument)]
    return []
