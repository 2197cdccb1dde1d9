"""Carrying the page's edits over to the next version of a followed file."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from checker.bill.loads.load_keys import key_column, texts_of
from checker.bill.matching import BOLT
from checker.bill.raw import RawTable
from checker.core.problems import Location
from checker.core.words import Message
from checker.serve.snapshot import Cell, Edit, EditedTable, Snapshot
from checker.serve.typing_cells import shown

Identity = tuple[object, ...]


class Merge(NamedTuple):
    """Two ways on from a file that has changed. Where nothing clashes they are the same."""

    theirs: Snapshot
    mine: Snapshot
    clashes: list[Message]


def carry_over(old: Snapshot, new: Snapshot) -> Merge:
    """Put the edits of `old` on `new`, which has none. Rows are known by their joint, as they may have moved."""
    taken = {table.original.place.sheet for table in new.tables if table.document is new.documents[0]}
    added = {name: sheet for name, sheet in old.added.items() if name not in taken}
    merger = _Merger(new)
    for table in (table for table in old.tables if table.edits or table.removed):
        if table.original.place.sheet in added:
            merger.agreed |= table.edits
            merger.removed.update(table.removed)
        else:
            merger.carry(table)
    pictured = {row: sent for row, sent in old.pictured.items() if row.sheet in added}
    theirs = replace(new, added=added, edits=merger.agreed, removed=frozenset(merger.removed), pictured=pictured)
    return Merge(theirs, replace(theirs, edits=merger.agreed | merger.disputed), merger.clashes)


class _Merger:
    def __init__(self, new: Snapshot) -> None:
        self.new = new
        self.agreed: dict[Cell, Edit] = {}
        self.disputed: dict[Cell, Edit] = {}
        self.removed: set[Location] = set()
        self.clashes: list[Message] = []

    def carry(self, old: EditedTable) -> None:
        place = old.original.place
        rows = {
            identity: (table, replace(place, row=number))
            for table in self.new.tables
            if table.original.place == place
            for number, identity in _identities(table.original, self.new)
        }
        # The file may have been given the page's own edits, an id among them.
        before, after = (dict(_identities(table, old.snapshot)) for table in (old.original, old.current))
        self.removed.update(rows[before[row.row]][1] for row in old.removed if before[row.row] in rows)
        for cell, edit in old.edits.items():
            found = rows.get(before[cell.row.row]) or rows.get(after.get(cell.row.row, ()))
            details = {"joint": after.get(cell.row.row, "?")[0], "title": edit.field.title, "mine": shown(edit.value)}
            moved = _same_cell(old, cell, *found) if found else None
            if not found or not moved:
                self.clashes.append(Message("page.clash-gone", **details))
                continue
            theirs = shown(found[0].before(moved))
            if theirs == shown(edit.value):
                continue
            if theirs == shown(old.before(cell)):
                self.agreed[moved] = edit
            else:
                self.disputed[moved] = edit
                self.clashes.append(Message("page.clash-value", theirs=theirs, **details))


def _same_cell(old: EditedTable, cell: Cell, new: EditedTable, row: Location) -> Cell | None:
    """A column is known by its header. If that has changed, so may its unit have."""
    column = old.columns[cell.column]
    keys = [key for key, other in new.columns.items() if (other.header, other.group) == (column.header, column.group)]
    if keys:
        return Cell(row, cell.column if cell.column in keys else keys[0])
    return Cell(row, cell.column) if isinstance(cell.column, str) else None


def _identities(table: RawTable, snapshot: Snapshot) -> Iterator[tuple[int, Identity]]:
    """Yield each row's number with what it is known by: its id and case, or with no id of its own all its cells."""
    ids, *cases = (key_column(name, table, snapshot.matching) for name in ("id", "load_case", BOLT))
    headers = next(iter(snapshot.matching.kinds.values()))
    is_serial = ids is not None and headers.resolve(ids.header, ids.group).weak
    names = zip(*(texts_of(column, len(table.rows)) for column in (ids, *cases)), strict=True)
    seen: Counter[Identity] = Counter()
    for position, (number, name) in enumerate(zip(table.rows, names, strict=True)):
        cells = () if name[0] and not is_serial else (shown(column.cells[position]) for column in table.columns)
        identity = (*name, *filter(None, cells))
        seen[identity] += 1
        yield number, (*identity, seen[identity])
