"""The edits that the page offers. Each returns the next snapshot."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from checker.bill.columns import directions
from checker.bill.loads.factors import acting_loads
from checker.bill.matching import BOLT
from checker.bill.text import is_blank
from checker.core.fields import Field, Schema
from checker.core.joint_table import JointTable
from checker.core.locale import Locale
from checker.core.problems import Location, UnusableError
from checker.core.sheet_names import sheet_name
from checker.core.words import Message
from checker.review.searches.changes import Fix
from checker.serve.joint_cells import OpenJoint, Slot, row_of
from checker.serve.open_files import Document
from checker.serve.snapshot import AddedSheet, Cell, Edit, Snapshot
from checker.serve.typing_cells import cell_for, header_for, in_column, shown, spelt_out, typed, with_unit
from checker.starter.from_parts import recommended, started_kinds


def edited(snapshot: Snapshot, edits: Iterable[tuple[Cell, Edit]]) -> Snapshot:
    """A cell that is set back to what its file holds is no longer an edit."""
    merged = dict(snapshot.edits)
    for cell, edit in edits:
        merged[cell] = edit
        if shown(edit.value) == shown(snapshot.table_of(cell.row).before(cell)):
            del merged[cell]
    return replace(snapshot, edits=merged)


def set_field(opened: OpenJoint, declared: Field, text: str, unit: str) -> Snapshot:
    return edited(opened.snapshot, in_this_case(opened, declared, text, unit))


def in_this_case(opened: OpenJoint, declared: Field, text: str, unit: str) -> list[tuple[Cell, Edit]]:
    """A load belongs to one case. Any other field changes in all the cases, unless they already differ in it.

    Rows that share an id by mistake are no cases of one joint, and each is edited alone.
    """
    if declared.name == "id":
        _refuse_id(opened, text.strip())
    slots = [opened.slot(declared)]
    of_case = declared.load or declared.name in ("load_case", opened.schema.ours("loaded_bolt"))
    if not of_case and not opened.repeated:
        everywhere = opened.slots(declared)
        slots = everywhere if len({shown(spelt_out(declared, it.value, it.unit)) for it in everywhere}) == 1 else slots
    return _typed_into(slots, declared, text, unit)


def set_throughout(opened: OpenJoint, declared: Field, text: str) -> Snapshot:
    return edited(opened.snapshot, throughout(opened, declared, text))


def throughout(opened: OpenJoint, declared: Field, text: str) -> list[tuple[Cell, Edit]]:
    """Return the edits that give a field this text in all the cases. A bare number is in the field's own unit."""
    slots = opened.slots(declared)
    if any(slot.how for slot in slots):
        raise UnusableError(Message("editor.other-sense", id=opened.id, title=declared.title))
    return _typed_into(slots, declared, text, declared.unit)


def _typed_into(slots: Iterable[Slot], declared: Field, text: str, unit: str) -> list[tuple[Cell, Edit]]:
    return [(slot.cell, Edit(in_column(declared, typed(declared, text), unit, slot.unit), declared)) for slot in slots]


def _refuse_id(opened: OpenJoint, name: str) -> None:
    """Only a row that names its load case may join another joint."""
    if is_blank(name):
        raise UnusableError(Message("page.needs-id"))
    is_case = len(opened.table) == 1 and opened.slot(opened.schema.fields["load_case"]).value != ""
    if name != opened.id and name in _ids(opened.snapshot) and not is_case:
        raise UnusableError(Message("page.id-taken", id=name))


def apply_fix(opened: OpenJoint, fix: Fix) -> Snapshot:
    changes = [(opened.schema.fields[name], value) for name, value in fix.changes.items()]
    edits = [
        (slot.cell, Edit(cell_for(declared, value, slot.unit), declared))
        for declared, value in changes
        for slot in opened.slots(declared)
    ]
    return edited(opened.snapshot, edits)


def remove_joint(opened: OpenJoint) -> Snapshot:
    snapshot, rows = opened.snapshot, {row_of(opened.origin)} if opened.repeated else opened.rows
    if not opened.repeated and len(opened.table) == sum(map(len, snapshot.bill.tables.values())):
        raise UnusableError(Message("page.last-joint"))
    edits = {cell: edit for cell, edit in snapshot.edits.items() if cell.row not in rows}
    return replace(snapshot, edits=edits, removed=snapshot.removed | rows)


def copy_joint(opened: OpenJoint) -> tuple[Snapshot, Location]:
    """The copy has the loads only where one row holds them all. A part of them would let it pass too easily."""
    if opened.joint.unreadable:
        raise UnusableError(Message("page.cannot-copy"))
    ours = opened.schema.ours
    simple = len(opened.table) == 1 and not opened.origin.loads and not opened.table.state(ours(directions.FIELD)).any()
    left_out = {"load_case", "waiver", ours(BOLT)}
    left_out |= set() if simple else {field.name for field in acting_loads(opened.schema)}
    fields = (field for field in opened.fields.values() if field.name not in left_out)
    slots = ((field, opened.slot(field)) for field in fields)
    values = {field.name: shown(with_unit(field, slot.value, slot.unit)) for field, slot in slots if slot.value != ""}
    values["id"] = _unused_id(opened.snapshot, f"{opened.id}-", 2)
    snapshot, row = add_rows(opened.snapshot, opened.schema, [values], opened.locale)
    return with_picture(snapshot, row, opened.pictured), row


def with_picture(snapshot: Snapshot, row: Location, sent: Mapping[str, str] | None) -> Snapshot:
    return replace(snapshot, pictured={**snapshot.pictured, row: sent}) if sent else snapshot


