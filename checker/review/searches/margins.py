"""The load margin: how far all of a joint's loads can grow before its first error. It is found by running the rules."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.bill.loads.factors import acting_loads
from checker.core.joint_table import Column, Mask
from checker.core.records import read_only
from checker.engine.constraints import admit
from checker.engine.frame import Frame
from checker.review.load_cases.all_cases import AllCases
from checker.review.searches.joint_editor import spread
from checker.review.searches.trials import by_joint, failures, in_batches, is_judged

FARTHEST = 1000.0
"""The loads are multiplied, or divided, by at most this."""
_PRECISION = 1.005
_FEW_ROWS = 300
"""A run of the rules on so few rows costs little more than on one, so several factors are tried at once."""
_IMPOSSIBLE = "input.impossible"


@read_only(slots=True)
class LoadMargin:
    """`factor` is under 1 for an overloaded joint, and 0 for one that fails `rule` at any load.

    With no `rule`, nothing fails up to FARTHEST.
    """

    factor: float
    rule: str


def load_margins(frame: Frame, cases: AllCases) -> dict[int, LoadMargin]:
    """Return the margins by the joint's number. A joint with no load, or whose strength is unchecked, has none.

    The search runs on the cases that are shown. Another case that fails at the factor found then joins them.
    """
    search = _Search(frame, cases)
    numbers = np.flatnonzero(np.bincount(cases.table.joints[search.loaded()]))
    numbers = numbers[~np.isin(numbers, frame.joints[~is_judged(frame)], kind="table")]
    every = by_joint(cases.table, np.arange(len(cases.table)), numbers)
    tried, found = by_joint(cases.table, cases.shown, numbers), dict[int, LoadMargin]()
    while tried:
        found |= dict(zip(tried, search.margins(list(tried.values())), strict=True))
        partial = [number for number, rows in tried.items() if len(rows) < len(every[number]) and found[number].factor]
        factors = np.array([found[number].factor for number in partial])
        failing = search.failing_cases([every[number] for number in partial], factors)
        tried = {
            number: sorted({*tried[number], *rows})
            for number, rows in zip(partial, failing, strict=True)
            if not set(rows) <= set(tried[number])
        }
    return found


class _Search:
    """A group is the rows of the whole table that stand for one joint."""

    def __init__(self, frame: Frame, cases: AllCases) -> None:
        self.kind, self.table, self.excused = frame.kind, cases.table, cases.excused
        self.loads = [load.name for load in acting_loads(self.kind.schema) if load.name in self.table.values]

    def loaded(self) -> Mask:
        rows = np.zeros(len(self.table), bool)
        for name in self.loads:
            rows |= np.abs(self.table.values[name]) > 0
        return rows

    def margins(self, groups: Sequence[Sequence[int]]) -> list[LoadMargin]:
        """Narrow down, for all joints at once, a factor that passes and a greater one that fails."""
        count, at = len(groups), np.arange(len(groups))
        ends = np.repeat([1 / FARTHEST, 1, FARTHEST], count)
        unloaded, overloaded, farthest = self._first_errors([*groups] * 3, ends).reshape(3, count)
        fails = overloaded != ""
        low, high = np.where(fails, 1 / FARTHEST, 1), np.where(fails, 1, FARTHEST)
        at_the_end = np.where(fails, unloaded, farthest)
        hopeless = fails & (at_the_end != "")
        rule = np.where(fails & ~hopeless, overloaded, at_the_end)
        steps = 12 if sum(map(len, groups)) <= _FEW_ROWS else 2
        while high[0] / low[0] > _PRECISION:
            ladder = np.geomspace(low, high, steps + 1)
            inner = self._first_errors([*groups] * (steps - 1), ladder[1:-1].ravel()).reshape(steps - 1, count)
            errors = np.vstack([inner, rule])
            first = np.where((errors != "").any(axis=0), (errors != "").argmax(axis=0), steps - 1)
            low, high = ladder[first, at], ladder[first + 1, at]
            rule = np.where(hopeless, rule, errors[first, at])
        factors = np.select([hopeless, rule == ""], [0, FARTHEST], low)
        return [LoadMargin(factor, name) for factor, name in zip(factors.tolist(), rule.tolist(), strict=True)]

    def _first_errors(self, groups: Sequence[Sequence[int]], factors: Column) -> Column:
        """Return for each group a rule that fails at its factor, or an empty text."""
        found = np.full(len(groups), "", object)
        for batch in in_batches([len(group) for group in groups]):
            starts = spread(groups[batch])[1]
            for name, rows in reversed(list(self._errors(groups[batch], factors[batch]).items())):
                found[batch][np.logical_or.reduceat(rows, starts)] = name
        return found

    def failing_cases(self, groups: Sequence[Sequence[int]], factors: Column) -> list[list[int]]:
        """Return for each group its rows that have an error at its factor."""
        found: list[list[int]] = []
        for batch in in_batches([len(group) for group in groups]):
            rows, starts = spread(groups[batch])
            failing = np.any([np.zeros(len(rows), bool), *self._errors(groups[batch], factors[batch]).values()], axis=0)
            pairs = zip(np.split(rows, starts[1:]), np.split(failing, starts[1:]), strict=True)
            found += [group[fails].tolist() for group, fails in pairs]
        return found

    def _errors(self, groups: Sequence[Sequence[int]], factors: Column) -> Mapping[str, Mask]:
        rows, starts = spread(groups)
        numbers = np.repeat(np.arange(len(groups)), np.diff(starts, append=len(rows)))
        copy = self.table.take(rows, numbers)
        scaled = {name: copy.values[name] * factors[numbers] for name in self.loads}
        frame, _ = admit(self.kind, replace(copy, values={**copy.values, **scaled}))
        errors = failures(frame, {rule: limits[rows] for rule, limits in self.excused.items()}, ["error"])
        return {**errors, _IMPOSSIBLE: frame.unreadable}
