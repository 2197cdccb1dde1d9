"""Reading and checking the `pictures` of packs."""

import ast
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from checker.core.fields import Choice, Field, Schema
from checker.core.resources import PICTURES
from checker.core.settings import Section
from checker.core.spelling import suggestion
from checker.core.units import FACTORS
from checker.core.words import Text
from checker.engine.formula import Formula
from checker.engine.language.dimensions import BOOLEAN, Inference, Type, of_unit, of_variable
from checker.engine.model import Case, Kind, Rulebook, Variable
from checker.engine.packs import data_entries, formula_entries, validation
from checker.engine.packs.rule_file import RuleFile, Terms
from checker.engine.picture_model import INDEX, Alternative, Conditions, Filling, Mark, Picture, Question, View
from checker.engine.scope import AS_WRITTEN
from checker.standards.tables import standard, standard_names

_KEYS = (
    "title", "help", "extends", "questions", "shown", "quantities", "constraints", "cells", "views", "ways_out",
    "doubts",
)  # fmt: skip
_QUESTION_KEYS = (
    "fills", "title", "help", "symbol", "type", "unit", "asked_in", "choices", "above", "minimum", "maximum", "default",
    "example", "optional", "when", "options_from",
)  # fmt: skip
_SHAPES = {
    "box": (("mm",) * 4, ("metal", "paper", "cut", "dark")),
    "circle": (("mm",) * 3, ("metal", "paper", "dashed", "dark")),
    "line": (("mm",) * 4, ("thin", "heavy", "dashed")),
    "dimension": (("mm",) * 4, ("below", "above", "left", "right")),
    "force": (("mm", "mm", "°"), ("pulls", "pushes")),
    "turn": (("mm",) * 3, ("anticlockwise", "clockwise")),
}
"""The units of each shape's numbers, and its styles with the usual one first."""
_Source = tuple[Section, Terms]


def pictures_of(rulebook: Rulebook, ours: Mapping[str, Picture]) -> dict[str, Picture]:
    """Return ours and a company's, which take the place of any that have their names or whose kind it has replaced."""
    found = {}
    for name, picture in ours.items():
        schema = rulebook.schemas[picture.kind]
        cells = {schema.ours(field): fillings for field, fillings in picture.cells.items()}
        if all(field in schema.fields and not schema.fields[field].of_company for field in cells):
            found[name] = replace(picture, cells=cells)
    return found | _read_all(_sources(rulebook.picture_files), rulebook)


def read_shipped_pictures(shipped: Rulebook) -> dict[str, Picture]:
    return _read_all(_ours(), shipped)


def _read_all(sources: Mapping[str, _Source], rulebook: Rulebook) -> dict[str, Picture]:
    """One with no title is only a base for others."""
    found = {}
    for name, (entry, terms) in sources.items():
        kind = rulebook.kinds[terms.file.one_of("kind", rulebook.schemas, None)]
        if "title" in entry:
            found[name] = _read(name, list(_lineage((entry, terms), sources)), kind)
    return found


@cache
def _ours() -> dict[str, _Source]:
    return _sources(sorted(PICTURES.glob("*.yaml")))


def _sources(paths: Sequence[Path]) -> dict[str, _Source]:
    found: dict[str, _Source] = {}
    for file in (RuleFile(path, ours=False) for path in paths):
        listed = file.section("pictures")
        for name in listed:
            if name in found:
                raise listed.refuse(name, "pictures.name-taken")
            found[name] = listed.section(name).allow(_KEYS), Terms(file, AS_WRITTEN)
    return found


def _lineage(source: _Source, theirs: Mapping[str, _Source], heirs: tuple[Section, ...] = ()) -> Iterator[_Source]:
    """Yield a picture and then all that it extends."""
    yield source
    entry = source[0]
    known = {name: it for name, it in (*_ours().items(), *theirs.items()) if it[0] not in (entry, *heirs)}
    for name in entry.strings("extends"):
        if name not in known:
            raise entry.refuse("extends", "pictures.unknown-base", name=name, hint=suggestion(name, known))
        yield from _lineage(known[name], theirs, (entry, *heirs))


def _entries(lineage: Sequence[_Source], key: str) -> dict[str, _Source]:
    """Return the section that holds each name. A picture's own entry comes before one that it inherits."""
    found: dict[str, _Source] = {}
    for entry, terms in lineage:
        found |= {name: (entry.section(key), terms) for name in entry.section(key) if name not in found}
    return found


