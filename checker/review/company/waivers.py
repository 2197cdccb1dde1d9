"""Waivers: a named person's acceptance of one rule's finding on one joint."""

import datetime
import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from checker.bill.text import is_blank, says_none
from checker.core.file_names import files_named
from checker.core.joint_table import JointTable
from checker.core.problems import Location, Problem, ReadError, UnusableError
from checker.core.records import read_only
from checker.core.released import with_split_rules
from checker.core.settings import Section
from checker.core.spelling import suggestion
from checker.core.words import Message
from checker.engine.frame import Frame
from checker.engine.model import Rulebook
from checker.engine.status import Status
from checker.review.company.accepted_figures import ANY_FIGURE, is_within

_DATE = re.compile(r"(\d{4})[-/.年](\d{1,2})[-/.月](\d{1,2})日?")
_LIMIT = re.compile(r"(?:up[ _]to|<=|≤|不超过)?\s*(\d{1,15}(?:[.,]\d{1,2})?)\s*[%％]", re.IGNORECASE)


@read_only(slots=True)
class Waiver:
    """It holds up to and including the day that it `expires`, and for every load case unless it names one."""

    joint: str
    rule: str
    reason: str
    approver: str
    expires: datetime.date | None
    location: Location
    load_case: str = ""
    bill: str = ""
    """As typed: a path from the config's folder, or the end of one."""
    up_to: float | None = None
    """The greatest utilisation that was approved. Without it, any is."""

    @property
    def accepted(self) -> float:
        return self.up_to or ANY_FIGURE


Waived = dict[str, dict[int, Waiver]]
"""For one kind: by rule, the rows whose finding is waived."""


def _date(text: str) -> datetime.date | None:
    if not text:
        return None
    if found := _DATE.fullmatch(text):
        with suppress(ValueError):
            return datetime.date(*map(int, found.groups()))
    raise ReadError(Message("packs.bad-date", value=text))


def read_limit(text: str) -> float | None:
    """One under 100 % could waive nothing, and was probably meant as the excess."""
    if not text:
        return None
    if (found := _LIMIT.fullmatch(text)) and (percent := float(found[1].replace(",", "."))) >= 100:
        return round(percent / 100, 4)
    raise ReadError(Message("checks.bad-waiver-limit", value=text))


def limit_text(utilisation: float) -> str:
    """It is rounded up to a tenth of a per cent, so that it covers the figure."""
    return f"{math.ceil(round(utilisation * 1000, 4)) / 10:.15g} %"


def _known_rule(name: str, rulebook: Rulebook) -> str:
    if name not in rulebook.rules:
        raise ReadError(Message("packs.unknown-rule", key=name, hint=suggestion(name, rulebook.rules)))
    return name


def read_waiver(entry: Section, rulebook: Rulebook) -> Waiver:
    entry.allow(("joint", "rule", "reason", "approver", "expires", "load_case", "bill", "up_to"))
    joint, rule, reason, approver = (entry.string(key, None) for key in ("joint", "rule", "reason", "approver"))
    try:
        expires = _date(entry.string("expires"))
        scope = entry.string("load_case"), entry.string("bill"), read_limit(entry.string("up_to"))
        return Waiver(joint, _known_rule(rule, rulebook), reason, approver, expires, entry.place, *scope)
    except ReadError as error:
        raise UnusableError(error.message, entry.place) from error


def cell_parts(line: str) -> list[str]:
    """Split one line of a joint's waiver cell."""
    return [part.strip() for part in re.split("[;；|]", line.strip().rstrip(";；"))]


def _in_cell(line: str, joint: str, place: Location, rulebook: Rulebook) -> Waiver:
    parts = cell_parts(line)
    limits = [part for part in parts[3:] if "%" in part or "％" in part]
    dates = [part for part in parts[3:] if part and part not in limits]
    signed = len(parts) >= 3 and all(parts[:3]) and not _DATE.fullmatch(parts[2]) and not _LIMIT.fullmatch(parts[2])
    if not signed or limits[1:] or dates[1:]:
        raise ReadError(Message("checks.bad-waiver"))
    rule, expires, up_to = _known_rule(parts[0], rulebook), _date("".join(dates)), read_limit("".join(limits))
    return Waiver(joint, rule, parts[1], parts[2], expires, place, up_to=up_to)


