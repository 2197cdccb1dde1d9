"""A titled table of plain text, which PDF, HTML, Markdown and Excel each lay out in their own way."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field
from pathlib import PurePath

from checker.core.locale import Locale
from checker.core.records import read_only
from checker.engine.status import UNCHECKED_RULE, Status
from checker.report.plain import printable
from checker.review.review_record import ReviewRecord
from checker.review.views.check import Check
from checker.review.views.findings import Finding
from checker.review.views.joint import Joint
from checker.review.views.joint_row import JointRow

_LONGEST_CELL = 700


@read_only(slots=True)
class Row:
    """`tone` is a severity or a status, for colour; `joint` is what the row's first cells link to."""

    cells: list[str]
    tone: str = ""
    joint: JointRow | None = None


@read_only(slots=True)
class Section:
    """`shares` are the columns' parts of the width, and `toned` is the column that shows a row's tone."""

    key: str
    title: str
    headers: list[str]
    shares: tuple[float, ...]
    rows: list[Row] = field(default_factory=list)
    intro: str = ""
    notes: Sequence[str] = ()
    toned: int = 0


def section(
    locale: Locale,
    key: str,
    columns: Mapping[str, float],
    rows: Iterable[Row],
    intro: str = "",
    notes: Sequence[str] = (),
    toned: str = "",
) -> Section:
    """The key and the columns name words of the reports."""
    shown = [Row([printable(cell, _LONGEST_CELL) for cell in row.cells], row.tone, row.joint) for row in rows]
    if "joint" in columns and "description" in columns:
        # Long ids, such as a model's, say much of what the description does. A unit of width holds about a letter.
        at = list(columns).index("joint")
        longest = max((len(row.cells[at]) for row in shown), default=0)
        moved = min(max(longest - columns["joint"], 0), columns["description"] / 3)
        columns = {**columns, "joint": columns["joint"] + moved, "description": columns["description"] - moved}
    return Section(
        key,
        locale.word(f"report.{key}"),
        [locale.word(f"report.{name}") for name in columns],
        tuple(columns.values()),
        shown,
        intro,
        [printable(note) for note in notes if note],
        list(columns).index(toned) if toned else 0,
    )


def model_verdict(joint: Joint) -> str:
    """Return the verdict, but tell a joint of a model that lacks only its loads from one with a fault."""
    if not joint.drawn or joint.result.faulty[joint.row]:
        return joint.verdict
    failed = {it.rule for it in joint.checks if it.status_code is Status.FAIL and it.severity == "error"}
    return "unchecked" if failed == {UNCHECKED_RULE} else joint.verdict


def anchor(joint: JointRow) -> str:
    """Return what a link to this joint and load case points at. An id will not do, as bills may share one."""
    return f"{joint.order}-{joint.row}"


class Names:
    """What joints and places are called in one review."""

    def __init__(self, review: ReviewRecord) -> None:
        self.locale = review.locale
        files = [file.name for file in review.files]
        self._only_file = f"{files[0]}:" if len(files) == 1 else ""
        short = {name: PurePath(name).name for name in files}
        self._bills = short if len(set(short.values())) == len(short) else {name: name for name in files}
        self.models = {joint.file for result in review.results for joint in result.drawn.values()}
        self._bills_of: dict[str, set[str]] = defaultdict(set)
        for joint in review.joints:
            self._bills_of[joint.id].add(joint.origin.file)

    def joint(self, joint: JointRow, label: str = "") -> str:
        """Return the label, with the bill where another one has a joint of this id too."""
        label = label or joint.label
        return f"{label} · {self._bills[joint.origin.file]}" if len(self._bills_of[joint.id]) > 1 else label

    def finding(self, found: Finding) -> str:
        return self.joint(found.owner, found.label) if isinstance(found, Check) else found.label

    def place(self, location: object) -> str:
        """A file goes by its short name, and the only one by none. A part of a model goes by the end of its path."""
        for name in self.models:
            if part := re.fullmatch(rf"{re.escape(name)}(?::\d+)? \((.*)\)", str(location)):
                return "/".join(part[1].split("/")[1:][-2:]) or part[1]
        inside = str(location).removeprefix(self._only_file)
        for name, short in self._bills.items():
            if inside == name or inside.startswith(f"{name}:"):
                return short + inside.removeprefix(name)
        return self.locale.word("report.line", n=inside) if inside.isdigit() else inside
