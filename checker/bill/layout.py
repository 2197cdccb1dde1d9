"""Finding the tables of a sheet: the header under a title block, the units row, and the rows that are no joints."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from checker.bill.formats.sheet import Sheet
from checker.bill.headers import Header, Headers, split_unit
from checker.bill.records import Broken, RawColumn, RawFile, RawTable, SheetReading
from checker.bill.surroundings import look_around, unread_joints
from checker.bill.text import as_text, is_blank, quoted, tidy
from checker.bill.unit_names import is_unit
from checker.core.problems import Location, Problem
from checker.core.spelling import fold
from checker.core.words import Message

_FOOTER = re.compile(
    r"(?:(?:grand |sub-?)?totals?|sum|summe|gesamt\w*"
    r"|(?:prepared|checked|approved|drawn|designed|reviewed|signed)(?: by)?"
    r"|signature|date|notes?|remarks?|page \d.*|erstellt\w*|geprueft|freigegeben|bearbeiter|datum|hinweis\w*|end"
    r"|[合总小共]\s*计|编\s*制|设\s*计|校\s*[对核]|审\s*[核定]|批\s*准|制\s*表|签\s*[字名]|日\s*期|注|备\s*注|说\s*明)"
    r"(?:人|者| von)?\s*(?::.*|\(.*|$)",
    re.DOTALL,
)
_LIKE_A_PART = re.compile(r"[A-Za-z#]\s?\d|\d\s*[×*-]\s*\d{1,3}(?![\d-])|\d/\d+-|auto")
_LIKE_AN_ID = re.compile(r"[\w./#-]*\d[\w./#-]*", re.ASCII)


@dataclass
class _Head:
    """The rows `first` to `last` of the grid are one header."""

    first: int
    last: int
    texts: list[str]
    groups: list[str]


class SheetLayout:
    def __init__(self, sheet: Sheet, name: str, kinds: Mapping[str, Headers], result: RawFile) -> None:
        self.sheet = sheet
        self.place = Location(name, sheet.name)
        self.kinds = kinds
        self.result = result

    def read(self) -> None:
        """Add the sheet's tables to the result, or the reason why it has none."""
        if self.sheet.hidden:
            self._skip(Message("input.hidden-sheet"))
            self.result.problems.append(
                Problem("input.hidden-sheet", "note", Message("input.hidden-sheet"), self.place)
            )
            return
        self._fill_merged_down()
        heads = list(self._heads())
        above = self.sheet.rows[: heads[0].first] if heads else self.sheet.rows
        self.result.problems += unread_joints(self.sheet, above, self.place)
        if not heads:
            self._skip(Message("input.no-header"))
        ends = [head.first for head in heads[1:]] + [len(self.sheet.rows)]
        tables = [self._table(head, end) for head, end in zip(heads, ends, strict=False)]
        look_around(self.sheet, above[:60], self.place, tables, self.kinds, self.result)
        self.result.tables += tables

    def _skip(self, reason: Message) -> None:
        self.result.skipped.append(SheetReading(self.place, skipped=reason))

    def _fill_merged_down(self) -> None:
        for area in self.sheet.merged:
            rows, columns = self.sheet.positions(area)
            if (
                rows
                and columns
                and (self.sheet.row_numbers[rows[0]], self.sheet.column_numbers[columns[0]]) == area[:2]
            ):
                for row in rows[1:]:
                    self.sheet.rows[row][columns[0]] = self.sheet.rows[rows[0]][columns[0]]

    def _words(self, position: int) -> list[str]:
        """Return a row's texts, a cell that is merged across standing in each of its columns."""
        if not 0 <= position < len(self.sheet.rows):
            return [""] * len(self.sheet.column_numbers)
        words = [cell.strip() if isinstance(cell, str) else "" for cell in self.sheet.rows[position]]
        for area in self.sheet.merged:
            if area.left < area.right and area.top <= self.sheet.row_numbers[position] <= area.bottom:
                columns = self.sheet.positions(area)[1]
                words[columns.start : columns.stop] = words[columns.start : columns.start + 1] * len(columns)
        return words

    def _fields(self, texts: Sequence[str], groups: Sequence[str] = ()) -> list[Header]:
        """Return the headers as the kind that knows most of them reads them."""
        pairs = list(zip(texts, groups or [""] * len(texts), strict=True))
        readings = ([headers.resolve(*pair) for pair in pairs] for headers in self.kinds.values())
        return max(readings, key=_known)

    def _heads(self) -> Iterator[_Head]:
        last = -1
        for position, row in enumerate(self.sheet.rows):
            if position > last and _is_wordy(row) and self._is_header(position, first=last < 0):
                head = self._head(position, last)
                last = head.last
                yield head

    def _is_header(self, position: int, first: bool) -> bool:
        texts = [cell for cell in self.sheet.rows[position] if isinstance(cell, str) and cell]
        fields = {header.field.name: header.field for header in self._fields(texts) if header.field}
        telling = any(field.identifies or (field.load and field.unit) for field in fields.values())
        labels = any(tidy(text).endswith(":") for text in texts) and len(fields) * 2 <= len(texts)
        return telling and not labels and len(fields) >= 2 and (first or len(fields) * 2 > len(texts))

    def _head(self, position: int, previous_end: int) -> _Head:
        head = _Head(position, position, self._words(position), [""] * len(self.sheet.column_numbers))
        while head.last - position < 2 and self._continues(head, below := self._words(head.last + 1)):
            head.last += 1
            for column, text in enumerate(below):
                self._extend(head, column, text)
        if position - 1 > previous_end and head.last - position < 2 and not any(head.groups):
            above = self._words(position - 1)
            if not self.sheet.merged:
                above = _spread(above)
            known = self._fields(head.texts)
            for column, text in enumerate(above):
                if head.texts[column] and text != head.texts[column]:
                    head.groups[column] = text
            for column, header in enumerate(self._fields(self._words(position - 1))):
                if header.field and not known[column].field and not head.texts[column]:
                    head.texts[column] = self._words(position - 1)[column]
        return head

    def _continues(self, head: _Head, below: list[str]) -> bool:
        """Return whether the next row is more of the header: units, a translation, or sub-headings."""
        fresh = {column: text for column, text in enumerate(below) if not is_blank(text) and text != head.texts[column]}
        if not fresh or not _is_wordy(self.sheet.rows[head.last + 1], least=1):
            return False
        headers = self._fields(below, _spread(head.texts))
        return sum(bool(headers[column].field or _as_unit(text)) for column, text in fresh.items()) * 2 > len(fresh)

    def _extend(self, head: _Head, column: int, text: str) -> None:
        upper = head.texts[column]
        if is_blank(text) or text == upper:
            return
        if unit := _as_unit(text):
            head.texts[column] = f"{upper} [{unit}]"
        elif upper and self._fields([f"{upper}\n{text}"])[0].field:
            head.texts[column] = f"{upper}\n{text}"
        elif self._fields([text], [group := upper or (head.groups[column - 1] if column else "")])[0].field:
            head.texts[column], head.groups[column] = text, group
        elif not (known := self._fields([upper])[0].field) or known.unit:
            head.texts[column] = f"{upper} ({text})" if upper else text

    def _table(self, head: _Head, end: int) -> RawTable:
        headers = self._fields(head.texts, head.groups)
        read = [column for column, header in enumerate(headers) if header.field]
        rows = self.sheet.rows
        kept = [at for at in range(head.last + 1, end) if any(rows[at]) and self._is_joint(at, read, headers)]
        numbers = [self.sheet.row_numbers[at] for at in kept]
        if hidden := [number for number in numbers if number in self.sheet.hidden_rows]:
            message = Message("input.hidden-rows", count=len(hidden), rows=hidden[:10])
            self.result.problems.append(
                Problem("input.hidden-rows", "note", message, replace(self.place, row=hidden[0]))
            )
        if self.sheet.widths:
            self._refuse_shifted(kept, self.sheet.widths[head.first], headers)
        cells = list(zip(*(rows[at] for at in kept), strict=True)) or [()] * len(headers)
        columns = [
            RawColumn(text, replace(self.place, row=self.sheet.row_numbers[head.first], column=number), column, group)
            for text, group, number, column in zip(
                head.texts, head.groups, self.sheet.column_numbers, cells, strict=True
            )
            if text or any(column)
        ]
        return RawTable(self.place, numbers, columns)

    def _refuse_shifted(self, kept: list[int], width: int, headers: list[Header]) -> None:
        """In a text file, a row with more cells than the header has a stray delimiter, as in 15,000."""
        widths = [self.sheet.widths[at] for at in kept]
        regular = widths.count(width) * 2 >= len(kept)
        # Some programs end each row but the header with a delimiter.
        padded = widths.count(width + 1) * 2 > len(kept) > 1
        for at in kept:
            row, count = self.sheet.rows[at], self.sheet.widths[at]
            message = Message("input.row-width", count=count, width=width)
            place = replace(self.place, row=self.sheet.row_numbers[at])
            if count > width + padded or any(row[width:]):
                self.result.problems.append(Problem("input.unreadable", "error", message, place))
                for column, header in enumerate(headers):
                    if header.field and header.field.type != "text":
                        row[column] = Broken(None)
                row[width:] = [""] * (len(row) - width)
            elif count < width and regular:
                self.result.problems.append(Problem("input.short-row", "warning", message, place))

    def _is_joint(self, position: int, read: list[int], headers: list[Header]) -> bool:
        row = self.sheet.rows[position]
        first = next(cell for cell in row if cell != "")
        if (
            type(first) is str
            and len(first) < 12
            and first[-1:].isdigit()
            and ":" not in first
            and row.count("") + 2 < len(row)
        ):
            return True
        filled = {column: row[column] for column in read if not is_blank(row[column])}
        fields = [field for column in filled if (field := headers[column].field)]
        parts = [
            as_text(cell) for cell, field in zip(filled.values(), fields, strict=True) if field.type == "designation"
        ]
        label = next((fold(tidy(as_text(cell))) for cell in row if not is_blank(cell)), "")
        if not filled or (_FOOTER.fullmatch(label) and not any(_LIKE_A_PART.search(part) for part in parts)):
            return False
        if len(filled) > 1:
            return True
        ((column, cell),) = filled.items()
        if headers[column].weak and as_text(cell).isdigit():
            return False
        if (
            not isinstance(cell, str)
            or _LIKE_AN_ID.fullmatch(cell.strip())
            or (fields[0].type != "text" and re.search(r"\d", cell))
        ):
            return True
        place = replace(self.place, row=self.sheet.row_numbers[position], column=self.sheet.column_numbers[column])
        self.result.problems.append(
            Problem("input.skipped-row", "note", Message("input.heading-row", text=quoted(cell)), place)
        )
        return False


def _known(headers: list[Header]) -> int:
    return len({header.field.name for header in headers if header.field})


def _is_wordy(row: list[Any], least: int = 2) -> bool:
    """A header has words, and hardly a number. This test comes first as it is quick."""
    numbers = 0
    for cell in row:
        if type(cell) is not str or (cell[:1].isdigit() and not cell.startswith("1/")):
            numbers += 1
            if numbers > (len(row) > 8):
                return False
    return len(row) - row.count("") - numbers >= least


def _as_unit(text: str) -> str:
    unit = split_unit(f"_ [{tidy(text).strip('()[]/ ')}]")[1]
    return unit if is_unit(unit) else ""


def _spread(words: list[str]) -> list[str]:
    """Where cells cannot be merged, a heading stands over the first of its columns only."""
    spread = list(words)
    for column in range(1, len(spread)):
        spread[column] = spread[column] or spread[column - 1]
    return spread
