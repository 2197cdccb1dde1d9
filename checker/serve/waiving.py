"""The waivers in a joint's own row, one to a line."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from checker.core.fields import Field
from checker.core.locale import Locale
from checker.core.problems import ReadError, UnusableError
from checker.core.words import Message
from checker.engine.status import UNCHECKED_RULE, Status
from checker.review.company.accepted_figures import is_within
from checker.review.company.waivers import cell_parts, limit_text, read_limit
from checker.serve.editing import edited
from checker.serve.joint_cells import OpenJoint, Slot, slot_of
from checker.serve.snapshot import Edit, Snapshot
from checker.serve.typing_cells import shown

_NO_SEPARATORS = str.maketrans(";；|", ",，,")


class WaiverLine(NamedTuple):
    """`details` are the reason, the approver and perhaps the limit and the last day."""

    text: str
    rule: str
    details: list[str]


def waiver_line(rule: str, reason: str, approver: str, up_to: float | None, expires: str, locale: Locale) -> str:
    limit = locale.word("editor.waiver-up-to", limit=limit_text(up_to)) if up_to else ""
    parts = (rule, reason, approver, limit, expires)
    return "; ".join(" ".join(part.translate(_NO_SEPARATORS).split()) for part in parts if part)


def waiver_lines(opened: OpenJoint) -> list[WaiverLine]:
    lines = dict.fromkeys(line for slot in opened.slots(_field(opened)) for line in _lines(shown(slot.value)))
    return [WaiverLine(line, cell_parts(line)[0], cell_parts(line)[1:]) for line in lines]


def waive(opened: OpenJoint, rule: str, form: Mapping[str, str]) -> Snapshot:
    """It goes into each of the joint's rows whose finding it covers, in place of an earlier waiver of the rule."""
    reason, approver, percent, expires = (form.get(key, "") for key in ("reason", "approver", "up_to", "expires"))
    if not all(any(map(str.isalnum, text)) for text in (reason, approver)):
        raise UnusableError(Message("editor.waiver-incomplete"))
    checks = (check for case in opened.review.joints for check in case.checks if check.rule == rule)
    found = [check for check in checks if check.outcome_code > Status.PASS]
    try:
        up_to = read_limit(percent and f"{percent} %")
    except ReadError as error:
        raise UnusableError(error.message) from error
    # With no limit it covers only what has no figure, so that no figure is ever approved unseen.
    covered = [it for it in found if (is_within(it.utilisation or math.nan, up_to) if up_to else not it.utilisation)]
    if not covered:
        raise UnusableError(Message("editor.waiver-covers-nothing"))
    line = waiver_line(rule, reason, approver, up_to, expires, opened.locale)
    slots = [slot_of(opened.snapshot, it.owner.origin, it.owner.kind, _field(opened), opened.locale) for it in covered]
    return _changed(opened, slots, lambda lines: [*(old for old in lines if cell_parts(old)[0] != rule), line])


def carried_over(opened: OpenJoint) -> str:
    """Return the open row's waivers that a new load case takes along. Nobody has approved that case's strength."""
    rules = opened.joint.result.kind.rules
    of_design = {name for name, rule in rules.items() if not rule.strength and name != UNCHECKED_RULE}
    lines = _lines(shown(opened.slot(_field(opened)).value))
    return "\n".join(line for line in lines if cell_parts(line)[0] in of_design)


def withdraw(opened: OpenJoint, line: str) -> Snapshot:
    return _changed(opened, opened.slots(_field(opened)), lambda lines: [old for old in lines if old != line])


def _field(opened: OpenJoint) -> Field:
    return opened.schema.fields["waiver"]


def _lines(cell: str) -> list[str]:
    return [line.strip() for line in cell.splitlines() if line.strip()]


def _changed(opened: OpenJoint, slots: Iterable[Slot], change: Callable[[list[str]], list[str]]) -> Snapshot:
    texts = ((slot.cell, "\n".join(change(_lines(shown(slot.value))))) for slot in slots)
    return edited(opened.snapshot, ((cell, Edit(text, _field(opened))) for cell, text in texts))
