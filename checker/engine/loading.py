"""Gathering the shipped rule files and a company's packs into one rulebook."""

import hashlib
import keyword
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from checker.core.fields import Schema
from checker.core.problems import Location, UnusableError
from checker.core.resources import RULES
from checker.core.settings import Section
from checker.core.spelling import suggestion
from checker.core.words import Message, Text
from checker.engine import declarations
from checker.engine.formula import CONSTANTS
from checker.engine.model import Constraint, Kind, Pack, Parameter, Remedy, Rule, Rulebook, Variable
from checker.standards.tables import Table

FORMAT = "1"
_FILE_KEYS = (
    "format", "kind", "title", "when", "fields", "parameters", "tables", "quantities", "constraints", "rules", "fixes",
    "starter", "kind_aliases", "aliases", "value_aliases",
)  # fmt: skip
CONFIG_NAMES = ("jointcheck.yaml", "jointcheck.yml")


@dataclass
class _Draft:
    """One kind, while its files are being read."""

    name: str
    title: Text
    aliases: tuple[str, ...] = ()
    starter: dict[str, str] = field(default_factory=dict)
    variables: dict[str, Variable] = field(default_factory=dict)
    parameters: dict[str, Parameter] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    constraints: list[Constraint] = field(default_factory=list)
    remedies: list[Remedy] = field(default_factory=list)
    tables: dict[str, Table] = field(default_factory=dict)

    def claim(self, section: Section, name: str) -> None:
        if not name.isidentifier() or keyword.iskeyword(name) or name in CONSTANTS:
            raise section.refuse(name, "packs.bad-name")
        if name in self.variables or name in self.parameters:
            raise section.refuse(name, "packs.name-taken", kind=self.name)

    def add_declarations(self, file: Section) -> None:
        fields, parameters, tables = file.section("fields"), file.section("parameters"), file.section("tables")
        for name in fields:
            self.claim(fields, name)
            self.variables[name] = declarations.read_field(name, fields.section(name))
        for name in parameters:
            self.claim(parameters, name)
        self.parameters |= declarations.read_parameters(parameters)
        self.tables |= {name: declarations.read_table(name, tables.section(name)) for name in tables}

    def add_formulas(self, file: Section, own: bool) -> None:
        """`own` files may add cases to what exists. A company's may not: its changes must show as overrides."""
        guard, quantities = declarations.read_formula(file, "when"), file.section("quantities")
        for name in quantities:
            if name not in self.variables or not (own or name in file.section("fields")):
                self.claim(quantities, name)
            self.variables[name] = declarations.read_quantity(name, quantities.section(name), guard, self.variables)
        self.constraints += [declarations.read_constraint(item, guard) for item in file.sections("constraints")]
        self.remedies += [declarations.read_remedy(item, guard) for item in file.sections("fixes")]
        for name in (rules := file.section("rules")):
            entry = rules.section(name)
            if "kind" in entry and self.name not in entry.strings("kind"):
                continue
            if (name in self.rules and not own) or name in self.variables or name.startswith("input."):
                raise rules.refuse(name, "packs.name-taken", kind=self.name)
            self.rules[name] = declarations.read_rule(name, entry, guard, self.rules.get(name))
            self.parameters |= declarations.read_parameters(entry.section("parameters"), name)

    def freeze(self) -> Kind:
        fields = {name: variable.field for name, variable in self.variables.items() if variable.field}
        schema = Schema(self.name, self.title, fields, self.aliases, self.starter)
        return Kind(schema, self.variables, self.parameters, self.rules, self.constraints, self.remedies, self.tables)


def load_rulebook(packs: Sequence[Path] = ()) -> Rulebook:
    """Return the shipped rules, joined by those in the given files and folders."""
    return _load(packs) if packs else _shipped()


@cache
def _shipped() -> Rulebook:
    return _load(())


def _load(packs: Sequence[Path]) -> Rulebook:
    drafts: dict[str, _Draft] = {}
    paths = [_rule_files(pack) for pack in (RULES, *packs)]
    _add_pack(drafts, paths[0], own=True)
    if packs:
        _add_pack(drafts, list({path.resolve(): path for pack in paths[1:] for path in pack}.values()), own=False)
    kinds = {name: draft.freeze() for name, draft in drafts.items()}
    if packs:
        from checker.engine.validation import validate

        for kind in kinds.values():
            validate(kind)
    return Rulebook(kinds, tuple(map(_identify, ("jointcheck", *(pack.name for pack in packs)), paths)))


