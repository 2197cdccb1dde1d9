"""One joint's calculation sheet, ready to be laid out on paper, in a browser or in a terminal."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from checker.core.joint_table import State
from checker.core.locale import format_number
from checker.core.records import read_only
from checker.engine.display import typed_grades
from checker.engine.status import UNCHECKED_RULE, Status
from checker.report import phrases
from checker.report.content import typeset
from checker.report.content.calculation_lines import Verdict, Working, comparison_in_figures, verdict, workings
from checker.report.content.prescribed_tightening import torque_of
from checker.report.content.torque import Torque
from checker.report.content.typeset import Line
from checker.report.plain import printable
from checker.review.views.calculation import Stage, is_of_sizes, stages
from checker.review.views.check import Check
from checker.review.views.joint import Joint

_NAMED_IN_HEADING = ("id", "kind", "description", "load_case", "waiver")
_LONG = 100
"""A calculation that uses more values than this is shortened in a review of many joints."""


@read_only(slots=True)
class Entry:
    title: str
    symbol: Line
    value: str
    note: str = ""
    decisive: bool = False

    @property
    def marked_title(self) -> str:
        return f"{self.title} *" if self.decisive else self.title


@read_only(slots=True)
class Records:
    """A quantity that is itself a table, such as the force on each bolt."""

    title: str
    headers: list[str]
    rows: list[list[str]]


@read_only(slots=True)
class Part:
    """`also_met` are the checks that pass and need no line of their own."""

    title: str
    steps: list[Working]
    records: list[Records]
    verdicts: list[Verdict]
    also_met: list[Check]
    met: str
    """The sentence for `also_met`."""


@read_only(slots=True)
class CalculationSheet:
    """`summary` gives the verdict, and what the joint can still take."""

    joint: Joint
    heading: str
    subheading: str
    summary: str
    torque: Torque | None
    advice: list[str]
    inputs: list[Entry]
    assumptions: list[Entry]
    materials: list[str]
    parts: list[Part]
    short: bool
    """Whether it leaves out the working of sizes, stiffnesses and factors."""

    @property
    def tone(self) -> str:
        return phrases.joint_tone(self.joint)

    @property
    def headline(self) -> str:
        """The summary for a document, which calls each rule by its title."""
        said = _summary(self.joint, lambda rule: f"“{phrases.rule_title(self.joint, rule)}”")
        return self.joint.result.locale.sentences(said)

    @property
    def assumptions_title(self) -> str:
        marked = any(entry.decisive for entry in self.assumptions)
        return self.joint.result.locale.word("report.assumptions-marked" if marked else "report.assumptions")

    @property
    def not_checked(self) -> list[str]:
        """The sentences that end the sheet."""
        rules = [check.rule for check in self.checks if check.outcome_code is Status.UNCHECKED]
        missed = [self.joint.result.locale.word("questions.could-not-run", rules=rules)] if rules else []
        stop = "。" if self.joint.result.locale.lang == "zh" else "."
        return [*missed, *(words.rstrip(".。") + stop for words in self.joint.not_checked)]

    # A company's own page may lay a sheet out without its parts.
    @property
    def steps(self) -> list[Working]:
        return [step for part in self.parts for step in part.steps]

    @property
    def records(self) -> list[Records]:
        return [table for part in self.parts for table in part.records]

    @property
    def checks(self) -> list[Check]:
        return [check for part in self.parts for check in (*(end.check for end in part.verdicts), *part.also_met)]


def calculation_sheet(joint: Joint, name: str = "", may_shorten: bool = False) -> CalculationSheet:
    """`name` stands for the joint's label, where that does not tell it from the others."""
    short = may_shorten and is_long_and_sound(joint)
    locale, variables = joint.result.locale, joint.result.kind.variables
    assumed, decisive = joint.assumed, {reversal.field for reversal in joint.reversals}

    def entry(field: str, note: str = "") -> Entry:
        title, symbol = locale.say(variables[field].title), typeset.symbol(variables[field].symbol)
        return Entry(title, symbol, printable(joint.shown(field), 600), note, field in decisive)

    given = [field for field in joint.given if field not in (*_NAMED_IN_HEADING, *assumed)]
    # A model gives a figure for each fault that it may show, and nearly all are zero.
    given = [field for field in given if not joint.result.kind.schema.fields[field].internal or joint.value(field)]
    staged = stages(joint, short)
    tables = list(_records(joint, [stage.name for stage in staged]))
    lines = workings(staged, joint)
    shown = {variables[field].symbol for field in (*given, *assumed, *(line.name for line in lines.values()))}
    parts = [
        _part(stage, joint, lines, shown, [table for part, table in tables if part == stage.name], short)
        for stage in staged
        if stage.steps or stage.checks or tables
    ]
    # An assumed quantity that is no column of a bill is marked where it is worked out.
    # A bare factor that no line reads would explain nothing.
    read = {"", *(variables[name].symbol for line in lines.values() for name in line.reads if name in variables)}
    idle = {name for name in assumed if name in lines or not (variables[name].unit or variables[name].symbol in read)}
    assumed = [name for name in assumed if variables[name].field or name not in idle]
    return CalculationSheet(
        joint,
        printable(" · ".join(filter(None, dict.fromkeys((name or joint.label, joint.description)))), 160),
        printable(" · ".join(_facts(joint)), 400),
        locale.sentences(_summary(joint)),
        torque_of(joint),
        list(phrases.advice(joint)),
        [entry(field, _cell(joint, field)) for field in given],
        [entry(field) for field in sorted(assumed, key=lambda field: field not in decisive)],
        list(_materials(joint, [*given, *assumed])),
        [part for part in parts if part.steps or part.records or part.verdicts or part.also_met],
        short,
    )


