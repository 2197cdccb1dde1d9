"""From a bill that has been read to its review."""

import datetime
import os
from collections.abc import Iterator
from functools import partial
from typing import TypeVar

import numpy as np

from checker.bill.records import Bill
from checker.core.joints import JointTable, Mask
from checker.core.locale import Locale
from checker.core.problems import Problem
from checker.core.words import Text
from checker.engine.constraints import Breach, admit
from checker.engine.frame import Frame
from checker.engine.messages import in_message, render
from checker.review.baseline import Baseline
from checker.review.config import Config
from checker.review.record import ReviewRecord, failing_severities, joints_of
from checker.review.results import KindResult
from checker.review.sizing import size_parts
from checker.review.waivers import apply_waivers

Record = TypeVar("Record", bound=ReviewRecord)


def review_bill(
    record: type[Record],
    bill: Bill,
    config: Config,
    locale: Locale,
    fail_on: str = "error",
    strict: bool = False,
    suggest: bool = False,
    baseline: Baseline | None = None,
) -> Record:
    problems = list(bill.problems)
    frames = [_evaluate(table, config, locale, problems) for table in bill.tables.values()]
    waived, about_waivers = apply_waivers(frames, config.waivers, config.rulebook, datetime.date.today())
    order = {file.name: index for index, file in enumerate(bill.files)}
    problems.sort(
        key=lambda problem: (order.get(problem.location.file, 0), problem.location.sheet, problem.location.row)
    )
    problems += about_waivers
    results = tuple(
        KindResult(frame, excused, _faulty(frame.table, problems), locale, failing_severities(fail_on), strict)
        for frame, excused in zip(frames, waived, strict=True)
    )
    comparison = baseline.compare(joints_of(results), problems) if baseline else None
    project = {key: value for key, value in (*config.project.items(), *bill.project.items()) if value}
    return record(
        results, tuple(problems), bill.files, project, config, locale, fail_on, strict, suggest, _now(), comparison
    )


def _evaluate(table: JointTable, config: Config, locale: Locale, problems: list[Problem]) -> Frame:
    kind = config.rulebook.kinds[table.kind]
    frame, breaches = admit(kind, size_parts(kind, table, problems))
    problems += [problem for breach in breaches for problem in _impossible(breach, locale)]
    return frame


def _impossible(breach: Breach, locale: Locale) -> Iterator[Problem]:
    frame, name = breach.frame, breach.constraint.field
    source = locale.say(breach.constraint.case.message) or locale.word(
        "checks.impossible", title=frame.kind.variables[name].title
    )
    for row in np.flatnonzero(breach.rows).tolist():
        text = render(source, partial(in_message, frame, row, locale, ""))
        yield Problem(
            "input.impossible", "error", Text(text), frame.table.locate(row, name), frame.table.values["id"][row]
        )


def _faulty(table: JointTable, problems: list[Problem]) -> Mask:
    """Return the rows of the joints that have an error in their input."""
    faulty = {
        (problem.location.file, problem.joint) for problem in problems if problem.severity == "error" and problem.joint
    }
    if not faulty:
        return np.zeros(len(table), bool)
    return np.array(
        [(at.file, name) in faulty for at, name in zip(table.origins, table.values["id"], strict=True)], bool
    )


def _now() -> datetime.datetime:
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if epoch.isascii() and epoch.isdigit() and len(epoch) < 11:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC)
    return datetime.datetime.now().astimezone().replace(microsecond=0)