def _rule_files(pack: Path) -> list[Path]:
    if not pack.is_dir():
        return [pack]
    found = [path for path in pack.rglob("*") if path.suffix in (".yaml", ".yml") and path.name not in CONFIG_NAMES]
    if not found:
        raise UnusableError(Message("packs.no-files"), Location(str(pack)))
    return sorted(found, key=lambda path: (path.parent.name != "common", path.parts))


def _identify(name: str, paths: list[Path]) -> Pack:
    return Pack(name, hashlib.sha256(b"".join(path.read_bytes().replace(b"\r", b"") for path in paths)).hexdigest())


def _add_pack(drafts: dict[str, _Draft], paths: list[Path], own: bool) -> None:
    files = [Section.load(path).allow(_FILE_KEYS) for path in paths]
    for file in files:
        file.one_of("format", [FORMAT])
        if "title" in file and "fields" in file and len(names := file.strings("kind")) == 1 and names[0] != "any":
            _start_kind(drafts, names[0], file.text("title"), own)
    targets = [(file, list(_targets(file, drafts))) for file in files]
    for file, kinds in targets:
        for draft in kinds:
            draft.add_declarations(file)
    # Rules for every kind come last, as they judge the others; a file under `when` refines those without one.
    for file, kinds in sorted(targets, key=lambda pair: ("any" in pair[0].strings("kind"), "when" in pair[0])):
        for draft in kinds:
            draft.add_formulas(file, own)
    for file, kinds in targets:
        for draft in kinds:
            draft.aliases += file.strings("kind_aliases")
            starter = file.section("starter").allow(draft.variables)
            draft.starter |= {name: starter.string(name) for name in starter}
        add_aliases([draft.variables for draft in kinds], file)
    if not own:
        _drop_where_meaningless(drafts, [file for file, kinds in targets if len(kinds) > 1 and "kind" not in file])


def _start_kind(drafts: dict[str, _Draft], name: str, title: Text, own: bool) -> None:
    if name in drafts:
        return
    draft = drafts[name] = _Draft(name, title)
    shared = [] if own else [Section.load(path) for path in _rule_files(RULES / "common")]
    for file in (shared := [file for file in shared if "any" in file.strings("kind")]):
        draft.add_declarations(file)
    for file in shared:
        draft.add_formulas(file, own=True)
    for file in shared:
        add_aliases([draft.variables], file)


def _targets(file: Section, drafts: dict[str, _Draft]) -> Iterator[_Draft]:
    """Yield the kinds that a file is for: those it names, else its folder's, else all."""
    folder = Path(file.place.file).parent.name
    names = file.strings("kind") or ((folder,) if folder in drafts else ("any",))
    rules = file.section("rules")
    for entry in (file, *map(rules.section, rules)):
        for name in entry.strings("kind"):
            if name not in drafts and (name != "any" or entry is not file):
                raise entry.refuse("kind", "packs.unknown-kind", name=name, hint=suggestion(name, drafts))
    yield from (draft for name, draft in drafts.items() if name in names or "any" in names)


def _drop_where_meaningless(drafts: dict[str, _Draft], files: list[Section]) -> None:
    """An entry that names no kind stays with the kinds that know its names, or the most of them."""
    loose = [(key, name) for file in files for key in ("quantities", "rules") for name in file.section(key)]
    for key, name in loose * 2:
        holders = {}
        for draft in drafts.values():
            entries = draft.rules if key == "rules" else draft.variables
            if name in entries:
                used = {word for formula in entries[name].formulas() for word in formula.names()}
                holders[draft.name] = (entries, len(used - draft.variables.keys() - draft.parameters.keys()))
        fewest = min((unknown for _, unknown in holders.values()), default=0)
        for entries, unknown in holders.values():
            if unknown > fewest:
                del entries[name]


def add_aliases(kinds: list[dict[str, Variable]], section: Section) -> None:
    """Give the fields of these kinds the section's `aliases` and `value_aliases`."""
    headers, values = section.section("aliases"), section.section("value_aliases")
    for listed in (headers, values):
        listed.allow({name for variables in kinds for name, variable in variables.items() if variable.field})
    for name in dict.fromkeys([*headers, *values]):
        fields = [(found, declared) for found in kinds if name in found and (declared := found[name].field)]
        words = values.section(name).allow({choice for _, declared in fields for choice in declared.choices})
        for variables, declared in fields:
            choices = {
                value: replace(choice, aliases=choice.aliases + words.strings(value)) if value in words else choice
                for value, choice in declared.choices.items()
            }
            extended = replace(declared, aliases=declared.aliases + headers.strings(name), choices=choices)
            variables[name] = replace(variables[name], field=extended)
