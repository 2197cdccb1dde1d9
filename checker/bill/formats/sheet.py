"""A grid of cells, whatever file it came from."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.bill.records import Broken
from checker.bill.text import as_text
from checker.bill.unit_names import is_unit
from checker.core import limits
from checker.core.problems import Location, UnusableError
from checker.core.words import Message

UNSAVED = Broken(Message("input.unsaved-formula"))


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    """Rows of equal length. Empty rows and columns may be left out, so both carry their true numbers."""

    name: str
    rows: list[list[Any]]
    row_numbers: Sequence[int]
    column_numbers: Sequence[int]
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    merged: Sequence[Area] = ()
    widths: Sequence[int] = field(default_factory=tuple)
    """In a text file, how many cells each row really has."""

    @classmethod
    def from_cells(cls, place: Location, cells: Mapping[tuple[int, int], Any]) -> "Sheet":
        row_numbers, column_numbers = (sorted({address[axis] for address in cells}) for axis in (0, 1))
        check_extent(place, len(row_numbers), len(column_numbers))
        sheet = cls(place.sheet, [[""] * len(column_numbers) for _ in row_numbers], row_numbers, column_numbers)
        for (row, column), value in cells.items():
            sheet.rows[bisect_left(row_numbers, row)][bisect_left(column_numbers, column)] = value
        return sheet

    def positions(self, area: Area) -> tuple[range, range]:
        """Return the rows and columns of the grid that lie in an area of the real sheet."""
        return (
            range(bisect_left(self.row_numbers, area.top), bisect_right(self.row_numbers, area.bottom)),
            range(bisect_left(self.column_numbers, area.left), bisect_right(self.column_numbers, area.right)),
        )


def check_extent(place: Location, rows: int, columns: int) -> None:
    if rows > limits.ROWS:
        raise UnusableError(Message("input.too-many-rows", limit=limits.ROWS), place)
    if rows * columns > limits.CELLS:
        raise UnusableError(Message("input.too-many-cells", limit=limits.CELLS), place)


def error_value(text: str) -> Broken:
    return Broken(Message("input.error-value", text=text))


def format_unit(literals: Iterable[str]) -> str:
    """Return the unit that a number format shows after its number, as in 0.0 "kN"."""
    unit = "".join(literals).strip()
    return unit if is_unit(unit) and unit not in ("-", "1") else ""


def with_unit(value: float, unit: str) -> str:
    """Write the number so that no decimal mark can be mistaken."""
    return f"{value:.14e} {unit}" if value != int(value) else f"{as_text(float(value))} {unit}"