def is_long_and_sound(joint: Joint) -> bool:
    return phrases.joint_tone(joint) == "pass" and sum(map(joint.uses, joint.result.usage.rows)) > _LONG


def _cell(joint: Joint, field: str) -> str:
    """A cell of a table of loads is marked, as the heading names that table."""
    if joint.own("has_bill") and joint.state_of(field) is State.FILLED and not joint.filled_by(field):
        return joint.result.locale.word("flow.measured")
    place, row = joint.place_of(field), joint.place
    if place == row:
        return ""
    cell = joint.result.locale.word("report.line", n=place.cell) if place.cell.isdigit() else place.cell
    return cell if (place.file, place.sheet) == (row.file, row.sheet) else f"»{cell}"


def _facts(joint: Joint) -> Iterator[str]:
    locale = joint.result.locale
    yield locale.say(joint.result.kind.schema.title)
    yield joint.location
    if joint.loads_location:
        yield locale.word("report.loads-at", place=joint.loads_location)
    if joint.cases > 1:
        key = "report.governs-all" if joint.governs else "report.governed-by"
        yield locale.word(key, n=joint.cases, case=phrases.governing(joint).case_label)


def _summary(joint: Joint, named: Callable[[str], str] = str) -> Iterator[str]:
    word, checks, tone = joint.result.locale.word, joint.checks, phrases.joint_tone(joint)
    failed = [check for check in checks if check.status_code is Status.FAIL]
    errors = [check.rule for check in failed if check.severity == "error"]
    waived = [check.rule for check in checks if check.waiver]
    layout_only = joint.result.kind.layout_only
    if errors:
        key = "sheet-no-strength" if errors == [UNCHECKED_RULE] else "sheet-fails"
        yield word(f"report.{key}", rules=[*map(named, errors)])
    elif tone == "fail" != joint.verdict:
        yield word("report.sheet-other-fails", case=phrases.governing(joint).case_label)
    elif tone == "waived":
        yield word("report.sheet-by-waiver", rules=[*map(named, phrases.waived_errors(joint))])
        waived = [rule for rule in waived if rule not in phrases.waived_errors(joint)]
    else:
        yield word("flow.sheet-passes" if layout_only and tone == "pass" else f"report.sheet-{tone}")
    if layout_only:
        yield word("flow.no-strength")
    if warnings := [check.rule for check in failed if check.severity == "warning"]:
        yield word("report.sheet-warns", rules=[*map(named, warnings)])
    if waived:
        yield word("report.sheet-waived", rules=[*map(named, waived)])
    if missed := sum(check.outcome_code is Status.UNCHECKED for check in checks):
        yield word("report.sheet-not-run", n=missed)
    if (share := phrases.utilisation(joint)) is not None:
        yield word("report.sheet-used", share=phrases.percent(share))
    yield phrases.margin_sentence(joint, named)


