"""`load_scale` and `reversible`: what they do to the loads of any kind of joint."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from checker.core.fields import Field, Schema
from checker.core.joint_table import Column, JointTable, Mask, Rows, State

SCALE, REVERSIBLE, SPAN = "load_scale", "reversible", "cases_span"
DIRECTED_UNITS = ("N", "N·m", "N/mm")
ROUND_OFF = 1e-6
"""Solvers print six or seven digits, so this share of a row's greatest load, or of 1 N, is noise."""


@lru_cache(maxsize=128)
def acting_loads(schema: Schema) -> tuple[Field, ...]:
    """Return the forces, moments, pressures and powers: no lever arm, speed or load type."""
    return tuple(field for field in schema.fields.values() if field.is_acting_load)


def without_round_off(table: JointTable, schema: Schema) -> JointTable:
    loads = [load.name for load in _directed(schema, table)]
    sizes = [np.nan_to_num(np.abs(table.values[name])) for name in loads]
    noise = ROUND_OFF * np.max([np.ones(len(table)), *sizes], axis=0)
    cleared = {name: np.where(np.abs(table.values[name]) <= noise, 0, table.values[name]) for name in loads}
    return replace(table, values={**table.values, **cleared})


def apply_factors(table: JointTable, schema: Schema) -> tuple[JointTable, Rows]:
    """Scale the loads, and follow each reversible row with its other sense. Also return where each row came from."""
    loads = [field for field in acting_loads(schema) if field.name in table.values]
    if schema.ours(SCALE) in table.values:
        scale = np.nan_to_num(table.values[schema.ours(SCALE)], nan=1)
        table = replace(
            table, values={**table.values, **{load.name: table.values[load.name] * scale for load in loads}}
        )
    directed = _directed(schema, table)
    pushes = np.any([np.abs(table.values[load.name]) > 0 for load in loads if load.unit in DIRECTED_UNITS], axis=0)
    twice = (table.column(schema.fields[schema.ours(REVERSIBLE)]) == 1) & pushes & bool(directed)
    rows = np.repeat(np.arange(len(table)), 1 + twice)
    if not twice.any():
        return table, rows
    table, other_sense = table.take(rows), np.diff(rows, prepend=-1) == 0
    values, states = dict(table.values), dict(table.states)
    for field in directed:
        negate(values, states, field, other_sense)
    origins = [
        origin._replace(reversed=not origin.reversed) if other else origin
        for origin, other in zip(table.origins, other_sense.tolist(), strict=True)
    ]
    return replace(table, origins=origins, values=values, states=states), rows


def _directed(schema: Schema, table: JointTable) -> list[Field]:
    """Return the table's loads that have a sense. One that cannot be negative is only a size."""
    loads = acting_loads(schema)
    low_ends = {load.least for load in loads}
    return [
        load
        for load in loads
        if load.unit in DIRECTED_UNITS and load.minimum is None and load.above is None
        if load.name in table.values and load.name not in low_ends
    ]


def negate(values: dict[str, Column], states: dict[str, NDArray[np.int8]], field: Field, rows: Mask) -> None:
    """Change a load's sense on these rows. The ends of a range change places."""
    high = values[field.name]
    values[field.name] = np.where(rows, 0 - high, high)
    if field.least in values:
        low = values[field.least]
        ranged = rows & (states[field.least] >= State.GIVEN) & (states[field.name] >= State.GIVEN)
        values[field.name][ranged] = 0 - low[ranged]
        values[field.least] = np.where(ranged, 0 - high, low)
