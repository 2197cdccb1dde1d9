"""Findings as a linter prints them: place, rule, value against limit, and what to do."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import click

from checker.core.problems import SEVERITIES, Severity
from checker.engine.status import Status
from checker.report import phrases
from checker.report.plain import one_line
from checker.report.terminal.parts_notice import model_notice, parts_notice
from checker.review.review_record import CheckGroup, ReviewRecord
from checker.review.views.check import Check
from checker.review.views.findings import Finding, InputFinding
from checker.review.views.joint import Joint

ALIKE = 8
"""How many findings of one rule are printed."""
_MOST_ADVISED = 200
_FOR_ALL_ROWS = "parts.for-all-read"
_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}


class _Printer:
    def __init__(self, review: ReviewRecord, everything: bool, colour: bool) -> None:
        self.review = review
        self.locale = review.locale
        self.most = None if everything else ALIKE
        self.colour = colour

    def paint(self, text: str, colour: str | None) -> str:
        return click.style(text, fg=colour, bold=True) if self.colour else text

    def shown(self, status: Status, severity: Severity | None = None) -> list[CheckGroup]:
        """What a parts list lacks is said once, by `parts_lists`."""
        groups = self.review.groups(status, severity)
        return groups if self.most is None else [rest for group in groups if (rest := group.without_listed(status))]

    def parts_lists(self) -> Iterator[str]:
        label = self.paint(self.locale.word("checks.error"), _COLOURS["error"])
        yield from model_notice(self.review, label)
        yield from parts_notice(self.review, label)

    def finding(self, finding: Finding, beneath: Sequence[Finding]) -> Iterator[str]:
        label = self.paint(
            phrases.standing(finding, self.locale), None if finding.waiver else _COLOURS[finding.severity]
        )
        joint = f"{one_line(finding.label, 60)}: " if finding.joint else ""
        said = one_line(phrases.statement(finding, self.locale))
        yield f"{one_line(finding.location)}: {label} [{finding.rule}] {joint}{said}"
        yield from (f"    {one_line(phrases.statement(it, self.locale, True))} [{it.rule}]" for it in beneath)
        if remedy := phrases.remedy(finding, self.locale):
            yield f"    {one_line(remedy)}"

    def _by_rule(self) -> Iterator[tuple[str, Iterable[Finding], int]]:
        for severity in SEVERITIES:
            by_rule: dict[str, list[InputFinding]] = defaultdict(list)
            for problem in (problem for problem in self.review.problems if problem.severity == severity):
                by_rule[problem.rule].append(problem)
            yield from ((rule, problems, len(problems)) for rule, problems in by_rule.items())
            for group in map(CheckGroup.newest_first, self.shown(Status.FAIL, severity)):
                checks = phrases.said_once(group) if self.most and group.result.drawn else group
                yield group.rule.name, checks, len(checks)
        yield from ((group.rule.name, group, len(group)) for group in self.review.groups(Status.WAIVED))

    def findings(self) -> Iterator[str]:
        groups = [(rule, list(islice(findings, self.most)), total) for rule, findings, total in self._by_rule()]
        printed = [finding for _, findings, _ in groups for finding in findings]
        errors = [it.owner for it in printed if isinstance(it, Check) and it.severity == "error"]
        for result in dict.fromkeys(joint.result for joint in errors):
            result.questions.prepare(joint.number for joint in errors if joint.result is result)
        leading = phrases.folded(printed)
        for rule, findings, total in groups:
            yield from (line for it in findings if it in leading for line in self.finding(it, leading[it]))
            if total > len(findings):
                yield f"    {self.locale.word('report.left-out', n=total - len(findings), rule=rule)}"

    def unchecked(self) -> Iterator[str]:
        for group in self.shown(Status.UNCHECKED):
            for part in group.by_cause()[: self.most]:
                label = self.paint(self.locale.word("checks.unchecked"), "magenta")
                yield f"{label} [{group.rule.name}] {self._named(part)}"

    def _named(self, group: CheckGroup) -> str:
        names = phrases.some(
            self.locale,
            (one_line(check.label, 72) for check in group),
            len(group),
            phrases.FEW if self.most else len(group),
        )
        return f"{names}: {one_line(group.reason)}"

    def load_cases(self) -> Iterator[str]:
        rows = [
            (result, row)
            for result in self.review.results
            for row, governs in result.governing.items()
            if row == governs
        ]
        if rows:
            names = (one_line(Joint(result, row).label, 80) for result, row in rows)
            yield self.locale.word("report.governing-cases", cases=phrases.some(self.locale, names, len(rows), 20))
        read: Counter[str] = Counter()
        for sheet in (sheet for file in self.review.files for sheet in file.sheets if sheet.loads):
            read[one_line(str(sheet.location))] += sheet.loads
        yield from (self.locale.word("terminal.loads-read", place=place, n=count) for place, count in read.items())
        if self.review.cases_not_shown:
            yield self.locale.word("loads.not-shown", count=self.review.cases_not_shown)

    def fixes(self) -> Iterator[str]:
        advised = [joint for joint in self.review.failing_joints() if joint.governs]
        for joint in advised[: _MOST_ADVISED if self.most else None]:
            if lines := list(phrases.numbered_advice(joint)):
                yield self.paint(self.locale.word("report.fixes-for", joint=one_line(joint.id, 60)), "green")
                yield from (f"    {f'{number}. ' if number else ''}{one_line(line)}" for number, line in lines)
        if self.most and len(advised) > _MOST_ADVISED:
            yield self.locale.word("report.left-out", n=len(advised) - _MOST_ADVISED, rule="--suggest")

    def closing(self) -> Iterator[str]:
        review, config = self.review, self.review.config
        columns = [column for file in review.files for sheet in file.sheets for column in sheet.columns]
        # Where a sheet mixes kinds, a column that one of them reads is not ignored.
        read = {(column.location, column.header) for column in columns if column.field}
        ignored = [column.header for column in columns if (column.location, column.header) not in read]
        if ignored := [one_line(header, 30) for header in dict.fromkeys(ignored) if header]:
            yield self.locale.word("report.ignored-columns", names=phrases.some(self.locale, ignored, len(ignored), 12))
        # The sheet of values for all rows gives no joints, and yet it was read.
        sheets = (sheet for file in review.files for sheet in file.sheets)
        if skipped := [one_line(it.location.sheet) for it in sheets if it.skipped and it.skipped.key != _FOR_ALL_ROWS]:
            yield self.locale.word("report.skipped-sheets", names=phrases.some(self.locale, skipped, len(skipped), 12))
        if config.path:
            yield self.locale.word("report.config-used", file=one_line(str(config.path)), n=len(config.overrides))
        if review.comparison:
            changed = len({change.joint.label for change in review.comparison.changes})
            yield self.locale.word(
                "report.since-baseline",
                fixed=len(review.comparison.fixed),
                changed=changed,
                removed=len(review.comparison.removed),
            )
        yield f"{self.paint(phrases.verdict(review), 'green' if review.passed else 'red')}: {phrases.counts(review)}"
        if self.shown(Status.FAIL, "error") and not review.suggest:
            yield self.locale.word("report.try-suggest")


def findings_text(review: ReviewRecord, everything: bool = False, colour: bool = False) -> str:
    printer = _Printer(review, everything, colour)
    parts = [
        printer.findings(),
        printer.unchecked(),
        printer.parts_lists(),
        printer.load_cases(),
        printer.fixes() if review.suggest else (),
        printer.closing(),
    ]
    return "\n\n".join(filter(None, map("\n".join, parts))) + "\n"
