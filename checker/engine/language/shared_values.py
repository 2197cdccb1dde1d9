"""What all rows have in common is one plain value, as Python works on that ten times as fast as numpy on a column."""

import math
from typing import Any, TypeAlias

import numpy as np
from numpy import ndarray

from checker.core.joint_table import Column, Mask, Rows, is_unknown

Operand: TypeAlias = Any
"""A column, or the number, word or None that all rows share, or a formula's list. Records always stay in a column.

Loading a pack has checked that each operator gets its own sort.
"""
Where: TypeAlias = bool | Mask
"""Some of the rows: True stands for all of them, and False for none. `&` and `|` take either form, but `~` does not."""


def some(rows: Where) -> bool:
    """`rows.any()`, in a quarter of its time on a short column."""
    return rows is True or (rows is not False and 1 in rows.tobytes())


def without(rows: Where, others: Where) -> Where:
    return rows > others


def unknown(values: Operand) -> Where:
    return is_unknown(values) if type(values) is ndarray else values is None or values != values


def is_alike(column: Column) -> bool:
    """Return whether there are rows, and all hold the same bits. Of words and records, that is the very same object."""
    content = column.tobytes()
    first = content[: column.itemsize]
    return bool(first) and content.endswith(first) and content == first * len(column)


def shared(values: Operand) -> Operand:
    """Return the plain value that all rows have, or else the column."""
    if type(values) is ndarray and (len(values) == 1 or is_alike(values)):
        value = values.item(0)
        if value is None or isinstance(value, (float, int, str)):
            return value
    return values


def as_column(values: Operand, size: int) -> Column:
    if type(values) is ndarray:
        return values
    column = np.empty(size, type(values) if isinstance(values, (float, int)) else object)
    column.fill(values)
    return column


def picked(values: Operand, rows: Rows | Mask | slice) -> Operand:
    return values[rows] if type(values) is ndarray else values


def where(rows: Where, these: Operand, others: Operand) -> Operand:
    if type(rows) is not ndarray:
        return these if rows else others
    return np.where(rows, _for_numpy(these), _for_numpy(others))


def put(column: Column, values: Operand, rows: Where) -> None:
    if rows is True:
        column[:] = values
    elif rows is not False:
        np.copyto(column, values, where=rows)


def _for_numpy(values: Operand) -> Operand:
    """It would turn a word into text of a fixed width."""
    return np.array(values, object) if isinstance(values, str) else values


def unknown_like(values: Operand) -> float | None:
    numeric = values.dtype != object if type(values) is ndarray else isinstance(values, float)
    return math.nan if numeric else None
