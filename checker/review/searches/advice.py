"""Fixes that hold for all the load cases of a joint.

Where a joint has many, the search sees only the telling ones. What it finds is then tried on all, and a case
that a fix fails joins the next search.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.bill.loads.factors import acting_loads
from checker.core.joint_table import Mask
from checker.core.records import read_only
from checker.engine.frame import Frame
from checker.review.company.accepted_figures import Excused
from checker.review.load_cases.all_cases import AllCases
from checker.review.searches.changes import Fix, describe
from checker.review.searches.fix_search import Search, Solution
from checker.review.searches.joint_editor import JointEditor, spread
from checker.review.searches.trials import Trial, in_batches

_FEW_CASES = 8
_SEARCHES = 4
_ROWS_PER_SEARCH = 1000


@read_only(slots=True)
class Advice:
    """Up to three alternatives; with none, the rules that no tried variant could meet together."""

    fixes: tuple[Fix, ...] = ()
    conflicts: tuple[str, ...] = ()


@dataclass
class _Joint:
    rows: list[int]
    searched: list[int]


def advise(shown: Frame, excused: Excused, cases: AllCases, telling: Mask) -> dict[int, Advice]:
    """Return advice for each joint that has an error, by its number. `telling` marks the worst of the shown cases."""
    table, editor = cases.table, JointEditor(shown.kind, cases.table)
    failing = (Trial(shown, excused).count("error") > 0) & ~np.isin(shown.joints, shown.joints[shown.unreadable])
    worst = set(cases.shown[telling & failing].tolist())
    joints = [_Joint(rows, _telling(editor, rows, worst)) for rows in table.rows_by_joint(cases.shown[failing])]
    advice: dict[int, Advice] = {}
    for _ in range(_SEARCHES):
        again = []
        for joint, solutions, conflicts in _search(editor, joints, cases.excused):
            proved, missed = _prove(editor, joint, solutions, cases.excused)
            fixes = tuple(describe(editor, joint.rows[0], *solution) for solution in proved)
            advice[table.joints.item(joint.rows[0])] = Advice(fixes, () if fixes else conflicts)
            if missed.difference(joint.searched):
                again.append(_Joint(joint.rows, sorted(missed.union(joint.searched))))
        joints = again
    return advice


def _telling(editor: JointEditor, rows: list[int], worst: set[int]) -> list[int]:
    """Return the worst cases, and those in which a load is least or greatest."""
    if len(rows) <= _FEW_CASES:
        return rows
    values, chosen = editor.table.values, set(sorted(worst.intersection(rows))[:_FEW_CASES])
    for load in (load for load in acting_loads(editor.kind.schema) if load.name in values):
        column = np.nan_to_num(values[load.name][rows])
        chosen |= {rows[column.argmin()], rows[column.argmax()]}
    return sorted(chosen) or rows[:1]


def _search(
    editor: JointEditor, joints: list[_Joint], excused: Excused
) -> Iterator[tuple[_Joint, list[Solution], tuple[str, ...]]]:
    for batch in in_batches([len(joint.searched) for joint in joints], _ROWS_PER_SEARCH):
        searched = [joint.searched for joint in joints[batch]]
        base = Trial.run(editor, searched, [{}] * len(searched), excused)
        search = Search(base, base.frame.table.rows_by_joint(np.arange(base.frame.size)))
        for joint, found in zip(joints[batch], search.run(), strict=True):
            yield joint, *found


def _prove(
    editor: JointEditor, joint: _Joint, solutions: list[Solution], excused: Excused
) -> tuple[list[Solution], set[int]]:
    """Return the solutions that hold in every case, and the worst case of each that does not."""
    if len(joint.searched) == len(joint.rows) or not solutions:
        return solutions, set()
    variants, changes = [joint.rows] * (1 + len(solutions)), [{}, *(solution.changes for solution in solutions)]
    trial, size = Trial.run(editor, variants, changes, excused), len(joint.rows)
    unchanged = np.tile(np.arange(size), len(variants))
    excess = (trial.excess() + ~trial.sound(changes, trial.frame, unchanged)).reshape(-1, size)[1:]
    warnings = trial.warnings(spread(variants)[1])[1:]
    tried = list(zip(solutions, excess, warnings.tolist(), strict=True))
    proved = [solution._replace(warnings=int(count)) for solution, over, count in tried if not over.any()]
    return proved, {joint.rows[over.argmax()] for _, over, _ in tried if over.any()}
