"""The web application: its routes behind the guard, one request at a time."""

from contextlib import ExitStack
from functools import partial

from flask import Flask, Response, current_app, g, redirect, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from checker.core import limits
from checker.core.problems import UnusableError
from checker.core.progress_notes import listening
from checker.core.words import LANGUAGES, Message
from checker.serve import context
from checker.serve.actions import actions
from checker.serve.assets import assets
from checker.serve.downloads import downloads
from checker.serve.guards import Guard
from checker.serve.joint_screen import joint_screen
from checker.serve.machine_screen import machine
from checker.serve.picture_screens import pictures
from checker.serve.screens import screens
from checker.serve.session import Session
from checker.serve.sign_off import sign_off

_ROUTES = (
    actions,
    assets,
    downloads,
    machine,
    pictures,
    joint_screen,
    screens,
    sign_off,
)
_FORM_BYTES = 2**20
"""What a request may hold besides its files."""


def largest_request() -> int:
    return limits.FILE_BYTES + _FORM_BYTES


def create_app(session: Session, guard: Guard) -> Flask:
    app = Flask("jointcheck", static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=largest_request(), MAX_FORM_MEMORY_SIZE=_FORM_BYTES)
    app.extensions["session"] = session
    for routes in _ROUTES:
        app.register_blueprint(routes)
    app.before_request(partial(_admit, guard))
    app.after_request(lambda response: guard.seal(request, response))
    app.teardown_request(_release)
    app.register_error_handler(Exception, _explain)
    return app


def _admit(guard: Guard) -> Response | None:
    if not guard.admits(request):
        return Response("\n".join(map(Message("page.refused").say, LANGUAGES)), 403, mimetype="text/plain")
    if request.endpoint in (None, "assets.asset", "machine_screen.progress"):
        return None
    state = context.session()
    g.locked = state.lock.acquire()
    state.requests += 1
    g.telling = ExitStack()
    g.telling.callback(setattr, state, "progress", None)
    g.telling.enter_context(listening(partial(setattr, state, "progress")))
    if state.ask_browser and request.accept_languages:
        state.speak(request.accept_languages.best_match(LANGUAGES, state.locale.lang))
    if request.method == "GET":
        state.follow()
    return None


def _release(_: BaseException | None) -> None:
    if g.pop("locked", False):
        g.telling.close()
        context.session().lock.release()


def _explain(error: Exception) -> ResponseReturnValue:
    """Whatever went wrong is said on the page, and the work there stays as it was."""
    state = context.session()
    if isinstance(error, RequestEntityTooLarge):
        error = UnusableError(Message("files.too-large", limit=limits.FILE_BYTES // 2**20))
    if isinstance(error, HTTPException):
        return error
    if not isinstance(error, UnusableError):
        current_app.logger.exception("Internal fault")
        state.tell("error", Message("page.internal-fault"))
        return context.render("fault"), 500
    state.tell("error", error)
    if request.endpoint == "joint_screen.show" or (request.blueprint == "pictures" and "id" in request.args):
        return redirect("/", 303)
    if request.method == "GET" and request.blueprint != "downloads":
        return context.render("fault")
    return redirect("/reading" if request.endpoint == "actions.upload" and state.waiting else context.back(), 303)
