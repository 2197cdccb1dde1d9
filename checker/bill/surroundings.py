"""What stands around a table: the project's name, a note on units, or joints that have no header."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from checker.bill.formats.sheet import Sheet
from checker.bill.headers import Headers
from checker.bill.records import RawFile, RawTable
from checker.bill.text import as_text, quoted, tidy
from checker.bill.unit_names import unit_in
from checker.core.problems import Location, Problem
from checker.core.spelling import squash
from checker.core.words import Message

_PROJECT_LABELS = {
    "name": "project projectname machine product projekt 项目 项目名称 产品名称 设备名称",
    "revision": "revision rev version stand 版本 版次 版本号",
    "number": "drawing drawingno projectno documentno zeichnungsnr 图号 项目编号",
}
_LABELS = {label: key for key, labels in _PROJECT_LABELS.items() for label in labels.split()}
_A_PART = re.compile(
    r"(?:\d+\s*[x-]\s*)?(?:M|Tr)\d+(?:\s*[x*]\s*[\d.]+)*|\d+\s*[x*]\s*\d+\s*[x*]\s*\d+"
    r"|H\d/[a-z]\d|\d+/\d+-\d+(?: UN\w*)?"
)
_UNIT_NOTE = re.compile(
    r"(?:units?\b|einheit\w*|单位|\b(?:loads?|forces?|dimensions?|lengths?|ma(?:ß|ss)e|kr(?:ä|ae)fte)\s+(?:are\s+)?in\b)(.*)",
    re.I,
)


def unread_joints(sheet: Sheet, rows: Sequence[list[Any]], place: Location) -> Iterator[Problem]:
    """Report the first row outside any table that has a part and figures beside it."""
    for number, row in zip(sheet.row_numbers, rows, strict=False):
        parts = [cell for cell in row if isinstance(cell, str) and _A_PART.fullmatch(tidy(cell[:40]))]
        figures = sum(isinstance(cell, float) or (isinstance(cell, str) and cell[:1].isdigit()) for cell in row)
        if parts and figures:
            message = Message("input.no-header-above", text=quoted(parts[0]))
            yield Problem(
                "input.unread-rows", "error" if figures > 1 else "warning", message, replace(place, row=number)
            )
            return


def look_around(
    sheet: Sheet,
    above: Sequence[list[Any]],
    place: Location,
    tables: list[RawTable],
    kinds: Mapping[str, Headers],
    result: RawFile,
) -> None:
    """Take the project's name from a title block or cover, and heed a note there on units."""
    for number, row in zip(sheet.row_numbers, above, strict=False):
        texts = [as_text(cell) for cell in row if cell != ""]
        for text, following in zip(texts, [*texts[1:], ""], strict=False):
            label, *value = re.split("[:：]", text, maxsplit=1)
            key, words = _LABELS.get(squash(label)), "".join(value).strip() or following
            if key and words and squash(words) not in _LABELS:
                result.project.setdefault(key, words)
        if note := _UNIT_NOTE.search(tidy(" ".join(texts))[:300]):
            result.problems += _unit_conflicts(note[1], replace(place, row=number), tables, kinds)


def _unit_conflicts(
    note: str, place: Location, tables: list[RawTable], kinds: Mapping[str, Headers]
) -> Iterator[Problem]:
    words = re.findall(r"[A-Za-z·]{2,}|N|千牛|吨", re.sub(r"\bin\s+(?=\w)", "", note))
    for column in (column for table in tables for column in table.columns):
        readings = (headers.resolve(column.header, column.group) for headers in kinds.values())
        header = next((header for header in readings if header.field), None)
        if header and header.field and header.field.unit and not header.unit:
            units = {unit_in(header.field.unit, word) for word in words} - {None}
            bare = any(
                isinstance(cell, float) or (isinstance(cell, str) and cell[-1:].isdigit()) for cell in column.cells
            )
            if units and header.field.unit not in units and bare:
                message = Message(
                    "input.unit-note", header=quoted(column.header), unit=min(map(str, units)), place=place
                )
                yield Problem("input.unit", "error", message, column.location)
