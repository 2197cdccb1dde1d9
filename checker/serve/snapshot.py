"""The bill as it stands on the page: the open files, and the edits on top of them.

A snapshot never changes. Each edit makes another, so that undoing is going back to the one before.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from checker.api import Review
from checker.bill.assembly import Assembler
from checker.bill.columns.headers import ColumnChoice
from checker.bill.drawn.model_links import ModelLink
from checker.bill.finished import Bill, ColumnReading
from checker.bill.matching import Matching
from checker.bill.raw import RawColumn, RawTable
from checker.bill.reader import ReadFile, read_bills
from checker.core.decoding import Stamp
from checker.core.fields import Field
from checker.core.locale import Locale
from checker.core.problems import Location, Problem
from checker.core.records import read_only
from checker.review.company.config import Config
from checker.review.pipeline import review_bill
from checker.review.revision.baseline import Baseline
from checker.serve.open_files import Document
from checker.serve.open_model import OpenModel


class Cell(NamedTuple):
    """`column` is a number on a sheet, a key in YAML, or the header of a column that the page adds."""

    row: Location
    column: int | str


class Edit(NamedTuple):
    value: float | str
    field: Field


class ReadAs(NamedTuple):
    kind: str
    field: Field
    unit: str


class AddedSheet(NamedTuple):
    """Joints of one kind that were added on the page. Their values are among the edits."""

    kind: str
    headers: Mapping[str, str]
    """By field."""
    rows: int = 0
    loads: bool = False
    """Its rows are further load cases of joints that have a table of loads."""


class Followed(NamedTuple):
    """The files on disk that the page was started on, and their stamps when they were read."""

    bill: Path
    loads: Sequence[Path]
    stamps: Mapping[Path, Stamp]


@read_only(eq=False)
class Snapshot:
    saved_config: Config
    """The config on disk, without the choices of columns."""
    documents: tuple[Document, ...] = ()
    """The bill comes first."""
    choices: Mapping[str, ColumnChoice | None] = field(default_factory=dict)
    """By header. None ignores the column."""
    edits: Mapping[Cell, Edit] = field(default_factory=dict)
    added: Mapping[str, AddedSheet] = field(default_factory=dict)
    """By the name of their sheet."""
    removed: frozenset[Location] = frozenset()
    pictured: Mapping[Location, Mapping[str, str]] = field(default_factory=dict)
    """For each row that was started from a picture, the form that was sent. No review reads it."""
    followed: Followed | None = None
    model: OpenModel | None = None
    """It takes the place of any that the config names."""
    particulars: Mapping[str, str] = field(default_factory=dict)
    """The title, number, revision and authors that were typed on the page. They win over the bill's."""
    earlier: Baseline | None = None
    """The review to compare with."""

    @property
    def edited(self) -> bool:
        return bool(self.edits or self.removed)

    @property
    def work(self) -> tuple[object, ...]:
        """All that was done on the page."""
        return self.edits, self.removed, self.choices, self.particulars

    @property
    def stamps(self) -> dict[Path, Stamp]:
        """Of all the files that it follows."""
        return {path: stamp for it in (self.followed, self.model) if it for path, stamp in it.stamps.items()}

    @property
    def model_link(self) -> ModelLink | None:
        links = self.config.reading.models if self.documents else ()
        return next((link for link in links if link.covers(self.documents[0].name)), None)

    @property
    def stem(self) -> str:
        return PurePath(self.documents[0].name).stem

    @cached_property
    def config(self) -> Config:
        saved = self.saved_config.reading
        saved = replace(saved, models=(self.model.link,)) if self.model else saved
        ignored = [header for header, choice in self.choices.items() if choice is None]
        still_ignored = [header for header in saved.ignored_columns if header not in self.choices]
        columns = {header: choice for header, choice in {**saved.columns, **self.choices}.items() if choice}
        return replace(
            self.saved_config, reading=replace(saved, ignored_columns=still_ignored + ignored, columns=columns)
        )

    @cached_property
    def matching(self) -> Matching:
        return Assembler(self.config.rulebook.schemas, self.config.reading).matching

    def read_again(self) -> "Snapshot":
        """Find the tables anew, as the choices of columns bear on what is a header."""
        return replace(self, documents=tuple(document.read_again(self.config) for document in self.documents))

    @cached_property
    def tables(self) -> list["EditedTable"]:
        found = [(document, table) for document in self.documents for table in document.raw.tables]
        found += [(self.documents[0], self._blank_table(name, sheet)) for name, sheet in self.added.items()]
        return [EditedTable(self, document, table) for document, table in found]

    def _blank_table(self, name: str, sheet: AddedSheet) -> RawTable:
        place = Location(self.documents[0].name, name)
        columns = [
            RawColumn(header, replace(place, row=1, column=number), [""] * sheet.rows)
            for number, header in enumerate(sheet.headers.values(), 1)
        ]
        return RawTable(place, range(2, sheet.rows + 2), columns)

    def table_of(self, row: Location) -> "EditedTable":
        return next(table for table in self.tables if table.has(row))

    @cached_property
    def bill(self) -> Bill:
        """Raises UnusableError."""
        has_bill = not self.documents[0].is_loads
        bills = [self._file(document) for document in self.documents if not (has_bill and document.is_loads)]
        loads = [self._file(document) for document in self.documents if has_bill and document.is_loads]
        return read_bills(bills, self.config.rulebook.schemas, self.config.reading, loads)

    def _file(self, document: Document) -> ReadFile:
        """A file's digest would vouch for figures that it does not hold, so an edited one has none."""
        tables = [table for table in self.tables if table.document is document]
        edited = any(table.edits or table.removed for table in tables)
        gone = {(row.sheet, row.row) for table in tables for row in table.removed}
        problems = [found for found in document.raw.problems if (found.location.sheet, found.location.row) not in gone]
        raw = replace(document.raw, tables=[table.current for table in tables], problems=problems)
        return ReadFile(document.name, "" if edited else document.sha256, raw)

    def review(self, locale: Locale, *problems: Problem) -> Review:
        project = {"name": self.stem} if self.edited and not self.config.project.get("name") else {}
        note = {locale.word("page.edited"): locale.word("page.edited-on-page")} if self.edited else {}
        bill = replace(self.bill, project={**project, **note, **self.bill.project, **self.particulars})
        bill = replace(bill, problems=(*problems, *bill.problems))
        return review_bill(Review, bill, self.config, locale, baseline=self.earlier)


