"""Matching a table's columns to fields. One that matches none is set aside, for the account to judge."""

import contextlib
import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from checker.bill.columns.headers import MAYBE, Header, Headers, ignoring_key, split_unit
from checker.bill.columns.torque_column import like_tightening
from checker.bill.columns.unit_columns import both_ways, take_units
from checker.bill.designations import PARSERS
from checker.bill.finished import ColumnReading
from checker.bill.raw import Match, RawColumn, RawTable
from checker.bill.text import as_text, is_blank, quoted, tidy
from checker.bill.unit_names import unit_in
from checker.core.fields import LIST_TYPES, Field
from checker.core.patterns import regex
from checker.core.problems import Location, Problem, ReadError
from checker.core.spelling import fold, squash
from checker.core.words import Message

_NOTES = regex(r"(?:notes?|remarks?|comments?|bemerkung\w*|备注|说明)\b")
_ALSO_A_SERIAL = ("number", "n")
"""Headers that may count the bolts, or number the rows."""
_PLAIN_GRADE = regex(r"(?:[4568][.,][68]|1[02][.,]9)级?|A[24]-[578]0")
_OF_ANOTHER_PART = regex(r"(?i)nut|washer|old|was\b|price|cost|mass|weight|mutter|preis|螺母|垫|原|价|重|\(|\[")
_ALSO_OF_DRAWINGS = ("scale", "skalierung")


class Unread(NamedTuple):
    """A column that gives no field. `why` names its reason among the words of the account."""

    column: RawColumn
    header: Header
    why: str
    gave_way_to: RawColumn | None = None

    @property
    def on_purpose(self) -> bool:
        return self.why in ("marked", "reported")


def resolve_columns(headers: Headers, columns: Sequence[RawColumn]) -> list[Header]:
    """Return what each column gives, by its header and, where that leaves doubt, by its cells."""
    names = [squash(split_unit(column.header)[0]) for column in columns]
    has_coordinates = "x" in names and "y" in names
    resolved = [_resolve(headers, column, has_coordinates) for column in columns]
    _describe_by_second_id(headers, columns, resolved)
    present = {header.field.name for header in resolved if header.field}
    # A bill may have its bolts under "Name" and their grade under "Material".
    for field in (field for field in headers.schema.fields.values() if field.parser and field.name not in present):
        words = {squash(alias) for alias in field.aliases if alias.startswith(MAYBE)}
        for index, column in enumerate(columns):
            if not (column.field or resolved[index].chosen) and names[index] in words and _mostly_read(field, column):
                resolved[index] = Header(field)
                break
    _know_by_cells(headers, columns, resolved)
    return resolved


def _know_by_cells(headers: Headers, columns: Sequence[RawColumn], resolved: list[Header]) -> None:
    """An unknown column gives the grade or the load type if no other does, and each of its cells is plainly one."""
    present = {header.field.name for header in resolved if header.field}
    for field in (headers.schema.fields.get(name) for name in ("grade", "load_type") if name not in present):
        if field is None or (field.name == "grade" and "thread" not in present):
            continue
        words = {
            squash(word) for name, choice in field.choices.items() for word in (name, choice.title.zh, *choice.aliases)
        }
        for at, column in enumerate(columns):
            if resolved[at].field or not column.header or _OF_ANOTHER_PART.search(column.header):
                continue
            texts = [as_text(cell) for cell in set(column.cells[:200]) if not is_blank(cell)]
            if texts and all(squash(text) in words if words else _PLAIN_GRADE.fullmatch(text) for text in texts):
                resolved[at] = Header(field, weak=True)
                break


def _describe_by_second_id(headers: Headers, columns: Sequence[RawColumn], resolved: list[Header]) -> None:
    """Beside "ID", a column "Joint" says what the joint is."""
    named = [(header.field.name, at) for at, header in enumerate(resolved) if header.field and not header.weak]
    ids = [at for name, at in named if name == "id"]
    vague = [at for at in ids if squash(columns[at].header) in ("joint", "verbindung")]
    if len(ids) == 2 and len(vague) == 1 and all("" not in columns[at].cells for at in ids):
        resolved[vague[0]] = Header(headers.schema.fields["description"], weak=True)


def _resolve(headers: Headers, column: RawColumn, has_coordinates: bool) -> Header:
    if column.field:
        return Header(headers.schema.fields.get(column.field))
    header, name = headers.resolve(column.header, column.group), squash(column.header)
    if header.field and header.field.name == "count" and not header.chosen:
        is_coordinate = has_coordinates and squash(header.name or name) == "z"
        if is_coordinate or (name in _ALSO_A_SERIAL and _runs_on(column)):
            return Header(None, name=column.header)
    if name in _ALSO_OF_DRAWINGS and not header.chosen and any(map(_may_be_drawing_scale, set(column.cells))):
        return Header(None, name=column.header)
    return header


def _may_be_drawing_scale(cell: object) -> bool:
    """A bare "Scale" lowers no load: 0.5 and 1:2 are a drawing's too, and Excel makes a time of the latter."""
    return bool(re.fullmatch(r"0?[.,]\d+|.*[:：].*|\d+/\d+|(?i:n\.?t\.?s\.?)", as_text(cell)))


def _runs_on(column: RawColumn) -> bool:
    """A column that runs 7, 8, 9 numbers the rows."""
    texts = [as_text(cell) for cell in column.cells]
    first = int(texts[0]) if texts and re.fullmatch(r"[0-9]{1,9}", texts[0]) else 0
    return len(texts) > 2 and texts == [str(first + step) for step in range(len(texts))]


