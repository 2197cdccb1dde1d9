"""`jointcheck show`: a calculation sheet in the terminal."""

from collections.abc import Iterator, Sequence

from rich.cells import cell_len

from checker.core.problems import UnusableError
from checker.core.spelling import suggestion
from checker.core.words import Message
from checker.report import phrases
from checker.report.plain import one_line
from checker.report.sheet import CalculationSheet, Entry, calculation_sheet
from checker.report.typeset import as_text
from checker.review.record import ReviewRecord


def sheet_text(review: ReviewRecord, name: str) -> str:
    """Return the sheet of each load case of the joint."""
    joints = [joint for joint in review.joints if name in (joint.id, joint.label)]
    if not joints:
        hint = suggestion(name, [joint.id for joint in review.joints])
        raise UnusableError(Message("report.no-such-joint", id=name, hint=hint))
    problems = [
        f"{one_line(found.location)}: [{found.rule}] {one_line(found.message)}"
        for found in review.problems
        if found.joint == joints[0].id
    ]
    return "\n".join([*problems, *(line for joint in joints for line in _lines(calculation_sheet(joint)))])


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [min(44, max(map(cell_len, column))) for column in zip(*cells, strict=True)]
    for row in cells:
        yield (
            "  "
            + "  ".join(cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()
        )


def _entries(entries: list[Entry]) -> Iterator[str]:
    return aligned([(entry.title, as_text(entry.symbol), entry.value, entry.note) for entry in entries])


def _lines(sheet: CalculationSheet) -> Iterator[str]:
    locale = sheet.joint.result.locale
    checks = [
        (
            phrases.standing(check, locale),
            check.rule,
            phrases.against(check),
            "" if check.status == "pass" else check.message,
        )
        for check in sheet.checks
    ]
    steps = [
        line
        for step in sheet.steps
        for line in (f"  {step.title}{f'  [{step.source}]' * bool(step.source)}", f"      {as_text(step.equation)}")
    ]
    sections = [
        (locale.word("report.inputs"), list(_entries(sheet.inputs))),
        (locale.word("report.assumptions"), list(_entries(sheet.assumptions))),
        (locale.word("report.calculation"), steps),
        *((table.title, list(aligned([table.headers, *table.rows]))) for table in sheet.records),
        (locale.word("report.checks"), list(aligned(checks))),
        (locale.word("report.fixes"), [f"  {one_line(line)}" for line in sheet.advice]),
    ]
    yield from (one_line(sheet.heading), one_line(sheet.subheading), "")
    for title, lines in sections:
        yield from (title, *lines, "") if lines else ()
