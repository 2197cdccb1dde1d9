"""A picture to start a joint from, as a pack declares it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from checker.core.fields import Field
from checker.core.records import read_only
from checker.core.words import Text
from checker.engine.formula import Formula
from checker.engine.model import Kind

INDEX = "index"
"""In a shape that is repeated, which of its copies is being drawn, from 0."""
Conditions = tuple[Formula, ...]


class Question(NamedTuple):
    """The `example` shapes the sketch until there is an answer, and never reaches a cell."""

    field: Field
    conditions: Conditions
    unit: str
    """That of a bare number."""
    example: float | str | None
    optional: bool
    fills: str
    """The field that takes the answer as it is, if any."""


class Filling(NamedTuple):
    """One way to fill a cell: words, and formulas whose values stand among them."""

    conditions: Conditions
    parts: tuple[str | Formula, ...]


class Mark(NamedTuple):
    """One shape of a sketch. `shows` names the value that is written on it."""

    shape: str
    numbers: tuple[Formula, ...]
    conditions: Conditions
    repeat: Formula | None
    style: str
    shows: str


class View(NamedTuple):
    title: Text
    marks: tuple[Mark, ...]


class Alternative(NamedTuple):
    """Other answers, by question, with which the joint is tried."""

    title: Text
    answers: Mapping[str, Formula]


@read_only()
class Picture:
    name: str
    kind: str
    title: Text
    help: Text
    questions: Mapping[str, Question]
    shown: tuple[str, ...]
    """The questions that are in view. The others are folded away, and listed as assumed."""
    terms: Kind
    """Its questions and quantities, as a kind of their own in which its formulas are worked out."""
    cells: Mapping[str, tuple[Filling, ...]]
    views: tuple[View, ...]
    ways_out: tuple[Alternative, ...]
    """They are offered where they would make a failing joint pass."""
    doubts: tuple[Alternative, ...]
    """They are named where they would undo a pass, as long as their questions are not answered."""

    def leaving_blank(self, field: str) -> "Picture":
        """Return a copy that neither asks for this field nor fills it."""
        gone = {name for name, question in self.questions.items() if question.fills == field}
        return replace(
            self,
            questions={name: it for name, it in self.questions.items() if name not in gone},
            cells={name: it for name, it in self.cells.items() if name != field},
            ways_out=tuple(it for it in self.ways_out if gone.isdisjoint(it.answers)),
            doubts=tuple(it for it in self.doubts if gone.isdisjoint(it.answers)),
        )
