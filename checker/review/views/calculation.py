"""A joint's calculation in the order of a hand calculation: parts that each lead up to their checks."""

import ast
import math
from collections.abc import Iterable, Iterator
from dataclasses import field

from checker.core.records import read_only
from checker.core.words import Text
from checker.engine.explaining.steps import Step, Steps
from checker.engine.formula import called, walk
from checker.engine.model import Rule
from checker.engine.status import Status
from checker.review.views.check import Check
from checker.review.views.joint import Joint

_STRENGTH, _DETAILS, _LAST = "strength", "details", "overall"
_IDLE = 0.05
_OF_LOADS = ("N", "N·m", "MPa")
"""A short calculation works out forces, torques and stresses, and only states sizes, stiffnesses and factors."""


@read_only(slots=True)
class Stage:
    """`stated` names the steps whose results are given without their working."""

    name: str
    title: Text
    steps: list[Step] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    stated: set[str] = field(default_factory=set)


def part_of(rule: Rule) -> str:
    return rule.part or (_STRENGTH if rule.strength else _DETAILS)


def is_of_sizes(check: Check) -> bool:
    """Whether it passes and compares no loads, so that its two figures say enough."""
    return check.status_code is Status.PASS and not check.declared.strength and check.unit not in _OF_LOADS


def _is_minor(check: Check) -> bool:
    """A short calculation gives only the two figures of a check that is far from its limit and from governing."""
    share, worst = check.utilisation, check.owner.utilisation or 0
    idle = share is not None and share < _IDLE and not (check.declared.strength and 2 * share > worst)
    return is_of_sizes(check) or (idle and check.status_code is Status.PASS)


def stages(joint: Joint, short: bool = False) -> list[Stage]:
    """A step stands in the first part that names it or needs it.

    One that is reported for its own sake follows what it rests on. One that only leads to a zero is left out.
    """
    kind, reader = joint.result.kind, _Reader(joint, short)
    checks = [check for check in joint.checks if check.status_code is not Status.PASS or not check.declared.quiet]
    ending = [it for it in checks if it.outcome_code is not Status.UNCHECKED and not (short and _is_minor(it))]
    parts = {name: variable.part for name, variable in kind.variables.items() if variable.part and joint.uses(name)}
    reported = [name for name, variable in kind.variables.items() if variable.report and joint.uses(name)]
    for check in ending if short else ():
        reader.work_out(names_in(check.clauses), whatever_unit=True)
    reader.work_out(reported if short else ())
    named = [*kind.parts, *(part_of(check.declared) for check in checks), *parts.values()]
    order = sorted(dict.fromkeys(named), key=lambda part: part == _LAST)
    found = [Stage(part, kind.parts.get(part) or Text(part)) for part in order]
    placed: dict[str, int] = {}
    for index, part in enumerate(order):
        wanted = [name for check in ending if part_of(check.declared) == part for name in names_in(check.clauses)]
        wanted += [name for name in parts if parts[name] == part and reader.is_worked(name) and reader.step(name)]
        placed |= dict.fromkeys(reader.fresh(wanted), index)
    for name in reader.fresh(reported):
        step = reader.step(name)
        sources = names_in([step.formula]) if step else reader.rests_on(name)
        placed[name] = max((placed.get(other, 0) for other in sources), default=0)
    for name, index in placed.items():
        if step := reader.step(name):
            found[index].steps.append(step)
            found[index].stated.update([] if reader.is_worked(name) else [name])
    for check in checks:
        found[order.index(part_of(check.declared))].checks.append(check)
    return found


class _Reader:
    """Follows one joint's formulas back to its inputs, each name once."""

    def __init__(self, joint: Joint, short: bool) -> None:
        self.joint, self.short = joint, short
        self.step = Steps(joint.result.usage, joint.row).of
        self.seen: set[str] = set()
        self._worked: set[str] = set()
        self._of_thread = set(map(joint.own_name, ("diameter", "pitch")))

    def is_worked(self, name: str) -> bool:
        """A thread's diameters and stress area are looked up in any handbook."""
        if self.short and name not in self._worked:
            return not self.step(name)
        step = self.step(name)
        return not step or set(step.symbols) != self._of_thread

    def work_out(self, names: Iterable[str], whatever_unit: bool = False) -> None:
        """Choose the steps of a short calculation. Of several limits, only the one that governs is followed."""
        for name in names:
            if name in self._worked or not self.joint.uses(name):
                continue
            step = self.step(name)
            if not step or whatever_unit or step.variable.unit in _OF_LOADS or isinstance(step.formula, ast.Name):
                self._worked.add(name)
                self.work_out(self._governing(step) if step else self.rests_on(name))

    def _governing(self, step: Step) -> list[str]:
        if not isinstance(step.formula, ast.Call) or called(step.formula)[1] not in ("min", "max"):
            return names_in([step.formula])
        return names_in(it for it in step.formula.args if step.values.get(it, step.value) == step.value)

    def fresh(self, names: Iterable[str]) -> Iterator[str]:
        """Yield these names, each after all that it rests on, but none that was yielded before."""
        for name in names:
            if name not in self.seen and self.joint.uses(name):
                self.seen.add(name)
                yield from self.fresh(self.rests_on(name))
                yield name

    def rests_on(self, name: str) -> Iterable[str]:
        if step := self.step(name):
            return names_in([step.formula]) if self.is_worked(name) else ()
        case = self.joint.result.frame.worked(name).case_at(self.joint.row)
        formula = self.joint.result.kind.variables[name].cases[case].formula if case >= 0 else None
        return formula.names() if formula else ()


def names_in(trees: Iterable[ast.expr]) -> list[str]:
    return [node.id for tree in trees for node in walk(tree) if isinstance(node, ast.Name)]


def counts_as_used(check: Check) -> bool:
    """Whether the check's utilisation counts towards the joint's. One at the target preload does not."""
    frame = check.owner.result.frame
    return check.declared.strength and not math.isnan(frame.counted_utilisation(check.declared)[check.owner.row])
