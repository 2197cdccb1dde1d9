"""One kind's evaluated joints, with what waivers, the baseline and the search for fixes add to them."""

import ast
import math
from collections.abc import Collection, Mapping
from copy import copy
from functools import cache, cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from checker.bill.finished import Drawn
from checker.core.joint_table import Column, Mask, Rows, State
from checker.core.locale import Locale
from checker.engine.explaining.causes import Cause, CauseTracer, explain
from checker.engine.explaining.usage import Usage, UsageOf
from checker.engine.formula import alternatives, as_limit
from checker.engine.frame import Frame, Outcome
from checker.engine.language.shared_values import Operand, as_column, some, unknown, where, without
from checker.engine.model import Kind, Rule
from checker.engine.status import UNCHECKED_RULE, Status
from checker.review.company.accepted_figures import Excused
from checker.review.company.waivers import Waived
from checker.review.load_cases.all_cases import AllCases
from checker.review.load_cases.governing import ranks, worst_findings, worst_rows

if TYPE_CHECKING:
    from checker.engine.explaining.passing import PassingValues
    from checker.review.searches.advice import Advice
    from checker.review.searches.decisive import Reversal
    from checker.review.searches.margins import LoadMargin
    from checker.review.searches.questions import Questions
    from checker.review.searches.usual_grades import GradeTorques

VERDICTS = ("pass", "unchecked", "fail")


Trends = dict[str, dict[int, str]]
"""For one kind, by rule and row: whether a finding is new, worse or known to the baseline."""


class Judging(NamedTuple):
    """The options of a run that a verdict and its words depend on."""

    locale: Locale
    failing: tuple[str, ...]
    strict: bool