class Waivers:
    """The waivers of a run. They are applied to one frame after another, and remember whether they were used."""

    def __init__(
        self, stated: Sequence[Waiver], tables: Iterable[JointTable], rulebook: Rulebook, today: datetime.date
    ) -> None:
        self.rulebook = rulebook
        self.today = today
        self._problems: list[Problem] = []
        self._used: dict[Waiver, bool] = {}
        self._exceeded: dict[Waiver, float] = {}
        """The worst figure that has gone past each limit, which is endless where the finding has none."""
        self._stated: dict[tuple[str, str, str], list[Waiver]] = defaultdict(list)
        """By bill, id and load case."""
        self._in_cells = cache(self._read_cell)
        bills: dict[str, dict[str, None]] = defaultdict(dict)
        for table in tables if stated else ():
            for origin, name in zip(table.origins, table.values["id"].tolist(), strict=True):
                bills[name][origin.file] = None
        files = {file for found in bills.values() for file in found}
        self._named = cache(lambda name, config: set(files_named(name, files, Path(config).parent)))
        for waiver in stated:
            self._place(waiver, list(bills[waiver.joint]))

    def _place(self, waiver: Waiver, bills: list[str]) -> None:
        """File a waiver under the one bill that it is for."""
        if waiver.bill:
            named = self._named(waiver.bill, waiver.location.file)
            if not named and (Path(waiver.location.file).parent / waiver.bill).is_file():
                return  # Its bill is not part of this run.
            bills = [bill for bill in bills if bill in named]
        if len(bills) > 1:
            message = Message("loads.waiver-ambiguous", rule=waiver.rule, joint=waiver.joint, bills=bills[:5])
            self._problems.append(Problem("waiver.ambiguous", "warning", message, waiver.location))
            return
        self._used[waiver] = False
        if bills and not self._expired(waiver):
            self._stated[bills[0], waiver.joint, waiver.load_case].append(waiver)

    def _read_cell(self, text: str, joint: str, place: Location) -> list[Waiver]:
        found = []
        for line in (line for line in text.splitlines() if not is_blank(line) and not says_none(line)):
            try:
                found.append(_in_cell(line, joint, place, self.rulebook))
            except ReadError as error:
                self._problems.append(Problem("waiver.unreadable", "error", error.message, place, joint))
        self._used |= dict.fromkeys(found, False)
        return [waiver for waiver in found if not self._expired(waiver)]

    def _claims(self, frame: Frame) -> Iterator[tuple[int, Waiver]]:
        table, ids = frame.table, frame.table.values["id"].tolist()
        for row, case in enumerate(frame.column("load_case").tolist() if self._stated else ()):
            for scope in ("", case):
                for waiver in self._stated.get((table.origins[row].file, ids[row], scope), ()):
                    yield row, waiver
        for row, text in enumerate(table.values["waiver"].tolist() if "waiver" in table.values else ()):
            for waiver in self._in_cells(text, ids[row], table.locate(row, "waiver")) if text else ():
                yield row, waiver

    def apply(self, frame: Frame) -> Waived:
        """Of several waivers for one finding, the one that accepts most holds."""
        waived: Waived = {}
        widest: dict[tuple[str, int], Waiver] = {}
        claims = ((row, it, rule) for row, it in self._claims(frame) for rule in with_split_rules(it.rule))
        for row, waiver, rule in claims:
            status = frame.outcome(rule).status.item(row) if rule in frame.kind.rules else Status.PASS
            if status > Status.PASS and waiver.accepted >= widest.get((rule, row), waiver).accepted:
                widest[rule, row] = waiver
            # A review of the layout cannot tell whether a rule that it left out still needs its waiver.
            self._used[waiver] |= status > Status.PASS or (frame.kind.layout_only and status == Status.ABSENT)
        for (rule, row), waiver in widest.items():
            figure = frame.outcome(rule).utilisation.item(row)
            if frame.outcome(rule).status.item(row) != Status.FAIL or math.isnan(figure):
                figure = ANY_FIGURE
            if is_within(figure, waiver.accepted):
                waived.setdefault(rule, {})[row] = waiver
            else:
                self._exceeded[waiver] = max(figure, self._exceeded.get(waiver, 0))
        return waived

    def problems(self) -> list[Problem]:
        """Return the waivers that are unreadable, ambiguous, exceeded, expired or so far unused."""
        found = list(self._problems)
        for waiver, figure in self._exceeded.items():
            key, now = ("exceeded", limit_text(figure)) if figure < ANY_FIGURE else ("unmeasured", "")
            said = {"rule": waiver.rule, "joint": waiver.joint, "limit": limit_text(waiver.accepted), "now": now}
            message = Message(f"checks.waiver-{key}", **said)
            found.append(Problem("waiver.exceeded", "warning", message, waiver.location))
        for waiver in (waiver for waiver, counted in self._used.items() if not counted):
            state = "expired" if self._expired(waiver) else "unused"
            message = Message(f"checks.waiver-{state}", rule=waiver.rule, joint=waiver.joint, date=waiver.expires)
            found.append(Problem(f"waiver.{state}", "warning", message, waiver.location))
        return found

    def _expired(self, waiver: Waiver) -> bool:
        return waiver.expires is not None and waiver.expires < self.today
