"""One joint of a snapshot: its review, and the cells that its fields stand in."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from checker.api import Review
from checker.core.fields import Field, Schema
from checker.core.joint_table import JointTable, Origin
from checker.core.locale import Locale
from checker.core.problems import Location, UnusableError
from checker.core.words import Message
from checker.review.pipeline import review_bill
from checker.review.views.findings import Finding, InputFinding
from checker.review.views.joint import Joint
from checker.serve.snapshot import Cell, Snapshot
from checker.serve.typing_cells import header_for

_MOST_OPEN_CASES = 200
"""Of a joint with more load cases, only those that govern a check can be opened."""
_MOST_SHARED = 10


class Slot(NamedTuple):
    """The cell that holds a field, or would. `unit` is that of a bare number there."""

    cell: Cell
    value: Any
    unit: str
    how: str = ""
    """`per-bolt` or `both-ways`, where the header of its column says so."""


def row_of(origin: Origin) -> Location:
    return Location(origin.file, origin.sheet, origin.row)


def case_address(origin: Origin) -> str:
    """Return what tells one case of a joint from the others, whatever its cells come to hold."""
    loads = f" {row_of(origin.loads)}" if origin.loads else ""
    sense = " -" if origin.reversed else ""
    beside = (origin.loads or origin).element
    return f"{origin.sheet}!{origin.row}{loads}{sense} {beside}".rstrip()


def address(joint: Joint) -> dict[str, str]:
    case = {"case": case_address(joint.origin)} if joint.cases > 1 else {}
    return {"kind": joint.kind, "id": joint.id, **case}


def address_at(snapshot: Snapshot, origin: Origin | Location) -> dict[str, str]:
    """Return the address of the joint in this row, whose id or kind may just have changed."""
    for kind, table in snapshot.bill.tables.items():
        for other, name in zip(table.origins, table.values["id"], strict=True):
            if (other.row, other.sheet, other.file) == (origin.row, origin.sheet, origin.file):
                return {"kind": kind, "id": name} | (
                    {"case": case_address(origin)} if isinstance(origin, Origin) else {}
                )
    return {}


def slot_of(snapshot: Snapshot, origin: Origin, kind: str, declared: Field, locale: Locale) -> Slot:
    """A table of loads has the first claim to a field. One that has no column gets a new one in the bill.

    A force that the bill leaves blank goes into the table of loads, as in the bill it would hold for every case.
    """
    of_loads = origin.loads if declared.is_acting_load else None
    for source in (origin,) if origin.loads is None or declared.name == "id" else (origin.loads, origin):
        row = row_of(source)
        table = snapshot.table_of(row)
        for reading in table.readings(kind):
            cell = Cell(row, table.key(reading))
            if table.keyed:
                holds = reading.header in source.lines or reading.header == declared.name
            else:
                holds = reading.location.column in source.columns.values() and declared.name in source.columns
            if (
                reading.field == declared.name
                and holds
                and (not of_loads or source is of_loads or table.value(cell) != "")
            ):
                return Slot(cell, table.value(cell), reading.units.get(row.row, reading.unit), reading.how)
    if of_loads:
        row = row_of(of_loads)
        table = snapshot.table_of(row)
    header = declared.name if table.keyed else header_for(declared, snapshot.matching.kinds, kind, locale)
    return Slot(Cell(row, header), table.value(Cell(row, header)), declared.unit)


def editable_fields(schema: Schema) -> dict[str, Field]:
    return {name: found for name, found in schema.fields.items() if not found.internal and name != "kind"}


class OpenJoint:
    """It is reviewed alone, so that its fixes and margins come at once however large the bill is."""

    def __init__(self, snapshot: Snapshot, asked: Mapping[str, str], locale: Locale) -> None:
        self.snapshot = snapshot
        self.locale = locale
        self.id, self._case = asked.get("id", ""), asked.get("case", "")
        tables = snapshot.bill.tables.values() if snapshot.documents else ()
        found = [(table, np.flatnonzero(table.values["id"] == self.id)) for table in tables]
        found = [(table, rows) for table, rows in found if len(rows) and asked.get("kind", table.kind) == table.kind]
        if not found:
            raise UnusableError(Message("page.no-such-joint", id=self.id))
        table, rows = found[0]
        self.table = table.take(rows, np.zeros(len(rows), np.intp))
        self.schema = snapshot.config.rulebook.schemas[table.kind]
        self.fields = editable_fields(self.schema)

    @cached_property
    def review(self) -> Review:
        return self.review_of(self.table)

    def review_of(self, table: JointTable) -> Review:
        """Review the joint, or a changed copy of it."""
        bill, config = self.snapshot.bill, self.snapshot.config
        problems = tuple(problem for problem in bill.problems if problem.joint == self.id)
        alone = replace(bill, tables={table.kind: table}, problems=problems)
        config = replace(config, waivers=tuple(waiver for waiver in config.waivers if waiver.joint == self.id))
        return review_bill(Review, alone, config, self.locale, all_cases=len(self.table) <= _MOST_OPEN_CASES)

    @cached_property
    def joint(self) -> Joint:
        """The case that was asked for, else the one that governs."""
        cases = self.review.joints
        asked = (joint for joint in cases if case_address(joint.origin) == self._case)
        return next(asked, None) or next(joint for joint in cases if joint.governs)

    @property
    def problems(self) -> list[Finding]:
        """What is wrong with its cells. Where one could not be read, the cause may lie in its whole column or row."""
        sheets = {(row.file, row.sheet) for row in self.rows} if self.joint.unreadable else set()
        shared = [
            InputFinding(problem, self.locale.lang, "")
            for problem in self.snapshot.bill.problems
            if problem.severity == "error" and not problem.joint
            if (problem.location.file, problem.location.sheet) in sheets
        ]
        return [*self.review.problems, *shared[:_MOST_SHARED]]

    @property
    def has_case(self) -> bool:
        """Whether the case that was asked for is there."""
        return self._case in map(case_address, self.table.origins)

    @property
    def origin(self) -> Origin:
        asked = (origin for origin in self.table.origins if case_address(origin) == self._case)
        return next(asked, None) or (self.joint.origin if len(self.table) > 1 else self.table.origins[0])

    @property
    def in_a_file(self) -> bool:
        """The cells of a row that was made on the page have no address that the user could look up."""
        return bool(self.snapshot.documents[0].data) and self.origin.sheet not in self.snapshot.added

    @property
    def pictured(self) -> Mapping[str, str] | None:
        """The form of the picture that this case was started from."""
        return self.snapshot.pictured.get(row_of(self.origin))

    def slot(self, declared: Field) -> Slot:
        return slot_of(self.snapshot, self.origin, self.schema.kind, declared, self.locale)

    def slots(self, declared: Field) -> list[Slot]:
        """Return the field's cells in all the cases."""
        in_bill = [origin._replace(loads=None) for origin in self.table.origins]
        in_tables = [origin.loads for origin in self.table.origins if origin.loads]
        holding = [origin for origin in in_tables if declared.name in origin.columns or declared.name in origin.lines]
        origins = {
            row_of(origin): origin
            for origin in ([*in_bill, *in_tables] if declared.name == "id" else holding or in_bill)
        }
        return [slot_of(self.snapshot, origin, self.schema.kind, declared, self.locale) for origin in origins.values()]

    @property
    def repeated(self) -> bool:
        """Whether the bill gives its id to several rows that are not told apart by a load case."""
        problems = (problem for problem in self.snapshot.bill.problems if problem.joint == self.id)
        return any(getattr(problem.message, "key", "") == "input.repeated-id" for problem in problems)

    @property
    def rows(self) -> set[Location]:
        """Its rows in the bill and in tables of loads."""
        return {row_of(source) for origin in self.table.origins for source in (origin, origin.loads) if source}
