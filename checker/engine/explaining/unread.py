"""The typed values that could bear on safety, and that no rule reads."""

from collections.abc import Collection

import numpy as np

from checker.core.fields import Field
from checker.core.joint_table import Mask, State
from checker.engine.explaining.usage import Usage
from checker.engine.frame import Frame
from checker.engine.language.dependencies import fields_behind
from checker.engine.language.shared_values import Operand, Where, shared, some
from checker.engine.status import Status


def unread(frame: Frame, spent: Collection[str]) -> dict[str, Mask]:
    """Return the rows on which each such field is typed and unread. The readers have used the fields in `spent`.

    A joint whose strength could not be judged has none, as it is unknown what the missing checks would have read.
    """
    kind, table = frame.kind, frame.table
    judged = frame.essentials_ran() & ~frame.unreadable
    excused = {
        *spent,
        *(it for rule in kind.rules.values() if not rule.enabled for it in fields_behind(kind, rule.name)),
    }
    typed = {
        name: judged & (table.states[name] == State.GIVEN.value) & (values != 0)
        for name, values in table.values.items()
        if name not in excused and _bears_on_safety(kind.schema.fields[name], kind.variables[name].method)
    }
    return _Reads(frame, {name: rows for name, rows in typed.items() if some(rows)}).unread


def _bears_on_safety(declared: Field, method: str) -> bool:
    """It says what the joint must carry, how that is judged or how strong a part is; or one method alone takes it."""
    numeric = declared.type in ("number", "integer")
    return bool(method) or (numeric and (declared.load or declared.basis or declared.unit == "MPa"))


class _Reads(Usage):
    """Follows the rules, those that are unchecked too, only until each of the typed values has been met."""

    def __init__(self, frame: Frame, typed: dict[str, Mask]) -> None:
        self.unread = typed
        super().__init__(frame, conditions=True)

    def _follow(self) -> None:
        frame, kind = self.frame, self.frame.kind
        for rule in sorted(kind.rules.values(), key=lambda rule: not rule.strength):
            if not self.unread:
                return
            outcome = frame.outcome(rule.name)
            # Our quiet rules only ask whether a figure is plausible. One that fails has spoken of its cells.
            if rule.quiet and rule.name not in kind.schema.company_names:
                for index, case in frame.live(rule.cases):
                    for name in self.unread.keys() & set(case.at):
                        self._met(name, (outcome.case == index) & (outcome.status == Status.FAIL.value))
            elif rule.enabled and (not rule.method or rule.method in frame.methods_in_use):
                for name in self.unread.keys() & {it for condition in rule.conditions for it in condition.name_set}:
                    self._met(name, outcome.applies == 1)
                self._conditions(rule.conditions, True)
                self._rule(rule, shared(outcome.status) != Status.ABSENT.value)
        for variable in kind.reported:
            if not variable.field and self.unread:
                self._variable(variable.name, True)
        for constraint in kind.constraints if self.unread else ():
            rows = frame.table.state(constraint.field) >= State.GIVEN.value
            self._conditions(constraint.case.formulas(), rows)

    def _met(self, name: str, rows: Where) -> None:
        """A value that one load case of a joint reads is used."""
        if name in self.unread:
            joints = self.frame.joints
            self.unread[name] = self.unread[name] & ~np.bincount(joints, self.frame.mask(rows)).astype(bool)[joints]
            if not some(self.unread[name]):
                del self.unread[name]

    def _known(self, name: str, value: Operand, rows: Where) -> Where:
        self._met(name, rows)
        return rows if self.unread else False

    def _cell(self, function: str, name: str, rows: Where) -> None:
        if function == "entered":
            self._met(name, rows)
