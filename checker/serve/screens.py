"""The routes that show something."""

from dataclasses import asdict

from flask import Blueprint, Response, jsonify, request

from checker.report.content.account_lines import account_lines
from checker.serve.answers import questions
from checker.serve.column_views import column_problems, table_views
from checker.serve.context import fragment, render, session
from checker.serve.editing import listed_rows
from checker.serve.form import options_of
from checker.serve.many_joints import by_topic, gaps, shared_fields
from checker.serve.picture_screens import gallery
from checker.serve.samples import SAMPLES

screens = Blueprint("screens", __name__)


@screens.get("/state")
def state() -> Response:
    """A page asks each second, and renews itself if the version is not its own."""
    return jsonify(version=session().version)


@screens.get("/start")
def start() -> str:
    return render("start", samples=SAMPLES, gallery=gallery())


@screens.get("/")
def review() -> str:
    if not session().snapshot.documents:
        return reading() if session().waiting else start()
    listing = session().listing
    return render(
        "review",
        listing=listing,
        review=listing.review,
        totals=asdict(listing.review.summary),
        findings=listing.findings(request.args),
        joints=listing.joints(request.args),
        listed=len(listed_rows(session().snapshot)),
        column_problems=column_problems(session().snapshot),
        asked=request.args,
        questions=questions,
        shared_fields=shared_fields(session().snapshot),
        by_topic=by_topic,
        gaps=list(gaps(session().snapshot)),
        options=lambda field: options_of(field, session().locale),
    )


@screens.get("/reading")
def reading() -> str:
    waiting = session().waiting
    snapshot = waiting or session().snapshot
    if not snapshot.documents:
        return start()
    tables = list(table_views(snapshot, usable=waiting is None))
    account = [] if waiting else list(account_lines(snapshot.bill.files, snapshot.bill.unread_files))
    return render("reading", tables=tables, account=account, chosen=snapshot.choices)


@screens.get("/status")
def status() -> str:
    """The verdict on the whole bill, which a joint's screen fetches after its own results."""
    if not session().snapshot.documents:
        return ""
    listing = session().listing
    return fragment("status", listing=listing, following=listing.next_failing(request.args.get("id", "")))
