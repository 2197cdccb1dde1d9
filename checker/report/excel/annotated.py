"""A copy of the user's own workbook, with each offending cell coloured and commented."""

import io
import warnings
from collections import defaultdict
from pathlib import Path
from typing import Any, BinaryIO
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill

from checker.core.decoding import read_bytes
from checker.core.problems import Location, UnusableError
from checker.core.words import Message
from checker.report import phrases
from checker.report.excel.sheets import TINTS, save
from checker.report.plain import one_line, printable
from checker.review.findings import Finding
from checker.review.record import ReviewRecord


def annotate(review: ReviewRecord, stream: BinaryIO, target: Path) -> list[str]:
    bill = Path(review.files[0].name)
    if (
        len(review.files) > 1
        or bill.suffix.lower() not in (".xlsx", ".xlsm")
        or target.suffix.lower() != bill.suffix.lower()
    ):
        raise UnusableError(Message("report.annotate-needs"), Location(str(target)))
    data = read_bytes(bill)
    try:
        with warnings.catch_warnings(action="ignore"):
            workbook = load_workbook(io.BytesIO(data), keep_vba=bill.suffix.lower() == ".xlsm", rich_text=True)
        by_cell: dict[Any, list[Finding]] = defaultdict(list)
        for finding in review.findings:
            if finding.place.file == str(bill) and finding.place.row:
                by_cell[_cell(workbook[finding.place.sheet], finding.place)].append(finding)
    except (KeyError, TypeError, ValueError, IndexError) as error:
        raise UnusableError(Message("report.annotate-failed", cause=str(error)[:80]), Location(str(bill))) from error
    for cell, findings in by_cell.items():
        lines = [cell.comment.text] if cell.comment else []
        for found in findings:
            standing, remedy = phrases.standing(found, review.locale), phrases.remedy(found, review.locale)
            lines.append(one_line(f"{standing} [{found.rule}] {found.message} {remedy}"))
        text = printable("\n\n".join(lines), 8000)
        cell.fill = PatternFill("solid", fgColor=TINTS[phrases.tone(findings[0])])
        cell.comment = Comment(text, "jointcheck", height=min(60 + len(text) // 2, 500), width=380)
    save(workbook, stream, review.made)
    with ZipFile(io.BytesIO(data)) as parts:
        lossy = any(
            "/drawings/drawing" in name or b"</f>" in parts.read(name)
            for name in parts.namelist()
            if name.endswith(".xml")
        )
    return [review.locale.word("report.annotate-losses")] if lossy else []


def _cell(sheet: Any, place: Location) -> Any:
    """A finding about a whole row goes to its first filled cell, and one in a merged area to its corner."""
    first = (
        cell.column for row in sheet.iter_rows(place.row, place.row, 1, 60) for cell in row if cell.value is not None
    )
    cell = sheet.cell(place.row, place.column or next(first, 1))
    return next((area.start_cell for area in sheet.merged_cells.ranges if cell.coordinate in area), cell)
