"""The fields that the rules read for these joints, whether they are filled in or not."""

import ast

from checker.engine.explaining.usage import Usage
from checker.engine.frame import Frame
from checker.engine.language.expressions import CELL_QUERIES
from checker.engine.language.shared_values import Operand, Where, shared, some, without
from checker.engine.status import Status


def relevant_fields(frame: Frame) -> set[str]:
    """Return the fields of which a value could change a check. Those of a method that is not in use are left out."""
    kind, reached = frame.kind, _Reach(frame).rows
    return {
        name
        for name in kind.schema.fields
        if name in reached and (kind.variables[name].method in ("", *frame.methods_in_use))
    }


class _Reach(Usage):
    """Follows the formulas as they were evaluated, into blank cells and unknown values too."""

    def __init__(self, frame: Frame) -> None:
        self._asked_about: set[str] = set()
        super().__init__(frame, conditions=True)
        self.rows |= dict.fromkeys(self._asked_about, frame.everywhere)

    def _follow(self) -> None:
        frame, kind = self.frame, self.frame.kind
        for rule in kind.rules.values():
            # Our quiet rules only ask whether a figure is plausible, and would reach every field.
            telling = not rule.quiet or rule.name in kind.schema.company_names
            if rule.enabled and telling and rule.method in ("", *frame.methods_in_use):
                outcome = frame.outcome(rule.name)
                self._conditions(rule.conditions, True)
                self._rule(rule, shared(outcome.status) != Status.ABSENT.value)
        for name in (variable.name for variable in kind.reported if not variable.field):
            self._variable(name, True)

    def _known(self, name: str, value: Operand, rows: Where) -> Where:
        return rows

    def _until(self, decisive: int, parts: list[ast.expr], rows: Where) -> None:
        """Where the joint itself settles a condition, such as that it has no gasket, the cells in it are idle."""
        settled = [rows & (self.frame.condition(part, rows) == decisive) for part in parts] if some(rows) else []
        for part, here in zip(parts, settled, strict=False):
            if not _asks_about_a_cell(part):
                self._node(part, rows & here)
                rows = without(rows, here)
        super()._until(decisive, parts, rows)

    def _cell(self, function: str, name: str, rows: Where) -> None:
        self._asked_about.add(name)


def _asks_about_a_cell(node: ast.expr) -> bool:
    node = node.operand if isinstance(node, ast.UnaryOp) else node
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") in CELL_QUERIES
