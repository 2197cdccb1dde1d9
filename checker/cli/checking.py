"""What `jointcheck check` does: review, write the reports, print, and give the exit code."""

import sys
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from checker import api
from checker.cli.console import own_temporary_folder, print_out, progress, uncollected
from checker.core.problems import Location, UnusableError
from checker.core.words import Message
from checker.report import writing
from checker.report.plain import one_line

_MANY_ROWS = 200
"""The reports of a larger review take memory enough to need the garbage collector."""


def check_bills(
    bills: Sequence[Path],
    outputs: Sequence[Path],
    form: str,
    annotate: Path | None,
    cards: Path | None,
    all_sheets: bool,
    all_findings: bool,
    **options: Any,
) -> int:
    for path in outputs:
        writing.check_suffix(path)
    if cards and cards.suffix.lower() != ".pdf":
        raise UnusableError(Message("report.unknown-suffix", suffixes=[".pdf"]), Location(str(cards)))
    with progress(options["lang"]) as step:
        step("reading")
        with uncollected():
            review = api.check(bills, **options)
        writing.check_targets(review, [*outputs, *filter(None, (annotate, cards))])
        sheets = None if all_sheets else writing.USUAL_SHEETS
        workbooks = annotate or any(path.suffix.lower() == ".xlsx" for path in outputs)
        with (
            own_temporary_folder() if workbooks else nullcontext(),
            uncollected() if sum(result.size for result in review.results) < _MANY_ROWS else nullcontext(),
        ):
            warnings = []
            for path in outputs:
                step("writing", file=path.name)
                warnings += review.write(path, sheets=sheets)
            warnings += review.annotate(annotate) if annotate else []
            warnings += review.write(cards, "cards") if cards else []
        step("checking")
        lines = writing.printed(review, form, all_findings, colour=bool(sys.stdout and sys.stdout.isatty()))
    # Programs read UTF-8, whatever the code page.
    print_out(line if form == "text" else line.encode(errors="replace") for line in lines)
    for warning in dict.fromkeys(warnings):
        click.echo(warning, err=True)
    return 0 if review.passed else 1


def check_commit(paths: Sequence[Path], config: Path | None, loads: Sequence[Path], **options: Any) -> int:
    from checker.review.commit import plan_commit

    plan = plan_commit(paths, config, options["rules"], loads, options["model"])
    one_document = any(map(options.get, ("outputs", "annotate", "cards"))) or options["form"] not in ("text", "github")
    if one_document and len(plan.runs) > 1:
        raise UnusableError(Message("packs.several-configs", files=[run.config for run in plan.runs if run.config]))
    for path in plan.passed_over:
        click.echo(one_line(Message("gate.passed-over", file=path).say(options["lang"])), err=True)
    if plan.lone_models:
        click.echo(one_line(Message("cad.no-bill", files=plan.lone_models).say(options["lang"])), err=True)
    return max([check_bills(run.bills, config=run.config, loads=run.loads, **options) for run in plan.runs], default=0)
