"""The rows that the page writes for a model's screws. They hold no geometry, and so follow the model as it changes."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

from checker.bill.cad.joint_fields import measure_joint
from checker.bill.cad.model_records import Group, Model
from checker.bill.cad.model_table import KIND, require_screws
from checker.bill.drawn.differences import PATTERN
from checker.bill.drawn.screw_lists import as_listed
from checker.bill.loads.factors import acting_loads
from checker.core.locale import Locale
from checker.core.problems import UnusableError
from checker.core.words import Message
from checker.serve import editing
from checker.serve.joint_cells import OpenJoint
from checker.serve.open_files import Document
from checker.serve.snapshot import Edit, Snapshot
from checker.serve.typing_cells import shown, with_unit

_SCREWS = "model_screws"
_OF_ONE_JOINT = ("id", "description", "load_case", "waiver", _SCREWS, *PATTERN)


class Regrouped(NamedTuple):
    """`thinned` has the ids of the joints that gave up only some of their screws."""

    snapshot: Snapshot
    id: str
    thinned: list[str]


def drafted(snapshot: Snapshot, locale: Locale) -> Snapshot:
    """Start a bill with a row for each joint of the snapshot's model."""
    assert snapshot.model
    model, path = snapshot.model.link.read(), snapshot.model.link.model
    require_screws(model, str(path))
    snapshot = replace(snapshot, documents=(Document(f"{PurePath(path).stem}.xlsx"),))
    return _with_rows(snapshot, [_row(it, it.id) for it in model.groups], locale)


def regrouped(snapshot: Snapshot, model: Model, chosen: Collection[int], locale: Locale) -> Regrouped:
    """Make one joint of the screws that are these parts. They leave the rows that had them.

    It starts without loads, as those of another set of screws could let it pass too easily.
    """
    screws = [screw for screw in model.screws if screw.part in chosen]
    owners = {name: it.group for (_, name), it in snapshot.bill.drawn.items() if _parts(it.group) & set(chosen)}
    if not screws or any(_parts(group) == set(chosen) for group in owners.values()):
        raise UnusableError(Message("machine.nothing-to-group"))
    terms = _listed(model, chosen)
    name = editing.own_id(snapshot, " + ".join(terms))
    joints = [OpenJoint(snapshot, {"kind": KIND, "id": owner}, locale) for owner in owners]
    new = measure_joint(model.parts, screws, name)
    shared = {field: text for field, text in _agreed(joints).items() if field not in new.fields}
    snapshot = _with_rows(snapshot, [shared | _row(new, "; ".join(terms))], locale)
    for owner, group in owners.items():
        snapshot = _without(OpenJoint(snapshot, {"kind": KIND, "id": owner}, locale), model, group, chosen)
    return Regrouped(snapshot, name, [owner for owner, group in owners.items() if _parts(group) - set(chosen)])


def _parts(group: Group) -> set[int]:
    return {screw.part for screw in group.screws}


def _listed(model: Model, parts: Collection[int]) -> list[str]:
    some = ((group, [screw for screw in group.screws if screw.part in parts]) for group in model.groups)
    return [as_listed(group, screws) for group, screws in some if screws]


def _row(group: Group, screws: str) -> dict[str, str]:
    return {"id": group.id, "description": str(group.fields["description"]), _SCREWS: screws}


def _with_rows(snapshot: Snapshot, rows: Sequence[dict[str, str]], locale: Locale) -> Snapshot:
    schema = snapshot.config.rulebook.schemas[KIND]
    first = editing.recommended_cells(snapshot, schema)
    rows = [first | {schema.ours(name): text for name, text in row.items()} for row in rows]
    return editing.add_rows(snapshot, schema, rows, locale)[0]


def _agreed(joints: Sequence[OpenJoint]) -> dict[str, str]:
    """Return what all these joints say alike, such as a grade, but for their loads and where those act."""
    said = []
    for joint in joints:
        loads = {field.name for field in acting_loads(joint.schema)}
        kept = (it for it in joint.fields.values() if not (it.load or it.name in loads or it.name in _OF_ONE_JOINT))
        slots = ((field, joint.slot(field)) for field in kept)
        said.append({it.name: shown(with_unit(it, slot.value, slot.unit)) for it, slot in slots if slot.value != ""})
    return {
        name: text for first in said[:1] for name, text in first.items() if all(it.get(name) == text for it in said)
    }


def _without(joint: OpenJoint, model: Model, group: Group, taken: Collection[int]) -> Snapshot:
    """A row that keeps some of its screws keeps its loads, and loses the cells that are now measured otherwise."""
    left = [screw for screw in group.screws if screw.part not in taken]
    if not left:
        return editing.remove_joint(joint)
    now = measure_joint(model.parts, left, group.id)
    changed = [name for name, cell in group.fields.items() if name != "description" and now.fields.get(name) != cell]
    texts = dict.fromkeys([*changed, *PATTERN], "") | {_SCREWS: "; ".join(_listed(model, _parts(now)))}
    fields = {joint.schema.fields[joint.schema.ours(name)].name: text for name, text in texts.items()}
    edits = (
        (slot.cell, Edit(text, joint.fields[name]))
        for name, text in fields.items()
        if name in joint.fields
        for slot in joint.slots(joint.fields[name])
    )
    return editing.edited(joint.snapshot, edits)
