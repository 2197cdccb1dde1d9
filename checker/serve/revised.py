"""The revised bill: the snapshot as a new workbook, which is read back to prove that it gives the same review."""

import hashlib
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from checker.api import Review
from checker.core.problems import UnusableError
from checker.core.words import Message
from checker.engine.status import Status
from checker.serve.editing import edited
from checker.serve.joint_cells import slot_of
from checker.serve.open_files import read_document
from checker.serve.revised_sheets import revised_sheets
from checker.serve.revised_workbook import workbook_of
from checker.serve.snapshot import Cell, Edit, Snapshot
from checker.serve.typing_cells import shown
from checker.serve.waiving import waiver_line


class Revised(NamedTuple):
    """`differences` are the rules whose findings are not the same in it as on the page."""

    name: str
    data: bytes
    differences: list[str]

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


def revised_bill(snapshot: Snapshot, review: Review) -> Revised:
    """Raises UnusableError if an error of the snapshot cannot be carried, and the workbook would pass without it."""
    locale, bill = review.locale, snapshot.documents[0]
    name = f"{locale.word('page.revised-name', name=snapshot.stem) if bill.data else snapshot.stem}.xlsx"
    data = workbook_of(revised_sheets(_with_waivers(snapshot, review), locale))
    beside = str(Path(bill.name).with_name(name))
    document = read_document(beside, data, snapshot.saved_config)
    again = Snapshot(snapshot.saved_config, (document,), model=snapshot.model).review(locale)
    ours, theirs = _outcomes(review), _outcomes(again)
    differences = sorted({str(rule) for rule, *_ in (ours - theirs) + (theirs - ours)})
    if again.passed and not review.passed:
        raise UnusableError(Message("page.would-hide", rules=differences))
    return Revised(name, data, differences)


def _outcomes(review: Review) -> Counter[tuple[object, ...]]:
    """Return all that a review found, without the places and names that a new file changes."""
    found: Counter[tuple[object, ...]] = Counter()
    for result in review.results:
        for rule in result.rules:
            outcome = result.outcome(rule.name)
            pairs = zip(outcome.status.tolist(), outcome.utilisation.tolist(), strict=True)
            found.update((rule.name, status, f"{used:.6g}") for status, used in pairs if status)
    found.update((group.rule.name, "waived", len(group)) for group in review.groups(Status.WAIVED))
    problems = (problem for problem in review.problems if problem.severity != "note")
    found.update({(problem.rule, problem.severity) for problem in problems if problem.rule != "waiver.unused"})
    return found


def _with_waivers(snapshot: Snapshot, review: Review) -> Snapshot:
    """A config's waiver that names its bill would not follow it to another name, so it goes into the joint's row."""
    edits: dict[Cell, Edit] = {}
    for check in (check for group in review.groups(Status.WAIVED) for check in group):
        waiver, joint = check.waiver, check.owner
        if waiver is None or not waiver.bill or (waiver.load_case and joint.origin.loads):
            continue
        declared = joint.result.kind.schema.fields["waiver"]
        slot = slot_of(snapshot, joint.origin._replace(loads=None), joint.kind, declared, review.locale)
        expires = str(waiver.expires or "")
        line = waiver_line(waiver.rule, waiver.reason, waiver.approver, waiver.up_to, expires, review.locale)
        lines = shown(edits[slot.cell].value if slot.cell in edits else slot.value).splitlines()
        edits[slot.cell] = Edit("\n".join(dict.fromkeys([*lines, line])), declared)
    return edited(snapshot, edits.items()) if edits else snapshot
