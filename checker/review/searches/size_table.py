"""One joint in its neighbouring sizes, counts and grades, each run through all the rules."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.bill.text import as_text
from checker.engine.frame import Frame
from checker.engine.model import Remedy, Rule
from checker.review.company.accepted_figures import Excused
from checker.review.searches.changes import Fix, describe
from checker.review.searches.joint_editor import Changes, JointEditor, spread
from checker.review.searches.remedies import ChangedJoints, Offers, follow
from checker.review.searches.trials import Trial, is_judged

_A_SERIES = 4
"""A remedy with so many options lists sizes."""
_AROUND = 2
_LAYOUT = ("count", "pattern", "rows", "spacing", "row_spacing")


class Option(NamedTuple):
    """A value of a field, and the cells that change with it. That which the joint has changes none."""

    value: object
    changes: Changes


class Variant(NamedTuple):
    """`rules` are those that it fails, the errors of strength first. One that is not `judged` has no result."""

    changes: Changes
    judged: bool
    utilisation: float | None
    rules: list[Rule]

    @property
    def passes(self) -> bool:
        return self.judged and all(rule.severity != "error" for rule in self.rules)


class SizeTable:
    """The frame holds the load cases of one joint. The values come from the kind's fixes, a company's too."""

    def __init__(self, frame: Frame, excused: Excused, fixes: Sequence[Fix] = ()) -> None:
        """Where one of the joint's `fixes` only adds bolts, their count is laid out as in that fix."""
        self._editor, self._excused = JointEditor(frame.kind, frame.table), excused
        self._editor.frame = self._frame = frame
        self._offers = Offers(self._editor, 1, _AROUND)
        self.count_field, self.grade_field = map(frame.kind.schema.ours, ("count", "grade"))
        series = [
            remedy
            for remedy in self._remedies(frame)
            if len(remedy.options) >= _A_SERIES and remedy.field not in (self.count_field, self.grade_field)
        ]
        self.size_field = series[0].field if series else ""
        self.sizes = self._sizes([remedy for remedy in series if remedy.field == self.size_field]) if series else []
        self.counts, self.grades = self._counts(fixes), self._grades()

    def rows(self) -> list[tuple[Option, list[Variant]]]:
        """Return the sizes from the joint's own to the smallest that passes, each with its counts in each grade."""
        columns = list(product(self.grades, self.counts))
        chosen = [{**size.changes, **a.changes, **b.changes} for size in self.sizes for a, b in columns]
        tried = self._try(chosen) if chosen else []
        rows = [(size, tried[at * len(columns) :][: len(columns)]) for at, size in enumerate(self.sizes)]
        own = next(at for at, (grade, count) in enumerate(columns) if not grade.changes and not count.changes)
        marks = [at for at, (size, _) in enumerate(rows) if not size.changes]
        marks += [at for at, (_, row) in enumerate(rows) if row[own].passes][:1]
        marks += [at for at, (_, row) in enumerate(rows) if any(variant.passes for variant in row)][:1]
        marks += [at for at, (_, row) in enumerate(rows) if row[own].judged and (row[own].utilisation or 0) <= 1][:1]
        return rows[max(min(marks) - 1, 0) : max(marks) + _AROUND + 1] if marks else rows

    def fix(self, variant: Variant) -> Fix:
        return describe(self._editor, 0, variant.changes, 0)

    def _remedies(self, frame: Frame, row: int = 0) -> Iterator[Remedy]:
        joints = ChangedJoints(frame, self._frame, np.zeros(frame.size, np.intp))
        free = (remedy for remedy in frame.kind.remedies if not remedy.follows and (remedy.options or remedy.formulas))
        return (remedy for remedy in free if joints.holds(remedy.conditions, joints.everywhere)[row] == 1)

    def _present(self, name: str) -> object:
        value = self._frame.column(name).item(0) if name in self._frame.kind.variables else None
        return value if value == value else None

    def _option(self, remedy: Remedy, text: str) -> Option:
        changes = {**dict.fromkeys(remedy.clears), **remedy.sets, remedy.field: text}
        return Option(self._editor.read(remedy.field, text).value, changes)

    def _sizes(self, series: Sequence[Remedy]) -> list[Option]:
        name, measure = series[0].field, series[0].measure
        steps: dict[object, Option] = {}
        for remedy, text in ((it, text) for it in series for text in it.options):
            option = self._option(remedy, text)
            steps.setdefault(self._editor.read(name, text).fills.get(measure) if measure else option.value, option)
        if (present := self._present(measure or name)) is not None:
            steps[present] = Option(self._present(name) or (steps[present].value if present in steps else present), {})
        numbers = sorted(step for step in steps if isinstance(step, float))
        return [steps[number] for number in numbers] if len(numbers) == len(steps) else list(steps.values())

    def _counts(self, fixes: Sequence[Fix]) -> list[Option]:
        joints = ChangedJoints(self._frame, self._frame, np.arange(self._frame.size))
        first = np.arange(self._frame.size) == 0
        found = {
            float(text): self._option(remedy, text)
            for remedy in self._frame.kind.remedies
            if remedy.field == self.count_field and not remedy.follows
            for _, offered in self._offers.of(remedy, joints, first)
            for text, _ in offered
        }
        layout = set(map(self._frame.kind.schema.ours, _LAYOUT))
        for fix in reversed(fixes):
            if isinstance(count := fix.changes.get(self.count_field), float) and fix.changes.keys() <= layout:
                cells = {name: None if value is None else as_text(value) for name, value in fix.changes.items()}
                found[count] = Option(count, cells)
        present = self._present(self.count_field)
        found[present if isinstance(present, float) else 0] = Option(present, {})
        return [found[count] for count in sorted(found)]

    def _grades(self) -> list[Option]:
        """A fix only raises a grade, so the lower ones are those from which it would come to the joint's own."""

        def above(frame: Frame, row: int = 0) -> list[Option]:
            remedies = (remedy for remedy in self._remedies(frame, row) if remedy.field == self.grade_field)
            return [self._option(remedy, text) for remedy in remedies for text in remedy.options]

        present = Option(self._present(self.grade_field), {})
        remedies = (remedy for remedy in self._frame.kind.remedies if remedy.field == self.grade_field)
        stocked = [self._option(remedy, text) for remedy in remedies for text in remedy.options]
        if not stocked:
            return [present]
        others = Frame(self._frame.kind, self._editor.changed([[0]] * len(stocked), [it.changes for it in stocked]))
        lower = [it for row, it in enumerate(stocked) if present.value in (up.value for up in above(others, row))]
        higher = above(self._frame)[:_AROUND]
        return [*lower[-1 if higher else -_AROUND :], present, *higher]

    def _try(self, chosen: Sequence[Changes]) -> list[Variant]:
        joints = [range(self._frame.size)] * len(chosen)
        rows, starts = spread(joints)
        table, followed = follow(self._offers, self._editor.changed(joints, chosen), rows, chosen)
        trial = Trial.of(self._frame.kind, table, rows, self._excused)
        judged = np.logical_and.reduceat(is_judged(trial.frame), starts).tolist()
        used = np.fmax.reduceat(trial.frame.strength_utilisation(), starts).tolist()
        rules = sorted((self._frame.kind.rules[name] for name in trial.failures), key=lambda it: it.severity != "error")
        fails = [(rule, np.logical_or.reduceat(trial.failures[rule.name], starts)) for rule in rules]
        variants = []
        for at, changes in enumerate(chosen):
            for text, remedy in followed[at].values() if changes else ():
                changes = {**self._option(remedy, text).changes, **changes}
            share = used[at] if judged[at] and used[at] == used[at] else None
            variants.append(Variant(changes, judged[at], share, [rule for rule, failed in fails if failed[at]]))
        return variants
