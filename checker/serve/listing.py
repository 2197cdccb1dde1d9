"""The findings and joints of a review, worst first, searched and shown a page at a time."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

from checker.api import Review
from checker.core.locale import Locale
from checker.core.problems import SEVERITIES
from checker.core.records import read_only
from checker.core.spelling import fold
from checker.engine.status import Status
from checker.report import phrases
from checker.report.content.outline import Outline
from checker.report.content.sections import Section, model_verdict
from checker.review.views.check import Check
from checker.review.views.findings import Finding
from checker.review.views.joint import Joint
from checker.review.views.joint_row import JointRow
from checker.review.views.kind_result import VERDICTS
from checker.serve.size_words import in_words

Item = TypeVar("Item")
FINDINGS_ON_A_PAGE = 15
JOINTS_ON_A_PAGE = 50
_MOST_WORDED = 500
_TONES = ("error", "warning", "unchecked", "note", "waived", "pass")


@read_only()
class Page(Generic[Item]):
    """`parameter` is the one in the address that says which page is shown."""

    items: Sequence[Item]
    total: int
    number: int
    size: int
    parameter: str

    @property
    def first(self) -> int:
        return (self.number - 1) * self.size + 1

    @property
    def last(self) -> int:
        return self.first + len(self.items) - 1


def page_of(items: Sequence[Item], asked: Mapping[str, str], parameter: str, size: int) -> Page[Item]:
    wanted = asked.get(parameter, "")[:9]
    number = max(1, min(int(wanted) if wanted.isdecimal() else 1, math.ceil(len(items) / size)))
    return Page(items[(number - 1) * size : number * size], len(items), number, size, parameter)


class Listing:
    """`asked` has the words to search for as `q`, a severity or verdict as `show`, and a `kind`."""

    def __init__(self, review: Review) -> None:
        self.review = review
        self.outline = Outline(review)
        self._texts: dict[object, str] = {}

    @cached_property
    def _findings(self) -> list[Finding]:
        """Errors in the input come before the checks that they may have upset."""
        return sorted(
            self.outline.single_findings,
            key=lambda found: (
                found.status_code is Status.WAIVED,
                SEVERITIES.index(found.severity),
                isinstance(found, Check),
                -(found.utilisation or 0),
            ),
        )

    @cached_property
    def joints_worst_first(self) -> list[Joint]:
        """The screws of parts lists come last."""
        designed = set(self.outline.designed)
        governing = [joint for joint in self.outline.worst_first if joint.governs]
        return governing + [joint for joint in self.review.joints if joint not in designed]

    @cached_property
    def ids(self) -> set[str]:
        return {joint.id for joint in self.review.joints}

    def next_failing(self, name: str) -> Joint | None:
        """Return the failing joint that follows this one in the bill, going round at the end."""
        joints = [joint for joint in self.review.joints if joint.governs]
        at = next((index for index, joint in enumerate(joints) if joint.id == name), -1)
        others = (*joints[at + 1 :], *joints[: max(at, 0)])
        return next((joint for joint in others if joint.verdict == "fail"), None)

    @cached_property
    def unchecked(self) -> Section:
        return self.outline.unchecked()

    @cached_property
    def _tones(self) -> dict[str, set[str]]:
        """For each joint, the severities of its findings."""
        tones: dict[str, set[str]] = {}
        for found in (*self._findings, *self.review.unchecked):
            tones.setdefault(found.joint, set()).add(phrases.tone(found))
        return tones

    def findings(self, asked: Mapping[str, str]) -> Page[Finding]:
        show, kind, found = asked.get("show"), asked.get("kind"), self._findings
        if show:
            found = [finding for finding in found if phrases.tone(finding) == show]
        if kind:
            found = [finding for finding in found if isinstance(finding, Check) and finding.owner.kind == kind]
        return page_of(self._search(found, asked, self._finding_text), asked, "findings", FINDINGS_ON_A_PAGE)

    def joints(self, asked: Mapping[str, str]) -> Page[Joint]:
        """`sort` names a column, after a minus for the other way round. Joints that tie stay worst first."""
        found, sort = self.matching_joints(asked), asked.get("sort", "")
        orders: dict[str, Callable[[Joint], Any]] = {
            "verdict": lambda joint: -VERDICTS.index(joint.verdict),
            "joint": lambda joint: _by_its_numbers(joint.id),
            "description": lambda joint: _by_its_numbers(joint.description),
            "size": lambda joint: _by_its_numbers(part_of(joint)),
            "kind": lambda joint: self.review.locale.say(joint.result.kind.schema.title),
            "utilisation": lambda joint: -(joint.utilisation or 0),
            "place": lambda joint: joint.order,
        }
        if order := orders.get(sort.removeprefix("-")):
            found = sorted(found, key=order, reverse=sort.startswith("-"))
        return page_of(found, asked, "joints", JOINTS_ON_A_PAGE)

    def matching_joints(self, asked: Mapping[str, str]) -> list[Joint]:
        show, kind, found = asked.get("show"), asked.get("kind"), self.joints_worst_first
        if show:
            found = [joint for joint in found if joint.verdict == show or show in self._tones.get(joint.id, ())]
        if kind:
            found = [joint for joint in found if joint.kind == kind]
        return self._search(found, asked, self._joint_text)

    def _search(self, items: list[Item], asked: Mapping[str, str], text_of: Callable[[Item], str]) -> list[Item]:
        words = fold(asked.get("q", "")).split()
        if not words:
            return items
        self._texts |= {item: fold(text_of(item)) for item in items if item not in self._texts}
        return [item for item in items if all(word in self._texts[item] for word in words)]

    def _finding_text(self, found: Finding) -> str:
        """Wording the messages of a large review takes seconds, so there a check goes by its title."""
        if not isinstance(found, Check):
            return f"{found.joint} {found.rule} {found.message}"
        words = found.message if len(self._findings) <= _MOST_WORDED else ""
        return f"{found.rule} {found.title} {self._joint_text(found.owner)} {words}"

    def _joint_text(self, joint: JointRow) -> str:
        kind = self.review.locale.say(joint.result.kind.schema.title)
        return f"{joint.label} {joint.description} {joint.value('assembly') or ''} {kind} {part_of(joint)}"


def _by_its_numbers(text: str) -> list[object]:
    """M8 comes before M10."""
    return [float(part) if at % 2 else part for at, part in enumerate(re.split(r"([0-9]+(?:\.[0-9]+)?)", fold(text)))]


def worst_checks(joint: Joint) -> tuple[list[Check], list[Check]]:
    """Return the findings and the checks of strength, worst first, and then the other checks that pass."""
    checks = [check for check in joint.checks if check.status_code is not Status.PASS or not check.declared.quiet]
    if phrases.utilisation(joint) is None:  # A check that passes for want of a load says nothing.
        checks = [check for check in checks if check.status_code is not Status.PASS or check.utilisation != 0]
    checks.sort(
        key=lambda check: (_TONES.index(phrases.tone(check)), -(phrases.used(check) or 0), -(check.utilisation or 0))
    )
    further = [check for check in checks if check.status_code is Status.PASS and not check.declared.strength]
    return [check for check in checks if check not in further], further


def how_to_read(joint: Joint) -> str:
    """Return what stands under its table of checks."""
    at_nominal = joint.own("holding_preload") is not None and joint.own("soft_stack")
    locale = joint.result.locale
    return locale.sentences([locale.word("editor.pairs"), locale.word("editor.nominal-preload") if at_nominal else ""])


def standing_of(joint: Joint) -> tuple[str, str]:
    """Return the tone and the words of its verdict, which are the same on every screen."""
    if model_verdict(joint) != joint.verdict:
        return "unchecked", joint.result.locale.word("flow.strength-open")
    return phrases.joint_tone(joint), phrases.joint_verdict(joint)


def heading_of(joint: Joint) -> str:
    """A description that only repeats the words of the id, as a model's does, is left out."""
    said, described = (set(re.findall(r"\w+", text)) for text in (joint.label, joint.description))
    return joint.label if described <= said else f"{joint.label} · {joint.description}"


def message_of(problem: Finding, locale: Locale) -> str:
    return in_words(problem.message, locale) if problem.rule == "input.sized" else problem.message


def fails_only_in_design(joint: Joint) -> bool:
    """Return whether its strength was checked and holds, and it fails on a rule such as the greatest spacing."""
    errors = [check for check in joint.checks if check.status_code is Status.FAIL and check.severity == "error"]
    used, strength = phrases.utilisation(joint), (check for check in joint.checks if check.declared.strength)
    sure = joint.governs and not joint.unreadable and all(check.outcome_code is Status.PASS for check in strength)
    return bool(errors) and sure and used is not None


def part_of(joint: JointRow) -> str:
    """Return the designation that names the joint's part, such as M12."""
    fields = joint.result.kind.schema.fields
    named = (joint.value(name) for name in joint.result.given if fields[name].parser and fields[name].identifies)
    return in_words(str(next(filter(None, named), "")), joint.result.locale)
