"""Starting a joint from a picture, and going back to it. The answers live in the screen's address until saved."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import urlencode

from flask import Blueprint, request
from werkzeug import Response

from checker.core.problems import UnusableError
from checker.core.words import Message, Text
from checker.engine.answered_picture import Answered
from checker.engine.model import METHOD
from checker.engine.packs.loading import load_pictures
from checker.engine.picture_model import Alternative, Picture
from checker.report.content.torque import Torque, is_tightened
from checker.report.drawings.picture_sketch import sketch, thumbnail
from checker.report.drawings.shapes import Figure
from checker.report.phrases import governing, percent
from checker.report.plain_names import PlainNames
from checker.review.views.check import Check
from checker.review.views.joint import Joint
from checker.serve.alternatives import has_methods
from checker.serve.answers import Question, questions
from checker.serve.context import joint_url, on_to, render, require_edition, session
from checker.serve.joint_cells import OpenJoint
from checker.serve.listing import fails_only_in_design, part_of, worst_checks
from checker.serve.picture_answers import PREFIX, Answers
from checker.serve.picture_rows import PicturedRow, Written, added, answers_of

pictures = Blueprint("pictures", __name__)


class Tried(NamedTuple):
    title: Text
    joint: Joint
    address: str


class _Asked:
    """A request that names a joint is about that joint's row, and any other is about a new one."""

    def __init__(self, sent: Mapping[str, str]) -> None:
        self.snapshot, locale = session().snapshot, session().locale
        self.at = {key: sent[key] for key in ("kind", "id", "case", "afresh") if key in sent}
        self.row = PicturedRow(OpenJoint(self.snapshot, self.at, locale), "afresh" in sent) if self.at else None
        self.answers = (
            self.row.answers if self.row and "picture" not in sent else answers_of(self.snapshot, sent, locale)
        )

    def written(self, answers: Answers) -> Written:
        return self.row.written(answers) if self.row else added(self.snapshot, answers)

    def opened(self, answers: Answers) -> OpenJoint:
        """The joint stands in the open bill, so that its verdict is the one that the row will get."""
        return OpenJoint(*self.written(answers), answers.locale)

    def tried(self, alternatives: Iterable[Alternative]) -> Iterator[Tried]:
        for alternative in alternatives:
            other = self.answers.trying(alternative)
            with suppress(UnusableError):
                if not other.wanted:
                    joint = governing(self.opened(other).joint)
                    yield Tried(alternative.title, joint, self.address(other))

    def address(self, answers: Answers) -> str:
        return f"/picture?{urlencode(answers.sent | self.at)}"


def gallery() -> list[tuple[Picture, Figure]]:
    found = load_pictures(session().snapshot.config.rulebook).values()
    return [(picture, thumbnail(Answered(picture, {}), session().locale)) for picture in found]


def _why_no_smaller(asked: _Asked, joint: Joint) -> Check | None:
    """Return the worst finding of the size that the picture lists before the one that was chosen."""
    answers = asked.answers
    for name, question in answers.picture.questions.items():
        sizes = [size for size in question.field.choices if size != "auto"]
        if joint.verdict == "pass" and answers.answered.value(name) == "auto" and question.fills:
            for smaller in (low for low, high in pairwise(sizes) if high == joint.value(question.fills)):
                checks = worst_checks(governing(asked.opened(answers.having({name: smaller})).joint))[0]
                return next((it for it in checks if it.status == "fail" and it.severity != "note"), None)
    return None


def _method_question(asked: _Asked, opened: OpenJoint, joint: Joint) -> Iterator[Question]:
    """The method that a picture assumes is a guess too, until somebody chooses it."""
    answers, field = asked.answers, opened.schema.ours(METHOD)
    name, word = answers.question_for(field), answers.locale.word
    if not name or answers.texts[name] or joint.verdict != "fail" or fails_only_in_design(joint):
        return
    present, replies = answers.answered.value(name), {}
    choices = answers.picture.questions[name].field.choices
    # Methods differ most on fatigue, so there only those that the pack calls usual are one click away.
    usual = choices if joint.own("load_type") == "static" else joint.result.kind.usual_ranges.get(field, ())
    for method in (method for method in choices if method != present and method in usual):
        other = governing(asked.opened(answers.replying(field, method)).joint)
        if other.verdict == "pass":
            label = word("pictures.reply-method", value=choices[method].title, share=percent(other.utilisation))
            replies[label] = method
    if replies:
        replies[word("editor.reply-assumed", assumed=choices[present].title)] = present
        yield Question(field, word("pictures.ask-method", assumed=choices[present].title), replies)


def _replies(asked: _Asked, opened: OpenJoint) -> dict[str, str]:
    """Return the words of each reply that holds, and the address that takes it back."""
    answers, variables = asked.answers, opened.joint.result.kind.variables
    holding = (name for name in answers.replies if name not in answers.answered.cells())
    words = {name: f"{answers.locale.say(variables[name].title)} {opened.joint.shown(name)}" for name in holding}
    return {text: asked.address(answers.replying(name, "")) for name, text in words.items()}


def _results(asked: _Asked) -> dict[str, object]:
    answers = asked.answers
    opened = asked.opened(answers)
    joint = governing(opened.joint)
    ways = asked.tried(answers.picture.ways_out if joint.verdict == "fail" else ())
    doubts = asked.tried(answers.doubts if joint.verdict == "pass" else ())
    checks, further = worst_checks(joint)
    return {
        "joint": joint,
        "plain": PlainNames([joint.result.kind], answers.locale),
        "ways_out": [way for way in ways if way.joint.verdict == "pass"],
        "doubts": [it for it in doubts if it.joint.verdict != "pass" or part_of(it.joint) != part_of(joint)],
        "questions": questions,
        "method_questions": list(_method_question(asked, opened, joint)),
        "reply_address": lambda field, text: asked.address(answers.replying(field, text)),
        "replies": _replies(asked, opened),
        "open_case": opened.joint,
        "departures": asked.row.departures(answers) if asked.row else {},
        "problems": opened.problems,
        "has_methods": has_methods(opened),
        "smaller": _why_no_smaller(asked, joint),
        "checks": checks,
        "further": further,
        "torque": Torque(joint) if is_tightened(joint) else None,
    }


@pictures.get("/picture")
def picture() -> str:
    asked = _Asked(request.args)
    answers = asked.answers
    try:
        results = {} if answers.wanted else _results(asked)
    except UnusableError as error:
        results = {"refusal": error}
    drawn = sketch(answers.answered, answers.locale)
    return render("picture", answers=answers, at=asked.at, row=asked.row, sketch=drawn, prefix=PREFIX, **results)


@pictures.post("/picture/add")
def save() -> Response:
    asked = _Asked(request.form)
    if asked.row:
        require_edition()
    if asked.answers.wanted:
        raise UnusableError(Message("pictures.not-finished"))
    snapshot, address = asked.written(asked.answers)
    session().take(snapshot)
    return on_to(joint_url(address))
