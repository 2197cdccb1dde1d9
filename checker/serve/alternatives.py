"""What a joint would come to in another size, count or grade, or by another method."""

from typing import NamedTuple

import numpy as np

from checker.core.joint_table import State
from checker.engine.display import display
from checker.engine.model import METHOD
from checker.engine.status import Status
from checker.report import phrases
from checker.report.content.prescribed_tightening import torque_of
from checker.review.searches.changes import Fix
from checker.review.searches.joint_editor import JointEditor
from checker.review.searches.size_table import Option, SizeTable, Variant
from checker.review.views.check import Check
from checker.review.views.joint import Joint
from checker.serve.joint_cells import OpenJoint
from checker.serve.listing import part_of
from checker.serve.size_words import in_words


class SizeCell(NamedTuple):
    """`name` says which part it is, and is what a request asks for. `tone` is `other` for an error not of strength."""

    name: str
    tone: str
    text: str
    remark: str
    variant: Variant


class Sizes:
    def __init__(self, opened: OpenJoint) -> None:
        self.opened, result = opened, opened.joint.result
        self.table = table = SizeTable(result.frame, result.waived_up_to, opened.joint.fixes)
        self.grades = [self._label(table.grade_field, grade) for grade in table.grades]
        self.counts = [self._label(table.count_field, count) for count in table.counts]
        self.rows = {
            (label := self._label(table.size_field, size)): self._cells(label, row) for size, row in table.rows()
        }

    @property
    def any_judged(self) -> bool:
        return any(cell.variant.judged for row in self.rows.values() for cell in row)

    def reasons(self, tone: str) -> list[str]:
        """Return the titles of the rules that give cells this tone."""
        variants = (cell.variant for row in self.rows.values() for cell in row if cell.tone == tone)
        rules = (rule for it in variants for rule in it.rules if rule.severity == it.rules[0].severity)
        return list(dict.fromkeys(f"“{self.opened.locale.say(rule.title)}”" for rule in rules))

    def title(self, name: str) -> str:
        return self.opened.locale.say(self.opened.schema.fields[name].title)

    def fix(self, cell: SizeCell) -> Fix:
        """A size that was left to be chosen is written down, as another count might choose another."""
        fix, name = self.table.fix(cell.variant), self.table.size_field
        chosen = {name: self.opened.joint.value(name)} if (self.opened.table.state(name) == State.AUTO).any() else {}
        return Fix({**chosen, **fix.changes}, fix.before, 0)

    def _label(self, name: str, option: Option) -> str:
        variable = self.opened.joint.result.kind.variables.get(name)
        locale = self.opened.locale
        return (
            in_words(display(variable, option.value, locale), locale) if variable and option.value is not None else ""
        )

    def _cells(self, size: str, row: list[Variant]) -> list[SizeCell]:
        parts = ((count and f"{count} ×", size, grade) for grade in self.grades for count in self.counts)
        return [self._cell(" ".join(filter(None, part)), variant) for part, variant in zip(parts, row, strict=True)]

    def _cell(self, name: str, variant: Variant) -> SizeCell:
        locale, first = self.opened.locale, next(iter(variant.rules), None)
        tone = (
            "pass" if first is None else "other" if first.severity == "error" and not first.strength else first.severity
        )
        if not variant.judged:
            return SizeCell(name, "unchecked", "–", locale.word("checks.unchecked"), variant)
        failed = [rule.title for rule in variant.rules if first and rule.severity == first.severity]
        remark = locale.word(
            f"editor.size-{'error' if tone == 'other' else tone}", checks=[f"“{locale.say(it)}”" for it in failed]
        )
        return SizeCell(name, tone, phrases.percent(variant.utilisation) or "–", remark, variant)


class ByMethod(NamedTuple):
    """`checks` has the worst case of each check that has a finding or is one of strength, by its title."""

    name: str
    title: str
    joint: Joint
    part: str
    torque: str
    checks: dict[str, Check]


def compared_checks(methods: list[ByMethod]) -> list[str]:
    """Return the titles of all their checks, those that some method fails first."""
    checks = sorted(
        (check for method in methods for check in method.checks.values()),
        key=lambda it: (it.status != "fail", -(it.utilisation or 0)),
    )
    return list(dict.fromkeys(check.title for check in checks))


def has_methods(opened: OpenJoint) -> bool:
    return sum(bool(method.title) for method in opened.joint.result.kind.methods.values()) > 1


def by_method(opened: OpenJoint) -> list[ByMethod]:
    """Review the joint, with all its cases, as if its cell named each method in turn."""
    declared = opened.schema.fields[opened.schema.ours(METHOD)]
    editor, found = JointEditor(opened.joint.result.kind, opened.table), []
    for name, choice in declared.choices.items():
        cases = opened.review_of(
            editor.changed([np.arange(len(opened.table)).tolist()], [{declared.name: name}])
        ).joints
        joint = next(case for case in cases if case.governs)
        telling = (
            check
            for case in cases
            for check in case.checks
            if check.declared.strength or (check.status_code is not Status.PASS and check.severity == "error")
        )
        checks = {it.title: it for it in sorted(telling, key=lambda it: (it.status != "pass", it.utilisation or 0))}
        torque = torque_of(joint)
        title = opened.locale.say(choice.title)
        found.append(ByMethod(name, title, joint, part_of(joint), torque.instruction if torque else "", checks))
    return found
