"""Trying changes on joints: the ground that sizing and suggested fixes share."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from checker.core.joint_table import Column, JointTable, Mask, Rows, State
from checker.core.records import read_only
from checker.engine.constraints import Breach, admit
from checker.engine.frame import Frame, Outcome
from checker.engine.language.shared_values import some
from checker.engine.model import Kind
from checker.engine.status import Status
from checker.review.company.accepted_figures import Excused, is_within
from checker.review.searches.joint_editor import Changes, JointEditor, spread
from checker.review.searches.remedies import ChangedJoints

ROWS_AT_ONCE = 25_000
"""So many rows run through the rules together, where there are more."""
_EXCESS_OF_AN_ERROR = 0.2
"""What an error counts for however narrow it is, so that clearing one is worth as much as easing another by a fifth."""
_UNMEASURED_USE = 3
"""An error that has no figures counts as if its limit were passed threefold, so that it is not put off."""


@read_only()
class Trial:
    """Changed joints, run through all the rules. A waiver holds for them as far as its limit."""

    frame: Frame
    excused: Excused
    breaches: Sequence[Breach] = ()

    @classmethod
    def run(
        cls,
        editor: JointEditor,
        variants: Sequence[Sequence[int]],
        changes: Sequence[Changes],
        excused: Excused,
    ) -> "Trial":
        return cls.of(editor.kind, editor.changed(variants, changes), spread(variants)[0], excused)

    @classmethod
    def of(cls, kind: Kind, table: JointTable, rows: Rows, excused: Excused) -> "Trial":
        """Judge a table that was made from these `rows`, to which `excused` refers."""
        frame, breaches = admit(kind, table)
        return cls(frame, {rule: limits[rows] for rule, limits in excused.items()}, breaches)

    @cached_property
    def failures(self) -> dict[str, Mask]:
        """The rows that fail each rule above a note."""
        return failures(self.frame, self.excused, ("error", "warning"))

    @cached_property
    def errors(self) -> dict[str, Mask]:
        return failures(self.frame, self.excused, ("error",))

    def count(self, severity: str, strength_only: bool = False) -> Column:
        total = np.zeros(self.frame.size)
        for name, rows in self.failures.items():
            rule = self.frame.kind.rules[name]
            total += rows * (rule.severity == severity and (rule.strength or not strength_only))
        return total

    def warnings(self, starts: Rows, known: Mapping[str, Mask] | None = None) -> Column:
        """Return for each variant how many rules warn in any of its cases, but for the rows that are `known`."""
        rules, total = self.frame.kind.rules, np.zeros(len(starts))
        for name, rows in self.failures.items():
            if rules[name].severity == "warning":
                total += np.maximum.reduceat(rows & ~(known or {}).get(name, np.False_), starts)
        return total

    def sound(self, changes: Sequence[Changes], before: Frame, rows: Rows) -> Mask:
        """Return where the changes are possible, and leave nothing unchecked that those `rows` had checked before."""
        sound = ChangedJoints(self.frame, before, rows).provided(changes) & ~self.frame.unreadable
        for breach in self.breaches:
            sound &= ~breach.rows | (before.table.state(breach.constraint.field)[rows] < State.GIVEN)
        for rule, outcome in self.frame.applying(self.frame.kind.rules.values()):
            if some(unchecked := outcome.status == Status.UNCHECKED.value):
                sound &= ~unchecked | (before.outcome(rule.name).status[rows] == Status.UNCHECKED.value)
        return sound

    def excess(self) -> Column:
        """Return how far each row is from having no error."""
        total = np.zeros(self.frame.size)
        for name, rows in self.errors.items():
            use = np.nan_to_num(self.frame.outcome(name).utilisation, nan=_UNMEASURED_USE)
            total += rows * (_EXCESS_OF_AN_ERROR + np.log(np.maximum(use, 1)))
        return total


def is_judged(frame: Frame) -> Mask:
    """Return the rows whose cells were all read, and whose essential rules could run."""
    return frame.essentials_ran() & ~frame.unreadable


def failed_rows(outcome: Outcome, waived_up_to: Column | None) -> Mask:
    rows: Mask = outcome.status == Status.FAIL.value
    return rows if waived_up_to is None else rows & ~is_within(outcome.utilisation, waived_up_to)


def failures(frame: Frame, excused: Excused, severities: Collection[str]) -> dict[str, Mask]:
    """Return the rows that fail each rule of these severities and are not waived, the rules of strength first."""
    rules = sorted(
        (it for it in frame.kind.rules.values() if it.severity in severities), key=lambda it: not it.strength
    )
    found = {rule.name: failed_rows(outcome, excused.get(rule.name)) for rule, outcome in frame.applying(rules)}
    return {name: rows for name, rows in found.items() if some(rows)}


def by_joint(table: JointTable, rows: Rows, numbers: Rows) -> dict[int, list[int]]:
    """Return those of the rows that belong to these joints, by the joint's number."""
    groups: dict[int, list[int]] = {}
    rows = rows[np.isin(table.joints[rows], numbers)]
    for number, row in zip(table.joints[rows].tolist(), rows.tolist(), strict=True):
        groups.setdefault(number, []).append(row)
    return groups


def in_batches(sizes: Sequence[int], most: int = ROWS_AT_ONCE) -> Iterator[slice]:
    """Split items of these sizes into runs whose total is at most `most`. A larger item is a run of its own."""
    start = total = 0
    for index, size in enumerate(sizes):
        if total and total + size > most:
            yield slice(start, index)
            start, total = index, 0
        total += size
    if total:
        yield slice(start, len(sizes))
