"""One kind's evaluated joints, with what waivers, the baseline and the search for fixes add to them."""

import ast
from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from checker.core.joints import Column, Mask, State
from checker.core.locale import Locale
from checker.engine.causes import Cause, CauseTracer, explain
from checker.engine.formula import alternatives, as_limit
from checker.engine.frame import Frame, Status
from checker.engine.model import Rule
from checker.engine.usage import Usage
from checker.review.trials import rows_by_joint
from checker.review.waivers import Waived

if TYPE_CHECKING:
    from checker.review.fixes import Advice


class KindResult:
    """Everything is worked out for all rows at once, and only when first asked for."""

    def __init__(
        self, frame: Frame, waived: Waived, faulty: Mask, locale: Locale, failing: tuple[str, ...], strict: bool
    ) -> None:
        self.frame = frame
        self.kind = frame.kind
        self.waived = waived
        self.locale = locale
        self.trends: dict[str, dict[int, str]] = {}
        self.causes = CauseTracer(frame)
        self.rules = [rule for rule in self.kind.rules.values() if frame.outcome(rule.name).status.any()]
        self._faulty = faulty
        self._failing = failing
        self._strict = strict
        self._explanations: dict[tuple[Cause, ...], tuple[str, tuple[str, ...]]] = {}
        self._units: dict[ast.expr, str] = {}

    def _marked(self, rows: list[int]) -> Mask:
        marked = np.zeros(self.frame.size, bool)
        marked[rows] = True
        return marked

    @cached_property
    def excused(self) -> dict[str, Mask]:
        return {rule: self._marked(list(rows)) for rule, rows in self.waived.items()}

    def having(self, rule: Rule, status: Status) -> Mask:
        """Return the rows on which the rule has this status and is not waived."""
        rows: Mask = self.frame.outcome(rule.name).status == status
        return rows & ~self.excused[rule.name] if rule.name in self.excused else rows

    def known(self, rule: Rule) -> Mask:
        return self._marked([row for row, trend in self.trends.get(rule.name, {}).items() if trend == "known"])

    @cached_property
    def verdicts(self) -> list[str]:
        failed, unchecked = self._faulty | self.frame.unreadable, ~self.frame.essentials_ran()
        for rule in self.rules:
            if rule.severity == "error" or rule.severity in self._failing:
                failed = failed | self.having(rule, Status.FAIL)
            if self._strict:
                unchecked |= self.having(rule, Status.UNCHECKED)
        verdicts: list[str] = np.select([failed, unchecked], ["fail", "unchecked"], "pass").tolist()
        return verdicts

    @cached_property
    def utilisation(self) -> Column:
        return self.frame.strength_utilisation()

    @cached_property
    def governing(self) -> dict[int, int]:
        """For each row of a joint with several load cases, the row of the case that governs."""
        if "load_case" not in self.frame.table.values:
            return {}
        rank = {"pass": 0, "unchecked": 1, "fail": 2}
        used = np.nan_to_num(self.utilisation, nan=np.inf)
        joints = (rows for rows in rows_by_joint(self.frame.table, range(self.frame.size)) if len(rows) > 1)
        worst = ((rows, max(rows, key=lambda row: (rank[self.verdicts[row]], used[row]))) for rows in joints)
        return {row: governs for rows, governs in worst for row in rows}

    @cached_property
    def assumed(self) -> dict[str, Mask]:
        return dict(Usage(self.frame, conditions=True).assumed())

    @cached_property
    def usage(self) -> Usage:
        return Usage(self.frame, conditions=False)

    @cached_property
    def given(self) -> dict[str, Mask]:
        states = {name: state >= State.GIVEN for name, state in self.frame.table.states.items()}
        return {name: states[name] for name in self.kind.schema.fields if name in states and states[name].any()}

    @cached_property
    def known_values(self) -> dict[str, Column]:
        """The variables that have a value on some row, each unknown where it stands for a blank cell."""
        found = {}
        for name, variable in self.kind.variables.items():
            if (variable.quiet and variable.type in ("object", "boolean")) or name in ("id", "kind"):
                continue
            worked = self.frame.worked(name)
            blanks = [index for index, case in enumerate(variable.cases) if case.blank]
            values = np.where(np.isin(worked.case, blanks), np.nan, worked.values) if blanks else worked.values
            if any(value is not None for value in values) if values.dtype == object else not np.isnan(values).all():
                found[name] = values
        return found

    @cached_property
    def advice(self) -> Mapping[int, "Advice"]:
        from checker.review.fixes import advise

        return advise(self.frame, self.excused)

    def explanation(self, rules: list[str], row: int) -> tuple[str, tuple[str, ...]]:
        """Return why these rules could not run on the row, and the columns that would settle them."""
        causes = tuple(dict.fromkeys(cause for rule in rules for cause in self.causes.of_check(rule, row)))
        if causes not in self._explanations:
            sentences, needs = explain(causes, self.kind)
            self._explanations[causes] = (self.locale.sentences(sentences), needs)
        return self._explanations[causes]

    def unit_of(self, rule: Rule, row: int) -> str:
        """Return the unit of the value and the limit that govern this row's check."""
        outcome = self.frame.outcome(rule.name)
        case = rule.cases[outcome.case[row]]
        if case.formula is None:
            return ""
        clause = case.clauses[outcome.clause[row]]
        if clause not in self._units:
            from checker.engine.dimensions import Inference

            sides = (as_limit(clause) or ())[:2]
            names = (name for side in sides for name in alternatives(side))
            named = [self.kind.variables[name].unit for name in names if name in self.kind.variables]
            inferred = (Inference(self.kind, case.formula, True).of(side).unit for side in sides)
            self._units[clause] = named[0] if named else next(filter(None, inferred), "")
        return self._units[clause]
