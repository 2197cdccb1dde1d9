"""A calculation sheet on paper."""

from collections.abc import Iterator, Sequence

from checker.report.content.calculation_lines import Verdict, Working
from checker.report.content.calculation_sheet import CalculationSheet, Entry, Part, Records
from checker.report.content.sections import anchor
from checker.report.content.torque import Torque
from checker.report.content.typeset import Line, Run
from checker.report.documents.pdf.boxes import Band, Box, Drawing, Gap, Stack
from checker.report.documents.pdf.flow import Flow, Words
from checker.report.drawings import figures
from checker.report.drawings.shapes import Figure
from checker.report.drawings.window import torque_window
from checker.report.plain import one_line, printable

_TITLES = 0.32
"""The share of the width that the titles of steps take."""
_LEAST_FIGURE = 120.0
"""The width that a figure's title and caption get, however narrow it is."""
_COLUMN = 165.0
"""The least width of a column of inputs."""
_PADDING = 0.2
_LEAST_START = 130.0
"""A sheet begins on a new page if less than this is left of the last."""


def add_sheet(flow: Flow, sheet: CalculationSheet) -> None:
    title = one_line(sheet.heading, 80)
    words = Words(sheet.joint.result.locale.word("report.continued", title=title), colour="faint")
    first, *rest = _Layout(flow, sheet).boxes()
    flow.gap(14)
    flow.need(max(_LEAST_START, first.height + rest[0].height))
    flow.mark(f"joint-{anchor(sheet.joint)}", title, 1)
    flow.add(first)
    flow.add(*rest, repeat=Stack(flow.row([words], line="rule"), Gap(2)))


def _in_one_line(text: str) -> str:
    """Keep the hard spaces, which hold a figure to its unit."""
    return "\u00a0".join(map(one_line, printable(text, 1500).split("\u00a0")))


def _room(drawing: Drawing) -> float:
    return max(drawing.width, _LEAST_FIGURE) + 6


def _rows(drawn: Sequence[Drawing], width: float) -> list[list[Drawing]]:
    """Put each drawing into the first row that has room for it."""
    rows: list[list[Drawing]] = []
    for drawing in drawn:
        if row := next((row for row in rows if sum(map(_room, (*row, drawing))) <= width), None):
            row.append(drawing)
        else:
            rows.append([drawing])
    return rows


