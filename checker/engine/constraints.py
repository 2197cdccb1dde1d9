"""Refusing values that cannot be, such as a bore wider than its shaft."""

from dataclasses import dataclass, replace

import numpy as np

from checker.core.joints import JointTable, Mask, State
from checker.engine.frame import Frame
from checker.engine.model import Constraint, Kind


@dataclass(frozen=True, slots=True)
class Breach:
    """The rows that break a constraint, and the frame that still holds their values."""

    constraint: Constraint
    rows: Mask
    frame: Frame


def admit(kind: Kind, table: JointTable) -> tuple[Frame, list[Breach]]:
    """Return a frame in which each impossible value is unreadable, so that it causes no further finding."""
    frame, breaches = Frame(kind, table), []
    for constraint in kind.constraints:
        case = constraint.case
        rows = frame.table.state(constraint.field) >= State.GIVEN
        if not rows.any() or case.formula is None:
            continue
        rows &= frame.holds(case.conditions, rows) == 1
        rows &= frame.evaluate(case.formula.tree, rows) == 0
        if rows.any():
            breaches.append(Breach(constraint, rows, frame))
            frame = Frame(kind, invalidate(frame.table, constraint.field, rows))
    return frame, breaches


def invalidate(table: JointTable, name: str, rows: Mask) -> JointTable:
    values = table.values[name].copy()
    values[rows] = None if values.dtype == object else np.nan
    states = np.where(rows, State.INVALID, table.states[name]).astype(np.int8)
    return replace(table, values={**table.values, name: values}, states={**table.states, name: states})
