"""What reading bills produces."""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.core.joints import JointTable
from checker.core.problems import Location, Problem
from checker.core.words import Message


@dataclass(frozen=True, slots=True)
class ColumnReading:
    """How one column, or one key of a YAML bill, was understood. An ignored one has no field."""

    header: str
    location: Location
    field: str = ""
    unit: str = ""
    """The unit of its bare numbers."""


@dataclass(frozen=True, slots=True)
class SheetReading:
    """How one sheet, or one YAML, JSON or CSV file, was read. `skipped` says why it gave no joints."""

    location: Location
    kinds: tuple[str, ...] = ()
    joints: int = 0
    columns: tuple[ColumnReading, ...] = ()
    skipped: Message | None = None


@dataclass(frozen=True, slots=True)
class BillFile:
    """One file that was read. A DataFrame has no digest."""

    name: str
    sha256: str
    sheets: tuple[SheetReading, ...]


@dataclass(frozen=True, slots=True)
class Bill:
    """All the joints of a run, one table for each kind that occurs."""

    tables: Mapping[str, JointTable]
    problems: tuple[Problem, ...]
    files: tuple[BillFile, ...]
    project: Mapping[str, str]
    """What the title block or `project:` says: `name`, `revision` and any further entries."""


@dataclass(frozen=True, slots=True)
class Reading:
    """What one cell means."""

    value: object
    fills: Mapping[str, object]
    """Values for other fields: the parts of a designation, or the low end of a range."""
    notes: tuple[Message, ...] = ()
