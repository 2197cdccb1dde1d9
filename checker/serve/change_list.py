"""What the page has changed, cell by cell."""

import csv
import io
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from checker.bill.loads.load_keys import key_column
from checker.core.locale import Locale
from checker.core.problems import Location
from checker.core.settings import as_number
from checker.serve.snapshot import Cell, EditedTable, Snapshot
from checker.serve.typing_cells import readable, shown


class Change(NamedTuple):
    file: str
    sheet: str
    cell: str
    joint: str
    column: str
    before: str
    after: str


def changes(snapshot: Snapshot, locale: Locale) -> list[Change]:
    return [change for table in snapshot.tables if table.edits or table.removed for change in _of_table(table, locale)]


def _of_table(table: EditedTable, locale: Locale) -> Iterator[Change]:
    ids = key_column("id", table.original, table.snapshot.matching)

    def change(row: Location, place: Location, *texts: str) -> Change:
        cell = locale.word("report.line", n=place.row) if table.keyed else place.cell
        joint = shown(table.value(Cell(row, table.key(ids)))) if ids else ""
        return Change(PurePath(place.file).name, place.sheet, cell, joint, *texts)

    for cell in sorted(table.edits, key=lambda cell: (cell.row.row, table.locate(cell).column)):
        header = " ".join(table.columns[cell.column].header.split())
        declared = table.edits[cell].field
        texts = (readable(declared, shown(value), locale) for value in (table.before(cell), table.value(cell)))
        if declared.name != "kind":
            yield change(cell.row, table.locate(cell), header, *texts)
    if table.original.place.sheet not in table.snapshot.added:
        for row in sorted(table.removed, key=lambda row: row.row):
            yield change(row, row, "", "", locale.word("page.row-removed"))


def as_csv(found: list[Change], locale: Locale) -> bytes:
    """Excel needs the byte order mark for Chinese, and would run a text that starts as a formula does."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(locale.word(f"page.change-{name}") for name in Change._fields)
    writer.writerows(
        [f"'{cell}" if cell.startswith(tuple("=+-@\t\r")) and as_number(cell) is None else cell for cell in change]
        for change in found
    )
    return text.getvalue().encode("utf-8-sig", "replace")