class ColumnMatcher:
    def __init__(
        self,
        table: RawTable,
        kinds: Mapping[str, Headers],
        ignored: Collection[str],
        problems: list[Problem],
        of_loads: bool,
    ) -> None:
        self.of_loads = of_loads
        self.table = table
        self.kinds = kinds
        self.headers = kinds[table.kind]
        self.ignored = ignored
        self.problems = problems
        self.matches: list[Match] = []
        self.readings: list[ColumnReading] = []
        self.unread: list[Unread] = []
        self._sound: dict[str, list[Match]] = defaultdict(list)

    def match(self) -> "ColumnMatcher":
        resolved = list(zip(self.table.columns, resolve_columns(self.headers, self.table.columns), strict=True))
        marked = {at for at, pair in enumerate(resolved) if self._is_marked(*pair)}
        of_units = take_units(resolved, marked)
        first_choice = _first_choices([pair for at, pair in enumerate(resolved) if at not in marked])
        for at, (column, header) in enumerate(resolved):
            reading = ColumnReading(column.header, column.location, "unit" if at in of_units else "")
            if at in marked:
                self.unread.append(Unread(column, header, "marked"))
            elif header.field is None:
                why = "remarks" if _NOTES.match(fold(tidy(column.header))) else "no-field"
                self.unread += [] if at in of_units else [Unread(column, header, why)]
            elif _gives_way(header) and first_choice[header.field.name] is not column:
                self.unread.append(Unread(column, header, "second", first_choice[header.field.name]))
            elif match := self._known(column, header, header.field):
                reading = self._reading(match, header)
            else:
                self.unread.append(Unread(column, header, "reported"))
            if self.table.lines is None or any(cell != "" for cell in column.cells):
                self.readings.append(reading)
        self._question_torque()
        return self

    def _reading(self, match: Match, header: Header) -> ColumnReading:
        column, how = match.column, "per-bolt" if header.per_bolt else "both-ways" if header.both_ways else ""
        units = {row: unit for row, unit in zip(self.table.rows, column.units, strict=False) if unit}
        return ColumnReading(
            column.header, column.location, match.field.name, match.unit or match.field.unit, how, units
        )

    def _question_torque(self) -> None:
        """A YAML or JSON bill that says `torque` uses the field's own name, and means it. So does a choice."""
        for match in self.matches:
            own_name = self.table.lines is not None and match.column.header == "torque"
            own_name = own_name or self.headers.resolve(match.column.header).chosen
            if match.field.name == "torque" and not match.refused and not own_name:
                row = next(like_tightening(match, self.matches, self.headers.schema), None)
                if row is not None:
                    message = Message("input.which-torque", header=quoted(match.column.header))
                    place = self.table.locate(row, match.column)
                    self.problems.append(Problem("input.which-torque", "warning", message, place))

    def _is_marked(self, column: RawColumn, header: Header) -> bool:
        """Whether its user has said to pass it over, with a # or in the config."""
        text = tidy(column.header)
        marked = text.startswith("#") and len(text) > 1 and (header.field is None or header.field.name != "count")
        return not column.field and (marked or is_ignored(text, self.ignored))

    def place_of(self, column: RawColumn) -> Location:
        if self.table.lines is None:
            return column.location
        return self.table.locate(next((at for at, cell in enumerate(column.cells) if cell != ""), 0), column)

    def _known(self, column: RawColumn, header: Header, field: Field) -> Match | None:
        """Match the column, unless it is passed over with a warning."""
        measured = field.type in ("number", "integer", *LIST_TYPES)
        unit = unit_in(field.unit, header.unit) if measured and header.unit not in ("", "-") else ""
        faults, name = [], quoted(column.header)
        if unit is None:
            faults.append(
                ("input.unit", Message("input.header-unit", header=name, unit=header.unit, title=field.title))
            )
        for other in self._sound[field.name]:
            pairs = zip(column.cells, other.column.cells, strict=True)
            if self.table.lines is None or any(own != "" and others != "" for own, others in pairs):
                details = {"title": field.title, "other": quoted(other.column.header), "place": other.column.location}
                faults.append(("input.repeated", Message("input.two-columns", header=name, **details)))
        if faults and field.takes_notes:
            rule, cause = faults[0]
            message = Message("checks.column-passed-over", cause=cause)
            self.problems.append(Problem(rule, "warning", message, self.place_of(column)))
            return None
        self.problems += [Problem(rule, "error", cause, self.place_of(column)) for rule, cause in faults]
        column = both_ways(column) if header.both_ways else column
        self.matches.append(Match(column, field, unit or "", bool(faults), header.weak, header.per_bolt))
        if not faults:
            self._sound[field.name].append(self.matches[-1])
        return self.matches[-1]


def is_ignored(header: str, ignored: Collection[str]) -> bool:
    """A config that lists `Load` ignores `LOAD` and `Load [kN]` too."""
    return bool(ignored) and any(ignoring_key(name) in ignored for name in (header, split_unit(tidy(header))[0]))


def _gives_way(header: Header) -> bool:
    """A vague word does, and so does one that an old field has gained, as a bill may use it for something else."""
    return header.weak or (header.later and header.field is not None and not (header.field.later or header.field.load))


def _first_choices(resolved: list[tuple[RawColumn, Header]]) -> dict[str, RawColumn]:
    """Return the column that has the best claim to each field. Among equals it is the leftmost."""
    ranked = sorted(resolved, key=lambda pair: (pair[1].weak, pair[1].later, squash(pair[0].header) in _ALSO_A_SERIAL))
    return {header.field.name: column for column, header in reversed(ranked) if header.field}


def _mostly_read(field: Field, column: RawColumn) -> bool:
    cells, read = [cell for cell in column.cells[:200] if not is_blank(cell)], 0
    for cell in cells:
        with contextlib.suppress(ReadError):
            read += bool(PARSERS[field.parser](tidy(as_text(cell))[:200]))
    return 2 * read > len(cells)
