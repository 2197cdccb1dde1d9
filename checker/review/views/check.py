"""One rule on one joint. It reads the evaluated columns and puts words to them on demand."""

import ast
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from checker.core.joint_table import State
from checker.core.locale import format_number
from checker.core.problems import Location
from checker.core.words import Text
from checker.engine.display import in_message, shown
from checker.engine.formula import as_limit
from checker.engine.language.message_templates import render
from checker.engine.model import Rule, Variable
from checker.engine.status import UNCHECKED_RULE, Status
from checker.review.load_cases.all_cases import Alike
from checker.review.views.findings import Finding, finite_or_none
from checker.review.views.joint_row import JointRow
from checker.review.views.question_words import asking

if TYPE_CHECKING:
    from checker.review.searches.questions import Answer

_STATUS_OF_CODE = tuple(Status)


class Check(Finding):
    """One rule on one joint."""

    def __init__(self, owner: JointRow, declared: Rule) -> None:
        result, row = owner.result, owner.row
        outcome = result.outcome(declared.name)
        self.owner = owner
        self.declared = declared
        self.rule, self.severity = declared.name, declared.severity
        self.joint, self.load_case = owner.id, owner.load_case
        self.waiver = result.waived[self.rule].get(row) if self.rule in result.waived else None
        self.outcome_code: Status = _STATUS_OF_CODE[outcome.status.item(row)]
        """What the rule found, whether or not that is waived."""
        self.status_code = Status.WAIVED if self.waiver else self.outcome_code
        self.trend = result.trends[self.rule].get(row, "") if self.rule in result.trends else ""
        self.value, self.limit = finite_or_none(outcome.value.item(row)), finite_or_none(outcome.limit.item(row))
        self.utilisation = (
            None if self.outcome_code is Status.UNCHECKED else finite_or_none(outcome.utilisation.item(row))
        )
        self._case = declared.cases[outcome.case.item(row)]

    @property
    def outcome(self) -> str:
        """pass, fail or unchecked, whether or not that is waived."""
        return self.outcome_code.word

    @property
    def label(self) -> str:
        """A finding that is the same in every case names none."""
        return self.joint if self.alike and self.alike.in_every_case else self.owner.label

    @cached_property
    def alike(self) -> Alike | None:
        """The cases that this finding stands for, where they are several and not all are shown."""
        result, row = self.owner.result, self.owner.row
        if not result.all_cases or self.outcome_code is Status.PASS or not result.worst_findings(self.declared)[row]:
            return None
        alike = result.all_cases.alike(self.rule, row, self.outcome_code is Status.FAIL, self.waiver is not None)
        return alike if len(alike.rows) > 1 else None

    @property
    def cases(self) -> int:
        return len(self.alike.rows) if self.alike else 1

    @property
    def place_in_bill(self) -> Location:
        return self.place if self.place.file == self.owner.place.file else self.owner.place

    @property
    def unit(self) -> str:
        known = self.value is not None or self.limit is not None
        return self.owner.result.unit_of(self.declared, self.owner.row) if known else ""

    @property
    def title(self) -> str:
        return self.owner.result.locale.say(self.declared.title)

    @property
    def place(self) -> Location:
        """The first of the rule's cells that is filled in, else the first that has a column, else the row."""
        table, row = self.owner.result.table, self.owner.row
        names = self.needs if self.outcome_code is Status.UNCHECKED else self._case.at or self._fields_read()
        filled = (name for name in names if name in table.states and table.states[name][row] >= State.GIVEN)
        return table.locate(
            row, next(filled, None) or next((name for name in names if name in table.origins[row].columns), "")
        )

    def _fields_read(self) -> list[str]:
        return list(self._case.formula.names()) if self._case.formula else []

    @cached_property
    def _explanation(self) -> tuple[str, tuple[str, ...]]:
        return self.owner.result.explanation([self.rule], self.owner.row)

    @property
    def why_unchecked(self) -> str:
        return self._explanation[0] if self.outcome_code is Status.UNCHECKED else ""

    @property
    def needs(self) -> tuple[str, ...]:
        """For an unchecked rule, the columns that would settle it."""
        return self._explanation[1] if self.outcome_code is Status.UNCHECKED else ()

    @property
    def passes_if(self) -> str:
        """For an unchecked rule that lacks one number, the sentence that says which values would pass."""
        return self.owner.result.passing.sentence(self.rule, self.owner.row, self.needs) if self.needs else ""

    @property
    def answers(self) -> Sequence["Answer"]:
        """The values of blank fields at which this error would clear."""
        asked = self.status_code is Status.FAIL and self.severity == "error"
        return self.owner.result.questions.of(self.owner.number).get(self.rule, ()) if asked else ()

    @property
    def depends_on(self) -> tuple[str, ...]:
        return tuple(answer.field for answer in self.answers)

    @cached_property
    def follows(self) -> str:
        """It is a declared consequence of another error, or clears with the same answer as an earlier one."""
        if self.status_code is not Status.FAIL:
            return ""
        result, causes = self.owner.result, [*self.declared.follows, *self._reasons_given_by]
        if first := self.depends_on[:1]:
            asked = result.questions.of(self.owner.number)
            sharing = [rule for rule, answers in asked.items() if answers and (answers[0].field,) == first]
            causes += [rule for rule in sharing if not result.kind.rules[rule].follows or rule == self.rule][:1]
        checks = (Check(self.owner, result.kind.rules[rule]) for rule in causes if rule != self.rule)
        leading = (it for it in checks if it.status_code is Status.FAIL and it.severity in ("error", self.severity))
        return next((check.follows or check.rule for check in leading), "")

    @cached_property
    def _reasons_given_by(self) -> list[str]:
        """Where the joint's strength is unchecked, the failed rules whose own messages already say why."""
        if self.rule != UNCHECKED_RULE:
            return []
        result, row, reasons = self.owner.result, self.owner.row, self.owner.why_unchecked()[0]
        failed = (it for it in result.rules if result.outcome(it.name).status.item(row) == Status.FAIL)
        others = (Check(self.owner, rule) for rule in failed if rule is not self.declared)
        return [
            it.rule for it in others if not it.waiver and (reasons in it.bare_message or it.bare_message in reasons)
        ]

    @property
    def question(self) -> str:
        return self.owner.result.locale.sentences(asking(self.owner, self.answers))

    @property
    def message(self) -> str:
        return self.owner.result.locale.sentences([self.bare_message, self.question])

    @property
    def bare_message(self) -> str:
        if self.outcome_code is Status.PASS:
            return self.title
        locale = self.owner.result.locale
        if self.outcome_code is Status.UNCHECKED:
            return locale.sentences([self.why_unchecked, self.passes_if])
        if self._case.message:
            return self._render(self._case.message)
        if self.value is None or self.limit is None:
            return locale.word("checks.not-met", title=self.title)
        return locale.word(
            "checks.not-met-by", title=self.title, value=self.figure(self.value), limit=self.figure(self.limit)
        )

    @property
    def fault(self) -> str:
        """A rule with no message of its own gets one from its condition. Programs keep the plainer `message`."""
        if self.outcome_code is not Status.FAIL or self._case.message:
            return self.bare_message
        locale = self.owner.result.locale
        named = locale.word("checks.not-met-quoted", title=self.title) if self.title not in ("", self.rule) else ""
        return locale.sentences([self._shortfall(), named])

    def _shortfall(self) -> str:
        word, variables = self.owner.result.locale.word, self.owner.result.kind.variables
        if sides := self.compared:
            key = "at-limit" if self.value == self.limit else "over-limit" if sides[2] else "under-limit"
            what = sides[0].title if sides[0] else word("checks.the-value")
            return word(f"checks.{key}", what=what, value=self.figure(self.value), limit=self.figure(self.limit))
        found = [
            word("checks.is-blank", title=variables[name].title)
            if self.owner.value(name) is None
            else word("questions.answer", title=variables[name].title, value=self.owner.shown(name))
            for name in self._fields_read()
            if name in variables
        ]
        condition = self._case.formula.text if self._case.formula else ""
        return word("checks.breaks", found=found, condition=condition) if found else word("checks.forbidden")

    @property
    def clauses(self) -> list[ast.expr]:
        return self._case.clauses

    @property
    def clause(self) -> ast.expr:
        """The one that gave the value and the limit."""
        return self.clauses[self.owner.result.outcome(self.rule).clause.item(self.owner.row)]

    @property
    def compared(self) -> tuple[Variable | None, Variable | None, bool] | None:
        """What the value and the limit are, where each is one quantity, and whether the limit is an upper one."""
        if self.value is None or self.limit is None:
            return None
        result = self.owner.result
        sides = as_limit(self.clause)
        if sides is None:
            return None
        value, limit = (result.kind.variables.get(it.id) if isinstance(it, ast.Name) else None for it in sides[:2])
        return value, limit, sides[2]

    @property
    def fix(self) -> str:
        if self.outcome_code is not Status.FAIL:
            return ""
        if self.rule == UNCHECKED_RULE and not (self.owner.own("parts_list") or self.owner.why_unchecked()[1]):
            return self.owner.result.locale.word("checks.nothing-to-give")
        return self._render(self._case.fix)

    def figure(self, number: float | None) -> str:
        """Write the value or the limit with its unit, and with digits enough to tell a failing pair apart."""
        locale, digits = self.owner.result.locale, 4
        if number is None:
            return ""
        if (
            self.outcome_code is Status.FAIL
            and self.value is not None
            and self.limit is not None
            and self.value != self.limit
        ):
            while digits < 9 and locale.quantity(self.value, self.unit, digits) == locale.quantity(
                self.limit, self.unit, digits
            ):
                digits += 1
        return locale.quantity(number, self.unit, digits)

    def _render(self, words: Text) -> str:
        return render(self.owner.result.locale.say(words), self._look_up).strip()

    def _look_up(self, name: str) -> object:
        if name in ("value", "limit"):
            number = getattr(self, name)
            return "?" if number is None else shown(number, self.figure(number))
        if name == "utilisation":
            return "?" if self.utilisation is None else shown(self.utilisation, format_number(self.utilisation, 3))
        if name == "reasons":
            if rules := self._reasons_given_by:
                return self.owner.result.locale.word("checks.reason-is", rules=rules)
            return self.owner.why_unchecked()[0]
        return in_message(self.owner.result.frame, self.owner.row, self.owner.result.locale, self._case, name)
