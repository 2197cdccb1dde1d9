"""OpenDocument spreadsheets.

Merged cells, hidden rows and error values need a walk over every cell, so the values are taken on the same walk.
"""

import datetime
import re
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from checker.bill.formats.sheet import UNSAVED, Area, Sheet, check_extent, error_value, format_unit, with_unit
from checker.core.problems import Location

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


class _Table:
    def __init__(self, place: Location) -> None:
        self.place = place
        self.cells: dict[tuple[int, int], Any] = {}
        self.merged: list[Area] = []
        self.hidden_rows: set[int] = set()
        self.row = 1
        self.filled_rows = 0

    def add_row(self, element: Element) -> None:
        repeats, column = int(element.get(f"{_TABLE}number-rows-repeated", 1)), 1
        found: dict[int, Any] = {}
        for cell in element:
            width = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if cell.tag == f"{_TABLE}table-cell" and (value := _value(cell)) != "":
                check_extent(self.place, self.filled_rows + repeats, len(found) + width)
                found |= dict.fromkeys(range(column, column + width), value)
                down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
                if down or across:
                    self.merged += [
                        Area(self.row, at, self.row + down, at + across) for at in range(column, column + width)
                    ]
            column += width
        for row in range(self.row, self.row + repeats) if found else ():
            self.filled_rows += 1
            self.cells |= {(row, column): value for column, value in found.items()}
            if element.get(f"{_TABLE}visibility", "visible") != "visible":
                self.hidden_rows.add(row)
        self.row += repeats

    def finish(self, hidden: bool) -> Sheet:
        sheet = Sheet.from_cells(self.place, self.cells)
        sheet.hidden, sheet.hidden_rows, sheet.merged = hidden, frozenset(self.hidden_rows), self.merged
        return sheet


def read_ods(archive: ZipFile, name: str) -> Iterator[Sheet]:
    hidden_styles, table = set(), _Table(Location(name))
    for event, element in iterparse(archive.open("content.xml"), ("start", "end")):
        if event == "start":
            if element.tag == f"{_TABLE}table":
                table = _Table(Location(name, element.get(f"{_TABLE}name", "")))
        elif element.tag == f"{_STYLE}style":
            if any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table-row":
            table.add_row(element)
            element.clear()
        elif element.tag == f"{_TABLE}table":
            yield table.finish(element.get(f"{_TABLE}style-name") in hidden_styles)


def _value(cell: Element) -> Any:
    paragraphs = cell.findall(f"{_TEXT}p")
    text, kind = "\n".join(map(_text, paragraphs)), cell.get(f"{_OFFICE}value-type")
    if cell.get(_CALC_TYPE) == "error":
        return error_value(text)
    if kind in ("float", "percentage", "currency") and cell.get(f"{_OFFICE}value"):
        number = float(cell.get(f"{_OFFICE}value", ""))
        unit = format_unit(re.sub(r"^[-+\d\s.,']*", "", text)) if kind == "float" else ""
        return with_unit(number, unit) if unit else number
    if kind == "date":
        return datetime.date.fromisoformat(cell.get(f"{_OFFICE}date-value", "")[:10])
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    return UNSAVED if cell.get(f"{_TABLE}formula") and not paragraphs else text


def _text(element: Element) -> str:
    own = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}.get(element.tag, element.text or "")
    return own + "".join(_text(child) + (child.tail or "") for child in element)