def _read(name: str, lineage: Sequence[_Source], kind: Kind) -> Picture:
    top = lineage[0][0]
    variables = {INDEX: Variable(INDEX, top.place, "integer", "", "", Text(), {}, Field(INDEX, "integer"), ())}
    questions, cells = {}, dict[str, tuple[Filling, ...]]()
    for key, (listed, terms) in _entries(lineage, "questions").items():
        entry = _new(listed, key, variables).allow(_QUESTION_KEYS)
        questions[key], variables[key] = _question(key, entry, terms, kind)
        if "fills" in entry:
            given = (terms.formula(f"given({key})", entry, "fills"),) if questions[key].optional else ()
            filling = Filling(terms.when(entry) + given, (terms.formula(key, entry, "fills"),))
            cells[entry.string("fills")] = (filling,)
    for key, (listed, terms) in _entries(lineage, "quantities").items():
        variables[key] = formula_entries.read_quantity(key, _new(listed, key, variables), terms)
    constraints = [
        formula_entries.read_constraint(it, terms) for entry, terms in lineage for it in entry.sections("constraints")
    ]
    schema = Schema(name, top.text("title"), {key: it.field for key, it in variables.items() if it.field})
    own = Kind(schema, variables, {}, {}, constraints, (), kind.tables)
    validation.validate(own)
    for key, (listed, terms) in _entries(lineage, "cells").items():
        cells[key] = tuple(_fillings(listed, key, terms, _field(kind, key, listed, key)))
    for question in questions.values():
        _expect(own, question.conditions, BOOLEAN)
    for key, fillings in cells.items():
        for filling in fillings:
            _check_filling(own, filling, kind.variables[key])
    drawn, terms = next((it for it in lineage if "views" in it[0]), lineage[0])
    views = tuple(
        View(
            view.allow(("title", "shapes")).text("title"),
            tuple(_mark(it, terms, own) for it in view.sections("shapes")),
        )
        for view in drawn.sections("views")
    )
    ways, doubts = (
        tuple(_alternative(it, terms, own) for entry, terms in lineage for it in entry.sections(key))
        for key in ("ways_out", "doubts")
    )
    shown = _shown(top, questions)
    questions = {key: questions[key] for key in (*shown, *questions)}
    title, about = top.text("title"), top.text("help")
    return Picture(name, kind.name, title, about, questions, shown, own, cells, views, ways, doubts)


def _shown(entry: Section, questions: Mapping[str, Question]) -> tuple[str, ...]:
    for name in entry.strings("shown"):
        if name not in questions:
            raise entry.refuse("shown", "pictures.unknown-question", name=name, hint=suggestion(name, questions))
    return entry.strings("shown") or tuple(questions)


def _alternative(entry: Section, terms: Terms, own: Kind) -> Alternative:
    listed = entry.allow(("title", "answers")).section("answers").allow(own.schema.fields.keys() - {INDEX})
    answers = {name: terms.formula(listed.string(name), listed, name) for name in listed}
    for name, formula in answers.items():
        _expect(own, (formula,), of_variable(own.variables[name]))
    return Alternative(entry.text("title"), answers)


def _new(listed: Section, name: str, taken: Mapping[str, Variable]) -> Section:
    if not name.isidentifier():
        raise listed.refuse(name, "packs.bad-name")
    if name in taken:
        raise listed.refuse(name, "pictures.name-taken")
    return listed.section(name)


def _field(kind: Kind, name: str, entry: Section, key: str) -> Field:
    if name not in kind.schema.fields:
        raise entry.refuse(
            key, "packs.unknown-field", name=name, kind=kind.name, hint=suggestion(name, kind.schema.fields)
        )
    return kind.schema.fields[name]


