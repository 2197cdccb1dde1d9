"""What python-calamine does not report, from a quick scan of a workbook's XML.

It gives an empty string for an error value and for a formula with no saved result, knows nothing of
hidden rows or of units in number formats, and allocates the whole rectangle up to a stray cell.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from checker.bill.formats.sheet import UNSAVED, Area, error_value, format_unit
from checker.bill.records import Broken

_CELL = re.compile(rb"<(?:\w+:)?c(?=[\s>/])([^>]*?)(?:/>|>(.*?)</(?:\w+:)?c>)", re.DOTALL)
_ROW_OR_CELL = re.compile(rb"<(?:\w+:)?row(?=[\s>/])(?P<row>[^>]*)>|" + _CELL.pattern, re.DOTALL)
_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})(\d+)["']""")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)<")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)""")
_ROW = re.compile(rb"<(?:\w+:)?row\s[^>]*>")
_DENSE_CELLS = 2_000_000


@cache
def column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _letters(number: int) -> bytes:
    return _letters((number - 1) // 26) + bytes([65 + (number - 1) % 26]) if number else b""


def attribute(name: bytes, tag: bytes) -> bytes:
    found = re.search(rb"(?:^|\s)" + name + rb"""=["']([^"']*)""", tag)
    return found[1] if found else b""


@dataclass(frozen=True, slots=True)
class Cell:
    row: int
    column: int
    tag: bytes
    body: bytes


def cells(xml: bytes) -> Iterator[Cell]:
    """Yield each cell that holds something. A row or cell may leave out its number."""
    row = column = 0
    for found in _ROW_OR_CELL.finditer(xml):
        if found["row"] is not None:
            row, column = int(attribute(b"r", found["row"]) or row + 1), 0
            continue
        address = _ADDRESS.search(found[2])
        row, column = (int(address[2]), column_number(address[1])) if address else (row, column + 1)
        if found[3]:
            yield Cell(row, column, found[2], found[3])


def row_count(xml: bytes) -> int:
    return xml.count(b"row>")


def is_sprawling(xml: bytes) -> bool:
    """Return whether the rectangle that holds the cells may be far larger than their number."""
    addresses = re.findall(rb"""r=["']([A-Z]{2,3})\d""", xml)
    width = max((column_number(letters) for letters in set(addresses)), default=26)
    numbers = re.findall(rb"""r=["'][A-Z]{0,3}(\d{5,})""", xml)
    height = max(map(int, set(numbers)), default=10_000)
    return width * height > max(_DENSE_CELLS, len(xml) // 8)


def compact(found: list[Cell], rows: list[int], columns: list[int]) -> bytes:
    """Return a sheet that holds these cells with no empty row or column between them."""
    row_at = {number: b"%d" % position for position, number in enumerate(rows, 1)}
    column_at = {number: _letters(position) for position, number in enumerate(columns, 1)}
    parts = [b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData><row>']
    for cell in found:
        address = column_at[cell.column] + row_at[cell.row]
        body = re.sub(rb"(</?)\w+:", rb"\1", cell.body)
        parts.append(b'<c r="%s"%s>%s</c>' % (address, _ADDRESS.sub(b"", cell.tag), body))
    return b"".join([*parts, b"</row></sheetData></worksheet>"])


def broken_cells(xml: bytes, zero_is_unsaved: bool) -> Iterator[tuple[Cell, Broken]]:
    if not any(sign in xml for sign in (b't="e"', b"t='e'", b"<f", b":f>", b":f ")):
        return
    for cell in cells(xml):
        formula = _FORMULA.search(cell.body)
        if not formula and b"e" not in cell.tag:
            continue
        value, kind = _VALUE.search(cell.body), attribute(b"t", cell.tag)
        if kind == b"e":
            yield cell, error_value(value[1].decode(errors="replace") if value else "#VALUE!")
        elif formula and value is None:
            saved_as_empty_text = kind == b"str" and re.search(rb"[<:]v\s*/?>", cell.body)
            if not saved_as_empty_text and kind != b"inlineStr":
                yield cell, UNSAVED
        elif formula and value and zero_is_unsaved and value[1] == b"0":
            yield cell, UNSAVED


def hidden_rows(xml: bytes) -> frozenset[int]:
    if b'hidden="1"' not in xml and b'hidden="true"' not in xml:
        return frozenset()
    hidden = (tag for tag in _ROW.findall(xml) if attribute(b"hidden", tag) in (b"1", b"true"))
    return frozenset(int(attribute(b"r", tag) or 0) for tag in hidden)


def merged_areas(xml: bytes) -> list[Area]:
    return [Area(int(a[1]), column_number(a[0]), int(a[3]), column_number(a[2])) for a in _MERGED.findall(xml)]


def unit_of_format(code: str) -> str:
    positive = re.sub(r"\[[^\]]*\]|[_*].", "", code.partition(";")[0])
    digits = list(re.finditer(r"[0#]|General", re.sub(r'"[^"]*"|\\.', lambda found: " " * len(found[0]), positive)))
    return format_unit(re.sub(r'["\\]', "", positive[digits[-1].end() :])) if digits else ""
