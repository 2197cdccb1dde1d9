"""One joint's calculation sheet, ready to be laid out on paper, in a browser or in a terminal."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass

from checker.core.locale import Locale, format_number
from checker.core.words import catalogue
from checker.engine.working import Step
from checker.report import phrases, typeset
from checker.report.plain import printable
from checker.report.typeset import Line, Run
from checker.review.joints import Check, Joint
from checker.review.record import ReviewRecord

_NAMED_IN_HEADING = ("id", "kind", "description", "load_case", "waiver")


@dataclass(frozen=True, slots=True)
class Entry:
    title: str
    symbol: Line
    value: str
    note: str = ""


@dataclass(frozen=True, slots=True)
class Working:
    """symbol = formula = numbers = result. A part that would only repeat its neighbour is empty."""

    title: str
    symbol: Line
    formula: Line
    numbers: Line
    result: Line
    source: str

    @property
    def equation(self) -> Line:
        parts = [part for part in (self.symbol, self.formula, self.numbers, self.result) if part]
        return [run for part in parts for run in (Run(" = "), *part)][1:]


@dataclass(frozen=True, slots=True)
class Records:
    """A quantity that is itself a table, such as the force on each bolt."""

    title: str
    headers: list[str]
    rows: list[list[str]]


@dataclass(frozen=True, slots=True)
class CalculationSheet:
    joint: Joint
    heading: str
    subheading: str
    inputs: list[Entry]
    assumptions: list[Entry]
    steps: list[Working]
    records: list[Records]
    checks: list[Check]
    advice: list[str]


def calculation_sheet(joint: Joint) -> CalculationSheet:
    locale, variables = joint.result.locale, joint.result.kind.variables

    def entry(name: str, note: str = "") -> Entry:
        return Entry(
            locale.say(variables[name].title),
            typeset.symbol(variables[name].symbol),
            printable(joint.shown(name), 600),
            note,
        )

    assumed, table = joint.assumed, joint.result.frame.table
    inputs = [
        entry(name, table.locate(joint.row, name).cell)
        for name in joint.given
        if name not in (*_NAMED_IN_HEADING, *assumed)
    ]
    facts = [locale.say(joint.result.kind.schema.title), joint.location, locale.word(f"checks.{joint.verdict}")]
    if joint.governing_case is not None:
        facts.append(locale.word("report.governing-case", case=joint.governing_case))
    workings = (_working(step, locale) for step in joint.steps)
    return CalculationSheet(
        joint,
        printable(" · ".join(filter(None, (joint.label, joint.description))), 160),
        printable(" · ".join(facts), 300),
        inputs,
        [entry(name) for name in assumed],
        list(filter(None, workings)),
        list(_records(joint, locale)),
        sorted(filter(_is_worth_a_line, joint.checks), key=lambda check: check.status == "pass"),
        list(phrases.advice(joint)),
    )


def _is_worth_a_line(check: Check) -> bool:
    return check.status != "pass" or not check.rule.startswith("joint.") or check.rule == "joint.reserve"


def _working(step: Step, locale: Locale) -> Working | None:
    variable = step.variable
    renamed = isinstance(step.formula, ast.Name) and (step.assumed or not variable.field)
    plain = isinstance(step.numbers, ast.Constant)
    figure = not step.symbols or isinstance(step.formula, ast.Constant)
    # Zero, a value under another name and a plain default are no steps. Defaults are listed as assumptions.
    if renamed or (figure and step.value == 0) or ((plain or figure) and step.assumed and not step.unverified):
        return None
    result = typeset.quantity(step.value, variable.unit, Locale(locale.lang))
    if locale.unit(variable.unit) != variable.unit:
        result += [Run(" = "), *typeset.quantity(step.value, variable.unit, locale)]
    flags = [locale.word("report.assumed")] * step.assumed + [locale.word("report.unverified")] * step.unverified
    return Working(
        locale.say(variable.title),
        typeset.symbol(variable.symbol),
        [] if figure else typeset.formula(step.formula, step.symbols, locale),
        [] if plain or figure else typeset.formula(step.numbers, {}, locale),
        result,
        "; ".join(filter(None, [cited(step.source, locale), *flags])),
    )


def cited(source: str, locale: Locale) -> str:
    """Shorten a table's source to the standard or book, and put the usual names into the language."""
    names = [re.split(", from |[.:] ", part)[0] for part in source.split("; ") if part[:1].isupper() or part[:1] == "v"]
    text = "; ".join(dict.fromkeys(names))
    if locale.lang != "en":
        for entry in catalogue("sources").values():
            text = text.replace(entry["en"], entry[locale.lang])
    return text


def _records(joint: Joint, locale: Locale) -> Iterator[Records]:
    """Yield the tables whose rows differ in more than their position."""
    for name, variable in joint.result.kind.variables.items():
        if (
            variable.type == "object"
            and variable.report
            and (rows := joint.value(name))
            and len({row[2:] for row in rows}) > 1
        ):
            units = rows[0].units()
            headers = [
                f"{locale.word(f'functions.part-{part}')} ({locale.unit(unit)})"
                for part, unit in zip(rows[0]._fields, units, strict=True)
            ]
            cells = [
                [
                    str(number),
                    *(
                        format_number(round(locale.convert(value, unit), 2))
                        for value, unit in zip(row, units, strict=True)
                    ),
                ]
                for number, row in enumerate(rows, 1)
            ]
            yield Records(locale.say(variable.title), ["#", *headers], cells)


def worst_first(review: ReviewRecord) -> list[Joint]:
    rank = {"fail": 0, "unchecked": 1, "pass": 2}
    return sorted(review.joints, key=lambda joint: (rank[joint.verdict], -(joint.utilisation or 0)))


def joints_with_sheets(review: ReviewRecord, most: int | None) -> list[Joint]:
    """Return the worst joints, in the order of the bill."""
    return sorted(worst_first(review)[:most], key=lambda joint: joint.order)
