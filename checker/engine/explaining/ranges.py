"""Passing the ranges of a missing number in which a rule is met, for many joints at once.

Only numbers of three digits in the reader's unit are tried, so the ends that are printed are values that passed.
A coarse sweep comes first. It is refined wherever the status changes, wherever a comparison on the way to it
turns, and wherever one comes close to turning, until the trials on both sides are neighbours.
"""

import numpy as np
from numpy.typing import NDArray

from checker.core.fields import Field
from checker.core.joint_table import Column, Mask, Rows, within_bounds
from checker.core.records import read_only
from checker.core.units import from_base, to_base
from checker.engine.explaining.probing import IMPOSSIBLE, Answers, Prober, Test
from checker.engine.language.operators import TOLERANCE
from checker.engine.model import Kind
from checker.engine.status import Status

_DECADES = range(-3, 9)
_SMALL_DECADES = range(-10, 0)
_SMALL_UNITS = ("1/K", "mm/N")
_SWEEP = (1.07, 2.29, 4.87)
"""The first trials in each decade. They are not round, so that they do not hit the rows of a table by chance."""
_EVERY_INTEGER_UP_TO = 64
_PARTS_OF_A_SPAN = 6
_FEW_TRIALS = 600
"""A run on so many costs little more than on one, so a few spans are cut finer and need fewer runs."""
_MOST_SPANS = 40
"""A joint whose result turns more often than this is given no answer."""
_MOST_RANGES = 4
_MET = (Status.PASS.value, Status.ABSENT.value)
"""A value at which the rule does not apply is as good as one that passes."""


@read_only(slots=True)
class Passing:
    """`ranges` has no end where all that the field allows beyond is met. With none of them, no value would do."""

    ranges: tuple[tuple[float | None, float | None], ...]
    applies: bool
    """False if those are only the values at which the rule does not apply."""


