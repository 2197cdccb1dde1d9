"""jointcheck.yaml: a company's choice of rules, figures, defaults and words."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from checker.bill.assembly import ReadingOptions
from checker.bill.cells import CellReader
from checker.core.problems import SEVERITIES, Location, ReadError, UnusableError
from checker.core.settings import FLAGS, Section
from checker.core.spelling import suggestion
from checker.core.words import Message
from checker.engine.declarations import parameter_value
from checker.engine.loading import CONFIG_NAMES, FORMAT, add_aliases, load_rulebook
from checker.engine.messages import plain
from checker.engine.model import Kind, Rulebook
from checker.review.waivers import Waiver, read_waiver

_KEYS = (
    "format", "packs", "select", "ignore", "rules", "parameters", "method", "defaults", "aliases", "value_aliases",
    "ignore_columns", "waivers", "project", "report",
)  # fmt: skip
PAPERS = ("A4", "letter")


@dataclass(frozen=True, slots=True)
class Override:
    """One way in which the config departs from the rule packs."""

    subject: str
    description: Message
    location: Location


@dataclass(frozen=True, slots=True)
class Branding:
    company: str = ""
    logo: Path | None = None
    paper: str = "A4"
    templates: Path | None = None


@dataclass(frozen=True)
class Config:
    rulebook: Rulebook
    path: Path | None = None
    reading: ReadingOptions = field(default_factory=ReadingOptions)
    overrides: tuple[Override, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    project: Mapping[str, str] = field(default_factory=dict)
    branding: Branding = field(default_factory=Branding)


def find_config(bills: Sequence[Path]) -> Path | None:
    """Return the config nearest above the bills, else the one in the current folder."""
    found = {next(_configs_above(bill.resolve()), None) for bill in bills} - {None}
    if len(found) > 1:
        raise UnusableError(Message("packs.several-configs", files=sorted(map(str, found))))
    path = next(iter(found), None) or next(
        (Path(name).resolve() for name in CONFIG_NAMES if Path(name).is_file()), None
    )
    return path.relative_to(Path.cwd()) if path and path.is_relative_to(Path.cwd()) else path


def _configs_above(bill: Path) -> Iterator[Path]:
    for folder in (bill, *bill.parents):
        yield from (folder / name for name in CONFIG_NAMES if (folder / name).is_file())
        if (folder / ".git").exists():
            return


def load_config(path: Path | None, packs: Sequence[Path] = ()) -> Config:
    if path is None:
        return Config(load_rulebook(packs))
    file = Section.load(path).allow(_KEYS)
    file.one_of("format", [FORMAT])
    editor = _Editor(load_rulebook([*(path.parent / name for name in file.strings("packs")), *packs]))
    add_aliases(editor.variables, file)
    editor.select(file)
    editor.adjust_rules(file.section("rules"))
    editor.set_parameters(file.section("parameters"), "")
    rulebook = editor.finish()
    defaults = editor.defaults(file, rulebook)
    project = file.section("project") if file.is_mapping("project") else None
    return Config(
        rulebook,
        path,
        ReadingOptions(defaults, file.strings("ignore_columns")),
        tuple(editor.overrides),
        tuple(read_waiver(entry, rulebook) for entry in file.sections("waivers")),
        {key: project.string(key) for key in project} if project else {"name": file.string("project")},
        _branding(file.section("report"), path.parent),
    )


def _branding(report: Section, folder: Path) -> Branding:
    report.allow(("company", "logo", "paper", "templates"))
    logo, templates = (folder / report.string(key) if report.string(key) else None for key in ("logo", "templates"))
    for path in (logo, templates):
        if path and not path.exists():
            raise UnusableError(Message("files.missing"), Location(str(path)))
    paper = {paper.lower(): paper for paper in PAPERS}.get(report.string("paper").lower())
    return Branding(report.string("company"), logo, paper or report.one_of("paper", PAPERS, "A4"), templates)


class _Editor:
    """Changes copies of a rulebook's rules and parameters, and records each change."""

    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.variables = [dict(kind.variables) for kind in rulebook.kinds.values()]
        self.rules = [dict(kind.rules) for kind in rulebook.kinds.values()]
        self.parameters = [dict(kind.parameters) for kind in rulebook.kinds.values()]
        self.overrides: list[Override] = []

    def _record(self, section: Section, key: str, subject: str, message: str, **details: object) -> None:
        self.overrides.append(Override(subject, Message(f"checks.override-{message}", **details), section.at(key)))

    def _matching(self, section: Section, key: str, pattern: str) -> list[str]:
        if names := self.rulebook.matching(pattern):
            return names
        message = Message("packs.unknown-rule", key=pattern, hint=suggestion(pattern, self.rulebook.rules))
        raise UnusableError(message, section.at(key))

    def _change(self, name: str, **changes: object) -> None:
        for rules in (rules for rules in self.rules if name in rules):
            rules[name] = replace(rules[name], **changes)  # type: ignore[arg-type]

    def _turn_off(self, section: Section, key: str, name: str) -> None:
        self._change(name, enabled=False)
        self._record(section, key, name, "off")

    def select(self, file: Section) -> None:
        kept, ignored = (
            {name for pattern in file.strings(key) for name in self._matching(file, key, pattern)}
            for key in ("select", "ignore")
        )
        for name in self.rulebook.rules:
            # Only naming it turns off the rule that keeps an unchecked joint from passing.
            if name in ignored or (kept and name not in kept and name != "joint.unchecked"):
                self._turn_off(file, "ignore" if name in ignored else "select", name)

    def adjust_rules(self, listed: Section) -> None:
        for pattern in listed:
            detailed = listed.is_mapping(pattern)
            entry, key = (listed.section(pattern), "severity") if detailed else (listed, pattern)
            if detailed:
                entry.allow(("severity", "parameters", "enabled"))
            setting = (
                "off" if FLAGS.get(entry.string(key).lower()) is False else entry.one_of(key, (*SEVERITIES, "off"))
            )
            for name in self._matching(listed, pattern, pattern):
                if setting == "off" or (detailed and not entry.flag("enabled", True)):
                    self._turn_off(listed, pattern, name)
                elif setting and setting != (usual := self.rulebook.rules[name].severity):
                    self._change(name, severity=setting)
                    new, old = Message(f"checks.{setting}"), Message(f"checks.{usual}")
                    self._record(entry, key, name, "severity", value=new, usual=old)
                if detailed:
                    self.set_parameters(entry.section("parameters"), f"{name}:")

    def set_parameters(self, listed: Section, scope: str) -> None:
        known = {name.removeprefix(scope) for found in self.parameters for name in found if name.startswith(scope)}
        for name in listed.allow({name for name in known if ":" not in name}):
            value = parameter_value(listed, name)
            for parameters in (found for found in self.parameters if scope + name in found):
                usual = parameters[scope + name]
                if (
                    type(value) is not type(usual.value)
                    or (usual.boolean and value not in (0, 1))
                    or not _alike(value, usual.value)
                ):
                    raise listed.refuse(name, "packs.parameter-type", usual=plain(usual))
                parameters[scope + name] = changed = replace(usual, value=value)
            subject = f"{scope[:-1]} {name}".strip()
            self._record(listed, name, subject, "parameter", value=plain(changed), usual=plain(usual))

    def defaults(self, file: Section, rulebook: Rulebook) -> dict[str, dict[str, str]]:
        """Return each kind's defaults. They stand under a kind's name, or apply to every kind that has the field."""
        listed = file.section("defaults")
        kinds = [name for name in listed if name in rulebook.kinds and listed.is_mapping(name)]
        entries = [(file, "method", list(rulebook.kinds.values()))] if "method" in file else []
        entries += [(listed, name, list(rulebook.kinds.values())) for name in listed if name not in kinds]
        entries += [
            (listed.section(kind), name, [rulebook.kinds[kind]]) for kind in kinds for name in listed.section(kind)
        ]
        found: dict[str, dict[str, str]] = {kind: {} for kind in rulebook.kinds}
        for section, name, candidates in entries:
            for kind in _accepting(section, name, candidates):
                found[kind.name][name] = section.string(name)
            self._record(section, name, name, "default", value=section.string(name))
        return found

    def finish(self) -> Rulebook:
        kinds = {}
        for kind, variables, rules, parameters in zip(
            self.rulebook.kinds.values(), self.variables, self.rules, self.parameters, strict=True
        ):
            fields = {name: variable.field for name, variable in variables.items() if variable.field}
            schema = replace(kind.schema, fields=fields)
            kinds[kind.name] = replace(kind, schema=schema, variables=variables, rules=rules, parameters=parameters)
        return Rulebook(kinds, self.rulebook.packs)


def _alike(value: object, usual: object) -> bool:
    """Lists must hold the same sort of thing."""
    return (
        not isinstance(value, tuple) or not isinstance(usual, tuple) or set(map(type, value)) <= set(map(type, usual))
    )


def _accepting(section: Section, name: str, kinds: list[Kind]) -> list[Kind]:
    """Return the kinds that can read this default: `thread: M12` is for bolts, not for power screws."""
    having = [kind for kind in kinds if name in kind.schema.fields and name not in ("id", "kind")]
    if not having:
        known = {known for kind in kinds for known in kind.schema.fields} - {"id", "kind"}
        raise section.refuse(name, "files.unknown-key", hint=suggestion(name, known))
    accepting, refusals = [], []
    for kind in having:
        try:
            CellReader(kind.schema).read(kind.schema.fields[name], section.string(name, None))
            accepting.append(kind)
        except ReadError as error:
            refusals.append(error.message)
    if not accepting:
        raise section.refuse(name, "packs.bad-default", cause=refusals[0])
    return accepting
