"""Gathering the tables of all files into one Bill."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import field, replace
from functools import cached_property, partial

import numpy as np

from checker.bill.account.judge import judge_file
from checker.bill.account.totals import account_of
from checker.bill.cells.cell_reader import CellReader
from checker.bill.cells.numbers import Notation
from checker.bill.cells.typed_columns import TypedColumns, merge
from checker.bill.columns import directions
from checker.bill.columns.column_matcher import ColumnMatcher
from checker.bill.columns.headers import Choices
from checker.bill.drawn.model_links import ModelLink, Models
from checker.bill.finished import Bill, BillFile, SetAside, SheetReading
from checker.bill.layout.kinds import KindFinder
from checker.bill.layout.shorthand import by_case, with_ids_of_loads, written_out
from checker.bill.loads import axes, elements
from checker.bill.loads.joining import joined_tables
from checker.bill.loads.load_keys import LoadTable, keys_of, names_in, with_case_names
from checker.bill.loads.load_sheets import holds_only_loads, says_it_is_loads
from checker.bill.loads.load_tables import LoadReader
from checker.bill.matching import Matching, notation_of, origins_of, read_cells
from checker.bill.meaning import Remark
from checker.bill.raw import Match, RawColumn, RawFile, RawTable
from checker.core.fields import Field, Schema
from checker.core.joint_table import JointTable, Origin, State, object_column
from checker.core.problems import Location, Problem, ReadError
from checker.core.records import read_only
from checker.core.words import Message

Seen = dict[tuple[str, str | None], Origin]
"""The first place of each id and load case in a file."""


@read_only()
class ReadingOptions:
    """What a config says about reading: values for blank cells, by kind, and how to take some columns."""

    defaults: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    ignored_columns: Sequence[str] = ()
    columns: Choices = field(default_factory=dict)
    models: tuple[ModelLink, ...] = ()


class Assembler:
    def __init__(self, schemas: Mapping[str, Schema], options: ReadingOptions) -> None:
        self.schemas = schemas
        self.options = options
        self.problems: list[Problem] = []
        self.matching = Matching(schemas, options.ignored_columns, options.columns, self.problems)
        self.models = Models(options.models)
        self.finder = KindFinder(self.matching.kinds)
        self.parts: dict[str, list[tuple[TypedColumns, list[Origin]]]] = defaultdict(list)
        self.files: dict[str, BillFile] = {}
        self.loads: list[LoadTable] = []
        self.project: dict[str, str] = {}
        self.unread_files: list[SetAside] = []
        self._raw: dict[str, RawFile] = {}
        self._loaded_ids: set[str] = set()
        self.count = 0
        self._ids: set[str] = set()

    def is_loads_file(self, raw: RawFile) -> bool:
        return bool(raw.tables) and len(self._load_tables(raw)) == len(raw.tables)

    def knows_joints_of(self, raw: RawFile) -> bool:
        """Return whether a table of this file names a joint that has been read, or one of its elements."""
        names = {name for table in raw.tables for name in names_in(table, self.matching)}
        lists = (
            typed.values.get(self.schemas[kind].ours(elements.FIELD), ())
            for kind, parts in self.parts.items()
            for typed, _ in parts
        )
        return not names.isdisjoint(
            elements.names_of_joints(self._ids, (text for texts in lists for text in texts), names)
        )

    @cached_property
    def defaults_describe_joints(self) -> bool:
        """Whether the config's defaults say what the joints are made of, so that ids and loads are a whole bill."""
        stated = self.options.defaults.items()
        return any(_names_a_part(self.schemas[kind].fields[name]) for kind, names in stated for name in names)

    def _load_tables(self, raw: RawFile) -> list[RawTable]:
        """Where defaults describe the joints, a table of loads has to show that it is one."""
        stated = (headers.resolve(at.header).field for at in raw.defaults for headers in self.matching.kinds.values())
        in_file = any(_names_a_part(field) for field in stated if field)
        if in_file and len(raw.tables) == 1:
            return []
        tables = [table for table in raw.tables if table.rows and holds_only_loads(table, self.matching)]
        if in_file or self.defaults_describe_joints:
            return [table for table in tables if says_it_is_loads(table, self.matching)]
        return tables

    def add_loads(self, name: str, sha256: str, raw: RawFile) -> None:
        """Take in a file whose tables are loads, for the joints of any bill."""
        self._take_in(name, raw, raw.tables)
        self.files[name] = BillFile(name, sha256, tuple(raw.skipped))

    def expect_loads(self, tables: Iterable[RawTable]) -> None:
        """Learn what tables of loads call their joints, before the bills are read."""
        self._loaded_ids.update(name for table in tables for name in names_in(table, self.matching))

    def _take_in(self, name: str, raw: RawFile, loads: Sequence[RawTable], bill: str = "") -> None:
        self._raw[name] = raw
        self.problems += raw.problems
        for table in loads:
            cases = by_case(written_out(table, self.matching.header_of), self.matching.header_of)
            self.loads += [LoadTable(case, raw, bill) for case, _ in cases]

    def _match(self, table: RawTable, raw: RawFile) -> Iterator[tuple[ColumnMatcher, list[int], str]]:
        """Yield the rows of each kind, load case and axial direction, with their positions among all joints."""
        table = written_out(table, self.matching.header_of)
        if self._loaded_ids:
            table = with_ids_of_loads(table, self.matching.header_of, lambda ids: bool(self._loaded_ids & keys_of(ids)))
        for of_kind, positions in self.finder.split(table, raw.defaults, self.problems):
            usual_axis = self._usual_axis(raw, of_kind.kind)
            for of_case, in_kind in by_case(of_kind, partial(self.matching.header_of, kind=of_kind.kind)):
                for of_axis, in_case, axis in self.matching.by_axis(of_case, [usual_axis] * len(in_kind)):
                    order = [self.count + positions[in_kind[at]] for at in in_case]
                    yield self.matching.match(of_axis, axis), order, axis

    def add(self, name: str, sha256: str, raw: RawFile) -> int:
        """Take in one bill, and return how many joints it has."""
        self.project = raw.project | self.project
        loads = [] if self.is_loads_file(raw) else self._load_tables(raw)
        self._take_in(name, raw, loads, name)
        self.expect_loads(loads)
        matched: list[tuple[ColumnMatcher, list[int], str]] = []
        before = self.count
        for table in (table for table in raw.tables if not any(table is other for other in loads)):
            matched += self._match(table, raw)
            self.count += len(table.rows)
        defaults = self._defaults(raw, {matcher.table.kind for matcher, _, _ in matched})
        notation = notation_of(raw, [match for matcher, _, _ in matched for match in matcher.matches])
        several = len({matcher.table.place for matcher, _, _ in matched}) > 1
        seen: Seen = {}
        for matcher, order, axis in matched:
            self._add_table(matcher, order, axis, defaults[matcher.table.kind], notation, several, seen)
        self._ids.update(joint for joint, _ in seen)
        sheets = [
            SheetReading(matcher.table.place, matcher.table.kind, len(order), tuple(matcher.readings))
            for matcher, order, _ in matched
        ]
        self.files[name] = BillFile(name, sha256, (*sheets, *raw.skipped), tuple(raw.other_parts))
        return self.count - before

    def _usual_axis(self, raw: RawFile, kind: str) -> object:
        stated = self.matching.column_for(directions.FIELD, raw.defaults, self.matching.kinds[kind])
        return (
            stated.cells[0]
            if stated
            else self.options.defaults.get(kind, {}).get(self.schemas[kind].ours(directions.FIELD))
        )

    def _defaults(self, raw: RawFile, kinds: set[str]) -> dict[str, list[Match]]:
        """A bill's default goes to the kinds that know it; one that none knows is reported."""
        found: dict[str, list[Match]] = {kind: [] for kind in kinds}
        for column in (column for column in raw.defaults if not self._is_for_other_kinds(column, kinds)):
            for kind in self._kinds_taking(column.header, sorted(kinds)) or sorted(kinds)[:1]:
                table = RawTable(Location(column.location.file), [column.location.row], [column], [{}], kind)
                axis = directions.read_axis(self._usual_axis(raw, kind)) or directions.USUAL
                found[kind] += self.matching.match(table, axis).matches
        return found

    def _is_for_other_kinds(self, column: RawColumn, kinds: set[str]) -> bool:
        """A new bill names a method for bolts, and its user may keep only the welds."""
        fields = {kind: headers.resolve(column.header).field for kind, headers in self.matching.kinds.items()}
        readers = set()
        for kind, found in fields.items():
            with suppress(ReadError):
                if found and found.name == "method" and CellReader(self.schemas[kind]).read(found, column.cells[0]):
                    readers.add(kind)
        return bool(readers) and readers.isdisjoint(kinds)

    def _kinds_taking(self, header: str, kinds: list[str]) -> list[str]:
        """A choice that has its own default, as a weld's method has, takes the bill's only if no other kind does."""
        known = {kind: found for kind in kinds if (found := self.matching.kinds[kind].resolve(header).field)}
        return [kind for kind, found in known.items() if not (found.own_default and found.choices)] or list(known)

    def _add_table(
        self,
        matcher: ColumnMatcher,
        order: list[int],
        axis: str,
        defaults: list[Match],
        notation: Notation,
        several: bool,
        seen: Seen,
    ) -> None:
        table, schema = matcher.table, self.schemas[matcher.table.kind]
        origins = origins_of(table, matcher.matches, defaults, order)
        remarks: list[tuple[int, str, Remark]] = []
        typed = TypedColumns(CellReader(schema, notation), len(origins), lambda *found: remarks.append(found))
        read_cells(typed, matcher.matches)
        self.models.fill(typed, origins, self._raw[table.place.file])
        for match in defaults:
            if not match.refused:
                typed.add_default(match.field, match.column.cells[0], match.unit, State.GIVEN, match.per_bolt)
        for name, text in self.options.defaults.get(table.kind, {}).items():
            typed.add_default(schema.fields[name], text, "", State.DEFAULTED)
        typed.add_implied(yielding=True)
        if any(match.per_bolt for match in (*matcher.matches, *defaults)):
            typed.multiply_by_count(typed.column_to_fill(schema.fields["count"])[0])
        axes.apply_sense(typed, [*matcher.matches, *defaults], axis)
        if axis != directions.USUAL:
            self.problems += axes.say_which_is_axial(matcher.matches, axis)
        numbered = several and any(match.field.name == "id" and match.weak for match in matcher.matches)
        ids = _name_joints(typed, origins, f"{table.place.sheet} " if numbered else "", seen)
        self.problems += _repeated(typed, origins, ids, seen)
        self.problems += [Problem(*remark, origins[row].locate(name), ids[row]) for row, name, remark in remarks]
        self.parts[table.kind].append((typed, origins))

    def finish(self) -> Bill:
        tables = {kind: self._table(kind) for kind in self.schemas if kind in self.parts}
        loads = LoadReader(tables, self.loads, self.matching)
        for source in with_case_names(self.loads, self.matching):
            file = self.files[source.table.place.file]
            self.files[file.name] = replace(file, sheets=(*file.sheets, *loads.read(source)))
        tables = joined_tables(loads)
        for name, raw in self._raw.items():
            self.problems += judge_file(name, raw, self.matching.matched, tables)
            used, set_aside = account_of(raw, self.matching.matched[name])
            self.files[name] = replace(self.files[name], used=used, set_aside=set_aside)
        self.problems += self.models.close(self.files, self._raw)
        # A mistake among a bill's defaults is met once for each joint, and one in a row once for each of its cases.
        upright = (
            replace(p, location=p.location.upright()) if p.location.turned else p for p in reversed(self.problems)
        )
        problems = {(p.rule, replace(p.location, element=""), str(p.message)): p for p in upright}
        files, drawn = tuple(self.files.values()), self.models.drawn(self._raw)
        return Bill(tables, tuple(reversed(problems.values())), files, self.project, tuple(self.unread_files), drawn)

    def _table(self, kind: str) -> JointTable:
        parts = [typed for typed, _ in self.parts[kind]]
        origins = [origin for _, origins in self.parts[kind] for origin in origins]
        filled_by = {name: source for part in parts for name, source in part.filled_by.items()}
        values, states = merge(parts, self.schemas[kind].fields)
        numbers: dict[tuple[str, str], int] = {}
        keys = zip((origin.file for origin in origins), values["id"].tolist(), strict=True)
        joints = np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)
        designations = {name for part in parts for name in part.typed}
        typed = {name: np.concatenate([part.typed[name] for part in parts]) for name in designations}
        return JointTable(kind, origins, values, states, joints, filled_by, typed)


