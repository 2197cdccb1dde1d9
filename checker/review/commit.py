"""From the files that a commit changes to the runs that review them, one for each config."""

import os
import subprocess
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from checker.bill.drawn.model_links import ModelLink
from checker.bill.file_formats import is_model
from checker.bill.loads.elements import element_key
from checker.bill.paths.own_files import is_not_a_bill
from checker.bill.paths.sources import files_of, is_on_trial, may_be_read
from checker.bill.survey import Contents, survey
from checker.core.file_names import files_named, from_here
from checker.core.problems import Location, UnusableError
from checker.core.records import read_only
from checker.core.settings import Section
from checker.core.words import Message
from checker.review.company.config import Config, find_config, load_config, model_links


@read_only(slots=True)
class Run:
    config: Path | None
    bills: Sequence[Path]
    """With the files of loads that were found beside them."""
    loads: Sequence[Path]


@dataclass
class Plan:
    runs: list[Run] = field(default_factory=list)
    passed_over: list[Path] = field(default_factory=list)
    """Changed files that could have been bills, and hold no joint."""
    lone_models: list[Path] = field(default_factory=list)
    """Changed models that no config ties to a bill."""


def plan_commit(
    paths: Iterable[Path], config: Path | None, packs: Sequence[Path], loads: Sequence[Path], model: Path | None = None
) -> Plan:
    """`config`, `packs`, `loads` and `model` are the options of the command."""
    changed = {from_here(file) for path in paths for file in files_of(path)}
    tables = {from_here(file) for path in loads for file in files_of(path)}
    config_of = cache(lambda folder: config or find_config([folder / "bill"]))
    groups: dict[Path | None, list[Path]] = defaultdict(list)
    for path in sorted({*filter(may_be_read, _tracked()), *changed} - tables):
        # A changed file in a hidden folder was asked for; a hidden file is some tool's settings.
        if may_be_read(Path(path.name)) and (path in changed or path.is_file()):
            groups[config_of(path.parent)].append(path)
    plan = Plan(lone_models=sorted(filter(is_model, changed)))
    for own_config, files in groups.items():
        new_rules = _changes_rules(changed, own_config, packs)
        models = _models(model, own_config)
        if new_rules or changed & {*files, *tables, *(link.model for link in models)}:
            settings = load_config(own_config, packs)
            files = [path for path in files if not is_not_a_bill(path)]
            contents = _surveyed(files, tables, settings)
            links = list(_links(contents, settings))
            # A solver's output that names no joint is somebody else's.
            linked = {path for link in links if len(link) > 1 for path in link}
            alone = {path for path, held in contents.items() if held.only_loads and is_on_trial(path)} - linked - tables
            contents = {path: held for path, held in contents.items() if path not in alone}
            plan.passed_over += [path for path in files if path in changed and path not in contents]
            start = {path for path, held in contents.items() if path in changed or (new_rules and held.recognised)}
            # A model is judged with all its bills, as each of its joints must stand in one of them.
            for link in models:
                bills = [path for path, held in contents.items() if held.recognised and link.covers(path)]
                links.append(frozenset(bills))
                start.update(bills if link.model in changed else ())
                plan.lone_models = [path for path in plan.lone_models if path != link.model or not bills]
            chosen = _with_linked(start, links)
            if bills := sorted(chosen - tables):
                plan.runs.append(Run(own_config, bills, sorted(chosen & tables)))
    if unread := (changed & tables).difference(*(run.loads for run in plan.runs)):
        raise UnusableError(Message("gate.loads-for-no-bill"), Location(str(min(unread))))
    return plan


def _models(named: Path | None, config: Path | None) -> Sequence[ModelLink]:
    if named:
        return [ModelLink(from_here(named))]
    return model_links(Section.load(config)) if config else ()


def _tracked() -> list[Path]:
    """Return the files that git knows in and below the current folder; outside a repository, all of them."""
    try:
        listing = subprocess.run(["git", "ls-files", "-z"], capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return list(Path().rglob("*"))
    return [Path(os.fsdecode(name)) for name in listing.split(b"\0") if name]


def _changes_rules(changed: set[Path], config: Path | None, packs: Sequence[Path]) -> bool:
    settings = list(packs)
    if config:
        settings += [config, *(config.parent / name for name in Section.load(config).strings("packs"))]
    return any(path.resolve().is_relative_to(setting.resolve()) for setting in settings for path in changed)


def _surveyed(files: Sequence[Path], tables: set[Path], settings: Config) -> dict[Path, Contents]:
    found = {path: survey(path, settings.rulebook.schemas, settings.reading) for path in (*files, *tables)}
    contents = {path: held for path, held in found.items() if held}
    return contents | {path: replace(found[path] or Contents(), only_loads=True) for path in tables}


def _links(contents: Mapping[Path, Contents], settings: Config) -> Iterator[frozenset[Path]]:
    """Yield the sets of files that can be judged only together."""
    bills: dict[str, list[Path]] = defaultdict(list)
    for path, held in contents.items():
        for name in () if held.only_loads else held.ids:
            bills[name].append(path)
    for path, held in contents.items():
        for name in held.ids if held.only_loads else ():
            beside = [bill for bill in bills[name] if bill.parent == path.parent and not held.names_bills]
            yield frozenset([path, *(beside or bills[name])])
    # Alone in a run, any bill with that id would take the waiver for its own.
    for waiver in settings.waivers:
        having = bills[element_key(waiver.joint)]
        named = files_named(waiver.bill, map(str, having), Path(waiver.location.file).parent)
        yield frozenset(map(Path, named) if waiver.bill else having)


def _with_linked(start: set[Path], links: Iterable[frozenset[Path]]) -> set[Path]:
    chosen, waiting = set(start), set(links)
    while joining := {link for link in waiting if link & chosen}:
        chosen.update(*joining)
        waiting -= joining
    return chosen
