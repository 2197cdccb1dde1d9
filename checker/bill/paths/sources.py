"""From the paths that a user typed to the files to read: patterns, folders and lock files."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.bill.file_formats import OTHER_WORKBOOKS, format_of, is_model
from checker.bill.finished import SetAside
from checker.bill.paths.own_files import is_not_a_bill
from checker.core.problems import Location, UnusableError
from checker.core.wildcards import matches
from checker.core.words import Message

_LOCK = "~$"


def is_lock(path: Path) -> bool:
    return path.name.startswith((_LOCK, ".~lock"))


def named_paths(typed: Iterable[Path]) -> list[Path]:
    """Put each pattern's bills in its place. A shell's own expansion may hold an open workbook's lock file too."""
    paths = [path for pattern in typed for path in _bills_matching(pattern)]
    locks = {path.parent / f"{_LOCK}{path.name}" for path in paths}
    return [path for path in paths if path not in locks]


def _bills_matching(pattern: Path) -> list[Path]:
    found = matches(pattern)
    if found == [pattern]:
        return found
    bills = [path for path in found if not is_lock(path) and (path.is_dir() or not is_not_a_bill(path))]
    if not bills:
        raise UnusableError(Message("gate.no-match"), Location(str(pattern)))
    return bills


def may_be_read(path: Path) -> bool:
    """Judge by its path from the folder that is searched: a bill's extension, and neither hidden nor a lock file."""
    known = format_of(path)
    return not _is_hidden(path) and (not known.only_named if known else path.suffix.lower() in OTHER_WORKBOOKS)


def _is_hidden(path: Path) -> bool:
    return any(part.startswith((".", _LOCK)) and part != ".." for part in path.parts)


def is_on_trial(path: Path) -> bool:
    known = format_of(path)
    return bool(known and known.on_trial)


def files_of(typed: Path) -> Iterator[Path]:
    for path in named_paths([typed]):
        yield from files_in(path)[0] if path.is_dir() else [path]


def files_in(folder: Path) -> tuple[list[Path], list[SetAside]]:
    """Return the files to read, and why each of the others is not. Hidden files are no part of a folder."""
    found, others = [], []
    for file in sorted(folder.rglob("*")):
        if _is_hidden(file.relative_to(folder)) or not file.is_file():
            continue
        if not may_be_read(Path(file.name)):
            reason = Message("cad.only-named" if is_model(file) else "exports.other-type")
            others.append(SetAside(Location(str(file)), reason, harmless=True))
        elif is_not_a_bill(file):
            others.append(SetAside(Location(str(file)), Message("exports.own-file"), harmless=True))
        else:
            found.append(file)
    if not found:
        models = [it.location.file for it in others if is_model(Path(it.location.file))]
        said = Message("cad.only-models", file=models[0]) if models else Message("input.empty-folder")
        raise UnusableError(said, Location(str(folder)))
    return found, others