class _Layout:
    def __init__(self, flow: Flow, sheet: CalculationSheet) -> None:
        self.flow, self.sheet, self.locale = flow, sheet, sheet.joint.result.locale

    def _word(self, key: str) -> str:
        return self.locale.word(f"report.{key}")

    def _line(self, text: str, colour: str = "ink", bold: bool = False, width: float = 0, fill: str = "") -> Box:
        return self.flow.row([Words(_in_one_line(text), colour=colour, bold=bold)], (1,), _PADDING, fill, width=width)

    def _titled(self, title: str, boxes: Sequence[Box], width: float = 0) -> list[Box]:
        """The title stays with the first lines."""
        if not boxes:
            return []
        heading = self.flow.row([Words(title, 9, "accent", bold=True)], padding=0.3, line="accent", width=width)
        return [Stack(Gap(2.5), heading, Gap(1), *boxes[:2]), *boxes[2:]]

    def boxes(self) -> Iterator[Box]:
        flow, sheet = self.flow, self.sheet
        names = [Words(sheet.heading, 12, "paper", bold=True), Words(sheet.subheading, colour="paper", right=True)]
        yield Stack(
            flow.row(names, (11, 9), 2.5, "accent"),
            Gap(2),
            self._line(sheet.headline, sheet.tone, bold=True),
            self._torque(sheet.torque) if sheet.torque else Gap(),
        )
        yield from self._titled(self._word("fixes"), [self._line(f"• {line}") for line in sheet.advice])
        yield from self._given_and_drawn()
        for part in sheet.parts:
            yield from self._part(part)
        left = [self._line(self.locale.sentences(sheet.not_checked))] if sheet.not_checked else []
        yield from self._titled(self.locale.word("questions.not-checked"), left)

    def _torque(self, torque: Torque) -> Box:
        flow, figure = self.flow, torque_window(torque)
        window = flow.drawing(figure) if figure else None
        width = flow.width - (window.width + 18 if window else 6)
        headed = self.locale.word("torque.headed", heading=torque.heading, instruction=torque.instruction)
        setting = Stack(
            flow.text(Words(headed, 11, torque.tone, bold=True), width),
            flow.text(Words(one_line(torque.basis, 300)), width),
        )
        lines: list[Box] = [flow.row([setting, window or Gap()], (width + 6, flow.width - width - 6), 0)]
        if torque.cautions:
            lines.append(self._line(self.locale.sentences(torque.remarks), torque.tone, bold=True))
        elif remarks := self.locale.sentences(it for it in torque.remarks if it not in torque.given_practice):
            lines.append(self._line(remarks))
        if torque.against_the_method:
            lines.append(self._line(torque.against_the_method, "faint"))
        return Stack(Gap(2), flow.row([Stack(*lines)], padding=2, fill="panel", inset=0))

    def _given_and_drawn(self) -> Iterator[Box]:
        """A short sheet has one drawing. One that would stand alone in its row goes beside the inputs."""
        flow, sheet = self.flow, self.sheet
        found, widest = figures(sheet.joint, 1 if sheet.short else None), flow.width - _COLUMN - 8
        rows = _rows([flow.drawing(it, widest if it.width <= widest else 0) for it in found], flow.width)
        lone = next((row for row in rows if len(row) == 1 and _room(row[0]) < flow.width - _COLUMN), None)
        if lone:
            width, drawn = flow.width - _room(lone[0]) - 4, Stack(Gap(3), self._figure(lone[0]))
            beside, below = self._given_beside(width, drawn.height)
            yield Band([(0, Stack(*beside)), (width + 8, drawn)], flow.width, 0)
            yield from below
        else:
            yield from (box for title, entries in self._given() for box in self._entries(title, entries, flow.width))
        yield from self._titled(self._word("materials"), [self._line(line) for line in sheet.materials])
        for row in (row for row in rows if row is not lone):
            cells = [self._figure(drawing) for drawing in row]
            yield Stack(Gap(4), flow.row(cells, list(map(_room, row)), 0))

    def _given(self) -> list[tuple[str, list[Entry]]]:
        return [(self._word("inputs"), self.sheet.inputs), (self.sheet.assumptions_title, self.sheet.assumptions)]

    def _given_beside(self, width: float, height: float) -> tuple[list[Box], list[Box]]:
        """Return as much of the inputs and assumptions as stands beside a drawing, and the rest at full width."""
        columns = round(width / _COLUMN)
        beside: list[Box] = []
        below: list[Box] = []
        for title, entries in self._given():
            rows, shown = self._packed(entries, width, columns), 0
            while rows and not below and sum(box.height for box in beside) < height - (8 if shown else 20):
                row = rows.pop(0)
                box = self._entry_row(row, width, columns)
                beside += [box] if shown else self._titled(title, [box], width)
                shown += len(row)
            rest = [entry for row in rows for entry, _ in row]
            below += self._entries("" if shown else title, rest, self.flow.width)
        return beside, below

    def _entries(self, title: str, entries: Sequence[Entry], width: float, columns: int = 3) -> list[Box]:
        rows = [self._entry_row(row, width, columns) for row in self._packed(entries, width, columns)]
        return self._titled(title, rows, width) if title else rows

    def _cells(self, entry: Entry) -> tuple[Words, Words]:
        value = one_line(entry.value, 400)
        stated: Line = [*entry.symbol, Run(f" = {value}" if entry.symbol else value)]
        title = f"{entry.marked_title} [{entry.note}]" if entry.note else entry.marked_title
        return Words(title, colour="ink" if entry.decisive else "faint", bold=entry.decisive), Words(stated, right=True)

    def _packed(self, entries: Sequence[Entry], width: float, columns: int) -> list[list[tuple[Entry, int]]]:
        """Return rows of entries, each with the number of columns that it needs. A short one fills an earlier gap."""
        rows: list[list[tuple[Entry, int]]] = []
        for entry in entries:
            needed = sum(map(self.flow.width_of, self._cells(entry))) + 14
            span = min(int(needed * columns / width) + 1, columns)
            row = next((row for row in rows if sum(taken for _, taken in row) + span <= columns), None)
            if row is None:
                rows.append(row := [])
            row.append((entry, span))
        return rows

    def _entry_row(self, row: Sequence[tuple[Entry, int]], width: float, columns: int) -> Box:
        flow, column, left = self.flow, width / columns, 3.0
        cells: list[tuple[float, Box]] = []
        for entry, span in row:
            (title, value), room = self._cells(entry), span * column - 10
            if span > 1:  # At the far end, the value would seem to belong to the next column.
                room = min(room, flow.width_of(title) + flow.width_of(value) + 12)
            taken = min(flow.width_of(title) + 0.1, max(room - flow.width_of(value) - 4, 0.55 * room))
            cells += [(left, flow.text(title, taken)), (left + taken + 3, flow.text(value, room - taken - 3))]
            left += span * column
        return Band(cells, width, _PADDING)

    def _figure(self, drawing: Drawing) -> Box:
        figure: Figure = drawing.figure
        room = _room(drawing) - 6
        caption = self.flow.text(Words(figure.caption, colour="faint"), room) if figure.caption else Gap()
        return Stack(self.flow.text(Words(figure.title, bold=True), room), drawing, caption)

    def _part(self, part: Part) -> list[Box]:
        """The figures that are only stated open the part. A short sheet sets them in two columns."""
        if not (part.steps or part.records or part.verdicts):
            words = [Words(part.title, 9, "accent", bold=True), Words(_in_one_line(part.met))]
            return [Stack(Gap(2.5), self.flow.row(words, (13, 87), 0.6, "panel"))]
        stated = [step for step in part.steps if self.sheet.short and not step.formula]
        entries = [Entry(step.title, step.symbol, step.figure, step.marks) for step in stated]
        boxes = [
            *self._entries("", entries, self.flow.width, 2),
            *(self._step(step) for step in part.steps[len(stated) :]),
            *(box for table in part.records for box in self._records(table)),
            *map(self._verdict, part.verdicts),
            *([self._line(part.met, fill="panel")] if part.also_met else []),
        ]
        return self._titled(part.title, boxes)

    def _step(self, step: Working) -> Box:
        """The source stands at the end of the equation's last line, or below it where that is full."""
        flow, left = self.flow, _TITLES * self.flow.width
        room, source = flow.width - left - 6, Words(step.source, colour="faint", right=True)
        title, equation = flow.text(Words(step.title), left - 3), flow.text(Words(step.equation), room)
        cells: list[tuple[float, Box]] = [(3, title), (left + 3, equation)]
        if step.source:
            fits = sum(piece.width for piece in equation.lines[-1]) + flow.width_of(source) + 8 <= room
            above = equation.height * (1 - fits / len(equation.lines))
            cells.append((left + 3, Stack(Gap(above), flow.text(source, room))))
        return Band(cells, flow.width, _PADDING)

    def _verdict(self, end: Verdict) -> Box:
        flow, standing = self.flow, Words(end.standing, colour=end.tone, bold=True, right=True)
        rule = Words(end.check.rule, colour="faint")
        if end.tone == "pass":
            return flow.row([Words(end.title), Words(end.comparison), rule, standing], (32, 36, 21, 11), 0.5, "panel")
        lines = [flow.row([Words(one_line(end.title, 800), bold=True), rule, standing], (68, 19, 13), 0.5, "panel")]
        if end.comparison:
            lines.append(flow.row([Gap(), Words(end.comparison)], (32, 68), 0.5, "panel"))
        return Stack(*lines, self._line(end.remark, end.tone, fill="panel") if end.remark else Gap())

    def _records(self, table: Records) -> Iterator[Box]:
        shares = (22, 4, *[74 / (len(table.headers) - 1)] * (len(table.headers) - 1))
        head = [Words(table.title), *(Words(title, colour="faint", right=True) for title in table.headers)]
        yield self.flow.row(head, shares, _PADDING)
        for row in table.rows:
            yield self.flow.row([Gap(), *(Words(cell, right=True) for cell in row)], shares, 0)
