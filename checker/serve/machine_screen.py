"""The screen that shows the machine. What reads a model is imported only when there is one."""

import re
from typing import TYPE_CHECKING

from flask import Blueprint, Response, abort, jsonify, redirect, request
from flask.typing import ResponseReturnValue

from checker.core.problems import UnusableError
from checker.core.words import Message
from checker.report.drawings import machine_views
from checker.report.drawings.shapes import Raster
from checker.serve.context import fragment, render, session

if TYPE_CHECKING:
    from checker.serve.machine_mesh import Stage

machine = Blueprint("machine_screen", __name__)
_EMBEDDED = re.compile(r'href="data:image/png;base64,[^"]*"')


def _stage() -> "Stage":
    from checker.serve.machine_mesh import stage_of

    link = session().snapshot.model_link or abort(404)
    drawn = next(iter(session().snapshot.bill.drawn.values()), None)
    return stage_of(drawn.model if drawn else link.read())


def _model_mark() -> str:
    """Return what tells this model from the one before, as the numbers of its parts hold for it alone."""
    name = str((session().snapshot.model_link or abort(404)).model)
    return next((file.sha256 for file in session().snapshot.bill.files if file.name == name), "")


@machine.get("/machine")
def screen() -> ResponseReturnValue:
    from checker.serve.machine_joints import shown_joints

    if not session().snapshot.model_link:
        return redirect("/", 303)
    stage, listing = _stage(), session().listing
    whole = [it for it in listing.review.problems if it.rule.startswith("model.") and not it.joint]
    joints = list(shown_joints(listing, stage))
    return render("machine", joints=joints, stage=stage, mark=_model_mark(), review=listing.review, whole=whole)


@machine.get("/machine/mesh")
def mesh() -> Response:
    return Response(b"".join(_stage().mesh()), mimetype="application/octet-stream")


@machine.get("/machine/still")
def still() -> str:
    """The pictures of the reports, for a browser without WebGL. The policy forbids an image within a page."""
    figures = machine_views(session().listing.outline)
    numbers = iter(range(len(figures)))
    address = f"/machine/still.png?version={session().version}&amp;view="
    return _EMBEDDED.sub(lambda _: f'href="{address}{next(numbers)}"', fragment("machine_still", figures=figures))


@machine.get("/machine/still.png")
def still_picture() -> Response:
    shapes = (shape for figure in machine_views(session().listing.outline) for shape in figure.shapes)
    pictures = {str(number): it.png for number, it in enumerate(it for it in shapes if isinstance(it, Raster))}
    return Response(pictures.get(request.args.get("view", "")) or abort(404), mimetype="image/png")


@machine.get("/progress")
def progress() -> Response:
    """It is answered while another request reads a model."""
    told = session().progress
    return jsonify(text=told.say(session().locale.lang) if told else "")


@machine.post("/machine/group")
def group() -> ResponseReturnValue:
    from checker.serve.model_rows import regrouped

    state = session()
    if not state.snapshot.model_link or request.form.get("model") != _model_mark():
        raise UnusableError(Message("page.out-of-date"))
    chosen = set(request.form.getlist("screw", int))
    snapshot, name, thinned = regrouped(state.snapshot, _stage().model, chosen, state.locale)
    state.take(snapshot)
    state.tell("note", Message("machine.split" if thinned else "machine.grouped", id=name, others=thinned))
    return redirect(f"/machine#screws-{min(chosen)}", 303)
