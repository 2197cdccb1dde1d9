"""What rule packs declare, once loaded."""

import ast
import sys
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import field, replace
from fnmatch import fnmatchcase
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar

from checker.core.fields import NUMERIC_TYPES, OURS, Choice, Field, Schema
from checker.core.problems import Location, Severity
from checker.core.records import read_only
from checker.core.words import Text
from checker.core.yaml_document import Map
from checker.engine.formula import Formula, clauses
from checker.engine.scope import AS_WRITTEN, Scope
from checker.standards.materials import MATERIALS, Materials, Row, materials
from checker.standards.tables import Table, standard, standard_names

Derived = TypeVar("Derived")
METHOD = "method"
"""The field that chooses among a kind's methods."""
MAX_NESTING = 450
"""How deeply quantities may rest on one another. Ours take about half of it, and leave the rest to a company's."""
# Python's usual limit on its stack would serve only half of that.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 5 * MAX_NESTING))


@read_only()
class Case:
    """One way to work a quantity or judge a rule. The first whose conditions all hold is taken.

    A case with no formula gives up: `unknown` says why, and `needs` names the columns that would settle it.
    """

    place: Location
    conditions: tuple[Formula, ...]
    formula: Formula | None
    unknown: Text = field(default_factory=Text)
    needs: tuple[str, ...] = ()
    assumed: bool = False
    blank: bool = False
    """What an empty cell plainly means, such as no load. It is neither an assumption nor a step."""
    empirical: bool = False
    """The formula holds only in the base units, so its dimensions are not checked."""
    source: str = ""
    message: Text = field(default_factory=Text)
    fix: Text = field(default_factory=Text)
    at: tuple[str, ...] = ()
    scope: Scope = AS_WRITTEN
    """That of the names in its messages."""
    method: str = ""
    """The method that supplies it, unless all share it."""

    @cached_property
    def clauses(self) -> list[ast.expr]:
        return clauses(self.formula.tree) if self.formula else []

    def formulas(self) -> tuple[Formula, ...]:
        return (*self.conditions, self.formula) if self.formula else self.conditions


@read_only()
class Variable:
    """A field, a quantity or both: a value in the bill wins over the cases."""

    name: str
    place: Location
    type: str
    unit: str
    symbol: str
    title: Text
    choices: Mapping[str, Choice]
    field: Field | None
    cases: tuple[Case, ...]
    report: bool = False
    """Shown on the calculation sheet even where no rule needs it."""
    quiet: bool = False
    """A matter of bookkeeping, left off the calculation sheet."""
    part: str = ""
    """The part of the calculation sheet in which it is worked out, unless an earlier part needs it."""
    method: str = ""
    """The method whose own it is."""

    @property
    def numeric(self) -> bool:
        return self.type in NUMERIC_TYPES

    @property
    def boolean(self) -> bool:
        return self.type == "boolean"

    @cached_property
    def defaults(self) -> list[int]:
        """The numbers of the cases that are assumptions."""
        return [index for index, case in enumerate(self.cases) if case.assumed]

    @cached_property
    def blanks(self) -> list[int]:
        """The numbers of the cases that say what an empty cell means."""
        return [index for index, case in enumerate(self.cases) if case.blank]

    def formulas(self) -> Iterator[Formula]:
        return (formula for case in self.cases for formula in case.formulas())


ParameterValue = float | str | tuple[float | str, ...]


@read_only()
class Parameter:
    """A figure that a config may change. With no unit stated it fits any."""

    name: str
    value: ParameterValue
    unit: str | None = None
    symbol: str = ""
    title: Text = field(default_factory=Text)
    boolean: bool = False
    method: str = ""


@read_only()
class Example:
    """A joint, as it would stand in a YAML bill, and the status that its rule must give it."""

    status: str
    joint: Map
    place: Location
    values: Mapping[str, str]
    """What its fields and quantities must come to, as typed."""


@read_only()
class Rule:
    name: str
    place: Location
    severity: Severity
    title: Text
    why: Text
    source: str
    conditions: tuple[Formula, ...]
    cases: tuple[Case, ...]
    strength: bool
    """Its utilisation counts towards the joint's reserve."""
    essential: Formula | None
    """Where this holds, the joint has not been checked unless this rule could run."""
    parameters: tuple[str, ...]
    examples: tuple[Example, ...]
    enabled: bool = True
    reserve: Formula | None = None
    """Where a strength rule's utilisation counts, if not everywhere."""
    part: str = ""
    """The part of the calculation sheet that it ends."""
    quiet: bool = False
    """Its figures mean nothing to a reader, and where it passes it is left off the calculation sheet."""
    method: str = ""
    follows: tuple[str, ...] = ()
    """Where one of these rules fails too, this finding is only its consequence, and is folded beneath it."""

    @property
    def can_pass(self) -> bool:
        """False for a rule that forbids whatever it applies to."""
        return any(case.formula and case.formula.text != "false" for case in self.cases)

    def formulas(self) -> Iterator[Formula]:
        yield from self.conditions
        yield from (formula for case in self.cases for formula in case.formulas())
        yield from filter(None, (self.essential, self.reserve))


@read_only()
class Constraint:
    """What must hold for a field's value to be possible at all."""

    field: str
    case: Case

    @property
    def place(self) -> Location:
        return self.case.place


