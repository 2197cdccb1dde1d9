"""What every route needs: the session of the request, and the templates."""

from collections.abc import Mapping
from functools import cache, partial
from typing import Any, TypeVar
from urllib.parse import urlencode, urlsplit

from flask import current_app, redirect, request
from jinja2 import Environment
from werkzeug import Response

from checker.core import limits
from checker.core.locale import Locale
from checker.core.problems import UnusableError
from checker.core.words import Message
from checker.report import phrases
from checker.report.documents.html import page_environment
from checker.report.plain_names import PlainNames
from checker.review.company.waivers import limit_text
from checker.serve.joint_cells import address
from checker.serve.listing import fails_only_in_design, heading_of, how_to_read, message_of, part_of, standing_of
from checker.serve.session import Session
from checker.serve.size_words import in_words
from checker.serve.topics import key_figures

Choice = TypeVar("Choice")
_PASSING = ("token", "quick", "later")


def session() -> Session:
    found: Session = current_app.extensions["session"]
    return found


def picked(name: str, choices: Mapping[str, Choice]) -> Choice:
    if request.form.get(name) not in choices:
        raise UnusableError(Message("page.out-of-date"))
    return choices[request.form[name]]


def require_edition() -> None:
    if request.form.get("edition") != str(session().edition):
        raise UnusableError(Message("page.out-of-date"))


def on_to(address: str) -> Response:
    return redirect(address, 303)


def here(**changes: object) -> str:
    """Return the address of this screen, with some of its parameters changed."""
    asked: dict[str, Any] = {key: value for key, value in request.args.items() if key not in _PASSING} | changes
    query = urlencode({key: value for key, value in asked.items() if value})
    return f"{request.path}?{query}" if query else request.path


def joint_url(asked: Mapping[str, str], action: str = "") -> str:
    return f"/joint{action}?{urlencode(asked)}" if asked else "/"


@cache
def _templates(locale: Locale) -> Environment:
    pages = page_environment(locale)
    pages.globals.update(
        t=lambda key, **details: locale.word(f"page.{key}", **details),
        j=lambda key, **details: locale.word(f"editor.{key}", **details),
        locale=locale,
        largest_file=limits.FILE_BYTES,
        phrases=phrases,
        here=here,
        joint_url=joint_url,
        address=address,
        part_of=part_of,
        standing_of=standing_of,
        how_to_read=how_to_read,
        heading_of=heading_of,
        message_of=partial(message_of, locale=locale),
        in_words=partial(in_words, locale=locale),
        fails_only_in_design=fails_only_in_design,
        key_figures=key_figures,
        limit_text=limit_text,
    )
    pages.filters["told"] = lambda words: words.say(locale.lang)
    return pages


def fragment(name: str, **values: object) -> str:
    return _templates(session().locale).get_template(f"serve/{name}.html.j2").render(values)


def render(screen: str, **values: object) -> str:
    """A notice is shown once. An answer that comes `later`, to complete a quick one, leaves it for the next."""
    state, notice = session(), None
    if "later" not in request.args:
        notice, state.notice = state.notice, None
    snapshot, rulebook = state.snapshot, state.snapshot.config.rulebook
    kinds = (rulebook.kinds[kind] for kind in (snapshot.bill.tables if snapshot.documents else ()))
    shared = {"state": state, "snapshot": snapshot, "schemas": rulebook.schemas, "notice": notice}
    return fragment(screen, **{"screen": screen, "plain": PlainNames(kinds, state.locale), **shared, **values})


def back() -> str:
    """Return the screen that the request came from. It is always one of ours."""
    came_from = urlsplit(request.referrer or "")
    shown = (rule for rule in current_app.url_map.iter_rules() if "GET" in (rule.methods or ()))
    screens = {rule.rule for rule in shown if not rule.endpoint.startswith("downloads.")}
    return f"{came_from.path}?{came_from.query}".rstrip("?") if came_from.path in screens else "/"
