"""Trying mutants on one kind's known answers. Only what reads a changed value is worked out again."""

import ast
from collections import defaultdict
from contextlib import suppress
from functools import cached_property

import numpy as np

from checker.core.joint_table import State
from checker.engine.constraints import admit
from checker.engine.formula import walk
from checker.engine.frame import Frame
from checker.engine.language.dependencies import reads
from checker.engine.model import Constraint
from checker.engine.status import Status
from tests.mutation.answers import OUTCOME
from tests.mutation.mutants import entries, formulas


class Judged(Frame):
    """A frame with the constraints that were broken on the way to it."""

    def __init__(self, kind, table, breaches):
        super().__init__(kind, table)
        self.breaches = breaches

    @classmethod
    def of(cls, kind, table):
        frame, breaches = admit(kind, table)
        return cls(kind, frame.table, breaches)

    def in_full(self):
        """Work everything out before any rule is changed."""
        for name in self.kind.variables:
            self.worked(name)
        for name in self.kind.rules:
            self.outcome(name)
        return self

    @cached_property
    def findings(self):
        """For each severity, the rows that have such a finding."""
        found = defaultdict(lambda: np.zeros(self.size, bool))
        for name, rule in self.kind.rules.items():
            found[rule.severity] |= self.outcome(name).status == Status.FAIL
        for breach in self.breaches:
            found["error"] |= breach.rows
        return found


class Trial:
    def __init__(self, kind, answers):
        self.kind = kind
        self.inputs = {
            name: {read for formula in formulas(entry) for read, _ in reads(kind, formula.tree)}
            for name, entry in entries(kind).items()
        }
        self.sound = Judged.of(kind, answers.table).in_full()
        # Constraints see the cells as typed, before an impossible one is taken out.
        self.as_typed = Judged(kind, answers.table, []).in_full()
        self.refused = {
            name: _refused(self.as_typed, entry)
            for name, entry in entries(kind).items()
            if isinstance(entry, Constraint)
        }
        # A claim that fails already would notice every mutant.
        self.claims = {
            name: [(row, test) for row, test in claims if test(self.sound, row)]
            for name, claims in answers.claims.items()
            if name in self.inputs or name == OUTCOME
        }

    def notices(self, edit):
        """A change that ends in an error is noticed too."""
        with edit.applied(self.kind) as kind, suppress(ArithmeticError, ValueError, IndexError):
            return self._changes_an_answer(kind, edit.readers) or self._changes_a_refusal(kind, edit.readers)
        return True

    def _changes_an_answer(self, kind, readers):
        frame = Mutated(self.sound, self.inputs, kind, readers)
        names = sorted(self.claims, key=lambda name: (name not in readers, name == OUTCOME))
        changed = (name for name in names if name == OUTCOME or frame.differs(name))
        return not all(test(frame, row) for name in changed for row, test in self.claims[name])

    def _changes_a_refusal(self, kind, readers):
        """The joints of which another cell is refused are judged afresh."""
        frame, declared = Mutated(self.as_typed, self.inputs, kind, readers), entries(kind)
        changed = np.zeros(frame.size, bool)
        for name in filter(frame.differs, self.refused):
            changed |= _refused(frame, declared[name]) != self.refused[name]
        if not changed.any():
            return False
        rows = np.flatnonzero(np.isin(frame.joints, frame.joints[changed]))
        afresh, at = Judged.of(kind, frame.table.take(rows)), {row: index for index, row in enumerate(rows.tolist())}
        return not all(test(afresh, at[row]) for claims in self.claims.values() for row, test in claims if row in at)


def _refused(frame, constraint):
    rows = frame.table.state(constraint.field) >= State.GIVEN
    rows &= frame.holds(constraint.case.conditions, rows) == 1
    return rows & (frame.evaluate(constraint.case.formula.tree, rows) == 0)


class Mutated(Judged):
    """A frame under changed rules, which takes from the `sound` one whatever the change does not reach."""

    def __init__(self, sound, inputs, kind, readers):
        super().__init__(kind, sound.table, sound.breaches)
        self.sound, self.inputs, self.readers = sound, inputs, readers
        self._differs = {}

    def differs(self, name):
        if name not in self._differs:
            touched = name in self.readers or any(map(self.differs, self.inputs.get(name, ())))
            self._differs[name] = touched and self._comes_out_otherwise(name)
        return self._differs[name]

    def _comes_out_otherwise(self, name):
        variable = self.kind.variables.get(name)
        if variable is None or variable.type in ("object", "layers", "points"):
            return True
        return not np.array_equal(self._anew(variable).values, self.sound.column(name), equal_nan=variable.numeric)

    @np.errstate(all="ignore")
    def _anew(self, variable):
        if variable.name not in self._worked:
            self._worked[variable.name] = super()._work(variable)
        return self._worked[variable.name]

    def _work(self, variable):
        return self._anew(variable) if self.differs(variable.name) else self.sound.worked(variable.name)

    def outcome(self, rule):
        return super().outcome(rule) if self.differs(rule) else self.sound.outcome(rule)

    def value(self, node, active):
        """Look-ups and tests of words are the slow part, so the sound frame answers those that are as they were."""
        if isinstance(node, ast.Call | ast.Compare) and self._is_as_it_was(node):
            return self.sound.value(node, active)
        return super().value(node, active)

    def _is_as_it_was(self, node):
        if not hasattr(node, "inputs"):
            node.inputs = {name for name, _ in reads(self.kind, node)}
            node.parameters = {it.id for it in walk(node) if getattr(it, "id", "") in self.kind.parameters}
        same = all(self.kind.parameters[name] is self.sound.kind.parameters[name] for name in node.parameters)
        return same and not any(map(self.differs, node.inputs))
