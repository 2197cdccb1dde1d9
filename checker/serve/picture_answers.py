"""What was typed beside a picture, and the row that it makes."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from checker.bill.cells.cell_reader import CellReader
from checker.core.fields import Field, Schema
from checker.core.locale import Locale, format_number
from checker.core.problems import ReadError
from checker.core.units import from_base
from checker.core.words import Message
from checker.engine.answered_picture import Answered
from checker.engine.picture_model import Alternative, Picture
from checker.report.content import typeset
from checker.report.content.typeset import Line
from checker.report.drawings.picture_sketch import unit_name, unit_of
from checker.serve.typing_cells import digits, typed

PREFIX = "answer-"
_CELL_PREFIX = "cell-"
_DIGITS = 6


class Entry(NamedTuple):
    """One question as the page shows it. `default` is what holds while it is blank, and `holding` what holds now."""

    field: Field
    symbol: Line
    text: str
    unit: str
    default: str
    holding: str
    fault: str
    asked: bool
    folded: bool


class Answers:
    def __init__(self, picture: Picture, sent: Mapping[str, str], locale: Locale) -> None:
        self.picture, self.locale = picture, locale
        self.texts = {name: sent.get(PREFIX + name, "").strip() for name in picture.questions}
        replies = ((key.removeprefix(_CELL_PREFIX), sent[key]) for key in sent if key.startswith(_CELL_PREFIX))
        self.replies = {name: text for name, text in replies if text}
        """By field, the answers to what a finding asked and the picture does not. They fill the cells left blank."""
        self._keep_units(Locale(locale.lang, sent.get("typed-in", locale.units)))
        values, faults = self._read()
        self.answered = Answered(picture, values)
        self.asked = self.answered.asked
        broken = {it.field: it.case.message for it in self.answered.broken}
        self.faults = {name: locale.say(it) for name, it in {**broken, **faults}.items() if name in self.asked}

    def _keep_units(self, before: Locale) -> None:
        """A bare number keeps its meaning when the page changes its units."""
        for name, question in self.picture.questions.items():
            unit = unit_of(question, before)
            if unit != unit_of(question, self.locale) and self.texts[name][-1:].isdigit():
                self.texts[name] += f" {unit}"

    def _read(self) -> tuple[dict[str, float | str], dict[str, Message]]:
        reader, values, faults = CellReader(self.picture.terms.schema), dict[str, float | str](), {}
        for name, text in self.texts.items():
            question = self.picture.questions[name]
            if text in question.field.choices:
                values[name] = text
            elif text and question.field.choices:
                faults[name] = Message("page.out-of-date")
            elif text:
                try:
                    read = reader.read(question.field, typed(question.field, text), unit_of(question, self.locale))
                    values |= {name: read.value} if isinstance(read.value, float) else {}
                except ReadError as error:
                    faults[name] = error.message
        return values, faults

    @property
    def entries(self) -> list[Entry]:
        return [self._entry(name) for name in self.picture.questions]

    def _entry(self, name: str) -> Entry:
        question, value, default = self.picture.questions[name], self.answered.value(name), ""
        unit, text, folded = unit_of(question, self.locale), self.texts[name], name not in self.picture.shown
        holding = self.locale.word("pictures.not-given")
        if question.field.choices:
            others = {other: answer for other, answer in self.answered.answers.items() if other != name}
            blank = Answered(self.picture, others).value(name) if folded else None
            default = self.locale.say(question.field.choices[blank].title) if blank else ""
            holding = self.locale.say(question.field.choices[value].title) if value else holding
            text = text if folded else value or ""
        elif value is not None:
            figure = format_number(from_base(value, unit, question.field.unit))
            default, holding = "" if text else figure, f"{figure} {unit_name(unit)}".strip()
        elif question.optional:
            default = self.locale.word("pictures.optional")
        symbol = typeset.symbol(self.picture.terms.variables[name].symbol)
        shown_unit = unit_name(unit) if not text or text[-1].isdigit() else ""
        fault = self.faults.get(name, "")
        return Entry(question.field, symbol, text, shown_unit, default, holding, fault, name in self.asked, folded)

    @property
    def sent(self) -> dict[str, str]:
        """The form that gives these answers."""
        texts = {PREFIX + name: text for name, text in self.texts.items() if text}
        return {**self.hidden, **texts}

    @property
    def hidden(self) -> dict[str, str]:
        """The part of the form that has no boxes."""
        replies = {_CELL_PREFIX + name: text for name, text in self.replies.items()}
        return {"picture": self.picture.name, "typed-in": self.locale.units, **replies}

    def question_for(self, field: str) -> str:
        """Return the question that is asked and fills this field, or nothing."""
        return next((name for name in self.asked if self.picture.questions[name].fills == field), "")

    def replying(self, field: str, text: str) -> "Answers":
        """No text takes the reply back."""
        if name := self.question_for(field):
            return self.typed_in({name: text})
        return Answers(self.picture, self.sent | {_CELL_PREFIX + field: text}, self.locale)

    @property
    def fields(self) -> list[str]:
        """Those that it may fill."""
        return list(dict.fromkeys([*self.picture.cells, *self.replies]))

    def trying(self, other: Alternative) -> "Answers":
        return self.having({name: self.answered.column(it).item(0) for name, it in other.answers.items()})

    def having(self, values: Mapping[str, object]) -> "Answers":
        """The values are in the base units. An answer whose new value is not known stays as it is."""
        texts = {}
        for name, value in values.items():
            question = self.picture.questions[name]
            if isinstance(value, float) and value == value:
                texts[name] = _text(from_base(value, unit_of(question, self.locale), question.field.unit))
            elif isinstance(value, str):
                texts[name] = value
        return self.typed_in(texts)

    def typed_in(self, texts: Mapping[str, str]) -> "Answers":
        return Answers(self.picture, self.sent | {PREFIX + name: text for name, text in texts.items()}, self.locale)

    @property
    def doubts(self) -> list[Alternative]:
        """Those that bear on a question that is asked, and that no answer has settled."""
        open_ones = (it for it in self.picture.doubts if not any(self.texts[name] for name in it.answers))
        return [it for it in open_ones if any(name in self.asked for name in it.answers)]

    @cached_property
    def wanted(self) -> list[Field]:
        """The questions that stand between these answers and a verdict."""
        names = {*self.answered.missing, *self.faults}
        return [question.field for name, question in self.picture.questions.items() if name in names]

    def cells(self, schema: Schema) -> dict[str, str]:
        """Raises ReadError where a pack's formula gives no value, as a blank load could pass."""
        cells = dict(self.replies)
        for name, parts in self.answered.cells().items():
            if None in parts:
                raise ReadError(Message("pictures.no-cell", title=schema.fields[name].title))
            cells[name] = "".join(_text(part) for part in parts if part is not None)
        return cells


def _text(part: float | str) -> str:
    return part if isinstance(part, str) else digits(float(f"{part:.{_DIGITS}g}") + 0)
