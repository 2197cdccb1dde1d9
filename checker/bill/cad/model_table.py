"""A model's joints as a table that is read like a bill's, and what is said once for the whole model."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from checker.bill.cad.model_records import Doubtful, Group, Model
from checker.bill.cad.part_names import plain_name
from checker.bill.cad.screw_faults import missing_holes, undrilled
from checker.bill.raw import RawColumn, RawFile, RawTable
from checker.core.fields import Schema
from checker.core.problems import Location, Problem, Severity, UnusableError
from checker.core.words import Message

KIND = "bolted"
_FEW = 6
_NOTES = ("shape-only", "clamps-nothing", "no-screw")
"""These are as a rule no joints. The other doubtful parts may well carry a load."""
_NO_SCREWS = ("shape-only", "no-screw")


def require_screws(model: Model, name: str) -> None:
    if not model.groups:
        hint = Message("cad.perhaps", names=_tally(it.name for it in model.doubtful)) if model.doubtful else ""
        raise UnusableError(Message("cad.no-screws", count=len(model.parts), hint=hint), Location(name))


def model_as_bill(model: Model, name: str, schema: Schema) -> RawFile:
    require_screws(model, name)
    return RawFile([table_of(model.groups, name, schema)], problems=list(model_problems(model, name)), certain=True)


def table_of(groups: Sequence[Group], name: str, schema: Schema) -> RawTable:
    """The rows are numbered from 1 in the order of the groups."""
    cells = [{"id": group.id, **group.fields} for group in groups]
    columns = [
        RawColumn(field, Location(name), [row.get(field, "") for row in cells], field=schema.ours(field))
        for field in dict.fromkeys(field for row in cells for field in row)
    ]
    paths = {row: group.path for row, group in enumerate(groups, 1)}
    return RawTable(Location(name), list(paths), columns, kind=KIND, elements=paths)


def model_problems(model: Model, name: str) -> Iterator[Problem]:
    def problem(rule: str, severity: Severity, path: str = "", key: str = "", **details: object) -> Problem:
        return Problem(
            f"model.{rule}", severity, Message(f"cad.{key or rule}", **details), Location(name, element=path)
        )

    if model.scale != 1:
        yield problem("scale", "warning", factor=f"{max(model.scale, 1 / model.scale):g}")
    if model.lost_faces:
        yield problem("incomplete", "warning", key="lost-faces", count=model.lost_faces)
    if patched := [model.parts[number] for number in model.patched]:
        yield problem("incomplete", "warning", patched[0].path, "patched", names=_tally(it.name for it in patched))
    if model.empty:
        names = _tally(path.rpartition("/")[2] for path in model.empty)
        yield problem("incomplete", "warning", model.empty[0], "empty-parts", names=names)
    if open_ended := [group for group in model.groups if not any(it.stack.holder for it in group.screws)]:
        count = sum(len(group.screws) for group in open_ended)
        yield problem("no-thread", "warning", open_ended[0].path, count=count, joints=_some(it.id for it in open_ended))
    if plain := [it for it in model.groups if any(map(undrilled, it.screws)) and not missing_holes(it.screws)]:
        names = _tally({model.parts[it.part].name: 1 for group in plain for s in group.screws for it in undrilled(s)})
        yield problem("no-holes", "warning", plain[0].path, names=names, joints=_some(it.id for it in plain))
    by_reason: dict[str, list[Doubtful]] = defaultdict(list)
    for part in model.doubtful:
        by_reason[part.reason].append(part)
    left = [part for part in model.doubtful if part.reason not in _NO_SCREWS]
    total = Message("cad.screws-in-all", found=len(model.screws) + len(left), checked=len(model.screws))
    for reason, parts in by_reason.items():
        said = Message(f"cad.doubt-{reason}", names=_tally((part.name for part in parts), len(parts)))
        severity: Severity = "note" if reason in _NOTES else "warning"
        yield problem("doubtful", severity, parts[0].path, said=said, total=total if parts[:1] == left[:1] else "")


def _tally(names: Iterable[str], most: int = _FEW) -> list[str]:
    counts = Counter(map(plain_name, names))
    return _some((f"{count} × {name}" if count > 1 else name for name, count in counts.items()), most)


def _some(names: Iterable[str], most: int = _FEW) -> list[str]:
    listed = list(names)
    return listed if len(listed) <= most else [*listed[:most], "…"]
