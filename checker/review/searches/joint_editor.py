"""Changed copies of joints, as if their cells had been retyped."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache

import numpy as np

from checker.bill.cells.cell_reader import CellReader
from checker.bill.meaning import Reading
from checker.core.fields import NUMERIC_TYPES
from checker.core.joint_table import JointTable, Rows, State, object_column
from checker.core.problems import ReadError
from checker.core.released import filled_field
from checker.engine.frame import Frame
from checker.engine.model import Kind

Changes = Mapping[str, str | None]
"""New cell texts by field; None empties the cell."""


class JointEditor:
    """Makes changed copies of one kind's joints. Each copy is a variant, and counts as a joint of its own."""

    def __init__(self, kind: Kind, table: JointTable) -> None:
        self.kind = kind
        self.table = table
        self.read = kind.kept(_reader)
        self.implied = cache(self._implied)

    @cached_property
    def frame(self) -> Frame:
        """The joints as they stand."""
        return Frame(self.kind, self.table)

    def _implied(self, name: str, text: str) -> Mapping[str, object]:
        """Return what a designation says or implies, by the fields of this kind that take it."""
        reading, schema = self.read(name, text), self.kind.schema
        parts = {**reading.hints, **reading.fills}
        fields = {part: filled_field(schema, schema.fields[name], part) for part in parts}
        return {field.name: parts[part] for part, field in fields.items() if field}

    def changed(self, variants: Sequence[Sequence[int]], changes: Sequence[Changes]) -> JointTable:
        """Return each variant's rows with its changes."""
        rows, starts = spread(variants)
        copy = self.table.take(rows, np.repeat(np.arange(len(variants)), np.diff(starts, append=len(rows))))
        return self.retyped(copy, dict(enumerate(changes)))

    def retyped(self, table: JointTable, changes: Mapping[int, Changes]) -> JointTable:
        """Change the variants of a table, each by its number. Cells are emptied first, and designations read last."""
        starts = np.searchsorted(table.joints, np.arange(table.joints.max(initial=0) + 2)).tolist()
        where: dict[tuple[str, str | None], list[int]] = defaultdict(list)
        for variant, change in changes.items():
            rows = range(starts[variant], starts[variant + 1])
            for item in change.items():
                where[item] += rows
        values, states = dict(table.values), dict(table.states)

        def put(name: str, at: Rows, value: object, state: State) -> None:
            field = self.kind.schema.fields[name]
            if name not in values or values[name] is table.values.get(name):
                values[name], states[name] = table.column(field).copy(), table.state(name).copy()
            if field.type in NUMERIC_TYPES:
                values[name][at] = math.nan if value is None else value
            else:
                values[name][at] = object_column([value])
            states[name][at] = state

        for (name, text), positions in where.items():
            reading = Reading(None, state=State.BLANK) if text is None else self.read(name, text)
            put(name, np.array(positions), reading.value, reading.state)
        for (name, text), positions in where.items():
            for other, value in self.implied(name, text).items() if text else ():
                at = np.array(positions)
                put(other, at[states[other][at] < State.INVALID] if other in states else at, value, State.FILLED)
        return replace(table, values=values, states=states)


def _reader(kind: Kind) -> Callable[[str, str], Reading]:
    """Return what reads a text for a field. Every search tries the same few."""
    cells = CellReader(kind.schema)

    @lru_cache(maxsize=4096)
    def read(name: str, text: str) -> Reading:
        try:
            return cells.read(kind.schema.fields[name], text)
        except ReadError:
            return Reading(None, state=State.INVALID)

    return read


def spread(groups: Sequence[Sequence[int]]) -> tuple[Rows, Rows]:
    """Return the rows of all groups in one array, and where each group starts in it."""
    sizes = np.fromiter(map(len, groups), np.intp, len(groups))
    return np.fromiter((row for group in groups for row in group), np.intp), np.cumsum(sizes) - sizes