@read_only()
class Remedy:
    """The values that a fix may try for one field: listed in rising order, or worked out by formulas."""

    field: str
    place: Location
    conditions: tuple[Formula, ...]
    options: tuple[str, ...]
    formulas: tuple[Formula, ...]
    measure: str
    """The number that places the joint's present value among the options."""
    cost: float
    clears: tuple[str, ...]
    """Fields whose values belong to the old part."""
    provided: tuple[Formula, ...]
    """What must hold after the change."""
    sets: Mapping[str, str]
    """Values that go with the change."""
    sizes_with: tuple[str, ...] | None
    """Not None where a cell may say `auto`: the further fields that are then chosen too."""
    follows: bool = False
    """It is no choice of the search: wherever its conditions hold after the other changes, it is made too."""
    last_resort: bool = False
    """It is offered only where nothing else was found."""


@read_only()
class Method:
    """One way to calculate a kind of joint. One with no title is only a base for others, and no bill can name it."""

    name: str
    place: Location
    title: Text
    lineage: tuple[str, ...]
    """Itself, and all the methods that it extends."""
    traits: tuple[str, ...]
    clauses: Mapping[str, str]
    """For each rule, where the method's standard asks for it."""


@read_only()
class Kind:
    """Everything that is declared for one kind of joint."""

    schema: Schema
    variables: Mapping[str, Variable]
    parameters: Mapping[str, Parameter]
    rules: Mapping[str, Rule]
    constraints: Sequence[Constraint]
    remedies: Sequence[Remedy]
    tables: Mapping[str, Table]
    parts: Mapping[str, Text] = field(default_factory=dict)
    """The titles of a calculation sheet's parts, in their order."""
    usual_ranges: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For a field that may be assumed, the values at which to try whether the assumption decides a verdict."""
    replaced_tables: Mapping[str, Location] = field(default_factory=dict)
    """The tables of release 1.0.0 that a company's pack gives anew, for our formulas too."""
    methods: Mapping[str, Method] = field(default_factory=dict)
    not_checked: Sequence[Case] = ()
    """What no rule covers. Where a case's conditions hold, its `unknown` ends the joint's sheet."""
    own_materials: tuple[Row, ...] = ()
    layout_only: bool = False
    """Its frames leave out every check that needs a load."""

    @property
    def name(self) -> str:
        return self.schema.kind

    @cached_property
    def reported(self) -> list[Variable]:
        return [variable for variable in self.variables.values() if variable.report]

    @property
    def has_essential_rule(self) -> bool:
        return any(rule.essential for rule in self.rules.values())

    @property
    def materials(self) -> Materials:
        """Ours and the config's, with the figures of a pack that gives the table anew."""
        return self._own_materials if self.own_materials or MATERIALS in self.replaced_tables else materials()

    def kept(self, make: Callable[..., Derived], *names: str) -> Derived:
        """Return `make(kind, *names)`, which is made once. It must rest on the declarations alone."""
        if (key := (make, names)) not in self._kept:
            self._kept[key] = make(self, *names)
        found: Derived = self._kept[key]
        return found

    @cached_property
    def _kept(self) -> dict[object, Any]:
        return {}

    @cached_property
    def _own_materials(self) -> Materials:
        known = materials()
        pack = self.tables[MATERIALS].rows() if MATERIALS in self.replaced_tables else []
        return known.joined([*({**known.row(row["name"]), **row} for row in pack), *self.own_materials])

    def with_materials(self, rows: Collection[Row]) -> "Kind":
        """Return the kind with a config's materials, which join a pack's table too."""
        tables = dict(self.tables)
        if MATERIALS in self.replaced_tables:
            tables[MATERIALS] = Materials(**vars(tables[MATERIALS])).joined(rows)
        return replace(self, tables=tables, own_materials=tuple(rows))

    def table(self, name: str) -> Table | None:
        shipped = name.removesuffix(OURS)
        if shipped == MATERIALS and name not in self.tables:
            return self.materials
        return self.tables.get(name) or (standard(shipped) if shipped in standard_names() else None)


@read_only()
class Pack:
    """A folder or file of rules, and a digest of what it held."""

    name: str
    sha256: str


class Kinds(Mapping[str, Kind]):
    """Kinds that are opened when they are first asked for, so that only those of a bill cost time."""

    def __init__(self, names: Collection[str], open_kind: Callable[[str], Kind]) -> None:
        self._names, self._open = names, cache(open_kind)

    def __getitem__(self, name: str) -> Kind:
        return self._open(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


@read_only()
class Rulebook:
    kinds: Mapping[str, Kind]
    schemas: Mapping[str, Schema]
    packs: tuple[Pack, ...]
    picture_files: tuple[Path, ...] = ()
    """Those of a company's files that hold pictures to start a joint from."""

    @classmethod
    def of(cls, kinds: Collection[Kind], packs: tuple[Pack, ...]) -> "Rulebook":
        return cls({kind.name: kind for kind in kinds}, {kind.name: kind.schema for kind in kinds}, packs)

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {name: rule for kind in self.kinds.values() for name, rule in kind.rules.items()}

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return {name: parameter for kind in self.kinds.values() for name, parameter in kind.parameters.items()}

    def matching(self, pattern: str) -> list[str]:
        """Return the rules that a name or a pattern such as `bolt.*` stands for."""
        return [name for name in self.rules if fnmatchcase(name, pattern)]
