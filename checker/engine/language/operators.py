"""Arithmetic and three-valued logic on columns and shared values. True is 1, false is 0 and unknown is NaN."""

import ast
import math
import operator
from collections.abc import Callable
from functools import reduce

import numpy as np
from numpy import ndarray

from checker.engine.language.shared_values import Operand, Where, some, unknown, where

TOLERANCE = 1e-9
"""A value this close to its limit, relatively, is equal to it."""
TRUE, FALSE = 1.0, 0.0
"""What a condition comes to that holds on every row, or on none. Most do, and then need no work on columns."""


def finite(values: Operand) -> Operand:
    """A division by zero or an overflow is unknown, not infinite."""
    if type(values) is not ndarray:
        return math.nan if math.isinf(values) else float(values)
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values) if some(infinite) else values


def truth(holds: Where, unsure: Where = False) -> Operand:
    return where(unsure, math.nan, 1.0 * holds)


def both(left: Operand, right: Operand) -> Operand:
    return where((left == 0.0) | (right == 0.0), 0.0, left * right)


def either(left: Operand, right: Operand) -> Operand:
    return where((left == 1.0) | (right == 1.0), 1.0, left + right)


def greater(left: Operand, right: Operand) -> Operand:
    if type(left) is ndarray or type(right) is ndarray:
        return np.maximum(left, right)
    return left if left > right or left != left else right


def _lesser(left: Operand, right: Operand) -> Operand:
    if type(left) is ndarray or type(right) is ndarray:
        return np.minimum(left, right)
    return left if left < right or left != left else right


def _divide(left: Operand, right: Operand) -> Operand:
    return finite(left / right) if type(right) is ndarray or right else math.nan


def _power(base: Operand, exponent: Operand) -> Operand:
    # NaN ** 0 and 1 ** NaN are 1 in floating point.
    return finite(np.power(base, exponent) + 0 * (base + exponent))


def _slack(left: Operand, right: Operand) -> Operand:
    """Return by how much two numbers may differ and be equal. It is finite only if both are."""
    return TOLERANCE * greater(abs(left), abs(right)) + 1e-12


def is_number(values: Operand) -> bool:
    return isinstance(values, float) or (type(values) is ndarray and not values.dtype.hasobject)


def _equal(left: Operand, right: Operand) -> Operand:
    return abs(left - right) <= _slack(left, right) if is_number(left) and is_number(right) else left == right


def _within(item: Operand, collection: Operand) -> Operand:
    if type(collection) is ndarray:
        return np.array([members is not None and item in members for members in collection.tolist()], bool)
    return reduce(operator.or_, [_equal(item, member) for member in collection or ()], False)


ARITHMETIC: dict[type, Callable[[Operand, Operand], Operand]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: _divide,
    ast.Pow: _power,
    ast.Mod: lambda left, right: finite(np.mod(left, right)),
}

_OF_NUMBERS: dict[type, Callable[[Operand, Operand], Operand]] = {
    ast.Eq: lambda excess, slack: abs(excess) <= slack,
    ast.NotEq: lambda excess, slack: abs(excess) > slack,
    ast.LtE: lambda excess, slack: excess <= slack,
    ast.GtE: lambda excess, slack: excess >= -slack,
    ast.Lt: lambda excess, slack: excess < -slack,
    ast.Gt: lambda excess, slack: excess > slack,
}

_OF_ANYTHING: dict[type, Callable[[Operand, Operand], Operand]] = {
    ast.Eq: _equal,
    ast.NotEq: lambda left, right: _equal(left, right) ^ True,
    ast.In: _within,
    ast.NotIn: lambda left, right: _within(left, right) ^ True,
}


def compare(op: ast.cmpop, left: Operand, right: Operand) -> Operand:
    if type(op) in _OF_NUMBERS and is_number(left) and is_number(right):
        slack = _slack(left, right)
        return _OF_NUMBERS[type(op)](left - right, slack) + 0.0 * slack
    left, right = finite(left) if is_number(left) else left, finite(right) if is_number(right) else right
    return truth(_OF_ANYTHING[type(op)](left, right), unknown(left) | unknown(right))


MATH: dict[str, Callable[..., Operand]] = {
    "abs": abs,
    "sqrt": np.sqrt,
    "ln": np.log,
    "exp": np.exp,
    "floor": lambda value: np.floor(value + TOLERANCE),
    "ceil": lambda value: np.ceil(value - TOLERANCE),
    "round": np.round,
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.cos(np.radians(angle)),
    "tan": lambda angle: np.tan(np.radians(angle)),
    "atan": lambda value: np.degrees(np.arctan(value)),
    "atan2": lambda y, x: np.degrees(np.arctan2(y, x)),
    "min": lambda *values: reduce(_lesser, values),
    "max": lambda *values: reduce(greater, values),
}
"""Angles are in degrees."""
