"""Annotations for GitHub Actions."""

from collections.abc import Iterator

from checker.report import phrases
from checker.report.ci_text import headline, level, repository_path
from checker.review.record import ReviewRecord

_DATA = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_PROPERTY = _DATA | str.maketrans({":": "%3A", ",": "%2C"})


def pieces(review: ReviewRecord) -> Iterator[str]:
    lines = []
    for finding in (*review.findings, *review.unchecked):
        settled = finding.waiver or finding.trend == "known"
        command = "notice" if settled or level(review, finding) == "note" else level(review, finding)
        file = repository_path(finding.place.file).as_posix().translate(_PROPERTY)
        where = f"file={file},line={max(1, finding.place.row)},title={finding.rule.translate(_PROPERTY)}"
        lines.append(f"::{command} {where}::{headline(review, finding).translate(_DATA)}\n")
    yield "".join(lines) + f"{phrases.verdict(review)}: {phrases.counts(review)}\n"
