"""Choosing a report's format, and writing it whole or not at all. A writer is imported only when it is needed."""

import importlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from checker.core.files import replacing
from checker.core.problems import Location, UnusableError
from checker.core.words import Message
from checker.review.record import ReviewRecord

USUAL_SHEETS = 50
_TEXTS = {".json": "json", ".sarif": "sarif", ".xml": "junit", ".md": "markdown", ".txt": "text"}
_DOCUMENTS = {".pdf": "pdf", ".xlsx": "excel", ".html": "html", ".htm": "html"}
_TEXT_MODULES = {"json": "json_review", "sarif": "sarif", "junit": "junit", "github": "github", "markdown": "markdown"}


def printed(review: ReviewRecord, form: str, everything: bool = False, colour: bool = False) -> Iterable[str]:
    """Return a textual form in pieces."""
    if form == "text":
        from checker.report.terminal import findings_text

        return [findings_text(review, everything, colour)]
    pieces: Iterator[str] = importlib.import_module(f"checker.report.{_TEXT_MODULES[form]}").pieces(review)
    return pieces


def check_suffix(path: Path) -> None:
    if path.suffix.lower() not in (*_DOCUMENTS, *_TEXTS):
        raise UnusableError(Message("report.unknown-suffix", suffixes=[*_DOCUMENTS, *_TEXTS]), Location(str(path)))


def check_targets(review: ReviewRecord, paths: Sequence[Path]) -> None:
    """Refuse to write over a bill, under whatever name or link, or to write two reports to one file."""
    for index, path in enumerate(paths):
        bills = [Path(file.name) for file in review.files if file.sha256]
        if path.exists() and any(bill.exists() and path.samefile(bill) for bill in bills):
            raise UnusableError(Message("report.over-the-bill"), Location(str(path)))
        if review.comparison and not review.passed and path.exists() and path.samefile(review.comparison.name):
            raise UnusableError(Message("report.over-the-baseline"), Location(str(path)))
        if path.resolve() in (other.resolve() for other in paths[:index]):
            raise UnusableError(Message("report.named-twice"), Location(str(path)))


def write_report(review: ReviewRecord, path: Path, sheets: int | None) -> list[str]:
    check_suffix(path)
    check_targets(review, [path])
    suffix, warnings = path.suffix.lower(), []
    with replacing(path) as stream:
        if suffix in _DOCUMENTS:
            warnings = importlib.import_module(f"checker.report.{_DOCUMENTS[suffix]}").write(review, stream, sheets)
        else:
            form = "sarif" if path.name.lower().endswith(".sarif.json") else _TEXTS[suffix]
            stream.writelines(piece.encode(errors="replace") for piece in printed(review, form, everything=True))
    return [f"{path}: {warning}" for warning in warnings]


def write_annotated(review: ReviewRecord, path: Path) -> list[str]:
    from checker.report.excel.annotated import annotate

    check_targets(review, [path])
    with replacing(path) as stream:
        return [f"{path}: {warning}" for warning in annotate(review, stream, path)]
