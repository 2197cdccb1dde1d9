"""One joint's calculation, step by step, made from the very formulas that were evaluated."""

import ast
import math
from collections.abc import Mapping
from typing import Any

from checker.core.joint_table import Column, State
from checker.core.locale import format_number
from checker.core.records import read_only
from checker.core.words import Text
from checker.engine.explaining.usage import Usage
from checker.engine.formula import CONSTANTS, Formula, called, operands, rebuilt
from checker.engine.frame import Frame
from checker.engine.language.across import EXTREMES
from checker.engine.language.operators import MATH
from checker.engine.language.shared_values import Where
from checker.engine.model import Case, Variable
from checker.mechanics.registry import functions

_AGREEMENT = 2e-4


@read_only(slots=True)
class Step:
    """symbol = formula = numbers = value.

    `formula` has only the branches that were taken, and its names are keys of `symbols`; so are its look-ups,
    with their table's title, and its mechanics functions. `values` holds the value of each name and look-up in it.
    """

    variable: Variable
    formula: ast.expr
    symbols: Mapping[str, str | Text]
    values: Mapping[ast.expr, float]
    value: float
    source: str
    assumed: bool
    unverified: bool
    """A figure in it comes from a table row that is marked as unverified."""

    def numbers(self, frame: Frame) -> ast.expr:
        """Return the formula with its values, to as many digits as it takes to give the result."""
        for digits in range(4, 16):
            numbers = _substitute(self.formula, self.values, digits)
            if math.isclose(frame.constant(numbers), self.value, rel_tol=_AGREEMENT, abs_tol=1e-9):
                break
        return numbers


class Steps:
    """Writes each of a row's formulas once, and only when it is asked for."""

    def __init__(self, usage: Usage, row: int) -> None:
        self.usage, self.row = usage, row
        self._written: dict[str, tuple[ast.expr, _Writer]] = {}
        self._steps: dict[str, Step | None] = {}

    def all(self) -> list[Step]:
        """Return the row's numeric steps."""
        return [step for name, rows in self.usage.rows.items() if rows[self.row] and (step := self.of(name))]

    def of(self, name: str) -> Step | None:
        if name not in self._steps:
            self._steps[name] = self._step(self.usage.frame.kind.variables[name])
        return self._steps[name]

    def written(self, name: str, formula: Formula) -> tuple[ast.expr, "_Writer"]:
        if name not in self._written:
            worked = self.usage.frame.worked(name)
            writer = _Writer(self, worked.by([worked.case_at(self.row)]))
            self._written[name] = writer.prune(formula.tree), writer
        return self._written[name]

    def _step(self, variable: Variable) -> Step | None:
        frame, row = self.usage.frame, self.row
        if variable.quiet or variable.type not in ("number", "integer"):
            return None
        if frame.table.state(variable.name).item(row) > State.NONE:
            return None
        worked = frame.worked(variable.name)
        case: Case = variable.cases[worked.case_at(row)]
        if case.formula is None or case.blank:
            return None
        formula, writer = self.written(variable.name, case.formula)
        source = "; ".join(dict.fromkeys(filter(None, [case.source, *writer.sources])))
        value = float(worked.values[row])
        return Step(variable, formula, writer.symbols, writer.values, value, source, case.assumed, writer.unverified)


