"""Matching a table's columns to fields, and reporting those that cannot be matched."""

import contextlib
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from checker.bill.designations import PARSERS
from checker.bill.headers import MAYBE, Header, Headers, split_unit
from checker.bill.records import Broken, ColumnReading, RawColumn, RawTable
from checker.bill.text import as_text, is_blank, quoted, tidy
from checker.bill.unit_names import is_load_unit, unit_in
from checker.core.fields import Field
from checker.core.problems import Problem, ReadError, Severity
from checker.core.spelling import fold, squash
from checker.core.words import Message

_LOAD_WORD = re.compile(
    r"(?<!down)(?<!up)load|force|torque|moment|pressure|shear|tension|thrust|axial|radial|pull|bending|kraft|druck|belastung"
    r"|(?:^|zug|quer|nutz|betriebs|trag)last$|载荷|荷载|负[荷载]|[受拉压剪推向作外紧]力|[扭转弯力]矩|压强|吊重|起重量"
    r"|uplift|нагруз|усили|сила|^[fmtnvq][xyzarqtb]?(?:ed|d|k)?(?:max|min)?$"
)
_NOTES = re.compile(r"(?:notes?|remarks?|comments?|bemerkung\w*|备注|说明)\b")
_WITH_UNIT = re.compile(r"[-+±\d.,~ ]*\d\s*(\D.{0,7})")


@dataclass(frozen=True, slots=True)
class Match:
    """A column and its field. A `spoilt` one has been reported, and makes its filled cells unreadable."""

    column: RawColumn
    field: Field
    unit: str = ""
    spoilt: bool = False
    weak: bool = False


class ColumnMatcher:
    def __init__(
        self, table: RawTable, kinds: Mapping[str, Headers], ignored: Collection[str], problems: list[Problem]
    ) -> None:
        self.table = table
        self.kinds = kinds
        self.headers = kinds[table.kind]
        self.ignored = ignored
        self.problems = problems
        self.matches: list[Match] = []
        self.readings: list[ColumnReading] = []

    def match(self) -> "ColumnMatcher":
        resolved = [(column, self.headers.resolve(column.header, column.group)) for column in self.table.columns]
        resolved = self._with_designations(resolved)
        claimed = {header.field.name for _, header in resolved if header.field and not header.weak}
        for column, header in resolved:
            field = header.field
            if self._is_ignored(column, header):
                field = None
            elif field is None:
                self._unknown(column, header)
            elif header.weak and field.name in claimed:
                field = None
                if column.header == "N":
                    self._unknown(column, Header(None, name="N"))
            else:
                claimed.add(field.name)
                self._known(column, header, field)
            if self.table.lines is None or any(cell != "" for cell in column.cells):
                unit = (self.matches[-1].unit or field.unit) if field else ""
                self.readings.append(ColumnReading(column.header, column.location, field.name if field else "", unit))
        return self

    def _with_designations(self, resolved: list[tuple[RawColumn, Header]]) -> list[tuple[RawColumn, Header]]:
        """A parts list has its bolts under "Name" and their grade under "Material"."""
        present = {header.field.name for _, header in resolved if header.field}
        for field in (
            field for field in self.headers.schema.fields.values() if field.parser and field.name not in present
        ):
            words = {squash(alias) for alias in field.aliases if alias.startswith(MAYBE)}
            for index, (column, _) in enumerate(resolved):
                if squash(column.header) in words and _mostly_read(field, column):
                    resolved[index] = (column, Header(field))
                    break
        return resolved

    def _is_ignored(self, column: RawColumn, header: Header) -> bool:
        text = tidy(column.header)
        marked = text.startswith("#") and len(text) > 1 and (header.field is None or header.field.name != "count")
        noted = header.field is None and _NOTES.match(fold(text))
        return bool(marked or noted) or any(squash(name) in self.ignored for name in (text, split_unit(text)[0]))

    def _report(self, rule: str, severity: Severity, column: RawColumn, key: str, **details: object) -> None:
        place = column.location
        if self.table.lines is not None:
            place = self.table.locate(next((at for at, cell in enumerate(column.cells) if cell != ""), 0), column)
        self.problems.append(Problem(rule, severity, Message(key, header=quoted(column.header), **details), place))

    def _known(self, column: RawColumn, header: Header, field: Field) -> None:
        measured = field.type in ("number", "integer", "points", "layers")
        unit = unit_in(field.unit, header.unit) if measured and header.unit not in ("", "-") else ""
        spoilt = unit is None
        if spoilt:
            self._report("input.unit", "error", column, "input.header-unit", unit=header.unit, title=field.title)
        for other in self.matches:
            together = self.table.lines is None or any(
                a != "" != b for a, b in zip(column.cells, other.column.cells, strict=True)
            )
            if other.field is field and not other.spoilt and together:
                spoilt = True
                details = {"title": field.title, "other": quoted(other.column.header), "place": other.column.location}
                self._report("input.repeated", "error", column, "input.two-columns", **details)
        self.matches.append(Match(column, field, unit or "", spoilt, header.weak))

    def _unknown(self, column: RawColumn, header: Header) -> None:
        filled = [tidy(as_text(cell)) for cell in dict.fromkeys(column.cells) if not is_blank(cell)][:200]
        if not filled:
            return
        figures = any(re.match(r"[-+±~]?\s*\.?\d", text) for text in filled)
        units = [found[1] for text in filled if (found := _WITH_UNIT.fullmatch(text))]
        near = self.headers.nearest(header)
        foreign = [
            other.field
            for kind in self.kinds.values()
            if (other := kind.resolve(column.header)).field and not other.weak
        ]
        hint = Message("files.did-you-mean", word=near.name) if near else ""
        if (
            any(map(is_load_unit, [header.unit, *units]))
            or any(field.load for field in ([near] if near else foreign))
            or (figures and _LOAD_WORD.search(squash(header.name or column.header)))
            or any(
                isinstance(cell, Broken) and cell.message and cell.message.key == "input.nested"
                for cell in column.cells
            )
            or all(is_load_unit(text) and text not in ("N", "W") for text in filled)
        ):
            self._report(
                "input.unknown-column", "error", column, "input.maybe-load", hint=hint, kind=self.headers.schema.title
            )
            loads = (
                [near]
                if near and near.load
                else [field for field in self.headers.schema.fields.values() if field.load and field.unit]
            )
            self.matches += [Match(column, field, spoilt=True) for field in loads[:1]]
        elif near or foreign:
            self._report(
                "input.unknown-column", "warning", column, "input.not-read", hint=hint, kind=self.headers.schema.title
            )
        elif not column.header and figures and sum(cell != "" for cell in column.cells) * 2 > len(column.cells):
            self._report("input.unknown-column", "warning", column, "input.no-heading")


def _mostly_read(field: Field, column: RawColumn) -> bool:
    cells, read = [cell for cell in column.cells[:200] if not is_blank(cell)], 0
    for cell in cells:
        with contextlib.suppress(ReadError):
            read += bool(PARSERS[field.parser](tidy(as_text(cell))[:200]))
    return 2 * read > len(cells)
