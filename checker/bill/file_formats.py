"""The formats of input files. Named files, folders, the commit hook and the page all go by this one list."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from checker.bill.account.unclaimed import close_account
from checker.bill.exports.recognising import read_export, read_listing
from checker.bill.formats.delimited import read_delimited
from checker.bill.formats.grid import Sheet
from checker.bill.formats.mappings import read_mappings
from checker.bill.formats.workbook_types import COMPOUND_FILE, ZIP, read_workbook
from checker.bill.loads.load_sheets import read_sheet
from checker.bill.matching import Matching
from checker.bill.raw import RawFile
from checker.core.decoding import decode

Reading = tuple[RawFile, list[Sheet]]
"""The tables in a file, and the sheets that they were found on. An importer that knows its fields has no sheets."""


class Format(NamedTuple):
    suffixes: tuple[str, ...]
    read: Callable[[bytes, str, Matching], Reading]
    """Takes a file's bytes and its name."""
    starts: tuple[bytes, ...] = ()
    """A file that starts so has this format, whatever its name."""
    common: bool = False
    """A repository holds many such files that are no bills, so the hook passes over those with no sign of a joint."""
    on_trial: bool = False
    """Such a file may be anything. Unless the user names it, it counts only if a table is found in it."""
    only_named: bool = False
    """Folders and the hook pass over such a file. It lies beside the bill that describes the same joints."""


def _workbook(data: bytes, name: str, matching: Matching) -> Reading:
    return _find_tables(read_workbook(data, name), name, matching, RawFile())


def _delimited(data: bytes, name: str, matching: Matching) -> Reading:
    sheet, delimiter = read_delimited(decode(data, name), name)
    return _find_tables([sheet], name, matching, RawFile(decimal={",": ".", ";": ","}.get(delimiter, "")))


def _text(data: bytes, name: str, matching: Matching) -> Reading:
    listing = read_listing(decode(data, name), name)
    return (listing, []) if listing else _delimited(data, name, matching)


def _mappings(data: bytes, name: str, _: Matching) -> Reading:
    return read_mappings(decode(data, name), name), []


def _model(data: bytes, name: str, matching: Matching) -> Reading:
    from checker.bill.cad.model_reader import read_model
    from checker.bill.cad.model_table import KIND, model_as_bill

    model = read_model(data, name)
    return replace(model_as_bill(model, name, matching.kinds[KIND].schema), model=model), []


def _find_tables(sheets: list[Sheet], name: str, matching: Matching, raw: RawFile) -> Reading:
    tabular = []
    for sheet in sheets:
        if read_export(sheet, name, matching, raw):
            raw.use(sheet.name, sheet.row_numbers)
        else:
            read_sheet(sheet, name, matching, raw)
            tabular.append(sheet)
    close_account(raw, sheets, name)
    return raw, tabular


FORMATS = [
    Format((".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"), _workbook, starts=(ZIP, COMPOUND_FILE, b"%PDF")),
    Format((".yaml", ".yml", ".json"), _mappings, common=True),
    Format((".csv", ".tsv"), _delimited, common=True),
    Format((".txt", ".f06", ".rpt", ".lis", ".out"), _text, common=True, on_trial=True),
    Format((".step", ".stp"), _model, only_named=True),
]
OTHER_WORKBOOKS = (".et", ".fods", ".numbers")
"""In a folder these are refused by name rather than passed over, as they may well be bills."""


def is_model(path: Path) -> bool:
    known = format_of(path)
    return bool(known and known.read is _model)


def format_of(path: Path, data: bytes = b"") -> Format | None:
    by_content = (known for known in FORMATS if data.startswith(known.starts))
    by_name = (known for known in FORMATS if path.suffix.lower() in known.suffixes)
    return next(by_content, None) or next(by_name, None)