class KindResult:
    """Everything is worked out for all rows at once, and only when first asked for."""

    def __init__(
        self,
        frame: Frame,
        waived: Waived,
        faulty: Mask,
        judging: Judging,
        all_cases: AllCases | None = None,
        drawn: Drawn | None = None,
    ) -> None:
        """With `all_cases`, the frame holds only the cases that govern a check."""
        self.frame = frame
        self.kind = frame.kind
        self.table = frame.table
        self.size = frame.size
        self.waived = waived
        self.all_cases = all_cases
        self.drawn = drawn or {}
        self.locale = judging.locale
        self.trends: Trends = {}
        self.causes = CauseTracer(frame)
        self.usage_of = cache(partial(UsageOf, frame))
        self.rules = [rule for rule, it in frame.applying(self.kind.rules.values()) if np.count_nonzero(it.status)]
        self.faulty = faulty
        self._judging = judging
        self._worst: dict[str, Mask] = {}
        self._explanations: dict[tuple[Cause, ...], tuple[str, tuple[str, ...]]] = {}
        self._units: dict[ast.expr, str] = {}

    def with_trends(self, trends: Trends) -> "KindResult":
        """Return a copy that knows how its findings stand to a baseline."""
        marked = copy(self)
        marked.trends, marked._worst = trends, {}
        return marked

    def outcome(self, rule: str) -> Outcome:
        return self.frame.outcome(rule)

    @cached_property
    def lacks_loads_of_model(self) -> Mask:
        """The rows that a model alone gave and whose strength could not be checked."""
        drawn, billed = (self.frame.column(self.kind.schema.ours(name)) == 1 for name in ("from_model", "has_bill"))
        lacking: Mask = drawn & ~billed & (self.outcome(UNCHECKED_RULE).status == Status.FAIL)
        return lacking

    @cached_property
    def from_parts_list(self) -> Mask:
        listed: Mask = self.frame.column(self.kind.schema.ours("parts_list")) == 1
        return listed

    def _marked(self, rows: list[int] | Rows) -> Mask:
        marked = np.zeros(self.frame.size, bool)
        marked[rows] = True
        return marked

    @cached_property
    def excused(self) -> dict[str, Mask]:
        return {rule: self._marked(list(rows)) for rule, rows in self.waived.items()}

    @cached_property
    def waived_up_to(self) -> Excused:
        limits = {rule: np.full(self.size, math.nan) for rule in self.waived}
        for rule, waivers in self.waived.items():
            limits[rule][list(waivers)] = [waiver.accepted for waiver in waivers.values()]
        return limits

    def having(self, rule: Rule, status: Status) -> Mask:
        """Return the rows on which the rule has this status and is not waived."""
        rows: Mask = self.frame.outcome(rule.name).status == int(status)
        return rows & ~self.excused[rule.name] if rule.name in self.excused else rows

    def known(self, rule: Rule) -> Mask:
        return self._marked([row for row, trend in self.trends.get(rule.name, {}).items() if trend == "known"])

    def worst_findings(self, rule: Rule) -> Mask:
        """Return the cases that stand for the others which have the same finding."""
        if rule.name not in self._worst:
            groups, waived = self.frame.table.bill_rows, self.waived.get(rule.name, {})
            rows = worst_findings(self.frame, rule.name, groups, self.rank, waived, self.known(rule))
            self._worst[rule.name] = self._marked(rows)
        return self._worst[rule.name]

    def worst_findings_of_all(self) -> Mask:
        rows = np.zeros(self.frame.size, bool)
        for rule in (rule for rule in self.rules if self.frame.outcome(rule.name).status.max() > Status.PASS):
            rows |= self.worst_findings(rule)
        return rows

    def listed(self, rule: Rule, rows: Mask) -> Rows:
        """Return those of a rule's findings that are listed: one for all the cases alike, unless all are shown."""
        return np.flatnonzero(rows & self.worst_findings(rule) if self.all_cases and rows.any() else rows)

    @cached_property
    def _standing(self) -> Column:
        """For each row, its verdict's place in VERDICTS."""
        failed, unchecked = self.faulty | self.frame.unreadable, ~(self.frame.essentials_ran() | self.kind.layout_only)
        for rule in self.rules:
            if rule.severity == "error" or rule.severity in self._judging.failing:
                failed = failed | self.having(rule, Status.FAIL)
            if self._judging.strict:
                unchecked |= self.having(rule, Status.UNCHECKED)
        return np.select([failed, unchecked], [VERDICTS.index("fail"), VERDICTS.index("unchecked")])

    @cached_property
    def verdicts(self) -> list[str]:
        return [VERDICTS[standing] for standing in self._standing.tolist()]

    @cached_property
    def utilisation(self) -> Column:
        return self.frame.strength_utilisation()

    @cached_property
    def rank(self) -> Rows:
        return ranks(self.frame, self._standing, self.utilisation)

    @cached_property
    def cases_per_joint(self) -> Rows:
        """By the joint's number, how many cases were checked."""
        return self.all_cases.per_joint if self.all_cases else self.shown_per_joint

    @cached_property
    def shown_per_joint(self) -> Rows:
        return np.bincount(self.frame.joints)

    @cached_property
    def governing(self) -> dict[int, int]:
        """For each row of a joint with several load cases, the row of the case that governs."""
        joints = self.frame.joints
        rows = np.flatnonzero(self.cases_per_joint[joints] > 1)
        if not len(rows):
            return {}
        worst = {joints[row]: row for row in worst_rows(rows, joints[rows], np.zeros(len(rows)), self.rank).tolist()}
        return {row: worst[joints[row]] for row in rows.tolist()}

    @cached_property
    def assumed(self) -> dict[str, Mask]:
        return dict(Usage(self.frame, conditions=True).assumed())

    @cached_property
    def usage(self) -> Usage:
        return Usage(self.frame, conditions=False)

    @cached_property
    def given(self) -> dict[str, Mask]:
        states = {name: state >= State.GIVEN.value for name, state in self.frame.table.states.items()}
        return {name: states[name] for name in self.kind.schema.fields if name in states and some(states[name])}

    @cached_property
    def known_values(self) -> dict[str, Operand]:
        """The variables that have a value on some row, each unknown where it stands for a blank cell."""
        self.frame.work_out(self._shown)
        return {name: values for name in self._shown if (values := self._where_known(name)) is not None}

    def known_column(self, name: str) -> Column | None:
        known = self._where_known(name) if name in self._shown else None
        return None if known is None else as_column(known, self.size)

    @cached_property
    def _shown(self) -> Collection[str]:
        return self.kind.kept(_shown_names, *sorted(self.frame.methods_in_use))

    def _where_known(self, name: str) -> Operand | None:
        worked = self.frame.worked(name)
        if (lacking := unknown(worked.value)) is True:
            return None
        variable = self.kind.variables[name]
        known = without(True, lacking | worked.by(variable.blanks))
        if self.kind.layout_only:
            known = known & self._of_the_layout(name)
        if known is True:
            return worked.value
        return where(known, worked.value, math.nan if variable.numeric else None) if some(known) else None

    def _of_the_layout(self, name: str) -> Mask:
        """Return the rows that give this value, or whose checks use it and work it out from no load."""
        used = self.usage.rows[name] & ~self.frame.without_loads.of_variable(name) if name in self.usage.rows else False
        rows: Mask = (self.table.state(name) >= State.GIVEN) | used
        return rows

    @cached_property
    def passing(self) -> "PassingValues":
        from checker.engine.explaining.passing import PassingValues

        return PassingValues(self.causes, self.locale)

    @cached_property
    def advice(self) -> Mapping[int, "Advice"]:
        """By the joint's number."""
        from checker.review.searches.advice import advise

        return advise(self.frame, self.waived_up_to, self._every_case, self.worst_findings_of_all())

    @cached_property
    def load_margins(self) -> Mapping[int, "LoadMargin"]:
        """By the joint's number."""
        from checker.review.searches.margins import load_margins

        return {} if self.kind.layout_only else load_margins(self.frame, self._every_case)

    @cached_property
    def grade_torques(self) -> Mapping[int, "GradeTorques"]:
        """For the screws of parts lists, by row."""
        if self.kind.layout_only or not self.from_parts_list.any():
            return {}
        from checker.review.searches.usual_grades import grade_torques

        return grade_torques(self.frame, self.from_parts_list)

    @cached_property
    def reversals(self) -> Mapping[int, list["Reversal"]]:
        """By the joint's number."""
        from checker.review.searches.decisive import reversals

        return reversals(self.frame, self.assumed, self.waived_up_to, self._judging.failing)

    @cached_property
    def questions(self) -> "Questions":
        from checker.review.searches.questions import Questions

        return Questions(self.frame, self.waived_up_to, self._every_case, lambda: self.assumed)

    @cached_property
    def not_checked(self) -> list[tuple[str, Mask]]:
        """What no rule covers, each with the rows of which that is true or unknown."""
        cases, frame = self.kind.not_checked, self.frame
        found = ((case.unknown, frame.holds(case.conditions, True) != 0) for _, case in frame.live(cases))
        left = [(self.locale.say(words), rows & ~self.from_parts_list) for words, rows in found if some(rows)]
        return [(self.locale.word("flow.left-out"), frame.everywhere), *left] if self.kind.layout_only else left

    @property
    def _every_case(self) -> AllCases:
        return self.all_cases or AllCases(self.frame.table, np.arange(self.frame.size), {}, self.waived_up_to)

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
            from checker.engine.language.dimensions import Inference

            sides = (as_limit(clause) or ())[:2]
            names = (name for side in sides for name in alternatives(side))
            named = [self.kind.variables[name].unit for name in names if name in self.kind.variables]
            inferred = (Inference(self.kind, case.formula, True).of(side).unit for side in sides)
            self._units[clause] = named[0] if named else next(filter(None, inferred), "")
        return self._units[clause]


def _shown_names(kind: Kind, *methods: str) -> Collection[str]:
    """Return the variables that a reader is shown where these methods are in use, in their order."""
    return dict.fromkeys(
        name
        for name, variable in kind.variables.items()
        if name not in ("id", "kind") and not (variable.quiet and variable.type in ("object", "boolean"))
        if variable.field or variable.method in ("", *methods)
    )
