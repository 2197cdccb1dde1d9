"""The errors that rest on a guess: each would clear with one blank field at another value of its usual range."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from checker.core.joint_table import Mask, Rows, State, is_unknown
from checker.core.records import read_only
from checker.engine.explaining.usage import Usage
from checker.engine.frame import Frame
from checker.engine.model import METHOD
from checker.engine.status import Status
from checker.review.company.accepted_figures import Excused
from checker.review.load_cases.all_cases import AllCases
from checker.review.searches.decisive import usual_values
from checker.review.searches.joint_editor import JointEditor, spread
from checker.review.searches.trials import Trial, by_joint, failed_rows, failures, in_batches, is_judged

JOINTS_AT_ONCE = 300
"""A run of the rules on this many joints costs little more than on one, so the nearest failing ones are taken along."""
_FEW_JOINTS = 20
"""For more than these, the ends of each range are tried first, and the steps towards them only where that helps."""
_STEPS = 8


@read_only(slots=True)
class Answer:
    """With this value for the field, in place of the `assumed` one, the error clears and no other appears."""

    field: str
    assumed: object
    value: object
    others: tuple[object, ...] = ()
    """Further methods that would do as well."""


class _Option(NamedTuple):
    """Values for one field of one joint. Numbers stand in order from the assumed one to an end of the range."""

    joint: int
    field: str
    assumed: object
    texts: Sequence[str]


class Questions:
    """A joint's questions are worked out when one of its findings is first shown."""

    def __init__(
        self, frame: Frame, excused: Excused, cases: AllCases, assumed: Callable[[], Mapping[str, Mask]]
    ) -> None:
        self._frame, self._cases, self._assumed = frame, cases, assumed
        self._errors = failures(frame, excused, ["error"])
        failing = np.any([np.zeros(frame.size, bool), *self._errors.values()], axis=0) & is_judged(frame)
        self._waiting = dict.fromkeys(frame.joints[failing].tolist())
        self._answers: dict[int, dict[str, list[Answer]]] = {}

    def of(self, joint: int) -> Mapping[str, Sequence[Answer]]:
        """Return the answers by rule, the rules of strength first."""
        if joint in self._waiting:
            nearest = sorted(self._waiting, key=lambda number: abs(number - joint))
            self.prepare(nearest[:JOINTS_AT_ONCE])
        return self._answers.get(joint, {})

    def prepare(self, joints: Iterable[int]) -> None:
        """Work out those of just these joints, together."""
        numbers = [number for number in set(joints) if self._waiting.pop(number, False) is None]
        if not numbers:
            return
        options = self._options(numbers)
        if len(numbers) > _FEW_JOINTS:
            ends = self._cleared([(it, it.texts[-1]) for it in options], self._cases.shown)
            options = [option for option, rules in zip(options, ends, strict=True) if rules]
        tried = [(option, text) for option in options for text in option.texts]
        found = self._cleared(tried, self._cases.shown)
        if len(self._cases.shown) < len(self._cases.table):  # The cases that are not shown must hold too.
            tried = [it for it, rules in zip(tried, found, strict=True) if rules]
            found = self._cleared(tried, np.arange(len(self._cases.table)))
        editor = JointEditor(self._frame.kind, self._frame.table)
        for (option, text), rules in zip(tried, found, strict=True):
            for rule in rules:
                answers = self._answers.setdefault(option.joint, {name: [] for name in self._errors})[rule]
                if not answers or answers[-1].field != option.field:
                    answers.append(Answer(option.field, option.assumed, editor.read(option.field, text).value))
                elif option.field == self._frame.kind.schema.ours(METHOD):
                    others = (*answers[-1].others, editor.read(option.field, text).value)
                    answers[-1] = replace(answers[-1], others=others)

    def _options(self, numbers: list[int]) -> list[_Option]:
        kind, rows = self._frame.kind, np.flatnonzero(np.isin(self._frame.joints, numbers))
        frame = self._frame
        if frame.size > JOINTS_AT_ONCE:
            frame = Frame(kind, frame.table.take(rows), {call: it[rows] for call, it in frame.across_cases.items()})
        assumed = self._assumed() if frame is self._frame else dict(Usage(frame, conditions=True).assumed())
        wanted = np.isin(frame.joints, numbers)
        editor, options = JointEditor(kind, frame.table), []
        for name in sorted(kind.usual_ranges.keys() & kind.schema.fields.keys(), key=list(kind.usual_ranges).index):
            blank = (frame.table.state(name) == State.BLANK.value) & is_unknown(frame.column(name))
            guessed = np.flatnonzero(wanted & (blank | assumed.get(name, False)))
            for row in guessed[np.unique(frame.joints[guessed], return_index=True)[1]].tolist():
                present = None if blank[row] else frame.column(name).item(row)
                for text in usual_values(kind, name, present):
                    if (value := editor.read(name, text).value) != present and value is not None:
                        options.append(_Option(frame.joints.item(row), name, present, _steps(present, value, text)))
        return options

    def _cleared(self, tried: Sequence[tuple[_Option, str]], rows: Rows) -> list[list[str]]:
        """Return for each value the errors that it clears, judging these rows of all the cases."""
        table, kind = self._cases.table, self._frame.kind
        groups = by_joint(table, rows, np.array([option.joint for option, _ in tried]))
        before = {name: set(self._frame.joints[failed].tolist()) for name, failed in self._errors.items()}
        editor, found = JointEditor(kind, table), list[list[str]]()
        for batch in in_batches([len(groups[option.joint]) for option, _ in tried]):
            variants = [groups[option.joint] for option, _ in tried[batch]]
            changes = [{option.field: text} for option, text in tried[batch]]
            trial, starts = Trial.run(editor, variants, changes, self._cases.excused), spread(variants)[1]
            if not any(_clears(trial, name, starts).any() for name in before):  # The other rules need not run.
                found += [[] for _ in variants]
                continue
            impossible = np.any([~is_judged(trial.frame), *(breach.rows for breach in trial.breaches)], axis=0)
            refused = np.logical_or.reduceat(impossible, starts)
            fails = {name: np.logical_or.reduceat(failed, starts) for name, failed in trial.errors.items()}
            clears = {name: _clears(trial, name, starts) for name in before}
            for at, (option, _) in enumerate(tried[batch]):
                was = [name for name, joints in before.items() if option.joint in joints]
                now = [name for name, failed in fails.items() if failed[at]]
                # Another method has other rules, so it must clear all that is about strength.
                partly = option.field == kind.schema.ours(METHOD) and any(kind.rules[it].strength for it in now)
                worse = refused[at] or partly or not set(now) <= set(was)
                found.append([] if worse else [name for name in was if clears[name][at]])
        return found


def _clears(trial: Trial, rule: str, starts: Rows) -> Mask:
    """Return for each variant whether the rule neither fails nor is unchecked in any of its cases."""
    outcome = trial.frame.outcome(rule)
    failed = failed_rows(outcome, trial.excused.get(rule))
    cleared: Mask = ~np.logical_or.reduceat(failed | (outcome.status == Status.UNCHECKED.value), starts)
    return cleared


@lru_cache(maxsize=4096)
def _steps(present: object, end: object, text: str) -> Sequence[str]:
    """Return round figures on the way from the assumed number to the end of its range, and then that end."""
    if not isinstance(present, float) or not isinstance(end, float) or min(present, end) <= 0:
        return [text]
    figures = dict.fromkeys(float(f"{figure:.2g}") for figure in np.geomspace(present, end, _STEPS + 1)[1:-1])
    return [*(f"{figure:g}" for figure in figures if min(present, end) < figure < max(present, end)), text]
