"""The form of one joint, made from the definitions of its kind's fields."""

import re
from functools import cached_property
from typing import NamedTuple

from checker.bill.loads.factors import REVERSIBLE, SCALE
from checker.core.fields import LIST_TYPES, Field
from checker.core.joint_table import State
from checker.core.locale import Locale
from checker.core.records import read_only
from checker.core.words import Text
from checker.engine.explaining.relevance import relevant_fields
from checker.engine.status import Status
from checker.report import phrases
from checker.report.content import typeset
from checker.review.views.findings import Finding
from checker.serve import small_tables, topics
from checker.serve.joint_cells import OpenJoint
from checker.serve.size_words import in_words
from checker.serve.typing_cells import NUMBERS, readable, shown
from checker.standards.tables import standard

_NOT_TYPED = (State.BLANK, State.FILLED)


@read_only()
class Entry:
    """`placeholder` is what holds while the cell is blank, and `note` says why, or how the cell was read.

    `level` is `main` for a field in view, `more` for one behind its topic's button, and `idle` for one that no check
    of this joint reads, which only the search shows.
    """

    field: Field
    level: str
    symbol: typeset.Line
    text: str
    unit: str
    how: str
    cell: str
    placeholder: str
    note: str
    tone: str
    changed: bool
    rows: small_tables.Grid

    @property
    def closed(self) -> bool:
        """Whether it takes only one of its options."""
        return self.field.type == "boolean" or (self.field.type == "choice" and not self.field.open)

    @property
    def bare(self) -> bool:
        """Whether its text names no unit of its own."""
        return not re.search(r"[^\d\s.,;~±()+-]", self.text)

    @property
    def columns(self) -> list[small_tables.Column]:
        return small_tables.columns_of(self.field, self.unit) if self.field.type in LIST_TYPES else []

    @property
    def words(self) -> str:
        return topics.search_words(self.field)


class Topic(NamedTuple):
    name: str
    title: Text
    entries: list[Entry]


def options_of(field: Field, locale: Locale) -> list[str]:
    if field.parser == "grade":
        return list(dict.fromkeys(standard("bolt_grades").columns["grade"]))
    if field.type == "boolean":
        return [locale.word("checks.yes"), locale.word("checks.no")]
    titles = [] if field.type in NUMBERS else [locale.say(choice.title) for choice in field.choices.values()]
    return [*titles, locale.word("checks.gasket")] if field.type == "layers" else titles


class Form:
    def __init__(self, opened: OpenJoint, quick: bool) -> None:
        """A `quick` form has only the fields that are filled in or needed."""
        self.opened, self.quick = opened, quick
        self.joint, self.locale, self.schema = opened.joint, opened.locale, opened.schema
        self.fields = {name: field for name, field in opened.fields.items() if name != "waiver"}
        unchecked = [check for check in self.joint.checks if check.status_code is Status.UNCHECKED]
        self.needs = [
            name for name in dict.fromkeys(n for check in unchecked for n in check.needs) if name in self.fields
        ]
        """The blank fields that would let a check run."""

    def topics(self) -> list[Topic]:
        found = {name: Topic(name, title, []) for name, title in topics.titles().items()}
        for field in sorted(self.fields.values(), key=lambda field: topics.placing(field).order):
            if not self.quick or self._in_hand(field):
                found[topics.placing(field).topic].entries.append(self._entry(field))
        return [topic for topic in found.values() if topic.entries]

    def options(self, entry: Entry) -> list[str]:
        return options_of(entry.field, self.locale)

    def _in_hand(self, field: Field) -> bool:
        return field.name in self.needs or self.joint.state_of(field.name) not in _NOT_TYPED

    @cached_property
    def _relevant(self) -> set[str]:
        """The readers use a joint's texts, designations and factors before any rule does."""
        fields = self.fields.values()
        for_readers = {field.name for field in fields if field.type in ("text", "designation")}
        return relevant_fields(self.joint.result.frame) | for_readers | set(map(self.schema.ours, (SCALE, REVERSIBLE)))

    @cached_property
    def _assumed(self) -> list[str]:
        return self.joint.assumed

    @cached_property
    def _values(self) -> dict[str, object]:
        return self.joint.values

    def _level(self, field: Field, text: str) -> str:
        if text or self._in_hand(field):
            return "main"
        if field.name not in self._relevant:
            return "idle"
        filled = self.joint.state_of(field.name) == State.FILLED
        return "main" if (topics.placing(field).main or field.name in self.schema.starter) and not filled else "more"

    def _entry(self, field: Field) -> Entry:
        slot = self.opened.slot(field)
        table, text = self.opened.snapshot.table_of(slot.cell.row), shown(slot.value)
        level, text = self._level(field, text), readable(field, text, self.locale)
        read = self.joint.value(field.name)
        holds = self.joint.state_of(field.name) >= State.GIVEN or (
            not self.quick and level != "idle" and field.name in self._values
        )
        value = self.joint.shown(field.name) if holds and read not in (None, ()) else ""
        value = in_words(value, self.locale) if field.parser == "weld" else value
        if text and value and (field.type == "boolean" or (field.type == "choice" and not field.open)):
            text = value
        tone, note = self._remark(field, text, slot.unit, value)
        return Entry(
            field,
            level,
            typeset.symbol(self.joint.result.kind.variables[field.name].symbol),
            text,
            slot.unit if field.type != "designation" else "",
            slot.how,
            str(table.locate(slot.cell)) if slot.cell.column in table.columns and self.opened.in_a_file else "",
            value,
            note or (self.locale.word("editor.is-idle") if level == "idle" else ""),
            tone,
            slot.cell in table.edits and slot.cell.row.sheet not in self.opened.snapshot.added,
            small_tables.rows_of(field, text, read, slot.unit) if field.type in LIST_TYPES else [],
        )

    def _remark(self, field: Field, text: str, unit: str, value: str) -> tuple[str, str]:
        word, state = self.locale.word, self.joint.state_of(field.name)
        if problem := self._problem(field, text):
            return phrases.tone(problem), problem.message
        if text:
            if value and field.least and self.joint.state_of(field.least) == State.FILLED and self.joint.cases == 1:
                value = f"{self.joint.shown(field.least)} ~ {value}"
            plain = " ".join(filter(None, (text, unit)))
            differs = (
                value and field.type not in ("text", *LIST_TYPES) and plain.replace(" ", "") != value.replace(" ", "")
            )
            return "", word("page.read-as", value=value) if differs and not text.startswith(value) else ""
        if state == State.FILLED:
            source = self.schema.fields.get(self.joint.filled_by(field.name))
            return "", word("page.from-field", title=source.title) if source else word("page.is-worked-out")
        if state >= State.GIVEN:
            return "", "" if field.name in ("id", "load_case") else word("page.from-defaults")
        if field.name in self.needs:
            return "unchecked", word("page.is-needed")
        if value:
            return "", word("page.is-assumed" if field.name in self._assumed else "page.is-worked-out")
        return "", ""

    def _problem(self, field: Field, text: str) -> Finding | None:
        if not self.opened.review.problems or (not text and self.joint.state_of(field.name) != State.INVALID):
            return None
        place, slot = self.joint.place_of(field.name), self.opened.slot(field)
        found = (problem for problem in self.opened.review.problems if problem.place == place)
        # In YAML several fields share a line.
        if self.opened.snapshot.table_of(slot.cell.row).keyed:
            found = (problem for problem in found if self.locale.say(field.title) in problem.message)
        return next(found, None)
