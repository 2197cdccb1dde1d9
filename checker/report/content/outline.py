"""The content of a review as headings and tables of plain text. PDF, HTML, Markdown and Excel all lay this out."""

from collections.abc import Collection, Iterator
from functools import cached_property
from pathlib import PurePath

from checker.engine.display import display
from checker.engine.status import UNCHECKED_RULE, Status
from checker.report import phrases
from checker.report.content import schedule
from checker.report.content.appendix import Appendix
from checker.report.content.fitters_card import Card, card
from checker.report.content.grade_table import grade_table
from checker.report.content.sections import Names, Row, Section, model_verdict, section
from checker.report.content.torque import Torque
from checker.report.plain import printable
from checker.report.templating import environment, refusing_mistakes
from checker.review.review_record import ReviewRecord
from checker.review.views.check import Check
from checker.review.views.findings import Finding
from checker.review.views.joint import Joint
from checker.review.views.json_values import from_json

_RANK = {"fail": 0, "unchecked": 1, "pass": 2}
PARTICULARS = ("name", "number", "revision", "prepared", "checked", "approved")


class Outline:
    def __init__(self, review: ReviewRecord) -> None:
        self.review = review
        self.locale = review.locale
        self.names = Names(review)
        self.appendix = Appendix(review, self.names)

    def word(self, key: str, **details: object) -> str:
        return self.locale.word(f"report.{key}", **details)

    @property
    def title(self) -> str:
        """The project's name, or else that of its only bill."""
        bills = self.review.bills
        only_bill = PurePath(bills[0].name).stem if len(bills) == 1 and bills[0].sha256 else ""
        return printable(self.review.project.get("name") or only_bill or self.word("title"), 120)

    def facts(self) -> list[tuple[str, str]]:
        """The project's particulars."""
        project, known, files = self.review.project, PARTICULARS[1:], self.review.files
        facts = [(self.locale.word(f"signing.{key}"), project[key]) for key in known if key in project]
        facts += [(key, value) for key, value in project.items() if key not in ("name", *known)][:3]
        facts.append((self.word("bill"), phrases.some(self.locale, (file.name for file in files), len(files), 3)))
        if revised := self.review.revised:
            facts.append((self.locale.word("signing.revised-bill"), f"{revised[0]}, SHA-256 {revised[1]}"))
        facts.append((self.word("date"), self.review.made.date().isoformat()))
        return [(printable(label, 30), printable(value, 220)) for label, value in facts]

    def identity(self) -> list[tuple[str, str]]:
        """What tells a loose page from that of another revision."""
        project = self.review.project
        named = [(self.locale.word(f"signing.{key}"), project[key]) for key in ("number", "revision") if key in project]
        return [*named, (self.word("date"), self.review.made.date().isoformat())]

    def notice(self) -> str:
        own = self.review.config.branding.templates
        with refusing_mistakes(own):
            return environment(self.locale, own).get_template("notice.txt.j2").render(review=self.review).strip()

    @cached_property
    def designed(self) -> list[Joint]:
        """The joints and their load cases, failing ones first. The screws of parts lists are none."""
        joints = (joint for joint in self.review.joints if not schedule.is_listed(joint))
        return sorted(joints, key=lambda joint: (_RANK[model_verdict(joint)], joint.order, not joint.governs))

    @cached_property
    def worst_first(self) -> list[Joint]:
        """Each joint's governing case comes before all further cases."""
        return sorted(self.designed, key=lambda it: (not it.governs, _RANK[model_verdict(it)], -(it.utilisation or 0)))

    @property
    def has_utilisation(self) -> bool:
        return any(phrases.utilisation(joint) is not None for joint in self.designed)

    def with_sheets(self, most: int | None) -> list[Joint]:
        """Return the worst joints: those that fail, then the others, each in the order of the bill."""
        chosen = set(self.worst_first[:most])
        return [joint for joint in self.designed if joint in chosen]

    @cached_property
    def torques(self) -> list[Torque]:
        return [] if self.review.layout_only else schedule.torques(self.review)

    def cards(self, joints: Collection[Joint] | None = None) -> list[Card]:
        """Return the fitter's cards of these joints, or of all, in the order of the bill."""
        doubtful, wanted = schedule.bill_has_error(self.review), set(self.designed if joints is None else joints)
        return [
            card(torque, self.names.joint(torque.joint, torque.joint.id), doubtful)
            for torque in self.torques
            if torque.joint in wanted
        ]

    @cached_property
    def by_grade(self) -> Section:
        return grade_table(self.review)

    def front(self) -> list[Section]:
        """What the person who signs must read. That there are no findings is something to say."""
        found = [
            self.findings(), self.fixes(), self.unchecked(), *self.revision(), self.joints(),
            schedule.schedule(self.review, self.names, self.torques),
            self.by_grade, schedule.listed_screws(self.locale, self.names, self.torques),
        ]  # fmt: skip
        return [part for part in found if part.rows or part.key in ("findings", "not-checked")]

    def back(self, on_sheets: bool = False) -> list[Section]:
        """With `on_sheets`, every joint has a sheet that lists its assumptions, and they are not repeated."""
        appendix = self.appendix
        pointer = section(self.locale, "assumptions", {}, [], self.word("assumptions-on-sheets"))
        found = [
            appendix.decisive(), pointer if on_sheets else appendix.assumptions(), appendix.overrides(),
            schedule.other_parts(self.review, self.names), appendix.reading(), appendix.provenance(),
        ]  # fmt: skip
        return [part for part in found if part.rows or part is pointer]

    def sections(self) -> list[Section]:
        return [*self.front(), *self.back()]

    def overrides(self) -> Section:
        return self.appendix.overrides()

    @cached_property
    def _without_loads(self) -> list[Check]:
        return [
            found
            for found in self.review.findings
            if isinstance(found, Check) and found.rule == UNCHECKED_RULE and found.status_code is Status.FAIL
            if schedule.is_listed(found.owner) or found.owner.result.lacks_loads_of_model[found.owner.row]
        ]

    @cached_property
    def single_findings(self) -> list[Finding]:
        """The findings, less the one that all screws of a parts list or a model share, and the repeats of a model."""
        shared = set(self._without_loads)
        return phrases.said_once(found for found in self.review.findings if found not in shared)

    def shared_findings(self) -> list[Row]:
        """That a parts list or a model gives no loads is said once."""
        return [*self._shared(listed=True), *self._shared(listed=False)]

    def _shared(self, listed: bool) -> Iterator[Row]:
        if checks := [check for check in self._without_loads if schedule.is_listed(check.owner) == listed]:
            first, files = checks[0], dict.fromkeys(found.place.file for found in checks)
            message = self.locale.word("parts.no-strength" if listed else "cad.no-strength", n=len(checks))
            remedy = self.word("listed-remedy") if listed else self.locale.word("flow.model-remedy")
            place = phrases.some(self.locale, (PurePath(name).name for name in files), len(files), 3)
            yield Row(
                [phrases.standing(first, self.locale), "", first.rule, message, remedy, place], phrases.tone(first)
            )

    def findings(self) -> Section:
        """The errors in a model's layout stand before its want of loads."""
        rows = list(self._shared(listed=True))
        for leader, beneath in phrases.folded(self.single_findings).items():
            for found in (leader, *beneath):
                cells = [
                    phrases.standing(found, self.locale), self.names.finding(found), found.rule,
                    phrases.statement(found, self.locale, found is not leader, titled=True),
                    phrases.remedy(found, self.locale, titled=True) if found is leader else "",
                    self.names.place(found.location),
                ]  # fmt: skip
                rows.append(Row(cells, phrases.tone(found), found.owner if isinstance(found, Check) else None))
        after_errors = max((at for at, row in enumerate(rows, 1) if row.tone == "error"), default=0)
        rows[after_errors:after_errors] = self._shared(listed=False)
        columns = {"severity": 9, "joint": 8, "rule": 17, "finding": 33, "remedy": 22, "place": 11}
        if self.names.models:  # The names of parts are long.
            columns |= {"joint": 16, "rule": 15, "finding": 27, "remedy": 19, "place": 15}
        return section(self.locale, "findings", columns, rows)

    def fixes(self) -> Section:
        rows = (
            Row([self.names.joint(joint, joint.id), str(number or "–"), text], "", joint)
            for joint in self.designed
            if joint.verdict == "fail" and joint.governs and not joint.result.lacks_loads_of_model[joint.row]
            for number, text in phrases.numbered_advice(joint)
        )
        columns = {"joint": 14, "option": 8, "change-heading": 78}
        return section(self.locale, "fixes", columns, rows, self.word("fixes-intro"))

    def unchecked(self) -> Section:
        groups = (group.without_listed(Status.UNCHECKED) for group in self.review.groups(Status.UNCHECKED))
        rows = [
            Row(
                [
                    group.rule.name,
                    phrases.with_titles(part.result, part.reason),
                    phrases.some(self.locale, map(self.names.finding, part), len(part), 30),
                ],
                "unchecked",
            )
            for group in groups
            if group
            for part in group.by_cause()
        ]
        uncovered: dict[str, list[str]] = {}
        for result in self.review.results:
            for words, where in result.not_checked:
                joints = {result.frame.joints[row]: Joint(result, row) for row in where.nonzero()[0].tolist()}.values()
                uncovered.setdefault(words, []).extend(self.names.joint(it, it.id) for it in joints)
        no_rule = self.locale.word("questions.no-rule")
        rows += [
            Row([no_rule, words, phrases.some(self.locale, names, len(names), 30)])
            for words, names in uncovered.items()
            if names
        ]
        intro = self.word("listed-unchecked") if len(self.designed) < len(self.review.joints) else ""
        if drawn := sum(int(result.lacks_loads_of_model.sum()) for result in self.review.results):
            intro = self.locale.sentences([intro, self.locale.word("cad.no-strength", n=drawn)])
        intro = intro or self.word("not-checked-intro" if rows else "all-ran")
        return section(self.locale, "not-checked", {"rule": 19, "reason": 56, "joints": 25}, rows, intro)

    def revision(self) -> list[Section]:
        comparison = self.review.comparison
        if comparison is None:
            return []
        rows = [Row([self.word("fixed"), joint, rule], "pass") for joint, rule in comparison.fixed]
        rows += [
            Row([self.locale.word(f"checks.{found.trend}"), self.names.finding(found), found.rule], found.severity)
            for found in self.single_findings
            if found.trend in ("new", "worse")
        ]
        rows += [Row([self.word(key), name, ""]) for key in ("added", "removed") for name in getattr(comparison, key)]
        for change in comparison.changes:
            variable = change.joint.result.kind.variables[change.field]
            old, new = (
                "–" if value is None else display(variable, from_json(value), self.locale)
                for value in (change.before, change.after)
            )
            detail = f"{self.locale.say(variable.title)}: {old} → {new}"
            rows.append(Row([self.word("changed"), self.names.joint(change.joint), detail], "", change.joint))
        columns = {"change-heading": 16, "joint": 18, "detail": 66}
        intro = self.word("revision-intro", file=comparison.name)
        return [section(self.locale, "revision", columns, rows or [Row([self.word("nothing"), "", ""])], intro)]

    def joints(self) -> Section:
        hidden = self.review.cases_not_shown
        intro = self.locale.word("loads.not-shown", count=hidden) if hidden else ""
        columns = {
            "verdict": 9, "joint": 10, "description": 24, "kind": 12, "utilisation": 10.5, "load-margin": 11.5,
            "limited-by": 27,
        }  # fmt: skip
        if self.review.layout_only:
            rows = (Row(row.cells[:4], row.tone, row.joint) for row in self._joint_rows())
            return section(
                self.locale, "joints", {"verdict": 14, "joint": 30, "description": 42, "kind": 14}, rows, intro
            )
        return section(self.locale, "joints", columns, self._joint_rows(), intro, [self.word("margin-note")])

    def _joint_rows(self) -> Iterator[Row]:
        for joint in self.designed:
            name, margin = self.names.joint(joint), joint.load_margin if joint.governs else None
            limit = margin.rule if margin and phrases.margin_sentence(joint) else ""
            worst = self.word("governs-all", n=joint.cases) if joint.governs and joint.cases > 1 else ""
            cells = [
                phrases.joint_verdict(joint),
                name,
                " · ".join(filter(None, (joint.description, worst))),
                self.locale.say(joint.result.kind.schema.title),
                phrases.percent(phrases.utilisation(joint)),
                phrases.margin(joint) if joint.governs else "",
                phrases.rule_title(joint, limit),
            ]
            yield Row(cells, phrases.joint_tone(joint), joint)
