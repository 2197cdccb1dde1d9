"""Reading a kind's remedies against changed joints: what they offer, what follows, and what they forbid."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import Any

import numpy as np

from checker.bill.cells.lists import layers_text
from checker.bill.text import as_text
from checker.core.joint_table import Column, JointTable, Mask, Rows, is_unknown
from checker.engine.frame import Frame
from checker.engine.language.expressions import Evaluator
from checker.engine.language.shared_values import Operand, picked
from checker.engine.model import Remedy
from checker.engine.packs.validation import BEFORE
from checker.review.searches.joint_editor import Changes, JointEditor

_STEP_DOWN = 1.2
"""A step down a list of options counts for a little more than one up, as it takes margin away."""
_LATER_OFFER = 0.1
"""Among offers that are not steps, each counts for so much more than the one before: the first listed wins a tie."""
_ALL = slice(None)
Offer = tuple[str, float]
"""A cell's new text, and how many steps away it is."""


class ChangedJoints(Evaluator):
    """Changed joints, or those that are `picked`, beside the `rows` of `unchanged` from which they were made."""

    def __init__(self, frame: Frame, unchanged: Frame, rows: Rows, picked: Rows | slice = _ALL) -> None:
        super().__init__(frame.kind, frame.joints[picked])
        self.picked = picked
        self.frame = frame
        self.unchanged = unchanged
        self.rows = rows

    def column(self, name: str) -> Column:
        return self.frame.column(name)[self.picked]

    def _variable(self, name: str) -> Operand:
        return picked(self.frame.worked(name).value, self.picked)

    def query(self, function: str, argument: str) -> Operand:
        if function == BEFORE:
            return self.unchanged.column(argument)[self.rows]
        return picked(self.frame.query(function, argument), self.picked)

    def provided(self, changes: Sequence[Changes]) -> Mask:
        """Return the rows on which each variant's changes meet what the remedies ask of their fields."""
        changed: dict[str, list[int]] = {}
        for variant, change in enumerate(changes):
            for name in (name for name, text in change.items() if text is not None):
                changed.setdefault(name, []).append(variant)
        met = self.everywhere.copy()
        for remedy in self.kind.remedies:
            if remedy.provided and remedy.field in changed:
                used = np.isin(self.joints, changed[remedy.field])
                met &= ~used | (self.holds(remedy.provided, used) != 0)
        return met


class Offers:
    """What each remedy offers, up to so many steps down and up its options."""

    def __init__(self, editor: JointEditor, down: int, up: int) -> None:
        self.editor = editor
        self.down = down
        self.up = up
        self._near = cache(self._steps_from)

    def of(self, remedy: Remedy, joints: ChangedJoints, rows: Mask) -> Iterator[tuple[int, list[Offer]]]:
        """Yield each of these rows that the remedy applies to, with its offers."""
        if not (remedy.options or remedy.formulas) or not rows.any():
            return
        rows = rows & (joints.holds(remedy.conditions, rows) == 1)
        if not rows.any():
            return
        at, present = np.flatnonzero(rows), joints.column(remedy.measure or remedy.field)
        worked = [_known(joints.evaluate(formula.tree, rows)[at]) for formula in remedy.formulas]
        write: Callable[[Any], str] = (
            layers_text if self.editor.kind.variables[remedy.field].type == "layers" else as_text
        )
        for row, value, *found in zip(at.tolist(), _known(present[at]), *worked, strict=True):
            fresh = [write(new) for new in dict.fromkeys(found) if new not in (None, value)]
            yield row, self._near(remedy.field, remedy.measure, remedy.options, value) + _in_turn(fresh)

    def _steps_from(self, name: str, measure: str, options: tuple[str, ...], value: object) -> list[Offer]:
        readings = [self.editor.read(name, text) for text in options]
        ladder = [reading.fills.get(measure) if measure else reading.value for reading in readings]
        numbers = [step for step in ladder if isinstance(step, float)]
        if isinstance(value, float) and numbers and len(numbers) == len(ladder):
            below, above = bisect_left(numbers, value - 1e-6), bisect_right(numbers, value + 1e-6)
        elif value in ladder:
            below, above = ladder.index(value), ladder.index(value) + 1
        else:
            return _in_turn(options)
        higher = [(text, float(steps)) for steps, text in enumerate(options[above:][: self.up], 1)]
        return higher + [(text, _STEP_DOWN * steps) for steps, text in enumerate(options[:below][::-1][: self.down], 1)]


def follow(
    offers: Offers, table: JointTable, rows: Rows, chosen: Sequence[Changes]
) -> tuple[JointTable, list[dict[str, tuple[str, Remedy]]]]:
    """Make the changes that follow from those chosen, which the table holds. Return them too, for each variant.

    Of neighbouring remedies for one field, the first that offers a value is taken.
    """
    editor = offers.editor
    followed: list[dict[str, tuple[str, Remedy]]] = [{} for _ in chosen]
    joints = ChangedJoints(Frame(editor.kind, table), editor.frame, rows)
    followers = (remedy for remedy in editor.kind.remedies if remedy.follows)
    for name, remedies in groupby(followers, key=lambda remedy: remedy.field):
        cells: dict[int, Changes] = {}
        for remedy in remedies:
            for row, offered in offers.of(remedy, joints, joints.everywhere):
                variant = table.joints.item(row)
                if offered and name not in chosen[variant] and variant not in cells:
                    text = offered[0][0]
                    followed[variant][name] = (text, remedy)
                    cells[variant] = {**dict.fromkeys(remedy.clears), **remedy.sets, name: text}
        if cells:
            table = editor.retyped(table, cells)
            joints = ChangedJoints(Frame(editor.kind, table), editor.frame, rows)
    return table, followed


def _known(column: Column) -> list[object]:
    """Return the values, with None for each that is unknown."""
    values: list[object] = np.where(is_unknown(column), np.array(None), column).tolist()
    return values


def _in_turn(texts: Sequence[str]) -> list[Offer]:
    return [(text, 1 + _LATER_OFFER * rank) for rank, text in enumerate(texts)]