def _names_a_part(field: Field) -> bool:
    return field.identifies and field.parser not in ("", "grade")


def _name_joints(typed: TypedColumns, origins: list[Origin], prefix: str, seen: Seen) -> list[str]:
    """Give each joint its id. One that has none goes by its description if that is its own, else by its row."""
    stated, described = (
        typed.column_to_fill(typed.reader.schema.fields[name])[0].tolist() for name in ("id", "description")
    )
    uses = Counter([*stated, *described]) if None in stated else Counter[str]()
    ids = []
    for name, text, at in zip(stated, described, origins, strict=True):
        if name:
            ids.append(prefix + name)
        elif text and uses[text] == 1 and (text, None) not in seen:
            ids.append(text)
        else:
            ids.append(f"{at.sheet}#{at.row}")
    values, states = typed.column_to_fill(typed.reader.schema.fields["id"])
    values[:] = object_column(ids)
    states[states != State.INVALID] = State.GIVEN
    return ids


def _repeated(typed: TypedColumns, origins: list[Origin], ids: list[str], seen: Seen) -> Iterator[Problem]:
    cases = typed.values["load_case"].tolist() if "load_case" in typed.values else [None] * len(ids)
    for row, (name, case) in enumerate(zip(ids, cases, strict=True)):
        first = seen.setdefault((name, case), origins[row])
        if first is not origins[row]:
            message = Message("input.repeated-id", id=name, place=first.locate("id"))
            yield Problem("input.repeated", "error", message, origins[row].locate("id"), name)
