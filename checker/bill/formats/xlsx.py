"""Office Open XML workbooks: .xlsx and .xlsm, transitional or strict."""

import io
import posixpath
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from checker.bill.formats import xlsx_markup as markup
from checker.bill.formats.sheet import Area, Sheet, check_extent, with_unit
from checker.core.problems import Location


def read_xlsx(archive: ZipFile, data: bytes, name: str) -> Iterator[Sheet]:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    # XlsxWriter saves 0 for every formula, and asks for a full calculation on opening.
    stale = any(tag.get("fullCalcOnLoad") in ("1", "true") for tag in book.iterfind("{*}calcPr"))
    units = _units_by_style(archive)
    workbook = None
    for tag in book.iterfind("{*}sheets/{*}sheet"):
        place = Location(name, tag.get("name", ""))
        target = parts[next(value for key, value in tag.attrib.items() if key.endswith("}id"))]
        part = posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
        if tag.get("state", "visible") != "visible" or "worksheets" not in part:
            yield Sheet(place.sheet, [], [], [], hidden=tag.get("state", "visible") != "visible")
            continue
        xml = archive.read(part)
        check_extent(place, markup.row_count(xml), 1)
        if markup.is_sprawling(xml):
            sheet = _compacted(archive, part, xml, place)
        else:
            workbook = workbook or CalamineWorkbook.from_filelike(io.BytesIO(data))
            rows = _values(workbook, place.sheet)
            sheet = Sheet(place.sheet, rows, range(1, len(rows) + 1), range(1, len(rows[0]) + 1 if rows else 1))
        sheet.hidden_rows, sheet.merged = markup.hidden_rows(xml), markup.merged_areas(xml)
        _mend(sheet, xml, stale, units)
        yield sheet


def _values(workbook: CalamineWorkbook, name: str) -> list[list[Any]]:
    return workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)


def _compacted(archive: ZipFile, part: str, xml: bytes, place: Location) -> Sheet:
    cells = list(markup.cells(xml))
    rows, columns = sorted({cell.row for cell in cells}), sorted({cell.column for cell in cells})
    check_extent(place, len(rows), len(columns))
    with ZipFile(buffer := io.BytesIO(), "w") as copy:
        for member in archive.namelist():
            if member == part or not member.startswith(("xl/worksheets/", "xl/media/")):
                copy.writestr(member, markup.compact(cells, rows, columns) if member == part else archive.read(member))
    buffer.seek(0)
    sheet = Sheet(place.sheet, _values(CalamineWorkbook.from_filelike(buffer), place.sheet), rows, columns)
    _fill_out(sheet, len(rows), len(columns))
    return sheet


def _fill_out(sheet: Sheet, height: int, width: int) -> None:
    sheet.rows += [[] for _ in range(height - len(sheet.rows))]
    for row in sheet.rows:
        row += [""] * (width - len(row))


def _mend(sheet: Sheet, xml: bytes, stale: bool, units: dict[bytes, str]) -> None:
    """Put in the error values, and the units that number formats show."""
    changes: list[tuple[markup.Cell, Any]] = []
    if units:
        changes += [(cell, unit) for cell in markup.cells(xml) if (unit := units.get(markup.attribute(b"s", cell.tag)))]
    changes += markup.broken_cells(xml, stale)
    if changes and isinstance(sheet.row_numbers, range):
        height = max(len(sheet.row_numbers), *(cell.row for cell, _ in changes))
        width = max(len(sheet.column_numbers), *(cell.column for cell, _ in changes))
        _fill_out(sheet, height, width)
        sheet.row_numbers, sheet.column_numbers = range(1, height + 1), range(1, width + 1)
    for cell, change in changes:
        (row,), (column,) = sheet.positions(Area(cell.row, cell.column, cell.row, cell.column))
        if not isinstance(change, str):
            sheet.rows[row][column] = change
        elif type(sheet.rows[row][column]) in (int, float):
            sheet.rows[row][column] = with_unit(sheet.rows[row][column], change)


def _units_by_style(archive: ZipFile) -> dict[bytes, str]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = styles.iterfind("{*}numFmts/{*}numFmt")
    units = {tag.get("numFmtId"): markup.unit_of_format(tag.get("formatCode", "")) for tag in formats}
    used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % index: unit for index, tag in used if (unit := units.get(tag.get("numFmtId")))}
