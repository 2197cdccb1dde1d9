"""Turning one kind's raw columns into typed ones."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from checker.bill.cells.cell_reader import CellReader
from checker.bill.meaning import Reading, Remark
from checker.bill.raw import Match
from checker.bill.text import as_text, is_blank, quoted
from checker.core.fields import NUMERIC_TYPES, Field
from checker.core.joint_table import Column, Mask, Rows, State, is_unknown, object_column, unknown_column, within_bounds
from checker.core.problems import ImpossibleError, ReadError
from checker.core.released import filled_field
from checker.core.units import to_base
from checker.core.words import Message

Report = Callable[[int, str, Remark], None]
"""Takes a row, the name of the field whose cell is meant, and the finding."""


class TypedColumns:
    """Cells first, then what designations and ranges imply, then defaults: each fills only what is still blank."""

    def __init__(self, reader: CellReader, size: int, report: Report) -> None:
        self.reader = reader
        self.size = size
        self.report = report
        self.values: dict[str, Column] = {}
        self.states: dict[str, NDArray[np.int8]] = {}
        self.filled_by: dict[str, str] = {}
        self.typed: dict[str, Column] = defaultdict(lambda: unknown_column(size, False))
        self._per_bolt: list[tuple[Field, Rows]] = []
        self._implied: list[tuple[str, list[Reading], Rows, Rows]] = []

    def column_to_fill(self, field: Field) -> tuple[Column, NDArray[np.int8]]:
        """Return the values and states of a field, which start blank, to be changed in place."""
        if field.name not in self.values:
            self.values[field.name] = unknown_column(self.size, field.type in NUMERIC_TYPES)
            self.states[field.name] = np.zeros(self.size, np.int8)
        return self.values[field.name], self.states[field.name]

    def add(self, match: Match) -> None:
        values, states = self.column_to_fill(match.field)
        cells = match.column.cells
        if match.refused:
            self.mark_unreadable(match.field, np.array([not is_blank(cell) for cell in cells], bool))
            return
        if match.per_bolt:
            self._per_bolt.append((match.field, np.flatnonzero([cell != "" for cell in cells])))
        readable = states != State.INVALID.value
        rest = np.flatnonzero(readable)
        if match.field.type in ("number", "integer", "text"):
            is_text, unit = match.field.type == "text", match.unit or match.field.unit
            plain = _plain_texts(cells) if is_text else _plain_numbers(match.field, cells, unit)
            good = ~is_unknown(plain) & readable
            values[good], states[good] = plain[good], State.GIVEN.value
            rest = rest[~good[rest]]
            if not len(rest):
                return
        unread = [cells[row] for row in rest.tolist()] if len(rest) < self.size else cells
        self._read(match.field, match.unit, rest, unread, State.GIVEN)

    def multiply_by_count(self, counts: Column) -> None:
        """Turn the forces that are given for one bolt into those on the whole joint."""
        for field, rows in self._per_bolt:
            values, states = self.column_to_fill(field)
            given = rows[states[rows] >= State.GIVEN]
            values[given] *= counts[given]
            if field.least in self.values:
                ranged = given[self.states[field.least][given] == State.FILLED]
                self.values[field.least][ranged] *= counts[ranged]
            uncounted = given[np.isnan(counts[given])]
            self.mark_unreadable(field, uncounted)
            for row in uncounted.tolist():
                self.report(row, field.name, Remark("input.unreadable", "error", Message("input.count-needed")))

    def mark_unreadable(self, field: Field, rows: Mask | Rows) -> None:
        values, states = self.column_to_fill(field)
        values[rows], states[rows] = np.nan if values.dtype != object else None, State.INVALID

    def _read(self, field: Field, unit: str, rows: Rows, cells: Sequence[object], state: State) -> None:
        """Read each distinct cell once."""
        if bool in set(map(type, cells)):
            cells = [str(cell) if isinstance(cell, bool) else cell for cell in cells]
        codes_of = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
        readings = [self._reading(field, cell, unit) for cell in codes_of]
        codes = np.fromiter(map(codes_of.__getitem__, cells), np.intp, len(cells))
        values, states = self.column_to_fill(field)
        by_code = [state if reading.state == State.GIVEN else reading.state for reading in readings]
        found = np.array(by_code, np.int8)[codes]
        said = found != State.BLANK.value
        values[rows[said]] = _column([reading.value for reading in readings], values.dtype != object)[codes[said]]
        states[rows[said]] = found[said]
        if field.parser or field.open or field.type == "layers":
            self.typed[field.name][rows[said]] = object_column(list(map(as_text, codes_of)))[codes[said]]
        for at in np.flatnonzero(np.array([bool(reading.remarks) for reading in readings], bool)[codes]).tolist():
            for remark in readings[codes[at]].remarks:
                self.report(int(rows[at]), field.name, remark)
        if any(reading.fills or reading.hints for reading in readings):
            self._implied.append((field.name, readings, codes, rows))

    def _reading(self, field: Field, cell: object, unit: str) -> Reading:
        try:
            return self.reader.read(field, cell, unit)
        except ReadError as error:
            message = Message("input.in-field", title=field.title, cause=error.message)
            if field.takes_notes and not isinstance(error, ImpossibleError):
                return Reading(None, remarks=(_passed_over("input.unreadable", message),), state=State.BLANK)
            return Reading(None, remarks=(Remark("input.unreadable", "error", message),), state=State.INVALID)

    def add_default(self, field: Field, cell: object, unit: str, state: State, per_bolt: bool = False) -> None:
        rows = np.flatnonzero(self.column_to_fill(field)[1] == State.BLANK)
        self._per_bolt += [(field, rows)] if per_bolt else []
        self._read(field, unit, rows, [cell] * len(rows), state)

    def add_implied(self, yielding: bool = False) -> None:
        """Spread what the cells read so far imply. A `yielding` value never contradicts one that is there."""
        for source, readings, codes, rows in self._implied:
            for hinted in (False, True):
                parts: dict[str, list[object]] = defaultdict(lambda: [None] * len(readings))  # noqa: B023
                for code, reading in enumerate(readings):
                    for name, value in (reading.hints if hinted else reading.fills).items():
                        parts[name][code] = value
                for name, found in parts.items():
                    if field := filled_field(self.reader.schema, self.reader.schema.fields[source], name):
                        has = np.array([value is not None for value in found], bool)[codes]
                        column = _column(found, field.type in NUMERIC_TYPES)[codes[has]]
                        self._fill(field, source, rows[has], column, hinted or yielding)
        self._implied = []

    def _fill(self, field: Field, source: str, rows: Rows, implied: Column, yielding: bool) -> None:
        values, states = self.column_to_fill(field)
        blank = states[rows] <= State.NONE
        if field.kinds_of and not yielding:
            implied = _reconciled(field, values, rows, implied)
        same = values[rows] == implied if values.dtype == object else np.isclose(values[rows], implied, rtol=2e-3)
        clash = ~same & (states[rows] >= State.GIVEN) & (not yielding)
        if clash.any():
            self._report_contradictions(field, self.reader.schema.fields[source], rows[clash], implied[clash])
            blank[clash] = field.takes_notes
        values[rows[blank]], states[rows[blank]] = implied[blank], State.FILLED
        twice = same & (states[rows] == State.GIVEN) & (not yielding)
        states[rows[twice]] = State.TWICE
        if blank.any() or twice.any():
            self.filled_by.setdefault(field.name, source)

    def _report_contradictions(self, field: Field, source: Field, rows: Rows, implied: Column) -> None:
        """Of two cells that disagree, one that may be a note gives way."""
        for row, value in zip(rows.tolist(), implied.tolist(), strict=True):
            details = {"own": quoted(self.values[field.name][row]), "other": source.title, "value": as_text(value)}
            message = Message("input.contradiction", title=field.title, **details)
            if noted := next((one for one in (field, source) if one.takes_notes), None):
                self.report(row, noted.name, _passed_over("input.conflict", message))
            else:
                self.report(row, field.name, Remark("input.conflict", "error", message))
                self.mark_unreadable(field, np.array([row]))


def _reconciled(field: Field, values: Column, rows: Rows, implied: Column) -> Column:
    """Where one of two choices is a kind of the other, put the narrower in the place of both."""
    for narrow, wider in field.kinds_of.items():
        for wide in wider:
            values[rows[(values[rows] == wide) & (implied == narrow)]] = narrow
            implied = np.where((values[rows] == narrow) & (implied == wide), narrow, implied)
    return implied


def _passed_over(rule: str, cause: Message) -> Remark:
    return Remark(rule, "warning", Message("checks.passed-over", cause=cause))


def _plain_texts(cells: Sequence[object]) -> Column:
    """Return the texts that are taken as they stand, and None for those that need reading."""
    plain = (type(cell) is str and cell[:1].isalpha() and cell[-1].isalnum() and ":" not in cell for cell in cells)
    return object_column([cell if is_plain else None for cell, is_plain in zip(cells, plain, strict=True)])


def _plain_numbers(field: Field, cells: Sequence[object], unit: str) -> Column:
    """Return the cells that are plain numbers within the field's range, and NaN for those that need reading."""
    if set(map(type, cells)) <= {float, int}:
        numbers = np.array(cells, float)
    else:
        numbers = np.array([cell if type(cell) is float else _plain(cell) for cell in cells], float)
    numbers = to_base(numbers, unit, field.unit)
    good = (np.abs(numbers) < 1e15) & within_bounds(field, numbers)
    if field.type == "integer":
        good &= numbers == np.floor(numbers)
    return np.where(good, numbers, np.nan)


def _plain(cell: object) -> float:
    """Return the number in text such as 12 or 12.5. Three decimals may be thousands, and need a closer look."""
    if type(cell) is str and cell and cell.isascii() and cell.replace(".", "", 1).isdigit() and cell[-4:-3] != ".":
        return float(cell)
    return math.nan


def _column(values: list[object], numeric: bool) -> Column:
    return np.array(values, float) if numeric else object_column(values)


def merge(
    parts: Sequence[TypedColumns], fields: Mapping[str, Field]
) -> tuple[dict[str, Column], dict[str, NDArray[np.int8]]]:
    """Join the columns of several tables of one kind."""
    names = [name for name in fields if any(name in part.values for part in parts)]
    columns = {name: [part.column_to_fill(fields[name]) for part in parts] for name in names}
    return (
        {name: np.concatenate([values for values, _ in column]) for name, column in columns.items()},
        {name: np.concatenate([states for _, states in column]) for name, column in columns.items()},
    )
