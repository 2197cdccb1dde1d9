"""One change that goes to many joints."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from checker.bill.cells.cell_reader import CellReader
from checker.core.fields import Field, Schema
from checker.core.joint_table import State
from checker.core.locale import Locale
from checker.core.problems import ReadError, UnusableError
from checker.core.words import Message
from checker.review.views.joint import Joint
from checker.serve.editing import edited, throughout
from checker.serve.joint_cells import OpenJoint, editable_fields
from checker.serve.snapshot import Snapshot
from checker.serve.topics import placing, titles
from checker.serve.typing_cells import NUMBERS, typed
from checker.starter.from_parts import wanted_fields


class Gap(NamedTuple):
    """A field such as the grade, which several joints lack and which is often the same for all."""

    key: str
    field: Field
    joints: int


def shared_fields(snapshot: Snapshot) -> dict[str, tuple[Schema, Field]]:
    """Return the fields that many joints can be given, each under its kind and name, in the order of the form."""
    schemas = (snapshot.config.rulebook.schemas[kind] for kind in snapshot.bill.tables)
    return {
        f"{schema.kind} {name}": (schema, field)
        for schema in schemas
        for name, field in sorted(editable_fields(schema).items(), key=lambda item: placing(item[1]).order)
        if name not in ("id", "load_case", "waiver")
    }


def by_topic(fields: Mapping[str, tuple[Schema, Field]], locale: Locale) -> dict[str, dict[str, Field]]:
    """Return them under headings: first the usual fields of each kind, and then its others by topic."""
    usual, rest = dict[str, dict[str, Field]](), dict[str, dict[str, Field]]()
    for key, (schema, field) in fields.items():
        kind, place = locale.say(schema.title), placing(field)
        if place.main or field.name in schema.starter:
            usual.setdefault(kind, {})[key] = field
        else:
            rest.setdefault(f"{kind} · {locale.say(titles()[place.topic])}", {})[key] = field
    return usual | rest


def gaps(snapshot: Snapshot) -> Iterator[Gap]:
    for kind, table in snapshot.bill.tables.items():
        schema = snapshot.config.rulebook.schemas[kind]
        for field in (schema.fields[name] for name in wanted_fields(schema) if name != schema.recognition.field):
            blank = (table.state(field.name) == State.BLANK) & (table.state(schema.ours("parts_list")) == State.BLANK)
            if field.type not in NUMBERS and (joints := len(np.unique(table.joints[blank]))) > 1:
                yield Gap(f"{kind} {field.name}", field, joints)


def change_all(
    snapshot: Snapshot, joints: Sequence[Joint], chosen: tuple[Schema, Field], form: Mapping[str, str], locale: Locale
) -> tuple[Snapshot, int]:
    """Also return how many took the value. A joint of another kind does if it has a field of that title and unit."""
    wanted, text, edits, number = chosen[1], form.get("value", ""), [], 0
    for joint in joints:
        schema = joint.result.kind.schema
        declared = schema.fields.get(wanted.name)
        if not declared or (declared.title, declared.unit) != (wanted.title, wanted.unit) or joint.own("parts_list"):
            continue
        if schema.kind != chosen[0].kind and declared.choices != wanted.choices:
            continue
        opened = OpenJoint(snapshot, {"kind": joint.kind, "id": joint.id}, locale)
        if "blank" not in form or (opened.table.state(declared.name) == State.BLANK).all():
            edits += throughout(opened, declared, text)
            number += 1
    try:
        CellReader(chosen[0]).read(wanted, typed(wanted, text))
    except ReadError as error:
        raise UnusableError(Message("page.not-for-all", title=wanted.title, cause=error.message)) from error
    if not number:
        raise UnusableError(Message("page.none-changed", title=wanted.title))
    return edited(snapshot, edits), number
