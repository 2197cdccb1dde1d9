"""The load cases of one joint as a table: a row for each case, and a column for each load."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np

from checker.bill.columns import directions
from checker.bill.loads.factors import acting_loads
from checker.bill.unit_names import unit_in
from checker.core.fields import Field
from checker.core.joint_table import Origin, State, is_unknown
from checker.core.problems import Location, UnusableError
from checker.core.words import Message
from checker.review.views.joint import Joint
from checker.serve import editing
from checker.serve.joint_cells import OpenJoint, Slot, case_address, row_of, slot_of
from checker.serve.small_tables import Grid, grid_of
from checker.serve.snapshot import Edit, Snapshot
from checker.serve.typing_cells import NUMBERS, in_column, shown, spelt_out, typed, with_unit
from checker.serve.waiving import carried_over

MOST_PASTED_CASES = 100


class Column(NamedTuple):
    field: Field
    unit: str
    how: str = ""


class Case(NamedTuple):
    """`joint` is the worse of its two senses, and None where it governs no check among very many."""

    address: str
    cells: list[str]
    joint: Joint | None


class CaseTable:
    def __init__(self, opened: OpenJoint, wanted: Sequence[str] = ()) -> None:
        """It has the loads that some case gives or that are `wanted`, and the usual ones if no other is given."""
        self.opened, table = opened, opened.table
        self.origins = [origin for origin in table.origins if not origin.reversed]
        loads = [field for field in opened.fields.values() if field.load and field.unit and field.type in NUMBERS]
        lows = {field.least for field in loads}
        given = [it for it in loads if np.isin(table.state(it.name), (State.INVALID, State.GIVEN, State.TWICE)).any()]
        usual = [it for it in loads if it.name in opened.schema.starter and it.name not in lows]
        # Beside a shear along y, a blank column for the shear would look like the place for the weight.
        usual = usual if all(it in usual or it.name in lows for it in given) else []
        in_use = [field for field in loads if field in given or field in usual or field.name in wanted]
        fields = [opened.schema.fields["load_case"], *in_use]
        self.columns = [Column(field, (slot := self._slot(self.origins[0], field)).unit, slot.how) for field in fields]
        self.further = [field for field in loads if field not in in_use]

    def _slot(self, origin: Origin, declared: Field) -> Slot:
        return slot_of(self.opened.snapshot, origin, self.opened.schema.kind, declared, self.opened.locale)

    def cases(self) -> Iterator[Case]:
        worst: dict[str, Joint] = {}
        for joint in sorted(self.opened.review.joints, key=lambda it: (it.verdict == "fail", it.utilisation or 0)):
            worst[case_address(joint.origin._replace(reversed=False))] = joint
        for origin in self.origins[:MOST_PASTED_CASES]:
            slots = ((column, self._slot(origin, column.field)) for column in self.columns)
            cells = [
                shown(spelt_out(column.field, slot.value, slot.unit)).removesuffix(f" {column.unit}")
                if column.unit
                else shown(slot.value)
                for column, slot in slots
            ]
            yield Case(case_address(origin), cells, worst.get(case_address(origin)))

    def pasted(self, text: str, row: int, column: int) -> Snapshot:
        """Lay cells over the table from a row and column on, adding cases as needed. Headers name their own columns."""
        block, columns = self._with_columns([cells for cells in grid_of(text) if any(cells)], column)
        row, opened = min(row, len(self.origins)), self.opened
        missing = row + len(block) - len(self.origins)
        snapshot = add_cases(opened, missing)[0] if missing > 0 else opened.snapshot
        grown = CaseTable(OpenJoint(snapshot, {"kind": opened.schema.kind, "id": opened.id}, opened.locale))
        old = {case_address(origin) for origin in self.origins}
        new = [origin for origin in grown.origins if case_address(origin) not in old]
        edits = [
            (slot.cell, Edit("", load))
            for load in acting_loads(opened.schema)
            for slot in (grown._slot(origin, load) for origin in new)
            if slot.value != "" and slot.cell.row.sheet in snapshot.added
        ]
        for origin, cells in zip([*self.origins, *new][row:], block, strict=False):
            for (declared, unit, how), cell in zip(columns, [*cells, *[""] * len(columns)], strict=False):
                slot = grown._slot(origin, declared)
                if slot.how != how:
                    raise UnusableError(Message("editor.other-sense", id=opened.id, title=declared.title))
                edits.append((slot.cell, Edit(in_column(declared, typed(declared, cell), unit, slot.unit), declared)))
        return editing.edited(snapshot, edits)

    def _with_columns(self, block: Grid, first: int) -> tuple[Grid, list[Column]]:
        """A first row is one of headers if it names a load. Nothing that was copied may be dropped."""
        headers = self.opened.snapshot.matching.kinds[self.opened.schema.kind]
        columns = self.columns[first:]
        if block and any((found := headers.resolve(cell).field) and found.load for cell in block[0] if cell):
            block, columns = block[1:], list(map(self._column_named, block[0]))
            if len({column.field.name for column in columns}) < len(columns):
                raise UnusableError(Message("tables.column-twice"))
        if any(any(cells[len(columns) :]) for cells in block):
            raise UnusableError(Message("tables.too-wide", n=len(columns)))
        if len(block) > MOST_PASTED_CASES:
            raise UnusableError(Message("tables.too-long", n=MOST_PASTED_CASES))
        return block, columns

    def _column_named(self, text: str) -> Column:
        """With no unit in its header, a column is in the unit that the table shows."""
        opened = self.opened
        header = opened.snapshot.matching.kinds[opened.schema.kind].resolve(text)
        field, turned = header.field, opened.table.state(opened.schema.ours(directions.FIELD)).any()
        plain = not (header.per_bolt or header.both_ways or header.case or (turned and directions.component(text)))
        if field and plain and (field.load or field.name == "load_case"):
            unit = unit_in(field.unit, header.unit) if header.unit else self._slot(self.origins[0], field).unit
            if unit is not None:
                return Column(field, unit)
        raise UnusableError(Message("tables.unknown-header", header=text))


def add_cases(opened: OpenJoint, number: int) -> tuple[Snapshot, Location]:
    """Each new case starts as a copy of the open one, where its loads came from: the bill or a table of loads."""
    snapshot, locale, naming = opened.snapshot, opened.locale, opened.schema.fields["load_case"]
    origin = opened.origin._replace(reversed=False)
    taken = set(opened.table.column(naming).tolist())
    numbered = (locale.word("tables.case-number", n=n) for n in count(len(taken - {None}) + 1))
    names = (name for name in numbered if name not in taken)
    if taken == {None}:
        snapshot = editing.edited(snapshot, [(opened.slot(naming).cell, Edit(next(names), naming))])
    slots = ((field, opened.slot(field)) for field in opened.fields.values() if field.name != "waiver")
    own = row_of(origin.loads or origin)
    cells = {field.name: shown(with_unit(field, it.value, it.unit)) for field, it in slots if it.cell.row == own}
    cells["waiver"] = "" if origin.loads else carried_over(opened)
    cells = {name: text for name, text in cells.items() if text} | {"id": opened.id}
    rows = [cells | {"load_case": next(names)} for _ in range(number)]
    snapshot, first = editing.add_rows(snapshot, opened.schema, rows, locale, loads=origin.loads is not None)
    _refuse_unless_alike(OpenJoint(snapshot, {"kind": opened.schema.kind, "id": opened.id}, locale), origin, first)
    return editing.with_picture(snapshot, first, opened.pictured), first


def _refuse_unless_alike(opened: OpenJoint, source: Origin, copy: Location) -> None:
    """A cell may mean what it does only in its own sheet, as under a header that says "per bolt"."""
    table, places = opened.table, [case_address(origin) for origin in opened.table.origins]
    copies = [at for at, origin in enumerate(table.origins) if row_of(origin.loads or origin) == copy]
    if copies and case_address(source) in places:
        rows = [places.index(case_address(source)), copies[0]]
        pairs = (column[rows] for name, column in table.values.items() if name not in ("kind", "load_case", "waiver"))
        if all(is_unknown(pair).all() or _same(*pair.tolist()) for pair in pairs):
            return
    raise UnusableError(Message("tables.cannot-add-case"))


def _same(one: object, other: object) -> bool:
    return bool(np.isclose(one, other)) if isinstance(one, float) and isinstance(other, float) else one == other


def remove_case(opened: OpenJoint) -> Snapshot:
    """Only a case that has a row to itself can go, and never the last."""
    rows = [row_of(origin.loads or origin) for origin in opened.table.origins if not origin.reversed]
    row = row_of(opened.origin.loads or opened.origin)
    if len(rows) == 1 or rows.count(row) > 1:
        raise UnusableError(Message("tables.last-case" if len(rows) == 1 else "tables.shared-row"))
    edits = {cell: edit for cell, edit in opened.snapshot.edits.items() if cell.row != row}
    return replace(opened.snapshot, edits=edits, removed=opened.snapshot.removed | {row})