def _question(name: str, entry: Section, terms: Terms, kind: Kind) -> tuple[Question, Variable]:
    """One that `fills` a field has that field's title, unit, bounds and choices, unless it states its own."""
    like = _field(kind, entry.string("fills"), entry, "fills") if "fills" in entry else Field(name, "number")
    table = entry.one_of("options_from", standard_names())
    options = [str(row[next(iter(standard(table).keys))]) for row in standard(table).rows()] if table else []
    choices = {word: Choice(Text(word)) for word in options} or data_entries.read_choices(entry) or dict(like.choices)
    if not entry.is_mapping("choices"):
        choices = {word: Choice(like.choices.get(word, choice).title) for word, choice in choices.items()}
    bounds = (entry.number(key) if key in entry else getattr(like, key) for key in ("above", "minimum", "maximum"))
    above, minimum, maximum = bounds
    sort = entry.one_of("type", ("number", "integer"), "integer" if like.type == "integer" else "number")
    field = Field(
        name=name,
        type="choice" if choices else sort,
        unit=data_entries.read_unit(entry) or like.unit,
        title=entry.text("title") or like.title or Text(name),
        help=entry.text("help"),
        choices=choices,
        above=above,
        minimum=minimum,
        maximum=maximum,
    )
    default = entry.string("default")
    if choices and default and (default in choices or " if " not in default):
        default = repr(entry.one_of("default", choices))
    example = (entry.one_of("example", choices) or None) if choices else entry.number("example")
    cases = (Case(entry.at("default"), (), terms.formula(default, entry, "default")),) if default else ()
    if choices and any(case.formula and not _is_one_of(case.formula.tree, choices) for case in cases):
        entry.one_of("default", choices)
    unit = entry.one_of("asked_in", FACTORS[field.unit], field.unit)
    return (
        Question(field, terms.when(entry), unit, example, entry.flag("optional"), entry.string("fills")),
        Variable(name, entry.place, field.type, field.unit, entry.string("symbol"), field.title, choices, field, cases),
    )


def _fillings(listed: Section, name: str, terms: Terms, field: Field) -> Iterator[Filling]:
    """A plain entry is a formula for a number's cell, and a text for any other."""

    def parts(entry: Section, key: str, is_formula: bool) -> tuple[str | Formula, ...]:
        pieces = ["", entry.string(key, None)] if is_formula else re.split(r"\{([^{}]*)\}", entry.string(key, None))
        return tuple(terms.formula(it, entry, key) if at % 2 else it for at, it in enumerate(pieces) if it)

    if isinstance(listed.entries[name], str):
        yield Filling((), parts(listed, name, field.type in ("number", "integer")))
        return
    for case in listed.sections(name):
        key = "text" if "text" in case else "formula"
        yield Filling(terms.when(case.allow(("when", key))), parts(case, key, key == "formula"))


def _expect(own: Kind, formulas: Conditions, wanted: Type) -> None:
    for formula in formulas:
        Inference(own, formula).expect(formula.tree, wanted)


def _check_filling(own: Kind, filling: Filling, filled: Variable) -> None:
    """The words of a cell are left to the reader of bills, which knows all their spellings."""
    _expect(own, filling.conditions, BOOLEAN)
    for part in (part for part in filling.parts if isinstance(part, Formula)):
        Inference(own, part).of(part.tree)
        if len(filling.parts) == 1 and filled.numeric:
            _expect(own, (part,), of_variable(filled))


def _mark(entry: Section, terms: Terms, own: Kind) -> Mark:
    shape = next((key for key in entry if key in _SHAPES), "")
    entry.allow((*([shape] if shape else _SHAPES), "when", "repeat", "style", "shows"))
    if not shape:
        raise entry.refuse("box", "files.missing-key")
    (units, styles), texts = _SHAPES[shape], entry.strings(shape)
    if len(texts) != len(units):
        raise entry.refuse(shape, "pictures.wrong-count", n=len(units))
    numbers = tuple(terms.formula(text, entry, shape) for text in texts)
    for number, unit in zip(numbers, units, strict=True):
        _expect(own, (number,), of_unit(unit))
    conditions, repeat = terms.when(entry), terms.read(entry, "repeat")
    _expect(own, conditions, BOOLEAN)
    _expect(own, repeat, of_unit(""))
    shows = entry.one_of("shows", [name for name, it in own.variables.items() if it.numeric])
    return Mark(shape, numbers, conditions, next(iter(repeat), None), entry.one_of("style", styles, styles[0]), shows)


def _is_one_of(node: ast.expr, choices: Collection[str]) -> bool:
    """Return whether the formula gives one of these, whichever way its conditions fall."""
    if isinstance(node, ast.IfExp):
        return _is_one_of(node.body, choices) and _is_one_of(node.orelse, choices)
    return isinstance(node, ast.Constant) and node.value in choices