class EditedTable:
    """One table as its file has it, and as the snapshot has."""

    def __init__(self, snapshot: Snapshot, document: Document, original: RawTable) -> None:
        self.snapshot = snapshot
        self.document = document
        self.original = original
        self.positions = {number: position for position, number in enumerate(original.rows)}
        self.edits = {cell: edit for cell, edit in snapshot.edits.items() if self.has(cell.row)}
        self.removed = [row for row in snapshot.removed if self.has(row)]

    def has(self, row: Location) -> bool:
        place = self.original.place
        return (row.file, row.sheet) == (place.file, place.sheet) and row.row in self.positions

    @property
    def keyed(self) -> bool:
        """Whether it is YAML or JSON."""
        return self.original.lines is not None

    def key(self, column: RawColumn | ColumnReading) -> int | str:
        is_new = column.location.column > self._width
        return column.header if self.keyed or is_new else column.location.column

    @cached_property
    def _width(self) -> int:
        own = (column.location.column for column in self.original.columns)
        return max([self.document.width(self.original.place.sheet), *own])

    @cached_property
    def columns(self) -> dict[int | str, RawColumn]:
        """The columns of the file and then those that edits need, all without the edits."""
        columns = {self.key(column): column for column in self.original.columns}
        head = next((column.location for column in self.original.columns), self.original.place)
        new = dict.fromkeys(cell.column for cell in self.edits if cell.column not in columns)
        for number, key in enumerate(new, self._width + 1):
            place = head if self.keyed else replace(head, column=number)
            columns[key] = RawColumn(str(key), place, [""] * len(self.original.rows))
        return columns

    def before(self, cell: Cell) -> Any:
        return self.columns[cell.column].cells[self.positions[cell.row.row]] if cell.column in self.columns else ""

    def value(self, cell: Cell) -> Any:
        return self.edits[cell].value if cell in self.edits else self.before(cell)

    def locate(self, cell: Cell) -> Location:
        return self.original.locate(self.positions[cell.row.row], self.columns.get(cell.column))

    @cached_property
    def current(self) -> RawTable:
        if not self.edits and not self.removed:
            return self.original
        changed: dict[int | str, dict[int, object]] = defaultdict(dict)
        for cell, edit in self.edits.items():
            changed[cell.column][self.positions[cell.row.row]] = edit.value
        columns = [
            replace(column, cells=[changed[key].get(at, cell) for at, cell in enumerate(column.cells)])
            if key in changed
            else column
            for key, column in self.columns.items()
        ]
        gone = {row.row for row in self.removed}
        remaining = [position for position, number in enumerate(self.original.rows) if number not in gone]
        return replace(self.original, columns=columns).take(remaining, self.original.kind)

    def readings(self, kind: str = "") -> list[ColumnReading]:
        """Return how its columns were read, for one kind of joint or for all."""
        return [reading for read_by, reading in self._readings if kind in ("", read_by)]

    @cached_property
    def _readings(self) -> list[tuple[str, ColumnReading]]:
        place, places = self.original.place, {column.location for column in self.columns.values()}
        sheets = (sheet for file in self.snapshot.bill.files for sheet in file.sheets if sheet.location == place)
        return [(sheet.kind, reading) for sheet in sheets for reading in sheet.columns if reading.location in places]

    def read_as(self, only: str = "") -> list[tuple[RawColumn, ReadAs | None]]:
        """Return each column with what it is read as: by one kind, or else by the first kind that reads it."""
        schemas = self.snapshot.config.rulebook.schemas
        read = {
            self.key(reading): ReadAs(kind, schemas[kind].fields[reading.field], reading.unit)
            for kind in ([only] if only else reversed(list(self.snapshot.bill.tables)))
            for reading in self.readings(kind)
            if reading.field in schemas[kind].fields
        }
        return [(column, read.get(self.key(column))) for column in self.current.columns]
