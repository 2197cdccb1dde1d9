"""The content of a review as headings and tables of plain text. PDF, HTML, Markdown and Excel all lay this out."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

import numpy as np

from checker.core.resources import VERSION
from checker.engine.messages import display
from checker.report import phrases
from checker.report.plain import printable
from checker.report.templating import environment, refusing_mistakes
from checker.review.joints import Check, Joint
from checker.review.record import ReviewRecord
from checker.review.values import from_json

_NAMES_SHOWN = 12
_VALUES_SHOWN = 4


@dataclass(frozen=True, slots=True)
class Row:
    """`tone` is a severity or a status, for colour; `joint` is what the row's first cells link to."""

    cells: list[str]
    tone: str = ""
    joint: Joint | None = None


@dataclass(frozen=True, slots=True)
class Section:
    """`shares` are the columns' parts of the width."""

    key: str
    title: str
    headers: list[str]
    shares: tuple[float, ...]
    rows: list[Row] = field(default_factory=list)
    intro: str = ""


class Outline:
    def __init__(self, review: ReviewRecord) -> None:
        self.review = review
        self.locale = review.locale

    def word(self, key: str, **details: object) -> str:
        return self.locale.word(f"report.{key}", **details)

    def _section(self, key: str, columns: Mapping[str, float], rows: Iterator[Row], intro: str = "") -> Section:
        clean = [Row([printable(cell, 700) for cell in row.cells], row.tone, row.joint) for row in rows]
        return Section(
            key, self.word(key), [self.word(name) for name in columns], tuple(columns.values()), clean, intro
        )

    @property
    def title(self) -> str:
        """The project's name, or else that of its only bill."""
        files = self.review.files
        only_bill = PurePath(files[0].name).stem if len(files) == 1 and files[0].sha256 else ""
        return printable(self.review.project.get("name") or only_bill or self.word("title"), 120)

    def facts(self) -> list[tuple[str, str]]:
        """The project's particulars."""
        project, known = self.review.project, ("number", "revision")
        facts = [(self.word(f"project-{key}"), project[key]) for key in known if key in project]
        facts += [(key, value) for key, value in project.items() if key not in ("name", *known)][:3]
        facts.append(
            (
                self.word("bill"),
                phrases.some(self.locale, (file.name for file in self.review.files), len(self.review.files), 3),
            )
        )
        facts.append((self.word("date"), self.review.made.date().isoformat()))
        return [(printable(label, 30), printable(value, 160)) for label, value in facts]

    def notice(self) -> str:
        own = self.review.config.branding.templates
        with refusing_mistakes(own):
            return environment(self.locale, own).get_template("notice.txt.j2").render(review=self.review).strip()

    def sections(self) -> list[Section]:
        """Return the sections that have something to say. That there are no findings is something."""
        found = [
            self.findings(), self.fixes(), self.unchecked(), *self.revision(), self.joints(), self.assumptions(),
            self.overrides(), self.reading(), self.provenance(),
        ]  # fmt: skip
        return [section for section in found if section.rows or section.key in ("findings", "not-checked")]

    def findings(self) -> Section:
        rows = (
            Row(
                [
                    phrases.standing(found, self.locale),
                    found.label,
                    found.rule,
                    found.message,
                    phrases.remedy(found, self.locale),
                    self._place(found.location),
                ],
                phrases.tone(found),
                found.owner if isinstance(found, Check) else None,
            )
            for found in self.review.findings
        )
        return self._section(
            "findings", {"severity": 9, "joint": 9, "rule": 18, "finding": 29, "remedy": 24, "place": 11}, rows
        )

    def _place(self, location: str) -> str:
        """With one bill, its name need not be repeated."""
        files = self.review.files
        inside = location.removeprefix(f"{files[0].name}:") if len(files) == 1 else location
        return self.word("line", n=inside) if inside.isdigit() else inside

    def fixes(self) -> Section:
        joints = (joint for joint in self.review.failing_joints() if joint.governing_case in (None, joint.load_case))
        rows = (
            Row([joint.id, str(number) if joint.fixes else "–", text], "", joint)
            for joint in joints
            for number, text in enumerate(phrases.advice(joint), 1)
        )
        return self._section("fixes", {"joint": 14, "option": 8, "change-heading": 78}, rows, self.word("fixes-intro"))

    def unchecked(self) -> Section:
        rows = (
            Row(
                [
                    group.rule.name,
                    next(iter(part)).message,
                    phrases.some(self.locale, (check.label for check in part), len(part), 30),
                ],
                "unchecked",
            )
            for group in self.review.groups("unchecked")
            for part in group.by_cause()
        )
        return self._section("not-checked", {"rule": 20, "reason": 42, "joints": 38}, rows)

    def revision(self) -> list[Section]:
        comparison = self.review.comparison
        if comparison is None:
            return []
        rows = [Row([self.word("fixed"), joint, rule], "pass") for joint, rule in comparison.fixed]
        rows += [
            Row([self.locale.word(f"checks.{found.trend}"), found.label, found.rule], found.severity)
            for found in self.review.findings
            if found.trend in ("new", "worse")
        ]
        rows += [Row([self.word(key), name, ""]) for key in ("added", "removed") for name in getattr(comparison, key)]
        for change in comparison.changes:
            variable = change.joint.result.kind.variables[change.field]
            old, new = (
                "–" if value is None else display(variable, from_json(value), self.locale)
                for value in (change.before, change.after)
            )
            rows.append(
                Row(
                    [self.word("changed"), change.joint.label, f"{self.locale.say(variable.title)}: {old} → {new}"],
                    "",
                    change.joint,
                )
            )
        columns = {"change-heading": 16, "joint": 18, "detail": 66}
        return [
            self._section(
                "revision",
                columns,
                iter(rows or [Row([self.word("nothing"), "", ""])]),
                self.word("revision-intro", file=comparison.name),
            )
        ]

    def joints(self) -> Section:
        def row(joint: Joint) -> Row:
            strongest = max(
                (check for check in joint.checks if check.declared.strength),
                key=lambda check: check.utilisation or 0,
                default=None,
            )
            governs = f" {self.word('governs')}" if joint.governing_case == joint.load_case else ""
            kind, verdict = self.locale.say(joint.result.kind.schema.title), self.locale.word(f"checks.{joint.verdict}")
            rule = strongest.rule if strongest and joint.utilisation is not None else ""
            return Row(
                [verdict, joint.label + governs, joint.description, kind, phrases.percent(joint.utilisation), rule],
                joint.verdict,
                joint,
            )

        columns = {"verdict": 10, "joint": 15, "description": 30, "kind": 15, "utilisation": 11, "governing-check": 19}
        return self._section("joints", columns, map(row, self.review.joints))

    def assumptions(self) -> Section:
        return self._section(
            "assumptions",
            {"quantity": 32, "assumed-value": 22, "joints": 46},
            self._assumed(),
            self.word("assumptions-intro"),
        )

    def _assumed(self) -> Iterator[Row]:
        for result in self.review.results:
            for name, mask in result.assumed.items():
                rows, column = np.flatnonzero(mask), result.frame.column(name)
                values = Counter(column[rows].tolist())
                title = f"{self.locale.say(result.kind.variables[name].title)} ({name})"
                for value in values if len(values) <= _VALUES_SHOWN else [None]:
                    having = rows if value is None else rows[column[rows] == value] if len(values) > 1 else rows
                    text = (
                        self.word("by-joint")
                        if value is None
                        else display(result.kind.variables[name], value, self.locale)
                    )
                    names = phrases.some(
                        self.locale, (Joint(result, row).label for row in having.tolist()), len(having), _NAMES_SHOWN
                    )
                    everyone = self.word("all-of-kind", kind=result.kind.schema.title)
                    yield Row([title, text, everyone if len(having) == result.frame.size > 2 else names])

    def overrides(self) -> Section:
        rows = (
            Row([found.subject, self.locale.say(found.description), str(found.location)])
            for found in self.review.config.overrides
        )
        return self._section("overrides", {"subject": 34, "change-heading": 36, "place": 30}, rows)

    def reading(self) -> Section:
        return self._section("reading", {"place": 20, "header": 34, "read-as": 36, "unit": 10}, self._read())

    def _read(self) -> Iterator[Row]:
        seen = set()
        for sheet in (sheet for file in self.review.files for sheet in file.sheets):
            if sheet.skipped:
                yield Row([self._place(str(sheet.location)), "", self.word("skipped", reason=sheet.skipped), ""])
            for column in (column for column in sheet.columns if column not in seen):
                seen.add(column)
                fields = self.review.config.rulebook.schemas[sheet.kind].fields
                meaning = (
                    f"{self.locale.say(fields[column.field].title)} ({column.field})"
                    if column.field
                    else self.word("ignored")
                )
                yield Row([self._place(str(column.location)), column.header, meaning, column.unit])

    def provenance(self) -> Section:
        rows = [Row([file.name, file.sha256]) for file in self.review.files]
        rows += [
            Row([self.word("rule-pack", name=pack.name), pack.sha256]) for pack in self.review.config.rulebook.packs
        ]
        return self._section(
            "provenance",
            {"file": 32, "sha256": 68},
            iter(rows),
            self.word("made-by", version=VERSION, date=self.review.made.isoformat()),
        )