class RangeFinder:
    """A trial is a position in `numbers`, the rising list of all the values that may be tried, in `unit`."""

    def __init__(self, prober: Prober, field: Field, unit: str) -> None:
        self.prober = prober
        self.numbers, self.values, sweep = prober.frame.kind.kept(_numbers_to_try, field.name, unit)
        marks = np.searchsorted(self.numbers, [from_base(mark, unit, field.unit) for mark in prober.landmarks()])
        trials = np.concatenate([sweep, marks - 1, marks, marks + 1, [0, len(self.numbers)]])
        self.sweep = np.array(sorted(set(trials.clip(0, len(self.numbers) - 1).tolist())), np.intp)

    def find(self, rows: Rows) -> list[Passing | None]:
        """Return what holds for each row, or None where that is not certain."""
        if not len(self.numbers):
            return [None] * len(rows)
        owners, trials = np.arange(len(rows)), np.tile(self.sweep, (len(rows), 1))
        made: list[tuple[Rows, Rows, NDArray[np.int8]]] = []
        uncertain, narrow = np.zeros(len(rows), bool), np.zeros(len(rows), bool)
        while len(owners):
            each = np.repeat(owners, trials.shape[1])
            answers = self.prober.ask(rows[each], self.values[trials.ravel()])
            made.append((each, trials.ravel(), answers.status))
            turns = _Turns(answers, trials)
            uncertain[owners[turns.hides_a_failure]] = True
            narrow[owners[turns.hides_a_pass]] = True
            lines, low, high = turns.open_spans()
            uncertain |= np.bincount(owners[lines], minlength=len(rows)) > _MOST_SPANS
            certain = ~uncertain[owners[lines]]
            owners = owners[lines[certain]]
            if not len(owners):
                break
            parts = max(_PARTS_OF_A_SPAN, min(_FEW_TRIALS // len(owners), (high - low).max()))
            trials = np.linspace(low[certain], high[certain], parts + 1, axis=1).round().astype(np.intp)
        each, tried, status = map(np.concatenate, zip(*made, strict=True))
        order = np.argsort(each * len(self.numbers) + tried)
        stretches = _stretches(each[order], self.numbers[tried[order]], status[order], len(rows))
        return [None if uncertain[at] else _passing(found, narrow[at]) for at, found in enumerate(stretches)]


def _numbers_to_try(kind: Kind, name: str, unit: str) -> tuple[Column, Column, Rows]:
    """Return those that the field allows, in `unit` and in its own, and the positions of the first trials."""
    field = kind.schema.fields[name]
    decades = _SMALL_DECADES if field.unit in _SMALL_UNITS else _DECADES
    numbers = _three_digit_numbers(decades, field.type == "integer")
    values = to_base(numbers, unit, field.unit)
    allowed = within_bounds(field, values)
    sweep = [sign * step * 10.0**decade for sign in (-1, 1) for decade in decades for step in _SWEEP]
    sweep += range(_EVERY_INTEGER_UP_TO + 1) if field.type == "integer" else [0]
    return numbers[allowed], values[allowed], np.searchsorted(numbers[allowed], sweep)


def _three_digit_numbers(decades: range, whole: bool) -> Column:
    digits = np.arange(100.0, 1000.0)
    positive = np.concatenate([digits * 10.0 ** (e - 2) if e >= 2 else digits / 10.0 ** (2 - e) for e in decades])
    positive = positive[positive % 1 == 0] if whole else positive
    return np.concatenate([-positive[::-1], [0.0], positive])


class _Turns:
    """What happens between neighbouring trials. Each line of `trials` rises, and belongs to one joint."""

    def __init__(self, answers: Answers, trials: Rows) -> None:
        self.trials = trials
        status = answers.status.reshape(trials.shape)
        self.changes: Mask = status[:, 1:] != status[:, :-1]
        self.dips: Mask = np.zeros((len(trials), trials.shape[1] - 2), bool)
        crossings, missed = np.zeros(self.changes.shape, int), np.zeros(self.changes.shape, bool)
        for test, column in answers.gaps:
            gap = column.reshape(trials.shape)
            size, sign = np.abs(gap), np.sign(gap)
            crosses = sign[:, 1:] * sign[:, :-1] < 0
            turns = np.abs(sign[:, 1:] - sign[:, :-1]) > 0
            crossings += crosses
            missed |= crosses & (test == Test.EQUALITY)
            self.changes |= turns
            before, here, after = size[:, :-2], size[:, 1:-1], size[:, 2:]
            nearest = (here * (1 + TOLERANCE) < before) & (here * (1 + TOLERANCE) < after)
            self.dips |= nearest & ~turns[:, 1:] & ~turns[:, :-1]
        adjacent = np.diff(trials) == 1
        met = np.isin(status, _MET)
        self.hides_a_failure: Mask = (adjacent & missed & met[:, 1:] & met[:, :-1]).any(axis=1)
        """Between two neighbours that pass, an equality may hold at a value that has more than three digits."""
        self.hides_a_pass: Mask = (adjacent & (missed | (crossings > 1))).any(axis=1)
        """Between two neighbours, a range may begin and end."""

    def open_spans(self) -> tuple[Rows, Rows, Rows]:
        """Return the line, and the first and last trial, of each span that needs a closer look."""
        trials, steps = self.trials, np.diff(self.trials) > 1
        lines, at = np.nonzero(self.changes & steps)
        dip_lines, dip_at = np.nonzero(self.dips & (steps[:, 1:] | steps[:, :-1]))
        return (
            np.concatenate([lines, dip_lines]),
            np.concatenate([trials[lines, at], trials[dip_lines, dip_at]]),
            np.concatenate([trials[lines, at + 1], trials[dip_lines, dip_at + 2]]),
        )


Stretch = tuple[int, float, float]
"""A status, and the first and last number that have it."""


def _stretches(owners: Rows, numbers: Column, status: NDArray[np.int8], size: int) -> list[list[Stretch]]:
    starts = np.flatnonzero(np.concatenate([[True], (np.diff(owners) != 0) | (np.diff(status) != 0)]))
    ends = np.append(starts[1:], len(owners)) - 1
    found: list[list[Stretch]] = [[] for _ in range(size)]
    columns = (owners[starts], status[starts], numbers[starts], numbers[ends])
    for owner, state, first, last in zip(*(column.tolist() for column in columns), strict=True):
        found[owner].append((state, first, last))
    return found


def _passing(stretches: list[Stretch], narrow: bool) -> Passing | None:
    statuses = {status for status, _, _ in stretches} - {IMPOSSIBLE}
    ranges: list[tuple[float | None, float | None]] = []
    goes_on = False
    for at, (status, first, last) in enumerate(stretches):
        met = status in _MET
        if met:
            low = ranges.pop()[0] if goes_on else first
            ranges.append((low if at else None, last if at < len(stretches) - 1 else None))
        goes_on = met
    if Status.PASS in statuses:
        return Passing(tuple(ranges), True) if len(ranges) <= _MOST_RANGES else None
    if not statuses or Status.UNCHECKED in statuses or narrow or len(ranges) > _MOST_RANGES:
        return None
    return Passing(tuple(ranges), applies=not ranges)
