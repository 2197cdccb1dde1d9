"""Choosing the smallest standard part that passes, where a cell says `auto`."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.core.joint_table import JointTable, State
from checker.core.problems import Problem
from checker.core.words import Message
from checker.engine.constraints import bad_cell, invalidate
from checker.engine.display import plain_value
from checker.engine.frame import Frame
from checker.engine.model import Kind
from checker.review.searches.joint_editor import Changes, JointEditor, spread
from checker.review.searches.remedies import ChangedJoints, Offers
from checker.review.searches.trials import Trial, in_batches, is_judged

_JOINTS_AT_ONCE = 1000
_ALL = 10_000


def size_parts(kind: Kind, table: JointTable, problems: list[Problem]) -> JointTable:
    """Return the table with a part in each `auto` cell for which one can be judged."""
    for name in [name for name, state in table.states.items() if (state == State.AUTO).any()]:
        asked = table.states[name] == State.AUTO
        remedy = next(
            (remedy for remedy in kind.remedies if remedy.field == name and remedy.sizes_with is not None), None
        )
        title, ids = kind.variables[name].title, table.values["id"]
        if remedy is None or remedy.sizes_with is None:
            for row in np.flatnonzero(asked).tolist():
                message = Message("input.no-auto", title=title)
                problems.append(bad_cell("input.unreadable", message, table, row, name))
            table = invalidate(table, name, asked)
            continue
        editor = JointEditor(kind, table)
        chosen: list[Changes] = [{}] * len(table)
        joints = [[row for row in rows if asked[row]] for rows in table.rows_by_joint(np.flatnonzero(asked))]
        for start in range(0, len(joints), _JOINTS_AT_ONCE):
            for rows, changes, outcome in _choose(
                editor, joints[start : start + _JOINTS_AT_ONCE], (name, *remedy.sizes_with)
            ):
                parts = [
                    plain_value(kind.variables[field], editor.read(field, text).value)
                    for field, text in changes.items()
                    if text
                ]
                message = Message(f"input.{outcome}", title=title, value=parts)
                problems.append(Problem("input.sized", "note", message, table.locate(rows[0], name), ids[rows[0]]))
                for row in rows:
                    chosen[row] = changes
        table = replace(editor.changed([[row] for row in range(len(table))], chosen), joints=table.joints)
    return table


def _choose(
    editor: JointEditor, joints: list[list[int]], fields: tuple[str, ...]
) -> Iterator[tuple[list[int], Changes, str]]:
    candidates = _candidates(editor, joints, fields)
    best: dict[int, tuple[tuple[float, ...], Changes]] = {}
    for batch in in_batches([len(joints[joint]) for joint, _ in candidates]):
        for joint, change, rank in _ranked(editor, joints, candidates[batch]):
            if joint not in best or rank < best[joint][0]:
                best[joint] = (rank, change)
    for joint, ((too_weak, _, errors_left), change) in best.items():
        if too_weak:
            yield joints[joint], change, "not-sized"
        else:
            yield joints[joint], change, "sized-for-strength" if errors_left else "sized"


def _ranked(
    editor: JointEditor, joints: list[list[int]], candidates: list[tuple[int, Changes]]
) -> Iterator[tuple[int, Changes, tuple[float, ...]]]:
    """Yield each candidate that can be judged in all its cases, with a rank that is lower for the better."""
    variants, changes = [joints[joint] for joint, _ in candidates], [change for _, change in candidates]
    trial, (rows, starts) = Trial.run(editor, variants, changes, {}), spread(variants)
    allowed = ChangedJoints(trial.frame, editor.frame, rows).provided(changes)
    judged = np.minimum.reduceat(is_judged(trial.frame) & allowed, starts)
    weak, errors = (np.add.reduceat(trial.count("error", strength_only), starts) for strength_only in (True, False))
    used = np.fmax.reduceat(np.nan_to_num(trial.frame.strength_utilisation()), starts)
    for index in np.flatnonzero(judged).tolist():
        # Errors that no size mends, such as missing locking, do not stop the choice.
        yield *candidates[index], (weak[index], used[index] if weak[index] else 0, errors[index])


def _candidates(editor: JointEditor, joints: list[list[int]], fields: tuple[str, ...]) -> list[tuple[int, Changes]]:
    """Return every combination of the options for these fields, the smallest first. A field that is given stays."""
    candidates: list[tuple[int, Changes]] = [(joint, {}) for joint in range(len(joints))]
    offers = Offers(editor, _ALL, _ALL)
    for name in fields:
        firsts = [joints[joint][:1] for joint, _ in candidates]
        frame = Frame(editor.kind, editor.changed(firsts, [change for _, change in candidates]))
        compared = ChangedJoints(frame, editor.frame, spread(firsts)[0])
        open_rows = frame.table.state(name) < State.INVALID
        grown = [candidate for candidate, is_open in zip(candidates, open_rows.tolist(), strict=True) if not is_open]
        for remedy in (remedy for remedy in editor.kind.remedies if remedy.field == name and not remedy.follows):
            for row, offered in offers.of(remedy, compared, open_rows):
                joint, change = candidates[row]
                grown += [(joint, {**change, name: text}) for text in remedy.options or [text for text, _ in offered]]
        candidates = grown
        if not candidates:
            break
    return candidates