class _Writer:
    """Takes one row's way through a formula, and collects the symbols and values on it."""

    def __init__(self, sheet: Steps, active: Where) -> None:
        self.sheet = sheet
        self.frame = sheet.usage.frame
        self.row = sheet.row
        self.active = active
        self.symbols: dict[str, str | Text] = {}
        self.values: dict[ast.expr, float] = {}
        self.sources: list[str] = []
        self.unverified = False

    def prune(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.IfExp():
                return self.prune(node.body if self._value(node.test) else node.orelse)
            case ast.Name(id=name) | ast.Call(func=ast.Name(id="entered"), args=[ast.Name(id=name)]):
                return self._name(name)
            case ast.BinOp():
                return self._binary(node)
            case ast.UnaryOp(op=ast.USub()):
                return ast.UnaryOp(node.op, self.prune(node.operand))
            case ast.Call(func=ast.Name(id="min" | "max")):
                return self._extreme(node)
            case ast.Call(func=ast.Name(id=function)) if function in MATH:
                return ast.Call(node.func, [self.prune(argument) for argument in node.args], [])
            case ast.Call(func=ast.Name(id=function)) if function in EXTREMES:
                alone = (self.frame.joints == self.frame.joints[self.row]).sum() == 1
                if alone and self._value(node) == self._value(node.args[0]):
                    return self.prune(node.args[0])
                return self._look_up(node, shown=1)
            case ast.Call():
                return self._look_up(node)
            case ast.Constant():
                return node
        return ast.Constant(self._value(node))

    def _value(self, node: ast.expr) -> Any:
        return self._column(node).item(self.row)

    def _column(self, node: ast.expr) -> Column:
        if isinstance(node, ast.Name) and node.id in self.frame.kind.variables:
            return self.frame.column(node.id)
        if isinstance(node, ast.Name):
            return self.frame.evaluate(node, self.active)
        columns = self.sheet.usage.columns
        if node not in columns:
            columns[node] = self.frame.evaluate(node, self.active)
        return columns[node]

    def _extreme(self, node: ast.Call) -> ast.expr:
        """An argument that repeats another is left out, and so is a floor of zero that the result lies above."""
        arguments = list({ast.dump(argument): argument for argument in map(self.prune, node.args)}.values())
        if called(node)[1] == "max" and self._value(node) > 0:
            arguments = [argument for argument in arguments if not _is_zero(argument)]
        return arguments[0] if len(arguments) == 1 else ast.Call(node.func, arguments, [])

    def _binary(self, node: ast.BinOp) -> ast.expr:
        """A term that is absent on this joint, such as a load left blank, is left out."""
        left, right = self.prune(node.left), self.prune(node.right)
        no_left, no_right = _is_zero(left), _is_zero(right)
        match node.op:
            case ast.Add() | ast.Sub() if no_right:
                return left
            case ast.Add() | ast.Sub() if no_left:
                return right if isinstance(node.op, ast.Add) else ast.UnaryOp(ast.USub(), right)
            case ast.Mult() | ast.Div() | ast.Pow() if no_left or (no_right and isinstance(node.op, ast.Mult)):
                return ast.Constant(0)
        return ast.BinOp(left, node.op, right)

    def _name(self, name: str) -> ast.expr:
        kind, node = self.frame.kind, ast.Name(name)
        if name in CONSTANTS:
            return node
        value = self._value(node)
        if name in kind.variables and isinstance(value, float):
            variable, case = kind.variables[name], self.frame.worked(name).case_at(self.row)
            if case >= 0 and (variable.cases[case].blank or value == 0):
                return ast.Constant(value)
            if case >= 0 and not _is_listed(variable, case) and (formula := variable.cases[case].formula):
                inner = self.sheet.written(name, formula)[0]
                if isinstance(inner, ast.Name):  # On this joint the quantity is only another name for that one.
                    return self._name(inner.id)
        declared = kind.variables.get(name) or kind.parameters[name]
        self.symbols[name] = declared.symbol or declared.title or name.rpartition(":")[2]
        self.values[node] = value
        return node

    def _look_up(self, node: ast.Call, shown: int | None = None) -> ast.expr:
        table_name, function = called(node)
        table = self.frame.kind.table(table_name)
        if table:
            self.sources.append(table.source)
            keys = [self._column(key)[self.row : self.row + 1] for key in node.args]
            status = table.look_up("status", *keys)[0] if "status" in table.columns else ""
            self.unverified |= (status or "").startswith("unverified")
        elif function in functions() and (is_unverified := functions()[function].unverified):
            self.unverified |= is_unverified(self._column(node.args[0])[self.row])
        name = f"{table_name}.{function}" if table else function
        self.symbols[name] = table.title if table else ""
        call = ast.Call(ast.Name(name), [self.prune(argument) for argument in node.args[:shown]], [])
        self.values[call] = self._value(node)
        return call


def _is_listed(variable: Variable, case: int) -> bool:
    """Whether a sheet shows it among the inputs or assumptions, so that a formula can use its symbol."""
    return bool(variable.field or (variable.symbol and variable.cases[case].assumed))


def _is_zero(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value == 0


def _substitute(node: ast.expr, values: Mapping[ast.expr, float], digits: int) -> ast.expr:
    if node in values:
        return ast.Constant(float(format_number(values[node], digits)))
    return rebuilt(node, [_substitute(operand, values, digits) for operand in operands(node)])
