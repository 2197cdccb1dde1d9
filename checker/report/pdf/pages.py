"""What stands on the pages: the cover, the contents, the sections and the calculation sheets."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from reportlab.platypus import CondPageBreak, Flowable, Image, KeepInFrame, PageBreak, Spacer

from checker.report import phrases
from checker.report.drawings import figures
from checker.report.drawings.chart import utilisation_chart
from checker.report.drawings.model import COLOURS
from checker.report.logo import read_logo
from checker.report.outline import Outline, Section
from checker.report.pdf.fonts import Typesetter
from checker.report.pdf.parts import Mark, PageNumber, Picture, grid, ruled
from checker.report.plain import one_line, printable
from checker.report.sheet import CalculationSheet, Entry, calculation_sheet
from checker.review.joints import Joint

_ON_THE_COVER = 5
_LETTERS_PER_SHARE = 22
"""A cell is cut to this many letters for each hundredth of the page's width, so that a row always fits a page."""


class Pages:
    def __init__(self, outline: Outline, with_sheets: Sequence[Joint], width: float, height: float) -> None:
        self.outline, self.review, self.word = outline, outline.review, outline.word
        self.with_sheets = {joint.order: joint for joint in with_sheets}
        self.width, self.height = width, height
        self.setter = Typesetter()
        self.text = self.setter.text
        self.marks: dict[str, int] = {}

    def story(self) -> Iterator[Flowable]:
        sections = self.outline.sections()
        yield Mark("summary", self.word("summary"), 0, self.marks)
        yield KeepInFrame(self.width, self.height - 2, list(self._cover(sections[0])), mode="shrink")
        yield PageBreak()
        yield from self._contents(sections)
        for section in sections:
            yield from self._section(section)
        for index, joint in enumerate(self.with_sheets.values()):
            yield from (CondPageBreak(0.6 * self.height), Spacer(1, 26)) if index else (PageBreak(),)
            if not index:
                yield Mark("sheets", self.word("sheets"), 0, self.marks)
            yield from self._sheet(calculation_sheet(joint))

    def _heading(self, title: str, size: float = 13) -> list[Flowable]:
        return [CondPageBreak(6.5 * size), Spacer(1, size), self.text(title, size, "accent", bold=True), Spacer(1, 3)]

    def _head(self, *titles: str) -> list[Flowable]:
        return [self.text(title, 7.5, bold=True) for title in titles]

    def _cover(self, findings: Section) -> Iterator[Flowable]:
        branding, tone = self.review.config.branding, "pass" if self.review.passed else "fail"
        names: list[Any] = [
            self.text(printable(branding.company, 80), 11, bold=True),
            self.text(self.word("title"), 10, "faint"),
        ]
        logo: Any = ""
        if branding.logo:
            picture, aspect = read_logo(branding.logo)
            logo = Image(io.BytesIO(picture), min(36 * aspect, 150), min(36, 150 / aspect))
        yield grid([[names, logo]], [self.width - 160, 160], ("ALIGN", (1, 0), (1, 0), "RIGHT"))
        yield grid([[self.text(self.outline.title, 20, bold=True)]], [self.width])
        yield grid(
            [[self.text(label, 9, "faint"), self.text(value, 9)] for label, value in self.outline.facts()],
            [70, self.width - 70],
        )
        yield Spacer(1, 10)
        banner = [
            self.text(phrases.verdict(self.review), 18, "paper", bold=True),
            self.text(phrases.gate(self.review), 9, "paper", right=True),
        ]
        padding = [(f"{side}PADDING", (0, 0), (-1, -1), 9) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")]
        yield grid(
            [banner],
            [0.4 * self.width, 0.6 * self.width],
            ("BACKGROUND", (0, 0), (-1, -1), COLOURS[tone]),
            ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
            *padding,
        )
        totals = asdict(self.review.summary)
        cells = [
            [self.text(str(number), 16, bold=True), self.text(self.word(f"total-{name}"), 8, "faint")]
            for name, number in totals.items()
        ]
        yield grid(
            [cells],
            [self.width / len(cells)] * len(cells),
            ("LINEBELOW", (0, 0), (-1, -1), 0.5, COLOURS["rule"]),
            *padding,
        )
        yield from self._heading(self.word("worst-joints"), 11)[1:]
        yield Picture(utilisation_chart(self.review), self.setter)
        if findings.rows:
            yield from self._heading(self.word("first-findings"), 11)[1:]
            rows = [
                [
                    self.text(row.cells[0], colour=row.tone, bold=True),
                    self.text(one_line(row.cells[1], 30)),
                    self.text(one_line(row.cells[3], 220)),
                ]
                for row in findings.rows[:_ON_THE_COVER]
            ]
            yield from ruled(rows, (13, 14, 73), self.width)
        yield Spacer(1, 20)
        roles = [[self.text(self.word(role), 9), "", ""] for role in ("prepared", "checked", "approved")]
        lines = ("LINEBELOW", (0, 0), (-1, -1), 0.5, COLOURS["faint"]), ("TOPPADDING", (0, 1), (-1, -1), 13)
        yield grid(
            [["", *self._head(self.word("signature"), self.word("date"))], *roles], [80, self.width - 200, 120], *lines
        )
        yield Spacer(1, 8)
        yield self.text(self.outline.notice(), 7.5, "faint")

    def _contents(self, sections: list[Section]) -> Iterator[Flowable]:
        yield from self._heading(self.word("contents"))
        entries = [(section.key, section.title) for section in sections]
        entries += [("sheets", self.word("sheets"))] if self.with_sheets else []
        entries += [(f"joint-{order}", f"– {one_line(joint.label, 24)}") for order, joint in self.with_sheets.items()]
        depth = -(-len(entries) // 3)
        cells: list[list[Any]] = [[self.text(title, link=key), PageNumber(key)] for key, title in entries]
        cells += [["", ""]] * (3 * depth - len(cells))
        yield from ruled(
            [[cell for pair in cells[row::depth] for cell in pair] for row in range(depth)], (26, 7) * 3, self.width
        )
        if len(self.with_sheets) < len(self.review.joints):
            yield Spacer(1, 4)
            yield self.text(self.word("sheets-limited", n=len(self.with_sheets), total=len(self.review.joints)))

    def _section(self, section: Section) -> Iterator[Flowable]:
        heading = self._heading(section.title)
        yield from (*heading[:2], Mark(section.key, section.title, 0, self.marks), *heading[2:])
        if section.intro or not section.rows:
            yield from (self.text(section.intro or self.word("nothing"), colour="faint"), Spacer(1, 3))
        rows = []
        for row in section.rows:
            link = f"joint-{row.joint.order}" if row.joint and row.joint.order in self.with_sheets else ""
            cells = [
                printable(one_line(cell), int(share * _LETTERS_PER_SHARE))
                for cell, share in zip(row.cells, section.shares, strict=True)
            ]
            first = self.text(cells[0], 7.5, row.tone or "ink", bold=bool(row.tone), link=link)
            rows.append([first, self.text(cells[1], 7.5, link=link), *(self.text(cell, 7.5) for cell in cells[2:])])
        yield from ruled(rows, section.shares, self.width, self._head(*section.headers))

    def _entries(self, title: str, entries: list[Entry]) -> Iterator[Flowable]:
        """Lay out values in two columns."""
        cells: list[list[Any]] = [
            [
                self.text(entry.title, 7.5),
                self.text(entry.symbol, 7.5),
                self.text(one_line(entry.value, 300), 7.5),
                self.text(entry.note, 6.5, "faint"),
            ]
            for entry in entries
        ]
        depth = -(-len(cells) // 2)
        cells += [[""] * 4] * (len(cells) % 2)
        if cells:
            yield from self._heading(title, 9.5)
            yield from ruled([cells[row] + cells[row + depth] for row in range(depth)], (22, 7, 16, 5) * 2, self.width)

    def _sheet(self, sheet: CalculationSheet) -> Iterator[Flowable]:
        yield Mark(f"joint-{sheet.joint.order}", one_line(sheet.heading, 80), 1, self.marks)
        yield self.text(one_line(sheet.heading), 13, "accent", bold=True)
        yield self.text(one_line(sheet.subheading), 8.5, sheet.joint.verdict)
        yield from self._results(sheet)
        yield from self._entries(self.word("inputs"), sheet.inputs)
        yield from self._entries(self.word("assumptions"), sheet.assumptions)
        if drawn := figures(sheet.joint):
            cells = [
                [
                    self.text(figure.title, 8, bold=True),
                    Picture(figure, self.setter),
                    self.text(figure.caption, 6.5, "faint"),
                ]
                for figure in drawn
            ]
            yield from (
                Spacer(1, 8),
                grid([cells], [min(figure.width + 6, self.width / len(drawn)) for figure in drawn]),
            )
        if sheet.steps:
            yield from self._heading(self.word("calculation"), 9.5)
            steps = [
                [self.text(step.title, 7.5), self.text(step.equation, 8), self.text(step.source, 6.5, "faint")]
                for step in sheet.steps
            ]
            yield from ruled(steps, (23, 60, 17), self.width)
        for table in sheet.records:
            yield from self._heading(table.title, 9.5)
            head = [self.text(title, 7.5, bold=True, right=True) for title in table.headers]
            yield from ruled(
                [[self.text(cell, 7.5, right=True) for cell in row] for row in table.rows],
                (1, *[3] * (len(head) - 1)),
                self.width,
                head,
            )

    def _results(self, sheet: CalculationSheet) -> Iterator[Flowable]:
        locale = self.review.locale
        checks = [
            [
                self.text(phrases.standing(check, locale), 7.5, phrases.tone(check), bold=check.status != "pass"),
                self.text(check.rule, 7.5),
                self.text(one_line(locale.sentences([check.message, phrases.remedy(check, locale)]), 800), 7.5),
                *(
                    self.text(cell, 7.5, right=True)
                    for cell in (
                        check.figure(check.value),
                        check.figure(check.limit),
                        phrases.percent(check.utilisation),
                    )
                ),
            ]
            for check in sheet.checks
        ]
        head = [
            *self._head(self.word("verdict"), self.word("rule"), ""),
            *(self.text(self.word(key), 7.5, bold=True, right=True) for key in ("value", "limit", "utilisation")),
        ]
        yield from self._heading(self.word("checks"), 9.5) if checks else ()
        yield from ruled(checks, (10, 17, 41, 11, 11, 10), self.width, head)
        if sheet.advice:
            yield from self._heading(self.word("fixes"), 9.5)
            yield from (self.text(f"• {one_line(line, 800)}") for line in sheet.advice)
