"""Waivers: a named person's acceptance of one rule's finding on one joint."""

import datetime
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.bill.text import is_blank, says_none
from checker.core.problems import Location, Problem, ReadError, UnusableError
from checker.core.settings import Section
from checker.core.spelling import suggestion
from checker.core.words import Message
from checker.engine.frame import Frame, Status
from checker.engine.model import Rulebook

_DATE = re.compile(r"(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?")


@dataclass(frozen=True, slots=True)
class Waiver:
    """It holds up to and including the day that it `expires`, and for every load case unless it names one."""

    joint: str
    rule: str
    reason: str
    approver: str
    expires: datetime.date | None
    location: Location
    load_case: str = ""


Waived = dict[str, dict[int, Waiver]]
"""For one kind: by rule, the rows whose finding is waived."""


def _date(text: str) -> datetime.date | None:
    found = _DATE.fullmatch(text)
    try:
        return datetime.date(*map(int, found.groups() if found else (0, 0, 0))) if text else None
    except ValueError:
        raise ReadError(Message("packs.bad-date", value=text)) from None


def _known_rule(name: str, rulebook: Rulebook) -> str:
    if name not in rulebook.rules:
        raise ReadError(Message("packs.unknown-rule", key=name, hint=suggestion(name, rulebook.rules)))
    return name


def read_waiver(entry: Section, rulebook: Rulebook) -> Waiver:
    entry.allow(("joint", "rule", "reason", "approver", "expires", "load_case"))
    joint, rule, reason, approver = (entry.string(key, None) for key in ("joint", "rule", "reason", "approver"))
    try:
        expires = _date(entry.string("expires"))
        return Waiver(
            joint, _known_rule(rule, rulebook), reason, approver, expires, entry.place, entry.string("load_case")
        )
    except ReadError as error:
        raise UnusableError(error.message, entry.place) from error


def _in_cells(frame: Frame, rulebook: Rulebook, problems: list[Problem]) -> Iterator[tuple[int, Waiver]]:
    for row, text in enumerate(frame.table.values["waiver"].tolist() if "waiver" in frame.table.values else ()):
        for line in (line for line in (text or "").splitlines() if not is_blank(line) and not says_none(line)):
            joint, place = frame.table.values["id"][row], frame.table.locate(row, "waiver")
            parts = [part.strip() for part in re.split("[;；|]", line.strip().rstrip(";；"))]
            try:
                if len(parts) not in (3, 4) or not all(parts[:3]) or _DATE.fullmatch(parts[2]):
                    raise ReadError(Message("checks.bad-waiver"))
                yield (
                    row,
                    Waiver(
                        joint, _known_rule(parts[0], rulebook), parts[1], parts[2], _date("".join(parts[3:])), place
                    ),
                )
            except ReadError as error:
                problems.append(Problem("waiver.unreadable", "error", error.message, place, joint))


def apply_waivers(
    frames: Sequence[Frame], stated: Sequence[Waiver], rulebook: Rulebook, today: datetime.date
) -> tuple[list[Waived], list[Problem]]:
    """Return what is waived in each frame, and the waivers that are unreadable, expired or unused."""
    problems: list[Problem] = []
    by_joint = defaultdict(list)
    for waiver in stated:
        by_joint[waiver.joint].append(waiver)
    used = dict.fromkeys(stated, False)
    found: list[Waived] = [{} for _ in frames]
    for frame, waived in zip(frames, found, strict=True):
        ids = frame.table.values["id"].tolist() if stated else []
        claims = [(row, waiver) for row, name in enumerate(ids) for waiver in by_joint.get(name, ())]
        for row, waiver in (*claims, *_in_cells(frame, rulebook, problems)):
            used.setdefault(waiver, False)
            has_finding = waiver.rule in frame.kind.rules and frame.outcome(waiver.rule).status[row] > Status.PASS
            if has_finding and waiver.load_case in ("", frame.column("load_case")[row]) and not _expired(waiver, today):
                waived.setdefault(waiver.rule, {})[row] = waiver
                used[waiver] = True
    for waiver in (waiver for waiver, counted in used.items() if not counted):
        state = "expired" if _expired(waiver, today) else "unused"
        message = Message(f"checks.waiver-{state}", rule=waiver.rule, joint=waiver.joint, date=waiver.expires)
        problems.append(Problem(f"waiver.{state}", "warning", message, waiver.location))
    return found, problems


def _expired(waiver: Waiver, today: datetime.date) -> bool:
    return waiver.expires is not None and waiver.expires < today
