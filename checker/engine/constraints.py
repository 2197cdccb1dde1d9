"""Refusing values that cannot be, such as a bore wider than its shaft."""

import ast
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from checker.core.joint_table import Column, JointTable, Mask, State
from checker.core.problems import Problem
from checker.core.records import read_only
from checker.core.words import Message, Text
from checker.engine.frame import Frame
from checker.engine.language.shared_values import Where, some
from checker.engine.many_cases import frame_for
from checker.engine.model import Constraint, Kind


@read_only(slots=True)
class Breach:
    """The rows that break a constraint, and the frame that still holds their values."""

    constraint: Constraint
    rows: Mask
    frame: Frame


def admit(
    kind: Kind, table: JointTable, across_cases: Mapping[ast.Call, Column] | None = None
) -> tuple[Frame, list[Breach]]:
    """Return a frame in which each impossible value is unreadable, so that it causes no further finding.

    Where the table holds only some of the cases, `across_cases` has what formulas found over all of them.
    """
    frame, breaches = frame_for(kind, table, across_cases), []
    for constraint in kind.constraints:
        if some(broken := breaking(frame, constraint)):
            rows = frame.mask(broken)
            breaches.append(Breach(constraint, rows, frame))
            frame = frame_for(kind, invalidate(frame.table, constraint.field, rows), across_cases)
    return frame, breaches


def breaking(frame: Frame, constraint: Constraint) -> Where:
    """Return the rows whose value is impossible."""
    case = constraint.case
    if constraint.field not in frame.states or case.formula is None:
        return False
    rows: Where = frame.states[constraint.field] >= State.GIVEN.value
    with np.errstate(all="ignore"):
        if some(rows) and some(rows := rows & (frame.all_hold(case.conditions, rows) == 1)):
            rows = rows & (frame.value(case.formula.tree, rows) == 0)
    return rows


def invalidate(table: JointTable, name: str, rows: Mask) -> JointTable:
    """Make these cells unreadable."""
    values = table.values[name].copy()
    values[rows] = None if values.dtype == object else np.nan
    states = np.where(rows, State.INVALID, table.states[name]).astype(np.int8)
    return replace(table, values={**table.values, name: values}, states={**table.states, name: states})


def bad_cell(rule: str, cause: Message | Text, table: JointTable, row: int, name: str) -> Problem:
    """Return the finding about a cell that is invalidated."""
    return Problem(rule, "error", cause, table.locate(row, name), table.values["id"][row])