def add_joint(
    snapshot: Snapshot, schema: Schema, locale: Locale, cells: Mapping[str, str] | None = None
) -> tuple[Snapshot, Location]:
    """It starts blank but for these cells: an example's figures could be left in by mistake, and pass."""
    name = _unused_id(snapshot, schema.starter.get("id", "J").rstrip("0123456789"), 1)
    if not snapshot.documents or snapshot.documents[0].is_loads:
        snapshot = replace(snapshot, documents=(Document(f"{locale.word('page.new-bill')}.xlsx"), *snapshot.documents))
    return add_rows(snapshot, schema, [{"id": name, **recommended_cells(snapshot, schema), **(cells or {})}], locale)


def _listed(snapshot: Snapshot) -> dict[str, JointTable]:
    """Return the screws of the parts lists, which are not joints yet."""
    found = {}
    for kind, table in snapshot.bill.tables.items():
        rows = np.flatnonzero(table.state(snapshot.config.rulebook.schemas[kind].ours("parts_list")))
        if len(rows):
            found[kind] = table.take(rows)
    return found


def listed_rows(snapshot: Snapshot) -> set[Location]:
    return {row_of(origin) for table in _listed(snapshot).values() for origin in table.origins}


def start_joints(snapshot: Snapshot, locale: Locale) -> Snapshot:
    """Make a joint of each screw of the parts lists. A file that is only a list gives way to a new bill."""
    listed, bill = listed_rows(snapshot), snapshot.bill
    parts = replace(bill, tables=_listed(snapshot))
    if sum(map(len, parts.tables.values())) == sum(map(len, bill.tables.values())):
        new = Document(f"{locale.word('page.joints-of', name=snapshot.stem)}.xlsx")
        new.raw.project.update(bill.project)
        snapshot = replace(snapshot, documents=(new, *snapshot.documents[1:]), followed=None)
    else:
        snapshot = replace(snapshot, removed=snapshot.removed | listed)
    for schema, started in started_kinds(parts, snapshot.config.rulebook.schemas.values()):
        known = (row.known.items() for row in started)
        joints = [{name: shown(cell_for(schema.fields[name], value)) for name, value in row} for row in known]
        snapshot = add_rows(
            snapshot, schema, [recommended_cells(snapshot, schema) | joint for joint in joints], locale
        )[0]
    return snapshot


def recommended_cells(snapshot: Snapshot, schema: Schema) -> dict[str, str]:
    """What the bill or the config gives for all rows comes first."""
    return {name: text for name, text in recommended(schema, {}).items() if not has_default(snapshot, schema, name)}


def has_default(snapshot: Snapshot, schema: Schema, name: str) -> bool:
    """Return whether the config or the bill gives this field for all rows."""
    stated = (default for bill in snapshot.documents[:1] for default in bill.raw.defaults)
    fields = (snapshot.matching.kinds[schema.kind].resolve(default.header).field for default in stated)
    return name in snapshot.config.reading.defaults.get(schema.kind, {}) or any(it and it.name == name for it in fields)


def first_fields(schema: Schema) -> list[str]:
    """Return the fields that a first review of this kind needs."""
    marks = [name for name, field in schema.fields.items() if field.identifies or field.load]
    return list(dict.fromkeys(["id", "description", *(schema.starter or marks)]))


def _ids(snapshot: Snapshot) -> set[str]:
    tables = snapshot.bill.tables.values() if snapshot.documents else ()
    return {name for table in tables for name in table.values["id"]}


def own_id(snapshot: Snapshot, name: str) -> str:
    return _unused_id(snapshot, f"{name}-", 2) if name in _ids(snapshot) else name


def _unused_id(snapshot: Snapshot, stem: str, start: int) -> str:
    taken = _ids(snapshot)
    return next(f"{stem}{number}" for number in count(start) if f"{stem}{number}" not in taken)


def add_rows(
    snapshot: Snapshot, schema: Schema, joints: Sequence[Mapping[str, str]], locale: Locale, loads: bool = False
) -> tuple[Snapshot, Location]:
    """Add joints, or rows of `loads`, to their kind's own sheet, and return the first of their rows too."""

    def header(name: str) -> str:
        return header_for(schema.fields[name], snapshot.matching.kinds, schema.kind, locale)

    bill = snapshot.documents[0]
    name = next(
        (name for name, sheet in snapshot.added.items() if (sheet.kind, sheet.loads) == (schema.kind, loads)), ""
    )
    title = locale.word("tables.sheet-of-cases") if loads else locale.say(schema.title)
    name = name or sheet_name(title, [*snapshot.added, *(sheet.name for sheet in bill.sheets)])
    first = {field: header(field) for field in (joints[0] if loads else (*first_fields(schema), "kind"))}
    sheet = snapshot.added.get(name, AddedSheet(schema.kind, first, loads=loads))
    columns = {edit.field.name: cell.column for cell, edit in snapshot.edits.items() if cell.row.sheet == name}
    columns |= {field: number for number, field in enumerate(sheet.headers, 1)}
    rows = [Location(bill.name, name, sheet.rows + 2 + position) for position in range(len(joints))]
    edits = {
        Cell(row, columns.get(field) or header(field)): Edit(typed(schema.fields[field], text), schema.fields[field])
        for row, joint in zip(rows, joints, strict=True)
        for field, text in (joint if loads else {**joint, "kind": schema.kind}).items()
    }
    added = {**snapshot.added, name: sheet._replace(rows=sheet.rows + len(joints))}
    return replace(snapshot, added=added, edits={**snapshot.edits, **edits}), rows[0]