def _materials(joint: Joint, fields: list[str]) -> Iterator[str]:
    result, declared = joint.result, joint.result.kind.schema.fields
    used = [name for name in fields if name in declared and (declared[name].open or declared[name].type == "layers")]
    for name, typed in dict.fromkeys(pair for field in used for pair in typed_grades(result.frame, joint.row, field)):
        if words := result.kind.materials.provenance(name) if name else None:
            said = result.locale.say(words) + "".join(_thick_layers(joint, name))
            yield (
                said
                if typed == name
                else result.locale.word("report.figures-of", typed=printable(typed, 80), material=said)
            )


def _thick_layers(joint: Joint, material: str) -> Iterator[str]:
    """Yield the strengths that were used for clamped parts which are thicker than the table's figures reach."""
    known, layers = joint.result.kind.materials, joint.own("layers") or ()
    if joint.own_name("member_yield") in joint.given:
        return
    for thickness in sorted({layer.thickness for layer in layers if layer.material == material}):
        thick = {column: known.strength(material, column, thickness) for column in ("tensile", "design_strength")}
        if any(figure != known.figure(material, column) for column, figure in thick.items()):
            figures = {name: format_number(it) for name, it in {**thick, "thickness": thickness}.items()}
            yield joint.result.locale.word("materials.at-thickness", **figures)


def _part(
    stage: Stage, joint: Joint, lines: Mapping[str, Working], shown: set[str], records: list[Records], short: bool
) -> Part:
    steps = [lines[step.variable.name] for step in stage.steps if step.variable.name in lines]
    locale, ends = joint.result.locale, [verdict(check, shown) for check in stage.checks]
    met = [end for end in ends if end.tone == "pass" and (not end.comparison or (short and is_of_sizes(end.check)))]
    said = (
        locale.word("report.met-with", title=end.title, figures=comparison_in_figures(end.check))
        if end.comparison
        else end.title
        for end in met
    )
    return Part(
        locale.say(stage.title),
        sorted(steps, key=lambda step: bool(step.formula)),
        records,
        [end for end in ends if end not in met],
        [end.check for end in met],
        locale.word("report.also-met", checks=locale.word("report.change-joiner").join(said)),
    )


def _sizes(row: NamedTuple) -> tuple[float, ...]:
    return tuple(round(value, 2) for part, value in row._asdict().items() if part[-1] not in "xy")


def _records(joint: Joint, parts: list[str]) -> Iterator[tuple[str, Records]]:
    """Yield the tables whose rows differ in more than their position and direction, each with its part."""
    locale = joint.result.locale
    for name, variable in joint.result.kind.variables.items():
        rows = joint.value(name) if variable.type == "object" and variable.report else None
        if not rows or len(set(map(_sizes, rows))) == 1:
            continue
        units = rows[0].units()
        headers = [
            f"{locale.word(f'functions.part-{part}')} ({locale.unit(unit)})"
            for part, unit in zip(rows[0]._fields, units, strict=True)
        ]
        figures = (
            [format_number(round(locale.convert(value, unit), 2)) for value, unit in zip(row, units, strict=True)]
            for row in rows
        )
        cells = [[str(number), *row] for number, row in enumerate(figures, 1)]
        part = variable.part if variable.part in parts else parts[0]
        yield part, Records(locale.say(variable.title), ["#", *headers], cells)
