"""The generated parts of the manual. `python -m tests.manual` renews them."""

import re

from checker.core.locale import format_number
from checker.engine.loading import load_rulebook
from checker.report.rule_texts import reference
from tests.rules.published import BY_PAGE
from tests.support import ROOT, joint

DOCS = ROOT / "docs"
HEAD = "| Example | Quantity | Published | Computed | Unit |\n|---|---|---|---|---|\n"


def published_table(examples):
    rows = []
    for name, (fields, printed) in examples.items():
        found = joint(**fields)
        for quantity, figure in printed.items():
            figures = (format_number(figure), format_number(found.value(quantity)))
            unit = found.result.kind.variables[quantity].unit
            rows.append(f"| {name} | `{quantity}` | {' | '.join(figures)} | {unit} |\n")
    return HEAD + "".join(rows)


def current_pages():
    yield DOCS / "reference.md", reference(load_rulebook(), "en")
    for name, examples in BY_PAGE.items():
        before, after = re.split(rf"{re.escape(HEAD)}(?:\|.*\n)*", (DOCS / name).read_text(encoding="utf-8"))
        yield DOCS / name, before + published_table(examples) + after


if __name__ == "__main__":
    for path, text in current_pages():
        path.write_text(text, encoding="utf-8", newline="\n")
