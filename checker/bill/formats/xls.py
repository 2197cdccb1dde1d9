"""Excel 97-2003 workbooks. xlrd reads their code pages, error values, merged cells and hidden rows."""

import io
from collections.abc import Iterator
from typing import Any

import xlrd

from checker.bill.formats.sheet import Area, Sheet, error_value, with_unit
from checker.bill.formats.xlsx_markup import unit_of_format
from checker.core.problems import Location


def read_xls(data: bytes, name: str) -> Iterator[Sheet]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    formats = {key: unit_of_format(entry.format_str or "") for key, entry in book.format_map.items()}
    units = [formats.get(style.format_key, "") for style in book.xf_list]
    for source in book.sheets():
        cells = {
            (row + 1, column + 1): _value(cell, units[cell.xf_index], book.datemode)
            for row in range(source.nrows)
            for column, cell in enumerate(source.row(row))
            if cell.value != ""
        }
        sheet = Sheet.from_cells(Location(name, source.name), cells)
        sheet.hidden = bool(source.visibility)
        sheet.hidden_rows = frozenset(row + 1 for row, info in source.rowinfo_map.items() if info.hidden)
        sheet.merged = [Area(top + 1, left + 1, bottom, right) for top, bottom, left, right in source.merged_cells]
        yield sheet


def _value(cell: Any, unit: str, date_mode: int) -> Any:
    match cell.ctype:
        case xlrd.XL_CELL_ERROR:
            return error_value(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        case xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, date_mode)
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_NUMBER if unit:
            return with_unit(cell.value, unit)
    return cell.value
