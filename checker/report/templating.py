"""The Jinja2 environment of the reports. A company's templates come before the shipped ones."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import (
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateError,
    select_autoescape,
)
from jinja2.sandbox import SandboxedEnvironment

from checker.core.locale import Locale
from checker.core.problems import Location, UnusableError
from checker.core.resources import TEMPLATES
from checker.core.words import Message
from checker.report.plain import one_line


def markdown_text(value: object) -> str:
    """Escape whatever Markdown, or the HTML within it, would act on."""
    text = one_line(str(value), 600).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return re.sub(r"[\\`*\[\]|~#!$@]|(?<!\w)_|_(?!\w)|(?<=\w):(?=//)", r"\\\g<0>", text)


def environment(locale: Locale, own: Path | None = None) -> Environment:
    """An overriding template can extend the shipped one as `shipped/NAME`. Only a company's own need the sandbox."""
    shipped = FileSystemLoader(TEMPLATES)
    found = (SandboxedEnvironment if own else Environment)(
        loader=ChoiceLoader([*([FileSystemLoader(own)] if own else []), shipped, PrefixLoader({"shipped": shipped})]),
        autoescape=select_autoescape(["html.j2"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    found.filters.update(md=markdown_text, say=locale.say)
    found.globals.update(word=lambda key, **details: locale.word(f"report.{key}", **details), lang=locale.lang)
    return found


@contextmanager
def refusing_mistakes(own: Path | None) -> Iterator[None]:
    try:
        yield
    except TemplateError as error:
        place = Location(getattr(error, "filename", None) or str(own), row=getattr(error, "lineno", 0))
        raise UnusableError(Message("report.bad-template", cause=error), place) from error
