"""The sheets of the review's workbook."""

import re
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any, BinaryIO

from openpyxl.worksheet.datavalidation import DataValidation

from checker.report import phrases
from checker.report.excel.sheets import Book, Cell, save
from checker.report.frames import matrix_frame, values_frame
from checker.report.outline import Outline, Section
from checker.report.sheet import worst_first
from checker.review.findings import Finding
from checker.review.joints import Check, Joint
from checker.review.record import ReviewRecord
from checker.review.results import KindResult

_TIGHTENING = (
    "thread",
    "grade",
    "count",
    "tightening_torque",
    "preload",
    "thread_friction",
    "head_friction",
    "method",
    "tool",
    "locking",
)


def write(review: ReviewRecord, stream: BinaryIO, sheets: int | None) -> list[str]:
    book = _Workbook(review)
    book.fill()
    save(book.book.workbook, stream, review.made)
    return []


def _title(text: str) -> str:
    return re.sub(r"[\\/*?:\[\]'\x00-\x1f]", " ", text)[:28]


class _Workbook:
    def __init__(self, review: ReviewRecord) -> None:
        self.review, self.locale = review, review.locale
        self.outline = Outline(review)
        self.word = self.outline.word
        self.book = Book(review.config.branding.paper, self.word("page", n="&P", total="&N"))
        self.book.workbook.properties.creator = "jointcheck"
        self.matrix_rows = {joint.order: row for row, joint in enumerate(review.joints, 2)}
        self.tightened = [
            joint
            for joint in review.joints
            if joint.value("tightening_torque") and joint.governing_case in (None, joint.load_case)
        ]

    def fill(self) -> None:
        sections = [section for section in self.outline.sections() if section.key not in ("findings", "joints")]
        titles = [self.word("findings"), self.word("matrix"), *map(self._kind_title, self.review.results)]
        titles += [self.word("tightening")] * bool(self.tightened) + [section.title for section in sections]
        self.book.add(self.word("summary"), (26, 46, 16, 14), self._summary(titles), frozen="")
        findings = self.book.add(
            self.word("findings"), (12, 12, 20, 42, 9, 9, 7, 11, 34, 22, 26, 9, 10), self._findings(), "C2"
        )
        states = DataValidation("list", formula1=f'"{self.word("states")}"', allow_blank=True)
        states.add(f"M2:M{len(self.review.findings) + 2}")
        findings.data_validations.append(states)
        matrix = list(self._matrix())
        self.book.add(self.word("matrix"), (16, 28, 11, *[7.5] * (len(matrix[0]) - 3)), matrix, "B2", 135)
        for result in self.review.results:
            rows = list(self._values(result))
            self.book.add(self._kind_title(result), (16, *[14] * (len(rows[0]) - 1)), rows, "B2", 56)
        if self.tightened:
            self.book.add(
                self.word("tightening"), (14, 30, 10, *[13] * (len(_TIGHTENING) - 2), 16, 22), self._tightening()
            )
        for section in sections:
            self._section(section)

    def _kind_title(self, result: KindResult) -> str:
        return _title(self.locale.say(result.kind.schema.title))

    def _head(self, *keys: str) -> list[Cell]:
        return [Cell(self.word(key), "head") for key in keys]

    def _to_matrix(self, joint: Joint) -> Cell:
        return Cell(joint.label, "link", (self.word("matrix"), self.matrix_rows[joint.order]))

    def _verdict(self, joint: Joint) -> Cell:
        return Cell(self.locale.word(f"checks.{joint.verdict}"), f"tone-{joint.verdict}")

    def _summary(self, titles: list[str]) -> Iterator[list[Any]]:
        yield [Cell(self.outline.title, "title")]
        yield [self.review.config.branding.company or None]
        yield [
            self.word("verdict"),
            Cell(phrases.verdict(self.review), "tone-pass" if self.review.passed else "tone-fail"),
        ]
        yield ["", phrases.gate(self.review)]
        yield from map(list, self.outline.facts())
        yield from (
            [self.word(f"total-{name}"), Cell(number, "left")] for name, number in asdict(self.review.summary).items()
        )
        yield []
        yield self._head("worst-joints", "description", "utilisation", "verdict")
        for joint in worst_first(self.review)[:10]:
            yield [self._to_matrix(joint), joint.description, Cell(joint.utilisation, "share"), self._verdict(joint)]
        yield []
        yield self._head("contents")
        yield from ([Cell(title, "link", (title, 1))] for title in titles)
        yield []
        yield [None, self.outline.notice()]

    def _findings(self) -> Iterator[list[Any]]:
        yield self._head(
            "severity",
            "joint",
            "rule",
            "finding",
            "value",
            "limit",
            "unit",
            "utilisation",
            "remedy",
            "place",
            "response",
            "responder",
            "state",
        )
        yield from map(self._finding, self.review.findings)

    def _finding(self, found: Finding) -> list[Any]:
        figures = (
            "" if number is None else self.locale.convert(number, found.unit) for number in (found.value, found.limit)
        )
        return [
            Cell(phrases.standing(found, self.locale), f"tone-{phrases.tone(found)}"),
            self._to_matrix(found.owner) if isinstance(found, Check) else found.label,
            found.rule, found.message, *figures, self.locale.unit(found.unit), Cell(found.utilisation, "share"),
            phrases.remedy(found, self.locale), found.location, "", "", "",
        ]  # fmt: skip

    def _matrix(self) -> Iterator[list[Any]]:
        frame = matrix_frame(self.review)
        rules = [self.review.config.rulebook.rules[name] for name in dict.fromkeys(frame.columns.get_level_values(1))]
        yield [*self._head("joint", "description", "verdict"), *(Cell(rule.name, "head-upright") for rule in rules)]
        words = {status: self.locale.word(f"checks.{status}") for status in ("pass", "fail", "unchecked", "waived")}
        for joint, row in zip(self.review.joints, frame.to_numpy(object).tolist(), strict=True):
            cells: list[Any] = [
                Cell(joint.label, "link", (self._kind_title(joint.result), joint.row + 2)),
                joint.description,
                self._verdict(joint),
            ]
            for rule, status, used in zip(rules, row, row[len(rules) :], strict=False):
                measured = isinstance(used, float) and used == used and not rule.name.startswith("joint.")
                tone = rule.severity if status == "fail" else status
                cells.append(
                    Cell(used if measured else words[status], f"share-{tone}") if isinstance(status, str) else ""
                )
            yield cells

    def _heading(self, result: KindResult, name: str) -> Cell:
        variable = result.kind.variables[name]
        unit = f" ({self.locale.unit(variable.unit)})" if variable.unit else ""
        return Cell(f"{self.locale.say(variable.title)}{unit}", "head")

    def _values(self, result: KindResult) -> Iterator[list[Any]]:
        frame = values_frame(result)
        yield [*self._head("joint"), *(self._heading(result, name) for name in frame.columns)]
        for row, numbers in enumerate(frame.to_numpy().tolist()):
            yield [self._to_matrix(Joint(result, row)), *(number if number == number else None for number in numbers)]

    def _tightening(self) -> Iterator[list[Any]]:
        result = self.tightened[0].result
        names = [name for name in _TIGHTENING if name in result.kind.variables]
        yield [*self._head("joint", "description", "verdict"), *(self._heading(result, name) for name in names)]
        for joint in self.tightened:
            row: list[Any] = [self._to_matrix(joint), joint.description, self._verdict(joint)]
            for name in names:
                value = joint.value(name)
                row.append(
                    ""
                    if value is None
                    else self.locale.convert(value, result.kind.variables[name].unit)
                    if isinstance(value, float)
                    else joint.shown(name)
                )
            yield row
        yield []
        yield [None, self.word("tightening-intro")]

    def _section(self, section: Section) -> None:
        rows = (
            [Cell(row.cells[0], f"tone-{row.tone}" if row.tone else "body"), *row.cells[1:]] for row in section.rows
        )
        self.book.add(
            section.title,
            [1.4 * share for share in section.shares],
            [[Cell(title, "head") for title in section.headers], *rows],
        )
