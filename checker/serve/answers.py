"""The answers to an error that rests on a guess, each as a button."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.engine.display import display
from checker.engine.model import METHOD, Variable
from checker.review.views.check import Check
from checker.review.views.findings import Finding
from checker.serve.typing_cells import cell_for, shown, spelt_out


class Question(NamedTuple):
    """`replies` has the cell's text for each label. To confirm the guess is an answer too, and ends the asking."""

    field: str
    text: str
    replies: dict[str, str]


def questions(finding: Finding) -> Iterator[Question]:
    """An error that clears with the same answer as another leaves the asking to that one."""
    if not isinstance(finding, Check) or not finding.answers or finding.follows:
        return
    locale, variables = finding.owner.result.locale, finding.owner.result.kind.variables
    for answer in finding.answers:
        variable = variables[answer.field]
        words = {key: display(variable, getattr(answer, key), locale) for key in ("assumed", "value")}
        way = "method" if answer.field == finding.owner.own_name(METHOD) else "other"
        if isinstance(answer.value, float) and isinstance(answer.assumed, float) and not variable.boolean:
            way = "higher" if answer.value > answer.assumed else "lower"
        shown_as = {display(variable, value, locale): value for value in (answer.value, *answer.others)}
        replies = {locale.word(f"editor.reply-{way}", value=it): _cell(variable, shown_as[it]) for it in shown_as}
        if answer.assumed is not None:
            replies[locale.word("editor.reply-assumed", **words)] = _cell(variable, answer.assumed)
        asked = "method" if way == "method" else "blank" if answer.assumed is None else "guess"
        yield Question(answer.field, locale.word(f"editor.ask-{asked}", title=variable.title, **words), replies)


def _cell(variable: Variable, value: object) -> str:
    assert variable.field
    cell = cell_for(variable.field, bool(value) if variable.boolean else value)
    return shown(spelt_out(variable.field, cell, variable.unit))
