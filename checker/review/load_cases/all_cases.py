"""What is remembered of the load cases that were checked and are not shown."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.bill.loads.factors import acting_loads
from checker.bill.matching import BOLT
from checker.core.fields import Schema
from checker.core.joint_table import Column, JointTable, Mask, Rows
from checker.core.records import read_only
from checker.core.words import Message
from checker.review.company.accepted_figures import Excused


def case_label(schema: Schema, table: JointTable, row: int, lang: str = "en") -> str:
    """Return what tells a row from the others of its joint, such as `lift, bolt 3, reversed`."""
    names = ("load_case", schema.ours(BOLT))
    case, bolt = (table.values[name][row] if name in table.values else None for name in names)
    parts = (
        case,
        bolt and Message("loads.bolt", name=bolt).say(lang),
        table.origins[row].reversed and Message("loads.reversed").say(lang),
    )
    return ", ".join(part for part in parts if part)


class Findings(NamedTuple):
    """The rows on which one rule has a finding, in the order of their `classes`."""

    classes: Rows
    rows: Rows
    utilisation: Column


def finding_class(group: Rows | int, failed: Mask | bool, excused: Mask | bool) -> Rows:
    """Return a number that the rows of a group share where both flags agree. The flags are its two lowest bits."""
    return np.asarray(4 * group + 2 * failed + excused)


@read_only()
class AllCases:
    """One kind's whole table, of which the rows `shown` make up the review."""

    table: JointTable
    shown: Rows
    findings: Mapping[str, Findings]
    excused: Excused

    @cached_property
    def per_joint(self) -> Rows:
        return np.bincount(self.table.joints)

    @cached_property
    def _per_group(self) -> Rows:
        return np.bincount(self.table.bill_rows)

    def load_ranges(self, schema: Schema, row: int) -> dict[str, list[float]]:
        """Return the least and the greatest of each load, over all the cases of this shown row's joint."""
        joint = self.table.joints[self.shown[row]]
        rows = self._by_joint[self._starts[joint] : self._starts[joint] + self.per_joint[joint]]
        names = (load.name for load in acting_loads(schema) if load.name in self.table.values)
        loads = {name: np.nan_to_num(self.table.values[name][rows]) for name in names}
        return {name: [float(cases.min()), float(cases.max())] for name, cases in loads.items() if cases.any()}

    @cached_property
    def _by_joint(self) -> Rows:
        return np.argsort(self.table.joints)

    @cached_property
    def _starts(self) -> Rows:
        return np.cumsum(self.per_joint) - self.per_joint

    def alike(self, rule: str, row: int, failed: bool, waived: bool) -> "Alike":
        """Return the cases that have the same finding as this shown row."""
        found, group = self.findings[rule], int(self.table.bill_rows[self.shown[row]])
        key = finding_class(group, failed, waived)
        start, end = np.searchsorted(found.classes, [key, key + 1])
        return Alike(self.table, found.rows[start:end], found.utilisation[start:end], self._per_group[group])


@read_only()
class Alike:
    """The cases of a joint that share a finding, of `total` in all."""

    table: JointTable
    rows: Rows
    utilisation: Column
    total: int

    @property
    def in_every_case(self) -> bool:
        """Whether the loads make no difference to it."""
        return len(self.rows) == self.total and len(np.unique(self.utilisation)) == 1

    def by_case(self, schema: Schema) -> dict[str, float | None]:
        figures = (float(f"{figure:.8g}") if math.isfinite(figure) else None for figure in self.utilisation.tolist())
        return dict(zip((case_label(schema, self.table, row) for row in self.rows.tolist()), figures, strict=True))
