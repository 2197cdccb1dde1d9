"""A joint's screen, and the steps that are taken on it."""

from collections.abc import Mapping
from dataclasses import replace

from flask import Blueprint, request
from werkzeug import Response

from checker.core.fields import LIST_TYPES
from checker.core.joint_table import Origin
from checker.core.problems import Location, UnusableError
from checker.core.words import Message
from checker.report.content.calculation_sheet import CalculationSheet, calculation_sheet
from checker.report.content.prescribed_tightening import torque_of
from checker.report.content.schedule import is_listed
from checker.report.drawings import figures
from checker.report.phrases import fix_text
from checker.serve import editing, small_tables, waiving
from checker.serve.alternatives import Sizes, by_method, compared_checks, has_methods
from checker.serve.answers import questions
from checker.serve.case_table import CaseTable, add_cases, remove_case
from checker.serve.context import back, joint_url, on_to, picked, render, require_edition, session
from checker.serve.form import Form
from checker.serve.joint_cells import OpenJoint, address, address_at
from checker.serve.listing import worst_checks
from checker.serve.size_words import in_words
from checker.serve.snapshot import Snapshot

joint_screen = Blueprint("joint_screen", __name__, url_prefix="/joint")


def _viewing() -> dict[str, str]:
    """Return the parameters that say what is shown of a joint. They outlast each step."""
    return {key: request.args[key] for key in ("view", "loads") if request.args.get(key)}


@joint_screen.get("")
def show() -> str:
    """After an edit the answer is `quick`: it leaves out the searches and what is folded away, which follow."""
    opened = OpenJoint(session().snapshot, request.args, session().locale)
    joint, quick = opened.joint, "quick" in request.args
    views = {"checks": True, "cases": True, "sizes": bool(joint.result.kind.remedies), "methods": has_methods(opened)}
    shown = [view for view, offered in views.items() if offered and (view == "checks" or not is_listed(joint))]
    shown.append("calculation")
    view = request.args["view"] if request.args.get("view") in shown else "checks"
    checks, further = worst_checks(joint)
    return render(
        "joint",
        opened=opened,
        joint=joint,
        review=opened.review,
        listed=is_listed(joint),
        quick=quick,
        views=shown,
        view=view,
        at=address(joint) | _viewing(),
        form=Form(opened, quick),
        torque=torque_of(joint),
        figures=figures(joint, None if view == "calculation" else 3),
        checks=checks,
        further=further,
        waivers=waiving.waiver_lines(opened),
        questions=questions,
        case_table=lambda: _case_table(opened),
        size_table=lambda: Sizes(opened),
        method_table=lambda: by_method(opened),
        compared_checks=compared_checks,
        calculation=lambda: _calculation(opened),
    )


def _calculation(opened: OpenJoint) -> CalculationSheet:
    sheet = calculation_sheet(opened.joint)
    if opened.in_a_file:
        return sheet
    measured = opened.locale.word("flow.measured")
    return replace(sheet, inputs=[it if it.note == measured else replace(it, note="") for it in sheet.inputs])


def _case_table(opened: OpenJoint) -> CaseTable:
    return CaseTable(opened, request.args.get("loads", "").split())


def _opened() -> OpenJoint:
    require_edition()
    return OpenJoint(session().snapshot, request.args, session().locale)


def _take(snapshot: Snapshot, row: Origin | Location, typing_in: object = None) -> Response:
    """Go on to the snapshot, and to the joint that stands in this row of it."""
    session().take(snapshot, typing_in)
    found: Mapping[str, str] = address_at(snapshot, row)
    return on_to(joint_url(found and {**found, **_viewing(), "quick": "1"}))


def _pasted_at() -> tuple[int, int]:
    return max(request.form.get("row", 0, int), 0), max(request.form.get("column", 0, int), 0)


@joint_screen.post("/set")
def set_field() -> Response:
    """A small table is sent whole as `rows`, with any cells that were `pasted` into it."""
    opened, form = _opened(), request.form
    declared, text = picked("field", opened.fields), form.get("value", "")
    slot = opened.slot(declared)
    if "rows" in form and declared.type in LIST_TYPES:
        rows = [line.split("\t") for line in form["rows"].splitlines()]
        if "pasted" in form:
            rows = small_tables.pasted_into(
                rows, form["pasted"], _pasted_at(), small_tables.columns_of(declared, slot.unit)
            )
        text = small_tables.cell_of(declared, rows, slot.unit)
    snapshot = editing.set_field(opened, declared, text, form.get("unit", slot.unit))
    return _take(snapshot, opened.origin, None if "pasted" in form else slot.cell)


@joint_screen.post("/answer")
def answer() -> Response:
    """An answer was tried on all the load cases, and is given for all. It may come from the review's screen."""
    opened = _opened()
    session().take(editing.set_throughout(opened, picked("field", opened.fields), request.form.get("value", "")))
    return on_to(back())


@joint_screen.post("/fix")
def fix() -> Response:
    """A fix is asked for by its words, so that the one that the user read is the one that is applied."""
    opened = _opened()
    chosen = picked("fix", {fix_text(opened.joint, found): found for found in opened.joint.fixes})
    response = _take(editing.apply_fix(opened, chosen), opened.origin)
    session().tell("pass", Message("page.fix-applied", fix=in_words(request.form["fix"], opened.locale)))
    return response


@joint_screen.post("/size")
def size() -> Response:
    opened = _opened()
    sizes = Sizes(opened)
    chosen = sizes.fix(picked("size", {cell.name: cell for row in sizes.rows.values() for cell in row}))
    response = _take(editing.apply_fix(opened, chosen), opened.origin)
    done = in_words(fix_text(opened.joint, chosen), opened.locale) or request.form["size"]
    session().tell("note", Message("page.fix-applied", fix=done))
    return response


@joint_screen.post("/waive")
def waive() -> Response:
    opened = _opened()
    rule = picked("rule", opened.joint.result.kind.rules).name
    session().take(waiving.waive(opened, rule, request.form))
    return on_to(back())


@joint_screen.post("/withdraw")
def withdraw() -> Response:
    opened = _opened()
    return _take(waiving.withdraw(opened, request.form.get("line", "")), opened.origin)


@joint_screen.post("/add-case")
def add_case() -> Response:
    opened = _opened()
    return _take(add_cases(opened, 1)[0], opened.origin)


@joint_screen.post("/paste-cases")
def paste_cases() -> Response:
    opened = _opened()
    return _take(_case_table(opened).pasted(request.form.get("pasted", ""), *_pasted_at()), opened.origin)


@joint_screen.post("/remove-case")
def drop_case() -> Response:
    opened = _opened()
    if not opened.has_case:
        raise UnusableError(Message("page.out-of-date"))
    session().take(remove_case(opened))
    return on_to(joint_url({"kind": opened.schema.kind, "id": opened.id, **_viewing(), "quick": "1"}))


@joint_screen.post("/copy")
def copy() -> Response:
    return _take(*editing.copy_joint(_opened()))


@joint_screen.post("/remove")
def remove() -> Response:
    opened = _opened()
    session().take(editing.remove_joint(opened))
    session().tell("note", Message("page.joint-removed", id=opened.id))
    return on_to("/")
