"""The assumptions that decide a verdict: those that, set to something else, would change it."""

from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np

from checker.core.joint_table import Mask
from checker.core.records import read_only
from checker.engine.frame import Frame
from checker.engine.model import Kind
from checker.engine.status import Status
from checker.review.company.accepted_figures import Excused
from checker.review.searches.joint_editor import JointEditor, spread
from checker.review.searches.trials import Trial, failures, in_batches, is_judged

MOST_JOINTS = 500
"""Of each kind, the assumptions of so many joints are tried."""


@read_only(slots=True)
class Reversal:
    """With this value for the assumed field, the joint's verdict is the other one.

    `rule` is one that would then fail, or one that fails as things stand.
    """

    field: str
    value: object
    fails: bool
    rule: str


def usual_values(kind: Kind, name: str, present: object) -> list[str]:
    """Return the texts that a pack lists for a field. One such as ×2 stands for that multiple of the assumed value."""
    listed = kind.usual_ranges[name]
    scaled = (f"{float(it[1:]) * present:.3g}" for it in listed if it[:1] == "×" and isinstance(present, float))
    return [*(text for text in listed if text[:1] != "×"), *scaled]


def _alternatives(kind: Kind, name: str, present: object) -> Sequence[str]:
    """Return the texts to try: those that a pack lists, else every choice, else the ends of a closed range."""
    declared = kind.variables[name].field
    if declared is None or declared.internal:
        return ()
    if name in kind.usual_ranges:
        return usual_values(kind, name, present)
    if declared.type == "boolean":
        return ("yes", "no")
    if declared.minimum is not None and declared.maximum is not None:
        return (f"{declared.minimum:g}", f"{declared.maximum:g}")
    return tuple(declared.choices)


def reversals(
    frame: Frame, assumed: Mapping[str, Mask], excused: Excused, failing: Collection[str]
) -> dict[int, list[Reversal]]:
    """Return them by the joint's number. `failing` are the severities that fail a joint.

    A value that would merely leave the joint or a failed rule unchecked, or that cannot be, changes no verdict.
    """
    judged = is_judged(frame)
    nearest_limit = np.argsort(np.abs(np.nan_to_num(frame.strength_utilisation()) - 1), kind="stable")
    numbers = list(dict.fromkeys(frame.joints[nearest_limit[judged[nearest_limit]]].tolist()))
    groups = frame.table.rows_by_joint(np.flatnonzero(np.isin(frame.joints, numbers[:MOST_JOINTS])))
    groups = [group for group in groups if judged[group].all()]
    standing = failures(frame, excused, ("error", *failing))
    as_it_stands = _failed(Trial(frame, excused), failing)
    editor, found = JointEditor(frame.kind, frame.table), dict[int, list[Reversal]]()
    variants = list(_variants(editor, frame, assumed, groups))
    for batch in in_batches([len(group) for group, _, _ in variants]):
        rows = [group for group, _, _ in variants[batch]]
        trial = Trial.run(editor, rows, [{name: text} for _, name, text in variants[batch]], excused)
        starts = spread(rows)[1]
        possible = is_judged(trial.frame)
        for breach in trial.breaches:
            possible &= ~breach.rows
        for rule, failed in standing.items():
            possible &= ~failed[spread(rows)[0]] | (trial.frame.outcome(rule).status != Status.UNCHECKED)
        changed = _failed(trial, failing)
        for (group, name, text), start in zip(variants[batch], starts.tolist(), strict=True):
            span = slice(start, start + len(group))
            before, after = max(as_it_stands[row] for row in group), max(changed[span])
            if bool(before) != bool(after) and possible[span].all():
                reversal = Reversal(name, editor.read(name, text).value, bool(after), after or before)
                found.setdefault(frame.joints.item(group[0]), []).append(reversal)
    return found


def _variants(
    editor: JointEditor, frame: Frame, assumed: Mapping[str, Mask], groups: list[list[int]]
) -> Iterator[tuple[list[int], str, str]]:
    for name, rows in assumed.items():
        present = frame.column(name)
        for group in (group for group in groups if rows[group].any()):
            for text in _alternatives(frame.kind, name, present.item(group[0])):
                if editor.read(name, text).value != present.item(group[0]):
                    yield group, name, text


def _failed(trial: Trial, failing: Collection[str]) -> list[str]:
    """Return for each row the first rule that fails it, or an empty text."""
    names = np.full(trial.frame.size, "", object)
    for name, rows in reversed(failures(trial.frame, trial.excused, ("error", *failing)).items()):
        names[rows] = name
    failed: list[str] = names.tolist()
    return failed
